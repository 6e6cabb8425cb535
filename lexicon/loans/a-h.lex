# Danish loans, a to h. Model-labelled; the format is in docs/lexicon.md.

adjunkti N loan = adjunkt <hum> : adjunkt
admirali N loan = admiral <hum> : admiral
administratori N loan = administrator <hum> : administrator
adresse N loan = adresse <place> : adresse [at=på]
adventi N loan = advent <time> : advent
advokati N loan = advokat <hum> : advokat
aggusti N <month> : august
aggustusi N <month> : august
agurki N loan = agurk <food> : agurk
akseli N loan = aksel <tool> : aksel
akti N loan = akt <text> : akt
aktia N = aktie <money> : aktie
aktie N loan = aktie <money> : aktie
aktieselskabi N loan = aktieselskab <org> : aktieselskab
aktionæri N loan = aktionær <hum> : aktionær
alkoholi N loan = alkohol <drink> : alkohol [mass]
alumiiniu N <substance> : aluminium [mass]
aluminiu N <substance> : aluminium [mass]
ambassade N loan = ambassade <org> : ambassade [at=på]
ambassadøri N loan = ambassadør <hum> : ambassadør
ambulance N loan = ambulance <vehicle> : ambulance
analyse N loan = analyse <text> : analyse
annonce N loan = annonce <text> : annonce
anorthositi N loan = anorthosit <substance> : anorthosit [mass]
anparti N loan = anpart <money> : anpart
anpartsselskabi N loan = anpartsselskab <org> : anpartsselskab
anstalti N loan = anstalt <building> : anstalt
antenne N loan = antenne <tool> : antenne
apoteki N loan = apotek <building> : apotek [at=på]
appelsiina N <food> : appelsin
appi N loan = app <tool> : app
apriili N <month> : april
aprili N loan = april <month> : april
areali N loan = areal <place> : areal
arki N loan = ark <text> : ark
arkitekti N loan = arkitekt <hum> : arkitekt
arkivi N loan = arkiv <building> : arkiv
arrangementi N loan = arrangement <event> : arrangement
artikeli N loan = artikel <text> : artikel
asfalti N loan = asfalt <substance> : asfalt [mass]
assistenti N loan = assistent <hum> : assistent
atomi N loan = atom <substance> : atom
attesti N loan = attest <text> : attest
augusti N loan = august <month> : august
autisme N loan = autisme <illness> : autisme [mass]
automati N loan = automat <tool> : automat
avatangiisi N <abstract> : miljø [sg], omgivelser [pl]
aviisi N <text> : avis
avisi N loan = avis <text> : avis
A-skatti N loan = A-skat <money> : A-skat [mass]
abe N loan = abe <animal> : abe
baaja N <drink> : øl
baalia N <tool> : balje
bachelori N loan = bachelor <hum> : bachelor
badmintoni N loan = badminton <act> : badminton [mass]
bakki N loan = bakke <tool> : bakke
bakteeria N <animal> : bakterie
bakteria N = bakterie <animal> : bakterie
ballonngi N <tool> : ballon
balkonngi N loan = balkon <place> : altan [at=på], balkon [at=på]
bamse N loan = bamse <tool> : bamse
banani N loan = banan <food> : banan
bandi N loan = band <org> : band
bankboksi N loan = bankboks <tool> : bankboks
banki N loan = bank <org> : bank
barakki N loan = barak <building> : barak
bari N loan = bar <building> : bar [at=på]
base N loan = base <place> : base [at=på]
batteri N <tool> : batteri
batterii N loan = batteri <tool> : batteri
benziina N <substance> : benzin [mass]
benzini N loan = benzin <substance> : benzin [mass]
bestyrelse N loan = bestyrelse <org> : bestyrelse
betjenti N loan = betjent <hum> : betjent
betoni N loan = beton <substance> : beton [mass]
betonngi N <substance> : beton [mass]
betalingsservice N loan = betalingsservice <money> : betalingsservice [mass]
biibili N <text> : bibel
biili N <vehicle> : bil
bikorti N loan = bikort <text> : bikort
bilagi N loan = bilag <text> : bilag
bili N loan = bil <vehicle> : bil
bilitsi N <text> : billet
billetsi N loan = billet <text> : billet
billetti N loan = billet <text> : billet
bingo N <event> : bingo [mass]
biologi N loan = biolog <hum> : biolog
biskoppi N loan = biskop <hum> : biskop
blanketti N loan = blanket <text> : blanket
blokki N loan = blok <building> : blok
blyanti N loan = blyant <tool> : blyant
bluse N loan = bluse <clothing> : bluse
boksi N loan = boks <tool> : boks
boligstøtte N loan = boligstøtte <money> : boligstøtte [mass]
bolle N loan = bolle <food> : bolle
bonusi N loan = bonus <money> : bonus
borgmesteri N loan = borgmester <hum> : borgmester
branche N loan = branche <org> : branche
brinti N loan = brint <substance> : brint [mass]
bronze N loan = bronze <substance> : bronze [mass]
browseri N loan = browser <tool> : browser
bruseri N loan = bruser <tool> : bruser
budgetti N loan = budget <money> : budget
bundgarni N loan = bundgarn <tool> : bundgarn
bussi N loan = bus <vehicle> : bus
burgeri N loan = burger <food> : burger
byrådi N loan = byråd <org> : byråd
båndi N loan = bånd <tool> : bånd
børnehave N loan = børnehave <building> : børnehave
børnehjemmi N loan = børnehjem <building> : børnehjem [at=på]
børsi N loan = børs <org> : børs [at=på]
bøffi N loan = bøf <food> : bøf
B-skatti N loan = B-skat <money> : B-skat [mass]
cafe N <building> : café [at=på]
cafeteria N <building> : cafeteria
campusi N loan = campus <place> : campus [at=på]
cannabisi N loan = cannabis <substance> : cannabis [mass]
cementi N loan = cement <substance> : cement [mass]
centeri N loan = center <building> : center
centimeteri N loan = centimeter <unit> : centimeter
certifikati N loan = certifikat <text> : certifikat
champagne N loan = champagne <drink> : champagne [mass]
chaufføri N loan = chauffør <hum> : chauffør
checki N loan = check <money> : check
chefi N loan = chef <hum> : chef
chipsi N loan = chips <food> : chips [pl]
cigaretti N loan = cigaret <substance> : cigaret
cirkulære N loan = cirkulære <law> : cirkulære
cirkusi N loan = cirkus <event> : cirkus
citroni N loan = citron <food> : citron
cola N <drink> : cola
computeri N loan = computer <tool> : computer [at=på]
containeri N loan = container <tool> : container
cookie N loan = cookie <tool> : cookie
corona N <illness> : corona [mass]
coronavirusi N loan = coronavirus <illness> : coronavirus [mass]
covidi N loan = covid <illness> : covid [mass]
cykeli N loan = cykel <vehicle> : cykel
dankorti N loan = dankort <tool> : dankort
data N <text> : data [pl]
database N loan = database <tool> : database
deadline N loan = deadline <time> : frist, deadline
decembari N <month> : december
decemberi N loan = december <month> : december
demokrati N loan = demokrat <hum> : demokrat, demokrati
departementi N loan = departement <org> : departement
departementschefi N loan = departementschef <hum> : departementschef
debitori N loan = debitor <hum> : debitor
diabetesi N loan = diabetes <illness> : diabetes [mass]
diagrammi N loan = diagram <text> : diagram
dieseli N loan = diesel <substance> : diesel [mass]
digitali N loan = digital : digital [adj]
dioxini N loan = dioxin <substance> : dioxin [mass]
diplomati N loan = diplomat <hum> : diplomat
direktioni N loan = direktion <org> : direktion
direktivi N loan = direktiv <law> : direktiv
direktorati N loan = direktorat <org> : direktorat
direktøri N loan = direktør <hum> : direktør
diskoteki N loan = diskotek <building> : diskotek [at=på]
dokumenti N loan = dokument <text> : dokument
dollari N loan = dollar <money> : dollar
dommeri N loan = dommer <hum> : dommer
dopingi N loan = doping <substance> : doping [mass]
drone N loan = drone <vehicle> : drone
dronningi N loan = dronning <hum> : dronning
dunki N loan = dunk <tool> : dunk
dynamitti N loan = dynamit <substance> : dynamit [mass]
e-mailadresse N loan = e-mailadresse <text> : mailadresse [at=på], e-mailadresse [at=på]
e-maili N loan = e-mail <text> : e-mail, mailadresse
efterskole N loan = efterskole <building> : efterskole [at=på]
eksameni N loan = eksamen <event> : eksamen
elcykeli N loan = elcykel <vehicle> : elcykel
elektrikeri N loan = elektriker <hum> : elektriker
elektronikki N loan = elektronik <tool> : elektronik [mass]
elevatori N loan = elevator <tool> : elevator
elefanti N loan = elefant <animal> : elefant
emailadresse N loan = emailadresse <text> : e-mailadresse [at=på], mailadresse [at=på]
emaili N loan = email <text> : e-mail, mailadresse
entreprenøri N loan = entreprenør <hum> : entreprenør
eskimologi N loan = eskimolog <hum> : eskimolog
euro N <money> : euro
fabrikki N loan = fabrik <building> : fabrik [at=på]
fagi N loan = fag <abstract> : fag
faktura N <text> : faktura
faxi N loan = fax <tool> : fax
februaari N <month> : februar
februari N loan = februar <month> : februar
feeria N <time> : ferie [at=på]
feria N <time> : ferie [at=på]
ferie N loan = ferie <time> : ferie [at=på]
festi N loan = fest <event> : fest
festivaali N <event> : festival [at=på]
festivali N loan = festival <event> : festival [at=på]
fili N loan = fil <text> : fil
filiali N loan = filial <org> : filial
filmfestivali N loan = filmfestival <event> : filmfestival [at=på]
filmi N loan = film <text> : film
filminstitutti N loan = filminstitut <org> : filminstitut
filmkommissioni N loan = filmkommission <org> : filmkommission
filmværkstedi N loan = filmværksted <org> : filmværksted
finale N loan = finale <event> : finale
firma N <org> : firma
fiili N loan = fil <text> : fil
fjernsyni N loan = fjernsyn <tool> : fjernsyn, tv
fluori N loan = fluor <substance> : fluor [mass]
folketingi N loan = folketing <org> : Folketinget [prop]
fondi N loan = fond <org> : fond
forordningi N loan = forordning <law> : forordning
forstanderi N loan = forstander <hum> : forstander
forskudsopgørelse N loan = forskudsopgørelse <text> : forskudsopgørelse
formulari N loan = formular <text> : formular
foto N <text> : foto
frekvensbåndi N loan = frekvensbånd <abstract> : frekvensbånd
frekvensi N loan = frekvens <abstract> : frekvens
frimærke N loan = frimærke <text> : frimærke
frisparki N loan = frispark <event> : frispark
frikadelle N loan = frikadelle <food> : frikadelle
frikvarteri N loan = frikvarter <time> : frikvarter
frikorti N loan = frikort <text> : frikort
fragtbrevi N loan = fragtbrev <text> : fragtbrev
fragti N loan = fragt <money> : fragt [mass]
fradragi N loan = fradrag <money> : fradrag
frugti N loan = frugt <food> : frugt [mass]
fryseri N loan = fryser <tool> : fryser
futsali N loan = futsal <act> : futsal [mass]
færge N loan = færge <vehicle> : færge
garantifondi N loan = garantifond <org> : garantifond
gardini N loan = gardin <tool> : gardin
gassi N loan = gas <substance> : gas
generali N loan = general <hum> : general
generatori N loan = generator <tool> : generator
geni N loan = gen <body> : gen
geologi N loan = geolog <hum> : geolog
gebyri N loan = gebyr <money> : gebyr
gigti N loan = gigt <illness> : gigt [mass]
girokorti N loan = girokort <text> : girokort
gradi N loan = grad <unit> : grad
grafi N loan = graf <text> : graf
grammatikki N loan = grammatik <abstract> : grammatik
grammi N loan = gram <unit> : gram
gruppe N loan = gruppe <org> : gruppe
grækeri N loan = græker <hum> : græker
grøntsagi N loan = grøntsag <food> : grøntsag
guitari N loan = guitar <tool> : guitar
gummi N <substance> : gummi [mass], gummistøvle
gummistøvli N loan = gummistøvle <clothing> : gummistøvle
guulti N <substance> : guld [mass]
guvernøri N loan = guvernør <hum> : guvernør
gulerodi N loan = gulerod <food> : gulerod
gymnasia N <building> : gymnasium [at=på]
hali N loan = hal <building> : hal
hangari N loan = hangar <building> : hangar
handski N loan = handske <clothing> : handske
hashi N loan = hash <substance> : hash [mass]
havarikommissioni N loan = havarikommission <org> : havarikommission
hektari N loan = hektar <unit> : hektar
helikopteri N loan = helikopter <vehicle> : helikopter
heliporti N loan = heliport <place> : heliport
historia N <text> : historie
hjemmeside N loan = hjemmeside <text> : hjemmeside [at=på]
holdi N loan = hold <org> : hold [at=på]
hormoni N loan = hormon <substance> : hormon
hoteli N loan = hotel <building> : hotel [at=på]
honorari N loan = honorar <money> : honorar
hovedkorti N loan = hovedkort <text> : hovedkort
hvidbogi N loan = hvidbog <text> : hvidbog
håndboldi N loan = håndbold <act> : håndbold [mass]
højskole N loan = højskole <building> : højskole [at=på]
høringsportali N loan = høringsportal <text> : høringsportal [at=på]
økonomi N loan = økonom <hum> : økonom, økonomi
øre N loan = øre <money> : øre
yoghurti N loan = yoghurt <food> : yoghurt [mass]
årsopgørelse N loan = årsopgørelse <text> : årsopgørelse
