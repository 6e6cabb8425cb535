# Affixes that Danish says with an adverb. A `sentence` adverb stands where "ikke" stands, a
# `degree` adverb before an adjective, and any other after the verb.

-NNGIT vv : ikke [adv sentence]
-IT vv : ikke [adv sentence]
-JUIP vv : aldrig [adv sentence]
-NNGISAANNAR vv : aldrig [adv sentence]
-NNGIT+TAQ+INNAR vv : aldrig [adv sentence]
-NNGIT+LLUINNAR vv : slet ikke [adv sentence]
-NNGIT+VIP vv : slet ikke [adv sentence], overhovedet ikke [adv sentence]
-NNGIT+GALLAR vv : endnu ikke [adv sentence]
    : ikke [adv sentence] if D("suli")
    : ikke [adv sentence] if GD("suli")
-VALLAAR+NNGIT vv : ikke så [adv sentence], ikke særlig [adv sentence]
    : ikke så meget [adv sentence] if D(Stem !Core/adj)
-NAVIAR vv : nok [adv sentence], bestemt [adv sentence], ∅
-GALUAR vv : ∅, ellers [adv sentence cost=0.4], ganske vist [adv sentence]
    : ∅ [+Although] if S(Cau|Con|Cont|Par)
-GALUTTUAR vv : efterhånden [adv sentence]
-GALLAR vv : foreløbig [adv sentence], midlertidigt [adv sentence], ∅
    : ∅, lige [adv sentence] if S(Imp|Cau)
-GUNAR vv : vist [adv sentence], sandsynligvis [adv sentence], nok [adv sentence]
-GUNNAR vv : vist [adv sentence]
-NIR vv : mon [adv sentence], ∅
    : ∅ [+Whether] if S(Par|TUQ|Cont)
-NIR+TUQ vn : ∅ [+Whether +Sub +Fin +AsClause]
-PALUP vv : tilsyneladende [adv sentence], lyde [Stem=til]
-PASIP vv : se ud [Stem=til], tilsyneladende [adv sentence]
-NNGUATSIAR vv : formentlig [adv sentence], vist [adv sentence]
-QQUUR vv : formentlig [adv sentence]
-INNAR vv : bare [adv sentence], kun [adv sentence], blot [adv sentence], ∅
    : blot [adv sentence], kun [adv sentence], ∅ if S(Official)
    : ∅, bare [adv sentence] if S(NIQ|TUQ|Cont|GIARTUR)
-TUAR vv : altid [adv sentence], fortsat [adv sentence], hele tiden [adv sentence]
    : ∅ if D("tamatigut"|"suli")
    : ∅, fortsat [adv sentence] if S(NIQ)
-TUAR+INNAR vv : altid [adv sentence], fortsat [adv sentence]
    : ∅ if D("tamatigut"|"suli")
-JUAANNAR vv : altid [adv sentence]
    : ∅ if D("tamatigut"|"suli")
    : fortsat [adv sentence], altid [adv sentence] if S(SSA|NIAR|GUSUP)
-TUAINNAR vv : hele tiden [adv sentence], altid [adv sentence]
-JUAANNAR+NIKUU vv : altid [adv sentence +Perf], pleje
-QQAAR vv : først [adv sentence]
-QQAR vv : først [adv sentence], lige [adv sentence]
-NGAJAP vv : næsten [adv sentence]
-QQAJAA vv : næsten [adv sentence]
-QQAJAR vv : næsten [adv sentence]
-RIATAAR vv : pludselig [adv sentence]
-RATAR vv : pludselig [adv sentence], endelig [adv sentence]
-RIASAAR vv : pludselig [adv sentence]
-LLATUAR vv : endelig [adv sentence]
-KULA vv : ofte [adv sentence]
-LLATTAAR vv : af og til [adv sentence]
-LLATTAA vv : af og til [adv sentence]
-RUTTUR vv : netop [adv sentence]
-PIAR vv : egentlig [adv sentence], præcist [adv]
    : rigtig [adv sentence] if S(NNGIT)
-VIP vv : virkelig [adv sentence], ∅, helt [adv degree]
    : helt [adv degree], virkelig [adv sentence], ∅ if D(Stem Core/adj)
-VISSUR vv : virkelig [adv sentence]
-LLUINNAR vv : helt [adv degree], fuldstændig [adv degree], meget [adv degree]
    : meget [adv degree], helt [adv degree], særdeles [adv degree] if D(Stem Core/adj)
-QE vv : meget [adv degree]
    : ∅, meget [adv degree cost=0.8] if D(Stem !Core/adj)
    : ∅ if D(<degree>)
-RUJUSSUAR vv : meget [adv degree], rigtig meget [adv degree]
    : meget [adv degree], rigtig [adv degree], utrolig [adv degree] if D(Stem Core/adj)
-TURUJUSSUU vv : meget [adv degree], rigtig meget [adv degree]
    : meget [adv degree], rigtig [adv degree], utrolig [adv degree] if D(Stem Core/adj)
-TURUJUSSUANNGUR vv : meget [adv degree +Become]
-TUQ+SUAQ+U vv : meget [adv degree]
-TUQ+SUAQ+NNGUR vv : meget [adv degree +Become]
-TUQ+RUJUK+SUAQ+U vv : meget [adv degree], rigtig meget [adv degree]
-TUQ+PILUK+SUAQ+U vv : rigtig meget [adv degree], meget [adv degree]
    : rigtig [adv degree], meget [adv degree] if D(Stem Core/adj)
-TUQ+NNGUAQ+U vv : ∅
-TUQ+KULUK+U vv : ∅
-TUQ+INNAQ+U vv : kun [adv sentence], bare [adv sentence]
-SUATAAR vv : meget [adv degree]
-NGAAR vv : meget [adv degree], særdeles [adv degree]
-NGAATSIAR vv : temmelig [adv degree], ret [adv degree]
-TSIAR vv : lidt [adv degree], ret [adv degree]
-LLATSIAR vv : et øjeblik [adv]
-LAAR vv : lidt [adv degree], ∅
    : lige [adv sentence], ∅ if S(Imp)
-ALAAR vv : lidt [adv degree]
-KANNIR vv : nogenlunde [adv degree], lidt [adv degree]
-PAJAAR vv : nogenlunde [adv degree], delvis [adv degree]
-VALLAAR vv : for meget [adv]
    : for [adv degree], alt for [adv degree] if D(Stem Core/adj)
-TIGE vv : så [adv degree], ∅, lige så [adv degree]
    : ∅ [+How] if D("qanoq")
    : ∅ if D(<degree>|"taama"|"taamak"|"ima"|"imatut")
    : ∅ if GD("taama"|"taamak"|"ima"|"imatut")
    : lige så [adv degree], så [adv degree] if D(Aeq)
-SUAR vv : meget [adv degree], ∅
-RUJUP vv : meget [adv degree], ∅
-RUJUP+SUAR vv : meget [adv degree], enormt [adv degree]
-RUJUUR vv : ∅
-NIRU vv : ∅ [+Cmp]
-NIRPAA vv : ∅ [+Sup]
-NIRPAAQ+U vv : ∅ [+Sup]
-NIRSAQ+U vv : ∅ [+Sup]
-QQIP vv : igen [adv], på ny [adv], videre [adv]
    : helt [adv degree], igen [adv] if D(Stem Core/adj) D(<degree>)
    : mere [adv], igen [adv] if S(NNGIT)
    : ∅ if D("kingumut")
-QQISSAAR vv : grundigt [adv], nøje [adv], ordentligt [adv]
    : helt [adv degree] if D(Stem Core/adj)
    : præcis [adv] if D(Stem <say>)
-LLUAR vv : godt [adv], grundigt [adv], ordentligt [adv]
    : meget [adv degree], helt [adv degree], ∅ if D(Stem Core/adj)
    : godt [adv sentence], sagtens [adv sentence] if S(SINNAA !NNGIT)
-NIRLUP vv : dårligt [adv], forkert [adv]
-NIRLIUR vv : dårligt [adv]
-LLIUR vv : dårligt [adv]
-PALAAR vv : ∅, dårligt [adv]
-PILUP vv : voldsomt [adv]
-PILUUR vv : voldsomt [adv]
-RULUUR vv : voldsomt [adv]
-RULUP vv : voldsomt [adv]
-PALLAP vv : hurtigt [adv]
    : ∅ if D("sukkasuumik"|"tuaviinnaq")
-GASUAR vv : hurtigt [adv]
-LIRTUR vv : hurtigt [adv]
-JAAR vv : tidligt [adv]
    : ∅ if D("siusissukkut"|"siusinaarpoq")
-RUSAAR vv : langsomt [adv], i ro og mag [adv]
-QATTAAR vv : flere gange [adv], igen og igen [adv], gentagne gange [adv]
    : meget [adv] if D(Stem <weather>)
-KULAAR vv : ofte [adv sentence]
-GASAAR vv : ∅
-MISAAR vv : lidt [adv degree]
-PAJUP vv : nogenlunde [adv degree]
-NAVIAR+NNGIT vv : ville [aux neg +Lasting], næppe [adv sentence +Lasting]
-NAAR vv : ∅, meget [adv degree]
-MMIRSUR vv : længe [adv]

# Shades of manner, repetition and attitude that Danish leaves unsaid.
-A vv : ∅
-ALLAP vv : ∅
-ALUP vv : ∅
-ATAAR vv : ∅
-GI vv : ∅
-JURAR vv : ∅
-JURTUR vv : ∅
-KAA vv : ∅
-KAR vv : ∅
-KASIP vv : ∅
-KUJUP vv : ∅
-KULUP vv : ∅
-LLAP vv : ∅
-LLAR vv : ∅
-MI vv : ∅
-NNGUAR vv : ∅
-RAR vv : ∅
-SAAR vv : ∅
-SII vv : ∅
-SINNAR vv : ∅ [+Perf]
-SIR vv : ∅
-TAAR vv : ∅
-TIR vv : ∅
-TUR vv : ∅
-UMI vv : ∅
-ARSUP vv : ∅
-KUSUUR vv : ∅
-LUUR vv : ∅
-TAR+GE vv : ∅ [+Lasting]
