# Numerals. Above twelve, Greenlandic counts in Danish.

# Cardinals: ataaseq, ataatsimik; marluk, marlunnik
ataaseq Num pl=ataatsit : en, én, enkelt [adj]
marluk Num plural : to
pingasut Num plural : tre
sisamat Num plural : fire
tallimat Num plural : fem
arfinillit Num plural : seks
arfinilik Num : seks
arfineq Num : seks
arfineq-marluk Num plural : syv
arfineq-pingasut Num plural : otte
arfineq-sisamat Num plural : ni
arfineq marluk Num plural : syv
arfineq pingasut Num plural : otte
arfineq sisamat Num plural : ni
qulingiluat Num plural : ni
qulaaluat Num plural : ni
qulit Num plural : ti
aqqanillit Num plural : elleve
isikkanillit Num plural : elleve
aqqaneq Num : elleve
aqqaneq-marluk Num plural : tolv
aqqaneq marluk Num plural : tolv
isikkaneq marluk Num plural : tolv
qassit Num plural : hvor mange
untritit Num plural : hundrede
untritillit Num plural : hundreder [n pl]
hundredi Num loan = hundrede : hundrede
tusindi Num loan = tusind : tusind
tuusinti Num loan = tusind : tusind
millioni Num loan = million : million [n]
milliuuni Num loan = million : million [n]
millioner Num plural = million : million [n]
milliardi Num loan = milliard : milliard [n]
milliarder Num plural = milliard : milliard [n]

# Danish numerals: tyvet, tredivenik
tretteni Num loan = tretten : tretten
fjorteni Num loan = fjorten : fjorten
femteni Num loan = femten : femten
seksteni Num loan = seksten : seksten
sytteni Num loan = sytten : sytten
atteni Num loan = atten : atten
nitteni Num loan = nitten : nitten
tyvi Num loan = tyve : tyve
tredivi Num loan = tredive : tredive
fyrri Num loan = fyrre : fyrre
halvtredsi Num loan = halvtreds : halvtreds
tresi Num loan = tres : tres
halvfjerdsi Num loan = halvfjerds : halvfjerds
firsi Num loan = firs : firs
halvfemsi Num loan = halvfems : halvfems

# Ordinals are possessed forms: pingajuat "their third", pingajussaanik "for the third time".
pingajuat Num possessed = pingajuk : tredje [adj]
sisamaat Num possessed = sisamak : fjerde [adj]
tallimaat Num possessed = tallimak : femte [adj]
arfernat Num possessed = arfernaq : sjette [adj]
qulingiluaat Num possessed = qulingiluak : niende [adj]
qulingat Num possessed = qulik : tiende [adj]
pingajussaq Num = pingajuk SSAQ : tredje [adj]
sisamassaq Num = sisamak SSAQ : fjerde [adj]
tallimassaq Num = tallimak SSAQ : femte [adj]
