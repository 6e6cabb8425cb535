# Words: ila.

ila N <hum> : del, pårørende [adj]
    : nogle [pron Poss=af], visse [pron Poss=af] if S(3PlPoss Pl)
    : en [pron Poss=af], nogle [pron Poss=af] if S(3PlPoss Sg)
ilaanatik Post = ila U V ContNeg 4Pl : eksklusive, undtagen
ilaanni Adv = ila N Lok Sg 3PlPoss <time> : undertiden, nogle gange, i nogle tilfælde
ilaasoq N = ila U TUQ <hum> : passager, deltager
    : omfattet [adj Trm=af] if D(Trm)
ilaasortaavoq IV = ila U TUQ TAQ U : være medlem [Trm=af Lok=af]
ilaasortaq N = ila U TUQ TAQ <hum> : medlem [Poss=af Trm=af Lok=af]
ilaatigut Adv = ila N Via Pl 3PlPoss : blandt andet, bl.a., til dels
ilaatillugu Post = ila U TIP V Cont 3SgO : herunder, inklusive, som led i
ilaatippaa TV htr=ilaatitsivoq = ila U TIP : omfatte, medtage [Trm=i], inddrage [Trm=i]
ilaavoq IV = ila U : indgå [Trm=i Lok=i], være med [Trm=i Lok=i], deltage [Trm=i Lok=i], høre [Trm=til]
ilagaa TV = ila GE : være blandt, høre [Obj=til], være sammen [Obj=med]
    : være sammen [Obj=med] if D(Obj <hum> Sg)
ilageeqarneq N = ila GIIT QAR NIQ <org> : kirke
ilagiit N plural = ila GIIT <org> : menighed [sg], kirke [sg]
ilanngaat N = ilanngar UTE <money> : fradrag, reduktion
ilanngaatigaa TV = ilanngar UTE GE : fratrække [Abl=fra], trække fra, fradrage
ilanngarpaa TV htr=ilanngaavoq = ilanngar : reducere [Ins=med], fratrække, nedsætte [Ins=med]
ilanngullugit Post = ilanngup V Cont 3PlO : herunder, inklusive, samt
ilanngullugu Post = ilanngup V Cont 3SgO : herunder, inklusive, til og med
    : til og med if D(<month>|<time>|Num)
ilannguppaa TV htr=ilanngussivoq = ilanngup : vedlægge, medtage [Trm=i], tilføje [Trm=til], indarbejde [Trm=i]
ilannguppoq IV = ilanngup : tilslutte sig [Trm=∅], indtræde [Trm=i]
ilanngussaq N = ilanngup TAQ <text> : bilag, indlæg
ilaqutaq N pl=ilaquttat <hum> <kin> : familiemedlem, pårørende [adj]
    : familie [sg] if S(Pl)
ilaqutariit N plural = ilaqutaq GIIT <hum> : familie, familie [sg]
ilavaa TV = ila : supplere [Ins=med], forøge [Ins=med], tilføje
