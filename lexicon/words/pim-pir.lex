# Words that begin with pim to pir.

pimmatigaa TV htr=pimmatiginnippoq = pimmatige : mobbe, drille
pimmatiginninneq N = pimmatige HTR NIQ <act> : mobning [mass]
pimmatiginnittarneq N = pimmatige HTR TAR NIQ <act> : mobning [mass]
pimoorullugu Adv = pimoorup V Cont 3SgO : seriøst, for alvor, målrettet
pimooruppaa TV htr=pimoorussivoq = pimoorup : tage alvorligt, satse [Obj=på]
pimoorussamik Adv = pimoorup TAQ N Ins Sg : seriøst, målrettet
pinaaserpoq IV = pinaaser : vægre sig
pinarpoq IV = pinar : haste, akut [adj]
pinartoqartillugu Adv = pinar TUQ QAR TIP V Cont 3SgO : i akutte tilfælde, i nødstilfælde
pinasuarpoq IV = pinasuar : skynde sig
pinasuartumik Adv = pinasuar TUQ N Ins Sg : hurtigt, akut
pinaveersaarpaa TV = pi NAVIIRSAAR : undgå, forebygge
pinaveersaartippaa TV htr=pinaveersaartitsivoq = pi NAVIIRSAAR TIP : forebygge, forhindre
pinaveersaartitsineq N = pi NAVIIRSAAR TIP HTR NIQ <act> : forebyggelse [mass Ins=af]
pinaveersimatippaa TV = pi NAVIIR SIMA TIP : forhindre, undgå
pineqaat N = pi NIQAR UTE <law> : foranstaltning, straf
pineqaatissiineq N = pi NIQAR UTE SSIP HTR NIQ <act> : sanktion, foranstaltning, domfældelse
pineqaatissiissut N = pi NIQAR UTE SSIP HTR UTE <law> : sanktion, foranstaltning, dom
pineqaatissiissutissaq N = pi NIQAR UTE SSIP HTR UTE SSAQ <law> : sanktion, foranstaltning
pineqaatissinneqarsimasoq N = pi NIQAR UTE SSIP NIQ QAR SIMA TUQ <hum> : domfældt [adj], dømt [adj]
pineqaatissinneqartoq N = pi NIQAR UTE SSIP NIQAR TUQ <hum> : domfældt [adj], dømt [adj]
pineqaatissippaa TV htr=pineqaatissiivoq = pi NIQAR UTE SSIP <telic> : dømme [Ins=til], idømme [Ins=∅], foranstalte
pineqarpoq IV = pi NIQ QAR : omfattet [adj], behandle [pass], omhandle [pass]
    : mene [pass Ins=med] if D(Ins "oqaaseq"|"taaguut")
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
pinerlivaa TV htr=pinerliivoq = pinerli : forurette, overfalde
pinerluffigaa TV = pinerlup VIK GE : begå en forbrydelse [Obj=mod], forgribe sig [Obj=på]
pinerluffik N = pinerlup VIK <place> : gerningssted
pinerlunneq N = pinerlup NIQ <act> : kriminalitet [mass], forbrydelse
pinerlunniarneq N = pinerlup NIAR NIQ <act> : kriminalitet [mass]
pinerluppoq IV = pinerlup : begå kriminalitet, begå en forbrydelse
pinerluttaalineq N <act> : kriminalitetsforebyggelse [mass]
pinerluttoq N = pinerlup TUQ <hum> : gerningsmand, kriminel, forbryder
pinerluttulerineq N = pinerlup TUQ LIRI NIQ <law> : kriminalret, kriminalitetsbekæmpelse
pinerluttuliorneq N = pinerlup TUQ LIUR NIQ <act> : kriminalitet [mass]
pinerluttuliortoq N = pinerlup TUQ LIUR TUQ <hum> : gerningsmand
pinerluut N = pinerlup UTE <act> : forbrydelse, lovovertrædelse
pinerluuteqarpoq IV = pinerlup UTE QAR : begå kriminalitet, begå en forbrydelse
pinerluuteqarsimasoq N = pinerlup UTE QAR SIMA TUQ <hum> : kriminel, gerningsmand
pingaarluinnarpoq IV = pi NGAAR LLUINNAR : afgørende [adj Trm=for], meget vigtig [adj]
pingaarneq N = pi NGAAR NIQ : overordnet [adj], primær [adj], vigtigste [adj]
pingaarnerpaamik Adv = pi NGAAR NIRPAAQ N Ins Sg <sentence> : først og fremmest, vigtigst af alt
pingaarnerpaaq N = pi NGAAR NIRPAAQ : vigtigste [adj]
pingaarnersaq N = pi NGAAR NIRSAQ : vigtigste [adj], primær [adj]
pingaarnersiorpaa TV htr=pingaarnersiuivoq = pi NGAAR NIQ SIUR : prioritere
pingaarnersiuineq N = pi NGAAR NIQ SIUR HTR NIQ <act> : prioritering
pingaarnertigut Adv = pi NGAAR NIQ N Via Pl <sentence> : overordnet, i hovedtræk
pingaarnertut Adv = pi NGAAR NIQ N Aeq Sg <sentence> : overordnet, primært, hovedsageligt
    : overordnet [adj], primær [adj] if H(N)
pingaarnerusoq N = pi NGAAR NIRU TUQ : overordnet [adj], vigtigere [adj]
pingaarnerusutigut Adv = pi NGAAR NIRU TUQ N Via Pl <sentence> : i hovedtræk, hovedsageligt
pingaarnerutippaa TV = pi NGAAR NIRU TIP : prioritere
pingaarneruvoq IV = pi NGAAR NIRU : vigtigere [adj Abl=end]
pingaarpoq IV = pi NGAAR : vigtig [adj Trm=for], væsentlig [adj Trm=for]
    : fornem [adj], vigtig [adj] if D(Subj <hum>)
pingaartippaa TV htr=pingaartitsivoq = pi NGAAR TIP <say> : lægge vægt [Obj=på Ins=på], prioritere, værdsætte
pingaartitaq N = pi NGAAR TIP TAQ <abstract> : værdi, prioritet
pingaartorsiorpoq IV = pi NGAAR TUQ SIUR : højtidelig [adj]
pingaartumik Adv = pi NGAAR TUQ N Ins Sg <focus> : især, navnlig, særligt
pingaarut N = pi NGAAR UTE <abstract> : betydning [Trm=for]
pingaaruteqanngilaq IV = pi NGAAR UTE QAR NNGIT : uvæsentlig [adj], være uden betydning [Trm=for]
pingaaruteqarluinnarpoq IV = pi NGAAR UTE QAR LLUINNAR : afgørende [adj Trm=for], meget vigtig [adj]
pingaaruteqarpoq IV = pi NGAAR UTE QAR : vigtig [adj Trm=for], have betydning [Trm=for], væsentlig [adj Trm=for]
    : have betydning [Trm=for], vigtig [adj Trm=for] if D(Trm !Last/NIQ)
pingaaruteqassuseq N = pi NGAAR UTE QAR SSUSIQ <abstract> : væsentlighed [mass], betydning
pingaarutilik N pl=pingaarutillit = pi NGAAR UTE LIK : væsentlig [adj], vigtig [adj]
pingaassuseq N pl=pingaassutsit = pi NGAAR SSUSIQ <abstract> : betydning, vigtighed [mass]
pingajorarterut N <unit> : tredjedel
pingajussaaneerineq N <event> : tredjebehandling
pingajussaaneerpoq IV = pingajussaaneer : tredjebehandle
pingajussaanik Adv = pingajuk SSAQ N Ins Sg 3SgPoss : for tredje gang, for det tredje
pingasoriarlugu Adv = pingasut RIAR V Cont 3SgO : tre gange
pingasoriarluni Adv = pingasut RIAR V Cont 4Sg : tre gange
pingasoriarlutik Adv = pingasut RIAR V Cont 4Pl : tre gange
pingasunngormat Adv <time> <past> : i onsdags, onsdag
pingasunngorneq N = pingasut NNGUR NIQ <time> : onsdag
pingasunngornermi Adv = pingasut NNGUR NIQ N Lok Sg <time> : onsdag
pingasunngornikkut Adv = pingasut NNGUR NIQ N Via Sg <time> : om onsdagen
pingasunngorpat Adv <time> <future> : på onsdag
pingasunngorpoq IV = pingasut NNGUR : blive tre
pingu N <place> : tue, høj
piniaasaamik Adv : omsider, endelig
piniagaaffik N = pi NIAR TAQ U VIK <time> : jagttid, fangstperiode
piniagaq N pl=piniakkat = pi NIAR TAQ <animal> : fangstdyr, byttedyr, vildt [mass sg]
piniagassaq N = pi NIAR TAQ SSAQ <animal> : fangstdyr, vildt [mass sg]
pinialuppoq IV = pinialup : gå på jagt
pinialuttartoq N = pinialup TAR TUQ <hum> : fritidsfanger, fritidsjæger
piniaqqusaanngilaq IV = pi NIAR QQU TAQ U NNGIT : fredet [adj], forbudt at jage [adj]
piniarfik N = pi NIAR VIK <place> : jagtområde, fangstområde, fangstregion, område
piniarfissaq N = pi NIAR VIK SSAQ <place> : fangstområde, fangstperiode
piniariaaseq N pl=piniariaatsit = pi NIAR RIAR USIQ <abstract> : fangstmetode
piniariarneq N = piniariar NIQ <event> : fangstrejse, jagttur
piniariarpoq IV = piniariar <move> : tage på fangst, tage på jagt
piniariartarfik N = piniariar TAR VIK <place> : fangstplads
piniariartarneq N = piniariar TAR NIQ <event> : jagttur, fangsttur
piniarneq N = pi NIAR NIQ <act> : fangst [mass Ins=af], jagt [mass Ins=på]
piniarpaa TV = pi NIAR : jage, fange
    : forsøge at få, søge if D(Obj <money>|<abstract>|<text>)
    : fange, jage if S(In/passive)
piniarpoq IV = pi NIAR : gå på jagt [Ins=efter], jage [Ins=∅], drive fangst [Ins=af]
piniartitsineq N = pi NIAR TIP HTR NIQ <act> : betalingsjagt [mass], jagt [mass]
piniartitsisarneq N = pi NIAR TIP HTR TAR NIQ <act> : betalingsjagt [mass]
piniartoq N = pi NIAR TUQ <hum> : fanger, jæger
piniartoqarfik N = pi NIAR TUQ QAR VIK <place> : fangerdistrikt
piniartorsuaq N = pi NIAR TUQ SUAQ <hum> : storfanger
piniartuuneq N = pi NIAR TUQ U NIQ <act> : fangererhverv
piniut N <tool> : fangstredskab, redskab
pinnagit Post = pi V ContNeg 3PlO : bortset fra, undtagen
pinnagu Post = pi V ContNeg 3SgO : bortset fra, undtagen
pinnappoq IV = pinnap : vinde [Ins=∅], få [Ins=∅]
pinnataq N = pinnap TAQ <money> : præmie, gevinst
pinnerpoq IV = pinner : smuk [adj], flot [adj], pæn [adj]
pinnersaasiassaq N = pinner SAR UTE LIAQ SSAQ <substance> : smykkesten
pinnersaat N = pinner SAR UTE <tool> : smykke, pynt [mass sg], udsmykning
pinnersarpaa TV htr=pinnersaavoq = pinner SAR : pynte, udsmykke
pinngitsaaliineq N = pinngitsaali HTR NIQ <act> : tvang [mass], voldtægt
pinngitsaaliissummik Adv = pinngitsaali HTR UTE N Ins Sg : med tvang, tvangsmæssigt
pinngitsaaliissut N = pinngitsaali HTR UTE <act> : tvang [mass], tvangsmiddel
pinngitsaalivaa TV htr=pinngitsaaliivoq = pinngitsaali : tvinge [Trm=til], voldtage
    : voldtage if D(Obj "arnaq"|"niviarsiaq") !D(Trm) !D(Clause)
pinngitsoorani Adv = pinngitsoor V ContNeg 4Sg <sentence> : ubetinget, nødvendigvis, helt sikkert
    : obligatorisk [adj] if H(Cat/N !Made/NIQ)
    : ∅, altid if H(In/SSA|SSA|In/TARIAQAR|TARIAQAR|TUSSAA)
pinngitsooratik Adv = pinngitsoor V ContNeg 4Pl <sentence> : ubetinget, nødvendigvis
pinngitsoorneqarsinnaanngilaq IV = pinngitsoor NIQ QAR SINNAA NNGIT : uundgåelig [adj], uundværlig [adj]
pinngitsoorpaa TV = pinngitsoor : undvære, undgå
pinngitsoorpoq IV = pinngitsoor : udeblive, undlade
pinngitsoorsinnaanngilaa TV = pinngitsoor SINNAA NNGIT : afhængig [adj Obj=af]
pinngitsoortippaa TV htr=pinngitsoortitsivoq = pinngitsoor TIP : undgå, forhindre, afværge
pinngitsoortitsineq N = pinngitsoor TIP HTR NIQ <act> : afværgelse, forebyggelse [mass]
pinngitsuugassanngitsoq N : obligatorisk [adj]
pinngitsuuisinnaajunnaarneq N = pinngitsoor HTR SINNAA GUNNAIR NIQ <illness> : afhængighed [mass Ins=af]
pinngitsuuisinnaannginneq N = pinngitsoor HTR SINNAA NNGIT NIQ <illness> : afhængighed [mass Ins=af]
pinngitsuunerarpoq IV = pi NNGIT TUQ U NIRAR : nægte sig skyldig
pinngitsuutippaa TV = pi NNGIT TUQ U TIP <telic> : frifinde [Ins=for], frikende
pinngitsuuvoq IV = pi NNGIT TUQ U : uskyldig [adj]
pinngoqqaat N <substance> : grundstof
pinngorfik N = pinngor VIK <place> : oprindelse, ophav
pinngorpoq IV = pinngor <telic> : opstå, blive til
pinngortippaa TV htr=pinngortitsivoq = pinngor TIP <telic> : skabe, danne
    : danne if D(Obj <substance>|<org>)
pinngortitaleriffik N = pinngor TIP TAQ LIRI VIK <org> : Grønlands Naturinstitut [prop], Naturinstituttet [prop]
pinngortitalerineq N = pinngor TIP TAQ LIRI NIQ <act> : naturvidenskab [mass], naturfag
pinngortitaq N = pinngor TIP TAQ <place> : natur [def]
pinngortitarsuaq N = pinngor TIP TAQ SUAQ <place> : natur [def]
pinngortitsineq N = pinngor TIP HTR NIQ <act> : skabelse
pinnguaat N <tool> : spil, leg
pinnguaq N <tool> : legetøj [mass sg], spil
pinnguaraa TV = pinnguaq GE : lege [Obj=med]
pinnguarneq N = pinnguar NIQ <act> : leg, spil
pinnguarpoq IV = pinnguar : lege, spille
pinnguartarfik N = pinnguar TAR VIK <place> : legeplads [at=på]
pinniippoq IV = pinniip : grim [adj]
pioreerpoq IV = piu RIIR : eksistere allerede, findes allerede
pioreersoq N = piu RIIR TUQ : eksisterende [adj], bestående [adj]
piorsaaneq N = pior SAR HTR NIQ <act> : udvikling [Ins=af], udbygning [Ins=af]
piorsarpaa TV htr=piorsaavoq = pior SAR : udvikle, udbygge, opbygge
piorsarsimassuseq N pl=piorsarsimassutsit = pior SAR SIMA SSUSIQ <abstract> : kultur
piorsarsimassutsikkut Adv = pior SAR SIMA SSUSIQ N Via Sg : kulturelt
    : kulturel [adj] if H(N)
