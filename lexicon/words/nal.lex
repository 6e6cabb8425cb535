# Words from 'nal'. Model-labelled; the format is in docs/lexicon.md.

nal Adv : kl.
nalaani Post = nale N Lok Sg 3SgPoss : under, i, på tidspunktet for
nalaanni Post = nale N Lok Sg 3PlPoss : under, på tidspunktet for
nalaappaa TV = nalaap <telic> : møde, komme ud [Obj=for], opleve
nalaasaarfik N <tool> : sofa
nalaataq N = nalaap TAQ <event> : oplevelse, hændelse
nalaatsorneq N = nalaatsor NIQ <abstract> : tilfældighed
nalaatsornikkut Adv = nalaatsor NIQ N Via Sg : tilfældigt, ved et tilfælde
nalaatsorpoq IV = nalaatsor : tilfældig [adj]
nalavoq IV = nala : ligge
nale N <abstract> : værdi
naleerukkiartorneq N = nale IRUTE GIARTUR NIQ <money> : inflation [mass]
naleeruppoq IV = nale IRUTE : miste sin værdi
naleqanngilaq IV = nale QAR NNGIT : værdiløs [adj], enestående [adj]
naleqarpoq IV = nale QAR : have en værdi [Ins=på], koste [Ins=∅], værd [adj]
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
naleqquppoq IV = naleqqup : passende [adj Trm=til], egnet [adj Trm=til], passe [Trm=til]
naleqqussaaneq N = naleqqussar HTR NIQ <act> : tilpasning [Ins=af], justering [Ins=af]
naleqqussagaq N = naleqqussar TAQ : tilpasset [adj]
naleqqussarneq N = naleqqussar NIQ <act> : tilpasning [Trm=til]
naleqqussarpaa TV htr=naleqqussaavoq = naleqqussar : tilpasse [Trm=til], justere
naleqqussarpoq IV = naleqqussar : tilpasse [pass Trm=til], tilpasse sig [Trm=til]
    : tilpasse sig [Trm=til] if D(Subj <hum>|<animal>)
naleqqutinngilaq IV = naleqqup NNGIT : uegnet [adj Trm=til], upassende [adj], uhensigtsmæssig [adj]
naleqqutinngitsoq N = naleqqup NNGIT TUQ : uhensigtsmæssig [adj], uegnet [adj]
naleqquttoq N = naleqqup TUQ : relevant [adj], passende [adj], egnet [adj], hensigtsmæssig [adj]
naleqquttumik Adv = naleqqup TUQ N Ins Sg : passende, hensigtsmæssigt
    : passende [adj] if H(N Ins)
naleraq N pl=naleqqat <abstract> : pejlemærke, koordinat
naligaa TV = nale GE : svare [Obj=til], modsvare
naligiimmik Adv = nale GIIT N Ins Sg : på lige fod, ligeligt
naligiinneq N = nale GIIP NIQ <abstract> : lighed [mass], ligeværd [mass]
naligiinnginneq N = nale GIIP NNGIT NIQ <abstract> : ulighed
naligiippoq IV = nale GIIP : lige [adj], ligeværdig [adj], ligestillet [adj]
naligiissaarineq N = nale GIIP SAAR HTR NIQ <act> : afstemning [Ins=af], udligning [Ins=af]
naligiissarpaa TV = nale GIIP SAR : udligne, ligestille
naligiissippaa TV htr=naligiissitsivoq = nale GIIP TIP : ligestille, sidestille
naligiissitaaneq N = nale GIIP TIP TAQ U NIQ <abstract> : ligestilling [mass]
naligiit N plural = nale GIIT : ligeværdig [adj], lige [adj]
naligisaq N = nale GE TAQ <hum> : ligemand
nalik N pl=nalit <money> : værdi, beløb
nalikilliartorneq N = nalikilli GIARTUR NIQ <money> : værdiforringelse, inflation [mass]
nalikillilerpaa TV htr=nalikilliliivoq = nalikilliler : afskrive, nedskrive
nalikilliliineq N = nalikilliler HTR NIQ <money> : afskrivning, nedskrivning
nalikillivoq IV = nalikilli : falde i værdi
nalikkaaq N <body> : skridt
nalileeqqinneq N = nale LIR HTR QQIP NIQ <act> : revurdering
nalileqqippaa TV = nale LIR QQIP : revurdere
nalilerpaa TV htr=naliliivoq = nale LIR <say> : vurdere, bedømme, skønne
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
nalilik N pl=nalillit = nale LIK <money> : aktiv, værdi, værdifuld [adj]
nalimmappaa TV = nalimmap : jævne, udjævne
nalimmappoq IV = nalimmap : jævn [adj], passende [adj]
nalimmassaaneq N = nalimmap SAR HTR NIQ <act> : justering [Ins=af], regulering [Ins=af], tilpasning [Ins=af]
    : tilpasning [Trm=til], justering if D(Trm)
nalimmassaat N = nalimmap SAR UTE <money> : justering, regulering
nalimmassarpaa TV htr=nalimmassaavoq = nalimmap SAR : justere, regulere, tilpasse [Trm=til]
nalinginnaanngilaq IV = nalinginnaq U NNGIT : usædvanlig [adj], ualmindelig [adj]
nalinginnaanngitsoq N = nalinginnaq U NNGIT TUQ : usædvanlig [adj], ekstraordinær [adj]
nalinginnaasoq N = nalinginnaq U TUQ : almindelig [adj], generel [adj], normal [adj]
nalinginnaasumik Adv = nalinginnaq U TUQ N Ins Sg <sentence> : normalt, generelt, almindeligvis
    : almindelig [adj], generel [adj] if H(N)
nalinginnaasuunngilaq IV = nalinginnaq U TUQ U NNGIT : usædvanlig [adj], ekstraordinær [adj]
nalinginnaavoq IV = nalinginnaq U : almindelig [adj], normal [adj]
nalinginnaq N : almindelig [adj], almen [adj]
nalinginnarmik Adv = nalinginnaq N Ins Sg <sentence> : normalt, almindeligvis
nalitooq N = nale TUUQ : værdifuld [adj]
nalitsinni Adv = nale N Lok Sg 1PlPoss <time> <present> : i vore dage, i dag
nalituvoq IV = nale TU : værdifuld [adj]
nallaavoq IV = nallaa : ligge
nallarpoq IV = nallar <telic> : lægge sig [Trm=på/i]
nallerpaa TV = naller <telic> : nå, indhente
nallerpoq IV = naller <telic> : indtræffe, komme
nallertinnagu Post = naller TIP V ContNeg 3SgO : inden, før
nalligaa TV = nallige : have ondt [Obj=af]
nallinnarpoq IV = nallinnar : ynkelig [adj], stakkels [adj]
nallippaa TV = nallip : trøste
nalliuppoq IV = nalliup <telic> : indtræffe, komme
    : have fødselsdag if D(Subj <hum>)
nalliussivaa TV = nalliussi : fejre
nalliussivoq IV = nalliussi : fejre [Ins=∅]
nalliuttoq N = nalliup TUQ <time> : helligdag, højtid, mærkedag
nalliuttorsiorneq N = nalliup TUQ SIUR NIQ <event> : fejring, jubilæum, fest
nalliuttorsiorpoq IV = nalliup TUQ SIUR : fejre, holde fest, have jubilæum
nalliuttorsiutigaa TV = nalliup TUQ SIUR UTE GE : fejre
nalorninarpoq IV = nalorni NAR : usikker [adj], tvivlsom [adj], uklar [adj]
nalorninartoq N = nalorni NAR TUQ <abstract> : usikkerhed, tvivl [mass], usikker [adj]
nalornineq N = nalorni NIQ <abstract> : tvivl [mass], usikkerhed
nalornissut N = nalorni UTE <abstract> : tvivl [mass], usikkerhed
nalornissutigaa TV = nalorni UTE GE <say> : være i tvivl [Obj=om], tvivle [Obj=på]
nalornivaa TV = nalorni : være i tvivl [Obj=om]
nalornivoq IV = nalorni <say> : være i tvivl [Ins=om], tvivle, usikker [adj]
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
nalunaaqqutaq N = nalunaaqutaq <time> : tid, ur, klokke
    : ur if S(1SgPoss|2SgPoss)
nalunaaqut N <abstract> : tegn, mærke
nalunaaqutaaraq N pl=nalunaaqutaaqqat <tool> : ur, armbåndsur
nalunaaqutaq N pl=nalunaaquttat <time> : ur, klokke, mærke
    : klokken [adv], kl. [adv] if P+1(Num)
nalunaaqutserpaa TV htr=nalunaaqutsiivoq = nalunaaqutser : mærke [Ins=med], markere, afmærke
nalunaaqutsersorpaa TV htr=nalunaaqutsersuivoq = nalunaaqutaq LIRSUR : mærke, afmærke
nalunaaqutsersuineq N = nalunaaqutaq LIRSUR HTR NIQ <act> : mærkning [Ins=af], afmærkning [Ins=af]
nalunaaqutsigaq N pl=nalunaaqutsikkat = nalunaaqutser TAQ : markeret [adj], mærket [adj]
nalunaarasuarpoq IV = nalunaar GASUAR : telegrafere
nalunaarasuartaat N = nalunaar GASUAR TAR UTE <tool> : telekommunikation [mass sg], telegraf
nalunaarasuartaateqarneq N = nalunaar GASUAR TAR UTE QAR NIQ <act> : telekommunikation [mass]
nalunaarfigaa TV = nalunaar VIK GE <say> <telic> : underrette [Ins=om], meddele, give besked [Ins=om]
nalunaarfiginninneq N = nalunaar VIK GE HTR NIQ <act> : underretning [Ins=af]
nalunaarneq N = nalunaar NIQ <act> : indberetning, tilmelding, melding, anmeldelse
nalunaarpaa TV = nalunaar <say> <telic> : meddele, anmelde, tilmelde
nalunaarpoq IV = nalunaar <say> <telic> : meddele [Trm=til], melde, oplyse
    : tilmelde sig [Trm=∅] if D(Trm <event>|<act>)
nalunaarsorpaa TV htr=nalunaarsuivoq = nalunaarsor : registrere, journalisere, notere, angive
    : journalisere, registrere if D(Obj "allagaat"|"allagaq")
nalunaarsorpoq IV = nalunaarsor : registrere sig, tilmelde sig
nalunaarsorsimaffik N = nalunaarsor SIMA VIK <text> : register, fortegnelse
nalunaarsueqqissaarneq N = nalunaarsor HTR QQISSAAR NIQ <act> : kortlægning
nalunaarsugaq N pl=nalunaarsukkat = nalunaarsor TAQ <text> : registrering, optegnelse, registreret [adj]
nalunaarsuiffik N = nalunaarsor HTR VIK <text> : register, journal, tabel
    : blanket, selvangivelse, skema if H("immersorpaa"|"nassiuppaa"|"tunniuppaa"|"atsiorpaa")
nalunaarsuineq N = nalunaarsor HTR NIQ <act> : registrering [Ins=af], journalisering [Ins=af]
nalunaarsuinnginneq N = nalunaarsor HTR NNGIT NIQ <act> : manglende registrering [mass]
nalunaarsuisarfik N = nalunaarsor HTR TAR VIK <text> : register
nalunaarsuisarneq N = nalunaarsor HTR TAR NIQ <act> : registrering [Ins=af], journalisering [Ins=af]
nalunaarsuisoq N = nalunaarsor HTR TUQ <hum> : registrator
nalunaarsuisussaatitaaneq N = nalunaarsor HTR TUSSAA TITAA NIQ <law> : registreringspligt, notatpligt
nalunaarsuut N <text> : register, fortegnelse, notat
nalunaartussaatitaaneq N = nalunaar TUSSAA TIP TAQ U NIQ <law> : meddelelsespligt, anmeldelsespligt
nalunaarusiaq N = nalunaar UTE LIAQ <text> : rapport [Trm=om], beretning [Trm=om]
    : årsberetning, årsrapport if D("ukiumoortoq"){drop}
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
    : afgiftsanmeldelse if D("akitsuut"|"akitsuusiineq"){drop}
    : anmeldelse, meddelelse, indberetning if S(2SgPoss|1SgPoss)
    : anmeldelse, meddelelse, indberetning if H(Imp|2Sg|"toqqorpaa"|"nassiuppaa"|"peerpaa"|"immersorpaa"|"tiguaa"|"itigartippaa"|"tunniuppaa") !D("nr."|"pillugu"|"pillugit")
    : underretning [Ins=om], meddelelse [Trm=om] if H("tigusaqarpoq")
    : bekendtgørelse [Trm=om] if D("pillugu"|"pillugit") !H("tigusaqarpoq")
    : bekendtgørelse [Trm=om], meddelelse [Trm=om], indberetning if !S(2SgPoss|1SgPoss) !H(Imp|2Sg|"toqqorpaa"|"peerpaa"|"immersorpaa"|"itigartippaa")
nalunaaruteqarneq N = nalunaar UTE QAR NIQ <act> : indberetning [Ins=af], anmeldelse [Ins=af], meddelelse
nalunaaruteqarpoq IV = nalunaar UTE QAR <say> <telic> : indberette [Trm=til Ins=∅], meddele [Trm=til Ins=∅], give besked [Ins=om Trm=til]
    : indberette [Trm=til Ins=∅] if D(<money>)
    : give besked [Trm=til], melde det [Trm=til] if S(2Sg) !D(Ins|Obj|Clause)
    : meddele [Trm=til Ins=∅], oplyse [Trm=til Ins=om] if D(Reported)
nalunaaruteqartarneq N = nalunaar UTE QAR TAR NIQ <act> : indberetning [Ins=af], rapportering [Ins=af]
nalunaaruteqartussaatitaaneq N = nalunaar UTE QAR TUSSAA TIP TAQ U NIQ <law> : indberetningspligt, underretningspligt
nalunaarutigaa TV htr=nalunaarutiginnippoq = nalunaar UTE GE <say> <telic> : meddele [Trm=til], anmelde [Trm=til], indberette [Trm=til], oplyse
    : anmelde [Trm=til] if D(Trm "politeeq")
    : kundgøre, offentliggøre if D(Obj "nalunaarut"|"inatsit"|"peqqussut")
    : indberette [Trm=til] if D(Obj <money>|"pisaq"|"paasissutissaq")
nalunaarutiginninneq N = nalunaar UTE GE HTR NIQ <act> : anmeldelse [Ins=af], indberetning [Ins=af]
nalunaarutiginnittoq N = nalunaar UTE GE HTR TUQ <hum> : anmelder, indberetter
nalunaarutiginnittussaatitaaneq N = nalunaar UTE GE HTR TUSSAA TITAA NIQ <law> : anmeldelsespligt, indberetningspligt
nalunaarutissaq N = nalunaar UTE SSAQ <law> : bekendtgørelse [Trm=om]
nalunaatsumik Adv = nalu NAR IT TUQ N Ins Sg : tydeligt
nalunanngilaq IV = nalu NAR NNGIT : klar [adj], tydelig [adj], oplagt [adj]
nalunanngitsumik Adv = nalu NAR NNGIT TUQ N Ins Sg : tydeligt
nalunarpoq IV = nalu NAR : uvis [adj], uklar [adj], ukendt [adj]
nalunarsivoq IV = nalu NAR SI : blive uklar
nalunartoq N = nalu NAR TUQ : ukendt [adj], uklar [adj]
naluneqanngitsutut Adv = nalu NIQ QAR NNGIT TUQ N Aeq Sg <sentence> : som bekendt
nalunneq N = nalup NIQ <act> : svømning [mass]
nalunngeqatiginnissut N <abstract> : samvittighed
nalunngilaa TV = nalu NNGIT <say> : vide, kende
    : kende if D(Obj <hum>|<geo>|<place>)
    : kende if S(1SgO|2SgO|1PlO|2PlO|3PlO)
    : kende if D(Obj Cat/N !Pron !Made/NIQ)
nalunngisaq N = nalu NNGIT TAQ <hum> : bekendt, viden [mass sg]
nalunnguarfik N = nalu NNGUAR VIK <building> : svømmehal, badested
naluppaa TV = nalup <telic> : kaste
naluppoq IV = nalup <move> : svømme
    : svømme if D(Subj <animal>)
nalusaq N = nalu TAQ : ukendt [adj]
naluttarfik N = nalup TAR VIK <building> : svømmehal
naluttoq N = nalup TUQ <hum> : svømmer
naluvoq IV = nalu : uvidende [adj], vide [neg]
    : svømme if D(Subj <animal>)
nammagaq N pl=nammakkat <abstract> : byrde, last
nammappaa TV = nammap : bære
nammappoq IV = nammap : bære [Ins=∅]
nammaqatigiinneq N = nammap QATE GIIP NIQ <abstract> : solidaritet [mass]
nammataq N = nammap TAQ <abstract> : byrde
nammatassaq N = nammap TAQ SSAQ <abstract> : byrde
nammineerlunga Adv = nammineer V Cont 1Sg : selv
nammineerluni Adv = nammineer V Cont 4Sg : selv, på egen hånd
nammineerluta Adv = nammineer V Cont 1Pl : selv
nammineerlutik Adv = nammineer V Cont 4Pl : selv, på egen hånd
nammineerlutit Adv = nammineer V Cont 2Sg : selv
nammineerneq N = nammineer NIQ <abstract> : selvstændighed [mass], selvforvaltning [mass]
nammineerpoq IV = nammineer : klare sig selv, selvstændig [adj]
nammineersinnaajunnaarsitsineq N = nammineer SINNAA GUNNAIR TIP HTR NIQ <act> : umyndiggørelse, frihedsberøvelse
nammineersinnaassuseq N = nammineer SINNAA SSUSIQ <abstract> : selvstændighed [mass], myndighed [mass]
nammineersinnaassusilik N = nammineer SINNAA SSUSIQ LIK : myndig [adj]
nammineersinnaavoq IV = nammineer SINNAA : kunne klare sig selv, myndig [adj]
nammineertoq N = nammineer TUQ : selvstændig [adj]
namminerisamik Adv = namminere TAQ N Ins Sg : privat, selv
namminerisaq N = namminere TAQ : egen [adj], personlig [adj], privat [adj]
namminerivaa TV = namminere : eje selv
namminersorluni Adv = namminersor V Cont 4Sg : selvstændigt
namminersorlutik Adv = namminersor V Cont 4Pl : selvstændigt
namminersorneq N = namminersor NIQ <org> : selvstyre
namminersornerulerneq N = namminersor NIRU LIR NIQ <event> : hjemmestyrets indførelse [prop]
namminersorneruneq N = namminersor NIRU NIQ <org> : hjemmestyre
namminersornerusut N plural = namminersor NIRU TUQ <org> : hjemmestyre [sg def]
namminersorpoq IV = namminersor : selvstændig [adj], privat [adj]
namminersortoq N = namminersor TUQ <hum> : privat [adj], selvstændig [adj], selvstændig erhvervsdrivende
    : selvstændig [adj], selvstændig erhvervsdrivende if H(U)
namminersortunngorsaaneq N = namminersor TUQ NNGUR SAR HTR NIQ <act> : privatisering
namminersortuuvoq IV = namminersor TUQ U : selvstændig [adj], privat [adj]
namminersulerneq N = namminersor LIR NIQ <abstract> : selvstyre, selvstændighed [mass]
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
nangaanarpoq IV = nangaa NAR : betænkelig [adj]
nangaassut N = nangaa UTE <abstract> : forbehold, betænkelighed
nangaassuteqarneq N = nangaa UTE QAR NIQ <abstract> : forbehold
nangaassuteqarpoq IV = nangaa UTE QAR : tage forbehold [Trm=for]
nangaassutigaa TV = nangaa UTE GE : betænkelig [adj Obj=ved]
nangaavoq IV = nangaa : tøve, betænkelig [adj]
nangarpaa TV = nangar : advare, holde tilbage
nangeq N <clothing> : ble
nangeqattaartoq N = nangip QATTAAR TUQ <text> : serie
nangeqqippaa TV = nangip QQIP : genoptage, fortsætte
nangeqqippoq IV = nangip QQIP : fortsætte
nangiarpoq IV = nangiar : bange [adj], svimmel [adj]
nangilluni Adv = nangip V Cont 4Sg : videre
nanginneq N = nangip NIQ <act> : fortsættelse, opfølgning
nangippaa TV htr=nangitsivoq = nangip : fortsætte, videreføre, følge op [Obj=på]
    : afløse, efterfølge if D(Obj <hum>)
nangippoq IV = nangip : fortsætte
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
napavoq IV = napa : stå, bestå
napivaa TV = napi <telic> : brække, knække
napivoq IV = napi <telic> : knække, brække
nappaalaneq N = nappaala NIQ <illness> : epidemi, udbrud
nappaalanersuaq N = nappaala NIQ SUAQ <illness> : pandemi, epidemi
nappaalavoq IV = nappaala : være ramt af en epidemi
nappaat N <illness> : sygdom
nappaateqarneq N = nappaat QAR NIQ <illness> : sygdom
nappaateqarpoq IV = nappaat QAR : lide [Ins=af], have en sygdom
nappaatigaa TV = nappaat GE : lide [Obj=af]
nappaatilik N pl=nappaatillit = nappaat LIK <hum> : patient, syg [adj]
nappappoq IV = nappap : klare sig, overleve
nappaq N <illness> : sygdom
napparpaa TV htr=nappaavoq = nappar <telic> : rejse, opstille, opføre
    : opføre if D(Obj <building>)
    : række op if D(Obj <body>)
napparpoq IV = nappar <telic> : blive syg
napparsimalerpoq IV = nappar SIMA LIR <telic> : blive syg
napparsimaneq N = nappar SIMA NIQ <illness> : sygdom [mass]
napparsimasoq N = nappar SIMA TUQ <hum> : patient, syg [adj]
napparsimavik N <building> : sygehus [at=på]
napparsimavoq IV = nappar SIMA : syg [adj]
napparsimmavik N = nappar SIMA VIK <building> : sygehus [at=på], hospital [at=på]
napparsimmavissuaq N = nappar SIMA VIK SUAQ <building> : hospital [at=på], landshospital [at=på]
nappartaq N <tool> : tønde
napparut N <tool> : mast
nappuk N <weather> : nordenvind
naqinneq N <text> : bogstav
naqippaa TV htr=naqitsivoq = naqip : trykke [Obj=på], presse
    : presse if D(Obj <hum>|<money>)
    : indtaste, skrive if D(Obj <text>|"normu"|"kisitsit"|"ateq")
naqippoq IV = naqip : lav [adj]
naqisimanninneq N = naqisima HTR NIQ <act> : undertrykkelse [mass]
naqisimavaa TV htr=naqisimannippoq = naqisima : undertrykke
naqissuserpaa TV htr=naqissusiivoq = naqip UTE LIR <say> : understrege, fastslå, stemple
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
narsaq N <place> : slette, eng, mark
narsarmiutaq N <animal> : laplandsværling
narsiarpoq IV = narsiar <move> : rejse til Narsaq
nasaq N <clothing> : hue, hat [cost=1], hætte [cost=1.2]
nasiffik N = nasip VIK <place> : udsigtspunkt
nasippoq IV = nasip : spejde, holde udkig
nassaaq N <abstract> : fund, opdagelse, opfindelse
nassaaraa TV = nassaaq GE <telic> : finde, opdage
nassaarfik N = nassaar VIK <place> : findested
nassaarneq N = nassaar NIQ <event> : fund, opdagelse
nassaarpoq IV = nassaar <telic> : finde [Ins=∅], opdage [Ins=∅]
    : finde noget if S(In/NNGIT|NNGIT) !D(Ins|Obj)
nassaarsiorpoq IV = nassaaq SIUR : lede [Ins=efter]
nassaassaavoq IV = nassaaq SSAQ U : findes, kunne findes
nassarpaa TV = nassar : medbringe, tage med
nassarpoq IV = nassar : medbringe [Ins=∅], have med [Ins=∅]
nassataq N = nassar TAQ <abstract> : følge, konsekvens, bagage
    : bagage [sg mass] if S(Pl) D(Poss <hum>)
nassataqarpoq IV = nassar TAQ QAR : medføre [Ins=∅], føre [Ins=til]
nassataraa TV = nassar TAQ GE : medføre, indebære, føre [Obj=til]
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
nassiussaq N = nassip UTE TAQ <text> : forsendelse, fremsendt [adj]
    : postforsendelse if D("allakkatigut"){drop}
    : luftfragt [sg mass] if D("timmisartukkut"){drop}
    : skibsfragt [sg mass] if D("umiarsuakkut"){drop}
nassiussarsivoq IV = nassip UTE TAQ SI : modtage [Ins=∅], få tilsendt [Ins=∅]
nassiussineq N = nassip UTE HTR NIQ <act> : fremsendelse [Ins=af], indsendelse [Ins=af]
nassiussisoq N = nassip UTE HTR TUQ <hum> : afsender
nassiussivigaa TV = nassip UTE HTR VIK GE : sende [Obj=til Ins=∅]
nassiussiviusoq N = nassip UTE HTR VIK U TUQ <hum> : modtager
nassiussorpaa TV htr=nassiussuivoq = nassip UTE TUR : udsende [Trm=til], sende [Trm=til]
nassiussuineq N = nassip UTE TUR HTR NIQ <act> : udsendelse [Ins=af], distribution [Ins=af]
nassiuteqqippaa TV = nassip UTE QQIP : videresende, gensende
nassuerpoq IV = nassuer <say> <telic> : indrømme, tilstå, erkende
nassuerut N = nassuer UTE <text> : tilståelse, indrømmelse
nassuerutigaa TV = nassuer UTE GE <say> <telic> : indrømme, erkende, tilstå
nassuiaaneq N = nassuiar HTR NIQ <act> : redegørelse, forklaring, fortolkning
nassuiaappaa TV = nassuiar UTE <say> : forklare [Obj=for Ins=∅]
nassuiaaserpaa TV = nassuiar UTE LIR : definere, forklare
nassuiaat N = nassuiar UTE <text> : redegørelse [Trm=for], forklaring [Trm=på], beskrivelse, definition
    : definition if D(Poss "oqaaseq"|"taaguut")
    : forklaring if D(Poss <hum>)
    : beskrivelse, forklaring if D(Poss "nioqqutissaq"|"nassiussaq")
    : bemærkning [Trm=til] if S(Pl) D(Trm "siunnersuut"|"inatsisissatut siunnersuut"|"aalajangersagaq")
nassuiaateqarfigaa TV = nassuiar UTE QAR VIK GE : redegøre [Obj=for]
nassuiaateqarneq N = nassuiar UTE QAR NIQ <text> : redegørelse, forklaring
nassuiaateqarpoq IV = nassuiar UTE QAR <say> : afgive forklaring, redegøre [Ins=for], forklare
nassuiaatigaa TV = nassuiar UTE GE <say> : forklare, redegøre [Obj=for]
nassuiarpaa TV htr=nassuiaavoq = nassuiar <say> : beskrive, forklare, definere, redegøre [Obj=for]
    : forklare [Trm=for] if S(Imp|Int|1Sg|2Sg)
    : forklare [Trm=for] if D(Trm <hum>)
nassuk N pl=nassuit <body> : horn, gevir
nataarnaq N <animal> : helleflynder
nateq N pl=naqqit <place> : gulv [at=på], bund [at=på]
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
navialivoq IV = naviali : komme i fare
navianaat N = navianar UTE <abstract> : fare [Trm=for], risiko [Trm=for]
navianaateqarpoq IV = navianar UTE QAR : farlig [adj Trm=for], risikabel [adj]
navianaatilik N pl=navianaatillit = navianar UTE LIK : farlig [adj]
navianarpoq IV = navianar : farlig [adj Trm=for], risikabel [adj]
navianartoq N = navianar TUQ <abstract> : farlig [adj], fare, risiko
navianartorsiorneq N = navianar TUQ SIUR NIQ <abstract> : fare, nødsituation
navianartorsiorpoq IV = navianar TUQ SIUR : være i fare, truet [adj]
navianartorsiortippaa TV htr=navianartorsiortitsivoq = navianar TUQ SIUR TIP : bringe i fare, true
navianassuseq N = navianar SSUSIQ <abstract> : farlighed [mass]
nazisti N loan = nazist <hum> : nazist
