# Affixes that make a verb of a noun. The noun becomes the Danish object, or follows `Stem=`.

-QAR nv : have, få [cost=0.9], være [Exist cost=1]
    : koste if D(Stem "koruuni"|"kr.") !D(Subj <hum>|<org>) S(3Sg|3Pl)
    : være [Exist], have [cost=0.3], findes [Exist], foreligge [Exist] if !D(Subj|Poss) S(3Sg|3SgPoss !TUQ) !D(Stem <clothing>|<body>|<kin>)
    : med [prep], have [cost=0.2] if S(TUQ Attrib) !S(NNGIT|SSA|SINNAA|SIMA)
-QAR+LIR nv : få
    : komme [Exist], blive [Exist] if !D(Subj|Poss) S(3Sg|3SgPoss !TUQ) !D(Stem <clothing>|<body>|<kin>|<illness>)
-U nv : være [Predicating], udgøre [Predicating cost=1.2]
    : som [prep -Cont -Cat/V +Closed] if S(Cont Clause Before) D(Stem <hum>|<org>) !D(Subj|Enclitic)
-U+LLUAR nv : være [Predicating] if D(Stem Core/n){+Good}
    : være [Predicating] if D(Stem !Core/n)
-U+TUQ nn : ∅
    : som [prep], ∅ if S(Attrib) D(Stem Core/n)
-NNGUR nv : blive [Predicating], blive [Predicating Stem=til]
    : være [Predicating] if D(Subj "nalunaaqutaq")
    : som [prep -Cont -Cat/V +Closed] if S(Cont 3SgO|3PlO Clause) D(Stem !<unit> !<money>) !D(Obj)
    : i [prep -Cont -Cat/V +Closed] if S(Cont 3SgO|3PlO) D(Stem <unit>|<money>)
-NNGUR+TIP nv : gøre [Predicating Stem=til]
-GE nv : være [swap Predicating], have [Predicating Stem=som cost=0.2]
    : have [Predicating Stem=som] if !S(Ind|Par)
-GIIP nv : være [Predicating]
-IP nv : være, ligge, findes, befinde sig
    : ligge, være if D(Subj <building>|<geo>|<place>) D(Stem iLok)
    : være [Stem=uden], mangle if D(Stem Cat/N !iLok !iVia !iAeq !iAbl !iTrm !Lex/Post)
-IR nv : fjerne, miste
    : komme, være, stamme if D(Stem iAbl|Cat/P)
-IR+TUQ nn : fra [prep], af [prep]
    : ∅ if S(Chain/part) H(Dated)
-KAR nv <move> : tage [perfect'være'], gå [perfect'være'], rejse, komme
-KAR+TIP nv <move> : sende, bringe, føre
-NAR nv : tage, komme
-UR nv <move> : gå, rejse, foregå
-R nv : have, bruge
    : holde, fejre if D(Stem <event>|<time>)
    : køre [Stem=i] if D(Stem <vehicle>)
    : bruge if D(Stem <tool>)
    : blive [Predicating] if D(Stem <hum>|<weather>|Core/adj)
-SI nv <telic> : købe, få, finde
    : få, modtage if D(Stem <text>|<money>|<hum>|<abstract>)
-TUR nv : spise, drikke, bruge
    : drikke if D(Stem <drink>)
    : spise, få if D(Stem <food>|<animal>|<plant>)
    : køre [Stem=i/med], tage if D(Stem <vehicle>)
    : bruge, tage if D(Stem <tool>|<clothing>|<substance>)
-LIUR nv : lave, udarbejde, fremstille, bygge
    : lave if D(Stem <food>|<drink>)
    : udarbejde, lave, fastsætte if D(Stem <text>|<law>)
    : bygge, opføre if D(Stem <building>|<vehicle>)
-LIAR nv <move> : tage [Stem=til perfect'være'], rejse [Stem=til]
-LIR nv : give, forsyne [Stem=med]
    : tage på [+Half] if D(Stem <clothing>) S(Gram/Refl)
    : med [prep -Cont -Cat/V +Closed] if D(Stem <food>|<drink>) S(Cont Clause) !D(Obj)
    : komme [Obj=i], tilsætte if D(Stem <food>|<drink>|<substance>)
    : sætte [Obj=på] if D(Stem <tool>|<building>) D(Obj !<hum>)
    : forsyne [Stem=med], få [+Half] if S(In/passive|Gram/Refl)
-LIR+HTR nv : give, sætte
    : fylde if D(Stem iNum)
-LIRSUR nv : forsyne [Stem=med], udstyre [Stem=med]
-LIRI nv : arbejde [Stem=med], beskæftige sig [Stem=med]
-LIRI+NIQ nn : ∅, område, væsen
-LIRI+TUQ nn : medarbejder [Stem=for], arbejder
-LISAR nv : have, medbringe
-LIUTE nv : gøre [Stem=til], fastsætte [Stem=som]
-LLIR nv : give, tilbyde
-SSIP nv : give
-SIUR nv : lede [Stem=efter], søge [Stem=efter], søge
    : fejre, holde if D(Stem <event>|<time>)
    : have, opleve if D(Stem <weather>)
    : søge, lede [Stem=efter] if D(Stem <hum>|<abstract>|<act>|<money>)
-SIUR+NIQ nn : efterforskning [Stem=efter], søgning [Stem=efter]
-NNIAR nv : jage, fange, fiske [Stem=efter]
-NNIAR+NIQ nn : fangst [Stem=af], jagt [Stem=på], fiskeri [Stem=efter]
-NIAR nv : jage, fange
-IRNIAR nv : sælge
-TAAR nv <telic> : få, anskaffe
-TAR nv : hente
-T nv <telic> : fange
-NIP nv <telic> : få
-NNAP nv : få
-IAR nv : fjerne
-IRUTE nv : miste, være løbet tør [Stem=for]
-ILATSI nv : mangle
-ILIQI nv : mangle
-SSAQ+ILIQI nv : mangle
-GUP nv : trænge [Stem=til], længes [Stem=efter]
-GIP nv : have if D(Stem){+Good}
-GISSAAR nv : have if D(Stem){+Good}
-LUP nv : have ondt [Stem=i] if D(Stem <body>)
    : have if D(Stem !<body>){+Bad}
-KIP nv : have if D(Stem){+Small}
-KILLI nv : få if D(Stem){+Less}
-SSAQQIP nv : være egnet [Stem=til]
-IRSIR nv : miste
-NNGIR nv : mangle
-LISAAR nv : fortælle [Stem=om]
-RAAR nv : fange, få
-GIIAAR nv : være [Predicating]
-TU nv : have if D(Stem){+Big}
-QQURTU nv : have if D(Stem){+Big}
-KKAAR nv : have if D(Stem){+Big}
-TUSI nv : få if D(Stem){+Big}
-KKUMINAR nv : være egnet [Stem=til]
-KKUUTAAR nv : være opdelt [Stem=i]
-PALUP nv : ligne, lyde [Stem=som]
-PALAAR nv : lyde [Stem=som], virke [Stem=som]
-PALLAP nv : lyde [Stem=som]
-PASIP nv : ligne
-NGA nv : ligne
-SUNNIP nv : lugte [Stem=af]
-USAAR nv : lege, ligne
-RIAR nv : ∅ [+Times]
-RSUR nv : bruge
-UTE nv : bruge
-ANY nv : have
