# Words: ta.

taama Adv <degree> : så, sådan, således
taamaakkaluartoq Adv : alligevel, dog, ikke desto mindre
taamaalilluni Adv = taamaali V Cont 4Sg : således, dermed
taamaalillutik Adv = taamaali V Cont 4Pl : således, dermed
taamaaliornikkut Adv = taamaalior NIQ N Via Sg : på den måde, derved, dermed
taamaaliorpoq IV = taamaalior : gøre det, gøre sådan
taamaalivoq IV = taamaali : blive sådan, ske
taamaallaat Adv <focus> : kun, alene, udelukkende
taamaammat Adv : derfor
taamaappoq IV = taama IP : være sådan, forholde sig sådan
taamaasilluni Adv = taamaasi V Cont 4Sg : dermed, således
taamaasillutik Adv = taamaasi V Cont 4Pl : dermed, således
taamaasivoq IV = taamaasi : blive sådan
taamaatippaa TV htr=taamaatitsivoq = taamaatip <telic> : opgive, aflyse, indstille
    : aflyse if D(Obj <event>)
taamaatippoq IV = taamaatip <telic> : ophøre, stoppe, give op
taamaattoq Adv : dog, alligevel, imidlertid
taamaattoq N = taama IP TUQ : sådan [adj]
taamaattoqarpoq IV = taama IP TUQ QAR : være tilfældet
taamaattorli Adv : dog, imidlertid, alligevel
taamaattumik Adv : derfor
taamak Adv <degree> : så, sådan
taamani Adv <time> <past> : dengang
taamanikkut Adv <time> <past> : dengang, på daværende tidspunkt
taamatut Adv : således, på denne måde, sådan
taamatuttaaq Adv : ligeledes, på samme måde
taaneqartartoq N = taa NIQ QAR TAR TUQ : såkaldt [adj]
taaneqartoq N = taa NIQ QAR TUQ : nævnt [adj]
    : ovennævnt [adj] if D("qulaani"){drop}
taaq N <weather> : mørke [mass]
taarpoq IV = taar : mørk [adj]
taarserpaa TV htr=taarsiivoq = taarser : erstatte [Ins=med], udskifte [Ins=med], afløse
    : afløse if D(Obj <hum>)
    : tilbagebetale if D(Obj <money>)
taarsigassarsiaq N <money> : lån
taarsigassarsivoq IV = taarsigassarsi : låne [Ins=∅], optage lån
taarsiissut N = taarser HTR UTE <money> : erstatning [Trm=for], kompensation, godtgørelse
taarsiivigaa TV = taarser HTR VIK GE : yde erstatning [Obj=til], kompensere
taarsiullugit Post = taarser UTE V Cont 3PlO : i stedet for [Trm=∅], i stedet [adv]
    : i stedet [adv] if !D(Trm)
taarsiullugu Post = taarser UTE V Cont 3SgO : i stedet for [Trm=∅], i stedet [adv]
    : i stedet [adv] if !D(Trm)
taasineq N = taa HTR NIQ <event> : afstemning
taasivoq IV = taa HTR : stemme
taava Adv : så, derefter
taavaa TV htr=taasivoq = taa <say> : nævne, kalde [Ins=∅], betegne [Ins=som Aeq=som]
    : kalde [Ins=∅] if D(Ins)
taavalu Conj : og så, og, samt
takkuppoq IV = takkup <move> <telic> : dukke op, møde op, komme
takornariaq N <hum> : turist
takuaa TV htr=takunnippoq = taku <say> : se, opdage
takussutissaq N = taku UTE SSAQ <abstract> : tegn [Trm=på], udtryk [Trm=for], oversigt
takussutissiaq N = taku UTE SSAQ LIAQ <text> : tabel, oversigt, figur
takutippaa TV htr=takutitsivoq = taku TIP <say> : vise, fremvise, udvise
takuvoq IV = taku : se [Ins=∅]
tallimanngorneq N = tallimat NNGUR NIQ <time> : fredag
tallimararterut N <unit> : femtedel
tamaanga Adv <place> : hertil, herhen
tamaani Adv <place> : her, heromkring
tamakkerlugit Adv = tamakker V Cont 3PlO : alle [det], samtlige [det], i alt
tamakkerlugu Adv = tamakker V Cont 3SgO : hele [adj], i sin helhed
tamakkerpaa TV htr=tamakkiivoq = tamakker : fuldføre, omfatte, opbruge
tamakkiisoq N = tamakker HTR TUQ : fuld [adj], samlet [adj], fuldstændig [adj]
tamakkiisumik Adv = tamakker HTR TUQ N Ins Sg : fuldt ud, helt, fuldt
tamalaaq N : generel [adj], forskellig [adj], international [adj]
tamarmiusoq N = tamarmiu TUQ : samlet [adj], hel [adj]
tamatigut Adv <time> <sentence> : altid
tammajuitsussaq N : trofæ, souvenir
tapeq N pl=tapit <money> : tillæg, tilskud, supplement
taperpaa TV htr=tapiivoq = taper : støtte, supplere, give tilskud [Obj=til]
taperserpaa TV htr=tapersiivoq = taperser : støtte, tilslutte sig
tapersersorpaa TV htr=tapersersuivoq = tapersersor : støtte, bakke op [Obj=om]
tapersersuineq N = tapersersor HTR NIQ <act> : støtte [mass Ins=til], opbakning [mass]
tapiiffigaa TV = taper HTR VIK GE : yde tilskud [Obj=til], støtte
tapiisarneq N = taper HTR TAR NIQ <act> : tilskud, støtte [mass]
tapiissut N = taper HTR UTE <money> : tilskud [Trm=til], støtte [sg mass Trm=til]
tapiissuteqarpoq IV = taper HTR UTE QAR : yde tilskud [Trm=til], støtte [Trm=∅]
tarneq N pl=tarnit : sjæl, psyke
taseq N pl=tatsit <place> : sø
tassa Adv : det vil sige, nemlig, altså
tassa Interj : stop, det er nok
tassaavoq IV = tassa U : være
tassalu Adv : nemlig, det vil sige, altså
tassami Conj : idet, nemlig [adv], for
tassani Adv = tass Adv Lok <place> : her, der, hvor
tassannga Adv = tass Adv Abl <place> : derfra, herfra
tassanngaannaq Adv : pludselig
tassanngaanniit Adv <place> : derfra, herfra
tassunga Adv = tass Adv Trm <place> : hertil, dertil
tassuuna Adv = tass Adv Via : derved, derigennem
