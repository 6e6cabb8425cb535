# Words from 'u'. Model-labelled; the format is in docs/lexicon.md.

uaajeerneq N = uaajeer NIQ <act> : maskedans
uaajeerpoq IV = uaajeer : danse maskedans
uaajeertartoq N = uaajeer TAR TUQ <hum> : maskedanser
uaajeertoq N = uaajeer TUQ <hum> : maskedanser
uaartorpoq IV = uaartor : hyle, råbe om hjælp
ualeq N <time> : eftermiddag
ualeru Adv <time> <future> : i eftermiddag
ualiarsaaq N <time> : tidlig eftermiddag
ualiartorpoq IV = ualiartor <weather> : blive eftermiddag
ualikkorsiorpoq IV = ualikkorsior : spise eftermiddagsmad
ualikkut Adv <time> : om eftermiddagen
ualivoq IV = uali <weather> : blive eftermiddag
uaneralaannguaq Adv <place> : lige her
uaniippoq IV = uaniip : være her
uanitsoq N <plant> : løg
uatseerpaa TV = uatseer : vente [Obj=med], udsætte
uatsi Interj : vent lidt
uatsiaq Adv <time> <past> : for lidt siden, i morges
uatsilaaq Adv <time> : om lidt, et øjeblik
uatsilaarit Interj : vent lidt
ubådi N loan = ubåd <vehicle> : ubåd
udbytteskatti N loan = udbytteskat <money> : udbytteskat
udbytti N loan = udbytte <money> : udbytte
udenrigsministeri N loan = udenrigsminister <hum> : udenrigsminister
udvalgi N loan = udvalg <org> : udvalg
ueqanngitsoq N = ui QAR NNGIT TUQ : ugift [adj]
uernarneq N = uernar NIQ <abstract> : søvnighed [mass]
uernarpoq IV = uernar : søvnig [adj]
uerngarpoq IV = uerngar : søvnig [adj]
uersagaq N pl=uersakkat <hum> : uægte barn
ueruatorpoq IV = ueruator : skrige af rædsel
uffaat N = uffar UTE <tool> : vaskeklud, badesæbe
uffarfik N = uffar VIK <place> : badeværelse, bad
uffarpaa TV = uffar : bade, vaske
uffarpoq IV = uffar : gå i bad, bade
uffartarfik N = uffar TAR VIK <place> : badeværelse [at=på], bad
uggoraa TV = uggore <say> : beklage, ærgre sig [Obj=over]
uggornarpoq IV = uggornar : ærgerlig [adj], synd [adj], beklagelig [adj]
uggornartoq N = uggornar TUQ : ærgerlig [adj], beklagelig [adj]
uggornartumik Adv = uggornar TUQ N Ins Sg : desværre
uggorsarpoq IV = uggorsar : ærgre sig, græmme sig
ugguaraa TV = ugguar GE : ærgre sig [Obj=over], beklage
ugguarpoq IV = ugguar : ærgre sig, fortryde
ugguuna Adv = uv Adv Via <place> : her, via, herigennem
ui N pl=uit <hum> <kin> <masc> : mand, ægtemand
uiarpaa TV = uiar <move> : runde, sejle [Obj=uden_om]
uiarterpaa TV = uiarter <move> : gå [Obj=uden_om], omgå
uiffak N <plant> : bregne
uigaa TV = ui GE : være gift [Obj=med]
uiggiuppaa TV = uiggiup <say> : tilføje
uiggiut N <text> : tilføjelse, forlængelse
uigiit N plural = ui GIIT <hum> : ægtepar [sg]
uigisaq N = ui GE TAQ <hum> <kin> <masc> : mand, ægtemand
uigisimasaq N = ui GE SIMA TAQ <hum> <kin> <masc> : tidligere mand
uiguaa TV = uigu : forlænge, føje til
uiguleriiaat N <building> : rækkehus
uiguleriit N plural : række [sg], sammenhængende [adj]
uigunniut N <tool> : forlængerledning
uiguuserpaa TV = uigu UTE LIR : forlænge [Ins=med]
uiguut N = uigu UTE <text> : tilhæng, forlængelse
uillarneq N pl=uillarnerit <hum> <fem> : enke
uillarpoq IV = uillar <telic> : blive enke
uiloq N pl=uillut <animal> : musling, blåmusling
uiluik N pl=uiluiit <animal> : kammusling
uineeruppoq IV = uineerup : blive radmager
uinequt N <clothing> : undertrøje
uinganeq N = uinga NIQ <place> : skråning [at=på]
uingavoq IV = uinga : skrå [adj], hælde
uinippoq IV = ui NIP <telic> : blive gift [Ins=med]
uinngialavoq IV = uinngiala : hvine, pibe
uinngiarpoq IV = uinngiar <telic> : pifte, fløjte
uinngiarsorpoq IV = uinngiarsor : fløjte
uinngiarsuppoq IV = uinngiarsup : fløjte
uinnginnaavoq IV = uinnginnaa : have bar overkrop
uinngiulavoq IV = uinngiula : hvine, pibe
uippakajaarneq N = uippakajaar NIQ <abstract> : stress [mass]
uippakajaarpoq IV = uippakajaar : stresset [adj]
uippallerpoq IV = uippaller <telic> : gå i panik, blive bestyrtet
uippoq IV = uip <telic> : åbne øjnene
uisaallappoq IV = uisa ALLAP <telic> : spærre øjnene op, blive forbavset
uisakajaarpoq IV = uisakajaar : fare forvirret rundt
uisavoq IV = uisa : have øjnene åbne
uisitsisoq N : øjenåbner
uisorerfigaa TV = uisorer VIK GE <telic> : blinke [Obj=til]
uisorerneq N = uisorer NIQ <time> : øjeblik, blink
uisorerpoq IV = uisorer <telic> : blinke
uisorersaat N <body> : øjenlåg
uisorersarpoq IV = uisorersar : blinke
uisorilavoq IV = uisorila : blinke, funkle
uissanngusoq N : svimmel [adj]
uissannguvoq IV = uissanngu : svimmel [adj]
uissaq N = ui SSAQ <hum> <kin> <masc> : kommende mand, brudgom, forlovede
uissuumminarpoq IV = uissuummi NAR : overraskende [adj]
uissuummisippaa TV htr=uissuummisitsivoq = uissuummi TIP <telic> : overraske
uissuummissutigaa TV = uissuummi UTE GE : blive overrasket [Obj=over]
uissuummivoq IV = uissuummi <telic> : blive overrasket [Ins=over], blive forbavset [Ins=over]
uitsatigaa TV = uitsatige : være optaget [Obj=af]
uiverneq N = uiver NIQ <abstract> : forvirring [mass], virvar [mass]
uiverpoq IV = uiver : forvirret [adj]
ujaaraa TV = ujaare : lede [Obj=efter], efterlyse
    : efterlyse, eftersøge if S(In/passive)
ujaarisitsineq N = ujaare TIP HTR NIQ <act> : efterlysning
ujaarpaa TV htr=ujaasivoq = ujaar : søge, lede [Obj=efter], efterlyse
ujaasiffigaa TV = ujaasi VIK GE : afsøge, gennemsøge
ujaasineq N = ujaasi NIQ <act> : eftersøgning [Ins=af], søgning [Ins=efter], efterforskning [Ins=af formal]
    : efterforskning [Ins=af] if D("aatsitassaq"|<substance>|"akuersissut")
    : efterforskning [Ins=af] if H("akuersissut"|"piiaaneq"|"misissueqqaarneq")
    : eftersøgning [Ins=af] if D(<hum>|<vehicle>|"annaassiniarneq")
ujaasivoq IV = ujaasi : lede [Ins=efter], søge [Ins=efter]
ujagaq N pl=ujakkat = ujar TAQ : eftersøgt [adj], efterlyst [adj]
    : søgning if S(1SgPoss|2SgPoss)
ujajaaffigaa TV = ujajar HTR VIK GE : plyndre, røve [Obj=fra]
ujajaaneq N = ujajar HTR NIQ <act> : røveri
ujajaasimasoq N = ujajar HTR SIMA TUQ <hum> : røver
    : røveri [mass] if S(Aeq)
ujajarpaa TV htr=ujajaavoq = ujajar : røve, plyndre
ujakkaarfik N = ujakkaar VIK <place> : løjpe [at=på], langrendsløjpe [at=på]
ujakkaarneq N = ujakkaar NIQ <act> : langrend [mass]
ujakkaarpoq IV = ujakkaar : løbe langrend
ujakkaartartoq N = ujakkaar TAR TUQ <hum> : langrendsløber
ujallerineq N <illness> : gigt [mass], muskelsmerte [pl]
ujaloq N pl=ujallut <body> : sene
ujalussaq N <tool> : sytråd, senetråd
ujalussiaq N <tool> : sytråd, tråd
ujameriappoq IV = ujameriap : vrimle [Ins=med], myldre [Ins=med]
ujamik N pl=ujammit <tool> : halskæde [sg]
ujaminnanniunneq N <event> : medaljekamp
ujaminnappoq IV = ujamik NNAP <telic> : vinde medalje
ujangippoq IV = ujangip : læne sig ud
ujaqqerivoq IV = ujaqqeri : arbejde med sten
ujaqqersorpaa TV htr=ujaqqersuivoq = ujaqqersor : dække med sten, brolægge
ujaraaraq N pl=ujaraaqqat <substance> : småsten, grus [sg mass]
ujarak N pl=ujaqqat <substance> : sten
ujaranngorneq N = ujarak NNGUR NIQ <substance> : fossil, forstening
ujarassiooq N pl=ujarassiuut <hum> : geolog
ujarassiorneq N = ujarak SIUR NIQ <act> : geologi [mass], mineraljagt [mass]
ujarassiortoq N = ujarak SIUR TUQ <hum> : geolog, stensamler
ujariagaa TV = ujariage : savne
ujarianarpoq IV = ujarianar : savnet [adj]
ujariatsineq N <abstract> : afsavn, savn
ujariutuvoq IV = ujariutu : svær at finde [adj]
ujarlerfigaa TV = ujar HTR VIK GE : gennemsøge, ransage
ujarlerfik N = ujar HTR VIK <place> : søgefelt, efterforskningsområde
ujarlerneq N = ujar HTR NIQ <act> : søgning [Ins=efter], efterforskning [Ins=af], eftersøgning [Ins=af]
ujarlerpoq IV = ujar HTR : lede [Ins=efter], søge [Ins=efter]
    : søge [Ins=efter] if S(Imp)
ujarliut N = ujar HTR UTE <text> : søgeord, søgefunktion
ujarpaa TV htr=ujarlerpoq = ujar : lede [Obj=efter], søge [Obj=efter]
    : søge [Obj=efter] if S(Imp) !D(Obj <hum>|<animal>|<tool>|<clothing>)
    : eftersøge if S(In/passive) D(Subj|Obj <hum>|<vehicle>)
ujartorpaa TV htr=ujartuivoq = ujartor : efterlyse, søge, lede [Obj=efter]
ujartuineq N = ujartor HTR NIQ <act> : søgning [Ins=efter], efterlysning [Ins=af]
ujatsiutit N plural <clothing> : sele [pl]
ujoroq N <hum> <kin> : nevø, niece
UKA N <event> : EM, efterårssamling
ukaleq N pl=ukallit <animal> : hare, snehare
ukaleriaq N <animal> : albino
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
    : i efteråret [adv] if S(Abs Sg Leaf !Subj !Obj !3SgPoss !LU) H(Cat/V)
ukiariartornerani Adv = ukiar GIARTUR NIQ N Lok Sg 3SgPoss <time> : i løbet af efteråret, hen på efteråret
ukiarmi Adv <time> <past> : i efteråret
ukiarpoq IV = ukiar <weather> : blive efterår
ukiaru Adv <time> <future> : til efteråret
ukiassaq N <time> : sensommer, tidligt efterår
ukiisarfik N = ukii TAR VIK <place> : overvintringsområde
ukiivigaa TV = ukii VIK GE : overvintre [Obj=i/på]
ukiivik N = ukii VIK <place> : vinterboplads [at=på], overvintringssted [at=på]
ukiivissippoq IV = ukiivissip <telic> : slå sig ned for vinteren
ukiivoq IV = ukii : overvintre, tilbringe vinteren
    : tilbringe vinteren, overvintre if D(Subj <hum>)
ukioq N pl=ukiut <time> : år, vinter
    : vinter if B("aasaq")
    : i vinter [adv] if S(Abs Sg Leaf !Subj !Obj !3SgPoss !LU) H(Cat/V)
ukioqalerpoq IV = ukioq QAR LIR <telic> : fylde år
    : fylde [Ins=∅] if D(Ins)
ukioqarpoq IV = ukioq QAR : være år gammel, være år
    : være if D("qassit"){=hvor gammel}
    : være gammel if D(Ins "ukioq")
ukioqassuseq N = ukioq QAR SSUSIQ <abstract> : alder
ukioqat N = ukioq QATE <hum> : jævnaldrende
ukioqatigaa TV = ukioq QATE GE : være jævnaldrende [Obj=med]
ukioqatigiit N plural = ukioq QATE GIIT <hum> : årgang [sg], aldersgruppe [sg]
ukioqqortoqatigiit N plural = ukioqqortu QATE GIIT <hum> : aldersgruppe [pl], jævnaldrende [adj]
ukioqqortusivoq IV = ukioqqortusi : blive ældre
ukioqqortussuseq N = ukioqqortu SSUSIQ <abstract> : alder
ukioqqortuvoq IV = ukioqqortu : gammel [adj]
ukiorippoq IV = ukioq GIP <weather> : være en god vinter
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
ukisivoq IV = ukisi : stirre frem for sig
ukiukippoq IV = ukioq KIP : ung [adj]
ukiukitsoq N = ukioq KIP TUQ <hum> : mindreårig [adj], ung [adj]
ukiukkaartumik Adv <time> : årligt
ukiukkut Adv = ukioq N Via Sg <time> : om vinteren
    : i vinteren if P-1(Digits)
ukiumoorpoq IV = ukiumoor : årlig [adj]
ukiumoortoq N = ukiumoor TUQ : årlig [adj]
ukiumoortumik Adv = ukiumoor TUQ N Ins Sg <time> : årligt, hvert år
    : årlig [adj] if H(Cat/N)
ukiumut Adv = ukioq N Trm Sg <time> : om året, årligt [formal], pr. år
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
ukkissivoq IV = ukkissi : stirre, glo
ukkusissaq N <substance> : fedtsten [mass]
ukorsii Interj : I der
ukraineq N <hum> : ukrainer, ukrainsk [adj]
ukrainimioq N <hum> : ukrainer
ukuaq N <hum> <kin> <fem> : svigerdatter, svigerinde
ukuppaa TV = ukup <telic> : bøje, folde
ukusartoq N <tool> : lommekniv, foldekniv
ukutippaa TV = ukutip : folde sammen, bøje
ukutseq N <body> : hjertekule
ukutserluppoq IV = ukutserlup : have halsbrand
ukuuvoq IV = uku U : være følgende
ulamertoq N : cylinderformet [adj], rund [adj]
ulannerusaq N <plant> : troldurt
ulapaarfik N = ulapaar VIK <time> : travl tid
ulapaarpoq IV = ulapaar : have travlt [Ins=med Trm=med]
ulapiffik N = ulapip VIK <time> : travl tid
ulapinneq N = ulapip NIQ <abstract> : travlhed [mass]
ulapippoq IV = ulapip : have travlt [Ins=med Trm=med]
ulapisarpaa TV = ulapisar : underholde, adsprede
ulapissutigaa TV = ulapip UTE GE : have travlt [Obj=med]
ulappuppoq IV = ulappup : have travlt
ulappuserpoq IV = ulappuser <telic> : få travlt [Ins=med]
ulapputeqarpoq IV = ulapputeqar : have travlt [Ins=med]
ulapputigaa TV = ulappup GE : have travlt [Obj=med]
uleerpaa TV htr=uleersivoq = uleer <telic> : afsløre, afdække
uleqattaarpoq IV = uleqattaar : slå kolbøtter
ulersuaq N = uli SUAQ <event> : oversvømmelse, stormflod
uli N : højvande [mass], flod
uliguiaq N <body> : øjenlåg
ulik N pl=uliit : tæppe, sjal
ulikkaarpaa TV = ulikkaar : fylde [Ins=med]
ulikkaarpoq IV = ulikkaar : fyldt [adj Ins=med], fuld [adj Ins=af]
ulimaat N <tool> : økse
ulimukarneq N = uli iN iTrm iSg KAR NIQ : stigende vande [mass], flod [mass]
ulimukarpoq IV = uli iN iTrm iSg KAR <weather> : blive højvande
ulinneq N = ulip NIQ <weather> : højvande [mass at=ved]
ulinngavoq IV = ulinnga <weather> : være højvande
ulippaa TV = ulip <telic> : dække til [Ins=med], tildække [Ins=med]
ulippoq IV = ulip <weather> : være højvande
ulissimavoq IV = ulissima : tildækket [adj]
ulissorpaa TV = ulissor : dække til
ullaakkorsiorpoq IV = ullaakkorsior : spise morgenmad
ullaakkorsiut N <food> : morgenmad [sg mass]
ullaakkut Adv = ullaaq N Via Sg <time> : om morgenen
ullaanngorpoq IV = ullaaq NNGUR <weather> : blive morgen
ullaaq Adv <time> <past> : i morges
ullaaq N <time> : morgen
ullaaralaannguakkut Adv = ullaaralaaq NNGUAQ N Via Sg <time> : meget tidligt om morgenen
ullaaralaannguaq Adv <time> : meget tidligt om morgenen
ullaaralaannguaq N = ullaaralaaq NNGUAQ <time> : tidlig morgen
ullaaralaaq N <time> : tidlig morgen
ullaariaq N <time> : daggry
ullaariartukkut Adv <time> : ved daggry
ullaarorpoq IV = ullaaror <move> : tage tidligt af sted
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
ullororpoq IV = ulloror <weather> : være op ad dagen
ullorsiorfik N = ulloq SIUR VIK <time> : mærkedag, festdag
ullorsiorneq N = ulloq SIUR NIQ <event> : mærkedag, fejring
ullorsiorpoq IV = ulloq SIUR : fejre dagen, holde mærkedag
ullorsiut N = ulloq SIUT <text> : kalender, dagbog
ullu N <place> : rede
ullualunnguit N plural = ulloq ALUK NNGUAQ <time> : få dage [prop pl]
ulluanni Post = ulloq N Lok Sg 3PlPoss : på dagen for
ulluinnaq N = ulloq INNAQ <time> : hverdag
ulluinnarni Adv = ulloq INNAQ N Lok Pl <time> : til daglig, i hverdagen, på hverdage
    : daglig [adj], i hverdagen if H(Cat/N)
ulluinnarsiut N = ulloq INNAQ SIUT : dagligvare, hverdagsting
ulluinnarsiutigaa TV = ulloq INNAQ SIUT GE : bruge til hverdag
ullukillisaat N <abstract> : tidsfordriv [mass]
ullukillivoq IV = ulloq KILLI <weather> : gå mod kortere dage
ullukinneq N = ulloq KIP NIQ <time> : vintersolhverv [mass]
ullukinnersiorneq N <event> : solhvervsfest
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
ullumiummat Adv <time> <past> : tidligere i dag
ullup-qeqqa N possessed <time> : middag
ullutsinni Adv = ulloq N Lok Pl 1PlPoss <time> <present> : i dag, i vore dage
ullutsinnut Adv = ulloq N Trm Pl 1PlPoss : til vor tid
ulluunerani Adv = ulloq U NIQ N Lok Sg 3SgPoss <time> : om dagen, i dagtimerne
uloriagaa TV = uloriage : være bange [Obj=for], frygte
ulorianaappoq IV = ulorianaap : ufarlig [adj], sikker [adj]
ulorianaat N = ulorianar UTE <abstract> : risiko [Trm=for], fare [Trm=for]
ulorianarluinnartoq N = ulorianar LLUINNAR TUQ : livsfarlig [adj]
ulorianarpoq IV = ulorianar : farlig [adj Trm=for]
ulorianartoq N = ulorianar TUQ : farlig [adj], fare
ulorianartorsiorneq N = ulorianar TUQ SIUR NIQ <abstract> : risiko [Trm=for], fare [Trm=for]
ulorianartorsiorpoq IV = ulorianar TUQ SIUR : være i fare
ulorianartorsiortippaa TV htr=ulorianartorsiortitsivoq = ulorianar TUQ SIUR TIP : bringe i fare, true
    : true [Abl=af], bringe i fare if S(In/passive) D(Abl)
ulorianassuseq N = ulorianar SSUSIQ <abstract> : farlighed [mass], risiko
uloriasaarpaa TV htr=uloriasaarivoq = uloriasaar : true
ulornaq N <tool> : harpunblad
ultralydi N loan = ultralyd <abstract> : ultralyd [mass]
ulu N <tool> : ulu
uluaarsivoq IV = uluaarsi : fryse om kinderne
uluak N pl=uluaat <body> : kind
uluaq N <body> : kind
ulussaaq N <weather> : voldsom storm
ulussaarsuaq N <weather> : orkan
ulykkesforsikringi N loan = ulykkesforsikring <abstract> : ulykkesforsikring
