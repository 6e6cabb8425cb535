# Words from 'me'. Model-labelled; the format is in docs/lexicon.md.

medaalia N = medaalia <tool> : medalje
medalje N <tool> : medalje
mediekode N loan = mediekode <text> : mediekode
medisterpølse N loan = medisterpølse <food> : medisterpølse
meeqqerisoq N = meeqqeri TUQ <hum> : pædagog, børnepasser
meeqqerivik N <building> : børnehave [at=i], daginstitution [at=i]
meeqqerivoq IV = meeqqeri : passe børn
meeqqiorpoq IV = meeraq LIUR : få børn
meeqqisarpoq IV = meeraq LISAR : tage børn med
meeraaffik N = meeraq U VIK <place> : barndomshjem
meeraallunga Adv = meeraq U V Cont 1Sg <time> <past> : som barn
meeraallungali Adv <time> : siden barndommen, allerede som barn
meeraalluni Adv = meeraq U V Cont 4Sg <time> <past> : som barn
meeraallunili Adv <time> : allerede som barn, siden barndommen
meeraalluta Adv = meeraq U V Cont 1Pl <time> <past> : som børn
meeraallutik Adv = meeraq U V Cont 4Pl <time> <past> : som børn
meeraallutilli Adv <time> : siden barndommen, allerede som børn
meeraallutit Adv = meeraq U V Cont 2Sg <time> <past> : som barn
meeraaneq N = meeraq U NIQ <time> : barndom
meeraaqqerivik N <building> : vuggestue
meeraaraq N pl=meeraaqqat = meeraq ARAQ <hum> : småbarn, lille barn
meeraasaarpoq IV = meeraq USAAR : opføre sig barnligt
meeraavoq IV = meeraq U : være barn
meerapalaaq N = meeraq PALAAQ <hum> : møgunge, uartigt barn
meeraq N pl=meeqqat <hum> : barn
meeraqarfigaa TV = meeraq QAR VIK GE : have børn [Obj=med]
meeraqarpoq IV = meeraq QAR : have børn
meeraqat N = meeraq QATE <hum> : legekammerat
meerarpaluppoq IV = meeraq PALUP : barnlig [adj]
meerarsiaq N = meeraq SIAQ <hum> <kin> : plejebarn
meerartaarpoq IV = meeraq TAAR <telic> : få barn, få børn
meerartalik N pl=meerartallit = meeraq TAQ LIK <hum> : børnefamilie
    : med børn [adv] if S(Attrib)
    : med børn [adv] if D(Ins)
meerartaq N = meeraq TAQ <hum> : barn
meerassaq N = meeraq SSAQ <hum> : kommende barn, stedbarn
meeratuaq N = meeraq TUAQ <hum> <kin> : enebarn
meeravissiaq N <hum> <kin> : adoptivbarn
meeravissiartaarneq N = meeravissiaq TAAR NIQ <act> : adoption
meeravissiartaarpoq IV = meeravissiaq TAAR <telic> : adoptere
meertorpoq IV = meertor : bræge
meerujuusoq N : pylret [adj], barnlig [adj]
megabitti N loan = megabit <unit> : megabit
megabyte N loan = megabyte <unit> : megabyte
megahertzi N loan = megahertz <unit> : megahertz
megawatti N loan = megawatt <unit> : megawatt
mekanikeri N loan = mekaniker <hum> : mekaniker
mellemørebetændelse N loan = mellemørebetændelse <illness> : mellemørebetændelse [mass]
meloni N loan = melon <food> : melon
menighedsrådi N loan = menighedsråd <org> : menighedsråd
meningitisi N loan = meningitis <illness> : meningitis [mass]
menstruationi N loan = menstruation <abstract> : menstruation
mentori N loan = mentor <hum> : mentor
menu N <text> : menu
meqqi N <tool> : mærke
meqqilerpaa TV = meqqi LIR : mærke
meqqoq N pl=meqqut <body> : hår, fjer
    : fjer if D(Poss "timmiaq"|"miteq"|"aqisseq"|"naaja"|"tulugaq"|"nattoralik")
    : uld [sg mass] if D(Poss "sava"|"umimmak")
    : pels [sg], hår if D(Poss "qimmeq"|"nanoq"|"terianniaq"|"qitsuk"|"ukaleq"|"tuttu")
meqqoqanngitsoq N = meqqoq QAR NNGIT TUQ : hårløs [adj]
meqqorippoq IV = meqqoq GIP : tæthåret [adj]
meqquerpoq IV = meqquer : fælde, tabe hårene
meqquiarpaa TV htr=meqquiaavoq = meqqoq IAR : plukke, afhåre
meqquitsoq N = meqqoq IP TUQ : hårløs [adj], bar [adj]
meqqulik N = meqqoq LIK : behåret [adj], lodden [adj]
meqqusivik N = meqqut LIVIK <tool> : nålehus
meqqut N <tool> : nål
meqquusaalik N <tool> : tæppe, plaid
meriannguneq N = merianngu NIQ <illness> : kvalme [mass], søsyge [mass]
merianngusuppoq IV = merianngusup : have kvalme
meriannguvoq IV = merianngu : have kvalme
meriarpoq IV = meriar : kaste op
merlertoq N <hum> : spædbarn
merngorpoq IV = merngor : udmattet [adj]
mernguernarpoq IV = mernguernar : opkvikkende [adj], rekreativ [adj]
mernguerpoq IV = mernguer : hvile ud
merseraa TV = mersere : frygte, vige tilbage [Obj=for]
mersernarpoq IV = mersernar : afskrækkende [adj]
merserusuppoq IV = merserusup : vige tilbage, tøve
mersorfik N = mersor VIK <tool> : symaskine, systue
mersorneq N = mersor NIQ <act> : syning [mass]
mersorpaa TV = mersor : sy
mersorpoq IV = mersor : sy [Ins=∅]
mersortarfik N = mersor TAR VIK <building> : systue [at=på]
mersortoq N = mersor TUQ <hum> : syerske
mersugaq N pl=mersukkat = mersor TAQ <clothing> : sytøj [sg mass], syning
mersuuppaa TV = mersor UTE : sy fast [Trm=på]
    : sy [Obj=til Ins=∅] if D(Obj <hum>)
    : sy [Obj=til Ins=∅] if S(1SgO|2SgO|1PlO|2PlO)
mersuut N = mersor UTE <tool> : syredskab
mesteri N loan = mester <hum> : mester
mesterskabi N loan = mesterskab <event> : mesterskab
metalli N loan = metal <substance> : metal
metani N loan = metan <substance> : metan [mass]
meteorologi N loan = meteorolog <hum> : meteorolog
meteri N loan = meter <unit> : meter
metode N loan = metode <abstract> : metode
metro N loan = metro <vehicle> : metro
miaggoorneq N = miaggoor NIQ <act> : hyl
miaggoorpoq IV = miaggoor : hyle
mianeraa TV htr=mianerinnippoq = mianere : tage hensyn [Obj=til], passe [Obj=på], respektere
mianerinninneq N = mianere HTR NIQ <abstract> : hensyn, varsomhed [mass]
mianerinnittumik Adv = mianere HTR TUQ N Ins Sg : hensynsfuldt
mianerisassaq N = mianere TAQ SSAQ <abstract> : hensyn
mianernarpoq IV = mianernar : følsom [adj], sårbar [adj]
    : sårbar [adj] if H("pinngortitaq"|"avatangiisi"|<place>)
    : sårbar [adj] if D(Subj "pinngortitaq"|"avatangiisi"|<place>)
mianernassuseq N = mianernar SSUSIQ <abstract> : sårbarhed [mass], følsomhed [mass]
mianersoqquaa TV htr=mianersoqqusivoq = mianersor QQU <say> : advare [Trm=mod Ins=om]
mianersoqqusineq N = mianersor QQU HTR NIQ <act> : advarsel
mianersoqqussut N = mianersor QQU UTE <text> : advarsel
mianersoqqussuteqarpoq IV = mianersor QQU UTE QAR <say> : advare [Ins=om/mod]
mianersoqqussutigaa TV = mianersor QQU UTE GE <say> : advare [Obj=mod/om]
mianersorfigaa TV = mianersor VIK GE : passe [Obj=på], være forsigtig [Obj=med]
mianersorneq N = mianersor NIQ <abstract> : forsigtighed [mass]
mianersornissaq N = mianersor NIQ SSAQ <abstract> : forsigtighed [mass], forsigtighedsprincip [def]
mianersorpoq IV = mianersor : forsigtig [adj Trm=med Ins=med], passe på
    : passe på, forsigtig [adj Trm=med] if S(Imp)
mianersortumik Adv = mianersor TUQ N Ins Sg : forsigtigt, med varsomhed
mianersuaalliorneq N = mianersuaallior NIQ <abstract> : uagtsomhed [mass]
mianersuaalliorpoq IV = mianersuaallior : uagtsom [adj], handle uagtsomt
mianersuaappoq IV = mianersuaap : uforsigtig [adj]
mianersuuppaa TV = mianersuup : være forsigtig [Obj=med], skåne
    : behandle varsomt, skåne if S(In/passive|Gram/Refl)
mianersuutigaa TV = mianersor UTE GE : passe [Obj=på], være forsigtig [Obj=med]
mianersuutigisassaq N = mianersor UTE GE TAQ SSAQ <abstract> : forholdsregel
miffigaa TV = mip VIK GE <telic> : lande [Obj=i/på]
miffik N = mip VIK <place> : landingsplads [at=på]
migræne N loan = migræne <illness> : migræne [mass]
miili N <unit> : mil
miiteri N <unit> : meter
mikiaq N <food> : gæret kød [mass]
mikigaa TV = mikige : finde for lille
mikileraq N <body> : ringfinger
mikineq N pl=mikinerit = miki NIQ : mindre [adj], mindste [adj]
mikinerusoq N = miki NIQ U TUQ : mindre [adj]
mikisoq N = miki TUQ : lille [adj]
mikisoralaannguaq N = miki TUQ RALAAQ NNGUAQ : lillebitte [adj]
mikissuseq N = miki SSUSIQ <abstract> : størrelse
mikisuaraq N pl=mikisuaqqat = miki TUQ ARAQ : lillebitte [adj]
mikisuararsuaq N = miki TUQ ARAQ SUAQ : lillebitte [adj], mikroskopisk [adj]
mikisunnguaq N = miki TUQ NNGUAQ : lille [adj], lillebitte [adj]
mikivoq IV = miki : lille [adj Trm=til Abl=end]
    : lav [adj Abl=end] if D(Subj <money>)
mikkiarpaa TV = mikkiar : gnave
mikrobølgeovni N loan = mikrobølgeovn <tool> : mikrobølgeovn
mikrofoni N loan = mikrofon <tool> : mikrofon
mikroovni N loan = mikroovn <tool> : mikroovn
mikroplasti N loan = mikroplast <substance> : mikroplast [mass]
mikroskopi N loan = mikroskop <tool> : mikroskop
milaaralik N = milak ARAQ LIK : fregnet [adj], prikket [adj]
milaaraq N pl=milaaqqat = milak ARAQ <body> : fregne, lille plet
milak N : plet, fregne
milakulaartoq N : plettet [adj], spraglet [adj]
milakulak N <body> : fregne
milalik N = milak LIK : plettet [adj], mønstret [adj]
milik N <tool> : prop
milikartoorneq N = milip KAR TUUR NIQ <illness> : blodprop
milikkiuppaa TV = milikkiup : spærre [Obj=for], blokere
milinnganeq N <illness> : forstoppelse [mass]
milippaa TV = milip : tilstoppe
milippoq IV = milip : tilstoppet [adj]
milittoorneq N <illness> : blodprop
miliuuni Num loan = million : million [n]
milkshake N loan = milkshake <drink> : milkshake
millalaarpoq IV = millalaar : summe
milleriarpoq IV = milli RIAR <telic> : falde [Ins=med], blive mindre
    : blive mindre if D(Subj|Poss <animal>)
milliaq N <body> : navlestreng
milliarti N : milliard [num]
milliartorpoq IV = milli GIARTUR : aftage, blive mindre
milligrammi N loan = milligram <unit> : milligram
millilerpaa TV htr=milliliivoq = milliler : reducere, formindske
milliliineq N = milliler HTR NIQ <act> : reduktion
milliliteri N loan = milliliter <unit> : milliliter
millimeteri N loan = millimeter <unit> : millimeter
millineq N = milli NIQ <event> : fald, reduktion
millionbøfi N loan = millionbøf <food> : millionbøf [mass]
millionilikkaat N plural : millioner af [det]
millisaaneq N = milli SAR HTR NIQ <act> : reduktion
millisarpaa TV htr=millisaavoq = milli SAR : reducere, mindske, minimere
millisippaa TV htr=millisitsivoq = milli TIP : reducere [Ins=med], mindske, nedsætte
millisitsineq N = milli TIP HTR NIQ <act> : reduktion, nedsættelse
milliuunilikkaat N plural : millioner af [det]
millivoq IV = milli : falde, mindskes, blive mindre
    : falde if D(Subj <money>)
milloorpaa TV = milloor : kaste [Obj=efter Ins=∅], stene
milloorpoq IV = milloor : kaste [Ins=med]
milluaat N <tool> : sugerør, støvsuger
milluarpaa TV = milluar : suge, opsuge
milluartagaq N pl=milluartakkat <tool> : snus [mass]
milluguppaa TV = millugup : opsuge, absorbere
milluguppoq IV = millugup : suge sig fast [Trm=på]
miloriarpoq IV = milor RIAR <telic> : kaste [Ins=∅]
miloriuppaa TV htr=miloriussivoq = miloriup <telic> : kaste [Trm=mod/til/i], smide [Trm=i/på]
milorpaa TV htr=miluuvoq = milor <telic> : kaste [Obj=efter Ins=∅], ramme [Ins=med]
milorujuppaa TV = milor RUJUP : bombardere [Ins=med], kaste [Obj=efter Ins=∅]
miluffik N = milup VIK <tool> : sutteflaske
milugiak N <animal> : hveps
miluguppoq IV = milugup : suge sig fast [Trm=på]
milukaaq N <food> : slikkepind
miluppoq IV = milup : die
milutsippaa TV htr=milutsitsivoq = milup TIP : amme
milutsitsineq N = milup TIP HTR NIQ <act> : amning [mass]
miluttaat N <tool> : sut, sutteflaske
miluumasoq N <animal> : pattedyr
minerali N loan = mineral <substance> : mineral
mingoq N <substance> : snavs [mass]
minguerpaa TV = minguer : rense
minguiarpaa TV htr=minguiaavoq = minguiar : rense
minguippoq IV = minguip : ren [adj]
minguissuseq N = minguip SSUSIQ <abstract> : renhed [mass], hygiejne [mass]
minguk N <substance> : snavs [mass], forurening [mass]
minguppoq IV = mingup : snavset [adj], forurenet [adj]
mingutserpaa TV = mingutser : tilsmudse, forurene
mingutsinneqanngitsoq N = mingup TIP NIQAR NNGIT TUQ : uforurenet [adj], ren [adj]
mingutsinneqarneq N = mingup TIP NIQ QAR NIQ <event> : forurening [mass]
mingutsippaa TV htr=mingutsitsivoq = mingup TIP : forurene [Abl=af]
mingutsitsineq N = mingup TIP HTR NIQ <act> : forurening [mass Ins=af Abl=fra]
    : olieforurening [mass] if D(Ins "uulia"){drop}
mingutsitsisoq N = mingup TIP HTR TUQ <hum> : forurener, forurenende [adj]
mini N <weather> : støvregn [mass]
minibussi N loan = minibus <vehicle> : minibus
minillugit Post = minip V Cont 3PlO : bortset fra, undtagen
minillugu Post = minip V Cont 3SgO : bortset fra, undtagen
minimælki N loan = minimælk <drink> : minimælk [mass]
minippaa TV = minip : undtage, forbigå, udelade
ministeeri N <hum> : minister
ministeeria N <org> : ministerium
ministeeriaqarfik N = ministeeria QAR VIK <org> : ministerium
ministereqarfik N = minister QAR VIK <org> : ministerium [Trm=for]
ministeri N loan = minister <hum> <title> : minister [Trm=for]
ministeria N loan = ministerium <org> : ministerium
ministeriaqarfik N = ministerium QAR VIK <org> : ministerium
ministeriuneq N = minister U NIQ <hum> <title> : statsminister, premierminister
    : premierminister if D(Poss|Lok "Canada"|"tuluk"|"Japan"|"Israel")
ministeriunertaaq N = minister U NIQ TAAQ <hum> : ny statsminister
minitaavoq IV = minip TAQ U : forbigået [adj], undtaget [adj]
minitaqarani Adv : uden undtagelse
minivoq IV = mini <weather> : støvregne
minnaarpaa TV = minnaar : undervurdere
minneq N pl=minnerit : mindre [adj], mindste [adj]
minnerpaaffik N <abstract> : minimum
minnerpaaffiliineq N = minnerpaaffik LIR HTR NIQ <act> : minimumstælling
minnerpaaffimmiitippaa TV = minnerpaaffik iN iLok iSg IP TIP : minimere, begrænse
minnerpaaffissaq N = minnerpaaffik SSAQ <abstract> : minimum, mindstekrav
minnerpaamik Adv = minnerpaaq N Ins Sg <focus> : mindst, som minimum [formal]
    : mindst, minimum if S(Official) P+1(Num|Digits)
minnerpaamilluunniit Adv <sentence> : overhovedet, det mindste
minnerpaaq N : mindst [adj]
minnerulerpoq IV = minneq U LIR : blive mindre, mindskes
minnerulersippaa TV = minneq U LIR TIP : mindske, reducere
minnerunngitsumik Adv = minneq U NNGIT TUQ N Ins Sg <focus> : ikke mindst
minnerusoq N = minneq U TUQ : mindre [adj Abl=end]
minneruvoq IV = minneq U : mindre [adj Abl=end]
minusi N loan = minus <abstract> : minus
minutsi N <unit> : minut
minutti N loan = minut <unit> : minut
mippaarpoq IV = mippaar : tigge, nasse
mippoq IV = mip <move> <telic> : lande [Trm=i/på]
    : sætte sig [Trm=på/i], lande [Trm=på/i] if D(Subj <animal>)
miseraasivik N <tool> : sovseskål
miseraq N <food> : sovs [mass]
miserrappaa TV = miserrap : benægte
miserratigaa TV htr=miserratiginnippoq = miserrat GE <say> : benægte, nægte, afvise
miserratissaanngilaq IV = miserrat SSAQ U NNGIT <say> : uomtvistelig [adj]
misiarpoq IV = misiar <say> : nægte, benægte
misigaa TV htr=misiginnippoq = misige <say> : opleve [Aeq=som], føle [Aeq=som], mærke
    : føle, opleve, mærke if D(Clause)
misigeqatigaa TV htr=misigeqatiginnippoq = misige QATE GE : føle [Obj=med], have medfølelse [Obj=med]
misigiitsoorpoq IV = misigiitsoor : glemme tiden
misigilerpoq IV = misige LIR <say> : begynde at føle, komme til at føle sig
misiginarpoq IV = misige NAR : føles [Aeq=som], opleves [Aeq=som]
misigineq N = misige NIQ <abstract> : følelse, fornemmelse
misiginneqataaneq N = misige HTR QATE U NIQ <abstract> : medfølelse [mass]
misiginneqataavoq IV = misige HTR QATE U : vise medfølelse, kondolere
misiginneqatigaa TV = misige HTR QATE GE : føle [Obj=med], kondolere
misigisaq N = misige TAQ <event> : oplevelse [Trm=for]
misigisaqarfigaa TV = misige TAQ QAR VIK GE : opleve, få oplevelser [Obj=i]
misigisaqarfik N = misige TAQ QAR VIK <place> : oplevelsessted
misigisaqarfiuvoq IV = misige TAQ QAR VIK U : være en oplevelse [Trm=for], byde på oplevelser
misigisaqarpoq IV = misige TAQ QAR : opleve [Ins=∅]
    : få en oplevelse, opleve noget if !D(Ins|Obj)
misigisaqartippaa TV htr=misigisaqartitsivoq = misige TAQ QAR TIP : give oplevelser
misigisaraa TV = misige TAQ GE : opleve
misigisarpassuaqarfiuvoq IV = misige TAQ PAK SUAQ QAR VIK U : oplevelsesrig [adj]
misigisartagaq N = misige TAR TAR TAQ <abstract> : oplevelse, erfaring
misigisartooq N = misige TAQ TUUQ : erfaren [adj]
misigisassaq N = misige TAQ SSAQ <event> : oplevelse
misigisassarsiorneq N = misige TAQ SSAQ SIUR NIQ <act> : oplevelsesturisme [mass], eventyr
misigisassarsiorpoq IV = misige TAQ SSAQ SIUR : tage på eventyr
misigisimaneq N = misige SIMA NIQ <abstract> : følelse, oplevelse
misigisimavoq IV = misige SIMA <say> : føle sig [Aeq=som], føle, opleve
    : føle, have en følelse if D(Reported)
misigissuseq N pl=misigissutsit = misige SSUSIQ <abstract> : følelse
misigissuseqarfigaa TV = misige SSUSIQ QAR VIK GE : have følelser [Obj=for]
misigissut N <body> : sans
misigissutsikkut Adv = misige SSUSIQ N Via Sg : følelsesmæssigt
misigissutsitigut Adv = misige SSUSIQ N Via Pl : følelsesmæssigt, følelsesmæssig [adj]
misigitippaa TV htr=misigititsivoq = misige TIP : lade mærke [Ins=∅], få til at føle sig [Aeq=som]
misigittaappoq IV = misigittaap : følelseskold [adj], hensynsløs [adj]
misigittaatsoq N = misigittaap TUQ : følelseskold [adj], hensynsløs [adj]
misigivoq IV = misige <say> : føle sig [Aeq=som], føle [Ins=∅], opleve [Ins=∅]
    : føle if D(Reported)
    : føle [Ins=∅], opleve [Ins=∅] if D(Ins Core/n|Core/v)
misikkarippoq IV = misikkarip : følsom [adj Trm=over_for], sensitiv [adj]
misileeqqaarneq N = misilip HTR QQAAR NIQ <act> : første forsøg, pilotforsøg
misileraaffik N = misilerar HTR VIK <place> : forsøgsstation [at=på], forsøgssted
misileraalluni Adv = misilerar HTR V Cont 4Sg : forsøgsvis, som forsøg
misileraaneq N = misilerar HTR NIQ <act> : forsøg, afprøvning, eksperiment
misileraat N = misilerar UTE <act> : forsøg, eksperiment
misileraataasoq N = misilerar UTE U TUQ <hum> : forsøgsperson
misileraataavoq IV = misilerar UTE U : blive brugt til forsøg, være et forsøg
    : blive brugt i et eksperiment if D(Subj <hum>)
misileraatigaa TV = misilerar UTIGE : afprøve, eksperimentere [Obj=med]
misileraavoq IV = misilerar HTR : eksperimentere [Ins=med], afprøve [Ins=∅]
    : afprøve [Ins=∅], teste [Ins=∅] if D(Ins <tool>|"teknologi"|"periuseq")
misilerarpaa TV htr=misileraavoq = misilerar : afprøve, teste, eksperimentere [Obj=med]
misiligummik Adv = misiligut N Ins Sg : på prøve, forsøgsvis
misiligut N <act> : prøve, forsøg, test
misiligutaasoq N = misiligut U TUQ : forsøgsvis [adj]
    : forsøgsperson if S(Pl) !S(Attrib|Appos|Mod)
misiligutaasumik Adv = misiligut U TUQ N Ins Sg : forsøgsvis, på prøve
misiligutigaa TV = misiligut GE : afprøve, bruge som forsøg
misiliiffik N = misilip HTR VIK <time> : prøvetid, forsøgsområde
misiliineq N = misilip HTR NIQ <act> : forsøg [Ins=med], test [Ins=af], prøve
misilippaa TV htr=misiliivoq = misilip : prøve, forsøge, afprøve, teste
    : smage [Obj=på], prøve if D(Obj <food>|<drink>)
    : prøve if D(Obj <clothing>)
    : teste if D(Obj <hum>)
    : afprøve, teste if S(In/passive)
misilitsinneq N = misilip TIP NIQ <event> : prøve [at=til Ins=i], eksamen [at=til Ins=i], test
misilitsippoq IV = misilip TIP : gå til eksamen, gå til prøve, teste [pass]
misilitsissut N = misilip TIP UTE <text> : prøve, eksamensopgave
misilitsittarneq N = misilip TIP TAR NIQ <event> : prøve, eksamen
misilitsittoq N = misilip TIP TUQ <hum> : eksaminand
misilittaaneq N = misilittar HTR NIQ <act> : afprøvning
misilittagalik N = misilip TAR TAQ LIK : erfaren [adj]
misilittagaq N pl=misilittakkat = misilip TAR TAQ <abstract> : erfaring [Trm=med Ins=med Abl=fra]
misilittagaqarfigaa TV = misilip TAR TAQ QAR VIK GE : have erfaring [Obj=med]
misilittagaqarneq N = misilip TAR TAQ QAR NIQ <abstract> : erfaring
misilittagaqarpoq IV = misilip TAR TAQ QAR : have erfaring [Ins=med Trm=med Abl=fra]
    : erfaren [adj] if S(TUQ Attrib) !D(Ins|Trm|Lok)
misilittagartooq N = misilip TAR TAQ TUUQ : erfaren [adj], garvet [adj]
misilittagartuvoq IV = misilip TAR TAQ TU : erfaren [adj Ins=med Lok=i]
misilittarpaa TV htr=misilittaavoq = misilittar : afprøve, teste
misiliut N <act> : forsøg, prøve [Ins=af], test
misiliutaavoq IV = misiliut U : være et forsøg, blive brugt til forsøg
    : blive brugt til forsøg if D(Subj <hum>|<animal>)
misiliutigaa TV = misiliut GE : afprøve, bruge til forsøg
    : bruge til forsøg if D(Obj|Subj <hum>|<animal>)
misillerfigaa TV = misillerfige : få nok [Obj=af]
misillerpoq IV = misiller : få en lærestreg, få nok
misinnarpoq IV = misinnar : mærkbar [adj]
    : føles [Aeq=∅], virke [Aeq=∅] if D(Aeq)
misissarippoq IV = misissarip : følsom [adj]
misissoqqippaa TV = misissor QQIP : undersøge igen, revurdere
misissoqqissaarpaa TV htr=misissueqqissaarpoq = misissor QQISSAAR <say> : undersøge grundigt, analysere
    : analysere, undersøge grundigt if D(Obj <text>|<abstract>|<substance>) !S(TAR)
misissorneq N = misissor NIQ <act> : undersøgelse, kontrol
misissorneqarneq N = misissor NIQ QAR NIQ <act> : undersøgelse, kontrol
misissorpaa TV htr=misissuivoq = misissor <say> : undersøge, kontrollere, tjekke
    : inspicere, undersøge if D(Subj "ombudsmandi") D(Obj "paaqqinniffik"|<building>)
    : gennemgå, undersøge, kontrollere if D(Obj <text>|<law>)
    : undersøge if D(Obj <hum>|<body>)
    : efterforske, undersøge if D(Subj "politeeq"|"politi")
    : tjekke, kontrollere, se [Obj=på] if S(Imp)
misissortinneq N = misissor TIP NIQ <act> : undersøgelse, test
misissortippoq IV = misissor TIP : blive undersøgt [Trm=for Abl=af], blive testet [Trm=for]
misissortittarfik N = misissor TIP TAR VIK <place> : konsultationsrum, ambulatorium [at=på]
misissuarpoq IV = misissuar : se sig omkring
misissuataarpaa TV = misissuataar : gennemgå, undersøge
    : udforske if D(Obj "platformi"|"nittartagaq"|<place>|<geo>)
misissueqqaarneq N = misissor HTR QQAAR NIQ <act> : forundersøgelse
misissueqqinneq N = misissor HTR QQIP NIQ <act> : ny undersøgelse [Ins=af], efterundersøgelse [Ins=af]
misissueqqissaarneq N = misissor HTR QQISSAAR NIQ <act> : analyse [Ins=af], udredning
misissueqqissaartartoq N = misissor QQISSAAR HTR TAR TUQ <hum> : analytiker
misissueqqissaartoq N = misissor HTR QQISSAAR TUQ <hum> : analytiker, forsker
misissueqqissaarut N = misissor QQISSAAR HTR UTE <text> : analyse
misissugaq N pl=misissukkat = misissor TAQ : undersøgt [adj], prøve
misissugaraa TV = misissor TAQ GE : undersøge, studere
misissugassaq N = misissor TAQ SSAQ <substance> : prøve
misissuiffigaa TV = misissor HTR VIK GE : undersøge
    : ransage, undersøge if D(Subj|Abl "politeeq"|"politi") D(Obj <building>|<vehicle>)
misissuiffik N = misissor HTR VIK <place> : laboratorium, undersøgelsesområde
misissuineq N = misissor HTR NIQ <act> : undersøgelse [Ins=af Trm=af]
    : efterforskning [Ins=af] if D("aatsitassaq"|"politi"|"politeeq"|"uulia")
misissuinissaq N = misissor HTR NIQ SSAQ <act> : undersøgelse [Ins=af]
    : efterforskning [Ins=af] if D("aatsitassaq"|"aatsitassarsiorpoq"|"ikummatissiassaq"|"uulia"|"politeeq"|"politi")
misissuisarfik N = misissor HTR TAR VIK <building> : laboratorium
misissuisarneq N = misissor HTR TAR NIQ <act> : undersøgelse [Ins=af], kontrol [Ins=af]
misissuisartoq N = misissor HTR TAR TUQ <hum> : inspektør, kontrollør
misissuisitsineq N = misissor HTR TIP HTR NIQ <act> : undersøgelse
misissuisitsivoq IV = misissor HTR TIP HTR : iværksætte en undersøgelse [Ins=af]
misissuisoq N = misissor HTR TUQ <hum> : forsker, undersøger [Ins=af], inspektør
    : efterforsker if D("politeeq"|"politi")
misissuisoqarfik N = misissor HTR TUQ QAR VIK <org> : undersøgelsesinstitut, tilsyn
misissuivik N = misissor HTR VIK <place> : laboratorium, undersøgelsesområde
misissuut N = misissor UTE <tool> : undersøgelsesudstyr [sg mass], instrument
misiutigaa TV = misiutige : benægte, nægte
missaa N = missi N Abs Sg 3SgPoss : omkring [adv]
missaani Post = missi N Lok Sg 3SgPoss : omkring, cirka, ca.
missaaniippoq IV = missaaniip : være omkring, ligge omkring
missaanik Post = missi N Ins Sg 3SgPoss : omkring, cirka, ca.
missaanni Post = missi N Lok Sg 3PlPoss : omkring, cirka, ca.
missaanniippoq IV = missaanniip : være omkring, ligge omkring
missaanniittoq N = missaanniip TUQ : omkring [adv], cirka [adv]
missaannik Post = missi N Ins Sg 3PlPoss : omkring, cirka, ca.
missaannit Post = missi N Abl Sg 3PlPoss : fra omkring
missaannut Post = missi N Trm Sg 3PlPoss : til omkring
missaanut Post = missi N Trm Sg 3SgPoss : til omkring
missaat Post = missi N Abs Sg 3PlPoss : omkring, cirka, ca.
missi N <abstract> : omegn, nærhed
    : omkring [prep], cirka [prep] if D(Poss) GD(Num|Digits)
    : omkring [prep], cirka [prep] if D(Poss Num|Digits)
missigaa TV = missi GE : være omkring
missiliorlugit Post = missilior V Cont 3PlO : omkring, cirka
missiliorlugu Post = missilior V Cont 3SgO : omkring, cirka
missiliorpaa TV htr=missiliuivoq = missilior : anslå, skønne
missiliuineq N = missilior HTR NIQ <act> : skøn, prognose
missiliuppaa TV = missiliup : anslå, tilpasse
missiliut N <text> : skøn, udkast
missiliuuppaa TV = missilior UTE : anslå [Trm=til], sammenligne [Trm=med]
missiliuut N = missilior UTE <text> : skøn, udkast
missingerpaa TV htr=missingiivoq = missinger : anslå, skønne
missingersorpaa TV htr=missingersuivoq = missingersor <say> : anslå [Trm=til], vurdere, budgettere
missingersuineq N = missingersor HTR NIQ <act> : skøn, vurdering
missingersuusiaq N = missingersor UTE LIAQ <money> : udkast [Trm=til], budget, overslag
    : budget, overslag if !D(Trm|Aeq|Poss) !S(Official)
missingersuusiorneq N = missingersor UTE LIUR NIQ <act> : budgetlægning, budgettering
missingersuusiorpoq IV = missingersor UTE LIUR : lægge budget, budgettere
missingersuut N = missingersor UTE <money> : budget [Trm=for], overslag [Trm=over], udkast [Trm=til]
    : udkast [Trm=til] if S(Official Sg) D(<law>)
    : udkast [Trm=til] if S(Official Sg Trm) H("akuersinertut"|"oqaaseqaat"|"tusarniaaneq")
    : budget [sg Trm=for] if S(Pl) !D(Num)
missingersuutaasoq N = missingersor UTE U TUQ : vejledende [adj], anslået [adj]
missingersuutigaa TV = missingersor UTE GE : budgettere [Obj=med], anslå
missingersuutigisaq N = missingersor UTE GE TAQ <money> : budget
missingiineq N = missinger HTR NIQ <act> : skøn, overslag
missingiusiaq N = missingiut LIAQ <text> : udkast [Trm=til]
missingiussineq N = missingiut SI NIQ : skøn
missingiussinikkut Adv = missingiup HTR NIQ N Via Sg : skønsmæssigt
missingiut N <text> : udkast [Trm=til]
    : skøn, overslag if D(<money>)
missingiuusiaq N <text> : udkast [Trm=til]
missingiuussaq N <text> : udkast [Trm=til]
missionæri N loan = missionær <hum> : missionær
mistali N <hum> : maskinmester
misuppaa TV = misup : dyppe
mitaarfik N = mitaar VIK <time> : helligtrekonger, fastelavn
mitaarpoq IV = mitaar : klæde sig ud
mitaartoq N = mitaar TUQ <hum> : udklædt [adj]
mitagaa TV = mitage : gøre nar [Obj=af], håne
mitallerneq N = mitaller NIQ <act> : hån [mass], spot [mass]
mitallerpaluppoq IV = mitaller PALUP : hånlig [adj], spydig [adj]
mitallerpoq IV = mitaller : spotte, gøre nar
mitalliineq N <act> : satire, hån [mass]
mitalliivoq IV = mitallii : gøre nar [Ins=af], håne [Ins=∅]
mitarrippoq IV = mitarrip : række tunge [Trm=ad], skære ansigt [Trm=ad]
miteq N pl=meqqit <animal> : edderfugl
miterniarneq N = miteq NNIAR NIQ <act> : edderfuglejagt
mitit N plural <animal> : edderfugl [pl]
mitsimavoq IV = mitsima : sidde
mitsimmavik N <place> : siddepind, hvileplads
mittarfeqarfik N = mip TAR VIK QAR VIK <place> : lufthavn
mittarfik N = mip TAR VIK <place> : lufthavn [at=i], landingsbane [at=på]
mittarfiliaq N = mip TAR VIK LIAQ <place> : ny lufthavn, lufthavnsbyggeri
mittarfiliarpoq IV = mip TAR VIK LIAR <move> : tage til lufthavnen
mittarfiliorneq N = mip TAR VIK LIUR NIQ <act> : lufthavnsbyggeri
mittarfiliorpoq IV = mip TAR VIK LIUR : bygge en lufthavn, anlægge en lufthavn
mittarfiliortiterneq N = mip TAR VIK LIUR TITIR NIQ <act> : lufthavnsbyggeri
mittarfinngortippaa TV = mip TAR VIK NNGUR TIP : omdanne til lufthavn
mittarfissaq N = mip TAR VIK SSAQ <place> : kommende lufthavn, ny lufthavn, lufthavn
mittarfissualiorneq N = mip TAR VIK SUAQ LIUR NIQ <act> : lufthavnsbyggeri
mittarfissualiorpoq IV = mip TAR VIK SUAQ LIUR : bygge atlantlufthavn
mittarfissuaq N = mip TAR VIK SUAQ <place> : atlantlufthavn, international lufthavn
mittatigaa TV = mittatige : håne, gøre nar [Obj=af], spotte
mittatilliineq N <act> : hån [mass], spot [mass]
mobiili N <tool> : mobiltelefon [at=på], mobil [at=på]
mobilbanki N loan = mobilbank <tool> : mobilbank
mobildata N <abstract> : mobildata [mass]
mobili N loan = mobil <tool> : mobiltelefon [at=på], mobil [at=på]
mobilnormu N <text> : mobilnummer
mobiltelefoni N loan = mobiltelefon <tool> : mobiltelefon
modeli N loan = model <abstract> : model
modemi N loan = modem <tool> : modem
moderatori N loan = moderator <hum> : moderator
moduli N loan = modul <abstract> : modul
molekyle N loan = molekyle <substance> : molekyle
molybdæni N loan = molybdæn <substance> : molybdæn [mass]
momsi N loan = moms <money> : moms [mass]
monitori N loan = monitor <tool> : monitor
montøri N loan = montør <hum> : montør
morfemi N loan = morfem <abstract> : morfem
morfini N loan = morfin <substance> : morfin [mass]
morsuallappoq IV = morsuallap <telic> : dykke ned
morsuppoq IV = morsup <move> <telic> : synke ned [Trm=i], dykke ned [Trm=i]
morsusimavoq IV = morsusima : være under vand, være sunket ned [Trm=i]
mortensafteni N loan = mortensaften <event> : mortensaften
moske N loan = moske <building> : moske
motivationi N loan = motivation <abstract> : motivation
motoori N <tool> : motor
motoorilik N = motoori LIK <vehicle> : motoriseret [adj], motorkøretøj
motorbådi N loan = motorbåd <vehicle> : motorbåd
motorcykelerpoq IV = motorcykel R <move> : køre på motorcykel
motorcykeli N loan = motorcykel <vehicle> : motorcykel [at=på]
motori N loan = motor <tool> : motor
motorilik N = motor LIK <vehicle> : motoriseret [adj], motorkøretøj
motorveji N loan = motorvej <place> : motorvej [at=på]
mountainbike N loan = mountainbike <vehicle> : mountainbike
mozzarella N loan = mozzarella <food> : mozzarella [mass]
muffini N loan = muffin <food> : muffin
muleq N <body> : brystvorte
mulequt N <plant> : blad
mulik N <tool> : åreblad
mulummersorpoq IV = mulu MMIRSUR : være længe væk, lade vente på sig
muluvoq IV = mulu : blive længe væk, lade vente på sig
mumerpoq IV = mumer : danse trommedans
mumik N <place> : vrang, bagside
muminganik Adv : omvendt
mumingasumik Adv = muminga TUQ N Ins Sg : omvendt
mumingavoq IV = muminga : omvendt [adj], vende på hovedet
mumippaa TV = mumip : vende
mumippoq IV = mumip : vende, slå om
mumisippaa TV htr=mumisitsivoq = mumip TIP : vende, ændre
mumisitsineq N = mumip TIP HTR NIQ <event> : revolution, omvæltning
mundbindi N loan = mundbind <clothing> : mundbind
mureri N loan = murer <hum> : murer
musaq N <food> : gulerod
museumi N loan = museum <building> : museum [at=på]
musikeri N loan = musiker <hum> : musiker
musikfestivali N loan = musikfestival <event> : musikfestival
musikki N loan = musik <abstract> : musik [mass]
musikskole N loan = musikskole <building> : musikskole [at=på]
muslimi N loan = muslim <hum> : muslim
muteq N <abstract> : mode
mutiuvoq IV = muteq U : moderne [adj]
muukulooq N <animal> : ko
mysli N loan = mysli <food> : mysli [mass]
måli N loan = mål <event> : mål
målmandi N loan = målmand <hum> : målmand
målmandiuneq N = målmand U NIQ <act> : målmandsspil [mass]
mæslingeri N loan = mæslinger <illness> : mæslinger [pl]
mæslingi N loan = mæsling <illness> : mæslinger [pl]
møtrikki N loan = møtrik <tool> : møtrik
müsli N loan = müsli <food> : mysli [mass]
