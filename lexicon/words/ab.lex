# Words from 'ab'. Model-labelled; the format is in docs/lexicon.md.

abe N loan = abe <animal> : abe
abonnementi N loan = abonnement <abstract> : abonnement
aborti N loan = abort <abstract> : abort
abrikosi N loan = abrikos <food> : abrikos
adhdi N loan = adhd <illness> : ADHD [mass]
adjektivi N loan = adjektiv <abstract> : adjektiv
adjunkti N loan = adjunkt <hum> : adjunkt
administratori N loan = administrator <hum> : administrator
admirali N loan = admiral <hum> : admiral
adresse N loan = adresse <place> : adresse [at=på]
adventi N loan = advent <time> : advent
adverbiumi N loan = adverbium <abstract> : adverbium
advokati N loan = advokat <hum> : advokat
aerobici N loan = aerobic <act> : aerobic [mass]
afdelingi N loan = afdeling <org> : afdeling
afdelingschefi N loan = afdelingschef <hum> <title> : afdelingschef
afdelingslederi N loan = afdelingsleder <hum> <title> : afdelingsleder
afdragi N loan = afdrag <money> : afdrag
affaannanngortippaa TV = affaq INNAQ NNGUR TIP : halvere
affaannaq N = affaq INNAQ : kun halvdelen [pron], halv [adj]
affaq N <unit> : halvdel [Poss=af], halv [adj]
    : halvleg if D(Poss "unammineq"|"arsaanneq"){drop}
affarleq N pl=affarliit <place> : naborum, nabo
affarleriit N plural = affarleq GIIT <building> : dobbelthus, rækkehus
afgifti N loan = afgift <money> : afgift
afhandlingi N loan = afhandling <text> : afhandling
afrikamiu N = Afrika iProp MIU <hum> : afrikaner, afrikansk [adj]
agenti N loan = agent <hum> : agent
aggeqquaa TV = agger QQU : bede komme [Trm=til], tilkalde, invitere, indkalde [formal]
    : invitere if D(Trm <event>|<food>|<drink>)
    : indkalde if D(Trm "ataatsimiinneq"|"oqaloqatigiinneq"|"misissuineq")
aggeqqusineq N = agger QQU HTR NIQ <act> : indkaldelse [Trm=til], invitation [Trm=til]
aggeqqusissut N = agger QQU HTR UTE <text> : indkaldelse, tilsigelse
aggerfeqarpoq IV = agger VIK QAR : komme [Abl=fra], stamme [Abl=fra]
aggerpoq IV = agger <move> : komme [Ins=med Abl=fra], være på vej [Ins=med Abl=fra]
aggersaaneq N = agger SAR HTR NIQ <act> : indkaldelse [Trm=til]
aggersaat N = agger SAR UTE <text> : indkaldelse [Trm=til]
aggersarpaa TV htr=aggersaavoq = agger SAR <telic> : indkalde [Trm=til], tilkalde [Trm=til], invitere [Trm=til]
    : tilkalde if D(Obj "nakorsaq"|"politi"|"politeeq"|"ambulance")
aggersippaa TV htr=aggersitsivoq = agger TIP <telic> : tilkalde, sende bud [Obj=efter]
aggersoq N = agger TUQ : kommende [adj], næste [adj]
    : tilrejsende [adj Abl=fra] if D(Abl)
aggiaarpoq IV = aggiaar <move> : komme tidligt
aggiasoorneq N <weather> : kastevind
agginngitsoorneq N = agger NNGITSUUR NIQ <act> : udeblivelse [Abl=fra Trm=fra]
agginngitsoorpoq IV = agger NNGITSUUR <telic> : udeblive [Trm=fra]
aggiuppaa TV = aggiup <move> : bringe, komme [Obj=med]
aggiussineq N = aggiup HTR NIQ <act> : levering, tilførsel
aggorneq N = aggor NIQ <abstract> : del, stykke
aggorpaa TV htr=agguivoq = aggor : skære, skære i stykker, partere, ophugge
    : ophugge if D(Obj <vehicle>)
aggortitsineq N = aggor TIP HTR NIQ <act> : veksling
aggortitsivoq IV = aggor TIP HTR : veksle [Ins=∅]
agguaaneq N = agguar HTR NIQ <act> : fordeling [Ins=af], uddeling [Ins=af]
    : division [mass] if H("ilinniarpaa"|"ilikkarpaa"|"sungiuppaa") !D(Ins|Poss)
agguaappaa TV htr=agguaassivoq = agguaap : uddele [Trm=til], fordele [Trm=til formal], dele ud [Trm=til]
    : omdele [Trm=til], uddele [Trm=til] if D(Trm "inatsisartut")
    : fordele [Trm=på] if D(Obj "pisassiissut"|"pisassaq"|"pisassiineq")
agguaaqqinneq N = agguaap QQIP NIQ <act> : omfordeling [Ins=af], genfordeling [Ins=af]
agguaassaq N = agguaap TAQ : fordelt [adj], uddelt [adj]
agguaasseqqinneq N = agguaap HTR QQIP NIQ <act> : omfordeling
agguaasseriaaseq N = agguaap HTR RIAASIQ <abstract> : fordelingsnøgle, fordelingsmodel
agguaassineq N = agguaap HTR NIQ <act> : fordeling [Ins=af], uddeling [Ins=af]
agguaassisarneq N = agguaap HTR TAR NIQ <act> : fordeling [Ins=af]
agguagaaneq N = agguar TAQ U NIQ <act> : fordeling, opdeling
agguagaq N pl=agguakkat = agguar TAQ <abstract> : del, andel
agguagarsiaq N = agguagaq SIAQ <money> : udbytte, andel
agguaqatigiisillugu Adv : gennemsnitlig [adj], gennemsnitligt, i gennemsnit
agguaqatigiissillugit Adv : gennemsnitlig [adj], gennemsnitligt, i gennemsnit
agguaqatigiissillugu Adv : i gennemsnit, gennemsnitligt, gennemsnitlig [adj]
    : gennemsnitlig [adj] if H(N)
agguaqatigiissippaa TV = agguar QATE GIIP TIP : dele ligeligt, beregne gennemsnittet [Obj=af]
agguaqatigiissitsineq N = agguar QATE GIIP TIP HTR NIQ <abstract> : gennemsnit
agguarpaa TV htr=agguaavoq = agguar : dele [Trm=i], fordele [Trm=på formal]
    : fordele [Trm=på] if D(Obj <money>|"pisassiissut"|"pisassaq")
    : fordele [Trm=mellem], dele ud [Trm=til] if D(Trm <hum>)
    : dividere [Ins=med] if D(Obj "kisitsit")
agguataarineq N = agguataar HTR NIQ <act> : fordeling [Ins=af]
agguataarneq N = agguataar NIQ <act> : fordeling [Poss=af], opdeling
agguataarpaa TV = agguataar : fordele [Trm=på], opdele [Trm=i]
    : fordele [Trm=over] if D(Trm <time>)
agguineq N = aggor HTR NIQ <act> : ophugning [Ins=af], partering [Ins=af]
agguluppaa TV = aggulup : opdele [Trm=i], skære i stykker
aggusti N <month> : august
aggustusi N <month> : august
agiaq N <tool> : violin
agiarpaa TV = agiar : gnide, file
agiarpoq IV = agiar : spille violin
agiut N = agiar UTE <tool> : fil
agurki N loan = agurk <food> : agurk
ai Interj : hva, ikke
aidsi N loan = aids <illness> : aids [mass]
airfryeri N loan = airfryer <tool> : airfryer
aja N <hum> <kin> <fem> : moster
ajaappiaq N pl=ajaappissat <tool> : stok, stav
ajaappiarsorneq N = ajaappiaq RSUR NIQ <act> : stavgang [mass]
ajaappiarsorpoq IV = ajaappiaq RSUR <move> : gå med stok
ajaappisserpoq IV = ajaappisser : gå med stok
ajagaq N <tool> : gribespil
ajagutaq N <tool> : stiver, støtte
ajagutarpaa TV = ajagutar : afstive, støtte
ajakattarpaa TV = ajakattar : skubbe væk
ajalusoorpoq IV = ajalusoor <telic> : gå galt, bryde sammen, slå fejl
    : gå i stykker, bryde sammen if D(Subj <tool>|<vehicle>)
ajalusoortoqarpoq IV = ajalusoor TUQ QAR : opstå en fejl [Exist +Perf], gå noget galt [Exist]
ajaperpaa TV = ajaper : støtte sig [Obj=til]
ajappaa TV = ajap : skubbe
ajappaartorpaa TV = ajappaartor : støtte sig [Obj=til]
ajappaartorpoq IV = ajappaartor : støtte sig frem
ajaraarpoq IV = ajaraar : lege snoreleg
ajasoornarpoq IV = ajasoor NAR : imponerende [adj]
ajasoorpoq IV = ajasoor : imponeret [adj], forbavset [adj]
ajasoorutigaa TV = ajasoor UTIGE : være imponeret [Obj=over]
ajassaat N <tool> : gaffel
ajattaapput IV = ajattaap : skubbe til hinanden
ajattorpaa TV = ajattor : afvise, støde fra sig
ajattugaaneq N = ajattor TAQ U NIQ <act> : udstødelse [mass], afvisning
ajattugaq N = ajattor TAQ : udstødt [adj], afvist [adj]
ajoq Interj : øv
ajoqersorpaa TV htr=ajoqersuivoq = ajoqersor : undervise, instruere, belære
ajoqersorti N = ajoqersor TE <hum> : læremester, vejleder
ajoqersugaq N = ajoqersor TAQ <hum> : discipel, elev
ajoqersuiartortitaq N = ajoqersor HTR GIARTUR TIP TAQ <hum> : missionær
ajoqersuuppaa TV = ajoqersuup : undervise [Obj=i]
ajoqersuut N = ajoqersor UTE <text> : lære [mass], læresætning
ajoqi N <hum> <title> : kateket
ajoqissaq N = ajoqi SSAQ <hum> : kateketelev, seminarist
ajoqiuneq N = ajoqi U NIQ <hum> <title> : overkateket
ajoquserneq N = ajoqut LIR NIQ <event> : skade [Lok=på], kvæstelse, tilskadekomst
    : arbejdsskade if D("suliffik"|"sulineq"){drop}
ajoquserpaa TV htr=ajoqusiivoq = ajoqut LIR <telic> : skade, beskadige
    : beskadige, skade if D(Obj <tool>|<building>|<vehicle>|<place>)
    : skade, kvæste if D(Obj <hum>|<body>)
ajoquserpoq IV = ajoqut LIR <telic> : komme til skade [Via=i], blive skadet [Via=i], tage skade [Abl=af]
    : blive beskadiget, tage skade if D(Subj <tool>|<building>|<vehicle>)
    : blive beskadiget, tage skade if D(Subj|Poss "nassiussaq"|"nassiussassaq"|"nioqqutissaq"|"poortugaq"|"assartugaq"|"usi")
ajoqusersimanngitsoq N = ajoqut LIR SIMA NNGIT TUQ : uskadt [adj], ubeskadiget [adj]
ajoqusersimasoq N = ajoqut LIR SIMA TUQ : tilskadekommen [adj], beskadiget [adj]
ajoqusersinnaaneq N = ajoqut LIR SINNAA NIQ <abstract> : skade, skaderisiko
ajoqusersorpaa TV htr=ajoqusersuivoq = ajoqut LIRSUR : genere, skade
ajoqusertoq N = ajoqut LIR TUQ <hum> : tilskadekommen [adj], skadelidt [adj]
ajoqusigaq N = ajoqut LIR TAQ : skadet [adj], beskadiget [adj]
ajoqusiineq N = ajoqut LIR HTR NIQ <act> : beskadigelse [Ins=af], skade
ajoqusiisinnaajunnaarsippaa TV = ajoqut LIR HTR SINNAA GUNNAIR TIP : uskadeliggøre
ajoqusiisoq N = ajoqut LIR HTR TUQ : skadelig [adj Trm=for], skadevolder
ajoqusiisuuvoq IV = ajoqut LIR HTR TUQ U : skadelig [adj Trm=for], være til ugunst [Trm=for formal]
ajoqut N <abstract> : ulempe [Poss=ved], fejl [Poss=ved], skade
    : skavank, skade if D(Poss <hum>)
ajoqutaanngilaq IV = ajoqut U NNGIT : gøre noget [neg], skade [neg]
ajoqutaanngitsoq N = ajoqut U NNGIT TUQ : uskadelig [adj], forsvarlig [adj]
ajoqutaanngitsumik Adv = ajoqut U NNGIT TUQ N Ins Sg : forsvarligt, uden skade
ajoqutaasinnaasoq N = ajoqut U SINNAA TUQ : skadelig [adj]
    : mulig ulempe [Trm=ved] if !S(Attrib) D(Trm Last/NIQ)
ajoqutaasoq N = ajoqut U TUQ : skadelig [adj Trm=for]
ajoqutaavoq IV = ajoqut U : skade [Trm=∅], være en ulempe [Trm=for], være til skade [Trm=for]
ajoquteqanngilaq IV = ajoqut QAR NNGIT : fejle noget [neg]
ajoquteqarneq N = ajoqut QAR NIQ <abstract> : fejl, skavank
ajoquteqarpoq IV = ajoqut QAR : fejle noget, defekt [adj]
    : fejle [Ins=∅] if D(Ins)
    : defekt [adj], have en fejl if D(Subj <tool>|<vehicle>) !S(NNGIT)
ajoqutigaa TV = ajoqut GE : lide [Obj=af], tage skade [Obj=af]
ajoqutilik N = ajoqut LIK : defekt [adj], skadet [adj]
ajoqutissaq N = ajoqut SSAQ <abstract> : ulempe
ajoraa TV = ajore : være utilfreds [Obj=med], bryde sig [neg Obj=om]
ajoraluaq Adv <sentence> : desværre
ajoraluaqaaq Interj : det er ærgerligt, desværre
ajoraluartumik Adv = ajor GALUAR TUQ N Ins Sg <sentence> : desværre, beklageligvis
ajoriinnagassaanngilaq IV = ajore INNAR TAQ SSAQ U NNGIT : være at foragte [neg]
ajorinngilaa TV = ajore NNGIT : være tilfreds [Obj=med], synes godt [Obj=om], acceptere
ajorisassaanngilaq IV = ajore TAQ SSAQ U NNGIT : udmærket [adj], acceptabel [adj]
ajorluinnarpoq IV = ajor LLUINNAR : elendig [adj], forfærdelig [adj]
ajorluinnartoq N = ajor LLUINNAR TUQ : forfærdelig [adj], elendig [adj]
ajorluinnartumik Adv = ajor LLUINNAR TUQ N Ins Sg : desværre, meget dårligt
    : katastrofalt if H("kinguneqarpoq"|"sunniuteqarpoq"|"eqqorpaa")
    : katastrofal [adj], elendig [adj] if H(N)
ajornaallisarpaa TV htr=ajornaallisaavoq = ajornaallisar : forenkle, lette
ajornaappoq IV = ajor NAR IT : nem [adj Trm=for], let [adj Trm=for]
ajornaatsuinnaavoq IV = ajor NAR IT TUQ INNAQ U : helt nem [adj Trm=for], ligetil [adj]
ajornaatsumik Adv = ajor NAR IT TUQ N Ins Sg : nemt, let
ajornakusoorpoq IV = ajor NAR KUSUUR : svær [adj Trm=for], vanskelig [adj Trm=for], besværlig [adj Trm=for]
ajornakusoortippaa TV = ajor NAR KUSUUR TIP : vanskeliggøre, have svært [Obj=ved]
ajornakusoortoq N = ajor NAR KUSUUR TUQ : vanskelig [adj], svær [adj]
ajornanngilaq IV = ajor NAR NNGIT : mulig [adj], nem [adj], let [adj]
    : nem [adj], mulig [adj] if S(Ind) !D(Subj|Clause)
ajornannginaarpaa TV = ajornannginaar : have let [Obj=ved]
ajornannginnerpaamik Adv = ajor NAR NNGIT NIRPAAQ N Ins Sg : lettest, nemmest
ajornannginnerulerpoq IV = ajor NAR NNGIT NIRU LIR <weather> : blive lettere [Trm=for], blive nemmere [Trm=for]
ajornannginnerulersippaa TV = ajor NAR NNGIT NIRU LIR TIP : forenkle, lette
ajornannginnerusumik Adv = ajor NAR NNGIT NIRU TUQ N Ins Sg : lettere, nemmere
ajornannginnerusunngortippaa TV = ajor NAR NNGIT NIRU TUQ NNGUR TIP : gøre nemmere [Trm=for], forenkle, lette
ajornannginneruvoq IV = ajor NAR NNGIT NIRU : nemmere [adj Abl=end Trm=for], lettere [adj Abl=end Trm=for]
ajornanngippat Adv = ajor NAR NNGIT V Con 3Sg : om muligt, hvis det er muligt
ajornanngitsoq N = ajor NAR NNGIT TUQ : nem [adj], mulig [adj], enkel [adj]
ajornanngitsuaqqamik Adv = ajor NAR NNGIT TUQ ARAQ N Ins Sg : ganske let, nemt
ajornanngitsuararsuarmik Adv = ajor NAR NNGIT TUQ ARAQ SUAQ N Ins Sg : meget let, uden besvær
ajornanngitsumik Adv = ajor NAR NNGIT TUQ N Ins Sg : nemt, let
ajornanngitsunnguaq N = ajor NAR NNGIT TUQ NNGUAQ : ganske let [adj], ganske enkel [adj]
ajornaqaaq Interj : det kan ikke lade sig gøre, det er umuligt
ajornaqut N <abstract> : vanskelighed, problem
ajornaquteqanngitsumik Adv = ajornaqut QAR NNGIT TUQ N Ins Sg : uden problemer, problemfrit
ajornarluinnarpoq IV = ajor NAR LLUINNAR : helt umulig [adj]
ajornarnerulersippaa TV = ajor NAR NIRU LIR TIP : vanskeliggøre, gøre sværere
ajornarpoq IV = ajor NAR : umulig [adj Trm=for], mulig [adj neg Trm=for formal], svær [adj Trm=for]
ajornarsaarpoq IV = ajornarsaar : afvisende [adj Trm=over_for]
ajornarsisippaa TV = ajor NAR SI TIP : umuliggøre
ajornarsivoq IV = ajor NAR SI : blive umulig, blive vanskelig
ajornartippaa TV = ajor NAR TIP : anse for umuligt, umuliggøre
ajornartoorneq N = ajor NAR TUUR NIQ <event> : krise, nødsituation
ajornartoorpoq IV = ajor NAR TUUR : komme i nød, komme i vanskeligheder
ajornartoortippaa TV htr=ajornartoortitsivoq = ajor NAR TUUR TIP : bringe i nød, bringe i vanskeligheder
ajornartoorut N = ajor NAR TUUR UTE <abstract> : problem, vanskelighed
ajornartoq N = ajor NAR TUQ : umulig [adj], vanskelig [adj]
ajornartorsiorneq N = ajor NAR TUQ SIUR NIQ <event> : krise, vanskelighed
ajornartorsiorpoq IV = ajor NAR TUQ SIUR : have problemer [Ins=med], have det svært, være i vanskeligheder
    : være i nød, have problemer if D(Subj <vehicle>)
ajornartorsiortippaa TV htr=ajornartorsiortitsivoq = ajor NAR TUQ SIUR TIP : skabe problemer [Obj=for], volde problemer [Obj=for]
ajornartorsiortitsineq N = ajor NAR TUQ SIUR TIP HTR NIQ <event> : krise, problem [pl]
ajornartorsiortitsivoq IV = ajor NAR TUQ SIUR TIP HTR : give problemer [Trm=for Ins=for], skabe problemer [Trm=for Ins=for]
ajornartorsiortoq N = ajor NAR TUQ SIUR TUQ <hum> : nødstedt [adj], udsat [adj]
ajornartorsiulerpoq IV = ajor NAR TUQ SIUR LIR <telic> : få problemer [Ins=med], komme i vanskeligheder
ajornartorsiulersippaa TV htr=ajornartorsiulersitsivoq = ajor NAR TUQ SIUR LIR TIP : skabe problemer [Obj=for], bringe i vanskeligheder
ajornartorsiut N = ajor NAR TUQ SIUT <abstract> : problem [Ins=med Trm=med], udfordring, vanskelighed
ajornartorsiutaavoq IV = ajor NAR TUQ SIUT U : være et problem [Trm=for], problematisk [adj]
ajornartorsiuteqarneq N = ajor NAR TUQ SIUT QAR NIQ <abstract> : problem [pl Ins=med]
ajornartorsiuteqarpoq IV = ajor NAR TUQ SIUT QAR : have problemer [Ins=med]
ajornartorsiutigaa TV = ajor NAR TUQ SIUT GE : have problemer [Obj=med], have svært [Obj=ved]
ajornartorsiutigisaq N = ajor NAR TUQ SIUT GE TAQ <abstract> : problem
ajornasaarpoq IV = ajornasaar : afvisende [adj Trm=over_for]
ajornavissoq N = ajor NAR VIP TUQ : helt umulig [adj], håbløs [adj]
ajornerpaaq N = ajor NIRPAAQ : værst [adj], dårligst [adj]
ajornerulerneq N = ajor NIQ U LIR NIQ <act> : forværring, forringelse
ajornerulerpoq IV = ajor NIQ U LIR : blive værre, forværres
ajornerulersippaa TV = ajor NIQ U LIR TIP : forværre, forringe
ajornerusoq N = ajor NIQ U TUQ : værre [adj Abl=end], dårligere [adj Abl=end]
ajorneruvoq IV = ajor NIQ U : værre [adj Abl=end], dårligere [adj Abl=end]
ajorpaa TV = ajor : magte [neg], klare [neg]
    : pleje [neg] if D(Infinitive)
ajorpallaanngilaq IV = ajor VALLAAR NNGIT : nogenlunde [adj], rimelig [adj]
ajorpallaanngitsumik Adv = ajor VALLAAR NNGIT TUQ N Ins Sg : nogenlunde, rimeligt
ajorpoq IV = ajor : dårlig [adj Trm=for], gal [adj]
    : pleje [neg] if D(Infinitive)
    : i stykker [adj], virke [neg] if D(Subj <tool>|<vehicle>)
    : have det dårligt if S(1Sg|2Sg) !P-1(NIQ)
ajorsaat N = ajor SAR UTE <abstract> : mangel, mangelvare
ajorsaateqanngilaq IV = ajor SAR UTE QAR NNGIT : mangle noget [neg]
ajorsaateqarpoq IV = ajor SAR UTE QAR : mangle [Ins=∅]
ajorsaatigaa TV = ajor SAR UTIGE : mangle, savne
ajorsapippoq IV = ajorsapip : lide nød
ajorsarneq N = ajor SAR NIQ <event> : nederlag, nød [mass]
ajorsarpoq IV = ajor SAR <telic> : tabe [Trm=til Abl=til Ins=med], lide nød
    : mangle [Ins=∅] if D(Ins <food>|<money>|<substance>|<building>|<clothing>|<tool>|<drink>|<vehicle>)
    : mangle [Ins=∅] if D(Ins In/SSAQ)
ajorsartippaa TV = ajor SAR TIP : besejre, slå
ajorsartitaaneq N = ajor SAR TIP TAQ U NIQ <event> : nederlag [Trm=til]
ajorsartitaavoq IV = ajor SAR TIP TAQ U <telic> : tabe [Trm=til Abl=til], blive besejret [Trm=af Abl=af]
ajorsartoq N = ajor SAR TUQ <hum> : taber, nødlidende [adj]
ajorseriarpoq IV = ajor SI RIAR : forværres, gå tilbage
ajorsiartorpoq IV = ajor SI GIARTUR : blive dårligere, forværres
ajorsiartuinnarpoq IV = ajor SI GIARTUR INNAR : blive værre og værre
ajorsimanngikkaluarpoq IV = ajor SIMA NNGIT GALUAR : god nok [adj head=0]
ajorsitsaarpaa TV = ajorsitsaar : provokere
ajorsitsaarpoq IV = ajorsitsaar : stædig [adj], urimelig [adj]
ajorsivoq IV = ajor SI : forværres, blive dårlig
ajorti N <abstract> : synd
ajortilik N = ajorti LIK <hum> : synder
ajortippaa TV = ajor TIP : ødelægge
ajortippoq IV = ajor TIP <telic> : blive dårlig, fordærves
ajortisarpaa TV htr=ajortisaarivoq = ajortisar : undergrave, ødelægge
ajortoorpoq IV = ajor TUUR <telic> : komme galt af sted, gå galt
ajortoq N = ajor TUQ : dårlig [adj], ond [adj], negativ [adj formal]
    : ond [adj] if H(<hum>|"anersaaq")
ajortoqarpoq IV = ajor TUQ QAR : være noget galt [Exist]
    : gå galt if D("arlaanik")
    : opstå en fejl [Exist +Perf] if D(Lok In/NIQ)
    : opstå en fejl [Exist +Perf] if D("peerniarneq")
ajortorsuaq N = ajor TUQ SUAQ : forfærdelig [adj], ond [adj]
ajortortaq N = ajor TUQ TAQ <abstract> : ulempe [Poss=ved], dårlig side [Poss=ved]
ajortuliaq N = ajor TUQ LIAQ <act> : ugerning, forseelse
ajortuliorfigaa TV = ajor TUQ LIUR VIK GE : gøre ondt [Obj=mod], synde [Obj=mod]
ajortuliorneq N = ajor TUQ LIUR NIQ <act> : ugerning, forseelse
ajortuliorpoq IV = ajor TUQ LIUR : gøre noget forkert, synde
ajortuliortoq N = ajor TUQ LIUR TUQ <hum> : synder, forbryder
ajortumeerpaa TV htr=ajortumeerivoq = ajortumeer : skade, gøre fortræd [Obj=mod]
ajortumeerpoq IV = ajortumeer <telic> : komme galt af sted, forulykke
ajortumik Adv = ajor TUQ N Ins Sg : dårligt, negativt
ajortussarsiorpoq IV = ajor TUQ SSAQ SIUR : lede efter fejl
ajorunnaarpoq IV = ajor GUNNAIR <telic> : blive rask, komme sig, blive god igen
ajorunnaarsippaa TV = ajor GUNNAIR TIP : helbrede, reparere
ajorusuutigaa TV = ajor GUSUP UTIGE : være ærgerlig [Obj=over], være ked [Obj=af]
ajuallannarpoq IV = ajuallap NAR : sårende [adj], fornærmende [adj]
ajuallappoq IV = ajuallap : blive fornærmet, blive såret
ajuallatsippaa TV = ajuallap TIP : fornærme, krænke, såre
ajuallattoq N = ajuallap TUQ : fornærmet [adj], såret [adj]
ajuaq N <illness> : byld
ajugaaffigaa TV = ajor TAQ U VIK GE <telic> : vinde [Obj=over Ins=med], slå [Ins=med], besejre [Ins=med]
ajugaalluarpoq IV = ajor TAQ U LLUAR <telic> : vinde stort
ajugaaneq N = ajor TAQ U NIQ <event> : sejr [Trm=over Ins=på]
ajugaaniunneq N = ajor TAQ U NIUTE NIQ <event> : konkurrence
ajugaaniutivinneq N = ajor TAQ U NIUTE VIP NIQ <event> : finale
ajugaasimaarpoq IV = ajor TAQ U SIMAAR : triumfere, hovere
ajugaasoq N = ajor TAQ U TUQ <hum> : vinder [Poss=af Lok=af]
ajugaasuuvoq IV = ajor TAQ U TUQ U <telic> : vinde
ajugaatippaa TV = ajor TAQ U TIP <telic> : kåre som vinder
    : give medhold if D(Subj "eqqartuussivik")
ajugaatitaq N = ajor TAQ U TIP TAQ <hum> : vinder
ajugaavoq IV = ajor TAQ U <telic> : vinde [Trm=over Ins=med], sejre [Trm=over Ins=med]
ajukkunnanngilaq IV = ajukkup NAR NNGIT : dygtig [adj], respektabel [adj]
ajukkunnarpoq IV = ajukkup NAR : ringe [adj], underlegen [adj]
ajukkunneq N = ajukkup NIQ <abstract> : mindreværdsfølelse, mindreværd [mass]
ajukkuppoq IV = ajukkup : føle sig mindreværdig, opgive
ajulerpaa TV = ajor LIR : kunne klare [neg], opgive
    : kunne [aux neg] if D(Infinitive)
ajulerpoq IV = ajor LIR <telic> : gå i stykker, blive dårlig
    : kunne [aux neg] if D(Infinitive)
    : få det dårligt if S(1Sg|2Sg) !P-1(NIQ)
    : blive dårlig if D(Subj <food>|<weather>|<hum>|"sila") !P-1(NIQ)
    : opgive if P-1(NIQ Abs Sg)
ajunaalerneq N = ajor NAAR LIR NIQ <event> : nødsituation, nød [mass]
ajunaarfik N = ajor NAAR VIK <place> : ulykkessted [at=på]
ajunaarneq N = ajor NAAR NIQ <event> : ulykke, dødsulykke
    : forlis if D(Poss <vehicle>)
ajunaarnersuaq N = ajor NAAR NIQ SUAQ <event> : katastrofe
ajunaarnersuaqarfik N = ajor NAAR NIQ SUAQ QAR VIK <place> : katastrofeområde
ajunaarnersuaqarneq N = ajor NAAR NIQ SUAQ QAR NIQ <event> : katastrofe
ajunaarnersuaqarpoq IV = ajor NAAR NIQ SUAQ QAR : ske en katastrofe
ajunaarnersuaqartillugu Adv = ajor NAAR NIQ SUAQ QAR TIP V Cont 3SgO : ved katastrofer, i tilfælde af en katastrofe
ajunaarpoq IV = ajor NAAR <telic> : omkomme, forulykke
    : forlise if D(Subj "umiarsuaq"|"umiatsiaq"|"angallat"|"aalisariut"|"umiaq"|"kilisaat")
    : forulykke if D(Subj "timmisartoq"|"qulimiguulik"|"biili"|"bussi")
    : omkomme if D(Subj <hum>)
    : lide tab [Ins=på] if D(Ins <money>)
ajunaarsimasoq N = ajor NAAR SIMA TUQ : omkommen [adj], forulykket [adj]
ajunaartippaa TV htr=ajunaartitsivoq = ajor NAAR TIP : bringe i ulykke, skade
ajunaartoq N = ajor NAAR TUQ <hum> : forulykket [adj], omkommen [adj]
ajunaarut N = ajor NAAR UTE <money> : tab, underskud
ajunngequt N = ajor NNGIT QUTE <abstract> : fordel [Poss=ved], god side [Poss=ved]
ajunngigaa TV = ajunngige : være tilfreds [Obj=med], synes godt [Obj=om]
ajunngilaq IV = ajor NNGIT : god [adj Trm=for], i orden [adj], have det godt
    : have det godt if S(1Sg|2Sg|1Pl|2Pl)
    : have det godt, god [adj Trm=mod] if D(Subj <hum>)
ajunngilluartoq N = ajor NNGIT LLUAR TUQ : fortrinlig [adj], udmærket [adj]
ajunngilluinnarpoq IV = ajor NNGIT LLUINNAR : udmærket [adj], helt fin [adj]
ajunngilluinnartoq N = ajor NNGIT LLUINNAR TUQ : udmærket [adj], fremragende [adj]
ajunnginnerpaaq N = ajor NNGIT NIRPAAQ : bedst [adj]
ajunnginnerusoq N = ajor NNGIT NIQ U TUQ : bedre [adj Abl=end]
ajunnginneruvoq IV = ajor NNGIT NIQ U : bedre [adj Abl=end Trm=for]
    : have det bedre [Abl=end] if S(1Sg|2Sg)
ajunngisaarfigaa TV = ajunngisaar VIK GE : være god [Obj=mod], være venlig [Obj=mod]
ajunngisaarneq N = ajunngisaar NIQ <abstract> : velvilje [mass], venlighed [mass]
ajunngisaarpoq IV = ajunngisaar : venlig [adj Trm=mod], imødekommende [adj Trm=over_for]
ajunngisaarti N = ajunngisaar TE <hum> : velgører, velynder
ajunngissivoq IV = ajunngissi : blive bedre, blive rask
ajunngissuseq N = ajor NNGIT SSUSIQ <abstract> : godhed [mass], kvalitet
ajunngitsoq N = ajor NNGIT TUQ : god [adj], positiv [adj]
ajunngitsorsiaq N = ajor NNGIT TUQ SIAQ <money> : vederlag, gode, ydelse
ajunngitsorsiassaq N = ajor NNGIT TUQ SIAQ SSAQ <money> : vederlag, godtgørelse, gode, personalegode
ajunngitsuliorfigaa TV = ajor NNGIT TUQ LIUR VIK GE : gøre noget godt [Obj=for]
ajunngitsuliorneq N = ajor NNGIT TUQ LIUR NIQ <act> : velgørenhed [mass]
ajunngitsuliorpoq IV = ajor NNGIT TUQ LIUR : gøre noget godt [Trm=for]
ajunngitsumik Adv = ajor NNGIT TUQ N Ins Sg : godt, på en god måde
ajunngivippoq IV = ajor NNGIT VIP : rigtig god [adj]
ajunngivissumik Adv = ajor NNGIT VIP TUQ N Ins Sg : rigtig godt
ajupiluppoq IV = ajor PILUP : ondskabsfuld [adj], skrækkelig [adj]
ajussanngilaq Interj = ajor SSA NNGIT V Ind 3Sg : det gør ikke noget, det er i orden
ajussuseq N = ajor SSUSIQ <abstract> : ondskab [mass], ringe kvalitet [mass]
ajutoorfik N = ajutoor VIK <place> : ulykkessted [at=på]
ajutooriataarsinnaaneq N = ajutoor RIATAAR SINNAA NIQ <abstract> : ulykkesrisiko
ajutoorneq N = ajutoor NIQ <event> : ulykke, uheld
    : arbejdsulykke if D("suliffik"|"sulineq"){drop}
    : havari, ulykke if D("umiarsuaq"|"angallat"|"timmisartoq")
ajutoorpoq IV = ajutoor <telic> : komme ud for en ulykke, være uheldig, gå galt
    : havarere, forulykke if D(Subj <vehicle>)
    : mislykkes, gå galt if D(Subj <act>|<event>)
ajutoortoq N = ajutoor TUQ <hum> : tilskadekommen [adj], forulykket [adj]
ajutuungajanneq N = ajutoor NGAJAP NIQ <event> : nærvedulykke
ajuuffik N = ajuup VIK <place> : mål
ajuuppoq IV = ajuup <telic> : score
ajuusaarnarpoq IV = ajuusaar NAR : beklagelig [adj], ærgerlig [adj]
ajuusaarpoq IV = ajuusaar : ked af det [adj], beklage
ajuusaarut N = ajuusaar UTE <abstract> : beklagelse
ajuusaarutigaa TV = ajuusaar UTE GE <say> : beklage, være ked [Obj=af], ærgre sig [Obj=over]
ajuut N = ajor UTE <illness> : skavank, sygdom
ajuutigaa TV = ajor UTIGE : være vild [Obj=med]
ajuutigilerpaa TV = ajor UTIGE LIR <telic> : forelske sig [Obj=i]
ajuutsitsinaveersaarneq N = ajuup TIP HTR NAVIIRSAAR NIQ <act> : forsvarsspil [mass]
