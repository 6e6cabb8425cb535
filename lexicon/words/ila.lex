# Words: ila.

ila Interj : sandelig, virkelig
ila N <hum> : del, pårørende [adj]
    : nogle [pron Poss=af], visse [pron Poss=af] if S(3PlPoss Pl)
    : en [pron Poss=af], nogle [pron Poss=af] if S(3PlPoss Sg)
    : del [Poss=af] if S(3SgPoss)
ilaa Interj : ikke sandt, ikke også
ilaaffigaa TV = ila U VIK GE : deltage [Obj=i], være medlem [Obj=af], være med [Obj=i]
ilaaffissaq N = ila U VIK SSAQ <abstract> : transportmulighed, kørelejlighed
ilaajunnaarpoq IV = ila U GUNNAIR <telic> : udtræde [Trm=af], udgå [Trm=af]
ilaana Interj : ja sandelig
ilaanani Post = ila U V ContNeg 4Sg : eksklusive, undtagen
ilaanatik Post = ila U V ContNeg 4Pl : ekskl., eksklusive, undtagen
ilaaneq N = ila U NIQ <act> : deltagelse [Trm=i]
ilaannakoq N <abstract> : del, brudstykke
ilaannakortoq N : delvis [adj]
ilaannakortumik Adv = ilaannakortoq N Ins Sg : delvist, til dels
ilaannakuuvoq IV = ilaannakoq U : delvis [adj], ufuldstændig [adj]
ilaannaq N = ila INNAQ <abstract> : del [Poss=af], brudstykke
ilaanneeriarluni Adv = ilaanneeriar V Cont 4Sg <time> : af og til, en gang imellem
ilaanneeriarpoq IV = ilaanneeriar : gøre af og til
ilaannginneq N = ila U NNGIT NIQ <abstract> : fravær [mass]
ilaanni Adv = ila N Lok Sg 3PlPoss <time> : i nogle tilfælde, nogle gange, undertiden
    : nogle gange, undertiden if H(1Sg|2Sg|1Pl|2Pl)
ilaannikkut Adv <time> : nogle gange, af og til, undertiden
ilaarpaa TV htr=ilaarsivoq = ilaar : efterligne, kopiere, lappe
ilaartorpaa TV htr=ilaartuivoq = ilaartor : supplere, udbygge, lappe
ilaasartaat N <vehicle> : passagerskib [at=på], passagerbåd
ilaasoq N = ila U TUQ <hum> : passager, deltager
    : omfattet [adj Trm=af] if D(Trm !<vehicle>)
    : indgående [adj Lok=i], omfattet [adj Lok=af] if S(Attrib) !H(<hum>) !D(<vehicle>)
ilaasortaaffigisaq N = ila U TUQ TAQ U VIK GE TAQ <org> : organisation
ilaasortaaffik N = ila U TUQ TAQ U VIK <abstract> : mandat, medlemskab
ilaasortaajunnaarpoq IV = ila U TUQ TAQ U GUNNAIR <telic> : melde sig ud [Trm=af Lok=af], udtræde [Trm=af Lok=af]
ilaasortaaneq N = ila U TUQ TAQ U NIQ <abstract> : medlemskab [Trm=af Lok=af]
ilaasortaatitaq N = ila U TUQ TAQ U TIP TAQ <hum> : medlem [Trm=af], repræsentant
ilaasortaavoq IV = ila U TUQ TAQ U : være medlem [Trm=af Lok=af]
ilaasortanngorpoq IV = ila U TUQ TAQ NNGUR <telic> : blive medlem [Trm=af Lok=af], melde sig ind [Trm=i]
ilaasortaq N = ila U TUQ TAQ <hum> : medlem [Poss=af Trm=af Lok=af]
ilaasortaqat N = ila U TUQ TAQ QATE <hum> : kollega, medlem
ilaasortassaq N = ila U TUQ TAQ SSAQ <hum> : medlem [Trm=af], kandidat
ilaatigooq Adv : blandt andet
ilaatigullu Conj = ila N Via Pl 3PlPoss LU : og bl.a., og dels, og blandt andet
ilaatigut Adv = ila N Via Pl 3PlPoss : bl.a., blandt andet, dels, til dels
ilaatillugit Post = ila U TIP V Cont 3PlO : herunder, inklusive
ilaatillugu Post = ila U TIP V Cont 3SgO : som led i, herunder, inklusive
ilaatinneqarneq N = ila U TIP NIQ QAR NIQ <act> : inddragelse, medtagelse
ilaatippaa TV htr=ilaatitsivoq = ila U TIP : omfatte, medtage [Trm=i], inddrage [Trm=i]
    : tage med [Trm=på] if D(Trm <vehicle>)
ilaatitsineq N = ila U TIP HTR NIQ <act> : inklusion, inddragelse
ilaattut Post = ila N Aeq Sg 3PlPoss : som en del af, som led i
ilaatut Post = ila N Aeq Sg 3SgPoss : som en del af, som led i
ilaavoq IV = ila U : indgå [Trm=i Lok=i], være omfattet [Trm=af Lok=af], være med [Trm=i Lok=i], deltage [Trm=i Lok=i], høre [Trm=til]
    : være med [Trm=i/på Lok=i], deltage [Trm=i Lok=i] if D(Subj <hum>)
    : være med [Trm=på] if D(Trm <vehicle>)
    : tage med, være med if S(1Sg|2Sg|1Pl|2Pl) !D(Trm|Lok)
ilagaa TV = ila GE : være blandt, høre [Obj=til], være sammen [Obj=med]
    : gå [Obj=med], følge [Obj=med] if S(Imp)
    : være sammen [Obj=med] if D(Obj <hum> Sg)
    : være en del [Obj=af] if D(Obj <org>|<geo> Sg)
    : følges [Obj=med], være sammen [Obj=med] if S(1SgO|2SgO|1PlO|2PlO)
    : være sammen [Obj=med], følges [Obj=med] if S(1Sg|2Sg)
ilagalugit Post = ila GE V Cont 3PlO : sammen med, blandt
ilagalugu Post = ila GE V Cont 3SgO : sammen med
ilageeqarneq N = ila GIIT QAR NIQ <org> : kirke
ilagiipput IV = ila GIIP : være sammen, følges ad
ilagiit N plural = ila GIIT <org> : menighed [sg], kirke [sg]
ilaginnarpaa TV = ilaginnar : lade ligge, lade være
ilagisaq N = ila GE TAQ <hum> : ledsager, pårørende [adj]
ilakkuminarpoq IV = ilakkuminar : omgængelig [adj]
ilalernarpoq IV = ilaler NAR : rimelig [adj], acceptabel [adj]
ilalerneqarpoq IV = ilaler NIQAR : støtte [pass], imødekomme [pass]
    : få medhold [Lok=i] if D(Subj <hum>)
    : få medhold [Lok=i] if S(1Sg|2Sg|1Pl|2Pl)
ilalerpaa TV htr=ilaliivoq = ilaler : støtte, tilslutte sig, give medhold [Obj=∅]
    : give medhold, give ret if D(Obj <hum>)
ilaliisuuvoq IV = ilaler HTR TUQ U : give medhold [Trm=∅]
ilaliuppaa TV = ila LIUTE : vedlægge, tilføje [Trm=til]
ilaliussaq N = ila LIUTE TAQ <text> : bilag, tillæg
ilami Adv : ja, faktisk
ilamineq N pl=ilamernit = ila MINIQ <abstract> : del [Poss=af], brudstykke
ilanngaaneq N = ilanngar HTR NIQ <act> : fradrag, reduktion, nedskæring
ilanngaaserpaa TV htr=ilanngaasiivoq = ilanngar UTE LIR : fratrække, reducere [Ins=med]
ilanngaassineq N = ilanngar UTE HTR NIQ <act> : modregning, fradrag
ilanngaassivoq IV = ilanngar UTE HTR : modregne [Ins=∅], trække fra
ilanngaat N = ilanngar UTE <money> : fradrag, reduktion
ilanngaateqanngitsoq N = ilanngar UTE QAR NNGIT TUQ : afdragsfri [adj], ubeskåret [adj]
ilanngaateqarsinnaatitaaneq N <law> : fradragsret
ilanngaatigaa TV = ilanngar UTE GE : fratrække [Abl=fra], fradrage [Abl=i], modregne [Abl=i]
ilanngaatissaq N = ilanngar UTE SSAQ <money> : fradrag
ilanngarpaa TV htr=ilanngaavoq = ilanngar : reducere [Ins=med], fratrække, nedsætte [Ins=med]
ilanngartorpaa TV htr=ilanngartuivoq = ilanngar TUR : afdrage, nedskære, reducere
ilanngartuut N = ilanngar TUR UTE <money> : afdrag, løntræk
ilannguffigaa TV = ilanngup VIK GE : tilslutte sig, tiltræde
ilanngullugit Post = ilanngup V Cont 3PlO : herunder, inklusive, samt
    : inklusive, inkl. if D(<money>)
ilanngullugu Post = ilanngup V Cont 3SgO : herunder, med, inklusive, til og med
    : inklusive, inkl. if D(<money>)
    : til og med if D(<month>|<time>|Num)
ilanngunnagit Post = ilanngup V ContNeg 3PlO : eksklusive, bortset fra
ilanngunnagu Post = ilanngup V ContNeg 3SgO : eksklusive, bortset fra
ilanngunneq N = ilanngup NIQ <act> : tiltrædelse [Trm=af], tilslutning [Trm=til], optagelse [Trm=i]
ilanngunneqarneq N = ilanngup NIQ QAR NIQ <act> : tilføjelse, optagelse, indarbejdelse
ilannguppaa TV htr=ilanngussivoq = ilanngup : vedlægge, indsætte [Trm=i], medtage [Trm=i], tilføje [Trm=til], indarbejde [Trm=i]
    : tilføje [Trm=til], vedlægge if S(Imp|2Sg) D(Obj "nioqqutissaq"|"atuisoq"|"sulisoq"|"najugaq"|<money>)
    : indarbejde [Trm=i], indsætte [Trm=i], medtage [Trm=i] if D(Trm <law>)
    : inddrage [Trm=i], medregne [Trm=i] if D(Obj <hum>)
    : vedhæfte, vedlægge if D(Obj "fili"|"fiili"|"dokumenti")
    : tilføje, vedlægge if S(Imp) !D(Obj)
    : indsætte [Trm=i], indarbejde [Trm=i], tilføje [Trm=til] if D(Obj <law>|"oqaaseq"|"nassuiaat"|"piumasaqaat")
    : indarbejde [Trm=i], indsætte [Trm=i], medtage [Trm=i] if D(Lok <law>|"siunnersuut")
    : tilføje [Trm=til], medregne [Trm=i] if D(Obj <money>)
ilannguppoq IV = ilanngup : tiltræde [Trm=∅], tilslutte sig [Trm=∅], indtræde [Trm=i]
ilanngussaq N = ilanngup TAQ <text> : bilag, indlæg
    : bilag if D(Num)
ilanngussineq N = ilanngup HTR NIQ <act> : tilføjelse, indsættelse
ilanngussivoq IV = ilanngup HTR <telic> : indsætte [Ins=∅ Trm=i], tilføje [Ins=∅ Trm=til], vedlægge [Ins=∅]
ilanngussorpaa TV htr=ilanngussuivoq = ilanngussor : indarbejde [Trm=i], tilføje [Trm=til]
ilanngutassiaq N = ilanngup TAQ SSAQ LIAQ <text> : indslag, artikel, indlæg
ilanngutassiorpoq IV = ilanngup TAQ SSAQ LIUR : rapportere, skrive artikler
ilanngutassiortoq N = ilanngup TAQ SSAQ LIUR TUQ <hum> : korrespondent, reporter
ilapittorpaa TV htr=ilapittuivoq = ilapittor : supplere, bidrage [Obj=til]
ilapittuineq N = ilapittor HTR NIQ : støtte [mass Trm=til], supplering
ilapittuut N <abstract> : supplement, tillæg, tilskud
ilapittuutaavoq IV = ilapittuut U : bidrage [Trm=til]
ilapittuutigaa TV = ilapittuut GE : bidrage [Obj=med], supplere [Obj=med]
ilaqarpoq IV = ila QAR : være sammen [Ins=med], have følgeskab [Ins=af]
ilaqutaasoq N = ilaqutaq U TUQ <hum> : pårørende [adj], familiemedlem
ilaqutaq N pl=ilaquttat <hum> <kin> : familiemedlem, pårørende [adj]
    : familie [sg] if S(Pl)
ilaqutaraa TV = ilaqutaq GE : være i familie [Obj=med]
ilaqutariinneq N = ilaqutaq GIIP NIQ <abstract> : familieliv, slægtskab
ilaqutariipput IV = ilaqutaq GIIP : være i familie
ilaqutariit N plural = ilaqutaq GIIT <hum> : familie, familie [sg]
ilaqutarsiaq N = ilaqutaq SIAQ <hum> : plejefamilie [sg]
ilarpassuit N plural = ila PAK SUAQ : mange [pron Poss=af]
ilasseqatigiinneq N = ilassi QATE GIIP NIQ <event> : reception
ilassilluarpaa TV = ilassi LLUAR : tage godt imod, hilse velkommen
ilassinninneq N = ilassi HTR NIQ <event> : modtagelse, reception
ilassiorpaa TV = ilassior : hilse [Obj=på]
ilassiorpoq IV = ilassior : imødekommende [adj], hilse
ilassivaa TV htr=ilassinnippoq = ilassi : hilse [Obj=på], tage imod, modtage
ilassivoq IV = ilassi : hilse
ilassut N = ila UTE <text> : tilføjelse, tillæg [Trm=til], supplement [Trm=til]
ilassutaavoq IV = ila UTE U : supplere [Trm=∅], supplerende [adj]
ilassuteqarpoq IV = ila UTE QAR <say> : tilføje [Ins=∅]
ilassutigaa TV = ila UTE GE <say> : tilføje, supplere [Obj=med]
ilassutitut Adv = ila UTE N Aeq Sg : supplerende [adj], ekstra, som supplement
ilatsiinnarpoq IV = ilatsiinnar : forholde sig passiv, give op
ilavaa TV = ila : supplere [Ins=med], forøge [Ins=med], tilføje
    : tilføje if S(Imp)
