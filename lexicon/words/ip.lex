# Words from 'ip'. Model-labelled; the format is in docs/lexicon.md.

ipadi N loan = ipad <tool> : iPad [at=på]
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
ippassamut Adv <time> : til i går
    : for i går if H("qujanaq"|"qujanarsuaq")
ippassaq Adv <time> <past> : i går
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
ishockey N <act> : ishockey [mass]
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
islandimioq N <hum> : islænding, islandsk [adj]
islandimiusut Adv <language> : på islandsk, islandsk
isoraa TV = isore : kritisere, misbillige
isorakippoq IV = isorakip : kort [adj]
isorartooq N : vidtstrakt [adj]
isorartussuseq N pl=isorartussutsit = isorartu SSUSIQ <abstract> : afstand, udstrækning, længde
isorartuvoq IV = isorartu : vidtstrakt [adj], lang [adj]
isorisarialik N = isore TARIAQ LIK : kritisabel [adj]
isorisariaqarpoq IV = isore TARIAQAR : kritisabel [adj]
isorisariaqartoq N = isore TARIAQ QAR TUQ : kritisabel [adj]
isorleq N pl=isorliit : yderste [adj]
isorliunerusoq N <place> : yderdistrikt
isornaatsoq N : upåklagelig [adj]
isornarpoq IV = isornar : kritisabel [adj]
isornartoqarpoq IV = isornar TUQ QAR : kritisabel [adj]
isornartorsiorneqarneq N = isornartorsior NIQ QAR NIQ <act> : kritik [mass Poss=af]
isornartorsiorpaa TV htr=isornartorsiuivoq = isornartorsior : kritisere
isornartorsiuineq N = isornartorsior HTR NIQ <act> : kritik [mass Ins=af]
isornartorsiuisoq N = isornartorsior HTR TUQ <hum> : kritiker
isornartorsiut N = isornar TUQ SIUT <text> : kritik [sg mass], kritikpunkt
isornartorsiuut N = isornartorsior UTE <text> : kritik [sg mass], kritikpunkt
isorpoq IV = isor : uklar [adj], grumset [adj]
issaq Adv <time> <past> : forleden
issat N plural <tool> : briller [pl]
isseq N <drink> : saft [mass], juice [mass]
issi N <weather> : frost [mass], kulde [mass]
issiavik N = issia VIK <tool> : stol [at=på], sæde, plads
issiavissuaq N = issia VIK SUAQ <tool> : lænestol, trone
issiavoq IV = issia : sidde [Lok=på/i]
    : sidde [Lok=i] if D(Lok "orpik"|<vehicle>|<building>|"ini")
issippoq IV = issip <weather> : kold [adj], fryse
issittoq N = issip TUQ <geo> : Arktis [prop sg], arktisk [adj]
issittormioq N = issip TUQ MIU <hum> : arktisk indbygger
    : arktisk folk if S(Pl)
issoq N <substance> : tørv [mass], jord [mass]
issorpoq IV = issor : størkne
issuaaneq N = issuar HTR NIQ <text> : citat
issuagaq N pl=issuakkat = issuar TAQ <text> : citat
issuarpaa TV htr=issuaavoq = issuar : citere, efterligne
issuatsiaq N <plant> : mos [mass]
issuk N pl=issuit <body> : testikel
issuppoq IV = issup : ryste
issuseq N pl=issutsit <abstract> : tilstand, karakter, beskaffenhed
issussuseq N = issu SSUSIQ <abstract> : tykkelse
issuvoq IV = issu : tyk [adj]
isu N <place> : ende, spids
isuani Post = isu N Lok Sg 3SgPoss : for enden af
isugutak N <weather> : fugt [mass], dug [mass]
isugutappoq IV = isugutap : fugtig [adj]
isugutavoq IV = isuguta : fugtig [adj]
isuippoq IV = isuip : klar [adj]
isuma N pl=isummat <abstract> : mening, holdning, opfattelse, tanke
    : betydning if D(Poss <text>|<language>|<law>)
isumaalugaa TV = isumaaluge : være bekymret [Obj=for]
isumaalunnarpoq IV = isumaalup NAR : bekymrende [adj]
isumaaluppoq IV = isumaalup <say> : bekymret [adj Ins=for]
isumagaa TV htr=isumaginnippoq = isuma GE : varetage, sørge [Obj=for], tage sig [Obj=af]
    : tage sig [Obj=af] if D(Obj <hum>|<animal>)
    : sørge [Obj=for], varetage if D(Obj Made/NIQ)
    : sørge [Obj=for] if D(Reported)
isumaginninneq N = isuma GE HTR NIQ <act> : socialt anliggende [pl], socialområde [def], omsorg [mass]
isumaginninnikkut Adv = isuma GE HTR NIQ N Via Sg : social [adj], socialt
isumaginnittoq N = isuma GE HTR TUQ <hum> : socialrådgiver, sagsbehandler
isumaginnittoqarfik N = isuma GE HTR TUQ QAR VIK <org> : socialforvaltning
isumagippoq IV = isuma GIP : være i godt humør
isumagisaq N = isuma GE TAQ <abstract> : opgave, ansvarsområde
isumagisassaq N = isuma GE TAQ SSAQ <abstract> : opgave, ansvar
isumakkeerfigaa TV = isumakkeer VIK GE : tilgive
isumakkeerineq N = isumakkeer HTR NIQ <act> : eftergivelse, tilgivelse [mass], afskrivning
isumakkeerpaa TV htr=isumakkeerivoq = isumakkeer : eftergive, tilgive, afskrive
    : eftergive, afskrive if D(Obj <money>)
    : tilgive if D(Obj <hum>)
    : tilgive if S(1SgO|2SgO)
isumakulunnarpoq IV = isumakulup NAR : bekymrende [adj]
isumakulunneq N = isumakulup NIQ <abstract> : bekymring
isumakuluppoq IV = isumakulup <say> : bekymret [adj Ins=for]
isumakuluut N = isumakulup UTE <abstract> : bekymring
isumakuluuteqarpoq IV = isumakulup UTE QAR : bekymret [adj Ins=for]
isumakuluutigaa TV = isumakulup UTE GE <say> : være bekymret [Obj=for/over]
isumalioqatigiinneq N = isuma LIUR QATE GIIP NIQ <event> : drøftelse, seminar
isumalioqatigiipput IV = isuma LIUR QATE GIIP : drøfte [Ins=∅], rådslå
isumalioqatigiissitaq N = isuma LIUR QATE GIIP TIP TAQ <org> : kommission [sg]
isumaliorpoq IV = isuma LIUR <say> : tænke, overveje
isumaliortaaseq N pl=isumaliortaatsit = isuma LIUR TAR USIQ <abstract> : tankegang
isumaliut N <abstract> : tanke, overvejelse
isumaliuteqarpoq IV = isumaliut QAR : overveje [Ins=∅]
isumaliutersorpoq IV = isumaliutersor : overveje, reflektere
isumaliutersuut N = isumaliutersor UTE <text> : overvejelse, refleksion, kronik
isumaliutersuutigaa TV = isumaliutersor UTE GE <say> : overveje
isumaliutigaa TV = isumaliut GE <say> : overveje, tænke [Obj=over]
isumaliutigeqqippaa TV = isumaliut GE QQIP : genoverveje
isumaliutissiissut N <text> : betænkning
isumaliutissiivoq IV = isumaliutissii : afgive betænkning
isumalluarfigaa TV = isumalluar VIK GE : have tillid [Obj=til], have forventninger [Obj=til]
isumalluarnarpoq IV = isumalluar NAR : lovende [adj]
isumalluarneq N = isumalluar NIQ <abstract> : optimisme [mass], håb, forventning
isumalluarpoq IV = isumalluar <say> : optimistisk [adj], håbe, fortrøstningsfuld [adj]
isumalluut N <abstract> : ressource
isumalluuteqarpoq IV = isumalluut QAR : være afhængig [Ins=af], have ressourcer
isumalluutigaa TV = isumalluut GE : være afhængig [Obj=af], stole [Obj=på]
isumaluppoq IV = isumalup : sur [adj], være i dårligt humør
isumannaajaaneq N = isumannaajar HTR NIQ <act> : sikring
isumannaajarpaa TV htr=isumannaajaavoq = isumannaajar : sikre
isumannaallisaaneq N = isumannaallisar HTR NIQ <abstract> : sikkerhed [mass], sikring
isumannaallisaanikkut Adv = isumannaallisar HTR NIQ N Via Sg : sikkerhedsmæssigt
isumannaallisaat N = isumannaallisar UTE <tool> : sikkerhedsforanstaltning, sikkerhedsudstyr [sg mass]
isumannaallisagaq N pl=isumannaallisakkat = isumannaallisar TAQ : sikret [adj]
isumannaallisarpaa TV htr=isumannaallisaavoq = isumannaallisar : sikre
isumannaappoq IV = isumannaap : sikker [adj], forsvarlig [adj]
    : i sikkerhed [adj], tryg [adj] if D(Subj <hum>)
isumannaarineq N = isumannaar HTR NIQ <act> : sikring
isumannaarpaa TV htr=isumannaarivoq = isumannaar : sikre, sørge [Obj=for]
isumannaarut N = isumannaar UTE <abstract> : sikkerhed, forsikring
isumannaassuseq N = isumannaap SSUSIQ <abstract> : sikkerhed [mass]
isumannaatsoq N = isumannaap TUQ : sikker [adj], forsvarlig [adj]
isumannaatsumik Adv = isumannaap TUQ N Ins Sg : forsvarligt, sikkert
isumannaatsuuneq N = isumannaap TUQ U NIQ <abstract> : sikkerhed [mass]
isumannarpoq IV = isumannar : bekymrende [adj]
isumaqanngilaq IV = isuma QAR NNGIT <say> : mene [neg], betyde [neg], meningsløs [adj]
    : betyde [neg] if D(Subj "tamanna"|<text>|<abstract>|<act>)
isumaqarfigaa TV = isuma QAR VIK GE : mene [Obj=om], have en mening [Obj=om]
isumaqarneq N = isuma QAR NIQ <abstract> : holdning, opfattelse, mening
isumaqarpoq IV = isuma QAR <say> : mene, betyde [Ins=∅], tro
    : betyde [Ins=∅] if D(Subj "tamanna"|<text>|<abstract>|<act>|<law>)
    : betyde, mene if S(Int 3Sg) D("qanoq") !D(Subj <hum>)
    : synes, mene, tro if S(1Sg|2Sg) D(Clause Core/adj)
    : betyde [Ins=∅] if S(3Sg) !D(Subj) D(Reported)
isumaqartippaa TV = isuma QAR TIP : forstå [Aeq=som], tillægge betydning
isumaqat N = isuma QATE <hum> : meningsfælle, ligesindet [adj]
isumaqataaneq N = isuma QATE U NIQ <abstract> : enighed [mass], tilslutning [mass]
isumaqataanngilaq IV = isuma QATE U NNGIT <say> : uenig [adj Trm=i Lok=i]
isumaqataavoq IV = isuma QATE U <say> : enig [adj Trm=i Lok=i], tilslutte sig [Trm=∅]
isumaqatigaa TV = isuma QATE GE : være enig [Obj=med]
isumaqatigalugu Post = isuma QATE GE V Cont 3SgO : efter aftale med, i forståelse med
isumaqatigiilluni Adv = isuma QATE GIIP V Cont 4Sg : i enighed, enstemmigt
isumaqatigiinneq N = isuma QATE GIIP NIQ <abstract> : enighed [mass]
isumaqatigiinngillat IV = isuma QATE GIIP NNGIT : uenig [adj Ins=om]
isumaqatigiinnginneq N = isuma QATE GIIP NNGIT NIQ <abstract> : uenighed
isumaqatigiinngissut N = isuma QATE GIIP NNGIT UTE <abstract> : uenighed, uoverensstemmelse, tvist
isumaqatigiinngissutigaa TV = isuma QATE GIIP NNGIT UTE GE : være uenig [Obj=om]
isumaqatigiinniarneq N = isuma QATE GIIP NIAR NIQ <event> : forhandling
isumaqatigiinniarpoq IV = isuma QATE GIIP NIAR : forhandle [Ins=om]
isumaqatigiinniartoq N = isuma QATE GIIP NIAR TUQ <hum> : forhandler
isumaqatigiinniutigaa TV = isuma QATE GIIP NIUTE GE : forhandle [Obj=om]
isumaqatigiipput IV = isuma QATE GIIP <say> : enig [adj Ins=om], blive enig [Ins=om]
isumaqatigiissitsiniarneq N = isuma QATE GIIP TIP HTR NIAR NIQ <act> : mægling
isumaqatigiissitsiniartoq N = isuma QATE GIIP TIP HTR NIAR TUQ <hum> : forligsmand, mægler
isumaqatigiissitsivoq IV = isuma QATE GIIP TIP HTR : mægle
isumaqatigiissusiaq N = isuma QATE GIIP UTE LIAQ <law> : aftale, kontrakt
isumaqatigiissusiorneq N = isuma QATE GIIP UTE LIUR NIQ <act> : *indgåelse af aftale
isumaqatigiissusiorpoq IV = isuma QATE GIIP UTE LIUR <telic> : indgå aftale [Ins=om]
isumaqatigiissut N = isuma QATE GIIP UTE <law> : aftale [Trm=om], konvention, overenskomst
    : konvention [Trm=om] if D(Poss "FN"|"naalagaaffik")
    : overenskomst if D("SIK"|"akissarsiaq"|"sulisartoq")
isumaqatigiissutaavoq IV = isuma QATE GIIP UTE U <say> : aftalt [adj]
isumaqatigiissuteqarfigaa TV = isuma QATE GIIP UTE QAR VIK GE <telic> : indgå aftale [Obj=med]
isumaqatigiissuteqarneq N = isuma QATE GIIP UTE QAR NIQ <law> : aftale, aftaleindgåelse
isumaqatigiissuteqarpoq IV = isuma QATE GIIP UTE QAR <telic> : indgå aftale [Ins=om], aftale [Ins=∅]
isumaqatigiissuteqartarneq N = isuma QATE GIIP UTE QAR TAR NIQ <act> : aftaleindgåelse [mass], kontraktforhold [pl]
isumaqatigiissutigaa TV = isuma QATE GIIP UTE GE <say> <telic> : aftale, blive enig [Obj=om]
isumaqatigiittumik Adv = isuma QATE GIIP TUQ N Ins Sg : enstemmigt, i enighed
isumaqatiginiarpaa TV = isuma QATE GE NIAR : forhandle [Obj=med]
isumaqatiginngilaa TV = isuma QATE GE NNGIT : være uenig [Obj=med]
isumaqatiginninniarneq N = isuma QATE GE HTR NIAR NIQ <event> : forhandling
isumaqatiginninniarpoq IV = isuma QATE GE HTR NIAR : forhandle [Ins=med]
isumaqatiginninniartoq N = isuma QATE GE HTR NIAR TUQ <hum> : forhandler
isumaqatissarsiorpoq IV = isuma QATE SSAQ SIUR : søge opbakning, føre kampagne
isumasioqatigaa TV = isuma SIUR QATE GE : rådføre sig [Obj=med]
isumasioqatigalugit Post = isuma SIUR QATE GE V Cont 3PlO : i samråd med
isumasioqatigalugu Post = isuma SIUR QATE GE V Cont 3SgO : i samråd med
isumasioqatigiinneq N = isuma SIUR QATE GIIP NIQ <event> : seminar [at=på], workshop [at=på]
isumasioqatigiipput IV = isuma SIUR QATE GIIP : holde seminar [Ins=om], drøfte [Ins=∅]
isumasioqatigiissitsineq N = isuma SIUR QATE GIIP TIP HTR NIQ <event> : seminar [at=på], workshop [at=på]
isumasiorpaa TV htr=isumasiuivoq = isuma SIUR : rådspørge, konsultere, fortolke
isumasiuineq N = isuma SIUR HTR NIQ <act> : høring, meningsmåling, fortolkning
isumassaq N = isuma SSAQ <abstract> : idé
isumassarsiaq N = isuma SSAQ SIAQ <abstract> : idé
isumassarsiatsialak N <abstract> : god idé
isumassarsiorfigaa TV = isuma SSAQ SIUR VIK GE : hente inspiration [Obj=fra]
isumassarsiorfik N = isuma SSAQ SIUR VIK <abstract> : inspirationskilde, inspiration [mass]
isumassarsiorneq N = isuma SSAQ SIUR NIQ <act> : inspiration [mass], idéudvikling
isumassarsiorpoq IV = isuma SSAQ SIUR : søge inspiration
isumassarsivoq IV = isuma SSAQ SI <telic> : få en idé
isumassorpaa TV htr=isumassuivoq = isumassor : drage omsorg [Obj=for], passe, pleje
isumassuineq N = isumassor HTR NIQ <act> : omsorg [mass]
isumassuisoq N = isumassor HTR TUQ <hum> : omsorgsperson
isumatooq N = isuma TUUQ : klog [adj]
isumatsappoq IV = isumatsap : fortvivle, miste modet
isumatusaarneq N = isumatusaar NIQ <abstract> : omtanke [mass]
isumatusaarpoq IV = isumatusaar : fornuftig [adj], handle klogt
isumatusaartumik Adv = isumatusaar TUQ N Ins Sg : fornuftigt, med omtanke
isumatuvoq IV = isuma TU : klog [adj], fornuftig [adj]
isumavoq IV = isuma <say> : tænke, tro
isummerfigaa TV = isummer VIK GE : tage stilling [Obj=til]
isummerneq N = isummer NIQ <abstract> : stillingtagen [mass], holdning
isummerpoq IV = isummer : tage stilling [Trm=til]
isummersoqatigiinneq N = isummersor QATE GIIP NIQ <event> : debat, meningsudveksling
isummersorfik N = isummersor VIK <text> : debatforum, klumme
isummersorneq N = isummersor NIQ <act> : debat, meningsudveksling
isummersorpoq IV = isummersor : ytre sig, komme med idéer
isummersuut N = isummersor UTE <text> : kommentar, synspunkt
isummiuppaa TV = isummiup <say> : mene, foreslå
isummiussaq N = isummiup TAQ <abstract> : holdning, synspunkt
isummiut N <abstract> : holdning, synspunkt
isunngaq N <animal> : kjove
isussorpoq IV = isussor <say> : hviske
isussuppoq IV = isussup <say> : hviske
italiamioq N <hum> : italiener, italiensk [adj]
iteq N pl=itit <body> : endetarm, anus
iterlak N pl=iterlaat <place> : vig, lavning
iterpoq IV = iter <telic> : vågne
itersaat N = iter SAR UTE <tool> : vækkeur
itersaq N <place> : hul, fordybning
itersarpaa TV = iter SAR : vække
itertippaa TV = iter TIP : vække
itiaarpoq IV = itiaar : vågne tidligt
itigarpoq IV = itigar <telic> : få afslag
itigartinneqarneq N = itigar TIP NIQ QAR NIQ <act> : afslag, afvisning
itigartippaa TV htr=itigartitsivoq = itigar TIP <telic> : afslå, afvise, give afslag [Obj=på]
    : afvise, give afslag [Obj=til] if D(Obj <hum>)
itigartitaavoq IV = itigar TIP TAQ U <telic> : få afslag
itigartitaq N = itigar TIP TAQ : afvist [adj], afslået [adj]
itigartitsineq N = itigar TIP HTR NIQ <act> : afslag [Ins=på Trm=på], afvisning
itigartitsisinnaatitaaneq N = itigar TIP HTR SINNAA TIP TAQ U NIQ <law> : vetoret
itigartitsissut N = itigar TIP HTR UTE <text> : afslag [Trm=på]
itigartitsissutigaa TV = itigar TIP HTR UTE GE <telic> : afslå, afvise, nægte
itillippoq IV = itillip : gå i søvne
itimak N <body> : håndflade
itinerusumik Adv = iti NIRU TUQ N Ins Sg : nærmere, dybere
itisilerineq N <act> : uddybning
itisilerpaa TV htr=itisiliivoq = itisiler <say> : uddybe
itisiliineq N = itisiler HTR NIQ <act> : uddybning
itisooq N : dyb [adj]
itissuseq N pl=itissutsit = iti SSUSIQ <abstract> : dybde
itisuumik Adv = itisooq N Ins Sg : dybt, dybtgående
itivoq IV = iti : dyb [adj]
itsaq Adv <time> <past> : i gamle dage, for længe siden
itsarnisaq N pl=itsarnitsat <tool> : fortidsminde, oldsag, gammel [adj]
itsarnisarsiooq N <hum> : arkæolog
itsarnisarsiorneq N = itsarnisaq SIUR NIQ <abstract> : arkæologi [mass]
itsarsuaq Adv <time> <past> : for længe siden, i oldtiden
itsuarpaa TV = itsuar : kigge ind [Obj=i]
itsuarpoq IV = itsuar : kigge ud [Via=ad]
ittoorpoq IV = ittoor : genert [adj]
ittoq N = ip TUQ : ∅
ittuppoq IV = ittup : suse
ituippoq IV = ituip <move> : gå over land
ivalu N <body> : sene
ivavoq IV = iva : ruge
iverpoq IV = iver : synge nidviser
ivertippaa TV htr=ivertitsivoq = iver TIP <telic> : indsætte [Aeq=som], udnævne [Aeq=til], installere
iverut N <clothing> : ørering
iviangeq N pl=iviangit <body> : bryst
iviangequtit N plural <clothing> : bh [sg]
ivigaq N pl=ivikkat <plant> : græs [sg mass]
ivik N pl=ivigit <plant> : græsstrå, græs [mass]
ivisaaruk N <animal> : fjeldørred
