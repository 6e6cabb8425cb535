# Words: u to um.

uani Adv = uv Adv Lok <place> : her
uannga Adv = uv Adv Abl <place> : herfra, fra
ugguuna Adv = uv Adv Via <place> : her, herigennem
ui N pl=uit <hum> <kin> : mand, ægtemand
ujarak N pl=ujaqqat <substance> : sten, bjergart
ujarlerpoq IV = ujar HTR : søge [Ins=efter], lede [Ins=efter]
ujarpaa TV htr=ujarlerpoq = ujar : søge, lede [Obj=efter], eftersøge
ukiaanerani Adv = ukiaq U NIQ N Lok Sg 3SgPoss <time> : om efteråret, i efteråret
ukiakkut Adv = ukiaq N Via Sg <time> : om efteråret, i efteråret
ukiaq N <time> : efterår
ukioq N pl=ukiut <time> : år, vinter
    : vinter if B("aasaq")
ukioqarpoq IV = ukioq QAR : være år gammel, være år
ukiukkut Adv = ukioq N Via Sg <time> : om vinteren
ukiulik N = ukioq LIK <hum> : årig [adj], år gammel [adj]
ukiumoorpoq IV = ukiumoor : årlig [adj]
ukiumoortoq N = ukiumoor TUQ : årlig [adj]
ukiumoortumik Adv = ukiumoor TUQ N Ins Sg <time> : årligt, hvert år
ukiuuneq N = ukioq U NIQ <time> : vinter
ukiuunerani Adv = ukioq U NIQ N Lok Sg 3SgPoss <time> : om vinteren, i vinteren
ukiuuvoq IV = ukioq U <weather> : være vinter
ullaakkut Adv = ullaaq N Via Sg <time> : om morgenen
ullaaq N <time> : morgen
ulloq N pl=ullut <time> : dag, dato, døgn
    : den [det] if S(Abs Sg) P+1(Num)
ulluinnaq N = ulloq INNAQ <time> : hverdag
ulluinnarni Adv = ulloq INNAQ N Lok Pl <time> : i hverdagen, til daglig, på hverdage
ullukkut Adv = ulloq N Via Sg <time> : om dagen
ullumi Adv = ulloq N Lok Sg <time> <present> : i dag
ullumikkut Adv <time> <present> : i dag, nu
ullutsinni Adv = ulloq N Lok Pl 1PlPoss <time> <present> : i dag, i vore dage
ulluunerani Adv = ulloq U NIQ N Lok Sg 3SgPoss <time> : om dagen, i dagtimerne
ulorianarpoq IV = ulorianar : farlig [adj Trm=for]
ulorianartoq N = ulorianar TUQ : farlig [adj], fare
umiaq N <vehicle> : konebåd, båd
umiarsualivik N <place> : havn
umiarsuaq N pl=umiarsuit = umiaq SUAQ <vehicle> : skib
umiatsiaq N <vehicle> : båd, jolle
umimmak N pl=umimmaat <animal> : moskusokse
umimmanniarneq N = umimmak T NIAR NIQ <act> : moskusoksefangst [mass], moskusoksejagt [mass]
umimmanniarpoq IV = umimmak T NIAR : jage moskusokse, gå på moskusoksejagt
umimmappoq IV = umimmak T : fange moskusokse
umimmaqarfik N = umimmak QAR VIK <place> : moskusokseregion, moskusokseområde
umimmaqatigiit N plural = umimmak QATE GIIT <animal> : moskusoksebestand [sg]
umimmattassaq N = umimmak T TAQ SSAQ : moskusoksekvote
umimmattassiissut N = umimmak T TAQ SSAQ LIR HTR UTE : moskusoksekvote
