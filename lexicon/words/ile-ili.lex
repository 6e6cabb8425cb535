# Words: ile-ili.

ileqqorissaarneq N = ileqqoq GIP SAAR NIQ <abstract> : god skik [mass], etik [mass], moral [mass]
ilimagaa TV = ilimage <say> : forvente, regne [Obj=med], formode
ilimanarpoq IV = ilimanar <say> : sandsynlig [adj], forvente [pass]
ilinniagaq N pl=ilinniakkat = ilinniar TAQ <abstract> : uddannelse, studie, fag
ilinniarfik N = ilinniar VIK <org> : uddannelsesinstitution [at=på], uddannelsessted [at=på], skole [at=på]
ilinniarneq N = ilinniar NIQ <act> : uddannelse, studie, læring [mass]
ilinniarpaa TV = ilinniar : lære, studere
ilinniarpoq IV = ilinniar : studere [Ins=∅], uddanne sig [Aeq=til], lære [Ins=∅]
ilinniartippaa TV htr=ilinniartitsivoq = ilinniar TIP : undervise [Ins=i], uddanne, oplære
ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : uddannelse
ilinniartitsisoq N = ilinniar TIP HTR TUQ <hum> : lærer, underviser
ilinniartoq N = ilinniar TUQ <hum> : studerende [adj], elev, lærling
iliorpoq IV = ilior : gøre, handle
ilisimasalik N = ili SIMA TAQ LIK <hum> : sagkyndig [adj], ekspert, specialist
ilisimasaq N = ili SIMA TAQ <abstract> : viden [sg mass Trm=om], kendskab [sg Trm=til]
ilisimatippaa TV htr=ilisimatitsivoq = ili SIMA TIP <say> : orientere [Ins=om], underrette [Ins=om], informere [Ins=om]
ilisimatitsissut N = ili SIMA TIP HTR UTE <text> : orientering, meddelelse, information
ilisimatitsissutigaa TV = ili SIMA TIP HTR UTE GE <say> <telic> : oplyse, meddele, orientere [Obj=om]
ilisimatooq N = ili SIMA TUUQ <hum> : forsker, videnskabsmand
ilisimatusarneq N = ilisimatusar NIQ <act> : forskning [mass]
ilisimatusarpoq IV = ilisimatusar : forske [Ins=i]
ilisimatuussuseq N pl=ilisimatuussutsit = ili SIMA TUUQ U SSUSIQ <abstract> : videnskab
ilisimatuussutsikkut Adv = ili SIMA TUUQ U SSUSIQ N Via Sg : videnskabelig [adj], videnskabeligt
ilisimavaa TV htr=ilisimannippoq = ili SIMA <say> : vide, kende, være bekendt [Obj=med]
ilitsersorpaa TV htr=ilitsersuivoq = ilitsersor : vejlede [Ins=om], instruere
ilitsersuineq N = ilitsersor HTR NIQ <act> : vejledning [mass]
ilitsersuuppaa TV htr=ilitsersuussivoq = ilitsersuup : vejlede [Ins=om], instruere
ilitsersuut N = ilitsersor UTE <text> : vejledning, guide, anvisning
iliuuseq N pl=iliuutsit = ilior USIQ <act> : handling, foranstaltning, tiltag, indsats
iliuuseqarpoq IV = ilior USIQ QAR : handle, gøre noget [Trm=ved], gribe ind
iliuusissaq N = ilior USIQ SSAQ <act> : tiltag, foranstaltning, strategi
