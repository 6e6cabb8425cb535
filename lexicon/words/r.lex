# Words from 'r'. Model-labelled; the format is in docs/lexicon.md.

raadari N <tool> : radar
raaja N <animal> : reje
raajaleriffik N = raajaq LIRI VIK <building> : rejefabrik [at=på]
raajaq N <animal> : reje
raajaqarfik N = raaja QAR VIK <place> : rejefelt
raajarniaq N <hum> : rejefisker
raajarniarneq N = raajaq NNIAR NIQ <act> : rejefiskeri [mass]
raajarniarpoq IV = raajaq NNIAR : fiske efter rejer
raajarniut N <vehicle> : rejetrawler, rejekutter
raajartassaq N = raajaq T TAQ SSAQ : rejekvote
raajartassiissut N = raajaq T TAQ SSAQ LIR HTR UTE : rejekvote
raatiu N <tool> : radio
radari N loan = radar <tool> : radar
radio N <tool> : radio
radioaktiviusoq N : radioaktiv [adj]
radioaviisi N loan = radioavis <text> : radioavis
radioqarfik N = radio QAR VIK <org> : radiostation
radiu N <tool> : radio
radiulerineq N = radiu LIRI NIQ <act> : radiovirksomhed, radio
radoneqassuseq N = radon QAR SSUSIQ <abstract> : radonindhold
radoni N loan = radon <substance> : radon [mass]
raketti N loan = raket <tool> : raket, missil
rapporti N loan = rapport <text> : rapport
recepti N loan = recept <text> : recept
rederi N loan <org> : rederi
referati N loan = referat <text> : referat
reformi N loan = reform <act> : reform
regeringi N loan = regering <org> : regering
regioni N loan = region <place> : region
registeri N loan = register <text> : register
registreringsnormu N <abstract> : registreringsnummer
regnearki N loan = regneark <text> : regneark
regningi N loan = regning <money> : regning
rejsebureau N loan <org> : rejsebureau
reklami N loan = reklame <text> : reklame
rekordi N loan = rekord <abstract> : rekord
rekordiliivoq IV = rekord LIR HTR : sætte rekord
rektori N loan = rektor <hum> : rektor
renti N loan = rente <money> : rente
reoli N loan = reol <tool> : reol
reservati N loan = reservat <place> : reservat
restskatti N loan = restskat <money> : restskat [mass]
revisori N loan = revisor <hum> : revisor
rigsfællesskabi N loan = rigsfællesskab <org> : rigsfællesskab [def]
rigsombudsmandi N loan = rigsombudsmand <hum> : rigsombudsmand
roboti N loan = robot <tool> : robot
rocki N loan = rock <abstract> : rock [mass]
rolli N loan = rolle <abstract> : rolle
royalty N <money> : royalty
rubini N loan = rubin <substance> : rubin
rubrikki N loan = rubrik <text> : rubrik
rugbrødi N loan = rugbrød <food> : rugbrød [mass]
russeq N <hum> : russer, russisk [adj]
ruti N loan = rute <abstract> : rute [at=på]
ruujori N <tool> : rør, ledning
ruujorilerisoq N = ruujori LIRI TUQ <hum> : rørlægger, vvs-montør
rygsækki N loan = rygsæk <tool> : rygsæk
rykkeri N loan = rykker <text> : rykker
rådhusi N loan = rådhus <building> : rådhus [at=på]
rødviinni N <drink> : rødvin
saaffigaa TV htr=saaffiginnippoq = saap VIK GE : henvende sig [Obj=til Trm=til], kontakte
    : kontakte [Trm=∅], henvende sig [Obj=til Trm=til] if S(Imp|2Sg)
saaffiginninneq N = saap VIK GE HTR NIQ <act> : henvendelse
saaffiginnissut N = saap VIK GE HTR UTE <text> : henvendelse
saaffiginnissuteqarpoq IV = saap VIK GE HTR UTE QAR : henvende sig [Trm=til], rette henvendelse [Trm=til]
saaffiginnissutigaa TV = saap VIK GE HTR UTE GE : rette [Trm=til], henvende sig [Obj=om Trm=til]
saaffiginnittarfik N = saap VIK GE HTR TAR VIK <place> : reception, ekspedition, kontaktsted
saaffiginnittoq N = saap VIK GE HTR TUQ <hum> : borger, klager
saaffigisaq N = saap VIK GE TAQ <hum> : målgruppe, modtager
saaffissaq N = saap VIK SSAQ <place> : kontaktsted, sted at henvende sig
saagoq N : gardin
saamavoq IV = saama : mild [adj], venlig [adj]
saamerleq N pl=saamerliit : venstre [adj]
saamik N : venstre [adj], venstre hånd
saamimmut Adv = saamik N Trm Sg <place> : til venstre
saammaappaa TV htr=saammaassivoq = saammaap : benåde, tilgive
saammaasseqatigiinneq N = saammaap HTR QATE GIIP NIQ <act> : forsoning
saammaateqatigiinneq N = saammaap QATE GIIP NIQ <act> : forsoning
saammarpoq IV = saammar : formilde [pass], falde til ro
saammarsarpaa TV = saammarsar : formilde, forsone
saammisaarpoq IV = saammisaar : være i godt humør
saaneq N pl=saarngit <body> : knogle, ben
saani Post = saaq N Lok Sg 4SgPoss : foran
saappaa TV = saap : vende sig [Obj=mod], henvende sig [Obj=til]
saappoq IV = saap : vende sig, tynd [adj]
    : tynd [adj] if !D(Trm) D(Subj "siku"|<clothing>|<substance>)
    : tynd [adj] if D(Subj "siku"|<clothing>|<text>|<substance>)
saaq N : forside, facade
saarlisaarpoq IV = saarlisaar <move> : løbe på skøjter
saarullernaq N <animal> : blåhvilling
saarullik N pl=saarulliit <animal> : torsk
saarullinniarneq N = saarullik NNIAR NIQ <act> : *fiskeri efter torsk [mass], torskefiskeri [mass]
saarullinniarpoq IV = saarullik NNIAR : fiske efter torsk
saarullittassiissut N = saarullik T TAQ SSAQ LIR HTR UTE : torskekvote
saarulliusaaq N <animal> : sej
saassuppaa TV htr=saassussivoq = saassup : angribe, overfalde
saassussineq N = saassup HTR NIQ <event> : angreb [Ins=på], aggression [Ins=mod], overfald [Ins=på]
saassussisoq N = saassup HTR TUQ <hum> : angriber, overfaldsmand
saatippaa TV = saap TIP : vende [Trm=mod], rette [Trm=mod]
saatserpoq IV = saatser : drive, være i drift
saattuaq N pl=saattuat <animal> : krabbe, snekrabbe
saattuarniarneq N = saattuaq NNIAR NIQ <act> : krabbefiskeri [mass]
saattuartassiissut N = saattuaq T TAQ SSAQ LIR HTR UTE : krabbekvote
saavani Post = saaq N Lok Sg 3SgPoss : foran, ud for
saavanut Post = saaq N Trm Sg 3SgPoss : hen foran, foran
saavippoq IV = saavip : drive til havs
saffiooq N <hum> : smed
saffiorfik N = saffior VIK <building> : smedje, smedeværksted
saffiorpoq IV = saffior : smede
saffiugaq N pl=saffiukkat <substance> : metal
saffiugassaq N <substance> : malm, metal
saftevandi N loan = saftevand <drink> : saftevand [mass]
safti N loan = saft <drink> : saft [mass]
sajuppillappoq IV = sajuppillap : ryste, vibrere
sajuppillatsitsivoq IV = sajuppillap TIP HTR : foretage seismiske undersøgelser
sajuppoq IV = sajup : ryste, skælve
sakeq N pl=sakkit <hum> <kin> : svigerfar, svigermor
    : svigerforælder if S(Pl)
saki N <hum> <kin> : svigerfar, svigermor
sakiak N pl=sakissat <body> : bryst, brystkasse
sakialluut N <illness> : tuberkulose [mass]
sakiatsiaq N <hum> <kin> : svoger
sakkortooq N pl=sakkortuut : kraftig [adj], stærk [adj], hård [adj], voldsom [adj]
    : streng [adj] if H(<law>)
sakkortunerusumik Adv = sakkortu NIRU TUQ N Ins Sg : hårdere, kraftigere
sakkortusaaqataavoq IV = sakkortusaaqataa : styrke [Ins=∅ Trm=∅], være med til at øge [Ins=∅ Trm=∅]
sakkortusaat N <tool> : forstærker
sakkortusivaa TV = sakkortusi : skærpe, forstærke
sakkortusivoq IV = sakkortusi : tage til, blive stærkere
sakkortussuseq N = sakkortu SSUSIQ <abstract> : styrke, intensitet
sakkortuumik Adv = sakkortooq N Ins Sg : kraftigt, hårdt, skarpt
sakkortuvoq IV = sakkortu : kraftig [adj], stærk [adj], hård [adj], streng [adj]
    : streng [adj] if D(Subj <law>)
sakku N <tool> : våben, redskab, værktøj
sakkukillisippaa TV = sakkukilli TIP : svække, lempe
    : lempe if D(Obj <law>|"piumasaqaat")
sakkukillivoq IV = sakkukilli : aftage, blive svagere
sakkukippoq IV = sakkukip : svag [adj], mild [adj]
sakkukitsoq N = sakkukip TUQ : svag [adj], mild [adj]
sakkulersorpoq IV = sakku LIRSUR : opruste, bevæbne sig
sakkulisarpoq IV = sakkulisar : bevæbnet [adj]
sakkussaq N = sakku SSAQ <tool> : redskab, værktøj, middel
sakkussiorneq N = sakku SSAQ LIUR NIQ <act> : våbenproduktion [mass]
sakkutooq N pl=sakkutuut <hum> : soldat
    : militær [sg def] if S(Pl) !D(Num)
sakkutooqarfeqarneq N = sakkutooq QAR VIK QAR NIQ <act> : militær tilstedeværelse
sakkutooqarfik N = sakkutooq QAR VIK <place> : militærbase [at=på], base [at=på]
sakkutooqarneq N = sakkutooq QAR NIQ <org> : militær, forsvar
sakkutuujunngitsoq N = sakkutooq U NNGIT TUQ <hum> : civil [adj]
sakkutuujusussaaneq N = sakkutooq U TUSSAA NIQ <abstract> : værnepligt [mass]
saldo N loan = saldo <money> : saldo
saligaappoq IV = saligaap : ren [adj], renlig [adj]
saligaatsoq N = saligaap TUQ : ren [adj]
saligut N <tool> : kost
saliineq N = salip HTR NIQ <act> : oprydning, rengøring, rensning [Ins=af]
saliisoq N = salip HTR TUQ <hum> : rengøringsassistent
saliivoq IV = salip HTR : gøre rent, rydde op
salippaa TV htr=saliivoq = salip : rense, rengøre, rydde op [Obj=i]
    : gøre rent [Obj=i] if D(Obj <building>)
sallaappoq IV = sallaap : blid [adj], mild [adj]
salleq N pl=salliit : forreste [adj], første [adj]
sallersaavoq IV = sallersaa : stå i spidsen, være førende
salliutippaa TV htr=salliutitsivoq = salliutip : prioritere, sætte først
salliutitsineq N = salliutip HTR NIQ <act> : prioritering [Ins=af]
salliuvoq IV = salleq U : være forrest, føre
salloqittarpaa TV htr=salloqittaavoq = salloqittar : narre, vildlede, bedrage
sallu N <abstract> : løgn
salluliorpoq IV = sallu LIUR : lyve
sallutooq N pl=sallutuut <hum> : løgner
sallutuvoq IV = sallutu : løgnagtig [adj]
salluvoq IV = sallu : lyve
salmonella N <illness> : salmonella [mass]
saloni N loan = salon <place> : salon
saluppoq IV = salup : tynd [adj], mager [adj]
sammineqartoq N = sammi NIQAR TUQ <abstract> : emne, område
sammisaq N = sammi TAQ <abstract> : emne, aktivitet, tema
sammisaqarfik N = sammi TAQ QAR VIK <abstract> : område [at=på], emne
sammisaqarpoq IV = sammi TAQ QAR : beskæftige sig [Ins=med]
sammisassaq N = sammi TAQ SSAQ <act> : aktivitet, emne
sammisassaqartitsivik N = sammi TAQ SSAQ QAR TIP HTR VIK <building> : aktivitetscenter, værested
sammivaa TV = sammi : beskæftige sig [Obj=med], behandle, dyrke
    : dyrke if D(Obj "timersorneq"|"timersuut")
sammiveqarpoq IV = sammi VIK QAR : være rettet [Ins=mod], have fokus [Ins=på]
sammivik N = sammi VIK <abstract> : retning, linje, studieretning
sammivoq IV = sammi : rette sig [Trm=mod], vende [Trm=mod]
    : vende [Trm=mod] if D(Subj <building>|<place>|<tool>)
sanaaq N : produkt, værk, fremstillet [adj Ins=af]
sanaartorfik N = sanaartor VIK <place> : byggeplads [at=på]
sanaartorfissaq N = sanaartor VIK SSAQ <place> : byggefelt, byggegrund
sanaartorneq N = sanaartor NIQ <act> : anlæg, byggeri
sanaartorpaa TV = sanaartor : bygge, opføre, anlægge
sanaartorpoq IV = sanaartor : bygge [Ins=∅], anlægge [Ins=∅]
sanaartortitsineq N = sanaartor TIP HTR NIQ <act> : byggeri
sanaartortitsisartoq N = sanaartor TIP HTR TAR TUQ <org> : bygherre, entreprenør
sanaartortitsisoq N = sanaartor TIP HTR TUQ <hum> : bygherre
sanaartortoq N = sanaartor TUQ <hum> : entreprenør, håndværker
sanaartugaq N pl=sanaartukkat = sanaartor TAQ <building> : bygning, anlæg, byggeri
sanaartugassaq N = sanaartor TAQ SSAQ <act> : anlægsopgave, byggeprojekt
sanaluppoq IV = sanalup : lave husflid, snitte
sananeq N = sana NIQ <act> : fremstilling, byggeri, opførelse
sananeqaat N <substance> : stof, bestanddel
sanaqqippaa TV = sana QQIP : genopbygge, ombygge
sanarfivoq IV = sanarfi : bygge op [Ins=∅], forme [Ins=∅]
sanasoq N = sana TUQ <hum> : tømrer, håndværker
sanatitsisoq N = sana TIP HTR TUQ <hum> : bygherre
sanavaa TV = sana : lave, bygge, fremstille
    : bygge if D(Obj <building>|<vehicle>)
sanavoq IV = sana : bygge [Ins=∅], lave [Ins=∅]
sandwichi N loan = sandwich <food> : sandwich
saneqquppaa TV htr=saneqqutsivoq = saneqqup : fravige, omgå, tilsidesætte, passere
    : passere if D(Obj <geo>|<place>|<building>|<vehicle>)
saneqquppoq IV = saneqqup <move> : gå forbi, passere
saneraq N pl=saneqqat : side
sanerpaa TV = saner : feje
sanerpoq IV = saner : feje
sangutippaa TV = sangu TIP : dreje, omlægge
sanguvoq IV = sangu <move> : dreje, svinge
sani N : side
saniani Post = sani N Lok Sg 3SgPoss : ved siden af
sanianut Post = sani N Trm Sg 3SgPoss : ved siden af, hen til
saniasigut Post = sani N Via Pl 3PlPoss : ud over, foruden
saniatigooq N : bibeskæftigelse, bi-erhverv
saniatigooralugu Adv : som bierhverv, i fritiden
saniatigoorut N <money> : biindtægt
saniatigut Post = sani N Via Sg 3SgPoss : ud over, foruden
    : derudover [adv] if !D(Obj|Poss)
sanik N pl=saniit <substance> : støv [sg mass], snavs [sg mass]
sanileq N pl=sanilit <hum> : nabo, sidemand
sanileriit N plural = sanileq GIIT <hum> : nabo [pl]
sanili N <hum> : nabo
sanilliullugit Post = sanilliup V Cont 3PlO : i forhold til [Trm=∅], sammenlignet med [Trm=∅]
sanilliullugu Post = sanilliup V Cont 3SgO : i forhold til [Trm=∅], sammenlignet med [Trm=∅]
sanilliunneqarsinnaasoq N = sanilliup NIQAR SINNAA TUQ : sammenlignelig [adj]
sanilliuppaa TV htr=sanilliussivoq = sanilliup : sammenligne [Trm=med]
sanilliussineq N = sanilliup HTR NIQ <act> : sammenligning
sanimut Adv = sani N Trm Sg <place> : til siden
sanioqqullugu Post = sanioqqup V Cont 3SgO : uden om, forbi
sanioqquppaa TV htr=sanioqqutsivoq = sanioqqup : passere, omgå, fravige
sannaq N <abstract> : struktur, opbygning, sammensætning
    : sammensætning if D(Poss <substance>)
sannat N <tool> : værktøj
sannavik N <building> : værksted [at=på]
sanngiiffik N = sanngiip VIK <abstract> : svaghed
sanngiippoq IV = sanngiip : svag [adj]
sanngiitsoq N = sanngiip TUQ : svag [adj], udsat [adj]
sanngivoq IV = sanngi : stærk [adj]
sapaat N <time> : søndag
    : uge if S(Rel) H("akunneq")
sapaatikkut Adv = sapaat N Via Sg <time> : om søndagen
sapaatiummat Adv <time> <past> : i søndags
sapaatiuppat Adv <time> <future> : på søndag
sapangaq N pl=sapanngat : perle
sapernarpoq IV = saper NAR : umulig [adj], uoverkommelig [adj]
saperpaa TV = saper : magte [neg], kunne [neg]
    : kunne [aux neg] if D(Infinitive)
saperpoq IV = saper : kunne [neg], magte [neg]
    : kunne [aux neg] if D(Infinitive)
sapigaq N pl=sapikkat = saper TAQ <illness> : allergi
sapiippoq IV = sapiip : modig [adj]
sapiiserpoq IV = sapiiser : vove, tage mod til sig
sapiissuseq N = sapiip SSUSIQ <abstract> : mod [mass]
sapiitsoq N = sapiip TUQ : modig [adj]
sapinngilaa TV = saper NNGIT : kunne, magte
sapinngilaq IV = saper NNGIT : kunne, være i stand til det
sapinngisamik Adv = saper NNGIT TAQ N Ins Sg : så vidt muligt
sapinngisaq N = saper NNGIT TAQ <abstract> : evne, bedste
sapusiaq N <building> : dæmning
saqippoq IV = saqip : dreje, vende sig
saqisoq N <hum> : tjener
saqitsaappoq IV = saqitsaap : skændes, strides
saqitsaassut N = saqitsaap UTE <event> : konflikt, strid
saqqaani Post = saqqaq N Lok Sg 3SgPoss : foran, på forsiden af
saqqaarpaa TV = saqqaar : vise frem, præsentere
saqqaq N : forside, solside
saqqarmioq N : medalje, orden
saqqumilaarpoq IV = saqqumilaar : synlig [adj], fremtrædende [adj]
saqqumisoq N = saqqumi TUQ : synlig [adj], offentlig [adj]
saqqumitippaa TV htr=saqqumititsivoq = saqqumi TIP : udstille, fremlægge
saqqumivoq IV = saqqumi : ligge fremme, synlig [adj], være offentlig
saqqummerneq N = saqqummer NIQ <event> : udgivelse, udgave, fremkomst
saqqummerpoq IV = saqqummer <telic> : udkomme, komme frem, vise sig
    : udkomme if D(Subj <text>)
saqqummersippaa TV htr=saqqummersitsivoq = saqqummer TIP <telic> : udgive, offentliggøre, fremlægge
    : udgive if D(Obj <text>)
saqqummersitaq N = saqqummer TIP TAQ <text> : publikation, udgivelse
saqqummersitsineq N = saqqummer TIP HTR NIQ <event> : udstilling, udgivelse
    : udgivelse [Ins=af] if D(Ins <text>)
saqqummersitsisoq N = saqqummer TIP HTR TUQ <hum> : udgiver, udstiller
saqqummersitsivik N = saqqummer TIP HTR VIK <place> : udstillingssted, forlag
saqqummiineq N = saqqummer HTR NIQ <act> : oplæg, præsentation
saqqummiivoq IV = saqqummer HTR : holde oplæg [Ins=om], fremlægge [Ins=∅]
saqqummiunneqarneq N = saqqummer UTE NIQ QAR NIQ <act> : fremsættelse, offentliggørelse, fremlæggelse
saqqummiuppaa TV htr=saqqummiussivoq = saqqummer UTE <say> <telic> : fremsætte, fremlægge, offentliggøre, præsentere
    : offentliggøre if D("tamanut"){drop}
    : fremsætte if D(Obj "siunnersuut")
    : fremlægge, offentliggøre, præsentere if D(Obj "nalunaarusiaq"|"nassuiaat"|"pilersaarut"|"naatsorsuut"|"paasissutissaq")
saqqummiussaq N = saqqummer UTE TAQ <text> : oplæg, præsentation
    : offentliggjort sag if D("tamanut"){drop}
saqqummiussineq N = saqqummer UTE HTR NIQ <act> : fremlæggelse [Ins=af], præsentation [Ins=af], offentliggørelse [Ins=af]
saqqummiussisarneq N = saqqummer UTE HTR TAR NIQ <act> : offentliggørelse [Ins=af], kundgørelse [Ins=af]
saqqummiussisoq N = saqqummer UTE HTR TUQ <hum> : oplægsholder, forslagsstiller
sarfaaruppoq IV = sarfaq IRUTE : miste strømmen
sarfannguit N plural = sarfaq NNGUAQ <geo> : Sarfannguit [prop]
sarfaq N : strøm [mass]
sarfarpoq IV = sarfar : strømme
sarpik N pl=sarpiit : hale, skrue
sassaallerpaa TV htr=sassaalliivoq = sassaaller : servere, udskænke
sassaalliineq N <act> : udskænkning [Ins=af], servering [Ins=af]
sassaalliuppaa TV = sassaalliup : servere
sassaalliut N <food> : ret, servering
sassaq N <animal> : indefrossen hval
sassarpoq IV = sassar <move> : træde frem, stille op
sassartippaa TV = sassar TIP : opstille
satellitti N loan = satellit <tool> : satellit
sava N <animal> : får
savaaraq N pl=savaaqqat <animal> : lam
savaateqarfik N = sava UTE QAR VIK <place> : fåreholdersted [at=på]
savaateqarneq N = sava UTE QAR NIQ <act> : fåreavl [mass], fårehold [mass]
savaatilik N pl=savaatillit = sava UTE LIK <hum> : fåreholder
savalimmiormioq N <hum> : færing, færøsk [adj]
savik N pl=saviit <tool> : kniv
savimineq N pl=saviminerit <substance> : jern [mass], metal
saviminissaq N <substance> : jernmalm [mass]
saviminissarsiorfik N = saviminissaq SIUR VIK <place> : jernmine
scanneri N loan = scanner <tool> : scanner
sceni N loan = scene <place> : scene [at=på]
seeqqoq N <body> : knæ
seerivoq IV = seeri : sive, lække
seernarpoq IV = seernar : sur [adj]
seernartoq N = seernar TUQ : sur [adj], syre
sekretariati N loan = sekretariat <org> : sekretariat
sekretæri N loan = sekretær <hum> : sekretær
sektori N loan = sektor <abstract> : sektor
sekundi N loan = sekund <time> : sekund
selskabi N loan = selskab <org> : selskab
selskabsskatti N loan = selskabsskat <money> : selskabsskat
selvangivelse N loan = selvangivelse <text> : selvangivelse
semesteri N loan = semester <time> : semester
semifinali N loan = semifinale <event> : semifinale
seminari N loan = seminar <event> : seminar [at=på]
seminaria N <org> : seminarium [at=på]
septembari N <month> : september
septemberi N loan = september <month> : september
seqineq N pl=seqernit <weather> : sol [def]
seqinerpoq IV = seqiner <weather> : være solskin
seqinnarik N <weather> : solskin [mass]
seqinnarippoq IV = seqinnarip <weather> : være solskin
seqinnerpoq IV = seqinner <weather> : være solskin
seqippaa TV = seqip : sprøjte [Obj=på]
seqqoq N <tool> : skud, knald
seqqorpoq IV = seqqor : knalde, brage
sequmippaa TV = sequmip : knuse, ødelægge
sequmippoq IV = sequmip <telic> : gå i stykker, knuse [pass]
sequnngerpoq IV = sequnnger : lukke øjnene
sequtserpaa TV htr=sequtserivoq = sequtser : knuse
serlersaarpoq IV = serlersaar : pille ved noget
sermeq N pl=sermit <substance> : is, gletsjer, bræ
sermerpoq IV = sermer : overise [pass]
sermersiooq N <hum> : glaciolog
sermersuaq N = sermeq SUAQ <place> : indlandsis [def at=på]
serparpoq IV = serpar : sprøjte
serveri N loan = server <tool> : server [at=på]
servici N loan = service <act> : service
sessioni N loan = session <event> : session
showi N loan = show <event> : show
