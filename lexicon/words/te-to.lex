# Words: te to to.

tiggak N pl=tiggaat <animal> : tyr, han
tiguaa TV htr=tigusivoq = tigu <telic> : modtage, tage
    : tage if D(Obj <tool>|<clothing>|<food>|<animal>|<body>|<substance>)
    : modtage if D(Obj <text>|<money>)
tigusaqarpoq IV = tigu TAQ QAR : modtage [Ins=∅]
tigusineq N = tigu HTR NIQ <act> : modtagelse [Ins=af], udtagning [Ins=af], overtagelse [Ins=af]
tigussaasoq N = tigussaa TUQ : konkret [adj], fysisk [adj], håndgribelig [adj]
tigussaavoq IV = tigussaa : konkret [adj], håndgribelig [adj]
tikilluaqquaa TV = tikip LLUAR QQU : byde velkommen
tikilluarit Interj : velkommen
tikilluaritsi Interj : velkommen
tikillugit Post = tikip V Cont 3PlO : op til, indtil
tikillugu Post = tikip V Cont 3SgO : indtil, til og med, op til
tikinneq N = tikip NIQ <event> : ankomst, indrejse
tikippaa TV = tikip <telic> : nå, komme [Obj=til], ankomme [Obj=til]
tikippoq IV = tikip <move> <telic> : ankomme, komme
timersorneq N = timersor NIQ <act> : idræt [mass], sport [mass]
timersorpoq IV = timersor : dyrke idræt, dyrke sport
timi N <body> : krop, legeme
timmiaq N pl=timmissat <animal> : fugl
timmisartoq N = timmi TAR TUQ <vehicle> : fly, flyvemaskine
timmisartorpoq IV = timmisartor <move> : flyve
timmivoq IV = timmi <move> : flyve
toorpaa TV = toor <telic> : klikke [Obj=på], trykke [Obj=på]
toqqaannarpoq IV = toqqaannar : direkte [adj]
toqqaannartoq N = toqqaannar TUQ : direkte [adj]
toqqaannartumik Adv = toqqaannar TUQ N Ins Sg : direkte
toqqammavigalugit Post = toqqammavik GE V Cont 3PlO : på grundlag af, med udgangspunkt i
toqqammavigalugu Post = toqqammavik GE V Cont 3SgO : på grundlag af, med udgangspunkt i
toqqammavik N <abstract> : grundlag [Trm=for], udgangspunkt, ramme
toqqarpaa TV htr=toqqaavoq = toqqar <telic> : vælge [Aeq=som], udpege [Aeq=som], udnævne [Aeq=til]
    : udpege [Aeq=som] if D(Obj <hum>)
toqu N <event> : død
toquppaa TV htr=toqutsivoq = toqup <telic> : dræbe, slå ihjel, aflive
    : aflive if D(Obj "qimmeq"|"qitsuk")
toquvoq IV = toqu <telic> : dø [Ins=af]
