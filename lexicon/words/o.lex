# Words that begin with o.

oqaappaa TV = oqaap <say> : formane, sige [Obj=til]
oqaaseq N pl=oqaatsit <language> : ord, begreb, udtryk
    : sprog [sg] if S(Pl) D(Poss)
    : sprog [sg] if S(Pl) D(Aeq)
oqaaseqaat N = oqaaseq QAR UTE <text> : bemærkning [Trm=til], udtalelse [Trm=om], kommentar [Trm=til]
    : udtalelse [Trm=om] if S(Sg)
oqaaseqarpoq IV = oqaaseq QAR <say> <telic> : udtale sig [Trm=om], udtale, sige
oqaaseqartartoq N = oqaaseq QAR TAR TUQ <hum> : ordfører, talsmand, talsperson
oqaasiinnartigut Adv = oqaaseq INNAQ N Via Pl : mundtligt
oqaatigaa TV htr=oqaatiginnippoq = oqaatige <say> <telic> : sige, oplyse, nævne, bemærke
oqaatigisaq N = oqaatige TAQ <text> : udsagn, udtalelse, nævnt [adj]
oqaatsitigut Adv = oqaaseq N Via Pl : sprogligt
    : sproglig [adj] if H(N)
oqallinneq N = oqallip NIQ <event> : debat, diskussion, drøftelse
oqallippoq IV = oqallip : diskutere [Ins=∅], debattere [Ins=∅]
oqallisigaa TV = oqallit GE : drøfte, diskutere, debattere
oqallit N <abstract> : samtaleemne, debatemne
oqaloqateqarneq N = oqalup QATE QAR NIQ <event> : dialog [Ins=med], samtale [Ins=med]
oqaloqateqarpoq IV = oqalup QATE QAR : tale [Ins=med], være i dialog [Ins=med]
oqaloqatigaa TV htr=oqaloqatiginnippoq = oqalup QATE GE : tale [Obj=med], have en samtale [Obj=med]
oqaloqatigiinneq N = oqalup QATE GIIP NIQ <event> : dialog, samtale, drøftelse
oqaloqatigiippoq IV = oqalup QATE GIIP : tale sammen, være i dialog
oqaloqatigiissutigaa TV = oqalup QATE GIIP UTE GE : drøfte, tale [Obj=om]
oqaloqatiginninneq N = oqalup QATE GE HTR NIQ <event> : samtale [Ins=med]
oqalugiaat N = oqalugiar UTE <text> : tale, foredrag, oplæg
oqalugiarneq N = oqalugiar NIQ <event> : tale, foredrag, oplæg
oqalugiarpoq IV = oqalugiar : holde tale, holde oplæg [Ins=om], tale
oqalugiartoq N = oqalugiar TUQ <hum> : taler, foredragsholder, oplægsholder
oqaluppoq IV = oqalup : tale [Aeq=∅ Ins=om], snakke [Ins=om]
oqalutseq N = oqalutsi <hum> : tolk
oqalutseqarneq N = oqalutsi QAR NIQ <act> : tolkebistand [mass], tolkning [mass]
oqalutsi N <hum> : tolk
oqaluttuaq N <text> : fortælling [Trm=om], historie [Trm=om], sagn
oqaluttuaraa TV = oqaluttuaq GE <say> : fortælle [Obj=om], berette [Obj=om]
oqaluttuarisaaneq N = oqaluttuaq GE TAQ U NIQ <abstract> : historie
oqaluttuarpoq IV = oqalup TUAR <say> : fortælle [Ins=om], berette [Ins=om]
oqaluuppaa TV = oqalup UTE : tale [Obj=til]
oqaluuseraa TV htr=oqaluuserinnippoq = oqalup USIQ GE : drøfte, behandle, tale [Obj=om]
oqaluuserisaq N = oqalup USIQ GE TAQ <abstract> : emne, tema, punkt
oqaluuserisassaq N = oqalup USIQ GE TAQ SSAQ <text> : dagsordenspunkt, punkt
    : dagsorden [sg] if S(Pl)
oqaluut N <language> : verbum, udsagnsord
oqaq N pl=oqqat <body> : tunge
oqarasuaat N <tool> : telefon
oqarasuaatikkut Adv = oqarasuaat N Via Sg : telefonisk, på telefon
oqarfigaa TV = oqar VIK GE <say> <telic> : sige [Obj=til], fortælle
oqariartorpoq IV = oqar GIARTUR <say> : melde ud, udtale
oqariartuut N = oqar GIARTUR UTE <text> : budskab, udmelding
oqariartuuteqarpoq IV = oqar GIARTUR UTE QAR <say> : melde ud, komme med et budskab
oqariartuutigaa TV = oqar GIARTUR UTE GE <say> : melde ud, udtrykke, tilkendegive
oqarpoq IV = oqar <say> <telic> : sige [Trm=til Ins=∅], udtale, oplyse
oqartussaaffigaa TV = oqar TUQ SSAQ U VIK GE : have ansvar [Obj=for], bestemme [Obj=over]
oqartussaaffik N = oqar TUQ SSAQ U VIK <org> : myndighedsområde, ansvarsområde, myndighed
oqartussaaneq N = oqar TUQ SSAQ U NIQ <abstract> : myndighed [mass], kompetence, magt [mass]
oqartussaaqataaneq N = oqar TUQ SSAQ U QATE U NIQ <abstract> : medbestemmelse [mass], demokrati, medindflydelse [mass]
oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : myndighed
oqartussaassuseq N pl=oqartussaassutsit = oqar TUQ SSAQ U SSUSIQ <abstract> : myndighed [mass], suverænitet [mass]
oqartussaavoq IV = oqar TUQ SSAQ U : bestemme [Trm=over], have ansvar [Trm=for], have myndighed [Trm=over]
oqartussaq N = oqar TUQ SSAQ <org> : myndighed
oqartussaqarfik N = oqar TUQ SSAQ QAR VIK <org> : myndighed, styrelse
oqimaappoq IV = oqimaap : tung [adj], hård [adj]
oqimaassuseq N pl=oqimaassutsit = oqimaap SSUSIQ <abstract> : vægt
oqippoq IV = oqip : let [adj]
orniguppoq IV = ornigup <move> <telic> : møde op, komme, henvende sig
orpik N pl=orpiit <plant> : træ, busk
orsoq N <food> : spæk [mass], fedt [mass], olie [mass]
orsussaq N = orsoq SSAQ <substance> : brændstof [mass], brændsel [mass]
