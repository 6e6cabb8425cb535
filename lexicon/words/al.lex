# Words from 'al'. Model-labelled; the format is in docs/lexicon.md.

alaanngarpoq IV = alaanngar : få ømme poter
alaatsinaanneq N = alaatsinaap NIQ <act> : observation, overvågning [mass]
alaatsinaappaa TV = alaatsinaap : iagttage, holde øje [Obj=med], overvåge
alaatsinaappoq IV = alaatsinaap : være observatør, holde øje
alaatsinaattoq N = alaatsinaap TUQ <hum> : observatør, iagttager
    : iagttager if D("politikikkut"|"politikkikkut")
alakkaamavaa TV = alakkaama : have indblik [Obj=i], have udsigt [Obj=til]
alakkaamavoq IV = alakkaama : synlig [adj]
alakkaappoq IV = alakkaap <telic> : kigge forbi, dukke op
alakkalerpoq IV = alakkar LIR : være ved at dukke op
    : være ved at stå op if D(Subj "seqineq"|"qaammat")
alakkarpaa TV = alakkar <telic> : besøge, kigge ind [Obj=til], se [Obj=på]
    : se, kigge [Obj=på] if D(Obj <text>)
alakkarpoq IV = alakkar <telic> : dukke op, kigge forbi, komme frem
    : komme frem, stå op if D(Subj "seqineq"|"qaammat")
alakkarterisoq N = alakkar TIR HTR TUQ <hum> : besøgende
alakkarterpaa TV htr=alakkarterivoq = alakkar TIR : besøge, kigge [Obj=på]
alanngaarlugit Adv = alanngaar V Cont 3PlO : udenad
alanngaarpaa TV = alanngaar : kunne udenad
alanngerpoq IV = alannger : komme i skygge
alanngisippaa TV htr=alanngisitsivoq = alannger TIP : overskygge, skygge [Obj=for]
alanngoq N <place> : skygge, skyggeside
alanngoqquppaa TV = alanngoqqup <move> : passere på skyggesiden, gå nord om
alannguatungaani Post : på skyggesiden af
alapernaappaa TV = alapernaap : holde øje [Obj=med], udspionere
alapernaappoq IV = alapernaap : nysgerrig [adj Trm=efter Ins=efter]
alapernaarsorpaa TV htr=alapernaarsuivoq = alapernaarsor : overvåge, observere
alapernaarsuiffik N = alapernaarsor HTR VIK <place> : observationspost [at=på]
alapernaarsuineq N = alapernaarsor HTR NIQ <act> : overvågning [Ins=af mass], inspektion
alapernaarsuisoq N = alapernaarsor HTR TUQ <hum> : observatør, spejder
alapernaarsuut N <vehicle> : inspektionsskib
alapernaaserfigaa TV = alapernaaser VIK GE : interessere sig [Obj=for], være nysgerrig [Obj=efter]
alapernaaserpaa TV = alapernaaser : iagttage, holde øje [Obj=med]
alapernaaserpoq IV = alapernaaser : være nysgerrig, snuse
alapernaatsoq N = alapernaap TUQ : nysgerrig [adj]
alarmi N loan = alarm <tool> : alarm
alarpaa TV = alar : vende sig bort [Obj=fra], se væk [Obj=fra]
    : slippe af syne if S(NNGIT)
alartaaserpaa TV = alartaaser : holde øje [Obj=med]
albummi N loan = album <text> : album
alderdomshjemmi N loan = alderdomshjem <building> : alderdomshjem [at=på]
alderspensioni N loan = alderspension <money> : alderspension
aleerserpoq IV = aleq IRSIR <telic> : miste harpunlinen
aleq N <tool> : harpunline
aleqa N <hum> <kin> <fem> : storesøster
aleqaq N <hum> <kin> <fem> : storesøster
alerseq N <clothing> : strømpe, sok
alersi N <clothing> : strømpe, sok
alfabeti N loan = alfabet <abstract> : alfabet
alfaversioni N loan = alfaversion <text> : alfaversion
algebra N loan = algebra <abstract> : algebra [mass]
algoritme N loan = algoritme <abstract> : algoritme
aliagaa TV = aliage : sørge [Obj=over]
alianaagaa TV = alianar IT GE : nyde, holde [Obj=af]
alianaak Interj : hvor dejligt
alianaalluinnarpoq IV = alianar IT LLUINNAR : vidunderlig [adj]
alianaappoq IV = alianar IT : dejlig [adj], smuk [adj], skøn [adj]
alianaarsaarpoq IV = alianaarsaar : hygge sig, være på udflugt
alianaassuaq N <abstract> : stor sorg
alianaatsoq N = alianar IT TUQ : dejlig [adj], smuk [adj]
alianarpoq IV = alianar : sørgelig [adj], trist [adj]
alianartoq N = alianar TUQ : sørgelig [adj], tragisk [adj]
alianartuliaq N = alianar TUQ LIAQ <text> : tragedie
alianartumik Adv = alianar TUQ N Ins Sg : tragisk [adj], sørgelig [adj]
aliannaarpoq IV = aliannaar : nyde livet, hygge sig
aliannaarsaarpoq IV = aliannaarsaar : hygge sig, være på udflugt
aliannisoq N = alianni TUQ : vemodig [adj], sørgmodig [adj]
aliannivoq IV = alianni : se bedrøvet ud
aliartorpoq IV = aliartor <move> : fjerne sig, fortrække
aliasoqalunga Adv = aliasup QE V Cont 1Sg : med stor sorg
aliasoqaluta Adv = aliasup QE V Cont 1Pl : med stor sorg
aliasungaarneq N = aliasup NGAAR NIQ <abstract> : dyb sorg [mass]
aliasunneq N = aliasup NIQ <abstract> : sorg
aliasuppaluppoq IV = aliasup PALUP : virke bedrøvet, se bedrøvet ud
aliasuppoq IV = aliasup : sørge [Ins=over Trm=over], ked af det [adj], ulykkelig [adj Ins=over]
aliasuttoq N = aliasup TUQ : sørgende [adj], ulykkelig [adj]
aliasuut N = aliasup UTE <abstract> : sorg
aliasuuteqarpoq IV = aliasup UTE QAR : sørge [Ins=over], have sorg
aliasuutigaa TV = aliasup UTE GE : være ked [Obj=af], sørge [Obj=over]
aliatsanneq N = aliatsap NIQ <abstract> : sorg [mass], bedrøvelse [mass]
aliatsappoq IV = aliatsap : blive ked af det, blive fortvivlet
aligoq N <substance> : krystal
aligoqqik N pl=aligoqqiit <substance> : diamant
aliikkusersorpaa TV htr=aliikkusersuivoq = aliikkut LIRSUR : underholde [Ins=med]
aliikkusersuineq N = aliikkut LIRSUR HTR NIQ <event> : underholdning [mass], optræden
aliikkusersuisartoq N = aliikkut LIRSUR HTR TAR TUQ <hum> : entertainer
aliikkusersuisoq N = aliikkut LIRSUR HTR TUQ <hum> : entertainer, optrædende [adj]
aliikkusiarpoq IV = aliikkut LIAR : søge selskab
aliikkut N <abstract> : underholdning [mass]
aliikkutaavoq IV = aliikkut U : underholdende [adj]
aliikkutaq N <abstract> : underholdning [sg mass], tidsfordriv [mass], hobby
aliikkutaraa TV = aliikkutaq GE : underholde sig [Obj=med], hygge sig [Obj=med]
aliikkutaralugu Adv : for sjov, som tidsfordriv
aliikkutassiaq N = aliikkutaq SSAQ LIAQ <abstract> : underholdning [sg mass]
alikkarpoq IV = alikkar <telic> : drive over, lette
alimasiarpoq IV = alimasiar : ligge et stykke væk [Abl=fra]
alimasippoq IV = alimasip : fjern [adj Abl=fra]
alinnarpoq IV = alinnar : omfangsrig [adj], stor [adj]
alinneq N = alip NIQ <abstract> : flænge, rift
aliortorpoq IV = aliortor : se spøgelser
aliortugaq N pl=aliortukkat <hum> : spøgelse
alippaa TV = alip <telic> : flænge, rive i stykker
alippoq IV = alip <telic> : revne, gå i stykker, briste
alisimavoq IV = alisima : være på afstand [Abl=af]
alisippoq IV = alisip : fjern [adj], ligge langt væk
alittorpaa TV htr=alittuivoq = alip TUR <telic> : rive i stykker, flå i stykker
alittorpoq IV = alip TUR : blive flænget, gå i stykker
alittuuppoq IV = alittuup <telic> : gå i stykker
alkoholi N loan = alkohol <drink> : alkohol [mass]
alkoholikeri N loan = alkoholiker <hum> : alkoholiker
alla N : anden [adj], øvrig [adj]
allaalluunniit Adv <focus> : endda, endog
allaammi Adv : endda, tilmed
allaanerusoq N = alla U NIQ U TUQ : anderledes [adj Abl=end], anden [adj Abl=end]
allaanerussut N = alla U NIRU UTE <abstract> : forskel
allaanerussuteqarpoq IV = alla U NIRU UTE QAR : afvige [Abl=fra], adskille sig [Abl=fra]
allaaneruvoq IV = alla U NIRU : anderledes [adj Abl=end], skille sig ud [Abl=fra], forskellig [adj Abl=fra]
allaanngilaq IV = alla U NNGIT : ligne [Abl=∅ Aeq=∅], være [Abl=som Aeq=som]
    : være som om if D(Reported)
allaanngitsoq N = alla U NNGIT TUQ : ligesom [prep], lignende [adj]
allaaqqippoq IV = allaaqqip <weather> : skyfri [adj], klar [adj]
allaaseq N = allap USIQ <abstract> : skrivemåde, retskrivning, håndskrift
allaaseraa TV htr=allaaserinnippoq = allap USIQ GE <say> : skrive [Obj=om], beskrive [formal], omtale
    : beskrive, omtale if S(In/passive)
allaaserineqarneq N = allap USIQ GE NIQAR NIQ <text> : beskrivelse [Poss=af], omtale [Poss=af]
allaaserinninneq N = allap USIQ GE HTR NIQ <text> : beskrivelse [Ins=af], skriftlig fremstilling
allaaserinnittoq N = allap USIQ GE HTR TUQ <hum> : skribent, forfatter
allaaserisaq N = allap USIQ GE TAQ <text> : artikel [Ins=om], indlæg [Ins=om], beskrivelse [Ins=af formal]
allaaserisaqarpoq IV = allap USIQ GE TAQ QAR : skrive en artikel [Ins=om], skrive [Ins=om]
allaaserisartoq N = allap USIQ GE TAR TUQ <hum> : skribent
allaasivik N <tool> : penalhus
allaassut N = alla U UTE <abstract> : forskel [Abl=fra], afvigelse [Abl=fra]
allaassuteqarpoq IV = alla U UTE QAR : adskille sig [Abl=fra], afvige [Abl=fra]
allaassutigaa TV = alla U UTE GE : adskille sig [Obj=ved]
allaat Adv <focus> : endda, selv, ligefrem
allaat N = allap UTE <tool> : kuglepen, pen
allaatigaa TV = allap UTE GE <say> : skrive [Obj=om], beskrive, omtale
allaatiginninneq N = allap UTE GE HTR NIQ <text> : beskrivelse [Ins=af]
allaatigisaq N = allap UTE GE TAQ <text> : artikel, beskrivelse
allaatippaa TV = alla U TIP : forveksle [Trm=med], tage fejl [Obj=af]
allaavoq IV = alla U : anderledes [adj Abl=end], forskellig [adj Abl=fra], afvige [Abl=fra]
allaffeqarfik N = allap VIK QAR VIK <org> : kontor [at=på], administration, sekretariat
allaffigaa TV = allap VIK GE <say> : skrive [Obj=til Ins=om]
    : skrive [Obj=på] if D(Obj <text>|"pappiala"|"pappiaraq")
allaffigeqatigaa TV = allap VIK GE QATE GE : korrespondere [Obj=med]
allaffigeqatigiinneq N = allap VIK GE QATE GIIP NIQ <text> : korrespondance
allaffigeqatigiittarneq N = allap VIK GE QATE GIIP TAR NIQ <act> : korrespondance
allaffiginninneq N = allap VIK GE HTR NIQ <text> : skriftlig henvendelse
allaffik N = allap VIK <building> : kontor [at=på]
    : hovedkontor [at=på] if D("qullersaqarfik"|"pingaarneq"){drop}
allaffimmioq N = allap VIK MIUQ <hum> : kontormedarbejder, kontorassistent
allaffissaq N = allap VIK SSAQ <text> : felt, tekstfelt
allaffissiaq N = allap VIK SSAQ LIAQ <text> : tekstfelt, blanket
allaffissorneq N = allaffissor NIQ <act> : administration [mass]
allaffissornikkut Adv = allaffissor NIQ N Via Sg : administrativ [adj], administrativt
allaffissorpoq IV = allaffissor : administrere, lave kontorarbejde
allaffissuaq N pl=allaffissuit = allap VIK SUAQ <org> : administration, centraladministration
allagaat N = allagaq UTE <text> : dokument, akt
    : sagsakt if D("suliaq" Lok){drop}
allagaateqarfik N = allagaq UTE QAR VIK <building> : arkiv
allagaaterpiaq N = allagaq UTE PIAQ <text> : egentlig dokument
allaganngorlugit Adv = allagaq NNGUR V Cont 3PlO : skriftligt, på skrift
allaganngorlugu Adv = allagaq NNGUR V Cont 3SgO : skriftligt, på skrift
allaganngortippaa TV = allagaq NNGUR TIP : nedskrive, udskrive
allagaq N pl=allakkat <text> : brev, tekst, skrivelse
    : brev [sg], brev, besked [sg] if S(Pl)
allagaqaat N = allagaq QAR UTE <text> : skrivelse, brev
allagaqarpoq IV = allagaq QAR <say> : skrive [Trm=til Ins=∅]
allagaqartaq N <hum> : skribent, forfatter
allagarsiaq N = allagaq SIAQ <text> : brev
allagarsiffigaa TV = allagaq SI VIK GE <telic> : få brev [Obj=fra]
allagarsiineq N = allagarsii NIQ <text> : opslag, annoncering
allagarsiivoq IV = allagarsii : sætte opslag op, annoncere
allagarsiuppaa TV = allagarsiup : slå op, annoncere
allagarsiussaq N <text> : opslag, plakat
allagarsivoq IV = allagaq SI <telic> : få brev [Abl=fra Ins=om], modtage brev [Abl=fra Ins=om]
allagartalerpaa TV htr=allagartaliivoq = allagaq TAQ LIR : mærke, certificere, skilte
allagartalersorpaa TV htr=allagartalersuivoq = allagaq TAQ LIRSUR : mærke [Ins=med], skilte [Ins=med]
allagartalersuineq N = allagaq TAQ LIRSUR HTR NIQ <act> : mærkning [Ins=af], skiltning
allagartalik N = allagaq TAQ LIK : autoriseret [adj], indehaver af bevis
allagartaliuppaa TV = allagaq TAQ LIUTE : skrive [Trm=på], slå op [Trm=på]
allagartaq N = allagaq TAQ <text> : bevis [Trm=for], skilt [at=på], attest, kort
    : jagtbevis if D("piniarneq"|"piniartoq"){drop}
    : kørekort if D("biilerneq"){drop}
    : fragtbrev if D("usi"|"assartuineq"|"assartugaq"|"nassiussaq"){drop}
    : lønseddel if D("akissarsiaq"|"aningaasarsiaq"){drop}
    : skilt [at=på] if D(Poss <building>|<place>)
allagartaqarpoq IV = allagaq TAQ QAR : have bevis [Trm=for]
allagartartaarneq N = allagaq TAQ TAAR NIQ <act> : certificering, autorisation
allagartartaarpoq IV = allagaq TAQ TAAR <telic> : få sit bevis, blive færdiguddannet, dimittere
allagartartaartippaa TV htr=allagartartaartitsivoq = allagaq TAQ TAAR TIP <telic> : overrække bevis [Obj=til]
allagartartaartitsineq N = allagaq TAQ TAAR TIP HTR NIQ <event> : dimission
allak N <abstract> : mønster, stribe
allakkajaaq N : særpræget [adj], speciel [adj]
allakkajaavoq IV = allakkajaaq U : særpræget [adj], speciel [adj]
allakkatigut Adv = allagaq N Via Pl : skriftligt, pr. brev, skriftlig [adj]
allakkerineq N = allagaq LIRI NIQ <act> : post [mass], postvæsen
allakkerisoq N = allagaq LIRI TUQ <hum> : postbud
allakkerivik N = allagaq LIRI VIK <building> : posthus [at=på]
allakkerivoq IV = allagaq LIRI : skrive brev [Trm=til]
allakkiaq N <text> : notat, brev, dokument, skrivelse
    : høringsbrev if D("tusarniaaneq"){drop}
allakkiorpoq IV = allakkior : skrive brev, udarbejde et notat [formal]
allakkisartartoq N = allagaq LISAR TAR TUQ <hum> : postbud
allakkoorpoq IV = alla iN iVia iSg UR <move> : gå en anden vej
allalersorpaa TV = allak LIRSUR : dekorere, udsmykke
allalik N = allak LIK : mønstret [adj], stribet [adj]
allalluagaavoq IV = allap LLUAR TAQ U : velskrevet [adj]
allalluagaq N = allap LLUAR TAQ : velskrevet [adj]
allameersoq N = alla iN iAbl iSg IR TUQ : ekstern [adj]
allamioq N = alla MIUQ <hum> : udlænding, fremmed [adj]
allamiu N = alla MIU <hum> : udlænding, fremmed [adj], udenlandsk [adj]
allamukarpoq IV = alla iN iTrm iSg KAR <move> : tage et andet sted hen
allanaraa TV = allanar GE : finde fremmedartet
allanarpoq IV = allanar : fremmedartet [adj], anderledes [adj]
allanartaq N : fremmed [adj]
allanartoq N = allanar TUQ : fremmed [adj], anderledes [adj]
allaneersoq N = alla iN iAbl iPl IR TUQ : udefrakommende [adj], fremmed [adj]
allanertaq N <hum> : fremmed [adj], gæst
allangortippaa TV = alla NNGUR TIP : ændre
allannertaq N = allap NIQ TAQ <text> : tekst
allanngitsoq N = allap NNGIT TUQ : uskreven [adj]
allanngorarneq N = alla NNGUR RAR NIQ <abstract> : variation [Poss=i], udsving [Poss=i]
allanngorarpoq IV = alla NNGUR RAR : variere, svinge, skifte
    : skifte, omskiftelig [adj] if D(Subj <weather>|"sila")
allanngorartoq N = alla NNGUR RAR TUQ : varierende [adj], variabel [adj], ustabil [adj]
allanngorfik N = alla NNGUR VIK <event> : vendepunkt
allanngoriartorneq N = alla NNGUR GIARTUR NIQ <event> : forandring [Poss=i], udvikling [Poss=i]
    : klimaforandring [pl] if D("sila"){drop}
allanngorneq N = alla NNGUR NIQ <event> : ændring [Poss=i], forandring
allanngorpaa TV htr=allannguivoq = alla NNGUR <telic> : ændre [Trm=til], lave om [Trm=til]
allanngorpoq IV = alla NNGUR <telic> : ændre sig [Trm=til], forandre sig [Trm=til], ændres [Trm=til]
    : skifte, slå om if D(Subj <weather>|"sila")
allanngortippaa TV htr=allanngortitsivoq = alla NNGUR TIP <telic> : ændre [Trm=til], omdanne [Trm=til]
    : skifte, ændre if S(Imp) D(Obj "emaili"|"e-maili"|"isertaat"|"isissutigisartagaq"|"kode"|"kode isissutissaq"|"kode isissutigisartagaq"|"assi")
    : skifte, ændre if S(Imp) D(Obj "atuisoq"|"oqaaseq"|"isissutissaq"|"isissut")
allanngortiterineq N = alla NNGUR TIP TIR HTR NIQ <act> : omlægning [Ins=af], forandring, ombygning [Ins=af], omstrukturering [Ins=af]
    : ombygning [Ins=af] if D(<building>)
allanngortiterpaa TV htr=allanngortiterivoq = alla NNGUR TIP TIR : ændre, omlægge, lave om
    : redigere if S(Imp) !D(Obj <building>|<vehicle>)
    : ombygge, bygge om if D(Obj <building>|<vehicle>)
    : omstrukturere, omlægge if D(Obj <org>)
    : redigere if S(Imp)
allanngortitsineq N = alla NNGUR TIP HTR NIQ <act> : ændring [Ins=af], omlægning [Ins=af]
allannguineq N = alla NNGUR HTR NIQ <act> : ændring [Ins=af], forandring [Ins=af]
allannguiniarneq N = alla NNGUR HTR NIAR NIQ <act> : ændring [Ins=af]
allannguisariaqarneq N = alla NNGUR HTR TARIAQAR NIQ <abstract> : *behov for ændringer
allannguisinnagu Adv = alla NNGUR HTR TIP V ContNeg 3SgO : uden ændringer
allannguisoqarpoq IV = alla NNGUR HTR TUQ QAR : ske ændringer [Exist Ins=i Lok=i]
allanngujaappoq IV = alla NNGUR JA IT : stabil [adj], uforanderlig [adj]
allanngujaatsoq N = alla NNGUR JA IT TUQ : stabil [adj], uforanderlig [adj]
allanngujavoq IV = alla NNGUR JA : omskiftelig [adj], ustadig [adj]
allanngujuippoq IV = alla NNGUR JUIP : uforanderlig [adj], konstant [adj]
allanngujuissuseq N = alla NNGUR JUIP SSUSIQ <abstract> : stabilitet [mass], uforanderlighed [mass]
allanngujuitsoq N = alla NNGUR JUIP TUQ : uforanderlig [adj], fast [adj]
allanngujuitsumik Adv = alla NNGUR JUIP TUQ N Ins Sg : konstant, uforandret
allanngutsaaliorpaa TV htr=allanngutsaaliuivoq = alla NNGUR TSAALIUR : bevare, frede
allanngutsaaliugaq N pl=allanngutsaaliukkat = alla NNGUR TSAALIUR TAQ <place> : fredet [adj], fredet område
allanngutsaaliuineq N = alla NNGUR TSAALIUR HTR NIQ <act> : fredning, bevarelse
allannguut N = alla NNGUR UTE <abstract> : ændring [Trm=af Lok=i], forandring [Lok=i]
allannguutaasoq N = alla NNGUR UTE U TUQ <abstract> : ændring
allannguuteqanngilaq IV = alla NNGUR UTE QAR NNGIT : uændret [adj]
allannguuteqanngitsoq N = alla NNGUR UTE QAR NNGIT TUQ : uændret [adj]
allannguuteqarani Adv = alla NNGUR UTE QAR V ContNeg 4Sg : uændret
allannguuteqaratik Adv = alla NNGUR UTE QAR V ContNeg 4Pl : uændret
allannguuteqarpoq IV = alla NNGUR UTE QAR : ændre sig, ændre [pass], ændres
allannguuteqartippaa TV htr=allannguuteqartitsivoq = alla NNGUR UTE QAR TIP : ændre
allannguutissaq N = alla NNGUR UTE SSAQ <abstract> : ændring [Trm=af]
allannguutitaqarpoq IV = alla NNGUR UTE TAQ QAR : indeholde ændringer
allanniivoq IV = allannii : få afveksling
allapalaaq N <clothing> : broderi
allapalaarivoq IV = allapalaari : brodere [Ins=∅]
allappaa TV = allap <say> : skrive, notere, anføre, angive [formal]
    : indtaste, skrive if S(Imp|Opt) D(Obj "linki"|"mailadressi"|"emailadresse"|"isertaat"|"kode isissutissaq"|"kinguliaq"|"ateq siulleq"|"ateq"|"kisitsit"|"atuisup aqqa")
    : angive if S(In/passive SSA) D(Obj|Subj "missingersuut"|"ulloq"|"qulequtaq")
    : indtaste, angive [formal], skrive if S(Imp|Opt) D(Obj "normu"|"isissutissaq"|"isissut"|"e-maili"|"emaili"|"kode"|"kontonormu"|"CPR-normu"|"CVR-normu"|<money>)
    : skrive, indtaste, angive [formal] if S(Imp)
    : skrive if D(Obj <text>)
    : anføre, angive [formal] if D(Obj "ateq"|"najugaq"|"normu")
    : angive, skrive if S(In/passive SSA) D(Obj|Subj "normu"|"CPR-normu"|"CVR-normu"|<money>)
    : anføre, skrive if S(Official) D(Reported)
allappoq IV = allap <say> : skrive [Trm=til Ins=∅]
    : skrive [Ins=med] if D(Ins <tool>)
    : stave [pass], skrive [pass] if D("qanoq") S(Int 3Sg TAR)
allaqqaagaq N pl=allaqqaakkat = allap QQAAR TAQ <text> : udkast, kladde, original
allaqqaarneq N = allap QQAAR NIQ <text> : original, første udkast
allaqqaavoq IV = allaqqaa <weather> : klart [adj], skyfri [adj]
allaqqasoq N = allap QQA TUQ : anført [adj], skrevet [adj], tekst
allaqqavoq IV = allap QQA <say> : stå, fremgå [Lok=af formal], være anført
allaqqippaa TV = allap QQIP : omskrive, renskrive
allaqqissaarneq N = allap QQISSAAR NIQ <act> : skønskrift [mass]
allaqqitaq N = allap QQIP TAQ <text> : afskrift, udskrift
allaqqitassiaq N = allap QQIP TAQ SSAQ LIAQ <text> : udkast [Trm=til], kladde
allaqquppoq IV = allaqqup <move> : gå en anden vej
allarluinnaq N = alla LLUINNAQ : helt anden [adj]
allarneq N = allar NIQ <weather> : klar himmel, opklaring
allarpassuit N plural = alla PAK SUAQ : mange andre [pron]
allarpoq IV = allar <weather> : klare op, skyfri [adj]
allarterpaa TV = allarter : tørre af, viske ud
allarterut N = allarter UTE <tool> : viskestykke, klud
allarut N <tool> : håndklæde, viskestykke
allarutissiaq N = allarut SSAQ LIAQ <tool> : køkkenrulle, aftørringspapir [mass]
allassimaffik N = allap SIMA VIK <text> : register, liste, protokol
allassimasoq N = allap SIMA TUQ <text> : skrevet [adj], angivet [adj formal], anført [adj], tekst
    : tekst if !S(Attrib) S(Pl) !D(Lok|Trm|Abl)
allassimasoqarpoq IV = allap SIMA TUQ QAR <say> : stå [Exist]
allassimavoq IV = allap SIMA <say> : stå, fremgå [Lok=af formal], være skrevet, være anført [formal]
    : stå, fremgå [Lok=af formal] if D(Reported)
    : have skrevet [Trm=til Ins=∅] if S(1Sg|2Sg|1Pl|2Pl)
    : have skrevet [Trm=til Ins=∅], stå if D(Subj <hum>) !D(Lok <text>)
allataq N = allap TAQ <text> : tekst, skrevet [adj]
allataqarpoq IV = allap TAQ QAR : skrive [Ins=∅], skrive noget
    : indtaste [Ins=∅] if S(Imp) D(Ins)
    : have en tekst if D(Subj !<hum>) !D(Ins)
allatigut Adv = alla N Via Pl : på anden måde, på andre områder, ellers
allatorluinnaq Adv : helt anderledes
allatseqarfik N = allatsi QAR VIK <org> : sekretariat
allatsi N <hum> : sekretær
allatsinneq N = allap TIP NIQ <act> : tilmelding [Trm=til], registrering
allatsippaa TV = allap TIP : indskrive, registrere, tilmelde
    : tilmelde if S(2Sg|2SgO)
allatsippoq IV = allap TIP : tilmelde sig [Trm=til], skrive sig op [Trm=til]
allatsissimavoq IV = allap TIP SIMA : registreret [adj], tilmeldt [adj]
    : skrevet op [adj Trm=til/på], tilmeldt [adj] if D(Trm)
allattaaneq N <hum> : sekretariatschef, generalsekretær
allattaaseq N = allap TAR USIQ <abstract> : retskrivning, skrivemåde
allattaasitaaq N = allap TAR USIQ TAAQ <language> : ny retskrivning
allattaavik N <text> : hæfte, protokol, notesbog
    : hvidbog, protokol if S(Official) B("tusarniaanermi akissut"|"tusarniaanermut akissut"|"tusarniaanermi akissuteqaat")
allattarfik N = allap TAR VIK <tool> : tavle [at=på]
allattarfissuaq N = allap TAR VIK SUAQ <tool> : tavle
allattariaaseq N = allap TAR RIAASIQ <abstract> : skrivemåde, stavemåde
allattariarsorluni Adv = allap TARIAQ RSUR V Cont 4Sg : skriftlig [adj], skriftligt
allattariarsorneq N = allap TARIAQ RSUR NIQ <act> : skriftligt arbejde [mass]
allattariarsorpoq IV = allap TARIAQ RSUR : arbejde skriftligt
allattooq N pl=allattuut = allak TUUQ <animal> : blåside, grønlandssæl
allattoq N = allap TUQ <hum> : skribent, forfatter, sekretær
    : sekretær if D(Poss|Lok <org>)
    : tekst [mass] if S(Initial Abs Sg) P+2(Prop) !P+1(N|V|Prop)
    : forfatter if H("ilisimaneqanngilaq")
allattoqarfik N = allap TUQ QAR VIK <org> : sekretariat
allattoqarfissuaq N = allap TUQ QAR VIK SUAQ <org> : centraladministration [def]
allattorpaa TV htr=allattuivoq = allattor : skrive ned, notere [formal], registrere, anføre
    : registrere, skrive op if D(Obj <hum>|<org>)
    : anføre, opliste, notere if S(Official In/passive TUQ)
allattorsimaffik N = allattor SIMA VIK <text> : liste [Poss=over at=på], register, fortegnelse [Poss=over]
    : høringsliste if D("tusarniaaneq"){drop}
    : venteliste [at=på] if D("utaqqisoq"){drop}
    : folkeregister if D("inuk" Pl){drop}
allattorsimasoq N = allattor SIMA TUQ : oplistet [adj], registreret [adj], anført [adj]
allattorsimavoq IV = allattor SIMA : opført [adj], oplistet [adj], registreret [adj]
allattugaq N pl=allattukkat = allattor TAQ <text> : notat, optegnelse
allattuiffik N = allattor HTR VIK <text> : liste [at=på], register
    : høringsliste if D("tusarniaaffik"){drop}
    : høringsliste if D("tusarniaaneq"){drop}
    : venteliste [at=på] if D("utaqqisoq"){drop}
allattuiffissaq N = allattor HTR VIK SSAQ <text> : skema
allattuineq N = allattor HTR NIQ <act> : notat, registrering [Ins=af]
allattuisussaaneq N = allattor HTR TUSSAA NIQ <law> : notatpligt
allattuisussaatitaaneq N = allattor HTR TUQ SSAQ U TIP TAQ U NIQ <law> : notatpligt
allattuisussaatitaavoq IV = allattor HTR TUSSAA TIP TAQ U : have notatpligt
allatulaaq Adv : lidt anderledes
allatulli Adv : som andre, ligesom andre
allatut Adv = alla N Aeq Sg : anderledes, på en anden måde, på anden måde [formal]
allatuulli Adv : som andre, ligesom andre
alleq N pl=alliit : nederst [adj], havlit [cost=1.5]
    : havlit if H("aallaavaa"|"timmivoq"|"pisaraa")
allequtaq N <tool> : underlag, bakke
allequtserpaa TV = allequtser : lægge et underlag [Obj=under]
allergi N loan = allergi <illness> : allergi
alleroq N pl=alleqqut <body> : kæbe, underkæbe
allerpaaq N = ate LLIQ PAAQ : nederst [adj]
allerulaarpoq IV = allerulaar : klapre tænder
allerulavoq IV = allerula : klapre tænder
allerut N <abstract> : tabu
alliaq N <tool> : underlag
alliartorneq N = alli GIARTUR NIQ <event> : vækst [mass], opvækst
alliartorpoq IV = alli GIARTUR : vokse, blive større
    : vokse op, vokse if D(Subj <hum>)
alliartortippaa TV htr=alliartortitsivoq = alli GIARTUR TIP : udvide, øge
    : opdrætte if D(Obj <animal>)
    : dyrke if D(Obj <plant>)
alliartupiloorneq N = alli GIARTUR PILUUR NIQ <act> : voldsom vækst [mass]
alligaq N <tool> : blærespyd
allikaappoq IV = allikaap <telic> : bryde frem
allilerineq N = alleq LIRI NIQ <act> : udvidelse [Ins=af], udbygning [Ins=af]
allilerpaa TV htr=alliliivoq = alli LIR : udvide [Ins=med], udbygge [Ins=med], forstørre
alliliineq N = alli LIR HTR NIQ <act> : udvidelse [Ins=af], udbygning [Ins=af]
allisaataavoq IV = allisar UTE U : øge [Trm=∅], forstørre [Trm=∅]
allisarpaa TV = allisar : forstørre, opfostre
allisippaa TV = alli TIP : forstørre, udvide
allivaa TV = alli : udvide, forstørre
allivoq IV = alli : vokse [Ins=med], blive større, blive stor
allorarpoq IV = allor RAR <move> : skridte af sted, marchere
allorassaarpoq IV = allorassaar <move> : tage lange skridt, skridte ud
alloriaqqippoq IV = allor RIAR QQIP <telic> : tage næste skridt, gå et skridt videre
alloriarfik N = allor RIAR VIK <abstract> : trin [at=på]
alloriarneq N = allor RIAR NIQ <abstract> : skridt [Trm=mod], trin, fremskridt
alloriarpoq IV = allor RIAR <move> <telic> : tage et skridt [Trm=mod]
alloriusaq N <place> : dørtrin, tærskel
allorneq N = allor NIQ <act> : skridt
allorpaa TV = allor : springe over
allorpoq IV = allor : tage et skridt, træde
allu N <place> : åndehul
allunaaq N <tool> : rem, kobberem
allunaasaaraq N = allunaasaq ARAQ <tool> : snor, sejlgarn [mass]
allunaasaq N <tool> : reb, snor, tov
allunassaq N <substance> : remmeskind
allungiartorfik N <tool> : dørmåtte
allusiorpoq IV = allu SIUR : være på åndehulsfangst
aloq N <body> : fodsål, sål
aloqut N <clothing> : sandal, træsko
alpinti N loan = alpint <act> : alpint [mass]
altani N loan = altan <place> : altan [at=på]
altari N <tool> : alter
alukumiaq N <act> : tagfat [mass]
alumerarpoq IV = alumerar : slikke sig om munden
alumiiniu N <substance> : aluminium [mass]
aluminiliorfik N = aluminiliorfik <building> : aluminiumsværk [at=på]
aluminiu N <substance> : aluminium [mass]
aluminiuliorfik N = aluminiu LIUR VIK <building> : aluminiumsværk [at=på], aluminiumssmelter
aluminiuliorfiliorpoq IV = aluminiu LIUR VIK LIUR : bygge et aluminiumsværk
aluminiuliorneq N = aluminiu LIUR NIQ <act> : aluminiumsproduktion
aluminiuliorpoq IV = aluminiu LIUR : producere aluminium
aluminiumi N loan = aluminium <substance> : aluminium [mass]
alupaarput IV = alupaar : følges ad
aluppaa TV = alup : slikke
alussaat N <tool> : ske
alussaateeraq N pl=alussaateeqqat = alussaat ARAQ <tool> : teske
alussarpoq IV = alussar : spise med ske
alutoraa TV = alutore : beundre, være begejstret [Obj=for], være betaget [Obj=af]
alutornarpoq IV = alutore NAR : betagende [adj], fantastisk [adj], flot [adj]
alutornartoq N = alutore NAR TUQ : betagende [adj], storslået [adj]
alutornassuseq N = alutore NAR SSUSIQ <abstract> : skønhed [mass], pragt [mass]
alutorsaatigaa TV htr=alutorsaatiginnippoq = alutorsar UTE GE : beundre, være begejstret [Obj=for]
alutorsarneq N = alutorsar NIQ <abstract> : begejstring [mass], beundring [mass]
alutorsarpoq IV = alutorsar : begejstret [adj Ins=for], betaget [adj Ins=af]
alutorsartippaa TV = alutorsar TIP : begejstre, fascinere
aluttorpaa TV = aluttor : slikke
aluu Interj : hej, hallo
alzheimeri N loan = alzheimer <illness> : alzheimer [mass]
