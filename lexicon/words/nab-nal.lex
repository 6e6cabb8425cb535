# Words that begin with nab to nal.

naggammik Adv = naggat N Ins Sg <time> : for sidste gang
naggasiullugu Adv = naggasiup V Cont 3SgO <time> : afslutningsvis, til sidst
naggat N <abstract> : slutning, afslutning, efternavn
naggataagut Adv = naggataaq N Via Sg <time> : til sidst, endelig
naggataaq N <time> : afslutning, slutning
naggataatigut Adv = naggat N Via Sg 3SgPoss <time> : til sidst, endelig, afslutningsvis
najak N <hum> <kin> : lillesøster
najoqqutaq N <text> : kilde, grundlag, retningslinje
najoqqutaraa TV = najoqqutaq GE : følge, gå ud [Obj=fra], rette sig [Obj=efter]
najoqqutaralugit Post = najoqqutaq GE V Cont 3PlO : på grundlag af, ud fra, ifølge
najoqqutaralugu Post = najoqqutaq GE V Cont 3SgO : på grundlag af, ud fra, ifølge
najoqqutarisaq N = najoqqutaq GE TAQ <abstract> : grundlag, kilde
najoqqutassaq N = najoqqutaq SSAQ <text> : retningslinje [Trm=for], materiale, vejledning, forskrift
najoqqutassiaq N = najoqqutaq SSAQ LIAQ <text> : vejledning, retningslinje, guide
najorpaa TV = najor : opholde sig [Obj=i], bo [Obj=i], bebo
    : være sammen [Obj=med] if D(Obj <hum>)
najugaq N pl=najukkat = najor TAQ <place> : bopæl, bolig, lokalområde, adresse
najugaqarfik N = najor TAQ QAR VIK <place> : bopæl, bosted, bolig
najugaqarpoq IV = najor TAQ QAR : bo, have bopæl, bosat [adj]
najugaqartoq N = najor TAQ QAR TUQ <hum> : beboer, bosat [adj], fastboende [adj]
najugaqavippoq IV = najor TAQ QAR VIP : have fast bopæl, bo fast
najugaqavissoq N = najor TAQ QAR VIP TUQ <hum> : fastboende [adj]
najukkami Adv = najor TAQ N Lok Sg <place> : lokalt, på stedet
najukkani Adv = najor TAQ N Lok Pl <place> : lokalt
    : lokal [adj] if H(N)
nakkarpoq IV = nakkar <move> <telic> : falde ned, styrte ned, falde
nakkutigaa TV htr=nakkutiginnippoq = nakkutige : overvåge, kontrollere, føre tilsyn [Obj=med], holde øje [Obj=med]
nakkutiginninneq N = nakkutige HTR NIQ <act> : tilsyn [mass Ins=med], overvågning [mass], opsyn [mass]
nakkutillerpaa TV htr=nakkutilliivoq = nakkutiller : føre tilsyn [Obj=med Ins=med], kontrollere, overvåge
nakkutilliineq N = nakkutiller HTR NIQ <act> : tilsyn [mass Ins=med Trm=med], kontrol [mass Ins=med], overvågning [mass Ins=af]
nakkutilliisoq N = nakkutiller HTR TUQ <hum> : tilsynsførende, kontrollør, inspektør, tilsynsmyndighed
nakorsaaneq N = nakorsaq U NIQ <hum> : cheflæge, overlæge, landslæge
nakorsaaneqarfik N = nakorsaq U NIQ QAR VIK <org> : landslægeembede [def]
nakorsaat N <substance> : lægemiddel, medicin [mass sg]
nakorsaatitorpoq IV = nakorsaat TUR : tage medicin
nakorsaatitortoq N = nakorsaat TUR TUQ <hum> : medicinbruger
nakorsaq N <hum> : læge
nakorsarpaa TV htr=nakorsaavoq = nakorsar : behandle, helbrede
nakorsiarneq N = nakorsiar NIQ <event> : lægebesøg, konsultation
nakorsiarpoq IV = nakorsiar : gå til læge
nakorsiartarfik N = nakorsiar TAR VIK <building> : lægeklinik, ambulatorium
nakorsiartoq N = nakorsiar TUQ <hum> : patient
nakuuserfigaa TV = nakuuser VIK GE : udøve vold [Obj=mod], overfalde
nakuuserneq N = nakuuser NIQ <act> : vold [mass]
nakuuserpoq IV = nakuuser : udøve vold, voldelig [adj]
nakuusertarneq N = nakuuser TAR NIQ <act> : vold [mass]
nakuuvoq IV = nakuu : stærk [adj]
nal Adv : kl.
nal. Adv : kl.
nalaani Post = nale N Lok Sg 3SgPoss : under, i, på tidspunktet for
nalaanni Post = nale N Lok Sg 3PlPoss : under, på tidspunktet for
nalaatsornikkut Adv = nalaatsor NIQ N Via Sg : tilfældigt, ved et tilfælde
nalavoq IV = nala : ligge
nale N <abstract> : værdi
naleqarpoq IV = nale QAR : have en værdi [Ins=på], koste [Ins=∅], værd [adj]
naleqqerpaa TV = naleqqer : pejle
naleqqersuut N <tool> : indeks, målestok, indikator
naleqqiullugit Post = naleqqiup V Cont 3PlO : i forhold til, sammenlignet med
naleqqiullugu Post = naleqqiup V Cont 3SgO : i forhold til, sammenlignet med
naleqqiuppaa TV htr=naleqqiussivoq = naleqqiup : sammenligne [Trm=med], sammenholde [Trm=med]
naleqquppoq IV = naleqqup : passende [adj Trm=til], egnet [adj Trm=til], passe [Trm=til]
naleqqussarpaa TV htr=naleqqussaavoq = naleqqussar : tilpasse [Trm=til], justere
naleqqussarpoq IV = naleqqussar : tilpasse sig [Trm=til]
naligiissitaaneq N = nale GIIP TIP TAQ U NIQ <abstract> : ligestilling [mass]
nalik N pl=nalit <money> : værdi, beløb
nalilerpaa TV htr=naliliivoq = nale LIR <say> : vurdere, bedømme, skønne
nalilersorpaa TV htr=nalilersuivoq = nale LIRSUR : vurdere, evaluere
nalilersuineq N = nale LIRSUR HTR NIQ <act> : vurdering [Trm=af Ins=af], evaluering [Ins=af]
naliliineq N = nale LIR HTR NIQ <act> : vurdering [Ins=af Trm=af], evaluering [Ins=af], skøn
nalimmappaa TV = nalimmap : jævne, udjævne
nalimmappoq IV = nalimmap : jævn [adj], passende [adj]
nalimmassaaneq N = nalimmap SAR HTR NIQ <act> : regulering [Ins=af], udligning [Ins=af], justering [Ins=af]
nalimmassaat N = nalimmap SAR UTE <money> : regulering, udligning, tillæg
nalimmassarpaa TV htr=nalimmassaavoq = nalimmap SAR : regulere, udligne, justere
nalinginnaasoq N = nalinginnaq U TUQ : almindelig [adj], generel [adj], normal [adj]
nalinginnaasumik Adv = nalinginnaq U TUQ N Ins Sg <sentence> : normalt, generelt, almindeligvis
nalinginnaavoq IV = nalinginnaq U : almindelig [adj], normal [adj]
nalinginnaq N : almindelig [adj], almen [adj]
nalitsinni Adv = nale N Lok Sg 1PlPoss <time> <present> : i vore dage, i dag
nallerpaa TV = naller <telic> : nå, indhente
nallerpoq IV = naller <telic> : indtræffe, komme
nallertinnagu Post = naller TIP V ContNeg 3SgO : inden, før
nalliuppoq IV = nalliup <telic> : indtræffe, komme, have fødselsdag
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
naluaa TV = nalu <say> : vide [neg], kende [neg]
    : kende [neg] if D(Obj <hum>|<geo>|<place>)
nalunaajaaneq N = nalunaajar HTR NIQ <act> : vidneforklaring, redegørelse
nalunaajaasoq N = nalunaajar HTR TUQ <hum> : vidne
nalunaajaat N = nalunaajar UTE <text> : erklæring, redegørelse, vidneudsagn
nalunaajarpaa TV htr=nalunaajaavoq = nalunaajar <say> : klarlægge, forklare, bevidne
nalunaappoq IV = nalu NAR IT : tydelig [adj], klar [adj]
nalunaaqqutaq N = nalunaaqutaq <time> : ur, klokke
nalunaaqut N <abstract> : tegn, mærke
nalunaaqutaq N pl=nalunaaquttat <time> : ur, klokke, mærke
    : klokken [adv], kl. [adv] if P+1(Num)
nalunaaqutserpaa TV htr=nalunaaqutsiivoq = nalunaaqutser : mærke [Ins=med], markere, afmærke
nalunaaqutsersorpaa TV htr=nalunaaqutsersuivoq = nalunaaqutaq LIRSUR : mærke, afmærke
nalunaaqutsersuineq N = nalunaaqutaq LIRSUR HTR NIQ <act> : mærkning [Ins=af], afmærkning [Ins=af]
nalunaarasuarpoq IV = nalunaar GASUAR : telegrafere
nalunaarasuartaat N = nalunaar GASUAR TAR UTE <tool> : telekommunikation [mass sg], telegraf
nalunaarasuartaateqarneq N = nalunaar GASUAR TAR UTE QAR NIQ <act> : telekommunikation [mass]
nalunaarfigaa TV = nalunaar VIK GE <say> <telic> : underrette [Ins=om], meddele, give besked [Ins=om]
nalunaarneq N = nalunaar NIQ <act> : tilmelding, melding, anmeldelse
nalunaarpaa TV = nalunaar <say> <telic> : meddele, anmelde, tilmelde
nalunaarpoq IV = nalunaar <say> <telic> : meddele [Trm=til], melde, oplyse
    : tilmelde sig [Trm=∅] if D(Trm <event>|<act>)
nalunaarsorpaa TV htr=nalunaarsuivoq = nalunaarsor : registrere, notere, journalisere
nalunaarsorpoq IV = nalunaarsor : registrere sig, tilmelde sig
nalunaarsorsimaffik N = nalunaarsor SIMA VIK <text> : register, fortegnelse
nalunaarsueqqissaarneq N = nalunaarsor HTR QQISSAAR NIQ <act> : kortlægning
nalunaarsugaq N pl=nalunaarsukkat = nalunaarsor TAQ <text> : registrering, optegnelse, registreret [adj]
nalunaarsuiffik N = nalunaarsor HTR VIK <text> : register, journal, tabel
nalunaarsuineq N = nalunaarsor HTR NIQ <act> : registrering [Ins=af], journalisering [Ins=af]
nalunaarsuisarfik N = nalunaarsor HTR TAR VIK <text> : register
nalunaarsuisarneq N = nalunaarsor HTR TAR NIQ <act> : registrering [Ins=af], journalisering [Ins=af]
nalunaarsuisoq N = nalunaarsor HTR TUQ <hum> : registrator
nalunaarsuut N <text> : register, fortegnelse, notat
nalunaartussaatitaaneq N = nalunaar TUSSAA TIP TAQ U NIQ <law> : meddelelsespligt, anmeldelsespligt
nalunaarusiaq N = nalunaar UTE LIAQ <text> : rapport [Trm=om], beretning [Trm=om]
nalunaarusiorneq N = nalunaar UTE LIUR NIQ <act> : rapportering, afrapportering
nalunaarusiorpaa TV = nalunaar UTE LIUR : rapportere, afrapportere
nalunaarusiorpoq IV = nalunaar UTE LIUR : udarbejde en rapport [Ins=om], rapportere [Ins=om]
nalunaarusiortarneq N = nalunaar UTE LIUR TAR NIQ <act> : rapportering, afrapportering
nalunaarut N = nalunaar UTE <law> : bekendtgørelse [Trm=om], meddelelse [Trm=om], indberetning
    : meddelelse if D("tusagassiorfik"|"tusagassiuut")
nalunaaruteqarneq N = nalunaar UTE QAR NIQ <act> : indberetning [Ins=af], anmeldelse [Ins=af], meddelelse
nalunaaruteqarpoq IV = nalunaar UTE QAR <say> <telic> : meddele [Trm=til Ins=∅], indberette [Trm=til Ins=∅], give besked [Ins=om Trm=til]
nalunaaruteqartarneq N = nalunaar UTE QAR TAR NIQ <act> : indberetning [Ins=af], rapportering [Ins=af]
nalunaaruteqartussaatitaaneq N = nalunaar UTE QAR TUSSAA TIP TAQ U NIQ <law> : indberetningspligt, underretningspligt
nalunaarutigaa TV htr=nalunaarutiginnippoq = nalunaar UTE GE <say> <telic> : meddele [Trm=til], anmelde [Trm=til], indberette [Trm=til], oplyse
nalunaarutiginninneq N = nalunaar UTE GE HTR NIQ <act> : anmeldelse [Ins=af], indberetning [Ins=af]
nalunaarutiginnittoq N = nalunaar UTE GE HTR TUQ <hum> : anmelder, indberetter
nalunaatsumik Adv = nalu NAR IT TUQ N Ins Sg : tydeligt
nalunanngilaq IV = nalu NAR NNGIT : klar [adj], tydelig [adj], oplagt [adj]
nalunanngitsumik Adv = nalu NAR NNGIT TUQ N Ins Sg : tydeligt
nalunarpoq IV = nalu NAR : uvis [adj], uklar [adj], ukendt [adj]
nalunartoq N = nalu NAR TUQ : ukendt [adj], uklar [adj]
naluneqanngitsutut Adv = nalu NIQ QAR NNGIT TUQ N Aeq Sg <sentence> : som bekendt
nalunneq N = nalup NIQ <act> : svømning [mass]
nalunngilaa TV = nalu NNGIT <say> : vide, kende
    : kende if D(Obj <hum>|<geo>|<place>)
nalunngisaq N = nalu NNGIT TAQ <hum> : bekendt, viden [mass sg]
naluppaa TV = nalup <telic> : kaste
naluppoq IV = nalup <move> : svømme
naluttarfik N = nalup TAR VIK <building> : svømmehal
naluttoq N = nalup TUQ <hum> : svømmer
naluvoq IV = nalu : uvidende [adj], vide [neg]
