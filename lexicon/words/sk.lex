# Words from 'sk'. Model-labelled; the format is in docs/lexicon.md.

skaavi N : skab
skabeloni N loan = skabelon <text> : skabelon
skakkerpoq IV = skakker : spille skak
skakki N loan = skak <act> : skak [mass]
skateboarderpoq IV = skateboarder : stå på skateboard
skateboardi N loan = skateboard <tool> : skateboard
skattekorti N loan = skattekort <text> : skattekort
skatti N loan = skat <money> : skat
skema N <text> : skema
skibakke N loan = skibakke <place> : skibakke [at=på]
skibsassistenti N loan = skibsassistent <hum> : skibsassistent
skibsofficeri N loan = skibsofficer <hum> : skibsofficer
skiima N loan = skema <text> : skema
skildpadde N loan = skildpadde <animal> : skildpadde
skilifti N loan = skilift <place> : skilift [at=på]
skinke N loan = skinke <food> : skinke
skipperi N loan = skipper <hum> : skipper
skiskydningi N loan = skiskydning <act> : skiskydning [mass]
skizofreni N loan = skizofreni <illness> : skizofreni [mass]
skjorte N loan = skjorte <clothing> : skjorte
sklerose N loan = sklerose <illness> : sklerose [mass]
skoldkopperi N loan = skoldkopper <illness> : skoldkopper [pl]
skolebussi N loan = skolebus <vehicle> : skolebus
skoleinspektøri N loan = skoleinspektør <hum> <title> : skoleinspektør
skolelederi N loan = skoleleder <hum> <title> : skoleleder
skolepsykologi N loan = skolepsykolog <hum> : skolepsykolog
skoletaske N loan = skoletaske <tool> : skoletaske
skooq N <clothing> : sko
skraldebili N loan = skraldebil <vehicle> : skraldebil
skraldespandi N loan = skraldespand <tool> : skraldespand
skrivebordi N loan = skrivebord <tool> : skrivebord
skrue N loan = skrue <tool> : skrue
skruemaskine N loan = skruemaskine <tool> : skruemaskine
skruenøgle N loan = skruenøgle <tool> : skruenøgle
skruetrækkeri N loan = skruetrækker <tool> : skruetrækker
skrælingi N loan = skræling <hum> : skrælling
skrælinngi N loan = skræling <hum> : skrælling
skuespilleri N loan = skuespiller <hum> : skuespiller
skulpturi N loan = skulptur <text> : skulptur
skummetmælki N loan = skummetmælk <drink> : skummetmælk [mass]
skuujarpoq IV = skuujar <telic> : tage skoene af
skuuteri N loan = scooter <vehicle> : scooter
skyperpoq IV = skyper : skype
skyri N loan = skyr <food> : skyr [mass]
skåleerpoq IV = skåleer : skåle
skålerpoq IV = skåler : skåle
skærebrætti N loan = skærebræt <tool> : skærebræt
skærmi N loan = skærm <tool> : skærm [at=på]
skøjterpoq IV = skøjte R : stå på skøjter
skøjti N loan = skøjte <tool> : skøjte
slagteri N loan = slagter <hum> : slagter
slalomi N loan = slalom <act> : slalom [mass]
slangi N loan = slange <tool> : slange
slidgigti N loan = slidgigt <illness> : slidgigt [mass]
slikkepindi N loan = slikkepind <food> : slikkepind
slipsi N loan = slips <clothing> : slips
slogani N loan = slogan <text> : slogan
slotti N loan = slot <building> : slot
slutopgørelse N loan = slutopgørelse <text> : slutopgørelse
slæbebådi N loan = slæbebåd <vehicle> : slæbebåd
sløjdi N loan = sløjd <abstract> : sløjd [mass]
smartphoni N loan = smartphone <tool> : smartphone
smokingi N loan = smoking <clothing> : smoking
smoothie N loan = smoothie <drink> : smoothie
sms N <text> : sms
sms-erpaa TV = sms-er <telic> : sende en sms [Obj=til]
sms-erpoq IV = sms-er : sms'e [Trm=til]
smørrebrødi N loan = smørrebrød <food> : smørrebrød [mass]
snacki N loan = snack <food> : snack
snapsi N loan = snaps <drink> : snaps
sneakersi N loan = sneakers <clothing> : sneakers [pl]
snedkeri N loan = snedker <hum> : snedker
snekrabbi N loan = snekrabbe <animal> : snekrabbe
sneplovi N loan = sneplov <vehicle> : sneplov
snescootererneq N = snescooter R NIQ <act> : snescooterkørsel [mass]
snescootererpoq IV = snescooter R <move> : køre på snescooter
snescooteri N loan = snescooter <vehicle> : snescooter
snescooterpoq IV = snescooter R <move> : køre på snescooter
snowboarderpoq IV = snowboarder : stå på snowboard
snowboardi N loan = snowboard <tool> : snowboard
snusi N loan = snus <substance> : snus [mass]
socialassistenti N loan = socialassistent <hum> : socialassistent
socialdemokrati N loan = socialdemokrat <hum> : socialdemokrat
socialhjælperi N loan = socialhjælper <hum> : socialhjælper
socialisme N loan = socialisme <abstract> : socialisme [mass]
socialisti N loan = socialist <hum> : socialist
socialistiski N loan = socialistisk : socialistisk [adj]
socialpædagogi N loan = socialpædagog <hum> : socialpædagog
socialrådgiveri N loan = socialrådgiver <hum> : socialrådgiver
sociologi N loan = sociolog <hum> : sociolog
sociologi N loan = sociologi <abstract> : sociologi [mass]
sodavandi N loan = sodavand <drink> : sodavand
sofa N : sofa
sofabordi N loan = sofabord <tool> : sofabord
softice N loan = softice <food> : softice [mass]
softwari N loan = software <tool> : software [mass]
sokki N loan = sok <clothing> : sok
solbrilleri N loan = solbriller <clothing> : solbriller [pl]
solcelle N loan = solcelle <tool> : solcelle
solcreme N loan = solcreme <substance> : solcreme [mass]
solisti N loan = solist <hum> : solist
solpaneli N loan = solpanel <tool> : solpanel
sommerferie N loan = sommerferie <time> : sommerferie
sommerhusi N loan = sommerhus <building> : sommerhus
sooq Adv : hvorfor
soorlikiaq Interj : selvfølgelig, det er klart
soorlu Conj : f.eks. [adv], som, såsom, ligesom, for eksempel [adv]
    : som, ligesom [adv] if H(Par <say>)
    : som om, ligesom [adv] if H(Par Cat/V)
    : ligesom, som if H(Aeq)
soorlumi Conj = soorlu Conj MI : som, ligesom, for eksempel [adv]
soorluttaaq Conj : ligesom
soorluuna Adv <sentence> : vist, tilsyneladende
soormi Adv : hvorfor, hvorfor dog
    : hvorfor ikke if S(Root)
soornguna Adv : hvorfor
soorngunami Adv : selvfølgelig, naturligvis
sooruna Interj : selvfølgelig
    : hvorfor if H(Par|Int|Cau)
soorunalimi Adv : selvfølgelig, naturligvis
soorunami Adv : selvfølgelig, naturligvis
soqanngilaq IV = su QAR NNGIT : være ingenting [Exist], have ingenting
    : have ingenting if S(1Sg|2Sg|1Pl|2Pl)
    : være [Exist neg Ins=∅] if D(Ins)
soqanngitsoq N = su QAR NNGIT TUQ : tom [adj], øde [adj]
soqqalik N pl=soqqallit <animal> : bardehval
soqqaq N <body> : barde
soqutaanngilaq IV = soqutaa NNGIT : ligegyldig [adj], være uden betydning
soqutaavoq IV = soqutaa : have betydning
soqutigaa TV htr=soqutiginnippoq = soqutige : være interesseret [Obj=i Ins=i], interessere sig [Obj=for Ins=for]
soqutiginaappoq IV = soqutige NAR IT : uinteressant [adj Trm=for], kedelig [adj]
soqutiginaateqarpoq IV = soqutige NAR UTE QAR : have interesse [Trm=for], interessant [adj Trm=for]
soqutiginaatilik N = soqutige NAR UTE LIK : interessant [adj], af interesse [adv]
soqutiginarpoq IV = soqutige NAR : interessant [adj Trm=for], spændende [adj Trm=for]
soqutiginartoq N = soqutige NAR TUQ : interessant [adj], spændende [adj]
soqutigineqanngitsoq N = soqutige NIQAR NNGIT TUQ : overset [adj], upåagtet [adj]
soqutigineqarluarpoq IV = soqutige NIQAR LLUAR : populær [adj], vække stor interesse
soqutigineqarpoq IV = soqutige NIQAR : vække interesse [Abl=hos], populær [adj Abl=hos]
soqutiginngilaa TV = soqutige NNGIT : være ligeglad [Obj=med]
soqutiginnilersippaa TV htr=soqutiginnilersitsivoq = soqutige HTR LIR TIP : vække interesse [Obj=hos Ins=for]
soqutiginninneq N = soqutige HTR NIQ <abstract> : interesse [Ins=for Trm=for]
soqutiginnittoq N = soqutige HTR TUQ <hum> : interesseret [adj], interessent
soqutigisalik N pl=soqutigisallit = soqutige TAQ LIK <hum> : interessent
soqutigisaq N = soqutige TAQ <abstract> : interesse
soqutigisaqaqat N = soqutige TAQ QAR QATE <hum> : interessent
soqutigisaqaqatigiiffik N = soqutige TAQ QAR QATE GIIP VIK <org> : interesseorganisation
soqutigisaqaqatigiit N plural = soqutige TAQ QAR QATE GIIT <org> : interessent [pl], interesseorganisation
soqutigisaqarfigaa TV = soqutige TAQ QAR VIK GE : have interesse [Obj=i], interessere sig [Obj=for]
soqutigisaqarfik N = soqutige TAQ QAR VIK <abstract> : interesseområde
soqutigisaqarpoq IV = soqutige TAQ QAR : have interesse [Ins=i Trm=i]
soqutigisaqartoq N = soqutige TAQ QAR TUQ <hum> : interessent
soqutigisaqartuuneq N = soqutige TAQ QAR TUQ U NIQ <abstract> : interesse [Ins=i]
soqutigisaqartuuvoq IV = soqutige TAQ QAR TUQ U : have interesse [Ins=i Lok=i]
soqutigisaqatigiit N plural = soqutige TAQ QATE GIIT <org> : interesseorganisation [sg], interessegruppe [sg]
soqutigisaraa TV = soqutige TAQ GE : interessere sig [Obj=for]
soqutigittaappoq IV = soqutigittaap : ligeglad [adj]
soqutigittaatsoq N = soqutigittaap TUQ : ligeglad [adj], hensynsløs [adj]
soraajuitsoq N : uophørlig [adj], evig [adj]
soraarfik N = soraar VIK <time> : fyraften, fratrædelsesdato
soraarneq N = soraar NIQ <event> : fratræden, ophør
    : forhenværende [adj] if S(Attrib)
soraarnermusiaq N <money> : pension [sg]
soraarnerussut N <money> : pension [sg]
soraarnerussutisialik N pl=soraarnerussutisiallit = soraarnerussutisiaq LIK <hum> : pensionist
soraarnerussutisiaq N <money> : pension [sg]
soraarnerussutisiaqalerneq N = soraarnerussutisiaq QAR LIR NIQ <act> : pensionering, pension
soraarnerussutisiaqarfik N = soraarnerussutisiaq QAR VIK <org> : pensionsselskab, pensionskasse
soraarnerussutisiaqarneq N = soraarnerussutisiaq QAR NIQ <abstract> : pension, pensionsordning
soraarnerussutisiaqartitsineq N = soraarnerussutisiaq QAR TIP HTR NIQ <act> : pensionsordning
soraarnikoq N = soraar NIKUQ <hum> : pensionist
soraarninngorpoq IV = soraar NIQ NNGUR <telic> : gå på pension
soraarninngortoq N = soraar NIQ NNGUR TUQ <hum> : pensionist
soraarniut N = soraar NIUTE <text> : opsigelse
soraarniuteqarneq N = soraar NIUTE QAR NIQ <act> : opsigelse
soraarpoq IV = soraar <telic> : holde op, stoppe, fratræde
    : stoppe [Aeq=som], fratræde [Aeq=som] if D(Aeq <hum>)
    : få fri [Abl=fra], holde op if S(Con|Cau|IteCau) D(Abl "suliffik"|"atuarfik")
    : få fri, holde op if S(1Sg|2Sg|1Pl) !D(Aeq|Abl)
soraarsippaa TV htr=soraarsitsivoq = soraar TIP <telic> : fyre [Aeq=som], afskedige [Aeq=som]
soraarsitaaneq N = soraar TIP TAQ U NIQ <event> : afskedigelse
soraarsitsineq N = soraar TIP HTR NIQ <act> : afskedigelse [Ins=af], fyring [Ins=af]
soraarsitsiortorneq N <event> : fyringsrunde
soraarummeerneq N = soraarummeer NIQ <event> : eksamen [at=ved], afgangsprøve
soraarummeernersiorpoq IV = soraarummeer NIQ SIUR : fejre eksamen
soraarummeerpoq IV = soraarummeer : gå til eksamen, tage eksamen
soraarummeersitsineq N = soraarummeer TIP HTR NIQ <event> : eksamination, eksamen
soraarummeersitsisoq N = soraarummeer TIP HTR TUQ <hum> : eksaminator
soraarummeertoq N = soraarummeer TUQ <hum> : eksaminand, dimittend
soraarummeerut N = soraarummeer UTE <text> : eksamensbevis, eksamensopgave
    : eksamensopgave if H("suliaraa"|"allappaa"|"tunniuppaa"|"naammassivaa")
soraarummeerutigaa TV = soraarummeer UTE GE : tage eksamen [Obj=i]
soraaruppaa TV = soraarup : holde op [Obj=med]
soraarutigalugu Adv = soraar UTE GE V Cont 3SgO : til slut, afslutningsvis
soraarutissamik Adv : til slut
soraluaq N <hum> <kin> : nevø, niece
sorianngitsoq Adv = su RIAR NNGIT V Par 3Sg <time> : inden længe, snart
soriarsinnaajunnaarsippaa TV = soriarsinnaajunnaarsip : lamme, sætte ud af spillet
soriarsinnaanngilaq IV = su RIAR SINNAA NNGIT : handlingslammet [adj], magtesløs [adj]
soriarsinnaannginneq N = su RIAR SINNAA NNGIT NIQ <abstract> : magtesløshed [mass]
soriarsinnaassuseqanngilaq IV = su RIAR SINNAA SSUSIQ QAR NNGIT : handlingslammet [adj]
sorlak N pl=sorlaat <plant> : rod
sorlanippoq IV = sorlanip <telic> : slå rod
sorlaqarfik N = sorlak QAR VIK <abstract> : oprindelse, ophav
sorlaqarpoq IV = sorlak QAR : have rødder, stamme [Ins=fra]
sorluk N pl=sorluit <body> : næsebor
sorlummigarpoq IV = sorlummigar : fnyse, pruste
sororiartorpoq IV = sororiartor : sygne hen
sororpoq IV = soror : afkræftet [adj]
sorpajuk N : ragelse [mass sg], skrammel [mass sg]
sorpassuartigut Adv = suna iPron PAK SUAQ N Via Pl : på mange måder
sorpassuit N plural = suna iPron PAK SUAQ : mange ting [pron], meget [pron]
    : mange slags [det], alverdens [det] if S(Attrib)
sorraappoq IV = sorraap : fræk [adj], uforskammet [adj]
sorraatsoq N : aggressiv [adj], bidsk [adj]
sorsuaraa TV = sorsuare : sætte højt, holde meget [Obj=af]
sorsuffigaa TV = sorsup VIK GE : føre krig [Obj=mod], kæmpe [Obj=mod]
sorsuffik N = sorsup VIK <place> : krigszone, slagmark [at=på]
sorsukkunnaarallarneq N = sorsup GUNNAIR GALLAR NIQ <event> : våbenhvile
sorsunneq N = sorsup NIQ <event> : krig [at=under/i Trm=mod]
sorsunnersuaq N pl=sorsunnersuit = sorsup NIQ SUAQ <event> : verdenskrig [at=under]
sorsuppaa TV = sorsup : bekæmpe, føre krig [Obj=mod]
sorsuppoq IV = sorsup : kæmpe [Trm=mod], være i krig [Trm=med], føre krig [Trm=mod]
sorsuttoq N = sorsup TUQ : krigsførende [adj], kæmpende [adj]
sorsuttoqarneq N = sorsup TUQ QAR NIQ <event> : krig
sorsuttoqarpoq IV = sorsup TUQ QAR <weather> : være krig [Exist]
sorsuut N = sorsup UTE <vehicle> : krigsskib, våben
sorsuuteeraq N pl=sorsuuteeqqat <vehicle> : inspektionsskib
sorsuutigaa TV htr=sorsuutiginnippoq = sorsup UTE GE : kæmpe [Obj=for Ins=for]
sorujuk N pl=sorujuit : skrammel [sg mass], ting
sorungavoq IV = sorunga : svagelig [adj]
souschefi N loan = souschef <hum> <title> : souschef
sovepose N loan = sovepose <tool> : sovepose
sovesofa N loan = sovesofa <tool> : sovesofa
sovsi N loan = sovs <food> : sovs [mass]
soya N loan = soya <food> : soya [mass]
spaghetti N loan = spaghetti <food> : spaghetti [mass]
spami N loan = spam <abstract> : spam [mass]
speciale N loan = speciale <text> : speciale
specialisti N loan = specialist <hum> : specialist
specialkonsulenti N loan = specialkonsulent <hum> <title> : specialkonsulent
speditøri N loan = speditør <hum> : speditør
speedbådi N loan = speedbåd <vehicle> : speedbåd
spegepølse N loan = spegepølse <food> : spegepølse
spejderi N loan = spejder <hum> : spejder
spejlæggi N loan = spejlæg <food> : spejlæg
spillefilmi N loan = spillefilm <text> : spillefilm
spillekonsoli N loan = spillekonsol <tool> : spillekonsol
spillekorti N loan = spillekort <tool> : spillekort
spillerpoq IV = spiller : spille [Ins=∅]
spinati N loan = spinat <food> : spinat [mass]
spinningi N loan = spinning <act> : spinning [mass]
spiritusi N loan = spiritus <drink> : spiritus [mass]
spisebordi N loan = spisebord <tool> : spisebord
spiseske N loan = spiseske <tool> : spiseske
sponsori N loan = sponsor <hum> : sponsor
sporti N loan = sport <act> : sport [mass]
sportsfestivali N loan = sportsfestival <event> : sportsfestival
sportshalli N loan = sportshal <building> : sportshal
spritti N loan = sprit <substance> : sprit [mass]
spånplade N loan = spånplade <substance> : spånplade
spændetrøje N loan = spændetrøje <tool> : spændetrøje
stadioni N loan = stadion <place> : stadion [at=på]
standardi N loan = standard <abstract> : standard
stannioli N loan = stanniol <tool> : stanniol [mass]
stati N loan = stat <org> : stat
stationi N loan = station <building> : station [at=på]
statistikki N loan = statistik <text> : statistik
statsministeri N loan = statsminister <hum> <title> : statsminister
statusi N loan = status <abstract> : status
steaki N loan = steak <food> : steak
stearinlysi N loan = stearinlys <tool> : stearinlys
stegepande N loan = stegepande <tool> : stegepande
stereoanlæggi N loan = stereoanlæg <tool> : stereoanlæg
stewardesse N loan = stewardesse <hum> : stewardesse
stewardi N loan = steward <hum> : steward
stikkontakti N loan = stikkontakt <tool> : stikkontakt
stili N loan = stil <abstract> : stil
stilladsi N loan = stillads <tool> : stillads
stipendiumi N loan = stipendium <money> : stipendium
straffeattesti N loan = straffeattest <text> : straffeattest
straffesparki N loan = straffespark <act> : straffespark
strategi N <text> : strategi
streamerpaa TV = streamer : streame
streamingi N loan = streaming <abstract> : streaming [mass]
strejke N loan = strejke <event> : strejke
strejkerpoq IV = strejker : strejke
stresserpoq IV = stress R : stresse
stressi N loan = stress <illness> : stress [mass]
strukturi N loan = struktur <abstract> : struktur
strygebrætti N loan = strygebræt <tool> : strygebræt
strygejerni N loan = strygejern <tool> : strygejern
strømpe N loan = strømpe <clothing> : strømpe
strømpebukseri N loan = strømpebukser <clothing> : strømpebukser [pl]
studenti N loan = student <hum> : student
studia N <place> : studie
styrelsi N loan = styrelse <org> : styrelse
styrkeløfti N loan = styrkeløft <act> : styrkeløft [mass]
styrmandi N loan = styrmand <hum> : styrmand
ståli N loan = stål <substance> : stål [mass]
støvli N loan = støvle <clothing> : støvle
støvsugeri N loan = støvsuger <tool> : støvsuger
støvsugerpaa TV = støvsuger : støvsuge
støvsugerpoq IV = støvsuger : støvsuge
