# Words: j-ka.

kalaaleq N pl=kalaallit <hum> : grønlænder
    : grønlandsk [adj] if S(Poss Pl)
kalaallisooq N : grønlandsk [adj], grønlandsksproget [adj]
kalaallisut Adv = kalaaleq N Aeq Sg <language> : på grønlandsk, grønlandsk
kangerluk N pl=kangerluit <place> : fjord
katersorpaa TV htr=katersuivoq = katersor : indsamle, samle
katillugit Adv = katip V Cont 3PlO : i alt, tilsammen, samlet
kattuffik N = kattup VIK <org> : organisation, sammenslutning, forbund
