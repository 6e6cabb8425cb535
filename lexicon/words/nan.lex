# Words from 'nan'. Model-labelled; the format is in docs/lexicon.md.

naneqqippaa TV = nani QQIP <telic> : genfinde, finde igen
nanerpaa TV = naner : tynge, trykke ned
nanertippoq IV = naner TIP : komme i klemme, blive tynget
nanertisimaneq N = naner TIP SIMA NIQ <illness> : depression
nanertisimavoq IV = naner TIP SIMA : deprimeret [adj], tynget [adj]
nanertuut N <abstract> : byrde, belastning
naneruuserfik N = naneruut LIR VIK <tool> : lysestage
naneruut N <tool> : stearinlys, lys
nangaaffigaa TV = nangaa VIK GE : tøve [Obj=med], betænkelig [adj Obj=ved]
nangaanarpoq IV = nangaa NAR : betænkelig [adj]
nangaasaarpaa TV = nangaa SAAR : fraråde
nangaasaarutigaa TV = nangaa SAAR UTE GE : have betænkeligheder [Obj=ved], fraråde
nangaasoq N = nangaa TUQ : tøvende [adj], ubeslutsom [adj]
nangaassut N = nangaa UTE <abstract> : forbehold, betænkelighed
nangaassuteqarnak Adv = nangaa UTE QAR V ContNeg 2Sg : uden tøven, roligt
nangaassuteqarnanga Adv = nangaa UTE QAR V ContNeg 1Sg : uden tøven
nangaassuteqarnani Adv = nangaa UTE QAR V ContNeg 4Sg : uden tøven, uden forbehold
nangaassuteqarneq N = nangaa UTE QAR NIQ <abstract> : forbehold
nangaassuteqarpoq IV = nangaa UTE QAR : tage forbehold [Trm=for]
nangaassutigaa TV = nangaa UTE GE : betænkelig [adj Obj=ved]
nangaavoq IV = nangaa : tøve [Trm=med], betænkelig [adj Trm=ved]
nangamavaa TV = nangama : holde tilbage, betænkelig [adj Obj=ved]
nangarpaa TV = nangar : standse, holde tilbage, advare
nangeq N <clothing> : ble
nangeqattaartoq N = nangip QATTAAR TUQ <text> : serie
nangeqqippaa TV = nangip QQIP : genoptage, fortsætte
nangeqqippoq IV = nangip QQIP : fortsætte
nangiarnarpoq IV = nangiar NAR : svimlende [adj], farlig [adj]
nangiarpoq IV = nangiar : bange [adj], svimmel [adj]
nangikkiaaneq N <event> : efterfest [at=til]
nangilersuivik N = nangeq LIRSUR HTR VIK <tool> : puslebord [at=på]
nangilluni Adv = nangip V Cont 4Sg : videre
nanginneq N = nangip NIQ <act> : fortsættelse, opfølgning
nangippaa TV htr=nangitsivoq = nangip : fortsætte [Ins=med], videreføre, følge op [Obj=på]
    : afløse, efterfølge if D(Obj <hum>)
nangippoq IV = nangip <say> : fortsætte [Ins=med Trm=til]
nangissut N = nangip UTE <text> : fortsættelse, opfølgning
nangitippoq IV = nangitip : være forfulgt af uheld
nangitsineq N = nangip HTR NIQ <act> : fortsættelse, opfølgning
nangitsippaa TV = nangip TIP : lade fortsætte, videreføre
nanisiffik N = nani HTR VIK <place> : findested
nanivaa TV htr=nanisivoq = nani <telic> : finde
nannerivoq IV = nanneri : jage isbjørn
nanngarpaa TV = nanngar <telic> : give dødsstødet
nannunniaq N = nannup NIAQ <hum> : isbjørnefanger
nannunniarneq N = nannup NIAR NIQ <act> : isbjørnefangst [mass], isbjørnejagt [mass]
nannunniarpoq IV = nannup NIAR : gå på isbjørnejagt
nannuppoq IV = nannup <telic> : fange en isbjørn
nannuttaq N = nannup TAQ <animal> : nedlagt isbjørn
nannuttassat N plural = nannup TAQ SSAQ <abstract> : isbjørnekvote [sg]
nannuttassiissut N <abstract> : isbjørnekvote
nannuttassiissutigaa TV = nannuttassiissut GE : tildele
nanoq N pl=nannut <animal> : isbjørn, bjørn
nanoqarfik N = nanoq QAR VIK <place> : isbjørneområde
nanoqatigiiaat N plural = nanoqatigiiaat <animal> : isbjørnebestand
nanoqatigiit N plural = nanoq QATE GIIT <animal> : bestand [sg], isbjørnebestand [sg]
nanorsiut N = nanoq SIUT <animal> : bjørnehund
nanu N = nanoq <animal> : isbjørn
napakkarpoq IV = napakkar <telic> : falde på hovedet, styrtdykke
napariaq N pl=naparissat = napa RIAQ <tool> : opstander
napariarsiorpoq IV = napa RIAQ SIUR : løbe bag slæden
naparliinnartoq N <hum> : dagdriver
naparutaq N pl=naparuttat <body> : rygfinne
napasoq N = napa TUQ : opretstående [adj]
napasuliaq N <building> : tårn, mast
napatippaa TV = napa TIP : opretholde, forsørge, bære
napavoq IV = napa : stå, stå oprejst
    : leve [Ins=af] if D(Ins <act>|<food>|<money>)
    : bestå if D(Subj <org>|<abstract>)
napineq N = napi NIQ <illness> : brud [et], knoglebrud
napisoorneq N = napi TUUR NIQ <illness> : knoglebrud, brud [et]
napisoorpoq IV = napi TUUR <telic> : brække [Ins=∅], knække
napitippoq IV = napitip <telic> : gå i garnet, hænge fast
napittorpoq IV = napittor : fange sæler i garn
napivaa TV = napi <telic> : brække, knække
napivoq IV = napi <telic> : knække, brække
    : brække if D(Subj <body>)
nappaalaneq N = nappaala NIQ <illness> : epidemi, udbrud
nappaalanersuaq N = nappaala NIQ SUAQ <illness> : pandemi, epidemi
nappaalavoq IV = nappaala : være ramt af en epidemi
nappaat N <illness> : sygdom
nappaateqalerpoq IV = nappaat QAR LIR : blive syg [Ins=af], få en sygdom
    : få [Ins=∅], blive ramt [Ins=af] if D(Ins <illness>)
nappaateqarneq N = nappaat QAR NIQ <illness> : sygdom
nappaateqarpoq IV = nappaat QAR : have en sygdom, lide [Ins=af]
    : lide [Ins=af], have [Ins=∅] if D(Ins)
nappaatigaa TV = nappaat GE : lide [Obj=af]
nappaatilik N pl=nappaatillit = nappaat LIK <hum> : syg [adj Ins=af], patient [Ins=med]
    : patient [Ins=med], syg [adj Ins=af] if !S(Attrib)
nappaatipalaaq N = nappaat PALAAQ <illness> : slem sygdom, kønssygdom
nappaatipiluk N = nappaat PILUK <illness> : kønssygdom
nappappoq IV = nappap : klare sig, overleve
nappaq N <illness> : sygdom
nappaqqut N : gravkors, gravmæle
napparippoq IV = napparip : rank [adj], lodret [adj]
napparissoq N = napparip TUQ : rank [adj], lodret [adj]
napparneqarneq N = nappar NIQAR NIQ <act> : opførelse, opstilling
napparpaa TV htr=nappaavoq = nappar <telic> : rejse, opstille, opføre
    : opføre if D(Obj <building>)
    : række op if D(Obj <body>)
napparpoq IV = nappar <telic> : blive syg
napparsimajunnaarpoq IV = nappar SIMA GUNNAIR <telic> : blive rask
napparsimalerpoq IV = nappar SIMA LIR <telic> : blive syg
napparsimaneq N = nappar SIMA NIQ <illness> : sygdom [mass]
napparsimasoq N = nappar SIMA TUQ <hum> : patient, syg [adj]
napparsimaveqarfik N = napparsimavik QAR VIK <org> : sundhedsvæsen
napparsimavik N <building> : sygehus [at=på], hospital [at=på]
napparsimavoq IV = nappar SIMA : syg [adj]
napparsimmaveqarneq N = nappar SIMA VIK QAR NIQ <org> : sygehusvæsen
napparsimmavik N = nappar SIMA VIK <building> : sygehus [at=på], hospital [at=på]
napparsimmavissuaq N = nappar SIMA VIK SUAQ <building> : hospital [at=på], landshospital [at=på]
nappartaq N <tool> : tønde
napparut N <tool> : mast
nappuk N <weather> : nordenvind
naqerloq N <place> : lavning, dalsænkning
naqiguppaa TV = naqigup : indprente
naqinneq N pl=naqinnerit <text> : bogstav, tegn
    : lavning if D(Poss "nuna")
    : tegn, bogstav if D(Num)
naqinnerliugaq N pl=naqinnerliukkat = naqip NIRLIUR TAQ <text> : trykfejl, slåfejl
naqinnertaq N = naqinneq TAQ <text> : tegn, bogstav
naqippaa TV htr=naqitsivoq = naqip : trykke [Obj=på], presse
    : presse if D(Obj <hum>|<money>)
    : indtaste, skrive if D(Obj <text>|"normu"|"kisitsit"|"ateq")
naqippoq IV = naqip : lav [adj]
naqisimanninneq N = naqisima HTR NIQ <act> : undertrykkelse [mass]
naqisimavaa TV htr=naqisimannippoq = naqisima : undertrykke
naqissuseqqippaa TV = naqip UTE LIR QQIP <say> : understrege igen, genbekræfte
naqissuserneqarneq N = naqip UTE LIR NIQAR NIQ <act> : stadfæstelse, bekræftelse
naqissuserpaa TV htr=naqissusiivoq = naqip UTE LIR <say> : understrege, fastslå
    : stemple if D(Obj <text>) !D(Reported)
naqissusiineq N = naqip UTE LIR HTR NIQ <act> : stempling, bekræftelse
naqissut N = naqip UTE <tool> : stempel, segl
naqitanngorlugit Adv = naqip TAQ NNGUR V Cont 3PlO : på tryk
naqitanngorlugu Adv = naqip TAQ NNGUR V Cont 3SgO : på tryk
naqitaq N = naqip TAQ <text> : tryksag, trykt [adj]
naqitaraa TV = naqitare : surre fast
naqitarut N <tool> : surrerem
naqitassat N plural = naqip TAQ SSAQ <tool> : tastatur [sg]
naqiterisitsisarfik N = naqip TIR HTR TIP HTR TAR VIK <org> : forlag
naqiterisitsisoq N = naqip TIR HTR TIP HTR TUQ <hum> : udgiver
naqiterivik N = naqip TIR HTR VIK <org> : trykkeri
naqiterpaa TV htr=naqiterivoq = naqip TIR : trykke, udskrive, udgive
    : udskrive, printe if S(Imp)
    : udskrive, printe if S(2Sg)
naqitertippaa TV = naqip TIR TIP <telic> : udgive, udskrive, lade trykke
naqiterut N = naqip TIR UTE <tool> : printer, trykpresse
naqitigaq N pl=naqitikkat = naqip TIR TAQ <text> : tryksag, publikation
naqitsineq N = naqip HTR NIQ <abstract> : tryk
naqitsinertuffik N = naqip HTR NIQ TU VIK <weather> : højtryk
naqitsiniisaffik N <weather> : lavtryk
naqitsissut N = naqip HTR UTE <tool> : printer
naqittaarineq N <act> : indtastning [Ins=af]
naqittagaq N pl=naqittakkat <food> : dej
naqittarpaa TV = naqittar : indtaste, ælte
naqqani Post = nateq N Lok Sg 3SgPoss : på bunden af
    : nederst på if D(<text>)
    : nederst [adv] if !D(Obj|Poss)
naqqaniippoq IV = nateq iN iLok iSg i3SgPoss IP : ligge på bunden [Poss=af]
naqqannippaa TV = naqqannip : komme til bunds [Obj=i]
naqqannippoq IV = naqqannip <telic> : nå bunden, bunde
naqqatigut Post = nateq N Via Sg 3SgPoss : langs bunden af
naqqiineq N = naqqip HTR NIQ <act> : rettelse, berigtigelse
naqqiissut N = naqqip HTR UTE <text> : rettelse, berigtigelse
naqqippaa TV htr=naqqiivoq = naqqip <telic> : rette, korrigere, berigtige
naqqissorpaa TV = naqqissor : rette, irettesætte
naqqiut N <text> : rettelse, berigtigelse
naqqiutigaa TV = naqqiut GE <say> : berigtige, rette
naqqoq N <tool> : pilespids
narajarpoq IV = narajar : gå efter lugten
narajorpaa TV = narajor : snuse [Obj=til], lugte [Obj=til]
narajorpoq IV = narajor : snuse [Ins=til]
naraseq N <animal> : frø [en], tudse
narkomani N loan = narkoman <hum> : narkoman
narkose N loan = narkose <abstract> : narkose [mass]
narlanngunarpoq IV = narlanngunar : stinke
narlorpoq IV = narlor : rette sig op
narlumukaaq N <animal> : lemming
narlusaat N <tool> : lineal
narluvoq IV = narlu : lige [adj]
narraammerpoq IV = narraammer <telic> : blive fornærmet
narraatigaa TV = narraatige : fornærmet [adj Obj=over]
narrajavoq IV = narraja : hidsig [adj], pirrelig [adj]
narrassaarpaa TV = narrassaar : drille
narrassimavoq IV = narrassima : fornærmet [adj], pirrelig [adj]
narrugaa TV = narruge : foragte, vrage
narrujuumminarpoq IV = narrujuummi NAR : fornærmende [adj], krænkende [adj]
narrujuumminartoq N = narrujuummi NAR TUQ : stødende [adj], krænkende [adj]
narrujuummineq N = narrujuummi NIQ <abstract> : forargelse, harme [mass]
narrujuummisippaa TV htr=narrujuummisitsivoq = narrujuummi TIP : fornærme, krænke, støde
narrujuummissutigaa TV = narrujuummi UTIGE : blive fornærmet [Obj=over], blive forarget [Obj=over]
narrujuummivoq IV = narrujuummi : blive fornærmet, forarget [adj]
narrunarpoq IV = narru NAR : ringe [adj], foragtelig [adj]
narrunarsarpaa TV htr=narrunarsaavoq = narrunarsar : krænke, fornærme
narrutooq N <hum> : kræsen [adj]
narrutsappoq IV = narru TSAP <telic> : blive fornærmet
narruttorpoq IV = narruttor : vælge og vrage
narrutuvoq IV = narrutu : kræsen [adj]
narruvoq IV = narru : kræsen [adj], vrage [Ins=∅]
narsaamaneq N <place> : slette [at=på], lavning
narsaamanersuaq N <place> : stor slette [at=på], lavland
narsaat N <place> : mark [at=på]
narsaq N <place> : slette [at=på], eng [at=på], mark [at=på]
narsarmiutaq N <animal> : laplandsværling
narsartaq N = narsaq TAQ <place> : slette [at=på]
narsiarpoq IV = narsiar <move> : rejse til Narsaq
nasaajarpoq IV = nasaajar <telic> : tage huen af
nasaarpoq IV = nasaar <telic> : tage huen af
nasaasaq N = nasaq USAQ <clothing> : hætte, kyse
nasaq N <clothing> : hue, hat [cost=1], hætte [cost=1.2]
nasarpoq IV = nasar <telic> : tage hue på
nasarsimavoq IV = nasar SIMA : have hue på
nasartaartoq N = nasaq TAAR TUQ <hum> : student
nasaviarpoq IV = nasaviar <telic> : tage hætten på
nasiffik N = nasip VIK <place> : udsigtspunkt
nasippoq IV = nasip : holde udkig [Ins=efter], spejde [Ins=efter]
nasittarfik N = nasip TAR VIK <place> : udkigspunkt, udsigtspunkt
nasittoq N = nasip TUQ <hum> : udkigsmand
nassaappaa TV = nassar UTE : tage med [Obj=til Ins=∅], bringe [Obj=til Ins=∅]
nassaaq N <abstract> : fund, opdagelse, opfindelse
nassaaraa TV = nassaaq GE <telic> : finde, opdage
nassaarfigaa TV = nassaar VIK GE : finde [Obj=hos Ins=∅]
nassaarfik N = nassaar VIK <place> : findested
nassaarneq N = nassaar NIQ <event> : fund, opdagelse
nassaarpoq IV = nassaar <telic> : finde [Ins=∅], opdage [Ins=∅]
    : finde noget if S(In/NNGIT|NNGIT) !D(Ins|Obj)
nassaarsiorpoq IV = nassaaq SIUR : lede [Ins=efter]
nassaarsiullaqqissoq N = nassaaq SIUR LLAQQIP TUQ : opfindsom [adj]
nassaartorpoq IV = nassaaq TUR : finde [Ins=∅]
nassaassaavoq IV = nassaaq SSAQ U : findes, kunne findes
nassaassaqanngilaq IV = nassaaq SSAQ QAR NNGIT : findes [Exist neg Ins=∅]
nassaassaqarpoq IV = nassaaq SSAQ QAR : findes [Exist Ins=∅]
nassarpaa TV = nassar : tage med, have med, medbringe
nassarpoq IV = nassar : have med [Ins=∅], tage med [Ins=∅], medbringe [Ins=∅]
nassataanik Post = nassar TAQ N Ins Sg 3SgPoss : som følge af
nassataasivik N = nassar TAQ UTE LIVIK <place> : bagagerum
nassataq N = nassar TAQ <abstract> : bagage [sg mass], følge [Poss=af], konsekvens [Poss=af]
    : følge [Poss=af], konsekvens [Poss=af] if D(Poss !<hum>)
    : bagage [sg mass] if D(Poss <hum>)
    : bagage [sg mass] if S(1SgPoss|2SgPoss|1PlPoss|2PlPoss|4SgPoss|4PlPoss)
nassataqarpoq IV = nassar TAQ QAR : medføre [Ins=∅], føre [Ins=til]
    : have med [Ins=∅], medbringe [Ins=∅] if D(Subj <hum>|<vehicle>)
    : have med [Ins=∅] if S(1Sg|2Sg|1Pl|2Pl)
nassataraa TV = nassar TAQ GE : medføre, føre [Obj=til], indebære
    : have med, medbringe [formal] if D(Subj <hum>)
    : have med if S(1Sg|2Sg|1Pl|2Pl)
nassatarisaanik Post = nassar TAQ GE TAQ N Ins Sg 3SgPoss : som følge af
nassataritippaa TV = nassar TAQ GE TIP : medføre, sende med
nasserivoq IV = nasseri : have mavepine
nassippaa TV htr=nassitsivoq = nassip <telic> : sende [Obj=til Ins=∅], tilsende [Ins=∅]
    : sende [Ins=∅] if S(1SgO|2SgO|1PlO|2PlO)
nassitittoq N <hum> : modtager
nassitsippoq IV = nassip TIP <telic> : få tilsendt [Ins=∅]
nassitsisoq N = nassip HTR TUQ <hum> : afsender
nassitsivik N = nassip HTR VIK <tool> : sender, afsendelsessted
nassiunneqartoq N = nassip UTE NIQAR TUQ : sendt [adj], fremsendt [adj formal]
    : fremsendt [adj] if H(<law>|"siunnersuut"|"missingiut"|"atortussaq"|"najoqqutassaq")
nassiuppaa TV htr=nassiussivoq = nassip UTE <telic> : sende [Trm=til], fremsende [Trm=til], indsende [Trm=til]
    : sende [Trm=til], indsende [Trm=til] if D(Obj "immersugassaq"|"nalunaarsuiffik"|"qinnuteqaat"|"blanketti")
nassiussaleriffik N = nassip UTE TAQ LIRI VIK <org> : godsekspedition
nassiussalerineq N = nassip UTE TAQ LIRI NIQ <act> : godshåndtering
nassiussalerisarfik N = nassip UTE TAQ LIRI TAR VIK <building> : godsterminal [at=på]
nassiussalerisarneq N = nassip UTE TAQ LIRI TAR NIQ <act> : godshåndtering
nassiussalerisoq N = nassip UTE TAQ LIRI TUQ <hum> : speditør
nassiussalerivoq IV = nassip UTE TAQ LIRI : håndtere gods
nassiussaq N = nassip UTE TAQ <text> : forsendelse [Trm=til], pakke [Trm=til]
    : postforsendelse if D("allakkatigut"){drop}
    : luftfragt [sg mass] if D("timmisartukkut"){drop}
    : skibsfragt [sg mass] if D("umiarsuakkut"){drop}
    : fremsendt [adj], sendt [adj] if S(Attrib)
    : gods [sg mass Trm=til], forsendelse [Trm=til], pakke [Trm=til] if S(Pl) !S(Attrib) !D(Num)
nassiussarsiaq N = nassip UTE TAQ SIAQ : gods [sg mass], forsendelse
nassiussarsivoq IV = nassip UTE TAQ SI : modtage [Ins=∅], få tilsendt [Ins=∅]
nassiussassaq N = nassip UTE TAQ SSAQ <text> : forsendelse [Trm=til]
    : gods [sg mass Trm=til], forsendelse [Trm=til] if S(Pl)
nassiussineq N = nassip UTE HTR NIQ <act> : forsendelse [Ins=af], afsendelse [Ins=af], fremsendelse [Ins=af formal]
    : fremsendelse [Ins=af], indsendelse [Ins=af] if D(Ins <text>)
nassiussisoq N = nassip UTE HTR TUQ <hum> : afsender
nassiussivigaa TV = nassip UTE HTR VIK GE : sende [Obj=til Ins=∅]
nassiussiviusoq N = nassip UTE HTR VIK U TUQ <hum> : modtager
nassiussorpaa TV htr=nassiussuivoq = nassip UTE TUR : udsende [Trm=til], sende [Trm=til]
nassiussuineq N = nassip UTE TUR HTR NIQ <act> : udsendelse [Ins=af], distribution [Ins=af]
nassiuteqqippaa TV = nassip UTE QQIP : videresende, gensende
nassuerpoq IV = nassuer <say> <telic> : indrømme, tilstå, erkende
    : tilstå if !D(Clause|Reported|Ins)
nassuerut N = nassuer UTE <text> : tilståelse, indrømmelse
nassuerutigaa TV = nassuer UTE GE <say> <telic> : indrømme, erkende, tilstå
nassuiaaneq N = nassuiar HTR NIQ <act> : forklaring [Ins=på Trm=på], redegørelse [Trm=for]
nassuiaappaa TV = nassuiar UTE <say> : forklare [Obj=for Ins=∅]
nassuiaaserpaa TV = nassuiar UTE LIR : definere, forklare
nassuiaasiorpoq IV = nassuiar UTE LIUR : udarbejde en redegørelse [Ins=om], give en beskrivelse [Ins=af]
    : skrive en beskrivelse [Ins=af] if S(Imp|2Sg)
nassuiaat N = nassuiar UTE <text> : forklaring [Trm=på], redegørelse [Trm=for formal], beskrivelse [Trm=af]
    : bemærkning [Trm=til] if S(Pl) H("noqqaassutigaa") S(Official)
    : definition if D(Poss "oqaaseq"|"taaguut")
    : forklaring if D(Poss <hum>)
    : redegørelse [Trm=for] if D(Poss <org>)
    : redegørelse [Trm=for] if D("pillugu"|"pillugit"|"sunniut")
    : beskrivelse, forklaring if D(Poss "nioqqutissaq"|"nassiussaq")
    : bemærkning [Trm=til] if S(Pl) D(Trm "siunnersuut"|"inatsisissatut siunnersuut"|"aalajangersagaq")
    : beskrivelse [Trm=af] if D(Trm "suliniut"|"isumassarsiaq"|"ilanngussaq"|"immikkoortoq"|"toqqagassaq"|"assi"|"mappi"|"gruppe"|"nioqqutissaq"|"atorfik") !S(Official)
    : beskrivelse [Trm=af] if H(Imp)
    : beskrivelse [Trm=af] if D("naatsumik")
nassuiaataasinnaasoq N = nassuiar UTE U SINNAA TUQ <text> : mulig forklaring [Trm=på]
    : eventuel bemærkning [Trm=til] if S(Pl Official)
nassuiaateqarfigaa TV = nassuiar UTE QAR VIK GE : redegøre [Obj=for]
nassuiaateqarneq N = nassuiar UTE QAR NIQ <text> : redegørelse, forklaring
nassuiaateqarpoq IV = nassuiar UTE QAR <say> : afgive forklaring, redegøre [Ins=for], forklare
    : oplyse, redegøre [Ins=for], forklare if D(Subj <org>)
nassuiaatigaa TV = nassuiar UTE GE <say> : forklare [Trm=for], redegøre [Obj=for]
nassuiaatissaqartippaa TV = nassuiar UTE SSAQ QAR TIP : have en forklaring [Obj=på], forklare
nassuiaavoq IV = nassuiar HTR <say> : forklare [Ins=∅ Trm=for], redegøre [Ins=for]
nassuiarpaa TV htr=nassuiaavoq = nassuiar <say> : forklare [Trm=for], beskrive [formal], redegøre [Obj=for]
    : beskrive, forklare [Trm=for], definere if S(In/passive)
    : definere, forklare if D(Obj "oqaaseq"|"taaguut")
    : forklare [Trm=for], redegøre [Obj=for Trm=over_for] if S(Official) D(Trm <hum>)
    : beskrive if S(NIQ) D("naatsumik")
    : definere if S(Imp|2Sg) D(Obj "piumasaqaat")
nassuk N pl=nassuit <body> : horn, gevir
nassummippaa TV = nassummip : stange
nataarnaq N <animal> : helleflynder
nataarnarniarpoq IV = nataarnaq NNIAR : fiske helleflynder
nataarnarpoq IV = nataarnar : fange helleflynder
nataqqornaq N <weather> : hagl
nataqqornarneq N = nataqqornar NIQ <weather> : haglbyge
nataqqornarpoq IV = nataqqornar <weather> : hagle
natbordi N loan = natbord <tool> : natbord
nateq N pl=naqqit <place> : gulv [at=på], bund [at=på]
    : bund [at=på Poss=af] if D(Poss "imaq"|"ima"|"taseq"|"kangerluk"|"kuuk"|<tool>|<vehicle>)
natermiu N = nateq MIU <animal> : bundfisk
naternaq N <weather> : snefygning [mass]
natersuaq N = nateq SUAQ <tool> : gulvtæppe
nationalbanki N loan = nationalbank <org> : nationalbank
nationalmuseumi N loan = nationalmuseum <org> : nationalmuseum
nationalparki N loan = nationalpark <place> : nationalpark
nationi N loan = nation <org> : nation
natkjole N loan = natkjole <clothing> : natkjole
natklubbi N loan = natklub <building> : natklub
natseq N pl=natsiit <animal> : ringsæl, netside
natserpoq IV = natser <weather> : blæse op
natsersuaq N <animal> : klapmyds
natsillak N <animal> : gammel ringsæl
natsimaneq N <weather> : kuling [mass]
natsimavoq IV = natsima <weather> : blæse kraftigt, storme
natsinnguaq N = natseq NNGUAQ <animal> : lille ringsæl, sælunge
nattoralik N pl=nattorallit <animal> : havørn, ørn
naturfagi N loan = naturfag <abstract> : naturfag [mass]
naveerpaa TV htr=naveersivoq = naveer : skælde ud, irettesætte
naveerpoq IV = naveer : komme i fare, være i fare
naveersinneq N = naveer TIP NIQ <act> : skældud [mass], irettesættelse
naveersippoq IV = naveer TIP : få skældud [Abl=af]
naviagaa TV = naviage : være bange [Obj=for], anse for farlig
navialivoq IV = naviali : komme i fare
navianaat N = navianar UTE <abstract> : fare [Trm=for], risiko [Trm=for]
navianaateqarpoq IV = navianar UTE QAR : farlig [adj Trm=for], risikabel [adj]
navianaatilik N pl=navianaatillit = navianar UTE LIK : farlig [adj]
navianarpoq IV = navianar : farlig [adj Trm=for], risikabel [adj]
navianartoq N = navianar TUQ <abstract> : farlig [adj Trm=for], fare [Trm=for], risiko [Trm=for]
navianartorsiorneq N = navianar TUQ SIUR NIQ <abstract> : fare, nødsituation
navianartorsiorpoq IV = navianar TUQ SIUR : være i fare, truet [adj]
navianartorsiortippaa TV htr=navianartorsiortitsivoq = navianar TUQ SIUR TIP : bringe i fare, true
navianartorsiutigaa TV = navianar TUQ SIUT GE : være i fare [Obj=for]
    : være i livsfare if D(Obj "inuuneq"){drop}
navianartulik N pl=navianartullit = navianar TUQ LIK : farlig [adj], risikabel [adj]
navianassuseq N = navianar SSUSIQ <abstract> : farlighed [mass]
naviasaarut N = naviasaarut <text> : advarsel
naviasuppoq IV = naviasup : ængstelig [adj], bange [adj]
navigatøri N loan = navigatør <hum> : navigatør
nazisti N loan = nazist <hum> : nazist
