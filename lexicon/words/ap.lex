# Words from 'ap'. Model-labelled; the format is in docs/lexicon.md.

aparpaa TV = apar : kysse
apeqqarippoq IV = apeqqarip : nysgerrig [adj], spørgelysten [adj]
apeqqarissaarfigaa TV = apeqqarip SAAR VIK GE : udspørge [Ins=om], stille spørgsmål [Obj=til]
apeqqarissaarfik N = apeqqarip SAAR VIK <event> : spørgetime
apeqqarissaarneq N = apeqqarip SAAR NIQ <event> : spørgetime, interview
apeqqarissaarpoq IV = apeqqarip SAAR : udspørge, stille spørgsmål
apeqqorippoq IV = apeqqorip : nysgerrig [adj], spørgelysten [adj]
apeqqusernarpoq IV = apeqqut LIR NAR : tvivlsom [adj]
apeqquserpaa TV htr=apeqqusiivoq = apeqqut LIR : sætte spørgsmålstegn [Obj=ved], betvivle
apeqqusiineq N = apeqqut LIR HTR NIQ <act> : spørgsmål, kritisk spørgsmål
apeqqusiivoq IV = apeqqut LIR HTR : stille spørgsmål [Ins=ved]
apeqqusiorpoq IV = apeqqut LIUR : udarbejde spørgsmål, stille spørgsmål
apeqqut N <text> : spørgsmål [Trm=om Ins=om]
apeqqutaajunnartoq N = apeqqut U GUNNAR TUQ <text> : eventuel spørgsmål [Trm=til]
apeqqutaalerpoq IV = apeqqut U LIR <say> <weather> : være spørgsmålet
    : afgørende [adj Trm=for], få betydning [Trm=for] if !D(Reported)
apeqqutaalluni Post = apeqqut U V Cont 4Sg : afhængigt af
apeqqutaallutik Post = apeqqut U V Cont 4Pl : afhængigt af
apeqqutaanngilaq IV = apeqqut U NNGIT : være uden betydning, være uafhængig [Trm=af]
apeqqutaasinnaasoq N = apeqqut U SINNAA TUQ <text> : eventuelt spørgsmål
apeqqutaatillugit Post = apeqqut U TIP V Cont 3PlO : afhængigt af, alt efter
apeqqutaatillugu Post = apeqqut U TIP V Cont 3SgO : afhængigt af, efter, alt efter
apeqqutaatinnagit Post = apeqqut U TIP V ContNeg 3PlO : uanset, uafhængigt af
apeqqutaatinnagu Post = apeqqut U TIP V ContNeg 3SgO : uanset, uafhængigt af
apeqqutaatippaa TV = apeqqut U TIP : lægge vægt [Obj=på], gøre afgørende
apeqqutaavoq IV = apeqqut U : afgørende [adj Trm=for], have betydning [Trm=for]
    : være spørgsmålet if D(Reported)
apeqquteqaat N = apeqqut QAR UTE <text> : spørgsmål [Trm=til Ins=om], forespørgsel [Trm=til Ins=om]
apeqquteqaateqarpoq IV = apeqqut QAR UTE QAR <say> : stille spørgsmål [Trm=til Ins=om], stille en forespørgsel [Trm=til Ins=om]
apeqquteqaateqartoq N = apeqqut QAR UTE QAR TUQ <hum> : spørger
apeqquteqarfigaa TV = apeqqut QAR VIK GE <say> : spørge [Ins=om], stille spørgsmål [Obj=til Ins=om]
apeqquteqarneq N = apeqqut QAR NIQ <act> : forespørgsel, spørgsmål
apeqquteqarpoq IV = apeqqut QAR <say> : stille spørgsmål [Trm=til Ins=om], spørge [Ins=om]
apeqquteqartoq N = apeqqut QAR TUQ <hum> : spørger
apeqqutigaa TV = apeqqut GE <say> : spørge [Obj=om Trm=∅]
apeqqutigisaq N = apeqqut GE TAQ <text> : spørgsmål
apeqqutilliissut N = apeqqut LLIR HTR UTE <text> : forespørgsel [Ins=om], spørgsmål [Ins=om]
apeqqutilliivoq IV = apeqqut LLIR HTR : forhøre sig [Ins=om], stille spørgsmål [Ins=om]
apeqqutissaq N = apeqqut SSAQ <text> : spørgsmål
apeqqutissaqarpoq IV = apeqqut SSAQ QAR : have spørgsmål [Trm=til Ins=om]
aperaa TV = apere <say> <telic> : spørge [Ins=om]
    : bede [Ins=om], spørge [Ins=om] if D(Ins "akuersissut"|"ikiuut")
apererusunnarpoq IV = apere GUSUP NAR <say> : give anledning til spørgsmål
aperinasuarpoq IV = aperinasuar <say> <telic> : spørge hurtigt
aperisaq N = apere TAQ <hum> : adspurgt [adj]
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
apotekeri N loan = apoteker <hum> : apoteker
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
appelsina N <food> : appelsin
appelsinjuice N loan = appelsinjuice <drink> : appelsinjuice [mass]
appi N loan = app <tool> : app
appippaa TV = appip <telic> : begynde at synge, istemme
appippoq IV = appip <telic> : begynde at synge, stemme i
appisaluuppaa TV htr=appisaluussivoq = appisaluup : skælde ud, overfuse
appisaluussineq N = appisaluup HTR NIQ <act> : skældud [mass], overfusning
appisimaarpaa TV = appisimaar : synge, spille
appisimaarpoq IV = appisimaar : synge løs, synge
appiuppaa TV = appip UTE : bebrejde [Ins=∅], skælde ud [Obj=på]
apriili N <month> : april
aprili N loan = april <month> : april
apuserivoq IV = aput LIRI : lege i sneen, rydde sne
apusiut N = aput LIR UTE <tool> : snesko
apussarippoq IV = apussarip <weather> : være dyb sne
apussineq N <weather> : snedrive
apustili N <hum> <title> : apostel
aput N <weather> <substance> : sne [mass]
aputaajaaneq N = aput IAR HTR NIQ <act> : snerydning [mass]
aputaajaavoq IV = aput IAR HTR : rydde sne
aputaajarpaa TV = aputaajar : rydde for sne
aputikkoorut N <vehicle> : snescooter [sg at=på]
aputinnguaq N = aput NNGUAQ <weather> : snefnug
aputisiut N = aput SIUT <tool> : snesko
apuuffigaa TV = apuup VIK GE : nå frem [Obj=til]
apuuffik N = apuup VIK <place> : ankomststed, destination
apuuffissaq N = apuup VIK SSAQ <place> : destination, bestemmelsessted [formal]
apuunneq N = apuup NIQ <event> : ankomst
apuuppaa TV htr=apuussivoq = apuup <telic> : bringe [Trm=til], levere [Trm=til], aflevere [Trm=til]
    : overbringe [Trm=til], formidle [Trm=til] if D(Obj <text>|<abstract>)
    : nå, nå frem [Obj=til] if D(Obj <geo>|<place>)
apuuppoq IV = apuup <move> <telic> : nå frem [Trm=til Ins=med], ankomme [Trm=til Ins=med], komme [Trm=til Ins=med]
apuussorpaa TV htr=apuussuivoq = apuussor : levere [Trm=til], bringe [Trm=til]
apuussuuppaa TV = apuussuup : levere [Trm=til], bringe [Trm=til]
aqaat N <text> : kælevise, vuggevise
aqagu Adv <time> <future> : i morgen
aqaguagu Adv <time> <future> : i overmorgen
aqaguani Adv <time> : dagen efter, næste dag
aqagumiit Adv <time> <future> : fra i morgen
aqagumit Adv <time> <future> : fra i morgen
aqagumut Adv <time> <future> : til i morgen
aqagutaarpoq IV = aqagutaar : have tømmermænd
aqajak N <body> : mave, bug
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
aqilisippaa TV htr=aqilisitsivoq = aqili TIP : blødgøre, mørne
aqilivoq IV = aqili : blive blød, blive mør
aqilluppoq IV = aqillup : blive blød
aqilluttoorpoq IV = aqillup TUUR : have diarré, have tynd mave
aqippoq IV = aqip : blød [adj], mør [adj]
aqisseq N <animal> : rype
aqissersiorfik N = aqisseq SIUR VIK <place> : rypeterræn
aqissiaq N = aqisseq LIAQ <animal> : rypekylling
aqitsoq N = aqip TUQ : blød [adj]
    : mør [adj] if H("neqi")
aqorleq N : agterst [adj], bagerst [adj]
aqqaamasoq N = aqqaama TUQ : neddykket [adj]
aqqaamavoq IV = aqqaama : være under vandet, holde vejret
aqqaammartuvoq IV = aqqaammartu : holde vejret længe
aqqalavoq IV = aqqala : forslugen [adj], grådig [adj]
aqqalu N <hum> <kin> <masc> : lillebror
aqqaluaq N <hum> <kin> <masc> : lillebror
aqqaluartaarpoq IV = aqqaluaq TAAR <telic> : få en lillebror
aqqaluk N <hum> <kin> <masc> : lillebror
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
aqqusaarneq N = aqqusaar NIQ <event> : anløb [Trm=af], passage, mellemlanding
aqqusaarpaa TV = aqqusaar : komme forbi, passere, gennemgå, anløbe
    : passere, rejse [Obj=via], anløbe if D(Obj <geo>) !D(Subj "umiarsuaq"|"angallat"|"umiarsuaaraq"|"timmisartoq"|"qulimiguulik")
    : anløbe if D(Subj "umiarsuaq"|"angallat"|"umiarsuaaraq")
    : mellemlande [Obj=i] if D(Subj "timmisartoq"|"qulimiguulik")
    : gennemgå, opleve if D(Obj <abstract>|<act>|<event>|<time>|<illness>)
    : kigge forbi [Obj=hos] if D(Obj <hum>)
aqqusaarpoq IV = aqqusaar <move> : komme forbi [Trm=∅], gøre ophold [Trm=i]
    : anløbe [Trm=∅ Lok=∅] if D(Subj "umiarsuaq"|"angallat"|"umiarsuaaraq")
    : mellemlande [Trm=i] if D(Subj "timmisartoq"|"qulimiguulik")
aqqusaartagaq N pl=aqqusaartakkat = aqqusaar TAR TAQ <place> : anløbssted, stoppested
aqqusaartorpaa TV = aqqusaar TUR : komme forbi, passere
    : anløbe if D(Subj <vehicle>)
    : gennemgå if D(Obj <abstract>|<event>|<act>)
aqqusaaruppaa TV htr=aqqusaarussivoq = aqqusaar UTE : aflevere undervejs, transitere
aqquserniorpoq IV = aqqusernior : anlægge vej
aqquserpaa TV = aqqut LIR : lede [Via=gennem], føre [Via=gennem]
aqqusersuut N <tool> : ledning, rørledning
aqqusineeraq N pl=aqqusineeqqat = aqqusineq ARAQ <place> : sti [at=på]
aqqusineq N pl=aqqusernit pl=aqquserngit <place> : vej [at=på Trm=til], gade [at=på]
aqqusinersuaq N = aqqusineq SUAQ <place> : hovedvej [at=på], landevej [at=på]
aqqusininnguaq N = aqqusineq NNGUAQ <place> : sti [at=på], lille vej [at=på]
aqqusiniorpoq IV = aqqusinior : anlægge vej
aqqusinniaq N <place> : anlagt vej [at=på], vejanlæg
aqqusinniorneq N = aqqusineq LIUR NIQ <act> : vejbyggeri [mass Trm=til], vejarbejde [mass], vejanlæg [Trm=til]
aqqusinniorpoq IV = aqqusineq LIUR : anlægge vej
aqqut N <place> : vej [at=på Trm=til], rute [at=på Trm=til]
    : flyrute [at=på] if D("timmisartoq"){drop}
    : sejlrute [at=på] if D("umiarsuaq"){drop}
    : slædespor [at=på] if D("qimusseq"){drop}
    : rør, ledning if D(Poss <substance>|<drink>)
    : rejse [at=på Trm=til], rute [at=på Trm=til] if S(Subj) H("akisuvoq"|"akikippoq"|"akeqarpoq")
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
aquppaa TV htr=aqutsivoq = aqup : styre, lede, forvalte [formal], administrere [formal]
    : køre, føre [formal] if D(Obj <vehicle>)
    : styre, sejle if D(Obj "umiatsiaq"|"umiarsuaq"|"angallat")
    : flyve, styre if D(Obj "timmisartoq"|"qulimiguulik")
    : lede, styre if D(Obj <org>|<event>|<hum>)
    : forvalte, administrere if D(Obj <money>|<law>|"aalisarneq"|"piniarneq"|"isumalluut")
aquppoq IV = aqup : styre, køre
aqussinnaajunnaarpaa TV = aqup SINNAA GUNNAIR <telic> : miste kontrollen [Obj=over]
aqussinnaavaa TV = aqup SINNAA : kunne styre, have kontrol [Obj=over]
aqussippoq IV = aqussip <telic> : sætte sig på hug
aqutseriaaseq N = aqup HTR RIAR USIQ <abstract> : styreform, ledelsesform
aqutsineq N = aqup HTR NIQ <act> : ledelse [Ins=af mass], styring [Ins=af mass], forvaltning [Ins=af formal]
    : forvaltning [Ins=af] if D(<animal>|"aalisarneq"|"piniarneq"|"isumalluut")
    : ledelse [Ins=af mass] if S(Official) D(Ins|Lok|Poss <org>)
aqutsinikkut Adv = aqup HTR NIQ N Via Sg : forvaltningsmæssig [adj], forvaltningsmæssigt, ledelsesmæssig [adj]
aqutsisoq N = aqup HTR TUQ <hum> <title> : leder [Ins=af Poss=af], administrator
    : administrator if D("nittartagaq"|"platformi"|"qupperneq"|"mappi"|"systemi"|"isaaffik"|"konto")
    : administrator if S(Aeq) H("pisinnaatitaaffilerpaa"|"iserpoq"|"pilersippaa")
    : administrator if S(Trm) H("ersippoq"|"nuisavoq")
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
aqutsisuusinnaassuseq N = aqup HTR TUQ U SINNAA SSUSIQ <abstract> : lederevne, administratorrettighed
aqutsisuuvoq IV = aqup HTR TUQ U : være leder [Ins=af Lok=af/i], lede [Ins=∅]
aqutsiveqarfik N = aqup HTR VIK QAR VIK <place> : forvaltningsområde
aqutsivik N = aqup HTR VIK <org> : forvaltning, kontrolrum
aquttagaq N pl=aquttakkat = aqup TAR TAQ : styret [adj], fjernstyret [adj]
aquttarfik N = aqup TAR VIK <place> : styrehus, cockpit
aquttoq N = aqup TUQ <hum> : fører, styrmand, chauffør
aquttunngorniarneq N = aqup TUQ NNGUR NIAR NIQ <abstract> : styrmandsuddannelse
aquut N <tool> : rat, ror
aquuteralak N <tool> : påhængsmotor
arabiamiu N <hum> : araber, arabisk [adj]
arajuppaa TV = arajup : blive træt [Obj=af]
arajutsinngilaa TV = arajutsi NNGIT <say> : være opmærksom [Obj=på], bemærke
arajutsisillugu Adv = arajutsi TIP V Cont 3SgO : ubemærket
arajutsisimanngilaa TV = arajutsi SIMA NNGIT : være opmærksom [Obj=på], være klar [Obj=over]
arajutsisimavaa TV = arajutsi SIMA : overse, være uvidende [Obj=om]
arajutsisippaa TV htr=arajutsisitsivoq = arajutsi TIP : holde uvidende [Ins=om]
arajutsivaa TV = arajutsi : overse, bemærke [neg]
    : være klar [neg Obj=over] if D(Reported)
aramavoq IV = arama : døsig [adj]
areali N loan = areal <place> : areal
arena N loan = arena <place> : arena [at=i]
arfanniaq N <hum> : hvalfanger
arfanniarneq N = arfap NIAR NIQ <act> : hvalfangst [mass]
arfanniarpoq IV = arfap NIAR : være på hvalfangst
arfanniartarneq N = arfap NIAR TAR NIQ <act> : hvalfangst [mass]
arfanniat N <vehicle> : hvalfangerskib
arfanniut N = arfap NIUTE <vehicle> : hvalfangerbåd
arfappoq IV = arfap <telic> : fange hval
arfattaq N <animal> : fanget hval
arfattassaq N <abstract> : hvalkvote
arfeq N pl=arferit <animal> : hval
arfersaneq Num : seksten
arfersanillit Num plural : seksten
arfersiorpoq IV = arfeq SIUR : se efter hvaler, tage på hvalsafari
arfineq-marlunngorpoq IV = arfineq-marluk iNum NNGUR <weather> : blive syv
arfinileriarlugu Adv = arfinillit iNum RIAR V Cont 3SgO : seks gange
arfinileriarlunga Adv = arfinillit iNum RIAR V Cont 1Sg : seks gange
arfinileriarluni Adv = arfinillit iNum RIAR V Cont 4Sg : seks gange
arfinilissaat N possessed = arfinilik iNum SSAQ : sjette [adj]
arfininngormat Adv = arfineq NNGUR V Cau 3Sg <time> <past> : i lørdags
arfininngorneq N = arfineq NNGUR NIQ <time> : lørdag
arfininngornermi Adv = arfineq NNGUR NIQ N Lok Sg <time> : lørdag, om lørdagen
arfininngornikkut Adv = arfineq NNGUR NIQ N Via Sg <time> : om lørdagen
arfininngorpat Adv = arfineq NNGUR V Con 3Sg <time> <future> : på lørdag
arfivik N = arfeq VIK <animal> : grønlandshval
arki N loan = ark <text> : ark
arkitekti N loan = arkitekt <hum> : arkitekt
arkivari N loan = arkivar <hum> : arkivar
arkivfoto N loan = arkivfoto <text> : arkivfoto
arkivi N loan = arkiv <building> : arkiv
arkæologi N loan = arkæolog <hum> : arkæolog
arkæologi N loan = arkæologi <abstract> : arkæologi [mass]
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
arlaqalerput IV = arlaq QAR LIR : blive flere
arlaqanngitsoq N = arlaq QAR NNGIT TUQ : få [adj]
arlaqarput IV = arlaq QAR : flere [adj]
arlaqartoq N = arlaq QAR TUQ : flere [adj], adskillige [adj]
arlariipput IV = arlaq GIIP : flere [adj]
arlariit N plural = arlaq GIIT : flere [adj], forskellig [adj]
armbåndi N loan = armbånd <clothing> : armbånd
arnaasaq N = arnaq USAQ <hum> : feminin mand
arnaasoq N = arnaq U TUQ <hum> <fem> : mor, kvindelig [adj]
    : kvindelig [adj] if S(Attrib)
arnaat N = arnaq UTE <hum> : kæreste
arnaateqarpoq IV = arnaat QAR : have en kæreste
arnangasoq N = arnaq NGA TUQ : feminin [adj]
arnapalaaq N = arnaq PALAAQ <hum> : tøjte
arnapaluppoq IV = arnaq PALUP : feminin [adj], kvindelig [adj]
arnaq N <hum> <fem> : kvinde
    : mor if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss|1PlPoss Sg)
    : mor if S(3PlPoss Sg) D(Poss "meeraq"|"qitornaq")
    : kvindelig [adj] if H(<hum>) S(Mod)
arnaqat N = arnaq QATE <hum> <fem> : medsøster, anden kvinde
arnaqatiminoorpoq IV = arnaq QATE iN iTrm iPl i4SgPoss UR : lesbisk [adj]
arnaqatiminoortartoq N <hum> : lesbisk [adj]
arnaqatiminoortoq N = arnaq QATE iN iTrm iPl i4SgPoss UR TUQ : lesbisk [adj]
arnaqatinoortoq N = arnaq QATE iN iTrm iPl UR TUQ : lesbisk [adj]
arnaqquassaaq N <hum> <fem> : gammel kone
arnaquassaaq N <hum> <fem> : gammel kone
arnarippoq IV = arnaq GIP : være en smuk kvinde
arnarluk N <animal> : stenbiderhun, hunfisk
arnarlunniarneq N = arnarluk NNIAR NIQ <act> : stenbiderfiskeri [mass]
arnarniarpoq IV = arnaq NNIAR : være på pigejagt, jagte kvinder
arnarsiaq N = arnaq SIAQ <hum> <kin> <fem> : plejemor
arnartaarpoq IV = arnaq TAAR <telic> : få en kæreste
arnartatuaq N = arnaq TAQ TUAQ <hum> <fem> : eneste pige, eneste kvinde
arnassaq N = arnaq SSAQ <hum> <fem> : kvinde
    : stedmor if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss)
arnatuut N plural <clothing> : kvindedragt [sg], nationaldragt [sg]
arnaviaq N pl=arnavissat <animal> : hun, ko
arneriffigaa TV = arneri VIK GE : gå i seng [Obj=med]
arneriniarpoq IV = arneri NIAR : være på pigesjov
arneritooq N = arneri TUUQ <hum> : skørtejæger
arnerivoq IV = arneri : løbe efter kvinder
arngajuersarpoq IV = arngajuersar : få vejret, puste ud
arngajuerserpoq IV = arngajuerser : puste ud, få vejret
arngalivoq IV = arngali <telic> : tabe vejret
arnisarpoq IV = arnisar : ligne sin mor
arpaannaq Adv : i løb
arpaarti N <hum> : bud
arpaartorpoq IV = arpaartor <move> : løbe ærinder, løbe rundt
arpaaseq N = arpap USIQ <abstract> : løbestil
arpaat N = arpap UTE <clothing> : løbesko
arpaffik N = arpap VIK <place> : løberute [at=på], løbebane [at=på]
arpakasippoq IV = arpakasip <move> : løbe
arpaliuppoq IV = arpaliup <move> : styrte af sted, løbe, løbe om kap
arpanneq N = arpap NIQ <event> : løb, løbetur
arpappoq IV = arpap <move> : løbe [Via=på/ad Ins=∅]
arpasukaarpoq IV = arpasukaar <move> : småløbe, lunte
arpatsippaa TV htr=arpatsitsivoq = arpap TIP : sende i byen, lade løbe
arpatsitsivoq IV = arpap TIP HTR : arrangere løb
arpattarfik N = arpap TAR VIK <place> : løberute [at=på]
arpattartoq N = arpap TAR TUQ <hum> : løber
arraa Interj : åh nej
arrangementi N loan = arrangement <event> : arrangement
arriillivoq IV = arriilli : sætte farten ned
arriippoq IV = arriip : langsom [adj]
arriitsoq N = arriip TUQ : langsom [adj]
arriitsumik Adv = arriip TUQ N Ins Sg : langsomt
arrinani Adv : uden hastværk, langsomt
arrinatik Adv : uden hastværk, langsomt
arrissuppaa TV = arrissup : skynde sig [Obj=med]
arrissutigaa TV = arrissutige : skynde sig [Obj=med]
arritsappoq IV = arritsap <telic> : få travlt
arrorpoq IV = arror : opløses, smelte
arrortippaa TV = arror TIP : opløse, nedbryde
arsaajaavik N <tool> : askebæger
arsaanneq N = arsar UTE NIQ <event> : fodbold [mass], fodboldkamp
    : fodboldkamp if S(Pl)
arsaappoq IV = arsar UTE : spille fodbold
arsaaraq N pl=arsaaqqat = arsaq ARAQ <tool> : lille bold
arsaararneq N = arsaarar NIQ <act> : bordtennis [mass]
arsaararpoq IV = arsaarar : spille bordtennis
arsaarartartoq N = arsaarar TAR TUQ <hum> : bordtennisspiller
arsaarinninneq N = arsaar HTR NIQ <act> : konfiskation [Ins=af], beslaglæggelse [Ins=af]
    : frakendelse [Ins=af], fratagelse [Ins=af] if D(Ins <abstract>)
    : tvangsfjernelse [Ins=af] if D(Ins "meeraq")
arsaarinnippoq IV = arsaar HTR <telic> : konfiskere [Ins=∅], beslaglægge [Ins=∅]
    : inddrage [Ins=∅] if D(Ins|Obj|Subj "akuersissut"|"allagartaq"|"biilersinnaanermut allagartaq")
arsaarinnissutigaa TV = arsaar HTR UTE GE <telic> : konfiskere, beslaglægge, inddrage
    : inddrage if D(Obj "akuersissut"|"allagartaq"|"biilersinnaanermut allagartaq")
arsaarpaa TV htr=arsaarinnippoq = arsaar <telic> : fratage [Ins=∅], tage [Obj=fra Ins=∅]
arsaattarfik N = arsar UTE TAR VIK <place> : fodboldbane [at=på]
arsaattarfissuaq N = arsar UTE TAR VIK SUAQ <place> : stadion [at=på], fodboldstadion [at=på]
arsaattartoq N = arsar UTE TAR TUQ <hum> : fodboldspiller
arsaattoq N = arsar UTE TUQ <hum> : fodboldspiller
arsaattuleritooq N = arsar UTE TUQ LIRI TUUQ <hum> : fodboldfan
arsakoorfik N <tool> : askebæger, askeskuffe
arsakut N plural <substance> : aske [sg mass]
arsalerillammak N = arsaq LIRI LLAMMAK <hum> : boldkunstner, tekniker
arsallammak N = arsar LLAMMAK <hum> : dygtig spiller
arsaq N <tool> : bold
arsaqat N = arsar QATE <hum> : holdkammerat, medspiller
arsarfik N = arsar VIK <place> : fodboldbane [at=på], boldbane [at=på]
arsariaaseq N = arsar RIAASIQ <abstract> : spillestil
arsarneq N = arsar NIQ <act> : fodbold [mass], boldspil
    : nordlys [sg mass] if S(Pl)
arsarpoq IV = arsar : spille fodbold [Trm=mod], spille bold
    : spille [Trm=mod] if D(<org>)
arsartarfik N = arsar TAR VIK <place> : boldbane [at=på]
arsartartoq N = arsar TAR TUQ <hum> : spiller, fodboldspiller
arsartoq N = arsar TUQ <hum> : spiller
arsat N plural <substance> : aske [sg mass]
arsippoq IV = arsip : have overflod [Ins=af]
arsugaavoq IV = arsugaq U : forkælet [adj], afholdt [adj]
arsugaq N <hum> : yndling, kæledægge
arsugaraa TV = arsugaq GE : forkæle
artikeli N loan = artikel <text> : artikel
artornarpoq IV = artor NAR : hård [adj], svær [adj], tung [adj]
artornartoq N = artor NAR TUQ : hård [adj], svær [adj]
artornassuseq N = artor NAR SSUSIQ <abstract> : sværhedsgrad, besværlighed
artorpaa TV = artor : kunne klare [neg], magte [neg]
    : kunne løfte [neg] if D(Obj <tool>|<substance>|"ujarak" !"siku")
artorsaat N = artor SAR UTE <abstract> : belastning, byrde
artorsaateqarpoq IV = artor SAR UTE QAR : have det svært, tynget [adj Ins=af]
artorsaatigaa TV = artor SAR UTIGE : have svært [Obj=ved], være tynget [Obj=af]
artorsarneq N = artor SAR NIQ <abstract> : vanskelighed, belastning
artorsarpoq IV = artor SAR : have det svært, give op
artorsartippaa TV = artor SAR TIP : belaste, presse
artukkerpaa TV htr=artukkiivoq = artor TAQ LIR : belaste, overbelaste
artukkiineq N = artor TAQ LIR HTR NIQ <act> : belastning [Ins=af], overbelastning
artukkiisoq N = artor TAQ LIR HTR TUQ : belastende [adj Trm=for], tung [adj Trm=for]
