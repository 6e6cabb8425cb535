# Words from 'no'. Model-labelled; the format is in docs/lexicon.md.

nooq N <place> : næs [at=på], pynt [at=på], spids [at=på]
    : Nuuk [prop] if S(Rel Sg)
    : spids [at=på] if D(Poss <body>|<tool>|<vehicle>)
noqarpaa TV = noqar : spænde
noqarpoq IV = noqar : have kramper
noqartartoq N = noqar TAR TUQ <hum> : epileptiker
noqarti N = noqar TE <tool> : streng [n]
noqarut N = noqar UTE <tool> : bardun, spænderem
noqavippoq IV = noqavip : opsat [adj Trm=på]
noqippaa TV htr=noqitsivoq = noqip : trække [Obj=i], holde igen [Obj=på]
noqqaassut N = noqqaa UTE <text> : anmodning [Ins=om], appel, ønske
noqqaassuteqarpoq IV = noqqaa UTE QAR <say> : anmode [Ins=om], appellere
noqqaassutigaa TV = noqqaa UTE GE <say> : anmode [Obj=om], bede [Obj=om], efterlyse
noqqaavoq IV = noqqaa <say> : anmode [Ins=om], bede [Ins=om], appellere
noqqillappoq IV = noqqillap : falde til ro
noqqoruunneq N = noqqoruup NIQ <act> : tovtrækkeri
noqqoruuppoq IV = noqqoruup : trække tov
noqquserpaa TV = noqquser : hale [Obj=i], trække [Obj=i]
noqquserpoq IV = noqquser : hale, trække
norgemiu N <hum> : nordmand, norsk [adj]
norloq N : løkke, øsken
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
notifikationi N loan = notifikation <text> : notifikation
novelle N loan = novelle <text> : novelle
novembari N <month> : november
novemberi N loan = november <month> : november
nuaarsaat N <substance> : hostesaft [mass], lakrids
nuak N <illness> : forkølelse, spyt [mass]
nualluk N <illness> : influenza [mass]
nuallunneq N = nuallup NIQ <illness> : influenza [mass]
nualluppoq IV = nuallup : have influenza
nualluut N <illness> : influenza [mass]
nuann Interj : hvor dejligt
nuannaajallaatigaa TV = nuannaar ALLAP UTIGE <telic> : blive glad [Obj=for]
nuannaajallannarpoq IV = nuannaar ALLAP NAR : glædelig [adj]
nuannaajallanneq N = nuannaar ALLAP NIQ <abstract> : glæde, begejstring [mass]
nuannaajallappoq IV = nuannaar ALLAP <telic> : blive glad
nuannaannginneq N = nuannaar NNGIT NIQ <abstract> : tristhed [mass]
nuannaarfik N = nuannaar VIK <time> : glædens tid, glædesdag
nuannaariarpoq IV = nuannaariar <move> : tage på udflugt
nuannaarneq N = nuannaar NIQ <abstract> : glæde
nuannaarniartarfik N = nuannaar NIAR TAR VIK <place> : forlystelsessted
nuannaarpalaarpoq IV = nuannaar PALAAR : more sig, lyde glad
nuannaarpoq IV = nuannaar : glad [adj Trm=for Ins=for], glæde sig [Trm=over Ins=over], more sig
nuannaartippaa TV = nuannaar TIP : glæde
nuannaartoraa TV = nuannaartore : beundre, se op [Obj=til]
nuannaartorisaq N = nuannaartore TAQ <hum> : forbillede, idol
nuannaarujussuarneq N = nuannaar RUJUSSUAR NIQ <abstract> : stor glæde, jubel [mass]
nuannaarut N = nuannaar UTE <abstract> : glæde [Trm=for]
nuannaarutaavoq IV = nuannaar UTE U : glædelig [adj Trm=for], være til glæde [Trm=for]
nuannaarutigaa TV = nuannaar UTE GE <say> : glad [adj Obj=for], glæde sig [Obj=over]
nuannaarutissaavoq IV = nuannaar UTE SSAQ U : glædelig [adj Trm=for]
nuannappoq IV = nuannap : feste, more sig
nuannaraa TV = nuannare : kunne lide, holde [Obj=af], glad [adj Obj=for cost=1.2]
nuannaraluni Adv = nuannare V Cont 4Sg : gerne
nuannarineqarluarpoq IV = nuannare NIQ QAR LLUAR : populær [adj Abl=blandt], vellidt [adj Abl=af]
nuannarineqarluartoq N = nuannare NIQ QAR LLUAR TUQ : populær [adj]
nuannarineqarneq N = nuannare NIQ QAR NIQ <abstract> : popularitet [mass]
nuannarineqarpoq IV = nuannare NIQ QAR : populær [adj Abl=blandt], vellidt [adj Abl=af]
nuannarinerusaq N = nuannare NIRU TAQ <abstract> : præference, favorit
    : foretrukken [adj] if S(Attrib)
nuannarinngilaa TV = nuannare NNGIT : bryde sig [neg Obj=om]
nuannarinninneq N = nuannare HTR NIQ <abstract> : glæde [Ins=ved], sympati [Ins=for]
nuannarinnittoq N = nuannare HTR TUQ <hum> : fan [Ins=af], beundrer [Ins=af]
nuannarisaq N = nuannare TAQ <abstract> : favorit, interesse
    : elsket [adj], populær [adj] if S(Attrib)
nuannarisaqarpoq IV = nuannare TAQ QAR : kunne lide [Ins=∅], holde [Ins=af]
nuannarisaraa TV = nuannare TAQ GE : holde [Obj=af], være glad [Obj=for]
nuannattoq N = nuannap TUQ <hum> : festdeltager
nuanneq Interj : hvor dejligt
nuannerluinnartoq N = nuanner LLUINNAR TUQ : vidunderlig [adj], herlig [adj]
nuannernersaraa TV = nuanner NIRSAQ GE : være det bedste [Obj=af]
nuannerpoq IV = nuanner : dejlig [adj Trm=for], sjov [adj Trm=for], hyggelig [adj], rar [adj]
nuannersoq N = nuanner TUQ : dejlig [adj], sjov [adj], god [adj]
nuannersorsuaq N = nuanner TUQ SUAQ : herlig [adj], skøn [adj]
nuannersumik Adv = nuanner TUQ N Ins Sg : dejligt, hyggeligt
    : dejlig [adj] if H(N Ins)
nuanniilliorpoq IV = nuanniillior : have det dårligt, mistrives
nuanniippoq IV = nuanniip : ubehagelig [adj Trm=for], kedelig [adj Trm=for], trist [adj Trm=for]
nuanninngilaq IV = nuanner NNGIT : rar [adj neg], sjov [adj neg], ubehagelig [adj]
nuannisaarpoq IV = nuannisaar : have det dejligt, hygge sig
nuannisaqatigaa TV = nuannisar QATE GE : hygge sig [Obj=med]
nuannisaqatigiinneq N = nuannisar QATE GIIP NIQ <event> : hyggeligt samvær [mass]
nuannisarpoq IV = nuannisar : hygge sig [Ins=med], more sig [Ins=med]
nuappoq IV = nuap : forkølet [adj]
nuaraluaq N <hum> <kin> : nevø, niece
nudeli N loan = nudel <food> : nudel
nuersaaneq N = nuersar HTR NIQ <act> : strikning [mass]
nuersaat N = nuersar UTE <tool> : strikkepind
nuersagaq N pl=nuersakkat = nuersar TAQ <clothing> : strikvare
nuersarpaa TV htr=nuersaavoq = nuersar : strikke
nuffaseqqavoq IV = nuffaseqqa : forkølet [adj]
nuffaserpoq IV = nuffaser : blive forkølet
nuffasersimavoq IV = nuffasersima : forkølet [adj]
nuffiorpoq IV = nuffior : savle
nuffippaa TV = nuffip : træde
nuia N = nuiaq <weather> : sky
nuiaq N pl=nuissat <weather> : sky
nuiarluk N <weather> : uvejrssky
nuiavoq IV = nuia <weather> : overskyet [adj]
nuilaq N <clothing> : krave, halsudskæring
nuilaqut N <clothing> : perlekrave [sg]
nuilarmiut N <clothing> : perlekrave
nuimaneq N = nuima NIQ <hum> : ledende person, stormand
nuimanertaq N = nuima NIQ TAQ <hum> : topfigur, ledende person
nuimasoq N = nuima TUQ <hum> : fremtrædende [adj], prominent [adj]
nuimassuseqarpoq IV = nuima SSUSIQ QAR : fremtrædende [adj], højtstående [adj]
nuimavoq IV = nuima : fremtrædende [adj], kendt [adj]
nuioraavoq IV = nuioraa : flette [Ins=∅]
nuioragaq N pl=nuiorakkat <tool> : kurv
nuisatippaa TV = nuisa TIP : vise
nuisavoq IV = nuisa : synlig [adj Trm=for], stikke frem [Abl=af]
    : vises if D(Subj <text>)
nuisippaa TV htr=nuisitsivoq = nui TIP : vise, vise frem, udbyde [cost=1.2]
nuisserpoq IV = nuisser <weather> : blive overskyet
nuivaa TV = nui <telic> : få øje [Obj=på]
    : træde if D(Obj "meqqut")
nuivoq IV = nui <telic> : komme frem [Abl=af/fra], dukke op [Abl=af/fra], vise sig
    : stå op, komme frem if D(Subj "seqineq"|"qaammat")
nujaajaasartoq N = nujaajar HTR TAR TUQ <hum> : frisør
nujaajaasoq N = nujaajar HTR TUQ <hum> : frisør
nujaajaat N = nujaajar UTE <tool> : hårklipper
nujaajarpaa TV = nujaajar : klippe
nujaajartippoq IV = nujaajar TIP : blive klippet
nujaartoorpoq IV = nujaartoor <telic> : forstrække en sene
nujaartorpaa TV = nujaartor : trække i håret
nujaasat N plural = nujaq USAQ <clothing> : paryk [sg]
nujalerisoq N = nujaq LIRI TUQ <hum> : frisør
nujappippoq IV = nujappip : have uglet hår
nujaq N pl=nutsat <body> : hår [mass sg]
nujaqanngilaq IV = nujaq QAR NNGIT : skaldet [adj]
nujarissaat N <substance> : hårprodukt, hårgelé
nujartooq N = nujaq TUUQ : langhåret [adj]
nujoqqappoq IV = nujoqqap : blive sky
nujuarpoq IV = nujuar : sky [adj]
nujuartaq N <animal> : vild [adj]
nujuiserpaa TV = nujuiser : nærgående [adj Obj=over_for]
nujuiserpoq IV = nujuiser : nærgående [adj]
nujuitsoq N : tam [adj]
nuka N <hum> <kin> : lillebror, lillesøster
nukaarnoq N <hum> <kin> : svoger, svigerinde
nukangavoq IV = nukanga : umoden [adj], svag [adj]
nukappiaq N pl=nukappissat <hum> <masc> : ung mand, fyr
nukappiaraq N pl=nukappiaqqat <hum> <masc> : dreng
nukappiarartaq N = nukappiaraq TAQ <hum> <masc> : dreng
nukappiatoqaq N pl=nukappiatoqqat = nukappiaq TUQAQ <hum> : ungkarl
nukappiatsiaq N = nukappiaq TSIAQ <hum> <masc> : teenagedreng, knægt
nukaq N = nuka <hum> <kin> : lillebror, lillesøster
nukariit N plural = nuka GIIT <hum> <kin> : søskende [pl]
nukarleq N pl=nukarliit <hum> : yngste [adj]
    : yngre [adj Abl=end] if D(Abl)
nukarlequt N <hum> <kin> : yngste barn
nukarlersaq N = nukarleq TAQ <hum> : yngste [adj Poss=af]
nukarliliaq N = nukarleq LIAQ <hum> <kin> : yngste barn
nukarliuvoq IV = nukarleq U : være den yngste
    : yngre [adj Abl=end] if D(Abl)
nukartaarpoq IV = nukartaar <telic> : få en lillebror, få en lillesøster
nukatsippaa TV = nukatsip : forkæle
nukatsitaq N = nukatsip TAQ : forkælet [adj]
nukatugaq N pl=nukatukkat <animal> : ung renbuk
nukeeruppoq IV = nukik IRUTE : miste kræfterne
nukeqanngilaq IV = nukik QAR NNGIT : have kræfter [neg], kraftesløs [adj]
nukeqarpoq IV = nukik QAR : have kræfter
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
nukilaappoq IV = nukilaap : svag [adj]
nukilissuaq N = nukik LIK SUAQ <hum> : kraftkarl
    : stærk [adj] if S(Attrib)
nukillaanganeq N = nukillaar NGA NIQ <abstract> : svaghed, afkræftelse
nukillaangavoq IV = nukillaar NGA : afkræftet [adj], svag [adj]
nukillaarneq N = nukillaar NIQ <illness> : udmattelse [mass], lammelse
    : polio [mass], lammelse if H("napparsimasoq"|"napparsimavoq"|"nappaat"|"nappaateqarpoq"|"akiuussutissaq")
nukillaarpoq IV = nukillaar : miste kræfterne, blive svag, udmattet [adj]
nukillaarsarpaa TV = nukillaar SAR : svække
nukillaarsippaa TV = nukillaar TIP : svække, udmatte
nukillalaarnarpoq IV = nukillalaar NAR : frustrerende [adj]
nukillalaarpoq IV = nukillalaar : frustreret [adj]
nukingerpoq IV = nukinger : skynde sig, have travlt
nukingersorpaa TV = nukingersor : skynde [Obj=på]
nukinginnarpoq IV = nukinginnar : haste, akut [adj], presserende [adj]
nukinginnartumik Adv = nukinginnar TUQ N Ins Sg : akut, hurtigt
nukingisaarpaa TV = nukingisaar : rykke, skynde [Obj=på]
nukingisaarut N = nukingisaar UTE <text> : rykker
nukingiuppaa TV = nukinger UTE : fremskynde, forhaste
nukingiussaq N = nukinger UTE TAQ : forhastet [adj], hastende [adj]
nukingiussassaq N = nukinger UTE TAQ SSAQ <abstract> : hastesag
nukinippoq IV = nukik NIP : få kræfter
nukissaaruppoq IV = nukik SSAQ IRUTE : løbe tør for kræfter
nukissaq N = nukik SSAQ <abstract> : energi [mass sg Trm=til], kræfter [pl Trm=til], ressource [Trm=til]
nukissaqarfigaa TV = nukik SSAQ QAR VIK GE : have overskud [Obj=til], magte
nukissaqarfik N = nukik SSAQ QAR VIK <abstract> : stærk side
nukissaqarneq N = nukik SSAQ QAR NIQ <abstract> : overskud [mass]
nukissaqarniarneq N = nukik SSAQ QAR NIAR NIQ <abstract> : energi [mass], energiforsyning [mass]
nukissaqarpoq IV = nukik SSAQ QAR : have overskud [Trm=til], have kræfter [Trm=til]
nukissiaq N = nukik SSAQ LIAQ <abstract> : energi [mass]
nukissiorfik N = nukik SSAQ LIUR VIK <building> : kraftværk [at=på], elværk [at=på]
nukissiorneq N = nukik SSAQ LIUR NIQ <act> : energiproduktion [mass], energi [mass]
nukissiorpoq IV = nukik SSAQ LIUR : producere energi
nukissiut N = nukik SSAQ LIUR UTE <abstract> : energi [mass sg], energikilde
nukissiuut N = nukik SSAQ LIUR UTE <abstract> : energi [mass sg], energikilde
nukissiuuteqarfik N = nukik SSAQ LIUR UTE QAR VIK <org> : energiselskab, kraftværk
nukissiuuteqarneq N = nukik SSAQ LIUR UTE QAR NIQ <act> : energiforsyning [mass], energi [mass]
nukissornarpoq IV = nukissornar : anstrengende [adj]
nukittooq N = nukik TUUQ : stærk [adj], kraftig [adj]
nukittoorsuaq N = nukik TUUQ SUAQ : meget stærk [adj]
nukittoqutigaa TV = nukittor QUTE GE : blive styrket [Obj=af]
nukittornarpoq IV = nukittor NAR : styrkende [adj]
nukittorpoq IV = nukittor : blive stærkere, komme til kræfter
nukittorsaaneq N = nukittor SAR HTR NIQ <act> : styrkelse [Ins=af]
nukittorsaaqataavoq IV = nukittor SAR HTR QATE U : styrke [Ins=∅ Trm=∅], være med til at styrke [Ins=∅ Trm=∅]
nukittorsarpaa TV htr=nukittorsaavoq = nukittor SAR : styrke, forstærke
nukittuffik N = nukik TU VIK <abstract> : styrke
nukittuneq N = nukik TU NIQ <abstract> : styrke
nukittunerpaaq N = nukik TU NIRPAAQ : stærkeste [adj]
nukittunerusoq N = nukik TU NIRU TUQ : stærkere [adj]
nukittussuseq N pl=nukittussutsit = nukik TU SSUSIQ <abstract> : styrke
nukittuujuffik N = nukik TUUQ U VIK <abstract> : styrke, højborg
nukittuvoq IV = nukik TU : stærk [adj]
nukkassarneq N = nukkassar NIQ <act> : styrketræning [mass]
nukkassarpoq IV = nukkassar : styrketræne
nukkilippoq IV = nukkilip <telic> : få en forstrækning
nukkilisippaa TV htr=nukkilisitsivoq = nukkilisip <telic> : forstrække, forstuve
nukkilisittoorpaa TV = nukkilisittoor <telic> : forstuve, forstrække
nukkiorpoq IV = nukkior : anstrenge sig, bruge kræfter
nuleerneq N <hum> <masc> : enkemand
nuleerpoq IV = nuleer <telic> : miste sin kone, blive enkemand
nulia N = nuliaq <hum> <kin> <fem> : kone, hustru
nuliakoq N = nuliaq KUQ <hum> <kin> <fem> : ekskone
nulialik N pl=nuliallit = nuliaq LIK <hum> <masc> : gift mand
    : gift [adj] if S(Attrib)
nuliaq N <hum> <kin> <fem> : kone, hustru
nuliaqalerpoq IV = nuliaq QAR LIR <telic> : blive gift [Ins=med], få en kone
nuliaqarpoq IV = nuliaq QAR : gift [adj Ins=med]
nuliaqqiut N = nuliar QQIP UTE <hum> <kin> <fem> : ny kone
nuliaraa TV = nuliaq GE : være gift [Obj=med]
nuliariit N plural = nuliaq GIIT <hum> : ægtepar [sg]
nuliarpoq IV = nuliar : parre sig
nuliarsarneq N = nuliarsar NIQ <act> : frieri
nuliarsarpoq IV = nuliarsar : fri [v], gå på frierfødder
nuliarsartoq N = nuliarsar TUQ <hum> : frier, bejler
nuliartaaq N = nuliaq TAAQ <hum> <kin> <fem> : ny kone, brud [en]
nuliartaaraa TV = nuliaq TAAQ GE <telic> : gifte sig [Obj=med]
nuliartaarpoq IV = nuliaq TAAR <telic> : blive gift [Ins=med]
nuliassaq N = nuliaq SSAQ <hum> <kin> <fem> : kommende kone, forlovede
nulissiuppaa TV = nulissiup <telic> : tage til kone, gifte sig [Obj=med]
nuliuneq N = nuliu NIQ <time> : brunsttid, parringstid
nuliuvoq IV = nuliu : være i brunst
nulluarpoq IV = nulluar : stikke snuden op
nuloq N pl=nullut <body> : balde, bagdel
nulstilerpaa TV = nulstiler <telic> : nulstille
nummeri N loan = nummer <abstract> : nummer
nummerpladi N loan = nummerplade <tool> : nummerplade
nuna N <geo> : land, landområde [cost=1.2]
    : jord if S(Sg) H(<substance>|"mingutsitsineq"|"assappaa"|"assaaneq")
    : jord [def at=på] if S(Lok Sg Leaf !3SgPoss !1PlPoss !4SgPoss !4PlPoss) H("innangavoq"|"nalavoq"|"issiavoq")
    : jord [def] if S(Trm Sg Leaf) H("nakkarpoq"|"orluvoq"|"uppippoq")
    : jord [def] if S(Subj Sg) H("quasappoq"|"qerivoq"|"sajuppoq"|"masappoq"|"panerpoq")
nunaannaq N = nuna INNAQ <place> : åbent land
nunaannarmi Adv = nuna INNAQ N Lok Sg <place> : på landet, i det åbne land
nunaateqarfik N = nuna UTE QAR VIK <place> : landbrugsområde, landbrug
nunaateqarneq N = nuna UTE QAR NIQ <act> : landbrug [mass]
nunaatilik N pl=nunaatillit = nuna UTE LIK <hum> : landmand, jordejer
nunagaa TV = nuna GE : bo [Obj=i], komme [Obj=fra cost=1.2]
nunagippoq IV = nuna GIP : frugtbar [adj]
nunagisaq N = nuna GE TAQ <place> : hjemland, hjemsted, hjemby
nunagissaaneq N = nuna GIP SAR HTR NIQ <act> : byggemodning [mass]
nunagissarneq N = nuna GIP TAR NIQ <act> : byggemodning [mass]
nunakkoorpoq IV = nunakkoor <move> : gå over land
nunakkoorut N = nunakkoor UTE <vehicle> : køretøj
nunakkut Adv = nuna N Via Sg : over land, til lands, ad landjorden
nunalerineq N = nuna LIRI NIQ <act> : landbrug [mass]
nunalerisoq N = nuna LIRI TUQ <hum> : landmand, landbruger
nunalerivoq IV = nuna LIRI : drive landbrug
nunaliffik N = nunalip VIK <place> : anløbssted
nunalik N pl=nunallit = nuna LIK : bosat [adj], hjemmehørende [adj]
nunalippoq IV = nunalip <telic> : lande, gå i land
nunalittarfik N = nunalip TAR VIK <place> : anløbssted
nunamiippoq IV = nuna iN iLok iSg IP : være på land
    : være [Lok=i] if D(Lok)
nunamineq N = nuna MINIQ <place> : areal, grund, landområde
nunaminertaq N = nuna MINIQ TAQ <place> : areal, landområde, grund
nunamiu N = nuna MIU <animal> : landdyr
nunamiutaq N = nuna MIU TAQ <animal> : landdyr, landbaseret [adj]
nunaqarfigaa TV = nuna QAR VIK GE : bo [Obj=i]
nunaqarfigisaq N = nuna QAR VIK GE TAQ <place> : hjemsted, hjembygd
nunaqarfik N = nuna QAR VIK <place> : bygd
nunaqarfikoq N = nuna QAR VIK KUQ <place> : nedlagt bygd
nunaqarfiliartaat N = nuna QAR VIK LIAR TAR UTE <vehicle> : bygdeskib
nunaqarfimmioq N = nuna QAR VIK MIUQ <hum> : bygdeboer
nunaqarfimmiu N = nuna QAR VIK MIU <hum> : bygdeboer, bygdebeboer
nunaqarfissivoq IV = nuna QAR VIK SI <telic> : bosætte sig, slå sig ned
nunaqarpoq IV = nuna QAR : bo
nunaqartoq N = nuna QAR TUQ <hum> : bosat [adj], indbygger
nunaqat N = nuna QATE <hum> : landsmand, bysbarn
nunaqavissoq N = nuna QAR VIP TUQ <hum> : fastboende [adj], hjemmehørende [adj]
nunaqqat N <hum> : landsmand, medborger
nunaqqatigaa TV = nunaqqat GE : bo samme sted [Obj=som]
nunaqqatigiipput IV = nunaqqat GIIP : bo samme sted
nunaqqatigiit N plural = nunaqqat GIIT <hum> : lokalsamfund [sg], landsmand [pl]
nunaqqatigisaq N = nunaqqat GE TAQ <hum> : bysbarn, landsmand
nunarsuaq N = nuna SUAQ <geo> : verden [def], jord [def at=på], klode [def at=på]
nunarsuarmioqat N = nuna SUAQ MIU QATE <hum> : omverden [sg def], medmenneske
nunarsuarmioqataaneq N = nuna SUAQ MIU QATE U NIQ <abstract> : globalisering [def]
    : *deltagelse i verdenssamfundet if S(1PlPoss|4PlPoss|3SgPoss|3PlPoss)
nunarsuarmioqataasoq N = nuna SUAQ MIU QATE U TUQ <hum> : verdensborger, global [adj]
nunarsuarmioqatigiit N plural = nuna SUAQ MIU QATE GIIT <org> : verdenssamfund [sg def]
nunarsuarmiu N = nuna SUAQ MIU <hum> : verdensborger
nunasarneq N <weather> : føhnvind
nunasiaajunnaarsitsineq N = nuna SIAQ U GUNNAIR TIP HTR NIQ <act> : afkolonisering [mass]
nunasiaat N = nuna SIAQ UTE <place> : koloni
nunasiaataaneq N = nuna SIAQ UTE U NIQ <time> : kolonitid, kolonistatus
nunasiaateqarneq N = nuna SIAQ UTE QAR NIQ <abstract> : kolonialisme [mass], kolonisering [mass]
nunasiaatigaa TV = nuna SIAQ UTE GE : have som koloni, kolonisere
nunasiaatigisimasaq N = nuna SIAQ UTE GE SIMA TAQ <place> : tidligere koloni
nunasiaatilik N pl=nunasiaatillit = nuna SIAQ UTE LIK <org> : kolonimagt
nunasiaq N = nuna SIAQ <place> : koloni
nunasiartaaraa TV = nuna SIAQ TAAQ GE : kolonisere
nunasiartorneq N = nuna SI GIARTUR NIQ <act> : udvandring, indvandring
nunasiartorpoq IV = nuna SI GIARTUR <move> : udvandre [Trm=til], indvandre [Trm=til]
nunasiartortoq N = nuna SI GIARTUR TUQ <hum> : nybygger, indvandrer
nunasiffigaa TV = nuna SI VIK GE <telic> : bosætte sig [Obj=i]
nunasineq N = nuna SI NIQ <act> : bosættelse, indvandring
nunasisoq N = nuna SI TUQ <hum> : indvandrer, tilflytter, kolonist
nunasivoq IV = nuna SI <telic> : bosætte sig [Trm=i], slå sig ned [Trm=i]
nunassarsineq N = nuna SSAQ SI NIQ <act> : bosættelse
nunassarsivoq IV = nuna SSAQ SI <telic> : bosætte sig, slå sig ned
nunassippoq IV = nuna SSIP <telic> : bosætte sig
nunataq N = nuna TAQ <place> : landområde, område
nunatsinneerpoq IV = nuna iN iAbl iSg i1PlPoss IR : komme fra Grønland
nunatsinni Adv = nuna N Lok Sg 1PlPoss <place> : i Grønland, her i landet, i vores land
nunatsinnit Adv = nuna N Abl Sg 1PlPoss <place> : fra Grønland
nunatsinnut Adv = nuna N Trm Sg 1PlPoss <place> : til Grønland, for Grønland
nunavigisaq N = nuna VIK GE TAQ <place> : hjemland, fædreland
nunavik N = nuna VIK <place> : fastland [at=på], kontinent [at=på]
nunavissuaq N = nuna VIK SUAQ <place> : kontinent, fastland
nunavittaq N = nuna VIK TAQ <place> : fastland [at=på]
nungoratarsinnaasoq N = nungu RATAR SINNAA TUQ : truet [adj], udryddelsestruet [adj]
nungujartorpoq IV = nungu GIARTUR : svinde ind, være ved at slippe op
nungullarpaa TV = nungullar : slide
nungullarpoq IV = nungullar : slidt [adj], slide [pass]
nungullarsarpaa TV = nungullar SAR : slide, nedslide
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
    : bæredygtig [adj] if H(N|Cat/N)
nungusarpaa TV htr=nungusaavoq = nungusar : udrydde, udtømme
nungutaavoq IV = nungup TAQ U : udryddet [adj], uddød [adj]
nunguterpaa TV = nungup TIR : slette, udrydde
nunguterut N <tool> : viskelæder
nungutippaa TV htr=nungutitsivoq = nungu TIP : udrydde
nunguttoorpoq IV = nungup TUUR <telic> : løbe tør [Ins=for]
nunguutsivoq IV = nunguutsi <telic> : løbe tør [Ins=for]
nunguvoq IV = nungu <telic> : slippe op, forsvinde
    : uddø, forsvinde if D(Subj <animal>|<hum>|<language>)
nuniaat N = nuniap UTE <tool> : bærspand, bærplukker
nuniaffik N = nuniap VIK <place> : bærsted
nuniagiarpoq IV = nuniap GIAR <move> : tage på bærtur
nuniappoq IV = nuniap : plukke bær
    : plukke [Ins=∅] if D(Ins|Obj)
nunngunnguanut Adv : til sidste rest
nunngut N : sidste rest
nunniguppaa TV = nunnigup <telic> : landsætte, bringe i land
nunniorpaa TV = nunnior : planere
nunnippoq IV = nunnip <telic> : lægge til land, lande
nunniugaq N pl=nunniukkat = nunnior TAQ <place> : opfyldt areal, mole
nunuaa TV = nunu : holde tilbage, undertrykke
nunuvoq IV = nunu : beherske sig, holde sig
nussorpaa TV htr=nussuivoq = nussor : flytte, overføre
nusukarpaa TV = nusup KAR : trække, slæbe
nusuppaa TV htr=nusutsivoq = nusup <telic> : trække [Abl=af], trække ud [Abl=af], rykke [Obj=i]
nusuttagaq N pl=nusuttakkat = nusup TAR TAQ <tool> : aftrækker, skuffe [n]
nutaajuvoq IV = nutaaq U : ny [adj Trm=for]
nutaaliaalluinnartoq N = nutaaq LIAQ U LLUINNAR TUQ : topmoderne [adj]
nutaaliaasoq N = nutaaq LIAQ U TUQ : moderne [adj]
nutaaliaavoq IV = nutaaq LIAQ U : moderne [adj], avanceret [adj]
nutaaliaq N = nutaaq LIAQ : moderne [adj], nyskabelse
nutaaliorneq N = nutaaq LIUR NIQ <act> : innovation [mass], nytænkning [mass]
nutaaliorpoq IV = nutaaq LIUR : skabe nyt, innovere
nutaaliorsinnaaneq N = nutaaq LIUR SINNAA NIQ <abstract> : kreativitet [mass]
nutaaliortoq N = nutaaq LIUR TUQ : innovativ [adj], nyskabende [adj]
nutaaneq N = nutaaq U NIQ : nyeste [adj], nyere [adj]
nutaanerpaaq N = nutaaq U NIRPAAQ : nyeste [adj], seneste [adj]
nutaanngilaq IV = nutaaq U NNGIT : ny [adj neg], gammel [adj]
nutaanngilivoq IV = nutaanngili : forældet [adj], blive gammel
nutaanngitsoq N = nutaaq U NNGIT TUQ : gammel [adj]
nutaanngorpoq IV = nutaaq NNGUR : forny [pass]
nutaanngorsarpaa TV htr=nutaanngorsaavoq = nutaaq NNGUR SAR : forny, modernisere, renovere
nutaaq N : ny [adj]
    : frisk [adj], ny [adj] if H(<food>|"aalisagaq"|"naatitaq")
nutaaqqinnaaq N : splinterny [adj]
nutaarluinnaq N = nutaaq LLUINNAQ : helt ny [adj], splinterny [adj]
nutaarsiaq N = nutaaq SIAQ <text> : nyhed
nutaarsiassaasivik N = nutaaq SIAQ SSAQ UTE LIVIK <text> : nyhedsbrev
nutaarsiassaateqarpoq IV = nutaaq SIAQ SSAQ UTE QAR : have nyt [Ins=om], have nyheder [Ins=om]
nutaarsiassaleriffik N = nutaaq SIAQ SSAQ LIRI VIK <org> : nyhedsmedie
nutaarsiassalerisoq N = nutaaq SIAQ SSAQ LIRI TUQ <hum> : journalist
nutaarsiassaq N = nutaaq SIAQ SSAQ <text> : nyhed [Trm=om Ins=om]
nutaarsiassaqartitsivik N = nutaaq SIAQ SSAQ QAR TIP HTR VIK <org> : nyhedsmedie, nyhedsbureau, nyhedsbrev
    : nyhedsbrev if S(Official) D(Poss)
nutaarsiassiisartoq N = nutaaq SIAQ SSAQ LIR HTR TAR TUQ <hum> : nyhedsvært
nutaarsiassiissut N = nutaaq SIAQ SSAQ LIR HTR UTE <text> : nyhedsbrev
nutaarsuaq N = nutaaq SUAQ : helt ny [adj], splinterny [adj]
nutaartorpoq IV = nutaaq TUR : spise frisk mad
nutaartugassaq N = nutaartor TAQ SSAQ <food> : frisk mad [mass]
nutaavik N = nutaaq VIK : helt ny [adj]
nutaggarik N : splinterny [adj]
nutaraq N pl=nutaqqat <hum> : ung [adj], uerfaren [adj]
nutarsaaneq N = nutarsar HTR NIQ <act> : opdatering, modernisering
nutarsagaq N pl=nutarsakkat = nutarsar TAQ : opdateret [adj], renoveret [adj]
nutarsarpaa TV htr=nutarsaavoq = nutarsar : opdatere, modernisere, forny
nutarterineq N = nutarter HTR NIQ <act> : opdatering [Ins=af], renovering [Ins=af], fornyelse [Ins=af], modernisering [Ins=af]
nutarterpaa TV htr=nutarterivoq = nutarter : forny, opdatere [formal], modernisere
    : renovere if D(Obj <building>|<place>|<vehicle>)
    : revidere, opdatere [formal] if D(Obj <law>)
    : opdatere if S(Imp|2Sg)
    : opdatere if D(Obj <text>)
    : forny if D(Obj "akuersissut")
    : opdatere if D(Obj|Subj|Poss "isumassarsiaq"|"inissiissut"|"inissititigaq"|"systemi"|"programmi"|"konto"|"qarasaasiaq"|"qupperneq"|"nittartagaq"|"profili"|"paasissutissaq")
nutartigaq N pl=nutartikkat = nutarter TAQ : revideret [adj], opdateret [adj]
    : opdatering if S(Lok|Trm|Abl) !S(Attrib) H(V)
nutella N loan = nutella <food> : nutella [mass]
nutserineq N = nutser HTR NIQ <act> : oversættelse [Ins=af], tolkning
nutserisoq N = nutser HTR TUQ <hum> : oversætter, tolk
nutserneq N = nutser NIQ <act> : flytning, fraflytning
    : oversættelse if S(3SgPoss|3PlPoss) D(Poss <text>|<language>)
    : oversættelse if S(3SgPoss) H("takuaa"|"takutippaa"|"atuarpaa"|"nuisippaa"|"pitsaavoq")
nutsernertaq N = nutser NIQ TAQ <text> : oversættelse
nutserpaa TV htr=nutserivoq = nutser : oversætte [Trm=til Abl=fra Aeq=til], tolke [Aeq=til cost=1.2]
    : flytte [Trm=til] if D(Obj <hum>|<tool>)
nutserpoq IV = nutser <move> : flytte [Trm=til Abl=fra]
nutsertippaa TV htr=nutsertitsivoq = nutser TIP : flytte
    : få oversat [Trm=til] if D(Obj <text>|<language>)
nutserusiaq N = nutser UTE LIAQ <tool> : oversættelsessystem
nutserusiorneq N = nutser UTE LIUR NIQ <act> : *udvikling af maskinoversættelse
nutserussisartoq N = nutser UTE HTR TAR TUQ <org> : flyttefirma, flyttemand
nutserut N = nutser UTE <tool> : oversættelsesprogram
nutsigaq N pl=nutsikkat = nutser TAQ <text> : oversættelse
nutsigassaq N = nutser TAQ SSAQ <text> : oversættelsesopgave, *tekst til oversættelse
nutsigassiaq N = nutser TAQ SSAQ LIAQ <text> : kladde, udkast
nutsoruuppoq IV = nutsoruup : trække hver sin vej
nutsugiaq N <tool> : harmonika
nutsuppaa TV htr=nutsuivoq = nutsup : trække [Obj=i], rykke op
nuttaq N <abstract> : revne
nuttarneq N = nuttar NIQ <abstract> : mobilitet [mass]
nuttarpoq IV = nuttar <move> : flytte rundt, flytte
nuttartitsineq N = nuttar TIP HTR NIQ <act> : forflyttelse [Ins=af], omflytning [Ins=af]
nuuffik N = nuup VIK <place> : tilflytningssted
nuugippoq IV = nuugip : spids [adj]
nuuliaappaa TV htr=nuuliaassivoq = nuuliar UTE <move> : bringe til Nuuk
nuuliarpoq IV = nuuliar <move> : rejse til Nuuk
nuummiu N <hum> : *borger i Nuuk
nuunneq N = nuup NIQ <act> : flytning [Trm=til Abl=fra], fraflytning [Abl=fra cost=1.2]
    : overførsel [Trm=til Abl=fra] if D(Poss <money>|"pisassiissut")
nuunneqarneq N = nuup NIQAR NIQ <act> : flytning [Trm=til], overførsel [Trm=til]
nuunneqarsinnaasoq N = nuup NIQAR SINNAA TUQ : flytbar [adj], mobil [adj]
nuunnguaq N = nooq NNGUAQ <place> : pynt [at=på], odde [at=på]
nuunu N <hum> : baby
nuuppaa TV htr=nuussivoq = nuup <telic> : flytte [Trm=til Abl=fra], overføre [Trm=til Abl=fra]
    : eksportere [Trm=til Abl=fra], overføre [Trm=til Abl=fra] if S(Imp 3PlO) D(Obj <text>) !D(Trm|Abl)
    : overføre [Trm=til Abl=fra], flytte [Trm=til Abl=fra] if D(Obj <money>|<text>|"pisassiissut"|"akisussaaffik"|"suliassaqarfik"|"periuseq"|"misilittagaq")
nuuppoq IV = nuup <move> <telic> : flytte [Trm=til Abl=fra Ins=med], skifte [Trm=til Ins=∅ cost=1.2]
    : skifte [Trm=til Abl=fra] if D(Trm <org>|<abstract>|<language>)
nuusiaq N = nuuti LIAQ <text> : album [at=på], plade [at=på]
nuussineq N = nuup HTR NIQ <act> : flytning [Ins=af Trm=til], overførsel [Ins=af Trm=til]
    : overførsel [Ins=af Trm=til] if D(Ins <money>|<text>|"pisassiissut")
nuussinnaaneq N = nuup SINNAA NIQ <abstract> : mobilitet [mass]
nuussisarneq N = nuup HTR TAR NIQ <act> : overførsel [Ins=af], omladning [Ins=af]
nuutaq N = nuup TAQ <money> : overførsel, overført [adj]
nuuteeraq N = nuuti ARAQ : cd
nuuti N <text> : plade [at=på], album [at=på], node [cost=1.2]
nuutsippaa TV htr=nuutsitsivoq = nuup TIP <telic> : flytte [Trm=til], overflytte [Trm=til], forflytte [Trm=til]
nuutsitaaneq N = nuup TIP TAQ U NIQ <act> : forflyttelse [Trm=til], tvangsflytning
nuutsitsineq N = nuup TIP HTR NIQ <act> : flytning [Ins=af], forflyttelse
nuutsitsisarfik N = nuup TIP HTR TAR VIK : omstilling
nuuttoq N = nuup TUQ <hum> : tilflytter, fraflytter
nyhedsbrevi N loan = nyhedsbrev <text> : nyhedsbrev
nyhedsredaktioni N loan = nyhedsredaktion <org> : nyhedsredaktion
nyloni N loan = nylon <substance> : nylon [mass]
nytårsafteni N loan = nytårsaften <event> : nytårsaften
nævni N loan = nævn <org> : nævn
nøglekorti N loan = nøglekort <text> : nøglekort
