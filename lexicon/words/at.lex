# Words from 'at'. Model-labelled; the format is in docs/lexicon.md.

ata Interj : hør, se
ataallugit Post = ataap V Cont 3PlO : under
ataallugu Post = ataap V Cont 3SgO : under
ataani Post = ate N Lok Sg 3SgPoss : under, nedenfor [adv]
ataaniippoq IV = ate iN iLok iSg i3SgPoss IP : ligge under, høre under
ataaniit Post = ate N Abl Sg 3SgPoss : fra undersiden af, nedefra [adv]
ataaniittoq N = ate iN iLok iSg i3SgPoss IP TUQ : nedenstående [adj]
ataannarpoq IV = ata INNAR : fortsætte, bestå
ataannartoq N = ata INNAR TUQ : vedvarende [adj], fortsat [adj]
ataanni Post = ate N Lok Sg 3PlPoss : under
ataanut Post = ate N Trm Sg 3SgPoss : under, ind under
ataappaa TV = ataap : gå under, ligge under
ataarpoq IV = ataar : stå på ski
ataasiakkaaq N : enkelt [adj], individuel [adj]
ataasiakkaarlugit Adv = ataasiaq KKAAR V Cont 3PlO : enkeltvis, hver for sig
ataasiakkaarlutik Adv = ataasiaq KKAAR V Cont 4Pl : enkeltvis, hver for sig
ataasiakkaarpai TV = ataasiaq KKAAR : tage enkeltvis
ataasiakkaartoq N = ataasiaq KKAAR TUQ : individuel [adj], enkelt [adj]
ataasiakkaatigut Adv = ataasiakkaaq N Via Pl : i enkelte tilfælde
ataasiarlugu Adv = ataasiar V Cont 3SgO : én gang
ataasiarlunga Adv = ataasiar V Cont 1Sg : én gang
ataasiarluni Adv = ataasiar V Cont 4Sg : én gang
ataasiarlutik Adv = ataasiar V Cont 4Pl : én gang
ataasiarpoq IV = ataasiar : gøre én gang
ataasiartagaq N pl=ataasiartakkat = ataasiar TAR TAQ <tool> : engangsartikel
ataasiartumik Adv = ataasiar TUQ N Ins Sg : én gang
ataasiinnaq N = ataaseq INNAQ : enkelt [adj], eneste [adj]
ataasinngormat Adv = ataaseq NNGUR V Cau 3Sg <time> <past> : i mandags
ataasinngorneq N = ataaseq NNGUR NIQ <time> : mandag
ataasinngornermi Adv = ataaseq NNGUR NIQ N Lok Sg <time> : mandag, om mandagen
ataasinngornikkut Adv = ataaseq NNGUR NIQ N Via Sg <time> : om mandagen
ataasinngorpat Adv = ataaseq NNGUR V Con 3Sg <time> <future> : på mandag
ataasinngortippaa TV = ataaseq NNGUR TIP : samle, slå sammen
ataasiusoq N = ataaseq U TUQ : enkelt [adj], samlet [adj]
ataata N <hum> <kin> : far
ataataasoq N = ataata U TUQ <hum> <kin> : far
ataatassaq N = ataata SSAQ <hum> <kin> : stedfar, plejefar
ataatigut Post = ate N Via Sg 3SgPoss : under
ataatsikkut Adv = ataaseq N Via Sg : samtidig, på én gang
ataatsimeeqataatitaq N = ataaseq iN iLok iSg IP QATE U TIP TAQ <hum> : mødedeltager, delegeret [adj]
ataatsimeeqataavoq IV = ataaseq iN iLok iSg IP QATE U : deltage i mødet
ataatsimeeqateqarneq N = ataaseq iN iLok iSg IP QATE QAR NIQ <event> : møde [Ins=med]
ataatsimeeqateqarpoq IV = ataaseq iN iLok iSg IP QATE QAR : holde møde [Ins=med], mødes [Ins=med]
ataatsimeeqatigaa TV = ataaseq iN iLok iSg IP QATE GE : mødes [Obj=med], holde møde [Obj=med]
ataatsimeeqatigiinneq N = ataaseq iN iLok iSg IP QATE GIIP NIQ <event> : fællesmøde [at=på], møde [at=på]
ataatsimeersuarneq N = ataaseq iN iAbl iSg IR SUAR NIQ <event> : generalforsamling [at=på], konference [at=på], landsmøde [at=på]
ataatsimeersuarpoq IV = ataaseq iN iAbl iSg IR SUAR : holde generalforsamling, holde konference
ataatsimiiffik N = ataaseq iN iLok iSg IP VIK <place> : mødested, møde
ataatsimiigiaqqusissut N = ataatsimiip GIAR QQU HTR UTE <text> : mødeindkaldelse
ataatsimiigiaqqusivoq IV = ataatsimiip GIAR QQU HTR : indkalde til møde
ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : møde [at=på], samling [at=på]
    : forårssamling if D("upernaaq"){drop}
    : efterårssamling if D("ukiaq"){drop}
ataatsimiinnersuaq N = ataaseq iN iLok iSg IP NIQ SUAQ <event> : topmøde [at=på], konference [at=på]
ataatsimiinnissaq N = ataaseq iN iLok iSg IP NIQ SSAQ <event> : møde [at=på], kommende møde
ataatsimiippoq IV = ataaseq iN iLok iSg IP : holde møde, mødes
ataatsimiisitaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : udvalg [Trm=for], nævn, komité
ataatsimiisitsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : møde [at=på]
    : borgermøde if D("innuttaasoq"){drop}
ataatsimiisitsivoq IV = ataaseq iN iLok iSg IP TIP HTR : afholde møde, holde møde
ataatsimiissutigaa TV = ataaseq iN iLok iSg IP UTE GE : holde møde [Obj=om], drøfte
ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : udvalg [Trm=for], nævn, komité
ataatsimiititaliarsuaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ SUAQ <org> : kommission
ataatsimiititaq N = ataaseq iN iLok iSg IP TIP TAQ <org> : udvalg [Trm=for], nævn
ataatsimiititsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : møde [at=på]
    : høringsmøde if D("tusarniaaneq"){drop}
    : borgermøde if D("innuttaasoq"){drop}
ataatsimiititsivoq IV = ataaseq iN iLok iSg IP TIP HTR : afholde møde, holde møde
ataatsimiittarfik N = ataaseq iN iLok iSg IP TAR VIK <building> : mødelokale, mødesal
ataatsimiittarneq N = ataaseq iN iLok iSg IP TAR NIQ <event> : møde [pl]
ataatsimooqatigiinneq N = ataaseq iN iTrm iSg UR QATE GIIP NIQ <abstract> : fællesskab
ataatsimoorfik N = ataaseq iN iTrm iSg UR VIK <abstract> : fællesskab
ataatsimoorluni Adv = ataaseq iN iTrm iSg UR V Cont 4Sg : i fællesskab, sammen
ataatsimoorluta Adv = ataaseq iN iTrm iSg UR V Cont 1Pl : sammen, i fællesskab
ataatsimoorlutik Adv = ataaseq iN iTrm iSg UR V Cont 4Pl : i fællesskab, sammen
ataatsimoorneq N = ataaseq iN iTrm iSg UR NIQ <abstract> : fællesskab, sammenhold [mass]
ataatsimoorput IV = ataaseq iN iTrm iSg UR : stå sammen, være samlet
ataatsimoortillugit Adv = ataaseq iN iTrm iSg UR TIP V Cont 3PlO : samlet, tilsammen
ataatsimoortippaa TV htr=ataatsimoortitsivoq = ataaseq iN iTrm iSg UR TIP : samle, sammenlægge
ataatsimoortoq N = ataaseq iN iTrm iSg UR TUQ : samlet [adj], fælles [adj]
ataatsimoortumik Adv = ataaseq iN iTrm iSg UR TUQ N Ins Sg : fælles [adj], samlet, i fællesskab
ataatsimooruppaa TV = ataaseq iN iTrm iSg UR UTE : stå sammen [Obj=om], være fælles [Obj=om]
ataatsimoorussamik Adv = ataaseq iN iTrm iSg UR UTE TAQ N Ins Sg : fælles [adj], i fællesskab
ataatsimoorussaq N = ataaseq iN iTrm iSg UR UTE TAQ : fælles [adj]
ataatsimoorussivoq IV = ataaseq iN iTrm iSg UR UTE HTR : stå sammen [Ins=om]
ataatsimut Adv = ataaseq N Trm Sg : samlet, generelt, tilsammen, under ét
ataatsimuulersippaa TV = ataaseq iN iTrm iSg UR LIR TIP : samle, forene
ataavarpoq IV = ata TUAR : vedvare, bestå
ataavartoq N = ata TUAR TUQ : vedvarende [adj], permanent [adj], varig [adj]
ataavartumik Adv = ata TUAR TUQ N Ins Sg : løbende, permanent, vedvarende
atagu Interj : lad os se, kom nu
atallaaq N <clothing> : kedeldragt
ataqatigiinneq N = ata QATE GIIP NIQ <abstract> : sammenhæng
ataqatigiipput IV = ata QATE GIIP : hænge sammen, sammenhængende [adj]
ataqatigiissaarineq N = ata QATE GIIP SAAR HTR NIQ <act> : koordinering [Ins=af mass]
ataqatigiissaarisoq N = ata QATE GIIP SAAR HTR TUQ <hum> : koordinator
ataqatigiissaarpaa TV htr=ataqatigiissaarivoq = ata QATE GIIP SAAR : koordinere, samordne
ataqatigiissarpaa TV = ata QATE GIIP SAR : koordinere, samordne
ataqatigiissillugu Post = ata QATE GIIP TIP V Cont 3SgO : i sammenhæng med, kombineret med
ataqatigiissippaa TV = ata QATE GIIP TIP : kombinere [Ins=med], forbinde, sammenkæde
ataqatigiissoq N = ata QATE GIIP TUQ : sammenhængende [adj]
ataqatigiit N plural = ata QATE GIIT <org> : fællesskab [sg]
ataqatigiittoq N = ata QATE GIIP TUQ : sammenhængende [adj]
ataqqeqatigiinneq N = ataqqi QATE GIIP NIQ <abstract> : gensidig respekt [mass]
ataqqinaat N = ataqqinar UTE <abstract> : hæder [mass], ære [mass], hædersbevisning
ataqqinarpoq IV = ataqqi NAR : respektabel [adj], ærværdig [adj]
ataqqinartoq N = ataqqi NAR TUQ : æret [adj], respekteret [adj]
ataqqinartorsuaq N = ataqqi NAR TUQ SUAQ <hum> : majestæt
ataqqinassuseq N = ataqqi NAR SSUSIQ <abstract> : værdighed [mass], ære [mass]
ataqqinninneq N = ataqqi HTR NIQ <abstract> : respekt [mass Ins=for], hæder [mass]
ataqqivaa TV htr=ataqqinnippoq = ataqqi : respektere, ære
    : overholde, respektere if D(Obj <law>)
atasoq N = ata TUQ : tilhørende [adj], tilknyttet [adj Trm=til]
atassuserpaa TV htr=atassusiivoq = ata UTE LIR : tilslutte [Trm=til], forbinde [Trm=med]
atassut N = ata UTE <abstract> : forbindelse [Trm=til]
atassuteqaat N = ata UTE QAR UTE <abstract> : forbindelse, link
atassuteqarfigaa TV = ata UTE QAR VIK GE : have kontakt [Obj=med], kontakte
atassuteqarneq N = ata UTE QAR NIQ <abstract> : forbindelse [Trm=til], tilknytning [Trm=til]
atassuteqarpoq IV = ata UTE QAR : have forbindelse [Trm=til], hænge sammen [Trm=med]
atassutilik N = ata UTE LIK : tilknyttet [adj Trm=til], forbundet [adj Trm=med]
atasumik Post = ata TUQ N Ins Sg : i forbindelse med, i tilknytning til
atatiinnarpaa TV = ata TIP INNAR : opretholde, bevare
atatillugit Post = ata TIP V Cont 3PlO : i forbindelse med, i tilknytning til
atatillugu Post = ata TIP V Cont 3SgO : i forbindelse med, ved, for, i, i tilknytning til
atatippaa TV = ata TIP : opretholde, bevare, knytte [Trm=til]
atavoq IV = ata : hænge sammen [Trm=med], høre [Trm=til], bestå
ate N <place> : underside, bund
    : navn if S(Abs 2SgPoss|1SgPoss)
ateeq N <hum> : navnefælle
ateq N pl=aqqit <abstract> : navn [Poss=på], titel
    : titel [Poss=på] if D(Poss <text>)
    : navn if D(Poss <hum>|<animal>)
ateqanngitsoq N = ateq QAR NNGIT TUQ : anonym [adj], navnløs [adj]
ateqarpoq IV = ateq QAR : hedde [Ins=∅]
ateraa TV = ateq GE : hedde
aterpoq IV = ater <move> : gå ned [Via=ad]
atertaq N <animal> : isbjørneunge
atigi N <clothing> : pels
atilik N = ateq LIK : ved navn [prep]
atisaajarpoq IV = ati TAQ IAR : klæde sig af
atisaarniarfik N <building> : tøjbutik
atisaasivik N = ati TAQ UTE LIVIK <tool> : klædeskab, garderobe
atisalersorpoq IV = ati TAQ LIRSUR : klæde sig på
atisaq N = ati TAQ <clothing> : tøj [sg mass], beklædning [sg mass]
atisaqanngitsoq N = ati TAQ QAR NNGIT TUQ : nøgen [adj]
atisaqarpoq IV = ati TAQ QAR : have tøj på
    : have på [Ins=∅] if D(Ins)
atitooq N pl=atituut = ate TUUQ : bred [adj]
ativaa TV = ati <telic> : tage på
ativik N = ateq VIK <abstract> : fornavn
atomi N loan = atom <substance> : atom
atoqateqarneq N = ator QATE QAR NIQ <act> : sex [mass], samleje
atoqateqarpoq IV = ator QATE QAR : have samleje [Ins=med], have sex [Ins=med]
atoqatigaa TV = ator QATE GE : have samleje [Obj=med]
atoqatigiinneq N = ator QATE GIIP NIQ <act> : samleje, sex [mass]
atoqqaarfissiorneq N = ator QQAAR VIK SIUR NIQ <event> : indvielse
atoqqaarpaa TV = ator QQAAR : indvie, bruge for første gang
atoqqaartippaa TV = ator QQAAR TIP <telic> : indvie
atoqqiineq N = ator QQIP HTR NIQ <act> : genbrug [Ins=af mass], genanvendelse [Ins=af mass]
atoqqippaa TV htr=atoqqiivoq = ator QQIP : genbruge, gentage, genanvende
atoqquaa TV = ator QQU : tillade, anbefale
atorfeqarfik N = ator VIK QAR VIK <org> : ansættelsessted, ansættelsesområde
atorfeqarneq N = ator VIK QAR NIQ <abstract> : ansættelse, ansættelsesforhold
atorfeqarpoq IV = ator VIK QAR : ansat [adj], have en stilling
atorfeqartippaa TV = ator VIK QAR TIP : have ansat, beskæftige
atorfeqartitaasoq N = ator VIK QAR TIP TAQ U TUQ <hum> : ansat [adj]
atorfeqartitaq N = ator VIK QAR TIP TAQ <hum> : ansat [adj], lønmodtager
atorfeqartitsisoq N = ator VIK QAR TIP HTR TUQ <hum> : arbejdsgiver, ansættelsesmyndighed
atorfeqartoq N = ator VIK QAR TUQ <hum> : ansat [adj], funktionær
atorfik N = ator VIK <abstract> : stilling, embede, job
    : anvendelse, formål if D(Poss <tool>|<money>)
atorfilik N = ator VIK LIK <hum> : embedsmand, tjenestemand, ansat
atorfilittaq N = ator VIK LIK TAQ <hum> : embedsmand
atorfininneq N = ator VIK NIP NIQ <event> : ansættelse, tiltrædelse
atorfinippoq IV = ator VIK NIP <telic> : blive ansat, tiltræde
atorfinitsippaa TV htr=atorfinitsitsivoq = ator VIK NIP TIP <telic> : ansætte
atorfinitsitaaneq N = ator VIK NIP TIP TAQ U NIQ <act> : ansættelse
atorfinitsitsineq N = ator VIK NIP TIP HTR NIQ <act> : ansættelse [Ins=af]
atorfissaqarpoq IV = ator VIK SSAQ QAR : nødvendig [adj], være til nytte
atorfissaqartippaa TV htr=atorfissaqartitsivoq = ator VIK SSAQ QAR TIP : have brug [Obj=for], behøve
atorfissaqartitaq N = ator VIK SSAQ QAR TIP TAQ <abstract> : behov, nødvendig [adj]
atorfissaqartitsineq N = ator VIK SSAQ QAR TIP HTR NIQ <abstract> : behov [Ins=for]
atoriaannaavoq IV = ator RIAANNAA : klar til brug [adj]
atorluaaneq N = ator LLUAR HTR NIQ <act> : udnyttelse [Ins=af]
atorluarpaa TV htr=atorluaavoq = ator LLUAR : udnytte, gøre god brug [Obj=af]
atorlugit Post = ator V Cont 3PlO : med, via, ved hjælp af
atorlugu Post = ator V Cont 3SgO : med, via, ved hjælp af
    : med, ved hjælp af if H(Imp)
    : med, ved hjælp af if H("iserpoq"|"akiliivoq"|"akilerpaa"|"atsiorpaa")
atornagit Post = ator V ContNeg 3PlO : uden, uden brug af
atornagu Post = ator V ContNeg 3SgO : uden, uden brug af
atorneqanngitsoq N = ator NIQ QAR NNGIT TUQ : ubrugt [adj], uudnyttet [adj]
atorneqarfik N = ator NIQ QAR VIK <abstract> : anvendelsesområde
atorneqarneq N = ator NIQ QAR NIQ <act> : anvendelse [Poss=af], brug [Poss=af mass]
atorneqarsinnaanngitsoq N = ator NIQ QAR SINNAA NNGIT TUQ : ugyldig [adj], ubrugelig [adj]
atorneqarsinnaasoq N = ator NIQ QAR SINNAA TUQ : anvendelig [adj], tilgængelig [adj]
atorneqartoq N = ator NIQ QAR TUQ : anvendt [adj], benyttet [adj]
atornerlugaasoq N = ator NIRLUP TAQ U TUQ <hum> : misbrugt [adj]
atornerluineq N = ator NIRLUP HTR NIQ <act> : misbrug [Ins=af mass], overgreb
atornerluisarneq N = ator NIRLUP HTR SAR NIQ <act> : misbrug [Ins=af mass]
atornerluisoq N = ator NIRLUP HTR TUQ <hum> : misbruger
atornerluppaa TV htr=atornerluivoq = ator NIRLUP : misbruge
atorniarpoq IV = ator NIAR : låne [Ins=∅ Abl=af]
atornikoq N = ator NIKUQ : brugt [adj]
atornikuerniarfik N <building> : genbrugsbutik
atorpaa TV htr=atuivoq = ator : anvende, bruge [noun=brug], benytte
    : låne if D(Obj <money>) D(Abl)
    : have på if D(Obj <clothing>)
    : gøre brug af, benytte if D(Obj "periarfissaq"|"pisinnaatitaaffik")
    : låne, bruge if S(Int 1Sg SINNAA)
    : bruge [noun=brug], benytte if S(1Sg|2Sg|1Pl|2Pl|Imp)
    : bruge [noun=brug], anvende if D(Subj <hum>)
    : bruge [noun=brug], anvende if D(Obj <money>|<time>)
atorpoq IV = ator : bruges, virke, gælde
    : gælde if D(Subj <law>)
atorsinnaanngitsoq N = ator SINNAA NNGIT TUQ : ugyldig [adj], ubrugelig [adj]
atorsinnaasoq N = ator SINNAA TUQ : gyldig [adj], brugbar [adj]
atorsinnaavoq IV = ator SINNAA : kunne bruges, gyldig [adj], brugbar [adj]
    : kunne bruge, kunne benytte if S(3SgO|3PlO)
atortippaa TV htr=atortitsivoq = ator TIP : håndhæve, anvende, udlåne
atortitsineq N = ator TIP HTR NIQ <act> : håndhævelse [Ins=af]
atortoq N = ator TUQ <tool> : udstyr [mass sg], redskab, materiale
    : fiskeudstyr [mass sg] if D("aalisarneq"){drop}
atortoqarpoq IV = ator TUQ QAR : være udstyret [Ins=med], bruge [Ins=∅], have udstyr
atortorissaarut N = ator TUQ GISSAAR UTE <tool> : udstyr [mass sg], facilitet, anlæg
atortorissaarutitigut Adv = ator TUQ GISSAAR UTE N Via Pl : teknisk [adj], teknologisk [adj]
atortulersuut N = ator TUQ LIRSUR UTE <tool> : anlæg, installation
atortussanngortippaa TV = ator TUQ SSAQ NNGUR TIP <telic> : sætte i kraft, stadfæste
atortussanngortitsineq N = ator TUQ SSAQ NNGUR TIP HTR NIQ <act> : ratifikation [Ins=af], ikraftsættelse [Ins=af]
atortussaq N = ator TUQ SSAQ <tool> : materiale, udstyr [mass sg]
atortussiaq N = ator TUQ SSAQ LIAQ <text> : materiale
atortussiassaq N = ator TUQ SSAQ LIAQ SSAQ <substance> : råvare, materiale
atortuulerneq N = ator TUQ U LIR NIQ <event> : ikrafttræden
atortuulerpoq IV = ator TUQ U LIR <telic> : træde i kraft
atortuulersinneqarneq N = ator TUQ U LIR TIP NIQAR NIQ <act> : ikrafttræden [Trm=for]
atortuulersippaa TV htr=atortuulersitsivoq = ator TUQ U LIR TIP <telic> : sætte i kraft, implementere
atortuulersitsineq N = ator TUQ U LIR TIP HTR NIQ <act> : ikrafttrædelse, implementering [Ins=af]
atortuut N = ator TUQ UTE <tool> : materiel [sg mass], anlæg
atortuuvoq IV = ator TUQ U : gælde [Trm=for]
atoruminarpoq IV = ator GUMINAR : brugervenlig [adj], praktisk [adj]
atoruminartoq N = ator GUMINAR TUQ : brugervenlig [adj], praktisk [adj]
atorunnaarfik N = ator GUNNAIR VIK <time> : udløbsdato
atorunnaarfissaq N = ator GUNNAIR VIK SSAQ <time> : udløbsdato
atorunnaarneq N = ator GUNNAIR NIQ <event> : ophør, bortfald, udløb
atorunnaarpoq IV = ator GUNNAIR <telic> : bortfalde, ophøre, udløbe
    : udløbe if D(Subj "akuersissut"|"isumaqatigiissut"|"allagartaq")
    : bortfalde, ophæve [pass] if D(Subj <law>)
atorunnaarsippaa TV htr=atorunnaarsitsivoq = ator GUNNAIR TIP <telic> : ophæve, afskaffe, annullere
    : opsige, ophæve if D(Obj "isumaqatigiissut")
    : annullere, ophæve if S(Imp)
atorunnaarsitsineq N = ator GUNNAIR TIP HTR NIQ <act> : ophævelse [Ins=af], afskaffelse [Ins=af]
atsa N <hum> <kin> : faster
atserpaa TV htr=atsiivoq = atser <telic> : navngive [Ins=∅], kalde [Ins=∅]
atsiineq N = atser HTR NIQ <act> : navngivning
atsioqatigiinneq N = atsior QATE GIIP NIQ <act> : underskrivelse, underskriftindsamling
atsioqatigiipput IV = atsior QATE GIIP <telic> : underskrive [Ins=∅]
atsioqatigiissutigaa TV = atsior QATE GIIP UTE GE <telic> : underskrive
atsiorneq N = atsior NIQ <text> : underskrift, signatur
atsiorpaa TV = atsior <telic> : underskrive, signere
atsiorpoq IV = atsior <telic> : skrive under, underskrive [Ins=∅]
atsiortoq N = atsior TUQ <hum> : underskriver, undertegnede
atsippoq IV = atsip : lav [adj]
atsissuseq N = atsip SSUSIQ <abstract> : niveau
atsiugaq N pl=atsiukkat = atsior TAQ : underskrevet [adj]
atsiuppaa TV = atser UTE : opkalde [Trm=efter]
