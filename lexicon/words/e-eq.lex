# Words, e to eq. Model-labelled; the format is in docs/lexicon.md.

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
eqqartuuppaa TV htr=eqqartuussivoq = eqqartuup <telic> : dømme [Ins=til], idømme
eqqartuussivik N = eqqartuup HTR VIK <org> : ret, domstol, kredsret
eqqorpaa TV htr=eqquivoq = eqqor <telic> : ramme, berøre, gætte
eqqorpoq IV = eqqor : rigtig [adj], korrekt [adj], passe
eqqortippaa TV htr=eqqortitsivoq = eqqor TIP : overholde, opfylde
eqqortoq N = eqqor TUQ : rigtig [adj], korrekt [adj], rette [adj]
eqqortumik Adv = eqqor TUQ N Ins Sg : korrekt, rigtigt
eqqumaffigaa TV = eqquma VIK GE <say> : være opmærksom [Obj=på]
eqqumiippoq IV = eqqumiip : mærkelig [adj], underlig [adj]
eqqumiitsuliorneq N = eqqumiip TUQ LIUR NIQ <abstract> : kunst [mass]
eqqumiitsuliortoq N = eqqumiip TUQ LIUR TUQ <hum> : kunstner
eqquppaa TV htr=eqqussivoq = eqqup <telic> : indføre, importere, bringe ind
eqqussorpaa TV htr=eqqussuivoq = eqqussor : importere, indføre
eqqussuineq N = eqqussor HTR NIQ <act> : indførsel [Ins=af mass], import [Ins=af mass]
