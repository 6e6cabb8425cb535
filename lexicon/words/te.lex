# Words from 'te'. Model-labelled; the format is in docs/lexicon.md.

teami N loan = team <org> : team
teateri N loan = teater <building> : teater
teenageri N loan = teenager <hum> : teenager
tegnefilmi N loan = tegnefilm <text> : tegnefilm
tegneserie N loan = tegneserie <text> : tegneserie
teknikeri N loan = tekniker <hum> : tekniker
tekniki N loan = teknik <abstract> : teknik
teknikikkut Adv : teknisk
teknikkeri N loan = teknikker <hum> : tekniker
teknikki N loan = teknik <abstract> : teknik
teknikkikkut Adv : teknisk
tekniski N loan = teknisk : teknisk [adj]
tekniskiunngitsoq N : ikke-teknisk [adj]
tekniskiusoq N : teknisk [adj]
teknologi N <abstract> : teknologi
telefonerpoq IV = telefoner : ringe [Trm=til], telefonere
telefoni N loan = telefon <tool> : telefon
telefonnormu N <abstract> : telefonnummer
telegrammi N loan = telegram <text> : telegram
tema N <abstract> : tema
temperaturi N loan = temperatur <abstract> : temperatur
tempusi N loan = tempus <abstract> : tempus [mass]
tendensi N loan = tendens <abstract> : tendens
tenniserpoq IV = tenniser : spille tennis
tennisi N loan = tennis <act> : tennis [mass]
teologi N loan = teolog <hum> : teolog
teologi N loan = teologi <abstract> : teologi [mass]
teoretikeri N loan = teoretiker <hum> : teoretiker
teori N loan = teori <abstract> : teori
teorii N loan = teori <abstract> : teori
teqeqqoq N <place> : hjørne
teqeqqulik N = teqeqqoq LIK : kantet [adj]
teqqialik N <clothing> : kasket
teqqiaq N <tool> : skygge, halvtag
terabyte N loan = terabyte <unit> : terabyte
terapeuti N loan = terapeut <hum> : terapeut
terapi N <act> : terapi
terianniaq N <animal> : ræv, polarræv
teriaq N pl=terissat <animal> : mus, hermelin
teriarsuaq N = teriaq SUAQ <animal> : rotte
terlinganit Adv : i smug, bagfra
terlisaarpaa TV = terlisaar : overrumple, overliste
terlisiorpaa TV htr=terlisiuivoq = terlisior : overrumple, overliste
terminali N loan = terminal <building> : terminal
termini N loan = termin <time> : termin
termodragti N loan = termodragt <clothing> : termodragt
termokande N loan = termokande <tool> : termokande
termometeri N loan = termometer <tool> : termometer
termostati N loan = termostat <tool> : termostat
terningi N loan = terning <tool> : terning
terrasse N loan = terrasse <place> : terrasse [at=på]
terrorisme N loan = terrorisme <abstract> : terrorisme [mass]
terroristi N loan = terrorist <hum> : terrorist
teske N loan = teske <tool> : teske
testamenti N loan = testamente <text> : testamente
testerpaa TV = tester : teste
testi N loan = test <act> : test
THC N <substance> : THC [mass]
thoriumi N loan = thorium <substance> : thorium [mass]
tiffarpoq IV = tiffar <move> : gå ind i landet
tiffarterpoq IV = tiffarter <move> : trække ind i landet
tiffasippoq IV = tiffasip : ligge inde i landet
tiffuppoq IV = tiffup : sprøjte
tigeri N loan = tiger <animal> : tiger
tiggak N pl=tiggaat <animal> : tyr, han
tiggaliaq N <food> : rugbrød [mass]
tigooraavoq IV = tigoorar HTR : modtage [Ins=∅], udtage [Ins=∅]
tigoorarpaa TV htr=tigooraavoq = tigoorar : modtage, udtage
tigorusuppaa TV = tigu GUSUP : ønske, ville modtage, ville have
    : ville have if S(1Sg|2Sg)
tiguaa TV htr=tigusivoq = tigu <telic> : tage [Abl=fra], modtage [Abl=fra]
    : tage if D(Obj <tool>|<clothing>|<food>|<drink>|<animal>|<body>|<substance>|<hum>|"atuagaq"|"akisussaaffik")
    : modtage [Abl=fra], få [Abl=fra] if D(Obj <text>|<money> !"atuagaq")
    : modtage [Abl=af] if S(In/passive) !D(Subj|Obj <tool>|<animal>|<substance>|<hum>)
    : tage, modtage if S(Imp|Int) !D(Obj <text>|<money>)
tiguaaneq N = tiguar HTR NIQ <act> : erobring, besættelse
tiguarpaa TV htr=tiguaavoq = tiguar : erobre, betage
    : besætte, erobre if D(Obj <geo>|<place>)
    : betage, fange if D(Obj <hum>)
tiguartinnarpoq IV = tiguar TIP NAR : betagende [adj], fængslende [adj]
tiguartippoq IV = tiguar TIP : blive betaget [Ins=af Abl=af Trm=af]
tigumatooq N <hum> : nærig [adj]
tigumatuvoq IV = tigumatu : nærig [adj]
tigumiarpaa TV = tigumiar : holde, have i hånden
tigumiarpoq IV = tigumiar : holde [Ins=∅]
tigummiaannartagaq N pl=tigummiaannartakkat : håndholdt [adj]
tigummiaq N : besiddelse, beholdning
tigummiaqartoq N = tigummiaq QAR TUQ <hum> : indehaver [Ins=af]
tigummiarpaa TV = tigummiar : holde, besidde
tigummiartagaq N pl=tigummiartakkat : håndholdt [adj]
tigummigallagaq N pl=tigummigallakkat = tigummi GALLAR TAQ <hum> : tilbageholdt [adj]
tigummigallagassanngortippaa TV = tigummi GALLAR TAQ SSAQ NNGUR TIP : tilbageholde, varetægtsfængsle
tigummigallarpaa TV htr=tigumminnikkallarpoq = tigummi GALLAR : tilbageholde
tigummiinnarpaa TV = tigummi INNAR : beholde, fastholde
tigumminnittoq N = tigummi HTR TUQ <hum> : indehaver [Ins=af]
tigummivaa TV htr=tigumminnippoq = tigummi : holde, have
    : have if D(Obj <text>|<money>|<law>)
    : tilbageholde if S(In/passive) D(Subj|Obj <hum>)
tiguneqartoq N = tigu NIQ QAR TUQ : modtaget [adj], indkommen [adj]
tigusaavoq IV = tigu TAQ U : anholdt [adj]
tigusaq N = tigu TAQ <hum> : modtaget [adj], anholdt [adj], fange
tigusaqarpoq IV = tigu TAQ QAR : modtage [Ins=∅]
tigusaraa TV htr=tigusarinnippoq = tigu TAQ GE <telic> : anholde
tigusarineqarneq N = tigu TAQ GE NIQ QAR NIQ <event> : anholdelse
tigusiffik N = tigu HTR VIK <place> : udtagningssted, modtagested
tigusineq N = tigu HTR NIQ <act> : modtagelse [Ins=af], udtagning [Ins=af], overtagelse [Ins=af]
tigusiniartarneq N = tigu HTR NIAR TAR NIQ <act> : inddrivelse [Ins=af]
tigusisoq N = tigu HTR TUQ <hum> : modtager
tigusisussaq N = tigu HTR TUQ SSAQ <hum> : modtager
tigussaanngitsoq N = tigussaa NNGIT TUQ : immateriel [adj], abstrakt [adj]
tigussaasoq N = tigussaa TUQ : konkret [adj], håndgribelig [adj]
    : fysisk [adj] if H("pilersaarusiorneq")
tigussaasumik Adv = tigussaa TUQ N Ins Sg : konkret
tigussaavoq IV = tigussaa : konkret [adj], håndgribelig [adj]
tii N <drink> : te [sg mass]
tiimi N <time> : time
tiinganeq N <abstract> : seksualitet [mass], begær [mass]
tiipaqusuppoq IV = tiipaqusup : være i højt humør
tiiporti N <tool> : tekande
tiitorfik N = tii TUR VIK <tool> : kop, tekop
tikaagullik N pl=tikaagulliit <animal> : vågehval, sildepisker
tikaagulliusaaq N <animal> : finhval
tikeq N pl=tikit <body> : pegefinger
tikeraaq N <hum> : gæst, besøgende
tikeraarfigaa TV = tikeraar VIK GE : besøge
tikeraarneq N = tikeraar NIQ <event> : besøg [at=under Trm=i/hos]
tikeraarpaa TV = tikeraar : besøge
tikeraarpoq IV = tikeraar : være på besøg [Trm=i/hos], komme på besøg [Trm=i/hos]
    : besøge [Ins=∅] if D(Ins <hum>)
tikeraarti N = tikeraar TE <hum> : gæst
tikeraartippaa TV htr=tikeraartitsivoq = tikeraar TIP : have på besøg, invitere på besøg
tikeraartitsisoq N = tikeraar TIP HTR TUQ <hum> : vært
tikerlaaq N <hum> : nyankommen [adj]
tikiffik N = tikip VIK <time> : ankomst [Trm=til], destination, ankomsttid
tikiffissaq N = tikip VIK SSAQ <time> : ankomsttid, destination
tikikkuminaappoq IV = tikikkuminaap : svært tilgængelig [adj]
tikikkuminarpoq IV = tikip GUMINAR : tilgængelig [adj]
tikilerpaa TV = tikip LIR <move> : nærme sig
tikilerpoq IV = tikip LIR <move> : være ved at ankomme [Trm=til], være på vej [Trm=til]
tikilluaqquaa TV htr=tikilluaqqusivoq = tikip LLUAR QQU <telic> : byde velkommen [Trm=til]
tikilluaqqusaavoq IV = tikip LLUAR QQU TAQ U : velkommen [adj Trm=til]
tikilluaqqusineq N = tikip LLUAR QQU HTR NIQ <act> : velkomst
tikilluaqqussut N = tikip LLUAR QQU UTE <text> : velkomst, velkomsthilsen
tikilluarit Interj : velkommen
tikilluaritsi Interj : velkommen
tikillugit Post = tikip V Cont 3PlO : op til, indtil
tikillugu Post = tikip V Cont 3SgO : indtil, til og med, op til
tikinneq N = tikip NIQ <event> : ankomst [at=ved Trm=til]
tikinniagaq N pl=tikinniakkat = tikip NIAR TAQ <place> : destination, rejsemål
tikippaa TV = tikip <telic> : nå, komme [Obj=til], ankomme [Obj=til]
    : anløbe, ankomme [Obj=til] if D(Subj "umiarsuaq"|"umiarsuaaraq")
    : komme [Obj=til], nå if D(Obj <geo>|<place>|<building>|<hum>) !D(Subj "umiarsuaq"|"umiarsuaaraq")
tikippoq IV = tikip <move> <telic> : ankomme [Ins=med], komme [Ins=med]
    : komme [Ins=med], ankomme [Ins=med] if D(Subj <hum>)
    : komme [Ins=med], ankomme [Ins=med] if S(1Sg|2Sg|1Pl|2Pl)
    : komme, ankomme if !D(Subj) S(3Sg|3Pl Ind|Int)
tikisaq N <place> : bestemmelsessted, ankomststed
tikisassaq N = tikisaq SSAQ <place> : rejsemål, bestemmelsessted
tikisippaa TV htr=tikisitsivoq = tikip TIP : hente, importere, bestille hjem
    : hente, tilkalde if D(Obj <hum>)
tikisitaq N = tikip TIP TAQ <hum> : tilkaldt [adj], importeret [adj]
tikissangatinneqarpoq IV = tikip SSA NGA TIP NIQAR : forventes at ankomme [Trm=til]
tikissiivaa TV = tikissii : vente [Obj=på]
tikitsinnagu Post = tikip TIP V ContNeg 3SgO : inden, før
tikittagaq N pl=tikittakkat = tikip TAR TAQ <place> : destination, anløbssted
tikittussaq N = tikip TUQ SSAQ : ankommende [adj Trm=til]
tikiuppaa TV htr=tikiussivoq = tikiup <telic> : komme [Obj=med], bringe
    : bringe if S(In/passive)
tikiuppoq IV = tikiup <move> <telic> : komme [Ins=med], ankomme [Ins=med]
    : ankomme if D(Subj "nassiussaq"|"nioqqutissaq"|<vehicle>)
tikkorpoq IV = tikkor : stritte, stivne
tikkuarpaa TV htr=tikkuaavoq = tikkuar <say> : pege [Obj=på], udpege
    : påpege, pege på if D(Reported)
tikkuarpoq IV = tikkuar : pege [Trm=på]
tikkuartorpaa TV htr=tikkuartuivoq = tikkuar TUR : pege [Obj=på], udpege
tikkummi N <food> : tyggegummi [mass]
tikkuuppaa TV htr=tikkuussivoq = tikkuup : anvise, udpege, henvise
tikkuussineq N = tikkuup HTR NIQ <act> : anvisning, henvisning
tillerneq N = tiller NIQ <body> : puls
tillerpoq IV = tiller : banke, slå
tilliffigaa TV = tillip VIK GE : bestjæle
tillinneq N = tillip NIQ <act> : tyveri
tillinniaq N <hum> : tyv
tillinniarfigaa TV = tillip NIAR VIK GE : stjæle [Obj=fra], bestjæle
tillinniarneq N = tillip NIAR NIQ <act> : tyveri, indbrud
tillinniarpoq IV = tillip NIAR : stjæle, begå indbrud
tillinniartoq N = tillip NIAR TUQ <hum> : tyv
tillippaa TV = tillip <telic> : stjæle
tillippoq IV = tillip <telic> : stjæle [Ins=∅]
tillitaq N = tillip TAQ : stjålen [adj], tyvekoster [pl]
tillittoq N = tillip TUQ <hum> : tyv
tilluarpaa TV = tilluar : støde, slå
tilluppaa TV = tillup <telic> : slå
tilluusaq N <illness> : blåt mærke
tilluuttartoq N = tillup UTE TAR TUQ <hum> : bokser
tilskudi N loan = tilskud <money> : tilskud
tiluppaa TV = tilup : banke
tiluttorpaa TV = tiluttor : banke, banke sne [Obj=af]
timaaliarpoq IV = timaaliar <move> : tage ind i landet
timaamiu N <hum> : indlandsbo
timaani Post : inden for, inde i landet fra
timeouti N loan = timeout <time> : timeout
timerparpoq IV = timerpar <move> : gå ind mod land
timerseq N pl=timersit pl=timersernit pl=timersiit <hum> : indlandsbo
timersiit N plural <hum> : indlandsboer, indlandskæmpe
timersoqatigiiffik N = timersor QATE GIIP VIK <org> : idrætsforening, sportsklub
timersoqatigiit N plural = timersor QATE GIIT <org> : idrætsforening [sg], hold [sg]
timersorneq N = timersor NIQ <act> : idræt [mass], sport [mass]
timersorpoq IV = timersor : dyrke idræt, dyrke sport
timersortarfik N = timersor TAR VIK <building> : hal, sportshal, idrætshal
timersortartoq N = timersor TAR TUQ <hum> : idrætsudøver, atlet
timersullammak N pl=timersullammaat <hum> : idrætsudøver, topatlet
timersuut N = timersor UTE <act> : idrætsgren, sportsgren
timi N <body> : krop
timigissarneq N = timigissar NIQ <act> : motion [mass], træning [mass]
timigissarpoq IV = timigissar : motionere, træne
timigissartarfik N = timigissar TAR VIK <building> : fitnesscenter
timikkut Adv = timi N Via Sg : fysisk, kropsligt
timimikkut Adv = timi N Via Sg 4SgPoss : fysisk
timitalerpaa TV htr=timitaliivoq = timitaler : realisere, udmønte, føre ud i livet
timitaliaq N = timitaq LIAQ <text> : avatar, figur
timitalik N = timitaq LIK : konkret [adj], håndgribelig [adj]
timitalimmik Adv = timitaq LIK N Ins Sg : konkret, i praksis
timitaq N : indhold, stamme
timiusaq N <food> : brød
timiusiaq N <food> : rugbrød [mass], brød
timiusiartorpoq IV = timiusiaq TUR : spise rugbrød
timiusiortoq N = timiusaq LIUR TUQ <hum> : bager
timmeralaaq N <vehicle> : speedbåd
timmiaaraq N pl=timmiaaqqat <animal> : småfugl, fugleunge
timmiaq N pl=timmissat <animal> : fugl
timmiarniarneq N = timmiaq NNIAR NIQ <act> : fuglejagt [mass], fuglefangst [mass]
timmiarsiooq N <hum> : ornitolog
timmiarsiut N <tool> : haglgevær
timminneq N <illness> : diarré [mass]
timmisartoq N = timmi TAR TUQ <vehicle> : fly, flyvemaskine
timmisartoqarfik N = timmi TAR TUQ QAR VIK <place> : lufthavn, flyveplads [at=på]
timmisartoqarfiliorneq N = timmi TAR TUQ QAR VIK LIUR NIQ <act> : lufthavnsbyggeri
timmisartorneq N = timmisartor NIQ <act> : flyvning, flyrejse
timmisartorpoq IV = timmisartor <move> : flyve [Ins=med]
timmisartorsuaq N pl=timmisartorsuit = timmi TAR TUQ SUAQ <vehicle> : stort fly, atlantfly
timmisartortartoq N = timmisartor TAR TUQ <hum> : pilot
timmisartortitseqatigiiffik N <org> : flyselskab
timmisartortitseqatigiit N plural <org> : flyselskab
timmisartuaraq N pl=timmisartuaqqat = timmi TAR TUQ ARAQ <vehicle> : småfly, lille fly
timmisartukkut Adv = timmi TAR TUQ N Via Sg : med fly, fra fly
timmisartuuppaa TV htr=timmisartuussivoq = timmisartuup <move> : flyve
timmisartuussineq N = timmisartuup HTR NIQ <act> : flyvning, flytrafik [mass], beflyvning
timmisartuutileqatigiiffik N <org> : flyselskab
timmisartuutileqatigiit N plural = timmisartuup LIR QATE GIIT <org> : flyselskab [sg]
timmittoorpoq IV = timmittoor : have diarré
timmivoq IV = timmi <move> : flyve
tingerlaat N <tool> : sejl
tingerlaatilik N pl=tingerlaatillit <vehicle> : sejlbåd
tingippaa TV = tingip : blæse væk
tingivoq IV = tingi <move> <telic> : lette, flyve op
tinguk N pl=tinguit <body> : lever
tinguliaq N = tinguk LIAQ <food> : leverpostej [mass]
tinguttooq N pl=tinguttuut <animal> : brosme
tini N : ebbe [mass], lavvande [mass]
tinippoq IV = tinip <weather> : være lavvande
tinuneq N <illness> : hævelse, bule
tinupasoq N <illness> : knude, bule
tinupavoq IV = tinupa : hævet [adj]
tipaatsuppoq IV = tipaatsup : glad [adj], fryde sig
tipeqarpoq IV = tipi QAR : lugte [Ins=af Aeq=af], dufte [Ins=af Aeq=af]
tipi N <abstract> : lugt, duft
tipigippoq IV = tipigip : dufte
tipigissaat N <substance> : parfume
tipigissarpoq IV = tipigissar : tage parfume på
tipippoq IV = tipip : lugte, stinke
tipivoq IV = tipi : drive i land
tippappoq IV = tippap : lugte, komme til at lugte
tissernaq N <weather> : medvind [mass]
tissiarpoq IV = tissiar <move> : sejle for sejl
tissiartaat N <vehicle> : sejlbåd
tissinarpoq IV = tissinar : morsom [adj], komisk [adj]
tissitsappoq IV = tissitsap <telic> : komme til at grine, fnise
tissorpoq IV = tissor : tørre ind, fordampe
tissukarpoq IV = tissukar <move> : drive
titaniumi N loan = titanium <substance> : titanium [mass]
titarneq N = titar NIQ : linje, streg
titarpaa TV = titar : strege, tegne
titartaaneq N = titartar HTR NIQ <act> : tegning
titartaasartoq N = titartar HTR TAR TUQ <hum> : tegner, arkitekt
titartaasoq N = titartar HTR TUQ <hum> : tegner
titartaat N <tool> : lineal
titartagaq N pl=titartakkat = titartar TAQ <text> : tegning, figur, illustration
    : tegneserie, tegning if S(Pl) H("atuarpaa"|"atuarpoq")
titartarpaa TV htr=titartaavoq = titartar : tegne
tivajoorpoq IV = tivajoor : danse trommedans
tivavoq IV = tiva : danse trommedans
tivolerpoq IV = tivoler : være i tivoli
tivoli N loan = tivoli <place> : tivoli
