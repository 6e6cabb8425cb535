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
aanaa N <hum> <kin> : bedstemor, mormor, farmor
aanaarpoq IV = aanaar : bløde
aanak N <hum> <kin> : bedstemor, farmor
aanaq N <hum> <kin> : bedstemor, mormor, farmor
aap Interj : ja, jo
aappaa Pron = aappaq N Abs Sg 3SgPoss : anden [adj], den anden, ægtefælle [n]
aappaagu Adv <time> <future> : næste år, til næste år
aappaaguani Adv <time> : året efter
aappaagumut Adv <time> <future> : til næste år
aappaat Pron = aappaq N Abs Sg 3PlPoss : anden [adj], den anden, den ene
aappaatigut Adv = aappaq N Via Sg 3SgPoss : på den anden side
aappaattut Adv = aappaq N Aeq Sg 3PlPoss : for det andet, som nummer to
aappalaarpoq IV = aak PALAAR : rød [adj]
aappalaartoq N = aak PALAAR TUQ : rød [adj]
aappaluppoq IV = aak PALUP : rød [adj]
aappaluttoq N = aak PALUP TUQ : rød [adj]
aappaq N <hum> : ægtefælle, partner, anden [adj]
    : anden [adj] if P-1(Rel <time>|<unit>|<body>)
aappaqarpoq IV = aappaq QAR : have en partner, gift [adj]
aapparaa TV = aappaq GE : være gift [Obj=med], være sammen [Obj=med]
aappariinneq N = aappaq GIIP NIQ <abstract> : ægteskab, parforhold
aappariipput IV = aappaq GIIP : være et par, gift [adj]
aappariit N plural = aappaq GIIT <hum> : par [sg], ægtepar [sg], ægtefælle
aapparisaq N = aappaq GE TAQ <hum> : partner, ægtefælle, samlever
aappassaa Adv : anden gang, for anden gang
aappassaaneerineq N = aappassaaneer HTR NIQ <act> : andenbehandling
aappassaaneerpaa TV = aappassaaneer : andenbehandle, gentage
aappassaanik Adv : for det andet, anden gang
aappilavoq IV = aappila : rød [adj]
aappillerpoq IV = aappiller : rødme
aappoq IV = aap : smelte, tø
aaq N pl=atsit <clothing> : ærme
aaqarpoq IV = aak QAR : have menstruation, bløde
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
aataa N <hum> <kin> : bedstefar, morfar, farfar
aataaq N <animal> : grønlandssæl, sortside
aatak N <hum> <kin> : bedstefar, farfar
aataq N <hum> <kin> : bedstefar, morfar, farfar
aatsaat Adv <time> <focus> : først, lige
aatsippaa TV = aap TIP : smelte, optø
aatsitassaq N = aap TIP TAQ SSAQ <substance> : råstof, mineral
aatsitassaqarneq N = aap TIP TAQ SSAQ QAR NIQ <abstract> : råstofområde [def at=på], råstof [pl]
aatsitassarsiorfik N = aap TIP TAQ SSAQ SIUR VIK <place> : mine
aatsitassarsiorneq N = aap TIP TAQ SSAQ SIUR NIQ <act> : minedrift [mass], råstofudvinding [mass], mineralefterforskning [mass]
aatsitassarsiorpoq IV = aap TIP TAQ SSAQ SIUR : efterforske mineraler, drive minedrift
aattorpaa TV = aattor : flænse, partere
aavaa TV htr=aallerpoq = aa <telic> : hente, afhente
aavariarpoq IV = aavar RIAR <move> : tage på rensdyrjagt
aavarneq N = aavar NIQ <act> : rensdyrjagt [mass]
aavarpoq IV = aavar : være på rensdyrjagt
aaveq N pl=aarrit <animal> : hvalros
aaveqatigiit N plural = aaveq QATE GIIT <animal> : hvalrosbestand
aaverniarneq N = aaveq NIAR NIQ <act> : hvalrosfangst [mass]
aaverpoq IV = aaver : forbløde, bløde
aavertassaq N = aaveq TAQ SSAQ <abstract> : hvalroskvote
