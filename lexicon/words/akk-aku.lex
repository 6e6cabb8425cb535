# Words, akk to aku. Model-labelled; the format is in docs/lexicon.md.

akornani Post = akunneq N Lok Sg 3SgPoss : mellem, i løbet af
akornanni Post = akunneq N Lok Sg 3PlPoss : mellem, blandt
akornannit Post = akunneq N Abl Sg 3PlPoss : blandt, fra
akornannut Post = akunneq N Trm Sg 3PlPoss : mellem, ind blandt
akornatsinni Adv = akunneq N Lok Sg 1PlPoss : blandt os, imellem os
akueraa TV htr=akuersivoq = akuere <telic> : godkende, vedtage, acceptere, tillade
    : vedtage if D(Obj <law>|"siunnersuut")
    : imødekomme, godkende if D(Obj "qinnuteqaat"|"qinnut"|"piumasaq")
akuerineqarneq N = akuere NIQ QAR NIQ <act> : godkendelse [Poss=af], vedtagelse [Poss=af]
akuerisaavoq IV = akuere TAQ U : tilladt [adj], godkendt [adj]
akuerisaq N = akuere TAQ : godkendt [adj], tilladt [adj]
akuersaarpaa TV = akuersaar : acceptere, anerkende, tilslutte sig
akuersineq N = akuere HTR NIQ <act> : godkendelse [Ins=af], accept [Ins=af], samtykke
akuersissut N = akuere HTR UTE <text> : tilladelse [Trm=til], licens [Trm=til], godkendelse
    : licens if D("aalisarsinnaaneq")
    : efterforskningstilladelse if D("misissuinissaq"|"misissuineq"){drop}
    : udnyttelsestilladelse if D("piiaanissaq"|"piiaaneq"|"iluaquteqarneq"){drop}
akuersissuteqarpoq IV = akuere HTR UTE QAR : give tilladelse [Trm=til], have tilladelse [Trm=til], godkende [Ins=∅]
akuersissutigaa TV = akuere HTR UTE GE <telic> : vedtage, godkende, bevilge
akuersivoq IV = akuere HTR <telic> : give samtykke [Trm=til], godkende [Ins=∅], sige ja [Trm=til]
akunneq N <time> : time, mellemrum
    : uge if D("sapaat"){drop}
akunnerminni Adv = akunneq N Lok Sg 4PlPoss : indbyrdes, imellem sig
