# Words from 'nal'. Model-labelled; the format is in docs/lexicon.md.

nal Adv : kl.
nalaaneersoq N = nale iN iAbl iSg i3SgPoss IR TUQ : fra [prep Poss=∅]
nalaani Post = nale N Lok Sg 3SgPoss : under, i
    : i if D(<time>|<month>)
    : ud for, ved if D(<geo>|<place>|"iluliaq")
nalaanni Post = nale N Lok Sg 3PlPoss : under, på tidspunktet for
nalaappaa TV = nalaap <telic> : komme ud [Obj=for], opleve, møde
    : møde, støde [Obj=på] if D(Obj <hum>|<animal>)
    : opleve, prøve if D(Obj In/NIQ)
nalaarpaa TV htr=nalaarsivoq = nale IR <telic> : ramme, komme ud [Obj=for]
nalaasaarfik N <tool> : sofa
nalaataq N = nalaap TAQ <event> : oplevelse, hændelse
nalaataqarfiuvoq IV = nalaap TAQ QAR VIK U : byde [Ins=på]
nalaataqarneq N = nalaap TAQ QAR NIQ <event> : oplevelse
nalaataqarpoq IV = nalaap TAQ QAR : komme ud [Ins=for], opleve [Ins=∅]
nalaatigut Post = nale N Via Sg 3SgPoss : ud for, omkring
    : omkring, ved if D(<time>|<month>|Num)
nalaatsorneq N = nalaatsor NIQ <abstract> : tilfældighed
nalaatsornerinnaq N = nalaatsor NIQ INNAQ <abstract> : ren tilfældighed
nalaatsornerinnarmik Adv = nalaatsor NIQ INNAQ N Ins Sg : ved et tilfælde, helt tilfældigt
nalaatsornikkut Adv = nalaatsor NIQ N Via Sg : tilfældigt, ved et tilfælde
nalaatsorpoq IV = nalaatsor : tilfældig [adj]
nalavoq IV = nala : ligge
nale N <abstract> : værdi
naleerukkiartorneq N = nale IRUTE GIARTUR NIQ <money> : inflation [mass]
naleeruppoq IV = nale IRUTE : miste sin værdi
naleqanngilaq IV = nale QAR NNGIT : værdiløs [adj], enestående [adj]
naleqarnerulerneq N = nale QAR NIRU LIR NIQ <abstract> : værdistigning, værdiforøgelse
naleqarnerulersippaa TV = nale QAR NIRU LIR TIP : øge værdien [Obj=af], forædle
naleqarnerulersitsineq N = nale QAR NIRU LIR TIP HTR NIQ <act> : værdiskabelse, værditilvækst
naleqarnerulersitsivoq IV = nale QAR NIRU LIR TIP HTR : skabe værdi [Trm=for]
naleqarpoq IV = nale QAR : have en værdi [Ins=på], koste [Ins=∅], værd [adj]
    : have værdi [Trm=for], værdifuld [adj Trm=for] if !D(Ins)
naleqartippaa TV = nale QAR TIP : værdsætte
naleqartitaq N = nale QAR TIP TAQ <abstract> : værdi
naleqassuseq N pl=naleqassutsit = nale QAR SSUSIQ <abstract> : værdi, værdighed [mass]
naleqqameersoq N = naleraq iN iAbl iSg IR TUQ : fra Naleraq [adv]
naleqqerpaa TV = naleqqer : pejle
naleqqersuut N <tool> : indeks, målestok, indikator
    : faktor, indeks, indikator if S(Official)
naleqqiullugit Post = naleqqiup V Cont 3PlO : i forhold til, sammenlignet med
naleqqiullugu Post = naleqqiup V Cont 3SgO : i forhold til, sammenlignet med
naleqqiulluni Post = naleqqiup V Cont 4SgO : i forhold til, sammenlignet med
naleqqiuppaa TV htr=naleqqiussivoq = naleqqiup : sammenligne [Trm=med], sammenholde [Trm=med]
naleqqiussaq N = naleqqiup TAQ <abstract> : reference, sammenligningsgrundlag
naleqqiussineq N = naleqqiup HTR NIQ <act> : sammenligning
naleqqulluinnartoq N = naleqqup LLUINNAR TUQ : velegnet [adj], oplagt [adj]
naleqqunnerpaamik Adv = naleqqup NIRPAAQ N Ins Sg : mest hensigtsmæssigt, bedst muligt
naleqqunnerpaaq N = naleqqup NIRPAAQ : bedst egnet [adj]
naleqquppoq IV = naleqqup : passe [Trm=til], passende [adj Trm=til], egnet [adj Trm=til]
naleqqussaaneq N = naleqqussar HTR NIQ <act> : tilpasning [Ins=af], justering [Ins=af]
naleqqussagaq N = naleqqussar TAQ : tilpasset [adj]
naleqqussarneq N = naleqqussar NIQ <act> : tilpasning [Trm=til]
naleqqussarpaa TV htr=naleqqussaavoq = naleqqussar : tilpasse [Trm=til], justere
naleqqussarpoq IV = naleqqussar : tilpasse [pass Trm=til], tilpasse sig [Trm=til]
    : tilpasse sig [Trm=til] if D(Subj <hum>|<animal>)
naleqqussarsinnaasoq N = naleqqussar SINNAA TUQ : tilpasningsdygtig [adj], fleksibel [adj]
naleqquteruttorpoq IV = naleqqup RUTTUR : være i sin bedste alder, passe perfekt
naleqqutinngilaq IV = naleqqup NNGIT : uegnet [adj Trm=til], upassende [adj], uhensigtsmæssig [adj]
naleqqutinngissuseq N = naleqqup NNGIT SSUSIQ <abstract> : uegnethed [mass]
naleqqutinngitsoq N = naleqqup NNGIT TUQ : upassende [adj], uhensigtsmæssig [adj], uegnet [adj Trm=til]
naleqquttoq N = naleqqup TUQ : passende [adj Trm=til], relevant [adj Trm=for formal], egnet [adj Trm=til]
naleqquttumik Adv = naleqqup TUQ N Ins Sg : passende, hensigtsmæssigt
    : passende [adj] if H(N Ins)
naleqquttunngorsarpaa TV = naleqqup TUQ NNGUR SAR : tilpasse [Trm=til]
naleraq N pl=naleqqat <abstract> : pejlemærke
    : Naleraq [prop] if S(Sg Capital)
nalerisarpaa TV = nalerisar : afpasse [Trm=efter], afstemme [Trm=efter]
naleritsappoq IV = naleritsap : falde til ro, stabilisere sig
nalerorlugu Post = naleror V Cont 3SgO : samtidig med
nalerorpaa TV htr=naleruivoq = naleror : falde sammen [Obj=med], ramme
naligaa TV = nale GE : svare [Obj=til], modsvare
naligiimmik Adv = nale GIIT N Ins Sg : på lige fod, ligeligt
naligiinneq N = nale GIIP NIQ <abstract> : lighed [mass], ligeværd [mass]
naligiinnginneq N = nale GIIP NNGIT NIQ <abstract> : ulighed
naligiippoq IV = nale GIIP : lige [adj], ligestillet [adj], ligeværdig [adj]
    : stå lige, spille uafgjort if D(Ins Num)
naligiissaarineq N = nale GIIP SAAR HTR NIQ <act> : afstemning [Ins=af], udligning [Ins=af]
naligiissarpaa TV = nale GIIP SAR : udligne, ligestille
naligiissippaa TV htr=naligiissitsivoq = nale GIIP TIP : ligestille, sidestille
naligiissitaaneq N = nale GIIP TIP TAQ U NIQ <abstract> : ligestilling [mass]
naligiit N plural = nale GIIT : ligeværdig [adj], lige [adj]
naligisaq N = nale GE TAQ <hum> : ligemand
naligititaq N = nale GE TIP TAQ : ligestillet [adj], sidestillet [adj]
nalik N pl=nalit <money> : værdi [Poss=af], beløb [cost=1.2]
nalikilliartorneq N = nalikilli GIARTUR NIQ <money> : værdiforringelse, inflation [mass]
nalikilliineq N <act> : devaluering, værdiforringelse
nalikillilerpaa TV htr=nalikilliliivoq = nalikilliler : afskrive, nedskrive
nalikilliliineq N = nalikilliler HTR NIQ <money> : afskrivning, nedskrivning
nalikillisikkiartuaartitsineq N <act> : afskrivning, nedskrivning
nalikillivoq IV = nalikilli : falde i værdi
nalikkaaq N <body> : skridt
nalileeqqinneq N = nale LIR HTR QQIP NIQ <act> : revurdering
nalileeriaaseq N = nale LIR HTR RIAASIQ <abstract> : vurderingsmetode, evalueringsform
nalileqqippaa TV = nale LIR QQIP : revurdere
nalilerpaa TV htr=naliliivoq = nale LIR <say> : vurdere [Aeq=som Trm=til], bedømme [Aeq=som], skønne
nalilersorpaa TV htr=nalilersuivoq = nale LIRSUR : vurdere, evaluere
nalilersuiffigaa TV = nale LIRSUR HTR VIK GE : evaluere, vurdere
nalilersuineq N = nale LIRSUR HTR NIQ <act> : vurdering [Trm=af Ins=af], evaluering [Ins=af]
    : evaluering [Ins=af], vurdering [Ins=af] if H("immikkoortoq")
nalilersuisartoq N = nale LIRSUR HTR TAR TUQ <hum> : vurderingsmand
nalilersuut N = nale LIRSUR UTE <text> : vurdering, kriterium
nalilerujussuuvoq IV = nale LIK RUJUK SUAQ U : have stor værdi [Trm=for], være meget værd
naliliiffigaa TV = nale LIR HTR VIK GE : vurdere
naliliineq N = nale LIR HTR NIQ <act> : vurdering [Ins=af Trm=af], evaluering [Ins=af], skøn
naliliisarneq N = nale LIR HTR TAR NIQ <act> : evaluering, vurdering
naliliisartoq N = nale LIR HTR TAR TUQ <hum> : vurderingsmand, dommer
naliliisinnaaneq N = nale LIR HTR SINNAA NIQ <abstract> : dømmekraft [mass], vurderingsevne
naliliisoq N = nale LIR HTR TUQ <hum> : bedømmer, censor
nalilik N pl=nalillit = nale LIK <money> : værdi, aktiv, værdifuld [adj]
    : værdifuld [adj] if S(Attrib) !D(Ins)
nalimmappaa TV = nalimmap : jævne, udjævne
nalimmappoq IV = nalimmap : jævn [adj], passende [adj]
nalimmassaaneq N = nalimmap SAR HTR NIQ <act> : justering [Ins=af], regulering [Ins=af], tilpasning [Ins=af formal]
    : tilpasning [Trm=til], justering if D(Trm)
nalimmassaasarneq N = nalimmap SAR HTR TAR NIQ <act> : regulering [Ins=af], justering [Ins=af]
nalimmassaat N = nalimmap SAR UTE <money> : justering, regulering
nalimmassaataavoq IV = nalimmap SAR UTE U : regulere, udligne
nalimmassarpaa TV htr=nalimmassaavoq = nalimmap SAR : justere, regulere, tilpasse [Trm=til]
nalimmatserpaa TV = nalimmatser : udjævne, planere
nalingatut Post = nale N Aeq Sg 3SgPoss : på niveau med
nalinginnaanngilaq IV = nalinginnaq U NNGIT : usædvanlig [adj], ualmindelig [adj]
nalinginnaanngitsoq N = nalinginnaq U NNGIT TUQ : usædvanlig [adj], ekstraordinær [adj]
nalinginnaasoq N = nalinginnaq U TUQ : almindelig [adj], normal [adj], generel [adj]
nalinginnaasumik Adv = nalinginnaq U TUQ N Ins Sg <sentence> : normalt, generelt, almindeligvis
    : almindelig [adj], generel [adj] if H(N)
nalinginnaasuunngilaq IV = nalinginnaq U TUQ U NNGIT : usædvanlig [adj], ekstraordinær [adj]
nalinginnaatippaa TV = nalinginnaq U TIP : anse for almindelig, vanhellige
nalinginnaavoq IV = nalinginnaq U : almindelig [adj Trm=for], normal [adj Trm=for]
nalinginnaq N : almindelig [adj], normal [adj]
nalinginnaraa TV = nalinginnaq GE : tage let [Obj=på], tage for givet
nalinginnarmik Adv = nalinginnaq N Ins Sg <sentence> : normalt, almindeligvis
nalissaqanngilaq IV = nalik SSAQ QAR NNGIT : enestående [adj], være uden sidestykke
nalitooq N = nale TUUQ : værdifuld [adj]
nalitsinni Adv = nale N Lok Sg 1PlPoss <time> <present> : i vore dage, i dag
nalitunerulerneq N = nale TU NIRU LIR NIQ <abstract> : værdistigning, merværdi
nalituvoq IV = nale TU : værdifuld [adj]
nallaavoq IV = nallaa : ligge
nallanngavik N <place> : leje [et]
nallarpoq IV = nallar <telic> : lægge sig [Trm=på/i]
nallavik N = nallar VIK <place> : leje [et], soveplads
nallernissaqanngitsoq N = naller NIQ SSAQ QAR NNGIT TUQ : uovertruffen [adj], enestående [adj]
nallernissaqanngitsumik Adv = naller NIQ SSAQ QAR NNGIT TUQ N Ins Sg : uden sidestykke
nallerpaa TV = naller <telic> : nå, komme [Obj=til]
    : indhente if D(Obj <hum>|<vehicle>|<animal>)
nallerpoq IV = naller <telic> : komme, indtræffe
nallersuukkuminaappoq IV = nallersuup GUMINAAP : svær at sammenligne [adj head=0 Trm=med]
nallersuuppaa TV = nallersuup : sammenligne [Trm=med], måle sig [Obj=med]
nallersuuppoq IV = nallersuup : måle sig [Trm=med], kunne klare sig [Trm=mod]
nallertinnagu Post = naller TIP V ContNeg 3SgO : inden, før
nalligaa TV = nallige : have ondt [Obj=af]
nalligusuppoq IV = nalligusup : have medlidenhed, medfølende [adj]
nallinnaq Interj : hvor er det synd
nallinnarpoq IV = nallinnar : ynkelig [adj], stakkels [adj]
nallippaa TV = nallip : trøste
nallittorpaa TV = nallittor : forbarme sig [Obj=over]
nalliuppoq IV = nalliup <telic> : komme, indtræffe
    : have fødselsdag if D(Subj <hum>)
    : have fødselsdag if S(1Sg|2Sg)
nalliusimaarpoq IV = nalliusimaar : holde fødselsdag, feste
nalliussivaa TV = nalliussi : fejre
nalliussivoq IV = nalliussi : fejre [Ins=∅]
nalliuttoq N = nalliup TUQ <time> : helligdag, højtid, mærkedag
nalliuttorsiornartoq N = nalliup TUQ SIUR NAR TUQ : højtidelig [adj], festlig [adj]
nalliuttorsiorneq N = nalliup TUQ SIUR NIQ <event> : fejring [at=ved Ins=af], fest [at=til], jubilæum [at=ved]
nalliuttorsiorpalaartoq N = nalliup TUQ SIUR PALAAR TUQ : festlig [adj]
nalliuttorsiorpaluttoq N = nalliup TUQ SIUR PALUP TUQ : festlig [adj], højtidelig [adj]
nalliuttorsiorpoq IV = nalliup TUQ SIUR : fejre [Ins=∅], holde fest, have jubilæum
    : holde fest, have jubilæum, feste if !D(Ins)
nalliuttorsiortoq N = nalliup TUQ SIUR TUQ <hum> : fødselar, jubilar
nalliuttorsiualaarpoq IV = nalliup TUQ SIUR A LAAR : feste, fejre [Ins=∅]
nalliuttorsiut N = nalliup TUQ SIUT : festskrift, festsang
nalliuttorsiutigaa TV = nalliup TUQ SIUR UTE GE : fejre [Ins=med]
nallorissoq N <hum> : god svømmer
nallorpoq IV = nallor <telic> : brække, gå i stykker
nallukattaq N <tool> : spillekort, kort
nallukattarpoq IV = nallukattar : spille kort
nallukattat N plural = nallukattaq : spillekort [pl]
nalluut N <tool> : fiskestang, kastesnøre
naloqquppaa TV = naloqqup : usikker [adj Obj=på]
naloqquppoq IV = naloqqup : føle sig usikker
naloraarpaa TV = naloraar : vade [Obj=over]
naloraarpoq IV = naloraar <move> : vade, soppe
naloraarusilik N pl=naloraarusillit <animal> : vadefugl
naloraarutit N plural = naloraarut <clothing> : waders [pl]
naloriuppaa TV = naloriup <telic> : kaste, slynge
nalorninaatsoq N = nalorni NAR IT TUQ : utvetydig [adj], sikker [adj]
nalorninarpoq IV = nalorni NAR : usikker [adj], tvivlsom [adj], uklar [adj]
nalorninartoq N = nalorni NAR TUQ <abstract> : usikkerhed [Trm=om], tvivl [mass Trm=om], usikker [adj]
    : usikker [adj], tvivlsom [adj] if S(Attrib)
nalorninartoqanngitsuunngilaq IV = nalorni NAR TUQ QAR NNGITSUUR NNGIT : være uden risiko [neg]
nalorninartoqarneq N = nalorni NAR TUQ QAR NIQ <abstract> : usikkerhed [mass Trm=om], tvivl [mass Trm=om]
nalorninartoqarpoq IV = nalorni NAR TUQ QAR <weather> : usikker [adj], tvivlsom [adj]
nalorninartorsiorneq N = nalorni NAR TUQ SIUR NIQ <abstract> : usikkerhed
nalorninartorsiorpoq IV = nalorni NAR TUQ SIUR : leve i usikkerhed, stå i en usikker situation
nalorninartulik N pl=nalorninartullit = nalorni NAR TUQ LIK : usikker [adj], risikabel [adj]
nalornineq N = nalorni NIQ <abstract> : tvivl [mass Trm=om], usikkerhed [Trm=om formal]
nalornisigaa TV = nalornisige : være i tvivl [Obj=om], usikker [adj Obj=på]
nalornisoorneq N = nalorni TUUR NIQ <abstract> : tvivl [mass], dilemma
nalornisoorpoq IV = nalorni TUUR <say> : komme i tvivl [Ins=om], være i tvivl [Ins=om]
nalornissut N = nalorni UTE <abstract> : tvivl [mass], usikkerhed
nalornissutigaa TV = nalorni UTE GE <say> : være i tvivl [Obj=om], tvivle [Obj=på]
nalornivaa TV = nalorni : være i tvivl [Obj=om]
nalornivoq IV = nalorni <say> : være i tvivl [Ins=om], usikker [adj Ins=på], tvivle [Ins=på]
nalorsarpoq IV = nalorsar : usikker [adj], famle
nalorsitsaarut N <text> : gåde
naluaa TV = nalu <say> : vide [neg], kende [neg]
    : kende [neg] if D(Obj <hum>|<geo>|<place>)
    : kende [neg] if S(1SgO|2SgO|1PlO|2PlO|3PlO)
    : kende [neg] if D(Obj Cat/N !Pron !Made/NIQ) !D(Infinitive)
    : kunne [aux neg] if D(Infinitive)
nalujunnaarpaa TV = nalu GUNNAIR <say> : erfare, få at vide
nalujunnaarsippaa TV = nalu GUNNAIR TIP : overbevise [Ins=om], oplyse [Ins=om]
nalulerpaa TV = nalu LIR <say> : blive i tvivl [Obj=om], kunne skelne [neg]
nalunaajaaneq N = nalunaajar HTR NIQ <act> : vidneforklaring, redegørelse
nalunaajaasitsineq N = nalunaajar HTR TIP HTR NIQ <act> : vidneførsel [mass]
nalunaajaasoq N = nalunaajar HTR TUQ <hum> : vidne
nalunaajaat N = nalunaajar UTE <text> : erklæring, redegørelse, vidneudsagn
nalunaajaatigaa TV = nalunaajar UTE GE <say> : bevidne, erklære
nalunaajarpaa TV htr=nalunaajaavoq = nalunaajar <say> : klarlægge, forklare, bevidne
nalunaappoq IV = nalu NAR IT : tydelig [adj], klar [adj]
nalunaaqqut N = nalunaar QUTE : mærke, tegn
nalunaaqqutsiaq N : mærke
nalunaaqut N <abstract> : tegn, mærke
nalunaaqutaaraq N pl=nalunaaqutaaqqat <tool> : ur, armbåndsur
nalunaaqutaq N pl=nalunaaquttat <time> : klokke [def], ur, tid [cost=1.2]
    : ur if S(1SgPoss|2SgPoss|4SgPoss|1PlPoss|2PlPoss)
    : ur if D(Poss <hum>|<building>)
    : ur if S(Obj) !D(Num|Digits)
    : ur if S(Subj) H("unippoq"|"kingulliuvoq"|"siulliuvoq"|"aserorpoq"|"ajorpoq"|"sianerpoq"|"akisuvoq") !D(Num|Digits)
    : tid if D(Poss <geo>)
    : klokken [adv], kl. [adv] if P+1(Num|Digits)
nalunaaqutarsuaq N = nalunaaqutaq SUAQ <tool> : stort ur, standur
nalunaaqutserpaa TV htr=nalunaaqutsiivoq = nalunaaqutser : mærke [Ins=med], markere, afmærke
nalunaaqutsersorpaa TV htr=nalunaaqutsersuivoq = nalunaaqutaq LIRSUR : mærke, afmærke
nalunaaqutsersuineq N = nalunaaqutaq LIRSUR HTR NIQ <act> : mærkning [Ins=af], afmærkning [Ins=af]
nalunaaqutsigaq N pl=nalunaaqutsikkat = nalunaaqutser TAQ : markeret [adj], mærket [adj]
nalunaaqutsiussaq N = nalunaaqutser UTE TAQ : afmærkning, mærke
nalunaaquttap-akunnera N possessed = nalunaaquttap-akunneq <time> <unit> : time
nalunaarasuaat N = nalunaar GASUAR UTE <text> : telegram
nalunaarasuarpoq IV = nalunaar GASUAR : telegrafere
nalunaarasuartaat N = nalunaar GASUAR TAR UTE <tool> : telekommunikation [mass sg], telegraf
nalunaarasuartaateqarneq N = nalunaar GASUAR TAR UTE QAR NIQ <act> : telekommunikation [mass]
nalunaarfigaa TV = nalunaar VIK GE <say> <telic> : give besked [Ins=om], underrette [Ins=om], meddele [Ins=∅]
    : underrette [Ins=om] if S(In/passive)
    : melde sig [Obj=til] if D(Obj <event>)
nalunaarfiginninneq N = nalunaar VIK GE HTR NIQ <act> : underretning [Ins=af]
nalunaarfiginnittussaatitaaneq N = nalunaar VIK GE HTR TUSSAA TITAA NIQ <law> : underretningspligt [mass]
nalunaarfik N = nalunaar VIK <abstract> : registrering, tilmeldingsfrist
nalunaarfissaq N = nalunaar VIK SSAQ <time> : tilmeldingsfrist
nalunaariaaseq N pl=nalunaariaatsit = nalunaar RIAASIQ <abstract> : indberetningsmetode
nalunaarneq N = nalunaar NIQ <act> : indberetning, tilmelding, melding, anmeldelse
    : udmelding [Ins=om], melding [Ins=om] if D(Ins In/NIQ) D(Poss)
nalunaarpaa TV = nalunaar <say> <telic> : meddele [Trm=til], melde [Trm=til], angive
    : tilmelde [Trm=til] if D(Trm <event>)
    : anmelde [Trm=til] if D(Trm "politeeq")
nalunaarpoq IV = nalunaar <say> <telic> : meddele [Trm=til Ins=∅], oplyse [Trm=til Ins=om], melde [Trm=til Ins=om]
    : melde sig [Trm=til], tilmelde sig [Trm=∅ formal] if D(Trm <event>|<act>)
    : tilmelde sig [Trm=∅], melde sig [Trm=til] if D(Cont "peqataavoq")
    : give besked [Trm=til], sige til if S(Imp|2Sg) !D(Reported|Ins)
    : indberette [Trm=til Ins=∅], meddele [Trm=til Ins=∅] if S(Official) D(Ins <money>|"pisaq"|"paasissutissaq")
    : tilmelde sig [Trm=∅] if D(Trm "qupperneq"|"platformi"|"nittartagaq"|"nutaarsiassaasivik")
nalunaarsorpaa TV htr=nalunaarsuivoq = nalunaarsor : registrere [Aeq=som], notere, opgøre
    : journalisere, registrere if D(Obj "allagaat"|"allagaq")
    : journalisere, registrere if S(Official) D(Subj "oqartussaasoq") !D(Obj|Ins)
    : registrere [Aeq=som], journalisere, opgøre if S(Official)
nalunaarsorpoq IV = nalunaarsor : registrere sig, tilmelde sig
    : tilmelde sig [Trm=til], registrere sig if S(Imp)
nalunaarsorsimaffik N = nalunaarsor SIMA VIK <text> : register, fortegnelse
nalunaarsueqqissaarneq N = nalunaarsor HTR QQISSAAR NIQ <act> : kortlægning
nalunaarsueriaaseq N = nalunaarsor HTR RIAASIQ <abstract> : registreringsmetode
nalunaarsugaanngitsoq N = nalunaarsor TAQ U NNGIT TUQ : uregistreret [adj]
nalunaarsugaq N pl=nalunaarsukkat = nalunaarsor TAQ <text> : registrering, optegnelse, registreret [adj]
    : registreret [adj] if S(Attrib)
nalunaarsuiffik N = nalunaarsor HTR VIK <text> : register, journal, tabel
    : blanket, selvangivelse, skema if H("immersorpaa"|"nassiuppaa"|"tunniuppaa"|"atsiorpaa")
nalunaarsuineq N = nalunaarsor HTR NIQ <act> : registrering [Ins=af]
    : journalisering [Ins=af], registrering [Ins=af] if D("allagaat"|"allagaq"|"suliaq")
    : registrering [Ins=af], journalisering [Ins=af] if S(Official)
nalunaarsuinnginneq N = nalunaarsor HTR NNGIT NIQ <act> : manglende registrering [mass]
    : manglende registrering [mass], manglende journalisering [mass] if S(Official)
nalunaarsuisarfik N = nalunaarsor HTR TAR VIK <text> : register
nalunaarsuisarneq N = nalunaarsor HTR TAR NIQ <act> : registrering [Ins=af], journalisering [Ins=af]
    : journalisering [Ins=af], registrering [Ins=af] if D("allagaat"|"allagaq"|"suliaq")
    : journalisering, registrering if S(Official) !D(Ins|Poss|Trm)
nalunaarsuisoq N = nalunaarsor HTR TUQ <hum> : registrator
nalunaarsuisoqarfik N = nalunaarsor HTR TUQ QAR VIK <org> : registreringskontor
nalunaarsuisussaatitaaneq N = nalunaarsor HTR TUSSAA TITAA NIQ <law> : registreringspligt, notatpligt
nalunaarsuut N <text> : register, fortegnelse [Trm=over formal], notat
nalunaartussaatitaaneq N = nalunaar TUSSAA TIP TAQ U NIQ <law> : meddelelsespligt, anmeldelsespligt
nalunaartussaatitaasoq N = nalunaar TUSSAA TITAA TUQ <hum> : indberetningspligtig [adj]
nalunaartussaatitaavoq IV = nalunaar TUSSAA TITAA : have pligt til at indberette [Ins=∅ Trm=til], have anmeldelsespligt [Trm=til]
nalunaarusiaq N = nalunaar UTE LIAQ <text> : rapport [Trm=om Ins=om], redegørelse [Trm=om], beretning [Trm=om]
    : bekendtgørelse [Trm=om Ins=om] if H("atuutilerpoq"|"atuutilersinneqarpoq"|"atuutilersippaa"|"atulersippaa"|"atortuulersippaa"|"atorunnaarsippaa")
    : bekendtgørelse [Trm=om Ins=om] if S(Trm|Aeq Official) H("siunnersuut"|"missingiut")
    : årsrapport, årsberetning if D("ukiumoortoq"){drop}
    : bekendtgørelse [Trm=om] if D(Poss "namminersorlutik oqartussat")
nalunaarusiorneq N = nalunaar UTE LIUR NIQ <act> : rapportering, afrapportering
nalunaarusiorpaa TV = nalunaar UTE LIUR : rapportere, afrapportere
nalunaarusiorpoq IV = nalunaar UTE LIUR : udarbejde en rapport [Ins=om], rapportere [Ins=om]
nalunaarusiortarneq N = nalunaar UTE LIUR TAR NIQ <act> : rapportering, afrapportering
    : årlig beretning, årlig rapportering if S(Official) D("ukiumoortumik"){drop}
nalunaarut N = nalunaar UTE <law> : bekendtgørelse [Trm=om] if D("nr.")
    : rapport [Trm=om] if D(Poss|Abl "Pinngortitaleriffik")
    : anmeldelse [Ins=af] if D("spami")
    : notifikation, meddelelse if S(Pl) H("atuarpaa"|"takutippaa"|"nuisippaa"|"aavaa"|"qamippaa") H(Imp)
    : pressemeddelelse if D("tusagassiorfik"|"tusagassiuut"|"tusagassiortoq"){drop}
    : årsberetning if D("ukiumoortoq"){drop}
    : fejlmeddelelse if D("kukkuneq"){drop}
    : anmeldelse if D("politeeq")
    : vejrudsigt if D("sila"){drop}
    : afgiftsanmeldelse if D("akitsuut"|"akitsuusiineq"){drop}
    : anmeldelse, meddelelse, indberetning if S(2SgPoss|1SgPoss)
    : anmeldelse, meddelelse, indberetning if H(Imp|2Sg|"toqqorpaa"|"nassiuppaa"|"peerpaa"|"immersorpaa"|"tiguaa"|"itigartippaa"|"tunniuppaa") !D("nr."|"pillugu"|"pillugit")
    : underretning [Ins=om], meddelelse [Trm=om] if H("tigusaqarpoq")
    : meddelelse, pressemeddelelse if S(Lok|Via) H("allappoq"|"oqarpoq"|"ilisimatippaa"|"oqaluttuarpoq")
    : bekendtgørelse [Trm=om] if D("pillugu"|"pillugit") !H("tigusaqarpoq")
    : bekendtgørelse [Trm=om], meddelelse [Trm=om], indberetning if !S(2SgPoss|1SgPoss) !H(Imp|2Sg|"toqqorpaa"|"peerpaa"|"immersorpaa"|"itigartippaa")
nalunaaruteqarneq N = nalunaar UTE QAR NIQ <act> : indberetning [Ins=af], anmeldelse [Ins=af], meddelelse
nalunaaruteqarpoq IV = nalunaar UTE QAR <say> <telic> : meddele [Trm=til Ins=∅], give besked [Ins=om Trm=til], indberette [Trm=til Ins=∅]
    : indberette [Trm=til Ins=∅] if D(<money>|"pisaq")
    : anmelde [Trm=til Ins=∅] if D(Trm "politeeq")
    : give besked [Trm=til], melde det [Trm=til] if S(2Sg) !D(Ins|Obj|Clause)
    : meddele [Trm=til Ins=∅], oplyse [Trm=til Ins=om] if D(Reported)
nalunaaruteqartarneq N = nalunaar UTE QAR TAR NIQ <act> : indberetning [Ins=af], rapportering [Ins=af]
nalunaaruteqartussaatitaaneq N = nalunaar UTE QAR TUSSAA TIP TAQ U NIQ <law> : indberetningspligt, underretningspligt
nalunaarutigaa TV htr=nalunaarutiginnippoq = nalunaar UTE GE <say> <telic> : meddele [Trm=til], anmelde [Trm=til Aeq=for], melde [Trm=til], oplyse
    : anmelde [Trm=til Aeq=for], melde [Trm=til Aeq=for] if D(Trm "politeeq")
    : meddele [Trm=til], oplyse if D(Reported)
    : kundgøre, offentliggøre if D(Obj "nalunaarut"|"inatsit"|"peqqussut")
    : indberette [Trm=til] if D(Obj <money>|"pisaq"|"paasissutissaq")
    : melde [Aeq=∅] if D(Aeq "tammarpoq")
    : anmelde [Trm=til Aeq=for], melde [Trm=til Aeq=for] if D(Obj <hum>) !D(Aeq "tammarpoq") !D(Reported)
    : anmelde [Trm=til] if D(Obj "kanngunartuliorneq"|"pinerlunneq"|"pinerluuteqarneq"|"nakuuserneq"|"tillinneq"|"pinngitsaaliineq"|"atornerluineq"|"pisimasoq"|"pinerluut")
    : anmelde [Aeq=som], rapportere [Aeq=som] if D(Aeq "spami"|"tulluutinngitsoq")
nalunaarutiginiagaq N = nalunaar UTE GE NIAR TAQ <text> : budskab
nalunaarutiginninneq N = nalunaar UTE GE HTR NIQ <act> : anmeldelse [Ins=af], indberetning [Ins=af]
nalunaarutiginnittoq N = nalunaar UTE GE HTR TUQ <hum> : anmelder, indberetter
nalunaarutiginnittussaatitaaneq N = nalunaar UTE GE HTR TUSSAA TITAA NIQ <law> : anmeldelsespligt, indberetningspligt
nalunaarutisivoq IV = nalunaar UTE SI <telic> : få besked [Abl=fra Ins=om], modtage en meddelelse [Abl=fra Ins=om]
nalunaarutissaq N = nalunaar UTE SSAQ <law> : bekendtgørelse [Trm=om]
nalunaatsumik Adv = nalu NAR IT TUQ N Ins Sg : tydeligt
nalunanngilaq IV = nalu NAR NNGIT <say> : klar [adj], tydelig [adj], sikker [adj]
nalunanngitsumik Adv = nalu NAR NNGIT TUQ N Ins Sg : tydeligt
nalunarpoq IV = nalu NAR <say> : uvis [adj], uklar [adj], ukendt [adj]
nalunarsivoq IV = nalu NAR SI : blive uklar
nalunartoq N = nalu NAR TUQ : ukendt [adj], uvis [adj], gådefuld [adj]
nalunartoqarpoq IV = nalu NAR TUQ QAR <weather> : uklar [adj], uvis [adj]
nalunartulik N = nalu NAR TUQ LIK : uklar [adj], usikker [adj]
nalunarunnaarsippaa TV = nalu NAR GUNNAIR TIP : klarlægge, afklare
nalunassuseq N = nalu NAR SSUSIQ <abstract> : sværhedsgrad
naluneqanngilaq IV = nalu NIQAR NNGIT : velkendt [adj], kendt [adj]
naluneqanngitsumik Adv = nalu NIQAR NNGIT TUQ N Ins Sg <sentence> : som bekendt
naluneqanngitsutut Adv = nalu NIQ QAR NNGIT TUQ N Aeq Sg <sentence> : som bekendt
nalunneq N = nalup NIQ <act> : svømning [mass]
nalunngeqatiginnissut N <abstract> : samvittighed
nalunngilaa TV = nalu NNGIT <say> : vide, kende
    : kende if D(Obj <hum>|<geo>|<place>)
    : kende if S(1SgO|2SgO|1PlO|2PlO|3PlO)
    : kende if D(Obj Cat/N !Pron !Made/NIQ)
nalunngisaq N = nalu NNGIT TAQ <hum> : bekendt, viden [mass sg]
    : velkendt [adj] if S(Attrib)
nalunnguarfik N = nalu NNGUAR VIK <building> : svømmehal, badested
nalunnguarpoq IV = nalu NNGUAR : svømme, bade
nalunnguartarfik N = nalu NNGUAR TAR VIK <building> : svømmehal, svømmebassin
nalunnguffasit N plural = nalunnguffat <clothing> : badetøj [sg mass]
naluppaa TV = nalup <telic> : kaste [Trm=i/på], smide [Trm=i/på]
naluppoq IV = nalup <move> : svømme
    : svømme if D(Subj <animal>)
nalusaq N = nalu TAQ : ukendt [adj]
nalusuuvoq IV = nalu TUQ U : uvidende [adj Ins=om]
naluttarfik N = nalup TAR VIK <building> : svømmehal
naluttoq N = nalup TUQ <hum> : svømmer
naluumasortoq N <animal> : odinshane
naluusit N plural = naluut <clothing> : badetøj [sg mass], badebukser [pl]
naluvoq IV = nalu <say> : vide [neg], uvidende [adj Ins=om]
    : kunne [aux neg] if D(Infinitive)
    : svømme if D(Subj <animal>)
nammaassaarpoq IV = nammap HTR SSAAR <telic> : lægge byrden fra sig
nammaat N = nammap UTE <tool> : bæresele, bærerem
nammaaverpoq IV = nammaaver <telic> : lægge byrden fra sig
nammagaq N pl=nammakkat <abstract> : byrde, last
nammakkerpoq IV = nammakker <telic> : tage på ryggen [Ins=∅]
nammakkiuppaa TV = nammakkiup : lægge som byrde [Trm=på], pålægge
nammappaa TV = nammap : bære
nammappoq IV = nammap : bære [Ins=∅], bære på ryggen [Ins=∅ cost=1.5]
nammaqataaffigaa TV = nammap QATE U VIK GE : vise solidaritet [Obj=med], støtte
nammaqataavoq IV = nammap QATE U : bære med, tage sin del [Ins=af]
nammaqatigiinneq N = nammap QATE GIIP NIQ <abstract> : solidaritet [mass]
nammataq N = nammap TAQ <abstract> : byrde
nammatassaq N = nammap TAQ SSAQ <abstract> : byrde
nammattagaq N pl=nammattakkat = nammap TAR TAQ <tool> : rygsæk
nammineerlunga Adv = nammineer V Cont 1Sg : selv
nammineerluni Adv = nammineer V Cont 4Sg : selv, på egen hånd
nammineerluta Adv = nammineer V Cont 1Pl : selv
nammineerlutik Adv = nammineer V Cont 4Pl : selv, på egen hånd
nammineerlutit Adv = nammineer V Cont 2Sg : selv
nammineerneq N = nammineer NIQ <abstract> : selvstændighed [mass], selvforvaltning [mass]
nammineerniarpallaartoq N = nammineer NIAR VALLAAR TUQ : egenrådig [adj]
nammineerpoq IV = nammineer : klare sig selv, selvstændig [adj], gøre det selv
nammineersinnaajunnaarsitsineq N = nammineer SINNAA GUNNAIR TIP HTR NIQ <act> : umyndiggørelse, frihedsberøvelse
nammineersinnaassuseq N = nammineer SINNAA SSUSIQ <abstract> : selvstændighed [mass], myndighed [mass]
nammineersinnaassusilik N = nammineer SINNAA SSUSIQ LIK : myndig [adj]
nammineersinnaavoq IV = nammineer SINNAA : kunne klare sig selv, myndig [adj]
nammineertoq N = nammineer TUQ : selvstændig [adj]
namminerisamik Adv = namminere TAQ N Ins Sg : selv, privat
    : egen [adj] if H(N)
namminerisaq N = namminere TAQ : egen [adj], personlig [adj], privat [adj]
namminerivaa TV = namminere : eje selv
namminersorluni Adv = namminersor V Cont 4Sg : selvstændigt
namminersorlutik Adv = namminersor V Cont 4Pl : selvstændigt, privat
    : privat [adj], selvstændig [adj] if H(N)
namminersorneq N = namminersor NIQ <org> : selvstyre
namminersornerulerneq N = namminersor NIRU LIR NIQ <event> : hjemmestyrets indførelse [prop]
namminersorneruneq N = namminersor NIRU NIQ <org> : hjemmestyre
namminersornerusoqarneq N = namminersor NIRU TUQ QAR NIQ <abstract> : hjemmestyre [mass]
namminersornerusut N plural = namminersor NIRU TUQ <org> : hjemmestyre [sg def]
namminersorpoq IV = namminersor : selvstændig [adj], privat [adj]
namminersortoq N = namminersor TUQ <hum> : privat [adj], selvstændig [adj], selvstændig erhvervsdrivende
    : selvstændig [adj], selvstændig erhvervsdrivende if H(U|NNGUR)
    : selvstændig [adj] if H("nuna"|"naalagaaffik"|<geo>)
namminersortunngorpoq IV = namminersor TUQ NNGUR <telic> : blive selvstændig
namminersortunngorsaaneq N = namminersor TUQ NNGUR SAR HTR NIQ <act> : privatisering
namminersortunngorsarpaa TV htr=namminersortunngorsaavoq = namminersor TUQ NNGUR SAR : privatisere
namminersortuuvoq IV = namminersor TUQ U : selvstændig [adj], privat [adj]
namminersulerneq N = namminersor LIR NIQ <abstract> : selvstændighed [mass], selvstyre [mass]
namminersulerpoq IV = namminersor LIR : blive selvstændig, få selvstyre
namminersulivinneq N = namminersor LIR VIP NIQ <abstract> : selvstændighed [mass]
namminiilivinneq N = namminiilivip NIQ <abstract> : selvstændighed [mass]
namminiilivippoq IV = namminiilivip : blive selvstændig
namminissarsiorneq N = namminissarsior NIQ <abstract> : egoisme [mass]
namminissarsiorpoq IV = namminissarsior : egoistisk [adj], selvisk [adj]
namminissarsiunngitsoq N = namminissarsior NNGIT TUQ : uselvisk [adj]
namminiussuseq N = nammineq iPron iAbs i1Pl U SSUSIQ <abstract> : selvstændighed [mass], identitet
namminiussuseqarpoq IV = nammineq iPron iAbs i1Pl U SSUSIQ QAR : selvstændig [adj]
namminneerlutik Adv = namminneer V Cont 4Pl : selv, på egen hånd
namminneerpoq IV = namminneer : klare sig selv
