# Words from 'naf'. Model-labelled; the format is in docs/lexicon.md.

naffakoq N = naffaq KUQ : brudstykke, stump
naffaq N <body> : led
naggammeerpoq IV = naggat iN iAbl iSg IR : gøre det for sidste gang
naggammik Adv = naggat N Ins Sg <time> : for sidste gang
naggaserpaa TV htr=naggasiivoq = naggaser <telic> : afslutte [Ins=med], slutte [Ins=med]
naggasiivoq IV = naggaser HTR <say> <telic> : slutte [Ins=med], slutte af [Ins=med]
naggasiullugu Adv = naggasiup V Cont 3SgO <time> : afslutningsvis, til sidst
naggasiuppaa TV = naggasiup <say> : slutte [Obj=med]
naggasiut N <text> : afslutning, konklusion
naggat N <abstract> : slutning [Poss=på], afslutning [Poss=på]
    : efternavn if D(Poss <hum>)
    : efternavn if S(1SgPoss|2SgPoss)
naggataagut Adv = naggataaq N Via Sg <time> : til sidst, til slut
naggataaq N <time> : afslutning, slutning
naggataarlunga Adv = naggataar V Cont 1Sg : for sidste gang, til slut
naggataarluni Adv = naggataar V Cont 4Sg : for sidste gang, til slut
naggataarluta Adv = naggataar V Cont 1Pl : for sidste gang, til slut
naggataarlutik Adv = naggataar V Cont 4Pl : for sidste gang, til slut
naggataarneq N = naggataar NIQ <event> : afslutning, finale
naggataarnersiorneq N = naggataar NIQ SIUR NIQ <event> : afslutningsfest
naggataarpoq IV = naggataar : slutte, afslutte
naggataarut N = naggataar UTE <event> : afslutning, finale
naggataatigut Adv = naggat N Via Sg 3SgPoss <time> : til sidst, endelig, afslutningsvis
naggatigaa TV = naggat GE : slutte [Obj=med]
naggorippoq IV = naggorip : frugtbar [adj], frodig [adj]
naggorissaat N = naggorip SAR UTE <substance> : gødning [mass sg]
naggorissarpaa TV htr=naggorissaavoq = naggorip SAR : gøde
naggorissuseq N = naggorip SSUSIQ <abstract> : frugtbarhed [mass]
nagguaq N <body> : led
naggueqarneq N = nagguik QAR NIQ <abstract> : oprindelse, afstamning
naggueqarpoq IV = nagguik QAR : stamme [Abl=fra Ins=fra]
naggueqat N = nagguik QATE <hum> : stammefrænde, frænde
naggueqatigaa TV = nagguik QATE GE : være i slægt [Obj=med]
naggueqatigiit N plural = nagguik QATE GIIT <hum> : folkeslag [sg], stammefrænde [pl]
nagguigaa TV = nagguik GE : stamme [Obj=fra], nedstamme [Obj=fra]
nagguik N pl=nagguiit <abstract> : oprindelse, rod, afstamning
    : stamme, rod if D(Poss <language>)
nagguteeraasaq N <food> : knækbrød [mass]
nagguteeraq N pl=nagguteeqqat <food> : kiks, skibskiks
naja N = najak <hum> <kin> <fem> : lillesøster
najak N <hum> <kin> <fem> : lillesøster
najangariarpoq IV = najangariar : nikke af søvnighed
najoqqaavoq IV = najoqqar HTR : drikke [Ins=∅], slubre [Ins=∅]
najoqqarpaa TV = najoqqar : drikke, nippe [Obj=til]
najoqqutaq N <text> : kilde, grundlag, retningslinje
najoqqutaraa TV = najoqqutaq GE : følge, gå ud [Obj=fra], rette sig [Obj=efter]
najoqqutaralugit Post = najoqqutaq GE V Cont 3PlO : på grundlag af, ud fra, ifølge
najoqqutaralugu Post = najoqqutaq GE V Cont 3SgO : på grundlag af, ud fra, ifølge
najoqqutarisaq N = najoqqutaq GE TAQ <abstract> : grundlag, kilde
najoqqutassaq N = najoqqutaq SSAQ <text> : retningslinje [Trm=for], materiale, vejledning [Trm=til]
najoqqutassiaq N = najoqqutaq SSAQ LIAQ <text> : vejledning, retningslinje, guide
najorpaa TV = najor : opholde sig [Obj=i], bo [Obj=i], bebo
    : være [Obj=hos], være sammen [Obj=med] if D(Obj <hum>)
    : være [Obj=hos], være sammen [Obj=med] if S(1SgO|2SgO|1PlO|2PlO)
    : være [Obj=hos], opholde sig [Obj=i] if S(3SgO|3PlO Ind !Official) !D(Obj)
    : overvære, være til stede [Obj=ved] if D(Obj <event>)
    : drikke, nippe [Obj=til] if D(Obj <drink>)
najorsivoq IV = najor HTR : drikke [Ins=∅], tage en slurk [Ins=af]
najorteqarpoq IV = najor TE QAR : have samvær [Ins=med], have selskab [Ins=af]
najorteqarsinnaatitaaneq N <law> : samværsret
najorti N = najor TE <hum> : ledsager
najoruminarpoq IV = najor GUMINAR : hyggelig [adj], rar [adj], behagelig [adj]
najoruppaa TV = najor UTE : indånde, inhalere
najugalik N pl=najugallit = najor TAQ LIK <hum> : beboer, bosat [adj], bosiddende [adj]
najugaq N pl=najukkat = najor TAQ <place> : bopæl, hjem, lokalområde, adresse [at=på]
    : adresse, bopæl if H("nalunaarutigaa"|"allappaa"|"allanngortippaa")
    : levested [at=på] if D(Poss <animal>)
najugaqalerpoq IV = najor TAQ QAR LIR <telic> : bosætte sig, flytte ind
najugaqaqatigiiffik N = najor TAQ QAR QATE GIIP VIK <building> : bofællesskab, bokollektiv
najugaqarfigaa TV = najor TAQ QAR VIK GE : bo [Obj=i], have bopæl [Obj=i]
najugaqarfigisaq N = najor TAQ QAR VIK GE TAQ <place> : bopæl
najugaqarfik N = najor TAQ QAR VIK <place> : bosted [at=på], bopæl, bolig
    : adresse if H("allappaa"|"nalunaarutigaa")
    : levested [at=på] if D(Poss <animal>)
najugaqarneq N = najor TAQ QAR NIQ <abstract> : bopæl, ophold
    : ophold if H("akilerpaa"|"akiliuppaa"|"sivitsorpaa")
najugaqarpoq IV = najor TAQ QAR : bo, bosat [adj cost=1]
    : bo [Lok=hos] if D(Lok <kin>)
    : leve if D(Subj <animal>)
najugaqartoq N = najor TAQ QAR TUQ <hum> : beboer, indbygger, bosat [adj]
najugaqartussaaneq N = najor TAQ QAR TUSSAA NIQ <law> : bopælspligt
najugaqartuuvoq IV = najor TAQ QAR TUQ U : fastboende [adj], have bopæl, bosat [adj]
    : have bopæl, bosat [adj] if D(Lok)
najugaqat N = najor TAQ QATE <hum> : bofælle, samlever
najugaqatigaa TV = najor TAQ QATE GE : bo sammen [Obj=med]
najugaqatigiiffik N = najor TAQ QATE GIIP VIK <building> : bokollektiv, boenhed, bofællesskab
najugaqatigiinneq N = najor TAQ QATE GIIP NIQ <abstract> : bofællesskab
najugaqatigiit N plural = najor TAQ QATE GIIT <hum> : husstand [sg], samlever [pl]
najugaqatigisaq N = najor TAQ QATE GE TAQ <hum> : samlever, bofælle
najugaqavippoq IV = najor TAQ QAR VIP : have fast bopæl, bo fast
najugaqavissoq N = najor TAQ QAR VIP TUQ <hum> : fastboende [adj]
najugaraa TV = najor TAQ GE : bo [Obj=i], bebo
najugarineqartoq N = najor TAQ GE NIQAR TUQ : beboet [adj]
najugarisaq N = najor TAQ GE TAQ <place> : bopæl, bolig
najugassaq N = najor TAQ SSAQ <place> : bolig, opholdssted
najukkami Adv = najor TAQ N Lok Sg <place> : lokalt, på stedet
    : lokal [adj] if H(N)
najukkani Adv = najor TAQ N Lok Pl <place> : lokalt
    : lokal [adj] if H(N)
    : lokal [adj], lokalt if H(Cat/N)
najummassimanarpoq IV = najummassimanar : nervepirrende [adj], utryg [adj]
najummatserpoq IV = najummatser : holde sig fast [Trm=i], klamre sig [Trm=til]
najummisuuvoq IV = najummisuu : være håndlanger, hjælpe til
najummivaa TV = najummi : holde fast [Obj=i]
najungasoq N <body> : ribben
najuuffigaa TV = najuup VIK GE : overvære, være til stede [Obj=ved]
najuunneq N = najuup NIQ <abstract> : tilstedeværelse [mass]
najuuppoq IV = najuup : være til stede [Lok=ved/i Trm=ved], deltage [Lok=i]
najuussorpaa TV htr=najuussuivoq = najuussor : indånde, inhalere
najuuteqataavoq IV = najuup QATE U : deltage [Lok=i], være til stede
najuutinnginneq N = najuup NNGIT NIQ <act> : fravær [mass]
najuuttoq N = najuup TUQ <hum> : tilstedeværende [adj], deltager
nakalatsivoq IV = nakalatsi : hænge med hovedet, nedtrykt [adj]
nakangavoq IV = nakap NGA : hænge med hovedet
nakappoq IV = nakap : bøje hovedet
nakasuk N <body> : blære, urinblære
nakasunnaaq N <body> : læg [en]
nakatarpoq IV = nakatar : kaste til måls
nakeraa TV = naker GE : kunne lide, synes godt [Obj=om]
nakeriallappoq IV = nakeriallap <telic> : blive betænkelig, tøve
nakerisaaruppoq IV = nakerisaarup : miste lysten til alt
nakerisarsiorpoq IV = nakerisarsior : gøre forskel på folk
nakerpoq IV = naker : træfsikker [adj]
nakersaaneq N = naker SAR HTR NIQ <act> : indskydning [mass]
nakersarpaa TV htr=nakersaavoq = naker SAR : indskyde
nakimavoq IV = nakima : tøve
nakkaalavoq IV = nakkaala : drysse ned, smuldre
nakkaappoq IV = nakkaap : styrte sammen
nakkaasaq N : terning
nakkaatitsivik N = nakkaa TIP HTR VIK : indsamlingsbøsse
nakkaavoq IV = nakkaa <move> : falde ned [Abl=fra Trm=på], styrte ned [Abl=fra]
nakkakattarpoq IV = nakkakattar <move> : rulle ned, falde ned
nakkalavoq IV = nakkala : drysse, falde ned
nakkangavoq IV = nakkar NGA : klare sig dårligt, være bagud
nakkarfigaa TV = nakkar VIK GE <telic> : falde ned [Obj=på]
nakkarfissaq N = nakkar VIK SSAQ <abstract> : faldgrube
nakkarneq N = nakkar NIQ <event> : fald, styrt
nakkarpoq IV = nakkar <move> <telic> : falde ned [Trm=på/i Abl=fra Via=gennem], falde [Trm=på/i Abl=fra Via=gennem]
    : falde [Trm=i] if D(Trm "imaq"|"ima"|"imeq"|"kuuk"|"taseq")
    : falde [Via=gennem] if D(Via "siku")
    : styrte ned [Trm=på/i] if D(Subj <vehicle>)
    : falde [Trm=på/i] if D(Subj <money>|<weather>)
nakkarsaaneq N = nakkar SAR HTR NIQ <act> : chikane [mass]
nakkarsarpaa TV htr=nakkarsaavoq = nakkar SAR : chikanere, nedgøre
nakkartippaa TV htr=nakkartitsivoq = nakkar TIP <telic> : tabe, kaste ned, skyde ned
nakkartitsivik N = nakkar TIP HTR VIK <tool> : filter, si
nakkisaarpoq IV = nakkisaar <weather> : blæse kraftigt
nakkisatsippoq IV = nakkisatsip : tage til i styrke
nakkuppaa TV = nakkup : stirre [Obj=på], betragte
nakkutigaa TV htr=nakkutiginnippoq = nakkutige : holde øje [Obj=med], overvåge, kontrollere [formal], føre tilsyn [Obj=med]
    : holde øje [Obj=med], overvåge, føre tilsyn [Obj=med formal] if D(Obj <hum>|<animal>)
    : føre tilsyn [Obj=med], kontrollere, overvåge if D(Subj <org>)
    : overvåge, kontrollere [formal] if S(In/passive)
nakkutiginninneq N = nakkutige HTR NIQ <act> : tilsyn [mass Ins=med], overvågning [mass], opsyn [mass]
nakkutillerpaa TV htr=nakkutilliivoq = nakkutiller : kontrollere, føre tilsyn [Obj=med Ins=med], overvåge
nakkutilliineq N = nakkutiller HTR NIQ <act> : kontrol [mass Ins=med Trm=med], tilsyn [mass Ins=med Trm=med], overvågning [mass Ins=af]
    : tilsyn [mass Ins=med Trm=med] if D("ombudsmandi"|"meeraq"|"aningaaserivik"|"kommuni")
nakkutilliisoq N = nakkutiller HTR TUQ <hum> : tilsynsførende, kontrollør, inspektør, opsynsmand
nakkutilliisoqarfik N = nakkutiller HTR TUQ QAR VIK <org> : tilsyn [def], tilsynsmyndighed
nakkutilliissut N = nakkutiller HTR UTE <tool> : overvågningsudstyr [mass sg], inspektionsskib
nakkutilliisussaatitaaneq N = nakkutiller HTR TUSSAA TIP TAQ U NIQ <law> : tilsynspligt
nakkutilliivigaa TV = nakkutiller HTR VIK GE : føre tilsyn [Obj=med], kontrollere
nakkutilliivik N = nakkutiller HTR VIK <org> : tilsyn, kontrolsted
nakoqqavoq IV = nakoqqa : beruset [adj], fuld [adj]
nakorsaaneq N = nakorsaq U NIQ <hum> <title> : cheflæge, overlæge, landslæge
nakorsaaneqarfik N = nakorsaq U NIQ QAR VIK <org> : landslægeembede [def]
nakorsaat N <substance> : medicin [mass sg Trm=mod], lægemiddel [Trm=mod]
nakorsaataarniarfik N = nakorsaat IRNIAR VIK <building> : apotek [at=på]
nakorsaataarniartoq N = nakorsaat IRNIAR TUQ <hum> : apoteker, farmaceut
nakorsaataasivik N <building> : apotek
nakorsaateqarfik N = nakorsaat QAR VIK <building> : apotek [at=på]
nakorsaatilerisoq N = nakorsaat LIRI TUQ <hum> : apoteker, farmaceut
nakorsaatilerivik N = nakorsaat LIRI VIK <building> : apotek [at=på]
nakorsaatitorpoq IV = nakorsaat TUR : tage medicin
nakorsaatitortoq N = nakorsaat TUR TUQ <hum> : medicinbruger
nakorsaavoq IV = nakorsaq U : være læge
nakorsaliarpoq IV = nakorsaq LIAR <move> : gå til læge
nakorsanngorniaq N = nakorsaq NNGUR NIAQ <hum> : medicinstuderende
nakorsaq N <hum> <title> : læge [at=hos]
nakorsaqarfik N = nakorsaq QAR VIK <org> : lægedistrikt, lægeklinik
nakorsarneqarneq N = nakorsar NIQAR NIQ <act> : lægebehandling, behandling
nakorsarpaa TV htr=nakorsaavoq = nakorsar : behandle, helbrede
nakorsartippoq IV = nakorsar TIP : få behandling, blive behandlet
nakorsassaaleqineq N = nakorsaq SSAQ ILIQI NIQ <abstract> : lægemangel [mass]
nakorsassaq N = nakorsaq SSAQ <hum> : lægestuderende, læge
nakorsiaq N = nakorsaq LIAQ <hum> : patient
nakorsiarneq N = nakorsiar NIQ <event> : lægebesøg, konsultation
nakorsiarpoq IV = nakorsiar : gå til læge
nakorsiartarfik N = nakorsiar TAR VIK <building> : lægeklinik, ambulatorium
nakorsiartoq N = nakorsiar TUQ <hum> : patient
nakortippoq IV = nakortip : komme til kræfter, komme sig
nakuaq N : stærk [adj]
nakuarsuaq N = nakuaq SUAQ <hum> : kraftkarl
    : bomstærk [adj] if S(Attrib)
nakuarsuuvoq IV = nakuaq SUAQ U : meget stærk [adj], bomstærk [adj]
nakuippoq IV = nakuip : svag [adj]
nakungavoq IV = nakunga : skeløjet [adj], skele
nakussappoq IV = nakussap : blive stærkere
nakussassarpaa TV = nakussap SAR : styrke
nakussatsippaa TV = nakussap TIP : styrke
nakussatsippoq IV = nakussap TIP : blive styrket, komme til kræfter
nakutippaa TV = nakutip : narre, tage ved næsen
nakuuserfigaa TV = nakuuser VIK GE : udøve vold [Obj=mod], overfalde
nakuuserneq N = nakuuser NIQ <act> : vold [mass sg Trm=mod]
nakuuserpoq IV = nakuuser : udøve vold, voldelig [adj]
nakuusersimasoq N = nakuuser SIMA TUQ <hum> : voldsmand
    : vold [mass] if S(Aeq)
nakuusertarneq N = nakuuser TAR NIQ <act> : vold [mass]
nakuussuseq N = nakuu SSUSIQ <abstract> : styrke
nakuussut N = nakuu UTE <abstract> : styrke, kraft
nakuuvoq IV = nakuu : stærk [adj]
