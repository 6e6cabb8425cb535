# Words from 'j'. Model-labelled; the format is in docs/lexicon.md.

jakkesætti N loan = jakkesæt <clothing> : jakkesæt
jakki N loan = jakke <clothing> : jakke
januaari N <month> : januar
januari N loan = januar <month> : januar
japanimioq N <hum> : japaner, japansk [adj]
jeansi N loan = jeans <clothing> : jeans [pl]
jetfly N loan = jetfly <vehicle> : jetfly
jodi N loan = jod <substance> : jod [mass]
joggerpoq IV = jogger : jogge
jogurti N <food> : yoghurt [mass]
jolli N loan = jolle <vehicle> : jolle
jordbæri N loan = jordbær <food> : jordbær
jordemoderi N loan = jordemoder <hum> : jordemoder
jorngoq N <hum> <kin> : nevø, niece
journali N loan = journal <text> : journal
journalisti N loan = journalist <hum> : journalist
journalnummeri N loan = journalnummer <text> : journalnummer
juice N <drink> : juice [mass]
julefrokosterpoq IV = julefrokoster : holde julefrokost
julefrukkorpoq IV = julefrukkor : holde julefrokost
juli N <month> : juli
juni N <month> : juni
juniori N loan = junior <hum> : junior
juniormesteri N loan = juniormester <hum> : juniormester
jura N <abstract> : jura [mass]
juristi N loan = jurist <hum> : jurist
justitsministeri N loan = justitsminister <hum> : justitsminister
justitsministeria N loan = justitsministerium <org> : justitsministerium
juuli N <month> : juli
juulimaaq N pl=juulimaat <hum> : julemand
juullerpalaarneq N = juulli PALAAR NIQ <abstract> : julestemning [mass]
juullerpoq IV = juulli R <weather> : blive jul
juullerujussuaq N = juulli RUJUK SUAQ <time> : juledag [Invariant]
juulli N <time> : jul
juulliaraq N <time> : juleaften
juullikkunni Adv <time> : i julen, ved juletid
juullikkut Adv = juulli N Via Sg <time> : i julen, ved juletid
juullimi Adv = juulli N Lok Sg <time> : til jul, i julen
juullisiorneq N = juulli SIUR NIQ <event> : julefejring, jul
juullisiorpoq IV = juulli SIUR : holde jul, fejre jul
juullisiut N = juulli SIUT <text> : julesalme, julegave
juumooq N <hum> : jordemoder
juuni N <month> : juni
juuti N <hum> : jøde
kaaffapput IV = kaaffap : gå i kreds, danse rundt
kaagi N <food> : kage
kaagiaraq N pl=kaagiaqqat = kaagi ARAQ <food> : småkage
kaagiliassaq N = kaagi LIAQ SSAQ <food> : kage, kagedej
kaagiliorpoq IV = kaagi LIUR : bage kage
kaajallaaneq N <event> : rundtur, rundrejse
kaajallaasitaq N <text> : cirkulære, rundskrivelse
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
kaasimaarpoq IV = kaasimaar : have hænderne i lommen
kaassalisaarpoq IV = kaassalisaar : surfe, ride på bølgerne
kaassalivoq IV = kaassali : ride på bølgerne
kaassorpoq IV = kaassor : skubbe sig frem, kure
kaassuarpoq IV = kaassuar : skubbe slæden
kaassuartagaq N pl=kaassuartakkat <vehicle> : skubbevogn, trillebør
kaataq N <tool> : hammer
kaatorpaa TV = kaator : føle [Obj=på], beføle
kaatsippaa TV = kaap TIP : sulte, lade sulte
kaattaassineq N <event> : auktion [at=på]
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
kalaaleq N pl=kalaallit <hum> : grønlænder
    : grønlandsk [adj] if S(Poss Pl)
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
kalaallisoortoq N = kalaallisoor TUQ : grønlandsksproget [adj], grønlandsk [adj]
kalaallisut Adv = kalaaleq N Aeq Sg <language> : på grønlandsk, grønlandsk
    : grønlandsk if H("oqaluppoq"|"ilinniarpoq"|"paasivaa"|"nalunngilaa"|"naluaa"|"paasisaqarpoq"|"ilikkarpaa")
    : grønlandsk [adj] if H(Cat/N <text>|<language>|<clothing>|<food>)
kalaallisuumik Adv = kalaallisooq N Ins Sg : på grønlandsk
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
kamaammerneq N = kamaammer NIQ <abstract> : vredesudbrud, vrede [mass]
kamaammerpoq IV = kamaammer <telic> : blive vred
kamaanneq N = kamaap NIQ <event> : skænderi
kamaappaa TV = kamaap : være vred [Obj=på]
kamaasiat N plural = kamaasiaq <clothing> : strømpebukser [pl], gamacher [pl]
kamaatigaa TV = kamaatige : være vred [Obj=over]
kamagittarpoq IV = kamagittar : tålmodig [adj]
kamajavoq IV = kamaja : hidsig [adj]
kamak N <abstract> : vrede [mass]
kamakkunnaarpoq IV = kamap GUNNAIR : falde til ro, blive god igen
kamanaappoq IV = kamanaap : utålelig [adj], frastødende [adj]
kamannarpoq IV = kamap NAR : irriterende [adj], oprørende [adj]
kamanneq N = kamap NIQ <abstract> : vrede [mass]
kamappoq IV = kamap : vred [adj Trm=på Ins=over], sur [adj Trm=på Ins=over], blive vred [Trm=på]
kamassaarpaa TV = kamap SAAR : provokere, tirre
kamassarpaa TV = kamap SAR : provokere, ophidse
kamassutigaa TV = kamap UTE GE : være vred [Obj=over]
kamatsippaa TV = kamap TIP : gøre vred, gøre sur
kamera N <tool> : kamera
kamik N pl=kamiit <clothing> : støvle, kamik
kamillaangavoq IV = kamillaar NGA : barfodet [adj]
kamillaarpoq IV = kamillaar : tage skoene af
kamillarpoq IV = kamillar <telic> : tage skoene af, tage støvlerne af
kamippak N pl=kamippaat <clothing> : sko, støvle
kamippoq IV = kamip : tage støvler på
kammagiipput IV = kammak GIIP : være venner
kammagiit N plural = kammak GIIT <hum> : kammerat [pl]
kammak N <hum> : kammerat, ven
kammalaat N <hum> : ven, kammerat, veninde
kammalaatigiit N plural = kammalaat GIIT <hum> : ven [pl], kammerat [pl]
kammartooq N : hidsig [adj]
kammatigaa TV = kammatige : vred [adj Obj=over]
kammiorpoq IV = kammior : sy kamikker
kampagne N <event> : kampagne
kanaali N <abstract> : kanal [at=på]
kanaaq N <body> : skinneben
kanaartaq N = kanaaq TAQ <plant> : stængel, stilk
kanajoq N pl=kanassut <animal> : ulk
kanajorsiut N = kanajoq SIUT <tool> : ulkesnøre
kanali N loan = kanal <tool> : kanal [at=på]
kanannaq N <weather> : vestenvind
kandidati N loan = kandidat <hum> : kandidat
kaneli N loan = kanel <food> : kanel [mass]
kanelsnegli N loan = kanelsnegl <food> : kanelsnegl
kaneq N <weather> : rimfrost [mass]
kangeq N pl=kangerit <place> : næs [at=på], forbjerg [at=på]
kangerliumaneq N pl=kangerliumanerit <place> : bugt, vig
kangerluarsuk N pl=kangerluarsuit <place> : lille fjord
kangerluk N pl=kangerluit <place> : fjord
kangerluliarpoq IV = kangerluk LIAR <move> : tage ind i fjorden, sejle ind i fjorden
kangerlummiu N = kangerluk MIU <hum> : fjordboer
kangi N <place> : øst [mass], østside
kangiani Post = kangi N Lok Sg 3SgPoss : øst for
kangianut Post = kangi N Trm Sg 3SgPoss : øst for
kangiatungaa N possessed = kangiatunge <place> : østside [at=på]
kangiatungaani Post : øst for
kangiatungaanut Post : øst for, til østsiden af
kangilleq N pl=kangilliit : østlig [adj], østligst [adj]
kangimut Adv = kangi N Trm Sg <place> : mod øst, østpå, indad
kangisippoq IV = kangisip : østlig [adj]
kangoq N <animal> : snegås
kangujarpoq IV = kangujar <move> : gå længere ind
kaniina N <animal> : kanin
kanioq N <animal> : ulk
kanneq N <tool> : sammenføjning
kanngippoq IV = kanngip <telic> : støde imod
kanngugaa TV = kannguge : skamme sig [Obj=over]
kanngunarluinnarpoq IV = kanngunar LLUINNAR : skandaløs [adj], yderst pinlig [adj]
kanngunarpoq IV = kanngunar : pinlig [adj], flov [adj], skammelig [adj]
kanngunarsaaneq N = kanngunar SAR HTR NIQ <act> : krænkelse, ydmygelse
kanngunarsarpaa TV htr=kanngunarsaavoq = kanngunar SAR : krænke, forulempe, ydmyge
kanngunartuliaq N = kanngunar TUQ LIAQ <event> : skandale, krænkelse
kanngunartuliorneq N = kanngunar TUQ LIUR NIQ <act> : overgreb, blufærdighedskrænkelse, krænkelse
kanngunartuliorpoq IV = kanngunar TUQ LIUR : begå overgreb, opføre sig uanstændigt
kanngunassuseq N = kanngunar SSUSIQ <abstract> : skændsel [mass], pinlighed
kanngussak N <substance> : kobber [mass]
kanngussassaq N = kanngussak SSAQ <substance> : kobbermalm [mass]
kanngusunneq N = kanngusup NIQ <abstract> : skam [mass]
kanngusuppoq IV = kanngusup : skamme sig, flov [adj]
kanngusuut N = kanngusup UTE <abstract> : skam [mass], skamfølelse [mass]
kanngusuutigaa TV = kanngusup UTE GE : skamme sig [Obj=over]
kanngutsaatsuliorfigaa TV = kanngutsaatsulior VIK GE : krænke, misbruge
kanngutsaatsuliorpoq IV = kanngutsaatsulior : krænke blufærdigheden
kanngutsinnarpoq IV = kanngutsip NAR : pinlig [adj]
kanngutsippoq IV = kanngutsip <telic> : blive flov, blive forlegen
kannguttaalliorfigaa TV htr=kannguttaalliorfiginnippoq = kannguttaallior VIK GE : krænke, forulempe
kannguttaalliorfiginninneq N = kannguttaallior VIK GE HTR NIQ <act> : blufærdighedskrænkelse
kannguttaalliorneq N = kannguttaallior NIQ <act> : blufærdighedskrænkelse
kannguttaalliorpoq IV = kannguttaallior : krænke blufærdigheden
kannguttaappoq IV = kannguttaap : uanstændig [adj], skamløs [adj]
kannguttaatsuliorfigaa TV = kannguttaap TUQ LIUR VIK GE : krænke, misbruge
kannguttaatsuliorneq N = kannguttaap TUQ LIUR NIQ <act> : blufærdighedskrænkelse, seksuelt overgreb
kannguttaatsuliorpoq IV = kannguttaap TUQ LIUR : krænke blufærdigheden
kannguttarpoq IV = kannguttar : blufærdig [adj]
kano N <vehicle> : kano
kansleri N loan = kansler <hum> <title> : kansler
kantiina N <building> : kantine
kantina N <building> : kantine
kanyle N loan = kanyle <tool> : kanyle
kapelli N loan = kapel <building> : kapel
kaperlak N <time> : mørketid, polarnat
kaperlappoq IV = kaperlap <weather> : være mørketid
kapillattarpoq IV = kapillattar : stikke, jage
kapinarpoq IV = kapi NAR : stikke
kapinartoq N = kapi NAR TUQ <plant> : torn, pig
kapiseq N <body> : skæl
kapisilik N <animal> : laks
kapisilinniarneq N = kapisilik NNIAR NIQ <act> : laksefiskeri
kapisilinniarpoq IV = kapisilik NNIAR : fiske laks
kapisineq N = kapi HTR NIQ <act> : knivstikkeri, indsprøjtning
kapitak N <clothing> : kajakpels
kapitali N <text> : kapitel, kapital
kapiteli N loan = kapitel <text> : kapitel
kapitinneq N = kapi TIP NIQ <act> : vaccination [Trm=mod]
kapitippoq IV = kapi TIP <telic> : vaccinere [pass Trm=mod]
kapivaa TV htr=kapisivoq = kapi <telic> : stikke [Ins=med Via=i]
    : vaccinere [Trm=mod] if D(<illness>|"akiuussut")
    : vaccinere, stikke if D(Subj "nakorsaq"|"peqqissaasoq")
kaporpaa TV htr=kapuivoq = kapor : stikke, vaccinere
kappiagaa TV = kappiage : være bekymret [Obj=for]
kappialaneq N = kappiala NIQ <act> : jammer [mass]
kappialavoq IV = kappiala : jamre, klage sig
kappiasuppoq IV = kappiasup : bekymret [adj], urolig [adj]
kappuppaa TV = kappup <telic> : stikke [Trm=i]
kappuppoq IV = kappup <telic> : bore sig ind [Trm=i]
kappusimavoq IV = kappusima : sidde fast [Trm=i]
kaptajni N loan = kaptajn <hum> : kaptajn
kapuineq N = kapor HTR NIQ <act> : vaccination
kapuut N = kapor UTE <tool> : sprøjte, kanyle
karakteeri N <abstract> : karakter
karakteri N loan = karakter <abstract> : karakter
karamelli N loan = karamel <food> : karamel
karbonade N loan = karbonade <food> : karbonade
karkludi N loan = karklud <tool> : karklud
karra N <place> : forbjerg
karraqquppaa TV = karraqqup : runde, sejle uden [Obj=om]
karrertaq N <plant> : aks
karri N <plant> : korn [sg mass]
karry N loan = karry <food> : karry [mass]
karsi N <money> : kasse
kartoffeli N loan = kartoffel <food> : kartoffel
kartoffelmosi N loan = kartoffelmos <food> : kartoffelmos [mass]
kartoffelsalati N loan = kartoffelsalat <food> : kartoffelsalat [mass]
kartoni N loan = karton <tool> : karton
kaseerpaa TV = kaseer <telic> : kassere, skrotte
kaserne N loan = kaserne <building> : kaserne
kasiilerpaa TV = kasiiler : kassere
kasketti N loan = kasket <clothing> : kasket
kaskoforsikringi N loan = kaskoforsikring <money> : kaskoforsikring
kassereri N loan = kasserer <hum> : kasserer
kasserolle N loan = kasserolle <tool> : kasserolle
kassoq N <substance> : blåis [mass]
kasuppaa TV = kasup : støde [Obj=mod]
kasuttorpoq IV = kasuttor : banke på
    : banke [Lok=på Trm=på] if D(Lok|Trm)
kasuupput IV = kasuup : skåle
kasuussaannaveeqqut N <tool> : buffer, stødpude
kasuussarpoq IV = kasuussar : hugge [Trm=mod], slå [Trm=mod]
kasuutta Interj : skål
kataavoq IV = kataa : drysse, falde af
katagaapput IV = katagaap : falde fra én efter én
katagarpoq IV = katagar : falde af, smuldre
katalogi N loan = katalog <text> : katalog
katappaa TV htr=katatsivoq = katap <telic> : tabe
katappoq IV = katap <telic> : falde af
katataavoq IV = katataa : sakke bagud
katatsippaa TV = katap TIP <telic> : løsrive [Abl=fra], løsne [Abl=fra]
kategorii N loan = kategori <abstract> : kategori
kateketi N loan = kateket <hum> : kateket
katerippoq IV = katerip : samles
katerisimaarneq N = katerisimaar NIQ <event> : sammenkomst, samvær [mass]
katerisimaarput IV = katerisimaar : være samlet
katerisimaartarfik N = katerisimaar TAR VIK <building> : værested [at=på], samlingssted
katerlaaq N pl=katerlaat = kater RLAAQ <hum> : nygift [adj]
katernaaq N <hum> : nygift [adj]
katerpaa TV htr=katersivoq = kater : samle, indsamle
katersaq N <text> : samling [sg Ins=af]
katersineq N = kater HTR NIQ <act> : indsamling
katersorpaa TV htr=katersuivoq = katersor : samle, indsamle
    : indsamle, samle if D(Obj <money>|<text>|"paasissutissaq")
katersorput IV = katersor : samles [Trm=til/i]
katersortarfik N = katersor TAR VIK <building> : forsamlingshus, kulturhus
katersortitsineq N = katersor TIP HTR NIQ <event> : samling, forsamling
katersugaasiveqarneq N = katersugaasivik QAR NIQ <org> : museumsvæsen
katersugaasivik N <building> : museum [at=på]
katersugaasivissuaq N = katersugaasivik SUAQ <org> : stort museum [at=på], nationalmuseum [at=på]
katersugaat N <tool> : samling
katersugaq N pl=katersukkat = katersor TAQ <tool> : samling [sg], indsamlet [adj]
katersuiffik N = katersor HTR VIK <place> : indsamlingssted
katersuineq N = katersor HTR NIQ <act> : indsamling [Ins=af]
katersuiniarneq N = katersor HTR NIAR NIQ <act> : indsamling
katersuisoq N = katersor HTR TUQ <hum> : samler, indsamler
katersuuffik N = katersuup VIK <place> : samlingssted, samlingspunkt
katersuunneq N = katersuup NIQ <event> : forsamling, samling, sammenkomst
katersuupput IV = katersuup : samles [Trm=til/i], mødes
    : hobe sig op, samle sig if D(Subj <substance>)
katersuussinnaatitaaneq N = katersuup SINNAA TIP TAQ U NIQ <law> : forsamlingsfrihed
katersuuttarfik N = katersuup TAR VIK <place> : samlingssted [at=på], forsamlingshus
kateteri N loan = kateter <tool> : kateter
katiffik N = katip VIK <time> : bryllupsdag
katiguppoq IV = katigup : smelte sammen [Trm=med]
katillugit Adv = katip V Cont 3PlO : i alt, tilsammen, samlet
katillugu Adv = katip V Cont 3SgO : i alt, samlet
katillutik Adv = katip V Cont 4Pl : i alt, tilsammen
katinneq N = katip NIQ <event> : bryllup, sum
katinnera N = katip NIQ N Abs Sg 3SgPoss : sum [def], total [def]
katinngarmik Adv : i fællesskab, samlet
katinngavoq IV = katinnga : hænge sammen [Trm=med]
katippaa TV htr=katitsivoq = katip : lægge sammen, forene
    : gifte sig [Obj=med] if D(Obj <hum> Sg)
    : gifte sig [Obj=med] if D(Obj <hum>)
katippoq IV = katip <telic> : gifte sig, blive gift
katisimaarput IV = katisimaar : være samlet, hygge sig sammen
katissimaneq N = katip SIMA NIQ <abstract> : ægteskab
katissimanngitsoq N = katip SIMA NNGIT TUQ : ugift [adj]
katissimasaq N = katip SIMA TAQ <hum> <kin> : ægtefælle
katissimavoq IV = katip SIMA : gift [adj]
katiterineq N = katiter HTR NIQ <act> : sammensætning [Ins=af], montering [Ins=af]
katiterpaa TV htr=katiterivoq = katiter : samle [Abl=af], sammensætte [Abl=af]
katitertakkat N plural = katiter TAR TAQ <tool> : puslespil [sg], byggeklodser [pl]
katitigaaneq N = katiter TAQ U NIQ <abstract> : sammensætning
katitigaavoq IV = katiter TAQ U : bestå [Ins=af], sammensat [adj Ins=af]
katitigaq N pl=katitikkat = katiter TAQ : sammensat [adj]
katitigassat N plural = katiter TAQ SSAQ <tool> : samlesæt [sg], byggesæt [sg]
katitippaa TV htr=katititsivoq = katip TIP : vie
katititaaneq N = katip TIP TAQ U NIQ <event> : vielse
katittorsiorneq N = katip TUQ SIUR NIQ <event> : bryllup [at=til]
katittorsiorpoq IV = katip TUQ SIUR : være til bryllup, holde bryllup
katittut N plural = katip TUQ <hum> : brudepar [sg]
katolikki N loan = katolik <hum> : katolik
katorfili N <food> : kartoffel
katsornannguaq Adv <time> : straks, om lidt
katsorpoq IV = katsor : falde til ro, stilne af
katsorsaaneq N = katsorsar HTR NIQ <act> : behandling [Ins=af Trm=for]
katsorsaasoq N = katsorsar HTR TUQ <hum> : behandler, terapeut
katsorsaat N = katsorsar UTE <substance> : lægemiddel, behandling
katsorsaavik N = katsorsar HTR VIK <building> : behandlingscenter [at=på], behandlingssted [at=på]
katsorsarneqarneq N = katsorsar NIQ QAR NIQ <act> : behandling
katsorsarpaa TV htr=katsorsaavoq = katsorsar : behandle [Trm=for], helbrede
katsorsartinneq N = katsorsar TIP NIQ <act> : behandling
katsorsartippoq IV = katsorsar TIP : være i behandling [Trm=for], få behandling [Trm=for], gå i behandling [Trm=for]
katsuaq N <body> : biceps, overarmsmuskel
kattuffik N = kattup VIK <org> : organisation [Poss=for], forbund, sammenslutning [Poss=af], forening
    : fagforening [def] if D(Poss "sulisoq"|"sulisartoq"){drop}
kattuffissuaq N = kattup VIK SUAQ <org> : hovedorganisation
kattulluta Adv = kattup V Cont 1Pl : i fællesskab, sammen
kattullutik Adv = kattup V Cont 4Pl : i fællesskab, sammen
kattunneq N = kattup NIQ <event> : sammenlægning, fusion
kattuppaa TV htr=kattussivoq = kattup : sammenlægge, forene
kattuppoq IV = kattup : slutte sig sammen, fusionere
kattusseqatigiit N plural = kattup HTR QATE GIIT <org> : kandidatforbund [sg], sammenslutning [sg]
kattussineq N = kattup HTR NIQ <act> : sammenlægning, fusion
kattussuunneq N <event> : sammenlægning
kattut N <text> : bindeord
katu N <tool> : trommestik
katuulleq N pl=katuullit <hum> : katolik
kavaajalerpoq IV = kavaajaq LIR <telic> : tage jakke på
kavaajaq N <clothing> : jakke, frakke
kavaajarsuaq N = kavaajaq SUAQ <clothing> : frakke, vinterjakke
kavasserpoq IV = kavasser : tage jakke på
kaviari N loan = kaviar <food> : kaviar [mass]
kebabi N loan = kebab <food> : kebab
kedeldragti N loan = kedeldragt <clothing> : kedeldragt
keeriarpaa TV = kii RIAR <telic> : bide [Obj=i], snappe [Obj=efter]
kejseri N loan = kejser <hum> <title> : kejser
kemii N loan = kemi <abstract> : kemi [mass]
kemikalia N loan = kemikalie <substance> : kemikalie
kemikeri N loan = kemiker <hum> : kemiker
ketchupi N loan = ketchup <food> : ketchup [mass]
ketsjeri N loan = ketsjer <tool> : ketsjer
keyboardi N loan = keyboard <tool> : keyboard
