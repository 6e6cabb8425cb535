# Words: qa to qe.

qaammatikkaartumik Adv = qaammat KKAAR TUQ N Ins Sg <time> : månedligt, hver måned
qaangerlugit Post = qaanger V Cont 3PlO : over, ud over
qaangerlugu Post = qaanger V Cont 3SgO : over, ud over
qaangiummata Post = qaangiup V Cau 3Pl : efter
qaangiuppat Post = qaangiup V Con 3Sg : om, efter
qaangiuppata Post = qaangiup V Con 3Pl : om, efter
qaangiuppoq IV = qaangiup <telic> : gå, udløbe, være forbi
qaangiutsinnagit Post = qaangiup TIP V ContNeg 3PlO : inden, inden for
qaangiutsinnagu Post = qaangiup TIP V ContNeg 3SgO : inden, inden udløbet af
qaffappaa TV htr=qaffaavoq = qaffap : forhøje, hæve, øge
qaffappoq IV = qaffap : stige [Ins=med]
qaffasinnerusoq N = qaffasip NIRU TUQ : højere [adj], videregående [adj]
qaffasippoq IV = qaffasip : høj [adj]
qaleralik N pl=qalerallit <animal> : hellefisk
qaleralinniarneq N = qaleralik NNIAR NIQ <act> : hellefiskefiskeri [mass]
qallunaatut Adv = qallunaaq N Aeq Sg <language> : på dansk, dansk
qamuteralak N pl=qamuteralaat <vehicle> : snescooter
qamutit N plural = qamut <vehicle> : slæde [sg], køretøj
qaneq N pl=qarngit <body> : mund
qanga Adv <time> <past> : hvornår, i gamle dage, før
qanimut Adv : tæt, nøje
qanippoq IV = qanip : tæt [adj Trm=på], nær [adj Trm=∅]
qanittoq N = qanip TUQ : nær [adj], nærliggende [adj]
qanittuani Post = qanip TUQ N Lok Sg 3SgPoss : nær, i nærheden af, tæt på
qanittumi Adv = qanip TUQ N Lok Sg <time> : for nylig, snart, i nærheden
qanorluunniit Adv : på nogen måde, uanset hvordan
qaqorpoq IV = qaqor : hvid [adj]
qaqortaq N <animal> : hvidhval
qaqortoq N = qaqor TUQ : hvid [adj]
qaqqaq N <place> : fjeld [at=på], bjerg [at=på]
qaqugu Adv <time> <future> : hvornår
qaqugukkut Adv <time> : hvornår
qarasaasiaq N <tool> : computer
qarasaasiatigut Adv = qarasaasiaq N Via Pl : elektronisk, digitalt
qeqertaq N <place> : ø [at=på]
qernerpoq IV = qerner : sort [adj]
qernertaq N <animal> : narhval
qernertaqatigiit N plural = qernertaq QATE GIIT <animal> : narhvalbestand [sg]
qernertoq N = qerner TUQ : sort [adj]
