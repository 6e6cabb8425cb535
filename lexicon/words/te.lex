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
telegrammerpoq IV = telegrammer : telegrafere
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
teqeqqumeerineq N = teqeqqoq iN iAbl iSg IR GE NIQ <event> : hjørnespark
teqilluk N <animal> : ung remmesæl
teqqakattarpoq IV = teqqakattar : blæse omkring
teqqalavoq IV = teqqala : hvirvle rundt, flagre
teqqarpoq IV = teqqar <telic> : flyve op, blæse væk
teqqialik N <clothing> : kasket
teqqiaq N <tool> : skygge, halvtag
teqqisserpoq IV = teqqisser : skygge for øjnene
terabyte N loan = terabyte <unit> : terabyte
terapeuti N loan = terapeut <hum> : terapeut
terapi N <act> : terapi
terianniaq N <animal> : ræv, polarræv
teriaq N pl=terissat <animal> : mus, hermelin
teriarsuaq N = teriaq SUAQ <animal> : rotte
terittoq N : spinkel [adj]
terlarorpoq IV = terlaror : falde til ro
terlinganeerpaa TV = terlinganeer <telic> : overrumple, overliste
terlinganiit Adv : uventet, bagfra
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
testamentiliorpoq IV = testamente LIUR : oprette testamente
testerpaa TV = tester : teste
testi N loan = test <act> : test
THC N <substance> : THC [mass]
thoriumi N loan = thorium <substance> : thorium [mass]
tiffarpaa TV = tiffar : trække op på land
tiffarpoq IV = tiffar <move> : gå ind i landet
tiffarterpoq IV = tiffarter <move> : trække ind i landet
tiffasippoq IV = tiffasip : ligge inde i landet
tiffuppoq IV = tiffup : sprøjte
tigeri N loan = tiger <animal> : tiger
tiggak N pl=tiggaat <animal> : tyr, han
tiggaliaq N <food> : rugbrød [mass]
tigooqqarpaa TV htr=tigooqqaavoq = tigooqqar : samle op, tage
tigooraavoq IV = tigoorar HTR : modtage [Ins=∅], udtage [Ins=∅]
tigoorarpaa TV htr=tigooraavoq = tigoorar : modtage, udtage
tigorusuppaa TV = tigu GUSUP : ønske, ville modtage, ville have
    : ville have if S(1Sg|2Sg)
    : ønske, udbede sig, ville modtage if S(Official)
tiguaa TV htr=tigusivoq = tigu <telic> : tage [Abl=fra], modtage [Abl=fra formal]
    : overtage [Abl=af] if D(Obj "suliassaqarfik"|"oqartussaaffik"|"akisussaaffeqarfik")
    : tage if D(Obj <tool>|<clothing>|<food>|<drink>|<animal>|<body>|<substance>|<hum>|"atuagaq"|"akisussaaffik")
    : modtage [Abl=fra], få [Abl=fra] if D(Obj <text>|<money> !"atuagaq")
    : modtage [Abl=af] if S(In/passive) !D(Subj|Obj <tool>|<animal>|<substance>|<hum>)
    : tage, modtage if S(Imp|Int) !D(Obj <text>|<money>)
tiguaaneq N = tiguar HTR NIQ <act> : erobring, besættelse
tiguaasinnaassuseq N = tiguar HTR SINNAA SSUSIQ <abstract> : charme [mass], karisma [mass]
tiguaasoq N = tiguar HTR TUQ <hum> : erobrer
tiguarpaa TV htr=tiguaavoq = tiguar : erobre, betage
    : besætte, erobre if D(Obj <geo>|<place>)
    : betage, fange if D(Obj <hum>)
tiguartinnarpoq IV = tiguar TIP NAR : betagende [adj], fængslende [adj]
tiguartippoq IV = tiguar TIP : blive betaget [Ins=af Abl=af Trm=af]
tigulaagaq N pl=tigulaakkat = tigu LAAR TAQ <text> : uddrag [Abl=af]
tigulluarpaa TV = tigu LLUAR <telic> : tage godt [Obj=imod]
tigumatooq N <hum> : nærig [adj]
tigumatuvoq IV = tigumatu : nærig [adj]
tigumiaqarpoq IV = tigumiaqar : have i hånden [Ins=∅]
tigumiarpaa TV = tigumiar : holde, have i hånden
tigumiarpoq IV = tigumiar : holde [Ins=∅]
tigummiaannartagaq N pl=tigummiaannartakkat : håndholdt [adj]
tigummiaq N : besiddelse, beholdning
tigummiaqarpoq IV = tigummiaq QAR : have i hånden [Ins=∅], være i besiddelse [Ins=af formal]
    : have noget i hænderne if !D(Ins)
tigummiaqartoq N = tigummiaq QAR TUQ <hum> : indehaver [Ins=af]
tigummiarpaa TV = tigummiar : holde, besidde
tigummiartagaq N pl=tigummiartakkat : håndholdt [adj]
tigummigallagaaneq N = tigummi GALLAR TAQ U NIQ <act> : tilbageholdelse
tigummigallagaq N pl=tigummigallakkat = tigummi GALLAR TAQ <hum> : tilbageholdt [adj]
tigummigallagassanngortippaa TV = tigummi GALLAR TAQ SSAQ NNGUR TIP : tilbageholde, varetægtsfængsle
tigummigallagassanngortitaq N pl=tigummigallagassanngortitat = tigummi GALLAR TAQ SSAQ NNGUR TIP TAQ <hum> : tilbageholdt [adj], varetægtsfængslet [adj]
tigummigallagassanngortitsineq N = tigummi GALLAR TAQ SSAQ NNGUR TIP HTR NIQ <act> : varetægtsfængsling, tilbageholdelse
tigummigallarpaa TV htr=tigumminnikkallarpoq = tigummi GALLAR : tilbageholde
tigummiinnarpaa TV = tigummi INNAR : beholde, fastholde
tigumminnittoq N = tigummi HTR TUQ <hum> : indehaver [Ins=af]
tigummivaa TV htr=tigumminnippoq = tigummi : holde, have
    : have if D(Obj <text>|<money>|<law>)
    : tilbageholde if S(In/passive) D(Subj|Obj <hum>)
    : tilbageholde if S(In/passive) D(Lok <time>) !D(Subj|Obj)
tigummivik N = tigummi VIK <tool> : håndtag, greb
tiguneqartoq N = tigu NIQ QAR TUQ : modtaget [adj], indkommen [adj]
tigusaaneq N = tigu TAQ U NIQ <event> : anholdelse
tigusaavoq IV = tigu TAQ U : anholdt [adj]
tigusaq N = tigu TAQ <hum> : modtaget [adj], anholdt [adj], fange
tigusaqarpoq IV = tigu TAQ QAR : modtage [Ins=∅]
tigusaraa TV htr=tigusarinnippoq = tigu TAQ GE <telic> : anholde
tigusariaannaavoq IV = tigu TAR RIAANNAA : være lige ved hånden, lettilgængelig [adj]
tigusarineqarneq N = tigu TAQ GE NIQ QAR NIQ <event> : anholdelse
tigusiffik N = tigu HTR VIK <place> : udtagningssted, modtagested
tigusineq N = tigu HTR NIQ <act> : modtagelse [Ins=af], udtagning [Ins=af], overtagelse [Ins=af]
    : overtagelse [Ins=af] if D(Ins <building>|<org>|"akisussaaffik")
    : hjemtagelse [Ins=af], overtagelse [Ins=af] if D(Ins "suliaqarfik"|"suliassaqarfik"|"akisussaaffeqarfik"|"oqartussaaffik")
tigusiniartarneq N = tigu HTR NIAR TAR NIQ <act> : inddrivelse [Ins=af]
tigusisinnaassuseq N = tigu HTR SINNAA SSUSIQ <abstract> : fatteevne, kapacitet
tigusisoq N = tigu HTR TUQ <hum> : modtager
tigusisussaq N = tigu HTR TUQ SSAQ <hum> : modtager
tigussaanngitsoq N = tigussaa NNGIT TUQ : immateriel [adj], abstrakt [adj]
tigussaasoq N = tigussaa TUQ : konkret [adj], håndgribelig [adj]
    : fysisk [adj] if H("pilersaarusiorneq")
tigussaasumik Adv = tigussaa TUQ N Ins Sg : konkret
tigussaavoq IV = tigussaa : konkret [adj], håndgribelig [adj]
tii N <drink> : te [sg mass]
tiiarut N <tool> : piskeskaft
tiimi N <time> : time
tiinganeq N <abstract> : seksualitet [mass], begær [mass]
tiingavoq IV = tiinga : liderlig [adj]
tiinngarpoq IV = tiinngar : blive ophidset
tiinngavigaa TV htr=tiinngaviginnippoq = tiinngavige : begære, udsætte for sexchikane
tiinngaviginninniarneq N <act> : sexchikane [mass]
tiinngaviginninniartarneq N <act> : sexchikane [mass]
tiipaqusuppoq IV = tiipaqusup : være i højt humør
tiiporti N <tool> : tekande
tiitorfik N = tii TUR VIK <tool> : kop, tekop
tikaagullik N pl=tikaagulliit <animal> : vågehval, sildepisker
tikaagulliusaaq N <animal> : finhval
tikeq N pl=tikit <body> : pegefinger
tikeqqoq N <place> : hjørne
tikeraaq N <hum> : gæst, besøgende
tikeraarfigaa TV = tikeraar VIK GE : besøge
tikeraarneq N = tikeraar NIQ <event> : besøg [at=under Trm=i/hos]
tikeraarpaa TV = tikeraar : besøge
tikeraarpoq IV = tikeraar : være på besøg [Trm=i/hos], komme på besøg [Trm=i/hos]
    : besøge [Ins=∅] if D(Ins <hum>)
tikeraarsarpaa TV = tikeraar SAR : invitere på besøg
tikeraarti N = tikeraar TE <hum> : gæst
tikeraartippaa TV htr=tikeraartitsivoq = tikeraar TIP : have på besøg, invitere på besøg
tikeraartitsisoq N = tikeraar TIP HTR TUQ <hum> : vært
tikerlaaq N <hum> : nyankommen [adj]
tikiffik N = tikip VIK <time> : ankomst [Trm=til], destination, ankomsttid
tikiffissaq N = tikip VIK SSAQ <time> : ankomsttid, destination
tikikkuminaappoq IV = tikikkuminaap : svært tilgængelig [adj]
tikikkuminaatsoq N = tikikkuminaap TUQ : utilgængelig [adj], afsides [adj]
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
tikillugu Post = tikip V Cont 3SgO : indtil, til og med [formal], op til
    : op til, indtil if S(Official) D(<money>|<unit>)
    : indtil if S(Official) D(In/NIQ|"ullumi"|"maanna"|"maannakkut")
tikinneq N = tikip NIQ <event> : ankomst [at=ved Trm=til]
tikinneqarsinnaasoq N = tikip NIQAR SINNAA TUQ : tilgængelig [adj]
tikinngitsoorpoq IV = tikip NNGITSUUR <telic> : udeblive, komme hjem [neg]
tikinniagaq N pl=tikinniakkat = tikip NIAR TAQ <place> : destination, rejsemål
tikippaa TV = tikip <telic> : nå, komme [Obj=til], ankomme [Obj=til]
    : anløbe, ankomme [Obj=til] if D(Subj "umiarsuaq"|"umiarsuaaraq")
    : komme [Obj=til], nå if D(Obj <geo>|<place>|<building>|<hum>) !D(Subj "umiarsuaq"|"umiarsuaaraq")
tikippoq IV = tikip <move> <telic> : ankomme [Ins=med], komme [Ins=med]
    : komme [Ins=med], ankomme [Ins=med] if D(Subj <hum>)
    : komme [Ins=med], ankomme [Ins=med] if S(1Sg|2Sg|1Pl|2Pl)
    : komme, ankomme if !D(Subj) S(3Sg|3Pl Ind|Int)
tikisaq N <place> : bestemmelsessted, ankomststed
tikisartorpoq IV = tikisartor <move> : være næsten fremme
tikisassaq N = tikisaq SSAQ <place> : rejsemål, bestemmelsessted
tikiserpaa TV = tikiser <move> : nærme sig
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
tikiusaaq N = tikeq USAAQ <plant> : blåklokke
tikiussorput IV = tikiussor <move> : strømme til
tikkorpoq IV = tikkor : stritte, stivne
tikkuarpaa TV htr=tikkuaavoq = tikkuar <say> : pege [Obj=på], udpege
    : påpege, pege på if D(Reported)
    : påpege if S(HTR Ind) D(Subj <hum>|Prop) !D(Ins|Trm|Obj)
tikkuarpoq IV = tikkuar : pege [Trm=på]
tikkuartorpaa TV htr=tikkuartuivoq = tikkuar TUR : pege [Obj=på], udpege
tikkuartuuppaa TV = tikkuartuup : udpege [Obj=for Ins=∅]
tikkummi N <food> : tyggegummi [mass]
tikkungavoq IV = tikkunga : stritte
tikkuuppaa TV htr=tikkuussivoq = tikkuup : anvise, udpege, henvise
tikkuussineq N = tikkuup HTR NIQ <act> : anvisning, henvisning
tikkuut N <tool> : viser, pegepind
tilleq N <body> : puls
tillerneq N = tiller NIQ <body> : puls
tillerpoq IV = tiller : banke, slå
tilliffigaa TV = tillip VIK GE : bestjæle
tillinneq N = tillip NIQ <act> : tyveri
tillinniaq N <hum> : tyv
tillinniarfigaa TV = tillip NIAR VIK GE : stjæle [Obj=fra], bestjæle
tillinniarneq N = tillip NIAR NIQ <act> : tyveri, indbrud
tillinniarpoq IV = tillip NIAR : stjæle, begå indbrud
tillinniarsimasoq N = tillip NIAR SIMA TUQ <hum> : tyv
    : tyveri [mass] if S(Aeq)
tillinniartoq N = tillip NIAR TUQ <hum> : tyv
tillippaa TV = tillip <telic> : stjæle
tillippoq IV = tillip <telic> : stjæle [Ins=∅]
tillissimasoq N = tillip SIMA TUQ <hum> : tyv
    : tyveri [mass] if S(Aeq)
tillitaq N = tillip TAQ : stjålen [adj], tyvekoster [pl]
tillitooq N pl=tillituut <hum> : tyveknægt, tyvagtig [adj]
tillittoq N = tillip TUQ <hum> : tyv
tilloriarpaa TV = tillup RIAR <telic> : slå ud [Obj=efter], slå
tilluarpaa TV = tilluar : støde, slå
tilluppaa TV = tillup <telic> : slå
tilluunneq N = tillup UTE NIQ <act> : boksning [mass]
tilluupput IV = tilluup : bokse
tilluusaq N <illness> : blåt mærke
tilluusarpoq IV = tilluusar <telic> : få et blåt mærke
tilluuttartoq N = tillup UTE TAR TUQ <hum> : bokser
tilskudi N loan = tilskud <money> : tilskud
tiluppaa TV = tilup : banke
tiluttorpaa TV = tiluttor : banke, banke sne [Obj=af]
timaaliarpoq IV = timaaliar <move> : tage ind i landet
timaamiu N <hum> : indlandsbo
timaani Post : inden for, inde i landet fra
timaatungaani Post : inden for
timaatungaanut Post : ind bag
timangerpaa TV = timanger : stille sig på bredden [Obj=ud_for]
timelæreri N loan = timelærer <hum> : timelærer
timeouti N loan = timeout <time> : timeout
timerparpoq IV = timerpar <move> : gå ind mod land
timerpasippoq IV = timerpasip : ligge inde i landet
timerpasissoq N = timerpasip TUQ <place> : indland [def]
timerseq N pl=timersit pl=timersernit pl=timersiit <hum> : indlandsbo
timersiit N plural <hum> : indlandsboer, indlandskæmpe
timersoqatigiiffik N = timersor QATE GIIP VIK <org> : idrætsforening, sportsklub
timersoqatigiit N plural = timersor QATE GIIT <org> : idrætsforening [sg], hold [sg]
timersoriarpoq IV = timersor GIAR <move> : gå til træning, gå til sport
timersorneq N = timersor NIQ <act> : idræt [mass], sport [mass]
timersorpoq IV = timersor : dyrke idræt, dyrke sport
timersortarfik N = timersor TAR VIK <building> : hal, sportshal, idrætshal
timersortartoq N = timersor TAR TUQ <hum> : idrætsudøver, atlet
timersortartorpalaarneq N = timersor TAR TUQ PALAAR NIQ <abstract> : sportsånd [mass]
timersullammak N pl=timersullammaat <hum> : idrætsudøver, topatlet
    : årets idrætsudøver [prop] if S(Aeq) H("toqqarpaa"|"qinerpaa")
timersuut N = timersor UTE <act> : idrætsgren, sportsgren
timersuutigisaq N = timersor UTE GE TAQ <act> : idrætsgren, sportsgren
timi N <body> : krop
    : indland if S(3SgPoss) D(Poss <geo>|"sineriak"|"qeqertaq")
    : stamme if D(Poss "orpik")
    : skrog if D(Poss <vehicle>)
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
timitaqanngitsoq N = timitaq QAR NNGIT TUQ : indholdsløs [adj], immateriel [adj]
timitarsivaa TV = timitarsi : se med egne øjne
timiusaq N <food> : brød
timiusiaq N <food> : rugbrød [mass], brød
timiusiartorpoq IV = timiusiaq TUR : spise rugbrød
timiusiortoq N = timiusaq LIUR TUQ <hum> : bager
timmeralaaq N <vehicle> : speedbåd
timmiaaraq N pl=timmiaaqqat <animal> : småfugl, fugleunge
timmiaq N pl=timmissat <animal> : fugl
    : fjerkræ [mass sg] if H("eqqussuineq"|"eqqussuinermi akitsuut"|"akitsuut")
timmiarniarneq N = timmiaq NNIAR NIQ <act> : fuglejagt [mass], fuglefangst [mass]
timmiarsiooq N <hum> : ornitolog
timmiarsiut N <tool> : haglgevær
timmiarussat N plural <food> : fuglevildt [mass sg]
timminneq N <illness> : diarré [mass]
timmisartoq N = timmi TAR TUQ <vehicle> : fly, flyvemaskine
timmisartoqarfik N = timmi TAR TUQ QAR VIK <place> : lufthavn, flyveplads [at=på]
timmisartoqarfiliorneq N = timmi TAR TUQ QAR VIK LIUR NIQ <act> : lufthavnsbyggeri
timmisartorfigaa TV = timmisartor VIK GE : beflyve, flyve [Obj=til]
timmisartorneq N = timmisartor NIQ <act> : flyvning, flyrejse
timmisartorpoq IV = timmisartor <move> : flyve [Ins=med]
timmisartorsuaq N pl=timmisartorsuit = timmi TAR TUQ SUAQ <vehicle> : stort fly, atlantfly
timmisartortartoq N = timmisartor TAR TUQ <hum> : pilot
timmisartortitseqatigiiffik N <org> : flyselskab
timmisartortitseqatigiit N plural <org> : flyselskab
timmisartuaraq N pl=timmisartuaqqat = timmi TAR TUQ ARAQ <vehicle> : småfly, lille fly
timmisartukkoortitaq N = timmi TAR TUQ iN iVia iSg UR TIP TAQ : flyfragt [mass sg]
timmisartukkut Adv = timmi TAR TUQ N Via Sg : med fly, fra fly
timmisartuuppaa TV htr=timmisartuussivoq = timmisartuup <move> : flyve
timmisartuussineq N = timmisartuup HTR NIQ <act> : flyvning, flytrafik [mass], beflyvning
timmisartuutileqatigiiffik N <org> : flyselskab
timmisartuutileqatigiit N plural = timmisartuup LIR QATE GIIT <org> : flyselskab [sg]
timmittoorpoq IV = timmittoor : have diarré
timmivoq IV = timmi <move> : flyve
timmukarpoq IV = timmukar <move> : tage ind mod land, gå ind i landet
timmut Adv <place> : ind mod land, ind i landet
tingerlaaserpoq IV = tingerlaaser <telic> : sætte sejl
tingerlaat N <tool> : sejl
tingerlaatilik N pl=tingerlaatillit <vehicle> : sejlbåd
tingippaa TV = tingip : blæse væk
tingitippaa TV = tingi TIP : sende i luften, skræmme op
tingivoq IV = tingi <move> <telic> : lette, flyve op
tinguk N pl=tinguit <body> : lever
tinguliaq N = tinguk LIAQ <food> : leverpostej [mass]
tinguttooq N pl=tinguttuut <animal> : brosme
tini N : ebbe [mass], lavvande [mass]
tinimukarpoq IV = tini iN iTrm iSg KAR <weather> : blive lavvande
tininneq N = tinip NIQ : lavvande [mass], ebbe [mass]
tininngavoq IV = tininnga <weather> : være lavvande
tinippoq IV = tinip <weather> : være lavvande
tinnerpaa TV = tinner <telic> : puffe [Obj=til], skubbe [Obj=til]
tinnersarpaa TV = tinnersar : puffe [Obj=til], anspore
tinngallak N <act> : skihop
tinngallappoq IV = tinngallap <telic> : hoppe, lette
tinngappoq IV = tinngap <telic> : springe op af vandet
tinngaviginninniarneq N <act> : sexchikane [mass]
tinngaviginninniartarneq N <act> : sexchikane [mass]
tinngivigaa TV = tinngivige <telic> : kaste sig [Obj=over], overfalde
tinnguppaa TV = tinngup <telic> : flyve bort [Obj=med]
tinuguppoq IV = tinugup : strande ved lavvande
tinuneq N <illness> : hævelse, bule
tinupasoq N <illness> : knude, bule
tinupavoq IV = tinupa : hævet [adj]
tinusoorpoq IV = tinusoor : hæve, svulme op
tinuttagaq N <place> : sandbanke [at=på]
tipaatsunneq N = tipaatsup NIQ <abstract> : glæde, fryd [mass]
tipaatsuppoq IV = tipaatsup : glad [adj], fryde sig
tipaatsutsippaa TV = tipaatsup TIP : glæde
tipeqarpoq IV = tipi QAR : lugte [Ins=af Aeq=som], dufte [Ins=af Aeq=som]
tiperrusappoq IV = tiperrusap : stinke
tipi N <abstract> : lugt, duft
tipigippoq IV = tipigip : dufte
tipigissaat N <substance> : parfume
tipigissarpoq IV = tipigissar : tage parfume på
tipigissoq N = tipigip TUQ : velduftende [adj], parfume
tipipalaaq N = tipi PALAAQ : stank, dårlig lugt
tipippoq IV = tipip : lugte, stinke
tipitooq N pl=tipituut = tipi TUUQ : ildelugtende [adj]
tipittoq N = tipip TUQ : ildelugtende [adj]
tipivoq IV = tipi : drive i land
tippappoq IV = tippap : lugte, komme til at lugte
tippik N : spant
tippussaavoq IV = tippussaa <telic> : drive i land
tipserpoq IV = tipser : tippe
tisaartorpoq IV = tisaartor : flække fisk
tisavaa TV = tisa : flække
tisavoq IV = tisa : flække fisk
tissalukaarpoq IV = tissalukaar : sprøjte
tissalukaarut N <tool> : sprøjte
tissaluppoq IV = tissalup : sprøjte
tissaluttuliaq N : springvand
tissappoq IV = tissap : få rejsning
tissernaq N <weather> : medvind [mass]
tissiarpoq IV = tissiar <move> : sejle for sejl
tissiartaat N <vehicle> : sejlbåd
tissiataarpoq IV = tissiataar <move> : sejle for fulde sejl
tissigaa TV = tissige : more sig [Obj=over]
tissinarpoq IV = tissinar : morsom [adj], komisk [adj]
tissinartoq N = tissinar TUQ : morsom [adj], komisk [adj]
tissisaarisartoq N = tissisaar HTR TAR TUQ <hum> : komiker
tissisaarpaa TV htr=tissisaarivoq = tissisaar : få til at grine
tissitsappoq IV = tissitsap <telic> : komme til at grine, fnise
tissorpoq IV = tissor : tørre ind, fordampe
tissukarpoq IV = tissukar <move> : drive
titaniumi N loan = titanium <substance> : titanium [mass]
titarneq N = titar NIQ : linje, streg
titarnertaaq N = titar NIQ TAAQ <text> : ny linje
titarpaa TV = titar : strege, tegne
titartaaneq N = titartar HTR NIQ <act> : tegning
titartaasartoq N = titartar HTR TAR TUQ <hum> : tegner, arkitekt
titartaasoq N = titartar HTR TUQ <hum> : tegner
titartaat N <tool> : lineal
titartagaq N pl=titartakkat = titartar TAQ <text> : tegning, figur, illustration
    : tegneserie, tegning if S(Pl) H("atuarpaa"|"atuarpoq")
titartarpaa TV htr=titartaavoq = titartar : tegne
titeqquluppoq IV = titeqqulup : knirke, knage
titsiitsoq N : alvorlig [adj]
tivajoorpoq IV = tivajoor : danse trommedans
tivaneq N = tiva NIQ <act> : trommedans [mass]
tivavoq IV = tiva : danse trommedans
tivolerpoq IV = tivoler : være i tivoli
tivoli N loan = tivoli <place> : tivoli
