# Words that begin with nu.

nuak N <illness> : forkølelse, spyt [mass]
nualluk N <illness> : influenza [mass]
nualluppoq IV = nuallup : have influenza
nualluut N <illness> : influenza [mass]
nuann Interj : hvor dejligt
nuannaajallappoq IV = nuannaar ALLAP <telic> : blive glad
nuannaarneq N = nuannaar NIQ <abstract> : glæde
nuannaarpoq IV = nuannaar : glad [adj], glæde sig
nuannaarut N = nuannaar UTE <abstract> : glæde
nuannaarutigaa TV = nuannaar UTE GE <say> : glad [adj Obj=for], glæde sig [Obj=over]
nuannappoq IV = nuannap : feste, more sig
nuannaraa TV = nuannare : kunne lide, holde [Obj=af], glad [adj Obj=for]
nuannaraluni Adv = nuannare V Cont 4Sg : gerne
nuannarineqarpoq IV = nuannare NIQ QAR : populær [adj], vellidt [adj]
nuannarinngilaa TV = nuannare NNGIT : bryde sig [neg Obj=om]
nuannarisaq N = nuannare TAQ <abstract> : favorit, interesse
nuannattoq N = nuannap TUQ <hum> : festdeltager
nuannerpoq IV = nuanner : dejlig [adj], sjov [adj], glædelig [adj]
nuannersoq N = nuanner TUQ : dejlig [adj], sjov [adj], god [adj]
nuannersumik Adv = nuanner TUQ N Ins Sg : dejligt, hyggeligt
    : dejlig [adj] if H(N Ins)
nuanniippoq IV = nuanniip : ubehagelig [adj], kedelig [adj], trist [adj]
nuanninngilaq IV = nuanner NNGIT : ubehagelig [adj], trist [adj]
nuannisarpoq IV = nuannisar : hygge sig, more sig
nuappoq IV = nuap : forkølet [adj]
nukappiaraq N pl=nukappiaqqat <hum> : dreng
nukik N pl=nukiit <abstract> : kraft, energi [mass], styrke, muskel
nukissaq N = nukik SSAQ <abstract> : energi [mass], kraft, ressource
nukissiaq N = nukik SSAQ LIAQ <abstract> : energi [mass]
nukissiorfik N = nukik SSAQ LIUR VIK <building> : kraftværk [at=på], elværk [at=på]
nukissiorneq N = nukik SSAQ LIUR NIQ <act> : energiproduktion [mass], energi [mass]
nukissiorpoq IV = nukik SSAQ LIUR : producere energi
nukissiut N = nukik SSAQ LIUR UTE <abstract> : energi [mass sg], energikilde
nukissiuut N = nukik SSAQ LIUR UTE <abstract> : energi [mass sg], energikilde
nukissiuuteqarneq N = nukik SSAQ LIUR UTE QAR NIQ <act> : energiforsyning [mass], energi [mass]
nukittooq N = nukik TUUQ : stærk [adj], kraftig [adj]
nukittorpoq IV = nukittor : blive stærkere, styrke [pass]
nukittorsaaneq N = nukittor SAR HTR NIQ <act> : styrkelse [Ins=af]
nukittorsarpaa TV htr=nukittorsaavoq = nukittor SAR : styrke, forstærke
nukittuffik N = nukik TU VIK <abstract> : styrke
nukittussuseq N pl=nukittussutsit = nukik TU SSUSIQ <abstract> : styrke
nukittuvoq IV = nukik TU : stærk [adj]
nuliaq N <hum> <kin> : kone, hustru
nuliarpoq IV = nuliar : parre sig
nuna N <geo> : land, landområde
    : jord if S(Sg) H(<substance>|"mingutitsineq"|"assappaa"|"assaaneq")
nunalerineq N = nuna LIRI NIQ <act> : landbrug [mass]
nunamineq N = nuna MINIQ <place> : areal, grund, landområde
nunaminertaq N = nuna MINIQ TAQ <place> : areal, landområde, grund
nunaqarfik N = nuna QAR VIK <place> : bygd
nunaqarpoq IV = nuna QAR : bo
nunaqavissoq N = nuna QAR VIP TUQ <hum> : fastboende [adj], hjemmehørende [adj]
nunaqqat N <hum> : landsmand, medborger
nunaqqatigiit N plural = nunaqqat GIIT <hum> : landsmand [pl], lokalsamfund [sg]
nunarput Prop = nuna N Abs Sg 1PlPoss <geo> : Grønland
nunarsuaq N = nuna SUAQ <geo> : verden [def], jord [def], klode
nunasiaat N = nuna SIAQ UTE <place> : koloni
nunasiaataaneq N = nuna SIAQ UTE U NIQ <time> : kolonitid, kolonistatus
nunasiaateqarneq N = nuna SIAQ UTE QAR NIQ <abstract> : kolonialisme [mass], kolonisering [mass]
nunasiaq N = nuna SIAQ <place> : koloni
nunatsinni Adv = nuna N Lok Sg 1PlPoss <place> : i Grønland, her i landet, i vores land
nunatsinnit Adv = nuna N Abl Sg 1PlPoss <place> : fra Grønland
nunatsinnut Adv = nuna N Trm Sg 1PlPoss <place> : til Grønland, for Grønland
nunatta Prop = nuna N Rel Sg 1PlPoss <geo> : Grønland
nungusaataanngitsoq N = nungusar UTE U NNGIT TUQ : bæredygtig [adj]
nungusarpaa TV htr=nungusaavoq = nungusar : udrydde, udtømme
nutaajuvoq IV = nutaaq U : ny [adj]
nutaaliaavoq IV = nutaaq LIAQ U : moderne [adj], avanceret [adj]
nutaaliaq N = nutaaq LIAQ : moderne [adj], nyskabelse
nutaaliorneq N = nutaaq LIUR NIQ <act> : innovation [mass], nytænkning [mass]
nutaanngilaq IV = nutaaq U NNGIT : gammel [adj]
nutaanngilivoq IV = nutaanngili : forældet [adj], blive gammel
nutaaq N : ny [adj]
nutaarluinnaq N = nutaaq LLUINNAQ : helt ny [adj], splinterny [adj]
nutaarsiaq N = nutaaq SIAQ <text> : nyhed
nutaarsiassaq N = nutaaq SIAQ SSAQ <text> : nyhed
nutarterineq N = nutarter HTR NIQ <act> : opdatering [Ins=af], renovering [Ins=af], fornyelse [Ins=af], modernisering [Ins=af]
nutarterpaa TV htr=nutarterivoq = nutarter : opdatere, forny, revidere
    : renovere if D(Obj <building>)
nutserineq N = nutser HTR NIQ <act> : oversættelse [Ins=af], tolkning
nutserisoq N = nutser HTR TUQ <hum> : oversætter, tolk
nutserneq N = nutser NIQ <act> : flytning, fraflytning
nutserpaa TV htr=nutserivoq = nutser : oversætte [Trm=til Abl=fra], tolke
nutserpoq IV = nutser <move> : flytte [Trm=til Abl=fra]
nutserut N = nutser UTE <tool> : oversættelsesprogram
nutsigaq N pl=nutsikkat = nutser TAQ <text> : oversættelse
nuuk N <place> : næs, pynt, odde
nuunneq N = nuup NIQ <act> : flytning, fraflytning
nuuppaa TV htr=nuussivoq = nuup <telic> : overføre [Trm=til Abl=fra], flytte [Trm=til Abl=fra]
    : flytte [Trm=til Abl=fra] if D(Obj <hum>|<building>|<tool>|<event>)
nuuppoq IV = nuup <move> <telic> : flytte [Trm=til Abl=fra], skifte
nuussineq N = nuup HTR NIQ <act> : overførsel [Ins=af], flytning [Ins=af]
nuutsippaa TV htr=nuutsitsivoq = nuup TIP <telic> : flytte [Trm=til], overflytte [Trm=til], forflytte [Trm=til]
nuutsitsineq N = nuup TIP HTR NIQ <act> : flytning [Ins=af], forflyttelse
nuuttoq N = nuup TUQ <hum> : tilflytter, fraflytter
