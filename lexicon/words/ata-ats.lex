# Words, ata to ats. Model-labelled; the format is in docs/lexicon.md.

ataani Post = ate N Lok Sg 3SgPoss : under, nedenfor [adv]
ataaniippoq IV = ate iN iLok iSg i3SgPoss IP : ligge under, høre under
ataaniit Post = ate N Abl Sg 3SgPoss : fra undersiden af, nedefra [adv]
ataanni Post = ate N Lok Sg 3PlPoss : under
ataanut Post = ate N Trm Sg 3SgPoss : under, ind under
ataasiakkaaq N : enkelt [adj], individuel [adj]
ataasiakkaarlugit Adv = ataasiaq KKAAR V Cont 3PlO : enkeltvis, hver for sig
ataasinngorneq N = ataaseq NNGUR NIQ <time> : mandag
ataatigut Post = ate N Via Sg 3SgPoss : under
ataatsikkut Adv = ataaseq N Via Sg : samtidig, på én gang
ataatsimeersuarneq N = ataaseq iN iAbl iSg IR SUAR NIQ <event> : generalforsamling [at=på], konference [at=på], landsmøde [at=på]
ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : møde [at=på], samling [at=på]
    : forårssamling if D("upernaaq"){drop}
    : efterårssamling if D("ukiaq"){drop}
ataatsimiippoq IV = ataaseq iN iLok iSg IP : holde møde, mødes
ataatsimiisitsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : møde [at=på]
    : borgermøde if D("innuttaasoq"){drop}
ataatsimiisitsivoq IV = ataaseq iN iLok iSg IP TIP HTR : afholde møde, holde møde
ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : udvalg [Trm=for], nævn, komité
ataatsimiititaliarsuaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ SUAQ <org> : kommission
ataatsimiititaq N = ataaseq iN iLok iSg IP TIP TAQ <org> : udvalg [Trm=for], nævn
ataatsimiititsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : møde [at=på]
    : høringsmøde if D("tusarniaaneq"){drop}
    : borgermøde if D("innuttaasoq"){drop}
ataatsimiititsivoq IV = ataaseq iN iLok iSg IP TIP HTR : afholde møde, holde møde
ataatsimoorput IV = ataaseq iN iTrm iSg UR : stå sammen, være samlet
ataatsimoortoq N = ataaseq iN iTrm iSg UR TUQ : fælles [adj], samlet [adj]
ataatsimoortumik Adv = ataaseq iN iTrm iSg UR TUQ N Ins Sg : samlet, i fællesskab, fælles [adj]
ataatsimoorussamik Adv = ataaseq iN iTrm iSg UR UTE TAQ N Ins Sg : fælles [adj], i fællesskab
ataatsimoorussaq N = ataaseq iN iTrm iSg UR UTE TAQ : fælles [adj]
ataatsimut Adv = ataaseq N Trm Sg : samlet, tilsammen, under ét
ataavartoq N = ata TUAR TUQ : vedvarende [adj], permanent [adj], varig [adj]
ataavartumik Adv = ata TUAR TUQ N Ins Sg : løbende, permanent, vedvarende
ataqatigiinneq N = ata QATE GIIP NIQ <abstract> : sammenhæng
ataqatigiipput IV = ata QATE GIIP : hænge sammen, sammenhængende [adj]
ataqqivaa TV htr=ataqqinnippoq = ataqqi : respektere, ære
atasoq N = ata TUQ : tilknyttet [adj Trm=til], tilhørende [adj]
atassut N = ata UTE <abstract> : forbindelse [Trm=til]
atasumik Post = ata TUQ N Ins Sg : i forbindelse med, i tilknytning til
atatillugit Post = ata TIP V Cont 3PlO : i forbindelse med, i tilknytning til
atatillugu Post = ata TIP V Cont 3SgO : i forbindelse med, i tilknytning til
atatippaa TV = ata TIP : opretholde, bevare, knytte [Trm=til]
atavoq IV = ata : hænge sammen [Trm=med], høre [Trm=til], bestå
ateq N pl=aqqit <abstract> : navn [Poss=på], titel
ateqarpoq IV = ateq QAR : hedde [Ins=∅]
atilik N = ateq LIK : ved navn [prep]
atoqqippaa TV htr=atoqqiivoq = ator QQIP : genbruge, genanvende
atorfeqarneq N = ator VIK QAR NIQ <abstract> : ansættelse, ansættelsesforhold
atorfeqarpoq IV = ator VIK QAR : ansat [adj], have en stilling
atorfik N = ator VIK <abstract> : stilling, embede, job
atorfilik N = ator VIK LIK <hum> : embedsmand, tjenestemand, ansat
atorfinippoq IV = ator VIK NIP <telic> : blive ansat, tiltræde
atorfinitsippaa TV htr=atorfinitsitsivoq = ator VIK NIP TIP <telic> : ansætte
atorluarpaa TV htr=atorluaavoq = ator LLUAR : udnytte, gøre god brug [Obj=af]
atorlugit Post = ator V Cont 3PlO : ved hjælp af, med, via
atorlugu Post = ator V Cont 3SgO : ved hjælp af, med, via
atornagit Post = ator V ContNeg 3PlO : uden, uden brug af
atornagu Post = ator V ContNeg 3SgO : uden, uden brug af
atorneq N = ator NIQ <act> : brug [mass], anvendelse
atornerluineq N = ator NIRLUP HTR NIQ <act> : misbrug [Ins=af mass], overgreb
atornerluppaa TV htr=atornerluivoq = ator NIRLUP : misbruge
atorpaa TV htr=atuivoq = ator : bruge, anvende, benytte
    : låne if D(Obj <money>) D(Abl)
    : have på if D(Obj <clothing>)
    : gøre brug af, benytte if D(Obj "periarfissaq"|"pisinnaatitaaffik")
atorpoq IV = ator : bruges, virke, gælde
    : gælde if D(Subj <law>)
atortoq N = ator TUQ <tool> : udstyr [mass sg], redskab, materiale
atortorissaarut N = ator TUQ GISSAAR UTE <tool> : udstyr [mass sg], facilitet, anlæg
atortussaq N = ator TUQ SSAQ <tool> : materiale, udstyr [mass sg]
atortussiaq N = ator TUQ SSAQ LIAQ <text> : materiale
atorunnaarpoq IV = ator GUNNAIR <telic> : bortfalde, ophøre, udløbe
atorunnaarsippaa TV htr=atorunnaarsitsivoq = ator GUNNAIR TIP <telic> : ophæve, afskaffe, annullere
    : opsige, ophæve if D(Obj "isumaqatigiissut")
atorunnaarsitsineq N = ator GUNNAIR TIP HTR NIQ <act> : ophævelse [Ins=af], afskaffelse [Ins=af]
atsiorneq N = atsior NIQ <text> : underskrift, signatur
atsiorpaa TV = atsior <telic> : underskrive, signere
