# Words from 'pis'. Model-labelled; the format is in docs/lexicon.md.

pisaaq N <tool> : nyanskaffelse
pisaarpoq IV = pisaar <telic> : anskaffe sig [Ins=∅]
pisaaseq N = pi TAR USIQ <abstract> : praksis, fremgangsmåde
pisaq N = pi TAQ <abstract> : fangst [Ins=af], bytte [sg]
    : sag, emne if S(Official) H("tusarniaassutigaa"|"tusarniutigaa")
pisaqamavoq IV = pisaqama : fange meget
pisaqarfigaa TV = pi TAQ QAR VIK GE : få fangst [Obj=i]
pisaqarluarneq N = pi TAQ QAR LLUAR NIQ <event> : god fangst
pisaqarneq N = pi TAQ QAR NIQ <act> : fangst
pisaqarpoq IV = pi TAQ QAR <telic> : fange [Ins=∅], få fangst
    : fange noget if !D(Ins|Obj)
pisaraa TV = pi TAQ GE <telic> : fange, nedlægge
    : nedlægge, fange if D(Obj "tuttu"|"umimmak"|"nanoq")
pisariaaruppoq IV = pisariaarup : blive overflødig
pisariaarutippaa TV = pisariaarup TIP : overflødiggøre
pisarialik N pl=pisariallit : nødvendig [adj]
pisariaqagaq N pl=pisariaqakkat = pi TARIAQAR TAQ <abstract> : behov, fornødenhed
pisariaqalersippaa TV = pi TARIAQAR LIR TIP : nødvendiggøre
pisariaqanngilaq IV = pi TARIAQAR NNGIT : nødvendig [adj neg Trm=for], unødvendig [adj]
pisariaqanngitsoq N = pi TARIAQAR NNGIT TUQ : unødvendig [adj], unødig [adj]
pisariaqanngitsumik Adv = pi TARIAQAR NNGIT TUQ N Ins Sg : unødigt
pisariaqarfiatigut Adv = pi TARIAQAR VIK N Via Sg 3SgPoss : efter behov, hvor det er nødvendigt
pisariaqarfiisigut Adv = pi TARIAQAR VIK N Via Pl 3PlPoss : efter behov, hvor det er nødvendigt
pisariaqarluinnarpoq IV = pi TARIAQAR LLUINNAR : absolut nødvendig [adj], uundværlig [adj]
pisariaqarneq N = pi TARIAQAR NIQ <abstract> : nødvendighed, behov
pisariaqarneratut Adv = pi TARIAQAR NIQ N Aeq Sg 3SgPoss : efter behov, i nødvendigt omfang
pisariaqarpat Adv = pi TARIAQAR V Con 3Sg : om nødvendigt
pisariaqarpoq IV = pi TARIAQAR : nødvendig [adj Trm=for], påkrævet [adj]
pisariaqartillugu Adv = pi TARIAQAR TIP V Cont 3SgO : om nødvendigt, efter behov
pisariaqartinneqartoq N = pi TARIAQAR TIP NIQAR TUQ : nødvendig [adj]
pisariaqartippaa TV htr=pisariaqartitsivoq = pi TARIAQAR TIP : have brug [Obj=for Ins=for], have behov [Obj=for Ins=for formal], behøve, kræve
    : have brug [Obj=for Ins=for], have behov [Obj=for Ins=for] if S(1Sg|2Sg)
    : kræve if S(In/passive)
pisariaqartitaq N = pi TARIAQAR TIP TAQ <abstract> : behov, fornødenhed
pisariaqartitsineq N = pi TARIAQAR TIP HTR NIQ <abstract> : behov [Ins=for Trm=for]
pisariaqartitsisoqartillugu Adv = pi TARIAQAR TIP HTR TUQ QAR TIP V Cont 3SgO : ved behov
pisariaqartoq N = pi TARIAQAR TUQ : nødvendig [adj], fornøden [adj]
pisariaqartumik Adv = pi TARIAQAR TUQ N Ins Sg : i fornødent omfang
    : nødvendig [adj], fornøden [adj] if H(N Ins)
pisariaqassappat Adv = pi TARIAQAR SSA V Con 3Sg : om nødvendigt, eventuelt
pisariaqassuseq N = pi TARIAQAR SSUSIQ <abstract> : nødvendighed, behov
pisariaqavippoq IV = pi TARIAQAR VIP : absolut nødvendig [adj]
pisariaqavissoq N = pi TARIAQAR VIP TUQ : strengt nødvendig [adj], påtrængende [adj]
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
pisarissersuutaavoq IV = pisarissersor UTE U : være til besvær [Trm=for]
pisarisuugaq N pl=pisarisuukkat = pi TAQ GE TUUR TAQ <abstract> : bifangst [sg]
pisariuvoq IV = pisariu : besværlig [adj Trm=for], indviklet [adj], kompliceret [adj]
pisarneratut Adv = pi TAR NIQ N Aeq Sg 3SgPoss : som sædvanlig
pisarnermisut Adv = pi TAR NIQ N Aeq Sg 4SgPoss : som sædvanlig
pisarnermit Adv = pi TAR NIQ N Abl Sg <place> : end normalt, end sædvanligt
pisarnertut Adv = pi TAR NIQ N Aeq Sg : som sædvanlig
pisarnitsitut Adv = pi TAR NIQ N Aeq Sg 1PlPoss : som sædvanlig, som vi plejer
pisartagalik N pl=pisartagallit = pi TAR TAQ LIK <hum> : ydelsesmodtager, abonnent
pisartagaq N pl=pisartakkat = pi TAR TAQ <money> : ydelse, abonnement
    : abonnement if D("aviisi"|"interneti"|"oqarasuaat"|"naqitanngorlugit"|"elektroniskiusumik"|"atuagassiaq")
pisartagaqarpoq IV = pi TAR TAQ QAR : modtage ydelser, abonnere [Ins=på]
    : modtage [Ins=∅] if D(Ins "pisartagaq"|<money>)
pisartagaqartoq N = pi TAR TAQ QAR TUQ <hum> : ydelsesmodtager, abonnent
pisartagaraa TV = pi TAR TAQ GE : modtage
    : abonnere [Obj=på] if D(Obj <text>)
pisassalik N pl=pisassallit = pi TAQ SSAQ LIK <hum> : kreditor, fordringshaver
pisassaq N = pi TAQ SSAQ <abstract> : kvote, andel
    : tilgodehavende, andel if S(1SgPoss|2SgPoss|1PlPoss|2PlPoss)
pisassaqarpoq IV = pi TAQ SSAQ QAR : have til gode [Ins=∅], have krav [Ins=på formal]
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
pisataq N pl=pisattat <tool> : ting [pl], udstyr [mass sg], ejendel
    : møbel, inventar [mass sg] if D(Poss <building>)
pisatsersorpaa TV = pisatsersor : indrette, møblere
piseqqusaarut N <text> : reklame
piseraa TV = pisere : bede om en tjeneste
pisiaq N <tool> : køb, indkøb, vare
    : købe [v +Taq +Cat/V +Past] if S(Dep/relobj)
pisiaraa TV htr=pisiarinnippoq = pisiaq GE <telic> : købe [Abl=af/fra Ins=for], erhverve
pisiarisartagaq N pl=pisiarisartakkat = pisiaq GE TAR TAQ : dagligvare, indkøb
pisiassaasivik N = pisiaq SSAQ UTE LIVIK <tool> : indkøbskurv
pisiassaq N = pisiaq SSAQ <tool> : vare
pisiffigaa TV = pi SI VIK GE : købe [Obj=af Ins=∅], handle [Obj=hos]
pisimasoq N = pi SIMA TUQ <event> : hændelse, episode, begivenhed
    : sket [adj] if S(Attrib)
pisimasulersaarut N = pi SIMA TUQ LIR SAAR UTE <text> : dokumentarfilm, dokumentar
pisineq N = pi SI NIQ <act> : køb [Ins=af]
pisiniaq N = pi SI NIAQ <hum> : kunde
pisiniarfeeraq N = pi SI NIAR VIK ARAQ <building> : kiosk
pisiniarfigisartagaq N pl=pisiniarfigisartakkat = pi SI NIAR VIK GE TAR TAQ <org> : leverandør
pisiniarfik N = pi SI NIAR VIK <building> : butik, forretning
    : butik [at=i Trm=i] if H("pisiniarpoq")
pisiniarfiliut N = pi SI NIAR VIK LIR UTE <tool> : indkøbsnet, indkøbstaske
pisiniarfissuaq N = pi SI NIAR VIK SUAQ <building> : indkøbscenter, supermarked
pisiniarfiutilik N = pi SI NIAR VIK UTE LIK <hum> : butiksejer
pisiniarneq N = pi SI NIAR NIQ <act> : indkøb, handel [mass]
pisiniarpoq IV = pi SI NIAR : købe ind, handle
    : købe [Ins=∅] if S(Imp|Opt|Cont|TAR|SINNAA|SSA|GUSUP|NIQ|SIMA) D(Ins|Obj)
    : ville købe [aux Ins=∅], købe [Ins=∅] if D(Ins|Obj) !S(Imp|Opt|Cont)
pisiniartartoq N = pi SI NIAR TAR TUQ <hum> : kunde
pisiniartitsisoq N = pi SI NIAR TIP HTR TUQ <hum> : ekspedient, butiksassistent
pisiniartitsivoq IV = pi SI NIAR TIP HTR : ekspedere, stå i butik
pisiniartoq N = pi SI NIAR TUQ <hum> : kunde, køber
pisinnaaffik N = pi SINNAA VIK <abstract> : rettighed, beføjelse
pisinnaalersippaa TV = pi SINNAA LIR TIP : sætte i stand [Trm=til], muliggøre
pisinnaanngilaq IV = pi SINNAA NNGIT : umulig [adj], kunne ske [neg]
pisinnaasaq N = pi SINNAA TAQ <abstract> : evne, færdighed, kompetence
pisinnaatippaa TV htr=pisinnaatitsivoq = pi SINNAA TIP : bemyndige [Trm=til], berettige [Trm=til]
pisinnaatitaaffeqalerpoq IV = pi SINNAA TIP TAQ U VIK QAR LIR : få ret [Trm=til]
pisinnaatitaaffeqarpoq IV = pi SINNAA TIP TAQ U VIK QAR : have ret [Trm=til], have rettigheder
    : have rettigheder, have adgang if !D(Trm|Clause)
pisinnaatitaaffigaa TV = pi SINNAA TIP TAQ U VIK GE : have ret [Obj=til], have beføjelse [Obj=til]
pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <abstract> : rettighed, ret [Trm=til], beføjelse
pisinnaatitaaffilerpaa TV = pi SINNAA TIP TAQ U VIK LIR : give rettigheder [Trm=til]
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
pisisinnaassuseq N = pi SI SINNAA SSUSIQ <abstract> : købekraft [mass]
pisisoq N = pi SI TUQ <hum> : køber
pisissaarpaa TV = pisissaar : skyde med pile [Obj=efter]
pisissaarpoq IV = pisissaar : skyde med bue og pil
pisisseq N <tool> : bue
pisivoq IV = pi SI <telic> : købe [Ins=∅], handle
    : købe [Ins=∅ Abl=af/fra] if D(Ins)
piskefløde N loan = piskefløde <food> : piskefløde [mass]
piskerisi N loan = piskeris <tool> : piskeris
pisooq N : rig [adj], velhavende [adj]
pisooqataavoq IV = pi TUQ U QATE U : medskyldig [adj Trm=i]
pisoorsuaq N = pisooq SUAQ <hum> : rigmand
    : meget rig [adj] if S(Attrib)
pisoq N = pi TUQ <event> : tilfælde, situation, hændelse, begivenhed
    : fra [prep] if D(Abl){prep=∅} H("tassaavoq")
    : hændelse, begivenhed if S(Subj)
    : fra [prep] if S(Attrib) D(Abl){prep=∅}
    : sag, hændelse if H("paasiniaaffigaa"|"paasiniarpaa"|"misissorpaa")
    : begivenhed if D("angisooq"|"timersorneq"|"kulturikkut")
pisoqaanertaq N = pisoqaq U NIQ TAQ : ældste [adj Poss=af]
pisoqaassuseq N = pisoqaq U SSUSIQ <abstract> : alder
pisoqaassusiliineq N = pisoqaq U SSUSIQ LIR HTR NIQ <act> : datering, aldersbestemmelse
pisoqaavoq IV = pisoqaq U : gammel [adj]
pisoqalineq N = pisoqali NIQ <law> : forældelse [mass]
pisoqalisoorneq N = pisoqali TUUR NIQ <act> : forældelse
pisoqalisoorpoq IV = pisoqali TUUR : forældet [adj], forælde [pass]
pisoqalivoq IV = pisoqali : blive gammel, forældet [adj], forælde [pass]
    : forældes if D(Subj "akiitsoq"|"piumasaqaat"|"akiligassaq")
pisoqaq N pl=pisoqqat : gammel [adj]
pisoqarpoq IV = pi TUQ QAR <weather> : ske
    : ske [Exist Ins=∅] if D(Ins|Obj !Lex/Adv)
    : ske [Exist] if D("qanoq")
    : gå galt if D("ajortumik"){drop}
pisoqartitsineq N = pi TUQ QAR TIP HTR NIQ <event> : arrangement
pisoqartitsivoq IV = pi TUQ QAR TIP HTR : holde arrangement, skabe aktivitet
pisoqatigaa TV = pisup QATE GE : følges [Obj=med], gå tur [Obj=med]
pisorpallak N : brag, bump
pisorpallappoq IV = pisorpallap <telic> : give et bump
pisorpaluk N : støj [mass], larm [mass]
pisorpaluppoq IV = pisorpalup : larme, støje
pisortaagallartoq N = pi TUQ TAQ U GALLAR TUQ <hum> : konstitueret direktør, konstitueret leder
pisortaaneq N = pi TUQ TAQ U NIQ <hum> <title> : administrerende direktør [Poss=for], direktør [Poss=for]
    : departementschef if D("naalakkersuisoqarfik")
pisortaaneqarfik N = pi TUQ TAQ U NIQ QAR VIK <org> : direktion
pisortaasimasoq N = pi TUQ TAQ U SIMA TUQ <hum> : tidligere direktør [Poss=for]
pisortaatitaq N = pi TUQ TAQ U TIP TAQ <hum> : direktør, leder
    : direktion [sg], ledelse [sg] if S(Pl)
pisortaavoq IV = pi TUQ TAQ U : være leder [Lok=af Trm=for], være direktør [Lok=for Trm=for], være chef [Lok=for Trm=for]
pisortani Adv = pi TUQ TAQ N Lok Pl : i det offentlige, offentlig [adj]
    : offentlig [adj], i det offentlige if H(Cat/N)
pisortanngortippaa TV = pi TUQ TAQ NNGUR TIP <telic> : udnævne til direktør [Trm=for], udnævne til leder [Trm=for]
pisortanngortussaq N = pi TUQ TAQ NNGUR TUQ SSAQ <hum> : kommende leder
pisortaq N = pi TUQ TAQ <hum> <title> : direktør [Poss=for], leder [Poss=af], chef [Poss=for]
    : skoleleder if D("atuarfik"){drop}
    : kommunaldirektør if D("kommuni"){drop}
    : forstander [Poss=for] if D(Poss|Lok "højskole"|"efterskole"|"sulisartut højskoliat")
    : rektor [Poss=for] if D(Poss|Lok "ilinniarnertuunngorniarfik")
    : chef, leder [formal] if S(1SgPoss|2SgPoss|1PlPoss|2PlPoss|4SgPoss)
    : myndighed [def], det offentlige [prop formal] if S(Pl Subj) !D(Poss|Lok|Num)
    : det offentlige [prop], myndighed [def], offentlig myndighed if S(Pl) !D(Poss|Num)
pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : myndighed, forvaltning [Trm=for], direktorat [Trm=for]
    : direktorat [Trm=for], forvaltning [Trm=for] if D(Trm)
pisortaqarneq N = pi TUQ TAQ QAR NIQ <abstract> : ledelse
pisortaqatigiit N plural = pi TUQ TAQ QATE GIIT <org> : direktion [sg], ledelse [sg]
pisortarigallagaq N = pi TUQ TAQ GE GALLAR TAQ <hum> <title> : konstitueret direktør
pisortarisaq N = pi TUQ TAQ GE TAQ <hum> : chef, leder
pisortarisimasaq N = pi TUQ TAQ GE SIMA TAQ <hum> <title> : tidligere direktør, tidligere chef
pisortassaq N = pi TUQ TAQ SSAQ <hum> <title> : ny direktør, kommende leder
pisortatigoorpoq IV = pi TUQ TAQ iN iVia iPl UR : officiel [adj], formel [adj]
pisortatigoortoq N = pi TUQ TAQ iN iVia iPl UR TUQ : officiel [adj], formel [adj]
pisortatigoortumik Adv = pi TUQ TAQ iN iVia iPl UR TUQ N Ins Sg : officielt
    : officiel [adj] if H(N)
pisortatigoortuunngitsoq N = pi TUQ TAQ iN iVia iPl UR TUQ U NNGIT TUQ : uofficiel [adj], uformel [adj]
pisortatigoortuunngitsumik Adv = pi TUQ TAQ iN iVia iPl UR TUQ U NNGIT TUQ N Ins Sg : uofficielt, uformelt
    : uformel [adj], uofficiel [adj] if H(N)
pisortatigut Adv = pi TUQ TAQ N Via Pl : officielt, fra offentlig side
pisortatiguunngitsoq N = pi TUQ TAQ iN iVia iPl UR NNGIT TUQ : uofficiel [adj], uformel [adj]
pisorujoorpoq IV = pisup RUJUUR <move> : slentre, gå rundt
pissaaleqineq N = pissaaleqi NIQ <abstract> : mangel [Ins=på]
pissaaleqivoq IV = pissaaleqi : mangle [Ins=∅]
pissaaneerunneq N = pissaaneq IRUTE NIQ <abstract> : afmagt [mass], magttab
pissaaneq N <abstract> : magt [mass]
pissaaneqarneq N = pissaaneq QAR NIQ <abstract> : magt [mass]
pissaaneqarneruvoq IV = pissaaneq QAR NIRU : have mere magt [Abl=end]
pissaaneqarniunneq N = pissaaneq QAR NIUTE NIQ <act> : magtkamp
pissaaneqarpoq IV = pissaaneq QAR : have magt, magtfuld [adj]
pissaaneqartitaq N = pissaaneq QAR TIP TAQ <hum> : magthaver
pissaaneqassuseq N = pissaaneq QAR SSUSIQ <abstract> : magt, styrke
pissaanilik N pl=pissaanillit = pissaaneq LIK <hum> : magtfuld [adj], magthaver
pissaasuavoq IV = pissaasua : lide nød
pissakilliorpoq IV = pissakillior : lide nød
pissakinneq N = pissaq KIP NIQ <hum> : mindrebemidlet [adj], dårligst stillet [adj]
pissakippoq IV = pissaq KIP : mindrebemidlet [adj], fattig [adj]
pissamaat N <abstract> : reserve, beholdning
pissanganarpoq IV = pissanga NAR : spændende [adj]
pissanganartuliaq N = pissanga NAR TUQ LIAQ <text> : thriller, spændingshistorie
pissanganeq N = pissanga NIQ <abstract> : spænding
pissangavoq IV = pissanga : spændt [adj Trm=på Ins=på], nervøs [adj Trm=for]
pissanngat N <abstract> : spænding
pissanngatigaa TV = pissanngat GE : spændt [adj Obj=på]
pissaq N : andel, mægtig [adj cost=1.5]
    : stærk [adj], mægtig [adj] if S(Attrib)
pissaqarpoq IV = pissaq QAR : have nok [Ins=af], velstillet [adj]
pissaqartippaa TV = pissaq QAR TIP : forsørge, sørge [Obj=for]
pissarissaanngilaq IV = pissarissaar NNGIT : dårligt stillet [adj]
pissarissaarpoq IV = pissarissaar : velstillet [adj]
pissarissaartoq N = pissarissaar TUQ <hum> : velstillet [adj], velhavende [adj]
pissarliorpoq IV = pissarlior : sidde småt i det, dårligt stillet [adj]
pissarsiaq N = pissaq SIAQ <money> : udbytte, gevinst
pissarsiaqarfigaa TV = pissaq SIAQ QAR VIK GE : få udbytte [Obj=af]
pissarsiaqarnarpoq IV = pissaq SIAQ QAR NAR : udbytterig [adj], givende [adj]
pissarsiaqarpoq IV = pissaq SIAQ QAR : få udbytte [Abl=af], opnå [Ins=∅]
pissarsiaraa TV = pissaq SIAQ GE <telic> : få [Abl=fra], skaffe [Abl=fra], modtage [Abl=fra]
    : indhente [Abl=fra], få [Abl=fra] if D(Obj "paasissutissaq"|"oqaaseqaat"|"akuersineq")
    : vinde, få if D(Obj "nersornaat"|"pokali"|"guulti"|"saqqarmioq")
    : indhente [Abl=fra], fremskaffe [Abl=fra], modtage [Abl=fra] if S(Official) !D(Obj <money>|<hum>|<animal>|<food>)
pissarsiarerusuppaa TV = pissaq SIAQ GE GUSUP : efterspørge, ønske
pissarsiariuminarpoq IV = pissaq SIAQ GE GUMINAR : let tilgængelig [adj Trm=for], tilgængelig [adj Trm=for]
pissarsiassaq N = pissaq SIAQ SSAQ <money> : udbytte, gevinst
pissarsiffigaa TV = pissaq SI VIK GE : få udbytte [Obj=af]
pissarsineq N = pissaq SI NIQ <act> : anskaffelse [Ins=af], tilvejebringelse [Ins=af]
pissarsiniarpoq IV = pissaq SI NIAR : skaffe [Ins=∅ Abl=fra], indhente [Ins=∅ Abl=fra formal]
    : indhente [Ins=∅ Abl=fra], skaffe [Ins=∅ Abl=fra] if D(Ins <text>|<abstract>)
    : skaffe [Ins=∅ Abl=fra] if D(Ins <money>|<hum>|<food>|<tool>|<building>)
pissarsiorpaa TV htr=pissarsiuivoq = pissaq SIUR : skaffe, opsøge
pissarsiorpoq IV = pissarsior : skaffe [Ins=∅], indhente [Ins=∅]
pissarsitippaa TV = pissaq SI TIP : give [Ins=∅], forsyne [Ins=med]
pissarsivoq IV = pissaq SI <telic> : få [Ins=∅ Abl=fra], skaffe [Ins=∅ Abl=fra], modtage [Ins=∅ Abl=fra], opnå [Ins=∅ Abl=fra formal]
    : få [Ins=∅ Abl=fra], indhente [Ins=∅ Abl=fra formal] if D(Ins "paasissutissaq"|"oqaaseqaat")
    : få [Ins=∅ Abl=fra], opnå [Ins=∅ formal] if D(Ins "akuersissut")
    : modtage [Ins=∅ Abl=fra], få [Ins=∅ Abl=fra] if S(Official) D(Ins <text> !"akuersissut")
pissarsuaq N = pissaq SUAQ <hum> : kæmpe [n], mægtig mand
    : mægtig [adj] if S(Attrib)
pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : mesterskab [at=ved Ins=i]
    : verdensmesterskab [at=ved Ins=i] if D("nunarsuaq"){drop}
pissartanngorniuppoq IV = pissaq TAQ NNGUR NIUTE : kæmpe om mesterskabet
pissartanngorniutivinneq N = pissaq TAQ NNGUR NIUTE VIP NIQ <event> : finale, slutrunde
pissartanngorniuunneq N <event> : mesterskab [at=ved]
pissartanngorpoq IV = pissaq TAQ NNGUR <telic> : blive mester [Ins=i], vinde mesterskabet [Ins=i]
    : blive verdensmester [Ins=i] if D("nunarsuaq"){drop}
pissartaq N = pissaq TAQ <hum> : mester, vinder
    : verdensmester if D("nunarsuaq"){drop}
pissassarpoq IV = pissassar : styrketræne
pissataq N <animal> : anskudt dyr
pissataqarneq N = pissataq QAR NIQ <act> : anskydning
pissiaq N <hum> : forlovede, kæreste
pissiartaaraa TV = pissiartaare <telic> : blive forlovet [Obj=med]
pissiffigaa TV = pissip VIK GE <telic> : springe [Obj=på], kaste sig [Obj=over]
pissigarpoq IV = pissigar <move> : springe, hoppe
pissippoq IV = pissip <move> <telic> : springe [Trm=i/på Abl=fra], hoppe [Trm=i/på Abl=fra]
pississaarfik N = pississaar VIK <tool> : trampolin
pississaarpoq IV = pississaar : hoppe, sjippe
pississaarut N = pississaar UTE <tool> : sjippetov
pissusaq N = pi SSUSIQ <abstract> : forhold, omstændighed, tilstand
    : opførsel, væsen, adfærd if S(Sg) D(Poss <hum>|<animal>)
    : tilstand, karakter if S(Sg) D(Poss)
pissuseq N pl=pissutsit = pi SSUSIQ <abstract> : forhold, omstændighed, tilstand
    : opførsel, væsen, adfærd if S(Sg) D(Poss <hum>|<animal>)
    : tilstand, karakter if S(Sg) D(Poss)
pissuseqarfigaa TV = pi SSUSIQ QAR VIK GE : forholde sig [Obj=til], behandle
pissuseqarpoq IV = pi SSUSIQ QAR : opføre sig [Aeq=som], virke [Aeq=som]
    : have karakter [Ins=af], opføre sig if D(Ins !Core/adj)
pissuseqat N = pi SSUSIQ QATE : tilsvarende [adj], lignende [adj]
pissuseraa TV = pi SSUSIQ GE : have som kendetegn
pissuserinneq N = pissuserip NIQ <abstract> : god opførsel [mass]
pissuserippoq IV = pissuserip : ordentlig [adj], pæn [adj]
pissuserissaarpoq IV = pi SSUSIQ GISSAAR : opføre sig ordentligt
pissuserissaartumik Adv = pi SSUSIQ GISSAAR TUQ N Ins Sg : ordentligt, fair
pissusilerissut N = pi SSUSIQ LIRI UTE <text> : tillægsord, adjektiv
pissusilersorfigaa TV = pi SSUSIQ LIRSUR VIK GE : opføre sig [Obj=over_for], behandle
pissusilersorneq N = pi SSUSIQ LIRSUR NIQ <act> : adfærd [mass], opførsel [mass]
pissusilersorpoq IV = pi SSUSIQ LIRSUR : opføre sig [Aeq=som Trm=over_for], forholde sig [Trm=til]
    : optræde [Aeq=som Trm=over_for], forholde sig [Trm=til] if S(Official) D(Subj "oqartussaasoq"|"oqartussaq")
pissusilersuut N = pi SSUSIQ LIRSUR UTE <act> : adfærd [mass sg], opførsel [mass sg]
pissusissamisoorpoq IV = pissusissamisoor : naturlig [adj Trm=for], rimelig [adj], hensigtsmæssig [adj Trm=for formal]
pissusissamisoortoq N = pissusissamisoor TUQ : naturlig [adj], rimelig [adj]
pissusissamisoortumik Adv = pissusissamisoor TUQ N Ins Sg : hensigtsmæssigt, behørigt, naturligt
pissusissamisut Adv = pi SSUSIQ SSAQ N Aeq Sg 4SgPoss : normalt, som det skal, naturligt
pissusissamisuuginnarpoq IV = pi SSUSIQ SSAQ iN iAeq iSg i4SgPoss U INNAR <say> : helt naturlig [adj]
pissusissamisuunngilaq IV = pissusissamisoor NNGIT : unormal [adj], urimelig [adj], unaturlig [adj]
pissusitoqaq N pl=pissusitoqqat = pi SSUSIQ TUQAQ <abstract> : gammel vane, gammel skik
pissusivisuni Adv : i virkeligheden
pissusiviusoq N = pi SSUSIQ VIK U TUQ <abstract> : faktisk forhold, kendsgerning, realitet
pissut N <abstract> : årsag [Trm=til Poss=til], grund [Trm=til Poss=til], anledning
pissutaalluni Post = pissut U V Cont 4Sg : på grund af
pissutaallutik Post = pissut U V Cont 4Pl : på grund af
pissutaaqataavoq IV = pissut U QATE U : medvirke [Trm=til], være medvirkende årsag [Trm=til]
pissutaasoq N = pissut U TUQ <abstract> : årsag [Trm=til], grund [Trm=til]
pissutaatippaa TV = pissut U TIP : give skylden, angive som årsag
pissutaavoq IV = pissut U : være årsag [Trm=til], være grunden [Trm=til], være skyld [Trm=i]
    : være begrundelsen [Trm=for], være årsagen [Trm=til] if S(Official Ind) !D(Subj)
pissuteqarpoq IV = pissut QAR : skyldes [Ins=∅]
pissutigaa TV = pissut GE : skyldes, have som årsag
pissutigalugit Post = pissut GE V Cont 3PlO : på grund af, som følge af
pissutigalugu Post = pissut GE V Cont 3SgO : på grund af, som følge af
    : derfor [adv] if D(Obj "tamanna" Leaf){drop}
pissutiginiagaq N pl=pissutiginiakkat = pissut GE NIAR TAQ <abstract> : argument, begrundelse
pissutissaq N = pissut SSAQ <abstract> : grund [Trm=til], anledning [Trm=til]
pissutissaqalersippaa TV htr=pissutissaqalersitsivoq = pissut SSAQ QAR LIR TIP : give anledning [Trm=til]
pissutissaqarluarpoq IV = pissut SSAQ QAR LLUAR : have god grund [Trm=til]
    : velbegrundet [adj] if D(Subj !<hum> !<org>)
pissutissaqarluinnarpoq IV = pissut SSAQ QAR LLUINNAR : have al mulig grund [Trm=til]
    : velbegrundet [adj] if D(Subj !<hum> !<org>)
pissutissaqarpoq IV = pissut SSAQ QAR : have grund [Trm=til]
pissutissarsiorpoq IV = pissut SSAQ SIUR : søge efter påskud
pisuinnaq N <hum> : fodgænger
pisuinnarpoq IV = pisuinnar <move> : gå til fods
pisuinnartoq N = pisuinnar TUQ <hum> : fodgænger
pisuloorpoq IV = pisup LUUR <move> : gå en tur, spadsere
pisuppoq IV = pisup <move> : gå [Via=på/ad/gennem], vandre [Via=på/ad/gennem]
pisussaaffeqarneq N = pi TUSSAA VIK QAR NIQ <abstract> : pligt [Trm=til], forpligtelse [Trm=til], ansvar
pisussaaffeqarpoq IV = pi TUSSAA VIK QAR : forpligtet [adj Trm=til Ins=til], have pligt [Trm=til Ins=til]
pisussaaffigaa TV = pi TUSSAA VIK GE : have pligt [Obj=til], forpligtet [adj Obj=til]
pisussaaffigilerpaa TV = pi TUSSAA VIK GE LIR <telic> : forpligte sig [Obj=til], få pligt [Obj=til]
pisussaaffik N = pi TUSSAA VIK <abstract> : pligt [Trm=til], forpligtelse [Trm=til formal]
pisussaaffilerpaa TV htr=pisussaaffiliivoq = pi TUSSAA VIK LIR : forpligte [Trm=til], pålægge
pisussaaffilersorpaa TV htr=pisussaaffilersuivoq = pi TUSSAA VIK LIRSUR : pålægge pligter, forpligte [Trm=til]
pisussaaffiusoq N = pi TUSSAA VIK U TUQ : obligatorisk [adj], pligtig [adj]
pisussaassuseq N = pi TUSSAA SSUSIQ <abstract> : pligt, forpligtelse
pisussaassut N = pi TUSSAA UTE <law> : pligt, forpligtelse
pisussaassutaavoq IV = pi TUSSAA UTE U : lovpligtig [adj], være en pligt
pisussaatippaa TV = pi TUSSAA TIP : forpligte [Trm=til]
pisussaatitaaffik N = pi TUSSAA TIP TAQ U VIK <abstract> : pligt [Trm=til], forpligtelse
pisussaatitaavoq IV = pi TUSSAA TIP TAQ U : forpligtet [adj Trm=til]
pisussaavoq IV = pi TUSSAA : skulle ske, forpligtet [adj Trm=til]
    : forpligtet [adj Trm=til] if D(Trm Last/NIQ|Made/NIQ)
pisussanngorpoq IV = pi TUQ SSAQ NNGUR : være nært forestående
pisussanngortippaa TV = pi TUQ SSAQ NNGUR TIP : forpligte [Trm=til]
pisussaq N = pi TUQ SSAQ <event> : begivenhed, arrangement
    : kommende [adj] if S(Attrib)
pisuttuarneq N = pisup TUAR NIQ <event> : gåtur, vandretur
pisuttuarpoq IV = pisup TUAR <move> : gå en tur [Via=på/i], gå tur [Via=på/i], vandre [Via=på/i]
pisuujuvoq IV = pisooq U : rig [adj], velhavende [adj]
pisuuneq N = pi TUQ U NIQ <abstract> : skyld [mass]
pisuunngilaq IV = pi TUQ U NNGIT : uskyldig [adj]
pisuunnginnerarpoq IV = pi TUQ U NNGIT NIRAR <telic> : nægte sig skyldig
pisuunngorpoq IV = pisooq NNGUR <telic> : blive rig
pisuusaarpoq IV = pi TUQ USAAR : lade som om
pisuusaartitaq N = pi TUQ USAAR TIP TAQ : fiktiv [adj], simuleret [adj]
pisuusaartitsineq N = pi TUQ USAAR TIP HTR NIQ <act> : simulering
pisuuseq N = pisup USIQ <abstract> : gangart, gang
pisuussuseq N = pi TUQ U SSUSIQ <abstract> : skyld [mass], rigdom
pisuussut N = pi TUQ U UTE <abstract> : ressource, rigdom
    : skyld [sg] if S(Sg) D("nammineq")
    : formue [sg], rigdom if D(Poss <hum>)
pisuussuteqanngilaq IV = pi TUQ U UTE QAR NNGIT : uskyldig [adj Trm=i]
pisuussuteqannginnerarpoq IV = pi TUQ U UTE QAR NNGIT NIRAR : nægte enhver skyld
pisuussuteqanngitsoq N = pi TUQ U UTE QAR NNGIT TUQ : uskyldig [adj], sagesløs [adj]
pisuussuteqarpoq IV = pi TUQ U UTE QAR : skyldig [adj Trm=i]
    : rig [adj Ins=på] if D(Ins)
pisuussutigaa TV = pi TUQ U UTE GE : være skyld [Obj=i]
pisuutippaa TV htr=pisuutitsivoq = pi TUQ U TIP : give skylden [Ins=for Trm=for], beskylde [Ins=for Aeq=for], bebrejde
    : kende skyldig [Ins=i Aeq=i Trm=i], beskylde [Ins=for Aeq=for] if S(In/passive) !D(Aeq)
    : sigte [Ins=for Aeq=for], kende skyldig [Ins=i Aeq=i Trm=i], beskylde [Ins=for Aeq=for] if S(In/passive) D(Aeq)
pisuutitaavoq IV = pi TUQ U TIP TAQ U <telic> : blive kendt skyldig [Trm=i], få skylden [Trm=for]
pisuutitsineq N = pi TUQ U TIP HTR NIQ <act> : beskyldning [Trm=mod Ins=om], anklage [Trm=mod Ins=om]
pisuuvoq IV = pi TUQ U : skyldig [adj Trm=i], have skylden [Trm=for]
    : komme [Abl=fra], stamme [Abl=fra] if D(Abl)
pitaarpoq IV = pitaar <telic> : anskaffe sig [Ins=∅]
pitabrødi N loan = pitabrød <food> : pitabrød
pitarneqarsinnaanngitsoq N = pitar NIQAR SINNAA NNGIT TUQ : uigennemtrængelig [adj]
pitarpaa TV = pitar : trænge [Obj=igennem], overgå [Via=i]
    : overgå [Via=i] if D(Via <abstract>|In/SSUSIQ)
    : gennembløde if D(Subj "sialuk"|"imeq")
piteraq N <weather> : piteraq
pitinnagu Post = pi TIP V ContNeg 3SgO : før, inden
pitoraq N <weather> : piteraq, faldvind
pitsaaliorpaa TV htr=pitsaaliuivoq = pitsaalior : forebygge
pitsaaliuineq N = pitsaalior HTR NIQ <act> : forebyggelse [mass Ins=af]
pitsaaliuisussaq N = pitsaalior HTR TUQ SSAQ : forebyggende [adj]
pitsaalivaa TV = pitsaali : hindre, forhindre
pitsaalluinnarpoq IV = pitsak U LLUINNAR : fremragende [adj], glimrende [adj]
pitsaalluinnartoq N = pitsak U LLUINNAR TUQ : rigtig god [adj], fremragende [adj]
pitsaaneq N = pitsak U NIQ : bedre [adj], bedste [adj]
pitsaanerpaamik Adv = pitsak U NIRPAAQ N Ins Sg : bedst muligt, bedst, optimalt
pitsaanerpaaq N = pitsak U NIRPAAQ : bedste [adj], optimal [adj]
pitsaanersaq N = pitsak U NIRSAQ : bedste [adj]
pitsaanersiorpaa TV htr=pitsaanersiuivoq = pitsak U NIQ SIUR : udvælge det bedste [Obj=af]
pitsaanerulerpoq IV = pitsak U NIRU LIR : blive bedre [Abl=end Trm=for]
pitsaanerulersippaa TV htr=pitsaanerulersitsivoq = pitsak U NIRU LIR TIP : forbedre, gøre bedre
pitsaanerusoq N = pitsak U NIRU TUQ : bedre [adj]
    : bedre [adj], forbedret [adj] if S(Official Attrib)
pitsaanerusumik Adv = pitsak U NIRU TUQ N Ins Sg : bedre
    : bedre [adj] if H(N Ins)
pitsaanerutippaa TV = pitsak U NIRU TIP : foretrække [Abl=frem_for]
pitsaaneruvoq IV = pitsak U NIRU : bedre [adj Abl=end]
pitsaanngilaq IV = pitsak U NNGIT : god [adj neg Trm=for], dårlig [adj Trm=for]
pitsaannginneq N = pitsak U NNGIT NIQ <abstract> : dårlig kvalitet [mass], ulempe
pitsaannginnerusoq N = pitsak U NNGIT NIRU TUQ : ringere [adj], dårligere [adj]
pitsaannginneruvoq IV = pitsak U NNGIT NIQ U : dårligere [adj Abl=end], ringere [adj Abl=end]
pitsaanngitsoq N = pitsak U NNGIT TUQ : dårlig [adj], negativ [adj], ugunstig [adj]
pitsaaqut N = pitsak U QUTE <abstract> : fordel [Poss=ved]
pitsaaqutaavoq IV = pitsak U QUTE U : være en fordel [Trm=for]
pitsaasaarpoq IV = pitsak USAAR : indsmigre sig, venlig [adj]
pitsaassusaq N = pitsak U SSUSIQ <abstract> : kvalitet
pitsaassuseq N pl=pitsaassutsit = pitsak U SSUSIQ <abstract> : kvalitet
    : livskvalitet if D("inuuneq"){drop}
pitsaasumik Adv = pitsak U TUQ N Ins Sg : godt
    : god [adj] if H(N Ins)
    : god [adj], positiv [adj] if S(Official) H(Cat/N)
pitsaavoq IV = pitsak U : god [adj Trm=for]
pitsak N : god [adj], udmærket [adj]
pitsanngoriaat N = pitsak NNGUR RIAR UTE <abstract> : forbedring, fremskridt
pitsanngoriarpoq IV = pitsak NNGUR RIAR : blive bedre
pitsanngorpoq IV = pitsak NNGUR : blive bedre, forbedre [pass]
pitsanngorsaaneq N = pitsak NNGUR SAR HTR NIQ <act> : forbedring [Ins=af]
pitsanngorsaat N = pitsak NNGUR SAR UTE <abstract> : forbedring
pitsanngorsaataavoq IV = pitsak NNGUR SAR UTE U : forbedre [Trm=∅], være en forbedring
pitsanngorsaavigaa TV = pitsak NNGUR SAR HTR VIK GE : forbedre
pitsanngorsarpaa TV htr=pitsanngorsaavoq = pitsak NNGUR SAR : forbedre, optimere
pitsanngortippaa TV = pitsak NNGUR TIP : forbedre
pitsannguut N = pitsak NNGUR UTE <abstract> : forbedring
pitsassuaq N = pitsak SUAQ : fremragende [adj], herlig [adj]
pitsavik N = pitsak VIK : fremragende [adj], fortrinlig [adj]
pitsippaa TV = pitsip : købe [Obj=til Ins=∅]
pitsorippoq IV = pitsorip : rørig [adj], være let til bens
pitsorluppoq IV = pitsorlup : gangbesværet [adj]
pitu N <tool> : forrem
pituppaa TV htr=pitutsivoq = pitup <telic> : binde [Trm=til], tøjre [Trm=til]
    : fortøje [Trm=til/ved] if D(Obj <vehicle>)
pituttorpaa TV htr=pituttuivoq = pituttor : binde [Trm=til], forpligte [Trm=til]
    : fortøje [Trm=til/ved] if D(Obj <vehicle>)
pituttorsimanngitsoq N : uafhængig [adj Trm=af], uvildig [adj], ubunden [adj]
pituttuisoq N = pituttor HTR TUQ : bindende [adj]
pituussaarpaa TV = pituussaar <telic> : løsne, slippe løs
pituutaq N pl=pituuttat <tool> : fortøjning, lænke
pituutserpaa TV = pituutser <telic> : tøjre, binde
piuarlivaa TV = piuarli : snige sig ind [Obj=på]
piuinnarneq N = piu INNAR NIQ <abstract> : bevarelse, overlevelse
piuinnarpoq IV = piu INNAR : bestå, bevare [pass]
piujuaannarpoq IV = piu JUAANNAR : bæredygtig [adj], varig [adj]
piujuaannartitsineq N = piu JUAANNAR TIP HTR NIQ <abstract> : bæredygtighed [mass]
piujuaannartitsisumik Adv = piu JUAANNAR TIP HTR TUQ N Ins Sg : bæredygtigt
    : bæredygtig [adj] if H(N)
piujuaannartitsivoq IV = piu JUAANNAR TIP HTR : bæredygtig [adj]
piujuaannartumik Adv = piujuaannar TUQ N Ins Sg : bæredygtigt, bæredygtig [adj]
piujuarpoq IV = piu TUAR : bestå, vare ved
piujuartippaa TV = piu TUAR TIP : bevare, opretholde
piujuartitsineq N = piu TUAR TIP HTR NIQ <abstract> : bæredygtighed [mass]
piujuartitsisumik Adv = piu TUAR TIP HTR TUQ N Ins Sg : bæredygtigt
    : bæredygtig [adj] if H(N)
piujuartitsiviusoq N = piu TUAR TIP HTR VIK U TUQ : bæredygtig [adj]
piujuartitsivoq IV = piu TUAR TIP HTR : bæredygtig [adj]
piujuartoq N = piu TUAR TUQ : varig [adj], vedvarende [adj], permanent [adj]
piujuartussaq N = piu TUAR TUQ SSAQ : bæredygtig [adj], varig [adj]
piujunnaarpoq IV = piu GUNNAIR <telic> : ophøre, forsvinde
piujunnaarsippaa TV = piu GUNNAIR TIP <telic> : afskaffe, udrydde, tilintetgøre
piukkoorpoq IV = piukkoor : have planer [Ins=om], glæde sig [Ins=til]
piukkooruppaa TV = piukkoorup : have planer [Obj=om], påtænke
piukkunnaat N = piukkup NAR UTE <abstract> : kvalifikation
piukkunnaateqartoq N = piukkup NAR UTE QAR TUQ : kvalificeret [adj]
piukkunnaatilik N pl=piukkunnaatillit = piukkup NAR UTE LIK : kvalificeret [adj], talentfuld [adj]
piukkunnanngitsoq N = piukkup NAR NNGIT TUQ : uegnet [adj Trm=til]
piukkunnarpoq IV = piukkup NAR : egnet [adj Trm=til], kvalificeret [adj Trm=til], velegnet [adj Trm=til]
piukkunnarsarpoq IV = piukkup NAR SAR : kvalificere sig, opkvalificere sig
piukkunnartussarsiorneq N = piukkup NAR TUQ SSAQ SIUR NIQ <act> : prækvalifikation
piukkunnartuuneq N = piukkup NAR TUQ U NIQ <abstract> : egnethed [mass]
piukkunnassuseq N = piukkup NAR SSUSIQ <abstract> : egnethed [mass], kvalifikation
piukkunnassuseqarpoq IV = piukkup NAR SSUSIQ QAR : kvalificeret [adj Trm=til], egnet [adj Trm=til]
piukkuppaa TV = piukkup : finde egnet, foretrække, indstille
piukkussaq N = piukkup TAQ <hum> : kandidat
piumaartussaq N = pi GUMAAR TUQ SSAQ : kommende [adj], fremtidig [adj]
piumaffigaa TV = pi GUMA VIK GE <say> : bede [Ins=om], kræve [Obj=af Ins=∅], opfordre [Ins=til]
piumaneqarneq N = pi GUMA NIQ QAR NIQ <abstract> : efterspørgsel [Poss=efter]
piumaneqarneruvoq IV = pi GUMA NIQ QAR NIRU : mere efterspurgt [adj]
piumaneqarpoq IV = pi GUMA NIQ QAR : efterspurgt [adj], ønske [pass]
piumasaarsorpoq IV = piumasaarsor : handle egenrådigt
piumasaq N = pi GUMA TAQ <abstract> : ønske [Ins=om], krav [Trm=til], vilje
    : krav [Trm=til], ønske if S(Pl)
piumasaqaasiorpoq IV = pi GUMA TAQ QAR UTE LIUR : stille krav [Trm=om Ins=om]
piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : krav [Trm=til], betingelse [Trm=for], vilkår [Trm=for]
    : betingelse [Trm=for], krav [Trm=til] if H("naammassivaa"|"eqquutsippaa")
    : standardvilkår if D("nalinginnaasoq"){drop}
    : betingelse, vilkår if H("akueraa"|"atuarpaa") S(Pl)
    : vilkår [Trm=for], krav [Trm=til] if D("akuersissut"|"atorfeqarneq")
    : betingelse if S(Pl) B("atugassarititaasoq")
    : betingelse if S(Pl) H("atugassarititaasoq")
    : betingelse if S(Pl) D("atugassarititaasoq")
piumasaqaataasoq N = pi GUMA TAQ QAR UTE U TUQ <abstract> : krav [Trm=til], påkrævet [adj]
piumasaqaataavoq IV = pi GUMA TAQ QAR UTE U : være et krav, kræve [pass], være en betingelse, være en forudsætning [Trm=for]
piumasaqaateqarpoq IV = pi GUMA TAQ QAR UTE QAR <say> : stille krav [Trm=til Ins=om], kræve [Ins=∅]
    : kræve, stille krav [Trm=til] if S(Official) D(Reported)
piumasaqaatigaa TV = pi GUMA TAQ QAR UTE GE <say> : kræve, stille krav [Obj=om], forudsætte
piumasaqaatinngortippaa TV = pi GUMA TAQ QAR UTE NNGUR TIP : gøre obligatorisk, gøre til et krav
piumasaqaatitaqarpoq IV = pi GUMA TAQ QAR UTE TAQ QAR : indeholde krav [Ins=om], betinget [adj Ins=af]
piumasaqarfigaa TV = pi GUMA TAQ QAR VIK GE : stille krav [Obj=til Ins=om]
piumasaqarfiuvoq IV = pi GUMA TAQ QAR VIK U : krævende [adj]
piumasaqarneq N = pi GUMA TAQ QAR NIQ <abstract> : krav, efterspørgsel [mass]
piumasaqarpoq IV = pi GUMA TAQ QAR <say> : kræve [Ins=∅], stille krav [Trm=til Ins=om], forlange [Ins=∅]
piumasaraa TV = pi GUMA TAQ GE <say> : kræve, forlange
    : forlange, kræve if D(Subj <hum>)
piumasarineqartoq N = pi GUMA TAQ GE NIQAR TUQ <abstract> : krav [Trm=til], påkrævet [adj]
piumasarisaq N = pi GUMA TAQ GE TAQ <abstract> : krav, betingelse
piumasartooq N = pi GUMA TAQ TUUQ : krævende [adj]
piumassuseq N pl=piumassutsit = pi GUMA SSUSIQ <abstract> : vilje [mass], motivation [mass]
piumassuseqanngitsoq N = pi GUMA SSUSIQ QAR NNGIT TUQ : uvillig [adj], umotiveret [adj]
piumassuseqarluartoq N = pi GUMA SSUSIQ QAR LLUAR TUQ : motiveret [adj], viljestærk [adj]
piumassuseqarpoq IV = pi GUMA SSUSIQ QAR : villig [adj Trm=til Ins=til], motiveret [adj Trm=for]
piumassusilik N pl=piumassusillit = pi GUMA SSUSIQ LIK : motiveret [adj], villig [adj]
piumassutsiminik Adv = pi GUMA SSUSIQ N Ins Sg 4SgPoss : frivilligt
piumassutsiminnik Adv = pi GUMA SSUSIQ N Ins Sg 4PlPoss : frivilligt
piumavaa TV = pi GUMA : ville have [aux], ønske
    : efterspørge if S(In/passive)
piumavoq IV = pi GUMA : ville, ønske [Ins=∅]
    : ville have [aux Ins=∅], ønske [Ins=∅] if D(Ins)
    : ville have mere if D("suli") !D(Ins)
piuminaalliorpoq IV = piuminaap LLIUR : genstridig [adj], volde besvær
piuminaappoq IV = piuminaap : vanskelig [adj]
piuminaatsippaa TV = piuminaap TIP : have svært [Obj=ved]
piuminarpoq IV = piuminar : nem [adj], medgørlig [adj]
piuneeruppoq IV = piuneerup : gå til grunde, forsvinde
piuneerutsippaa TV = piuneerup TIP : tilintetgøre, destruere
piuneq N = piu NIQ <abstract> : eksistens
piusoq N = piu TUQ : eksisterende [adj], bestående [adj]
piusuusaartippaa TV = piu TUUSAAR TIP : opdigte, simulere
piusuusaartitaq N = pi U TUUSAAR TIP TAQ <text> : fiktion [mass sg], roman
    : opdigtet [adj], fiktiv [adj] if S(Attrib)
piutippaa TV = piu TIP : bevare, opretholde
piutserfigaa TV = piutser VIK GE : indynde sig [Obj=hos]
piutserpoq IV = piutser : indynde sig [Trm=hos]
piuvoq IV = piu : eksistere, findes, bestå
pivaa TV = pi <telic> : få, tage, behandle
    : tage, få if S(Imp)
    : behandle if D("qanoq") D(Obj <hum>)
piviusoq N = pi VIK U TUQ <abstract> : virkelighed [sg def], virkelig [adj], kendsgerning
    : faktisk [adj], reel [adj] if P-1(<money>) S(Pl Official)
    : faktisk [adj], reel [adj] if S(Attrib) H(<money>|"pissuseq"|"pissusaq"|"pisaq")
    : virkelig [adj], reel [adj], faktisk [adj] if S(Attrib)
piviusorpalaarpoq IV = pi VIK U TUQ PALAAR : realistisk [adj]
piviusorsiorpoq IV = pi VIK U TUQ SIUR : realistisk [adj]
piviusorsiortoq N = pi VIK U TUQ SIUR TUQ : realistisk [adj]
piviusorsiunngitsoq N = pi VIK U TUQ SIUR NNGIT TUQ : urealistisk [adj], virkelighedsfjern [adj]
piviusulersaarusiaq N = pi VIK U TUQ LIRSAAR UTE LIAQ <text> : dokumentar, dokumentarfilm
piviusulersaarusiorpoq IV = pi VIK U TUQ LIRSAAR UTE LIUR : lave dokumentarfilm [Ins=om]
piviusulersaarut N = pi VIK U TUQ LIRSAAR UTE <text> : dokumentar, dokumentarfilm
piviusumik Adv = pi VIK U TUQ N Ins Sg : reelt, faktisk
    : reel [adj], faktisk [adj] if H(N)
piviusunngorpoq IV = pi VIK U TUQ NNGUR <telic> : blive til virkelighed, realisere [pass]
piviusunngortippaa TV htr=piviusunngortitsivoq = pi VIK U TUQ NNGUR TIP <telic> : realisere, gennemføre, gøre til virkelighed
piviusunngortitsineq N = pi VIK U TUQ NNGUR TIP HTR NIQ <act> : realisering [Ins=af], gennemførelse [Ins=af]
piviusuuvoq IV = pi VIK U TUQ U : virkelig [adj], være en realitet
piviuvoq IV = pi VIK U : virkelig [adj], reel [adj], sand [adj]
pivoq IV = pi : ske, foregå, komme
    : få [Ins=∅ Abl=fra] if D(Ins !<abstract>) D(Subj <hum>|<org>)
    : få [Ins=∅ Abl=fra] if S(1Sg|2Sg|1Pl|2Pl) D(Ins)
    : komme [Trm=til], nå [Trm=til] if S(1Sg|2Sg|1Pl|2Pl !Imp) D(Trm|<place>) !D(Ins)
    : komme [Trm=til], nå [Trm=til] if D(Trm <geo>|<place>|<building>) D(Subj <hum>|<vehicle>) !D(Ins)
    : gå [Trm=til] if S(Imp) D(Trm|<place>) !D(Ins)
    : gøre [Aeq=som] if S(1Sg|2Sg|1Pl|2Pl) D(Aeq) !D(Ins)
pixeli N loan = pixel <unit> : pixel
pizza N <food> : pizza
pizzeria N loan = pizzeria <building> : pizzeria [at=på]
pjece N loan = pjece <text> : pjece
