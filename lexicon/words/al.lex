# Words, al. Model-labelled; the format is in docs/lexicon.md.

alla N : anden [adj], øvrig [adj]
allaaneruvoq IV = alla U NIRU : anderledes [adj Abl=end], afvige [Abl=fra], forskellig [adj Abl=fra]
allaaseraa TV = allap USIQ GE : beskrive, skrive [Obj=om], omtale
allaaserisaq N = allap USIQ GE TAQ <text> : artikel, beskrivelse
allaat Adv <focus> : endda, endog, selv
allaavoq IV = alla U : anderledes [adj Abl=end], afvige [Abl=fra]
allaffigaa TV = allap VIK GE : skrive [Obj=til]
allaffik N = allap VIK <building> : kontor [at=på]
allaffissorneq N = allaffissor NIQ <act> : administration [mass]
allaffissornikkut Adv = allaffissor NIQ N Via Sg : administrativ [adj], administrativt
allagaat N = allagaq UTE <text> : dokument, akt
allagaq N pl=allakkat <text> : brev, skrivelse, tekst
allagartaq N = allagaq TAQ <text> : bevis, attest, skilt
    : jagtbevis if D("piniarneq"|"piniartoq"){drop}
allakkat N plural = allagaq <text> : brev [sg], skrivelse [sg], brev
allakkatigut Adv = allagaq N Via Pl : skriftligt, pr. brev, skriftlig [adj]
allakkiaq N <text> : notat, dokument, skrivelse
allanngorneq N = alla NNGUR NIQ <event> : ændring [Poss=i], forandring
allanngorpaa TV htr=allannguivoq = alla NNGUR <telic> : ændre
allanngorpoq IV = alla NNGUR <telic> : ændre sig, ændres, forandre sig
allanngortippaa TV htr=allanngortitsivoq = alla NNGUR TIP <telic> : ændre [Trm=til], omdanne [Trm=til]
allanngortitsineq N = alla NNGUR TIP HTR NIQ <act> : ændring [Ins=af], omlægning [Ins=af]
allannguineq N = alla NNGUR HTR NIQ <act> : ændring [Ins=af]
allannguut N = alla NNGUR UTE <abstract> : ændring [Trm=af Lok=i]
allannguuteqanngilaq IV = alla NNGUR UTE QAR NNGIT : uændret [adj]
allannguuteqarpoq IV = alla NNGUR UTE QAR : ændre sig, ændres
allannguutissaq N = alla NNGUR UTE SSAQ <abstract> : ændring [Trm=af]
allappaa TV = allap <say> : skrive, notere, anføre
allappoq IV = allap <say> : skrive [Trm=til Ins=∅]
allaqqavoq IV = allap QQA <say> : stå, være anført
allassimavoq IV = allap SIMA <say> : stå, fremgå [Lok=af], være anført
allatigut Adv = alla N Via Pl : på anden måde, i øvrigt, ellers
allattoqarfik N = allap TUQ QAR VIK <org> : sekretariat
allattorpaa TV htr=allattuivoq = allattor : notere, registrere, opliste
allattorsimaffik N = allattor SIMA VIK <text> : liste [Poss=over at=på], register, fortegnelse [Poss=over]
allattuiffik N = allattor HTR VIK <text> : liste [at=på], register
allatut Adv = alla N Aeq Sg : anderledes, på anden måde, alternativt
