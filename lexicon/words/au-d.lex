# Words, au to d. Model-labelled; the format is in docs/lexicon.md.

avalleq N pl=avalliit : yderst [adj], ydre [adj]
avammut Adv = avat N Trm Sg : ud, udadtil, til udlandet
avannaani Post = avannaq N Lok Sg 3SgPoss : nord for, i Nordgrønland [adv]
avannamut Adv = avannaq N Trm Sg : nordpå, mod nord
avannaq N <place> : nord [mass], nordenvind
avannarleq N pl=avannarliit : nordlig [adj], nordisk [adj]
avaqqunneqarsinnaanngilaq IV = avaqqup NIQ QAR SINNAA NNGIT : uundgåelig [adj]
avaqquppaa TV = avaqqup : gå uden om, undgå, omgå
avat N <place> : ydre [adj], åbent hav
avataaneersoq N = avat iN iAbl iSg i3SgPoss IR TUQ : udefrakommende [adj], ekstern [adj]
avataani Post = avat N Lok Sg 3SgPoss : uden for, ud for
avataaniippoq IV = avat iN iLok iSg i3SgPoss IP : ligge uden for, være udenfor
avataaniit Adv = avat N Abl Sg 3SgPoss : udefra
avataaniittoq N = avat iN iLok iSg i3SgPoss IP TUQ : ekstern [adj], udenforstående [adj]
avataanit Adv = avat N Abl Sg 3SgPoss : udefra
avataanni Post = avat N Lok Sg 3PlPoss : uden for
avataanut Post = avat N Trm Sg 3SgPoss : uden for, ud af
avataasiorluni Adv = avataasior V Cont 4Sg : havgående [adj], udenskærs [adj]
avataasiorneq N = avataasior NIQ <act> : havgående fiskeri [mass], udenskærs fiskeri [mass]
avataasiorpoq IV = avataasior : fiske udenskærs, sejle på åbent hav
avataasiortoq N = avataasior TUQ : havgående [adj], udenskærs [adj]
avataasiut N = avataasior UTE <vehicle> : havgående fartøj
avataatigut Post = avat N Via Sg 3SgPoss : uden for, ud over, uden om
avatangerpaa TV = avatanger : omgive, omringe
avatangiiseq N <abstract> : miljø [sg], omgivelser [pl]
avatangiisitigut Adv = avatangiiseq N Via Pl : miljømæssig [adj], miljømæssigt
avataq N <tool> : fangeblære
avinneq N = avip NIQ <event> : skilsmisse, deling
avippaa TV htr=avitsivoq = avip <telic> : dele [Trm=i], opdele [Trm=i]
avipput IV = avip <telic> : blive skilt, skilles
avissaarneq N = avip SAAR NIQ <event> : separation, adskillelse, løsrivelse
avissaarpoq IV = avip SAAR <telic> : skilles [Abl=fra], løsrive sig [Abl=fra], gå fra hinanden
avissaartippaa TV = avip SAAR TIP : adskille [Abl=fra], udskille [Abl=fra]
