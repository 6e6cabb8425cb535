# Words that begin with ni to no.

niaqoq N <body> : hoved
nikagaa TV = nikage : se ned [Obj=på], ringeagte
nikallorpoq IV = nikallor : miste modet, nedtrykt [adj]
nikallunganeq N = nikallor NGA NIQ <illness> : depression
nikallungavoq IV = nikallor NGA : deprimeret [adj], nedtrykt [adj]
nikanarpoq IV = nikanar : ringe [adj], ubetydelig [adj]
nikanarsaaneq N = nikanar SAR HTR NIQ <act> : nedværdigelse, ærekrænkelse
nikanarsarpaa TV htr=nikanarsaavoq = nikanar SAR : nedværdige, ydmyge, nedgøre
nikassarpaa TV htr=nikassaavoq = nikassar : nedgøre, håne
nikavoq IV = nika : bedrøvet [adj]
nikerarneq N = nikerar NIQ <abstract> : udsving, variation
nikerarpoq IV = nikerar : variere, svinge
nikippoq IV = nikip <move> : flytte sig, ændre sig, rykke
nikisippaa TV = nikip TIP : flytte, forskyde, rykke
nikku N <food> : tørret kød [mass]
nillarpoq IV = nillar : blive kold, køle af
nillataarpoq IV = nillataar : kølig [adj], sval [adj]
nilleq N <weather> : kulde [mass]
nillerpoq IV = niller : kold [adj]
nillorpoq IV = nillor : blive kold
nillusarpaa TV = nillor SAR : afkøle, køle
nioqqut N <tool> : vare, produkt
nioqquteqarfik N = nioqqut QAR VIK <place> : marked, salgssted
nioqquteqarneq N = nioqqut QAR NIQ <act> : salg [mass Ins=af], handel [mass Ins=med]
nioqquteqarpoq IV = nioqqut QAR : sælge [Ins=∅], handle [Ins=med]
nioqqutigaa TV = nioqqut GE : sælge, forhandle
nioqqutissaq N = nioqqut SSAQ <tool> : vare, produkt
nioqqutissiaq N = nioqqut SSAQ LIAQ <tool> : produkt, vare
nioqqutissiassaq N = nioqqut SSAQ LIAQ SSAQ <substance> : råvare
nioqqutissiorfik N = nioqqut SSAQ LIUR VIK <building> : fabrik [at=på], produktionsanlæg
nioqqutissiorneq N = nioqqut SSAQ LIUR NIQ <act> : produktion [mass Ins=af], fremstilling [mass Ins=af]
nioqqutissiorpoq IV = nioqqut SSAQ LIUR : producere [Ins=∅], fremstille [Ins=∅]
nioqqutissiortoq N = nioqqut SSAQ LIUR TUQ <org> : producent
nipaatsumik Adv = nipaap TUQ N Ins Sg : stille, lydløst
nipi N <abstract> : lyd, stemme, tone
nipilersoqatigiit N plural = nipi LIRSUR QATE GIIT <org> : band [sg], orkester [sg]
nipilersorneq N = nipi LIRSUR NIQ <act> : musik [mass]
nipilersorpoq IV = nipi LIRSUR : spille musik, spille
nipilersortartoq N = nipi LIRSUR TAR TUQ <hum> : musiker
nipilersortoq N = nipi LIRSUR TUQ <hum> : musiker
nipilersuut N = nipi LIRSUR UTE <tool> : musik [mass sg], musikinstrument
nipisa N <animal> : stenbider
nipisak N pl=nipisat = nipisa <animal> : stenbider
nipisanniarneq N = nipisak T NIAR NIQ <act> : stenbiderfiskeri [mass]
nipisanniarpoq IV = nipisak T NIAR : fiske stenbider
nipituumik Adv = nipi TUUQ N Ins Sg : højt
nittarpaa TV = nittar : vise, fremvise
nittarsaappaa TV htr=nittarsaassivoq = nittarsaap : markedsføre, promovere, præsentere
nittarsaassineq N = nittarsaap HTR NIQ <act> : markedsføring [mass Ins=af], præsentation, branding [mass]
nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : hjemmeside [at=på], websted [at=på]
niu N <body> : ben
niueqat N = niuer QATE <org> : handelspartner
niueqatigiinneq N = niuer QATE GIIP NIQ <act> : samhandel [mass], handel [mass]
niuerfigaa TV = niuer VIK GE : handle [Obj=med]
niuerfik N = niuer VIK <place> : marked [at=på], handelssted
niuerneq N = niuer NIQ <act> : handel [mass Ins=med]
niuerniarneq N = niuer NIAR NIQ <act> : handel [mass]
niuerniarpoq IV = niuer NIAR : handle, købe ind
niuerpoq IV = niuer : handle [Ins=med]
niuertarfik N = niuer TAR VIK <building> : butik, forretning
niuertoq N = niuer TUQ <hum> : købmand, handlende, forhandler
niuertoruseq N <hum> : handelsforvalter, butiksbestyrer
niuerut N = niuer UTE <tool> : handelsvare
niuerutigaa TV = niuer UTE GE : handle [Obj=med], omsætte, sælge
niuerutigineqarsinnaasoq N = niuer UTE GE NIQ QAR SINNAA TUQ : omsættelig [adj]
niuvoq IV = niu <move> <telic> : stå af, gå i land
niviarsiaq N <hum> : pige, ung kvinde
niviarsiaraq N pl=niviarsiaqqat <hum> : pige
noqqaassut N = noqqaa UTE <text> : anmodning [Ins=om], appel, ønske
noqqaassutigaa TV = noqqaa UTE GE <say> : anmode [Obj=om], bede [Obj=om], efterlyse
noqqaavoq IV = noqqaa <say> : anmode [Ins=om], bede [Ins=om], appellere
norralik N pl=norrallit = norraq LIK <animal> : *ko med kalv
norraq N <animal> : kalv, renkalv
