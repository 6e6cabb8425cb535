# Words from 't'. Model-labelled; the format is in docs/lexicon.md.

t-shirti N loan = T-shirt <clothing> : T-shirt
taagorpaa TV htr=taaguivoq = taagor <say> : nævne, kalde [Ins=∅]
    : kalde [Ins=∅] if D(Ins)
taaguuppaa TV = taagor UTE : kalde [Ins=∅], nævne
taaguuserpaa TV = taagor UTE LIR : kalde [Ins=∅], navngive
taaguusersorpaa TV htr=taaguusersuivoq = taagor UTE LIRSUR : navngive, benævne
taaguusersuineq N = taagor UTE LIRSUR HTR NIQ <act> : terminologiarbejde, navngivning
taaguusersuut N <text> : term, fagudtryk
taaguut N = taagor UTE <text> : navn [Trm=på], betegnelse [Trm=for], titel
taaguuteqarpoq IV = taagor UTE QAR : hedde [Ins=∅]
taaguutilik N pl=taaguutillit = taagor UTE LIK : ved navn [prep Ins=∅], kaldet [adj Ins=∅]
taakkartorpaa TV htr=taakkartuivoq = taakkartor <say> : nævne, remse op
taallaq N <text> : digt
taalliaq N <text> : digt, sangtekst
taalliorpoq IV = taallior : digte
taalliortoq N = taallior TUQ <hum> : digter
taallugu Adv = taa V Cont 3SgO : kaldet [adj]
taama Adv <degree> : så, sådan
    : sådan if H(<say>) !H(TIGE)
taamaaginnarpoq IV = taama IP INNAR : uændret [adj], forblive uændret
taamaakkaluaq Adv : alligevel
taamaakkaluartoq Adv : alligevel, dog, ikke desto mindre
taamaakkaluartorli Adv : alligevel, ikke desto mindre
taamaakkama Adv = taama IP V Cau 1Sg : derfor
taamaakkami Adv : derfor
taamaakkatta Adv = taama IP V Cau 1Pl : derfor
taamaalillugit Adv = taamaali UTE V Cont 3PlO : således, på den måde
taamaalillugu Adv = taamaali UTE V Cont 3SgO : således, på den måde
taamaalillunga Adv = taamaali V Cont 1Sg : på den måde, dermed
taamaalilluni Adv = taamaali V Cont 4Sg : dermed, på den måde, således
taamaalillusi Adv = taamaali V Cont 2Pl : på den måde, dermed
taamaalilluta Adv = taamaali V Cont 1Pl : på den måde, dermed
taamaalillutik Adv = taamaali V Cont 4Pl : dermed, på den måde, således
taamaalillutit Adv = taamaali V Cont 2Sg : på den måde, dermed
taamaalinerani Adv <time> : på det tidspunkt, på den tid
taamaaliorneq N = taamaalior NIQ <act> : det [pron], fremgangsmåde
taamaaliornikkut Adv = taamaalior NIQ N Via Sg : på den måde, derved, dermed
taamaaliorpoq IV = taamaalior : gøre det, gøre sådan
taamaalippat Adv : i så fald, så
taamaalisillugu Adv = taamaali TIP V Cont 3SgO : således, på den måde
taamaalisorlu Adv = taamaali V Par 3Sg LU <time> : i det samme, så
taamaalisukkut Adv <time> : på det tidspunkt
taamaalivoq IV = taamaali : blive sådan, ske
taamaallaat Adv <focus> : kun, udelukkende
taamaammat Adv : derfor
taamaanngippat Adv : ellers, i modsat fald
taamaappat Adv : i så fald
taamaappoq IV = taama IP : være sådan, forholde sig sådan
taamaaqat N : identisk [adj], tilsvarende [adj], lige
taamaaqataanik Adv : tilsvarende, på samme måde
taamaasillunga Adv = taamaasi V Cont 1Sg : på den måde, dermed
taamaasilluni Adv = taamaasi V Cont 4Sg : dermed, på den måde, således
taamaasilluta Adv = taamaasi V Cont 1Pl : på den måde, dermed
taamaasillutik Adv = taamaasi V Cont 4Pl : dermed, på den måde, således
taamaasillutit Adv = taamaasi V Cont 2Sg : på den måde, dermed
taamaasiornikkut Adv = taamaasior NIQ N Via Sg : på den måde, derved
taamaasiorpoq IV = taamaasior : gøre sådan, gøre det
taamaasivoq IV = taamaasi : blive sådan
taamaassappat Adv = taama IP SSA V Con 3Sg : i så fald
taamaassorinarpoq IV = taamaassorinar : sandsynlig [adj], se sådan ud
taamaatiinnarpaa TV htr=taamaatiinnartitsivoq = taamaatiinnar <telic> : aflyse, opgive, droppe
taamaatiinnarpoq IV = taamaatiinnar : give op
taamaatillugu Adv : således, i så fald
taamaatippaa TV htr=taamaatitsivoq = taamaatip <telic> : aflyse if D(Obj <event>)
    : lukke, afmelde if D(Obj|Subj "suliffeqarfik"|"ingerlatseqatigiiffik")
    : annullere, afbryde if S(Imp)
    : annullere, afbryde if D(Obj <text>|<money>|"akiliineq")
    : opgive, aflyse, indstille if !S(Imp)
taamaatippoq IV = taamaatip <telic> : ophøre, stoppe, give op
taamaatitsineq N = taamaatip HTR NIQ <act> : ophør, aflysning [Ins=af]
taamaatsillugu Adv = taama IP TIP V Cont 3SgO : i så fald, under de omstændigheder
taamaattoq Adv : dog, alligevel
taamaattoq N = taama IP TUQ : sådan [adj]
taamaattoqarnerani Adv = taama IP TUQ QAR NIQ N Lok Sg 3SgPoss : i så fald, i sådanne tilfælde
taamaattoqarpat Adv : i så fald
taamaattoqarpoq IV = taama IP TUQ QAR : være tilfældet
taamaattoqartillugu Adv = taama IP TUQ QAR TIP V Cont 3SgO : i så fald, i sådanne tilfælde
taamaattorli Adv : dog, alligevel, imidlertid
taamaattuliorpoq IV = taama IP TUQ LIUR : gøre den slags
taamaattumik Adv : derfor
taamak Adv <degree> : så, sådan
    : sådan if !H(TIGE) H(Cat/V !Core/adj)
taamanerniilli Adv <time> : lige siden
taamanerniit Adv <time> : siden dengang
taamanernilli Adv <time> : lige siden, siden dengang
taamanernit Adv <time> : siden dengang
taamani Adv <time> <past> : dengang
    : daværende [adj] if H(Cat/N <hum>)
taamanikkulli Adv <time> : siden dengang, allerede dengang
taamanikkussamut Adv <time> <future> : til den tid
taamanikkut Adv <time> <past> : dengang
    : daværende [adj] if H(Cat/N <hum>)
taamanili Adv <time> : siden da, allerede dengang
taamanimiit Adv <time> : siden dengang
taamanna Adv : sådan
taamannak Adv : sådan, således
taamatorluinnaq Adv : præcis sådan
taamattaaq Adv : ligeledes, også
taamatullu Conj : ligesom, og ligeledes, samt
    : ligeledes [adv], på samme måde [adv] if !P-1(Cat/N|Cat/V|Cat/P)
taamatut Adv : sådan, på den måde, således
    : sådan [adj], denne [det] if H(Cat/N)
taamatuttaaq Adv : ligeledes, desuden, på samme måde
taaneq N = taa NIQ <text> : benævnelse, stavelse
taaneqartartoq N = taa NIQ QAR TAR TUQ : såkaldt [adj]
taaneqartoq N = taa NIQ QAR TUQ : nævnt [adj]
    : ovennævnt [adj] if D("qulaani"){drop}
taaq N <weather> : mørke [mass]
taarneq N = taar NIQ <weather> : mørke [mass]
taarpoq IV = taar : mørk [adj]
taarseraappoq IV = taarseraap : skiftes, veksle
taarserneqarneq N = taarser NIQ QAR NIQ <act> : udskiftning
taarserpaa TV htr=taarsiivoq = taarser <telic> : erstatte [Ins=med], udskifte [Ins=med], skifte [Ins=med]
    : afløse, erstatte [Ins=med] if D(Obj <hum>)
    : skifte, udskifte [Ins=med] if D(Obj <clothing>|<tool>)
    : tilbagebetale if D(Obj <money>)
taarserpoq IV = taarser <telic> : skifte [Trm=til]
taarsersorpaa TV htr=taarsersuivoq = taarsersor : afdrage, tilbagebetale, udskifte
taarsersuut N = taarsersor UTE <money> : afdrag
taarsigassaq N = taarser TAQ SSAQ <money> : lån, gæld
taarsigassaqartitsineq N = taarser TAQ SSAQ QAR TIP HTR NIQ <act> : långivning, udlån
taarsigassaqartitsivoq IV = taarser TAQ SSAQ QAR TIP HTR : yde lån [Trm=til]
taarsigassarsiaq N <money> : lån
taarsigassarsiaraa TV = taarsigassarsiaq GE : låne [Abl=af]
taarsigassarsiaritippaa TV = taarsigassarsiaq GE TIP : udlåne
taarsigassarsineq N = taarsigassarsi NIQ <act> : låntagning, låneoptagelse
taarsigassarsisarneq N = taarsigassarsi TAR NIQ <act> : låntagning, lån
taarsigassarsisippaa TV htr=taarsigassarsisitsivoq = taarsigassarsi TIP : yde lån [Obj=til], låne
taarsigassarsisitsineq N = taarsigassarsi TIP HTR NIQ <act> : lån, udlån, långivning
taarsigassarsisitsisarfik N = taarsigassarsi TIP HTR TAR VIK <org> : kreditinstitut, realkreditinstitut
taarsigassarsisitsisarneq N = taarsigassarsi TIP HTR TAR NIQ <act> : långivning, lån
taarsigassarsisitsisoq N = taarsigassarsi TIP HTR TUQ <org> : långiver
taarsigassarsisoq N = taarsigassarsi TUQ <hum> : låntager
taarsigassarsivoq IV = taarsigassarsi : låne [Ins=∅ Abl=af], optage lån [Ins=på Abl=hos]
taarsiiffigaa TV = taarsiiffige : yde erstatning [Obj=til], kompensere
taarsiiffigitippoq IV = taarsiiffige TIP : få erstatning [Ins=for]
taarsiineq N = taarser HTR NIQ <act> : erstatning, udskiftning [Ins=af]
taarsiissut N = taarser HTR UTE <money> : erstatning [Trm=for], kompensation, godtgørelse
taarsiissuteqarneq N = taarser HTR UTE QAR NIQ <act> : erstatning, kompensation
taarsiissuteqarpoq IV = taarser HTR UTE QAR : betale erstatning, kompensere
taarsiivigaa TV = taarser HTR VIK GE : yde erstatning [Obj=til], kompensere
taarsiivigineqarneq N = taarser HTR VIK GE NIQ QAR NIQ <money> : erstatning, kompensation
taarsilerneq N = taarsi LIR NIQ <time> : tusmørke [mass], skumring
taarsiullugit Post = taarser UTE V Cont 3PlO : i stedet for [Trm=∅], i stedet [adv]
    : i stedet [adv] if !D(Trm)
taarsiullugu Post = taarser UTE V Cont 3SgO : i stedet for [Trm=∅], i stedet [adv]
    : i stedet [adv] if !D(Trm)
taarsiuppaa TV htr=taarsiussivoq = taarser UTE : sætte i stedet [Trm=for], bytte [Trm=med]
taarsiusiaq N = taarser UTE LIAQ <substance> : erstatning, surrogat
taarsiut N = taarser UTE <money> : afdrag, erstatning
taarsivoq IV = taarsi <weather> : blive mørkt
taartaagallartoq N = taartaq U GALLAR TUQ <hum> : konstitueret [adj], vikar
taartaasinnaasoq N = taartaq U SINNAA TUQ : alternativ [adj]
taartaasoq N = taartaq U TUQ <hum> : vikar, afløser
taartaavoq IV = taartaq U : erstatte [Trm=∅], være vikar
taartaq N : erstatning, afløser
taarti N <hum> : afløser [Poss=for Trm=for], vikar [Poss=for Trm=for], erstatning [Poss=for Trm=for]
taartigaa TV = taarti GE : bytte, give i stedet
taartillugu Adv = taar TIP V Cont 3SgO <time> : i mørke
taartisiaq N <money> : erstatning, godtgørelse
taartisiaqartippaa TV htr=taartisiaqartitsivoq = taartisiaq QAR TIP : yde erstatning [Obj=til], kompensere
taartisiassaq N = taartisiaq SSAQ <money> : erstatning, kompensation
taartissaq N = taarti SSAQ <hum> : afløser, erstatning
taartoq N = taar TUQ : mørk [adj]
taartuinnanngorpoq IV = taar TUQ INNAQ NNGUR <weather> : blive helt mørkt
taasaq N = taa TAQ : nævnt [adj], såkaldt [adj]
taaseqataavoq IV = taa HTR QATE U : stemme [Trm=på], deltage i afstemningen
taasiffigaa TV = taa HTR VIK GE : stemme [Obj=på/om]
taasineq N = taa HTR NIQ <event> : afstemning [at=ved Ins=om]
    : stemme, afstemning if S(Pl)
    : angivelse [Ins=af] if D(Ins <time>|<text>|<money>|"ateq")
taasisinnaaneq N = taa HTR SINNAA NIQ <abstract> : stemmeret [mass]
taasisinnaasoq N = taa HTR SINNAA TUQ <hum> : stemmeberettiget [adj]
taasisinnaatitaaneq N = taa HTR SINNAA TIP TAQ U NIQ <abstract> : stemmeret [mass]
taasisinnaatitaasoq N = taa HTR SINNAA TIP TAQ U TUQ <hum> : stemmeberettiget [adj]
taasisitsineq N = taa HTR TIP HTR NIQ <event> : afstemning [at=ved Ins=om]
taasisoq N = taa HTR TUQ <hum> : vælger
taasissutigaa TV = taa HTR UTE GE : stemme [Obj=om]
taasitippaa TV htr=taasititsivoq = taa HTR TIP : holde afstemning [Obj=blandt Ins=om]
taasivoq IV = taa HTR <telic> : stemme [Trm=på Ins=på]
    : nævne [Ins=∅] if D(Ins !<hum> !<org> !Core/adj)
taateraaq N <animal> : ride
taava Adv : så, derefter
taavaa TV htr=taasivoq = taa <say> : nævne, kalde [Ins=∅], betegne [Ins=som Aeq=som]
    : kalde [Ins=∅] if D(Ins)
    : kalde [Aeq=∅], betegne [Aeq=som] if D(Aeq)
    : kalde, hedde if D("qanoq")
taavaannaq Adv <time> : pludselig
taavalu Conj : og så, og
taavaniippoq IV = TA av iAdv iLok IP : være derhenne, være deroppe
taavunnarpoq IV = taavunnar <move> : tage derhen, komme derhen
tabeli N loan = tabel <text> : tabel
tabletti N loan = tablet <tool> : tablet
TAC N <abstract> : TAC
taco N loan = taco <food> : taco
taekwondo N loan = taekwondo <act> : taekwondo [mass]
taekwondorpoq IV = taekwondor : dyrke taekwondo
taggerpaa TV = tagger <telic> : tagge
taggit N <text> : navneord
tagiarpaa TV = tagiar : stryge, gnide
tagiartorpaa TV htr=tagiartuivoq = tagiartor : massere, gnide
tagiartuisartoq N = tagiartor HTR TAR TUQ <hum> : massør, fysioterapeut
tagpapi N loan = tagpap <substance> : tagpap [mass]
tailingsi N loan = tailings <substance> : tailings [mass]
tajaq N <tool> : armbånd
takanna Interj : værsgo
takisooq N pl=takisuut : lang [adj]
    : høj [adj] if H(<hum>)
takissuseq N = taki SSUSIQ <abstract> : længde
takissuseqarpoq IV = taki SSUSIQ QAR : have en længde [Ins=på]
takissusilik N pl=takissusillit = taki SSUSIQ LIK : lang [adj Ins=∅ Aeq=∅]
takivoq IV = taki : lang [adj], høj [adj]
    : høj [adj] if D(Subj <hum>)
takkunneq N = takkup NIQ <event> : fremmøde, ankomst
takkuppoq IV = takkup <move> <telic> : dukke op, komme, møde op
takkusimaarpoq IV = takkusimaar : strømme til, dukke op
takkussorpoq IV = takkussor : møde op, strømme til
takkussuuppoq IV = takkussuup : møde op, strømme til
takkutinngitsoorpoq IV = takkup NNGIT TUUR : udeblive
takkuttoq N = takkup TUQ <hum> : fremmødt [adj]
takoqqikkisa Interj : på gensyn
takoqqippaa TV = taku QQIP : se igen, gense
takoqqippoq IV = taku QQIP : ses igen, se igen [Ins=∅]
takorloorpaa TV htr=takorluuivoq = takorloor <say> : forestille sig, se for sig
takorlooruminaatsippaa TV = takorloor GUMINAAP TIP <say> : have svært [Obj=ved_at_forestille_sig]
takorluugaq N pl=takorluukkat = takorloor TAQ <abstract> : vision [Ins=om], forestilling [Ins=om], drøm [Ins=om]
takorluugaraa TV = takorloor TAQ GE <say> : have en vision [Obj=om], forestille sig
takorluuineq N = takorloor HTR NIQ <abstract> : fantasi, forestilling
takornarialerineq N = takornariaq LIRI NIQ <abstract> : turisterhverv, turisme [mass]
takornarialerisoq N = takornariaq LIRI TUQ <hum> : turistaktør, turistoperatør
takornariaq N <hum> : turist
takornariaqarneq N = takornariaq QAR NIQ <abstract> : turisme [mass]
takornariaqartitsineq N = takornariaq QAR TIP HTR NIQ <abstract> : turisme [mass]
takornariarpoq IV = takornariar <move> : være turist, rejse som turist
takornariartaat N <vehicle> : krydstogtskib, turistbåd
takornariartitsineq N = takornariar TIP HTR NIQ <abstract> : turisme [mass], turistvirksomhed
takornariartitsisoq N = takornariar TIP HTR TUQ <hum> : turistoperatør, turistaktør
takornariartitsivoq IV = takornariar TIP HTR : drive turistvirksomhed
takornariartoq N = takornariar TUQ <hum> : turist
takornarpaa TV = takornar : se for første gang
takornartaavoq IV = takornartaq U : fremmed [adj Trm=for], usædvanlig [adj Trm=for]
takornartaq N <hum> : fremmed [adj]
takuaa TV htr=takunnippoq = taku <say> : se
takujuminarpoq IV = taku GUMINAR : pæn [adj], flot [adj]
takulerpaa TV = taku LIR <telic> : få øje [Obj=på], opdage
takuneqarsinnaasoq N = taku NIQ QAR SINNAA TUQ : synlig [adj]
takuneqarsinnaasutut Adv = taku NIQ QAR SINNAA TUQ N Aeq Sg : som det fremgår, som det ses
takuneqarsinnaavoq IV = taku NIQ QAR SINNAA : kunne ses, kunne findes
    : fremgå [Lok=af], kunne ses if D(Lok <text>|<law>)
takunngitsoorpaa TV = taku NNGIT TUUR : overse
takunnittoq N = taku HTR TUQ <hum> : vidne, øjenvidne
takusaq N = taku TAQ : syn, observation
takusaqarpoq IV = taku TAQ QAR : se [Ins=∅]
    : se noget if !D(Ins)
takusarpaa TV = takusar : se, besøge, se [Obj=til]
    : røgte, se [Obj=til] if D(Obj "qassutit"|"ningittagaq")
takusassaq N = taku TAQ SSAQ <abstract> : seværdighed, noget at se
takusinnaaneq N = taku SINNAA NIQ <abstract> : syn [mass]
takuss Interj : vi ses
takussaasoq N = takussaa TUQ : synlig [adj]
takussaavoq IV = takussaa : synlig [adj], ses
takussunarpoq IV = takussunar : uhyggelig [adj]
takussutissaavoq IV = taku UTE SSAQ U : vise [Trm=∅], tyde [Trm=på]
    : tyde på if D(Reported|Clause)
takussutissaq N = taku UTE SSAQ <abstract> : tegn [Trm=på], eksempel [Trm=på], oversigt [Trm=over]
    : tegn [Trm=på], udtryk [Trm=for] if H(U)
takussutissaqarpoq IV = taku UTE SSAQ QAR : kunne påvises, være tegn [Ins=på]
takussutissartaq N = taku UTE SSAQ TAQ <text> : oversigt, illustration
takussutissiaq N = taku UTE SSAQ LIAQ <text> : oversigt [Trm=over], tabel [Trm=over], figur
    : tabel, figur if P+1(Digits)
takussutissiivoq IV = taku UTE SSAQ LIR HTR : give overblik [Ins=over], vise [Ins=∅]
takussutissiorpoq IV = taku UTE SSAQ LIUR : udarbejde en oversigt [Ins=over], illustrere [Ins=∅]
takutippaa TV htr=takutitsivoq = taku TIP <say> : vise [Trm=for/til], vise frem [Trm=for]
takutippoq IV = taku TIP : vise sig
takutitaq N = taku TIP TAQ <abstract> : fremvisning
    : vist [adj] if S(Attrib)
takutitsineq N = taku TIP HTR NIQ <event> : forestilling [at=til], opvisning [at=til], fremvisning [Ins=af]
takuvoq IV = taku : se [Ins=∅]
    : ses if S(1Pl) !D(Ins|Obj)
talakkappoq IV = talakkap : sjusket [adj]
talenti N loan = talent <abstract> : talent
taleq N pl=tallit <body> : arm
taleqqasarfik N = talip QQA TAR VIK <place> : bådebro, bådplads [at=på]
talermittarneq N <act> : armlægning [mass]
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
taliffik N = talip VIK <place> : kajplads [at=ved]
talinngavoq IV = talinnga : ligge ved kaj
talippoq IV = talip <telic> : lægge til
talittarfeqarfik N = talip TAR VIK QAR VIK <place> : havneareal
talittarfik N = talip TAR VIK <place> : kaj [at=ved], havn, anløbsbro [at=ved]
tallimanngormat Adv <time> <past> : i fredags
tallimanngorneq N = tallimat NNGUR NIQ <time> : fredag
tallimanngornersuaq N <time> : langfredag
tallimanngornikkut Adv <time> : om fredagen
tallimanngorpat Adv <time> <future> : på fredag
tallimararterut N <unit> : femtedel
tallivaa TV = talli : forlænge
tallivoq IV = talli : blive længere
talloq N <body> : hage
tallu N <body> : hage [at=på]
taloruppoq IV = talorup : genert [adj], holde sig tilbage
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
tamakkiisoq N = tamakker HTR TUQ : fuld [adj], samlet [adj], fuldstændig [adj]
    : samlet [adj], fuld [adj] if H(<money>|<text>|"pisaq"|"pisassiissut")
tamakkiisumik Adv = tamakker HTR TUQ N Ins Sg : fuldt ud, helt, fuldt
    : fuld [adj], samlet [adj] if H(Cat/N)
tamakkiisuuvoq IV = tamakker HTR TUQ U : udtømmende [adj], fuldstændig [adj]
tamakkiivoq IV = tamakker HTR : fuldstændig [adj], fuld [adj]
tamakkunuunatigut Adv : herigennem, på disse områder
tamalaaneersoq N = tamalaaq iN iAbl iPl IR TUQ : tilfældig [adj], forskellig [adj]
tamalaaq N : generel [adj], forskellig [adj], international [adj]
tamalaatsumik Adv : tilfældigt, i flæng
tamaneersoq N = tamaq iN iAbl iPl IR TUQ : fra alle steder [adv]
tamangajaasa Pron : næsten alle
tamangajaat Pron : næsten hele, næsten alt
tamangajalluinnaasa Adv : næsten alle
tamangajalluinnarmik Adv : næsten alle
tamangajammik Pron : næsten alle
tamangajavimmik Adv : næsten alle
tamanut Adv = tamaq N Trm Pl : for alle, til alle, offentligt
    : for os alle, til os alle if S(1PlPoss)
    : til jer alle, for jer alle if S(2PlPoss)
    : offentlig [adj], for alle if H(Cat/N) S(!1PlPoss !2PlPoss)
    : til alle, for alle if H("tunivaa"|"tunniuppaa"|"nassiuppaa"|"qujanaq"|"qujavoq"|"atuuppoq") S(!1PlPoss !2PlPoss)
    : offentligt if H("saqqummiuppaa"|"saqqummerpoq"|"nalunaarutigaa"|"oqaatigaa") S(!1PlPoss !2PlPoss)
tamarluinnaasa Pron : alle sammen, samtlige
tamarluinnarmik Pron : alle sammen, samtlige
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
tamatigorluinnaq Adv <time> <sentence> : altid, hver eneste gang
tamatigut Adv <time> <sentence> : altid
tamatsinnut Adv = tamaq N Trm Pl 1PlPoss : for os alle, til os alle
tamatumuunakkut Adv <time> : denne gang, i denne omgang
tamaviaarnarpoq IV = tamaviaar NAR : anstrengende [adj]
tamaviaarpoq IV = tamaviaar : anstrenge sig, gøre sit bedste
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
tammarnaveersaaneq N = tammar NAVIIRSAAR HTR NIQ <act> : sikkerhedskopiering
tammarpaa TV = tammar <telic> : miste, tabe
tammarpoq IV = tammar <telic> : forsvinde, fare vild
    : fare vild if S(1Sg|2Sg|1Pl|2Pl)
    : blive væk, forsvinde if D(Subj <tool>|<clothing>|<animal>|<text>|<money>)
tammartajaarpoq IV = tammartajaar : fare vild
tammartippaa TV = tammar TIP <telic> : vildlede, lade forsvinde
tammartoq N = tammar TUQ : savnet [adj], forsvunden [adj]
tammatsaalivaa TV = tammar TSAALI : bevare
tamorpaa TV = tamor : tygge
tamuaq N <food> : bid, mundfuld
tamuavaa TV = tamua : tygge [Obj=på]
tamuluppoq IV = tamulup : småspise, gumle
tandbørste N loan = tandbørste <tool> : tandbørste
tandlæge N loan = tandlæge <hum> : tandlæge
tandpasta N loan = tandpasta <substance> : tandpasta [mass]
tandplejeri N loan = tandplejer <hum> : tandplejer
tangajorpoq IV = tangajor : nyse
tangeq N <substance> : næring [mass]
tanippaa TV = tanip : smøre
tankbili N loan = tankbil <vehicle> : tankbil
tanki N loan = tank <tool> : tank
tankskibi N loan = tankskib <vehicle> : tankskib
tankstationi N loan = tankstation <building> : tankstation [at=på]
tanneruvoq IV = tanneru : længere [adj Abl=end]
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
tapersersorti N = tapersersor TE <hum> : tilhænger, støtte, støtteperson
tapersersortippoq IV = tapersersor TIP : få støtte [Abl=fra]
tapersersuineq N = tapersersor HTR NIQ <act> : støtte [mass Ins=til Trm=til], opbakning [mass Ins=til Trm=til]
tapersersuisoq N = tapersersor HTR TUQ <hum> : støtte, tilhænger
tapersiaq N = tapertaq LIAQ <money> : tilskud, tillæg
tapersiineq N = taperser HTR NIQ <act> : støtte [mass], bidrag
tapersiisoq N = taperser HTR TUQ <hum> : bidragyder
tapersiissut N = taperser HTR UTE <money> : støtte [mass Trm=til], tilskud [Trm=til]
tapertaavoq IV = tapertaq U : supplere [Trm=∅]
tapertaq N : supplement [Trm=til], tillæg [Trm=til]
tapertaralugu Post = tapertaq GE V Cont 3SgO : suppleret med, som supplement til
tapiiffigaa TV = taper HTR VIK GE : yde tilskud [Obj=til], støtte
tapiiffigineqarneq N = taper HTR VIK GE NIQ QAR NIQ <act> : tilskud, støtte [mass]
tapiineq N = taper HTR NIQ <act> : tilskud, støtte [mass]
tapiisarneq N = taper HTR TAR NIQ <act> : tilskud, støtte [mass]
tapiissut N = taper HTR UTE <money> : tilskud [Trm=til], støtte [sg mass Trm=til]
tapiissuteqariaaseq N = taper HTR UTE QAR RIAASIQ <abstract> : tilskudsform
tapiissuteqarneq N = taper HTR UTE QAR NIQ <act> : tilskud [Trm=til], støtte [mass]
tapiissuteqarpoq IV = taper HTR UTE QAR : give tilskud [Trm=til Ins=på], støtte [Trm=∅ Ins=med]
tapiissuteqartarneq N = taper HTR UTE QAR TAR NIQ <act> : støtte [mass Trm=til], tilskud [Trm=til], tilskudsordning
tapiissutigaa TV = taper HTR UTE GE : yde i tilskud [Trm=til], bevilge [Trm=til]
tapiissutigisartagaq N = taper HTR UTE GE TAR TAR TAQ <money> : tilskud [Trm=til]
tapiliullugu Adv = tapiliup V Cont 3SgO : som supplement, desuden
tapiliuppaa TV htr=tapiliussivoq = tapiliup : tilføje [Trm=til], vedlægge
tapiliussaq N = tapiliup TAQ <text> : tillæg [Trm=til], supplement
tapiliut N = taper LIR UTE <money> : tillæg [Trm=til]
tapiliuttagaq N pl=tapiliuttakkat = tapiliup TAR TAQ <money> : tillæg
tapisiaq N <money> : tillæg, tilskud
tappiippoq IV = tappiip : blind [adj]
tappiitsoq N = tappiip TUQ <hum> : blind [adj]
tappikujuppoq IV = tappip KUJUP : se dårligt
tappiorannartoq N <animal> : mikroorganisme, bakterie
tappippoq IV = tappip : se godt
tappuppaa TV = tappup : tage med, medregne
taqaleqisaaq N <animal> : sommerfugl
taqaq N pl=taqqat <body> : åre, blodåre
taqqama Adv <place> : derude
taqqavunnarpoq IV = taqqavunnar <move> : tage sydpå
taqqissuut N <money> : kulturpulje
taquaq N pl=taqussat <food> : madpakke [sg], proviant [sg mass]
    : proviant [sg mass], madpakke if S(Pl)
taquarfik N <tool> : madkasse
tarajoq N pl=taratsut <food> : salt [sg mass], saltvand [sg mass]
tarajornippoq IV = tarajornip : salt [adj]
tarajorpaa TV = tarajor : salte
tarajorpoq IV = tarajor : salt [adj]
tarajorterpaa TV htr=tarajorterivoq = tarajorter : salte
tarajuusivik N <tool> : saltbøsse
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
tarrajuppoq IV = tarrajup <weather> : halvmørk [adj]
tarraq N : skygge, spejlbillede
tarrarsorpoq IV = tarrarsor : spejle sig
tarrarsuut N <tool> : spejl
tarriffik N = tarrip VIK <place> : solnedgang
tarrippaa TV = tarrip <telic> : miste af syne
tarrippoq IV = tarrip <telic> : forsvinde, forsvinde af syne
    : gå ned if D(Subj "seqineq"|"qaammat")
tarrisimavoq IV = tarrip SIMA : skjult [adj], være forsvundet
tarrisippaa TV = tarrip TIP : skjule
tartoq N <body> : nyre
tartu N <body> : nyre
tartunaq N <food> : mørbrad
tasamunnarpoq IV = tasamunnar <move> : tage derned, komme derned
tasamunngarpoq IV = tasamunngar <move> : tage derned, komme derned
taseq N pl=tatsit <place> : sø
taseraq N pl=taseqqat <place> : dam, vandpyt
tasioqatigiipput IV = tasior QATE GIIP : holde i hånd
tasiorpaa TV = tasior : holde i hånden, lede
tasippoq IV = tasip : strække sig
tasissiuppaa TV = tasissiup : føre ved hånden
tasivaa TV = tasi : strække, udvide
taskeeraq N pl=taskeeqqat = taske ARAQ <tool> : håndtaske, lille taske
taskforce N loan = taskforce <org> : taskforce
taski N loan = taske <tool> : taske
tassa Interj : stop, det er nok
tassaarsuaq N pl=tassaarsuit <event> : tsunami, flodbølge
tassaasiit Adv : så igen, som sædvanlig
tassaavoq IV = tassa U : være
tassalu Adv : nemlig, altså, dvs.
    : så, altså if S(Initial)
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
tassataavannguaq Adv <time> <past> : for et øjeblik siden
tassatuaavoq IV = tassa TUAQ U : være det eneste
tassunnarpoq IV = tassunnar <move> : tage derhen, komme dertil
tassunngarpoq IV = tassunngar <move> : tage derhen, komme dertil
tassuugu Adv <time> <future> : om lidt
tassuunakkut Adv : derved, på det punkt
tassuunaqquuppoq IV = tassuunaqquup <move> : komme den vej, passere der
tassuunatigut Adv : derigennem, på det område
tastaturi N loan = tastatur <tool> : tastatur
tatamippoq IV = tatamip <telic> : blive forskrækket, gå i panik
tatigaa TV htr=tatiginnippoq = tatige : stole [Obj=på], have tillid [Obj=til]
tatigeqatigiiffiusoq N = tatige QATE GIIP VIK U TUQ : tillidsfuld [adj]
tatigeqatigiinneq N = tatige QATE GIIP NIQ <abstract> : gensidig tillid [mass]
tatigeqatigiipput IV = tatige QATE GIIP : stole på hinanden
tatiginarpoq IV = tatige NAR : pålidelig [adj], troværdig [adj]
tatiginartoq N = tatige NAR TUQ : pålidelig [adj], troværdig [adj]
tatiginassuseq N = tatige NAR SSUSIQ <abstract> : troværdighed [mass], pålidelighed [mass]
tatiginninneq N = tatige HTR NIQ <abstract> : tillid [mass Ins=til Trm=til]
tatiginninnginneq N = tatige HTR NNGIT NIQ <abstract> : mistillid [mass Ins=til]
tatigisaq N = tatige TAQ <hum> : betroet [adj], fortrolig [adj]
tatisimavaa TV = tati SIMA : presse
tativaa TV htr=tatisivoq = tati : presse, lægge pres [Obj=på]
taxa N <vehicle> : taxa
taxachaufføri N loan = taxachauffør <hum> : taxachauffør
taxarpoq IV = taxar <move> : køre i taxa
taxartartoq N = taxar TAR TUQ <hum> : taxachauffør
taxartitsisoq N = taxar TIP HTR TUQ <hum> : taxachauffør
