# Affixes that Danish says with a verb before the stem's verb, or with its voice or tense.

-SINNAA vv : kunne [aux +Lasting]
    : kunne [aux], måtte [aux cost=0.6] if S(NNGIT)
-SINNAA+SSA vv : kunne [aux +Lasting], kunne [aux +Will cost=0.3]
-SINNAA+SSUSIQ+QAR vv : kunne [aux +Lasting]
-SINNAA+NNGUR vv : kunne [aux], få mulighed [Stem=for cost=0.5]
-SINNAANNGUR vv : kunne [aux], få mulighed [Stem=for cost=0.5]
-SINNAA+TIP+TAQ+U vv : have ret [Stem=til], være berettiget [Stem=til], kunne [aux]
-SSA vv : skulle [aux], ville [aux cost=0.3], ∅ [+Lasting cost=0.5]
    : ville [aux], ∅ [+Lasting cost=0.2], skulle [aux cost=0.3] if S(Ind|Par 3Sg|3Pl Official In/LIR)
    : ville [aux], skulle [aux cost=0.2], ∅ [+Lasting cost=0.3] if S(Ind 3Sg|3Pl Official !In/passive !In/impersonal) D(Subj !<hum> !<org> !<text> !Prop) D(Stem Core/adj|Last/U|Last/QAR)
    : ∅ [+Lasting] if S(Par NIR) D(Stem Last/TIGE)
    : ∅ [+Lasting], skulle [aux cost=0.2] if S(Par Official) H("siunnersuutigaa")
    : ∅ [+Lasting], ville [aux cost=0.2], skulle [aux cost=0.3] if S(Ind 1Sg|1Pl <telic>|<move> !Official !In/passive) D(Con)
    : ville [aux], ∅ [+Lasting cost=0.2], skulle [aux cost=0.3] if S(Ind|Int 3Sg|3Pl !NNGIT !Official !In/passive !In/impersonal) D(Con|"immaqa")
    : ville [aux], skulle [aux cost=0.2], ∅ [+Lasting cost=0.3] if S(Reported Cont !Official !In/passive)
    : ville [aux], skulle [aux cost=0.3], ∅ [+Lasting cost=0.3] if S(Reported) H("neriuppoq"|"neriuutigaa"|"ilimagaa"|"naatsorsuutigaa")
    : skulle [aux], ville [aux cost=0.3], ∅ [+Lasting cost=1.3] if S(Ind 3Sg|3Pl !In/passive !In/impersonal !NNGIT !<weather>) !D(<future>) !D(Stem In/SINNAA|Core/adj) !D(Subj !<hum> !<org> !Prop)
    : ville [aux], skulle [aux cost=0.1], ∅ [+Lasting cost=0.4] if S(Ind|Par 3Sg|3Pl !In/passive !In/impersonal) D(Subj !<hum> !<org> !Prop) !D(Stem In/SINNAA) !S(Official|QAR)
    : ville [aux], ∅ [+Lasting +Become cost=0.1], skulle [aux cost=0.3] if S(Ind|Par 3Sg|3Pl !Official) D(Stem Core/adj)
    : ∅ [+Lasting], skulle [aux cost=0.6] if S(Con)
    : ∅ [+Lasting], skulle [aux cost=0.2], ville [aux cost=0.2] if S(Par NIR)
    : skulle [aux], ville [aux cost=0.5] if S(2Sg|2Pl Ind !NNGIT)
    : ∅ [+Lasting], skulle [aux cost=0.1], ville [aux cost=0.3] if D(<future>) S(Ind <telic>)
    : ville [aux], ∅ [+Lasting cost=0.2], skulle [aux cost=0.2] if S(<weather>)
    : skulle [aux], måtte [aux cost=0.2], ville [aux cost=0.3] if S(NNGIT !In/passive !In/impersonal)
    : måtte [aux], skulle [aux cost=0.1], ville [aux cost=0.4], ∅ [+Lasting] if S(NNGIT In/passive|In/impersonal)
    : ∅ [+Lasting], ville [aux cost=0.2] if D(Stem In/SINNAA|In/TARIAQAR)
    : ∅, skulle [aux cost=0.8] if S(Cont) S(Clause Before)
-SSA+GALUAR vv : ville [aux +Then], skulle [aux +Then], burde [aux]
    : ∅ [+Although], skulle [aux +Then] if S(Con|Cau)
-SSAMAAR vv : planlægge, skulle [aux]
-LIRSAAR vv : planlægge
-TARIAQAR vv : måtte [aux], burde [aux cost=0.1], skulle [aux cost=0.1], være nødt [Stem=til cost=0.6]
    : burde [aux], skulle [aux cost=0.3], måtte [aux cost=0.4] if S(In/passive|In/impersonal|Official !NNGIT !1Sg !2Sg !1Pl !2Pl)
    : behøve, burde [aux cost=0.2], skulle [aux cost=0.5] if S(NNGIT)
    : være nødt [Stem=til], måtte [aux cost=0.2], skulle [aux cost=0.3] if S(1Sg|1Pl !NNGIT)
    : skulle [aux], burde [aux cost=0.3], måtte [aux cost=0.3], være nødt [Stem=til cost=0.5] if S(2Sg|2Pl !NNGIT)
-TARIAQAR+SSA vv : skulle [aux], måtte [aux cost=0.2], burde [aux cost=0.3]
-TARIAQAR+GALUAR vv : burde [aux], burde [aux +Then]
-TARIAQ+QAR vv : burde [aux], skulle [aux cost=0.3], måtte [aux cost=0.4], være nødt [Stem=til cost=0.8]
-GIAQAR vv : skulle [aux], måtte [aux], burde [aux]
-TARIAARUTE vv : behøve [neg]
-TUSSAA vv : skulle [aux], være forpligtet [Stem=til cost=0.8]
    : ville [aux], skulle [aux cost=0.2] if S(Official) D(Stem In/SINNAA|In/GAJUP|Last/U)
-TUQ+SSAQ+U vv : skulle [aux], være forpligtet [Stem=til cost=0.8], ville [aux]
    : ville [aux], skulle [aux cost=0.2] if S(Official) D(Stem In/SINNAA|In/GAJUP|Last/U)
-TUQ+SSAQ+U+TIP+TAQ+U vv : have pligt [Stem=til], være forpligtet [Stem=til], skulle [aux]
-TUSSAA+TIP+TAQ+U vv : have pligt [Stem=til], være forpligtet [Stem=til], skulle [aux]
-TUSSANNGUR vv : skulle [aux]
-TUQ+SSAQ+NNGUR vv : skulle [aux]
-GUMA vv : ville [aux], ønske
    : ∅ if S(Cont|ContNeg Clause)
-GUSUP vv : ville gerne [aux], ønske, have lyst [Stem=til]
    : ville gerne [aux] if S(1Sg|2Sg|1Pl !NNGIT)
    : ville [aux], have lyst [Stem=til], ønske if S(NNGIT)
-GUMAAR vv : ville [aux], skulle [aux]
-NIAR vv : ville [aux], forsøge, ∅ [cost=0.7], skulle [aux]
    : ∅ if S(Imp|Opt)
    : ∅, forsøge [cost=1] if S(Cont|ContNeg Clause)
    : ∅, forsøge [cost=0.8] if S(NIQ)
-NIAR+LIR vv : skulle [aux Stem=til], være ved
-NIAR+NIQAR vv <passive> : skulle [aux +Pass], forsøges [aux Participial]
-NIAR+SSA vv : ∅ [+Lasting], skulle [aux cost=0.3]
    : skulle [aux], ville [aux] if S(Ind)
-NIARSARE vv : forsøge, prøve
-RIAR vv : ∅, lige [adv sentence]
-GIAR vv : ∅, gå hen [Stem=for]
-GIARTUR vv : ∅, gradvist [adv sentence], efterhånden [adv sentence]
    : tage hen [Stem=for], komme [Stem=for], gå ud [Stem=for] if D(Stem !Core/adj !Affix) S(Ind|Int|Imp !In/passive) !D(Subj !<hum>)
-GIARTUAAR vv : gradvist [adv sentence], efterhånden [adv sentence]
-LIR vv : ∅ [+Become], begynde [+Inchoative cost=0.4], nu [adv sentence cost=0.9]
    : begynde [+Inchoative], ∅ [+Become cost=0.7] if S(Ind !SSA) D(Stem !Core/adj Gram/IV !Affix !<telic> !<move>)
    : være ved, skulle [aux Stem=til] if S(Ind !SSA !SIMA !NNGIT) D(Stem !Affix <move>)
    : ∅ [+Become] if S(NIQ)
    : ∅, nu [adv sentence] if D(Stem Last/TARIAQAR|Last/SINNAA)
    : ∅ [+Become] if GD("maanna"|"maannakkut"|"massakkut")
    : ∅ [+Become] if D("maanna"|"maannakkut"|"massakkut")
-GUNNAIR vv : ikke længere [adv sentence], holde op [Stem=med], ophøre [Stem=med]
-SSAAR vv : holde op [Stem=med], ikke længere [adv sentence]
-NAVIIR vv : ikke længere [adv sentence]
-NAVIIRSAAR vv : undgå, forhindre
-NNGIRSAAR vv : undgå
-TSAALI vv : forhindre, undgå
-TSAALIUR vv : forhindre, undgå
-NNGITSUUR vv : undlade, ikke [adv sentence]
    : ikke [adv sentence] if S(In/passive !SINNAA !NNGIT)
    : nødvendigvis [adv sentence], undlade if S(SINNAA)
-KATAP vv : være træt [Stem=af]
-LLAQQIP vv : være god [Stem=til]
-GUMINAR vv : være let, være god
-GUMINAAP vv : være svær
-GUMINAALLI vv : blive svær
-QINA vv : risikere, kunne [aux]
-TUUSAAR vv : lade som om
-USAAR vv : lade som om, ∅
-USAR vv : ∅, lege
-NIUTE vv : kappes [Stem=om]
-RIAANNAA vv : være klar [Stem=til]
-TUUR vv : komme [Stem=til], ∅
-GAJUP vv : ofte [adv sentence], have tendens [Stem=til]
    : normalt [adv sentence], ofte [adv sentence], som regel [adv sentence] if S(Official)
-JA vv : let [adv sentence], have let [Stem=ved]
-NAR vv : ∅ [+Pass], være [Stem=til]

# Tense and aspect.
-TAR vv : ∅ [+Lasting], pleje [cost=1], normalt [adv sentence cost=1.3]
    : ∅ [+Lasting], pleje [cost=0.3] if S(1Sg|1Pl|2Sg Ind)
-SIMA vv : ∅ [+Perf], ∅ [+Then +Sure cost=0.5], ∅ [cost=1]
    : ∅ [+Perf], ∅ [+Then +Sure cost=0.6] if S(Ind !In/passive) D(Stem !Core/adj)
-NIKUU vv : ∅ [+Perf], ∅ [+Then +Sure cost=0.5]
-NIQ+KUQ+U vv : ∅ [+Perf], ∅ [+Then +Sure cost=0.5]
-RIIR vv : allerede [adv sentence +Perf], ∅ [+Perf cost=0.6], allerede [adv sentence cost=0.5]
    : ∅ [+Perf +Already], allerede [adv sentence +Perf cost=0.6] if S(Cau|Con|Cont|NIQ)
-RIIR+SIMA vv : ∅ [+Perf], allerede [adv sentence +Perf cost=0.3]
-QQA vv : ∅ [+Perf]
-NGA vv : ∅ [+Perf]
-SIMAAR vv : ∅
-QQAMMIR vv : lige [adv sentence +Perf], for nylig [adv sentence +Perf]
    : for nylig [adv sentence +Perf], netop [adv sentence +Perf] if S(Official)
-SI vv : ∅ [+Become]
-TSAP vv : ∅ [+Become]
-UMMI vv : ∅ [+Become]
-LLI vv : ∅ [+Become]
-UMMIR vv : pludselig [adv sentence +Become], få lyst [Stem=til]

# Voice.
-NIQAR vv <passive> : ∅ [+Pass]
-NIQ+U vv : være [Predicating]
    : ∅ [+Cmp] if D(Stem Core/adj)
-NIQ+QAR vv <passive> : ∅ [+Pass]
-TAQ+U vv <passive> : ∅ [+Pass]
-TIP+TAQ+U vv <passive> : ∅ [+Pass +Caused]
-HTR vv : ∅ [+Half]
-TUQ+QAR vv <impersonal> : ∅ [+Impersonal]
-TUQ+U vv : ∅
-TUUQ+U vv : ∅ [+Lasting]
-TUQ+NNGUR vv : ∅ [+Become]
-TUQ+NNGUR+TIP vv : ∅ [+Caused]
-TUQ+NNGUR+TIP+NIQAR vv <passive> : ∅ [+Pass +Caused]
-TIP vv <causative> : få [Causative Stem=til +At], lade [Causative cost=0.2], ∅ [+Caused cost=0.3]
    : ∅ if S(While)
    : ∅ [+Half] if S(Cont Gram/Refl)
    : gøre [Causative Resultative], ∅ [+Caused cost=1] if D(Stem Core/adj) !S(While)
-TIP+NIQAR vv <passive> : ∅ [+Pass +Caused]
-TIP+HTR vv : ∅ [+Half +Caused], lade [Causative], få [Causative Stem=til +At]
-SAR vv <causative> : ∅ [+Caused], få [Causative Stem=til +At]
    : gøre [Causative Resultative] if D(Stem Core/adj)
-TITIR vv <causative> : lade [Causative], ∅ [+Caused]
-TSIR vv <causative> : vente [Reporting]
-QQU vv <causative> : bede [Causative Stem=om +At], pålægge [Causative +At], opfordre [Causative Stem=til +At]
    : ∅ if S(Cont) H(<say>)
    : ∅ if S(Cont|ContNeg Clause) !H(<say>)
    : forbyde [Causative +At neg], bede [Causative Stem=om +At] if S(NNGIT)
-QQU+NIQAR vv <passive> : bedes [aux Participial], skulle [aux +Pass], opfordre [pass Stem=til]
-QQU+TAQ+U vv : måtte [aux +Pass], skulle [aux +Pass]
-NIRAR vv <causative> <say> : sige [Reporting], hævde [Reporting], anføre [Reporting]
-TUQ+GE vv <causative> <say> : tro [Reporting], anse [Reporting], mene [Reporting]
-SURE vv <causative> <say> : tro [Reporting], mene [Reporting]
-GASUGE vv <causative> <say> : tro [Reporting], mene [Reporting]
-NASUGE vv <causative> <say> : tro [Reporting], mene [Reporting]
-SSA+NGA+TIP vv <causative> <say> : tro [Reporting], forvente [Reporting]
-NASURE vv <causative> <say> : tro [Reporting], mene [Reporting]
-SUGE vv <causative> <say> : tro [Reporting], mene [Reporting]

# Affixes that give the verb an object.
-UTE vv : ∅ [+Obj=for +Governs/Obj], ∅, ∅ [+Obj=med +Governs/Obj]
-GE vv : ∅
-GUP vv : ∅
-UTIGE vv : ∅
-UTE+GE vv : ∅, ∅ [+Obj=om +Governs/Obj]
-UTE+QAR vv : ∅ [+Half]
-UTE+U vv : ∅, medføre, være årsag [Stem=til]
-VIK+GE vv : ∅ [+Obj=til +Governs/Obj], ∅ [cost=0.2], ∅ [+Obj=på +Governs/Obj], ∅ [+Obj=om +Governs/Obj]
    : ∅ if S(In/passive) D(Ins)
    : ∅ [+Where] if S(TAQ) !S(In/passive)
-VIK+U vv <impersonal> <where> : ∅ [+Impersonal]
-QATE+GE vv : ∅ [+Obj=sammen_med +Governs/Obj], ∅ [+Obj=med +Governs/Obj]
-QATE+GIIP vv : sammen [adv]
-QATIGIIP vv : sammen [adv]
-QATE+U vv : være med [Stem=til], deltage [Stem=i]
-TARE vv : ∅
-ANY vv : ∅
