# Words, ani to ao. Model-labelled; the format is in docs/lexicon.md.

aningaasaat N = aningaasaq UTE <money> : kapital [sg mass], midler [pl], formue [sg]
aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : fond
aningaasalerpaa TV htr=aningaasaliivoq = aningaasaq LIR : finansiere, bevilge penge [Obj=til]
aningaasalersorpaa TV htr=aningaasalersuivoq = aningaasaq LIRSUR : finansiere
aningaasalersuineq N = aningaasaq LIRSUR HTR NIQ <act> : finansiering [Ins=af mass]
aningaasaliineq N = aningaasaq LIR HTR NIQ <act> : investering [Trm=i], bevilling
aningaasaliisoq N = aningaasaq LIR HTR TUQ <hum> : investor
aningaasaliissut N = aningaasaq LIR HTR UTE <money> : bevilling [Trm=til], investering [Trm=i]
aningaasaliivoq IV = aningaasaq LIR HTR : investere [Trm=i], bevilge [Trm=til Ins=∅]
aningaasaq N <money> : penge [pl], midler [pl]
    : mønt if S(Sg Abs) D("ataaseq")
aningaasaqarneq N = aningaasaq QAR NIQ <abstract> : økonomi [mass], finanser [pl]
aningaasaqarnikkut Adv = aningaasaq QAR NIQ N Via Sg : økonomisk [adj], økonomisk
aningaasarsiaq N = aningaasaq SIAQ <money> : indkomst [sg], løn [sg], indtægt
aningaasarsiorneq N = aningaasaq SIUR NIQ <abstract> : økonomi [mass]
aningaasartuut N = ani NGA USAR TUQ UTE <money> : udgift [Trm=til], omkostning [Trm=til]
aningaasatigut Adv = aningaasaq N Via Pl : økonomisk [adj], økonomisk
aningaaserivik N = aningaaseri VIK <org> : bank, pengeinstitut
anneq N = angi NIQ : større [adj], størst [adj]
annermik Adv = angi NIQ N Ins Sg : især, hovedsagelig
annerpaamik Adv = angi NIRPAAQ N Ins Sg : højst, maksimalt, mest
annerpaaq N = angi NIRPAAQ : størst [adj], højest [adj]
annersaq N = angi NIRSAQ : størst [adj], størstedel
annertooq N pl=annertuut = angi NIQ TUUQ : stor [adj], omfattende [adj], væsentlig [adj]
    : høj [adj] if H("aki"|"akiliut"|"akitsuut"|"erniaq"|"akileraarut")
annertunerpaamik Adv = angi NIQ TU NIRPAAQ N Ins Sg : mest, højst, maksimalt
annertunerusumik Adv = angi NIQ TU NIQ U TUQ N Ins Sg : i højere grad, yderligere, mere
annertusarpaa TV htr=annertusaavoq = angi NIQ TU SAR : øge, udvide, styrke
annertusisaq N = angi NIQ TU SI TAQ : udvidet [adj], øget [adj]
annertusitippaa TV htr=annertusitsivoq = angi NIQ TU SI TIP : øge, udvide, forøge
annertusitsineq N = angi NIQ TU SI TIP HTR NIQ <act> : udvidelse, forøgelse
annertusivaa TV = angi NIQ TU SI : øge, udvide, forhøje
annertusivoq IV = angi NIQ TU SI : stige, vokse, øges
annertussuseq N = angi NIQ TU SSUSIQ <abstract> : størrelse, omfang, mængde
annertuumik Adv = angi NIQ TUUQ N Ins Sg : i høj grad, meget, væsentligt, betydeligt
annertuvoq IV = angi NIQ TU : stor [adj], omfattende [adj], høj [adj]
    : høj [adj] if D(Subj <money>)
annerusumik Adv = angi NIQ U TUQ N Ins Sg : i højere grad, især, mere
anneruvoq IV = angi NIQ U : større [adj Abl=end]
annikillisippaa TV htr=annikillisitsivoq = angi NIQ KILLI TIP : reducere, mindske, begrænse
annikillivaa TV = annikilli : reducere, nedsætte
annikillivoq IV = angi NIQ KILLI : falde, mindskes, aftage
annikippoq IV = angi NIQ KIP : lille [adj], ringe [adj], begrænset [adj], lav [adj]
annikitsoq N = angi NIQ KIP TUQ : lille [adj], begrænset [adj], ringe [adj]
annikitsumik Adv = angi NIQ KIP TUQ N Ins Sg : lidt, i mindre omfang
