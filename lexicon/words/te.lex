# Words from 'te'. Model-labelled; the format is in docs/lexicon.md.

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
telefonnormu N <abstract> : telefonnummer
tema N <abstract> : tema
teqeqqoq N <place> : hjørne
terapi N <act> : terapi
terianniaq N <animal> : ræv, polarræv
teriaq N pl=terissat <animal> : mus, hermelin
terminali N loan = terminal <building> : terminal
testamenti N loan = testamente <text> : testamente
testi N loan = test <act> : test
THC N <substance> : THC [mass]
tigeri N loan = tiger <animal> : tiger
tiggak N pl=tiggaat <animal> : tyr, han
tigooraavoq IV = tigoorar HTR : modtage [Ins=∅], udtage [Ins=∅]
tigoorarpaa TV htr=tigooraavoq = tigoorar : modtage, udtage
tigorusuppaa TV = tigu GUSUP : ønske, ville modtage, ville have
    : ville have if S(1Sg|2Sg)
tiguaa TV htr=tigusivoq = tigu <telic> : modtage, tage
    : tage if D(Obj <tool>|<clothing>|<food>|<animal>|<body>|<substance>)
    : modtage if D(Obj <text>|<money>)
    : tage, modtage if S(Imp|Int) !D(Obj <text>|<money>)
tiguaaneq N = tiguar HTR NIQ <act> : erobring, besættelse
tiguarpaa TV htr=tiguaavoq = tiguar : erobre, besætte, fængsle
    : besætte if D(Obj <geo>|<place>)
tiguartippoq IV = tiguar TIP : betaget [adj], blive grebet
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
tigummivaa TV htr=tigumminnippoq = tigummi : holde, have, besidde
    : have if D(Obj <text>|<money>|<law>)
tiguneqartoq N = tigu NIQ QAR TUQ : modtaget [adj], indkommen [adj]
tigusaavoq IV = tigu TAQ U : anholdt [adj]
tigusaq N = tigu TAQ <hum> : modtaget [adj], anholdt [adj], fange
tigusaqarpoq IV = tigu TAQ QAR : modtage [Ins=∅]
tigusaraa TV htr=tigusarinnippoq = tigu TAQ GE <telic> : anholde, tage til fange
tigusarineqarneq N = tigu TAQ GE NIQ QAR NIQ <event> : anholdelse
tigusiffik N = tigu HTR VIK <place> : udtagningssted, modtagested
tigusineq N = tigu HTR NIQ <act> : modtagelse [Ins=af], udtagning [Ins=af], overtagelse [Ins=af]
tigusiniartarneq N = tigu HTR NIAR TAR NIQ <act> : inddrivelse [Ins=af]
tigusisoq N = tigu HTR TUQ <hum> : modtager
tigusisussaq N = tigu HTR TUQ SSAQ <hum> : modtager
tigussaanngitsoq N = tigussaa NNGIT TUQ : immateriel [adj], abstrakt [adj]
tigussaasoq N = tigussaa TUQ : konkret [adj], fysisk [adj], håndgribelig [adj]
tigussaasumik Adv = tigussaa TUQ N Ins Sg : konkret
tigussaavoq IV = tigussaa : konkret [adj], håndgribelig [adj]
tii N <drink> : te [sg mass]
tiimi N <time> : time
tiinganeq N <abstract> : seksualitet [mass], begær [mass]
tiitorfik N = tii TUR VIK <tool> : kop, tekop
tikaagullik N pl=tikaagulliit <animal> : vågehval, sildepisker
tikaagulliusaaq N <animal> : finhval
tikeq N pl=tikit <body> : pegefinger
tikeraaq N <hum> : gæst, besøgende
tikeraarneq N = tikeraar NIQ <event> : besøg [at=under]
tikeraarpaa TV = tikeraar : besøge
tikeraarpoq IV = tikeraar : være på besøg [Trm=i/hos], komme på besøg [Trm=i/hos]
tikerlaaq N <hum> : nyankommen [adj]
tikiffik N = tikip VIK <time> : ankomsttid, ankomststed
tikikkuminaappoq IV = tikikkuminaap : svært tilgængelig [adj]
tikikkuminarpoq IV = tikip GUMINAR : tilgængelig [adj]
tikilluaqquaa TV = tikip LLUAR QQU : byde velkommen
tikilluaqqusaavoq IV = tikip LLUAR QQU TAQ U : velkommen [adj Trm=til]
tikilluaqqusineq N = tikip LLUAR QQU HTR NIQ <act> : velkomst
tikilluarit Interj : velkommen
tikilluaritsi Interj : velkommen
tikillugit Post = tikip V Cont 3PlO : op til, indtil
tikillugu Post = tikip V Cont 3SgO : indtil, til og med, op til
tikinneq N = tikip NIQ <event> : ankomst, indrejse
tikippaa TV = tikip <telic> : nå, komme [Obj=til], ankomme [Obj=til]
tikippoq IV = tikip <move> <telic> : ankomme [Ins=med], komme [Ins=med]
    : komme [Ins=med], ankomme [Ins=med] if D(Subj <hum>)
    : komme [Ins=med], ankomme [Ins=med] if S(1Sg|2Sg|1Pl|2Pl)
    : komme, ankomme if !D(Subj) S(3Sg|3Pl Ind|Int)
tikisippaa TV htr=tikisitsivoq = tikip TIP : importere, hjemtage, tilkalde
    : tilkalde if D(Obj <hum>)
tikisitaq N = tikip TIP TAQ <hum> : tilkaldt [adj], importeret [adj]
tikitsinnagu Post = tikip TIP V ContNeg 3SgO : inden, før
tikiuppaa TV htr=tikiussivoq = tikiup : bringe, komme [Obj=med]
tikiuppoq IV = tikiup <move> <telic> : ankomme [Ins=med], komme [Ins=med]
    : ankomme if D(Subj "nassiussaq"|"nioqqutissaq"|<vehicle>)
tikkuarpaa TV htr=tikkuaavoq = tikkuar <say> : pege [Obj=på], udpege, påpege
    : påpege, pege på if D(Reported|Clause)
tikkuarpoq IV = tikkuar : pege [Trm=på]
tikkuuppaa TV htr=tikkuussivoq = tikkuup : anvise, udpege, henvise
tikkuussineq N = tikkuup HTR NIQ <act> : anvisning, henvisning
tillerneq N = tiller NIQ <body> : puls
tillerpoq IV = tiller : banke, slå
tilliffigaa TV = tillip VIK GE : bestjæle
tillinneq N = tillip NIQ <act> : tyveri
tillinniaq N <hum> : tyv
tillinniarneq N = tillip NIAR NIQ <act> : tyveri, indbrud
tillinniarpoq IV = tillip NIAR : stjæle, begå indbrud
tillinniartoq N = tillip NIAR TUQ <hum> : tyv
tillippaa TV = tillip <telic> : stjæle
tillippoq IV = tillip <telic> : stjæle [Ins=∅]
tillitaq N = tillip TAQ : stjålen [adj], tyvekoster [pl]
tillittoq N = tillip TUQ <hum> : tyv
tilluarpaa TV = tilluar : støde, slå
tilluppaa TV = tillup : slå
timaani Post : inden for, inde i landet fra
timersoqatigiiffik N = timersor QATE GIIP VIK <org> : idrætsforening, sportsklub
timersoqatigiit N plural = timersor QATE GIIT <org> : idrætsforening, hold
timersorneq N = timersor NIQ <act> : idræt [mass], sport [mass]
timersorpoq IV = timersor : dyrke idræt, dyrke sport
timersortarfik N = timersor TAR VIK <building> : sportshal, idrætshal
timersortartoq N = timersor TAR TUQ <hum> : idrætsudøver, sportsudøver
timersullammak N pl=timersullammaat <hum> : eliteidrætsudøver, idrætsudøver
timersuut N = timersor UTE <act> : idrætsgren, sportsgren
timi N <body> : krop, legeme
timigissarneq N = timigissar NIQ <act> : motion [mass], træning [mass]
timigissarpoq IV = timigissar : motionere, træne
timigissartarfik N = timigissar TAR VIK <building> : fitnesscenter
timikkut Adv = timi N Via Sg : fysisk, kropsligt
timimikkut Adv = timi N Via Sg 4SgPoss : fysisk
timitalerpaa TV htr=timitaliivoq = timitaler : realisere, udmønte, føre ud i livet
timitaq N : indhold, stamme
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
timmisartukkut Adv = timmi TAR TUQ N Via Sg : med fly, fra fly
timmisartuuppaa TV htr=timmisartuussivoq = timmisartuup : flyve, transportere med fly
timmisartuussineq N = timmisartuup HTR NIQ <act> : flytrafik [mass], beflyvning, flyvning
timmisartuutileqatigiiffik N <org> : flyselskab
timmivoq IV = timmi <move> : flyve
tingerlaat N <tool> : sejl
tingerlaatilik N pl=tingerlaatillit <vehicle> : sejlbåd
tingippaa TV = tingip : blæse væk
tingivoq IV = tingi <move> <telic> : lette, flyve op
tinguk N pl=tinguit <body> : lever
tinguttooq N pl=tinguttuut <animal> : brosme
tini N : ebbe [mass], lavvande [mass]
tinippoq IV = tinip <weather> : være lavvande
tipaatsuppoq IV = tipaatsup : glad [adj], fryde sig
tipi N : lugt, duft
tipigippoq IV = tipigip : dufte
tipigissaat N <substance> : parfume
tipippoq IV = tipip : lugte, stinke
tipivoq IV = tipi : drive i land
tippappoq IV = tippap : lugte, komme til at lugte
titaniumi N loan = titanium <substance> : titanium [mass]
titarneq N = titar NIQ : linje, streg
titarpaa TV = titar : strege, tegne
titartaaneq N = titartar HTR NIQ <act> : tegning
titartaasartoq N = titartar HTR TAR TUQ <hum> : tegner, arkitekt
titartaasoq N = titartar HTR TUQ <hum> : tegner
titartaat N <tool> : lineal
titartagaq N pl=titartakkat = titartar TAQ <text> : tegning, figur, illustration
titartarpaa TV htr=titartaavoq = titartar : tegne
tivavoq IV = tiva : danse trommedans
