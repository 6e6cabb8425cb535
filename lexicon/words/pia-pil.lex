# Words that begin with pia to pil.

pi N : ting, ejendel
piaaraa TV = piaare : gøre med vilje
piaaraluni Adv = piaare V Cont 4Sg : med vilje, forsætligt
piaaralutik Adv = piaare V Cont 4Pl : med vilje, forsætligt
piaarnerpaamik Adv = piaar NIRPAAQ N Ins Sg <time> : snarest muligt, snarest, hurtigst muligt
    : tidligst if P+1(Num|<time>|<month>)
piaartumik Adv = piaar TUQ N Ins Sg <time> : hurtigt, snarest, snart
piareerpaa TV = piareer <telic> : gøre klar, færdiggøre
piareerpoq IV = piareer : klar [adj Trm=til], færdig [adj], parat [adj Trm=til]
piareersaaneq N = piareer SAR HTR NIQ <act> : forberedelse [Ins=af]
piareersaat N = piareer SAR UTE <act> : forberedelse
piareersaataasumik Adv = piareer SAR UTE U TUQ N Ins Sg : forberedende, indledende
piareersarfik N = piareer SAR VIK <org> : vejledningscenter
piareersarneq N = piareer SAR NIQ <act> : forberedelse
piareersarpaa TV htr=piareersaavoq = piareer SAR : forberede [Trm=til], klargøre
piareersarpoq IV = piareer SAR : forberede sig [Trm=på], gøre sig klar [Trm=til]
piareersimaneq N = piareer SIMA NIQ <abstract> : beredskab, parathed [mass]
piareersimavoq IV = piareer SIMA : klar [adj Trm=til], parat [adj Trm=til], forberedt [adj Trm=på]
piffik N <place> : sted [at=på], tidspunkt [at=på]
piffissaagallartillugu Adv = piffik SSAQ U GALLAR TIP V Cont 3SgO <time> : i tide, i god tid
piffissakkuutaartumik Adv = piffik SSAQ KKUUTAAR TUQ N Ins Sg <time> : periodisk
piffissalerpaa TV htr=piffissaliivoq = piffik SSAQ LIR : sætte en frist [Obj=for], beramme
piffissaliineq N = piffik SSAQ LIR HTR NIQ <time> : frist, berammelse
piffissaliuppaa TV = piffik SSAQ LIUTE : fastsætte som frist
piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : frist [Trm=for], periode, tidsfrist [Trm=for]
piffissanngorpoq IV = piffik SSAQ NNGUR <weather> : være på tide, blive tid [Trm=til]
piffissaq N = piffik SSAQ <time> : periode [at=i], tid [Trm=til], tidspunkt [at=på], tidsrum
piffissaqarpoq IV = piffik SSAQ QAR : have tid [Trm=til]
piffissarititaq N = piffik SSAQ GE TIP TAQ <time> : frist [Trm=for], tidsfrist [Trm=for]
pigaa TV htr=piginnippoq = pi GE : eje, have, besidde
pigaarpoq IV = pigaar : våge, holde vagt
pigaartoq N = pigaar TUQ <hum> : vagt, nattevagt, vagthavende
pigiinnarpaa TV = pi GE INNAR : beholde, bevare
pigilerpaa TV = pi GE LIR <telic> : erhverve, overtage, få
pigineqartoq N = pi GE NIQ QAR TUQ : foreliggende [adj], eksisterende [adj], ejet [adj]
piginnaaneq N = piginnaa NIQ <abstract> : evne, kompetence, færdighed
piginnaasaq N <abstract> : kompetence, evne, kvalifikation, færdighed
piginnaatippaa TV htr=piginnaatitsivoq = piginnaa TIP : bemyndige [Trm=til], give fuldmagt [Trm=til]
piginnaatitsissut N = piginnaa TIP HTR UTE <law> : fuldmagt, bemyndigelse [Trm=til], autorisation
piginnaavoq IV = piginnaa : være i stand [Trm=til], kunne, kompetent [adj]
piginneqataasoq N = pi GE HTR QATE U TUQ <hum> : medejer, aktionær, andelshaver
piginneqataassut N = pi GE HTR QATE U UTE <money> : aktie, ejerandel, anpart
piginneqataavoq IV = pi GE HTR QATE U : være medejer [Lok=af], have andel [Lok=i]
piginneqatigiiffik N = pi GE HTR QATE GIIP VIK <org> : selskab, andelsforening, aktieselskab
piginneqatigiippoq IV = pi GE HTR QATE GIIP : eje i fællesskab
piginneqatigiit N plural = pi GE HTR QATE GIIT <org> : selskab [sg], andelsselskab [sg], ejerkreds [sg]
piginnittoq N = pi GE HTR TUQ <hum> : ejer [Ins=af], indehaver [Ins=af]
piginnittussaaneq N = pi GE HTR TUSSAA NIQ <abstract> : ejendomsret
piginnittuuneq N = pi GE HTR TUQ U NIQ <abstract> : ejerskab, ejendomsret
pigisaq N = pi GE TAQ <abstract> : ejendom, ejendel, aktiv
pigisaqarpoq IV = pi GE TAQ QAR : eje [Ins=∅], have [Ins=∅], besidde [Ins=∅]
pigisaqartoq N = pi GE TAQ QAR TUQ <hum> : indehaver [Ins=af], ejer [Ins=af]
pigissaarpoq IV = pigissaar : velstillet [adj], velhavende [adj]
piiaaffik N = piiar HTR VIK <place> : mine, brud
piiaaneq N = piiar HTR NIQ <act> : udnyttelse [mass Ins=af], udvinding [mass Ins=af], brydning [mass Ins=af]
piiaat N = piiar UTE <tool> : viskelæder
piiaavik N = piiar HTR VIK <place> : mine, brud
piiarpaa TV htr=piiaavoq = piiar : udvinde, fjerne, bryde
    : udnytte, udvinde if D(Obj "aatsitassaq"|<substance>)
pikkorippoq IV = pikkorip : dygtig [adj Trm=til], god [adj Trm=til]
pikkorissaaneq N = pikkorip SAR HTR NIQ <event> : kursus [at=på]
pikkorissarneq N = pikkorip SAR NIQ <event> : kursus [at=på], efteruddannelse
pikkorissarpoq IV = pikkorip SAR : være på kursus, dygtiggøre sig
pikkorissartippaa TV htr=pikkorissartitsivoq = pikkorip SAR TIP : holde kursus [Obj=for], uddanne
pikkorissartitsineq N = pikkorip SAR TIP HTR NIQ <event> : kursus [at=på]
pikkorissartoq N = pikkorip SAR TUQ <hum> : kursist
pikkorissuseq N = pikkorip SSUSIQ <abstract> : dygtighed [mass]
pikkorluppoq IV = pikkorlup : dårlig [adj Trm=til], klodset [adj]
pilerigaa TV = pilerige : have lyst [Obj=til], ønske sig
pilerinarpoq IV = pileri NAR : attraktiv [adj], tiltrækkende [adj], fristende [adj]
pilerisaarineq N = pilerisaar HTR NIQ <act> : markedsføring [mass Ins=af]
pilerisaarpaa TV htr=pilerisaarivoq = pilerisaar : markedsføre, reklamere [Obj=for Ins=for], friste
pilerisaarut N = pilerisaar UTE <text> : reklame
pilerivoq IV = pileri : have lyst [Ins=til], spændt [adj]
pilersaarpoq IV = pilersaar : planlægge, agte
pilersaarusiaq N = pilersaar UTE LIAQ <text> : plan
pilersaarusiorneq N = pilersaar UTE LIUR NIQ <act> : planlægning [mass Ins=af]
pilersaarusiorpaa TV = pilersaar UTE LIUR : planlægge, tilrettelægge
pilersaarusiorpoq IV = pilersaar UTE LIUR : planlægge [Ins=∅], lægge planer
pilersaarut N = pilersaar UTE <text> : plan [Trm=for], projekt
pilersaarutaavoq IV = pilersaar UTE U : planlagt [adj]
pilersaaruteqarpoq IV = pilersaar UTE QAR : have planer [Ins=om], planlægge [Ins=∅]
pilersaarutigaa TV = pilersaar UTE GE <say> : planlægge, påtænke
pilersippaa TV htr=pilersitsivoq = pi LIR TIP <telic> : etablere, oprette, skabe, danne
    : skabe if D(Obj <abstract>)
    : oprette if D(Obj <org>)
pilersitsineq N = pi LIR TIP HTR NIQ <act> : etablering [Ins=af], oprettelse [Ins=af]
pilersorneq N = pilersor NIQ <act> : forsyning [mass], forsørgelse [mass]
pilersorpaa TV htr=pilersuivoq = pilersor : forsyne [Ins=med], forsørge, levere [Obj=til]
    : forsørge if D(Obj <kin>|"meeraq"|"ilaqutariit")
pilersuineq N = pilersor HTR NIQ <act> : forsyning [mass Ins=af], forsørgelse [mass]
pilersuisoq N = pilersor HTR TUQ <hum> : leverandør, forsørger
pilertornerpaamik Adv = pilertor NIRPAAQ N Ins Sg : hurtigst muligt, snarest
pilertorpoq IV = pilertor : hurtig [adj], skynde sig
pilertortumik Adv = pilertor TUQ N Ins Sg : hurtigt
    : hurtig [adj] if H(N Ins)
pillaat N <law> : straf, sanktion
pillarpaa TV htr=pillaavoq = pillar <telic> : straffe [Ins=med]
pilluarit Interj = pilluar V Imp 2Sg : tillykke
pilluaritsi Interj = pilluar V Imp 2Pl : tillykke
pillugit Post = pi V Cont 3PlO : om, vedrørende, angående
pillugu Post = pi V Cont 3SgO : om, vedrørende, angående
pillunga Adv = pi V Cont 1SgO : om mig, for min skyld
pillusi Adv = pi V Cont 2PlO : om jer, for jeres skyld
pilluta Adv = pi V Cont 1PlO : om os, for vores skyld
pillutit Adv = pi V Cont 2SgO : om dig, for din skyld
