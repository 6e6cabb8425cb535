# Words from 'er'. Model-labelled; the format is in docs/lexicon.md.

erfagiuppaa TV = erfagiup <telic> : slynge væk
erfalasoq N = erfala TUQ <tool> : flag
erfalasoqarfissaq N = erfala TUQ QAR VIK SSAQ <time> : flagdag
erfalasulerfik N = erfala TUQ LIR VIK <time> : flagdag, flagstang
erfalasulerfissaq N = erfala TUQ LIR VIK SSAQ <time> : flagdag
erfalasulerpoq IV = erfala TUQ LIR : flage, hejse flaget
erfalavoq IV = erfala : vaje, blafre
ergoterapeuti N loan = ergoterapeut <hum> : ergoterapeut
erhvervsakademi N loan = erhvervsakademi <building> : erhvervsakademi [at=på]
eriagaa TV = eriage : værne [Obj=om], passe [Obj=på], værdsætte
eriagisaq N = eriage TAQ <abstract> : værdsat [adj], kulturarv [mass]
eriagisariaqartoq N = eriage TARIAQAR TUQ : bevaringsværdig [adj]
eriagisassaq N = eriage TAQ SSAQ <abstract> : bevaringsværdig [adj], kulturminde
eriarpoq IV = eriar : drille, spøge
erinagippoq IV = erinagip : synge smukt, have en god stemme
erinaq N pl=erinat pl=erinnat <abstract> : melodi, tone
    : stemme if D(Poss <hum>)
    : stemme if S(Via) H("ilisaraa")
erinarsoqataaffigaa TV = erinaq RSUR QATE U VIK GE : synge med [Obj=på]
erinarsoqataavoq IV = erinaq RSUR QATE U : synge med [Trm=på Lok=i]
erinarsoqatigiit N plural = erinaq RSUR QATE GIIT <org> : kor [sg]
erinarsorneq N = erinaq RSUR NIQ <act> : sang [mass]
erinarsorpoq IV = erinaq RSUR : synge [Ins=∅ Trm=for]
erinarsortartoq N = erinaq RSUR TAR TUQ <hum> : sanger, sangerinde
erinarsortoq N = erinaq RSUR TUQ <hum> : sanger
erinarsugaq N pl=erinarsukkat = erinaq RSUR TAQ <text> : sang
erinarsuusiorneq N = erinaq RSUR UTE LIUR NIQ <act> : sangskrivning [mass]
erinarsuusiorpoq IV = erinaq RSUR UTE LIUR : skrive sange
erinarsuusiortoq N = erinaq RSUR UTE LIUR TUQ <hum> : sangskriver
erinarsuut N = erinaq RSUR UTE <text> : sang
erinarsuutigaa TV = erinaq RSUR UTE GE : synge
erineersaarpoq IV = erineersaar : fordrive ventetiden
erineersaat N = erineersaar UTE <act> : tidsfordriv [mass]
erinigaa TV = erinige : længes [Obj=efter], glæde sig [Obj=til]
erininarpoq IV = erini NAR : langtrukken [adj]
erininarsivoq IV = erini NAR SI : trække ud, blive langtrukken
erinineq N = erini NIQ <abstract> : utålmodighed [mass], længsel
erinisuppoq IV = erinisup : vente utålmodigt [Ins=på], længes [Ins=efter]
erinitsaatigaa TV = erini TSAP UTE GE : vente utålmodigt [Obj=på]
erinitsappoq IV = erini TSAP <telic> : blive utålmodig
erinivoq IV = erini : utålmodig [adj], længes
erinnersaarpoq IV = erinnersaar : messe
erinniaq N <text> : komposition, melodi
erinniarsuaq N = erinniaq SUAQ <text> : musikværk
    : klassisk musik [sg mass] if S(Pl)
erinniorpoq IV = erinnior : komponere
erinniortartoq N = erinnior TAR TUQ <hum> : sangskriver
erinniortoq N = erinnior TUQ <hum> : komponist
erinniugaq N pl=erinniukkat <text> : melodi, komposition
erippaa TV = erip : plukke
erisaaq N <substance> : vandskind
erlaveersiniooq N <hum> : indvoldsrøver
erlaveq N pl=erlaviit <body> : indvolde [pl]
erlavimmiu N <animal> : indvoldsorm
erlernarpoq IV = erlernar : dyrebar [adj]
erligaa TV = erlige : værdsætte, være glad [Obj=for]
erliguuppaa TV = erliguup : være nærig [Obj=over_for Ins=med]
erlinnarpoq IV = erlinnar : værdifuld [adj], dyrebar [adj]
erlinnartoq N = erlinnar TUQ : værdifuld [adj], dyrebar [adj]
erlinnartuut N = erlinnar TUQ UTE <tool> : kostbarhed, klenodie
erlippak N <body> : kindtand
erlippoq IV = erlip : nærig [adj]
erlitooq N = erlip TUUQ : nærig [adj]
erlituneq N <abstract> : nærighed [mass]
erloq N <body> : endetarm
erloqinarpoq IV = erloqi NAR : besværlig [adj], hård [adj]
erloqinartoq N = erloqi NAR TUQ : svær [adj], vanskelig [adj]
erloqineq N = erloqi NIQ <abstract> : nød [mass], lidelse
erloqisippaa TV htr=erloqisitsivoq = erloqi TIP : plage, volde besvær [Obj=for]
erloqissut N = erloqi UTE <abstract> : besvær [mass], vanskelighed
erloqissutigaa TV = erloqi UTE GE : døje [Obj=med], have besvær [Obj=med]
erloqivoq IV = erloqi : have det svært, være i nød
ermippoq IV = ermip : vaske ansigt, vaske sig
ermiut N = ermip UTE <tool> : vaskeklud
ermuseq N <tool> : krus
ernaataasaq N <food> : sirup [mass]
ernannaq N <tool> : vingeharpun
ernarpoq IV = ernar : dryppe, lække
erneq N pl=ernerit <hum> <kin> <masc> : søn
ernerlaaq N = erni RLAAQ <hum> <fem> : nybagt mor
ernerlugu Adv <time> : straks
ernerlunga Adv <time> : straks, med det samme
ernerluni Adv <time> : straks, med det samme
ernerlutik Adv <time> : straks, med det samme
ernersiaq N = erneq SIAQ <hum> <kin> <masc> : plejesøn, stedsøn
ernertaarpoq IV = erneq TAAR <telic> : få en søn
erngarpoq IV = erngar : utæt [adj], lække
erngerlugu Adv = ernger V Cont 3SgO <time> : straks, med det samme
erngerluni Adv = ernger V Cont 4Sg <time> : straks, med det samme
erngerlutik Adv = ernger V Cont 4Pl <time> : straks, med det samme
erngerpoq IV = ernger : gøre straks
erngertumik Adv = ernger TUQ N Ins Sg <time> : straks, omgående
erngiinnaartumik Adv <time> : øjeblikkeligt, straks, med øjeblikkelig virkning
erngiinnaq Adv <time> : straks, snart
erngunneq N = erngup NIQ <event> : drikkegilde [at=til], druk [mass]
erngupput IV = erngup : holde drikkegilde
ernguseq N <tool> : krus, bæger
erngutaq N pl=ernguttat <hum> <kin> : barnebarn
ernialersorpaa TV = erniaq LIRSUR : forrente [Ins=med]
ernialersugaanngilaq IV = erniaq LIRSUR TAQ U NNGIT : rentefri [adj]
ernialersuineq N = erniaq LIRSUR HTR NIQ <act> : forrentning
ernialiineq N = erniaq LIR HTR NIQ <act> : rentetilskrivning, forrentning
erniaq N <money> : rente [Poss=på Trm=på]
    : unge, yngel [mass] if D(Poss <animal>)
erniaqanngilaq IV = erniaq QAR NNGIT : rentefri [adj]
erniaqanngitsoq N = erniaq QAR NNGIT TUQ : rentefri [adj]
erniaqarpoq IV = erniaq QAR : forrentes [Ins=med]
erniaqartitsineq N = erniaq QAR TIP HTR NIQ <act> : forrentning
erniarititaq N = erniaq GE TIP TAQ <money> : rentesats
erniasiaq N <money> : renteindtægt
ernigaluarneq N = erni GALUAR NIQ <event> : spontan abort
ernigaluarpoq IV = erni GALUAR <telic> : abortere
erniinnaq Adv <time> : snart, straks, om lidt
ernineq N = erni NIQ <event> : fødsel, barsel [mass]
ernioqqinneq N = ernior QQIP NIQ <event> : genfødsel
erniorpoq IV = ernior : yngle, give renter
ernisarfik N = erni SAR VIK <building> : fødeafdeling [at=på], fødested
ernisoq N = erni TUQ <hum> : fødende [adj], barselskvinde
ernissaq N = erneq SSAQ <hum> <kin> <masc> : stedsøn
ernisuppoq IV = ernisup : have veer
ernisussiortoq N <hum> <fem> : jordemoder
ernivoq IV = erni <telic> : føde [Ins=∅]
ernumagaa TV = ernumage : være bekymret [Obj=for]
ernumananngilaq IV = ernuma NAR NNGIT : ufarlig [adj], betryggende [adj]
ernumanarpoq IV = ernuma NAR : bekymrende [adj]
ernumanartoq N = ernuma NAR TUQ : bekymrende [adj]
ernumanartoqartippaa TV = ernuma NAR TUQ QAR TIP <say> : finde bekymrende, være bekymret [Obj=over]
ernumaneq N = ernuma NIQ <abstract> : bekymring
ernumasoq N = ernuma TUQ : bekymret [adj]
ernumassutigaa TV = ernuma UTE GE <say> : være bekymret [Obj=for], frygte
    : vække bekymring [Abl=hos] if S(In/passive) D(Subj|Obj) !D(Reported)
ernumavaa TV = ernuma : være bekymret [Obj=for]
ernumavoq IV = ernuma <say> : bekymret [adj Trm=for Ins=for], bekymre sig [Trm=om Ins=om]
ernummat N = ernuma UTE <abstract> : bekymring [Trm=for Ins=for]
ernummateqarneq N = ernuma UTE QAR NIQ <abstract> : bekymring [Ins=for Trm=for]
ernummateqarpoq IV = ernuma UTE QAR <say> : bekymret [adj Ins=for Trm=for]
ernummatigaa TV = ernuma UTE GE <say> : være bekymret [Obj=for], frygte
ernummatiginnippaluttoq N = ernuma UTE GE HTR PALUP TUQ : bekymret [adj]
ernutaq N pl=ernuttat <hum> <kin> : barnebarn
ernutaqqaaq N <hum> <kin> : første barnebarn
ernutaqqiut N <hum> <kin> : oldebarn
errorpaa TV htr=erruivoq = error : vaske
errorsisarfik N = errorsi SAR VIK <building> : vaskeri [at=på]
errorsissut N = errorsi UTE <tool> : vaskemaskine, vaskemiddel
errorsivik N = errorsi VIK <tool> : vaskemaskine, vaskebalje
errorsivoq IV = errorsi : vaske tøj
    : vaske [Ins=∅] if D(Ins|Obj)
errortagaq N pl=errortakkat = error TAR TAQ <clothing> : vasketøj [sg mass]
errortaq N <clothing> : vasketøj [sg mass]
errortassaq N = errortaq SSAQ <clothing> : vasketøj [sg mass]
errortorneq N = errortor NIQ <act> : håndvask [mass], vask [mass]
errortorpaa TV = errortor : vaske, skylle
errortorpoq IV = errortor : vaske hænder
errortortarfik N = errortor TAR VIK <tool> : håndvask
errugaq N pl=errukkat = error TAQ <clothing> : vasketøj [sg mass]
    : vasket [adj] if S(Attrib)
errugassaq N = error TAQ SSAQ <tool> : opvask [sg mass]
erruineq N = error HTR NIQ <act> : opvask [mass]
erruissut N = error HTR UTE <tool> : opvaskemaskine, opvaskemiddel
erruissutissaq N = error HTR UTE SSAQ <substance> : opvaskemiddel
erruivik N = error HTR VIK <tool> : vask, køkkenvask
erruivoq IV = error HTR : vaske op
erruppaa TV = errup : vaske op, vaske
erruut N = error UTE <tool> : karklud
ersaarpaa TV = ersaar : give en lussing
ersaartorpaa TV = ersaar TUR : give lussinger
    : klappe [Obj=i] if D(Obj "assak")
ersangavoq IV = ersanga : tale sydgrønlandsk
ersappoq IV = ersap : vise tænder
ersaq N <body> : kind [at=på]
ersarilluinnartoq N = ersarip LLUINNAR TUQ : helt tydelig [adj], klokkeklar [adj]
ersarilluinnartumik Adv = ersarip LLUINNAR TUQ N Ins Sg : helt klart, meget tydeligt
ersarinnerusoq N = ersarip NIRU TUQ : nærmere [adj], tydeligere [adj]
ersarinnerusumik Adv = ersarip NIRU TUQ N Ins Sg : tydeligere, nærmere
ersarinngitsoq N = ersarip NNGIT TUQ : uklar [adj], utydelig [adj]
ersarippoq IV = ersarip <say> : tydelig [adj Trm=for], klar [adj Trm=for]
ersarissarpaa TV htr=ersarissaavoq = ersarip SAR : præcisere, tydeliggøre
ersarissivoq IV = ersarip SI <say> <telic> : blive tydelig [Trm=for], stå klart [Trm=for]
ersarissoq N = ersarip TUQ : tydelig [adj], klar [adj]
ersarissumik Adv = ersarip TUQ N Ins Sg : tydeligt, klart [formal]
    : tydelig [adj], klar [adj formal] if H(N)
ersarut N <tool> : mundkurv
erseqqarippoq IV = erseqqarip : tydelig [adj], klar [adj]
erseqqarissoq N = erseqqarip TUQ : tydelig [adj], klar [adj]
erseqqarissumik Adv = erseqqarip TUQ N Ins Sg : tydeligt, klart
erseqqarissuseq N = erseqqarip SSUSIQ <abstract> : tydelighed [mass], klarhed [mass]
erseqqarluppoq IV = erseqqarlup : utydelig [adj], uklar [adj]
erseqqilluinnartumik Adv = erseqqip LLUINNAR TUQ N Ins Sg : helt klart, meget tydeligt
erseqqinnerusoq N = erseqqip NIRU TUQ : nærmere [adj], tydeligere [adj]
erseqqinnerusumik Adv = erseqqip NIRU TUQ N Ins Sg : nærmere, tydeligere
    : nærmere [adj Invariant] if H(Cat/N)
erseqqinngilaq IV = erseqqip NNGIT : uklar [adj], utydelig [adj]
erseqqippoq IV = erseqqip <say> : tydelig [adj Trm=for], klar [adj Trm=for]
erseqqissaaffigaa TV = erseqqip SAR HTR VIK GE : præcisere, tydeliggøre
erseqqissaaffiusoq N = erseqqip SAR HTR VIK U TUQ : præciserende [adj], præciseret [adj]
erseqqissaaneq N = erseqqip SAR HTR NIQ <act> : præcisering [Ins=af]
erseqqissaasiivoq IV = erseqqip SAR HTR TIP HTR <say> : præcisere [Ins=∅]
erseqqissaassuteqarneq N = erseqqip SAR HTR UTE QAR NIQ <act> : præcisering [Ins=af]
erseqqissaassutigaa TV = erseqqip SAR HTR UTIGE <say> : understrege, præcisere
erseqqissaat N = erseqqissar UTE <text> : præcisering, tydeliggørelse
erseqqissaateqarfigaa TV = erseqqissar UTE QAR VIK GE : uddybe, præcisere, redegøre [Obj=for]
erseqqissaateqarpoq IV = erseqqissar UTE QAR <say> <telic> : præcisere [Ins=∅], slå fast, understrege
erseqqissaatigaa TV = erseqqip SAR UTIGE <say> : understrege [Trm=over_for], præcisere [Trm=over_for], påpege [Trm=over_for]
erseqqissaavoq IV = erseqqip SAR HTR <say> : understrege [Ins=∅], præcisere [Ins=∅ formal]
erseqqissarpaa TV htr=erseqqissaavoq = erseqqip SAR <say> : understrege [Trm=over_for], præcisere [Trm=over_for formal], tydeliggøre [Trm=for]
    : præcisere, tydeliggøre, understrege if S(In/passive|NIQ)
erseqqissippaa TV = erseqqip TIP : tydeliggøre
erseqqissoq N = erseqqip TUQ : klar [adj], tydelig [adj]
erseqqissuliorpoq IV = erseqqip TUQ LIUR <say> : præcisere [Ins=∅], sige tydeligt
erseqqissumik Adv = erseqqip TUQ N Ins Sg : tydeligt, klart, præcist
erseqqissuseq N = erseqqip SSUSIQ <abstract> : klarhed [mass], tydelighed [mass]
erseqqivissumik Adv = erseqqip VIP TUQ N Ins Sg : helt klart, udtrykkeligt
ersernerluppoq IV = erser NIRLUP : uklar [adj], utydelig [adj]
    : være dårlig sigtbarhed [Exist] if !D(Subj) S(Ind 3Sg)
ersernerluttoq N = erser NIRLUP TUQ : uklar [adj], vag [adj]
erserpoq IV = erser <say> : vise sig, komme til syne, ses
    : fremgå [Lok=af Abl=af] if D(Lok|Abl <text>|<law>)
    : fremgå [Lok=af Abl=af], vise sig if D(Reported)
ersersippaa TV htr=ersersitsivoq = erser TIP <say> : vise [Trm=for], udtrykke, afspejle
ersersitsineq N = erser TIP HTR NIQ <act> : tilkendegivelse, markering
ersertutut Adv = erser TUQ N Aeq Sg : som det fremgår [Abl=af Lok=af]
ersigaa TV = ersige <say> : være bange [Obj=for], frygte
ersigunnaarpoq IV = ersip GUNNAIR <telic> : forsvinde af syne
ersigunnaarsippaa TV = ersip GUNNAIR TIP : skjule
ersinarpoq IV = ersi NAR : uhyggelig [adj], skræmmende [adj]
ersinartoq N = ersi NAR TUQ : uhyggelig [adj], skræmmende [adj]
ersinartulersaarut N <text> : gyserhistorie, gyser
ersineq N = ersi NIQ <abstract> : frygt [mass], angst [mass]
ersinngitsoq N = ersip NNGIT TUQ : usynlig [adj]
ersiorneq N = ersior NIQ <abstract> : angst [mass], frygt [mass]
ersiorpoq IV = ersior : bange [adj Ins=for Trm=for]
ersiortippaa TV htr=ersiortitsivoq = ersior TIP : skræmme, gøre bange
ersippoq IV = ersip : kunne ses, synlig [adj Trm=for], ses
    : synlig [adj Trm=for] if D(Trm <hum>|<org>)
    : vise [pass] if D(Lok "qupperneq"|"iseqqaarfik"|"nittartagaq"|"korti")
ersisaarpaa TV htr=ersisaarivoq = ersi SAAR : skræmme, true
ersisaarut N = ersi SAAR UTE <act> : trussel [Ins=om Trm=mod]
ersissutigaa TV = ersi UTE GE : frygte, være bange [Obj=for]
ersisuippoq IV = ersisuip : frygtløs [adj], modig [adj]
ersitooq N = ersi TUUQ <hum> : bangebuks, kujon
ersittoq N = ersip TUQ : synlig [adj]
ersiut N <abstract> : tegn [Trm=på], udtryk [Trm=for], symptom
ersiutaasoq N = ersiut U TUQ <abstract> : tegn [Trm=på], symptom [Trm=på]
ersiutaavoq IV = ersiut U : være tegn [Trm=på], være udtryk [Trm=for]
ersivoq IV = ersi : bange [adj Trm=for Ins=for]
    : ses, vise [pass] if D(Subj <text>|<tool>|<place>|<building>|<geo>|<abstract>|<substance>|<vehicle>|<act>|<event>|<money>|<weather>)
    : vise [pass], ses if D(Lok <text>) S(3Sg|3Pl)
ersukkiuppaa TV = ersukkiup <telic> : tage på skulderen
ersulligaapput IV = ersulligaap : lege skjul
ersuppaa TV = ersup : bære på skulderen
ersuppoq IV = ersup : bære på skulderen
ertorfik N <tool> : kop
eskimologi N loan = eskimolog <hum> : eskimolog
eskimooq N pl=eskimuut <hum> : eskimo
espresso N loan = espresso <drink> : espresso
essay N loan = essay <text> : essay
euro N <money> : euro
europamiu N = Europa iProp MIU <hum> : europæer, europæisk [adj]
excel-fili N loan = excel-fil <text> : Excel-fil
