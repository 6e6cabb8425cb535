# Words from 'aam'. Model-labelled; the format is in docs/lexicon.md.

aamaartoq N : glødende [adj], rødglødende [adj]
aamaq N <substance> : glød
aamarsuaq N = aamaq SUAQ <substance> : kul [sg mass]
aamarsuarsiorfik N = aamaq SUAQ SIUR VIK <place> : kulmine, kulbrud
aamaruutissaq N <substance> : kul [sg mass]
aamma Adv <sentence> : også, desuden, igen
    : desuden, også, endvidere if S(Initial) H(Ind)
aamma Conj : og, samt
    : også [adv] if P+1(V) P-1(!V)
aammaarlugu Adv = aammaar V Cont 3SgO : igen, endnu en gang
aammaarluni Adv = aammaar V Cont 4Sg : igen, endnu en gang
aammaarpoq IV = aammaar : gøre det igen, tage mere
aammaasiit Adv : endnu en gang, igen
aammali Conj = aamma Conj LI : men også
aammali Conj : men også
aammaloorpoq IV = aammaloor : bede om mere, tage en portion til
aammalu Conj = aamma Conj LU : og, samt
aammalu Conj : og, samt
aammalumi Adv : desuden, og desuden
aammaluunniit Conj : eller
aammami Adv : desuden, jo også
aammattaaq Adv = aamma Adv TTAAQ : endvidere, desuden, ligeledes, også
aammattaaq Adv : desuden, også, endvidere [formal], ligeledes
aammattaarli Conj : men også
aammisersorpaa TV = aammisersor : svøbe i ligskind
aana Interj : her er, der er
aanaa N <hum> <kin> <fem> : bedstemor, mormor, farmor
aanaakkut N plural = aanaa KKUT <hum> <kin> : bedsteforælder [pl]
aanaarpoq IV = aanaar : bløde
aanaartoorneq N = aanaar TUUR NIQ <illness> : blødning, blodtab
aanaartoorpoq IV = aanaar TUUR <telic> : få en blødning
aanak N <hum> <kin> <fem> : bedstemor, farmor
aanakkut N plural = aanak KKUT <hum> <kin> : bedsteforældre [pl]
aanaq N <hum> <kin> <fem> : bedstemor, mormor, farmor
aanaqqii N <hum> <kin> <fem> : oldemor
aanaqqiut N <hum> <kin> <fem> : oldemor
aannersaq N <place> : snefri plet
aanngaavaa TV = aanngaa <telic> : tabe af syne
aanngajaarniut N = aannga JAAR NIQ UTE <substance> : rusmiddel
aanngajaarpoq IV = aannga JAAR : påvirket [adj], beruset [adj]
aanngarpoq IV = aanngar : forsvinde
aanngasippoq IV = aanngasip : utydelig [adj], uklar [adj]
aanngavoq IV = aannga : utydelig [adj], omtåget [adj]
aap Interj : ja, jo
aapavoq IV = aapa : halvrå [adj]
aappaagu Adv <time> <future> : næste år, til næste år
aappaaguagu Adv <time> <future> : om to år
aappaaguani Adv <time> : året efter
aappaagumut Adv <time> <future> : til næste år
aappaatigut Adv = aappaq N Via Sg 3SgPoss : på den anden side, til gengæld
aappaattut Adv = aappaq N Aeq Sg 3PlPoss : for det andet, som nummer to
aappalaarpoq IV = aak PALAAR : rød [adj]
aappalaartoq N = aak PALAAR TUQ : rød [adj]
aappallarippoq IV = aappallarip : højrød [adj]
aappaluaarpoq IV = aappaluaar : lyserød [adj], rødlig [adj]
aappaluarpoq IV = aappaluar : rødlig [adj], lyserød [adj]
aappalujappoq IV = aappalujap : rødlig [adj], blegrød [adj]
aappalukujuppoq IV = aak PALUP KUJUP : mørkerød [adj], rødlig [adj]
aappaluppoq IV = aak PALUP : rød [adj]
aappaluttoq N = aak PALUP TUQ : rød [adj]
aappanippoq IV = aappaq NIP <telic> : gifte sig [Ins=med], finde en partner
aappaq N <hum> : partner, ægtefælle [formal], ledsager
    : anden [adj] if S(3SgPoss|3PlPoss) !D(Poss <hum>)
    : ægtefælle, partner, kæreste if S(1SgPoss|2SgPoss|4SgPoss)
aappaqarneq N = aappaq QAR NIQ <abstract> : parforhold, ægteskab
aappaqarpoq IV = aappaq QAR : have en kæreste, være gift, have en partner, gift [adj]
aapparaa TV = aappaq GE : være sammen [Obj=med], være gift [Obj=med], følges [Obj=med]
aappariinneq N = aappaq GIIP NIQ <abstract> : ægteskab, parforhold
aappariipput IV = aappaq GIIP : være et par, gift [adj]
aappariit N plural = aappaq GIIT <hum> : par [sg], ægtepar [sg]
aapparisaq N = aappaq GE TAQ <hum> : partner, ægtefælle, samlever
aapparpoq IV = aappar <telic> : gifte sig, blive gift
aappartaarpoq IV = aappaq TAAR <telic> : få en kæreste, gifte sig [Ins=med]
aappassaa Adv : anden gang, for anden gang
aappassaaneerineq N = aappassaaneer HTR NIQ <act> : andenbehandling
aappassaaneerpaa TV = aappassaaneer : andenbehandle, gentage
aappassaanik Adv : for anden gang, for det andet
    : for det andet, for anden gang if S(Initial)
aappi Interj : ja
aappilarujuppoq IV = aappila RUJUP : rødlig [adj], lyserød [adj]
aappilavoq IV = aappila : rød [adj]
aappillappoq IV = aappillap <telic> : rødme, blive rød
aappillarippoq IV = aappillarip : højrød [adj], knaldrød [adj]
aappillerneq N = aappiller NIQ <act> : rødmen [mass], rødme [mass]
aappillerpoq IV = aappiller : rødme
aappiuppaa TV = aappiup <telic> : føje til, tage med
aappoq IV = aap : smelte, tø [cost=1.5]
    : smelte, tø if D(Subj "aput"|"siku"|"sermeq")
aaq N pl=atsit <clothing> : ærme
aaqarpoq IV = aak QAR : have menstruation, bløde
aaqartarneq N = aak QAR TAR NIQ <illness> : menstruation [mass]
aaqassaalerneq N = aak QAR SSAAR LIR NIQ <time> : overgangsalder
aaqq. Adv : red.
aaqq. N : red. [prop]
aaqqat N <clothing> : vante, handske
aaqqataarpoq IV = aaqqataar <telic> : tage vanterne af
aaqqatilerpaa TV = aaqqat LIR <telic> : give vanter på
aaqqatilerpoq IV = aaqqatiler <telic> : tage vanter på
aaqqeeriaaseq N = aaqqip HTR RIAASIQ <abstract> : løsningsmodel, reguleringsform
aaqqiagiinnginneq N = aaqqiak GIIP NNGIT NIQ <abstract> : uenighed, konflikt
aaqqiagiinngissut N <abstract> : uenighed, konflikt, tvist
aaqqiagiipput IV = aaqqiak GIIP : enes, komme godt ud af det
aaqqiak N <hum> : ven, kammerat
aaqqiiffigaa TV = aaqqip HTR VIK GE : løse, rette op [Obj=på], gøre noget [Obj=ved], afhjælpe
aaqqiineq N = aaqqip HTR NIQ <act> : regulering, løsning, justering
    : indstilling if S(Pl) D("illit pillutit"|"konto"|"profili"|"atuisoq"|"cookie")
aaqqiissut N <abstract> : løsning [Trm=på Poss=på], ordning
aaqqiissuteqarfigaa TV = aaqqiissut QAR VIK GE : finde en løsning [Obj=på], rette op [Obj=på]
    : redigere if S(Imp)
aaqqiissuteqarpoq IV = aaqqiissut QAR : finde en løsning [Trm=på], rette op [Trm=på]
aaqqiissuteqartarneq N = aaqqiissut QAR TAR NIQ <act> : regulering [mass], løsning
aaqqiissutissaq N = aaqqiissut SSAQ <abstract> : løsning [Trm=på Poss=på]
aaqqiissutissarsiorpoq IV = aaqqiissut SSAQ SIUR : søge en løsning [Trm=på]
aaqqiivigaa TV = aaqqip HTR VIK GE : løse, rette op [Obj=på], afhjælpe
aaqqippaa TV htr=aaqqiivoq = aaqqip <telic> : løse, rette, ordne, reparere
    : løse if D(Obj "ajornartorsiut")
    : reparere if D(Obj <tool>|<vehicle>|<building>)
    : rette, redigere if S(Imp)
    : rette, redigere if D(Obj <text>|"kukkuneq"|"kukkussut")
aaqqippoq IV = aaqqip <telic> : komme i orden, blive løst
    : blive rask, komme sig if D(Subj <hum>)
    : blive rask, komme sig if S(1Sg|2Sg)
    : blive løst if D(Subj "ajornartorsiut")
aaqqissorpaa TV htr=aaqqissuivoq = aaqqissor : ordne, arrangere, indrette
    : redigere if D(Obj <text>)
    : indrette if D(Obj <building>|"ini")
    : arrangere if D(Obj <event>)
    : redigere, tilpasse if S(Imp) D(Obj "banneri"|"inissititigaq"|"inissiissut"|"mappi"|"profili")
aaqqissugaaneq N = aaqqissor TAQ U NIQ <abstract> : struktur, organisering, opbygning
aaqqissugaq N pl=aaqqissukkat = aaqqissor TAQ : organiseret [adj], arrangement
aaqqissuineq N = aaqqissor HTR NIQ <act> : redigering, indretning
aaqqissuinikkut Adv = aaqqissor HTR NIQ N Via Sg : redaktionel [adj], redaktionelt
aaqqissuisoq N = aaqqissor HTR TUQ <hum> <title> : redaktør, arrangør [formal]
    : arrangør [Ins=af Poss=af] if D(Ins|Poss <event>)
aaqqissuisoqarfik N = aaqqissor HTR TUQ QAR VIK <org> : redaktion [at=på]
aaqqissuisoqarnikkut Adv = aaqqissor HTR TUQ QAR NIQ N Via Sg : redaktionel [adj], redaktionelt
aaqqissuisuuneq N = aaqqissor HTR TUQ U NIQ <hum> : chefredaktør
aaqqissuisuuvoq IV = aaqqissor HTR TUQ U : være arrangør [Ins=af], være redaktør [Lok=på Trm=for]
    : arrangere [Ins=∅], være vært [Ins=for] if D(Ins !<text>)
aaqqissuulluagaq N = aaqqissuup LLUAR TAQ : velorganiseret [adj], veltilrettelagt [adj]
aaqqissuuppaa TV htr=aaqqissuussivoq = aaqqissuup : arrangere, tilrettelægge [formal], organisere
    : arrangere, afholde if D(Obj <event>)
    : organisere, indrette if D(Obj <org>|<building>)
    : redigere if D(Obj <text>)
    : redigere if S(Imp) !D(Obj)
    : redigere if S(Imp) D(Obj "mappi"|"ilioraavik"|"gruppe"|"banneri")
aaqqissuussaaneq N = aaqqissuup TAQ U NIQ <abstract> : struktur, organisation, organisering, system
aaqqissuussaanikkut Adv = aaqqissuup TAQ U NIQ N Via Sg : strukturel [adj], organisatorisk [adj]
aaqqissuussaavoq IV = aaqqissuup TAQ U : organiseret [adj], indrettet [adj]
aaqqissuussamik Adv = aaqqissuup TAQ N Ins Sg : organiseret [adj], systematisk [formal]
aaqqissuussaq N = aaqqissuup TAQ <event> : arrangement [at=til], ordning [formal], organiseret [adj]
aaqqissuusseqqinneq N = aaqqissuup HTR QQIP NIQ <act> : reform, omstrukturering
aaqqissuusseqqippoq IV = aaqqissuup HTR QQIP : reformere [Ins=∅], omstrukturere [Ins=∅]
aaqqissuusseriaaseq N = aaqqissuup HTR RIAASIQ <abstract> : ordning, organisationsform
aaqqissuussineq N = aaqqissuup HTR NIQ <event> : arrangement [at=til], ordning [formal], system, tilrettelæggelse [Ins=af]
    : arrangement [at=til] if D(<time>) !S(Official)
    : arrangement [at=til] if H("peqataavoq"|"najuuppoq")
    : ordning [Trm=for] if D(Trm)
    : ordning if D("taamatut"|"taama"|"atuuttoq")
    : pensionsordning if D("soraarnerussutisiaqarneq"|"soraarnerussutisiaq"){drop}
    : afdragsordning if D("akilersuineq"){drop}
aaqqissuussisartoq N = aaqqissuup HTR TAR TUQ <hum> : arrangør
aaqqissuussisoq N = aaqqissuup HTR TUQ <hum> : arrangør [Ins=af Poss=af]
aaqqissuuteqqippaa TV = aaqqissuup QQIP : revidere, reformere, omorganisere
aaqqitaq N = aaqqip TAQ : rettet [adj], rettelse
aarfit N plural <animal> : hvalros
aarhusimiu N = Aarhus iProp MIU <hum> : aarhusianer
aarimmi Adv : ganske rigtigt, netop
aarit Interj : det tænkte jeg nok
aarleqqut N <abstract> : bekymring
aarleqquteqarneq N = aarleqqut QAR NIQ <abstract> : bekymring
aarleqquteqarpoq IV = aarleqqut QAR : bekymret [adj Ins=for]
aarleqqutigaa TV = aarleqqut GE <say> : frygte, være bekymret [Obj=for]
aarleraa TV = aarlere <say> : frygte, være bekymret [Obj=for]
aarlerigaa TV = aarlerige <say> : frygte, være bekymret [Obj=for]
aarlerinaat N = aarlere NAR UTE <abstract> : risiko [Trm=for], fare [Trm=for]
aarlerinaateqarneq N = aarlere NAR UTE QAR NIQ <abstract> : risiko [Poss=for]
aarlerinaateqarpoq IV = aarlere NAR UTE QAR : indebære en risiko [Trm=for], risikabel [adj]
aarlerinaatigaa TV = aarlere NAR UTE GE : risikere
aarlerinaatigisaq N = aarlere NAR UTE GE TAQ <abstract> : risiko [Poss=ved], fare [Poss=ved]
aarlerinaatilik N = aarlere NAR UTE LIK : risikabel [adj], farlig [adj]
aarlerinarpoq IV = aarlere NAR : farlig [adj Trm=for], bekymrende [adj Trm=for], risikabel [adj Trm=for]
aarlerinarsinnaasoq N = aarlere NAR SINNAA TUQ <abstract> : risiko
aarlerinartoq N = aarlere NAR TUQ : farlig [adj], risiko, fare
aarlerinartorsiorpoq IV = aarlere NAR TUQ SIUR : være i fare, udsat [adj]
aarlerinartorsiortippaa TV htr=aarlerinartorsiortitsivoq = aarlere NAR TUQ SIUR TIP : bringe i fare, true
aarlerinartorsiortitsisoq N = aarlere NAR TUQ SIUR TIP HTR TUQ : farlig [adj Trm=for], truende [adj]
aarlerinartorsiortoq N = aarlere NAR TUQ SIUR TUQ <hum> : udsat [adj], risikogruppe
aarlerinassuseq N = aarlere NAR SSUSIQ <abstract> : farlighed [mass], risiko
aarlerisaarpaa TV htr=aarlerisaarivoq = aarlere SAAR <say> : advare [Ins=om]
aarlerisaarut N = aarlere SAAR UTE <text> : advarsel, varsel
aarleritsappoq IV = aarlere TSAP <telic> : blive bekymret, blive urolig
aarlerivoq IV = aarlere : bekymret [adj Trm=for Ins=for], urolig [adj Trm=for Ins=for], bange [adj Trm=for Ins=for]
aarlorpoq IV = aarlor : se op
aarloruppaa TV = aarlor UTE <telic> : drikke ud, bælle
aarluk N <animal> : spækhugger
aarnguaq N <tool> : amulet
aarnuaq N pl=aarnussat <tool> : amulet
aarnussiorpoq IV = aarnussior : lave en amulet
aasaaneq N = aasaq U NIQ <time> : sommer, sommerperiode
aasaanerani Adv = aasaq U NIQ N Lok Sg 3SgPoss <time> : om sommeren, i løbet af sommeren, sommer [n]
aasaaneraniit Adv = aasaq U NIQ N Abl Sg 3SgPoss <time> : fra sommeren
aasaatillugu Adv = aasaq U TIP V Cont 3SgO <time> : mens det er sommer, om sommeren
aasaavoq IV = aasaq U <weather> : være sommer
aasakkut Adv = aasaq N Via Sg <time> : om sommeren
aasalerneq N = aasar LIR NIQ <time> : forsommer
aasalernerani Adv = aasar LIR NIQ N Lok Sg 3SgPoss <time> : i forsommeren, først på sommeren
aasamut Adv = aasaq N Trm Sg <time> : til sommer
aasanngorpoq IV = aasaq NNGUR <weather> : blive sommer
aasaq N <time> : sommer
    : i sommer [adv] if S(Abs Sg Leaf !Subj !Obj !3SgPoss !LU) H(Cat/V)
aasareerpat Adv = aasar RIIR V Con 3Sg <time> <future> : efter sommeren
aasarik N <time> : højsommer, midsommer
aasarippoq IV = aasaq GIP <weather> : være højsommer
aasarpoq IV = aasar <weather> : blive sommer
aasarsiorfik N = aasaq SIUR VIK <building> : sommerhus, sommerlejr
aasarsiorpoq IV = aasaq SIUR : tilbringe sommeren, nyde sommeren
aasarsiortarfik N = aasaq SIUR TAR VIK <building> : sommerhus, sommerplads [at=på]
aasaru Adv <time> <future> : til sommer
aasiak N <animal> : edderkop
    : Aasiaat [prop sg] if S(Pl Lok|Trm|Abl) !D(Num|Attrib)
    : Aasiaat [prop sg] if S(Pl) P-1("Sisimiut"|"Ilulissat"|"Nuuk"|"Qasigiannguit")
aasiammiu N = Aasiaat iProp MIU <hum> : *borger i Aasiaat
aasiillimi Interj : det kan nok være
aasiit Interj : som sædvanlig, igen
aasit Interj : som sædvanlig, igen
aasivik N = aasi VIK <place> : sommerplads, sommerstævne
aasivoq IV = aasi : tilbringe sommeren
aataa N <hum> <kin> <masc> : bedstefar, morfar, farfar
    : grønlandssæl, sortside if S(Pl !Via !KKUT !1SgPoss !2SgPoss !3SgPoss !4SgPoss !1PlPoss !2PlPoss !3PlPoss !4PlPoss)
aataakkut N plural = aataa KKUT <hum> <kin> : bedsteforælder [pl]
aataaq N <animal> : grønlandssæl, sortside
aataarsuaq N = aataaq SUAQ <animal> : sortside, grønlandssæl
aataavaraq N pl=aataavaqqat <animal> : ung grønlandssæl, blåside
aatagigaluaq N = aatak GE GALUAQ <hum> <kin> <masc> : afdød bedstefar
aatak N <hum> <kin> <masc> : bedstefar, farfar
aatakkut N plural = aatak KKUT <hum> <kin> : bedsteforældre [pl]
aataq N <hum> <kin> <masc> : bedstefar, morfar, farfar
aataqqii N <hum> <kin> <masc> : oldefar
aataqqiut N <hum> <kin> <masc> : oldefar
aatsaaginnaq Adv <time> <past> : lige før, for lidt siden
aatsaannguaq Adv <time> <past> : lige før, for et øjeblik siden
aatsaannguummat Adv <time> <past> : for lidt siden, for et øjeblik siden
aatsaaqqissaaq Adv <time> <past> : for lidt siden
aatsaarluinnaq Adv <time> : allerførst, lige før
aatsaarpoq IV = aatsaar : gabe
aatsaat Adv <time> <focus> : først, kun, lige
    : lige if H(Ind <telic> 1Sg|2Sg|1Pl)
    : først if P+1(<time>|<month>)
aatsaavik Adv <time> : allerførst, for allerførste gang
aatsaavissuaq Adv <time> : for allerførste gang
aatsangavoq IV = aatsar NGA : gabe, have åben mund
aatsarpoq IV = aatsar : åbne munden, gabe
    : gabe if S(1Sg|2Sg)
aatsippaa TV htr=aatsitsivoq = aap TIP : smelte, tø op, optø
    : tø op, optø if D(Obj <food>|<place>|<tool>)
aatsitassalerineq N = aap TIP TAQ SSAQ LIRI NIQ <act> : råstofområde [def], råstofaktivitet
aatsitassaq N = aap TIP TAQ SSAQ <substance> : råstof, mineral [formal]
    : mineral, råstof if H("misissorpaa"|"misissuineq"|"ujarlerpoq"|"ujarlerneq"|"piiaaneq"|"piiarpaa")
aatsitassaqarneq N = aap TIP TAQ SSAQ QAR NIQ <abstract> : råstofområde [def at=på], råstof [pl]
aatsitassarsioqatigiiffik N = aap TIP TAQ SSAQ SIUR QATE GIIP VIK <org> : mineselskab
aatsitassarsiorfik N = aap TIP TAQ SSAQ SIUR VIK <place> : mine
aatsitassarsiorluni Adv = aap TIP TAQ SSAQ SIUR V Cont 4Sg : efter mineraler
aatsitassarsiorneq N = aap TIP TAQ SSAQ SIUR NIQ <act> : minedrift [mass], råstofudvinding [mass], mineralefterforskning [mass], råstofaktivitet [pl]
aatsitassarsiorpoq IV = aap TIP TAQ SSAQ SIUR : efterforske mineraler, drive minedrift
aatsitassarsiorsinnaatitaaneq N = aap TIP TAQ SSAQ SIUR SINNAA TITAA NIQ <text> : udnyttelsestilladelse
aatsitassarsiortitseqatigiiffik N = aap TIP TAQ SSAQ SIUR TIP HTR QATE GIIP VIK <org> : mineselskab
aatsitassarsiortoq N = aap TIP TAQ SSAQ SIUR TUQ <org> : mineselskab, minearbejder
aatsitassarsiutileqatigiiffik N <org> : mineselskab
aatsitsivik N = aap TIP HTR VIK <building> : smelteværk [at=på]
aatsorpaa TV htr=aatsuivoq = aatsor <telic> : smitte [Ins=med]
aattorpaa TV = aattor : flænse, partere
aattuut N = aattor UTE <tool> : flænsekniv
aavaa TV htr=aallerpoq = aa <telic> : hente, afhente
    : downloade, hente if D("fiili"|"appi"|"nittartagaq"|"internetti"|"qupperneq")
aavarfik N = aavar VIK <place> : rensdyrjagtområde, jagtområde
aavariarpoq IV = aavar RIAR <move> : tage på rensdyrjagt
aavarneq N = aavar NIQ <act> : rensdyrjagt [mass]
aavarpoq IV = aavar : være på rensdyrjagt
aaveq N pl=aarrit <animal> : hvalros
aaveqatigiit N plural = aaveq QATE GIIT <animal> : hvalrosbestand
aaverniarneq N = aaveq NIAR NIQ <act> : hvalrosfangst [mass]
aaverpoq IV = aaver : forbløde, bløde
aaversinneq N = aaver TIP NIQ <act> : blodprøve
aaversippoq IV = aaver TIP : få taget en blodprøve
aavertassaq N = aaveq TAQ SSAQ <abstract> : hvalroskvote
aavooq N <animal> : edderfugl
