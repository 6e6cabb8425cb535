# Words, ar to as. Model-labelled; the format is in docs/lexicon.md.

arfeq N <animal> : hval
arfininngormat Adv = arfineq NNGUR V Cau 3Sg <time> <past> : i lørdags
arfininngorneq N = arfineq NNGUR NIQ <time> : lørdag
arfininngornermi Adv = arfineq NNGUR NIQ N Lok Sg <time> : lørdag, om lørdagen
arfininngornikkut Adv = arfineq NNGUR NIQ N Via Sg <time> : om lørdagen
arfininngorpat Adv = arfineq NNGUR V Con 3Sg <time> <future> : på lørdag
arlaannaq N = arlaq INNAQ : nogen [pron Poss=af], ingen [pron]
arlaanni Adv = arlaq N Lok Sg 3PlPoss : et eller andet sted, på et tidspunkt
arlaat Pron = arlaq N Abs Sg 3PlPoss : en af dem, en [Poss=af], nogen
arlaatigut Adv = arlaq N Via Sg 3SgPoss : på en eller anden måde
arlaleriarlugit Adv : flere gange
arlaleriarlugu Adv : flere gange, gentagne gange
arlaleriarlunga Adv : flere gange
arlaleriarluni Adv : flere gange, gentagne gange
arlaleriarlutik Adv : flere gange, gentagne gange
arlalik N = arlaq LIK : flere [adj], en række [det], adskillige [adj]
arlalippassuit N plural = arlaq LIK PAK SUAQ : mange [adj], adskillige [adj]
arlalissuit N plural = arlaq LIK SUAQ : adskillige [adj], mange [adj]
arlaq N : en [pron Poss=af], nogen [pron]
arlaqanngitsoq N = arlaq QAR NNGIT TUQ : få [adj]
arlaqarput IV = arlaq QAR : flere [adj]
arlaqartoq N = arlaq QAR TUQ : flere [adj], adskillige [adj]
arlariit N plural = arlaq GIIT : flere [adj], forskellig [adj]
arnaasoq N = arnaq U TUQ <hum> : mor, kvindelig [adj]
arnaat N = arnaq UTE <hum> : kæreste
arnaq N <hum> : kvinde
    : mor if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss Sg)
    : kvindelig [adj] if H(<hum>) S(Mod)
arnarluk N <animal> : hunfisk
arnaviaq N pl=arnavissat <animal> : hun, ko
arsaanneq N = arsar UTE NIQ <event> : fodbold [mass], fodboldkamp
arsaappoq IV = arsar UTE : spille fodbold
arsaarinninneq N = arsaar HTR NIQ <act> : konfiskation [Ins=af], beslaglæggelse [Ins=af]
arsaarinnippoq IV = arsaar HTR <telic> : konfiskere [Ins=∅], beslaglægge [Ins=∅]
arsaarpaa TV htr=arsaarinnippoq = arsaar <telic> : fratage [Ins=∅], berøve
arsaattarfik N = arsar UTE TAR VIK <place> : fodboldbane [at=på]
arsaattartoq N = arsar UTE TAR TUQ <hum> : fodboldspiller
arsaq N <tool> : bold
arsarneq N = arsar NIQ <weather> : nordlys [sg mass], boldspil
arsarpoq IV = arsar : spille fodbold, spille bold
arsartartoq N = arsar TAR TUQ <hum> : spiller, fodboldspiller
aserfallappoq IV = aserfallap : forfalde, blive nedslidt
aserfallatsaaliorpaa TV htr=aserfallatsaaliuivoq = aserfallap TSAALIUR : vedligeholde
aserfallatsaaliuineq N = aserfallap TSAALIUR HTR NIQ <act> : vedligeholdelse [Ins=af mass]
aserorpaa TV htr=aseruivoq = aseror <telic> : ødelægge, slå i stykker
aserorpoq IV = aseror <telic> : gå i stykker, blive ødelagt
aserorsimavoq IV = aseror SIMA : i stykker [adj], ødelagt [adj]
aserorterineq N = aseror TIR HTR NIQ <act> : hærværk [mass], ødelæggelse
aserorterpaa TV htr=aserorterivoq = aseror TIR : ødelægge, knuse, smadre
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
assingusoq N = assik U TUQ : lignende [adj], tilsvarende [adj]
assingusumik Adv = assik U TUQ N Ins Sg : tilsvarende, på samme måde
assinguvoq IV = assik U : ligne [Trm=∅], svare [Trm=til]
assut Adv <degree> : meget, særdeles
