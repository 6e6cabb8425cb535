# Words that begin with ni to no.

niaqoq N pl=niaqqut <body> : hoved
niaqorlunneq N = niaqorlup NIQ <illness> : hovedpine [mass]
niaqorluppoq IV = niaqorlup : have hovedpine
niaqorornaveeqqut N <clothing> : hjelm
niaquarnaveeqqut N <clothing> : hjelm, styrthjelm
nigalik N pl=nigallit <abstract> : ring, cirkel
nigaq N <tool> : snare
nigartaq N <tool> : maske
nigeq N <weather> : sydøstenvind
niisa N <animal> : marsvin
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
nikeriarpoq IV = nikip RIAR : rykke sig, ændre sig
nikinganeq N = nikinga NIQ <abstract> : afvigelse, forskel
nikingassut N = nikinga UTE <abstract> : forskel, difference, afvigelse
nikingavoq IV = nikinga : afvige [Abl=fra], forskellig [adj Abl=fra]
nikinneq N = nikip NIQ <event> : skift, forskydning
nikippoq IV = nikip <move> : flytte sig, ændre sig, rykke
nikisippaa TV = nikip TIP : flytte, forskyde, rykke
nikittaappoq IV = nikittaap : skiftes
nikittaattumik Adv = nikittaap TUQ N Ins Sg : på skift, skiftevis
nikku N <food> : tørret kød [mass]
nikorfavoq IV = nikorfa : stå
nikuippoq IV = nikuip <telic> : rejse sig
nilak N <substance> : ferskvandsis [mass]
nillarpoq IV = nillar : blive kold, køle af
nillasaat N <substance> : kølemiddel
nillataarpoq IV = nillataar : kølig [adj], sval [adj]
nillataartitaq N = nillataar TIP TAQ <food> : kølevare
nillataartitsivik N = nillataar TIP HTR VIK <tool> : køleskab
nilleq N <weather> : kulde [mass]
nillerpoq IV = niller : kold [adj]
nilliavoq IV = nillia : råbe, skrige
nillissuseq N = niller SSUSIQ <weather> : kulde [mass], temperatur
nillorpoq IV = nillor : blive kold
nillusaat N = nillor SAR UTE <substance> : kølemiddel
nillusarpaa TV = nillor SAR : afkøle, køle
nimaarpoq IV = nimaar : jamre, ømme sig
nimeeq N <animal> : stribet havkat
nimeq N <tool> : bånd, forbinding
nimerpaa TV = nimer : forbinde, binde
ningaaq N <hum> <kin> : svigersøn, svoger
ningarpoq IV = ningar : jaloux [adj]
ningeq N <food> : fangstpart
ningippaa TV htr=ningitsivoq = ningip : sænke, fire ned
ningittagaq N pl=ningittakkat = ningip TAR TAQ <tool> : langline
ningittagarsorneq N = ningittagarsor NIQ <act> : langlinefiskeri [mass]
ningittagarsorpoq IV = ningittagarsor : fiske med langline
ningittagarsuut N <vehicle> : langlinebåd
ningiu N <hum> <kin> : husmor, bedstemor
    : bedstemor if S(1SgPoss|2SgPoss|3SgPoss|1PlPoss)
ninngappoq IV = ninngap : vred [adj]
ninnguvoq IV = ninngu : stærk [adj], sej [adj]
nioqqut N <tool> : vare, produkt
nioqquteqarfik N = nioqqut QAR VIK <place> : marked, salgssted
nioqquteqarneq N = nioqqut QAR NIQ <act> : salg [mass Ins=af], handel [mass Ins=med]
nioqquteqarpoq IV = nioqqut QAR : sælge [Ins=∅], handle [Ins=med]
nioqqutigaa TV = nioqqut GE : sælge, forhandle
nioqqutissaat N = nioqqut SSAQ UTE <tool> : vare
nioqqutissaq N = nioqqut SSAQ <tool> : vare, produkt
nioqqutissiaq N = nioqqut SSAQ LIAQ <tool> : produkt, vare
nioqqutissiassaq N = nioqqut SSAQ LIAQ SSAQ <substance> : råvare
nioqqutissiorfik N = nioqqut SSAQ LIUR VIK <building> : fabrik [at=på], produktionsanlæg
nioqqutissiorneq N = nioqqut SSAQ LIUR NIQ <act> : produktion [mass Ins=af], fremstilling [mass Ins=af]
nioqqutissiorpoq IV = nioqqut SSAQ LIUR : producere [Ins=∅], fremstille [Ins=∅]
nioqqutissiortoq N = nioqqut SSAQ LIUR TUQ <org> : producent
niorpoq IV = nior : krumme sig
nipaanneq N = nipaap NIQ <abstract> : stilhed [mass]
nipaappoq IV = nipaap : stille [adj], tavs [adj]
nipaarpoq IV = nipaar : skrige
nipaatsumik Adv = nipaap TUQ N Ins Sg : stille, lydløst
nipangerpoq IV = nipanger <telic> : tie stille, tie, forstumme
nipangersimaneq N = nipanger SIMA NIQ <abstract> : tavshed [mass]
nipangersimavoq IV = nipanger SIMA : tavs [adj], tie
nipangiuppaa TV htr=nipangiussivoq = nipangiup : fortie, hemmeligholde
nipangiussisussaaneq N = nipangiup HTR TUSSAA NIQ <law> : tavshedspligt [mass]
nipangiussisussaassuseq N = nipangiup HTR TUSSAA SSUSIQ <law> : tavshedspligt
nipangiussisussaatitaaneq N = nipangiup HTR TUSSAA TIP TAQ U NIQ <law> : tavshedspligt [mass]
nipeqarpoq IV = nipi QAR : lyde
nipi N <abstract> : lyd, stemme, tone
    : stemme if D(Poss <hum>)
nipikippoq IV = nipi KIP : lavmælt [adj], svag [adj]
nipilersoqatigiit N plural = nipi LIRSUR QATE GIIT <org> : band [sg], orkester [sg]
nipilersorneq N = nipi LIRSUR NIQ <act> : musik [mass]
nipilersorpoq IV = nipi LIRSUR : spille musik [Ins=på], spille [Ins=på]
    : spille [Ins=på] if D(Ins)
nipilersortartoq N = nipi LIRSUR TAR TUQ <hum> : musiker
nipilersortoq N = nipi LIRSUR TUQ <hum> : musiker
nipilersugaq N pl=nipilersukkat = nipi LIRSUR TAQ <text> : musik [mass sg], nummer, melodi
nipilersuut N = nipi LIRSUR UTE <tool> : musik [mass sg], musikinstrument
nipiliorneq N = nipi LIUR NIQ <abstract> : støj [mass], larm [mass]
nipiliorpoq IV = nipi LIUR : larme, støje
nipippoq IV = nipip : klæbe, sidde fast
nipisa N <animal> : stenbider
nipisak N pl=nipisat = nipisa <animal> : stenbider
nipisanniarneq N = nipisa NNIAR NIQ <act> : stenbiderfiskeri [mass], *fiskeri efter stenbider [mass]
nipisanniarpoq IV = nipisa NNIAR : fiske stenbider
nipisattassiissut N <abstract> : stenbiderkvote
nipitippaa TV = nipip TIP : klistre [Trm=på], lime
nipititsit N <tool> : lim
nipitooq N = nipi TUUQ : højlydt [adj], støjende [adj]
nipittartoq N = nipip TAR TUQ <tool> : plaster, klistermærke, tape
nipituumik Adv = nipi TUUQ N Ins Sg : højt
nipituvoq IV = nipi TU : højlydt [adj], høj [adj]
nissaappoq IV = nissaap : bøvse
nissik N <tool> : krog, bådshage
nissut N plural = niu <body> : ben [pl]
nittaalaq N <weather> : snefnug
nittaalarpoq IV = nittaalar <weather> : sne
nittaappoq IV = nittaap <weather> : sne
nittarpaa TV = nittar : vise, fremvise
nittarsaappaa TV htr=nittarsaassivoq = nittarsaap : markedsføre, promovere, præsentere
nittarsaassineq N = nittarsaap HTR NIQ <act> : markedsføring [mass Ins=af], præsentation, branding [mass]
nittarsaassut N = nittarsaap UTE <text> : reklame, præsentation
nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : hjemmeside [at=på], websted [at=på]
niu N <body> : ben
niuaa TV = niu : losse, sætte af
niueqat N = niuer QATE <org> : handelspartner
niueqatigiinneq N = niuer QATE GIIP NIQ <act> : samhandel [mass], handel [mass]
niuerfigaa TV = niuer VIK GE : handle [Obj=med]
niuerfik N = niuer VIK <place> : marked [at=på], handelssted
    : verdensmarked [at=på] if D("nunarsuaq"){drop}
niuerneq N = niuer NIQ <act> : handel [mass Ins=med]
niuerniarneq N = niuer NIAR NIQ <act> : handel [mass]
niuerniarpoq IV = niuer NIAR : handle, købe ind
niuernikkut Adv = niuer NIQ N Via Sg : handelsmæssigt, kommercielt
    : kommerciel [adj], handelsmæssig [adj] if H(N)
niuerpoq IV = niuer : handle [Ins=med]
niuertarfik N = niuer TAR VIK <building> : butik, forretning
niuertoq N = niuer TUQ <hum> : købmand, handlende, forhandler
niuertoqarfik N = niuer TUQ QAR VIK <place> : handelssted, udsted
niuertoruseq N <hum> : handelsforvalter, butiksbestyrer
niuertunngorniarneq N = niuer TUQ NNGUR NIAR NIQ <act> : handelsuddannelse
niuerut N = niuer UTE <tool> : handelsvare, eksportvare
niueruteqarneq N = niuer UTE QAR NIQ <act> : handel [mass Ins=med], eksport [mass Ins=af]
niueruteqarpoq IV = niuer UTE QAR : eksportere [Ins=∅], handle [Ins=med], sælge [Ins=∅]
niuerutigaa TV = niuer UTE GE : handle [Obj=med], omsætte, sælge
niuerutigineqarsinnaasoq N = niuer UTE GE NIQ QAR SINNAA TUQ : omsættelig [adj]
niuffagiut N <vehicle> : handelsskib
niuffanneq N = niuffap NIQ <act> : handel [mass]
niuffappoq IV = niuffap : handle
niuvoq IV = niu <move> <telic> : stå af [Abl=∅], gå i land [Abl=∅]
nivappaa TV = nivap : skovle
nivappoq IV = nivap : skovle
nivattaat N <tool> : skovl
niverpoq IV = niver <telic> : falde bagover
niviaq N <hum> : pige
niviarsiaq N <hum> : pige, ung kvinde
niviarsiaraq N pl=niviarsiaqqat <hum> : pige
nivingavoq IV = nivinga : hænge
nivinngarpaa TV htr=nivinngaavoq = nivinngar <telic> : hænge op, slå op
niviugak N <animal> : flue
nooq N <place> : spids, næs
    : Nuuk [prop] if S(Rel Sg)
noqarpaa TV = noqar : spænde
noqarpoq IV = noqar : have kramper
noqartartoq N = noqar TAR TUQ <hum> : epileptiker
noqippaa TV = noqip : trække [Obj=i]
noqqaassut N = noqqaa UTE <text> : anmodning [Ins=om], appel, ønske
noqqaassuteqarpoq IV = noqqaa UTE QAR <say> : anmode [Ins=om], appellere
noqqaassutigaa TV = noqqaa UTE GE <say> : anmode [Obj=om], bede [Obj=om], efterlyse
noqqaavoq IV = noqqaa <say> : anmode [Ins=om], bede [Ins=om], appellere
norgemiu N <hum> : nordmand, norsk [adj]
normoqarpoq IV = normu QAR : have nummer [Ins=∅]
normu N <abstract> : nummer
    : anmeldelsesnummer if D(Poss "nalunaarut"){drop}
    : forsendelsesnummer if D(Poss "nassiussaq"){drop}
    : fakturanummer if D(Poss "akiligassiissut"|"akiligassaq"|"faktura"){drop}
    : kontonummer if D(Poss "konto"){drop}
    : sagsnummer if D(Poss "suliaq"){drop}
    : kundenummer if D(Poss "sullitaq"|"atuisoq"|"pisisartoq"){drop}
    : varenummer if D(Poss "nioqqutissaq"){drop}
    : husnummer if D(Poss "illu"){drop}
    : mobilnummer if D(Poss "mobili"){drop}
    : fragtbrevsnummer if D(Poss "fragtbrevi"){drop}
    : policenummer if D(Poss "sillimmasiissut"){drop}
normulerpaa TV = normu LIR : nummerere
norralik N pl=norrallit = norraq LIK <animal> : *ko med kalv
norraq N <animal> : kalv, renkalv
norsaq N <tool> : kastetræ
norskeq N <hum> : nordmand, norsk [adj]
norskisut Adv : på norsk
