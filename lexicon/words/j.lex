# Words from 'j'. Model-labelled; the format is in docs/lexicon.md.

jakkesætti N loan = jakkesæt <clothing> : jakkesæt
jakki N loan = jakke <clothing> : jakke
januaari N <month> : januar
januari N loan = januar <month> : januar
japanimioq N <hum> : japaner, japansk [adj]
jazzi N loan = jazz <abstract> : jazz [mass]
jeansi N loan = jeans <clothing> : jeans [pl]
jetfly N loan = jetfly <vehicle> : jetfly
jodi N loan = jod <substance> : jod [mass]
joggerpoq IV = jogger : jogge
jogurti N <food> : yoghurt [mass]
jolli N loan = jolle <vehicle> : jolle
jordbæri N loan = jordbær <food> : jordbær
jordemoderi N loan = jordemoder <hum> <fem> : jordemoder
jorngoq N <hum> <kin> : nevø, niece
journali N loan = journal <text> : journal
journalisti N loan = journalist <hum> : journalist
journalnummeri N loan = journalnummer <text> : journalnummer
jubilæumi N loan = jubilæum <event> : jubilæum
judo N loan = judo <act> : judo [mass]
juice N <drink> : juice [mass]
juleafteni N loan = juleaften <event> : juleaften
juleferie N loan = juleferie <time> : juleferie
julefrokosterpoq IV = julefrokoster : holde julefrokost
julefrokosti N loan = julefrokost <event> : julefrokost [at=til]
julefrukkorpoq IV = julefrukkor : holde julefrokost
julemarkedi N loan = julemarked <event> : julemarked
juletræ N loan = juletræ <plant> : juletræ
juli N <month> : juli
juni N <month> : juni
juniori N loan = junior <hum> : junior
juniormesteri N loan = juniormester <hum> : juniormester
jura N <abstract> : jura [mass]
juristi N loan = jurist <hum> : jurist
justitsministeri N loan = justitsminister <hum> : justitsminister
justitsministeria N loan = justitsministerium <org> : justitsministerium
juuli N <month> : juli
juulimaaq N pl=juulimaat <hum> <masc> : julemand
juullerpalaarneq N = juulli PALAAR NIQ <abstract> : julestemning [mass]
juullerpoq IV = juulli R <weather> : blive jul
    : holde jul if S(1Sg|2Sg|1Pl|2Pl)
    : holde jul if D(Subj <hum>)
juullerujussuaq N = juulli RUJUK SUAQ <time> : første juledag [prop]
juullerujussuarmi Adv = juulli RUJUK SUAQ N Lok Sg <time> : første juledag
juulli N <time> : jul
juulliaqqami Adv = juulli ARAQ N Lok Sg <time> : juleaften, juleaftensdag
juulliaraq N <time> : juleaften
juullikkunni Adv <time> : i julen, ved juletid
juullikkut Adv = juulli N Via Sg <time> : i julen, ved juletid
juullilernerani Adv <time> : op til jul, før jul
juullilerpoq IV = juulliler <weather> : nærme sig jul
juullimi Adv = juulli N Lok Sg <time> : til jul, i julen
juullisiorneq N = juulli SIUR NIQ <event> : julefejring, jul
juullisiorpoq IV = juulli SIUR : holde jul, fejre jul
juullisiut N = juulli SIUT <text> : julesalme, julegave
juumooq N <hum> <fem> : jordemoder
juuni N <month> : juni
juuti N <hum> : jøde
kaaffapput IV = kaaffap : gå i kreds, danse rundt
kaageeraliaq N = kaagi ARAQ LIAQ <food> : hjemmebagt småkage, småkage
kaagi N <food> : kage
kaagiaraq N pl=kaagiaqqat = kaagi ARAQ <food> : småkage
kaagiliassaq N = kaagi LIAQ SSAQ <food> : kage, kagedej
kaagiliorpoq IV = kaagi LIUR : bage kage
kaajallaaneq N <event> : rundtur, rundrejse
    : runde [at=på], omgang [at=på] if D("siulleq"|"kingulleq"|"aappaq"|Num)
kaajallaasitaq N <text> : cirkulære, rundskrivelse
kaajallak N <drink> : snaps
kaajallallugu Post = kaajallap V Cont 3SgO : rundt om, rundt i
kaajallanneq N = kaajallap NIQ <event> : runde, omgang
kaajallappaa TV = kaajallap <move> : gå rundt [Obj=om], runde
kaajallappoq IV = kaajallap <move> : gå rundt, dreje rundt, køre rundt
kaajallatsippaa TV = kaajallap TIP : dreje rundt, sende rundt
kaajaluisaq N <place> : indhegning
kaajaluivaa TV = kaajalui : omringe, omgive
kaajalukaarpoq IV = kaajalukaar <move> : gå rundt, cirkulere
kaalerpoq IV = kaap LIR : blive sulten
kaamippaa TV = kaamip <telic> : skubbe frem
kaamisarpaa TV htr=kaamisaavoq = kaamisar : skubbe
kaammattorpaa TV htr=kaammattuivoq = kaammattor <say> : opfordre [Trm=til], opmuntre [Trm=til]
kaammattuineq N = kaammattor HTR NIQ <act> : opfordring
kaammattuut N = kaammattor UTE <text> : opfordring, anbefaling
    : rykker if D("akiliineq"|"akiligassaq"|"akiitsoq")
kaammattuuteqarpoq IV = kaammattor UTE QAR <say> : opfordre [Ins=til], anbefale [Ins=∅]
kaammattuutigaa TV = kaammattor UTE GE <say> : opfordre [Obj=til], anbefale
kaamuumivoq IV = kaamuumi : blive ved, fortsætte
kaanneq N = kaap NIQ <illness> : sult [mass]
kaannersuaq N = kaap NIQ SUAQ <event> : hungersnød
kaanngarpoq IV = kaanngar : løsne sig, løsrive sig [Abl=fra]
kaanngartippaa TV = kaanngar TIP : løsne, frakoble
kaapajaarpoq IV = kaapajaar : småsulte, sulte
kaappatsappoq IV = kaappatsap : blive sulten
kaappoq IV = kaap : sulten [adj], sulte
kaaria N <food> : karry [mass]
kaasarfik N <clothing> : lomme
kaasarfimmiugaa TV = kaasarfik MIU GE : have i lommen
kaasarfimmiut N plural = kaasarfik MIU <money> : lommepenge [pl]
kaasarfissiorpoq IV = kaasarfik SIUR : rode i lommen
kaasarfissiuppaa TV = kaasarfissiup <telic> : putte i lommen, stikke i lommen
kaasarfissorpoq IV = kaasarfissor : have hænderne i lommen
kaasimaarpoq IV = kaasimaar : have hænderne i lommen
kaassaarsuaq N <weather> : skypumpe
kaassalisaarpoq IV = kaassalisaar : surfe, ride på bølgerne
kaassalivoq IV = kaassali : ride på bølgerne
kaassorpoq IV = kaassor : skubbe sig frem, kure
kaassuaat N = kaassuar UTE <tool> : kørestol
kaassuarpoq IV = kaassuar : skubbe slæden
kaassuartagaq N pl=kaassuartakkat <vehicle> : skubbevogn, trillebør
kaataq N <tool> : hammer
kaatorpaa TV = kaator : føle [Obj=på], beføle
kaatsippaa TV = kaap TIP : sulte, lade sulte
kaattaassineq N <event> : auktion [at=på]
kaattariaq N <tool> : stemmejern
kaattarpaa TV = kaattar : hamre
kaaveq N <place> : top [at=på]
kaavequt N = kaavip QUTE <plant> : blomst, blomsterhoved
kaaviaarpoq IV = kaaviaar : cirkulere, køre rundt
kaaviaartitaq N <money> : omsætning [sg Ins=på]
kaaviffik N = kaavip VIK <place> : akse, omdrejningspunkt
kaaviiaarneq N = kaaviiaar NIQ <abstract> : kredsløb, cyklus
kaaviiaarpoq IV = kaaviiaar : cirkulere, køre rundt
    : være i omløb if D(Subj <money>)
kaaviiaartippaa TV htr=kaaviiaartitsivoq = kaaviiaar TIP : omsætte [Obj=for]
kaaviiaartitaq N = kaaviiaar TIP TAQ <money> : omsætning [sg Ins=på]
kaaviiaartitsineq N = kaaviiaar TIP HTR NIQ <act> : omsætning, cirkulation
kaavippaa TV = kaavip : gå rundt [Obj=om]
kaavippoq IV = kaavip <move> : dreje rundt, snurre rundt, kredse
kaavitippaa TV = kaavip TIP : dreje, dreje rundt
kaavititaaq N pl=kaavititaat <tool> : snurretop
kaavittuarneq N = kaavip TUAR NIQ <abstract> : kredsløb
kaavittuliorneq N = kaavip TUQ LIUR NIQ <weather> : hvirvelvind
kaavittuliorpoq IV = kaavip TUQ LIUR : hvirvle rundt
kabeli N loan = kabel <tool> : kabel
kabine N loan = kabine <place> : kabine
kabinetti N loan = kabinet <org> : kabinet
kaffefilteri N loan = kaffefilter <tool> : kaffefilter
kaffemaskine N loan = kaffemaskine <tool> : kaffemaskine
kaffemikki N loan = kaffemik <event> : kaffemik [at=til]
kaffi N <drink> : kaffe [mass sg]
kaffiliorfik N = kaffi LIUR VIK <tool> : kaffemaskine, tekøkken
kaffiliorpoq IV = kaffi LIUR : lave kaffe
kaffiliuut N = kaffi LIUR UTE <tool> : kaffemaskine
kaffilivik N = kaffi LIVIK <tool> : kaffedåse
kaffillerneq N = kaffi LLIR NIQ <event> : kaffemik [at=til]
kaffillerpoq IV = kaffi LLIR : holde kaffemik
kaffinngersoq N = kaffi NNGIR TUQ <hum> : kaffeelsker
kaffisorfik N = kaffi TUR VIK <tool> : kaffekop, kop
kaffisoriartorpoq IV = kaffi TUR GIARTUR : gå til kaffemik
kaffisortarfik N = kaffi TUR TAR VIK <building> : café [at=på]
kaffisugaq N <drink> : kaffe [mass sg]
kagerulle N loan = kagerulle <tool> : kagerulle
kahytti N loan = kahyt <place> : kahyt
kajaaserpoq IV = kajaaser : ivrig [adj]
kajorpoq IV = kajor : brun [adj]
kajortoq N = kajor TUQ : brun [adj]
kajujuummivoq IV = kajujuummi : fortsætte, blive ved
kajumigaa TV = kajumige : have lyst [Obj=til]
kajumilersaat N <drink> : energidrik
kajuminnarpoq IV = kajumip NAR : attraktiv [adj], tillokkende [adj]
kajuminneq N = kajumip NIQ <abstract> : lyst [mass Trm=til], motivation [mass Trm=for]
kajumippasippoq IV = kajumippasip : virke interesseret
kajumippoq IV = kajumip : villig [adj Trm=til], motiveret [adj], have lyst [Trm=til]
kajumissaarineq N = kajumissaar HTR NIQ <act> : opfordring, motivation [mass]
kajumissaarpaa TV htr=kajumissaarivoq = kajumissaar <say> : opfordre [Trm=til], opmuntre [Trm=til], motivere [Trm=til]
kajumissaarut N = kajumissaar UTE <text> : opfordring, incitament
kajumissaarutigaa TV = kajumissaar UTE GE <say> : opfordre [Obj=til]
kajumissaat N <abstract> : incitament, opmuntring
kajumissisippaa TV = kajumip SI TIP : motivere [Trm=til]
kajumissivoq IV = kajumip SI : få lyst [Trm=til], blive motiveret [Trm=til]
kajumissuseq N pl=kajumissutsit = kajumip SSUSIQ <abstract> : motivation [mass], lyst, vilje
kajumissusilik N = kajumip SSUSIQ LIK : motiveret [adj], engageret [adj]
kajumissutsimik Adv = kajumip SSUSIQ N Ins Sg : frivilligt
kajumissutsiminik Adv = kajumip SSUSIQ N Ins Sg 4SgPoss : frivilligt
kajumissutsiminnik Adv = kajumip SSUSIQ N Ins Sg 4PlPoss : frivilligt
kajungeraa TV = kajungere : være tiltrukket [Obj=af], have lyst [Obj=til]
kajungerisaat N = kajungere TAQ UTE <tool> : magnet
kajungerisaq N = kajungere TAQ <abstract> : interesse
kajungernarpoq IV = kajunger NAR : attraktiv [adj], tiltrækkende [adj]
kajungerneq N = kajunger NIQ <abstract> : længsel [Trm=efter], trang [mass Trm=til]
kajungerpoq IV = kajunger : længes [Trm=efter], ivrig [adj]
kajungissuseq N = kajunger SSUSIQ <abstract> : lyst [mass], begær [mass]
kajunngutigiipput IV = kajunngutigiip : holde hinanden med selskab
kakaavi N <drink> : kakao [mass]
kakaavu N <drink> : kakao [mass]
kakao N <drink> : kakao [mass]
kakaomælki N loan = kakaomælk <drink> : kakaomælk [mass]
kakiak N <tool> : lyster
kakilisak N <animal> : hundestejle
kakillaaluppoq IV = kakillaalup : snurre, prikke
kakillarnaq N <plant> : torn, enebær
kakiorneq N pl=kakiornerit = kakior NIQ <body> : tatovering
kakiorpaa TV = kakior : tatovere
kakivaa TV = kaki : stikke
kakkaak Interj : du godeste
kakkagaa TV = kakkap GE : være imponeret [Obj=af], beundre
kakkappoq IV = kakkap : imponerende [adj], dygtig [adj Trm=til]
kakkersarpaa TV = kakkersar : indbinde, hæfte
kakkik N <body> : snot [mass]
kakkilertavoq IV = kakkilerta : snottet [adj]
kakkippoq IV = kakkip : pudse næse
kakkissaat N <clothing> : lommetørklæde
kakkissarfik N <clothing> : lommetørklæde
kakkiuppaa TV htr=kakkiussivoq = kakkiup : vedlægge, vedhæfte
kakkiussaq N = kakkiup TAQ <text> : vedhæftet fil, bilag
kaktusi N loan = kaktus <plant> : kaktus
kalaaleq N pl=kalaallit <hum> : grønlænder
    : grønlandsk [adj] if S(Poss Pl)
kalaaleqat N = kalaaleq QATE <hum> : landsmand
kalaaliaraq N <building> : bræt [def at=på]
kalaalimerngit N plural = kalaaleq MINIQ <food> : grønlandsk mad [sg mass]
kalaalimernit N plural = kalaaleq MINIQ <food> : grønlandsk mad [sg mass]
kalaalimineerniarfik N <building> : bræt [def at=på]
kalaalimineq N pl=kalaalimerngit = kalaaleq MINIQ <food> : grønlandsk mad [sg mass], grønlandsk proviant [sg mass]
kalaalinngorsaaneq N = kalaaleq NNGUR SAR HTR NIQ <act> : grønlandisering [mass]
kalaalinngorsarpaa TV htr=kalaalinngorsaavoq = kalaaleq NNGUR SAR : grønlandisere
kalaaliussuseq N = kalaaleq U SSUSIQ <abstract> : grønlandsk identitet
kalaaliuvoq IV = kalaaleq U : være grønlænder
kalaalivik N = kalaaleq VIK <hum> : ægte grønlænder
kalaallisooq N : grønlandsk [adj], grønlandsksproget [adj]
kalaallisoorneq N = kalaallisoor NIQ <language> : grønlandsk [mass]
kalaallisoorpoq IV = kalaallisoor : tale grønlandsk, være i nationaldragt
    : være på grønlandsk if D(Subj <text>|<event>|<act>)
kalaallisoortitsineq N = kalaallisoor TIP HTR NIQ <act> : grønlandskundervisning
kalaallisoortitsisarneq N = kalaallisoor TIP HTR TAR NIQ <act> : grønlandskundervisning
kalaallisoortitsivoq IV = kalaallisoor TIP HTR : undervise i grønlandsk
kalaallisoortoq N = kalaallisoor TUQ : grønlandsksproget [adj], grønlandsk [adj]
kalaallisut Adv = kalaaleq N Aeq Sg <language> : på grønlandsk, grønlandsk
    : grønlandsk if H("oqaluppoq"|"ilinniarpoq"|"paasivaa"|"nalunngilaa"|"naluaa"|"paasisaqarpoq"|"ilikkarpaa")
    : grønlandsk [adj] if H(Cat/N <text>|<language>|<clothing>|<food>)
kalaallisuumik Adv = kalaallisooq N Ins Sg : på grønlandsk
kalaallisuunngorlugu Adv = kalaallisooq NNGUR V Cont 3SgO : på grønlandsk, til grønlandsk
kalaallisuunngortippaa TV = kalaallisooq NNGUR TIP : oversætte til grønlandsk
kalaallisuut N plural <clothing> : grønlandsk nationaldragt [sg]
kalaani N <tool> : vandhane, kran
kalattoorneq N = kalattoor NIQ <act> : grønlandsk polka [mass]
kalattoorpoq IV = kalattoor : danse grønlandsk polka
kalattuut N plural <event> : grønlandsk polka [sg]
kalenderi N loan = kalender <text> : kalender
kalerriineq N = kalerrip HTR NIQ <act> : underretning, varsel
kalerrippaa TV htr=kalerriivoq = kalerrip <say> <telic> : give besked [Obj=til Ins=om], underrette [Ins=om], varsle [Ins=om]
    : alarmere [Ins=om], underrette [Ins=om] if D(Obj "politeeq"|"politi"|"qatserisartoq")
    : underrette [Ins=om], varsle [Ins=om], alarmere if S(In/passive)
kalerrisaarineq N = kalerrisaar HTR NIQ <act> : varsling, alarmering
kalerrisaarivik N = kalerrisaar HTR VIK <org> : alarmcentral, varslingsstation
kalerrisaarpaa TV htr=kalerrisaarivoq = kalerrisaar : varsle, alarmere, advare
kalerrisaarut N = kalerrisaar UTE <tool> : alarm, kaldesignal, signal
kalerriuppaa TV = kalerriup : varsle, bebude
kalerriut N = kalerrip UTE <text> : underretning, varsel
kalerriutigaa TV = kalerrip UTE GE <say> <telic> : varsle, underrette [Obj=om]
kaligut N <tool> : slæbetov, bugserline
kalikataarpaa TV = kalikataar : slæbe [Obj=på]
kalinneq N = kalip NIQ <act> : bugsering
kalippaa TV htr=kalitsivoq = kalip : slæbe [Trm=til], trække [Trm=til], bugsere [Trm=til]
    : bugsere [Trm=til] if D(Obj "umiarsuaq"|"umiatsiaq"|"angallat"|"kilisaat"|"arfeq")
    : trække if D(Subj "qimmeq")
kalippoq IV = kalip : bugsere [Ins=∅], trawle
kalisappoq IV = kalisap : ralle, hvæse
kalitaq N = kalip TAQ <vehicle> : anhænger, trailer
kalitsippoq IV = kalitsip : bugsere [pass]
kalittaat N <vehicle> : slæbebåd
kalki N loan = kalk <substance> : kalk [mass]
kalkuni N loan = kalkun <animal> : kalkun
kalleq N <weather> : torden [mass]
kallerpoq IV = kaller <weather> : tordne
kalloorpaa TV = kalloor : fange i snare
kalluarpaa TV htr=kalluaavoq = kalluar : berøre, påvirke
kalluppoq IV = kallup : støde [Trm=mod]
kalorie N loan = kalorie <substance> : kalorie
kalunneq N pl=kalunnerit <tool> : kæde, lænke
kalupippoq IV = kalupip <weather> : spøge
kaluserpaa TV = kaluser <telic> : sætte slæbeline [Obj=på]
kalusiuppaa TV = kalusiup : tage på slæb
kaluttugaa TV = kaluttuge : genere sig [Obj=for]
kalvekødi N loan = kalvekød <food> : kalvekød [mass]
