# Words: iso-iv.

issittoq N = issip TUQ <geo> : Arktis [prop sg], arktisk [adj]
isuma N pl=isummat <abstract> : mening, holdning, opfattelse, tanke
isumagaa TV htr=isumaginnippoq = isuma GE : varetage, sørge [Obj=for], tage sig [Obj=af]
isumaginninneq N = isuma GE HTR NIQ <act> : socialt anliggende [pl], socialområde [def], omsorg [mass]
isumalluut N <abstract> : ressource
isumannaallisaaneq N = isumannaallisar HTR NIQ <abstract> : sikkerhed [mass], sikring
isumannaappoq IV = isumannaap : sikker [adj], forsvarlig [adj]
isumannaarpaa TV htr=isumannaarivoq = isumannaar : sikre, sørge [Obj=for]
isumannaatsumik Adv = isumannaap TUQ N Ins Sg : sikkert, forsvarligt
isumaqarpoq IV = isuma QAR <say> : mene, betyde [Ins=∅], tro
    : betyde [Ins=∅] if D(Subj "tamanna"|<text>|<abstract>|<act>|<law>)
isumaqatigaa TV = isuma QATE GE : være enig [Obj=med]
isumaqatigiinneq N = isuma QATE GIIP NIQ <abstract> : enighed [mass]
isumaqatigiinniarneq N = isuma QATE GIIP NIAR NIQ <event> : forhandling
isumaqatigiinniarpoq IV = isuma QATE GIIP NIAR : forhandle [Ins=om]
isumaqatigiipput IV = isuma QATE GIIP <say> : enig [adj Ins=om], blive enig [Ins=om]
isumaqatigiissut N = isuma QATE GIIP UTE <law> : aftale [Trm=om], konvention, overenskomst
isumaqatigiissuteqarpoq IV = isuma QATE GIIP UTE QAR <telic> : indgå aftale [Ins=om], aftale [Ins=∅]
isumaqatigiissutigaa TV = isuma QATE GIIP UTE GE <say> <telic> : aftale, blive enig [Obj=om]
isummerpoq IV = isummer : tage stilling [Trm=til]
itigartippaa TV htr=itigartitsivoq = itigar TIP <telic> : afslå, afvise, give afslag [Obj=på]
