# Words that begin with naa.

naa Interj : nå
naagga Interj : nej
naaggaluunniit Adv : eller ej
naak Adv : hvor
naak Conj : selv om, skønt
naalagaaffeqatigiinneq N = naalagaq U VIK QATE GIIP NIQ <org> : rigsfællesskab [def]
naalagaaffeqatigiit N plural = naalagaq U VIK QATE GIIT <org> : rigsfællesskab [sg def]
naalagaaffik N = naalagaq U VIK <org> : stat, rige
naalagaavoq IV = naalagaq U : herske, bestemme, lede
naalagaq N pl=naalakkat <hum> : herre, leder, chef
naalakkerpaa TV htr=naalakkiivoq = naalakker <say> : beordre, påbyde, befale
naalakkersorpaa TV htr=naalakkersuivoq = naalakker TUR : regere, styre, lede
naalakkersuinikkut Adv = naalakker TUR HTR NIQ N Via Sg : politisk
naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq [Trm=for], minister [Trm=for], *medlem af Naalakkersuisut [Trm=for]
naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : departement [def Trm=for], ministerium [Trm=for]
naalernerani Post = naa LIR NIQ N Lok Sg 3SgPoss : i slutningen af, ultimo
naalippaa TV = naalip <telic> : harpunere
naalisaat N = naali SAR UTE <text> : forkortelse
naalisagaq N pl=naalisakkat = naali SAR TAQ <text> : resumé, sammendrag, forkortet [adj]
naalisarneq N = naali SAR NIQ <text> : resumé, uddrag, forkortelse
naalisarpaa TV htr=naalisaavoq = naali SAR : forkorte, afkorte
naalivaa TV = naali : afkorte
naallugu Post = naa V Cont 3SgO : i hele, til udgangen af
naamavaa TV = naama : lugte
naamavoq IV = naama : lugte [Ins=∅]
naamerluinnaq Interj : slet ikke
naami Interj : nej
naamik Interj : nej
naammagaa TV = naammage : tilfreds [adj Obj=med], nøjes [Obj=med]
naammaginartumik Adv = naammage NAR TUQ N Ins Sg : tilfredsstillende, rimeligt
naammagittaalliorneq N = naammagittaallior NIQ <act> : klage
naammagittaalliorpoq IV = naammagittaallior : klage [Trm=til Ins=over]
naammagittaalliuut N <text> : klage [Trm=over]
naammagittarpoq IV = naammagittar : tålmodig [adj]
naammappoq IV = naammap : tilstrækkelig [adj Trm=til], nok [adj]
naammassineq N = naammassi NIQ <act> : afslutning, færdiggørelse
naammassinninneq N = naammassi HTR NIQ <act> : gennemførelse [Ins=af], afslutning [Ins=af], opfyldelse [Ins=af]
naammassisaq N = naammassi TAQ <abstract> : resultat, præstation
naammassisaqarsinnaassuseq N = naammassi TAQ QAR SINNAA SSUSIQ <abstract> : produktivitet [mass], kapacitet
naammassivaa TV htr=naammassinnippoq = naammassi <telic> : afslutte, gennemføre, færdiggøre, opfylde
    : opfylde if D(Obj "piumasaqaat"|"piumasaq"|"pisussaaffik"|"anguniagaq"|"kissaat")
    : færdigbehandle if D(Obj "suliaq"|"suliassaq"|"qinnuteqaat")
naammassivoq IV = naammassi <telic> : blive færdig [Ins=med], slutte, færdig [adj]
naammattumik Adv = naammap TUQ N Ins Sg : tilstrækkeligt, nok
    : tilstrækkelig [adj] if H(N Ins)
naaneq N = naa NIQ <time> : slutning, udløb, udgang
naanerani Post = naa NIQ N Lok Sg 3SgPoss : ved udgangen af, ved udløbet af, i slutningen af
naannginnerani Post = naa NNGIT NIQ N Lok Sg 3SgPoss : inden udgangen af, inden udløbet af
naapeqatigiinneq N = naapip QATE GIIP NIQ <event> : møde, træf, stævne
naapeqatigiippoq IV = naapip QATE GIIP : mødes
naapertorlugit Post = naapertor V Cont 3PlO : i henhold til, ifølge, efter, i overensstemmelse med
naapertorlugu Post = naapertor V Cont 3SgO : i henhold til, ifølge, efter, i medfør af
naapertorpaa TV = naapertor : følge, svare [Obj=til]
naapertuuppoq IV = naapertuup : være i overensstemmelse [Trm=med], svare [Trm=til], rimelig [adj]
naapertuuttumik Adv = naapertuup TUQ N Ins Sg : i overensstemmelse hermed, passende
    : i overensstemmelse med [prep] if D(Trm){prep=∅}
naapiffik N = naapip VIK <place> : mødested
naapinneq N = naapip NIQ <event> : møde
naapippaa TV htr=naapitsivoq = naapip <telic> : møde, træffe
naapippoq IV = naapip <telic> : mødes
naappoq IV = naap : kort [adj]
naaq N pl=nassat <body> : mave, bug
naatinnagu Post = naa TIP V ContNeg 3SgO : inden udgangen af
naatsorsorpaa TV htr=naatsorsuivoq = naatsorsor : beregne, opgøre, udregne
naatsorsuineq N = naatsorsor HTR NIQ <act> : beregning [Ins=af], opgørelse [Ins=af]
naatsorsuut N = naatsorsor UTE <text> : regnskab, opgørelse, beregning
naatsorsuutigaa TV = naatsorsor UTE GE <say> : forvente, regne [Obj=med], forudsætte
naatsumik Adv = naap TUQ N Ins Sg : kort
naavaa TV = naa <telic> : afslutte, fuldføre
naavoq IV = naa <telic> : slutte, udløbe, ende
    : vokse, gro if D(Subj <plant>)
