# Words from 'tun'. Model-labelled; the format is in docs/lexicon.md.

tunaaraa TV = tunaare : sigte [Obj=mod], rette sig [Obj=efter]
tunaartaq N <abstract> : retningslinje, mål, rettesnor
tunaartaraa TV = tunaartaq GE : rette sig [Obj=efter], have som mål
    : tilsigte, lægge op [Obj=til] if D(Subj <law>|<text>) D(Obj Last/NIQ|In/SSAQ)
tunaartarisaq N = tunaartaq GE TAQ <abstract> : retningslinje
tuneq N pl=tornit <hum> : indlandsbo
tuneqqippaa TV = tuni QQIP <telic> : videresælge
    : give igen [Ins=∅] if D(Ins)
    : give igen [Ins=∅] if S(1SgO|2SgO|1PlO|2PlO)
tuneqqusaarpoq IV = tuneqqusaar : tigge
tunersuk N <body> : brystben
tunfiski N loan = tunfisk <animal> : tunfisk
tungaalippaa TV = tungaalip <move> : nærme sig
tungaani Post = tunge N Lok Sg 3SgPoss : ved, på siden af
    : mod, hen mod if D(<time>)
tungaaniippoq IV = tunge iN iLok iSg i3SgPoss IP : ligge [Poss=ved]
tungaaniit Post : fra
tungaanit Post = tunge N Abl Sg 3SgPoss : fra
tungaanniit Post : fra
tungaannit Post = tunge N Abl Sg 3PlPoss : fra
tungaannut Post = tunge N Trm Sg 3PlPoss : mod, hen imod, indtil
    : indtil, frem til if D(In/NIQ|<time>)
tungaanut Post = tunge N Trm Sg 3SgPoss : mod, frem til, indtil [formal]
    : indtil, frem til if D(In/NIQ|<time>|<month>|<event>|Digits)
    : mod if D(<geo>|<place>|<building>|<hum>)
tungaasigut Post = tunge N Via Pl 3PlPoss : med hensyn til, inden for
tungaasiorlugit Post : henimod, omkring
tungaasiorlugu Post = tungeq UTE LIUR V Cont 3SgO : i retning af, mod
tungaatigut Post = tunge N Via Sg 3SgPoss : med hensyn til, inden for
tunge N <place> : side [at=på], retning
tungeq N pl=tungit <place> : side [at=på], retning
tungiminut Adv = tunge N Trm Sg 4SgPoss <place> : hen imod sig
tunginnut Adv = tunge N Trm Sg 1SgPoss <place> : hen imod mig
tungitsinnut Adv = tunge N Trm Sg 1PlPoss <place> : hen imod os
tungiusoq N = tunge U TUQ <hum> : part
tungu N <drink> : saft
tunguarnippoq IV = tunguarnip : sød [adj]
tungujorpoq IV = tungujor : blå [adj]
tungujortoq N = tungujor TUQ : blå [adj]
tungujuarpoq IV = tungujuar : blålig [adj]
tungujuartoq N : blålig [adj]
tungusunnippoq IV = tungusunnip : sød [adj]
tungusunnitsuut N plural = tungusunnip TUUQ <food> : honning [sg mass]
tungutsorippoq IV = tungutsorip : dybblå [adj]
tunguusaq N = tungu USAQ : lilla [adj], violet [adj]
tunillaaneq N = tunillap HTR NIQ <illness> : smitte [mass]
tunillaappoq IV = tunillaap : smitte
tunillaasinnaasoq N = tunillap HTR SINNAA TUQ : smitsom [adj], smittebærer
tunillaassorneq N = tunillaassor NIQ <event> : smittespredning [mass], smitte [mass]
tunillaassorpoq IV = tunillaassor : smitte, smitsom [adj]
tunillaassortoq N = tunillaassor TUQ <illness> : smitsom [adj], smitsom sygdom
tunillaassuisoq N = tunillaassor HTR TUQ <hum> : smittebærer, smittekilde, smitsom [adj]
tunillaassuunneq N = tunillaassuup NIQ <event> : smittespredning [mass]
tunillaassuuppoq IV = tunillaassuup : sprede sig, smitte
tunillaassuuttoqarneq N = tunillaassuup TUQ QAR NIQ <event> : smittespredning [mass]
tunillaassuuttoqarsinnaaneq N = tunillaassuup TUQ QAR SINNAA NIQ <abstract> : smitterisiko, smittefare
tunillaatiasoq N : smitsom [adj]
tunillaattartoq N = tunillaap TAR TUQ : smitsom [adj]
tunillannarpoq IV = tunillap NAR : smitsom [adj]
tunillannartoq N = tunillap NAR TUQ : smitsom [adj]
tunillannartuiaaneq N <act> : desinfektion
tunillannartuiaat N <substance> : desinfektionsmiddel
tunillanneqarsimasoq N = tunillap NIQAR SIMA TUQ : smittet [adj]
tunillanneqartoq N = tunillap NIQAR TUQ : smittet [adj]
tunillappaa TV htr=tunillaavoq = tunillap <telic> : smitte [Ins=med]
tunillatsinneq N = tunillap TIP NIQ <illness> : smitte [mass], infektion
tunillatsippoq IV = tunillap TIP <telic> : blive smittet [Ins=med]
tunillatsissimasoq N = tunillap TIP SIMA TUQ <hum> : smittet [adj Ins=med]
tunillatsissinnaaneq N = tunillap TIP SINNAA NIQ <abstract> : smitterisiko [mass]
tunillatsittoq N = tunillap TIP TUQ <hum> : smittet [adj Ins=med]
tunillatsittoqarneq N = tunillap TIP TUQ QAR NIQ <event> : smittetilfælde, smitte [mass]
tuniluuffiusoq N = tuniluup VIK U TUQ <place> : smitteområde
tuniluunneq N = tuniluup NIQ <event> : smittespredning [mass], smitte [mass]
tuniluuppoq IV = tuniluup : smitte, sprede sig
tuniluutsippaa TV = tuniluup TIP : sprede
tuniluuttoq N = tuniluup TUQ : smitsom [adj]
tuniluuttoqarneq N = tuniluup TUQ QAR NIQ <event> : smittespredning, epidemi
tunineqarsinnaasoq N = tuni NIQAR SINNAA TUQ : salgbar [adj]
tuniniaaffik N <place> : marked [at=på], salgssted
tuniniaaneq N = tuni NIAR HTR NIQ <act> : salg [Ins=af]
tuniniaasarfik N = tuni NIAR HTR TAR VIK <place> : salgssted [at=på], butik
tuniniaasarneq N = tuni NIAR HTR TAR NIQ <act> : salg [mass Ins=af], markedsføring [mass Ins=af]
tuniniaasartoq N = tuni NIAR HTR TAR TUQ <hum> : forhandler, sælger
tuniniaasoq N = tuni NIAR HTR TUQ <hum> : sælger, forhandler, udbyder [formal]
tuniniaavik N = tuni NIAR HTR VIK <place> : marked [at=på], salgssted
tuniniagaq N pl=tuniniakkat = tuni NIAR TAQ : vare, til salg [adv]
tuniniarpaa TV htr=tuniniaavoq = tuni NIAR : sælge [Trm=til], sætte til salg
tunioraavoq IV = tuniorar HTR : uddele [Ins=∅]
tuniorarpaa TV htr=tunioraavoq = tuniorar : uddele
tunisaavoq IV = tuni TAQ U : blive solgt, sælges
    : sælge godt if D("assut"){drop}
tunisaq N = tuni TAQ <act> : salg, solgt [adj], indhandling
tunisaqarpoq IV = tuni TAQ QAR : sælge [Ins=∅ Trm=til]
tunisassaq N = tuni TAQ SSAQ : vare, produkt
tunisassiaq N = tuni TAQ SSAQ LIAQ : produkt, vare
tunisassiaraa TV = tuni TAQ SSAQ LIAQ GE : producere, fremstille, forarbejde
tunisassiarineqartoq N = tuni TAQ SSAQ LIAQ GE NIQAR TUQ <tool> : produkt
tunisassiorfik N = tuni TAQ SSAQ LIUR VIK <building> : fabrik [at=på], produktionsanlæg, indhandlingssted
tunisassioriaaseq N = tuni TAQ SSAQ LIUR RIAASIQ <abstract> : produktionsmetode
tunisassiorneq N = tuni TAQ SSAQ LIUR NIQ <act> : produktion [Ins=af]
tunisassiorpoq IV = tuni TAQ SSAQ LIUR : fremstille [Ins=∅], producere [Ins=∅]
tunisassiortoq N = tuni TAQ SSAQ LIUR TUQ <hum> : producent
tunisineq N = tuni HTR NIQ <act> : salg [Ins=af], indhandling [Ins=af]
tunisisarneq N = tuni HTR TAR NIQ <act> : salg [Ins=af Trm=til], indhandling [Ins=af]
tunisisoq N = tuni HTR TUQ <hum> : sælger, giver
tunisivik N = tuni HTR VIK <place> : indhandlingssted [at=på], offersted [at=på]
tunissut N = tuni UTE <tool> : gave [Trm=til Abl=fra], donation [Trm=til Abl=fra]
tunissuteqarfigaa TV = tuni UTE QAR VIK GE : donere [Obj=til Ins=∅], give en gave [Obj=til]
tunissuteqarneq N = tuni UTE QAR NIQ <act> : donation, gave
tunissuteqarpoq IV = tuni UTE QAR <telic> : donere [Ins=∅ Trm=til], give [Ins=∅ Trm=til]
    : give en gave [Trm=til], donere [Trm=til] if !D(Ins)
tunissutigaa TV = tuni UTE GE : forære, donere, give
tunissutisiaq N = tuni UTE SIAQ : gave
tunissutisisitsisarneq N <act> : *tildeling af hædersydelser
tunissutisivoq IV = tuni UTE SI : modtage en gave, få tildelt [Ins=∅]
    : få [Ins=∅], få tildelt [Ins=∅ formal] if D(Ins)
tunitippoq IV = tuni TIP <telic> : få [Ins=∅ Abl=af]
tunitsivik N <place> : indhandlingssted [at=på], indhandlingsanlæg [at=på]
tunitsivissaq N = tunitsivik SSAQ <place> : indhandlingsmulighed, indhandlingssted [at=på]
tunitsivoq IV = tunitsi : indhandle [Ins=∅]
tunivaa TV htr=tunisivoq = tuni <telic> : give [Ins=∅], sælge
    : sælge [Ins=∅ Trm=til] if S(HTR) D(Ins|Obj <building>|<vehicle>)
    : sælge [Ins=∅ Trm=til], indhandle [Ins=∅] if S(Official HTR) D(Ins|Obj|Abl <animal>)
    : sælge if !D(Ins) D(Obj !<hum>)
    : sælge [Ins=∅] if D(Subj "aalisartoq"|"piniartoq"|"pisiniarfik"|<org>) !D(Obj <hum>)
    : give [Ins=∅], række if S(Imp|Int 2Sg)
    : tildele [Ins=∅], give [Ins=∅] if S(Official !HTR) D(Ins)
tunneli N loan = tunnel <place> : tunnel
tunngasoq N = tunnga TUQ <abstract> : forhold [Trm=vedrørende], om [prep Trm=∅], vedrørende [prep Trm=∅]
    : vedrørende [prep Trm=∅] if S(Mod) D(Trm)
    : om [prep Trm=∅], vedrørende [prep Trm=∅], for [prep Trm=∅] if S(Attrib|Appos) D(Trm)
tunngasortaq N = tunnga TUQ TAQ <abstract> : aspekt [Trm=vedrørende], del [Trm=om]
tunngassut N = tunnga UTE <abstract> : relation [Trm=til], tilknytning [Trm=til]
tunngassuteqarpoq IV = tunnga UTE QAR : handle [Trm=om], vedrøre [Trm=∅ formal], dreje sig [Trm=om]
tunngassuteqartoq N = tunnga UTE QAR TUQ : vedrørende [prep Trm=∅], relevant [adj Trm=for]
tunngassutilik N pl=tunngassutillit = tunnga UTE LIK : vedrørende [prep Trm=∅], relateret [adj Trm=til]
tunngasuuvoq IV = tunnga TUQ U : vedrøre [Trm=∅], angå [Trm=∅]
tunngatillugit Post = tunnga TIP V Cont 3PlO : vedrørende [Trm=∅], for [Trm=∅], i forhold til [Trm=∅], om [Trm=∅]
tunngatillugu Post = tunnga TIP V Cont 3SgO : om [Trm=∅], vedrørende [Trm=∅ formal], i forhold til [Trm=∅], for [Trm=∅]
    : for [Trm=∅], i forhold til [Trm=∅] if H(Cat/V) D(<geo>|<place>|<animal>|Digits|Prop)
    : i forhold til [Trm=∅], om [Trm=∅], for [Trm=∅] if H(Cat/V) !D(<geo>|<place>|<animal>|Digits|Prop)
tunngatippaa TV = tunnga TIP : relatere [Trm=til], knytte [Trm=til]
tunngaveqanngilaq IV = tunnga VIK QAR NNGIT : grundløs [adj], ubegrundet [adj]
    : bygge [neg Ins=på], være baseret [neg Ins=på] if D(Ins)
tunngaveqanngitsoq N = tunnga VIK QAR NNGIT TUQ : grundløs [adj], ubegrundet [adj]
tunngaveqarluartoq N = tunnga VIK QAR LLUAR TUQ : velbegrundet [adj], velfunderet [adj]
tunngaveqarpoq IV = tunnga VIK QAR : bygge [Ins=på], være baseret [Ins=på], skyldes [Ins=∅]
    : skyldes if !D(Ins) D(Cau)
tunngaveqartippaa TV = tunnga VIK QAR TIP : basere [Ins=på]
tunngaveqartoq N = tunnga VIK QAR TUQ : baseret [adj Ins=på], begrundet [adj Ins=i]
tunngaviatigut Adv = tunnga VIK N Via Sg 3SgPoss : grundlæggende, i princippet, principielt
tunngavigaa TV = tunnga VIK GE : bygge [Obj=på], tage udgangspunkt [Obj=i], være baseret [Obj=på formal]
    : lægge til grund if S(In/passive|NIQAR)
tunngavigalugit Post = tunnga VIK GE V Cont 3PlO : på baggrund af, på grundlag af, ud fra
    : i henhold til if D(<law>)
tunngavigalugu Post = tunnga VIK GE V Cont 3SgO : på baggrund af, på grundlag af, ud fra
    : i henhold til if D(<law>)
tunngaviginagit Post = tunnga VIK GE V ContNeg 3PlO : uden hensyn til, uden grundlag i
tunngaviginagu Post = tunnga VIK GE V ContNeg 3SgO : uden hensyn til, uden grundlag i
tunngavigineqartoq N = tunnga VIK GE NIQAR TUQ <abstract> : grundlag [Trm=for], baggrund [Trm=for]
tunngavigisaq N = tunnga VIK GE TAQ <abstract> : grundlag [Poss=for]
tunngavik N = tunnga VIK <abstract> : grundlag [Trm=for Poss=for], grund [Trm=til Poss=til], princip [Trm=for]
    : princip [Trm=for Poss=for], grundlag [sg Trm=for Poss=for] if S(Pl)
    : fundament if D(Poss <building>)
    : princip [Ins=om Trm=for Poss=for], grundlag [Trm=for Poss=for] if S(Official) D(Ins|"taanna"|"pillugu")
tunngavilerpaa TV htr=tunngaviliivoq = tunnga VIK LIR : grundlægge, begrunde
    : danne grundlag [Trm=for Ins=for Obj=for], begrunde if S(HTR) D(Trm)
tunngavilersorluagaq N pl=tunngavilersorluakkat = tunnga VIK LIRSUR LLUAR TAQ : velbegrundet [adj]
tunngavilersorpaa TV htr=tunngavilersuivoq = tunnga VIK LIRSUR <say> : begrunde [Ins=med], argumentere [Obj=for]
    : argumentere if D(Reported)
tunngavilersugaq N pl=tunngavilersukkat = tunnga VIK LIRSUR TAQ : begrundet [adj]
tunngavilersuineq N = tunnga VIK LIRSUR HTR NIQ <act> : begrundelse, argumentation
tunngavilersuinnginneq N = tunnga VIK LIRSUR HTR NNGIT NIQ <act> : manglende begrundelse [mass Trm=for]
tunngavilersuisarneq N = tunnga VIK LIRSUR HTR TAR NIQ <act> : begrundelse
tunngavilersuisimannginneq N = tunnga VIK LIRSUR HTR SIMA NNGIT NIQ <act> : manglende begrundelse [mass Trm=for]
tunngavilersuisoqannginneq N = tunnga VIK LIRSUR HTR TUQ QAR NNGIT NIQ <act> : manglende begrundelse [mass Trm=for]
tunngavilersuisoqarneq N = tunnga VIK LIRSUR HTR TUQ QAR NIQ <act> : begrundelse [Trm=for]
tunngavilersuisussaatitaaneq N = tunnga VIK LIRSUR HTR TUSSAA TIP TAQ U NIQ <law> : begrundelsespligt
tunngavilersuisussaatitaavoq IV = tunnga VIK LIRSUR HTR TUSSAA TIP TAQ U : have begrundelsespligt [Trm=over_for]
tunngavilersuivoq IV = tunnga VIK LIRSUR HTR <say> : argumentere [Trm=for Ins=med], give en begrundelse [Trm=for formal]
    : begrunde [Ins=∅], argumentere [Ins=for] if D(Ins)
    : give en begrundelse [Trm=til] if D(Trm <hum>)
    : argumentere if D(Reported)
tunngavilersuut N = tunnga VIK LIRSUR UTE <text> : begrundelse [Trm=for], argument [Trm=for]
tunngavilersuuteqarpoq IV = tunnga VIK LIRSUR UTE QAR <say> : argumentere [Ins=med Trm=for], begrunde [Ins=med]
tunngavilersuutigaa TV = tunnga VIK LIRSUR UTE GE <say> : bruge som argument [Trm=for], anføre som begrundelse [Trm=for]
tunngaviliineq N = tunnga VIK LIR HTR NIQ <act> : stiftelse [Ins=af], grundlæggelse [Ins=af]
tunngaviliisoq N = tunnga VIK LIR HTR TUQ <hum> : stifter, grundlægger
tunngaviliisuuvoq IV = tunnga VIK LIR HTR TUQ U : danne grundlag [Trm=for Ins=for]
    : være stifter [Trm=af Ins=af], være grundlægger [Trm=af Ins=af] if D(Subj <hum>)
tunngavilik N pl=tunngavillit = tunnga VIK LIK : baseret [adj Ins=på], begrundet [adj]
tunngavissaliivoq IV = tunnga VIK SSAQ LIR HTR : skabe hjemmel [Trm=til], skabe grundlag [Trm=for], danne grundlag [Trm=for formal]
    : skabe hjemmel [Trm=til] if D(Subj|Lok|Via <law>|"siunnersuut")
tunngavissaq N = tunnga VIK SSAQ <abstract> : grundlag [Trm=for Poss=for], grund [Trm=til], kriterium [Trm=for]
    : hjemmel [Trm=til] if D(<law>)
tunngavissaqalerpoq IV = tunnga VIK SSAQ QAR LIR : få grundlag [Trm=for]
tunngavissaqalersippaa TV htr=tunngavissaqalersitsivoq = tunnga VIK SSAQ QAR LIR TIP : skabe grundlag [Obj=for Trm=for]
tunngavissaqarpoq IV = tunnga VIK SSAQ QAR : have grundlag [Trm=for], have grund [Trm=til]
    : have hjemmel [Trm=til] if D(<law>)
tunngavissarititaq N = tunnga VIK SSAQ GE TIP TAQ <abstract> : vilkår, forudsætning, kriterium
tunngavissiortoq N = tunnga VIK SSAQ LIUR TUQ <hum> : grundlægger [Poss=af]
tunngavissippaa TV htr=tunngavissiivoq = tunnga VIK SSIP : skabe grundlag [Obj=for], give hjemmel [Obj=til]
tunngaviusoq N = tunnga VIK U TUQ <abstract> : baggrund [Trm=for], grundlag [Trm=for], grundlæggende [adj]
    : grundlæggende [adj] if S(Attrib)
tunngaviusumik Adv = tunnga VIK U TUQ N Ins Sg : grundlæggende, principielt, som udgangspunkt
    : grundlæggende [adj] if H(Cat/N)
tunngaviuvoq IV = tunnga VIK U : ligge til grund [Trm=for], være grundlaget [Trm=for], danne grundlag [Trm=for formal]
tunngavoq IV = tunnga : handle [Trm=om], vedrøre [Trm=∅ formal], dreje sig [Trm=om]
    : handle om if D("sumut"){=hvad}
tunniukkiartorpaa TV = tunniup GIARTUR <move> : aflevere [Trm=til], overbringe
tunniuppaa TV htr=tunniussivoq = tunniup <telic> : give, aflevere, udlevere
    : udbetale, give if D(Obj <money>) S(In/passive)
    : udbetale, give if D(Obj <money>) D(Subj <org>)
    : give, meddele if D(Obj "akuersissut")
    : indgive, aflevere if D(Obj "qinnuteqaat"|"naammagittaalliuut")
    : indsende, aflevere, indgive if D(Obj "immersugassaq"|"nalunaarsuiffik"|"nalunaarut"|"blanketti")
    : udlevere, levere if D(Obj "nassiussaq"|"nioqqutissaq"|"poortugaq")
    : udlevere, give, aflevere if S(In/passive) !D(Subj|Obj)
    : give, afgive if D(Obj "paasissutissaq")
    : overrække, uddele if D(Obj "nersornaat")
    : tildele, give if D(Obj "pisassiissut"|"pisassaq"|"inissiaq")
    : aflevere, indsende if S(Imp) !D(Obj|Trm)
    : aflevere if S(HTR !In/NIQ) !D(Obj|Ins|Trm)
    : aflevere if D(Obj "soraarummeerut"|"ilinniagassaq"|"matuersaat")
    : indsende, aflevere if S(Imp|2Sg) D(Obj <text>) !D(Trm <hum>)
    : aflevere, indlevere if D(Obj "nassiussassaq"|"assartugassaq"|"usi")
tunniuppoq IV = tunniup : give op, overgive sig
    : udlevere, give, aflevere if S(In/NIQ|Made/NIQ)
tunniusimaneq N = tunniup SIMA NIQ <abstract> : engagement
tunniusimavoq IV = tunniup SIMA : engageret [adj]
tunniussaq N = tunniup TAQ <abstract> : bidrag [Trm=til], ydelse
tunniussaqarpoq IV = tunniup TAQ QAR : bidrage [Ins=med Trm=til], yde noget
tunniussassaq N = tunniup TAQ SSAQ : bidrag, ydelse
tunniussineq N = tunniup HTR NIQ <act> : udlevering [Ins=af], aflevering [Ins=af], tildeling [Ins=af formal]
    : afgivelse [Ins=af], indsendelse [Ins=af] if D("paasissutissaq")
    : udbetaling [Ins=af] if D(<money>)
    : overrækkelse [Ins=af], uddeling [Ins=af] if D("nersornaat")
    : tildeling [Ins=af], meddelelse [Ins=af formal] if D("akuersissut")
    : tildeling [Ins=af] if D("pisassiissut"|"inissiaq")
    : udlevering [Ins=af], levering [Ins=af] if D("nioqqutissaq"|"nassiussaq")
    : afgivelse [Ins=af], indgivelse [Ins=af] if S(Official) D(Ins <text>)
tunniussisarfik N = tunniup HTR TAR VIK <place> : indleveringssted [at=på], udleveringssted [at=på]
tunniussisarneq N = tunniup HTR TAR NIQ <act> : tildeling [Ins=af], udbetaling [Ins=af], udlevering [Ins=af]
    : udbetaling [Ins=af] if D(<money>)
    : tildeling [Ins=af], udstedelse [Ins=af formal] if D("akuersissut")
tunniussisussaatitaaneq N = tunniup HTR TUSSAA TITAA NIQ <law> : afleveringspligt
tunniussivik N = tunniup HTR VIK <time> : afleveringsfrist, afleveringssted
    : afleveringssted if S(Trm|Lok) H(<move>)
tunniussorpaa TV htr=tunniussuivoq = tunniussor : udlevere [Trm=til], uddele [Trm=til]
tunniussuuppaa TV = tunniussuup : udlevere [Trm=til], uddele [Trm=til]
tunniutiinnarpoq IV = tunniup INNAR : give op
tunniuttagaq N pl=tunniuttakkat = tunniup TAR TAQ <money> : ydelse
tunnoq N <food> : talg [mass], fedt [mass]
tunnulik N = tunnoq LIK <animal> : blåhval
tunoqquppaa TV = tunoqqup <move> : gå [Obj=bag_om]
tunorleq N : bageste [adj]
tunorlerpaaq N : allerbageste [adj]
tunu N <body> : ryg, bagside
    : Østgrønland [prop] if S(Sg !1SgPoss !2SgPoss !3SgPoss !4SgPoss !1PlPoss !2PlPoss !3PlPoss !4PlPoss)
tunuani Post = tunu N Lok Sg 3SgPoss : bag, bag ved
    : bagved [adv], i baggrunden [adv] if !D(Cat/N)
tunuaniippoq IV = tunuaniip : stå bag, ligge bag
tunuanit Post = tunu N Abl Sg 3SgPoss : bag fra, fra bagsiden af
    : bagfra [adv] if !D(Cat/N)
tunuanukartippaa TV htr=tunuanukartitsivoq = tunu iN iTrm iSg i3SgPoss KAR TIP : skubbe i baggrunden
tunuanut Post = tunu N Trm Sg 3SgPoss : bag, om bag
tunuarneq N = tunuar NIQ <event> : afgang [Aeq=som Abl=fra], fratræden [Aeq=som]
    : abdikation if D(Poss "dronningi"|"kunngi"|"ataqqinartorsuaq"|"ataqqinartorsuup dronningi")
tunuarniut N = tunuar NIUTE <text> : afskedsbegæring, opsigelse
tunuarniuteqarneq N = tunuar NIUTE QAR NIQ <act> : afskedsbegæring, tilbagetræden [mass]
tunuarpoq IV = tunuar <telic> : trække sig [Aeq=som Abl=fra], træde tilbage [Aeq=som Abl=fra], gå af [Aeq=som]
tunuarsimaarfeqarneq N = tunuarsimaar VIK QAR NIQ <abstract> : forbehold [Trm=til]
tunuarsimaarfik N = tunuarsimaar VIK <abstract> : forbehold [Trm=til]
tunuarsimaarneq N = tunuarsimaar NIQ <abstract> : tilbageholdenhed [mass], forbehold [Trm=for formal]
tunuarsimaarpoq IV = tunuarsimaar : tilbageholdende [adj]
tunuarsimaniarpoq IV = tunuar SIMA NIAR : holde sig i baggrunden
tunuartippaa TV htr=tunuartitsivoq = tunuar TIP : trække tilbage, afvise
    : afsætte if D(Obj <hum>)
tunuatigut Post = tunu N Via Sg 3SgPoss : bag om
tunuatungaani Post : bag, bag ved
tunuatungaanut Post : om bag
tunuleq N pl=tunulliit : bageste [adj]
tunulequtaq N <abstract> : baggrund, bagland
tunuleriiaat N plural = tunuleq GIIAAQ : kø [sg]
tunuliaqut N <abstract> : baggrund [Poss=for Trm=for]
tunuliaqutaasoq N = tunuliaqut U TUQ <abstract> : baggrund [Trm=for]
tunuliaqutaavoq IV = tunuliaqut U : være baggrunden [Trm=for], ligge til grund [Trm=for]
tunuliaqutaq N <abstract> : baggrund [Poss=for]
tunuliaqutaralugit Post = tunuliaqut GE V Cont 3PlO : på baggrund af
tunuliaqutaralugu Post = tunuliaqut GE V Cont 3SgO : på baggrund af
tunuliaquteqarpoq IV = tunuliaqut QAR : have baggrund [Ins=i]
tunuliaqutserpaa TV = tunuliaqutser : underbygge, støtte
tunulleq N pl=tunulliit : bageste [adj]
tunulliuppaa TV = tunulliup : tilsidesætte, nedprioritere
tunumioq N <hum> : østgrønlænder
tunumiu N = tunu MIU <hum> : østgrønlænder
tunumiusut Adv <language> : på østgrønlandsk
tunummut Adv <place> : baglæns, tilbage
tunungerpaa TV = tununger : vende ryggen [Obj=til]
tununngavoq IV = tununnga : vende ryggen til
tunuporsorpoq IV = tunuporsor <move> : gå baglæns, bakke
tunuppaa TV = tunup <telic> : vende ryggen [Obj=til]
tunuppoq IV = tunup : vende sig om
tunussutigiipput IV = tunussutigiip : vende ryggen til hinanden
tunusuk N pl=tunusuit <body> : nakke
tunusummioq N <tool> : hårspænde
tupa N <substance> : tobak [sg mass]
tupaallaatigaa TV = tupaallap UTE GE <say> : blive overrasket [Obj=over]
tupaallannarpoq IV = tupaallap NAR : overraskende [adj]
tupaallannartumik Adv = tupaallap NAR TUQ N Ins Sg : overraskende nok, overraskende
    : overraskende [adj] if H(Cat/N)
tupaallappoq IV = tupaallap <telic> : blive overrasket [Ins=over Trm=over]
tupaallatitsineq N = tupaallap TIP HTR NIQ <event> : overraskelse
tupaallatsippaa TV htr=tupaallatsitsivoq = tupaallap TIP <telic> : overraske
tupaarnaq N <plant> : timian [mass]
tupaarpaa TV = tupaar : vække
tupaatorpoq IV = tupaator <telic> : vågne med et sæt
tupannarpoq IV = tupap NAR : chokerende [adj], overraskende [adj]
tupanneq N = tupap NIQ <abstract> : chok, forskrækkelse
tupappoq IV = tupap <telic> : blive forskrækket [Ins=over], blive chokeret [Ins=over], vågne
tupaqqavoq IV = tupap QQA : chokeret [adj], rystet [adj]
tupassaarpaa TV htr=tupassaarivoq = tupap SAAR : forskrække, skræmme
tupatorpoq IV = tupa TUR : ryge
tupatsippaa TV = tupap TIP <telic> : forskrække, chokere
tupeq N pl=toqqit <building> : telt
tupeqarfik N = tupeq QAR VIK <place> : teltlejr, teltplads [at=på]
tupeqarfikoq N = tupeq QAR VIK KUQ <place> : gammel teltplads [at=på]
tuperpoq IV = tuper : slå telt op
tupersimavoq IV = tuper SIMA : ligge i telt, have slået telt op
tupertorpoq IV = tupeq TUR : ligge i telt, campere
tupigaa TV = tupige <say> : undre sig [Obj=over]
tupigusuppoq IV = tupigusup : undre sig [Trm=over Ins=over], forundret [adj Trm=over Ins=over]
tupigusutsippaa TV htr=tupigusutsitsivoq = tupigusup TIP : forbavse, imponere
tupigusutsitsivoq IV = tupigusup TIP HTR : vække forundring, imponere
tupigusuutigaa TV = tupigusup UTE GE <say> : undre sig [Obj=over]
tupigutsaatigaa TV = tupigutsaatige : blive forbavset [Obj=over]
tupigutsappoq IV = tupigutsap <telic> : blive forbavset, blive forbløffet
tupilak N pl=tupilaat : tupilak
tupilliaq N : tupilak
tupillivoq IV = tupilli : lave en tupilak
tupinnaannartoq N = tupinnar INNAR TUQ : utrolig [adj], forbløffende [adj]
tupinnaannartumik Adv = tupinnar INNAR TUQ N Ins Sg : utroligt nok, forbavsende
tupinnanngilaq IV = tupinnar NNGIT : mærkelig [adj neg], forståelig [adj]
tupinnanngitsumik Adv = tupinnar NNGIT TUQ N Ins Sg : ikke overraskende
tupinnaq Interj : utroligt
tupinnarluinnartoq N = tupinnar LLUINNAR TUQ : utrolig [adj], forbløffende [adj]
tupinnarpoq IV = tupinnar : utrolig [adj], mærkelig [adj], forbavsende [adj]
tupinnartoq N = tupinnar TUQ : utrolig [adj], mærkelig [adj], under
tupissut N <animal> : skolæst
tuppallerpoq IV = tuppaller : finde trøst
tuppallersarpaa TV htr=tuppallersaavoq = tuppallersar : trøste
tuppatigaa TV = tuppatige <telic> : blive forskrækket [Obj=over]
tuppoq IV = tup <telic> : lande [Trm=på], ramme [Trm=∅]
turbine N loan = turbine <tool> : turbine
turisme N loan = turisme <abstract> : turisme [mass]
turisti N loan = turist <hum> : turist
turneringi N loan = turnering <event> : turnering
turné N loan = turné <event> : turné
tusaalerpaa TV = tusaa LIR <say> <telic> : høre, komme til at høre
tusaamanarpoq IV = tusaama NAR <say> <weather> : forlyde, være kendt
tusaamaneqarneq N = tusaama NIQ QAR NIQ <abstract> : omdømme, ry
tusaamasaavoq IV = tusaama TAQ U : kendt [adj], berømt [adj]
tusaamasaq N = tusaama TAQ <hum> : kendt [adj], berømt [adj]
tusaamasarsuaq N = tusaama TAQ SUAQ : berømt [adj], berømthed
tusaamavaa TV = tusaama : have hørt [Obj=om], kende
    : kende if S(In/passive)
tusaaniarpaa TV = tusaa NIAR : lytte [Obj=til], høre
tusaanngitsuusaarpaa TV = tusaa NNGIT TUUSAAR : ignorere, overhøre
tusaasaqarpoq IV = tusaa TAQ QAR : høre noget
    : høre [Ins=∅] if D(Ins)
tusaasinnaaneq N = tusaa SINNAA NIQ <abstract> : hørelse [mass]
tusaatippaa TV = tusaa TIP : lade høre [Ins=∅]
tusaatissaq N <text> : efterretning, orientering
tusaatissatut Adv = tusaatissaq N Aeq Sg : til efterretning
tusaavaa TV = tusaa <say> : høre
tusaavoq IV = tusaa : høre
tusagaq N pl=tusakkat = tusar TAQ <text> : nyhed, rygte
tusagaqarfigaa TV = tusar TAQ QAR VIK GE : høre [Obj=om]
tusagaqarpoq IV = tusar TAQ QAR : høre [Ins=om Abl=fra]
    : høre noget [Abl=fra] if !D(Ins)
tusagassaq N = tusar TAQ SSAQ <text> : nyhed, meddelelse
tusagasseerpalaartoq N : journalistisk [adj]
tusagassiaq N = tusar TAQ SSAQ LIAQ <text> : nyhed, pressemeddelelse
tusagassiineq N = tusar TAQ SSAQ LIR HTR NIQ <act> : nyhedsformidling [mass], journalistik [mass]
tusagassiisarfik N = tusar TAQ SSAQ LIR HTR TAR VIK <org> : medie, nyhedsmedie
tusagassiivik N <org> : informationskontor
tusagassiorfik N = tusar TAQ SSAQ LIUR VIK <org> : medie, mediehus
tusagassioriaaseq N = tusar TAQ SSAQ LIUR RIAASIQ <abstract> : journalistisk metode
tusagassiorneq N = tusar TAQ SSAQ LIUR NIQ <act> : journalistik [mass], nyhedsformidling [mass]
tusagassiorpoq IV = tusar TAQ SSAQ LIUR : formidle nyheder, informere
tusagassiortoq N = tusar TAQ SSAQ LIUR TUQ <hum> : journalist
tusagassiortunngorniaq N = tusar TAQ SSAQ LIUR TUQ NNGUR NIAQ <hum> : journaliststuderende
tusagassiortuuneq N = tusar TAQ SSAQ LIUR TUQ U NIQ <abstract> : journalistik [mass]
tusagassiut N <org> : medie
tusagassiutilerineq N = tusagassiut LIRI NIQ <act> : journalistik [mass], mediearbejde [mass]
tusagassiuut N = tusar TAQ SSAQ LIUR UTE <org> : medie, presse [sg def]
tusagassiuuteqarfik N = tusar TAQ SSAQ LIUR UTE QAR VIK <org> : mediehus, medie
tusagassiuuteqarneq N = tusar TAQ SSAQ LIUR UTE QAR NIQ <abstract> : medievirksomhed, medieområde
tusagassiuutilerineq N = tusar TAQ SSAQ LIUR UTE LIRI NIQ <abstract> : journalistik [mass]
tusakuluppoq IV = tusar KULUP : måtte høre for meget
tusangiasaarpaa TV = tusangiasaar : stikle [Obj=til]
tusangiatsappoq IV = tusangiatsap <telic> : blive forarget, blive stødt
tusanngitsoorpaa TV = tusar NNGITSUUR : overhøre
tusaqqoornarpoq IV = tusar QQUUR NAR : iørefaldende [adj]
tusaqqusaarpoq IV = tusaqqusaar : gøre opmærksom på sig selv
tusarfigaa TV = tusar VIK GE : høre [Obj=fra]
tusarfik N = tusar VIK <abstract> : kilde
tusarlerpaa TV htr=tusarliivoq = tusarler : underrette [Ins=om], orientere [Ins=om]
tusarliisoq N = tusarler HTR TUQ <hum> : informant, budbringer
tusarliuppaa TV htr=tusarliussivoq = tusarliup <say> : meddele, bekendtgøre
tusarliussaq N = tusarliup TAQ <text> : meddelelse, budskab
tusarnaagassiaq N = tusarnaar TAQ SSAQ LIAQ <text> : hørespil, lydfortælling
tusarnaariartorpaa TV = tusarnaar GIARTUR : komme for at høre
tusarnaarpaa TV = tusarnaar : lytte [Obj=til], høre
tusarnaarpoq IV = tusarnaar : lytte [Ins=til]
tusarnaarti N = tusarnaar TE <hum> : tilhører, lytter
tusarnaartitsineq N = tusarnaar TIP HTR NIQ <event> : koncert [at=til]
tusarnaartitsisarfik N = tusarnaar TIP HTR TAR VIK <building> : koncertsal, spillested [at=på]
tusarnaartitsivoq IV = tusarnaar TIP HTR : give koncert
tusarnaartoq N = tusarnaar TUQ <hum> : lytter, tilhører
tusarnaarut N = tusarnaar UTE <tool> : hovedtelefon
tusarnarpaa TV = tusarnar : høre for første gang
tusarnerpoq IV = tusarner : lyde godt
tusarnersoq N = tusarner TUQ : velklingende [adj], smuk [adj]
tusarnersumik Adv = tusarner TUQ N Ins Sg : smukt
    : smuk [adj], velklingende [adj] if H(N)
tusarniaaffigaa TV = tusar NIAR HTR VIK GE : høre
tusarniaaffigineqarneq N = tusar NIAR HTR VIK GE NIQAR NIQ <act> : høring [Poss=af]
tusarniaaffigineqartoq N = tusar NIAR HTR VIK GE NIQ QAR TUQ <org> : høringspart
tusarniaaffigisaq N = tusar NIAR HTR VIK GE TAQ <org> : høringspart
tusarniaaffigisassaq N = tusar NIAR HTR VIK GE TAQ SSAQ <org> : høringspart
tusarniaaffik N = tusar NIAR HTR VIK <time> : høring, høringsperiode [formal], høringsportal [at=på]
    : høringspart if S(Official Pl !Lok)
    : høringsportal [def at=på], høringsperiode if S(Lok) H("saqqummiuppaa"|"takuneqarsinnaavoq"|"ikkuppaa")
tusarniaaneq N = tusar NIAR HTR NIQ <act> : høring [Ins=af/om Trm=af/om]
tusarniaaqqaarneq N = tusar NIAR HTR QQAAR NIQ <act> : forhøring
tusarniaasarneq N = tusar NIAR HTR TAR NIQ <act> : høring, partshøring
tusarniaasimaneq N = tusar NIAR HTR SIMA NIQ <act> : høring [Trm=af Ins=af]
tusarniaasitsineq N = tusar NIAR HTR TIP HTR NIQ <act> : høring [Ins=af/om Trm=af/om]
tusarniaasoq N = tusar NIAR HTR TUQ <org> : høringsmyndighed
tusarniaassut N = tusar NIAR HTR UTE <text> : høring, høringsbrev
    : høringsanmodning [Trm=om], høring [Trm=om] if H("nassiuppaa") D(Trm)
tusarniaassutaavoq IV = tusar NIAR HTR UTE U : være i høring [Trm=hos Lok=hos]
tusarniaassutigaa TV = tusar NIAR HTR UTE GE : sende i høring
tusarniaassutigalugit Adv = tusar NIAR HTR UTE GE V Cont 3PlO : i høring
tusarniaassutigalugu Adv = tusar NIAR HTR UTE GE V Cont 3SgO : i høring
tusarniaassutigineqarneq N = tusar NIAR HTR UTE GE NIQ QAR NIQ <act> : høring [Poss=af/om]
tusarniaassutigineqartoq N = tusar NIAR HTR UTE GE NIQAR TUQ <text> : høringsmateriale [sg def]
    : udsendt [adj] if S(Attrib)
tusarniaasussaatitaaneq N = tusar NIAR HTR TUSSAA TIP TAQ U NIQ <abstract> : høringspligt, partshøringspligt
tusarniaatigaa TV = tusar NIAR UTIGE : sende i høring, høre [Obj=over]
tusarniaatigineqarneq N = tusar NIAR UTIGE NIQAR NIQ <act> : høring [Poss=af/om]
tusarniaavigaa TV = tusarniaavige : høre
tusarniaavigineqartartoq N = tusarniaavige NIQAR TAR TUQ <org> : høringspart
tusarniaavigineqartoq N = tusarniaavige NIQAR TUQ <org> : høringspart
tusarniaavigisartagaq N pl=tusarniaavigisartakkat <org> : høringspart
tusarniaavoq IV = tusar NIAR HTR : høre [Ins=∅], foretage høring [Ins=af]
tusarniagaq N pl=tusarniakkat = tusar NIAR TAQ <org> : høringspart
tusarniagassanngorlugu Adv : i høring
tusarniarneqarneq N = tusar NIAR NIQAR NIQ <act> : høring [Poss=af]
tusarniarpaa TV htr=tusarniaavoq = tusar NIAR : høre, spørge
tusarniut N = tusar NIUTE <text> : høring, høringsbrev
tusarniutaavoq IV = tusar NIUTE U : være i høring [Trm=hos Lok=hos]
tusarniutigaa TV = tusar NIUTE GE : sende i høring
tusarniutigalugit Adv = tusar NIUTE GE V Cont 3PlO : i høring
tusarniutigalugu Adv = tusar NIUTE GE V Cont 3SgO : i høring
tusarniutigineqarneq N = tusar NIUTE GE NIQ QAR NIQ <act> : høring [Poss=af/om]
tusarniutigineqartoq N = tusar NIUTE GE NIQAR TUQ <text> : høringsmateriale [sg def]
    : udsendt [adj] if S(Attrib)
tusarniutissaq N = tusar NIUTE SSAQ <act> : høring
tusarpaa TV = tusar <say> <telic> : høre [Abl=fra], høre [Obj=om Abl=fra]
    : høre [Obj=om Abl=fra] if D(Obj <event>|<act>)
tusarpoq IV = tusar <say> : høre [Ins=om Abl=fra]
tusarrajappaa TV = tusarrajap : høre rygter [Obj=om]
tusarsaavoq IV = tusarsaa : kunne høres, høres
tusarsiivaa TV = tusarsii : afvente besked [Obj=fra]
tusartaat N <tool> : høreapparat
tusarti N = tusar TE <hum> : tilhører, lytter
tusartippaa TV = tusar TIP : underrette [Ins=om], lade høre
tusatsiagaq N pl=tusatsiakkat <text> : rygte
tuschi N loan = tusch <tool> : tusch
tusiapillaavoq IV = tusiapillaa : halte
tusiappoq IV = tusiap <move> : halte
tusilarneq N = tusilar NIQ <illness> : døvhed [mass]
tusilarpoq IV = tusilar : døv [adj]
tusilartoq N = tusilar TUQ <hum> : døv [adj]
tusillappoq IV = tusillap : hørehæmmet [adj]
tusindilippassuit N plural = tusind iNum LIK PAK SUAQ : tusindvis [adv], tusinder [pl]
tussiaat N = tussiar UTE <text> : salme
tussiarfik N = tussiar VIK <building> : kapel, bedehus
tussiarfissuaq N = tussiar VIK SUAQ <time> : store bededag [prop]
tussiarpoq IV = tussiar : synge salmer
tussiut N <text> : salme
tussunngunarpoq IV = tussunngu NAR : rørende [adj]
tussunnguvoq IV = tussunngu : rørt [adj], bevæget [adj]
tutivaa TV = tuti : træde [Obj=på], betræde
tutsaqarpoq IV = tutsaqar : lade høre fra sig
tutsarippoq IV = tutsarip : høre godt
tutsarluppoq IV = tutsarlup : tunghør [adj], høre dårligt
tutsippaa TV = tup TIP : rette [Trm=mod], pålægge [Trm=∅]
    : tilføre [Trm=∅], tildele [Trm=∅] if D(Trm "nunatta karsia")
    : tildele [Trm=∅], pålægge [Trm=∅] if D(Obj <money>)
tutsiuppoq IV = tutsiup : lade høre fra sig, høres, melde sig
    : forlyde if D(Reported)
tutsuigaa TV = tutsuige : stole [Obj=på]
tutsuiginarpoq IV = tutsuiginar : pålidelig [adj], troværdig [adj]
tutsuiginartoq N = tutsuiginar TUQ : pålidelig [adj], troværdig [adj]
tutsuiginassuseq N = tutsuiginar SSUSIQ <abstract> : pålidelighed [mass], troværdighed [mass]
tutsuiginninnginneq N = tutsuige HTR NNGIT NIQ <abstract> : mistillid [mass Trm=til]
tutsuviginarpoq IV = tutsuviginar : pålidelig [adj], troværdig [adj]
tuttoqarfik N = tuttu QAR VIK <place> : rensdyrområde, rensdyrregion
tuttoqatigiit N plural = tuttu QATE GIIT <animal> : rensdyrbestand [sg]
tuttu N <animal> : rensdyr
tuttuaraq N pl=tuttuaqqat = tuttu ARAQ <animal> : renkalv
tuttunniaq N <hum> : rensdyrjæger
tuttunniarfik N = tuttu T NIAR VIK <place> : rensdyrjagtområde
tuttunniarneq N = tuttu T NIAR NIQ <act> : *fangst af rensdyr [mass], rensdyrjagt [mass], rensdyrfangst [mass]
tuttunniarpoq IV = tuttu T NIAR : jage rensdyr, gå på rensdyrjagt
tuttuppoq IV = tuttu T <telic> : skyde et rensdyr
tuttutaq N = tuttu T TAQ <animal> : nedlagt rensdyr
tuttutassaq N = tuttu T TAQ SSAQ : rensdyrkvote
tuttutassiissut N = tuttu T TAQ SSAQ LIR HTR UTE : rensdyrkvote
tuttutorpoq IV = tuttu TUR : spise rensdyrkød
tuttuuteqarneq N = tuttu UTE QAR NIQ <act> : rensdyravl [mass], tamrendrift [mass]
tutuk N <substance> : snavs [mass]
tuugaalik N pl=tuugaallit <animal> : narhval
tuugaaq N <body> : stødtand, narhvaltand
tuugassaq N = toor TAQ SSAQ <tool> : knap [at=på]
tuujuk N <animal> : præstekrave
tuukkaq N <tool> : harpunspids
tuullik N pl=tuulliit <animal> : islom
tuussaq N <tool> : tagbjælke
tv N <tool> : tv
tv-eeqarfik N <org> : tv-station [at=på]
tv-erpoq IV = tv R : se tv
tv-kkut Adv : i tv, på tv
tv-qarfik N <org> : tv-station [at=på]
tv-serie N loan = tv-serie <text> : tv-serie
tveqarfik N = tv QAR VIK <org> : tv-station [at=på]
tvqarfik N <org> : tv-station [at=på]
tyggegummi N <food> : tyggegummi [mass]
typi N loan = type <abstract> : type
tyskeq N <hum> : tysker, tysk [adj]
tyskisut Adv <language> : på tysk
tærte N loan = tærte <food> : tærte
tømmermændi N loan = tømmermænd <illness> : tømmermænd [pl]
tømreri N loan = tømrer <hum> : tømrer
tørklæde N loan = tørklæde <clothing> : tørklæde
tørretumbleri N loan = tørretumbler <tool> : tørretumbler
