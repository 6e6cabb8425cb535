# Words: ini-inu.

ini N pl=init <place> : værelse, rum, lokale
inissaq N = ini SSAQ <place> : plads, bolig
inissiaq N <building> : bolig, lejlighed
inissiisarfik N = ini SSIP HTR TAR VIK <building> : anstalt, anbringelsessted
inissippaa TV htr=inissiivoq = ini SSIP <telic> : placere [Trm=i/på], anbringe [Trm=i/på]
    : anbringe [Trm=på/hos] if D(Obj <hum>)
inissippoq IV = ini SSIP : placere sig, komme på plads
inissisimaneq N = ini SSIP SIMA NIQ <abstract> : placering, stilling, situation
inissisimavoq IV = ini SSIP SIMA : ligge, være placeret, befinde sig
innarluut N <illness> : handicap
innarluutilik N = innarluut LIK <hum> : *person med handicap, handicappet [adj]
innersuuppaa TV htr=innersuussivoq = innersor UTE : henvise [Obj=til Trm=til], anbefale, anvise
innersuussut N = innersuussut <text> : henvisning [Trm=til], anbefaling
innersuussutigaa TV = innersuussut GE : henvise [Obj=til], anbefale
innersuussutigalugu Post = innersuussut GE V Cont 3SgO : med henvisning til, under henvisning til
inniminnerpaa TV htr=inniminniivoq = inniminner : bestille, reservere, booke
innuttaasoq N = innuttaq U TUQ <hum> : borger, indbygger
innuttaavoq IV = innuttaq U : være borger, være statsborger
innuttaq N <hum> : indbygger, borger
inuiak N pl=inuiaat <hum> : folk, nation
inuiaqatigiit N plural = inuiak QATE GIIT <org> : samfund [sg]
inuk N pl=inuit <hum> : person, menneske
    : folk [pl], menneske if S(Pl) !D(Mod)
inussiarnerpoq IV = inussiarner : venlig [adj]
inuttaq N pl=inuttat = inuk TAQ <hum> : besætningsmedlem, person
    : besætning [sg] if S(Pl)
inuttut Adv = inuk N Aeq Sg : personligt, som menneske
inuuneq N = inuk U NIQ <abstract> : liv, tilværelse
inuussutissaq N = inuk U UTE SSAQ <food> : fødevare, levnedsmiddel
inuussutissaqarneq N = inuk U UTE SSAQ QAR NIQ : fødevare [pl], fødevareforsyning
inuussutissarsiorneq N = inuk U UTE SSAQ SIUR NIQ <act> : erhverv [mass], erhvervsliv
inuussutissarsiortoq N = inuk U UTE SSAQ SIUR TUQ <hum> : erhvervsdrivende [adj], virksomhed
    : erhvervsliv [sg def] if S(Pl)
inuussutissarsiut N = inuk U UTE SSAQ SIUT <act> : erhverv
inuussutissarsiuteqartoq N = inuk U UTE SSAQ SIUT QAR TUQ <hum> : erhvervsdrivende [adj], virksomhed
inuussutissarsiutigalugu Adv = inuk U UTE SSAQ SIUT GE V Cont 3SgO : erhvervsmæssigt, som erhverv
inuussutissarsiutilik N = inuk U UTE SSAQ SIUT LIK <hum> : erhvervsdrivende [adj], virksomhed
inuusuppoq IV = inuusup : ung [adj]
inuusuttoq N = inuusup TUQ <hum> : ung [adj], *ungt menneske
inuuvoq IV = inuk U : leve
