# Words that begin with pis.

pisaq N = pi TAQ <abstract> : fangst, bytte
pisaqarpoq IV = pi TAQ QAR <telic> : fange [Ins=∅], få fangst
pisaraa TV = pi TAQ GE <telic> : fange, nedlægge
pisariaqarpoq IV = pi TARIAQAR : nødvendig [adj Trm=for], påkrævet [adj]
pisariaqartippaa TV htr=pisariaqartitsivoq = pi TARIAQAR TIP : have behov [Obj=for Ins=for], have brug [Obj=for Ins=for], behøve
pisariaqartitaq N = pi TARIAQAR TIP TAQ <abstract> : behov, fornødenhed
pisariaqartitsineq N = pi TARIAQAR TIP HTR NIQ <abstract> : behov [Ins=for Trm=for]
pisassaq N = pi TAQ SSAQ <abstract> : kvote, andel, tilgodehavende
pisassiissut N = pi TAQ SSIP HTR UTE <abstract> : kvote [Trm=for]
pisassippaa TV htr=pisassiivoq = pi TAQ SSIP : tildele kvote [Obj=til], tildele
pisiaq N <tool> : køb, indkøb, vare
pisiaraa TV = pisiaq GE <telic> : købe, erhverve
pisineq N = pi SI NIQ <act> : køb [Ins=af]
pisiniarfik N = pi SI NIAR VIK <building> : butik, forretning
pisiniarpoq IV = pi SI NIAR : købe ind, handle
pisinnaatippaa TV htr=pisinnaatitsivoq = pi SINNAA TIP : bemyndige [Trm=til], berettige [Trm=til]
pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <abstract> : rettighed, ret [Trm=til], beføjelse
pisinnaavoq IV = pi SINNAA : kunne ske, kunne, mulig [adj]
pisivoq IV = pi SI <telic> : købe [Ins=∅], handle
pisooq N : rig [adj], velhavende [adj]
pisoq N = pi TUQ <event> : tilfælde, hændelse, begivenhed
pisoqaq N : gammel [adj]
pisortaaneq N = pi TUQ TAQ U NIQ <hum> : administrerende direktør [Poss=for], direktør [Poss=for], departementschef
pisortaq N = pi TUQ TAQ <hum> : direktør [Poss=for], leder [Poss=for], chef [Poss=for]
    : det offentlige [prop], offentlig myndighed if S(Pl) !D(Poss)
pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : forvaltning [Trm=for], direktorat [Trm=for], myndighed
pisortatigoortoq N = pi TUQ TAQ iN iVia iPl UR TUQ : officiel [adj], formel [adj]
pissaaneq N <abstract> : magt [mass]
pissaq N : stærk [adj], mægtig [adj]
pissarsiaq N = pissaq SIAQ <money> : udbytte, afkast, gevinst
pissarsiaraa TV = pissaq SIAQ GE <telic> : få [Abl=fra], skaffe, indhente, opnå
pissarsivoq IV = pissaq SI <telic> : få [Ins=∅], skaffe [Ins=∅], opnå [Ins=∅], indhente [Ins=∅]
pissartaq N = pissaq TAQ <hum> : mester, vinder
pissuseq N pl=pissutsit = pi SSUSIQ <abstract> : forhold, omstændighed, tilstand
    : karakter, tilstand, adfærd if S(Sg) D(Poss)
pissut N <abstract> : årsag [Trm=til Poss=til], grund [Trm=til Poss=til], anledning
pissutaavoq IV = pissut U : være årsag [Trm=til], skyldes
pissuteqarpoq IV = pissut QAR : skyldes [Ins=∅]
pissutigaa TV = pissut GE : skyldes, have som årsag
pissutigalugit Post = pissut GE V Cont 3PlO : på grund af, som følge af
pissutigalugu Post = pissut GE V Cont 3SgO : på grund af, som følge af
pisuppoq IV = pisup <move> : gå, vandre
pisussaaffik N = pi TUSSAA VIK <abstract> : pligt [Trm=til], forpligtelse [Trm=til]
pisussaavoq IV = pi TUSSAA : forpligtet [adj Trm=til], skulle ske
pisussaq N = pi TUQ SSAQ <event> : begivenhed, arrangement, kommende [adj]
