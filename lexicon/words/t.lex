# Words from 't'. Model-labelled; the format is in docs/lexicon.md.

t-shirti N loan = T-shirt <clothing> : T-shirt
taagorpaa TV htr=taaguivoq = taagor <say> : nævne, kalde [Ins=∅]
    : kalde [Ins=∅] if D(Ins)
    : kalde [Aeq=∅], betegne [Aeq=som] if D(Aeq)
    : kalde if D("taamatut"|"taama"|"qanoq")
taaguuppaa TV = taagor UTE : kalde [Ins=∅], nævne
taaguuserpaa TV = taagor UTE LIR : kalde [Ins=∅], navngive
taaguusersorpaa TV htr=taaguusersuivoq = taagor UTE LIRSUR : navngive, benævne
taaguusersuineq N = taagor UTE LIRSUR HTR NIQ <act> : terminologiarbejde, navngivning
taaguusersuut N <text> : term, fagudtryk
    : betegnelse [Trm=for] if D(Trm)
taaguut N = taagor UTE <text> : navn [Trm=på], betegnelse [Trm=for formal], titel
    : titel if D(Poss "isumassarsiaq"|"atuagaq"|"filmi"|"atorfik")
    : betegnelse [Trm=for] if D("teknikki"|"teknikkikkut")
taaguuteqarpoq IV = taagor UTE QAR : hedde [Ins=∅]
taaguutilik N pl=taaguutillit = taagor UTE LIK : ved navn [prep Ins=∅], kaldet [adj Ins=∅]
taaka Adv <place> : derhenne
taakkartorpaa TV htr=taakkartuivoq = taakkartor <say> : nævne, remse op
taallaq N <text> : digt
taalliaq N <text> : digt, sangtekst
taalliaraa TV = taalliaq GE : digte, skrive
taalliorneq N = taallior NIQ <act> : digtning [mass], poesi [mass]
taalliorpoq IV = taallior : digte
taalliortoq N = taallior TUQ <hum> : digter
taallippaa TV = taallip : skygge [Obj=for]
taalluartaat N <text> : accenttegn
taallugu Adv = taa V Cont 3SgO : kaldet [adj]
taama Adv <degree> : så, sådan
    : sådan if H(<say>) !H(TIGE)
taamaaginnarpoq IV = taama IP INNAR : uændret [adj], forblive uændret
taamaakkaluaq Adv : alligevel
taamaakkaluartoq Adv : alligevel, dog, ikke desto mindre
taamaakkaluartorli Adv : alligevel, ikke desto mindre
taamaakkama Adv = taama IP V Cau 1Sg : derfor
taamaakkami Adv : derfor
taamaakkatta Adv = taama IP V Cau 1Pl : derfor
taamaalillugit Adv = taamaali UTE V Cont 3PlO : således, på den måde
taamaalillugu Adv = taamaali UTE V Cont 3SgO : således, på den måde
taamaalillunga Adv = taamaali V Cont 1Sg : på den måde, dermed
taamaalilluni Adv = taamaali V Cont 4Sg : dermed, på den måde, således [formal]
taamaalillusi Adv = taamaali V Cont 2Pl : på den måde, dermed
taamaalilluta Adv = taamaali V Cont 1Pl : på den måde, dermed
taamaalillutik Adv = taamaali V Cont 4Pl : dermed, på den måde, således [formal]
taamaalillutit Adv = taamaali V Cont 2Sg : på den måde, dermed
taamaalinerani Adv <time> : på det tidspunkt, på den tid
taamaaliorneq N = taamaalior NIQ <act> : det [pron], fremgangsmåde
taamaaliornikkut Adv = taamaalior NIQ N Via Sg : på den måde, derved, dermed
taamaaliorpoq IV = taamaalior : gøre det, gøre sådan
taamaalippat Adv : i så fald, så
taamaalisillugu Adv = taamaali TIP V Cont 3SgO : således, på den måde
taamaalisorlu Adv = taamaali V Par 3Sg LU <time> : i det samme, så
taamaalisukkut Adv <time> : på det tidspunkt
taamaalivoq IV = taamaali : blive sådan, ske
taamaallaat Adv <focus> : kun, udelukkende
taamaammat Adv : derfor
taamaanngippat Adv : ellers, i modsat fald
taamaappat Adv : i så fald
taamaappoq IV = taama IP : være sådan, forholde sig sådan
taamaaqat N : identisk [adj], tilsvarende [adj], lige
taamaaqataanik Adv : tilsvarende, på samme måde
taamaaqatigiipput IV = taamaaqatigiip : ens [adj], jævnaldrende [adj]
taamaarusaarpoq IV = taama IP RUSAAR : fortsætte som hidtil
taamaasillunga Adv = taamaasi V Cont 1Sg : på den måde, dermed
taamaasilluni Adv = taamaasi V Cont 4Sg : dermed, på den måde, således [formal]
taamaasilluta Adv = taamaasi V Cont 1Pl : på den måde, dermed
taamaasillutik Adv = taamaasi V Cont 4Pl : dermed, på den måde, således
taamaasillutit Adv = taamaasi V Cont 2Sg : på den måde, dermed
taamaasiornikkut Adv = taamaasior NIQ N Via Sg : på den måde, derved
taamaasiorpoq IV = taamaasior : gøre sådan, gøre det
taamaasivoq IV = taamaasi : blive sådan
taamaassappat Adv = taama IP SSA V Con 3Sg : i så fald
taamaassorinarpoq IV = taamaassorinar : sandsynlig [adj], se sådan ud
taamaatiinnarpaa TV htr=taamaatiinnartitsivoq = taamaatiinnar <telic> : aflyse, opgive, droppe
taamaatiinnarpoq IV = taamaatiinnar : give op
taamaatiinnartitsineq N = taamaatiinnar TIP HTR NIQ <act> : aflysning [Ins=af], ophævelse [Ins=af]
taamaatillugu Adv : således, i så fald
taamaatippaa TV htr=taamaatitsivoq = taamaatip <telic> : aflyse if D(Obj <event>)
    : aflyse if D(Obj|Subj "timmisartorneq"|"timmisartuussineq"|"angalaneq"|"timmisartoq")
    : lukke, afmelde if D(Obj|Subj "suliffeqarfik"|"ingerlatseqatigiiffik")
    : annullere, afbryde if S(Imp)
    : annullere, afbryde if D(Obj <text>|<money>|"akiliineq")
    : opgive, aflyse, indstille if !S(Imp)
taamaatippoq IV = taamaatip <telic> : ophøre, stoppe, give op
taamaatitsineq N = taamaatip HTR NIQ <act> : ophør, aflysning [Ins=af]
taamaatsillugu Adv = taama IP TIP V Cont 3SgO : i så fald, under de omstændigheder
taamaattoq Adv : dog, alligevel
taamaattoq N = taama IP TUQ : sådan [adj]
taamaattoqarnerani Adv = taama IP TUQ QAR NIQ N Lok Sg 3SgPoss : i så fald, i sådanne tilfælde
taamaattoqarpat Adv : i så fald
taamaattoqarpoq IV = taama IP TUQ QAR <weather> : være tilfældet
taamaattoqartillugu Adv = taama IP TUQ QAR TIP V Cont 3SgO : i så fald, i sådanne tilfælde
taamaattorli Adv : dog, alligevel, imidlertid
taamaattuliorpoq IV = taama IP TUQ LIUR : gøre den slags
taamaattumik Adv : derfor
taamak Adv <degree> : så, sådan
    : sådan if !H(TIGE) H(Cat/V !Core/adj)
taamanerniilli Adv <time> : lige siden
taamanerniit Adv <time> : siden dengang
taamanernilli Adv <time> : lige siden, siden dengang
taamanernit Adv <time> : siden dengang
taamani Adv <time> <past> : dengang
    : daværende [adj] if H(Cat/N <hum>)
taamanikkulli Adv <time> : siden dengang, allerede dengang
taamanikkussamut Adv <time> <future> : til den tid
taamanikkut Adv <time> <past> : dengang, på daværende tidspunkt [formal]
    : daværende [adj] if H(Cat/N <hum>)
    : daværende [adj] if S(Official) H(Cat/N <org>|<law>)
taamanili Adv <time> : siden da, allerede dengang
taamanimiit Adv <time> : siden dengang
taamanna Adv : sådan
taamannak Adv : sådan, således
taamatitsivoq IV = taamatitsi <telic> : stoppe [Ins=∅], indstille [Ins=∅]
taamatorluinnaq Adv : præcis sådan
taamattaaq Adv : ligeledes, også
taamatullu Conj : ligesom, og ligeledes, samt
    : ligeledes [adv], på samme måde [adv] if !P-1(Cat/N|Cat/V|Cat/P)
taamatut Adv : sådan, på den måde, således, på denne måde [formal]
    : sådan [adj], denne [det formal] if H(Cat/N)
taamatuttaaq Adv : ligeledes, desuden, på samme måde
taamungaannaq Adv : på må og få, tilfældigt
taaneq N = taa NIQ <text> : benævnelse, stavelse
taaneqartartoq N = taa NIQ QAR TAR TUQ : såkaldt [adj]
    : kaldet [prep] if S(Attrib) D(Ins !Last/TUQ !Made/TUQ){prep=∅}
    : såkaldt [prep] if S(!Attrib) D(Ins){prep=∅}
taaneqartoq N = taa NIQ QAR TUQ : nævnt [adj]
    : ovennævnt [adj] if D("qulaani"){drop}
    : såkaldt [adj Ins=∅] if D(Ins)
taanertuvoq IV = taanertu : omfangsrig [adj]
taannaqa Interj : det tænkte jeg nok
taaq N <weather> : mørke [mass]
taaqqungavoq IV = taaqqunga : nedtrykt [adj], trist [adj]
taarneq N = taar NIQ <weather> : mørke [mass]
taarnertusivoq IV = taar NIQ TUSI <weather> : blive mørkere
taarpoq IV = taar : mørk [adj]
taarseraappoq IV = taarseraap : skiftes, veksle
taarserneqarneq N = taarser NIQ QAR NIQ <act> : udskiftning
taarserpaa TV htr=taarsiivoq = taarser <telic> : erstatte [Ins=med], udskifte [Ins=med], skifte [Ins=med]
    : afløse, erstatte [Ins=med] if D(Obj <hum>)
    : skifte, udskifte [Ins=med] if D(Obj <clothing>|<tool>)
    : tilbagebetale if D(Obj <money>)
taarserpoq IV = taarser <telic> : skifte [Trm=til]
taarsersorpaa TV htr=taarsersuivoq = taarsersor : afdrage, tilbagebetale, udskifte
taarsersuut N = taarsersor UTE <money> : afdrag
taarsigassaq N = taarser TAQ SSAQ <money> : lån, gæld
taarsigassaqartitsineq N = taarser TAQ SSAQ QAR TIP HTR NIQ <act> : långivning, udlån
taarsigassaqartitsivoq IV = taarser TAQ SSAQ QAR TIP HTR : yde lån [Trm=til]
taarsigassarsiaq N <money> : lån
taarsigassarsiaraa TV = taarsigassarsiaq GE : låne [Abl=af]
taarsigassarsiaritippaa TV = taarsigassarsiaq GE TIP : udlåne
taarsigassarsiarititaq N = taarsigassarsiaq GE TIP TAQ <money> : udlån
taarsigassarsineq N = taarsigassarsi NIQ <act> : låntagning, låneoptagelse
taarsigassarsiniarneq N = taarsigassarsi NIAR NIQ <act> : låneansøgning, låntagning [mass]
taarsigassarsiniarpoq IV = taarsigassarsi NIAR : søge om lån
taarsigassarsiniartarfik N = taarsigassarsi NIAR TAR VIK <org> : kreditforening, låneinstitut
taarsigassarsisarneq N = taarsigassarsi TAR NIQ <act> : låntagning, lån
taarsigassarsisippaa TV htr=taarsigassarsisitsivoq = taarsigassarsi TIP : yde lån [Obj=til], låne
taarsigassarsisitsineq N = taarsigassarsi TIP HTR NIQ <act> : lån, udlån, långivning
taarsigassarsisitsisarfik N = taarsigassarsi TIP HTR TAR VIK <org> : kreditinstitut, realkreditinstitut
taarsigassarsisitsisarneq N = taarsigassarsi TIP HTR TAR NIQ <act> : långivning, lån
taarsigassarsisitsisoq N = taarsigassarsi TIP HTR TUQ <org> : långiver
taarsigassarsisoq N = taarsigassarsi TUQ <hum> : låntager
taarsigassarsivoq IV = taarsigassarsi : låne [Ins=∅ Abl=af], optage lån [Ins=på Abl=hos]
taarsiiffigaa TV = taarsiiffige : yde erstatning [Obj=til], kompensere
taarsiiffigineqaqquneq N = taarsiiffige NIQAR QQU NIQ <law> : erstatningskrav
taarsiiffigitinneq N = taarsiiffige TIP NIQ <act> : erstatning [mass]
taarsiiffigitippoq IV = taarsiiffige TIP : få erstatning [Ins=for]
taarsiineq N = taarser HTR NIQ <act> : erstatning, udskiftning [Ins=af]
taarsiissut N = taarser HTR UTE <money> : erstatning [Trm=for], kompensation, godtgørelse
taarsiissuteqarneq N = taarser HTR UTE QAR NIQ <act> : erstatning, kompensation
taarsiissuteqarpoq IV = taarser HTR UTE QAR : betale erstatning, kompensere
taarsiissuteqartoqarneq N = taarser HTR UTE QAR TUQ QAR NIQ <act> : erstatning [mass Trm=til]
taarsiisussaatitaaneq N = taarser HTR TUSSAA TITAA NIQ <law> : erstatningspligt, erstatningsansvar [mass]
taarsiivigaa TV = taarser HTR VIK GE : yde erstatning [Obj=til], kompensere
taarsiivigineqaqqusivoq IV = taarser HTR VIK GE NIQAR QQU HTR : søge erstatning [Ins=på], kræve erstatning [Ins=på]
taarsiivigineqarneq N = taarser HTR VIK GE NIQ QAR NIQ <money> : erstatning, kompensation
taarsilerneq N = taarsi LIR NIQ <time> : tusmørke [mass], skumring
taarsiorpoq IV = taarsior : færdes i mørke
taarsiullugit Post = taarser UTE V Cont 3PlO : i stedet for [Trm=∅], i stedet [adv]
    : i stedet [adv] if !D(Trm)
taarsiullugu Post = taarser UTE V Cont 3SgO : i stedet for [Trm=∅], i stedet [adv]
    : i stedet [adv] if !D(Trm)
taarsiuppaa TV htr=taarsiussivoq = taarser UTE : sætte i stedet [Trm=for], bytte [Trm=med]
taarsiusiaq N = taarser UTE LIAQ <substance> : erstatning, surrogat
taarsiut N = taarser UTE <money> : afdrag, erstatning
taarsivoq IV = taarsi <weather> : blive mørkt
taarsuaq N = taaq SUAQ <weather> : bælgmørke [mass]
taartaagallartoq N = taartaq U GALLAR TUQ <hum> : konstitueret [adj], vikar
taartaasinnaasoq N = taartaq U SINNAA TUQ : alternativ [adj]
taartaasoq N = taartaq U TUQ <hum> : vikar, afløser
taartaavoq IV = taartaq U : erstatte [Trm=∅], være vikar
taartaq N : erstatning [Poss=for], afløser [Poss=for]
    : afløser [Poss=for], vikar [Poss=for], efterfølger if D(Poss <hum>)
taarti N <hum> : afløser [Poss=for Trm=for], vikar [Poss=for Trm=for], erstatning [Poss=for Trm=for]
taartigaa TV = taarti GE : bytte, give i stedet
taartigiinneq N = taarti GIIP NIQ <act> : bytte, udveksling
taartigiipput IV = taartigiip : bytte, skiftes
taartillugu Adv = taar TIP V Cont 3SgO <time> : i mørke
taartisiaq N <money> : erstatning, godtgørelse
taartisiaqartippaa TV htr=taartisiaqartitsivoq = taartisiaq QAR TIP : yde erstatning [Obj=til], kompensere
taartisiassaq N = taartisiaq SSAQ <money> : erstatning, kompensation
taartissaq N = taarti SSAQ <hum> : afløser, erstatning
taartoq N = taar TUQ : mørk [adj]
taartuinnanngorpoq IV = taar TUQ INNAQ NNGUR <weather> : blive helt mørkt
taasakuluk N = taa TAQ KULUK <hum> : stikirenddreng
taasaq N = taa TAQ : nævnt [adj], såkaldt [adj]
taaseqataavoq IV = taa HTR QATE U : stemme [Trm=på], deltage i afstemningen
taasiffigaa TV = taa HTR VIK GE : stemme [Obj=på/om]
taasineq N = taa HTR NIQ <event> : afstemning [at=ved Ins=om]
    : stemme, afstemning if S(Pl)
    : stemme if S(Ins) D(Num)
    : angivelse [Ins=af] if D(Ins <time>|<text>|<money>|"ateq")
    : stemme if S(1SgPoss|2SgPoss)
    : stemme if H("peerpaa"|"nassiuppaa")
taasisinnaaneq N = taa HTR SINNAA NIQ <abstract> : stemmeret [mass]
taasisinnaasoq N = taa HTR SINNAA TUQ <hum> : stemmeberettiget [adj]
taasisinnaatitaaneq N = taa HTR SINNAA TIP TAQ U NIQ <abstract> : stemmeret [mass]
taasisinnaatitaasoq N = taa HTR SINNAA TIP TAQ U TUQ <hum> : stemmeberettiget [adj]
taasisitsineq N = taa HTR TIP HTR NIQ <event> : afstemning [at=ved Ins=om]
taasisoq N = taa HTR TUQ <hum> : vælger
taasissutigaa TV = taa HTR UTE GE : stemme [Obj=om]
taasitippaa TV htr=taasititsivoq = taa HTR TIP : holde afstemning [Obj=blandt Ins=om]
taasivik N = taa HTR VIK <place> : valgsted [at=på], stemmelokale
taasivoq IV = taa HTR <telic> : stemme [Trm=på Ins=på]
    : nævne [Ins=∅] if D(Ins !<hum> !<org> !Core/adj)
taateraaq N <animal> : ride
taatsiarpaa TV = taa TSIAR : nævne kort, antyde
taattorippoq IV = taattorip : have en sund kulør
taattu N <body> : ansigtskulør, teint
taattunippoq IV = taattunip : få kulør
taava Adv : så, derefter
taavaa TV htr=taasivoq = taa <say> : nævne, kalde [Ins=∅], betegne [Ins=som Aeq=som]
    : stemme [Obj=på] if S(Imp|2Sg) D(Obj "isumassarsiaq"|"oqaaseqaat"|"ilanngussaq"|"innuttaasunut siunnersuut"|"innuttaasunit siunnersuut"|"innuttaasutut siunnersuut") !D(Ins|Aeq)
    : stemme [Obj=på] if S(2SgPoss|1SgPoss) H("isumassarsiaq"|"innuttaasunut siunnersuut"|"innuttaasunit siunnersuut"|"innuttaasutut siunnersuut")
    : stemme [Obj=på] if D(Obj "partii"|"qinigassanngortittoq") !D(Ins|Aeq|"qanoq") S(1Sg|2Sg)
    : kalde [Ins=∅] if D(Ins)
    : kalde [Aeq=∅], betegne [Aeq=som] if D(Aeq)
    : kalde, hedde if D("qanoq")
taavaannaq Adv <time> : pludselig
taavalu Conj : og så, og
taavaniippoq IV = TA av iAdv iLok IP : være derhenne, være deroppe
taavunnarpoq IV = taavunnar <move> : tage derhen, komme derhen
tabeli N loan = tabel <text> : tabel
tabletti N loan = tablet <tool> : tablet
TAC N <abstract> : TAC
taco N loan = taco <food> : taco
taekwondo N loan = taekwondo <act> : taekwondo [mass]
taekwondorpoq IV = taekwondor : dyrke taekwondo
taggarik N <weather> : bælgmørke [mass]
taggarippoq IV = taggarip <weather> : bælgmørk [adj]
taggerpaa TV = tagger <telic> : tagge
taggit N <text> : navneord
tagi N loan = tag <text> : tag [et]
    : emneord if S(Pl)
tagiarpaa TV = tagiar : stryge, gnide
tagiartorpaa TV htr=tagiartuivoq = tagiartor : massere, gnide
tagiartuisartoq N = tagiartor HTR TAR TUQ <hum> : fysioterapeut, massør
tagiuppaa TV = tagiup : gnide [Trm=mod]
tagpapi N loan = tagpap <substance> : tagpap [mass]
tailingsi N loan = tailings <substance> : tailings [mass]
tajaq N <tool> : armbånd
takanna Interj : værsgo
takisooq N pl=takisuut : lang [adj]
    : høj [adj] if H(<hum>)
takissuseq N = taki SSUSIQ <abstract> : længde
takissuseqarpoq IV = taki SSUSIQ QAR : have en længde [Ins=på]
takissusilik N pl=takissusillit = taki SSUSIQ LIK : lang [adj Ins=∅ Aeq=∅]
takisuuliaq N = takisooq LIAQ <text> : roman
takivoq IV = taki : lang [adj], høj [adj]
    : høj [adj] if D(Subj <hum>)
takkajaaq N : aflang [adj]
takkorliuppaa TV = takkorliup : vise frem
takkuani Post : for øjnene af
takkuanni Post : for øjnene af
takkuffigaa TV = takkup VIK GE <telic> : møde op [Obj=hos], opsøge
takkunneq N = takkup NIQ <event> : fremmøde, ankomst
takkuppoq IV = takkup <move> <telic> : dukke op, komme, møde op
    : komme, dukke op, møde op if S(TAR|JAAR|Imp)
    : komme if D(Subj|Ins <text>|"isumassarsiaq")
takkusimaarpoq IV = takkusimaar : strømme til, dukke op
takkussorpoq IV = takkussor : møde op, strømme til
takkussuuppoq IV = takkussuup : møde op, strømme til
takkutiaarpoq IV = takkutiaar <move> <telic> : komme tidligt, møde tidligt
takkutinngitsoorpoq IV = takkup NNGIT TUUR : udeblive
takkuttoq N = takkup TUQ <hum> : fremmødt [adj]
takkuttussaq N = takkup TUQ SSAQ : kommende [adj]
takoqqikkisa Interj : på gensyn
takoqqippaa TV = taku QQIP : se igen, gense
takoqqippoq IV = taku QQIP : ses igen, se igen [Ins=∅]
takoqqusaarpoq IV = takoqqusaar : vise sig frem, vigte sig
takoqqusaarut N <text> : blikfang, reklame
takorannerpoq IV = takoranner : smuk [adj], køn [adj]
takorloorpaa TV htr=takorluuivoq = takorloor <say> : forestille sig, se for sig
    : forudse, forestille sig if S(Official In/passive)
takorlooruminaatsippaa TV = takorloor GUMINAAP TIP <say> : have svært [Obj=ved_at_forestille_sig]
takorluugaq N pl=takorluukkat = takorloor TAQ <abstract> : vision [Ins=om], forestilling [Ins=om], drøm [Ins=om]
takorluugaraa TV = takorloor TAQ GE <say> : have en vision [Obj=om], forestille sig
takorluuillaqqippoq IV = takorloor HTR LLAQQIP : fantasifuld [adj]
takorluuineq N = takorloor HTR NIQ <abstract> : fantasi, forestilling
takorluuisinnaaneq N = takorloor HTR SINNAA NIQ <abstract> : forestillingsevne, fantasi
takorluukkersaarut N <text> : fremtidsvision, profeti
takornarialerineq N = takornariaq LIRI NIQ <abstract> : turisterhverv, turisme [mass]
takornarialerisoq N = takornariaq LIRI TUQ <hum> : turistaktør, turistoperatør
takornariaq N pl=takornariat pl=takornarissat <hum> : turist
takornariaqarneq N = takornariaq QAR NIQ <abstract> : turisme [mass]
takornariaqartitsineq N = takornariaq QAR TIP HTR NIQ <abstract> : turisme [mass]
takornariarneq N = takornariar NIQ <act> : turistrejse, turisme [mass]
takornariarpoq IV = takornariar <move> : være turist, rejse som turist
takornariartaassuaq N = takornariartaat SUAQ <vehicle> : krydstogtskib
takornariartaat N <vehicle> : krydstogtskib, turistbåd
takornariartitsineq N = takornariar TIP HTR NIQ <abstract> : turisme [mass], turistvirksomhed
takornariartitsisoq N = takornariar TIP HTR TUQ <hum> : turistoperatør, turistaktør
takornariartitsivik N = takornariar TIP HTR VIK <org> : turistselskab, turistkontor [at=på]
takornariartitsivoq IV = takornariar TIP HTR : drive turistvirksomhed
takornariartoq N = takornariar TUQ <hum> : turist
takornarpaa TV = takornar : se for første gang
takornartaavoq IV = takornartaq U : fremmed [adj Trm=for], usædvanlig [adj Trm=for]
takornartaq N <hum> : fremmed [adj]
takorniorpaa TV = takornior : glæde sig over gensynet [Obj=med]
takorniuupput IV = takorniuup : glæde sig over gensynet
takuaa TV htr=takunnippoq = taku <say> : se
takujuminaappoq IV = taku GUMINAAP : grim [adj], frastødende [adj]
takujuminarpoq IV = taku GUMINAR : pæn [adj], flot [adj]
takujuminarsarpaa TV = takujuminarsar : pynte, forskønne
takulerpaa TV = taku LIR <telic> : få øje [Obj=på], opdage
takulluarnarpoq IV = taku LLUAR NAR : kærkommen [adj]
takumasaqarpoq IV = takumasaqar : have et godt øje [Ins=til]
takuminarpoq IV = takuminar : flot [adj], statelig [adj]
takuminartoq N = takuminar TUQ : flot [adj], iøjnefaldende [adj]
takummaavoq IV = takummaa : vise gensynsglæde
takuneqarsinnaasoq N = taku NIQ QAR SINNAA TUQ : synlig [adj]
takuneqarsinnaasutut Adv = taku NIQ QAR SINNAA TUQ N Aeq Sg : som det fremgår, som det ses
takuneqarsinnaavoq IV = taku NIQ QAR SINNAA : kunne ses, kunne findes
    : fremgå [Lok=af], kunne ses if D(Lok <text>|<law>)
    : fremgå, kunne ses if S(Official) D("tulliuttuni"|"ataani"|"qulaani")
takuniaavoq IV = taku NIAR HTR : se [Ins=til], besigtige [Ins=∅]
takunngitsoorpaa TV = taku NNGIT TUUR : overse
takunnissimasinnaasoq N = taku HTR SIMA SINNAA TUQ <hum> : muligt vidne
takunnittoq N = taku HTR TUQ <hum> : vidne, øjenvidne
    : tilskuer, vidne if S(Pl) !S(Official)
takunnittuusoq N = taku HTR TUQ U TUQ <hum> : øjenvidne, vidne
takusaq N = taku TAQ : syn, observation
takusaqarpoq IV = taku TAQ QAR : se [Ins=∅]
    : se noget if !D(Ins)
takusarpaa TV = takusar : se, besøge, se [Obj=til]
    : røgte, se [Obj=til] if D(Obj "qassutit"|"ningittagaq")
takusassaavoq IV = taku TAQ SSAQ U : kunne ses, kunne opleves
takusassaq N = taku TAQ SSAQ <abstract> : seværdighed, noget at se [Invariant mass]
takusassarsiorpoq IV = taku TAQ SSAQ SIUR : være på sightseeing, se sig om
takusinnaaneq N = taku SINNAA NIQ <abstract> : syn [mass]
takuss Interj : vi ses
takussaanngitsoq N = takussaa NNGIT TUQ : usynlig [adj]
takussaasoq N = takussaa TUQ : synlig [adj]
takussaavoq IV = takussaa : synlig [adj], ses
takussunarpoq IV = takussunar : uhyggelig [adj]
takussutissaavoq IV = taku UTE SSAQ U : vise [Trm=∅], tyde [Trm=på], være udtryk [Trm=for formal]
    : tyde på, indikere [formal] if D(Reported|Clause)
takussutissaq N = taku UTE SSAQ <abstract> : tegn [Trm=på], eksempel [Trm=på], oversigt [Trm=over]
    : tegn [Trm=på], udtryk [Trm=for] if H(U)
    : oversigt [Trm=over] if D("sapaatip akunnikkaartumik"|"sapaatip akunnikkaartoq"|"qaammammut"|"ataatsimut"|"ukiumoortumik")
    : oversigt [Trm=over] if H(Imp)
takussutissaqarpoq IV = taku UTE SSAQ QAR : kunne påvises, være tegn [Ins=på]
takussutissartaq N = taku UTE SSAQ TAQ <text> : oversigt, illustration
takussutissiaq N = taku UTE SSAQ LIAQ <text> : oversigt [Trm=over], tabel [Trm=over formal], figur
    : oversigt [Trm=over], tabel [Trm=over] if D(Trm) !P+1(Digits)
    : tabel, figur if P+1(Digits)
takussutissiivoq IV = taku UTE SSAQ LIR HTR : give overblik [Ins=over], vise [Ins=∅]
takussutissiorpoq IV = taku UTE SSAQ LIUR : udarbejde en oversigt [Ins=over], illustrere [Ins=∅]
takutippaa TV htr=takutitsivoq = taku TIP <say> : vise [Trm=for/til], vise frem [Trm=for]
takutippoq IV = taku TIP : vise sig
takutitaq N = taku TIP TAQ <abstract> : fremvisning
    : vist [adj] if S(Attrib)
takutitsilluarpoq IV = taku TIP HTR LLUAR : gøre det godt, præstere godt
    : vise tydeligt [Ins=∅] if D(Ins)
takutitsineq N = taku TIP HTR NIQ <event> : forestilling [at=til], opvisning [at=til], fremvisning [Ins=af]
takuvoq IV = taku : se [Ins=∅]
    : ses if S(1Pl) !D(Ins|Obj)
