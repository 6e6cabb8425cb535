# Words from 'akk'. Model-labelled; the format is in docs/lexicon.md.

akka N <hum> <kin> <masc> : farbror, onkel
akkequt N <tool> : donkraft
akkersat N plural = akkersaq <tool> : pilk [sg]
akoorineq N = akoor HTR NIQ <act> : blanding, tilsætning
akoorpaa TV htr=akoorivoq = akoor : blande [Ins=med], tilsætte
akoorutissaq N = akoor UTE SSAQ <substance> : kemikalie, tilsætningsstof
akoqanngitsoq N = aku QAR NNGIT TUQ : ren [adj], ublandet [adj]
    : fri [adj Ins=for] if D(Ins)
akoqarneq N = aku QAR NIQ <abstract> : indhold [Ins=af]
akoqarpoq IV = aku QAR : indeholde [Ins=∅]
akornani Post = akunneq N Lok Sg 3SgPoss : mellem, blandt
akornanni Post = akunneq N Lok Sg 3PlPoss : mellem, blandt
    : blandt if D("innuttaasoq"|"inuusuttoq"|"qinersisartoq") !GD(Conjunct)
akornanniippoq IV = akunneq iN iLok iSg i3PlPoss IP : være blandt, ligge mellem
    : være [Poss=blandt] if D(Poss)
    : ligge [Poss=mellem] if D(Poss <geo>|<place>|<building>|<money>|Num)
    : ligge imellem if D(<geo>) !D(Poss)
akornanniit Post : fra, blandt
akornanniittoq N = akunneq iN iLok iSg i3PlPoss IP TUQ : mellem [prep], blandt [prep]
akornannit Post = akunneq N Abl Sg 3PlPoss : blandt, fra
akornannut Post = akunneq N Trm Sg 3PlPoss : mellem, ind blandt
akornassinni Adv = akunneq N Lok Sg 2PlPoss : blandt jer
akornatigut Post = akunneq N Via Sg 3SgPoss : mellem, igennem
akornatsinni Adv = akunneq N Lok Sg 1PlPoss : blandt os, imellem os
akornguserpaa TV htr=akorngusiivoq = akorngut LIR : hindre, forstyrre
akorngut N <abstract> : hindring, ulempe
akornini Post : mellem, blandt
akorninut Post : ind mellem, ind blandt
akornisigut Post = akunneq N Via Pl 3PlPoss : mellem, igennem
akornuserneqanngitsumik Adv = akornut LIR NIQAR NNGIT TUQ N Ins Sg : uforstyrret, uhindret
akornuserpaa TV htr=akornusiivoq = akornut LIR : forstyrre, hindre [Trm=i], forhindre [Trm=i]
akornusersorpaa TV htr=akornusersuivoq = akornut LIR TUR : forstyrre, genere, modarbejde
akornusersuineq N = akornut LIR TUR HTR NIQ <act> : forstyrrelse, chikane
akornusiineq N = akornut LIR HTR NIQ <act> : forstyrrelse, hindring
akornut N <abstract> : hindring [Trm=for], gene, skade
akornutaasoq N = akornut U TUQ <abstract> : hindring [Trm=for]
akornutaavoq IV = akornut U : være en hindring [Trm=for], genere [Trm=∅], være til gene [Trm=for]
    : gå ud [Trm=over] if D(Trm "isumannaassuseq"|"isumannaallisaaneq"|"peqqissuseq"|"pitsaassuseq")
akornuteqanngilaq IV = akornut QAR NNGIT : fejle noget [neg]
akornuteqanngitsumik Adv = akornut QAR NNGIT TUQ N Ins Sg : uhindret, uden problemer
akornuteqarpoq IV = akornut QAR : forhindret [adj], fejle noget
akornutigaa TV = akornut GE : være forhindret [Obj=af], være generet [Obj=af], være hæmmet [Obj=af]
akseli N loan = aksel <tool> : aksel
akti N loan = akt <text> : akt
aktia N = aktie <money> : aktie
aktiaat N = aktie UTE <money> : aktie, aktiepost
aktiaateqarpoq IV = aktie UTE QAR : eje aktier [Lok=i]
aktiaateqartoq N = aktie UTE QAR TUQ <hum> : aktionær
aktiaatileqatigiiffik N <org> : aktieselskab
aktiaatilik N <hum> : aktionær
aktiasineq N = aktie SI NIQ <act> : aktiekøb
aktie N loan = aktie <money> : aktie
aktieselskabi N loan = aktieselskab <org> : aktieselskab
aktionæri N loan = aktionær <hum> : aktionær
aktiveerpaa TV = aktiveer <telic> : aktivere
aktivisti N loan = aktivist <hum> : aktivist
aku N <substance> : ingrediens [Poss=i], bestanddel [Poss=af]
    : munding if D(Poss "kuuk"|"kangerluk")
akuaa TV htr=akusivoq = aku : blande [Ins=med Trm=i], tilsætte [Ins=∅]
akueraa TV htr=akuersivoq = akuere <telic> : godkende, acceptere, tillade, vedtage
    : vedtage, godkende if D(Subj|Abl "inatsisartut")
    : vedtage if H(<law>) S(In/passive Attrib)
    : acceptere if S(Imp|2Sg) D(Obj "qaaqqusissut"|"peqataaqqusissut"|"qaaqqusineq"|"cookie"|"cookiesit"|"piumasaqaat"|"atugassarititaasoq"|"politikki"|"piumasaq")
    : vedtage, godkende if D(Obj <law>|"siunnersuut")
    : godkende, imødekomme if D(Obj "qinnuteqaat"|"qinnut"|"piumasaq")
    : give lov [Trm=til], godkende if D(Obj <hum>) D(Trm In/NIQ)
    : sige ja [Obj=til], acceptere if D(Obj "neqeroorut"|"qaaqqusissut")
    : acceptere, godkende [formal] if S(SINNAA NNGIT !In/passive)
akuerineqanngitsumik Adv = akuere NIQAR NNGIT TUQ N Ins Sg : uden tilladelse
akuerineqarani Adv = akuere NIQ QAR V ContNeg 4Sg : uden tilladelse
akuerineqarnani Adv = akuere NIQ QAR V ContNeg 4Sg : uden tilladelse
akuerineqarneq N = akuere NIQ QAR NIQ <act> : godkendelse [Poss=af], vedtagelse [Poss=af]
    : vedtagelse if D(Poss <law>|"siunnersuut")
akuerineqarsinnaanngilaq IV = akuere NIQ QAR SINNAA NNGIT : uacceptabel [adj], kunne godkendes [neg]
akuerineqarsinnaanngitsoq N = akuere NIQ QAR SINNAA NNGIT TUQ : uacceptabel [adj]
akuerineqarsinnaasoq N = akuere NIQ QAR SINNAA TUQ : acceptabel [adj]
akuerinninneq N = akuere HTR NIQ <act> : godkendelse [Ins=af], accept [Ins=af formal]
akuerinninnertut Adv = akuere HTR NIQ N Aeq Sg : som accept, som en godkendelse
akuerinnippoq IV = akuere HTR <telic> : sige ja [Trm=til Ins=til], godkende [Ins=∅], give tilladelse [Trm=til Ins=til], acceptere [Ins=∅ Trm=∅ formal]
akuerisaaneq N = akuere TAQ U NIQ <abstract> : godkendelse, lovlighed [mass]
akuerisaasoq N = akuere TAQ U TUQ : godkendt [adj], tilladt [adj], anerkendt [adj]
akuerisaavoq IV = akuere TAQ U : godkendt [adj Trm=til Abl=af], tilladt [adj], accepteret [adj Abl=af]
akuerisaq N = akuere TAQ : godkendt [adj], tilladt [adj]
akuerisassaanngilaq IV = akuere TAQ SSAQ U NNGIT : uacceptabel [adj], utilladelig [adj]
akueriuminaatsippaa TV htr=akueriuminaatsitsivoq = akuere GUMINAAP TIP <say> : have svært ved at acceptere
akuersaaginnarpaa TV = akuersaar INNAR : finde sig [Obj=i]
akuersaarnarpoq IV = akuersaar NAR : acceptabel [adj]
akuersaarneq N = akuersaar NIQ <abstract> : anerkendelse [mass], accept [mass], tolerance [mass]
akuersaarpaa TV = akuersaar : acceptere, anerkende [Aeq=som], tilslutte sig
    : acceptere, tolerere if S(NNGIT)
akuersaarpoq IV = akuersaar : acceptere [Ins=∅ Trm=∅], positiv [adj Trm=over_for]
akuersaaruminaappoq IV = akuersaar GUMINAAP : uacceptabel [adj], svær at acceptere [adj head=0]
akuerseqataavoq IV = akuere HTR QATE U <telic> : stemme [Trm=for Ins=for], tilslutte sig [Trm=∅ Ins=∅]
akuersineq N = akuere HTR NIQ <act> : godkendelse [Ins=af], accept [Ins=af], samtykke
akuersinertut Adv = akuere HTR NIQ N Aeq Sg : som accept, som en godkendelse
akuersisinniarpaa TV = akuere HTR TIP NIAR : forsøge at overtale
akuersissut N = akuere HTR UTE <text> : tilladelse [Trm=til], licens [Trm=til], godkendelse
    : licens [Trm=til], tilladelse [Trm=til] if D("tuttunniarneq"|"umimmanniarneq")
    : licens if D("aalisarsinnaaneq")
    : efterforskningstilladelse if D("misissuinissaq"|"misissuineq"){drop}
    : udnyttelsestilladelse if D("piiaaneq"|"iluaquteqarneq"){drop}
    : importtilladelse if D("eqqussorpaa"|"eqqussuineq"){drop}
akuersissuteqaqqaarani Adv = akuere HTR UTE QAR QQAAR V ContNeg 4Sg : uden forudgående tilladelse
akuersissuteqarani Adv = akuere HTR UTE QAR V ContNeg 4Sg : uden tilladelse
akuersissuteqarfigaa TV = akuere HTR UTE QAR VIK GE : godkende, give tilladelse [Obj=til]
akuersissuteqarneq N = akuere HTR UTE QAR NIQ <act> : godkendelse, meddelelse af tilladelse
akuersissuteqarpoq IV = akuere HTR UTE QAR : godkende [Ins=∅ Trm=∅], give tilladelse [Trm=til], have tilladelse [Trm=til]
    : have tilladelse [Trm=til] if D(Trm Made/NIQ)
    : give tilladelse [Trm=til], godkende if !D(Ins|Trm)
akuersissuteqartoq N = akuere HTR UTE QAR TUQ <hum> : rettighedshaver, licenshaver
akuersissutigaa TV = akuere HTR UTE GE <telic> : godkende, vedtage, tillade
    : vedtage, godkende if D(Obj "aalajangiiffigisassatut siunnersuut"|"inatsisissatut siunnersuut"|"allannguutissatut siunnersuut")
    : vedtage, godkende if D(Obj <law>|"siunnersuut")
    : bevilge if D(Obj <money>)
    : vedtage, godkende if D(Subj|Abl "inatsisartut")
akuersissutilik N = akuere HTR UTE LIK <hum> : rettighedshaver, licenshaver
akuersitippaa TV = akuere HTR TIP <telic> : få samtykke [Obj=fra], overtale
akuersivoq IV = akuere HTR <telic> : sige ja [Trm=til Ins=til], godkende [Ins=∅], give tilladelse [Trm=til Ins=til], give samtykke [Trm=til]
akuersorpaa TV = akuersor : billige, acceptere
akuiaaffik N = akuiar HTR VIK <building> : forarbejdningsanlæg [at=på], raffinaderi [at=på]
akuiarpaa TV htr=akuiaavoq = akuiar : rense, raffinere
akulaaq N <body> : skræv, skridt
akulangerluni Adv : ofte, hyppigt
akuleq N pl=akuliit <place> : mellemrum
akuleriiaarpoq IV = akuleq GIIAAR : blandet [adj]
akuleriipput IV = akuleq GIIP : blandet [adj]
akuleriissippaa TV = akuleq GIIP TIP : blande, sammenblande
akuleruppaa TV = akulerup : blande [Trm=i], inddrage [Trm=i]
akuleruppoq IV = akulerup : blande sig [Trm=i], gribe ind [Trm=i]
    : integrere sig [Trm=i] if D(Trm "inuiaqatigiit")
akulerutsippaa TV = akulerup TIP : inddrage [Trm=i], integrere [Trm=i]
akulik N = aku LIK : indeholdende [adj Ins=∅], blandet [adj Ins=med]
akulikinnerusumik Adv = akulikip NIRU TUQ N Ins Sg <time> : oftere, hyppigere
akulikippoq IV = akulikip : hyppig [adj], ske ofte
akulikissuseq N = akulikip SSUSIQ <abstract> : hyppighed, frekvens
akulikitsumik Adv = akulikip TUQ N Ins Sg <time> : ofte, hyppigt
akuliuffigaa TV = akuliup VIK GE : blande sig [Obj=i], gribe ind [Obj=i]
akuliuffiusoq N = akuliup VIK U TUQ : indgribende [adj]
akuliunneq N = akuliup NIQ <act> : indgriben [mass], indgreb, indblanding
akuliuppaa TV = akuliup : blande [Trm=i], tilsætte
akuliuppoq IV = akuliup : blande sig [Trm=i], gribe ind [Trm=i]
akuliussaq N = akuliup TAQ <substance> : ingrediens, tilsætning
akuliussinnaannginneq N = akuliup SINNAA NNGIT NIQ <abstract> : inhabilitet [mass]
akuliutitippaa TV = akuliup TIP : inddrage [Trm=i], involvere [Trm=i]
akulleq N pl=akulliit : mellemst [adj], midterst [adj]
    : tilsat [adj Ins=∅] if D(Ins <substance>|<food>|<drink>)
akuni Adv <time> : længe
akunnaallivaa TV htr=akunnaalliivoq = akunnaalli : afrunde
akunnappoq IV = akunnap : middelmådig [adj], moderat [adj]
akunnassivoq IV = akunnap SI : blive ringere
akunnattoorfik N = akunnattoor VIK <abstract> : dilemma
akunnattoorpoq IV = akunnattoor : være i tvivl [Ins=om], komme i klemme
akunnattoorut N = akunnattoor UTE <abstract> : dilemma
akunnattoq N = akunnap TUQ : mellemstor [adj], mellemlang [adj], moderat [adj]
akunneq N <time> <unit> : time, mellemrum [cost=1.5]
    : uge if D("sapaat"){drop}
akunnequt N <tool> : mellemlag, mellemled
akunnermiliuppoq IV = akunnermiliup : mægle
akunnermiliuttoq N = akunnermiliup TUQ <hum> : mægler, mellemmand
akunnerminni Adv = akunneq N Lok Sg 4PlPoss : indbyrdes, imellem sig
akunnermusiaq N <money> : timeløn [sg]
akunniffigaa TV = akunnip VIK GE : overnatte [Obj=i/hos], gøre ophold [Obj=i]
akunniffik N = akunnip VIK <place> : overnatningssted, mellemstation
akunnikkuutaartumik Adv : med mellemrum, periodisk
akunnippoq IV = akunnip : overnatte, gøre ophold, mellemlande
akunnittarfik N = akunnip TAR VIK <building> : hotel [at=på], overnatningssted [at=på]
akusaq N = aku TAQ <substance> : blanding
akutaaraq N pl=akutaaqqat = akutaq ARAQ <hum> : *barn af blandet herkomst
akutaq N pl=akuttat <substance> : blanding
akuttoqatigiimmik Adv : regelmæssigt, med jævne mellemrum
akuttoqatigiippoq IV = akuttu QATE GIIP : regelmæssig [adj]
akuttoqatigiissaakkamik Adv : regelmæssigt, med jævne mellemrum
akuttoqatigiissillugu Adv = akuttu QATE GIIP TIP V Cont 3SgO : med jævne mellemrum
akuttunngitsoq N = akuttu NNGIT TUQ : hyppig [adj], jævnlig [adj]
akuttunngitsumik Adv = akuttu NNGIT TUQ N Ins Sg <time> : ofte, jævnligt
akuttusooq N = akuttu TUUQ : sjælden [adj], spredt [adj]
akuttussuseq N = akuttu SSUSIQ <abstract> : hyppighed, frekvens, interval
akuttusuumik Adv = akuttu TUUQ N Ins Sg : sjældent, med lange mellemrum
akuttuvoq IV = akuttu : sjælden [adj]
akuuffigaa TV = aku U VIK GE : være involveret [Obj=i], deltage [Obj=i]
akuugaq N = akoor TAQ <substance> : blanding
akuulersippaa TV htr=akuulersitsivoq = aku U LIR TIP : integrere [Trm=i], inddrage [Trm=i]
akuulersitsineq N = aku U LIR TIP HTR NIQ <act> : integration [mass], inddragelse [Ins=af]
akuulersitsiniarneq N = aku U LIR TIP HTR NIAR NIQ <act> : integration
akuulluarpoq IV = aku U LLUAR : deltage aktivt [Lok=i Trm=i]
akuusoq N = aku U TUQ <hum> : involveret [adj], deltager, part
akuutippaa TV htr=akuutitsivoq = aku U TIP : inddrage [Lok=i Trm=i], involvere [Lok=i]
akuutissalersorpaa TV = aku UTE SSAQ LIRSUR : tilsætte stoffer [Obj=til], krydre
akuutissaq N = aku UTE SSAQ <substance> : stof, tilsætningsstof, ingrediens, krydderi
akuutissiaq N = aku UTE SSAQ LIAQ <substance> : tilsætningsstof
akuutitsineq N = aku U TIP HTR NIQ <act> : inddragelse [Ins=af], inklusion [mass]
akuutitsisoq N = aku U TIP HTR TUQ : inkluderende [adj], inddragende [adj]
akuuvoq IV = aku U : være med [Lok=i Trm=i], deltage [Lok=i Trm=i], involveret [adj Lok=i Trm=i]
    : indgå [Lok=i Trm=i] if D(Subj !<hum> !<org>)
akvarelli N loan = akvarel <text> : akvarel
