# Words: ina-ing.

inaarpaa TV = inaar <telic> : færdiggøre, afslutte
inaarutaasumik Adv = inaar UTE U TUQ N Ins Sg : endeligt
inaarutaavoq IV = inaar UTE U : endelig [adj]
inappaa TV htr=inatsivoq = inap <say> : pålægge, påbyde, befale
inassut N <text> : anbefaling, henstilling, påbud
inassuteqaat N = inassut QAR UTE <text> : anbefaling, indstilling, henstilling
inassuteqarneq N = inassut QAR NIQ <text> : indstilling, anbefaling
inassuteqarpoq IV = inassut QAR <say> : anbefale [Ins=∅], indstille [Ins=∅], henstille
inassutigaa TV = inassut GE <say> : anbefale, henstille, indstille
inatsisartut N plural = inap HTR TAR TUQ <org> : Inatsisartut [prop sg], Landstinget [prop sg]
inatsisissaq N = inatsit SSAQ <law> : lovforslag, lov
inatsisitigut Adv = inatsit N Via Pl : ved lov, juridisk, lovgivningsmæssigt
inatsit N pl=inatsisit <law> : lov [Trm=om]
    : lovgivning [sg] if D("atuuppoq") S(Pl)
ineqarneq N = ini QAR NIQ <abstract> : bolig [pl], boligforhold [pl]
ineqarpoq IV = ini QAR : bo
ineriartorneq N = iner GIARTUR NIQ <abstract> : udvikling [Poss=i]
ineriartorpoq IV = iner GIARTUR : udvikle sig
ineriartortippaa TV htr=ineriartortitsivoq = iner GIARTUR TIP : udvikle
ineriartortitsineq N = iner GIARTUR TIP HTR NIQ <act> : udvikling [Ins=af]
inerneq N = iner NIQ <abstract> : resultat [Poss=af], udfald
inerpaa TV = iner <telic> : færdiggøre
inerpoq IV = iner : færdig [adj]
inersimasoq N = iner SIMA TUQ <hum> : voksen [adj]
inerteqqut N <law> : forbud [Trm=mod]
inerteqqutaavoq IV = inerteqqut U : forbudt [adj]
inerteqquteqarneq N = inerteqqut QAR NIQ <law> : forbud [Trm=mod Ins=mod]
inerteqquteqarpoq IV = inerteqqut QAR : forbyde [Ins=∅ Trm=∅]
inerteqqutigaa TV = inerteqqut GE : forbyde
ingammik Adv <focus> : især, navnlig, specielt
ingerlaannaq Adv <time> : straks, med det samme, umiddelbart
ingerlaannartumik Adv = ingerla INNAR TUQ N Ins Sg : straks, automatisk, løbende
ingerlaarneq N = ingerlaar NIQ <act> : færdsel [mass], vandring
ingerlaarpoq IV = ingerlaar <move> : færdes, vandre, bevæge sig
ingerlaavarpoq IV = ingerlaavar : fortsætte, løbende [adj]
ingerlaavartoq N = ingerlaavar TUQ : løbende [adj], vedvarende [adj]
ingerlaavartumik Adv = ingerlaavar TUQ N Ins Sg : løbende, fortløbende
ingerlalluarpoq IV = ingerla LLUAR : gå godt, fungere godt, klare sig godt
ingerlaneq N = ingerla NIQ <event> : forløb, gang
ingerlanerani Post = ingerla NIQ N Lok Sg 3SgPoss : i løbet af, under
ingerlaneranni Post = ingerla NIQ N Lok Sg 3PlPoss : i løbet af, gennem
ingerlanneqarneq N = ingerlap NIQ QAR NIQ <act> : gennemførelse, drift, udførelse
ingerlappaa TV htr=ingerlatsivoq = ingerlap : gennemføre, drive, udføre, afholde
    : drive if D(Obj <org>|<building>)
    : afholde if D(Obj <event>)
    : føre if D(Obj <vehicle>)
ingerlataq N = ingerlap TAQ <act> : aktivitet, virksomhed
ingerlataqarneq N = ingerlap TAQ QAR NIQ <act> : virksomhed [mass], drift
ingerlataqarpoq IV = ingerlap TAQ QAR : drive virksomhed [Ins=med], drive [Ins=∅]
ingerlatassaq N = ingerlap TAQ SSAQ <act> : aktivitet, planlagt aktivitet
ingerlateqqippaa TV htr=ingerlatitseqqippoq = ingerla TIP QQIP : videresende [Trm=til], videreføre, videregive [Trm=til]
ingerlatseqatigiiffik N = ingerlap TIP QATE GIIP VIK <org> : selskab, aktieselskab
ingerlatseqatigiit N plural = ingerlap TIP QATE GIIT <org> : selskab [sg], konsortium [sg]
ingerlatsineq N = ingerlap HTR NIQ <act> : drift [mass Ins=af], forvaltning [Ins=af]
ingerlatsisoq N = ingerlap HTR TUQ <hum> : operatør, administrator, udbyder
ingerlatsivik N = ingerlap HTR VIK <org> : forvaltning
ingerlatsivoq IV = ingerlap HTR : drive [Ins=∅], gennemføre [Ins=∅], udføre [Ins=∅]
ingerlavoq IV = ingerla <move> : forløbe, gå, køre, foregå
    : køre if D(Subj <vehicle>)
    : gå, rejse if D(Subj <hum>)
    : gå if D(Subj <time>)
