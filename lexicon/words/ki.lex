# Words from 'ki'. Model-labelled; the format is in docs/lexicon.md.

kiaallappoq IV = kiap ALLAP <weather> : blive lunere
kiagunneq N = kiagup NIQ <substance> : sved [mass]
kiaguppoq IV = kiagup : svede, have det varmt
kiak N <weather> : varme [mass]
kiakkerpoq IV = kiakker : få varmen, blive varm
kialaarpoq IV = kiap LAAR <weather> : lun [adj]
kianneq N = kiap NIQ <weather> : varme [mass]
kianngaq N <weather> : søndenvind
kianngarpoq IV = kianngar <weather> : blæse fra syd
kiappoq IV = kiap <weather> : varm [adj]
kiaqarpoq IV = kiak QAR : have feber
kiasik N <body> : skulderblad
kiasiusaq N = kiasik USAQ <tool> : hane
kiassaat N = kiassar UTE <tool> : radiator, fyr, varmeanlæg
kiassaateqarfik N = kiassar UTE QAR VIK <building> : varmeværk [at=på], fyrrum
kiassarippoq IV = kiassarip : bredskuldret [adj]
kiassarneq N = kiassar NIQ <act> : varme [mass], opvarmning [mass]
kiassarpaa TV htr=kiassaavoq = kiassar : opvarme
kiassiut N = kiak SIUT <tool> : termometer
kiassuseq N pl=kiassutsit = kiap SSUSIQ <weather> : temperatur
kiatsikkiartorneq N = kiatsip GIARTUR NIQ <weather> : opvarmning
kiatsippoq IV = kiatsip <weather> : blive varmere
kiffaanngilaq IV = kiffaq U NNGIT : fri [adj]
kiffaanngissuseq N pl=kiffaanngissutsit = kiffaq U NNGIT SSUSIQ <abstract> : frihed
kiffaanngissuseqarpoq IV = kiffaq U NNGIT SSUSIQ QAR : fri [adj Trm=til], have frihed [Trm=til]
kiffaanngissusiiaaneq N <law> : frihedsberøvelse
kiffaanngissusiiagaaneq N <law> : frihedsberøvelse
kiffaq N <hum> : tjener, tjenestepige, hushjælp
kiffartorfigaa TV = kiffartor VIK GE : tjene, arbejde [Obj=for]
kiffartorfik N = kiffartor VIK <place> : tjenestested [at=på]
kiffartorpoq IV = kiffartor : tjene, gøre tjeneste
kiffartuunneqarneq N = kiffartuup NIQ QAR NIQ <act> : service [mass], betjening
kiffartuuppaa TV htr=kiffartuussivoq = kiffartuup : betjene, servicere, hjælpe
kiffartuussineq N = kiffartuup HTR NIQ <act> : service [mass Ins=til Trm=til], betjening [Ins=af]
    : tjeneste, ydelse if S(Pl)
kiffartuussisoq N = kiffartuup HTR TUQ <hum> : tjenesteyder, leverandør, servicemedarbejder
kiffartuussissut N = kiffartuup HTR UTE <abstract> : tjenesteydelse, serviceydelse
kiffartuussivik N = kiffartuup HTR VIK <org> : kundeservice, servicecenter, tjeneste
kiffiarpaa TV = kiffiar : isolere, polstre
kiffiuppaa TV = kiffiup : stoppe [Trm=i]
kiffiut N <substance> : isoleringsmateriale, fyld [mass]
kigaalaarpoq IV = kigaap LAAR : give sig god tid, smøle
kigaalavoq IV = kigaala : langsom [adj], trække ud
kigaallappoq IV = kigaallap : sætte farten ned
kigaallassaat N = kigaallap SSA UTE <tool> : bremse
kigaallatsippaa TV = kigaallap TIP : bremse, forsinke
kigaallivoq IV = kigaap LLI : sætte farten ned, blive langsommere
kigaappoq IV = kigaap : langsom [adj]
kigaaqut N <tool> : bremse
kigaassuseq N = kigaap SSUSIQ <abstract> : langsomhed [mass]
kigaatsuinnarmik Adv = kigaap TUQ INNAQ N Ins Sg : ganske langsomt, kun langsomt
kigaatsumik Adv = kigaap TUQ N Ins Sg : langsomt
kigartorpaa TV htr=kigartuivoq = kigartor : indgravere, indridse
kigartuisoq N = kigartor HTR TUQ <hum> : gravør
kiggeqqut N <tool> : tøjklemme, klemme
kiggigussaq N : fastklemt [adj]
kiggippaa TV = kiggip : klemme
kiggippoq IV = kiggip <telic> : komme i klemme
kiggisippaa TV = kiggisip <telic> : få i klemme [Trm=i]
kighoste N loan = kighoste <illness> : kighoste [mass]
kigulluppoq IV = kigullup : have tandpine
kiguserivoq IV = kiguseri : have tandpine
kigut N <body> : tand
kigutaarnaq N <plant> : blåbær
kigutaasat N plural = kigut USAQ <tool> : gebis [sg], tandprotese [sg]
kigutigissaaneq N = kigut GIP SAR HTR NIQ <act> : tandpleje [mass]
kigutigissaasoq N = kigut GIP SAR HTR TUQ <hum> : tandplejer
kigutigissaat N = kigut GIP SAR UTE <tool> : tandbørste
kigutigissarneq N = kigut GIP SAR NIQ <act> : tandbørstning [mass]
kigutigissarpoq IV = kigut GIP SAR : børste tænder
kigutileriffik N = kigut LIRI VIK <building> : tandklinik [at=på]
kigutilerineq N = kigut LIRI NIQ <act> : tandpleje [mass]
kigutilerisoq N = kigut LIRI TUQ <hum> : tandlæge
kigutilissuaq N <animal> : kaskelot
kigutilluppoq IV = kigut LUP : have tandpine
kiileri N <place> : kælder
kiilu N <unit> : kilo
kiilunngorlugit Adv : i kilo
kiilunngorlugu Adv : i kilo
kiinaannguvoq IV = kiinaanngu : flov [adj]
kiinappak N <tool> : maske
kiinaq N pl=kiinnat <body> : ansigt [at=i]
    : ansigt [sg at=i] if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss)
    : æg [en] if D(Poss "savik"|"ulu")
kiinarpak N <tool> : maske
kiinarpalerpoq IV = kiinarpaler <telic> : tage maske på, maskere sig
kiinarsiorpaa TV = kiinarsior : studere, se i ansigtet
kiinnappaa TV = kiinnap : slibe
kiinnerpoq IV = kiinner : vise sig, træde frem
kiinnertarneq N = kiinner TAR NIQ <act> : fremtræden [mass], optræden [mass]
kiisa Adv <time> : til sidst, endelig, omsider
kiisaana Adv <time> : endelig, langt om længe
kiisalu Conj : samt, og, endvidere [adv]
    : endelig [adv], desuden [adv] if S(Initial)
kiisaluunniit Conj : eller
kiisami Interj : endelig
kiisorpoq IV = kiisor : bidsk [adj]
kiisortoq N = kiisor TUQ <animal> : rovdyr
kiivaa TV htr=kiisivoq = kii <telic> : bide [Via=i]
    : stikke [Via=i] if D(Subj "ippernaq")
kikiagussaq N : fastnaglet [adj]
kikiak N pl=kikissat <tool> : søm
kikiappaa TV = kikiap : sømme
kikkarpaa TV htr=kikkaavoq = kikkar : gnave [Obj=af]
kikkik Interj : føj
kiksi N loan = kiks <food> : kiks
kildeskati N loan = kildeskat <money> : kildeskat
kildevandi N loan = kildevand <drink> : kildevand [mass]
kilerneq N = kiler NIQ <illness> : snitsår, sår
kilerpaa TV = kiler <telic> : skære, såre
kilerpoq IV = kiler <telic> : skære sig
kiliffak N <animal> : mammut
kiliorpaa TV = kilior : skrabe
kilisaat N <vehicle> : trawler [at=på]
kilisanneq N = kilisap NIQ <act> : trawlfiskeri
kilisappoq IV = kilisap : trawle, fiske med trawl
kilitaq N <food> : skive
kilitsissiaq N <hum> : spion, stikker
killavaarpoq IV = killavaar : takket [adj], savtakket [adj]
killeq N pl=killit <abstract> : grænse [Trm=for]
    : sår if D(Poss <hum>|<body>|<animal>)
killeqanngilaq IV = killeq QAR NNGIT : ubegrænset [adj]
killeqanngitsumik Adv = killeq QAR NNGIT TUQ N Ins Sg : ubegrænset
killeqarfik N = killeq QAR VIK <place> : grænse [Trm=til/mod at=ved], zone
killeqarneq N = killeq QAR NIQ <abstract> : begrænsning
killeqarpoq IV = killeq QAR : begrænset [adj Trm=til], have en grænse [Ins=på]
    : udløbe if D(Subj "piffissaliussaq")
    : grænse [Trm=til] if D(Subj <geo>|<place>) D(Trm <geo>|<place>)
killeqartumik Adv = killeq QAR TUQ N Ins Sg : i begrænset omfang
killeqquppaa TV = killeqqup : stryge tæt [Obj=forbi], strejfe
killiffigaa TV = killip VIK GE : være nået [Obj=til]
killiffik N = killip VIK <abstract> : status [Poss=for/på], fase, stadie
    : saldo [Poss=på] if D(Poss "konto")
killiffilersuineq N = killip VIK LIRSUR HTR NIQ <act> : statusopgørelse
killiffilersuut N = killip VIK LIRSUR UTE <text> : skilletegn
killiffissiorneq N = killip VIK SIUR NIQ <act> : statusopgørelse, evaluering
killiffissiorpaa TV = killip VIK SIUR : gøre status [Obj=over]
killigaa TV = killik GE : grænse op [Obj=til], have som grænse
killigalugu Post = killik GE V Cont 3SgO : indtil, senest
killigitippaa TV = killik GE TIP : fastsætte, sætte, sætte som frist
killigititaq N = killik GE TIP TAQ <time> : frist [Trm=for], grænse
    : betalingsfrist if D("akiliineq"|"akiliivoq"|"akilerpaa"){drop}
killik N pl=killingit <abstract> : grænse [Poss=for Trm=for]
    : kant if D(Poss <substance>|<tool>|<place>|"siku"|"sermersuaq")
killilernagu Adv = killeq LIR V ContNeg 3SgO : ubegrænset, uden begrænsning
killilerpaa TV htr=killiliivoq = killeq LIR : begrænse [Trm=til], afgrænse
killilersimaarpaa TV = killeq LIR SIMAAR : begrænse
killilersorpaa TV htr=killilersuivoq = killeq LIRSUR : begrænse [Trm=til], regulere
killilersugaanngitsoq N = killeq LIRSUR TAQ U NNGIT TUQ : ubegrænset [adj]
killilersugaq N pl=killilersukkat = killeq LIRSUR TAQ : kvoteret [adj], begrænset [adj]
killilersuineq N = killeq LIRSUR HTR NIQ <act> : begrænsning [Ins=af Trm=for], restriktion [Ins=på Trm=for]
killilersuut N = killeq LIRSUR UTE <law> : restriktion, begrænsning
killiligaaneq N = killeq LIR TAQ U NIQ <abstract> : afgrænsning, begrænsning
killiligaanngitsoq N = killeq LIR TAQ U NNGIT TUQ : ubegrænset [adj]
killiligaq N pl=killilikkat = killeq LIR TAQ : begrænset [adj], afgrænset [adj]
killiliineq N = killeq LIR HTR NIQ <act> : afgrænsning, begrænsning
killiliisinnaaneq N = killeq LIR HTR SINNAA NIQ <abstract> : *evne til at sætte grænser
killiliissut N = killeq LIR HTR UTE <abstract> : begrænsning
killilik N = killeq LIK : begrænset [adj]
killilimmik Adv = killeq LIK N Ins Sg : begrænset, i begrænset omfang
killiliuppaa TV = killeq LIUTE : fastsætte, sætte, fastsætte som frist
killiliussaq N = killeq LIUTE TAQ <time> : frist [Trm=for], grænse [Trm=for]
killingani Post = killik N Lok Sg 3SgPoss : ved kanten af, på grænsen til
killinganiittoq N = killik iN iLok iSg i3SgPoss IP TUQ : tilgrænsende [adj Poss=til]
killingerpoq IV = killinger : nå grænsen
killingisaq N = killik GE TAQ <abstract> : grænse
killingusaaq N <place> : horisont
killinnarpoq IV = killip NAR : gribende [adj], rørende [adj]
killippaa TV htr=killiivoq = killip <telic> : nå
    : røre, påvirke if D(Obj <hum>)
    : røre, påvirke if S(1SgO|2SgO|1PlO|2PlO)
killippoq IV = killip <telic> : nå [Trm=til], være nået [Trm=til]
killisiorneqarneq N = killisior NIQ QAR NIQ <event> : afhøring
killisiorpaa TV htr=killisiuivoq = killisior : afhøre, udspørge
killisiuineq N = killisior HTR NIQ <event> : afhøring
killissaanngilaq IV = killissaanngit : urokkelig [adj]
killissaliivoq IV = killeq SSAQ LIR HTR : sætte grænser [Trm=for], begrænse [Ins=∅]
killissaliussaq N = killeq SSAQ LIUTE TAQ <abstract> : ramme, grænseværdi, frist
killissaq N = killeq SSAQ <abstract> : grænse [Trm=for Poss=for], frist [Trm=for Poss=for]
killissarititaq N = killeq SSAQ GE TIP TAQ <time> : frist [Trm=for], grænseværdi
killitsinnarpoq IV = killip TIP NAR : rørende [adj]
killitsippoq IV = killip TIP : rørt [adj]
killitsisimaarpoq IV = killitsisimaar : rørt [adj], bevæget [adj]
killitsisimavoq IV = killitsisima : rørt [adj], bevæget [adj]
killoq N : modsat [adj]
killormoorpoq IV = killormoor : modsat [adj], stride [Trm=mod]
killormorluinnaq Adv : stik modsat, helt omvendt
killormuanik Adv : tværtimod, omvendt
killormut Adv : omvendt, modsat
killorpaa TV htr=killuivoq = killor : skære, klippe, høste
killuut N = killor UTE <tool> : klipper, le [n]
kilo N <unit> : kilo
kilobyte N loan = kilobyte <unit> : kilobyte
kilogrammi N loan = kilogram <unit> : kilogram
kilometeri N loan = kilometer <unit> : kilometer
kilomiiteri N <unit> : kilometer
kilowatti N loan = kilowatt <unit> : kilowatt
kilowatttime N loan = kilowatttime <unit> : kilowatttime
kiluarpoq IV = kiluar <telic> : gå op i syningen
kiluk N <tool> : sting, søm
kimattuut N <tool> : håndtag
kimeqarpoq IV = kimik QAR : stærk [adj], virke
kimigiiserfigaa TV = kimigiiser VIK GE : presse, lægge pres [Obj=på]
kimigiiserneq N = kimigiiser NIQ <act> : pres [mass]
kimigiiserpoq IV = kimigiiser : insistere, presse på
kimik N <abstract> : kraft, styrke
kimikillisarpaa TV htr=kimikillisaavoq = kimik KILLI SAR : svække, fortynde
kimikillivoq IV = kimik KILLI : blive svagere, aftage
kimittooq N = kimik TUUQ : stærk [adj]
kimittussuseq N = kimik TU SSUSIQ <abstract> : styrke
kimittuvoq IV = kimik TU : stærk [adj], kraftig [adj]
kimmarpaa TV = kimmar : bide [Obj=i]
kimmernaq N <plant> : tyttebær
kimmiarpaa TV = kimmiar : holde mellem tænderne, have i munden
kimmiarpoq IV = kimmiar : holde mellem tænderne [Ins=∅]
kimmik N <body> : hæl
kimmikkaaq N pl=kimmikkaat = kimmik KKAAQ : højhælet [adj]
kimmivik N = kimmik VIK <tool> : mundstykke
kimmukarpoq IV = kimmukar <move> : rejse vestpå
kimmut Adv <place> : mod vest, vestpå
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
kinguaattoorneq N = kinguaap TUUR NIQ <event> : forsinkelse [Ins=på]
kinguaattoorpoq IV = kinguaap TUUR : forsinket [adj Ins=∅ Abl=af], blive forsinket [Ins=∅ Abl=af]
kinguaattoorut N = kinguaap TUUR UTE <money> : restance
    : forsinkelse if D("timmisartoq"|"umiarsuaq"|"angalaneq")
kinguaattooruteqarpoq IV = kinguaap TUUR UTE QAR : være i restance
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
kinguliaqut N <abstract> : efternavn
kinguliaqutaq N <abstract> : efternavn
kinguliini Adv = kinguleq N Lok Pl 3SgPoss : i det følgende, nedenfor
kingulleq N pl=kingulliit : sidste [adj], seneste [adj]
    : seneste [adj], sidste [adj] if H(<time> Pl)
    : sidste [adj] if H(<time> Sg)
    : seneste [adj], sidste [adj] if H(<text>|<act>|<event>)
kingullermeerlugu Adv : for sidste gang
kingullermik Adv = kingulleq N Ins Sg <time> <past> : sidst, sidste gang, senest
    : sidste [adj] if H(N Ins) S(After)
kingullerpaamik Adv = kingulleq PAAQ N Ins Sg <time> : senest, for sidste gang
kingullerpaaq N = kingulleq PAAQ : allersidste [adj], seneste [adj]
kingullersaq N = kingulleq TAQ : sidste [adj]
kingullertigut Adv = kingulleq N Via Pl <time> : på det seneste
kingulliarpoq IV = kingulliar : sove videre
kingulliarsuk N pl=kingulliarsuit = kingulleq ARSUK <hum> : ung [adj]
kingulliullugu Adv = kingulleq UTE V Cont 3SgO : til sidst, senest
kingulliuvoq IV = kingulleq U : være den sidste, komme sidst
    : være bagud if D(Subj "nalunaaqutaq")
kingumoorpoq IV = kingumoor : tilbagevirkende [adj], gå tilbage
kingumoortumik Adv = kingumoor TUQ N Ins Sg : med tilbagevirkende kraft, bagudrettet
kingumut Adv = kingu N Trm Sg : igen, tilbage
    : tilbage, igen if H(<move>|"qiviarpoq"|"qiviarpaa"|"isigaa")
kinguneq N <abstract> : konsekvens [Trm=for Poss=af], følge [Trm=for Poss=af], virkning [Trm=på Poss=af]
kinguneqanngilaq IV = kinguneq QAR NNGIT : være uden konsekvenser [Trm=for], medføre [neg Ins=∅]
kinguneqanngitsoq N = kinguneq QAR NNGIT TUQ : resultatløs [adj]
kinguneqarluarpoq IV = kinguneq QAR LLUAR : frugtbar [adj], give gode resultater
kinguneqarpoq IV = kinguneq QAR : føre [Ins=til Trm=for], medføre [Ins=∅ Trm=for], betyde [Ins=∅ Trm=for]
    : få store konsekvenser [Trm=for] if D("annertuumik"){drop} !D(Ins Core/n|Core/v)
    : få konsekvenser [Trm=for], have konsekvenser [Trm=for] if !D(Ins)
    : få konsekvenser [Trm=for Ins=∅], have virkning [Trm=for] if D(Ins Core/adj) !D(Ins Core/n|Core/v)
kinguneqartippaa TV htr=kinguneqartitsivoq = kinguneq QAR TIP : følge op [Obj=på], sanktionere
kinguneqartitsineq N = kinguneq QAR TIP HTR NIQ <act> : sanktion, konsekvens
kinguneraa TV = kinguneq GE <say> : betyde [Trm=for], medføre [Trm=for], føre [Obj=til], resultere [Obj=i]
    : føre [Obj=til], medføre [Trm=for] if D(Obj Core/n)
kinguneranik Post = kinguneq N Ins Sg 3SgPoss : som følge af
kingunerisaanik Post = kinguneq GE TAQ N Ins Sg 3SgPoss : som følge af
kingunerisaannik Post = kinguneq GE TAQ N Ins Sg 3PlPoss : som følge af
kingunerisaq N = kinguneq GE TAQ <abstract> : konsekvens, følge
kingunerisinnaasaq N = kinguneq GE SINNAA TAQ <abstract> : mulig konsekvens
kingunerititaq N = kinguneq GE TIP TAQ <abstract> : konsekvens
kingunerluppoq IV = kingunerlup : have skadelige følger
kingunerlutsitsineq N = kingunerlup TIP HTR NIQ <illness> : traume, senfølge
kingunerluut N = kingunerlup UTE <illness> : senfølge [Abl=af Poss=af], bivirkning [Poss=ved], skadevirkning [Poss=af]
kingunerluuteqarpoq IV = kingunerlup UTE QAR : have senfølger [Abl=af], få men [Abl=af], have skadelige følger [Trm=for]
kingunertuvoq IV = kinguneq TU : få store følger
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
kinnguvoq IV = kinngu <telic> : kæntre, vælte
    : vælte if D(Subj "biili"|"qamutit"|"bussi")
kioski N loan = kiosk <building> : kiosk
kiperivoq IV = kiperi : længes
kipilerfigaa TV = kipiler VIK GE : længes [Obj=efter], savne
kipilerpoq IV = kipiler : længes [Ins=efter]
kipiluttunarpoq IV = kipiluttunar : besværlig [adj], opslidende [adj]
kipisavoq IV = kipisa : længes [Ins=efter]
kipissaanngitsoq N = kipi SSAAR NNGIT TUQ : uafbrudt [adj], uendelig [adj]
kipisuitsoq N = kipi TUQ IP TUQ : uafbrudt [adj], uophørlig [adj]
kipisuitsumik Adv : uafbrudt, kontinuerligt
kipitippaa TV = kipi TIP <telic> : afbryde
kipitsavigaa TV = kipitsavige : længes [Obj=efter]
kipivaa TV htr=kipisivoq = kipi <telic> : skære over, klippe over, afbryde
    : amputere if D(Obj <body>)
    : afbryde if D(Obj <act>|<event>|<hum>|<abstract>)
kipivoq IV = kipi <telic> : blive afbrudt, holde op, ophøre
    : længes [Ins=efter] if D(Ins) S(1Sg|1Pl)
kipparippoq IV = kipparip : firkantet [adj]
kipparisortooq N : ternet [adj]
kipparissoq N = kipparip TUQ <abstract> : firkant, kvadrat
kippasippoq IV = kippasip : vestlig [adj]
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
kisermaappaa TV htr=kisermaassivoq = kisermaap : være alene [Obj=om], have monopol [Obj=på]
kisermaaq N <hum> : enlig [adj], single
kisermaassineq N = kisermaap HTR NIQ <law> : monopol, eneret
kisermaassisoq N = kisermaap HTR TUQ <org> : monopol, eneretshaver
kisermaassisussaatitaalluni Adv = kisermaap HTR TUQ SSAQ U TIP TAQ U V Cont 4Sg : med eneret
kisermaassisussaatitaaneq N = kisermaap HTR TUQ SSAQ U TIP TAQ U NIQ <law> : eneret, monopol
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
kisimiillunga Adv = kisimiip V Cont 1Sg : alene
kisimiilluni Adv = kisimiip V Cont 4Sg : alene
kisimiillutik Adv = kisimiip V Cont 4Pl : alene
kisimiippoq IV = kisimiip : alene [adj]
kisimiittoq N = kisimiip TUQ <hum> : enlig [adj]
kisippaa TV htr=kisitsivoq = kisip : tælle [Trm=til], optælle
kisitassaq N = kisip TAQ SSAQ <text> : regnestykke
kisitseqqissaarneq N = kisip HTR QQISSAAR NIQ <act> : fintælling
kisitsineq N = kisip HTR NIQ <act> : tælling [Ins=af], optælling [Ins=af], regning [mass]
kisitsisinnaaneq N = kisip HTR SINNAA NIQ <abstract> : regnefærdighed
kisitsisinngorlugu Adv = kisitsit NNGUR V Cont 3SgO : i tal
kisitsisitaq N = kisitsit TAQ <abstract> : ciffer, tal
kisitsisoq N = kisip HTR TUQ <hum> : tæller
kisitsissut N <tool> : lommeregner
kisitsissuteeraq N <tool> : lommeregner
kisitsit N pl=kisitsisit <abstract> : tal [Trm=for Abl=fra]
kisitsiut N <tool> : lommeregner, tæller
kisitsivoq IV = kisip HTR : tælle [Ins=∅], regne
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
kissalaarpoq IV = kissar LAAR : lun [adj], varm [adj]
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
