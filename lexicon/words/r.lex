# Words from 'r'. Model-labelled; the format is in docs/lexicon.md.

raadari N <tool> : radar
raadiu N <tool> : radio [Via=i]
raaja N <animal> : reje
raajaleriffik N = raajaq LIRI VIK <building> : rejefabrik [at=på]
raajaq N <animal> : reje
raajaqarfik N = raaja QAR VIK <place> : rejefelt
raajarniaq N <hum> : rejefisker
raajarniarneq N = raajaq NNIAR NIQ <act> : rejefiskeri [mass]
raajarniarpoq IV = raajaq NNIAR : fiske efter rejer
raajarniartoq N = raajaq NNIAR TUQ <hum> : rejefisker
raajarniut N <vehicle> : rejetrawler, rejekutter
raajartassaq N = raajaq T TAQ SSAQ : rejekvote
raajartassiissut N = raajaq T TAQ SSAQ LIR HTR UTE : rejekvote
raatiu N <tool> : radio
raatiuaviisi N <text> : radioavis
rabarberi N loan = rabarber <food> : rabarber [mass]
rabatti N loan = rabat <money> : rabat
rabiesi N loan = rabies <illness> : rabies [mass]
racisme N loan = racisme <abstract> : racisme [mass]
racisti N loan = racist <hum> : racist
radareqarfigisimasaq N = radar QAR VIK GE SIMA TAQ <building> : tidligere radarstation [at=på]
radareqarfik N = radar QAR VIK <building> : radarstation [at=på]
radari N loan = radar <tool> : radar
radiatori N loan = radiator <tool> : radiator
radio N <tool> : radio [Via=i]
radioaktiviusoq N : radioaktiv [adj]
radioaviisi N loan = radioavis <text> : radioavis
radiokkut Adv = radio N Via Sg : i radioen
radioqarfik N = radio QAR VIK <org> : radiostation
radiorpoq IV = radio R : høre radio
radise N loan = radise <food> : radise
radiu N <tool> : radio
radiukkut Adv = radiu N Via Sg : i radioen
radiulerineq N = radiu LIRI NIQ <act> : radiovirksomhed, radio
radoneqassuseq N = radon QAR SSUSIQ <abstract> : radonindhold
radoni N loan = radon <substance> : radon [mass]
raketti N loan = raket <tool> : raket, missil
rapperi N loan = rapper <hum> : rapper
rapperpoq IV = rapper : rappe
rappertartoq N <hum> : rapper
rapporti N loan = rapport <text> : rapport
realkrediti N loan = realkredit <org> : realkredit
realkreditlåni N loan = realkreditlån <money> : realkreditlån
recepti N loan = recept <text> : recept
receptioni N loan = reception <place> : reception
receptionisti N loan = receptionist <hum> : receptionist
redaktioni N loan = redaktion <org> : redaktion
redaktøri N loan = redaktør <hum> <title> : redaktør
rederi N loan <org> : rederi
redningsbådi N loan = redningsbåd <vehicle> : redningsbåd
redningsvesti N loan = redningsvest <clothing> : redningsvest
referati N loan = referat <text> : referat
reformi N loan = reform <act> : reform
regeringi N loan = regering <org> : regering
reggae N loan = reggae <abstract> : reggae [mass]
regioni N loan = region <place> : region
registeri N loan = register <text> : register
registreerpaa TV = registreer <telic> : registrere
registreringsnormu N <abstract> : registreringsnummer
regnearki N loan = regneark <text> : regneark
regnfrakke N loan = regnfrakke <clothing> : regnfrakke
regningi N loan = regning <money> : regning
regnjakke N loan = regnjakke <clothing> : regnjakke
rejsebureau N loan <org> : rejsebureau
rejseforsikringi N loan = rejseforsikring <abstract> : rejseforsikring
reklami N loan = reklame <text> : reklame
rekordi N loan = rekord <abstract> : rekord
rekordiliivoq IV = rekord LIR HTR : sætte rekord
rekorti N loan = rekort <abstract> : rekord
rekortiliivoq IV = rekort LIR HTR <telic> : sætte rekord
rektori N loan = rektor <hum> : rektor
religioni N loan = religion <abstract> : religion [mass]
remoulade N loan = remoulade <food> : remoulade [mass]
renti N loan = rente <money> : rente
reoli N loan = reol <tool> : reol
republikaneri N loan = republikaner <hum> : republikaner
republikki N loan = republik <place> : republik
researchi N loan = research <act> : research [mass]
reservati N loan = reservat <place> : reservat
reserveerpaa TV = reserveer <telic> : reservere
resolutioni N loan = resolution <text> : resolution
respiratori N loan = respirator <tool> : respirator
restauranti N loan = restaurant <building> : restaurant [at=på]
restskatti N loan = restskat <money> : restskat [mass]
resumé N loan = resumé <text> : resumé
revisori N loan = revisor <hum> : revisor
revolutioni N loan = revolution <event> : revolution
rigsadvokati N loan = rigsadvokat <hum> <title> : rigsadvokat
rigsfællesskabi N loan = rigsfællesskab <org> : rigsfællesskab [def]
rigsombudsmandi N loan = rigsombudsmand <hum> : rigsombudsmand
ringbindi N loan = ringbind <tool> : ringbind
risalamande N loan = risalamande <food> : risalamande [mass]
risengrødi N loan = risengrød <food> : risengrød [mass]
rivejerni N loan = rivejern <tool> : rivejern
roamingi N loan = roaming <abstract> : roaming [mass]
roboti N loan = robot <tool> : robot
rocki N loan = rock <abstract> : rock [mass]
rockwooli N loan = rockwool <substance> : rockwool [mass]
rollatori N loan = rollator <tool> : rollator
rolli N loan = rolle <abstract> : rolle
romani N loan = roman <text> : roman
rommi N <drink> : rom [mass]
rosenkåli N loan = rosenkål <food> : rosenkål [mass]
rosini N loan = rosin <food> : rosin
rosévini N loan = rosévin <drink> : rosévin [mass]
routeri N loan = router <tool> : router
royalty N <money> : royalty
rubineqarfik N = rubin QAR VIK <place> : rubinforekomst
rubini N loan = rubin <substance> : rubin
rubinisiorfik N = rubin SIUR VIK <place> : rubinmine
rubrikki N loan = rubrik <text> : rubrik
rugbrødi N loan = rugbrød <food> : rugbrød [mass]
rullegardini N loan = rullegardin <tool> : rullegardin
rullepølse N loan = rullepølse <food> : rullepølse
rulleski N loan = rulleski <tool> : rulleski
rulleskøjte N loan = rulleskøjte <tool> : rulleskøjte
rundkørseli N loan = rundkørsel <place> : rundkørsel
rundstykke N loan = rundstykke <food> : rundstykke
russeq N <hum> : russer, russisk [adj]
    : russisk [adj] if S(Poss Pl)
    : russisk [adj] if S(Attrib)
russisut Adv = russeq N Aeq Sg <language> : på russisk, russisk
    : russisk if H("oqaluppoq"|"ilinniarpoq"|"paasivaa")
ruti N loan = rute <abstract> : rute [at=på]
rutsjebane N loan = rutsjebane <tool> : rutsjebane
ruua N <food> : roe, majroe
ruujori N <tool> : rør, ledning
ruujorilerisoq N = ruujori LIRI TUQ <hum> : rørlægger, vvs-montør
rygsækki N loan = rygsæk <tool> : rygsæk
rykkeri N loan = rykker <text> : rykker
rytme N loan = rytme <abstract> : rytme
rådhusi N loan = rådhus <building> : rådhus [at=på]
rækkehusi N loan = rækkehus <building> : rækkehus
rødbede N loan = rødbede <food> : rødbede
rødgrødi N loan = rødgrød <food> : rødgrød [mass]
rødkåli N loan = rødkål <food> : rødkål [mass]
rødviinni N <drink> : rødvin
rødvini N loan = rødvin <drink> : rødvin [mass]
røgalarmi N loan = røgalarm <tool> : røgalarm
røntgeni N loan = røntgen <abstract> : røntgen [mass]
røremaskine N loan = røremaskine <tool> : røremaskine
rørægi N loan = røræg <food> : røræg [mass]
saaffigaa TV htr=saaffiginnippoq = saap VIK GE : henvende sig [Obj=til Trm=til], kontakte
    : kontakte [Trm=∅], henvende sig [Obj=til Trm=til] if S(Imp|2Sg)
saaffiginninneq N = saap VIK GE HTR NIQ <act> : henvendelse [Trm=til]
saaffiginnissut N = saap VIK GE HTR UTE <text> : henvendelse [Trm=til Ins=om]
saaffiginnissuteqarpoq IV = saap VIK GE HTR UTE QAR : henvende sig [Trm=til], rette henvendelse [Trm=til]
saaffiginnissutigaa TV = saap VIK GE HTR UTE GE : rette [Trm=til], henvende sig [Obj=om Trm=til]
saaffiginnittarfik N = saap VIK GE HTR TAR VIK <place> : reception, ekspedition, kontaktsted
saaffiginnittoq N = saap VIK GE HTR TUQ <hum> : borger, klager
saaffigisaq N = saap VIK GE TAQ <hum> : målgruppe, modtager
saaffissaq N = saap VIK SSAQ <place> : kontaktsted, *sted at henvende sig
saagoq N : gardin
saalersuuppaa TV = saaq LIRSUR UTE : overfuse
saaliaqut N <clothing> : forklæde
saalisarpaa TV = saalisar : stryge
saamavoq IV = saama : mild [adj], venlig [adj]
saamerleq N pl=saamerliit : venstre [adj]
saamerleraa TV = saamerleq GE : have til venstre
saamerliuniartoq N = saamerleq U NIAR TUQ : venstreorienteret [adj]
saamiatungaa N : venstre side [at=på]
saamiatungaani Post : til venstre for
    : til venstre [adv] if !D(Obj|Poss)
saamiatungaanut Post : til venstre for
    : til venstre [adv] if !D(Obj|Poss)
saamiatungikkut Adv <place> : til venstre
saamiatungimini Adv <place> : til venstre for sig
saamik N : venstre [adj], venstre hånd
saamilleq N = saamik LLIQ : venstre [adj]
saamimmut Adv = saamik N Trm Sg <place> : til venstre
saamiuvoq IV = saamik U : venstrehåndet [adj]
saammaaffik N = saammaap VIK <time> : nådetid
saammaanneq N = saammaap NIQ <abstract> : nåde [mass], forsoning
saammaappaa TV htr=saammaassivoq = saammaap : benåde, tilgive
saammaasseqatigiinneq N = saammaap HTR QATE GIIP NIQ <act> : forsoning
saammaateqatigiinneq N = saammaap QATE GIIP NIQ <act> : forsoning
saammarpoq IV = saammar : formilde [pass], falde til ro
saammarsarpaa TV = saammarsar : formilde, forsone
saammartippaa TV = saammar TIP : formilde
saammisaarpoq IV = saammisaar : være i godt humør
saaneq N pl=saarnit pl=saarngit <body> : knogle, ben
saangerpaa TV = saanger <telic> : stille sig [Obj=foran]
saangiuppoq IV = saangiup <telic> : stille sig foran
saani Post = saaq N Lok Sg 4SgPoss : foran
saaniku N = saaneq KUQ <body> : knogle, knoglerest
saaniluk N <animal> : skildpadde
saannerivoq IV = saanneri : have ondt i leddene
saanngut N <substance> : muld [mass]
saanut Post = saaq N Trm Sg 3SgPoss : hen foran, foran
saapiloorpaa TV = saapiloor : overfuse
saappaa TV = saap <telic> : vende sig [Obj=mod], henvende sig [Obj=til]
saappoq IV = saap : vende sig [Trm=mod], tynd [adj]
    : tynd [adj] if !D(Trm) D(Subj "siku"|<clothing>|<text>|<substance>|<food>)
    : tynd [adj] if !D(Trm) S(Attrib|TIGE|NIRU|VALLAAR)
    : vende om if D("utimut"){drop}
saaq N <place> : forside [at=på], facade [at=på]
saaqquppaa TV = saaqqup <move> : gå [Obj=forbi], passere
saaqqutit N plural <tool> : fangstredskaber [pl]
saarfaarsuk N <animal> : sortgrå ryle
saariagassaaruppoq IV = saariagassaarup : rådvild [adj]
saariarfissaaruppoq IV = saariarfissaarup : rådvild [adj]
saarleq N = saaq LLIQ : forreste [adj]
saarlerpaaq N : allerforreste [adj]
saarlisaarpoq IV = saarlisaar <move> : løbe på skøjter
saarlivoq IV = saarli <move> : glide
saarlorsarpoq IV = saarlorsar : harke
saarnguvoq IV = saarngu : ligge begravet
saarulleerpoq IV = saarulleer : indhandle torsk
saarullernaq N <animal> : blåhvilling
saarullik N pl=saarulliit <animal> : torsk
saarullinniarneq N = saarullik NNIAR NIQ <act> : *fiskeri efter torsk [mass], torskefiskeri [mass]
saarullinniarpoq IV = saarullik NNIAR : fiske efter torsk
saarullinniartoq N = saarullik NNIAR TUQ <hum> : torskefisker
saarullippoq IV = saarullip <telic> : fange torsk
saarullittassiissut N = saarullik T TAQ SSAQ LIR HTR UTE : torskekvote
saarulliusaaq N <animal> : sej
saassuppaa TV htr=saassussivoq = saassup <telic> : angribe [Ins=med], overfalde [Ins=med]
saassussineq N = saassup HTR NIQ <event> : angreb [Ins=på Trm=på], overfald [Ins=på Trm=på]
    : aggression [Ins=mod Trm=mod], angreb [Ins=på Trm=på] if S(Official) D(Poss <geo>)
saassussisoq N = saassup HTR TUQ <hum> : angriber, overfaldsmand
saassussiumatooq N = saassup HTR GUMA TUUQ : aggressiv [adj]
saassutaraa TV = saassup TAQ GE : angribe
saaterpaa TV = saater : henvende sig [Obj=til]
saatigut Post = saaq N Via Sg 3SgPoss : forbi, foran
saatippaa TV = saap TIP : vende [Trm=mod], rette [Trm=mod]
saatserpoq IV = saatser : drive, være i drift
saattoq N = saap TUQ : tynd [adj], flad [adj]
saattuaq N pl=saattuat <animal> : krabbe, snekrabbe
saattuarniarneq N = saattuaq NNIAR NIQ <act> : krabbefiskeri [mass]
saattuartassat N plural = saattuaq TAQ SSAQ <abstract> : krabbekvote [sg]
saattuartassiissut N = saattuaq T TAQ SSAQ LIR HTR UTE : krabbekvote
saattukujooq N : flad [adj]
saavani Post = saaq N Lok Sg 3SgPoss : foran, ud for
saavanut Post = saaq N Trm Sg 3SgPoss : hen foran, foran
saavippoq IV = saavip : drive til havs
safari N loan = safari <event> : safari
saffiooq N <hum> : smed
saffiorfik N = saffior VIK <building> : smedje, smedeværksted
saffiorpoq IV = saffior : smede
saffiortoq N = saffior TUQ <hum> : smed
saffiugaq N pl=saffiukkat <substance> : metal
saffiugassaq N <substance> : metal, malm
safiri N loan = safir <substance> : safir
saftevandi N loan = saftevand <drink> : saftevand [mass]
safti N loan = saft <drink> : saft [mass]
sagsbehandleri N loan = sagsbehandler <hum> : sagsbehandler
sajaatsuuneq N <abstract> : renlighed [mass]
sajukulaartitsineq N = sajup KULAAR TIP HTR NIQ : vibration
sajunneq N = sajup NIQ <event> : rystelse, skælven
sajuppillappoq IV = sajuppillap : ryste, vibrere
sajuppillatsitsivoq IV = sajuppillap TIP HTR : foretage seismiske undersøgelser
sajuppoq IV = sajup : ryste [Abl=af], skælve [Abl=af]
sakappaa TV = sakap <telic> : skubbe [Obj=til]
sakattaavoq IV = sakattaa : skubbe
sakeq N pl=sakkit <hum> <kin> : svigerfar, svigermor
    : svigerforælder if S(Pl)
saki N <hum> <kin> : svigerfar, svigermor
sakiak N pl=sakissat <body> : bryst [sg], brystkasse [sg]
sakiallunneq N = sakiak LUP NIQ <illness> : tuberkulose [mass]
sakialluppoq IV = sakiak LUP : have tuberkulose, have ondt i brystet
sakialluut N <illness> : tuberkulose [mass]
sakiatsiaq N <hum> <kin> : svoger
sakimmeraa TV = sakimmere : være ked af at miste
sakimminarpoq IV = sakimminar : svær at undvære [adj]
sakisserivoq IV = sakisseri : have ondt i brystet
sakkaapput IV = sakkaap : skubbe til hinanden
sakkappoq IV = sakkap <move> : mase sig frem
sakkoqarpoq IV = sakku QAR : bevæbnet [adj Ins=med], have redskaber
sakkortooq N pl=sakkortuut : kraftig [adj], voldsom [adj], hård [adj], stærk [adj]
    : streng [adj] if H(<law>)
    : stærk [adj] if H(<drink>|<hum>)
    : alvorlig [adj], hård [adj] if H("pisuutitsineq"|"unnerluussut"|"pasilliut")
sakkortunerpaaffik N = sakkortu NIRPAA VIK <time> : højdepunkt [at=på]
sakkortunerusumik Adv = sakkortu NIRU TUQ N Ins Sg : hårdere, kraftigere
sakkortusaaqataavoq IV = sakkortusaaqataa : styrke [Ins=∅ Trm=∅], være med til at øge [Ins=∅ Trm=∅]
sakkortusaat N <tool> : forstærker
sakkortusaavik N <building> : forstærkerstation [at=på], transformerstation [at=på]
sakkortusarpaa TV htr=sakkortusaavoq = sakkortu SAR : forstærke, styrke, skærpe
    : styrke if D(Obj|Ins "tatiginninneq"|"suleqatigiinneq")
sakkortusivaa TV = sakkortusi : skærpe, forstærke
sakkortusivoq IV = sakkortusi : tage til, blive kraftigere, blive stærkere
sakkortussuseq N = sakkortu SSUSIQ <abstract> : styrke, intensitet
sakkortutsippoq IV = sakkortutsip : tage til, blive kraftigere
sakkortuuliorpoq IV = sakkortooq LIUR : gå hårdt til værks, optræde voldeligt
sakkortuumik Adv = sakkortooq N Ins Sg : kraftigt, voldsomt, hårdt
    : kraftig [adj], voldsom [adj] if H(N Ins)
    : skarpt if H("isornartorsiorpaa")
sakkortuvoq IV = sakkortu : kraftig [adj], voldsom [adj], hård [adj Trm=for], stærk [adj]
    : streng [adj] if D(Subj <law>|"piumasaqaat")
    : streng [adj], kraftig [adj], stærk [adj] if S(Official NIRU) !D(Subj <weather>)
sakku N <tool> : våben, redskab, værktøj
    : middel, redskab, våben if S(Aeq)
sakkuaanneq N = sakkuaap NIQ <event> : kamp, væbnet konflikt
sakkuaappoq IV = sakkuaap : kæmpe [Trm=mod], slås
sakkugaa TV = sakku GE : bruge som redskab, bruge som våben
sakkugalugit Post = sakku GE V Cont 3PlO : ved hjælp af, med
sakkugalugu Post = sakku GE V Cont 3SgO : ved hjælp af, med
sakkuiarpaa TV = sakku IAR : afvæbne
sakkukilliartorpoq IV = sakkukilli GIARTUR : aftage
sakkukillisippaa TV = sakkukilli TIP : svække, lempe
    : lempe if D(Obj <law>|"piumasaqaat")
sakkukillivoq IV = sakkukilli : aftage, blive svagere
sakkukippoq IV = sakkukip : svag [adj], mild [adj]
sakkukitsoq N = sakkukip TUQ : svag [adj], mild [adj]
sakkulerpaa TV = sakku LIR : bevæbne
sakkulersorpoq IV = sakku LIRSUR : opruste, bevæbne sig
sakkulersortoq N = sakku LIRSUR TUQ : bevæbnet [adj], væbnet [adj]
sakkulisarpoq IV = sakkulisar : bevæbnet [adj]
sakkussaliorfik N = sakku SSAQ LIUR VIK <building> : våbenfabrik [at=på]
sakkussaq N = sakku SSAQ <tool> : redskab, værktøj, middel
sakkussiorneq N = sakku SSAQ LIUR NIQ <act> : våbenproduktion [mass]
sakkussiorpoq IV = sakku SSAQ LIUR : fremstille våben, lave redskaber
sakkutooq N pl=sakkutuut <hum> : soldat
    : militær [sg def], soldat if S(Pl Poss) !D(Num)
    : soldat, militær [sg def] if S(Pl 3SgPoss|3PlPoss)
sakkutooqarfeqarneq N = sakkutooq QAR VIK QAR NIQ <act> : militær tilstedeværelse
sakkutooqarfigisimasaq N = sakkutooq QAR VIK GE SIMA TAQ <place> : tidligere militærbase [at=på]
sakkutooqarfik N = sakkutooq QAR VIK <place> : militærbase [at=på], base [at=på]
sakkutooqarfiusimasoq N = sakkutooq QAR VIK U SIMA TUQ <place> : tidligere militærbase [at=på]
sakkutooqarneq N = sakkutooq QAR NIQ <org> : militær, forsvar
sakkutooqatigiit N plural = sakkutooq QATE GIIT <org> : militærenhed [sg], deling [sg]
sakkutuujunissaq N = sakkutooq U NIQ SSAQ <act> : militærtjeneste [mass]
sakkutuujunngitsoq N = sakkutooq U NNGIT TUQ <hum> : civil [adj]
sakkutuujusussaaneq N = sakkutooq U TUSSAA NIQ <abstract> : værnepligt [mass]
sakkutuujusussaatitaaneq N = sakkutooq U TUSSAA TIP TAQ U NIQ <law> : værnepligt [mass]
sakkutuujusussaatitaavoq IV = sakkutooq U TUSSAA TIP TAQ U : have værnepligt
sakkutuulerpaa TV = sakkutooq LIR : besætte
sakkutuuliineq N = sakkutooq LIR HTR NIQ <event> : besættelse
sakkutuunngorniarfik N = sakkutooq NNGUR NIAR VIK <org> : rekrutskole [at=på]
sakramanti N <abstract> : sakramente
salati N loan = salat <food> : salat [mass sg]
saldo N loan = saldo <money> : saldo
salgschefi N loan = salgschef <hum> : salgschef
saligaappoq IV = saligaap : ren [adj], renlig [adj]
saligaatsoq N = saligaap TUQ : ren [adj]
saligarpaa TV = saligar : rense, rengøre
saligut N <tool> : kost
saliineq N = salip HTR NIQ <act> : oprydning, rengøring, rensning [Ins=af]
saliisoq N = salip HTR TUQ <hum> : rengøringsassistent
saliivoq IV = salip HTR : gøre rent, rydde op
salippaa TV htr=saliivoq = salip : rense, rengøre, rydde op [Obj=i]
    : gøre rent [Obj=i] if D(Obj <building>)
    : gøre rent, rydde op if S(HTR) !D(Obj|Ins)
salitassaq N = salip TAQ SSAQ <act> : oprydningsarbejde
sallaappoq IV = sallaap : blid [adj], mild [adj]
sallangerpoq IV = sallanger <telic> : falde til ro, dæmpe sig
salleq N pl=salliit : forreste [adj], første [adj]
sallersaavoq IV = sallersaa : stå i spidsen, være førende
salliarnartaq N <place> : afsats [at=på]
salliligaq N pl=sallilikkat = salleq LIR TAQ <tool> : bræt, planke
salliuppaa TV htr=salliussivoq = salleq UTE : prioritere, sætte først
salliutippaa TV htr=salliutitsivoq = salliutip : prioritere, sætte først
salliutitsineq N = salliutip HTR NIQ <act> : prioritering [Ins=af]
salliuvoq IV = salleq U : være forrest, føre
salloqittaat N = salloqittar UTE <abstract> : løgn, bedrag
salloqittaavik N = salloqittar HTR VIK <time> : første april [prop]
salloqittarpaa TV htr=salloqittaavoq = salloqittar : narre, vildlede, bedrage
sallororpoq IV = salloror : blive mager
sallu N <abstract> : løgn
sallukujuk N : ranglet [adj]
salluliorpoq IV = sallu LIUR <say> : lyve [Trm=for Ins=om]
salluliuutigaa TV = sallu LIUR UTE GE <say> : lyve [Obj=om]
sallutooq N pl=sallutuut <hum> : løgner
sallutuvoq IV = sallutu : løgnagtig [adj]
salluuvoq IV = salluu : mager [adj]
salluvoq IV = sallu : lyve [Trm=for Ins=om]
salmonella N <illness> : salmonella [mass]
saloni N loan = salon <place> : salon
salonriffeli N loan = salonriffel <tool> : salonriffel
salummaat N <tool> : gulvklud, rengøringsmiddel
saluppoq IV = salup : tynd [adj], mager [adj]
