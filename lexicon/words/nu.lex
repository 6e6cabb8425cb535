# Words that begin with nu.

nuannaarpoq IV = nuannaar : glad [adj], glæde sig
nuannaarut N = nuannaar UTE <abstract> : glæde
nuannaarutigaa TV = nuannaar UTE GE <say> : glad [adj Obj=for], glæde sig [Obj=over]
nuannerpoq IV = nuanner : dejlig [adj], sjov [adj], glædelig [adj]
nukappiaraq N pl=nukappiaqqat <hum> : dreng
nukik N pl=nukiit <abstract> : kraft, energi [mass], styrke, muskel
nukissiut N = nukik SSAQ LIUR UTE <abstract> : energi [mass sg], energikilde
nukittooq N = nukik TUUQ : stærk [adj], kraftig [adj]
nukittuvoq IV = nukik TU : stærk [adj]
nuliaq N <hum> <kin> : kone, hustru
nuna N <geo> : land, landområde
    : jord if S(Sg) H(<substance>|"mingutitsineq"|"assappaa"|"assaaneq")
nunalerineq N = nuna LIRI NIQ <act> : landbrug [mass]
nunaqarfik N = nuna QAR VIK <place> : bygd
nunaqarpoq IV = nuna QAR : bo
nunarput Prop = nuna N Abs Sg 1PlPoss <geo> : Grønland
nunarsuaq N = nuna SUAQ <geo> : verden [def], jord [def], klode
nunatsinni Adv = nuna N Lok Sg 1PlPoss <place> : i Grønland, her i landet, i vores land
nutaaq N : ny [adj]
nutaarsiaq N = nutaaq SIAQ <text> : nyhed
nutaarsiassaq N = nutaaq SIAQ SSAQ <text> : nyhed
nutarterineq N = nutarter HTR NIQ <act> : opdatering [Ins=af], renovering [Ins=af], fornyelse [Ins=af], modernisering [Ins=af]
nutarterpaa TV htr=nutarterivoq = nutarter : opdatere, forny, revidere
    : renovere if D(Obj <building>)
nutserisoq N = nutser HTR TUQ <hum> : oversætter, tolk
nutserpaa TV htr=nutserivoq = nutser : oversætte [Trm=til Abl=fra], tolke
nutserpoq IV = nutser <move> : flytte [Trm=til Abl=fra]
nuuk N <place> : næs, pynt, odde
nuunneq N = nuup NIQ <act> : flytning, fraflytning
nuuppaa TV htr=nuussivoq = nuup <telic> : overføre [Trm=til Abl=fra], flytte [Trm=til Abl=fra]
    : flytte [Trm=til Abl=fra] if D(Obj <hum>|<building>|<tool>|<event>)
nuuppoq IV = nuup <move> <telic> : flytte [Trm=til Abl=fra], skifte
nuussineq N = nuup HTR NIQ <act> : overførsel [Ins=af], flytning [Ins=af]
