# Danish loans: i-m.

interneti N loan = internet <tool> : internet [def at=på]
januaari N <month> : januar
januari N loan = januar <month> : januar
juli N <month> : juli
juni N <month> : juni
juuli N <month> : juli
juuni N <month> : juni
kapitali N <text> : kapitel, kapital
kilometeri N loan = kilometer <unit> : kilometer
kommunalbestyrelsi N loan = kommunalbestyrelse <org> : kommunalbestyrelse
kommuneqarfik N = kommune QAR VIK <org> : kommune
kommuni N loan = kommune <org> : kommune
konto N <money> : konto [at=på]
korti N loan = kort <tool> : kort
koruuni N loan = krone <money> <unit> : krone
kultureqarneq N = kultur QAR NIQ <abstract> : kultur [mass]
kulturi N loan = kultur <abstract> : kultur
linki N loan = link <text> : link [at=på]
maaji N <month> : maj
maili N loan = mail <text> : mail, e-mail
maji N loan = maj <month> : maj
marsi N <month> : marts
martsi N loan = marts <month> : marts
meteri N loan = meter <unit> : meter
ministereqarfik N = minister QAR VIK <org> : ministerium [Trm=for]
ministeri N loan = minister <hum> : minister [Trm=for]
ministeriuneq N = minister U NIQ <hum> : statsminister, premierminister
