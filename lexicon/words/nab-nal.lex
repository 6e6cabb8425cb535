# Words that begin with nab to nal.

naffaq N <body> : led
naggammik Adv = naggat N Ins Sg <time> : for sidste gang
naggaserpaa TV htr=naggasiivoq = naggaser <telic> : afslutte [Ins=med], slutte [Ins=med]
naggasiullugu Adv = naggasiup V Cont 3SgO <time> : afslutningsvis, til sidst
naggasiuppaa TV = naggasiup <say> : slutte [Obj=med]
naggasiut N <text> : afslutning, konklusion
naggat N <abstract> : slutning, afslutning, efternavn
naggataagut Adv = naggataaq N Via Sg <time> : til sidst, endelig
naggataaq N <time> : afslutning, slutning
naggataarneq N = naggataar NIQ <event> : afslutning, finale
naggataarpoq IV = naggataar : slutte, afslutte
naggataarut N = naggataar UTE <event> : afslutning, finale
naggataatigut Adv = naggat N Via Sg 3SgPoss <time> : til sidst, endelig, afslutningsvis
naggatigaa TV = naggat GE : slutte [Obj=med]
naggorippoq IV = naggorip : frugtbar [adj], frodig [adj]
naggorissaat N = naggorip SAR UTE <substance> : gødning [mass sg]
naggorissarpaa TV htr=naggorissaavoq = naggorip SAR : gøde
nagguaq N <body> : led
naggueqarpoq IV = nagguik QAR : stamme [Abl=fra Ins=fra]
naggueqat N = nagguik QATE <hum> : stammefrænde, frænde
naggueqatigiit N plural = nagguik QATE GIIT <hum> : folkeslag [sg], stammefrænde [pl]
nagguik N pl=nagguiit <abstract> : oprindelse, afstamning, rod
naja N = najak <hum> <kin> : lillesøster
najak N <hum> <kin> : lillesøster
najoqqarpaa TV = najoqqar : drikke, nippe [Obj=til]
najoqqutaq N <text> : kilde, grundlag, retningslinje
najoqqutaraa TV = najoqqutaq GE : følge, gå ud [Obj=fra], rette sig [Obj=efter]
najoqqutaralugit Post = najoqqutaq GE V Cont 3PlO : på grundlag af, ud fra, ifølge
najoqqutaralugu Post = najoqqutaq GE V Cont 3SgO : på grundlag af, ud fra, ifølge
najoqqutarisaq N = najoqqutaq GE TAQ <abstract> : grundlag, kilde
najoqqutassaq N = najoqqutaq SSAQ <text> : materiale, retningslinje [Trm=for], vejledning, forskrift
najoqqutassiaq N = najoqqutaq SSAQ LIAQ <text> : vejledning, retningslinje, guide
najorpaa TV = najor : opholde sig [Obj=i], bo [Obj=i], bebo
    : være sammen [Obj=med] if D(Obj <hum>)
najorteqarsinnaatitaaneq N <law> : samværsret
najoruminarpoq IV = najor GUMINAR : hyggelig [adj], behagelig [adj]
najugalik N pl=najugallit = najor TAQ LIK <hum> : beboer, bosat [adj], bosiddende [adj]
najugaq N pl=najukkat = najor TAQ <place> : bopæl, bolig, lokalområde, adresse
    : adresse, bopæl if H("nalunaarutigaa"|"allappaa"|"allanngortippaa")
najugaqalerpoq IV = najor TAQ QAR LIR <telic> : bosætte sig, flytte ind
najugaqarfigaa TV = najor TAQ QAR VIK GE : bo [Obj=i], have bopæl [Obj=i]
najugaqarfigisaq N = najor TAQ QAR VIK GE TAQ <place> : bopæl
najugaqarfik N = najor TAQ QAR VIK <place> : bopæl, bosted, bolig
najugaqarneq N = najor TAQ QAR NIQ <abstract> : bopæl, beboelse [mass], ophold
najugaqarpoq IV = najor TAQ QAR : bo, have bopæl, bosat [adj]
najugaqartoq N = najor TAQ QAR TUQ <hum> : beboer, bosat [adj], fastboende [adj]
najugaqartussaaneq N = najor TAQ QAR TUSSAA NIQ <law> : bopælspligt
najugaqartuuvoq IV = najor TAQ QAR TUQ U : fastboende [adj], have bopæl, bosat [adj]
    : have bopæl, bosat [adj] if D(Lok)
najugaqat N = najor TAQ QATE <hum> : bofælle, samlever
najugaqatigaa TV = najor TAQ QATE GE : bo sammen [Obj=med]
najugaqatigiiffik N = najor TAQ QATE GIIP VIK <building> : bokollektiv, boenhed, bofællesskab
najugaqatigiit N plural = najor TAQ QATE GIIT <hum> : husstand [sg], samlever [pl]
najugaqavippoq IV = najor TAQ QAR VIP : have fast bopæl, bo fast
najugaqavissoq N = najor TAQ QAR VIP TUQ <hum> : fastboende [adj]
najugaraa TV = najor TAQ GE : bo [Obj=i], bebo
najugarisaq N = najor TAQ GE TAQ <place> : bopæl, bolig
najugassaq N = najor TAQ SSAQ <place> : bolig, opholdssted
najukkami Adv = najor TAQ N Lok Sg <place> : lokalt, på stedet
    : lokal [adj] if H(N)
najukkani Adv = najor TAQ N Lok Pl <place> : lokalt
    : lokal [adj] if H(N)
    : lokal [adj], lokalt if H(Cat/N)
najummivaa TV = najummi : holde fast [Obj=i]
najuuffigaa TV = najuup VIK GE : overvære, være til stede [Obj=ved]
najuunneq N = najuup NIQ <abstract> : tilstedeværelse [mass]
najuuppoq IV = najuup : være til stede [Lok=ved], deltage
najuussorpaa TV htr=najuussuivoq = najuussor : indånde, inhalere
najuuteqataavoq IV = najuup QATE U : deltage [Lok=i], være til stede
najuuttoq N = najuup TUQ <hum> : tilstedeværende [adj], deltager
nakappoq IV = nakap : bøje hovedet
nakerpoq IV = naker : træfsikker [adj]
nakimavoq IV = nakima : tøve
nakkaappoq IV = nakkaap : styrte sammen
nakkaavoq IV = nakkaa : falde ned, styrte ned
nakkarneq N = nakkar NIQ <event> : fald, styrt
nakkarpoq IV = nakkar <move> <telic> : falde ned [Trm=på/i], styrte ned [Trm=på/i], falde [Trm=på/i]
    : falde [Trm=i] if D(Trm "imaq"|"ima"|"imeq"|"kuuk"|"taseq")
    : styrte ned [Trm=på/i] if D(Subj <vehicle>)
    : falde [Trm=på/i] if D(Subj <money>|<weather>|<hum>)
nakkarsaaneq N = nakkar SAR HTR NIQ <act> : chikane [mass]
nakkarsarpaa TV htr=nakkarsaavoq = nakkar SAR : chikanere, nedgøre
nakkartippaa TV htr=nakkartitsivoq = nakkar TIP <telic> : tabe, kaste ned, skyde ned
nakkuppaa TV = nakkup : stirre [Obj=på], betragte
nakkutigaa TV htr=nakkutiginnippoq = nakkutige : kontrollere, overvåge, føre tilsyn [Obj=med], holde øje [Obj=med]
    : holde øje [Obj=med], overvåge if D(Obj <hum>|<animal>)
nakkutiginninneq N = nakkutige HTR NIQ <act> : tilsyn [mass Ins=med], overvågning [mass], opsyn [mass]
nakkutillerpaa TV htr=nakkutilliivoq = nakkutiller : kontrollere, føre tilsyn [Obj=med Ins=med], overvåge
nakkutilliineq N = nakkutiller HTR NIQ <act> : kontrol [mass Ins=med Trm=med], tilsyn [mass Ins=med Trm=med], overvågning [mass Ins=af]
    : tilsyn [mass Ins=med Trm=med] if D("ombudsmandi"|"meeraq"|"aningaaserivik"|"kommuni")
nakkutilliisoq N = nakkutiller HTR TUQ <hum> : tilsynsførende, kontrollør, inspektør, tilsynsmyndighed
nakkutilliisoqarfik N = nakkutiller HTR TUQ QAR VIK <org> : tilsyn [def], tilsynsmyndighed
nakkutilliissut N = nakkutiller HTR UTE <tool> : overvågningsudstyr [mass sg], inspektionsskib
nakkutilliisussaatitaaneq N = nakkutiller HTR TUSSAA TIP TAQ U NIQ <law> : tilsynspligt
nakkutilliivik N = nakkutiller HTR VIK <org> : tilsyn, kontrolsted
nakorsaaneq N = nakorsaq U NIQ <hum> : cheflæge, overlæge, landslæge
nakorsaaneqarfik N = nakorsaq U NIQ QAR VIK <org> : landslægeembede [def]
nakorsaat N <substance> : medicin [mass sg], lægemiddel
nakorsaataasivik N <building> : apotek
nakorsaatitorpoq IV = nakorsaat TUR : tage medicin
nakorsaatitortoq N = nakorsaat TUR TUQ <hum> : medicinbruger
nakorsaavoq IV = nakorsaq U : være læge
nakorsaq N <hum> : læge
nakorsarpaa TV htr=nakorsaavoq = nakorsar : behandle, helbrede
nakorsassaaleqineq N = nakorsaq SSAQ ILIQI NIQ <abstract> : lægemangel [mass]
nakorsassaq N = nakorsaq SSAQ <hum> : lægestuderende, læge
nakorsiarneq N = nakorsiar NIQ <event> : lægebesøg, konsultation
nakorsiarpoq IV = nakorsiar : gå til læge
nakorsiartarfik N = nakorsiar TAR VIK <building> : lægeklinik, ambulatorium
nakorsiartoq N = nakorsiar TUQ <hum> : patient
nakussappoq IV = nakussap : blive stærkere
nakussassarpaa TV = nakussap SAR : styrke
nakuuserfigaa TV = nakuuser VIK GE : udøve vold [Obj=mod], overfalde
nakuuserneq N = nakuuser NIQ <act> : vold [mass]
nakuuserpoq IV = nakuuser : udøve vold, voldelig [adj]
nakuusertarneq N = nakuuser TAR NIQ <act> : vold [mass]
nakuuvoq IV = nakuu : stærk [adj]
nal Adv : kl.
nalaani Post = nale N Lok Sg 3SgPoss : under, i, på tidspunktet for
nalaanni Post = nale N Lok Sg 3PlPoss : under, på tidspunktet for
nalaappaa TV = nalaap <telic> : møde, komme ud [Obj=for], opleve
nalaataq N = nalaap TAQ <event> : oplevelse, hændelse
nalaatsorneq N = nalaatsor NIQ <abstract> : tilfældighed
nalaatsornikkut Adv = nalaatsor NIQ N Via Sg : tilfældigt, ved et tilfælde
nalaatsorpoq IV = nalaatsor : tilfældig [adj]
nalaasaarfik N <tool> : sofa
nalavoq IV = nala : ligge
nale N <abstract> : værdi
naleerukkiartorneq N = nale IRUTE GIARTUR NIQ <money> : inflation [mass]
naleeruppoq IV = nale IRUTE : miste sin værdi
naleqanngilaq IV = nale QAR NNGIT : værdiløs [adj], enestående [adj]
naleqarpoq IV = nale QAR : have en værdi [Ins=på], koste [Ins=∅], værd [adj]
naleqartippaa TV = nale QAR TIP : værdsætte
naleqartitaq N = nale QAR TIP TAQ <abstract> : værdi
naleqassuseq N pl=naleqassutsit = nale QAR SSUSIQ <abstract> : værdi, værdighed [mass]
naleqqerpaa TV = naleqqer : pejle
naleqqersuut N <tool> : indeks, målestok, indikator
naleqqiullugit Post = naleqqiup V Cont 3PlO : i forhold til, sammenlignet med
naleqqiullugu Post = naleqqiup V Cont 3SgO : i forhold til, sammenlignet med
naleqqiuppaa TV htr=naleqqiussivoq = naleqqiup : sammenligne [Trm=med], sammenholde [Trm=med]
naleqqiussaq N = naleqqiup TAQ <abstract> : reference, sammenligningsgrundlag
naleqqiussineq N = naleqqiup HTR NIQ <act> : sammenligning
naleqquppoq IV = naleqqup : passende [adj Trm=til], egnet [adj Trm=til], passe [Trm=til]
naleqqussaaneq N = naleqqussar HTR NIQ <act> : tilpasning [Ins=af], justering [Ins=af]
naleqqussagaq N = naleqqussar TAQ : tilpasset [adj]
naleqqussarneq N = naleqqussar NIQ <act> : tilpasning [Trm=til]
naleqqussarpaa TV htr=naleqqussaavoq = naleqqussar : tilpasse [Trm=til], justere
naleqqussarpoq IV = naleqqussar : tilpasse [pass Trm=til], tilpasse sig [Trm=til]
    : tilpasse sig [Trm=til] if D(Subj <hum>|<animal>)
naleqqutinngilaq IV = naleqqup NNGIT : uegnet [adj Trm=til], upassende [adj], uhensigtsmæssig [adj]
naleqqutinngitsoq N = naleqqup NNGIT TUQ : uhensigtsmæssig [adj], uegnet [adj]
naleqquttoq N = naleqqup TUQ : relevant [adj], passende [adj], egnet [adj], hensigtsmæssig [adj]
naleqquttumik Adv = naleqqup TUQ N Ins Sg : passende, hensigtsmæssigt
    : passende [adj] if H(N Ins)
naleraq N pl=naleqqat <abstract> : pejlemærke, koordinat
naligaa TV = nale GE : svare [Obj=til], modsvare
naligiimmik Adv = nale GIIT N Ins Sg : på lige fod, ligeligt
naligiinneq N = nale GIIP NIQ <abstract> : lighed [mass], ligeværd [mass]
naligiinnginneq N = nale GIIP NNGIT NIQ <abstract> : ulighed
naligiippoq IV = nale GIIP : lige [adj], ligeværdig [adj], ligestillet [adj]
naligiissaarineq N = nale GIIP SAAR HTR NIQ <act> : afstemning [Ins=af], udligning [Ins=af]
naligiissarpaa TV = nale GIIP SAR : udligne, ligestille
naligiissippaa TV htr=naligiissitsivoq = nale GIIP TIP : ligestille, sidestille
naligiissitaaneq N = nale GIIP TIP TAQ U NIQ <abstract> : ligestilling [mass]
naligiit N plural = nale GIIT : ligeværdig [adj], lige [adj]
naligisaq N = nale GE TAQ <hum> : ligemand
nalik N pl=nalit <money> : værdi, beløb
nalikilliartorneq N = nalikilli GIARTUR NIQ <money> : værdiforringelse, inflation [mass]
nalikillilerpaa TV htr=nalikilliliivoq = nalikilliler : afskrive, nedskrive
nalikilliliineq N = nalikilliler HTR NIQ <money> : afskrivning, nedskrivning
nalikillivoq IV = nalikilli : falde i værdi
nalikkaaq N <body> : skridt
nalileeqqinneq N = nale LIR HTR QQIP NIQ <act> : revurdering
nalileqqippaa TV = nale LIR QQIP : revurdere
nalilerpaa TV htr=naliliivoq = nale LIR <say> : vurdere, bedømme, skønne
nalilersorpaa TV htr=nalilersuivoq = nale LIRSUR : vurdere, evaluere
nalilersuiffigaa TV = nale LIRSUR HTR VIK GE : evaluere, vurdere
nalilersuineq N = nale LIRSUR HTR NIQ <act> : vurdering [Trm=af Ins=af], evaluering [Ins=af]
nalilersuisartoq N = nale LIRSUR HTR TAR TUQ <hum> : vurderingsmand
nalilersuut N = nale LIRSUR UTE <text> : vurdering, kriterium
naliliiffigaa TV = nale LIR HTR VIK GE : vurdere
naliliineq N = nale LIR HTR NIQ <act> : vurdering [Ins=af Trm=af], evaluering [Ins=af], skøn
naliliisarneq N = nale LIR HTR TAR NIQ <act> : evaluering, vurdering
naliliisartoq N = nale LIR HTR TAR TUQ <hum> : vurderingsmand, dommer
naliliisoq N = nale LIR HTR TUQ <hum> : bedømmer, censor
nalilik N pl=nalillit = nale LIK <money> : aktiv, værdi, værdifuld [adj]
nalimmappaa TV = nalimmap : jævne, udjævne
nalimmappoq IV = nalimmap : jævn [adj], passende [adj]
nalimmassaaneq N = nalimmap SAR HTR NIQ <act> : justering [Ins=af], regulering [Ins=af], tilpasning [Ins=af]
    : tilpasning [Trm=til], justering if D(Trm)
nalimmassaat N = nalimmap SAR UTE <money> : justering, regulering
nalimmassarpaa TV htr=nalimmassaavoq = nalimmap SAR : justere, regulere, tilpasse [Trm=til]
nalinginnaanngilaq IV = nalinginnaq U NNGIT : usædvanlig [adj], ualmindelig [adj]
nalinginnaanngitsoq N = nalinginnaq U NNGIT TUQ : usædvanlig [adj], ekstraordinær [adj]
nalinginnaasoq N = nalinginnaq U TUQ : almindelig [adj], generel [adj], normal [adj]
nalinginnaasumik Adv = nalinginnaq U TUQ N Ins Sg <sentence> : normalt, generelt, almindeligvis
    : almindelig [adj], generel [adj] if H(N)
nalinginnaasuunngilaq IV = nalinginnaq U TUQ U NNGIT : usædvanlig [adj], ekstraordinær [adj]
nalinginnaavoq IV = nalinginnaq U : almindelig [adj], normal [adj]
nalinginnaq N : almindelig [adj], almen [adj]
nalinginnarmik Adv = nalinginnaq N Ins Sg <sentence> : normalt, almindeligvis
nalitooq N = nale TUUQ : værdifuld [adj]
nalitsinni Adv = nale N Lok Sg 1PlPoss <time> <present> : i vore dage, i dag
nalituvoq IV = nale TU : værdifuld [adj]
nallaavoq IV = nallaa : ligge
nallarpoq IV = nallar <telic> : lægge sig [Trm=på/i]
nallerpaa TV = naller <telic> : nå, indhente
nallerpoq IV = naller <telic> : indtræffe, komme
nallertinnagu Post = naller TIP V ContNeg 3SgO : inden, før
nalligaa TV = nallige : have ondt [Obj=af]
nallinnarpoq IV = nallinnar : ynkelig [adj], stakkels [adj]
nallippaa TV = nallip : trøste
nalliuppoq IV = nalliup <telic> : indtræffe, komme
    : have fødselsdag if D(Subj <hum>)
nalliussivaa TV = nalliussi : fejre
nalliussivoq IV = nalliussi : fejre [Ins=∅]
nalliuttoq N = nalliup TUQ <time> : helligdag, højtid, mærkedag
nalliuttorsiorneq N = nalliup TUQ SIUR NIQ <event> : fejring, jubilæum, fest
nalliuttorsiorpoq IV = nalliup TUQ SIUR : fejre, holde fest, have jubilæum
nalliuttorsiutigaa TV = nalliup TUQ SIUR UTE GE : fejre
nalorninarpoq IV = nalorni NAR : usikker [adj], tvivlsom [adj], uklar [adj]
nalorninartoq N = nalorni NAR TUQ <abstract> : usikkerhed, tvivl [mass], usikker [adj]
nalornineq N = nalorni NIQ <abstract> : tvivl [mass], usikkerhed
nalornissut N = nalorni UTE <abstract> : tvivl [mass], usikkerhed
nalornissutigaa TV = nalorni UTE GE <say> : være i tvivl [Obj=om], tvivle [Obj=på]
nalornivaa TV = nalorni : være i tvivl [Obj=om]
nalornivoq IV = nalorni <say> : være i tvivl [Ins=om], tvivle, usikker [adj]
nalorsitsaarut N <text> : gåde
naluaa TV = nalu <say> : vide [neg], kende [neg]
    : kende [neg] if D(Obj <hum>|<geo>|<place>)
    : kende [neg] if S(1SgO|2SgO|1PlO|2PlO|3PlO)
    : kende [neg] if D(Obj Cat/N !Pron !Made/NIQ)
nalujunnaarpaa TV = nalu GUNNAIR <say> : erfare, få at vide
nalunaajaaneq N = nalunaajar HTR NIQ <act> : vidneforklaring, redegørelse
nalunaajaasoq N = nalunaajar HTR TUQ <hum> : vidne
nalunaajaat N = nalunaajar UTE <text> : erklæring, redegørelse, vidneudsagn
nalunaajarpaa TV htr=nalunaajaavoq = nalunaajar <say> : klarlægge, forklare, bevidne
nalunaappoq IV = nalu NAR IT : tydelig [adj], klar [adj]
nalunaaqqutaq N = nalunaaqutaq <time> : tid, ur, klokke
    : ur if S(1SgPoss|2SgPoss)
nalunaaqut N <abstract> : tegn, mærke
nalunaaqutaq N pl=nalunaaquttat <time> : ur, klokke, mærke
    : klokken [adv], kl. [adv] if P+1(Num)
nalunaaqutaaraq N pl=nalunaaqutaaqqat <tool> : ur, armbåndsur
nalunaaqutserpaa TV htr=nalunaaqutsiivoq = nalunaaqutser : mærke [Ins=med], markere, afmærke
nalunaaqutsersorpaa TV htr=nalunaaqutsersuivoq = nalunaaqutaq LIRSUR : mærke, afmærke
nalunaaqutsersuineq N = nalunaaqutaq LIRSUR HTR NIQ <act> : mærkning [Ins=af], afmærkning [Ins=af]
nalunaaqutsigaq N pl=nalunaaqutsikkat = nalunaaqutser TAQ : markeret [adj], mærket [adj]
nalunaarasuarpoq IV = nalunaar GASUAR : telegrafere
nalunaarasuartaat N = nalunaar GASUAR TAR UTE <tool> : telekommunikation [mass sg], telegraf
nalunaarasuartaateqarneq N = nalunaar GASUAR TAR UTE QAR NIQ <act> : telekommunikation [mass]
nalunaarfigaa TV = nalunaar VIK GE <say> <telic> : underrette [Ins=om], meddele, give besked [Ins=om]
nalunaarfiginninneq N = nalunaar VIK GE HTR NIQ <act> : underretning [Ins=af]
nalunaarneq N = nalunaar NIQ <act> : indberetning, tilmelding, melding, anmeldelse
nalunaarpaa TV = nalunaar <say> <telic> : meddele, anmelde, tilmelde
nalunaarpoq IV = nalunaar <say> <telic> : meddele [Trm=til], melde, oplyse
    : tilmelde sig [Trm=∅] if D(Trm <event>|<act>)
nalunaarsorpaa TV htr=nalunaarsuivoq = nalunaarsor : registrere, journalisere, notere, angive
    : journalisere, registrere if D(Obj "allagaat"|"allagaq"|"allakkat")
nalunaarsorpoq IV = nalunaarsor : registrere sig, tilmelde sig
nalunaarsorsimaffik N = nalunaarsor SIMA VIK <text> : register, fortegnelse
nalunaarsueqqissaarneq N = nalunaarsor HTR QQISSAAR NIQ <act> : kortlægning
nalunaarsugaq N pl=nalunaarsukkat = nalunaarsor TAQ <text> : registrering, optegnelse, registreret [adj]
nalunaarsuiffik N = nalunaarsor HTR VIK <text> : register, journal, tabel
    : blanket, selvangivelse, skema if H("immersorpaa"|"nassiuppaa"|"tunniuppaa"|"atsiorpaa")
nalunaarsuineq N = nalunaarsor HTR NIQ <act> : registrering [Ins=af], journalisering [Ins=af]
nalunaarsuinnginneq N = nalunaarsor HTR NNGIT NIQ <act> : manglende registrering [mass]
nalunaarsuisarfik N = nalunaarsor HTR TAR VIK <text> : register
nalunaarsuisarneq N = nalunaarsor HTR TAR NIQ <act> : registrering [Ins=af], journalisering [Ins=af]
nalunaarsuisoq N = nalunaarsor HTR TUQ <hum> : registrator
nalunaarsuisussaatitaaneq N = nalunaarsor HTR TUSSAA TITAA NIQ <law> : registreringspligt, notatpligt
nalunaarsuut N <text> : register, fortegnelse, notat
nalunaartussaatitaaneq N = nalunaar TUSSAA TIP TAQ U NIQ <law> : meddelelsespligt, anmeldelsespligt
nalunaarusiaq N = nalunaar UTE LIAQ <text> : rapport [Trm=om], beretning [Trm=om]
    : årsberetning, årsrapport if D("ukiumoortoq"){drop}
    : bekendtgørelse [Trm=om] if D(Poss "namminersorlutik oqartussat")
nalunaarusiorneq N = nalunaar UTE LIUR NIQ <act> : rapportering, afrapportering
nalunaarusiorpaa TV = nalunaar UTE LIUR : rapportere, afrapportere
nalunaarusiorpoq IV = nalunaar UTE LIUR : udarbejde en rapport [Ins=om], rapportere [Ins=om]
nalunaarusiortarneq N = nalunaar UTE LIUR TAR NIQ <act> : rapportering, afrapportering
nalunaarut N = nalunaar UTE <law> : bekendtgørelse [Trm=om] if D("nr.")
    : pressemeddelelse if D("tusagassiorfik"|"tusagassiuut"|"tusagassiortoq"){drop}
    : årsberetning if D("ukiumoortoq"){drop}
    : fejlmeddelelse if D("kukkuneq"){drop}
    : anmeldelse if D("politeeq")
    : afgiftsanmeldelse if D("akitsuut"|"akitsuusiineq"){drop}
    : anmeldelse, meddelelse, indberetning if S(2SgPoss|1SgPoss)
    : anmeldelse, meddelelse, indberetning if H(Imp|2Sg|"toqqorpaa"|"nassiuppaa"|"peerpaa"|"immersorpaa"|"tiguaa"|"itigartippaa"|"tunniuppaa") !D("nr."|"pillugu"|"pillugit")
    : underretning [Ins=om], meddelelse [Trm=om] if H("tigusaqarpoq")
    : bekendtgørelse [Trm=om] if D("pillugu"|"pillugit") !H("tigusaqarpoq")
    : bekendtgørelse [Trm=om], meddelelse [Trm=om], indberetning if !S(2SgPoss|1SgPoss) !H(Imp|2Sg|"toqqorpaa"|"peerpaa"|"immersorpaa"|"itigartippaa")
nalunaaruteqarneq N = nalunaar UTE QAR NIQ <act> : indberetning [Ins=af], anmeldelse [Ins=af], meddelelse
nalunaaruteqarpoq IV = nalunaar UTE QAR <say> <telic> : indberette [Trm=til Ins=∅], meddele [Trm=til Ins=∅], give besked [Ins=om Trm=til]
    : indberette [Trm=til Ins=∅] if D(<money>)
    : give besked [Trm=til], melde det [Trm=til] if S(2Sg) !D(Ins|Obj|Clause)
    : meddele [Trm=til Ins=∅], oplyse [Trm=til Ins=om] if D(Reported)
nalunaaruteqartarneq N = nalunaar UTE QAR TAR NIQ <act> : indberetning [Ins=af], rapportering [Ins=af]
nalunaaruteqartussaatitaaneq N = nalunaar UTE QAR TUSSAA TIP TAQ U NIQ <law> : indberetningspligt, underretningspligt
nalunaarutigaa TV htr=nalunaarutiginnippoq = nalunaar UTE GE <say> <telic> : meddele [Trm=til], anmelde [Trm=til], indberette [Trm=til], oplyse
    : anmelde [Trm=til] if D(Trm "politeeq")
    : kundgøre, offentliggøre if D(Obj "nalunaarut"|"inatsit"|"peqqussut")
    : indberette [Trm=til] if D(Obj <money>|"pisaq"|"paasissutissaq")
nalunaarutiginninneq N = nalunaar UTE GE HTR NIQ <act> : anmeldelse [Ins=af], indberetning [Ins=af]
nalunaarutiginnittoq N = nalunaar UTE GE HTR TUQ <hum> : anmelder, indberetter
nalunaarutiginnittussaatitaaneq N = nalunaar UTE GE HTR TUSSAA TITAA NIQ <law> : anmeldelsespligt, indberetningspligt
nalunaarutissaq N = nalunaar UTE SSAQ <law> : bekendtgørelse [Trm=om]
nalunaatsumik Adv = nalu NAR IT TUQ N Ins Sg : tydeligt
nalunanngilaq IV = nalu NAR NNGIT : klar [adj], tydelig [adj], oplagt [adj]
nalunanngitsumik Adv = nalu NAR NNGIT TUQ N Ins Sg : tydeligt
nalunarpoq IV = nalu NAR : uvis [adj], uklar [adj], ukendt [adj]
nalunarsivoq IV = nalu NAR SI : blive uklar
nalunartoq N = nalu NAR TUQ : ukendt [adj], uklar [adj]
naluneqanngitsutut Adv = nalu NIQ QAR NNGIT TUQ N Aeq Sg <sentence> : som bekendt
nalunneq N = nalup NIQ <act> : svømning [mass]
nalunngeqatiginnissut N <abstract> : samvittighed
nalunngilaa TV = nalu NNGIT <say> : vide, kende
    : kende if D(Obj <hum>|<geo>|<place>)
    : kende if S(1SgO|2SgO|1PlO|2PlO|3PlO)
    : kende if D(Obj Cat/N !Pron !Made/NIQ)
nalunngisaq N = nalu NNGIT TAQ <hum> : bekendt, viden [mass sg]
nalunnguarfik N = nalu NNGUAR VIK <building> : svømmehal, badested
naluppaa TV = nalup <telic> : kaste
naluppoq IV = nalup <move> : svømme
    : svømme if D(Subj <animal>)
nalusaq N = nalu TAQ : ukendt [adj]
naluttarfik N = nalup TAR VIK <building> : svømmehal
naluttoq N = nalup TUQ <hum> : svømmer
naluvoq IV = nalu : uvidende [adj], vide [neg]
    : svømme if D(Subj <animal>)
