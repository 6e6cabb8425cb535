# Words from 'ill'. Model-labelled; the format is in docs/lexicon.md.

illaagut N <tool> : kam
illaannaleqqavoq IV = illaannaleqqa : have grineflip
illaaq N <body> : foster
illaarpaa TV = illaar : rede, frisere
illaarpoq IV = illaar : rede sig
illaarut N = illaar UTE <tool> : kam
illaatigaa TV = illaatige : grine [Obj=ad], le [Obj=ad]
illakusuppoq IV = illakusup : fnise
illariarpoq IV = illar RIAR <telic> : grine, le, slå en latter op
illariilippoq IV = illariilip : få grineflip
illarnarpoq IV = illar NAR : sjov [adj], morsom [adj], latterlig [adj]
illarpalaaq N <abstract> : latter [mass]
illarpoq IV = illar : grine [Trm=ad/af], le [Trm=ad]
illarratippoq IV = illarratip : le højt, grine
illartippaa TV htr=illartitsivoq = illar TIP : få til at grine, more
illaruaatigaa TV = illaruaatige : gøre nar [Obj=af], håne
illaruarpoq IV = illaruar : grine
illeq N pl=illerit <tool> : briks [at=på], seng
illeraq N pl=illeqqat <animal> : tangloppe, småkrebs
illerfik N <tool> : kiste, æske
illerfissarsiutileqatigiit N plural <org> : begravelseskasse [sg]
illerfissuaq N = illerfik SUAQ <tool> : stor kasse, stor kiste
illerfiusaq N = illerfik USAQ <tool> : æske, kasse, skrin
illernarpoq IV = illernar : hellig [adj]
illersorneq N = illersor NIQ <org> : forsvar
illersorneqanngitsoq N = illersor NIQ QAR NNGIT TUQ : ubeskyttet [adj]
illersorneqarneq N = illersor NIQ QAR NIQ <act> : beskyttelse [mass Poss=af Trm=mod]
illersorneqarpoq IV = illersor NIQ QAR : beskytte [pass Trm=mod Abl=af], forsvare [pass Trm=mod Abl=af]
illersorneqarsinnaasumik Adv = illersor NIQ QAR SINNAA TUQ N Ins Sg : forsvarligt
illersorneqarsinnaavoq IV = illersor NIQ QAR SINNAA : forsvarlig [adj]
illersornissaq N = illersor NIQ SSAQ <abstract> : forsvar [Poss=af], beskyttelse [mass Poss=af]
illersornissaqarfik N = illersor NIQ SSAQ QAR VIK <org> : forsvar [def]
illersorpaa TV htr=illersuivoq = illersor : beskytte [Trm=mod Abl=mod], forsvare [Trm=mod]
    : forsvare [Trm=mod], beskytte [Trm=mod] if D(Obj "immi"|"isuma"|"aalajangiineq"|<geo>)
illersorti N = illersor TE <hum> : beskytter, forsvarer
illersortigaa TV = illersor TE GE : have som beskytter, have som forsvarer
illersugaaneq N = illersor TAQ U NIQ <abstract> : beskyttelse [mass]
illersugaavoq IV = illersor TAQ U : beskyttet [adj Trm=mod], fredet [adj]
illersuineq N = illersor HTR NIQ <act> : beskyttelse [mass Ins=af Trm=mod], forsvar [Ins=af]
illersuiniaqatigiiffik N = illersor HTR NIAR QATE GIIP VIK <org> : beskyttelsesorganisation, værneforening
illersuisi N = illersor HTR TE <hum> : bisidder, forsvarer
illersuisoq N = illersor HTR TUQ <hum> <title> : forsvarer, talsmand [Trm=for Poss=for], bisidder
    : bisidder if B("suliami illuatungiusoq"|"oqartussaasoq"|"ataatsimeeqateqarneq"|"ataatsimiinneq")
    : talsmand if H("taaguusersuut"|"taaguut"|"inatsit")
    : talsmand [Poss=for] if D(Poss <hum> Pl)
illersuisoqarfik N = illersor HTR TUQ QAR VIK <org> : talsmandsinstitution, forsvar
illersuut N = illersor UTE <tool> : beskyttelse, værnemiddel, værn
illerusaarpoq IV = illerusaar : lege far mor og børn
illigaa TV = illige : have lyst [Obj=til]
illiguppoq IV = illigup : få appetit, få lyst [Ins=til]
illikarneq N = illikar NIQ <act> : forskydning, flytning
illikarpoq IV = illikar : flytte sig, forskyde sig
illikartippaa TV = illikar TIP : flytte, forskyde
illillu Interj : i lige måde, og dig
illineq N pl=illernit <place> : slædespor, spor
illinersiorpoq IV = illineq SIUR <move> : følge sporet
illinnarnersiorpaa TV = illinnar NIQ SIUR : udvælge
illinnarpoq IV = illinnar : lækker [adj]
illiseq N <tool> : briksebræt
illiuppoq IV = illiup : tage parti [Trm=for], slutte sig [Trm=til]
illooraq N pl=illooqqat <hum> <kin> : fætter, kusine
illoorpoq IV = illoor : kaste med slynge
illoqanngilaq IV = illu QAR NNGIT : være uden bolig, hjemløs [adj]
illoqannginnersaq N = illu QAR NNGIT NIRSAQ <place> : åben plads [at=på], torv [at=på]
illoqarfeeraq N pl=illoqarfeeqqat = illu QAR VIK ARAQ <place> : lille by, landsby
illoqarfigaa TV = illu QAR VIK GE : bo [Obj=i]
illoqarfigisaq N = illu QAR VIK GE TAQ <place> : hjemby, by
illoqarfik N = illu QAR VIK <place> : by
illoqarfimmioq N = illu QAR VIK MIU <hum> : bybo, borger
illoqarfimmioqat N = illu QAR VIK MIU QATE <hum> : bysbarn, medborger
illoqarfinnguaq N = illu QAR VIK NNGUAQ <place> : lille by
illoqarfissuaq N = illu QAR VIK SUAQ <place> : storby
illoqat N = illu QATE <hum> : bofælle
illoqatigiipput IV = illu QATE GIIP : bo sammen
illoqatigiit N plural = illu QATE GIIT <hum> : husstand [sg], bofællesskab [sg]
illorujunnguaq N = illu RUJUK NNGUAQ <building> : rønne
illu N <building> : hus, bygning [formal]
    : bygning, hus if S(Pl Official) !S(1SgPoss|2SgPoss|1PlPoss|2PlPoss) H(In/passive|<act>|<law>)
    : den ene [pron Poss=af] if S(3SgPoss|3PlPoss Sg) D(Poss <body>|<clothing> !"kiinaq" !"niaqoq" !"timi"){-Sg; +Pl}
    : ene side [def Poss=af at=på] if S(3SgPoss Sg) D(Poss "kiinaq"|"niaqoq"|"timi"|"umiatsiaq"|"qajaq")
illuaqqiorneq N = illu ARAQ LIUR NIQ <act> : hyttebyggeri
illuaqqiorpoq IV = illu ARAQ LIUR : bygge hytte
illuaraq N pl=illuaqqat = illu ARAQ <building> : hytte, lille hus
illuarpaa TV = illuar : flytte
illuarpoq IV = illuar <move> <telic> : flytte sig [Trm=til Abl=fra], gå til side
illuartippaa TV = illuar TIP : flytte, lægge til side
illuatungaa N = illuatunge N Abs Sg 3SgPoss : anden side [def Poss=af], modpart
illuatungaani Adv <place> : på den anden side
illuatungaani Post = illuatungeq N Lok Sg 3SgPoss : på den anden side af, på den anden side [adv]
illuatungaaniippoq IV = illuatungeq iN iLok iSg i3SgPoss IP : ligge på den anden side [Poss=af]
illuatungaanut Post = illuatungeq N Trm Sg 3SgPoss : over på den anden side af, over på den anden side [adv]
illuatungaatigut Adv : på den anden side, derimod, til gengæld
illuatungeq N pl=illuatungit <hum> : anden side [def Poss=af at=på], modpart, part
    : part, modpart if D("suliaq"|"isumaqatigiissut")
illuatungeriit N plural = illuatungeq GIIT <hum> : part [pl]
illuatungerisaq N = illuatungeq GE TAQ <hum> : modpart
illuatungilerpaa TV htr=illuatungiliivoq = illuatungeq LIR : modsætte sig, imødegå, opveje
illuatungiliuppoq IV = illuatungeq LIUTE : være i opposition, opponere
illuatungiliuttoq N = illuatungeq LIUTE TUQ <org> : opposition [sg def], modstander
    : oppositionsparti if D("partii"){drop}
illuatungiusoq N = illuatungeq U TUQ <hum> : part, modpart
illuatungiuvoq IV = illuatungeq U : være part [Lok=i]
illugaa TV = illu GE : bo [Obj=i]
illugiillutik Adv = illu GIIP V Cont 4Pl : begge, på begge sider
illugiinnik Adv : på begge sider, gensidigt
illugiipput IV = illugiip : danne par
illugiissippaa TV = illugiip TIP : parre, sidestille
illugiissitaq N = illugiip TIP TAQ : parallel [adj], parret [adj]
illugiit N plural : par [sg]
illugisaq N = illu GE TAQ <building> : hus, bolig
illuigaq N pl=illuikkat <building> : snehytte, iglo
illuinnaasiorpoq IV = illuinnaasior : ensidig [adj], partisk [adj]
illuinnarsiorpoq IV = illu INNAQ SIUR : ensidig [adj], partisk [adj]
illuinnarsuut N <tool> : pistol, revolver
illukisaarlugu Adv : på begge sider
illukoq N = illu KUQ <building> : ruin, husruin
illuliaq N = illu LIAQ <building> : byggeri, bygning
illuliorfik N = illu LIUR VIK <place> : byggeplads [at=på], byggegrund [at=på]
illuliorfissaq N = illu LIUR VIK SSAQ <place> : byggegrund [at=på]
illuliorneq N = illu LIUR NIQ <act> : byggeri
illuliortiterneq N = illu LIUR TITIR NIQ <act> : boligbyggeri, byggeri
illuliortoq N = illu LIUR TUQ <hum> : bygherre, husbygger
illuperarpoq IV = illuperar : spise tilbehør
illusimmavigaa TV = illusimmavige : bo [Obj=hos], logere [Obj=hos]
illusimmavik N <place> : logi, indkvartering
illusisarfik N = illu SI TAR VIK <building> : hotel [at=på], herberg [at=på]
illussaaleqineq N = illu SSAQ ILIQI NIQ <abstract> : boligmangel [mass]
illussaq N = illu SSAQ <building> : hus, byggesæt
illutaq N = illu TAQ <building> : bygning
illuttorpoq IV = illuttor : bruge begge hænder
illuttut Adv : på begge sider, gensidigt
illuusaq N = illu USAQ <building> : skur, hytte
illuut N = illu UTE <building> : bygning, hus, ejendom [formal]
illuutileqatigiit N plural <org> : boligselskab [sg], ejerforening [sg]
illuutilik N = illu UTE LIK <hum> : husejer, boligejer
illuvigaq N pl=illuvikkat <building> : snehytte, iglo
ilmenitti N loan = ilmenit <substance> : ilmenit [mass]
iloqiak N <hum> : vanskabt [adj], invalid [adj]
iloqissiorpoq IV = iloqissior : skabe sig, te sig
iloqqasut N plural : rundkreds [sg], kreds [sg]
iloqquppaa TV = iloqqup <telic> : trænge ind [Obj=i], slå ind [Obj=i]
iloqqutsivoq IV = iloqqutsi : tisse i bukserne
ilorleq N pl=ilorliit : inderste [adj], indre [adj]
ilorparpoq IV = ilorpar <move> : rykke indad, gå længere ind
ilorpasippoq IV = ilu PASIP : ligge dybt, ligge langt inde
ilorpasissoq N = ilu PASIP TUQ : dybtliggende [adj]
ilorpasissukkut Adv = ilu PASIP TUQ N Via Sg <place> : dybt inde, langt inde
ilorpasissumi Adv = ilu PASIP TUQ N Lok Sg <place> : langt inde, dybt inde
ilorraq N pl=ilorraat <place> : retside, rigtig side
ilorrippoq IV = ilorrip : komme sig
ilorrisaarpoq IV = ilorrisaar : være godt tilpas
ilorrisimaarnarpoq IV = ilorrisimaar NAR : behagelig [adj], hyggelig [adj]
ilorrisimaarneq N = ilorrisimaar NIQ <abstract> : trivsel [mass], velvære [mass]
ilorrisimaarpoq IV = ilorrisimaar : trives, have det godt
ilti N loan = ilt <substance> : ilt [mass]
ilu N <place> : indre, inderside
    : indre [Poss=af] if D(Poss <building>|<vehicle>|<place>|<geo>)
iluaagaa TV = iluaap GE : være utilfreds [Obj=med]
iluaallaatigaa TV = iluaallap UTIGE : få det bedre [Obj=af]
iluaallappoq IV = iluaallap : få det bedre, blive lettet
iluaallerpoq IV = iluaaller <telic> : få det dårligt, blive utilpas
iluaalliorpoq IV = iluaallior : utilpas [adj]
iluaalliuut N = iluaallior UTE <illness> : gene, ubehag [mass]
iluaallivoq IV = iluaap LLI <telic> : blive dårlig, blive utilpas
iluaappoq IV = iluaap : utilpas [adj], ubehagelig [adj]
iluameerpoq IV = iluameer : ordentlig [adj], fornuftig [adj]
iluamik Adv : ordentligt, rigtigt
    : godt if H("sinippoq"|"ippoq"|"nerivoq")
iluanaarneq N = iluanaar NIQ <money> : fortjeneste, vinding
iluanaarniarneq N = iluanaar NIAR NIQ <act> : profitjagt [mass], forretning
iluanaarniarpoq IV = iluanaar NIAR : kommerciel [adj], søge fortjeneste
iluanaarpoq IV = iluanaar : tjene [Ins=∅], have overskud
iluanaarut N = iluanaar UTE <money> : overskud [Ins=på], fortjeneste [Ins=på], udbytte
iluanaarutaavoq IV = iluanaar UTE U : give overskud, betale sig
iluanaaruteqarfik N = iluanaar UTE QAR VIK <abstract> : indtægtskilde
iluanaaruteqarfiuvoq IV = iluanaar UTE QAR VIK U : give overskud, rentabel [adj]
iluanaaruteqarpoq IV = iluanaar UTE QAR : have overskud [Ins=på], tjene penge
    : tjene [Ins=∅], have et overskud [Ins=på] if D(Ins <money>|Num)
iluanaarutigaa TV = iluanaar UTE GE : tjene [Obj=på], tjene
iluanaarutivik N = iluanaar UTE VIK <money> : nettofortjeneste, nettooverskud
iluani Post = ilu N Lok Sg 3SgPoss : inden for, i, inde i
    : inde i, i if D(<building>|<vehicle>|<body>|<tool>|<clothing>|<substance>|<animal>)
iluaniippoq IV = iluaniip : være indeni, ligge inden for
iluaniit Post = ilu N Abl Sg 3SgPoss : inde fra
iluaniittoq N = iluaniip TUQ : intern [adj], indvendig [adj]
iluanit Post = ilu N Abl Sg 3SgPoss : inde fra
iluanngitsoq N = iluar NNGIT TUQ : forkert [adj], ubehagelig [adj]
iluanni Post = ilu N Lok Sg 3PlPoss : inden for, i
iluanniittoq N = ilu iN iLok iSg i3PlPoss IP TUQ : indvendig [adj], intern [adj]
iluanut Post = ilu N Trm Sg 3SgPoss : ind i
iluaquserpaa TV htr=iluaqusiivoq = iluaqut LIR : gavne, hjælpe
iluaqusersuut N <tool> : hjælpemiddel
iluaqut N <abstract> : fordel, gavn [mass], nytte [mass]
iluaqutaanngilaq IV = iluaqut U NNGIT : nytte [neg], nytteløs [adj]
iluaqutaanngitsoq N = iluaqut U NNGIT TUQ : nytteløs [adj], unyttig [adj]
iluaqutaasoq N = iluaqut U TUQ : gavnlig [adj Trm=for], nyttig [adj Trm=for]
iluaqutaasumik Adv = iluaqut U TUQ N Ins Sg : til gavn, med fordel
    : med fordel if S(Official) H(SINNAA) !D(Trm)
iluaqutaasussamik Post = iluaqut U TUQ SSAQ N Ins Sg : til gavn for, til gavn [adv]
iluaqutaasussaq N = iluaqut U TUQ SSAQ : gavnlig [adj Trm=for], fordel
iluaqutaavoq IV = iluaqut U : gavne [Trm=∅], hjælpe [Trm=∅], være en fordel [Trm=for], være til gavn [Trm=for formal]
    : bidrage [Trm=til], gavne [Trm=∅] if D(Trm In/NIQ)
    : bidrage [Trm=til], gavne [Trm=∅] if D(Trm <act>)
iluaquteqarneq N = iluaqut QAR NIQ <act> : udnyttelse [Ins=af]
iluaquteqarpoq IV = iluaqut QAR : udnytte [Ins=∅], have gavn [Ins=af]
iluaqutigaa TV = iluaqut GE : have gavn [Obj=af], udnytte, drage nytte [Obj=af]
    : udnytte if D(Obj <substance>|<animal>)
    : udnytte, bruge if S(In/passive)
iluaqutigalugit Post = iluaqut GE V Cont 3PlO : ved hjælp af, takket være
iluaqutigalugu Post = iluaqut GE V Cont 3SgO : ved hjælp af, takket være
iluaqutissaq N = iluaqut SSAQ <abstract> : fordel [Poss=ved Trm=for], gavn [mass Trm=for]
    : tarv [mass], bedste [mass] if D(Poss "meeraq")
iluaqutissartalik N = iluaqut SSAQ TAQ LIK : gavnlig [adj], nyttig [adj]
iluaqutissartaq N = iluaqut SSAQ TAQ <abstract> : fordel [Poss=ved]
iluaqutissippaa TV = iluaqut SSIP : tilgodese, gavne
iluaqutsiullugit Post = iluaqutsiup V Cont 3PlO : ved hjælp af
iluaqutsiullugu Post = iluaqutsiup V Cont 3SgO : ved hjælp af
iluaqutsiuppaa TV = iluaqutsiup : tage til hjælp, benytte
iluaraa TV htr=iluarinnippoq = iluare <say> : være tilfreds [Obj=med], synes [Obj=om], kunne lide
    : kunne lide, være tilfreds [Obj=med] if S(1Sg|2Sg)
iluareqqusaarneq N = iluareqqusaar NIQ <act> : leflen [mass Trm=for], smiger [mass]
iluareqqusaarpoq IV = iluareqqusaar : indynde sig [Trm=hos], lefle [Trm=for]
iluareqquvoq IV = iluareqqu : ville behage
iluariinnarpaa TV = iluare INNAR : finde sig [Obj=i], affinde sig [Obj=med]
iluarinarpoq IV = iluare NAR : tiltalende [adj], sympatisk [adj], tilfredsstillende [adj]
iluarineqarpoq IV = iluare NIQAR : vellidt [adj Abl=af], populær [adj Abl=hos]
iluarinngilaa TV = iluare NNGIT : være utilfreds [Obj=med], bryde sig [neg Obj=om]
iluarinninnginneq N = iluare HTR NNGIT NIQ <abstract> : utilfredshed [mass Ins=med], modvilje [mass Ins=mod]
iluarisimaarinninneq N = iluare SIMAAR HTR NIQ <abstract> : tilfredshed [mass]
iluarisimaarluinnarpaa TV = iluare SIMAAR LLUINNAR <say> : være meget tilfreds [Obj=med]
iluarisimaarnarpoq IV = iluare SIMAAR NAR : tilfredsstillende [adj]
iluarisimaarpaa TV htr=iluarisimaarinnippoq = iluare SIMAAR <say> : være tilfreds [Obj=med], nyde
    : vække tilfredshed [Abl=hos] if S(In/passive)
iluarpoq IV = iluar : god [adj], rigtig [adj], i orden [adj]
iluarsaaneq N = iluarsar HTR NIQ <act> : reparation, istandsættelse
iluarsaappaa TV htr=iluarsaassivoq = iluarsar UTE : reparere, renovere, ordne
    : indstille, tilpasse if D(Obj "cookie"|"cookiesit"|"inissiissut"|"inissititigaq")
    : renovere, reparere if D(Obj <building>|<place>)
    : reparere if D(Obj <vehicle>|<tool>|<clothing>)
    : revidere, rette if D(Obj <law>|<text>|<abstract>|<money>)
iluarsaaqqinneq N = iluarsar HTR QQIP NIQ <act> : reform
iluarsaasartoq N = iluarsar HTR TAR TUQ <hum> : reparatør, mekaniker
iluarsaassassaq N = iluarsar UTE TAQ SSAQ <act> : reparationsopgave, renoveringsopgave
iluarsaassineq N = iluarsar UTE HTR NIQ <act> : renovering, revision, reparation
iluarsarpaa TV htr=iluarsaavoq = iluarsar : reparere, ordne, sætte i stand
    : rede if D(Obj "siniffik")
iluarsartuuppaa TV htr=iluarsartuussivoq = iluarsartuup : renovere, sætte i stand, reparere
    : istandsætte, renovere if S(Official) D(Obj|Poss <building>)
    : revidere, justere if D(Obj <law>|<text>|<money>|<abstract>)
iluarsartuussineq N = iluarsartuup HTR NIQ <act> : renovering, istandsættelse, reform
iluarsartuussivigaa TV = iluarsartuup HTR VIK GE : regulere
iluarsartuuteqqippaa TV = iluarsartuup QQIP : retablere, genoprette
iluarseeriaaseq N pl=iluarseeriaatsit = iluarsi HTR RIAASIQ <abstract> : reguleringsmekanisme, løsningsmodel
iluarsiartorpoq IV = iluarsi GIARTUR : bedres, rette sig
iluarsiineq N = iluarsi HTR NIQ <act> : justering, rettelse, regulering
iluarsiissut N = iluarsi HTR UTE <abstract> : løsning, rettelse
iluarsiivigaa TV = iluarsi HTR VIK GE : rette op [Obj=på], regulere, justere
iluarsisaq N = iluarsi TAQ <text> : rettelse, rettet [adj]
iluarsivaa TV htr=iluarsiivoq = iluarsi <telic> : rette, ordne, rette op [Obj=på], tilrette [formal]
    : løse if D(Obj "ajornartorsiut")
    : reparere if D(Obj <tool>|<vehicle>)
    : regulere if D(Obj <money>)
iluarsivoq IV = iluarsi : komme i orden, blive bedre
iluarsuseq N = iluar SSUSIQ <abstract> : retfærdighed [mass]
iluartumik Adv = iluar TUQ N Ins Sg : ordentligt, rigtigt
iluartuutitaq N = iluar TUQ U TIP TAQ <hum> : helgen
iluarusuppoq IV = iluarusup : have det dejligt
iluasaarpoq IV = iluasaar : venlig [adj]
iluatigaa TV = iluatige : værdsætte, sætte pris [Obj=på]
iluatigooq N pl=iluatiguut <clothing> : undertøj [sg mass]
iluatigut Post = ilu N Via Sg 3SgPoss : inden i, gennem
iluatiguut N <clothing> : undertøj [mass sg]
iluatinnaateqarpoq IV = iluatinnar UTE QAR : have værdi [Trm=for], nyttig [adj Trm=for]
iluatinnarpoq IV = iluatinnar : værdifuld [adj Trm=for], nyttig [adj Trm=for], fordelagtig [adj Trm=for]
iluatissarpoq IV = iluatissar : samle forråd
iluatitsivoq IV = iluatitsi <telic> : lykkes [Ins=med], være heldig [Ins=med]
iluatsilluarpoq IV = iluatsip LLUAR <telic> : gå godt, vellykket [adj], være en succes
iluatsilluartoq N = iluatsip LLUAR TUQ : vellykket [adj]
iluatsillugu Post = iluatsip V Cont 3SgO : i anledning af, ved
iluatsinneruaa TV = iluatsip NIRU : have mere held [Obj=med]
iluatsinngitsoorpoq IV = iluatsip NNGIT TUUR <telic> : mislykkes
iluatsinngitsoortoq N = iluatsip NNGIT TUUR TUQ : mislykket [adj], fejlslagen [adj]
iluatsinngitsumik Adv = iluatsip NNGIT TUQ N Ins Sg : uden held, forgæves
iluatsippaa TV htr=iluatsitsivoq = iluatsip <telic> : lykkes [Obj=med], have held [Obj=med], klare
    : benytte, gribe if D(Obj "periarfissaq")
iluatsippoq IV = iluatsip <telic> : lykkes [Trm=for]
iluatsissimasoq N = iluatsip SIMA TUQ : vellykket [adj]
iluatsitsilluarit Interj : held og lykke
iluatsitsilluaritsi Interj : held og lykke
iluatsitsilluarneq N = iluatsip HTR LLUAR NIQ <abstract> : succes
iluatsitsivoq IV = iluatsip HTR <telic> : lykkes [Ins=med], være heldig [Ins=med]
iluatsittoq N = iluatsip TUQ : vellykket [adj]
iluatungaani Post : på den anden side af, på den anden side [adv]
ilueq N pl=ilerfit <place> : grav
ilueqarfik N <place> : kirkegård [at=på]
iluini Post = ilu N Lok Pl 3PlPoss : inden for, i
iluitsoq N : hel [adj], udelt [adj]
ilukkut Adv = ilu N Via Sg <place> : indeni, indvendigt
iluliaq N pl=ilulissat <substance> : isbjerg, isfjeld
    : Ilulissat [prop] if S(Pl Lok|Trm|Abl) !D(Attrib)
iluliaruseq N <hum> <kin> : oldebarn
iluliusaq N <place> : lille isbjerg
ilulleq N pl=ilulliit <clothing> : skjorte
ilumikkerpoq IV = ilumikker : bære nag
ilumini Adv = ilu N Lok Sg 4SgPoss : indeni, inderst inde
iluminni Adv = ilu N Lok Sg 4PlPoss : internt, indbyrdes
ilumioq N = ilu MIU <body> : foster
ilumioqarneq N = ilu MIU QAR NIQ <abstract> : graviditet
ilumioqarpoq IV = ilu MIU QAR : gravid [adj], drægtig [adj]
    : drægtig [adj] if D(Subj <animal>)
    : drægtig [adj] if H(<animal>)
ilumippoq IV = ilumip : gravid [adj], drægtig [adj]
ilummoorpaa TV = ilummoor : indånde
ilummoorpoq IV = ilummoor : trække vejret ind
ilummukarpoq IV = ilummukar <move> : bevæge sig indad, gå indad
ilummut Adv <place> : indad
ilumoorfigaa TV = ilumoor VIK GE : være tro [Obj=mod]
ilumoorneq N = ilumoor NIQ <abstract> : ærlighed [mass], sandhed
ilumoorpoq IV = ilumoor <say> : rigtig [adj], sand [adj], passe
    : have ret, tale sandt if D(Subj <hum>)
    : mene det, have ret if S(1Sg)
    : være sikker, mene det if S(Int 2Sg|2Pl)
    : have ret if S(2Sg|2Pl)
ilumoorsaarpoq IV = ilumoor SAAR : seriøs [adj], oprigtig [adj]
ilumoortoq N = ilumoor TUQ <abstract> : sand [adj], rigtig [adj], sandhed
ilumoortumik Adv = ilumoor TUQ N Ins Sg <sentence> : virkelig, ærligt
ilumoorullugu Adv = ilumoorup V Cont 3SgO : for alvor, seriøst
ilumooruppaa TV = ilumoorup : tage alvorligt, mene alvorligt
ilumummi Interj : ja sandelig, ja det er rigtigt
ilumut Adv <sentence> : virkelig, faktisk
ilumuunngilaq IV = ilumoor NNGIT <say> : usand [adj], forkert [adj]
    : tage fejl, lyve if D(Subj <hum>)
ilumuunnginneraaneq N = ilumoor NNGIT NIRAR HTR NIQ <act> : dementi, benægtelse
ilumuunnginnerarpaa TV = ilumoor NNGIT NIRAR <say> : afvise, benægte, bestride
ilumuunngissuseq N = ilumoor NNGIT SSUSIQ <abstract> : falskhed [mass], usandhed
ilumuussuseq N = ilumoor SSUSIQ <abstract> : rigtighed [mass], troværdighed [mass]
ilungersorlunga Adv = ilungersor V Cont 1Sg : ihærdigt, hårdt
ilungersorluni Adv = ilungersor V Cont 4Sg : ihærdigt
ilungersorluta Adv = ilungersor V Cont 1Pl : ihærdigt, hårdt
ilungersorlutik Adv = ilungersor V Cont 4Pl : ihærdigt, hårdt
ilungersornarpoq IV = ilungersor NAR : alvorlig [adj], anstrengende [adj]
ilungersorneq N = ilungersor NIQ <act> : anstrengelse, kamp
ilungersorpoq IV = ilungersor : kæmpe [Trm=for], anstrenge sig, gøre sig umage
ilungersortoq N = ilungersor TUQ : ihærdig [adj]
ilungersuanarpoq IV = ilungersua NAR : hård [adj], anstrengende [adj]
ilungersuavoq IV = ilungersua : kæmpe, anstrenge sig
ilungersunarpoq IV = ilungersunar : alvorlig [adj Trm=for], svær [adj Trm=for], hård [adj Trm=for]
    : hård [adj Trm=for], svær [adj Trm=for] if D(Trm <hum>)
    : hård [adj Trm=for], svær [adj Trm=for] if D(Subj <hum>|<org>|<time>|"unammineq"|"sungiusarneq"|"angalaneq")
    : hård [adj Trm=for] if D(Subj "angalaneq"|"angallanneq"|"umiartorneq"|"sila"|"ukioq"|"sulineq"|"suliaq")
ilungersunartorsiorpoq IV = ilungersunar TUQ SIUR : have det svært, møde modgang
ilungersuuppaa TV htr=ilungersuussivoq = ilungersor UTE : kæmpe [Obj=for], arbejde hårdt [Obj=for]
ilungersuussisoq N = ilungersor UTE HTR TUQ <hum> : aktivist, forkæmper
ilungersuuteqarpoq IV = ilungersor UTE QAR : kæmpe [Ins=for Trm=for], gøre en indsats [Ins=for Trm=for]
ilungersuutigaa TV = ilungersor UTE GE : kæmpe [Obj=for], arbejde hårdt [Obj=for]
ilunngunarpoq IV = ilunngu NAR : rørende [adj]
ilunnguvoq IV = ilunngu : have smerter
ilunni Adv = ilu N Lok Sg 1SgPoss : indeni, inderst inde
ilupaaq N pl=ilupaat <clothing> : undertrøje, skjorte
ilupaqut N <clothing> : underbukser [pl], trusser [pl]
ilusaa N = iluseq N Abs Sg 3SgPoss <abstract> : form, udformning
ilusaat N = iluseq N Abs Sg 3PlPoss <abstract> : form, udformning
ilusaata N = iluseq N Rel Sg 3SgPoss <abstract> : form, udformning
iluseq N pl=ilutsit <abstract> : form, struktur
iluseqarpoq IV = iluseq QAR : have form [Aeq=som], være udformet [Aeq=som]
iluserippoq IV = iluseq GIP : velformet [adj], velskabt [adj]
ilusilerpaa TV htr=ilusiliivoq = iluseq LIR : udforme, forme
ilusilersorpaa TV htr=ilusilersuivoq = iluseq LIRSUR : udforme, designe, forme
ilusilersugaaneq N = iluseq LIRSUR TAQ U NIQ <abstract> : udformning, design
ilusilersuineq N = iluseq LIRSUR HTR NIQ <act> : udformning, design
ilusilersuisarfik N = iluseq LIRSUR HTR TAR VIK <org> : tegnestue [at=på], designfirma
ilusilersuisartoq N = iluseq LIRSUR HTR TAR TUQ <hum> : designer
ilusilersuisoq N = iluseq LIRSUR HTR TUQ <hum> : designer, arkitekt
ilusiliaq N = iluseq LIAQ <abstract> : model, figur
ilusiligaq N pl=ilusilikkat = iluseq LIR TAQ : udformet [adj]
ilusilik N = iluseq LIK : formet [adj Aeq=som], udformet [adj Aeq=som]
ilusissaq N = iluseq SSAQ <abstract> : model, udformning
ilut N <hum> : jævnaldrende [adj]
ilutigaa TV = ilut GE : ske samtidig [Obj=med], være jævnaldrende [Obj=med]
ilutigalugit Post = ilut GE V Cont 3PlO : samtidig med, i takt med
ilutigalugu Post = ilut GE V Cont 3SgO : samtidig med, i takt med, samtidig [adv]
ilutigisaanik Adv = ilut GE TAQ N Ins Sg 3SgPoss <time> : samtidig
ilutigitillugu Post = ilut GE TIP V Cont 3SgO : samtidig med, i takt med
iluunngarlugit Adv : i deres helhed, helt
iluunngarlugu Adv : i sin helhed, helt
iluunngarluni Adv : i sin helhed, helt
iluunngarlutik Adv : alle sammen, i deres helhed
