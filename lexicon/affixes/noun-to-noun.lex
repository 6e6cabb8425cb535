# Affixes that modify a noun, or make another noun of it.

-SSAQ nn : ∅ [+Future]
-UTE nn : ∅
-TAQ nn : ∅
-GE nn : ∅
-SUAQ nn : stor [adj]
    : meget [adv degree], rigtig [adv degree] if D(Stem Core/adj)
-RUJUK nn : stor [adj], ∅
-RUJUK+SUAQ nn : kæmpestor [adj], enorm [adj], meget stor [adj]
    : meget [adv degree], langt [adv degree] if D(Stem Core/adj)
-KKAAQ nn : stor [adj]
-NNGUAQ nn : lille [adj], ∅ [cost=1.2]
-ARAQ nn : lille [adj]
-RALAAQ nn : lille [adj]
-LAAQ nn : lille [adj]
-KULUK nn : lille [adj], ∅
-TAAQ nn : ny [adj]
-TUQAQ nn : gammel [adj]
-GALUAQ nn : tidligere [adj], ∅
-KUQ nn : tidligere [adj], rest [Stem=af], ∅
-PILUK nn : dårlig [adj], slem [adj]
-PALAAQ nn : dårlig [adj]
-PAJUK nn : dårlig [adj]
-KASIK nn : stakkels [adj], ∅
-ARSUK nn : sær [adj], ∅
-NNAAQ nn : foretrukken [adj]
-TUAQ nn : eneste [adj Invariant]
-VIK nn : rigtig [adj], egentlig [adj], ∅
-PIAQ nn : netop [adv focus], ∅
-LLUINNAQ nn : helt [adv focus]
-INNAQ nn : kun [adv focus], blot [adv focus], ∅
-NGAJAK nn : næsten [adv focus]
-KANNIQ nn : omtrent [adv focus]
-TSIAQ nn : ∅
-PAAQ nn : ∅ [+Sup]
-LLIQ nn : ∅ [+Sup]
-PAK nn : mange [det +Many]
-PAK+SUAQ nn : mange [det +Many]
-PAALUK nn : en del [det +Many Invariant]
-ALUK nn : flere [det +Many Invariant], ∅
-KKUT nn : ∅
    : ∅ [+Decade] if D(Stem iNum)
    : ∅ [+Family] if D(Stem iProp !<masc> !<fem> !<geo> !<org>)
    : ∅ [+Company] if D(Stem iProp <masc>|<fem>)
-GIIT nn : ∅ [+Many]
-LIK nn : med [prep]
    : på [prep] if D(Stem <time>|<unit>|<money>) D(Ins Num|Digits)
    : på [prep] if D(Stem <time>|<unit>|<money>) D(Lex/Post Before)
-ATSIAQ nn : ∅, ret stor [adj]
-TSIALAK nn : god [adj]
-KULLAK nn : stor [adj], ∅
-KULUUQ nn : stor [adj]
-KUJUK nn : ∅
-KUJUUQ nn : ∅
-PALLAK nn : lyd [Stem=af]
-USAAQ nn : ∅
-GIIAAQ nn : ∅ [+Many]
-IRNIAQ nn : sælger [Stem=af]
-TUUQ nn : med [prep]
-MIU nn : fra [prep], indbygger [Stem=i], beboer [Stem=i]
    : folk [pl Stem=fra], indbygger [Stem=i] if S(Subj|Obj|Poss Pl)
    : person [Stem=fra], indbygger [Stem=i] if S(Subj|Obj|Poss Sg)
-MIUQ nn : fra [prep], indbygger [Stem=i], beboer [Stem=i]
    : folk [pl Stem=fra], indbygger [Stem=i] if S(Subj|Obj|Poss Pl)
    : person [Stem=fra], indbygger [Stem=i] if S(Subj|Obj|Poss Sg)
-NISAQ nn : fra [prep]
-MINIQ nn : stykke [Stem=∅], ∅
-LIAQ nn : ∅, rejsende [Stem=til]
-SIAQ nn : ∅, modtaget [adj]
-SIUT nn : middel [Stem=til], redskab [Stem=til]
-LIVIK nn : beholder [Stem=til]
-QATE nn : fælle
-QAR+VIK nn : område [Stem=for], afdeling [Stem=for], sted [Stem=med]
-USAQ nn : lignende [adj], ∅
-PALUK nn : lyd [Stem=af]
-ANY nn : ∅
