# Words: ma-me.

maani Adv <place> : her
maanna Adv <time> <present> : nu, i øjeblikket
maannakkut Adv <time> <present> : nu, i øjeblikket, på nuværende tidspunkt
maannamut Adv <time> : hidtil, indtil nu, indtil videre
maleruagassaq N = maleruar TAQ SSAQ <law> : regel [Trm=for/om], forskrift
maleruarpaa TV htr=maleruaavoq = maleruar : overholde, følge, efterleve
malillugit Post = malip V Cont 3PlO : i henhold til, efter, ifølge
    : ifølge if D(<hum>|<org>)
malillugu Post = malip V Cont 3SgO : i henhold til, efter, ifølge
    : ifølge if D(<hum>|<org>)
malinnaaffigaa TV = malinnaa VIK GE : følge, overvåge, holde øje [Obj=med]
malinnaavoq IV = malinnaa : følge med [Lok=i Trm=i]
malippaa TV htr=malinnippoq = malip : følge, overholde
    : overholde, følge if D(Obj <law>)
malitsigisaanik Post = malip TE GE TAQ N Ins Sg 3SgPoss : som følge af
malittarisassaq N = malip TARE TAQ SSAQ <law> : regel [Trm=for/om], retningslinje, vedtægt
malugaa TV htr=maluginnippoq = maluge <say> : mærke, bemærke, opdage
malunnarpoq IV = malunnar <say> : tydelig [adj], mærkbar [adj], mærke [pass]
marlunngorneq N = marluk NNGUR NIQ <time> : tirsdag
massakkut Adv <time> <present> : nu, lige nu, i øjeblikket
matoqqavoq IV = matu QQA : lukket [adj]
matu N <tool> : dør, låg
matuaa TV htr=matusivoq = matu <telic> : lukke, dække
matumani Adv : her, herunder, i denne forbindelse
matumuuna Adv : hermed, herved
matuvoq IV = matu <telic> : lukke
meeraq N pl=meeqqat <hum> : barn
