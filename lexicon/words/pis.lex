# Words that begin with pis.

pisaq N = pi TAQ <abstract> : fangst, bytte
pisaqarpoq IV = pi TAQ QAR <telic> : fange [Ins=∅], få fangst
pisaraa TV = pi TAQ GE <telic> : fange, nedlægge
pisariaqanngitsumik Adv = pi TARIAQAR NNGIT TUQ N Ins Sg : unødigt
pisariaqarpat Adv = pi TARIAQAR V Con 3Sg : om nødvendigt
pisariaqarpoq IV = pi TARIAQAR : nødvendig [adj Trm=for], påkrævet [adj]
pisariaqartillugu Adv = pi TARIAQAR TIP V Cont 3SgO : om nødvendigt, efter behov
pisariaqartippaa TV htr=pisariaqartitsivoq = pi TARIAQAR TIP : have behov [Obj=for Ins=for], have brug [Obj=for Ins=for], behøve
pisariaqartitaq N = pi TARIAQAR TIP TAQ <abstract> : behov, fornødenhed
pisariaqartitsineq N = pi TARIAQAR TIP HTR NIQ <abstract> : behov [Ins=for Trm=for]
pisariitsumik Adv = pisariip TUQ N Ins Sg : enkelt, nemt
pisarneratut Adv = pi TAR NIQ N Aeq Sg 3SgPoss : som sædvanlig
pisarnermisut Adv = pi TAR NIQ N Aeq Sg 4SgPoss : som sædvanlig
pisarnertut Adv = pi TAR NIQ N Aeq Sg : som sædvanlig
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
pisiortorfik N = pisiortor VIK <org> : leverandør
pisiortorneq N = pisiortor NIQ <act> : indkøb
pisiortorpoq IV = pisiortor : købe ind, indkøbe [Ins=∅]
pisiortortoq N = pisiortor TUQ <hum> : indkøber
pisivoq IV = pi SI <telic> : købe [Ins=∅], handle
pisooq N : rig [adj], velhavende [adj]
pisoq N = pi TUQ <event> : tilfælde, hændelse, begivenhed
pisoqaq N : gammel [adj]
pisortaaneq N = pi TUQ TAQ U NIQ <hum> : administrerende direktør [Poss=for], direktør [Poss=for], departementschef
pisortaq N = pi TUQ TAQ <hum> : direktør [Poss=for], leder [Poss=for], chef [Poss=for]
    : det offentlige [prop], offentlig myndighed if S(Pl) !D(Poss)
pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : forvaltning [Trm=for], direktorat [Trm=for], myndighed
pisortaqatigiit N plural = pi TUQ TAQ QATE GIIT <org> : direktion [sg], ledelse [sg]
pisortatigoortoq N = pi TUQ TAQ iN iVia iPl UR TUQ : officiel [adj], formel [adj]
pisortatigoortumik Adv = pi TUQ TAQ iN iVia iPl UR TUQ N Ins Sg : officielt
    : officiel [adj] if H(N)
pisortatigut Adv = pi TUQ TAQ N Via Pl : officielt, fra offentlig side
pissaaneq N <abstract> : magt [mass]
pissaaneqarneq N = pissaaneq QAR NIQ <abstract> : magt [mass]
pissaaneqarpoq IV = pissaaneq QAR : have magt, magtfuld [adj]
pissaanilik N pl=pissaanillit = pissaaneq LIK <hum> : magtfuld [adj], magthaver
pissaq N : stærk [adj], mægtig [adj]
pissarsiaq N = pissaq SIAQ <money> : udbytte, afkast, gevinst
pissarsiaraa TV = pissaq SIAQ GE <telic> : få [Abl=fra], skaffe, indhente, opnå
pissarsivoq IV = pissaq SI <telic> : få [Ins=∅], skaffe [Ins=∅], opnå [Ins=∅], indhente [Ins=∅]
pissartaq N = pissaq TAQ <hum> : mester, vinder
pissuseq N pl=pissutsit = pi SSUSIQ <abstract> : forhold, omstændighed, tilstand
    : karakter, tilstand, adfærd if S(Sg) D(Poss)
pissuseqarpoq IV = pi SSUSIQ QAR : have karakter [Ins=af], opføre sig
pissuseqat N = pi SSUSIQ QATE : tilsvarende [adj], lignende [adj]
pissuseraa TV = pi SSUSIQ GE : have som kendetegn
pissusilersorneq N = pi SSUSIQ LIRSUR NIQ <act> : adfærd [mass], opførsel [mass]
pissusilersorpoq IV = pi SSUSIQ LIRSUR : opføre sig, forholde sig
pissusilersuut N = pi SSUSIQ LIRSUR UTE <act> : adfærd [mass sg], opførsel [mass sg]
pissusissamisoorpoq IV = pissusissamisoor : naturlig [adj], rimelig [adj], hensigtsmæssig [adj]
pissusissamisut Adv = pi SSUSIQ SSAQ N Aeq Sg 4SgPoss : normalt, som det skal, naturligt
pissusissamisuunngilaq IV = pissusissamisoor NNGIT : unormal [adj], urimelig [adj], unaturlig [adj]
pissusiviusoq N = pi SSUSIQ VIK U TUQ <abstract> : faktisk forhold, faktisk omstændighed, kendsgerning
pissut N <abstract> : årsag [Trm=til Poss=til], grund [Trm=til Poss=til], anledning
pissutaalluni Post = pissut U V Cont 4Sg : på grund af
pissutaallutik Post = pissut U V Cont 4Pl : på grund af
pissutaasoq N = pissut U TUQ <abstract> : årsag [Trm=til], grund [Trm=til]
pissutaavoq IV = pissut U : være årsag [Trm=til], skyldes
pissuteqarpoq IV = pissut QAR : skyldes [Ins=∅]
pissutigaa TV = pissut GE : skyldes, have som årsag
pissutigalugit Post = pissut GE V Cont 3PlO : på grund af, som følge af
pissutigalugu Post = pissut GE V Cont 3SgO : på grund af, som følge af
pisuppoq IV = pisup <move> : gå, vandre
pisussaaffeqarneq N = pi TUSSAA VIK QAR NIQ <abstract> : forpligtelse, pligt, ansvar
pisussaaffeqarpoq IV = pi TUSSAA VIK QAR : have pligt [Trm=til Ins=til], forpligtet [adj Trm=til Ins=til]
pisussaaffigaa TV = pi TUSSAA VIK GE : have pligt [Obj=til], forpligtet [adj Obj=til]
pisussaaffik N = pi TUSSAA VIK <abstract> : pligt [Trm=til], forpligtelse [Trm=til]
pisussaaffilerpaa TV htr=pisussaaffiliivoq = pi TUSSAA VIK LIR : forpligte [Trm=til], pålægge
pisussaatippaa TV = pi TUSSAA TIP : forpligte [Trm=til]
pisussaatitaavoq IV = pi TUSSAA TIP TAQ U : forpligtet [adj Trm=til]
pisussaavoq IV = pi TUSSAA : forpligtet [adj Trm=til], skulle ske
pisussaq N = pi TUQ SSAQ <event> : begivenhed, arrangement, kommende [adj]
pisuussut N = pi TUQ U UTE <abstract> : ressource, rigdom, formue
pisuuvoq IV = pi TUQ U : skyldig [adj Trm=i], have skylden
