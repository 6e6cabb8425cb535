# Words that begin with pit to pu.

pitaarpoq IV = pitaar <telic> : anskaffe sig [Ins=∅]
pitarpaa TV = pitar : trænge igennem, overgå
piteraq N <weather> : piteraq
pitinnagu Post = pi TIP V ContNeg 3SgO : før, inden
pitoraq N <weather> : piteraq, faldvind
pitsaaliorpaa TV htr=pitsaaliuivoq = pitsaalior : forebygge
pitsaaliuineq N = pitsaalior HTR NIQ <act> : forebyggelse [mass Ins=af]
pitsaaliuisussaq N = pitsaalior HTR TUQ SSAQ : forebyggende [adj]
pitsaalivaa TV = pitsaali : hindre, forhindre
pitsaalluinnarpoq IV = pitsak U LLUINNAR : fremragende [adj], glimrende [adj]
pitsaalluinnartoq N = pitsak U LLUINNAR TUQ : fremragende [adj]
pitsaaneq N = pitsak U NIQ : bedre [adj], bedste [adj]
pitsaanerpaamik Adv = pitsak U NIRPAAQ N Ins Sg : bedst muligt, bedst, optimalt
pitsaanerpaaq N = pitsak U NIRPAAQ : bedste [adj], optimal [adj]
pitsaanersaq N = pitsak U NIRSAQ : bedste [adj]
pitsaanerulerpoq IV = pitsak U NIRU LIR : blive bedre, forbedre [pass]
pitsaanerulersippaa TV = pitsak U NIRU LIR TIP : forbedre
pitsaanerusoq N = pitsak U NIRU TUQ : bedre [adj]
pitsaanerusumik Adv = pitsak U NIRU TUQ N Ins Sg : bedre
    : bedre [adj] if H(N Ins)
pitsaaneruvoq IV = pitsak U NIRU : bedre [adj Abl=end]
pitsaanngilaq IV = pitsak U NNGIT : dårlig [adj], uheldig [adj]
pitsaannginnerusoq N = pitsak U NNGIT NIRU TUQ : ringere [adj], dårligere [adj]
pitsaanngitsoq N = pitsak U NNGIT TUQ : dårlig [adj], negativ [adj], ugunstig [adj]
pitsaaqut N = pitsak U QUTE <abstract> : fordel [Poss=ved]
pitsaaqutaavoq IV = pitsak U QUTE U : være en fordel [Trm=for]
pitsaassusaq N = pitsak U SSUSIQ <abstract> : kvalitet
pitsaassuseq N pl=pitsaassutsit = pitsak U SSUSIQ <abstract> : kvalitet
    : livskvalitet if D("inuuneq"){drop}
pitsaasumik Adv = pitsak U TUQ N Ins Sg : godt
    : god [adj] if H(N Ins)
pitsaavoq IV = pitsak U : god [adj Trm=for]
pitsak N : god [adj], udmærket [adj]
pitsanngoriaat N = pitsak NNGUR RIAR UTE <abstract> : forbedring, fremskridt
pitsanngoriarpoq IV = pitsak NNGUR RIAR : blive bedre
pitsanngorpoq IV = pitsak NNGUR : blive bedre, forbedre [pass]
pitsanngorsaaneq N = pitsak NNGUR SAR HTR NIQ <act> : forbedring [Ins=af]
pitsanngorsaat N = pitsak NNGUR SAR UTE <abstract> : forbedring
pitsanngorsaataavoq IV = pitsak NNGUR SAR UTE U : forbedre [Trm=∅], være en forbedring
pitsanngorsarpaa TV htr=pitsanngorsaavoq = pitsak NNGUR SAR : forbedre, optimere
pitsanngortippaa TV = pitsak NNGUR TIP : forbedre
pitsannguut N = pitsak NNGUR UTE <abstract> : forbedring
pitsavik N = pitsak VIK : fremragende [adj], fortrinlig [adj]
pitsippaa TV = pitsip : købe [Obj=til Ins=∅]
pitsorluppoq IV = pitsorlup : gangbesværet [adj]
pitu N <tool> : forrem
pituppaa TV = pitup : binde, tøjre, fortøje
pituttorpaa TV htr=pituttuivoq = pituttor : binde [Trm=til], forpligte, fortøje
pituttuisoq N = pituttor HTR TUQ : bindende [adj]
pituutaq N <tool> : fortøjning, lænke
piuinnarpoq IV = piu INNAR : bestå, bevare [pass]
piujuaannarpoq IV = piu JUAANNAR : bæredygtig [adj], varig [adj]
piujuaannartitsineq N = piu JUAANNAR TIP HTR NIQ <abstract> : bæredygtighed [mass]
piujuaannartitsisumik Adv = piu JUAANNAR TIP HTR TUQ N Ins Sg : bæredygtigt
    : bæredygtig [adj] if H(N)
piujuaannartitsivoq IV = piu JUAANNAR TIP HTR : bæredygtig [adj]
piujuaannartumik Adv = piujuaannar TUQ N Ins Sg : bæredygtigt, bæredygtig [adj]
piujuarpoq IV = piu TUAR : bestå, vare ved
piujuartippaa TV = piu TUAR TIP : bevare, opretholde
piujuartitsineq N = piu TUAR TIP HTR NIQ <abstract> : bæredygtighed [mass]
piujuartitsisumik Adv = piu TUAR TIP HTR TUQ N Ins Sg : bæredygtigt
    : bæredygtig [adj] if H(N)
piujuartitsiviusoq N = piu TUAR TIP HTR VIK U TUQ : bæredygtig [adj]
piujuartitsivoq IV = piu TUAR TIP HTR : bæredygtig [adj]
piujuartoq N = piu TUAR TUQ : varig [adj], vedvarende [adj], permanent [adj]
piujuartussaq N = piu TUAR TUQ SSAQ : bæredygtig [adj], varig [adj]
piujunnaarpoq IV = piu GUNNAIR <telic> : ophøre, forsvinde
piujunnaarsippaa TV = piu GUNNAIR TIP <telic> : afskaffe, udrydde, tilintetgøre
piukkunnaat N = piukkup NAR UTE <abstract> : kvalifikation
piukkunnaateqartoq N = piukkup NAR UTE QAR TUQ : kvalificeret [adj]
piukkunnarpoq IV = piukkup NAR : egnet [adj Trm=til], kvalificeret [adj Trm=til], velegnet [adj Trm=til]
piukkunnarsarpoq IV = piukkup NAR SAR : kvalificere sig, opkvalificere sig
piukkuppaa TV = piukkup : finde egnet, foretrække, indstille
piukkussaq N = piukkup TAQ <hum> : kandidat
piumaffigaa TV = pi GUMA VIK GE <say> : anmode, kræve [Obj=af], pålægge
piumaneqarneq N = pi GUMA NIQ QAR NIQ <abstract> : efterspørgsel [Poss=efter]
piumaneqarpoq IV = pi GUMA NIQ QAR : efterspurgt [adj], ønske [pass]
piumasaq N = pi GUMA TAQ <abstract> : krav [Trm=til], ønske, vilje
piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : krav [Trm=til], betingelse [Trm=for], vilkår [Trm=for]
    : betingelse [Trm=for], krav [Trm=til] if H("naammassivaa"|"eqquutsippaa")
    : standardvilkår if D("nalinginnaasoq"){drop}
    : betingelse, vilkår if H("akueraa"|"atuarpaa") S(Pl)
    : vilkår [Trm=for], krav [Trm=til] if D("akuersissut"|"atorfeqarneq")
piumasaqaataasoq N = pi GUMA TAQ QAR UTE U TUQ <abstract> : krav [Trm=til], påkrævet [adj]
piumasaqaataavoq IV = pi GUMA TAQ QAR UTE U : være et krav, kræve [pass], være en betingelse
piumasaqaateqarpoq IV = pi GUMA TAQ QAR UTE QAR <say> : stille krav [Trm=til Ins=om], kræve [Ins=∅]
piumasaqaatigaa TV = pi GUMA TAQ QAR UTE GE <say> : kræve, stille krav [Obj=om], forudsætte
piumasaqarneq N = pi GUMA TAQ QAR NIQ <abstract> : krav, efterspørgsel [mass]
piumasaqarpoq IV = pi GUMA TAQ QAR <say> : kræve [Ins=∅], stille krav [Trm=til Ins=om], forlange [Ins=∅]
piumasaraa TV = pi GUMA TAQ GE <say> : kræve, forlange
    : forlange, kræve if D(Subj <hum>)
piumasarineqartoq N = pi GUMA TAQ GE NIQAR TUQ <abstract> : krav [Trm=til], påkrævet [adj]
piumasarisaq N = pi GUMA TAQ GE TAQ <abstract> : krav, betingelse
piumassuseq N pl=piumassutsit = pi GUMA SSUSIQ <abstract> : vilje [mass], motivation [mass]
piumassuseqarpoq IV = pi GUMA SSUSIQ QAR : villig [adj Trm=til], motiveret [adj]
piumassutsiminik Adv = pi GUMA SSUSIQ N Ins Sg 4SgPoss : frivilligt
piumassutsiminnik Adv = pi GUMA SSUSIQ N Ins Sg 4PlPoss : frivilligt
piumavaa TV = pi GUMA : ønske, ville have, efterspørge
piumavoq IV = pi GUMA : ville, ønske [Ins=∅]
    : ville have [aux Ins=∅], ønske [Ins=∅] if D(Ins)
    : ville have mere if D("suli") !D(Ins)
piuminaappoq IV = piuminaap : vanskelig [adj]
piuminarpoq IV = piuminar : nem [adj], medgørlig [adj]
piuneeruppoq IV = piuneerup : gå til grunde, forsvinde
piuneerutsippaa TV = piuneerup TIP : tilintetgøre, destruere
piuneq N = piu NIQ <abstract> : eksistens
piusoq N = piu TUQ : eksisterende [adj], bestående [adj]
piutippaa TV = piu TIP : bevare, opretholde
piuvoq IV = piu : eksistere, findes, bestå
pivaa TV = pi <telic> : få, tage, behandle
    : tage, få if S(Imp)
piviusoq N = pi VIK U TUQ <abstract> : reel [adj], faktisk [adj], virkelighed, kendsgerning
    : faktisk [adj], reel [adj] if H(<money>|"pissuseq"|"pissusaq"|"pisaq")
piviusorpalaarpoq IV = pi VIK U TUQ PALAAR : realistisk [adj]
piviusorsiorpoq IV = pi VIK U TUQ SIUR : realistisk [adj]
piviusorsiortoq N = pi VIK U TUQ SIUR TUQ : realistisk [adj]
piviusulersaarusiaq N = pi VIK U TUQ LIRSAAR UTE LIAQ <text> : dokumentar, dokumentarfilm
piviusulersaarut N = pi VIK U TUQ LIRSAAR UTE <text> : dokumentar, dokumentarfilm
piviusumik Adv = pi VIK U TUQ N Ins Sg : reelt, faktisk
    : reel [adj], faktisk [adj] if H(N)
piviusunngorpoq IV = pi VIK U TUQ NNGUR <telic> : blive til virkelighed, realisere [pass]
piviusunngortippaa TV htr=piviusunngortitsivoq = pi VIK U TUQ NNGUR TIP <telic> : realisere, gennemføre, virkeliggøre
piviusunngortitsineq N = pi VIK U TUQ NNGUR TIP HTR NIQ <act> : realisering [Ins=af], gennemførelse [Ins=af]
piviuvoq IV = pi VIK U : virkelig [adj], reel [adj], sand [adj]
pivoq IV = pi : ske, foregå, komme
    : få [Ins=∅ Abl=fra] if D(Ins !<abstract>) D(Subj <hum>|<org>)
    : få [Ins=∅ Abl=fra] if S(1Sg|2Sg|1Pl|2Pl) D(Ins)
podcasterpoq IV = podcaster : lave podcast
politeeq N <hum> : politibetjent, betjent
    : politi [sg def] if S(Pl) !D(Num)
politeeqarfik N = politeeq QAR VIK <building> : politistation [at=på], politikreds
politikikkut Adv = politik N Via Sg : politisk
    : politisk [adj] if H(N)
politikkikkut Adv = politik N Via Sg : politisk
    : politisk [adj] if H(N)
politimestereqarfik N = politimester QAR VIK <org> : politimesterembede
pooq N pl=puut <tool> : pose, emballage, sæk
    : emballage if D(Poss <drink>|<food>|"nioqqutissaq")
    : emballage if H("akitsuut"|"utertippaa"|"atoqqippaa"|"qularnaveeqqut"|"eqqussuineq")
poorpaa TV = poor : pakke ind, emballere
poorski N <time> : påske
poortaq N <tool> : pakke
poortorpaa TV htr=poortuivoq = poortor : pakke, emballere
poortugaq N pl=poortukkat = poortor TAQ <tool> : pakke
poortuut N = poortor UTE <tool> : emballage, indpakning
portusooq N = portu TUUQ : høj [adj]
portussuseq N pl=portussutsit = portu SSUSIQ <abstract> : højde
portuvoq IV = portu : høj [adj]
praktikerfissaq N <place> : praktikplads
praktikkerfik N = praktikker VIK <place> : praktikplads
praktikkerneq N = praktikker NIQ <act> : praktik [mass], praktikophold
praktikkerpoq IV = praktikker : være i praktik
printerpaa TV = printer : udskrive, printe
procentinngorlugit Adv : i procent
procentinngorlugu Adv : i procent
puak N pl=puaat <body> : lunge
pualavallaarneq N = puala VALLAAR NIQ <illness> : overvægt [mass], fedme [mass]
pualavoq IV = puala : tyk [adj], fed [adj]
puallarpoq IV = puallar : tage på
puallunneq N <illness> : lungebetændelse [mass]
puiaasaq N <tool> : flaske
puigorpaa TV = puigor <say> <telic> : glemme
puigorpoq IV = puigor <telic> : glemme
puigortunngorneq N = puigor TUQ NNGUR NIQ <illness> : demens [mass]
puigunaappoq IV = puigunaap : uforglemmelig [adj]
puigutuvoq IV = puigutu : glemsom [adj]
puik N <illness> : hævelse, svulst
puilasoq N <place> : kilde
puilavoq IV = puila : vælde frem
puiorpaa TV = puior <say> <telic> : glemme
puisi N <animal> : sæl
puisinniaq N = puisip NIAQ <hum> : sælfanger
puisinniarneq N = puisip NIAR NIQ <act> : sælfangst [mass]
puisinniarpoq IV = puisip NIAR : gå på sælfangst
puisippoq IV = puisip <telic> : fange en sæl
puivoq IV = pui <move> <telic> : dukke op
pujoorivik N = pujoor HTR VIK <building> : røgeri, skorsten
pujoorpaa TV htr=pujoorivoq = pujoor : røge
pujoq N <weather> : røg [mass], tåge [mass], damp [mass]
    : tåge [mass], røg [mass] if !D(Poss)
    : røg [mass] if H("tupa"|"pujortarneq"|"ikuallanneq"|"najuussorpaa")
pujoqanngitsoq N = pujoq QAR NNGIT TUQ : røgfri [adj]
pujorak N <weather> : frosttåge [mass]
pujoralaajarpaa TV htr=pujoralaajaavoq = pujoralak IAR : støvsuge, støve af
pujoralak N <substance> : støv [mass]
pujoralaiaat N <tool> : støvsuger
pujoralaiaavoq IV = pujoralaiaa : støvsuge, tørre støv af
pujorpoq IV = pujor <weather> : tåget [adj], ryge, ose
    : ryge, ose if D(Subj !"sila")
pujortaat N <tool> : pibe
pujortarneq N = pujortar NIQ <act> : rygning [mass]
pujortarpaa TV = pujortar : ryge
pujortarpoq IV = pujortar : ryge [Ins=∅]
pujortartarfik N = pujortar TAR VIK <place> : rygerum
pujortartarneq N = pujortar TAR NIQ <act> : rygning [mass]
pujortartartoq N = pujortar TAR TUQ <hum> : ryger
pujortuleeraq N pl=pujortuleeqqat <vehicle> : motorbåd, kutter
pujuugaq N pl=pujuukkat = pujoor TAQ <food> : røget [adj]
pukkippoq IV = pukkip : lav [adj]
pukuppaa TV = pukup : plukke, samle op
pukusuk N <body> : nakke
pulaarneq N = pulaar NIQ <event> : besøg
pulaarpaa TV = pulaar : besøge
pulaarpoq IV = pulaar : være på besøg [Lok=hos Trm=hos], komme på besøg
pulaartarneq N = pulaar TAR NIQ <event> : besøg
pulaartitsivoq IV = pulaar TIP HTR : have gæster
pulaartoq N = pulaar TUQ <hum> : gæst, besøgende
pulaffigaa TV = pula VIK GE : gå ind [Obj=i], trænge ind [Obj=i]
pulateriaarsuk N <animal> : slange
pulateriaq N <animal> : orm
pulavoq IV = pula <move> <telic> : gå ind [Trm=i], krybe ind [Trm=i]
pullappaa TV = pullap : puste op
pullappoq IV = pullap : hæve, svulme op
pullat N <tool> : fælde
pullattagaq N pl=pullattakkat <tool> : ballon
pullavik N <abstract> : indgang, tilgang
pumperpaa TV = pumper : pumpe
punneq N <food> : smør [mass]
pupik N <plant> : svamp
putoq N = putu <place> : hul
putserpoq IV = putser <weather> : blive tåget
putsoq N <weather> : tåge [mass]
puttaaq N <substance> : isflage [at=på]
puttaqut N <tool> : redningsvest, bøje
puttasoq N = putta TUQ : flydende [adj], ponton
puttavoq IV = putta : flyde
putu N <place> : hul
putuaa TV = putu : gennembore, bore hul [Obj=i]
putugoq N <body> : storetå
putumavoq IV = putuma : fuld [adj], beruset [adj]
putuvoq IV = putu : gå hul
puugutaasaq N <tool> : tallerken, skål
puugutaq N <tool> : tallerken
puuiarpaa TV = pooq IAR : pakke ud
puukoq N = pooq KUQ <tool> : tom emballage
puullaaqivoq IV = puullaaqi : forvirret [adj]
puuluki N <animal> : gris, svin
puuppoq IV = puup : forvirret [adj]
puussaq N = pooq SSAQ <tool> : emballage, konvolut
puussiaq N <tool> : pose, bærepose
