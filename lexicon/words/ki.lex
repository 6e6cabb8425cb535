# Words from 'ki'. Model-labelled; the format is in docs/lexicon.md.

kiaallappoq IV = kiap ALLAP <weather> : blive lunere
kiagunnarpoq IV = kiagup NAR <weather> : varm [adj]
kiagunneq N = kiagup NIQ <substance> : sved [mass]
kiaguppoq IV = kiagup : svede, have det varmt
kiak N <weather> : varme [mass]
kiakkerpoq IV = kiakker : få varmen, blive varm
kialaarpoq IV = kiap LAAR <weather> : lun [adj]
kianneq N = kiap NIQ <weather> : varme [mass]
kiannersuaq N = kiap NIQ SUAQ <weather> : hedebølge, stærk varme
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
kiassuaq N = kiak SUAQ <weather> : hedebølge, stærk varme [mass]
kiassuseq N pl=kiassutsit = kiap SSUSIQ <weather> : temperatur
kiassuseqarpoq IV = kiap SSUSIQ QAR : have en temperatur [Ins=på]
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
    : tjeneste if H("atorpaa"|"iluaqutigalugu")
kiffiarpaa TV = kiffiar : isolere, polstre
kiffiuppaa TV = kiffiup : stoppe [Trm=i]
kiffiut N <substance> : isoleringsmateriale, fyld [mass]
kigaalaarpoq IV = kigaap LAAR : give sig god tid, smøle
kigaalaaruppaa TV = kigaap LAAR UTE : trække i langdrag, forhale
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
kigutaajarpaa TV = kigutaajar : trække en tand ud [Obj=på]
kigutaarnaq N <plant> : blåbær
kigutaarpoq IV = kigutaar <telic> : tabe en tand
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
kiinaarsivoq IV = kiinaarsi : fryse i ansigtet
kiinappak N <tool> : maske
kiinaq N pl=kiinnat <body> : ansigt [at=i]
    : ansigt [sg at=i] if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss)
    : æg [en] if D(Poss "savik"|"ulu")
kiinarpak N <tool> : maske
kiinarpalerpoq IV = kiinarpaler <telic> : tage maske på, maskere sig
kiinarsiorpaa TV = kiinarsior : studere, se i ansigtet
kiinarsorpoq IV = kiinarsor : skære ansigt [Trm=ad]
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
    : bidsk [adj] if S(Attrib) H("qimmeq")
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
kilisaataatilik N = kilisaat UTE LIK <hum> : trawlerejer, trawlerrederi
kilisanneq N = kilisap NIQ <act> : trawlfiskeri
kilisappoq IV = kilisap : trawle, fiske med trawl
kilitaq N <food> : skive
kiliterut N <tool> : brødkniv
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
killeqartippaa TV htr=killeqartitsivoq = killeq QAR TIP : begrænse [Trm=til]
    : afslutte if D(<time>|<month>)
killeqartumik Adv = killeq QAR TUQ N Ins Sg : i begrænset omfang
killeqquppaa TV = killeqqup : stryge tæt [Obj=forbi], strejfe
killeqqutiinnarlugu Adv : lige akkurat
killiffigaa TV = killip VIK GE : være nået [Obj=til]
killiffik N = killip VIK <abstract> : status [Poss=for/på], fase, stadie
    : fase, trin if H("ilannguppaa"|"peerpaa"|"pilersippaa")
    : fase [at=i], stadie [at=på] if S(Pl)
    : fase [at=i] if D("siulleq"|"tulleq"|"tulliuttoq"|Num)
    : saldo [Poss=på] if D(Poss "konto")
killiffilersuineq N = killip VIK LIRSUR HTR NIQ <act> : statusopgørelse
killiffilersuut N = killip VIK LIRSUR UTE <text> : skilletegn
killiffissiorneq N = killip VIK SIUR NIQ <act> : statusopgørelse, evaluering
killiffissiorpaa TV = killip VIK SIUR : gøre status [Obj=over]
killigaa TV = killik GE : grænse op [Obj=til], have som grænse
killigalugu Post = killik GE V Cont 3SgO : indtil, senest
killigitinneqarpoq IV = killik GE TIP NIQAR : fastsætte [pass Trm=til], sætte [pass Trm=til]
    : være frist [Exist Trm=for] if S(Ind) !D(Subj !"ulloq" !<month> !Num)
killigitinneqartoq N = killik GE TIP NIQAR TUQ <time> : frist [Trm=for], grænse [Trm=for]
    : høringsfrist if D("tusarniaaneq" Trm|Lok){drop}
    : fastsat [adj] if S(Attrib)
killigitippaa TV = killik GE TIP : fastsætte, sætte, sætte som frist
killigititaq N = killik GE TIP TAQ <time> : frist [Trm=for], grænse
    : betalingsfrist if D("akiliineq"|"akiliivoq"|"akilerpaa"){drop}
    : grænse [Trm=for] if D(Trm <money>|<unit>|"amerlassuseq"|"oqimaassuseq"|"angissuseq"|"sukkassuseq")
killik N pl=killingit <abstract> : grænse [Poss=for Trm=for]
    : kant if D(Poss <substance>|<tool>|<place>|"siku"|"sermersuaq")
killilernagu Adv = killeq LIR V ContNeg 3SgO : ubegrænset, uden begrænsning
killilerpaa TV htr=killiliivoq = killeq LIR : begrænse [Trm=til], afgrænse
killilersimaarpaa TV = killeq LIR SIMAAR : begrænse
killilersorpaa TV htr=killilersuivoq = killeq LIRSUR : begrænse [Trm=til], regulere
killilersugaanngitsoq N = killeq LIRSUR TAQ U NNGIT TUQ : ubegrænset [adj]
killilersugaq N pl=killilersukkat = killeq LIRSUR TAQ : kvoteret [adj], begrænset [adj]
killilersuineq N = killeq LIRSUR HTR NIQ <act> : begrænsning [Ins=af Trm=for], restriktion [Ins=på Trm=for]
killilersuut N = killeq LIRSUR UTE <law> : restriktion, begrænsning [formal]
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
    : indkomstgrænse if D("isertitaq" Trm){drop}
    : grænse [Trm=for], loft [Trm=over] if D(Trm <money>|<unit>|"taarsigassarsisarneq"|"amerlassuseq"|"oqimaassuseq"|"angissuseq")
    : høringsfrist if D("tusarniaaneq" Trm|Lok){drop}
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
