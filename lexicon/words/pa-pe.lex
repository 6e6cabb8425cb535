# Words that begin with pa to pe.

paaq N <place> : indgang, munding, åbning
paasinarpoq IV = paasi NAR : forståelig [adj], klar [adj], vise sig
paasiniarpaa TV htr=paasiniaavoq = paasi NIAR <say> : undersøge, afklare, efterforske
paasisaq N = paasi TAQ <abstract> : viden [mass sg], erfaring, resultat
paasisaqarpoq IV = paasi TAQ QAR : få kendskab [Ins=til], få indsigt [Ins=i], lære [Ins=om]
paasissutissaq N = paasi UTE SSAQ <text> : oplysning [Trm=om], information [Trm=om], data [pl]
paasissutissippaa TV htr=paasissutissiivoq = paasi UTE SSIP <say> : oplyse [Ins=om], informere [Ins=om], orientere [Ins=om]
paasivaa TV htr=paasinnippoq = paasi <say> <telic> : forstå, konstatere, finde ud af
panik N pl=paniit <hum> <kin> : datter
peerpaa TV htr=peersivoq = peer <telic> : fjerne [Abl=fra], slette, ophæve
    : tage af if D(Obj <clothing>)
peerpoq IV = peer <telic> : forsvinde, bortfalde, gå af
peqarpoq IV = peqar : have [Ins=∅], findes
peqat N <hum> : fælle, ledsager, partner
peqataaffigaa TV = peqat U VIK GE : deltage [Obj=i], medvirke [Obj=i]
peqataaneq N = peqat U NIQ <act> : deltagelse [mass Lok=i], medvirken [mass]
peqataasoq N = peqat U TUQ <hum> : deltager [Lok=i], deltagende [adj]
peqataavoq IV = peqat U : deltage [Lok=i Trm=i], være med [Lok=i Trm=til], medvirke [Trm=til]
peqatigaa TV = peqat GE : være sammen [Obj=med], følges [Obj=med]
peqatigalugit Post = peqat GE V Cont 3PlO : sammen med, i samarbejde med
peqatigalugu Post = peqat GE V Cont 3SgO : sammen med, samtidig med
peqatigiiffik N = peqat GIIP VIK <org> : forening, organisation, sammenslutning
peqatigiit N plural = peqat GIIT <org> : forening [sg], sammenslutning [sg], klub [sg]
peqatigitillugu Adv = peqat GE TIP V Cont 3SgO <time> : samtidig, parallelt
peqqinneq N = peqqip NIQ <abstract> : sundhed [mass]
peqqinnissaq N = peqqip NIQ SSAQ <abstract> : sundhed [mass]
peqqinnissaqarfik N = peqqip NIQ SSAQ QAR VIK <org> : sundhedsvæsen [def]
peqqippoq IV = peqqip : rask [adj], sund [adj]
peqqissuseq N pl=peqqissutsit = peqqip SSUSIQ <abstract> : sundhed [mass], helbred [mass], helbredstilstand
peqquaa TV htr=peqqusivoq = peqqu <say> : pålægge, påbyde, bede
peqqussut N = peqqu UTE <law> : anordning [Trm=om], forordning [Trm=om], påbud
    : forordning if D(Poss "inatsisartoq"|"Inatsisartut"|"EU")
peqqut N <abstract> : årsag [Trm=til Poss=til], grund [Trm=til Poss=til]
peqqutaavoq IV = peqqut U : være årsag [Trm=til], skyldes
peqqutigaa TV = peqqut GE : skyldes
peqqutigalugit Post = peqqut GE V Cont 3PlO : på grund af, som følge af
peqqutigalugu Post = peqqut GE V Cont 3SgO : på grund af, som følge af
periaaseq N pl=periaatsit <abstract> : metode, fremgangsmåde, procedure
periarfissaq N = periar VIK SSAQ <abstract> : mulighed [Trm=for Poss=for], chance, lejlighed
periarfissippaa TV htr=periarfissiivoq = periar VIK SSIP : give mulighed [Trm=for], muliggøre
periarpoq IV = periar : handle, reagere
periuseq N pl=periutsit <abstract> : metode, fremgangsmåde, praksis, model
periusissiaq N = periuseq SSAQ LIAQ <text> : strategi [Trm=for]
