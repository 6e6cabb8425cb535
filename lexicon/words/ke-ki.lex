# Words: ke-ki.

kiffartuuppaa TV htr=kiffartuussivoq = kiffartuup : betjene, servicere
kiffartuussineq N = kiffartuup HTR NIQ <act> : service [mass], betjening, tjenesteydelse
kiisa Adv <time> : endelig, til sidst, omsider
kiisalu Conj : samt, og, endvidere [adv]
killeq N pl=killit <abstract> : grænse
killeqarfik N = killeq QAR VIK <place> : grænse, zone
killeqarpoq IV = killeq QAR : begrænset [adj]
killiffik N = killip VIK <abstract> : status [Poss=for], fase
killigititaq N = killik GE TIP TAQ <time> : frist [Trm=for], grænse
killik N pl=killit <abstract> : grænse
killilerpaa TV htr=killiliivoq = killeq LIR : begrænse [Trm=til], afgrænse
killilik N = killeq LIK : begrænset [adj]
killiliussaq N = killeq LIUTE TAQ <time> : frist [Trm=for], grænse
kingorna Adv <time> : derefter, senere, siden
kingorna Post = kingu N Abs Sg 3SgPoss : efter, siden
kingornatigut Adv <time> : efterfølgende, derefter, senere
kinguartippaa TV htr=kinguartitsivoq = kinguar TIP : udsætte [Trm=til], udskyde [Trm=til]
kingulleq N pl=kingulliit : seneste [adj], sidste [adj]
kingullermik Adv = kingulleq N Ins Sg <time> <past> : senest, sidst, sidste gang
kingumut Adv = kingu N Trm Sg : tilbage, igen, bagud
kinguneq N <abstract> : konsekvens [Trm=for], følge, virkning
kinguneqarpoq IV = kinguneq QAR : medføre [Ins=∅], have konsekvenser [Trm=for], føre [Ins=til]
kinguneraa TV = kinguneq GE : medføre, betyde, føre [Obj=til], resultere [Obj=i]
kingunerisaanik Post = kinguneq GE TAQ N Ins Sg 3SgPoss : som følge af
kingusinnerpaamik Adv = kingusip NIRPAAQ N Ins Sg <time> : senest
kingusinnerusukkut Adv = kingusip NIRU TUQ N Via Sg <time> : senere, på et senere tidspunkt
kingusippoq IV = kingusip : sen [adj], komme for sent
kisianni Conj : men, dog [adv]
kisiannili Conj : men, dog [adv]
kisippaa TV htr=kisitsivoq = kisip : tælle, optælle, beregne
kisitsineq N = kisip HTR NIQ <act> : tælling, optælling, regning
kisitsit N pl=kisitsisit <abstract> : tal, ciffer
kissaat N <abstract> : ønske [Trm=om]
kissaateqarpoq IV = kissaat QAR <say> : ønske [Ins=∅], anmode [Ins=om]
kissaatigaa TV = kissaat GE <say> : ønske
kitaani Adv = kite N Lok Sg 3SgPoss <place> : i Vestgrønland, vestpå
