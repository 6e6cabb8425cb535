# Words from 'j'. Model-labelled; the format is in docs/lexicon.md.

jakki N loan = jakke <clothing> : jakke
januaari N <month> : januar
januari N loan = januar <month> : januar
japanimioq N <hum> : japaner, japansk [adj]
jodi N loan = jod <substance> : jod [mass]
jolli N loan = jolle <vehicle> : jolle
journali N loan = journal <text> : journal
journalisti N loan = journalist <hum> : journalist
journalnummeri N loan = journalnummer <text> : journalnummer
juice N <drink> : juice [mass]
juli N <month> : juli
juni N <month> : juni
jura N <abstract> : jura [mass]
juristi N loan = jurist <hum> : jurist
justitsministeri N loan = justitsminister <hum> : justitsminister
justitsministeria N loan = justitsministerium <org> : justitsministerium
juuli N <month> : juli
juulli N <time> : jul
juulliaraq N <time> : juleaften
juullikkut Adv = juulli N Via Sg <time> : i julen, ved juletid
juullimi Adv = juulli N Lok Sg <time> : til jul, i julen
juullisiorneq N = juulli SIUR NIQ <event> : julefejring, jul
juullisiorpoq IV = juulli SIUR : holde jul, fejre jul
juullisiut N = juulli SIUT <text> : julesalme, julegave
juumooq N <hum> : jordemoder
juuni N <month> : juni
juuti N <hum> : jøde
kaagi N <food> : kage
kaagiaraq N pl=kaagiaqqat = kaagi ARAQ <food> : småkage
kaagiliorpoq IV = kaagi LIUR : bage kage
kaajallaaneq N <event> : rundtur, rundrejse
kaajallaasitaq N <text> : cirkulære, rundskrivelse
kaajallallugu Post = kaajallap V Cont 3SgO : rundt om, rundt i
kaajallanneq N = kaajallap NIQ <abstract> : omkreds, omgang
kaajallappaa TV = kaajallap <move> : gå rundt [Obj=om], runde
kaajallappoq IV = kaajallap <move> : dreje rundt, cirkulere
kaajaluisaq N <place> : indhegning
kaalerpoq IV = kaap LIR : blive sulten
kaammattorpaa TV htr=kaammattuivoq = kaammattor <say> : opfordre [Trm=til], opmuntre [Trm=til], anbefale
kaammattuineq N = kaammattor HTR NIQ <act> : opfordring
kaammattuut N = kaammattor UTE <text> : opfordring, anbefaling
    : rykker if D("akiliineq"|"akiligassaq"|"akiitsoq")
kaammattuuteqarpoq IV = kaammattor UTE QAR <say> : opfordre [Ins=til], anbefale [Ins=∅]
kaammattuutigaa TV = kaammattor UTE GE <say> : opfordre [Obj=til], anbefale
kaanneq N = kaap NIQ <illness> : sult [mass]
kaannersuaq N = kaap NIQ SUAQ <event> : hungersnød
kaanngarpoq IV = kaanngar : løsne sig, løsrive sig [Abl=fra]
kaanngartippaa TV = kaanngar TIP : løsne, frakoble
kaappoq IV = kaap : sulten [adj], sulte
kaasarfik N <clothing> : lomme
kaasarfimmiut N plural = kaasarfik MIU <money> : lommepenge [pl]
kaataq N <tool> : hammer
kaattaassineq N <event> : auktion [at=på]
kaattarpaa TV = kaattar : hamre
kaaviiaarneq N = kaaviiaar NIQ <abstract> : kredsløb, cyklus
kaaviiaarpoq IV = kaaviiaar : cirkulere, køre rundt
    : være i omløb if D(Subj <money>)
kaaviiaartippaa TV htr=kaaviiaartitsivoq = kaaviiaar TIP : omsætte [Obj=for]
kaaviiaartitaq N = kaaviiaar TIP TAQ <money> : omsætning [sg]
kaaviiaartitsineq N = kaaviiaar TIP HTR NIQ <act> : omsætning, cirkulation
kaavippaa TV = kaavip : gå rundt [Obj=om]
kaavippoq IV = kaavip : dreje rundt, rotere
kabeli N loan = kabel <tool> : kabel
kaffemikki N loan = kaffemik <event> : kaffemik [at=til]
kaffi N <drink> : kaffe [mass sg]
kaffiliorpoq IV = kaffi LIUR : lave kaffe
kaffillerneq N = kaffi LLIR NIQ <event> : kaffemik [at=til]
kaffillerpoq IV = kaffi LLIR : holde kaffemik
kaffisoriartorpoq IV = kaffi TUR GIARTUR : gå til kaffemik
kaffisortarfik N = kaffi TUR TAR VIK <building> : café [at=på]
kajorpoq IV = kajor : brun [adj]
kajortoq N = kajor TUQ : brun [adj]
kajumigaa TV = kajumige : have lyst [Obj=til]
kajuminnarpoq IV = kajumip NAR : attraktiv [adj], tillokkende [adj]
kajumippasippoq IV = kajumippasip : virke interesseret
kajumippoq IV = kajumip : villig [adj Trm=til], motiveret [adj], have lyst [Trm=til]
kajumissaarineq N = kajumissaar HTR NIQ <act> : opfordring, motivation [mass]
kajumissaarpaa TV htr=kajumissaarivoq = kajumissaar <say> : opfordre [Trm=til], tilskynde [Trm=til], motivere
kajumissaarut N = kajumissaar UTE <text> : opfordring, incitament
kajumissaarutigaa TV = kajumissaar UTE GE <say> : opfordre [Obj=til]
kajumissaat N <abstract> : incitament, opmuntring
kajumissuseq N pl=kajumissutsit = kajumip SSUSIQ <abstract> : motivation [mass], lyst, vilje
kajumissutsimik Adv = kajumip SSUSIQ N Ins Sg : frivilligt
kajumissutsiminik Adv = kajumip SSUSIQ N Ins Sg 4SgPoss : frivilligt
kajumissutsiminnik Adv = kajumip SSUSIQ N Ins Sg 4PlPoss : frivilligt
kajungeraa TV = kajungere : være tiltrukket [Obj=af], have lyst [Obj=til]
kajungerisaq N = kajungere TAQ <abstract> : interesse
kajungernarpoq IV = kajunger NAR : attraktiv [adj], tiltrækkende [adj]
kajungerpoq IV = kajunger : længes [Trm=efter], ivrig [adj]
kakao N <drink> : kakao [mass]
kakilisak N <animal> : hundestejle
kakillarnaq N <plant> : torn, enebær
kakiorneq N pl=kakiornerit = kakior NIQ <body> : tatovering
kakiorpaa TV = kakior : tatovere
kakivaa TV = kaki : stikke
kakkaak Interj : du godeste
kakkappoq IV = kakkap : imponerende [adj]
kakkersarpaa TV = kakkersar : indbinde, hæfte
kakkik N <body> : snot [mass]
kakkippoq IV = kakkip : pudse næse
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
kalaaliussuseq N = kalaaleq U SSUSIQ <abstract> : grønlandsk identitet
kalaaliuvoq IV = kalaaleq U : være grønlænder
kalaallisooq N : grønlandsk [adj], grønlandsksproget [adj]
kalaallisoorneq N = kalaallisoor NIQ <language> : grønlandsk [mass]
kalaallisoorpoq IV = kalaallisoor : tale grønlandsk, være på grønlandsk
kalaallisoortoq N = kalaallisoor TUQ : grønlandsksproget [adj], grønlandsk [adj]
kalaallisut Adv = kalaaleq N Aeq Sg <language> : på grønlandsk, grønlandsk
    : grønlandsk if H("oqaluppoq"|"ilinniarpoq"|"paasivaa"|"nalunngilaa")
kalaallisuumik Adv = kalaallisooq N Ins Sg : på grønlandsk
kalaallisuunngortippaa TV = kalaallisooq NNGUR TIP : oversætte til grønlandsk
kalaallisuut N plural <clothing> : grønlandsk nationaldragt [sg]
kalattoorpoq IV = kalattoor : danse grønlandsk polka
kalattuut N plural <event> : grønlandsk polka [sg]
kalenderi N loan = kalender <text> : kalender
kalerriineq N = kalerrip HTR NIQ <act> : underretning, varsel
kalerrippaa TV htr=kalerriivoq = kalerrip <say> : underrette [Ins=om], alarmere, advare
kalerrisaarineq N = kalerrisaar HTR NIQ <act> : varsling, alarmering
kalerrisaarivik N = kalerrisaar HTR VIK <org> : alarmcentral, varslingsstation
kalerrisaarpaa TV htr=kalerrisaarivoq = kalerrisaar : varsle, alarmere, advare
kalerrisaarut N = kalerrisaar UTE <tool> : alarm, kaldesignal, signal
kalerriuppaa TV = kalerriup : varsle, bebude
kalerriut N = kalerrip UTE <text> : underretning, varsel
kalinneq N = kalip NIQ <act> : bugsering
kalippaa TV htr=kalitsivoq = kalip : bugsere, slæbe, trække
    : bugsere if D(Obj <vehicle>)
kalippoq IV = kalip : bugsere [Ins=∅], trawle
kalitaq N = kalip TAQ <vehicle> : anhænger, trailer
kalittaat N <vehicle> : slæbebåd
kalki N loan = kalk <substance> : kalk [mass]
kalkuni N loan = kalkun <animal> : kalkun
kalleq N <weather> : torden [mass]
kallerpoq IV = kaller <weather> : tordne
kalluarpaa TV htr=kalluaavoq = kalluar : berøre, påvirke
kalluppoq IV = kallup : støde [Trm=mod]
kalunneq N pl=kalunnerit <tool> : kæde, lænke
kamaammerpoq IV = kamaammer <telic> : blive vred
kamaappaa TV = kamaap : være vred [Obj=på]
kamaatigaa TV = kamaatige : være vred [Obj=over]
kamajavoq IV = kamaja : hidsig [adj]
kamak N <abstract> : vrede [mass]
kamannarpoq IV = kamap NAR : irriterende [adj], oprørende [adj]
kamanneq N = kamap NIQ <abstract> : vrede [mass]
kamappoq IV = kamap : vred [adj Trm=på], blive vred [Trm=på]
kamassarpaa TV = kamap SAR : provokere, ophidse
kamera N <tool> : kamera
kamik N pl=kamiit <clothing> : kamik, støvle
kamillaarpoq IV = kamillaar : tage skoene af
kamippak N pl=kamippaat <clothing> : sko, støvle
kamippoq IV = kamip : tage støvler på
kammagiipput IV = kammak GIIP : være venner
kammagiit N plural = kammak GIIT <hum> : kammerat [pl]
kammak N <hum> : kammerat, ven
kammalaat N <hum> : kammerat, ven
kampagne N <event> : kampagne
kanaaq N <body> : skinneben
kanajoq N pl=kanassut <animal> : ulk
kanali N loan = kanal <tool> : kanal [at=på]
kanannaq N <weather> : vestenvind
kandidati N loan = kandidat <hum> : kandidat
kaneq N <weather> : rimfrost [mass]
kangeq N pl=kangerit <place> : næs, forbjerg
kangerliumaneq N pl=kangerliumanerit <place> : bugt, vig
kangerluarsuk N pl=kangerluarsuit <place> : lille fjord
kangerluk N pl=kangerluit <place> : fjord
kangi N <place> : øst [mass], østside
kangiani Post = kangi N Lok Sg 3SgPoss : øst for
kangianut Post = kangi N Trm Sg 3SgPoss : øst for
kangiatungaani Post : øst for
kangilleq N pl=kangilliit : østlig [adj], østligst [adj]
kangimut Adv = kangi N Trm Sg <place> : mod øst, østpå
kangisippoq IV = kangisip : østlig [adj]
kangoq N <animal> : snegås
kanngugaa TV = kannguge : skamme sig [Obj=over]
kanngunarpoq IV = kanngunar : pinlig [adj], skammelig [adj]
kanngunarsaaneq N = kanngunar SAR HTR NIQ <act> : krænkelse, ydmygelse
kanngunarsarpaa TV htr=kanngunarsaavoq = kanngunar SAR : krænke, ydmyge
kanngussak N <substance> : kobber [mass]
kanngussassaq N = kanngussak SSAQ <substance> : kobbermalm [mass]
kanngusunneq N = kanngusup NIQ <abstract> : skam [mass]
kanngusuppoq IV = kanngusup : skamme sig, flov [adj]
kanngusuutigaa TV = kanngusup UTE GE : skamme sig [Obj=over]
kanngutsaatsuliorfigaa TV = kanngutsaatsulior VIK GE : krænke, misbruge
kanngutsaatsuliorpoq IV = kanngutsaatsulior : krænke blufærdigheden
kannguttaalliorfigaa TV = kannguttaallior VIK GE : krænke
kannguttaalliorneq N = kannguttaallior NIQ <act> : blufærdighedskrænkelse
kannguttaalliorpoq IV = kannguttaallior : krænke blufærdigheden
kannguttaappoq IV = kannguttaap : uanstændig [adj], skamløs [adj]
kannguttaatsuliorfigaa TV = kannguttaap TUQ LIUR VIK GE : krænke, misbruge
kannguttaatsuliorneq N = kannguttaap TUQ LIUR NIQ <act> : blufærdighedskrænkelse, seksuelt overgreb
kannguttaatsuliorpoq IV = kannguttaap TUQ LIUR : krænke blufærdigheden
kano N <vehicle> : kano
kantiina N <building> : kantine
kantina N <building> : kantine
kaperlak N <time> : mørketid, polarnat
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
kapivaa TV htr=kapisivoq = kapi <telic> : stikke, vaccinere
    : vaccinere [Trm=mod] if D(<illness>|"akiuussut")
kaporpaa TV htr=kapuivoq = kapor : stikke, vaccinere
kaptajni N loan = kaptajn <hum> : kaptajn
kapuineq N = kapor HTR NIQ <act> : vaccination
kapuut N = kapor UTE <tool> : sprøjte, kanyle
karakteeri N <abstract> : karakter
karakteri N loan = karakter <abstract> : karakter
karra N <place> : forbjerg
karri N <plant> : korn [sg mass]
karsi N <money> : kasse
kartoffeli N loan = kartoffel <food> : kartoffel
kasiilerpaa TV = kasiiler : kassere
kasketti N loan = kasket <clothing> : kasket
kaskoforsikringi N loan = kaskoforsikring <money> : kaskoforsikring
kassoq N <substance> : blåis [mass]
kasuppaa TV = kasup : støde [Obj=mod]
kasuttorpoq IV = kasuttor : banke på
    : banke [Lok=på Trm=på] if D(Lok|Trm)
kasuupput IV = kasuup : skåle
kasuussaannaveeqqut N <tool> : buffer, stødpude
kasuutta Interj : skål
kataavoq IV = kataa : drysse, falde af
katalogi N loan = katalog <text> : katalog
katappaa TV htr=katatsivoq = katap <telic> : tabe
katappoq IV = katap <telic> : falde af
katataavoq IV = katataa : sakke bagud
kategorii N loan = kategori <abstract> : kategori
katerippoq IV = katerip : samles
katerisimaarneq N = katerisimaar NIQ <event> : sammenkomst, samvær [mass]
katerisimaarput IV = katerisimaar : være samlet
katerisimaartarfik N = katerisimaar TAR VIK <building> : værested [at=på], samlingssted
katerpaa TV htr=katersivoq = kater : samle
katersaq N <text> : samling [sg]
katersineq N = kater HTR NIQ <act> : indsamling
katersorpaa TV htr=katersuivoq = katersor : indsamle, samle
    : samle if D(Obj <hum>|<plant>)
katersorput IV = katersor : samles
katersortarfik N = katersor TAR VIK <building> : forsamlingshus, kulturhus
katersortitsineq N = katersor TIP HTR NIQ <event> : samling, forsamling
katersugaasiveqarneq N = katersugaasivik QAR NIQ <org> : museumsvæsen
katersugaasivik N <building> : museum [at=på]
katersugaat N <tool> : samling
katersugaq N pl=katersukkat = katersor TAQ <tool> : samling [sg], indsamlet [adj]
katersuiffik N = katersor HTR VIK <place> : indsamlingssted
katersuineq N = katersor HTR NIQ <act> : indsamling [Ins=af]
katersuiniarneq N = katersor HTR NIAR NIQ <act> : indsamling
katersuisoq N = katersor HTR TUQ <hum> : samler, indsamler
katersuuffik N = katersuup VIK <place> : samlingssted, samlingspunkt
katersuunneq N = katersuup NIQ <event> : forsamling, samling, sammenkomst
katersuupput IV = katersuup : samles, mødes
katersuussinnaatitaaneq N = katersuup SINNAA TIP TAQ U NIQ <law> : forsamlingsfrihed
katillugit Adv = katip V Cont 3PlO : i alt, tilsammen, samlet
katillugu Adv = katip V Cont 3SgO : i alt, samlet
katillutik Adv = katip V Cont 4Pl : i alt, tilsammen
katinneq N = katip NIQ <event> : bryllup, sum
katinnera N = katip NIQ N Abs Sg 3SgPoss : sum [def], total [def]
katippaa TV htr=katitsivoq = katip : lægge sammen, forene
    : gifte sig [Obj=med] if D(Obj <hum> Sg)
    : gifte sig [Obj=med] if D(Obj <hum>)
katippoq IV = katip <telic> : gifte sig, blive gift
katissimaneq N = katip SIMA NIQ <abstract> : ægteskab
katissimanngitsoq N = katip SIMA NNGIT TUQ : ugift [adj]
katissimasaq N = katip SIMA TAQ <hum> <kin> : ægtefælle
katissimavoq IV = katip SIMA : gift [adj]
katiterineq N = katiter HTR NIQ <act> : sammensætning, montering
katiterpaa TV htr=katiterivoq = katiter : sammensætte, samle
katitigaaneq N = katiter TAQ U NIQ <abstract> : sammensætning
katitigaavoq IV = katiter TAQ U : bestå [Ins=af], sammensat [adj Ins=af]
katitigaq N pl=katitikkat = katiter TAQ : sammensat [adj]
katitippaa TV htr=katititsivoq = katip TIP : vie
katititaaneq N = katip TIP TAQ U NIQ <event> : vielse
katittut N plural = katip TUQ <hum> : brudepar [sg]
katsorpoq IV = katsor : falde til ro, stilne af
katsorsaaneq N = katsorsar HTR NIQ <act> : behandling [Ins=af]
katsorsaasoq N = katsorsar HTR TUQ <hum> : behandler, terapeut
katsorsaat N = katsorsar UTE <substance> : lægemiddel, behandling
katsorsaavik N = katsorsar HTR VIK <building> : behandlingscenter [at=på], behandlingssted [at=på]
katsorsarneqarneq N = katsorsar NIQ QAR NIQ <act> : behandling
katsorsarpaa TV htr=katsorsaavoq = katsorsar : behandle, helbrede
katsorsartinneq N = katsorsar TIP NIQ <act> : behandling
katsorsartippoq IV = katsorsar TIP : gå i behandling, få behandling
kattuffik N = kattup VIK <org> : organisation, sammenslutning, forbund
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
katuaq N <tool> : trommestik, tromme
katuulleq N pl=katuullit <hum> : katolik
kavaajaq N <clothing> : jakke, frakke
kaviari N loan = kaviar <food> : kaviar [mass]
kemii N loan = kemi <abstract> : kemi [mass]
kemikalia N loan = kemikalie <substance> : kemikalie
