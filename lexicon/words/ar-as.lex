# Words, ar to as. Model-labelled; the format is in docs/lexicon.md.

arfeq N <animal> : hval
arfininngorneq N = arfineq NNGUR NIQ <time> : lørdag
arlalik N = arlaq LIK : flere [adj], en række [det], adskillige [adj]
arlaq N : en [pron Poss=af], nogen [pron]
arlaqarput IV = arlaq QAR : flere [adj]
arlaqartoq N = arlaq QAR TUQ : flere [adj], adskillige [adj]
arnaq N <hum> : kvinde
    : mor if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss Sg)
    : kvindelig [adj] if H(<hum>) S(Mod)
asi N <place> : natur [def], terræn [def], felt [def]
assartorpaa TV htr=assartuivoq = assartor : transportere, fragte
assartuineq N = assartor HTR NIQ <act> : transport [Ins=af]
assartuut N = assartor UTE <vehicle> : transportmiddel, fragtskib
assersuuppaa TV htr=assersuussivoq = assersuup : sammenligne [Trm=med]
assersuut N = asser TUQ UTE <abstract> : eksempel [Trm=på]
assersuutigalugit Adv = asser TUQ UTE GE V Cont 3PlO : for eksempel, eksempelvis
assersuutigalugu Adv = asser TUQ UTE GE V Cont 3SgO : for eksempel, eksempelvis
assersuutitut Adv = asser TUQ UTE N Aeq Sg : som eksempel, eksempelvis
assi N <text> : billede, foto
assigaa TV = assi GE : svare [Obj=til], ligne
assigalugit Post = assi GE V Cont 3PlO : ligesom, i lighed med, på lige fod med
assigalugu Post = assi GE V Cont 3SgO : ligesom, i lighed med, på samme måde som
assigiimmik Adv : ens, ensartet, lige
assigiinngillat IV = assi GIIP NNGIT : forskellig [adj], variere
assigiinngissuseq N = assi GIIP NNGIT SSUSIQ <abstract> : forskel, forskellighed, mangfoldighed
assigiinngissut N = assi GIIP NNGIT UTE <abstract> : forskel [Poss=mellem]
assigiinngitsoq N = assi GIIP NNGIT TUQ : forskellig [adj]
assigiipput IV = assi GIIP : ens [adj], identisk [adj]
assigiit N plural = assik GIIT : ens [adj], samme [adj]
assigisaq N = assi GE TAQ : lignende [adj], tilsvarende [adj]
assik N <text> : billede, kopi
assiliaq N = assi LIAQ <text> : billede, tegning
assilineq N = assili NIQ <text> : kopi
assilivaa TV htr=assiliivoq = assili : fotografere, kopiere
assinga Adv = assi N Abs Sg 3SgPoss : tilsvarende [adj], kopi [n], billede [n]
assut Adv <degree> : meget, særdeles
