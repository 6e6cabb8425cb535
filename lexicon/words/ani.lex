# Words from 'ani'. Model-labelled; the format is in docs/lexicon.md.

ani N <hum> <kin> <masc> : storebror
aniariaq N <place> : udgang
aniasoorneq N = ania TUUR NIQ <event> : udslip [Ins=af], lækage
aniasoorpoq IV = ania TUUR <telic> : lække, løbe ud [Abl=af]
aniatippaa TV htr=aniatitsivoq = ania TIP : udlede, lukke ud
aniatitsineq N = ania TIP HTR NIQ <act> : udledning [Ins=af], udslip
aniavoq IV = ania : strømme ud [Abl=af], sive ud [Abl=af], lække
    : gå ud [Abl=af], strømme ud [Abl=af] if D(Subj <hum>)
aniffik N = ani VIK <place> : udgang
aniggoq N <place> : fjordmunding, udløb
anigorpaa TV htr=aniguivoq = anigor <telic> : komme [Obj=igennem], overvinde, overstå
    : komme sig [Obj=over], overleve if D(Obj <illness>)
    : overvinde, løse if D(Obj "ajornartorsiut")
aniguiffik N = anigor HTR VIK <abstract> : udvej [Abl=fra]
aniguineq N = anigor HTR NIQ <act> : overlevelse [mass], overvindelse
aniguisippaa TV = anigor HTR TIP : udfri [Abl=af], redde [Abl=fra]
aniguivoq IV = anigor HTR <telic> : overleve [Ins=∅], komme igennem [Ins=∅]
aniilerpoq IV = aneer LIR : skulle ud, være på vej ud
aniinganeq N = aneer NGA NIQ <place> : fremspring, kvist
aniingavoq IV = aneer NGA : stikke ud, rage frem
aniinnivoq IV = aniinni : vejrbidt [adj]
anilerpoq IV = ani LIR <move> : være på vej ud [Abl=af], skulle ud
anillaappoq IV = anillaap : komme ud, strømme ud
anillaffigaa TV = anillap VIK GE <move> <telic> : komme ud [Obj=til]
anillagiaq N <place> : udgang, udløb
anillangavoq IV = anillap NGA : rage ud, stikke frem
anillappoq IV = anillap <move> <telic> : komme ud [Via=ad Abl=af], slippe ud [Via=ad Abl=af], komme frem [Via=ad Abl=af]
anillatsippaa TV = anillap TIP : udskrive, printe
anillattoorneq N = anillap TUUR NIQ <illness> : udslæt [sg]
aningaaq N : måne
aningaasaajaat N = aningaasaq IAR UTE <money> : udgift [Trm=til]
aningaasaajaatigaa TV = aningaasaq IAR UTE GE : bruge penge [Obj=på]
aningaasaajarpoq IV = aningaasaq IAR : bruge penge [Trm=på]
aningaasaat N = aningaasaq UTE <money> : penge [pl], kapital [sg mass], midler [pl], formue [sg]
    : penge [pl] if S(1SgPoss|2SgPoss)
    : egenkapital [sg mass] if D("nammineq"){drop} D(Poss <org>)
aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : fond
    : pensionskasse if D("soraarnerussutisiaq"){drop}
aningaasaateqarfiliorpoq IV = aningaasaq UTE QAR VIK LIUR <telic> : oprette en fond
aningaasaateqarluarpoq IV = aningaasaq UTE QAR LLUAR : velhavende [adj], kapitalstærk [adj]
aningaasaateqarpoq IV = aningaasaq UTE QAR : have penge, have midler
aningaasaateqassuseq N = aningaasaq UTE QAR SSUSIQ <abstract> : økonomisk formåen [mass], likviditet [mass]
aningaasaatilik N = aningaasaq UTE LIK <hum> : kapitalejer, formuende [adj]
aningaasaatilissuaq N = aningaasaq UTE LIK SUAQ <hum> : rigmand, kapitalist
aningaasagissaarpoq IV = aningaasaq GISSAAR : have en god økonomi, velhavende [adj]
aningaasakilliorpoq IV = aningaasaq KIP LLIUR : mangle penge, have pengeproblemer
aningaasakippoq IV = aningaasaq KIP : have få penge
aningaasaleeqataaffigaa TV = aningaasaq LIR HTR QATE U VIK GE : medfinansiere
aningaasaleeqataaneq N = aningaasaq LIR HTR QATE U NIQ <act> : medfinansiering
aningaasaleeqataasoq N = aningaasaq LIR HTR QATE U TUQ <hum> : sponsor, medinvestor
aningaasaleeqataassut N = aningaasaq LIR HTR QATE U UTE <money> : økonomisk bidrag [Trm=til], medfinansiering
aningaasaleeqataavoq IV = aningaasaq LIR HTR QATE U : medfinansiere [Trm=∅], bidrage økonomisk
aningaasaleeriaaseq N = aningaasaq LIR HTR RIAASIQ <abstract> : finansieringsmodel, investeringsform
aningaasalerineq N = aningaasaq LIRI NIQ <act> : finansiel virksomhed [mass], økonomi [mass]
aningaasalerisoq N = aningaasaq LIRI TUQ <hum> : kasserer, økonom
aningaasalerpaa TV htr=aningaasaliivoq = aningaasaq LIR : finansiere, bevilge penge [Obj=til]
aningaasalersorpaa TV htr=aningaasalersuivoq = aningaasaq LIRSUR : finansiere
aningaasalersueqataaneq N = aningaasaq LIRSUR HTR QATE U NIQ <act> : medfinansiering [mass]
aningaasalersueqataasoq N = aningaasaq LIRSUR HTR QATE U TUQ <hum> : medinvestor, investor
aningaasalersueqataavoq IV = aningaasaq LIRSUR HTR QATE U : medfinansiere [Ins=∅ Trm=∅]
aningaasalersueriaaseq N = aningaasaq LIRSUR HTR RIAASIQ <abstract> : finansieringsmodel, finansieringsform
aningaasalersuineq N = aningaasaq LIRSUR HTR NIQ <act> : finansiering [Ins=af mass]
    : boligfinansiering [mass] if D("inissiaq"|"ineqarneq"){drop}
aningaasalersuisarneq N = aningaasaq LIRSUR HTR TAR NIQ <act> : finansiering [Ins=af mass]
aningaasaliiffigaa TV = aningaasaq LIR HTR VIK GE : investere [Obj=i], bevilge midler [Obj=til]
aningaasaliineq N = aningaasaq LIR HTR NIQ <act> : investering [Trm=i Ins=på], bevilling [Trm=til Ins=på], finansiering [Trm=af]
aningaasaliisarfik N = aningaasaq LIR HTR SAR VIK <org> : investeringsselskab
aningaasaliisarneq N = aningaasaq LIR HTR TAR NIQ <act> : investering [Trm=i]
aningaasaliisartoq N = aningaasaq LIR HTR SAR TUQ <hum> : investor, sponsor
aningaasaliisoq N = aningaasaq LIR HTR TUQ <hum> : investor
aningaasaliissut N = aningaasaq LIR HTR UTE <money> : bevilling [Trm=til], investering [Trm=i], midler [pl Trm=til]
    : driftsbevilling if D("ingerlatsineq"){drop}
    : anlægsbevilling if D("sanaartorneq"){drop}
aningaasaliissuteqarneq N = aningaasaq LIR HTR UTE QAR NIQ <act> : investering [Trm=i], bevilling [Trm=til]
aningaasaliissuteqarpoq IV = aningaasaq LIR HTR UTE QAR : investere [Trm=i], bevilge midler [Trm=til]
    : yde tilskud [Trm=til], bevilge [Ins=∅ Trm=til] if D(Subj "Naalakkersuisut"|"inatsisartut"|"aningaasaateqarfik"|"kommuni")
aningaasaliissuteqarusussuseq N = aningaasaq LIR HTR UTE QAR GUSUP SSUSIQ <abstract> : investeringslyst [mass]
aningaasaliissutigaa TV = aningaasaq LIR HTR UTE GE : bevilge [Trm=til], investere [Trm=i]
aningaasaliisussarsiorneq N = aningaasaq LIR HTR TUQ SSAQ SIUR NIQ <act> : investorsøgning, kapitalfremskaffelse
aningaasaliisussarsiorpoq IV = aningaasaq LIR HTR TUQ SSAQ SIUR : søge investorer
aningaasaliivoq IV = aningaasaq LIR HTR : investere [Trm=i Ins=∅], bevilge [Trm=til Ins=∅], give penge [Trm=til]
aningaasalik N = aningaasaq LIK <hum> : velhavende [adj]
aningaasaliussaq N = aningaasaq LIUTE TAQ <money> : investering, indskudt kapital [mass]
aningaasanngorlugit Adv : i penge, kontant
aningaasanngorlugu Adv : i penge, kontant
aningaasanngortippaa TV = aningaasaq NNGUR TIP : kapitalisere, omsætte til penge
aningaasanoorneq N = aningaasaq iN iTrm iPl UR NIQ <act> : pengespil
aningaasanoorpoq IV = aningaasaq iN iTrm iPl UR : spille om penge
aningaasaq N <money> : penge [pl], midler [pl formal], beløb [formal]
    : mønt if S(Sg Abs) D("ataaseq")
    : penge [pl], midler [pl formal], beløb if H("atugassaq"|"immikkoortippaa"|"aningaasaliissutigaa"|"agguarpaa"|"tunniuppaa"|"aquppaa")
aningaasaqarneq N = aningaasaq QAR NIQ <abstract> : økonomi [mass], finanser [pl]
aningaasaqarniarneq N = aningaasaq QAR NIAR NIQ <abstract> : økonomi [mass]
aningaasaqarnikkut Adv = aningaasaq QAR NIQ N Via Sg : økonomisk [adj], økonomisk
aningaasaqarpoq IV = aningaasaq QAR : have penge
aningaasarpassuit N plural = aningaasaq PAK SUAQ <money> : mange penge [pl], store beløb [pl]
aningaasarsiaq N = aningaasaq SIAQ <money> : løn [sg], indkomst [sg], indtægt
aningaasarsiaqartitsineq N = aningaasaq SIAQ QAR TIP HTR NIQ <act> : aflønning
aningaasarsiavik N = aningaasaq SIAQ VIK <money> : nettoindkomst [sg]
aningaasarsiorfik N = aningaasaq SIUR VIK <time> : indkomstår, indtægtskilde
aningaasarsiorneq N = aningaasaq SIUR NIQ <abstract> : økonomi [mass]
aningaasarsiornikkut Adv = aningaasaq SIUR NIQ N Via Sg : økonomisk [adj], økonomisk
aningaasarsiorpoq IV = aningaasaq SIUR : tjene penge
aningaasarsiut N = aningaasaq SIUT <abstract> : indtægtskilde, erhverv
aningaasarsiutigaa TV = aningaasaq SI UTIGE : tjene penge [Obj=på]
aningaasarsiutigalugu Adv = aningaasaq SI UTIGE V Cont 3SgO : kommercielt, erhvervsmæssigt
aningaasarsivik N = aningaasaq SI VIK <time> : lønningsdag
aningaasarsivoq IV = aningaasaq SI : tjene penge, få penge
aningaasartalik N = aningaasaq TAQ LIK : til en værdi af [prep]
aningaasartaq N = aningaasaq TAQ <money> : beløb [sg], omkostning
aningaasartorpoq IV = aningaasaq TUR : bruge penge
aningaasartuut N = ani NGA USAR TUQ UTE <money> : udgift [Trm=til], omkostning [Trm=til]
    : driftsudgift if D("ingerlatsineq"){drop}
    : anlægsudgift if D("sanaartorneq"){drop}
    : lønudgift if D("akissarsiaq"){drop}
    : renteudgift if D("erniaq"){drop}
aningaasartuutaasartoq N = ani NGA USAR TUQ UTE U TAR TUQ <money> : udgift [Trm=til], omkostning [Trm=til]
aningaasartuutaavoq IV = ani NGA USAR TUQ UTE U : koste [Ins=∅], være en udgift
aningaasartuuteqarfik N = ani NGA USAR TUQ UTE QAR VIK <abstract> : udgiftsområde, udgiftspost
aningaasartuuteqarfiuvoq IV = ani NGA USAR TUQ UTE QAR VIK U : udgiftskrævende [adj]
aningaasartuuteqarpoq IV = ani NGA USAR TUQ UTE QAR : have udgifter [Trm=til Ins=på], bruge penge [Trm=på]
    : bruge [Ins=∅ Trm=på], have udgifter [Trm=til Ins=på] if D(Ins <money>|Num)
aningaasartuutigaa TV = ani NGA USAR TUQ UTE GE : bruge [Trm=på], betale [Trm=for]
    : afholde, betale if D(Obj "aningaasartuut")
    : betale [Obj=for Ins=∅] if D(Ins <money>)
aningaasassaaleqineq N = aningaasaq SSAQ ILIQI NIQ <abstract> : pengemangel [mass]
aningaasassaq N = aningaasaq SSAQ <money> : midler [pl], penge [pl]
aningaasassaqarneq N = aningaasaq SSAQ QAR NIQ <abstract> : økonomisk råderum [mass], økonomi [mass]
aningaasatigut Adv = aningaasaq N Via Pl : økonomisk [adj], økonomisk
aningaaserineq N = aningaaseri NIQ <act> : bankvirksomhed [mass]
aningaaserisoq N = aningaaseri TUQ <hum> : kasserer, økonomimedarbejder
aningaaseriveqarneq N = aningaaseri VIK QAR NIQ <abstract> : bankvæsen, bankdrift [mass]
aningaaserivik N = aningaaseri VIK <org> : bank, pengeinstitut [cost=0.8]
    : pengeinstitut, bank if S(Official)
aningaaserivissuaq N = aningaaseri VIK SUAQ <org> : nationalbank, centralbank
aningaaserivoq IV = aningaaseri : drive bankvirksomhed
aningaasivik N = aningaasaq LIVIK <tool> : pung, pengekasse
anippaa TV htr=annissivoq = anip <telic> : tage ud [Abl=af], bære ud [Abl=af], bringe ud [Abl=af]
    : komme frem [Obj=med], fremføre [formal] if D(Obj "oqaaseq"|"isuma"|"misigissuseq")
    : udføre [Abl=fra] if S(Official) D(Abl <geo>)
anisarfik N = ani TAR VIK <place> : udgang
anisippaa TV htr=anisitsivoq = ani TIP <telic> : sende ud [Abl=af], smide ud [Abl=af], lukke ud [Abl=af], udvise [Abl=af]
    : lukke ud [Abl=af] if D(Obj <animal>|<substance>)
anisitaaneq N = ani TIP TAQ U NIQ <act> : udsættelse, udvisning
anitsiarfik N = ani TSIAR VIK <time> : frikvarter
anitsiarpoq IV = ani TSIAR : holde frikvarter
anitsiartippaa TV = ani TSIAR TIP : give frikvarter
anivoq IV = ani <move> <telic> : gå ud [Abl=af Via=ad/gennem Trm=på/i], komme ud [Abl=af Via=ad/gennem Trm=på/i]
    : logge ud [Abl=af Via=ad/gennem Trm=på/i] if D(Abl "systemi"|"nittartagaq"|"netbanki"|"portali"|"konto")
    : gå ud [Via=ad/gennem Trm=på/i], logge ud [Via=ad/gennem Trm=på/i] if S(Imp) !D(Mod)
    : melde sig ud [Abl=af] if D(Abl "parti"|"partii"|"peqatigiiffik"|"kattuffik")
    : blive udskrevet [Abl=fra] if D(Abl "napparsimmavik"|"napparsimavik")
annaanniarpaa TV = annaap NIAR : forsøge at redde
annaappaa TV htr=annaassivoq = annaap <telic> : redde [Abl=fra]
    : miste, redde [Abl=fra] if S(SSA) D(Obj !<hum> !<animal>)
    : miste if D(Obj "ilaasortaatitaq"|"amerlanerussuteqarneq")
annaasaq N = annaa TAQ <abstract> : tab, tabt [adj]
annaasaqaat N = annaa TAQ QAR UTE <money> : tab
annaasaqaatigaa TV = annaa TAQ QAR UTE GE : lide tab [Obj=ved Ins=af], tabe [Obj=på Ins=∅]
annaasaqarneq N = annaa TAQ QAR NIQ <event> : tab [Ins=af]
annaasaqarpoq IV = annaa TAQ QAR <telic> : miste [Ins=∅ Trm=til], tabe [Ins=∅ Trm=til], lide tab [Ins=på]
    : lide tab [Trm=til] if !D(Ins)
annaassineq N = annaap HTR NIQ <act> : redning [Ins=af]
annaassiniarneq N = annaap HTR NIAR NIQ <act> : redningsaktion, redning
annaassiniartartoqarneq N = annaap HTR NIAR TAR TUQ QAR NIQ <org> : redningstjeneste
annaassiniartoq N = annaap HTR NIAR TUQ <hum> : redder, redningsmandskab
annaassisoq N = annaap HTR TUQ <hum> : redningsmand, frelser
annaavaa TV = annaa <telic> : miste, tabe, gå glip [Obj=af]
    : miste if D(Obj <hum>|"atorfik"|"suliffik")
    : tabe, miste if D(Obj <money>)
    : gå glip [Obj=af] if D(Obj "periarfissaq")
annakkuummerneq N = annakkuummer NIQ <abstract> : lettelse [mass]
annakkuummerpoq IV = annakkuummer <telic> : blive lettet
annanniut N = annap NIUTE <tool> : redningsudstyr [mass], redningsflåde
annappoq IV = annap <telic> : overleve [Abl=∅], blive reddet [Abl=fra], slippe væk [Abl=fra]
annaqqarpoq IV = annap QQAR <telic> : overleve med nød og næppe
annassut N = annap UTE <abstract> : frelse [mass], redning
annassutigaa TV = annap UTE GE <telic> : blive reddet [Obj=af], overleve [Obj=takket_være]
annatsippaa TV = annap TIP <telic> : redde, frelse
anneq N = angi NIQ : større [adj], størst [adj]
anneraa TV = annere : have ondt [Obj=i]
annerisaq N = annere TAQ <illness> : smerte, ømt sted
annerisaqarpoq IV = annere TAQ QAR : have ondt, have smerter
annermik Adv = angi NIQ N Ins Sg : især, hovedsagelig
annernarpoq IV = anner NAR : gøre ondt [Via=i Lok=i], smertefuld [adj]
annernartoq N = anner NAR TUQ : smertefuld [adj], smerte
annerpaaffik N = angi NIRPAAQ VIK <abstract> : maksimum, højdepunkt
annerpaaffissaq N = annerpaa VIK SSAQ <abstract> : maksimum, loft, øvre grænse
annerpaamik Adv = angi NIRPAAQ N Ins Sg : højst, maksimalt [formal], mest
    : mest if H(V) !P+1(Num) !B(Num|<unit>|<money>|<time>)
annerpaaq N = angi NIRPAAQ : størst [adj], højest [adj]
annerpaartaq N = angi NIRPAAQ TAQ <abstract> : størstedel [def Poss=af]
annerpaartaraa TV = angi NIRPAAQ TAQ GE : være den største [Obj=af]
annerpoq IV = anner : have ondt, slå sig
annersaaneq N = anner SAR HTR NIQ <act> : vold [mass]
annersaq N = angi NIRSAQ : størst [adj Poss=af], størstedel [def sg Poss=af]
annersaraa TV = angi NIRSAQ GE : være den største [swap Obj=af], være størstedelen [swap Obj=af]
annersarpaa TV htr=annersaavoq = anner SAR : slå, mishandle
annersippaa TV = anner TIP : gøre ondt [Obj=på], skade
annertooq N pl=annertuut = angi NIQ TUUQ : stor [adj], omfattende [adj], væsentlig [adj]
    : høj [adj] if H("aki"|"akiliut"|"akitsuut"|"erniaq"|"akileraarut")
    : kraftig [adj] if H(<weather>)
annertoorsuarmik Adv = angi NIQ TUUQ SUAQ N Ins Sg : i meget høj grad, voldsomt, enorm [adj]
    : enorm [adj], meget stor [adj] if H(N)
annertoorujussuaq N = angi NIQ TUUQ RUJUK SUAQ : meget stor [adj], enorm [adj]
annertoorujussuarmik Adv : i meget høj grad, meget
annertoqatigaa TV = angi NIQ TU QATE GE : svare [Obj=til], være på niveau [Obj=med]
annertoqqut N = angi NIQ TU QUTE <abstract> : støtte [mass]
annertoqqutigaa TV = angi NIQ TU QUTE GE : have støtte [Obj=i]
annertuallaarpoq IV = angi NIQ TU VALLAAR : for stor [adj], for høj [adj]
annertujaaq N : ret stor [adj], betydelig [adj]
annertunerpaamik Adv = angi NIQ TU NIRPAAQ N Ins Sg : mest, højst, maksimalt
annertunerpaaq N = angi NIQ TU NIRPAAQ : størst [adj], højest [adj]
annertunersaq N = angi NIQ TU NIRSAQ <abstract> : størstedel [def Poss=af], størst [adj]
annertunerulerpoq IV = angi NIQ TU NIQ U LIR : stige, blive større
annertunerusoq N = angi NIQ TU NIQ U TUQ : større [adj Abl=end], højere [adj Abl=end]
    : yderligere [adj] if H("paasissutissaq"|"nassuiaat"|"ilitsersuut") !D(Abl)
    : længere [adj Abl=end] if H("piffissaq")
annertunerusumik Adv = angi NIQ TU NIQ U TUQ N Ins Sg : mere, i højere grad, yderligere
    : mere if H("atuarpoq"|"atuarpaa"|"paasisaqarpoq"|"ilisimavaa"|"paasivaa")
    : større [adj], øget [adj] if H(N)
annertuneruvoq IV = angi NIQ TU NIQ U : større [adj Abl=end], højere [adj Abl=end]
annertunngitsumik Adv = angi NIQ TU NNGIT TUQ N Ins Sg : lidt, i mindre grad
annertusaaneq N = angi NIQ TU SAR HTR NIQ <act> : udbygning [Ins=af], udvidelse [Ins=af]
annertusarpaa TV htr=annertusaavoq = angi NIQ TU SAR : øge [Ins=med], udvide [Ins=med], styrke
annertuseriaat N = angi NIQ TU SI RIAR UTE <abstract> : stigning, forøgelse
annertusiartorneq N = angi NIQ TU SI GIARTUR NIQ <event> : stigning [Poss=i], vækst [Poss=i mass]
annertusiartorpoq IV = angi NIQ TU SI GIARTUR : vokse, stige, tage til
annertusiartortoq N = angi NIQ TU SI GIARTUR TUQ : stigende [adj], voksende [adj]
annertusiartortumik Adv = angi NIQ TU SI GIARTUR TUQ N Ins Sg : i stigende grad
annertusineq N = angi NIQ TU SI NIQ <event> : stigning [Poss=i], udvidelse
annertusisaq N = angi NIQ TU SI TAQ : udvidet [adj], øget [adj]
annertusitippaa TV htr=annertusitsivoq = angi NIQ TU SI TIP : øge, udvide [formal], forøge
    : øge, forhøje if S(Official) D(Obj <money>|<abstract>|<substance>)
annertusitsineq N = angi NIQ TU SI TIP HTR NIQ <act> : udvidelse, forøgelse
annertusivaa TV = angi NIQ TU SI : øge, udvide, forhøje
    : forhøje, øge if D(Obj <money>)
    : udvide if D(Obj <place>|<building>|"akuersissut")
    : udvide if D("kujammut"|"avannamut"|"kimmut"|"kangimut")
annertusivoq IV = angi NIQ TU SI : stige, vokse, øges
    : stige if D(Subj <money>)
annertussuseq N = angi NIQ TU SSUSIQ <abstract> : størrelse, omfang [formal], mængde
    : størrelse [Poss=af] if D(Poss <money>)
    : omfang [Poss=af] if D(Poss <act>|<event>)
    : mængde [Poss=af] if D(Poss <substance>|<food>|<drink>)
    : størrelse, areal if D(Poss <place>)
annertussuseqarpoq IV = angi NIQ TU SSUSIQ QAR : udgøre [Ins=∅], være [Ins=på]
    : omfattende [adj] if D("immikkut") !D(Ins|Aeq|Num)
annertussusilerpaa TV htr=annertussusiliivoq = angi NIQ TU SSUSIQ LIR : fastsætte, regulere, udmåle
annertussusiliineq N = angi NIQ TU SSUSIQ LIR HTR NIQ <act> : regulering, udmåling, dosering
annertussusiliisarneq N = angi NIQ TU SSUSIQ LIR HTR TAR NIQ <act> : regulering, fastsættelse [Ins=af]
annertussusilik N = angi NIQ TU SSUSIQ LIK : på [prep]
annertutigaaq IV = angi NIQ TU TIGE : så stor [adj Aeq=som]
annertutigisoq N = angi NIQ TU TIGE TUQ : så stor [adj Aeq=som]
annertutigisumik Adv = angi NIQ TU TIGE TUQ N Ins Sg : så meget, i et sådant omfang
annertuumik Adv = angi NIQ TUUQ N Ins Sg : i høj grad, meget, kraftigt, væsentligt [formal], stor [adj]
    : meget, væsentligt [formal] if H(Core/adj)
    : stor [adj], omfattende [adj], væsentlig [adj formal] if H(N)
annertuvoq IV = angi NIQ TU : stor [adj], omfattende [adj], høj [adj]
    : høj [adj] if D(Subj <money>)
annerunianngitsoq N = angi NIQ U NIAR NNGIT TUQ : beskeden [adj], ydmyg [adj]
anneruniarneq N = angi NIQ U NIAR NIQ <abstract> : arrogance [mass], hovmod [mass]
anneruniarpoq IV = angi NIQ U NIAR : hoven [adj], arrogant [adj]
anneruniartoq N = angi NIQ U NIAR TUQ : arrogant [adj], hoven [adj]
annerusoq N = angi NIQ U TUQ : større [adj Abl=end]
annerusumik Adv = angi NIQ U TUQ N Ins Sg : især, mere, i højere grad [formal]
    : mere, nærmere if H("paasissutissippaa"|"nassuiarpaa"|"oqaluttuarpoq"|"allaaseraa")
    : mere if H("paasisaqarpoq"|"atuarpoq"|"atuarpaa"|"paasivaa"|"ilisimavaa")
    : særlig meget if H(NNGIT)
    : større [adj] if H(N)
annerutippaa TV = angi NIQ U TIP : sætte højere [Abl=end Trm=end], prioritere
anneruvoq IV = angi NIQ U : større [adj Abl=end]
anngaavoq IV = anngaa : nikke
anngajaaq N : mellemstor [adj], ret stor [adj]
anngerpoq IV = annger : aftage
anngiiarpaa TV = anngiiar <say> : afsløre, røbe
anngiiarpoq IV = anngiiar : betro sig [Trm=til], gå til bekendelse
anngiorpoq IV = anngior : holde noget hemmeligt
anngiortumik Adv = anngior TUQ N Ins Sg : hemmeligt, i smug
anngiuppaa TV = anngiup : holde hemmeligt [Obj=for]
anngunniuffik N = anngup NIUTE VIK <event> : kvalifikation [Trm=til], kvalifikationsturnering [Trm=til]
anngunniunneq N = anngup NIUTE NIQ <event> : kvalifikation
anngunniuppoq IV = anngup NIUTE : spille kvalifikation [Trm=til], forsøge at kvalificere sig [Trm=til]
annguppaa TV = anngup <telic> : bringe frem [Trm=til], fremsende [Trm=til]
    : nå if D(Obj <hum>|"amerlanerit") !D(Trm)
annguppoq IV = anngup <move> <telic> : nå frem [Trm=til Ins=med], nå [Trm=til Ins=med], ankomme [Trm=til Ins=med]
    : kvalificere sig [Trm=til], gå videre [Trm=til] if D(Trm <event>|"VM"|"finale")
anniaat N <illness> : smerte, lidelse
anniaatigaa TV = anniaat GE : lide [Obj=under], have ondt [Obj=af]
    : lide [Obj=af] if D(Obj <illness>)
    : have ondt [Obj=i] if D(Obj <body>)
anniaraa TV = anniar GE : have ondt [Obj=i], have smerter [Obj=i]
anniarfik N = anniar VIK <place> : helvede [mass]
anniarnaveersaat N <substance> : smertestillende middel
anniarpoq IV = anniar : have ondt [Lok=i Via=i], have smerter [Lok=i Via=i], lide
    : gøre ondt if D(Subj <body>)
anniartippaa TV htr=anniartitsivoq = anniar TIP : pine, torturere
annikigaa TV = angi NIQ KIP GE : undervurdere, finde for lille
annikigisassaanngilaq IV = angi NIQ KIP GE TAQ SSAQ U NNGIT : betydelig [adj], ubetydelig [adj neg]
annikileriarpoq IV = angi NIQ KIP LIR RIAR <telic> : falde [Ins=med Trm=til]
annikilliartorneq N = angi NIQ KILLI GIARTUR NIQ <event> : fald [Poss=i], nedgang [Poss=i]
annikilliartorpoq IV = angi NIQ KILLI GIARTUR : aftage, falde
annikilliartortoq N = angi NIQ KILLI GIARTUR TUQ : faldende [adj], aftagende [adj]
annikilliartuaartippaa TV = annikilli GIARTUAAR TIP : nedtrappe, sænke gradvist
annikilliornarpoq IV = angi NIQ KIP LLIUR NAR : trykkende [adj], belastende [adj]
annikilliorpoq IV = angi NIQ KIP LLIUR : være i knibe, føle sig magtesløs
annikilliortippaa TV = angi NIQ KIP LLIUR TIP : bringe i knibe
annikillisaaneq N = angi NIQ KILLI SAR HTR NIQ <act> : reduktion [Ins=af], nedskæring
annikillisaaniarneq N = angi NIQ KILLI SAR HTR NIAR NIQ <act> : reduktion [Ins=af]
annikillisaq N = annikilli TAQ : reduceret [adj], nedsat [adj]
annikillisarpaa TV htr=annikillisaavoq = angi NIQ KILLI SAR : mindske [Ins=med], reducere [Ins=med], minimere, nedbringe [Ins=med]
annikillisippaa TV htr=annikillisitsivoq = angi NIQ KILLI TIP : mindske [Ins=med], reducere [Ins=med], begrænse
    : nedsætte [Ins=med], reducere [Ins=med] if D(Obj <money>)
annikillisitsineq N = angi NIQ KILLI TIP HTR NIQ <act> : reduktion [Ins=af], nedsættelse [Ins=af]
annikillisitsissutissaq N = angi NIQ KILLI TIP HTR UTE SSAQ <abstract> : reduktionsbidrag, reduktion
annikilliuutigaa TV = angi NIQ KIP LLIUR UTE GE : føle sig trykket [Obj=af]
annikillivaa TV = annikilli : reducere [Ins=med], mindske [Ins=med], nedsætte [Ins=med]
annikillivoq IV = angi NIQ KILLI : falde, mindskes, aftage
annikinnerpaaffik N = angi NIQ KIP NIRPAA VIK <abstract> : minimum [at=på]
annikinnerpaamik Adv = angi NIQ KIP NIRPAAQ N Ins Sg : mindst
annikinnerpaaq N = angi NIQ KIP NIRPAAQ : mindst [adj], lavest [adj]
annikinnerulerpoq IV = angi NIQ KIP NIQ U LIR : blive mindre, falde
annikinnerusoq N = angi NIQ KIP NIQ U TUQ : mindre [adj Abl=end], lavere [adj Abl=end]
annikinnerutippaa TV = angi NIQ KIP NIQ U TIP : reducere, mindske
annikinneruvoq IV = angi NIQ KIP NIQ U : mindre [adj Abl=end], lavere [adj Abl=end]
annikippallaarpoq IV = angi NIQ KIP VALLAAR : for lille [adj], for lav [adj]
annikippoq IV = angi NIQ KIP : lille [adj], begrænset [adj], ringe [adj], lav [adj]
    : lav [adj] if D(Subj <money>)
annikitsoq N = angi NIQ KIP TUQ : lille [adj], mindre [adj], begrænset [adj]
    : lav [adj] if H(<money>)
annikitsuararsuaq N = angi NIQ KIP TUQ ARAQ SUAQ : ganske lille [adj], minimal [adj]
annikitsuararsuarmik Adv = angi NIQ KIP TUQ ARAQ SUAQ N Ins Sg : ganske lidt, en anelse
annikitsuinnaq N = angi NIQ KIP TUQ INNAQ : ganske lille [adj], ubetydelig [adj]
annikitsumik Adv = angi NIQ KIP TUQ N Ins Sg : lidt, i mindre omfang [formal]
    : mindre [adj] if S(Official) H(N)
annikitsumilluunniit Adv : det mindste, bare lidt
annilaammisaarpaa TV = annilaammisaar : skræmme, gøre bange
annilaangagaa TV = annilaangage : frygte, være bange [Obj=for]
annilaanganarpoq IV = annilaanga NAR : foruroligende [adj], bekymrende [adj]
annilaanganeq N = annilaanga NIQ <abstract> : angst [mass]
annilaangavoq IV = annilaanga : bange [adj Trm=for Ins=for], bekymret [adj Trm=for Ins=for], nervøs [adj Trm=for Ins=for]
annilaanngat N <abstract> : frygt [mass], bekymring
annilaanngatigaa TV = annilaanngat GE : frygte
annilaanngavoq IV = annilaannga : bange [adj Trm=for Ins=for], bekymret [adj Trm=for Ins=for]
annilaarnarpoq IV = annilaar NAR : chokerende [adj], skræmmende [adj]
annilaarneq N = annilaar NIQ <abstract> : forskrækkelse, chok
annilaarpoq IV = annilaar <telic> : blive forskrækket [Trm=over Abl=over], blive chokeret [Trm=over Abl=over]
annilaartippaa TV htr=annilaartitsivoq = annilaar TIP <telic> : forskrække, chokere
annilaartoq N = annilaar TUQ : forskrækket [adj], chokeret [adj]
annilaarutigaa TV = annilaar UTE GE <telic> : blive forskrækket [Obj=over], blive chokeret [Obj=over]
annippaa TV htr=annissivoq = annip <telic> : tage med ud [Abl=af], bære ud [Abl=af], udføre [Abl=fra]
    : udføre [Abl=fra] if D(Abl <geo>|"nuna")
annissineq N = annip HTR NIQ <act> : udførsel [mass Ins=af]
annissorpaa TV htr=annissuivoq = annissor : eksportere, udføre
annissuineq N = annissor HTR NIQ <act> : udførsel [Ins=af mass], eksport [Ins=af mass]
annonce N loan = annonce <text> : annonce
annoncelerisoq N = annonce LIRI TUQ <hum> : annoncekonsulent
annonciliivoq IV = annonce LIR HTR : annoncere [Ins=efter], indrykke en annonce
annoraamineq N pl=annoraamerngit <substance> : stof, tekstil
annoraaq N pl=annoraat pl=annorassat <clothing> : anorak, jakke, bluse
annoraassaq N = annoraaq SSAQ <substance> : stof [mass]
annorasserpoq IV = annorasser <telic> : tage anorak på
annuallappoq IV = annup ALLAP <telic> : blive alvorlig
annuataarpoq IV = annup ATAAR : surmule, se sur ud
annuppoq IV = annup : alvorlig [adj], sur [adj]
anoraaluppoq IV = anoraalup <weather> : blæse en del
anoraaq N <clothing> : anorak, jakke
anoraasuaq N <weather> : vindstød
anoraasuarneq N = anoraasuar NIQ <weather> : vindstød, storm
anoraasuarpoq IV = anoraasuar <weather> : storme
anoraasuarsuaq N = anoraasuaq SUAQ <weather> : orkan, kraftigt vindstød
anoraasuavoq IV = anoraasua <weather> : blæse med kraftige vindstød
anoreksi N loan = anoreksi <illness> : anoreksi [mass]
anoreqarpoq IV = anori QAR <weather> : blæse
anorersuaq N <weather> : storm
anorersuarneq N = anorersuar NIQ <weather> : storm
anorersuarpoq IV = anorersuar <weather> : storme, blæse kraftigt
anorersuarsiorpoq IV = anorersuaq SIUR : være ude i storm, have stormvejr
anori N <weather> : vind, blæst [mass]
anorikilliartorpoq IV = anori KILLI GIARTUR <weather> : løje af
anorikillivoq IV = anori KILLI <weather> : løje af
anorisaat N <tool> : vindmølle, vindfløj
anorisaateqarfik N = anorisaat QAR VIK <place> : vindmøllepark
anorisiorpoq IV = anori SIUR : være ude i blæsten
anorlerajuttoq N = anorler GAJUP TUQ : vindblæst [adj], blæsende [adj]
anorlerpoq IV = anorler <weather> : blæse
anorlersoq N = anorler TUQ <weather> : blæsevejr [mass]
anorliliussaavoq IV = anorliliussaa <telic> : blive overrasket af blæst
anorliorpoq IV = anorlior : blafre, vifte
anorsaalaarpoq IV = anorsaar LAAR <weather> : blæse lidt
anorsaannguaq N = anorsaaq NNGUAQ <weather> : let brise, svag vind
anorsaannguarpoq IV = anorsaannguar <weather> : blæse svagt
anorsaaq N <weather> : brise
anorsaarpoq IV = anorsaar <weather> : blæse, blæse kraftigt
anorsarippoq IV = anorsarip <weather> : blæse kuling
anorthositi N loan = anorthosit <substance> : anorthosit [mass]
anparti N loan = anpart <money> : anpart
anpartsselskabi N loan = anpartsselskab <org> : anpartsselskab
anstalti N loan = anstalt <building> : anstalt
ansvarsforsikringi N loan = ansvarsforsikring <abstract> : ansvarsforsikring
ansøgningi N loan = ansøgning <text> : ansøgning
antali N <place> : altan [at=på]
antenne N loan = antenne <tool> : antenne
antibiotika N loan = antibiotika <substance> : antibiotika [mass]
antropologi N loan = antropolog <hum> : antropolog
antropologi N loan = antropologi <abstract> : antropologi [mass]
anu N <tool> : sele, hundesele
anuaa TV = anu : spænde for
anusinngorpoq IV = anusinngor <telic> : blive klog af skade, få en lærestreg
anusinngorsaat N = anusinngor SAR UTE <abstract> : lærestreg, afskrækkelse
anusinngujuissuseq N = anusinngor JUIP SSUSIQ <abstract> : uforfærdethed [mass], standhaftighed [mass]
anusinnguutigaa TV = anusinngor UTE GE : blive afskrækket [Obj=af]
