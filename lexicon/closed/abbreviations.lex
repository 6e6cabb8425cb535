# Abbreviations. The tokeniser must know each dot: see grammars/tokenise/abbreviations.txt.

# References: § 7, imm. 2, nr. 3
§ N <text> : §
§§ N <text> : §§
imm. N <text> : stk.
stk. N <text> : stk.
nr. N <text> : nr.
j.nr. N <text> : j.nr.
kap. N <text> : kapitel, kap.
art. N <text> : artikel, art.
pkt. N <text> : pkt.
qupp. N <text> : side, s.
qup. N <text> : side, s.
tlf. N : tlf.

# Times: nal. 10.00, sap.ak. 42
nal. N <time> : kl.
kl. N <time> : kl.
sap.ak. N <time> : uge
min. N <unit> : min.
sek. N <unit> : sek.

# Months: 10. jan. 2020
jan. N <month> : januar, jan.
feb. N <month> : februar, feb.
febr. N <month> : februar, feb.
mar. N <month> : marts
apr. N <month> : april, apr.
jun. N <month> : juni
jul. N <month> : juli
aug. N <month> : august, aug.
sep. N <month> : september, sep.
sept. N <month> : september, sept.
okt. N <month> : oktober, okt.
nov. N <month> : november, nov.
dec. N <month> : december, dec.

# Amounts: 5 mio. kr.-inik
kr. N <money> <unit> : kr.
mio. N <unit> : mio.
mill. N <unit> : mio.
mia. N <unit> : mia.
mio.kr. N <money> <unit> : mio. kr.
mia.kr. N <money> <unit> : mia. kr.
pct. N <unit> : pct., procent

# Ass. puisit, arferit il.il.
il.il. Adv : m.v., osv., m.m.
il.il Adv : m.v., osv., m.m.
il. Adv : bl.a.
ilan. Adv : bl.a.
ass. Adv : f.eks.
assers. Adv : f.eks.
tak. Adv : jf., se
t.i. Adv : dvs.
imal. Adv : eller [conj]
imalt. Adv : eller [conj]
imlt. Adv : eller [conj]
miss. Adv : ca.
ca. Adv : ca.
inkl. Adv : inkl.
ekskl. Adv : ekskl.
maks. Adv : maks.
att. Adv : att.
jf. Adv : jf.

# Offices: naalak. siulittaasuat
naalak. N <org> : regering
siul. N <hum> <title> : formand
