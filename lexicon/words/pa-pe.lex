# Words that begin with pa to pe.

paaq N <place> : indgang, munding, åbning
paaqqinniffik N = paaqqi HTR VIK <building> : institution [at=på], plejehjem [at=på]
paaqqinninneq N = paaqqi HTR NIQ <act> : pleje [mass], pasning [mass], omsorg [mass]
paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : institution [at=på], daginstitution, plejehjem [at=på]
paaqqivaa TV htr=paaqqinnippoq = paaqqi : pleje, passe
paaqqutaraa TV htr=paaqqutarinnippoq = paaqqutare : passe, pleje, drage omsorg [Obj=for]
paaqqutarinninneq N = paaqqutare HTR NIQ <act> : omsorg [mass], pleje [mass]
paaraa TV htr=paarsivoq = paare : passe, passe på, opbevare, vogte
paarlaappaa TV htr=paarlaassivoq = paarlaap : udveksle, bytte, forveksle
paarlaappoq IV = paarlaap : skiftes, bytte
paarlaasseqatigiinneq N = paarlaap HTR QATE GIIP NIQ <act> : udveksling [Ins=af]
paarlakaajaappoq IV = paarlakaajaap : skiftes, veksle
paarlakaappoq IV = paarlakaap : skiftes
paarlappaa TV = paarlap : afløse, passere
paarlattoq N = paarlap TUQ <abstract> : modsætning, modsat [adj]
paarlattuanik Adv = paarlap TUQ N Ins Sg 3SgPoss : omvendt, derimod, tværtimod
paarnaq N <food> : bær, sortebær
paarsineq N = paare HTR NIQ <act> : pasning [mass Ins=af], bevogtning [mass]
paarsisoq N = paare HTR TUQ <hum> : vagt, opsynsmand, passer
paaseqatigiinneq N = paasi QATE GIIP NIQ <abstract> : forståelse, enighed [mass]
paaseqatigiippoq IV = paasi QATE GIIP : forstå hinanden, enig [adj]
paaserusuppaa TV = paasi GUSUP <say> : ville vide, ønske svar [Obj=på]
paasinarpoq IV = paasi NAR : forståelig [adj], klar [adj], vise sig
paasinarsisippaa TV = paasi NAR SI TIP <say> : vise, tydeliggøre, afklare
paasinarsivoq IV = paasi NAR SI <telic> <say> : vise sig, stå klart
paasiniaaneq N = paasi NIAR HTR NIQ <act> : undersøgelse, efterforskning, udredning
paasiniarpaa TV htr=paasiniaavoq = paasi NIAR <say> : undersøge, afklare, efterforske
paasinninneq N = paasi HTR NIQ <abstract> : forståelse [mass Ins=af], opfattelse
paasinnittaaseq N pl=paasinnittaatsit = paasi HTR TAR USIQ <abstract> : opfattelse, forståelse
paasisaq N = paasi TAQ <abstract> : viden [mass sg], erfaring, resultat
paasisaqarfigaa TV = paasi TAQ QAR VIK GE : få indsigt [Obj=i], sætte sig ind [Obj=i]
paasisaqarfik N = paasi TAQ QAR VIK <text> : kilde, informationskilde
paasisaqarpoq IV = paasi TAQ QAR : få kendskab [Ins=til], få indsigt [Ins=i], lære [Ins=om]
paasisassarsiorneq N = paasi TAQ SSAQ SIUR NIQ <event> : studietur, orienteringsrejse, research
paasisassarsiorpoq IV = paasi TAQ SSAQ SIUR : søge viden, være på studietur
paasisimasalik N pl=paasisimasallit = paasi SIMA TAQ LIK <hum> : ekspert, sagkyndig
paasisimasaq N = paasi SIMA TAQ <abstract> : viden [mass sg], indsigt [mass sg]
paasisimasaqarpoq IV = paasi SIMA TAQ QAR : have viden [Ins=om], have indsigt [Ins=i]
paasisippaa TV htr=paasisitsivoq = paasi TIP <say> : oplyse [Ins=om], orientere [Ins=om], informere [Ins=om]
paasisitsiniaaneq N = paasi TIP HTR NIAR HTR NIQ <act> : oplysningskampagne, kampagne, oplysning [mass]
paasissutissaasivik N = paasi UTE SSAQ UTE LIVIK <tool> : database
paasissutissaq N = paasi UTE SSAQ <text> : oplysning [Trm=om], information [Trm=om], data [pl]
paasissutissatut Adv = paasi UTE SSAQ N Aeq Sg : til orientering
paasissutissiaraa TV = paasi UTE SSAQ LIAQ GE <say> : oplyse, formidle
paasissutissiineq N = paasi UTE SSIP HTR NIQ <act> : information [mass], oplysning [mass], orientering
paasissutissiisoq N = paasi UTE SSIP HTR TUQ <hum> : informant, orienterende [adj]
paasissutissiissut N = paasi UTE SSIP HTR UTE <text> : oplysning, information, orientering
paasissutissiissutigaa TV = paasi UTE SSIP HTR UTE GE <say> : oplyse, informere [Obj=om]
paasissutissiisussaatitaaneq N = paasi UTE SSIP HTR TUSSAA TIP TAQ U NIQ <law> : oplysningspligt
paasissutissippaa TV htr=paasissutissiivoq = paasi UTE SSIP <say> : oplyse [Ins=om], informere [Ins=om], orientere [Ins=om]
paasitinneqarsinnaatitaaneq N = paasi TIP NIQ QAR SINNAA TIP TAQ U NIQ <law> : aktindsigt [mass], offentlighed [mass]
paasitinneqarumavoq IV = paasi TIP NIQ QAR GUMA : søge aktindsigt [Ins=i], ønske indsigt [Ins=i]
paasitippaa TV htr=paasititsivoq = paasi TIP <say> : oplyse [Ins=om], orientere [Ins=om], informere [Ins=om]
paasititsiniaaneq N = paasi TIP HTR NIAR HTR NIQ <act> : oplysningskampagne, kampagne, oplysning [mass]
paasiuminaappoq IV = paasi GUMINAR IT : uklar [adj], uforståelig [adj], indviklet [adj]
paasiuminarpoq IV = paasi GUMINAR : letforståelig [adj], overskuelig [adj], gennemskuelig [adj]
paasiuminarsaaneq N = paasi GUMINAR SAR HTR NIQ <act> : forenkling
paasivaa TV htr=paasinnippoq = paasi <say> <telic> : forstå, konstatere, finde ud af
pakatsinarpoq IV = pakatsi NAR : skuffende [adj]
pakatsineq N = pakatsi NIQ <abstract> : skuffelse
pakatsisippaa TV = pakatsi TIP : skuffe
pakatsissutigaa TV = pakatsi UTE GE <say> : skuffet [adj Obj=over]
pakatsivoq IV = pakatsi : skuffet [adj], blive skuffet
panik N pl=paniit <hum> <kin> : datter
pappiala N <substance> : papir
pappialaq N = pappiala <substance> : papir
pappiara N <substance> : papir
pappiaraq N pl=pappiaqqat <text> : papir, dokument
pappiliaq N <substance> : papir
parnaarussivik N = parnaarup HTR VIK <building> : fængsel, anstalt, arrest
patsisigalugit Post = patsit GE V Cont 3PlO : på grund af, med henvisning til
patsisigalugu Post = patsit GE V Cont 3SgO : på grund af, med henvisning til
peerpaa TV htr=peersivoq = peer <telic> : fjerne [Abl=fra], slette, ophæve
    : tage af if D(Obj <clothing>)
peerpoq IV = peer <telic> : forsvinde, bortfalde, gå af
peqarpoq IV = peqar : have [Ins=∅], findes
peqat N <hum> : fælle, ledsager, partner
peqataaffigaa TV = peqat U VIK GE : deltage [Obj=i], medvirke [Obj=i]
peqataaneq N = peqat U NIQ <act> : deltagelse [mass Lok=i], medvirken [mass]
peqataasoq N = peqat U TUQ <hum> : deltager [Lok=i], deltagende [adj]
peqataavoq IV = peqat U : deltage [Lok=i Trm=i], være med [Lok=i Trm=til], medvirke [Trm=til]
peqatigaa TV = peqat GE : være sammen [Obj=med], følges [Obj=med]
peqatigalugit Post = peqat GE V Cont 3PlO : sammen med, i samarbejde med
peqatigalugu Post = peqat GE V Cont 3SgO : sammen med, samtidig med
peqatigiiffik N = peqat GIIP VIK <org> : forening, organisation, sammenslutning
peqatigiit N plural = peqat GIIT <org> : forening [sg], sammenslutning [sg], klub [sg]
peqatigisaanik Adv = peqat GE TAQ N Ins Sg 3SgPoss <time> : samtidig
peqatigitillugu Adv = peqat GE TIP V Cont 3SgO <time> : samtidig, parallelt
peqqiilliorpoq IV = peqqiillior : syg [adj], have det dårligt
peqqinnanngilaq IV = peqqip NAR NNGIT : usund [adj]
peqqinnarpoq IV = peqqip NAR : sund [adj]
peqqinneq N = peqqip NIQ <abstract> : sundhed [mass]
peqqinnissaq N = peqqip NIQ SSAQ <abstract> : sundhed [mass]
peqqinnissaqarfik N = peqqip NIQ SSAQ QAR VIK <org> : sundhedsvæsen [def]
peqqippoq IV = peqqip : rask [adj], sund [adj]
peqqissaaneq N = peqqip SAR HTR NIQ <act> : sygepleje [mass], behandling
peqqissaarpoq IV = peqqip SAAR : omhyggelig [adj], grundig [adj]
peqqissaartumik Adv = peqqip SAAR TUQ N Ins Sg : grundigt, omhyggeligt
peqqissaasoq N = peqqip SAR HTR TUQ <hum> : sygeplejerske
peqqissaat N = peqqip SAR UTE <substance> : lægemiddel
peqqissaavik N = peqqip SAR HTR VIK <building> : sundhedscenter [at=på]
peqqissarpaa TV htr=peqqissaavoq = peqqip SAR : pleje, behandle, helbrede
peqqissarpoq IV = peqqip SAR : komme sig
peqqissimissutigaa TV = peqqissimi UTE GE : fortryde, angre
peqqissimivoq IV = peqqissimi : fortryde, angre
peqqissivoq IV = peqqissi <telic> : blive rask, komme sig
peqqissuseq N pl=peqqissutsit = peqqip SSUSIQ <abstract> : sundhed [mass], helbred [mass], helbredstilstand
peqquaa TV htr=peqqusivoq = peqqu <say> : pålægge, påbyde, bede
peqqumaasivik N <building> : depot, lager, forrådsrum
peqqumaat N <abstract> : forråd, lager, reserve
peqquserluppoq IV = peqquserlup : snyde, bedrage, svindle
peqqussut N = peqqu UTE <law> : anordning [Trm=om], forordning [Trm=om], påbud
    : forordning if D(Poss "inatsisartoq"|"Inatsisartut"|"EU")
peqqut N <abstract> : årsag [Trm=til Poss=til], grund [Trm=til Poss=til]
peqqutaalluni Post = peqqut U V Cont 4Sg : på grund af
peqqutaallutik Post = peqqut U V Cont 4Pl : på grund af
peqqutaasoq N = peqqut U TUQ <abstract> : årsag [Trm=til], grund [Trm=til]
peqqutaavoq IV = peqqut U : være årsag [Trm=til], skyldes
peqqutigaa TV = peqqut GE : skyldes
peqqutigalugit Post = peqqut GE V Cont 3PlO : på grund af, som følge af
peqqutigalugu Post = peqqut GE V Cont 3SgO : på grund af, som følge af
periaaseq N pl=periaatsit <abstract> : metode, fremgangsmåde, procedure
periarfissaq N = periar VIK SSAQ <abstract> : mulighed [Trm=for Poss=for], chance, lejlighed
periarfissippaa TV htr=periarfissiivoq = periar VIK SSIP : give mulighed [Trm=for], muliggøre
periarpoq IV = periar : handle, reagere
periuseq N pl=periutsit <abstract> : metode, fremgangsmåde, praksis, model
periusissiaq N = periuseq SSAQ LIAQ <text> : strategi [Trm=for]
peroriartorneq N = peror GIARTUR NIQ <abstract> : opvækst [mass]
peroriartorpoq IV = peror GIARTUR : vokse op, vokse
perorpoq IV = peror : vokse op
perorsaaneq N = peror SAR HTR NIQ <act> : opdragelse [mass], pædagogik [mass]
perorsaasoq N = peror SAR HTR TUQ <hum> : pædagog
perorsarpaa TV htr=perorsaavoq = peror SAR : opdrage
perserpoq IV = perser <weather> : fyge
persoq N <weather> : snefygning, snestorm
