# Words: ip-isi.

ippassaq Adv <time> <past> : i går
iserpoq IV = iser <move> <telic> : gå ind [Trm=i/på], komme ind [Trm=i], logge ind [Trm=på]
    : logge ind [Trm=på Ins=med] if D("MitID"|"NemID"|"netbank"|"nittartagaq")
isertitaq N = iser TIP TAQ <money> : indkomst [sg], indtægt
isi N <body> : øje
isigaa TV htr=isiginnippoq = isi GE : se [Obj=på], betragte [Aeq=som], anse [Aeq=for]
    : anse [Aeq=for], betragte [Aeq=som] if D(Aeq)
isigalugu Adv = isi GE V Cont 3SgO : set
isikkoqarpoq IV = isikku QAR : se ud [Aeq=som]
isikku N <abstract> : udseende, form
