# The rarer affixes of every kind, most of them from speech and storytelling.

# Verb to verb.
-GALUTTUAR+INNAR vv : efterhånden [adv sentence], mere og mere [adv degree]
-GUMALLIR vv : få lyst [Stem=til]
-GUMA+TU vv : være glad [Stem=for], være ivrig [Stem=efter]
-NIINNAR vv : absolut [adv sentence], ∅
-TARIAANNAA vv : være lige [Stem=til]
-KUTSUUR vv : komme [Stem=til]
-NNGUJUUR vv : være lige ved
-SSANGA vv <causative> <say> : forvente [Reporting], tro [Reporting]
-SSANGA+TIP vv <causative> <say> : forvente [Reporting], tro [Reporting]
-KATAAR vv : igen og igen [adv]
-JAALLU vv : tidligt [adv]
-QQINNAAR vv : helt [adv degree]
-VVAARIP vv : rigtig [adv degree], grundigt [adv]
-TURSUU vv : meget [adv degree], ∅
-KUJUUR vv : ∅
-LLAARE vv : ∅
-NNGUARSI vv : så [adv degree], ∅
-RRATE vv : ∅
-TU vv : ∅
-TUNGAR vv : ∅
-USAP vv : ∅

# Verb to noun.
-PALAAQ vn : lyd [Stem=af]
-ALLAK vn : ∅ [+Tuq]
-GAJUUQ vn : ofte [adv sentence +Tuq]
-JAAQ vn : ret [adv degree +Tuq], temmelig [adv degree +Tuq]
-LAAQ vn : lidt [adv degree +Tuq]

# Noun to verb.
-LIRSAAR nv : fortælle [Stem=om]
-LIRSAAR+UTE nn : fortælling [Stem=om], beretning [Stem=om]
-LIKKIRSAAR nv : fortælle [Stem=om]
-ISUA nv : mangle
-IRUSSI nv : miste, løbe tør [Stem=for]
-LLIUR nv : have problemer [Stem=med], mangle
-KATAP nv : være træt [Stem=af]
-GASAAR nv : være fuld [Stem=af], være plettet [Stem=af]
-QQUP nv <move> : passere, komme forbi

# Noun to noun.
-KAJAAQ nn : ∅
-NGAATSIAQ nn : temmelig [adv degree], ∅
-QQINNAAQ nn : helt [adv focus], ∅
-QQURTUUQ nn : med [prep] if D(Stem){+Big}
-SUNNI nn : lugt [Stem=af], duft [Stem=af]
-TUNGE nn : ∅
