# Words from 'ne'. Model-labelled; the format is in docs/lexicon.md.

nederdeli N loan = nederdel <clothing> : nederdel
neeqqorpoq IV = neeqqor : knirke, knage
neeqqulunneq N = neeqqulup NIQ : knirken [mass]
neeqquluppoq IV = neeqqulup : knirke, knage
negativi N loan = negativ : negativ [adj]
negeri N loan = neger <hum> : neger
neglelaki N loan = neglelak <substance> : neglelak [mass]
nektarini N loan = nektarin <food> : nektarin
NemKonto N <money> : NemKonto [at=på en]
neqaarniarfik N = neqi IRNIAR VIK <building> : slagterbutik, kødudsalg
neqaarniartoq N = neqi IRNIAR TUQ <hum> : slagter
neqeroorfigaa TV = neqeroor VIK GE : tilbyde [Ins=∅]
neqeroorneq N = neqeroor NIQ <act> : tilbud
neqeroorpoq IV = neqeroor <say> : tilbyde [Ins=∅], byde
neqeroortitsineq N = neqeroor TIP HTR NIQ <act> : udbud, licitation
neqeroortitsivoq IV = neqeroor TIP HTR : sende i udbud [Ins=∅]
neqeroortoq N = neqeroor TUQ <hum> : tilbudsgiver, udbyder
neqeroorut N = neqeroor UTE <abstract> : tilbud [Trm=til Ins=om]
neqerooruteqarpoq IV = neqeroor UTE QAR : tilbyde [Ins=∅ Trm=til], give et tilbud [Ins=om Trm=på], udbyde [Ins=∅]
neqerooruteqartartoq N = neqeroor UTE QAR TAR TUQ <org> : udbyder [Ins=af]
neqerooruteqartoq N = neqeroor UTE QAR TUQ <org> : tilbudsgiver, udbyder [Ins=af]
    : udbyder [Ins=af] if D(Ins)
neqeroorutigaa TV = neqeroor UTE GE : tilbyde [Trm=til], udbyde [Trm=til]
neqi N <food> : kød [mass sg]
    : sælkød [mass sg] if D(Poss "puisi"){drop}
    : rensdyrkød [mass sg] if D(Poss "tuttu"){drop}
    : hvalkød [mass sg] if D(Poss "arfeq"){drop}
    : lammekød [mass sg] if D(Poss "sava"|"savaaraq"){drop}
    : moskuskød [mass sg] if D(Poss "umimmak"){drop}
    : isbjørnekød [mass sg] if D(Poss "nanoq"){drop}
neqilerivik N = neqi LIRI VIK <building> : slagteri [at=på]
neqiliorpoq IV = neqi LIUR : koge kød
neqiluarpoq IV = neqiluar : kræsen [adj]
neqissaq N = neqi SSAQ <food> : kød [mass], føde [mass]
neqitaq N <food> : agn, madding [mass]
neqitassaq N = neqitaq SSAQ <food> : madding [mass], agn [mass]
neqitserpaa TV = neqitser : sætte madding [Obj=på]
neqqarippoq IV = neqqarip : kødfuld [adj], være ved godt huld
nereqataavoq IV = neri QATE U : spise med
nereqatigiinneq N = neri QATE GIIP NIQ <event> : fællesspisning, middag
nereqatigiippoq IV = neri QATE GIIP : spise sammen
nereqquaa TV htr=nereqqusivoq = neri QQU : invitere til middag
nerersuarneq N = neri SUAR NIQ <event> : festmiddag, festmåltid
nererusunneq N = neri GUSUP NIQ <abstract> : appetit [mass], sult [mass]
nererusuppoq IV = neri GUSUP : have lyst til at spise [Ins=∅], sulten [adj]
nererusussuseq N = neri GUSUP SSUSIQ <abstract> : appetit [mass]
nerfalavoq IV = nerfala : ligge på ryggen
nerfallarpoq IV = nerfallar : lægge sig på ryggen
neriartorpoq IV = neri GIARTUR <move> : gå ud at spise, komme til spisning
neriffik N = neri VIK <place> : spisested
neriffissaq N = neri VIK SSAQ <time> : spisetid, spisested
nerikkaatissaq N <food> : foder [sg mass]
nerilippoq IV = nerilip <telic> : få galt i halsen [Ins=∅]
nerilluarisi Interj = neri LLUAR V Imp 2Pl : velbekomme
nerilluarit Interj = neri LLUAR V Imp 2Sg : velbekomme
neriluppoq IV = nerilup : småspise
nerineq N = neri NIQ <act> : spisning [mass], måltid
nerineqarsinnaasoq N = neri NIQAR SINNAA TUQ : spiselig [adj]
neriniarfik N = neri NIAR VIK <place> : græsningsområde, fødeområde
neriniartarfik N = neri NIAR TAR VIK <building> : restaurant [at=på], spisested
neriniartarfiutilik N pl=neriniartarfiutillit = neri NIAR TAR VIK UTE LIK <hum> : restauratør
nerinnarpoq IV = nerinnar : kraftigt bygget [adj]
neriorpaa TV htr=neriuivoq = nerior : ætse, tære, erodere
neriorsoqatigiipput IV = neriorsor QATE GIIP <say> : love hinanden [Ins=∅]
neriorsorpaa TV htr=neriorsuivoq = neriorsor <say> <telic> : love [Ins=∅]
neriorsuut N = neriorsor UTE <abstract> : løfte [Ins=om], tilsagn [Ins=om]
neriorsuuteqarpoq IV = neriorsor UTE QAR <say> : love [Ins=∅], give et løfte [Ins=om]
neriorsuutigaa TV = neriorsor UTE GE <say> <telic> : love [Trm=∅]
neriorsuutigisaq N = neriorsor UTE GE TAQ <abstract> : løfte
    : lovet [adj] if S(Attrib)
nerisalunneq N <abstract> : fejlernæring [mass]
nerisaq N = neri TAQ <food> : mad [mass sg], kost [mass sg]
    : føde [mass sg] if D(Poss <animal>)
nerisaqaqatigiit N plural = neri TAQ QAR QATE GIIT <abstract> : fødekæde [sg]
nerisaqarfik N = neri TAQ QAR VIK <place> : spisekammer, fødeområde
nerisaqarneq N = neri TAQ QAR NIQ <food> : kost [mass], ernæring [mass], forplejning [mass]
nerisaqarpoq IV = neri TAQ QAR : spise [Ins=∅], leve [Ins=af]
nerisaraa TV = neri TAQ GE : leve [Obj=af], spise
nerisarfik N = neri TAR VIK <building> : kantine, spisestue
nerisassaarniarfik N = neri TAQ SSAQ IRNIAR VIK <building> : fødevarebutik
nerisassaq N = neri TAQ SSAQ <food> : mad [mass sg Trm=til], madvare, fødevare
nerisassaqarneq N = neri TAQ SSAQ QAR NIQ <abstract> : fødevareforsyning, madordning
nerisassaqartippaa TV = neri TAQ SSAQ QAR TIP : sørge for mad [Obj=til], brødføde
nerisassarsivoq IV = neri TAQ SSAQ SI : skaffe mad, købe mad
nerisassarsunni N <abstract> : madlugt
nerisassiaq N = neri TAQ SSAQ LIAQ <food> : ret, fødevare, måltid
nerisassiorneq N = neri TAQ SSAQ LIUR NIQ <act> : madlavning [mass]
nerisassiorpoq IV = neri TAQ SSAQ LIUR : lave mad
nerisassiortoq N = neri TAQ SSAQ LIUR TUQ <hum> : kok
nerisassiuuppaa TV = neri TAQ SSAQ LIUR UTE : lave mad [Obj=til]
nerisippaa TV htr=nerisitsivoq = neri TIP : give mad, fodre, bespise
    : give [Trm=til] if D(Obj <food>|<animal>) D(Trm <hum>|<animal>)
nerisitsineq N = neri TIP HTR NIQ <act> : bespisning [mass]
neriugaa TV = neriuge <say> : håbe [Obj=på]
neriugisaq N = neriuge TAQ <abstract> : håb, forhåbning
neriulluarnartoq N = neriup LLUAR NAR TUQ : lovende [adj]
neriulluarneq N = neriup LLUAR NIQ <abstract> : optimisme [mass]
neriulluarpoq IV = neriup LLUAR <say> : optimistisk [adj], have gode forhåbninger [Ins=om], håbefuld [adj]
neriunaateqarpoq IV = neriunar UTE QAR : lovende [adj]
neriunarpoq IV = neriunar : lovende [adj]
    : være at håbe if D(Clause|Reported)
neriunnarpoq IV = neriup NAR <say> : være at håbe, lovende [adj]
neriuppoq IV = neriup <say> : håbe [Ins=på]
neriusaaq N <weather> : regnbue
neriusaaraa TV = neriusaare : vente sig meget [Obj=af]
neriutigaluni Adv = neri UTIGE V Cont 4Sg : under måltidet
neriuut N = neriup UTE <abstract> : håb
neriuuteqalersippaa TV = neriup UTE QAR LIR TIP : give håb [Ins=om]
neriuuteqalersitsivoq IV = neriup UTE QAR LIR TIP HTR : vække håb [Ins=om], give håb [Ins=om]
neriuuteqarfigaa TV = neriup UTE QAR VIK GE : have forhåbninger [Obj=til], sætte sin lid [Obj=til]
neriuuteqarpoq IV = neriup UTE QAR <say> : håbe [Ins=på], have håb [Ins=om]
neriuutigaa TV = neriup UTE GE <say> : håbe [Obj=på]
neriuutigisaq N = neriup UTE GE TAQ <abstract> : håb, forhåbning
nerivaa TV = neri : spise
    : æde, spise if D(Subj <animal>)
nerivoq IV = neri : spise [Ins=∅]
    : æde [Ins=∅], spise [Ins=∅] if D(Subj <animal>)
nerlaaq N <animal> : gæsling
nerleq N <animal> : gås, blisgås
nerlerpaa TV htr=nerliivoq = nerler : give mad [Ins=∅], made [Ins=med], fodre [Ins=med]
    : fodre [Ins=med] if D(Obj <animal>)
nerlersorpaa TV = nerlersor : fodre, made
nerliivik N = nerler HTR VIK <event> : nadver, altergang
nerliiviliarneq N = nerler HTR VIK LIAR NIQ <event> : altergang
nerliiviliarpoq IV = nerler HTR VIK LIAR : gå til alters
nerliuppaa TV = nerler UTE : servere [Trm=for]
nermallak N <place> : rundkørsel
nermusaat N <clothing> : tørklæde
nernguppaa TV = nerngup : vikle [Trm=om]
nernguppoq IV = nerngup : vikle sig [Trm=om]
nerpiiarpaa TV htr=nerpiiaavoq = nerpik IAR : filetere
nerpik N <food> : filet, fiskekød [mass]
nerpilerivoq IV = nerpik LIRI : skære filet
nerrerippoq IV = nerrerip : have god appetit
nerrerituvoq IV = nerreritu : have god appetit
nerrerluppoq IV = nerrerlup : have dårlig appetit
nerrersuvoq IV = nerrersu : grådig [adj], spise meget
nerripput IV = nerrip : holde måltid, spise sammen
nerriserpoq IV = nerriser <telic> : give sig til at spise
nerriveeraq N pl=nerriveeqqat = nerrivik ARAQ <tool> : sofabord [at=på], lille bord [at=på]
nerriveqat N = nerrivik QATE <hum> : bordfælle
nerriveqatigiit N plural = nerrivik QATE GIIT <hum> : bordfælle
nerriviiaavoq IV = nerrivik IAR HTR : tage af bordet
nerrivik N <tool> : bord [at=på]
nerriviliorpoq IV = nerrivik LIUR : dække bord
nerriviusaq N = nerrivik USAQ : køkkenbord, disk
nersoraa TV htr=nersorinnippoq = nersore : rose, anerkende
nersorinninneq N = nersore HTR NIQ <act> : anerkendelse, ros [mass]
nersorinnissut N = nersore HTR UTE <text> : ros [mass Trm=til], lovord [Trm=til]
nersornaaserpaa TV htr=nersornaasiivoq = nersornar UTE LIR <telic> : hædre [Ins=med], belønne [Ins=med], præmiere [formal]
nersornaasiineq N = nersornar UTE LIR HTR NIQ <event> : prisuddeling [at=ved], prisoverrækkelse [at=ved]
nersornaasiuttagaq N pl=nersornaasiuttakkat = nersornar UTE LIUTE TAR TAQ <abstract> : pris, fortjenstmedalje
nersornaat N = nersornar UTE <abstract> : pris, hæderspris, udmærkelse
nersornaatigaa TV = nersornar UTE GE : uddele som pris
nersornaatisisoq N = nersornar UTE SI TUQ <hum> : prismodtager
nersornaatisivoq IV = nersornar UTE SI <telic> : få en pris
nersornarpoq IV = nersor NAR : rosværdig [adj]
nersornartoq N = nersor NAR TUQ : prisværdig [adj], rosværdig [adj]
nersorniarpaa TV = nersor NIAR : hædre [Ins=med], hylde, rose
nersorpaa TV = nersor : rose [Ins=for], hylde [Ins=for]
nersualaarpaa TV htr=nersualaarivoq = nersualaar : rose [Ins=for]
nersunarpoq IV = nersunar : beundringsværdig [adj]
nersussuaq N <animal> : ko, okse
nersut N <animal> : dyr, landpattedyr
nersutaasivik N = nersutaat LIVIK <building> : stald
nersutaat N <animal> : husdyr, kreatur
nersutaateqarneq N = nersutaat QAR NIQ <act> : husdyrhold [mass], kvægavl [mass]
nerukippoq IV = nerukip : snæver [adj], trang [adj]
nerukkaat N <food> : foder [mass]
nerukkaatissaq N = nerukkaat SSAQ <food> : foder [mass sg], foderstof
    : foderstof, foder [mass sg] if S(Official Pl)
nerukkaatissiorfik N = nerukkaat SSAQ LIUR VIK <org> : fodervirksomhed
nerukkaavoq IV = nerukkar HTR : fodre [Trm=∅ Ins=∅]
nerukkarpaa TV htr=nerukkaavoq = nerukkar : fodre
nerumippoq IV = nerumip : lunken [adj], blød [adj]
nerummappoq IV = nerummap : blive lunken
neruttorpaa TV = neruttor : udvide
neruttorpoq IV = neruttor : udvide sig
nerutuvoq IV = nerutu : bred [adj], rummelig [adj]
nescafé N loan = nescafé <drink> : nescafé [mass]
netbanki N loan = netbank <tool> : netbank
netværki N loan = netværk <org> : netværk
niaqoq N pl=niaqqut <body> : hoved [at=i]
niaqorippoq IV = niaqoq GIP : kvik [adj], klog [adj]
niaqorissaat N <substance> : hovedpinepille
niaqorlunneq N = niaqorlup NIQ <illness> : hovedpine [mass]
niaqorluppoq IV = niaqorlup : have hovedpine
niaqorornaveeqqut N <clothing> : hjelm
niaqorortinnaveeqqut N <clothing> : hjelm, styrthjelm
niaqoruserpaa TV = niaqorut LIR : krone
niaqorut N <clothing> : krone, hovedbånd
niaqqerivoq IV = niaqqeri : have hovedpine
niaqqumoorpoq IV = niaqqumoor : regne i hovedet
niaquarnaveeqqut N <clothing> : hjelm, styrthjelm
niaquerpaa TV = niaqoq IR <telic> : hugge hovedet af, halshugge
niaquigaq N pl=niaquikkat = niaqoq IR TAQ : hovedskåret [adj]
niaqulaarneq N = niaqulaar NIQ <illness> : sindssyge [mass]
niaqulaarpoq IV = niaqulaar : sindssyg [adj], skør [adj]
niaqunnguvoq IV = niaqunngu : have hovedpine
nigalik N pl=nigallit <abstract> : ring, cirkel
nigaliliaq N = nigalik LIAQ : krans
nigaliusaq N = nigalik USAQ : krans, ring
nigaq N <tool> : snare
nigarnippoq IV = nigaq NIP : fange i snare [Ins=∅]
nigarpaa TV htr=nigarnippoq = nigar <telic> : fange i snare
nigartaq N <tool> : maske
nigartippoq IV = nigartip <telic> : blive fanget [Trm=i], hænge fast [Trm=i]
nigeq N <weather> : sydøstenvind
nigorpaa TV htr=nigorsivoq = nigor : undvige, undgå
nigorpoq IV = nigor <move> : vige til side, gå til side
nigortippaa TV = nigor TIP : flytte til side, fjerne
niineqisarpoq IV = niineqisar : knage, knirke
niisa N <animal> : marsvin
niisarnaq N <animal> : grindehval
niisorarpoq IV = niisorar : have hikke, hikke
niivertarfik N <building> : butik, forretning
niivertoruseq N pl=niivertorutsit <hum> <title> : handelsforvalter, butiksbestyrer
nikagaa TV htr=nikaginnippoq = nikage : se ned [Obj=på], undervurdere
nikaginninneq N = nikage HTR NIQ <abstract> : foragt [mass Ins=for], nedladenhed [mass]
nikallornartoq N = nikallor NAR TUQ : nedslående [adj], deprimerende [adj]
nikallorpoq IV = nikallor <telic> : miste modet, blive nedtrykt
nikallortippaa TV = nikallor TIP : tage modet [Obj=fra], slå ud
nikallujuippoq IV = nikallujuip : være ved godt mod, ukuelig [adj]
nikallunganarpoq IV = nikallor NGA NAR : trist [adj], deprimerende [adj]
nikallunganeq N = nikallor NGA NIQ <illness> : depression
nikallungarujussuarneq N = nikallor NGA RUJUSSUAR NIQ <illness> : depression
nikallungavoq IV = nikallor NGA : deprimeret [adj], nedtrykt [adj]
nikalluuppaa TV = nikallor UTE : opgive, opgive håbet [Obj=om]
nikalluutigaa TV = nikallor UTE GE : miste modet [Obj=over], lade sig slå ud [Obj=af]
nikanarpoq IV = nikanar : ringe [adj], ubetydelig [adj]
nikanarsaaneq N = nikanar SAR HTR NIQ <act> : nedværdigelse, ærekrænkelse
nikanarsarpaa TV htr=nikanarsaavoq = nikanar SAR : nedværdige, ydmyge, nedgøre
nikanartippaa TV = nikanar TIP : nedværdige, ydmyge
nikassaaneq N = nikassar HTR NIQ <act> : nedgørelse, ringeagt [mass]
nikassarpaa TV htr=nikassaavoq = nikassar : nedgøre, håne
nikavoq IV = nika : bedrøvet [adj]
nikerarneq N = nikerar NIQ <abstract> : udsving, variation
nikerarpoq IV = nikerar : variere, svinge
nikerarsinnaasoq N = nikerar SINNAA TUQ : fleksibel [adj], variabel [adj]
nikeriarfik N = nikip RIAR VIK <abstract> : fase, trin
nikeriarpoq IV = nikip RIAR <telic> : rykke sig, flytte sig, ændre sig
nikeriarsinnaanngitsoq N = nikip RIAR SINNAA NNGIT TUQ : ubevægelig [adj], fastlåst [adj]
nikinganeq N = nikinga NIQ <abstract> : afvigelse, forskel
nikingassut N = nikinga UTE <abstract> : forskel, difference, afvigelse
nikingavoq IV = nikinga : afvige [Abl=fra], forskellig [adj Abl=fra]
nikinneq N = nikip NIQ <event> : skift, forskydning
nikippoq IV = nikip <move> : flytte sig [Abl=fra Trm=til], skifte, ændre sig
nikisippaa TV = nikip TIP : flytte, forskyde, rykke
nikittaallugit Adv = nikip TAR UTE V Cont 3PlO : på skift, skiftevis
nikittaappoq IV = nikittaap : skiftes
nikittaattumik Adv = nikittaap TUQ N Ins Sg : på skift, skiftevis
nikkeli N loan = nikkel <substance> : nikkel [mass]
nikku N <food> : tørret kød [mass]
nikkulivoq IV = nikkuli : tørre kød
nikorfaataq N <tool> : skammel [at=på]
nikorfavoq IV = nikorfa : stå
nikotini N loan = nikotin <substance> : nikotin [mass]
nikuippoq IV = nikuip <telic> : rejse sig [Abl=fra], rejse sig op [Abl=fra]
nikuitippaa TV = nikuip TIP <telic> : rejse op, hjælpe op
nikussaarpoq IV = nikussaar : rejse sig på bagbenene
nikutserpoq IV = nikutser <telic> : springe op, rejse sig brat
nilak N <substance> : ferskvandsis [mass]
nilakkarneq N <weather> : isslag [mass]
nilerpoq IV = niler : prutte
nillaarippoq IV = nillaarip : iskold [adj]
nillarippoq IV = nillarip : iskold [adj]
nillarpoq IV = nillar : blive kold, køle af
nillarserpoq IV = nillarser : køle af
nillasaat N <substance> : kølemiddel
nillataarpoq IV = nillataar : kølig [adj], sval [adj]
nillataartitaq N = nillataar TIP TAQ <food> : kølevare
nillataartitsivik N = nillataar TIP HTR VIK <tool> : køleskab
nilleq N <weather> : kulde [mass]
nillerpoq IV = niller : kold [adj]
    : udbryde, råbe if D(Subj <hum>) !S(NNGIT)
    : give lyd fra sig if D(Subj <hum>) S(NNGIT)
nillertikkiartorpoq IV = nillertikkiartor <weather> : blive koldere
nillertippoq IV = niller TIP : blive kold, køle af
nilliaffigaa TV = nillia VIK GE : råbe [Obj=ad]
nillianeq N = nillia NIQ <act> : råb, skrig
nilliatitsivoq IV = nillia TIP HTR : tude
nilliavoq IV = nillia <say> : råbe [Trm=til Ins=af], skrige [Ins=af]
nillikarpoq IV = nillikar : flyde op til overfladen
nillissuseq N = niller SSUSIQ <weather> : kulde [mass], temperatur
nilliuppaa TV = nilliup : bebrejde
nillornaveeqqut N <tool> : termokande
nillorpoq IV = nillor : blive kold
nillorut N = nillor UTE <food> : isterning
nillujuitsoq N <tool> : termokande
nillusaat N = nillor SAR UTE <substance> : kølemiddel
nillusarpaa TV = nillor SAR : afkøle, køle
nimaarneq N = nimaar NIQ : jamren [mass], jammer [mass]
nimaarpoq IV = nimaar : jamre, ømme sig
nimeeq N <animal> : stribet havkat
nimeq N <tool> : bånd, forbinding
nimerpaa TV = nimer : forbinde, binde
nimissiaq N = nimeq SSAQ LIAQ <substance> : ståltråd, metaltråd
ningaappaa TV = ningar UTE : jaloux [adj Obj=på]
ningaaq N <hum> <kin> <masc> : svigersøn, svoger
ningaaraa TV = ningaaq GE : have som svigersøn, have som svoger
ningaassippoq IV = ningaassip : flytte ind hos svigerforældrene
ningarpoq IV = ningar : jaloux [adj]
ningeq N <food> : fangstpart
ningerpoq IV = ninger : få fangstpart
ningioq N <hum> <kin> <fem> : bedstemor, husmor
ningippaa TV htr=ningitsivoq = ningip : sænke, fire ned
ningittagaq N pl=ningittakkat = ningip TAR TAQ <tool> : langline
ningittagarsorneq N = ningittagarsor NIQ <act> : langlinefiskeri [mass]
ningittagarsorpoq IV = ningittagarsor : fiske med langline
ningittagarsuut N <vehicle> : langlinebåd
ningiu N <hum> <kin> <fem> : bedstemor, husmor [cost=1.2]
ninngappoq IV = ninngap : vred [adj]
ninngassaarpaa TV htr=ninngassaarivoq = ninngassaar : drille, tirre
ninngusooq N = ninngu TUUQ : robust [adj], sej [adj]
ninnguvoq IV = ninngu : stærk [adj], sej [adj]
ninnippoq IV = ninnip : trang [adj], snæver [adj]
ninnissivoq IV = ninnissi : blive trang, blive snæver
niooqqaavoq IV = niooqqaa : losse [Ins=∅], læsse af
niooraavoq IV = niooraa : losse [Ins=∅], læsse af
nioqqortuvoq IV = niu QQURTU : langbenet [adj]
nioqqut N <tool> : vare, produkt
nioqquteqarfik N = nioqqut QAR VIK <place> : marked, salgssted
nioqquteqarneq N = nioqqut QAR NIQ <act> : salg [mass Ins=af], handel [mass Ins=med]
nioqquteqarpoq IV = nioqqut QAR : sælge [Ins=∅], handle [Ins=med]
nioqqutigaa TV = nioqqut GE : sælge, forhandle
nioqqutilik N pl=nioqqutillit = nioqqut LIK <hum> : forhandler [Ins=af], sælger [Ins=af]
nioqqutissaat N = nioqqut SSAQ UTE <tool> : vare
nioqqutissaq N = nioqqut SSAQ <tool> : vare, produkt
nioqqutissiaq N = nioqqut SSAQ LIAQ <tool> : produkt, vare
nioqqutissiassaq N = nioqqut SSAQ LIAQ SSAQ <substance> : råvare
nioqqutissiorfik N = nioqqut SSAQ LIUR VIK <building> : fabrik [at=på], produktionsanlæg
nioqqutissiorneq N = nioqqut SSAQ LIUR NIQ <act> : produktion [mass Ins=af], fremstilling [mass Ins=af]
nioqqutissiorpoq IV = nioqqut SSAQ LIUR : producere [Ins=∅], fremstille [Ins=∅]
nioqqutissiortoq N = nioqqut SSAQ LIUR TUQ <org> : producent
niorpoq IV = nior : krumme sig
nipaallisaat N = nipaallisar UTE <substance> : smertestillende middel, smertestillende pille
nipaallisarpaa TV = nipaallisar : dæmpe, dulme
nipaanneq N = nipaap NIQ <abstract> : stilhed [mass]
nipaappoq IV = nipaap : stille [adj], tavs [adj]
nipaarluk N : fåmælt [adj], indadvendt [adj]
nipaarluusoq N <hum> : fåmælt [adj], stille [adj]
nipaarpoq IV = nipaar : skrige
nipaarsaaqquaa TV = nipaarsaar QQU : tysse [Obj=på]
nipaarsaarluni Adv = nipaar SAAR V Cont 4Sg : stille, lydløst
nipaarsaarpoq IV = nipaar SAAR : stille [adj], dæmpe sig
nipaarsarpaa TV = nipaarsar : tysse [Obj=på], sætte på lydløs
nipaaruppoq IV = nipi IRUTE <telic> : forstumme, blive tavs
nipaatsumik Adv = nipaap TUQ N Ins Sg : stille, lydløst
nipangerpoq IV = nipanger <telic> : tie stille, tie, blive tavs
    : forstumme, blive stille if D(Subj !<hum>)
nipangersimaneq N = nipanger SIMA NIQ <abstract> : tavshed [mass]
nipangersimavoq IV = nipanger SIMA : tavs [adj], tie
nipangersippaa TV htr=nipangersitsivoq = nipanger TIP : bringe til tavshed, lukke munden [Obj=på]
nipangiivaa TV = nipangii : lukke munden [Obj=på]
nipangiuppaa TV htr=nipangiussivoq = nipangiup : fortie, hemmeligholde
nipangiussisussaaneq N = nipangiup HTR TUSSAA NIQ <law> : tavshedspligt [mass]
nipangiussisussaassuseq N = nipangiup HTR TUSSAA SSUSIQ <law> : tavshedspligt
nipangiussisussaatitaaneq N = nipangiup HTR TUSSAA TIP TAQ U NIQ <law> : tavshedspligt [mass]
nipaqanngilaq IV = nipaqar NNGIT : tavs [adj], stille [adj]
nipaqanngitsoq N = nipaqar NNGIT TUQ : lydløs [adj], tavs [adj]
nipaqarpoq IV = nipaqar : sige noget, have lyd
niparsatanngueruppoq IV = niparsatannguerup <telic> : blive helt tavs
nipeqanngilaq IV = nipi QAR NNGIT : lydløs [adj], være uden lyd
nipeqarpoq IV = nipi QAR : lyde [Aeq=som Ins=∅]
nipeqqaaluppoq IV = nipeqqaalup : klistret [adj]
nipersuaq N = nipi SUAQ : høj lyd, høj røst
niperujoorpoq IV = niperujoor : nynne
niperujoorut N = niperujoor UTE <text> : vise
nipi N <abstract> : lyd [Poss=af], stemme, tone [cost=1.2]
    : stemme if D(Poss <hum>)
    : stemme if S(1SgPoss|2SgPoss|1PlPoss|2PlPoss|4SgPoss|4PlPoss)
    : stemme, lyd if S(3SgPoss) !D(Poss)
    : stemme if H("oqaluppoq"|"oqarpoq"|"erinarsorpoq"|"akivoq") S(Ins)
nipigippoq IV = nipi GIP : lyde godt, have en smuk stemme
nipigissarpaa TV = nipi GIP SAR : stemme
nipikillisarpaa TV = nipi KILLI SAR : dæmpe, skrue ned [Obj=for]
nipikippoq IV = nipi KIP : lav [adj], svag [adj], lavmælt [adj]
nipikisaarpoq IV = nipikisaar : tale sagte, dæmpe stemmen
nipikitsumik Adv = nipi KIP TUQ N Ins Sg : lavt, sagte
nipikitsunnguamik Adv = nipi KIP TUQ NNGUAQ N Ins Sg : ganske sagte
nipilersoqataavoq IV = nipi LIRSUR QATE U : spille med
nipilersoqatigiit N plural = nipi LIRSUR QATE GIIT <org> : band [sg], orkester [sg]
nipilersoriaaseq N = nipi LIRSUR RIAASIQ <abstract> : musikstil, musikgenre
nipilersorneq N = nipi LIRSUR NIQ <act> : musik [mass sg]
nipilersornikkut Adv = nipi LIRSUR NIQ N Via Sg : musikalsk
    : musikalsk [adj] if H(N)
nipilersorpoq IV = nipi LIRSUR : spille musik [Ins=på], spille [Ins=på]
    : spille [Ins=på] if D(Ins)
nipilersortartoq N = nipi LIRSUR TAR TUQ <hum> : musiker
nipilersortoq N = nipi LIRSUR TUQ <hum> : musiker
nipilersortoralugit Post = nipi LIRSUR TUQ GE V Cont 3PlO : med musik af
nipilersugaq N pl=nipilersukkat = nipi LIRSUR TAQ <text> : musik [mass sg], nummer, melodi
nipilersullaqqissoq N = nipi LIRSUR LLAQQIP TUQ : musikalsk [adj]
nipilersuut N = nipi LIRSUR UTE <tool> : musik [mass sg], instrument, musikinstrument
    : instrument, musik [mass sg] if S(Pl)
nipiliorneq N = nipi LIUR NIQ <abstract> : støj [mass], larm [mass]
nipiliorpoq IV = nipi LIUR : larme, støje
nipinneqqut N <substance> : lim [mass]
nipinngavoq IV = nipinnga : klæbe [Trm=til], sidde fast [Trm=på]
nipipalaaq N = nipi PALAAQ : mislyd, grim lyd
nipippoq IV = nipip : sidde fast [Trm=på], klæbe [Trm=til]
nipisa N <animal> : stenbider
nipisak N pl=nipisat = nipisa <animal> : stenbider
nipisanniarneq N = nipisa NNIAR NIQ <act> : stenbiderfiskeri [mass], *fiskeri efter stenbider [mass formal]
nipisanniarpoq IV = nipisa NNIAR : fiske stenbider
nipisattassiissut N <abstract> : stenbiderkvote
nipisiaq N = nipi SIAQ <abstract> : lyd, stemme
nipitippaa TV = nipip TIP : klistre [Trm=på], lime
nipititsit N <tool> : lim
nipitittagaq N pl=nipitittakkat = nipip TIP TAR TAQ : klistermærke
nipitooq N = nipi TUUQ : højlydt [adj], støjende [adj]
nipittartoq N = nipip TAR TUQ <tool> : plaster, klistermærke, tape
nipittorpoq IV = nipittor : blive højere, stige i styrke
nipittorsarpaa TV = nipittorsar : skrue op [Obj=for]
nipittuullugu Adv : højt, for fuld styrke
nipitusarpaa TV = nipi TU SAR : skrue op [Obj=for]
nipitussuseq N = nipi TU SSUSIQ <abstract> : lydstyrke
nipituumik Adv = nipi TUUQ N Ins Sg : højt
nipituvoq IV = nipi TU : højlydt [adj], høj [adj]
nippappaa TV = nippap <telic> : skrue op [Obj=for]
nippappoq IV = nippap <telic> : hæve stemmen
nipparippoq IV = nipparip : lyde tydeligt
nippussuuppaa TV = nippussuup : klistre [Trm=på]
nissaappoq IV = nissaap : bøvse
nissak N : frynse
nissavarsuk N <animal> : edderkop
nissi N loan = nisse <hum> : nisse
nissiaraq N = nisse ARAQ <hum> : nisse
nissik N <tool> : krog, bådshage
nissikullattaaneq N = nissikullattaa NIQ <act> : hækling
nissikullattaat N = nissikullattaa UTE <tool> : hæklenål
nissikullattaavoq IV = nissikullattaa : hækle [Ins=∅]
nissikullattagaq N <clothing> : hækletøj, hæklet [adj]
nissimaaq N <hum> : nisse, julemand
nissut N plural = niu <body> : ben [pl]
nitrogeni N loan = nitrogen <substance> : nitrogen [mass]
nittaalaq N pl=nittaallat <weather> : snefnug
nittaalarpoq IV = nittaalar <weather> : sne
nittaanneq N = nittaap NIQ <weather> : snefald
nittaappoq IV = nittaap <weather> : sne
nittaatsoq N = nittaap TUQ <weather> : snevejr [mass]
nittangerneq N <weather> : byge
nittangerpoq IV = nittanger <weather> : begynde at sne
nittarpaa TV = nittar : vise, fremvise
nittarsaappaa TV htr=nittarsaassivoq = nittarsaap : præsentere [Trm=for], markedsføre, vise frem [Trm=for]
nittarsaassineq N = nittarsaap HTR NIQ <act> : markedsføring [mass Ins=af], præsentation, branding [mass]
nittarsaassut N = nittarsaap UTE <text> : reklame, præsentation
nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : hjemmeside [at=på Via=på], websted [at=på cost=1.5]
nittartakkamiippoq IV = nittar TAR TAQ iN iLok iSg IP : ligge på hjemmesiden
niu N pl=nissut <body> : ben
niuaa TV htr=niusivoq = niu <telic> : losse [Trm=i], sætte af [Trm=i]
    : sætte af [Trm=i], sætte i land [Trm=i] if D(Obj <hum>)
    : tage op [Abl=af] if D(Obj <food>)
niueqat N = niuer QATE <org> : handelspartner
niueqatigaa TV = niuer QATE GE : handle [Obj=med]
niueqatigiinneq N = niuer QATE GIIP NIQ <act> : samhandel [mass], handel [mass]
niueqatigiippoq IV = niuer QATE GIIP : handle sammen, handle med hinanden
niuerfigaa TV = niuer VIK GE : handle [Obj=med]
niuerfigisaq N = niuer VIK GE TAQ <org> : handelspartner
niuerfik N = niuer VIK <place> : marked [at=på], handelssted
    : verdensmarked [at=på] if D("nunarsuaq"){drop}
niueriaaseq N = niuer RIAASIQ <abstract> : handelsform, handelsmetode
niuerneq N = niuer NIQ <act> : handel [mass Ins=med]
niuerniarneq N = niuer NIAR NIQ <act> : handel [mass]
niuerniarpoq IV = niuer NIAR : handle, købe ind
niuerniartarneq N = niuer NIAR TAR NIQ <act> : handel [mass], indkøb
niuernikkut Adv = niuer NIQ N Via Sg : handelsmæssigt, kommercielt
    : kommerciel [adj], handelsmæssig [adj] if H(N)
niuerpoq IV = niuer : handle [Ins=med], købe ind
niuertarfeqarneq N = niuer TAR VIK QAR NIQ <abstract> : detailhandel [mass]
niuertarfik N = niuer TAR VIK <building> : butik, forretning
niuertippaa TV htr=niuertitsivoq = niuer TIP : ekspedere
niuertitsisoq N = niuer TIP HTR TUQ <hum> : ekspedient
niuertoq N = niuer TUQ <hum> : købmand, handlende, forhandler
niuertoqarfik N = niuer TUQ QAR VIK <place> : handelssted, udsted
niuertorsuaq N = niuer TUQ SUAQ <hum> : grosserer, storkøbmand
niuertoruseq N pl=niuertorutsit <hum> <title> : handelsforvalter, butiksbestyrer
niuertoruseqarfik N = niuertoruseq QAR VIK <place> : udsted, bygd
niuertoruseqarfimmiu N = niuertoruseq QAR VIK MIU <hum> : udstedsbeboer, bygdebeboer
niuertunngorniarneq N = niuer TUQ NNGUR NIAR NIQ <act> : handelsuddannelse
niuertussaq N = niuer TUQ SSAQ <hum> : handelsassistent, handelselev
niuerut N = niuer UTE <tool> : handelsvare, eksportvare
niueruteqarneq N = niuer UTE QAR NIQ <act> : handel [mass Ins=med], eksport [mass Ins=af]
niueruteqarpoq IV = niuer UTE QAR : eksportere [Ins=∅], handle [Ins=med], sælge [Ins=∅]
niuerutigaa TV = niuer UTE GE : handle [Obj=med], omsætte, sælge
niuerutigineqarsinnaasoq N = niuer UTE GE NIQ QAR SINNAA TUQ : omsættelig [adj]
niuffagiut N <vehicle> : handelsskib
niuffanneq N = niuffap NIQ <act> : handel [mass]
niuffappoq IV = niuffap : handle
niuffatsitsineq N = niuffap TIP HTR NIQ <event> : messe [at=på], marked [at=på]
niuffatsitsivoq IV = niuffap TIP HTR : holde messe
niuffigaa TV = niu VIK GE <telic> : gå i land [Obj=på], stå af [Obj=i]
niuffiorpaa TV = niuffior : tage imod, modtage
niuffiorpoq IV = niuffior : tage imod
niuloq N : ben
niuluppoq IV = niu LUP : have ondt i benet
niuneq N = niu NIQ <act> : landgang, udstigning
niungasoq N <body> : ribben
niutippaa TV = niu TIP <telic> : sætte af, sætte i land
niutooq N = niu TUUQ : langbenet [adj]
niutsivik N <tool> : skål, terrin
niuvoq IV = niu <move> <telic> : stå af [Abl=∅ Trm=i], gå i land [Abl=fra Trm=i], stige ud [Abl=af]
nivaataq N <tool> : skovl, spade
nivappaa TV = nivap : skovle
nivappoq IV = nivap : skovle
nivattaassuit N plural = nivattaat SUAQ <vehicle> : gummiged [sg]
nivattaat N <tool> : skovl
nivattoq N = nivap TUQ <hum> : snerydder
niveau N loan = niveau <abstract> : niveau
niverpoq IV = niver <telic> : falde bagover
niviaq N <hum> <fem> : pige
niviarsiaq N pl=niviarsissat <hum> <fem> : pige, ung kvinde
niviarsiaraq N pl=niviarsiaqqat <hum> <fem> : pige
niviarsiatoqaq N pl=niviarsiatoqqat = niviarsiaq TUQAQ <hum> : gammeljomfru
niviarsiatsiaq N = niviarsiaq TSIAQ <hum> <fem> : teenagepige, stor pige
niviarsiut N <hum> <fem> : barnepige, ung *pige i huset
nivingavoq IV = nivinga : hænge
nivinngaavik N = nivinngar HTR VIK <tool> : knage, opslagstavle
nivinngarpaa TV htr=nivinngaavoq = nivinngar <telic> : hænge op, slå op
niviorpoq IV = nivior : kredse
niviugak N <animal> : flue
