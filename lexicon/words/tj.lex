# Words from 'tj'. Model-labelled; the format is in docs/lexicon.md.

tjekkerpaa TV = tjekker : tjekke
tjeneri N loan = tjener <hum> : tjener
tjenestemandi N loan = tjenestemand <hum> : tjenestemand
toastbrødi N loan = toastbrød <food> : toastbrød [mass]
toasti N loan = toast <food> : toast
toggerpoq IV = togger <move> : tage toget, køre i tog
togi N loan = tog <vehicle> : tog
toileti N loan = toilet <place> : toilet [at=på]
toiletpapiri N loan = toiletpapir <tool> : toiletpapir [mass]
toldi N loan = told <money> : told [mass]
toldmyndighedi N loan = toldmyndighed <org> : toldmyndighed
tomati N loan = tomat <food> : tomat
tons N <unit> : ton [pl]
tonsi N loan = ton <unit> : ton
tooq N <tool> : ishakke
toorlappoq IV = toorlap : stiv [adj], klodset [adj]
toornaarsuk N = toornaq ARSUK <hum> : djævel, hjælpeånd
toornaq N <hum> : hjælpeånd
toornartaaraa TV = toornaq TAAQ GE : få som hjælpeånd
toorneq N = toor NIQ : prik, punktum
toornivoq IV = toorni : mane ånder
toorpaa TV = toor <telic> : trykke [Obj=på], klikke [Obj=på formal]
    : klikke [Obj=på], trykke [Obj=på] if S(Imp|Cont)
    : prikke [Obj=til], støde [Obj=til] if D(Obj <hum>|<animal>|"siku")
toorpoq IV = toor : klikke [Ins=på], trykke [Ins=på]
toorsivoq IV = toor HTR : klikke [Ins=på], trykke [Ins=på]
toortaat N = toor TAR UTE <tool> : knap, tast
toortagaq N pl=toortakkat <tool> : knap, tast
toortarpaa TV = toor TAR : trykke [Obj=på], taste
topmøde N loan = topmøde <event> : topmøde
toqoraaneq N = toqorar HTR NIQ <act> : slagtning [Ins=af], aflivning [Ins=af]
toqoraavik N = toqorar HTR VIK <building> : slagteri [at=på]
toqorarneq N = toqorar NIQ <event> : massedød [mass]
toqorarpaa TV htr=toqoraavoq = toqorar : slagte, aflive
    : aflive if D(Obj "qimmeq"|"qitsuk")
toqorarpoq IV = toqorar : dø, uddø
toqqaaneq N = toqqar HTR NIQ <act> : valg [Ins=af], udvælgelse [Ins=af], udpegning [Ins=af]
toqqaannanngitsoq N = toqqaannar NNGIT TUQ : indirekte [adj]
toqqaannanngitsumik Adv = toqqaannar NNGIT TUQ N Ins Sg : indirekte
toqqaannaq Adv : direkte
toqqaannarpoq IV = toqqaannar : direkte [adj]
toqqaannartoq N = toqqaannar TUQ : direkte [adj]
toqqaannartumik Adv = toqqaannar TUQ N Ins Sg : direkte
toqqagaq N pl=toqqakkat = toqqar TAQ : valgt [adj], udvalgt [adj], udpeget [adj]
toqqagassaq N = toqqar TAQ SSAQ <abstract> : valgmulighed
    : menu [sg at=i] if S(Pl Lok)
    : menu [sg] if S(Pl) H("ammarpaa"|"matuaa")
toqqammavigaa TV = toqqammavik GE : bygge [Obj=på], tage udgangspunkt [Obj=i]
toqqammavigalugit Post = toqqammavik GE V Cont 3PlO : på grundlag af, med udgangspunkt i
toqqammavigalugu Post = toqqammavik GE V Cont 3SgO : på grundlag af, med udgangspunkt i
toqqammavik N <abstract> : grundlag [Trm=for], udgangspunkt, ramme
toqqammavilersorpaa TV htr=toqqammavilersuivoq = toqqammavik LIRSUR : begrunde [Ins=med], underbygge [Ins=med]
toqqammavilersuut N = toqqammavik LIRSUR UTE <text> : begrundelse [Trm=for], argument [Trm=for]
toqqammavissaq N = toqqammavik SSAQ <abstract> : grundlag [Trm=for], ramme [Trm=for]
toqqammaviusoq N = toqqammavik U TUQ : grundlag [Trm=for], grundlæggende [adj]
toqqarneqarneq N = toqqar NIQAR NIQ <event> : udpegelse, valg
toqqarpaa TV htr=toqqaavoq = toqqar <telic> : vælge [Aeq=som], udpege [Aeq=som]
    : vælge if S(Imp|2Sg)
    : kåre [Aeq=til] if D(Aeq "timersullammak"|"pitsaanerpaaq")
    : udpege [Aeq=som], vælge [Aeq=som], udnævne [Aeq=til] if D(Obj <hum>) !D(Aeq "timersullammak"|"pitsaanerpaaq")
toqqartaarivoq IV = toqqar TAAR HTR : udvælge [Ins=∅], hentyde [Ins=til]
toqqartorpaa TV htr=toqqartuivoq = toqqartor : udvælge
toqqartuineq N = toqqartor HTR NIQ <act> : udvælgelse [Ins=af]
toqqartumik Adv = toqqar TUQ N Ins Sg : direkte
toqqavik N <abstract> : fundament, grundlag
toqqavoq IV = toqqa : hvile [Trm=på]
toqqippoq IV = toqqip : jævn [adj], rolig [adj]
toqqissisimananngilaq IV = toqqissi SIMA NAR NNGIT : utryg [adj], foruroligende [adj]
toqqissisimanarpoq IV = toqqissi SIMA NAR : tryg [adj], betryggende [adj]
toqqissisimanartoq N = toqqissi SIMA NAR TUQ : tryg [adj], betryggende [adj]
toqqissisimaneq N = toqqissi SIMA NIQ <abstract> : tryghed [mass]
toqqissisimanerulersippaa TV = toqqissi SIMA NIRU LIR TIP : gøre tryggere
toqqissisimanerulersitsivoq IV = toqqissi SIMA NIRU LIR TIP HTR : skabe større tryghed [Trm=for]
toqqissisimanngilaq IV = toqqissi SIMA NNGIT : utryg [adj]
toqqissisimannginneq N = toqqissi SIMA NNGIT NIQ <abstract> : utryghed [mass]
toqqissisimasoq N = toqqissi SIMA TUQ : tryg [adj]
toqqissisimatippaa TV htr=toqqissisimatitsivoq = toqqissi SIMA TIP : skabe tryghed [Obj=for]
toqqissisimavoq IV = toqqissi SIMA : tryg [adj], rolig [adj]
toqqissisippaa TV = toqqissi TIP : berolige, betrygge
toqqissivoq IV = toqqissi : falde til ro, blive tryg
toqqoqqavoq IV = toqqor QQA : gemt [adj], skjult [adj]
toqqorfik N = toqqor VIK <place> : skjulested
toqqorpaa TV htr=toqqorsivoq = toqqor <telic> : gemme [Abl=for], skjule [Abl=for]
    : gemme, opbevare if D(Obj <food>|<substance>)
toqqorpoq IV = toqqor <telic> : gemme sig [Abl=for]
toqqorsimaffik N = toqqor SIMA VIK <place> : skjulested, gemmested
toqqorsimavoq IV = toqqor SIMA : skjult [adj], gemme sig
toqqorsineq N = toqqor HTR NIQ <act> : opbevaring [Ins=af], deponering [Ins=af]
toqqorsivik N = toqqor HTR VIK <place> : lager [at=på], arkiv, depot, magasin [formal]
    : arkiv if D(Ins <text>)
toqqorsivimmiititaq N = toqqor HTR VIK iN iLok iSg IP TIP TAQ <text> : arkivmateriale
toqqorsivimmiittoq N = toqqor HTR VIK iN iLok iSg IP TUQ : arkiveret [adj]
toqqortaq N = toqqor TAQ : gemt [adj], forråd
toqqortaqarpoq IV = toqqor TAQ QAR : opbevare [Ins=∅]
toqqortaraa TV = toqqor TAQ GE : opbevare
toqqorterpaa TV htr=toqqorterivoq = toqqorter : opbevare, arkivere, oplagre
toqquik N pl=toqquiit <place> : dødssted
toqqusaaq N <body> : strube, hals
toqqusaarluppoq IV = toqqusaaq LUP : have ondt i halsen
toqqusaq N <body> : hals, strube
toqqusassivaa TV = toqqusassi <telic> : tage kvælertag [Obj=på]
toqqut N <abstract> : dødsårsag
toqqutaasartoq N = toqqut U TAR TUQ : dødbringende [adj], dødelig [adj]
toqqutaavoq IV = toqqut U : dødelig [adj Trm=for], være dødsårsag
toqquteqarpoq IV = toqqut QAR <telic> : dø [Ins=af]
toqqutigaa TV = toqqut GE : dø [Obj=af]
toqquuppaa TV = toqqor UTE : gemme [Obj=til Ins=∅]
toqu N <event> : død [def]
toquffik N = toqu VIK <time> : dødstidspunkt, dødsdag
toqujaappoq IV = toqujaap : sejlivet [adj]
toqujartorpoq IV = toqu GIARTUR : døende [adj]
toqulerpoq IV = toqu LIR : være ved at dø
toqulersoq N = toqu LIR TUQ : døende [adj]
toquliorpoq IV = toqu LIUR : visne
toqunarpoq IV = toqunar : giftig [adj]
toqunartoq N = toqunar TUQ <substance> : gift, giftig [adj]
toqunartoqalerneq N = toqunar TUQ QAR LIR NIQ <illness> : forgiftning
toqunartulik N pl=toqunartullit = toqunar TUQ LIK : giftig [adj]
toquneq N = toqu NIQ <event> : død, dødsfald
toqungasoq N = toqunga TUQ : død [adj], lig
toqungavoq IV = toqunga : død [adj]
toqunikoq N = toqu NIKUQ <hum> : afdød [adj]
toqunngavoq IV = toqunnga : død [adj]
toquppaa TV htr=toqutsivoq = toqup <telic> : dræbe, slå ihjel, aflive
    : aflive if D(Obj "qimmeq"|"qitsuk")
toqusarpaa TV = toqu SAR : aflive
toqusimasoq N = toqu SIMA TUQ <hum> : afdød [adj], død [adj]
toqusoq N = toqu TUQ <hum> : død [adj], afdød [adj]
toqusoqarneq N = toqu TUQ QAR NIQ <event> : dødsfald
toqusoqartarneq N = toqu TUQ QAR TAR NIQ <abstract> : dødsfald [pl], dødelighed [mass]
toqusortaq N = toqu TUQ TAQ <hum> : afdød [adj]
toqussut N = toqu UTE <abstract> : dødsårsag
toqussutigaa TV = toqu UTE GE <telic> : dø [Obj=af]
toqutaasoq N = toqup TAQ U TUQ <hum> : dræbt [adj], drabsoffer
toqutaavoq IV = toqup TAQ U <telic> : dræbe [pass]
toqutaq N = toqup TAQ : dræbt [adj]
toqutseriaraluarneq N = toqup HTR RIAR GALUAR NIQ <act> : drabsforsøg
toqutseriarneq N = toqup HTR RIAR NIQ <act> : drabsforsøg [Ins=på]
toqutseriarpoq IV = toqup HTR RIAR <telic> : forsøge at dræbe [Ins=∅]
    : begå drabsforsøg if !D(Ins)
toqutseriarsimasoq N = toqup HTR RIAR SIMA TUQ <hum> : *gerningsmand til drabsforsøg
    : drabsforsøg [mass] if S(Aeq)
toqutseriarsimasutut Adv = toqup HTR RIAR SIMA TUQ N Aeq Sg : for drabsforsøg
toqutsineq N = toqup HTR NIQ <act> : drab [Ins=på], aflivning [Ins=af]
toqutsiniarneq N = toqup HTR NIAR NIQ <act> : drabsforsøg
toqutsisimasoq N = toqup HTR SIMA TUQ <hum> : drabsmand
    : drab [mass] if S(Aeq)
toqutsisoq N = toqup HTR TUQ <hum> : drabsmand, morder
toquvoq IV = toqu <telic> : dø [Ins=af Abl=af]
toraagaq N pl=toraakkat = toraar TAQ <abstract> : mål, sigtepunkt
toraajuvoq IV = toraaju : træfsikker [adj]
toraarinnippoq IV = toraar HTR : rette sig [Trm=mod], være målrettet [Trm=∅]
toraarpaa TV = toraar <move> : styre [Obj=mod], sigte [Obj=mod]
torerpoq IV = torer : ordentlig [adj], ryddelig [adj]
torersaaneq N = torersar HTR NIQ <act> : oprydning
torersarpaa TV htr=torersaavoq = torersar : rydde op [Obj=i], ordne
torersoq N = torer TUQ : ordentlig [adj], velordnet [adj]
torersumik Adv = torer TUQ N Ins Sg : ordentligt
toriippoq IV = torer IT : rodet [adj], uordentlig [adj]
torlorpoq IV = torlor <say> : råbe
torlorsorneq N = torluk RSUR NIQ <act> : strubesang [mass]
torluk N <body> : strube, luftrør
torlulaarpaa TV = torlulaar <say> : råbe [Obj=til], kalde [Obj=på]
torlulaarpoq IV = torlulaar <say> : råbe [Trm=til]
torluut N = torlor UTE : råb, udråbstegn
torragaa TV = torrap GE : synes godt [Obj=om]
torrallappaa TV htr=torrallaavoq = torrallap : klare flot
torrallataq N = torrallap TAQ : vellykket [adj], velanbragt [adj]
torrappoq IV = torrap : flot [adj], fin [adj]
torruppaa TV = torrup : støde [Trm=mod]
torsooq N pl=torsuut <place> : husgang, gang
torsuusaq N <place> : gang, entré
tortilla N loan = tortilla <food> : tortilla
traditioni N loan = tradition <abstract> : tradition
traileri N loan = trailer <vehicle> : trailer
traktati N loan = traktat <text> : traktat
traktori N loan = traktor <vehicle> : traktor
trampolini N loan = trampolin <tool> : trampolin
transaktioni N loan = transaktion <money> : transaktion
transformeri N loan = transformer <tool> : transformer
transporti N loan = transport <act> : transport
transportministereqarfik N = transportminister QAR VIK <org> : Transportministeriet [prop]
transportministeri N loan = transportminister <hum> : transportminister
transportministeria N <org> : transportministerium
transportministerieqarfik N <org> : Transportministeriet [prop]
traume N loan = traume <illness> : traume
trawleri N loan = trawler <vehicle> : trawler
trawli N loan = trawl <tool> : trawl
trendi N loan = trend <abstract> : trend
triatloni N loan = triatlon <act> : triatlon [mass]
tribune N loan = tribune <place> : tribune [at=på]
trillioni N loan = trillion <unit> : trillion
tromme N loan = tromme <tool> : tromme
trommerpoq IV = trommer : spille trommer
trommesætti N loan = trommesæt <tool> : trommesæt
trompeti N loan = trompet <tool> : trompet
trucki N loan = truck <vehicle> : truck
trækprocenti N loan = trækprocent <money> : trækprocent
træneri N loan = træner <hum> : træner
trænerpoq IV = træner : træne
træningsdragti N loan = træningsdragt <clothing> : træningsdragt
træsko N loan = træsko <clothing> : træsko
trøje N loan = trøje <clothing> : trøje
tsunami N loan = tsunami <event> : tsunami
tuapak N pl=tuapaat <substance> : rullesten, småsten
tuaq N <substance> : fastis [mass]
tuattoq N : spinkel [adj], smal [adj]
tuaversorpaa TV = tuaversor : skynde [Obj=på]
tuavi Interj : skynd dig
tuaviinnaq Adv : hurtigt, i en fart
tuaviinnavik Adv : i en fart, meget hurtigt
tuaviornerpaamik Adv = tuavior NIRPAAQ N Ins Sg : hurtigst muligt
tuaviorpoq IV = tuavior : skynde sig, have travlt
tuaviortumik Adv = tuavior TUQ N Ins Sg : hurtigt, hurtigst muligt
tuavisaarivoq IV = tuavisaar HTR : skynde [Ins=på], presse på
tuavisaarpaa TV = tuavisaar : skynde [Obj=på], rykke
tuavitsappoq IV = tuavitsap : få travlt
tuaviuinnaq Adv : i en fart, hurtigt
tuaviupilunneq N = tuavior PILUP NIQ <abstract> : hastværk [mass]
tuaviusukaarpoq IV = tuaviusukaar <move> : småløbe
tuaviuuppaa TV htr=tuaviuussivoq = tuaviuup : fremskynde, haste igennem
tuaviuussaq N = tuaviuup TAQ <act> : hastesag, forhastet [adj]
tuaviuussineq N = tuaviuup HTR NIQ <act> : hastværk [mass Ins=med], fremskyndelse [Ins=af]
tuberkulose N loan = tuberkulose <illness> : tuberkulose [mass]
tuffigaa TV = tup VIK GE <telic> : ramme, lande [Obj=på]
tuggaavoq IV = tuggaa : hugge [Ins=∅], skære tørv
tuggarpaa TV = tuggar : hakke i stykker
tui N <body> : skulder
tuilik N = tui LIK <clothing> : helpels
tujorminarpoq IV = tujorminar : utryg [adj], ubehagelig [adj]
tujormivoq IV = tujormi : føle sig fremmed, mistrives
tujuuluaraq N pl=tujuuluaqqat <clothing> : bluse, T-shirt
tujuuluk N pl=tujuuluit <clothing> : trøje, sweater
tujuululerpoq IV = tujuuluk LIR <telic> : tage trøje på
tujuulussuaq N = tujuuluk SUAQ <clothing> : sweater, tyk trøje
tukaalavoq IV = tukaala : sprælle, spjætte
tukappoq IV = tukap : rodet [adj]
tukatsippoq IV = tukatsip : blive rodet
tukerlaaq N = tuker RLAAQ : nyudklækket [adj]
tukernerpoq IV = tukerner : stemme fødderne imod
tukerpaa TV = tuker : sparke
tukerpoq IV = tuker : sparke, klække
tukiinnarpaa TV = tukiinnar : lade ligge, efterlade
tukimut Adv : på langs, i længden
tukkarpoq IV = tukkar : stampe
tukkarsorpoq IV = tukkarsor : trampe
tukkorpoq IV = tukkor : gavmild [adj]
tukkuippoq IV = tukkuip : nærig [adj]
tukkusooq N <hum> : gavmild [adj]
tukkuvoq IV = tukku : overnatte [Lok=hos]
tukumavoq IV = tukuma : livlig [adj], aktiv [adj]
tukummaarippoq IV = tukummaarip : livlig [adj], ivrig [adj]
tukummarippoq IV = tukummarip : livlig [adj], munter [adj]
tulaappaa TV htr=tulaassivoq = tulaap <telic> : lande, bringe i land
    : indhandle if D(Trm "tunitsivik"|"tunisassiorfik"|"aalisakkerivik")
tulaassaq N = tulaap TAQ : landing, landet fangst
tulaassineq N = tulaap HTR NIQ <act> : landing [Ins=af], indhandling [Ins=af]
tulaassorpaa TV htr=tulaassuivoq = tulaassor : lande, bringe i land
tulaavigaa TV = tulaap VIK GE : søge støtte [Obj=hos], lægge til [Obj=ved]
tulaavik N = tulaap VIK <place> : landingssted [at=på]
tulaffigaa TV = tulap VIK GE <telic> : gå i land [Obj=ved], lægge til [Obj=ved]
    : indhandle [Obj=til Ins=∅], lande [Obj=til Ins=∅] if D(Ins <animal>|<food>)
tulaffik N = tulap VIK <place> : landingssted
tulanneq N = tulap NIQ <event> : landgang, ankomst
tulappoq IV = tulap <move> <telic> : lægge til [Ins=med Trm=ved], gå i land [Ins=med Trm=ved/på]
tulattarfik N = tulap TAR VIK <place> : landingssted, bådebro
tulimaaq N <body> : ribben
tulipani N loan = tulipan <plant> : tulipan
tullaaraa TV = tullaare : træde [Obj=på], trampe [Obj=på]
tulleeriipput IV = tulleeriip : synge flerstemmigt
tulleq N pl=tulliit : næste [adj], følgende [adj]
tulleraa TV = tulleq GE : følge efter [swap]
tulleriiaarineq N = tulleriiaar HTR NIQ <act> : prioritering [Ins=af]
tulleriiaarisarneq N = tulleriiaar HTR TAR NIQ <act> : prioritering [Ins=af]
tulleriiaarlugit Adv = tulleriiaar V Cont 3PlO : i rækkefølge, efter tur
tulleriiaarneq N = tulleriiaar NIQ <abstract> : rækkefølge
tulleriiaarpaa TV htr=tulleriiaarivoq = tulleriiaar : prioritere, sætte i rækkefølge
tulleriiaat N : rækkefølge, serie
tulleriinneq N <abstract> : rækkefølge
tulleriinnilerpaa TV = tulleriinneq LIR : opstille i rækkefølge, prioritere
tulleriinnilersorpaa TV htr=tulleriinnilersuivoq = tulleriinnilersor : prioritere, ordne i rækkefølge
tulleriinnilersuineq N = tulleriinnilersor HTR NIQ <act> : prioritering [Ins=af], rangordning [Ins=af]
tulleriipput IV = tulleriip : følge efter hinanden
tulleriissaarineq N = tulleriissaar HTR NIQ <act> : prioritering [Ins=af], visitation
tulleriissaarisarneq N = tulleriissaar HTR TAR NIQ <act> : visitation, prioritering
tulleriissaarpaa TV htr=tulleriissaarivoq = tulleriissaar : prioritere, visitere
tulleriissillugit Adv = tulleriip TIP V Cont 3PlO : i rækkefølge
tulleriit N plural = tulleq GIIT : række [sg], rækkefølge [sg]
tullermik Adv = tulleq N Ins Sg : dernæst, næste gang
tullersorpaa TV = tullersor : komme lige [Obj=efter]
tullersorti N <hum> <title> : næstformand, stedfortræder [Poss=for]
tullerunnaq N <plant> : rosenrod
tullerut N <tool> : ørering
tulliani Adv = tulleq N Lok Sg 3SgPoss <time> : næste [adj], næste gang
tullianik Adv = tulleq N Ins Sg 3SgPoss : dernæst, derefter
tullinnguuppoq IV = tullinnguup : følge, stå for tur
tullinnguuttoq N = tullinnguup TUQ : følgende [adj], næste [adj], kommende [adj]
tullissaani Adv <time> <future> : næste gang
tulliuppoq IV = tulliup : følge, være den næste
tulliutippaa TV = tulliup TIP : sætte i anden række, lade følge
tulliuttoq N = tulliup TUQ : følgende [adj], næste [adj], kommende [adj]
    : kommende [adj] if H(<time>)
tulliuttuni Adv = tulliup TUQ N Lok Pl : nedenfor, i det følgende
tulliuttussaq N = tulliup TUQ SSAQ : kommende [adj], næste [adj]
tulluanngilaq IV = tulluar NNGIT : upassende [adj], uegnet [adj]
tulluaraa TV = tulluar GE : passe [swap Obj=til], klæde [swap]
tulluarpoq IV = tulluar : passe [Trm=til], passende [adj Trm=til], egnet [adj Trm=til]
    : egnet [adj Aeq=som], passe [Aeq=som] if D(Aeq)
tulluarsaaneq N = tulluarsar HTR NIQ <act> : tilpasning [Ins=af]
tulluarsagaq N pl=tulluarsakkat = tulluarsar TAQ : tilpasset [adj]
tulluarsarpaa TV htr=tulluarsaavoq = tulluarsar : tilpasse [Trm=til], justere
tulluarsarpoq IV = tulluarsar : tilpasse sig [Trm=til]
tulluarsorinarpoq IV = tulluar SURE NAR : virke passende, forekomme rimelig
tulluartoq N = tulluar TUQ : hensigtsmæssig [adj], passende [adj], egnet [adj]
tulluartumik Adv = tulluar TUQ N Ins Sg : passende, hensigtsmæssigt
tulluuppoq IV = tulluup : passe [Trm=til], egne sig [Trm=til]
tulluusimaarnarpoq IV = tulluusimaar NAR : være noget at være stolt af
tulluusimaarneq N = tulluusimaar NIQ <abstract> : stolthed [mass]
tulluusimaarpoq IV = tulluusimaar : stolt [adj Ins=af]
tulluusimaarut N = tulluusimaar UTE <abstract> : stolthed [mass]
tulluusimaarutigaa TV = tulluusimaar UTE GE : være stolt [Obj=af]
tulluusimaarutilik N = tulluusimaar UTE LIK : stolt [adj Ins=af]
tulluusimaarutissaavoq IV = tulluusimaar UTE SSAQ U : være noget at være stolt af
tulluussarpaa TV htr=tulluussaavoq = tulluup SAR : tilpasse [Trm=til]
tulluutinngitsoq N = tulluup NNGIT TUQ : upassende [adj]
tulluuttoq N = tulluup TUQ : passende [adj], egnet [adj]
tulorpaa TV = tulor : stange, støde
tuluaq N <animal> : ravn
tulugaq N pl=tulukkat <animal> : ravn
tuluk N pl=tuluit <hum> : englænder, brite
    : engelsk [adj], britisk [adj] if S(Pl Mod) H(<hum>)
tuluttooq N pl=tuluttuut = tuluk TUUQ : engelsk [adj], engelsksproget [adj]
tuluttoorpoq IV = tuluttoor : tale engelsk
tuluttut Adv = tuluk N Aeq Sg <language> : på engelsk, engelsk
    : engelsk if H("oqaluppoq"|"ilinniarpoq"|"paasivaa"|"nalunngilaa")
    : engelsk [adj], på engelsk if H(Cat/N)
tuluttuujuvoq IV = tuluk TUUQ U : være på engelsk, engelsksproget [adj]
tuluttuumiit Adv <language> : fra engelsk
tuluttuumut Adv <language> : til engelsk
tuluujuk N <clothing> : trøje
tuluusaq N <food> : kiks
tumaarpalunneq N : *lyd af fodtrin
tumannguersaat N <food> : mellemmåltid
tumannguersarpoq IV = tumannguersar : stille sulten
tumannguvoq IV = tumanngu : sulten [adj]
tumerparpaaq N <tool> : tromme
tumerparpaartoq N <hum> : trommeslager
tumi N : spor, fodspor
tumisiorpaa TV htr=tumisiuivoq = tumi SIUR : følge sporet [Obj=af], spore
tummaaraa TV = tummaare : træde [Obj=på], trampe [Obj=på]
tummarfik N = tummar VIK <place> : trin [at=på], ståsted, skammel [at=på]
tummarpaa TV = tummar : træde [Obj=på]
tummarpoq IV = tummar : træde
tummeraq N pl=tummeqqat : trin, trappe
    : trappe [sg at=på] if S(Pl) !D(Num)
tummeraqarfik N = tummeraq QAR VIK <place> : trappeopgang
tummisaq N : fodfæste
