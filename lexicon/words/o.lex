# Words that begin with o.

oqaappaa TV = oqaap <say> : formane, sige [Obj=til]
oqaaseq N pl=oqaatsit <language> : ord, begreb, udtryk
    : sprog [sg] if S(Pl) D(Poss)
    : sprog [sg] if S(Pl) D(Aeq)
oqaaseqaat N = oqaaseq QAR UTE <text> : bemærkning [Trm=til], udtalelse [Trm=om], kommentar [Trm=til]
    : udtalelse [Trm=om] if S(Sg)
oqaaseqarpoq IV = oqaaseq QAR <say> <telic> : udtale sig [Trm=om], udtale, sige
oqaaseqartartoq N = oqaaseq QAR TAR TUQ <hum> : ordfører, talsmand, talsperson
oqaatigaa TV htr=oqaatiginnippoq = oqaatige <say> <telic> : sige, oplyse, nævne, bemærke
oqallinneq N = oqallip NIQ <event> : debat, diskussion, drøftelse
oqallippoq IV = oqallip : diskutere [Ins=∅], debattere [Ins=∅]
oqallisigaa TV = oqallit GE : drøfte, diskutere, debattere
oqaloqatigaa TV htr=oqaloqatiginnippoq = oqalup QATE GE : tale [Obj=med], have en samtale [Obj=med]
oqaluppoq IV = oqalup : tale [Aeq=∅ Ins=om], snakke [Ins=om]
oqaluttuaq N <text> : fortælling [Trm=om], historie [Trm=om], sagn
oqaluttuaraa TV = oqaluttuaq GE <say> : fortælle [Obj=om], berette [Obj=om]
oqaluttuarisaaneq N = oqaluttuaq GE TAQ U NIQ <abstract> : historie
oqaluttuarpoq IV = oqalup TUAR <say> : fortælle [Ins=om], berette [Ins=om]
oqaluuseraa TV htr=oqaluuserinnippoq = oqalup USIQ GE : drøfte, behandle, tale [Obj=om]
oqaq N pl=oqqat <body> : tunge
oqarasuaat N <tool> : telefon
oqarfigaa TV = oqar VIK GE <say> <telic> : sige [Obj=til], fortælle
oqarpoq IV = oqar <say> <telic> : sige [Trm=til Ins=∅], udtale, oplyse
oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : myndighed
oqartussaavoq IV = oqar TUQ SSAQ U : bestemme [Trm=over], have ansvar [Trm=for], have myndighed [Trm=over]
oqartussaq N = oqar TUQ SSAQ <org> : myndighed
oqimaappoq IV = oqimaap : tung [adj], hård [adj]
oqippoq IV = oqip : let [adj]
orpik N pl=orpiit <plant> : træ, busk
