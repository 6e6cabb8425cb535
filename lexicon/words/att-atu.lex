# Words, att to atu. Model-labelled; the format is in docs/lexicon.md.

attartorpaa TV = attartor : leje, låne
attaveqaasersuut N = ata VIK QAR UTE LIR TUQ UTE <abstract> : infrastruktur [sg mass]
attaveqaqatigiinneq N = ata VIK QAR QATE GIIP NIQ <act> : kommunikation [mass]
attaveqarpoq IV = ata VIK QAR : have kontakt [Trm=til], have forbindelse [Trm=til]
attavigaa TV = ata VIK GE : kontakte
attavik N = ata VIK <abstract> : kontakt, forbindelse
attuumassut N = attuuma UTE <abstract> : tilknytning [Trm=til], relation [Trm=til]
attuumassuteqarpoq IV = attuuma UTE QAR : vedrøre [Trm=∅], relevant [adj Trm=for], have tilknytning [Trm=til]
attuumassuteqartoq N = attuuma UTE QAR TUQ : relevant [adj Trm=for], berørt [adj]
attuumassutilik N = attuuma UTE LIK : relevant [adj Trm=for], tilhørende [adj]
attuumavoq IV = attuuma : vedrøre [Trm=∅], berøre [Trm=∅]
atuagaq N pl=atuakkat = atuar TAQ <text> : bog
atuakkiaq N <text> : bog, værk, litteratur [mass]
atuakkiorpoq IV = atuakkior : skrive en bog, skrive bøger
atuakkiortoq N = atuakkior TUQ <hum> : forfatter
atuarfik N = atuar VIK <building> : skole [at=på], folkeskole [at=i]
atuarneq N = atuar NIQ <act> : læsning [mass], skolegang [mass]
atuarpaa TV = atuar : læse, aflæse
atuarpoq IV = atuar : læse [Ins=∅], gå i skole
atuartippaa TV htr=atuartitsivoq = atuar TIP : undervise [Ins=i]
atuartitsineq N = atuar TIP HTR NIQ <act> : undervisning [mass Ins=i]
atuartitsissut N = atuar TIP HTR UTE <abstract> : fag, undervisningsfag
atuartoq N = atuar TUQ <hum> : elev, læser
atugaq N pl=atukkat = ator TAQ <abstract> : vilkår, forhold, anvendt [adj]
atugassaq N = ator TAQ SSAQ : *middel til brug, brug [mass]
atugassarititaasoq N = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : vilkår [Trm=for], betingelse, forhold
atugassarititaq N = ator TAQ SSAQ GE TIP TAQ <abstract> : vilkår [Trm=for], betingelse
atugassatut Post = ator TAQ SSAQ N Aeq Sg : til brug for
atuineq N = ator HTR NIQ <act> : brug [Ins=af mass], anvendelse [Ins=af], forbrug [Ins=af mass]
    : magtanvendelse if D("pissaaneq"){drop}
    : forbrug [Ins=af mass] if D("imeq"|"innaallagiaq"|"nukik"|"imigassaq"|"uulia")
atuisoq N = ator HTR TUQ <hum> : bruger, forbruger, kunde
atulerpoq IV = ator LIR <telic> : træde i kraft, tages i brug
atulersippaa TV htr=atulersitsivoq = ator LIR TIP <telic> : indføre, sætte i kraft, tage i brug
atuuffik N = atuup VIK <abstract> : anvendelsesområde, funktion, gyldighedsperiode
atuuppoq IV = atuup : gælde [Trm=for], være gældende [Trm=for]
    : fungere if D(Subj <hum>) D(Aeq)
atuutilerneq N = atuup LIR NIQ <event> : ikrafttræden, ikrafttrædelse
atuutilerpoq IV = atuup LIR <telic> : træde i kraft [noun=ikrafttræden]
atuutilersippaa TV htr=atuutilersitsivoq = atuup LIR TIP <telic> : sætte i kraft, indføre
atuutilersitsineq N = atuup LIR TIP HTR NIQ <act> : ikrafttræden, ikraftsættelse, indførelse
atuutsippaa TV htr=atuutsitsivoq = atuup TIP : håndhæve, anvende, opretholde
atuuttoq N = atuup TUQ : gældende [adj], nugældende [adj], gyldig [adj]
    : gyldig [adj] if H("allagartaq"|"akuersissut"|"pas"|"billet")
