# Words from 'l'. Model-labelled; the format is in docs/lexicon.md.

laaja N <hum> : daglejer
laboranti N loan = laborant <hum> : laborant
laboratoria N loan = laboratorium <building> : laboratorium
lageni N loan = lagen <tool> : lagen
lagkage N loan = lagkage <food> : lagkage
lagmandi N loan = lagmand <hum> : lagmand
lagtingi N loan = lagting <org> : lagting
lakridsi N loan = lakrids <food> : lakrids [mass]
laktose N loan = laktose <substance> : laktose [mass]
lammekølle N loan = lammekølle <food> : lammekølle
lampi N loan = lampe <tool> : lampe
landsdommeri N loan = landsdommer <hum> <title> : landsdommer
landsfogedi N loan = landsfoged <hum> <title> : landsfoged
landsholdi N loan = landshold <org> : landshold
landskarsi N <org> : landskasse [def]
landslæge N <hum> : landslæge
landsretti N loan = landsret <org> : landsret
landsrådi N loan = landsråd <org> : landsråd
landsstyre N <org> : landsstyre
landstingi N loan = landsting <org> : landsting
landstingsforordningi N loan = landstingsforordning <law> : landstingsforordning
landstingslovi N loan = landstingslov <law> : landstingslov
langrenderpoq IV = langrend R : løbe langrend
langrendi N loan = langrend <act> : langrend [mass]
laptopi N loan = laptop <tool> : laptop
lasagne N loan = lasagne <food> : lasagne
lastbiili N <vehicle> : lastbil
lastbili N loan = lastbil <vehicle> : lastbil
lasti N loan = last <substance> : last
latiineri N loan = latiiner <hum> : latiner
latiinerisut Adv : på latin
leddegigti N loan = leddegigt <illness> : leddegigt [mass]
ledningi N loan = ledning <tool> : ledning
legati N loan = legat <money> : legat
legepladsi N loan = legeplads <place> : legeplads [at=på]
leggingsi N loan = leggings <clothing> : leggings [pl]
lego N loan = lego <tool> : lego [mass]
lejlighedi N loan = lejlighed <building> : lejlighed
lejrskole N loan = lejrskole <event> : lejrskole
leksikaliseerpaa TV = leksikaliseer : leksikalisere
leksikoni N loan = leksikon <text> : leksikon
lektie N loan = lektie <text> : lektie
lektierpoq IV = lektie R : lave lektier
lektori N loan = lektor <hum> : lektor
letmælki N loan = letmælk <drink> : letmælk [mass]
leukæmi N loan = leukæmi <illness> : leukæmi [mass]
leverandori N loan = leverandor <org> : leverandør
leverandøri N loan = leverandør <hum> : leverandør
leverposteji N loan = leverpostej <food> : leverpostej [mass]
licensi N loan = licens <law> : licens
liga N loan = liga <org> : liga
liggeunderlagi N loan = liggeunderlag <tool> : liggeunderlag
liimmerpaa TV = liimmer : lime
liimmi N <substance> : lim [mass]
liiteri N <unit> : liter
likviditeti N loan = likviditet <money> : likviditet [mass]
likøri N loan = likør <drink> : likør [mass]
limonade N loan = limonade <drink> : limonade [mass]
lineali N loan = lineal <tool> : lineal
lingvisti N loan = lingvist <hum> : lingvist
lingvistikki N loan = lingvistik <abstract> : lingvistik [mass]
linkeq N <text> : link [Trm=til]
linki N loan = link <text> : link [et Trm=til at=på/via]
linkiliorpoq IV = link LIUR : linke [Trm=til], oprette et link [Trm=til]
linoleumi N loan = linoleum <substance> : linoleum [mass]
listi N loan = liste <text> : liste [at=på]
literi N loan = liter <unit> : liter
lithiumi N loan = lithium <substance> : lithium [mass]
litra N <text> : litra
litteraturi N loan = litteratur <abstract> : litteratur [mass]
livestreami N loan = livestream <event> : livestream
livmoderhalskræfti N loan = livmoderhalskræft <illness> : livmoderhalskræft [mass]
livredderi N loan = livredder <hum> : livredder
lockouti N loan = lockout <event> : lockout
logbogi N loan = logbog <text> : logbog
logini N loan = login <text> : login
logistikki N loan = logistik <abstract> : logistik [mass]
logo N <abstract> : logo
lommelygte N loan = lommelygte <tool> : lommelygte
lommepenge N loan = lommepenge <money> : lommepenge [pl]
lommeregneri N loan = lommeregner <tool> : lommeregner
loppemarkedi N loan = loppemarked <event> : loppemarked
lossepladsi N loan = losseplads <place> : losseplads [at=på]
lotteri N loan = lotteri <event> : lotteri
lotto N loan = lotto <act> : lotto [mass]
lottorpoq IV = lottor : spille lotto
ludo N <event> : ludo
ludorpoq IV = ludo R : spille ludo
lufthavni N loan = lufthavn <place> : lufthavn [at=i]
lungebetændelse N loan = lungebetændelse <illness> : lungebetændelse [mass]
lungekræfti N loan = lungekræft <illness> : lungekræft [mass]
lupini N loan = lupin <plant> : lupin
lutherikkuusoq N : luthersk [adj]
lynlåsi N loan = lynlås <clothing> : lynlås
lysestage N loan = lysestage <tool> : lysestage
læbestifti N loan = læbestift <substance> : læbestift
lægeerklæringi N loan = lægeerklæring <text> : lægeerklæring
lænestoli N loan = lænestol <tool> : lænestol
lærlingi N loan = lærling <hum> : lærling
løbebåndi N loan = løbebånd <tool> : løbebånd
løbehjuli N loan = løbehjul <vehicle> : løbehjul
løgi N loan = løg <food> : løg
løjtnanti N loan = løjtnant <hum> <title> : løjtnant
lønseddeli N loan = lønseddel <text> : lønseddel
løve N loan = løve <animal> : løve
løveq N <animal> : løve
maaji N <month> : maj
maajugaa TV = maajuge : væmmes [Obj=ved]
maajunnarpoq IV = maajup NAR : ulækker [adj], modbydelig [adj]
maajuppoq IV = maajup : væmmes
maajusuppoq IV = maajusup : væmmes [Ins=ved]
maajutooq N <hum> : kræsen [adj]
maakkaliorpoq IV = maakkalior : vade i dyb sne
maakkarpoq IV = maakkar <move> : vade
maalaarfik N = maalaar VIK <org> : klageinstans
maalaarneq N = maalaar NIQ <act> : klage
maalaarpoq IV = maalaar : klage [Ins=over]
maalaartoq N = maalaar TUQ <hum> : klager
maalaarut N = maalaar UTE <text> : klage [Trm=over]
maalaaruteqarneq N = maalaar UTE QAR NIQ <act> : klage
maalaaruteqarpoq IV = maalaar UTE QAR : klage [Ins=over Trm=til], indgive klage [Trm=til]
maalaaruteqartarfik N = maalaar UTE QAR TAR VIK <org> : klagenævn, ankenævn, klageinstans
maalaarutigaa TV = maalaar UTE GE : klage [Obj=over], påklage [Trm=til]
maalaarutiginnittoq N = maalaar UTE GE HTR TUQ <hum> : klager
maalavoq IV = maala : jamre, klynke
maangaannaq Adv : til ingen nytte, forgæves
maangaannarpoq IV = maangaannar : gå til spilde
maangaannartippaa TV = maangaannar TIP : spilde
maaniinnaq N <place> : fri natur [def], ødemark [def]
maaniippoq IV = maaniip : være her
maanimioq N <hum> : lokal [adj], herboende [adj]
maanna Adv <time> <present> : nu, i øjeblikket
    : nuværende [adj] if S(Official) H(N !TUQ !TAQ)
maannakkorluinnaq Adv <time> <present> : straks, med det samme
maannakkorpiaq Adv <time> <present> : lige nu, i øjeblikket, på nuværende tidspunkt [formal]
    : med det samme, lige nu if H(Imp|Opt)
maannakkumut Adv <time> : indtil videre, hidtil, på nuværende tidspunkt
maannakkut Adv <time> <present> : nu, i øjeblikket, for tiden, på nuværende tidspunkt [formal]
    : nuværende [adj] if S(Official) H(N !TUQ !TAQ)
    : nu if S(Official) H(LIR|TUQ)
maannakkutut Adv <time> : som nu
maannakkuugallartoq Adv <time> : foreløbig, indtil videre
maannamiit Adv <time> : fra nu af
maannamut Adv <time> : indtil nu, indtil videre, hidtil [formal]
maannamuugallartoq Adv <time> : foreløbig, indtil videre
maannangaaq Adv <time> : allerede nu
maannarpiaq Adv <time> <present> : lige nu
maannarpoq IV = maanna iAdv R <move> : komme hertil
maannatut Adv <time> : som nu
maanngaanniit Adv <place> : herfra
maanngarpoq IV = maanngar <move> : komme hertil
maarpoq IV = maar : jamre, hyle
maavaarpoq IV = maavaar : blød [adj], fjedrende [adj]
madkasse N loan = madkasse <tool> : madkasse
madpakke N loan = madpakke <food> : madpakke
madrassi N loan = madras <tool> : madras [at=på]
magasini N loan = magasin <text> : magasin
magguppoq IV = maggup : bore sig ind [Trm=i], synke [Trm=i]
magisteri N loan = magister <hum> : magister
magnesiumi N loan = magnesium <substance> : magnesium [mass]
mahogni N <substance> : mahogni [mass]
mailadressi N loan = mailadresse <text> : mailadresse [at=på]
maileerpoq IV = maileer : maile [Trm=til], sende en mail [Trm=til]
mailerpaa TV = mailer <telic> : maile, sende en mail [Obj=til]
mailerpoq IV = mail R : maile [Trm=til], sende en mail [Trm=til]
maili N loan = mail <text> : mail [Trm=til Abl=fra], e-mail [Trm=til Abl=fra]
mailikkut Adv = mail N Via Sg : pr. mail, via e-mail, på mail
maji N loan = maj <month> : maj
majoqqaq N <place> : bakke, stigning, opgang
majorallappoq IV = majorallap <move> : løbe op
majorallattarfik N = majorallap TAR VIK <place> : rampe
majorappoq IV = majorap <move> : gå op, gå mod strømmen
majorassaarpoq IV = majorassaar <move> : sejle op på stranden
majori N loan = major <hum> <title> : major
majoriaq N <place> : stigning, bakke
majorpoq IV = major <move> : gå op [Trm=i Via=ad], trække op
majsi N loan = majs <food> : majs [mass]
majuaapput IV = majuaap <move> : strømme op
majuariaq N = majuar RIAQ <place> : bakke [at=på], opgang
majuarneq N = majuar NIQ <act> : opstigning, bestigning
majuarpoq IV = majuar <move> : gå op [Trm=på/til Via=ad], klatre op [Trm=på Via=ad]
    : køre op [Trm=på/til Via=ad] if D(Subj <vehicle>)
majuartaat N <tool> : skilift, elevator
majuartarfik N = majuar TAR VIK <building> : trappe [at=på], stige
majuuppaa TV = major UTE : bære op, bringe op
makaroni N loan = makaroni <food> : makaroni [mass]
makeqqippoq IV = makip QQIP <telic> : rejse sig igen, stå op igen, genopstå
makeupi N loan = makeup <substance> : makeup [mass]
makiaarpoq IV = makiaar : stå tidligt op
makippaa TV htr=makitsivoq = makip : rejse, trække
makippoq IV = makip <telic> : stå op [Abl=af], rejse sig [Abl=fra]
    : stå op if D(<time>)
makiseq N <body> : lænd
makisik N <body> : lænd
makitaneq N = makita NIQ <abstract> : arrogance [mass]
makitasaarpoq IV = makita TAAR : optræde overlegent
makitassuseq N = makita SSUSIQ <abstract> : hovmod [mass], arrogance [mass]
makitavoq IV = makita : arrogant [adj], streng [adj]
makiterpoq IV = makiter <telic> : rejse sig, stå op
makitippaa TV = makip TIP <telic> : rejse op, hjælpe op
makitserivoq IV = makitseri : have ondt i lænden
makitsineq N = makip HTR NIQ <event> : lodtrækning
makitsissutigaa TV = makip HTR UTE GE <telic> : trække lod [Obj=om], udlodde
makitsivoq IV = makip HTR <telic> : trække lod [Ins=om], rejse [Ins=∅]
makittakkat N plural = makip TAR TAQ <tool> : billedlotteri [sg]
makittappoq IV = makittap : blive hovmodig
makkariina N <food> : margarine [mass]
makkorpallappoq IV = makkor PALLAP : smælde, klapre
makkorpaluppoq IV = makkor PALUP : klapre
makkorpoq IV = makkor : smælde
makkortat N plural = makkortaq <clothing> : træsko [pl]
makrelli N loan = makrel <food> : makrel
malaria N <illness> : malaria [mass]
malarpoq IV = malar : lægge hovedet tilbage
maleqarpoq IV = malik QAR <weather> : være søgang
malersorpaa TV htr=malersuivoq = malersor : forfølge, jagte, løbe [Obj=efter]
    : jagte, forfølge, løbe [Obj=efter] if D(Obj <animal>)
malersortippoq IV = malersor TIP : forfølge [pass]
malersuineq N = malersor HTR NIQ <act> : forfølgelse
malersuisoq N = malersor HTR TUQ <hum> : forfølger
maleruagassaq N = maleruar TAQ SSAQ <law> : regel [Trm=for/om], forskrift
maleruagassiaq N = maleruar TAQ SSAQ LIAQ <law> : regel, regelsæt, retningslinje
maleruagassiorpaa TV = maleruar TAQ SSAQ LIUR : regulere, fastsætte regler [Obj=for]
maleruagassiorpoq IV = maleruar TAQ SSAQ LIUR : fastsætte regler [Ins=om Trm=for]
maleruaqqusaq N = maleruar QQU TAQ <law> : forskrift, regel, reglement
maleruarpaa TV htr=maleruaavoq = maleruar : overholde, følge, efterleve
    : adlyde, følge if D(Obj <hum>)
maleruuppoq IV = maleruup : adlyde, følge med
maleruutiinnarpoq IV = maleruutiinnar : føje sig, følge med
maleruuttoq N = maleruup TUQ : lydig [adj]
maliaqivoq IV = maliaqi <weather> : gå høj sø
maliarsuk N pl=maliarsuit = malik ARSUK <weather> : lille bølge
maligaasaq N <abstract> : frekvens, radiobølge
maligaasiorpoq IV = maligaasaq LIUR : bølge
maligassaq N = malip TAQ SSAQ <abstract> : forbillede [Trm=for], eksempel [Trm=for]
maligassiorpaa TV htr=maligassiuivoq = maligassior : være et forbillede [Obj=for Trm=for Ins=for], gå foran [Obj=for]
maligassiuilluartoq N = maligassior HTR LLUAR TUQ <hum> : godt forbillede, god rollemodel
maligassiuisoq N = maligassior HTR TUQ <hum> : rollemodel [Trm=for], forbillede [Trm=for]
maligassiusoq N <hum> : forbillede [Trm=for], rollemodel [Trm=for]
malik N pl=mallit <weather> : bølge
malillugit Post = malip V Cont 3PlO : efter, ifølge, i henhold til
    : efter if D(<hum>|<animal>) H(<move>)
    : ifølge if D(<hum>|<org>|<text>) !H(<move>)
malillugu Post = malip V Cont 3SgO : efter, ifølge, i henhold til
    : efter if D(<hum>|<animal>) H(<move>)
    : langs if D("sineriak"|"kuuk"|"aqqusineq"|"sissaq")
    : ifølge if D(<hum>|<org>|<text>) !H(<move>)
malinnaaffigaa TV = malinnaa VIK GE : følge, følge med [Obj=i], holde øje [Obj=med]
malinnaaneq N = malinnaa NIQ <act> : opfølgning, overvågning
malinnaasoq N = malinnaa TUQ <hum> : følger, observatør
malinnaatippaa TV = malinnaa TIP : holde orienteret
malinnaavigaa TV = malinnaa VIK GE : følge, overvåge, holde øje [Obj=med]
malinnaavoq IV = malinnaa : følge med [Lok=i Trm=i Ins=i]
malinneqarneq N = malip NIQ QAR NIQ <act> : overholdelse, efterlevelse
malinneqartippaa TV = malip NIQ QAR TIP : håndhæve
malinninneq N = malip HTR NIQ <act> : overholdelse [Ins=af], efterlevelse [Ins=af]
malinnittoq N = malip HTR TUQ <hum> : tilhænger
malippaa TV htr=malinnippoq = malip : følge
    : overholde, følge if D(Obj <law>|"piumasaqaat"|"piffissaliussaq")
    : følge [Obj=efter], følge if D(Obj <hum>|<animal>|<vehicle>)
    : følge [Obj=efter], følge if S(1SgO|2SgO|1PlO|2PlO)
malissiorpoq IV = malik SIUR : sejle i høj sø
malisungaannarlugu Post : lige efter
malisungarpaa TV = malisungar : følge efter
malitassaq N = malip TAQ SSAQ <law> : retningslinje, direktiv, standard
malitassiaq N = malip TAQ SSAQ LIAQ <law> : direktiv, retningslinje
malitseqarpoq IV = malip TE QAR : føre [Ins=til], medføre [Ins=∅]
    : få følger [Trm=for] if !D(Ins)
malitseqartippaa TV htr=malitseqartitsivoq = malip TE QAR TIP : følge op [Obj=på]
malitseqartitsineq N = malip TE QAR TIP HTR NIQ <act> : opfølgning [Ins=på]
malitseqartitsinertalik N = malip TE QAR TIP HTR NIQ TAQ LIK : med opfølgning [adv]
malitsi N = malip TE <abstract> : følge, konsekvens
malitsigaa TV = malip TE GE : medføre, efterfølge [pass Obj=af]
malitsigisaanik Post = malip TE GE TAQ N Ins Sg 3SgPoss : som følge af
malitsigisaannik Post = malip TE GE TAQ N Ins Sg 3PlPoss : som følge af
malitsigisaatut Post = malip TE GE TAQ N Aeq Sg 3SgPoss : som følge af, i kølvandet på
malitsigisaq N = malip TE GE TAQ <abstract> : følge, konsekvens
malitsippaa TV = malip TIP : lade følge [Trm=med]
malittaraa TV htr=malittarinnippoq = malip TARE : følge, følge med [Obj=i], følge op [Obj=på]
malittareqqusaq N = malip TARE QQU TAQ <law> : regel, forskrift
malittarinneqqinneq N = malip TARE HTR QQIP NIQ <act> : opfølgning [Ins=på Trm=på]
malittarinninneq N = malip TARE HTR NIQ <act> : opfølgning
malittarisassaq N = malip TARE TAQ SSAQ <law> : regel [Trm=for/om], retningslinje [Trm=for]
    : vedtægt, regel if D(Poss "peqatigiiffik")
malittarisassaqarfiuvoq IV = malip TARE TAQ SSAQ QAR VIK U : regulere [Ins=∅], indeholde regler [Ins=om]
malittarisassaqartitsineq N = malip TARE TAQ SSAQ QAR TIP HTR NIQ <act> : regulering [Ins=af]
malittarisassaqartitsivoq IV = malip TARE TAQ SSAQ QAR TIP HTR : regulere [Ins=∅]
malittarisassiaq N = malip TARE TAQ SSAQ LIAQ <law> : regel, regelsæt, vedtægt
malittarisassiorneq N = malip TARE TAQ SSAQ LIUR NIQ <act> : regulering, regelfastsættelse
malittarisassiorpaa TV = malip TARE TAQ SSAQ LIUR : regulere
malittarisassiorpoq IV = malip TARE TAQ SSAQ LIUR : fastsætte regler [Ins=om Trm=for]
malittarisassiuuppaa TV = malip TARE TAQ SSAQ LIUR UTE : regulere, fastsætte regler [Obj=om/for]
malittuvoq IV = malik TU <weather> : være høj søgang
mallerpoq IV = maller <weather> : være søgang
mallersoq N = maller TUQ <weather> : søgang [mass]
malliukkaarpoq IV = malliukkaar : vippe på bølgerne
malluppaa TV = mallup : følge [Obj=med]
malluserpaa TV = malluser : sætte [Obj=efter], følge [Obj=efter]
malugaa TV htr=maluginnippoq = maluge <say> : mærke, lægge mærke [Obj=til], bemærke, opdage
    : bemærke if S(Imp)
malugilerpaa TV = maluge LIR <say> <telic> : opdage, lægge mærke [Obj=til]
malugineqarsinnaasoq N = maluge NIQAR SINNAA TUQ : mærkbar [adj]
maluginiagaq N pl=maluginiakkat = maluge NIAR TAQ <abstract> : iagttagelse, observation
maluginiagaqarpoq IV = maluge NIAR TAQ QAR <say> : konstatere [Ins=∅], bemærke [Ins=∅]
maluginiagassaq N = maluge NIAR TAQ SSAQ <abstract> : opmærksomhedspunkt, bemærkning
maluginiaqquaa TV = maluge NIAR QQU <say> : bemærke, gøre opmærksom [Obj=på]
maluginiarnarpoq IV = maluge NIAR NAR <say> : bemærkelsesværdig [adj]
maluginiarpaa TV = maluge NIAR <say> : lægge mærke [Obj=til], bemærke, være opmærksom [Obj=på formal]
    : bemærke if S(Imp|In/passive)
maluginiut N <body> : sans
malugisaq N = maluge TAQ <abstract> : iagttagelse, fornemmelse
malugisaqarpoq IV = maluge TAQ QAR : mærke noget, bemærke noget
    : mærke [Ins=∅], bemærke [Ins=∅] if D(Ins)
malugisassaavoq IV = maluge TAQ SSAQ U : mærkbar [adj]
malugisimaarpoq IV = malugisimaar : småberuset [adj]
malugisoorpaa TV = maluge TUUR <telic> : opdage, få øje [Obj=på]
malugisoortippoq IV = malugisoortip <telic> : blive opdaget
malugitinnaveersaarluni Adv = malugitinnaveersaar V Cont 4Sg : ubemærket
malugitinnaveersaarpoq IV = malugitinnaveersaar : undgå at blive opdaget
malugitippoq IV = malugitip : røbe sig, gøre sig bemærket
malugiuk Interj : bemærk, OBS
malugusuppoq IV = malugusup : lettet [adj]
malunnaappoq IV = malunnaap : umærkelig [adj]
malunnaarsaarpoq IV = malunnaarsaar : liste sig, snige sig
malunnaat N = malunnar UTE <abstract> : tegn, symptom, virkning
malunnaateqarpoq IV = malunnar UTE QAR : mærkbar [adj], markant [adj]
malunnaatilik N = malunnar UTE LIK : markant [adj], mærkbar [adj]
malunnaatilimmik Adv = malunnar UTE LIK N Ins Sg : markant, mærkbart, betydeligt
    : markant [adj], mærkbar [adj] if H(N Ins)
malunnanngilaq IV = malunnar NNGIT : umærkelig [adj]
malunnanngitsumik Adv = malunnar NNGIT TUQ N Ins Sg : umærkeligt, ubemærket
malunnarpoq IV = malunnar <say> : tydelig [adj], mærkbar [adj], mærke [pass]
malunnarsivoq IV = malunnar SI <say> <telic> : blive tydelig, vise sig
malunnartippaa TV htr=malunnartitsivoq = malunnar TIP <say> : markere [Ins=med], vise, give udtryk [Obj=for]
    : markere [Ins=med], fejre [Ins=med] if D(Obj <time>|<event>)
    : vise, give udtryk [Obj=for] if D(Reported)
malunnartitsineq N = malunnar TIP HTR NIQ <event> : markering, fejring
malunnartumik Adv = malunnar TUQ N Ins Sg : markant, tydeligt, mærkbart
malunnarunnaarsaaneq N = malunnar GUNNAIR SAR HTR NIQ <act> : hvidvask [mass]
malunnarunnaarsaasarneq N = malunnar GUNNAIR SAR HTR TAR NIQ <act> : hvidvask [mass]
malunnavissumik Adv = malunnar VIP TUQ N Ins Sg : tydeligt, markant
malunniuppoq IV = malunniup : vise sig, gøre sig gældende
malunniut N <illness> : symptom, tegn
malunniuteqarpoq IV = malunniut QAR : kunne mærkes [Trm=på], have betydning [Trm=for]
    : have symptomer [Ins=på] if D(Subj <hum>|<illness>|<animal>)
malussarippoq IV = malussarip : følsom [adj]
malussarpoq IV = malussar : fornemme [Ins=∅], opdage [Ins=∅]
