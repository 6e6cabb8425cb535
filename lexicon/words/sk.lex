# Words from 'sk'. Model-labelled; the format is in docs/lexicon.md.

skakkerpoq IV = skakker : spille skak
skateboarderpoq IV = skateboarder : stå på skateboard
skattekorti N loan = skattekort <text> : skattekort
skatti N loan = skat <money> : skat
skema N <text> : skema
skiima N loan = skema <text> : skema
skinke N loan = skinke <food> : skinke
skizofreni N loan = skizofreni <illness> : skizofreni [mass]
sklerose N loan = sklerose <illness> : sklerose [mass]
skoldkopperi N loan = skoldkopper <illness> : skoldkopper [pl]
skooq N <clothing> : sko
skummetmælki N loan = skummetmælk <drink> : skummetmælk [mass]
skuuteri N loan = scooter <vehicle> : scooter
skyperpoq IV = skyper : skype
skyri N loan = skyr <food> : skyr [mass]
skåleerpoq IV = skåleer : skåle
skålerpoq IV = skåler : skåle
skærmi N loan = skærm <tool> : skærm [at=på]
skøjterpoq IV = skøjte R : stå på skøjter
skøjti N loan = skøjte <tool> : skøjte
slangi N loan = slange <tool> : slange
slidgigti N loan = slidgigt <illness> : slidgigt [mass]
slikkepindi N loan = slikkepind <food> : slikkepind
slutopgørelse N loan = slutopgørelse <text> : slutopgørelse
smartphoni N loan = smartphone <tool> : smartphone
smoothie N loan = smoothie <drink> : smoothie
sms N <text> : sms
sms-erpoq IV = sms-er : sms'e [Trm=til]
smørrebrødi N loan = smørrebrød <food> : smørrebrød [mass]
snacki N loan = snack <food> : snack
snapsi N loan = snaps <drink> : snaps
snekrabbi N loan = snekrabbe <animal> : snekrabbe
snescootererpoq IV = snescooter R <move> : køre på snescooter
snescooteri N loan = snescooter <vehicle> : snescooter
snowboarderpoq IV = snowboarder : stå på snowboard
snusi N loan = snus <substance> : snus [mass]
sodavandi N loan = sodavand <drink> : sodavand
sofa N : sofa
softice N loan = softice <food> : softice [mass]
softwari N loan = software <tool> : software [mass]
sokki N loan = sok <clothing> : sok
solcreme N loan = solcreme <substance> : solcreme [mass]
sooq Adv : hvorfor
soorlikiaq Interj : selvfølgelig, det er klart
soorlu Conj : f.eks. [adv], som, såsom, ligesom, for eksempel [adv]
    : som, ligesom [adv] if H(Par <say>)
    : som om, ligesom [adv] if H(Par Cat/V)
    : ligesom, som if H(Aeq)
soorluttaaq Conj : ligesom
soorluuna Adv <sentence> : vist, tilsyneladende
soormi Adv : hvorfor, hvorfor dog
    : hvorfor ikke if S(Root)
soornguna Adv : hvorfor
soorngunami Adv : selvfølgelig, naturligvis
sooruna Interj : selvfølgelig
    : hvorfor if H(Par|Int|Cau)
soorunalimi Adv : selvfølgelig, naturligvis
soorunami Adv : selvfølgelig, naturligvis
soqanngilaq IV = su QAR NNGIT : være ingenting [Exist], have ingenting
    : have ingenting if S(1Sg|2Sg|1Pl|2Pl)
    : være [Exist neg Ins=∅] if D(Ins)
soqqalik N pl=soqqallit <animal> : bardehval
soqqaq N <body> : barde
soqutaanngilaq IV = soqutaa NNGIT : ligegyldig [adj], være uden betydning
soqutaavoq IV = soqutaa : have betydning
soqutigaa TV htr=soqutiginnippoq = soqutige : være interesseret [Obj=i Ins=i], interessere sig [Obj=for Ins=for]
soqutiginaappoq IV = soqutige NAR IT : uinteressant [adj Trm=for], kedelig [adj]
soqutiginaateqarpoq IV = soqutige NAR UTE QAR : have interesse [Trm=for], interessant [adj Trm=for]
soqutiginaatilik N = soqutige NAR UTE LIK : interessant [adj], af interesse [adv]
soqutiginarpoq IV = soqutige NAR : interessant [adj Trm=for], spændende [adj Trm=for]
soqutiginartoq N = soqutige NAR TUQ : interessant [adj], spændende [adj]
soqutigineqarluarpoq IV = soqutige NIQAR LLUAR : populær [adj], vække stor interesse
soqutigineqarpoq IV = soqutige NIQAR : vække interesse [Abl=hos], populær [adj Abl=hos]
soqutiginngilaa TV = soqutige NNGIT : være ligeglad [Obj=med]
soqutiginninneq N = soqutige HTR NIQ <abstract> : interesse [Ins=for Trm=for]
soqutiginnittoq N = soqutige HTR TUQ <hum> : interesseret [adj], interessent
soqutigisalik N pl=soqutigisallit = soqutige TAQ LIK <hum> : interessent
soqutigisaq N = soqutige TAQ <abstract> : interesse
soqutigisaqaqat N = soqutige TAQ QAR QATE <hum> : interessent
soqutigisaqaqatigiiffik N = soqutige TAQ QAR QATE GIIP VIK <org> : interesseorganisation
soqutigisaqaqatigiit N plural = soqutige TAQ QAR QATE GIIT <org> : interessent [pl], interesseorganisation
soqutigisaqarpoq IV = soqutige TAQ QAR : have interesse [Ins=i]
soqutigisaqartoq N = soqutige TAQ QAR TUQ <hum> : interessent
soqutigisaqartuuneq N = soqutige TAQ QAR TUQ U NIQ <abstract> : interesse [Ins=i]
soqutigisaqartuuvoq IV = soqutige TAQ QAR TUQ U : have interesse [Ins=i Lok=i]
soqutigisaqatigiit N plural = soqutige TAQ QATE GIIT <org> : interesseorganisation [sg], interessegruppe [sg]
soqutigittaappoq IV = soqutigittaap : ligeglad [adj]
soraarneq N = soraar NIQ <event> : fratræden, ophør
    : forhenværende [adj] if S(Attrib)
soraarnermusiaq N <money> : pension [sg]
soraarnerussut N <money> : pension [sg]
soraarnerussutisialik N pl=soraarnerussutisiallit = soraarnerussutisiaq LIK <hum> : pensionist
soraarnerussutisiaq N <money> : pension [sg]
soraarnerussutisiaqalerneq N = soraarnerussutisiaq QAR LIR NIQ <act> : pensionering, pension
soraarnerussutisiaqarfik N = soraarnerussutisiaq QAR VIK <org> : pensionsselskab, pensionskasse
soraarnerussutisiaqarneq N = soraarnerussutisiaq QAR NIQ <abstract> : pension, pensionsordning
soraarnerussutisiaqartitsineq N = soraarnerussutisiaq QAR TIP HTR NIQ <act> : pensionsordning
soraarninngorpoq IV = soraar NIQ NNGUR <telic> : gå på pension
soraarniut N = soraar NIUTE <text> : opsigelse
soraarpoq IV = soraar <telic> : holde op, stoppe, fratræde
    : stoppe [Aeq=som], fratræde [Aeq=som] if D(Aeq <hum>)
    : få fri [Abl=fra], holde op if S(Con) D(Abl "suliffik"|"atuarfik")
    : få fri, holde op if S(1Sg|2Sg|1Pl) !D(Aeq|Abl)
soraarsippaa TV htr=soraarsitsivoq = soraar TIP <telic> : fyre [Aeq=som], afskedige [Aeq=som]
soraarsitaaneq N = soraar TIP TAQ U NIQ <event> : afskedigelse
soraarsitsineq N = soraar TIP HTR NIQ <act> : afskedigelse [Ins=af], fyring [Ins=af]
soraarummeerneq N = soraarummeer NIQ <event> : eksamen [at=ved], afgangsprøve
soraarummeerpoq IV = soraarummeer : gå til eksamen, tage eksamen
soraarummeertoq N = soraarummeer TUQ <hum> : eksaminand, dimittend
soraarummeerut N = soraarummeer UTE <text> : eksamensbevis, eksamensopgave
soraaruppaa TV = soraarup : holde op [Obj=med]
soraluaq N <hum> <kin> : nevø, niece
sorlak N pl=sorlaat <plant> : rod
sorlaqarpoq IV = sorlak QAR : have rødder, stamme [Ins=fra]
sorluk N pl=sorluit <body> : næsebor
sorraatsoq N : aggressiv [adj], bidsk [adj]
sorsunneq N = sorsup NIQ <event> : krig [at=under/i Trm=mod]
sorsunnersuaq N pl=sorsunnersuit = sorsup NIQ SUAQ <event> : verdenskrig [at=under]
sorsuppaa TV = sorsup : bekæmpe, føre krig [Obj=mod]
sorsuppoq IV = sorsup : kæmpe [Trm=mod], være i krig [Trm=med], føre krig [Trm=mod]
sorsuttoqarpoq IV = sorsup TUQ QAR <weather> : være krig [Exist]
sorsuut N = sorsup UTE <vehicle> : krigsskib, våben
sorsuutigaa TV htr=sorsuutiginnippoq = sorsup UTE GE : kæmpe [Obj=for Ins=for]
sorujuk N pl=sorujuit : skrammel [sg mass], ting
sovsi N loan = sovs <food> : sovs [mass]
soya N loan = soya <food> : soya [mass]
spaghetti N loan = spaghetti <food> : spaghetti [mass]
speditøri N loan = speditør <hum> : speditør
spegepølse N loan = spegepølse <food> : spegepølse
spejderi N loan = spejder <hum> : spejder
spejlæggi N loan = spejlæg <food> : spejlæg
spillerpoq IV = spiller : spille [Ins=∅]
spinati N loan = spinat <food> : spinat [mass]
spiritusi N loan = spiritus <drink> : spiritus [mass]
sporti N loan = sport <act> : sport [mass]
spritti N loan = sprit <substance> : sprit [mass]
spånplade N loan = spånplade <substance> : spånplade
standardi N loan = standard <abstract> : standard
stati N loan = stat <org> : stat
stationi N loan = station <building> : station [at=på]
statistikki N loan = statistik <text> : statistik
statsministeri N loan = statsminister <hum> <title> : statsminister
statusi N loan = status <abstract> : status
steaki N loan = steak <food> : steak
strategi N <text> : strategi
streamerpaa TV = streamer : streame
strejkerpoq IV = strejker : strejke
stresserpoq IV = stress R : stresse
stressi N loan = stress <illness> : stress [mass]
studenti N loan = student <hum> : student
studia N <place> : studie
styrelsi N loan = styrelse <org> : styrelse
ståli N loan = stål <substance> : stål [mass]
støvli N loan = støvle <clothing> : støvle
støvsugeri N loan = støvsuger <tool> : støvsuger
støvsugerpaa TV = støvsuger : støvsuge
støvsugerpoq IV = støvsuger : støvsuge
suaarpaa TV = suaar <say> <telic> : råbe [Obj=til], kalde [Obj=på]
suaarpoq IV = suaar <say> <telic> : råbe [Trm=til]
suaartarpoq IV = suaartar <say> : råbe [Trm=til]
suaarutigaa TV = suaar UTE GE <say> : råbe, udråbe
suaasat N plural = suaasaq <food> : suppe [sg mass], suaasat [sg mass]
suak N pl=suaat <food> : rogn [sg mass]
sualummik Adv <focus> : især, navnlig
sualuppoq IV = sualup : slem [adj], voldsom [adj], alvorlig [adj]
sualuttumik Adv = sualup TUQ N Ins Sg : voldsomt, groft
    : alvorlig [adj], slem [adj] if H(N Ins)
suappaa TV = suap : skælde ud
suatungaani Adv <place> : på hvilken side
suerpoq IV = suer <weather> : trække
suffisarfik N = suffi TAR VIK <place> : gydeplads, gydeområde
suffivoq IV = suffi : gyde
suiaassuseq N <abstract> : køn
suiaassuseqat N = suiaassuseq QATE <hum> : *person af samme køn
suiaassutsikkut Adv = suiaassuseq N Via Sg : seksuelt, kønsmæssigt
suialaannguaq N = suialaaq NNGUAQ <weather> : let brise, luftning
suialaaq N <weather> : brise, luftning
suiaqat N <hum> : person af samme køn
suiaqatinoortoq N <hum> : homoseksuel [adj]
suilaaqqut N <abstract> : tidsfordriv, underholdning
sukangavoq IV = sukanga : streng [adj Trm=over_for], stram [adj]
    : stram [adj] if D(Subj <clothing>|<tool>|<money>)
sukannerpoq IV = sukanner : streng [adj], stram [adj]
sukannersoq N = sukanner TUQ : streng [adj], stram [adj]
sukanngavoq IV = sukannga : streng [adj Trm=over_for], stram [adj]
sukappaa TV = sukap : stramme, spænde
sukaq N : stolpe, søjle
sukataarpoq IV = sukataar : anstrenge sig, kæmpe hårdt, gøre en indsats
sukaterineq N = sukater HTR NIQ <act> : skærpelse [Ins=af], stramning [Ins=af]
sukaterpaa TV htr=sukaterivoq = sukater : stramme, skærpe
    : skærpe, stramme if D(Obj <law>|"piumasaqaat")
    : stramme op if S(HTR) !D(Obj|Ins)
sukatsippoq IV = sukatsip : blive strammere, stramme til
sukisaarsarpoq IV = sukisaarsar : slappe af, adsprede sig
sukkaappoq IV = sukkaap : langsom [adj]
sukkaatsumik Adv = sukkaap TUQ N Ins Sg : langsomt
sukkanerpaamik Adv = sukka NIRPAAQ N Ins Sg : hurtigst muligt, hurtigst
sukkanerulersippaa TV = sukka NIRU LIR TIP : fremskynde
sukkanerusumik Adv = sukka NIRU TUQ N Ins Sg : hurtigere
sukkaniunneq N = sukkaniup NIQ <event> : løb, væddeløb, kapløb
sukkaniuppoq IV = sukkaniup : løbe om kap, konkurrere
sukkasooq N pl=sukkasuut : hurtig [adj]
sukkassuseq N = sukka SSUSIQ <abstract> : hastighed, fart [mass], tempo
sukkasuuliaq N = sukkasooq LIAQ <vehicle> : speedbåd
sukkasuumik Adv = sukkasooq N Ins Sg : hurtigt
    : hurtig [adj] if H(N Ins)
sukkatsippoq IV = sukkatsip : accelerere, tage fart
sukkatsisippaa TV = sukkatsip TIP : fremskynde
sukkavoq IV = sukka : hurtig [adj]
sukkersyge N loan = sukkersyge <illness> : sukkersyge [mass]
sukkippoq IV = sukkip <telic> : få en splint
sukkorneq N = sukkor NIQ <illness> : diabetes [mass], sukkersyge [mass]
sukkorpoq IV = sukkor : have diabetes
sukkortoq N = sukkor TUQ <hum> : diabetiker
sukku N <food> : sukker [sg mass]
sukkuaraq N pl=sukkuaqqat = sukku ARAQ <food> : bolsje
sukkulaajusaq N = sukkulaaq USAQ : brun [adj]
sukkulaaq N <food> : chokolade
sukkulaati N <food> : chokolade
sukuiarpaa TV htr=sukuiaavoq = sukuiar : fortolke, forklare
sukuluiarpaa TV = sukuluiar : gøre rent [Obj=i], rense
sukumiinerusoq N = sukumii NIRU TUQ : nærmere [adj], mere detaljeret [adj]
sukumiinerusumik Adv = sukumii NIRU TUQ N Ins Sg : nærmere, grundigere, mere detaljeret
sukumiisoq N = sukumii TUQ : grundig [adj], detaljeret [adj], fyldestgørende [adj]
sukumiisumik Adv = sukumii TUQ N Ins Sg : grundigt, nøje, detaljeret
sukumiivoq IV = sukumii : grundig [adj], detaljeret [adj]
sukuutseq N pl=sukuutsit <tool> : skøjte
sukuutserpoq IV = sukuutser : løbe på skøjter
suleqat N = suli QATE <hum> : kollega, samarbejdspartner, medarbejder
suleqataasoq N = suli QATE U TUQ <hum> : part, deltager, medarbejder
suleqataavoq IV = suli QATE U : være med [Trm=til Lok=i], deltage [Lok=i Trm=i], bidrage [Trm=til], medvirke [Trm=til]
suleqateqarneq N = suli QATE QAR NIQ <act> : samarbejde [Ins=med]
suleqateqarpoq IV = suli QATE QAR : samarbejde [Ins=med]
suleqatigaa TV htr=suleqatiginnippoq = suli QATE GE : samarbejde [Obj=med]
suleqatigalugit Post = suli QATE GE V Cont 3PlO : i samarbejde med, sammen med
suleqatigalugu Post = suli QATE GE V Cont 3SgO : i samarbejde med, sammen med
suleqatigiiffik N = suli QATE GIIP VIK <org> : organisation, samarbejdsorganisation
suleqatigiinneq N = suli QATE GIIP NIQ <act> : samarbejde [Ins=om]
suleqatigiippoq IV = suli QATE GIIP : samarbejde [Ins=om]
suleqatigiissitaq N = suli QATE GIIP TIP TAQ <org> : arbejdsgruppe
suleqatigiissitsisut N plural = suli QATE GIIP TIP HTR TUQ <org> : koalition [sg]
suleqatigiissutigaa TV = suli QATE GIIP UTE GE : samarbejde [Obj=om]
suleqatigiit N plural = suli QATE GIIT <org> : arbejdsgruppe [sg], kollega [pl], samarbejdspartner [pl]
suleqatiginninneq N = suli QATE GE HTR NIQ <act> : samarbejde [Ins=med]
suleqatigisagaq N pl=suleqatigisakkat = suli QATE GE TAR TAQ <hum> : samarbejdspartner
suleqatigisaq N = suli QATE GE TAQ <hum> : samarbejdspartner
suleriaaseq N pl=suleriaatsit <abstract> : arbejdsmetode, arbejdsgang, procedure
    : forretningsorden if D(Poss "inatsisartut"|"kommunalbestyrelsi"|"siulersuisut"|"ataatsimiititaliaq")
    : praksis if D("atuuttoq"|"tikillugu")
suleriaasissaq N = suleriaaseq SSAQ <text> : forretningsorden, procedure
suleriuseq N = suli RIAR USIQ <abstract> : arbejdsmetode, procedure, praksis
    : forretningsorden if D(Poss <org>)
sulerivoq IV = su LIRI : lave hvad, foretage sig
sulerusussuseq N = suli GUSUP SSUSIQ <abstract> : arbejdslyst [mass], motivation [mass]
suli Adv <time> <sentence> : stadig, fortsat, endnu
    : endnu if H(ContNeg)
    : endnu if H(NNGIT)
    : endnu if H(NIRU)
    : endnu if H("naamik"|"naagga")
    : stadig if H(1Sg|2Sg|1Pl|2Pl|Int) !H(NNGIT)
suliakkerpaa TV htr=suliakkiivoq = suliakker : pålægge, give til opgave
suliakkiineq N = suliakker HTR NIQ <act> : kommissorium, opgave, opdrag
suliakkiisoq N = suliakker HTR TUQ <hum> : opdragsgiver, ordregiver
suliakkiissut N = suliakker HTR UTE SSAQ <text> : kommissorium, opgave
suliakkiussaq N = suliakker UTE TAQ <act> : opgave, projekt
suliakkiut N = suliakker HTR UTE <text> : kommissorium, opgave
sulialik N pl=suliallit = suliaq LIK <hum> : beskæftiget [adj Ins=med], fagperson
suliaq N pl=suliat <act> : sag, arbejde, opgave
    : værk if D("eqqumiitsuliorneq"|"eqqumiitsuliortoq")
    : arbejde [sg], opgave if S(1SgPoss|2SgPoss|1PlPoss|2PlPoss|4SgPoss|4PlPoss)
suliaqarfik N = suliaq QAR VIK <abstract> : område [at=på], branche, arbejdsområde
suliaqarneq N = suliaq QAR NIQ <act> : arbejde [Ins=med], aktivitet [Ins=med]
    : udarbejdelse [Ins=af], arbejde [Ins=med] if D(Ins <text>|<law>)
suliaqarnivik N = suliaq QAR NIQ VIK <act> : faktisk forvaltningsvirksomhed [mass]
suliaqarpoq IV = suliaq QAR : arbejde [Ins=med], udføre [Ins=∅], beskæftige sig [Ins=med]
    : udarbejde [Ins=∅], lave [Ins=∅] if D(Ins <text>|<law>)
    : arbejde, have noget at lave if !D(Ins|Obj)
suliaqartoq N = suliaq QAR TUQ <hum> : aktør, udøver, beskæftiget [adj Ins=med]
suliaraa TV htr=suliarinnippoq = suliaq GE : lave, behandle, arbejde [Obj=med]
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
suliarineqarneq N = suliaq GE NIQ QAR NIQ <act> : behandling, udarbejdelse
    : behandling if D(Poss "qinnuteqaat"|"suliaq"|"naammagittaalliuut")
    : udarbejdelse if D(Poss <text>|<law> !"qinnuteqaat" !"naammagittaalliuut")
suliarinniffik N = suliaq GE HTR VIK <place> : behandlingssted, forarbejdningsanlæg
suliarinninneq N = suliaq GE HTR NIQ <act> : sagsbehandling [mass], behandling [Ins=af]
    : sagsbehandling [mass] if D("suliaq" Ins){drop}
suliarinnittarneq N = suliaq GE HTR TAR NIQ <act> : sagsbehandling [mass]
    : sagsbehandling [mass] if D("suliaq" Ins){drop}
suliarinnittartoq N = suliaq GE HTR TAR TUQ <hum> : sagsbehandler
suliarinnittoq N = suliaq GE HTR TUQ <hum> : sagsbehandler
    : sagsbehandler if D("suliaq" Ins){drop}
suliarinnittussarsiuussineq N <act> : udbud [Ins=af], licitation
suliarisaq N = suliaq GE TAQ <act> : arbejde, opgave, værk
suliariumannittussarsiuuppaa TV htr=suliariumannittussarsiuussivoq = suliariumannittussarsiuup : udbyde, udlicitere
suliariumannittussarsiuussineq N = suliariumannittussarsiuup HTR NIQ <act> : udbud [Ins=af], licitation
suliartorpoq IV = suli GIARTUR <move> : gå på arbejde, tage på arbejde
suliassanngortippaa TV htr=suliassanngortitsivoq = suliaq SSAQ NNGUR TIP <telic> : indbringe [Trm=for]
    : sagsøge if D(Obj <hum>|<org>)
suliassanngortitsineq N = suliaq SSAQ NNGUR TIP HTR NIQ <act> : sagsanlæg, indbringelse
suliassaq N = suliaq SSAQ <act> : opgave, sag, arbejde
    : sag if H("paasiniarpaa"|"misissorpaa"|"suliassanngortippaa")
suliassaqanngilaq IV = suliaq SSAQ QAR NNGIT : have noget at lave [neg]
suliassaqarfik N = suliaq SSAQ QAR VIK <abstract> : område [at=på], sagsområde [at=på], ansvarsområde
suliassaqarpoq IV = suliaq SSAQ QAR : have noget at lave, have opgaver
    : have til opgave [Ins=∅] if D(Ins In/NIQ)
    : have opgaver [Ins=med] if D(Ins !In/NIQ)
suliassaraa TV = suliaq SSAQ GE : have til opgave
suliassiisoq N = suliassip HTR TUQ <hum> : sagsøger, opdragsgiver
suliassiissut N = suliaq SSAQ LIR HTR UTE <text> : kommissorium, opgave
suliassippaa TV htr=suliassiivoq = suliassip : give til opgave [Ins=∅], pålægge [Ins=∅]
suliatigut Adv = suliaq N Via Pl : fagligt
suliffeqanngilaq IV = suli VIK QAR NNGIT : arbejdsløs [adj], ledig [adj]
suliffeqanngitsoq N = suli VIK QAR NNGIT TUQ <hum> : arbejdsløs [adj], ledig [adj]
suliffeqarfik N = suli VIK QAR VIK <org> : virksomhed, selskab, arbejdsplads [at=på]
    : institution, virksomhed if D(Poss "pisortaq"|"naalagaaffik"|"kommuni")
suliffeqarfissuaq N pl=suliffeqarfissuit = suli VIK QAR VIK SUAQ <org> : koncern, stor virksomhed
suliffeqarfiut N = suli VIK QAR VIK UTE <org> : virksomhed, selskab, institution
suliffeqarfiutilik N pl=suliffeqarfiutillit = suli VIK QAR VIK UTE LIK <hum> : virksomhedsejer
suliffeqarneq N = suli VIK QAR NIQ <abstract> : arbejdsmarked, beskæftigelse [mass]
suliffeqarpoq IV = suli VIK QAR : have arbejde, være i arbejde
    : arbejde if D(Lok|Aeq)
suliffeqartoq N = suli VIK QAR TUQ <hum> : beskæftiget [adj]
suliffik N = suli VIK <org> : arbejde [at=på], virksomhed, arbejdsplads [at=på], job
    : arbejde [mass at=på] if S(Abl|Trm|Lok Sg) H(<move>)
suliffissaaleqineq N = suliffissaaleqi NIQ <abstract> : arbejdsløshed [mass], ledighed [mass]
suliffissaaleqisoq N = suliffissaaleqi TUQ <hum> : ledig [adj], arbejdsløs [adj]
suliffissaaleqivoq IV = suliffissaaleqi : arbejdsløs [adj], ledig [adj]
suliffissaaruppoq IV = suli VIK SSAQ IRUTE : blive arbejdsløs
suliffissaq N = suli VIK SSAQ <abstract> : job, arbejde, arbejdsplads
    : arbejdsplads, job if S(Pl)
suliffissaqartitsineq N = suli VIK SSAQ QAR TIP HTR NIQ <abstract> : beskæftigelse [mass]
suliffissaqartitsivoq IV = suli VIK SSAQ QAR TIP HTR : beskæftige [Ins=∅], skabe arbejdspladser
suliffissarsiorpoq IV = suli VIK SSAQ SIUR : søge arbejde
suliffissarsiortoq N = suli VIK SSAQ SIUR TUQ <hum> : arbejdssøgende [adj], jobsøgende [adj]
suliffissarsiuussisarfik N <org> : arbejdsformidling, jobcenter
suliffissarsiuussivik N <org> : arbejdsmarkedskontor [at=på], jobcenter
suliffissuaq N pl=suliffissuit = suli VIK SUAQ <building> : fabrik [at=på], stor virksomhed
suliffissuaqarfik N = suli VIK SUAQ QAR VIK <org> : industrivirksomhed, fabrik
suliffissuaqarneq N = suli VIK SUAQ QAR NIQ <abstract> : industri
suliffittaarpoq IV = suli VIK TAAR : få nyt arbejde
suliffiut N = suli VIK UTE <org> : virksomhed
suliffiutilik N pl=suliffiutillit = suli VIK UTE LIK <hum> : arbejdsgiver, virksomhedsejer
sulilerneq N = suli LIR NIQ <event> : tiltrædelse, arbejdsstart
sulilluarit Interj : god arbejdslyst
sulilluaritsi Interj : god arbejdslyst
sulilluarpoq IV = suli LLUAR : arbejde godt, fungere godt
sulineq N = suli NIQ <act> : arbejde [mass Ins=med]
suliniaqatigiiffik N = suli NIAR QATE GIIP VIK <org> : organisation, forening
suliniaqatigiit N plural = suli NIAR QATE GIIT <org> : organisation, forening
suliniarneq N = suli NIAR NIQ <act> : indsats, arbejde
suliniarpoq IV = suli NIAR : arbejde [Trm=for], gøre en indsats
suliniut N = suli NIUTE <act> : projekt, tiltag, initiativ, indsats
suliniuteqarfik N = suli NIUTE QAR VIK <abstract> : indsatsområde
suliniuteqarneq N = suli NIUTE QAR NIQ <act> : indsats, projektarbejde
suliniuteqarpoq IV = suli NIUTE QAR : gøre en indsats [Ins=for], tage initiativ [Ins=til]
suliniutigaa TV = suli NIUTE GE : arbejde [Obj=for/på]
suliniutigineqartoq N = suli NIUTE GE NIQAR TUQ <act> : projekt, tiltag
suliniutissaq N = suli NIUTE SSAQ <act> : tiltag, initiativ, projekt
sulinngiffeqarneq N = suli NNGIT VIK QAR NIQ <time> : ferie, orlov
    : orlov if D("ernineq")
sulinngiffeqarnersiut N <money> : feriepenge [pl]
sulinngiffeqarpoq IV = suli NNGIT VIK QAR : holde ferie, have fri, have orlov
sulinngiffik N = suli NNGIT VIK <time> : fridag, ferie
sulinngikkallarneq N = suli NNGIT GALLAR NIQ <time> : orlov, tjenestefrihed
sulisartoq N = suli TAR TUQ <hum> : arbejder, lønmodtager
sulisilluni Adv = suli TIP V Cont 4Sg : under arbejdet
sulisinnaajunnaarneq N = suli SINNAA GUNNAIR NIQ <abstract> : uarbejdsdygtighed [mass]
sulisinnaajunnaarnersiut N = suli SINNAA GUNNAIR NIQ SIUT <money> : førtidspension [sg]
sulisinnaasoq N = suli SINNAA TUQ <hum> : arbejdsdygtig [adj]
sulisinnaassuseq N = suli SINNAA SSUSIQ <abstract> : arbejdsevne, erhvervsevne
sulisippaa TV htr=sulisitsivoq = suli TIP : beskæftige, ansætte
sulisitaq N = suli TIP TAQ <hum> : arbejdstager, ansat
sulisitsisoq N = suli TIP HTR TUQ <hum> : arbejdsgiver
sulisoq N = suli TUQ <hum> : medarbejder, ansat, arbejder
sulisoqarneq N = suli TUQ QAR NIQ <abstract> : personale [mass], HR [mass], personaleforhold [pl]
sulisoraa TV = suli TUQ GE : beskæftige, have ansat
    : ansat [adj] if S(In/passive)
sulisorisaq N = suli TUQ GE TAQ <hum> : ansat, medarbejder
sulissuppaa TV htr=sulissussivoq = suli UTE : arbejde [Obj=for]
sulissuteqarpoq IV = suli UTE QAR : arbejde [Ins=for]
sulissutigaa TV = suli UTE GE : arbejde [Obj=for/på/med]
sulisussaaleqineq N <abstract> : *mangel på arbejdskraft [mass]
sulisussarsiorneq N = suli TUQ SSAQ SIUR NIQ <act> : rekruttering
sulisussarsiorpoq IV = suli TUQ SSAQ SIUR : rekruttere, søge medarbejdere
suliumajunnaarneq N = suli GUMA GUNNAIR NIQ <event> : strejke
suliumajunnaarpoq IV = suli GUMA GUNNAIR : strejke
suliumatooq N = suli GUMA TUUQ <hum> : flittig [adj]
suliumatuvoq IV = suliumatu : flittig [adj]
suliunnaajaarnersiut N <money> : efterløn [sg mass]
sulivoq IV = suli : arbejde [Ins=med Aeq=som]
    : fungere, virke if D(Subj <tool>|<body>)
sullerippoq IV = sullerip : dygtig [adj], effektiv [adj]
sullineq N pl=sullinerit <animal> : insekt, larve
sullinniagaq N pl=sullinniakkat = sullip NIAR TAQ <hum> : målgruppe
sullippaa TV htr=sullissivoq = sullip : betjene, arbejde [Obj=for], servicere
sullissaq N <hum> : kunde, klient
sullissineq N = sullip HTR NIQ <act> : service [mass], betjening [mass Ins=af], ydelse
    : ydelse, service [mass] if S(Pl)
sullissisoq N = sullip HTR TUQ <hum> : medarbejder, sagsbehandler
sullissivik N = sullip HTR VIK <org> : center, servicecenter, institution
sullitaq N = sullip TAQ <hum> : kunde, klient
sullittagaq N pl=sullittakkat = sullip TAR TAQ <hum> : kunde, klient
sullivik N <place> : arbejdsplads [at=på], værksted [at=på]
sulloq N <place> : tunnel, rør, hul
sulluliaq N <place> : tunnel
sullulik N pl=sullullit <tool> : rør, slange
sulorarneq N <act> : badminton [mass]
suluk N pl=suluit <body> : vinge
suluppaagaq N pl=suluppaakkat <animal> : rødfisk
sumiginnaaneq N = sumiginnar HTR NIQ <act> : omsorgssvigt [Ins=af], forsømmelse [Ins=af]
    : tilsidesættelse [Ins=af], forsømmelse [Ins=af] if D(Ins !<hum>)
sumiginnagaq N pl=sumiginnakkat = sumiginnar TAQ : omsorgssvigtet [adj], forsømt [adj]
sumiginnarpaa TV htr=sumiginnaavoq = sumiginnar : svigte, forsømme
    : tilsidesætte, forsømme if D(Obj <law>|<abstract>)
sumiiffik N <place> : sted, område
    : område, sted if D(Poss|Digits)
    : lokal [adj] if S(Lok Pl Leaf) H(Cat/N <hum>|<org>)
sumiissuseq N = sumiip SSUSIQ <place> : position, beliggenhed, placering
sumiissusersiut N <tool> : GPS, kompas
sumiluunniit Adv <place> : hvor som helst, nogen steder
suminngaanniit Adv <place> : hvorfra
sumiorpaluut N <language> : dialekt
sumiuussuseq N <abstract> : oprindelse, nationalitet
summissarpoq IV = summissar : hulke
sumorujussuaq Adv <place> : langt væk
sumulluunniit Adv <place> : hvor som helst hen, nogen steder hen
sumunnarpoq IV = sumunnar <move> : tage hvorhen
sunaaffa Adv <sentence> : åbenbart, faktisk
sungaarpoq IV = sungaar : gul [adj]
sungaartoq N = sungaar TUQ : gul [adj]
sungaq N <body> : galde
sungarnippoq IV = sungarnip : bitter [adj]
sungiuppaa TV htr=sungiussivoq = sungiup : vænne sig [Obj=til Ins=til]
sungiusaasoq N = sungiusar HTR TUQ <hum> : træner
sungiusaat N = sungiusar UTE <act> : øvelse
sungiusaatigaa TV = sungiusar UTE GE : øve, træne
sungiusaqatigiinneq N = sungiusar QATE GIIP NIQ <event> : træningssamling [at=til], fællestræning [at=til]
sungiusarfik N = sungiusar VIK <place> : træningssted, øvelokale
sungiusarneq N = sungiusar NIQ <act> : træning [mass at=til Ins=i], øvelse
sungiusarpaa TV htr=sungiusaavoq = sungiusar : træne [Trm=i], øve [Trm=i]
sungiusarpoq IV = sungiusar : træne [Ins=∅ Trm=til], øve sig [Ins=i Trm=i]
sungiusimavaa TV = sungiup SIMA : være vant [Obj=til]
sunneeqataaneq N = sunner HTR QATE U NIQ <abstract> : medindflydelse [mass]
sunnerneqartoq N = sunner NIQAR TUQ : berørt [adj], påvirket [adj]
sunnerpaa TV htr=sunniivoq = sunner : påvirke
sunnertiavoq IV = sunnertia : sårbar [adj], påvirkelig [adj]
sunnertippoq IV = sunner TIP : lade sig påvirke
sunngiffeqarpoq IV = sunngiffik QAR : have fri
sunngiffik N <time> : fritid [def]
sunniineq N = sunner HTR NIQ <act> : påvirkning [Ins=af]
sunniisinnaaneq N = sunner HTR SINNAA NIQ <abstract> : påvirkning, indflydelse [mass]
sunniivigaa TV = sunner HTR VIK GE : påvirke
sunniuppoq IV = sunniup : virke [Trm=på], slå igennem
sunniut N = sunner UTE <abstract> : virkning [Trm=på], konsekvens [Trm=for], effekt [Trm=på]
sunniutaasussaq N = sunner UTE U TUQ SSAQ <abstract> : virkning [Trm=på], konsekvens [Trm=for]
sunniuteqanngitsoq N = sunner UTE QAR NNGIT TUQ : virkningsløs [adj]
sunniuteqarfigaa TV = sunner UTE QAR VIK GE : påvirke, have indflydelse [Obj=på]
sunniuteqarluarpoq IV = sunner UTE QAR LLUAR : effektiv [adj], virke godt
sunniuteqarluartoq N = sunner UTE QAR LLUAR TUQ : effektiv [adj]
sunniuteqarneq N = sunner UTE QAR NIQ <abstract> : virkning [Trm=på], indflydelse [mass Trm=på]
sunniuteqarpoq IV = sunner UTE QAR : have betydning [Trm=for], påvirke [Trm=∅], have indflydelse [Trm=på], have virkning [Trm=på]
    : påvirke [Trm=∅], have indflydelse [Trm=på] if D(Trm) S(Ind|Par)
sunniutissaajunnartoq N = sunner UTE SSAQ U GUNNAR TUQ <abstract> : mulig virkning [Trm=på]
sunniutissaq N = sunner UTE SSAQ <abstract> : virkning [Trm=på], konsekvens [Trm=for]
sunoorsit N <substance> : snus [mass]
supivaa TV = supi : puste [Obj=til]
supoorpaa TV = supoor : puste [Obj=på]
suppa N <food> : suppe
suppi N loan = suppe <food> : suppe
supporti N loan = support <org> : support [mass]
supputaasaq N <tool> : harmonika
susaarpoq IV = susaar <telic> : komme tomhændet hjem
susassaq N <abstract> : anliggende, ansvar
susassaqarfik N = susassaq QAR VIK <abstract> : ansvarsområde, område [at=på], ressort
susassaqarpoq IV = susassaq QAR : være berørt, have noget at gøre
susassaqartoq N = susassaq QAR TUQ <hum> : berørt part, interessent, relevant [adj]
susassaraa TV = susassaq GE : have ansvar [Obj=for], vedkomme [swap]
sushi N loan = sushi <food> : sushi [mass]
susoqarpoq IV = su TUQ QAR : ske hvad
sussa Interj : skidt med det
sussaavoq IV = sussaa : kunne bruges
sussakkeerpaa TV = sussakkeer : være ligeglad [Obj=med], afskrive
sutigut Adv : hvordan, på hvilke områder
sutorniartarfik N = sutor NIAR TAR VIK <building> : cafeteria, restaurant [at=på], café [at=på]
sutorpoq IV = sutor : spise noget
suu Interj : ja
suujunnaarsippaa TV = su U GUNNAIR TIP : tilintetgøre, destruere
suunngilaq IV = su U NNGIT : ubetydelig [adj], være intet
suussuseq N = su U SSUSIQ <abstract> : type, art, karakter
suussuserpaa TV htr=suussusiivoq = suussuser : identificere, bestemme
suussusersivaa TV = suussusersi : identificere, diagnosticere
suusupagaa TV = suusupage : undervurdere, ringeagte
suuvoq IV = su U : være hvad
suvoq IV = su : lave hvad, gøre hvad, ske hvad
svejserpoq IV = svejser : svejse
svenskeq N <hum> : svensker, svensk [adj]
svinekødi N loan = svinekød <food> : svinekød [mass]
svovli N loan = svovl <substance> : svovl [mass]
syfilisi N loan = syfilis <illness> : syfilis [mass]
syltetøji N loan = syltetøj <food> : syltetøj [mass]
symptomi N loan = symptom <illness> : symptom
systemeq N <abstract> : system
systemi N loan = system <abstract> : system
sødmælki N loan = sødmælk <drink> : sødmælk [mass]
søkabeli N loan = søkabel <tool> : søkabel
søkorti N loan = søkort <text> : søkort
sølvi N loan = sølv <substance> : sølv [mass]
sølvinnappoq IV = sølv NNAP <telic> : vinde sølv
sømili N loan = sømil <unit> : sømil
