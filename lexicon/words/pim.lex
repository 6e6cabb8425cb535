# Words from 'pim'. Model-labelled; the format is in docs/lexicon.md.

pimmaavoq IV = pimmaa : øvet [adj], vant [adj Ins=til]
pimmatigaa TV htr=pimmatiginnippoq = pimmatige : mobbe, drille
pimmatiginninneq N = pimmatige HTR NIQ <act> : mobning [mass]
pimmatiginnittarneq N = pimmatige HTR TAR NIQ <act> : mobning [mass]
pimoorullugit Adv = pimoorup V Cont 3PlO : seriøst, for alvor, målrettet
pimoorullugu Adv = pimoorup V Cont 3SgO : for alvor, seriøst, målrettet
pimooruppaa TV htr=pimoorussivoq = pimoorup : tage alvorligt, gå op [Obj=i], satse [Obj=på]
pimoorussamik Adv = pimoorup TAQ N Ins Sg : seriøst, målrettet
pimoorussineq N = pimoorup HTR NIQ <abstract> : engagement [mass]
pimoorussisoq N = pimoorup HTR TUQ : seriøs [adj], engageret [adj]
pinaappoq IV = pinaap : uvillig [adj], undslå sig
pinaaserpoq IV = pinaaser : vægre sig
pinarpoq IV = pinar : haste, akut [adj]
pinartoq N = pinar TUQ : akut [adj], hastende [adj]
pinartoqartillugu Adv = pinar TUQ QAR TIP V Cont 3SgO : i akutte tilfælde, i nødstilfælde
pinasaarpoq IV = pinasaar : gøre sig kostbar
pinasuarpoq IV = pinasuar : skynde sig
pinasuartumik Adv = pinasuar TUQ N Ins Sg : hurtigt, akut
pinaveersaarneq N = pi NAVIIRSAAR NIQ <act> : forebyggelse, afholdenhed [mass]
pinaveersaarpaa TV = pi NAVIIRSAAR : undgå, forebygge
pinaveersaartippaa TV htr=pinaveersaartitsivoq = pi NAVIIRSAAR TIP : forebygge, forhindre
pinaveersaartitsineq N = pi NAVIIRSAAR TIP HTR NIQ <act> : forebyggelse [mass Ins=af]
pinaveersimatippaa TV = pi NAVIIR SIMA TIP : forhindre, undgå
pineqaat N = pi NIQAR UTE <law> : foranstaltning, straf
pineqaataasinnaavoq IV = pi NIQAR UTE U SINNAA : strafbar [adj]
pineqaatissiineq N = pi NIQAR UTE SSIP HTR NIQ <act> : sanktion, foranstaltning, domfældelse
pineqaatissiisarneq N = pi NIQAR UTE SSIP HTR TAR NIQ <act> : sanktion [pl], sanktionering [mass]
pineqaatissiissut N = pi NIQAR UTE SSIP HTR UTE <law> : sanktion, foranstaltning, dom
pineqaatissiissutaasinnaasoq N = pi NIQAR UTE SSIP HTR UTE U SINNAA TUQ : strafbar [adj]
pineqaatissiissutaavoq IV = pi NIQAR UTE SSIP HTR UTE U : medføre foranstaltning, strafbar [adj]
pineqaatissiissutigaa TV = pi NIQAR UTE SSIP HTR UTE GE : idømme
pineqaatissiissutissaq N = pi NIQAR UTE SSIP HTR UTE SSAQ <law> : sanktion, foranstaltning
pineqaatissinneqaataasinnaavoq IV = pi NIQAR UTE SSIP NIQAR UTE U SINNAA : strafbar [adj]
pineqaatissinneqarsimasoq N = pi NIQAR UTE SSIP NIQ QAR SIMA TUQ <hum> : domfældt [adj], dømt [adj]
pineqaatissinneqartoq N = pi NIQAR UTE SSIP NIQAR TUQ <hum> : domfældt [adj], dømt [adj]
pineqaatissippaa TV htr=pineqaatissiivoq = pi NIQAR UTE SSIP <telic> : dømme [Ins=til Aeq=for], idømme [Ins=∅], straffe [Ins=med]
    : sanktionere, idømme foranstaltninger, dømme [Aeq=for] if S(Official HTR) !D(Ins)
pineqarpoq IV = pi NIQ QAR : omfattet [adj], behandle [pass], omhandle [pass]
    : mene [pass Ins=med], forstå [pass Ins=ved formal] if D(Ins "oqaaseq"|"taaguut")
    : behandle [pass] if D("qanoq"|"taama"|"taamatut"|"allatut"|"pitsaasumik"|"ajortumik") !D(Subj !<hum> !Prop)
    : være tale [Exist Obj=om] if S(Ind|Par|Cau|Con) !D(Lok|Ins) D(Subj){-Subj;+Obj}
pineqartillugit Post = pi NIQ QAR TIP V Cont 3PlO : for så vidt angår, med hensyn til
pineqartillugu Post = pi NIQ QAR TIP V Cont 3SgO : for så vidt angår, med hensyn til
pineqartoq N = pi NIQ QAR TUQ : pågældende [adj], omhandlet [adj], vedkommende [pron]
    : denne [det], pågældende [adj], ∅ [adj cost=0.4] if S(Attrib Leaf)
    : omhandlet [adj], nævnt [adj], omfattet [adj] if D(Lok)
pinerliineq N = pinerli HTR NIQ <act> : overfald, forbrydelse, angreb
pinerliiniaq N = pinerli HTR NIAQ <hum> : terrorist
pinerliiniarneq N = pinerli HTR NIAR NIQ <act> : terror [mass], terrorisme [mass]
pinerliisoq N = pinerli HTR TUQ <hum> : gerningsmand
pinerlineqartoq N = pinerli NIQ QAR TUQ <hum> : offer, forurettet [adj]
pinerlivaa TV htr=pinerliivoq = pinerli <telic> : overfalde, gøre fortræd
pinerluffigaa TV = pinerlup VIK GE : begå en forbrydelse [Obj=mod], forgribe sig [Obj=på]
pinerluffik N = pinerlup VIK <place> : gerningssted
pinerlunneq N = pinerlup NIQ <act> : kriminalitet [mass], forbrydelse
pinerlunniarneq N = pinerlup NIAR NIQ <act> : kriminalitet [mass]
pinerluppoq IV = pinerlup : begå kriminalitet, begå en forbrydelse [Trm=mod]
pinerluttaalineq N <act> : kriminalitetsforebyggelse [mass]
pinerluttaalisitsiniarneq N = pinerlup TSAALI TIP HTR NIAR NIQ <act> : kriminalitetsforebyggelse [mass]
pinerluttaaliuineq N = pinerlup TSAALIUR HTR NIQ <act> : kriminalitetsforebyggelse [mass]
pinerluttoq N = pinerlup TUQ <hum> : kriminel, gerningsmand, forbryder
pinerluttulerineq N = pinerlup TUQ LIRI NIQ <law> : kriminalret, kriminalitetsbekæmpelse
pinerluttulersaarut N <text> : krimi, kriminalroman
pinerluttuliorneq N = pinerlup TUQ LIUR NIQ <act> : kriminalitet [mass]
pinerluttuliortarneq N = pinerlup TUQ LIUR TAR NIQ <act> : kriminalitet [mass]
pinerluttuliortoq N = pinerlup TUQ LIUR TUQ <hum> : gerningsmand
pinerluut N = pinerlup UTE <act> : forbrydelse, lovovertrædelse
pinerluuteqarneq N = pinerlup UTE QAR NIQ <act> : forbrydelse, kriminalitet [mass]
pinerluuteqarpoq IV = pinerlup UTE QAR : begå kriminalitet, begå en forbrydelse
pinerluuteqarsimasoq N = pinerlup UTE QAR SIMA TUQ <hum> : kriminel, gerningsmand
pinerrarippoq IV = pinerrarip : være en dygtig fanger
pinerrarissoq N = pinerrarip TUQ <hum> : dygtig fanger
pinerrarluppoq IV = pinerrarlup : være en dårlig fanger
pinertooq N = pi NIQ TUUQ : udholdende [adj], ihærdig [adj]
pinertuvoq IV = pi NIQ TU : udholdende [adj], sejlivet [adj]
pingaakujuppoq IV = pi NGAAR KUJUP : vigte sig, hoven [adj]
pingaarluinnarpoq IV = pi NGAAR LLUINNAR : afgørende [adj Trm=for], meget vigtig [adj]
pingaarneq N = pi NGAAR NIQ : vigtigste [adj], overordnet [adj formal], primær [adj]
pingaarnerpaamik Adv = pi NGAAR NIRPAAQ N Ins Sg <sentence> : først og fremmest, vigtigst af alt
pingaarnerpaaq N = pi NGAAR NIRPAAQ : vigtigste [adj]
pingaarnersaatippaa TV = pi NGAAR NIRSAQ U TIP : prioritere højest, sætte højest
pingaarnersaq N = pi NGAAR NIRSAQ : vigtigste [adj], primær [adj formal]
pingaarnersaraa TV = pi NGAAR NIRSAQ GE : være den vigtigste [Obj=af]
pingaarnersiorpaa TV htr=pingaarnersiuivoq = pi NGAAR NIQ SIUR : prioritere
pingaarnersiuineq N = pi NGAAR NIQ SIUR HTR NIQ <act> : prioritering
pingaarnertigut Adv = pi NGAAR NIQ N Via Pl <sentence> : overordnet, i hovedtræk
pingaarnertut Adv = pi NGAAR NIQ N Aeq Sg <sentence> : først og fremmest, primært [formal], hovedsageligt
    : overordnet [adj], primær [adj] if H(N)
pingaarnerusoq N = pi NGAAR NIRU TUQ : overordnet [adj], vigtigere [adj]
pingaarnerusutigut Adv = pi NGAAR NIRU TUQ N Via Pl <sentence> : i hovedtræk, hovedsageligt
pingaarnerutippaa TV = pi NGAAR NIRU TIP : prioritere [Abl=frem_for], sætte højere [Abl=end]
pingaarnerutitaq N = pi NGAAR NIRU TIP TAQ <abstract> : prioritet, hovedpunkt
    : prioriteret [adj] if S(Attrib)
pingaarneruvoq IV = pi NGAAR NIRU : vigtigere [adj Abl=end]
pingaarniarpoq IV = pi NGAAR NIAR : spille vigtig
pingaarpoq IV = pi NGAAR <say> : vigtig [adj Trm=for], væsentlig [adj Trm=for cost=1.2]
pingaartilluinnarpaa TV = pi NGAAR TIP LLUINNAR : lægge stor vægt [Obj=på], prioritere højt
pingaartippaa TV htr=pingaartitsivoq = pi NGAAR TIP <say> : lægge vægt [Obj=på Ins=på], sætte pris [Obj=på Ins=på], prioritere
    : sætte pris [Obj=på Ins=på], værdsætte if D(Obj <hum>)
pingaartitaq N = pi NGAAR TIP TAQ <abstract> : værdi, prioritet
pingaartitaraa TV = pi NGAAR TIP TAQ GE <say> : lægge vægt [Obj=på], værdsætte
pingaartorsiorpoq IV = pi NGAAR TUQ SIUR : højtidelig [adj]
pingaartumik Adv = pi NGAAR TUQ N Ins Sg <focus> : især, særligt
    : vigtig [adj] if S(Attrib) H(N Ins Sg)
pingaarut N = pi NGAAR UTE <abstract> : betydning [Trm=for]
pingaaruteqanngilaq IV = pi NGAAR UTE QAR NNGIT : uvæsentlig [adj], være uden betydning [Trm=for]
pingaaruteqarluinnarpoq IV = pi NGAAR UTE QAR LLUINNAR : meget vigtig [adj Trm=for], afgørende [adj Trm=for]
pingaaruteqarluinnartoq N = pi NGAAR UTE QAR LLUINNAR TUQ : afgørende [adj Trm=for], livsvigtig [adj Trm=for]
pingaaruteqarpallanngilaq IV = pi NGAAR UTE QAR PALLAP NNGIT : så vigtig [adj neg Trm=for]
pingaaruteqarpoq IV = pi NGAAR UTE QAR : vigtig [adj Trm=for], have betydning [Trm=for formal], væsentlig [adj Trm=for]
    : have betydning [Trm=for], vigtig [adj Trm=for] if D(Trm !Last/NIQ)
    : væsentlig [adj Trm=for], vigtig [adj Trm=for] if S(Official TUQ|Attrib)
    : vigtig [adj Trm=for], have betydning [Trm=for] if S(Official) D(Subj Last/NIQ|In/SSAQ)
    : vigtig [adj Trm=for], have betydning [Trm=for] if S(Official) D(Cont|Par) !D(Subj)
pingaaruteqassuseq N = pi NGAAR UTE QAR SSUSIQ <abstract> : betydning, vigtighed [mass], væsentlighed [mass formal]
pingaarutilik N pl=pingaarutillit = pi NGAAR UTE LIK : vigtig [adj Trm=for], væsentlig [adj Trm=for formal]
pingaassuseq N pl=pingaassutsit = pi NGAAR SSUSIQ <abstract> : betydning, vigtighed [mass]
pingajoqqat N plural = pingajoqqaq <animal> : *hunbjørn med to unger [sg]
pingajorarterut N <unit> : tredjedel
pingajunngorpoq IV = pingajuk iNum NNGUR <telic> : blive nummer tre
pingajussaaneerineq N <event> : tredjebehandling
pingajussaaneerpoq IV = pingajussaaneer : tredjebehandle
pingajussaanik Adv = pingajuk SSAQ N Ins Sg 3SgPoss : for tredje gang, for det tredje
pingasoriaammik Adv = pingasut iNum RIAR UTE N Ins Sg : tre gange, tredobbelt
pingasoriaat N = pingasut iNum RIAR UTE : tredobbelt [adj]
pingasoriarlugit Adv = pingasut RIAR V Cont 3PlO : tre gange
pingasoriarlugu Adv = pingasut RIAR V Cont 3SgO : tre gange
pingasoriarlunga Adv = pingasut RIAR V Cont 1Sg : tre gange
pingasoriarluni Adv = pingasut RIAR V Cont 4Sg : tre gange
pingasoriarluta Adv = pingasut RIAR V Cont 1Pl : tre gange
pingasoriarlutik Adv = pingasut RIAR V Cont 4Pl : tre gange
pingasuliaq N <hum> <kin> : trilling
pingasunngorlugit Adv = pingasut iNum NNGUR V Cont 3PlO : i tre dele
pingasunngorlugu Adv = pingasut iNum NNGUR V Cont 3SgO : i tre dele
pingasunngormat Adv <time> <past> : i onsdags, onsdag
pingasunngorneq N = pingasut NNGUR NIQ <time> : onsdag
pingasunngornermi Adv = pingasut NNGUR NIQ N Lok Sg <time> : onsdag
pingasunngornikkut Adv = pingasut NNGUR NIQ N Via Sg <time> : om onsdagen
pingasunngorpat Adv <time> <future> : på onsdag
pingasunngorpoq IV = pingasut NNGUR : blive tre
pingatsiuppaa TV = pingatsiup : tilføje som den tredje
pingu N <place> : tue, høj
pinguttak N <place> : tue, forhøjning
pingvini N loan = pingvin <animal> : pingvin
piniaaraa TV = piniaare : jage, være på jagt [Obj=efter]
piniaasaamik Adv : omsider, endelig
piniaaseq N = pi NIAR USIQ <abstract> : fangstmetode, jagtform
piniagaaffik N = pi NIAR TAQ U VIK <time> : jagttid, fangstperiode
piniagaaneq N = pi NIAR TAQ U NIQ <act> : fangst [Poss=af mass], jagt [Poss=på mass]
piniagaq N pl=piniakkat = pi NIAR TAQ <animal> : fangstdyr, byttedyr, vildt [mass sg]
piniagaraa TV = pi NIAR TAQ GE : jage, drive fangst [Obj=på]
piniagassaaruppoq IV = pi NIAR TAQ SSAQ IRUTE : løbe tør for fangstdyr
piniagassalik N = pi NIAR TAQ SSAQ LIK : vildtrig [adj]
piniagassaq N = pi NIAR TAQ SSAQ <animal> : fangstdyr, vildt [mass sg]
piniagassaqarpoq IV = pi NIAR TAQ SSAQ QAR : have fangstdyr
piniagassarliorpoq IV = piniagassarlior : mangle fangstdyr
pinialuppoq IV = pinialup : gå på jagt
pinialuttartoq N = pinialup TAR TUQ <hum> : fritidsfanger, fritidsjæger
piniaqatigiinneq N = pi NIAR QATE GIIP NIQ <act> : fællesfangst
piniaqqusaanngiffik N = pi NIAR QQU TAQ U NNGIT VIK <time> : fredningstid
piniaqqusaanngilaq IV = pi NIAR QQU TAQ U NNGIT : fredet [adj], forbudt at jage [adj formal]
piniarfigaa TV = pi NIAR VIK GE : gå på fangst [Obj=i], jage [Obj=i]
piniarfik N = pi NIAR VIK <place> : jagtområde [Trm=for], fangstområde [Trm=for formal], fangstplads [at=på Trm=for]
piniarfikkaartumik Adv = pi NIAR VIK KKAAR TUQ N Ins Sg : pr. fangstområde
piniarfissaq N = pi NIAR VIK SSAQ <place> : fangstområde, fangstperiode
piniariaaseq N pl=piniariaatsit = pi NIAR RIAR USIQ <abstract> : fangstmetode
piniariarfik N = piniariar VIK <place> : fangstplads [at=på]
piniariarneq N = piniariar NIQ <event> : fangstrejse, jagttur
piniariarpoq IV = piniariar <move> : tage på jagt [Ins=efter], tage på fangst [Ins=efter]
piniariartarfik N = piniariar TAR VIK <place> : fangstplads
piniariartarneq N = piniariar TAR NIQ <event> : jagttur, fangsttur
piniarluartoq N = pi NIAR LLUAR TUQ <hum> : dygtig fanger
piniarneq N = pi NIAR NIQ <act> : fangst [mass Ins=af], jagt [mass Ins=på]
piniarneqarsinnaasoq N = pi NIAR NIQAR SINNAA TUQ : jagtbar [adj]
piniarnialuttartoq N <hum> : fritidsjæger, fritidsfanger
piniarnilersaarut N <text> : jagthistorie
piniarpaa TV = pi NIAR : jage, fange [formal]
    : fange, jage if D(Obj "pisarinngitsuugaq"|"pisassiissut"|"pisassaq")
    : indhente [Abl=hos Trm=hos] if D(Obj "paasissutissaq"|"neqeroorut")
    : forsøge at få, søge [formal] if D(Obj <money>|<abstract>|<text>|<tool>)
    : være ude [Obj=efter], jage if D(Obj <hum>) !S(In/passive)
    : fange, jage if S(In/passive)
    : bestille [Abl=hos] if D(Obj <vehicle>)
piniarpoq IV = pi NIAR : gå på jagt [Ins=efter], jage [Ins=∅], drive fangst [Ins=af formal]
    : bede [Ins=om], indhente [Ins=∅ formal] if D(Ins <text>|<money>|<tool>|<drink>)
    : jage [Ins=∅], drive fangst [Ins=af formal] if D(Ins <animal>)
piniarsaaraa TV = piniarsaare : jagte, være ude [Obj=efter]
piniarsinnaatitaaneq N = pi NIAR SINNAA TITAA NIQ <law> : jagtret [mass]
piniartarfik N = pi NIAR TAR VIK <place> : fangstområde, fangstplads [at=på]
piniarti N = pi NIAR TE <hum> : forsørger, fanger
piniartitsineq N = pi NIAR TIP HTR NIQ <act> : betalingsjagt [mass], jagt [mass]
piniartitsisarneq N = pi NIAR TIP HTR TAR NIQ <act> : betalingsjagt [mass]
piniartitsisoq N = pi NIAR TIP HTR TUQ <hum> : jagtarrangør
piniartitsivoq IV = pi NIAR TIP HTR : arrangere jagt
piniartoq N = pi NIAR TUQ <hum> : fanger, jæger
piniartoqarfik N = pi NIAR TUQ QAR VIK <place> : fangerdistrikt
piniartoqat N = pi NIAR TUQ QATE <hum> : fangstkammerat
piniartorsuaq N = pi NIAR TUQ SUAQ <hum> : storfanger
piniartuuneq N = pi NIAR TUQ U NIQ <act> : fangererhverv
piniinnarpoq IV = piniinnar : blive ved
piniussisoq N <hum> : forsørger
piniut N <tool> : fangstredskab, redskab
pinkodi N loan = pinkode <text> : pinkode
pinnagit Post = pi V ContNeg 3PlO : bortset fra, undtagen
pinnagu Post = pi V ContNeg 3SgO : bortset fra, undtagen
pinnappoq IV = pinnap : vinde [Ins=∅], få [Ins=∅]
pinnaraa TV = pinnare : synes godt [Obj=om], beundre
pinnasuppoq IV = pinnasup : ønske sig [Ins=∅]
pinnataq N = pinnap TAQ <money> : præmie, gevinst
pinnattaassaq N = pinnap TAAQ SSAQ : præmie
pinnerpoq IV = pinner : smuk [adj], køn [adj], flot [adj]
pinnersaasiassaq N = pinner SAR UTE LIAQ SSAQ <substance> : smykkesten
pinnersaasiorneq N = pinner SAR UTE LIUR NIQ <act> : smykkefremstilling
pinnersaasiorpoq IV = pinner SAR UTE LIUR : lave smykker
pinnersaasiortartoq N = pinner SAR UTE LIUR TAR TUQ <hum> : smykkekunstner
pinnersaat N = pinner SAR UTE <tool> : smykke, pynt [mass sg], udsmykning
pinnersarpaa TV htr=pinnersaavoq = pinner SAR : pynte, udsmykke
pinngitsaaliineq N = pinngitsaali HTR NIQ <act> : tvang [mass], voldtægt
pinngitsaaliisimasoq N = pinngitsaali HTR SIMA TUQ <hum> : voldtægtsmand
    : voldtægt [mass] if S(Aeq)
pinngitsaaliissummik Adv = pinngitsaali HTR UTE N Ins Sg : med tvang, tvangsmæssigt
pinngitsaaliissut N = pinngitsaali HTR UTE <act> : tvang [mass], tvangsmiddel
pinngitsaalineqartoq N = pinngitsaali NIQAR TUQ <hum> : voldtægtsoffer
    : voldtaget [adj], tvunget [adj Trm=til] if S(Attrib)
pinngitsaalisamik Adv = pinngitsaali TAQ N Ins Sg : med tvang, tvungen [adj]
pinngitsaalivaa TV htr=pinngitsaaliivoq = pinngitsaali <telic> : tvinge [Trm=til]
    : voldtage, tvinge if D(Obj "arnaq"|"niviarsiaq"|"niviarsiaraq") !D(Trm) !D(Clause)
    : voldtage, tvinge if S(In/passive) !D(Trm) !D(Clause) !S(Cont)
pinngitsoorani Adv = pinngitsoor V ContNeg 4Sg <sentence> : ubetinget, nødvendigvis, helt sikkert
    : obligatorisk [adj] if H(Cat/N !Made/NIQ)
    : ∅, altid if H(In/SSA|SSA|In/TARIAQAR|TARIAQAR|TUSSAA)
pinngitsooratik Adv = pinngitsoor V ContNeg 4Pl <sentence> : ubetinget, nødvendigvis
pinngitsoorneqarsinnaanngilaq IV = pinngitsoor NIQ QAR SINNAA NNGIT : uundgåelig [adj], uundværlig [adj]
pinngitsoorpaa TV = pinngitsoor : undvære, undgå
pinngitsoorpoq IV = pinngitsoor : udeblive, undlade
pinngitsoorsinnaanngilaa TV = pinngitsoor SINNAA NNGIT : afhængig [adj Obj=af]
    : kunne undvære [aux neg] if D(Obj <hum>|<food>|<drink>) !S(Official)
pinngitsoorsinnaanngisaq N = pinngitsoor SINNAA NNGIT TAQ : uundværlig [adj Poss=for]
pinngitsoortippaa TV htr=pinngitsoortitsivoq = pinngitsoor TIP : forhindre, undgå [formal], afværge
    : frifinde if D(Obj "angut"|"arnaq"|"unnerluutigineqartoq") !D(Trm|Clause)
pinngitsoortitsineq N = pinngitsoor TIP HTR NIQ <act> : afværgelse, forebyggelse [mass]
pinngitsoqaratik Adv = pi NNGIT TUQ QAR V ContNeg 4Pl : uden undtagelse
pinngitsuugassanngitsoq N : obligatorisk [adj]
pinngitsuuisinnaajunnaarneq N = pinngitsoor HTR SINNAA GUNNAIR NIQ <illness> : afhængighed [mass Ins=af]
pinngitsuuisinnaannginneq N = pinngitsoor HTR SINNAA NNGIT NIQ <illness> : afhængighed [mass Ins=af]
pinngitsuunerarpoq IV = pi NNGIT TUQ U NIRAR : nægte sig skyldig
pinngitsuusaarpoq IV = pi NNGIT TUUSAAR : lade som ingenting
pinngitsuutinneqarpoq IV = pi NNGIT TUQ U TIP NIQAR <telic> : frifinde [pass Ins=for Abl=for], frikende [pass Ins=for Abl=for]
    : frifinde [pass Ins=for Abl=af] if D(Abl <org>|<hum>)
pinngitsuutippaa TV htr=pinngitsuutitsivoq = pi NNGIT TUQ U TIP <telic> : frifinde [Ins=for Abl=for], frikende [Ins=for Abl=for]
pinngitsuutitaaneq N = pinngitsoor TIP TAQ U NIQ <act> : frifindelse
pinngitsuutitaavoq IV = pinngitsoor TIP TAQ U <telic> : blive frifundet
pinngitsuutitsineq N = pi NNGIT TUQ U TIP HTR NIQ <act> : frifindelse [Ins=af]
pinngitsuuvoq IV = pi NNGIT TUQ U : uskyldig [adj]
pinngoqqaat N <substance> : grundstof
pinngorartitsivoq IV = pinngor RAR TIP HTR : skabe [Ins=∅]
    : kreativ [adj] if !D(Ins|Obj)
pinngorfik N = pinngor VIK <place> : oprindelse, ophav
pinngorpoq IV = pinngor <telic> : opstå [Abl=af], blive til [Abl=af]
pinngorsarfik N = pinngor SAR VIK <place> : barndomshjem, hjemstavn
pinngortippaa TV htr=pinngortitsivoq = pinngor TIP <telic> : skabe, danne
    : danne if D(Obj <substance>|<org>)
pinngortitaaneq N = pinngor TIP TAQ U NIQ <event> : skabelse
pinngortitaleriffik N = pinngor TIP TAQ LIRI VIK <org> : Grønlands Naturinstitut [prop], Naturinstituttet [prop]
pinngortitalerineq N = pinngor TIP TAQ LIRI NIQ <act> : naturvidenskab [mass], naturfag
pinngortitamiinneq N = pinngor TIP TAQ iN iLok iSg IP NIQ <act> : *ophold i naturen, friluftsliv [mass]
pinngortitaq N = pinngor TIP TAQ <place> : natur [def]
    : skaberværk, skabning if D(Poss "guuti")
pinngortitarsuaq N = pinngor TIP TAQ SUAQ <place> : natur [def]
pinngortitsineq N = pinngor TIP HTR NIQ <act> : skabelse
pinnguaat N <tool> : spil, legetøj [mass sg], leg
pinnguaq N <tool> : legetøj [mass sg], spil
pinnguaqat N = pinnguar QATE <hum> : legekammerat
pinnguaqatigaa TV = pinnguar QATE GE : lege [Obj=med]
pinnguaraa TV = pinnguaq GE : lege [Obj=med]
pinnguarfigaa TV = pinnguar VIK GE : lege [Obj=i/på]
pinnguarneq N = pinnguar NIQ <act> : leg, spil
pinnguarpoq IV = pinnguar : lege [Ins=med]
    : spille [Ins=∅ Via=på] if D(Ins|Via|Lok "qarasaasiaq"|"pinnguaat")
pinnguartarfik N = pinnguar TAR VIK <place> : legeplads [at=på]
pinngunarpoq IV = pinngunar : kvalmende [adj], mættende [adj]
pinniippoq IV = pinniip : grim [adj]
pinnittuumavoq IV = pinnittuuma : juble
pinse N loan = pinse <event> : pinse
pioreerpoq IV = piu RIIR : eksistere allerede, findes allerede
pioreersoq N = piu RIIR TUQ : eksisterende [adj], bestående [adj]
    : bestående [adj], eksisterende [adj] if S(Official) H("pisinnaatitaaffik")
piorsaaneq N = pior SAR HTR NIQ <act> : udvikling [Ins=af], udbygning [Ins=af]
piorsaavigaa TV = pior SAR HTR VIK GE : udvikle, udbygge
piorsarpaa TV htr=piorsaavoq = pior SAR : udvikle, udbygge, opbygge
piorsarsimassuseq N pl=piorsarsimassutsit = pior SAR SIMA SSUSIQ <abstract> : kultur
piorsarsimassutsikkut Adv = pior SAR SIMA SSUSIQ N Via Sg : kulturelt
    : kulturel [adj] if H(N)
