# Words that begin with pim to pir.

pineqaat N = pi NIQAR UTE <law> : foranstaltning, straf
pineqarpoq IV = pi NIQ QAR : omfattet [adj], omhandle [pass], behandle [pass]
pineqartoq N = pi NIQ QAR TUQ : pågældende [adj], omhandlet [adj], vedkommende [pron]
pinerluppoq IV = pinerlup : begå kriminalitet, begå en forbrydelse
pinerluttoq N = pinerlup TUQ <hum> : gerningsmand, kriminel, forbryder
pingaarneq N = pi NGAAR NIQ : overordnet [adj], primær [adj], vigtigste [adj]
pingaarnertut Adv = pi NGAAR NIQ N Aeq Sg <sentence> : primært, overordnet, hovedsageligt
pingaarpoq IV = pi NGAAR : vigtig [adj Trm=for], væsentlig [adj Trm=for]
pingaartippaa TV htr=pingaartitsivoq = pi NGAAR TIP <say> : lægge vægt [Obj=på Ins=på], prioritere, værdsætte
pingaartumik Adv = pi NGAAR TUQ N Ins Sg <focus> : især, særligt, navnlig
pingaarut N = pi NGAAR UTE <abstract> : betydning [Trm=for]
pingaaruteqarpoq IV = pi NGAAR UTE QAR : vigtig [adj Trm=for], have betydning [Trm=for], væsentlig [adj Trm=for]
pingaarutilik N pl=pingaarutillit = pi NGAAR UTE LIK : vigtig [adj], væsentlig [adj]
pingasunngorneq N = pingasut NNGUR NIQ <time> : onsdag
piniarfik N = pi NIAR VIK <place> : fangstområde, jagtområde, fangstregion
piniarneq N = pi NIAR NIQ <act> : fangst [mass Ins=af], jagt [mass Ins=på]
piniarpaa TV = pi NIAR : jage, fange
piniarpoq IV = pi NIAR : gå på jagt [Ins=efter], jage [Ins=∅], drive fangst [Ins=af]
piniartoq N = pi NIAR TUQ <hum> : fanger, jæger
pinngortippaa TV htr=pinngortitsivoq = pinngor TIP <telic> : skabe, danne
pinngortitaq N = pinngor TIP TAQ <place> : natur [def]
