# Words that begin with naa.

naagga Interj : nej
naak Adv : hvor
naak Conj : selv om, skønt
naalagaaffeqatigiinneq N = naalagaq U VIK QATE GIIP NIQ <org> : rigsfællesskab [def]
naalagaaffeqatigiit N plural = naalagaq U VIK QATE GIIT <org> : rigsfællesskab [sg def]
naalagaaffik N = naalagaq U VIK <org> : stat, rige
naalagaavoq IV = naalagaq U : herske, bestemme, lede
naalagaq N pl=naalakkat <hum> : herre, leder, chef
naalakkerpaa TV htr=naalakkiivoq = naalakker <say> : beordre, påbyde, befale
naalakkersorpaa TV htr=naalakkersuivoq = naalakker TUR : regere, styre, lede
naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq [Trm=for], minister [Trm=for], *medlem af Naalakkersuisut [Trm=for]
naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : departement [def Trm=for], ministerium [Trm=for]
naamik Interj : nej
naammagaa TV = naammage : tilfreds [adj Obj=med], nøjes [Obj=med]
naammagittaalliorneq N = naammagittaallior NIQ <act> : klage
naammagittaalliorpoq IV = naammagittaallior : klage [Trm=til Ins=over]
naammagittaalliuut N <text> : klage [Trm=over]
naammagittarpoq IV = naammagittar : tålmodig [adj]
naammappoq IV = naammap : tilstrækkelig [adj Trm=til], nok [adj]
naammassivaa TV htr=naammassinnippoq = naammassi <telic> : afslutte, gennemføre, færdiggøre, opfylde
    : opfylde if D(Obj "piumasaqaat"|"piumasaq"|"pisussaaffik"|"anguniagaq"|"kissaat")
    : færdigbehandle if D(Obj "suliaq"|"suliassaq"|"qinnuteqaat")
naammassivoq IV = naammassi <telic> : blive færdig [Ins=med], slutte, færdig [adj]
naaneq N = naa NIQ <time> : slutning, udløb, udgang
naapertorlugit Post = naapertor V Cont 3PlO : i henhold til, ifølge, efter, i overensstemmelse med
naapertorlugu Post = naapertor V Cont 3SgO : i henhold til, ifølge, efter, i medfør af
naapertorpaa TV = naapertor : følge, svare [Obj=til]
naapertuuppoq IV = naapertuup : være i overensstemmelse [Trm=med], svare [Trm=til], rimelig [adj]
naapippaa TV htr=naapitsivoq = naapip <telic> : møde, træffe
naappoq IV = naap : kort [adj]
naaq N pl=nassat <body> : mave, bug
naatsorsorpaa TV htr=naatsorsuivoq = naatsorsor : beregne, opgøre, udregne
naatsorsuineq N = naatsorsor HTR NIQ <act> : beregning [Ins=af], opgørelse [Ins=af]
naatsorsuut N = naatsorsor UTE <text> : regnskab, opgørelse, beregning
naatsorsuutigaa TV = naatsorsor UTE GE <say> : forvente, regne [Obj=med], forudsætte
naavaa TV = naa <telic> : afslutte, fuldføre
naavoq IV = naa <telic> : slutte, udløbe, ende
    : vokse, gro if D(Subj <plant>)
