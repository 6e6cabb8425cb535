# Words from 'um'. Model-labelled; the format is in docs/lexicon.md.

umerluk N <body> : snude
umerorpaa TV = umeror : se nøje [Obj=på], betragte
umerpaa TV = umer : sigte [Obj=på]
umeruaq N <tool> : skærm [at=på]
umeruarpaa TV = umeruar : betragte, iagttage
umiaaraq N pl=umiaaqqat = umiaq ARAQ <vehicle> : lille båd, jolle
umiaasaaraq N pl=umiaasaaqqat = umiaasaq ARAQ <vehicle> : jolle
umiaasaq N <vehicle> : jolle, pram
umiaq N <vehicle> : konebåd, båd
umiariaq N <vehicle> : kano
umiarsivaaraq N pl=umiarsivaaqqat <vehicle> : lille skib
umiarsuaaraq N pl=umiarsuaaqqat <vehicle> : lille skib, kutter, skib
umiarsuaat N = umiaq SUAQ UTE <vehicle> : skib [at=på]
umiarsuaateqarfik N <org> : rederi
umiarsuaatileqatigiiffik N <org> : rederi
umiarsuaatileqatigiit N plural <org> : rederi
umiarsuaatilik N pl=umiarsuaatillit <hum> : reder, skibsejer
umiarsuakkut Adv = umiaq SUAQ N Via Sg : med skib
umiarsualiorfik N <building> : skibsværft [at=på]
umiarsualiorpoq IV = umiaq SUAQ LIUR : bygge skibe
umiarsualiortitsineq N = umiaq SUAQ LIUR TIP HTR NIQ <act> : skibsbyggeri
umiarsualiveqarfik N = umiarsualivik QAR VIK <org> : havnemyndighed, havneområde
umiarsualiveqarneq N = umiarsualivik QAR NIQ <abstract> : havnedrift [mass], havnevæsen
umiarsualivik N <place> : havn
umiarsuaq N pl=umiarsuit = umiaq SUAQ <vehicle> : skib [at=på]
umiarsuarfigaa TV = umiarsuar VIK GE : besejle
umiarsuarmioq N <hum> : sømand
umiarsuarpoq IV = umiarsuar <move> : sejle, rejse med skib
umiartorneq N = umiartor NIQ <act> : sejlads [mass], søfart [mass]
umiartorpoq IV = umiartor <move> : sejle [Ins=med]
umiartortoq N = umiartor TUQ <hum> : sømand, søfarende
umiartortunngorniarneq N = umiartor TUQ NNGUR NIAR NIQ <abstract> : søfartsuddannelse
umiatsiaaraq N pl=umiatsiaaqqat <vehicle> : jolle
umiatsiaararsorluni Adv = umiatsiaaraq RSUR V Cont 4Sg : med jolle
umiatsiaararsorlutik Adv = umiatsiaaraq RSUR V Cont 4Pl : med jolle
umiatsiaararsortoq N <hum> : jollefisker
umiatsiaasaq N = umiatsiaq USAQ : legetøjsbåd
umiatsiaat N = umiatsiaq UTE <vehicle> : båd, jolle
umiatsiaateqarpoq IV = umiatsiaq UTE QAR : have båd, have jolle
    : have både if D(Ins Pl)
umiatsialiortoq N = umiatsiaq LIUR TUQ <hum> : bådebygger
umiatsialivik N = umiatsiaq LIVIK <place> : bådehavn, jollehavn
umiatsiaq N pl=umiatsiat pl=umiatsiaat <vehicle> : båd, jolle
umiatsiarfik N = umiatsiar VIK <time> : sejlsæson
umiatsiarpoq IV = umiatsiar <move> : sejle
umiiarneq N = umiiar NIQ <event> : forlis
umiiarnerlukoq N <vehicle> : skibsvrag
umiiarniku N = umiiar NIKUQ : skibsvrag, skibbruden [adj]
umiiarpoq IV = umiiar <telic> : forlise
umiivik N <place> : landingsplads [at=på]
umik N pl=umiit <body> : skæg [sg]
umimmak N pl=umimmaat <animal> : moskusokse
umimmanniarneq N = umimmak T NIAR NIQ <act> : moskusoksejagt [mass], *fangst af moskusokser [mass formal], moskusoksefangst [mass]
umimmanniarpoq IV = umimmak T NIAR : jage moskusokser, gå på moskusoksejagt
umimmanniartoq N = umimmak T NIAR TUQ <hum> : moskusoksejæger
umimmappoq IV = umimmak T : fange moskusokse
umimmaqarfik N = umimmak QAR VIK <place> : moskusokseregion, moskusokseområde
umimmaqassuseq N = umimmak QAR SSUSIQ <abstract> : moskusoksebestand
umimmaqatigiit N plural = umimmak QATE GIIT <animal> : bestand [sg], moskusoksebestand [sg]
umimmattassaq N = umimmak T TAQ SSAQ : moskusoksekvote
umimmattassiissut N = umimmak T TAQ SSAQ LIR HTR UTE : moskusoksekvote
umimmattassiivoq IV = umimmak T TAQ SSAQ LIR HTR : tildele moskusoksekvote
umimmattorpoq IV = umimmak TUR : spise moskuskød
uminngatsivoq IV = uminngatsi : have stoppet næse
umitsippoq IV = umitsip <weather> : blive diset
umiuneq N = umiu NIQ <event> : forlis
umiuvoq IV = umiu <telic> : forlise
ummiarpaa TV = ummiar : barbere
un-normu N <abstract> : UN-nummer
unaaq N <tool> : harpun
unaarsippoq IV = unaarsip : løfte harpunen
unammeqat N = unammi QATE <hum> : modstander, konkurrent
unammeqataaqqusaanngikkallarneq N = unammi QATE U QQU TAQ U NNGIT GALLAR NIQ <act> : karantæne
unammeqataasoq N = unammi QATE U TUQ <hum> : deltager
unammeqataavoq IV = unammi QATE U : deltage
unammeriaaseq N = unammi RIAASIQ <abstract> : disciplin, konkurrenceform, taktik
unammersuaarneq N <event> : turnering, konkurrence
unammersuarneq N = unammersuar NIQ <event> : turnering [at=ved], mesterskab [at=ved], stævne [at=ved]
unammersuarpoq IV = unammersuar : spille mesterskab, konkurrere
unammiffik N = unammi VIK <place> : konkurrencested, bane [at=på]
unammilleqat N = unammiller QATE <hum> : konkurrent
unammilleqatigiinneq N = unammiller QATE GIIP NIQ <abstract> : konkurrence [mass]
unammillerfigaa TV = unammiller VIK GE : udfordre, konkurrere [Obj=med]
unammillernarpoq IV = unammiller NAR : udfordrende [adj]
unammillernartoq N = unammiller NAR TUQ <abstract> : udfordring, udfordrende [adj]
unammillernartoqarpoq IV = unammiller NAR TUQ QAR : have udfordringer, byde på udfordringer
unammillerneq N = unammiller NIQ <act> : konkurrence
unammillerpaa TV = unammiller : udfordre, konkurrere [Obj=med]
unammillerpoq IV = unammiller : konkurrere [Ins=med Trm=med]
unammillersinnaasoq N = unammiller SINNAA TUQ : konkurrencedygtig [adj]
unammillersinnaassuseq N = unammiller SINNAA SSUSIQ <abstract> : konkurrenceevne
unammillersinnaavoq IV = unammiller SINNAA : konkurrencedygtig [adj]
unammillerti N = unammiller TE <hum> : konkurrent, udfordrer
unammilligassaq N = unammiller TAQ SSAQ <abstract> : udfordring
unamminarpoq IV = unammi NAR : udfordrende [adj]
unamminartoq N = unammi NAR TUQ <abstract> : udfordring
    : udfordrende [adj] if S(Attrib|Appos) !H(<money>)
    : overkommelig [adj], konkurrencedygtig [adj] if H("aki")
unammineq N = unammi NIQ <event> : kamp [Trm=mod Ins=mod], konkurrence
unammiornarpoq IV = unammiornar : udfordrende [adj]
unammiornartoq N = unammiornar TUQ <abstract> : udfordring
unammisaq N = unammi TAQ <hum> : modstander
unammisaqattaarneq N = unammi TAR QATTAAR NIQ <event> : turnering, stævne
unammisarfik N = unammi TAR VIK <place> : bane [at=på]
unammisartoq N = unammi TAR TUQ <hum> : spiller, deltager
unammisippaa TV htr=unammisitsivoq = unammi TIP : arrangere konkurrence [Obj=for]
unammisitsineq N = unammi TIP HTR NIQ <event> : konkurrence
unammisitsivoq IV = unammi TIP HTR : afholde konkurrence
unammisoq N = unammi TUQ <hum> : deltager, spiller
unammissutigaa TV = unammi UTIGE : konkurrere [Obj=i], dyste [Obj=om]
unammiuaarneq N <event> : turnering, stævne
unammiuaarpoq IV = unammiuaar : konkurrere [Ins=i], dyste [Ins=i]
unammiuarneq N = unammi TUAR NIQ <event> : turnering, stævne
unammivaa TV = unammi : spille [Obj=mod], møde, konkurrere [Obj=med]
    : møde if S(In/passive)
unammivoq IV = unammi : spille [Trm=mod Ins=mod], konkurrere [Trm=mod Ins=med], dyste [Trm=mod]
unataavik N = unatar HTR VIK <time> : fastelavn
unatarpaa TV htr=unataavoq = unatar : slå, banke, tæve
unatartinneq N = unatar TIP NIQ <event> : tæsk [pl], mishandling
underdirektøri N loan = underdirektør <hum> <title> : underdirektør
underskudi N loan = underskud <money> : underskud
undertrøje N loan = undertrøje <clothing> : undertrøje
undulati N loan = undulat <animal> : undulat
uneq N pl=unerit <body> : armhule
unerartippaa TV htr=unerartitsivoq = unerartip : henlægge, oplagre
    : indeholde [Ins=∅], tilbageholde [Ins=∅] if D(Obj|Ins <money>)
unerartitsineq N = unerartip HTR NIQ <act> : indeholdelse [Ins=af], tilbageholdelse [Ins=af]
unerartitsisussaatitaasoq N = unerartip HTR TUSSAA TITAA TUQ <hum> : indeholdelsespligtig [adj]
unerippoq IV = unerip : falde til ro
unermippaa TV = unermip : bære under armen
ungaaq N <hum> : baby, spædbarn
ungaartorpoq IV = ungaartor : græde, vræle
ungagaa TV = ungage : holde [Obj=af], være knyttet [Obj=til]
ungaginninneq N = ungage HTR NIQ <abstract> : hengivenhed [mass], tilknytning
ungagisaq N = ungage TAQ : elsket [adj], afholdt [adj]
ungakkiuppaa TV = ungakkiup : knytte sig [Obj=til]
ungalleq N pl=ungalliit : fjerneste [adj]
ungaloorpaa TV = ungaloor : indhegne
ungaloq N <building> : hegn, indhegning
ungaluaa TV = ungalu : indhegne, omringe
ungaluliaq N = ungaloq LIAQ <place> : indhegning
ungalusaq N = ungalu TAQ <place> : indhegning, fold
ungaluugaq N pl=ungaluukkat <place> : indhegning, gård
ungaluuserpaa TV = ungaluuser : sætte i parentes
unganarpoq IV = unga NAR : elskelig [adj], tiltrækkende [adj]
unganartoq N = unga NAR TUQ : elskelig [adj], tiltrækkende [adj]
ungaqquppaa TV = ungaqqup <move> : gå [Obj=uden_om]
ungasianiit Adv <place> : på afstand, langvejsfra
ungasianit Adv <place> : på afstand, langvejsfra
ungasiarpoq IV = ungasiar : være ret langt væk
ungasiartoq N : lidt fjern [adj]
ungasigunnaarpaa TV = ungasigunnaar : nærme sig
ungasiliarpoq IV = ungasiliar <move> : rejse langt væk
ungasilliartorpoq IV = ungasilli GIARTUR <move> : fjerne sig [Abl=fra]
ungasillivaa TV = ungasilli : fjerne sig [Obj=fra]
ungasillivoq IV = ungasilli <move> : fjerne sig [Trm=fra Abl=fra]
ungasinnerusoq N = ungasip NIRU TUQ : fjernere [adj]
ungasinngisaani Post : ikke langt fra, i nærheden af
    : i nærheden [adv] if !D(Cat/N)
ungasinngitsukkut Adv <time> : for nylig, snart
ungasinngitsumi Adv = ungasip NNGIT TUQ N Lok Sg : ikke langt væk, snart
    : ikke langt if D(Abl)
ungasippaa TV = ungasip : være langt [Obj=fra]
ungasippoq IV = ungasip : fjern [adj Trm=fra Abl=fra], langt væk [adv Trm=fra Abl=fra]
    : langt væk [adv Trm=fra Abl=fra], fjern [adj Trm=fra] if S(Ind|Int|Cau|Con) !S(NIRU|NIRPAA)
ungasissoq N = ungasip TUQ : fjern [adj]
ungasissumi Adv = ungasip TUQ N Lok Sg <place> : langt væk
ungasissumiit Adv = ungasip TUQ N Abl Sg <place> : langvejsfra, på afstand
ungasissumut Adv = ungasip TUQ N Trm Sg : på lang sigt, langt væk
ungasissuseq N = ungasip SSUSIQ <abstract> : afstand
ungasissuseqarpoq IV = ungasip SSUSIQ QAR : ligge [Ins=∅ Abl=fra]
ungasitsigisumi Adv = ungasip TIGE TUQ N Lok Sg <place> : så langt væk
    : væk if D(Ins)
    : hvor langt væk if P-1("qanoq"){drop}
ungasitsigisumiippoq IV = ungasip TIGE TUQ iN iLok iSg IP : ligge så langt væk [Abl=fra]
    : ligge væk [Ins=∅ Abl=fra] if D(Ins)
    : ligge [Abl=fra] if D("qanoq"){=hvor langt væk}
ungat N : anden side
ungataani Post = ungat N Lok Sg 3SgPoss : på den anden side af, ud over
ungataanut Post = ungat N Trm Sg 3SgPoss : ud over, forbi
ungavarpoq IV = ungavar <move> : fjerne sig
ungavoq IV = unga : være knyttet [Trm=til], længes
ungerlattorpaa TV = ungerlattor : snøre
ungerlattuut N <clothing> : snørebånd
ungersorpaa TV = ungersor : snøre sammen
ungilappoq IV = ungilap : klø
ungillerinaraa TV = ungiller GE NAR GE : få kløe [Obj=af]
ungillerinarpoq IV = ungiller GE NAR : kløende [adj], give kløe
ungillerineq N = ungilleri NIQ <illness> : kløe [mass]
ungillerivoq IV = ungilleri : have kløe
ungillerpoq IV = ungiller : klø
ungoorivoq IV = ungoori : drive [Ins=∅]
ungoorpaa TV htr=ungoorivoq = ungoor : drive, genne
unguaa TV = ungu : omringe
ungusivoq IV = ungusi : drive sammen [Ins=∅]
uniakalaaq N <clothing> : slæb
uniarpaa TV = uniar : slæbe, trække
uniarpoq IV = uniar : slæbe [Ins=∅], trække [Ins=∅]
uniarpungaaq N <clothing> : lang frakke
uniffeeruppoq IV = unip VIK IRUTE : rastløs [adj], ustoppelig [adj]
uniffeqanngitsoq N = unip VIK QAR NNGIT TUQ : ustyrlig [adj], rastløs [adj]
uniffigaa TV = unip VIK GE <telic> : standse [Obj=ved], stoppe [Obj=ved]
uniffik N = unip VIK <place> : stop, stoppested [at=ved], komma
uniformi N loan = uniform <clothing> : uniform
unikaallanneq N = unikaallap NIQ <time> : pause, ophold
unikaallappoq IV = unikaallap <telic> : holde en pause, standse op
unikkaaq N <text> : fortælling
unikkaarpoq IV = unikkaar <say> : fortælle [Ins=om]
unikkallarneq N = unip GALLAR NIQ <time> : pause
unikkallarpoq IV = unip GALLAR : holde pause, standse midlertidigt
unillatsiarneq N = unip LLATSIAR NIQ <time> : kort pause
uningasuuteqarneq N <act> : beholdning [Ins=af]
uningavoq IV = uninga : ligge stille, stå stille, være indlagt
uninngaannarneq N = uninnga INNAR NIQ <abstract> : stilstand [mass]
uninngaarfik N = uninngaar VIK <place> : opholdssted [at=på], rasteplads [at=på]
uninngaarpoq IV = uninngaar : holde pause, gøre ophold
uninnganeq N = uninnga NIQ <event> : ophold, stilstand [mass]
    : indlæggelse if D("napparsimavik"|"napparsimmavik")
uninngasoq N = uninnga TUQ : indlagt [adj], stillestående [adj]
    : stillestående [adj] if H(<vehicle>|<substance>|<tool>)
uninngasuut N = uninnga TUQ UTE <abstract> : beholdning, lager
uninngasuuteqarneq N = uninnga TUQ UTE QAR NIQ <act> : opbevaring [Ins=af], oplagring [Ins=af]
uninngatippaa TV htr=uninngatitsivoq = uninnga TIP : opbevare, holde
    : indlægge if D(Lok "napparsimmavik"|"napparsimavik")
    : tilbageholde if D(Obj <hum>) !D(Lok "napparsimmavik"|"napparsimavik")
    : sætte i bero, indstille if D(Obj <act>|<event>)
uninngatitaq N = uninnga TIP TAQ <hum> : indlagt [adj], patient
    : opbevaret [adj] if S(Attrib) H(!<hum>)
uninngatitsigallarneq N = uninnga TIP HTR GALLAR NIQ <act> : beslaglæggelse [Ins=af]
uninngavigaa TV = uninnga VIK GE : opholde sig [Obj=i/på]
uninngavik N = uninnga VIK <place> : opholdssted [at=på], holdeplads [at=på]
uninngavoq IV = uninnga : ligge stille, stå stille, være indlagt
    : være indlagt if D(Lok "napparsimmavik"|"napparsimavik")
    : opholde sig, være indlagt if D(Subj <hum>) !D(Lok "napparsimmavik"|"napparsimavik")
unioni N loan = union <org> : union
unioqqullugit Post = unioqqup V Cont 3PlO : i strid med
unioqqullugu Post = unioqqup V Cont 3SgO : i strid med
unioqquppaa TV = unioqqup : stride [Obj=mod], overtræde
unioqquppoq IV = unioqqup : stride [Trm=mod], være i strid [Trm=med]
unioqqutillugit Post = unioqqutip V Cont 3PlO : i strid med
unioqqutillugu Post = unioqqutip V Cont 3SgO : i strid med
unioqqutippaa TV htr=unioqqutitsivoq = unioqqutip : overtræde, bryde, krænke
    : krænke if D(Obj "pisinnaatitaaffik")
    : bryde if D(Obj "isumaqatigiissut"|"neriorsuut")
unioqqutitsilluni Adv = unioqqutip HTR V Cont 4Sg : ulovligt
    : ulovlig [adj] if H(Cat/N)
unioqqutitsinani Adv = unioqqutip HTR V ContNeg 4Sg : lovligt
unioqqutitsineq N = unioqqutip HTR NIQ <act> : overtrædelse [Ins=af], krænkelse [Ins=af]
unioqqutitsisoq N = unioqqutip HTR TUQ <hum> : lovovertræder, ulovlig [adj]
uniorpaa TV htr=uniuivoq = unior : ramme ved siden af, forfejle, overtræde
uniorpoq IV = unior <telic> : ramme forbi, slå fejl
unippoq IV = unip <telic> : stoppe, standse
    : blive indlagt [Trm=på] if D(Trm|Lok "napparsimmavik"|"napparsimavik"|"napparsimmavissuaq"|"dronning ingridip napparsimmavissua"|"dronning ingridip napparsimmavia"|"peruluttunut immikkoortortaq")
    : gå i stå, stoppe if D(Subj <tool>|"nalunaaqutaq")
unissarpaa TV = unip SAR : holde tilbage, forsøge at standse
unitsiarfik N = unip TSIAR VIK <time> : pause
unitsikkallarpaa TV htr=unitsitsigallarpoq = unip TIP GALLAR <telic> : sætte i bero, standse midlertidigt, suspendere
unitsippaa TV htr=unitsitsivoq = unip TIP <telic> : stoppe, standse, indstille
    : indlægge [Trm=på] if D(Trm|Lok "napparsimmavik"|"napparsimavik"|"Rigshospitali"|"napparsimmavissuaq"|"dronning ingridip napparsimmavissua"|"dronning ingridip napparsimmavia"|"peruluttunut immikkoortortaq")
    : indstille, stoppe if D(Obj "paasiniaaneq"|"ujaasineq"|"ujarlerneq")
unitsitsigallarneq N = unip TIP GALLAR HTR NIQ <act> : suspension [Ins=af], midlertidig standsning [Ins=af]
unitsitsineq N = unip TIP HTR NIQ <act> : standsning [Ins=af], stop, indlæggelse
    : annullering [Ins=af] if D(Ins "peqataaqqusineq"|"qaaqqusissut"|"inniminniineq"|"inniminnigaq")
    : opsigelse [Ins=af] if D(Ins "atuisuuffik"|"isumaqatigiissut")
unittaat N <tool> : bremse
unittarfik N = unip TAR VIK <place> : stoppested [at=ved], holdeplads [at=på]
unittooqqavoq IV = unittoor QQA : stå stille
unittoorpoq IV = unittoor <telic> : gå i stå
    : strande if D(Subj "ilaasoq"|"takornariaq"|"angalasoq")
unittuuivoq IV = unittuui : standse [Ins=∅], blokere [Ins=∅]
uniuaavaa TV = uniuaa : ramme [Obj=ved_siden_af]
uniuuppoq IV = unior UTE : slå fejl, være i strid [Trm=med]
universiteti N loan = universitet <org> : universitet [at=på]
unneqqarinneq N = unneqqarip NIQ <abstract> : ærlighed [mass]
unneqqarippoq IV = unneqqarip : ærlig [adj], oprigtig [adj]
unneqqarissoq N = unneqqarip TUQ : ærlig [adj]
unneqqarissuseq N = unneqqarip SSUSIQ <abstract> : ærlighed [mass]
unneqqippoq IV = unneqqip : ærlig [adj]
unnerluppoq IV = unnerlup : klage
unnerluunneqartoq N = unnerluup NIQAR TUQ <hum> : tiltalt [adj]
unnerluuppaa TV htr=unnerluussivoq = unnerluup : tiltale [Ins=for], anklage [Ins=for]
unnerluussaq N = unnerluup TAQ <hum> : tiltalt [adj]
unnerluussineq N = unnerluup HTR NIQ <act> : tiltale, påtale
unnerluussisoq N = unnerluup HTR TUQ <hum> : anklager
unnerluussissutigisaq N = unnerluup HTR UTIGE TAQ <law> : anklagepunkt
unnerluussisussaatitaasut N plural = unnerluup HTR TUSSAA TIP TAQ U TUQ <org> : anklagemyndighed [sg def]
unnerluussisussaatitaq N <org> : anklagemyndighed [sg def], anklager
unnerluussisuutitaasoq N = unnerluup HTR TUQ U TITAA TUQ <org> : anklagemyndighed
unnerluussisuutitaasut N plural = unnerluup HTR TUQ U TITAA TUQ <org> : anklagemyndighed [sg def]
unnerluussut N = unnerluup UTE <text> : anklage [Trm=mod Ins=om], tiltale [Trm=mod Ins=for], anklageskrift
unnerluussutigaa TV = unnerluup UTE GE : rejse tiltale [Obj=for], anklage [Obj=for]
unnerluut N = unnerlup UTE <text> : anklage, anmeldelse
unnerluutigaa TV htr=unnerluutiginnippoq = unnerlup UTE GE <telic> : anklage [Aeq=for], anmelde [Trm=til Aeq=for], tiltale [Aeq=for]
    : anmelde [Trm=til Aeq=for] if D(Trm)
    : anmelde if S(Imp)
unnerluutigineqartoq N = unnerlup UTE GE NIQ QAR TUQ <hum> : tiltalt [adj]
unnerluutiginninneq N = unnerlup UTE GE HTR NIQ <act> : anmeldelse, tiltale
unnerluutiginnittoq N = unnerlup UTE GE HTR TUQ <hum> : anmelder
unnerluutigisaq N = unnerlup UTE GE TAQ <hum> : tiltalt [adj], sagsøgt [adj]
unnerluutigisassanngortippaa TV = unnerlup UTE GE TAQ SSAQ NNGUR TIP <telic> : tiltale [Aeq=for]
unnerpaa TV = unner <say> : sige, hævde
unnerpoq IV = unner <say> : sige, hævde
unnersiorpoq IV = unnersior <say> : fortælle [Ins=om]
unnersiuppaa TV = unnersiup <say> : fortælle, anvise
unnersuuppaa TV htr=unnersuussivoq = unnersuup : henvise [Trm=til], anvise
unnersuussut N = unnersuup UTE <text> : henvisning, vejledning
unngersaq N <clothing> : bælte, livrem
unngiaat N <tool> : barbermaskine
unngiarpoq IV = unngiar : barbere sig
unngoq N <illness> : vorte
unnguppaa TV = unngup : omringe
unnia Adv : efter sigende
unnormut Adv <time> <future> : til i aften
unnuaannakkut Adv = unnuaq INNAQ N Via Sg <time> : midt om natten
unnuakkut Adv = unnuaq N Via Sg <time> : om natten
unnuaq N <time> : nat
    : i nat [adv] if S(Abs Sg Leaf !Subj !Obj !3SgPoss !LU) H(Cat/V)
    : i nat [adv] if S(Abs Sg Leaf !3SgPoss !LU) H(In/impersonal)
unnuaqeqqa N <time> : midnat
unnuarorpoq IV = unnuaror <weather> : blive nat
unnuarsiorpoq IV = unnuaq SIUR : være oppe om natten, arbejde om natten
unnuarsiortoq N = unnuaq SIUR TUQ <hum> : nattevagt, natteravn
unnuarsuaq N = unnuaq SUAQ <time> : lang nat
unnuaru Adv <time> <future> : i nat
unnugiaq N <time> : aftenstund
unnugu Adv <time> <future> : i aften
unnuiffigaa TV = unnui VIK GE : overnatte [Obj=hos/i]
unnuiffik N = unnui VIK <place> : overnatningssted [at=på]
unnuineq N = unnui NIQ <act> : overnatning
unnuisarfeqarneq N = unnui TAR VIK QAR NIQ <abstract> : overnatningsmulighed [pl], overnatning [mass]
unnuisarfik N = unnui TAR VIK <building> : overnatningssted, herberg [at=på]
unnuisarfiutilik N = unnui TAR VIK UTE LIK <hum> : hotelejer, overnatningsudbyder
unnuisippaa TV = unnui TIP : give husly [Obj=til], lade overnatte
unnuivoq IV = unnui : overnatte
    : overnatte [Lok=hos] if D(Lok <hum>)
unnuk N pl=unnuit <time> : aften
    : i aften [adv] if S(Abs Sg Leaf !Subj !Obj !3SgPoss !LU) H(Cat/V)
unnukkorsiorpoq IV = unnukkorsior : spise aftensmad
unnukkorsiut N <food> : aftensmad [sg mass]
unnukkut Adv = unnuk N Via Sg <time> : om aftenen
unnulernerani Adv = unnup LIR NIQ N Lok Sg 3SgPoss <time> : hen under aften
unnuppallaartinnagu Adv = unnup VALLAAR TIP V ContNeg 3SgO <time> : før det bliver for sent
unnuppoq IV = unnup <weather> : blive aften
unnusserpoq IV = unnusser : komme sent hjem
unnussiorneq N = unnuk SIUR NIQ <event> : aftenarrangement
unnussiorpoq IV = unnuk SIUR : tilbringe aftenen, holde aftenfest
unnussiuaarpoq IV = unnussiuaar : hygge sig om aftenen
