# Words from 'kj'. Model-labelled; the format is in docs/lexicon.md.

kjole N loan = kjole <clothing> : kjole
kladde N <text> : kladde
klamydia N loan = klamydia <illness> : klamydia [mass]
klapvogni N loan = klapvogn <tool> : klapvogn
klassi N loan = klasse <org> : klasse
klassilersuivoq IV = klasse LIRSUR HTR : inddele i klasser
klavererpoq IV = klaver R : spille klaver
klaveri N loan = klaver <tool> : klaver
klejne N loan = klejne <food> : klejne
klienti N loan = klient <hum> : klient
klima N <weather> : klima
klinikassistenti N loan = klinikassistent <hum> : klinikassistent
klinikki N loan = klinik <building> : klinik [at=på]
klippekorti N loan = klippekort <text> : klippekort
klori N loan = klor <substance> : klor [mass]
klubbi N loan = klub <org> : klub
klædeskabi N loan = klædeskab <tool> : klædeskab
knallerterpoq IV = knallert R <move> : køre på knallert
knallerti N loan = knallert <vehicle> : knallert [at=på]
knappi N loan = knap <tool> : knap
knækbrødi N loan = knækbrød <food> : knækbrød
koalitioni N loan = koalition <org> : koalition
kobberi N loan = kobber <substance> : kobber [mass]
kobolti N loan = kobolt <substance> : kobolt [mass]
kode N loan = kode <text> : kode [Trm=til]
kodeordi N loan = kodeord <text> : kodeord
koffeini N loan = koffein <substance> : koffein [mass]
kogeplade N loan = kogeplade <tool> : kogeplade
kokaini N loan = kokain <substance> : kokain [mass]
kokki N loan = kok <hum> : kok
kokosnøddi N loan = kokosnød <food> : kokosnød
koldskåli N loan = koldskål <food> : koldskål [mass]
kolesteroli N loan = kolesterol <substance> : kolesterol [mass]
kollegia N loan = kollegium <building> : kollegium [at=på]
kolli N <unit> : kolli [et]
koloni N loan = koloni <place> : koloni
kolonialisme N loan = kolonialisme <abstract> : kolonialisme [mass]
komfuri N loan = komfur <tool> : komfur
komité N <org> : komité
kommando N <org> : kommando
kommandøri N loan = kommandør <hum> <title> : kommandør
kommentari N loan = kommentar <text> : kommentar
kommissioni N loan = kommission <org> : kommission
kommissoria N loan = kommissorium <text> : kommissorium
kommode N loan = kommode <tool> : kommode
kommunalbestyrelsi N loan = kommunalbestyrelse <org> : kommunalbestyrelse
kommunaldirektori N loan = kommunaldirektor <hum> <title> : kommunaldirektør
kommunaldirektøri N loan = kommunaldirektør <hum> : kommunaldirektør
kommunalvalgi N loan = kommunalvalg <event> : kommunalvalg
kommunefogedi N loan = kommunefoged <hum> : kommunefoged
kommuneqarfik N = kommune QAR VIK <org> : kommune
kommunerisimasaq N = kommune R GE SIMA TAQ <org> : tidligere kommune
kommunerujussuaq N = kommune RUJUK SUAQ <org> : storkommune
kommunerådi N loan = kommuneråd <org> : kommuneråd
kommuni N loan = kommune <org> : kommune
kommunisme N loan = kommunisme <abstract> : kommunisme [mass]
kommunissaq N = kommune SSAQ <org> : kommende kommune
kommunisti N loan = kommunist <hum> : kommunist
kommuunerujussuaq N = kommuuni RUJUK SUAQ <org> : storkommune
kommuuni N <org> : kommune
kompasi N loan = kompas <tool> : kompas
kompetence N loan = kompetence <abstract> : kompetence
komponisti N loan = komponist <hum> : komponist
kompressori N loan = kompressor <tool> : kompressor
koncepti N loan = koncept <abstract> : koncept
koncerni N loan = koncern <org> : koncern
koncerterpoq IV = koncert R : give koncert
koncerti N loan = koncert <event> : koncert [at=til]
koncertkori N loan = koncertkor <org> : koncertkor
koncessioneqarfik N = koncession QAR VIK <place> : koncessionsområde
koncessioneqarfilik N = koncession QAR VIK LIK <hum> : koncessionshaver
koncessioni N loan = koncession <law> : koncession
kondicykeli N loan = kondicykel <tool> : kondicykel
kondisko N loan = kondisko <clothing> : kondisko
konditori N loan = konditor <hum> : konditor
kondomi N loan = kondom <tool> : kondom
konference N <event> : konference [at=på]
konfirmationi N loan = konfirmation <event> : konfirmation [at=til]
kongressi N loan = kongres <event> : kongres [at=på]
konkursi N loan = konkurs <event> : konkurs
konnossementi N loan = konnossement <text> : konnossement
konservativi N loan = konservativ <hum> : konservativ [adj]
konsonanti N loan = konsonant <abstract> : konsonant
konsulati N loan = konsulat <org> : konsulat [at=på]
konsulenti N loan = konsulent <hum> : konsulent
konsuleqarfik N = konsul QAR VIK <org> : konsulat [at=på]
konsuli N loan = konsul <hum> : konsul
konsuuleqarfik N <org> : konsulat [at=på]
kontaktlinse N loan = kontaktlinse <clothing> : kontaktlinse
kontaktudvalgi N loan = kontaktudvalg <org> : kontaktudvalg
kontinenti N loan = kontinent <place> : kontinent
kontingenti N loan = kontingent <money> : kontingent
konto N <money> : konto [at=på]
kontonormu N <text> : kontonummer
kontorassistenti N loan = kontorassistent <hum> : kontorassistent
kontorchefi N loan = kontorchef <hum> <title> : kontorchef
kontori N loan = kontor <place> : kontor [at=på]
kontorstoli N loan = kontorstol <tool> : kontorstol
kontoudtogi N loan = kontoudtog <text> : kontoudtog
kontrakti N loan = kontrakt <law> : kontrakt
kontraktiliorpoq IV = kontrakt LIUR : indgå kontrakt
kontu N <money> : konto [at=på]
konventioni N loan = konvention <law> : konvention
koordinatori N loan = koordinator <hum> : koordinator
koori N <tool> : kurv
kooroq N pl=koorut <place> : dal
koorpu N <hum> : cowboy
kopeerpaa TV = kopeer : kopiere
kopierpaa TV = kopier <telic> : kopiere
kopii N loan = kopi <text> : kopi
kopiilerpaa TV = kopi LIR : kopiere
kopimaskine N loan = kopimaskine <tool> : kopimaskine
koraali N <animal> : koral
koreamioq N <hum> : koreaner, koreansk [adj]
korsi N loan = kors <tool> : kors
kortertarpoq IV = korter TAR : spille kort
kortfilmi N loan = kortfilm <text> : kortfilm
korti N loan = kort <tool> : kort
koruuni N loan = krone <money> <unit> : krone
koruuninngorlugit Adv : i kroner
koruuninngorlugu Adv : i kroner
kostume N loan = kostume <clothing> : kostume
koteletti N loan = kotelet <food> : kotelet
kranersuaq N = kran SUAQ <tool> : kran
kranføreri N loan = kranfører <hum> : kranfører
krani N loan = kran <tool> : kran
kransekage N loan = kransekage <food> : kransekage
kreditkorti N loan = kreditkort <money> : kreditkort
kreditnota N loan = kreditnota <text> : kreditnota
kreditori N loan = kreditor <hum> : kreditor
kreditti N loan = kredit <money> : kredit
kredsretti N loan = kredsret <org> : kredsret
krimi N loan = krimi <text> : krimi
kriminallovi N loan = kriminallov <law> : kriminallov
krisecenteri N loan = krisecenter <building> : krisecenter [at=på]
kristumioq N <hum> : kristen [adj]
kristumiu N <hum> : kristen [adj]
kristumiunngortippaa TV = kristumioq NNGUR TIP : kristne, omvende
kristumiussuseq N <abstract> : kristendom [mass]
kristumiuussuseq N = kristumioq U SSUSIQ <abstract> : kristendom [mass]
kristumiuuvoq IV = kristumioq U : være kristen
kriteriumi N loan = kriterium <abstract> : kriterium
krokodille N loan = krokodille <animal> : krokodille
kronikki N loan = kronik <text> : kronik
kronprinsesse N loan = kronprinsesse <hum> <title> <fem> : kronprinsesse
kronprinsi N loan = kronprins <hum> <title> <masc> : kronprins
krusi N loan = krus <tool> : krus
kruuni N <money> <unit> : krone
krydsfineri N loan = krydsfiner <substance> : krydsfiner [mass]
krydsi N loan = kryds <text> : kryds
krydsilerpaa TV htr=krydsiliivoq = kryds LIR : afkrydse, sætte kryds [Obj=ved]
krydsilersuiffik N = kryds LIRSUR HTR VIK <text> : afkrydsningsfelt
krydsligassaq N <text> : afkrydsningsfelt
krydstogtskibi N loan = krydstogtskib <vehicle> : krydstogtskib
krykke N loan = krykke <tool> : krykke
kryoliti N loan = kryolit <substance> : kryolit [mass]
kræfteqarneq N = kræft QAR NIQ <illness> : kræft [mass]
kræfteqarpoq IV = kræft QAR : have kræft
kræfteqartoq N = kræft QAR TUQ <hum> : kræftpatient, kræftramt [adj]
kræftertoq N = kræft R TUQ <hum> : kræftpatient
kræfti N loan = kræft <illness> : kræft [mass]
kuanneq N pl=kuannit <plant> : kvan
kuarti N <unit> : kvart, fjerdedel
kubikmeteri N loan = kubikmeter <unit> : kubikmeter
kuerarpaa TV = kuerar : hælde ud
kufferti N loan = kuffert <tool> : kuffert
kuglepenni N loan = kuglepen <tool> : kuglepen
kuisimanngitsoq N = kui SIMA NNGIT TUQ <hum> : hedning, udøbt [adj]
kuisimavoq IV = kui SIMA : døbt [adj]
kuisineq N = kui HTR NIQ <event> : dåb
kuisinneq N = kui TIP NIQ <event> : dåb
kuisippaa TV htr=kuisitsivoq = kui TIP <telic> : døbe
kuisippoq IV = kui TIP <telic> : døbe [pass]
kuisitsineq N = kui TIP HTR NIQ <event> : dåb [at=til], barnedåb [at=til]
kuisitsivoq IV = kui TIP HTR : holde barnedåb, døbe [Ins=∅]
kuisoorneq N <event> : spild, udslip
kuivaa TV htr=kuisivoq = kui <telic> : hælde [Trm=i/på Via=over], skænke [Trm=i]
    : døbe [Ins=∅] if D(Obj <hum>) !D(Ins <food>|<drink>|<substance>)
    : overhælde [Ins=med] if D(Obj <hum>) D(Ins <food>|<drink>|<substance>)
    : døbe [Ins=∅], hælde [Trm=i] if S(In/passive) !D(Obj|Subj <food>|<drink>|<substance>)
kuivoq IV = kui : løbe ud
kujaaq N <tool> : køl
kujak N <body> : lænd
kujalleq N pl=kujalliit : sydlig [adj], søndre [adj]
kujallersaq N = kujalleq TAQ : sydligste [adj Poss=af]
kujammukaarpoq IV = kujammukaar <move> : tage sydpå, sejle sydpå
kujammukarpoq IV = kujammukar <move> : tage sydpå, rejse sydpå
    : sejle sydpå if D(Subj "umiarsuaq"|"umiatsiaq"|"angallat")
    : trække sydpå if D(Subj <animal>)
kujammukartoq N = kujammukar TUQ : sydgående [adj]
kujammut Adv <place> : sydpå, mod syd
kujasik N <weather> : søndenvind
kujasinnerusortaq N = kujasip NIRU TUQ TAQ <place> : sydlig del [Poss=af]
kujasippoq IV = kujasip : sydlig [adj Abl=end], ligge sydligt
kujasissortaq N <place> : sydlig del
kujat N <place> : syd [mass]
kujataa N = kujat N Abs Sg 3SgPoss <geo> : Sydgrønland [prop]
kujataamioq N <hum> : sydgrønlænder
kujataani Adv = kujat N Lok Sg 3SgPoss <place> : i Sydgrønland, sydpå
kujataani Post = kujat N Lok Sg 3SgPoss : syd for
kujataanut Adv = kujat N Trm Sg 3SgPoss <place> : til Sydgrønland, sydpå
kujataanut Post = kujat N Trm Sg 3SgPoss : syd for
kujataatigut Post = kujat N Via Sg 3SgPoss : syd om
kujataatungaani Post : syd for
kujataatungaanut Post : syd for, til sydsiden af
kujataatungaatigut Post : syd om
kujavarpoq IV = kujavar <move> : rejse sydpå, flytte sydpå
kujavarterpoq IV = kujavar TIR <move> : rejse sydpå, trække sydpå
kukiffaajooq N <animal> : jærv
kukiffak N pl=kukiffaat <body> : hov, klov
kukiffalik N = kukiffak LIK <animal> : hovdyr, klovdyr
kukiiaat N = kukik IAR UTE <tool> : negleklipper, neglesaks
kukiiarpoq IV = kukiiar : klippe negle
kukik N pl=kukiit <body> : negl, klo
kukkaajaat N <tool> : tandstik
kukkaajarpoq IV = kukkaajar : stange tænder
kukkarnaq N <food> : karamel
kukkilappaa TV = kukkilap : klimpre [Obj=på], kradse [Obj=på]
kukkilit N <tool> : knappenål, broche
kukkuaa TV = kukku : tage fejl [Obj=af]
kukkujuippoq IV = kukku JUIP : ufejlbarlig [adj], fejlfri [adj]
kukkukooq N <animal> : høne, kylling
kukkukoorpoq IV = kukkukoor : gale
kukkukuuaraq N pl=kukkukuuaqqat <animal> : kylling
kukkulluni Adv = kukku V Cont 4Sg : ved en fejl
kukkuluttorneq N = kukkuluttor NIQ <abstract> : fejl, fejltagelse
kukkuluttorpoq IV = kukkuluttor : begå fejl
kukkunaveersaagaq N = kukku NAVIIRSAAR TAQ <text> : diktat
kukkunaveersaarneq N <act> : diktat
kukkuneq N = kukku NIQ <abstract> : fejl, fejltagelse
kukkuneqanngitsoq N = kukku NIQ QAR NNGIT TUQ : fejlfri [adj]
kukkuneqarpoq IV = kukku NIQ QAR : forkert [adj], indeholde fejl, fejlbehæftet [adj]
    : opstå en fejl [Exist +Perf], være en fejl [Exist] if S(Ind 3Sg) !D(Subj)
    : indeholde fejl if D(Subj <text>)
kukkunersiorpaa TV htr=kukkunersiuivoq = kukkunersior : revidere, kontrollere, læse korrektur [Obj=på]
    : stavekontrollere, læse korrektur [Obj=på] if D(Obj|Subj "allataq"|"oqaaseq"|"allassimasoq"|"oqaaseqatigiit")
kukkunersiuineq N = kukkunersior HTR NIQ <act> : revision, korrekturlæsning
kukkunersiuisarfik N = kukkunersior HTR TAR VIK <org> : revisionsfirma, revision
kukkunersiuisarneq N = kukkunersior HTR TAR NIQ <act> : revision
kukkunersiuisartoq N = kukkunersior HTR TAR TUQ <hum> : revisor, korrekturlæser
kukkunersiuisoq N = kukkunersior HTR TUQ <hum> : revisor
kukkunersiuisoqarfik N = kukkunersior HTR TUQ QAR VIK <org> : revisionsfirma
kukkunersiut N <tool> : stavekontrol
kukkunertaqarpoq IV = kukku NIQ TAQ QAR : indeholde fejl
kukkunerujussuaq N = kukku NIQ RUJUK SUAQ <abstract> : stor fejl, kæmpe fejltagelse
kukkuniiaat N = kukku NIQ IAR UTE <tool> : stavekontrol
kukkusoq N = kukku TUQ : forkert [adj], fejlagtig [adj]
kukkusoqarpoq IV = kukku TUQ QAR : ske en fejl [Exist +Perf], opstå en fejl [Exist +Perf], være en fejl [Exist]
kukkussut N = kukku UTE <abstract> : fejl
kukkussuteqarpoq IV = kukku UTE QAR : begå fejl
kukkusumik Adv = kukku TUQ N Ins Sg : forkert, fejlagtigt
    : forkert [adj] if H(N Ins)
kukkuvoq IV = kukku : tage fejl, lave en fejl, forkert [adj]
    : forkert [adj] if D(Subj !<hum> !<org>)
    : forkert [adj] if S(TUQ Attrib)
    : forkert [adj], tage fejl if S(3Sg) !D(Subj)
kukuppaa TV = kukup <telic> : antænde, fyre af
kulavak N pl=kulavaat <animal> : ko, simle
kulbrinte N <substance> : kulbrinte
kulhydrati N loan = kulhydrat <substance> : kulhydrat
kulleri N loan = kuller <animal> : kuller
kulloq N pl=kullut <body> : tommelfinger
kullutorpoq IV = kullutor : sutte på tommelfingeren
kuloruuju N <food> : gulerod
kulsyre N <substance> : kulsyre [mass]
kulsyretalik N = kulsyre TAQ LIK : kulsyreholdig [adj]
kultinnappoq IV = kultinnap <telic> : vinde guld
kultoori N <abstract> : kultur
kultureqarneq N = kultur QAR NIQ <abstract> : kultur [mass]
kulturfestivali N loan = kulturfestival <event> : kulturfestival
kulturhusi N loan = kulturhus <building> : kulturhus
kulturi N loan = kultur <abstract> : kultur
kulturikkut Adv = kultur N Via Sg : kulturel [adj], kulturelt
kulturilerisoq N = kultur LIRI TUQ <hum> : kulturarbejder
kulturisioqatigiinneq N = kultur SIUR QATE GIIP NIQ <event> : kulturfestival [at=på]
kulturisiorfik N = kultur SIUR VIK <event> : kulturnat [at=til]
kulturisiorneq N = kultur SIUR NIQ <event> : kulturarrangement, kulturoplevelse
kulturisiorpoq IV = kultur SIUR : opleve kultur
kulturnatti N loan = kulturnat <event> : kulturnat
kultuuri N <abstract> : kultur
kumak N pl=kumaat <animal> : lus
kumippaa TV = kumip : klø, kradse
kummefryseri N loan = kummefryser <tool> : kummefryser
kummit N plural <clothing> : gummistøvler [pl]
kumoorn Interj : godmorgen
kumoorpoq IV = kumoor : sige godmorgen
kunaat Interj : godnat
kunde N loan = kunde <hum> : kunde
kundeservice N <org> : kundeservice [mass]
kunik N <act> : kys
kuniorpaa TV = kunior : snuse [Obj=til], kysse
kunippaa TV htr=kunissivoq = kunip : kysse
kunissorpaa TV = kunissor : kysse
kunissuupput IV = kunissuup : kysse hinanden
kunngeqarfik N = kunngi QAR VIK <org> : kongerige, rige
kunngi N <hum> <title> <masc> : konge
kunngikkormiut N plural <org> : kongehus [sg def], kongelig familie [sg def]
kunngikkut N plural = kunngi KKUT <hum> : kongepar [sg def], kongefamilie [sg def]
kunnginngortitsineq N = kunngi NNGUR TIP HTR NIQ <event> : tronskifte, kroning
kunngissakkut N plural = kunngi SSAQ KKUT <hum> : kronprinspar [sg def]
kunngissaq N = kunngi SSAQ <hum> : kronprins, tronfølger
kunstgræsbane N loan = kunstgræsbane <place> : kunstgræsbane [at=på]
kuppiararneq N <illness> : skoldkopper [pl]
kuppilersippoq IV = kuppilersip <telic> : blive vaccineret
kursi N loan = kurs <money> : kurs
kursuserpoq IV = kursus R : være på kursus
kursusertarfik N = kursus R TAR VIK <building> : kursuscenter
kursusi N loan = kursus <event> : kursus [at=på]
kusagaa TV = kusage : synes godt [Obj=om], beundre
kusakkeerpaa TV = kusakkeer : blive uvenner [Obj=med]
kusanaappoq IV = kusanaap : grim [adj], upassende [adj]
    : upassende [adj], grim [adj] if D(Subj <act>|<abstract>|<text>)
kusanaatsuliorneq N = kusanaap TUQ LIUR NIQ <act> : upassende opførsel [mass], skandale
kusanaatsuliorpoq IV = kusanaap TUQ LIUR : opføre sig upassende, opføre sig dårligt
kusanaq Interj : hvor flot
kusanaqut N <tool> : pynt [mass]
kusanarluinnarpoq IV = kusanar LLUINNAR : meget smuk [adj], vidunderlig [adj]
kusanarpoq IV = kusanar : smuk [adj], flot [adj], pæn [adj]
    : smuk [adj] if D(Subj <hum>|<place>|<geo>)
kusanarsarpaa TV htr=kusanarsaavoq = kusanar SAR : forskønne, pynte
kusanartuliaq N = kusanar TUQ LIAQ <tool> : kunsthåndværk [sg mass]
kusanartumik Adv = kusanar TUQ N Ins Sg : smukt, flot
    : smuk [adj], flot [adj] if H(N Ins)
kusanasaarpoq IV = kusanasaar : pynte sig
kusanassuseq N = kusanar SSUSIQ <abstract> : skønhed [mass]
kusanavippoq IV = kusanar VIP : virkelig smuk [adj], virkelig flot [adj]
kusassaat N = kusassar UTE <tool> : pynt [mass], udsmykning
kusassagaq N pl=kusassakkat = kusassar TAQ : udsmykket [adj], dekoreret [adj]
kusassarpaa TV htr=kusassaavoq = kusassar : pynte, udsmykke, forskønne
kusassarpoq IV = kusassar : pynte sig, gøre sig pæn
kusatsippoq IV = kusatsip : pynte sig
kuseq N <substance> : dryp
kuseriarneq N pl=kuseriarnerit <substance> : dråbe
kuseriarpaa TV = kuseriar : dryppe
kuserneq N = kuser NIQ <substance> : dryp, dråbe
kuserpoq IV = kuser : dryppe
kussak N <animal> : stenpikker
kussangavoq IV = kussanga : skråne
kussarterpoq IV = kussarter : læne sig ud
kussartitaq N <food> : stokfisk
kussiaq N <place> : grøft
kussineq N <place> : grøft, vandløb
kussiorpoq IV = kussior : grave grøfter
kussippoq IV = kussip : nærig [adj]
kussuppaa TV = kussup : forhekse
kusugaq N pl=kusukkat <substance> : istap
kutaa Interj : goddag, hej
kutaappoq IV = kutaap : tale rent
kutaarpaa TV htr=kutaarsivoq = kutaar <telic> : give hånd [Obj=til], hilse [Obj=på]
kutsuk N <substance> : harpiks [mass], tyggegummi
kutteri N loan = kutter <vehicle> : kutter [at=på]
kutuulavoq IV = kutuula : dryppe
kuuaraq N pl=kuuaqqat = kuuk ARAQ <place> : bæk
kuuffik N = kuup VIK <tool> : afløb, kloak
kuuffissuaq N = kuup VIK SUAQ <tool> : kloak
kuugaarpoq IV = kuugaar : risle, sive
kuuk N pl=kuut pl=kuuit <place> : elv [at=ved/i], flod, å
kuulteqarfik N = kuulti QAR VIK <place> : guldforekomst
kuulti N <substance> : guld [mass]
kuultinnappoq IV = kuulti NNAP <telic> : vinde guld
kuultisiorfik N = kuulti SIUR VIK <place> : guldmine
kuultisiorneq N = kuulti SIUR NIQ <act> : guldudvinding, guldefterforskning
kuultisiorpoq IV = kuulti SIUR : udvinde guld, lede efter guld
kuultiusoq N = kuulti U TUQ : gylden [adj]
kuunnguaq N = kuuk NNGUAQ <place> : bæk, lille elv
kuuppoq IV = kuup : løbe [Trm=ud_i Abl=fra], strømme [Trm=ud_i Abl=fra]
kuussuaq N = kuuk SUAQ <place> : flod, stor elv
kuusti N <tool> : kost, fejekost
kuutseerpoq IV = kuutseer : løbe på skøjter
kuutseq N pl=kuutsit <body> : hofte
kuutsippaa TV htr=kuutsitsivoq = kuup TIP : udlede, lade løbe
kuutsitsineq N = kuup TIP HTR NIQ <act> : udledning
kuuttuinnaavoq IV = kuup TUQ INNAQ U : drivvåd [adj]
kuverti N loan = kuvert <tool> : kuvert
kvadratkilometeri N loan = kvadratkilometer <unit> : kvadratkilometer
kvadratmeteri N loan = kvadratmeter <unit> : kvadratmeter
kvaliteti N loan = kvalitet <abstract> : kvalitet
kvartali N loan = kvartal <time> : kvartal
kvartfinale N loan = kvartfinale <event> : kvartfinale
kviksølvi N loan = kviksølv <substance> : kviksølv [mass]
kvitteringi N loan = kvittering <text> : kvittering
kvote N <abstract> : kvote
kvælstofi N loan = kvælstof <substance> : kvælstof [mass]
kyllingi N loan = kylling <food> : kylling
kælderi N loan = kælder <place> : kælder
kærnemælki N loan = kærnemælk <drink> : kærnemælk [mass]
kødbolle N loan = kødbolle <food> : kødbolle
kødsovsi N loan = kødsovs <food> : kødsovs [mass]
køjesengi N loan = køjeseng <tool> : køjeseng
køkkeni N loan = køkken <place> : køkken
køkkenrulle N loan = køkkenrulle <tool> : køkkenrulle
køleskabi N loan = køleskab <tool> : køleskab
kørekorti N loan = kørekort <text> : kørekort
kørestoli N loan = kørestol <tool> : kørestol
