# Words from 'p'. Model-labelled; the format is in docs/lexicon.md.

paakkarut N : loftsbjælke
paamaarnarpoq IV = paamaar NAR : tidskrævende [adj]
paamaarpoq IV = paamaar : langsom [adj]
paamaaruppaa TV = paamaar UTE : være længe [Obj=om], forhale
paaminnarpoq IV = paaminnar : irriterende [adj], generende [adj]
paamippoq IV = paamip : klø, kradse
paamisaarpaa TV = paamisaar : irritere, genere
paamitsajuippoq IV = paamitsajuip : tålmodig [adj]
paamitsappoq IV = paamitsap <telic> : blive irriteret [Trm=på]
paaneq N = paa NIQ <event> : slagsmål, brydekamp
paangerpaa TV = paanger : spærre indgangen [Obj=til]
paaq N <place> : indgang [Poss=til], munding, åbning
    : munding if D(Poss "kangerluk"|"kuuk")
paaqqinniffik N = paaqqi HTR VIK <building> : institution [at=på], plejehjem [at=på]
paaqqinninneq N = paaqqi HTR NIQ <act> : pleje [mass], pasning [mass], omsorg [mass]
paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : institution [at=på], daginstitution, plejehjem [at=på]
paaqqinnittarfimmiitippaa TV htr=paaqqinnittarfimmiititsivoq = paaqqi HTR TAR VIK iN iLok iSg IP TIP : anbringe på institution
paaqqinnittarfimmiititsineq N = paaqqi HTR TAR VIK iN iLok iSg IP TIP HTR NIQ <act> : institutionsanbringelse
paaqqivaa TV htr=paaqqinnippoq = paaqqi : pleje, passe
paaqqutaraa TV htr=paaqqutarinnippoq = paaqqutare : passe, pleje, tage sig [Obj=af]
paaqqutarinniffik N = paaqqutare HTR VIK <org> : institution [at=på], plejehjem
paaqqutarinninneq N = paaqqutare HTR NIQ <act> : omsorg [mass], pleje [mass]
paaqqutarinnittartoq N = paaqqutare HTR TAR TUQ <hum> : plejeforælder, omsorgsperson
paaraa TV htr=paarsivoq = paare : passe, passe [Obj=på], opbevare [cost=1.2]
    : passe, passe [Obj=på] if D(Obj <hum>|<animal>)
    : passe [Obj=på] if H(LLUAR)
    : passe [Obj=på] if S(Imp)
    : opbevare, passe [Obj=på] if D(Obj <text>|<tool>|<money>)
paarataarpoq IV = paarataar : ro af alle kræfter
paarilluagaq N pl=paarilluakkat = paare LLUAR TAQ : velholdt [adj], velbevaret [adj]
paarilluarpaa TV htr=paarsilluarpoq = paare LLUAR : passe godt [Obj=på]
paarinerluppaa TV = paare NIRLUP : vanrøgte, misligholde
paarinnilluannginneq N = paare HTR LLUAR NNGIT NIQ <act> : omsorgssvigt, forsømmelse
paarlaappaa TV htr=paarlaassivoq = paarlaap : udveksle, bytte, forveksle
paarlaappoq IV = paarlaap : skiftes [Trm=til], bytte [Ins=∅]
paarlaasseqatigiinneq N = paarlaap HTR QATE GIIP NIQ <act> : udveksling [Ins=af]
paarlaasseqatigiipput IV = paarlaap HTR QATE GIIP : udveksle [Ins=∅]
paarlaateqatigiinneq N = paarlaap QATE GIIP NIQ <act> : udveksling [Ins=af]
paarlaateqatigiippoq IV = paarlaap QATE GIIP : udveksle [Ins=∅], bytte [Ins=∅]
paarlaateqatigiittarneq N = paarlaap QATE GIIP TAR NIQ <act> : udveksling [Ins=af]
paarlagaappoq IV = paarlagaap : skiftes, afløse hinanden
paarlakaajaappaa TV = paarlakaajaap : skifte [Obj=mellem], veksle [Obj=mellem]
paarlakaajaappoq IV = paarlakaajaap : skiftes, veksle
paarlakaappoq IV = paarlakaap : skiftes
paarlangavoq IV = paarlanga : omvendt [adj], ligge over kors
paarlappaa TV = paarlap <telic> : afløse [Aeq=som], passere
    : passere if D(Obj <vehicle>)
    : folde if D(Obj "assak")
paarlatsi N <hum> : afløser, vikar
paarlattaagallartoq N = paarlap TAQ U GALLAR TUQ <hum> : vikar
paarlattoq N = paarlap TUQ <abstract> : modsætning, modsat [adj]
paarlattuanik Adv = paarlap TUQ N Ins Sg 3SgPoss : derimod, omvendt, til gengæld
paarlattuannik Adv = paarlap TUQ N Ins Sg 3PlPoss : derimod, omvendt
paarleq N pl=paarliit <place> : entré, forstue
paarmaq N <food> : bær, sortebær
paarmaqut N <plant> : lyng [sg mass]
paarmorpoq IV = paarmor <move> : kravle
paarnaaraq N pl=paarnaaqqat = paarnaq ARAQ <food> : rosin
paarnaarussaq N <hum> : indsat, fange
paarnaarussiveqarneq N <org> : fængselsvæsen
paarnaarussivik N <building> : fængsel, anstalt [at=på/i]
paarnaq N <food> : bær, sortebær
paarnaqulluk N <plant> : enebærbusk, ene [n]
paarnaqut N <plant> : lyng [mass sg], revling
paarnarsuaq N = paarnaq SUAQ <food> : figen, sveske
paarngaq N <food> : bær, sortebær
paarngaqut N <plant> : lyng [mass sg], revling
paarngorpoq IV = paarngor <move> : kravle
paarpaa TV = paar : møde, gå i møde
paarpoq IV = paar <move> : ro i kajak, ro, padle
paarsaraa TV = paarsare : passe, pleje
paarsilluarpoq IV = paare HTR LLUAR : passe godt [Ins=på], påpasselig [adj]
paarsineq N = paare HTR NIQ <act> : pasning [mass Ins=af], bevogtning [mass]
paarsinerlunneq N = paare HTR NIRLUP NIQ <act> : vanrøgt [mass]
paarsisoq N = paare HTR TUQ <hum> : vagt, barnepige, opsynsmand
    : barnepige if D("meeraq"){drop}
    : hyrde if D("sava"){drop}
paarsisoraa TV = paare HTR TUQ GE : blive passet [Obj=af]
paaseqatigiinneq N = paasi QATE GIIP NIQ <abstract> : forståelse, enighed [mass]
paaseqatigiippoq IV = paasi QATE GIIP : forstå hinanden, enig [adj]
paaserusuppaa TV = paasi GUSUP <say> : ville vide, ønske svar [Obj=på]
    : ville gerne vide, ville vide if !D(Obj) !S(NNGIT)
paaserusutaq N = paasi GUSUP TAQ <abstract> : spørgsmål
paasilerpaa TV = paasi LIR <say> <telic> : forstå, indse, opdage
paasinarluartoq N = paasi NAR LLUAR TUQ : letforståelig [adj], tydelig [adj]
paasinarpoq IV = paasi NAR <say> : forståelig [adj Trm=for], klar [adj Trm=for]
    : vise sig, forståelig [adj] if D(Reported)
paasinarsarpaa TV = paasi NAR SAR : præcisere, tydeliggøre, klarlægge
paasinarsisippaa TV = paasi NAR SI TIP <say> : vise, tydeliggøre, afklare
    : påvise if D(Obj|Poss "peqarfik"|<substance>|<illness>)
paasinarsivoq IV = paasi NAR SI <telic> <say> : vise sig, stå klart [Trm=for]
    : blive klart [Trm=for], stå klart [Trm=for] if D(Trm)
paasineqarsinnaasunngorlugu Adv = paasi NIQAR SINNAA TUQ NNGUR V Cont 3SgO : forståeligt
paasinerluppaa TV = paasi NIRLUP : misforstå
paasiniaaffigaa TV = paasi NIAR HTR VIK GE : undersøge, efterforske
    : efterforske if D("politeeq") !D(Obj "politeeq")
    : forhøre sig [Obj=hos Ins=om], spørge [Ins=om] if D(Obj <hum>|<org>) !S(In/passive)
paasiniaaneq N = paasi NIAR HTR NIQ <act> : undersøgelse [Ins=af], efterforskning [Ins=af]
    : efterforskning [Ins=af] if D("politeeq")
    : efterforskning [Ins=af] if B("politeeq")
paasiniaasoq N = paasi NIAR HTR TUQ <hum> : efterforsker
paasiniaavik N = paasi NIAR HTR VIK <org> : information, oplysningskontor
paasiniarpaa TV htr=paasiniaavoq = paasi NIAR <say> : undersøge, finde ud [Obj=af], afklare
    : efterforske, undersøge if D(Subj|Abl "politeeq")
paasinninneq N = paasi HTR NIQ <abstract> : forståelse [mass Ins=af], opfattelse
    : opfattelse if S(1SgPoss|1PlPoss) !D(Ins)
paasinnissinnaaneq N = paasi HTR SINNAA NIQ <abstract> : forståelse, fatteevne
paasinnissinnaassuseq N = paasi HTR SINNAA SSUSIQ <abstract> : fatteevne, forståelse
paasinnittaaseq N pl=paasinnittaatsit = paasi HTR TAR USIQ <abstract> : opfattelse, forståelse
paasinnittoq N = paasi HTR TUQ : forstående [adj]
paasisaq N = paasi TAQ <abstract> : oplysning, viden [mass sg], resultat, erfaring
paasisaqarfigaa TV = paasi TAQ QAR VIK GE : få viden [Obj=om], få indblik [Obj=i], lære [Obj=om], få kendskab [Obj=til formal]
paasisaqarfik N = paasi TAQ QAR VIK <text> : kilde, informationskilde
paasisaqarneruvoq IV = paasi TAQ QAR NIRU : få mere at vide [Ins=om], lære mere [Ins=om]
paasisaqarpoq IV = paasi TAQ QAR : få viden [Ins=om], lære [Ins=om], få kendskab [Ins=til formal]
    : vide [Ins=om], få at vide [Ins=om] if S(GUSUP|GUMA)
    : forstå noget [Ins=af] if S(NNGIT)
paasisaqarusunneq N = paasi TAQ QAR GUSUP NIQ <abstract> : nysgerrighed [mass], videbegær [mass]
paasisaqarusuttoq N = paasi TAQ QAR GUSUP TUQ : videbegærlig [adj], nysgerrig [adj]
paasisassarsiorfigaa TV = paasi TAQ SSAQ SIUR VIK GE : søge viden [Obj=hos], studere
paasisassarsiorfik N = paasi TAQ SSAQ SIUR VIK <place> : besøgscenter, informationssted
paasisassarsiorneq N = paasi TAQ SSAQ SIUR NIQ <event> : studietur, orienteringsrejse, research
paasisassarsiorpoq IV = paasi TAQ SSAQ SIUR : søge viden [Ins=om], være på studietur, søge oplysninger [Ins=om]
paasisimasalik N pl=paasisimasallit = paasi SIMA TAQ LIK <hum> : ekspert, sagkyndig
paasisimasaq N = paasi SIMA TAQ <abstract> : viden [mass sg], indsigt [mass sg]
paasisimasaqalerpoq IV = paasi SIMA TAQ QAR LIR : få indsigt [Ins=i], få kendskab [Ins=til]
paasisimasaqarfik N = paasi SIMA TAQ QAR VIK <org> : videnscenter
paasisimasaqarluartoq N = paasi SIMA TAQ QAR LLUAR TUQ : velinformeret [adj], kyndig [adj]
paasisimasaqarpoq IV = paasi SIMA TAQ QAR : have viden [Ins=om], have indsigt [Ins=i]
paasisippaa TV htr=paasisitsivoq = paasi TIP <say> : informere [Ins=om], fortælle [Ins=om], oplyse [Ins=om]
paasisitsiniaaneq N = paasi TIP HTR NIAR HTR NIQ <act> : kampagne [Ins=om], oplysningskampagne [Ins=om], oplysning [mass Ins=om]
paasissutissaasivik N = paasi UTE SSAQ UTE LIVIK <tool> : database
paasissutissaat N = paasi UTE SSAQ UTE <text> : oplysning [Trm=om], data [pl]
paasissutissaateqarfik N = paasi UTE SSAQ UTE QAR VIK <text> : database
paasissutissaq N = paasi UTE SSAQ <text> : oplysning [Trm=om], information [Trm=om], data [pl]
    : oplysning [Trm=til], information [Trm=til] if D(Trm <hum> Pl) !S(Official)
paasissutissarsiffik N = paasi UTE SSAQ SI VIK <text> : kilde, informationskilde
paasissutissartalersorpaa TV = paasi UTE SSAQ TAQ LIRSUR : oplyse, belyse
paasissutissartalersuineq N <act> : sagsoplysning [mass]
paasissutissatut Adv = paasi UTE SSAQ N Aeq Sg : til orientering
paasissutissiaraa TV = paasi UTE SSAQ LIAQ GE <say> : oplyse, formidle
paasissutissiineq N = paasi UTE SSIP HTR NIQ <act> : information [mass Ins=om Trm=til], oplysning [mass Ins=om Trm=til], orientering [Ins=om]
paasissutissiisarfik N = paasi UTE SSIP HTR TAR VIK <org> : informationskontor
paasissutissiisarneq N = paasi UTE SSIP HTR TAR NIQ <act> : information [mass Ins=om], oplysning [mass Ins=om]
paasissutissiisartoq N = paasi UTE SSIP HTR TAR TUQ <hum> <title> : informationsmedarbejder
paasissutissiisoq N = paasi UTE SSIP HTR TUQ <hum> : informant, orienterende [adj]
paasissutissiissut N = paasi UTE SSIP HTR UTE <text> : oplysning, information, orientering
paasissutissiissutigaa TV = paasi UTE SSIP HTR UTE GE <say> : oplyse [Trm=til], informere [Obj=om]
paasissutissiisussaatitaaneq N = paasi UTE SSIP HTR TUSSAA TIP TAQ U NIQ <law> : oplysningspligt
paasissutissiivigaa TV = paasi UTE SSIP HTR VIK GE : informere [Ins=om], orientere [Ins=om]
paasissutissiivik N = paasi UTE SSIP HTR VIK <place> : information, informationscenter
paasissutissippaa TV htr=paasissutissiivoq = paasi UTE SSIP <say> : oplyse [Ins=om], informere [Ins=om], orientere [Ins=om]
paasitinneqarsinnaatitaaneq N = paasi TIP NIQ QAR SINNAA TIP TAQ U NIQ <law> : aktindsigt [mass], offentlighed [mass]
paasitinneqarumavoq IV = paasi TIP NIQ QAR GUMA : søge aktindsigt [Ins=i], ønske indsigt [Ins=i]
paasitinniarpaa TV = paasi TIP NIAR <say> : forklare [Ins=∅ Trm=∅], gøre opmærksom [Ins=på Trm=∅], informere [Ins=om Trm=∅]
paasitippaa TV htr=paasititsivoq = paasi TIP <say> : informere [Ins=om], fortælle [Ins=om], oplyse [Ins=om]
paasititsiniaaneq N = paasi TIP HTR NIAR HTR NIQ <act> : kampagne [Ins=om], oplysningskampagne [Ins=om], oplysning [mass Ins=om]
paasiuminaappoq IV = paasi GUMINAR IT : svær at forstå [adj head=0 Trm=for], uforståelig [adj Trm=for], uklar [adj Trm=for]
paasiuminaatsippaa TV = paasi GUMINAR IT TIP <say> : forstå [neg]
    : have svært ved at forstå if !D(Obj)
paasiuminarninngortippaa TV = paasi GUMINAR NIQ NNGUR TIP : tydeliggøre [Trm=for], forenkle [Trm=for]
paasiuminarpoq IV = paasi GUMINAR : overskuelig [adj], letforståelig [adj], gennemskuelig [adj]
paasiuminarsaaneq N = paasi GUMINAR SAR HTR NIQ <act> : forenkling
paasivaa TV htr=paasinnippoq = paasi <say> <telic> : forstå, finde ud [Obj=af], opdage
    : finde ud af, opdage, forstå, konstatere if D(Clause|Reported) !S(In/passive) !S(NNGIT)
    : konstatere, opdage if S(In/passive) D(Clause|Reported)
    : forstå [Aeq=som], opfatte [Aeq=som] if D(Aeq)
    : påvise, konstatere if D(Obj <illness>|<substance>)
    : forstå if S(1Sg|2Sg) !D(Clause|Reported)
paassaq N <substance> : krudt [mass sg]
paataajarpoq IV = paataajar : miste åren, være sat ud af spillet
paatik N pl=paatit <tool> : pagaj [sg], kajakåre [sg]
paatsiveerunneq N = paatsiveerup NIQ <abstract> : forvirring [mass], kaos [mass]
paatsiveeruppaa TV = paatsiveerup : forkludre, forvirre
paatsiveeruppoq IV = paatsiveerup : forvirret [adj], blive forvirret
paatsiveerusimaarpoq IV = paatsiveerusimaar : forvirret [adj]
paatsiveerutsippaa TV htr=paatsiveerutsitsivoq = paatsiveerup TIP : forvirre
paatsiveqanngilaq IV = paatsiveqar NNGIT : forvirret [adj], meningsløs [adj]
paatsiveqanngissuseq N = paatsiveqar NNGIT SSUSIQ <abstract> : forvirring [mass], kaos [mass]
paatsiveqarpoq IV = paatsiveqar : give mening
paatsooqatigiippoq IV = paatsoor QATE GIIP : misforstå hinanden
paatsoorneq N = paatsoor NIQ <abstract> : misforståelse
paatsoorpaa TV = paatsoor <telic> : misforstå
paatsoorpoq IV = paatsoor <telic> : misforstå [Ins=∅], tage fejl [Ins=af]
paatsuugassaanngilaq IV = paatsoor TAQ SSAQ U NNGIT : utvetydig [adj], være til at misforstå [neg]
paatsuugassaanngitsoq N = paatsoor TAQ SSAQ U NNGIT TUQ : utvetydig [adj], entydig [adj]
paatsuuineq N = paatsoor HTR NIQ <abstract> : misforståelse
paatsuunganarpoq IV = paatsuunga NAR : forvirrende [adj]
paatsuungavoq IV = paatsuunga : forvirret [adj]
paatungaani Post : ved mundingen af
paavi N <hum> : pave
paaviaasoq N = paaq IAR HTR TUQ <hum> : skorstensfejer
paaviarpaa TV htr=paaviaavoq = paaq IAR : rense for sod, feje
paavoq IV = paa : slås, brydes
    : være alene hjemme if S(1Sg|2Sg|3Sg)
pacemakeri N loan = pacemaker <tool> : pacemaker
paddleboardi N loan = paddleboard <vehicle> : paddleboard
paffik N <body> : håndled
paffimmiu N <tool> : armbåndsur, armbånd
paggappoq IV = paggap : slås
paggatassiissutigaa TV = paggap TAQ SSIP HTR UTE GE : udlægge til fri fangst, udlægge til olympisk fiskeri
    : udlægge til olympisk fiskeri if D("aalisartoq"|"aalisarneq"|"qaleralik"|"saarullik"|"angallat")
pajugut N <tool> : gave
pajugutigaa TV = pajugut GE <telic> : forære [Trm=til], bringe som gave
pajuppaa TV htr=pajuttuivoq = pajup : forsyne [Ins=med], bringe forsyninger [Obj=til]
    : forære [Ins=∅], give [Ins=∅] if D(Ins <food>) !D(Obj <place>|<geo>)
pajuppoq IV = pajup : bringe forsyninger
pajuttaat N <vehicle> : forsyningsskib, bygdeskib
pajuttorpaa TV htr=pajuttuivoq = pajup TUR : forsyne [Ins=med], betjene
pakalak N <plant> : rosenrod
pakalatsivoq IV = pakalatsi : flov [adj], skamme sig
pakasappaa TV = pakasap <telic> : overraske, overrumple
pakasarpaa TV = pakasar : overraske
pakasartippoq IV = pakasar TIP <telic> : blive overrasket, blive overrumplet
pakassummippoq IV = pakassummip : trække armkrog
pakatsinarpoq IV = pakatsi NAR : skuffende [adj]
pakatsineq N = pakatsi NIQ <abstract> : skuffelse
pakatsisimavoq IV = pakatsi SIMA : skuffet [adj Ins=over Trm=over]
pakatsisippaa TV = pakatsi TIP : skuffe
pakatsissutigaa TV = pakatsi UTE GE <say> : skuffet [adj Obj=over]
pakatsivoq IV = pakatsi : blive skuffet [Ins=over Trm=over], skuffet [adj Ins=over Trm=over]
pakhusi N loan = pakhus <building> : pakhus
pakkaluaq N <animal> : sommerfugl
pakkersimaarpaa TV = pakkersimaar : afbøde, holde tilbage
pakkuppaa TV = pakkup : omfavne
pakkusimavaa TV = pakkusima : holde i favnen, holde [Obj=om]
palaseqarfik N = palasi QAR VIK <org> : præstegæld, sogn
palasi N <hum> <title> : præst
palasikkut N plural = palasi KKUT <hum> : præstefamilie [sg def]
palasinngortippaa TV = palasi NNGUR TIP <telic> : præstevie, ordinere
palasissaaleqineq N = palasi SSAQ ILIQI NIQ <abstract> : præstemangel [mass]
palasissaq N = palasi SSAQ <hum> : kommende præst, præstekandidat
palerpoq IV = paler : blive solbrændt
palersimavoq IV = paler SIMA : solbrændt [adj]
palitsi N <tool> : palle
palleq N <plant> : el, pil
palletsi N loan = pallet <tool> : palle
palliguppoq IV = palligup <move> : nærme sig
pallimavaa TV = pallima : være tæt [Obj=på]
pallippaa TV = pallip : nærme sig, nå
pallippoq IV = pallip : nærme sig
pallittaalisaq N <building> : fæstning, borg
pallorfigaa TV = pallorfige : tilbede, kaste sig ned [Obj=for]
pallorpoq IV = pallor <telic> : lægge sig på maven
pallungavoq IV = pallup NGA : ligge på maven, læne sig frem
pallunngavik N : disk
palluppoq IV = pallup : lægge sig på maven
paloqqavoq IV = palu QQA : ligge på maven
paluvoq IV = palu : lægge sig på maven
pamiaq N pl=pamissat <body> : hale
pamioq N <body> : hale
pana N <tool> : sværd
panamerikamiu N <hum> : panamerikansk [adj]
pandekage N loan = pandekage <food> : pandekage
pandemi N <illness> : pandemi
paneli N loan = panel <org> : panel
panernersuaq N = paner NIQ SUAQ <weather> : tørke
panerpoq IV = paner : tør [adj], tørre [cost=1.2]
panersaavik N = paner SAAR VIK <tool> : tørretumbler, tørrestativ
panersarpaa TV htr=panersaavoq = paner SAR : tørre
panerserpaa TV htr=panersiivoq = panerser : tørre
panersiivik N = panerser HTR VIK <tool> : tørretumbler, tørrestativ
panersippaa TV htr=panersiivoq = paner TIP : tørre
panersuppoq IV = panersup : tørre ind, tør [adj]
panertitaq N = paner TIP TAQ <food> : tørret [adj]
panertoq N = paner TUQ : tør [adj], tørret [adj]
    : tørret [adj] if H(<food>|<animal>)
panertortorpoq IV = paner TUQ TUR : spise tørret mad
panertuliaq N = paner TUQ LIAQ <food> : tørfisk [mass], tørret kød [mass]
panertulivoq IV = panertuli : tørre kød
pangalippoq IV = pangalip <move> : galopere, løbe
pangallappoq IV = pangallap <telic> : falde forover
pangalluppoq IV = pangallup <move> : løbe af sted, galopere
pangalluserpoq IV = pangalluser <move> <telic> : sætte i galop
panigaa TV = panik GE : have som datter
panik N pl=paniit <hum> <kin> <fem> : datter
panikaaq N <food> : pandekage
panissaarpoq IV = panissaar <telic> : få en datter [Abl=med]
panissaq N = panik SSAQ <hum> <kin> <fem> : steddatter
panissiaq N = panik SIAQ <hum> <kin> <fem> : plejedatter, adoptivdatter
pannakaaq N <food> : pandekage
panneq N <animal> : tyr, rensdyrtyr, buk
    : moskustyr if D("umimmak"){drop}
panodili N loan = panodil <substance> : panodil [mass]
panti N loan = pant <money> : pant [mass]
papegøje N loan = papegøje <animal> : papegøje
paperoq N <body> : halefinne
papik N <body> : hale, halefjer
papikuujuk N <animal> : papegøje
pappi N loan = pap <substance> : pap [mass]
pappiala N <substance> : papir
pappialakoorfik N <tool> : papirkurv
pappialaq N = pappiala <substance> : papir
pappialarsorneq N = pappiala RSUR NIQ <act> : papirarbejde [mass]
pappiara N <substance> : papir
pappiarakoorfik N <tool> : papirkurv
pappiaraq N pl=pappiaqqat <text> : papir, dokument
pappiliaq N <substance> : papir
paprika N loan = paprika <food> : paprika [mass]
paqqisaarpoq IV = paqqisaar : tigge, bede om hjælp
paqumigaa TV = paqumige : undgå at tale [Obj=om], vige tilbage [Obj=for]
paqumigineqarpoq IV = paqumige NIQAR : tabubelagt [adj], være tabu
paqumigisaavoq IV = paqumige TAQ U : tabubelagt [adj], være tabu
paqumigisaq N = paqumige TAQ <abstract> : tabu
paquminarpoq IV = paquminar : tabubelagt [adj]
paqumisuppoq IV = paqumisup : føle afsky, ængstelig [adj]
paraboli N loan = parabol <tool> : parabol
parade N loan = parade <event> : parade
paragraffi N loan = paragraf <law> : paragraf
paraply N loan = paraply <tool> : paraply
parfume N loan = parfume <substance> : parfume
parkeerpoq IV = parkeer <telic> : parkere
parkeringspladsi N loan = parkeringsplads <place> : parkeringsplads [at=på]
parkerpoq IV = parker <telic> : parkere
parki N loan = park <place> : park
parkinsoni N loan = parkinson <illness> : parkinson [mass]
parlamenti N loan = parlament <org> : parlament
parnaaqqavoq IV = parnaar QQA : låst [adj]
parnaarpaa TV = parnaar <telic> : låse
parnaarpoq IV = parnaar : låst [adj]
parnaarsorpaa TV = parnaarsor : låse inde, spærre inde
parnaaruppaa TV htr=parnaarussivoq = parnaarup <telic> : fængsle, indespærre
parnaaruserpaa TV = parnaar UTE LIR <telic> : låse
parnaarussaaneq N = parnaarup TAQ U NIQ <act> : fængsling, fængselsstraf
parnaarussaarpaa TV = parnaarup SSAAR <telic> : løslade, låse op
parnaarussaavoq IV = parnaarup TAQ U : sidde i fængsel, fængslet [adj]
parnaarussaq N = parnaarup TAQ <hum> : indsat, fange
parnaarussassanngortippaa TV = parnaarup TAQ SSAQ NNGUR TIP <telic> : idømme fængselsstraf
parnaarussiveqarneq N = parnaarup HTR VIK QAR NIQ <org> : fængselsvæsen
parnaarussivik N = parnaarup HTR VIK <building> : fængsel, anstalt [at=på/i], arrest
parnaarut N = parnaar UTE <tool> : lås, nøgle
parnaarutaarpaa TV = parnaar UTE IR <telic> : låse op
parnuppoq IV = parnup : indtørret [adj]
parrupput IV = parrup : ro om kap
parsiarpaa TV = parsiar <move> : gå i møde
parteeqat N = parti QATE <hum> : partifælle
parti N <org> : parti
partii N = parti <org> : parti
partiqat N <hum> : partifælle
partisani N loan = partisan <hum> : partisan
partneri N loan = partner <hum> : partner
pasillerpaa TV htr=pasilliivoq = pasiller <say> : beskylde [Ins=for Aeq=for], anklage [Ins=for Aeq=for], sigte [Ins=for Aeq=for]
    : sigte [Ins=for Aeq=for] if D(Subj|Abl "politeeq")
pasilliineq N = pasiller HTR NIQ <law> : sigtelse, beskyldning
pasilliut N = pasiller UTE <law> : beskyldning [Trm=mod Ins=om], sigtelse [Trm=mod Ins=for formal], mistanke [Trm=mod Ins=om]
    : sigtelse [Trm=mod Ins=for], mistanke [Trm=mod Ins=om] if D(Poss "politeeq")
pasilliuteqarpoq IV = pasiller UTE QAR <say> : fremsætte beskyldninger [Trm=mod Ins=om]
    : fremsætte beskyldninger [Trm=mod Ins=om], rejse sigtelse [Trm=mod Ins=for] if D(Subj "politeeq")
pasilliutigaa TV = pasiller UTE GE <say> : beskylde [Obj=for], mistænke
pasinaat N = pasi NAR UTE <abstract> : indicium
pasinapiluppoq IV = pasi NAR PILUP : fordækt [adj], mistænkelig [adj]
pasinarpoq IV = pasi NAR : mistænkelig [adj]
pasineqartoq N = pasi NIQ QAR TUQ <hum> : mistænkt [adj], sigtet [adj]
pasinnippoq IV = pasi HTR <say> : have mistanke [Ins=om Trm=til]
pasitsaappaa TV htr=pasitsaassivoq = pasitsaap <say> : få mistanke [Obj=om Ins=om], have mistanke [Obj=om Ins=om], ane
    : få mistanke [Obj=til] if D(Obj <hum>)
pasitsaassineq N = pasitsaap HTR NIQ <abstract> : mistanke [Ins=om]
pasitsaassisimaneq N = pasitsaap HTR SIMA NIQ <abstract> : mistanke [Ins=om]
pasitsanneq N = pasitsap NIQ <abstract> : mistanke
pasitsappoq IV = pasitsap <say> : få mistanke [Ins=om]
pasitsatsippaa TV htr=pasitsatsitsivoq = pasitsap TIP : vække mistanke [Obj=hos]
pasivaa TV = pasi <say> : mistænke [Ins=for Aeq=for], sigte [Ins=for Aeq=for cost=1.2]
passageri N loan = passager <hum> : passager
passi N loan = pas <text> : pas
passik N <body> : håndled
passimmiu N = passik MIU <tool> : armbåndsur, armbånd
passuppaa TV htr=passussivoq = passup : behandle, håndtere
    : behandle if D(Obj <hum>|<text>)
    : forarbejde, behandle if D(Obj <food>|"ameq"|"aalisagaq")
passussineq N = passup HTR NIQ <act> : håndtering [mass Ins=af], behandling [Ins=af]
passussivik N = passup HTR VIK <place> : behandlingssted, behandlingsrum
passwordi N loan = password <text> : adgangskode, password
pasta N loan = pasta <food> : pasta [mass]
patajaallisaaneq N = patajaalli SAR HTR NIQ <act> : konsolidering, stabilisering
patajaallisarpaa TV htr=patajaallisaavoq = patajaalli SAR : stabilisere, konsolidere
patajaallivoq IV = patajaalli : stabilisere sig
patajaappoq IV = patajaap : stabil [adj], solid [adj], robust [adj]
patajaassuseq N = patajaap SSUSIQ <abstract> : stabilitet [mass], soliditet [mass]
patajaatsumik Adv = patajaap TUQ N Ins Sg : stabilt, sikkert
patajavoq IV = pataja : ustabil [adj], usikker [adj]
patenti N loan = patent <law> : patent
pateq N <body> : marv [mass]
pateriarpaa TV = patip RIAR : slå ud [Obj=efter]
patienti N loan = patient <hum> : patient
patippaa TV htr=patitsivoq = patip <telic> : slå [Via=på], klaske [Via=på], daske [Obj=til]
patitsitaq N = patip TIP TAQ <food> : sandwich, klapsammenmad
patroni N loan = patron <tool> : patron
patruuni N <tool> : patron
patruuniisivik N <tool> : patronbælte
patsisaavoq IV = patsit U : være årsag [Trm=til], skyldes
    : være skyld i det if S(1Sg|2Sg|1Pl|2Pl) !D(Trm)
patsiseqarpoq IV = patsit QAR : skyldes [Ins=∅]
patsisigaa TV = patsit GE : skyldes, begrunde [Obj=med]
patsisigalugit Post = patsit GE V Cont 3PlO : på grund af, med henvisning til
patsisigalugu Post = patsit GE V Cont 3SgO : på grund af, med henvisning til
patsisissarsiorpoq IV = patsisissarsior : søge efter påskud, komme med undskyldninger
patsit N <abstract> : årsag [Trm=til], grund [Trm=til], påskud
pattaanneq N = pattap UTE NIQ <act> : rundbold [mass]
pattaffik N = pattap VIK <tool> : tangent
pattagiaasaq N = pattagiaq USAQ <tool> : harmonika, keyboard
pattagiaq N pl=pattagissat <tool> : klaver, orgel
pattalaarpaa TV = pattalaar : klappe
pattappaa TV = pattap : klappe
pattappoq IV = pattap : spille klaver
pattattoq N = pattap TUQ <hum> : organist, pianist
pause N loan = pause <time> : pause
pauserpoq IV = pauser : holde pause
pavunga Adv <place> : derop
pavungaraallak Adv <place> : højt op
pavunnarpoq IV = pavunnar <move> : tage derop
pdfi N loan = pdf <text> : pdf
