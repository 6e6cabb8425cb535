# Words that begin with pim to pir.

pimmatigaa TV htr=pimmatiginnippoq = pimmatige : mobbe, drille
pimmatiginninneq N = pimmatige HTR NIQ <act> : mobning [mass]
pimmatiginnittarneq N = pimmatige HTR TAR NIQ <act> : mobning [mass]
pinaveersaarpaa TV = pi NAVIIRSAAR : undgå, forebygge
pinaveersaartippaa TV htr=pinaveersaartitsivoq = pi NAVIIRSAAR TIP : forebygge, forhindre
pinaveersaartitsineq N = pi NAVIIRSAAR TIP HTR NIQ <act> : forebyggelse [mass Ins=af]
pinaveersimatippaa TV = pi NAVIIR SIMA TIP : forhindre, undgå
pineqaat N = pi NIQAR UTE <law> : foranstaltning, straf
pineqaatissiineq N = pi NIQAR UTE SSIP HTR NIQ <act> : sanktion, foranstaltning, domfældelse
pineqaatissiissut N = pi NIQAR UTE SSIP HTR UTE <law> : sanktion, foranstaltning, dom
pineqaatissinneqarsimasoq N = pi NIQAR UTE SSIP NIQ QAR SIMA TUQ <hum> : domfældt [adj], dømt [adj]
pineqaatissippaa TV htr=pineqaatissiivoq = pi NIQAR UTE SSIP <telic> : dømme [Ins=til], idømme [Ins=∅], foranstalte
pineqarpoq IV = pi NIQ QAR : omfattet [adj], omhandle [pass], behandle [pass]
pineqartillugit Post = pi NIQ QAR TIP V Cont 3PlO : for så vidt angår, med hensyn til
pineqartillugu Post = pi NIQ QAR TIP V Cont 3SgO : for så vidt angår, med hensyn til
pineqartoq N = pi NIQ QAR TUQ : pågældende [adj], omhandlet [adj], vedkommende [pron]
pinerlunneq N = pinerlup NIQ <act> : kriminalitet [mass], forbrydelse
pinerlunniarneq N = pinerlup NIAR NIQ <act> : kriminalitet [mass]
pinerluppoq IV = pinerlup : begå kriminalitet, begå en forbrydelse
pinerluttoq N = pinerlup TUQ <hum> : gerningsmand, kriminel, forbryder
pinerluttulerineq N = pinerlup TUQ LIRI NIQ <law> : kriminalret, kriminalitetsbekæmpelse
pinerluttuliorneq N = pinerlup TUQ LIUR NIQ <act> : kriminalitet [mass]
pinerluut N = pinerlup UTE <act> : forbrydelse, lovovertrædelse
pinerluuteqarpoq IV = pinerlup UTE QAR : begå kriminalitet, begå en forbrydelse
pinerluuteqarsimasoq N = pinerlup UTE QAR SIMA TUQ <hum> : kriminel, gerningsmand
pingaarneq N = pi NGAAR NIQ : overordnet [adj], primær [adj], vigtigste [adj]
pingaarnerpaamik Adv = pi NGAAR NIRPAAQ N Ins Sg <sentence> : først og fremmest, vigtigst af alt
pingaarnerpaaq N = pi NGAAR NIRPAAQ : vigtigste [adj]
pingaarnersaq N = pi NGAAR NIRSAQ : vigtigste [adj], primær [adj]
pingaarnersiorpaa TV htr=pingaarnersiuivoq = pi NGAAR NIQ SIUR : prioritere
pingaarnersiuineq N = pi NGAAR NIQ SIUR HTR NIQ <act> : prioritering
pingaarnertigut Adv = pi NGAAR NIQ N Via Pl <sentence> : overordnet, i hovedtræk
pingaarnertut Adv = pi NGAAR NIQ N Aeq Sg <sentence> : primært, overordnet, hovedsageligt
pingaarnerusutigut Adv = pi NGAAR NIRU TUQ N Via Pl <sentence> : i hovedtræk, hovedsageligt
pingaarnerutippaa TV = pi NGAAR NIRU TIP : prioritere
pingaarneruvoq IV = pi NGAAR NIRU : vigtigere [adj Abl=end]
pingaarpoq IV = pi NGAAR : vigtig [adj Trm=for], væsentlig [adj Trm=for]
pingaartippaa TV htr=pingaartitsivoq = pi NGAAR TIP <say> : lægge vægt [Obj=på Ins=på], prioritere, værdsætte
pingaartitaq N = pi NGAAR TIP TAQ <abstract> : værdi, prioritet
pingaartumik Adv = pi NGAAR TUQ N Ins Sg <focus> : især, særligt, navnlig
pingaarut N = pi NGAAR UTE <abstract> : betydning [Trm=for]
pingaaruteqanngilaq IV = pi NGAAR UTE QAR NNGIT : uvæsentlig [adj], være uden betydning [Trm=for]
pingaaruteqarluinnarpoq IV = pi NGAAR UTE QAR LLUINNAR : afgørende [adj Trm=for], meget vigtig [adj]
pingaaruteqarpoq IV = pi NGAAR UTE QAR : vigtig [adj Trm=for], have betydning [Trm=for], væsentlig [adj Trm=for]
pingaaruteqassuseq N = pi NGAAR UTE QAR SSUSIQ <abstract> : væsentlighed [mass], betydning
pingaarutilik N pl=pingaarutillit = pi NGAAR UTE LIK : vigtig [adj], væsentlig [adj]
pingaassuseq N pl=pingaassutsit = pi NGAAR SSUSIQ <abstract> : betydning, vigtighed [mass]
pingajussaanik Adv = pingajuat SSAQ N Ins Sg 3SgPoss : for tredje gang, for det tredje
pingasoriarlugu Adv = pingasut RIAR V Cont 3SgO : tre gange
pingasoriarluni Adv = pingasut RIAR V Cont 4Sg : tre gange
pingasoriarlutik Adv = pingasut RIAR V Cont 4Pl : tre gange
pingasunngormat Adv <time> <past> : i onsdags, onsdag
pingasunngorneq N = pingasut NNGUR NIQ <time> : onsdag
pingasunngornermi Adv = pingasut NNGUR NIQ N Lok Sg <time> : onsdag
pingasunngornikkut Adv = pingasut NNGUR NIQ N Via Sg <time> : om onsdagen
pingasunngorpat Adv <time> <future> : på onsdag
piniarfik N = pi NIAR VIK <place> : fangstområde, jagtområde, fangstregion
piniarneq N = pi NIAR NIQ <act> : fangst [mass Ins=af], jagt [mass Ins=på]
piniarpaa TV = pi NIAR : jage, fange
piniarpoq IV = pi NIAR : gå på jagt [Ins=efter], jage [Ins=∅], drive fangst [Ins=af]
piniartoq N = pi NIAR TUQ <hum> : fanger, jæger
pinnagit Post = pi V ContNeg 3PlO : bortset fra, undtagen
pinnagu Post = pi V ContNeg 3SgO : bortset fra, undtagen
pinngitsaaliissummik Adv = pinngitsaali HTR UTE N Ins Sg : med tvang, tvangsmæssigt
pinngitsoorani Adv = pinngitsoor V ContNeg 4Sg <sentence> : ubetinget, nødvendigvis, helt sikkert
pinngitsooratik Adv = pinngitsoor V ContNeg 4Pl <sentence> : ubetinget, nødvendigvis
pinngitsoorneqarsinnaanngilaq IV = pinngitsoor NIQ QAR SINNAA NNGIT : uundgåelig [adj], uundværlig [adj]
pinngitsoorpaa TV = pinngitsoor : undvære, undgå
pinngitsoorpoq IV = pinngitsoor : udeblive, undlade
pinngitsoorsinnaanngilaa TV = pinngitsoor SINNAA NNGIT : afhængig [adj Obj=af]
pinngitsoortippaa TV htr=pinngitsoortitsivoq = pinngitsoor TIP : forhindre, undgå, afværge
pinngitsuuisinnaajunnaarneq N = pinngitsoor HTR SINNAA GUNNAIR NIQ <illness> : afhængighed [mass Ins=af]
pinngitsuuisinnaannginneq N = pinngitsoor HTR SINNAA NNGIT NIQ <illness> : afhængighed [mass Ins=af]
pinngortippaa TV htr=pinngortitsivoq = pinngor TIP <telic> : skabe, danne
pinngortitaq N = pinngor TIP TAQ <place> : natur [def]
