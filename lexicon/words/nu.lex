# Words that begin with nu.

nuak N <illness> : forkølelse, spyt [mass]
nualluk N <illness> : influenza [mass]
nualluppoq IV = nuallup : have influenza
nualluut N <illness> : influenza [mass]
nuann Interj : hvor dejligt
nuannaajallappoq IV = nuannaar ALLAP <telic> : blive glad
nuannaarneq N = nuannaar NIQ <abstract> : glæde
nuannaarpoq IV = nuannaar : glad [adj Trm=for Ins=for], glæde sig [Trm=for Ins=for]
nuannaartippaa TV = nuannaar TIP : glæde
nuannaartoraa TV = nuannaartore : beundre, se op [Obj=til]
nuannaartorisaq N = nuannaartore TAQ <hum> : forbillede, idol
nuannaarut N = nuannaar UTE <abstract> : glæde
nuannaarutigaa TV = nuannaar UTE GE <say> : glad [adj Obj=for], glæde sig [Obj=over]
nuannappoq IV = nuannap : feste, more sig
nuannaraa TV = nuannare : kunne lide, holde [Obj=af], glad [adj Obj=for cost=1.2]
nuannaraluni Adv = nuannare V Cont 4Sg : gerne
nuannarineqarluarpoq IV = nuannare NIQ QAR LLUAR : populær [adj], vellidt [adj]
nuannarineqarluartoq N = nuannare NIQ QAR LLUAR TUQ : populær [adj]
nuannarineqarpoq IV = nuannare NIQ QAR : populær [adj], vellidt [adj]
nuannarinngilaa TV = nuannare NNGIT : bryde sig [neg Obj=om]
nuannarisaq N = nuannare TAQ <abstract> : favorit, interesse
nuannattoq N = nuannap TUQ <hum> : festdeltager
nuannerpoq IV = nuanner : dejlig [adj], sjov [adj], hyggelig [adj], glædelig [adj]
nuannersoq N = nuanner TUQ : dejlig [adj], sjov [adj], god [adj]
nuannersumik Adv = nuanner TUQ N Ins Sg : dejligt, hyggeligt
    : dejlig [adj] if H(N Ins)
nuanneq Interj : hvor dejligt
nuanniilliorpoq IV = nuanniillior : have det dårligt, mistrives
nuanniippoq IV = nuanniip : ubehagelig [adj], kedelig [adj], trist [adj]
nuanninngilaq IV = nuanner NNGIT : ubehagelig [adj], trist [adj]
nuannisarpoq IV = nuannisar : hygge sig, more sig
nuappoq IV = nuap : forkølet [adj]
nuaraluaq N <hum> <kin> : nevø, niece
nuersagaq N pl=nuersakkat = nuersar TAQ <clothing> : strikvare
nuersarpaa TV htr=nuersaavoq = nuersar : strikke
nuia N = nuiaq <weather> : sky
nuiaq N <weather> : sky
nuiavoq IV = nuia <weather> : overskyet [adj]
nuilarmiut N <clothing> : perlekrave
nuimavoq IV = nuima : fremtrædende [adj]
nuisavoq IV = nuisa : synlig [adj]
nuisippaa TV = nui TIP : vise frem, udbyde
nuivoq IV = nui <telic> : komme frem, vise sig, dukke op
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
nukiippoq IV = nukiip : svag [adj]
nukik N pl=nukiit <abstract> : kraft, energi [mass], styrke, muskel
    : vandkraft [mass] if D(Poss "imeq"){drop}
    : vindkraft [mass] if D(Poss "anori"){drop}
    : solenergi [mass] if D(Poss "seqineq"){drop}
    : atomkraft [mass] if D(Poss "atomi"){drop}
nukillaarpoq IV = nukillaar : udmattet [adj], miste kræfterne
nukillaarsarpaa TV = nukillaar SAR : svække
nukingerpoq IV = nukinger : skynde sig, have travlt
nukinginnarpoq IV = nukinginnar : haste, akut [adj], presserende [adj]
nukinginnartumik Adv = nukinginnar TUQ N Ins Sg : akut, hurtigt
nukingisaarpaa TV = nukingisaar : rykke, skynde [Obj=på]
nukingisaarut N = nukingisaar UTE <text> : rykker
nukingiuppaa TV = nukinger UTE : fremskynde, forhaste
nukinippoq IV = nukik NIP : få kræfter
nukissaq N = nukik SSAQ <abstract> : energi [mass], kraft, ressource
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
nukittorpoq IV = nukittor : blive stærkere, styrke [pass]
nukittorsaaneq N = nukittor SAR HTR NIQ <act> : styrkelse [Ins=af]
nukittorsaaqataavoq IV = nukittor SAR HTR QATE U : styrke [Ins=∅ Trm=∅], være med til at styrke [Ins=∅ Trm=∅]
nukittorsarpaa TV htr=nukittorsaavoq = nukittor SAR : styrke, forstærke
nukittuffik N = nukik TU VIK <abstract> : styrke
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
nuna N <geo> : land, landområde
    : jord if S(Sg) H(<substance>|"mingutsitsineq"|"assappaa"|"assaaneq")
nunaateqarneq N = nuna UTE QAR NIQ <act> : landbrug [mass]
nunaatilik N pl=nunaatillit = nuna UTE LIK <hum> : landmand, jordejer
nunagaa TV = nuna GE : bo [Obj=i], have som hjemland
nunagisaq N = nuna GE TAQ <place> : hjemland, hjemsted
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
nunaqqatigiit N plural = nunaqqat GIIT <hum> : landsmand [pl], lokalsamfund [sg]
nunarput Prop = nuna N Abs Sg 1PlPoss <geo> : Grønland
nunarsuaq N = nuna SUAQ <geo> : verden [def], jord [def], klode
nunarsuarmioqat N = nuna SUAQ MIU QATE <hum> : omverden [sg def], medmenneske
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
nunasivoq IV = nuna SI <telic> : bosætte sig, slå sig ned
nunassippoq IV = nuna SSIP <telic> : bosætte sig
nunataq N = nuna TAQ <place> : landområde, territorium
nunatsinni Adv = nuna N Lok Sg 1PlPoss <place> : i Grønland, her i landet, i vores land
nunatsinnit Adv = nuna N Abl Sg 1PlPoss <place> : fra Grønland
nunatsinnut Adv = nuna N Trm Sg 1PlPoss <place> : til Grønland, for Grønland
nunatta Prop = nuna N Rel Sg 1PlPoss <geo> : Grønland
nunavik N = nuna VIK <place> : fastland, kontinent
nunavissuaq N = nuna VIK SUAQ <place> : kontinent, fastland
nunavittaq N = nuna VIK TAQ <place> : fastland
nungullarpaa TV = nungullar : slide
nungullarpoq IV = nungullar : slidt [adj], slide [pass]
nunguppaa TV htr=nungutsivoq = nungup <telic> : opbruge, bruge op, udrydde
    : opfiske, opbruge if D(Obj "pisassiissut"|"pisassaq")
    : spise op if D(Obj <food>)
nunguppoq IV = nungup <telic> : slippe op, opbrugt [adj], udsolgt [adj]
nungusaataanngitsoq N = nungusar UTE U NNGIT TUQ : bæredygtig [adj]
nungusaataanngitsumik Adv = nungusar UTE U NNGIT TUQ N Ins Sg : bæredygtigt
    : bæredygtig [adj] if H(N)
nungusarpaa TV htr=nungusaavoq = nungusar : udrydde, udtømme
nungutaavoq IV = nungup TAQ U : udryddet [adj], uddød [adj]
nunguterpaa TV = nungup TIR : slette, udrydde
nungutippaa TV htr=nungutitsivoq = nungu TIP : udrydde
nunguvoq IV = nungu <telic> : forsvinde, uddø, slippe op
nuniappoq IV = nuniap : plukke bær
    : plukke [Ins=∅] if D(Ins|Obj)
nunniorpaa TV = nunnior : planere
nunnippoq IV = nunnip <telic> : lægge til land, lande
nussorpaa TV htr=nussuivoq = nussor : flytte, overføre
nusuppaa TV = nusup <telic> : trække ud, rykke
nutaajuvoq IV = nutaaq U : ny [adj]
nutaaliaasoq N = nutaaq LIAQ U TUQ : moderne [adj], avanceret [adj]
nutaaliaavoq IV = nutaaq LIAQ U : moderne [adj], avanceret [adj]
nutaaliaq N = nutaaq LIAQ : moderne [adj], nyskabelse
nutaaliorneq N = nutaaq LIUR NIQ <act> : innovation [mass], nytænkning [mass]
nutaaliorsinnaaneq N = nutaaq LIUR SINNAA NIQ <abstract> : kreativitet [mass]
nutaaneq N = nutaaq U NIQ : nyere [adj], nyeste [adj]
nutaanerpaaq N = nutaaq U NIRPAAQ : nyeste [adj], seneste [adj]
nutaanngilaq IV = nutaaq U NNGIT : gammel [adj]
nutaanngilivoq IV = nutaanngili : forældet [adj], blive gammel
nutaanngorpoq IV = nutaaq NNGUR : forny [pass]
nutaanngorsarpaa TV htr=nutaanngorsaavoq = nutaaq NNGUR SAR : forny, modernisere, renovere
nutaaq N : ny [adj]
nutaarluinnaq N = nutaaq LLUINNAQ : helt ny [adj], splinterny [adj]
nutaarsiaq N = nutaaq SIAQ <text> : nyhed
nutaarsiassalerisoq N = nutaaq SIAQ SSAQ LIRI TUQ <hum> : journalist
nutaarsiassaq N = nutaaq SIAQ SSAQ <text> : nyhed
nutaarsiassaqartitsivik N = nutaaq SIAQ SSAQ QAR TIP HTR VIK <org> : nyhedsmedie, nyhedsbureau, nyhedsbrev
nutaarsiassiissut N = nutaaq SIAQ SSAQ LIR HTR UTE <text> : nyhedsbrev
nutaavik N = nutaaq VIK : helt ny [adj]
nutaraq N pl=nutaqqat <hum> : ung [adj], uerfaren [adj]
nutarsaaneq N = nutarsar HTR NIQ <act> : opdatering, modernisering
nutarsagaq N pl=nutarsakkat = nutarsar TAQ : opdateret [adj], renoveret [adj]
nutarsarpaa TV htr=nutarsaavoq = nutarsar : opdatere, modernisere, forny
nutarterineq N = nutarter HTR NIQ <act> : opdatering [Ins=af], renovering [Ins=af], fornyelse [Ins=af], modernisering [Ins=af]
nutarterpaa TV htr=nutarterivoq = nutarter : opdatere, forny, revidere
    : renovere if D(Obj <building>)
    : opdatere if S(Imp|2Sg)
    : opdatere if D(Obj "qupperneq"|"paasissutissaq"|"nittartagaq")
nutartigaq N pl=nutartikkat = nutarter TAQ : revideret [adj], opdateret [adj]
nutserineq N = nutser HTR NIQ <act> : oversættelse [Ins=af], tolkning
nutserisoq N = nutser HTR TUQ <hum> : oversætter, tolk
nutserneq N = nutser NIQ <act> : flytning, fraflytning
nutserpaa TV htr=nutserivoq = nutser : oversætte [Trm=til Abl=fra], tolke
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
nuunneq N = nuup NIQ <act> : flytning, fraflytning
    : overførsel if D(Poss <money>|"pisassiissut")
nuunu N <hum> : baby
nuuppaa TV htr=nuussivoq = nuup <telic> : overføre [Trm=til Abl=fra], flytte [Trm=til Abl=fra]
    : flytte [Trm=til Abl=fra] if D(Obj <hum>|<building>|<tool>|<event>)
nuuppoq IV = nuup <move> <telic> : flytte [Trm=til Abl=fra Ins=med], skifte [Ins=med]
nuussineq N = nuup HTR NIQ <act> : overførsel [Ins=af], flytning [Ins=af]
nuussinnaaneq N = nuup SINNAA NIQ <abstract> : mobilitet [mass]
nuussisarneq N = nuup HTR TAR NIQ <act> : overførsel [Ins=af], omladning [Ins=af]
nuutaq N = nuup TAQ <money> : overførsel, overført [adj]
nuutsippaa TV htr=nuutsitsivoq = nuup TIP <telic> : flytte [Trm=til], overflytte [Trm=til], forflytte [Trm=til]
nuutsitsineq N = nuup TIP HTR NIQ <act> : flytning [Ins=af], forflyttelse
nuuttoq N = nuup TUQ <hum> : tilflytter, fraflytter
