# Words from 'nal'. Model-labelled; the format is in docs/lexicon.md.

nal Adv : kl.
nalaani Post = nale N Lok Sg 3SgPoss : under, i
    : i if D(<time>|<month>)
    : ud for, ved if D(<geo>|<place>|"iluliaq")
nalaanni Post = nale N Lok Sg 3PlPoss : under, på tidspunktet for
nalaappaa TV = nalaap <telic> : komme ud [Obj=for], opleve, møde
    : møde, støde [Obj=på] if D(Obj <hum>|<animal>)
nalaasaarfik N <tool> : sofa
nalaataq N = nalaap TAQ <event> : oplevelse, hændelse
nalaataqarpoq IV = nalaap TAQ QAR : komme ud [Ins=for], opleve [Ins=∅]
nalaatsorneq N = nalaatsor NIQ <abstract> : tilfældighed
nalaatsornikkut Adv = nalaatsor NIQ N Via Sg : tilfældigt, ved et tilfælde
nalaatsorpoq IV = nalaatsor : tilfældig [adj]
nalavoq IV = nala : ligge
nale N <abstract> : værdi
naleerukkiartorneq N = nale IRUTE GIARTUR NIQ <money> : inflation [mass]
naleeruppoq IV = nale IRUTE : miste sin værdi
naleqanngilaq IV = nale QAR NNGIT : værdiløs [adj], enestående [adj]
naleqarpoq IV = nale QAR : have en værdi [Ins=på], koste [Ins=∅], værd [adj]
    : have værdi [Trm=for], værdifuld [adj Trm=for] if !D(Ins)
naleqartippaa TV = nale QAR TIP : værdsætte
naleqartitaq N = nale QAR TIP TAQ <abstract> : værdi
naleqassuseq N pl=naleqassutsit = nale QAR SSUSIQ <abstract> : værdi, værdighed [mass]
naleqqerpaa TV = naleqqer : pejle
naleqqersuut N <tool> : indeks, målestok, indikator
naleqqiullugit Post = naleqqiup V Cont 3PlO : i forhold til, sammenlignet med
naleqqiullugu Post = naleqqiup V Cont 3SgO : i forhold til, sammenlignet med
naleqqiuppaa TV htr=naleqqiussivoq = naleqqiup : sammenligne [Trm=med], sammenholde [Trm=med]
naleqqiussaq N = naleqqiup TAQ <abstract> : reference, sammenligningsgrundlag
naleqqiussineq N = naleqqiup HTR NIQ <act> : sammenligning
naleqquppoq IV = naleqqup : passe [Trm=til], passende [adj Trm=til], egnet [adj Trm=til]
naleqqussaaneq N = naleqqussar HTR NIQ <act> : tilpasning [Ins=af], justering [Ins=af]
naleqqussagaq N = naleqqussar TAQ : tilpasset [adj]
naleqqussarneq N = naleqqussar NIQ <act> : tilpasning [Trm=til]
naleqqussarpaa TV htr=naleqqussaavoq = naleqqussar : tilpasse [Trm=til], justere
naleqqussarpoq IV = naleqqussar : tilpasse [pass Trm=til], tilpasse sig [Trm=til]
    : tilpasse sig [Trm=til] if D(Subj <hum>|<animal>)
naleqqutinngilaq IV = naleqqup NNGIT : uegnet [adj Trm=til], upassende [adj], uhensigtsmæssig [adj]
naleqqutinngitsoq N = naleqqup NNGIT TUQ : upassende [adj], uhensigtsmæssig [adj], uegnet [adj Trm=til]
naleqquttoq N = naleqqup TUQ : passende [adj Trm=til], relevant [adj Trm=for], egnet [adj Trm=til]
naleqquttumik Adv = naleqqup TUQ N Ins Sg : passende, hensigtsmæssigt
    : passende [adj] if H(N Ins)
naleraq N pl=naleqqat <abstract> : pejlemærke
    : Naleraq [prop] if S(Sg Capital)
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
nalik N pl=nalit <money> : værdi [Poss=af], beløb [cost=1.2]
nalikilliartorneq N = nalikilli GIARTUR NIQ <money> : værdiforringelse, inflation [mass]
nalikillilerpaa TV htr=nalikilliliivoq = nalikilliler : afskrive, nedskrive
nalikilliliineq N = nalikilliler HTR NIQ <money> : afskrivning, nedskrivning
nalikillivoq IV = nalikilli : falde i værdi
nalikkaaq N <body> : skridt
nalileeqqinneq N = nale LIR HTR QQIP NIQ <act> : revurdering
nalileqqippaa TV = nale LIR QQIP : revurdere
nalilerpaa TV htr=naliliivoq = nale LIR <say> : vurdere [Aeq=som Trm=til], bedømme [Aeq=som], skønne
nalilersorpaa TV htr=nalilersuivoq = nale LIRSUR : vurdere, evaluere
nalilersuiffigaa TV = nale LIRSUR HTR VIK GE : evaluere, vurdere
nalilersuineq N = nale LIRSUR HTR NIQ <act> : vurdering [Trm=af Ins=af], evaluering [Ins=af]
nalilersuisartoq N = nale LIRSUR HTR TAR TUQ <hum> : vurderingsmand
nalilersuut N = nale LIRSUR UTE <text> : vurdering, kriterium
naliliiffigaa TV = nale LIR HTR VIK GE : vurdere
naliliineq N = nale LIR HTR NIQ <act> : vurdering [Ins=af Trm=af], evaluering [Ins=af], skøn
naliliisarneq N = nale LIR HTR TAR NIQ <act> : evaluering, vurdering
naliliisartoq N = nale LIR HTR TAR TUQ <hum> : vurderingsmand, dommer
naliliisoq N = nale LIR HTR TUQ <hum> : bedømmer, censor
nalilik N pl=nalillit = nale LIK <money> : værdi, aktiv, værdifuld [adj]
    : værdifuld [adj] if S(Attrib) !D(Ins)
nalimmappaa TV = nalimmap : jævne, udjævne
nalimmappoq IV = nalimmap : jævn [adj], passende [adj]
nalimmassaaneq N = nalimmap SAR HTR NIQ <act> : justering [Ins=af], regulering [Ins=af], tilpasning [Ins=af]
    : tilpasning [Trm=til], justering if D(Trm)
nalimmassaat N = nalimmap SAR UTE <money> : justering, regulering
nalimmassarpaa TV htr=nalimmassaavoq = nalimmap SAR : justere, regulere, tilpasse [Trm=til]
nalinginnaanngilaq IV = nalinginnaq U NNGIT : usædvanlig [adj], ualmindelig [adj]
nalinginnaanngitsoq N = nalinginnaq U NNGIT TUQ : usædvanlig [adj], ekstraordinær [adj]
nalinginnaasoq N = nalinginnaq U TUQ : almindelig [adj], normal [adj], generel [adj]
nalinginnaasumik Adv = nalinginnaq U TUQ N Ins Sg <sentence> : normalt, generelt, almindeligvis
    : almindelig [adj], generel [adj] if H(N)
nalinginnaasuunngilaq IV = nalinginnaq U TUQ U NNGIT : usædvanlig [adj], ekstraordinær [adj]
nalinginnaavoq IV = nalinginnaq U : almindelig [adj Trm=for], normal [adj Trm=for]
nalinginnaq N : almindelig [adj], normal [adj]
nalinginnarmik Adv = nalinginnaq N Ins Sg <sentence> : normalt, almindeligvis
nalissaqanngilaq IV = nalik SSAQ QAR NNGIT : enestående [adj], være uden sidestykke
nalitooq N = nale TUUQ : værdifuld [adj]
nalitsinni Adv = nale N Lok Sg 1PlPoss <time> <present> : i vore dage, i dag
nalituvoq IV = nale TU : værdifuld [adj]
nallaavoq IV = nallaa : ligge
nallarpoq IV = nallar <telic> : lægge sig [Trm=på/i]
nallerpaa TV = naller <telic> : nå, komme [Obj=til]
    : indhente if D(Obj <hum>|<vehicle>|<animal>)
nallerpoq IV = naller <telic> : komme, indtræffe
nallertinnagu Post = naller TIP V ContNeg 3SgO : inden, før
nalligaa TV = nallige : have ondt [Obj=af]
nallinnarpoq IV = nallinnar : ynkelig [adj], stakkels [adj]
nallippaa TV = nallip : trøste
nalliuppoq IV = nalliup <telic> : komme, indtræffe
    : have fødselsdag if D(Subj <hum>)
    : have fødselsdag if S(1Sg|2Sg)
nalliussivaa TV = nalliussi : fejre
nalliussivoq IV = nalliussi : fejre [Ins=∅]
nalliuttoq N = nalliup TUQ <time> : helligdag, højtid, mærkedag
nalliuttorsiorneq N = nalliup TUQ SIUR NIQ <event> : fejring [at=ved Ins=af], fest [at=til], jubilæum [at=ved]
nalliuttorsiorpoq IV = nalliup TUQ SIUR : fejre [Ins=∅], holde fest, have jubilæum
    : holde fest, have jubilæum, feste if !D(Ins)
nalliuttorsiutigaa TV = nalliup TUQ SIUR UTE GE : fejre [Ins=med]
nalorninarpoq IV = nalorni NAR : usikker [adj], tvivlsom [adj], uklar [adj]
nalorninartoq N = nalorni NAR TUQ <abstract> : usikkerhed [Trm=om], tvivl [mass Trm=om], usikker [adj]
    : usikker [adj], tvivlsom [adj] if S(Attrib)
nalornineq N = nalorni NIQ <abstract> : tvivl [mass], usikkerhed
nalornissut N = nalorni UTE <abstract> : tvivl [mass], usikkerhed
nalornissutigaa TV = nalorni UTE GE <say> : være i tvivl [Obj=om], tvivle [Obj=på]
nalornivaa TV = nalorni : være i tvivl [Obj=om]
nalornivoq IV = nalorni <say> : være i tvivl [Ins=om], usikker [adj Ins=på], tvivle [Ins=på]
nalorsitsaarut N <text> : gåde
naluaa TV = nalu <say> : vide [neg], kende [neg]
    : kende [neg] if D(Obj <hum>|<geo>|<place>)
    : kende [neg] if S(1SgO|2SgO|1PlO|2PlO|3PlO)
    : kende [neg] if D(Obj Cat/N !Pron !Made/NIQ)
nalujunnaarpaa TV = nalu GUNNAIR <say> : erfare, få at vide
nalunaajaaneq N = nalunaajar HTR NIQ <act> : vidneforklaring, redegørelse
nalunaajaasoq N = nalunaajar HTR TUQ <hum> : vidne
nalunaajaat N = nalunaajar UTE <text> : erklæring, redegørelse, vidneudsagn
nalunaajarpaa TV htr=nalunaajaavoq = nalunaajar <say> : klarlægge, forklare, bevidne
nalunaappoq IV = nalu NAR IT : tydelig [adj], klar [adj]
nalunaaqut N <abstract> : tegn, mærke
nalunaaqutaaraq N pl=nalunaaqutaaqqat <tool> : ur, armbåndsur
nalunaaqutaq N pl=nalunaaquttat <time> : klokke [def], ur, tid [cost=1.2]
    : ur if S(1SgPoss|2SgPoss|4SgPoss|1PlPoss|2PlPoss)
    : ur if D(Poss <hum>|<building>)
    : ur if S(Obj) !D(Num|Digits)
    : tid if D(Poss <geo>)
    : klokken [adv], kl. [adv] if P+1(Num|Digits)
nalunaaqutserpaa TV htr=nalunaaqutsiivoq = nalunaaqutser : mærke [Ins=med], markere, afmærke
nalunaaqutsersorpaa TV htr=nalunaaqutsersuivoq = nalunaaqutaq LIRSUR : mærke, afmærke
nalunaaqutsersuineq N = nalunaaqutaq LIRSUR HTR NIQ <act> : mærkning [Ins=af], afmærkning [Ins=af]
nalunaaqutsigaq N pl=nalunaaqutsikkat = nalunaaqutser TAQ : markeret [adj], mærket [adj]
nalunaarasuarpoq IV = nalunaar GASUAR : telegrafere
nalunaarasuartaat N = nalunaar GASUAR TAR UTE <tool> : telekommunikation [mass sg], telegraf
nalunaarasuartaateqarneq N = nalunaar GASUAR TAR UTE QAR NIQ <act> : telekommunikation [mass]
nalunaarfigaa TV = nalunaar VIK GE <say> <telic> : give besked [Ins=om], underrette [Ins=om], meddele [Ins=∅]
    : underrette [Ins=om] if S(In/passive)
    : melde sig [Obj=til] if D(Obj <event>)
nalunaarfiginninneq N = nalunaar VIK GE HTR NIQ <act> : underretning [Ins=af]
nalunaarneq N = nalunaar NIQ <act> : indberetning, tilmelding, melding, anmeldelse
nalunaarpaa TV = nalunaar <say> <telic> : meddele [Trm=til], melde [Trm=til], angive
    : tilmelde [Trm=til] if D(Trm <event>)
    : anmelde [Trm=til] if D(Trm "politeeq")
nalunaarpoq IV = nalunaar <say> <telic> : meddele [Trm=til Ins=∅], oplyse [Trm=til Ins=om], melde [Trm=til Ins=om]
    : melde sig [Trm=til], tilmelde sig [Trm=∅] if D(Trm <event>|<act>)
    : tilmelde sig [Trm=∅], melde sig [Trm=til] if D(Cont "peqataavoq")
    : give besked [Trm=til], sige til if S(Imp|2Sg) !D(Reported|Ins)
nalunaarsorpaa TV htr=nalunaarsuivoq = nalunaarsor : registrere [Aeq=som], notere, opgøre
    : journalisere, registrere if D(Obj "allagaat"|"allagaq")
nalunaarsorpoq IV = nalunaarsor : registrere sig, tilmelde sig
nalunaarsorsimaffik N = nalunaarsor SIMA VIK <text> : register, fortegnelse
nalunaarsueqqissaarneq N = nalunaarsor HTR QQISSAAR NIQ <act> : kortlægning
nalunaarsugaq N pl=nalunaarsukkat = nalunaarsor TAQ <text> : registrering, optegnelse, registreret [adj]
nalunaarsuiffik N = nalunaarsor HTR VIK <text> : register, journal, tabel
    : blanket, selvangivelse, skema if H("immersorpaa"|"nassiuppaa"|"tunniuppaa"|"atsiorpaa")
nalunaarsuineq N = nalunaarsor HTR NIQ <act> : registrering [Ins=af]
    : journalisering [Ins=af], registrering [Ins=af] if D("allagaat"|"allagaq"|"suliaq")
nalunaarsuinnginneq N = nalunaarsor HTR NNGIT NIQ <act> : manglende registrering [mass]
nalunaarsuisarfik N = nalunaarsor HTR TAR VIK <text> : register
nalunaarsuisarneq N = nalunaarsor HTR TAR NIQ <act> : registrering [Ins=af], journalisering [Ins=af]
nalunaarsuisoq N = nalunaarsor HTR TUQ <hum> : registrator
nalunaarsuisussaatitaaneq N = nalunaarsor HTR TUSSAA TITAA NIQ <law> : registreringspligt, notatpligt
nalunaarsuut N <text> : register, fortegnelse, notat
nalunaartussaatitaaneq N = nalunaar TUSSAA TIP TAQ U NIQ <law> : meddelelsespligt, anmeldelsespligt
nalunaarusiaq N = nalunaar UTE LIAQ <text> : rapport [Trm=om Ins=om], redegørelse [Trm=om], beretning [Trm=om]
    : årsrapport, årsberetning if D("ukiumoortoq"){drop}
    : bekendtgørelse [Trm=om] if D(Poss "namminersorlutik oqartussat")
nalunaarusiorneq N = nalunaar UTE LIUR NIQ <act> : rapportering, afrapportering
nalunaarusiorpaa TV = nalunaar UTE LIUR : rapportere, afrapportere
nalunaarusiorpoq IV = nalunaar UTE LIUR : udarbejde en rapport [Ins=om], rapportere [Ins=om]
nalunaarusiortarneq N = nalunaar UTE LIUR TAR NIQ <act> : rapportering, afrapportering
nalunaarut N = nalunaar UTE <law> : bekendtgørelse [Trm=om] if D("nr.")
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
nalunaarutiginninneq N = nalunaar UTE GE HTR NIQ <act> : anmeldelse [Ins=af], indberetning [Ins=af]
nalunaarutiginnittoq N = nalunaar UTE GE HTR TUQ <hum> : anmelder, indberetter
nalunaarutiginnittussaatitaaneq N = nalunaar UTE GE HTR TUSSAA TITAA NIQ <law> : anmeldelsespligt, indberetningspligt
nalunaarutissaq N = nalunaar UTE SSAQ <law> : bekendtgørelse [Trm=om]
nalunaatsumik Adv = nalu NAR IT TUQ N Ins Sg : tydeligt
nalunanngilaq IV = nalu NAR NNGIT <say> : klar [adj], tydelig [adj], sikker [adj]
nalunanngitsumik Adv = nalu NAR NNGIT TUQ N Ins Sg : tydeligt
nalunarpoq IV = nalu NAR <say> : uvis [adj], uklar [adj], ukendt [adj]
nalunarsivoq IV = nalu NAR SI : blive uklar
nalunartoq N = nalu NAR TUQ : ukendt [adj], uvis [adj], gådefuld [adj]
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
naluppaa TV = nalup <telic> : kaste [Trm=i/på], smide [Trm=i/på]
naluppoq IV = nalup <move> : svømme
    : svømme if D(Subj <animal>)
nalusaq N = nalu TAQ : ukendt [adj]
nalusuuvoq IV = nalu TUQ U : uvidende [adj Ins=om]
naluttarfik N = nalup TAR VIK <building> : svømmehal
naluttoq N = nalup TUQ <hum> : svømmer
naluvoq IV = nalu <say> : vide [neg], uvidende [adj Ins=om]
    : kunne [aux neg] if D(Infinitive)
    : svømme if D(Subj <animal>)
nammagaq N pl=nammakkat <abstract> : byrde, last
nammappaa TV = nammap : bære
nammappoq IV = nammap : bære [Ins=∅], bære på ryggen [Ins=∅ cost=1.5]
nammaqataavoq IV = nammap QATE U : bære med, tage sin del [Ins=af]
nammaqatigiinneq N = nammap QATE GIIP NIQ <abstract> : solidaritet [mass]
nammataq N = nammap TAQ <abstract> : byrde
nammatassaq N = nammap TAQ SSAQ <abstract> : byrde
nammineerlunga Adv = nammineer V Cont 1Sg : selv
nammineerluni Adv = nammineer V Cont 4Sg : selv, på egen hånd
nammineerluta Adv = nammineer V Cont 1Pl : selv
nammineerlutik Adv = nammineer V Cont 4Pl : selv, på egen hånd
nammineerlutit Adv = nammineer V Cont 2Sg : selv
nammineerneq N = nammineer NIQ <abstract> : selvstændighed [mass], selvforvaltning [mass]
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
namminersornerusut N plural = namminersor NIRU TUQ <org> : hjemmestyre [sg def]
namminersorpoq IV = namminersor : selvstændig [adj], privat [adj]
namminersortoq N = namminersor TUQ <hum> : privat [adj], selvstændig [adj], selvstændig erhvervsdrivende
    : selvstændig [adj], selvstændig erhvervsdrivende if H(U|NNGUR)
    : selvstændig [adj] if H("nuna"|"naalagaaffik"|<geo>)
namminersortunngorsaaneq N = namminersor TUQ NNGUR SAR HTR NIQ <act> : privatisering
namminersortuuvoq IV = namminersor TUQ U : selvstændig [adj], privat [adj]
namminersulerneq N = namminersor LIR NIQ <abstract> : selvstændighed [mass], selvstyre [mass]
namminersulerpoq IV = namminersor LIR : blive selvstændig, få selvstyre
namminersulivinneq N = namminersor LIR VIP NIQ <abstract> : selvstændighed [mass]
namminiilivinneq N = namminiilivip NIQ <abstract> : selvstændighed [mass]
namminiilivippoq IV = namminiilivip : blive selvstændig
namminneerlutik Adv = namminneer V Cont 4Pl : selv, på egen hånd
namminneerpoq IV = namminneer : klare sig selv
nanerpaa TV = naner : tynge, trykke ned
nanertisimaneq N = naner TIP SIMA NIQ <illness> : depression
nanertisimavoq IV = naner TIP SIMA : deprimeret [adj], tynget [adj]
nanertuut N <abstract> : byrde, belastning
naneruut N <tool> : stearinlys, lys
nangaaffigaa TV = nangaa VIK GE : tøve [Obj=med], betænkelig [adj Obj=ved]
nangaanarpoq IV = nangaa NAR : betænkelig [adj]
nangaassut N = nangaa UTE <abstract> : forbehold, betænkelighed
nangaassuteqarneq N = nangaa UTE QAR NIQ <abstract> : forbehold
nangaassuteqarpoq IV = nangaa UTE QAR : tage forbehold [Trm=for]
nangaassutigaa TV = nangaa UTE GE : betænkelig [adj Obj=ved]
nangaavoq IV = nangaa : tøve [Trm=med], betænkelig [adj Trm=ved]
nangarpaa TV = nangar : standse, holde tilbage, advare
nangeq N <clothing> : ble
nangeqattaartoq N = nangip QATTAAR TUQ <text> : serie
nangeqqippaa TV = nangip QQIP : genoptage, fortsætte
nangeqqippoq IV = nangip QQIP : fortsætte
nangiarpoq IV = nangiar : bange [adj], svimmel [adj]
nangilluni Adv = nangip V Cont 4Sg : videre
nanginneq N = nangip NIQ <act> : fortsættelse, opfølgning
nangippaa TV htr=nangitsivoq = nangip : fortsætte [Ins=med], videreføre, følge op [Obj=på]
    : afløse, efterfølge if D(Obj <hum>)
nangippoq IV = nangip <say> : fortsætte [Ins=med Trm=til]
nangissut N = nangip UTE <text> : fortsættelse, opfølgning
nangitsineq N = nangip HTR NIQ <act> : fortsættelse, opfølgning
nanivaa TV htr=nanisivoq = nani <telic> : finde
nannunniaq N = nannup NIAQ <hum> : isbjørnefanger
nannunniarneq N = nannup NIAR NIQ <act> : isbjørnefangst [mass], isbjørnejagt [mass]
nannunniarpoq IV = nannup NIAR : gå på isbjørnejagt
nannuppoq IV = nannup <telic> : fange en isbjørn
nannuttaq N = nannup TAQ <animal> : nedlagt isbjørn
nannuttassat N plural = nannup TAQ SSAQ <abstract> : isbjørnekvote [sg]
nannuttassiissut N <abstract> : isbjørnekvote
nannuttassiissutigaa TV = nannuttassiissut GE : tildele
nanoq N pl=nannut <animal> : isbjørn, bjørn
nanoqatigiiaat N plural = nanoqatigiiaat <animal> : isbjørnebestand
nanoqatigiit N plural = nanoq QATE GIIT <animal> : bestand [sg], isbjørnebestand [sg]
nanu N = nanoq <animal> : isbjørn
napasoq N = napa TUQ : opretstående [adj]
napasuliaq N <building> : tårn, mast
napatippaa TV = napa TIP : opretholde, forsørge, bære
napavoq IV = napa : stå, stå oprejst
    : leve [Ins=af] if D(Ins <act>|<food>|<money>)
    : bestå if D(Subj <org>|<abstract>)
napivaa TV = napi <telic> : brække, knække
napivoq IV = napi <telic> : knække, brække
nappaalaneq N = nappaala NIQ <illness> : epidemi, udbrud
nappaalanersuaq N = nappaala NIQ SUAQ <illness> : pandemi, epidemi
nappaalavoq IV = nappaala : være ramt af en epidemi
nappaat N <illness> : sygdom
nappaateqarneq N = nappaat QAR NIQ <illness> : sygdom
nappaateqarpoq IV = nappaat QAR : lide [Ins=af], have en sygdom
nappaatigaa TV = nappaat GE : lide [Obj=af]
nappaatilik N pl=nappaatillit = nappaat LIK <hum> : syg [adj Ins=af], patient [Ins=med]
nappappoq IV = nappap : klare sig, overleve
nappaq N <illness> : sygdom
napparpaa TV htr=nappaavoq = nappar <telic> : rejse, opstille, opføre
    : opføre if D(Obj <building>)
    : række op if D(Obj <body>)
napparpoq IV = nappar <telic> : blive syg
napparsimalerpoq IV = nappar SIMA LIR <telic> : blive syg
napparsimaneq N = nappar SIMA NIQ <illness> : sygdom [mass]
napparsimasoq N = nappar SIMA TUQ <hum> : patient, syg [adj]
napparsimavik N <building> : sygehus [at=på], hospital [at=på]
napparsimavoq IV = nappar SIMA : syg [adj]
napparsimmavik N = nappar SIMA VIK <building> : sygehus [at=på], hospital [at=på]
napparsimmavissuaq N = nappar SIMA VIK SUAQ <building> : hospital [at=på], landshospital [at=på]
nappartaq N <tool> : tønde
napparut N <tool> : mast
nappuk N <weather> : nordenvind
naqinneq N pl=naqinnerit <text> : bogstav, tegn
    : lavning if D(Poss "nuna")
naqippaa TV htr=naqitsivoq = naqip : trykke [Obj=på], presse
    : presse if D(Obj <hum>|<money>)
    : indtaste, skrive if D(Obj <text>|"normu"|"kisitsit"|"ateq")
naqippoq IV = naqip : lav [adj]
naqisimanninneq N = naqisima HTR NIQ <act> : undertrykkelse [mass]
naqisimavaa TV htr=naqisimannippoq = naqisima : undertrykke
naqissuserpaa TV htr=naqissusiivoq = naqip UTE LIR <say> : understrege, fastslå
    : stemple if D(Obj <text>) !D(Reported)
naqissusiineq N = naqip UTE LIR HTR NIQ <act> : stempling, bekræftelse
naqissut N = naqip UTE <tool> : stempel, segl
naqitaq N = naqip TAQ <text> : tryksag, trykt [adj]
naqitassat N plural = naqip TAQ SSAQ <tool> : tastatur [sg]
naqiterisitsisarfik N = naqip TIR HTR TIP HTR TAR VIK <org> : forlag
naqiterivik N = naqip TIR HTR VIK <org> : trykkeri
naqiterpaa TV htr=naqiterivoq = naqip TIR : trykke, udskrive, udgive
    : udskrive, printe if S(Imp)
    : udskrive, printe if S(2Sg)
naqitertippaa TV = naqip TIR TIP <telic> : udgive, udskrive, lade trykke
naqitigaq N pl=naqitikkat = naqip TIR TAQ <text> : tryksag, publikation
naqitsineq N = naqip HTR NIQ <abstract> : tryk
naqitsiniisaffik N <weather> : lavtryk
naqitsissut N = naqip HTR UTE <tool> : printer
naqittaarineq N <act> : indtastning [Ins=af]
naqittarpaa TV = naqittar : indtaste, ælte
naqqani Post = nateq N Lok Sg 3SgPoss : på bunden af
naqqatigut Post = nateq N Via Sg 3SgPoss : langs bunden af
naqqiineq N = naqqip HTR NIQ <act> : rettelse, berigtigelse
naqqiissut N = naqqip HTR UTE <text> : rettelse, berigtigelse
naqqippaa TV htr=naqqiivoq = naqqip <telic> : rette, korrigere, berigtige
naqqissorpaa TV = naqqissor : rette, irettesætte
naqqiut N <text> : rettelse, berigtigelse
narlorpoq IV = narlor : rette sig op
narluvoq IV = narlu : lige [adj]
narrugaa TV = narruge : foragte, vrage
narrujuumminarpoq IV = narrujuummi NAR : fornærmende [adj], krænkende [adj]
narrujuummivoq IV = narrujuummi : blive fornærmet, forarget [adj]
narrunarsarpaa TV htr=narrunarsaavoq = narrunarsar : krænke, fornærme
narruvoq IV = narru : kræsen [adj], vrage [Ins=∅]
narsaat N <place> : mark [at=på]
narsaq N <place> : slette [at=på], eng [at=på], mark [at=på]
narsarmiutaq N <animal> : laplandsværling
narsiarpoq IV = narsiar <move> : rejse til Narsaq
nasaq N <clothing> : hue, hat [cost=1], hætte [cost=1.2]
nasiffik N = nasip VIK <place> : udsigtspunkt
nasippoq IV = nasip : holde udkig [Ins=efter], spejde [Ins=efter]
nassaaq N <abstract> : fund, opdagelse, opfindelse
nassaaraa TV = nassaaq GE <telic> : finde, opdage
nassaarfik N = nassaar VIK <place> : findested
nassaarneq N = nassaar NIQ <event> : fund, opdagelse
nassaarpoq IV = nassaar <telic> : finde [Ins=∅], opdage [Ins=∅]
    : finde noget if S(In/NNGIT|NNGIT) !D(Ins|Obj)
nassaarsiorpoq IV = nassaaq SIUR : lede [Ins=efter]
nassaartorpoq IV = nassaaq TUR : finde [Ins=∅]
nassaassaavoq IV = nassaaq SSAQ U : findes, kunne findes
nassaassaqanngilaq IV = nassaaq SSAQ QAR NNGIT : findes [Exist neg Ins=∅]
nassarpaa TV = nassar : tage med, have med, medbringe
nassarpoq IV = nassar : have med [Ins=∅], tage med [Ins=∅], medbringe [Ins=∅]
nassataanik Post = nassar TAQ N Ins Sg 3SgPoss : som følge af
nassataq N = nassar TAQ <abstract> : bagage [sg mass], følge [Poss=af], konsekvens [Poss=af]
    : følge [Poss=af], konsekvens [Poss=af] if D(Poss !<hum>)
    : bagage [sg mass] if D(Poss <hum>)
    : bagage [sg mass] if S(1SgPoss|2SgPoss|1PlPoss|2PlPoss|4SgPoss|4PlPoss)
nassataqarpoq IV = nassar TAQ QAR : medføre [Ins=∅], føre [Ins=til]
    : have med [Ins=∅], medbringe [Ins=∅] if D(Subj <hum>|<vehicle>)
    : have med [Ins=∅] if S(1Sg|2Sg|1Pl|2Pl)
nassataraa TV = nassar TAQ GE : medføre, føre [Obj=til], indebære
    : have med, medbringe if D(Subj <hum>)
    : have med if S(1Sg|2Sg|1Pl|2Pl)
nassatarisaanik Post = nassar TAQ GE TAQ N Ins Sg 3SgPoss : som følge af
nassippaa TV htr=nassitsivoq = nassip <telic> : sende [Obj=til Ins=∅], tilsende [Ins=∅]
    : sende [Ins=∅] if S(1SgO|2SgO|1PlO|2PlO)
nassitittoq N <hum> : modtager
nassitsisoq N = nassip HTR TUQ <hum> : afsender
nassitsivik N = nassip HTR VIK <tool> : sender, afsendelsessted
nassiunneqartoq N = nassip UTE NIQAR TUQ : sendt [adj], fremsendt [adj]
    : fremsendt [adj] if H(<law>|"siunnersuut"|"missingiut"|"atortussaq"|"najoqqutassaq")
nassiuppaa TV htr=nassiussivoq = nassip UTE <telic> : sende [Trm=til], fremsende [Trm=til], indsende [Trm=til]
    : sende [Trm=til], indsende [Trm=til] if D(Obj "immersugassaq"|"nalunaarsuiffik"|"qinnuteqaat"|"blanketti")
nassiussaleriffik N = nassip UTE TAQ LIRI VIK <org> : godsekspedition
nassiussalerisoq N = nassip UTE TAQ LIRI TUQ <hum> : speditør
nassiussaq N = nassip UTE TAQ <text> : forsendelse [Trm=til], pakke [Trm=til]
    : postforsendelse if D("allakkatigut"){drop}
    : luftfragt [sg mass] if D("timmisartukkut"){drop}
    : skibsfragt [sg mass] if D("umiarsuakkut"){drop}
    : fremsendt [adj], sendt [adj] if S(Attrib)
    : gods [sg mass Trm=til], forsendelse [Trm=til], pakke [Trm=til] if S(Pl) !S(Attrib) !D(Num)
nassiussarsivoq IV = nassip UTE TAQ SI : modtage [Ins=∅], få tilsendt [Ins=∅]
nassiussassaq N = nassip UTE TAQ SSAQ <text> : forsendelse [Trm=til]
    : gods [sg mass Trm=til], forsendelse [Trm=til] if S(Pl)
nassiussineq N = nassip UTE HTR NIQ <act> : forsendelse [Ins=af], afsendelse [Ins=af], fremsendelse [Ins=af]
    : fremsendelse [Ins=af], indsendelse [Ins=af] if D(Ins <text>)
nassiussisoq N = nassip UTE HTR TUQ <hum> : afsender
nassiussivigaa TV = nassip UTE HTR VIK GE : sende [Obj=til Ins=∅]
nassiussiviusoq N = nassip UTE HTR VIK U TUQ <hum> : modtager
nassiussorpaa TV htr=nassiussuivoq = nassip UTE TUR : udsende [Trm=til], sende [Trm=til]
nassiussuineq N = nassip UTE TUR HTR NIQ <act> : udsendelse [Ins=af], distribution [Ins=af]
nassiuteqqippaa TV = nassip UTE QQIP : videresende, gensende
nassuerpoq IV = nassuer <say> <telic> : indrømme, tilstå, erkende
nassuerut N = nassuer UTE <text> : tilståelse, indrømmelse
nassuerutigaa TV = nassuer UTE GE <say> <telic> : indrømme, erkende, tilstå
nassuiaaneq N = nassuiar HTR NIQ <act> : forklaring [Ins=på Trm=på], redegørelse [Trm=for]
nassuiaappaa TV = nassuiar UTE <say> : forklare [Obj=for Ins=∅]
nassuiaaserpaa TV = nassuiar UTE LIR : definere, forklare
nassuiaat N = nassuiar UTE <text> : forklaring [Trm=på], redegørelse [Trm=for], beskrivelse [Trm=af]
    : definition if D(Poss "oqaaseq"|"taaguut")
    : forklaring if D(Poss <hum>)
    : redegørelse [Trm=for] if D(Poss <org>)
    : redegørelse [Trm=for] if D("pillugu"|"pillugit"|"sunniut")
    : beskrivelse, forklaring if D(Poss "nioqqutissaq"|"nassiussaq")
    : bemærkning [Trm=til] if S(Pl) D(Trm "siunnersuut"|"inatsisissatut siunnersuut"|"aalajangersagaq")
nassuiaateqarfigaa TV = nassuiar UTE QAR VIK GE : redegøre [Obj=for]
nassuiaateqarneq N = nassuiar UTE QAR NIQ <text> : redegørelse, forklaring
nassuiaateqarpoq IV = nassuiar UTE QAR <say> : afgive forklaring, redegøre [Ins=for], forklare
nassuiaatigaa TV = nassuiar UTE GE <say> : forklare [Trm=for], redegøre [Obj=for]
nassuiarpaa TV htr=nassuiaavoq = nassuiar <say> : forklare [Trm=for], beskrive, redegøre [Obj=for]
    : beskrive, forklare [Trm=for], definere if S(In/passive)
    : definere, forklare if D(Obj "oqaaseq"|"taaguut")
nassuk N pl=nassuit <body> : horn, gevir
nataarnaq N <animal> : helleflynder
nateq N pl=naqqit <place> : gulv [at=på], bund [at=på]
    : bund [at=på Poss=af] if D(Poss "imaq"|"ima"|"taseq"|"kangerluk"|"kuuk"|<tool>|<vehicle>)
natermiu N = nateq MIU <animal> : bundfisk
natersuaq N = nateq SUAQ <tool> : gulvtæppe
nationalbanki N loan = nationalbank <org> : nationalbank
nationalmuseumi N loan = nationalmuseum <org> : nationalmuseum
nationalparki N loan = nationalpark <place> : nationalpark
nationi N loan = nation <org> : nation
natseq N pl=natsiit <animal> : ringsæl, netside
natserpoq IV = natser <weather> : blæse op
natsersuaq N <animal> : klapmyds
nattoralik N pl=nattorallit <animal> : havørn, ørn
naveerpaa TV htr=naveersivoq = naveer : skælde ud, irettesætte
naveerpoq IV = naveer : komme i fare, være i fare
naveersippoq IV = naveer TIP : få skældud [Abl=af]
navialivoq IV = naviali : komme i fare
navianaat N = navianar UTE <abstract> : fare [Trm=for], risiko [Trm=for]
navianaateqarpoq IV = navianar UTE QAR : farlig [adj Trm=for], risikabel [adj]
navianaatilik N pl=navianaatillit = navianar UTE LIK : farlig [adj]
navianarpoq IV = navianar : farlig [adj Trm=for], risikabel [adj]
navianartoq N = navianar TUQ <abstract> : farlig [adj Trm=for], fare [Trm=for], risiko [Trm=for]
navianartorsiorneq N = navianar TUQ SIUR NIQ <abstract> : fare, nødsituation
navianartorsiorpoq IV = navianar TUQ SIUR : være i fare, truet [adj]
navianartorsiortippaa TV htr=navianartorsiortitsivoq = navianar TUQ SIUR TIP : bringe i fare, true
navianassuseq N = navianar SSUSIQ <abstract> : farlighed [mass]
nazisti N loan = nazist <hum> : nazist
