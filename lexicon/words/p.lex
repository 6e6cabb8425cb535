# Words from 'p'. Model-labelled; the format is in docs/lexicon.md.

paamaarpoq IV = paamaar : langsom [adj]
paamippoq IV = paamip : klø, kradse
paamisaarpaa TV = paamisaar : irritere, genere
paamitsappoq IV = paamitsap <telic> : blive irriteret [Trm=på]
paaq N <place> : indgang [Poss=til], munding, åbning
    : munding if D(Poss "kangerluk"|"kuuk")
paaqqinniffik N = paaqqi HTR VIK <building> : institution [at=på], plejehjem [at=på]
paaqqinninneq N = paaqqi HTR NIQ <act> : pleje [mass], pasning [mass], omsorg [mass]
paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : institution [at=på], daginstitution, plejehjem [at=på]
paaqqivaa TV htr=paaqqinnippoq = paaqqi : pleje, passe
paaqqutaraa TV htr=paaqqutarinnippoq = paaqqutare : passe, pleje, tage sig [Obj=af]
paaqqutarinniffik N = paaqqutare HTR VIK <org> : institution [at=på], plejehjem
paaqqutarinninneq N = paaqqutare HTR NIQ <act> : omsorg [mass], pleje [mass]
paaraa TV htr=paarsivoq = paare : passe, passe [Obj=på], opbevare [cost=1.2]
    : passe, passe [Obj=på] if D(Obj <hum>|<animal>)
    : passe [Obj=på] if H(LLUAR)
    : passe [Obj=på] if S(Imp)
    : opbevare, passe [Obj=på] if D(Obj <text>|<tool>|<money>)
paarinerluppaa TV = paare NIRLUP : vanrøgte, misligholde
paarlaappaa TV htr=paarlaassivoq = paarlaap : udveksle, bytte, forveksle
paarlaappoq IV = paarlaap : skiftes [Trm=til], bytte [Ins=∅]
paarlaasseqatigiinneq N = paarlaap HTR QATE GIIP NIQ <act> : udveksling [Ins=af]
paarlaateqatigiinneq N = paarlaap QATE GIIP NIQ <act> : udveksling [Ins=af]
paarlaateqatigiippoq IV = paarlaap QATE GIIP : udveksle [Ins=∅], bytte [Ins=∅]
paarlakaajaappoq IV = paarlakaajaap : skiftes, veksle
paarlakaappoq IV = paarlakaap : skiftes
paarlappaa TV = paarlap <telic> : afløse [Aeq=som], passere
    : passere if D(Obj <vehicle>)
    : folde if D(Obj "assak")
paarlatsi N <hum> : afløser, vikar
paarlattoq N = paarlap TUQ <abstract> : modsætning, modsat [adj]
paarlattuanik Adv = paarlap TUQ N Ins Sg 3SgPoss : derimod, omvendt, til gengæld
paarleq N pl=paarliit <place> : entré, forstue
paarmaq N <food> : bær, sortebær
paarmaqut N <plant> : lyng [sg mass]
paarmorpoq IV = paarmor <move> : kravle
paarnaaraq N pl=paarnaaqqat = paarnaq ARAQ <food> : rosin
paarnaq N <food> : bær, sortebær
paarnaqut N <plant> : lyng [mass sg], revling
paarnarsuaq N = paarnaq SUAQ <food> : figen, sveske
paarngaq N <food> : bær, sortebær
paarngorpoq IV = paarngor <move> : kravle
paarpaa TV = paar : møde, gå i møde
paarpoq IV = paar <move> : ro i kajak, ro, padle
paarsineq N = paare HTR NIQ <act> : pasning [mass Ins=af], bevogtning [mass]
paarsinerlunneq N = paare HTR NIRLUP NIQ <act> : vanrøgt [mass]
paarsisoq N = paare HTR TUQ <hum> : vagt, barnepige, opsynsmand
    : barnepige if D("meeraq"){drop}
    : hyrde if D("sava"){drop}
paaseqatigiinneq N = paasi QATE GIIP NIQ <abstract> : forståelse, enighed [mass]
paaseqatigiippoq IV = paasi QATE GIIP : forstå hinanden, enig [adj]
paaserusuppaa TV = paasi GUSUP <say> : ville vide, ønske svar [Obj=på]
    : ville gerne vide, ville vide if !D(Obj) !S(NNGIT)
paasilerpaa TV = paasi LIR <say> <telic> : forstå, indse, opdage
paasinarpoq IV = paasi NAR <say> : forståelig [adj Trm=for], klar [adj Trm=for]
    : vise sig, forståelig [adj] if D(Reported)
paasinarsarpaa TV = paasi NAR SAR : præcisere, tydeliggøre, klarlægge
paasinarsisippaa TV = paasi NAR SI TIP <say> : vise, tydeliggøre, afklare
paasinarsivoq IV = paasi NAR SI <telic> <say> : vise sig, stå klart [Trm=for]
    : blive klart [Trm=for], stå klart [Trm=for] if D(Trm)
paasinerluppaa TV = paasi NIRLUP : misforstå
paasiniaaffigaa TV = paasi NIAR HTR VIK GE : undersøge, efterforske
    : efterforske if D("politeeq") !D(Obj "politeeq")
    : forhøre sig [Obj=hos Ins=om], spørge [Ins=om] if D(Obj <hum>|<org>) !S(In/passive)
paasiniaaneq N = paasi NIAR HTR NIQ <act> : undersøgelse [Ins=af], efterforskning [Ins=af]
    : efterforskning [Ins=af] if D("politeeq")
    : efterforskning [Ins=af] if B("politeeq")
paasiniaasoq N = paasi NIAR HTR TUQ <hum> : efterforsker
paasiniaavik N = paasi NIAR HTR VIK <org> : information, oplysningskontor
paasiniarpaa TV htr=paasiniaavoq = paasi NIAR <say> : undersøge, finde ud [Obj=af], afklare
    : efterforske, undersøge if D(Subj|Abl "politeeq")
paasinninneq N = paasi HTR NIQ <abstract> : forståelse [mass Ins=af], opfattelse
paasinnittaaseq N pl=paasinnittaatsit = paasi HTR TAR USIQ <abstract> : opfattelse, forståelse
paasisaq N = paasi TAQ <abstract> : oplysning, viden [mass sg], resultat, erfaring
paasisaqarfigaa TV = paasi TAQ QAR VIK GE : få viden [Obj=om], få indblik [Obj=i], lære [Obj=om]
paasisaqarfik N = paasi TAQ QAR VIK <text> : kilde, informationskilde
paasisaqarneruvoq IV = paasi TAQ QAR NIRU : få mere at vide [Ins=om], lære mere [Ins=om]
paasisaqarpoq IV = paasi TAQ QAR : få viden [Ins=om], lære [Ins=om], få kendskab [Ins=til]
    : vide [Ins=om], få at vide [Ins=om] if S(GUSUP|GUMA)
    : forstå noget [Ins=af] if S(NNGIT)
paasisassarsiorneq N = paasi TAQ SSAQ SIUR NIQ <event> : studietur, orienteringsrejse, research
paasisassarsiorpoq IV = paasi TAQ SSAQ SIUR : søge viden [Ins=om], være på studietur, søge oplysninger [Ins=om]
paasisimasalik N pl=paasisimasallit = paasi SIMA TAQ LIK <hum> : ekspert, sagkyndig
paasisimasaq N = paasi SIMA TAQ <abstract> : viden [mass sg], indsigt [mass sg]
paasisimasaqarfik N = paasi SIMA TAQ QAR VIK <org> : videnscenter
paasisimasaqarpoq IV = paasi SIMA TAQ QAR : have viden [Ins=om], have indsigt [Ins=i]
paasisippaa TV htr=paasisitsivoq = paasi TIP <say> : informere [Ins=om], fortælle [Ins=om], oplyse [Ins=om]
paasisitsiniaaneq N = paasi TIP HTR NIAR HTR NIQ <act> : kampagne [Ins=om], oplysningskampagne [Ins=om], oplysning [mass Ins=om]
paasissutissaasivik N = paasi UTE SSAQ UTE LIVIK <tool> : database
paasissutissaat N = paasi UTE SSAQ UTE <text> : oplysning [Trm=om], data [pl]
paasissutissaq N = paasi UTE SSAQ <text> : oplysning [Trm=om], information [Trm=om], data [pl]
paasissutissarsiffik N = paasi UTE SSAQ SI VIK <text> : kilde, informationskilde
paasissutissartalersorpaa TV = paasi UTE SSAQ TAQ LIRSUR : oplyse, belyse
paasissutissartalersuineq N <act> : sagsoplysning [mass]
paasissutissatut Adv = paasi UTE SSAQ N Aeq Sg : til orientering
paasissutissiaraa TV = paasi UTE SSAQ LIAQ GE <say> : oplyse, formidle
paasissutissiineq N = paasi UTE SSIP HTR NIQ <act> : information [mass Ins=om Trm=til], oplysning [mass Ins=om Trm=til], orientering [Ins=om]
paasissutissiisarfik N = paasi UTE SSIP HTR TAR VIK <org> : informationskontor
paasissutissiisoq N = paasi UTE SSIP HTR TUQ <hum> : informant, orienterende [adj]
paasissutissiissut N = paasi UTE SSIP HTR UTE <text> : oplysning, information, orientering
paasissutissiissutigaa TV = paasi UTE SSIP HTR UTE GE <say> : oplyse [Trm=til], informere [Obj=om]
paasissutissiisussaatitaaneq N = paasi UTE SSIP HTR TUSSAA TIP TAQ U NIQ <law> : oplysningspligt
paasissutissiivigaa TV = paasi UTE SSIP HTR VIK GE : informere [Ins=om], orientere [Ins=om]
paasissutissippaa TV htr=paasissutissiivoq = paasi UTE SSIP <say> : oplyse [Ins=om], informere [Ins=om], orientere [Ins=om]
paasitinneqarsinnaatitaaneq N = paasi TIP NIQ QAR SINNAA TIP TAQ U NIQ <law> : aktindsigt [mass], offentlighed [mass]
paasitinneqarumavoq IV = paasi TIP NIQ QAR GUMA : søge aktindsigt [Ins=i], ønske indsigt [Ins=i]
paasitippaa TV htr=paasititsivoq = paasi TIP <say> : informere [Ins=om], fortælle [Ins=om], oplyse [Ins=om]
paasititsiniaaneq N = paasi TIP HTR NIAR HTR NIQ <act> : kampagne [Ins=om], oplysningskampagne [Ins=om], oplysning [mass Ins=om]
paasiuminaappoq IV = paasi GUMINAR IT : svær at forstå [adj head=0 Trm=for], uforståelig [adj Trm=for], uklar [adj Trm=for]
paasiuminaatsippaa TV = paasi GUMINAR IT TIP <say> : forstå [neg]
    : have svært ved at forstå if !D(Obj)
paasiuminarpoq IV = paasi GUMINAR : overskuelig [adj], letforståelig [adj], gennemskuelig [adj]
paasiuminarsaaneq N = paasi GUMINAR SAR HTR NIQ <act> : forenkling
paasivaa TV htr=paasinnippoq = paasi <say> <telic> : forstå, finde ud [Obj=af], opdage
    : finde ud af, opdage, forstå, konstatere if D(Clause|Reported) !S(In/passive) !S(NNGIT)
    : konstatere, opdage if S(In/passive) D(Clause|Reported)
    : forstå [Aeq=som], opfatte [Aeq=som] if D(Aeq)
    : påvise, konstatere if D(Obj <illness>|<substance>)
    : forstå if S(1Sg|2Sg) !D(Clause|Reported)
paassaq N <substance> : krudt [mass sg]
paatik N pl=paatit <tool> : pagaj [sg], kajakåre [sg]
paatsiveeruppoq IV = paatsiveerup : forvirret [adj], blive forvirret
paatsiveerusimaarpoq IV = paatsiveerusimaar : forvirret [adj]
paatsiveerutsippaa TV htr=paatsiveerutsitsivoq = paatsiveerup TIP : forvirre
paatsiveqanngilaq IV = paatsiveqar NNGIT : forvirret [adj], meningsløs [adj]
paatsooqatigiippoq IV = paatsoor QATE GIIP : misforstå hinanden
paatsoorneq N = paatsoor NIQ <abstract> : misforståelse
paatsoorpaa TV = paatsoor <telic> : misforstå
paatsoorpoq IV = paatsoor <telic> : misforstå [Ins=∅], tage fejl [Ins=af]
paatsuugassaanngitsoq N = paatsoor TAQ SSAQ U NNGIT TUQ : utvetydig [adj], entydig [adj]
paatsuuineq N = paatsoor HTR NIQ <abstract> : misforståelse
paatsuunganarpoq IV = paatsuunga NAR : forvirrende [adj]
paatsuungavoq IV = paatsuunga : forvirret [adj]
paavi N <hum> : pave
paavoq IV = paa : slås, brydes
    : være alene hjemme if S(1Sg|2Sg|3Sg)
paddleboardi N loan = paddleboard <vehicle> : paddleboard
paffik N <body> : håndled
paffimmiu N <tool> : armbåndsur, armbånd
paggappoq IV = paggap : slås
paggatassiissutigaa TV = paggap TAQ SSIP HTR UTE GE : udlægge til olympisk fiskeri
pajugut N <tool> : gave
pajuppaa TV htr=pajuttuivoq = pajup : forsyne [Ins=med], bringe forsyninger [Obj=til]
    : forære [Ins=∅], give [Ins=∅] if D(Ins <food>) !D(Obj <place>|<geo>)
pajuppoq IV = pajup : bringe forsyninger
pajuttaat N <vehicle> : forsyningsskib, bygdeskib
pakasarpaa TV = pakasar : overraske
pakatsinarpoq IV = pakatsi NAR : skuffende [adj]
pakatsineq N = pakatsi NIQ <abstract> : skuffelse
pakatsisimavoq IV = pakatsi SIMA : skuffet [adj Ins=over Trm=over]
pakatsisippaa TV = pakatsi TIP : skuffe
pakatsissutigaa TV = pakatsi UTE GE <say> : skuffet [adj Obj=over]
pakatsivoq IV = pakatsi : blive skuffet [Ins=over Trm=over], skuffet [adj Ins=over Trm=over]
pakkaluaq N <animal> : sommerfugl
pakkersimaarpaa TV = pakkersimaar : afbøde, holde tilbage
pakkuppaa TV = pakkup : omfavne
palaseqarfik N = palasi QAR VIK <org> : præstegæld, sogn
palasi N <hum> <title> : præst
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
panerpoq IV = paner : tør [adj], tørre [cost=1.2]
panersaavik N = paner SAAR VIK <tool> : tørretumbler, tørrestativ
panerserpaa TV htr=panersiivoq = panerser : tørre
panersiivik N = panerser HTR VIK <tool> : tørretumbler, tørrestativ
panersippaa TV htr=panersiivoq = paner TIP : tørre
panertoq N = paner TUQ : tør [adj], tørret [adj]
panertuliaq N = paner TUQ LIAQ <food> : tørfisk [mass], tørret kød [mass]
panertulivoq IV = panertuli : tørre kød
pangallappoq IV = pangallap <telic> : falde forover
panigaa TV = panik GE : have som datter
panik N pl=paniit <hum> <kin> : datter
panikaaq N <food> : pandekage
panissaarpoq IV = panissaar <telic> : få en datter [Abl=med]
pannakaaq N <food> : pandekage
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
paqumigaa TV = paqumige : undgå at tale [Obj=om], vige tilbage [Obj=for]
paqumigineqarpoq IV = paqumige NIQAR : tabubelagt [adj], være tabu
paqumigisaq N = paqumige TAQ <abstract> : tabu
paquminarpoq IV = paquminar : tabubelagt [adj]
paragraffi N loan = paragraf <law> : paragraf
parki N loan = park <place> : park
parlamenti N loan = parlament <org> : parlament
parnaarpaa TV = parnaar <telic> : låse
parnaarpoq IV = parnaar : låst [adj]
parnaaruppaa TV htr=parnaarussivoq = parnaarup <telic> : fængsle, indespærre
parnaarussaavoq IV = parnaarup TAQ U : sidde i fængsel, fængslet [adj]
parnaarussaq N = parnaarup TAQ <hum> : indsat, fange
parnaarussivik N = parnaarup HTR VIK <building> : fængsel, anstalt [at=på/i], arrest
parnaarut N = parnaar UTE <tool> : lås
parteeqat N = parti QATE <hum> : partifælle
parti N <org> : parti
partii N = parti <org> : parti
partneri N loan = partner <hum> : partner
pasillerpaa TV htr=pasilliivoq = pasiller <say> : beskylde [Ins=for Aeq=for], anklage [Ins=for Aeq=for], sigte [Ins=for Aeq=for]
    : sigte [Ins=for Aeq=for] if D(Subj|Abl "politeeq")
pasilliineq N = pasiller HTR NIQ <law> : sigtelse, beskyldning
pasilliut N = pasiller UTE <law> : sigtelse, beskyldning, mistanke
pasilliutigaa TV = pasiller UTE GE <say> : beskylde [Obj=for], mistænke
pasinarpoq IV = pasi NAR : mistænkelig [adj]
pasineqartoq N = pasi NIQ QAR TUQ <hum> : mistænkt [adj], sigtet [adj]
pasitsaappaa TV htr=pasitsaassivoq = pasitsaap <say> : få mistanke [Obj=om Ins=om], have mistanke [Obj=om Ins=om], ane
    : få mistanke [Obj=til] if D(Obj <hum>)
pasitsaassineq N = pasitsaap HTR NIQ <abstract> : mistanke [Ins=om]
pasitsappoq IV = pasitsap <say> : få mistanke [Ins=om]
pasivaa TV = pasi <say> : mistænke [Ins=for Aeq=for], sigte [Ins=for Aeq=for cost=1.2]
passageri N loan = passager <hum> : passager
passi N loan = pas <text> : pas
passik N <body> : håndled
passimmiu N = passik MIU <tool> : armbåndsur, armbånd
passuppaa TV htr=passussivoq = passup : behandle, håndtere
    : behandle if D(Obj <hum>|<text>)
    : forarbejde, behandle if D(Obj <food>|"ameq"|"aalisagaq")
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
patippaa TV htr=patitsivoq = patip <telic> : slå [Via=på], klaske [Via=på], daske [Obj=til]
patsisaavoq IV = patsit U : være årsag [Trm=til], skyldes
patsiseqarpoq IV = patsit QAR : skyldes [Ins=∅]
patsisigaa TV = patsit GE : skyldes, begrunde [Obj=med]
patsisigalugit Post = patsit GE V Cont 3PlO : på grund af, med henvisning til
patsisigalugu Post = patsit GE V Cont 3SgO : på grund af, med henvisning til
patsit N <abstract> : årsag [Trm=til], grund [Trm=til], påskud
pattagiaasaq N = pattagiaq USAQ <tool> : harmonika, keyboard
pattagiaq N <tool> : klaver, orgel
pattalaarpaa TV = pattalaar : klappe
pattappaa TV = pattap : klappe
pattappoq IV = pattap : spille klaver
pattattoq N = pattap TUQ <hum> : organist, pianist
pedeli N loan = pedel <hum> : pedel
peerpaa TV htr=peersivoq = peer <telic> : fjerne [Abl=fra], tage væk [Abl=fra cost=1.2]
    : slette, fjerne if S(Imp|2Sg) D(Obj <text>|<law>|"konto"|"atuisoq")
    : tage af if D(Obj <clothing>)
    : slette [Abl=fra], fjerne [Abl=fra] if D(Obj <text>|<language>|"konto"|"atuisoq")
    : ophæve, fjerne, afskaffe if D(Obj <law>|"akitsuut"|"inerteqqut"|"killilersuut")
    : slette, fjerne if S(Imp) !D(Obj)
peerpoq IV = peer <telic> : forsvinde [Abl=fra], gå af, falde af
    : flytte sig, gå væk [Abl=fra] if S(Imp)
    : bortfalde if D(Subj <law>|<money>)
peersineq N = peer HTR NIQ <act> : fjernelse [Ins=af]
peersippaa TV htr=peersitsivoq = peer TIP <telic> : fjerne [Abl=fra], få fjernet [Abl=fra]
    : bortvise [Abl=fra], fjerne [Abl=fra], afsætte if D(Obj <hum>)
peersitsineq N = peer TIP HTR NIQ <act> : fjernelse, bortvisning, abort
peeruppoq IV = peerup <telic> : forsvinde [Abl=fra], være væk
    : gå bort, forsvinde if D(Subj <hum>)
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
    : være til stede [neg], fraværende [adj] if !D(Ins|Obj) D(Subj <hum>)
peqannginneq N = peqar NNGIT NIQ <abstract> : fravær [mass], mangel [Ins=på]
peqarfik N = peqar VIK <place> : forekomst
peqarneq N = peqar NIQ <abstract> : forekomst [Ins=af], besiddelse [Ins=af]
peqarpoq IV = peqar : have [Ins=∅], findes
peqassuseq N pl=peqassutsit = peqar SSUSIQ <abstract> : bestand, forekomst
peqat N <hum> : fælle, ledsager, partner
peqataaffigaa TV = peqat U VIK GE : deltage [Obj=i], være med [Obj=i/til]
peqataaffigilerpaa TV = peqat U VIK GE LIR <telic> : tiltræde, tilslutte sig
peqataalerpoq IV = peqat U LIR <telic> : tilslutte sig [Trm=∅ Lok=∅], indtræde [Lok=i]
peqataaneq N = peqat U NIQ <act> : deltagelse [mass Lok=i Trm=i], medvirken [mass Lok=i Trm=til]
peqataanngitsoq N = peqat U NNGIT TUQ : fraværende [adj]
peqataaqquaa TV htr=peqataaqqusivoq = peqat U QQU : invitere [Trm=til Lok=til]
peqataaqqusissut N = peqat U QQU HTR UTE <text> : invitation [Trm=til]
peqataasinnaassuseq N = peqat U SINNAA SSUSIQ <law> : habilitet [mass]
peqataasinnaassuseqanngilaq IV = peqat U SINNAA SSUSIQ QAR NNGIT : inhabil [adj]
peqataasinnaassuseqannginneq N = peqat U SINNAA SSUSIQ QAR NNGIT NIQ <law> : inhabilitet [mass]
peqataasoq N = peqat U TUQ <hum> : deltager [Lok=i Trm=i], deltagende [adj]
peqataasussaq N = peqat U TUQ SSAQ <hum> : deltager [Lok=i Trm=i]
peqataatippaa TV htr=peqataatitsivoq = peqat U TIP : inddrage [Lok=i Trm=i], tage med [Lok=i Trm=i], involvere [Lok=i Trm=i]
peqataatitsineq N = peqat U TIP HTR NIQ <act> : inddragelse [mass Ins=af]
peqataavoq IV = peqat U : deltage [Lok=i Trm=i], være med [Lok=i Trm=til], medvirke [Trm=til]
    : medvirke [Trm=til], bidrage [Trm=til] if D(Subj <abstract>|<law>|<act>)
peqateqarpoq IV = peqat QAR : være sammen [Ins=med]
peqatigaa TV = peqat GE : være sammen [Obj=med], følges [Obj=med]
peqatigalugit Post = peqat GE V Cont 3PlO : sammen med, i samarbejde med
peqatigalugu Post = peqat GE V Cont 3SgO : sammen med
    : samtidig med if D(<event>|<act>|<abstract>|Trm)
    : sammen med, i samarbejde med if D(<org>)
peqatigiiffik N = peqat GIIP VIK <org> : forening [Trm=for], organisation [cost=1.2]
    : idrætsforening if D("timersorneq"|"timersortartoq"){drop}
    : fagforening if D(Poss "sulisartoq"){drop}
    : beboerforening if D(Poss "najugaqartoq"|"ineqartoq"){drop}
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
peqqinnartoq N = peqqip NAR TUQ : sund [adj Trm=for]
peqqinneq N = peqqip NIQ <abstract> : sundhed [mass]
peqqinnissakkut Adv = peqqip NIQ SSAQ N Via Sg : sundhedsmæssigt
    : sundhedsmæssig [adj] if H(N)
peqqinnissaq N = peqqip NIQ SSAQ <abstract> : sundhed [mass]
peqqinnissaqarfik N = peqqip NIQ SSAQ QAR VIK <org> : sundhedsvæsen [def]
peqqinnissaqarneq N = peqqip NIQ SSAQ QAR NIQ <abstract> : sundhedsområde [def at=på]
peqqippoq IV = peqqip : rask [adj], sund [adj]
    : sund [adj] if D(Subj <abstract>|<org>|<money>)
    : have det godt, rask [adj] if S(Int)
peqqissaaneq N = peqqip SAR HTR NIQ <act> : sygepleje [mass], behandling
peqqissaarluni Adv = peqqip SAAR V Cont 4Sg : omhyggeligt, grundigt
peqqissaarpoq IV = peqqip SAAR : omhyggelig [adj Ins=med], grundig [adj], gøre sig umage [Ins=med]
peqqissaartumik Adv = peqqip SAAR TUQ N Ins Sg : grundigt, omhyggeligt
peqqissaarullugu Adv = peqqip SAAR UTE V Cont 3SgO : omhyggeligt, grundigt
peqqissaasoq N = peqqip SAR HTR TUQ <hum> <title> : sygeplejerske
peqqissaat N = peqqip SAR UTE <substance> : lægemiddel
peqqissaaveqarfik N = peqqip SAR HTR VIK QAR VIK <org> : sundhedsdistrikt, sundhedsregion
peqqissaavik N = peqqip SAR HTR VIK <building> : sundhedscenter [at=på]
peqqissarpaa TV htr=peqqissaavoq = peqqip SAR : pleje, behandle, helbrede
peqqissarpoq IV = peqqip SAR : komme sig
peqqissilluarit Interj : god bedring
peqqissimissutigaa TV = peqqissimi UTE GE : fortryde, angre
peqqissimivoq IV = peqqissimi : fortryde, angre
peqqissivoq IV = peqqissi <telic> : blive rask, komme sig
peqqissuseq N pl=peqqissutsit = peqqip SSUSIQ <abstract> : sundhed [mass], helbred [mass]
    : helbred [mass], sundhed [mass] if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss)
peqquaa TV htr=peqqusivoq = peqqu <say> : bede [Ins=om Trm=om], pålægge [Ins=∅], beordre [Trm=til]
    : pålægge [Ins=∅], bede [Ins=om] if D(Subj|Obj <org>)
peqquk N <animal> : krebs
peqqumaasivik N <building> : depot, lager, forrådsrum
peqqumaat N <abstract> : forråd, forsyning, reserve
peqqumaatissaq N = peqqumaat SSAQ <abstract> : forsyning [Trm=til], forråd [Trm=til]
peqquserlunneq N = peqquserlup NIQ <act> : bedrageri, svindel [mass], svig [mass]
peqquserluppoq IV = peqquserlup : snyde, bedrage, svindle
peqquserlutsitsineq N = peqquserlup TIP HTR NIQ <act> : bestikkelse [mass]
peqquserluttoq N = peqquserlup TUQ <hum> : bedrager, svindler
peqquserluut N = peqquserlup UTE <act> : svindel [mass sg], bedrageri
peqquserluuteqarneq N = peqquserlup UTE QAR NIQ <act> : svindel [mass], bedrageri
peqqusersooq N <hum> : snu [adj], udspekuleret [adj]
peqqusersuippoq IV = peqqusersuip : ærlig [adj]
peqqusiileqivoq IV = peqqusiileqi : forlegen [adj]
peqqusineq N = peqqu HTR NIQ <act> : påbud, ordre
peqqusissut N = peqqu HTR UTE <law> : påbud [Trm=om], ordre
peqqusissuteqarpoq IV = peqqu HTR UTE QAR : give påbud [Ins=om], påbyde [Ins=∅]
peqqussuaq N = peqquk SUAQ <animal> : hummer
peqqussut N = peqqu UTE <law> : anordning [Trm=om], forordning [Trm=om], påbud [Trm=om]
    : forordning if D(Poss "inatsisartut"|"EU")
    : ordre, befaling if D(Poss <hum>)
    : påbud, ordre if H("tunivaa"|"tunniuppaa"|"malippaa")
peqqussuteqarpoq IV = peqqu UTE QAR : give påbud [Ins=om], påbyde [Ins=∅]
peqqussutigaa TV = peqqu UTE GE <say> : påbyde, beordre
peqqussutissaq N = peqqu UTE SSAQ <law> : anordning [Trm=om], forordningsforslag
peqqut N <abstract> : årsag [Trm=til Poss=til], grund [Trm=til Poss=til]
peqqutaalluni Post = peqqut U V Cont 4Sg : på grund af
peqqutaallutik Post = peqqut U V Cont 4Pl : på grund af
peqqutaaqataavoq IV = peqqut U QATE U : medvirke [Trm=til], være medvirkende årsag [Trm=til]
peqqutaasoq N = peqqut U TUQ <abstract> : årsag [Trm=til], grund [Trm=til]
peqqutaavoq IV = peqqut U : være årsag [Trm=til], være grunden [Trm=til]
    : være årsagen, være grunden if !D(Trm)
peqquteqarpoq IV = peqqut QAR : skyldes [Ins=∅]
    : have en grund [Trm=til] if !D(Ins|Obj|Clause)
peqquteqartumik Post = peqqut QAR TUQ N Ins Sg : på grund af
peqqutigaa TV = peqqut GE : skyldes
peqqutigalugit Post = peqqut GE V Cont 3PlO : på grund af, som følge af
peqqutigalugu Post = peqqut GE V Cont 3SgO : på grund af, som følge af
pequsersorpaa TV = pequt LIRSUR : møblere
pequt N <tool> : møbel, ting, ejendel
periaaseq N pl=periaatsit <abstract> : metode [Trm=til], måde [at=på], fremgangsmåde, praksis
periarfissaavoq IV = periar VIK SSAQ U : mulig [adj Trm=for], være en mulighed [Trm=for]
periarfissagissaarpoq IV = periar VIK SSAQ GISSAAR : have gode muligheder [Trm=for]
periarfissalerpaa TV = periar VIK SSAQ LIR : give mulighed [Trm=for], hjemle
periarfissaliissut N = periar VIK SSAQ LIR HTR UTE <law> : hjemmel [Trm=til]
periarfissaq N = periar VIK SSAQ <abstract> : mulighed [Trm=for], chance [Trm=for], lejlighed [Trm=til cost=1.5]
periarfissaqalerpoq IV = periar VIK SSAQ QAR LIR : få mulighed [Trm=for Ins=for]
periarfissaqarneq N = periar VIK SSAQ QAR NIQ <abstract> : mulighed [Trm=for], adgang [Trm=til]
periarfissaqarpoq IV = periar VIK SSAQ QAR : have mulighed [Trm=for Ins=for], mulig [adj]
periarfissaqartippaa TV htr=periarfissaqartitsivoq = periar VIK SSAQ QAR TIP : give mulighed [Trm=for Ins=for]
periarfissaraa TV = periar VIK SSAQ GE : have mulighed [Obj=for]
periarfissarsiorpoq IV = periar VIK SSAQ SIUR : søge muligheder
periarfissiineq N = periar VIK SSIP HTR NIQ <abstract> : mulighed [Trm=for]
periarfissiissut N = periar VIK SSIP HTR UTE <abstract> : mulighed, tilbud
periarfissiissutigaa TV = periar VIK SSIP HTR UTE GE : give mulighed [Obj=for], muliggøre
periarfissinneqarpoq IV = periar VIK SSIP NIQAR : få mulighed [Trm=for Ins=for]
periarfissippaa TV htr=periarfissiivoq = periar VIK SSIP : give mulighed [Trm=for Ins=for], give en chance [Trm=for]
periarpaa TV = periar : gribe an
periarpoq IV = periar : handle, reagere
periataarpoq IV = periataar : handle hurtigt
periodi N loan = periode <time> : periode
periuseq N pl=periutsit <abstract> : metode [Trm=til], fremgangsmåde, procedure [Trm=for], model [Trm=for], praksis
periuseqarneq N = periuseq QAR NIQ <abstract> : praksis, fremgangsmåde
periuseqarpoq IV = periuseq QAR : gå frem, følge en praksis
periusissaq N = periuseq SSAQ <abstract> : strategi [Trm=for], fremgangsmåde, metode [Trm=til]
periusissiaq N = periuseq SSAQ LIAQ <text> : strategi [Trm=for]
periuuseq N pl=periuutsit <abstract> : metode, fremgangsmåde
perlerorneq N = perleror NIQ <illness> : rabies [mass], hundegalskab [mass]
perlerorpoq IV = perleror : have rabies
perlerpoq IV = perler : sulte, sulte ihjel
perlilerpoq IV = perler LIR : sulten [adj], sulte
perluk N <abstract> : ulykke, plage
perlukoq N <substance> : affald [mass sg]
    : biprodukt if D("uumasoq")
perlussuaq N = perluk SUAQ <weather> : uvejr
perneq N <body> : underarm
perngarluni Adv = perngar V Cont 4Sg : for første gang
perngarpoq IV = perngar : debutere
peroriartorfigaa TV = peror GIARTUR VIK GE : vokse op [Obj=i]
peroriartorneq N = peror GIARTUR NIQ <abstract> : opvækst [mass]
peroriartorpoq IV = peror GIARTUR : vokse op
    : vokse if D(Subj <animal>|<plant>)
perorpoq IV = peror : vokse op
perorsaaneq N = peror SAR HTR NIQ <act> : opdragelse [mass], pædagogik [mass]
perorsaanikkut Adv = peror SAR HTR NIQ N Via Sg : pædagogisk
    : pædagogisk [adj] if H(N)
perorsaariaaseq N pl=perorsaariaatsit = peror SAR HTR RIAASIQ <abstract> : opdragelse [mass], opdragelsesmetode
perorsaasoq N = peror SAR HTR TUQ <hum> <title> : pædagog
perorsarpaa TV htr=perorsaavoq = peror SAR : opdrage [Trm=til]
perorsimavoq IV = peror SIMA : opvokset [adj], moden [adj]
perpaluppoq IV = perpalup : larme, rasle
persaqut N <abstract> : ulempe, hindring
perserpoq IV = perser <weather> : fyge
personi N loan = person <hum> : person
persoq N <weather> : snefygning [mass], snestorm
persorpoq IV = persor <weather> : fyge, være snestorm
persorsuaq N = persoq SUAQ <weather> : snestorm
perspektivi N loan = perspektiv <abstract> : perspektiv
persualavoq IV = persuala <weather> : fyge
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
