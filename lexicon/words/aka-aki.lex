# Words, aka to aki. Model-labelled; the format is in docs/lexicon.md.

akeqanngilaq IV = aki QAR NNGIT : gratis [adj]
akeqanngitsumik Adv = aki QAR NNGIT TUQ N Ins Sg : gratis, vederlagsfrit
akeqarpoq IV = aki QAR : koste [Ins=∅]
aki N <money> : pris [Poss=på], takst
akigititaq N = aki GE TIP TAQ <money> : takst [Trm=for], pris, sats
akikippoq IV = aki KIP : billig [adj]
akileraarpoq IV = akileraar : betale skat [Abl=af]
akileraartarneq N = akileraar TAR NIQ <abstract> : skat [mass], beskatning [mass], skattevæsen
akileraartartoq N = akileraar TAR TUQ <hum> : skatteyder, skatteborger
akileraartoq N = akileraar TUQ <hum> : skatteyder
akileraarut N = akileraar UTE <money> : skat [Abl=af], afgift
akilerpaa TV htr=akiliivoq = aki LIR <telic> : betale, indbetale, afholde
    : afholde, betale if D(Obj "aningaasartuut")
akiligassaq N = aki LIR TAQ SSAQ <money> : regning, faktura, gæld [mass], restance
akiliineq N = aki LIR HTR NIQ <act> : betaling [Ins=af], indbetaling
akiliisippaa TV htr=akiliisitsivoq = aki LIR HTR TIP : opkræve betaling [Obj=af], give en bøde, opkræve
akiliut N = aki LIR UTE <money> : betaling [Trm=for], gebyr [Trm=for], bidrag
akiliuteqarpoq IV = aki LIR UTE QAR : betale [Ins=∅], betale gebyr
akisooq N pl=akisuut : dyr [adj], kostbar [adj]
akissarsiaq N = aki SSAQ SIAQ <money> : løn [sg], vederlag
akissarsivoq IV = aki SSAQ SI : få løn, tjene [Ins=∅]
akissut N = aki UTE <text> : svar [Trm=på], besvarelse, høringssvar
    : høringssvar if D("tusarniaaneq"){drop}
akissuteqaat N = aki UTE QAR UTE <text> : svar [Trm=på], høringssvar, besvarelse
    : høringssvar if D("tusarniaaneq"){drop}
akissuteqarpoq IV = aki UTE QAR <say> <telic> : svare [Trm=på], afgive svar [Trm=på], besvare [Trm=∅]
akissutigaa TV = aki UTE GE <say> : svare
akisussaaffeqarfik N = aki TUQ SSAQ U VIK QAR VIK <org> : ansvarsområde, ressortområde, sagsområde
akisussaaffigaa TV = aki TUQ SSAQ U VIK GE : have ansvaret [Obj=for], være ansvarlig [Obj=for]
akisussaaffik N = aki TUQ SSAQ U VIK <abstract> : ansvar [Trm=for mass], ansvarsområde
akisussaasoq N = aki TUQ SSAQ U TUQ <hum> : ansvarlig [adj Trm=for]
akisussaasuuvoq IV = aki TUQ SSAQ U TUQ U : ansvarlig [adj Trm=for], have ansvaret [Trm=for]
akisussaavoq IV = aki TUQ SSAQ U : ansvarlig [adj Trm=for], have ansvaret [Trm=for]
akisuvoq IV = akisu : dyr [adj]
akitsorpaa TV = akitsor : forhøje, fordyre
akitsorpoq IV = akitsor : stige i pris, blive dyrere
akitsuut N = akitsor UTE <money> : afgift [Trm=på], told [mass]
akivaa TV = aki <say> <telic> : svare, besvare
akivoq IV = aki <say> <telic> : svare
