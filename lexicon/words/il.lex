# Words from 'il'. Model-labelled; the format is in docs/lexicon.md.

ila Interj : sandelig, altså
ila N <hum> : del, pårørende [adj]
    : nogle [pron Poss=af], visse [pron Poss=af formal] if S(3PlPoss Pl)
    : en [pron Poss=af], nogle [pron Poss=af] if S(3PlPoss Sg)
    : en del [pron Poss=af], noget [pron Poss=af], del [Poss=af] if S(3SgPoss Abs Sg)
    : del [Poss=af] if S(3SgPoss)
    : kammerat, ledsager, pårørende [adj formal] if S(1SgPoss|2SgPoss|4SgPoss)
    : de andre [pron] if S(3SgPoss Pl Subj !Official) !D(Poss) H(<move>|<say>)
    : andre [pron] if S(4PlPoss Abl)
ilaa Interj : ikke sandt, ikke også
ilaaffigaa TV = ila U VIK GE : deltage [Obj=i], være medlem [Obj=af], være med [Obj=i]
ilaaffigilerpaa TV = ila U VIK GE LIR <telic> : tilslutte sig, blive medlem [Obj=af]
    : tiltræde, tilslutte sig if D(Obj <law>)
ilaaffissaq N = ila U VIK SSAQ <abstract> : transportmulighed, kørelejlighed
ilaajarpaa TV htr=ilaajaavoq = ilaajar : rede ud
ilaajunnaarpoq IV = ila U GUNNAIR <telic> : udtræde [Trm=af], udgå [Trm=af]
ilaana Interj : ja sandelig
ilaanani Post = ila U V ContNeg 4Sg : eksklusive, undtagen
ilaanatik Post = ila U V ContNeg 4Pl : ekskl., eksklusive, undtagen
ilaaneq N = ila U NIQ <act> : deltagelse [Trm=i]
ilaannaavoq IV = ila INNAQ U : ufuldstændig [adj], kun en del [adj Invariant]
ilaannakoq N <abstract> : del, brudstykke
ilaannakortoq N : delvis [adj]
ilaannakortumik Adv = ilaannakortoq N Ins Sg : delvist, til dels
ilaannakuusumik Adv = ilaannakoq U TUQ N Ins Sg : delvist
    : delvis [adj] if H(N)
ilaannakuuvoq IV = ilaannakoq U : delvis [adj], ufuldstændig [adj]
ilaannaq N = ila INNAQ <abstract> : del [Poss=af], brudstykke
ilaanneeriarluni Adv = ilaanneeriar V Cont 4Sg <time> : af og til, en gang imellem
ilaanneeriarlutik Adv = ilaanneeriar V Cont 4Pl <time> : af og til, nogle gange
ilaanneeriarpoq IV = ilaanneeriar : gøre af og til
ilaannginneq N = ila U NNGIT NIQ <abstract> : fravær [mass]
ilaanni Adv = ila N Lok Sg 3PlPoss <time> : nogle gange, i nogle tilfælde, af og til
ilaanni Post = ila N Lok Pl 3PlPoss : i nogle af, i en af
ilaannikkut Adv <time> : nogle gange, af og til, undertiden
ilaaqquppoq IV = ilaaqqup : følge trop
ilaaqqusaavoq IV = ila U QQU TAQ U : velkommen [adj Trm=til], inviteret [adj Trm=til]
    : måtte deltage [Trm=i] if S(NNGIT)
ilaarpaa TV htr=ilaarsivoq = ilaar : efterligne, kopiere
    : lappe if D(Obj <clothing>|"qassut"|"qajaq")
ilaartorpaa TV htr=ilaartuivoq = ilaartor : supplere, udbygge, lappe
ilaarutilliineq N <act> : parodi, latterliggørelse
ilaasartaat N <vehicle> : passagerskib [at=på], passagerbåd
ilaasoq N = ila U TUQ <hum> : passager [Trm=på Poss=på], deltager [Trm=i]
    : passager [Trm=på Poss=på] if D(Num)
    : omfattet [adj Trm=af] if D(Trm <law>|<abstract>|<act>|<text>|<money>)
    : deltager [Trm=i], medlem [Trm=af] if D(Trm <event>|<org>|<hum>)
    : indgående [adj Lok=i], omfattet [adj Lok=af] if S(Attrib !LIK) !H(<hum>|<vehicle>) !D(<vehicle>)
ilaasoraa TV = ila U TUQ GE : have med om bord, have som passager
ilaasortaaffigisaq N = ila U TUQ TAQ U VIK GE TAQ <org> : organisation
ilaasortaaffik N = ila U TUQ TAQ U VIK <abstract> : mandat, medlemskab
ilaasortaajunnaarpoq IV = ila U TUQ TAQ U GUNNAIR <telic> : melde sig ud [Trm=af Lok=af], udtræde [Trm=af Lok=af]
ilaasortaaneq N = ila U TUQ TAQ U NIQ <abstract> : medlemskab [Trm=af Lok=af]
ilaasortaasimasoq N = ila U TUQ TAQ U SIMA TUQ <hum> : tidligere medlem
ilaasortaatitaq N = ila U TUQ TAQ U TIP TAQ <hum> : medlem [Trm=af Lok=af], repræsentant [Trm=i], mandat [Lok=i]
    : mandat [Lok=i Trm=i], medlem [Trm=af Lok=af] if D(Num)
ilaasortaatitaqarpoq IV = ila U TUQ TAQ U TIP TAQ QAR : have medlemmer, være repræsenteret [Ins=med]
    : være repræsenteret [Ins=med] if !D(Ins|Num)
    : have mandater, have medlemmer if D(Subj "parti"|"Siumut"|"Siumu"|"Atassut"|"Naleraq"|"IA"|"Demokraatit") D(Ins|Num)
ilaasortaavoq IV = ila U TUQ TAQ U : være medlem [Trm=af Lok=af]
ilaasortanngorpoq IV = ila U TUQ TAQ NNGUR <telic> : blive medlem [Trm=af Lok=af], melde sig ind [Trm=i]
ilaasortaq N = ila U TUQ TAQ <hum> <title> : medlem [Poss=af Trm=af Lok=af]
ilaasortaqat N = ila U TUQ TAQ QATE <hum> : kollega, medlem
ilaasortassaq N = ila U TUQ TAQ SSAQ <hum> : medlem [Trm=af], kandidat
ilaasussaatitaavoq IV = ila U TUSSAA TIP TAQ U : være omfattet [Trm=af], have pligt til at deltage [Trm=i]
ilaasussaq N = ila U TUQ SSAQ <hum> : passager [Trm=på Poss=på], deltager [Trm=i]
    : indgående [adj Trm=i Lok=i] if D(Trm|Lok <act>|<abstract>|<text>|<law>|<substance>|<food>)
ilaatigooq Adv : blandt andet
ilaatigullu Conj = ila N Via Pl 3PlPoss LU : og blandt andet, og dels, og bl.a.
ilaatigut Adv = ila N Via Pl 3PlPoss : blandt andet, bl.a., dels
    : nogle gange, blandt andet if H(TAR 1Sg|2Sg)
ilaatillugit Post = ila U TIP V Cont 3PlO : herunder, inklusive
ilaatillugu Post = ila U TIP V Cont 3SgO : som led i, herunder, inklusive
ilaatinneqarneq N = ila U TIP NIQ QAR NIQ <act> : inddragelse, medtagelse
ilaatippaa TV htr=ilaatitsivoq = ila U TIP : omfatte [Lok=af Trm=af], tage med [Trm=i], inddrage [Trm=i]
    : tage med [Trm=på] if D(Trm <vehicle>)
    : tage med [Trm=i/på], inddrage [Trm=i] if D(Obj <hum>) !S(In/passive)
    : tage med [Trm=i/på] if S(1SgO|2SgO|1PlO|2PlO)
ilaatitsineq N = ila U TIP HTR NIQ <act> : inklusion, inddragelse
ilaattut Post = ila N Aeq Sg 3PlPoss : som en del af, som led i
ilaatut Post = ila N Aeq Sg 3SgPoss : som en del af, som led i
ilaavoq IV = ila U : være med [Trm=i Lok=i], indgå [Trm=i Lok=i formal], være en del [Trm=af Lok=af], høre [Trm=til]
    : være med [Trm=på], tage [Trm=med] if D(Trm <vehicle>)
    : være blandt [Trm=∅], høre [Trm=til] if D(Trm <hum> Pl)
    : være omfattet [Trm=af Lok=af], indgå [Trm=i Lok=i] if D(Trm|Lok <law>)
    : være med [Trm=i/på Lok=i], deltage [Trm=i Lok=i], indgå [Trm=i Lok=i formal] if D(Subj <hum>)
    : tage med, være med if S(1Sg|2Sg|1Pl|2Pl) !D(Trm|Lok)
    : indgå [Trm=i Lok=i], være omfattet [Trm=af Lok=af], være en del [Trm=af Lok=af] if D(Subj <abstract>|<act>|<money>|<text>|<law>)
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
ilaginnaannarpaa TV = ilaginnar INNAR : lade være, lade stå til [Obj=med], ignorere
ilaginnaavoq IV = ilaginnar HTR : lade stå til
ilaginnarpaa TV = ilaginnar : lade være, lade ligge, ignorere
    : lade i stikken, lade være i fred if D(Obj <hum>)
ilagisaq N = ila GE TAQ <hum> : ledsager, kammerat, pårørende [adj]
ilagisariipput IV = ilagisariip : være i familie
ilagisariit N plural = ila GE TAQ GIIT <hum> : familie [sg], slægtning
ilagitillugit Post = ila GE TIP V Cont 3PlO : sammen med
ilagitillugu Post = ila GE TIP V Cont 3SgO : sammen med
ilakkuminarpoq IV = ilakkuminar : omgængelig [adj]
ilalernarpoq IV = ilaler NAR : rimelig [adj], acceptabel [adj]
ilalernartippaa TV = ilaler NAR TIP <say> : bifalde, være positiv [Obj=over_for]
ilalerneqarpoq IV = ilaler NIQAR : støtte [pass], imødekomme [pass formal]
    : få medhold [Lok=i] if D(Subj <hum>)
    : få medhold [Lok=i] if S(1Sg|2Sg|1Pl|2Pl)
    : få medhold [Lok=i] if S(Official) D("tamakkiisumik")
ilalerpaa TV htr=ilaliivoq = ilaler : støtte, tilslutte sig, give medhold [Obj=∅]
    : give medhold, give ret if D(Obj <hum>)
ilalersorpaa TV htr=ilalersuivoq = ilaler TUR : bakke op, støtte
ilaliisuulluinnarpoq IV = ilaler HTR TUQ U LLUINNAR : give fuldt medhold [Trm=til]
ilaliisuuvoq IV = ilaler HTR TUQ U : give medhold [Trm=∅]
ilaliuppaa TV htr=ilaliussivoq = ila LIUTE <say> : tilføje [Trm=til], vedlægge
    : vedlægge, tilføje [Trm=til] if S(Official) H(<text>|<law>)
    : vedlægge, tilføje [Trm=til] if S(Official) D(Obj "nalunaarusiaq"|"ilanngussaq"|"missingiut"|"allagaq")
ilaliussaq N = ila LIUTE TAQ <text> : bilag, tillæg
ilallattaarivoq IV = ila LLATTAAR HTR : overdrive
ilaluaraa TV = ilaluare : ville have med [neg]
ilami Adv : ja, sandelig
ilamineq N pl=ilamernit = ila MINIQ <abstract> : del [Poss=af], brudstykke
ilangerpaa TV = ilanger : tage en bid [Obj=af]
ilanngaaffigaa TV = ilanngar HTR VIK GE : trække [Obj=fra Ins=∅], skære ned [Obj=på Ins=med]
ilanngaaneq N = ilanngar HTR NIQ <act> : fradrag, reduktion, nedskæring
ilanngaaserineq N = ilanngar UTE LIRI NIQ <act> : told [mass], toldbehandling
ilanngaaserpaa TV htr=ilanngaasiivoq = ilanngar UTE LIR : fratrække, reducere [Ins=med]
ilanngaassineq N = ilanngar UTE HTR NIQ <act> : modregning, fradrag
ilanngaassivoq IV = ilanngar UTE HTR : modregne [Ins=∅], trække fra
ilanngaat N = ilanngar UTE <money> : fradrag, reduktion
ilanngaateqanngitsoq N = ilanngar UTE QAR NNGIT TUQ : afdragsfri [adj], ubeskåret [adj]
ilanngaateqarsinnaatitaaneq N <law> : fradragsret
ilanngaatigaa TV = ilanngar UTE GE : trække fra, fratrække [Abl=fra formal], modregne [Abl=i]
    : trække [Abl=fra], fratrække [Abl=fra formal], modregne [Abl=i] if D(Abl)
ilanngaatissaq N = ilanngar UTE SSAQ <money> : fradrag
ilanngarpaa TV htr=ilanngaavoq = ilanngar : reducere [Ins=med], fratrække, nedsætte [Ins=med]
ilanngartorpaa TV htr=ilanngartuivoq = ilanngar TUR : afdrage, nedskære, reducere
ilanngartuut N = ilanngar TUR UTE <money> : afdrag, løntræk
ilannguffigaa TV = ilanngup VIK GE : tilslutte sig, tiltræde
ilanngullugit Post = ilanngup V Cont 3PlO : herunder, inklusive, med, samt
    : inklusive, inkl. if D(<money>)
ilanngullugu Post = ilanngup V Cont 3SgO : herunder, med, inklusive, til og med
    : inklusive, inkl. if D(<money>)
    : til og med if D(<month>|<time>|Num)
ilanngunnagit Post = ilanngup V ContNeg 3PlO : eksklusive, bortset fra
ilanngunnagu Post = ilanngup V ContNeg 3SgO : eksklusive, bortset fra
ilanngunneq N = ilanngup NIQ <act> : tiltrædelse [Trm=af], tilslutning [Trm=til], optagelse [Trm=i]
    : optagelse [Trm=i], inddragelse [Trm=i] if D(Trm <animal>|<text>|<place>)
ilanngunneqarneq N = ilanngup NIQ QAR NIQ <act> : tilføjelse, optagelse, indarbejdelse
ilannguppaa TV htr=ilanngussivoq = ilanngup : tilføje [Trm=til], tage med [Trm=i], vedlægge [formal], medtage [Trm=i formal], indsætte [Trm=i]
    : vedlægge [Trm=∅] if D(Aeq "ilanngussaq")
    : tilføje if D(Reported)
    : medregne [Trm=i Lok=i], regne med [Trm=i Lok=i] if D(Trm|Lok "naatsorsuineq"|"kisitsit"|"naatsorsuut"|"kisitsineq")
    : inddrage [Trm=i], tage med [Trm=i] if D(Trm "isumaqatigiinniarneq"|"oqallinneq"|"misissuineq"|"nalilersuineq")
    : tilføje [Trm=til], vedlægge if S(Imp|2Sg) D(Obj "nioqqutissaq"|"atuisoq"|"sulisoq"|"najugaq"|<money>)
    : indarbejde [Trm=i], indsætte [Trm=i], medtage [Trm=i] if D(Trm <law>)
    : regne med, inddrage [Trm=i formal], medregne [Trm=i] if D(Obj <hum>)
    : vedhæfte, vedlægge if D(Obj "fili"|"fiili"|"dokumenti")
    : tilføje, vedlægge [formal] if S(Imp) !D(Obj)
    : indsætte [Trm=i], indarbejde [Trm=i], tilføje [Trm=til] if D(Obj <law>|"oqaaseq"|"nassuiaat"|"piumasaqaat")
    : indarbejde [Trm=i], indsætte [Trm=i], medtage [Trm=i] if D(Lok <law>|"siunnersuut")
    : tilføje [Trm=til], medregne [Trm=i formal] if D(Obj <money>)
    : tilsætte [Trm=til] if D(Obj <food>|<drink>)
    : vedlægge, medtage [Trm=i], tilføje [Trm=til] if D(Obj <text>)
    : medtage [Trm=i], inddrage [Trm=i] if S(Official) D(Obj <abstract>|<act>|<animal>|<place>)
ilannguppoq IV = ilanngup <telic> : tilslutte sig [Trm=∅], komme med [Trm=i], tiltræde [Trm=∅]
    : tiltræde [Trm=∅], tilslutte sig [Trm=∅] if D(Trm <law>|"isumaqatigiissut")
    : slutte sig [Trm=til] if D(Trm <hum>)
ilanngussaq N = ilanngup TAQ <text> : bilag [Trm=til], indlæg, bidrag [Trm=til]
    : bilag [Trm=til] if D(Num)
    : indlæg, artikel if D("aviisi"|"Facebook")
    : indlæg, bidrag [Trm=til] if H("nuuppaa"|"nusuppaa"|"taasiffigaa"|"oqaaseqarfigaa"|"saqqummersippaa"|"qulequtaq") !S(Official)
    : indlæg, bidrag [Trm=til] if D("nutaaq"|"peqataasoq"|"atuisoq") !S(Official)
    : bidrag [Trm=til], indlæg if S(1SgPoss|2SgPoss) !S(Official)
    : vedhæftet [adj] if S(Attrib) H("fiili"|"fili")
ilanngussaqarpoq IV = ilanngup TAQ QAR : bidrage [Trm=til Ins=med], komme med et bidrag [Trm=til]
    : have bilag if D(Subj <text>|<law>)
    : vedlægge [Ins=∅] if D(Ins <text>)
ilanngussaqartoq N = ilanngup TAQ QAR TUQ <hum> : bidragyder
    : med bilag [adv] if S(Attrib) H(<text>|<law>)
ilanngussassaqarpoq IV = ilanngup TAQ SSAQ QAR : have noget at tilføje
    : kunne bidrage [Ins=med], kunne tilføje [Ins=∅] if D(Ins !"suna")
    : kunne tilføje [Ins=∅] if D("suna")
ilanngussineq N = ilanngup HTR NIQ <act> : tilføjelse, indsættelse
ilanngussisinnaatitaaneq N = ilanngup HTR SINNAA TITAA NIQ <law> : indtrædelsesret
ilanngussivoq IV = ilanngup HTR <telic> : tilføje [Ins=∅ Trm=til], indsætte [Ins=∅ Trm=i formal], vedlægge [Ins=∅], medtage [Ins=∅ Trm=i formal]
ilanngussorpaa TV htr=ilanngussuivoq = ilanngussor : indarbejde [Trm=i], tilføje [Trm=til]
ilanngutassiaq N = ilanngup TAQ SSAQ LIAQ <text> : artikel [Ins=om], indslag [Ins=om], indlæg [Ins=om]
ilanngutassiorpoq IV = ilanngup TAQ SSAQ LIUR : rapportere, skrive artikler
ilanngutassiortoq N = ilanngup TAQ SSAQ LIUR TUQ <hum> : korrespondent, reporter
ilanngutivinneq N = ilanngup VIP NIQ <act> : fuld integration
ilanngutsippaa TV = ilanngup TIP : medtage [Trm=i], inddrage [Trm=i]
ilapittorpaa TV htr=ilapittuivoq = ilapittor : supplere, bidrage [Obj=til]
ilapittuineq N = ilapittor HTR NIQ : støtte [mass Trm=til], supplering
ilapittuut N <abstract> : supplement, tillæg, tilskud
ilapittuutaavoq IV = ilapittuut U : bidrage [Trm=til]
ilapittuutigaa TV = ilapittuut GE : bidrage [Obj=med], supplere [Obj=med]
ilaqarpoq IV = ila QAR : være sammen [Ins=med], have med [Ins=∅]
    : omfatte [Ins=∅], have med [Ins=∅] if D(Subj !<hum> !<animal> !Pron) D(Ins !<hum>)
ilaqartippaa TV = ila QAR TIP : supplere [Ins=med], lade ledsage [Ins=af]
ilaquseq N <animal> : pindsvin
ilaqutaaniippoq IV = ilaqutaq iN iLok iSg i3SgPoss IP : være hos familien
ilaqutaasoq N = ilaqutaq U TUQ <hum> : pårørende [adj Trm=til], familiemedlem
ilaqutaq N pl=ilaquttat <hum> <kin> : familiemedlem, pårørende [adj]
    : familie [sg] if S(Pl)
ilaqutaraa TV = ilaqutaq GE : være i familie [Obj=med]
ilaqutariinneq N = ilaqutaq GIIP NIQ <abstract> : familieliv [mass], familie [mass]
ilaqutariipput IV = ilaqutaq GIIP : være i familie
ilaqutariissuseq N = ilaqutaq GIIP SSUSIQ <abstract> : familieliv [mass], slægtskab
ilaqutariit N plural = ilaqutaq GIIT <hum> : familie [sg], familie
    : familie [pl] if D("amerlasooq"|"amerlasoorpassuit"|"arlalik"|"tamaq"|"ikittut"|"amerlaneq"|"amerlanerit"|"amerlanerpaaq")
    : familie [pl] if D(Num !"ataaseq")
ilaqutarsiaq N = ilaqutaq SIAQ <hum> : plejefamilie [sg]
ilarpassuit N plural = ila PAK SUAQ : mange [pron Poss=af]
ilarput Pron = ila N Abs Sg 1PlPoss <hum> : en af os
ilarsi Pron = ila N Abs Sg 2PlPoss <hum> : en af jer
ilarujussuaq N = ila RUJUK SUAQ : stor del [sg Poss=af]
ilaseraa TV = ilasere : invitere med, tage med
ilasseqatigiinneq N = ilassi QATE GIIP NIQ <event> : reception
ilassilluarpaa TV = ilassi LLUAR : tage godt imod, hilse velkommen
ilassinninneq N = ilassi HTR NIQ <event> : modtagelse, reception
ilassinnissut N = ilassi HTR UTE <money> : repræsentationsmidler [pl], hilsen
    : hilsen if S(Sg)
ilassiorpaa TV = ilassior : hilse [Obj=på]
ilassiorpoq IV = ilassior : imødekommende [adj], hilse
ilassiugaraa TV = ilassior TAQ GE : tage godt imod
ilassivaa TV htr=ilassinnippoq = ilassi <telic> : hilse [Obj=på], tage imod, modtage
    : tage imod, modtage if D(Obj <text>|<abstract>|<act>|<law>)
ilassivoq IV = ilassi : hilse
ilassusiivoq IV = ila UTE LIR HTR <telic> : foretage en tilføjelse [Trm=til], tilføje [Ins=∅]
ilassut N = ila UTE <text> : tilføjelse, tillæg [Trm=til], supplement [Trm=til]
ilassutaavoq IV = ila UTE U : supplere [Trm=∅], supplerende [adj]
ilassuteqarpoq IV = ila UTE QAR <say> : tilføje [Ins=∅]
    : indeholde tilføjelser if S(Official) D(Subj <law>|<text>) !D(Reported)
ilassutigaa TV = ila UTE GE <say> : tilføje, supplere [Obj=med]
ilassutitut Adv = ila UTE N Aeq Sg : supplerende [adj], ekstra, som supplement
ilassuuppoq IV = ilassuup : falde i ét [Trm=med], blande sig [Trm=med]
ilatsaasuivoq IV = ilatsaasui : skrabe sammen [Ins=∅]
ilatsiinnarpoq IV = ilatsiinnar : forholde sig passiv, give op
ilattoorpoq IV = ilattoor : sammenfiltret [adj]
ilavaa TV = ila : supplere [Ins=med], øge [Ins=med], udvide [Ins=med]
    : tilføje if S(Imp)
    : tilføje if D(Reported)
    : øge [Ins=med], forhøje [Ins=med] if D(Obj <money>|"pisassiissut")
ileqilavoq IV = ileqila : virre med hovedet
ileqimisaarfigaa TV = ileqimisaar VIK GE : ryste på hovedet [Obj=ad]
ileqimisaarpoq IV = ileqimisaar : ryste på hovedet
ileqimisaartorpoq IV = ileqimisaartor : ryste på hovedet
ileqimisappoq IV = ileqimisap <telic> : ryste på hovedet
ileqqaagaq N pl=ileqqaakkat = ileqqaar TAQ <money> : opsparing [sg]
ileqqaagaqarneq N = ileqqaar TAQ QAR NIQ <money> : opsparing
ileqqaarfik N = ileqqaar VIK <money> : opsparingskonto [at=på], sparekasse
ileqqaarneq N = ileqqaar NIQ <act> : opsparing, besparelse
    : pensionsopsparing if D("soraarnerussutisiaq"|"soraarnerussutisiaqarneq"|"utoqqalineq"){drop}
ileqqaarniut N = ileqqaar NIUTE <money> : besparelse
ileqqaarpaa TV = ileqqaar : spare op, spare [Obj=på]
ileqqaarpoq IV = ileqqaar : spare op [Ins=∅], spare
ileqqaarut N = ileqqaar UTE <money> : opsparing, besparelse
ileqqoq N pl=ileqqut <abstract> : skik, tradition, vane
    : vane, opførsel [mass] if S(1SgPoss|2SgPoss|4SgPoss)
    : vane, opførsel [sg mass], skik if S(3SgPoss) !D(Poss)
    : adfærd [sg mass], vane if D(Poss <animal>)
ileqqoraa TV = ileqqoq GE : have for vane, have tradition [Obj=for]
ileqqoreqqusaq N = ileqqoq GE QQU TAQ <law> : vedtægt, ordensregel
ileqqorippoq IV = ileqqoq GIP : anstændig [adj], velopdragen [adj]
ileqqorissaarneq N = ileqqoq GIP SAAR NIQ <abstract> : god opførsel [mass], moral [mass], etik [mass], god skik [mass]
ileqqorissaarnikkut Adv = ileqqoq GIP SAAR NIQ N Via Sg : etisk [adj], moralsk [adj]
ileqqorissaarpoq IV = ileqqoq GIP SAAR : opføre sig ordentligt, etisk [adj]
ileqqorlunneq N = ileqqorlup NIQ <act> : dårlig opførsel [mass], uvane
ileqqorluppoq IV = ileqqorlup : opføre sig dårligt
ileqqorsuut N = ileqqoq SUAQ UTE <text> : vise, folkevise
ileqqulersorneq N = ileqqoq LIRSUR NIQ <act> : opførsel [mass], adfærd [mass]
ileqqulersorpoq IV = ileqqoq LIRSUR : opføre sig, gebærde sig
ileqqulersuut N = ileqqoq LIRSUR UTE <act> : ritual, ceremoni
ileqquliuppaa TV = ileqqoq LIUTE : vænne sig [Obj=til]
ileqqumissut Adv = ileqqoq N Aeq Sg 4PlPoss : som sædvanlig, traditionen tro
ileqqumisut Adv = ileqqoq N Aeq Sg 4SgPoss : som sædvanlig
ileqqutoqaq N = ileqqoq TUQAQ <abstract> : tradition, gammel skik
ileqquusumik Adv = ileqqoq U TUQ N Ins Sg : ordinær [adj], traditionelt, som sædvanlig
ileqquusutut Adv = ileqqoq U TUQ N Aeq Sg : som sædvanlig, traditionen tro
ileqquuvoq IV = ileqqoq U : sædvanlig [adj], traditionel [adj], almindelig [adj]
ileragaa TV = ilerage : være varsom [Obj=med], have respekt [Obj=for]
ileranarpoq IV = ileranar : ømtålelig [adj], utilnærmelig [adj]
ilerasuppoq IV = ilerasup : have dårlig samvittighed
ilerasuut N = ilerasup UTE <abstract> : dårlig samvittighed [mass], skrupler [pl]
ilerasuuteqarpoq IV = ilerasup UTE QAR : have dårlig samvittighed [Ins=over]
ilerfiorpoq IV = ilerfior : grave en grav
ilersaq N <substance> : senetråd
iliarsoqqik N <hum> : forældreløs [adj]
iliarsororpoq IV = iliarsoror <telic> : blive forældreløs
iliarsuk N pl=iliarsuit <hum> : forældreløs [adj]
iligiinneq N = iligiip NIQ <org> : alliance
iligiipput IV = iligiip : allieret [adj], være på hold sammen
iligiit N plural <org> : hold [sg], alliance [sg]
iligisaq N <hum> : allieret [adj], makker, holdkammerat
ilikkaappaa TV = ilikkar UTE : vænne sig [Obj=til]
ilikkagaq N pl=ilikkakkat = ilikkar TAQ <abstract> : lærdom [sg mass], færdighed
ilikkagaqarpoq IV = ilikkar TAQ QAR : lære noget [Ins=om Abl=af]
    : lære meget [Ins=om Abl=af] if S(LLUAR)
ilikkagassaq N = ilikkar TAQ SSAQ <abstract> : læring [mass], pensum
ilikkalertorfigaa TV = ilikkar LIRTUR VIK GE : lære hurtigt [Obj=af]
ilikkalertornarpoq IV = ilikkar LIRTUR NAR : være let at lære
ilikkarluarfiusoq N = ilikkar LLUAR VIK U TUQ : lærerig [adj]
ilikkarluarfiuvoq IV = ilikkar LLUAR VIK U : lærerig [adj]
ilikkarneq N = ilikkar NIQ <act> : læring [mass], indlæring [mass]
ilikkarpaa TV = ilikkar <say> : lære [Abl=af]
ilikkarpoq IV = ilikkar : lære [Ins=∅ Abl=af]
ilikkarsarpoq IV = ilikkar SAR : øve sig [Ins=i], lære [Ins=∅]
ilimagaa TV = ilimage <say> : forvente, regne [Obj=med], formode
    : vente if D(Obj <hum>|<vehicle>)
ilimageerpaa TV = ilimageer <say> : forvente på forhånd, regne [Obj=med]
ilimagineqareersutut Adv = ilimage NIQAR RIIR TUQ N Aeq Sg : som ventet, som forventet
ilimagineqartutut Adv = ilimage NIQAR TUQ N Aeq Sg : som ventet, som forventet
ilimaginngisaq N = ilimage NNGIT TAQ : uventet [adj]
ilimagisamit Adv = ilimage TAQ N Abl Sg : end ventet, end forventet
ilimagisaq N = ilimage TAQ <abstract> : forventning [Trm=til], forventet [adj]
ilimagisaqarneq N = ilimage TAQ QAR NIQ <abstract> : formodning [Ins=om], forventning [Ins=om]
ilimanaat N = ilimanar UTE <abstract> : udsigt, sandsynlighed, tegn
ilimanaateqarpoq IV = ilimanar UTE QAR <say> : sandsynlig [adj]
ilimanaateqartitsineq N = ilimanar UTE QAR TIP HTR NIQ <abstract> : sandsynlighed [Trm=for Ins=på]
ilimanaatilik N = ilimanar UTE LIK : lovende [adj], potentiel [adj]
ilimananngilaq IV = ilimanar NNGIT : usandsynlig [adj]
ilimanarluinnarpoq IV = ilimanar LLUINNAR <say> : meget sandsynlig [adj]
ilimanarpoq IV = ilimanar <say> : sandsynlig [adj], forvente [pass formal], vente [pass]
ilimanassuseq N pl=ilimanassutsit = ilimanar SSUSIQ <abstract> : sandsynlighed
ilimasaareqqaarnani Adv = ilimasaar HTR QQAAR V ContNeg 4Sg : uden varsel
ilimasaarineq N = ilimasaar HTR NIQ <act> : varsel [Ins=om], varsling [Ins=om]
ilimasaarisussaatitaaneq N = ilimasaar HTR TUSSAA TIP TAQ U NIQ <law> : varslingspligt [mass]
ilimasaarpaa TV htr=ilimasaarivoq = ilimasaar <say> : varsle [Ins=om], advare [Ins=om], stille i udsigt
ilimasaarut N = ilimasaar UTE <text> : varsel, varsling
ilimasaaruteqarpoq IV = ilimasaar UTE QAR <telic> <say> : varsle [Ins=∅], udsende et varsel [Ins=om]
ilimasaarutigaa TV = ilimasaar UTE GE <say> : varsle, bebude
ilimasunnanga Adv = ilimasup V ContNeg 1Sg : uventet, intetanende
ilimasunnani Adv = ilimasup V ContNeg 4Sg : intetanende, uventet
ilimasunnatik Adv = ilimasup V ContNeg 4Pl : intetanende, uventet
ilimasunneq N = ilimasup NIQ <abstract> : forventning, anelse
ilimasupilunneq N = ilimasup PILUP NIQ <abstract> : mistanke, bange anelser [pl]
ilimasupiluppoq IV = ilimasup PILUP : ane uråd, have bange anelser
ilimasuppoq IV = ilimasup <say> : ane [Ins=∅], have mistanke [Ins=om], forvente [Ins=∅]
ilimatsappoq IV = ilimatsap <telic> : få mistanke, ane
ilimmarpoq IV = ilimmar <move> : foretage en åndeflugt
ilingavoq IV = ilinga : krøllet [adj]
ilinniagaatsoq N = ilinniar TAQ IP TUQ <hum> : ufaglært [adj], lægmand
ilinniagalik N = ilinniar TAQ LIK <hum> : uddannet [adj], faglært [adj]
ilinniagaq N pl=ilinniakkat = ilinniar TAQ <abstract> : uddannelse [Aeq=som at=på], studie [at=på]
ilinniagaqanngitsoq N = ilinniar TAQ QAR NNGIT TUQ <hum> : ufaglært [adj]
ilinniagaqaqqinneq N = ilinniar TAQ QAR QQIP NIQ <act> : videreuddannelse, efteruddannelse
ilinniagaqarfik N = ilinniar TAQ QAR VIK <org> : uddannelsesinstitution [at=på], uddannelsessted [at=på]
ilinniagaqarluarsimasoq N = ilinniar TAQ QAR LLUAR SIMA TUQ <hum> : veluddannet [adj], højtuddannet [adj]
ilinniagaqarneq N = ilinniar TAQ QAR NIQ <act> : uddannelse [Aeq=som Ins=i]
ilinniagaqarnersiut N = ilinniar TAQ QAR NIQ SIUT <money> : uddannelsesstøtte [sg mass]
ilinniagaqarnersiutilik N = ilinniar TAQ QAR NIQ SIUT LIK <hum> : *modtager af uddannelsesstøtte
ilinniagaqarpoq IV = ilinniar TAQ QAR : tage en uddannelse [Aeq=som Ins=i], være uddannet [Aeq=som Ins=i], studere [Ins=∅]
    : uddanne sig [Aeq=som Ins=i], tage en uddannelse [Aeq=som Ins=i] if S(SIMA|NIKUU)
    : have en uddannelse [Aeq=som Ins=i] if S(NNGIT)
ilinniagaqarsimanngitsoq N = ilinniar TAQ QAR SIMA NNGIT TUQ <hum> : ufaglært [adj]
ilinniagaqartippaa TV htr=ilinniagaqartitsivoq = ilinniar TAQ QAR TIP : uddanne
ilinniagaqartitsineq N = ilinniar TAQ QAR TIP HTR NIQ <act> : uddannelse
ilinniagaqartoq N = ilinniar TAQ QAR TUQ <hum> : studerende [adj], uddannet [adj]
    : uddannet [adj], veluddannet [adj] if H("amigaateqarpoq"|"amigaatigaa"|"amigaateqarneq"|"pisariaqartippaa")
ilinniagaqarusuttoq N = ilinniar TAQ QAR GUSUP TUQ <hum> : uddannelsessøgende [adj]
ilinniagartooq N = ilinniar TAQ TUUQ <hum> : akademiker, højtuddannet [adj]
ilinniagassaq N = ilinniar TAQ SSAQ <abstract> : lektie [pl], uddannelse, pensum
    : lektie if S(Pl 1SgPoss|2SgPoss|4SgPoss)
    : uddannelse if S(Sg)
ilinniagassaqarpoq IV = ilinniar TAQ SSAQ QAR : have lektier for, have noget at lære
ilinniagassatigut Adv = ilinniar TAQ SSAQ N Via Pl : fagligt
    : faglig [adj] if H(N)
ilinnialerneq N = ilinniar LIR NIQ <event> : optagelse, studiestart
ilinnialerpoq IV = ilinniar LIR <telic> : påbegynde en uddannelse, begynde at lære [Ins=∅]
ilinniaqat N = ilinniar QATE <hum> : studiekammerat, medstuderende [adj]
ilinniaqatigiipput IV = ilinniar QATE GIIP : studere sammen, lære sammen
ilinniaqqiffik N = ilinniar QQIP VIK <org> : videregående uddannelse
ilinniaqqinneq N = ilinniar QQIP NIQ <act> : videreuddannelse, efteruddannelse
ilinniaqqippoq IV = ilinniar QQIP : videreuddanne sig, læse videre
ilinniarfeqarfik N = ilinniar VIK QAR VIK <org> : uddannelsesinstitution [at=på]
ilinniarfigaa TV = ilinniar VIK GE : lære [Obj=af]
ilinniarfik N = ilinniar VIK <org> : skole [at=på], uddannelsessted [at=på], uddannelsesinstitution [at=på formal]
ilinniarfissuaq N = ilinniar VIK SUAQ <org> : seminarium [at=på], læreruddannelse
ilinniarluarsimasoq N = ilinniar LLUAR SIMA TUQ <hum> : veluddannet [adj]
ilinniarneq N = ilinniar NIQ <act> : uddannelse [Aeq=til Ins=i], studie [Ins=i]
ilinniarnertooq N = ilinniar NIQ TUUQ <hum> : student
ilinniarnertuunngorniaq N = ilinniar NIQ TUUQ NNGUR NIAQ <hum> : gymnasieelev
ilinniarnertuunngorniarfik N = ilinniar NIQ TUUQ NNGUR NIAR VIK <org> : gymnasium [at=på]
ilinniarnertuunngorniarneq N = ilinniar NIQ TUUQ NNGUR NIAR NIQ <act> : gymnasial uddannelse
ilinniarnertuunngorniarpoq IV = ilinniar NIQ TUUQ NNGUR NIAR : gå i gymnasiet
ilinniarnertuunngorniartarneq N = ilinniar NIQ TUUQ NNGUR NIAR TAR NIQ <act> : gymnasial uddannelse
ilinniarnertuunngorpoq IV = ilinniar NIQ TUUQ NNGUR <telic> : blive student
ilinniarpaa TV = ilinniar : lære, studere
ilinniarpoq IV = ilinniar : studere [Ins=∅], uddanne sig [Aeq=til], lære [Ins=∅]
    : lære [Ins=∅] if D(<language>)
    : uddanne sig [Aeq=til], læse [Aeq=til] if D(Aeq <hum>)
    : lære [Aeq=∅ Ins=∅] if D("tuluttut"|"kalaallisut"|"qallunaatut"|"danskisut")
    : lave lektier, lære [Ins=∅] if D(Subj "meeraq"|"nukappiaraq"|"niviarsiaraq"|"atuartoq") !D(Ins|Aeq|Lok)
ilinniarsimanngitsoq N = ilinniar SIMA NNGIT TUQ <hum> : ufaglært [adj]
ilinniarsimasoq N = ilinniar SIMA TUQ <hum> : uddannet [adj Aeq=som Ins=i], faglært [adj]
ilinniarteqqippaa TV = ilinniar TIP QQIP : efteruddanne, omskole
ilinniartippaa TV htr=ilinniartitsivoq = ilinniar TIP : undervise [Ins=i], uddanne [Aeq=til Ins=i], lære [Ins=∅]
    : uddanne [Aeq=til], oplære [Aeq=som] if D(Aeq <hum>)
ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : uddannelse [Aeq=til Ins=i]
ilinniartitaq N = ilinniar TIP TAQ <hum> : elev, lærling
ilinniartitseqqiineq N = ilinniar TIP TIP QQIP HTR NIQ <act> : efteruddannelse
ilinniartitseqqinneq N = ilinniar TIP HTR QQIP NIQ <act> : efteruddannelse
ilinniartitseqqippaa TV htr=ilinniartitseqqiivoq = ilinniar TIP TIP QQIP : efteruddanne, videreuddanne
ilinniartitseriaaseq N = ilinniar TIP HTR RIAASIQ <abstract> : undervisningsmetode, undervisningsform
ilinniartitsineq N = ilinniar TIP HTR NIQ <act> : undervisning [mass Ins=i]
ilinniartitsisoq N = ilinniar TIP HTR TUQ <hum> <title> : lærer [Ins=i], underviser [Ins=i]
ilinniartitsisoqat N = ilinniar TIP HTR TUQ QATE <hum> : lærerkollega
ilinniartitsisoqatigiit N plural = ilinniar TIP HTR TUQ QATE GIIT <org> : lærerteam [sg]
ilinniartitsisorinikuusaq N = ilinniar TIP HTR TUQ GE NIKUU TAQ <hum> : tidligere lærer
ilinniartitsisorisaq N = ilinniar TIP HTR TUQ GE TAQ <hum> : lærer
ilinniartitsisorisimasaq N = ilinniar TIP HTR TUQ GE SIMA TAQ <hum> : tidligere lærer
ilinniartitsissut N = ilinniar TIP HTR UTE <abstract> : fag, undervisningsmateriale
ilinniartitsissutigaa TV = ilinniar TIP HTR UTE GE : undervise [Obj=i]
ilinniartitsisunngorniaq N = ilinniar TIP HTR TUQ NNGUR NIAQ <hum> : lærerstuderende [adj]
ilinniartitsisunngorniarfik N = ilinniar TIP HTR TUQ NNGUR NIAR VIK <building> : seminarium [at=på]
ilinniartitsisunngorniarneq N = ilinniar TIP HTR TUQ NNGUR NIAR NIQ <act> : læreruddannelse
ilinniartitsisussaalatsineq N = ilinniar TIP HTR TUQ SSAQ ILATSI NIQ <abstract> : lærermangel [mass]
ilinniartitsisussaaleqineq N = ilinniar TIP HTR TUQ SSAQ ILIQI NIQ <abstract> : lærermangel [mass]
ilinniartoq N = ilinniar TUQ <hum> : studerende [adj], elev, lærling
    : elev if D("atuarfik"|"ilinniarnertuunngorniarfik"|"efterskole")
ilinniartoqat N = ilinniar TUQ QATE <hum> : medstuderende [adj], studiekammerat
ilinniartunngorpoq IV = ilinniar TUQ NNGUR <telic> : begynde på en uddannelse, komme i lære
ilinniartuunersiut N = ilinniar TUQ U NIQ SIUT <money> : uddannelsesstøtte [sg mass], elevstøtte [mass sg]
ilinniartuut N = ilinniar TUQ UTE <hum> : elev, lærling
ilinniusiorfik N <org> : undervisningsmiddelforlag
ilinniut N <text> : lærebog [Ins=i], undervisningsmateriale [Ins=i]
ilinniutigaa TV = ilinniut GE : lære [Obj=af], bruge i undervisningen
ilioqqarpaa TV = ilioqqar : placere, lægge på plads
ilioraavik N = iliorar HTR VIK <place> : indbakke
iliorarpaa TV htr=ilioraavoq = iliorar : lægge, placere
    : lægge ud [Trm=på] if D(Trm "nittartagaq"|"tusarniaanermi nittartagaq"|"tusarniaanermut nittartagaq"|"tusarniaanernut iserfissiaq")
iliorfigaa TV = ilior VIK GE : behandle, gøre [Obj=ved]
ilioriaaseq N = ilior RIAASIQ <abstract> : fremgangsmåde, handlemåde
iliorneq N = ilior NIQ <act> : handling, gerning
iliorpoq IV = ilior : gøre [Aeq=som], handle [Aeq=som], opføre sig [Aeq=som]
    : gøre if D("qanoq"|"taama"|"ima"|"taamatut"|"taamak")
ilioruupput IV = ilioruup : skiftes
ilippanarpoq IV = ilippanar : lovende [adj]
ilisaavoq IV = ili TAQ U <telic> : begrave [pass]
ilisaraa TV htr=ilisarinnippoq = ilisare : genkende [Via=på], kende [Via=på]
ilisarisimanninneq N = ilisare SIMA HTR NIQ <abstract> : kendskab, bekendtskab
ilisarisimasaq N = ilisare SIMA TAQ <hum> : bekendt [adj]
ilisarisimavaa TV htr=ilisarisimannippoq = ilisare SIMA : kende [Aeq=som Abl=fra]
ilisaritippaa TV htr=ilisarititsivoq = ilisare TIP : præsentere [Trm=for], introducere [Trm=for]
ilisaritippoq IV = ilisare TIP : præsentere sig
ilisarititsineq N = ilisare TIP HTR NIQ <event> : præsentation [Ins=af], introduktion [Ins=af formal]
ilisarititsissut N = ilisare TIP HTR UTE <text> : præsentation, profil
ilisarivaa TV = ilisare : genkende, kende
ilisarnaaserpaa TV = ilisarnar UTE LIR : mærke [Ins=med]
ilisarnaasiullugu Adv = ilisarnar UTE LIUTE V Cont 3SgO : med angivelse af [prep Closed]
ilisarnaat N = ilisarnar UTE <abstract> : kendetegn [Trm=for], logo, symbol [Trm=på], tegn
    : logo if H("ikkuppaa"|"toqqarpaa") H(Imp|2Sg)
    : logo if D(Poss <org>)
ilisarnaataasumik Adv = ilisarnar UTE U TUQ N Ins Sg : symbolsk
ilisarnaatigaa TV = ilisarnar UTE GE : være kendetegnet [Obj=ved]
ilisarnaatigisaq N = ilisarnar UTE GE TAQ <abstract> : kendetegn
ilisarnarpoq IV = ilisarnar : let at kende [adj Via=på], genkendelig [adj], karakteristisk [adj Trm=for]
ilisarnarsivoq IV = ilisarnar SI : blive genkendelig
ilisarnarunnaarsarpaa TV = ilisarnar GUNNAIR SAR : anonymisere, sløre
ilisarnarunnaarsippaa TV = ilisarnar GUNNAIR TIP <telic> : anonymisere, gøre ukendelig
ilisarsivoq IV = ilisarsi : genkende [Ins=∅]
ilisiartorpoq IV = ili HTR GIARTUR : gå til begravelse
ilisiffigaa TV = ili HTR VIK GE : lægge [Obj=i Ins=∅], anbringe [Obj=i Ins=∅]
ilisiiffigaa TV = ilisiip VIK GE : forhekse
ilisiinneq N = ilisiip NIQ <act> : hekseri [mass], trolddom [mass]
ilisiippaa TV = ilisiip : forhekse
ilisiippoq IV = ilisiip : hekse
ilisiitsoq N <hum> : heks, troldmand
ilisimaappoq IV = ilisimaap : uvidende [adj]
ilisimaaraa TV = ilisimaare <say> : kende, vide, være klar [Obj=over]
    : vide, være klar [Obj=over] if D(Reported)
ilisimaarineqarluartoq N = ilisimaare NIQAR LLUAR TUQ : kendt [adj], velkendt [adj]
ilisimaarineqarpoq IV = ilisimaare NIQAR <say> : kendt [adj Abl=af]
ilisimajunnaarneq N = ili SIMA GUNNAIR NIQ <illness> : besvimelse, bevidstløshed [mass]
ilisimajunnaarpoq IV = ili SIMA GUNNAIR <telic> : besvime, miste bevidstheden
ilisimajunnaarsimaneq N = ili SIMA GUNNAIR SIMA NIQ <illness> : bevidstløshed [mass]
ilisimajunnaarsippaa TV = ili SIMA GUNNAIR TIP : bedøve
ilisimaneqalerpoq IV = ili SIMA NIQ QAR LIR <telic> : blive kendt
ilisimaneqanngilaq IV = ili SIMA NIQ QAR NNGIT <say> : ukendt [adj], uvis [adj]
ilisimaneqarluarpoq IV = ili SIMA NIQ QAR LLUAR <say> : velkendt [adj]
ilisimaneqarpoq IV = ili SIMA NIQ QAR <say> : kendt [adj Aeq=som Abl=af Ins=for], vides
ilisimaneqartutut Adv = ili SIMA NIQ QAR TUQ N Aeq Sg : som bekendt
ilisimanngilaq IV = ili SIMA NNGIT <say> : vide [neg], kende [neg]
    : være uden bevidsthed if S(3Sg Gram/Refl|Gram/IV) !D(Obj|Ins|Reported)
ilisimannittoq N = ili SIMA HTR TUQ <hum> : vidne
    : kender [Ins=af] if D(Ins <geo>|<abstract>|<language>)
ilisimariigaq N pl=ilisimariikkat = ili SIMA RIIR TAQ <abstract> : forhåndsviden [sg mass], eksisterende viden [sg mass]
ilisimasakinneq N = ili SIMA TAQ KIP NIQ <abstract> : manglende viden [mass Ins=om Trm=om], uvidenhed [mass]
ilisimasakippoq IV = ili SIMA TAQ KIP : vide for lidt [Ins=om Trm=om], have ringe viden [Ins=om Trm=om]
ilisimasalik N = ili SIMA TAQ LIK <hum> : ekspert [Ins=i Trm=i], sagkyndig [adj], specialist [Ins=i]
ilisimasaq N = ili SIMA TAQ <abstract> : viden [sg mass Trm=om Ins=om], kendskab [sg Trm=til Ins=til]
ilisimasaqalerpoq IV = ili SIMA TAQ QAR LIR : få kendskab [Ins=til], få viden [Ins=om]
ilisimasaqanngitsoq N = ili SIMA TAQ QAR NNGIT TUQ : uvidende [adj Ins=om]
ilisimasaqarfigaa TV = ili SIMA TAQ QAR VIK GE : kende [Obj=til], have kendskab [Obj=til]
ilisimasaqarfik N = ili SIMA TAQ QAR VIK <org> : videnscenter, vidensområde
ilisimasaqarluartoq N = ili SIMA TAQ QAR LLUAR TUQ : kyndig [adj], velinformeret [adj]
ilisimasaqarneq N = ili SIMA TAQ QAR NIQ <abstract> : viden [mass Ins=om Trm=om], kendskab [mass Ins=til Trm=til]
ilisimasaqarpoq IV = ili SIMA TAQ QAR : have viden [Ins=om Trm=om], have kendskab [Ins=til Trm=til], vide noget [Ins=om Trm=om]
    : vide noget [Ins=om Trm=om], kende [Ins=til Trm=til] if S(1Sg|2Sg)
ilisimasaqartoq N = ili SIMA TAQ QAR TUQ <hum> : kyndig [adj Ins=i], sagkyndig [adj]
ilisimasarilerpaa TV = ili SIMA TAQ GE LIR <telic> : lære at kende, få kendskab [Obj=til]
ilisimasassarsiorneq N = ili SIMA TAQ SSAQ SIUR NIQ <event> : ekspedition [at=på]
ilisimasassarsiorpoq IV = ili SIMA TAQ SSAQ SIUR : være på ekspedition, søge viden
ilisimasassarsiortoq N = ili SIMA TAQ SSAQ SIUR TUQ <hum> : opdagelsesrejsende [adj], polarforsker
ilisimasorsuaq N = ili SIMA TUQ SUAQ <hum> : vismand
ilisimasortaq N = ili SIMA TUQ TAQ <hum> : lods, kendtmand
ilisimatinneqarneq N = ili SIMA TIP NIQ QAR NIQ <act> : orientering, underretning
ilisimatippaa TV htr=ilisimatitsivoq = ili SIMA TIP <say> : informere [Ins=om], orientere [Ins=om formal], underrette [Ins=om formal]
ilisimatitsineq N = ili SIMA TIP HTR NIQ <act> : orientering, underretning, information
ilisimatitsissut N = ili SIMA TIP HTR UTE <text> : meddelelse [Ins=om Trm=til], information [Ins=om Trm=til formal], orientering [Ins=om Trm=til formal]
ilisimatitsissuteqarfigaa TV = ili SIMA TIP HTR UTE QAR VIK GE <say> <telic> : orientere [Ins=om], informere [Ins=om], underrette [Ins=om formal]
ilisimatitsissuteqarpoq IV = ili SIMA TIP HTR UTE QAR <say> : oplyse [Ins=om], orientere [Ins=om]
ilisimatitsissutigaa TV = ili SIMA TIP HTR UTE GE <say> <telic> : oplyse, meddele, orientere [Obj=om]
ilisimatitsissutitut Adv = ili SIMA TIP HTR UTE N Aeq Sg : til orientering
ilisimatitsisussaaneq N = ili SIMA TIP HTR TUQ SSAQ U NIQ <law> : oplysningspligt, underretningspligt [formal]
ilisimatitsisussaatitaaneq N = ili SIMA TIP HTR TUQ SSAQ U TIP TAQ U NIQ <law> : oplysningspligt, underretningspligt
ilisimatitsisussaatitaavoq IV = ili SIMA TIP HTR TUSSAA TITAA : have pligt til at orientere [Ins=om Trm=∅], have underretningspligt [Trm=over_for]
ilisimatitsivoq IV = ili SIMA TIP HTR <say> : oplyse [Ins=om], informere [Ins=om], meddele [Ins=∅]
    : informere [Trm=∅ Ins=om], orientere [Trm=∅ Ins=om] if D(Trm <hum>|<org>)
ilisimatooq N pl=ilisimatuut = ili SIMA TUUQ <hum> <title> : forsker [Ins=i], videnskabsmand
ilisimatooqatigiit N plural = ili SIMA TUUQ QATE GIIT <hum> : forskerhold [sg]
ilisimatusaat N = ilisimatusar UTE <abstract> : videnskab, forskning [mass]
ilisimatusaatigaa TV = ilisimatusar UTE GE : forske [Obj=i]
ilisimatusaqatigiit N plural = ilisimatusar QATE GIIT <hum> : forskerhold [sg]
ilisimatusarfik N = ilisimatusar VIK <org> : universitet [at=på]
ilisimatusarneq N = ilisimatusar NIQ <act> : forskning [mass]
ilisimatusarpoq IV = ilisimatusar : forske [Ins=i]
ilisimatusartoq N = ilisimatusar TUQ <hum> : forsker
ilisimatuunngorniarneq N = ili SIMA TUUQ NNGUR NIAR NIQ <abstract> : forskeruddannelse
ilisimatuussuseq N pl=ilisimatuussutsit = ili SIMA TUUQ U SSUSIQ <abstract> : videnskab
ilisimatuussutsikkut Adv = ili SIMA TUUQ U SSUSIQ N Via Sg : videnskabelig [adj], videnskabeligt
ilisimavaa TV htr=ilisimannippoq = ili SIMA <say> : vide, kende, kende [Obj=til]
    : vide if D(Reported)
    : kende if D(Obj <hum>|<geo>|<place>|<law>|<text>|<org>|<animal>|<building>)
    : kende if S(1SgO|2SgO|1PlO|2PlO)
ilisimmarpoq IV = ilisimmar <telic> : komme til bevidsthed, komme til sig selv
ilisineq N = ili HTR NIQ <event> : begravelse, bisættelse
ilisivik N = ili HTR VIK <tool> : hylde [at=på], reol, skab
ilisserpaa TV = ilisser : tilskære
ilitsersorpaa TV htr=ilitsersuivoq = ilitsersor : vejlede [Ins=om], instruere
ilitsersorti N = ilitsersor TE <hum> : vejleder, instruktør
ilitsersuineq N = ilitsersor HTR NIQ <act> : vejledning [mass]
ilitsersuinngitsoorneq N = ilitsersor HTR NNGITSUUR NIQ <act> : manglende vejledning [mass]
ilitsersuisartoq N = ilitsersor HTR TAR TUQ <hum> : instruktør, vejleder
ilitsersuisoq N = ilitsersor HTR TUQ <hum> : vejleder, instruktør
    : instruktør if B(<vehicle>)
ilitsersuisussaaneq N = ilitsersor HTR TUSSAA NIQ <law> : vejledningspligt
ilitsersuisussaatitaaneq N = ilitsersor HTR TUQ SSAQ U TIP TAQ U NIQ <law> : vejledningspligt
ilitsersuuppaa TV htr=ilitsersuussivoq = ilitsersuup : vejlede [Ins=om], instruere
ilitsersuusiaq N = ilitsersor UTE LIAQ <text> : vejledning
ilitsersuut N = ilitsersor UTE <text> : vejledning [Trm=til/om Ins=om], guide [Trm=til], instruktion
ilitsersuutigaa TV = ilitsersor UTE GE <say> : vejlede [Obj=om Trm=∅], forklare [Trm=for]
ilitsivik N <tool> : hylde [at=på], reol
ilitsoqquppaa TV = ilitsoqqup : vokse op [Obj=med]
ilitsoqqussaq N = ilitsoqqup TAQ <abstract> : tradition, medfødt [adj]
ilitsoqqussaraa TV = ilitsoqqup TAQ GE : vokse op [Obj=med]
ilitsorivoq IV = ilitsori : blive bevidst, vokse op
iliussamaarpoq IV = iliussamaar : planlægge, have til hensigt
iliuuppaa TV = iliuup : gøre [Obj=for]
iliuuseq N pl=iliuutsit = ilior USIQ <act> : handling, tiltag [Trm=mod/for], indsats [Trm=mod/for], foranstaltning [Trm=mod formal]
    : tiltag [Trm=mod/for], handling, foranstaltning [Trm=mod formal] if S(Pl)
    : handling, handlemåde if S(Official Sg) D(Poss <hum>|<org>)
iliuuseqarfigaa TV = ilior USIQ QAR VIK GE : gøre noget [Obj=ved], håndtere, reagere [Obj=på formal]
iliuuseqarneq N = ilior USIQ QAR NIQ <act> : indsats [Trm=mod/for], handling, foranstaltning [Trm=mod]
iliuuseqarpoq IV = ilior USIQ QAR : gøre noget [Trm=ved], handle [Trm=over_for formal], gribe ind [Trm=over_for]
iliuuseqarsinnaaneq N = ilior USIQ QAR SINNAA NIQ <abstract> : handlemulighed
iliuuseraa TV = ilior USIQ GE : gøre, foretage [formal]
iliuuserineqartoq N = ilior USIQ GE NIQAR TUQ <act> : handling, foranstaltning
iliuusissaq N = ilior USIQ SSAQ <act> : tiltag [Trm=mod/for], handling, foranstaltning [Trm=mod formal], strategi [Trm=for]
iliuusissiaq N = ilior USIQ SSAQ LIAQ <text> : strategi, handlingsplan
ilivaa TV htr=ilisivoq = ili <telic> : lægge [Trm=på/i], stille [Trm=på/i], sætte [Trm=på/i]
    : gøre if D("qanoq"|"taama"|"taamak"|"ima")
    : begrave if D(Obj <hum>) !D(Trm)
    : begrave if S(In/passive) !D(Trm) !D(Obj !<hum>)
iliveq N pl=ilerrit <place> : grav
iliveqarfik N = iliveq QAR VIK <place> : kirkegård [at=på]
iliveqarpoq IV = iliveq QAR : ligge begravet
iliverpaa TV = iliver : begrave
ilivitsoq N : hel [adj]
ilivitsuusiaq N = ilivitsoq UTE LIAQ <food> : hel sæl
ilivitsuuvoq IV = ilivitsoq U : hel [adj]
ilivoq IV = ili : gøre [Aeq=som], blive [Aeq=som]
