# Words from 'p'. Model-labelled; the format is in docs/lexicon.md.

paamaarpoq IV = paamaar : langsom [adj]
paamisaarpaa TV = paamisaar : irritere, genere
paaq N <place> : indgang, munding, åbning
paaqqinniffik N = paaqqi HTR VIK <building> : institution [at=på], plejehjem [at=på]
paaqqinninneq N = paaqqi HTR NIQ <act> : pleje [mass], pasning [mass], omsorg [mass]
paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : institution [at=på], daginstitution, plejehjem [at=på]
paaqqivaa TV htr=paaqqinnippoq = paaqqi : pleje, passe
paaqqutaraa TV htr=paaqqutarinnippoq = paaqqutare : passe, pleje, drage omsorg [Obj=for]
paaqqutarinniffik N = paaqqutare HTR VIK <org> : institution [at=på], plejehjem
paaqqutarinninneq N = paaqqutare HTR NIQ <act> : omsorg [mass], pleje [mass]
paaraa TV htr=paarsivoq = paare : passe, passe på, opbevare, vogte
    : passe if D(Obj <hum>|<animal>)
    : opbevare if D(Obj <text>|<tool>|<money>)
paarinerluppaa TV = paare NIRLUP : vanrøgte, misligholde
paarlaappaa TV htr=paarlaassivoq = paarlaap : udveksle, bytte, forveksle
paarlaappoq IV = paarlaap : skiftes, bytte
paarlaasseqatigiinneq N = paarlaap HTR QATE GIIP NIQ <act> : udveksling [Ins=af]
paarlaateqatigiinneq N = paarlaap QATE GIIP NIQ <act> : udveksling [Ins=af]
paarlakaajaappoq IV = paarlakaajaap : skiftes, veksle
paarlakaappoq IV = paarlakaap : skiftes
paarlappaa TV = paarlap : afløse, passere
paarlatsi N <hum> : afløser, vikar
paarlattoq N = paarlap TUQ <abstract> : modsætning, modsat [adj]
paarlattuanik Adv = paarlap TUQ N Ins Sg 3SgPoss : derimod, omvendt, til gengæld
paarleq N pl=paarliit <place> : entré, forstue
paarmorpoq IV = paarmor <move> : kravle
paarnaq N <food> : bær, sortebær
paarpaa TV = paar : møde, gå i møde
paarpoq IV = paar : ro i kajak
paarsineq N = paare HTR NIQ <act> : pasning [mass Ins=af], bevogtning [mass]
paarsinerlunneq N = paare HTR NIRLUP NIQ <act> : vanrøgt [mass]
paarsisoq N = paare HTR TUQ <hum> : vagt, opsynsmand, passer
paaseqatigiinneq N = paasi QATE GIIP NIQ <abstract> : forståelse, enighed [mass]
paaseqatigiippoq IV = paasi QATE GIIP : forstå hinanden, enig [adj]
paaserusuppaa TV = paasi GUSUP <say> : ville vide, ønske svar [Obj=på]
paasilerpaa TV = paasi LIR <say> <telic> : indse, finde ud af
paasinarpoq IV = paasi NAR : forståelig [adj], klar [adj], vise sig
paasinarsarpaa TV = paasi NAR SAR : præcisere, tydeliggøre, klarlægge
paasinarsisippaa TV = paasi NAR SI TIP <say> : vise, tydeliggøre, afklare
paasinarsivoq IV = paasi NAR SI <telic> <say> : vise sig, stå klart
paasinerluppaa TV = paasi NIRLUP : misforstå
paasiniaaffigaa TV = paasi NIAR HTR VIK GE : forhøre sig [Obj=hos], undersøge
paasiniaaneq N = paasi NIAR HTR NIQ <act> : undersøgelse, efterforskning, udredning
paasiniaasoq N = paasi NIAR HTR TUQ <hum> : efterforsker
paasiniaavik N = paasi NIAR HTR VIK <org> : information, oplysningskontor
paasiniarpaa TV htr=paasiniaavoq = paasi NIAR <say> : undersøge, afklare, efterforske
    : efterforske if D(Subj "politeeq")
paasinninneq N = paasi HTR NIQ <abstract> : forståelse [mass Ins=af], opfattelse
paasinnittaaseq N pl=paasinnittaatsit = paasi HTR TAR USIQ <abstract> : opfattelse, forståelse
paasisaq N = paasi TAQ <abstract> : viden [mass sg], erfaring, resultat
paasisaqarfigaa TV = paasi TAQ QAR VIK GE : få indsigt [Obj=i], sætte sig ind [Obj=i]
paasisaqarfik N = paasi TAQ QAR VIK <text> : kilde, informationskilde
paasisaqarpoq IV = paasi TAQ QAR : få kendskab [Ins=til], få indsigt [Ins=i], lære [Ins=om]
    : vide [Ins=om], få at vide [Ins=om] if S(GUSUP|GUMA)
paasisassarsiorneq N = paasi TAQ SSAQ SIUR NIQ <event> : studietur, orienteringsrejse, research
paasisassarsiorpoq IV = paasi TAQ SSAQ SIUR : søge viden, være på studietur
paasisimasalik N pl=paasisimasallit = paasi SIMA TAQ LIK <hum> : ekspert, sagkyndig
paasisimasaq N = paasi SIMA TAQ <abstract> : viden [mass sg], indsigt [mass sg]
paasisimasaqarfik N = paasi SIMA TAQ QAR VIK <org> : videnscenter
paasisimasaqarpoq IV = paasi SIMA TAQ QAR : have viden [Ins=om], have indsigt [Ins=i]
paasisippaa TV htr=paasisitsivoq = paasi TIP <say> : oplyse [Ins=om], orientere [Ins=om], informere [Ins=om]
paasisitsiniaaneq N = paasi TIP HTR NIAR HTR NIQ <act> : oplysningskampagne, kampagne, oplysning [mass]
paasissutissaasivik N = paasi UTE SSAQ UTE LIVIK <tool> : database
paasissutissaat N = paasi UTE SSAQ UTE <text> : oplysning [Trm=om], data [pl]
paasissutissaq N = paasi UTE SSAQ <text> : oplysning [Trm=om], information [Trm=om], data [pl]
paasissutissarsiffik N = paasi UTE SSAQ SI VIK <text> : kilde, informationskilde
paasissutissartalersorpaa TV = paasi UTE SSAQ TAQ LIRSUR : oplyse, belyse
paasissutissartalersuineq N <act> : sagsoplysning [mass]
paasissutissatut Adv = paasi UTE SSAQ N Aeq Sg : til orientering
paasissutissiaraa TV = paasi UTE SSAQ LIAQ GE <say> : oplyse, formidle
paasissutissiineq N = paasi UTE SSIP HTR NIQ <act> : information [mass], oplysning [mass], orientering
paasissutissiisarfik N = paasi UTE SSIP HTR TAR VIK <org> : informationskontor
paasissutissiisoq N = paasi UTE SSIP HTR TUQ <hum> : informant, orienterende [adj]
paasissutissiissut N = paasi UTE SSIP HTR UTE <text> : oplysning, information, orientering
paasissutissiissutigaa TV = paasi UTE SSIP HTR UTE GE <say> : oplyse, informere [Obj=om]
paasissutissiisussaatitaaneq N = paasi UTE SSIP HTR TUSSAA TIP TAQ U NIQ <law> : oplysningspligt
paasissutissiivigaa TV = paasi UTE SSIP HTR VIK GE : informere [Ins=om], orientere [Ins=om]
paasissutissippaa TV htr=paasissutissiivoq = paasi UTE SSIP <say> : oplyse [Ins=om], informere [Ins=om], orientere [Ins=om]
paasitinneqarsinnaatitaaneq N = paasi TIP NIQ QAR SINNAA TIP TAQ U NIQ <law> : aktindsigt [mass], offentlighed [mass]
paasitinneqarumavoq IV = paasi TIP NIQ QAR GUMA : søge aktindsigt [Ins=i], ønske indsigt [Ins=i]
paasitippaa TV htr=paasititsivoq = paasi TIP <say> : oplyse [Ins=om], orientere [Ins=om], informere [Ins=om]
paasititsiniaaneq N = paasi TIP HTR NIAR HTR NIQ <act> : oplysningskampagne, kampagne, oplysning [mass]
paasiuminaappoq IV = paasi GUMINAR IT : uklar [adj], uforståelig [adj], indviklet [adj]
paasiuminarpoq IV = paasi GUMINAR : overskuelig [adj], letforståelig [adj], gennemskuelig [adj]
paasiuminarsaaneq N = paasi GUMINAR SAR HTR NIQ <act> : forenkling
paasivaa TV htr=paasinnippoq = paasi <say> <telic> : forstå, konstatere, finde ud af
    : konstatere, finde ud af if D(Clause)
    : forstå [Aeq=som] if D(Aeq)
    : påvise, konstatere if D(Obj <illness>|<substance>)
    : forstå if S(1Sg|2Sg) !D(Clause)
paassaq N <substance> : krudt [mass sg]
paatsiveeruppoq IV = paatsiveerup : forvirret [adj]
paatsoorneq N = paatsoor NIQ <abstract> : misforståelse
paatsoorpaa TV = paatsoor <telic> : misforstå
paatsoorpoq IV = paatsoor : misforstå, tage fejl
paatsuugassaanngitsoq N = paatsoor TAQ SSAQ U NNGIT TUQ : utvetydig [adj], entydig [adj]
paatsuuineq N = paatsoor HTR NIQ <abstract> : misforståelse
paatsuunganarpoq IV = paatsuunga NAR : forvirrende [adj]
paatsuungavoq IV = paatsuunga : forvirret [adj]
paavi N <hum> : pave
paavoq IV = paa : slås, brydes
paddleboardi N loan = paddleboard <vehicle> : paddleboard
paggappoq IV = paggap : slås
paggatassiissutigaa TV = paggap TAQ SSIP HTR UTE GE : udlægge til olympisk fiskeri
pajugut N <tool> : gave
pajuppaa TV = pajup : bringe forsyninger [Obj=til]
pajuppoq IV = pajup : bringe forsyninger
pajuttaat N <vehicle> : forsyningsskib, bygdeskib
pakasarpaa TV = pakasar : overraske
pakatsinarpoq IV = pakatsi NAR : skuffende [adj]
pakatsineq N = pakatsi NIQ <abstract> : skuffelse
pakatsisippaa TV = pakatsi TIP : skuffe
pakatsissutigaa TV = pakatsi UTE GE <say> : skuffet [adj Obj=over]
pakatsivoq IV = pakatsi : skuffet [adj], blive skuffet
pakkersimaarpaa TV = pakkersimaar : afbøde, holde tilbage
pakkuppaa TV = pakkup : omfavne
palaseqarfik N = palasi QAR VIK <org> : præstegæld, sogn
palasi N <hum> : præst
palerpoq IV = paler : blive solbrændt
palitsi N <tool> : palle
palleq N <plant> : el, pil
pallippaa TV = pallip : nærme sig, nå
pallippoq IV = pallip : nærme sig
palluppoq IV = pallup : lægge sig på maven
paluvoq IV = palu : lægge sig på maven
pamioq N <body> : hale
pana N <tool> : sværd
pandemi N <illness> : pandemi
panernersuaq N = paner NIQ SUAQ <weather> : tørke
panerpoq IV = paner : tør [adj], tørre
panerserpaa TV htr=panersiivoq = panerser : tørre
panersiivik N = panerser HTR VIK <tool> : tørretumbler, tørrestativ
panersippaa TV htr=panersiivoq = paner TIP : tørre
panertoq N = paner TUQ : tør [adj], tørret [adj]
panertuliaq N = paner TUQ LIAQ <food> : tørfisk [mass], tørret kød [mass]
panertulivoq IV = panertuli : tørre kød
panigaa TV = panik GE : have som datter
panik N pl=paniit <hum> <kin> : datter
panneq N <animal> : tyr, rensdyrtyr, buk
    : moskustyr if D("umimmak"){drop}
panti N loan = pant <money> : pant [mass]
paperoq N <body> : halefinne
papik N <body> : hale, halefjer
pappi N loan = pap <substance> : pap [mass]
pappiala N <substance> : papir
pappialaq N = pappiala <substance> : papir
pappiara N <substance> : papir
pappiaraq N pl=pappiaqqat <text> : papir, dokument
pappiliaq N <substance> : papir
paqumigaa TV = paqumige : undgå at tale [Obj=om]
paquminarpoq IV = paquminar : tabubelagt [adj]
paragraffi N loan = paragraf <law> : paragraf
parki N loan = park <place> : park
parlamenti N loan = parlament <org> : parlament
parnaarpaa TV = parnaar <telic> : låse
parnaarpoq IV = parnaar : låst [adj]
parnaaruppaa TV htr=parnaarussivoq = parnaarup <telic> : fængsle, indespærre
parnaarussaavoq IV = parnaarup TAQ U : sidde i fængsel, fængslet [adj]
parnaarussaq N = parnaarup TAQ <hum> : indsat, fange
parnaarussivik N = parnaarup HTR VIK <building> : fængsel, anstalt, arrest
parnaarut N = parnaar UTE <tool> : lås
parteeqat N = parti QATE <hum> : partifælle
parti N <org> : parti
partii N = parti <org> : parti
partneri N loan = partner <hum> : partner
pasillerpaa TV htr=pasilliivoq = pasiller : sigte [Ins=for], beskylde [Ins=for], anklage [Ins=for]
pasilliineq N = pasiller HTR NIQ <law> : sigtelse, beskyldning
pasilliut N = pasiller UTE <law> : sigtelse, beskyldning, mistanke
pasilliutigaa TV = pasiller UTE GE <say> : beskylde [Obj=for], mistænke
pasinarpoq IV = pasi NAR : mistænkelig [adj]
pasineqartoq N = pasi NIQ QAR TUQ <hum> : mistænkt [adj], sigtet [adj]
pasitsaappaa TV htr=pasitsaassivoq = pasitsaap <say> : få mistanke [Obj=om Ins=om], ane
pasitsaassineq N = pasitsaap HTR NIQ <abstract> : mistanke [Ins=om]
pasitsappoq IV = pasitsap <say> : få mistanke [Ins=om]
pasivaa TV = pasi : mistænke [Ins=for Aeq=for], sigte [Ins=for Aeq=for]
passageri N loan = passager <hum> : passager
passi N loan = pas <text> : pas
passik N <body> : håndled
passuppaa TV htr=passussivoq = passup : håndtere, behandle
    : behandle if D(Obj <hum>|<text>)
passussineq N = passup HTR NIQ <act> : håndtering [mass Ins=af], behandling [Ins=af]
passwordi N loan = password <text> : adgangskode, password
pasta N loan = pasta <food> : pasta [mass]
patajaallisaaneq N = patajaalli SAR HTR NIQ <act> : konsolidering, stabilisering
patajaallisarpaa TV htr=patajaallisaavoq = patajaalli SAR : stabilisere, konsolidere
patajaallivoq IV = patajaalli : stabilisere sig
patajaappoq IV = patajaap : stabil [adj], solid [adj], robust [adj]
patajaassuseq N = patajaap SSUSIQ <abstract> : stabilitet [mass], soliditet [mass]
patajaatsumik Adv = patajaap TUQ N Ins Sg : stabilt, sikkert
patajavoq IV = pataja : ustabil [adj], usikker [adj]
patenti N loan = patent <law> : patent
pateq N <body> : marv [mass]
patienti N loan = patient <hum> : patient
patippaa TV = patip <telic> : slå, klaske
patsisaavoq IV = patsit U : være årsag [Trm=til], skyldes
patsiseqarpoq IV = patsit QAR : skyldes [Ins=∅]
patsisigaa TV = patsit GE : skyldes, begrunde [Obj=med]
patsisigalugit Post = patsit GE V Cont 3PlO : på grund af, med henvisning til
patsisigalugu Post = patsit GE V Cont 3SgO : på grund af, med henvisning til
patsit N <abstract> : årsag [Trm=til], grund [Trm=til], påskud
pattagiaq N <tool> : klaver, orgel
pattalaarpaa TV = pattalaar : klappe
pattappaa TV = pattap : klappe
pattappoq IV = pattap : spille klaver
pattattoq N = pattap TUQ <hum> : organist, pianist
pedeli N loan = pedel <hum> : pedel
peerpaa TV htr=peersivoq = peer <telic> : fjerne [Abl=fra], slette, ophæve
    : slette, fjerne if S(Imp|2Sg) D(Obj <text>|<law>|"konto"|"atuisoq")
    : tage af if D(Obj <clothing>)
    : slette, fjerne if D(Obj <text>|<language>)
    : ophæve, fjerne if D(Obj <law>)
    : slette, fjerne if S(Imp) !D(Obj)
peerpoq IV = peer <telic> : forsvinde, bortfalde, gå af
peersineq N = peer HTR NIQ <act> : fjernelse [Ins=af]
peersippaa TV htr=peersitsivoq = peer TIP <telic> : fjerne [Abl=fra], bortvise [Abl=fra], afsætte
peersitsineq N = peer TIP HTR NIQ <act> : fjernelse, bortvisning, abort
peeruppoq IV = peerup <telic> : forsvinde
penicillini N loan = penicillin <substance> : penicillin [mass]
pensioni N loan = pension <money> : pension
pensionisiaq N = pension SIAQ <money> : pension [sg]
pensionisti N loan = pensionist <hum> : pensionist
pensionskassi N loan = pensionskasse <org> : pensionskasse
pensionsselskabi N loan = pensionsselskab <org> : pensionsselskab
pensiuunerpoq IV = pensiuuner : gå på pension
pensiuuni N <money> : pension
peqalerpoq IV = peqar LIR <telic> : få [Ins=∅], opstå
peqanngilaq IV = peqar NNGIT : have [neg Ins=∅], mangle [Ins=∅], fraværende [adj]
peqannginneq N = peqar NNGIT NIQ <abstract> : fravær [mass], mangel [Ins=på]
peqarfik N = peqar VIK <place> : forekomst
peqarneq N = peqar NIQ <abstract> : forekomst [Ins=af], besiddelse [Ins=af]
peqarpoq IV = peqar : have [Ins=∅], findes
peqassuseq N pl=peqassutsit = peqar SSUSIQ <abstract> : bestand, forekomst
peqat N <hum> : fælle, ledsager, partner
peqataaffigaa TV = peqat U VIK GE : deltage [Obj=i], medvirke [Obj=i]
peqataaffigilerpaa TV = peqat U VIK GE LIR <telic> : tiltræde, tilslutte sig
peqataalerpoq IV = peqat U LIR <telic> : tilslutte sig [Trm=∅ Lok=∅], indtræde [Lok=i]
peqataaneq N = peqat U NIQ <act> : deltagelse [mass Lok=i], medvirken [mass]
peqataanngitsoq N = peqat U NNGIT TUQ : fraværende [adj]
peqataasinnaassuseq N = peqat U SINNAA SSUSIQ <law> : habilitet [mass]
peqataasinnaassuseqanngilaq IV = peqat U SINNAA SSUSIQ QAR NNGIT : inhabil [adj]
peqataasinnaassuseqannginneq N = peqat U SINNAA SSUSIQ QAR NNGIT NIQ <law> : inhabilitet [mass]
peqataasoq N = peqat U TUQ <hum> : deltager [Lok=i], part [Lok=i], deltagende [adj]
peqataasussaq N = peqat U TUQ SSAQ <hum> : deltager
peqataatippaa TV htr=peqataatitsivoq = peqat U TIP : inddrage [Lok=i Trm=i], involvere [Lok=i]
peqataatitsineq N = peqat U TIP HTR NIQ <act> : inddragelse [mass Ins=af]
peqataavoq IV = peqat U : deltage [Lok=i Trm=i], være med [Lok=i Trm=til], medvirke [Trm=til]
    : medvirke [Trm=til], bidrage [Trm=til] if D(Subj <abstract>|<law>|<act>)
peqateqarpoq IV = peqat QAR : være sammen [Ins=med]
peqatigaa TV = peqat GE : være sammen [Obj=med], følges [Obj=med]
peqatigalugit Post = peqat GE V Cont 3PlO : sammen med, i samarbejde med
peqatigalugu Post = peqat GE V Cont 3SgO : sammen med, samtidig med
peqatigiiffik N = peqat GIIP VIK <org> : forening, organisation, sammenslutning
peqatigiiffilerineq N = peqat GIIP VIK LIRI NIQ <act> : foreningsarbejde [mass]
peqatigiilluni Adv = peqat GIIP V Cont 4Sg : i fællesskab, sammen
peqatigiilluta Adv = peqat GIIP V Cont 1Pl : sammen, i fællesskab
peqatigiillutik Adv = peqat GIIP V Cont 4Pl : i fællesskab, sammen
peqatigiinneq N = peqat GIIP NIQ <abstract> : fællesskab, sammenhold [mass]
peqatigiippoq IV = peqat GIIP : være sammen, stå sammen
peqatigiit N plural = peqat GIIT <org> : forening [sg], sammenslutning [sg], klub [sg]
peqatigisaanik Adv = peqat GE TAQ N Ins Sg 3SgPoss <time> : samtidig
peqatigitillugu Adv = peqat GE TIP V Cont 3SgO <time> : samtidig, parallelt
peqippaa TV = peqip : bøje
peqippoq IV = peqip : bøje sig
peqqarniippoq IV = peqqarniip : hård [adj], voldsom [adj], grov [adj]
peqqarniisaarniaq N = peqqarniisaar NIAQ <hum> : terrorist
peqqarniisaarniarneq N = peqqarniisaar NIAR NIQ <act> : terrorisme [mass], terror [mass]
peqqarniisaarpoq IV = peqqarniisaar : brutal [adj]
peqqiilliorpoq IV = peqqiillior : syg [adj], have det dårligt
peqqiippoq IV = peqqiip : svagelig [adj]
peqqilluarit Interj : god bedring
peqqinnanngilaq IV = peqqip NAR NNGIT : usund [adj]
peqqinnanngitsoq N = peqqip NAR NNGIT TUQ : usund [adj]
peqqinnarpoq IV = peqqip NAR : sund [adj]
peqqinnartoq N = peqqip NAR TUQ : sund [adj]
peqqinneq N = peqqip NIQ <abstract> : sundhed [mass]
peqqinnissaq N = peqqip NIQ SSAQ <abstract> : sundhed [mass]
peqqinnissaqarfik N = peqqip NIQ SSAQ QAR VIK <org> : sundhedsvæsen [def]
peqqinnissaqarneq N = peqqip NIQ SSAQ QAR NIQ <abstract> : sundhedsområde [def at=på]
peqqippoq IV = peqqip : rask [adj], sund [adj]
    : sund [adj] if D(Subj <abstract>|<org>|<money>)
peqqissaaneq N = peqqip SAR HTR NIQ <act> : sygepleje [mass], behandling
peqqissaarpoq IV = peqqip SAAR : omhyggelig [adj], grundig [adj]
peqqissaartumik Adv = peqqip SAAR TUQ N Ins Sg : grundigt, omhyggeligt
peqqissaasoq N = peqqip SAR HTR TUQ <hum> : sygeplejerske
peqqissaat N = peqqip SAR UTE <substance> : lægemiddel
peqqissaaveqarfik N = peqqip SAR HTR VIK QAR VIK <org> : sundhedsdistrikt, sundhedsregion
peqqissaavik N = peqqip SAR HTR VIK <building> : sundhedscenter [at=på]
peqqissarpaa TV htr=peqqissaavoq = peqqip SAR : pleje, behandle, helbrede
peqqissarpoq IV = peqqip SAR : komme sig
peqqissilluarit Interj : god bedring
peqqissimissutigaa TV = peqqissimi UTE GE : fortryde, angre
peqqissimivoq IV = peqqissimi : fortryde, angre
peqqissivoq IV = peqqissi <telic> : blive rask, komme sig
peqqissusaq N = peqqip SSUSIQ <abstract> : sundhed [mass], helbred [mass]
peqqissuseq N pl=peqqissutsit = peqqip SSUSIQ <abstract> : sundhed [mass], helbred [mass], helbredstilstand
peqquaa TV htr=peqqusivoq = peqqu <say> : pålægge, påbyde, bede
peqquk N <animal> : krebs
peqqumaasivik N <building> : depot, lager, forrådsrum
peqqumaat N <abstract> : forråd, lager, reserve
peqquserlunneq N = peqquserlup NIQ <act> : bedrageri, svindel [mass], svig [mass]
peqquserluppoq IV = peqquserlup : snyde, bedrage, svindle
peqquserlutsitsineq N = peqquserlup TIP HTR NIQ <act> : bestikkelse [mass]
peqquserluttoq N = peqquserlup TUQ <hum> : bedrager, svindler
peqquserluut N = peqquserlup UTE <act> : svindel [mass sg], bedrageri
peqquserluuteqarneq N = peqquserlup UTE QAR NIQ <act> : svindel [mass], bedrageri
peqqusineq N = peqqu HTR NIQ <act> : påbud, ordre
peqqusissut N = peqqu HTR UTE <law> : påbud [Trm=om], ordre
peqqusissuteqarpoq IV = peqqu HTR UTE QAR : give påbud [Ins=om], påbyde [Ins=∅]
peqqussuaq N = peqquk SUAQ <animal> : hummer
peqqussut N = peqqu UTE <law> : anordning [Trm=om], forordning [Trm=om], påbud
    : forordning if D(Poss "inatsisartut"|"EU")
    : påbud if H("tunivaa"|"tunniuppaa"|"malippaa")
peqqussuteqarpoq IV = peqqu UTE QAR : give påbud [Ins=om], påbyde [Ins=∅]
peqqussutigaa TV = peqqu UTE GE <say> : påbyde, beordre
peqqussutissaq N = peqqu UTE SSAQ <law> : anordning [Trm=om], forordningsforslag
peqqut N <abstract> : årsag [Trm=til Poss=til], grund [Trm=til Poss=til]
peqqutaalluni Post = peqqut U V Cont 4Sg : på grund af
peqqutaallutik Post = peqqut U V Cont 4Pl : på grund af
peqqutaaqataavoq IV = peqqut U QATE U : medvirke [Trm=til], være medvirkende årsag [Trm=til]
peqqutaasoq N = peqqut U TUQ <abstract> : årsag [Trm=til], grund [Trm=til]
peqqutaavoq IV = peqqut U : være årsag [Trm=til], skyldes
peqquteqarpoq IV = peqqut QAR : skyldes [Ins=∅]
peqqutigaa TV = peqqut GE : skyldes
peqqutigalugit Post = peqqut GE V Cont 3PlO : på grund af, som følge af
peqqutigalugu Post = peqqut GE V Cont 3SgO : på grund af, som følge af
pequsersorpaa TV = pequt LIRSUR : møblere
pequt N <tool> : møbel, ejendel
periaaseq N pl=periaatsit <abstract> : praksis, procedure, metode, fremgangsmåde, model
periarfissaavoq IV = periar VIK SSAQ U : mulig [adj], være en mulighed
periarfissagissaarpoq IV = periar VIK SSAQ GISSAAR : have gode muligheder [Trm=for]
periarfissalerpaa TV = periar VIK SSAQ LIR : give mulighed [Trm=for], hjemle
periarfissaliissut N = periar VIK SSAQ LIR HTR UTE <law> : hjemmel [Trm=til]
periarfissaq N = periar VIK SSAQ <abstract> : mulighed [Trm=for Poss=for], chance, lejlighed
periarfissaqalerpoq IV = periar VIK SSAQ QAR LIR : få mulighed [Trm=for Ins=for]
periarfissaqarneq N = periar VIK SSAQ QAR NIQ <abstract> : mulighed [Trm=for], adgang [Trm=til]
periarfissaqarpoq IV = periar VIK SSAQ QAR : have mulighed [Trm=for Ins=for], mulig [adj]
periarfissaqartippaa TV htr=periarfissaqartitsivoq = periar VIK SSAQ QAR TIP : give mulighed [Trm=for Ins=for]
periarfissaraa TV = periar VIK SSAQ GE : have mulighed [Obj=for]
periarfissarsiorpoq IV = periar VIK SSAQ SIUR : søge muligheder
periarfissiineq N = periar VIK SSIP HTR NIQ <abstract> : mulighed [Trm=for]
periarfissiissut N = periar VIK SSIP HTR UTE <abstract> : mulighed, tilbud
periarfissiissutigaa TV = periar VIK SSIP HTR UTE GE : give mulighed [Obj=for], muliggøre
periarfissippaa TV htr=periarfissiivoq = periar VIK SSIP : give mulighed [Trm=for], muliggøre
periarpaa TV = periar : gribe an
periarpoq IV = periar : handle, reagere
periataarpoq IV = periataar : handle hurtigt
periodi N loan = periode <time> : periode
periuseq N pl=periutsit <abstract> : procedure, metode, praksis, fremgangsmåde, model
periuseqarneq N = periuseq QAR NIQ <abstract> : praksis, fremgangsmåde
periuseqarpoq IV = periuseq QAR : gå frem, følge en praksis
periusissaq N = periuseq SSAQ <abstract> : strategi, fremgangsmåde, procedure
periusissiaq N = periuseq SSAQ LIAQ <text> : strategi [Trm=for]
periuuseq N pl=periuutsit <abstract> : metode, fremgangsmåde
perlerorneq N = perleror NIQ <illness> : rabies [mass], hundegalskab [mass]
perlerorpoq IV = perleror : have rabies
perlerpoq IV = perler : sulte, sulte ihjel
perlilerpoq IV = perler LIR : sulten [adj], sulte
perluk N <abstract> : ulykke, plage
perlukoq N <substance> : affald [mass sg]
    : biprodukt if D("uumasoq")
perneq N <body> : underarm
perngarluni Adv = perngar V Cont 4Sg : for første gang
perngarpoq IV = perngar : debutere
peroriartorneq N = peror GIARTUR NIQ <abstract> : opvækst [mass]
peroriartorpoq IV = peror GIARTUR : vokse op, vokse
perorpoq IV = peror : vokse op
perorsaaneq N = peror SAR HTR NIQ <act> : opdragelse [mass], pædagogik [mass]
perorsaasoq N = peror SAR HTR TUQ <hum> : pædagog
perorsarpaa TV htr=perorsaavoq = peror SAR : opdrage
perorsimavoq IV = peror SIMA : opvokset [adj], moden [adj]
persaqut N <abstract> : ulempe, hindring
perserpoq IV = perser <weather> : fyge
personi N loan = person <hum> : person
persoq N <weather> : snefygning, snestorm
persorpoq IV = persor <weather> : fyge, være snestorm
perspektivi N loan = perspektiv <abstract> : perspektiv
persuarsiorpoq IV = persuarsior : højtidelig [adj], feste
persuppaa TV = persup : slå, prygle
persuttaaneq N = persuttar HTR NIQ <act> : vold [mass]
persuttaasarneq N = persuttar HTR TAR NIQ <act> : vold [mass]
persuttaasoq N = persuttar HTR TUQ <hum> : voldsmand, voldelig [adj]
persuttarpaa TV htr=persuttaavoq = persuttar : udøve vold [Obj=mod Ins=mod], slå, overfalde
perulluliorneq N = perullulior NIQ <act> : ballade [mass], uro [mass]
perulluliorpoq IV = perullulior : lave ballade
peruluppoq IV = perulup : alvorligt syg [adj]
perusuersarpoq IV = perusuersar : gå på toilettet
perusuersartarfik N <building> : toilet [at=på]
perusuppoq IV = pi GUSUP : have lyst [Ins=til], ville have [Ins=∅]
petruuliu N <substance> : petroleum [mass]
