# Words, e to eq. Model-labelled; the format is in docs/lexicon.md.

eqaallisarpaa TV htr=eqaallisaavoq = eqaallisar : forenkle, smidiggøre
eqaappoq IV = eqaap : fleksibel [adj], smidig [adj]
eqaarsaarneq N = eqaar SAAR NIQ <act> : motion [mass], gymnastik [mass]
eqaarsaarpoq IV = eqaar SAAR : dyrke motion, lave gymnastik
eqaarsaartarfik N = eqaar SAAR TAR VIK <building> : gymnastiksal, fitnesscenter
eqaatsoq N = eqaap TUQ : fleksibel [adj], smidig [adj]
eqaatsumik Adv = eqaap TUQ N Ins Sg : fleksibelt, smidigt
eqarpoq IV = eqar : stiv [adj]
eqeerpoq IV = eqeer : vågne, blive frisk
eqeersimaarpoq IV = eqeer SIMAAR : vågen [adj], aktiv [adj]
eqiasuppoq IV = eqiasup : doven [adj], gide [neg]
eqikkaaneq N = eqikkar HTR NIQ <text> : resumé, sammenfatning, opsummering
eqikkagaq N pl=eqikkakkat = eqikkar TAQ <text> : resumé, sammendrag
eqikkarpaa TV htr=eqikkaavoq = eqikkar : sammenfatte, opsummere
eqimattat N plural = eqimataq <hum> : gruppe
eqippaa TV = eqip : omfavne, kramme
eqippoq IV = eqip : krympe, trække sig sammen
eqitaarpaa TV = eqitaar : kramme, omfavne
eqiterpaa TV htr=eqiterivoq = eqiter : samle, centralisere
eqiteruppoq IV = eqiterup : samle sig, samles
eqqaamavaa TV = eqqaama <say> : huske
eqqaani Post = eqqaq N Lok Sg 3SgPoss : ved, i nærheden af, omkring
eqqaanni Post = eqqaq N Lok Sg 3PlPoss : ved, i nærheden af, omkring
eqqaanut Post = eqqaq N Trm Sg 3SgPoss : hen til, i nærheden af
eqqaavaa TV = eqqaa <say> : nævne, omtale, komme i tanke [Obj=om]
eqqaq N <place> : omegn, nærhed
eqqarsaat N = eqqarsar UTE <abstract> : tanke, overvejelse, idé
eqqarsaatigaa TV = eqqarsar UTE GE <say> : tænke [Obj=på], overveje
eqqarsaatigalugit Post = eqqarsar UTE GE V Cont 3PlO : med hensyn til, for så vidt angår, af hensyn til
eqqarsaatigalugu Post = eqqarsar UTE GE V Cont 3SgO : med hensyn til, for så vidt angår, af hensyn til
eqqarsarpoq IV = eqqarsar <say> : tænke [Ins=på]
eqqartorpaa TV htr=eqqartuivoq = eqqartor : drøfte, omtale, tale [Obj=om]
eqqartugaq N pl=eqqartukkat = eqqartor TAQ <abstract> : emne, tema
eqqartuuppaa TV htr=eqqartuussivoq = eqqartuup <telic> : dømme [Ins=til], idømme
eqqartuussaavoq IV = eqqartuup TAQ U <telic> : blive dømt [Ins=til]
eqqartuussaq N = eqqartuup TAQ <hum> : dømt [adj], domfældt [adj]
eqqartuussineq N = eqqartuup HTR NIQ <event> : retssag, retsmøde, dom
eqqartuussisarneq N = eqqartuup HTR TAR NIQ <law> : retspleje [mass]
eqqartuussisoq N = eqqartuup HTR TUQ <hum> : dommer, kredsdommer
eqqartuussissuserisoq N <hum> : advokat
eqqartuussissut N = eqqartuup HTR UTE <law> : dom
eqqartuussisuuneq N = eqqartuup HTR TUQ U NIQ <hum> : landsdommer
eqqartuussisuuneqarfik N = eqqartuup HTR TUQ U NIQ QAR VIK <org> : landsret
eqqartuussiveqarneq N = eqqartuup HTR VIK QAR NIQ <org> : retsvæsen
eqqartuussivik N = eqqartuup HTR VIK <org> : ret, domstol, kredsret
eqqartuussut N = eqqartuup UTE <law> : dom
eqqoqqissaarpoq IV = eqqor QQISSAAR : præcis [adj], nøjagtig [adj]
eqqoqqissaartoq N = eqqor QQISSAAR TUQ : præcis [adj], nøjagtig [adj]
eqqoqqissaartumik Adv = eqqor QQISSAAR TUQ N Ins Sg : præcist, nøjagtigt
eqqoriaaneq N = eqqor RIAR HTR NIQ <act> : gæt, skøn, prognose
eqqoriarpaa TV htr=eqqoriaavoq = eqqor RIAR <say> : gætte, anslå
eqqorlugu Post = eqqor V Cont 3SgO : præcis på, i overensstemmelse med
eqqorpaa TV htr=eqquivoq = eqqor <telic> : ramme, berøre, gætte
eqqorpoq IV = eqqor : rigtig [adj], korrekt [adj], passe
eqqortippaa TV htr=eqqortitsivoq = eqqor TIP : overholde, opfylde
eqqortitsineq N = eqqor TIP HTR NIQ <act> : overholdelse [Ins=af], opfyldelse [Ins=af]
eqqortoq N = eqqor TUQ : rigtig [adj], korrekt [adj], rette [adj]
eqqortumik Adv = eqqor TUQ N Ins Sg : korrekt, rigtigt
eqqortuuneq N = eqqor TUQ U NIQ <abstract> : rigtighed [mass]
eqqortuuvoq IV = eqqor TUQ U : rigtig [adj], korrekt [adj]
eqqugaasoq N = eqqor TAQ U TUQ <hum> : offer, berørt [adj], ramt [adj]
eqqugaavoq IV = eqqor TAQ U : ramt [adj Abl=af Ins=af], berørt [adj Abl=af]
eqqugaq N pl=eqqukkat = eqqor TAQ <abstract> : gevinst, ramt [adj]
eqqugassaq N = eqqor TAQ SSAQ <abstract> : præmie, gevinst
eqqumaffigaa TV = eqquma VIK GE <say> : være opmærksom [Obj=på]
eqqumavoq IV = eqquma : vågen [adj], opmærksom [adj]
eqqumiigaa TV = eqqumiige <say> : undre sig [Obj=over]
eqqumiippoq IV = eqqumiip : mærkelig [adj], underlig [adj]
eqqumiitsoq N = eqqumiip TUQ : mærkelig [adj], underlig [adj]
eqqumiitsuliaq N = eqqumiip TUQ LIAQ <tool> : kunstværk
eqqumiitsuliorneq N = eqqumiip TUQ LIUR NIQ <abstract> : kunst [mass]
eqqumiitsuliorpoq IV = eqqumiip TUQ LIUR : lave kunst, skabe kunst
eqqumiitsuliortoq N = eqqumiip TUQ LIUR TUQ <hum> : kunstner
eqqunngilaq IV = eqqor NNGIT : forkert [adj], ukorrekt [adj]
eqqunngitsoq N = eqqor NNGIT TUQ : forkert [adj], urigtig [adj]
eqqunngitsumik Adv = eqqor NNGIT TUQ N Ins Sg : forkert, fejlagtigt
eqquppaa TV htr=eqqussivoq = eqqup <telic> : indføre, importere, bringe ind
eqquppoq IV = eqqup <move> : komme ind
eqqussineq N = eqqup HTR NIQ <act> : indførsel [Ins=af], indførelse [Ins=af]
eqqussorpaa TV htr=eqqussuivoq = eqqussor : importere, indføre
eqqussugaq N pl=eqqussukkat = eqqussor TAQ : importeret [adj], importvare
eqqussuineq N = eqqussor HTR NIQ <act> : indførsel [Ins=af mass], import [Ins=af mass]
eqqussuisoq N = eqqussor HTR TUQ <hum> : importør
eqquuppoq IV = eqquup : gå i opfyldelse, holde stik, indtræffe
eqquutippaa TV = eqquup TIP : opfylde, overholde
eqquutsippaa TV htr=eqquutsitsivoq = eqquup TIP : opfylde, overholde
