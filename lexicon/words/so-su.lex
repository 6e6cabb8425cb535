# Words: so to su.

sooq Adv : hvorfor
soorlu Conj : for eksempel [adv], som, såsom, ligesom
soorluttaaq Conj : ligesom
sooruna Adv : selvfølgelig, naturligvis
soorunami Adv : selvfølgelig, naturligvis
soqutigaa TV htr=soqutiginnippoq = soqutige : interessere sig [Obj=for], være interesseret [Obj=i]
soqutiginarpoq IV = soqutige NAR : interessant [adj], spændende [adj]
soqutigisaq N = soqutige TAQ <abstract> : interesse
soqutigisaqartoq N = soqutige TAQ QAR TUQ <hum> : interessent
suiaassuseq N <abstract> : køn
sukumiinerusumik Adv = sukumii NIRU TUQ N Ins Sg : nærmere, mere detaljeret
sukumiisumik Adv = sukumii TUQ N Ins Sg : grundigt, nøje, detaljeret
sukumiivoq IV = sukumii : grundig [adj], detaljeret [adj]
suleqat N = suli QATE <hum> : kollega, samarbejdspartner, medarbejder
suleqatigaa TV htr=suleqatiginnippoq = suli QATE GE : samarbejde [Obj=med]
suleqatigalugit Post = suli QATE GE V Cont 3PlO : i samarbejde med, sammen med
suleqatigalugu Post = suli QATE GE V Cont 3SgO : i samarbejde med, sammen med
suleqatigiinneq N = suli QATE GIIP NIQ <act> : samarbejde [Ins=om]
suleqatigiippoq IV = suli QATE GIIP : samarbejde [Ins=om]
suleqatigiissitaq N = suli QATE GIIP TIP TAQ <org> : arbejdsgruppe
suleqatigiit N plural = suli QATE GIIT <org> : arbejdsgruppe [sg], samarbejdspartner [pl], team [sg]
sulerivoq IV = su LIRI : lave hvad, foretage sig
suliakkerpaa TV htr=suliakkiivoq = suliakker : pålægge, give til opgave
suliakkiissut N = suliakker HTR UTE SSAQ <text> : kommissorium, opgave
suliakkiut N = suliakker HTR UTE <text> : kommissorium, opgave
suliaqarneq N = suliaq QAR NIQ <act> : arbejde [Ins=med], aktivitet, virksomhed
suliaqarpoq IV = suliaq QAR : arbejde [Ins=med], beskæftige sig [Ins=med], udføre [Ins=∅]
suliassaq N = suliaq SSAQ <act> : opgave, sag, projekt
suliassaqarfik N = suliaq SSAQ QAR VIK <abstract> : område [at=på], sagsområde [at=på], ansvarsområde
suliassiissut N = suliaq SSAQ LIR HTR UTE <text> : kommissorium, opgave
suliffeqarfik N = suli VIK QAR VIK <org> : virksomhed, institution, arbejdsplads
suliffeqarneq N = suli VIK QAR NIQ <abstract> : arbejdsmarked, beskæftigelse [mass]
suliffeqarpoq IV = suli VIK QAR : have arbejde, være i arbejde
suliffik N = suli VIK <org> : arbejdsplads [at=på], arbejde, job, virksomhed
sulineq N = suli NIQ <act> : arbejde [mass], beskæftigelse [mass], virksomhed
suliniut N = suli NIUTE <act> : projekt, tiltag, initiativ, indsats
suliniuteqarneq N = suli NIUTE QAR NIQ <act> : indsats, projektarbejde
sulisitsisoq N = suli TIP HTR TUQ <hum> : arbejdsgiver
sulisoq N = suli TUQ <hum> : medarbejder, ansat, arbejder
sulisoqarneq N = suli TUQ QAR NIQ <abstract> : personale [mass], personaleforhold [pl]
sulissuppaa TV htr=sulissussivoq = suli UTE : arbejde [Obj=for]
sulissutigaa TV = suli UTE GE : arbejde [Obj=for/på/med]
sulisussaq N = suli TUQ SSAQ <hum> : arbejdskraft [sg mass], medarbejder
sulivoq IV = suli : arbejde [Ins=med], fungere
sullippaa TV htr=sullissivoq = sullip : betjene, servicere, arbejde [Obj=for]
sullissineq N = sullip HTR NIQ <act> : betjening [mass Ins=af], service [mass], ydelse
sullissisoq N = sullip HTR TUQ <hum> : sagsbehandler, medarbejder
sullissivik N = sullip HTR VIK <org> : center, servicecenter, institution
sullitaq N = sullip TAQ <hum> : kunde, klient, borger
sullivik N <place> : arbejdsplads [at=på], værksted
sumiiffik N <place> : område, sted, lokalitet
sunnerpaa TV htr=sunniivoq = sunner : påvirke
sunngiffik N <time> : fritid [def]
sunniineq N = sunner HTR NIQ <act> : påvirkning [Ins=af]
sunniuppoq IV = sunniup : virke [Trm=på], slå igennem
sunniut N = sunner UTE <abstract> : virkning [Trm=på], påvirkning [Trm=af], konsekvens [Trm=for], effekt
sunniutaasussaq N = sunner UTE U TUQ SSAQ <abstract> : virkning [Trm=på], konsekvens [Trm=for]
sunniuteqarneq N = sunner UTE QAR NIQ <abstract> : indflydelse [Trm=på], påvirkning
sunniuteqarpoq IV = sunner UTE QAR : påvirke [Trm=∅], have indflydelse [Trm=på], have betydning [Trm=for]
suu Interj : ja
suussuseq N = su U SSUSIQ <abstract> : art, type, karakter
