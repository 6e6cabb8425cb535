# Words from 'al'. Model-labelled; the format is in docs/lexicon.md.

alaatsinaanneq N = alaatsinaap NIQ <act> : observation, overvågning [mass]
alaatsinaappaa TV = alaatsinaap : iagttage, holde øje [Obj=med], overvåge
alaatsinaappoq IV = alaatsinaap : være observatør, holde øje
alaatsinaattoq N = alaatsinaap TUQ <hum> : observatør
alakkarpaa TV = alakkar <telic> : besøge, kigge ind [Obj=til], se [Obj=på]
    : se, kigge [Obj=på] if D(Obj <text>)
alakkarpoq IV = alakkar <telic> : dukke op, kigge forbi, komme frem
    : komme frem, stå op if D(Subj "seqineq"|"qaammat")
alakkarterisoq N = alakkar TIR HTR TUQ <hum> : besøgende
alakkarterpaa TV htr=alakkarterivoq = alakkar TIR : besøge, kigge [Obj=på]
alanngoq N <place> : skygge, skyggeside
alapernaappoq IV = alapernaap : nysgerrig [adj Trm=efter Ins=efter]
alapernaarsorpaa TV htr=alapernaarsuivoq = alapernaarsor : overvåge, observere
alapernaarsuineq N = alapernaarsor HTR NIQ <act> : overvågning [Ins=af mass], inspektion
alapernaarsuut N <vehicle> : inspektionsskib
alapernaaserpaa TV = alapernaaser : iagttage, holde øje [Obj=med]
alapernaaserpoq IV = alapernaaser : være nysgerrig, snuse
alapernaatsoq N = alapernaap TUQ : nysgerrig [adj]
alarpaa TV = alar : vende sig bort [Obj=fra], se væk [Obj=fra]
    : slippe af syne if S(NNGIT)
aleq N <tool> : harpunline
aleqa N <hum> <kin> : storesøster
aleqaq N <hum> <kin> : storesøster
alerseq N <clothing> : strømpe, sok
alersi N <clothing> : strømpe, sok
alianaappoq IV = alianar IT : dejlig [adj], smuk [adj], skøn [adj]
alianaatsoq N = alianar IT TUQ : dejlig [adj], smuk [adj]
alianarpoq IV = alianar : sørgelig [adj], trist [adj]
alianartoq N = alianar TUQ : sørgelig [adj], tragisk [adj]
aliasunneq N = aliasup NIQ <abstract> : sorg
aliasuppoq IV = aliasup : sørge [Ins=over Trm=over], ked af det [adj], ulykkelig [adj Ins=over]
aliasuutigaa TV = aliasup UTE GE : være ked [Obj=af], sørge [Obj=over]
aliatsappoq IV = aliatsap : blive ked af det, blive fortvivlet
aligoq N <substance> : krystal
aligoqqik N pl=aligoqqiit <substance> : diamant
aliikkusersorpaa TV htr=aliikkusersuivoq = aliikkut LIRSUR : underholde [Ins=med]
aliikkusersuineq N = aliikkut LIRSUR HTR NIQ <event> : underholdning [mass], optræden
aliikkusersuisoq N = aliikkut LIRSUR HTR TUQ <hum> : entertainer, optrædende [adj]
aliikkut N <abstract> : underholdning [mass]
aliikkutaq N <abstract> : underholdning [sg mass], tidsfordriv [mass], hobby
aliikkutaralugu Adv : for sjov, som tidsfordriv
aliikkutassiaq N = aliikkutaq SSAQ LIAQ <abstract> : underholdning [sg mass]
aliortorpoq IV = aliortor : se spøgelser
aliortugaq N pl=aliortukkat <hum> : spøgelse
alippaa TV = alip <telic> : flænge, rive i stykker
alippoq IV = alip <telic> : revne, gå i stykker, briste
alisippoq IV = alisip : fjern [adj], ligge langt væk
alkoholi N loan = alkohol <drink> : alkohol [mass]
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
allaaseq N = allap USIQ <abstract> : skrivemåde, retskrivning, håndskrift
allaaseraa TV htr=allaaserinnippoq = allap USIQ GE <say> : skrive [Obj=om], beskrive, omtale
    : beskrive, omtale if S(In/passive)
allaaserinninneq N = allap USIQ GE HTR NIQ <text> : beskrivelse [Ins=af], skriftlig fremstilling
allaaserinnittoq N = allap USIQ GE HTR TUQ <hum> : skribent, forfatter
allaaserisaq N = allap USIQ GE TAQ <text> : artikel [Ins=om], indlæg [Ins=om], beskrivelse [Ins=af]
allaaserisaqarpoq IV = allap USIQ GE TAQ QAR : skrive en artikel [Ins=om], skrive [Ins=om]
allaaserisartoq N = allap USIQ GE TAR TUQ <hum> : skribent
allaassut N = alla U UTE <abstract> : forskel [Abl=fra], afvigelse [Abl=fra]
allaassuteqarpoq IV = alla U UTE QAR : adskille sig [Abl=fra], afvige [Abl=fra]
allaat Adv <focus> : endda, selv, ligefrem
allaat N = allap UTE <tool> : kuglepen, pen
allaatigaa TV = allap UTE GE <say> : skrive [Obj=om], beskrive, omtale
allaatiginninneq N = allap UTE GE HTR NIQ <text> : beskrivelse [Ins=af]
allaatigisaq N = allap UTE GE TAQ <text> : artikel, beskrivelse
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
allaffissorneq N = allaffissor NIQ <act> : administration [mass]
allaffissornikkut Adv = allaffissor NIQ N Via Sg : administrativ [adj], administrativt
allaffissorpoq IV = allaffissor : administrere, lave kontorarbejde
allagaat N = allagaq UTE <text> : dokument, akt
    : sagsakt if D("suliaq" Lok){drop}
allagaateqarfik N = allagaq UTE QAR VIK <building> : arkiv
allaganngorlugit Adv = allagaq NNGUR V Cont 3PlO : skriftligt, på skrift
allaganngorlugu Adv = allagaq NNGUR V Cont 3SgO : skriftligt, på skrift
allaganngortippaa TV = allagaq NNGUR TIP : nedskrive, udskrive
allagaq N pl=allakkat <text> : brev, tekst, skrivelse
    : brev [sg], brev, besked [sg] if S(Pl)
allagaqaat N = allagaq QAR UTE <text> : skrivelse, brev
allagaqarpoq IV = allagaq QAR <say> : skrive [Trm=til Ins=∅]
allagarsiaq N = allagaq SIAQ <text> : brev
allagarsiivoq IV = allagarsii : sætte opslag op, annoncere
allagarsiuppaa TV = allagarsiup : slå op, annoncere
allagarsiussaq N <text> : opslag, plakat
allagarsivoq IV = allagaq SI <telic> : få brev [Abl=fra], modtage brev [Abl=fra]
allagartalerpaa TV htr=allagartaliivoq = allagaq TAQ LIR : mærke, certificere, skilte
allagartalersuineq N = allagaq TAQ LIRSUR HTR NIQ <act> : mærkning [Ins=af], skiltning
allagartalik N = allagaq TAQ LIK : autoriseret [adj], indehaver af bevis
allagartaq N = allagaq TAQ <text> : bevis, attest, skilt
    : jagtbevis if D("piniarneq"|"piniartoq"){drop}
    : fragtbrev if D("usi"|"assartuineq"|"assartugaq"|"nassiussaq"){drop}
    : lønseddel if D("akissarsiaq"|"aningaasarsiaq"){drop}
allagartaqarpoq IV = allagaq TAQ QAR : have bevis [Trm=for]
allagartartaarpoq IV = allagaq TAQ TAAR <telic> : få sit bevis, blive færdiguddannet, dimittere
allak N <abstract> : mønster, stribe
allakkatigut Adv = allagaq N Via Pl : skriftligt, pr. brev, skriftlig [adj]
allakkerineq N = allagaq LIRI NIQ <act> : post [mass], postvæsen
allakkerisoq N = allagaq LIRI TUQ <hum> : postbud
allakkerivik N = allagaq LIRI VIK <building> : posthus [at=på]
allakkerivoq IV = allagaq LIRI : skrive brev [Trm=til]
allakkiaq N <text> : notat, brev, dokument, skrivelse
    : høringsbrev if D("tusarniaaneq"){drop}
allakkiorpoq IV = allakkior : skrive brev, udarbejde et notat
allalik N = allak LIK : mønstret [adj], stribet [adj]
allamioq N = alla MIUQ <hum> : udlænding, fremmed [adj]
allamiu N = alla MIU <hum> : udlænding, fremmed [adj], udenlandsk [adj]
allamukarpoq IV = alla iN iTrm iSg KAR <move> : tage et andet sted hen
allanarpoq IV = allanar : fremmedartet [adj], anderledes [adj]
allanartoq N = allanar TUQ : fremmed [adj], anderledes [adj]
allaneersoq N = alla iN iAbl iPl IR TUQ : udefrakommende [adj], fremmed [adj]
allanertaq N <hum> : fremmed [adj], gæst
allannertaq N = allap NIQ TAQ <text> : tekst
allanngitsoq N = allap NNGIT TUQ : uskreven [adj]
allanngorarneq N = alla NNGUR RAR NIQ <abstract> : variation [Poss=i], udsving [Poss=i]
allanngorarpoq IV = alla NNGUR RAR : variere, svinge, skifte
    : skifte, omskiftelig [adj] if D(Subj <weather>|"sila")
allanngorartoq N = alla NNGUR RAR TUQ : varierende [adj], variabel [adj], ustabil [adj]
allanngoriartorneq N = alla NNGUR GIARTUR NIQ <event> : forandring [Poss=i], udvikling [Poss=i]
    : klimaforandring [pl] if D("sila"){drop}
allanngorneq N = alla NNGUR NIQ <event> : ændring [Poss=i], forandring
allanngorpaa TV htr=allannguivoq = alla NNGUR <telic> : ændre [Trm=til], lave om [Trm=til]
allanngorpoq IV = alla NNGUR <telic> : ændre sig [Trm=til], forandre sig [Trm=til], ændres [Trm=til]
    : skifte, slå om if D(Subj <weather>|"sila")
allanngortippaa TV htr=allanngortitsivoq = alla NNGUR TIP <telic> : ændre [Trm=til], omdanne [Trm=til]
    : skifte, ændre if S(Imp) D(Obj "atuisoq"|"oqaaseq"|"isissutissaq"|"isissut")
allanngortiterineq N = alla NNGUR TIP TIR HTR NIQ <act> : omlægning [Ins=af], forandring, ombygning [Ins=af], omstrukturering [Ins=af]
    : ombygning [Ins=af] if D(<building>)
allanngortiterpaa TV htr=allanngortiterivoq = alla NNGUR TIP TIR : ændre, omlægge, lave om
    : ombygge, bygge om if D(Obj <building>|<vehicle>)
    : omstrukturere, omlægge if D(Obj <org>)
    : redigere if S(Imp)
allanngortitsineq N = alla NNGUR TIP HTR NIQ <act> : ændring [Ins=af], omlægning [Ins=af]
allannguineq N = alla NNGUR HTR NIQ <act> : ændring [Ins=af], forandring [Ins=af]
allannguiniarneq N = alla NNGUR HTR NIAR NIQ <act> : ændring [Ins=af]
allannguisoqarpoq IV = alla NNGUR HTR TUQ QAR : ske ændringer [Exist Ins=i Lok=i]
allanngujaappoq IV = alla NNGUR JA IT : stabil [adj], uforanderlig [adj]
allanngujaatsoq N = alla NNGUR JA IT TUQ : stabil [adj], uforanderlig [adj]
allanngutsaaliorpaa TV htr=allanngutsaaliuivoq = alla NNGUR TSAALIUR : bevare, frede
allanngutsaaliugaq N pl=allanngutsaaliukkat = alla NNGUR TSAALIUR TAQ <place> : fredet [adj], fredet område
allanngutsaaliuineq N = alla NNGUR TSAALIUR HTR NIQ <act> : fredning, bevarelse
allannguut N = alla NNGUR UTE <abstract> : ændring [Trm=af Lok=i], forandring [Lok=i]
allannguutaasoq N = alla NNGUR UTE U TUQ <abstract> : ændring
allannguuteqanngilaq IV = alla NNGUR UTE QAR NNGIT : uændret [adj]
allannguuteqanngitsoq N = alla NNGUR UTE QAR NNGIT TUQ : uændret [adj]
allannguuteqarpoq IV = alla NNGUR UTE QAR : ændre sig, ændre [pass], ændres
allannguutissaq N = alla NNGUR UTE SSAQ <abstract> : ændring [Trm=af]
allannguutitaqarpoq IV = alla NNGUR UTE TAQ QAR : indeholde ændringer
allappaa TV = allap <say> : skrive, notere, anføre
    : indtaste, angive, skrive if S(Imp|Opt) D(Obj "normu"|"isissutissaq"|"isissut"|"e-maili"|"emaili"|"kode"|"kontonormu"|"CPR-normu"|"CVR-normu"|<money>)
    : skrive, indtaste, angive if S(Imp)
    : skrive if D(Obj <text>)
    : anføre, angive if D(Obj "ateq"|"najugaq"|"normu")
    : angive, skrive if S(In/passive SSA) D(Obj|Subj "normu"|"CPR-normu"|"CVR-normu"|<money>)
allappoq IV = allap <say> : skrive [Trm=til Ins=∅]
    : skrive [Ins=med] if D(Ins <tool>)
    : stave [pass], skrive [pass] if D("qanoq") S(Int 3Sg TAR)
allaqqaagaq N pl=allaqqaakkat = allap QQAAR TAQ <text> : udkast, kladde, original
allaqqaavoq IV = allaqqaa <weather> : klart [adj], skyfri [adj]
allaqqasoq N = allap QQA TUQ : anført [adj], skrevet [adj], tekst
allaqqavoq IV = allap QQA <say> : stå, fremgå [Lok=af], være anført
allaqqippaa TV = allap QQIP : omskrive, renskrive
allarluinnaq N = alla LLUINNAQ : helt anden [adj]
allarpassuit N plural = alla PAK SUAQ : mange andre [pron]
allarpoq IV = allar <weather> : klare op, skyfri [adj]
allarterpaa TV = allarter : tørre af, viske ud
allarut N <tool> : håndklæde, viskestykke
allassimaffik N = allap SIMA VIK <text> : register, liste, protokol
allassimasoq N = allap SIMA TUQ <text> : skrevet [adj], angivet [adj], anført [adj], tekst
allassimasoqarpoq IV = allap SIMA TUQ QAR <say> : stå [Exist]
allassimavoq IV = allap SIMA <say> : stå, fremgå [Lok=af], være skrevet
    : stå, fremgå [Lok=af] if D(Reported)
    : have skrevet [Trm=til Ins=∅] if S(1Sg|2Sg|1Pl|2Pl)
    : have skrevet [Trm=til Ins=∅], stå if D(Subj <hum>) !D(Lok <text>)
allataq N = allap TAQ <text> : tekst, skrevet [adj]
allatigut Adv = alla N Via Pl : på anden måde, på andre områder, ellers
allatorluinnaq Adv : helt anderledes
allatseqarfik N = allatsi QAR VIK <org> : sekretariat
allatsi N <hum> : sekretær
allatsinneq N = allap TIP NIQ <act> : tilmelding [Trm=til], registrering
allatsippaa TV = allap TIP : indskrive, registrere, tilmelde
allatsippoq IV = allap TIP : tilmelde sig [Trm=til], skrive sig op [Trm=til]
allatsissimavoq IV = allap TIP SIMA : registreret [adj], tilmeldt [adj]
allattaaneq N <hum> : sekretariatschef, generalsekretær
allattaaseq N = allap TAR USIQ <abstract> : retskrivning, skrivemåde
allattaavik N <text> : hæfte, protokol, notesbog
allattarfik N = allap TAR VIK <tool> : tavle [at=på]
allattarfissuaq N = allap TAR VIK SUAQ <tool> : tavle
allattariarsorluni Adv = allap TARIAQ RSUR V Cont 4Sg : skriftlig [adj], skriftligt
allattariarsorpoq IV = allap TARIAQ RSUR : arbejde skriftligt
allattooq N pl=allattuut = allak TUUQ <animal> : blåside, grønlandssæl
allattoq N = allap TUQ <hum> : skribent, forfatter, sekretær
    : sekretær if D(Poss|Lok <org>)
    : tekst [mass] if S(Initial Abs Sg) P+2(Prop) !P+1(N|V|Prop)
allattoqarfik N = allap TUQ QAR VIK <org> : sekretariat
allattorpaa TV htr=allattuivoq = allattor : skrive ned, notere, registrere, anføre
    : registrere, skrive op if D(Obj <hum>|<org>)
allattorsimaffik N = allattor SIMA VIK <text> : liste [Poss=over at=på], register, fortegnelse [Poss=over]
    : høringsliste if D("tusarniaaneq"){drop}
    : venteliste [at=på] if D("utaqqisoq"){drop}
    : folkeregister if D("inuk" Pl){drop}
allattorsimasoq N = allattor SIMA TUQ : oplistet [adj], registreret [adj], anført [adj]
allattorsimavoq IV = allattor SIMA : opført [adj], oplistet [adj], registreret [adj]
allattugaq N pl=allattukkat = allattor TAQ <text> : notat, optegnelse
allattuiffik N = allattor HTR VIK <text> : liste [at=på], register
    : høringsliste if D("tusarniaaneq"){drop}
    : venteliste [at=på] if D("utaqqisoq"){drop}
allattuiffissaq N = allattor HTR VIK SSAQ <text> : skema
allattuineq N = allattor HTR NIQ <act> : notat, registrering [Ins=af]
allattuisussaaneq N = allattor HTR TUSSAA NIQ <law> : notatpligt
allattuisussaatitaaneq N = allattor HTR TUQ SSAQ U TIP TAQ U NIQ <law> : notatpligt
allattuisussaatitaavoq IV = allattor HTR TUSSAA TIP TAQ U : have notatpligt
allatulaaq Adv : lidt anderledes
allatulli Adv : som andre, ligesom andre
allatut Adv = alla N Aeq Sg : anderledes, på en anden måde, på anden måde
allatuulli Adv : som andre, ligesom andre
alleq N pl=alliit : nederst [adj], havlit [cost=1.5]
    : havlit if H("aallaavaa"|"timmivoq"|"pisaraa")
allequtaq N <tool> : underlag, bakke
alleroq N pl=alleqqut <body> : kæbe, underkæbe
allerpaaq N = ate LLIQ PAAQ : nederst [adj]
allerut N <abstract> : tabu
alliartorneq N = alli GIARTUR NIQ <event> : vækst [mass], opvækst
alliartorpoq IV = alli GIARTUR : vokse, blive større
    : vokse op, vokse if D(Subj <hum>)
allilerineq N = alleq LIRI NIQ <act> : udvidelse [Ins=af], udbygning [Ins=af]
allilerpaa TV htr=alliliivoq = alli LIR : udvide [Ins=med], udbygge [Ins=med], forstørre
alliliineq N = alli LIR HTR NIQ <act> : udvidelse [Ins=af], udbygning [Ins=af]
allisarpaa TV = allisar : forstørre, opfostre
allisippaa TV = alli TIP : forstørre, udvide
allivaa TV = alli : udvide, forstørre
allivoq IV = alli : vokse [Ins=med], blive større, blive stor
alloriaqqippoq IV = allor RIAR QQIP <telic> : tage næste skridt, gå et skridt videre
alloriarfik N = allor RIAR VIK <abstract> : trin [at=på]
alloriarneq N = allor RIAR NIQ <abstract> : skridt [Trm=mod], trin, fremskridt
alloriarpoq IV = allor RIAR <move> <telic> : tage et skridt [Trm=mod]
allorpaa TV = allor : springe over
allorpoq IV = allor : tage et skridt, træde
allu N <place> : åndehul
allunaasaq N <tool> : reb, snor, tov
aloq N <body> : fodsål, sål
alumiiniu N <substance> : aluminium [mass]
aluminiu N <substance> : aluminium [mass]
aluminiuliorfik N = aluminiu LIUR VIK <building> : aluminiumsværk [at=på], aluminiumssmelter
aluppaa TV = alup : slikke
alussaat N <tool> : ske
alussaateeraq N pl=alussaateeqqat = alussaat ARAQ <tool> : teske
alutoraa TV = alutore : beundre, være begejstret [Obj=for], være betaget [Obj=af]
alutornarpoq IV = alutore NAR : betagende [adj], fantastisk [adj], flot [adj]
alutornartoq N = alutore NAR TUQ : betagende [adj], storslået [adj]
aluttorpaa TV = aluttor : slikke
aluu Interj : hej, hallo
amaaq N <hum> <kin> : oldemor
amaarpaa TV = amaar : bære på ryggen
amaat N <clothing> : amaut
amaroq N pl=amaqqut <animal> : ulv
ambassade N loan = ambassade <org> : ambassade [at=på]
ambassadøri N loan = ambassadør <hum> : ambassadør
ambulance N loan = ambulance <vehicle> : ambulance
ameq N pl=ammit <substance> : skind, hud, pels
    : hud [mass] if D(Poss <hum>)
    : hud [mass] if S(1SgPoss|2SgPoss Sg)
    : sælskind if D(Poss "puisi"){drop}
    : rensdyrskind if D(Poss "tuttu"){drop}
    : isbjørneskind if D(Poss "nanoq"){drop}
    : skræl if D(Poss <food>|<plant> !<animal>)
ameraq N <substance> : maling [mass], bark [mass]
amerikamioq N = Amerika iProp MIUQ <hum> : amerikaner, amerikansk [adj]
amerikamiu N = Amerika iProp MIU <hum> : amerikaner, amerikansk [adj]
amerikarmiu N <hum> : amerikaner, amerikansk [adj]
amerlaneq N = amerla NIQ : flere [adj], flest [adj], de fleste [pron]
amerlanerit N plural = amerla NIQ : flere [adj Abl=end], de fleste [det]
    : flere [adj Abl=end] if D(Abl)
    : de fleste [pron], flere [adj] if S(Abs|Rel Subj Leaf)
amerlanerpaaffik N = amerla NIRPAA VIK <abstract> : maksimum, højeste antal
amerlanerpaamik Adv = amerla NIRPAAQ N Ins Sg : højst, maksimalt
amerlanerpaaq N = amerla NIRPAAQ : flest [adj], de fleste [det]
amerlanerpaartaq N = amerla NIRPAAQ TAQ : de fleste [pron Poss=af], størstedel [def sg Poss=af]
amerlanersaq N = amerla NIRSAQ : de fleste [pron Poss=af], størstedel [def sg Poss=af]
amerlanertigut Adv = amerla NIQ N Via Pl <sentence> : oftest, som regel, for det meste
amerlanerupput IV = amerla NIRU : flere [adj Abl=end]
amerlanerusoq N = amerla NIQ U TUQ : flere [adj Abl=end]
    : yderligere [adj], flere [adj Abl=end] if H("paasissutissaq") !D(Abl)
amerlanerussut N = amerla NIRU UTE <abstract> : flertal
amerlanerussuteqarneq N = amerla NIRU UTE QAR NIQ <abstract> : flertal [Trm=for]
amerlanerussuteqarpoq IV = amerla NIRU UTE QAR : have flertal [Trm=for Ins=på], være i flertal
amerlanerussuteqartoq N = amerla NIRU UTE QAR TUQ <hum> : flertal [sg]
amerlanerussuteqartut N plural = amerla NIRU UTE QAR TUQ <hum> : flertal [sg]
amerlanngillat IV = amerla NNGIT : få [adj]
amerlanngitsoq N = amerla NNGIT TUQ : få [adj]
amerlapput IV = amerla : mange [adj], talrig [adj]
amerlaqataat Pron : lige så mange, samme antal
amerlaqatigiipput IV = amerla QATE GIIP : lige mange [adj]
amerlasooq N pl=amerlasuut : mange [adj]
amerlasoorpassuit N plural = amerlasooq PAK SUAQ : rigtig mange [adj]
amerlassuseq N = amerla SSUSIQ <abstract> : antal [sg], mængde
    : bestand [Poss=af], antal [sg Poss=af] if D(Poss <animal>)
    : beløb [sg] if D(Poss "aningaasaq"){drop}
    : størrelse [sg] if D(Poss <money> !"aningaasaq")
amerlassuseqarpoq IV = amerla SSUSIQ QAR : være [Ins=på], udgøre [Ins=∅], tælle [Ins=∅]
amerlassusilerpaa TV = amerla SSUSIQ LIR : fastsætte antallet [Obj=af]
amerlassusilik N = amerla SSUSIQ LIK : i et antal af [prep]
amerlasuutigut Adv = amerlasooq N Via Pl : ofte, i mange tilfælde
amerlatigaat IV = amerla TIGE : så mange [adj Aeq=som]
amerlatigisoq N = amerla TIGE TUQ : så mange [adj Aeq=som]
amerlavallaarput IV = amerla VALLAAR : for mange [adj]
amerlavallaat N plural = amerla VALLAAQ : for mange [adj]
amerleriaat N = amerli RIAR UTE <abstract> : stigning, tilvækst
amerleriaataanngitsumik Adv = amerli RIAR UTE U NNGIT TUQ N Ins Sg : uden stigning
amerleriarput IV = amerli RIAR <telic> : stige [Ins=med], vokse [Ins=med], blive flere
    : blive flere, stige [Ins=med] if D(Subj <hum>|<animal>) !D(Ins|Trm)
amerliartorneq N = amerli GIARTUR NIQ <event> : stigning [Poss=i], vækst [mass]
amerliartorput IV = amerli GIARTUR : blive flere, stige, vokse
    : stige, vokse if D(Subj <money>|"amerlassuseq")
amerliartuinnarput IV = amerli GIARTUR INNAR : blive flere og flere, stige støt
amerliartuinnartut N plural = amerli GIARTUR INNAR TUQ : stadig flere [det]
amerlipput IV = amerli : blive flere, stige [Ins=med], vokse [Ins=med]
    : stige [Ins=med], vokse [Ins=med] if D(Ins)
    : stige [Ins=med], vokse [Ins=med] if D(Subj <money>)
amerlisarpaa TV htr=amerlisaavoq = amerli SAR : øge [Ins=med], forøge [Ins=med]
    : gange [Ins=med] if D(Obj "kisitsit"|Num)
amerlisippaa TV = amerli TIP : øge, forøge
amerlissut N <abstract> : stigning
amerlivai TV = amerli : øge [Ins=med], forøge [Ins=med]
amerlunneq N = ameq LUP NIQ <illness> : eksem [mass]
amerpaa TV htr=amiivoq = amer : male, betrække [Ins=med]
    : betrække [Ins=med] if D(Obj "qajaq"|"umiaq")
amiakku N <abstract> : rest
amiarpaa TV = amiar : flå
amigaat N = amigar UTE <abstract> : mangel [Ins=på]
amigaataasoq N = amigar UTE U TUQ : manglende [adj]
amigaataavoq IV = amigar UTE U : mangle, være en mangelvare
amigaateqarneq N = amigar UTE QAR NIQ <abstract> : mangel [Ins=på]
amigaateqarpoq IV = amigar UTE QAR : mangle [Ins=∅]
    : have mangler, mangelfuld [adj] if !D(Ins) D(Subj !<hum>)
amigaatigaa TV = amigar UTE GE : mangle, savne
amigaatilik N = amigar UTE LIK : mangelfuld [adj]
amigarpoq IV = amigar : mangle [Ins=∅], utilstrækkelig [adj], mangelfuld [adj]
    : mangelfuld [adj] if D(Subj <text>)
amigartoorpoq IV = amigar TUUR : have underskud [Ins=på], give underskud [Ins=på]
amigartoorut N <money> : underskud [sg Ins=på]
amigartooruteqarpoq IV = amigartoorut QAR : have underskud [Ins=på]
amigartoq N = amigar TUQ : mangelfuld [adj], utilstrækkelig [adj], manglende [adj]
amigartumik Adv = amigar TUQ N Ins Sg : utilstrækkeligt, mangelfuldt
amiilaarnarpoq IV = amiilaar NAR : forfærdelig [adj], uhyggelig [adj], grufuld [adj]
amiilaarpoq IV = amiilaar : gyse, blive forfærdet
amikkippaa TV = amikkip : have for lidt [Obj=af]
amippoq IV = amip : smal [adj], slank [adj]
amitsoq N = amip TUQ : smal [adj]
ammaaneq N = ammar HTR NIQ <event> : åbning [Ins=af]
ammaanersiorneq N = ammar HTR NIQ SIUR NIQ <event> : åbningsceremoni [at=ved], åbning [at=ved], indvielse [at=ved]
ammaannarpoq IV = amma INNAR : stå åben, forblive åben
ammaannartumi Adv = amma INNAR TUQ N Lok Sg <place> : i det fri, åbent
ammaappaa TV htr=ammaassivoq = ammaap <telic> : åbne [Obj=for Ins=for Trm=for], give adgang [Trm=til]
    : lukke op [Obj=for], åbne [Obj=for] if D(Obj <hum>)
ammaassivik N = ammaap HTR VIK <text> : portal [at=på]
ammaat N = ammar UTE <tool> : oplukker, nøglekort
ammaffigaa TV = amma VIK GE : være åben [Obj=over_for]
ammaffik N = amma VIK <time> : åbningstid
ammalorpoq IV = ammalor : rund [adj]
ammalortoq N = ammalor TUQ : rund [adj], cirkel
ammaneq N = amma NIQ <abstract> : åbenhed [mass], åbning
    : åbningstid if D(Poss <building>|<org>)
ammanerusumik Adv = amma NIRU TUQ N Ins Sg : mere åbent
ammaqqinneq N = ammar QQIP NIQ <event> : genåbning
ammaqqippaa TV = ammar QQIP <telic> : genåbne
ammaqqippoq IV = ammar QQIP <telic> : genåbne, åbne igen
ammarpaa TV htr=ammaavoq = ammar <telic> : åbne
    : oprette, åbne if D(Obj "konto")
    : indlede, åbne if D(Obj <event>)
ammarpoq IV = ammar <telic> : åbne, åbnes
    : gå op, åbne sig if D(Subj "matu"|"igalaaq")
ammartagaq N pl=ammartakkat = ammar TAR TAQ <text> : julekalender
ammasarfik N = amma TAR VIK <time> : åbningstid
ammasoq N = amma TUQ : åben [adj Trm=for], offentlig [adj]
ammassak N pl=ammassat <animal> : ammassat, lodde
ammasumik Adv = amma TUQ N Ins Sg : åbent, offentligt, åben [adj]
ammasuuneq N = amma TUQ U NIQ <abstract> : åbenhed [mass]
ammatippaa TV htr=ammatitsivoq = amma TIP : holde åben [Trm=for]
ammavoq IV = amma : åben [adj Trm=for], have åbent
    : have åbent [Trm=til], åben [adj Trm=for] if D(Subj <building>|<org>)
    : stå åben, åben [adj] if D(Subj "matu"|"igalaaq")
ammerivik N = ameq LIRI VIK <building> : garveri
ammerivoq IV = ameq LIRI : behandle skind
ammukajaaq N <place> : skråning, bakke
ammukarpoq IV = ate iN iTrm iSg KAR <move> : gå ned, falde
ammuppaa TV htr=ammussivoq = ammup : trække ud, trække ned
ammut Adv <place> : ned, nedad
amoorpaa TV = amoor : hive op, hale op
amuaa TV htr=amusivoq = amu <telic> : trække op [Abl=af], hive op [Abl=af], hale ind
    : hejse if D(Obj "erfalasoq")
    : trække på land if D(Obj "umiatsiaq"|"umiaq"|"qajaq"|"angallat")
    : røgte, trække op if D(Obj "qassut"|"ningittagaq")
amuarpaa TV = amuar : hale op, trække op, hale ind
amutsivik N <building> : værft [at=på], bedding [at=på]
