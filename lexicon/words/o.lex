# Words from 'o'. Model-labelled; the format is in docs/lexicon.md.

objektivi N loan = objektiv : objektiv [adj]
obligationi N loan = obligation <money> : obligation
offentligi N loan = offentlig : offentlig [adj]
officeri N loan = officer <hum> : officer
oktobari N <month> : oktober
oktoberi N loan = oktober <month> : oktober
olie N <substance> : olie [mass]
ombudsmandeqarfik N = ombudsmand QAR VIK <org> : ombudsmandsinstitution
ombudsmandi N loan = ombudsmand <hum> : ombudsmand [def]
omikroni N loan = omikron <illness> : omikron [mass]
onlini N loan = online : online [adv]
ooqattaarpaa TV = ooqattaar : prøve, smage, afprøve
ooqattaasarfik N = ooqattaa TAR VIK <place> : skydebane [at=på]
ooqattaavoq IV = ooqattaa : skyde til måls
oori N <money> : øre
opdaterpaa TV htr=opdateriivoq = opdater : opdatere
opera N <event> : opera
operatøri N loan = operatør <org> : operatør
opladeri N loan = oplader <tool> : oplader
oqaappaa TV = oqaap <say> : formane, sige [Obj=til]
oqaaqqissaarpaa TV htr=oqaaqqissaarivoq = oqaaqqissaar <say> : formane, påtale, advare
oqaaqqissaarut N = oqaaqqissaar UTE <text> : påtale, formaning, advarsel
oqaaseq N pl=oqaatsit <language> : ord, begreb, udtryk
    : sprog [sg] if S(Pl) H("toqqarpaa"|"allanngortippaa"|"taarserpaa")
    : sprog [sg] if S(Pl) D(Poss)
    : sprog [sg] if S(Pl) D(Aeq)
    : begreb, ord if H("nassuiaat"|"nassuiarpaa"|"nassuiaaneq")
oqaaseqaat N = oqaaseq QAR UTE <text> : bemærkning [Trm=til], udtalelse [Trm=om], kommentar [Trm=til]
    : kommentar, bemærkning if H("allappoq"|"allappaa"|"ilannguppaa")
    : udtalelse [Trm=om] if S(Sg)
    : bemærkning, kommentar if S(Root Leaf)
oqaaseqaataajunnartoq N = oqaaseq QAR UTE U GUNNAR TUQ <text> : eventuel bemærkning [Trm=til]
oqaaseqaataasinnaasoq N = oqaaseq QAR UTE U SINNAA TUQ <text> : eventuel bemærkning [Trm=til]
oqaaseqaateqarfigaa TV = oqaaseq QAR UTE QAR VIK GE : kommentere, udtale sig [Obj=om]
oqaaseqaateqarpoq IV = oqaaseq QAR UTE QAR <say> : udtale sig [Trm=om], have bemærkninger [Trm=til], kommentere [Trm=∅], afgive bemærkninger [Trm=til]
oqaaseqaatigaa TV = oqaaseq QAR UTE GE <say> : bemærke, udtale, kommentere
oqaaseqaatigineqarsinnaasoq N = oqaaseq QAR UTE GE NIQAR SINNAA TUQ <text> : eventuel bemærkning [Trm=til]
oqaaseqaatigiumasaq N = oqaaseq QAR UTE GE GUMA TAQ <text> : eventuel bemærkning [Trm=til], bemærkning [Trm=til]
oqaaseqaatissaq N = oqaaseq QAR UTE SSAQ <text> : bemærkning [Trm=til], kommentar [Trm=til]
oqaaseqaatissaqarpoq IV = oqaaseq QAR UTE SSAQ QAR : have bemærkninger [Trm=til], have kommentarer [Trm=til]
oqaaseqarfigaa TV = oqaaseq QAR VIK GE : kommentere, udtale sig [Obj=om]
oqaaseqarneq N = oqaaseq QAR NIQ <text> : udtalelse, indlæg
oqaaseqarpoq IV = oqaaseq QAR <say> <telic> : udtale sig [Trm=om], udtale, sige
oqaaseqartartoq N = oqaaseq QAR TAR TUQ <hum> : ordfører, talsmand, talsperson
oqaaseqartittagaq N = oqaaseq QAR TIP TAR TAQ <hum> : ordfører
oqaaseqatigiit N plural = oqaaseq QATE GIIT <text> : sætning [sg]
oqaaseraa TV = oqaaseq GE <say> : sige, udtale
oqaasersiaq N = oqaaseq SIAQ <language> : låneord, fremmedord
oqaasertalerpaa TV htr=oqaasertaliivoq = oqaaseq TAQ LIR : formulere, affatte
oqaasertalersorpaa TV htr=oqaasertalersuivoq = oqaaseq TAQ LIRSUR : formulere, affatte
oqaasertalersuineq N = oqaaseq TAQ LIRSUR HTR NIQ <text> : formulering
oqaasertalersuivoq IV = oqaaseq TAQ LIRSUR HTR : formulere [Ins=∅]
oqaasertaliineq N = oqaaseq TAQ LIR HTR NIQ <text> : formulering
oqaasertaliorpaa TV = oqaaseq TAQ LIUR : formulere, affatte
oqaasertaliussaq N = oqaaseq TAQ LIUTE TAQ <text> : tekstanmærkning, ordlyd
oqaasertaq N = oqaaseq TAQ <text> : ordlyd [sg], tekst [sg], formulering
oqaasiinnakkut Adv = oqaaseq INNAQ N Via Sg : mundtligt
oqaasiinnartigut Adv = oqaaseq INNAQ N Via Pl : mundtligt
    : mundtlig [adj] if H(N)
oqaasileriffik N = oqaaseq LIRI VIK <org> : sprogsekretariat
oqaasilerineq N = oqaaseq LIRI NIQ <act> : sprogvidenskab [mass], grammatik
oqaasilerisoq N = oqaaseq LIRI TUQ <hum> : sprogforsker, lingvist
oqaasilerivoq IV = oqaaseq LIRI : arbejde med sprog
oqaasinngorpaa TV = oqaaseq NNGUR : sætte ord [Obj=på]
oqaasissaqarpoq IV = oqaaseq SSAQ QAR : have noget at sige [Trm=til], have kommentarer [Trm=til]
oqaasissaqartitaaneq N = oqaaseq SSAQ QAR TIP TAQ U NIQ <law> : beføjelse, medbestemmelse [mass]
oqaasissiorneq N = oqaaseq SSAQ LIUR NIQ <act> : formulering
oqaatigaa TV htr=oqaatiginnippoq = oqaatige <say> <telic> : sige, oplyse, nævne, bemærke
    : omtale [Aeq=som], betegne [Aeq=som] if D(Aeq)
    : bemærke, nævne if S(NIQAR) S(SSA)
    : sige if S(Imp|Int)
    : bemærke, nævne, angive, oplyse if S(In/passive) !D(Aeq)
oqaatigeriikkatsitut Adv = oqaatige RIIR TAQ N Aeq Sg 1PlPoss : som vi allerede har sagt
oqaatigineqareersutut Adv = oqaatige NIQ QAR RIIR TUQ N Aeq Sg : som nævnt, som sagt
oqaatigineqartutut Adv = oqaatige NIQAR TUQ N Aeq Sg : som nævnt
oqaatigisaq N = oqaatige TAQ <text> : udsagn, udtalelse, nævnt [adj]
oqaatigisassaq N = oqaatige TAQ SSAQ <text> : bemærkning [Trm=til], kommentar [Trm=til]
oqaatigiuminaappoq IV = oqaatige GUMINAR IT : svær at sige [adj]
oqaatsitigut Adv = oqaaseq N Via Pl : sprogligt
    : sproglig [adj] if H(N)
oqaatsoq N <animal> : skarv
oqalliffik N = oqallip VIK <event> : forum, debatforum
oqallinneq N = oqallip NIQ <event> : debat, diskussion, drøftelse
oqallippoq IV = oqallip : diskutere [Ins=∅], debattere [Ins=∅]
oqallisaavoq IV = oqallit U : debattere [pass], være til debat
oqalliseqataavoq IV = oqallip QATE U : deltage i debatten
oqallisigaa TV = oqallit GE : drøfte, diskutere, debattere
    : behandle, drøfte if D(Obj <law>|"siunnersuut")
oqallisiginninneq N = oqallit GE HTR NIQ <act> : drøftelse, debat
oqallisigisaq N = oqallit GE TAQ <abstract> : debatemne, emne
oqallisissiaq N = oqallit SSAQ LIAQ <text> : debatoplæg, debatindlæg
oqallissaarisartoq N = oqallissaar HTR TAR TUQ <hum> : debattør, samfundsdebattør
oqallissaarpaa TV htr=oqallissaarivoq = oqallissaar : lægge op til debat [Obj=om Ins=om]
oqallissaarut N = oqallissaar UTE <text> : debatoplæg, debatindlæg
oqallit N <abstract> : samtaleemne, debatemne
oqallitsitsineq N = oqallip TIP HTR NIQ <event> : debatmøde, debat
oqallittarfik N = oqallip TAR VIK <event> : forum, debatforum
oqallorippoq IV = oqallorip : veltalende [adj], tale flydende
oqaloqateqarneq N = oqalup QATE QAR NIQ <event> : dialog [Ins=med], samtale [Ins=med]
oqaloqateqarpoq IV = oqalup QATE QAR : tale [Ins=med], være i dialog [Ins=med]
oqaloqateqartarneq N = oqalup QATE QAR TAR NIQ <act> : dialog [Ins=med]
oqaloqatigaa TV htr=oqaloqatiginnippoq = oqalup QATE GE : tale [Obj=med], have en samtale [Obj=med]
oqaloqatigiinneq N = oqalup QATE GIIP NIQ <event> : dialog, samtale, drøftelse
oqaloqatigiippoq IV = oqalup QATE GIIP : tale sammen, være i dialog
oqaloqatigiissutigaa TV = oqalup QATE GIIP UTE GE : drøfte, tale [Obj=om]
oqaloqatiginninneq N = oqalup QATE GE HTR NIQ <event> : samtale [Ins=med]
oqaloriaaseq N pl=oqaloriaatsit = oqalup RIAR USIQ <language> : sprogbrug [mass], talemåde, accent
oqaluasaarpoq IV = oqaluasaar <say> : fortælle
oqaluffik N = oqalup VIK <building> : kirke
oqalugiaat N = oqalugiar UTE <text> : tale, foredrag, oplæg
oqalugiarneq N = oqalugiar NIQ <event> : tale, foredrag, oplæg
oqalugiarpoq IV = oqalugiar : holde tale, holde oplæg [Ins=om], tale
oqalugiartoq N = oqalugiar TUQ <hum> : taler, foredragsholder, oplægsholder
oqalunneq N = oqalup NIQ <act> : tale
oqaluppoq IV = oqalup : tale [Aeq=∅ Ins=om], snakke [Ins=om]
oqalutseq N = oqalutsi <hum> : tolk
oqalutseqarneq N = oqalutsi QAR NIQ <act> : tolkebistand [mass], tolkning [mass]
oqalutsi N <hum> : tolk
oqaluttarfik N = oqalup TAR VIK <place> : talerstol [at=på], prædikestol [at=på]
oqaluttuaaraq N pl=oqaluttuaaqqat = oqaluttuaq ARAQ <text> : novelle, lille historie
oqaluttualiaq N = oqaluttuaq LIAQ <text> : roman, fortælling, eventyr
oqaluttuaq N <text> : fortælling [Trm=om], historie [Trm=om], sagn
oqaluttuaraa TV = oqaluttuaq GE <say> : fortælle [Obj=om], berette [Obj=om]
oqaluttuarisaaneq N = oqaluttuaq GE TAQ U NIQ <abstract> : historie
oqaluttuarisaanikkut Adv = oqaluttuaq GE TAQ U NIQ N Via Sg : historisk
    : historisk [adj] if H(N)
oqaluttuarpaa TV = oqalup TUAR <say> : fortælle
oqaluttuarpoq IV = oqalup TUAR <say> : fortælle [Ins=om], berette [Ins=om]
oqaluttuartoq N = oqalup TUAR TUQ <hum> : fortæller
oqaluttuassartaq N = oqaluttuaq SSAQ TAQ <abstract> : historie
oqaluttuatoqaq N = oqaluttuaq TUQAQ <text> : sagn, myte
oqaluttuuppaa TV = oqaluttuup <say> : fortælle [Ins=om]
oqaluuppaa TV = oqalup UTE : tale [Obj=til]
oqaluuseq N pl=oqaluutsit = oqalup USIQ <text> : tale, prædiken
oqaluuseraa TV htr=oqaluuserinnippoq = oqalup USIQ GE : drøfte, behandle, tale [Obj=om]
    : behandle if D(Obj <law>|"siunnersuut")
oqaluuserinninneq N = oqalup USIQ GE HTR NIQ <act> : behandling, drøftelse
oqaluuserisaq N = oqalup USIQ GE TAQ <abstract> : emne, tema, punkt
oqaluuserisassaq N = oqalup USIQ GE TAQ SSAQ <text> : punkt, dagsordenspunkt
    : dagsorden [sg] if S(Pl)
oqaluussisoq N = oqalup UTE HTR TUQ <hum> : prædikant
oqaluussivoq IV = oqalup UTE HTR : prædike, forkynde
oqamivoq IV = oqami <say> : bemærke
oqaq N pl=oqqat <body> : tunge
oqaqqippoq IV = oqar QQIP <say> : sige igen, gentage
    : sige det igen, gentage if !D(Clause|Obj|Ins)
oqarasuaat N <tool> : telefon
    : tlf., telefon if P+1(Digits)
oqarasuaatikkoorpoq IV = oqarasuaatikkoor : telefonisk [adj]
oqarasuaatikkut Adv = oqarasuaat N Via Sg : telefonisk, på telefon
    : telefonisk [adj] if H(N)
oqarasuarpoq IV = oqarasuar : tale i telefon, ringe [Trm=til]
oqareernittut Adv = oqar RIIR NIQ N Aeq Sg 1SgPoss : som sagt
oqarfigaa TV = oqar VIK GE <say> <telic> : sige [Obj=til], fortælle
oqariartaaseq N pl=oqariartaatsit <language> : udtryk, vending, talemåde
oqariartorpoq IV = oqar GIARTUR <say> : melde ud, udtale
oqariartuut N = oqar GIARTUR UTE <text> : budskab, udmelding
oqariartuuteqarpoq IV = oqar GIARTUR UTE QAR <say> : melde ud, komme med et budskab
oqariartuutigaa TV = oqar GIARTUR UTE GE <say> : melde ud, udtrykke, tilkendegive
oqarneq N = oqar NIQ <text> : udsagn, udtalelse
oqarpoq IV = oqar <say> <telic> : sige [Trm=til Ins=∅], udtale, oplyse
oqartarneq N = oqar TAR NIQ <language> : begreb, udtryk
oqartussaaffigaa TV = oqar TUQ SSAQ U VIK GE : have ansvar [Obj=for], bestemme [Obj=over]
oqartussaaffik N = oqar TUQ SSAQ U VIK <org> : myndighed, ansvarsområde, myndighedsområde, kompetence
oqartussaaneq N = oqar TUQ SSAQ U NIQ <abstract> : myndighed [mass], kompetence, magt [mass]
oqartussaaqataaneq N = oqar TUQ SSAQ U QATE U NIQ <abstract> : medbestemmelse [mass], demokrati, medindflydelse [mass]
oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : myndighed
oqartussaassuseq N pl=oqartussaassutsit = oqar TUQ SSAQ U SSUSIQ <abstract> : myndighed [mass], suverænitet [mass]
oqartussaavoq IV = oqar TUQ SSAQ U : bestemme [Trm=over], have ansvar [Trm=for], have myndighed [Trm=over]
    : være myndighed, have ansvaret if D(Subj <org>)
oqartussaq N = oqar TUQ SSAQ <org> : myndighed
oqartussaqarfik N = oqar TUQ SSAQ QAR VIK <org> : myndighed, styrelse
oqilaniunneq N = oqila NIUTE NIQ <event> : løb, kapløb
oqilavoq IV = oqila : hurtig [adj]
oqiliallappoq IV = oqili ALLAP : lettet [adj]
oqilisaaneq N = oqili SAR HTR NIQ <act> : lempelse, lettelse
oqilisaappaa TV htr=oqilisaassivoq = oqili SAR UTE : aflaste, lette
oqilisaassineq N = oqili SAR UTE HTR NIQ <act> : aflastning, lettelse, lempelse
oqilisarpaa TV htr=oqilisaavoq = oqili SAR : lette, lempe
    : lempe if D(Obj <law>|"piumasaqaat")
oqilivoq IV = oqili : blive lettere
oqimaalutaat N = oqimaalutar UTE <tool> : vægt
oqimaalutarpaa TV = oqimaalutar : veje, afveje, overveje
oqimaappallaarneq N = oqimaap VALLAAR NIQ <illness> : overvægt [mass]
oqimaappoq IV = oqimaap : tung [adj], hård [adj]
    : hård [adj], svær [adj] if D(Subj <abstract>|<act>|<time>|<event>)
oqimaaqatigiinneq N = oqimaap QATE GIIP NIQ <abstract> : balance, ligevægt [mass]
oqimaaqatigiippoq IV = oqimaap QATE GIIP : være i balance, balancere
oqimaaqatigiissippaa TV htr=oqimaaqatigiissitsivoq = oqimaap QATE GIIP TIP : afbalancere, bringe i balance
oqimaaqatigiissitsineq N = oqimaap QATE GIIP TIP HTR NIQ <abstract> : balance
oqimaaqatigiissumik Adv = oqimaap QATE GIIP TUQ N Ins Sg : afbalanceret
oqimaassusaq N = oqimaap SSUSIQ <abstract> : vægt
oqimaassuseq N pl=oqimaassutsit = oqimaap SSUSIQ <abstract> : vægt
oqimaassuseqarpoq IV = oqimaap SSUSIQ QAR : veje [Ins=∅]
oqinnerulersippaa TV = oqip NIRU LIR TIP : lette, gøre lettere
oqippoq IV = oqip : let [adj]
    : mild [adj], let [adj] if D(Subj <illness>|"pineqaatissiissut"|"pillaat")
oqoqarneq N = oquk QAR NIQ <substance> : skimmelsvamp [mass]
oqorpoq IV = oqor : varm [adj], lun [adj]
oqorsaat N = oqor SAR UTE <substance> : isolering [mass sg]
oqorsarpaa TV htr=oqorsaavoq = oqor SAR : isolere
oqorut N <clothing> : sengetøj [mass sg]
oqqappaa TV = oqqap : skælde ud
oqqappoq IV = oqqap : skændes
oqqatippoq IV = oqqatip : skændes, protestere
oqqersuut N <text> : besked
oqqippoq IV = oqqip : søge læ
oqqoq N <place> : læ [mass], læside
oqquiffik N <building> : herberg, ly [mass]
oqquppaa TV htr=oqqussivoq = oqqup <telic> : bringe i land, bringe hjem
oquk N <substance> : skimmelsvamp [mass], mug [mass]
oqummerpaa TV = oqummer : putte i munden
oqummiaq N <food> : bolsje, sut
oquppoq IV = oqup : mugne
oquutaq N <animal> : håising
ordbogi N loan = ordbog <text> : ordbog
organi N loan = organ <org> : organ
organisationi N loan = organisation <org> : organisation
originali N loan = original <text> : original
orluvoq IV = orlu <telic> : falde, vælte
orneqquaa TV = ornip QQU : tilkalde
ornigaa TV = ornige : foretrække, have lyst [Obj=til]
ornigaq N pl=ornikkat <place> : destination, mål
ornigarpaa TV = ornigar : besøge
orniginarpoq IV = ornige NAR : attraktiv [adj], være at foretrække
orniginartippaa TV = ornige NAR TIP : foretrække
ornigunneq N = ornigup NIQ <act> : fremmøde, henvendelse
orniguppoq IV = ornigup <move> <telic> : møde op, komme, henvende sig
orniguttoq N = ornigup TUQ <hum> : fremmødt [adj], besøgende
orninneqarsinnaasoq N = ornip NIQAR SINNAA TUQ : tilgængelig [adj]
ornippaa TV = ornip <move> : opsøge, gå hen [Obj=til], komme [Obj=til]
    : tage [Obj=til], besøge if D(Obj <geo>)
    : gå hen [Obj=til], komme [Obj=til] if D(Obj <hum>|<building>)
ornitaq N = ornip TAQ <place> : destination, mål
ornitassaq N = ornip TAQ SSAQ <place> : rejsemål, destination
ornittagaq N pl=ornittakkat = ornip TAR TAQ <building> : værested [at=på], klub
orpigaq N pl=orpikkat <plant> : busk, pil
orpik N pl=orpiit <plant> : træ, busk
orpiliaq N = orpik LIAQ <plant> : juletræ
orpippassuit N plural = orpik PAK SUAQ <place> : skov [sg]
orserpaa TV = orser : oplade, tanke op
orserpoq IV = orser : tanke, lade op
orsersorpaa TV = orser TUR : oplade, tanke op
orsersorpoq IV = orser TUR : tanke
orsersortarfik N = orser TUR TAR VIK <building> : tankstation [at=på], tankanlæg
orsersuut N = orser TUR UTE <tool> : oplader
orsoq N <food> : spæk [mass], fedt [mass], olie [mass]
    : spæk [mass] if D(Poss <animal>)
orsuaasaq N <plant> : rensdyrlav [mass sg]
orsussaasivik N <tool> : brændstoftank, dunk
orsussaq N = orsoq SSAQ <substance> : brændstof [mass], brændsel [mass]
oruluvoq IV = orulu : brokke sig, skælde ud
overassistenti N loan = overassistent <hum> : overassistent
overenskomsti N loan = overenskomst <law> : overenskomst
ovni N loan = ovn <tool> : ovn
ozoni N loan = ozon <substance> : ozon [mass]
