# Words from 'o'. Model-labelled; the format is in docs/lexicon.md.

obersti N loan = oberst <hum> <title> : oberst
objektivi N loan = objektiv : objektiv [adj]
obligationi N loan = obligation <money> : obligation
observatøri N loan = observatør <hum> : observatør
offentligi N loan = offentlig : offentlig [adj]
officeri N loan = officer <hum> : officer
offside N loan = offside <act> : offside [mass]
oksekødi N loan = oksekød <food> : oksekød [mass]
oktobari N <month> : oktober
oktoberi N loan = oktober <month> : oktober
olie N <substance> : olie [mass]
oliefyri N loan = oliefyr <tool> : oliefyr
oliveni N loan = oliven <food> : oliven
olivenolie N loan = olivenolie <food> : olivenolie [mass]
olivini N loan = olivin <substance> : olivin [mass]
olympiade N loan = olympiade <event> : olympiade
ombudsmandeqarfik N = ombudsmand QAR VIK <org> : ombudsmandsinstitution
ombudsmandi N loan = ombudsmand <hum> : ombudsmand [def]
omeletti N loan = omelet <food> : omelet
omikroni N loan = omikron <illness> : omikron [mass]
omsætningi N loan = omsætning <money> : omsætning [mass]
onlini N loan = online : online [adv]
ooqanngilaq IV = ooqanngit : rå [adj]
ooqanngitsoq N : rå [adj], ukogt [adj]
ooqattaarpaa TV = ooqattaar : prøve, afprøve
    : smage [Obj=på] if D(Obj <food>|<drink>)
ooqattaartippaa TV = ooqattaar TIP : lade prøve [Trm=∅]
ooqattaasagaq N pl=ooqattaasakkat = ooqattaa SAR TAQ : skydeskive
ooqattaasarfik N = ooqattaa TAR VIK <place> : skydebane [at=på]
ooqattaasarneq N = ooqattaa TAR NIQ <act> : skydning [mass]
ooqattaavoq IV = ooqattaa : prøve [Ins=∅], forsøge sig [Ins=med]
    : smage [Ins=på] if D(Ins <food>|<drink>)
    : prøveskyde [Ins=∅] if D(Ins "aallaat")
ooqqippoq IV = uu QQIP : gennemkogt [adj], gennemstegt [adj]
oori N <money> : øre
oorujussuarpoq IV = uu RUJUSSUAR <telic> : blive slemt forbrændt
opdateerpaa TV htr=opdateerivoq = opdateer <telic> : opdatere
opdateringi N loan = opdatering <text> : opdatering
opdaterinngi N loan = opdatering <text> : opdatering
opdaterpaa TV htr=opdateriivoq = opdater : opdatere
opera N <event> : opera
operationi N loan = operation <act> : operation
operatøri N loan = operatør <org> : operatør
opereerpaa TV = opereer : operere
opladeri N loan = oplader <tool> : oplader
oppositioni N loan = opposition <org> : opposition
optikeri N loan = optiker <hum> : optiker
opvaskebørste N loan = opvaskebørste <tool> : opvaskebørste
opvaskemaskine N loan = opvaskemaskine <tool> : opvaskemaskine
opvaskemiddeli N loan = opvaskemiddel <substance> : opvaskemiddel [mass]
oqaappaa TV = oqaap <say> : formane, sige [Obj=til]
oqaaqqissaarpaa TV htr=oqaaqqissaarivoq = oqaaqqissaar <say> : formane, påtale, advare
oqaaqqissaarut N = oqaaqqissaar UTE <text> : påtale, formaning, advarsel
oqaaseeraq N pl=oqaaseeqqat = oqaaseq ARAQ <text> : småord
oqaaseq N pl=oqaatsit <language> : ord, udtryk, begreb [cost=1.2]
    : sprog [at=på] if S(Pl) D("tamaq"|"arlalik"|"toqqagaq") S(Lok)
    : sprog [sg] if S(Pl) H("toqqorpaa")
    : sprog [sg at=på] if S(Pl) H("toqqarpaa"|"allanngortippaa"|"taarserpaa"|"ilinniarpaa"|"ilinniarpoq"|"ilikkarpaa"|"ilinniartippaa")
    : ord if S(Pl) D(Poss <title>)
    : sprog [sg at=på] if S(Pl) D(Poss)
    : sprog [sg at=på], ord if S(Pl 1PlPoss|2PlPoss|4PlPoss)
    : sprog [sg at=på] if S(Pl) D(Aeq)
    : begreb, ord if H("nassuiaat"|"nassuiarpaa"|"nassuiaaneq")
    : ord, sprog [at=på] if S(Pl)
    : begreb, ord, udtryk if S(Official Sg)
oqaaseqaasiorpoq IV = oqaaseq QAR UTE LIUR : skrive en kommentar [Trm=til]
oqaaseqaat N = oqaaseq QAR UTE <text> : kommentar [Trm=til], udtalelse [Trm=om], bemærkning [Trm=til formal]
    : kommentar [Trm=til] if H("peerpaa"|"piiarpaa"|"akivaa"|"taavaa"|"nuuppaa"|"aavaa"|"ikkuppaa"|"toqqorpaa"|"takutippaa"|"nuisippaa"|"allanngortippaa"|"takkuppoq")
    : kommentar [Trm=til] if H(Imp)
    : kommentar [Trm=til] if D("isumassarsiaq"|"nutaaq"|"spami"|"ikkussaq"|"Facebook"|"allaaserisaq"|"assi") !S(Official)
    : kommentar [Trm=til] if S(1SgPoss|2SgPoss) !S(Official)
    : kommentar, bemærkning [formal] if H("allappoq"|"allappaa"|"ilannguppaa")
    : bemærkning [Trm=til] if S(Pl) D(Trm|Poss <law>|"siunnersuut")
    : udtalelse [Trm=om], kommentar [Trm=til] if S(Sg)
    : bemærkning [Trm=til], kommentar [Trm=til], udtalelse [Trm=om] if S(Pl)
oqaaseqaataajunnartoq N = oqaaseq QAR UTE U GUNNAR TUQ <text> : eventuel bemærkning [Trm=til]
oqaaseqaataaratarsinnaasoq N = oqaaseq QAR UTE U RATAR SINNAA TUQ <text> : eventuel bemærkning [Trm=til]
oqaaseqaataasinnaasoq N = oqaaseq QAR UTE U SINNAA TUQ <text> : eventuel bemærkning [Trm=til]
oqaaseqaateqarfigaa TV = oqaaseq QAR UTE QAR VIK GE : kommentere, udtale sig [Obj=om]
oqaaseqaateqarpoq IV = oqaaseq QAR UTE QAR <say> : udtale sig [Trm=om], kommentere [Trm=∅], have bemærkninger [Trm=til formal]
    : afgive bemærkninger [Trm=til], udtale sig [Trm=om] if S(Official NIQ|SINNAA)
    : kommentere [Trm=∅] if S(Imp|2Sg)
oqaaseqaateqartippaa TV htr=oqaaseqaateqartitsivoq = oqaaseq QAR UTE QAR TIP : indhente udtalelse [Obj=fra Ins=fra], høre
oqaaseqaatigaa TV = oqaaseq QAR UTE GE <say> : bemærke, udtale, kommentere
    : udtale, bemærke if S(Official) D(Subj "ombudsmandi")
oqaaseqaatigineqarsinnaasoq N = oqaaseq QAR UTE GE NIQAR SINNAA TUQ <text> : eventuel bemærkning [Trm=til]
oqaaseqaatigineqartoq N = oqaaseq QAR UTE GE NIQAR TUQ <text> : kommentar [Trm=til], bemærkning [Trm=til formal]
    : kommenteret [adj] if S(Attrib)
oqaaseqaatigiumasaq N = oqaaseq QAR UTE GE GUMA TAQ <text> : eventuel bemærkning [Trm=til], bemærkning [Trm=til]
oqaaseqaatissaq N = oqaaseq QAR UTE SSAQ <text> : bemærkning [Trm=til], kommentar [Trm=til]
oqaaseqaatissaqarpoq IV = oqaaseq QAR UTE SSAQ QAR : have bemærkninger [Trm=til], have kommentarer [Trm=til]
oqaaseqarfigaa TV = oqaaseq QAR VIK GE : kommentere, udtale sig [Obj=om]
oqaaseqarfigiuminaatsippaa TV = oqaaseq QAR VIK GE GUMINAAP TIP : have svært [Obj=ved_at_kommentere]
oqaaseqarfissaq N = oqaaseq QAR VIK SSAQ <text> : kommentarfelt
oqaaseqarneq N = oqaaseq QAR NIQ <text> : udtalelse [Trm=om], tale, indlæg
oqaaseqarpoq IV = oqaaseq QAR <say> <telic> : udtale sig [Trm=om/til Ins=om], sige [Trm=til], udtale
    : sige [Trm=til], udtale if D(Reported)
oqaaseqarsinnaaneq N = oqaaseq QAR SINNAA NIQ <abstract> : taleret [mass]
oqaaseqartartoq N = oqaaseq QAR TAR TUQ <hum> <title> : ordfører [Poss=for], talsmand [Poss=for], talsperson [Poss=for]
oqaaseqartippaa TV = oqaaseq QAR TIP : få en kommentar [Obj=fra], give ordet [Obj=til]
oqaaseqartitaq N = oqaaseq QAR TIP TAQ <hum> : talsmand, ordfører
oqaaseqartittagaq N = oqaaseq QAR TIP TAR TAQ <hum> : ordfører
oqaaseqatigiit N plural = oqaaseq QATE GIIT <text> : sætning [sg], sætning [pl]
oqaaseraa TV = oqaaseq GE <say> : sige, udtale
oqaasereqqippaa TV = oqaaseq GE QQIP <say> <telic> : gentage
oqaaserinikuusaq N = oqaaseq GE NIKUU TAQ <text> : tidligere udtalelse
oqaaserisaq N = oqaaseq GE TAQ <text> : udtalelse, ord
oqaaserisartagaq N pl=oqaaserisartakkat = oqaaseq GE TAR TAQ <text> : talemåde, mundheld
oqaaserpassualerineq N <abstract> : sprogteknologi [mass]
oqaasersiaq N = oqaaseq SIAQ <language> : låneord, fremmedord
oqaasersiaraa TV = oqaaseq SIAQ GE : få at høre
oqaasersiuut N <text> : ordbog
oqaasertalerpaa TV htr=oqaasertaliivoq = oqaaseq TAQ LIR : formulere, affatte
oqaasertalersorpaa TV htr=oqaasertalersuivoq = oqaaseq TAQ LIRSUR : formulere, affatte
oqaasertalersuineq N = oqaaseq TAQ LIRSUR HTR NIQ <text> : formulering
oqaasertalersuivoq IV = oqaaseq TAQ LIRSUR HTR : formulere [Ins=∅]
oqaasertaliineq N = oqaaseq TAQ LIR HTR NIQ <text> : formulering
oqaasertaliorpaa TV = oqaaseq TAQ LIUR : formulere, affatte
oqaasertaliussaq N = oqaaseq TAQ LIUTE TAQ <text> : tekstanmærkning, ordlyd
    : ordlyd [sg], tekst [sg] if D(Lok "inatsit"|"nalunaarut"|"aalajangersagaq")
oqaasertaq N = oqaaseq TAQ <text> : tekst [sg Poss=til], ordlyd [sg formal], formulering
    : ordlyd [sg], formulering if D(Poss <law>)
oqaasiinnakkut Adv = oqaaseq INNAQ N Via Sg : mundtligt
oqaasiinnartigut Adv = oqaaseq INNAQ N Via Pl : mundtligt
    : mundtlig [adj] if H(N|Cat/N)
oqaasileriffik N = oqaaseq LIRI VIK <org> : sprogsekretariat
oqaasilerineq N = oqaaseq LIRI NIQ <act> : sprogvidenskab [mass], grammatik
oqaasilerisoq N = oqaaseq LIRI TUQ <hum> : sprogforsker, lingvist
    : Grønlands Sprognævn [prop sg] if S(Pl Capital !Initial)
oqaasilerissutit N plural = oqaaseq LIRI UTE <text> : grammatik [sg]
oqaasilerivoq IV = oqaaseq LIRI : arbejde med sprog
oqaasiliaq N = oqaaseq LIAQ <text> : nyt ord, orddannelse
oqaasiliorpoq IV = oqaaseq LIUR : danne ord
oqaasiliortut N plural = oqaaseq LIUR TUQ <org> : sprognævn [sg def]
oqaasinnaaq N = oqaaseq NNAAQ <text> : slogan, motto, yndlingsudtryk
oqaasinngorpaa TV = oqaaseq NNGUR : sætte ord [Obj=på]
oqaasinngortippaa TV htr=oqaasinngortitsivoq = oqaaseq NNGUR TIP : sætte ord [Obj=på], formulere
oqaasipiluk N = oqaaseq PILUK <text> : bandeord, skældsord
oqaasipiluppoq IV = oqaasipilup : bande
oqaasipiluuppaa TV = oqaasipiluup : bande [Obj=ad], overfuse
oqaasissaaruppoq IV = oqaaseq SSAQ IRUTE <telic> : miste mælet, blive målløs
oqaasissaqarfigaa TV = oqaaseq SSAQ QAR VIK GE : have noget at sige [Obj=om], have bemærkninger [Obj=til]
oqaasissaqarneq N = oqaaseq SSAQ QAR NIQ <abstract> : indflydelse [mass], medbestemmelse [mass]
oqaasissaqarpoq IV = oqaaseq SSAQ QAR : have noget at sige [Trm=til], have kommentarer [Trm=til]
oqaasissaqartitaaneq N = oqaaseq SSAQ QAR TIP TAQ U NIQ <law> : beføjelse, medbestemmelse [mass]
oqaasissaqartitaavoq IV = oqaaseq SSAQ QAR TIP TAQ U : have indflydelse, have noget at skulle have sagt
oqaasissiorneq N = oqaaseq SSAQ LIUR NIQ <act> : formulering
oqaassaanngilaq IV = oqaap TAQ U NNGIT : være til at tale til rette [neg]
oqaatigaa TV htr=oqaatiginnippoq = oqaatige <say> <telic> : sige [Trm=til], fortælle [Trm=til], oplyse [Trm=til formal], nævne
    : omtale [Aeq=som], betegne [Aeq=som formal] if D(Aeq)
    : bemærke, nævne if S(NIQAR) S(SSA)
    : sige [Trm=til] if S(Imp|Int|SINNAA)
    : oplyse, sige, nævne, angive [formal] if S(In/passive) !D(Aeq)
oqaatigeqqusaq N = oqaatige QQU TAQ <text> : besked
oqaatigeriikkatsitut Adv = oqaatige RIIR TAQ N Aeq Sg 1PlPoss : som vi allerede har sagt
oqaatigeriikkattut Adv = oqaatige RIIR TAQ N Aeq Sg 1SgPoss : som sagt
oqaatigineqareersutut Adv = oqaatige NIQ QAR RIIR TUQ N Aeq Sg : som nævnt, som sagt
oqaatigineqartutut Adv = oqaatige NIQAR TUQ N Aeq Sg : som nævnt
oqaatigisaq N = oqaatige TAQ <text> : udsagn, udtalelse, nævnt [adj]
oqaatigisassaasinnaasoq N = oqaatige TAQ SSAQ U SINNAA TUQ <text> : eventuel bemærkning [Trm=til]
oqaatigisassaq N = oqaatige TAQ SSAQ <text> : bemærkning [Trm=til], kommentar [Trm=til]
oqaatigiumasinnaasaq N = oqaatige GUMA SINNAA TAQ <text> : eventuel bemærkning
oqaatigiuminaappoq IV = oqaatige GUMINAR IT : svær at sige [adj]
oqaatilliivoq IV = oqaatillii : sladre [Trm=til Ins=om]
oqaatseritooq N <hum> : ordkløver
oqaatsitigut Adv = oqaaseq N Via Pl : sprogligt
    : sproglig [adj] if H(N)
oqaatsoq N <animal> : skarv
oqajamaaq N <hum> : sladrehank
oqajuitsoq N <hum> : stum [adj]
oqalliffik N = oqallip VIK <event> : forum, debatforum
oqallinneq N = oqallip NIQ <event> : debat [Ins=om Trm=om], diskussion [Ins=om Trm=om]
oqallippoq IV = oqallip : diskutere [Ins=∅], debattere [Ins=∅]
oqallisaavoq IV = oqallit U : være til debat, diskutere [pass], omdiskuteret [adj]
oqalliseqataasartoq N = oqallip QATE U TAR TUQ <hum> : debattør
oqalliseqataavoq IV = oqallip QATE U : deltage i debatten
oqalliseqatigiinneq N <event> : debat [Ins=om], diskussion [Ins=om]
oqalliseriaaseq N = oqallit LIR RIAASIQ <abstract> : debatkultur, debatform
oqallisigaa TV = oqallit GE : diskutere, drøfte, debattere
    : behandle, drøfte if D(Obj <law>|"siunnersuut")
    : snakke [Obj=om] if D(Obj <hum>)
oqallisigeqqusaanngitsoq N : tabubelagt [adj]
oqallisiginninneq N = oqallit GE HTR NIQ <act> : drøftelse, debat
oqallisigisaq N = oqallit GE TAQ <abstract> : debatemne, emne
oqallisigitippaa TV = oqallit GE TIP : sætte til debat
oqallisissaq N <abstract> : debatemne
oqallisissiaq N = oqallit SSAQ LIAQ <text> : debatoplæg, debatindlæg
oqallissaarisartoq N = oqallissaar HTR TAR TUQ <hum> : debattør, samfundsdebattør
oqallissaarpaa TV htr=oqallissaarivoq = oqallissaar : lægge op til debat [Obj=om Ins=om]
oqallissaarut N = oqallissaar UTE <text> : debatoplæg, debatindlæg
oqallit N <abstract> : samtaleemne, debatemne
oqallitsippaa TV htr=oqallitsitsivoq = oqallip TIP : skabe debat [Obj=blandt Ins=om]
oqallitsitsineq N = oqallip TIP HTR NIQ <event> : debatmøde, debat
oqallittarfik N = oqallip TAR VIK <event> : forum, debatforum
oqallorinneq N = oqallorip NIQ <abstract> : veltalenhed [mass]
oqallorippoq IV = oqallorip : veltalende [adj], tale flydende
oqallortooq N : snakkesalig [adj]
oqallortuvoq IV = oqallortu : snakkesalig [adj], tale meget
oqaloqateqarneq N = oqalup QATE QAR NIQ <event> : dialog [Ins=med], samtale [Ins=med]
oqaloqateqarpoq IV = oqalup QATE QAR : tale [Ins=med], snakke [Ins=med], være i dialog [Ins=med]
oqaloqateqartarneq N = oqalup QATE QAR TAR NIQ <act> : dialog [Ins=med]
oqaloqatigaa TV htr=oqaloqatiginnippoq = oqalup QATE GE : tale [Obj=med Ins=om], snakke [Obj=med Ins=om], have en samtale [Obj=med Ins=om formal]
    : være i dialog [Obj=med Ins=om], tale [Obj=med Ins=om] if S(Official) D(Obj <org>)
oqaloqatigiinneq N = oqalup QATE GIIP NIQ <event> : samtale [Ins=om], dialog [Ins=om], drøftelse [Ins=af]
oqaloqatigiippoq IV = oqalup QATE GIIP : tale sammen [Ins=om], snakke sammen [Ins=om]
oqaloqatigiissutigaa TV = oqalup QATE GIIP UTE GE : tale [Obj=om], drøfte, snakke [Obj=om]
oqaloqatigiissutissaq N = oqalup QATE GIIP UTE SSAQ <abstract> : samtaleemne
oqaloqatiginninneq N = oqalup QATE GE HTR NIQ <event> : samtale [Ins=med]
oqaloqatigiuminartoq N = oqalup QATE GE GUMINAR TUQ : omgængelig [adj]
oqaloriaaseq N pl=oqaloriaatsit = oqalup RIAR USIQ <language> : sprogbrug [mass], talemåde, accent
oqalorujuffigaa TV = oqalup RUJUP VIK GE : skælde ud
oqalorujuppoq IV = oqalup RUJUP : skælde ud, bruge mund
oqalorujuunneq N <act> : skænderi
oqalorujuuppaa TV = oqalorujuup : skælde ud
oqalorusaarpoq IV = oqalup RUSAAR : snakke, småsnakke
oqalorussarpoq IV = oqalorussar : mumle
oqalualaaq N <text> : fortælling, historie
oqalualaaraa TV = oqalualaare : fortælle [Obj=om]
oqalualaarpoq IV = oqalualaar <say> : fortælle [Ins=om], fortælle historier
oqalualaarut N = oqalualaar UTE <text> : historie [Trm=om], fortælling [Trm=om]
oqalualuppoq IV = oqalup ALUP : spøge, småsnakke
oqaluarpaluk N : mumlen [mass]
oqaluasaaq N <text> : historie, anekdote
oqaluasaarpoq IV = oqaluasaar <say> : fortælle [Ins=om], fortælle historier
oqaluffigaa TV = oqalup VIK GE : tale [Obj=til]
oqaluffik N = oqalup VIK <building> : kirke
oqaluffikoq N = oqalup VIK KUQ <building> : kirkeruin
oqalugiaat N = oqalugiar UTE <text> : tale, foredrag, oplæg
oqalugiarneq N = oqalugiar NIQ <event> : tale [Trm=til], foredrag [Ins=om], oplæg [Ins=om]
oqalugiarpoq IV = oqalugiar : holde tale [Trm=for Ins=om Aeq=på], tale [Trm=til Ins=om Aeq=på], holde foredrag [Ins=om]
oqalugiartartoq N = oqalugiar TAR TUQ <hum> : foredragsholder
oqalugiartitsivoq IV = oqalugiar TIP HTR : arrangere foredrag [Ins=om]
oqalugiartoq N = oqalugiar TUQ <hum> : taler, foredragsholder, oplægsholder
oqaluinnaavippoq IV = oqalup INNAQ U VIP : snakke hele tiden, snakke uafbrudt
oqalukkumatooq N = oqalup GUMA TUUQ <hum> : snakkesalig [adj]
oqalukuluppoq IV = oqalup KULUP : spøge
oqaluluppoq IV = oqalulup : mukke, brokke sig
oqalungusiarpoq IV = oqalungusiar : fortælle anekdoter
oqalunneq N = oqalup NIQ <act> : tale
oqalupiluffigaa TV = oqalup PILUP VIK GE : skælde ud [Obj=på]
oqalupiluppoq IV = oqalup PILUP : skælde ud, bande
oqaluppalaaq N <text> : sagn, fortælling
oqaluppalaarpoq IV = oqaluppalaar : fortælle [Ins=om], fortælle historier
oqaluppoq IV = oqalup : tale [Aeq=∅ Ins=om Trm=til], snakke [Aeq=∅ Ins=om Trm=til]
    : tale [Ins=∅] if D(Ins <language>)
oqalussinnaaneq N = oqalup SINNAA NIQ <abstract> : taleevne
oqalutseq N = oqalutsi <hum> : tolk
oqalutseqarneq N = oqalutsi QAR NIQ <act> : tolkebistand [mass], tolkning [mass]
oqalutsi N <hum> : tolk
oqaluttarfik N = oqalup TAR VIK <place> : talerstol [at=på], prædikestol [at=på]
oqaluttuaaraq N pl=oqaluttuaaqqat = oqaluttuaq ARAQ <text> : novelle, lille historie
oqaluttualiaq N = oqaluttuaq LIAQ <text> : roman, fortælling, eventyr
oqaluttualiorneq N = oqaluttuaq LIUR NIQ <act> : historieskrivning, digtning
oqaluttualiortoq N = oqaluttuaq LIUR TUQ <hum> : forfatter
oqaluttuallaqqissuseq N = oqalup TUAR LLAQQIP SSUSIQ <abstract> : fortælletalent
oqaluttuaq N pl=oqaluttuat <text> : historie [Trm=om Ins=om], fortælling [Trm=om Ins=om]
oqaluttuaqattaappoq IV = oqaluttuaqattaap : fortælle hinanden historier
oqaluttuaraa TV = oqaluttuaq GE <say> : fortælle [Obj=om Trm=til], berette [Obj=om cost=1.2]
    : fortælle [Trm=til] if D(Obj "oqaluttuaq"|"oqaluttuatoqaq"|Pron)
    : fortælle [Trm=til] if !D(Obj)
oqaluttuareqqippaa TV = oqaluttuaq GE QQIP : genfortælle
oqaluttuareqqitaq N = oqaluttuaq GE QQIP TAQ <text> : genfortælling
oqaluttuariaaseq N = oqalup TUAR RIAASIQ <abstract> : fortællemåde, fortælleteknik
oqaluttuarisaaneq N = oqaluttuaq GE TAQ U NIQ <abstract> : historie
oqaluttuarisaanikkut Adv = oqaluttuaq GE TAQ U NIQ N Via Sg : historisk
    : historisk [adj] if H(N)
oqaluttuarisaq N = oqaluttuaq GE TAQ <text> : fortælling, beretning
oqaluttuarisartagaq N = oqaluttuaq GE TAR TAR TAQ <text> : fortælling, historie
oqaluttuarpaa TV = oqalup TUAR <say> : fortælle
oqaluttuarpalaartoq N = oqaluttuaq PALAAR TUQ : eventyrlig [adj], fortællende [adj]
oqaluttuarpaluppoq IV = oqalup TUAR PALUP <say> : fortælle [Ins=om]
oqaluttuarpoq IV = oqalup TUAR <say> : fortælle [Ins=om Trm=til], berette [Ins=om cost=1.2]
    : fortælle [Ins=∅] if D(Ins "oqaluttuaq"|"oqaluttuatoqaq")
oqaluttuarsiaq N = oqaluttuaq SIAQ <text> : overlevering, fortælling
oqaluttuarsiaraa TV = oqaluttuaq SIAQ GE <say> : få fortalt [Abl=af]
oqaluttuartippaa TV htr=oqaluttuartitsivoq = oqalup TUAR TIP : lade fortælle [Ins=om]
oqaluttuartoq N = oqalup TUAR TUQ <hum> : fortæller
oqaluttuassartaq N = oqaluttuaq SSAQ TAQ <abstract> : historie
oqaluttuatoqaq N pl=oqaluttuatoqqat = oqaluttuaq TUQAQ <text> : sagn [Ins=om], myte [Ins=om]
oqaluttuuppaa TV = oqaluttuup <say> : fortælle [Ins=om]
oqaluuppaa TV = oqalup UTE : tale [Obj=med/til Ins=om Aeq=∅], snakke [Obj=med Ins=om]
oqaluuseq N pl=oqaluutsit = oqalup USIQ <text> : tale, prædiken
oqaluuseraa TV htr=oqaluuserinnippoq = oqalup USIQ GE : tale [Obj=om], drøfte, diskutere
    : behandle, drøfte if D(Obj <law>|"siunnersuut"|"qinnuteqaat")
    : drøfte, diskutere, behandle if S(In/passive)
oqaluuserinninneq N = oqalup USIQ GE HTR NIQ <act> : behandling, drøftelse
oqaluuserisaq N = oqalup USIQ GE TAQ <abstract> : emne, tema, punkt
oqaluuserisassanngortippaa TV htr=oqaluuserisassanngortitsivoq = oqalup USIQ GE TAQ SSAQ NNGUR TIP : sætte på dagsordenen
oqaluuserisassaq N = oqalup USIQ GE TAQ SSAQ <text> : punkt, dagsordenspunkt
    : dagsorden [sg] if S(Pl)
oqaluussaq N = oqalup UTE TAQ <hum> : samtalepartner
oqaluussisoq N = oqalup UTE HTR TUQ <hum> : prædikant
oqaluussissut N = oqalup UTE HTR UTE <text> : prædiken
oqaluussivoq IV = oqalup UTE HTR : prædike, forkynde
oqaluut N = oqalup UTE <text> : udsagnsord, verbum
oqaluutigaa TV = oqalup UTE GE : tale [Obj=om], snakke [Obj=om]
oqamivoq IV = oqami <say> <telic> : sige, bemærke
oqaq N pl=oqqat <body> : tunge
oqaqqippoq IV = oqar QQIP <say> : sige igen, gentage
    : sige det igen, gentage if !D(Clause|Obj|Ins)
oqarasuaat N <tool> : telefon [at=i Via=i]
    : tlf., telefon if P+1(Digits)
oqarasuaatikkoorpoq IV = oqarasuaatikkoor : telefonisk [adj]
oqarasuaatikkut Adv = oqarasuaat N Via Sg : i telefonen, telefonisk [formal], på telefon
    : på telefon, på tlf. [formal] if P+1(Digits)
    : telefonisk [adj] if H(N)
oqarasuarfigaa TV = oqarasuar VIK GE <telic> : ringe [Obj=til]
oqarasuarpoq IV = oqarasuar : tale i telefon, ringe [Trm=til]
oqarasuartaat N <tool> : telefon
oqarataarpoq IV = oqarataar : prale [Ins=af/med]
oqareernittut Adv = oqar RIIR NIQ N Aeq Sg 1SgPoss : som sagt
oqarfigaa TV = oqar VIK GE <say> <telic> : sige [Obj=til Ins=∅], fortælle [Ins=om]
oqarfigineqarpoq IV = oqar VIK GE NIQAR <say> <telic> : få at vide [Abl=af], få besked [Abl=af Ins=om]
oqariaaseq N = oqar RIAASIQ <text> : udtryk, talemåde, formulering
oqariartaaseq N pl=oqariartaatsit <language> : udtryk, vending, talemåde
oqariartorpoq IV = oqar GIARTUR <say> : melde ud, udtale
oqariartortoq N = oqar GIARTUR TUQ <hum> : budbringer
oqariartuut N = oqar GIARTUR UTE <text> : budskab [Trm=til Ins=om], udmelding [Ins=om]
    : bemærkning, tilkendegivelse if S(Official Pl) H("nassiuppaa")
oqariartuuteqarfigaa TV = oqar GIARTUR UTE QAR VIK GE <say> : komme med et budskab [Obj=til]
oqariartuuteqarpoq IV = oqar GIARTUR UTE QAR <say> : melde ud [Ins=om], give udtryk [Ins=for], sige
oqariartuutigaa TV = oqar GIARTUR UTE GE <say> : melde ud, give udtryk [Obj=for], sige [Trm=til]
oqarneq N = oqar NIQ <text> : udtalelse, ord [pl], udsagn
    : begreb if S(Official Lok) D(Ins) H("pineqarpoq")
oqarneratut Post = oqar NIQ N Aeq Sg 3SgPoss : ifølge
oqarpallappoq IV = oqar PALLAP <say> <telic> : udbryde, sige
oqarpoq IV = oqar <say> <telic> : sige [Trm=til Ins=∅], udtale [Trm=til cost=1.2]
oqarsiivaa TV = oqarsii : vente på svar [Obj=fra]
oqartarneq N = oqar TAR NIQ <language> : begreb, udtryk
oqartussaaffigaa TV = oqar TUQ SSAQ U VIK GE : have ansvar [Obj=for], bestemme [Obj=over]
oqartussaaffigilerpaa TV = oqar TUQ SSAQ U VIK GE LIR <telic> : overtage ansvaret [Obj=for], hjemtage
oqartussaaffik N = oqar TUQ SSAQ U VIK <org> : myndighed, ansvarsområde, myndighedsområde, kompetence
oqartussaaneq N = oqar TUQ SSAQ U NIQ <abstract> : myndighed [mass], kompetence, magt [mass]
oqartussaaqataalerneq N = oqar TUQ SSAQ U QATE U LIR NIQ <act> : demokratisering [mass]
oqartussaaqataaneq N = oqar TUQ SSAQ U QATE U NIQ <abstract> : medbestemmelse [mass], demokrati, medindflydelse [mass]
oqartussaaqataatippaa TV = oqar TUQ SSAQ U QATE U TIP : give medbestemmelse, give medindflydelse
oqartussaaqataatitaavoq IV = oqar TUQ SSAQ U QATE U TIP TAQ U : have medbestemmelse [Trm=over Lok=i], få medindflydelse [Trm=på Lok=i]
oqartussaaqataavoq IV = oqar TUQ SSAQ U QATE U : have medbestemmelse [Trm=over Lok=i], have medindflydelse [Trm=på Lok=i]
oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : myndighed [at=hos Trm=for]
oqartussaasoqarfik N = oqar TUQ SSAQ U TUQ QAR VIK <org> : myndighed, instans
oqartussaassuseq N pl=oqartussaassutsit = oqar TUQ SSAQ U SSUSIQ <abstract> : myndighed [mass], suverænitet [mass]
oqartussaassuseqarneq N = oqar TUQ SSAQ U SSUSIQ QAR NIQ <abstract> : myndighed [mass], kompetence
oqartussaatitaavoq IV = oqar TUQ SSAQ U TIP TAQ U : have myndighed [Trm=over], bemyndiget [adj]
oqartussaavoq IV = oqar TUQ SSAQ U : bestemme [Trm=over], have ansvar [Trm=for], have myndighed [Trm=over]
    : være myndighed, have ansvaret if D(Subj <org>)
oqartussaneersoq N = oqar TUQ SSAQ iN iAbl iPl IR TUQ : fra myndighederne [adv]
oqartussaq N = oqar TUQ SSAQ <org> : myndighed
oqartussaqarfik N = oqar TUQ SSAQ QAR VIK <org> : myndighed, styrelse
oqaruserpoq IV = oqaruser : spøge, sige noget for sjov
oqaruserumatooq N <hum> : spøgefugl
oqarusiut N <text> : spøg, vittighed
oqassarlerpoq IV = oqassarler : blive fåmælt, have svært ved at tale
oqatsiaat N = oqar TSIAR UTE <text> : løst rygte, løs snak
oqigaa TV = oqip GE : have let [Obj=ved], klare let
oqilaappoq IV = oqila IT : langsom [adj]
oqilaniunneq N = oqila NIUTE NIQ <event> : løb, kapløb
oqilaniuppoq IV = oqila NIUTE : løbe om kap [Ins=på]
oqilaniuttartoq N = oqila NIUTE TAR TUQ <hum> : løber
oqilasooq N = oqila TUUQ : hurtig [adj], rapfodet [adj]
oqilassuseq N = oqila SSUSIQ <abstract> : hurtighed [mass]
oqilavoq IV = oqila : hurtig [adj], let til bens [adj cost=1.5]
oqiliallappoq IV = oqili ALLAP : lettet [adj]
oqilisaaffigineqarpoq IV = oqili SAR HTR VIK GE NIQAR : få aflastning
oqilisaaneq N = oqili SAR HTR NIQ <act> : lempelse, lettelse
oqilisaappaa TV htr=oqilisaassivoq = oqili SAR UTE : aflaste, lette
oqilisaassineq N = oqili SAR UTE HTR NIQ <act> : aflastning, lettelse, lempelse
oqilisarpaa TV htr=oqilisaavoq = oqili SAR : lette, lempe
    : lempe if D(Obj <law>|"piumasaqaat")
oqilivoq IV = oqili : blive lettere
oqillappoq IV = oqillap : blive hurtigere, blive lettere
oqillassarpoq IV = oqillassar : løbetræne
oqimaagaa TV = oqimaap GE : have svært [Obj=ved], føle sig tynget [Obj=af]
oqimaaloqutaq N : ballast [mass], byrde
oqimaalutaat N = oqimaalutar UTE <tool> : vægt
oqimaalutaq N <unit> : lod [et], pund
oqimaalutarpaa TV = oqimaalutar : veje, afveje, overveje
oqimaappallaarneq N = oqimaap VALLAAR NIQ <illness> : overvægt [mass]
oqimaappoq IV = oqimaap : tung [adj Trm=for]
    : hård [adj Trm=for], svær [adj Trm=for], tung [adj Trm=for] if D(Subj <abstract>|<act>|<time>|<event>)
oqimaaqatigiinneq N = oqimaap QATE GIIP NIQ <abstract> : balance, ligevægt [mass]
oqimaaqatigiinnerusoq N = oqimaap QATE GIIP NIRU TUQ : mere afbalanceret [adj]
oqimaaqatigiippoq IV = oqimaap QATE GIIP : være i balance, balancere
oqimaaqatigiissaarpaa TV = oqimaaqatigiissaar : afbalancere, afveje
oqimaaqatigiissippaa TV htr=oqimaaqatigiissitsivoq = oqimaap QATE GIIP TIP : afbalancere, bringe i balance
oqimaaqatigiissitsineq N = oqimaap QATE GIIP TIP HTR NIQ <abstract> : balance
oqimaaqatigiissitsivoq IV = oqimaap QATE GIIP TIP HTR : finde balancen, skabe balance [Ins=mellem]
oqimaaqatigiissumik Adv = oqimaap QATE GIIP TUQ N Ins Sg : afbalanceret
oqimaassuseq N pl=oqimaassutsit = oqimaap SSUSIQ <abstract> : vægt
oqimaassuseqarpoq IV = oqimaap SSUSIQ QAR : veje [Ins=∅]
oqimaassuseraa TV = oqimaap SSUSIQ GE : veje
oqimaassusiliineq N = oqimaap SSUSIQ LIR HTR NIQ <act> : vægtangivelse
oqimaassusilik N = oqimaap SSUSIQ LIK : på [prep Ins=∅]
oqimaatsorsuaq N = oqimaap TUQ SUAQ : meget tung [adj]
oqimangerneq N <event> : mareridt
oqimangerpoq IV = oqimanger : have mareridt
oqinaarpaa TV = oqinaar : have let [Obj=ved]
oqinnerulersippaa TV = oqip NIRU LIR TIP : lette, gøre lettere
oqinnerusunngortippaa TV = oqip NIRU TUQ NNGUR TIP : gøre lettere, lette
oqippoq IV = oqip : let [adj Trm=for]
    : mild [adj], let [adj] if D(Subj <illness>|"pineqaatissiissut"|"pillaat")
oqoqarneq N = oquk QAR NIQ <substance> : skimmelsvamp [mass]
oqorpoq IV = oqor : varm [adj], lun [adj]
oqorsaaserpoq IV = oqorsaaser : tage varmt tøj på
oqorsaat N = oqor SAR UTE <substance> : isolering [mass sg], varmt tøj [mass sg]
oqorsaatilerpoq IV = oqorsaatiler <telic> : tage varmt tøj på
oqorsaatissaq N = oqor SAR UTE SSAQ <substance> : isoleringsmateriale
oqorsanngitsoorpoq IV = oqor SAR NNGITSUUR : have for lidt tøj på
oqorsarpaa TV htr=oqorsaavoq = oqor SAR : isolere
    : klæde varmt på if D(Obj <hum>)
oqorsarpoq IV = oqorsar : klæde sig varmt på
    : isolere [pass] if D(Subj <building>|<place>|<tool>)
oqoruserpaa TV = oqorut LIR : pakke varmt ind
oqorusersorpaa TV = oqorut LIRSUR : klæde varmt på, pakke varmt ind
oqorut N <clothing> : sengetøj [mass sg]
oqorutsiorpoq IV = oqorutsior : rede seng
oqqappaa TV = oqqap : skælde ud
oqqappoq IV = oqqap : skændes
oqqassivoq IV = oqqap HTR : skændes [Ins=med]
oqqatippoq IV = oqqatip : skændes, protestere
oqqersuivoq IV = oqqersui : sende bud
oqqersuut N <text> : besked
oqqiffik N = oqqip VIK <place> : læ [mass], ly [mass]
oqqippoq IV = oqqip : søge læ
oqqisimaarpoq IV = oqqisimaar : stå i læ, være i ly
oqqoq N <place> : læ [mass], ly [mass]
oqquani Post = oqqoq N Lok Sg 3SgPoss : i læ af
oqquannippoq IV = oqquannip <telic> : søge læ, gå i læ
oqquanut Post = oqqoq N Trm Sg 3SgPoss : i læ af
oqquarpoq IV = oqquar : ligge i læ, lun [adj]
oqquartaq N <place> : læ [mass]
oqquiffigaa TV = oqquiffik GE : søge ly [Obj=i]
oqquiffik N <building> : herberg, ly [mass]
oqquivoq IV = oqqui : søge læ [Trm=i], søge ly [Trm=i]
oqqummukaarpoq IV = oqqummukaar : have medvind
oqqummut Adv <place> : i læ
oqquppaa TV htr=oqqussivoq = oqqup <telic> : bringe i land, bringe hjem
oquk N <substance> : skimmelsvamp [mass], mug [mass]
oqulik N = oquk LIK : muggen [adj]
oqumigaarpoq IV = oqumigaar : have medvind
oqummerpaa TV = oqummer : putte i munden
oqummersaq N <tool> : fiskekrog, krog
oqummiaq N <food> : bolsje, sut
oqummiarpaa TV = oqummiar : have i munden
oqummissivoq IV = oqummissi <telic> : putte i munden [Ins=∅]
oqummiuppaa TV = oqummer UTE <telic> : putte i munden
oquppoq IV = oqup : mugne
oquutaq N <animal> : håising
ordbogi N loan = ordbog <text> : ordbog
organi N loan = organ <org> : organ
organisationi N loan = organisation <org> : organisation
organisti N loan = organist <hum> : organist
orgeli N loan = orgel <tool> : orgel
oriarpaa TV = oriar <telic> : spytte ud
originali N loan = original <text> : original
orkesteri N loan = orkester <org> : orkester
orloqqavoq IV = orlu QQA : ligge, ligge væltet
orlovi N loan = orlov <abstract> : orlov [mass]
orlutippaa TV = orlu TIP <telic> : vælte, skubbe omkuld
orluvoq IV = orlu <telic> : falde [Trm=på/i], falde om, vælte
ornavaat N <tool> : krykke
ornavappoq IV = ornavap : gå med krykker
orneqquaa TV = ornip QQU : tilkalde
orngavaat N <tool> : krykke
ornigaa TV = ornige : foretrække, have lyst [Obj=til]
ornigaq N pl=ornikkat <place> : mål, rejsemål, destination
ornigarneqarluarpoq IV = ornigar NIQAR LLUAR : velbesøgt [adj]
ornigarpaa TV = ornigar : besøge
ornigassaq N = ornigaq SSAQ <place> : rejsemål, destination, mål
orniginarpoq IV = ornige NAR : attraktiv [adj], være at foretrække
orniginartippaa TV = ornige NAR TIP : foretrække
ornigunneq N = ornigup NIQ <act> : fremmøde, henvendelse
orniguppoq IV = ornigup <move> <telic> : møde op [Trm=til], komme [Trm=til], møde frem [Trm=til]
    : rykke ud [Trm=til], komme [Trm=til] if D(Subj "politeeq"|"qatserisartoq")
    : rykke ud [Trm=til] if D(Trm "toqutseriarneq"|"toqutsineq"|"ikuallanneq"|"ajutoorneq"|"nakuuserneq"|"persuttaaneq")
orniguttoq N = ornigup TUQ <hum> : fremmødt [adj], besøgende
ornilerpaa TV = ornip LIR <move> : gå hen [Obj=mod], være på vej [Obj=til]
orninneqarsinnaasoq N = ornip NIQAR SINNAA TUQ : tilgængelig [adj]
ornippaa TV = ornip <move> : gå hen [Obj=til], komme [Obj=til], opsøge
    : sejle [Obj=til], anløbe if D(Subj "umiarsuaq"|"umiatsiaq"|"angallat")
    : tage [Obj=til], besøge if D(Obj <geo>)
    : komme hen [Obj=til], komme [Obj=til] if S(1SgO|1PlO)
    : besøge, opsøge if S(In/passive)
ornitaq N = ornip TAQ <place> : destination, mål
ornitassaq N = ornip TAQ SSAQ <place> : rejsemål, destination
ornittagaq N pl=ornittakkat = ornip TAR TAQ <building> : værested [at=på], klub
orpigaq N pl=orpikkat <plant> : busk, krat [cost=1.2]
orpik N pl=orpiit <plant> : træ
    : juletræ if D("juulli"){drop}
orpiliaq N = orpik LIAQ <plant> : juletræ
orpiliarneq N = orpik LIAR NIQ <event> : juletræsfest [at=til]
orpiliassaq N = orpik LIAQ SSAQ <plant> : juletræ, grantræ
orpippassualiarpoq IV = orpik PAK SUAQ LIAR <move> : tage i skoven
orpippassualik N pl=orpippassuallit = orpik PAK SUAQ LIK <place> : skovområde
    : skovklædt [adj] if S(Attrib)
orpippassuit N plural = orpik PAK SUAQ <place> : skov [sg]
orrallappoq IV = orrallap <telic> : få slagside, krænge
orserpaa TV = orser : oplade, tanke op
orserpoq IV = orser : tanke, lade op
orsersorpaa TV = orser TUR : oplade, tanke op
orsersorpoq IV = orser TUR : tanke
orsersortarfik N = orser TUR TAR VIK <building> : tankstation [at=på], tankanlæg
orsersuut N = orser TUR UTE <tool> : oplader
orsiivik N = orser HTR VIK <place> : tankstation [at=på], brændstoftank
orsoq N <food> : spæk [mass sg], fedt [mass sg]
    : spæk [mass sg] if D(Poss <animal>)
orsorasappoq IV = orsorasap : fedtet [adj]
orsuaasaq N <plant> : rensdyrlav [mass sg]
orsueruppoq IV = orsoq IRUTE <telic> : løbe tør for brændstof, løbe tør for spæk
orsuiarpaa TV htr=orsuiaavoq = orsoq IAR : afspække, skære spækket [Obj=af]
orsussaasivik N <tool> : brændstoftank, dunk
orsussamaat N <substance> : brændstofreserve
orsussaq N = orsoq SSAQ <substance> : brændstof [mass sg], benzin [mass sg], olie [mass sg]
oruluvoq IV = orulu : brokke sig, skælde ud
overassistenti N loan = overassistent <hum> : overassistent
overenskomsti N loan = overenskomst <law> : overenskomst
overlevelsesdragti N loan = overlevelsesdragt <clothing> : overlevelsesdragt
overlæge N loan = overlæge <hum> <title> : overlæge
overskudi N loan = overskud <money> : overskud
overtræki N loan = overtræk <money> : overtræk
ovni N loan = ovn <tool> : ovn
ozoni N loan = ozon <substance> : ozon [mass]
