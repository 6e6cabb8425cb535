# Words from 'sip'. Model-labelled; the format is in docs/lexicon.md.

sipaagaq N pl=sipaakkat = sipaar TAQ <money> : opsparing [sg], besparelse
sipaagaqarneq N = sipaar TAQ QAR NIQ <money> : opsparing
sipaarfigaa TV = sipaar VIK GE : spare [Obj=på]
sipaarneq N = sipaar NIQ <act> : besparelse, opsparing
sipaarniarneq N = sipaar NIAR NIQ <act> : besparelse
sipaarniut N = sipaar NIUTE <money> : besparelse
sipaarniuteqarneq N = sipaar NIUTE QAR NIQ <act> : besparelse
sipaarpaa TV = sipaar : spare, spare [Obj=på]
sipaarpoq IV = sipaar : spare [Ins=∅]
sipaarut N = sipaar UTE <money> : besparelse
sipaaruteqarneq N = sipaar UTE QAR NIQ <act> : besparelse
sipaaruteqarpoq IV = sipaar UTE QAR : spare [Ins=∅], opnå besparelser [Ins=på]
siparni N <tool> : spand
sipili N <tool> : spil, kran
sipineq N = sipi NIQ : revne
sipitappoq IV = sipitap <telic> : gå i stykker
sipivaa TV = sipi : kløve, spalte
sipporpaa TV htr=sippuivoq = sippor : overskride
sipporuppoq IV = sipporup : blive tilovers
sippuineq N = sippor HTR NIQ <act> : overskridelse [Ins=af]
sippuissut N = sippor HTR UTE : overskridelse
sirupi N loan = sirup <food> : sirup [mass]
sisak N <substance> : stål [mass]
sisamanngorlugit Adv = sisamat iNum NNGUR V Cont 3PlO : i fire dele
sisamanngorlugu Adv = sisamat iNum NNGUR V Cont 3SgO : i fire dele
sisamanngormat Adv <time> <past> : i torsdags
sisamanngorneq N = sisamat NNGUR NIQ <time> : torsdag
sisamanngornermi Adv = sisamat NNGUR NIQ N Lok Sg <time> : torsdag
sisamanngornikkut Adv <time> : om torsdagen
sisamanngorpat Adv <time> <future> : på torsdag
sisamararterut N <unit> : fjerdedel, kvart
sisamariarlugu Adv = sisamat iNum RIAR V Cont 3SgO : fire gange
sisamariarlunga Adv = sisamat iNum RIAR V Cont 1Sg : fire gange
sisamariarluni Adv = sisamat iNum RIAR V Cont 4Sg : fire gange
sisamariarluta Adv = sisamat iNum RIAR V Cont 1Pl : fire gange
sisamariarlutik Adv = sisamat iNum RIAR V Cont 4Pl : fire gange
sisappoq IV = sisap : hård [adj]
sisi N <place> : hule, rævegrav
sisimiormioq N <hum> : *borger i Sisimiut
sisooqattaarfik N = sisoor QATTAAR VIK <tool> : rutsjebane [at=på]
sisooqattaarpoq IV = sisoor QATTAAR : rutsje, kælke
sisoorneq N = sisoor NIQ <event> : skred, fjeldskred
sisoorpoq IV = sisoor <move> <telic> : skride, skride ned, glide ned
sisoortoqarneq N = sisoor TUQ QAR NIQ <event> : skred, fjeldskred
sisoortoqarpoq IV = sisoor TUQ QAR <weather> <telic> : ske et skred [Exist]
sisoortoqarsinnaaneq N = sisoor TUQ QAR SINNAA NIQ <abstract> : skredfare
sisoraaserlunga Adv = sisoraat LIR V Cont 1Sg : på ski
sisoraaserluni Adv = sisoraat LIR V Cont 4Sg : på ski
sisoraaserlutik Adv = sisoraat LIR V Cont 4Pl : på ski
sisoraaserpoq IV = sisoraat LIR <move> : stå på ski, løbe på ski
sisoraat N = sisorar UTE <tool> : ski
sisoraatersorfik N = sisoraat RSUR VIK <place> : løjpe [at=på]
sisoraatit N plural = sisoraat <tool> : ski [pl]
sisorarfik N = sisorar VIK <place> : skibakke [at=på]
sisorariarpoq IV = sisorar GIAR <move> : tage på skitur
sisorarneq N = sisorar NIQ <act> : skiløb [mass]
sisorarpoq IV = sisorar <move> : stå på ski
sisorartarfik N = sisorar TAR VIK <place> : skibakke [at=på]
sisorartartoq N = sisorar TAR TUQ <hum> : skiløber
sisorartoq N = sisorar TUQ <hum> : skiløber
sissaq N <place> : strand [at=på Via=langs], kyst [at=ved Via=langs]
sissippoq IV = sissip <telic> : lægge til land
sissiugaq N pl=sissiukkat <place> : kaj [at=ved], bro
sissorpaa TV = sissor : rive i stykker
sissorsimavoq IV = sissorsima : laset [adj], flænget [adj]
sissuerpaa TV = sissuer : overvåge, holde øje [Obj=med]
sissuerpoq IV = sissuer : holde udkig, årvågen [adj]
sissuertoq N = sissuer TUQ <hum> : vagt, udkigsmand
sisupiloorneq N = sisu PILUUR NIQ <event> : styrtløb
sisusariaq N = sisu TARIAQ <place> : skibakke [at=på], piste [at=på]
sisuvoq IV = sisu <move> : glide ned, rutsje
sitserpoq IV = sitser : sive igennem
sitsiuppoq IV = sitsiup : sive ind [Trm=i], trænge igennem
siu N <place> : forende, forstavn
siuaasaq N <hum> <kin> : forfader
siuani Post = siu N Lok Sg 3SgPoss : foran, forrest i
    : forrest [adv], foran [adv] if !D(Obj|Poss)
siuaq N <body> : fortand
siuariaat N = siuar RIAR UTE <event> : fremgang [Ins=på], fremskridt
siuariarfik N = siuar RIAR VIK <abstract> : fremgang
siuariarfiuvoq IV = siuar RIAR VIK U : gå frem, byde på fremgang
siuariarneq N = siuar RIAR NIQ <event> : fremgang [mass], vækst [mass], fremskridt
siuariarpoq IV = siuar RIAR : gå frem [Ins=med], gøre fremskridt
siuariartorluarneq N = siuar GIARTUR LLUAR NIQ <event> : stor fremgang [mass]
siuariartorneq N = siuar GIARTUR NIQ <event> : vækst [mass], fremgang [mass]
siuariartorpoq IV = siuar GIARTUR : gå fremad, gøre fremskridt, udvikle sig
siuarpoq IV = siuar : gå frem [Ins=med], føre [Ins=med], komme foran
siuarsaaneq N = siuarsar HTR NIQ <act> : fremme [mass Ins=af], udvikling [Ins=af]
siuarsaavik N = siuarsar HTR VIK <org> : udviklingscenter
siuarsarpaa TV htr=siuarsaavoq = siuarsar : fremme
siuarsimavoq IV = siuar SIMA : udviklet [adj], avanceret [adj]
siuartippaa TV = siuar TIP : fremrykke, fremme
siukkaq N <hum> : angriber
siuleq N pl=siulit <hum> : forgænger, tidligere [adj], foregående [adj]
    : tidligere [adj], foregående [adj] if S(Attrib)
    : forfader if S(Pl 1PlPoss|4PlPoss|1SgPoss)
    : forrige [adj] if S(Root 3SgPoss) !D(Poss)
siuleqqiut N <food> : forret [sg]
siulequt N <text> : forord, indledning
siulequtsiineq N <act> : indledning, introduktion
siuleraa TV = siuleq GE : følge [Obj=efter], have foran sig
siulersorpaa TV htr=siulersuivoq = siulersor : lede, styre
siulersorti N = siulersor TE <hum> : leder, anfører
siulersortigaa TV = siulersor TE GE : ledes [Obj=af], have som leder
siulersortigalugu Post = siulersor TE GE V Cont 3SgO : under ledelse af, anført af
siulersuineq N = siulersor HTR NIQ <act> : ledelse
siulersuisoq N = siulersor HTR TUQ <hum> : bestyrelsesmedlem, leder
    : bestyrelse [sg Poss=for] if S(Pl)
siulersuisut N plural = siulersor HTR TUQ <org> : bestyrelse [sg Poss=for]
siulersuisuunerit N plural = siulersor HTR TUQ U NIQ <org> : hovedbestyrelse [sg]
siuliani Adv = siuleq N Lok Sg 3SgPoss : foregående [adj], ovenfor, før [prep]
    : ovenfor if H("taavaa"|"taaneqartoq"|"oqaatigaa"|"eqqaavaa"|"allassimavoq"|"allassimasoq")
siulianit Post = siuleq N Abl Sg 3SgPoss : fra foregående, end foregående
siulianut Post = siuleq N Trm Sg 3SgPoss : til foregående, foran
siuliaqut N : fornavn
siuliineersoq N = siuleq iN iAbl iPl i3SgPoss IR TUQ : tidligere [adj]
siuliini Adv = siuleq N Lok Pl 3PlPoss : foregående [adj], ovenfor
siulittaasoq N = siulittar HTR TUQ <hum> <title> : formand [Poss=for Trm=for], forperson [Poss=for Trm=for]
siulittaasoqarfik N = siulittar HTR TUQ QAR VIK <org> : formandskab
siulittaasoqatigiit N plural = siulittar HTR TUQ QATE GIIT <org> : formandskab [sg]
siulittaasoriligassaq N = siulittar HTR TUQ GE LIR TAQ SSAQ <hum> <title> : kommende formand [Poss=for]
siulittaasorinikuusaq N = siulittar HTR TUQ GE NIKUU TAQ <hum> <title> : tidligere formand [Poss=for]
siulittaasorisimasaq N = siulittar HTR TUQ GE SIMA TAQ <hum> <title> : tidligere formand [Poss=for]
siulittaasunngorniuppoq IV = siulittar HTR TUQ NNGUR NIUTE : kæmpe om formandsposten
siulittaasunngorniuttoq N = siulittar HTR TUQ NNGUR NIUTE TUQ <hum> : formandskandidat
siulittaasunngorniuttoqarneq N = siulittar HTR TUQ NNGUR NIUTE TUQ QAR NIQ <event> : formandsvalg
siulittaasussaq N = siulittar HTR TUQ SSAQ <hum> <title> : ny formand [Poss=for], formandskandidat
    : formand [Poss=for] if D("nutaaq")
siulittaasuuffik N = siulittar HTR TUQ U VIK <time> : formandskab, formandsperiode
siulittaasuugallartoq N = siulittar HTR TUQ U GALLAR TUQ <hum> <title> : fungerende formand
siulittaasuujunnaarpoq IV = siulittar HTR TUQ U GUNNAIR <telic> : gå af som formand [Lok=for Trm=for], stoppe som formand [Lok=for Trm=for]
siulittaasuujunnaarsippaa TV = siulittar HTR TUQ U GUNNAIR TIP <telic> : afsætte som formand [Lok=for Trm=for head=0]
siulittaasuuneq N = siulittar HTR TUQ U NIQ <abstract> : formandskab [Trm=for], formandspost [Trm=i]
siulittaasuusimasoq N = siulittar HTR TUQ U SIMA TUQ <hum> : tidligere formand [Poss=for]
siulittaasuuvoq IV = siulittar HTR TUQ U : være formand [Trm=for Lok=for/i]
siulittorpaa TV htr=siulittuivoq = siulittor <say> : forudsige, spå
siulittuisoq N = siulittor HTR TUQ <hum> : profet, spåmand
siulittuut N = siulittor UTE <text> : prognose, forudsigelse
siulittuutigaa TV = siulittor UTE GE <say> : forudsige, spå
siulleeq N <body> : forben, bov
siulleq N pl=siulliit : første [adj]
siullermeerinninneq N = siullermeer HTR NIQ <event> : førstebehandling
siullermeerlunga Adv = siullermeer V Cont 1Sg : for første gang
siullermeerluni Adv = siullermeer V Cont 4Sg : for første gang
siullermeerluta Adv = siullermeer V Cont 1Pl : for første gang
siullermeerlutik Adv = siullermeer V Cont 4Pl : for første gang
siullermeerneq N = siullermeer NIQ <event> : førstebehandling, debut
siullermeerpaa TV = siullermeer : førstebehandle
siullermeerpoq IV = siullermeer : debutere, være med for første gang, ske første gang
siullermeertumik Adv = siullermeer TUQ N Ins Sg : første gang, første [adj]
siullermeerutaasumik Adv = siullermeer UTE U TUQ N Ins Sg : for første gang
siullermernit Adv : end første gang
siullermi Adv = siulleq N Lok Sg : først, i første omgang, i begyndelsen
    : første [adj] if H(N Lok)
siullermik Adv = siulleq N Ins Sg : først, for det første, første gang
    : første [adj] if H(N Ins)
siullerpaamik Adv = siullerpaaq N Ins Sg : for første gang, allerførst
siullerpaaq N : allerførste [adj]
siullerpaavoq IV = siulleq PAK U : være den første
siullersaavoq IV = siulleq TAQ U : være den første [Trm=til]
siullersaq N = siulleq TAQ : første [adj Poss=af]
siullersaraa TV = siulleq TAQ GE : være den første [Obj=af]
siullertut Adv = siulleq N Aeq Sg : først, som det første
siulliarsuit N plural = siulleq ARSUK <hum> : forfader [pl]
siulliullugu Adv = siulliup V Cont 3SgO : først
siulliulluni Adv = siulleq U V Cont 4Sg : som den første, først
siulliullutik Adv = siulleq U V Cont 4Pl : som de første, først
siulliuppaa TV = siulliup : sætte først, prioritere
siulliuppoq IV = siulliup : komme først, gå forrest
siulliuvoq IV = siulleq U : være den første
    : komme [Abl=før] if D(Abl)
    : gå for hurtigt, være foran if D(Subj "nalunaaqutaq")
siullunneq N = siut LUP NIQ <illness> : mellemørebetændelse [mass], ørepine [mass]
siulluppoq IV = siut LUP : have ondt i ørerne, have ørepine
siumioq N = siu MIU <hum> : matros
siummippoq IV = siummip : lytte
siumoorpoq IV = siumoor : ske på forhånd, få forskud
siumoortumik Adv = siumoor TUQ N Ins Sg : på forhånd, forud
siumoorut N = siumoor UTE <money> : forskud
siumorpaa TV = siumor : møde, støde [Obj=på]
siumuinnaq Adv <place> : lige frem, ligeud
siumukarneq N = siumukar NIQ <abstract> : fremgang [mass], fremskridt
siumukarpoq IV = siumukar <move> : gå fremad, gøre fremskridt
siumukkormioq N <hum> : siumutmedlem
siumut Adv = siu N Trm Sg : frem, fremad
    : på forhånd if H("immersorpaa"|"akilerpaa"|"akiliivoq"|"nalunaarutigaa"|"nalunaarsorpaa"|"aalajangerpaa"|"qujavoq"|"kalerrippaa"|"ilisimavaa"|"tiguaa"|"oqarfigaa"|"oqaatigaa"|"nalunngilaa"|"piareersarpaa"|"inniminnerpaa")
    : fremad if H(<move>|"isigaa"|"qiviarpoq"|"ingerlavoq")
    : Siumut [prop] if S(Capital)
siuneq N <place> : forside, retning
siuneqarpoq IV = siuneq QAR : have et formål, give mening
siunermini Adv = siuneq N Lok Sg 4SgPoss <place> : foran sig
siunerminni Adv = siuneq N Lok Sg 4PlPoss <place> : foran sig
siunersioqatigaa TV = siunersior QATE GE : rådføre sig [Obj=med]
siunersioqatigiit N plural = siunersior QATE GIIT <org> : råd [sg et]
siunersiorpaa TV htr=siunersiuivoq = siunersior : rådføre sig [Obj=med], konsultere
siunersissaanngitsoq N : ufattelig [adj]
siunersiuineq N = siunersior HTR NIQ <act> : samråd, konsultation
siunersivaa TV = siunersi : rådføre sig [Obj=med]
siunertaanngitsumik Adv = siunertaq U NNGIT TUQ N Ins Sg : utilsigtet
siunertaasoq N = siunertaq U TUQ <abstract> : formål [Trm=med]
siunertaavoq IV = siunertaq U : være formålet [Lok=med], være meningen [Lok=med], være hensigten [Lok=med]
    : være formålet [Lok=med Trm=med], være hensigten [Lok=med Trm=med] if S(Official) D(Lok|Trm)
    : være hensigten, være formålet if S(Official)
siunertaq N <abstract> : formål [Poss=med], hensigt [Poss=med], mål
siunertaqarpoq IV = siunertaq QAR : have til formål [Ins=∅]
siunertaraa TV = siunertaq GE <say> : have til formål, have som mål, sigte [Obj=mod]
siunertaralugit Post = siunertaq GE V Cont 3PlO : med henblik på
siunertaralugu Post = siunertaq GE V Cont 3SgO : med henblik på
siunertarineqarpoq IV = siunertaq GE NIQ QAR : være formålet [Lok=med], være hensigten [Lok=med], være meningen [Lok=med]
siunertarisaq N = siunertaq GE TAQ <abstract> : formål, hensigt
siuninni Adv = siuneq N Lok Sg 1SgPoss <place> : foran mig
siunissami Adv = siuneq SSAQ N Lok Sg <time> <future> : i fremtiden, fremover [formal], på sigt
    : fremtidig [adj] if H(Cat/N)
siunissamut Adv = siuneq SSAQ N Trm Sg <time> : for fremtiden, fremadrettet
    : langsigtet [adj], fremtidig [adj] if H(Cat/N)
siunissaq N = siuneq SSAQ <time> : fremtid [def]
siunissaqarpoq IV = siuneq SSAQ QAR : have en fremtid
siunitsinni Adv = siuneq N Lok Sg 1PlPoss <place> : foran os
siunnerfeqarneq N = siunnerfik QAR NIQ <abstract> : målsætning [Ins=om], mål [Ins=om]
siunnerfeqarpoq IV = siunnerfik QAR : sigte [Ins=mod], have som mål [Ins=∅]
siunnerfigaa TV = siunnerfik GE : sigte [Obj=mod], have som mål
    : lægge op til if D(Reported|Clause)
siunnerfik N <abstract> : mål, målsætning, hensigt
siunnerfilik N = siunnerfik LIK : målrettet [adj]
siunnerfilimmik Adv = siunnerfik LIK N Ins Sg : målrettet
siunnerfiuvoq IV = siunnerfik U : være målet, være hensigten
siunnersorpaa TV htr=siunnersuivoq = siunnersor : rådgive [Ins=om], råde [Ins=til], vejlede [Ins=om]
    : råde [Ins=til Trm=til] if D(Clause In/QQU)
siunnersortaaneq N <hum> : chefkonsulent, chefrådgiver
siunnersorti N = siunnersor TE <hum> <title> : rådgiver, konsulent
siunnersortigaa TV = siunnersor TE GE : have som rådgiver
siunnersuineq N = siunnersor HTR NIQ <act> : rådgivning [Ins=om], vejledning
siunnersuisarfik N = siunnersor HTR TAR VIK <org> : rådgivningscenter, rådgivning
siunnersuisartoq N = siunnersor HTR TAR TUQ <hum> : rådgiver, vejleder
siunnersuisartuuvoq IV = siunnersor HTR TAR TUQ U : rådgive [Ins=om]
siunnersuisooqatigiit N plural = siunnersor HTR TUQ U QATE GIIT <org> : råd [sg et]
siunnersuisoq N = siunnersor HTR TUQ <hum> : rådgiver
siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : råd [sg et]
siunnersuummiippoq IV = siunnersor UTE iN iLok iSg IP : indgå i forslaget
siunnersuusiaq N = siunnersor UTE LIAQ <text> : forslag [Trm=til Ins=om]
siunnersuusiorpoq IV = siunnersor UTE LIUR : udarbejde forslag [Ins=om]
siunnersuut N = siunnersor UTE <text> : forslag [Trm=til Ins=om], råd
    : rådgivning [mass Ins=om] if D(Poss "uumassusilerisoq"|"ICES"|"NAMMCO"|"JCNB")
    : lovforslag if D("inatsit" Aeq){drop}
    : råd [et Trm=om Ins=om] if D(Poss "nakorsaq"|<kin>)
    : råd [et Trm=om Ins=om] if D(Poss|Abl "nakorsaq"|"kigutilerisoq"|"peqqissaasoq"|"ikinngut"|"kammalaat"|<kin>)
    : råd [et Trm=om Ins=om] if H("malippaa"|"naalappaa") !S(Official)
    : råd [et Trm=om Ins=om] if H("malillugu") D(Trm In/NIQ) !S(Official)
siunnersuutaavoq IV = siunnersor UTE U : foreslå [pass], være et forslag
siunnersuuteqarneq N = siunnersor UTE QAR NIQ <act> : forslag [Ins=om]
siunnersuuteqarpoq IV = siunnersor UTE QAR <say> : foreslå [Ins=∅], stille forslag [Ins=om]
siunnersuuteqartoq N = siunnersor UTE QAR TUQ <hum> : forslagsstiller
siunnersuutigaa TV = siunnersor UTE GE <say> : foreslå, anbefale
siunnersuutigineqartoq N = siunnersor UTE GE NIQ QAR TUQ : foreslået [adj], forslag
siunnersuutigisaq N = siunnersor UTE GE TAQ <text> : forslag
    : foreslået [adj] if S(Attrib)
siunniuppaa TV htr=siunniussivoq = siunniup <say> : planlægge, lægge op [Obj=til formal], sætte som mål
siunniussaq N = siunniup TAQ <abstract> : mål, målsætning
siuserivoq IV = siuseri : have ondt i ørerne
siusinaarpoq IV = siusinaar : tidlig [adj], førtidig [adj]
siusinaartumik Adv = siusinaar TUQ N Ins Sg <time> : tidligt
    : tidlig [adj] if H(N)
siusinnerpaamik Adv = siusip NIRPAAQ N Ins Sg <time> : tidligst
siusinnerusoq N = siusip NIRU TUQ : tidligere [adj]
siusinnerusukkut Adv = siusip NIRU TUQ N Via Sg <time> <past> : tidligere
siusippoq IV = siusip : tidlig [adj]
siusissukkut Adv = siusip TUQ N Via Sg <time> : tidligt
    : tidlig [adj] if H(Cat/N)
siusissumik Adv = siusip TUQ N Ins Sg <time> : tidligt
siussarluttoq N <hum> : tunghør [adj]
siut N pl=siutit <body> : øre
siutaarsivoq IV = siutaarsi : fryse om ørerne
siutequt N <tool> : høretelefon, høreapparat, ørevarmer
siuteroq N pl=siuteqqut <animal> : snegl
siutinngunarpoq IV = siutinngunar : skære i ørerne
siutinngunartoq N = siutinngunar TUQ : øredøvende [adj]
siuttoq N <hum> : leder, anfører, førende [adj]
    : førende [adj] if S(Attrib)
siuttoralugu Post = siuttoq GE V Cont 3SgO : under ledelse af, anført af
siuttunngorpoq IV = siuttoq NNGUR <telic> : blive leder, tage føringen
siuttuuffigaa TV = siuttoq U VIK GE : lede, stå i spidsen [Obj=for]
siuttuusoq N = siuttoq U TUQ : ledende [adj], førende [adj]
siuttuuvoq IV = siuttoq U : føre, førende [adj], stå i spidsen [Trm=for]
    : stå i spidsen [Trm=for] if D(Trm)
sivikillisaataavoq IV = sivikilli TAR UTE U : forkorte [Trm=∅], afkorte [Trm=∅]
sivikillivaa TV = sivikilli : forkorte
sivikillivoq IV = sivikilli : blive kortere
sivikinnerpaamik Adv = sivikip NIRPAAQ N Ins Sg <focus> : mindst, minimum
sivikinnerusoq N = sivikip NIRU TUQ : kortere [adj]
sivikippoq IV = sivikip : kort [adj], kortvarig [adj]
sivikissuseq N = sivikip SSUSIQ <abstract> : kort varighed [mass]
sivikitsoq N = sivikip TUQ : kort [adj], kortvarig [adj]
sivikitsuinnarmik Adv = sivikip TUQ INNAQ N Ins Sg <time> : kun kort tid, ganske kort
sivikitsumik Adv = sivikip TUQ N Ins Sg <time> : kortvarigt, kort
sivingajaaq N <place> : skråning [at=på]
sivinganeq N = sivinga NIQ <place> : skråning [at=på]
sivingarneq N <place> : skråning [at=på]
sivingavoq IV = sivinga : skråne, skrå [adj]
sivinngarippoq IV = sivinngarip : stejl [adj]
sivisooq N pl=sivisuut : lang [adj], langvarig [adj]
sivisoorsuarmik Adv = sivisooq SUAQ N Ins Sg <time> : meget længe
sivisoorujussuarmik Adv = sivisooq RUJUK SUAQ N Ins Sg <time> : meget længe
sivisugaa TV = sivisu GE : finde for lang
sivisujaamik Adv <time> : ret længe, et godt stykke tid
sivisujaaq N : ret lang [adj]
sivisunaarpaa TV = sivisunaar : trække i langdrag
sivisunaarpoq IV = sivisu NAAR : trække ud, trække i langdrag
sivisunaartoq N = sivisu NAAR TUQ : langtrukken [adj], langvarig [adj]
sivisunerpaamik Adv = sivisu NIRPAAQ N Ins Sg <focus> : højst, længst
sivisunerusoq N = sivisu NIRU TUQ : længere [adj]
sivisunerusumik Adv = sivisu NIRU TUQ N Ins Sg <time> : længere, i længere tid
sivisussuseq N = sivisu SSUSIQ <abstract> : varighed, længde
sivisussuseqarpoq IV = sivisu SSUSIQ QAR : vare [Ins=∅]
    : have en varighed [Ins=på] if D(Subj "piffissaq"|"piffissaq suliamik suliarinninnermut atorneqartoq")
sivisussusilerpaa TV = sivisu SSUSIQ LIR : tidsbegrænse
sivisussusilik N pl=sivisussusillit = sivisu SSUSIQ LIK : på [prep Ins=∅], af en varighed på [prep Ins=∅]
sivisutigisumik Adv = sivisu TIGE TUQ N Ins Sg <time> : så længe
sivisuumik Adv = sivisooq N Ins Sg <time> : længe, i lang tid
    : lang [adj], langvarig [adj] if H(N Ins)
sivisuvoq IV = sivisu : lang [adj], vare længe, tage lang tid
sivitsorpaa TV htr=sivitsuivoq = sivitsor <telic> : forlænge [Ins=med Trm=til]
sivitsorpoq IV = sivitsor : trække ud
sivitsortoq N = sivitsor TUQ : langvarig [adj], forlænget [adj]
sivitsortumi Adv = sivitsor TUQ N Lok Sg <time> : længe, i lang tid
sivitsuineq N = sivitsor HTR NIQ <act> : forlængelse [Ins=af]
sivitsulooruppaa TV = sivitsuloorup : trække i langdrag, forhale
sivitsunngitsoq Adv <time> : snart, inden længe
