# Words, aaa to aal. Model-labelled; the format is in docs/lexicon.md.

aalajangerneq N = aalajanger NIQ <act> : beslutning [Ins=om], afgørelse
aalajangerpaa TV htr=aalajangiivoq = aalajanger <say> <telic> : beslutte, afgøre, bestemme, fastsætte
    : afgøre if D(Obj "suliaq"|"suliassaq"|"maalaarut"|"naammagittaalliuut")
    : fastsætte if D(Obj <money>|<time>)
aalajangerpoq IV = aalajanger <say> <telic> : beslutte, bestemme, beslutte sig
aalajangersaaneq N = aalajanger SAR HTR NIQ <act> : fastsættelse [Ins=af], fastlæggelse [Ins=af]
aalajangersagaq N pl=aalajangersakkat = aalajanger SAR TAQ <law> : bestemmelse [Trm=om Ins=om], regel [Trm=for]
aalajangersarpaa TV htr=aalajangersaavoq = aalajanger SAR <say> : fastsætte, fastlægge, bestemme
aalajangersimasoq N = aalajanger SIMA TUQ : bestemt [adj], vis [adj], fast [adj], konkret [adj]
    : fast [adj] if H("najugaq"|"atorfik"|"aki"|"akissarsiaq"|"sulisoq")
aalajangersimasumik Adv = aalajanger SIMA TUQ N Ins Sg : fast, bestemt, konkret
aalajangersimavoq IV = aalajanger SIMA : fast [adj], have besluttet
aalajangigaq N pl=aalajangikkat = aalajanger TAQ : bestemt [adj], beslutning
aalajangiiffigaa TV = aalajanger HTR VIK GE <telic> : afgøre, træffe afgørelse [Obj=om], tage stilling [Obj=til]
aalajangiiffigisassaq N = aalajanger HTR VIK GE TAQ SSAQ <text> : beslutning
aalajangiineq N = aalajanger HTR NIQ <act> : afgørelse [Ins=om Trm=om], beslutning [Ins=om Trm=om]
aalajangiisoq N = aalajanger HTR TUQ <hum> : beslutningstager, afgørende [adj]
aalajangiisuuvoq IV = aalajanger HTR TUQ U : afgørende [adj Trm=for], træffe afgørelse
aalajangiivigaa TV = aalajanger HTR VIK GE <telic> : afgøre, træffe afgørelse [Obj=om], tage stilling [Obj=til]
aalajangiivoq IV = aalajanger HTR <say> <telic> : træffe afgørelse [Ins=om], beslutte [Ins=∅], afgøre [Ins=∅]
aalajangiuppaa TV htr=aalajangiussivoq = aalajanger UTE <say> : beslutte, fastholde, vedtage
aalajangiusimavaa TV = aalajanger UTE SIMA <say> : fastholde, holde fast [Obj=ved]
aalisagaq N pl=aalisakkat <animal> : fisk
aalisarfik N = aalisar VIK <place> : fiskeplads [at=på], fiskeriområde
aalisariut N = aalisar RIUT <vehicle> : fiskefartøj, fiskerbåd, kutter
aalisarneq N = aalisar NIQ <act> : fiskeri [mass Ins=efter]
aalisarpoq IV = aalisar : fiske [Ins=efter]
aalisartoq N = aalisar TUQ <hum> : fisker
aallaaniarneq N = aallaa NIAR NIQ <act> : jagt [mass Ins=på]
aallaat N <tool> : gevær, riffel, våben
aallaavaa TV = aallaa <telic> : skyde
aallaaveqarpoq IV = aallaavik QAR : tage udgangspunkt [Ins=i Lok=i], have base [Lok=i]
aallaaviatigut Adv = aallaavik N Via Sg 3SgPoss : som udgangspunkt, i udgangspunktet
aallaavigaa TV = aallaavik GE : tage udgangspunkt [Obj=i], bygge [Obj=på]
aallaavigalugit Post = aallaavik GE V Cont 3PlO : med udgangspunkt i, på grundlag af, ud fra
aallaavigalugu Post = aallaavik GE V Cont 3SgO : med udgangspunkt i, på grundlag af, ud fra
aallaavik N <abstract> : udgangspunkt [Trm=for], grundlag
aallaavittut Adv = aallaavik N Aeq Sg : som udgangspunkt
aallaqqaat N = aallar QQAAR UTE <time> : begyndelse [Poss=af], start [Poss=af]
aallaqqaataani Adv = aallar QQAAR UTE N Lok Sg 3SgPoss : i begyndelsen, den første
aallarpoq IV = aallar <move> <telic> : rejse, tage af sted, afgå
    : afgå if D(Subj <vehicle>)
aallartinneq N = aallar TIP NIQ <event> : start [Poss=af], begyndelse [Poss=af]
aallartippaa TV htr=aallartitsivoq = aallar TIP <telic> : påbegynde, starte, indlede, iværksætte
    : sende, udsende if D(Obj <hum>)
aallartippoq IV = aallartip <telic> : begynde, starte, gå i gang
aallartitaq N = aallar TIP TAQ <hum> : repræsentant, delegeret, udsending
