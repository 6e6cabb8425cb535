# Words that begin with ni to no.

niaqoq N <body> : hoved
nioqqut N <tool> : vare, produkt
nioqqutissaq N = nioqqut SSAQ <tool> : vare, produkt
nipi N <abstract> : lyd, stemme, tone
nipilersorpoq IV = nipi LIRSUR : spille musik, spille
nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : hjemmeside [at=på], websted [at=på]
niu N <body> : ben
niuerfik N = niuer VIK <place> : marked [at=på], handelssted
niuerneq N = niuer NIQ <act> : handel [mass Ins=med]
niuerpoq IV = niuer : handle [Ins=med]
niuvoq IV = niu <move> <telic> : stå af, gå i land
niviarsiaq N <hum> : pige, ung kvinde
niviarsiaraq N pl=niviarsiaqqat <hum> : pige
