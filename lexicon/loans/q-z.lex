# Danish loans: q to z.

raadari N <tool> : radar
raatiu N <tool> : radio
radari N loan = radar <tool> : radar
radio N <tool> : radio
radioaktiviusoq N : radioaktiv [adj]
radioaviisi N loan = radioavis <text> : radioavis
radioqarfik N = radio QAR VIK <org> : radiostation
radiu N <tool> : radio
radiulerineq N = radiu LIRI NIQ <act> : radiovirksomhed, radio
radoni N loan = radon <substance> : radon [mass]
raketti N loan = raket <tool> : raket, missil
rapporti N loan = rapport <text> : rapport
recepti N loan = recept <text> : recept
rederi N loan <org> : rederi
referati N loan = referat <text> : referat
reformi N loan = reform <act> : reform
regeringi N loan = regering <org> : regering
regioni N loan = region <place> : region
registeri N loan = register <text> : register
regnearki N loan = regneark <text> : regneark
regningi N loan = regning <money> : regning
rejsebureau N loan <org> : rejsebureau
reklami N loan = reklame <text> : reklame
rekordi N loan = rekord <abstract> : rekord
rektori N loan = rektor <hum> : rektor
renti N loan = rente <money> : rente
reservati N loan = reservat <place> : reservat
restskatti N loan = restskat <money> : restskat [mass]
revisori N loan = revisor <hum> : revisor
reoli N loan = reol <tool> : reol
rigsfællesskabi N loan = rigsfællesskab <org> : rigsfællesskab [def]
rigsombudsmandi N loan = rigsombudsmand <hum> : rigsombudsmand
roboti N loan = robot <tool> : robot
rocki N loan = rock <abstract> : rock [mass]
rolli N loan = rolle <abstract> : rolle
royalty N <money> : royalty
rubini N loan = rubin <substance> : rubin
rubrikki N loan = rubrik <text> : rubrik
ruti N loan = rute <abstract> : rute [at=på]
rugbrødi N loan = rugbrød <food> : rugbrød [mass]
rådhusi N loan = rådhus <building> : rådhus [at=på]
rødviinni N <drink> : rødvin
rygsækki N loan = rygsæk <tool> : rygsæk
rykkeri N loan = rykker <text> : rykker
salmonella N <illness> : salmonella [mass]
saloni N loan = salon <place> : salon
saldo N loan = saldo <money> : saldo
satellitti N loan = satellit <tool> : satellit
sandwichi N loan = sandwich <food> : sandwich
safti N loan = saft <drink> : saft [mass]
saftevandi N loan = saftevand <drink> : saftevand [mass]
sceni N loan = scene <place> : scene [at=på]
scanneri N loan = scanner <tool> : scanner
sekretariati N loan = sekretariat <org> : sekretariat
sekretæri N loan = sekretær <hum> : sekretær
sektori N loan = sektor <abstract> : sektor
sekundi N loan = sekund <time> : sekund
selskabi N loan = selskab <org> : selskab
selskabsskatti N loan = selskabsskat <money> : selskabsskat
selvangivelse N loan = selvangivelse <text> : selvangivelse
semesteri N loan = semester <time> : semester
semifinali N loan = semifinale <event> : semifinale
seminari N loan = seminar <event> : seminar [at=på]
seminaria N <org> : seminarium [at=på]
septembari N <month> : september
septemberi N loan = september <month> : september
serveri N loan = server <tool> : server [at=på]
servici N loan = service <act> : service
sessioni N loan = session <event> : session
showi N loan = show <event> : show
siiliki N <substance> : silke [mass]
skattekorti N loan = skattekort <text> : skattekort
skatti N loan = skat <money> : skat
skema N <text> : skema
skiima N loan = skema <text> : skema
skooq N <clothing> : sko
skærmi N loan = skærm <tool> : skærm [at=på]
skøjti N loan = skøjte <tool> : skøjte
skuuteri N loan = scooter <vehicle> : scooter
slangi N loan = slange <tool> : slange
slutopgørelse N loan = slutopgørelse <text> : slutopgørelse
smartphoni N loan = smartphone <tool> : smartphone
sms N <text> : sms
snekrabbi N loan = snekrabbe <animal> : snekrabbe
sodavandi N loan = sodavand <drink> : sodavand
sofa N : sofa
softwari N loan = software <tool> : software [mass]
sokki N loan = sok <clothing> : sok
sporti N loan = sport <act> : sport [mass]
spritti N loan = sprit <substance> : sprit [mass]
spaghetti N loan = spaghetti <food> : spaghetti [mass]
speditøri N loan = speditør <hum> : speditør
spejderi N loan = spejder <hum> : spejder
spiritusi N loan = spiritus <drink> : spiritus [mass]
standardi N loan = standard <abstract> : standard
stati N loan = stat <org> : stat
stationi N loan = station <building> : station [at=på]
statistikki N loan = statistik <text> : statistik
statsministeri N loan = statsminister <hum> : statsminister
statusi N loan = status <abstract> : status
strategi N <text> : strategi
stressi N loan = stress <illness> : stress [mass]
studenti N loan = student <hum> : student
studia N <place> : studie
styrelsi N loan = styrelse <org> : styrelse
støvsugeri N loan = støvsuger <tool> : støvsuger
støvli N loan = støvle <clothing> : støvle
sukkulaati N <food> : chokolade
suppi N loan = suppe <food> : suppe
supporti N loan = support <org> : support [mass]
systemi N loan = system <abstract> : system
søkabeli N loan = søkabel <tool> : søkabel
søkorti N loan = søkort <text> : søkort
sølvi N loan = sølv <substance> : sølv [mass]
sømili N loan = sømil <unit> : sømil
snescooteri N loan = snescooter <vehicle> : snescooter
tabeli N loan = tabel <text> : tabel
tabletti N loan = tablet <tool> : tablet
TAC N <abstract> : TAC
tanki N loan = tank <tool> : tank
tariffi N loan = tarif <money> : tarif
tarifnummeri N loan = tarifnummer <abstract> : tarifnummer
taski N loan = taske <tool> : taske
taxa N <vehicle> : taxa
taxarpoq IV = taxar <move> : køre i taxa
taxartartoq N = taxar TAR TUQ <hum> : taxachauffør
teami N loan = team <org> : team
teknikeri N loan = tekniker <hum> : tekniker
tekniki N loan = teknik <abstract> : teknik
teknikikkut Adv : teknisk
teknikki N loan = teknik <abstract> : teknik
teknikkikkut Adv : teknisk
tekniskiunngitsoq N : ikke-teknisk [adj]
tekniskiusoq N : teknisk [adj]
teknologi N <abstract> : teknologi
telefonerpoq IV = telefoner : ringe [Trm=til], telefonere
telefoni N loan = telefon <tool> : telefon
tema N <abstract> : tema
terapi N <act> : terapi
terminali N loan = terminal <building> : terminal
testamenti N loan = testamente <text> : testamente
testi N loan = test <act> : test
THC N <substance> : THC [mass]
titaniumi N loan = titanium <substance> : titanium [mass]
tigeri N loan = tiger <animal> : tiger
tjenestemandi N loan = tjenestemand <hum> : tjenestemand
toileti N loan = toilet <place> : toilet [at=på]
toiletpapiri N loan = toiletpapir <tool> : toiletpapir [mass]
toldi N loan = told <money> : told [mass]
toldmyndighedi N loan = toldmyndighed <org> : toldmyndighed
tons N <unit> : ton [pl]
tonsi N loan = ton <unit> : ton
tomati N loan = tomat <food> : tomat
togi N loan = tog <vehicle> : tog
traileri N loan = trailer <vehicle> : trailer
traktori N loan = traktor <vehicle> : traktor
transaktioni N loan = transaktion <money> : transaktion
transportministeri N loan = transportminister <hum> : transportminister
transportministeria N <org> : transportministerium
trawleri N loan = trawler <vehicle> : trawler
trawli N loan = trawl <tool> : trawl
trillioni N loan = trillion <unit> : trillion
trucki N loan = truck <vehicle> : truck
trækprocenti N loan = trækprocent <money> : trækprocent
trøje N loan = trøje <clothing> : trøje
turisti N loan = turist <hum> : turist
tv N <tool> : tv
tv-kkut Adv : i tv, på tv
typi N loan = type <abstract> : type
udbytteskatti N loan = udbytteskat <money> : udbytteskat
t-shirti N loan = T-shirt <clothing> : T-shirt
udenrigsministeri N loan = udenrigsminister <hum> : udenrigsminister
udbytti N loan = udbytte <money> : udbytte
UKA N <event> : EM, efterårssamling
uniformi N loan = uniform <clothing> : uniform
unioni N loan = union <org> : union
universiteti N loan = universitet <org> : universitet [at=på]
UPA N <event> : FM, forårssamling
urani N loan = uran <substance> : uran [mass]
uranisiorneq N = uran SIUR NIQ <act> : uranudvinding [mass]
vaccini N loan = vaccine <substance> : vaccine
valuta N <money> : valuta
valutakursi N loan = valutakurs <money> : valutakurs
vaskemaskine N loan = vaskemaskine <tool> : vaskemaskine
varekode N loan = varekode <text> : varekode
versioni N loan = version <text> : version
video N <text> : video
videoliaq N = video LIAQ <text> : video, videooptagelse
videukkut Adv : via video, på video
villa N <building> : villa
virusi N loan = virus <illness> : virus
visummi N loan = visum <text> : visum
viskelæderi N loan = viskelæder <tool> : viskelæder
vitamini N loan = vitamin <substance> : vitamin
VM N <event> : VM [at=ved]
volleyballi N loan = volleyball <act> : volleyball [mass]
VSB N <text> : VSB
VVM N <text> : VVM
watti N loan = watt <unit> : watt
webinari N loan = webinar <event> : webinar
webshoppi N loan = webshop <org> : webshop
weekendi N loan = weekend <time> : weekend
whistlebloweri N loan = whistleblower <hum> : whistleblower
workshoppi N loan = workshop <event> : workshop [at=på]
zinki N loan = zink <substance> : zink [mass]
zoni N loan = zone <place> : zone
