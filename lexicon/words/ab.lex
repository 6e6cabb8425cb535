# Words from 'ab'. Model-labelled; the format is in docs/lexicon.md.

abe N loan = abe <animal> : abe
adjunkti N loan = adjunkt <hum> : adjunkt
administratori N loan = administrator <hum> : administrator
admirali N loan = admiral <hum> : admiral
adresse N loan = adresse <place> : adresse [at=på]
adventi N loan = advent <time> : advent
advokati N loan = advokat <hum> : advokat
affaannanngortippaa TV = affaq INNAQ NNGUR TIP : halvere
affaannaq N = affaq INNAQ : kun halvdelen [pron], halv [adj]
affaq N <unit> : halvdel [Poss=af], halv [adj]
    : halvleg if D(Poss "unammineq"|"arsaanneq"){drop}
affarleq N pl=affarliit <place> : naborum, nabo
affarleriit N plural = affarleq GIIT <building> : dobbelthus, rækkehus
afrikamiu N = Afrika iProp MIU <hum> : afrikaner, afrikansk [adj]
aggeqquaa TV = agger QQU : invitere, tilkalde, indkalde
aggeqqusissut N = agger QQU HTR UTE <text> : indkaldelse, tilsigelse
aggerfeqarpoq IV = agger VIK QAR : komme [Abl=fra], stamme [Abl=fra]
aggerpoq IV = agger <move> : komme [Ins=med Abl=fra], være på vej [Ins=med Abl=fra]
aggersaaneq N = agger SAR HTR NIQ <act> : indkaldelse [Trm=til]
aggersaat N = agger SAR UTE <text> : indkaldelse [Trm=til]
aggersarpaa TV htr=aggersaavoq = agger SAR <telic> : indkalde [Trm=til], tilkalde [Trm=til], invitere [Trm=til]
    : tilkalde if D(Obj "nakorsaq"|"politi"|"politeeq"|"ambulance")
aggersoq N = agger TUQ : kommende [adj], næste [adj]
    : tilrejsende [adj Abl=fra] if D(Abl)
aggiuppaa TV = aggiup <move> : bringe, komme [Obj=med]
aggorpaa TV htr=agguivoq = aggor : skære, skære i stykker, partere, ophugge
    : ophugge if D(Obj <vehicle>)
agguaaneq N = agguar HTR NIQ <act> : fordeling [Ins=af], uddeling [Ins=af]
agguaappaa TV htr=agguaassivoq = agguaap : uddele [Trm=til], fordele [Trm=til], dele ud [Trm=til]
    : fordele [Trm=på] if D(Obj "pisassiissut"|"pisassaq"|"pisassiineq")
agguaassaq N = agguaap TAQ : fordelt [adj], uddelt [adj]
agguaasseriaaseq N = agguaap HTR RIAASIQ <abstract> : fordelingsnøgle, fordelingsmodel
agguaassineq N = agguaap HTR NIQ <act> : fordeling [Ins=af], uddeling [Ins=af]
agguaassisarneq N = agguaap HTR TAR NIQ <act> : fordeling [Ins=af]
agguagaq N pl=agguakkat = agguar TAQ <abstract> : del, andel
agguagarsiaq N = agguagaq SIAQ <money> : udbytte, andel
agguaqatigiisillugu Adv : gennemsnitlig [adj], gennemsnitligt, i gennemsnit
agguaqatigiissillugit Adv : gennemsnitlig [adj], gennemsnitligt, i gennemsnit
agguaqatigiissillugu Adv : i gennemsnit, gennemsnitligt, gennemsnitlig [adj]
    : gennemsnitlig [adj] if H(N)
agguaqatigiissippaa TV = agguar QATE GIIP TIP : dele ligeligt, beregne gennemsnittet [Obj=af]
agguaqatigiissitsineq N = agguar QATE GIIP TIP HTR NIQ <abstract> : gennemsnit
agguarpaa TV htr=agguaavoq = agguar : dele [Trm=i], fordele [Trm=på]
    : fordele [Trm=på] if D(Obj <money>|"pisassiissut"|"pisassaq")
    : fordele [Trm=mellem], dele ud [Trm=til] if D(Trm <hum>)
    : dividere [Ins=med] if D(Obj "kisitsit")
agguataarineq N = agguataar HTR NIQ <act> : fordeling [Ins=af]
agguataarneq N = agguataar NIQ <act> : fordeling [Poss=af], opdeling
agguataarpaa TV = agguataar : fordele [Trm=på], opdele [Trm=i]
    : fordele [Trm=over] if D(Trm <time>)
agguineq N = aggor HTR NIQ <act> : ophugning [Ins=af], partering [Ins=af]
agguluppaa TV = aggulup : opdele [Trm=i], skære i stykker
aggusti N <month> : august
aggustusi N <month> : august
agurki N loan = agurk <food> : agurk
ai Interj : hva, ikke
aja N <hum> <kin> : moster
ajaappiaq N <tool> : stok, stav
ajalusoorpoq IV = ajalusoor <telic> : gå galt, bryde sammen, slå fejl
    : gå i stykker, bryde sammen if D(Subj <tool>|<vehicle>)
ajappaa TV = ajap : skubbe
ajasoorpoq IV = ajasoor : imponeret [adj], forbavset [adj]
ajassaat N <tool> : gaffel
ajattorpaa TV = ajattor : afvise, støde fra sig
ajoqersorpaa TV htr=ajoqersuivoq = ajoqersor : undervise, instruere, belære
ajoqersuiartortitaq N = ajoqersor HTR GIARTUR TIP TAQ <hum> : missionær
ajoqersuuppaa TV = ajoqersuup : undervise [Obj=i]
ajoqersuut N = ajoqersor UTE <text> : lære [mass], læresætning
ajoqi N <hum> <title> : kateket
ajoqissaq N = ajoqi SSAQ <hum> : kateketelev, seminarist
ajoquserneq N = ajoqut LIR NIQ <event> : skade [Lok=på], kvæstelse, tilskadekomst
    : arbejdsskade if D("suliffik"|"sulineq"){drop}
ajoquserpaa TV htr=ajoqusiivoq = ajoqut LIR <telic> : skade, beskadige
    : beskadige, skade if D(Obj <tool>|<building>|<vehicle>|<place>)
    : skade, kvæste if D(Obj <hum>|<body>)
ajoquserpoq IV = ajoqut LIR <telic> : komme til skade [Via=i], blive skadet [Via=i], tage skade [Abl=af]
    : blive beskadiget, tage skade if D(Subj <tool>|<building>|<vehicle>)
ajoqusersimasoq N = ajoqut LIR SIMA TUQ : tilskadekommen [adj], beskadiget [adj]
ajoqusersinnaaneq N = ajoqut LIR SINNAA NIQ <abstract> : skade, skaderisiko
ajoqusertoq N = ajoqut LIR TUQ <hum> : tilskadekommen [adj], skadelidt [adj]
ajoqusiineq N = ajoqut LIR HTR NIQ <act> : beskadigelse [Ins=af], skade
ajoqusiisoq N = ajoqut LIR HTR TUQ : skadelig [adj], skadevolder
ajoqut N <abstract> : ulempe [Poss=ved], fejl [Poss=ved], skade
    : skavank, skade if D(Poss <hum>)
ajoqutaanngitsoq N = ajoqut U NNGIT TUQ : uskadelig [adj], forsvarlig [adj]
ajoqutaanngitsumik Adv = ajoqut U NNGIT TUQ N Ins Sg : forsvarligt, uden skade
ajoqutaasoq N = ajoqut U TUQ : skadelig [adj Trm=for]
ajoqutaavoq IV = ajoqut U : skade [Trm=∅], være en ulempe [Trm=for], være til skade [Trm=for]
ajoquteqarpoq IV = ajoqut QAR : fejle noget, defekt [adj]
    : fejle [Ins=∅] if D(Ins)
    : defekt [adj], have en fejl if D(Subj <tool>|<vehicle>) !S(NNGIT)
ajoqutigaa TV = ajoqut GE : lide [Obj=af], tage skade [Obj=af]
ajoqutissaq N = ajoqut SSAQ <abstract> : ulempe
ajoraa TV = ajore : være utilfreds [Obj=med], bryde sig [neg Obj=om]
ajoraluaq Adv <sentence> : desværre
ajoraluaqaaq Interj : det er ærgerligt, desværre
ajoraluartumik Adv = ajor GALUAR TUQ N Ins Sg <sentence> : desværre, beklageligvis
ajorinngilaa TV = ajore NNGIT : være tilfreds [Obj=med], synes godt [Obj=om], acceptere
ajorluinnarpoq IV = ajor LLUINNAR : elendig [adj], forfærdelig [adj]
ajorluinnartumik Adv = ajor LLUINNAR TUQ N Ins Sg : desværre, meget dårligt
ajornaallisarpaa TV htr=ajornaallisaavoq = ajornaallisar : forenkle, lette
ajornaappoq IV = ajor NAR IT : nem [adj Trm=for], let [adj Trm=for]
ajornaatsuinnaavoq IV = ajor NAR IT TUQ INNAQ U : helt nem [adj Trm=for], ligetil [adj]
ajornaatsumik Adv = ajor NAR IT TUQ N Ins Sg : nemt, let
ajornakusoorpoq IV = ajor NAR KUSUUR : svær [adj Trm=for], vanskelig [adj Trm=for], besværlig [adj Trm=for]
ajornakusoortippaa TV = ajor NAR KUSUUR TIP : vanskeliggøre, have svært [Obj=ved]
ajornakusoortoq N = ajor NAR KUSUUR TUQ : vanskelig [adj], svær [adj]
ajornanngilaq IV = ajor NAR NNGIT : mulig [adj], nem [adj], let [adj]
    : nem [adj], mulig [adj] if S(Ind) !D(Subj|Clause)
ajornannginnerpaamik Adv = ajor NAR NNGIT NIRPAAQ N Ins Sg : lettest, nemmest
ajornannginnerulersippaa TV = ajor NAR NNGIT NIRU LIR TIP : forenkle, lette
ajornannginnerusumik Adv = ajor NAR NNGIT NIRU TUQ N Ins Sg : lettere, nemmere
ajornannginneruvoq IV = ajor NAR NNGIT NIRU : nemmere [adj Abl=end Trm=for], lettere [adj Abl=end Trm=for]
ajornanngippat Adv = ajor NAR NNGIT V Con 3Sg : om muligt, hvis det er muligt
ajornanngitsoq N = ajor NAR NNGIT TUQ : nem [adj], mulig [adj], enkel [adj]
ajornanngitsumik Adv = ajor NAR NNGIT TUQ N Ins Sg : nemt, let
ajornaqaaq Interj : det kan ikke lade sig gøre, det er umuligt
ajornaqut N <abstract> : vanskelighed, problem
ajornaquteqanngitsumik Adv = ajornaqut QAR NNGIT TUQ N Ins Sg : uden problemer, problemfrit
ajornarluinnarpoq IV = ajor NAR LLUINNAR : helt umulig [adj]
ajornarnerulersippaa TV = ajor NAR NIRU LIR TIP : vanskeliggøre, gøre sværere
ajornarpoq IV = ajor NAR : umulig [adj Trm=for], mulig [adj neg Trm=for], svær [adj Trm=for]
ajornarsisippaa TV = ajor NAR SI TIP : umuliggøre
ajornarsivoq IV = ajor NAR SI : blive umulig, blive vanskelig
ajornartoorneq N = ajor NAR TUUR NIQ <event> : krise, nødsituation
ajornartoorpoq IV = ajor NAR TUUR : komme i nød, komme i vanskeligheder
ajornartoq N = ajor NAR TUQ : umulig [adj], vanskelig [adj]
ajornartorsiorneq N = ajor NAR TUQ SIUR NIQ <event> : krise, vanskelighed
ajornartorsiorpoq IV = ajor NAR TUQ SIUR : have problemer [Ins=med], have det svært, være i vanskeligheder
    : være i nød, have problemer if D(Subj <vehicle>)
ajornartorsiortippaa TV htr=ajornartorsiortitsivoq = ajor NAR TUQ SIUR TIP : skabe problemer [Obj=for], volde problemer [Obj=for]
ajornartorsiortitsineq N = ajor NAR TUQ SIUR TIP HTR NIQ <event> : krise, problem [pl]
ajornartorsiortitsivoq IV = ajor NAR TUQ SIUR TIP HTR : give problemer [Trm=for Ins=for], skabe problemer [Trm=for Ins=for]
ajornartorsiortoq N = ajor NAR TUQ SIUR TUQ <hum> : nødstedt [adj], udsat [adj]
ajornartorsiut N = ajor NAR TUQ SIUT <abstract> : problem [Ins=med Trm=med], udfordring, vanskelighed
ajornartorsiutaavoq IV = ajor NAR TUQ SIUT U : være et problem [Trm=for], problematisk [adj]
ajornartorsiuteqarneq N = ajor NAR TUQ SIUT QAR NIQ <abstract> : problem [pl Ins=med]
ajornartorsiuteqarpoq IV = ajor NAR TUQ SIUT QAR : have problemer [Ins=med]
ajornartorsiutigaa TV = ajor NAR TUQ SIUT GE : have problemer [Obj=med], have svært [Obj=ved]
ajornerpaaq N = ajor NIRPAAQ : værst [adj], dårligst [adj]
ajornerulerpoq IV = ajor NIQ U LIR : blive værre, forværres
ajornerulersippaa TV = ajor NIQ U LIR TIP : forværre, forringe
ajornerusoq N = ajor NIQ U TUQ : værre [adj Abl=end], dårligere [adj Abl=end]
ajorneruvoq IV = ajor NIQ U : værre [adj Abl=end], dårligere [adj Abl=end]
ajorpaa TV = ajor : magte [neg], klare [neg]
    : pleje [neg] if D(Infinitive)
ajorpoq IV = ajor : dårlig [adj Trm=for], gal [adj]
    : pleje [neg] if D(Infinitive)
    : i stykker [adj], virke [neg] if D(Subj <tool>|<vehicle>)
    : have det dårligt if S(1Sg|2Sg) !P-1(NIQ)
ajorsarneq N = ajor SAR NIQ <event> : nederlag, nød [mass]
ajorsarpoq IV = ajor SAR <telic> : tabe [Trm=til], lide nød
ajorsartippaa TV = ajor SAR TIP : besejre, slå
ajorsartoq N = ajor SAR TUQ <hum> : taber, nødlidende [adj]
ajorseriarpoq IV = ajor SI RIAR : forværres, gå tilbage
ajorsiartorpoq IV = ajor SI GIARTUR : blive dårligere, forværres
ajorsivoq IV = ajor SI : forværres, blive dårlig
ajorti N <abstract> : synd
ajortippaa TV = ajor TIP : ødelægge
ajortippoq IV = ajor TIP <telic> : blive dårlig, fordærves
ajortoq N = ajor TUQ : dårlig [adj], ond [adj], negativ [adj]
    : ond [adj] if H(<hum>|"anersaaq")
ajortoqarpoq IV = ajor TUQ QAR : være noget galt [Exist]
ajortuliaq N = ajor TUQ LIAQ <act> : ugerning, forseelse
ajortumik Adv = ajor TUQ N Ins Sg : dårligt, negativt
ajorunnaarpoq IV = ajor GUNNAIR <telic> : blive rask, blive god igen
ajorunnaarsippaa TV = ajor GUNNAIR TIP : helbrede, reparere
ajuallappoq IV = ajuallap : blive fornærmet, blive såret
ajuallatsippaa TV = ajuallap TIP : fornærme, krænke, såre
ajuaq N <illness> : byld
ajugaaffigaa TV = ajor TAQ U VIK GE <telic> : vinde [Obj=over Ins=med], slå [Ins=med], besejre [Ins=med]
ajugaaneq N = ajor TAQ U NIQ <event> : sejr [Trm=over Ins=på]
ajugaasoq N = ajor TAQ U TUQ <hum> : vinder [Poss=af Lok=af]
ajugaasuuvoq IV = ajor TAQ U TUQ U <telic> : vinde
ajugaavoq IV = ajor TAQ U <telic> : vinde [Trm=over Ins=med], sejre [Trm=over Ins=med]
ajukkuppoq IV = ajukkup : føle sig mindreværdig, opgive
ajulerpoq IV = ajor LIR <telic> : gå i stykker, blive dårlig
    : kunne [aux neg] if D(Infinitive)
    : få det dårligt if S(1Sg|2Sg) !P-1(NIQ)
    : blive dårlig if D(Subj <food>|<weather>|<hum>|"sila") !P-1(NIQ)
    : holde op if P-1(NIQ Abs Sg)
ajunaalerneq N = ajor NAAR LIR NIQ <event> : nødsituation, nød [mass]
ajunaarneq N = ajor NAAR NIQ <event> : ulykke, dødsulykke
    : forlis if D(Poss <vehicle>)
ajunaarnersuaq N = ajor NAAR NIQ SUAQ <event> : katastrofe
ajunaarnersuaqarneq N = ajor NAAR NIQ SUAQ QAR NIQ <event> : katastrofe
ajunaarnersuaqarpoq IV = ajor NAAR NIQ SUAQ QAR : ske en katastrofe
ajunaarpoq IV = ajor NAAR <telic> : omkomme, forulykke
    : forlise if D(Subj "umiarsuaq"|"umiatsiaq"|"angallat"|"aalisariut"|"umiaq"|"kilisaat")
    : forulykke if D(Subj "timmisartoq"|"qulimiguulik"|"biili"|"bussi")
    : omkomme if D(Subj <hum>)
    : lide tab [Ins=på] if D(Ins <money>)
ajunaartoq N = ajor NAAR TUQ <hum> : forulykket [adj], omkommen [adj]
ajunaarut N = ajor NAAR UTE <money> : tab, underskud
ajunngigaa TV = ajunngige : være tilfreds [Obj=med], synes godt [Obj=om]
ajunngilaq IV = ajor NNGIT : god [adj Trm=for], i orden [adj], have det godt
    : have det godt if S(1Sg|2Sg|1Pl|2Pl)
    : have det godt, god [adj Trm=mod] if D(Subj <hum>)
ajunngilluinnarpoq IV = ajor NNGIT LLUINNAR : udmærket [adj], helt fin [adj]
ajunngilluinnartoq N = ajor NNGIT LLUINNAR TUQ : udmærket [adj], fremragende [adj]
ajunnginnerpaaq N = ajor NNGIT NIRPAAQ : bedst [adj]
ajunnginnerusoq N = ajor NNGIT NIQ U TUQ : bedre [adj Abl=end]
ajunnginneruvoq IV = ajor NNGIT NIQ U : bedre [adj Abl=end Trm=for]
    : have det bedre [Abl=end] if S(1Sg|2Sg)
ajunngissivoq IV = ajunngissi : blive bedre, blive rask
ajunngissuseq N = ajor NNGIT SSUSIQ <abstract> : godhed [mass], kvalitet
ajunngitsoq N = ajor NNGIT TUQ : god [adj], positiv [adj]
ajunngitsorsiaq N = ajor NNGIT TUQ SIAQ <money> : vederlag, gode, ydelse
ajunngitsorsiassaq N = ajor NNGIT TUQ SIAQ SSAQ <money> : vederlag, godtgørelse, gode, personalegode
ajunngitsuliorneq N = ajor NNGIT TUQ LIUR NIQ <act> : velgørenhed [mass]
ajunngitsumik Adv = ajor NNGIT TUQ N Ins Sg : godt, på en god måde
ajussanngilaq Interj = ajor SSA NNGIT V Ind 3Sg : det gør ikke noget, det er i orden
ajutoorfik N = ajutoor VIK <place> : ulykkessted [at=på]
ajutoorneq N = ajutoor NIQ <event> : ulykke, uheld
    : arbejdsulykke if D("suliffik"|"sulineq"){drop}
    : havari, ulykke if D("umiarsuaq"|"angallat"|"timmisartoq")
ajutoorpoq IV = ajutoor <telic> : komme ud for en ulykke, være uheldig, gå galt
    : havarere, forulykke if D(Subj <vehicle>)
    : mislykkes, gå galt if D(Subj <act>|<event>)
ajutoortoq N = ajutoor TUQ <hum> : tilskadekommen [adj], forulykket [adj]
ajuuppoq IV = ajuup <telic> : score
ajuusaarnarpoq IV = ajuusaar NAR : beklagelig [adj], ærgerlig [adj]
ajuusaarpoq IV = ajuusaar : ked af det [adj], beklage
ajuusaarut N = ajuusaar UTE <abstract> : beklagelse
ajuusaarutigaa TV = ajuusaar UTE GE <say> : beklage, være ked [Obj=af], ærgre sig [Obj=over]
