# Words from 'e'. Model-labelled; the format is in docs/lexicon.md.

e-mailadresse N loan = e-mailadresse <text> : mailadresse [at=på], e-mailadresse [at=på]
e-mailerpoq IV = e-mail R : sende en e-mail [Trm=til], maile [Trm=til]
e-maili N loan = e-mail <text> : e-mail, mail, mailadresse
e-mailikkut Adv : pr. e-mail, via e-mail
e-mailisivoq IV = e-mail SI <telic> : modtage e-mails [Abl=fra]
ecstasy N loan = ecstasy <substance> : ecstasy [mass]
eddike N loan = eddike <food> : eddike [mass]
eertaq N <food> : ært
efterskole N loan = efterskole <building> : efterskole [at=på]
efterskolerneq N = efterskole R NIQ <event> : efterskoleophold
efterskolerpoq IV = efterskole R : gå på efterskole
efterskolertoq N = efterskole R TUQ <hum> : efterskoleelev
efterårsferie N loan = efterårsferie <time> : efterårsferie
egenkapitali N loan = egenkapital <money> : egenkapital [mass]
ejerboligi N loan = ejerbolig <building> : ejerbolig
ekkoloddi N loan = ekkolod <tool> : ekkolod
eksamenerpoq IV = eksamen R : gå til eksamen
eksameni N loan = eksamen <event> : eksamen
eksamensbevisi N loan = eksamensbevis <text> : eksamensbevis
eksemi N loan = eksem <illness> : eksem [mass]
ekspeditioni N loan = ekspedition <event> : ekspedition
eksperti N loan = ekspert <hum> : ekspert
eksporti N loan = eksport <act> : eksport
eksportøri N loan = eksportør <hum> : eksportør
elbili N loan = elbil <vehicle> : elbil
elcykeli N loan = elcykel <vehicle> : elcykel
elefanti N loan = elefant <animal> : elefant
elektriciteti N loan = elektricitet <substance> : elektricitet [mass]
elektrikeri N loan = elektriker <hum> : elektriker
elektronikki N loan = elektronik <tool> : elektronik [mass]
elektroniski N loan = elektronisk : elektronisk [adj]
elektroniskimik Adv : elektronisk
elektroniskiusumik Adv = elektronisk U TUQ N Ins Sg : elektronisk
elevatori N loan = elevator <tool> : elevator
elevi N loan = elev <hum> : elev
elevrådi N loan = elevråd <org> : elevråd
elguitari N loan = elguitar <tool> : elguitar
elkedeli N loan = elkedel <tool> : elkedel
elværki N loan = elværk <building> : elværk [at=på]
emailadresse N loan = emailadresse <text> : e-mailadresse [at=på], mailadresse [at=på]
emailerfigaa TV = email R VIK GE : sende en e-mail [Obj=til], maile [Obj=til]
emailerpoq IV = email R : sende en e-mail [Trm=til], maile [Trm=til]
emailerutigaa TV = email R UTE GE : sende med e-mail, maile
emaili N loan = email <text> : e-mail, mail, mailadresse
emailikkut Adv = email N Via Sg : pr. e-mail, via e-mail
emhætte N loan = emhætte <tool> : emhætte
emoji N loan = emoji <text> : emoji
energidrikki N loan = energidrik <drink> : energidrik
engrosi N loan = engros <org> : engroshandel
entreprenori N loan = entreprenor <hum> : entreprenør
entreprenøri N loan = entreprenør <hum> : entreprenør
entré N loan = entré <place> : entré
epidemi N loan = epidemi <illness> : epidemi
epilepsi N loan = epilepsi <illness> : epilepsi [mass]
episode N loan = episode <text> : episode
eqaallisaaneq N = eqaallisar HTR NIQ <act> : forenkling, smidiggørelse
eqaallisarpaa TV htr=eqaallisaavoq = eqaallisar : forenkle, smidiggøre
eqaallivoq IV = eqaap LLI : blive smidig, blive mere fleksibel
eqaanneq N = eqaap NIQ <abstract> : fleksibilitet [mass], smidighed [mass]
eqaannerusumik Adv = eqaap NIRU TUQ N Ins Sg : mere fleksibelt, smidigere
eqaappoq IV = eqaap : fleksibel [adj], smidig [adj]
eqaarsaarfik N = eqaar SAAR VIK <building> : gymnastiksal, motionsrum
eqaarsaarneq N = eqaar SAAR NIQ <act> : motion [mass], gymnastik [mass]
eqaarsaarpoq IV = eqaar SAAR : dyrke motion, lave gymnastik
eqaarsaartarfik N = eqaar SAAR TAR VIK <building> : gymnastiksal, fitnesscenter
eqaatsoq N = eqaap TUQ : fleksibel [adj], smidig [adj]
eqaatsumik Adv = eqaap TUQ N Ins Sg : fleksibelt, smidigt
eqalliarpoq IV = eqalliar <move> : tage på ørredfangst
eqalugaq N pl=eqalukkat <animal> : polartorsk
eqaluk N pl=eqaluit <animal> : ørred, fjeldørred
eqalunniarfik N = eqalunniar VIK <place> : ørredelv
eqalunniarneq N = eqalunniar NIQ <act> : ørredfiskeri [mass]
eqalunniarpoq IV = eqalunniar : fiske ørred
eqalussuaq N <animal> : haj, grønlandshaj
eqarpoq IV = eqar : stiv [adj]
eqeerpoq IV = eqeer <telic> : vågne, vågne op
eqeersaasartoq N = eqeer SAR HTR TAR TUQ <tool> : vækkeur
eqeersaatigaa TV = eqeer SAR UTIGE : blive opildnet [Obj=af], vågne op [Obj=af]
eqeersarpaa TV htr=eqeersaavoq = eqeer SAR : vække, ruske op [Obj=i]
eqeersimaarfiusoq N = eqeer SIMAAR VIK U TUQ : aktiv [adj]
eqeersimaarpoq IV = eqeer SIMAAR : aktiv [adj], frisk [adj], vågen [adj]
eqeersimaartoq N = eqeer SIMAAR TUQ : aktiv [adj], vågen [adj]
eqeersimaartumik Adv = eqeer SIMAAR TUQ N Ins Sg : aktivt
eqeersoorpoq IV = eqeer TUUR : ligge vågen
eqeq N <body> : mundvig
eqeqqoq N <body> : lillefinger
eqiagaa TV = eqiage : gide [neg]
eqianarpoq IV = eqianar : kedelig [adj]
eqiasuippoq IV = eqiasuip : flittig [adj], villig [adj]
eqiasuitsoq N = eqiasuip TUQ : flittig [adj]
eqiasunneq N = eqiasup NIQ <abstract> : dovenskab [mass]
eqiasuppoq IV = eqiasup : doven [adj], gide [neg]
eqiatitaarpoq IV = eqiatitaar : gide [neg]
eqiavoq IV = eqia : gide [neg]
eqiiallannarpoq IV = eqeer ALLAP NAR : forfriskende [adj], oplivende [adj]
eqiiallappoq IV = eqeer ALLAP <telic> : live op
eqiingavoq IV = eqiinga : vågen [adj], livlig [adj]
eqikkaaneq N = eqikkar HTR NIQ <text> : resumé, sammenfatning, opsummering
eqikkagaq N pl=eqikkakkat = eqikkar TAQ <text> : resumé, sammendrag
eqikkarneq N = eqikkar NIQ <text> : resumé [Poss=af], sammenfatning [Poss=af]
eqikkarpaa TV htr=eqikkaavoq = eqikkar : sammenfatte, opsummere
eqimapput IV = eqima : stå tæt, være samlet
eqimattakkaarluni Adv = eqimattaq KKAAR V Cont 4Sg : i grupper, gruppevis
eqimattakkaarlutik Adv = eqimattaq KKAAR V Cont 4Pl : i grupper, gruppevis
eqimattakkuutaaq N <hum> : gruppe
eqimattakkuutaarlutik Adv : i grupper, gruppevis
eqimattaq N <hum> : gruppe
eqimattat N plural = eqimataq <hum> : gruppe [Poss=af]
eqingavoq IV = eqip NGA : sammentrukket [adj], rynket [adj]
eqinnaappoq IV = eqinnaap : flittig [adj], hjælpsom [adj]
eqippaa TV = eqip <telic> : kramme, omfavne
    : trykke if D(Via "assak")
    : knytte if D(Obj "assak")
    : rynke if D(Obj "kiinaq"|"qaaq"|"qingaq")
eqippoq IV = eqip : krympe, trække sig sammen
eqisaluppoq IV = eqisalup : rynket [adj], krøllet [adj]
eqitaarineq N = eqitaar HTR NIQ <act> : kram, omfavnelse
eqitaarpaa TV = eqitaar : kramme, omfavne
eqiteriffik N = eqiter HTR VIK <place> : samlingssted, center
eqiterivik N = eqiter HTR VIK <place> : samlingssted, center
eqiterpaa TV htr=eqiterivoq = eqiter : samle, centralisere
eqiteruffik N = eqiterup VIK <place> : samlingssted, center
eqiteruppoq IV = eqiterup : samle sig, samles
eqqaalerpaa TV = eqqaa LIR <say> <telic> : komme i tanke [Obj=om]
eqqaallaatigaa TV = eqqaa ALLAP UTIGE <say> : nævne i forbifarten
eqqaamaneq N = eqqaama NIQ <abstract> : hukommelse, erindring
eqqaamaneqarneq N = eqqaama NIQAR NIQ <abstract> : eftermæle, minde [Poss=om]
eqqaamaniagassaq N = eqqaama NIAR TAQ SSAQ <abstract> : *ting at huske, huskeregel
eqqaamannippoq IV = eqqaama HTR : huske [Ins=∅]
eqqaamannissinnaaneq N = eqqaama HTR SINNAA NIQ <abstract> : hukommelse
eqqaamasalikkersaarpoq IV = eqqaamasalikkersaar : fortælle erindringer [Ins=om], mindes [Ins=∅]
eqqaamasalikkersaarut N <text> : erindring, erindringsbog
eqqaamasaq N = eqqaama TAQ <abstract> : minde [Ins=om Trm=om Abl=fra], erindring [Ins=om Trm=om Abl=fra]
eqqaamasaqarfigaa TV = eqqaama TAQ QAR VIK GE : have minder [Obj=om]
eqqaamasaqarpoq IV = eqqaama TAQ QAR : huske noget, have erindringer [Ins=om]
    : have erindringer [Ins=om], huske [Ins=∅] if D(Ins)
eqqaamasariaqarpoq IV = eqqaama TARIAQAR <say> : skulle huskes
eqqaamasassaavoq IV = eqqaama TAQ SSAQ U <say> : vigtig at huske [adj]
eqqaamasinnaaneq N = eqqaama SINNAA NIQ <abstract> : hukommelse
eqqaamassutissaq N = eqqaama UTE SSAQ <text> : huskeseddel, minde
eqqaamavaa TV htr=eqqaamannippoq = eqqaama <say> : huske [Aeq=som]
eqqaamioq N pl=eqqaamiut <hum> : nabo
eqqaamiu N <hum> : nabo, omboende [adj]
eqqaanarpoq IV = eqqaa NAR : minde [Ins=om Aeq=om Trm=om]
eqqaaneq N = eqqar HTR NIQ <act> : bortskaffelse [Ins=af], dumpning [Ins=af]
eqqaaneqareersoq N = eqqaa NIQ QAR RIIR TUQ : nævnt [adj], førnævnt [adj]
eqqaani Post = eqqaq N Lok Sg 3SgPoss : ved, i nærheden af, omkring
eqqaaniaaneq N = eqqaa NIAR HTR NIQ <event> : mindehøjtidelighed
eqqaaniarpaa TV = eqqaa NIAR : mindes
eqqaaniippoq IV = eqqaq iN iLok iSg i3SgPoss IP : ligge i nærheden
eqqaaniittoq N = eqqaq iN iLok iSg i3SgPoss IP TUQ : nærliggende [adj], omkringliggende [adj]
eqqaanit Post = eqqaq N Abl Sg 3SgPoss : fra området ved, fra
eqqaaniut N = eqqaa NIUTE <text> : mindeord, nekrolog
eqqaanni Post = eqqaq N Lok Sg 3PlPoss : ved, i nærheden af, omkring
eqqaanut Post = eqqaq N Trm Sg 3SgPoss : hen til, i nærheden af
eqqaariikkattut Adv = eqqaa RIIR TAQ N Aeq Sg 1SgPoss : som jeg har nævnt, som nævnt
eqqaasammavaa TV = eqqaasamma <say> : huske
eqqaasaqarpoq IV = eqqaa TAQ QAR <telic> : komme i tanke om noget
eqqaasiorlugit Post = eqqaa UTE LIUR V Cont 3PlO : i nærheden af
eqqaasiorlugu Post = eqqaa UTE LIUR V Cont 3SgO : i nærheden af
eqqaasippaa TV htr=eqqaasitsivoq = eqqaa TIP <say> : minde [Ins=om], påminde [Ins=om]
eqqaasitsissut N = eqqaa TIP HTR UTE <text> : påmindelse [Ins=om], rykker
eqqaasitsissutigaa TV = eqqaa TIP HTR UTE GE <say> : minde [Obj=om], erindre [Obj=om]
eqqaassanngikkaani Post : bortset fra
eqqaassanngikkaanni Post = eqqaa SSA NNGIT V Con 3Sg : bortset fra
eqqaassut N = eqqaa UTE <abstract> : minde [Trm=om]
eqqaassutissaq N = eqqaa UTE SSAQ <tool> : mindesmærke [Trm=for Poss=for], minde [Trm=om Poss=om]
eqqaassutissiaq N = eqqaa UTE SSAQ LIAQ <building> : mindesmærke [Poss=for Trm=for], monument [Poss=for Trm=for]
eqqaatigut Post = eqqaq N Via Sg 3SgPoss : forbi, omkring
eqqaavaa TV = eqqaa <say> : nævne, omtale, komme i tanke [Obj=om]
    : nævne if D(Lok <text>|<law>)
    : mindes if D(Obj "toqusoq"|"ajunaartoq")
    : komme i tanke [Obj=om], huske if S(1Sg Ind) !D(Mod)
eqqaaveqarfik N = eqqar HTR VIK QAR VIK <place> : affaldsplads [at=på], affaldsrum
eqqaavik N pl=eqqaaviit = eqqar HTR VIK <tool> : skraldespand, affaldscontainer, losseplads [at=på]
eqqaavilerineq N = eqqar HTR VIK LIRI NIQ <act> : renovation [mass]
eqqaavilerisoq N = eqqar HTR VIK LIRI TUQ <hum> : skraldemand
eqqaavissiorpoq IV = eqqar HTR VIK SIUR : rode i affald, skralde
eqqaavissuaq N = eqqar HTR VIK SUAQ <place> : losseplads [at=på], dump [at=på]
eqqaavoq IV = eqqaa <say> : mindes [Ins=∅], huske [Ins=∅]
eqqagaa TV = eqqage : være bekymret [Obj=for]
eqqagaq N pl=eqqakkat = eqqar TAQ <substance> : affald [sg mass], skrald [sg mass]
eqqagassalerineq N = eqqar TAQ SSAQ LIRI NIQ <act> : affaldshåndtering [mass], renovation [mass]
eqqagassalerisoq N = eqqar TAQ SSAQ LIRI TUQ <hum> : renovationsarbejder, skraldemand
eqqagassaq N = eqqar TAQ SSAQ <substance> : affald [sg mass], skrald [sg mass]
eqqagassaqatigiiaat N plural = eqqar TAQ SSAQ QATE GIIAAQ <abstract> : affaldstype [pl]
eqqaminiittoq N = eqqaq iN iLok iSg i4SgPoss IP TUQ : omkringstående [adj], nærmeste [adj]
eqqanaarpoq IV = eqqanaar : sikre sig
eqqanaq Interj : hvor forfærdeligt
eqqanarpoq IV = eqqanar : farlig [adj], bekymrende [adj]
eqqangerpaa TV = eqqanger : opholde sig [Obj=ved], holde sig nær
eqqannguani Post = eqqaq NNGUAQ N Lok Sg 3SgPoss : lige ved, tæt på
eqqaq N <place> : omegn, nærhed
    : område [Poss=omkring], omegn if D(Poss)
    : omgivelser [pl] if S(1SgPoss|2SgPoss|4SgPoss|1PlPoss|4PlPoss)
eqqarleq N pl=eqqarliit <hum> <kin> : slægtning, pårørende
eqqarleraa TV = eqqarleq GE : være i familie [Obj=med], være beslægtet [Obj=med]
eqqarleriit N plural = eqqarleq GIIT <hum> <kin> : slægtning, slægt [sg]
eqqarpaa TV htr=eqqaavoq = eqqar <telic> : smide ud, kassere, bortskaffe
eqqarsaammerpoq IV = eqqarsar UMMIR <say> <telic> : komme til at tænke [Ins=på]
eqqarsaasersorpoq IV = eqqarsar UTE LIRSUR <say> : reflektere [Ins=over], gøre sig tanker [Ins=om]
eqqarsaasersuutigaa TV = eqqarsar UTE LIRSUR UTE GE <say> : overveje, reflektere [Obj=over]
eqqarsaat N = eqqarsar UTE <abstract> : tanke [Ins=om Trm=om], overvejelse [Ins=om Trm=om]
eqqarsaateqarpoq IV = eqqarsar UTE QAR : have tanker [Ins=om Trm=om], overveje [Ins=∅]
eqqarsaatersorneq N = eqqarsaatersor NIQ <act> : overvejelse, refleksion
eqqarsaatersorpoq IV = eqqarsaatersor <say> : tænke [Ins=over], overveje [Ins=∅], reflektere [Ins=over]
eqqarsaatersuut N = eqqarsaatersor UTE <abstract> : overvejelse [Ins=om]
eqqarsaatersuuteqarpoq IV = eqqarsaatersor UTE QAR : gøre sig overvejelser [Ins=om Trm=om]
eqqarsaatersuutigaa TV = eqqarsaatersor UTE GE <say> : overveje
eqqarsaatigaa TV = eqqarsar UTE GE <say> : tænke [Obj=på], overveje [formal]
eqqarsaatigalugit Post = eqqarsar UTE GE V Cont 3PlO : i forhold til, af hensyn til, for, med hensyn til, for så vidt angår
eqqarsaatigalugu Post = eqqarsar UTE GE V Cont 3SgO : i forhold til, af hensyn til, for, med hensyn til [formal], for så vidt angår
eqqarsaatigilerpaa TV = eqqarsar UTE GE LIR <say> <telic> : komme til at tænke [Obj=på]
eqqarsaatigilluagaanngilaq IV = eqqarsar UTE GE LLUAR TAQ U NNGIT : uovervejet [adj], uigennemtænkt [adj]
eqqarsaatigilluagaq N pl=eqqarsaatigilluakkat = eqqarsar UTE GE LLUAR TAQ : gennemtænkt [adj], velovervejet [adj]
eqqarsaatigilluarpaa TV = eqqarsar UTE GE LLUAR : overveje nøje, gennemtænke
eqqarsaatiginagit Post = eqqarsar UTE GE V ContNeg 3PlO : uden hensyn til, bortset fra
eqqarsaatiginagu Post = eqqarsar UTE GE V ContNeg 3SgO : uden hensyn til, bortset fra
eqqarsaatiginninneq N = eqqarsar UTE GE HTR NIQ <abstract> : omtanke [mass Ins=for], hensyn [Ins=til]
eqqarsaatigisaq N = eqqarsar UTE GE TAQ <abstract> : hensyn, tanke, tiltænkt [adj]
eqqarsalerpoq IV = eqqarsar LIR <say> <telic> : komme til at tænke [Ins=på], begynde at tænke [Ins=på]
eqqarsalersippaa TV htr=eqqarsalersitsivoq = eqqarsar LIR TIP : få til at tænke [Ins=på]
eqqarsalersitsivoq IV = eqqarsar LIR TIP HTR : vække til eftertanke
eqqarsallaqqippoq IV = eqqarsar LLAQQIP : klog [adj], intelligent [adj]
eqqarsarfissaq N = eqqarsar VIK SSAQ <time> : betænkningstid
eqqarsariaallatsitsivoq IV = eqqarsar RIAR ALLAP TIP HTR : give stof til eftertanke
eqqarsariaaseq N = eqqarsar RIAASIQ <abstract> : tankegang, tænkemåde
eqqarsarluarpoq IV = eqqarsar LLUAR : tænke sig godt om
eqqarsarnarpoq IV = eqqarsar NAR : tankevækkende [adj], betænkelig [adj]
eqqarsarnartoq N = eqqarsar NAR TUQ : tankevækkende [adj], betænkelig [adj]
eqqarsarneq N = eqqarsar NIQ <act> : tænkning [mass], tanke
eqqarsarpoq IV = eqqarsar <say> : tænke [Ins=på Aeq=som]
    : tænke sig om, tænke if S(Imp) !D(Ins|Reported)
eqqarsartaaseq N = eqqarsar TAR USIQ <abstract> : tankegang, mentalitet
eqqarsartaatsikkut Adv = eqqarsar TAR USIQ N Via Sg : mentalt, psykisk
eqqarsartariaaseq N <abstract> : tankegang, mentalitet
eqqarsartarnikkut Adv = eqqarsar TAR NIQ N Via Sg : mentalt
    : mental [adj] if H(N)
eqqarsartartoq N = eqqarsar TAR TUQ : tænkende [adj], tænksom [adj]
eqqarsartitsivoq IV = eqqarsar TIP HTR : vække til eftertanke
eqqartorneqartoq N = eqqartor NIQAR TUQ : omtalt [adj], omdiskuteret [adj]
eqqartorpaa TV htr=eqqartuivoq = eqqartor : tale [Obj=om], drøfte, omtale
    : drøfte, omtale, diskutere if S(In/passive)
    : drøfte, diskutere if D(Subj <org>)
eqqartugaq N pl=eqqartukkat = eqqartor TAQ <abstract> : emne, tema
eqqartuineq N = eqqartor HTR NIQ <act> : drøftelse [Ins=af], omtale [Ins=af]
eqqartulerpaa TV = eqqartor LIR <telic> : begynde at tale [Obj=om], bringe på bane
eqqartuuppaa TV htr=eqqartuussivoq = eqqartuup <telic> : dømme [Ins=til Trm=til Aeq=for]
    : idømme [Ins=∅] if D(Ins <money>|<time>)
eqqartuussaavoq IV = eqqartuup TAQ U <telic> : blive dømt [Ins=til]
eqqartuussaq N = eqqartuup TAQ <hum> : dømt [adj], domfældt [adj]
eqqartuussassanngortippaa TV = eqqartuup TAQ SSAQ NNGUR TIP : indbringe for retten, tiltale
eqqartuusseqataasartoq N = eqqartuup HTR QATE U TAR TUQ <hum> : domsmand
eqqartuusseqataasoq N = eqqartuup HTR QATE U TUQ <hum> : domsmand
eqqartuusseriaaseq N = eqqartuup HTR RIAASIQ <abstract> : retspraksis [mass], retssystem
eqqartuussineq N = eqqartuup HTR NIQ <event> : retssag [Ins=mod], dom, retsmøde
eqqartuussisaaseq N = eqqartuup HTR TAR USIQ <abstract> : retspleje [mass]
eqqartuussisarneq N = eqqartuup HTR TAR NIQ <law> : retspleje [mass]
eqqartuussisinnaatitaasut N plural = eqqartuup HTR SINNAA TITAA TUQ <org> : dømmende myndighed [sg]
eqqartuussisooqataasartoq N = eqqartuup HTR TUQ U QATE U TAR TUQ <hum> : domsmand
eqqartuussisooqataasoq N = eqqartuup HTR TUQ U QATE U TUQ <hum> : domsmand
eqqartuussisoq N = eqqartuup HTR TUQ <hum> <title> : dommer
    : ret [sg def], dommer if S(Pl) !D(Num)
eqqartuussisoqarfik N = eqqartuup HTR TUQ QAR VIK <org> : retskreds, kredsret
    : domstol if D("Danmark"|"qallunaaq")
eqqartuussisoqarneq N = eqqartuup HTR TUQ QAR NIQ <org> : retsvæsen
eqqartuussissuserisoq N <hum> <title> : advokat [Trm=for]
eqqartuussissuserisoqarfik N = eqqartuussissuserisoq QAR VIK <org> : advokatfirma
eqqartuussissut N = eqqartuup HTR UTE <law> : dom
eqqartuussisuuneq N = eqqartuup HTR TUQ U NIQ <hum> : landsdommer
eqqartuussisuuneqarfik N = eqqartuup HTR TUQ U NIQ QAR VIK <org> : landsret
eqqartuussiveqarfik N = eqqartuup HTR VIK QAR VIK <org> : retskreds
eqqartuussiveqarneq N = eqqartuup HTR VIK QAR NIQ <org> : retsvæsen
eqqartuussivik N = eqqartuup HTR VIK <org> : ret [en], domstol, kredsret
    : domstol if S(Pl)
eqqartuussivikkut Adv = eqqartuup HTR VIK N Via Sg : ved retten, ad rettens vej
eqqartuussut N = eqqartuup UTE <law> : dom
eqqartuussutigaa TV = eqqartuup UTE GE <telic> : dømme [Obj=for], idømme
eqqartuutiffissaq N <time> : dommedag [mass]
eqqasunneq N = eqqasup NIQ <abstract> : bekymring, ængstelse [mass]
eqqasuppoq IV = eqqasup : bekymret [adj], urolig [adj]
eqqasuut N = eqqasup UTE <abstract> : bekymring
eqqasuuteqanngilaq IV = eqqasup UTE QAR NNGIT : ubekymret [adj], sorgløs [adj]
eqqatsinni Adv = eqqaq N Lok Sg 1PlPoss : omkring os
eqqatsinniittoq N = eqqaq iN iLok iSg i1PlPoss IP TUQ : nærliggende [adj]
eqqiaaneq N = eqqiar HTR NIQ <act> : rengøring [Ins=af mass]
eqqiaasoq N = eqqiar HTR TUQ <hum> : rengøringsassistent
eqqiaat N = eqqiar UTE <substance> : rengøringsmiddel
eqqiaavoq IV = eqqiar HTR : gøre rent
eqqiarpaa TV htr=eqqiaavoq = eqqiar : rengøre, rense
eqqilik N <hum> : indianer
eqqiluippoq IV = eqqiluip : ren [adj], renlig [adj]
eqqiluisaarneq N = eqqiluisaar NIQ <abstract> : hygiejne [mass]
eqqiluisaarnerlunneq N = eqqiluisaar NIRLUP NIQ <abstract> : dårlig hygiejne [mass]
eqqiluisaarpoq IV = eqqiluisaar : holde rent, hygiejnisk [adj]
eqqiluitsoq N = eqqiluip TUQ : ren [adj]
eqqissaarpoq IV = eqqissaar : slappe af, sidde i fred og ro
eqqisseqatigiinneq N = eqqissi QATE GIIP NIQ <abstract> : fred [mass]
eqqisseqatigiipput IV = eqqissi QATE GIIP : leve i fred, slutte fred
eqqissiallannarpoq IV = eqqissi ALLAP NAR : beroligende [adj]
eqqissiallanneq N = eqqissi ALLAP NIQ <abstract> : lettelse [mass], ro [mass]
eqqissillunga Adv = eqqissi V Cont 1Sg : i ro og mag, roligt
eqqissilluni Adv = eqqissi V Cont 4Sg : i fred, roligt
eqqissilluta Adv = eqqissi V Cont 1Pl : i ro og mag, roligt
eqqissillutik Adv = eqqissi V Cont 4Pl : i fred, roligt
eqqissillutit Adv = eqqissi V Cont 2Sg : bare rolig, roligt
eqqissinarpoq IV = eqqissi NAR : fredelig [adj], beroligende [adj]
eqqissinartoq N = eqqissi NAR TUQ : fredelig [adj], beroligende [adj]
eqqissineq N = eqqissi NIQ <abstract> : fred [mass], ro [mass]
eqqissisaat N = eqqissi SAR UTE <substance> : beroligende middel
eqqissisarpaa TV htr=eqqissisaavoq = eqqissi SAR : berolige
eqqissisimaarpoq IV = eqqissi SIMAAR : slappe af, hygge sig
eqqissisimanarpoq IV = eqqissi SIMA NAR : fredelig [adj], tryg [adj]
eqqissisimaneq N = eqqissi SIMA NIQ <abstract> : fred [mass], ro [mass], tryghed [mass]
eqqissisimannginneq N = eqqissi SIMA NNGIT NIQ <abstract> : uro [mass]
eqqissisimasoq N = eqqissi SIMA TUQ : rolig [adj], fredelig [adj], tryg [adj]
eqqissisimasumik Adv = eqqissi SIMA TUQ N Ins Sg : roligt, fredeligt
eqqissisimatippaa TV htr=eqqissisimatitsivoq = eqqissi SIMA TIP : frede, lade være i fred
eqqissisimatitaavoq IV = eqqissi SIMA TIP TAQ U : fredet [adj]
eqqissisimatitaq N = eqqissi SIMA TIP TAQ : fredet [adj], fredet område
eqqissisimatitassanngortippaa TV = eqqissi SIMA TIP TAQ SSAQ NNGUR TIP <telic> : frede
eqqissisimatitsineq N = eqqissi SIMA TIP HTR NIQ <act> : fredning [Ins=af]
eqqissisimatitsivik N = eqqissi SIMA TIP HTR VIK <place> : fredet område, reservat
eqqissisimavoq IV = eqqissi SIMA : rolig [adj], fredelig [adj], slappe af
eqqissisippaa TV htr=eqqissisitsivoq = eqqissi TIP : berolige, give fred
eqqissiunnaarneq N = eqqissi GUNNAIR NIQ <abstract> : uro [mass]
eqqissiveerunneq N = eqqissi VIK IRUTE NIQ <abstract> : uro [mass]
eqqissiveeruppoq IV = eqqissi VIK IRUTE : blive urolig, blive rastløs
eqqissiveqanngilaq IV = eqqissi VIK QAR NNGIT : rastløs [adj], urolig [adj]
eqqissiveqannginneq N = eqqissi VIK QAR NNGIT NIQ <abstract> : uro [mass], rastløshed [mass]
eqqissiviilliorneq N = eqqissiviip LLIUR NIQ <event> : uro [mass], ballade [mass]
eqqissiviilliorpoq IV = eqqissiviillior : lave ballade, være urolig
eqqissiviilliortippaa TV htr=eqqissiviilliortitsivoq = eqqissiviillior TIP : forstyrre, forurolige
eqqissiviilliortitsisoq N = eqqissiviillior TIP HTR TUQ <hum> : uromager
eqqissiviippoq IV = eqqissiviip : urolig [adj], rastløs [adj]
eqqissivoq IV = eqqissi <telic> : falde til ro, slappe af, få fred
    : slappe af if S(Imp)
eqqoq N <body> : bagdel
eqqoqqissaarpoq IV = eqqor QQISSAAR : præcis [adj], nøjagtig [adj]
eqqoqqissaartoq N = eqqor QQISSAAR TUQ : præcis [adj], nøjagtig [adj]
eqqoqqissaartumik Adv = eqqor QQISSAAR TUQ N Ins Sg : præcist, nøjagtigt
eqqoriaaneq N = eqqor RIAR HTR NIQ <act> : prognose, skøn, gæt
eqqoriarpaa TV htr=eqqoriaavoq = eqqor RIAR <say> : gætte
    : anslå, gætte [Obj=på] if D(Obj <money>|<unit>|"amerlassuseq")
eqqoriaruminaappoq IV = eqqor RIAR GUMINAAP : svær at gætte [adj]
eqqoriaruminarpoq IV = eqqor RIAR GUMINAR : let at gætte [adj]
eqqorluartoq N = eqqor LLUAR TUQ : præcis [adj], rammende [adj]
eqqorlugu Post = eqqor V Cont 3SgO : præcis på, i overensstemmelse med
eqqorluinnartumik Adv = eqqor LLUINNAR TUQ N Ins Sg : helt præcist, helt korrekt
eqqorneqaat N = eqqor NIQAR UTE <event> : påvirkning, følge
eqqorneqaatigaa TV = eqqor NIQAR UTE GE : blive ramt [Obj=af]
eqqorneqajassuseq N = eqqor NIQAR JA SSUSIQ <abstract> : sårbarhed [mass]
eqqorneqajavoq IV = eqqor NIQAR JA : sårbar [adj Trm=over_for], udsat [adj Trm=for]
eqqorneqartoq N = eqqor NIQ QAR TUQ : berørt [adj], ramt [adj]
eqqorniaavoq IV = eqqor NIAR HTR : gætte [Ins=på]
eqqorniunneq N = eqqor NIUTE NIQ <event> : lotteri, gættekonkurrence
eqqorpaa TV htr=eqquivoq = eqqor <telic> : ramme [Trm=∅ Via=i], berøre [Trm=∅]
    : vinde if D(Obj "eqqugassaq")
    : ramme if D(Subj <illness>|<weather>)
    : gætte if D(Obj "akissut")
eqqorpoq IV = eqqor : rigtig [adj], korrekt [adj], passe
eqqorsuppoq IV = eqqorsup : træfsikker [adj]
eqqortippaa TV htr=eqqortitsivoq = eqqor TIP : overholde, opfylde [formal]
    : opfylde if D(Obj "piumasaqaat"|"piumasaq"|"pisussaaffik")
    : overholde if D(Obj <law>|<time>)
eqqortitsineq N = eqqor TIP HTR NIQ <act> : overholdelse [Ins=af], opfyldelse [Ins=af]
eqqortitsinnginneq N = eqqor TIP HTR NNGIT NIQ <act> : manglende overholdelse [Ins=af mass]
eqqortitsisimannginneq N = eqqor TIP HTR SIMA NNGIT NIQ <act> : manglende overholdelse [Ins=af mass]
eqqortoq N = eqqor TUQ : rigtig [adj], korrekt [adj], rette [adj]
eqqortuliorpoq IV = eqqor TUQ LIUR : handle rigtigt
eqqortumik Adv = eqqor TUQ N Ins Sg : korrekt, rigtigt
eqqortuuneq N = eqqor TUQ U NIQ <abstract> : rigtighed [mass]
eqqortuutippaa TV = eqqor TUQ U TIP : anse for rigtig
eqqortuuvoq IV = eqqor TUQ U <say> : rigtig [adj], korrekt [adj formal]
eqqugaaqqavoq IV = eqqor TAQ U QQA : ramt [adj], berørt [adj]
eqqugaasoq N = eqqor TAQ U TUQ <hum> : berørt [adj Abl=af], ramt [adj Abl=af], offer [Abl=for]
eqqugaavoq IV = eqqor TAQ U : ramt [adj Abl=af Ins=af], berørt [adj Abl=af]
eqqugaq N pl=eqqukkat = eqqor TAQ <abstract> : gevinst, ramt [adj]
eqqugassaq N = eqqor TAQ SSAQ <abstract> : præmie, gevinst
eqquiniaaneq N = eqqor HTR NIAR HTR NIQ <event> : konkurrence, lotteri, quiz
eqquiniarneq N = eqqor HTR NIAR NIQ <event> : gættekonkurrence, tipning
eqquiniarpoq IV = eqqor HTR NIAR : gætte, tippe
eqquisoq N = eqqor HTR TUQ <hum> : vinder
    : ramme [v Ins=∅], berøre [v Ins=∅] if D(Ins <hum>|<abstract>)
eqqumaarpoq IV = eqqumaar : være på vagt, forsigtig [adj]
eqqumaffigaa TV = eqquma VIK GE <say> : være opmærksom [Obj=på]
eqqumaffigeqquaa TV = eqquma VIK GE QQU <say> : gøre opmærksom [Obj=på]
eqqumaffiginninneq N = eqquma VIK GE HTR NIQ <abstract> : opmærksomhed [Ins=på mass]
eqqumaneq N = eqquma NIQ <abstract> : opmærksomhed [mass], bevidsthed [mass]
eqqumavoq IV = eqquma : vågen [adj], opmærksom [adj]
eqqumeequt N = eqqumiip QUTE <abstract> : særpræg, særhed
eqqumiigaa TV = eqqumiige <say> : undre sig [Obj=over]
eqqumiiginarpoq IV = eqqumiige NAR : mærkelig [adj], underlig [adj]
eqqumiikajaaq N : ejendommelig [adj], lidt mærkelig [adj]
eqqumiikajaarpoq IV = eqqumiikajaar : ejendommelig [adj], lidt mærkelig [adj]
eqqumiilliorpoq IV = eqqumiip LLIUR : opføre sig mærkeligt
eqqumiippoq IV = eqqumiip <say> : mærkelig [adj], underlig [adj]
eqqumiitsoq N = eqqumiip TUQ : mærkelig [adj], underlig [adj]
eqqumiitsuliaq N = eqqumiip TUQ LIAQ <tool> : kunstværk
    : kunstværk, kunst [mass sg] if S(Pl)
eqqumiitsulioriaaseq N = eqqumiip TUQ LIUR RIAASIQ <abstract> : kunstart, kunstområde, kunstform
eqqumiitsuliorneq N = eqqumiip TUQ LIUR NIQ <abstract> : kunst [mass]
eqqumiitsuliornikkut Adv = eqqumiip TUQ LIUR NIQ N Via Sg : kunstnerisk [adj], kunstnerisk
eqqumiitsuliorpoq IV = eqqumiip TUQ LIUR : lave kunst, skabe kunst
eqqumiitsuliortartoq N = eqqumiip TUQ LIUR TAR TUQ <hum> : kunstner
eqqumiitsuliortoq N = eqqumiip TUQ LIUR TUQ <hum> <title> : kunstner
eqqumiitsumik Adv = eqqumiip TUQ N Ins Sg : mærkeligt, mærkeligt nok
eqqummaariffigaa TV htr=eqqummaariffiginnippoq = eqqummaariffige : være opmærksom [Obj=på]
eqqummaarippoq IV = eqqummaarip : opmærksom [adj Trm=på], årvågen [adj]
eqqummassarpaa TV = eqqummassar : kvikke op, holde vågen
eqqunngilaq IV = eqqor NNGIT : forkert [adj], ukorrekt [adj]
eqqunngilluinnartoq N = eqqor NNGIT LLUINNAR TUQ : helt forkert [adj]
eqqunngitsoq N = eqqor NNGIT TUQ : forkert [adj], urigtig [adj]
eqqunngitsuliorfigaa TV = eqqor NNGIT TUQ LIUR VIK GE : gøre uret, forurette
eqqunngitsuliorfigisaq N = eqqor NNGIT TUQ LIUR VIK GE TAQ <hum> : offer, forurettet [adj]
eqqunngitsuliorneq N = eqqor NNGIT TUQ LIUR NIQ <act> : uretmæssighed, uregelmæssighed
eqqunngitsuliorpoq IV = eqqor NNGIT TUQ LIUR : begå uret, handle forkert
eqqunngitsumik Adv = eqqor NNGIT TUQ N Ins Sg : forkert, fejlagtigt
    : uretmæssigt, forkert if H("atorpaa"|"pissarsiaraa"|"tiguaa"|"soraarsippaa")
eqquppaa TV htr=eqqussivoq = eqqup <telic> : indføre [Trm=i/til], bringe ind [Trm=i], importere [Trm=til]
    : smugle [Trm=til], indføre [Trm=til] if D(Obj "hashi"|"ikiaroornartoq")
    : importere [Trm=til], indføre [Trm=til] if D(Obj <food>|<drink>|<animal>|<substance>|<vehicle>)
    : indføre [Trm=i] if D(Obj <law>|<abstract>)
    : bære ind [Trm=i] if D(Trm <building>)
eqquppoq IV = eqqup <move> : komme ind
    : indføre [pass Trm=i/til] if S(Official)
eqqussaq N pl=eqqussat = eqqup TAQ : indført [adj], importeret [adj]
eqqussineq N = eqqup HTR NIQ <act> : indførsel [Ins=af], indførelse [Ins=af]
eqqussisinnaaneq N = eqqup HTR SINNAA NIQ <act> : indførsel [Ins=af mass]
eqqussisoq N = eqqup HTR TUQ <hum> : importør
eqqussorpaa TV htr=eqqussuivoq = eqqussor : importere, indføre
eqqussugaq N pl=eqqussukkat = eqqussor TAQ : importeret [adj], importvare
eqqussuineq N = eqqussor HTR NIQ <act> : import [Ins=af mass], indførsel [Ins=af mass]
eqqussuisoq N = eqqussor HTR TUQ <hum> : importør
eqquuppoq IV = eqquup : gå i opfyldelse, holde stik, indtræffe
eqquutippaa TV = eqquup TIP : overholde, opfylde
    : holde if D(Obj "neriorsuut"|"oqaaseq")
    : opfylde if D(Obj "piumasaqaat"|"kissaat"|"anguniagaq")
eqquutsippaa TV htr=eqquutsitsivoq = eqquup TIP : opfylde, overholde
equngassuseq N = equ NGA SSUSIQ <abstract> : skævhed, ulighed
equngavoq IV = equ NGA : skæv [adj]
equsaarpoq IV = equsaar : vride sig, bugte sig
equsaartippaa TV = equsaar TIP : fortrække, vride
equtippaa TV htr=equtitsivoq = equ TIP : fordreje, vride
equtitsineq N = equ TIP HTR NIQ <act> : fordrejning, forvanskning
equutissaq N <tool> : toiletpapir [mass sg]
equvoq IV = equ : blive skæv
