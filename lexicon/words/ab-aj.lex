# Words, ab to aj. Model-labelled; the format is in docs/lexicon.md.

aggerpoq IV = agger <move> : komme, være på vej
aggersoq N = agger TUQ : kommende [adj], næste [adj]
agguaappaa TV htr=agguaassivoq = agguaap : fordele [Trm=til], uddele [Trm=til]
agguaqatigiisillugu Adv : i gennemsnit, gennemsnitligt, gennemsnitlig [adj]
agguaqatigiissillugit Adv : i gennemsnit, gennemsnitligt, gennemsnitlig [adj]
agguaqatigiissillugu Adv : i gennemsnit, gennemsnitligt, gennemsnitlig [adj]
agguarpaa TV htr=agguaavoq = agguar : fordele [Trm=på], dele
agguataarneq N = agguataar NIQ <act> : fordeling [Poss=af], opdeling
agguataarpaa TV = agguataar : fordele [Trm=på], opdele [Trm=i]
ajoquserneq N = ajoqut LIR NIQ <event> : skade, tilskadekomst
ajoquserpaa TV htr=ajoqusiivoq = ajoqut LIR <telic> : skade, beskadige
ajoquserpoq IV = ajoqut LIR <telic> : komme til skade, blive beskadiget
ajoqut N <abstract> : ulempe, skade, fejl
ajornakusoorpoq IV = ajor NAR KUSUUR : vanskelig [adj], svær [adj], besværlig [adj]
ajornanngilaq IV = ajor NAR NNGIT : mulig [adj], nem [adj], let [adj]
ajornanngippat Adv = ajor NAR NNGIT V Con 3Sg : om muligt, hvis det er muligt
ajornarpoq IV = ajor NAR : umulig [adj], svær [adj], vanskelig [adj]
ajornartorsiorpoq IV = ajor NAR TUQ SIUR : have problemer, være i vanskeligheder
ajornartorsiut N = ajor NAR TUQ SIUT <abstract> : problem, problemstilling, vanskelighed
ajornartorsiuteqarpoq IV = ajor NAR TUQ SIUT QAR : have problemer [Ins=med]
ajorpoq IV = ajor : dårlig [adj], i stykker [adj]
    : pleje [neg] if P-1(NIQ Abs)
ajortoq N = ajor TUQ : dårlig [adj], ond [adj], negativ [adj]
ajugaasoq N = ajor TAQ U TUQ <hum> : vinder
ajugaavoq IV = ajor TAQ U <telic> : vinde [Trm=over], sejre
ajunaarpoq IV = ajor NAAR <telic> : forulykke, omkomme, lide tab
ajunngilaq IV = ajor NNGIT : god [adj], i orden [adj], have det godt
    : have det godt if S(1Sg|2Sg|1Pl|2Pl)
ajunngitsoq N = ajor NNGIT TUQ : god [adj], positiv [adj]
ajunngitsumik Adv = ajor NNGIT TUQ N Ins Sg : godt, på en god måde
ajutoorneq N = ajutoor NIQ <event> : ulykke, uheld
ajutoorpoq IV = ajutoor <telic> : komme ud for en ulykke, mislykkes, gå galt
