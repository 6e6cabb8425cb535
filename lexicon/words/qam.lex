# Words from 'qam'. Model-labelled; the format is in docs/lexicon.md.

qamaaraa TV = qamaare : ligge på lur [Obj=efter], lure [Obj=på]
qamannga Adv <place> : indefra
qamavaa TV = qama : ligge på lur [Obj=efter], lure [Obj=på]
qamavoq IV = qama : ligge på lur
qaminngavoq IV = qaminnga : slukket [adj]
qamippaa TV htr=qamitsivoq = qamip <telic> : slukke, slukke [Obj=for]
qamippoq IV = qamip <telic> : gå ud, slukke
qamisaaniarneq N = qamisar HTR NIAR NIQ <act> : slukningsarbejde
qamisarpaa TV htr=qamisaavoq = qamisar : slukke
qamitippaa TV = qamip TIP <telic> : lade gå ud, slukke
qamittoorneq N = qamip TUUR NIQ <event> : nedbrud, strømafbrydelse
qamittoorpoq IV = qamip TUUR <telic> : gå ud, gå i stå, svigte
qammaserpoq IV = qammaser <telic> : lægge sig på lur
qammavik N <place> : fangstplads [at=på], skydeskjul
qamunga Adv <place> : derind, derud
qamusiorpoq IV = qamut LIUR : bygge slæde
qamusisarpoq IV = qamut LISAR : have slæde med
qamut N <vehicle> : køretøj, vogn
    : slæde [sg] if S(Pl) !D("motoorilik")
qamuteralak N pl=qamuteralaat <vehicle> : snescooter
qamuteralanneq N = qamuteralap NIQ <act> : snescooterkørsel [mass]
qamuteralappoq IV = qamuteralap <move> : køre på snescooter
qamutilik N pl=qamutillit <tool> : kanon
qamutilittarneq N = qamutilik TAR NIQ <event> : kanonsalut
qamutit N plural = qamut <vehicle> : slæde [sg], køretøj [formal]
    : slæde [sg] if D("qimmeq")
qaneq N pl=qarnit pl=qarngit <body> : mund
qanermiugaa TV = qaneq MIU GE : have i munden
qanersorpaa TV = qaneq RSUR : fremsige, sige mundtligt
qanersugassaq N = qaneq RSUR TAQ SSAQ : mundtlig [adj]
qanga Adv <time> <past> : i gamle dage, før, hvornår
    : hvornår if H(Made/NIQ|NIQ) S(Official)
    : hvornår if H(Int|NIR) !H(Ind)
    : hvornår if S(Root)
    : hvornår if GH("naluaa"|"aperaa"|"aperivoq"|"nalunngilaa")
    : hvornår if H(Par) GH("tusarpaa"|"eqqaamavaa"|"puiorpaa") GH(NNGIT)
    : i gamle dage, engang, før if H(Ind)
qangaanerusoq Adv <time> <past> : i tidligere tider, før i tiden
qangaaniilli Adv <time> : fra gammel tid, længe
qangaaniit Adv <time> : fra gammel tid, længe
qangali Adv <time> <past> : for længe siden, længe
qangalimitaava Interj : det er vel nok længe siden
qangaluunniit Adv <time> : nogensinde
qanganisaq N : gammel [adj], gammeldags [adj]
qanganisarpaluppoq IV = qanganisaq PALUP : gammeldags [adj]
qanganisarpaluttoq N = qanganisaq PALUP TUQ : gammeldags [adj]
qanganitsat N plural = qanganisaq <abstract> : fortidsminde
qanganngorpoq IV = qanga iAdv NNGUR <weather> : være længe siden
qangarnisaq N : gammel [adj], gammeldags [adj]
qangarnit Adv : end før
qangarsuaq Adv <time> <past> : for længe siden, i gamle dage
qangarsuarli Adv <time> : i meget lang tid, fra gammel tid
qangatavoq IV = qangata : svæve
qangatoortoq N : traditionel [adj], gammeldags [adj]
qangatsiaq Adv <time> <past> : for nogen tid siden
qangatsiarsuarli Adv <time> <past> : for længe siden
qangattaappaa TV = qangattar UTE <telic> : løfte op, lette [Obj=med]
qangattaq N <place> : klippehule, klippeudhæng
qangattarpaa TV = qangattar <telic> : løfte op, hæve
qangattarpoq IV = qangattar <move> <telic> : lette, stige op
qangatut Adv : som i gamle dage, traditionelt
qangatuulli Adv : som før, som altid
qangatuut Adv : som i gamle dage, som før
qangiaq N <hum> <kin> : nevø, niece
qaniginerpaasaq N = qanik GE NIRPAA TAQ <hum> : nærmeste pårørende
qanigisaq N <hum> : pårørende, nærtstående
    : nærmeste [pl], pårørende [pl] if S(Pl 1SgPoss|2SgPoss|4SgPoss|1PlPoss|4PlPoss)
qanik N pl=qaniit <weather> : snefnug
qanilaarpoq IV = qanilaar : imødekommende [adj], venlig [adj]
qanillattorpaa TV = qanillattor : nærme sig
qanilleqqusaannginneq N = qanilli QQU TAQ U NNGIT NIQ <law> : tilhold
qanilleqqusinnginneq N = qanilli QQU HTR NNGIT NIQ <law> : tilhold
qanilliartorpoq IV = qanilli GIARTUR <move> : nærme sig [Trm=∅], komme nærmere [Trm=∅]
qanilliartortippaa TV = qanilli GIARTUR TIP : bringe nærmere [Trm=∅]
qanillisaq N = qanilli TAQ <hum> : nærkontakt
qanillisippaa TV = qanilli TIP : bringe nærmere [Trm=∅]
qanillivaa TV = qanilli : nærme sig
qanillivoq IV = qanilli <move> : nærme sig [Trm=∅], komme tæt [Trm=på]
qanimavoq IV = qanima : have kuldegysninger, have feber
qanimut Adv : tæt, på nært hold, nøje
    : tæt if H("suleqatigaa"|"suleqatigiippoq"|"suleqatigiinneq"|"malinnaavigaa")
qaninneq N = qanip NIQ : nærmeste [adj]
qaninnerpaaq N = qanip NIRPAAQ : nærmeste [adj]
qaninngarpaa TV = qaninngar <telic> : overraske, tage på fersk gerning
qaninngoorpaa TV = qaninngoor : komme tæt [Obj=på], holde sig tæt [Obj=på]
qaninngoorpoq IV = qaninngoor : holde sig i nærheden [Trm=af], komme tæt på
qaninniarneq N = qanip NIAR NIQ <act> : tilnærmelse
qaninniarpaa TV = qanip NIAR : gøre tilnærmelser [Obj=til], lægge an [Obj=på]
qaninniarujoorpoq IV = qanip NIAR RUJUUR : flirte [Ins=med Trm=med]
qaniorpaa TV = qanior : følge på vej
qanippaa TV = qanip : være tæt [Obj=på], stå nær
qanippoq IV = qanip : tæt [adj Trm=på], nær [adj Trm=∅]
    : tæt på [adv], tæt [adj] if S(Ind|Int) !D(Trm) !S(NIRU|NIRPAA)
qanissuseq N = qanip SSUSIQ <abstract> : nærhed [mass Trm=til]
qanitaq N <hum> : pårørende, nærtstående
qanitaraa TV = qanitaq GE : stå nær, være tæt [Obj=på]
qanitariippoq IV = qanitariip : beslægtet [adj], ligge tæt på hinanden
qanitariit N plural <abstract> : beslægtet [adj], nærtstående [pl]
qanittoq N = qanip TUQ : nær [adj Trm=ved], tæt [adj Trm=på], nærliggende [adj]
qanittuani Post = qanip TUQ N Lok Sg 3SgPoss : nær, i nærheden af, tæt på
qanittuanni Post = qanip TUQ N Lok Sg 3PlPoss : nær, i nærheden af
qanittuanut Post = qanip TUQ N Trm Sg 3SgPoss : tæt på, hen til
qanittuararsuarmi Adv = qanip TUQ ARAQ SUAQ N Lok Sg <place> : lige i nærheden, ganske tæt på
qanittukkut Adv = qanip TUQ N Via Sg <time> : for nylig
    : snart if H(SSA|In/SSA|NIAR|GUMAAR|TUSSAA|SSAMAAR)
qanittumi Adv = qanip TUQ N Lok Sg <time> : for nylig, i nærheden
    : snart, i nær fremtid if H(SSA|In/SSA|NIAR|GUMAAR|TUSSAA|SSAMAAR)
    : i nærheden if H("najugaqarpoq"|"inissisimavoq"|IP)
qanittumiippoq IV = qanip TUQ iN iLok iSg IP : ligge i nærheden, være tæt på
qanittumiittoq N = qanip TUQ iN iLok iSg IP TUQ : nærliggende [adj]
qanittumik Adv = qanip TUQ N Ins Sg : tæt, nært
qanittumit Adv = qanip TUQ N Abl Sg <place> : på nært hold, tæt på
qannerpoq IV = qanner <weather> : sne
qanngorneq N = qanngor NIQ : drøn, brag
qanngorpoq IV = qanngor : drøne, buldre
qannguivoq IV = qanngui : snorke
qanngulunneq N = qanngulup NIQ : bulder [mass]
qannguluppaluk N : buldren [mass], rumlen [mass]
qannguluppoq IV = qanngulup : buldre, rumle
qanoq Adv : hvordan, hvor, hvad
    : hvad if H("akeqarpoq")
    : hvor if H(TIGE)
    : hvad if H("oqarpoq"|"ateqarpoq"|"isumaqarpoq"|"oqarfigaa"|"akivoq"|"isumaqarfigaa")
    : hvad if H("iliorpoq"|"pivoq"|"taavaa"|"pisoqarpoq")
qanoq-una Adv : hvordan
qanoriliorpoq IV = qanorilior : bære sig ad
qanorluunniit Adv : på nogen måde, uanset hvordan
    : uanset hvor if H(TIGE|In/TIGE)
    : uanset hvordan if H(GALUAR|In/GALUAR !NNGIT)
qanormaanna Adv : hvordan
qanormi Adv : hvordan, hvad så
qanornguna Adv : hvordan
qanorooq Adv : hvordan
qanorpiaq Adv : præcis hvordan, hvordan
    : præcis hvad, hvad if H("pisoqarpoq"|"pivoq"|"iliorpoq"|"oqarpoq")
qanortoq Interj : gid, bare
qapiarfik N <tool> : skrabebræt
qapiarpaa TV = qapiar : skrabe, høvle
qapippoq IV = qapip <telic> : forsvinde under horisonten
qapiut N <tool> : høvl
qappangavoq IV = qappanga : krumrygget [adj]
qapuk N <substance> : skum [mass]
qapuppoq IV = qapup : skumme
qapuusaq N <food> : tvebak
qaqernippoq IV = qaqernip : harsk [adj]
qaqiffik N = qaqi VIK <place> : opgang, opkørsel
qaqiffiliaq N = qaqi VIK LIAQ <building> : tårn
qaqilerpaa TV = qaqiler : tage op, rejse
qaqippaa TV htr=qaqitsivoq = qaqip <telic> : tage op [Abl=af/fra], trække op [Abl=af/fra], hente op [Abl=fra]
    : rejse if D(Obj "apeqqut")
    : hæve if D(Obj <money>)
    : bjærge, tage op if D(Obj <tool>|<vehicle>)
    : optage [Abl=fra], bjærge, tage op [Abl=af/fra] if S(Official)
qaqitaq N = qaqip TAQ : materiale, fund
qaqivaa TV = qaqi : bestige
qaqivoq IV = qaqi <move> <telic> : komme op [Trm=på Abl=af/fra], gå op [Trm=på]
qaqornak N <weather> : rimfrost [mass]
qaqorpoq IV = qaqor : hvid [adj]
qaqorsaat N <substance> : vaskepulver [mass], sæbe
qaqortaq N <animal> : hvidhval
qaqortaqatigiit N plural = qaqortaq QATE GIIT <animal> : hvidhvalbestand [sg]
qaqorteqqasut N plural <food> : ris [sg mass]
qaqortoq N = qaqor TUQ : hvid [adj]
qaqortuinnaavoq IV = qaqor TUQ INNAQ U : helt hvid [adj]
qaqortuliaq N <food> : franskbrød
qaqortumaarpoq IV = qaqortumaar : være klædt i hvidt
qaqqajunnaq N <place> : bakke [at=på], lille fjeld
qaqqannguaq N = qaqqaq NNGUAQ <place> : lille fjeld [at=på], bakke [at=på]
qaqqaq N <place> : fjeld [at=på], bjerg [at=på]
    : fjeld [at=i], bjerg [at=i] if S(Pl)
qaqqaqarfik N = qaqqaq QAR VIK <place> : fjeldområde
qaqqartooq N = qaqqaq TUUQ : bjergrig [adj]
qaqqasiorneq N = qaqqaq SIUR NIQ <act> : fjeldvandring, bjergbestigning
qaqqasiorpoq IV = qaqqaq SIUR : vandre i fjeldet
qaqqasunnaq N <place> : fjeldknold [at=på], bakke [at=på]
qaqqivigaa TV = qaqqivige <telic> : komme op [Obj=på], bestige
qaqqorippoq IV = qaqqorip : kridhvid [adj]
qaqqorpaa TV = qaqqor : knække med tænderne, knase
qaqqortariaq N <food> : nød
qaqqortariarsuaq N = qaqqortariaq SUAQ <food> : valnød
qaqugorsuaq Adv <time> <future> : om lang tid
qaqugorsuarmut Adv <time> : langt ud i fremtiden, i lang tid
qaqugu Adv <time> <future> : hvornår
    : engang if H(Con) !H(NIR)
qaqugukkulluunniit Adv <time> : når som helst, til enhver tid
qaqugukkut Adv <time> : hvornår
qaquguluunniit Adv <time> : når som helst, nogensinde
    : nogensinde if H(Con|Int|NNGIT)
qaqugumut Adv <time> : hvor længe, til hvornår
qaqulluk N <animal> : mallemuk
qaqutigoorpoq IV = qaqutigoor : sjælden [adj]
qaqutigoortoq N = qaqutigoor TUQ : sjælden [adj]
qaqutigoortumik Adv = qaqutigoor TUQ N Ins Sg : sjældent, undtagelsesvis
    : sjælden [adj] if H(N)
qaqutigorsuaq Adv = qaqutigut iAdv SUAQ N Abs Sg <sentence> : meget sjældent
qaqutigorujussuaq Adv = qaqutigut iAdv RUJUK SUAQ N Abs Sg <sentence> : yderst sjældent
qaqutiguinnaq Adv <time> <sentence> : kun sjældent
qaqutigut Adv <time> <sentence> : sjældent
qaqutikkut Adv <sentence> : sjældent
qarasaasiakkut Adv = qarasaasiaq N Via Sg : elektronisk, digitalt
qarasaasialerineq N = qarasaasiaq LIRI NIQ <abstract> : it [mass], datalogi [mass]
qarasaasialerisoq N = qarasaasiaq LIRI TUQ <hum> : it-medarbejder
qarasaasiaq N <tool> : computer
qarasaasiaqarfik N = qarasaasiaq QAR VIK <org> : it-afdeling
qarasaasiarsorneq N = qarasaasiaq RSUR NIQ <abstract> : it [mass], computerbrug [mass]
qarasaasiatigut Adv = qarasaasiaq N Via Pl : elektronisk, digitalt
qarasaq N pl=qaratsat <body> : hjerne
qarasarippoq IV = qarasaq GIP : klog [adj], intelligent [adj]
qarleeqqat N plural = qarlik ARAQ <clothing> : shorts [pl]
qarliit N plural = qarlik <clothing> : bukser [pl]
qarlingerpoq IV = qarlinger <telic> : tage bukserne af
qarlippaat N plural = qarlippak <clothing> : overtræksbukser [pl]
qarlissiaq N = qarlik SIAQ <substance> : buksestof [mass]
qarloq N pl=qarlut <body> : læbe
qarlorneq N = qarlor NIQ : fuglesang [mass], kvidren [mass]
qarlorpoq IV = qarlor : synge, kvidre
qarlortaat N <tool> : trompet, blæseinstrument
qarlortarpoq IV = qarlor TAR : synge
    : spille trompet if D(Subj <hum>)
qarluallanngilaq IV = qarlor ALLAP NNGIT : sige et kvæk [neg]
qarluuseq N = qarlor USIQ : fuglestemme
qarmaasoq N = qarmaq U TUQ <hum> : murer
qarmaq N <building> : mur, væg
qarmarpaa TV = qarmar : mure, mure op
    : lokke if D(Obj <animal>)
qarmasissiaq N <substance> : mursten
qarmasoq N <hum> : murer
qarsaaq N <animal> : lom
qarsoq N <tool> : pil
qarsorpoq IV = qarsor <telic> : blegne, blive bleg
qarsorsaat N = qarsor SAR UTE <substance> : blegemiddel
qarsorsaq N <tool> : fiskekrog, krog
qarsuavaa TV = qarsup A : skylle ind [Obj=over], overskylle
qarsungavoq IV = qarsunga : bleg [adj]
qarsupippoq IV = qarsupip : overfladisk [adj]
qarsuppaa TV htr=qarsutsivoq = qarsup : oversvømme
qarsutsineq N = qarsup HTR NIQ <event> : oversvømmelse
qasagaa TV = qasage : undervurdere, finde utilstrækkelig
qaserpoq IV = qaser : grå [adj]
qasertippoq IV = qaser TIP : blive grå, gråne
qasertoq N = qaser TUQ : grå [adj]
qasigiannguit N plural = qasigiaq NNGUAQ <geo> : Qasigiannguit [prop]
qasigiaq N pl=qasigissat <animal> : spættet sæl
qasigiaraq N pl=qasigiaqqat <animal> : ung spættet sæl
qasilippoq IV = qasilip : bitter [adj]
qasilitsulivik N = qasilip TUQ LIVIK <tool> : peberbøsse
qasilitsut N plural = qasilip TUQ <food> : peber [sg mass]
qasilivoq IV = qasili : svie
qasillerpoq IV = qasiller : begynde at svie
qasoqqavoq IV = qasu QQA : træt [adj], udmattet [adj]
qassarippoq IV = qassarip : klangfuld [adj]
qasseeriarlugu Adv : flere gange
    : hvor mange gange if H(Int)
qasseeriarlunga Adv = qassii IP RIAR V Cont 1Sg : flere gange
qasseeriarluni Adv : flere gange, hvor mange gange
qasseeriarlutik Adv : flere gange, hvor mange gange
qasseeriarlutit Adv = qassii IP RIAR V Cont 2Sg : hvor mange gange
qasseeriarpoq IV = qassii IP RIAR : gøre det flere gange
qasseersiut N = qassii IRSIR UTE <text> : flertal
qasseriarluni Adv : hvor mange gange
qasseriarlutit Adv : hvor mange gange
qasserpiaat Num plural = qassit iNum PIAQ : præcis hvor mange
qassiit N plural = qassii : flere [det], adskillige [det]
qassikattannguit N plural = qassikattannguaq : ganske få [det]
qassimasoq N <animal> : *sæl på isen
qassinngorpa Interj = qassit NNGUR V Int 3Sg : hvad er klokken
qassinut Adv = qassit Num Trm Pl <time> : hvornår, hvad tid
qassissunnguit N plural = qassii SUAQ NNGUAQ : ganske få [det]
qassiussuseq N = qassii U SSUSIQ <abstract> : antal
qassiuvoq IV = qassit U : være hvor mange
qassuserfik N = qassuser VIK <place> : garnplads [at=på]
qassuserpoq IV = qassuser : sætte garn
qassusersorneq N = qassusersor NIQ <act> : garnfiskeri [mass]
qassusersorpoq IV = qassusersor : fiske med garn
qassusersuivoq IV = qassut LIRSUR HTR : fiske med garn, sætte garn
qassusiarpoq IV = qassut LIAR <move> : tage ud til garnene, røgte garn
qassutaarpoq IV = qassutaar : tage garn op
qassutit N plural = qassut <tool> : garn, net
qasuerpoq IV = qasuer : udhvilet [adj], hvile ud
qasuersaarfik N = qasuersaar VIK <place> : hvilested, hvileperiode
qasuersaarfissaq N = qasuersaar VIK SSAQ <time> : hvileperiode, pause, hvilested
qasuersaarpoq IV = qasuersaar : hvile sig, slappe af
qasuerserpoq IV = qasuerser : hvile sig, holde pause
qasuersippoq IV = qasuer TIP : hvile sig, hvile ud
qasujaallisarneq N = qasujaap LLI SAR NIQ <act> : konditionstræning [mass]
qasujaappoq IV = qasujaap : utrættelig [adj], udholdende [adj]
qasujaassuseq N = qasujaap SSUSIQ <abstract> : kondition [mass], udholdenhed [mass]
qasukkaaneq N = qasukkar HTR NIQ <act> : lempelse [Ins=af]
qasukkarpaa TV htr=qasukkaavoq = qasukkar : lempe, slække
qasukkarpoq IV = qasukkar : slappe af, aftage
qasulluinnarpoq IV = qasu LLUINNAR : udmattet [adj Abl=af]
qasunarpoq IV = qasu NAR : trættende [adj]
qasuneq N = qasu NIQ <abstract> : træthed [mass]
qasungavoq IV = qasu NGA : slap [adj], løs [adj]
qasuppaa TV = qasup : løsne, slække
qasusoorpoq IV = qasu TUUR : udkørt [adj], udmattet [adj]
qasusuippoq IV = qasusuip : utrættelig [adj], udholdende [adj]
qasusuitsoq N = qasusuip TUQ : utrættelig [adj], vedholdende [adj]
qasutappoq IV = qasutap : udmattet [adj Abl=af], udkørt [adj Abl=af]
qasutippaa TV = qasu TIP : udmatte, trætte
qasuvoq IV = qasu : træt [adj Abl=af]
qataallivoq IV = qataalli : blive skinger, blive lys
qataappoq IV = qataap : skinger [adj], lys [adj]
qataatsoq N : lys [adj], skinger [adj]
qatanngut N <hum> <kin> : søskende, bror, søster
    : bror, søster if S(Sg 1SgPoss|2SgPoss|3SgPoss|4SgPoss)
    : søskende [pl] if B(<kin>)
qatanngutigiinniat N plural <org> : Brødremenigheden [prop]
qatanngutigiit N plural = qatanngut GIIT <hum> <kin> : søskende [pl]
qatanngutisiaq N = qatanngut SIAQ <hum> <kin> : plejebror, plejesøster
    : plejesøskende [pl] if S(Pl)
qatanngutissaq N = qatanngut SSAQ <hum> <kin> : stedsøskende, halvsøskende
qatigak N pl=qatikkat <body> : ryg
qatigattooq N pl=qatigattuut = qatigak TUUQ <animal> : kamel, dromedar
qatigattuusaq N <animal> : struds
qatimaaffigaa TV = qatimaap VIK GE : knurre [Obj=ad], snerre [Obj=ad]
qatimaappoq IV = qatimaap : knurre, brøle, brumme
qatimaluppoq IV = qatimalup : mumle, brumme
qatitooq N pl=qatituut : dyb stemme, bas
qatittorpoq IV = qatittor : gøre stemmen dyb
qatituvoq IV = qatitu : have dyb stemme
qatserineq N = qatser HTR NIQ <act> : brandslukning [mass], slukningsarbejde
qatserisarfik N = qatser HTR TAR VIK <building> : brandstation [at=på]
qatserisartoq N = qatser HTR TAR TUQ <hum> : brandmand
    : brandvæsen [sg def] if S(Pl) !D(Num)
qatserisartoqarfik N = qatser HTR TAR TUQ QAR VIK <org> : brandvæsen, brandstation
qatserisoq N = qatser HTR TUQ <hum> : brandmand
qatserpaa TV htr=qatserivoq = qatser : slukke
qatserussuit N plural = qatser UTE SUAQ <vehicle> : brandbil [sg]
qatserut N = qatser UTE <tool> : brandslukker
qatsinneq N <place> : højdedrag, højland
qatsinnerusoq N : højere [adj]
qatsissoq N <place> : højland, højtliggende [adj]
qatsorpoq IV = qatsor <weather> : blive vindstille, løje af
qatsunganeq N = qatsunga NIQ <weather> : havblik [mass], vindstille [mass]
qatsungavoq IV = qatsunga <weather> : vindstille [adj]
qatsuppaa TV = qatsup : være træt [Obj=af]
qatsuumivoq IV = qatsor UMI <weather> : løje af, stilne af
qattaavaq N <tool> : vandspand
qattaq N <tool> : spand
qattorneq N pl=qattornit <place> : forhøjning, bakke
qattuneq N <place> : bakke [at=på], høj
qattutsippoq IV = qattutsip : blive højere
qattuvoq IV = qattu : høj [adj]
qavanngaq N <weather> : søndenvind [mass]
