# Words that begin with nam to ne.

nammineerpoq IV = nammineer : klare sig selv, selvstændig [adj]
namminersorneq N = namminersor NIQ <org> : selvstyre
namminersorpoq IV = namminersor : selvstændig [adj], privat [adj]
namminersortoq N = namminersor TUQ <hum> : privat [adj], selvstændig [adj], selvstændig erhvervsdrivende
nangippaa TV htr=nangitsivoq = nangip : fortsætte, videreføre, følge op [Obj=på]
nangippoq IV = nangip : fortsætte
nannuppoq IV = nannup <telic> : fange en isbjørn
nanoq N pl=nannut <animal> : isbjørn, bjørn
nappaat N <illness> : sygdom
napparpaa TV htr=nappaavoq = nappar <telic> : rejse, opstille, opføre
napparpoq IV = nappar <telic> : blive syg
napparsimasoq N = nappar SIMA TUQ <hum> : patient, syg [adj]
napparsimavoq IV = nappar SIMA : syg [adj]
napparsimmavik N = nappar SIMA VIK <building> : sygehus [at=på], hospital [at=på]
narsaq N <place> : slette, eng, mark
nassaaq N <abstract> : fund, opdagelse, opfindelse
nassaaraa TV = nassaaq GE <telic> : finde, opdage
nassaarpoq IV = nassaar <telic> : finde [Ins=∅], opdage [Ins=∅]
nassarpaa TV = nassar : medbringe, tage med
nassarpoq IV = nassar : medbringe [Ins=∅], have med [Ins=∅]
nassataq N = nassar TAQ <abstract> : følge, konsekvens, bagage
nassataqarpoq IV = nassar TAQ QAR : medføre [Ins=∅], føre [Ins=til]
nassataraa TV = nassar TAQ GE : medføre, indebære, føre [Obj=til]
nassippaa TV htr=nassitsivoq = nassip <telic> : sende [Obj=til Ins=∅], tilsende [Ins=∅]
nassiuppaa TV htr=nassiussivoq = nassip UTE <telic> : sende [Trm=til], fremsende [Trm=til], indsende [Trm=til]
nassiussaq N = nassip UTE TAQ <text> : forsendelse, fremsendt [adj]
nassiussineq N = nassip UTE HTR NIQ <act> : fremsendelse [Ins=af], indsendelse [Ins=af]
nassuerpoq IV = nassuer <say> <telic> : indrømme, tilstå, erkende
nassuiaappaa TV = nassuiar UTE <say> : forklare [Obj=for Ins=∅]
nassuiaat N = nassuiar UTE <text> : redegørelse [Trm=for], forklaring [Trm=på], beskrivelse, definition
nassuiarpaa TV htr=nassuiaavoq = nassuiar <say> : forklare, beskrive, redegøre [Obj=for], definere
navianarpoq IV = navianar : farlig [adj Trm=for], risikabel [adj]
neqeroorpoq IV = neqeroor <say> : tilbyde [Ins=∅], byde
neqeroorut N = neqeroor UTE <abstract> : tilbud [Trm=til Ins=om], udbud
neqeroorutigaa TV = neqeroor UTE GE : tilbyde, udbyde
neqi N <food> : kød [mass]
nerisassaq N = neri TAQ SSAQ <food> : mad [mass sg], fødevare, madvare
neriuppoq IV = neriup <say> : håbe
neriuut N = neriup UTE <abstract> : håb
neriuutigaa TV = neriup UTE GE <say> : håbe [Obj=på]
nerivaa TV = neri : spise, æde
nerivoq IV = neri : spise [Ins=∅], æde [Ins=∅]
nersornaaserpaa TV htr=nersornaasiivoq = nersornar UTE LIR <telic> : hædre [Ins=med], præmiere, belønne [Ins=med]
nersornaat N = nersornar UTE <abstract> : pris, hæderspris, udmærkelse
nersorpaa TV = nersor : rose, hylde
nerukkaat N <food> : foder [mass]
nerukkaatissaq N = nerukkaat SSAQ <food> : foder [mass sg], foderstof
