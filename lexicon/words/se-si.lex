# Words: se to si.

seqineq N pl=seqernit <weather> : sol [def]
sermeq N pl=sermit <substance> : is [mass], gletsjer, bræ
siku N <substance> : is [mass at=på], havis [mass]
sila N <weather> : vejr [def], klima, forstand
silaannaq N = sila INNAQ <substance> : luft [mass], atmosfære
silami Adv = sila N Lok Sg <place> : ude, udenfor, udendørs
silarsuaq N = sila SUAQ <place> : verden
sillimaniarneq N = sillima NIAR NIQ <abstract> : sikkerhed [mass], beredskab
sineriak N pl=sinerissat <place> : kyst [at=ved]
sinippoq IV = sinip : sove
sinneq N pl=sinneri : rest [Poss=af], overskud
sinneruppoq IV = sinnerup : være tilbage, restere
sinneruttoq N = sinnerup TUQ : resterende [adj]
sinniisoq N = sinner HTR TUQ <hum> : repræsentant [Poss=for], stedfortræder, suppleant
sinniisoqarfik N = sinner HTR TUQ QAR VIK <org> : repræsentation
sinniisuuvoq IV = sinner HTR TUQ U : repræsentere [Trm=∅]
sioqqullugit Post = sioqqup V Cont 3PlO : før, forud for, inden
sioqqullugu Post = sioqqup V Cont 3SgO : før, forud for, inden
sioqquppaa TV = sioqqup : komme før, gå forud for
siorna Adv <time> <past> : sidste år, i fjor
siornatigut Adv <time> <past> : tidligere, før
siornatigut Post = siuneq N Via Sg 3SgPoss : før, forud for
sisamanngorneq N = sisamat NNGUR NIQ <time> : torsdag
siu N : forende, forstavn
siuleq N pl=siulit <hum> : forgænger, forfader
siulersorpaa TV htr=siulersuivoq = siulersor : lede, styre
siulersuisut N plural = siulersor HTR TUQ <org> : bestyrelse [sg Poss=for]
siuliani Adv = siuleq N Lok Sg 3SgPoss : foregående [adj], ovenfor, før [prep]
siuliini Adv = siuleq N Lok Pl 3PlPoss : foregående [adj], ovenfor
siulittaasoq N = siulittar HTR TUQ <hum> : formand [Poss=for], forperson [Poss=for]
siulleq N pl=siulliit : første [adj]
siullermik Adv = siulleq N Ins Sg : først, for det første, første gang
siullertut Adv = siulleq N Aeq Sg : først, som det første
siumut Adv = siu N Trm Sg : fremad, på forhånd
siuneq N : forside, retning
siunertaavoq IV = siunertaq U : være formålet, være hensigten
siunertaq N <abstract> : formål [Poss=med], hensigt [Poss=med], mål
siunertaqarpoq IV = siunertaq QAR : have til formål [Ins=∅]
siunertaraa TV = siunertaq GE : have til formål, tilsigte
siunertaralugit Post = siunertaq GE V Cont 3PlO : med henblik på
siunertaralugu Post = siunertaq GE V Cont 3SgO : med henblik på
siunertarineqarpoq IV = siunertaq GE NIQ QAR : være hensigten, være formålet
siunissami Adv = siuneq SSAQ N Lok Sg <time> <future> : i fremtiden, fremover
siunissaq N = siuneq SSAQ <time> : fremtid [def]
siunnerfik N <abstract> : mål, målsætning, hensigt
siunnersorpaa TV htr=siunnersuivoq = siunnersor : rådgive [Ins=om], råde [Ins=til], vejlede [Ins=om]
siunnersorti N = siunnersor TE <hum> : rådgiver, konsulent
siunnersuineq N = siunnersor HTR NIQ <act> : rådgivning [Ins=om], vejledning
siunnersuisoq N = siunnersor HTR TUQ <hum> : rådgiver
siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : råd [sg et]
siunnersuusiorpoq IV = siunnersor UTE LIUR : udarbejde forslag [Ins=om]
siunnersuuteqarpoq IV = siunnersor UTE QAR <say> : foreslå [Ins=∅], stille forslag [Ins=om]
siunnersuutigaa TV = siunnersor UTE GE <say> : foreslå, anbefale
siunniuppaa TV htr=siunniussivoq = siunniup : lægge op til, planlægge, sætte som mål
siusinaarpoq IV = siusinaar : tidlig [adj], førtidig [adj]
siusinaartumik Adv = siusinaar TUQ N Ins Sg : tidligt, førtidigt
siusinnerusukkut Adv = siusip NIRU TUQ N Via Sg <time> <past> : tidligere
siusippoq IV = siusip : tidlig [adj]
siusissukkut Adv = siusip TUQ N Via Sg <time> : tidligt
siut N pl=siutit <body> : øre
sivikippoq IV = sivikip : kort [adj], kortvarig [adj]
sivisooq N pl=sivisuut : lang [adj], langvarig [adj]
sivisussuseq N = sivisu SSUSIQ <abstract> : varighed, længde
sivisuumik Adv = sivisooq N Ins Sg <time> : længe, i lang tid
sivisuvoq IV = sivisu : langvarig [adj], lang [adj], vare længe
sivitsorpaa TV htr=sivitsuivoq = sivitsor : forlænge [Ins=med]
sivitsorpoq IV = sivitsor : trække ud
