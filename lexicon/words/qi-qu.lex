# Words: qi to qu.

qilak N pl=qilaat <place> : himmel
qilalugaqatigiit N plural = qilalugaq QATE GIIT <animal> : hvalbestand [sg], bestand [sg]
qilalugartassiissut N = qilalugaq T TAQ SSAQ LIR HTR UTE : hvalkvote, kvote
qillerineq N = qiller HTR NIQ <act> : boring
qillerpaa TV htr=qillerivoq = qiller : bore
qimappaa TV htr=qimatsivoq = qimap <telic> : forlade, efterlade
qimmeq N pl=qimmit <animal> : hund
qimmeqarneq N = qimmeq QAR NIQ <act> : hundehold [mass]
qimuppoq IV = qimup : trække
qimuttoq N = qimup TUQ <animal> : slædehund
qinerpaa TV htr=qinersivoq = qiner <telic> : vælge [Aeq=som/til], stemme [Obj=på]
qinersineq N = qiner HTR NIQ <event> : valg [Trm=til at=ved]
qinersisartoq N = qiner HTR TAR TUQ <hum> : vælger
qinersivoq IV = qiner HTR : stemme, vælge [Ins=∅]
qinigaq N pl=qinikkat = qiner TAQ <hum> : folkevalgt, valgt [adj]
qinnuigaa TV = qinnuige <say> : bede [Ins=om], anmode [Ins=om]
qinnuivigaa TV = qinnuivige <say> : bede [Ins=om], anmode [Ins=om]
qinnut N <text> : ansøgning, anmodning, bøn
qinnuteqaat N = qinnut QAR UTE <text> : ansøgning [Ins=om Trm=om], anmodning [Ins=om]
qinnuteqarneq N = qinnut QAR NIQ <act> : ansøgning [Ins=om Trm=om]
qinnuteqarpoq IV = qinnut QAR : ansøge [Ins=om Trm=om], søge [Ins=om Trm=om], anmode [Ins=om]
qinnuteqartoq N = qinnut QAR TUQ <hum> : ansøger
qinnutigaa TV = qinnut GE <say> : ansøge [Obj=om], anmode [Obj=om], søge [Obj=om]
qinnutigisaq N = qinnut GE TAQ <text> : anmodning, ansøgning
qinuvoq IV = qinu : bede [Ins=om]
qiteq N pl=qeqqit : midte, talje
qitiusoq N = qiteq U TUQ : central [adj]
qitsuk N pl=qitsuit <animal> : kat
qitsuuteqarneq N = qitsuk UTE QAR NIQ <act> : kattehold [mass]
qujanaq Interj : tak
qujanarsuaq Interj : mange tak
qujavoq IV = quja : takke [Ins=for]
qulaanut Post = qule N Trm Sg 3SgPoss : over, op over
qulaatigut Post = qule N Via Sg 3SgPoss : over, hen over
qulakkeerpaa TV htr=qulakkeerinippoq = qulakkeer <say> : sikre, garantere
qulakkerpaa TV htr=qulakkiivoq = qulakker <say> : sikre, garantere
qularnanngilaq IV = qular NAR NNGIT : sikker [adj], utvivlsom [adj]
qularnarpoq IV = qular NAR : tvivlsom [adj], usikker [adj]
qularpoq IV = qular <say> : tvivle [Ins=på], være i tvivl [Ins=om]
qule N : overside, overdel
qulequtaq N pl=qulequttat <text> : overskrift, emne, titel
qupperneq N pl=quppernerit = qupper NIQ <text> : side [at=på]
