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
nammineerneq N = nammineer NIQ <abstract> : selvstændighed [mass], selvforvaltning [mass]
nammineerpoq IV = nammineer : klare sig selv, selvstændig [adj]
nammineersinnaajunnaarsitsineq N = nammineer SINNAA GUNNAIR TIP HTR NIQ <act> : umyndiggørelse, frihedsberøvelse
nammineersinnaassuseq N = nammineer SINNAA SSUSIQ <abstract> : selvstændighed [mass], myndighed [mass]
nammineersinnaassusilik N = nammineer SINNAA SSUSIQ LIK : myndig [adj]
nammineersinnaavoq IV = nammineer SINNAA : kunne klare sig selv, myndig [adj]
nammineertoq N = nammineer TUQ : selvstændig [adj]
namminerisamik Adv = namminere TAQ N Ins Sg : privat, selv
namminerisaq N = namminere TAQ : egen [adj], personlig [adj], privat [adj]
namminerivaa TV = namminere : eje selv
namminersorluni Adv = namminersor V Cont 4Sg : selvstændigt
namminersorlutik Adv = namminersor V Cont 4Pl : selvstændigt
namminersorneq N = namminersor NIQ <org> : selvstyre
namminersornerulerneq N = namminersor NIRU LIR NIQ <event> : hjemmestyrets indførelse [prop]
namminersorneruneq N = namminersor NIRU NIQ <org> : hjemmestyre
namminersornerusut N plural = namminersor NIRU TUQ <org> : hjemmestyre [sg def]
namminersorpoq IV = namminersor : selvstændig [adj], privat [adj]
namminersortoq N = namminersor TUQ <hum> : privat [adj], selvstændig [adj], selvstændig erhvervsdrivende
    : selvstændig [adj], selvstændig erhvervsdrivende if H(U)
namminersortunngorsaaneq N = namminersor TUQ NNGUR SAR HTR NIQ <act> : privatisering
namminersortuuvoq IV = namminersor TUQ U : selvstændig [adj], privat [adj]
namminersulerneq N = namminersor LIR NIQ <abstract> : selvstyre, selvstændighed [mass]
namminersulerpoq IV = namminersor LIR : blive selvstændig, få selvstyre
namminersulivinneq N = namminersor LIR VIP NIQ <abstract> : selvstændighed [mass]
namminiilivinneq N = namminiilivip NIQ <abstract> : selvstændighed [mass]
namminiilivippoq IV = namminiilivip : blive selvstændig
namminneerlutik Adv = namminneer V Cont 4Pl : selv, på egen hånd
namminneerpoq IV = namminneer : klare sig selv
nanerpaa TV = naner : tynge, trykke ned
nanertisimaneq N = naner TIP SIMA NIQ <illness> : depression
nanertisimavoq IV = naner TIP SIMA : deprimeret [adj], tynget [adj]
nanertuut N <abstract> : byrde, belastning
naneruut N <tool> : stearinlys, lys
nangaanarpoq IV = nangaa NAR : betænkelig [adj]
nangaassut N = nangaa UTE <abstract> : forbehold, betænkelighed
nangaassuteqarneq N = nangaa UTE QAR NIQ <abstract> : forbehold
nangaassuteqarpoq IV = nangaa UTE QAR : tage forbehold [Trm=for]
nangaassutigaa TV = nangaa UTE GE : betænkelig [adj Obj=ved]
nangaavoq IV = nangaa : tøve, betænkelig [adj]
nangarpaa TV = nangar : advare, holde tilbage
nangeq N <clothing> : ble
nangeqattaartoq N = nangip QATTAAR TUQ <text> : serie
nangeqqippaa TV = nangip QQIP : genoptage, fortsætte
nangeqqippoq IV = nangip QQIP : fortsætte
nangiarpoq IV = nangiar : bange [adj], svimmel [adj]
nangilluni Adv = nangip V Cont 4Sg : videre
nanginneq N = nangip NIQ <act> : fortsættelse, opfølgning
nangippaa TV htr=nangitsivoq = nangip : fortsætte, videreføre, følge op [Obj=på]
    : afløse, efterfølge if D(Obj <hum>)
nangippoq IV = nangip : fortsætte
nangissut N = nangip UTE <text> : fortsættelse, opfølgning
nangitsineq N = nangip HTR NIQ <act> : fortsættelse, opfølgning
nanivaa TV htr=nanisivoq = nani <telic> : finde
nannunniaq N = nannup NIAQ <hum> : isbjørnefanger
nannunniarneq N = nannup NIAR NIQ <act> : isbjørnefangst [mass], isbjørnejagt [mass]
nannunniarpoq IV = nannup NIAR : gå på isbjørnejagt
nannuppoq IV = nannup <telic> : fange en isbjørn
nannuttaq N = nannup TAQ <animal> : nedlagt isbjørn
nannuttassat N plural = nannup TAQ SSAQ <abstract> : isbjørnekvote [sg]
nannuttassiissut N <abstract> : isbjørnekvote
nannuttassiissutigaa TV = nannuttassiissut GE : tildele
nanoq N pl=nannut <animal> : isbjørn, bjørn
nanoqatigiiaat N plural = nanoqatigiiaat <animal> : isbjørnebestand
nanoqatigiit N plural = nanoq QATE GIIT <animal> : bestand [sg], isbjørnebestand [sg]
nanu N = nanoq <animal> : isbjørn
napasoq N = napa TUQ : opretstående [adj]
napasuliaq N <building> : tårn, mast
napatippaa TV = napa TIP : opretholde, forsørge, bære
napavoq IV = napa : stå, bestå
napivaa TV = napi <telic> : brække, knække
napivoq IV = napi <telic> : knække, brække
nappaalaneq N = nappaala NIQ <illness> : epidemi, udbrud
nappaalanersuaq N = nappaala NIQ SUAQ <illness> : pandemi, epidemi
nappaalavoq IV = nappaala : være ramt af en epidemi
nappaat N <illness> : sygdom
nappaateqarneq N = nappaat QAR NIQ <illness> : sygdom
nappaateqarpoq IV = nappaat QAR : lide [Ins=af], have en sygdom
nappaatigaa TV = nappaat GE : lide [Obj=af]
nappaatilik N pl=nappaatillit = nappaat LIK <hum> : patient, syg [adj]
nappappoq IV = nappap : klare sig, overleve
nappaq N <illness> : sygdom
napparpaa TV htr=nappaavoq = nappar <telic> : rejse, opstille, opføre
    : opføre if D(Obj <building>)
    : række op if D(Obj <body>)
napparpoq IV = nappar <telic> : blive syg
napparsimalerpoq IV = nappar SIMA LIR <telic> : blive syg
napparsimaneq N = nappar SIMA NIQ <illness> : sygdom [mass]
napparsimasoq N = nappar SIMA TUQ <hum> : patient, syg [adj]
napparsimavik N <building> : sygehus [at=på]
napparsimavoq IV = nappar SIMA : syg [adj]
napparsimmavik N = nappar SIMA VIK <building> : sygehus [at=på], hospital [at=på]
napparsimmavissuaq N = nappar SIMA VIK SUAQ <building> : hospital [at=på], landshospital [at=på]
nappartaq N <tool> : tønde
napparut N <tool> : mast
nappuk N <weather> : nordenvind
naqinneq N <text> : bogstav
naqippaa TV htr=naqitsivoq = naqip : trykke [Obj=på], presse
    : presse if D(Obj <hum>|<money>)
    : indtaste, skrive if D(Obj <text>|"normu"|"kisitsit"|"ateq")
naqippoq IV = naqip : lav [adj]
naqisimanninneq N = naqisima HTR NIQ <act> : undertrykkelse [mass]
naqisimavaa TV htr=naqisimannippoq = naqisima : undertrykke
naqissuserpaa TV htr=naqissusiivoq = naqip UTE LIR <say> : understrege, fastslå, stemple
naqissusiineq N = naqip UTE LIR HTR NIQ <act> : stempling, bekræftelse
naqissut N = naqip UTE <tool> : stempel, segl
naqitaq N = naqip TAQ <text> : tryksag, trykt [adj]
naqitassat N plural = naqip TAQ SSAQ <tool> : tastatur [sg]
naqiterisitsisarfik N = naqip TIR HTR TIP HTR TAR VIK <org> : forlag
naqiterivik N = naqip TIR HTR VIK <org> : trykkeri
naqiterpaa TV htr=naqiterivoq = naqip TIR : trykke, udskrive, udgive
    : udskrive, printe if S(Imp)
    : udskrive, printe if S(2Sg)
naqitertippaa TV = naqip TIR TIP <telic> : udgive, udskrive, lade trykke
naqitigaq N pl=naqitikkat = naqip TIR TAQ <text> : tryksag, publikation
naqitsineq N = naqip HTR NIQ <abstract> : tryk
naqitsiniisaffik N <weather> : lavtryk
naqitsissut N = naqip HTR UTE <tool> : printer
naqittaarineq N <act> : indtastning [Ins=af]
naqittarpaa TV = naqittar : indtaste, ælte
naqqani Post = nateq N Lok Sg 3SgPoss : på bunden af
naqqatigut Post = nateq N Via Sg 3SgPoss : langs bunden af
naqqiineq N = naqqip HTR NIQ <act> : rettelse, berigtigelse
naqqiissut N = naqqip HTR UTE <text> : rettelse, berigtigelse
naqqippaa TV htr=naqqiivoq = naqqip <telic> : rette, korrigere, berigtige
naqqissorpaa TV = naqqissor : rette, irettesætte
naqqiut N <text> : rettelse, berigtigelse
narlorpoq IV = narlor : rette sig op
narluvoq IV = narlu : lige [adj]
narrugaa TV = narruge : foragte, vrage
narrujuumminarpoq IV = narrujuummi NAR : fornærmende [adj], krænkende [adj]
narrujuummivoq IV = narrujuummi : blive fornærmet, forarget [adj]
narrunarsarpaa TV htr=narrunarsaavoq = narrunarsar : krænke, fornærme
narruvoq IV = narru : kræsen [adj], vrage [Ins=∅]
narsaat N <place> : mark [at=på]
narsaq N <place> : slette, eng, mark
narsarmiutaq N <animal> : laplandsværling
narsiarpoq IV = narsiar <move> : rejse til Narsaq
nasaq N <clothing> : hue, hat [cost=1], hætte [cost=1.2]
nasiffik N = nasip VIK <place> : udsigtspunkt
nasippoq IV = nasip : spejde, holde udkig
nassaaq N <abstract> : fund, opdagelse, opfindelse
nassaaraa TV = nassaaq GE <telic> : finde, opdage
nassaarfik N = nassaar VIK <place> : findested
nassaarneq N = nassaar NIQ <event> : fund, opdagelse
nassaarpoq IV = nassaar <telic> : finde [Ins=∅], opdage [Ins=∅]
    : finde noget if S(In/NNGIT|NNGIT) !D(Ins|Obj)
nassaarsiorpoq IV = nassaaq SIUR : lede [Ins=efter]
nassaassaavoq IV = nassaaq SSAQ U : findes, kunne findes
nassarpaa TV = nassar : medbringe, tage med
nassarpoq IV = nassar : medbringe [Ins=∅], have med [Ins=∅]
nassataq N = nassar TAQ <abstract> : følge, konsekvens, bagage
    : bagage [sg mass] if S(Pl) D(Poss <hum>)
nassataqarpoq IV = nassar TAQ QAR : medføre [Ins=∅], føre [Ins=til]
nassataraa TV = nassar TAQ GE : medføre, indebære, føre [Obj=til]
nassatarisaanik Post = nassar TAQ GE TAQ N Ins Sg 3SgPoss : som følge af
nassippaa TV htr=nassitsivoq = nassip <telic> : sende [Obj=til Ins=∅], tilsende [Ins=∅]
    : sende [Ins=∅] if S(1SgO|2SgO|1PlO|2PlO)
nassitittoq N <hum> : modtager
nassitsisoq N = nassip HTR TUQ <hum> : afsender
nassitsivik N = nassip HTR VIK <tool> : sender, afsendelsessted
nassiunneqartoq N = nassip UTE NIQAR TUQ : sendt [adj], fremsendt [adj]
    : fremsendt [adj] if H(<law>|"siunnersuut"|"missingiut"|"atortussaq"|"najoqqutassaq")
nassiuppaa TV htr=nassiussivoq = nassip UTE <telic> : sende [Trm=til], fremsende [Trm=til], indsende [Trm=til]
    : sende [Trm=til], indsende [Trm=til] if D(Obj "immersugassaq"|"nalunaarsuiffik"|"qinnuteqaat"|"blanketti")
nassiussaleriffik N = nassip UTE TAQ LIRI VIK <org> : godsekspedition
nassiussalerisoq N = nassip UTE TAQ LIRI TUQ <hum> : speditør
nassiussaq N = nassip UTE TAQ <text> : forsendelse, fremsendt [adj]
    : postforsendelse if D("allakkatigut"){drop}
    : luftfragt [sg mass] if D("timmisartukkut"){drop}
    : skibsfragt [sg mass] if D("umiarsuakkut"){drop}
nassiussarsivoq IV = nassip UTE TAQ SI : modtage [Ins=∅], få tilsendt [Ins=∅]
nassiussineq N = nassip UTE HTR NIQ <act> : fremsendelse [Ins=af], indsendelse [Ins=af]
nassiussisoq N = nassip UTE HTR TUQ <hum> : afsender
nassiussivigaa TV = nassip UTE HTR VIK GE : sende [Obj=til Ins=∅]
nassiussiviusoq N = nassip UTE HTR VIK U TUQ <hum> : modtager
nassiussorpaa TV htr=nassiussuivoq = nassip UTE TUR : udsende [Trm=til], sende [Trm=til]
nassiussuineq N = nassip UTE TUR HTR NIQ <act> : udsendelse [Ins=af], distribution [Ins=af]
nassiuteqqippaa TV = nassip UTE QQIP : videresende, gensende
nassuerpoq IV = nassuer <say> <telic> : indrømme, tilstå, erkende
nassuerut N = nassuer UTE <text> : tilståelse, indrømmelse
nassuerutigaa TV = nassuer UTE GE <say> <telic> : indrømme, erkende, tilstå
nassuiaaneq N = nassuiar HTR NIQ <act> : redegørelse, forklaring, fortolkning
nassuiaappaa TV = nassuiar UTE <say> : forklare [Obj=for Ins=∅]
nassuiaaserpaa TV = nassuiar UTE LIR : definere, forklare
nassuiaat N = nassuiar UTE <text> : redegørelse [Trm=for], forklaring [Trm=på], beskrivelse, definition
    : definition if D(Poss "oqaaseq"|"taaguut")
    : forklaring if D(Poss <hum>)
    : beskrivelse, forklaring if D(Poss "nioqqutissaq"|"nassiussaq")
    : bemærkning [Trm=til] if S(Pl) D(Trm "siunnersuut"|"inatsisissatut siunnersuut"|"aalajangersagaq")
nassuiaateqarfigaa TV = nassuiar UTE QAR VIK GE : redegøre [Obj=for]
nassuiaateqarneq N = nassuiar UTE QAR NIQ <text> : redegørelse, forklaring
nassuiaateqarpoq IV = nassuiar UTE QAR <say> : afgive forklaring, redegøre [Ins=for], forklare
nassuiaatigaa TV = nassuiar UTE GE <say> : forklare, redegøre [Obj=for]
nassuiarpaa TV htr=nassuiaavoq = nassuiar <say> : beskrive, forklare, definere, redegøre [Obj=for]
    : forklare [Trm=for] if S(Imp|Int|1Sg|2Sg)
    : forklare [Trm=for] if D(Trm <hum>)
nassuk N pl=nassuit <body> : horn, gevir
nataarnaq N <animal> : helleflynder
nateq N pl=naqqit <place> : gulv [at=på], bund [at=på]
natermiu N = nateq MIU <animal> : bundfisk
natersuaq N = nateq SUAQ <tool> : gulvtæppe
natseq N pl=natsiit <animal> : ringsæl, netside
natserpoq IV = natser <weather> : blæse op
natsersuaq N <animal> : klapmyds
nattoralik N pl=nattorallit <animal> : havørn, ørn
naveerpaa TV htr=naveersivoq = naveer : skælde ud, irettesætte
navialivoq IV = naviali : komme i fare
navianaat N = navianar UTE <abstract> : fare [Trm=for], risiko [Trm=for]
navianaateqarpoq IV = navianar UTE QAR : farlig [adj Trm=for], risikabel [adj]
navianaatilik N pl=navianaatillit = navianar UTE LIK : farlig [adj]
navianarpoq IV = navianar : farlig [adj Trm=for], risikabel [adj]
navianartoq N = navianar TUQ <abstract> : farlig [adj], fare, risiko
navianartorsiorneq N = navianar TUQ SIUR NIQ <abstract> : fare, nødsituation
navianartorsiorpoq IV = navianar TUQ SIUR : være i fare, truet [adj]
navianartorsiortippaa TV htr=navianartorsiortitsivoq = navianar TUQ SIUR TIP : bringe i fare, true
navianassuseq N = navianar SSUSIQ <abstract> : farlighed [mass]
neqeroorfigaa TV = neqeroor VIK GE : tilbyde [Ins=∅]
neqeroorneq N = neqeroor NIQ <act> : tilbud
neqeroorpoq IV = neqeroor <say> : tilbyde [Ins=∅], byde
neqeroortitsineq N = neqeroor TIP HTR NIQ <act> : udbud, licitation
neqeroortitsivoq IV = neqeroor TIP HTR : sende i udbud [Ins=∅]
neqeroortoq N = neqeroor TUQ <hum> : tilbudsgiver, udbyder
neqeroorut N = neqeroor UTE <abstract> : tilbud [Trm=til Ins=om], udbud
neqerooruteqarpoq IV = neqeroor UTE QAR : tilbyde [Ins=∅], udbyde [Ins=∅], afgive tilbud
neqerooruteqartartoq N = neqeroor UTE QAR TAR TUQ <org> : udbyder [Ins=af]
neqerooruteqartoq N = neqeroor UTE QAR TUQ <org> : tilbudsgiver, udbyder
neqeroorutigaa TV = neqeroor UTE GE : tilbyde, udbyde
neqi N <food> : kød [mass]
neqissaq N = neqi SSAQ <food> : kød [mass], føde [mass]
neqitaq N <food> : agn, madding [mass]
nereqatigiinneq N = neri QATE GIIP NIQ <event> : fællesspisning, middag
nereqatigiippoq IV = neri QATE GIIP : spise sammen
nereqquaa TV htr=nereqqusivoq = neri QQU : invitere til middag
nerfallarpoq IV = nerfallar : lægge sig på ryggen
nerilluarisi Interj = neri LLUAR V Imp 2Pl : velbekomme
nerilluarit Interj = neri LLUAR V Imp 2Sg : velbekomme
nerineq N = neri NIQ <act> : spisning [mass], måltid
neriniarfik N = neri NIAR VIK <place> : græsningsområde, fødeområde
neriniartarfik N = neri NIAR TAR VIK <building> : restaurant [at=på], spisested
neriorpaa TV htr=neriuivoq = nerior : ætse, tære, erodere
neriorsorpaa TV htr=neriorsuivoq = neriorsor <say> <telic> : love [Ins=∅], give tilsagn [Ins=om]
neriorsuut N = neriorsor UTE <abstract> : løfte [Ins=om], tilsagn [Ins=om]
neriorsuutigaa TV = neriorsor UTE GE <say> <telic> : love, give tilsagn [Obj=om]
nerisaq N = neri TAQ <food> : kost [mass sg], mad [mass sg], føde [mass sg]
nerisaqaqatigiit N plural = neri TAQ QAR QATE GIIT <abstract> : fødekæde [sg]
nerisaqarneq N = neri TAQ QAR NIQ <food> : kost [mass], ernæring [mass], forplejning [mass]
nerisarfik N = neri TAR VIK <building> : kantine, spisestue
nerisassaq N = neri TAQ SSAQ <food> : mad [mass sg], fødevare, madvare
nerisassiaq N = neri TAQ SSAQ LIAQ <food> : ret, fødevare, måltid
nerisassiorneq N = neri TAQ SSAQ LIUR NIQ <act> : madlavning [mass]
nerisassiorpoq IV = neri TAQ SSAQ LIUR : lave mad
nerisassiortoq N = neri TAQ SSAQ LIUR TUQ <hum> : kok
nerisippaa TV htr=nerisitsivoq = neri TIP : give mad, fodre, bespise
nerisitsineq N = neri TIP HTR NIQ <act> : bespisning [mass]
neriugaa TV = neriuge <say> : håbe [Obj=på]
neriulluarpoq IV = neriup LLUAR : optimistisk [adj], fortrøstningsfuld [adj]
neriunaateqarpoq IV = neriunar UTE QAR : lovende [adj]
neriunarpoq IV = neriunar : lovende [adj]
neriuppoq IV = neriup <say> : håbe [Ins=på]
neriusaaq N <weather> : regnbue
neriuut N = neriup UTE <abstract> : håb
neriuuteqarpoq IV = neriup UTE QAR <say> : håbe, have håb [Ins=om]
neriuutigaa TV = neriup UTE GE <say> : håbe [Obj=på]
nerivaa TV = neri : spise, æde
nerivoq IV = neri : spise [Ins=∅], æde [Ins=∅]
    : æde [Ins=∅], spise [Ins=∅] if D(Subj <animal>)
nerleq N <animal> : gås, blisgås
nerlerpaa TV = nerler : made, fodre
nermallak N <place> : rundkørsel
nerpik N <food> : filet, fiskekød [mass]
nerrivik N <tool> : bord [at=på]
nersoraa TV htr=nersorinnippoq = nersore : rose, anerkende
nersorinninneq N = nersore HTR NIQ <act> : anerkendelse, ros [mass]
nersornaaserpaa TV htr=nersornaasiivoq = nersornar UTE LIR <telic> : hædre [Ins=med], præmiere, belønne [Ins=med]
nersornaasiineq N = nersornar UTE LIR HTR NIQ <event> : præmiering, prisuddeling
nersornaasiuttagaq N pl=nersornaasiuttakkat = nersornar UTE LIUTE TAR TAQ <abstract> : pris, fortjenstmedalje
nersornaat N = nersornar UTE <abstract> : pris, hæderspris, udmærkelse
nersornaatigaa TV = nersornar UTE GE : uddele som pris
nersornaatisisoq N = nersornar UTE SI TUQ <hum> : prismodtager
nersornaatisivoq IV = nersornar UTE SI <telic> : få en pris
nersornarpoq IV = nersor NAR : rosværdig [adj]
nersorpaa TV = nersor : rose, hylde
nersualaarpaa TV htr=nersualaarivoq = nersualaar : rose, anerkende
nersussuaq N <animal> : ko, okse
nersut N <animal> : dyr, landpattedyr
nersutaat N <animal> : husdyr, kreatur
nersutaateqarneq N = nersutaat QAR NIQ <act> : husdyrhold [mass], kvægavl [mass]
nerukippoq IV = nerukip : snæver [adj], trang [adj]
nerukkaat N <food> : foder [mass]
nerukkaatissaq N = nerukkaat SSAQ <food> : foder [mass sg], foderstof
nerukkaatissiorfik N = nerukkaat SSAQ LIUR VIK <org> : fodervirksomhed
nerukkaavoq IV = nerukkar HTR : fodre [Trm=∅ Ins=∅]
nerukkarpaa TV htr=nerukkaavoq = nerukkar : fodre
nerutuvoq IV = nerutu : bred [adj], rummelig [adj]
NemKonto N <money> : NemKonto [at=på en]
