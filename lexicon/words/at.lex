# Words from 'at'. Model-labelled; the format is in docs/lexicon.md.

ata Interj : hør, se
ataallugit Post = ataap V Cont 3PlO : under
ataallugu Post = ataap V Cont 3SgO : under
ataani Post = ate N Lok Sg 3SgPoss : under, nedenfor [adv]
ataaniippoq IV = ate iN iLok iSg i3SgPoss IP : ligge under, være under
    : høre under if D(Subj <org>|<act>|<abstract>)
ataaniit Post = ate N Abl Sg 3SgPoss : fra undersiden af, nedefra [adv]
ataaniittoq N = ate iN iLok iSg i3SgPoss IP TUQ : nedenstående [adj]
ataannarpoq IV = ata INNAR : fortsætte, bestå
ataannartoq N = ata INNAR TUQ : vedvarende [adj], fortsat [adj]
ataanni Post = ate N Lok Sg 3PlPoss : under
ataanut Post = ate N Trm Sg 3SgPoss : under, ind under
ataappaa TV = ataap : gå under, ligge under
ataaqquppaa TV = ataaqqup <move> : passere [Obj=under]
ataarpoq IV = ataar : stå på ski
ataarut N = ataar UTE <tool> : ski
ataaseraarpoq IV = ataaseq iNum RAAR <telic> : fange en enkelt
ataaseriarlutik Adv : én gang
ataasersiut N = ataaseq iNum SIUT <language> : ental [mass]
ataasiaannaq Adv : kun én gang
ataasiaannarluni Adv : kun én gang
ataasiakkaaq N : enkelt [adj], individuel [adj]
ataasiakkaarlugit Adv = ataasiaq KKAAR V Cont 3PlO : enkeltvis, hver for sig
ataasiakkaarlutik Adv = ataasiaq KKAAR V Cont 4Pl : enkeltvis, hver for sig
ataasiakkaarpai TV = ataasiaq KKAAR : tage enkeltvis
ataasiakkaartoq N = ataasiaq KKAAR TUQ : individuel [adj], enkelt [adj]
ataasiakkaatigut Adv = ataasiakkaaq N Via Pl : i enkelte tilfælde
ataasiarani Adv = ataasiar V ContNeg 4Sg : flere gange, gentagne gange
ataasiarata Adv = ataasiar V ContNeg 1Pl : flere gange, mere end én gang
ataasiaratik Adv = ataasiar V ContNeg 4Pl : flere gange, gentagne gange
ataasiarlugu Adv = ataasiar V Cont 3SgO : én gang
ataasiarlunga Adv = ataasiar V Cont 1Sg : én gang
ataasiarluni Adv = ataasiar V Cont 4Sg : én gang
ataasiarlutik Adv = ataasiar V Cont 4Pl : én gang
ataasiarnanga Adv = ataasiar V ContNeg 1Sg : flere gange, mere end én gang
ataasiarpoq IV = ataasiar : gøre én gang
ataasiartagaq N pl=ataasiartakkat = ataasiar TAR TAQ <tool> : engangsartikel
ataasiartumik Adv = ataasiar TUQ N Ins Sg : én gang
ataasiinnaanngitsoq N = ataaseq INNAQ U NNGIT TUQ : flere [adj], adskillig [adj]
ataasiinnaq N = ataaseq INNAQ : kun én [num], enkelt [adj], eneste [adj]
    : enkelt [adj], eneste [adj] if S(Attrib)
ataasiinnarluni Adv = ataasiar INNAR V Cont 4Sg : kun én gang
ataasinngormat Adv = ataaseq NNGUR V Cau 3Sg <time> <past> : i mandags
ataasinngorneq N = ataaseq NNGUR NIQ <time> : mandag
ataasinngornermi Adv = ataaseq NNGUR NIQ N Lok Sg <time> : mandag, om mandagen
ataasinngornikkut Adv = ataaseq NNGUR NIQ N Via Sg <time> : om mandagen
ataasinngorpat Adv = ataaseq NNGUR V Con 3Sg <time> <future> : på mandag
ataasinngortippaa TV = ataaseq NNGUR TIP : samle, slå sammen
ataasinngortorsiorpoq IV = ataaseq iNum NNGUR TUQ SIUR : fejre etårsdag
ataasinnguartorpoq IV = ataaseq iNum NNGUAQ TUR : få sig en enkelt, drikke en øl
ataasiusoq N = ataaseq U TUQ : enkelt [adj], samlet [adj]
ataata N <hum> <kin> <masc> : far
ataataaruppoq IV = ataata IRUTE <telic> : miste sin far, blive faderløs
ataataasoq N = ataata U TUQ <hum> <kin> <masc> : far
ataatagigaluaq N = ataata GE GALUAQ <hum> <kin> <masc> : afdød far
ataatakkut N plural = ataata KKUT <hum> <kin> : forældre [pl]
ataataq N <hum> <kin> <masc> : far
ataataqanngitsoq N = ataata QAR NNGIT TUQ : faderløs [adj]
ataatarpooq N <text> : fadervor
ataatarpoorpoq IV = ataatarpoor : bede fadervor
ataatarsiaq N = ataataq SIAQ <hum> <kin> <masc> : plejefar
ataatassaq N = ataata SSAQ <hum> <kin> <masc> : stedfar, papfar
ataatavik N = ataata VIK <hum> <kin> <masc> : biologisk far
ataatigut Post = ate N Via Sg 3SgPoss : under
ataatsikkut Adv = ataaseq N Via Sg : samtidig, på én gang
ataatsimeeqataatitaq N = ataaseq iN iLok iSg IP QATE U TIP TAQ <hum> : mødedeltager, delegeret [adj]
ataatsimeeqataavoq IV = ataaseq iN iLok iSg IP QATE U : deltage i mødet
ataatsimeeqateqarneq N = ataaseq iN iLok iSg IP QATE QAR NIQ <event> : møde [Ins=med]
ataatsimeeqateqarpoq IV = ataaseq iN iLok iSg IP QATE QAR : holde møde [Ins=med], mødes [Ins=med]
ataatsimeeqatigaa TV = ataaseq iN iLok iSg IP QATE GE : mødes [Obj=med], holde møde [Obj=med]
ataatsimeeqatigiinneq N = ataaseq iN iLok iSg IP QATE GIIP NIQ <event> : fællesmøde [at=på], møde [at=på]
ataatsimeeqatigiipput IV = ataaseq iN iLok iSg IP QATE GIIP : holde møde, mødes
ataatsimeeqatiserpaa TV = ataaseq iN iLok iSg IP QATE TAQ LIR <telic> : bede om et møde [Obj=med], indkalde til møde
ataatsimeersuaqataasoq N = ataaseq iN iAbl iSg IR SUAR QATE U TUQ <hum> : konferencedeltager, deltager
ataatsimeersuaqataavoq IV = ataaseq iN iAbl iSg IR SUAR QATE U : deltage i konferencen, deltage i generalforsamlingen
ataatsimeersuarfik N = ataaseq iN iAbl iSg IR SUAR VIK <building> : konferencested, konferencecenter
ataatsimeersuarneq N = ataaseq iN iAbl iSg IR SUAR NIQ <event> : konference [at=på], generalforsamling [at=på], landsmøde [at=på]
    : generalforsamling [at=på] if D("ileqquusumik"|"ukiumoortumik"|"peqatigiiffik"|"kattuffik")
    : landsmøde [at=på] if D("partii"|"Siumut"|"Atassut"|"Naleraq"|"Demokraatit"|"Inuit Ataqatigiit")
ataatsimeersuarpoq IV = ataaseq iN iAbl iSg IR SUAR : holde generalforsamling, holde konference [Ins=om]
    : holde landsmøde if D(Subj "partii"|"Siumut"|"Atassut"|"Naleraq"|"Demokraatit"|"Inuit Ataqatigiit")
ataatsimeersuartarneq N = ataaseq iN iAbl iSg IR SUAR TAR NIQ <event> : konference [at=på], generalforsamling [at=på], landsmøde [at=på]
ataatsimeersuartitsineq N = ataaseq iN iAbl iSg IR SUAR TIP HTR NIQ <event> : konference [at=på Ins=om]
ataatsimeersuartitsisoq N = ataaseq iN iAbl iSg IR SUAR TIP HTR TUQ <hum> : konferencearrangør
ataatsimeersuartitsivoq IV = ataaseq iN iAbl iSg IR SUAR TIP HTR : afholde konference [Ins=om]
ataatsimiiffik N = ataaseq iN iLok iSg IP VIK <place> : mødested, møde
ataatsimiigiaqquaa TV = ataatsimiigiar QQU <telic> : indkalde til møde
ataatsimiigiaqqusissut N = ataatsimiip GIAR QQU HTR UTE <text> : mødeindkaldelse
ataatsimiigiaqqusivoq IV = ataatsimiip GIAR QQU HTR : indkalde til møde
ataatsimiigiarpoq IV = ataatsimiigiar <move> : tage til møde, komme til møde
ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : møde [at=på Ins=om]
    : forårssamling if D("upernaaq"){drop}
    : efterårssamling if D("ukiaq"){drop}
    : samling [at=på], møde [at=på] if D("inatsisartut")
ataatsimiinnersuaq N = ataaseq iN iLok iSg IP NIQ SUAQ <event> : topmøde [at=på], konference [at=på]
ataatsimiinnissaq N = ataaseq iN iLok iSg IP NIQ SSAQ <event> : møde [at=på]
ataatsimiippoq IV = ataaseq iN iLok iSg IP : holde møde [Ins=om], mødes [Ins=om]
    : være til møde, holde møde if S(1Sg|2Sg)
ataatsimiisitaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : udvalg [Trm=for], nævn, komité
ataatsimiisitsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : møde [at=på Ins=med]
    : borgermøde [at=på] if D("innuttaasoq"){drop}
ataatsimiisitsivoq IV = ataaseq iN iLok iSg IP TIP HTR : holde møde [Ins=med], afholde møde [Ins=med]
    : holde borgermøde if D(Ins "innuttaasoq"){drop}
ataatsimiissutigaa TV = ataaseq iN iLok iSg IP UTE GE : holde møde [Obj=om], drøfte
ataatsimiitaq N = ataaseq iN iLok iSg IP TAQ <org> : udvalg [Trm=for], kommission
ataatsimiitippaa TV htr=ataatsimiititsivoq = ataaseq iN iLok iSg IP TIP : samle til møde, holde møde [Obj=med]
ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : udvalg [Trm=for], nævn, komité
ataatsimiititaliarsuaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ SUAQ <org> : kommission
ataatsimiititaq N = ataaseq iN iLok iSg IP TIP TAQ <org> : udvalg [Trm=for], nævn
ataatsimiititsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : møde [at=på]
    : høringsmøde if D("tusarniaaneq"){drop}
    : borgermøde if D("innuttaasoq"){drop}
ataatsimiititsivoq IV = ataaseq iN iLok iSg IP TIP HTR : afholde møde, holde møde
ataatsimiittarfik N = ataaseq iN iLok iSg IP TAR VIK <building> : mødelokale, mødesal
ataatsimiittarneq N = ataaseq iN iLok iSg IP TAR NIQ <event> : møde [pl]
ataatsimiittoq N = ataaseq iN iLok iSg IP TUQ <hum> : mødedeltager
ataatsimooqatigaa TV = ataaseq iN iTrm iSg UR QATE GE : være sammen [Obj=med], stå sammen [Obj=med]
ataatsimooqatigiinneq N = ataaseq iN iTrm iSg UR QATE GIIP NIQ <abstract> : fællesskab
ataatsimoorfik N = ataaseq iN iTrm iSg UR VIK <abstract> : fællesskab
ataatsimoorfiusoq N = ataaseq iN iTrm iSg UR VIK U TUQ : fælles [adj]
ataatsimoorluni Adv = ataaseq iN iTrm iSg UR V Cont 4Sg : i fællesskab, sammen
ataatsimoorluta Adv = ataaseq iN iTrm iSg UR V Cont 1Pl : sammen, i fællesskab
ataatsimoorlutik Adv = ataaseq iN iTrm iSg UR V Cont 4Pl : i fællesskab, sammen
ataatsimoorneq N = ataaseq iN iTrm iSg UR NIQ <abstract> : fællesskab, sammenhold [mass]
ataatsimoorput IV = ataaseq iN iTrm iSg UR : være sammen, stå sammen, være samlet
ataatsimoortillugit Adv = ataaseq iN iTrm iSg UR TIP V Cont 3PlO : samlet, tilsammen
ataatsimoortippaa TV htr=ataatsimoortitsivoq = ataaseq iN iTrm iSg UR TIP : samle, sammenlægge
ataatsimoortitsineq N = ataaseq iN iTrm iSg UR TIP HTR NIQ <act> : samling, samordning
ataatsimoortoq N = ataaseq iN iTrm iSg UR TUQ : fælles [adj], samlet [adj]
ataatsimoortumik Adv = ataaseq iN iTrm iSg UR TUQ N Ins Sg : fælles [adj], samlet, i fællesskab
ataatsimooruppaa TV = ataaseq iN iTrm iSg UR UTE : stå sammen [Obj=om], være fælles [Obj=om]
ataatsimoorussamik Adv = ataaseq iN iTrm iSg UR UTE TAQ N Ins Sg : fælles [adj], i fællesskab
ataatsimoorussaq N = ataaseq iN iTrm iSg UR UTE TAQ : fælles [adj]
ataatsimoorussivoq IV = ataaseq iN iTrm iSg UR UTE HTR : stå sammen [Ins=om]
ataatsimut Adv = ataaseq N Trm Sg : samlet, fælles [adj], generelt, tilsammen
ataatsimuualaarneq N = ataatsimuualaar NIQ <event> : sammenkomst [at=til], samvær [mass]
ataatsimuualaarput IV = ataatsimuualaar : være samlet, mødes
ataatsimuulersippaa TV = ataaseq iN iTrm iSg UR LIR TIP : samle, forene
ataatsimuussuseq N = ataaseq iN iTrm iSg UR SSUSIQ <abstract> : sammenhold [mass], fællesskab
ataatungaani Post : neden for, under
ataavarpoq IV = ata TUAR : vedvare, bestå
ataavartippaa TV htr=ataavartitsivoq = ata TUAR TIP : opretholde, videreføre
ataavartitsineq N = ata TUAR TIP HTR NIQ <act> : opretholdelse, videreførelse
ataavartoq N = ata TUAR TUQ : vedvarende [adj], permanent [adj], varig [adj]
    : stående [adj], fast [adj] if H("ataatsimiititaliaq"|"ataatsimiisitaliaq")
ataavartumik Adv = ata TUAR TUQ N Ins Sg : løbende, permanent, hele tiden
atagu Interj : lad os se, vent lidt
atajuarneq N = ata TUAR NIQ <abstract> : kontinuitet [mass]
atallaaq N <clothing> : kedeldragt
ataneeruppoq IV = ata NIQ IRUTE : falde fra hinanden
ataneq N = ata NIQ <abstract> : forbindelse [Trm=til], eksistens
ataneqarpoq IV = ata NIQ QAR : forbundet [adj Trm=med]
atangerpaa TV = atanger <telic> : komme ned [Obj=til]
ataqatigiinneq N = ata QATE GIIP NIQ <abstract> : sammenhæng [Poss=mellem], sammenhold [mass]
ataqatigiinneqarluinnarpoq IV = ata QATE GIIP NIQ QAR LLUINNAR : hænge nøje sammen [Trm=med]
ataqatigiinneqarpoq IV = ata QATE GIIP NIQ QAR : hænge sammen [Trm=med], have sammenhæng [Trm=med]
ataqatigiinnerupput IV = ata QATE GIIP NIQ U : hænge bedre sammen
ataqatigiipput IV = ata QATE GIIP : hænge sammen [Trm=med], høre sammen [Trm=med], sammenhængende [adj]
ataqatigiissaarineq N = ata QATE GIIP SAAR HTR NIQ <act> : koordinering [Ins=af mass]
ataqatigiissaarisoq N = ata QATE GIIP SAAR HTR TUQ <hum> : koordinator
ataqatigiissaarpaa TV htr=ataqatigiissaarivoq = ata QATE GIIP SAAR : koordinere, samordne
ataqatigiissarpaa TV = ata QATE GIIP SAR : koordinere, samordne
ataqatigiissillugu Post = ata QATE GIIP TIP V Cont 3SgO : i sammenhæng med, kombineret med
ataqatigiissippaa TV htr=ataqatigiissitsivoq = ata QATE GIIP TIP : forbinde [Ins=med Trm=med], kombinere [Ins=med Trm=med], koordinere [Ins=med Trm=med]
ataqatigiissitsineq N = ata QATE GIIP TIP HTR NIQ <act> : koordinering, samordning
ataqatigiissoq N = ata QATE GIIP TUQ : sammenhængende [adj]
ataqatigiissuseq N = ata QATE GIIP SSUSIQ <abstract> : sammenhæng, sammenhængskraft [mass]
ataqatigiit N plural = ata QATE GIIT <org> : fællesskab [sg]
ataqatigiittoq N = ata QATE GIIP TUQ : sammenhængende [adj]
ataqqeqatigiinneq N = ataqqi QATE GIIP NIQ <abstract> : gensidig respekt [mass]
ataqqinaat N = ataqqinar UTE <abstract> : ære [mass], hæder [mass formal], hædersbevisning
ataqqinaatigaa TV = ataqqinar UTE GE : have ære [Obj=af]
ataqqinarpoq IV = ataqqi NAR : respektabel [adj], ærværdig [adj]
ataqqinartoq N = ataqqi NAR TUQ : respekteret [adj], æret [adj], værdig [adj]
ataqqinartorsuaq N = ataqqi NAR TUQ SUAQ <hum> : majestæt
ataqqinartumik Adv = ataqqi NAR TUQ N Ins Sg : med ære, værdigt
    : ærefuld [adj], værdig [adj] if H(N)
ataqqinassuseq N = ataqqi NAR SSUSIQ <abstract> : værdighed [mass], ære [mass]
ataqqineqarneq N = ataqqi NIQAR NIQ <abstract> : anseelse [mass], respekt [mass Poss=for]
ataqqinninneq N = ataqqi HTR NIQ <abstract> : respekt [mass Ins=for Trm=for]
ataqqinnippoq IV = ataqqi HTR : vise respekt [Ins=for Trm=for]
ataqqinnittoq N = ataqqi HTR TUQ : respektfuld [adj], ærbødig [adj]
ataqqinnittumik Adv = ataqqi HTR TUQ N Ins Sg : respektfuldt, med respekt
ataqqisaq N = ataqqi TAQ : respekteret [adj], æret [adj]
ataqqivaa TV htr=ataqqinnippoq = ataqqi : respektere, have respekt [Obj=for]
    : overholde, respektere if D(Obj <law>)
    : ære if D(Obj "toqusoq"|"ajunaartoq"|"guuti")
atasoq N = ata TUQ : tilhørende [adj], tilknyttet [adj Trm=til]
atassuserpaa TV htr=atassusiivoq = ata UTE LIR : tilslutte [Trm=til], forbinde [Trm=med]
    : knytte [Trm=til], forbinde [Trm=med] if D(Obj <text>|<event>|<act>|"konto")
atassut N = ata UTE <abstract> : forbindelse [Trm=til]
    : Atassut [prop] if S(Capital)
atassuteqaat N = ata UTE QAR UTE <abstract> : forbindelse, link
atassuteqarfigaa TV = ata UTE QAR VIK GE : have kontakt [Obj=med], kontakte
atassuteqarneq N = ata UTE QAR NIQ <abstract> : forbindelse [Trm=til], tilknytning [Trm=til]
atassuteqarpoq IV = ata UTE QAR : have forbindelse [Trm=til], hænge sammen [Trm=med]
atassutilik N = ata UTE LIK : tilknyttet [adj Trm=til], forbundet [adj Trm=med]
atasumik Post = ata TUQ N Ins Sg : i forbindelse med, i tilknytning til
atatiinnarpaa TV = ata TIP INNAR : opretholde, bevare
atatillugit Post = ata TIP V Cont 3PlO : i forbindelse med, i tilknytning til
atatillugu Post = ata TIP V Cont 3SgO : i forbindelse med, ved, for, i, i tilknytning til
atatippaa TV = ata TIP : opretholde, bevare, knytte [Trm=til]
atavoq IV = ata : hænge sammen [Trm=med], høre [Trm=til], bestå
    : bestå, eksistere, vare ved if !D(Trm)
    : sidde fast [Trm=på] if D(Trm <body>|<tool>|<clothing>)
ate N <place> : underside, bund
    : navn if S(Abs 2SgPoss|1SgPoss)
ateeq N <hum> : navnefælle
atelieri N loan = atelier <building> : atelier
ateq N pl=aqqit <abstract> : navn [Poss=på]
    : titel [Poss=på], navn [Poss=på] if D(Poss <text>)
    : navn if D(Poss <hum>|<animal>)
ateqaat N = ateq QAR UTE <hum> : navnefælle
ateqanngitsoq N = ateq QAR NNGIT TUQ : anonym [adj], navnløs [adj]
ateqarpoq IV = ateq QAR : hedde [Ins=∅]
ateqartippaa TV = ateq QAR TIP : kalde [Ins=∅], navngive [Ins=∅]
atequseq N <abstract> : øgenavn, tilnavn
atequt N <clothing> : nederdel
ateraa TV = ateq GE : hedde
ateraasaq N <clothing> : hjemmesko, tøffel
aterfigaa TV = ater VIK GE <move> : gå ned [Obj=til/ad]
aterfiorpoq IV = aterfior : gå ned og tage imod
aterpoq IV = ater <move> : gå ned [Via=ad Trm=til Abl=fra], komme ned [Via=ad Trm=til Abl=fra]
atertaq N <animal> : isbjørneunge
ateruseq N <abstract> : øgenavn, tilnavn
atigeq N <clothing> : pels
atigi N <clothing> : pels
atilik N = ateq LIK : ved navn [prep Ins=∅]
atisaajarpaa TV = atisaajar : klæde af
atisaajarpoq IV = ati TAQ IAR : klæde sig af
atisaarniarfik N <building> : tøjbutik
atisaasivik N = ati TAQ UTE LIVIK <tool> : klædeskab, garderobe
atisalersorpaa TV = ati TAQ LIRSUR : klæde på, give tøj på
atisalersorpoq IV = ati TAQ LIRSUR : klæde sig på
atisalersorsimavoq IV = ati TAQ LIRSUR SIMA : klædt [adj Ins=i Aeq=som], påklædt [adj]
atisalik N = ati TAQ LIK : klædt [adj Ins=i], påklædt [adj]
atisaluppoq IV = ati TAQ LUP : dårligt klædt [adj]
atisaq N = ati TAQ <clothing> : tøj [sg mass], beklædning [sg mass]
atisaqanngitsoq N = ati TAQ QAR NNGIT TUQ : nøgen [adj]
atisaqarpoq IV = ati TAQ QAR : have tøj på
    : have på [Ins=∅] if D(Ins)
atisarissaarpoq IV = ati TAQ GISSAAR : velklædt [adj]
atisassaq N = ati TAQ SSAQ <clothing> : tøj [sg mass]
atisassarsiutit N plural = ati TAQ SSAQ SIUT <money> : tøjpenge [pl]
atitippaa TV = ati TIP <telic> : give på [Ins=∅]
atitooq N pl=atituut = ate TUUQ : bred [adj]
ativaa TV htr=atisivoq = ati <telic> : tage på
    : få if D(Obj "iluseq")
ativik N = ateq VIK <abstract> : fornavn
atlasi N loan = atlas <text> : atlas
atleti N loan = atlet <hum> : atlet
atletikki N loan = atletik <act> : atletik [mass]
atomi N loan = atom <substance> : atom
atomreaktori N loan = atomreaktor <tool> : atomreaktor
atoqateqarneq N = ator QATE QAR NIQ <act> : sex [mass], samleje
atoqateqarpoq IV = ator QATE QAR : have samleje [Ins=med], have sex [Ins=med]
atoqatigaa TV = ator QATE GE : have samleje [Obj=med]
atoqatigiinneq N = ator QATE GIIP NIQ <act> : samleje, sex [mass]
atoqatigiinnikkut Adv = ator QATE GIIP NIQ N Via Sg : seksuelt, ved samleje
    : seksuel [adj] if H(N)
atoqatigiipput IV = ator QATE GIIP : have sex, have samleje
atoqqaarfik N = ator QQAAR VIK <event> : indvielse [at=ved]
atoqqaarfissiorneq N = ator QQAAR VIK SIUR NIQ <event> : indvielse
atoqqaarfissiorpaa TV = ator QQAAR VIK SIUR <telic> : indvie
atoqqaarfissiorpoq IV = ator QQAAR VIK SIUR : holde indvielse
atoqqaarpaa TV = ator QQAAR : indvie, bruge for første gang
atoqqaartippaa TV htr=atoqqaartitsivoq = ator QQAAR TIP <telic> : indvie, åbne
atoqqiineq N = ator QQIP HTR NIQ <act> : genbrug [Ins=af mass], genanvendelse [Ins=af mass]
atoqqippaa TV htr=atoqqiivoq = ator QQIP : genbruge, bruge igen, genanvende [formal]
atoqqissinnaavoq IV = ator QQIP SINNAA : kunne genbruges
atoqqitassaasivik N = ator QQIP TAQ SSAQ UTE LIVIK <place> : genbrugsplads [at=på]
atoqquaa TV = ator QQU : tillade, anbefale
atoqqusaanngilaq IV = ator QQU TAQ U NNGIT : måtte bruges [neg], forbudt [adj]
atorfeqarfik N = ator VIK QAR VIK <org> : ansættelsessted, ansættelsesområde
atorfeqarneq N = ator VIK QAR NIQ <abstract> : ansættelse [Aeq=som], ansættelsesforhold [Aeq=som formal]
atorfeqarpoq IV = ator VIK QAR : ansat [adj Aeq=som], arbejde [Aeq=som]
atorfeqartippaa TV = ator VIK QAR TIP : have ansat, beskæftige
atorfeqartitaasoq N = ator VIK QAR TIP TAQ U TUQ <hum> : ansat [adj]
atorfeqartitaq N = ator VIK QAR TIP TAQ <hum> : ansat [adj], lønmodtager
atorfeqartitsisoq N = ator VIK QAR TIP HTR TUQ <hum> : arbejdsgiver, ansættelsesmyndighed
atorfeqartoq N = ator VIK QAR TUQ <hum> : ansat [adj], funktionær
atorfik N = ator VIK <abstract> : stilling [Aeq=som], job [Aeq=som], embede
    : anvendelse, formål if D(Poss <tool>|<money>)
atorfilik N = ator VIK LIK <hum> : ansat, embedsmand, tjenestemand
atorfilitsigoortoq N = ator VIK LIK iN iVia iPl UR TUQ : administrativ [adj]
atorfilitsigoortumik Adv : på embedsmandsniveau
atorfilittaq N = ator VIK LIK TAQ <hum> : embedsmand
atorfimmeerpoq IV = ator VIK iN iAbl iSg IR : komme fra en stilling [Aeq=som]
atorfinikkumasoq N = ator VIK NIP GUMA TUQ <hum> : ansøger, jobansøger
atorfininneq N = ator VIK NIP NIQ <event> : ansættelse, tiltrædelse
atorfinippoq IV = ator VIK NIP <telic> : blive ansat [Aeq=som], få job [Aeq=som], tiltræde [Aeq=som]
atorfinitsippaa TV htr=atorfinitsitsivoq = ator VIK NIP TIP <telic> : ansætte [Aeq=som]
atorfinitsitaaneq N = ator VIK NIP TIP TAQ U NIQ <act> : ansættelse
atorfinitsitseqqusiunnaarneq N = ator VIK NIP TIP HTR QQU HTR GUNNAIR NIQ <act> : ansættelsesstop
atorfinitsitsineq N = ator VIK NIP TIP HTR NIQ <act> : ansættelse [Ins=af]
atorfissaqarpoq IV = ator VIK SSAQ QAR : nødvendig [adj], være til nytte
atorfissaqartippaa TV htr=atorfissaqartitsivoq = ator VIK SSAQ QAR TIP : have brug [Obj=for Ins=for], behøve
atorfissaqartitaq N = ator VIK SSAQ QAR TIP TAQ <abstract> : behov, nødvendig [adj]
atorfissaqartitsineq N = ator VIK SSAQ QAR TIP HTR NIQ <abstract> : behov [Ins=for]
atoriaannaavoq IV = ator RIAANNAA : klar til brug [adj]
atorluaaneq N = ator LLUAR HTR NIQ <act> : udnyttelse [Ins=af]
atorluarpaa TV htr=atorluaavoq = ator LLUAR : udnytte, få meget ud [Obj=af], gøre god brug [Obj=af]
    : benytte, udnytte if D(Obj "periarfissaq")
atorlugit Post = ator V Cont 3PlO : med, via, ved hjælp af
atorlugu Post = ator V Cont 3SgO : med, via, ved hjælp af
    : med, ved hjælp af if H(Imp)
    : med, ved hjælp af if H("iserpoq"|"akiliivoq"|"akilerpaa"|"atsiorpaa")
atornagit Post = ator V ContNeg 3PlO : uden, uden brug af
atornagu Post = ator V ContNeg 3SgO : uden, uden brug af
atorneqanngitsoq N = ator NIQ QAR NNGIT TUQ : ubrugt [adj], uudnyttet [adj]
atorneqarfik N = ator NIQ QAR VIK <abstract> : anvendelsesområde
atorneqarneq N = ator NIQ QAR NIQ <act> : brug [Poss=af mass], anvendelse [Poss=af]
atorneqarsinnaanngitsoq N = ator NIQ QAR SINNAA NNGIT TUQ : ugyldig [adj], ubrugelig [adj]
atorneqarsinnaasoq N = ator NIQ QAR SINNAA TUQ : brugbar [adj Trm=til], tilgængelig [adj Trm=for], anvendelig [adj Trm=til]
atorneqarsinnaasunngorlugit Adv = ator NIQ QAR SINNAA TUQ NNGUR V Cont 3PlO : klar til brug
atorneqartoq N = ator NIQ QAR TUQ : anvendt [adj Trm=til], brugt [adj Trm=til], benyttet [adj Trm=til]
atornerlugaasoq N = ator NIRLUP TAQ U TUQ <hum> : misbrugt [adj]
atornerluineq N = ator NIRLUP HTR NIQ <act> : misbrug [Ins=af mass]
    : alkoholmisbrug [mass] if D(Ins "imigassaq"){drop}
    : hashmisbrug [mass] if D(Ins "hashi"){drop}
    : overgreb [Ins=mod], misbrug [Ins=af mass] if D(Ins <hum>)
atornerluisarneq N = ator NIRLUP HTR SAR NIQ <act> : misbrug [Ins=af mass]
atornerluisoq N = ator NIRLUP HTR TUQ <hum> : misbruger [Ins=af]
    : krænker [Ins=af] if D(Ins <hum>)
atornerluppaa TV htr=atornerluivoq = ator NIRLUP : misbruge
atorniarpoq IV = ator NIAR : låne [Ins=∅ Abl=af]
atorniartarfik N = ator NIAR TAR VIK <building> : bibliotek [at=på], udlån
atornikoq N = ator NIKUQ : brugt [adj]
atornikuerniarfik N <building> : genbrugsbutik
atorpaa TV htr=atuivoq = ator : bruge [noun=brug Trm=til Aeq=som], benytte [Trm=til Aeq=som], anvende [Trm=til Aeq=som formal]
    : låne [Abl=af] if D(Obj <money>) D(Abl) !S(In/passive)
    : have på if D(Obj <clothing>) !S(In/passive)
    : benytte, gøre brug [Obj=af] if D(Obj "periarfissaq"|"pisinnaatitaaffik")
    : låne, bruge if S(Int 1Sg SINNAA)
    : tage, bruge, anvende [formal] if D(Obj <vehicle>) S(1Sg|2Sg|1Pl|2Pl|Imp)
    : bruge [noun=brug Trm=på], anvende [Trm=til formal] if D(Obj <money>|<time>)
    : anvende [Trm=til Aeq=som], bruge [noun=brug Trm=til Aeq=som] if D(Obj <law>)
    : gennemgå, opleve if D(Obj "aliasunneq"|"ajornartorsiorneq"|"naalliunneq"|"silarluk")
    : følge, benytte if D(Obj "aqqusineq") !S(In/passive)
    : synge if D(Obj "erinaq"|"tussiut"|"erinarsuut") !S(In/passive)
atorpoq IV = ator : bruges, virke, gælde
    : gælde if D(Subj <law>)
    : låne [Ins=∅], bruge [Ins=∅] if D(Ins <money>|<text>)
    : bruge [Ins=∅] if D(Ins <tool>|<vehicle>|<clothing>|<substance>)
atorsaavoq IV = atorsaa <weather> : være stille vejr
atorsarorpoq IV = atorsaror <weather> : løje af
atorsinnaanngilaq IV = ator SINNAA NNGIT : kunne bruges [neg], ugyldig [adj]
    : ugyldig [adj] if D(Subj "kisitsit"|"normu"|"kode"|"isissutissaq"|"isertaat"|"linki"|"emaili"|"e-maili"|"mailadressi"|"emailadresse"|"ulloq"|"annertussuseq"|"billetsi"|"passi")
atorsinnaanngitsoq N = ator SINNAA NNGIT TUQ : ubrugelig [adj], uanvendelig [adj], ugyldig [adj formal]
    : ugyldig [adj] if H(<text>|<law>)
atorsinnaasaq N = ator SINNAA TAQ : brugbar [adj], tilgængelig [adj]
atorsinnaasoq N = ator SINNAA TUQ : gyldig [adj], brugbar [adj]
atorsinnaassuseq N = ator SINNAA SSUSIQ <abstract> : anvendelighed [mass], funktionalitet
atorsinnaassuseqarpoq IV = ator SINNAA SSUSIQ QAR : anvendelig [adj], funktionel [adj]
atorsinnaavoq IV = ator SINNAA : kunne bruges [Trm=til], gyldig [adj], virke
    : kunne bruge, kunne benytte if S(3SgO|3PlO)
atortippaa TV htr=atortitsivoq = ator TIP : håndhæve, anvende, udlåne
atortitsineq N = ator TIP HTR NIQ <act> : håndhævelse [Ins=af]
atortittartoq N = ator TIP TAR TUQ : prostitueret [adj]
atortoq N = ator TUQ <tool> : udstyr [mass sg Trm=til], redskab [Trm=til], materiale [Trm=til]
    : anlæg if S(Official Pl) H("ila") GH("sunniut")
    : redskab, udstyr [mass sg] if H("qaqivaa")
    : fiskeudstyr [mass sg] if D("aalisarneq"){drop}
atortoqarfik N = ator TUQ QAR VIK <building> : anlæg, depot
atortoqarpoq IV = ator TUQ QAR : være udstyret [Ins=med], bruge [Ins=∅], have udstyr
atortoraa TV = ator TUQ GE : bruge, anvende
atortorissaarut N = ator TUQ GISSAAR UTE <tool> : udstyr [mass sg Trm=til], facilitet, installation
atortorissaarutitigut Adv = ator TUQ GISSAAR UTE N Via Pl : teknisk [adj], teknologisk [adj]
atortorissaat N <tool> : udstyr [mass sg Trm=til], facilitet, anlæg
atortulersorpaa TV htr=atortulersuivoq = ator TUQ LIRSUR : udstyre [Ins=med], indrette [Ins=med]
atortulersuut N = ator TUQ LIRSUR UTE <tool> : anlæg, installation
atortussanngortippaa TV = ator TUQ SSAQ NNGUR TIP <telic> : sætte i kraft, stadfæste
atortussanngortitsineq N = ator TUQ SSAQ NNGUR TIP HTR NIQ <act> : ratifikation [Ins=af], ikraftsættelse [Ins=af]
atortussaq N = ator TUQ SSAQ <tool> : materiale [Trm=til], udstyr [mass sg Trm=til]
atortussiaq N = ator TUQ SSAQ LIAQ <text> : materiale
atortussiassaq N = ator TUQ SSAQ LIAQ SSAQ <substance> : råvare, materiale
atortuulerneq N = ator TUQ U LIR NIQ <event> : ikrafttræden
atortuulerpoq IV = ator TUQ U LIR <telic> : træde i kraft
atortuulersinneqarneq N = ator TUQ U LIR TIP NIQAR NIQ <act> : ikrafttræden [Trm=for]
atortuulersippaa TV htr=atortuulersitsivoq = ator TUQ U LIR TIP <telic> : sætte i kraft, implementere
atortuulersitsineq N = ator TUQ U LIR TIP HTR NIQ <act> : ikrafttrædelse, implementering [Ins=af]
atortuut N = ator TUQ UTE <tool> : materiel [sg mass], anlæg
atortuuvoq IV = ator TUQ U : gælde [Trm=for]
atoruminaappoq IV = ator GUMINAAP : vanskelig [adj], besværlig [adj]
atoruminaatsorsiorpoq IV = ator GUMINAAP TUQ SIUR : have det svært, opleve modgang
atoruminarpoq IV = ator GUMINAR : brugervenlig [adj], praktisk [adj]
    : behagelig [adj], god [adj] if D(Subj "sila"|<weather>|<clothing>)
atoruminartoq N = ator GUMINAR TUQ : brugervenlig [adj], praktisk [adj]
atoruminassuseq N = ator GUMINAR SSUSIQ <abstract> : brugervenlighed [mass]
atorunnaarfik N = ator GUNNAIR VIK <time> : udløbsdato
atorunnaarfissaq N = ator GUNNAIR VIK SSAQ <time> : udløbsdato
atorunnaarneq N = ator GUNNAIR NIQ <event> : ophør, bortfald, udløb
atorunnaarpoq IV = ator GUNNAIR <telic> : ophøre, udløbe, bortfalde
    : udløbe if D(Subj "akuersissut"|"isumaqatigiissut"|"allagartaq"|"passi"|"billetsi"|"bilitsi")
    : bortfalde, ophæve [pass formal] if D(Subj <law>)
    : gå ud af brug, holde op med at virke if D(Subj <tool>|<vehicle>|<building>)
atorunnaarsippaa TV htr=atorunnaarsitsivoq = ator GUNNAIR TIP <telic> : ophæve, afskaffe, annullere
    : nedlægge if D(Obj "komite"|"ataatsimiititaliaq")
    : afskaffe, ophæve if D(Obj "aaqqissuussineq"|"aaqqissuussaq"|"pisassiissut")
    : deaktivere, slå fra if D(Obj|Subj "cookie"|"cookiesit"|"konto"|"atuisoq"|"inissiissut"|"toortagaq"|"filteri")
    : opsige if D(Obj "atuisuuffik")
    : opsige, ophæve if D(Obj "isumaqatigiissut")
    : annullere, ophæve if S(Imp)
    : aflyse if D(Obj <event>)
    : nedlægge, tage ud af brug if D(Obj <org>|<building>|<vehicle>|"atorfik")
atorunnaarsitsineq N = ator GUNNAIR TIP HTR NIQ <act> : ophævelse [Ins=af], afskaffelse [Ins=af]
atorusunneraa TV = ator GUSUP NIQ GE : ville hellere bruge [Trm=på]
atsa N <hum> <kin> <fem> : faster
atsaat Adv <time> <focus> : først, kun
atserpaa TV htr=atsiivoq = atser <telic> : navngive [Ins=∅], døbe [Ins=∅], kalde [Ins=∅]
    : kalde [Ins=∅], døbe [Ins=∅], navngive [Ins=∅] if D(Ins Prop)
atsiaq N <hum> : navnefælle, opkaldt [adj]
atsigaq N pl=atsikkat = atser TAQ : navngivet [adj], kaldet [adj]
atsiineq N = atser HTR NIQ <act> : navngivning
atsiisoq N = atser HTR TUQ <hum> : navngiver, gudmor
    : gudmor [Trm=til] if D(Trm <vehicle>)
atsikkutigiissaarineq N <act> : udligning
atsioqataavoq IV = atsior QATE U <telic> : medunderskrive [Ins=∅], være medunderskriver [Ins=af]
atsioqatigiinneq N = atsior QATE GIIP NIQ <act> : underskrivelse, underskriftindsamling
atsioqatigiipput IV = atsior QATE GIIP <telic> : underskrive [Ins=∅]
atsioqatigiissutigaa TV = atsior QATE GIIP UTE GE <telic> : underskrive
atsiorneq N = atsior NIQ <text> : underskrift, signatur
atsiorpaa TV = atsior <telic> : underskrive, skrive under [Obj=på]
atsiorpoq IV = atsior <telic> : skrive under, underskrive [Ins=∅]
atsiortoq N = atsior TUQ <hum> : underskriver, undertegnede
atsipaaq N <clothing> : ærmekant, manchet
atsippoq IV = atsip : lav [adj]
atsissuseq N = atsip SSUSIQ <abstract> : niveau
atsiugaq N pl=atsiukkat = atsior TAQ : underskrevet [adj]
atsiuppaa TV = atser UTE : opkalde [Trm=efter]
