# Words, aam to aav. Model-labelled; the format is in docs/lexicon.md.

aamma Adv <sentence> : også, desuden, igen
aamma Conj : og, samt
    : også [adv] if P+1(V) P-1(!V)
aammali Conj : men også
aammalu Conj : og, samt, og desuden
aammalumi Adv : desuden, og desuden
aammaluunniit Conj : eller
aammami Adv : desuden, jo også
aammattaaq Adv : endvidere, desuden, ligeledes, også
aap Interj : ja, jo
aappaagu Adv <time> <future> : næste år, til næste år
aappaq N <hum> : ægtefælle, partner, anden [adj]
    : anden [adj] if P-1(Rel <time>|<unit>|<body>)
aappassaanik Adv : for det andet, anden gang
aaqqiissut N <abstract> : løsning [Trm=på], rettelse
aaqqippaa TV htr=aaqqiivoq = aaqqip <telic> : løse, rette, ordne, reparere
    : løse if D(Obj "ajornartorsiut")
    : reparere if D(Obj <tool>|<vehicle>|<building>)
aaqqissuuppaa TV htr=aaqqissuussivoq = aaqqissuup : arrangere, tilrettelægge, organisere
aaqqissuussaaneq N = aaqqissuup TAQ U NIQ <abstract> : struktur, organisering, ordning
aaqqissuussaq N = aaqqissuup TAQ <event> : arrangement, organiseret [adj], ordning
aaqqissuussineq N = aaqqissuup HTR NIQ <event> : ordning, arrangement, tilrettelæggelse
aasaanerani Adv = aasaq U NIQ N Lok Sg 3SgPoss <time> : om sommeren, i sommerperioden
aasakkut Adv = aasaq N Via Sg <time> : om sommeren
aasaq N <time> : sommer
aatsaat Adv <time> <focus> : først, lige
aatsitassaq N = aap TIP TAQ SSAQ <substance> : råstof, mineral
aatsitassaqarneq N = aap TIP TAQ SSAQ QAR NIQ <abstract> : råstofområde [def at=på], råstof [pl]
aatsitassarsiorfik N = aap TIP TAQ SSAQ SIUR VIK <place> : mine
aatsitassarsiorneq N = aap TIP TAQ SSAQ SIUR NIQ <act> : minedrift [mass], råstofudvinding [mass], mineralefterforskning [mass]
aatsitassarsiorpoq IV = aap TIP TAQ SSAQ SIUR : efterforske mineraler, drive minedrift
aaveq N pl=aarrit <animal> : hvalros
