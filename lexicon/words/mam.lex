# Words from 'mam'. Model-labelled; the format is in docs/lexicon.md.

mamaagaa TV = mamaap GE : kunne lide [neg]
mamaappoq IV = mamaap : smage dårligt
mamaatsoornarpoq IV = mamaap TUUR NAR : skuffende [adj]
mamaatsoorpoq IV = mamaap TUUR : få en dårlig smag i munden
mamakujuk N pl=mamakujuit <food> : slik [sg mass]
mamakujuttoq N <food> : slik [sg mass]
mamakujuttutorpoq IV = mamakujuttutor : spise slik
mamaq Interj : det smager godt
mamaraa TV = mamare : kunne lide, holde [Obj=af]
mamaraluartitsivoq IV = mamar GALUAR TIP HTR : smage efter mere
mamarilluagaq N pl=mamarilluakkat = mamare LLUAR TAQ <food> : livret
mamarisaq N = mamare TAQ <food> : livret
mamarlerpaa TV htr=mamarliivoq = mamarler : bagtale, bagvaske
mamarliineq N = mamarler HTR NIQ <act> : bagvaskelse [mass], sladder [mass]
mamarpoq IV = mamar : smage godt, lækker [adj]
    : lækker [adj], velsmagende [adj] if S(TUQ)
    : god [adj], lækker [adj] if S(NIRPAAQ)
    : dufte godt if D(Subj "tipi")
mamarsaaserpaa TV = mamar SAR UTE LIR : krydre [Ins=med]
mamarsaat N = mamar SAR UTE <food> : krydderi
mamarsaatigaa TV = mamar SAR UTIGE : nyde, mæske sig [Obj=med]
mamarsarpoq IV = mamarsar : nyde maden
mamarsivoq IV = mamar SI : blive lækker
mamartoq N = mamar TUQ : lækker [adj], velsmagende [adj]
mamartorsuaq N = mamar TUQ SUAQ <food> : lækkerbisken, delikatesse
mamartortugassaq N <food> : lækkeri, godbid
mamartuliaarniarfik N = mamar TUQ LIAQ IRNIAR VIK <building> : delikatesseforretning
mamartuliaq N = mamar TUQ LIAQ <food> : delikatesse, lækkeri
mamassuseq N pl=mamassutsit = mamar SSUSIQ <abstract> : smag
mamatorpoq IV = mamator : spise slik
mamiagaa TV = mamiage : blive stødt [Obj=over]
mamianarpoq IV = mamianar : stødende [adj], fornærmende [adj]
mamiappoq IV = mamiap : fornærmet [adj]
mamiasuppoq IV = mamiasup : forarget [adj]
mamiatsaat N = mamiatsap UTE <abstract> : fornærmelse, anstød
mamiatsaatigaa TV = mamiatsap UTE GE : blive fornærmet [Obj=over], tage anstød [Obj=af]
mamiatsanneq N = mamiatsap NIQ <abstract> : forargelse [mass], fornærmelse
mamiatsappoq IV = mamiatsap <telic> : blive fornærmet
mamilippoq IV = mamilip <telic> : lukke sig helt
maminneq N = mamip NIQ <act> : heling [mass]
mamippoq IV = mamip : hele, læges
mamitarpoq IV = mamitar <telic> : kæntre
mammarpoq IV = mammar : spise
manageri N loan = manager <hum> : manager
mandarini N loan = mandarin <food> : mandarin
mandati N loan = mandat <abstract> : mandat
mandeli N loan = mandel <food> : mandel
maneq N <plant> : mos [mass]
manerak N <place> : jævnt terræn
mangiarpaa TV = mangiar : gnave
manguppaa TV = mangup : stikke ind [Trm=i]
manigorpaa TV = manigor : trøste, formilde
maniguuppoq IV = maniguup : ydmyg [adj]
maniilappoq IV = maniilap : ujævn [adj]
maniilaq N <substance> : skrueis [mass], ujævnhed
maniinneq N = maniip NIQ <place> : ujævnhed
maniippoq IV = maniip : ujævn [adj]
manioqqat N plural = manioraq <tool> : tørresnor [sg at=på]
manippoq IV = manip : jævn [adj], glat [adj]
manisivik N = mani HTR VIK <tool> : tørrestativ [at=på]
manisivoq IV = mani HTR : hænge til tørre [Ins=∅]
    : række frem [Ins=∅], fremvise [Ins=∅] if D(Ins !<clothing> !<animal> !<food>)
manissaat N = manip SAR UTE <tool> : strygejern
manissaavik N = manip SAR HTR VIK <tool> : strygebræt [at=på]
manissarpaa TV = manip SAR : udjævne, stryge
manitsivik N <tool> : tørrestativ [at=på]
manittorpoq IV = manittor : hulke, snøfte
manivaa TV = mani : fremvise, række frem
    : hænge til tørre if D(Obj <clothing>|"errortaq"|"allarut"|"ameq")
manneerartarpoq IV = manneerartar : samle terneæg
manngerpoq IV = mannger : hård [adj], fast [adj]
manngersarpaa TV = mannger SAR : hærde
manngertippaa TV = mannger TIP : hærde
manngertippoq IV = manngertip : blive hård, hærde
manngertorneq N <substance> : rust [mass]
manngertornerpoq IV = manngertorner : ruste, rusten [adj]
manngertornivoq IV = manngertorni : ruste
manngoq N <plant> : rod
mannguk N <weather> : tøvejr [mass]
manngussuuppaa TV = manngussuup : proppe ned [Trm=i]
mannik N pl=manniit <food> : æg
manniliarpoq IV = mannik LIAR <move> : tage ud at samle æg
manniliorpoq IV = mannik LIUR : lægge æg
mannissarneq N = mannissar NIQ <act> : ægindsamling [mass]
mannissarpoq IV = mannissar : samle æg
manoqut N <clothing> : hagesmæk
manu N <body> : hage, hagestykke
manuskripti N loan = manuskript <text> : manuskript
mapperpaa TV = mapper <telic> : åbne, slå op
    : slå op [Obj=i], åbne if D(Obj <text>)
mapperpoq IV = mapper : åbne sig
mappersagaq N pl=mappersakkat = mapper TAR TAQ <text> : hæfte, bog
mappersikkat N plural = mapper TIP TAQ <text> : bog [sg], hæfte [sg]
mappi N loan = mappe <tool> : mappe
mappiuppaa TV = mapper UTE <telic> : lukke op [Obj=for]
maqaappoq IV = maqaap : fraværende [adj], mangle
maqaasinarpoq IV = maqaasi NAR : savne [pass]
maqaasineq N = maqaasi NIQ <abstract> : savn
maqaasivaa TV htr=maqaasinnippoq = maqaasi : savne
    : mangle, savne if D(Obj <tool>|<money>)
maqaasivoq IV = maqaasi : savne [Ins=∅ Trm=∅]
maqippaa TV htr=maqitsivoq = maqip : tappe, udlede
maqisoorneq N <event> : udslip, lækage
maqivoq IV = maqi : løbe ud, lække
maqunnak N <illness> : bums, filipens
marajuk N <substance> : mudder [mass]
maralluk N <substance> : mudder [mass]
maraneq N <substance> : bundfald [mass]
maratonerpoq IV = maraton R : løbe maraton
maratoni N loan = maraton <event> : maraton
marcipani N loan = marcipan <food> : marcipan [mass]
margarina N <food> : margarine [mass]
marketingi N loan = marketing <abstract> : marketing [mass]
marloqiusaq N : dobbelt [adj]
marloraaq N <animal> : høne
marloraarpoq IV = marluk iNum RAAR <telic> : fange to, få to
marloriaammik Adv = marloriaat N Ins Sg <degree> : dobbelt
marloriaat N : dobbelt [adj]
marloriaatinngorpoq IV = marloriaat NNGUR <telic> : fordoble [pass]
marloriaatinngortippaa TV = marloriaat NNGUR TIP : fordoble
marloriarlugit Adv = marloriar V Cont 3PlO : to gange
marloriarlugu Adv = marloriar V Cont 3SgO : to gange
marloriarlunga Adv = marloriar V Cont 1Sg : to gange
marloriarluni Adv = marloriar V Cont 4Sg : to gange
marloriarluta Adv = marloriar V Cont 1Pl : to gange
marloriarlutik Adv = marloriar V Cont 4Pl : to gange
marloriarlutit Adv = marloriar V Cont 2Sg : to gange
marloriarpoq IV = marloriar : gøre to gange
marlukkaarlugit Adv : parvis, to ad gangen
marlukkaarlutik Adv : parvis, to og to
marlukkuutaarlugit Adv = marlukkuutaar V Cont 3PlO : parvis, to og to
marlukkuutaarput IV = marlukkuutaar : gå to og to
marluliaq N <hum> <kin> : tvilling
marlulissat N plural = marluk iNum LIK SSAQ <hum> : tvillinger [pl]
marlulivoq IV = marluli <telic> : få tvillinger
marlunngorlugit Adv = marluk iNum NNGUR V Cont 3PlO : i to dele, i to grupper
marlunngorlugu Adv = marluk iNum NNGUR V Cont 3SgO : i to dele
marlunngormat Adv = marluk NNGUR V Cau 3Sg <time> <past> : i tirsdags, tirsdag
marlunngorneq N = marluk NNGUR NIQ <time> : tirsdag
marlunngornermi Adv = marluk NNGUR NIQ N Lok Sg <time> : tirsdag
marlunngornikkut Adv = marluk NNGUR NIQ N Via Sg <time> : om tirsdagen
marlunngorpat Adv = marluk NNGUR V Con 3Sg <time> <future> : på tirsdag
marlussuit N plural : et par [det], nogle få [det]
    : et par stykker [pron Poss=af] if D(Poss)
marluulluta Adv = marluk iNum U V Cont 1Pl : sammen, begge to
marluullutik Adv = marluk iNum U V Cont 4Pl : begge, begge to
marluuttariaq N <place> : dobbeltværelse
marmelade N loan = marmelade <food> : marmelade [mass]
marmori N loan = marmor <substance> : marmor [mass]
marneq N <substance> : betændelse [mass], pus [mass]
marniliorpoq IV = marnilior : betændt [adj]
marraq N <substance> : ler [mass], mudder [mass], porcelæn [mass]
marrippoq IV = marrip : sidde fast i mudder
marserpoq IV = marser <move> : marchere
marsi N <month> : marts
martsi N loan = marts <month> : marts
marulluk N <substance> : mudder [mass]
masak N <substance> : væde [mass], sjap [mass]
masannarpoq IV = masap NAR <weather> : våd [adj]
masannaveeqqut N <clothing> : regntøj [sg mass]
masappoq IV = masap : våd [adj]
masarsuk N pl=masarsuit <place> : sump, mose
masatserpaa TV = masatser : gøre våd
mascara N loan = mascara <substance> : mascara [mass]
masik N pl=masiit <body> : gælle
maskiina N <tool> : maskine
maskiinalerisoq N = maskiina LIRI TUQ <hum> : maskinist, mekaniker
maskina N <tool> : maskine
maskinisti N loan = maskinist <hum> : maskinist
maskinmesteri N loan = maskinmester <hum> : maskinmester
maskinmesterskole N loan = maskinmesterskole <building> : maskinmesterskole [at=på]
massa Conj : selv om, skønt
massage N loan = massage <abstract> : massage [mass]
massakkorluinnaq Adv <time> <present> : lige nu, øjeblikkeligt
massakkorpiaq Adv <time> <present> : lige nu, straks
massakkumut Adv <time> : hidtil, indtil videre
massakkut Adv <time> <present> : nu, lige nu, for tiden, i øjeblikket, på nuværende tidspunkt [formal]
    : nuværende [adj] if S(Official) H(N !TUQ !TAQ)
    : nu if S(Official) H(LIR|TUQ)
massakkuugallartoq Adv <time> : foreløbig, indtil videre
massami Adv <sentence> : jo, ellers
masseerpaa TV = masseer : massere
massippoq IV = massip <telic> : sætte sig op, rette sig op
massitippaa TV = massip TIP <telic> : rejse op
massuavoq IV = massua : skælde ud, brokke sig
massøri N loan = massør <hum> : massør
masteri N loan = master <abstract> : master
matematikkerpoq IV = matematikker : have matematik, lave matematik
matematikki N loan = matematik <abstract> : matematik [mass]
materteq N <clothing> : bukselinning
matoorpaa TV htr=matoorivoq = matoor : dække til [Ins=med], dække [Ins=med]
matooruppaa TV = matoor UTE : dække til, begrave
matoqqasumik Adv = matu QQA TUQ N Ins Sg : for lukkede døre
    : lukket [adj] if H(N)
matoqqatippaa TV = matu QQA TIP : holde lukket
matoqqavoq IV = matu QQA : lukket [adj Trm=for]
    : holde lukket, lukket [adj] if D(Subj "pisiniarfik"|"allaffik"|"atuarfik") D(<time>)
matorluppaa TV = matorlup <telic> : smække
matorluppoq IV = matorlup <telic> : smække med døren
matrosi N loan = matros <hum> : matros
mattaajarpaa TV htr=mattaajaavoq = mattaajar : skære mattak [Obj=af]
mattak N <food> : mattak [mass], hvalhud [mass]
mattalik N = mattak LIK <animal> : hval
mattarpoq IV = mattar : tage overtøjet af
mattarterpoq IV = mattar TIR : klæde sig af
mattuffik N = mattup VIK <building> : kloster
mattuppaa TV htr=mattussivoq = mattup <telic> : lukke ude [Abl=fra], spærre, lukke inde [Trm=i]
    : lukke inde [Trm=i] if D(Obj <hum>|<animal>) D(Trm|Lok <building>|"ini")
    : lockoute if D(Obj|Ins "sulisoq"|"sulisartoq")
    : udelukke [Abl=fra], lukke ude [Abl=fra] if D(Obj <hum>)
    : spærre, afspærre if D(Obj "konto"|"korti"|<place>)
mattuserpaa TV = mattut LIR : forbinde
mattusersorpaa TV htr=mattusersuivoq = mattusersor : forbinde
mattusimaneqarneq N = mattusima NIQ QAR NIQ <act> : karantæne [mass]
mattusimatippaa TV = mattup SIMA TIP : holde indespærret, isolere
mattusimavoq IV = mattusima : afspærret [adj], indespærret [adj], isoleret [adj]
mattussaaneq N = mattup TAQ U NIQ <abstract> : isolation [mass], indespærring
mattussaavoq IV = mattup TAQ U : indespærret [adj], udelukket [adj]
mattussineq N = mattup HTR NIQ <act> : afspærring, udelukkelse, lockout, blokade
    : lockout if D("sulisitsisoq"|"sulisoq"|"sulisartoq")
mattut N <tool> : plaster, forbinding
mattutissaq N = mattut SSAQ <tool> : forbinding, plaster
mattutissiaq N = mattut SSAQ LIAQ <tool> : forbinding, gazebind
mattuvoq IV = mattu : sej [adj], hård [adj]
matu N <tool> : dør [at=ved/i Via=ad]
    : låg [at=på] if D(Poss <tool>)
matuaa TV htr=matusivoq = matu <telic> : lukke [Trm=for]
    : dække if D(Obj <money> !"konto")
    : dække, lukke if D(Obj "pisariaqartitaq"|"pisariaqartitsineq")
    : lukke, spærre if D(Obj "konto"|"korti")
matuerpaa TV = matuer <telic> : åbne, lukke op
matuersaaserfik N <tool> : nøglehul
matuersaat N <tool> : nøgle
matuffissaq N = matu VIK SSAQ <time> : lukketid
matugallarpaa TV = matu GALLAR <telic> : lukke midlertidigt
matulerisoq N = matu LIRI TUQ <hum> : dørmand
matumani Adv = manna Pron Lok Sg : her, herunder
    : her, i denne forbindelse [formal] if S(Initial)
matuminnga Adv = manna Pron Ins Sg : hermed, herom
matumunnga Adv = manna Pron Trm Sg : hertil, til dette
matumuuna Adv = manna Pron Via Sg : hermed, herved
matuneq N = matu NIQ <event> : lukning
matuneqarneq N = matu NIQ QAR NIQ <event> : lukning
matusaat N = matu TAR UTE <tool> : lukkemekanisme, lukning
matusartoq N = matu TAR TUQ <tool> : æske, skrin
matusartuaraq N pl=matusartuaqqat <tool> : æske, skrin
matusimavoq IV = matu SIMA : lukket [adj]
matusineq N = matu HTR NIQ <act> : lukning, nedlukning
matussuserpaa TV htr=matussusiivoq = matu UTE LIR : dække [Ins=med Abl=af], kompensere [Obj=for]
matussusiineq N = matu UTE LIR HTR NIQ <act> : dækning [Ins=af]
matussut N = matu UTE <money> : dækning
matussutigaa TV = matu UTE GE : bruge til dækning [Trm=af]
matussutissaq N = matu UTE SSAQ <money> : dækning [Trm=af]
matuvoq IV = matu <telic> : lukke [Trm=for]
mayonnaise N <food> : mayonnaise [mass]
