# Words from 'ne'. Model-labelled; the format is in docs/lexicon.md.

negativi N loan = negativ : negativ [adj]
NemKonto N <money> : NemKonto [at=på en]
neqeroorfigaa TV = neqeroor VIK GE : tilbyde [Ins=∅]
neqeroorneq N = neqeroor NIQ <act> : tilbud
neqeroorpoq IV = neqeroor <say> : tilbyde [Ins=∅], byde
neqeroortitsineq N = neqeroor TIP HTR NIQ <act> : udbud, licitation
neqeroortitsivoq IV = neqeroor TIP HTR : sende i udbud [Ins=∅]
neqeroortoq N = neqeroor TUQ <hum> : tilbudsgiver, udbyder
neqeroorut N = neqeroor UTE <abstract> : tilbud [Trm=til Ins=om]
neqerooruteqarpoq IV = neqeroor UTE QAR : tilbyde [Ins=∅ Trm=til], give et tilbud [Ins=om Trm=på], udbyde [Ins=∅]
neqerooruteqartartoq N = neqeroor UTE QAR TAR TUQ <org> : udbyder [Ins=af]
neqerooruteqartoq N = neqeroor UTE QAR TUQ <org> : tilbudsgiver, udbyder
neqeroorutigaa TV = neqeroor UTE GE : tilbyde [Trm=til], udbyde [Trm=til]
neqi N <food> : kød [mass sg]
    : sælkød [mass sg] if D(Poss "puisi"){drop}
    : rensdyrkød [mass sg] if D(Poss "tuttu"){drop}
    : hvalkød [mass sg] if D(Poss "arfeq"){drop}
    : lammekød [mass sg] if D(Poss "sava"|"savaaraq"){drop}
    : moskuskød [mass sg] if D(Poss "umimmak"){drop}
    : isbjørnekød [mass sg] if D(Poss "nanoq"){drop}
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
neriorsorpaa TV htr=neriorsuivoq = neriorsor <say> <telic> : love [Ins=∅]
neriorsuut N = neriorsor UTE <abstract> : løfte [Ins=om], tilsagn [Ins=om]
neriorsuutigaa TV = neriorsor UTE GE <say> <telic> : love [Trm=∅]
nerisaq N = neri TAQ <food> : mad [mass sg], kost [mass sg]
    : føde [mass sg] if D(Poss <animal>)
nerisaqaqatigiit N plural = neri TAQ QAR QATE GIIT <abstract> : fødekæde [sg]
nerisaqarneq N = neri TAQ QAR NIQ <food> : kost [mass], ernæring [mass], forplejning [mass]
nerisarfik N = neri TAR VIK <building> : kantine, spisestue
nerisassaq N = neri TAQ SSAQ <food> : mad [mass sg Trm=til], madvare, fødevare
nerisassiaq N = neri TAQ SSAQ LIAQ <food> : ret, fødevare, måltid
nerisassiorneq N = neri TAQ SSAQ LIUR NIQ <act> : madlavning [mass]
nerisassiorpoq IV = neri TAQ SSAQ LIUR : lave mad
nerisassiortoq N = neri TAQ SSAQ LIUR TUQ <hum> : kok
nerisippaa TV htr=nerisitsivoq = neri TIP : give mad, fodre, bespise
nerisitsineq N = neri TIP HTR NIQ <act> : bespisning [mass]
neriugaa TV = neriuge <say> : håbe [Obj=på]
neriulluarpoq IV = neriup LLUAR <say> : optimistisk [adj], have gode forhåbninger [Ins=om], håbefuld [adj]
neriunaateqarpoq IV = neriunar UTE QAR : lovende [adj]
neriunarpoq IV = neriunar : lovende [adj]
neriuppoq IV = neriup <say> : håbe [Ins=på]
neriusaaq N <weather> : regnbue
neriuut N = neriup UTE <abstract> : håb
neriuuteqarpoq IV = neriup UTE QAR <say> : håbe [Ins=på], have håb [Ins=om]
neriuutigaa TV = neriup UTE GE <say> : håbe [Obj=på]
nerivaa TV = neri : spise
    : æde, spise if D(Subj <animal>)
nerivoq IV = neri : spise [Ins=∅]
    : æde [Ins=∅], spise [Ins=∅] if D(Subj <animal>)
nerleq N <animal> : gås, blisgås
nerlerpaa TV htr=nerliivoq = nerler : give mad [Ins=∅], made [Ins=med], fodre [Ins=med]
    : fodre [Ins=med] if D(Obj <animal>)
nermallak N <place> : rundkørsel
nerpik N <food> : filet, fiskekød [mass]
nerrivik N <tool> : bord [at=på]
nersoraa TV htr=nersorinnippoq = nersore : rose, anerkende
nersorinninneq N = nersore HTR NIQ <act> : anerkendelse, ros [mass]
nersornaaserpaa TV htr=nersornaasiivoq = nersornar UTE LIR <telic> : hædre [Ins=med], belønne [Ins=med], præmiere
nersornaasiineq N = nersornar UTE LIR HTR NIQ <event> : præmiering, prisuddeling
nersornaasiuttagaq N pl=nersornaasiuttakkat = nersornar UTE LIUTE TAR TAQ <abstract> : pris, fortjenstmedalje
nersornaat N = nersornar UTE <abstract> : pris, hæderspris, udmærkelse
nersornaatigaa TV = nersornar UTE GE : uddele som pris
nersornaatisisoq N = nersornar UTE SI TUQ <hum> : prismodtager
nersornaatisivoq IV = nersornar UTE SI <telic> : få en pris
nersornarpoq IV = nersor NAR : rosværdig [adj]
nersorniarpaa TV = nersor NIAR : hædre [Ins=med], hylde, rose
nersorpaa TV = nersor : rose [Ins=for], hylde [Ins=for]
nersualaarpaa TV htr=nersualaarivoq = nersualaar : rose [Ins=for]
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
netbanki N loan = netbank <tool> : netbank
niaqoq N pl=niaqqut <body> : hoved [at=i]
niaqorlunneq N = niaqorlup NIQ <illness> : hovedpine [mass]
niaqorluppoq IV = niaqorlup : have hovedpine
niaqorornaveeqqut N <clothing> : hjelm
niaquarnaveeqqut N <clothing> : hjelm, styrthjelm
niaqunnguvoq IV = niaqunngu : have hovedpine
nigalik N pl=nigallit <abstract> : ring, cirkel
nigaq N <tool> : snare
nigartaq N <tool> : maske
nigeq N <weather> : sydøstenvind
niisa N <animal> : marsvin
nikagaa TV htr=nikaginnippoq = nikage : se ned [Obj=på], undervurdere
nikallorpoq IV = nikallor <telic> : miste modet, blive nedtrykt
nikallunganeq N = nikallor NGA NIQ <illness> : depression
nikallungavoq IV = nikallor NGA : deprimeret [adj], nedtrykt [adj]
nikanarpoq IV = nikanar : ringe [adj], ubetydelig [adj]
nikanarsaaneq N = nikanar SAR HTR NIQ <act> : nedværdigelse, ærekrænkelse
nikanarsarpaa TV htr=nikanarsaavoq = nikanar SAR : nedværdige, ydmyge, nedgøre
nikassarpaa TV htr=nikassaavoq = nikassar : nedgøre, håne
nikavoq IV = nika : bedrøvet [adj]
nikerarneq N = nikerar NIQ <abstract> : udsving, variation
nikerarpoq IV = nikerar : variere, svinge
nikeriarfik N = nikip RIAR VIK <abstract> : fase, trin
nikeriarpoq IV = nikip RIAR <telic> : rykke sig, flytte sig, ændre sig
nikinganeq N = nikinga NIQ <abstract> : afvigelse, forskel
nikingassut N = nikinga UTE <abstract> : forskel, difference, afvigelse
nikingavoq IV = nikinga : afvige [Abl=fra], forskellig [adj Abl=fra]
nikinneq N = nikip NIQ <event> : skift, forskydning
nikippoq IV = nikip <move> : flytte sig [Abl=fra Trm=til], skifte, ændre sig
nikisippaa TV = nikip TIP : flytte, forskyde, rykke
nikittaappoq IV = nikittaap : skiftes
nikittaattumik Adv = nikittaap TUQ N Ins Sg : på skift, skiftevis
nikkeli N loan = nikkel <substance> : nikkel [mass]
nikku N <food> : tørret kød [mass]
nikorfavoq IV = nikorfa : stå
nikotini N loan = nikotin <substance> : nikotin [mass]
nikuippoq IV = nikuip <telic> : rejse sig [Abl=fra], rejse sig op [Abl=fra]
nilak N <substance> : ferskvandsis [mass]
nillarpoq IV = nillar : blive kold, køle af
nillasaat N <substance> : kølemiddel
nillataarpoq IV = nillataar : kølig [adj], sval [adj]
nillataartitaq N = nillataar TIP TAQ <food> : kølevare
nillataartitsivik N = nillataar TIP HTR VIK <tool> : køleskab
nilleq N <weather> : kulde [mass]
nillerpoq IV = niller : kold [adj]
nillianeq N = nillia NIQ <act> : råb, skrig
nilliavoq IV = nillia <say> : råbe [Trm=til Ins=af], skrige [Ins=af]
nillissuseq N = niller SSUSIQ <weather> : kulde [mass], temperatur
nillorpoq IV = nillor : blive kold
nillusaat N = nillor SAR UTE <substance> : kølemiddel
nillusarpaa TV = nillor SAR : afkøle, køle
nimaarpoq IV = nimaar : jamre, ømme sig
nimeeq N <animal> : stribet havkat
nimeq N <tool> : bånd, forbinding
nimerpaa TV = nimer : forbinde, binde
ningaaq N <hum> <kin> : svigersøn, svoger
ningarpoq IV = ningar : jaloux [adj]
ningeq N <food> : fangstpart
ningippaa TV htr=ningitsivoq = ningip : sænke, fire ned
ningittagaq N pl=ningittakkat = ningip TAR TAQ <tool> : langline
ningittagarsorneq N = ningittagarsor NIQ <act> : langlinefiskeri [mass]
ningittagarsorpoq IV = ningittagarsor : fiske med langline
ningittagarsuut N <vehicle> : langlinebåd
ningiu N <hum> <kin> : bedstemor, husmor [cost=1.2]
ninngappoq IV = ninngap : vred [adj]
ninnguvoq IV = ninngu : stærk [adj], sej [adj]
nioqqut N <tool> : vare, produkt
nioqquteqarfik N = nioqqut QAR VIK <place> : marked, salgssted
nioqquteqarneq N = nioqqut QAR NIQ <act> : salg [mass Ins=af], handel [mass Ins=med]
nioqquteqarpoq IV = nioqqut QAR : sælge [Ins=∅], handle [Ins=med]
nioqqutigaa TV = nioqqut GE : sælge, forhandle
nioqqutissaat N = nioqqut SSAQ UTE <tool> : vare
nioqqutissaq N = nioqqut SSAQ <tool> : vare, produkt
nioqqutissiaq N = nioqqut SSAQ LIAQ <tool> : produkt, vare
nioqqutissiassaq N = nioqqut SSAQ LIAQ SSAQ <substance> : råvare
nioqqutissiorfik N = nioqqut SSAQ LIUR VIK <building> : fabrik [at=på], produktionsanlæg
nioqqutissiorneq N = nioqqut SSAQ LIUR NIQ <act> : produktion [mass Ins=af], fremstilling [mass Ins=af]
nioqqutissiorpoq IV = nioqqut SSAQ LIUR : producere [Ins=∅], fremstille [Ins=∅]
nioqqutissiortoq N = nioqqut SSAQ LIUR TUQ <org> : producent
niorpoq IV = nior : krumme sig
nipaanneq N = nipaap NIQ <abstract> : stilhed [mass]
nipaappoq IV = nipaap : stille [adj], tavs [adj]
nipaarpoq IV = nipaar : skrige
nipaarsaarluni Adv = nipaar SAAR V Cont 4Sg : stille, lydløst
nipaarsaarpoq IV = nipaar SAAR : stille [adj], dæmpe sig
nipaatsumik Adv = nipaap TUQ N Ins Sg : stille, lydløst
nipangerpoq IV = nipanger <telic> : tie stille, tie, blive tavs
    : forstumme, blive stille if D(Subj !<hum>)
nipangersimaneq N = nipanger SIMA NIQ <abstract> : tavshed [mass]
nipangersimavoq IV = nipanger SIMA : tavs [adj], tie
nipangiuppaa TV htr=nipangiussivoq = nipangiup : fortie, hemmeligholde
nipangiussisussaaneq N = nipangiup HTR TUSSAA NIQ <law> : tavshedspligt [mass]
nipangiussisussaassuseq N = nipangiup HTR TUSSAA SSUSIQ <law> : tavshedspligt
nipangiussisussaatitaaneq N = nipangiup HTR TUSSAA TIP TAQ U NIQ <law> : tavshedspligt [mass]
nipeqarpoq IV = nipi QAR : lyde [Aeq=som Ins=∅]
nipi N <abstract> : lyd [Poss=af], stemme, tone [cost=1.2]
    : stemme if D(Poss <hum>)
    : stemme if S(1SgPoss|2SgPoss|1PlPoss|2PlPoss|4SgPoss|4PlPoss)
    : stemme, lyd if S(3SgPoss) !D(Poss)
nipikippoq IV = nipi KIP : lav [adj], svag [adj], lavmælt [adj]
nipikitsumik Adv = nipi KIP TUQ N Ins Sg : lavt, sagte
nipilersoqatigiit N plural = nipi LIRSUR QATE GIIT <org> : band [sg], orkester [sg]
nipilersorneq N = nipi LIRSUR NIQ <act> : musik [mass sg]
nipilersornikkut Adv = nipi LIRSUR NIQ N Via Sg : musikalsk
    : musikalsk [adj] if H(N)
nipilersorpoq IV = nipi LIRSUR : spille musik [Ins=på], spille [Ins=på]
    : spille [Ins=på] if D(Ins)
nipilersortartoq N = nipi LIRSUR TAR TUQ <hum> : musiker
nipilersortoq N = nipi LIRSUR TUQ <hum> : musiker
nipilersugaq N pl=nipilersukkat = nipi LIRSUR TAQ <text> : musik [mass sg], nummer, melodi
nipilersuut N = nipi LIRSUR UTE <tool> : musik [mass sg], instrument, musikinstrument
    : instrument, musik [mass sg] if S(Pl)
nipiliorneq N = nipi LIUR NIQ <abstract> : støj [mass], larm [mass]
nipiliorpoq IV = nipi LIUR : larme, støje
nipippoq IV = nipip : sidde fast [Trm=på], klæbe [Trm=til]
nipisa N <animal> : stenbider
nipisak N pl=nipisat = nipisa <animal> : stenbider
nipisanniarneq N = nipisa NNIAR NIQ <act> : stenbiderfiskeri [mass], *fiskeri efter stenbider [mass]
nipisanniarpoq IV = nipisa NNIAR : fiske stenbider
nipisattassiissut N <abstract> : stenbiderkvote
nipitippaa TV = nipip TIP : klistre [Trm=på], lime
nipititsit N <tool> : lim
nipitooq N = nipi TUUQ : højlydt [adj], støjende [adj]
nipittartoq N = nipip TAR TUQ <tool> : plaster, klistermærke, tape
nipituumik Adv = nipi TUUQ N Ins Sg : højt
nipituvoq IV = nipi TU : højlydt [adj], høj [adj]
nissaappoq IV = nissaap : bøvse
nissi N loan = nisse <hum> : nisse
nissik N <tool> : krog, bådshage
nissut N plural = niu <body> : ben [pl]
nittaalaq N <weather> : snefnug
nittaalarpoq IV = nittaalar <weather> : sne
nittaappoq IV = nittaap <weather> : sne
nittarpaa TV = nittar : vise, fremvise
nittarsaappaa TV htr=nittarsaassivoq = nittarsaap : præsentere [Trm=for], markedsføre, vise frem [Trm=for]
nittarsaassineq N = nittarsaap HTR NIQ <act> : markedsføring [mass Ins=af], præsentation, branding [mass]
nittarsaassut N = nittarsaap UTE <text> : reklame, præsentation
nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : hjemmeside [at=på Via=på], websted [at=på cost=1.5]
niu N pl=nissut <body> : ben
niuaa TV htr=niusivoq = niu <telic> : losse [Trm=i], sætte af [Trm=i]
    : sætte af [Trm=i], sætte i land [Trm=i] if D(Obj <hum>)
    : tage op [Abl=af] if D(Obj <food>)
niueqat N = niuer QATE <org> : handelspartner
niueqatigaa TV = niuer QATE GE : handle [Obj=med]
niueqatigiinneq N = niuer QATE GIIP NIQ <act> : samhandel [mass], handel [mass]
niueqatigiippoq IV = niuer QATE GIIP : handle sammen, handle med hinanden
niuerfigaa TV = niuer VIK GE : handle [Obj=med]
niuerfik N = niuer VIK <place> : marked [at=på], handelssted
    : verdensmarked [at=på] if D("nunarsuaq"){drop}
niuerneq N = niuer NIQ <act> : handel [mass Ins=med]
niuerniarneq N = niuer NIAR NIQ <act> : handel [mass]
niuerniarpoq IV = niuer NIAR : handle, købe ind
niuernikkut Adv = niuer NIQ N Via Sg : handelsmæssigt, kommercielt
    : kommerciel [adj], handelsmæssig [adj] if H(N)
niuerpoq IV = niuer : handle [Ins=med], købe ind
niuertarfik N = niuer TAR VIK <building> : butik, forretning
niuertoq N = niuer TUQ <hum> : købmand, handlende, forhandler
niuertoqarfik N = niuer TUQ QAR VIK <place> : handelssted, udsted
niuertoruseq N pl=niuertorutsit <hum> <title> : handelsforvalter, butiksbestyrer
niuertoruseqarfik N = niuertoruseq QAR VIK <place> : udsted, bygd
niuertunngorniarneq N = niuer TUQ NNGUR NIAR NIQ <act> : handelsuddannelse
niuerut N = niuer UTE <tool> : handelsvare, eksportvare
niueruteqarneq N = niuer UTE QAR NIQ <act> : handel [mass Ins=med], eksport [mass Ins=af]
niueruteqarpoq IV = niuer UTE QAR : eksportere [Ins=∅], handle [Ins=med], sælge [Ins=∅]
niuerutigaa TV = niuer UTE GE : handle [Obj=med], omsætte, sælge
niuerutigineqarsinnaasoq N = niuer UTE GE NIQ QAR SINNAA TUQ : omsættelig [adj]
niuffagiut N <vehicle> : handelsskib
niuffanneq N = niuffap NIQ <act> : handel [mass]
niuffappoq IV = niuffap : handle
niuvoq IV = niu <move> <telic> : stå af [Abl=∅ Trm=i], gå i land [Abl=fra Trm=i], stige ud [Abl=af]
nivappaa TV = nivap : skovle
nivappoq IV = nivap : skovle
nivattaat N <tool> : skovl
niverpoq IV = niver <telic> : falde bagover
niviaq N <hum> : pige
niviarsiaq N pl=niviarsissat <hum> : pige, ung kvinde
niviarsiaraq N pl=niviarsiaqqat <hum> : pige
nivingavoq IV = nivinga : hænge
nivinngarpaa TV htr=nivinngaavoq = nivinngar <telic> : hænge op, slå op
niviugak N <animal> : flue
nooq N <place> : næs [at=på], pynt [at=på], spids [at=på]
    : Nuuk [prop] if S(Rel Sg)
    : spids [at=på] if D(Poss <body>|<tool>|<vehicle>)
noqarpaa TV = noqar : spænde
noqarpoq IV = noqar : have kramper
noqartartoq N = noqar TAR TUQ <hum> : epileptiker
noqippaa TV htr=noqitsivoq = noqip : trække [Obj=i], holde igen [Obj=på]
noqqaassut N = noqqaa UTE <text> : anmodning [Ins=om], appel, ønske
noqqaassuteqarpoq IV = noqqaa UTE QAR <say> : anmode [Ins=om], appellere
noqqaassutigaa TV = noqqaa UTE GE <say> : anmode [Obj=om], bede [Obj=om], efterlyse
noqqaavoq IV = noqqaa <say> : anmode [Ins=om], bede [Ins=om], appellere
norgemiu N <hum> : nordmand, norsk [adj]
normoqarpoq IV = normu QAR : have nummer [Ins=∅]
normu N <abstract> : nummer
    : anmeldelsesnummer if D(Poss "nalunaarut"){drop}
    : forsendelsesnummer if D(Poss "nassiussaq"){drop}
    : fakturanummer if D(Poss "akiligassiissut"|"akiligassaq"|"faktura"){drop}
    : kontonummer if D(Poss "konto"){drop}
    : sagsnummer if D(Poss "suliaq"){drop}
    : kundenummer if D(Poss "sullitaq"|"atuisoq"|"pisisartoq"){drop}
    : varenummer if D(Poss "nioqqutissaq"){drop}
    : husnummer if D(Poss "illu"){drop}
    : mobilnummer if D(Poss "mobili"){drop}
    : fragtbrevsnummer if D(Poss "fragtbrevi"){drop}
    : policenummer if D(Poss "sillimmasiissut"){drop}
normulerpaa TV = normu LIR : nummerere
norralik N pl=norrallit = norraq LIK <animal> : *ko med kalv
norraq N <animal> : kalv, renkalv
norsaq N <tool> : kastetræ
norskeq N <hum> : nordmand, norsk [adj]
norskisut Adv : på norsk
notati N loan = notat <text> : notat
noti N loan = note <text> : note
novembari N <month> : november
novemberi N loan = november <month> : november
nuak N <illness> : forkølelse, spyt [mass]
nualluk N <illness> : influenza [mass]
nualluppoq IV = nuallup : have influenza
nualluut N <illness> : influenza [mass]
nuann Interj : hvor dejligt
nuannaajallappoq IV = nuannaar ALLAP <telic> : blive glad
nuannaarneq N = nuannaar NIQ <abstract> : glæde
nuannaarpoq IV = nuannaar : glad [adj Trm=for Ins=for], glæde sig [Trm=over Ins=over], more sig
nuannaartippaa TV = nuannaar TIP : glæde
nuannaartoraa TV = nuannaartore : beundre, se op [Obj=til]
nuannaartorisaq N = nuannaartore TAQ <hum> : forbillede, idol
nuannaarut N = nuannaar UTE <abstract> : glæde [Trm=for]
nuannaarutaavoq IV = nuannaar UTE U : glædelig [adj Trm=for], være til glæde [Trm=for]
nuannaarutigaa TV = nuannaar UTE GE <say> : glad [adj Obj=for], glæde sig [Obj=over]
nuannaarutissaavoq IV = nuannaar UTE SSAQ U : glædelig [adj Trm=for]
nuannappoq IV = nuannap : feste, more sig
nuannaraa TV = nuannare : kunne lide, holde [Obj=af], glad [adj Obj=for cost=1.2]
nuannaraluni Adv = nuannare V Cont 4Sg : gerne
nuannarineqarluarpoq IV = nuannare NIQ QAR LLUAR : populær [adj Abl=blandt], vellidt [adj Abl=af]
nuannarineqarluartoq N = nuannare NIQ QAR LLUAR TUQ : populær [adj]
nuannarineqarpoq IV = nuannare NIQ QAR : populær [adj Abl=blandt], vellidt [adj Abl=af]
nuannarinngilaa TV = nuannare NNGIT : bryde sig [neg Obj=om]
nuannarisaq N = nuannare TAQ <abstract> : favorit, interesse
    : elsket [adj], populær [adj] if S(Attrib)
nuannarisaqarpoq IV = nuannare TAQ QAR : kunne lide [Ins=∅], holde [Ins=af]
nuannattoq N = nuannap TUQ <hum> : festdeltager
nuanneq Interj : hvor dejligt
nuannerpoq IV = nuanner : dejlig [adj Trm=for], sjov [adj Trm=for], hyggelig [adj], rar [adj]
nuannersoq N = nuanner TUQ : dejlig [adj], sjov [adj], god [adj]
nuannersumik Adv = nuanner TUQ N Ins Sg : dejligt, hyggeligt
    : dejlig [adj] if H(N Ins)
nuanniilliorpoq IV = nuanniillior : have det dårligt, mistrives
nuanniippoq IV = nuanniip : ubehagelig [adj Trm=for], kedelig [adj Trm=for], trist [adj Trm=for]
nuanninngilaq IV = nuanner NNGIT : rar [adj neg], sjov [adj neg], ubehagelig [adj]
nuannisarpoq IV = nuannisar : hygge sig [Ins=med], more sig [Ins=med]
nuappoq IV = nuap : forkølet [adj]
nuaraluaq N <hum> <kin> : nevø, niece
nuersagaq N pl=nuersakkat = nuersar TAQ <clothing> : strikvare
nuersarpaa TV htr=nuersaavoq = nuersar : strikke
nuia N = nuiaq <weather> : sky
nuiaq N pl=nuissat <weather> : sky
nuiavoq IV = nuia <weather> : overskyet [adj]
nuilarmiut N <clothing> : perlekrave
nuimasoq N = nuima TUQ <hum> : fremtrædende [adj], prominent [adj]
nuimavoq IV = nuima : fremtrædende [adj], kendt [adj]
nuisatippaa TV = nuisa TIP : vise
nuisavoq IV = nuisa : synlig [adj Trm=for], stikke frem [Abl=af]
    : vises if D(Subj <text>)
nuisippaa TV htr=nuisitsivoq = nui TIP : vise, vise frem, udbyde [cost=1.2]
nuivoq IV = nui <telic> : komme frem [Abl=af/fra], dukke op [Abl=af/fra], vise sig
    : stå op, komme frem if D(Subj "seqineq"|"qaammat")
nujaajarpaa TV = nujaajar : klippe
nujalerisoq N = nujaq LIRI TUQ <hum> : frisør
nujaq N pl=nutsat <body> : hår [mass sg]
nujaqanngilaq IV = nujaq QAR NNGIT : skaldet [adj]
nujuarpoq IV = nujuar : sky [adj]
nujuartaq N <animal> : vild [adj]
nujuitsoq N : tam [adj]
nuka N <hum> <kin> : lillebror, lillesøster
nukappiaq N pl=nukappissat <hum> : ung mand, fyr
nukappiaraq N pl=nukappiaqqat <hum> : dreng
nukaq N = nuka <hum> <kin> : lillebror, lillesøster
nukariit N plural = nuka GIIT <hum> <kin> : søskende [pl]
nukarleq N pl=nukarliit <hum> : yngste [adj]
    : yngre [adj Abl=end] if D(Abl)
nukarliuvoq IV = nukarleq U : være den yngste
    : yngre [adj Abl=end] if D(Abl)
nukersornarpoq IV = nukersor NAR : hård [adj Trm=for], anstrengende [adj Trm=for]
nukersorpoq IV = nukersor : anstrenge sig, bruge kræfter [Trm=på]
nukiippoq IV = nukiip : svag [adj]
nukik N pl=nukiit <abstract> : kraft, energi [mass], styrke
    : vandkraft [mass] if D(Poss "imeq"){drop}
    : vindkraft [mass] if D(Poss "anori"){drop}
    : solenergi [mass] if D(Poss "seqineq"){drop}
    : atomkraft [mass] if D(Poss "atomi"){drop}
    : muskel if D(Poss <body>)
    : kraft, ressource, muskel if S(Pl)
nukillaarpoq IV = nukillaar : miste kræfterne, blive svag, udmattet [adj]
nukillaarsarpaa TV = nukillaar SAR : svække
nukingerpoq IV = nukinger : skynde sig, have travlt
nukinginnarpoq IV = nukinginnar : haste, akut [adj], presserende [adj]
nukinginnartumik Adv = nukinginnar TUQ N Ins Sg : akut, hurtigt
nukingisaarpaa TV = nukingisaar : rykke, skynde [Obj=på]
nukingisaarut N = nukingisaar UTE <text> : rykker
nukingiuppaa TV = nukinger UTE : fremskynde, forhaste
nukinippoq IV = nukik NIP : få kræfter
nukissaq N = nukik SSAQ <abstract> : energi [mass sg Trm=til], kræfter [pl Trm=til], ressource [Trm=til]
nukissaqarpoq IV = nukik SSAQ QAR : have overskud [Trm=til], have kræfter [Trm=til]
nukissiaq N = nukik SSAQ LIAQ <abstract> : energi [mass]
nukissiorfik N = nukik SSAQ LIUR VIK <building> : kraftværk [at=på], elværk [at=på]
nukissiorneq N = nukik SSAQ LIUR NIQ <act> : energiproduktion [mass], energi [mass]
nukissiorpoq IV = nukik SSAQ LIUR : producere energi
nukissiut N = nukik SSAQ LIUR UTE <abstract> : energi [mass sg], energikilde
nukissiuut N = nukik SSAQ LIUR UTE <abstract> : energi [mass sg], energikilde
nukissiuuteqarfik N = nukik SSAQ LIUR UTE QAR VIK <org> : energiselskab, kraftværk
nukissiuuteqarneq N = nukik SSAQ LIUR UTE QAR NIQ <act> : energiforsyning [mass], energi [mass]
nukittooq N = nukik TUUQ : stærk [adj], kraftig [adj]
nukittorpoq IV = nukittor : blive stærkere, komme til kræfter
nukittorsaaneq N = nukittor SAR HTR NIQ <act> : styrkelse [Ins=af]
nukittorsaaqataavoq IV = nukittor SAR HTR QATE U : styrke [Ins=∅ Trm=∅], være med til at styrke [Ins=∅ Trm=∅]
nukittorsarpaa TV htr=nukittorsaavoq = nukittor SAR : styrke, forstærke
nukittuffik N = nukik TU VIK <abstract> : styrke
nukittunerpaaq N = nukik TU NIRPAAQ : stærkeste [adj]
nukittunerusoq N = nukik TU NIRU TUQ : stærkere [adj]
nukittussuseq N pl=nukittussutsit = nukik TU SSUSIQ <abstract> : styrke
nukittuvoq IV = nukik TU : stærk [adj]
nukkassarpoq IV = nukkassar : styrketræne
nulia N = nuliaq <hum> <kin> : kone, hustru
nuliaq N <hum> <kin> : kone, hustru
nuliariit N plural = nuliaq GIIT <hum> : ægtepar [sg]
nuliarpoq IV = nuliar : parre sig
nuliuneq N = nuliu NIQ <time> : brunsttid, parringstid
nuliuvoq IV = nuliu : være i brunst
nuloq N pl=nullut <body> : balde, bagdel
nummeri N loan = nummer <abstract> : nummer
nummerpladi N loan = nummerplade <tool> : nummerplade
nuna N <geo> : land, landområde [cost=1.2]
    : jord if S(Sg) H(<substance>|"mingutsitsineq"|"assappaa"|"assaaneq")
    : jord [def at=på] if S(Lok Sg Leaf !3SgPoss !1PlPoss !4SgPoss !4PlPoss) H("innangavoq"|"nalavoq"|"issiavoq")
    : jord [def] if S(Trm Sg Leaf) H("nakkarpoq"|"orluvoq"|"uppippoq")
    : jord [def] if S(Subj Sg) H("quasappoq"|"qerivoq"|"sajuppoq"|"masappoq"|"panerpoq")
nunaateqarneq N = nuna UTE QAR NIQ <act> : landbrug [mass]
nunaatilik N pl=nunaatillit = nuna UTE LIK <hum> : landmand, jordejer
nunagaa TV = nuna GE : bo [Obj=i], komme [Obj=fra cost=1.2]
nunagisaq N = nuna GE TAQ <place> : hjemland, hjemsted, hjemby
nunakkoorpoq IV = nunakkoor <move> : gå over land
nunalerineq N = nuna LIRI NIQ <act> : landbrug [mass]
nunalerisoq N = nuna LIRI TUQ <hum> : landmand, landbruger
nunalerivoq IV = nuna LIRI : drive landbrug
nunalippoq IV = nunalip <telic> : lande, gå i land
nunamineq N = nuna MINIQ <place> : areal, grund, landområde
nunaminertaq N = nuna MINIQ TAQ <place> : areal, landområde, grund
nunamiu N = nuna MIU <animal> : landdyr
nunamiutaq N = nuna MIU TAQ <animal> : landdyr, landbaseret [adj]
nunaqarfik N = nuna QAR VIK <place> : bygd
nunaqarfimmioq N = nuna QAR VIK MIUQ <hum> : bygdeboer
nunaqarfimmiu N = nuna QAR VIK MIU <hum> : bygdeboer, bygdebeboer
nunaqarpoq IV = nuna QAR : bo
nunaqartoq N = nuna QAR TUQ <hum> : bosat [adj], indbygger
nunaqavissoq N = nuna QAR VIP TUQ <hum> : fastboende [adj], hjemmehørende [adj]
nunaqqat N <hum> : landsmand, medborger
nunaqqatigiit N plural = nunaqqat GIIT <hum> : lokalsamfund [sg], landsmand [pl]
nunarsuaq N = nuna SUAQ <geo> : verden [def], jord [def at=på], klode [def at=på]
nunarsuarmioqat N = nuna SUAQ MIU QATE <hum> : omverden [sg def], medmenneske
nunarsuarmioqataaneq N = nuna SUAQ MIU QATE U NIQ <abstract> : globalisering
nunarsuarmioqataasoq N = nuna SUAQ MIU QATE U TUQ <hum> : verdensborger, global [adj]
nunarsuarmioqatigiit N plural = nuna SUAQ MIU QATE GIIT <org> : verdenssamfund [sg def]
nunarsuarmiu N = nuna SUAQ MIU <hum> : verdensborger
nunasarneq N <weather> : føhnvind
nunasiaajunnaarsitsineq N = nuna SIAQ U GUNNAIR TIP HTR NIQ <act> : afkolonisering [mass]
nunasiaat N = nuna SIAQ UTE <place> : koloni
nunasiaataaneq N = nuna SIAQ UTE U NIQ <time> : kolonitid, kolonistatus
nunasiaateqarneq N = nuna SIAQ UTE QAR NIQ <abstract> : kolonialisme [mass], kolonisering [mass]
nunasiaq N = nuna SIAQ <place> : koloni
nunasineq N = nuna SI NIQ <act> : bosættelse, indvandring
nunasisoq N = nuna SI TUQ <hum> : indvandrer, tilflytter, kolonist
nunasivoq IV = nuna SI <telic> : bosætte sig [Trm=i], slå sig ned [Trm=i]
nunassippoq IV = nuna SSIP <telic> : bosætte sig
nunataq N = nuna TAQ <place> : landområde, område
nunatsinni Adv = nuna N Lok Sg 1PlPoss <place> : i Grønland, her i landet, i vores land
nunatsinnit Adv = nuna N Abl Sg 1PlPoss <place> : fra Grønland
nunatsinnut Adv = nuna N Trm Sg 1PlPoss <place> : til Grønland, for Grønland
nunavik N = nuna VIK <place> : fastland [at=på], kontinent [at=på]
nunavissuaq N = nuna VIK SUAQ <place> : kontinent, fastland
nunavittaq N = nuna VIK TAQ <place> : fastland [at=på]
nungullarpaa TV = nungullar : slide
nungullarpoq IV = nungullar : slidt [adj], slide [pass]
nunguppaa TV htr=nungutsivoq = nungup <telic> : bruge op, opbruge
    : opfiske, opbruge if D(Obj "pisassiissut"|"pisassaq")
    : spise op if D(Obj <food>)
    : drikke op if D(Obj <drink>)
    : udrydde if D(Obj <animal>|<hum>|<illness>)
nunguppoq IV = nungup <telic> : slippe op, opbrugt [adj]
    : udsolgt [adj] if D(Subj "bilitsi"|"billetti"|"nioqqutissaq")
    : uddø, forsvinde if D(Subj <animal>)
nungusaataanngitsoq N = nungusar UTE U NNGIT TUQ : bæredygtig [adj]
nungusaataanngitsumik Adv = nungusar UTE U NNGIT TUQ N Ins Sg : bæredygtigt
    : bæredygtig [adj] if H(N)
nungusarpaa TV htr=nungusaavoq = nungusar : udrydde, udtømme
nungutaavoq IV = nungup TAQ U : udryddet [adj], uddød [adj]
nunguterpaa TV = nungup TIR : slette, udrydde
nungutippaa TV htr=nungutitsivoq = nungu TIP : udrydde
nunguttoorpoq IV = nungup TUUR <telic> : løbe tør [Ins=for]
nunguutsivoq IV = nunguutsi <telic> : løbe tør [Ins=for]
nunguvoq IV = nungu <telic> : slippe op, forsvinde
    : uddø, forsvinde if D(Subj <animal>|<hum>|<language>)
nuniappoq IV = nuniap : plukke bær
    : plukke [Ins=∅] if D(Ins|Obj)
nunniorpaa TV = nunnior : planere
nunnippoq IV = nunnip <telic> : lægge til land, lande
nussorpaa TV htr=nussuivoq = nussor : flytte, overføre
nusuppaa TV htr=nusutsivoq = nusup <telic> : trække [Abl=af], trække ud [Abl=af], rykke [Obj=i]
nutaajuvoq IV = nutaaq U : ny [adj Trm=for]
nutaaliaasoq N = nutaaq LIAQ U TUQ : moderne [adj]
nutaaliaavoq IV = nutaaq LIAQ U : moderne [adj], avanceret [adj]
nutaaliaq N = nutaaq LIAQ : moderne [adj], nyskabelse
nutaaliorneq N = nutaaq LIUR NIQ <act> : innovation [mass], nytænkning [mass]
nutaaliorsinnaaneq N = nutaaq LIUR SINNAA NIQ <abstract> : kreativitet [mass]
nutaaneq N = nutaaq U NIQ : nyeste [adj], nyere [adj]
nutaanerpaaq N = nutaaq U NIRPAAQ : nyeste [adj], seneste [adj]
nutaanngilaq IV = nutaaq U NNGIT : ny [adj neg], gammel [adj]
nutaanngilivoq IV = nutaanngili : forældet [adj], blive gammel
nutaanngitsoq N = nutaaq U NNGIT TUQ : gammel [adj]
nutaanngorpoq IV = nutaaq NNGUR : forny [pass]
nutaanngorsarpaa TV htr=nutaanngorsaavoq = nutaaq NNGUR SAR : forny, modernisere, renovere
nutaaq N : ny [adj]
    : frisk [adj], ny [adj] if H(<food>|"aalisagaq"|"naatitaq")
nutaarluinnaq N = nutaaq LLUINNAQ : helt ny [adj], splinterny [adj]
nutaarsiaq N = nutaaq SIAQ <text> : nyhed
nutaarsiassalerisoq N = nutaaq SIAQ SSAQ LIRI TUQ <hum> : journalist
nutaarsiassaq N = nutaaq SIAQ SSAQ <text> : nyhed [Trm=om Ins=om]
nutaarsiassaqartitsivik N = nutaaq SIAQ SSAQ QAR TIP HTR VIK <org> : nyhedsmedie, nyhedsbureau, nyhedsbrev
nutaarsiassiissut N = nutaaq SIAQ SSAQ LIR HTR UTE <text> : nyhedsbrev
nutaavik N = nutaaq VIK : helt ny [adj]
nutaraq N pl=nutaqqat <hum> : ung [adj], uerfaren [adj]
nutarsaaneq N = nutarsar HTR NIQ <act> : opdatering, modernisering
nutarsagaq N pl=nutarsakkat = nutarsar TAQ : opdateret [adj], renoveret [adj]
nutarsarpaa TV htr=nutarsaavoq = nutarsar : opdatere, modernisere, forny
nutarterineq N = nutarter HTR NIQ <act> : opdatering [Ins=af], renovering [Ins=af], fornyelse [Ins=af], modernisering [Ins=af]
nutarterpaa TV htr=nutarterivoq = nutarter : forny, opdatere, modernisere
    : renovere if D(Obj <building>|<place>|<vehicle>)
    : revidere, opdatere if D(Obj <law>)
    : opdatere if S(Imp|2Sg)
    : opdatere if D(Obj <text>)
nutartigaq N pl=nutartikkat = nutarter TAQ : revideret [adj], opdateret [adj]
nutserineq N = nutser HTR NIQ <act> : oversættelse [Ins=af], tolkning
nutserisoq N = nutser HTR TUQ <hum> : oversætter, tolk
nutserneq N = nutser NIQ <act> : flytning, fraflytning
nutserpaa TV htr=nutserivoq = nutser : oversætte [Trm=til Abl=fra Aeq=til], tolke [Aeq=til cost=1.2]
    : flytte [Trm=til] if D(Obj <hum>|<tool>)
nutserpoq IV = nutser <move> : flytte [Trm=til Abl=fra]
nutserut N = nutser UTE <tool> : oversættelsesprogram
nutsigaq N pl=nutsikkat = nutser TAQ <text> : oversættelse
nutsigassiaq N = nutser TAQ SSAQ LIAQ <text> : kladde, udkast
nuttaq N <abstract> : revne
nuttarneq N = nuttar NIQ <abstract> : mobilitet [mass]
nuttarpoq IV = nuttar <move> : flytte rundt, flytte
nuuffik N = nuup VIK <place> : tilflytningssted
nuuliarpoq IV = nuuliar <move> : rejse til Nuuk
nuummiu N <hum> : *borger i Nuuk
nuunneq N = nuup NIQ <act> : flytning [Trm=til Abl=fra], fraflytning [Abl=fra cost=1.2]
    : overførsel if D(Poss <money>|"pisassiissut")
nuunu N <hum> : baby
nuuppaa TV htr=nuussivoq = nuup <telic> : flytte [Trm=til Abl=fra], overføre [Trm=til Abl=fra]
    : overføre [Trm=til Abl=fra], flytte [Trm=til Abl=fra] if D(Obj <money>|<text>|"pisassiissut"|"akisussaaffik"|"suliassaqarfik")
nuuppoq IV = nuup <move> <telic> : flytte [Trm=til Abl=fra Ins=med], skifte [Trm=til Ins=∅ cost=1.2]
    : skifte [Trm=til Abl=fra] if D(Trm <org>|<abstract>|<language>)
nuusiaq N = nuuti LIAQ <text> : album [at=på], plade [at=på]
nuussineq N = nuup HTR NIQ <act> : flytning [Ins=af Trm=til], overførsel [Ins=af Trm=til]
    : overførsel [Ins=af Trm=til] if D(Ins <money>|<text>|"pisassiissut")
nuussinnaaneq N = nuup SINNAA NIQ <abstract> : mobilitet [mass]
nuussisarneq N = nuup HTR TAR NIQ <act> : overførsel [Ins=af], omladning [Ins=af]
nuutaq N = nuup TAQ <money> : overførsel, overført [adj]
nuuti N <text> : plade [at=på], album [at=på], node [cost=1.2]
nuutsippaa TV htr=nuutsitsivoq = nuup TIP <telic> : flytte [Trm=til], overflytte [Trm=til], forflytte [Trm=til]
nuutsitsineq N = nuup TIP HTR NIQ <act> : flytning [Ins=af], forflyttelse
nuuttoq N = nuup TUQ <hum> : tilflytter, fraflytter
nøglekorti N loan = nøglekort <text> : nøglekort
