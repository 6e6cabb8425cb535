# Words that begin with nab to nal.

najak N <hum> <kin> : lillesøster
najoqqutaq N <text> : kilde, grundlag, retningslinje
najoqqutassaq N = najoqqutaq SSAQ <text> : retningslinje [Trm=for], materiale, vejledning, forskrift
najorpaa TV = najor : opholde sig [Obj=i], bo [Obj=i], bebo
    : være sammen [Obj=med] if D(Obj <hum>)
najugaq N pl=najukkat = najor TAQ <place> : bopæl, bolig, lokalområde, adresse
najugaqarfik N = najor TAQ QAR VIK <place> : bopæl, bosted, bolig
najugaqarpoq IV = najor TAQ QAR : bo, have bopæl, bosat [adj]
najugaqartoq N = najor TAQ QAR TUQ <hum> : beboer, bosat [adj], fastboende [adj]
najukkami Adv = najor TAQ N Lok Sg <place> : lokalt, på stedet
nakkutigaa TV htr=nakkutiginnippoq = nakkutige : overvåge, kontrollere, føre tilsyn [Obj=med], holde øje [Obj=med]
nakkutillerpaa TV htr=nakkutilliivoq = nakkutiller : føre tilsyn [Obj=med Ins=med], kontrollere, overvåge
nakkutilliineq N = nakkutiller HTR NIQ <act> : tilsyn [mass Ins=med Trm=med], kontrol [mass Ins=med], overvågning [mass Ins=af]
nakkutilliisoq N = nakkutiller HTR TUQ <hum> : tilsynsførende, kontrollør, inspektør, tilsynsmyndighed
nakorsaat N <substance> : lægemiddel, medicin [mass sg]
nakorsaq N <hum> : læge
nalaani Post = nale N Lok Sg 3SgPoss : under, i, på tidspunktet for
nalavoq IV = nala : ligge
nale N <abstract> : værdi
naleqarpoq IV = nale QAR : have en værdi [Ins=på], koste [Ins=∅], værd [adj]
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
nalinginnaasoq N = nalinginnaq U TUQ : almindelig [adj], generel [adj], normal [adj]
nalinginnaasumik Adv = nalinginnaq U TUQ N Ins Sg <sentence> : normalt, generelt, almindeligvis
nalinginnaavoq IV = nalinginnaq U : almindelig [adj], normal [adj]
nalinginnaq N : almindelig [adj], almen [adj]
naluaa TV = nalu <say> : vide [neg], kende [neg]
    : kende [neg] if D(Obj <hum>|<geo>|<place>)
nalunaappoq IV = nalu NAR IT : tydelig [adj], klar [adj]
nalunaaqut N <abstract> : tegn, mærke
nalunaaqutaq N pl=nalunaaqqutat <time> : ur, klokke
    : klokken [adv], kl. [adv] if P+1(Num)
nalunaarpaa TV = nalunaar <say> <telic> : meddele, anmelde, tilmelde
nalunaarpoq IV = nalunaar <say> <telic> : meddele [Trm=til], melde, oplyse
    : tilmelde sig [Trm=∅] if D(Trm <event>|<act>)
nalunaarsorpaa TV htr=nalunaarsuivoq = nalunaarsor : registrere, notere, journalisere
nalunaarsuineq N = nalunaarsor HTR NIQ <act> : registrering [Ins=af], journalisering [Ins=af]
nalunaarusiaq N = nalunaar UTE LIAQ <text> : rapport [Trm=om], beretning [Trm=om]
nalunaarut N = nalunaar UTE <law> : bekendtgørelse [Trm=om], meddelelse [Trm=om], indberetning
    : meddelelse if D("tusagassiorfik"|"tusagassiuut")
nalunaaruteqarneq N = nalunaar UTE QAR NIQ <act> : indberetning [Ins=af], anmeldelse [Ins=af], meddelelse
nalunaaruteqarpoq IV = nalunaar UTE QAR <say> <telic> : meddele [Trm=til Ins=∅], indberette [Trm=til Ins=∅], give besked [Ins=om Trm=til]
nalunaarutigaa TV htr=nalunaarutiginnippoq = nalunaar UTE GE <say> <telic> : meddele [Trm=til], anmelde [Trm=til], indberette [Trm=til], oplyse
nalunarpoq IV = nalu NAR : uvis [adj], uklar [adj], ukendt [adj]
naluppoq IV = nalup <move> : svømme
naluvoq IV = nalu : uvidende [adj], vide [neg]
