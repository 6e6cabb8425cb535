# Words from 'kin'. Model-labelled; the format is in docs/lexicon.md.

kinaaneq N = kina iPron U NIQ <abstract> : identitet
kinaassuseq N pl=kinaassutsit <abstract> : identitet, personlighed
kinaassusersiineq N = kinaassusersi HTR NIQ <act> : identifikation
kinaassusersiorpoq IV = kinaassuseq SIUR : diskriminere, partisk [adj]
kinaassusersiunngitsoq N = kinaassuseq SIUR NNGIT TUQ : upartisk [adj], objektiv [adj], saglig [adj]
kinaassusersiunngitsumik Adv = kinaassuseq SIUR NNGIT TUQ N Ins Sg : objektivt, upartisk, anonymt
kinaassusersiut N = kinaassuseq SIUT <text> : legitimation, identifikation
kinaassusersivaa TV htr=kinaassusersiivoq = kinaassusersi : identificere
kinamioq N <hum> : kineser, kinesisk [adj]
kinamiusut Adv <language> : på kinesisk, kinesisk
kinerpoq IV = kiner : tyktflydende [adj]
kinertippoq IV = kinertip : blive tyk, størkne
kinertut N plural <food> : grød [sg mass]
kineseri N loan = kineser <hum> : kineser, kinesisk [adj]
kingippoq IV = kingip : høj [adj]
kingoqqiuppoq IV = kingoqqiup <move> : fjerne sig, sejle bort
kingoqqivoq IV = kingoqqi : stamme [Abl=fra]
kingoqqullugu Post = kingoqqup V Cont 3SgO : efter
kingoqquppaa TV htr=kingoqqutsivoq = kingoqqup <telic> : komme for sent [Obj=til], gå glip [Obj=af]
kingoqqutsivoq IV = kingoqqutsi <telic> : komme for sent [Trm=til]
kingoraarpaa TV = kingoraar : afløse, efterfølge
kingoraartaapput IV = kingoraartaap : skiftes, afløse hinanden
kingoraarti N = kingoraar TE <hum> : efterfølger, afløser
kingoraartissaq N = kingoraar TE SSAQ <hum> : efterfølger, afløser, reservedel
kingoraq N <place> : bagende, bagside
kingorna Adv <time> : senere, derefter, siden
kingorna Post = kingorna : efter, siden
kingornagut Adv <time> : bagefter, derefter
kingornaniit Post : siden
kingornatigut Adv <time> : senere, efterfølgende, derefter
kingornatungaani Post : efter
kingornatunginnguani Post : lige efter, kort efter
kingornatunginnguatigut Post : lige efter, kort efter
kingorngatigut Adv <time> : bagefter, senere
kingornguppaa TV = kingorngup : arve
kingorngussaq N = kingorngup TAQ <abstract> : arv [sg]
kingornuppaa TV htr=kingornussivoq = kingornup : arve [Abl=fra]
kingornussaq N = kingornup TAQ <abstract> : arv [sg]
kingornussaraa TV = kingornup TAQ GE : arve [Abl=fra/efter]
kingornussarsiaq N = kingornup TAQ SIAQ <abstract> : arv, arvestykke
kingornussassaq N = kingornup TAQ SSAQ <money> : arv [sg], arvelod
kingornussassiaq N = kingornup TAQ SSAQ LIAQ <text> : testamente
kingornussisoq N = kingornup HTR TUQ <hum> : arving
kingornussisussaatitaaneq N = kingornup HTR TUQ SSAQ U TITAA NIQ <law> : arveret [mass]
kingornussisussaq N = kingornup HTR TUQ SSAQ <hum> : arving
kingornuttagaq N pl=kingornuttakkat = kingornup TAR TAQ : arvelig [adj]
kingu N <place> : bagende, agterende
kinguaappoq IV = kinguaap : komme for sent, sakke bagud
kinguaaq N <hum> <kin> : efterkommer [Poss=af]
kinguaariit N plural = kinguaaq GIIT <hum> : generation, generation [sg]
kinguaassaq N = kinguaaq SSAQ <hum> : kommende generation, efterkommer
kinguaassiorneq N = kinguaassior NIQ <act> : forplantning [mass], reproduktion [mass]
kinguaassiorpoq IV = kinguaassior : formere sig, yngle
kinguaassiut N <body> : kønsorgan
kinguaassiutitigut Adv = kinguaassiut N Via Pl : seksuel [adj], seksuelt
kinguaassiuut N = kinguaassior UTE <body> : kønsorgan
kinguaassiuutitigut Adv = kinguaassior UTE N Via Pl : seksuel [adj], seksuelt
kinguaassivoq IV = kinguaassi : få afkom, formere sig
kinguaattoorfiuvoq IV = kinguaap TUUR VIK U : være ramt af forsinkelser, halte bagefter
kinguaattoorneq N = kinguaap TUUR NIQ <event> : forsinkelse [Ins=på]
kinguaattoorpoq IV = kinguaap TUUR : forsinket [adj Ins=∅ Abl=af], blive forsinket [Ins=∅ Abl=af]
kinguaattoorut N = kinguaap TUUR UTE <money> : restance
    : forsinkelse if D("timmisartoq"|"umiarsuaq"|"angalaneq")
kinguaattooruteqarpoq IV = kinguaap TUUR UTE QAR : være i restance
kinguaattoorutigaa TV = kinguaap TUUR UTE GE : være i restance [Obj=med], være bagud [Obj=med]
kinguani Post = kingu N Lok Sg 3SgPoss : bag, efter
kinguariarneq N = kinguar RIAR NIQ <event> : tilbagegang [Ins=på]
kinguariarpoq IV = kinguar RIAR <telic> : gå tilbage [Ins=med Trm=til Abl=fra], falde [Ins=med Trm=til Abl=fra]
kinguarpaa TV = kinguar : udskyde, flytte tilbage
kinguarpoq IV = kinguar : sakke bagud, gå tilbage
    : tabe if D(Subj "nalunaaqutaq")
kinguarsaaneq N = kinguar SAR HTR NIQ <act> : forhaling [Ins=af], forsinkelse [Ins=af]
kinguarsaat N = kinguar SAR UTE <abstract> : forsinkelse, hindring
kinguarsarpaa TV htr=kinguarsaavoq = kinguar SAR : forsinke, forhale
kinguarsimasoq N = kinguar SIMA TUQ : tilbagestående [adj], forsvarsspiller
kinguartippaa TV htr=kinguartitsivoq = kinguar TIP <telic> : udsætte [Trm=til Ins=med], udskyde [Trm=til Ins=med]
    : stille tilbage [Ins=∅] if D(Obj "nalunaaqutaq")
kinguartitsigallarneq N = kinguar TIP HTR GALLAR NIQ <act> : henstand [mass]
kinguartitsineq N = kinguar TIP HTR NIQ <act> : udsættelse, henstand [mass]
kinguartoorneq N = kinguar TUUR NIQ <event> : forsinkelse
kinguartoorpoq IV = kinguar TUUR : forsinket [adj]
kinguartoortippaa TV = kinguar TUUR TIP : forsinke
kinguk N pl=kinguit <animal> : tangloppe
kinguleq N : efterfølgende [adj], næste [adj]
    : efterkommer, efterfølger if S(1SgPoss|1PlPoss|2SgPoss|2PlPoss|4SgPoss|4PlPoss)
kinguleqqiut N <food> : dessert [sg]
kinguleraq N pl=kinguleqqat <food> : dessert [sg]
kinguleriiaarput IV = kinguleriiaar : følge efter hinanden
kinguleriiaat N plural = kinguleq GIIAAQ : række [sg], kø [sg]
kinguleriinnik Adv = kinguleq GIIT N Ins Pl : i træk, efter hinanden
kinguleriipput IV = kinguleriip : følge efter hinanden, stå på række
kinguleriisungarput IV = kinguleriisungar : følge tæt efter hinanden
kinguleriit N plural = kinguleq GIIT : på hinanden følgende [adj], *række
kingulerunneq N = kingulerup NIQ <abstract> : efterslæb
kinguleruppoq IV = kingulerup : sakke bagud
kinguliani Post = kinguleq N Lok Sg 3SgPoss : efter, neden for
kinguliaq N <hum> : efterkommer
    : efternavn [sg] if H("allappaa"|"immersorpaa"|"naqippaa")
    : efternavn [sg] if B("ateq"|"ateq siulleq"|"najugaq")
kinguliaqut N <abstract> : efternavn
kinguliaqutaq N <abstract> : efternavn
kinguliini Adv = kinguleq N Lok Pl 3SgPoss : i det følgende, nedenfor
kingulleq N pl=kingulliit : sidste [adj], seneste [adj formal]
    : seneste [adj], sidste [adj] if H(<time> Pl)
    : sidste [adj] if H(<time> Sg)
    : seneste [adj], sidste [adj] if H(<text>|<act>|<event>)
kingullermeerlugu Adv : for sidste gang
kingullermeerlunga Adv = kingulleq iN iAbl iSg IR V Cont 1Sg : for sidste gang
kingullermeerluni Adv = kingulleq iN iAbl iSg IR V Cont 4Sg : for sidste gang
kingullermeerpoq IV = kingulleq iN iAbl iSg IR : gøre det for sidste gang
kingullermeersumik Adv = kingulleq iN iAbl iSg IR TUQ N Ins Sg : for sidste gang
kingullermik Adv = kingulleq N Ins Sg <time> <past> : sidst, sidste gang, senest [formal]
    : sidste [adj], seneste [adj formal] if H(N Ins) S(After)
kingullerpaamik Adv = kingulleq PAAQ N Ins Sg <time> : senest, for sidste gang
kingullerpaaq N = kingulleq PAAQ : allersidste [adj], seneste [adj]
kingullersaq N = kingulleq TAQ : sidste [adj]
kingullersaraa TV = kingulleq TAQ GE : være den sidste [Obj=af]
kingullertigut Adv = kingulleq N Via Pl <time> : på det seneste
kingulliarpoq IV = kingulliar : sove videre
kingulliarsuk N pl=kingulliarsuit = kingulleq ARSUK <hum> : ung [adj]
kingulliullugu Adv = kingulleq UTE V Cont 3SgO : til sidst, senest
kingulliunerusoq N = kingulleq U NIRU TUQ : senere [adj], nyere [adj]
kingulliuppaa TV = kingulleq UTE : gemme til sidst, vente [Obj=med]
kingulliuvoq IV = kingulleq U : være den sidste, komme sidst
    : gå for langsomt, være bagud if D(Subj "nalunaaqutaq")
kingumoorpoq IV = kingumoor : tilbagevirkende [adj], gå tilbage
kingumoortumik Adv = kingumoor TUQ N Ins Sg : med tilbagevirkende kraft, bagudrettet
kingumut Adv = kingu N Trm Sg : igen, tilbage
    : tilbage, igen if H(<move>|"qiviarpoq"|"qiviarpaa"|"isigaa")
kinguneq N <abstract> : konsekvens [Trm=for Poss=af], følge [Trm=for Poss=af], virkning [Trm=på Poss=af]
kinguneqanngilaq IV = kinguneq QAR NNGIT : være uden konsekvenser [Trm=for], medføre [neg Ins=∅]
kinguneqanngitsoq N = kinguneq QAR NNGIT TUQ : resultatløs [adj]
kinguneqarluarpoq IV = kinguneq QAR LLUAR : give gode resultater [Trm=for], bære frugt [Trm=for]
    : frugtbar [adj], udbytterig [adj] if S(Attrib|TUQ)
kinguneqarpoq IV = kinguneq QAR : føre [Ins=til Trm=for], medføre [Ins=∅ Trm=for formal], betyde [Ins=∅ Trm=for]
    : få store konsekvenser [Trm=for] if D("annertuumik"){drop} !D(Ins Core/n|Core/v)
    : få konsekvenser [Trm=for], have konsekvenser [Trm=for formal] if !D(Ins)
    : få konsekvenser [Trm=for Ins=∅], have virkning [Trm=for] if D(Ins Core/adj) !D(Ins Core/n|Core/v)
kinguneqartippaa TV htr=kinguneqartitsivoq = kinguneq QAR TIP : følge op [Obj=på], sanktionere
    : medføre [Ins=∅ Trm=for] if S(Official) D(Ins|Obj)
    : have konsekvenser [Trm=for], sanktionere if S(Official HTR) !D(Ins)
kinguneqartitsineq N = kinguneq QAR TIP HTR NIQ <act> : sanktion, konsekvens
kinguneqartitsisinnaaneq N = kinguneq QAR TIP HTR SINNAA NIQ <law> : sanktionsmulighed [Trm=over_for]
kinguneraa TV = kinguneq GE <say> : betyde [Trm=for], medføre [Trm=for], føre [Obj=til], resultere [Obj=i]
    : føre [Obj=til], medføre [Trm=for] if D(Obj Core/n)
kinguneranik Post = kinguneq N Ins Sg 3SgPoss : som følge af
kingunerisaanik Post = kinguneq GE TAQ N Ins Sg 3SgPoss : som følge af
kingunerisaannik Post = kinguneq GE TAQ N Ins Sg 3PlPoss : som følge af
kingunerisaq N = kinguneq GE TAQ <abstract> : konsekvens, følge
kingunerisinnaasaq N = kinguneq GE SINNAA TAQ <abstract> : mulig konsekvens
kingunerititaq N = kinguneq GE TIP TAQ <abstract> : konsekvens
kingunerluppoq IV = kingunerlup : have negative konsekvenser [Trm=for], have skadelige følger [Trm=for]
kingunerlutsitsineq N = kingunerlup TIP HTR NIQ <illness> : traume, senfølge
kingunerlutsitsisoq N = kingunerlup TIP HTR TUQ <hum> : *person med senfølger
kingunerlutsitsivoq IV = kingunerlup TIP HTR : lide af senfølger [Ins=efter]
kingunerluut N = kingunerlup UTE <illness> : senfølge [Abl=af Poss=af], bivirkning [Poss=ved], skadevirkning [Poss=af]
kingunerluuteqarpoq IV = kingunerlup UTE QAR : have senfølger [Abl=af], få men [Abl=af], have skadelige følger [Trm=for]
kingunertuvoq IV = kinguneq TU : få store følger
kinguningaatsiaa Adv <time> : et godt stykke tid efter, længe efter
kinguninngua Adv <time> : kort efter
kinguninnguagut Adv <time> : kort efter
kinguninnguatigut Adv = kinguneq NNGUAQ N Via Sg 3SgPoss <time> : kort efter
kinguninnguatigut Post = kinguneq NNGUAQ N Via Sg 3SgPoss : kort efter, lige efter
kingunipiluk N pl=kingunipiluit = kinguneq PILUK <abstract> : negativ konsekvens
kingunissaq N = kinguneq SSAQ <abstract> : konsekvens, fremtid
kingunitsiannguagut Adv <time> : kort tid efter
kinguporpoq IV = kingupor <move> : bakke
kinguporsorpoq IV = kinguporsor <move> : gå baglæns, bakke
kinguppak N pl=kinguppaat <animal> : reje
kingusiinnakkut Adv <time> : først senere, senere
kingusiinnaq Adv <time> : først senere, senere
kingusinaarluni Adv = kingusinaar V Cont 4Sg : for sent
kingusinaarlutik Adv = kingusinaar V Cont 4Pl : for sent
kingusinaarpoq IV = kingusinaar : komme for sent [Trm=til], forsinket [adj Ins=∅]
    : forsinket [adj Ins=∅] if D(Subj <vehicle>|<act>|<event>)
kingusinaartumik Adv = kingusinaar TUQ N Ins Sg <time> : for sent
kingusinnerpaaffik N = kingusip NIRPAA VIK <time> : frist [Poss=for]
kingusinnerpaaffissaq N = kingusip NIRPAA VIK SSAQ <time> : frist [Poss=for]
kingusinnerpaamik Adv = kingusip NIRPAAQ N Ins Sg <time> : senest
kingusinnerpaaq N = kingusip NIRPAAQ : seneste [adj]
kingusinnerulaartukkut Adv = kingusip NIRU LAAR TUQ N Via Sg <time> : lidt senere
kingusinnerusukkut Adv = kingusip NIRU TUQ N Via Sg <time> : senere
kingusinnerusumi Adv = kingusip NIRU TUQ N Lok Sg <time> : senere
kingusinnerusumik Adv = kingusip NIRU TUQ N Ins Sg : senere
kingusippoq IV = kingusip : sen [adj], komme for sent
kingusissukkut Adv = kingusip TUQ N Via Sg <time> : sent
kingusissumik Adv = kingusip TUQ N Ins Sg <time> : sent
kinippaa TV = kinip : lægge i blød
kinneq N <substance> : bundfald [mass], slam [mass]
kinngaq N <place> : fjeldskår
kinnguneq N = kinngu NIQ <event> : kæntring
kinngusaqattaarneq N = kinngusaqattaar NIQ <act> : kajakvending
kinngusaqattaarpoq IV = kinngusaqattaar : lave kajakvendinger
kinngutippaa TV = kinngu TIP <telic> : vælte, få til at kæntre
kinnguvoq IV = kinngu <telic> : kæntre, vælte
    : vælte if D(Subj "biili"|"qamutit"|"bussi")
kioski N loan = kiosk <building> : kiosk
kiperivoq IV = kiperi : længes
kipilerfigaa TV = kipiler VIK GE : længes [Obj=efter], savne
kipilerpoq IV = kipiler : længes [Ins=efter]
kipiluttunarpoq IV = kipiluttunar : besværlig [adj], frustrerende [adj], opslidende [adj]
kipisavoq IV = kipisa : længes [Ins=efter]
kipissaanngitsoq N = kipi SSAAR NNGIT TUQ : uafbrudt [adj], uendelig [adj]
kipisuitsoq N = kipi TUQ IP TUQ : uafbrudt [adj], uophørlig [adj]
kipisuitsumik Adv : uafbrudt, kontinuerligt
kipitippaa TV = kipi TIP <telic> : afbryde
kipitsavigaa TV = kipitsavige : længes [Obj=efter]
kipivaa TV htr=kipisivoq = kipi <telic> : skære over, klippe over, afbryde
    : amputere if D(Obj <body>)
    : afbryde if D(Obj <act>|<event>|<hum>|<abstract>|<language>|"oqaluuseq"|"oqalugiaat")
    : klippe if D(Obj "nujaq"|"kukik")
kipivoq IV = kipi <telic> : blive afbrudt, holde op, ophøre
    : længes [Ins=efter] if D(Ins) S(1Sg|1Pl)
kipparippoq IV = kipparip : firkantet [adj]
kipparisortooq N : ternet [adj]
kipparissoq N = kipparip TUQ <abstract> : firkant, kvadrat
kipparissuuvoq IV = kipparip TUQ U : firkantet [adj], kvadratisk [adj]
kippasippoq IV = kippasip : vestlig [adj]
kippunnagu Adv = kippup V ContNeg 3SgO : uafbrudt, uden afbrydelse
kippuppaa TV = kippup <telic> : afbryde, holde op [Obj=med]
kipungavoq IV = kipunga : skæv [adj]
kiropraktori N loan = kiropraktor <hum> : kiropraktor
kirsebæri N loan = kirsebær <food> : kirsebær
kirurgi N loan = kirurg <hum> : kirurg
kisaq N pl=kitsat <tool> : anker
kisaqqavoq IV = kisaqqa : ligge for anker
kisarfik N = kisar VIK <place> : ankerplads [at=på]
kisarpoq IV = kisar <telic> : ankre op, kaste anker
kisarsimavoq IV = kisar SIMA : ligge for anker
kiserliorneq N = kiserlior NIQ <abstract> : ensomhed [mass]
kiserliorpoq IV = kiserlior : ensom [adj]
kiserluinnaasa Adv <focus> : udelukkende, kun
kiserluinnaat Adv <focus> : udelukkende, kun
kisermaallugu Adv = kisermaap V Cont 3SgO : alene, som den eneste
kisermaappaa TV htr=kisermaassivoq = kisermaap : være alene [Obj=om], have monopol [Obj=på]
    : have monopol [Obj=på Ins=på], have eneret [Obj=på Ins=på] if S(Official)
kisermaaq N <hum> : enlig [adj], single
kisermaassineq N = kisermaap HTR NIQ <law> : monopol, eneret
kisermaassisinnaatitaaffik N = kisermaap HTR SINNAA TITAA VIK <law> : eneret [Trm=til Ins=på]
kisermaassisinnaatitaaneq N = kisermaap HTR SINNAA TITAA NIQ <law> : monopol, eneret
kisermaassisinnaatitaavoq IV = kisermaap HTR SINNAA TITAA : have eneret [Trm=til Ins=på]
kisermaassisoq N = kisermaap HTR TUQ <org> : monopol, eneretshaver
kisermaassisussaatitaalluni Adv = kisermaap HTR TUQ SSAQ U TIP TAQ U V Cont 4Sg : med eneret
kisermaassisussaatitaaneq N = kisermaap HTR TUQ SSAQ U TIP TAQ U NIQ <law> : eneret, monopol
kisermaassisuutitaaneq N = kisermaap HTR TUQ U TITAA NIQ <law> : monopol, eneret
kiserngoruppaa TV = kiserngorup : lade alene tilbage
kiserngoruppoq IV = kiserngorup : være alene tilbage
kiserngoruttoq N = kiserngorup TUQ <hum> : efterladt [adj], enlig [adj]
kiserrammi Adv : helt alene
kiserrataama Adv : helt alene
kisianni Conj : men
    : men, dog [adv] if !S(Initial)
kisiannili Conj : men
kisiartaalluni Adv = kisiartaa V Cont 4Sg : som den eneste
kisiartaallutik Adv = kisiartaa V Cont 4Pl : som de eneste
kisiartaavoq IV = kisiartaa : være den eneste [Lok=blandt]
kisiat Conj : men
    : kun [adv] if P-1(Cat/N Abs)
kisimeeqatigaa TV = kisimiip QATE GE : være alene [Obj=med]
kisimiillunga Adv = kisimiip V Cont 1Sg : alene
kisimiilluni Adv = kisimiip V Cont 4Sg : alene
kisimiillutik Adv = kisimiip V Cont 4Pl : alene
kisimiippoq IV = kisimiip : alene [adj]
kisimiittoq N = kisimiip TUQ <hum> : enlig [adj]
kisippaa TV htr=kisitsivoq = kisip : tælle [Trm=til], optælle
kisitassaq N = kisip TAQ SSAQ <text> : regnestykke
kisitassartalik N = kisip TAQ SSAQ TAQ LIK : talmæssig [adj]
kisitseqqissaarneq N = kisip HTR QQISSAAR NIQ <act> : fintælling
kisitsineq N = kisip HTR NIQ <act> : tælling [Ins=af], optælling [Ins=af], regning [mass]
    : regning [mass], matematik [mass] if H("pikkorippoq"|"ilinniarpaa"|"nuannaraa"|"ajornakusoorpoq") !D(Ins|Poss)
kisitsisaat N = kisip HTR TAR UTE <tool> : tæller, måler
kisitsisaatigaa TV = kisip HTR TAR UTE GE : have tal [Obj=på], opgøre
kisitsisinnaaneq N = kisip HTR SINNAA NIQ <abstract> : regnefærdighed
kisitsisinngorlugu Adv = kisitsit NNGUR V Cont 3SgO : i tal
kisitsisitalik N = kisitsit TAQ LIK : nummereret [adj], kvantitativ [adj]
kisitsisitaq N = kisitsit TAQ <abstract> : ciffer, tal
kisitsisoq N = kisip HTR TUQ <hum> : tæller
kisitsissut N <tool> : lommeregner
kisitsissuteeraq N <tool> : lommeregner
kisitsit N pl=kisitsisit <abstract> : tal [Trm=for Abl=fra]
kisitsiut N <tool> : lommeregner, tæller
kisitsivoq IV = kisip HTR : tælle [Ins=∅], regne, optælle [Ins=∅ formal]
kissaallak N <drink> : snaps
kissaammerpoq IV = kissap UMMIR <telic> : blive ophidset, blive vred
kissaappaa TV = kissaap <say> : ønske [Ins=∅]
kissaat N <abstract> : ønske [Trm=om Ins=om]
kissaateqarneq N = kissaat QAR NIQ <abstract> : ønske [Ins=om Trm=om], anmodning [Ins=om]
kissaateqarpoq IV = kissaat QAR <say> : ønske [Ins=∅ Trm=∅], have et ønske [Ins=om Trm=om]
kissaatigaa TV = kissaat GE <say> : ønske
kissaatiginarpoq IV = kissaat GE NAR <say> : ønskelig [adj]
kissaatigineqanngitsoq N = kissaat GE NIQ QAR NNGIT TUQ : uønsket [adj]
kissaatigisaq N = kissaat GE TAQ <abstract> : ønske, ønsket [adj]
kissakkiartorneq N = kissap GIARTUR NIQ <weather> : opvarmning
kissalaarneq N = kissar LAAR NIQ <abstract> : varme [mass]
kissalaarpoq IV = kissar LAAR : lun [adj], varm [adj]
kissalaartumik Adv = kissar LAAR TUQ N Ins Sg : varmt, hjerteligt
    : varm [adj] if H(N)
kissalaassuseq N = kissar LAAR SSUSIQ <abstract> : varme [mass], hjertevarme [mass]
kissalaassusilik N = kissar LAAR SSUSIQ LIK : varm [adj], varmhjertet [adj]
kissappoq IV = kissap : blive varm
kissaq N <weather> : varme [mass]
kissarneq N = kissar NIQ <weather> : varme [mass], temperatur
kissarneqarneq N = kissar NIQ QAR NIQ <illness> : feber [mass]
kissarneqarpoq IV = kissar NIQ QAR : have feber
kissarnersiorpaa TV = kissar NIQ SIUR : måle temperaturen [Obj=på]
kissarnersiut N = kissar NIQ SIUT <tool> : termometer
kissarpoq IV = kissar : varm [adj]
    : have feber, varm [adj] if D(Subj <hum>)
kissarsorpaa TV = kissarsor : opvarme, varme
kissarsuuserivoq IV = kissarsuut LIRI : fyre i ovnen
kissarsuut N <tool> : ovn, komfur [at=på], kakkelovn, radiator
kissartortorpoq IV = kissar TUQ TUR : få noget varmt, drikke te
kissartorujussuaq N = kissar TUQ RUJUK SUAQ : meget varm [adj], glohed [adj]
kissartuliorpoq IV = kissar TUQ LIUR : lave te, lave varm mad
kissaruluppoq IV = kissarulup : have høj feber
kissasserpaa TV = kissasser : varme op
kissassuseq N pl=kissassutsit = kissar SSUSIQ <weather> : temperatur
kissassuseqarpoq IV = kissar SSUSIQ QAR : have en temperatur [Ins=på]
kissatsikkiartorneq N = kissatsip GIARTUR NIQ <weather> : opvarmning
kissatsinneq N = kissatsip NIQ <event> : opvarmning
kissatsippoq IV = kissatsip : blive varmere, blive varm
kissavaasaq N <animal> : kammusling
kissaviarsuk N pl=kissaviarsuit <animal> : jagtfalk
kissumissiuppaa TV = kissumissiup <telic> : tage på armen
kitaa N = kite N Abs Sg 3SgPoss <geo> : Vestgrønland [prop]
kitaamioq N <hum> : vestgrønlænder
kitaamiu N <hum> : vestgrønlænder
kitaani Adv = kite N Lok Sg 3SgPoss <place> : i Vestgrønland, på vestkysten
    : vest for [prep] if D(Poss)
kitaani Post = kite N Lok Sg 3SgPoss : vest for
kitaanut Adv = kite N Trm Sg 3SgPoss <place> : til Vestgrønland, for Vestgrønland
kitaata N = kite N Rel Sg 3SgPoss <geo> : Vestgrønland [prop]
kitaatungaani Post : vest for
kitaatungaanut Post : vest for, til vestsiden af
kitserivik N <tool> : skærebræt [at=på]
kitserpaa TV = kitser : skære i skiver
kitsimavoq IV = kitsima : ligge lavt i vandet
kitsippoq IV = kitsip : vestlig [adj]
kittaarpaa TV = kittaar : spare [Obj=på]
kitteli N loan = kittel <clothing> : kittel
kittoraat N = kittorar UTE <text> : tankestreg
kittorarpaa TV = kittorar <telic> : rive over
kittorarpoq IV = kittorar <telic> : knække, briste, gå over
kiverpaa TV = kiver : udstoppe
kiviimivaa TV = kiviimi : løfte lidt
kivilersoq N = kivi LIR TUQ : synkende [adj], synkefærdig [adj]
kivineq N = kivi NIQ <event> : forlis
kivippaa TV htr=kivitsivoq = kivip : løfte [Abl=fra Trm=op_på]
kivisippaa TV = kivi TIP <telic> : sænke
kivitsineq N = kivip HTR NIQ <act> : løft
kivitsit N <tool> : donkraft, løfteredskab
kivittaarisartoq N <hum> : vægtløfter
kivittaarivoq IV = kivittaari : løfte vægte, styrketræne
kivittaat N = kivip TAR UTE <tool> : kran
kivivoq IV = kivi <telic> : synke [Trm=til], gå ned
kiwi N loan = kiwi <food> : kiwi
