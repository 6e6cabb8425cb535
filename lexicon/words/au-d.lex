# Words, au to d. Model-labelled; the format is in docs/lexicon.md.

avammut Adv = avat N Trm Sg : ud, udadtil, til udlandet
avannaani Post = avannaq N Lok Sg 3SgPoss : nord for, i Nordgrønland [adv]
avannamut Adv = avannaq N Trm Sg : nordpå, mod nord
avannaq N <place> : nord [mass], nordenvind
avannarleq N pl=avannarliit : nordlig [adj], nordisk [adj]
avataani Post = avat N Lok Sg 3SgPoss : uden for, ud for
avataaniit Adv = avat N Abl Sg 3SgPoss : udefra
avataanit Adv = avat N Abl Sg 3SgPoss : udefra
avataanni Post = avat N Lok Sg 3PlPoss : uden for
avataanut Post = avat N Trm Sg 3SgPoss : uden for, ud af
avataatigut Post = avat N Via Sg 3SgPoss : uden for, ud over, uden om
avatangiiseq N <abstract> : miljø [sg], omgivelser [pl]
