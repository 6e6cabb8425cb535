# Words from 'n'. Model-labelled; the format is in docs/lexicon.md.

naa Interj : nå
naaffeqanngitsoq N = naa VIK QAR NNGIT TUQ : uendelig [adj], endeløs [adj]
naafferarpaa TV = naafferar : afdrage, betale i rater
naafferartumik Adv = naafferar TUQ N Ins Sg : i rater
naaffik N = naa VIK <time> : slutning, udløb
naagga Interj : nej
naaggaarluinnarneq N = naaggaar LLUINNAR NIQ <abstract> : nultolerance
naaggaarpaa TV = naaggaar <telic> : afvise, sige nej [Obj=til], forkaste
naaggaarpoq IV = naaggaar <say> <telic> : sige nej [Trm=til Ins=til], afvise [Ins=∅ Trm=∅]
naaggaartorpoq IV = naaggaar TUR : protestere, sige nej
naaggaluunniit Adv : eller ej
naaja N <animal> : måge
naajaaq N <animal> : mågeunge
naajarluk N <animal> : svartbag
naajartorneq N = naa GIARTUR NIQ <time> : slutning
    : vækst [mass] if D(Poss <plant>)
naajartorpoq IV = naa GIARTUR : vokse, nærme sig sin slutning
naajartulerpoq IV = naa GIARTUR LIR : gå på hæld, nærme sig sin afslutning
    : begynde at gro if D(Subj <plant>)
naajorarpoq IV = naajorar : vokse, gro
naak Adv : hvor
    : hvor er if !H(Cat/V)
naak Conj : selv om, skønt
    : hvor er if H(Cat/N Root)
naakkiarpaa TV = naakkiar <telic> : harpunere, kaste harpunen [Obj=efter]
naakkiarpoq IV = naakkiar : kaste med harpun
naakkigaa TV = naakkige : have ondt [Obj=af]
naakkiginnippoq IV = naakkige HTR : have medlidenhed [Ins=med], barmhjertig [adj]
naakkinarpoq IV = naakki NAR : stakkels [adj], ynkelig [adj]
naakkittarpoq IV = naakkittar : barmhjertig [adj], hjælpsom [adj]
naakkiuppoq IV = naakkiup <telic> : snuble
naakkivaa TV = naakki : have ondt [Obj=af]
naalaalliorpoq IV = naalaallior : ulydig [adj], uartig [adj]
naalaannarpoq IV = naalap INNAR : adlyde bare, føje sig
naalaarpaa TV = naalaar : lytte [Obj=til], høre
naalaarpoq IV = naalaar : lytte [Ins=til Trm=til], høre efter
naalaartartoq N = naalaar TAR TUQ <hum> : lytter
naalaarut N = naalaar UTE <tool> : radio
naalaaserlunneq N = naalaaserlup NIQ <abstract> : ængstelse, frygt [mass]
naalaaserluppoq IV = naalaaserlup : have bange anelser, ængstelig [adj]
naalaffik N = naalap VIK <building> : tempel
naalagaaffeqatigiinneq N = naalagaq U VIK QATE GIIP NIQ <org> : rigsfællesskab [def]
naalagaaffeqatigiit N plural = naalagaq U VIK QATE GIIT <org> : rigsfællesskab [sg def]
naalagaaffigaa TV = naalagaq U VIK GE : herske [Obj=over], bestemme [Obj=over]
naalagaaffik N = naalagaq U VIK <org> : stat, rige
naalagaaffinngorneq N = naalagaq U VIK NNGUR NIQ <act> : statsdannelse
naalagaaffissuaq N = naalagaq U VIK SUAQ <org> : stormagt
naalagaaffiunngitsoq N = naalagaq U VIK U NNGIT TUQ : ikkestatslig [adj]
naalagaaniarpoq IV = naalagaq U NIAR : dominere
naalagaasaq N = naalagaq USAQ <hum> : arbejdsformand, sjakbajs
naalagaasoq N = naalagaq U TUQ <hum> : hersker, magthaver
    : herskende [adj] if S(Attrib)
naalagaavoq IV = naalagaq U : bestemme [Trm=over], herske [Trm=over], være leder [Trm=for]
naalagaq N pl=naalakkat <hum> : chef [Poss=for], leder [Poss=af], herre
    : kaptajn [Poss=på] if D(Poss <vehicle>)
    : overhoved if D(Poss "inoqutigiit"|"ilaqutariit")
    : Herren [prop] if S(Capital Sg !Initial) !D(Poss)
naalagaraa TV = naalagaq GE : have som chef, være underlagt
naalagarsiorfigaa TV = naalagaq SIUR VIK GE : underkaste sig, underordne sig [Obj=under]
naalagarsiornarpoq IV = naalagaq SIUR NAR : streng [adj], skrap [adj]
naalagarsiorpoq IV = naalagaq SIUR : underordne sig
naalagarsiortippaa TV htr=naalagarsiortitsivoq = naalagaq SIUR TIP : dominere, kue
naalagarsiortoq N = naalagaq SIUR TUQ : underdanig [adj]
naalagarsuaq N = naalagaq SUAQ <hum> : øverste chef, stormand
naalagarsuuvoq IV = naalagaq SUAQ U : bestemme [Trm=over], være øverste chef [Trm=for]
naalagiaq N <hum> : kirkegænger
naalagiaqatigiinneq N = naalagiar QATE GIIP NIQ <event> : gudstjeneste
naalagiarfigaa TV = naalagiar VIK GE : holde gudstjeneste [Obj=i]
naalagiarfik N = naalagiar VIK <place> : gudstjenestested, kirke
naalagiarneq N = naalagiar NIQ <event> : gudstjeneste
naalagiarpoq IV = naalagiar : gå i kirke
naalagiartarfik N = naalagiar TAR VIK <building> : kirkerum, kapel
naalagiartitsivoq IV = naalagiar TIP HTR : holde gudstjeneste
naalagiartoq N = naalagiar TUQ <hum> : kirkegænger
naalakkerpaa TV htr=naalakkiivoq = naalakker <say> <telic> : beordre [Trm=til], befale, påbyde
naalakkersorpaa TV htr=naalakkersuivoq = naalakker TUR : regere, styre, lede
naalakkersueriaaseq N = naalakker TUR HTR RIAASIQ <abstract> : styreform
naalakkersuineq N = naalakker TUR HTR NIQ <act> : politik [mass], styre, regering
naalakkersuinikkut Adv = naalakker TUR HTR NIQ N Via Sg : politisk
    : politisk [adj] if H(N)
naalakkersuisaaseq N = naalakker TUR HTR TAR USIQ <abstract> : styreform
naalakkersuisooqat N = naalakker TUR HTR TUQ U QATE <hum> : koalitionspartner, regeringskollega
naalakkersuisooqataasoq N = naalakker TUR HTR TUQ U QATE U TUQ <org> : koalitionspartner, koalitionsparti
naalakkersuisooqatigiinneq N = naalakker TUR HTR TUQ U QATE GIIP NIQ <org> : koalition, koalitionssamarbejde
naalakkersuisooqatigiit N plural = naalakker TUR HTR TUQ U QATE GIIT <org> : koalition [sg], regeringskoalition [sg]
naalakkersuisoq N = naalakker TUR HTR TUQ <hum> <title> : naalakkersuisoq [Trm=for], minister [Trm=for], *medlem af Naalakkersuisut [Trm=for]
    : regering [sg] if S(Pl) D("Danmark"|"qallunaaq"|"danskeq"|"Canada"|"Norge"|"USA"|"Island"|"Sverige"|"Finland"|"Kina"|"Rusland"|"tuluk"|"amerikamioq"|"Oslo"|"Tyskland"|"Frankrig"|"Washington")
    : Naalakkersuisut [prop] if S(Pl) !D(Poss) !D(Num)
naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : departement [def Trm=for], ministerium [Trm=for]
naalakkersuisoqat N = naalakker TUR HTR TUQ QATE <hum> : regeringskollega, regering [sg]
naalakkersuisoqatigiinneq N = naalakker TUR HTR TUQ QATE GIIP NIQ <org> : koalitionssamarbejde
naalakkersuisoqatigiipput IV = naalakker TUR HTR TUQ QATE GIIP : danne koalition
naalakkersuisoqatigiit N plural = naalakker TUR HTR TUQ QATE GIIT <org> : koalition [sg], regering [sg]
naalakkersuisunngorpoq IV = naalakker TUR HTR TUQ NNGUR <telic> : blive medlem af Naalakkersuisut
naalakkersuisunngortippaa TV = naalakker TUR HTR TUQ NNGUR TIP <telic> : udnævne til naalakkersuisoq
naalakkersuisunngortitsineq N = naalakker TUR HTR TUQ NNGUR TIP HTR NIQ <act> : regeringsdannelse
naalakkersuisunngortitsivoq IV = naalakker TUR HTR TUQ NNGUR TIP HTR : danne regering
naalakkersuisunngortussaq N = naalakker TUR HTR TUQ NNGUR TUQ SSAQ <hum> : kommende *medlem af Naalakkersuisut
naalakkersuisuuffigaa TV = naalakker TUR HTR TUQ U VIK GE : være naalakkersuisoq [Obj=for]
naalakkersuisuugallartut N plural = naalakker TUR HTR TUQ U GALLAR TUQ <org> : forretningsministerium [sg]
naalakkersuisuuneq N = naalakker TUR HTR TUQ U NIQ <hum> : statsminister, regeringsleder
naalakkersuisuusimasoq N = naalakker TUR HTR TUQ U SIMA TUQ <hum> : tidligere naalakkersuisoq
naalakkersuisuutitaqarpoq IV = naalakker TUR HTR TUQ UTE TAQ QAR : sidde i Naalakkersuisut
naalakkiivoq IV = naalakker HTR <say> : give ordre [Ins=om], befale
naalakkisaarpoq IV = naalagaq LISAAR : autoritetstro [adj]
naalakkiut N <text> : ordre, påbud, befaling
naalanngersorpoq IV = naalanngersor : uartig [adj]
naalanngilaq IV = naalap NNGIT : uartig [adj], ulydig [adj Trm=mod]
naalannginneq N = naalap NNGIT NIQ <abstract> : ulydighed [mass]
naalanngisaarpoq IV = naalanngisaar : uartig [adj], lave ballade
naalanngissuseq N = naalap NNGIT SSUSIQ <abstract> : ulydighed [mass]
naalanngitsoq N = naalap NNGIT TUQ : ulydig [adj], uartig [adj]
naalappaa TV = naalap : adlyde, lytte [Obj=til], rette sig [Obj=efter]
    : overholde, efterkomme, følge if D(Obj <law>|<text>)
naalappoq IV = naalap : artig [adj], lydig [adj Trm=mod], høre efter
naalaqqutooq N : herskesyg [adj]
naalarnivoq IV = naalarni : lytte
naalarulunneq N = naalap RULUP NIQ <abstract> : ængstelse, frygt [mass]
naalaruluppoq IV = naalap RULUP : have bange anelser, ængstelig [adj]
naalasseriippoq IV = naalasseriip : ulydig [adj], genstridig [adj]
naalasseriitsuliorneq N = naalasseriip TUQ LIUR NIQ <act> : ulydighed [mass], tjenesteforseelse
naalatsi N <hum> : undersåt, underordnet
naalerneq N = naa LIR NIQ <time> : slutning [Poss=af at=i]
naalernerani Post = naa LIR NIQ N Lok Sg 3SgPoss : i slutningen af, sidst i
naalerneranni Post = naa LIR NIQ N Lok Sg 3PlPoss : i slutningen af, sidst i
naalerpoq IV = naa LIR : være ved at slutte, gå på hæld
    : begynde at gro, spire if D(Subj <plant>|<food>)
naalippaa TV = naalip <telic> : harpunere
naalisaat N = naali SAR UTE <text> : forkortelse
naalisaavoq IV = naali SAR HTR : forkorte [Ins=∅], skyde genvej
naalisagaq N pl=naalisakkat = naali SAR TAQ <text> : resumé, sammendrag, forkortet [adj]
naalisarneq N = naali SAR NIQ <text> : resumé, uddrag, forkortelse
naalisarpaa TV htr=naalisaavoq = naali SAR : forkorte, afkorte
naalisippaa TV = naali TIP : forkorte, afkorte
naalliunnarpoq IV = naalliup NAR : være en plage, smertefuld [adj]
naalliunneq N = naalliup NIQ <abstract> : lidelse
naalliuperaarpoq IV = naalliuperaar : have det svært, døje [Ins=med]
naalliuppoq IV = naalliup : lide [Abl=af Ins=af], pines
naalliutsippaa TV htr=naalliutsitsivoq = naalliup TIP : pine, mishandle, torturere
naalliutsitsineq N = naalliup TIP HTR NIQ <act> : tortur [mass], mishandling [mass]
naalliuttoq N = naalliup TUQ : nødlidende [adj], lidende [adj]
naalliuutilik N pl=naalliuutillit = naalliup UTE LIK : lidende [adj], nødlidende [adj]
naallugu Post = naa V Cont 3SgO : hele, i hele, til udgangen af
naalluppoq IV = naallup : kaste sig ned
naalungiannguaq N = naalungiaq NNGUAQ <hum> : baby, lille baby
naalungiaq N <hum> : spædbarn, baby
naalungiarsuk N pl=naalungiarsuit <hum> : spædbarn, baby
naaluppoq IV = naalup : have ondt i maven
naamaarpoq IV = naamaar : sniffe [Ins=∅], snuse [Ins=til]
naamajuminarpoq IV = naama GUMINAR : dufte godt, velduftende [adj]
naamanarpoq IV = naama NAR : kunne lugtes
naamasaqarpoq IV = naama TAQ QAR : lugte noget
    : kunne lugte [Ins=∅] if D(Ins)
naamavaa TV = naama <say> : kunne lugte, lugte
naamavoq IV = naama : lugte [Ins=∅]
naameerpaa TV = naameer <telic> : afvise
naameerpoq IV = naameer <say> <telic> : sige nej [Trm=til], benægte
naamerluinnaq Interj : slet ikke
naami Interj : nej
naamik Interj : nej
naamivik Interj : slet ikke, overhovedet ikke
naammaannarpoq IV = naammap INNAR : middelmådig [adj], nok [adj]
naammaaserpaa TV = naammap UTE LIR : supplere, komplettere
naammaat N = naammap UTE <abstract> : supplement
naammagaa TV = naammage : være tilfreds [Obj=med], nøjes [Obj=med], finde sig [Obj=i]
    : finde sig [Obj=i], være tjent [Obj=med] if S(SINNAA NNGIT)
naammagiinnarpaa TV = naammage INNAR : nøjes [Obj=med], affinde sig [Obj=med]
naammagilerpaa TV = naammage LIR <telic> : få nok [Obj=af], blive tilfreds [Obj=med]
naammaginanngilaq IV = naammage NAR NNGIT : utilfredsstillende [adj]
naammaginanngilluinnarpoq IV = naammage NAR NNGIT LLUINNAR : helt utilfredsstillende [adj], helt uacceptabel [adj]
naammaginanngitsoq N = naammage NAR NNGIT TUQ : utilfredsstillende [adj]
naammaginarluartoq N = naammage NAR LLUAR TUQ : fuldt tilfredsstillende [adj]
naammaginarpoq IV = naammage NAR : tilfredsstillende [adj], rimelig [adj], acceptabel [adj]
naammaginartippaa TV = naammage NAR TIP : finde tilfredsstillende
naammaginartumik Adv = naammage NAR TUQ N Ins Sg : tilfredsstillende, rimeligt [formal]
    : tilfredsstillende [adj], rimelig [adj formal] if H(N Ins)
naammagineqarsinnaasoq N = naammage NIQAR SINNAA TUQ : acceptabel [adj]
naammaginngilaa TV = naammage NNGIT : være utilfreds [Obj=med]
naammaginninngitsoq N = naammage HTR NNGIT TUQ : utilfreds [adj]
naammagisimaarinninneq N = naammagisimaar HTR NIQ <abstract> : tilfredshed [mass]
naammagisimaarnarpoq IV = naammagisimaar NAR : tilfredsstillende [adj]
naammagisimaarpaa TV htr=naammagisimaarinnippoq = naammagisimaar <say> : være tilfreds [Obj=med Ins=med]
naammagisimanngilaa TV = naammage SIMA NNGIT : være utilfreds [Obj=med]
naammagittaalliorfigaa TV = naammagittaallior VIK GE : klage [Obj=til]
naammagittaalliorfik N = naammagittaallior VIK <org> : klageinstans, klagemyndighed
naammagittaalliorneq N = naammagittaallior NIQ <act> : klage
naammagittaalliorpoq IV = naammagittaallior : klage [Trm=til Ins=over]
naammagittaalliorsinnaaneq N = naammagittaallior SINNAA NIQ <law> : klageadgang, klagemulighed
naammagittaalliortarfik N = naammagittaallior TAR VIK <org> : klageinstans, klagenævn, ankenævn
naammagittaalliortoq N = naammagittaallior TUQ <hum> : klager
naammagittaalliut N <text> : klage [Trm=over]
naammagittaalliuteqarneq N = naammagittaalliut QAR NIQ <act> : klage [Ins=over]
naammagittaalliutigaa TV = naammagittaalliut GE : klage [Obj=over Trm=til], påklage [Trm=til]
naammagittaalliuut N <text> : klage [Trm=over]
naammagittaalliuuteqarneq N = naammagittaalliuut QAR NIQ <act> : klage
naammagittaalliuuteqarpoq IV = naammagittaalliuut QAR : klage [Trm=til Ins=over], indgive klage [Trm=til]
naammagittaalliuuteqarsinnaatitaaneq N = naammagittaalliuut QAR SINNAA TIP TAQ U NIQ <law> : klageadgang, klageret
naammagittaalliuutigaa TV = naammagittaalliuut GE : klage [Obj=over Trm=til], påklage [Trm=til]
naammagittarneq N = naammagittar NIQ <abstract> : tålmodighed [mass]
naammagittarpoq IV = naammagittar : tålmodig [adj]
naammalerpoq IV = naammap LIR : være nok nu, blive nok
naammanngilaq IV = naammap NNGIT : være nok [neg Trm=til], tilstrækkelig [adj neg Trm=til formal]
    : utilstrækkelig [adj] if S(TUQ Attrib)
naammanngitsoq N = naammap NNGIT TUQ : utilstrækkelig [adj], mangelfuld [adj]
naammappoq IV = naammap : være nok [Trm=til], tilstrækkelig [adj Trm=til formal]
    : tilstrækkelig [adj Trm=til], nok [adj] if S(TUQ)
    : passe [Trm=til] if D(Subj <clothing>)
naammaqut N = naammap QUTE <abstract> : supplement, restbeløb
naammassereerpoq IV = naammassi RIIR : færdig [adj Ins=med], være afsluttet
naammasseriigaq N pl=naammasseriikkat = naammassi RIIR TAQ : færdig [adj], afsluttet [adj]
naammasserlaaq N = naammassi RLAAQ : nyuddannet [adj]
naammassiffeqarpoq IV = naammassi VIK QAR : være afsluttet, slutte
    : have en slutning if H("aallartiffik")
    : have en slutning if D("aallartiffik")
naammassiffik N = naammassi VIK <time> : afslutning, sluttidspunkt
naammassineq N = naammassi NIQ <act> : afslutning [Poss=på/af], færdiggørelse [Poss=af]
naammassinninneq N = naammassi HTR NIQ <act> : gennemførelse [Ins=af], afslutning [Ins=af], opfyldelse [Ins=af]
naammassisaq N = naammassi TAQ <abstract> : resultat, præstation
naammassisaqarpoq IV = naammassi TAQ QAR : udrette noget, præstere [Ins=∅]
    : udrette [Ins=∅], præstere [Ins=∅] if D(Ins)
naammassisaqarsinnaaneq N = naammassi TAQ QAR SINNAA NIQ <abstract> : ydeevne [mass]
naammassisaqarsinnaassuseq N = naammassi TAQ QAR SINNAA SSUSIQ <abstract> : produktivitet [mass], kapacitet
naammassisassaq N = naammassi TAQ SSAQ <abstract> : opgave
naammassivaa TV htr=naammassinnippoq = naammassi <telic> : afslutte, gøre færdig, gennemføre [formal], færdiggøre
    : opfylde [Ins=∅] if D(Obj|Ins "aalajangersagaq"|"tunngavissarititaq")
    : opfylde if D(Obj "piumasaqaat"|"piumasaq"|"pisussaaffik"|"anguniagaq"|"kissaat"|"neriorsuut")
    : afslutte, færdigbehandle if D(Obj "suliaq"|"suliassaq"|"qinnuteqaat")
    : gennemføre, afslutte, færdiggøre if D(Obj "ilinniagaq"|"ilinniarneq"|"ilinniarfik"|"atuarfik")
    : færdiggøre, gøre færdig if D(Obj <text>|<building>)
    : afslutte if S(Imp)
naammassivippaa TV = naammassi VIP <telic> : færdiggøre, gøre helt færdig
naammassivoq IV = naammassi <telic> : blive færdig [Ins=med Aeq=som], færdig [adj Ins=med], slutte, være afsluttet [formal]
    : slutte, være afsluttet [formal] if D(Subj <event>|<time>)
    : være afsluttet, være gennemført if D(Subj <act>)
    : færdig [adj], blive færdig if S(Ind 3Sg) !D(Subj|Ins|Mod)
    : afslutte if S(Imp)
    : blive færdig [Ins=med Aeq=som], færdig [adj Ins=med] if S(Official) D(Subj <hum>)
naammatsippaa TV = naammap TIP : gøre færdig, tilpasse [Trm=til], supplere
naammattoorpaa TV htr=naammattuuivoq = naammattoor <telic> : møde, støde [Obj=på Ins=på]
    : støde [Obj=på Ins=på], opleve if D(Obj !<hum>)
naammattoorsivoq IV = naammattoor SI <telic> : støde [Ins=på], møde [Ins=∅]
naammattorsuaq N = naammap TUQ SUAQ : rigelig [adj]
naammattumik Adv = naammap TUQ N Ins Sg : tilstrækkeligt, nok
    : tilstrækkelig [adj] if H(N Ins)
    : tilstrækkelig [adj], tilstrækkeligt if S(Official) H(Cat/N)
naammattusaarpaa TV = naammattusaar : holde hus [Obj=med], rationere
naanaaq N <vehicle> : kano
naaneq N = naa NIQ <time> : slutning [Poss=af], ende [Poss=af], udløb [Poss=af]
    : udgang [Poss=af], slutning [Poss=af] if D(Poss <month>|"ukioq"|"qaammat")
    : udløb [Poss=af] if D(Poss <law>|"piffissaq"|"piffissaliussaq")
naanerani Post = naa NIQ N Lok Sg 3SgPoss : i slutningen af, ved udgangen af
    : ved udløbet af if D(<law>|"piffissaq"|"piffissaliussaq")
    : for enden af if D(<place>)
naanerippoq IV = naa NIQ GIP : frodig [adj]
naannginnerani Post = naa NNGIT NIQ N Lok Sg 3SgPoss : inden udgangen af, inden udløbet af
naanngisarpoq IV = naanngisar : hinke
naannguvoq IV = naanngu : have mavepine
naapeqatigaa TV = naapip QATE GE : mødes [Obj=med]
naapeqatigiiffik N = naapip QATE GIIP VIK <place> : mødested
naapeqatigiinneq N = naapip QATE GIIP NIQ <event> : møde, træf, stævne
naapeqatigiippoq IV = naapip QATE GIIP <telic> : mødes
naaperiaaneq N = naaperiar HTR NIQ <abstract> : kompromis
naaperiarpaa TV htr=naaperiaavoq = naaperiar : imødekomme, komme i møde
naapertorlugit Post = naapertor V Cont 3PlO : ifølge, efter, i henhold til [formal], i overensstemmelse med
    : ifølge if D(<hum>|<org>)
    : ifølge, i henhold til [formal] if D(<text>)
    : i henhold til, efter, ifølge if D(<law>)
naapertorlugu Post = naapertor V Cont 3SgO : ifølge, efter, i henhold til [formal]
    : ifølge if D(<hum>|<org>)
    : ifølge, i henhold til [formal] if D(<text>)
    : i henhold til, ifølge, efter if D(<law>)
naapertorpaa TV = naapertor : følge, svare [Obj=til]
naapertuilluanngilaq IV = naapertor HTR LLUAR NNGIT : uretfærdig [adj], urimelig [adj]
naapertuilluanngiliorfigaa TV = naapertuilluanngiliorfige : behandle uretfærdigt, begå overgreb [Obj=mod]
naapertuilluanngitsuliorneq N = naapertor HTR LLUAR NNGIT TUQ LIUR NIQ <act> : uretfærdighed, overgreb
naapertuilluanngitsuliorpoq IV = naapertor HTR LLUAR NNGIT TUQ LIUR : handle uretfærdigt, begå uret [Trm=mod]
naapertuilluarneq N = naapertor HTR LLUAR NIQ <abstract> : retfærdighed [mass]
naapertuilluarpoq IV = naapertor HTR LLUAR : retfærdig [adj], rimelig [adj]
naapertuunnerusumik Adv = naapertuup NIRU TUQ N Ins Sg : mere retfærdigt, mere retfærdig [adj], mere hensigtsmæssigt [formal]
naapertuuppoq IV = naapertuup : svare [Trm=til], være i overensstemmelse [Trm=med formal], passe [Trm=til]
    : stemme overens if D(Subj|Obj "paasissutissaq"|"kisitsit") !D(Trm|Ins)
    : være i overensstemmelse [Trm=med] if D(Trm <law>)
    : være i overensstemmelse [Ins=med] if D(Ins <law>)
    : rimelig [adj], passende [adj] if !D(Trm)
naapertuutilersippaa TV = naapertuup LIR TIP : bringe i overensstemmelse [Trm=med], tilpasse [Trm=til]
naapertuutinngilaq IV = naapertuup NNGIT : svare [neg Trm=til], være i strid [Trm=med]
    : være i strid [Trm=med] if D(Trm <law>)
    : urimelig [adj], uretfærdig [adj] if !D(Trm)
naapertuutinnginneq N = naapertuup NNGIT NIQ <abstract> : uoverensstemmelse
naapertuutinngitsoq N = naapertuup NNGIT TUQ : uoverensstemmende [adj Trm=med], urimelig [adj]
naapertuutinngitsumik Adv = naapertuup NNGIT TUQ N Ins Sg : uhensigtsmæssigt, urimeligt
    : i strid med [prep Trm=∅] if D(Trm)
    : i strid med [prep Trm=∅] if P-1(Trm)
naapertuuttumik Adv = naapertuup TUQ N Ins Sg : i overensstemmelse hermed, passende
    : i overensstemmelse med [prep] if D(Trm){prep=∅}
naapiffik N = naapip VIK <place> : mødested
naapigiarpaa TV = naapip GIAR : gå i møde, møde
naapikkiartugaq N pl=naapikkiartukkat = naapip GIARTUR TAQ : modkørende [adj]
naapinneq N = naapip NIQ <event> : møde [at=ved/på Poss=mellem]
    : møde [at=ved/på] if !D(Poss Pl)
naapippaa TV htr=naapitsivoq = naapip <telic> : møde, mødes [Obj=med]
    : møde, støde [Obj=på] if D(Obj <abstract>)
naapippoq IV = naapip <telic> : mødes
naapisimaarpoq IV = naapisimaar : mødes, være samlet
naapisimavoq IV = naapisima : have mødtes, være samlet
naapitaqarpoq IV = naapip TAQ QAR <telic> : møde nogen
    : møde [Ins=∅] if D(Ins)
naapittarfik N = naapip TAR VIK <place> : mødested
naappoq IV = naap : kort [adj Abl=end]
    : lav [adj], lille [adj] if D(Subj <hum>)
    : vokse, gro if D(Subj <plant>) S(3Pl)
naaq N pl=nassat <body> : mave [at=i], bug
    : ende [at=for] if D(Poss <place>|<time>|<building>|<text>|<event>)
naaqqavik N <tool> : knage [at=på], krog [at=på]
naaralaartitsivik N <building> : fyrtårn
naarlunneq N = naaq LUP NIQ <illness> : mavepine [mass]
naarluppoq IV = naaq LUP : have ondt i maven
naarmioq N = naaq MIU <hum> : foster, ufødt barn
naartu N <body> : foster
naartuersinneq N = naartuersip NIQ <act> : abort
naartuersippoq IV = naartuersip <telic> : få en abort
naartuersittarneq N = naartuersip TAR NIQ <act> : abort [pl]
naartulerneq N = naartu LIR NIQ <event> : graviditet, undfangelse
naartulerpoq IV = naartu LIR <telic> : blive gravid
naartunaveersaat N <tool> : prævention [mass sg], præventionsmiddel
naartuneq N = naartu NIQ <abstract> : graviditet
naartusoq N = naartu TUQ <hum> : gravid [adj]
naartutitsinaveersaat N = naartu TIP HTR NAVIIR TAR UTE <tool> : prævention [mass]
naartuvoq IV = naartu : gravid [adj]
naasoq N = naa TUQ <plant> : blomst, plante
naasoqartoq N = naa TUQ QAR TUQ : vegetationsdækket [adj], bevokset [adj]
    : vegetation [sg mass] if S(Official Pl !Attrib)
naasorissaasoq N = naasorissaa TUQ <hum> : landmand, bonde
naasorissaavoq IV = naasorissaa : dyrke jorden
naasorsunni N <abstract> : blomsterduft
naasortalerpaa TV = naa TUQ TAQ LIR : lægge blomster [Obj=på]
naassaanngilaq IV = naassaa NNGIT : uendelig [adj]
naassaavoq IV = naassaa : have en ende
naasuitsoq N = naa TUQ IP TUQ <place> : ørken
    : gold [adj] if S(Attrib)
naasulivik N = naa TUQ LIVIK <tool> : vase, urtepotte
naasupiluiarpaa TV = naa TUQ PILUK IAR : luge
naasupiluk N = naa TUQ PILUK <plant> : ukrudt [mass sg]
naasussaq N = naa TUQ SSAQ <plant> : frø [et], blomsterfrø
naasuusaq N = naa TUQ USAQ : kunstig blomst
naatinnagu Post = naa TIP V ContNeg 3SgO : inden udgangen af
naatippaa TV htr=naatitsivoq = naa TIP : dyrke, avle
naatitaq N = naa TIP TAQ <food> : grøntsag, afgrøde
naatitsineq N = naa TIP HTR NIQ <act> : dyrkning [mass Ins=af], planteavl [mass]
naatitsivik N = naa TIP HTR VIK <building> : drivhus, gartneri, have
naatsiiaq N <food> : kartoffel
naatsiiassaq N = naatsiiaq SSAQ <plant> : læggekartoffel, frø [et]
naatsiivik N <place> : have, køkkenhave
naatsiivilerisoq N = naatsiivik LIRI TUQ <hum> : gartner
naatsiivissuaq N = naatsiivik SUAQ <place> : park
naatsiiviusaq N = naatsiivik USAQ <place> : hegn [sg], stakit [sg]
naatsorsorpaa TV htr=naatsorsuivoq = naatsorsor <say> : beregne [Trm=til], regne ud, opgøre [Trm=til]
    : opgøre [Trm=til] if D(Obj "pisaq"|"isertitaq")
naatsorsueqqissaarneq N = naatsorsor HTR QQISSAAR NIQ <act> : statistik
naatsorsueqqissaartarfik N = naatsorsor HTR QQISSAAR TAR VIK <org> : Grønlands Statistik [prop], statistikkontor
naatsorsueriaaseq N pl=naatsorsueriaatsit = naatsorsor HTR RIAR USIQ <abstract> : beregningsmetode
naatsorsugaq N pl=naatsorsukkat = naatsorsor TAQ <text> : beregning, beregnet [adj]
naatsorsuiffigaa TV = naatsorsor HTR VIK GE : beregne, opgøre
naatsorsuiffik N = naatsorsor HTR VIK <time> : regnskabsperiode, regnskabsår
naatsorsuiffissiaq N = naatsorsor HTR VIK SIAQ <text> : blanket, skema
naatsorsuiffiusoq N = naatsorsor HTR VIK U TUQ <time> : regnskabsperiode
naatsorsuineq N = naatsorsor HTR NIQ <act> : beregning [Ins=af], opgørelse [Ins=af]
naatsorsuuppaa TV = naatsorsor UTE : beregne [Trm=til], regne [Obj=med], medregne
    : regne [Aeq=for] if D(Aeq)
naatsorsuuserineq N = naatsorsuuseri NIQ <act> : bogføring [mass], regnskabsføring [mass]
naatsorsuuserisoq N = naatsorsuuseri TUQ <hum> : bogholder, regnskabsfører
naatsorsuuserivik N = naatsorsuuseri VIK <org> : regnskabsafdeling, bogholderi
naatsorsuuserivoq IV = naatsorsuuseri : føre regnskab
naatsorsuusiaq N = naatsorsor UTE LIAQ <text> : opgørelse, regnskab
naatsorsuusiorneq N = naatsorsor UTE LIUR NIQ <act> : regnskabsaflæggelse
naatsorsuusiorpoq IV = naatsorsor UTE LIUR : aflægge regnskab, føre regnskab
naatsorsuusiortoq N = naatsorsor UTE LIUR TUQ <hum> : bogholder
naatsorsuut N = naatsorsor UTE <text> : regnskab [sg], opgørelse, beregning
    : årsregnskab [sg] if D("ukiumoortoq"){drop}
naatsorsuutaavoq IV = naatsorsor UTE U <say> : forvente [pass]
naatsorsuuteqarneq N = naatsorsor UTE QAR NIQ <abstract> : forventning [Ins=om], regnskabsføring [mass]
naatsorsuutigaa TV = naatsorsor UTE GE <say> : forvente [Abl=af], regne [Obj=med]
    : anse [Aeq=som], regne [Aeq=som] if D(Aeq) !D(Reported)
    : regne [Obj=med], forvente if S(1Sg|2Sg)
naatsorsuutigineqartoq N = naatsorsor UTE GE NIQAR TUQ : forventet [adj]
naatsorsuutiginngisamik Adv = naatsorsor UTE GE NNGIT TAQ N Ins Sg : uventet
naatsorsuutigisaq N = naatsorsor UTE GE TAQ <abstract> : forventning [Trm=til], forventet [adj]
naatsumik Adv = naap TUQ N Ins Sg : kort
    : kort [adj] if H(N Ins)
naatsunnguamik Adv = naap TUQ NNGUAQ N Ins Sg : ganske kort
naavaa TV = naa <telic> : afslutte, fuldføre, blive færdig [Obj=med]
    : lugte if D(Obj "tipi"|"pujoq")
naavoq IV = naa <telic> : slutte, ende, være forbi
    : vokse, gro if D(Subj <plant>|"naatsiiaq"|"nujaq")
    : blive grøn if D(Subj "nuna")
    : udløbe if D(Subj <law>|"piffissaq"|"piffissaliussaq"|"isumaqatigiissut"|"akuersissut")
