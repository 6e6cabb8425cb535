# Words from 'ap'. Model-labelled; the format is in docs/lexicon.md.

aparpaa TV = apar : kysse
apeqqarippoq IV = apeqqarip : nysgerrig [adj], spørgelysten [adj]
apeqqarissaarfik N = apeqqarip SAAR VIK <event> : spørgetime
apeqqarissaarneq N = apeqqarip SAAR NIQ <event> : spørgetime, interview
apeqqarissaarpoq IV = apeqqarip SAAR : udspørge, stille spørgsmål
apeqqusernarpoq IV = apeqqut LIR NAR : tvivlsom [adj]
apeqquserpaa TV htr=apeqqusiivoq = apeqqut LIR : sætte spørgsmålstegn [Obj=ved], betvivle
apeqqusiineq N = apeqqut LIR HTR NIQ <act> : spørgsmål, kritisk spørgsmål
apeqqusiivoq IV = apeqqut LIR HTR : stille spørgsmål [Ins=ved]
apeqqut N <text> : spørgsmål [Trm=om Ins=om]
apeqqutaalluni Post = apeqqut U V Cont 4Sg : afhængigt af
apeqqutaallutik Post = apeqqut U V Cont 4Pl : afhængigt af
apeqqutaanngilaq IV = apeqqut U NNGIT : være uden betydning, være uafhængig [Trm=af]
apeqqutaasinnaasoq N = apeqqut U SINNAA TUQ <text> : eventuelt spørgsmål
apeqqutaatillugit Post = apeqqut U TIP V Cont 3PlO : afhængigt af, alt efter
apeqqutaatillugu Post = apeqqut U TIP V Cont 3SgO : afhængigt af, efter, alt efter
apeqqutaatinnagit Post = apeqqut U TIP V ContNeg 3PlO : uanset, uafhængigt af
apeqqutaatinnagu Post = apeqqut U TIP V ContNeg 3SgO : uanset, uafhængigt af
apeqqutaavoq IV = apeqqut U : afgørende [adj Trm=for], have betydning [Trm=for]
    : være spørgsmålet if D(Reported)
apeqquteqaat N = apeqqut QAR UTE <text> : spørgsmål [Trm=til Ins=om], forespørgsel [Trm=til Ins=om]
apeqquteqarfigaa TV = apeqqut QAR VIK GE <say> : spørge [Ins=om], stille spørgsmål [Obj=til Ins=om]
apeqquteqarneq N = apeqqut QAR NIQ <act> : forespørgsel, spørgsmål
apeqquteqarpoq IV = apeqqut QAR <say> : stille spørgsmål [Trm=til Ins=om], spørge [Ins=om]
apeqquteqartoq N = apeqqut QAR TUQ <hum> : spørger
apeqqutigaa TV = apeqqut GE <say> : spørge [Obj=om Trm=∅]
apeqqutilliissut N = apeqqut LLIR HTR UTE <text> : forespørgsel [Ins=om], spørgsmål [Ins=om]
apeqqutilliivoq IV = apeqqut LLIR HTR : forhøre sig [Ins=om], stille spørgsmål [Ins=om]
apeqqutissaq N = apeqqut SSAQ <text> : spørgsmål
apeqqutissaqarpoq IV = apeqqut SSAQ QAR : have spørgsmål [Trm=til Ins=om]
aperaa TV = apere <say> <telic> : spørge [Ins=om]
    : bede [Ins=om], spørge [Ins=om] if D(Ins "akuersissut"|"ikiuut")
aperivoq IV = apere <say> <telic> : spørge [Ins=om Trm=∅]
aperlaaq N = api RLAAQ <weather> : nysne [mass]
apersorneqarneq N = apersor NIQ QAR NIQ <event> : interview, afhøring
apersorpaa TV htr=apersuivoq = apersor : interviewe [Ins=om], spørge [Ins=om], udspørge [Ins=om]
    : afhøre [Ins=om] if D(Subj|Abl "politi"|"politeeq")
apersorpoq IV = apersor : stille spørgsmål
apersortinneq N = apersor TIP NIQ <event> : konfirmation
apersortippoq IV = apersor TIP <telic> : blive konfirmeret
apersortitsineq N = apersor TIP HTR NIQ <event> : konfirmation [at=til]
apersortitsivoq IV = apersor TIP HTR : holde konfirmation
apersortittoq N = apersor TIP TUQ <hum> : konfirmand
apersuineq N = apersor HTR NIQ <act> : interview, afhøring, rundspørge
apersuisoq N = apersor HTR TUQ <hum> : interviewer
apersuut N = apersor UTE <text> : spørgsmål, spørgeskema
apersuutigaa TV = apersor UTE GE : spørge [Obj=om]
apisseq N <place> : hi
apissippoq IV = apissip <telic> : nå helt ind [Trm=i], nå til bunds [Trm=i]
apivoq IV = api <weather> : sne
aporaaffik N = aporaap VIK <abstract> : konflikt, stridspunkt
aporaanneq N = aporaap NIQ <event> : sammenstød, konflikt
aporaappoq IV = aporaap : støde sammen, være i konflikt
aporfik N = apor VIK <abstract> : forhindring [Trm=for], barriere [Trm=for], udfordring
aporneq N = apor NIQ <event> : kollision, sammenstød
aporpaa TV htr=aporsivoq = apor <telic> : støde ind [Obj=i], ramme, påkøre
    : påkøre, køre ind [Obj=i] if D(Subj|Abl|Ins "biili"|"bussi"|"taxa"|"qamuteralak")
    : påsejle, ramme if D(Subj|Abl "umiarsuaq"|"umiatsiaq"|"angallat")
aporpoq IV = apor <telic> : støde ind [Trm=i], kollidere [Trm=med]
    : støde sammen if S(Pl|3Pl|4Pl|1Pl) !D(Trm)
apoteki N loan = apotek <building> : apotek [at=på]
appa N <animal> : lomvie, polarlomvie
appaaneq N = appar HTR NIQ <act> : nedsættelse [Ins=af], sænkning [Ins=af]
appakaappoq IV = appakaap <telic> : komme frem, dukke op
appaliarsuk N <animal> : søkonge
appanniarneq N = appa NNIAR NIQ <act> : lomviejagt [mass]
appanniarpoq IV = appa NNIAR : være på lomviejagt
appaqarfik N = appa QAR VIK <place> : lomviekoloni, fuglefjeld [at=på]
appariaat N = appar RIAR UTE <abstract> : fald, nedgang
appariarpoq IV = appar RIAR <telic> : falde [Ins=med Trm=til], gå ned [Ins=med Trm=til]
appariartorneq N = appar GIARTUR NIQ <event> : fald [Poss=i], nedgang [Poss=i]
appariartorpoq IV = appar GIARTUR : falde, aftage
apparluk N <animal> : alk
apparneq N = appar NIQ <event> : fald [Poss=i]
apparpaa TV htr=appaavoq = appar <telic> : sænke [Ins=med Trm=til], nedsætte [Ins=med Trm=til]
apparpoq IV = appar : falde [Ins=med Trm=til], synke [Ins=med Trm=til]
    : gå ned if D(Subj <vehicle>|<hum>)
apparsaataavoq IV = appar SAR UTE U : sænke [Trm=∅ Ins=∅], reducere [Trm=∅ Ins=∅]
apparsarpaa TV = appar SAR : sænke, reducere
apparterpoq IV = appar TIR <move> : gå nedad
appartippaa TV htr=appartitsivoq = appar TIP : nedsætte, sænke [Ins=med], reducere
appartitsineq N = appar TIP HTR NIQ <act> : nedsættelse [Ins=af], reduktion [Ins=af]
appasinnerpaaq N = appasip NIRPAAQ : lavest [adj]
appasinnerusoq N = appasip NIRU TUQ : lavere [adj Abl=end]
appasippoq IV = appasip : lav [adj], ligge lavt
appasissoq N = appasip TUQ : lav [adj]
appelsiina N <food> : appelsin
appi N loan = app <tool> : app
appippoq IV = appip <telic> : begynde at synge, stemme i
appisaluuppaa TV htr=appisaluussivoq = appisaluup : skælde ud, overfuse
appisaluussineq N = appisaluup HTR NIQ <act> : skældud [mass], overfusning
appiuppaa TV = appip UTE : bebrejde [Ins=∅], skælde ud [Obj=på]
apriili N <month> : april
aprili N loan = april <month> : april
apussarippoq IV = apussarip <weather> : være dyb sne
apussineq N <weather> : snedrive
apustili N <hum> <title> : apostel
aput N <weather> <substance> : sne [mass]
aputaajaaneq N = aput IAR HTR NIQ <act> : snerydning [mass]
aputaajaavoq IV = aput IAR HTR : rydde sne
aputinnguaq N = aput NNGUAQ <weather> : snefnug
apuuffigaa TV = apuup VIK GE : nå frem [Obj=til]
apuuffik N = apuup VIK <place> : ankomststed, destination
apuunneq N = apuup NIQ <event> : ankomst
apuuppaa TV htr=apuussivoq = apuup <telic> : bringe [Trm=til], levere [Trm=til], aflevere [Trm=til]
    : overbringe [Trm=til], formidle [Trm=til] if D(Obj <text>|<abstract>)
    : nå, nå frem [Obj=til] if D(Obj <geo>|<place>)
apuuppoq IV = apuup <move> <telic> : nå frem [Trm=til Ins=med], ankomme [Trm=til Ins=med], komme [Trm=til Ins=med]
aqagu Adv <time> <future> : i morgen
aqaguagu Adv <time> <future> : i overmorgen
aqaguani Adv <time> : dagen efter, næste dag
aqagumiit Adv <time> <future> : fra i morgen
aqagumit Adv <time> <future> : fra i morgen
aqagumut Adv <time> <future> : til i morgen
aqagutaarpoq IV = aqagutaar : have tømmermænd
aqajannguummerpoq IV = aqajannguummer <telic> : få sug i maven
aqajaqqersimaarpoq IV = aqajaqqersimaar : mæt [adj]
aqajaroq N pl=aqajaqqut <body> : mave, mavesæk
aqajarorluppoq IV = aqajarorlup : have ondt i maven
aqarpaa TV = aqar : pludre [Obj=til], kæle [Obj=for]
aqerloq N <substance> : bly [mass], kugle
aqerlutalik N = aqerloq TAQ LIK : blyholdig [adj]
aqerluusaasivik N <tool> : penalhus
aqerluusaq N <tool> : blyant
aqilisarpaa TV = aqilisar : blødgøre, opbløde
aqilluppoq IV = aqillup : blive blød
aqippoq IV = aqip : blød [adj], mør [adj]
aqisseq N <animal> : rype
aqissersiorfik N = aqisseq SIUR VIK <place> : rypeterræn
aqissiaq N = aqisseq LIAQ <animal> : rypekylling
aqitsoq N = aqip TUQ : blød [adj]
aqorleq N : agterst [adj], bagerst [adj]
aqqaamavoq IV = aqqaama : være under vandet, holde vejret
aqqaammartuvoq IV = aqqaammartu : holde vejret længe
aqqalavoq IV = aqqala : forslugen [adj], grådig [adj]
aqqalu N <hum> <kin> : lillebror
aqqaluaq N <hum> <kin> : lillebror
aqqaluartaarpoq IV = aqqaluaq TAAR <telic> : få en lillebror
aqqaluk N <hum> <kin> : lillebror
aqqarpaa TV = aqqar <telic> : tage ned
aqqarpoq IV = aqqar <move> <telic> : gå ned [Via=ad], komme ned [Via=ad], dykke
    : dykke if D(Subj <animal>)
    : dykke ned [Trm=i] if D(Trm "imaq"|"imeq"|"taseq")
    : stige ud [Abl=af] if D(Abl <vehicle>)
aqqartarfik N = aqqar TAR VIK <place> : nedkørsel, nedgang
aqqartartoq N = aqqar TAR TUQ <hum> : dykker, ubåd
aqqulluppoq IV = aqqut LUP : ufremkommelig [adj]
aqqunarneq N = aqqunar NIQ <illness> : kvæstelse, skade
aqqunarpaa TV = aqqunar <telic> : kvæste, såre
aqqunarpoq IV = aqqunar <telic> : komme til skade, blive kvæstet
aqqunarsimasoq N = aqqunar SIMA TUQ : kvæstet [adj], tilskadekommen [adj]
aqquppaa TV = aqqup : bringe ned
aqqusaagaq N pl=aqqusaakkat = aqqusaar TAQ <abstract> : oplevelse, fase, anløbssted
aqqusaarlugit Post = aqqusaar V Cont 3PlO : via, gennem
aqqusaarlugu Post = aqqusaar V Cont 3SgO : via, gennem
aqqusaarpaa TV = aqqusaar : komme forbi, passere, gennemgå, anløbe
    : anløbe, passere if D(Obj <geo>)
    : anløbe if D(Subj "umiarsuaq"|"angallat"|"umiarsuaaraq")
    : mellemlande [Obj=i] if D(Subj "timmisartoq"|"qulimiguulik")
    : gennemgå, opleve if D(Obj <abstract>|<act>|<event>|<time>|<illness>)
    : kigge forbi [Obj=hos] if D(Obj <hum>)
aqqusaarpoq IV = aqqusaar <move> : komme forbi [Trm=∅], gøre ophold [Trm=i]
    : anløbe [Trm=∅ Lok=∅] if D(Subj "umiarsuaq"|"angallat"|"umiarsuaaraq")
    : mellemlande [Trm=i] if D(Subj "timmisartoq"|"qulimiguulik")
aqqusaartagaq N pl=aqqusaartakkat = aqqusaar TAR TAQ <place> : anløbssted, stoppested
aqquserpaa TV = aqqut LIR : lede [Via=gennem], føre [Via=gennem]
aqqusersuut N <tool> : ledning, rørledning
aqqusineeraq N pl=aqqusineeqqat = aqqusineq ARAQ <place> : sti [at=på]
aqqusineq N pl=aqqusernit pl=aqquserngit <place> : vej [at=på Trm=til], gade [at=på]
aqqusinersuaq N = aqqusineq SUAQ <place> : hovedvej [at=på], landevej [at=på]
aqqusininnguaq N = aqqusineq NNGUAQ <place> : sti [at=på], lille vej [at=på]
aqqusinniaq N <place> : anlagt vej [at=på], vejanlæg
aqqusinniorneq N = aqqusineq LIUR NIQ <act> : vejbyggeri [mass Trm=til], vejarbejde [mass], vejanlæg [Trm=til]
aqqusinniorpoq IV = aqqusineq LIUR : anlægge vej
aqqut N <place> : vej [at=på Trm=til], rute [at=på Trm=til]
    : flyrute [at=på] if D("timmisartoq"){drop}
    : sejlrute [at=på] if D("umiarsuaq"){drop}
    : slædespor [at=på] if D("qimusseq"){drop}
    : rør, ledning if D(Poss <substance>|<drink>)
aqqutaani Adv = aqqut N Lok Sg 3SgPoss : undervejs, på vejen
aqqutigaa TV = aqqut GE : gå [Obj=gennem], passere, bruge
    : tage, følge if D(Obj "aqqusineq"|"aqqut")
aqqutigalugit Post = aqqut GE V Cont 3PlO : via, gennem
aqqutigalugu Post = aqqut GE V Cont 3SgO : via, gennem
aqqutissaq N = aqqut SSAQ <abstract> : vej [Trm=til], mulighed [Trm=for], middel [Trm=til]
aqqutissarsiorpoq IV = aqqutissarsior : finde en vej, søge en løsning
aqqutissiaq N = aqqut SSAQ LIAQ <place> : sti [at=på], rute [at=på]
aqqutissiorpaa TV = aqqutissior : bane vej [Obj=for]
aqqutissiuisoq N = aqqutissior HTR TUQ <hum> : pioner, banebryder
aqqutissiuuppaa TV htr=aqqutissiuussivoq = aqqut SSAQ LIUR UTE : bane vej [Obj=for]
aqqutissiuussisoq N = aqqut SSAQ LIUR UTE HTR TUQ <hum> : banebryder, vejleder
aqu N <place> : agterende, hæk
aquikkiartorpoq IV = aquip GIARTUR <move> : gå på toilettet
aquippoq IV = aquip : sætte sig på hug
aquittarfik N = aquip TAR VIK <place> : toilet [at=på], das [at=på]
aqullaarpoq IV = aqullaar <telic> : synke i knæ
aqumiu N = aqu MIU <hum> : styrmand, skibsofficer
aqunngavoq IV = aqunnga : sidde på hug
aqupivoq IV = aqupi : lægge sig, ligge og hvile
aquppaa TV htr=aqutsivoq = aqup : styre, lede, forvalte, administrere
    : køre, føre if D(Obj <vehicle>)
    : styre, sejle if D(Obj "umiatsiaq"|"umiarsuaq"|"angallat")
    : flyve, styre if D(Obj "timmisartoq"|"qulimiguulik")
    : lede, styre if D(Obj <org>|<event>|<hum>)
    : forvalte, administrere if D(Obj <money>|<law>|"aalisarneq"|"piniarneq"|"isumalluut")
aquppoq IV = aqup : styre, køre
aqussinnaajunnaarpaa TV = aqup SINNAA GUNNAIR <telic> : miste kontrollen [Obj=over]
aqussinnaavaa TV = aqup SINNAA : kunne styre, have kontrol [Obj=over]
aqussippoq IV = aqussip <telic> : sætte sig på hug
aqutseriaaseq N = aqup HTR RIAR USIQ <abstract> : styreform, ledelsesform
aqutsineq N = aqup HTR NIQ <act> : ledelse [Ins=af mass], styring [Ins=af mass], forvaltning [Ins=af]
    : forvaltning [Ins=af] if D(<animal>|"aalisarneq"|"piniarneq"|"isumalluut")
aqutsisoq N = aqup HTR TUQ <hum> <title> : leder [Ins=af Poss=af], administrator
    : ledelse [sg], leder [Ins=af] if S(Pl)
    : projektleder if D("suliniut"){drop}
    : ordstyrer if D("ataatsimiinneq"|"oqallinneq"){drop}
    : vært [Ins=på Poss=på] if D("aallakaatitassiaq"|"aallakaatitaq"|"aallakaatitassaq")
    : fører [Ins=af Poss=af] if D(Ins|Poss <vehicle>)
aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : styrelse [Trm=for]
aqutsisoqarneq N = aqup HTR TUQ QAR NIQ <abstract> : ledelse
aqutsisoqatigiit N plural = aqup HTR TUQ QATE GIIT <org> : styregruppe [sg], ledelse [sg]
aqutsissut N = aqup HTR UTE <tool> : styringsredskab, styresystem
aqutsisuuffigaa TV = aqup HTR TUQ U VIK GE : lede
aqutsisuuneq N = aqup HTR TUQ U NIQ <hum> : øverste leder, direktør
aqutsisuuvoq IV = aqup HTR TUQ U : være leder [Ins=af Lok=af/i], lede [Ins=∅]
aqutsiveqarfik N = aqup HTR VIK QAR VIK <place> : forvaltningsområde
aqutsivik N = aqup HTR VIK <org> : forvaltning, kontrolrum
aquttagaq N pl=aquttakkat = aqup TAR TAQ : styret [adj], fjernstyret [adj]
aquttarfik N = aqup TAR VIK <place> : styrehus, cockpit
aquttoq N = aqup TUQ <hum> : fører, styrmand, chauffør
aquut N <tool> : rat, ror
aquuteralak N <tool> : påhængsmotor
arajuppaa TV = arajup : blive træt [Obj=af]
arajutsinngilaa TV = arajutsi NNGIT <say> : være opmærksom [Obj=på], bemærke
arajutsisimanngilaa TV = arajutsi SIMA NNGIT : være opmærksom [Obj=på], være klar [Obj=over]
arajutsisimavaa TV = arajutsi SIMA : overse, være uvidende [Obj=om]
arajutsivaa TV = arajutsi : overse, bemærke [neg]
    : være klar [neg Obj=over] if D(Reported)
aramavoq IV = arama : døsig [adj]
areali N loan = areal <place> : areal
arfanniaq N <hum> : hvalfanger
arfanniarneq N = arfap NIAR NIQ <act> : hvalfangst [mass]
arfanniarpoq IV = arfap NIAR : være på hvalfangst
arfanniartarneq N = arfap NIAR TAR NIQ <act> : hvalfangst [mass]
arfanniat N <vehicle> : hvalfangerskib
arfanniut N = arfap NIUTE <vehicle> : hvalfangerbåd
arfappoq IV = arfap <telic> : fange hval
arfattassaq N <abstract> : hvalkvote
arfeq N pl=arferit <animal> : hval
arfersaneq Num : seksten
arfersanillit Num plural : seksten
arfinilissaat N possessed = arfinilik iNum SSAQ : sjette [adj]
arfininngormat Adv = arfineq NNGUR V Cau 3Sg <time> <past> : i lørdags
arfininngorneq N = arfineq NNGUR NIQ <time> : lørdag
arfininngornermi Adv = arfineq NNGUR NIQ N Lok Sg <time> : lørdag, om lørdagen
arfininngornikkut Adv = arfineq NNGUR NIQ N Via Sg <time> : om lørdagen
arfininngorpat Adv = arfineq NNGUR V Con 3Sg <time> <future> : på lørdag
arfivik N = arfeq VIK <animal> : grønlandshval
arki N loan = ark <text> : ark
arkitekti N loan = arkitekt <hum> : arkitekt
arkivi N loan = arkiv <building> : arkiv
arlaanik Adv = arlaq N Ins Sg 3SgPoss : noget [pron], et eller andet [pron]
    : en [pron Poss=af] if D(Poss)
arlaannaalluunniit Pron : nogen [Poss=af]
arlaannaataluunniit Pron : nogen [Poss=af]
arlaannaq N = arlaq INNAQ : nogen [pron Poss=af]
arlaanni Adv = arlaq N Lok Sg 3PlPoss : et eller andet sted, på et tidspunkt
    : i en af if D(Poss !<time>)
    : en af if D(Poss <time>)
arlaarsarpoq IV = arlaarsar : vifte sig
arlaat Pron = arlaq N Abs Sg 3PlPoss : en af dem, en [Poss=af], nogen
arlaatigut Adv = arlaq N Via Sg 3SgPoss : på en eller anden måde
arlaleriarlugit Adv : flere gange
arlaleriarlugu Adv : flere gange, gentagne gange
arlaleriarlunga Adv : flere gange
arlaleriarluni Adv : flere gange, gentagne gange
arlaleriarlutik Adv : flere gange, gentagne gange
arlalik N = arlaq LIK : flere [adj], en række [det], nogle [det]
arlalinngorpoq IV = arlaq LIK NNGUR : blive flere
arlalippassuit N plural = arlaq LIK PAK SUAQ : mange [adj], adskillige [adj]
arlalissuariarluni Adv : mange gange, adskillige gange
arlalissuit N plural = arlaq LIK SUAQ : mange [adj], adskillige [adj]
arlaq N : en [pron Poss=af], nogen [pron], noget [pron]
arlaqanngitsoq N = arlaq QAR NNGIT TUQ : få [adj]
arlaqarput IV = arlaq QAR : flere [adj]
arlaqartoq N = arlaq QAR TUQ : flere [adj], adskillige [adj]
arlariit N plural = arlaq GIIT : flere [adj], forskellig [adj]
arnaasoq N = arnaq U TUQ <hum> : mor, kvindelig [adj]
arnaat N = arnaq UTE <hum> : kæreste
arnaq N <hum> : kvinde
    : mor if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss|1PlPoss Sg)
    : mor if S(3PlPoss Sg) D(Poss "meeraq"|"qitornaq")
    : kvindelig [adj] if H(<hum>) S(Mod)
arnaqatiminoortartoq N <hum> : lesbisk [adj]
arnarluk N <animal> : stenbiderhun, hunfisk
arnarlunniarneq N = arnarluk NNIAR NIQ <act> : stenbiderfiskeri [mass]
arnaviaq N pl=arnavissat <animal> : hun, ko
arpaarti N <hum> : bud
arpaat N = arpap UTE <clothing> : løbesko
arpaliuppoq IV = arpaliup <move> : styrte af sted, løbe, løbe om kap
arpanneq N = arpap NIQ <event> : løb, løbetur
arpappoq IV = arpap <move> : løbe [Via=på/ad Ins=∅]
arpattartoq N = arpap TAR TUQ <hum> : løber
arraa Interj : åh nej
arrangementi N loan = arrangement <event> : arrangement
arriillivoq IV = arriilli : sætte farten ned
arriippoq IV = arriip : langsom [adj]
arriitsoq N = arriip TUQ : langsom [adj]
arriitsumik Adv = arriip TUQ N Ins Sg : langsomt
arrorpoq IV = arror : opløses, smelte
arrortippaa TV = arror TIP : opløse, nedbryde
arsaanneq N = arsar UTE NIQ <event> : fodbold [mass], fodboldkamp
    : fodboldkamp if S(Pl)
arsaappoq IV = arsar UTE : spille fodbold
arsaaraq N pl=arsaaqqat = arsaq ARAQ <tool> : lille bold
arsaararpoq IV = arsaarar : spille bordtennis
arsaarinninneq N = arsaar HTR NIQ <act> : konfiskation [Ins=af], beslaglæggelse [Ins=af]
arsaarinnippoq IV = arsaar HTR <telic> : konfiskere [Ins=∅], beslaglægge [Ins=∅]
arsaarpaa TV htr=arsaarinnippoq = arsaar <telic> : fratage [Ins=∅], tage [Obj=fra Ins=∅]
arsaattarfik N = arsar UTE TAR VIK <place> : fodboldbane [at=på]
arsaattartoq N = arsar UTE TAR TUQ <hum> : fodboldspiller
arsallammak N = arsar LLAMMAK <hum> : dygtig spiller
arsaq N <tool> : bold
arsaqat N = arsar QATE <hum> : holdkammerat, medspiller
arsarneq N = arsar NIQ <act> : fodbold [mass], boldspil
    : nordlys [sg mass] if S(Pl)
arsarpoq IV = arsar : spille fodbold [Trm=mod], spille bold
    : spille [Trm=mod] if D(<org>)
arsartarfik N = arsar TAR VIK <place> : boldbane [at=på]
arsartartoq N = arsar TAR TUQ <hum> : spiller, fodboldspiller
arsartoq N = arsar TUQ <hum> : spiller
arsat N plural <substance> : aske [sg mass]
artikeli N loan = artikel <text> : artikel
artornarpoq IV = artor NAR : hård [adj], svær [adj], tung [adj]
artornartoq N = artor NAR TUQ : hård [adj], svær [adj]
artorpaa TV = artor : kunne klare [neg], magte [neg]
    : kunne løfte [neg] if D(Obj <tool>|<substance>|"ujarak")
artorsarpoq IV = artor SAR : have det svært, give op
artukkerpaa TV htr=artukkiivoq = artor TAQ LIR : belaste, overbelaste
artukkiineq N = artor TAQ LIR HTR NIQ <act> : belastning [Ins=af], overbelastning
asaasoq N = asap HTR TUQ <hum> : rengøringsassistent
asaat N = asap UTE <tool> : klud, gulvklud
asannilerpoq IV = asa HTR LIR : forelske sig [Ins=i]
asanninneq N = asa HTR NIQ <abstract> : kærlighed [mass Ins=til Trm=til]
asannittumik Adv = asa HTR TUQ N Ins Sg : kærligt, kærlig hilsen
asappaa TV htr=asaavoq = asap : vaske
    : vaske, gøre rent if D(Obj <building>|<place>)
asappoq IV = asap : vaske sig
asaqatigiinneq N = asa QATE GIIP NIQ <abstract> : kærlighed [mass]
asaqatigiipput IV = asa QATE GIIP : elske hinanden
asaqatigiit N plural = asa QATE GIIT <hum> : kærestepar [sg]
asasaq N = asa TAQ <hum> : kær [adj], elsket [adj]
    : elskede, kæreste if S(Sg 1SgPoss|2SgPoss|3SgPoss|4SgPoss) !S(Attrib)
asasara Interj : kære
asattuuppaa TV = asattuup : skåne, bære over [Obj=med]
asavaa TV htr=asannippoq = asa : elske, holde [Obj=af]
aserfallappoq IV = aserfallap : forfalde, blive nedslidt
aserfallatsaaliineq N = aserfallap TSAALI HTR NIQ <act> : vedligeholdelse [Ins=af mass]
aserfallatsaaliorpaa TV htr=aserfallatsaaliuivoq = aserfallap TSAALIUR : vedligeholde
aserfallatsaaliuineq N = aserfallap TSAALIUR HTR NIQ <act> : vedligeholdelse [Ins=af mass]
aserfallatsaalivaa TV htr=aserfallatsaaliivoq = aserfallap TSAALI : vedligeholde
aserorpaa TV htr=aseruivoq = aseror <telic> : ødelægge, slå i stykker
    : knuse if D(Obj "igalaaq"|"puiaasaq")
    : brække if D(Obj <body>)
aserorpoq IV = aseror <telic> : gå i stykker, blive ødelagt
    : brække if D(Subj <body>)
    : blive knust, gå i stykker if D(Subj "igalaaq"|"puiaasaq")
aserorsimavoq IV = aseror SIMA : i stykker [adj], ødelagt [adj]
aserorterineq N = aseror TIR HTR NIQ <act> : hærværk [mass], ødelæggelse
aserorterpaa TV htr=aserorterivoq = aseror TIR : ødelægge, smadre, knuse
    : bryde if D(Obj "siku")
    : knuse if D(Obj "ujarak")
asfalti N loan = asfalt <substance> : asfalt [mass]
asi N <place> : natur [def], ødemark [def], terræn [def]
asiamiu N = Asia iProp MIU <hum> : asiat, asiatisk [adj]
asiarpoq IV = asiar <move> : tage på udflugt, tage ud i naturen
asimi Adv = asi N Lok Sg <place> : i naturen, ude i naturen, i felten
asimioq N = asi MIUQ <hum> : bygdebo
asimioqarfik N = asi MIUQ QAR VIK <place> : boplads, bygd
asimut Adv = asi N Trm Sg <place> : ud i naturen
asissorpaa TV = asissor : håne, spotte
asiuvoq IV = asiu : rådne, blive dårlig, gå til spilde
assaaneq N = assap HTR NIQ <act> : udgravning
assaappaa TV = assaap : grave ned
assaat N = assap UTE <tool> : gravemaskine, spade
assagiaq N <animal> : krabbe
assagiarsuk N <animal> : krabbe
assak N pl=assaat <body> : hånd, finger [cost=1]
assakaasoq N = assakaa TUQ <tool> : hjul
assakaasulik N = assakaa TUQ LIK <vehicle> : køretøj
assakaavoq IV = assakaa <move> : rulle, trille
assammippaa TV = assammip : give hånd [Obj=til]
assammipput IV = assammip : give hinanden hånden
assammiu N <clothing> : ring
assappaa TV htr=assaavoq = assap : grave, grave op
assarneq N <weather> : østenvind
assartorpaa TV htr=assartuivoq = assartor : transportere [Ins=med], fragte [Ins=med]
assartorpoq IV = assartor : transportere [Ins=∅]
assartueriaaseq N = assartor HTR RIAASIQ <abstract> : transportform
assartugaq N pl=assartukkat = assartor TAQ <tool> : gods [sg mass], fragt [sg mass]
assartugassaq N = assartor TAQ SSAQ <tool> : gods [sg mass], fragt [sg mass]
assartuineq N = assartor HTR NIQ <act> : transport [Ins=af]
assartuisarneq N = assartor HTR TAR NIQ <act> : transport [Ins=af mass]
assartuisoq N = assartor HTR TUQ <org> : transportør [Ins=af], fragtfører
assartuuppaa TV htr=assartuussivoq = assartor UTE <move> : transportere [Trm=til], fragte [Trm=til]
assartuussineq N = assartor UTE HTR NIQ <act> : transport [Ins=af]
assartuut N = assartor UTE <vehicle> : transportmiddel, køretøj
    : fragtskib if D("umiarsuaq"){drop}
assassorneq N = assassor NIQ <act> : håndarbejde [mass], håndværk [mass]
assassorpoq IV = assassor : lave håndarbejde
assassortoq N = assassor TUQ <hum> : håndværker
asseq N <text> : billede [Poss=af at=på]
asseqanngilaq IV = asseq QAR NNGIT : enestående [adj], unik [adj]
asseqanngitsoq N = asseq QAR NNGIT TUQ : enestående [adj], unik [adj]
asserpaa TV htr=assiivoq = asser : spærre, afspærre, blokere
assersorpaa TV htr=assersuivoq = assersor : blokere, dække
assersuullugit Post = assersuup V Cont 3PlO : sammenlignet med
assersuullugu Post = assersuup V Cont 3SgO : sammenlignet med
assersuuppaa TV htr=assersuussivoq = assersuup : sammenligne [Trm=med]
assersuussineq N = assersuup HTR NIQ <act> : sammenligning [Ins=af]
assersuut N = asser TUQ UTE <abstract> : eksempel [Trm=på Poss=på]
assersuutigaa TV = asser TUQ UTE GE <say> : nævne som eksempel
    : sammenligne [Trm=med] if D(Trm)
assersuutigalugit Adv = asser TUQ UTE GE V Cont 3PlO : for eksempel, eksempelvis
assersuutigalugu Adv = asser TUQ UTE GE V Cont 3SgO : for eksempel, eksempelvis, f.eks.
assersuutissaq N = asser TUQ UTE SSAQ <abstract> : eksempel [Trm=på]
assersuutitut Adv = asser TUQ UTE N Aeq Sg : som eksempel, eksempelvis
assi N <text> : billede [Poss=af at=på], foto [Poss=af at=på]
    : kort if D(Poss "nuna"){drop}
    : kort [Poss=over at=på] if D(Poss <geo>|"sineriak"|"nunarsuaq")
    : kopi [Poss=af] if D(Poss <text>)
assiaqut N <tool> : afskærmning [Trm=mod], skærm [Trm=mod], barriere [Trm=for]
assigaa TV = assi GE : ligne, svare [Obj=til]
    : svare [Obj=til], ligne if D(Obj <law>|<money>|<unit>|<text>|Num)
assigalugit Post = assi GE V Cont 3PlO : ligesom, i lighed med, på lige fod med
assigalugu Post = assi GE V Cont 3SgO : ligesom, i lighed med, på samme måde som
assigiiaaq N : ensartet [adj]
assigiiaarpoq IV = assi GIIAAR : ensartet [adj]
assigiiaartoq N = assi GIIAAR TUQ : ensartet [adj]
assigiimmik Adv : ens, ensartet, lige
assigiinngillat IV = assi GIIP NNGIT : forskellig [adj Abl=fra], variere
    : delt [adj], forskellig [adj] if D(Subj "isuma")
assigiinnginneq N = assi GIIP NNGIT NIQ <abstract> : forskel [Poss=mellem], ulighed
assigiinngisippaa TV = assi GIIP NNGIT TIP : forskelsbehandle, skelne [Obj=mellem]
assigiinngisitaarneq N = assigiinngisitaar NIQ <abstract> : mangfoldighed [mass], variation
assigiinngisitaarpoq IV = assigiinngisitaar : variere, forskelligartet [adj]
assigiinngisitaartoq N = assigiinngisitaar TUQ : forskelligartet [adj], varieret [adj], mangfoldig [adj]
assigiinngisitsineq N = assi GIIP NNGIT TIP HTR NIQ <act> : forskelsbehandling [mass], diskrimination [mass]
assigiinngissuseq N = assi GIIP NNGIT SSUSIQ <abstract> : forskel, forskellighed, mangfoldighed
assigiinngissut N = assi GIIP NNGIT UTE <abstract> : forskel [Poss=mellem/på]
assigiinngissuteqarpoq IV = assi GIIP NNGIT UTE QAR : forskellig [adj], adskille sig
assigiinngitsoq N = assi GIIP NNGIT TUQ : forskellig [adj]
assigiinngitsutigut Adv = assi GIIP NNGIT TUQ N Via Pl : på forskellige måder, på forskellige områder
assigiipput IV = assi GIIP : ens [adj], ligne hinanden
assigiissaarineq N = assigiissaar HTR NIQ <act> : harmonisering [Ins=af], standardisering [Ins=af]
assigiissaarpaa TV htr=assigiissaarivoq = assigiissaar : ensrette, harmonisere, standardisere
assigiit N plural = assik GIIT : ens [adj], samme [adj]
assigiittoq N = assi GIIP TUQ : ens [adj], identisk [adj], samme [adj]
assigisaallu Adv : og lignende, med videre
assigisaalluunniit Adv : eller lignende
assigisaalu Adv : og lignende, med videre
assigisaanik Adv = assi GE TAQ N Ins Sg 3SgPoss : tilsvarende, lignende
assigisaanillu Adv : og lignende, med videre
assigisaannillu Adv : og lignende
assigisaq N = assi GE TAQ : lignende [adj], tilsvarende [adj]
assiisivik N <place> : billedbibliotek, fotoalbum
assik N <text> : billede [Poss=af at=på], kopi [Poss=af]
    : kort if D(Poss "nuna"){drop}
    : kort [Poss=over at=på] if D(Poss <geo>|"sineriak"|"nunarsuaq")
    : kopi [Poss=af] if D(Poss <text>|<law>)
    : samme [adj], kopi if S(3SgPoss|3PlPoss) D(Poss <unit>|<abstract>|<money>|<act>)
assilialiorneq N = assi LIAQ LIUR NIQ <act> : billedkunst [mass]
assiliaq N = assi LIAQ <text> : billede [at=på], tegning [at=på], maleri [at=på]
assiliartaq N = assiliaq TAQ <text> : billede [at=på], illustration
assiliineq N = assili HTR NIQ <act> : fotografering [mass], kopiering [mass]
assiliisartoq N = assili HTR SAR TUQ <hum> : fotograf
assiliisoq N = assili HTR TUQ <hum> : fotograf, foto
assiliissut N = assili HTR UTE <tool> : kamera
assiliivik N = assili HTR VIK <tool> : kamera
assiliivoq IV = assili HTR : fotografere [Ins=∅], tage billeder [Ins=af]
assilineq N = assili NIQ <text> : kopi
assilisaq N pl=assilisat = assili TAQ <text> : billede [at=på], foto [at=på]
    : kopi [Poss=af] if D(Poss <text>|<law>)
assilivaa TV htr=assiliivoq = assili <telic> : fotografere, tage et billede [Obj=af]
    : kopiere if D(Obj <text>)
assinganik Adv = assi N Ins Sg 3SgPoss : tilsvarende, på samme måde, samme [adj]
assingusoq N = assik U TUQ : lignende [adj], tilsvarende [adj]
assingusumik Adv = assik U TUQ N Ins Sg : tilsvarende, på samme måde
assinguvoq IV = assik U : ligne [Trm=∅], minde [Trm=om]
    : svare [Trm=til], ligne [Trm=∅] if D(Trm <law>|<money>|<text>)
assistenti N loan = assistent <hum> : assistent
assitalersorpaa TV = assi TAQ LIRSUR : illustrere
assiut N = assi UTE <text> : billede [at=på], foto [at=på]
assoq N <weather> : modvind [mass], vindside
assoroornarpoq IV = assoroor NAR : anstrengende [adj]
assoroorpoq IV = assoroor : anstrenge sig, knokle
assorpoq IV = assor : have modvind
assorsuaq Adv <degree> : meget, overordentlig
assortorpaa TV htr=assortuivoq = assortor <say> : modsige, afvise, bestride
    : modsige if D(Obj <hum>)
    : afvise, bestride if D(Obj <abstract>|<text>|<act>)
assortuunneq N = assortuup NIQ <event> : skænderi, strid
assortuuppoq IV = assortuup : skændes [Ins=om], stride [Trm=mod]
assortuussut N = assortuup UTE <abstract> : stridspunkt, uenighed
assortuussutigaa TV = assortuup UTE GE : strides [Obj=om]
assortuuttoq N = assortuup TUQ : modstridende [adj]
assorujussuaq Adv <degree> : rigtig meget, særdeles
assoruuppoq IV = assoruup : anstrenge sig
assuaraa TV htr=assuarinnippoq = assuare : kritisere, fordømme, bebrejde
assuarlerpoq IV = assuarler <say> : kritisere [Ins=∅], beklage sig
assuarliut N <text> : kritik [mass], bebrejdelse
assuarnarpoq IV = assuar NAR : kritisabel [adj], forkastelig [adj]
assumut Adv = assoq N Trm Sg : mod vinden
assut Adv <degree> : meget, rigtig
asu Interj : nå
asuki Interj : det ved jeg ikke
asukiaq Interj : det ved jeg ikke
asuli Adv : uden grund, forgæves, bare
asuliinnaq Adv : forgæves, uden grund
asuliunngitsumik Adv : med god grund, for alvor
asulu Conj : og så, og tilmed
