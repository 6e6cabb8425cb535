# Words: r to sa.

saaffigaa TV htr=saaffiginnippoq = saap VIK GE : henvende sig [Obj=til Trm=til], kontakte
saaffiginninneq N = saap VIK GE HTR NIQ <act> : henvendelse
saaffiginnissut N = saap VIK GE HTR UTE <text> : henvendelse
saappaa TV = saap : vende sig [Obj=mod], henvende sig [Obj=til]
saappoq IV = saap : vende sig [Trm=mod]
saarullik N pl=saarulliit <animal> : torsk
saarullinniarneq N = saarullik NNIAR NIQ <act> : torskefiskeri [mass]
sakku N <tool> : våben, redskab, værktøj
sammisaq N = sammi TAQ <abstract> : emne, aktivitet, tema
sammivaa TV = sammi : beskæftige sig [Obj=med], behandle, dyrke
sammivik N = sammi VIK <abstract> : retning, linje, studieretning
sammivoq IV = sammi : vende [Trm=mod], rette sig [Trm=mod]
sanaaq N : produkt, værk, fremstillet [adj Ins=af]
sanaartorneq N = sanaartor NIQ <act> : byggeri, anlæg
sanaartorpaa TV = sanaartor : bygge, opføre, anlægge
sanaartorpoq IV = sanaartor : bygge [Ins=∅], anlægge [Ins=∅]
sanaartugaq N pl=sanaartukkat = sanaartor TAQ <building> : anlæg, byggeri, bygning
sanatitsisoq N = sana TIP HTR TUQ <hum> : bygherre
sanavoq IV = sana : bygge [Ins=∅], lave [Ins=∅]
sani N : side
saniani Post = sani N Lok Sg 3SgPoss : ved siden af
sanianut Post = sani N Trm Sg 3SgPoss : ved siden af, hen til
sanilliullugit Post = sanilliup V Cont 3PlO : i forhold til [Trm=∅], sammenlignet med [Trm=∅]
sanilliullugu Post = sanilliup V Cont 3SgO : i forhold til [Trm=∅], sammenlignet med [Trm=∅]
sanilliuppaa TV htr=sanilliussivoq = sanilliup : sammenligne [Trm=med]
sapaat N <time> : søndag
saperpaa TV = saper : magte [neg], kunne [neg]
saperpoq IV = saper : kunne [neg], magte [neg]
sapinngisamik Adv = saper NNGIT TAQ N Ins Sg : så vidt muligt
saqqummersippaa TV htr=saqqummersitsivoq = saqqummer TIP <telic> : udgive, offentliggøre, udstille
saqqummersitsineq N = saqqummer TIP HTR NIQ <event> : udstilling, udgivelse
saqqummiussaq N = saqqummer UTE TAQ <text> : oplæg, præsentation
saqqummiussineq N = saqqummer UTE HTR NIQ <act> : fremlæggelse [Ins=af], præsentation [Ins=af], offentliggørelse [Ins=af]
