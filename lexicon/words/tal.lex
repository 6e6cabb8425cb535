# Words from 'tal'. Model-labelled; the format is in docs/lexicon.md.

talakkappoq IV = talakkap : sjusket [adj]
talenti N loan = talent <abstract> : talent
taleq N pl=tallit <body> : arm
taleqqasarfik N = talip QQA TAR VIK <place> : bådebro, bådplads [at=på]
taleqqavoq IV = talip QQA : ligge ved kaj
talermittarneq N <act> : armlægning [mass]
taleroq N <body> : luffe
talerperleq N pl=talerperliit : højre [adj]
talerpiatungaa N : højre side [at=på]
talerpiatungaani Post : til højre for
talerpiatungaanut Post : til højre for
talerpiatungikkut Adv <place> : til højre
talerpiatungimini Adv <place> : til højre for sig
talerpik N : højre [adj], højre hånd
talerpilleq N pl=talerpilliit : højre [adj]
talerpimmut Adv = talerpik N Trm Sg <place> : til højre
taletidskorti N loan = taletidskort <text> : taletidskort
taliffigaa TV = talip VIK GE : lægge til [Obj=ved], anløbe
taliffik N = talip VIK <place> : kajplads [at=ved]
taliiarpoq IV = taliiar : blive træt i armen, brække armen
talinngavoq IV = talinnga : ligge ved kaj
talippoq IV = talip <telic> : lægge til
talittarfeqarfik N = talip TAR VIK QAR VIK <place> : havneareal
talittarfeqarneq N = talip TAR VIK QAR NIQ <org> : havnevæsen
talittarfik N = talip TAR VIK <place> : kaj [at=ved], havn, anløbsbro [at=ved]
tallerivoq IV = talleri : have ondt i armen
tallimanngormat Adv <time> <past> : i fredags
tallimanngorneq N = tallimat NNGUR NIQ <time> : fredag
tallimanngornersuaq N <time> : langfredag
tallimanngornikkut Adv <time> : om fredagen
tallimanngorpat Adv <time> <future> : på fredag
tallimararterut N <unit> : femtedel
tallimariarlugu Adv = tallimat iNum RIAR V Cont 3SgO : fem gange
tallimariarlunga Adv = tallimat iNum RIAR V Cont 1Sg : fem gange
tallimariarluni Adv = tallimat iNum RIAR V Cont 4Sg : fem gange
tallimariarluta Adv = tallimat iNum RIAR V Cont 1Pl : fem gange
tallimariarlutik Adv = tallimat iNum RIAR V Cont 4Pl : fem gange
tallivaa TV = talli : forlænge
tallivoq IV = talli : blive længere
talloq N <body> : hage
tallu N <body> : hage [at=på]
taloruppoq IV = talorup : genert [adj], holde sig tilbage
talu N : skillevæg, skærm
tamaaniippoq IV = tamaaniip : være her
tamaanimiu N <hum> : lokal [adj], *beboer på stedet
tamaanngaaniit Adv <place> : herfra
tamaanngaanniit Adv <place> : herfra
tamaanngarpoq IV = tamaanngar <move> : komme hertil
tamakkerlugit Adv = tamakker V Cont 3PlO : samtlige [det], alle [det], hele [adj], i alt
tamakkerlugu Post = tamakker V Cont 3SgO : i hele, over hele
    : hele if D(<time>)
    : helt [adv], i sin helhed [adv] if !D(Cat/N)
tamakkerlutik Adv = tamakker V Cont 4Pl : alle sammen, i alt
tamakkerpaa TV htr=tamakkiivoq = tamakker : omfatte, bruge op, fuldføre
    : bruge op, opbruge [formal] if D(Obj|Subj "pisassiissut"|"pisassaq"|<money>|<food>|<drink>|<substance>)
tamakkiisoq N = tamakker HTR TUQ : fuld [adj], samlet [adj formal], fuldstændig [adj]
    : samlet [adj], fuld [adj] if H(<money>|<text>|"pisaq"|"pisassiissut")
tamakkiisumik Adv = tamakker HTR TUQ N Ins Sg : fuldt ud, helt, fuldt
    : fuld [adj], samlet [adj] if H(Cat/N)
tamakkiisuuvoq IV = tamakker HTR TUQ U : udtømmende [adj], fuldstændig [adj]
    : fuldtallig [adj], komplet [adj] if D(Subj <hum>|<org>)
tamakkiivoq IV = tamakker HTR : fuldstændig [adj], fuld [adj]
tamakkunuunatigut Adv : herigennem, på disse områder
tamalaaneersoq N = tamalaaq iN iAbl iPl IR TUQ : tilfældig [adj], forskellig [adj]
tamalaaq N : forskellig [adj], generel [adj], international [adj]
tamalaatsumik Adv : tilfældigt, i flæng
tamaneersoq N = tamaq iN iAbl iPl IR TUQ : fra alle steder [adv]
tamangajaasa Pron : næsten alle
tamangajaat Pron : næsten hele, næsten alt
tamangajalluinnaasa Adv : næsten alle
tamangajalluinnarmik Adv : næsten alle
tamangajammik Pron : næsten alle
tamangajavimmik Adv : næsten alle
tamanut Adv = tamaq N Trm Pl : for alle, til alle, offentligt [formal]
    : for os alle, til os alle if S(1PlPoss)
    : til jer alle, for jer alle if S(2PlPoss)
    : offentlig [adj], for alle if H(Cat/N) S(!1PlPoss !2PlPoss)
    : til alle, for alle if H("tunivaa"|"tunniuppaa"|"nassiuppaa"|"qujanaq"|"qujavoq"|"atuuppoq") S(!1PlPoss !2PlPoss)
    : offentligt if H("saqqummiuppaa"|"saqqummerpoq"|"nalunaarutigaa"|"oqaatigaa") S(!1PlPoss !2PlPoss)
    : for alle if S(Official !1PlPoss !2PlPoss) H(Core/adj)
tamarluinnaasa Pron : alle sammen, samtlige
tamarluinnarmik Pron : alle sammen, samtlige
tamarluinnatta Pron : vi alle sammen
tamarmiullutik Adv = tamarmiu V Cont 4Pl : alle sammen, samlet, i alt
tamarmiusoq N = tamarmiu TUQ : samlet [adj], hel [adj]
tamarmiuvoq IV = tamarmiu : hel [adj], samlet [adj]
tamarsuarmik Adv : alle sammen
tamarsuisa Adv : alle sammen
tamassa Interj : her er det, værsgo
tamassinnut Adv = tamaq N Trm Pl 2PlPoss : til jer alle, for jer alle
tamataajarpoq IV = tamataajar : klæde sig af
tamataqanngilaq IV = tamataqanngit : nøgen [adj]
tamatigoorpoq IV = tamatigoor : alsidig [adj]
tamatigoortoq N = tamatigoor TUQ : alsidig [adj], generel [adj]
tamatigoortumik Adv = tamatigoor TUQ N Ins Sg : alsidigt, generelt
tamatigoortuuneq N = tamatigoor TUQ U NIQ <abstract> : alsidighed [mass]
tamatigorluinnaq Adv <time> <sentence> : altid, hver eneste gang
tamatigut Adv <time> <sentence> : altid
tamatikkarpoq IV = tamatikkar : ustadig [adj]
tamatsinnut Adv = tamaq N Trm Pl 1PlPoss : for os alle, til os alle
tamatumuunakkut Adv <time> : denne gang, i denne omgang
tamaviaarnarpoq IV = tamaviaar NAR : anstrengende [adj]
tamaviaarnartoq N = tamaviaar NAR TUQ : anstrengende [adj], krævende [adj]
tamaviaarpoq IV = tamaviaar : anstrenge sig, gøre sit bedste
tamaviaartumik Adv = tamaviaar TUQ N Ins Sg : ihærdigt
tamaviaaruppaa TV = tamaviaar UTE : sætte alt ind [Obj=på]
tamaviannguat Adv : af alle kræfter
tamaviisa Pron : alle sammen
tamavimmik Pron : alle sammen
tammaarfik N = tammaar VIK <place> : lejr, lejrplads [at=på]
tammaarpoq IV = tammaar : slå lejr, campere
tammaarsimaarfik N <place> : lejr, lejrplads [at=på]
tammaarsimaffik N = tammaar SIMA VIK <place> : lejr, lejrplads [at=på]
tammaarsimavoq IV = tammaar SIMA : ligge i lejr
tammaavaa TV = tammaa <telic> : miste, tabe
tammajuitsoq N : souvenir, minde
tammajuitsussaq N : trofæ, souvenir
tammajuitsussarsiorluni Adv = tammajuitsussaq SIUR V Cont 4Sg : ved trofæjagt
tammajuitsussarsiorneq N = tammajuitsussaq SIUR NIQ <act> : trofæjagt [mass]
tammajuitsussarsiorpoq IV = tammajuitsussaq SIUR : gå på trofæjagt
tammajuitsussissutigaa TV = tammajuitsoq SSIP UTE GE : give som minde
tammarnaveersaaneq N = tammar NAVIIRSAAR HTR NIQ <act> : sikkerhedskopiering
tammarpaa TV = tammar <telic> : miste, tabe
tammarpoq IV = tammar <telic> : forsvinde, fare vild
    : fare vild if S(1Sg|2Sg|1Pl|2Pl)
    : blive væk, forsvinde if D(Subj <tool>|<clothing>|<animal>|<text>|<money>)
tammartajaarpoq IV = tammartajaar : fare vild
tammartajaartoq N = tammartajaar TUQ : vildfaren [adj]
tammartippaa TV = tammar TIP <telic> : vildlede, lade forsvinde
tammartoq N = tammar TUQ : savnet [adj], forsvunden [adj]
tammatsaalivaa TV = tammar TSAALI : bevare
tammippoq IV = tammip <telic> : prelle af, hoppe
tammissarpoq IV = tammissar : hoppe, slå smut
tamorpaa TV = tamor : tygge
tamuaaq N <food> : bid, mundfuld
tamuaq N <food> : bid, mundfuld
tamuavaa TV = tamua : tygge [Obj=på]
tamulugassaq N <food> : snack
tamuluppoq IV = tamulup : småspise, gumle
tamusserpoq IV = tamusser : tage en bid [Ins=af]
tandbørste N loan = tandbørste <tool> : tandbørste
tandlæge N loan = tandlæge <hum> : tandlæge
tandpasta N loan = tandpasta <substance> : tandpasta [mass]
tandplejeri N loan = tandplejer <hum> : tandplejer
tangajorneq N = tangajor NIQ : nys
tangajorpoq IV = tangajor : nyse
tangeq N <substance> : næring [mass]
tangilik N = tangeq LIK : nærende [adj]
tanippaa TV = tanip : smøre
tankbili N loan = tankbil <vehicle> : tankbil
tankeqarfik N = tank QAR VIK <place> : tankanlæg [at=på], tankstation [at=på]
tanki N loan = tank <tool> : tank
tankskibi N loan = tankskib <vehicle> : tankskib
tankstationi N loan = tankstation <building> : tankstation [at=på]
tanneq N : længste [adj]
tanneruvoq IV = tanneru : længere [adj Abl=end]
tanngappoq IV = tanngap : stolt [adj]
tanngassimaarpoq IV = tanngassimaar : stolt [adj]
tanngassimaarutigaa TV = tanngassimaar UTE GE : være stolt [Obj=af]
taparpoq IV = tapar : danse
tapeq N pl=tapit <money> : tillæg, tilskud, supplement
taperpaa TV htr=tapiivoq = taper : støtte, supplere, give tilskud [Obj=til]
taperserneqarneq N = taperser NIQ QAR NIQ <act> : støtte [mass]
taperserpaa TV htr=tapersiivoq = taperser : støtte, bakke op [Obj=om]
tapersersorneqarneq N = tapersersor NIQ QAR NIQ <act> : støtte [mass Poss=til]
tapersersorpaa TV htr=tapersersuivoq = tapersersor : støtte, bakke op [Obj=om]
tapersersortarialik N pl=tapersersortariallit = tapersersor TARIAQ LIK <hum> : støttekrævende [adj]
tapersersorteqarluarpoq IV = tapersersor TE QAR LLUAR : have stor opbakning [Abl=fra Lok=i], stå stærkt [Abl=blandt]
tapersersorteqarpoq IV = tapersersor TE QAR : have opbakning [Abl=fra], have støtte [Abl=fra]
    : have tilhængere [Abl=blandt] if D(Ins)
tapersersorti N = tapersersor TE <hum> : tilhænger, støtte, støtteperson
tapersersortippoq IV = tapersersor TIP : få støtte [Abl=fra]
tapersersortissaq N = tapersersor TE SSAQ <hum> : støtte [sg mass], støtteperson
tapersersortitaarpoq IV = tapersersor TE TAAR <telic> : få nye tilhængere
tapersersuineq N = tapersersor HTR NIQ <act> : støtte [mass Ins=til Trm=til], opbakning [mass Ins=til Trm=til]
tapersersuisoq N = tapersersor HTR TUQ <hum> : støtte, tilhænger
tapersiaq N = tapertaq LIAQ <money> : tilskud, tillæg
tapersiineq N = taperser HTR NIQ <act> : støtte [mass], bidrag
tapersiisoq N = taperser HTR TUQ <hum> : bidragyder
tapersiissut N = taperser HTR UTE <money> : støtte [mass Trm=til], tilskud [Trm=til]
tapersiivoq IV = taperser HTR : bidrage [Trm=til Ins=med], støtte [Trm=∅ Ins=med]
tapertaavoq IV = tapertaq U : supplere [Trm=∅]
tapertaq N : supplement [Trm=til], tillæg [Trm=til]
tapertaraa TV = tapertaq GE : supplere [Obj=med]
tapertaralugu Post = tapertaq GE V Cont 3SgO : suppleret med, som supplement til
tapertariipput IV = tapertariip : supplere hinanden
tapiiffigaa TV = taper HTR VIK GE : yde tilskud [Obj=til], støtte
tapiiffigineqarneq N = taper HTR VIK GE NIQ QAR NIQ <act> : tilskud, støtte [mass]
tapiiffigineqartartoq N = taper HTR VIK GE NIQAR TAR TUQ <hum> : tilskudsmodtager, støttemodtager
    : støttet [adj Abl=af] if S(Attrib)
tapiineq N = taper HTR NIQ <act> : tilskud, støtte [mass]
tapiisarneq N = taper HTR TAR NIQ <act> : tilskud, støtte [mass]
tapiissut N = taper HTR UTE <money> : tilskud [Trm=til], støtte [sg mass Trm=til]
tapiissuteqariaaseq N = taper HTR UTE QAR RIAASIQ <abstract> : tilskudsform
tapiissuteqarneq N = taper HTR UTE QAR NIQ <act> : tilskud [Trm=til], støtte [mass]
tapiissuteqarpoq IV = taper HTR UTE QAR : give tilskud [Trm=til Ins=på], støtte [Trm=∅ Ins=med]
tapiissuteqartarneq N = taper HTR UTE QAR TAR NIQ <act> : støtte [mass Trm=til], tilskud [Trm=til], tilskudsordning
tapiissutigaa TV = taper HTR UTE GE : yde i tilskud [Trm=til], bevilge [Trm=til]
tapiissutigisartagaq N = taper HTR UTE GE TAR TAR TAQ <money> : tilskud [Trm=til]
tapiivoq IV = taper HTR : give tilskud [Trm=til Ins=på], støtte [Trm=∅ Ins=med]
    : supplere [Ins=med] if D(Ins !<money> !Num) !D(Trm)
tapiliullugu Adv = tapiliup V Cont 3SgO : som supplement, desuden
tapiliuppaa TV htr=tapiliussivoq = tapiliup : tilføje [Trm=til], vedlægge
tapiliussaq N = tapiliup TAQ <text> : tillæg [Trm=til], supplement
tapiliut N = taper LIR UTE <money> : tillæg [Trm=til]
tapiliuttagaq N pl=tapiliuttakkat = tapiliup TAR TAQ <money> : tillæg
tapisiaq N <money> : tillæg, tilskud
tappava Adv <place> : deroppe
tappavunga Adv <place> : derop
tappiffigaa TV = tappip VIK GE : have blik [Obj=for]
tappiilliorpoq IV = tappiip LLIUR : overse [Ins=∅]
tappiinneq N = tappiip NIQ <illness> : blindhed [mass]
tappiippoq IV = tappiip : blind [adj]
tappiitsoq N = tappiip TUQ <hum> : blind [adj]
tappika Adv <place> : deroppe
tappikujuppoq IV = tappip KUJUP : se dårligt
tappingerpoq IV = tappinger <telic> : blive blind
tappiorannartoq N <animal> : mikroorganisme, bakterie
tappippoq IV = tappip : se godt
tappuppaa TV = tappup : tage med, medregne
tapuppaa TV = tapup : tage med
taqajak N : dum [adj]
taqaleqisaaq N <animal> : sommerfugl
taqamut Adv : på slump, i blinde
taqaq N pl=taqqat <body> : åre, blodåre
taqarsuaq N = taqaq SUAQ <body> : blodåre
taqassigaa TV = taqassige : væmmes [Obj=ved]
taqippoq IV = taqip : blive genert
taqissorpaa TV = taqissor : liste sig ind [Obj=på]
taqissorpoq IV = taqissor <move> : liste sig frem
taqqama Adv <place> : derude
taqqava Adv <place> : sydpå
taqqavunga Adv <place> : sydpå
taqqavunnarpoq IV = taqqavunnar <move> : tage sydpå
taqqissuut N <money> : kulturpulje
taquaq N pl=taqussat <food> : madpakke [sg], proviant [sg mass]
    : proviant [sg mass], madpakke if S(Pl)
taquarfik N <tool> : madkasse
taqusserpoq IV = taqusser : tage proviant med, proviantere
taqussersorpoq IV = taqussersor : proviantere
taqussiuppaa TV = taqussiup : tage med som proviant
tarajoq N pl=taratsut <food> : salt [sg mass], saltvand [sg mass]
tarajoqanngitsoq N = tarajoq QAR NNGIT TUQ : fersk [adj], usaltet [adj]
tarajornippoq IV = tarajornip : salt [adj]
tarajorpaa TV = tarajor : salte
tarajorpoq IV = tarajor : salt [adj]
tarajorterivik N = tarajorter HTR VIK <building> : salteri [at=på]
tarajorterpaa TV htr=tarajorterivoq = tarajorter : salte
tarajuusivik N <tool> : saltbøsse
taratserpaa TV = taratser : salte
tarfivoq IV = tarfi : drive omkring
tariffi N loan = tarif <money> : tarif
tarifnummeri N loan = tarifnummer <abstract> : tarifnummer
tarmkræfti N loan = tarmkræft <illness> : tarmkræft [mass]
tarneq N pl=tarnit <abstract> : sjæl, psyke
tarnguppaa TV = tarngup : smøre
tarngut N <substance> : salve, creme
tarni N = tarneq <abstract> : sjæl, psyke
tarnik N pl=tarningit : sjæl
tarnikkut Adv = tarneq N Via Sg : psykisk, mentalt
tarnimikkut Adv = tarneq N Via Sg 4SgPoss : psykisk, mentalt
tarnut N <substance> : creme, salve
tarpangavoq IV = tarpanga : tragtformet [adj]
tarparpoq IV = tarpar : udvide sig
tarrajuppoq IV = tarrajup <weather> : halvmørk [adj]
tarranippoq IV = tarranip : spejle sig, kaste skygge
tarraq N : skygge, spejlbillede
    : spejlbillede if D(Lok "taseq"|"imeq"|"imaq"|"tarrarsuut")
tarrarsorpoq IV = tarrarsor : spejle sig
tarrarsuut N <tool> : spejl
tarriffik N = tarrip VIK <place> : solnedgang
tarrippaa TV = tarrip <telic> : miste af syne
tarrippoq IV = tarrip <telic> : forsvinde, forsvinde af syne
    : gå ned if D(Subj "seqineq"|"qaammat")
tarrisimavoq IV = tarrip SIMA : skjult [adj], være forsvundet
tarrisippaa TV = tarrip TIP : skjule
tarsiallaannaq Adv : lynhurtigt
tartoq N <body> : nyre
tartu N <body> : nyre
tartunaq N <food> : mørbrad
tasama Adv <place> : dernede
tasamannga Adv <place> : dernedefra
tasamunga Adv <place> : derned, derud
tasamunnarpoq IV = tasamunnar <move> : tage derned, komme derned
tasamunngarpoq IV = tasamunngar <move> : tage derned, komme derned
taseq N pl=tatsit <place> : sø
taseraq N pl=taseqqat <place> : dam, vandpyt
tasikumiarpaa TV = tasikumiar : føre i snor
tasiliaq N = taseq LIAQ <place> : kunstig sø, reservoir
tasioqatigiipput IV = tasior QATE GIIP : holde i hånd
tasiorpaa TV = tasior : holde i hånden, lede
tasippoq IV = tasip : strække sig
tasissiuppaa TV = tasissiup : føre ved hånden
tasitsaarpaa TV = tasip SAAR : strække ud
tasivaa TV = tasi : strække, udvide
taskeeraq N pl=taskeeqqat = taske ARAQ <tool> : håndtaske, lille taske
taskforce N loan = taskforce <org> : taskforce
taski N loan = taske <tool> : taske
tassa Interj : stop, det er nok
tassaarsuaq N pl=tassaarsuit <event> : tsunami, flodbølge
tassaasiit Adv : så igen, som sædvanlig
tassaavoq IV = tassa U : være
tassalu Adv : nemlig, altså, dvs. [formal]
    : så, altså, således [formal] if S(Initial)
tassami Conj : for, nemlig [adv], idet
    : nemlig [adv], for if S(Initial)
tassaneersoq N : derfra [adv]
tassaniippoq IV = tassaniip : være der, ligge der
tassanimiu N <hum> : lokal [adj], *beboer på stedet
tassanngaannaq Adv : pludselig
tassanngaannarpoq IV = tassanngaannar : pludselig [adj], akut [adj]
tassanngaannartoq N = tassanngaannar TUQ : pludselig [adj], akut [adj]
tassanngaannartumik Adv = tassanngaannar TUQ N Ins Sg : pludseligt, akut
tassanngaanniit Adv <place> : derfra, herfra
tassaqa Interj : næppe
tassataava Adv <time> <past> : for lidt siden
tassataavaannaq Adv <time> <past> : lige før
tassataavannguaq Adv <time> <past> : for et øjeblik siden
tassatuaavoq IV = tassa TUAQ U : være det eneste
tassunnarpoq IV = tassunnar <move> : tage derhen, komme dertil
tassunngarpoq IV = tassunngar <move> : tage derhen, komme dertil
tassuugu Adv <time> <future> : om lidt
tassuuguinnaq Adv <time> : straks, om et øjeblik
tassuugunngortoq Adv <time> : lidt efter
tassuunakkut Adv : derved, på det punkt
tassuunaqquuppoq IV = tassuunaqquup <move> : komme den vej, passere der
tassuunatigut Adv : derigennem, på det område
tastaturi N loan = tastatur <tool> : tastatur
tataagaa TV = tataage : være bange [Obj=for]
tatamippoq IV = tatamip <telic> : blive forskrækket, gå i panik
tatigaa TV htr=tatiginnippoq = tatige : stole [Obj=på], have tillid [Obj=til formal]
tatigeqatigiiffiusoq N = tatige QATE GIIP VIK U TUQ : tillidsfuld [adj]
tatigeqatigiinneq N = tatige QATE GIIP NIQ <abstract> : gensidig tillid [mass]
tatigeqatigiipput IV = tatige QATE GIIP : stole på hinanden
tatiginarpoq IV = tatige NAR : pålidelig [adj], troværdig [adj]
tatiginartoq N = tatige NAR TUQ : pålidelig [adj], troværdig [adj]
tatiginassuseq N = tatige NAR SSUSIQ <abstract> : troværdighed [mass], pålidelighed [mass]
tatiginninneq N = tatige HTR NIQ <abstract> : tillid [mass Ins=til Trm=til]
tatiginninnginneq N = tatige HTR NNGIT NIQ <abstract> : mistillid [mass Ins=til]
tatiginnippoq IV = tatige HTR : have tillid [Ins=til Trm=til]
tatigisaq N = tatige TAQ <hum> : betroet [adj], fortrolig [adj]
tatigiunnaarpaa TV = tatige GUNNAIR <telic> : miste tilliden [Obj=til]
tatisimavaa TV = tati SIMA : presse
tatituvoq IV = tatitu : fattet [adj], frygtløs [adj]
tativaa TV htr=tatisivoq = tati : presse, lægge pres [Obj=på]
tattoqippaa TV = tattoqip : fylde helt op
tattoqippoq IV = tattoqip : stopfyldt [adj]
tattoqiuppoq IV = tattoqiup : sidde fast
tattorliuupput IV = tattorliuup : være stuvet sammen
tattuuppoq IV = tattuup : mangle plads
taxa N <vehicle> : taxa
taxachaufføri N loan = taxachauffør <hum> : taxachauffør
taxarpoq IV = taxar <move> : køre i taxa
taxartartoq N = taxar TAR TUQ <hum> : taxachauffør
taxartitsisoq N = taxar TIP HTR TUQ <hum> : taxachauffør
