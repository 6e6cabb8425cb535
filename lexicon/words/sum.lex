# Words from 'sum'. Model-labelled; the format is in docs/lexicon.md.

sumiginnaaneq N = sumiginnar HTR NIQ <act> : omsorgssvigt [Ins=af], forsømmelse [Ins=af]
    : tilsidesættelse [Ins=af], forsømmelse [Ins=af] if D(Ins !<hum>)
sumiginnagaq N pl=sumiginnakkat = sumiginnar TAQ : omsorgssvigtet [adj], forsømt [adj]
sumiginnarpaa TV htr=sumiginnaavoq = sumiginnar : svigte, forsømme
    : tilsidesætte, forsømme if D(Obj <law>|<abstract> !"akisussaaffik")
sumiiffigisaq N = sumiiffik GE TAQ <place> : opholdssted, område
sumiiffik N <place> : sted, område [formal]
    : område, sted if D(Poss|Digits)
    : lokal [adj] if S(Lok Pl Leaf) H(Cat/N <hum>|<org>)
sumiissuseq N = sumiip SSUSIQ <place> : position, beliggenhed, placering
sumiissusersiorpoq IV = sumiip SSUSIQ SIUR : bestemme positionen, navigere
sumiissusersiut N <tool> : GPS, kompas
sumiluunniit Adv <place> : hvor som helst, nogen steder
sumininnguaq N = suna iPron MINIQ NNGUAQ : småting, bagatel
suminngaanneerfik N = suna iPron iAbl iSg IR VIK <place> : oprindelse, oprindelsessted
suminngaanniit Adv <place> : hvorfra
sumiorpaluut N <language> : dialekt
sumiuussuseq N <abstract> : oprindelse, nationalitet
summissarpoq IV = summissar : hulke
sumorsuaq Adv <place> : langt væk
sumorujussuaq Adv <place> : langt væk
sumulluunniit Adv <place> : hvor som helst hen, nogen steder hen
sumunnarpoq IV = sumunnar <move> : tage hvorhen
sunaaffa Adv <sentence> : åbenbart, faktisk
sunannguunersoq N : et eller andet [pron]
sundhedsassistenti N loan = sundhedsassistent <hum> : sundhedsassistent
sundhedscenteri N loan = sundhedscenter <building> : sundhedscenter [at=på]
sundhedshjælperi N loan = sundhedshjælper <hum> : sundhedshjælper
sundhedskorti N loan = sundhedskort <text> : sundhedskort
sundhedsplejerske N loan = sundhedsplejerske <hum> : sundhedsplejerske
sungaarpoq IV = sungaar : gul [adj]
sungaartoq N = sungaar TUQ : gul [adj]
sungaartorsuaq N = sungaar TUQ SUAQ <plant> : valmue
sungaq N <body> : galde
sungarnippoq IV = sungarnip : bitter [adj]
sungiuppaa TV htr=sungiussivoq = sungiup : vænne sig [Obj=til Ins=til]
sungiusaasartoqatigiit N plural = sungiusar HTR TAR TUQ QATE GIIT <hum> : trænerteam [sg]
sungiusaasoq N = sungiusar HTR TUQ <hum> : træner
sungiusaasoqatigiit N plural = sungiusar HTR TUQ QATE GIIT <hum> : trænerteam [sg]
sungiusaasuuneq N = sungiusar HTR TUQ U NIQ <hum> <title> : cheftræner
sungiusaat N = sungiusar UTE <act> : øvelse
sungiusaatigaa TV = sungiusar UTE GE : øve, træne
sungiusaqatigiinneq N = sungiusar QATE GIIP NIQ <event> : træningssamling [at=til], fællestræning [at=til]
sungiusarfik N = sungiusar VIK <place> : træningssted, øvelokale
sungiusarluarsimavoq IV = sungiusar LLUAR SIMA : veltrænet [adj]
sungiusarneq N = sungiusar NIQ <act> : træning [mass at=til Ins=i], øvelse
sungiusarpaa TV htr=sungiusaavoq = sungiusar : træne [Trm=i], øve [Trm=i]
sungiusarpoq IV = sungiusar : træne [Ins=∅ Trm=til], øve sig [Ins=i Trm=i]
    : øve sig [Ins=i Trm=i] if D(Trm|Ins In/NIQ)
sungiusartippaa TV htr=sungiusartitsivoq = sungiusar TIP : træne [Ins=i], oplære [Ins=i]
sungiusimanngisaq N = sungiup SIMA NNGIT TAQ : uvant [adj]
sungiusimasaq N = sungiup SIMA TAQ : vant [adj], velkendt [adj]
sungiusimavaa TV = sungiup SIMA : være vant [Obj=til]
sungiussilluarsimasoq N = sungiup HTR LLUAR SIMA TUQ : erfaren [adj], rutineret [adj]
sungiussineq N = sungiup HTR NIQ <act> : tilvænning [mass Ins=til]
sungiussisimasoq N = sungiup HTR SIMA TUQ : øvet [adj], vant [adj Ins=til]
sunneeqataaneq N = sunner HTR QATE U NIQ <abstract> : medindflydelse [mass]
sunnerneqartoq N = sunner NIQAR TUQ : berørt [adj], påvirket [adj]
sunnerpaa TV htr=sunniivoq = sunner : påvirke
sunnertianeq N = sunnertia NIQ <abstract> : sårbarhed [mass], påvirkelighed [mass]
sunnertiavoq IV = sunnertia : sårbar [adj], påvirkelig [adj]
sunnertippoq IV = sunner TIP : lade sig påvirke
sunngiffeqarpoq IV = sunngiffik QAR : have fri
sunngiffik N <time> : fritid [def]
sunnguaq N = suna iPron NNGUAQ : småting, lille smule
sunniineq N = sunner HTR NIQ <act> : påvirkning [Ins=af]
sunniiniarpoq IV = sunner HTR NIAR : søge indflydelse [Ins=på], forsøge at påvirke [Ins=∅]
sunniiniut N = sunner HTR NIQ UTE <abstract> : virkemiddel, propaganda [mass sg]
sunniisinnaaneq N = sunner HTR SINNAA NIQ <abstract> : påvirkning, indflydelse [mass]
sunniivigaa TV = sunner HTR VIK GE : påvirke
sunniivigeqatigiinneq N = sunner HTR VIK GE QATE GIIP NIQ <abstract> : samspil [mass], gensidig påvirkning
sunniuppoq IV = sunniup : virke [Trm=på], slå igennem
sunniut N = sunner UTE <abstract> : virkning [Trm=på], konsekvens [Trm=for], effekt [Trm=på]
sunniutaasussaq N = sunner UTE U TUQ SSAQ <abstract> : virkning [Trm=på], konsekvens [Trm=for]
sunniuteqanngitsoq N = sunner UTE QAR NNGIT TUQ : virkningsløs [adj]
sunniuteqarfigaa TV = sunner UTE QAR VIK GE : påvirke, have indflydelse [Obj=på]
sunniuteqarluarpoq IV = sunner UTE QAR LLUAR : effektiv [adj], virke godt
sunniuteqarluartoq N = sunner UTE QAR LLUAR TUQ : effektiv [adj]
sunniuteqarneq N = sunner UTE QAR NIQ <abstract> : virkning [Trm=på], indflydelse [mass Trm=på]
sunniuteqarpoq IV = sunner UTE QAR : have betydning [Trm=for], påvirke [Trm=∅], have indflydelse [Trm=på], have virkning [Trm=på]
    : påvirke [Trm=∅], have indflydelse [Trm=på] if D(Trm) S(Ind|Par)
sunniuteqarsinnaaneq N = sunner UTE QAR SINNAA NIQ <abstract> : indflydelse [mass Trm=på], mulig virkning [Trm=på]
sunniuteqartippaa TV htr=sunniuteqartitsivoq = sunner UTE QAR TIP : give indflydelse [Trm=på]
sunniutigaa TV = sunner UTE GE : medføre, bevirke
sunniutigisaq N = sunner UTE GE TAQ <abstract> : virkning [Poss=af], konsekvens [Poss=af]
sunniutigisinnaasaq N = sunner UTE GE SINNAA TAQ <abstract> : mulig konsekvens [Poss=af]
sunniutissaajunnartoq N = sunner UTE SSAQ U GUNNAR TUQ <abstract> : mulig virkning [Trm=på]
sunniutissaq N = sunner UTE SSAQ <abstract> : virkning [Trm=på], konsekvens [Trm=for formal]
sunoorserpoq IV = sunoorser : tage snus
sunoorsi N <substance> : snus [mass sg]
sunoorsit N <substance> : snus [mass]
supermarkedi N loan = supermarked <building> : supermarked
supitippoq IV = supi TIP : få træk, blæse væk
supivaa TV = supi : puste [Obj=til]
supoorpaa TV = supoor : puste [Obj=på]
supoortoq N <tool> : harmonika
suppa N <food> : suppe
suppaliassaq N <food> : bouillon [mass]
suppi N loan = suppe <food> : suppe
suppleanti N loan = suppleant <hum> : suppleant
supporti N loan = support <org> : support [mass]
suppuppaa TV = suppup : skylle bort
supputaasaq N <tool> : harmonika
supputaasarpoq IV = supputaasar : spille harmonika
susaarpoq IV = susaar <telic> : komme tomhændet hjem
susaatsoq N : intransitiv [adj]
susalik N : transitiv [adj]
susassaq N <abstract> : anliggende, ansvar
susassaqarfik N = susassaq QAR VIK <abstract> : ansvarsområde, område [at=på], ressort
susassaqarpoq IV = susassaq QAR : være berørt, have noget at gøre
susassaqartoq N = susassaq QAR TUQ <hum> : berørt part, interessent, relevant [adj]
susassaraa TV = susassaq GE : have ansvar [Obj=for], vedkomme [swap]
sushi N loan = sushi <food> : sushi [mass]
susinnaanngitsoq N = su SINNAA NNGIT TUQ : magtesløs [adj], uduelig [adj]
susoqarpoq IV = su TUQ QAR : ske hvad
sussa Interj : skidt med det
sussaaruppoq IV = suna iPron SSAQ IRUTE : løbe tør for alt
sussaavoq IV = sussaa : kunne bruges
sussakkeerpaa TV = sussakkeer : være ligeglad [Obj=med], afskrive
sussanngilaq IV = su SSA NNGIT : skulle noget [neg]
    : gøre noget [neg] if S(3Sg) !D(Subj <hum>)
sutanngueruppoq IV = sutannguerup : miste alt
sutigulluunniit Adv : på nogen måde, på alle måder
sutigut Adv : hvordan, på hvilke områder
sutorniartarfik N = sutor NIAR TAR VIK <building> : cafeteria, restaurant [at=på], café [at=på]
sutorpoq IV = sutor : spise noget
sutteflaske N loan = sutteflaske <tool> : sutteflaske
suu Interj : ja
suugaluartulluunniit Adv : af enhver art
suugaluartunilluunniit Adv : af enhver art
suugaq N <tool> : spydspids, pilespids
suujunnaarsippaa TV = su U GUNNAIR TIP : tilintetgøre, destruere
suujunnaarsitsineq N = su U GUNNAIR TIP HTR NIQ <act> : udslettelse [Ins=af], tilintetgørelse [Ins=af]
suunngikkaluassuseq N = su U NNGIT GALUAR SSUSIQ <abstract> : ubetydelighed
suunngilaq IV = su U NNGIT : ubetydelig [adj], være intet
suussuseq N = su U SSUSIQ <abstract> : type, art, karakter
suussuserpaa TV htr=suussusiivoq = suussuser : identificere, bestemme
suussusersivaa TV = suussusersi : identificere, diagnosticere
suusupagaa TV = suusupage : undervurdere, ringeagte
suusupagineqarneq N = suusupage NIQAR NIQ <abstract> : ringeagt [mass]
suusupaginninneq N = suusupage HTR NIQ <abstract> : ringeagt [mass Ins=for], undervurdering [Ins=af]
suuvoq IV = su U : være hvad
suvoq IV = su : lave hvad, gøre hvad, ske hvad
    : lave noget, foretage sig noget if S(NNGIT|ContNeg)
svejseri N loan = svejser <hum> : svejser
svejserpoq IV = svejser : svejse
svenskeq N <hum> : svensker, svensk [adj]
svensknøgle N loan = svensknøgle <tool> : svensknøgle
svinekødi N loan = svinekød <food> : svinekød [mass]
svovli N loan = svovl <substance> : svovl [mass]
svømmehalli N loan = svømmehal <building> : svømmehal
svømningi N loan = svømning <act> : svømning [mass]
sweateri N loan = sweater <clothing> : sweater
syfilisi N loan = syfilis <illness> : syfilis [mass]
sygeforsikringi N loan = sygeforsikring <abstract> : sygeforsikring
sygehusi N loan = sygehus <building> : sygehus [at=på]
sygeplejerske N loan = sygeplejerske <hum> : sygeplejerske
sygesikringskorti N loan = sygesikringskort <text> : sygesikringskort
syltetøji N loan = syltetøj <food> : syltetøj [mass]
symaskine N loan = symaskine <tool> : symaskine
symposiumi N loan = symposium <event> : symposium
symptomi N loan = symptom <illness> : symptom
syntaksi N loan = syntaks <abstract> : syntaks [mass]
sysselmandi N loan = sysselmand <hum> <title> : sysselmand
systemeq N <abstract> : system
systemi N loan = system <abstract> : system
sæsoni N loan = sæson <time> : sæson
sødmælki N loan = sødmælk <drink> : sødmælk [mass]
søkabeli N loan = søkabel <tool> : søkabel
søkorti N loan = søkort <text> : søkort
sølvbryllupi N loan = sølvbryllup <event> : sølvbryllup [at=til]
sølvi N loan = sølv <substance> : sølv [mass]
sølvinnappoq IV = sølv NNAP <telic> : vinde sølv
sølvmedalje N loan = sølvmedalje <tool> : sølvmedalje
sømandshjemmi N loan = sømandshjem <building> : sømandshjem [at=på]
sømili N loan = sømil <unit> : sømil
