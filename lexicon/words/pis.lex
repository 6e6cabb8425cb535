# Words that begin with pis.

pisaaq N <tool> : nyanskaffelse
pisaarpoq IV = pisaar <telic> : anskaffe sig [Ins=∅]
pisaq N = pi TAQ <abstract> : fangst, bytte
pisaqarneq N = pi TAQ QAR NIQ <act> : fangst
pisaqarpoq IV = pi TAQ QAR <telic> : fange [Ins=∅], få fangst
    : fange noget if !D(Ins|Obj) S(NNGIT|Int)
pisaraa TV = pi TAQ GE <telic> : fange, nedlægge
    : nedlægge, fange if D(Obj "tuttu"|"umimmak"|"nanoq")
pisariaaruppoq IV = pisariaarup : blive overflødig
pisarialik N pl=pisariallit : nødvendig [adj]
pisariaqalersippaa TV = pi TARIAQAR LIR TIP : nødvendiggøre
pisariaqanngilaq IV = pi TARIAQAR NNGIT : unødvendig [adj], nødvendig [adj neg]
pisariaqanngitsoq N = pi TARIAQAR NNGIT TUQ : unødvendig [adj], unødig [adj]
pisariaqanngitsumik Adv = pi TARIAQAR NNGIT TUQ N Ins Sg : unødigt
pisariaqarluinnarpoq IV = pi TARIAQAR LLUINNAR : absolut nødvendig [adj], uundværlig [adj]
pisariaqarneq N = pi TARIAQAR NIQ <abstract> : nødvendighed, behov
pisariaqarneratut Adv = pi TARIAQAR NIQ N Aeq Sg 3SgPoss : efter behov, i nødvendigt omfang
pisariaqarpat Adv = pi TARIAQAR V Con 3Sg : om nødvendigt
pisariaqarpoq IV = pi TARIAQAR : nødvendig [adj Trm=for], påkrævet [adj]
pisariaqartillugu Adv = pi TARIAQAR TIP V Cont 3SgO : om nødvendigt, efter behov
pisariaqartinneqartoq N = pi TARIAQAR TIP NIQAR TUQ : nødvendig [adj]
pisariaqartippaa TV htr=pisariaqartitsivoq = pi TARIAQAR TIP : have brug [Obj=for Ins=for], have behov [Obj=for Ins=for], behøve, kræve
    : have brug [Obj=for Ins=for], have behov [Obj=for Ins=for] if S(1Sg|2Sg)
    : kræve if S(In/passive)
pisariaqartitaq N = pi TARIAQAR TIP TAQ <abstract> : behov, fornødenhed
pisariaqartitsineq N = pi TARIAQAR TIP HTR NIQ <abstract> : behov [Ins=for Trm=for]
pisariaqartoq N = pi TARIAQAR TUQ : nødvendig [adj], fornøden [adj]
pisariaqartumik Adv = pi TARIAQAR TUQ N Ins Sg : i fornødent omfang
    : nødvendig [adj], fornøden [adj] if H(N Ins)
pisariaqassappat Adv = pi TARIAQAR SSA V Con 3Sg : om nødvendigt, eventuelt
pisariaqassuseq N = pi TARIAQAR SSUSIQ <abstract> : nødvendighed, behov
pisariillisaaneq N = pisariilli SAR HTR NIQ <act> : forenkling, effektivisering
pisariillisarpaa TV htr=pisariillisaavoq = pisariilli SAR : forenkle, effektivisere
pisariillivoq IV = pisariilli : blive enklere
pisariippoq IV = pisariip : enkel [adj], nem [adj], effektiv [adj]
pisariitsumik Adv = pisariip TUQ N Ins Sg : enkelt, nemt
pisarineqarsinnaasoq N = pi TAQ GE NIQ QAR SINNAA TUQ <abstract> : TAC [prop], tilladt fangst [sg]
pisarineqassangatitaq N <abstract> : forventet fangst [sg]
pisarinngitsuugaq N pl=pisarinngitsuukkat = pi TAQ GE NNGITSUUR TAQ <abstract> : restkvote, ubrugt kvote
pisarisoorneq N = pi TAQ GE TUUR NIQ <act> : bifangst
pisarissersorpaa TV = pisarissersor : besværliggøre, forsinke
pisarisuugaq N pl=pisarisuukkat = pi TAQ GE TUUR TAQ <abstract> : bifangst [sg]
pisariuvoq IV = pisariu : kompliceret [adj], besværlig [adj]
pisarneratut Adv = pi TAR NIQ N Aeq Sg 3SgPoss : som sædvanlig
pisarnermisut Adv = pi TAR NIQ N Aeq Sg 4SgPoss : som sædvanlig
pisarnertut Adv = pi TAR NIQ N Aeq Sg : som sædvanlig
pisartagaq N pl=pisartakkat = pi TAR TAQ <money> : ydelse, abonnement
    : abonnement if D("aviisi"|"interneti"|"oqarasuaat")
pisartagaqarpoq IV = pi TAR TAQ QAR : modtage ydelser, abonnere [Ins=på]
    : modtage [Ins=∅] if D(Ins "pisartagaq"|<money>)
pisartagaqartoq N = pi TAR TAQ QAR TUQ <hum> : ydelsesmodtager, abonnent
pisassalik N pl=pisassallit = pi TAQ SSAQ LIK <hum> : kreditor, fordringshaver
pisassaq N = pi TAQ SSAQ <abstract> : kvote, andel, tilgodehavende
pisassaqarpoq IV = pi TAQ SSAQ QAR : have til gode [Ins=∅], have krav [Ins=på]
pisassaqartoq N = pi TAQ SSAQ QAR TUQ <hum> : kreditor, fordringshaver
pisassaraa TV = pi TAQ SSAQ GE : have til gode, have krav [Obj=på]
pisassarisaq N = pi TAQ SSAQ GE TAQ <money> : tilgodehavende, fordring
pisassarititaq N = pi TAQ SSAQ GE TIP TAQ <abstract> : kvote
pisassiiffik N = pi TAQ SSIP HTR VIK <time> : kvoteår, kvoteperiode
pisassiiffiusoq N = pi TAQ SSIP HTR VIK U TUQ <time> : kvoteår
pisassiineq N = pi TAQ SSIP HTR NIQ <act> : kvote, kvotetildeling, kvotefastsættelse
pisassiissut N = pi TAQ SSIP HTR UTE <abstract> : kvote [Trm=for]
pisassiissuteqarfik N = pi TAQ SSIP HTR UTE QAR VIK <time> : kvoteår, kvoteområde
pisassiissuteqarfiusoq N = pi TAQ SSIP HTR UTE QAR VIK U TUQ <time> : kvoteår
pisassiissutigaa TV = pi TAQ SSIP HTR UTE GE : tildele, tildele som kvote
pisassiissutissaq N = pi TAQ SSIP HTR UTE SSAQ <abstract> : kvote [Trm=for]
pisassiivik N = pi TAQ SSIP HTR VIK <time> : kvoteår, kvoteperiode
pisassiiviusoq N = pi TAQ SSIP HTR VIK U TUQ <time> : kvoteår
pisassippaa TV htr=pisassiivoq = pi TAQ SSIP : tildele kvote [Obj=til], tildele
pisataq N pl=pisattat <tool> : ejendel, udstyr [mass sg], inventar [mass sg]
piseq N <text> : trommesang
pisiaq N <tool> : køb, indkøb, vare
pisiaraa TV = pisiaq GE <telic> : købe, erhverve
pisiassaq N = pisiaq SSAQ <tool> : vare
pisimasoq N = pi SIMA TUQ <event> : hændelse, begivenhed, episode
pisineq N = pi SI NIQ <act> : køb [Ins=af]
pisiniaq N = pi SI NIAQ <hum> : kunde
pisiniarfeeraq N = pi SI NIAR VIK ARAQ <building> : kiosk
pisiniarfik N = pi SI NIAR VIK <building> : butik, forretning
    : butik [at=i Trm=i] if H("pisiniarpoq")
pisiniarfissuaq N = pi SI NIAR VIK SUAQ <building> : indkøbscenter, supermarked
pisiniarneq N = pi SI NIAR NIQ <act> : indkøb, handel [mass]
pisiniarpoq IV = pi SI NIAR : købe ind, handle
    : ville købe [aux Ins=∅], købe [Ins=∅] if D(Ins|Obj) !S(Imp|Opt|Cont)
    : købe [Ins=∅] if S(Imp|Opt|Cont) D(Ins|Obj)
pisiniartartoq N = pi SI NIAR TAR TUQ <hum> : kunde
pisiniartoq N = pi SI NIAR TUQ <hum> : kunde, køber
pisinnaanngilaq IV = pi SINNAA NNGIT : umulig [adj], kunne ske [neg]
pisinnaasaq N = pi SINNAA TAQ <abstract> : evne, færdighed, kompetence
pisinnaatippaa TV htr=pisinnaatitsivoq = pi SINNAA TIP : bemyndige [Trm=til], berettige [Trm=til]
pisinnaatitaaffeqalerpoq IV = pi SINNAA TIP TAQ U VIK QAR LIR : få ret [Trm=til]
pisinnaatitaaffeqarpoq IV = pi SINNAA TIP TAQ U VIK QAR : have ret [Trm=til], have rettigheder
    : have rettigheder, have adgang if !D(Trm|Clause)
pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <abstract> : rettighed, ret [Trm=til], beføjelse
pisinnaatitaaffilik N pl=pisinnaatitaaffillit = pi SINNAA TIP TAQ U VIK LIK <hum> : rettighedshaver
pisinnaatitaaneq N = pi SINNAA TIP TAQ U NIQ <law> : ret [Trm=til], rettighed, beføjelse
pisinnaatitaavoq IV = pi SINNAA TIP TAQ U : berettiget [adj Trm=til], have ret [Trm=til]
pisinnaatitaq N = pi SINNAA TIP TAQ : berettiget [adj], bemyndiget [adj]
pisinnaatitsissut N = pi SINNAA TIP HTR UTE <law> : tilladelse [Trm=til], fuldmagt, bemyndigelse, rettighed
    : fuldmagt if H(Imp|2Sg)
    : fuldmagt if H("tunivaa"|"tunniuppaa")
pisiortorfik N = pisiortor VIK <org> : leverandør
pisiortorneq N = pisiortor NIQ <act> : indkøb
pisiortorpoq IV = pisiortor : købe ind, indkøbe [Ins=∅]
pisiortortoq N = pisiortor TUQ <hum> : indkøber
pisisartoq N = pi SI TAR TUQ <hum> : kunde, forbruger, aftager
pisisoq N = pi SI TUQ <hum> : køber
pisisseq N <tool> : bue
pisivoq IV = pi SI <telic> : købe [Ins=∅], handle
    : købe [Ins=∅] if D(Ins)
pisooq N : rig [adj], velhavende [adj]
pisooqataavoq IV = pi TUQ U QATE U : medskyldig [adj Trm=i]
pisoq N = pi TUQ <event> : tilfælde, situation, hændelse, begivenhed
    : hændelse, begivenhed if S(Subj)
    : fra [prep] if S(Attrib) D(Abl){prep=∅}
pisoqaassuseq N = pisoqaq U SSUSIQ <abstract> : alder
pisoqaavoq IV = pisoqaq U : gammel [adj]
pisoqalineq N = pisoqali NIQ <law> : forældelse [mass]
pisoqalisoorneq N = pisoqali TUUR NIQ <act> : forældelse
pisoqalisoorpoq IV = pisoqali TUUR : forældet [adj], forælde [pass]
pisoqalivoq IV = pisoqali : blive gammel, forældet [adj], forælde [pass]
    : forældes if D(Subj "akiitsoq"|"piumasaqaat"|"akiligassaq")
pisoqaq N pl=pisoqqat : gammel [adj]
pisoqarpoq IV = pi TUQ QAR <weather> : ske
pisortaagallartoq N = pi TUQ TAQ U GALLAR TUQ <hum> : konstitueret direktør, konstitueret leder
pisortaaneq N = pi TUQ TAQ U NIQ <hum> : administrerende direktør [Poss=for], direktør [Poss=for], departementschef
pisortaasimasoq N = pi TUQ TAQ U SIMA TUQ <hum> : tidligere direktør [Poss=for]
pisortaavoq IV = pi TUQ TAQ U : være direktør [Lok=for], være leder [Lok=for]
pisortani Adv = pi TUQ TAQ N Lok Pl : i det offentlige, offentlig [adj]
    : offentlig [adj], i det offentlige if H(Cat/N)
pisortaq N = pi TUQ TAQ <hum> : direktør [Poss=for], leder [Poss=for], chef [Poss=for]
    : det offentlige [prop], offentlig myndighed if S(Pl) !D(Poss)
    : skoleleder if D("atuarfik"){drop}
    : kommunaldirektør if D("kommuni"){drop}
pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : myndighed, forvaltning [Trm=for], direktorat [Trm=for]
    : direktorat [Trm=for], forvaltning [Trm=for] if D(Trm)
pisortaqatigiit N plural = pi TUQ TAQ QATE GIIT <org> : direktion [sg], ledelse [sg]
pisortatigoorpoq IV = pi TUQ TAQ iN iVia iPl UR : officiel [adj], formel [adj]
pisortatigoortoq N = pi TUQ TAQ iN iVia iPl UR TUQ : officiel [adj], formel [adj]
pisortatigoortumik Adv = pi TUQ TAQ iN iVia iPl UR TUQ N Ins Sg : officielt
    : officiel [adj] if H(N)
pisortatigut Adv = pi TUQ TAQ N Via Pl : officielt, fra offentlig side
pisortatiguunngitsoq N = pi TUQ TAQ iN iVia iPl UR NNGIT TUQ : uofficiel [adj], uformel [adj]
pissaaleqineq N = pissaaleqi NIQ <abstract> : mangel [Ins=på]
pissaaleqivoq IV = pissaaleqi : mangle [Ins=∅]
pissaaneq N <abstract> : magt [mass]
pissaaneqarneq N = pissaaneq QAR NIQ <abstract> : magt [mass]
pissaaneqarniunneq N = pissaaneq QAR NIUTE NIQ <act> : magtkamp
pissaaneqarpoq IV = pissaaneq QAR : have magt, magtfuld [adj]
pissaanilik N pl=pissaanillit = pissaaneq LIK <hum> : magtfuld [adj], magthaver
pissakilliorpoq IV = pissakillior : lide nød
pissamaat N <abstract> : reserve, beholdning
pissanganarpoq IV = pissanga NAR : spændende [adj]
pissanganeq N = pissanga NIQ <abstract> : spænding
pissangavoq IV = pissanga : spændt [adj], nervøs [adj]
pissanngat N <abstract> : spænding
pissanngatigaa TV = pissanngat GE : spændt [adj Obj=på]
pissappaa TV = pissap : anskyde
pissaq N : stærk [adj], mægtig [adj]
pissarissaarpoq IV = pissarissaar : velstillet [adj]
pissarsiaq N = pissaq SIAQ <money> : udbytte, afkast, gevinst
pissarsiaqarnarpoq IV = pissaq SIAQ QAR NAR : udbytterig [adj], givende [adj]
pissarsiaqarpoq IV = pissaq SIAQ QAR : få udbytte [Abl=af], opnå [Ins=∅]
pissarsiaraa TV = pissaq SIAQ GE <telic> : få [Abl=fra], indhente [Abl=fra], skaffe, opnå
    : indhente [Abl=fra] if D(Obj "paasissutissaq"|"oqaaseqaat"|"akuersineq")
    : vinde if D(Obj "nersornaat"|"pokali"|"guulti")
pissarsiarerusuppaa TV = pissaq SIAQ GE GUSUP : efterspørge, ønske
pissarsiassaq N = pissaq SIAQ SSAQ <money> : udbytte, gevinst
pissarsiffigaa TV = pissaq SI VIK GE : få udbytte [Obj=af]
pissarsineq N = pissaq SI NIQ <act> : anskaffelse [Ins=af], tilvejebringelse [Ins=af]
pissarsiniarpoq IV = pissaq SI NIAR : indhente [Ins=∅], skaffe [Ins=∅]
pissarsiorpoq IV = pissarsior : skaffe [Ins=∅], indhente [Ins=∅]
pissarsitippaa TV = pissaq SI TIP : give [Ins=∅], forsyne [Ins=med]
pissarsivoq IV = pissaq SI <telic> : få [Ins=∅], skaffe [Ins=∅], opnå [Ins=∅], indhente [Ins=∅]
    : indhente [Ins=∅], få [Ins=∅] if D(Ins "paasissutissaq"|"oqaaseqaat")
    : opnå [Ins=∅], få [Ins=∅] if D(Ins "akuersissut")
pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : mesterskab
pissartanngorpoq IV = pissaq TAQ NNGUR <telic> : blive mester, vinde mesterskabet
pissartaq N = pissaq TAQ <hum> : mester, vinder
pissataq N = pissap TAQ <animal> : anskudt dyr
pissataqarneq N = pissap TAQ QAR NIQ <act> : anskydning
pissigarpoq IV = pissigar <move> : springe, hoppe
pissippoq IV = pissip <move> <telic> : springe [Trm=i/på], hoppe [Trm=i/på]
pissusaq N = pi SSUSIQ <abstract> : forhold, omstændighed, tilstand
    : karakter, tilstand, adfærd if S(Sg) D(Poss)
pissuseq N pl=pissutsit = pi SSUSIQ <abstract> : forhold, omstændighed, tilstand
    : karakter, tilstand, adfærd if S(Sg) D(Poss)
pissuseqarpoq IV = pi SSUSIQ QAR : have karakter [Ins=af], opføre sig
pissuseqat N = pi SSUSIQ QATE : tilsvarende [adj], lignende [adj]
pissuseraa TV = pi SSUSIQ GE : have som kendetegn
pissuserippoq IV = pissuserip : ordentlig [adj], pæn [adj]
pissusilersorneq N = pi SSUSIQ LIRSUR NIQ <act> : adfærd [mass], opførsel [mass]
pissusilersorpoq IV = pi SSUSIQ LIRSUR : opføre sig, forholde sig
pissusilersuut N = pi SSUSIQ LIRSUR UTE <act> : adfærd [mass sg], opførsel [mass sg]
pissusissamisoorpoq IV = pissusissamisoor : hensigtsmæssig [adj], naturlig [adj], rimelig [adj]
pissusissamisoortumik Adv = pissusissamisoor TUQ N Ins Sg : hensigtsmæssigt, behørigt, naturligt
pissusissamisut Adv = pi SSUSIQ SSAQ N Aeq Sg 4SgPoss : normalt, som det skal, naturligt
pissusissamisuunngilaq IV = pissusissamisoor NNGIT : unormal [adj], urimelig [adj], unaturlig [adj]
pissusiviusoq N = pi SSUSIQ VIK U TUQ <abstract> : faktisk omstændighed, faktisk forhold, kendsgerning
pissut N <abstract> : årsag [Trm=til Poss=til], grund [Trm=til Poss=til], anledning
pissutaalluni Post = pissut U V Cont 4Sg : på grund af
pissutaallutik Post = pissut U V Cont 4Pl : på grund af
pissutaaqataavoq IV = pissut U QATE U : medvirke [Trm=til], være medvirkende årsag [Trm=til]
pissutaasoq N = pissut U TUQ <abstract> : årsag [Trm=til], grund [Trm=til]
pissutaavoq IV = pissut U : være årsag [Trm=til], skyldes
pissuteqarpoq IV = pissut QAR : skyldes [Ins=∅]
pissutigaa TV = pissut GE : skyldes, have som årsag
pissutigalugit Post = pissut GE V Cont 3PlO : på grund af, som følge af
pissutigalugu Post = pissut GE V Cont 3SgO : på grund af, som følge af
pissutissaq N = pissut SSAQ <abstract> : grund [Trm=til], anledning [Trm=til]
pissutissaqalersippaa TV htr=pissutissaqalersitsivoq = pissut SSAQ QAR LIR TIP : give anledning [Trm=til]
pissutissaqarpoq IV = pissut SSAQ QAR : have grund [Trm=til]
pisuinnaq N <hum> : fodgænger
pisuinnarpoq IV = pisuinnar <move> : gå til fods
pisuinnartoq N = pisuinnar TUQ <hum> : fodgænger
pisuppoq IV = pisup <move> : gå [Via=på/ad], vandre [Via=på/ad]
pisussaaffeqarneq N = pi TUSSAA VIK QAR NIQ <abstract> : pligt [Trm=til], forpligtelse [Trm=til], ansvar
pisussaaffeqarpoq IV = pi TUSSAA VIK QAR : forpligtet [adj Trm=til Ins=til], have pligt [Trm=til Ins=til]
pisussaaffigaa TV = pi TUSSAA VIK GE : have pligt [Obj=til], forpligtet [adj Obj=til]
pisussaaffik N = pi TUSSAA VIK <abstract> : pligt [Trm=til], forpligtelse [Trm=til]
pisussaaffilerpaa TV htr=pisussaaffiliivoq = pi TUSSAA VIK LIR : forpligte [Trm=til], pålægge
pisussaassut N = pi TUSSAA UTE <law> : pligt, forpligtelse
pisussaassutaavoq IV = pi TUSSAA UTE U : lovpligtig [adj], være en pligt
pisussaatippaa TV = pi TUSSAA TIP : forpligte [Trm=til]
pisussaatitaaffik N = pi TUSSAA TIP TAQ U VIK <abstract> : pligt [Trm=til], forpligtelse
pisussaatitaavoq IV = pi TUSSAA TIP TAQ U : forpligtet [adj Trm=til]
pisussaavoq IV = pi TUSSAA : forpligtet [adj Trm=til], skulle ske
pisussanngorpoq IV = pi TUQ SSAQ NNGUR : være nært forestående
pisussanngortippaa TV = pi TUQ SSAQ NNGUR TIP : forpligte [Trm=til]
pisussaq N = pi TUQ SSAQ <event> : begivenhed, arrangement, kommende [adj]
pisuttuarneq N = pisup TUAR NIQ <event> : gåtur, vandretur
pisuttuarpoq IV = pisup TUAR <move> : gå tur [Via=på/i], vandre [Via=på/i]
pisuujuvoq IV = pisooq U : rig [adj], velhavende [adj]
pisuusaarpoq IV = pi TUQ USAAR : lade som om
pisuussut N = pi TUQ U UTE <abstract> : ressource, rigdom, formue
    : formue [sg] if D(Poss <hum>)
pisuutippaa TV = pi TUQ U TIP : kende skyldig [Ins=i], give skylden, beskylde
pisuuvoq IV = pi TUQ U : skyldig [adj Trm=i], have skylden
