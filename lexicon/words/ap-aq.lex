# Words, ap to aq. Model-labelled; the format is in docs/lexicon.md.

apeqqut N <text> : spørgsmål [Trm=om Ins=om]
apeqqutaanngilaq IV = apeqqut U NNGIT : være uden betydning, underordnet [adj]
apeqqutaatillugit Post = apeqqut U TIP V Cont 3PlO : afhængigt af, alt efter
apeqqutaatillugu Post = apeqqut U TIP V Cont 3SgO : afhængigt af, alt efter
apeqqutaatinnagit Post = apeqqut U TIP V ContNeg 3PlO : uanset, uafhængigt af
apeqqutaatinnagu Post = apeqqut U TIP V ContNeg 3SgO : uanset, uafhængigt af
apeqqutaavoq IV = apeqqut U : afgørende [adj], have betydning
apeqquteqarpoq IV = apeqqut QAR <say> : stille spørgsmål [Trm=til Ins=om], spørge [Ins=om]
apeqqutigaa TV = apeqqut GE <say> : spørge [Obj=om Trm=∅]
apeqqutissaq N = apeqqut SSAQ <text> : spørgsmål
aperaa TV = apere <say> <telic> : spørge [Ins=om]
aperivoq IV = apere <say> <telic> : spørge [Ins=om]
apersorpaa TV htr=apersuivoq = apersor : interviewe, udspørge, afhøre
aput N <weather> : sne [mass]
aqagu Adv <time> <future> : i morgen
aqqusineq N pl=aqquserngit <place> : vej [at=på], gade [at=på]
aqqut N <place> : vej [at=på], rute [at=på]
aqqutigaa TV = aqqut GE : gå [Obj=gennem], passere
aqqutigalugit Post = aqqut GE V Cont 3PlO : via, gennem
aqqutigalugu Post = aqqut GE V Cont 3SgO : via, gennem
aquppaa TV htr=aqutsivoq = aqup : styre, lede, forvalte, administrere
    : køre, føre if D(Obj <vehicle>)
aquppoq IV = aqup : styre, køre
aqutsineq N = aqup HTR NIQ <act> : forvaltning [Ins=af], styring [Ins=af], ledelse [Ins=af]
aqutsisoq N = aqup HTR TUQ <hum> : leder, administrator
    : ledelse [sg], styrelse [sg] if S(Pl)
aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : styrelse [Trm=for]
aqutsiveqarfik N = aqup HTR VIK QAR VIK <place> : forvaltningsområde
