# Words from 'isu'. Model-labelled; the format is in docs/lexicon.md.

isu N <place> : ende [at=for/i], spids [at=på]
isuani Post = isu N Lok Sg 3SgPoss : for enden af
isugutak N <weather> : fugt [mass], dug [mass]
isugutappoq IV = isugutap : fugtig [adj]
isugutaqarpoq IV = isugutak QAR : fugtig [adj]
isugutavoq IV = isuguta : fugtig [adj]
isugutserneq N <substance> : kondens [mass], fugt [mass]
isuguttarpoq IV = isuguttar : blive fugtig
isuippoq IV = isuip : klar [adj]
isulippoq IV = isulip <telic> : nå til enden
isuma N pl=isummat <abstract> : mening [Trm=om], holdning [Trm=til], tanke [Trm=om], idé, opfattelse [Trm=af formal]
    : betydning if D(Poss <text>|<language>|<law>)
isumaalliorpoq IV = isumaallior : handle ubetænksomt
isumaalugaa TV = isumaaluge : være bekymret [Obj=for]
isumaalunnarpoq IV = isumaalup NAR : bekymrende [adj]
isumaalunneq N = isumaalup NIQ <abstract> : bekymring [Ins=for]
isumaaluppoq IV = isumaalup <say> : bekymret [adj Ins=for]
isumaappoq IV = isuma IP : tankeløs [adj], ufornuftig [adj]
isumaaruppoq IV = isuma IRUTE : blive rådvild, miste besindelsen
isumaatsoorpoq IV = isuma IP TUUR <telic> : handle uoverlagt
isumagaa TV htr=isumaginnippoq = isuma GE : sørge [Obj=for Ins=for], tage sig [Obj=af Ins=af], stå [Obj=for Ins=for], varetage [Ins=∅ formal]
    : tage sig [Obj=af Ins=af] if D(Obj <hum>|<animal>)
    : varetage if D(Obj "suliassaq"|"soqutigisaq"|"suliaq")
    : sørge [Obj=for Ins=for] if D(Obj Made/NIQ)
    : sørge [Obj=for] if D(Reported)
    : varetage, håndtere if S(In/passive)
isumaginniffik N = isuma GE HTR VIK <org> : social institution [at=på]
isumaginninneq N = isuma GE HTR NIQ <act> : social anliggende [pl], socialområde [def], omsorg [mass]
isumaginninnikkut Adv = isuma GE HTR NIQ N Via Sg : social [adj], socialt
isumaginnittoq N = isuma GE HTR TUQ <hum> : socialrådgiver, sagsbehandler
    : ansvarlig [adj Ins=for] if D(Ins)
    : socialforvaltning [sg def], social myndighed if S(Pl) !D(Ins|Num)
isumaginnittoqarfik N = isuma GE HTR TUQ QAR VIK <org> : socialforvaltning
isumagippoq IV = isuma GIP : være i godt humør
isumagisaq N = isuma GE TAQ <abstract> : opgave, ansvarsområde
isumagisaqarpoq IV = isuma GE TAQ QAR : varetage [Ins=∅], have ansvar [Ins=for]
isumagisassaq N = isuma GE TAQ SSAQ <abstract> : opgave, ansvar
isumagissaarpoq IV = isuma GISSAAR : være i godt humør
isumakkeerfigaa TV = isumakkeer VIK GE : tilgive
isumakkeerineq N = isumakkeer HTR NIQ <act> : eftergivelse, tilgivelse [mass], afskrivning
isumakkeerpaa TV htr=isumakkeerivoq = isumakkeer : eftergive, tilgive, afskrive
    : eftergive, afskrive if D(Obj <money>)
    : tilgive if D(Obj <hum>)
    : tilgive if S(1SgO|2SgO)
isumakkiiginnarpaa TV = isumakkiiginnar : lade passere, bære over [Obj=med]
isumakkisserpoq IV = isumakkisser : gruble, ruge
isumakullerpoq IV = isumakuller : blive bekymret
isumakulunnarpoq IV = isumakulup NAR : bekymrende [adj]
isumakulunneq N = isumakulup NIQ <abstract> : bekymring
isumakuluppoq IV = isumakulup <say> : bekymret [adj Ins=for]
isumakuluut N = isumakulup UTE <abstract> : bekymring
isumakuluuteqarpoq IV = isumakulup UTE QAR : bekymret [adj Ins=for]
isumakuluutigaa TV = isumakulup UTE GE <say> : være bekymret [Obj=for/over]
isumalioqatigiinneq N = isuma LIUR QATE GIIP NIQ <event> : drøftelse, seminar
isumalioqatigiipput IV = isuma LIUR QATE GIIP : drøfte [Ins=∅], rådslå
isumalioqatigiissitaq N = isuma LIUR QATE GIIP TIP TAQ <org> : kommission [sg]
isumalioqqutigaa TV = isumalioqqutige : overveje, tænke [Obj=over]
isumaliorpoq IV = isuma LIUR <say> : tænke [Ins=over/på], overveje
isumaliortaaseq N pl=isumaliortaatsit = isuma LIUR TAR USIQ <abstract> : tankegang
isumaliortippaa TV htr=isumaliortitsivoq = isuma LIUR TIP : give stof til eftertanke [Ins=∅]
isumaliut N <abstract> : tanke, overvejelse
isumaliuteqarpoq IV = isumaliut QAR : overveje [Ins=∅]
isumaliutersorpoq IV = isumaliutersor : overveje, reflektere
isumaliutersuut N = isumaliutersor UTE <text> : overvejelse, refleksion, kronik
isumaliutersuuteqarpoq IV = isumaliutersor UTE QAR <say> : gøre sig overvejelser [Ins=om], overveje [Ins=∅]
isumaliutersuutigaa TV = isumaliutersor UTE GE <say> : overveje
isumaliutigaa TV = isumaliut GE <say> : overveje, tænke [Obj=over]
isumaliutigeqqippaa TV = isumaliut GE QQIP : genoverveje
isumaliutissiissut N <text> : betænkning
isumaliutissiivoq IV = isumaliutissii : afgive betænkning
isumalliorpoq IV = isuma LLIUR : være i dårligt humør
isumalluanngilaq IV = isumalluar NNGIT : pessimistisk [adj], optimistisk [adj neg]
isumalluarfigaa TV = isumalluar VIK GE : have forventninger [Obj=til], have tillid [Obj=til]
    : vække forventninger if S(In/passive)
isumalluarnarpoq IV = isumalluar NAR : lovende [adj]
isumalluarneq N = isumalluar NIQ <abstract> : optimisme [mass], håb, forventning
isumalluarpoq IV = isumalluar <say> : optimistisk [adj Trm=med_hensyn_til], håbe [Trm=på], fortrøstningsfuld [adj]
isumalluut N <abstract> : ressource
isumalluutaareersut N plural = isumalluut U RIIR TUQ <abstract> : eksisterende ressource [pl]
isumalluuteqarpoq IV = isumalluut QAR : afhængig [adj Ins=af], sætte sin lid [Ins=til]
    : have ressourcer if !D(Ins)
isumalluutigaa TV = isumalluut GE : være afhængig [Obj=af], stole [Obj=på]
isumaluppoq IV = isumalup : sur [adj], være i dårligt humør
isumaminik Adv = isuma N Ins Sg 4SgPoss : af sig selv
isumanerluppoq IV = isuma NIRLUP : bekymret [adj], nedtrykt [adj]
isumanerluut N = isuma NIRLUP UTE <abstract> : bekymring
isumanerluutigaa TV = isuma NIRLUP UTIGE : bekymre sig [Obj=om]
isumannaajaaneq N = isumannaajar HTR NIQ <act> : sikring
isumannaajarpaa TV htr=isumannaajaavoq = isumannaajar : sikre
isumannaallisaaneq N = isumannaallisar HTR NIQ <abstract> : sikkerhed [mass Trm=for], sikring [Ins=af]
isumannaallisaanikkut Adv = isumannaallisar HTR NIQ N Via Sg : sikkerhedsmæssigt
isumannaallisaat N = isumannaallisar UTE <tool> : sikkerhedsforanstaltning, sikkerhedsudstyr [sg mass]
isumannaallisagaq N pl=isumannaallisakkat = isumannaallisar TAQ : sikret [adj]
isumannaallisarpaa TV htr=isumannaallisaavoq = isumannaallisar : sikre
isumannaappoq IV = isumannaap : sikker [adj], forsvarlig [adj]
    : i sikkerhed [adj], tryg [adj] if D(Subj <hum>)
isumannaarineq N = isumannaar HTR NIQ <act> : sikring
isumannaarpaa TV htr=isumannaarivoq = isumannaar : sikre, sørge [Obj=for]
isumannaarut N = isumannaar UTE <abstract> : sikkerhed, forsikring
isumannaassuseq N = isumannaap SSUSIQ <abstract> : sikkerhed [mass]
isumannaatsoq N = isumannaap TUQ : sikker [adj], forsvarlig [adj]
isumannaatsumik Adv = isumannaap TUQ N Ins Sg : sikkert, forsvarligt [formal]
    : sikker [adj], forsvarlig [adj formal] if H(N Ins)
isumannaatsuuneq N = isumannaap TUQ U NIQ <abstract> : sikkerhed [mass]
isumannanngilaq IV = isumannar NNGIT : sikker [adj], ufarlig [adj]
isumannarpoq IV = isumannar : bekymrende [adj]
isumaqalerpoq IV = isuma QAR LIR <say> <telic> : få den opfattelse, komme til at mene
isumaqanngilaq IV = isuma QAR NNGIT <say> : mene [neg], tro [neg]
    : betyde [neg] if S(Official) D(Subj Last/NIQ)
    : betyde [neg] if D(Subj "tamanna"|<text>|<abstract>|<act>) D(Reported)
    : meningsløs [adj], give mening [neg] if S(3Sg|3Pl !In/impersonal) !D(Reported|Clause) !D(Subj <hum>|<org>)
    : betyde [neg], mene [neg] if S(3Sg !In/impersonal) !D(Subj) D(Reported)
    : synes [neg], tro [neg], mene [neg] if S(1Sg|2Sg)
isumaqanngitsoq N = isuma QAR NNGIT TUQ : meningsløs [adj]
isumaqarfigaa TV = isuma QAR VIK GE : mene [Obj=om], synes [Obj=om], have en mening [Obj=om]
    : opfatte [Aeq=som], anse [Aeq=for] if D(Aeq)
isumaqarluinnarpoq IV = isuma QAR LLUINNAR <say> : være overbevist [Ins=om], mene bestemt
isumaqarnarpoq IV = isuma QAR NAR <say> <weather> : se ud til, lade til
isumaqarneq N = isuma QAR NIQ <abstract> : holdning, opfattelse, mening
isumaqarneqarpoq IV = isuma QAR NIQ QAR <say> : mene [pass]
isumaqarpoq IV = isuma QAR <say> : mene, tro
    : mene if S(In/impersonal|In/passive)
    : betyde [Ins=∅] if D(Subj "tamanna"|<text>|<abstract>|<act>|<law>) S(3Sg|3Pl !In/impersonal !In/passive)
    : betyde, mene if S(Int 3Sg !In/impersonal) D("qanoq") !D(Subj <hum>|<org>)
    : synes, mene, tro if S(1Sg|2Sg) D(Clause Core/adj)
    : tro, mene if S(GALUAR) !D(Subj !<hum> !<org>)
    : betyde [Ins=∅] if S(3Sg !In/impersonal !In/passive) !D(Subj <hum>|<org>|Prop) D("tassa"|"taamaalilluni"|"ima"|"imatut")
    : mene, betyde [Ins=∅] if S(3Sg !In/impersonal !In/passive) !D(Subj) D(Reported After)
isumaqartippaa TV = isuma QAR TIP : forstå [Aeq=som], opfatte [Aeq=som], tolke [Aeq=som]
isumaqartitsivoq IV = isuma QAR TIP HTR <say> : give indtryk [Ins=af], påstå
isumaqat N = isuma QATE <hum> : meningsfælle, ligesindet [adj]
isumaqataaneq N = isuma QATE U NIQ <abstract> : enighed [mass], tilslutning [mass]
isumaqataanngilaq IV = isuma QATE U NNGIT <say> : uenig [adj Trm=i Lok=i]
isumaqataavoq IV = isuma QATE U <say> : enig [adj Trm=i Lok=i], tilslutte sig [Trm=∅]
    : enig [adj Trm=med] if D(Trm <hum>|<org>)
isumaqatigaa TV = isuma QATE GE <say> : være enig [Obj=med Lok=i]
    : være enig [Obj=i] if D(Obj "tamanna"|<text>|<abstract>|<act>|<law>)
isumaqatigalugu Post = isuma QATE GE V Cont 3SgO : efter aftale med, i forståelse med
isumaqatigiilluni Adv = isuma QATE GIIP V Cont 4Sg : i enighed, enstemmigt
isumaqatigiinneq N = isuma QATE GIIP NIQ <abstract> : enighed [mass]
isumaqatigiinngillat IV = isuma QATE GIIP NNGIT : uenig [adj Ins=om]
isumaqatigiinnginneq N = isuma QATE GIIP NNGIT NIQ <abstract> : uenighed
isumaqatigiinngissut N = isuma QATE GIIP NNGIT UTE <abstract> : uenighed, uoverensstemmelse, tvist
isumaqatigiinngissutigaa TV = isuma QATE GIIP NNGIT UTE GE : være uenig [Obj=om]
isumaqatigiinngissutigineqarpoq IV = isuma QATE GIIP NNGIT UTE GE NIQAR : omstridt [adj], omdiskuteret [adj]
isumaqatigiinniarneq N = isuma QATE GIIP NIAR NIQ <event> : forhandling [at=under/i Ins=om Trm=om]
isumaqatigiinniarpoq IV = isuma QATE GIIP NIAR : forhandle [Ins=om]
isumaqatigiinniartoq N = isuma QATE GIIP NIAR TUQ <hum> : forhandler
isumaqatigiinniuppoq IV = isuma QATE GIIP NIUTE : forhandle [Ins=om]
isumaqatigiinniussineq N = isuma QATE GIIP NIUTE HTR NIQ <act> : forhandling [Ins=om]
isumaqatigiinniutigaa TV = isuma QATE GIIP NIUTE GE : forhandle [Obj=om]
isumaqatigiipput IV = isuma QATE GIIP <say> : enig [adj Ins=om], blive enig [Ins=om]
isumaqatigiissaarisartoq N = isuma QATE GIIP SAAR HTR TAR TUQ <hum> : mægler, forligsmand
isumaqatigiissitsiniaasarfik N = isuma QATE GIIP TIP HTR NIAQ U TAR VIK <org> : forligsinstitution
isumaqatigiissitsiniaasartoq N <hum> : forligsmand, mægler
isumaqatigiissitsiniarneq N = isuma QATE GIIP TIP HTR NIAR NIQ <act> : mægling
isumaqatigiissitsiniartartoq N = isuma QATE GIIP TIP HTR NIAR TAR TUQ <hum> : forligsmand, mægler
isumaqatigiissitsiniartoq N = isuma QATE GIIP TIP HTR NIAR TUQ <hum> : forligsmand, mægler
isumaqatigiissitsivoq IV = isuma QATE GIIP TIP HTR : mægle
isumaqatigiissusiaq N = isuma QATE GIIP UTE LIAQ <law> : aftale, kontrakt
isumaqatigiissusiorfigaa TV = isuma QATE GIIP UTE LIUR VIK GE : indgå aftale [Obj=med]
isumaqatigiissusiorneq N = isuma QATE GIIP UTE LIUR NIQ <act> : *indgåelse af aftale
isumaqatigiissusiorpoq IV = isuma QATE GIIP UTE LIUR <telic> : indgå en aftale [Ins=om Trm=om]
isumaqatigiissut N = isuma QATE GIIP UTE <law> : aftale [Trm=om Ins=om]
    : konvention [Trm=om] if D(Poss "FN"|"naalagaaffik")
    : overenskomst [Trm=om], aftale [Trm=om] if D("SIK"|"akissarsiaq"|"sulisartoq")
    : aftale [Trm=om], konvention [Trm=om], traktat [Trm=om] if D(Lok <geo>)
isumaqatigiissutaavoq IV = isuma QATE GIIP UTE U <say> : aftalt [adj]
isumaqatigiissuteqarfigaa TV = isuma QATE GIIP UTE QAR VIK GE <telic> : indgå en aftale [Obj=med Ins=om]
    : indgå en aftale [Obj=om] if D(Obj <act>|<abstract>|<money>)
isumaqatigiissuteqarneq N = isuma QATE GIIP UTE QAR NIQ <law> : aftale [Ins=om Trm=om]
isumaqatigiissuteqarpoq IV = isuma QATE GIIP UTE QAR <telic> <say> : indgå en aftale [Ins=om Trm=om], have en aftale [Ins=om Trm=om], aftale [Ins=∅]
isumaqatigiissuteqartarneq N = isuma QATE GIIP UTE QAR TAR NIQ <act> : aftaleindgåelse [mass], kontraktforhold [pl]
isumaqatigiissutigaa TV = isuma QATE GIIP UTE GE <say> <telic> : aftale, blive enig [Obj=om]
    : blive enig [Obj=om], være enig [Obj=om] if S(SINNAA)
    : blive enig [Obj=om], være enig [Obj=om], aftale if D(Reported) S(1Pl)
isumaqatigiissutigisaq N = isuma QATE GIIP UTE GE TAQ <text> : aftale
    : aftalt [adj] if S(Attrib)
isumaqatigiittumik Adv = isuma QATE GIIP TUQ N Ins Sg : enstemmigt, i enighed
isumaqatiginiarpaa TV = isuma QATE GE NIAR : forhandle [Obj=med]
isumaqatiginngilaa TV = isuma QATE GE NNGIT : være uenig [Obj=med]
isumaqatiginninniarneq N = isuma QATE GE HTR NIAR NIQ <event> : forhandling [at=under/i Ins=med Trm=om]
isumaqatiginninniarpoq IV = isuma QATE GE HTR NIAR : forhandle [Ins=med]
isumaqatiginninniartoq N = isuma QATE GE HTR NIAR TUQ <hum> : forhandler
isumaqatiginninniutigaa TV = isuma QATE GE HTR NIUTE GE : forhandle [Obj=om]
isumaqatigissut N = isuma QATE GE UTE <text> : aftale [Ins=om]
isumaqatissarsiorneq N = isuma QATE SSAQ SIUR NIQ <act> : lobbyarbejde [mass], agitation [mass]
isumaqatissarsiorpoq IV = isuma QATE SSAQ SIUR : søge opbakning, føre kampagne
isumasioqatigaa TV = isuma SIUR QATE GE : rådføre sig [Obj=med]
isumasioqatigalugit Post = isuma SIUR QATE GE V Cont 3PlO : i samråd med
isumasioqatigalugu Post = isuma SIUR QATE GE V Cont 3SgO : i samråd med
isumasioqatigiinneq N = isuma SIUR QATE GIIP NIQ <event> : seminar [at=på Ins=om Trm=om], workshop [at=på Ins=om Trm=om]
isumasioqatigiipput IV = isuma SIUR QATE GIIP : holde seminar [Ins=om], drøfte [Ins=∅]
isumasioqatigiissitsineq N = isuma SIUR QATE GIIP TIP HTR NIQ <event> : seminar [at=på], workshop [at=på]
isumasioqatigiissitsivoq IV = isuma SIUR QATE GIIP TIP HTR : afholde seminar [Ins=om]
isumasiorpaa TV htr=isumasiuivoq = isuma SIUR : spørge til råds, rådføre sig [Obj=med], konsultere
    : fortolke, tolke if D(Obj <text>|<law>|<language>)
isumasiuineq N = isuma SIUR HTR NIQ <act> : meningsmåling [Ins=blandt], rundspørge [Ins=blandt], høring [Ins=af]
    : fortolkning [Ins=af] if D(Ins <text>|<law>)
isumasiuut N = isuma SIUR UTE <text> : ordforklaring, definition
isumassaaruppoq IV = isuma SSAQ IRUTE : rådvild [adj], løbe tør for idéer
isumassaq N = isuma SSAQ <abstract> : idé
isumassarsiaq N = isuma SSAQ SIAQ <abstract> : idé [Trm=til]
isumassarsiaraa TV = isuma SSAQ SIAQ GE <telic> : finde [Obj=på], få idéen [Obj=til]
isumassarsiatsialak N <abstract> : god idé
isumassarsiffigaa TV = isuma SSAQ SI VIK GE <telic> : få inspiration [Obj=fra], få ideen [Obj=fra]
isumassarsiorfigaa TV = isuma SSAQ SIUR VIK GE : hente inspiration [Obj=fra]
isumassarsiorfik N = isuma SSAQ SIUR VIK <abstract> : inspirationskilde, inspiration [mass]
isumassarsiorfissaq N = isuma SSAQ SIUR VIK SSAQ <abstract> : inspiration [sg mass]
    : til inspiration [adv] if S(Attrib|Appos)
isumassarsiorfiusinnaasoq N = isuma SSAQ SIUR VIK U SINNAA TUQ : inspirerende [adj]
isumassarsiorfiuvoq IV = isuma SSAQ SIUR VIK U : give inspiration [Trm=til], inspirerende [adj]
isumassarsiorneq N = isuma SSAQ SIUR NIQ <act> : inspiration [mass], idéudvikling
isumassarsiorpoq IV = isuma SSAQ SIUR : søge inspiration
isumassarsisitsisoq N = isuma SSAQ SI TIP HTR TUQ <hum> : inspirationskilde
isumassarsivoq IV = isuma SSAQ SI <telic> <say> : få en idé [Trm=til Ins=om], få inspiration [Abl=fra]
isumassorpaa TV htr=isumassuivoq = isumassor : drage omsorg [Obj=for], passe, pleje
isumassuineq N = isumassor HTR NIQ <act> : omsorg [mass]
isumassuisoq N = isumassor HTR TUQ <hum> : omsorgsperson, omsorgsfuld [adj]
    : omsorgsfuld [adj] if S(Attrib)
isumatooq N = isuma TUUQ : klog [adj]
isumatsappoq IV = isumatsap : fortvivle, miste modet
isumatsassimangaarneq N = isumatsap SIMA NGAAR NIQ <illness> : depression
isumattorsaqatigiinneq N <event> : symposium [at=på], seminar [at=på]
isumatusaarneq N = isumatusaar NIQ <abstract> : omtanke [mass]
isumatusaarpoq IV = isumatusaar : fornuftig [adj], handle klogt
isumatusaartumik Adv = isumatusaar TUQ N Ins Sg : fornuftigt, med omtanke
isumatussuseq N = isuma TU SSUSIQ <abstract> : klogskab [mass], visdom [mass]
isumatuvoq IV = isuma TU : klog [adj], fornuftig [adj]
isumavoq IV = isuma <say> : tænke, tro
    : mene, tænke if D("qanoq")
isummerfigaa TV = isummer VIK GE : tage stilling [Obj=til]
isummerfissaq N = isummer VIK SSAQ <abstract> : *emne til stillingtagen, beslutningspunkt
isummerneq N = isummer NIQ <abstract> : stillingtagen [mass], holdning
isummerpoq IV = isummer <say> <telic> : tage stilling [Trm=til], beslutte sig [Trm=for]
isummersinnaassuseq N = isummer SINNAA SSUSIQ <abstract> : dømmekraft [mass], *evne til at tage stilling
isummersoqatigiinneq N = isummersor QATE GIIP NIQ <event> : debat, meningsudveksling
isummersorfigaa TV = isummersor VIK GE : tage stilling [Obj=til], debattere
isummersorfik N = isummersor VIK <text> : debatforum, klumme
isummersorneq N = isummersor NIQ <act> : debat, meningsudveksling
isummersorpoq IV = isummersor : sige sin mening [Ins=om Trm=om], ytre sig [Ins=om], komme med idéer [Trm=til]
isummersortarneq N = isummersor TAR NIQ <act> : meningsudveksling, debat
isummersuisoq N = isummersui TUQ <hum> : rådgiver, meningsdanner
isummersuivoq IV = isummersui : komme med idéer, give råd
isummersuut N = isummersor UTE <text> : kommentar, synspunkt
isummiuppaa TV = isummiup <say> : mene, foreslå
isummiussaq N = isummiup TAQ <abstract> : holdning, synspunkt
isummiut N <abstract> : holdning, synspunkt
isunngaq N <animal> : kjove
isusissaanngilaq IV = isusissaanngit : uendelig [adj]
isusissaanngitsoq N : uendelig [adj], evig [adj]
isussorpaa TV = isussor <say> : hviske [Obj=til]
isussorpoq IV = isussor <say> : hviske
isussuppoq IV = isussup <say> : hviske
isussuuppaa TV = isussor UTE <say> : hviske [Obj=til]
it-supporteri N loan = it-supporter <hum> : it-supporter
it-systemi N loan = it-system <abstract> : it-system
italiamioq N <hum> : italiener, italiensk [adj]
iteq N pl=itit <body> : endetarm, anus
iteqqaannivoq IV = iteqqaanni : søvndrukken [adj]
iterlak N pl=iterlaat <place> : vig, lavning
iterluarit Interj : godmorgen
iternerluppoq IV = iter NIRLUP : morgensur [adj]
iterpoq IV = iter <telic> : vågne [Abl=af/fra]
itersaat N = iter SAR UTE <tool> : vækkeur
itersaliaq N = itersaq LIAQ <place> : udgravning, hul, grube
itersaliorpaa TV = itersaq LIUR : grave hul [Obj=i]
itersaliorpoq IV = itersaq LIUR : grave et hul
itersaq N <place> : hul, fordybning
itersarpaa TV = iter SAR : vække
itersineq N <place> : fordybning, lavning
itertippaa TV = iter TIP : vække
itiaarpoq IV = itiaar : vågne tidligt
itigarpoq IV = itigar <telic> : få afslag
itigartinneqarneq N = itigar TIP NIQ QAR NIQ <act> : afslag, afvisning
itigartippaa TV htr=itigartitsivoq = itigar TIP <telic> : afslå, afvise, give afslag [Obj=på]
    : afvise, give afslag [Obj=til] if D(Obj <hum>)
    : afvise, give afslag [Obj=til] if S(1SgO|2SgO|1PlO|2PlO)
    : afvise if S(In/passive 1Sg|2Sg|1Pl|2Pl)
    : afvise if D(Obj|Subj "isumassarsiaq"|"siunnersuut"|"qaaqqusissut"|"akiliut"|"akiliineq"|"cookie")
itigartitaavoq IV = itigar TIP TAQ U <telic> : få afslag
itigartitaq N = itigar TIP TAQ : afvist [adj], afslået [adj]
itigartitsineq N = itigar TIP HTR NIQ <act> : afslag [Ins=på Trm=på], afvisning
itigartitsisinnaatitaaneq N = itigar TIP HTR SINNAA TIP TAQ U NIQ <law> : vetoret
    : *ret til at nægte [Ins=∅] if D(Ins)
itigartitsisinnaatitaavoq IV = itigar TIP HTR SINNAA TITAA : have ret til at afslå [Ins=∅], have vetoret
itigartitsissut N = itigar TIP HTR UTE <text> : afslag [Trm=på]
itigartitsissutigaa TV = itigar TIP HTR UTE GE <telic> <say> : afvise, afslå, nægte
itikkaavoq IV = itikkaa : få afslag gang på gang
itillippoq IV = itillip : gå i søvne
itimak N <body> : håndflade
itinerusumik Adv = iti NIRU TUQ N Ins Sg : nærmere, dybere
itinnguvoq IV = itinngu : rastløs [adj], utålmodig [adj]
itisilerineq N <act> : uddybning
itisilerpaa TV htr=itisiliivoq = itisiler <say> : uddybe
itisiliineq N = itisiler HTR NIQ <act> : uddybning
itisooq N : dyb [adj]
itissuseq N pl=itissutsit = iti SSUSIQ <abstract> : dybde
itissuseqarpoq IV = iti SSUSIQ QAR : have en dybde [Ins=på]
itisuumik Adv = itisooq N Ins Sg : dybt, dybtgående
itiutigaa TV = iter UTIGE <telic> : vågne [Obj=ved]
itivigiaq N <place> : overgangssted
itivippoq IV = itivip <move> : gå over land, krydse over land
itivoq IV = iti : dyb [adj]
itsaq Adv <time> <past> : i gamle dage, for længe siden
itsarnisaq N pl=itsarnitsat <tool> : fortidsminde, oldsag, gammel [adj]
itsarnisarsiooq N <hum> : arkæolog
itsarnisarsiorneq N = itsarnisaq SIUR NIQ <abstract> : arkæologi [mass]
itsarsuaq Adv <time> <past> : for længe siden, i oldtiden
itsuannisaarpoq IV = itsuannisaar : kigge ud ad vinduet
itsuarpaa TV = itsuar : kigge ind [Obj=i]
itsuarpoq IV = itsuar : kigge ud [Via=ad]
itsuartorfik N = itsuar TUR VIK <place> : kighul
itsystemi N loan = itsystem <abstract> : it-system
ittooraa TV = ittoor GE : være genert [Obj=over_for]
ittoorpoq IV = ittoor : genert [adj Trm=over_for], flov [adj]
ittoq N = ip TUQ : ∅
ittoqerpoq IV = ittoqer : stamme
ittoqqiut N <hum> <kin> <masc> : oldefar
ittoqut N <animal> : førerhund
ittuinnarpoq IV = ittuinnar : uforanderlig [adj], evig [adj]
ittujaarpaa TV = ittujaar : lægge pænt på plads
ittulaarpoq IV = ittup LAAR : bruse, suse
ittunneq N = ittup NIQ <abstract> : brusen [mass], susen [mass]
ittuppaluppoq IV = ittup PALUP : bruse, suse
ittuppoq IV = ittup : suse
ittuujuippoq IV = ittuujuip : frimodig [adj], fræk [adj]
ittuutooq N pl=ittuutuut : genert [adj]
ituippoq IV = ituip <move> : gå over land
itumak N <body> : håndflade
itussaaq N <place> : overgangssted
itussorpaa TV = itussor <say> : hviske [Obj=til]
ivalu N <body> : sene
ivammapput IV = ivammap : ligge tæt sammen
ivavoq IV = iva : ruge
iverpoq IV = iver : synge nidviser
ivertippaa TV htr=ivertitsivoq = iver TIP <telic> : indsætte [Aeq=som], udnævne [Aeq=til], installere
    : lægge ud [Trm=på] if D(Trm "nittartagaq"|"tusarniaanermi nittartagaq"|"tusarniaanermut nittartagaq"|"tusarniaanernut iserfissiaq")
iverut N <clothing> : ørering
iviangeq N pl=iviangit <body> : bryst
iviangequt N <clothing> : bh
iviangequtit N plural <clothing> : bh [sg]
iviangiusaq N = iviangeq USAQ <tool> : brystprotese
ivigaasaq N = ivigaq USAQ <plant> : græs [mass], halvgræs
ivigaq N pl=ivikkat <plant> : græs [sg mass]
    : græsstrå if D(Num)
ivigaqarfik N = ivigaq QAR VIK <place> : græsareal [at=på], græsplæne [at=på], eng [at=på]
ivigarippoq IV = ivigaq GIP : græsrig [adj], frodig [adj]
ivigarsuaq N = ivigaq SUAQ <plant> : højt græs [sg mass], marehalm [sg mass]
ivigartorfik N = ivigaq TUR VIK <place> : græsgang [at=på]
ivigartorpoq IV = ivigaq TUR : græsse
ivigartortarfik N = ivigaq TUR TAR VIK <place> : græsningsareal [at=på]
ivik N pl=ivigit <plant> : græsstrå, græs [mass]
ivisaaruk N <animal> : fjeldørred
ivissuaq N = ivik SUAQ <plant> : siv
