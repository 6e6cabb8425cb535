# Words, er to h. Model-labelled; the format is in docs/lexicon.md.

erfalasoq N = erfala TUQ <tool> : flag
erfalasulerfik N = erfala TUQ LIR VIK <time> : flagdag, flagstang
erfalasulerfissaq N = erfala TUQ LIR VIK SSAQ <time> : flagdag
erfalasulerpoq IV = erfala TUQ LIR : flage, hejse flaget
erfalavoq IV = erfala : vaje, blafre
erinaq N <abstract> : melodi, tone
erinarsoqatigiit N plural = erinaq RSUR QATE GIIT <org> : kor [sg]
erinarsorneq N = erinaq RSUR NIQ <act> : sang [mass]
erinarsorpoq IV = erinaq RSUR : synge [Ins=∅]
erinarsortartoq N = erinaq RSUR TAR TUQ <hum> : sanger, sangerinde
erinarsortoq N = erinaq RSUR TUQ <hum> : sanger
erinarsuut N = erinaq RSUR UTE <text> : sang
erinigaa TV = erinige : længes [Obj=efter], glæde sig [Obj=til]
erinniaq N <text> : komposition, melodi
erinniorpoq IV = erinnior : komponere
erinniortoq N = erinnior TUQ <hum> : komponist
erneq N <hum> <kin> : søn
ernersiaq N = erneq SIAQ <hum> <kin> : plejesøn, stedsøn
ernialiineq N = erniaq LIR HTR NIQ <act> : rentetilskrivning, forrentning
erniaq N <money> : rente
erniaqanngitsoq N = erniaq QAR NNGIT TUQ : rentefri [adj]
erniaqarpoq IV = erniaq QAR : forrentes [Ins=med]
ernineq N = erni NIQ <event> : fødsel, barsel [mass]
erniorpoq IV = ernior : yngle, give renter
ernisarfik N = erni SAR VIK <building> : fødeafdeling [at=på], fødested
ernissaq N = erneq SSAQ <hum> <kin> : stedsøn
ernisussiortoq N <hum> : jordemoder
ernivoq IV = erni <telic> : føde [Ins=∅]
ernumagaa TV = ernumage : være bekymret [Obj=for]
ernumanarpoq IV = ernuma NAR : bekymrende [adj]
ernumaneq N = ernuma NIQ <abstract> : bekymring
ernumassutigaa TV = ernuma UTE GE <say> : være bekymret [Obj=for], frygte
ernumavoq IV = ernuma : bekymret [adj], bekymre sig
ernummat N = ernuma UTE <abstract> : bekymring
ernummatigaa TV = ernuma UTE GE <say> : være bekymret [Obj=for], frygte
ernutaq N <hum> <kin> : barnebarn
ersaq N <body> : kind
ersarinnerusoq N = ersarip NIRU TUQ : tydeligere [adj], nærmere [adj]
ersarippoq IV = ersarip : tydelig [adj], klar [adj]
ersarissarpaa TV htr=ersarissaavoq = ersarip SAR : tydeliggøre, præcisere
ersarissoq N = ersarip TUQ : tydelig [adj], klar [adj]
ersarissumik Adv = ersarip TUQ N Ins Sg : tydeligt, klart
erseqqarippoq IV = erseqqarip : tydelig [adj], klar [adj]
erseqqinnerusoq N = erseqqip NIRU TUQ : nærmere [adj], tydeligere [adj]
erseqqinnerusumik Adv = erseqqip NIRU TUQ N Ins Sg : nærmere, tydeligere
erseqqippoq IV = erseqqip : tydelig [adj], klar [adj]
erseqqissaaneq N = erseqqip SAR HTR NIQ <act> : præcisering [Ins=af]
erseqqissaat N = erseqqissar UTE <text> : præcisering, tydeliggørelse
erseqqissaatigaa TV = erseqqip SAR UTIGE <say> : understrege, præcisere, påpege
erseqqissarpaa TV htr=erseqqissaavoq = erseqqip SAR <say> : præcisere, understrege, tydeliggøre
erseqqissoq N = erseqqip TUQ : tydelig [adj], klar [adj]
erseqqissumik Adv = erseqqip TUQ N Ins Sg : tydeligt, klart, udtrykkeligt
ersernerluppoq IV = erser NIRLUP : uklar [adj], utydelig [adj]
erserpoq IV = erser <say> : fremgå [Lok=af Abl=af], vise sig, ses
ersersippaa TV htr=ersersitsivoq = erser TIP <say> : vise, udtrykke, afspejle
ersigaa TV = ersige : være bange [Obj=for], frygte
ersinarpoq IV = ersi NAR : uhyggelig [adj], skræmmende [adj]
ersiorpoq IV = ersior : bange [adj]
ersippoq IV = ersip : synlig [adj], ses
ersiut N <abstract> : tegn [Trm=på], udtryk [Trm=for], symptom
ersivoq IV = ersi : bange [adj]
