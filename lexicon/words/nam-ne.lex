# Words that begin with nam to ne.

nammagaq N pl=nammakkat <abstract> : byrde, last
nammappaa TV = nammap : bære
nammappoq IV = nammap : bære [Ins=∅]
nammaqatigiinneq N = nammap QATE GIIP NIQ <abstract> : solidaritet [mass]
nammataq N = nammap TAQ <abstract> : byrde
nammatassaq N = nammap TAQ SSAQ <abstract> : byrde
nammineerlunga Adv = nammineer V Cont 1Sg : selv
nammineerluni Adv = nammineer V Cont 4Sg : selv, på egen hånd
nammineerluta Adv = nammineer V Cont 1Pl : selv
nammineerlutik Adv = nammineer V Cont 4Pl : selv, på egen hånd
nammineerlutit Adv = nammineer V Cont 2Sg : selv
nammineerpoq IV = nammineer : klare sig selv, selvstændig [adj]
namminersorluni Adv = namminersor V Cont 4Sg : selvstændigt
namminersorlutik Adv = namminersor V Cont 4Pl : selvstændigt
namminersorneq N = namminersor NIQ <org> : selvstyre
namminersorpoq IV = namminersor : selvstændig [adj], privat [adj]
namminersortoq N = namminersor TUQ <hum> : privat [adj], selvstændig [adj], selvstændig erhvervsdrivende
namminneerlutik Adv = namminneer V Cont 4Pl : selv, på egen hånd
nangaassut N = nangaa UTE <abstract> : forbehold, betænkelighed
nangaassuteqarneq N = nangaa UTE QAR NIQ <abstract> : forbehold
nangaassuteqarpoq IV = nangaa UTE QAR : tage forbehold [Trm=for]
nangaavoq IV = nangaa : tøve, betænkelig [adj]
nanginneq N = nangip NIQ <act> : fortsættelse, opfølgning
nangippaa TV htr=nangitsivoq = nangip : fortsætte, videreføre, følge op [Obj=på]
nangippoq IV = nangip : fortsætte
nannuppoq IV = nannup <telic> : fange en isbjørn
nannuttassiissut N <abstract> : isbjørnekvote
nanoq N pl=nannut <animal> : isbjørn, bjørn
napasoq N = napa TUQ : opretstående [adj]
napasuliaq N <building> : tårn, mast
napatippaa TV = napa TIP : opretholde, forsørge, bære
napavoq IV = napa : stå, bestå
napivaa TV = napi <telic> : brække, knække
napivoq IV = napi <telic> : knække, brække
nappaat N <illness> : sygdom
napparpaa TV htr=nappaavoq = nappar <telic> : rejse, opstille, opføre
napparpoq IV = nappar <telic> : blive syg
napparsimasoq N = nappar SIMA TUQ <hum> : patient, syg [adj]
napparsimavoq IV = nappar SIMA : syg [adj]
napparsimmavik N = nappar SIMA VIK <building> : sygehus [at=på], hospital [at=på]
nappartaq N <tool> : tønde
napparut N <tool> : mast
naqissuserpaa TV htr=naqissusiivoq = naqip UTE LIR <say> : understrege, fastslå, stemple
naqissut N = naqip UTE <tool> : stempel, segl
naqqani Post = nateq N Lok Sg 3SgPoss : på bunden af
naqqatigut Post = nateq N Via Sg 3SgPoss : langs bunden af
naqqiissut N = naqqip HTR UTE <text> : rettelse, berigtigelse
naqqippaa TV htr=naqqiivoq = naqqip <telic> : rette, korrigere, berigtige
naqqissorpaa TV = naqqissor : rette, irettesætte
naqqiut N <text> : rettelse, berigtigelse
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
nassiussisoq N = nassip UTE HTR TUQ <hum> : afsender
nassiussorpaa TV htr=nassiussuivoq = nassip UTE TUR : udsende [Trm=til], sende [Trm=til]
nassiussuineq N = nassip UTE TUR HTR NIQ <act> : udsendelse [Ins=af], distribution [Ins=af]
nassuerpoq IV = nassuer <say> <telic> : indrømme, tilstå, erkende
nassuerut N = nassuer UTE <text> : tilståelse, indrømmelse
nassuiaaneq N = nassuiar HTR NIQ <act> : forklaring, redegørelse, fortolkning
nassuiaappaa TV = nassuiar UTE <say> : forklare [Obj=for Ins=∅]
nassuiaaserpaa TV = nassuiar UTE LIR : definere, forklare
nassuiaat N = nassuiar UTE <text> : redegørelse [Trm=for], forklaring [Trm=på], beskrivelse, definition
nassuiaateqarfigaa TV = nassuiar UTE QAR VIK GE : redegøre [Obj=for]
nassuiaateqarpoq IV = nassuiar UTE QAR <say> : afgive forklaring, redegøre [Ins=for], forklare
nassuiaatigaa TV = nassuiar UTE GE <say> : forklare, redegøre [Obj=for]
nassuiarpaa TV htr=nassuiaavoq = nassuiar <say> : forklare, beskrive, redegøre [Obj=for], definere
nateq N pl=naqqit <place> : gulv [at=på], bund [at=på]
navianarpoq IV = navianar : farlig [adj Trm=for], risikabel [adj]
neqeroorpoq IV = neqeroor <say> : tilbyde [Ins=∅], byde
neqeroorut N = neqeroor UTE <abstract> : tilbud [Trm=til Ins=om], udbud
neqeroorutigaa TV = neqeroor UTE GE : tilbyde, udbyde
neqi N <food> : kød [mass]
nerilluarisi Interj = neri LLUAR V Imp 2Pl : velbekomme
nerilluarit Interj = neri LLUAR V Imp 2Sg : velbekomme
nerineq N = neri NIQ <act> : spisning [mass], måltid
neriorsorpaa TV htr=neriorsuivoq = neriorsor <say> <telic> : love [Ins=∅], give tilsagn [Ins=om]
neriorsuut N = neriorsor UTE <abstract> : løfte [Ins=om], tilsagn [Ins=om]
neriorsuutigaa TV = neriorsor UTE GE <say> <telic> : love, give tilsagn [Obj=om]
nerisassaq N = neri TAQ SSAQ <food> : mad [mass sg], fødevare, madvare
neriuppoq IV = neriup <say> : håbe
neriuut N = neriup UTE <abstract> : håb
neriuutigaa TV = neriup UTE GE <say> : håbe [Obj=på]
nerivaa TV = neri : spise, æde
nerivoq IV = neri : spise [Ins=∅], æde [Ins=∅]
nersornaaserpaa TV htr=nersornaasiivoq = nersornar UTE LIR <telic> : hædre [Ins=med], præmiere, belønne [Ins=med]
nersornaat N = nersornar UTE <abstract> : pris, hæderspris, udmærkelse
nersorpaa TV = nersor : rose, hylde
nersut N <animal> : dyr, landpattedyr
nersutaat N <animal> : husdyr, kreatur
nerukkaat N <food> : foder [mass]
nerukkaatissaq N = nerukkaat SSAQ <food> : foder [mass sg], foderstof
