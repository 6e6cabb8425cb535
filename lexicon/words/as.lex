# Words from 'as'. Model-labelled; the format is in docs/lexicon.md.

asaasartoq N = asap HTR TAR TUQ <hum> : rengøringsassistent
asaasoq N = asap HTR TUQ <hum> : rengøringsassistent
asaat N = asap UTE <tool> : klud, gulvklud
asaavik N = asap HTR VIK <tool> : gulvspand
asaavoq IV = asap HTR : gøre rent
    : vaske [Ins=∅] if D(Ins|Obj)
asaffik N = asap VIK <tool> : håndvask, vaskefad
asaloq N <tool> : kajakstol
asanarpoq IV = asa NAR : elskelig [adj], sød [adj]
asanniffigaa TV = asa HTR VIK GE : være forelsket [Obj=i]
asanniffigilerpaa TV = asa HTR VIK GE LIR <telic> : forelske sig [Obj=i]
asannilerfigaa TV = asa HTR LIR VIK GE <telic> : forelske sig [Obj=i]
asannilerpoq IV = asa HTR LIR : forelske sig [Ins=i]
asanninneq N = asa HTR NIQ <abstract> : kærlighed [mass Ins=til Trm=til]
asanninnilersaarut N <text> : kærlighedshistorie
asannissuseq N = asa HTR SSUSIQ <abstract> : kærlighed [mass Trm=til]
asannittoq N = asa HTR TUQ : kærlig [adj], forelsket [adj]
asannittumik Adv = asa HTR TUQ N Ins Sg : kærligt, kærlig hilsen
asappaa TV htr=asaavoq = asap : vaske
    : vaske, gøre rent if D(Obj <building>|<place>)
asappoq IV = asap : vaske sig
asaqatigiinneq N = asa QATE GIIP NIQ <abstract> : kærlighed [mass]
asaqatigiipput IV = asa QATE GIIP : elske hinanden
asaqatigiit N plural = asa QATE GIIT <hum> : kærestepar [sg]
asasaq N = asa TAQ <hum> : kær [adj], elsket [adj]
    : elskede, kæreste if S(Sg 1SgPoss|2SgPoss|3SgPoss|4SgPoss) !S(Attrib)
asasara Interj : kære
asattuuppaa TV = asattuup : skåne, bære over [Obj=med]
asavaa TV htr=asannippoq = asa : elske, holde [Obj=af]
asbesti N loan = asbest <substance> : asbest [mass]
aseqqoq N <substance> : skår, stump
aseqqukoq N <substance> : skår, brudstykke
aseqqumineq N = aseqqoq MINIQ <substance> : skår, stump
aserfallappoq IV = aserfallap : forfalde, blive nedslidt
aserfallatsaaliineq N = aserfallap TSAALI HTR NIQ <act> : vedligeholdelse [Ins=af mass]
aserfallatsaaliorpaa TV htr=aserfallatsaaliuivoq = aserfallap TSAALIUR : vedligeholde
aserfallatsaaliuineq N = aserfallap TSAALIUR HTR NIQ <act> : vedligeholdelse [Ins=af mass]
aserfallatsaalivaa TV htr=aserfallatsaaliivoq = aserfallap TSAALI : vedligeholde
aserornikoq N = aseror NIKUQ : ødelagt [adj]
aserorpaa TV htr=aseruivoq = aseror <telic> : ødelægge, slå i stykker
    : knuse if D(Obj "igalaaq"|"puiaasaq")
    : brække if D(Obj <body>)
    : slå i stykker, knuse if D(Obj "tiitorfik"|"puugutaq"|"imertarfik")
aserorpoq IV = aseror <telic> : gå i stykker, blive ødelagt
    : brække if D(Subj <body>)
    : blive knust, gå i stykker if D(Subj "igalaaq"|"puiaasaq")
aserorsaarpaa TV htr=aserorsaarivoq = aseror SAAR : skabe splid [Obj=for], ødelægge
aserorsaataavoq IV = aseror SAR UTE U : ødelæggende [adj Trm=for], nedbrydende [adj Trm=for]
aserorsarpaa TV = aseror SAR : nedbryde, ødelægge
aserorsimaneq N = aseror SIMA NIQ <event> : skade [Poss=på], defekt
aserorsimasoq N = aseror SIMA TUQ : ødelagt [adj], defekt [adj]
aserorsimavoq IV = aseror SIMA : i stykker [adj], ødelagt [adj]
aserorteriffigaa TV = aseror TIR HTR VIK GE : begå hærværk [Obj=mod], hærge
aserorterineq N = aseror TIR HTR NIQ <act> : hærværk [mass], ødelæggelse
aserorterisimasoq N = aseror TIR HTR SIMA TUQ <hum> : hærværksmand
    : hærværk [mass] if S(Aeq)
aserorterisoq N = aseror TIR HTR TUQ <hum> : hærværksmand
aserorterivik N = aseror TIR HTR VIK <building> : knuseanlæg [at=på], mølle
aserorterivoq IV = aseror TIR HTR : begå hærværk
    : ødelægge [Ins=∅], knuse [Ins=∅] if D(Ins|Obj)
aserorterpaa TV htr=aserorterivoq = aseror TIR : ødelægge, smadre, knuse
    : bryde if D(Obj "siku")
    : knuse if D(Obj "ujarak")
    : male if D(Obj "kaffi")
    : hakke, knuse if D(Obj <food>)
    : rive i stykker if D(Obj <text>|"pappiaraq")
aserorterut N = aseror TIR UTE <tool> : kværn, knuser
aserortigaq N = aseror TIR TAQ : knust [adj], hakket [adj]
aseruappoq IV = aseruap : gå i forfald, blive ødelagt
aseruisoq N = aseror HTR TUQ : ødelæggende [adj]
aserujasoq N = aseror JA TUQ : skrøbelig [adj], sart [adj]
aserujavoq IV = aseror JA : skrøbelig [adj], skør [adj]
aseruunneq N = aseruup NIQ <illness> : betændelse [mass]
aseruuppoq IV = aseruup : blive betændt, rådne
aseruuttoorneq N = aseruup TUUR NIQ <illness> : betændelse, infektion
aseruuttoorpoq IV = aseruup TUUR : få betændelse
aseruuttoq N = aseruup TUQ : betændt [adj], rådden [adj]
asfalti N loan = asfalt <substance> : asfalt [mass]
asfaltilersorpaa TV htr=asfaltilersuivoq = asfalt LIRSUR : asfaltere
asfaltilersuineq N = asfalt LIRSUR HTR NIQ <act> : asfaltering
asfaltiliorfik N = asfalt LIUR VIK <building> : asfaltværk [at=på]
asi N <place> : natur [def], ødemark [def], terræn [def]
asialuippoq IV = asialuip : udadvendt [adj]
asiamiu N = Asia iProp MIU <hum> : asiat, asiatisk [adj]
asiarpoq IV = asiar <move> : tage på udflugt, tage ud i naturen
asiginnarpaa TV = asiginnar : forsage, fornægte
asimi Adv = asi N Lok Sg <place> : i naturen, ude i naturen, i felten
asimioq N = asi MIUQ <hum> : bygdebo
asimioqarfik N = asi MIUQ QAR VIK <place> : boplads, bygd
asimut Adv = asi N Trm Sg <place> : ud i naturen
asingavoq IV = asinga : bleg [adj]
asinngarpoq IV = asinngar : blegne, falme
asissorpaa TV = asissor : håne, spotte
asissuisoq N = asissor HTR TUQ : hånlig [adj]
asiunaveersarpaa TV = asiu NAVIIR SAR : konservere
asiuneq N = asiu NIQ <event> : forrådnelse [mass]
asiusimasoq N = asiu SIMA TUQ : fordærvet [adj], rådden [adj]
asiutippaa TV htr=asiutitsivoq = asiu TIP : lade gå til spilde, spilde
asiuvoq IV = asiu : rådne, blive dårlig, gå til spilde
asorut N <plant> : mælkebøtte
aspargesi N loan = asparges <food> : asparges
aspekti N loan = aspekt <abstract> : aspekt
assaalerpoq IV = assaaler : fryse om hænderne
assaaneq N = assap HTR NIQ <act> : udgravning
assaappaa TV = assaap : grave ned
assaarsivoq IV = assaarsi : fryse om hænderne
assaat N = assap UTE <tool> : gravemaskine, spade
assaavigaa TV = assaap VIK GE : grave [Obj=i], udgrave
assagiaq N <animal> : krabbe
assagiarsuk N <animal> : krabbe
assak N pl=assaat <body> : hånd, finger [cost=1]
assakaasoq N = assakaa TUQ <tool> : hjul
assakaasulik N = assakaa TUQ LIK <vehicle> : køretøj
assakaatippaa TV = assakaa TIP : rulle, trille
assakaavoq IV = assakaa <move> : rulle, trille
assakarpoq IV = assakar <telic> : vælte, rulle rundt
assakartippaa TV = assakar TIP <telic> : vælte
assakattarpoq IV = assakattar <move> : trille, rulle
assalippaa TV = assalip : gnide, smuldre
assallappaa TV = assallap <telic> : vende
assallappoq IV = assallap <telic> : vende sig
assallatserpaa TV htr=assallatserivoq = assallatser : vende, pløje
assammioq N <tool> : ring, fingerring
assammippaa TV = assammip : give hånd [Obj=til]
assammipput IV = assammip : give hinanden hånden
assammiu N <clothing> : ring
assappaa TV htr=assaavoq = assap : grave, grave op
assaqqoq N <body> : overarm
assarnaaq N <weather> : østenvind, fjordvind
assarneq N <weather> : østenvind
assarnerpoq IV = assarner <weather> : blæse fra øst
assarnertorpoq IV = assarneq TUR : have østenvind
assarsorneq N = assak RSUR NIQ <act> : håndarbejde [mass]
assartorpaa TV htr=assartuivoq = assartor : transportere [Ins=med], fragte [Ins=med]
assartorpoq IV = assartor : transportere [Ins=∅]
assartueqatigiittarneq N = assartor HTR QATE GIIP TAR NIQ <act> : samsejling, fælles transport
assartueqqinneq N = assartor HTR QQIP NIQ <act> : videretransport [Ins=af Trm=til]
assartueriaaseq N = assartor HTR RIAASIQ <abstract> : transportform
assartugalerineq N = assartor TAQ LIRI NIQ <act> : godshåndtering [mass]
assartugalerisoq N = assartor TAQ LIRI TUQ <hum> : terminalarbejder
assartugaq N pl=assartukkat = assartor TAQ <tool> : gods [sg mass], fragt [sg mass]
assartugassaq N = assartor TAQ SSAQ <tool> : gods [sg mass], fragt [sg mass]
assartuineq N = assartor HTR NIQ <act> : transport [Ins=af]
assartuisarneq N = assartor HTR TAR NIQ <act> : transport [Ins=af mass]
assartuisoq N = assartor HTR TUQ <org> : transportør [Ins=af], fragtfører
assartuisuutitaq N = assartor HTR TUQ U TIP TAQ <org> : undertransportør
assartuuppaa TV htr=assartuussivoq = assartor UTE <move> : transportere [Trm=til], fragte [Trm=til]
assartuussineq N = assartor UTE HTR NIQ <act> : transport [Ins=af]
assartuussisoq N = assartor UTE HTR TUQ <org> : transportør [Ins=af], fragtfører
assartuut N = assartor UTE <vehicle> : transportmiddel, køretøj
    : fragtskib if D("umiarsuaq"){drop}
assassorneq N = assassor NIQ <act> : håndarbejde [mass], håndværk [mass]
assassorpoq IV = assassor : lave håndarbejde
assassortoq N = assassor TUQ <hum> : håndværker
assassugaq N = assassor TAQ <tool> : håndarbejde
asseq N <text> : billede [Poss=af at=på]
asseqanngilaq IV = asseq QAR NNGIT : enestående [adj], unik [adj]
asseqanngitsoq N = asseq QAR NNGIT TUQ : enestående [adj], unik [adj]
asserluinnaanik Adv = asseq LLUINNAQ N Ins Sg 3SgPoss : på nøjagtig samme måde
asserluinnaq N = asseq LLUINNAQ <abstract> : nøjagtig kopi, sidestykke [Poss=til]
asserpaa TV htr=assiivoq = asser : spærre, afspærre, blokere
assersorpaa TV htr=assersuivoq = assersor : blokere, dække
assersuisoq N = assersor HTR TUQ <hum> : forsvarsspiller
    : forsvar [sg def at=i] if S(Pl)
assersuullugit Post = assersuup V Cont 3PlO : sammenlignet med
assersuullugu Post = assersuup V Cont 3SgO : sammenlignet med
assersuunnarpoq IV = assersuup NAR : sammenlignelig [adj Trm=med]
assersuuppaa TV htr=assersuussivoq = assersuup : sammenligne [Trm=med]
assersuussineq N = assersuup HTR NIQ <act> : sammenligning [Ins=af]
assersuut N = asser TUQ UTE <abstract> : eksempel [Trm=på Poss=på]
assersuutigaa TV = asser TUQ UTE GE <say> : nævne som eksempel
    : sammenligne [Trm=med] if D(Trm)
assersuutigalugit Adv = asser TUQ UTE GE V Cont 3PlO : for eksempel, eksempelvis
assersuutigalugu Adv = asser TUQ UTE GE V Cont 3SgO : for eksempel, eksempelvis, f.eks. [formal]
assersuutissaq N = asser TUQ UTE SSAQ <abstract> : eksempel [Trm=på]
assersuutitut Adv = asser TUQ UTE N Aeq Sg : som eksempel, eksempelvis
assi N <text> : billede [Poss=af at=på], foto [Poss=af at=på]
    : kort if D(Poss "nuna"){drop}
    : kort [Poss=over at=på] if D(Poss <geo>|"sineriak"|"nunarsuaq")
    : kopi [Poss=af] if D(Poss <text>)
assiaqut N <tool> : afskærmning [Trm=mod], skærm [Trm=mod], barriere [Trm=for]
assiaqutaq N <tool> : skærm, værn
assigaa TV = assi GE : ligne, svare [Obj=til formal]
    : svare [Obj=til], ligne if D(Obj <law>|<money>|<unit>|<text>|Num)
assigalugit Post = assi GE V Cont 3PlO : ligesom, i lighed med [formal], på lige fod med
assigalugu Post = assi GE V Cont 3SgO : ligesom, i lighed med, på samme måde som
assigiiaaq N : ensartet [adj]
assigiiaarpoq IV = assi GIIAAR : ensartet [adj]
assigiiaartoq N = assi GIIAAR TUQ : ensartet [adj]
assigiimmik Adv : ens, ensartet, lige
assigiinngequt N = assi GIIP NNGIT QUTE <abstract> : forskel
assigiinngiaassuseq N <abstract> : mangfoldighed [mass], diversitet [mass]
assigiinngiffeqarpoq IV = assi GIIP NNGIT VIK QAR : forskellig [adj], adskille sig [Abl=fra]
assigiinngiffik N = assi GIIP NNGIT VIK <abstract> : forskel
assigiinngillat IV = assi GIIP NNGIT : forskellig [adj Abl=fra], variere
    : delt [adj], forskellig [adj] if D(Subj "isuma")
assigiinnginneq N = assi GIIP NNGIT NIQ <abstract> : forskel [Poss=mellem], ulighed
assigiinngisippaa TV = assi GIIP NNGIT TIP : forskelsbehandle, skelne [Obj=mellem]
assigiinngisitaarneq N = assigiinngisitaar NIQ <abstract> : mangfoldighed [mass], variation
assigiinngisitaarpoq IV = assigiinngisitaar : variere, forskelligartet [adj]
assigiinngisitaartippaa TV = assigiinngisitaar TIP : differentiere, variere
assigiinngisitaartoq N = assigiinngisitaar TUQ : forskelligartet [adj], varieret [adj], mangfoldig [adj]
assigiinngisitsineq N = assi GIIP NNGIT TIP HTR NIQ <act> : forskelsbehandling [mass], diskrimination [mass]
assigiinngisitsinnginneq N = assi GIIP NNGIT TIP HTR NNGIT NIQ <abstract> : ligebehandling [mass], antidiskrimination [mass]
assigiinngissuseq N = assi GIIP NNGIT SSUSIQ <abstract> : forskel, forskellighed, mangfoldighed
assigiinngissut N = assi GIIP NNGIT UTE <abstract> : forskel [Poss=mellem/på]
assigiinngissuteqarpoq IV = assi GIIP NNGIT UTE QAR : forskellig [adj], adskille sig
assigiinngitsoq N = assi GIIP NNGIT TUQ : forskellig [adj]
assigiinngitsuneerpoq IV = assi GIIP NNGIT TUQ iN iAbl iPl IR : komme fra forskellige steder
assigiinngitsutigut Adv = assi GIIP NNGIT TUQ N Via Pl : på forskellige måder, på forskellige områder
assigiipput IV = assi GIIP : ens [adj], ligne hinanden
assigiissaarineq N = assigiissaar HTR NIQ <act> : harmonisering [Ins=af], standardisering [Ins=af]
assigiissaarpaa TV htr=assigiissaarivoq = assigiissaar : ensrette, harmonisere, standardisere
assigiissippaa TV htr=assigiissitsivoq = assi GIIP TIP : ligestille, gøre ens
assigiissuseq N = assi GIIP SSUSIQ <abstract> : lighed
assigiit N plural = assik GIIT : ens [adj], samme [adj]
assigiittoq N = assi GIIP TUQ : ens [adj], identisk [adj formal], samme [adj]
assigilluinnarpaa TV = assi GE LLUINNAR : ligne fuldstændig, være identisk [Obj=med formal]
assigingajappaa TV = assi GE NGAJAP : ligne meget, minde [Obj=om]
assigisaallu Adv : og lignende, med videre
assigisaalluunniit Adv : eller lignende
assigisaalu Adv : og lignende, med videre
assigisaanik Adv = assi GE TAQ N Ins Sg 3SgPoss : tilsvarende, lignende
assigisaanillu Adv : og lignende, med videre
assigisaannillu Adv : og lignende
assigisaq N = assi GE TAQ : lignende [adj], tilsvarende [adj]
assigitippaa TV = assi GE TIP : gøre ens [Trm=med], sidestille [Trm=med]
assiisivik N <place> : billedbibliotek, fotoalbum
assik N <text> : billede [Poss=af at=på], kopi [Poss=af]
    : kort if D(Poss "nuna"){drop}
    : kort [Poss=over at=på] if D(Poss <geo>|"sineriak"|"nunarsuaq")
    : kopi [Poss=af] if D(Poss <text>|<law>)
    : samme [adj], kopi if S(3SgPoss|3PlPoss) D(Poss <unit>|<abstract>|<money>|<act>)
    : kopi if S(Official 3SgPoss) !D(Poss)
assilialersorpaa TV htr=assilialersuivoq = assi LIAQ LIRSUR : illustrere [Ins=med]
assilialersuut N = assi LIAQ LIRSUR UTE <text> : illustration
assilialiorneq N = assi LIAQ LIUR NIQ <act> : billedkunst [mass]
assilialiorpoq IV = assi LIAQ LIUR : lave billeder, tegne
assilialiortartoq N = assi LIAQ LIUR TAR TUQ <hum> : billedkunstner
assiliaq N = assi LIAQ <text> : billede [at=på], tegning [at=på], maleri [at=på]
assiliartalersorpaa TV htr=assiliartalersuivoq = assiliaq TAQ LIRSUR : illustrere [Ins=med]
assiliartalersuisoq N = assiliaq TAQ LIRSUR HTR TUQ <hum> <title> : illustrator
assiliartaq N = assiliaq TAQ <text> : billede [at=på], illustration
assiliineq N = assili HTR NIQ <act> : fotografering [mass], kopiering [mass]
assiliisartoq N = assili HTR SAR TUQ <hum> : fotograf
assiliisoq N = assili HTR TUQ <hum> : fotograf, foto
assiliissut N = assili HTR UTE <tool> : kamera
assiliivik N = assili HTR VIK <tool> : kamera
assiliivoq IV = assili HTR : fotografere [Ins=∅], tage billeder [Ins=af]
assilineq N = assili NIQ <text> : kopi
assilisaq N pl=assilisat = assili TAQ <text> : billede [at=på], foto [at=på]
    : kopi [Poss=af] if D(Poss <text>|<law>)
assilisippoq IV = assili TIP : blive fotograferet
assilivaa TV htr=assiliivoq = assili <telic> : fotografere, tage et billede [Obj=af]
    : kopiere if D(Obj <text>)
assinganik Adv = assi N Ins Sg 3SgPoss : tilsvarende, på samme måde, samme [adj]
assingusoq N = assik U TUQ : lignende [adj], tilsvarende [adj]
    : svarende [adj Trm=til] if D(Trm)
assingusumik Adv = assik U TUQ N Ins Sg : tilsvarende, på samme måde
assinguvoq IV = assik U : ligne [Trm=∅], minde [Trm=om]
    : svare [Trm=til], ligne [Trm=∅] if D(Trm <law>|<money>|<text>)
assipalugaa TV = assipaluge : minde [Obj=om], ligne
assistenti N loan = assistent <hum> : assistent
assitalerpaa TV = assi TAQ LIR : illustrere [Ins=med]
assitalersorpaa TV = assi TAQ LIRSUR : illustrere
assiut N = assi UTE <text> : billede [at=på], foto [at=på]
assoq N <weather> : modvind [mass], vindside
assoralisimaarpoq IV = assorali SIMAAR : ligge underdrejet
assoralisimavoq IV = assorali SIMA : ligge underdrejet
assoralivoq IV = assorali : have vinden imod sig
assornarpoq IV = assor NAR : give modvind
assoroornarpoq IV = assoroor NAR : anstrengende [adj]
assoroorpoq IV = assoroor : anstrenge sig, knokle
assorpoq IV = assor : have modvind
assorsuaq Adv <degree> : meget, overordentlig
assortorpaa TV htr=assortuivoq = assortor <say> : modsige, afvise, bestride
    : modsige if D(Obj <hum>)
    : afvise, bestride if D(Obj <abstract>|<text>|<act>)
assortugassaanngilaq IV = assortor TAQ SSAQ U NNGIT : ubestridelig [adj]
assortuisoq N = assortor HTR TUQ <hum> : modstander, opponent
assortuivoq IV = assortor HTR : sige imod, protestere
assortuunneq N = assortuup NIQ <event> : skænderi, strid
assortuuppoq IV = assortuup : skændes [Ins=om], stride [Trm=mod]
assortuussut N = assortuup UTE <abstract> : stridspunkt, uenighed
assortuussutaasoq N = assortuup UTE U TUQ : omstridt [adj], kontroversiel [adj]
assortuussutaavoq IV = assortuup UTE U : omstridt [adj], kontroversiel [adj]
assortuussutigaa TV = assortuup UTE GE : strides [Obj=om]
assortuuttoq N = assortuup TUQ : modstridende [adj]
    : i strid [adj Trm=med] if D(Trm)
assorujussuaq Adv <degree> : rigtig meget, særdeles
assoruuppoq IV = assoruup : anstrenge sig
assuaraa TV htr=assuarinnippoq = assuare : kritisere, fordømme, bebrejde
assuarinnittoq N = assuare HTR TUQ : kritisk [adj], bebrejdende [adj]
assuarisaqarpoq IV = assuare TAQ QAR : have noget at kritisere
assuarlerpoq IV = assuarler <say> : kritisere [Ins=∅], beklage sig
assuarliut N <text> : kritik [mass], bebrejdelse
assuarnarpoq IV = assuar NAR : kritisabel [adj], forkastelig [adj]
assuarpoq IV = assuar : være i festtøj
assuataarpoq IV = assuataar : festklædt [adj]
assukkersorpoq IV = assukkersor : tage festtøj på
assumukarpoq IV = assoq iN iTrm iSg KAR <move> : sejle mod vinden, gå mod vinden
assumut Adv = assoq N Trm Sg : mod vinden
assut Adv <degree> : meget, rigtig
assuutit N plural <clothing> : festtøj [sg mass]
astma N loan = astma <illness> : astma [mass]
astronomi N loan = astronomi <abstract> : astronomi [mass]
asu Interj : nå
asuki Interj : det ved jeg ikke
asukiaq Interj : det ved jeg ikke
asuli Adv : uden grund, forgæves, bare
asuliinnaq Adv : forgæves, uden grund
asuliuna Interj : det er bare for sjov
asuliunngitsumik Adv : med god grund, for alvor
asulu Adv : oven i købet
asulu Conj : og så, og tilmed
