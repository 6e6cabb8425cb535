# Words from 'in'. Model-labelled; the format is in docs/lexicon.md.

inaalippaa TV = inaalip : sætte på plads
inaarpaa TV = inaar <telic> : færdiggøre, afslutte
inaarsarpaa TV htr=inaarsaavoq = inaar SAR : færdiggøre, afslutte, finpudse
    : afslutte, færdiggøre if D(Obj "suliaq"|"suliassaq")
inaarut N = inaar UTE <event> : afslutning
inaarutaasoq N = inaar UTE U TUQ : endelig [adj], afsluttende [adj]
inaarutaasumik Adv = inaar UTE U TUQ N Ins Sg : endeligt, endelig [adj], afsluttende [adj]
inaarutaavoq IV = inaar UTE U : endelig [adj]
inalugaaraq N <body> : blindtarm
inalugaq N pl=inalukkat <body> : tarm
inalugarsuaq N = inalugaq SUAQ <body> : tyktarm
inaluk N pl=inaluat <body> : tarm
inangerpaa TV = inanger : fortrænge
inappaa TV htr=inatsivoq = inap <say> : pålægge, bede, beordre
inassut N <text> : anbefaling, henstilling, påbud
inassuteqaat N = inassut QAR UTE <text> : anbefaling [Trm=til Ins=om], rådgivning [mass sg Ins=om], indstilling [Trm=til Ins=om]
inassuteqaateqarneq N = inassut QAR UTE QAR NIQ <act> : indstilling [Trm=til Ins=om], rådgivning [mass Ins=om]
inassuteqaateqarpoq IV = inassut QAR UTE QAR <say> : anbefale [Ins=∅ Trm=over_for], afgive indstilling [Ins=om Trm=til]
inassuteqaatigaa TV = inassut QAR UTE GE <say> : anbefale, indstille
inassuteqarneq N = inassut QAR NIQ <text> : rådgivning, indstilling, anbefaling
    : indstilling [Abl=fra], anbefaling [Abl=fra] if H("malillugu"|"naapertorlugu") D(Abl)
inassuteqarpoq IV = inassut QAR <say> : indstille [Ins=∅], anbefale [Ins=∅], henstille
inassuteqarsinnaasoq N = inassut QAR SINNAA TUQ <hum> : indstillingsberettiget [adj]
inassuteqarsinnaatitaaneq N = inassut QAR SINNAA TIP TAQ U NIQ <law> : indstillingsret
inassutigaa TV = inassut GE <say> : anbefale [Trm=∅], henstille [Trm=til], indstille [Trm=til]
inassutigisaq N = inassut GE TAQ <text> : anbefaling, anbefalet [adj]
inatsisaagallartoq N = inatsit U GALLAR TUQ <law> : foreløbig lov
inatsisaappoq IV = inatsisaap : lovløs [adj]
inatsisaatsuuneq N = inatsisaap TUQ U NIQ <abstract> : lovløshed [mass]
inatsisaavoq IV = inatsit U : være lov
inatsisartut N plural = inap HTR TAR TUQ <org> : Inatsisartut [prop sg], Landstinget [prop sg]
    : parlament [sg] if D(Poss "Island"|"Canada"|"Norge"|"Sverige"|"Finland"|"EU")
inatsisartutlov N loan <law> : inatsisartutlov
inatsiseqarfik N = inatsit QAR VIK <law> : retsområde
inatsiseqarneq N = inatsit QAR NIQ <abstract> : justitsområde [def], retsvæsen
inatsiseqarpoq IV = inap HTR TE QAR : have lovgivning [Ins=om Trm=om], have en lov [Ins=om Trm=om]
inatsiseqartitsineq N = inatsit QAR TIP HTR NIQ <law> : ret [mass], retsorden, lovgivning, retsgrundlag
inatsiseqartitsinikkut Adv = inatsit QAR TIP HTR NIQ N Via Sg : retligt, retlig [adj]
inatsisikkut Adv = inatsit N Via Sg : ved lov, i loven
inatsisileriffik N = inatsit LIRI VIK <org> : lovkontor [at=på], lovafdeling
inatsisilerineq N = inatsit LIRI NIQ <abstract> : jura [mass], ret [mass]
inatsisilerinikkut Adv = inatsit LIRI NIQ N Via Sg : juridisk
inatsisilerisoq N = inatsit LIRI TUQ <hum> : jurist
inatsisileritooq N = inatsit LIRI TUUQ <hum> : jurist
inatsisiliaq N = inatsit LIAQ <law> : lov, lovgivning
inatsisiliorneq N = inatsit LIUR NIQ <act> : lovgivning, lovgivningsarbejde
inatsisiliorpoq IV = inatsit LIUR : lovgive [Ins=om]
inatsisiliortoq N = inatsit LIUR TUQ <hum> : lovgiver, lovgivende [adj]
inatsisiliuuppaa TV = inatsit LIUR UTE : lovfæste
inatsisinngorpoq IV = inatsit NNGUR <telic> : blive til lov
inatsisinngortippaa TV = inatsit NNGUR TIP : lovfæste, ophøje til lov
inatsisissaq N = inatsit SSAQ <law> : lovforslag [Trm=om], lov [Trm=om]
inatsisitaaq N = inatsit TAAQ <law> : ny lov
inatsisitaarfik N <time> : grundlovsdag
inatsisitigut Adv = inatsit N Via Pl : juridisk, retlig [adj], ved lov, lovgivningsmæssigt
inatsit N pl=inatsisit <law> : lov [Trm=om]
    : lovgivning [sg] if D("atuuppoq") S(Pl)
indboforsikringi N loan = indboforsikring <abstract> : indboforsikring
indianeri N loan = indianer <hum> : indianer
indkasti N loan = indkast <act> : indkast
indkøbscenteri N loan = indkøbscenter <building> : indkøbscenter [at=på]
industrii N loan = industri <org> : industri
ineeraq N pl=ineeqqat = ini ARAQ <place> : værelse, kammer, kahyt
ineqarfigaa TV = ini QAR VIK GE : bo [Obj=hos/i]
ineqarfik N = ini QAR VIK <building> : bolig, logi
ineqarneq N = ini QAR NIQ <abstract> : bolig [pl], boligforhold [pl]
ineqarpoq IV = ini QAR : bo [Trm=hos]
    : have rede if D(Subj "timmiaq"|"miteq"|"naaja"|"tulugaq"|"nattoralik")
ineqartippaa TV htr=ineqartitsivoq = ini QAR TIP : indkvartere, huse
ineqartitsineq N = ini QAR TIP HTR NIQ <act> : indkvartering
ineqartoq N = ini QAR TUQ <hum> : beboer, lejer
ineqat N = ini QATE <hum> : bofælle, værelseskammerat
ineqatigaa TV = ini QATE GE : dele værelse [Obj=med], bo sammen [Obj=med]
inequgaa TV = inequge : være charmeret [Obj=af], holde [Obj=af]
inequnaappoq IV = inequnar IT : grim [adj]
inequnaq Interj : hvor sødt
inequnarpoq IV = inequnar : sød [adj], nuttet [adj]
inequppaa TV = inequp : kæle [Obj=for], kærtegne
inequssuuppaa TV = inequssuup : skælde ud
ineriartoqqinneq N = iner GIARTUR QQIP NIQ <abstract> : videreudvikling
ineriartorfik N = iner GIARTUR VIK <place> : vækstområde, udviklingsområde
ineriartorneq N = iner GIARTUR NIQ <abstract> : udvikling [Poss=i Via=inden_for]
    : udvikling if D(Poss <hum>|<geo>|<org>)
ineriartorpoq IV = iner GIARTUR : udvikle sig [Trm=til]
ineriartorteqqippaa TV = iner GIARTUR TIP QQIP : videreudvikle
ineriartortinneqarneq N = iner GIARTUR TIP NIQ QAR NIQ <act> : udvikling
ineriartortippaa TV htr=ineriartortitsivoq = iner GIARTUR TIP : udvikle [Trm=til Abl=af]
ineriartortitsineq N = iner GIARTUR TIP HTR NIQ <act> : udvikling [Ins=af]
ineriartortitsisoq N = iner GIARTUR TIP HTR TUQ <hum> : udvikler
inerikkiartorneq N = inerip GIARTUR NIQ <abstract> : udvikling, modning
inerikkiartorpoq IV = inerip GIARTUR : udvikle sig, modnes
    : modnes if D(Subj <plant>|<food>)
inerinneq N = inerip NIQ <act> : modning [mass]
inerippoq IV = inerip : modnes, moden [adj]
inerisaaneq N = inerisar HTR NIQ <act> : udvikling [Ins=af]
inerisaaqataavoq IV = inerisar HTR QATE U : bidrage til udviklingen [Ins=af]
inerisaasoq N = inerisar HTR TUQ <hum> : udvikler
inerisaavik N = inerisar HTR VIK <org> : udviklingscenter
inerisarpaa TV htr=inerisaavoq = inerisar : udvikle, modne
inerisimaneq N = inerisima NIQ <abstract> : modenhed [mass]
inerisimassuseq N = inerisima SSUSIQ <abstract> : modenhed [mass]
inerisimavoq IV = inerisima : moden [adj]
inerissimassuseq N = inerip SIMA SSUSIQ <abstract> : modenhed [mass]
inerissimavoq IV = inerip SIMA : moden [adj]
ineritippaa TV = inerip TIP : modne
inerititaq N = inerip TIP TAQ <food> : frugt, afgrøde
inerneq N = iner NIQ <abstract> : resultat [Poss=af], udfald
    : søgeresultat if D("ujaasineq"|"ujarlerneq"){drop}
inerneqarpoq IV = iner NIQ QAR : resultere [Ins=i], ende [Ins=med]
    : ende, falde ud if D("qanoq")
inerneraa TV = iner NIQ GE : resultere [Obj=i], føre [Obj=til]
inernilerpaa TV htr=inerniliivoq = iner NIQ LIR <say> : konkludere, afgøre
inerniliineq N = iner NIQ LIR HTR NIQ <text> : konklusion
inerniliuppaa TV = iner NIQ LIUTE <say> <telic> : konkludere, nå frem [Obj=til]
inerniliussaq N = iner NIQ LIUTE TAQ <text> : konklusion
inerpaa TV = iner <telic> : gøre færdig, blive færdig [Obj=med], færdiggøre
inerpoq IV = iner : færdig [adj]
inersimalerpoq IV = iner SIMA LIR : blive voksen
inersimanngilaq IV = iner SIMA NNGIT : ufærdig [adj], umoden [adj]
inersimasoq N = iner SIMA TUQ <hum> : voksen [adj]
inersimasunngorpoq IV = iner SIMA TUQ NNGUR : blive voksen
inersimasunngulerneq N = iner SIMA TUQ NNGUR LIR NIQ <time> : pubertet
inersimavoq IV = iner SIMA : voksen [adj]
    : færdig [adj] if D(Subj <building>|<text>|<act>|<tool>|<vehicle>)
    : moden [adj] if D(Subj <plant>|<food>)
inersuaq N = ini SUAQ <place> : stue, sal
    : sal, hal if D("timersortarfik"|"katersortarfik"|"atuarfik"|"hoteli")
inerteqquaa TV = inerter QQU : forbyde
inerteqqut N <law> : forbud [Trm=mod]
inerteqqutaajunnaarsippaa TV = inerteqqut U GUNNAIR TIP <telic> : lovliggøre, ophæve forbuddet [Obj=mod]
inerteqqutaaneq N = inerteqqut U NIQ <law> : forbud [Poss=mod]
inerteqqutaavoq IV = inerteqqut U : forbudt [adj Trm=for]
inerteqquteqarneq N = inerteqqut QAR NIQ <law> : forbud [Trm=mod Ins=mod]
inerteqquteqarpoq IV = inerteqqut QAR : forbyde [Ins=∅ Trm=∅]
inerteqquteqartitsineq N = inerteqqut QAR TIP HTR NIQ <law> : forbud [Trm=mod Ins=mod]
inerteqqutigaa TV = inerteqqut GE : forbyde
inerterpaa TV htr=inerterivoq = inerter <say> : forbyde, fraråde, advare
infektioni N loan = infektion <illness> : infektion
inflationi N loan = inflation <money> : inflation [mass]
influenceri N loan = influencer <hum> : influencer
influenza N <illness> : influenza [mass]
informatikki N loan = informatik <abstract> : informatik [mass]
infrastrukturi N loan = infrastruktur <abstract> : infrastruktur
ingalappaa TV = ingalap : undgå
ingalassimatippaa TV = ingalap SIMA TIP : holde væk [Abl=fra Ins=fra]
ingalassimavaa TV = ingalap SIMA : undgå, afholde sig [Obj=fra]
ingalluni Adv = ingap V Cont 4Sg : endnu mere, især
ingallutik Adv = ingap V Cont 4Pl : endnu mere, især
ingammik Adv <focus> : især, navnlig, specielt
ingappoq IV = ingap : voldsom [adj], gå for vidt
ingasaappaa TV htr=ingasaassivoq = ingasaap : overdrive
ingasagaa TV = ingasap GE : finde overdrevet
ingasak Interj : det er for meget
ingasappoq IV = ingasap : voldsom [adj], overdreven [adj], gå for vidt
    : overdrive, gå for vidt if D(Subj <hum>)
    : overdrive, gå for vidt if S(1Sg|2Sg|1Pl|2Pl)
ingasatsippoq IV = ingasatsip : tage overhånd
ingasattajaarivoq IV = ingasattajaari : overdrive
ingasattajaarpoq IV = ingasap TAR JAAR : overdrive
ingasattumik Adv = ingasap TUQ N Ins Sg <degree> : voldsomt, overdrevent
ingatsippoq IV = ingatsip : tage til, forværres
ingefæri N loan = ingefær <food> : ingefær [mass]
ingeniori N loan = ingenior <hum> : ingeniør
ingeniøri N loan = ingeniør <hum> : ingeniør
ingerlaalerpoq IV = ingerlaar LIR <move> <telic> : komme af sted, begive sig på vej
    : begynde at sejle if D(Subj <vehicle>)
ingerlaannaq Adv <time> : straks, med det samme, umiddelbart
ingerlaannarluni Adv = ingerla INNAR V Cont 4Sg : uden ophold, straks
ingerlaannarpoq IV = ingerla INNAR <move> : fortsætte [Trm=til/mod Via=ad]
ingerlaannartumik Adv = ingerla INNAR TUQ N Ins Sg : straks, med det samme, automatisk
ingerlaaqat N = ingerlaar QATE <hum> : rejsefælle, ledsager
ingerlaaqateqarneq N = ingerlaar QATE QAR NIQ <act> : samsejling [Ins=med]
ingerlaaqateqarpoq IV = ingerlaar QATE QAR : følges [Ins=med]
ingerlaaqatigiinneq N = ingerlaar QATE GIIP NIQ <event> : optog, march
    : samsejling if D("umiarsuaq"|"umiarsuaatileqatigiiffik")
ingerlaaqatigiipput IV = ingerlaar QATE GIIP <move> : følges ad, gå i optog
    : sejle sammen if D(Subj <vehicle>|<org>)
ingerlaaqatigiit N plural = ingerlaar QATE GIIT <event> : optog [sg]
ingerlaarfigaa TV = ingerlaar VIK GE <move> : færdes [Obj=i], besejle
ingerlaarfigisartagaq N = ingerlaar VIK GE TAR TAR TAQ <place> : rute [at=på]
ingerlaarfik N = ingerlaar VIK <place> : rute [at=på Trm=til]
    : vandringsrute [at=på], trækrute [at=på] if D(Poss <animal>)
ingerlaarneq N = ingerlaar NIQ <act> : færd [at=på Trm=til], tur [at=på Trm=til], færdsel [mass]
    : vandring [at=på], træk if D(Poss <animal>)
    : sejlads [at=under Trm=til] if D(Poss "umiarsuaq"|"umiatsiaq"|"angallat"|"kilisaat")
    : sejlads [at=under Trm=til] if D(Poss <vehicle> Prop)
ingerlaarnermini Adv = ingerlaar NIQ N Lok Sg 4SgPoss : undervejs, på vejen
ingerlaarnerminni Adv = ingerlaar NIQ N Lok Sg 4PlPoss : undervejs, på vejen
ingerlaarpoq IV = ingerlaar <move> : være på vej [Trm=mod/til Via=ad/gennem], bevæge sig [Trm=mod Via=ad/gennem], færdes [Via=på/i]
    : vandre [Trm=til], trække [Trm=mod] if D(Subj <animal>)
    : sejle [Trm=mod/til Via=gennem/langs] if D(Subj "umiarsuaq"|"umiatsiaq"|"angallat"|"kilisaat"|"qajaq")
    : flyve [Trm=mod/til] if D(Subj "timmisartoq"|"qulimiguulik")
    : køre [Trm=mod/til Via=ad/på] if D(Subj "biili"|"bussi"|"qamutit"|"taxa")
ingerlaartilluni Adv = ingerlaar TIP V Cont 4Sg <time> : undervejs
ingerlaartilluta Adv = ingerlaar TIP V Cont 1Pl <time> : undervejs
ingerlaartillutik Adv = ingerlaar TIP V Cont 4Pl <time> : undervejs
ingerlaaseq N pl=ingerlaatsit = ingerla USIQ <abstract> : forløb, fremgangsmåde
ingerlaavarpoq IV = ingerlaavar : fortsætte, løbende [adj]
ingerlaavartoq N = ingerlaavar TUQ : løbende [adj], vedvarende [adj]
ingerlaavartumik Adv = ingerlaavar TUQ N Ins Sg : løbende, fortløbende
ingerlalerpoq IV = ingerla LIR <move> <telic> : komme i gang, tage af sted
    : begynde at løbe if D(Subj "piffissaliussaq"|"piffissarititaq"|"naammagittaalliornissamut piffissaliussaq")
    : klare sig if D("ajunngitsumik"|"ajunngilluinnartoq"|"pitsaasumik"|"pitsaanerusumik")
    : tage af sted, gå if S(1Sg|2Sg|1Pl|2Pl)
    : tage af sted, gå if D(Subj <hum>)
ingerlalluarneq N = ingerla LLUAR NIQ <abstract> : succes, trivsel [mass]
ingerlalluarpoq IV = ingerla LLUAR : gå godt, fungere godt, klare sig godt
    : klare sig godt if D(Subj <hum>|<org>)
    : klare sig godt if S(1Sg|2Sg|1Pl|2Pl)
    : velfungerende [adj] if S(TUQ Attrib)
ingerlalluartoq N = ingerla LLUAR TUQ : velfungerende [adj], succesrig [adj]
ingerlaneq N = ingerla NIQ <event> : forløb, gang
ingerlanerani Post = ingerla NIQ N Lok Sg 3SgPoss : i løbet af, under
ingerlaneranni Post = ingerla NIQ N Lok Sg 3PlPoss : i løbet af, gennem
ingerlanerini Post = ingerla NIQ N Lok Pl 3PlPoss : i løbet af, gennem
ingerlanerinnaani Post = ingerla NIQ INNAQ N Lok Sg 3SgPoss : på kun, i løbet af blot
ingerlanerinnaanni Post = ingerla NIQ INNAQ N Lok Sg 3PlPoss : på kun, i løbet af blot
ingerlanerliorpoq IV = ingerla NIRLIUR : gå dårligt
ingerlanerlunneq N = ingerla NIRLUP NIQ <abstract> : mistrivsel [mass], problem
ingerlanerluppoq IV = ingerla NIRLUP : gå dårligt, fungere dårligt
ingerlaniataarpoq IV = ingerlaniataar <move> : gå i rask tempo
ingerlanneqarneq N = ingerlap NIQ QAR NIQ <act> : gennemførelse, afvikling, drift [mass]
    : drift [mass] if D(Poss <org>|<building>|<vehicle>)
    : afvikling, afholdelse if D(Poss <event>)
ingerlappaa TV htr=ingerlatsivoq = ingerlap : gennemføre, drive, udføre, afholde, foretage
    : drive if D(Obj <org>|<building>|"aalisarneq"|"piniarneq"|"inuussutissarsiut")
    : afholde, holde if D(Obj <event>)
    : føre if D(Obj "politikki"|"isumaqatigiinniarneq"|"oqallinneq"|"oqaloqatigiinneq")
    : køre if D(Obj "biili"|"bili"|"bussi"|"taxa")
    : føre if D(Obj <vehicle> !"biili" !"bussi" !"taxa")
    : bringe [Trm=til], køre [Trm=til] if D(Obj <hum>) D(Trm <place>|<building>|<geo>)
ingerlaqat N = ingerla QATE <hum> : rejsefælle, ledsager
ingerlaqatigaa TV = ingerla QATE GE : følges [Obj=med], ledsage
ingerlaqatigiipput IV = ingerla QATE GIIP <move> : følges ad
ingerlaqatigiit N plural = ingerla QATE GIIT <hum> : gruppe [sg], følge [sg]
ingerlaqqiffik N = ingerla QQIP VIK : videregående [adj], videregående uddannelse
ingerlaqqiffiusoq N = ingerla QQIP VIK U TUQ : videregående [adj]
ingerlaqqilerpoq IV = ingerla QQIP LIR <move> <telic> : fortsætte, drage videre
ingerlaqqinneq N = ingerla QQIP NIQ <event> : fortsættelse, videre forløb
ingerlaqqippoq IV = ingerla QQIP <move> : fortsætte [Trm=til/mod], gå videre [Trm=til], rejse videre [Trm=til]
    : sejle videre [Trm=til/mod], fortsætte [Trm=til/mod] if D(Subj "umiarsuaq"|"umiatsiaq"|"angallat"|"kilisaat")
    : køre videre [Trm=til/mod] if D(Subj "biili"|"bussi"|"taxa")
ingerlareersoq N = ingerla RIIR TUQ : igangværende [adj]
ingerlariaaseq N pl=ingerlariaatsit = ingerla RIAR USIQ <abstract> : procedure, forløb
ingerlariaqqinneq N = ingerla RIAR QQIP NIQ <act> : videre færd, fremskridt
ingerlariaqqippoq IV = ingerla RIAR QQIP <move> : komme videre [Trm=til], gå videre [Trm=til]
ingerlarsorpoq IV = ingerlarsor <move> : fare af sted, have fart på
ingerlasaarpaa TV = ingerla SAAR : skynde [Obj=på], fremskynde
ingerlasinnaaneq N = ingerla SINNAA NIQ <abstract> : mobilitet [mass]
ingerlassuseq N = ingerla SSUSIQ <abstract> : hastighed
ingerlatalik N = ingerlap TAQ LIK <hum> : virksomhed, aktør
ingerlataq N = ingerlap TAQ <act> : aktivitet, virksomhed
ingerlataqarfik N = ingerlap TAQ QAR VIK <place> : virksomhed, aktivitetsområde
ingerlataqarneq N = ingerlap TAQ QAR NIQ <act> : virksomhed [mass], drift
ingerlataqarpoq IV = ingerlap TAQ QAR : drive virksomhed, være aktiv
    : drive [Ins=∅], beskæftige sig [Ins=med] if D(Ins <org>|<act>|<building>|<abstract>|<event>)
ingerlataqartoq N = ingerlap TAQ QAR TUQ <hum> : aktør, virksomhed, udøver
ingerlataraa TV = ingerlap TAQ GE : drive, beskæftige sig [Obj=med]
ingerlatassaq N = ingerlap TAQ SSAQ <act> : aktivitet, planlagt aktivitet
ingerlateqqippaa TV htr=ingerlatitseqqippoq = ingerla TIP QQIP : sende videre [Trm=til], videreføre [formal], give videre [Trm=til], videresende [Trm=til formal]
    : give videre [Trm=til], videregive [Trm=til formal] if D(Obj "ilisimasaq"|"kulturi"|"ileqqoq"|"oqaluttuaq"|"misilittagaq")
    : videresende [Trm=til], videregive [Trm=til] if D(Trm !<time>)
    : videregive [Trm=til], videresende [Trm=til formal] if D(Obj <text>)
    : videreføre if D(Obj <law>|<act>|<abstract>|<org>) !D(Trm)
ingerlateqqitassanngortitsineq N <act> : anke, appel
ingerlateqqitassaq N = ingerla TIP QQIP TAQ SSAQ : transitgods [sg mass]
ingerlatiinnarpaa TV = ingerlap INNAR : fortsætte, videreføre
ingerlatilluta Adv = ingerla TIP V Cont 1PlO : undervejs
ingerlatippaa TV htr=ingerlatitsivoq = ingerla TIP : drive, gennemføre [formal], føre
    : sende [Trm=til], bringe [Trm=til] if D(Trm <hum>|<org>) D(Obj)
    : køre if D(Obj <vehicle>|<tool>)
    : drive if S(Official) D(Obj <org>|<building>)
ingerlatitseqqiisartoq N = ingerlatitseqqii TAR TUQ <org> : distributør, formidler
ingerlatitseqqiivoq IV = ingerlatitseqqii : videreformidle [Ins=∅], distribuere [Ins=∅]
ingerlatitseqqinneq N = ingerla TIP HTR QQIP NIQ <act> : videresendelse, formidling, videregivelse
ingerlatitseqqitassanngortippaa TV = ingerla TIP TIP QQIP TAQ SSAQ NNGUR TIP <telic> : anke [Trm=til], appellere [Trm=til]
ingerlatitseqqitassanngortitsineq N = ingerla TIP TIP QQIP TAQ SSAQ NNGUR TIP HTR NIQ <act> : appel, anke
ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : selskab, aktieselskab
ingerlatseqatigiiffissuaq N = ingerlap HTR QATE GIIP VIK SUAQ <org> : koncern
ingerlatseqatigiiffiut N = ingerlap HTR QATE GIIP VIK UTE <org> : selskab, datterselskab
ingerlatseqatigiiffiutigisaq N = ingerlap HTR QATE GIIP VIK UTE GE TAQ <org> : datterselskab
ingerlatseqatigiiffiutilik N = ingerlap HTR QATE GIIP VIK UTE LIK <hum> : selskabsejer
ingerlatseqatigiit N plural = ingerlap HTR QATE GIIT <org> : selskab [sg], konsortium [sg]
ingerlatseqqippoq IV = ingerlap HTR QQIP : fortsætte [Ins=∅], videreføre [Ins=∅], genoptage [Ins=∅]
ingerlatseriaaseq N pl=ingerlatseriaatsit = ingerlap HTR RIAR USIQ <abstract> : procedure, driftsform, praksis
ingerlatsineq N = ingerlap HTR NIQ <act> : drift [mass Ins=af], forvaltning [Ins=af], virksomhed [Ins=med]
    : forvaltning [Ins=af] if D("pisortaq"|"akileraarut"|"akileraartarneq")
    : drift [mass Ins=af] if D(<building>|<vehicle>|<place>|<org>)
ingerlatsinikkut Adv = ingerlap HTR NIQ N Via Sg : driftsmæssigt, administrativt
ingerlatsisoq N = ingerlap HTR TUQ <hum> : operatør [Ins=af], leder [Ins=af], administrator [Ins=af], udbyder [Ins=af]
    : aktør, operatør if S(Official Pl) !D(Ins)
    : forsker if D("ilisimatuussutsikkut"){drop}
ingerlatsisoqarfik N = ingerlap HTR TUQ QAR VIK <org> : forvaltning, styrelse
ingerlatsiveqarfik N = ingerlap HTR VIK QAR VIK <org> : forvaltning, driftsafdeling
ingerlatsivik N = ingerlap HTR VIK <org> : forvaltning [Trm=for], selskab
    : institution, enhed if S(Official) D("imminut ingerlattoq"|"imminut pigisoq"|"namminersortoq")
    : forvaltning [Trm=for] if D(Trm)
    : virksomhed, selskab if S(Pl) !D(Trm) !D("kommuni") !S(Official)
ingerlatsivissuaq N = ingerlap HTR VIK SUAQ <org> : stort selskab, koncern
ingerlatsivoq IV = ingerlap HTR : drive [Ins=∅], gennemføre [Ins=∅], udføre [Ins=∅ formal]
    : foretage [Ins=∅], gennemføre [Ins=∅] if D(Ins "tusarniaaneq"|"suliami illuatungiusup isumaanik tusarniaaneq"|"kisitsineq"|"nalilersuineq")
    : drive [Ins=∅] if D(Ins <org>|<building>|"aalisarneq"|"inuussutissarsiut")
    : afholde [Ins=∅], føre [Ins=∅] if D(Ins <event>)
    : drive virksomhed, arbejde if !D(Ins|Obj)
ingerlavigaa TV = ingerla VIK GE <move> : færdes [Obj=på], tage hen [Obj=til]
    : besejle, anløbe if D(Subj|Poss "umiarsuaq"|"Royal Arctic Line"|"angallat"|"umiarsuaatileqatigiiffik")
ingerlavigisinnaasaq N = ingerla VIK GE SINNAA TAQ <place> : farbar rute, rækkevidde
ingerlavik N = ingerla VIK <place> : rute [at=på], vej [at=på]
ingerlavoq IV = ingerla <move> : gå [Ins=med Via=på/ad], køre [Ins=med Via=på/ad], foregå [Ins=med Via=på/ad], forløbe [Ins=med Via=på/ad formal]
    : gå [Via=på/ad], køre [Via=på/ad], rejse if D(Via <place>|"siku"|"aqqusineq"|"qaqqaq") !D(Subj !<hum>)
    : sejle [Ins=med Via=på/ad] if D(Subj "umiarsuaq"|"umiatsiaq"|"angallat"|"kilisaat"|"qajaq"|"umiaq")
    : flyve [Ins=med] if D(Subj "timmisartoq"|"qulimiguulik")
    : køre [Ins=med Via=på/ad] if D(Subj <vehicle> !"umiarsuaq" !"umiatsiaq" !"angallat" !"kilisaat" !"qajaq" !"umiaq" !"timmisartoq" !"qulimiguulik")
    : gå [Ins=med Via=på/ad], rejse [Ins=med Via=på/ad] if D(Subj <hum>|<animal>)
    : gå [Ins=med Via=på/ad], løbe [Ins=med Via=på/ad formal] if D(Subj <time>)
    : gå [Ins=med Via=på/ad], forløbe [Ins=med Via=på/ad formal] if D("qanoq")
    : sejle [Ins=i/med] if D(Ins "umiarsuaq"|"umiatsiaq"|"angallat"|"qajaq"|"umiaq")
    : køre [Ins=i Via=på/ad] if D(Ins <vehicle> !"umiarsuaq" !"umiatsiaq" !"angallat" !"qajaq" !"umiaq")
    : gå [Ins=med Via=på/ad], køre [Ins=med Via=på/ad] if S(1Sg|2Sg|1Pl|2Pl)
    : virke [Via=på/ad], køre [Via=på/ad] if D(Subj <tool>|"interneti"|"internetti"|"systemi")
    : gå [Via=på/ad], forløbe [Via=på/ad formal] if D("ajunngitsumik"|"pitsaasumik"|"ajortumik"|"iluamik")
    : være i gang if D(Subj <act>|<event>) D("suli"|"maanna"|"massakkut"|"maannakkut")
    : igangværende [adj] if S(TUQ Attrib) H(<act>|<event>) !D(Mod)
    : foregå, forløbe, løbe if D(Subj <act>|<event>)
ingiallorpaa TV = ingiallor : ledsage
ingiallorti N = ingiallor TE <hum> : ledsager
ingialluuppoq IV = ingialluup <move> : følge med
ingiaqat N <hum> : ledsager, rejsefælle
ingiaqatigaa TV = ingiaqat GE : ledsage, følges [Obj=med]
ingiaqatigiiffik N = ingiaqat GIIP VIK <place> : tidszone
ingiaqatigiipput IV = ingiaqat GIIP : følges ad
ingiarpaa TV = ingiar : komme i forkøbet, overhale
ingiffigaa TV = ingip VIK GE <telic> : sætte sig [Obj=på]
ingiorpaa TV = ingior : akkompagnere, ledsage
ingippoq IV = ingip <telic> : sætte sig [Trm=på/ved]
    : sætte sig [Trm=ved] if D(Trm "nerrivik")
    : sætte sig [Trm=hos] if D(Trm <hum>)
    : sætte sig [Trm=i] if D(Trm <vehicle>|"ini")
ingitsippaa TV = ingip TIP : sætte, bænke
ingiulik N <weather> : dønning
ingiulippoq IV = ingiulip <weather> : gå dønninger
ingoraq N <tool> : slædeskind
inguneq N pl=ingunerit <substance> : isskruning
inguppaa TV = ingup : bagtale
ingussorpoq IV = ingussor : gå i opløsning, trævle
ingutserpoq IV = ingutser : gå i stykker, trævle
inhabiliteti N loan = inhabilitet <law> : inhabilitet [mass]
ini N pl=init <place> : værelse, rum, stue, lokale
    : rede if D(Poss "timmiaq"|"miteq"|"naaja"|"tulugaq"|"nattoralik"|"nerleq"|"aqisseq")
inigaa TV = ini GE : bo [Obj=i], bebo
inigineqarsinnaasoq N = ini GE NIQAR SINNAA TUQ : beboelig [adj]
inigisaq N = ini GE TAQ <building> : bolig, hjem
inigisartagaq N = ini GE TAR TAR TAQ <building> : bolig, logi
inikilliorpoq IV = inikillior : mangle plads
inikippoq IV = ini KIP : trang [adj]
inilik N = ini LIK : med værelser [adv]
iniliorpoq IV = ini LIUR : bygge rede, indrette sig
inioqqaavoq IV = inioqqaa : hænge tøj til tørre
inioqqat N plural = inioraq <tool> : tørresnor [sg at=på]
inioqqavik N <tool> : tørrestativ [at=på]
inisimasoq N = ini SIMA TUQ <hum> : logerende [adj], lejer
inisimavoq IV = ini SIMA : logere, bo til leje
inissaaleqineq N = inissaaleqi NIQ <abstract> : boligmangel [mass], pladsmangel [mass]
inissaaleqisoq N = inissaaleqi TUQ <hum> : boligsøgende [adj], boligløs [adj]
inissaaleqivoq IV = inissaaleqi : mangle bolig, mangle plads
inissaasuavoq IV = inissaasua : boligløs [adj], husvild [adj]
inissakilliorneq N = inissakillior NIQ <abstract> : pladsmangel [mass]
inissakilliorpoq IV = inissakillior : mangle plads
inissaq N = ini SSAQ <place> : plads [Trm=til], bolig [Trm=til]
    : plads if D(Num)
inissaqarniarneq N = ini SSAQ QAR NIAR NIQ <abstract> : pladsforhold [pl], boligsituation
inissaqarpoq IV = ini SSAQ QAR : have plads [Trm=til], have et sted at bo
    : have en bolig, have et sted at bo if D(Subj <hum>) !D(Trm|Ins)
inissaqartippaa TV htr=inissaqartitsivoq = ini SSAQ QAR TIP : have plads [Obj=til Ins=til], give plads [Obj=til Ins=til], rumme
    : skaffe bolig [Obj=til], have plads [Obj=til] if D(Obj "innuttaasoq"|"ilaqutariit")
inissaqartitsineq N = ini SSAQ QAR TIP HTR NIQ <act> : boliganvisning, indkvartering
inissarsiorpoq IV = ini SSAQ SIUR : søge bolig
inissarsiortoq N = ini SSAQ SIUR TUQ <hum> : boligsøgende [adj]
inissarsiuussisarfik N <org> : boliganvisning
inissarsivoq IV = ini SSAQ SI <telic> : få bolig, få plads
inissiaat N = inissiaq UTE <building> : bolig, ejerbolig
inissiaatileqatigiiffik N = inissiaq UTE LIK QATE GIIP VIK <org> : boligselskab, boligforening
inissiaatileqatigiit N plural = inissiaq UTE LIK QATE GIIT <org> : boligselskab [sg], andelsboligforening [sg]
inissiaatilik N = inissiaq UTE LIK <hum> : boligejer, udlejer
inissialiaq N = inissiaq LIAQ <building> : nybygget bolig, bolig
inissialiorfissaq N = inissiaq LIUR VIK SSAQ <place> : byggegrund [at=på]
inissialiorneq N = inissiaq LIUR NIQ <act> : boligbyggeri
inissialiorpoq IV = inissiaq LIUR : bygge boliger
inissialiortiterneq N = inissiaq LIUR TITIR NIQ <act> : boligbyggeri
inissiaq N <building> : bolig, lejlighed
    : ejerlejlighed, ejerbolig if D("nammineq pigisaq"){drop}
    : lejlighed, bolig if S(Sg)
inissiaqarfik N = inissiaq QAR VIK <place> : boligområde
inissiarsuaq N = inissiaq SUAQ <building> : boligblok
inissiffigaa TV = ini SSIP VIK GE : placere sig [Obj=i/på]
inissiffik N = ini SSIP VIK <place> : placering, anbringelsessted [at=på]
inissiineq N = ini SSIP HTR NIQ <act> : anbringelse [Ins=af], placering [Ins=af]
inissiisarfik N = ini SSIP HTR TAR VIK <building> : anstalt [at=på Trm=for], anbringelsessted [at=på Trm=for]
inissiisarfimmiippoq IV = ini SSIP HTR TAR VIK iN iLok iSg IP : sidde i anstalt
inissiisarfimmiitippaa TV = ini SSIP HTR TAR VIK iN iLok iSg IP TIP : anbringe i anstalt
inissiisarfimmiittoq N = ini SSIP HTR TAR VIK iN iLok iSg IP TUQ <hum> : indsat [adj]
inissiisarfimmiittussanngorlugit Adv = ini SSIP HTR TAR VIK iN iLok iSg IP TUQ SSAQ NNGUR V Cont 3PlO : til anbringelse i anstalt
inissiisarfimmiittussanngorlugu Adv = ini SSIP HTR TAR VIK iN iLok iSg IP TUQ SSAQ NNGUR V Cont 3SgO : til anbringelse i anstalt
inissiisarfimmiittussanngortitsineq N = ini SSIP HTR TAR VIK iN iLok iSg IP TUQ SSAQ NNGUR TIP HTR NIQ <act> : anstaltsanbringelse
inissiisarneq N = ini SSIP HTR TAR NIQ <act> : anbringelse [Ins=af]
inissiissut N = ini SSIP HTR UTE <abstract> : indstilling [Trm=for]
inissiivik N = ini SSIP HTR VIK <place> : anbringelsessted [at=på]
inissinneqarneq N = ini SSIP NIQ QAR NIQ <act> : anbringelse, placering, indplacering
inissippaa TV htr=inissiivoq = ini SSIP <telic> : anbringe [Trm=i/på], placere [Trm=i/på], sætte [Trm=i/på]
    : anbringe [Trm=på/hos] if D(Obj <hum>)
    : parkere [Trm=på/ved] if D(Obj "biili")
    : placere [Trm=i/på], sætte [Trm=i/på] if D(Obj <tool>|<building>|<text>|<money>)
inissippoq IV = ini SSIP <telic> : placere sig [Aeq=som Trm=på], komme på plads
    : blive [Aeq=∅], placere sig [Aeq=som] if D(Aeq Num)
    : komme på plads if !D(Aeq|Lok|Trm|Ins)
inissisimaffeqarpoq IV = ini SSIP SIMA VIK QAR : være placeret, ligge
inissisimaffigaa TV = ini SSIP SIMA VIK GE : være placeret [Obj=i], ligge [Obj=i]
inissisimaffik N = ini SSIP SIMA VIK <place> : placering, beliggenhed, position
inissisimalerpoq IV = ini SSIP SIMA LIR : blive placeret, komme til at ligge
inissisimalluarpoq IV = ini SSIP SIMA LLUAR : stå stærkt, være godt placeret
    : ligge godt, være godt placeret if D(Subj <building>|<place>|<geo>)
inissisimaneq N = ini SSIP SIMA NIQ <abstract> : situation, stilling, placering, rolle
    : placering, stilling if S(Official) D(Poss <abstract>|<text>|"atuartitsissut")
    : placering, beliggenhed if D(Poss <building>|<place>|<vehicle>)
    : position, stilling, placering if D(Poss <geo>|<org>) D(Lok)
inissisimasoq N = ini SSIP SIMA TUQ : beliggende [adj], placeret [adj]
inissisimatippaa TV = ini SSIP SIMA TIP : anbringe, placere
inissisimavoq IV = ini SSIP SIMA : ligge, være placeret, befinde sig
    : stå [Aeq=som], være placeret [Aeq=som], være anbragt if D(Subj <hum>)
    : fungere [Aeq=som], stå [Aeq=som] if D(Aeq)
inississorpaa TV htr=inississuivoq = ini SSIP TUR : placere, ordne
inissitaq N = ini SSIP TAQ <hum> : anbragt [adj], indsat [adj]
inissititerpaa TV htr=inissititerivoq = ini SSIP TITIR : placere, indplacere, opstille
    : fastsætte if D(Obj "suleriuseq"|"suleriaaseq"|<law>)
    : opsætte, indstille if S(Imp|2Sg) !D(Trm)
inissititigaq N pl=inissititikkat = ini SSIP TITIR TAQ <abstract> : indstilling, opsætning
inissitsiterineq N = ini SSIP TITIR HTR NIQ <act> : konstituering, placering, organisering
inissitsiterneq N = ini SSIP TITIR NIQ <act> : placering, organisering
inissitsiterpaa TV htr=inissitsiterivoq = ini SSIP TITIR : placere, indplacere, opstille
initaarpoq IV = ini TAAR <telic> : få bolig
initaq N = ini TAQ <place> : værelse, rum
initooq N = ini TUUQ : rummelig [adj], vidstrakt [adj]
initussuseq N pl=initussutsit = ini TU SSUSIQ <abstract> : rumfang, areal
initussuseqarpoq IV = ini TU SSUSIQ QAR : have et areal [Ins=på]
inituvoq IV = ini TU : rummelig [adj], fylde meget
