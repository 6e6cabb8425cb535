# Words, akk to aku. Model-labelled; the format is in docs/lexicon.md.

akka N <hum> <kin> : farbror, onkel
akoorpaa TV htr=akoorivoq = akoor : blande [Ins=med], tilsætte
akoorutissaq N = akoor UTE SSAQ <substance> : kemikalie, tilsætningsstof
akoqarpoq IV = aku QAR : indeholde [Ins=∅]
akornani Post = akunneq N Lok Sg 3SgPoss : mellem, i løbet af
akornanni Post = akunneq N Lok Sg 3PlPoss : mellem, blandt
akornanniippoq IV = akunneq iN iLok iSg i3PlPoss IP : være blandt, ligge mellem
akornanniittoq N = akunneq iN iLok iSg i3PlPoss IP TUQ : mellem [prep], blandt [prep]
akornannit Post = akunneq N Abl Sg 3PlPoss : blandt, fra
akornannut Post = akunneq N Trm Sg 3PlPoss : mellem, ind blandt
akornassinni Adv = akunneq N Lok Sg 2PlPoss : blandt jer
akornatigut Post = akunneq N Via Sg 3SgPoss : mellem, igennem
akornatsinni Adv = akunneq N Lok Sg 1PlPoss : blandt os, imellem os
akorngut N <abstract> : hindring, ulempe
akornisigut Post = akunneq N Via Pl 3PlPoss : mellem, igennem
akornuserpaa TV htr=akornusiivoq = akornut LIR : forstyrre, hindre, forhindre
akornusersorpaa TV htr=akornusersuivoq = akornut LIR TUR : forstyrre, genere, modarbejde
akornusiineq N = akornut LIR HTR NIQ <act> : forstyrrelse, hindring
akornut N <abstract> : hindring [Trm=for], gene, skade
akornutaavoq IV = akornut U : være til hinder [Trm=for], være til gene [Trm=for]
akornuteqanngitsumik Adv = akornut QAR NNGIT TUQ N Ins Sg : uhindret, uden problemer
akornuteqarpoq IV = akornut QAR : forhindret [adj], fejle noget
akornutigaa TV = akornut GE : være forhindret [Obj=af], være generet [Obj=af]
aktiaat N = aktie UTE <money> : aktie, aktiepost
aktiaateqarpoq IV = aktie UTE QAR : eje aktier [Lok=i]
aktiaateqartoq N = aktie UTE QAR TUQ <hum> : aktionær
aktiaatileqatigiiffik N <org> : aktieselskab
aktiaatilik N <hum> : aktionær
aku N <substance> : ingrediens, bestanddel, munding
akuaa TV htr=akusivoq = aku : blande [Ins=med], tilsætte
akueraa TV htr=akuersivoq = akuere <telic> : godkende, acceptere, vedtage, tillade
    : vedtage if D(Obj <law>|"siunnersuut")
    : godkende, imødekomme if D(Obj "qinnuteqaat"|"qinnut"|"piumasaq")
akuerineqarani Adv = akuere NIQ QAR V ContNeg 4Sg : uden tilladelse
akuerineqarnani Adv = akuere NIQ QAR V ContNeg 4Sg : uden tilladelse
akuerineqarneq N = akuere NIQ QAR NIQ <act> : godkendelse [Poss=af], vedtagelse [Poss=af]
    : vedtagelse if D(Poss <law>|"siunnersuut")
akuerineqarsinnaanngilaq IV = akuere NIQ QAR SINNAA NNGIT : uacceptabel [adj], kunne godkendes [neg]
akuerineqarsinnaanngitsoq N = akuere NIQ QAR SINNAA NNGIT TUQ : uacceptabel [adj]
akuerineqarsinnaasoq N = akuere NIQ QAR SINNAA TUQ : acceptabel [adj]
akuerinninneq N = akuere HTR NIQ <act> : godkendelse [Ins=af], accept [Ins=af]
akuerinninnertut Adv = akuere HTR NIQ N Aeq Sg : som accept, som en godkendelse
akuerinnippoq IV = akuere HTR <telic> : godkende [Ins=∅], acceptere [Ins=∅]
akuerisaaneq N = akuere TAQ U NIQ <abstract> : godkendelse, lovlighed [mass]
akuerisaasoq N = akuere TAQ U TUQ : godkendt [adj], tilladt [adj], anerkendt [adj]
akuerisaavoq IV = akuere TAQ U : tilladt [adj], godkendt [adj]
akuerisaq N = akuere TAQ : godkendt [adj], tilladt [adj]
akuersaarnarpoq IV = akuersaar NAR : acceptabel [adj]
akuersaarneq N = akuersaar NIQ <abstract> : anerkendelse [mass], accept [mass], tolerance [mass]
akuersaarpaa TV = akuersaar : acceptere, anerkende, tilslutte sig
akuersaarpoq IV = akuersaar : positiv [adj], imødekommende [adj]
akuersineq N = akuere HTR NIQ <act> : godkendelse [Ins=af], accept [Ins=af], samtykke
akuersinertut Adv = akuere HTR NIQ N Aeq Sg : som accept, som en godkendelse
akuersissut N = akuere HTR UTE <text> : tilladelse [Trm=til], licens [Trm=til], godkendelse
    : licens if D("aalisarsinnaaneq")
    : efterforskningstilladelse if D("misissuinissaq"|"misissuineq"){drop}
    : udnyttelsestilladelse if D("piiaaneq"|"iluaquteqarneq"){drop}
    : importtilladelse if D("eqqussuivoq"|"eqqussorpaa"|"eqqussuineq"){drop}
akuersissuteqarani Adv = akuere HTR UTE QAR V ContNeg 4Sg : uden tilladelse
akuersissuteqarfigaa TV = akuere HTR UTE QAR VIK GE : godkende, give tilladelse [Obj=til]
akuersissuteqarneq N = akuere HTR UTE QAR NIQ <act> : godkendelse, meddelelse af tilladelse
akuersissuteqarpoq IV = akuere HTR UTE QAR : godkende [Ins=∅ Trm=∅], give tilladelse [Trm=til], have tilladelse [Trm=til]
    : have tilladelse [Trm=til] if D(Trm Made/NIQ)
    : give tilladelse [Trm=til], godkende if !D(Ins|Trm)
akuersissuteqartoq N = akuere HTR UTE QAR TUQ <hum> : rettighedshaver, licenshaver
akuersissutigaa TV = akuere HTR UTE GE <telic> : vedtage, godkende, bevilge
    : bevilge if D(Obj <money>)
akuersissutilik N = akuere HTR UTE LIK <hum> : rettighedshaver, licenshaver
akuersivoq IV = akuere HTR <telic> : give samtykke [Trm=til], godkende [Ins=∅], sige ja [Trm=til]
    : acceptere [Ins=∅], give samtykke [Trm=til] if S(1Sg)
akuersorpaa TV = akuersor : billige, acceptere
akuiarpaa TV htr=akuiaavoq = akuiar : rense, raffinere
akuleq N pl=akuliit <place> : mellemrum
akuleriissippaa TV = akuleq GIIP TIP : blande, sammenblande
akuleruppaa TV = akulerup : blande [Trm=i], inddrage [Trm=i]
akuleruppoq IV = akulerup : blande sig [Trm=i], gribe ind [Trm=i]
akulik N = aku LIK : indeholdende [adj Ins=∅], blandet [adj Ins=med]
akulikinnerusumik Adv = akulikip NIRU TUQ N Ins Sg <time> : oftere, hyppigere
akulikippoq IV = akulikip : hyppig [adj], ske ofte
akulikitsumik Adv = akulikip TUQ N Ins Sg <time> : ofte, hyppigt
akuliuffigaa TV = akuliup VIK GE : blande sig [Obj=i], gribe ind [Obj=i]
akuliuffiusoq N = akuliup VIK U TUQ : indgribende [adj]
akuliunneq N = akuliup NIQ <act> : indgriben [mass], indgreb, indblanding
akuliuppaa TV = akuliup : blande [Trm=i], tilsætte
akuliuppoq IV = akuliup : blande sig [Trm=i], gribe ind [Trm=i]
akulleq N pl=akulliit : mellemst [adj]
akuni Adv <time> : længe
akunnappoq IV = akunnap : middelmådig [adj], moderat [adj]
akunnattoorpoq IV = akunnattoor : være i tvivl, komme i klemme
akunnattoq N = akunnap TUQ : mellemstor [adj], mellemlang [adj], moderat [adj]
akunneq N <time> : time, mellemrum
    : uge if D("sapaat"){drop}
akunnermiliuppoq IV = akunnermiliup : mægle
akunnermiliuttoq N = akunnermiliup TUQ <hum> : mægler, mellemmand
akunnerminni Adv = akunneq N Lok Sg 4PlPoss : indbyrdes, imellem sig
akunnermusiaq N <money> : timeløn [sg]
akunnikkuutaartumik Adv : med mellemrum, periodisk
akunnippoq IV = akunnip : overnatte, gøre ophold, mellemlande
akunnittarfik N = akunnip TAR VIK <building> : hotel [at=på], vandrehjem [at=på]
akuttunngitsumik Adv = akuttu NNGIT TUQ N Ins Sg <time> : ofte, jævnligt
akuttussuseq N = akuttu SSUSIQ <abstract> : hyppighed, frekvens, interval
akuttuvoq IV = akuttu : sjælden [adj]
akuulersippaa TV htr=akuulersitsivoq = aku U LIR TIP : integrere [Trm=i], inddrage [Trm=i]
akuulersitsineq N = aku U LIR TIP HTR NIQ <act> : integration [mass], inddragelse [Ins=af]
akuulersitsiniarneq N = aku U LIR TIP HTR NIAR NIQ <act> : integration
akuusoq N = aku U TUQ <hum> : involveret [adj], deltager, part
akuutippaa TV htr=akuutitsivoq = aku U TIP : inddrage [Lok=i Trm=i], involvere [Lok=i]
akuutissaq N = aku UTE SSAQ <substance> : stof, tilsætningsstof, ingrediens, krydderi
akuutitsineq N = aku U TIP HTR NIQ <act> : inddragelse [Ins=af], inklusion [mass]
akuuvoq IV = aku U : deltage [Lok=i Trm=i], indgå [Lok=i Trm=i], involveret [adj Lok=i]
