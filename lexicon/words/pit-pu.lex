# Words that begin with pit to pu.

pitinnagu Post = pi TIP V ContNeg 3SgO : før, inden
pitsaaliorpaa TV htr=pitsaaliuivoq = pitsaalior : forebygge
pitsaaliuineq N = pitsaalior HTR NIQ <act> : forebyggelse [mass Ins=af]
pitsaalivaa TV = pitsaali : hindre, forhindre
pitsaalluinnarpoq IV = pitsak U LLUINNAR : fremragende [adj], glimrende [adj]
pitsaanerpaamik Adv = pitsak U NIRPAAQ N Ins Sg : bedst muligt, bedst, optimalt
pitsaanerpaaq N = pitsak U NIRPAAQ : bedste [adj], optimal [adj]
pitsaanerulerpoq IV = pitsak U NIRU LIR : blive bedre, forbedre [pass]
pitsaanerulersippaa TV = pitsak U NIRU LIR TIP : forbedre
pitsaanerusumik Adv = pitsak U NIRU TUQ N Ins Sg : bedre
pitsaaneruvoq IV = pitsak U NIRU : bedre [adj Abl=end]
pitsaanngilaq IV = pitsak U NNGIT : dårlig [adj], uheldig [adj]
pitsaaqut N = pitsak U QUTE <abstract> : fordel [Poss=ved]
pitsaassuseq N pl=pitsaassutsit = pitsak U SSUSIQ <abstract> : kvalitet
pitsaasumik Adv = pitsak U TUQ N Ins Sg : godt
    : god [adj] if H(N Ins)
pitsaavoq IV = pitsak U : god [adj Trm=for]
pitsak N : god [adj], udmærket [adj]
pitsanngoriaat N = pitsak NNGUR RIAR UTE <abstract> : forbedring, fremskridt
pitsanngoriarpoq IV = pitsak NNGUR RIAR : blive bedre
pitsanngorpoq IV = pitsak NNGUR : blive bedre, forbedre [pass]
pitsanngorsaaneq N = pitsak NNGUR SAR HTR NIQ <act> : forbedring [Ins=af]
pitsanngorsaat N = pitsak NNGUR SAR UTE <abstract> : forbedring
pitsanngorsarpaa TV htr=pitsanngorsaavoq = pitsak NNGUR SAR : forbedre, optimere
pitsanngortippaa TV = pitsak NNGUR TIP : forbedre
pitsannguut N = pitsak NNGUR UTE <abstract> : forbedring
pitsavik N = pitsak VIK : fremragende [adj], fortrinlig [adj]
pituppaa TV = pitup : binde, tøjre, fortøje
pituttorpaa TV htr=pituttuivoq = pituttor : binde [Trm=til], forpligte, fortøje
pituttuisoq N = pituttor HTR TUQ : bindende [adj]
piujuaannarpoq IV = piu TUAINNAR : bæredygtig [adj], varig [adj]
piujuaannartitsineq N = piu TUAINNAR TIP HTR NIQ <abstract> : bæredygtighed [mass]
piujuaannartitsivoq IV = piu TUAINNAR TIP HTR : bæredygtig [adj]
piujuarpoq IV = piu TUAR : bestå, vare ved
piujuartitsineq N = piu TUAR TIP HTR NIQ <abstract> : bæredygtighed [mass]
piujuartitsiviusoq N = piu TUAR TIP HTR VIK U TUQ : bæredygtig [adj]
piujuartitsivoq IV = piu TUAR TIP HTR : bæredygtig [adj]
piujuartoq N = piu TUAR TUQ : varig [adj], vedvarende [adj], permanent [adj]
piujuartussaq N = piu TUAR TUQ SSAQ : bæredygtig [adj], varig [adj]
piukkunnaat N = piukkup NAR UTE <abstract> : kvalifikation
piukkunnarpoq IV = piukkup NAR : egnet [adj Trm=til], kvalificeret [adj Trm=til], velegnet [adj Trm=til]
piukkunnarsarpoq IV = piukkup NAR SAR : kvalificere sig, opkvalificere sig
piukkuppaa TV = piukkup : finde egnet, foretrække, indstille
piukkussaq N = piukkup TAQ <hum> : kandidat
piumaffigaa TV = pi GUMA VIK GE <say> : anmode, kræve [Obj=af], pålægge
piumaneqarpoq IV = pi GUMA NIQ QAR : efterspurgt [adj], ønske [pass]
piumasaq N = pi GUMA TAQ <abstract> : krav [Trm=til], ønske, vilje
piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : krav [Trm=til], betingelse [Trm=for], vilkår [Trm=for]
piumasaqaataavoq IV = pi GUMA TAQ QAR UTE U : kræve [pass], være et krav, være en betingelse
piumasaqaateqarpoq IV = pi GUMA TAQ QAR UTE QAR <say> : stille krav [Trm=til Ins=om], kræve [Ins=∅]
piumasaqaatigaa TV = pi GUMA TAQ QAR UTE GE <say> : kræve, stille krav [Obj=om], forudsætte
piumasaqarneq N = pi GUMA TAQ QAR NIQ <abstract> : krav, efterspørgsel [mass]
piumasaqarpoq IV = pi GUMA TAQ QAR <say> : kræve [Ins=∅], stille krav [Trm=til Ins=om], forlange [Ins=∅]
piumasaraa TV = pi GUMA TAQ GE <say> : kræve, forlange
piumasarisaq N = pi GUMA TAQ GE TAQ <abstract> : krav, betingelse
piumassuseq N pl=piumassutsit = pi GUMA SSUSIQ <abstract> : vilje [mass], motivation [mass]
piumassuseqarpoq IV = pi GUMA SSUSIQ QAR : villig [adj Trm=til], motiveret [adj]
piumavaa TV = pi GUMA : ønske, ville have, efterspørge
piumavoq IV = pi GUMA : ville, ønske [Ins=∅]
piuvoq IV = piu : eksistere, findes, bestå
pivaa TV = pi <telic> : få, tage, behandle
piviusoq N = pi VIK U TUQ <abstract> : reel [adj], faktisk [adj], virkelighed, kendsgerning
piviusulersaarut N = pi VIK U TUQ LIRSAAR UTE <text> : dokumentar, dokumentarfilm
piviusumik Adv = pi VIK U TUQ N Ins Sg : reelt, faktisk
piviusunngortippaa TV htr=piviusunngortitsivoq = pi VIK U TUQ NNGUR TIP <telic> : realisere, gennemføre, virkeliggøre
piviuvoq IV = pi VIK U : virkelig [adj], reel [adj], sand [adj]
pivoq IV = pi : ske, foregå, komme
    : få [Ins=∅ Abl=fra] if D(Ins !<abstract>) D(Subj <hum>|<org>)
    : få [Ins=∅ Abl=fra] if S(1Sg|2Sg|1Pl|2Pl) D(Ins)
politeeq N <hum> : politibetjent, betjent
    : politi [sg def] if S(Pl) !D(Num)
pooq N pl=puut <tool> : pose, emballage, sæk
poorpaa TV = poor : pakke ind, emballere
puigorpaa TV = puigor <say> <telic> : glemme
puigorpoq IV = puigor <telic> : glemme
puigortunngorneq N = puigor TUQ NNGUR NIQ <illness> : demens [mass]
puigunaappoq IV = puigunaap : uforglemmelig [adj]
puik N <illness> : hævelse, svulst
puiorpaa TV = puior <say> <telic> : glemme
puisi N <animal> : sæl
puivoq IV = pui <move> <telic> : dukke op
pujortarpaa TV = pujortar : ryge
pujortarpoq IV = pujortar : ryge [Ins=∅]
pulaarneq N = pulaar NIQ <event> : besøg
pulaarpaa TV = pulaar : besøge
pulaarpoq IV = pulaar : være på besøg [Lok=hos Trm=hos], komme på besøg
pulaartoq N = pulaar TUQ <hum> : gæst, besøgende
pulavoq IV = pula <move> <telic> : gå ind [Trm=i], krybe ind [Trm=i]
