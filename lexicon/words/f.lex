# Words from 'f'. Model-labelled; the format is in docs/lexicon.md.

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
    : tage på ferie [Trm=til] if D(Trm <geo>|<place>)
felti N loan = felt <text> : felt
feltiliaq N = felt LIAQ <text> : felt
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
festivalertitsisoq N = festival R TIP HTR TUQ <hum> : festivalarrangør
festivalertitsivoq IV = festival R TIP HTR : holde festival
festivali N loan = festival <event> : festival [at=på]
feta N loan = feta <food> : feta [mass]
figeni N loan = figen <food> : figen
fiili N loan = fil <text> : fil
fiisterpoq IV = fiister : feste, holde fest
fileq N <text> : fil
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
filmiliaraa TV = film LIAQ GE : filmatisere, filme
filmiliaritippoq IV = film LIAQ GE TIP : filme [pass]
filmiliaritittartoq N = film LIAQ GE TIP TAR TUQ <hum> : skuespiller, filmskuespiller
filmiliorfik N = film LIUR VIK <org> : filmstudie, filmselskab
filmiliorneq N = film LIUR NIQ <act> : filmproduktion, filmoptagelse
filmiliorpoq IV = film LIUR : lave film, filme
filmiliortarneq N = film LIUR TAR NIQ <act> : filmvirksomhed [mass], filmproduktion
filmiliortartoq N = film LIUR TAR TUQ <hum> <title> : filmskaber, filminstruktør
filmiliortitseqatigiiffik N = film LIUR TIP HTR QATE GIIP VIK <org> : filmselskab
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
guultinnappoq IV = guulti NNAP <telic> : vinde guld
guultisiorfik N = guulti SIUR VIK <place> : guldmine
guuti N <hum> : Gud [prop], gud
guutigaa TV = guuti GE : have som gud
guutipiluk N = guuti PILUK <hum> : afgud
guvernøri N loan = guvernør <hum> : guvernør
gymnasia N <building> : gymnasium [at=på]
gymnasie N loan = gymnasie <building> : gymnasium [at=på]
gymnasiumi N loan = gymnasium <building> : gymnasium [at=på]
gymnastikkerpoq IV = gymnastikker : lave gymnastik
gymnastikki N loan = gymnastik <act> : gymnastik [mass]
gynge N loan = gynge <tool> : gynge
gæri N loan = gær <food> : gær [mass]
