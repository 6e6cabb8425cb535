# Words from 'sam'. Model-labelled; the format is in docs/lexicon.md.

samanimiu N <hum> : sydlænding
samfundsfagi N loan = samfundsfag <abstract> : samfundsfag [mass]
sammineqartoq N = sammi NIQAR TUQ <abstract> : emne, område
sammisaq N = sammi TAQ <abstract> : emne, aktivitet, tema
sammisaqarfik N = sammi TAQ QAR VIK <abstract> : område [at=på], emne
sammisaqarneq N = sammi TAQ QAR NIQ <act> : aktivitet, beskæftigelse
sammisaqarpoq IV = sammi TAQ QAR : beskæftige sig [Ins=med]
sammisaqartippaa TV htr=sammisaqartitsivoq = sammi TAQ QAR TIP : beskæftige [Ins=med], aktivere
sammisaqartitsineq N = sammi TAQ QAR TIP HTR NIQ <event> : aktivitet, arrangement
sammisaraa TV = sammi TAQ GE : beskæftige sig [Obj=med]
sammisassaq N = sammi TAQ SSAQ <act> : aktivitet, emne
sammisassaqartippaa TV = sammi TAQ SSAQ QAR TIP : arrangere aktiviteter [Obj=for]
sammisassaqartitsineq N = sammi TAQ SSAQ QAR TIP HTR NIQ <event> : aktivitet, aktivitetstilbud
sammisassaqartitsisoq N = sammi TAQ SSAQ QAR TIP HTR TUQ <hum> : aktivitetsmedarbejder
sammisassaqartitsivik N = sammi TAQ SSAQ QAR TIP HTR VIK <building> : aktivitetscenter, værested
sammisassaqartitsivoq IV = sammi TAQ SSAQ QAR TIP HTR : arrangere aktiviteter [Trm=for]
sammisoq N = sammi TUQ : rettet [adj Trm=mod], vendt [adj Trm=mod]
sammitippaa TV = sammi TIP : rette [Trm=mod], vende [Trm=mod]
sammivaa TV = sammi : beskæftige sig [Obj=med], fokusere [Obj=på]
    : dyrke if D(Obj "timersorneq"|"timersuut")
    : handle [Obj=om] if D(Subj <text>) !S(In/passive)
    : behandle, tage op if S(In/passive)
sammiveqarpoq IV = sammi VIK QAR : være rettet [Ins=mod], have fokus [Ins=på]
sammivigaa TV = sammi VIK GE : rette sig [Obj=mod]
sammivik N = sammi VIK <abstract> : retning, kurs, linje
    : linje, studieretning if B("atuartitsineq"|"ilinniartitsineq"|"ilinniarneq"|"ilinniartitaaneq")
sammivilik N = sammi VIK LIK : rettet [adj Trm=mod Ins=mod]
sammivoq IV = sammi : rette sig [Trm=mod], vende [Trm=mod]
    : vende [Trm=mod] if D(Subj <building>|<place>|<tool>)
samunga Adv <place> : derned, vestpå
samungarsuaq Adv <place> : langt ud mod vest
samunnarpoq IV = samunnar <move> : tage vestpå, gå derned
sanaajuvoq IV = sanaaq U : lavet [adj Ins=af Abl=af], bygget [adj Ins=af Abl=af]
sanaalugaq N pl=sanaalukkat = sana ALUP TAQ <tool> : husflidsarbejde, håndarbejde
sanaappaa TV = sana UTE : lave [Obj=til Ins=∅], bygge [Obj=til Ins=∅]
sanaaq N <tool> : værk, produkt, lavet [adj Ins=af Abl=af]
    : lavet [adj Ins=af Abl=af], bygget [adj Ins=af Abl=af] if D(Ins|Abl)
    : lavet [adj Ins=af Abl=af] if S(Attrib)
sanaaraa TV = sanaaq GE : lave, fremstille
sanaartorfigaa TV = sanaartor VIK GE : bebygge, bygge [Obj=på]
sanaartorfigiuminarsarpaa TV = sanaartor VIK GE GUMINAR SAR : byggemodne
sanaartorfik N = sanaartor VIK <place> : byggeplads [at=på]
sanaartorfissaq N = sanaartor VIK SSAQ <place> : byggefelt, byggegrund
sanaartorneq N = sanaartor NIQ <act> : byggeri [Ins=af], anlægsarbejde, anlæg [Ins=af]
sanaartorneqarpoq IV = sanaartor NIQ QAR : bygge [pass Abl=af], opføre [pass Abl=af]
sanaartorpaa TV = sanaartor : bygge, opføre, anlægge
sanaartorpoq IV = sanaartor : bygge [Ins=∅], anlægge [Ins=∅]
sanaartortitsineq N = sanaartor TIP HTR NIQ <act> : byggeri
sanaartortitsisartoq N = sanaartor TIP HTR TAR TUQ <org> : bygherre, entreprenør
sanaartortitsisoq N = sanaartor TIP HTR TUQ <hum> : bygherre
sanaartortoq N = sanaartor TUQ <hum> : entreprenør, håndværker
sanaartorumasoq N = sanaartor GUMA TUQ <hum> : bygherre
sanaartugaq N pl=sanaartukkat = sanaartor TAQ <building> : bygning, anlæg, byggeri
sanaartugassaq N = sanaartor TAQ SSAQ <act> : byggeprojekt, anlægsopgave, byggeri
sanaassaq N = sanaaq SSAQ : byggeprojekt, materiale
sanalugaq N pl=sanalukkat : kunsthåndværk [mass sg], husflid [mass sg]
sanalunneq N = sanalup NIQ <act> : husflid [mass], sløjd [mass]
sanaluppoq IV = sanalup : lave husflid, snitte
sananeq N = sana NIQ <act> : fremstilling, byggeri, opførelse
sananeqaat N <substance> : stof, bestanddel
sananeqaatitigut Adv = sananeqaat N Via Pl : genetisk, materielt
    : genetisk [adj] if H(N)
sananeqarfik N = sana NIQ QAR VIK <place> : produktionssted [at=på], byggested [at=på]
sanaqqippaa TV = sana QQIP : genopbygge, ombygge
sanarfivaa TV = sanarfi : forme, bygge op
sanarfivoq IV = sanarfi : bygge op [Ins=∅], forme [Ins=∅]
sanarsorpoq IV = sanarsor : gøre sig klar
sanarujoorpoq IV = sana RUJUUR : snedkerere
sanasoq N = sana TUQ <hum> : tømrer, håndværker
sanasunngorniaq N = sana TUQ NNGUR NIAQ <hum> : tømrerlærling
sanatippaa TV htr=sanatitsivoq = sana TIP : få bygget, få lavet
sanatitsisoq N = sana TIP HTR TUQ <hum> : bygherre
sanatoriumi N loan = sanatorium <building> : sanatorium
sanatuvoq IV = sanatu : fingernem [adj]
sanavaa TV = sana : lave [Abl=af Ins=af], bygge [Abl=af Ins=af], fremstille [Abl=af Ins=af]
    : bygge [Abl=af Ins=af noun=opførelse], opføre [Abl=af Ins=af noun=opførelse] if D(Obj|Poss <building>)
    : bygge [Abl=af Ins=af] if D(Obj <vehicle>|<place>)
    : bygge [Abl=af Ins=af], lave [Abl=af Ins=af] if H(<building>|<vehicle>) !D(Obj)
    : bygge [Abl=af Ins=af] if D(Subj <building>|<vehicle>) S(In/passive)
sanavoq IV = sana : lave [Ins=∅], bygge [Ins=∅], fremstille [Ins=∅ formal]
    : bygge [Ins=∅], opføre [Ins=∅ formal] if D(Ins <building>)
    : bygge [Ins=∅] if D(Ins <vehicle>|<place>)
    : bygge, snedkerere if !D(Ins|Obj)
    : udarbejde [Ins=∅] if S(Official) D(Ins <text>|<law>)
sandali N loan = sandal <clothing> : sandal
sandkasse N loan = sandkasse <tool> : sandkasse
sandwichi N loan = sandwich <food> : sandwich
saneqqunneqarsinnaanngitsoq N = saneqqup NIQAR SINNAA NNGIT TUQ : ufravigelig [adj], uomgængelig [adj]
saneqquppaa TV htr=saneqqutsivoq = saneqqup <telic> : passere, gå [Obj=forbi], omgå
    : fravige, omgå, tilsidesætte if D(Obj <law>|<abstract>|<text>)
    : passere if D(Obj <geo>|<place>|<building>|<vehicle>)
    : fravige, omgå, forbigå if S(In/passive)
    : fravige, omgå if S(Official)
saneqquppoq IV = saneqqup <move> <telic> : gå forbi, passere
    : passere, køre forbi if D(Subj <vehicle>)
saneqqusungarpaa TV = saneqqusungar <telic> : ramme lige [Obj=forbi]
saneqqutiinnarpaa TV = saneqqup TIP INNAR : gå lige forbi, forbigå
saneqquttoq N = saneqqup TUQ <hum> : forbipasserende
saneraq N pl=saneqqat <place> : side [at=på]
sanerpaa TV = saner : feje
sanerpoq IV = saner : feje
sangianneq N <abstract> : jalousi [mass]
sangiappoq IV = sangiap : jaloux [adj Trm=på]
sangujoqilaarpoq IV = sangujoqilaar : bugte sig
sangujoraarpoq IV = sangujoraar : bugte sig, slingre
sangusaarfik N = sangu SAAR VIK <place> : slalombakke [at=på]
sangusaarneq N = sangu SAAR NIQ <act> : slalom [mass]
sangusaarpoq IV = sangusaar : løbe slalom, sno sig
sangusaartartoq N = sangusaar TAR TUQ <hum> : slalomløber
sangutippaa TV htr=sangutitsivoq = sangu TIP <telic> : dreje [Trm=mod], vende [Trm=mod]
    : vende [Trm=til], ændre [Trm=til] if D(Obj <abstract>|<act>)
sanguvoq IV = sangu <move> <telic> : dreje [Trm=mod/til], svinge [Trm=mod/til]
sani N : side
saniani Post = sani N Lok Sg 3SgPoss : ved siden af
sanianut Post = sani N Trm Sg 3SgPoss : ved siden af, hen til
saniasigut Post = sani N Via Pl 3PlPoss : ud over, foruden
saniatigooq N : bibeskæftigelse, bi-erhverv
saniatigooralugu Adv : som bierhverv, i fritiden
saniatigoorut N <money> : biindtægt
saniatigut Post = sani N Via Sg 3SgPoss : ud over, foruden
    : desuden [adv], derudover [adv formal] if !D(Obj|Poss)
    : forbi, ved siden af if H(<move>) D(<building>|<vehicle>|<place>)
sanigorneq N = sanigor NIQ : vægttab
sanigorpoq IV = sanigor : tabe sig
sanigorsarpoq IV = sanigorsar : være på slankekur
sanigut N <tool> : kost [sg], fejekost [sg]
saniguuppaa TV = saniguup : tabe sig [Obj=af]
sanik N pl=saniit <substance> : støv [sg mass], snavs [sg mass]
sanikoorfik N <tool> : fejebakke
sanileq N pl=sanilit <hum> : nabo, sidemand
sanilequtaq N <hum> : ledsager, samlever
sanileraa TV = sanileq GE : være nabo [Obj=til], være [Obj=ved_siden_af]
sanileralugit Post = sanileq GE V Cont 3PlO : ved siden af
sanileralugu Post = sanileq GE V Cont 3SgO : ved siden af
sanileriiaat N plural = sanileq GIIAAQ : række [sg]
sanileriilluta Adv = sanileq GIIP V Cont 1Pl : side om side
sanileriillutik Adv : side om side, ved siden af hinanden
sanileriipput IV = sanileriip : være side om side, være naboer
sanileriisillugit Adv = sanileriip TIP V Cont 3PlO : side om side
sanileriit N plural = sanileq GIIT <hum> : nabo [pl]
sanili N <hum> : nabo
sanilingerpaa TV = sanilinger <telic> : komme op på siden [Obj=af]
sanilliullugit Post = sanilliup V Cont 3PlO : i forhold til [Trm=∅], sammenlignet med [Trm=∅]
sanilliullugu Post = sanilliup V Cont 3SgO : i forhold til [Trm=∅], sammenlignet med [Trm=∅]
sanilliunneqarsinnaasoq N = sanilliup NIQAR SINNAA TUQ : sammenlignelig [adj]
sanilliuppaa TV htr=sanilliussivoq = sanilliup : sammenligne [Trm=med]
sanilliussineq N = sanilliup HTR NIQ <act> : sammenligning
sanimini Adv = sani N Lok Sg 4SgPoss <place> : ved siden af sig
saniminut Adv = sani N Trm Sg 4SgPoss <place> : ved siden af sig
sanimukaartoq N : tværgående [adj], vandret [adj]
sanimukartoq N : vandret [adj], tværgående [adj]
sanimut Adv = sani N Trm Sg <place> : til siden
saninni Adv <place> : ved siden af mig
saninniippoq IV = sani iN iLok iPl i1SgPoss IP : være ved min side
saninnut Adv <place> : ved siden af mig
sanioqqullugu Post = sanioqqup V Cont 3SgO : uden om, forbi
sanioqquppaa TV htr=sanioqqutsivoq = sanioqqup : passere, omgå, fravige
    : fravige [Ins=∅], omgå [Ins=∅] if D(Obj|Ins <law>|"piumasaqaat")
sanioqqutsineq N = sanioqqup HTR NIQ <act> : fravigelse [Ins=af], omgåelse [Ins=af]
sanitsinni Adv = sani N Lok Sg 1PlPoss <place> : ved siden af os
sankthansi N loan = sankthans <event> : sankthans
sannaku N = sannaq KUQ : spån
sannaq N <abstract> : struktur, opbygning [formal], sammensætning
    : sammensætning if D(Poss <substance>)
    : konstruktion, opbygning if D(Poss <building>|<vehicle>)
    : struktur if D(Poss "nuna")
sannarippoq IV = sannaq GIP : fingernem [adj], velskabt [adj]
sannat N <tool> : værktøj
sannavik N <building> : værksted [at=på]
sannersippaa TV = sannersip : dreje på tværs
sannerut N <tool> : tværstang
sanngiiffik N = sanngiip VIK <abstract> : svaghed
sanngiillineq N = sanngiip LLI NIQ <abstract> : svækkelse
sanngiippoq IV = sanngiip : svag [adj]
sanngiissuseq N = sanngiip SSUSIQ <abstract> : svaghed, sårbarhed
sanngiitsoq N = sanngiip TUQ : svag [adj], udsat [adj]
sanngivoq IV = sanngi : stærk [adj]
sannguigaa TV = sannguige <move> : dreje [Obj=mod]
sannikarpoq IV = sannikar : dreje på tværs
sanningasoq N <tool> : kors, kryds
sanningasortalik N : korsflag
sanningasortaq N : kors
sanningasulik N : kors
sanningavoq IV = sanninga : ligge på tværs
sapaammi Adv = sapaat N Lok Sg <time> : søndag
sapaassuaq N = sapaat SUAQ <time> : *søndag i advent
sapaat N <time> : søndag
    : uge if S(Rel) H("akunneq")
sapaatikkut Adv = sapaat N Via Sg <time> : om søndagen
sapaatip-akunnera N possessed = sapaatip-akunneq <time> : uge
sapaatiummat Adv <time> <past> : i søndags
sapaatiuppat Adv <time> <future> : på søndag
sapaatiuvoq IV = sapaatiu <weather> : være søndag
sapangaaqqerineq N = sapangaq ARAQ LIRI NIQ <act> : perlesyning [mass]
sapangaaraq N pl=sapangaaqqat = sapangaq ARAQ : perle
sapangaq N pl=sapanngat : perle
sapangippaa TV = sapangip <telic> : tabe
sapernarpoq IV = saper NAR : umulig [adj], uoverkommelig [adj]
sapernguvoq IV = saperngu : ligge vejrfast
sapernuvoq IV = sapernu : ligge vejrfast
saperpaa TV = saper : kunne klare [aux neg], magte [neg]
    : kunne [aux neg] if D(Infinitive)
    : kunne tåle [aux neg] if D(Obj <food>|<drink>|<plant>|"nakorsaat")
saperpoq IV = saper : kunne [neg], magte [neg]
    : kunne [aux neg] if D(Infinitive)
sapersarpoq IV = sapersar : have det svært [Ins=med]
sapersippaa TV = saper TIP : besejre, overvinde
sapersippoq IV = sapersip <telic> : give op, lide nederlag
saperuttaappoq IV = saperuttaap : dristig [adj], dumdristig [adj]
saperuttaassuseq N = saperuttaap SSUSIQ <abstract> : dristighed [mass]
saperuttaatsoq N = saperuttaap TUQ : dristig [adj], dumdristig [adj]
sapigalik N = saper TAQ LIK <hum> : allergiker
sapigaq N pl=sapikkat = saper TAQ <illness> : allergi
sapigaqarpoq IV = saper TAQ QAR : allergisk [adj Ins=over_for]
sapigaqartoq N = saper TAQ QAR TUQ : allergisk [adj]
sapiillisaarpoq IV = sapiillisaar : tage mod til sig
sapiillivoq IV = sapiip LLI : få mod [Trm=på]
sapiippoq IV = sapiip : modig [adj]
sapiiserneq N = sapiiser NIQ <abstract> : mod [mass], vovemod [mass]
sapiiserpoq IV = sapiiser : vove, tage mod til sig
sapiissuseq N = sapiip SSUSIQ <abstract> : mod [mass]
sapiitsoq N = sapiip TUQ : modig [adj]
sapiitsuliorneq N = sapiip TUQ LIUR NIQ <act> : bedrift, heltedåd
sapiitsuliorpoq IV = sapiip TUQ LIUR : vise mod, udføre en bedrift
sapiitsuliortoq N = sapiip TUQ LIUR TUQ <hum> : helt
sapilerneq N = saper LIR NIQ <abstract> : afmagt [mass]
sapilerpaa TV = saper LIR <telic> : opgive, magte [neg]
sapinngilaa TV = saper NNGIT : kunne, magte
sapinngilaq IV = saper NNGIT : kunne, være i stand til det
sapinnginneq N = saper NNGIT NIQ <abstract> : evne, formåen
sapinngisamik Adv = saper NNGIT TAQ N Ins Sg : så vidt muligt
sapinngisaminik Adv = saper NNGIT TAQ N Ins Sg 4SgPoss : efter bedste evne, så vidt muligt
sapinngisaq N = saper NNGIT TAQ <abstract> : evne, formåen
sapinngisassinnik Adv = saper NNGIT TAQ N Ins Sg 2PlPoss : så godt I kan, efter bedste evne
sapinngisatsinnik Adv = saper NNGIT TAQ N Ins Sg 1PlPoss : så godt vi kan, efter bedste evne
sapusiaq N <building> : dæmning
saqeriarpoq IV = saqip RIAR <telic> : skifte retning, dreje
saqippoq IV = saqip : dreje, vende sig
saqisaarpoq IV = saqisaar <move> : gå frem og tilbage, spadsere
saqisoq N <hum> : tjener
saqitsaappoq IV = saqitsaap : skændes, strides
saqitsaassut N = saqitsaap UTE <event> : konflikt, strid
saqivoq IV = saqi : gå til hånde, varte op
saqqaani Post = saqqaq N Lok Sg 3SgPoss : foran, på forsiden af
    : på forsiden af if D(<text>|"Sermitsiaq"|"AG")
saqqaarpaa TV = saqqaar : vise frem, præsentere
saqqaatungaani Post : foran, på solsiden af
saqqaq N <place> : forside [at=på], solside [at=på]
    : facade [at=på], forside [at=på] if D(Poss <building>)
    : solside [at=på] if D(Poss "qaqqaq"|"kangerluk"|"qeqertaq")
saqqaqquppaa TV = saqqaqqup <move> : passere, gå forbi
saqqarmioq N <tool> : medalje, orden
saqqarmiu N <tool> : medalje
saqqarmiulik N = saqqarmioq LIK <hum> : medaljevinder
saqqarsarneq N <weather> : føhnvind [mass], østenvind [mass]
saqqippaa TV = saqqip : varte op, hjælpe
saqqumilaarneq N = saqqumilaar NIQ <abstract> : synlighed [mass]
saqqumilaarpoq IV = saqqumilaar : synlig [adj], fremtrædende [adj]
saqqumilaartippaa TV htr=saqqumilaartitsivoq = saqqumilaar TIP : synliggøre, profilere
saqqumilaartitsineq N = saqqumilaar TIP HTR NIQ <abstract> : synliggørelse [mass], gennemsigtighed [mass]
saqquminngitsoq N = saqqumi NNGIT TUQ : skjult [adj]
saqqumisoq N = saqqumi TUQ : synlig [adj], offentlig [adj]
saqqumitippaa TV htr=saqqumititsivoq = saqqumi TIP : udstille, fremlægge
saqqumiuppaa TV = saqqumi UTE <telic> : fremlægge, offentliggøre
saqqumivoq IV = saqqumi : synlig [adj], ligge fremme, være offentlig
saqqummeeriaaseq N = saqqummer HTR RIAASIQ <abstract> : udtryksform, præsentationsform
saqqummerneq N = saqqummer NIQ <event> : udgivelse, udgave, fremkomst
saqqummerpaa TV = saqqummer <telic> : lægge frem, udstille, offentliggøre
saqqummerpoq IV = saqqummer <telic> : komme frem, dukke op, vise sig
    : komme frem if D(Subj "paasissutissaq")
    : udkomme if D(Subj <text>)
    : træde frem [Trm=for], stå frem if D(Subj <hum>)
saqqummersippaa TV htr=saqqummersitsivoq = saqqummer TIP <telic> : udgive, offentliggøre, vise
    : offentliggøre if D(Obj|Poss "isumassarsiaq"|"siunnersuut"|"oqaaseqaat"|"ilanngussaq"|"imarisaq"|"suliniut"|"paasissutissaq"|"inerneq")
    : vise if D(Obj "qupperneq"|"felti"|"isissutissaq"|"isertaat")
    : udstille if D(Obj "qalipagaq"|"qiperugaq"|"eqqumiitsuliaq")
    : udgive, offentliggøre if D(Obj <text>)
saqqummersitaq N = saqqummer TIP TAQ <text> : udgivelse, publikation, udstilling
    : udgivet [adj], udstillet [adj] if S(Attrib)
saqqummersitsineq N = saqqummer TIP HTR NIQ <event> : udstilling [at=på Ins=af], udgivelse [Ins=af]
    : udstilling [at=på Ins=af] if D(Ins "qalipagaq"|"qiperugaq"|"eqqumiitsuliaq")
    : udgivelse [Ins=af] if D(Ins <text>)
saqqummersitsisarfik N = saqqummer TIP HTR TAR VIK <org> : udstillingssted, galleri, pladeselskab
    : forlag if D(Ins "atuagaq"){drop}
    : pladeselskab if D(Ins "nuuti"|"nipilersorneq"|"nuusiaq"){drop}
saqqummersitsisoq N = saqqummer TIP HTR TUQ <hum> : udgiver, udstiller
saqqummersitsivik N = saqqummer TIP HTR VIK <place> : udstillingssted, forlag
saqqummersitsivoq IV = saqqummer TIP HTR <telic> : udgive [Ins=∅], udstille [Ins=∅], offentliggøre [Ins=∅]
    : udstille, holde udstilling if !D(Ins|Obj)
    : udstille [Ins=∅] if D(Ins "qalipagaq"|"qiperugaq"|"eqqumiitsuliaq"|"assiliaq")
    : udgive [Ins=∅], offentliggøre [Ins=∅] if D(Ins <text>)
saqqummertarneq N = saqqummer TAR NIQ <act> : fremtræden [mass], optræden [mass]
    : udgivelse if D(Poss <text>)
saqqummiineq N = saqqummer HTR NIQ <act> : oplæg, præsentation
saqqummiivigaa TV = saqqummer HTR VIK GE : holde oplæg [Obj=for Ins=om]
saqqummiivik N = saqqummer HTR VIK <place> : platform [at=på], kanal
saqqummiivoq IV = saqqummer HTR : holde oplæg [Ins=om], fremlægge [Ins=∅]
    : præsentere [Ins=∅], fremlægge [Ins=∅], udgive [Ins=∅] if D(Ins)
saqqummiunneqarneq N = saqqummer UTE NIQ QAR NIQ <act> : fremlæggelse, offentliggørelse, fremsættelse
    : kundgørelse if D(Poss "nalunaarut"|"inatsit"|"peqqussut")
saqqummiuppaa TV htr=saqqummiussivoq = saqqummer UTE <say> <telic> : fremlægge [Trm=for], præsentere [Trm=for], offentliggøre, fremsætte [Trm=for formal]
    : fremsætte [Trm=over_for], indgive [Trm=til] if D(Obj "qinnutigisaq"|"noqqaassut"|"naammagittaalliuut")
    : offentliggøre if D("tamanut"|"avammut"){drop}
    : fremsætte, fremlægge if D(Obj "siunnersuut"|"piumasaqaat")
    : stille [Trm=til], rejse if D(Obj "apeqqut")
    : udgive, præsentere [Trm=for] if D(Obj "nuuti"|"nuusiaq"|"atuagaq"|"atuakkiaq"|"saqqummersitaq")
    : fremlægge, offentliggøre, præsentere if D(Obj "nalunaarusiaq"|"nassuiaat"|"pilersaarut"|"naatsorsuut"|"paasissutissaq")
    : fremlægge [Trm=for], offentliggøre, præsentere [Trm=for] if S(Official) D(Obj !<law> !"siunnersuut" !"piumasaqaat")
saqqummiussaq N = saqqummer UTE TAQ <text> : oplæg, præsentation
    : offentliggjort sag if D("tamanut"){drop}
saqqummiussineq N = saqqummer UTE HTR NIQ <act> : fremlæggelse [Ins=af], præsentation [Ins=af], offentliggørelse [Ins=af]
saqqummiussisarneq N = saqqummer UTE HTR TAR NIQ <act> : offentliggørelse [Ins=af], kundgørelse [Ins=af]
saqqummiussisoq N = saqqummer UTE HTR TUQ <hum> : oplægsholder, forslagsstiller
saqqummiussivik N = saqqummer UTE HTR VIK <place> : platform [at=på]
sarfaappaa TV = sarfar UTE : føre med strømmen
sarfaaruppoq IV = sarfaq IRUTE : miste strømmen
sarfaatippoq IV = sarfar UTE TIP : drive med strømmen
sarfalerisoq N = sarfaq LIRI TUQ <hum> : elektriker
sarfaliuut N = sarfaq LIUR UTE <tool> : generator
sarfannguit N plural = sarfaq NNGUAQ <geo> : Sarfannguit [prop]
sarfaq N <weather> : strøm [mass]
sarfarissineq N = sarfarissi NIQ : springflod
sarfarissivoq IV = sarfarissi <weather> : være springflod
sarfarpoq IV = sarfar : strømme
sarfarserpoq IV = sarfarser <move> : drive med strømmen
sarliaq N <hum> : spædbarn
sarliaraa TV = sarliare : have på skødet
sarliarpaa TV = sarliar : have på skødet
sarlissiuppaa TV = sarlissiup <telic> : tage på skødet
sarmissaapput IV = sarmissaap : skubbe til hinanden
sarpik N pl=sarpiit : hale, skrue
sarrivoq IV = sarri <telic> : glide, glide ned
sarsuatsiivoq IV = sarsuatsii : vente på fugletrækket
sarsuavoq IV = sarsua <move> : trække forbi
sarsuppaa TV = sarsup <move> : passere, komme forbi
sarsuppoq IV = sarsup <move> : komme forbi, passere
sassaallerpaa TV htr=sassaalliivoq = sassaaller : servere, udskænke
sassaalliineq N <act> : udskænkning [Ins=af], servering [Ins=af]
sassaalliuppaa TV = sassaalliup : servere
sassaalliut N <food> : ret, servering
sassaalliutigaa TV = sassaalliut GE : servere [Trm=for], byde [Obj=på]
sassaappaa TV = sassar UTE : bære frem, føre frem
sassaq N <animal> : indefrossen hval
sassarpoq IV = sassar <move> <telic> : træde frem, stille op [Trm=til Aeq=som]
sassartippaa TV htr=sassartitsivoq = sassar TIP <telic> : opstille [Trm=til Aeq=som]
sassartitaq N = sassar TIP TAQ <hum> : kandidat [Trm=til]
sassartussaq N = sassar TUQ SSAQ <hum> : kandidat
sassasippoq IV = sassasip : fremskudt [adj]
satellitti N loan = satellit <tool> : satellit
sattaaserpaa TV = sattaaser : give bind for øjnene
sattappoq IV = sattap : lege blindebuk
sattapput IV = sattap : lege blindebuk
sauna N loan = sauna <building> : sauna
saunarpoq IV = saunar : gå i sauna
sava N <animal> : får
savaaraq N pl=savaaqqat <animal> : lam
savaasaq N = sava USAQ <animal> : ged
savaateqarfik N = sava UTE QAR VIK <place> : fåreholdersted [at=på]
savaateqarneq N = sava UTE QAR NIQ <act> : fåreavl [mass], fårehold [mass]
savaatilik N pl=savaatillit = sava UTE LIK <hum> : fåreholder
savalimmiormioq N <hum> : færing, færøsk [adj]
    : færøsk [adj] if S(Poss Pl)
    : færøsk [adj] if S(Attrib)
savarneq N <illness> : fåresyge [mass]
saveeraq N pl=saveeqqat = savik ARAQ <tool> : lommekniv, lille kniv
saveerneq N = savik IR NIQ <act> : afvæbning
saverortitsivoq IV = saverortitsi : skære tænder
saviatsi N <tool> : serviet
savik N pl=saviit <tool> : kniv
savimineq N pl=saviminerit <substance> : jern [mass], metal
saviminilerineq N = savimineq LIRI NIQ <act> : metalarbejde [mass]
saviminissaq N <substance> : jernmalm [mass]
saviminissarsiorfik N = saviminissaq SIUR VIK <place> : jernmine
savissaq N = savik SSAQ <tool> : knivsblad, klinge
savitooq N pl=savituut : fingernem [adj]
saxofoni N loan = saxofon <tool> : saxofon
scanneri N loan = scanner <tool> : scanner
scannerpaa TV = scanner <telic> : scanne
scanningi N loan = scanning <act> : scanning
sceni N loan = scene <place> : scene [at=på]
schnitzeli N loan = schnitzel <food> : schnitzel
screenshoti N loan = screenshot <text> : screenshot
seeqqoq N <body> : knæ
seeqqumiarpoq IV = seeqqumiar : ligge på knæ, knæle
seeqqummerpoq IV = seeqqummer <telic> : knæle, falde på knæ
seerineq N = seeri NIQ : udsivning, lækage
seerivoq IV = seeri : sive, lække
seernaq N <plant> : fjeldsyre
seernarpoq IV = seernar : sur [adj]
seernartoq N = seernar TUQ : sur [adj], syre
seernartuligaq N pl=seernartulikkat <food> : survare
seerneq N <illness> : halsbrand [mass]
seersinneq N <substance> : kildeis [mass]
seertorpaa TV = seertor : tysse [Obj=på]
sejlbådi N loan = sejlbåd <vehicle> : sejlbåd
sekretariati N loan = sekretariat <org> : sekretariat
sekretæri N loan = sekretær <hum> : sekretær
sektori N loan = sektor <abstract> : sektor
sekundi N loan = sekund <time> : sekund
selfie N loan = selfie <text> : selfie
selleri N loan = selleri <food> : selleri [mass]
selskabi N loan = selskab <org> : selskab
selskabiliorneq N = selskab LIUR NIQ <act> : selskabsdannelse
selskabiliorpoq IV = selskab LIUR <telic> : danne et selskab, stifte et selskab
selskabsskatti N loan = selskabsskat <money> : selskabsskat
selvangivelse N loan = selvangivelse <text> : selvangivelse
selvstyrelovi N loan = selvstyrelov <text> : selvstyrelov
semantikki N loan = semantik <abstract> : semantik [mass]
semesteri N loan = semester <time> : semester
semifinali N loan = semifinale <event> : semifinale
seminari N loan = seminar <event> : seminar [at=på]
seminaria N <org> : seminarium [at=på]
senati N loan = senat <org> : senat
senatori N loan = senator <hum> <title> : senator
seniori N loan = senior <hum> : senior
sennepi N loan = sennep <food> : sennep [mass]
sensori N loan = sensor <tool> : sensor
septembari N <month> : september
septemberi N loan = september <month> : september
seqersartoq N <tool> : lommelygte
seqersippaa TV htr=seqersitsivoq = seqersip : affyre, sprænge
seqersittaat N <tool> : fyrværkeri [sg mass]
seqersittagaq N <tool> : fyrværkeri [sg mass]
seqineq N pl=seqernit <weather> : sol [def]
seqineqarfik N = seqineq QAR VIK <place> : solsystem
seqinerpoq IV = seqiner <weather> : være solskin
seqinersiutit N plural = seqineq SIUT <tool> : solbriller [pl]
seqinertaritippoq IV = seqinertaritip : tage solbad
seqiniusaaq N = seqineq USAAQ <plant> : mælkebøtte
seqinnarik N <weather> : solskin [mass]
seqinnarippoq IV = seqinnarip <weather> : være solskin
seqinnerpoq IV = seqinner <weather> : være solskin, være solskinsvejr
    : skinne if D(Subj "sila"){=sol}
seqinnisaarpoq IV = seqinnisaar : tage solbad, sole sig
seqippaa TV = seqip : sprøjte [Obj=på]
seqqagiuppaa TV = seqqagiup <telic> : kaste omkuld
seqqoq N <tool> : skud, knald
seqqorneq N = seqqor NIQ <event> : brag, knald, skud
seqqorpoq IV = seqqor : knalde, brage
seqqortartoq N = seqqor TAR TUQ <tool> : kanonslag, knallert
seqquluppoq IV = seqqulup : knalde, knage
seqquluttoq N <food> : rosin
sequmippaa TV = sequmip : knuse, ødelægge
sequmippoq IV = sequmip <telic> : gå i stykker, knuse [pass]
sequmisippaa TV = sequmisip <telic> : smadre, knuse
seqummakoq N : stump, skår
sequnngerpoq IV = sequnnger <telic> : lukke øjnene
sequtserpaa TV htr=sequtserivoq = sequtser : knuse
serfaq N <animal> : tejst
sergenti N loan = sergent <hum> <title> : sergent
serie N loan = serie <text> : serie
serlersaarfigaa TV = serlersaar VIK GE : pille [Obj=ved]
serlersaarpoq IV = serlersaar : pille [Ins=ved]
serluaq N <place> : spisekammer
sermeersiut N <tool> : isskraber
sermeersuut N <tool> : isskraber
sermeq N pl=sermit <substance> : is [at=på], gletsjer [at=på], bræ [at=på]
sermernarpoq IV = sermer NAR <weather> : være isslag
sermerpoq IV = sermer : overise [pass]
sermersiooq N <hum> : glaciolog
sermersuaq N = sermeq SUAQ <place> : indlandsis [def at=på]
sermiiaat N = sermeq IAR UTE <tool> : isskraber
sermiiarpaa TV = sermeq IAR : afise
sernguppoq IV = serngup : smitte af [Trm=på]
sernigaa TV = sernige : beskytte, tage i forsvar
sernissorpaa TV htr=sernissuivoq = sernissor : beskytte, værne [Obj=om]
serpalinneq N = serpalip NIQ : stænk, sprøjt
serpalippoq IV = serpalip : sprøjte
serparpoq IV = serpar : sprøjte
serpartarpaa TV = serpartar : stænke [Obj=på], oversprøjte
serpigaa TV = serpige <telic> : forlægge
serraneq N = serra NIQ <act> : besværgelse
serrat N <text> : trylleformular
serravoq IV = serra : fremsige en trylleformular
serumi N loan = serum <substance> : serum [mass]
serveri N loan = server <tool> : server [at=på]
serviceøkonomi N loan = serviceøkonom <hum> : serviceøkonom
servici N loan = service <act> : service
servietti N loan = serviet <tool> : serviet
sessioni N loan = session <event> : session
shampoo N loan = shampoo <substance> : shampoo [mass]
shawarma N loan = shawarma <food> : shawarma
shopperpoq IV = shopper : shoppe
shortsi N loan = shorts <clothing> : shorts [pl]
showi N loan = show <event> : show
