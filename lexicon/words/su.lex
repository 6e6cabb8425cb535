# Words from 'su'. Model-labelled; the format is in docs/lexicon.md.

suaarpaa TV = suaar <say> <telic> : råbe [Obj=til], kalde [Obj=på]
suaarpoq IV = suaar <say> <telic> : råbe [Trm=til]
suaartarpoq IV = suaartar <say> : råbe [Trm=til]
suaaruteqarneq N = suaar UTE QAR NIQ <act> : opråb
suaarutigaa TV = suaar UTE GE <say> : råbe, udråbe
suaasaaqqat N plural = suaasaq ARAQ <food> : byggryn [pl]
suaasaarartortippaa TV htr=suaasaarartortitsivoq = suaasaarartortip : irettesætte, skælde ud
suaasat N plural = suaasaq <food> : suppe [sg mass], suaasat [sg mass]
suak N pl=suaat <food> : rogn [sg mass]
sualummik Adv <focus> : især, navnlig
sualuppoq IV = sualup : slem [adj], voldsom [adj], alvorlig [adj]
sualuttumik Adv = sualup TUQ N Ins Sg : voldsomt, groft
    : alvorlig [adj], slem [adj] if H(N Ins)
suami Adv <degree> : en smule
suangasaarfigaa TV = suangasaarfige : tale hårdt [Obj=til]
suangasoq N = suanga TUQ : kraftig [adj]
suangavoq IV = suanga : kraftig [adj], barsk [adj]
suanngappaa TV = suanngap : tale hårdt [Obj=til]
suanngarpoq IV = suanngar : blive kraftig, tage til
suappaa TV = suap : skælde ud
suarsuk N = suna iPron ARSUK : småting, bagatel
suatungaani Adv <place> : på hvilken side
substantivi N loan = substantiv <abstract> : substantiv
suerpoq IV = suer <weather> : trække
sueruppoq IV = suna iPron IRUTE : løbe tør for alt
suffarik N <weather> : frisk vind
suffisarfik N = suffi TAR VIK <place> : gydeplads, gydeområde
suffisartoq N = suffi TAR TUQ <animal> : gydende [adj], gydebestand [sg]
suffivoq IV = suffi : gyde
sugisaq N = suna iPron GE TAQ <hum> <kin> : slægtning
suiaassuseq N <abstract> : køn
suiaassuseqat N = suiaassuseq QATE <hum> : *person af samme køn
suiaassuseqatigiit N plural = suiaassuseq QATE GIIT <hum> : *person af samme køn
suiaassutsikkut Adv = suiaassuseq N Via Sg : seksuelt, kønsmæssigt
suialaannguaq N = suialaaq NNGUAQ <weather> : let brise, luftning
suialaannguarpoq IV = suialaannguar <weather> : lufte
suialaaq N <weather> : brise, luftning
suialaarneq N = suialaar NIQ <weather> : brise, luftning
suialaarpoq IV = suialaar <weather> : lufte, blæse let
suiallappoq IV = suer ALLAP <weather> : lufte
suiaqat N <hum> : person af samme køn
suiaqatinoortoq N <hum> : homoseksuel [adj]
suiikkutaraa TV = suiikkutare : fordrive tiden [Obj=med]
suikkaasoq N : solid [adj], fast [adj]
suilaaqqut N <abstract> : tidsfordriv, underholdning
suilaarsaat N : tidsfordriv [mass], underholdning [mass]
suilatsivoq IV = suna iPron ILATSI : lide nød
sukalavoq IV = sukala : skrap [adj], dygtig [adj]
sukangavoq IV = sukanga : streng [adj Trm=over_for], stram [adj]
    : stram [adj] if D(Subj <clothing>|<tool>|<money>)
sukannerpoq IV = sukanner : streng [adj], stram [adj]
sukannersoq N = sukanner TUQ : streng [adj], stram [adj]
sukannersumik Adv = sukanner TUQ N Ins Sg : strengt, hårdt, stramt
    : streng [adj], stram [adj] if H(N)
sukanngavoq IV = sukannga : streng [adj Trm=over_for], stram [adj]
sukappaa TV = sukap : stramme, spænde
sukaq N : søjle, stolpe
sukasaat N : opkvikker, stimulans
sukasarneq N = sukasar NIQ <act> : styrketræning [mass]
sukasarpoq IV = sukasar : styrketræne
sukasimaarpoq IV = sukasimaar : gøre sig umage, anstrenge sig
sukassimasoq N = sukap SIMA TUQ : stram [adj]
sukataarpoq IV = sukataar : kæmpe hårdt, anstrenge sig, gøre en indsats
sukataaruppaa TV = sukataar UTE : arbejde hårdt [Obj=for]
sukaterineq N = sukater HTR NIQ <act> : skærpelse [Ins=af], stramning [Ins=af]
sukaterivoq IV = sukater HTR : stramme op [Ins=på], skærpe [Ins=∅]
sukaterpaa TV htr=sukaterivoq = sukater : stramme, skærpe [formal]
    : skærpe, stramme if D(Obj <law>|"piumasaqaat")
    : stramme op if S(HTR) !D(Obj|Ins)
sukateruppaa TV = sukater UTE : spænde fast [Trm=til]
sukatsippoq IV = sukatsip : blive strammere, stramme til
sukavippoq IV = sukavip : ivrig [adj]
sukisaarsaartarfik N <place> : rekreativt område, fritidsområde
sukisaarsaat N = sukisaarsar UTE <abstract> : tidsfordriv [mass], afslapning [mass]
sukisaarsarpoq IV = sukisaarsar : slappe af, adsprede sig
sukkaallivoq IV = sukkaap LLI : sætte farten ned
sukkaappoq IV = sukkaap : langsom [adj]
sukkaatsumik Adv = sukkaap TUQ N Ins Sg : langsomt
sukkalisaarpoq IV = sukkalisaar <move> : have fart på
sukkanerpaamik Adv = sukka NIRPAAQ N Ins Sg : hurtigst muligt, hurtigst
sukkanerujussuarmik Adv = sukka NIQ RUJUK SUAQ N Ins Sg : langt hurtigere
sukkanerulersippaa TV = sukka NIRU LIR TIP : fremskynde
sukkanerusumik Adv = sukka NIRU TUQ N Ins Sg : hurtigere
sukkaniunneq N = sukkaniup NIQ <event> : løb, væddeløb, kapløb
sukkaniuppoq IV = sukkaniup : løbe om kap, konkurrere
sukkaniuttarfik N = sukkaniup TAR VIK <place> : væddeløbsbane [at=på]
sukkaniuupput IV = sukkaniuup : løbe om kap, kappes
sukkasooq N pl=sukkasuut : hurtig [adj]
sukkassuseq N = sukka SSUSIQ <abstract> : hastighed, fart [mass], tempo
sukkassuseqarpoq IV = sukka SSUSIQ QAR : have en hastighed [Ins=på]
sukkasuuliaq N = sukkasooq LIAQ <vehicle> : speedbåd
sukkasuumik Adv = sukkasooq N Ins Sg : hurtigt
    : hurtig [adj] if H(N Ins)
sukkatsikkaluttuinnarpoq IV = sukkatsikkaluttuinnar : accelerere, gå stadig hurtigere
sukkatsikkiartorpoq IV = sukkatsip GIARTUR : tage fart, accelerere
sukkatsippoq IV = sukkatsip : accelerere, tage fart
sukkatsisaat N : katalysator
sukkatsisippaa TV = sukkatsip TIP : fremskynde
sukkavoq IV = sukka : hurtig [adj]
sukkersyge N loan = sukkersyge <illness> : sukkersyge [mass]
sukkinneq N : splint
sukkippoq IV = sukkip <telic> : få en splint
sukkiut N <substance> : splint
sukkoq N <food> : sukkerknald
sukkorneq N = sukkor NIQ <illness> : diabetes [mass], sukkersyge [mass]
sukkorpoq IV = sukkor : have diabetes
sukkortoq N = sukkor TUQ <hum> : diabetiker
sukku N <food> : sukker [sg mass]
sukkuaraq N pl=sukkuaqqat = sukku ARAQ <food> : bolsje
sukkulaajusaq N = sukkulaaq USAQ : brun [adj]
sukkulaaq N <food> : chokolade
sukkulaati N <food> : chokolade
sukkulertarpoq IV = sukku LIR TAR : bruge sukker
sukkulluunniit Adv : til enhver tid, når som helst, hvor som helst
    : på noget tidspunkt if H(NNGIT|ContNeg)
sukorseq N <hum> : knægt, ung fyr
sukuiarpaa TV htr=sukuiaavoq = sukuiar : fortolke, forklare
sukujuk N = suna iPron KUJUK : småting, skrammel [mass sg], skidt [mass sg]
sukulooq N <substance> : skrå [mass], snus [mass]
sukuloorpoq IV = sukuloor : tygge skrå
sukuluiaat N <tool> : filter
sukuluiarpaa TV = sukuluiar : gøre rent [Obj=i], rense
sukuluisaarneq N <act> : renholdelse [mass], hygiejne [mass]
sukuluk N = suna iPron KULUK <substance> : snavs [mass sg]
sukuluussaq N <substance> : skråtobak [mass sg]
sukumerpaa TV = sukumer : gennemgå grundigt
sukumiinerusoq N = sukumii NIRU TUQ : nærmere [adj], mere detaljeret [adj]
sukumiinerusumik Adv = sukumii NIRU TUQ N Ins Sg : nærmere, grundigere, mere detaljeret
sukumiisoq N = sukumii TUQ : grundig [adj], detaljeret [adj], fyldestgørende [adj formal]
sukumiisumik Adv = sukumii TUQ N Ins Sg : grundigt, nøje, detaljeret, fyldestgørende [formal]
    : grundig [adj], detaljeret [adj], fyldestgørende [adj formal] if H(Cat/N)
sukumiivoq IV = sukumii : grundig [adj], detaljeret [adj]
sukuutseq N pl=sukuutsit <tool> : skøjte
sukuutserneq N = sukuutser NIQ <act> : skøjteløb [mass]
sukuutserpoq IV = sukuutser : løbe på skøjter
sukuutsertarfik N = sukuutser TAR VIK <place> : skøjtebane [at=på]
suleqat N = suli QATE <hum> : kollega, samarbejdspartner, medarbejder
suleqataaffigaa TV = suli QATE U VIK GE : medvirke [Obj=til], deltage [Obj=i]
suleqataalluarpoq IV = suli QATE U LLUAR : deltage aktivt [Lok=i Trm=i]
suleqataasoq N = suli QATE U TUQ <hum> : medarbejder, deltager, samarbejdspartner, part [formal]
suleqataatippaa TV htr=suleqataatitsivoq = suli QATE U TIP : inddrage [Trm=i Lok=i], involvere [Trm=i Lok=i]
suleqataavoq IV = suli QATE U : være med [Trm=til Lok=i], deltage [Lok=i Trm=i], bidrage [Trm=til], medvirke [Trm=til]
suleqateqarneq N = suli QATE QAR NIQ <act> : samarbejde [Ins=med]
suleqateqarpoq IV = suli QATE QAR : samarbejde [Ins=med]
suleqatigaa TV htr=suleqatiginnippoq = suli QATE GE : samarbejde [Obj=med]
suleqatigalugit Post = suli QATE GE V Cont 3PlO : i samarbejde med, sammen med
suleqatigalugu Post = suli QATE GE V Cont 3SgO : i samarbejde med, sammen med
suleqatigiiffik N = suli QATE GIIP VIK <org> : organisation, samarbejdsorganisation
suleqatigiilerput IV = suli QATE GIIP LIR <telic> : indlede samarbejde [Ins=om]
suleqatigiinneq N = suli QATE GIIP NIQ <act> : samarbejde [Ins=om]
suleqatigiippoq IV = suli QATE GIIP : samarbejde [Ins=om]
suleqatigiissippaa TV htr=suleqatigiissitsivoq = suli QATE GIIP TIP : få til at samarbejde, samordne
suleqatigiissitaliorpoq IV = suli QATE GIIP TIP TAQ LIUR <telic> : nedsætte en arbejdsgruppe
suleqatigiissitaq N = suli QATE GIIP TIP TAQ <org> : arbejdsgruppe
suleqatigiissitsisut N plural = suli QATE GIIP TIP HTR TUQ <org> : koalition [sg]
suleqatigiissutigaa TV = suli QATE GIIP UTE GE : samarbejde [Obj=om]
suleqatigiit N plural = suli QATE GIIT <org> : arbejdsgruppe [sg], kollega [pl], samarbejdspartner [pl]
suleqatigilerpaa TV = suli QATE GE LIR <telic> : indlede samarbejde [Obj=med]
suleqatiginninneq N = suli QATE GE HTR NIQ <act> : samarbejde [Ins=med]
suleqatigisagaq N pl=suleqatigisakkat = suli QATE GE TAR TAQ <hum> : samarbejdspartner
suleqatigisaq N = suli QATE GE TAQ <hum> : samarbejdspartner
sulereerpoq IV = suli RIIR <telic> : få fri, være færdig med arbejdet
suleriaaseq N pl=suleriaatsit <abstract> : arbejdsmetode, arbejdsgang, procedure [Trm=for formal], praksis
    : forretningsorden if D(Poss "inatsisartut"|"kommunalbestyrelsi"|"siulersuisut"|"ataatsimiititaliaq")
    : praksis if D("atuuttoq"|"tikillugu")
    : forretningsorden, praksis if S(Official) D(Poss <org>)
suleriaaseqarneq N = suleriaaseq QAR NIQ <abstract> : arbejdsform, arbejdsgang
suleriaaseraa TV = suleriaaseq GE : have som arbejdsmetode, arbejde [Obj=efter]
suleriaasissaq N = suleriaaseq SSAQ <text> : forretningsorden, procedure
suleriuseq N = suli RIAR USIQ <abstract> : arbejdsmetode, procedure [Trm=for formal], praksis
    : forretningsorden if D(Poss <org>)
    : procedure [Trm=for], forretningsorden [Trm=for], praksis if S(Official)
sulerivoq IV = su LIRI : lave hvad, foretage sig
sulerulunneq N = suli RULUP NIQ <act> : slid [mass], hårdt arbejde [mass]
sulerusussuseq N = suli GUSUP SSUSIQ <abstract> : arbejdslyst [mass], motivation [mass]
suli Adv <time> <sentence> : stadig, fortsat [formal], endnu
    : endnu if H(ContNeg)
    : endnu if H(NNGIT)
    : endnu, yderligere [formal] if H(NIRU)
    : endnu if H("naamik"|"naagga")
    : stadig if H(1Sg|2Sg|1Pl|2Pl|Int) !H(NNGIT)
suliaasimasoq N = suliaq U SIMA TUQ : lavet [adj Abl=af], udført [adj Abl=af]
suliakkerpaa TV htr=suliakkiivoq = suliakker : pålægge, give til opgave
suliakkiineq N = suliakker HTR NIQ <act> : kommissorium, opgave, opdrag
suliakkiisoq N = suliakker HTR TUQ <hum> : opdragsgiver, ordregiver
    : ordregiver if S(Official)
suliakkiissut N = suliakker HTR UTE SSAQ <text> : kommissorium, opgave
suliakkiissutigaa TV = suliakker HTR UTE GE : give som opgave [Trm=til], bestille
suliakkiussaq N = suliakker UTE TAQ <act> : opgave, projekt
suliakkiut N = suliakker HTR UTE <text> : kommissorium, opgave
sulialik N pl=suliallit = suliaq LIK <hum> : beskæftiget [adj Ins=med], fagperson
suliaq N pl=suliat <act> : sag, arbejde, opgave
    : værk if D("eqqumiitsuliorneq"|"eqqumiitsuliortoq")
    : arbejde [sg], opgave if S(1SgPoss|2SgPoss|1PlPoss|2PlPoss|4SgPoss|4PlPoss)
suliaqalerpoq IV = suliaq QAR LIR : gå i gang [Ins=med], begynde at arbejde [Ins=med]
suliaqarfigaa TV = suliaq QAR VIK GE : arbejde [Obj=med], beskæftige sig [Obj=med]
suliaqarfigisaq N = suliaq QAR VIK GE TAQ <abstract> : arbejdsområde
suliaqarfik N = suliaq QAR VIK <abstract> : område [at=på], branche, arbejdsområde
suliaqarneq N = suliaq QAR NIQ <act> : arbejde [Ins=med], aktivitet [Ins=med]
    : udarbejdelse [Ins=af], arbejde [Ins=med] if D(Ins <text>|<law>)
suliaqarnivik N = suliaq QAR NIQ VIK <act> : faktisk forvaltningsvirksomhed [mass]
suliaqarpoq IV = suliaq QAR : arbejde [Ins=med], udføre [Ins=∅], beskæftige sig [Ins=med]
    : udarbejde [Ins=∅], lave [Ins=∅] if D(Ins <text>|<law>)
    : arbejde, have noget at lave if !D(Ins|Obj)
    : udføre [Ins=∅], arbejde [Ins=med] if S(Official) D(Ins <act>)
    : udarbejde [Ins=∅], arbejde [Ins=med] if S(Official) D(Ins <abstract>)
suliaqartippaa TV htr=suliaqartitsivoq = suliaq QAR TIP : beskæftige [Ins=med], sætte i arbejde [Ins=med]
suliaqartoq N = suliaq QAR TUQ <hum> : aktør, udøver, beskæftiget [adj Ins=med]
suliaraa TV htr=suliarinnippoq = suliaq GE : lave, behandle [formal], arbejde [Obj=med]
    : behandle if D(Obj|Subj "qinnuiginninneq"|"inniminniineq"|"akiliineq"|"fiili"|"fili"|"paasissutissaq")
    : behandle if D(Obj "suliaq"|"suliassaq"|"qinnuteqaat"|"naammagittaalliuut"|"saaffiginnissut")
    : udarbejde, lave if D(Obj <text>|<law> !"qinnuteqaat" !"naammagittaalliuut" !"saaffiginnissut")
    : forarbejde if D(Obj <animal>|<substance>)
    : operere, behandle if D(Obj <body>|<hum>)
    : udføre if D(Obj <act> !"suliaq" !"suliassaq")
    : behandle if S(In/passive) !D(Subj|Obj)
suliareqqiineq N = suliaq GE QQIP HTR NIQ <act> : forarbejdning [Ins=af], forædling [Ins=af], genoptagelse [Ins=af]
suliareqqinneqarneq N = suliaq GE QQIP NIQAR NIQ <act> : genoptagelse [Poss=af]
suliareqqippaa TV htr=suliareqqiivoq = suliaq GE QQIP : genbehandle, forarbejde, revidere
suliareqqitassanngortippaa TV htr=suliareqqitassanngortitsivoq = suliaq GE QQIP TAQ SSAQ NNGUR TIP : anke
suliareqqitassanngortitsineq N = suliaq GE QQIP TAQ SSAQ NNGUR TIP HTR NIQ <act> : anke
suliarilluagaq N pl=suliarilluakkat = suliaq GE LLUAR TAQ : gennemarbejdet [adj], veludført [adj]
suliarineqarneq N = suliaq GE NIQ QAR NIQ <act> : behandling, udarbejdelse
    : behandling if D(Poss "qinnuteqaat"|"suliaq"|"naammagittaalliuut")
    : udarbejdelse if D(Poss <text>|<law> !"qinnuteqaat" !"naammagittaalliuut")
suliarinneqataasinnaannginneq N = suliaq GE HTR QATE U SINNAA NNGIT NIQ <abstract> : inhabilitet [mass]
suliarinniffik N = suliaq GE HTR VIK <place> : behandlingssted, forarbejdningsanlæg
suliarinninneq N = suliaq GE HTR NIQ <act> : sagsbehandling [mass], behandling [Ins=af]
    : sagsbehandling [mass] if D("suliaq" Ins){drop}
suliarinnittarneq N = suliaq GE HTR TAR NIQ <act> : sagsbehandling [mass]
    : sagsbehandling [mass] if D("suliaq" Ins){drop}
suliarinnittartoq N = suliaq GE HTR TAR TUQ <hum> : sagsbehandler
suliarinnittoq N = suliaq GE HTR TUQ <hum> : sagsbehandler
    : sagsbehandler if D("suliaq" Ins){drop}
suliarinnittussarsiorneq N = suliaq GE HTR TUQ SSAQ SIUR NIQ <act> : udbud, licitation
suliarinnittussarsiorpoq IV = suliaq GE HTR TUQ SSAQ SIUR : indhente tilbud [Ins=på], holde licitation
suliarinnittussarsiuuppaa TV htr=suliarinnittussarsiuussivoq = suliaq GE HTR TUQ SSAQ SIUR UTE : sende i udbud, udbyde
suliarinnittussarsiuussineq N <act> : udbud [Ins=af], licitation
suliarisaq N = suliaq GE TAQ <act> : arbejde, opgave, værk
suliarisartagaq N = suliaq GE TAR TAR TAQ <act> : arbejdsopgave
suliaritinneq N = suliaq GE TIP NIQ <act> : operation, behandling
suliaritippaa TV = suliaq GE TIP : få udført [Trm=af], få behandlet [Trm=af]
suliaritippoq IV = suliaq GE TIP : operere [pass], få behandling
suliariumannittussarsiuineq N <act> : licitation, udbud
suliariumannittussarsiuuppaa TV htr=suliariumannittussarsiuussivoq = suliariumannittussarsiuup : udbyde, udlicitere
suliariumannittussarsiuussineq N = suliariumannittussarsiuup HTR NIQ <act> : udbud [Ins=af], licitation
suliartorpoq IV = suli GIARTUR <move> : gå på arbejde, tage på arbejde, møde på arbejde
    : rejse for at arbejde [Trm=i], tage arbejde [Trm=i] if D(Trm <geo>|"nuna")
suliartortippaa TV htr=suliartortitsivoq = suli GIARTUR TIP : sende på arbejde, udsende
suliartortitaq N = suli GIARTUR TIP TAQ <hum> : udsendt medarbejder
suliassaaruppoq IV = suliaq SSAQ IRUTE : løbe tør for arbejde
suliassaatigaa TV = suliaq SSAQ UTE GE : have til behandling, have som opgave
suliassanngortippaa TV htr=suliassanngortitsivoq = suliaq SSAQ NNGUR TIP <telic> : indbringe [Trm=for]
    : sagsøge, rejse sag [Obj=mod] if D(Obj <hum>|<org>)
    : rejse sag [Obj=mod] if D(Subj|Abl "politeeq")
suliassanngortitsineq N = suliaq SSAQ NNGUR TIP HTR NIQ <act> : sagsanlæg, indbringelse
suliassanngortitsivoq IV = suliaq SSAQ NNGUR TIP HTR <telic> : rejse sag [Trm=ved], anlægge sag [Trm=ved]
    : indbringe [Ins=∅ Trm=for] if D(Ins !Core/adj !Num)
suliassaq N = suliaq SSAQ <act> : opgave, sag, arbejde
    : sag if H("paasiniarpaa"|"misissorpaa"|"suliassanngortippaa")
    : sag if B("politeeq"|"eqqartuussivik")
    : sag, opgave if S(Obj) H("unitsippaa"|"matuaa"|"aalajangiiffigaa")
suliassaqanngilaq IV = suliaq SSAQ QAR NNGIT : have noget at lave [neg]
suliassaqarfigaa TV = suliaq SSAQ QAR VIK GE : have ansvaret [Obj=for], stå [Obj=for]
suliassaqarfik N = suliaq SSAQ QAR VIK <abstract> : område [at=på], sagsområde [at=på], ansvarsområde
    : ældreområde [def at=på] if D("utoqqaq" Ins|Trm){drop}
    : børneområde [def at=på] if D("meeraq" Ins|Trm Leaf){drop}
    : luftfartsområde [def at=på] if D("silaannakkut angallanneq" Ins|Trm){drop}
    : uddannelsesområde [def at=på] if D("ilinniartitaaneq" Ins|Trm Leaf){drop}
    : handicapområde [def at=på] if D("innarluutilik" Ins|Trm Leaf){drop}
suliassaqarpoq IV = suliaq SSAQ QAR : have noget at lave, have opgaver
    : have til opgave [Ins=∅] if D(Ins In/NIQ)
    : have opgaver [Ins=med] if D(Ins !In/NIQ)
suliassaqartippaa TV htr=suliassaqartitsivoq = suliaq SSAQ QAR TIP : beskæftige, give arbejde
suliassaqartitsivik N = suliaq SSAQ QAR TIP HTR VIK <place> : arbejdsmarked [at=på]
suliassaraa TV = suliaq SSAQ GE : have til opgave
suliassarsiorpoq IV = suliaq SSAQ SIUR : søge arbejde [Aeq=som]
suliassersorpaa TV = suliaq SSAQ LIRSUR : give opgaver
suliassiisoq N = suliassip HTR TUQ <hum> : sagsøger, opdragsgiver
suliassiissut N = suliaq SSAQ LIR HTR UTE <text> : kommissorium, opgave
suliassinneqartartoq N = suliassip NIQAR TAR TUQ <org> : entreprenør, leverandør
suliassippaa TV htr=suliassiivoq = suliassip : give til opgave [Ins=∅], pålægge [Ins=∅]
suliatigut Adv = suliaq N Via Pl : fagligt
suliffeqanngilaq IV = suli VIK QAR NNGIT : arbejdsløs [adj], ledig [adj]
suliffeqannginneq N = suli VIK QAR NNGIT NIQ <abstract> : arbejdsløshed [mass], ledighed [mass]
suliffeqannginnersiut N = suli VIK QAR NNGIT NIQ SIUT <money> : arbejdsløshedsunderstøttelse [sg mass]
suliffeqanngitsoq N = suli VIK QAR NNGIT TUQ <hum> : arbejdsløs [adj], ledig [adj]
suliffeqarfik N = suli VIK QAR VIK <org> : virksomhed, selskab, arbejdsplads [at=på]
    : institution, virksomhed if D(Poss "pisortaq"|"naalagaaffik"|"kommuni")
suliffeqarfissuaq N pl=suliffeqarfissuit = suli VIK QAR VIK SUAQ <org> : stor virksomhed, koncern
    : koncern, stor virksomhed if S(Sg)
suliffeqarfiut N = suli VIK QAR VIK UTE <org> : virksomhed, selskab, institution
suliffeqarfiutilik N pl=suliffeqarfiutillit = suli VIK QAR VIK UTE LIK <hum> : virksomhedsejer
suliffeqarneq N = suli VIK QAR NIQ <abstract> : arbejdsmarked, beskæftigelse [mass]
suliffeqarpoq IV = suli VIK QAR : have arbejde, være i arbejde
    : arbejde if D(Lok|Aeq)
suliffeqartitsineq N = suli VIK QAR TIP HTR NIQ <act> : beskæftigelse [mass]
suliffeqartoq N = suli VIK QAR TUQ <hum> : beskæftiget [adj]
suliffigaa TV = suli VIK GE : arbejde [Obj=i], være ansat [Obj=hos]
    : arbejde [Obj=på] if D(Obj "atuarfik"|"napparsimmavik"|"allaffik"|"fabrikki"|"mittarfik"|<vehicle>)
suliffigisaq N = suli VIK GE TAQ <org> : arbejdsplads [at=på]
suliffik N = suli VIK <org> : arbejde [at=på], virksomhed [formal], arbejdsplads [at=på], job
    : arbejde [mass at=på] if S(Abl|Trm|Lok Sg) H(<move>)
    : arbejdsplads [at=på], arbejde [at=på] if S(Official 3SgPoss|4SgPoss|3PlPoss|4PlPoss|2SgPoss)
suliffissaaleqineq N = suliffissaaleqi NIQ <abstract> : arbejdsløshed [mass], ledighed [mass]
suliffissaaleqisoq N = suliffissaaleqi TUQ <hum> : ledig [adj], arbejdsløs [adj]
suliffissaaleqivoq IV = suliffissaaleqi : arbejdsløs [adj], ledig [adj]
suliffissaarunneq N = suli VIK SSAQ IRUTE NIQ <abstract> : arbejdsløshed [mass], ledighed [mass]
suliffissaaruppoq IV = suli VIK SSAQ IRUTE : blive arbejdsløs
suliffissaq N = suli VIK SSAQ <abstract> : job, arbejde, arbejdsplads
    : arbejdsplads, job if S(Pl)
suliffissaqarpoq IV = suli VIK SSAQ QAR : have arbejde
suliffissaqartitsineq N = suli VIK SSAQ QAR TIP HTR NIQ <abstract> : beskæftigelse [mass]
suliffissaqartitsivoq IV = suli VIK SSAQ QAR TIP HTR : beskæftige [Ins=∅], skabe arbejdspladser
suliffissarsiorpoq IV = suli VIK SSAQ SIUR : søge arbejde
suliffissarsiortarfik N = suli VIK SSAQ SIUR TAR VIK <place> : jobportal [at=på], jobcenter [at=på]
suliffissarsiortoq N = suli VIK SSAQ SIUR TUQ <hum> : arbejdssøgende [adj], jobsøgende [adj]
suliffissarsiuussisarfik N <org> : arbejdsformidling, jobcenter
suliffissarsiuussivik N <org> : arbejdsmarkedskontor [at=på], jobcenter
suliffissualiorneq N = suli VIK SUAQ LIUR NIQ <act> : fabriksbyggeri
suliffissualiorpoq IV = suli VIK SUAQ LIUR : bygge fabrik
suliffissuaq N pl=suliffissuit = suli VIK SUAQ <building> : fabrik [at=på], stor virksomhed
suliffissuaqalerneq N = suli VIK SUAQ QAR LIR NIQ <act> : industrialisering
suliffissuaqarfik N = suli VIK SUAQ QAR VIK <org> : industrivirksomhed, industriområde, fabrik
suliffissuaqarneq N = suli VIK SUAQ QAR NIQ <abstract> : industri
suliffittaarpoq IV = suli VIK TAAR : få nyt arbejde
suliffiut N = suli VIK UTE <org> : virksomhed
suliffiutilik N pl=suliffiutillit = suli VIK UTE LIK <hum> : arbejdsgiver, virksomhedsejer
sulilerlaaq N = suli LIR RLAAQ <hum> : ny medarbejder
sulilerneq N = suli LIR NIQ <event> : tiltrædelse, arbejdsstart
sulilluarit Interj : god arbejdslyst
sulilluaritsi Interj : god arbejdslyst
sulilluarneq N = suli LLUAR NIQ <act> : god indsats, godt arbejde [mass]
sulilluarpoq IV = suli LLUAR : arbejde godt, fungere godt
sulineq N = suli NIQ <act> : arbejde [mass Ins=med]
suliniaqatigiiffik N = suli NIAR QATE GIIP VIK <org> : organisation, forening
suliniaqatigiit N plural = suli NIAR QATE GIIT <org> : organisation, forening
suliniarneq N = suli NIAR NIQ <act> : indsats, arbejde
suliniarpoq IV = suli NIAR : arbejde [Trm=for], gøre en indsats
suliniut N = suli NIUTE <act> : projekt, tiltag, initiativ, indsats
suliniuteqarfigaa TV = suli NIUTE QAR VIK GE : gøre en indsats [Obj=for]
suliniuteqarfik N = suli NIUTE QAR VIK <abstract> : indsatsområde
suliniuteqarneq N = suli NIUTE QAR NIQ <act> : indsats, projektarbejde
suliniuteqarpoq IV = suli NIUTE QAR : gøre en indsats [Ins=for], tage initiativ [Ins=til]
    : arbejde [Ins=for Trm=for], tage initiativ [Ins=til Trm=til] if D(Cont In/GUMA|In/NIAR)
suliniuteqartoq N = suli NIUTE QAR TUQ <hum> : initiativtager [Ins=til Trm=til]
suliniutigaa TV = suli NIUTE GE : arbejde [Obj=for/på]
suliniutigineqartoq N = suli NIUTE GE NIQAR TUQ <act> : projekt, tiltag
suliniutigisaq N = suli NIUTE GE TAQ <act> : projekt, indsats
suliniutissaq N = suli NIUTE SSAQ <act> : tiltag, initiativ, projekt
sulinngiffeqarallarneq N = suli NNGIT VIK QAR GALLAR NIQ <time> : orlov [mass]
sulinngiffeqarallarpoq IV = suli NNGIT VIK QAR GALLAR : have orlov [Abl=fra], tage fri [Abl=fra]
sulinngiffeqarfik N = suli NNGIT VIK QAR VIK <time> : ferie, ferieperiode
sulinngiffeqarneq N = suli NNGIT VIK QAR NIQ <time> : ferie, orlov
    : orlov if D("ernineq")
sulinngiffeqarnersiut N <money> : feriepenge [pl]
sulinngiffeqarpoq IV = suli NNGIT VIK QAR : holde ferie, have fri, have orlov
    : have orlov [Aeq=som Abl=fra] if D(Aeq <hum>)
    : have orlov [Abl=fra] if D(Abl <org>)
    : have orlov [Aeq=som Abl=fra], holde ferie if H("qinnuteqarpoq")
    : have orlov if D("taarserpaa")
sulinngiffik N = suli NNGIT VIK <time> : fridag, ferie
sulinngikkallarfik N = suli NNGIT GALLAR VIK <time> : orlov
sulinngikkallarneq N = suli NNGIT GALLAR NIQ <time> : orlov, tjenestefrihed
sulinngitsoorneq N = suli NNGITSUUR NIQ <act> : fravær [mass], udeblivelse
sulisaaseq N = suli TAR USIQ <abstract> : arbejdsmåde, virkemåde
sulisartoq N = suli TAR TUQ <hum> : arbejder, lønmodtager
sulisartoqarneq N = suli TAR TUQ QAR NIQ <abstract> : arbejdsmarked [def at=på], arbejdskraft [mass]
sulisartuinnaq N = suli TAR TUQ INNAQ <hum> : almindelig arbejder, ufaglært arbejder
sulisilluni Adv = suli TIP V Cont 4Sg : under arbejdet
sulisinnaajunnaarneq N = suli SINNAA GUNNAIR NIQ <abstract> : uarbejdsdygtighed [mass]
sulisinnaajunnaarnersiut N = suli SINNAA GUNNAIR NIQ SIUT <money> : førtidspension [sg]
sulisinnaalersitseqqinniaaneq N = suli SINNAA LIR TIP TIP QQIP NIAR HTR NIQ <act> : revalidering [mass]
sulisinnaaneq N = suli SINNAA NIQ <abstract> : arbejdsevne
sulisinnaasoq N = suli SINNAA TUQ <hum> : arbejdsdygtig [adj]
sulisinnaassuseq N = suli SINNAA SSUSIQ <abstract> : arbejdsevne, erhvervsevne
sulisippaa TV htr=sulisitsivoq = suli TIP : beskæftige, ansætte
sulisitaq N = suli TIP TAQ <hum> : arbejdstager, ansat
sulisitsisoq N = suli TIP HTR TUQ <hum> : arbejdsgiver
sulisoq N = suli TUQ <hum> : medarbejder, ansat, arbejder
sulisoqarneq N = suli TUQ QAR NIQ <abstract> : personale [mass], HR [mass], personaleforhold [pl]
sulisoqat N = suli TUQ QATE <hum> : kollega
sulisoqatigiit N plural = suli TUQ QATE GIIT <hum> : personalegruppe [sg], kollega
sulisoraa TV = suli TUQ GE : beskæftige, have ansat
    : ansat [adj] if S(In/passive)
sulisorisaq N = suli TUQ GE TAQ <hum> : ansat, medarbejder
sulissuppaa TV htr=sulissussivoq = suli UTE : arbejde [Obj=for]
sulissuteqarneq N = suli UTE QAR NIQ <act> : indsats [Ins=for], arbejde [Ins=for]
sulissuteqarpoq IV = suli UTE QAR : arbejde [Ins=for]
sulissutigaa TV = suli UTE GE : arbejde [Obj=for/på/med]
sulisussaaleqiffiuvoq IV = suli TUQ SSAQ ILIQI VIK U : mangle arbejdskraft
sulisussaaleqineq N <abstract> : *mangel på arbejdskraft [mass]
sulisussaaleqivoq IV = suli TUQ SSAQ ILIQI : mangle arbejdskraft
sulisussaq N = suli TUQ SSAQ <hum> : medarbejder, arbejdskraft [sg mass]
    : arbejdskraft [sg mass], medarbejder if S(Pl) !D(Num)
sulisussarsiorneq N = suli TUQ SSAQ SIUR NIQ <act> : rekruttering
sulisussarsiorpoq IV = suli TUQ SSAQ SIUR : rekruttere, søge medarbejdere
sulisussarsivoq IV = suli TUQ SSAQ SI <telic> : skaffe arbejdskraft, rekruttere [Ins=∅]
    : rekruttere [Ins=∅], ansætte [Ins=∅] if D(Ins)
suliumajunnaarneq N = suli GUMA GUNNAIR NIQ <event> : strejke
suliumajunnaarpoq IV = suli GUMA GUNNAIR : strejke
suliumajunnaartoqarneq N = suli GUMA GUNNAIR TUQ QAR NIQ <event> : strejke
suliumatooq N = suli GUMA TUUQ <hum> : flittig [adj]
suliumatussuseq N = suliumatu SSUSIQ <abstract> : arbejdslyst [mass], flid [mass]
suliumatuvoq IV = suliumatu : flittig [adj]
suliunnaajaarnersiut N <money> : efterløn [sg mass]
suliunnaarallartippaa TV htr=suliunnaarallartitsivoq = suli GUNNAIR GALLAR TIP <telic> : suspendere, hjemsende
suliunnaarsippaa TV htr=suliunnaarsitsivoq = suli GUNNAIR TIP <telic> : afskedige, standse
suliunnaarsitsigallarneq N = suli GUNNAIR TIP HTR GALLAR NIQ <act> : suspension, hjemsendelse
suliunnaarsitsineq N = suli GUNNAIR TIP HTR NIQ <act> : afskedigelse, arbejdsstandsning
sulivoq IV = suli : arbejde [Ins=med Aeq=som]
    : fungere, virke if D(Subj <tool>|<body>)
sullerippoq IV = sullerip : dygtig [adj], effektiv [adj]
sullineq N pl=sullinerit <animal> : insekt, larve
sullinniagaq N pl=sullinniakkat = sullip NIAR TAQ <hum> : målgruppe
sullippaa TV htr=sullissivoq = sullip : betjene, arbejde [Obj=for], servicere
sullisit N plural <clothing> : arbejdstøj [mass sg]
sullissaq N <hum> : kunde, klient
sullissineq N = sullip HTR NIQ <act> : service [mass], betjening [mass Ins=af], ydelse [formal]
    : ydelse, service [mass] if S(Pl)
    : betjening [mass Ins=af] if S(Official) D(Ins <hum>)
sullissisoq N = sullip HTR TUQ <hum> : medarbejder, sagsbehandler
sullissivik N = sullip HTR VIK <org> : center, servicecenter, institution
sullitaq N = sullip TAQ <hum> : kunde, klient
sullitaraa TV = sullip TAQ GE : betjene, have som kunde
sullittagaq N pl=sullittakkat = sullip TAR TAQ <hum> : kunde, klient
sullivigaa TV = sullivik GE : arbejde [Obj=på/i]
sullivik N <place> : arbejdsplads [at=på], værksted [at=på]
sullivilersorpoq IV = sullivik LIRSUR : indrette arbejdsplads
sulloq N <place> : tunnel, rør, hul
sullugaa TV = sulluge : forsmå, kimse [Obj=ad]
sulluliaq N <place> : tunnel
sullulik N pl=sullullit <tool> : rør, slange
sullunarpoq IV = sullunar : utilstrækkelig [adj], ringe [adj]
sullusi Adv = su V Cont 2Pl : hvorfor
sullutit Adv = su V Cont 2Sg : hvorfor
suloraq N <tool> : piskesnert
sulorarneq N <act> : badminton [mass]
sulorarpoq IV = sulorar : spille badminton
sulorartartoq N <hum> : badmintonspiller
suluk N pl=suluit <body> : vinge
sululik N = suluk LIK : bevinget [adj]
suluppaagaq N pl=suluppaakkat <animal> : rødfisk
suluppaluk N : vingesus
sulussugut N <body> : rygfinne
suluusaq N = suluk USAQ : vinge
