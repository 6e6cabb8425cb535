# Words: ko-l.

koncessioneqarfik N = koncession QAR VIK <place> : koncessionsområde
kooroq N pl=koorut <place> : dal
koreamioq N <hum> : koreaner, koreansk [adj]
koruuninngorlugu Adv : i kroner
koruuninngorlugit Adv : i kroner
kortertarpoq IV = korter TAR : spille kort
kopeerpaa TV = kopeer : kopiere
kristumioq N <hum> : kristen [adj]
kristumiuussuseq N = kristumioq U SSUSIQ <abstract> : kristendom [mass]
krydsilersuiffik N = kryds LIRSUR HTR VIK <text> : afkrydsningsfelt
kuanneq N pl=kuannit <plant> : kvan
kuerarpaa TV = kuerar : hælde ud
kuisimavoq IV = kui SIMA : døbt [adj]
kuisineq N = kui HTR NIQ <event> : dåb
kuisinneq N = kui TIP NIQ <event> : dåb
kuisippoq IV = kui TIP <telic> : døbe [pass]
kuisippaa TV htr=kuisitsivoq = kui TIP <telic> : døbe
kuisoorneq N <event> : spild, udslip
kuivaa TV htr=kuisivoq = kui : hælde [Trm=i], døbe [Trm=i], spilde [Trm=i]
    : døbe [Trm=i] if D(Obj <hum>)
kuivoq IV = kui : løbe ud
kujaaq N <tool> : køl
kujak N <body> : lænd
kujalleq N pl=kujalliit : sydlig [adj], søndre [adj]
kujammukarpoq IV = kujammukar <move> : rejse sydpå
kujammut Adv <place> : mod syd, sydpå
kujasik N <weather> : søndenvind
kujasippoq IV = kujasip : sydlig [adj]
kujasissortaq N <place> : sydlig del
kujat N <place> : syd [mass]
kujataa N = kujat N Abs Sg 3SgPoss <geo> : Sydgrønland [prop]
kujataamioq N <hum> : sydgrønlænder
kujataani Post = kujat N Lok Sg 3SgPoss : syd for
kujataanut Post = kujat N Trm Sg 3SgPoss : syd for
kujataatigut Post = kujat N Via Sg 3SgPoss : syd om
kujataatungaani Post : syd for
kukiffak N pl=kukiffaat <body> : hov, klov
kukik N pl=kukiit <body> : negl, klo
kukkuaa TV = kukku : tage fejl [Obj=af]
kukkukooq N <animal> : høne, kylling
kukkukuuaraq N pl=kukkukuuaqqat <animal> : kylling
kukkulluni Adv = kukku V Cont 4Sg : ved en fejl
kukkuluttorneq N = kukkuluttor NIQ <abstract> : fejl, fejltagelse
kukkuluttorpoq IV = kukkuluttor : begå fejl
kukkunaveersaarneq N <act> : diktat
kukkuneq N = kukku NIQ <abstract> : fejl
kukkuneqanngitsoq N = kukku NIQ QAR NNGIT TUQ : fejlfri [adj]
kukkuneqarpoq IV = kukku NIQ QAR : forkert [adj], indeholde fejl, fejlbehæftet [adj]
kukkunersiorpaa TV htr=kukkunersiuivoq = kukkunersior : revidere, kontrollere, læse korrektur [Obj=på]
kukkunersiuineq N = kukkunersior HTR NIQ <act> : revision, korrekturlæsning
kukkunersiuisarfik N = kukkunersior HTR TAR VIK <org> : revisionsfirma, revision
kukkunersiuisarneq N = kukkunersior HTR TAR NIQ <act> : revision
kukkunersiuisartoq N = kukkunersior HTR TAR TUQ <hum> : revisor, korrekturlæser
kukkunersiuisoq N = kukkunersior HTR TUQ <hum> : revisor
kukkunersiut N <tool> : stavekontrol
kukkusoq N = kukku TUQ : forkert [adj], fejlagtig [adj]
kukkusoqarpoq IV = kukku TUQ QAR : ske en fejl [Exist +Perf], opstå en fejl [Exist +Perf], være en fejl [Exist]
kukkussut N = kukku UTE <abstract> : fejl
kukkussuteqarpoq IV = kukku UTE QAR : begå fejl
kukkusumik Adv = kukku TUQ N Ins Sg : forkert, fejlagtigt
kukkuvoq IV = kukku : forkert [adj], tage fejl
kulavak N pl=kulavaat <animal> : ko, simle
kulloq N pl=kullut <body> : tommelfinger
kulturisiorfik N = kultur SIUR VIK <event> : kulturnat
kumak N pl=kumaat <animal> : lus
kumoorn Interj : godmorgen
kunaat Interj : godnat
kunik N <act> : kys
kunippaa TV htr=kunissivoq = kunip : kysse
kunissorpaa TV = kunissor : kysse
kunngeqarfik N = kunngi QAR VIK <org> : kongerige, rige
kunngi N <hum> : konge
kunngikkormiut N plural <org> : kongehus [sg def], kongelig familie [sg def]
kunngikkut N plural = kunngi KKUT <hum> : kongepar [sg def], kongefamilie [sg def]
kunngissakkut N plural = kunngi SSAQ KKUT <hum> : kronprinspar [sg def]
kunngissaq N = kunngi SSAQ <hum> : kronprins, tronfølger
kusagaa TV = kusage : synes godt [Obj=om], beundre
kusanaappoq IV = kusanaap : grim [adj], upassende [adj]
kusanaq Interj : hvor flot
kusanaqut N <tool> : pynt [mass]
kusanarpoq IV = kusanar : smuk [adj], flot [adj], pæn [adj]
    : smuk [adj] if D(Subj <hum>|<place>|<geo>)
kusanartuliaq N = kusanar TUQ LIAQ <tool> : kunsthåndværk [sg mass]
kusanartumik Adv = kusanar TUQ N Ins Sg : smukt, flot
kusanasaarpoq IV = kusanasaar : pynte sig
kusassaat N = kusassar UTE <tool> : pynt [mass], udsmykning
kusassarpaa TV htr=kusassaavoq = kusassar : pynte, udsmykke, forskønne
kuseq N <substance> : dryp
kuseriarneq N pl=kuseriarnerit <substance> : dråbe
kuserpoq IV = kuser : dryppe
kussak N <animal> : stenpikker
kussangavoq IV = kussanga : skråne
kussiaq N <place> : grøft
kussiorpoq IV = kussior : grave grøfter
kussippoq IV = kussip : nærig [adj]
kutaa Interj : goddag, hej
kutsuk N <substance> : harpiks [mass], tyggegummi
kuuaraq N pl=kuuaqqat = kuuk ARAQ <place> : bæk
kuuffik N = kuup VIK <tool> : afløb, kloak
kuuffissuaq N = kuup VIK SUAQ <tool> : kloak
kuuk N pl=kuuit <place> : elv, vandløb, flod
kuulti N <substance> : guld [mass]
kuultinnappoq IV = kuulti NNAP <telic> : vinde guld
kuultisiorfik N = kuulti SIUR VIK <place> : guldmine
kuultisiorneq N = kuulti SIUR NIQ <act> : guldudvinding, guldefterforskning
kuultisiorpoq IV = kuulti SIUR : udvinde guld, lede efter guld
kuultiusoq N = kuulti U TUQ : gylden [adj]
kuuppoq IV = kuup : løbe, strømme, flyde
    : løbe if D(Subj <drink>|<body>)
kuussuaq N = kuuk SUAQ <place> : flod, stor elv
kuutseq N pl=kuutsit <body> : hofte
kuutsippaa TV htr=kuutsitsivoq = kuup TIP : udlede, lade løbe
kuutsitsineq N = kuup TIP HTR NIQ <act> : udledning
