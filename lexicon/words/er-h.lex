# Words, er to h. Model-labelled; the format is in docs/lexicon.md.

erneq N <hum> <kin> : søn
erniaq N <money> : rente
ersarippoq IV = ersarip : tydelig [adj], klar [adj]
ersarissumik Adv = ersarip TUQ N Ins Sg : tydeligt, klart
erseqqinnerusoq N = erseqqip NIRU TUQ : nærmere [adj], tydeligere [adj]
erseqqinnerusumik Adv = erseqqip NIRU TUQ N Ins Sg : nærmere, tydeligere
erseqqippoq IV = erseqqip : tydelig [adj], klar [adj]
erseqqissaaneq N = erseqqip SAR HTR NIQ <act> : præcisering [Ins=af]
erseqqissaat N = erseqqissar UTE <text> : præcisering, tydeliggørelse
erseqqissaatigaa TV = erseqqip SAR UTIGE <say> : understrege, præcisere, påpege
erseqqissarpaa TV htr=erseqqissaavoq = erseqqip SAR <say> : præcisere, understrege, tydeliggøre
erseqqissumik Adv = erseqqip TUQ N Ins Sg : tydeligt, klart, udtrykkeligt
erserpoq IV = erser <say> : fremgå [Lok=af Abl=af], vise sig, ses
