# Danish loans: i-m.

ilmenitti N loan = ilmenit <substance> : ilmenit [mass]
ilti N loan = ilt <substance> : ilt [mass]
indianeri N loan = indianer <hum> : indianer
industrii N loan = industri <org> : industri
influenza N <illness> : influenza [mass]
infrastrukturi N loan = infrastruktur <abstract> : infrastruktur
ingeniøri N loan = ingeniør <hum> : ingeniør
inhabiliteti N loan = inhabilitet <law> : inhabilitet [mass]
inspektøri N loan = inspektør <hum> : inspektør
institutioni N loan = institution <org> : institution [at=på]
institutti N loan = institut <org> : institut [at=på]
instruktøri N loan = instruktør <hum> : instruktør
insulini N loan = insulin <substance> : insulin [mass]
interneteqarneq N = internet QAR NIQ <abstract> : internetforbindelse
interneti N loan = internet : internet [def at=på]
internetikkut Adv = internet N Via Sg : på internettet, via internettet, online
internetsi N <tool> : internet [def at=på]
internetti N loan = internet : internet [def at=på]
investori N loan = investor <hum> : investor
ipadi N loan = ipad <tool> : iPad [at=på]
ishockey N <act> : ishockey [mass]
importøri N loan = importør <hum> : importør
jakki N loan = jakke <clothing> : jakke
januaari N <month> : januar
januari N loan = januar <month> : januar
jodi N loan = jod <substance> : jod [mass]
jolli N loan = jolle <vehicle> : jolle
journali N loan = journal <text> : journal
journalisti N loan = journalist <hum> : journalist
journalnummeri N loan = journalnummer <text> : journalnummer
juice N <drink> : juice [mass]
juli N <month> : juli
juni N <month> : juni
jura N <abstract> : jura [mass]
juristi N loan = jurist <hum> : jurist
justitsministeri N loan = justitsminister <hum> : justitsminister
justitsministeria N loan = justitsministerium <org> : justitsministerium
juuli N <month> : juli
juuni N <month> : juni
juuti N <hum> : jøde
kabeli N loan = kabel <tool> : kabel
kaffemikki N loan = kaffemik <event> : kaffemik [at=til]
kakao N <drink> : kakao [mass]
kalenderi N loan = kalender <text> : kalender
kalki N loan = kalk <substance> : kalk [mass]
kalkuni N loan = kalkun <animal> : kalkun
kamera N <tool> : kamera
kampagne N <event> : kampagne
kanali N loan = kanal <tool> : kanal [at=på]
kandidati N loan = kandidat <hum> : kandidat
kano N <vehicle> : kano
kantiina N <building> : kantine
kantina N <building> : kantine
kapitali N <text> : kapitel, kapital
kapiteli N loan = kapitel <text> : kapitel
kaptajni N loan = kaptajn <hum> : kaptajn
karakteeri N <abstract> : karakter
karakteri N loan = karakter <abstract> : karakter
kartoffeli N loan = kartoffel <food> : kartoffel
kasiilerpaa TV = kasiiler : kassere
kaskoforsikringi N loan = kaskoforsikring <money> : kaskoforsikring
kasketti N loan = kasket <clothing> : kasket
katalogi N loan = katalog <text> : katalog
kategorii N loan = kategori <abstract> : kategori
kaviari N loan = kaviar <food> : kaviar [mass]
kemii N loan = kemi <abstract> : kemi [mass]
kemikalia N loan = kemikalie <substance> : kemikalie
kiilu N <unit> : kilo
kiksi N loan = kiks <food> : kiks
kildeskati N loan = kildeskat <money> : kildeskat
kilo N <unit> : kilo
kilogrammi N loan = kilogram <unit> : kilogram
kilometeri N loan = kilometer <unit> : kilometer
kilomiiteri N <unit> : kilometer
kioski N loan = kiosk <building> : kiosk
kirurgi N loan = kirurg <hum> : kirurg
klassi N loan = klasse <org> : klasse
klaveri N loan = klaver <tool> : klaver
klima N <weather> : klima
klinikki N loan = klinik <building> : klinik [at=på]
klori N loan = klor <substance> : klor [mass]
klubbi N loan = klub <org> : klub
knallerti N loan = knallert <vehicle> : knallert [at=på]
knappi N loan = knap <tool> : knap
kode N loan = kode <text> : kode
kollegia N loan = kollegium <building> : kollegium [at=på]
komité N <org> : komité
kommando N <org> : kommando
kommissioni N loan = kommission <org> : kommission
kommissoria N loan = kommissorium <text> : kommissorium
kommunalbestyrelsi N loan = kommunalbestyrelse <org> : kommunalbestyrelse
kommunaldirektøri N loan = kommunaldirektør <hum> : kommunaldirektør
kommunefogedi N loan = kommunefoged <hum> : kommunefoged
kommuneqarfik N = kommune QAR VIK <org> : kommune
kommunerujussuaq N = kommune RUJUK SUAQ <org> : storkommune
kommuni N loan = kommune <org> : kommune
kommunisti N loan = kommunist <hum> : kommunist
kommuuni N <org> : kommune
kompasi N loan = kompas <tool> : kompas
koncerni N loan = koncern <org> : koncern
koncerti N loan = koncert <event> : koncert [at=til]
koncessioni N loan = koncession <law> : koncession
kondomi N loan = kondom <tool> : kondom
konference N <event> : konference [at=på]
kongressi N loan = kongres <event> : kongres [at=på]
konkursi N loan = konkurs <event> : konkurs
konsulati N loan = konsulat <org> : konsulat [at=på]
konsulenti N loan = konsulent <hum> : konsulent
konsuleqarfik N = konsul QAR VIK <org> : konsulat [at=på]
konsuli N loan = konsul <hum> : konsul
kontaktudvalgi N loan = kontaktudvalg <org> : kontaktudvalg
kontingenti N loan = kontingent <money> : kontingent
konto N <money> : konto [at=på]
kontonormu N <text> : kontonummer
kontori N loan = kontor <place> : kontor [at=på]
kontoudtogi N loan = kontoudtog <text> : kontoudtog
kontrakti N loan = kontrakt <law> : kontrakt
kontraktiliorpoq IV = kontrakt LIUR : indgå kontrakt
konventioni N loan = konvention <law> : konvention
konnossementi N loan = konnossement <text> : konnossement
koordinatori N loan = koordinator <hum> : koordinator
koorpu N <hum> : cowboy
kopii N loan = kopi <text> : kopi
kopiilerpaa TV = kopi LIR : kopiere
koraali N <animal> : koral
korsi N loan = kors <tool> : kors
korti N loan = kort <tool> : kort
koruuni N loan = krone <money> <unit> : krone
krani N loan = kran <tool> : kran
kreditkorti N loan = kreditkort <money> : kreditkort
kreditori N loan = kreditor <hum> : kreditor
kreditnota N loan = kreditnota <text> : kreditnota
kredsretti N loan = kredsret <org> : kredsret
kriminallovi N loan = kriminallov <law> : kriminallov
krydsi N loan = kryds <text> : kryds
krydsilerpaa TV htr=krydsiliivoq = kryds LIR : afkrydse, sætte kryds [Obj=ved]
kræfteqarneq N = kræft QAR NIQ <illness> : kræft [mass]
kræfteqarpoq IV = kræft QAR : have kræft
kræfteqartoq N = kræft QAR TUQ <hum> : kræftpatient, kræftramt [adj]
kræfti N loan = kræft <illness> : kræft [mass]
kuarti N <unit> : kvart, fjerdedel
kubikmeteri N loan = kubikmeter <unit> : kubikmeter
kufferti N loan = kuffert <tool> : kuffert
kuglepenni N loan = kuglepen <tool> : kuglepen
kulbrinte N <substance> : kulbrinte
kulleri N loan = kuller <animal> : kuller
kulsyre N <substance> : kulsyre [mass]
kultureqarneq N = kultur QAR NIQ <abstract> : kultur [mass]
kulturi N loan = kultur <abstract> : kultur
kulturikkut Adv = kultur N Via Sg : kulturel [adj], kulturelt
kulturilerisoq N = kultur LIRI TUQ <hum> : kulturarbejder
kulturisioqatigiinneq N = kultur SIUR QATE GIIP NIQ <event> : kulturfestival [at=på]
kultuuri N <abstract> : kultur
kundeservice N <org> : kundeservice [mass]
kursi N loan = kurs <money> : kurs
kursusi N loan = kursus <event> : kursus [at=på]
kutteri N loan = kutter <vehicle> : kutter [at=på]
kvadratkilometeri N loan = kvadratkilometer <unit> : kvadratkilometer
kvadratmeteri N loan = kvadratmeter <unit> : kvadratmeter
kvartali N loan = kvartal <time> : kvartal
kviksølvi N loan = kviksølv <substance> : kviksølv [mass]
kvitteringi N loan = kvittering <text> : kvittering
kvote N <abstract> : kvote
kørekorti N loan = kørekort <text> : kørekort
køleskabi N loan = køleskab <tool> : køleskab
kjole N loan = kjole <clothing> : kjole
kyllingi N loan = kylling <food> : kylling
laboratoria N loan = laboratorium <building> : laboratorium
lagmandi N loan = lagmand <hum> : lagmand
lagtingi N loan = lagting <org> : lagting
landskarsi N <org> : landskasse [def]
landslæge N <hum> : landslæge
landsretti N loan = landsret <org> : landsret
landsrådi N loan = landsråd <org> : landsråd
landsstyre N <org> : landsstyre
landstingi N loan = landsting <org> : landsting
landstingsforordningi N loan = landstingsforordning <law> : landstingsforordning
landstingslovi N loan = landstingslov <law> : landstingslov
langrendi N loan = langrend <act> : langrend [mass]
lastbiili N <vehicle> : lastbil
lastbili N loan = lastbil <vehicle> : lastbil
lasti N loan = last <substance> : last
lakridsi N loan = lakrids <food> : lakrids [mass]
lampi N loan = lampe <tool> : lampe
ledningi N loan = ledning <tool> : ledning
legati N loan = legat <money> : legat
leksikoni N loan = leksikon <text> : leksikon
lektori N loan = lektor <hum> : lektor
lektie N loan = lektie <text> : lektie
leverandøri N loan = leverandør <hum> : leverandør
licensi N loan = licens <law> : licens
liiteri N <unit> : liter
linki N loan = link <text> : link [et]
lineali N loan = lineal <tool> : lineal
listi N loan = liste <text> : liste [at=på]
literi N loan = liter <unit> : liter
litra N <text> : litra
livestreami N loan = livestream <event> : livestream
logbogi N loan = logbog <text> : logbog
logo N <abstract> : logo
ludo N <event> : ludo
lupini N loan = lupin <plant> : lupin
løgi N loan = løg <food> : løg
løveq N <animal> : løve
løve N loan = løve <animal> : løve
lønseddeli N loan = lønseddel <text> : lønseddel
maaji N <month> : maj
madrassi N loan = madras <tool> : madras [at=på]
magisteri N loan = magister <hum> : magister
mailadressi N loan = mailadresse <text> : mailadresse [at=på]
mailerpoq IV = mail R : maile [Trm=til], sende en mail [Trm=til]
maili N loan = mail <text> : mail, e-mail
mailikkut Adv = mail N Via Sg : pr. mail, via e-mail, på mail
maji N loan = maj <month> : maj
majsi N loan = majs <food> : majs [mass]
malaria N <illness> : malaria [mass]
manageri N loan = manager <hum> : manager
mandati N loan = mandat <abstract> : mandat
manuskripti N loan = manuskript <text> : manuskript
mappi N loan = mappe <tool> : mappe
maratoni N loan = maraton <event> : maraton
margarina N <food> : margarine [mass]
marsi N <month> : marts
martsi N loan = marts <month> : marts
marmelade N loan = marmelade <food> : marmelade [mass]
maskiina N <tool> : maskine
maskiinalerisoq N = maskiina LIRI TUQ <hum> : maskinist, mekaniker
maskinisti N loan = maskinist <hum> : maskinist
maskinmesteri N loan = maskinmester <hum> : maskinmester
masteri N loan = master <abstract> : master
matematikki N loan = matematik <abstract> : matematik [mass]
mayonnaise N <food> : mayonnaise [mass]
medalje N <tool> : medalje
mekanikeri N loan = mekaniker <hum> : mekaniker
menu N <text> : menu
metalli N loan = metal <substance> : metal
meteri N loan = meter <unit> : meter
meloni N loan = melon <food> : melon
miiteri N <unit> : meter
mikrofoni N loan = mikrofon <tool> : mikrofon
mikroovni N loan = mikroovn <tool> : mikroovn
minerali N loan = mineral <substance> : mineral
ministeeri N <hum> : minister
ministeeria N <org> : ministerium
ministereqarfik N = minister QAR VIK <org> : ministerium [Trm=for]
ministeri N loan = minister <hum> : minister [Trm=for]
ministeria N loan = ministerium <org> : ministerium
ministeriuneq N = minister U NIQ <hum> : statsminister, premierminister
ministeriunertaaq N = minister U NIQ TAAQ <hum> : ny statsminister
minutsi N <unit> : minut
minutti N loan = minut <unit> : minut
mistali N <hum> : maskinmester
mobiili N <tool> : mobiltelefon [at=på], mobil [at=på]
mobilbanki N loan = mobilbank <tool> : mobilbank
mobildata N <abstract> : mobildata [mass]
mobili N loan = mobil <tool> : mobiltelefon [at=på], mobil [at=på]
mobilnormu N <text> : mobilnummer
modeli N loan = model <abstract> : model
moduli N loan = modul <abstract> : modul
molybdæni N loan = molybdæn <substance> : molybdæn [mass]
momsi N loan = moms <money> : moms [mass]
motoori N <tool> : motor
motoorilik N = motoori LIK <vehicle> : motoriseret [adj], motorkøretøj
motorcykeli N loan = motorcykel <vehicle> : motorcykel [at=på]
motori N loan = motor <tool> : motor
motorilik N = motor LIK <vehicle> : motoriseret [adj], motorkøretøj
museumi N loan = museum <building> : museum [at=på]
musikki N loan = musik <abstract> : musik [mass]
muslimi N loan = muslim <hum> : muslim
måli N loan = mål <event> : mål
målmandi N loan = målmand <hum> : målmand
