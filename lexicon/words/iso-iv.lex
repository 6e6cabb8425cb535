# Words: iso-iv.

islandimioq N <hum> : islænding, islandsk [adj]
islandimiusut Adv <language> : på islandsk, islandsk
isoraa TV = isore : kritisere, misbillige
isorakippoq IV = isorakip : kort [adj]
isorartooq N : vidtstrakt [adj]
isorartussuseq N pl=isorartussutsit = isorartu SSUSIQ <abstract> : afstand, udstrækning, længde
isorartuvoq IV = isorartu : vidtstrakt [adj], lang [adj]
isorisarialik N = isore TARIAQ LIK : kritisabel [adj]
isorisariaqarpoq IV = isore TARIAQAR : kritisabel [adj]
isorisariaqartoq N = isore TARIAQ QAR TUQ : kritisabel [adj]
isorleq N pl=isorliit : yderste [adj]
isorliunerusoq N <place> : yderdistrikt
isornaatsoq N : upåklagelig [adj]
isornarpoq IV = isornar : kritisabel [adj]
isornartoqarpoq IV = isornar TUQ QAR : kritisabel [adj]
isornartorsiorneqarneq N = isornartorsior NIQ QAR NIQ <act> : kritik [mass Poss=af]
isornartorsiorpaa TV htr=isornartorsiuivoq = isornartorsior : kritisere
isornartorsiuineq N = isornartorsior HTR NIQ <act> : kritik [mass Ins=af]
isornartorsiuisoq N = isornartorsior HTR TUQ <hum> : kritiker
isornartorsiut N = isornar TUQ SIUT <text> : kritik [sg mass], kritikpunkt
isornartorsiuut N = isornartorsior UTE <text> : kritik [sg mass], kritikpunkt
isorpoq IV = isor : uklar [adj], grumset [adj]
issaq Adv <time> <past> : forleden
issat N plural <tool> : briller [pl]
isseq N <drink> : saft [mass], juice [mass]
issi N <weather> : frost [mass], kulde [mass]
issiavik N = issia VIK <tool> : stol [at=på], sæde, plads
issiavissuaq N = issia VIK SUAQ <tool> : lænestol, trone
issiavoq IV = issia : sidde [Lok=på/i]
    : sidde [Lok=i] if D(Lok "orpik"|<vehicle>|<building>|"ini")
issippoq IV = issip <weather> : kold [adj], fryse
issittoq N = issip TUQ <geo> : Arktis [prop sg], arktisk [adj]
issittormioq N = issip TUQ MIU <hum> : arktisk indbygger
    : arktisk folk if S(Pl)
issoq N <substance> : tørv [mass], jord [mass]
issorpoq IV = issor : størkne
issuaaneq N = issuar HTR NIQ <text> : citat
issuagaq N pl=issuakkat = issuar TAQ <text> : citat
issuarpaa TV htr=issuaavoq = issuar : citere, efterligne
issuatsiaq N <plant> : mos [mass]
issuk N pl=issuit <body> : testikel
issuppoq IV = issup : ryste
issuseq N pl=issutsit <abstract> : tilstand, karakter, beskaffenhed
issussuseq N = issu SSUSIQ <abstract> : tykkelse
issuvoq IV = issu : tyk [adj]
isu N <place> : ende, spids
isuani Post = isu N Lok Sg 3SgPoss : for enden af
isugutak N <weather> : fugt [mass], dug [mass]
isugutappoq IV = isugutap : fugtig [adj]
isugutavoq IV = isuguta : fugtig [adj]
isuippoq IV = isuip : klar [adj]
isuma N pl=isummat <abstract> : mening, holdning, opfattelse, tanke
    : betydning if D(Poss <text>|<language>|<law>)
isumaalugaa TV = isumaaluge : være bekymret [Obj=for]
isumaalunnarpoq IV = isumaalup NAR : bekymrende [adj]
isumaaluppoq IV = isumaalup <say> : bekymret [adj Ins=for]
isumagaa TV htr=isumaginnippoq = isuma GE : varetage, sørge [Obj=for], tage sig [Obj=af]
    : tage sig [Obj=af] if D(Obj <hum>|<animal>)
    : sørge [Obj=for], varetage if D(Obj Made/NIQ)
    : sørge [Obj=for] if D(Reported)
isumaginninneq N = isuma GE HTR NIQ <act> : socialt anliggende [pl], socialområde [def], omsorg [mass]
isumaginninnikkut Adv = isuma GE HTR NIQ N Via Sg : social [adj], socialt
isumaginnittoq N = isuma GE HTR TUQ <hum> : socialrådgiver, sagsbehandler
isumaginnittoqarfik N = isuma GE HTR TUQ QAR VIK <org> : socialforvaltning
isumagippoq IV = isuma GIP : være i godt humør
isumagisaq N = isuma GE TAQ <abstract> : opgave, ansvarsområde
isumagisassaq N = isuma GE TAQ SSAQ <abstract> : opgave, ansvar
isumakkeerfigaa TV = isumakkeer VIK GE : tilgive
isumakkeerineq N = isumakkeer HTR NIQ <act> : eftergivelse, tilgivelse [mass], afskrivning
isumakkeerpaa TV htr=isumakkeerivoq = isumakkeer : eftergive, tilgive, afskrive
    : eftergive, afskrive if D(Obj <money>)
    : tilgive if D(Obj <hum>)
    : tilgive if S(1SgO|2SgO)
isumakulunnarpoq IV = isumakulup NAR : bekymrende [adj]
isumakulunneq N = isumakulup NIQ <abstract> : bekymring
isumakuluppoq IV = isumakulup <say> : bekymret [adj Ins=for]
isumakuluut N = isumakulup UTE <abstract> : bekymring
isumakuluuteqarpoq IV = isumakulup UTE QAR : bekymret [adj Ins=for]
isumakuluutigaa TV = isumakulup UTE GE <say> : være bekymret [Obj=for/over]
isumalioqatigiinneq N = isuma LIUR QATE GIIP NIQ <event> : drøftelse, seminar
isumalioqatigiipput IV = isuma LIUR QATE GIIP : drøfte [Ins=∅], rådslå
isumalioqatigiissitaq N = isuma LIUR QATE GIIP TIP TAQ <org> : kommission [sg]
isumaliorpoq IV = isuma LIUR <say> : tænke, overveje
isumaliortaaseq N pl=isumaliortaatsit = isuma LIUR TAR USIQ <abstract> : tankegang
isumaliut N <abstract> : tanke, overvejelse
isumaliuteqarpoq IV = isumaliut QAR : overveje [Ins=∅]
isumaliutersorpoq IV = isumaliutersor : overveje, reflektere
isumaliutersuut N = isumaliutersor UTE <text> : overvejelse, refleksion, kronik
isumaliutersuutigaa TV = isumaliutersor UTE GE <say> : overveje
isumaliutigaa TV = isumaliut GE <say> : overveje, tænke [Obj=over]
isumaliutigeqqippaa TV = isumaliut GE QQIP : genoverveje
isumaliutissiissut N <text> : betænkning
isumaliutissiivoq IV = isumaliutissii : afgive betænkning
isumalluarfigaa TV = isumalluar VIK GE : have tillid [Obj=til], have forventninger [Obj=til]
isumalluarnarpoq IV = isumalluar NAR : lovende [adj]
isumalluarneq N = isumalluar NIQ <abstract> : optimisme [mass], håb, forventning
isumalluarpoq IV = isumalluar <say> : optimistisk [adj], håbe, fortrøstningsfuld [adj]
isumalluut N <abstract> : ressource
isumalluuteqarpoq IV = isumalluut QAR : være afhængig [Ins=af], have ressourcer
isumalluutigaa TV = isumalluut GE : være afhængig [Obj=af], stole [Obj=på]
isumaluppoq IV = isumalup : sur [adj], være i dårligt humør
isumannaajaaneq N = isumannaajar HTR NIQ <act> : sikring
isumannaajarpaa TV htr=isumannaajaavoq = isumannaajar : sikre
isumannaallisaaneq N = isumannaallisar HTR NIQ <abstract> : sikkerhed [mass], sikring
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
isumannaatsumik Adv = isumannaap TUQ N Ins Sg : forsvarligt, sikkert
isumannaatsuuneq N = isumannaap TUQ U NIQ <abstract> : sikkerhed [mass]
isumannarpoq IV = isumannar : bekymrende [adj]
isumaqanngilaq IV = isuma QAR NNGIT <say> : mene [neg], betyde [neg], meningsløs [adj]
    : betyde [neg] if D(Subj "tamanna"|<text>|<abstract>|<act>)
isumaqarfigaa TV = isuma QAR VIK GE : mene [Obj=om], have en mening [Obj=om]
isumaqarneq N = isuma QAR NIQ <abstract> : holdning, opfattelse, mening
isumaqarpoq IV = isuma QAR <say> : mene, betyde [Ins=∅], tro
    : betyde [Ins=∅] if D(Subj "tamanna"|<text>|<abstract>|<act>|<law>)
    : betyde, mene if S(Int 3Sg) D("qanoq") !D(Subj <hum>)
    : synes, mene, tro if S(1Sg|2Sg) D(Clause Core/adj)
    : betyde [Ins=∅] if S(3Sg) !D(Subj) D(Reported)
isumaqartippaa TV = isuma QAR TIP : forstå [Aeq=som], tillægge betydning
isumaqat N = isuma QATE <hum> : meningsfælle, ligesindet [adj]
isumaqataaneq N = isuma QATE U NIQ <abstract> : enighed [mass], tilslutning [mass]
isumaqataanngilaq IV = isuma QATE U NNGIT <say> : uenig [adj Trm=i Lok=i]
isumaqataavoq IV = isuma QATE U <say> : enig [adj Trm=i Lok=i], tilslutte sig [Trm=∅]
isumaqatigaa TV = isuma QATE GE : være enig [Obj=med]
isumaqatigalugu Post = isuma QATE GE V Cont 3SgO : efter aftale med, i forståelse med
isumaqatigiilluni Adv = isuma QATE GIIP V Cont 4Sg : i enighed, enstemmigt
isumaqatigiinneq N = isuma QATE GIIP NIQ <abstract> : enighed [mass]
isumaqatigiinngillat IV = isuma QATE GIIP NNGIT : uenig [adj Ins=om]
isumaqatigiinnginneq N = isuma QATE GIIP NNGIT NIQ <abstract> : uenighed
isumaqatigiinngissut N = isuma QATE GIIP NNGIT UTE <abstract> : uenighed, uoverensstemmelse, tvist
isumaqatigiinngissutigaa TV = isuma QATE GIIP NNGIT UTE GE : være uenig [Obj=om]
isumaqatigiinniarneq N = isuma QATE GIIP NIAR NIQ <event> : forhandling
isumaqatigiinniarpoq IV = isuma QATE GIIP NIAR : forhandle [Ins=om]
isumaqatigiinniartoq N = isuma QATE GIIP NIAR TUQ <hum> : forhandler
isumaqatigiinniutigaa TV = isuma QATE GIIP NIUTE GE : forhandle [Obj=om]
isumaqatigiipput IV = isuma QATE GIIP <say> : enig [adj Ins=om], blive enig [Ins=om]
isumaqatigiissitsiniarneq N = isuma QATE GIIP TIP HTR NIAR NIQ <act> : mægling
isumaqatigiissitsiniartoq N = isuma QATE GIIP TIP HTR NIAR TUQ <hum> : forligsmand, mægler
isumaqatigiissitsivoq IV = isuma QATE GIIP TIP HTR : mægle
isumaqatigiissusiaq N = isuma QATE GIIP UTE LIAQ <law> : aftale, kontrakt
isumaqatigiissusiorneq N = isuma QATE GIIP UTE LIUR NIQ <act> : *indgåelse af aftale
isumaqatigiissusiorpoq IV = isuma QATE GIIP UTE LIUR <telic> : indgå aftale [Ins=om]
isumaqatigiissut N = isuma QATE GIIP UTE <law> : aftale [Trm=om], konvention, overenskomst
    : konvention [Trm=om] if D(Poss "FN"|"naalagaaffik")
    : overenskomst if D("SIK"|"akissarsiaq"|"sulisartoq")
isumaqatigiissutaavoq IV = isuma QATE GIIP UTE U <say> : aftalt [adj]
isumaqatigiissuteqarfigaa TV = isuma QATE GIIP UTE QAR VIK GE <telic> : indgå aftale [Obj=med]
isumaqatigiissuteqarneq N = isuma QATE GIIP UTE QAR NIQ <law> : aftale, aftaleindgåelse
isumaqatigiissuteqarpoq IV = isuma QATE GIIP UTE QAR <telic> : indgå aftale [Ins=om], aftale [Ins=∅]
isumaqatigiissuteqartarneq N = isuma QATE GIIP UTE QAR TAR NIQ <act> : aftaleindgåelse [mass], kontraktforhold [pl]
isumaqatigiissutigaa TV = isuma QATE GIIP UTE GE <say> <telic> : aftale, blive enig [Obj=om]
isumaqatigiittumik Adv = isuma QATE GIIP TUQ N Ins Sg : enstemmigt, i enighed
isumaqatiginiarpaa TV = isuma QATE GE NIAR : forhandle [Obj=med]
isumaqatiginngilaa TV = isuma QATE GE NNGIT : være uenig [Obj=med]
isumaqatiginninniarneq N = isuma QATE GE HTR NIAR NIQ <event> : forhandling
isumaqatiginninniarpoq IV = isuma QATE GE HTR NIAR : forhandle [Ins=med]
isumaqatiginninniartoq N = isuma QATE GE HTR NIAR TUQ <hum> : forhandler
isumaqatissarsiorpoq IV = isuma QATE SSAQ SIUR : søge opbakning, føre kampagne
isumasioqatigaa TV = isuma SIUR QATE GE : rådføre sig [Obj=med]
isumasioqatigalugit Post = isuma SIUR QATE GE V Cont 3PlO : i samråd med
isumasioqatigalugu Post = isuma SIUR QATE GE V Cont 3SgO : i samråd med
isumasioqatigiinneq N = isuma SIUR QATE GIIP NIQ <event> : seminar [at=på], workshop [at=på]
isumasioqatigiipput IV = isuma SIUR QATE GIIP : holde seminar [Ins=om], drøfte [Ins=∅]
isumasioqatigiissitsineq N = isuma SIUR QATE GIIP TIP HTR NIQ <event> : seminar [at=på], workshop [at=på]
isumasiorpaa TV htr=isumasiuivoq = isuma SIUR : rådspørge, konsultere, fortolke
isumasiuineq N = isuma SIUR HTR NIQ <act> : høring, meningsmåling, fortolkning
isumassaq N = isuma SSAQ <abstract> : idé
isumassarsiaq N = isuma SSAQ SIAQ <abstract> : idé
isumassarsiatsialak N <abstract> : god idé
isumassarsiorfigaa TV = isuma SSAQ SIUR VIK GE : hente inspiration [Obj=fra]
isumassarsiorfik N = isuma SSAQ SIUR VIK <abstract> : inspirationskilde, inspiration [mass]
isumassarsiorneq N = isuma SSAQ SIUR NIQ <act> : inspiration [mass], idéudvikling
isumassarsiorpoq IV = isuma SSAQ SIUR : søge inspiration
isumassarsivoq IV = isuma SSAQ SI <telic> : få en idé
isumassorpaa TV htr=isumassuivoq = isumassor : drage omsorg [Obj=for], passe, pleje
isumassuineq N = isumassor HTR NIQ <act> : omsorg [mass]
isumassuisoq N = isumassor HTR TUQ <hum> : omsorgsperson
isumatooq N = isuma TUUQ : klog [adj]
isumatsappoq IV = isumatsap : fortvivle, miste modet
isumatusaarneq N = isumatusaar NIQ <abstract> : omtanke [mass]
isumatusaarpoq IV = isumatusaar : fornuftig [adj], handle klogt
isumatusaartumik Adv = isumatusaar TUQ N Ins Sg : fornuftigt, med omtanke
isumatuvoq IV = isuma TU : klog [adj], fornuftig [adj]
isumavoq IV = isuma <say> : tænke, tro
isummerfigaa TV = isummer VIK GE : tage stilling [Obj=til]
isummerneq N = isummer NIQ <abstract> : stillingtagen [mass], holdning
isummerpoq IV = isummer : tage stilling [Trm=til]
isummersoqatigiinneq N = isummersor QATE GIIP NIQ <event> : debat, meningsudveksling
isummersorfik N = isummersor VIK <text> : debatforum, klumme
isummersorneq N = isummersor NIQ <act> : debat, meningsudveksling
isummersorpoq IV = isummersor : ytre sig, komme med idéer
isummersuut N = isummersor UTE <text> : kommentar, synspunkt
isummiuppaa TV = isummiup <say> : mene, foreslå
isummiussaq N = isummiup TAQ <abstract> : holdning, synspunkt
isummiut N <abstract> : holdning, synspunkt
isunngaq N <animal> : kjove
isussorpoq IV = isussor <say> : hviske
isussuppoq IV = isussup <say> : hviske
italiamioq N <hum> : italiener, italiensk [adj]
iteq N pl=itit <body> : endetarm, anus
iterlak N pl=iterlaat <place> : vig, lavning
iterpoq IV = iter <telic> : vågne
itersaat N = iter SAR UTE <tool> : vækkeur
itersaq N <place> : hul, fordybning
itersarpaa TV = iter SAR : vække
itertippaa TV = iter TIP : vække
itiaarpoq IV = itiaar : vågne tidligt
itigarpoq IV = itigar <telic> : få afslag
itigartinneqarneq N = itigar TIP NIQ QAR NIQ <act> : afslag, afvisning
itigartippaa TV htr=itigartitsivoq = itigar TIP <telic> : afslå, afvise, give afslag [Obj=på]
    : afvise, give afslag [Obj=til] if D(Obj <hum>)
itigartitaavoq IV = itigar TIP TAQ U <telic> : få afslag
itigartitaq N = itigar TIP TAQ : afvist [adj], afslået [adj]
itigartitsineq N = itigar TIP HTR NIQ <act> : afslag [Ins=på Trm=på], afvisning
itigartitsisinnaatitaaneq N = itigar TIP HTR SINNAA TIP TAQ U NIQ <law> : vetoret
itigartitsissut N = itigar TIP HTR UTE <text> : afslag [Trm=på]
itigartitsissutigaa TV = itigar TIP HTR UTE GE <telic> : afslå, afvise, nægte
itillippoq IV = itillip : gå i søvne
itimak N <body> : håndflade
itinerusumik Adv = iti NIRU TUQ N Ins Sg : nærmere, dybere
itisilerineq N <act> : uddybning
itisilerpaa TV htr=itisiliivoq = itisiler <say> : uddybe
itisiliineq N = itisiler HTR NIQ <act> : uddybning
itisooq N : dyb [adj]
itissuseq N pl=itissutsit = iti SSUSIQ <abstract> : dybde
itisuumik Adv = itisooq N Ins Sg : dybt, dybtgående
itivoq IV = iti : dyb [adj]
itsaq Adv <time> <past> : i gamle dage, for længe siden
itsarnisaq N pl=itsarnitsat <tool> : fortidsminde, oldsag, gammel [adj]
itsarnisarsiooq N <hum> : arkæolog
itsarnisarsiorneq N = itsarnisaq SIUR NIQ <abstract> : arkæologi [mass]
itsarsuaq Adv <time> <past> : for længe siden, i oldtiden
itsuarpaa TV = itsuar : kigge ind [Obj=i]
itsuarpoq IV = itsuar : kigge ud [Via=ad]
ittoorpoq IV = ittoor : genert [adj]
ittoq N = ip TUQ : ∅
ittuppoq IV = ittup : suse
ituippoq IV = ituip <move> : gå over land
ivalu N <body> : sene
ivavoq IV = iva : ruge
iverpoq IV = iver : synge nidviser
ivertippaa TV htr=ivertitsivoq = iver TIP <telic> : indsætte [Aeq=som], udnævne [Aeq=til], installere
iverut N <clothing> : ørering
iviangeq N pl=iviangit <body> : bryst
iviangequtit N plural <clothing> : bh [sg]
ivigaq N pl=ivikkat <plant> : græs [sg mass]
ivik N pl=ivigit <plant> : græsstrå, græs [mass]
ivisaaruk N <animal> : fjeldørred
