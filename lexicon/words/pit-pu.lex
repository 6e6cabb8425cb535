# Words that begin with pit to pu.

pitsaaneruvoq IV = pitsak U NIRU : bedre [adj Abl=end]
pitsaasumik Adv = pitsak U TUQ N Ins Sg : godt, god [adj]
pitsaavoq IV = pitsak U : god [adj Trm=for]
pitsak N : god [adj], udmærket [adj]
pitsanngorpoq IV = pitsak NNGUR : blive bedre, forbedre [pass]
pitsanngorsarpaa TV htr=pitsanngorsaavoq = pitsak NNGUR SAR : forbedre, optimere
piujuartitsineq N = piu TUAR TIP HTR NIQ <abstract> : bæredygtighed [mass]
piumasaq N = pi GUMA TAQ <abstract> : krav [Trm=til], ønske, vilje
piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : krav [Trm=til], betingelse [Trm=for], vilkår [Trm=for]
piumasaraa TV = pi GUMA TAQ GE <say> : kræve, forlange
piumavaa TV = pi GUMA : ønske, ville have, efterspørge
piumavoq IV = pi GUMA : ville, ønske [Ins=∅]
piuvoq IV = piu : eksistere, findes, bestå
pivaa TV = pi <telic> : få, tage, behandle
piviusoq N = pi VIK U TUQ <abstract> : reel [adj], faktisk [adj], virkelighed, kendsgerning
piviusulersaarut N = pi VIK U TUQ LIRSAAR UTE <text> : dokumentar, dokumentarfilm
piviusunngortippaa TV htr=piviusunngortitsivoq = pi VIK U TUQ NNGUR TIP <telic> : realisere, gennemføre, virkeliggøre
piviuvoq IV = pi VIK U : virkelig [adj], reel [adj], sand [adj]
pivoq IV = pi : ske, foregå, komme
    : få [Ins=∅ Abl=fra] if D(Ins !<abstract>) D(Subj <hum>|<org>)
    : få [Ins=∅ Abl=fra] if S(1Sg|2Sg|1Pl|2Pl) D(Ins)
politeeq N <hum> : politibetjent, betjent
    : politi [sg def] if S(Pl) !D(Num)
pooq N pl=puut <tool> : pose, emballage, sæk
poorpaa TV = poor : pakke ind, emballere
puisi N <animal> : sæl
