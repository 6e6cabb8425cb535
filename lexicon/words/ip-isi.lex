# Words: ip-isi.

ipak N <substance> : fiber, åre
ipeq N <substance> : snavs [mass], skidt [mass]
ipeqarpoq IV = ipeq QAR : snavset [adj]
iperagaavoq IV = iperar TAQ U <telic> : løslade [pass]
iperaq N pl=ipeqqat <tool> : væge
iperarpaa TV htr=iperaavoq = iperar <telic> : slippe, løslade, frigive
    : løslade if D(Obj <hum>)
ipertuvoq IV = ipeq TU : beskidt [adj]
ipi N <tool> : hank, skaft
ipineq N = ipi NIQ <event> : drukning, drukneulykke
ipippoq IV = ipip : skarp [adj]
ipissarpaa TV = ipip SAR : slibe
ipitippaa TV = ipi TIP <telic> : kvæle, drukne
ipiutaq N <place> : landtange
ipivoq IV = ipi <telic> : drukne, kvæles
ippassaammat Adv <time> <past> : i går
ippassaani Adv <time> <past> : i forgårs, forleden
ippassaq Adv <time> <past> : i går
ippassamut Adv <time> : til i går
    : for i går if H("qujanaq"|"qujanarsuaq")
ippassigami Adv <time> <past> : forleden, for nogle dage siden
ippernaq N <animal> : myg
ippiarsuk N pl=ippiarsuit <tool> : pose
ippigaa TV = ippige : være generet [Obj=af], have ondt [Obj=i]
ippigisaq N = ippige TAQ <illness> : symptom, gene
ippigusuppoq IV = ippigusup : føle ubehag
ippik N <place> : skrænt, klint
ippinnarpoq IV = ippinnar : ubehagelig [adj], generende [adj]
ippoq IV = ip : være
ipummerpoq IV = ipummer : lukke munden
ipuppoq IV = ipup <move> : ro
iput N <tool> : åre
isaaffik N = isaa VIK <place> : indgang, portal, port
isaappaa TV = isaap : række frem
isaapput IV = isaa <move> : strømme ind [Trm=i], komme ind
isaariaq N <place> : indgang, entré
isaasaq N <text> : anførselstegn
isaavik N <place> : portal [at=på]
isappoq IV = isap : række armene ud
isaroq N pl=isaqqut <body> : vinge
isarussat N plural <tool> : briller [pl]
isaterineq N = isater HTR NIQ <act> : nedrivning, ophugning
isaterpaa TV htr=isaterivoq = isater : rive ned, nedrive, skille ad
iseq N <weather> : røg [mass], dis [mass]
    : øje if H(QAR) D(Ins)
iseqqaarfik N = iser QQAAR VIK <text> : startside [at=på]
iserasuaat N <tool> : genvej
iserfigaa TV = iser VIK GE : gå ind [Obj=på/i], besøge, logge ind [Obj=på]
    : logge ind [Obj=på], åbne if D(Obj "nittartagaq"|"konto"|"systemi"|"linki"|"portali"|"Sullissivik"|"sullissivik"|"netbanki")
iserfik N = iser VIK <place> : indgang, login, adgang
iserfissaq N = iser VIK SSAQ <abstract> : login, adgang
iseriak N <weather> : dis [mass]
iseriappoq IV = iseriap <weather> : diset [adj]
iserneq N = iser NIQ <act> : adgang, login, entré
iserpoq IV = iser <move> <telic> : gå ind [Trm=i/på Via=ad/gennem], komme ind [Trm=i Via=ad/gennem], logge ind [Trm=på Via=ad/gennem]
    : få adgang [Trm=til], gå ind [Trm=på] if D(Trm "qupperneq")
    : logge ind, komme ind if S(Imp QQIP|QQAAR)
    : logge ind [Trm=på Ins=med Via=ad/gennem] if D("MitID"|"NemID"|"netbank"|"nittartagaq")
    : logge ind [Trm=på Ins=med Via=ad/gennem] if GD("MitID"|"NemID"|"isissutissaq"|"isissut")
    : logge ind [Trm=på Ins=med Via=ad/gennem] if D("Sullissivik"|"sullissivik"|"systemi"|"portali"|"konto"|"e-Boks")
    : komme ind [Via=ad/gennem], logge ind [Via=ad/gennem], gå ind [Via=ad/gennem] if S(Imp) !D(Mod|Clause)
    : komme ind [Via=ad/gennem], gå ind [Via=ad/gennem] if !D(Trm) !S(Imp) !D(Clause After)
isersimaartarfik N <place> : opholdsstue, dagligstue
isersimavoq IV = iser SIMA : være inde, være logget ind
isersimmat N <clothing> : hjemmesko
isersinnaaneq N = iser SINNAA NIQ <abstract> : adgang [Trm=til]
isersinnaatitaaneq N = iser SINNAA TIP TAQ U NIQ <law> : adgang [Trm=til], adgangsret
isertarfik N = iser TAR VIK <place> : indgang
iserterneq N = iserter NIQ <event> : indflytning
iserterpoq IV = iserter <telic> : flytte ind [Trm=i]
isertippaa TV htr=isertitsivoq = iser TIP : tjene, lukke ind, indtjene
    : lukke ind, indsætte if D(Obj <hum>)
isertitakippoq IV = iser TIP TAQ KIP : have lav indkomst
isertitakitsoq N = iser TIP TAQ KIP TUQ <hum> : lavtlønnet [adj]
isertitaq N = iser TIP TAQ <money> : indkomst [sg], indtægt
    : renteindtægt if D("erniaq" Abl){drop}
    : lejeindtægt if D("attartortitsineq" Abl){drop}
    : erhvervsindkomst [sg] if D("inuussutissarsiut" Abl){drop}
isertitaqarfik N = iser TIP TAQ QAR VIK <time> : indkomstår, indtægtskilde
isertitaqarneq N = iser TIP TAQ QAR NIQ <money> : indtjening, indkomst
isertitaqarpoq IV = iser TIP TAQ QAR : have en indkomst [Ins=på], tjene [Ins=∅]
isertitassaq N = iser TIP TAQ SSAQ <money> : indtægt, forventet indkomst
isertitsineq N = iser TIP HTR NIQ <event> : indtjening, scoring
isertitsinerpaaq N = iser TIP HTR NIRPAAQ <hum> : topscorer
isertitsisoq N = iser TIP HTR TUQ <hum> : målscorer
isertitsivik N = iser TIP HTR VIK <building> : anstalt, detention, arrest
isertitsivoq IV = iser TIP HTR : score [Ins=∅], tjene [Ins=∅]
    : tjene [Ins=∅] if D(<money>)
isertorluni Adv = isertor V Cont 4Sg : i hemmelighed
isertorpaa TV = isertor : skjule [Trm=for], hemmeligholde
isertorpoq IV = isertor : skjule sig, skjult [adj]
isertortumik Adv = isertor TUQ N Ins Sg : i hemmelighed, hemmeligt
isertugaavoq IV = isertor TAQ U : fortrolig [adj], hemmelig [adj]
isertugaq N pl=isertukkat = isertor TAQ : fortrolig [adj], hemmelig [adj]
isertuullugu Adv = isertor UTE V Cont 3SgO : anonymt, fortroligt
isertuuppaa TV htr=isertuussivoq = isertor UTE : hemmeligholde, skjule
isertuussaq N = isertor UTE TAQ <abstract> : hemmelighed, fortrolig [adj]
isertuussassaq N = isertor UTE TAQ SSAQ : fortrolig [adj]
isertuussisussaatitaaneq N = isertor UTE HTR TUQ SSAQ U TIP TAQ U NIQ <law> : tavshedspligt
isi N <body> : øje
isigaa TV htr=isiginnippoq = isi GE : se [Obj=på], betragte [Aeq=som], anse [Aeq=for]
    : anse [Aeq=for], betragte [Aeq=som] if D(Aeq)
isigaarsivoq IV = isigaarsi : fryse om fødderne
isigak N pl=isikkat <body> : fod
isigalugit Adv = isi GE V Cont 3PlO : set
isigalugu Adv = isi GE V Cont 3SgO : set
isigiarsuppoq IV = isigiarsup : svagsynet [adj]
isiginiagassaq N = isi GE NIAR TAQ SSAQ <abstract> : hensyn, fokusområde
isiginiarlugit Post = isi GE NIAR V Cont 3PlO : under hensyn til, med fokus på
isiginiarlugu Post = isi GE NIAR V Cont 3SgO : under hensyn til, med fokus på
isiginiarpaa TV = isi GE NIAR : lægge vægt [Obj=på], tage hensyn [Obj=til], fokusere [Obj=på]
isiginnaagaq N pl=isiginnaakkat = isiginnaar TAQ <event> : forestilling, film
isiginnaagassiaq N = isiginnaar TAQ SSAQ LIAQ <event> : skuespil, forestilling, film
isiginnaariaq N <hum> : tilskuer, publikum [sg]
isiginnaarpaa TV = isiginnaar : se, se [Obj=på], overvære
isiginnaarpoq IV = isiginnaar : se [Ins=∅], se på
isiginnaartartoq N = isiginnaar TAR TUQ <hum> : seer
isiginnaartitsineq N = isiginnaar TIP HTR NIQ <event> : forestilling, teater
isiginnaartitsisarfik N = isiginnaar TIP HTR TAR VIK <building> : teater
isiginnaartitsisartoq N = isiginnaar TIP HTR TAR TUQ <hum> : skuespiller
isiginnaartitsissut N = isiginnaar TIP HTR UTE <event> : teaterstykke, forestilling
isiginnaartitsivoq IV = isiginnaar TIP HTR : optræde, spille teater
isiginnaartoq N = isiginnaar TUQ <hum> : tilskuer, seer, publikum [sg]
isiginnaarut N = isiginnaar UTE <tool> : fjernsyn, skærm
isiginneriaaseq N pl=isiginneriaatsit = isi GE HTR RIAR USIQ <abstract> : synsvinkel, perspektiv
isiginngitsuusaarpaa TV = isi GE NNGIT TUUSAAR : ignorere, lukke øjnene [Obj=for]
isiginniffik N = isi GE HTR VIK <abstract> : synsvinkel, perspektiv
isiginninneq N = isi GE HTR NIQ <abstract> : opfattelse, syn [Ins=på], betragtning
isiginnittaaseq N pl=isiginnittaatsit = isi GE HTR TAR USIQ <abstract> : opfattelse, holdning, syn
isiginnittoq N = isi GE HTR TUQ <hum> : øjenvidne, iagttager
isigisaq N = isi GE TAQ <abstract> : syn
isigissaarpoq IV = isigissaar : se godt
isikkiveqarpoq IV = isikkivik QAR : have udsigt [Trm=til]
isikkivik N <place> : udsigt
isikkoq N <abstract> : udseende, form
isikkoqarpoq IV = isikku QAR : se ud [Aeq=som]
isikkorippoq IV = isikkoq GIP : se godt ud, pæn [adj]
isikku N <abstract> : udseende, form
isikkuppaa TV = isikkup : stirre [Obj=på]
isimmippaa TV htr=isimmitsivoq = isimmip <telic> : sparke
isimmissarpoq IV = isimmissar : spille fodbold
isippoq IV = isip <telic> : falde i vandet
isissut N = iser UTE <text> : adgangskode, login
isissutissaq N = iser UTE SSAQ <text> : adgangskode, login, kode
