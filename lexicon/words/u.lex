# Words from 'u'. Model-labelled; the format is in docs/lexicon.md.

uaartorpoq IV = uaartor : hyle, råbe om hjælp
ualeq N <time> : eftermiddag
ualeru Adv <time> <future> : i eftermiddag
ualiartorpoq IV = ualiartor <weather> : blive eftermiddag
ualikkorsiorpoq IV = ualikkorsior : spise eftermiddagsmad
ualikkut Adv <time> : om eftermiddagen
ualivoq IV = uali <weather> : blive eftermiddag
uaniippoq IV = uaniip : være her
uanitsoq N <plant> : løg
uatsi Interj : vent lidt
uatsilaarit Interj : vent lidt
ubådi N loan = ubåd <vehicle> : ubåd
udbytteskatti N loan = udbytteskat <money> : udbytteskat
udbytti N loan = udbytte <money> : udbytte
udenrigsministeri N loan = udenrigsminister <hum> : udenrigsminister
udvalgi N loan = udvalg <org> : udvalg
uernarpoq IV = uernar : søvnig [adj]
uerngarpoq IV = uerngar : søvnig [adj]
uffarfik N = uffar VIK <place> : badeværelse, bad
uffarpaa TV = uffar : bade, vaske
uffarpoq IV = uffar : gå i bad, bade
uggoraa TV = uggore <say> : beklage, ærgre sig [Obj=over]
uggornarpoq IV = uggornar : ærgerlig [adj], synd [adj], beklagelig [adj]
uggornartoq N = uggornar TUQ : ærgerlig [adj], beklagelig [adj]
uggornartumik Adv = uggornar TUQ N Ins Sg : desværre
ugguarpoq IV = ugguar : ærgre sig, fortryde
ugguuna Adv = uv Adv Via <place> : her, via, herigennem
ui N pl=uit <hum> <kin> : mand, ægtemand
uiarpaa TV = uiar <move> : runde, sejle [Obj=uden_om]
uiggiut N <text> : tilføjelse, forlængelse
uigiit N plural = ui GIIT <hum> : ægtepar [sg]
uiguaa TV = uigu : forlænge, føje til
uiguleriiaat N <building> : rækkehus
uiguleriit N plural : række [sg], sammenhængende [adj]
uigunniut N <tool> : forlængerledning
uiguut N = uigu UTE <text> : tilhæng, forlængelse
uillarneq N pl=uillarnerit <hum> : enke
uiloq N pl=uillut <animal> : musling, blåmusling
uiluik N pl=uiluiit <animal> : kammusling
uinequt N <clothing> : undertrøje
uinippoq IV = ui NIP <telic> : blive gift [Ins=med]
uinngialavoq IV = uinngiala : hvine, pibe
uinngiarpoq IV = uinngiar <telic> : pifte, fløjte
uinngiarsorpoq IV = uinngiarsor : fløjte
uinngiarsuppoq IV = uinngiarsup : fløjte
uinngiulavoq IV = uinngiula : hvine, pibe
uippakajaarpoq IV = uippakajaar : stresset [adj]
uippoq IV = uip <telic> : åbne øjnene
uisavoq IV = uisa : have øjnene åbne
uisorerfigaa TV = uisorer VIK GE <telic> : blinke [Obj=til]
uisorerpoq IV = uisorer <telic> : blinke
uisorersaat N <body> : øjenlåg
uisorilavoq IV = uisorila : blinke, funkle
uissanngusoq N : svimmel [adj]
uissannguvoq IV = uissanngu : svimmel [adj]
uissaq N = ui SSAQ <hum> <kin> : kommende mand, brudgom, forlovede
uissuumminarpoq IV = uissuummi NAR : overraskende [adj]
uissuummissutigaa TV = uissuummi UTE GE : blive overrasket [Obj=over]
uissuummivoq IV = uissuummi <telic> : blive overrasket [Ins=over], blive forbavset [Ins=over]
uiverpoq IV = uiver : forvirret [adj]
ujaaraa TV = ujaare : lede [Obj=efter], efterlyse
    : efterlyse, eftersøge if S(In/passive)
ujaarpaa TV htr=ujaasivoq = ujaar : søge, lede [Obj=efter], efterlyse
ujaasineq N = ujaasi NIQ <act> : eftersøgning [Ins=af], søgning [Ins=efter]
    : efterforskning [Ins=af] if D("aatsitassaq"|<substance>|"akuersissut")
    : efterforskning [Ins=af] if H("akuersissut"|"piiaaneq"|"misissueqqaarneq")
ujaasivoq IV = ujaasi : lede [Ins=efter], søge [Ins=efter]
ujajaaneq N = ujajar HTR NIQ <act> : røveri
ujajarpaa TV htr=ujajaavoq = ujajar : røve, plyndre
ujakkaarneq N = ujakkaar NIQ <act> : langrend [mass]
ujakkaarpoq IV = ujakkaar : løbe langrend
ujakkaartartoq N = ujakkaar TAR TUQ <hum> : langrendsløber
ujallerineq N <illness> : gigt [mass], muskelsmerte [pl]
ujaloq N pl=ujallut <body> : sene
ujamik N pl=ujammit <tool> : halskæde [sg]
ujaqqersorpaa TV htr=ujaqqersuivoq = ujaqqersor : dække med sten, brolægge
ujaraaraq N pl=ujaraaqqat <substance> : småsten, grus [sg mass]
ujarak N pl=ujaqqat <substance> : sten
ujarassiooq N pl=ujarassiuut <hum> : geolog
ujarassiorneq N = ujarak SIUR NIQ <act> : geologi [mass], mineraljagt [mass]
ujarassiortoq N = ujarak SIUR TUQ <hum> : geolog, stensamler
ujarianarpoq IV = ujarianar : savnet [adj]
ujarlerfik N = ujar HTR VIK <place> : søgefelt, efterforskningsområde
ujarlerneq N = ujar HTR NIQ <act> : søgning [Ins=efter], efterforskning [Ins=af], eftersøgning [Ins=af]
ujarlerpoq IV = ujar HTR : lede [Ins=efter], søge [Ins=efter]
    : søge [Ins=efter] if S(Imp)
ujarliut N = ujar HTR UTE <text> : søgeord, søgefunktion
ujarpaa TV htr=ujarlerpoq = ujar : lede [Obj=efter], søge [Obj=efter]
    : søge [Obj=efter] if S(Imp) !D(Obj <hum>|<animal>|<tool>|<clothing>)
    : eftersøge if S(In/passive) D(Subj|Obj <hum>|<vehicle>)
ujartorpaa TV htr=ujartuivoq = ujartor : efterlyse, søge, lede [Obj=efter]
ujoroq N <hum> <kin> : nevø, niece
UKA N <event> : EM, efterårssamling
ukaleq N pl=ukallit <animal> : hare, snehare
ukalinnguaq N = ukaleq NNGUAQ <animal> : kanin, lille hare
ukaliusaq N <plant> : kæruld [mass]
ukamarfik N <tool> : gyngestol
ukiaanerani Adv = ukiaq U NIQ N Lok Sg 3SgPoss <time> : om efteråret, i efteråret
    : i efteråret, efteråret if P+1(Digits)
    : i efteråret if P-1(Digits)
ukiakkut Adv = ukiaq N Via Sg <time> : om efteråret, i efteråret
    : i efteråret if P+1(Digits)
    : i efteråret if P-1(Digits)
ukiaq N <time> : efterår
ukiarmi Adv <time> <past> : i efteråret
ukiarpoq IV = ukiar <weather> : blive efterår
ukiaru Adv <time> <future> : til efteråret
ukiassaq N <time> : sensommer, tidligt efterår
ukiisarfik N = ukii TAR VIK <place> : overvintringsområde
ukiivik N = ukii VIK <place> : vinterboplads [at=på], overvintringssted [at=på]
ukiivoq IV = ukii : overvintre
ukioq N pl=ukiut <time> : år, vinter
    : vinter if B("aasaq")
ukioqalerpoq IV = ukioq QAR LIR <telic> : fylde år
    : fylde [Ins=∅] if D(Ins)
ukioqarpoq IV = ukioq QAR : være år gammel, være år
    : være if D("qassit"){=hvor gammel}
    : være gammel if D(Ins "ukioq")
ukioqassuseq N = ukioq QAR SSUSIQ <abstract> : alder
ukioqat N = ukioq QATE <hum> : jævnaldrende
ukioqatigaa TV = ukioq QATE GE : være jævnaldrende [Obj=med]
ukioqatigiit N plural = ukioq QATE GIIT <hum> : årgang [sg], aldersgruppe [sg]
ukioqqortusivoq IV = ukioqqortusi : blive ældre
ukioqqortussuseq N = ukioqqortu SSUSIQ <abstract> : alder
ukioqqortuvoq IV = ukioqqortu : gammel [adj]
ukiorluk N <time> : hård vinter
ukiormanna Adv <time> <present> : i år
ukiornissaanut Adv <time> : til vinteren
ukiorpaalunni Adv <time> : i en del år, i flere år
ukiorpanngortuni Adv = ukioq PAK NNGUR TUQ N Lok Pl <time> : i en årrække, i mange år
ukiorpassuanngortuni Adv = ukioq PAK SUAQ NNGUR TUQ N Lok Pl <time> : i mange år, gennem mange år
ukiorpassuanngulersuni Adv = ukioq PAK SUAQ NNGUR LIR TUQ N Lok Pl <time> : i efterhånden mange år
ukiorpassuarni Adv <time> : i mange år
ukiorpoq IV = ukior <weather> : blive vinter
ukiortaaq N <time> : nytår [at=til]
ukiortaarsiorneq N = ukiortaaq SIUR NIQ <event> : nytårsfest, nytår
ukiortaarsiorpoq IV = ukiortaaq SIUR : holde nytår, fejre nytår
ukiortaartinnagu Adv = ukioq TAAR TIP V ContNeg 3SgO <time> : inden nytår, før nytår
ukioru Adv <time> <future> : til vinter
ukiukippoq IV = ukioq KIP : ung [adj]
ukiukitsoq N = ukioq KIP TUQ <hum> : mindreårig [adj], ung [adj]
ukiukkaartumik Adv <time> : årligt
ukiukkut Adv = ukioq N Via Sg <time> : om vinteren
    : i vinteren if P-1(Digits)
ukiumoorpoq IV = ukiumoor : årlig [adj]
ukiumoortoq N = ukiumoor TUQ : årlig [adj]
ukiumoortumik Adv = ukiumoor TUQ N Ins Sg <time> : årligt, hvert år
    : årlig [adj] if H(Cat/N)
ukiumut Adv = ukioq N Trm Sg <time> : om året, årligt, pr. år
    : årlig [adj], pr. år if H(Cat/N)
    : for, til if P+1(Digits) !P+2(<money>|<unit>|Num)
ukiussaq N = ukioq SSAQ <time> : kommende år [def], kommende vinter [def]
ukiutoqaq N <time> : nytårsaften, gammelt år
ukiuuneq N = ukioq U NIQ <time> : vinter
ukiuunerani Adv = ukioq U NIQ N Lok Sg 3SgPoss <time> : om vinteren, i vinteren
    : vinteren, i vinteren if P+1(Digits)
ukiuuvoq IV = ukioq U <weather> : være vinter
ukkappaa TV htr=ukkassivoq = ukkap : koncentrere sig [Obj=om]
ukkataq N <abstract> : fokus, fokusområde
ukkataraa TV htr=ukkatarinnippoq = ukkataq GE : fokusere [Obj=på], koncentrere sig [Obj=om]
ukkatarineqartoq N = ukkataq GE NIQAR TUQ <abstract> : fokusområde
ukkatarisaq N = ukkataq GE TAQ <abstract> : fokusområde, fokus
ukkusissaq N <substance> : fedtsten [mass]
ukorsii Interj : I der
ukraineq N <hum> : ukrainer, ukrainsk [adj]
ukrainimioq N <hum> : ukrainer
ukuaq N <hum> <kin> : svigerdatter, svigerinde
ukusartoq N <tool> : lommekniv, foldekniv
ukutserluppoq IV = ukutserlup : have halsbrand
ukuuvoq IV = uku U : være følgende
ulapaarfik N = ulapaar VIK <time> : travl tid
ulapaarpoq IV = ulapaar : have travlt [Ins=med Trm=med]
ulapiffik N = ulapip VIK <time> : travl tid
ulapippoq IV = ulapip : have travlt [Ins=med Trm=med]
ulappuppoq IV = ulappup : have travlt
ulappuserpoq IV = ulappuser <telic> : få travlt [Ins=med]
ulapputeqarpoq IV = ulapputeqar : have travlt [Ins=med]
ulapputigaa TV = ulappup GE : have travlt [Obj=med]
uli N : højvande [mass], flod
uliguiaq N <body> : øjenlåg
ulik N pl=uliit : tæppe, sjal
ulikkaarpaa TV = ulikkaar : fylde [Ins=med]
ulikkaarpoq IV = ulikkaar : fyldt [adj Ins=med], fuld [adj Ins=af]
ulimaat N <tool> : økse
ulinneq N = ulip NIQ <weather> : højvande [mass at=ved]
ulippoq IV = ulip <weather> : være højvande
ullaakkorsiorpoq IV = ullaakkorsior : spise morgenmad
ullaakkorsiut N <food> : morgenmad [sg mass]
ullaakkut Adv = ullaaq N Via Sg <time> : om morgenen
ullaanngorpoq IV = ullaaq NNGUR <weather> : blive morgen
ullaaq Adv <time> <past> : i morges
ullaaq N <time> : morgen
ullaaralaannguakkut Adv = ullaaralaaq NNGUAQ N Via Sg <time> : meget tidligt om morgenen
ullaaralaannguaq N = ullaaralaaq NNGUAQ <time> : tidlig morgen
ullaaralaaq N <time> : tidlig morgen
ullaariaq N <time> : daggry
ullaarsarneq N <weather> : morgenbrise
ullaassakkut Adv = ullaassaq N Via Sg <time> : tidligt om morgenen
ullaassanngorpoq IV = ullaassaq NNGUR <weather> : gry, blive morgen
ullaassaq N <time> : tidlig morgen
ullaatungaa N <time> : formiddag
ulloq N pl=ullut <time> : dag, dato, døgn
    : den [det] if S(Abs|Lok Sg) P+1(Num)
    : dato if H("eqqorpoq"|"eqqunngilaq"|"kukkuvoq"|"kukkuneqarpoq"|"toqqarpaa"|"allappaa"|"immersorpaa")
ulloqeqqa N <time> : middag
ulloqeqqarpoq IV = ulloqeqqar : holde middagspause
ulloqeqqasiorpoq IV = ulloqeqqasior : spise frokost
ulloqeqqasiut N <food> : frokost [sg]
ulloriaasaq N <text> : stjerne
ulloriaq N pl=ullorissat <weather> : stjerne
ulloriarsiooq N <hum> : astronom
ullorititaq N = ulloq GE TIP TAQ <time> : mærkedag, fastsat dato
ullormusiaq N <money> : dagpenge [pl], diæt
ullormusiaqarsinnaatitaaneq N = ullormusiaq QAR SINNAA TITAA NIQ <law> : dagpengeret
ullormut Adv = ulloq N Trm Sg <time> : om dagen, dagligt, pr. dag
    : daglig [adj], pr. dag if H(Cat/N)
    : til den, til if P+1(Digits)
ullorsiorfik N = ulloq SIUR VIK <time> : mærkedag, festdag
ullorsiorneq N = ulloq SIUR NIQ <event> : mærkedag, fejring
ullorsiorpoq IV = ulloq SIUR : fejre dagen, holde mærkedag
ullorsiut N = ulloq SIUT <text> : kalender, dagbog
ullu N <place> : rede
ulluanni Post = ulloq N Lok Sg 3PlPoss : på dagen for
ulluinnaq N = ulloq INNAQ <time> : hverdag
ulluinnarni Adv = ulloq INNAQ N Lok Pl <time> : til daglig, i hverdagen, på hverdage
    : daglig [adj], i hverdagen if H(Cat/N)
ulluinnarsiut N = ulloq INNAQ SIUT : dagligvare, hverdagsting
ullukillisaat N <abstract> : tidsfordriv [mass]
ullukkut Adv = ulloq N Via Sg <time> : om dagen
ullulerneq N = ulloq LIR NIQ <time> : datering, dato
ullulerpaa TV = ulloq LIR : datere
ulluliorpoq IV = ullu LIUR : bygge rede, yngle
ulluliussaq N = ulloq LIUTE TAQ <time> : fastsat dato, frist
ullumi Adv = ulloq N Lok Sg <time> <present> : i dag
    : ∅ if P+1(Digits) P+2(<month>)
ullumiit Adv <time> : fra i dag
ullumikkornit Adv : end i dag
ullumikkumut Adv <time> : til i dag, hidtil
ullumikkut Adv <time> <present> : i dag
ullumikkutut Adv : som i dag
ullumimut Adv <time> : til dato, til i dag
    : for i dag if H("qujanaq"|"qujanarsuaq")
ullup-qeqqa N possessed <time> : middag
ullutsinni Adv = ulloq N Lok Pl 1PlPoss <time> <present> : i dag, i vore dage
ullutsinnut Adv = ulloq N Trm Pl 1PlPoss : til vor tid
ulluunerani Adv = ulloq U NIQ N Lok Sg 3SgPoss <time> : om dagen, i dagtimerne
uloriagaa TV = uloriage : være bange [Obj=for], frygte
ulorianaappoq IV = ulorianaap : ufarlig [adj], sikker [adj]
ulorianaat N = ulorianar UTE <abstract> : risiko [Trm=for], fare [Trm=for]
ulorianarpoq IV = ulorianar : farlig [adj Trm=for]
ulorianartoq N = ulorianar TUQ : farlig [adj], fare
ulorianartorsiorneq N = ulorianar TUQ SIUR NIQ <abstract> : risiko [Trm=for], fare [Trm=for]
ulorianartorsiorpoq IV = ulorianar TUQ SIUR : være i fare
ulorianartorsiortippaa TV htr=ulorianartorsiortitsivoq = ulorianar TUQ SIUR TIP : bringe i fare, true
ulorianassuseq N = ulorianar SSUSIQ <abstract> : farlighed [mass], risiko
ultralydi N loan = ultralyd <abstract> : ultralyd [mass]
ulu N <tool> : ulu
uluaarsivoq IV = uluaarsi : fryse om kinderne
uluak N pl=uluaat <body> : kind
uluaq N <body> : kind
ulussaarsuaq N <weather> : orkan
ulykkesforsikringi N loan = ulykkesforsikring <abstract> : ulykkesforsikring
umerpaa TV = umer : sigte [Obj=på]
umeruaq N <tool> : skærm [at=på]
umiaasaq N <vehicle> : jolle, pram
umiaq N <vehicle> : konebåd, båd
umiarsivaaraq N pl=umiarsivaaqqat <vehicle> : lille skib
umiarsuaaraq N pl=umiarsuaaqqat <vehicle> : lille skib, kutter, skib
umiarsuaat N = umiaq SUAQ UTE <vehicle> : skib [at=på]
umiarsuaateqarfik N <org> : rederi
umiarsuaatileqatigiiffik N <org> : rederi
umiarsuaatileqatigiit N plural <org> : rederi
umiarsuaatilik N pl=umiarsuaatillit <hum> : reder, skibsejer
umiarsuakkut Adv = umiaq SUAQ N Via Sg : med skib
umiarsualiorfik N <building> : skibsværft [at=på]
umiarsualiorpoq IV = umiaq SUAQ LIUR : bygge skibe
umiarsualiortitsineq N = umiaq SUAQ LIUR TIP HTR NIQ <act> : skibsbyggeri
umiarsualiveqarfik N = umiarsualivik QAR VIK <org> : havnemyndighed, havneområde
umiarsualiveqarneq N = umiarsualivik QAR NIQ <abstract> : havnedrift [mass], havnevæsen
umiarsualivik N <place> : havn
umiarsuaq N pl=umiarsuit = umiaq SUAQ <vehicle> : skib [at=på]
umiarsuarmioq N <hum> : sømand
umiartorneq N = umiartor NIQ <act> : sejlads [mass], søfart [mass]
umiartorpoq IV = umiartor <move> : sejle [Ins=med]
umiartortoq N = umiartor TUQ <hum> : sømand, søfarende
umiatsiaaraq N pl=umiatsiaaqqat <vehicle> : jolle
umiatsiaararsortoq N <hum> : jollefisker
umiatsiaq N pl=umiatsiat pl=umiatsiaat <vehicle> : båd, jolle
umiatsiarfik N = umiatsiar VIK <time> : sejlsæson
umiatsiarpoq IV = umiatsiar <move> : sejle
umiiarneq N = umiiar NIQ <event> : forlis
umiiarpoq IV = umiiar <telic> : forlise
umik N pl=umiit <body> : skæg [sg]
umimmak N pl=umimmaat <animal> : moskusokse
umimmanniarneq N = umimmak T NIAR NIQ <act> : moskusoksejagt [mass], *fangst af moskusokser [mass], moskusoksefangst [mass]
umimmanniarpoq IV = umimmak T NIAR : jage moskusokser, gå på moskusoksejagt
umimmanniartoq N = umimmak T NIAR TUQ <hum> : moskusoksejæger
umimmappoq IV = umimmak T : fange moskusokse
umimmaqarfik N = umimmak QAR VIK <place> : moskusokseregion, moskusokseområde
umimmaqatigiit N plural = umimmak QATE GIIT <animal> : bestand [sg], moskusoksebestand [sg]
umimmattassaq N = umimmak T TAQ SSAQ : moskusoksekvote
umimmattassiissut N = umimmak T TAQ SSAQ LIR HTR UTE : moskusoksekvote
umimmattassiivoq IV = umimmak T TAQ SSAQ LIR HTR : tildele moskusoksekvote
umimmattorpoq IV = umimmak TUR : spise moskuskød
uminngatsivoq IV = uminngatsi : have stoppet næse
umiuvoq IV = umiu <telic> : forlise
ummiarpaa TV = ummiar : barbere
unaaq N <tool> : harpun
unammeqat N = unammi QATE <hum> : modstander, konkurrent
unammeqataasoq N = unammi QATE U TUQ <hum> : deltager
unammeqataavoq IV = unammi QATE U : deltage
unammersuarneq N = unammersuar NIQ <event> : turnering [at=ved], mesterskab [at=ved], stævne [at=ved]
unammersuarpoq IV = unammersuar : spille mesterskab, konkurrere
unammiffik N = unammi VIK <place> : konkurrencested, bane [at=på]
unammilleqat N = unammiller QATE <hum> : konkurrent
unammilleqatigiinneq N = unammiller QATE GIIP NIQ <abstract> : konkurrence [mass]
unammillernarpoq IV = unammiller NAR : udfordrende [adj]
unammillernartoq N = unammiller NAR TUQ <abstract> : udfordring, udfordrende [adj]
unammillernartoqarpoq IV = unammiller NAR TUQ QAR : have udfordringer, byde på udfordringer
unammillerneq N = unammiller NIQ <act> : konkurrence
unammillerpaa TV = unammiller : udfordre, konkurrere [Obj=med]
unammillerpoq IV = unammiller : konkurrere [Ins=med Trm=med]
unammillersinnaasoq N = unammiller SINNAA TUQ : konkurrencedygtig [adj]
unammillersinnaassuseq N = unammiller SINNAA SSUSIQ <abstract> : konkurrenceevne
unammillersinnaavoq IV = unammiller SINNAA : konkurrencedygtig [adj]
unammillerti N = unammiller TE <hum> : konkurrent, udfordrer
unammilligassaq N = unammiller TAQ SSAQ <abstract> : udfordring
unamminarpoq IV = unammi NAR : udfordrende [adj]
unamminartoq N = unammi NAR TUQ <abstract> : udfordring
unammineq N = unammi NIQ <event> : kamp [Trm=mod Ins=mod], konkurrence
unammisaq N = unammi TAQ <hum> : modstander
unammisarfik N = unammi TAR VIK <place> : bane [at=på]
unammisartoq N = unammi TAR TUQ <hum> : spiller, deltager
unammisippaa TV htr=unammisitsivoq = unammi TIP : arrangere konkurrence [Obj=for]
unammisitsineq N = unammi TIP HTR NIQ <event> : konkurrence
unammisoq N = unammi TUQ <hum> : deltager, spiller
unammissutigaa TV = unammi UTIGE : konkurrere [Obj=i], dyste [Obj=om]
unammiuaarneq N <event> : turnering, stævne
unammiuaarpoq IV = unammiuaar : konkurrere [Ins=i], dyste [Ins=i]
unammiuarneq N = unammi TUAR NIQ <event> : turnering, stævne
unammivaa TV = unammi : spille [Obj=mod], møde, konkurrere [Obj=med]
    : møde if S(In/passive)
unammivoq IV = unammi : spille [Trm=mod Ins=mod], konkurrere [Trm=mod Ins=med], dyste [Trm=mod]
unataavik N = unatar HTR VIK <time> : fastelavn
unatarpaa TV htr=unataavoq = unatar : slå, banke, tæve
underdirektøri N loan = underdirektør <hum> <title> : underdirektør
underskudi N loan = underskud <money> : underskud
undertrøje N loan = undertrøje <clothing> : undertrøje
undulati N loan = undulat <animal> : undulat
uneq N pl=unerit <body> : armhule
unerartippaa TV htr=unerartitsivoq = unerartip : henlægge, oplagre
unerippoq IV = unerip : falde til ro
ungaartorpoq IV = ungaartor : græde, vræle
ungagaa TV = ungage : holde [Obj=af], være knyttet [Obj=til]
ungalleq N pl=ungalliit : fjerneste [adj]
ungaloq N <building> : hegn, indhegning
ungaluaa TV = ungalu : indhegne, omringe
ungaluuserpaa TV = ungaluuser : sætte i parentes
ungasianiit Adv <place> : på afstand, langvejsfra
ungasianit Adv <place> : på afstand, langvejsfra
ungasiartoq N : lidt fjern [adj]
ungasigunnaarpaa TV = ungasigunnaar : nærme sig
ungasillivoq IV = ungasilli <move> : fjerne sig
ungasinnerusoq N = ungasip NIRU TUQ : fjernere [adj]
ungasinngisaani Post : ikke langt fra, i nærheden af
    : i nærheden [adv] if !D(Cat/N)
ungasinngitsukkut Adv <time> : for nylig, snart
ungasinngitsumi Adv = ungasip NNGIT TUQ N Lok Sg : ikke langt væk, snart
    : ikke langt if D(Abl)
ungasippoq IV = ungasip : fjern [adj Trm=fra Abl=fra], langt væk [adv Trm=fra Abl=fra]
    : langt væk [adv Trm=fra Abl=fra], fjern [adj Trm=fra] if S(Ind|Int|Cau|Con) !S(NIRU|NIRPAA)
ungasissoq N = ungasip TUQ : fjern [adj]
ungasissumi Adv = ungasip TUQ N Lok Sg <place> : langt væk
ungasissumiit Adv = ungasip TUQ N Abl Sg <place> : langvejsfra, på afstand
ungasissumut Adv = ungasip TUQ N Trm Sg : på lang sigt, langt væk
ungasissuseq N = ungasip SSUSIQ <abstract> : afstand
ungasitsigisumi Adv = ungasip TIGE TUQ N Lok Sg <place> : så langt væk
    : væk if D(Ins)
    : hvor langt væk if P-1("qanoq"){drop}
ungasitsigisumiippoq IV = ungasip TIGE TUQ iN iLok iSg IP : ligge så langt væk [Abl=fra]
    : ligge væk [Ins=∅ Abl=fra] if D(Ins)
    : ligge [Abl=fra] if D("qanoq"){=hvor langt væk}
ungat N : anden side
ungataani Post = ungat N Lok Sg 3SgPoss : på den anden side af, ud over
ungataanut Post = ungat N Trm Sg 3SgPoss : ud over, forbi
ungavarpoq IV = ungavar <move> : fjerne sig
ungavoq IV = unga : være knyttet [Trm=til], længes
ungerlattorpaa TV = ungerlattor : snøre
ungerlattuut N <clothing> : snørebånd
ungersorpaa TV = ungersor : snøre sammen
ungilappoq IV = ungilap : klø
ungillerinaraa TV = ungiller GE NAR GE : få kløe [Obj=af]
ungillerinarpoq IV = ungiller GE NAR : kløende [adj], give kløe
ungillerineq N = ungilleri NIQ <illness> : kløe [mass]
ungillerivoq IV = ungilleri : have kløe
ungillerpoq IV = ungiller : klø
ungoorivoq IV = ungoori : drive [Ins=∅]
ungoorpaa TV htr=ungoorivoq = ungoor : drive, genne
uniarpaa TV = uniar : slæbe, trække
uniarpoq IV = uniar : slæbe [Ins=∅], trække [Ins=∅]
uniffik N = unip VIK <place> : stop, stoppested [at=ved], komma
uniformi N loan = uniform <clothing> : uniform
unikaallappoq IV = unikaallap <telic> : holde en pause, standse op
unikkaaq N <text> : fortælling
unikkaarpoq IV = unikkaar <say> : fortælle [Ins=om]
unikkallarneq N = unip GALLAR NIQ <time> : pause
unikkallarpoq IV = unip GALLAR : holde pause, standse midlertidigt
uningasuuteqarneq N <act> : beholdning [Ins=af]
uningavoq IV = uninga : ligge stille, stå stille, være indlagt
uninngaarpoq IV = uninngaar : holde pause, gøre ophold
uninngasoq N = uninnga TUQ : stillestående [adj], indlagt [adj]
uninngasuut N = uninnga TUQ UTE <abstract> : beholdning, lager
uninngasuuteqarneq N = uninnga TUQ UTE QAR NIQ <act> : opbevaring [Ins=af], oplagring [Ins=af]
uninngatippaa TV htr=uninngatitsivoq = uninnga TIP : opbevare, holde
    : indlægge if D(Lok "napparsimmavik"|"napparsimavik")
    : tilbageholde if D(Obj <hum>) !D(Lok "napparsimmavik"|"napparsimavik")
uninngatitaq N = uninnga TIP TAQ <hum> : indlagt [adj], patient
    : opbevaret [adj] if S(Attrib) H(!<hum>)
uninngatitsigallarneq N = uninnga TIP HTR GALLAR NIQ <act> : beslaglæggelse [Ins=af]
uninngavik N = uninnga VIK <place> : opholdssted [at=på], holdeplads [at=på]
uninngavoq IV = uninnga : ligge stille, stå stille, være indlagt
    : være indlagt if D(Lok "napparsimmavik"|"napparsimavik")
    : opholde sig, være indlagt if D(Subj <hum>) !D(Lok "napparsimmavik"|"napparsimavik")
unioni N loan = union <org> : union
unioqqullugit Post = unioqqup V Cont 3PlO : i strid med
unioqqullugu Post = unioqqup V Cont 3SgO : i strid med
unioqquppaa TV = unioqqup : stride [Obj=mod], overtræde
unioqquppoq IV = unioqqup : stride [Trm=mod], være i strid [Trm=med]
unioqqutillugit Post = unioqqutip V Cont 3PlO : i strid med
unioqqutillugu Post = unioqqutip V Cont 3SgO : i strid med
unioqqutippaa TV htr=unioqqutitsivoq = unioqqutip : overtræde, bryde, krænke
    : krænke if D(Obj "pisinnaatitaaffik")
    : bryde if D(Obj "isumaqatigiissut"|"neriorsuut")
unioqqutitsilluni Adv = unioqqutip HTR V Cont 4Sg : ulovligt
unioqqutitsinani Adv = unioqqutip HTR V ContNeg 4Sg : lovligt
unioqqutitsineq N = unioqqutip HTR NIQ <act> : overtrædelse [Ins=af], krænkelse [Ins=af]
unioqqutitsisoq N = unioqqutip HTR TUQ <hum> : lovovertræder, ulovlig [adj]
uniorpaa TV htr=uniuivoq = unior : ramme ved siden af, forfejle, overtræde
uniorpoq IV = unior <telic> : ramme forbi, slå fejl
unippoq IV = unip <telic> : stoppe, standse
    : blive indlagt [Trm=på] if D(Trm|Lok "napparsimmavik"|"napparsimavik")
    : gå i stå, stoppe if D(Subj <tool>)
unitsiarfik N = unip TSIAR VIK <time> : pause
unitsikkallarpaa TV htr=unitsitsigallarpoq = unip TIP GALLAR <telic> : sætte i bero, standse midlertidigt, suspendere
unitsippaa TV htr=unitsitsivoq = unip TIP <telic> : stoppe, standse, indstille
    : indlægge [Trm=på] if D(Trm|Lok "napparsimmavik"|"napparsimavik")
unitsitsigallarneq N = unip TIP GALLAR HTR NIQ <act> : suspension [Ins=af], midlertidig standsning [Ins=af]
unitsitsineq N = unip TIP HTR NIQ <act> : standsning [Ins=af], stop, indlæggelse
unittaat N <tool> : bremse
unittarfik N = unip TAR VIK <place> : stoppested [at=ved], holdeplads [at=på]
unittooqqavoq IV = unittoor QQA : stå stille
unittoorpoq IV = unittoor <telic> : gå i stå
unittuuivoq IV = unittuui : standse [Ins=∅], blokere [Ins=∅]
uniuuppoq IV = unior UTE : slå fejl, være i strid [Trm=med]
universiteti N loan = universitet <org> : universitet [at=på]
unneqqarippoq IV = unneqqarip : ærlig [adj], oprigtig [adj]
unneqqarissoq N = unneqqarip TUQ : ærlig [adj]
unneqqarissuseq N = unneqqarip SSUSIQ <abstract> : ærlighed [mass]
unneqqippoq IV = unneqqip : ærlig [adj]
unnerluppoq IV = unnerlup : klage
unnerluunneqartoq N = unnerluup NIQAR TUQ <hum> : tiltalt [adj]
unnerluuppaa TV htr=unnerluussivoq = unnerluup : tiltale [Ins=for], anklage [Ins=for]
unnerluussaq N = unnerluup TAQ <hum> : tiltalt [adj]
unnerluussineq N = unnerluup HTR NIQ <act> : tiltale, påtale
unnerluussisoq N = unnerluup HTR TUQ <hum> : anklager
unnerluussisussaatitaasut N plural = unnerluup HTR TUSSAA TIP TAQ U TUQ <org> : anklagemyndighed [sg def]
unnerluussisussaatitaq N <org> : anklagemyndighed [sg def], anklager
unnerluussut N = unnerluup UTE <text> : anklage [Trm=mod Ins=om], tiltale [Trm=mod Ins=for], anklageskrift
unnerluussutigaa TV = unnerluup UTE GE : rejse tiltale [Obj=for], anklage [Obj=for]
unnerluut N = unnerlup UTE <text> : anklage, anmeldelse
unnerluutigaa TV htr=unnerluutiginnippoq = unnerlup UTE GE <telic> : anklage [Aeq=for], anmelde [Trm=til Aeq=for], tiltale [Aeq=for]
    : anmelde [Trm=til Aeq=for] if D(Trm)
    : anmelde if S(Imp)
unnerluutigineqartoq N = unnerlup UTE GE NIQ QAR TUQ <hum> : tiltalt [adj]
unnerluutiginninneq N = unnerlup UTE GE HTR NIQ <act> : anmeldelse, tiltale
unnerluutiginnittoq N = unnerlup UTE GE HTR TUQ <hum> : anmelder
unnerluutigisaq N = unnerlup UTE GE TAQ <hum> : tiltalt [adj], sagsøgt [adj]
unnerpaa TV = unner <say> : sige, hævde
unnerpoq IV = unner <say> : sige, hævde
unnersiuppaa TV = unnersiup <say> : fortælle, anvise
unnersuuppaa TV htr=unnersuussivoq = unnersuup : henvise [Trm=til], anvise
unnersuussut N = unnersuup UTE <text> : henvisning, vejledning
unngersaq N <clothing> : bælte, livrem
unngiaat N <tool> : barbermaskine
unngiarpoq IV = unngiar : barbere sig
unngoq N <illness> : vorte
unnia Adv : efter sigende
unnormut Adv <time> <future> : til i aften
unnuakkut Adv = unnuaq N Via Sg <time> : om natten
unnuaq N <time> : nat
    : i nat [adv] if S(Abs Sg Leaf !Subj !Obj !3SgPoss !LU) H(Cat/V)
unnuaqeqqa N <time> : midnat
unnuarorpoq IV = unnuaror <weather> : blive nat
unnuaru Adv <time> <future> : i nat
unnugu Adv <time> <future> : i aften
unnuiffik N = unnui VIK <place> : overnatningssted [at=på]
unnuineq N = unnui NIQ <act> : overnatning
unnuisarfik N = unnui TAR VIK <building> : overnatningssted, herberg [at=på]
unnuisarfiutilik N = unnui TAR VIK UTE LIK <hum> : hotelejer, overnatningsudbyder
unnuivoq IV = unnui : overnatte
    : overnatte [Lok=hos] if D(Lok <hum>)
unnuk N pl=unnuit <time> : aften
unnukkorsiorpoq IV = unnukkorsior : spise aftensmad
unnukkorsiut N <food> : aftensmad [sg mass]
unnukkut Adv = unnuk N Via Sg <time> : om aftenen
unnuppallaartinnagu Adv = unnup VALLAAR TIP V ContNeg 3SgO <time> : før det bliver for sent
unnuppoq IV = unnup <weather> : blive aften
unnussiorneq N = unnuk SIUR NIQ <event> : aftenarrangement
unnussiorpoq IV = unnuk SIUR : tilbringe aftenen, holde aftenfest
unnussiuaarpoq IV = unnussiuaar : hygge sig om aftenen
