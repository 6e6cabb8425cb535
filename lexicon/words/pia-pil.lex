# Words that begin with pia to pil.

pi N : ting, ejendel
piaaraa TV = piaare : gøre med vilje
piaaraluni Adv = piaare V Cont 4Sg : med vilje, forsætligt
piaaralutik Adv = piaare V Cont 4Pl : med vilje, forsætligt
piaarnerpaamik Adv = piaar NIRPAAQ N Ins Sg <time> : snarest muligt, snarest, hurtigst muligt
    : tidligst if P+1(Num|<time>|<month>)
    : snarest muligt if P+1("kingusinnerpaamik")
piaarpoq IV = piaar : tidlig [adj], hurtig [adj]
piaartumik Adv = piaar TUQ N Ins Sg <time> : snarest, hurtigt
piaqqiorfik N = piaqqior VIK <place> : yngleområde, yngleplads
piaqqiorpoq IV = piaqqior : yngle
piaqqiortitsineq N = piaqqior TIP HTR NIQ <act> : avl [mass], opdræt [mass]
piaqqivoq IV = piaqqi : få unger
piaraq N pl=piaqqat <animal> : unge
    : kalv if D(Poss "tuttu"|"umimmak"|"arfeq"|"aaveq")
    : hvalp if D(Poss "qimmeq")
piareeqqavoq IV = piareer QQA : færdig [adj], klar [adj]
piareerpaa TV = piareer <telic> : gøre klar, færdiggøre
piareerpoq IV = piareer : klar [adj Trm=til], færdig [adj Trm=til], parat [adj Trm=til]
    : færdig [adj Trm=til], klar [adj Trm=til] if D(Subj <text>|<building>|<food>)
piareersaaneq N = piareer SAR HTR NIQ <act> : forberedelse [Ins=af]
piareersaat N = piareer SAR UTE <act> : forberedelse
piareersaataasumik Adv = piareer SAR UTE U TUQ N Ins Sg : forberedende, indledende
    : forberedende [adj], indledende [adj] if H(N)
piareersarfik N = piareer SAR VIK <org> : vejledningscenter
piareersarneq N = piareer SAR NIQ <act> : forberedelse
piareersarpaa TV htr=piareersaavoq = piareer SAR : forberede [Trm=til], klargøre
piareersarpoq IV = piareer SAR : forberede sig [Trm=på], gøre sig klar [Trm=til]
piareersimaffigaa TV = piareer SIMA VIK GE : være klar [Obj=til], være forberedt [Obj=på]
piareersimaneq N = piareer SIMA NIQ <abstract> : beredskab, parathed [mass]
piareersimavoq IV = piareer SIMA : klar [adj Trm=til], parat [adj Trm=til], forberedt [adj Trm=på]
piffik N <place> : sted [at=på], tidspunkt [at=på]
piffissaagallartillugu Adv = piffik SSAQ U GALLAR TIP V Cont 3SgO <time> : i tide, i god tid
piffissaajarnarpoq IV = piffik SSAQ IAR NAR : tidskrævende [adj]
piffissaajarpoq IV = piffik SSAQ IAR : bruge tid
piffissaaleqivoq IV = piffik SSAQ ILIQI : mangle tid
piffissakkuutaartumik Adv = piffik SSAQ KKUUTAAR TUQ N Ins Sg <time> : periodisk
piffissalerpaa TV htr=piffissaliivoq = piffik SSAQ LIR : sætte en frist [Obj=for], beramme
piffissalersuineq N = piffik SSAQ LIRSUR HTR NIQ <act> : tidsplanlægning [mass], tidsplan
piffissaliineq N = piffik SSAQ LIR HTR NIQ <time> : frist, berammelse
piffissaliuppaa TV = piffik SSAQ LIUTE : fastsætte, fastsætte som frist
piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : frist [Trm=for], periode [Trm=for], tidsfrist [Trm=for]
    : selvangivelsesfrist if D("nammineerluni nalunaarsuineq"){drop}
    : ansøgningsfrist if D("qinnuteqarneq"){drop}
    : fangstperiode if D("piniarneq"){drop}
    : periode [Trm=for], fangstperiode [Trm=for] if D("tuttunniarneq"|"umimmanniarneq"|"aalisarneq"|"pisassiissut"|<animal>)
piffissanngorpoq IV = piffik SSAQ NNGUR <weather> : være på tide, blive tid [Trm=til]
piffissaq N = piffik SSAQ <time> : periode [at=i], tid [Trm=til], tidspunkt [at=på], tidsrum
    : periode, tidspunkt if H("toqqarpaa")
    : tid [mass Trm=til] if S(Ins Sg)
    : tid [mass] if H("atorpaa")
    : tid [mass Trm=til] if H(QAR)
    : tidspunkt, tid if H("toqqarpaa"|"allappaa")
    : tid if H("naavoq") !D(Mod|Poss)
    : tidspunkt [at=på] if S(Abl Sg) D(Attrib)
piffissaqarpoq IV = piffik SSAQ QAR : have tid [Trm=til]
piffissarititaq N = piffik SSAQ GE TIP TAQ <time> : frist [Trm=for], tidsfrist [Trm=for]
pigaa TV htr=piginnippoq = pi GE : eje, have, besidde
    : have, være i besiddelse [Obj=af] if D(Obj <text>|<abstract>|<law>)
    : eje if D(Obj <building>|<vehicle>|<org>)
    : have, eje if S(1Sg|2Sg|1Pl|2Pl)
pigaarpoq IV = pigaar : våge, holde vagt
pigaartoq N = pigaar TUQ <hum> : vagt, nattevagt, vagthavende
pigeriigaq N = pi GE RIIR TAQ : eksisterende [adj], foreliggende [adj]
piggappaa TV = piggap : våge [Obj=over]
pigiinnarpaa TV = pi GE INNAR : beholde, bevare
pigilerpaa TV = pi GE LIR <telic> : erhverve, overtage, få
pigiliuppaa TV = pigiliup : tilegne sig
pigineqartoq N = pi GE NIQ QAR TUQ : foreliggende [adj], eksisterende [adj], ejet [adj]
piginnaaneq N = piginnaa NIQ <abstract> : evne, kompetence, færdighed
piginnaaneqarpoq IV = piginnaa NIQ QAR : have evner [Trm=til], kompetent [adj]
piginnaanngorpoq IV = piginnaanngor : blive i stand [Trm=til]
piginnaanngorsaaneq N = piginnaanngor SAR HTR NIQ <act> : opkvalificering [mass], kompetenceudvikling [mass]
piginnaanngorsaqqinneq N = piginnaanngor SAR QQIP NIQ <act> : revalidering [mass], rehabilitering [mass]
piginnaanngorsarneq N = piginnaanngor SAR NIQ <act> : opkvalificering [mass], revalidering [mass]
piginnaanngorsarpaa TV htr=piginnaanngorsaavoq = piginnaanngor SAR : opkvalificere, revalidere
piginnaanngorsarpoq IV = piginnaanngor SAR : opkvalificere sig, dygtiggøre sig
piginnaasaq N <abstract> : kompetence, evne, kvalifikation, færdighed
piginnaasaqarpoq IV = piginnaasaq QAR : have kompetencer, kvalificeret [adj]
piginnaassuseq N pl=piginnaassutsit = piginnaa SSUSIQ <abstract> : evne, kvalifikation
piginnaatinneqarneq N = piginnaa TIP NIQAR NIQ <law> : bemyndigelse, beføjelse
piginnaatippaa TV htr=piginnaatitsivoq = piginnaa TIP : bemyndige [Trm=til], give fuldmagt [Trm=til]
piginnaatitaaffik N = piginnaa TIP TAQ U VIK <law> : beføjelse, kompetence, rettighed
piginnaatitaaneq N = piginnaa TIP TAQ U NIQ <law> : beføjelse, bemyndigelse, kompetence
piginnaatitaavoq IV = piginnaa TIP TAQ U : bemyndiget [adj Trm=til], berettiget [adj Trm=til]
piginnaatitaq N = piginnaa TIP TAQ <hum> : befuldmægtiget [adj], bemyndiget [adj]
piginnaatitsineq N = piginnaa TIP HTR NIQ <law> : bemyndigelse
    : hjemmel [Trm=til], bemyndigelse [Trm=til] if D(<law>)
piginnaatitsissut N = piginnaa TIP HTR UTE <law> : bemyndigelse [Trm=til], fuldmagt, autorisation
    : fuldmagt if H(Imp|2Sg|1Sg)
    : fuldmagt if H("tunivaa"|"tunniuppaa"|"atsiorpaa"|"utertippaa") !D(Trm Last/NIQ)
piginnaavoq IV = piginnaa : være i stand [Trm=til], kunne, kompetent [adj]
piginneqataasoq N = pi GE HTR QATE U TUQ <hum> : medejer, aktionær, andelshaver
piginneqataassut N = pi GE HTR QATE U UTE <money> : aktie, ejerandel, anpart
piginneqataassutilik N pl=piginneqataassutillit = pi GE HTR QATE U UTE LIK <hum> : aktionær
piginneqataavoq IV = pi GE HTR QATE U : være medejer [Lok=af], have andel [Lok=i]
piginneqatigiiffik N = pi GE HTR QATE GIIP VIK <org> : selskab, andelsforening, aktieselskab
piginneqatigiippoq IV = pi GE HTR QATE GIIP : eje i fællesskab
piginneqatigiit N plural = pi GE HTR QATE GIIT <org> : selskab [sg], andelsselskab [sg], ejerkreds [sg]
piginninneq N = pi GE HTR NIQ <abstract> : ejerskab, besiddelse
piginnittoq N = pi GE HTR TUQ <hum> : ejer [Ins=af], indehaver [Ins=af]
piginnittussaaneq N = pi GE HTR TUSSAA NIQ <abstract> : ejendomsret
piginnittussaatitaaneq N = pi GE HTR TUSSAA TITAA NIQ <law> : ophavsret, ejendomsret
piginnittuuneq N = pi GE HTR TUQ U NIQ <abstract> : ejerskab, ejendomsret
pigisaq N = pi GE TAQ <abstract> : ejendom, ejendel, aktiv
    : aktiv [pl] if S(Pl) D("nalilik"){drop}
pigisaqarpoq IV = pi GE TAQ QAR : eje [Ins=∅], have [Ins=∅], besidde [Ins=∅]
pigisaqartoq N = pi GE TAQ QAR TUQ <hum> : indehaver [Ins=af], ejer [Ins=af]
pigissaarpoq IV = pigissaar : velstillet [adj], velhavende [adj]
piiaaffik N = piiar HTR VIK <place> : mine, brud
piiaaneq N = piiar HTR NIQ <act> : udnyttelse [mass Ins=af], udvinding [mass Ins=af], brydning [mass Ins=af]
piiaat N = piiar UTE <tool> : viskelæder
piiaavik N = piiar HTR VIK <place> : mine, brud
piiarpaa TV htr=piiaavoq = piiar : udvinde, fjerne, bryde
    : udnytte, udvinde if D(Obj "aatsitassaq"|<substance>)
piinsi N <time> : pinse
piitsoq N <hum> : fattig [adj]
piitsuuneq N = piitsoq U NIQ <abstract> : fattigdom [mass]
piitsuussuseq N = piitsoq U SSUSIQ <abstract> : fattigdom [mass]
piitsuuvoq IV = piitsoq U : fattig [adj]
pikialaarneq N <event> : festival
pikialaartitsineq N = pikiar LAAR TIP HTR NIQ <event> : festival
pikialavoq IV = pikiala : vælde frem
pikiarpoq IV = pikiar : dukke op
pikippoq IV = pikip : gøre oprør
pikitsitsineq N = pikip TIP HTR NIQ <event> : oprør
pikkorippoq IV = pikkorip : dygtig [adj Trm=til Ins=til], god [adj Trm=til Ins=til]
pikkorissaaneq N = pikkorip SAR HTR NIQ <event> : kursus [at=på]
pikkorissarneq N = pikkorip SAR NIQ <event> : kursus [at=på], efteruddannelse
pikkorissarpoq IV = pikkorip SAR : være på kursus, dygtiggøre sig
pikkorissartippaa TV htr=pikkorissartitsivoq = pikkorip SAR TIP : holde kursus [Obj=for], uddanne
pikkorissartitsineq N = pikkorip SAR TIP HTR NIQ <event> : kursus [at=på]
pikkorissartoq N = pikkorip SAR TUQ <hum> : kursist
pikkorissivoq IV = pikkorissi : blive dygtig
pikkorissuseq N = pikkorip SSUSIQ <abstract> : dygtighed [mass]
pikkorluppoq IV = pikkorlup : dårlig [adj Trm=til], klodset [adj]
pikkunaappoq IV = pikkunaap : svag [adj]
pikkunarpoq IV = pikkunar : kraftig [adj], stærk [adj]
pilappaa TV htr=pilaavoq = pilap : flænse, operere [cost=1.5]
    : flænse if D(Obj <animal>)
    : operere if D(Obj <hum>|<body>)
    : operere if S(In/passive) !D(<animal>)
    : operere if S(1SgO|2SgO)
pilappoq IV = pilap : flænse
pilatsinneq N = pilap TIP NIQ <act> : operation
pilatsippoq IV = pilap TIP : operere [pass]
pilattaaneq N = pilattar HTR NIQ <act> : operation, kirurgi [mass]
pilattaasoq N = pilattar HTR TUQ <hum> : kirurg
pilattarpaa TV htr=pilattaavoq = pilattar : operere, partere
pilattorpaa TV htr=pilattuivoq = pilattor : save
pilattuut N <tool> : sav
pilerigaa TV = pilerige : have lyst [Obj=til], ønske sig
pilerinarpoq IV = pileri NAR : attraktiv [adj], tiltrækkende [adj], fristende [adj]
pilerisaarineq N = pilerisaar HTR NIQ <act> : markedsføring [mass Ins=af]
pilerisaarivik N = pilerisaar HTR VIK <text> : reklameplads, annoncering
pilerisaarpaa TV htr=pilerisaarivoq = pilerisaar : markedsføre, reklamere [Obj=for Ins=for], friste
pilerisaarut N = pilerisaar UTE <text> : reklame
pileritsappoq IV = pileritsap : få lyst [Ins=til]
pilerivoq IV = pileri : have lyst [Ins=til], spændt [adj]
pilernguppaa TV = pilerngup : strides [Obj=om]
pilerpaa TV = pi LIR <say> : sige [Obj=til], få
pilerpoq IV = pi LIR <telic> : opstå, begynde, blive til
pilersaarpoq IV = pilersaar : planlægge, agte
pilersaarsiorneq N <act> : planlægning [mass]
pilersaarusiaq N = pilersaar UTE LIAQ <text> : plan
pilersaarusiorneq N = pilersaar UTE LIUR NIQ <act> : planlægning [mass Ins=af]
pilersaarusiorpaa TV = pilersaar UTE LIUR : planlægge, tilrettelægge
pilersaarusiorpoq IV = pilersaar UTE LIUR : planlægge [Ins=∅], lægge planer
pilersaarusiortoq N = pilersaar UTE LIUR TUQ <hum> : planlægger
pilersaarut N = pilersaar UTE <text> : plan [Trm=for], projekt
    : forvaltningsplan if D("aqutsineq"){drop}
pilersaarutaasoq N = pilersaar UTE U TUQ : planlagt [adj]
pilersaarutaavoq IV = pilersaar UTE U : planlagt [adj]
pilersaaruteqarpoq IV = pilersaar UTE QAR : planlægge [Ins=∅], have planer [Ins=om]
pilersaarutigaa TV = pilersaar UTE GE <say> : planlægge, påtænke
pilersaarutigineqartoq N = pilersaar UTE GE NIQAR TUQ : planlagt [adj]
pilerseqqippaa TV = pi LIR TIP QQIP : genoprette, genetablere, genskabe
pilersippaa TV htr=pilersitsivoq = pi LIR TIP <telic> : oprette, etablere, skabe, danne
    : skabe if D(Obj <abstract>)
    : oprette, etablere if D(Obj <org>)
    : nedsætte if D(Obj "ataatsimiititaliaq"|"suleqatigiissitaq")
    : oprette if S(Imp|2Sg)
    : oprette if D(Obj "konto"|"atuisoq"|"profili"|"nalunaarut"|"isissutissaq")
pilersitaq N = pi LIR TIP TAQ : oprettet [adj], etableret [adj]
pilersitseqataasoq N = pi LIR TIP HTR QATE U TUQ <hum> : medstifter
pilersitsineq N = pi LIR TIP HTR NIQ <act> : etablering [Ins=af], oprettelse [Ins=af]
pilersitsiortorpoq IV = pilersitsiortor : opbygge [Ins=∅], etablere [Ins=∅]
pilersitsisoq N = pi LIR TIP HTR TUQ <hum> : stifter, grundlægger
pilersorneq N = pilersor NIQ <act> : forsyning [mass], forsørgelse [mass]
pilersorpaa TV htr=pilersuivoq = pilersor : forsyne [Ins=med], forsørge, levere [Obj=til]
    : forsørge if D(Obj <kin>|"meeraq"|"ilaqutariit")
pilersorpoq IV = pilersor : forsyne sig [Ins=med], forsørge sig
pilersugaq N pl=pilersukkat = pilersor TAQ <hum> : forsørget [adj]
pilersuineq N = pilersor HTR NIQ <act> : forsyning [mass Ins=af], forsørgelse [mass]
pilersuisoq N = pilersor HTR TUQ <hum> : leverandør, forsørger
pilersuisussaatitaaneq N = pilersor HTR TUSSAA TIP TAQ U NIQ <law> : forsørgelsespligt, forsyningspligt
pilersuut N = pilersor UTE <abstract> : forsyning
pilertornerpaamik Adv = pilertor NIRPAAQ N Ins Sg : hurtigst muligt, snarest
pilertorpoq IV = pilertor : hurtig [adj], skynde sig
pilertortumik Adv = pilertor TUQ N Ins Sg : hurtigt
    : hurtig [adj] if H(N Ins)
pileruttorpoq IV = pi LIR RUTTUR : være i fuld gang
piliaq N <abstract> : værk, produkt, gerning
pillaat N <law> : sanktion, straf
pillarpaa TV htr=pillaavoq = pillar <telic> : straffe [Ins=med]
pillerpoq IV = piller : hoppe, springe
pilliut N <abstract> : offer
pilliutigaa TV = pilliut GE : ofre
pilluaqquaa TV htr=pilluaqqusivoq = pilluar QQU : ønske tillykke [Ins=med], lykønske [Ins=med]
pilluaqqussut N = pilluar QQU UTE <text> : lykønskning, velsignelse
pilluarit Interj = pilluar V Imp 2Sg : tillykke [Lok=med]
pilluaritsi Interj = pilluar V Imp 2Pl : tillykke [Lok=med]
pilluarneq N = pilluar NIQ <abstract> : lykke [mass]
pilluarpoq IV = pilluar : lykkelig [adj]
pillugit Post = pi V Cont 3PlO : om, vedrørende, angående
pillugu Post = pi V Cont 3SgO : om, vedrørende, angående
pillunga Adv = pi V Cont 1SgO : om mig, for min skyld
pillusi Adv = pi V Cont 2PlO : om jer, for jeres skyld
pilluta Adv = pi V Cont 1PlO : om os, for vores skyld
pillutit Adv = pi V Cont 2SgO : om dig, for din skyld
pilu N <plant> : blad
pilutaq N <plant> : blad
