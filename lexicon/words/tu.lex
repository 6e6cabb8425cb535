# Words: tu.

tulleq N pl=tulliit : næste [adj], følgende [adj]
tullia N = tulleq N Abs Sg 3SgPoss : næste [adj], næstformand
tullinnguuppoq IV = tullinnguup : følge, stå for tur
tullinnguuttoq N = tullinnguup TUQ : følgende [adj], næste [adj], kommende [adj]
tulliuppoq IV = tulliup : følge, være den næste
tulliuttoq N = tulliup TUQ : følgende [adj], næste [adj], kommende [adj]
    : kommende [adj] if H(<time>)
tulliuttuni Adv = tulliup TUQ N Lok Pl : nedenfor, i det følgende
tuluk N pl=tuluit <hum> : englænder, brite
tuluttut Adv = tuluk N Aeq Sg <language> : på engelsk, engelsk
tungaani Post = tunge N Lok Sg 3SgPoss : ved, i retning af
tungaaniit Post : fra
tungaanit Post = tunge N Abl Sg 3SgPoss : fra
tungaanniit Post : fra
tungaannit Post = tunge N Abl Sg 3PlPoss : fra
tungaannut Post = tunge N Trm Sg 3PlPoss : mod, hen imod, indtil
tungaanut Post = tunge N Trm Sg 3SgPoss : indtil, frem til, mod
    : mod if D(<geo>|<place>|<building>|<hum>)
tungaasigut Post = tunge N Via Pl 3PlPoss : med hensyn til, inden for
tungaatigut Post = tunge N Via Sg 3SgPoss : med hensyn til, inden for
tunge N : retning, side
tungiusoq N = tunge U TUQ <hum> : part
tunillaassorpoq IV = tunillaassor : smitte, smitsom [adj]
tunillaassortoq N = tunillaassor TUQ <illness> : smitsom [adj], smitsom sygdom
tunillappaa TV htr=tunillaavoq = tunillap : smitte [Ins=med]
tuniluuppoq IV = tuniluup : smitte, sprede sig
tuniluuttoq N = tuniluup TUQ : smitsom [adj]
tuniniaaneq N = tuni NIAR HTR NIQ <act> : salg [Ins=af], markedsføring [Ins=af]
tuniniarpaa TV htr=tuniniaavoq = tuni NIAR : sælge, udbyde
tunisaq N = tuni TAQ : salg, indhandling
tunisassiaq N = tuni TAQ SSAQ LIAQ : produkt, vare
tunisassiorfik N = tuni TAQ SSAQ LIUR VIK <building> : fabrik [at=på], produktionsanlæg, indhandlingssted
tunisassiorneq N = tuni TAQ SSAQ LIUR NIQ <act> : produktion [Ins=af]
tunisassiorpoq IV = tuni TAQ SSAQ LIUR : producere [Ins=∅], fremstille [Ins=∅]
tunisassiortoq N = tuni TAQ SSAQ LIUR TUQ <hum> : producent
tunisineq N = tuni HTR NIQ <act> : salg [Ins=af], indhandling [Ins=af]
tunissut N = tuni UTE : gave, donation
tunivaa TV htr=tunisivoq = tuni <telic> : give [Ins=∅], sælge
    : sælge if !D(Ins) D(Obj !<hum>)
tunngasoq N = tunnga TUQ <abstract> : forhold [Trm=vedrørende], vedrørende [prep Trm=∅]
    : vedrørende [prep Trm=∅] if S(Mod) D(Trm)
tunngassut N = tunnga UTE <abstract> : relation [Trm=til], tilknytning [Trm=til]
tunngassuteqarpoq IV = tunnga UTE QAR : vedrøre [Trm=∅], angå [Trm=∅]
tunngatillugit Post = tunnga TIP V Cont 3PlO : vedrørende [Trm=∅], i forhold til [Trm=∅]
tunngatillugu Post = tunnga TIP V Cont 3SgO : vedrørende [Trm=∅], i forhold til [Trm=∅], med hensyn til [Trm=∅]
tunngaveqarpoq IV = tunnga VIK QAR : bygge [Ins=på], være baseret [Ins=på]
tunngavigaa TV = tunnga VIK GE : bygge [Obj=på], basere sig [Obj=på], lægge til grund
tunngavigalugit Post = tunnga VIK GE V Cont 3PlO : på baggrund af, på grundlag af, ud fra
    : i henhold til if D(<law>)
tunngavigalugu Post = tunnga VIK GE V Cont 3SgO : på baggrund af, på grundlag af, ud fra
    : i henhold til if D(<law>)
tunngavigisaq N = tunnga VIK GE TAQ <abstract> : grundlag [Poss=for]
tunngavik N = tunnga VIK <abstract> : grundlag [Trm=for Poss=for], princip [Trm=for], baggrund
    : princip [Trm=for Poss=for] if S(Pl)
tunngavilerpaa TV htr=tunngaviliivoq = tunnga VIK LIR : grundlægge, begrunde
tunngavilersorpaa TV htr=tunngavilersuivoq = tunnga VIK LIRSUR : begrunde [Ins=med], argumentere [Obj=for]
tunngavilersuineq N = tunnga VIK LIRSUR HTR NIQ <act> : begrundelse, argumentation
tunngavilersuut N = tunnga VIK LIRSUR UTE <text> : begrundelse [Trm=for], argument [Trm=for]
tunngavissaliivoq IV = tunnga VIK SSAQ LIR HTR : skabe hjemmel [Trm=til], skabe grundlag [Trm=for]
tunngavissaq N = tunnga VIK SSAQ <abstract> : grundlag [Trm=for], hjemmel [Trm=til], kriterium
tunngaviusoq N = tunnga VIK U TUQ <abstract> : grundlag [Trm=for], grundlæggende [adj], baggrund [Trm=for]
    : grundlæggende [adj] if S(Mod)
tunngaviusumik Adv = tunnga VIK U TUQ N Ins Sg : grundlæggende, principielt, som udgangspunkt
tunngavoq IV = tunnga : vedrøre [Trm=∅], handle [Trm=om], angå [Trm=∅]
tunniuppaa TV htr=tunniussivoq = tunniup <telic> : give, aflevere, udlevere, tildele
    : udbetale if D(Obj <money>)
    : meddele if D(Obj "akuersissut")
    : indgive if D(Obj "qinnuteqaat"|"naammagittaalliuut")
tunniuppoq IV = tunniup : overgive sig, give op
tunniussaq N = tunniup TAQ : ydelse, bidrag
tunniussineq N = tunniup HTR NIQ <act> : tildeling [Ins=af], udlevering [Ins=af], udbetaling [Ins=af]
tunu N <body> : ryg, bagside
tunuani Post = tunu N Lok Sg 3SgPoss : bag, bag ved
tunuanut Post = tunu N Trm Sg 3SgPoss : bag, om bag
tunuliaqut N <abstract> : baggrund [Poss=for Trm=for]
tunuliaqutaasoq N = tunuliaqut U TUQ <abstract> : baggrund [Trm=for]
tunuliaqutaralugit Post = tunuliaqut GE V Cont 3PlO : på baggrund af
tunuliaqutaralugu Post = tunuliaqut GE V Cont 3SgO : på baggrund af
tusaavaa TV = tusaa <say> : høre
tusaavoq IV = tusaa : høre
tusarnaarpaa TV = tusarnaar : lytte [Obj=til], høre
tusarnaarpoq IV = tusarnaar : lytte [Ins=til]
tusarniaaffigaa TV = tusar NIAR HTR VIK GE : høre
tusarniaaffigineqartoq N = tusar NIAR HTR VIK GE NIQ QAR TUQ <org> : høringspart
tusarniaaneq N = tusar NIAR HTR NIQ <act> : høring [Ins=af/om Trm=af/om]
tusarniaaqqaarneq N = tusar NIAR HTR QQAAR NIQ <act> : forhøring
tusarniaasarneq N = tusar NIAR HTR TAR NIQ <act> : høring, partshøring
tusarniaassut N = tusar NIAR HTR UTE <text> : høring, høringsbrev
tusarniaassutigaa TV = tusar NIAR HTR UTE GE : sende i høring
tusarniaassutigalugit Adv = tusar NIAR HTR UTE GE V Cont 3PlO : i høring
tusarniaassutigalugu Adv = tusar NIAR HTR UTE GE V Cont 3SgO : i høring
tusarniaassutigineqarneq N = tusar NIAR HTR UTE GE NIQ QAR NIQ <act> : høring [Poss=af/om]
tusarniaasussaatitaaneq N = tusar NIAR HTR TUSSAA TITAA NIQ <abstract> : høringspligt, partshøringspligt
tusarniaavoq IV = tusar NIAR HTR : foretage høring [Ins=af], høre [Ins=∅]
tusarniarpaa TV htr=tusarniaavoq = tusar NIAR : høre, spørge
tusarniut N = tusar NIUTE <text> : høring, høringsbrev
tusarniutigaa TV = tusar NIUTE GE : sende i høring
tusarniutigalugit Adv = tusar NIUTE GE V Cont 3PlO : i høring
tusarniutigalugu Adv = tusar NIUTE GE V Cont 3SgO : i høring
tusarniutigineqarneq N = tusar NIUTE GE NIQ QAR NIQ <act> : høring [Poss=af/om]
tusarpaa TV = tusar <say> : høre, erfare
tusarpoq IV = tusar <say> : høre [Ins=om]
tuttoqatigiit N plural = tuttu QATE GIIT <animal> : rensdyrbestand [sg]
tuttu N <animal> : rensdyr
tuttunniarneq N = tuttu T NIAR NIQ <act> : rensdyrjagt [mass], rensdyrfangst [mass]
tuttunniarpoq IV = tuttu T NIAR : gå på rensdyrjagt, jage rensdyr
tuttuppoq IV = tuttu T : skyde et rensdyr
tuttutassiissut N = tuttu T TAQ SSAQ LIR HTR UTE : rensdyrkvote
