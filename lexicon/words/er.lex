# Words from 'er'. Model-labelled; the format is in docs/lexicon.md.

erfagiuppaa TV = erfagiup <telic> : slynge væk
erfalasoq N = erfala TUQ <tool> : flag
erfalasoqarfissaq N = erfala TUQ QAR VIK SSAQ <time> : flagdag
erfalasulerfik N = erfala TUQ LIR VIK <time> : flagdag, flagstang
erfalasulerfissaq N = erfala TUQ LIR VIK SSAQ <time> : flagdag
erfalasulerpoq IV = erfala TUQ LIR : flage, hejse flaget
erfalavoq IV = erfala : vaje, blafre
ergoterapeuti N loan = ergoterapeut <hum> : ergoterapeut
erhvervsakademi N loan = erhvervsakademi <building> : erhvervsakademi [at=på]
eriagaa TV = eriage : værne [Obj=om], passe [Obj=på], værdsætte
eriagisaq N = eriage TAQ <abstract> : værdsat [adj], kulturarv [mass]
eriagisariaqartoq N = eriage TARIAQAR TUQ : bevaringsværdig [adj]
eriagisassaq N = eriage TAQ SSAQ <abstract> : bevaringsværdig [adj], kulturminde
eriarpoq IV = eriar : drille, spøge
erinagippoq IV = erinagip : synge smukt, have en god stemme
erinaq N pl=erinat pl=erinnat <abstract> : melodi, tone
    : stemme if D(Poss <hum>)
erinarsoqataaffigaa TV = erinaq RSUR QATE U VIK GE : synge med [Obj=på]
erinarsoqataavoq IV = erinaq RSUR QATE U : synge med [Trm=på Lok=i]
erinarsoqatigiit N plural = erinaq RSUR QATE GIIT <org> : kor [sg]
erinarsorneq N = erinaq RSUR NIQ <act> : sang [mass]
erinarsorpoq IV = erinaq RSUR : synge [Ins=∅ Trm=for]
erinarsortartoq N = erinaq RSUR TAR TUQ <hum> : sanger, sangerinde
erinarsortoq N = erinaq RSUR TUQ <hum> : sanger
erinarsugaq N pl=erinarsukkat = erinaq RSUR TAQ <text> : sang
erinarsuusiorneq N = erinaq RSUR UTE LIUR NIQ <act> : sangskrivning [mass]
erinarsuusiorpoq IV = erinaq RSUR UTE LIUR : skrive sange
erinarsuusiortoq N = erinaq RSUR UTE LIUR TUQ <hum> : sangskriver
erinarsuut N = erinaq RSUR UTE <text> : sang
erinarsuutigaa TV = erinaq RSUR UTE GE : synge
erineersaarpoq IV = erineersaar : fordrive ventetiden
erineersaat N = erineersaar UTE <act> : tidsfordriv [mass]
erinigaa TV = erinige : længes [Obj=efter], glæde sig [Obj=til]
erininarpoq IV = erini NAR : langtrukken [adj]
erinineq N = erini NIQ <abstract> : utålmodighed [mass], længsel
erinisuppoq IV = erinisup : vente utålmodigt [Ins=på], længes [Ins=efter]
erinitsaatigaa TV = erini TSAP UTE GE : vente utålmodigt [Obj=på]
erinitsappoq IV = erini TSAP <telic> : blive utålmodig
erinivoq IV = erini : utålmodig [adj], længes
erinniaq N <text> : komposition, melodi
erinniarsuaq N = erinniaq SUAQ <text> : musikværk
    : klassisk musik [sg mass] if S(Pl)
erinniorpoq IV = erinnior : komponere
erinniortoq N = erinnior TUQ <hum> : komponist
erippaa TV = erip : plukke
erisaaq N <substance> : vandskind
erlaveersiniooq N <hum> : indvoldsrøver
erlaveq N pl=erlaviit <body> : indvolde [pl]
erlavimmiu N <animal> : indvoldsorm
erligaa TV = erlige : værdsætte, være glad [Obj=for]
erliguuppaa TV = erliguup : være nærig [Obj=over_for Ins=med]
erlinnarpoq IV = erlinnar : værdifuld [adj], dyrebar [adj]
erlinnartoq N = erlinnar TUQ : værdifuld [adj], dyrebar [adj]
erlinnartuut N = erlinnar TUQ UTE <tool> : kostbarhed, klenodie
erlippak N <body> : kindtand
erlippoq IV = erlip : nærig [adj]
erlitooq N = erlip TUUQ : nærig [adj]
erlituneq N <abstract> : nærighed [mass]
erloq N <body> : endetarm
erloqinarpoq IV = erloqi NAR : besværlig [adj], hård [adj]
erloqinartoq N = erloqi NAR TUQ : svær [adj], vanskelig [adj]
erloqineq N = erloqi NIQ <abstract> : nød [mass], lidelse
erloqisippaa TV htr=erloqisitsivoq = erloqi TIP : plage, volde besvær [Obj=for]
erloqissut N = erloqi UTE <abstract> : besvær [mass], vanskelighed
erloqissutigaa TV = erloqi UTE GE : døje [Obj=med], have besvær [Obj=med]
erloqivoq IV = erloqi : have det svært, være i nød
ermippoq IV = ermip : vaske ansigt, vaske sig
ermiut N = ermip UTE <tool> : vaskeklud
ermuseq N <tool> : krus
ernaataasaq N <food> : sirup [mass]
ernannaq N <tool> : vingeharpun
ernarpoq IV = ernar : dryppe, lække
erneq N pl=ernerit <hum> <kin> : søn
ernerlaaq N = erni RLAAQ <hum> : nybagt mor
ernerlugu Adv <time> : straks
ernerlunga Adv <time> : straks, med det samme
ernerluni Adv <time> : straks, med det samme
ernerlutik Adv <time> : straks, med det samme
ernersiaq N = erneq SIAQ <hum> <kin> : plejesøn, stedsøn
ernertaarpoq IV = erneq TAAR <telic> : få en søn
erngarpoq IV = erngar : utæt [adj], lække
erngerlugu Adv = ernger V Cont 3SgO <time> : straks, med det samme
erngerluni Adv = ernger V Cont 4Sg <time> : straks, med det samme
erngerlutik Adv = ernger V Cont 4Pl <time> : straks, med det samme
erngerpoq IV = ernger : gøre straks
erngertumik Adv = ernger TUQ N Ins Sg <time> : straks, omgående
erngiinnaq Adv <time> : straks, snart
erngunneq N = erngup NIQ <event> : drikkegilde [at=til], druk [mass]
erngupput IV = erngup : holde drikkegilde
ernguseq N <tool> : krus, bæger
erngutaq N pl=ernguttat <hum> <kin> : barnebarn
ernialersorpaa TV = erniaq LIRSUR : forrente [Ins=med]
ernialersuineq N = erniaq LIRSUR HTR NIQ <act> : forrentning
ernialiineq N = erniaq LIR HTR NIQ <act> : rentetilskrivning, forrentning
erniaq N <money> : rente [Poss=på Trm=på]
    : unge, yngel [mass] if D(Poss <animal>)
erniaqanngitsoq N = erniaq QAR NNGIT TUQ : rentefri [adj]
erniaqarpoq IV = erniaq QAR : forrentes [Ins=med]
erniaqartitsineq N = erniaq QAR TIP HTR NIQ <act> : forrentning
erniarititaq N = erniaq GE TIP TAQ <money> : rentesats
erniasiaq N <money> : renteindtægt
ernigaluarneq N = erni GALUAR NIQ <event> : spontan abort
ernigaluarpoq IV = erni GALUAR <telic> : abortere
erniinnaq Adv <time> : snart, straks, om lidt
ernineq N = erni NIQ <event> : fødsel, barsel [mass]
ernioqqinneq N = ernior QQIP NIQ <event> : genfødsel
erniorpoq IV = ernior : yngle, give renter
ernisarfik N = erni SAR VIK <building> : fødeafdeling [at=på], fødested
ernisoq N = erni TUQ <hum> : fødende [adj], barselskvinde
ernissaq N = erneq SSAQ <hum> <kin> : stedsøn
ernisuppoq IV = ernisup : have veer
ernisussiortoq N <hum> : jordemoder
ernivoq IV = erni <telic> : føde [Ins=∅]
ernumagaa TV = ernumage : være bekymret [Obj=for]
ernumananngilaq IV = ernuma NAR NNGIT : ufarlig [adj], betryggende [adj]
ernumanarpoq IV = ernuma NAR : bekymrende [adj]
ernumanartoq N = ernuma NAR TUQ : bekymrende [adj]
ernumanartoqartippaa TV = ernuma NAR TUQ QAR TIP <say> : finde bekymrende, være bekymret [Obj=over]
ernumaneq N = ernuma NIQ <abstract> : bekymring
ernumasoq N = ernuma TUQ : bekymret [adj]
ernumassutigaa TV = ernuma UTE GE <say> : være bekymret [Obj=for], frygte
ernumavaa TV = ernuma : være bekymret [Obj=for]
ernumavoq IV = ernuma <say> : bekymret [adj Trm=for Ins=for], bekymre sig [Trm=om Ins=om]
ernummat N = ernuma UTE <abstract> : bekymring [Trm=for Ins=for]
ernummateqarpoq IV = ernuma UTE QAR <say> : bekymret [adj Ins=for Trm=for]
ernummatigaa TV = ernuma UTE GE <say> : være bekymret [Obj=for], frygte
ernutaq N pl=ernuttat <hum> <kin> : barnebarn
ernutaqqiut N <hum> <kin> : oldebarn
errorpaa TV htr=erruivoq = error : vaske
errorsisarfik N = errorsi SAR VIK <building> : vaskeri [at=på]
errorsissut N = errorsi UTE <tool> : vaskemaskine, vaskemiddel
errorsivik N = errorsi VIK <tool> : vaskemaskine, vaskebalje
errorsivoq IV = errorsi : vaske tøj
    : vaske [Ins=∅] if D(Ins|Obj)
errortagaq N pl=errortakkat = error TAR TAQ <clothing> : vasketøj [sg mass]
errortaq N <clothing> : vasketøj [sg mass]
errortassaq N = errortaq SSAQ <clothing> : vasketøj [sg mass]
errortorneq N = errortor NIQ <act> : håndvask [mass], vask [mass]
errortorpaa TV = errortor : vaske, skylle
errortorpoq IV = errortor : vaske hænder
errortortarfik N = errortor TAR VIK <tool> : håndvask
errugassaq N = error TAQ SSAQ <tool> : opvask [sg mass]
erruineq N = error HTR NIQ <act> : opvask [mass]
erruissut N = error HTR UTE <tool> : opvaskemaskine, opvaskemiddel
erruissutissaq N = error HTR UTE SSAQ <substance> : opvaskemiddel
erruivik N = error HTR VIK <tool> : vask, køkkenvask
erruivoq IV = error HTR : vaske op
erruppaa TV = errup : vaske op, vaske
erruut N = error UTE <tool> : karklud
ersaarpaa TV = ersaar : give en lussing
ersangavoq IV = ersanga : tale sydgrønlandsk
ersaq N <body> : kind [at=på]
ersarilluinnartoq N = ersarip LLUINNAR TUQ : helt tydelig [adj], klokkeklar [adj]
ersarilluinnartumik Adv = ersarip LLUINNAR TUQ N Ins Sg : helt klart, meget tydeligt
ersarinnerusoq N = ersarip NIRU TUQ : nærmere [adj], tydeligere [adj]
ersarinnerusumik Adv = ersarip NIRU TUQ N Ins Sg : tydeligere, nærmere
ersarinngitsoq N = ersarip NNGIT TUQ : uklar [adj], utydelig [adj]
ersarippoq IV = ersarip <say> : tydelig [adj Trm=for], klar [adj Trm=for]
ersarissarpaa TV htr=ersarissaavoq = ersarip SAR : præcisere, tydeliggøre
ersarissivoq IV = ersarip SI <say> <telic> : blive tydelig [Trm=for], stå klart [Trm=for]
ersarissoq N = ersarip TUQ : tydelig [adj], klar [adj]
ersarissumik Adv = ersarip TUQ N Ins Sg : tydeligt, klart
ersarut N <tool> : mundkurv
erseqqarippoq IV = erseqqarip : tydelig [adj], klar [adj]
erseqqarissoq N = erseqqarip TUQ : tydelig [adj], klar [adj]
erseqqarissumik Adv = erseqqarip TUQ N Ins Sg : tydeligt, klart
erseqqarissuseq N = erseqqarip SSUSIQ <abstract> : tydelighed [mass], klarhed [mass]
erseqqarluppoq IV = erseqqarlup : utydelig [adj], uklar [adj]
erseqqilluinnartumik Adv = erseqqip LLUINNAR TUQ N Ins Sg : helt klart, meget tydeligt
erseqqinnerusoq N = erseqqip NIRU TUQ : nærmere [adj], tydeligere [adj]
erseqqinnerusumik Adv = erseqqip NIRU TUQ N Ins Sg : nærmere, tydeligere
erseqqinngilaq IV = erseqqip NNGIT : uklar [adj], utydelig [adj]
erseqqippoq IV = erseqqip <say> : tydelig [adj Trm=for], klar [adj Trm=for]
erseqqissaaffigaa TV = erseqqip SAR HTR VIK GE : præcisere, tydeliggøre
erseqqissaaneq N = erseqqip SAR HTR NIQ <act> : præcisering [Ins=af]
erseqqissaassutigaa TV = erseqqip SAR HTR UTIGE <say> : understrege, præcisere
erseqqissaat N = erseqqissar UTE <text> : præcisering, tydeliggørelse
erseqqissaatigaa TV = erseqqip SAR UTIGE <say> : understrege [Trm=over_for], præcisere [Trm=over_for], påpege [Trm=over_for]
erseqqissaavoq IV = erseqqip SAR HTR <say> : understrege [Ins=∅], præcisere [Ins=∅]
erseqqissarpaa TV htr=erseqqissaavoq = erseqqip SAR <say> : understrege [Trm=over_for], præcisere [Trm=over_for], tydeliggøre [Trm=for]
    : præcisere, tydeliggøre, understrege if S(In/passive|NIQ)
erseqqissoq N = erseqqip TUQ : klar [adj], tydelig [adj]
erseqqissumik Adv = erseqqip TUQ N Ins Sg : tydeligt, klart, præcist
erseqqissuseq N = erseqqip SSUSIQ <abstract> : klarhed [mass], tydelighed [mass]
erseqqivissumik Adv = erseqqip VIP TUQ N Ins Sg : helt klart, udtrykkeligt
ersernerluppoq IV = erser NIRLUP : uklar [adj], utydelig [adj]
ersernerluttoq N = erser NIRLUP TUQ : uklar [adj], vag [adj]
erserpoq IV = erser <say> : vise sig, komme til syne, ses
    : fremgå [Lok=af Abl=af] if D(Lok|Abl <text>|<law>)
    : fremgå [Lok=af Abl=af], vise sig if D(Reported)
ersersippaa TV htr=ersersitsivoq = erser TIP <say> : vise [Trm=for], udtrykke, afspejle
ersersitsineq N = erser TIP HTR NIQ <act> : tilkendegivelse, markering
ersigaa TV = ersige <say> : være bange [Obj=for], frygte
ersigunnaarpoq IV = ersip GUNNAIR <telic> : forsvinde af syne
ersigunnaarsippaa TV = ersip GUNNAIR TIP : skjule
ersinarpoq IV = ersi NAR : uhyggelig [adj], skræmmende [adj]
ersinartoq N = ersi NAR TUQ : uhyggelig [adj], skræmmende [adj]
ersinartulersaarut N <text> : gyserhistorie, gyser
ersineq N = ersi NIQ <abstract> : frygt [mass], angst [mass]
ersinngitsoq N = ersip NNGIT TUQ : usynlig [adj]
ersiorneq N = ersior NIQ <abstract> : angst [mass], frygt [mass]
ersiorpoq IV = ersior : bange [adj Ins=for Trm=for]
ersippoq IV = ersip : kunne ses, synlig [adj Trm=for], ses
ersisaarpaa TV htr=ersisaarivoq = ersi SAAR : skræmme, true
ersisaarut N = ersi SAAR UTE <act> : trussel [Ins=om Trm=mod]
ersisuippoq IV = ersisuip : frygtløs [adj], modig [adj]
ersitooq N = ersi TUUQ <hum> : bangebuks, kujon
ersittoq N = ersip TUQ : synlig [adj]
ersiut N <abstract> : tegn [Trm=på], udtryk [Trm=for], symptom
ersiutaasoq N = ersiut U TUQ <abstract> : tegn [Trm=på], symptom [Trm=på]
ersiutaavoq IV = ersiut U : være tegn [Trm=på], være udtryk [Trm=for]
ersivoq IV = ersi : bange [adj Trm=for Ins=for]
    : ses, vise [pass] if D(Subj <text>|<tool>|<place>|<building>|<geo>|<abstract>|<substance>|<vehicle>|<act>|<event>|<money>|<weather>)
    : vise [pass], ses if D(Lok <text>) S(3Sg|3Pl)
ersukkiuppaa TV = ersukkiup <telic> : tage på skulderen
ersulligaapput IV = ersulligaap : lege skjul
ersuppaa TV = ersup : bære på skulderen
ersuppoq IV = ersup : bære på skulderen
ertorfik N <tool> : kop
eskimologi N loan = eskimolog <hum> : eskimolog
eskimooq N pl=eskimuut <hum> : eskimo
espresso N loan = espresso <drink> : espresso
essay N loan = essay <text> : essay
euro N <money> : euro
europamiu N = Europa iProp MIU <hum> : europæer, europæisk [adj]
excel-fili N loan = excel-fil <text> : Excel-fil
fabrikki N loan = fabrik <building> : fabrik [at=på]
facebookerpoq IV = facebooker : være på Facebook
facetimerpoq IV = facetimer : facetime
fadølli N loan = fadøl <drink> : fadøl
fagforeningi N loan = fagforening <org> : fagforening
fagi N loan = fag <abstract> : fag
faktori N loan = faktor <abstract> : faktor
faktura N <text> : faktura
fanni N loan = fan <hum> : fan
farmaceuti N loan = farmaceut <hum> : farmaceut
farsi N loan = fars <food> : fars [mass]
farveblyanti N loan = farveblyant <tool> : farveblyant
fase N loan = fase <abstract> : fase
fastelavni N loan = fastelavn <event> : fastelavn [at=til]
faxi N loan = fax <tool> : fax
faxikkut Adv : pr. fax
feberi N loan = feber <illness> : feber [mass]
februaari N <month> : februar
februari N loan = februar <month> : februar
feedbacki N loan = feedback <text> : feedback
feeria N <time> : ferie [at=på]
feeriaqarnersiut N = feeria QAR NIQ SIUT <money> : feriepenge [pl]
feeriarneq N = feeriar NIQ <time> : ferie [at=på]
feeriarpoq IV = feeriar : holde ferie
felti N loan = felt <text> : felt
feministi N loan = feminist <hum> : feminist
feria N <time> : ferie [at=på]
feriaqaatisiaq N = feria QAR UTE SIAQ <money> : feriegodtgørelse [sg]
feriarpoq IV = ferie R : holde ferie
ferie N loan = ferie <time> : ferie [at=på]
feriepenge N loan = feriepenge <money> : feriepenge [pl]
feriepengesi N loan = feriepenges <money> : feriepenge [pl]
ferniseringi N loan = fernisering <event> : fernisering [at=til]
ferskeni N loan = fersken <food> : fersken
festerpoq IV = fest R : feste, holde fest
festi N loan = fest <event> : fest
festivaali N <event> : festival [at=på]
festivali N loan = festival <event> : festival [at=på]
feta N loan = feta <food> : feta [mass]
figeni N loan = figen <food> : figen
fiili N loan = fil <text> : fil
fiisterpoq IV = fiister : feste, holde fest
fili N loan = fil <text> : fil
filiali N loan = filial <org> : filial
filippineri N loan = filippiner <hum> : filippiner
filmerpoq IV = film R : se film
filmertarfik N = film R TAR VIK <building> : biograf
filmertitsineq N = film R TIP HTR NIQ <event> : filmforevisning
filmertitsivoq IV = film R TIP HTR : vise film
filmfestivali N loan = filmfestival <event> : filmfestival [at=på]
filmi N loan = film <text> : film [Ins=om]
filmiliaq N = film LIAQ <text> : film
filmiliaritittartoq N = film LIAQ GE TIP TAR TUQ <hum> : skuespiller, filmskuespiller
filmiliorfik N = film LIUR VIK <org> : filmstudie, filmselskab
filmiliorneq N = film LIUR NIQ <act> : filmproduktion, filmoptagelse
filmiliorpoq IV = film LIUR : lave film, filme
filmiliortarneq N = film LIUR TAR NIQ <act> : filmvirksomhed [mass], filmproduktion
filmiliortartoq N = film LIUR TAR TUQ <hum> <title> : filmskaber, filminstruktør
filmiliortoq N = film LIUR TUQ <hum> : filmskaber, filminstruktør
filminstitutti N loan = filminstitut <org> : filminstitut
filmkommissioni N loan = filmkommission <org> : filmkommission
filmværkstedi N loan = filmværksted <org> : filmværksted
filosofi N loan = filosof <hum> : filosof
filosofi N loan = filosofi <abstract> : filosofi [mass]
filtererpaa TV htr=filteriivoq = filterer : filtrere
filteri N loan = filter <tool> : filter
filtreerpaa TV htr=filtreerivoq = filtreer : filtrere
finale N loan = finale <event> : finale
finanslovi N loan = finanslov <text> : finanslov
finlandimiu N = Finland iProp MIU <hum> : finne, finsk [adj]
firhjulstrækkeri N loan = firhjulstrækker <vehicle> : firhjulstrækker
firma N <org> : firma
fiskebolle N loan = fiskebolle <food> : fiskebolle
fiskefileti N loan = fiskefilet <food> : fiskefilet
fiskefrikadelle N loan = fiskefrikadelle <food> : fiskefrikadelle
fiskerilovi N loan = fiskerilov <text> : fiskerilov
fiskeriteknologi N loan = fiskeriteknolog <hum> : fiskeriteknolog
fitnesscenteri N loan = fitnesscenter <building> : fitnesscenter [at=på]
fitnesserpoq IV = fitnesser : gå til fitness
fitnessi N loan = fitness <act> : fitness [mass]
fjernbetjeningi N loan = fjernbetjening <tool> : fjernbetjening
fjernsynerpoq IV = fjernsyn R : se fjernsyn
fjernsyni N loan = fjernsyn <tool> : fjernsyn, tv
fladskærmi N loan = fladskærm <tool> : fladskærm
flatracki N loan = flatrack <tool> : flatrack
fleece N loan = fleece <substance> : fleece [mass]
fleksioni N loan = fleksion <abstract> : fleksion
floorballi N loan = floorball <act> : floorball [mass]
flormelisi N loan = flormelis <food> : flormelis [mass]
fluori N loan = fluor <substance> : fluor [mass]
flymekanikeri N loan = flymekaniker <hum> : flymekaniker
flyvelederi N loan = flyveleder <hum> : flyveleder
flyverdragti N loan = flyverdragt <clothing> : flyverdragt
flæskestegi N loan = flæskesteg <food> : flæskesteg
fløde N loan = fløde <food> : fløde [mass]
flødebolle N loan = flødebolle <food> : flødebolle
flødeosti N loan = flødeost <food> : flødeost [mass]
flødeskumi N loan = flødeskum <food> : flødeskum [mass]
fnati N loan = fnat <illness> : fnat [mass]
fodboldbane N loan = fodboldbane <place> : fodboldbane [at=på]
fodboldi N loan = fodbold <act> : fodbold [mass]
fodsi N loan = fods <unit> : fod
folderi N loan = folder <text> : folder
folkemøde N loan = folkemøde <event> : folkemøde
folkepensioni N loan = folkepension <money> : folkepension
folkeskole N loan = folkeskole <building> : folkeskole [at=på]
folketingi N loan = folketing <org> : Folketinget [prop]
folketingsvalgi N loan = folketingsvalg <event> : folketingsvalg
fondi N loan = fond <org> : fond
fondsborsi N loan = fondsbors <org> : fondsbørs [at=på]
fondsbørsi N loan = fondsbørs <org> : fondsbørs [at=på]
fonemi N loan = fonem <abstract> : fonem
forbrændingsanlæggi N loan = forbrændingsanlæg <building> : forbrændingsanlæg
foreningi N loan = forening <org> : forening
forfatteri N loan = forfatter <hum> : forfatter
forklæde N loan = forklæde <clothing> : forklæde
forlængerledningi N loan = forlængerledning <tool> : forlængerledning
formati N loan = format <abstract> : format
formulari N loan = formular <text> : formular
forordningi N loan = forordning <law> : forordning
forsamlingshusi N loan = forsamlingshus <building> : forsamlingshus
forsikringi N loan = forsikring <abstract> : forsikring
forskeri N loan = forsker <hum> : forsker
forskudsopgørelse N loan = forskudsopgørelse <text> : forskudsopgørelse
forstanderi N loan = forstander <hum> : forstander
forstærkeri N loan = forstærker <tool> : forstærker
forsvarsakademi N loan = forsvarsakademi <building> : forsvarsakademi [at=på]
forsvarsministeriumi N loan = forsvarsministerium <org> : forsvarsministerium
fortjenstmedalje N loan = fortjenstmedalje <tool> : fortjenstmedalje
fortovi N loan = fortov <place> : fortov [at=på]
forumi N loan = forum <org> : forum
forårsrulle N loan = forårsrulle <food> : forårsrulle
fosfori N loan = fosfor <substance> : fosfor [mass]
foto N <text> : foto
fotografi N loan = fotograf <hum> : fotograf
fradragi N loan = fradrag <money> : fradrag
fragtbrevi N loan = fragtbrev <text> : fragtbrev
fragti N loan = fragt <money> : fragt [mass]
fragtskibi N loan = fragtskib <vehicle> : fragtskib
frakke N loan = frakke <clothing> : frakke
franskbrødi N loan = franskbrød <food> : franskbrød
franskeq N <hum> : franskmand, fransk [adj]
franskisut Adv <language> : på fransk, fransk [n mass]
fregatti N loan = fregat <vehicle> : fregat
frekvensbåndi N loan = frekvensbånd <abstract> : frekvensbånd
frekvensi N loan = frekvens <abstract> : frekvens
frikadelle N loan = frikadelle <food> : frikadelle
frikadiili N <food> : frikadelle
frikampi N loan = frikamp <event> : frikamp
frikorti N loan = frikort <text> : frikort
frikvartererpoq IV = frikvarter R : have frikvarter
frikvarteri N loan = frikvarter <time> : frikvarter
frimærke N loan = frimærke <text> : frimærke
frisparki N loan = frispark <event> : frispark
frisøri N loan = frisør <hum> : frisør
fritidshjemmi N loan = fritidshjem <building> : fritidshjem [at=på]
fritidsklubbi N loan = fritidsklub <building> : fritidsklub
frokosterpoq IV = frokost R : spise frokost
frokosti N loan = frokost <food> : frokost
fromage N loan = fromage <food> : fromage [mass]
frugti N loan = frugt <food> : frugt [mass]
frukkorpoq IV = frukkor : spise frokost
fryseri N loan = fryser <tool> : fryser
fuldmagti N loan = fuldmagt <text> : fuldmagt
fuldmægtigi N loan = fuldmægtig <hum> <title> : fuldmægtig [n]
funktioni N loan = funktion <abstract> : funktion
futsalerpoq IV = futsal R : spille futsal
futsali N loan = futsal <act> : futsal [mass]
fyrfadslysi N loan = fyrfadslys <tool> : fyrfadslys
fysikeri N loan = fysiker <hum> : fysiker
fysikkerpoq IV = fysikker : have fysik
fysikki N loan = fysik <abstract> : fysik [mass]
fysioterapeuti N loan = fysioterapeut <hum> : fysioterapeut
fysioterapi N loan = fysioterapi <abstract> : fysioterapi [mass]
fåresyge N loan = fåresyge <illness> : fåresyge [mass]
færge N loan = færge <vehicle> : færge
førtidspensioni N loan = førtidspension <money> : førtidspension
gaffeli N loan = gaffel <tool> : gaffel
galleri N loan = galleri <building> : galleri
gamerpoq IV = gamer : game
gangerpaa TV = ganger : gange [Ins=med]
garage N loan = garage <building> : garage
garanti N loan = garanti <abstract> : garanti
garantifondi N loan = garantifond <org> : garantifond
garderobe N loan = garderobe <place> : garderobe
gardini N loan = gardin <tool> : gardin
gasolie N loan = gasolie <substance> : gasolie [mass]
gassi N loan = gas <substance> : gas
gate N loan = gate <place> : gate
gavekorti N loan = gavekort <text> : gavekort
gearkasse N loan = gearkasse <tool> : gearkasse
gebyri N loan = gebyr <money> : gebyr
generalforsamlingi N loan = generalforsamling <event> : generalforsamling [at=til]
generali N loan = general <hum> : general
generalmajori N loan = generalmajor <hum> <title> : generalmajor
generalsekretæri N loan = generalsekretær <hum> <title> : generalsekretær
generatori N loan = generator <tool> : generator
geni N loan = gen <body> : gen
genre N loan = genre <abstract> : genre
geofysiskimik Adv : geofysisk [adj]
geografi N loan = geografi <abstract> : geografi [mass]
geokemiskimik Adv : geokemisk [adj]
geologi N loan = geolog <hum> : geolog
geometri N loan = geometri <abstract> : geometri [mass]
GER-normu N <abstract> : GER-nummer [et]
gigabyte N loan = gigabyte <unit> : gigabyte
gigawatti N loan = gigawatt <unit> : gigawatt
gigti N loan = gigt <illness> : gigt [mass]
gipsi N loan = gips <substance> : gips [mass]
giraffi N loan = giraf <animal> : giraf
girokorti N loan = girokort <text> : girokort
glaciologi N loan = glaciolog <hum> : glaciolog
glasfiberi N loan = glasfiber <substance> : glasfiber [mass]
gluteni N loan = gluten <substance> : gluten [mass]
gløggi N loan = gløgg <drink> : gløgg [mass]
golferpoq IV = golfer : spille golf
golfi N loan = golf <act> : golf [mass]
gonore N loan = gonore <illness> : gonorré [mass]
gonorré N loan = gonorré <illness> : gonorré [mass]
googlerpaa TV = googler : google
googlerpoq IV = googler : google
gospeli N loan = gospel <abstract> : gospel [mass]
gradi N loan = grad <unit> : grad
grafi N loan = graf <text> : graf
grafikeri N loan = grafiker <hum> : grafiker
grafiti N loan = grafit <substance> : grafit [mass]
grammatikki N loan = grammatik <abstract> : grammatik
grammi N loan = gram <unit> : gram
graniti N loan = granit <substance> : granit [mass]
grapefrugti N loan = grapefrugt <food> : grapefrugt
gratini N loan = gratin <food> : gratin
gravemaskine N loan = gravemaskine <vehicle> : gravemaskine
greencardi N loan = greencard <text> : greencard
grillbari N loan = grillbar <building> : grillbar [at=på]
grillerpaa TV = griller : grille
grillerpoq IV = grill R : grille [Ins=∅]
grilli N loan = grill <tool> : grill
grossisti N loan = grossist <hum> : grossist
grovbolle N loan = grovbolle <food> : grovbolle
grundlovi N loan = grundlov <text> : grundlov
gruppe N loan = gruppe <org> : gruppe [Ins=af]
grydeske N loan = grydeske <tool> : grydeske
grækeri N loan = græker <hum> : græker
grønkåli N loan = grønkål <food> : grønkål [mass]
grønlandsmesteri N loan = grønlandsmester <hum> : grønlandsmester
grønlandsmesterskabi N loan = grønlandsmesterskab <event> : grønlandsmesterskab
grøntsagi N loan = grøntsag <food> : grøntsag
guide N loan = guide <hum> : guide
guitarerpoq IV = guitar R : spille guitar
guitari N loan = guitar <tool> : guitar
guitaristi N loan = guitarist <hum> : guitarist
guldbryllupi N loan = guldbryllup <event> : guldbryllup [at=til]
guldinnappoq IV = guldinnap <telic> : vinde guld
guldmedalje N loan = guldmedalje <tool> : guldmedalje
gulerodi N loan = gulerod <food> : gulerod
gulerodskage N loan = gulerodskage <food> : gulerodskage
gullaschi N loan = gullasch <food> : gullasch [mass]
gulvtæppe N loan = gulvtæppe <tool> : gulvtæppe
gummi N <substance> : gummi [mass], gummistøvle
gummibådi N loan = gummibåd <vehicle> : gummibåd
gummigedi N loan = gummiged <vehicle> : gummiged
gummistøvli N loan = gummistøvle <clothing> : gummistøvle
guulti N <substance> : guld [mass]
guuti N <hum> : Gud [prop], gud
guutipiluk N = guuti PILUK <hum> : afgud
guvernøri N loan = guvernør <hum> : guvernør
gymnasia N <building> : gymnasium [at=på]
gymnasie N loan = gymnasie <building> : gymnasium [at=på]
gymnasiumi N loan = gymnasium <building> : gymnasium [at=på]
gymnastikkerpoq IV = gymnastikker : lave gymnastik
gymnastikki N loan = gymnastik <act> : gymnastik [mass]
gynge N loan = gynge <tool> : gynge
gæri N loan = gær <food> : gær [mass]
