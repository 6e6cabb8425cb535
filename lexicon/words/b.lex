# Words from 'b'. Model-labelled; the format is in docs/lexicon.md.

B-akileraarut N <money> : B-skat [mass]
B-aningaasarsiat N plural = B-aningaasarsiaq <money> : B-indkomst [sg]
B-isertitat N plural = B-isertitaq <money> : B-indkomst [sg]
B-skatti N loan = B-skat <money> : B-skat [mass]
baaja N <drink> : øl
baajeerpoq IV = baajeer : sige farvel [Trm=til]
baalia N <tool> : balje
baaliarpoq IV = baalia R : tage karbad
baby N loan = baby <hum> : baby
bachelori N loan = bachelor <hum> : bachelor
bachelorinngorniarneq N = bachelor NNGUR NIAR NIQ <abstract> : bacheloruddannelse
backupi N loan = backup <text> : backup
baconi N loan = bacon <food> : bacon [mass]
badedragti N loan = badedragt <clothing> : badedragt
badekari N loan = badekar <tool> : badekar
badekåbe N loan = badekåbe <clothing> : badekåbe
badmintonerpoq IV = badminton R : spille badminton
badmintoni N loan = badminton <act> : badminton [mass]
bagepapiri N loan = bagepapir <tool> : bagepapir [mass]
bagepulveri N loan = bagepulver <food> : bagepulver [mass]
bageri N loan = bager <hum> : bager
bageri N loan = bageri <building> : bageri
baj Interj : farvel, hej hej
bakki N loan = bakke <tool> : bakke
bakteeria N <animal> : bakterie
bakteria N = bakterie <animal> : bakterie
balkonngi N loan = balkon <place> : altan [at=på], balkon [at=på]
balleti N loan = ballet <act> : ballet [mass]
ballonngi N <tool> : ballon
ballonni N loan = ballon <tool> : ballon
balsami N loan = balsam <substance> : balsam [mass]
bamse N loan = bamse <tool> : bamse
banani N loan = banan <food> : banan
bandi N loan = band <org> : band
bankboksi N loan = bankboks <tool> : bankboks
banki N loan = bank <org> : bank
banko N <event> : bingo [mass at=til], banko [mass at=til]
bankorpoq IV = bankor : spille bingo
banneri N loan = banner <tool> : banner
barakki N loan = barak <building> : barak
barbermaskine N loan = barbermaskine <tool> : barbermaskine
bari N loan = bar <building> : bar [at=på]
barnevogni N loan = barnevogn <tool> : barnevogn
barseli N loan = barsel <abstract> : barsel [mass]
bartenderi N loan = bartender <hum> : bartender
basalti N loan = basalt <substance> : basalt [mass]
basari N loan = basar <event> : basar
base N loan = base <place> : base [at=på]
basguitari N loan = basguitar <tool> : basguitar
basketballerpoq IV = basketballer : spille basketball
basketballi N loan = basketball <act> : basketball [mass]
batteri N <tool> : batteri
batterii N loan = batteri <tool> : batteri
bearnaisesovsi N loan = bearnaisesovs <food> : bearnaisesovs [mass]
belgiamiu N = Belgia iProp MIU <hum> : belgier
benziina N <substance> : benzin [mass]
benzinaqarfik N <place> : benzintank [at=på]
benzini N loan = benzin <substance> : benzin [mass]
bestiki N loan = bestik <tool> : bestik [mass]
bestillerpaa TV = bestiller <telic> : bestille
bestyrelse N loan = bestyrelse <org> : bestyrelse
betalingsaftale N loan = betalingsaftale <text> : betalingsaftale
betalingsservice N loan = betalingsservice <money> : betalingsservice [mass]
betaversioni N loan = betaversion <text> : betaversion
betjenti N loan = betjent <hum> : betjent
betoni N loan = beton <substance> : beton [mass]
betonngi N <substance> : beton [mass]
betrækki N loan = betræk <tool> : betræk
bhi N loan = bh <clothing> : bh
bibliotekari N loan = bibliotekar <hum> : bibliotekar
biblioteki N loan = bibliotek <building> : bibliotek [at=på]
biibili N <text> : bibel
biilerneq N = bil R NIQ <act> : kørsel [mass], bilkørsel [mass]
biilerpoq IV = bil R <move> : køre bil [Via=på/ad], køre [Via=på/ad]
biilertoq N = bil R TUQ <hum> : bilist, chauffør
biileruppaa TV = bil R UTE <move> : køre
biili N <vehicle> : bil
    : bil [sg], bil if S(Pl 1SgPoss|2SgPoss|3SgPoss|4SgPoss) !D(Num)
biilileriffik N = biili LIRI VIK <building> : autoværksted [at=på]
biiliuppaa TV = biiler UTE : køre
biiliutilik N = biili UTE LIK <hum> : bilejer, vognmand
bikini N loan = bikini <clothing> : bikini
bikorti N loan = bikort <text> : bikort
biksemadi N loan = biksemad <food> : biksemad [mass]
bilagi N loan = bilag <text> : bilag
biletti N <text> : billet [Trm=til]
bili N loan = bil <vehicle> : bil
bilitseerniarfik N = bilitsi IRNIAR VIK <place> : billetkontor
bilitsi N <text> : billet [Trm=til]
bilitsilerivik N = bilitsi LIRI VIK <place> : billetkontor
billarderpoq IV = billarder : spille billard
billardi N loan = billard <act> : billard [mass]
billedkunsti N loan = billedkunst <abstract> : billedkunst [mass]
billetsi N loan = billet <text> : billet
billetsisivoq IV = billet SI <telic> : købe billet [Trm=til]
billetti N loan = billet <text> : billet
billåni N loan = billån <money> : billån
bingo N <event> : bingo [mass]
bingorpoq IV = bingo R : spille bingo
bioanalytikeri N loan = bioanalytiker <hum> : bioanalytiker
biograferpoq IV = biografer : gå i biografen
biografi N loan = biograf <building> : biograf
biologi N loan = biolog <hum> : biolog
biskoppeqarfik N = biskop QAR VIK <org> : stift, bispekontor
biskoppi N loan = biskop <hum> : biskop
bitcoini N loan = bitcoin <money> : bitcoin
blanketti N loan = blanket <text> : blanket
ble N loan = ble <tool> : ble
blenderi N loan = blender <tool> : blender
blikkenslageri N loan = blikkenslager <hum> : blikkenslager
blindtarmsbetændelse N loan = blindtarmsbetændelse <illness> : blindtarmsbetændelse [mass]
blodproppi N loan = blodprop <illness> : blodprop
blodsukkeri N loan = blodsukker <abstract> : blodsukker [mass]
blodtryki N loan = blodtryk <abstract> : blodtryk [mass]
bloggeri N loan = blogger <hum> : blogger
bloggi N loan = blog <text> : blog
blokeerpaa TV htr=blokeerivoq = blokeer <telic> : blokere
blokerpaa TV htr=blokeriivoq = bloker <telic> : blokere
blokki N loan = blok <building> : blok
bloktilskudi N loan = bloktilskud <money> : bloktilskud
blomkåli N loan = blomkål <food> : blomkål [mass]
blomme N loan = blomme <food> : blomme
bluesi N loan = blues <abstract> : blues [mass]
bluetoothi N loan = bluetooth <abstract> : bluetooth [mass]
bluse N loan = bluse <clothing> : bluse
bly N loan = bly <substance> : bly [mass]
blyanti N loan = blyant <tool> : blyant
blæksprutte N loan = blæksprutte <animal> : blæksprutte
blærebetændelse N loan = blærebetændelse <illness> : blærebetændelse [mass]
boardingkorti N loan = boardingkort <text> : boardingkort
bodega N loan = bodega <building> : bodega [at=på]
bogholderi N loan = bogholder <hum> : bogholder
bokserpoq IV = bokser : bokse
boksi N loan = boks <tool> : boks
boksningi N loan = boksning <act> : boksning [mass]
boligforeningi N loan = boligforening <org> : boligforening
boliglåni N loan = boliglån <money> : boliglån
boligsikringi N loan = boligsikring <money> : boligsikring [mass]
boligstøtte N loan = boligstøtte <money> : boligstøtte [mass]
bolle N loan = bolle <food> : bolle
bolsje N loan = bolsje <food> : bolsje
bomuldi N loan = bomuld <substance> : bomuld [mass]
bonusi N loan = bonus <money> : bonus
bonussi N loan = bonus <money> : bonus
bookerpaa TV = booker <telic> : booke, bestille
bookingi N loan = booking <abstract> : booking
bordtenniserpoq IV = bordtenniser : spille bordtennis
bordtennisi N loan = bordtennis <act> : bordtennis [mass]
boremaskine N loan = boremaskine <tool> : boremaskine
borgmesteri N loan = borgmester <hum> <title> : borgmester [Trm=i/for Poss=i]
borgmesteriusimasoq N = borgmester U SIMA TUQ <hum> <title> : tidligere borgmester
botulisme N loan = botulisme <illness> : botulisme [mass]
bouilloni N loan = bouillon <food> : bouillon [mass]
bowlingerneq N = bowlinger NIQ <act> : bowling [mass]
bowlingerpoq IV = bowlinger : bowle
bowlingi N loan = bowling <act> : bowling [mass]
bradepande N loan = bradepande <tool> : bradepande
branche N loan = branche <org> : branche
brandbili N loan = brandbil <vehicle> : brandbil
brandmandi N loan = brandmand <hum> : brandmand
brandstationi N loan = brandstation <building> : brandstation [at=på]
bredbåndi N loan = bredbånd <abstract> : bredbånd
bremse N loan = bremse <tool> : bremse
brinti N loan = brint <substance> : brint [mass]
broccoli N loan = broccoli <food> : broccoli [mass]
brochure N loan = brochure <text> : brochure
bronkitisi N loan = bronkitis <illness> : bronkitis [mass]
bronze N loan = bronze <substance> : bronze [mass]
bronzemedalje N loan = bronzemedalje <tool> : bronzemedalje
bronzennappoq IV = bronze NNAP <telic> : vinde bronze
bronzinnanniunneq N = bronze NNAP NIUTE NIQ <event> : bronzekamp
bronzinnappoq IV = bronze NNAP <telic> : vinde bronze
brownie N loan = brownie <food> : brownie
browseri N loan = browser <tool> : browser
brudekjole N loan = brudekjole <clothing> : brudekjole
brugernavni N loan = brugernavn <text> : brugernavn
brugsforeningi N loan = brugsforening <org> : brugsforening
bruncherpoq IV = bruncher : spise brunch
brunchi N loan = brunch <food> : brunch
brunkage N loan = brunkage <food> : brunkage
brusekabine N loan = brusekabine <tool> : brusekabine
bruseri N loan = bruser <tool> : bruser
bruserpoq IV = bruser : tage brusebad
brydningi N loan = brydning <act> : brydning [mass]
bryggersi N loan = bryggers <place> : bryggers
bryllupi N loan = bryllup <event> : bryllup [at=til]
brystkræfti N loan = brystkræft <illness> : brystkræft [mass]
brødristeri N loan = brødrister <tool> : brødrister
brøki N loan = brøk <abstract> : brøk
buddingi N loan = budding <food> : budding [mass]
budgetti N loan = budget <money> : budget
buffeti N loan = buffet <food> : buffet
bulimi N loan = bulimi <illness> : bulimi [mass]
bulldozeri N loan = bulldozer <vehicle> : bulldozer
bundgarnersorneq N = bundgarn RSUR NIQ <act> : bundgarnsfiskeri [mass]
bundgarnersortoq N = bundgarn RSUR TUQ <hum> : bundgarnsfisker
bundgarni N loan = bundgarn <tool> : bundgarn
burgeri N loan = burger <food> : burger
burrito N loan = burrito <food> : burrito
buschaufføri N loan = buschauffør <hum> : buschauffør
buskorti N loan = buskort <text> : buskort
busserpoq IV = bus R <move> : tage bussen, køre med bus
bussertarfik N <place> : busstoppested
bussi N loan = bus <vehicle> : bus [Trm=til]
busstoppestedi N loan = busstoppested <place> : busstoppested
butikki N loan = butik <building> : butik
butterfly N loan = butterfly <clothing> : butterfly
byrådi N loan = byråd <org> : byråd
byte N loan = byte <unit> : byte
båndi N loan = bånd <tool> : bånd
båndoptageri N loan = båndoptager <tool> : båndoptager
bægeri N loan = bæger <tool> : bæger
bælte N loan = bælte <clothing> : bælte
bænkpresi N loan = bænkpres <act> : bænkpres [mass]
bæredygtighedi N loan = bæredygtighed <abstract> : bæredygtighed [mass]
bøffi N loan = bøf <food> : bøf
bøjle N loan = bøjle <tool> : bøjle
bønne N loan = bønne <food> : bønne
børnehave N loan = børnehave <building> : børnehave
børnehjemmi N loan = børnehjem <building> : børnehjem [at=på]
børnehjemmimiu N = børnehjem MIU <hum> : børnehjemsbarn
børnepenge N loan = børnepenge <money> : børnepenge [pl]
børnetilskudi N loan = børnetilskud <money> : børnetilskud
børsi N loan = børs <org> : børs [at=på]
børsti N loan = børste <tool> : børste [sg]
cacao N <drink> : kakao [mass]
cafe N <building> : café [at=på]
cafeteria N <building> : cafeteria
caffelatte N loan = caffelatte <drink> : caffelatte
calciumi N loan = calcium <substance> : calcium [mass]
campingpladsi N loan = campingplads <place> : campingplads [at=på]
campingvogni N loan = campingvogn <vehicle> : campingvogn
campusi N loan = campus <place> : campus [at=på]
canadamiu N = Canada iProp MIU <hum> : canadier, canadisk [adj]
candyflossi N loan = candyfloss <food> : candyfloss [mass]
cannabisi N loan = cannabis <substance> : cannabis [mass]
cappuccino N loan = cappuccino <drink> : cappuccino
captcha N loan = captcha <text> : captcha
cardigani N loan = cardigan <clothing> : cardigan
caribiamiu N <hum> : caribier
cdi N loan = cd <tool> : cd
cementi N loan = cement <substance> : cement [mass]
centeri N loan = center <building> : center
centiliteri N loan = centiliter <unit> : centiliter
centimeteri N loan = centimeter <unit> : centimeter
ceremoni N loan = ceremoni <event> : ceremoni
certifikati N loan = certifikat <text> : certifikat
cerutti N loan = cerut <substance> : cerut
champagne N loan = champagne <drink> : champagne [mass]
champignoni N loan = champignon <food> : champignon
championi N loan = champion <hum> : champion
charterfly N loan = charterfly <vehicle> : charterfly
chatterpoq IV = chatter : chatte
chauffori N loan = chauffor <hum> : chauffør
chaufføri N loan = chauffør <hum> : chauffør
checkerpaa TV = checker : tjekke
checki N loan = check <money> : check
chefi N loan = chef <hum> : chef
chefkonsulenti N loan = chefkonsulent <hum> <title> : chefkonsulent
chefredaktøri N loan = chefredaktør <hum> <title> : chefredaktør
chili N loan = chili <food> : chili [mass]
chippi N loan = chip <tool> : chip
chipsi N loan = chips <food> : chips [pl]
chokolade N loan = chokolade <food> : chokolade [mass]
chokoladekage N loan = chokoladekage <food> : chokoladekage
cideri N loan = cider <drink> : cider [mass]
cigaretti N loan = cigaret <substance> : cigaret
cigarettikoq N = cigaret KUQ <substance> : cigaretskod
cigaritsi N <substance> : cigaret
cirkulære N loan = cirkulære <law> : cirkulære
cirkusi N loan = cirkus <event> : cirkus
citati N loan = citat <text> : citat
citroni N loan = citron <food> : citron
civilingeniøri N loan = civilingeniør <hum> <title> : civilingeniør
clementini N loan = clementin <food> : clementin
clipsi N loan = clips <tool> : clips
coachi N loan = coach <hum> : coach
cockpiti N loan = cockpit <place> : cockpit
cocktaili N loan = cocktail <drink> : cocktail
cognaci N loan = cognac <drink> : cognac [mass]
cola N <drink> : cola
computererpoq IV = computer R : sidde ved computeren
computeri N loan = computer <tool> : computer [at=på]
containereeraq N pl=containereeqqat = container ARAQ <tool> : minicontainer
containereqarfik N = container QAR VIK <place> : containerplads [at=på]
containeri N loan = container <tool> : container
containerskibi N loan = containerskib <vehicle> : containerskib
cookie N loan = cookie <tool> : cookie
    : cookies [pl Invariant] if S(Pl)
cookiepræference N loan = cookiepræference <text> : cookiepræference
cookiesi N loan = cookies <text> : cookie
cookiesit N plural <text> : cookies [pl]
cornflakesi N loan = cornflakes <food> : cornflakes [mass]
corona N <illness> : corona [mass]
coronavirusi N loan = coronavirus <illness> : coronavirus [mass]
covidi N loan = covid <illness> : covid [mass]
cowboybukseri N loan = cowboybukser <clothing> : cowboybukser [pl]
CPR-normu N <abstract> : CPR-nummer [et]
cpr-normu N <abstract> : CPR-nummer [et]
creme N loan = creme <substance> : creme
cremefraiche N loan = cremefraiche <food> : cremefraiche [mass]
croissanti N loan = croissant <food> : croissant
crossfiti N loan = crossfit <act> : crossfit [mass]
cvi N loan = cv <text> : cv
CVR-normu N <abstract> : CVR-nummer [et]
cvr-normu N <abstract> : CVR-nummer [et]
cykelerpoq IV = cykel R <move> : cykle
cykelhjelmi N loan = cykelhjelm <clothing> : cykelhjelm
cykeli N loan = cykel <vehicle> : cykel
dagpenge N loan = dagpenge <money> : dagpenge [pl]
dagsordeni N loan = dagsorden <text> : dagsorden
dankortautomati N loan = dankortautomat <tool> : dankortautomat
dankorti N loan = dankort <tool> : dankort
danmarksmesteri N loan = danmarksmester <hum> : danmarksmester
danmarksmesterskabi N loan = danmarksmesterskab <event> : danmarksmesterskab
danskeq N <hum> : dansker, dansk [adj]
    : dansk [adj] if S(Poss Pl)
    : dansk [adj] if S(Attrib)
danskinngorsaaneq N = danskeq NNGUR SAR HTR NIQ <act> : danisering, fordanskning
danskinngorsarpaa TV htr=danskinngorsaavoq = danskeq NNGUR SAR : fordanske
danskisooq N pl=danskisuut : dansk [adj], dansksproget [adj]
danskisoorpoq IV = danskisoor : tale dansk
danskisut Adv : på dansk, dansk [n mass], dansk [adj]
danskiuneq N = danskeq U NIQ <abstract> : danskhed [mass]
danskvandi N loan = danskvand <drink> : danskvand [mass]
darterpoq IV = darter : spille dart
darti N loan = dart <act> : dart [mass]
dashboardi N loan = dashboard <text> : dashboard
data N <text> : data [pl]
database N loan = database <tool> : database
deadline N loan = deadline <time> : frist, deadline
debatti N loan = debat <event> : debat
debitori N loan = debitor <hum> : debitor
decembari N <month> : december
decemberi N loan = december <month> : december
decibeli N loan = decibel <unit> : decibel
deciliteri N loan = deciliter <unit> : deciliter
decimali N loan = decimal <abstract> : decimal
decimeteri N loan = decimeter <unit> : decimeter
deklarationi N loan = deklaration <text> : deklaration
dekoderi N loan = dekoder <tool> : dekoder
delegationi N loan = delegation <org> : delegation
delfini N loan = delfin <animal> : delfin
demensi N loan = demens <illness> : demens [mass]
demokrati N loan = demokrat <hum> : demokrat
    : Demokraterne [prop] if S(Pl Capital)
    : demokrati [mass], demokrat if S(Sg !Attrib)
demokratiskiusumik Adv = demokratiski U TUQ N Ins Sg : demokratisk
    : demokratisk [adj] if H(N)
demokratiskiuvoq IV = demokratiski U : demokratisk [adj]
demonstrationi N loan = demonstration <event> : demonstration
demonstreerpoq IV = demonstreer : demonstrere
deodoranti N loan = deodorant <substance> : deodorant
departementi N loan = departement <org> : departement
departementschefi N loan = departementschef <hum> : departementschef
depositumi N loan = depositum <money> : depositum
depressioni N loan = depression <illness> : depression
designeri N loan = designer <hum> : designer
designi N loan = design <abstract> : design [mass]
desserti N loan = dessert <food> : dessert
detektivi N loan = detektiv <hum> : detektiv
diabetesi N loan = diabetes <illness> : diabetes [mass]
diabetikeri N loan = diabetiker <hum> : diabetiker
diagnose N loan = diagnose <illness> : diagnose
diagrammi N loan = diagram <text> : diagram
dialekti N loan = dialekt <abstract> : dialekt
dialyse N loan = dialyse <abstract> : dialyse [mass]
diamanteqarfik N = diamant QAR VIK <place> : diamantforekomst
diamanti N loan = diamant <substance> : diamant
diarré N loan = diarré <illness> : diarré [mass]
dieseli N loan = diesel <substance> : diesel [mass]
dieselitortoq N = diesel TUR TUQ : dieseldrevet [adj]
dieselolie N loan = dieselolie <substance> : dieselolie [mass]
digitaalikkut Adv : digitalt, digital [adj]
digitali N loan = digital : digital [adj]
digitalikkut Adv = digital N Via Sg : digitalt, digital [adj]
digitalimik Adv = digital N Ins Sg : digital [adj], digitalt
digitalinngorsaaneq N = digital NNGUR SAR HTR NIQ <act> : digitalisering [Ins=af]
digitalinngorsarpaa TV htr=digitalinngorsaavoq = digital NNGUR SAR : digitalisere
digitalinngortippaa TV htr=digitalinngortitsivoq = digital NNGUR TIP : digitalisere
digitalinngortitsineq N = digital NNGUR TIP HTR NIQ <act> : digitalisering [Ins=af mass]
digitaliseeriineq N = digitaliseer HTR NIQ <act> : digitalisering [mass]
digitaliseerineq N = digitaliseer HTR NIQ <act> : digitalisering [mass]
digitaliseerpaa TV htr=digitaliseerivoq = digitaliseer : digitalisere
digitaliserpaa TV htr=digitaliserivoq = digitaliser : digitalisere
digitaliusoq N = digital U TUQ : digital [adj]
digitaliusumik Adv = digital U TUQ N Ins Sg : digital [adj], digitalt
digitaliuvoq IV = digital U : digital [adj]
dildi N loan = dild <food> : dild [mass]
dinosauri N loan = dinosaur <animal> : dinosaur
dioxini N loan = dioxin <substance> : dioxin [mass]
diplomati N loan = diplomat <hum> : diplomat
diplomi N loan = diplom <tool> : diplom
diplomingeniøri N loan = diplomingeniør <hum> : diplomingeniør
direktioni N loan = direktion <org> : direktion
direktivi N loan = direktiv <law> : direktiv
direktorati N loan = direktorat <org> : direktorat
direktøri N loan = direktør <hum> : direktør
dirigenti N loan = dirigent <hum> : dirigent
diskotekerpoq IV = diskotek R : gå på diskotek
diskoteki N loan = diskotek <building> : diskotek [at=på]
diskusprolapsi N loan = diskusprolaps <illness> : diskusprolaps
distrikti N loan = distrikt <place> : distrikt
distriktslæge N loan = distriktslæge <hum> <title> : distriktslæge
divisioni N loan = division <org> : division
diæteri N loan = diæter <money> : diæter [pl]
dji N loan = dj <hum> : dj
dobbeltsengi N loan = dobbeltseng <tool> : dobbeltseng
doktori N loan = doktor <hum> <title> : doktor
doktorinngorpoq IV = doktor NNGUR <telic> : få en doktorgrad
doktorinngortippaa TV = doktor NNGUR TIP <telic> : udnævne til doktor
dokumentarfilmi N loan = dokumentarfilm <text> : dokumentarfilm
dokumentari N loan = dokumentar <text> : dokumentar
dokumenti N loan = dokument <text> : dokument
dollari N loan = dollar <money> : dollar
domkirke N loan = domkirke <building> : domkirke
dommeri N loan = dommer <hum> : dommer
donuti N loan = donut <food> : donut
dopingi N loan = doping <substance> : doping [mass]
downloaderpaa TV = downloader : downloade, hente
dressingi N loan = dressing <food> : dressing
drinki N loan = drink <drink> : drink
drivhusi N loan = drivhus <building> : drivhus
drone N loan = drone <vehicle> : drone
dronningi N loan = dronning <hum> <title> <fem> : dronning
drømmekage N loan = drømmekage <food> : drømmekage
dukke N loan = dukke <tool> : dukke
dumperpoq IV = dumper <telic> : dumpe
dunjakke N loan = dunjakke <clothing> : dunjakke
dunki N loan = dunk <tool> : dunk
durumi N loan = durum <food> : durum
dvdi N loan = dvd <tool> : dvd
dybfryseri N loan = dybfryser <tool> : dybfryser
dykkeri N loan = dykker <hum> : dykker
dynamitti N loan = dynamit <substance> : dynamit [mass]
dyne N loan = dyne <tool> : dyne
dyrlæge N loan = dyrlæge <hum> : dyrlæge
dåbsattesti N loan = dåbsattest <text> : dåbsattest
dåse N loan = dåse <tool> : dåse
dåseåbneri N loan = dåseåbner <tool> : dåseåbner
dødløfti N loan = dødløft <act> : dødløft
