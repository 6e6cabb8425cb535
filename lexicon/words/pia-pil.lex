# Words that begin with pia to pil.

pi N : ting, ejendel
piareerpaa TV = piareer <telic> : gøre klar, færdiggøre
piareerpoq IV = piareer : klar [adj Trm=til], færdig [adj], parat [adj Trm=til]
piareersarneq N = piareer SAR NIQ <act> : forberedelse
piareersarpaa TV htr=piareersaavoq = piareer SAR : forberede [Trm=til], klargøre
piareersarpoq IV = piareer SAR : forberede sig [Trm=på], gøre sig klar [Trm=til]
piareersimavoq IV = piareer SIMA : klar [adj Trm=til], parat [adj Trm=til], forberedt [adj Trm=på]
piffik N <place> : sted [at=på], tidspunkt [at=på]
piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : frist [Trm=for], periode, tidsfrist [Trm=for]
piffissaq N = piffik SSAQ <time> : periode [at=i], tid [Trm=til], tidspunkt [at=på], tidsrum
pigaa TV htr=piginnippoq = pi GE : eje, have, besidde
pigineqartoq N = pi GE NIQ QAR TUQ : foreliggende [adj], eksisterende [adj], ejet [adj]
piginnaasaq N <abstract> : kompetence, evne, kvalifikation, færdighed
piginnaatippaa TV htr=piginnaatitsivoq = piginnaa TIP : bemyndige [Trm=til], give fuldmagt [Trm=til]
piginnaavoq IV = piginnaa : være i stand [Trm=til], kunne, kompetent [adj]
piginnittoq N = pi GE HTR TUQ <hum> : ejer [Ins=af], indehaver [Ins=af]
pigisaq N = pi GE TAQ <abstract> : ejendom, ejendel, aktiv
piiaaneq N = piiar HTR NIQ <act> : udnyttelse [mass Ins=af], udvinding [mass Ins=af], brydning [mass Ins=af]
piiarpaa TV htr=piiaavoq = piiar : udvinde, fjerne, bryde
    : udnytte, udvinde if D(Obj "aatsitassaq"|<substance>)
pikkorippoq IV = pikkorip : dygtig [adj Trm=til], god [adj Trm=til]
pilersaarpoq IV = pilersaar : planlægge, agte
pilersaarusiorneq N = pilersaar UTE LIUR NIQ <act> : planlægning [mass Ins=af]
pilersaarusiorpaa TV = pilersaar UTE LIUR : planlægge, tilrettelægge
pilersaarusiorpoq IV = pilersaar UTE LIUR : planlægge [Ins=∅], lægge planer
pilersaarut N = pilersaar UTE <text> : plan [Trm=for], projekt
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
pillugit Post = pi V Cont 3PlO : om, vedrørende, angående
pillugu Post = pi V Cont 3SgO : om, vedrørende, angående
