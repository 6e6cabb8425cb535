# Words, ap to aq. Model-labelled; the format is in docs/lexicon.md.

aparpaa TV = apar : kysse
apeqqarippoq IV = apeqqarip : nysgerrig [adj], spørgelysten [adj]
apeqqarissaarfik N = apeqqarip SAAR VIK <event> : spørgetime
apeqqarissaarneq N = apeqqarip SAAR NIQ <event> : spørgetime, interview
apeqqarissaarpoq IV = apeqqarip SAAR : udspørge, stille spørgsmål
apeqqusernarpoq IV = apeqqut LIR NAR : tvivlsom [adj]
apeqquserpaa TV = apeqqut LIR : sætte spørgsmålstegn [Obj=ved], betvivle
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
apeqqutaavoq IV = apeqqut U : afgørende [adj], have betydning
apeqquteqaat N = apeqqut QAR UTE <text> : spørgsmål [Trm=til], forespørgsel
apeqquteqarneq N = apeqqut QAR NIQ <act> : forespørgsel, spørgsmål
apeqquteqarpoq IV = apeqqut QAR <say> : stille spørgsmål [Trm=til Ins=om], spørge [Ins=om]
apeqquteqartoq N = apeqqut QAR TUQ <hum> : spørger
apeqqutigaa TV = apeqqut GE <say> : spørge [Obj=om Trm=∅]
apeqqutissaq N = apeqqut SSAQ <text> : spørgsmål
apeqqutissaqarpoq IV = apeqqut SSAQ QAR : have spørgsmål [Trm=til]
aperaa TV = apere <say> <telic> : spørge [Ins=om]
    : bede [Ins=om], spørge [Ins=om] if D(Ins "akuersissut"|"ikiuut")
aperivoq IV = apere <say> <telic> : spørge [Ins=om Trm=∅]
apersorneqarneq N = apersor NIQ QAR NIQ <event> : interview, afhøring
apersorpaa TV htr=apersuivoq = apersor : interviewe, udspørge, afhøre
apersorpoq IV = apersor : stille spørgsmål
apersortinneq N = apersor TIP NIQ <event> : konfirmation
apersortippoq IV = apersor TIP <telic> : blive konfirmeret
apersortittoq N = apersor TIP TUQ <hum> : konfirmand
apersuineq N = apersor HTR NIQ <act> : interview, afhøring, rundspørge
apersuisoq N = apersor HTR TUQ <hum> : interviewer
apersuut N = apersor UTE <text> : spørgsmål, spørgeskema
apisseq N <place> : hi
apivoq IV = api <weather> : sne
aporaanneq N = aporaap NIQ <event> : sammenstød, konflikt
aporaappoq IV = aporaap : støde sammen, være i konflikt
aporfik N = apor VIK <abstract> : forhindring, barriere
aporneq N = apor NIQ <event> : kollision, sammenstød
aporpaa TV = apor <telic> : støde ind [Obj=i], påkøre, ramme
aporpoq IV = apor <telic> : støde [Trm=imod], kollidere [Trm=med]
appa N <animal> : lomvie, polarlomvie
appakaappoq IV = appakaap <telic> : komme frem, dukke op
appaliarsuk N <animal> : søkonge
appanniarneq N = appa NNIAR NIQ <act> : lomviejagt [mass]
appariaat N = appar RIAR UTE <abstract> : fald, nedgang
appariarpoq IV = appar RIAR <telic> : falde [Ins=med]
appariartorneq N = appar GIARTUR NIQ <event> : fald [Poss=i], nedgang [Poss=i]
appariartorpoq IV = appar GIARTUR : falde, aftage
apparluk N <animal> : alk
apparneq N = appar NIQ <event> : fald [Poss=i]
apparpaa TV = appar : sænke, nedsætte
apparpoq IV = appar : falde [Ins=med], synke
    : lande, gå ned if D(Subj <vehicle>)
apparterpoq IV = appar TIR <move> : gå nedad
appartippaa TV htr=appartitsivoq = appar TIP : nedsætte, sænke [Ins=med], reducere
appartitsineq N = appar TIP HTR NIQ <act> : nedsættelse [Ins=af], reduktion [Ins=af]
appasinnerpaaq N = appasip NIRPAAQ : lavest [adj]
appasinnerusoq N = appasip NIRU TUQ : lavere [adj Abl=end]
appasippoq IV = appasip : lav [adj], ligge lavt
appasissoq N = appasip TUQ : lav [adj]
appippoq IV = appip <telic> : begynde at synge, istemme
appisaluuppaa TV htr=appisaluussivoq = appisaluup : skælde ud, overfuse
apussineq N <weather> : snedrive
aput N <weather> : sne [mass]
aputaajaaneq N = aput IAR HTR NIQ <act> : snerydning [mass]
aputaajaavoq IV = aput IAR HTR : rydde sne
apuuffigaa TV = apuup VIK GE : nå frem [Obj=til]
apuuffik N = apuup VIK <place> : ankomststed, destination
apuunneq N = apuup NIQ <event> : ankomst
apuuppaa TV htr=apuussivoq = apuup <telic> : overbringe [Trm=til], formidle [Trm=til], levere [Trm=til]
    : nå, nå frem [Obj=til] if D(Obj <geo>|<place>)
apuuppoq IV = apuup <move> <telic> : ankomme [Trm=til Ins=med], nå frem [Trm=til Ins=med]
aqagu Adv <time> <future> : i morgen
aqaguagu Adv <time> <future> : i overmorgen
aqaguani Adv <time> : dagen efter, næste dag
aqagumiit Adv <time> <future> : fra i morgen
aqagumit Adv <time> <future> : fra i morgen
aqagumut Adv <time> <future> : til i morgen
aqagutaarpoq IV = aqagutaar : have tømmermænd
aqajaroq N pl=aqajaqqut <body> : mave, mavesæk
aqajarorluppoq IV = aqajarorlup : have ondt i maven
aqarpaa TV = aqar : pludre [Obj=til], kæle [Obj=for]
aqerloq N <substance> : bly [mass], kugle
aqerlutalik N = aqerloq TAQ LIK : blyholdig [adj]
aqerluusaasivik N <tool> : penalhus
aqerluusaq N <tool> : blyant
aqippoq IV = aqip : blød [adj], mør [adj]
aqisseq N <animal> : rype
aqitsoq N = aqip TUQ : blød [adj]
aqqalu N <hum> <kin> : lillebror
aqqaluaq N <hum> <kin> : lillebror
aqqaluk N <hum> <kin> : lillebror
aqqarpoq IV = aqqar <move> <telic> : gå ned, dykke, stige ned
    : dykke if D(Subj <animal>)
    : stige ud [Abl=af] if D(Abl <vehicle>)
aqqartartoq N = aqqar TAR TUQ <hum> : dykker, ubåd
aqquppaa TV = aqqup : bringe ned
aqqusaagaq N pl=aqqusaakkat = aqqusaar TAQ <abstract> : oplevelse, fase, anløbssted
aqqusaarlugu Post = aqqusaar V Cont 3SgO : via, over
aqqusaarpaa TV = aqqusaar : passere, anløbe, gennemgå
aqqusaarpoq IV = aqqusaar <move> : komme forbi, mellemlande
aqqusaartagaq N pl=aqqusaartakkat = aqqusaar TAR TAQ <place> : anløbssted, stoppested
aqqusersuut N <tool> : ledning, rørledning
aqqusineeraq N pl=aqqusineeqqat = aqqusineq ARAQ <place> : sti [at=på]
aqqusineq N pl=aqqusernit pl=aqquserngit <place> : vej [at=på], gade [at=på]
aqqusinniorneq N = aqqusineq LIUR NIQ <act> : vejarbejde [mass], vejanlæg
aqqusinniorpoq IV = aqqusineq LIUR : anlægge vej
aqqut N <place> : vej [at=på], rute [at=på]
    : flyrute [at=på] if D("timmisartoq"){drop}
    : rør, ledning if D(Poss <substance>|<drink>)
aqqutaani Adv = aqqut N Lok Sg 3SgPoss : undervejs, på vejen
aqqutigaa TV = aqqut GE : gå [Obj=gennem], passere
aqqutigalugit Post = aqqut GE V Cont 3PlO : via, gennem
aqqutigalugu Post = aqqut GE V Cont 3SgO : via, gennem
aqqutissaq N = aqqut SSAQ <abstract> : vej, mulighed
aqqutissarsiorpoq IV = aqqutissarsior : finde en vej, søge en løsning
aqqutissiorpaa TV = aqqutissior : bane vej [Obj=for]
aqqutissiuuppaa TV htr=aqqutissiuussivoq = aqqut SSAQ LIUR UTE : bane vej [Obj=for]
aqu N <place> : agterende, hæk
aqumiu N = aqu MIU <hum> : styrmand, skibsofficer
aquppaa TV htr=aqutsivoq = aqup : forvalte, styre, lede, administrere
    : køre, føre if D(Obj <vehicle>)
    : styre, sejle if D(Obj "umiatsiaq"|"umiarsuaq"|"angallat")
    : lede, styre if D(Obj <org>|<event>|<hum>)
aquppoq IV = aqup : styre, køre
aqussinnaavaa TV = aqup SINNAA : kunne styre, have kontrol [Obj=over]
aqutseriaaseq N = aqup HTR RIAR USIQ <abstract> : styreform, ledelsesform
aqutsineq N = aqup HTR NIQ <act> : forvaltning [Ins=af], styring [Ins=af], ledelse [Ins=af]
aqutsisoq N = aqup HTR TUQ <hum> : leder, administrator
    : ledelse [sg], styrelse [sg] if S(Pl)
    : projektleder if D("suliniut"){drop}
aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : styrelse [Trm=for]
aqutsisoqatigiit N plural = aqup HTR TUQ QATE GIIT <org> : styregruppe [sg], ledelse [sg]
aqutsissut N = aqup HTR UTE <tool> : styringsredskab, styresystem
aqutsisuuffigaa TV = aqup HTR TUQ U VIK GE : lede
aqutsisuuneq N = aqup HTR TUQ U NIQ <hum> : øverste leder, direktør
aqutsisuuvoq IV = aqup HTR TUQ U : være leder, lede [Ins=∅]
aqutsiveqarfik N = aqup HTR VIK QAR VIK <place> : forvaltningsområde
aqutsivik N = aqup HTR VIK <org> : forvaltning, kontrolrum
aquttagaq N pl=aquttakkat = aqup TAR TAQ : styret [adj], fjernstyret [adj]
aquttarfik N = aqup TAR VIK <place> : styrehus, cockpit
aquttoq N = aqup TUQ <hum> : fører, styrmand, chauffør
aquut N <tool> : rat, ror
aquuteralak N <tool> : påhængsmotor
