# Words from 'ip'. Model-labelled; the format is in docs/lexicon.md.

ipaderpoq IV = ipad R : bruge iPad
ipadi N loan = ipad <tool> : iPad [at=på]
ipaguaq N <substance> : fiber
ipak N <substance> : fiber, åre
ipeersaarpoq IV = ipeersaar : renlig [adj]
ipeq N <substance> : snavs [mass], skidt [mass], plet
ipeqarpoq IV = ipeq QAR : snavset [adj]
iperaataq N pl=iperaattat <tool> : pisk, hundepisk
iperagaavoq IV = iperar TAQ U <telic> : løslade [pass]
iperagallagaaneq N = iperar GALLAR TAQ U NIQ <act> : prøveløsladelse
iperaq N pl=ipeqqat <tool> : væge
iperarpaa TV htr=iperaavoq = iperar <telic> : slippe, give slip [Obj=på]
    : løslade, slippe if D(Obj <hum>)
    : løslade if S(In/passive) !D(Obj|Subj !<hum>)
    : slippe løs, slippe if D(Obj <animal>)
iperartippoq IV = iperar TIP <telic> : blive løsladt, slippe fri
iperartorpoq IV = iperartor : piske, slå med pisken
ipertertoorpaa TV = ipertertoor <telic> : spilde [Obj=på], snavse til
ipertooq N = ipeq TUUQ : beskidt [adj], snavset [adj]
ipertuvoq IV = ipeq TU : beskidt [adj]
iphone N loan = iphone <tool> : iPhone
ipi N <tool> : hank, skaft
ipiannguvoq IV = ipianngu : være ved at blive kvalt
ipiiarpaa TV htr=ipiiaavoq = ipeq IAR : rense, gøre rent [Obj=i]
ipiippoq IV = ipeq IP : ren [adj]
ipilerpoq IV = ipi LIR : være ved at drukne, være ved at blive kvalt
ipineq N = ipi NIQ <event> : drukning, drukneulykke
ipippoq IV = ipip : skarp [adj]
ipisaannguvoq IV = ipisaanngu : have åndenød
ipissarpaa TV = ipip SAR : slibe
ipiterpaa TV = ipiter : dreje
ipiterut N <tool> : rat, rorpind
ipitippaa TV = ipi TIP <telic> : kvæle, drukne
ipiutaq N <place> : landtange
ipivoq IV = ipi <telic> : drukne, kvæles
iporsuunneq N <event> : kaproning
ippammiu N <tool> : lommeur
ippassaammat Adv <time> <past> : i går
ippassaani Adv <time> <past> : i forgårs, forleden
ippassamut Adv <time> : til i går
    : for i går if H("qujanaq"|"qujanarsuaq")
ippassaq Adv <time> <past> : i går
ippassigami Adv <time> <past> : forleden, for nogle dage siden
ippernaq N <animal> : myg
ippiarsuk N pl=ippiarsuit <tool> : pose
ippigaa TV = ippige : være generet [Obj=af], have ondt [Obj=i]
ippigisaq N = ippige TAQ <illness> : symptom, gene
ippigisaqarpoq IV = ippige TAQ QAR : have gener [Via=i], have ondt [Via=i], have symptomer
    : have ondt [Via=i] if D(Via <body>)
ippigusuppoq IV = ippigusup : føle ubehag
ippik N <place> : skrænt, klint
ippingianarpoq IV = ippingianar : ubehagelig [adj]
ippingiatorpoq IV = ippingiator : føle sig ilde til mode
ippinnarpoq IV = ippinnar : ubehagelig [adj], generende [adj]
ippissuaq N = ippik SUAQ <place> : klint [at=på], stor skrænt [at=på]
ippoq IV = ip : være
ipporippoq IV = ipporip : ro godt
ipreni N loan = ipren <substance> : ipren [mass]
ipummerpoq IV = ipummer : lukke munden
ipummingavoq IV = ipummer NGA : holde munden lukket
ipuppoq IV = ipup <move> : ro
iput N <tool> : åre
iputaajarpoq IV = iputaajar <telic> : knække en åre
iputtoq N = ipup TUQ <hum> : roer
isaaffigaa TV = isaa VIK GE : strømme ind [Obj=i], trænge ind [Obj=i]
isaaffik N = isaa VIK <place> : indgang, portal [at=på], port
    : platform [at=på], portal [at=på] if B("cookie"|"cookiesit"|"atuisoq"|"imarisaq"|"siunnersuut"|"konto")
    : platform [at=på], portal [at=på] if H("siunnersuut"|"aqutsisoq"|"aaqqissuisoq"|"imarisaq"|"atuisoq"|"saqqummersippaa"|"allappaa")
    : portal [at=på] if D("internetikkut"|"interneti"|"digitali")
isaappaa TV htr=isaassivoq = isaap : række frem [Trm=mod], række [Trm=til]
isaapput IV = isaa <move> : komme ind [Trm=i Via=ad], strømme ind [Trm=i Via=ad]
isaariaq N <place> : indgang, entré
isaasaq N <text> : anførselstegn
isaassivoq IV = isaap HTR : række hånden ud [Trm=til]
    : række frem [Ins=∅] if D(Ins <body>|<tool>|<food>|<text>|<money>)
isaavik N <place> : portal [at=på]
isajanngappaa TV = isajanngap : række ud [Obj=efter]
isappoq IV = isap : række armene ud
isaroq N pl=isaqqut <body> : vinge
isaruartaq N : vingeskudt [adj]
isarukitsorsuaq N <animal> : pingvin
isarussat N plural <tool> : briller [pl]
isasoorneq N = isasoor NIQ <event> : sammenbrud, nedbrud
isasoorpoq IV = isasoor <telic> : bryde sammen
isaterineq N = isater HTR NIQ <act> : nedrivning, ophugning
isaterpaa TV htr=isaterivoq = isater : rive ned, nedrive, skille ad
isatsippaa TV = isap TIP <telic> : række frem, strække ud
isbryderi N loan = isbryder <vehicle> : isbryder
iseqqaarfik N = iser QQAAR VIK <text> : forside [at=på], startside [at=på]
iserasuaat N <tool> : genvej
iserfigaa TV = iser VIK GE <telic> : gå ind [Obj=i/på], besøge
    : åbne, gå ind [Obj=på] if D(Obj "linki"|"link") S(Imp)
    : gå ind [Obj=til], komme ind [Obj=til] if D(Obj <hum>)
    : gå ind [Obj=på], besøge if D(Obj "nittartagaq"|"linki"|"qupperneq")
    : logge ind [Obj=på], åbne if D(Obj "konto"|"systemi"|"portali"|"Sullissivik"|"sullissivik"|"netbanki")
    : komme ind [Obj=på], gå ind [Obj=i] if D(Obj "suliaq"|"apeqqut"|"ajornartorsiut")
iserfik N = iser VIK <place> : indgang, login, adgang
iserfissaq N = iser VIK SSAQ <abstract> : login, adgang
iseriak N <weather> : dis [mass]
iseriappoq IV = iseriap <weather> : diset [adj]
iserisserpoq IV = iserisser <weather> : blive diset
iserneq N = iser NIQ <act> : adgang [Trm=til], entré [Trm=til], login [Trm=på]
    : login [Trm=på] if S(Root Leaf)
    : login [Trm=på Ins=med] if D("MitID"|"NemID"|"konto"|"isissutissaq")
iserpoq IV = iser <move> <telic> : gå ind [Trm=i/på Via=ad/gennem], komme ind [Trm=i Via=ad/gennem]
    : logge ind [Trm=på Ins=med] if B("atuisuuffik"|"konto"|"isissutissaq"|"isertaat") S(2Sg)
    : gå ind [Trm=på], få adgang [Trm=til] if D(Trm "qupperneq")
    : gå ind [Trm=til], komme ind [Trm=til/hos] if D(Trm <hum>)
    : komme ind [Trm=i/på] if D(Trm <org>) !D(Trm "Sullissivik"|"sullissivik")
    : logge ind, komme ind if S(Imp QQIP|QQAAR)
    : logge ind [Trm=på Ins=med Via=ad/gennem] if D("MitID"|"NemID"|"netbank"|"nittartagaq")
    : logge ind [Trm=på Ins=med Via=ad/gennem] if GD("MitID"|"NemID"|"isissutissaq"|"isissut")
    : logge ind [Trm=på Ins=med Via=ad/gennem] if D("Sullissivik"|"sullissivik"|"systemi"|"portali"|"konto"|"e-Boks")
    : komme ind [Via=ad/gennem], logge ind [Via=ad/gennem], gå ind [Via=ad/gennem] if S(Imp) !D(Mod|Clause)
    : komme ind [Via=ad/gennem], gå ind [Via=ad/gennem] if !D(Trm) !S(Imp) !D(Clause After)
isersarnaannguaq N <weather> : let brise
isersarneq N <weather> : fjordvind
isersiivaa TV = isersii : vente [Obj=på]
isersimaartarfik N <place> : opholdsstue, dagligstue
isersimaffik N = iser SIMA VIK <place> : opholdssted [at=på]
isersimaqat N = iser SIMA QATE <hum> : tilstedeværende [adj]
isersimasoq N = iser SIMA TUQ <hum> : besøgende [adj], tilstedeværende [adj]
isersimavoq IV = iser SIMA : være inde [Trm=i], være til stede
    : være logget ind [Trm=på] if D("nittartagaq"|"konto"|"systemi"|"MitID"|"netbanki")
    : være kommet ind [Trm=i], være gået ind [Trm=i] if D(Trm <org>|<building>|<place>)
isersimmat N <clothing> : hjemmesko
isersinnaaneq N = iser SINNAA NIQ <abstract> : adgang [Trm=til]
isersinnaatitaaneq N = iser SINNAA TIP TAQ U NIQ <law> : adgang [Trm=til], adgangsret
isertaat N <text> : adgangskode, kodeord
isertaatiliorpoq IV = isertaat LIUR : oprette adgangskode
isertarfik N = iser TAR VIK <place> : indgang
iserterfigaa TV = iserter VIK GE <telic> : flytte ind [Obj=i]
iserterneq N = iserter NIQ <event> : indflytning
iserterpoq IV = iserter <telic> : flytte ind [Trm=i]
isertippaa TV htr=isertitsivoq = iser TIP <telic> : lukke ind [Trm=i], tjene
    : tjene, indtjene if D(Obj <money>|Num)
    : lukke ind [Trm=i] if D(Obj <hum>|<animal>)
    : score if D(Obj "arsaq")
isertitakippoq IV = iser TIP TAQ KIP : have lav indkomst
isertitakitsoq N = iser TIP TAQ KIP TUQ <hum> : lavtlønnet [adj]
isertitaq N = iser TIP TAQ <money> : indtægt [Abl=fra], indkomst [sg Abl=fra formal]
    : renteindtægt if D("erniaq" Abl){drop}
    : lejeindtægt if D("attartortitsineq" Abl){drop}
    : erhvervsindkomst [sg] if D("inuussutissarsiut" Abl){drop}
    : indkomst [sg], indtægt if D(Poss <hum>)
    : indtægt [Abl=fra] if S(Official) D(Poss <org>|<geo>)
isertitaqarfik N = iser TIP TAQ QAR VIK <time> : indkomstår, indtægtskilde
isertitaqarneq N = iser TIP TAQ QAR NIQ <money> : indtjening, indkomst
isertitaqarpoq IV = iser TIP TAQ QAR : tjene [Ins=∅ Abl=på], have en indkomst [Ins=på Abl=fra formal]
    : have indtægter [Abl=fra], have en indkomst [Abl=fra] if !D(Ins)
isertitarisartagaq N pl=isertitarisartakkat = iser TIP TAQ GE TAR TAR TAQ <money> : indtægt, indkomst
isertitassaq N = iser TIP TAQ SSAQ <money> : indtægt, forventet indkomst
isertitsinaveersaarneq N = iser TIP HTR NAVIIRSAAR NIQ <act> : forsvarsspil [mass]
isertitsineq N = iser TIP HTR NIQ <event> : indtjening, scoring
    : mål, scoring if H("ajugaavoq"|"ajorsarpoq"|"naligiippoq")
isertitsinerpaaq N = iser TIP HTR NIRPAAQ <hum> : topscorer
isertitsisarfik N = iser TIP HTR TAR VIK <building> : detention, anstalt
isertitsisoq N = iser TIP HTR TUQ <hum> : målscorer
isertitsissut N = iser TIP HTR UTE <money> : indtægtskilde, indtægt
isertitsissutaavoq IV = iser TIP HTR UTE U : give indtægter [Ins=i Trm=til], indbringe [Ins=∅]
    : indbringe [Ins=∅] if D(Ins <money>)
isertitsivik N = iser TIP HTR VIK <building> : anstalt, detention, arrest
isertitsivoq IV = iser TIP HTR : score [Ins=∅], tjene [Ins=∅]
    : tjene [Ins=∅] if D(<money>)
isertorfik N = isertor VIK <place> : skjulested, gemmested
isertorluni Adv = isertor V Cont 4Sg : i hemmelighed
isertorpaa TV = isertor : skjule [Trm=for], hemmeligholde
isertorpoq IV = isertor : skjule sig, skjult [adj]
isertortoq N = isertor TUQ : skjult [adj], hemmelig [adj]
isertortukkut Adv = isertor TUQ N Via Sg : i hemmelighed, i smug
isertortumik Adv = isertor TUQ N Ins Sg : i hemmelighed, hemmeligt
isertuarpoq IV = isertuar : handle i smug, liste sig
isertugaat N = isertor TAQ UTE <abstract> : hemmelighed
isertugaatigaa TV = isertor TAQ UTE GE : hemmeligholde, skjule
isertugaavoq IV = isertor TAQ U : fortrolig [adj], hemmelig [adj]
isertugaq N pl=isertukkat = isertor TAQ : fortrolig [adj], hemmelig [adj]
isertuullugu Adv = isertor UTE V Cont 3SgO : anonymt, fortroligt
isertuunneqassanngilaq IV = isertor UTE NIQAR SSA NNGIT <say> : være ingen hemmelighed
isertuuppaa TV htr=isertuussivoq = isertor UTE <say> : skjule [Trm=for], hemmeligholde [Trm=for], lægge skjul [Obj=på]
isertuussaq N = isertor UTE TAQ <abstract> : hemmelighed, fortrolig [adj]
isertuussassaq N = isertor UTE TAQ SSAQ : fortrolig [adj]
isertuussisussaatitaaneq N = isertor UTE HTR TUQ SSAQ U TIP TAQ U NIQ <law> : tavshedspligt
ishockertartoq N <hum> : ishockeyspiller
ishockey N <act> : ishockey [mass]
isi N <body> : øje
isigaa TV htr=isiginnippoq = isi GE : se [Obj=på], kigge [Obj=på], betragte [formal]
    : betragte [Aeq=som], anse [Aeq=for/som formal], se [Aeq=som] if D(Aeq)
isigaalerpoq IV = isigaaler : fryse om fødderne
isigaarsiisarpoq IV = isigaarsiisar : varme fødderne
isigaarsivoq IV = isigaarsi : fryse om fødderne
isigak N pl=isikkat <body> : fod [at=på]
isigalugit Adv = isi GE V Cont 3PlO : set
isigalugu Adv = isi GE V Cont 3SgO : set
isigammaaq N <clothing> : sandal
isigerujussuarpaa TV = isi GE RUJUSSUAR : stirre [Obj=på], nidstirre
isigiarsuppoq IV = isigiarsup : svagsynet [adj]
isigilerpaa TV = isi GE LIR : se [Obj=på], begynde at se [Obj=på]
isiginiagassaq N = isi GE NIAR TAQ SSAQ <abstract> : hensyn, fokusområde
isiginiarlugit Post = isi GE NIAR V Cont 3PlO : under hensyn til, med fokus på
isiginiarlugu Post = isi GE NIAR V Cont 3SgO : under hensyn til, med fokus på
isiginiarpaa TV = isi GE NIAR : fokusere [Obj=på], lægge vægt [Obj=på formal], tage hensyn [Obj=til formal]
    : se [Aeq=som] if D(Aeq)
isiginnaagaq N pl=isiginnaakkat = isiginnaar TAQ <event> : forestilling, film
isiginnaagassialiortoq N = isiginnaar TAQ SSAQ LIAQ LIUR TUQ <hum> : dramatiker
isiginnaagassiaq N = isiginnaar TAQ SSAQ LIAQ <event> : forestilling [at=til], skuespil, film, tv-program
    : tv-program, udsendelse if D("tv"|"fjernsyni"|"KNR")
    : tv-program, udsendelse if H("aallakaatippaa")
isiginnaagassiorneq N = isiginnaar TAQ SSAQ LIUR NIQ <act> : scenekunst [mass], teaterproduktion
isiginnaagassiorpoq IV = isiginnaar TAQ SSAQ LIUR : lave teater
isiginnaagassiortartoq N = isiginnaar TAQ SSAQ LIUR TAR TUQ <hum> : producer, dramatiker
isiginnaariaq N <hum> : tilskuer, publikum [sg]
isiginnaarpaa TV = isiginnaar : se, se [Obj=på], overvære
isiginnaarpoq IV = isiginnaar : se [Ins=∅/på]
    : se på, se fjernsyn if !D(Ins|Obj)
isiginnaartartoq N = isiginnaar TAR TUQ <hum> : seer
isiginnaartitsineq N = isiginnaar TIP HTR NIQ <event> : forestilling, teater
isiginnaartitsisarfik N = isiginnaar TIP HTR TAR VIK <building> : teater
isiginnaartitsisartoq N = isiginnaar TIP HTR TAR TUQ <hum> : skuespiller
isiginnaartitsisartoqatigiit N plural = isiginnaar TIP HTR TAR TUQ QATE GIIT <org> : teatergruppe [sg]
isiginnaartitsissut N = isiginnaar TIP HTR UTE <event> : teaterstykke, forestilling
isiginnaartitsissutigaa TV = isiginnaar TIP HTR UTE GE : opføre, vise
isiginnaartitsivik N = isiginnaar TIP HTR VIK <building> : teater
isiginnaartitsivoq IV = isiginnaar TIP HTR : optræde, spille teater
isiginnaartoq N = isiginnaar TUQ <hum> : tilskuer, seer, publikum [sg]
isiginnaarut N = isiginnaar UTE <tool> : fjernsyn, skærm
isiginneriaaseq N pl=isiginneriaatsit = isi GE HTR RIAR USIQ <abstract> : synsvinkel, perspektiv
isiginngitsuusaarpaa TV = isi GE NNGIT TUUSAAR : ignorere, lukke øjnene [Obj=for]
isiginniffik N = isi GE HTR VIK <abstract> : synsvinkel, perspektiv
isiginninneq N = isi GE HTR NIQ <abstract> : opfattelse, syn [Ins=på], betragtning
isiginnittaaseq N pl=isiginnittaatsit = isi GE HTR TAR USIQ <abstract> : opfattelse, holdning, syn
isiginnittariaaseq N = isi GE HTR TAR RIAASIQ <abstract> : synsvinkel, perspektiv, opfattelse
isiginnittarneq N = isi GE HTR TAR NIQ <abstract> : syn [Ins=på], opfattelse [Ins=af]
isiginnittoq N = isi GE HTR TUQ <hum> : øjenvidne, iagttager
isiginnittuusoq N = isi GE HTR TUQ U TUQ <hum> : øjenvidne, vidne
isigisaq N = isi GE TAQ <abstract> : syn [Ins=på]
isigisaqanngilaq IV = isi GE TAQ QAR NNGIT : blind [adj Ins=på], kunne se [neg]
isigisaqarneq N = isi GE TAQ QAR NIQ <abstract> : syn [mass], synsevne
isigissaarpoq IV = isigissaar : se godt
isigitilluni Adv = isi GE TIP V Cont 4Sg : i andres påsyn
isigiuminarpoq IV = isi GE GUMINAR : flot [adj], pæn [adj], seværdig [adj]
isigiunnaarpaa TV = isi GE GUNNAIR <telic> : tabe af syne, holde op med at se [Obj=på]
isikkaneq Num : elleve
isikkileerpoq IV = isikkileer : se misundeligt til
isikkiveqarpoq IV = isikkivik QAR : have udsigt [Trm=til]
isikkivik N <place> : udsigt [Trm=over/til]
isikkoq N <abstract> : udseende, form
isikkoqarneq N = isikku QAR NIQ <abstract> : udseende
isikkoqarpoq IV = isikku QAR : se ud [Aeq=som]
    : ligne [Aeq=∅], se ud [Aeq=som] if D(Aeq <hum>|<animal>|<tool>|<building>)
isikkoqartippaa TV = isikku QAR TIP : udforme [Aeq=som]
isikkorippoq IV = isikkoq GIP : se godt ud, pæn [adj]
isikkorluppaa TV = isikkorlup : skule [Obj=til], se vredt [Obj=på]
isikkorluppoq IV = isikkoq LUP : se vred ud, se dårlig ud
isikku N <abstract> : udseende, form
isikkuminarpoq IV = isikkuminar : se godt ud, flot [adj]
isikkuppaa TV = isikkup : stirre [Obj=på]
isiluppoq IV = isi LUP : se dårligt, have ondt i øjnene
isimmigarpoq IV = isimmigar : sparke
isimmippaa TV htr=isimmitsivoq = isimmip <telic> : sparke
isimmissarpoq IV = isimmissar : spille fodbold
isippoq IV = isip <telic> : falde i vandet
isissut N = iser UTE <text> : adgangskode, login
isissutigaa TV = iser UTE GE : logge ind [Obj=med], komme ind [Obj=med]
isissutigisartagaq N = iser UTE GE TAR TAR TAQ <text> : adgangskode
isissutissaq N = iser UTE SSAQ <text> : adgangskode [Trm=til], kode [Trm=til], adgangsbillet [Trm=til]
    : bekræftelseskode if D("uppernarsaaneq"){drop}
isitalaarpoq IV = isitalaar <telic> : plumpe i vandet
isivippaa TV = isivip <telic> : folde ud, brede ud
islandimioq N <hum> : islænding, islandsk [adj]
islandimiusut Adv <language> : på islandsk, islandsk
isoqutaq N <tool> : dup, spids [n]
isoraa TV = isore : kritisere, misbillige
isorakippoq IV = isorakip : kort [adj]
isorartooq N : vidtstrakt [adj]
isorartussuseq N pl=isorartussutsit = isorartu SSUSIQ <abstract> : afstand, udstrækning, længde
isorartussuseqarpoq IV = isorartu SSUSIQ QAR : have en udstrækning [Ins=på]
isorartussusilik N = isorartu SSUSIQ LIK : på [prep Ins=∅]
isorartuvoq IV = isorartu : vidtstrakt [adj], lang [adj]
isorinnippaluttoq N = isore HTR PALUP TUQ : kritisk [adj]
isorisarialik N = isore TARIAQ LIK : kritisabel [adj]
isorisariaqarpoq IV = isore TARIAQAR : kritisabel [adj]
isorisariaqartoq N = isore TARIAQ QAR TUQ : kritisabel [adj]
isorleq N pl=isorliit : yderste [adj]
isorliunerusoq N <place> : yderdistrikt
isornaatsoq N : upåklagelig [adj]
isornarpoq IV = isornar : kritisabel [adj]
isornartoqarpoq IV = isornar TUQ QAR : kritisabel [adj]
isornartoqartippaa TV htr=isornartoqartitsivoq = isornar TUQ QAR TIP <say> : kritisere, finde kritisabelt
isornartorsiorneqarneq N = isornartorsior NIQ QAR NIQ <act> : kritik [mass Poss=af]
isornartorsiorpaa TV htr=isornartorsiuivoq = isornartorsior <say> : kritisere [Trm=for]
isornartorsiuineq N = isornartorsior HTR NIQ <act> : kritik [mass Ins=af]
isornartorsiuisoq N = isornartorsior HTR TUQ <hum> : kritiker
isornartorsiut N = isornar TUQ SIUT <text> : kritik [sg mass], kritikpunkt
isornartorsiuut N = isornartorsior UTE <text> : kritik [sg mass], kritikpunkt
isorpoq IV = isor : uklar [adj], grumset [adj]
isortaq N <animal> : ung hvidhval
issaannaq Adv <time> <past> : for nylig, for nogen tid siden
issaasappoq IV = issaasap <weather> : mild [adj]
issakajaarfik N = issakajaar VIK <tool> : gynge
issakajaarpoq IV = issakajaar : gynge
issakajaat N <tool> : gynge
issakatsiaarfik N <tool> : gynge [n at=på]
issakatsiaarpoq IV = issakatsiaar : gynge
issangerpoq IV = issanger <weather> : blive mildere
issangiaq N <weather> : tøvejr [mass], mildning
issangiarpoq IV = issangiar <weather> : tø, blive mildere
issangisserpoq IV = issangisser <weather> : blive mildere
issannguatorpoq IV = issannguator : have åndenød
issanngusarneq N = issanngu TAR NIQ <illness> : astma [mass]
issanngusartoq N = issanngu TAR TUQ <hum> : astmatiker
issannguvoq IV = issanngu : have åndenød
issaq Adv <time> <past> : forleden
issarpaluk N <abstract> : tikken [mass]
isseq N <drink> : saft [mass], juice [mass]
    : kulde [mass], frost [mass] if S(Abl|Lok|Trm) !D(Poss)
issersuaq N <weather> : hård frost [mass], streng kulde [mass]
issi N <weather> : frost [mass], kulde [mass]
issiaffigaa TV = issia VIK GE : sidde [Obj=på/i]
issiaqat N = issia QATE <hum> : sidemand
issiaqatigaa TV = issia QATE GE : sidde sammen [Obj=med]
issiavik N = issia VIK <tool> : stol [at=på], sæde [at=på], plads [at=på]
issiavissuaq N = issia VIK SUAQ <tool> : lænestol, trone
issiavoq IV = issia : sidde [Lok=på/i]
    : sidde [Lok=ved] if D(Lok "nerrivik"|"qarasaasiaq")
    : sidde [Lok=i] if D(Lok "orpik"|<vehicle>|<building>|<org>|"ini")
issiffarmi Adv : siddende
issiigassaq N <food> : havregryn [pl], havregrød [sg mass]
issiigassartorpoq IV = issiigassaq TUR : spise havregryn
issiigassat N plural <food> : havregryn [pl], havregrød [sg mass]
issilerpoq IV = issip LIR <weather> : blive koldt, blive frost
issingerpaa TV = issinger : presse
issingigassaq N = issinger TAQ SSAQ <food> : havregryn [pl], havregrød [sg mass]
issingigassat N plural <food> : havregryn [pl], havregrød [sg mass]
issippoq IV = issip <weather> : kold [adj], fryse
    : fryse [Ins=∅] if D(Ins Num|<unit>)
issisiut N = issi SIUT <tool> : termometer
issittoq N = issip TUQ <geo> : Arktis [prop sg], arktisk [adj]
    : kulde [def] if S(Lok) P-1("silami"|"sila")
    : kold [adj] if H("sila"|"ulloq"|"unnuaq"|"ukioq"|"anori") S(Attrib)
issittoqarfik N = issip TUQ QAR VIK <place> : arktisk område, polarområde
issittormioq N = issip TUQ MIU <hum> : arktisk indbygger
    : arktisk folk if S(Pl)
issittormiuaraq N pl=issittormiuaqqat = issip TUQ MIU ARAQ <hum> : arktisk barn
issittortaq N = issip TUQ TAQ <place> : arktisk del [Poss=af]
issoq N <substance> : tørv [mass], jord [mass]
issoqqaq N <substance> : klump
issoraapput IV = issoraap <telic> : gå om bord
issoraq N <tool> : tofte [at=på]
issorpoq IV = issor : størkne
issortarpoq IV = issortar : skære tørv
issuaaneq N = issuar HTR NIQ <text> : citat
issuaaqqusinnginneq N = issuar HTR QQU HTR NNGIT NIQ <law> : referatforbud
issuagaq N pl=issuakkat = issuar TAQ <text> : citat
issuaq N <plant> : mos [mass]
issuarpaa TV htr=issuaavoq = issuar : citere [Abl=fra], efterligne
    : efterligne if D(Obj "ileqqoq"|"periuseq"|"nipi"|<animal>)
issuatsiaq N <plant> : mos [mass]
issugiuppaa TV = issugiup <telic> : slynge, kaste væk
issuk N pl=issuit <body> : testikel
issulippoq IV = issulip : blafre, ryste
issumineq N = issoq MINIQ <substance> : jordklump
issuppaa TV = issup <telic> : skyde [Obj=efter], ryste
issuppoq IV = issup : ryste
issuseq N pl=issutsit <abstract> : tilstand, karakter, beskaffenhed
issussuseq N = issu SSUSIQ <abstract> : tykkelse
issussuseqarpoq IV = issu SSUSIQ QAR : have en tykkelse [Ins=på]
issutsippoq IV = issutsip : blive tyk
issuvoq IV = issu : tyk [adj]
