# Terms from 'u'. Model-labelled; the format is in docs/lexicon.md.

ualeq manna Adv <time> <present> : i eftermiddag
uanga ilisimanngisannik Adv = ili SIMA NNGIT TAQ N Ins Sg 1SgPoss : uden min viden
ujaasinermut akuersissut N = akuere HTR UTE <law> : efterforskningstilladelse
ujakkaarluni unammineq N = unammi NIQ <event> : langrendsløb
ujakkaarnermi unammineq N = unammi NIQ <event> : langrendsløb
ujaqqat pinnersaasiassat N plural = pinner SAR UTE LIAQ SSAQ <substance> : smykkesten [pl]
ujarlernermut akuersissut N = akuere HTR UTE <law> : efterforskningstilladelse
ujarlernissamut akuersissut N = akuere HTR UTE <law> : efterforskningstilladelse
ukiakkut ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : efterårssamling [at=på]
ukiakkut katersuunneq N = katersuup NIQ <event> : efterårssamling [at=på]
ukiaq manna Adv <time> <present> : i efteråret, dette efterår
ukioq akileraarfik N = akileraar VIK <time> : skatteår, indkomstår
ukioq akileraarfiusoq N = akileraar VIK U TUQ <time> : skatteår
ukioq allortarlugu Adv = allor TAR V Cont 3SgO <time> : hvert andet år
ukioq aningaasaliissuteqarfiusoq N = aningaasaq LIR HTR UTE QAR VIK U TUQ <time> : bevillingsår
ukioq aningaasaqarfik N = aningaasaq QAR VIK <time> : finansår
ukioq aningaasarsiorfik N = aningaasaq SIUR VIK <time> : indkomstår
ukioq aningaasarsiorfiusoq N = aningaasaq SIUR VIK U TUQ <time> : indkomstår
ukioq ataaseq allortarlugu Adv = allor TAR V Cont 3SgO <time> : hvert andet år
ukioq ataaseq matuma siorna Adv = siorna <time> <past> : for et år siden
ukioq atuarfik N = atuar VIK <time> : skoleår
ukioq atuarfiusoq N = atuar VIK U TUQ <time> : skoleår
ukioq ilinniarfiusoq N = ilinniar VIK U TUQ <time> : studieår
ukioq inunngorfik N = inuk NNGUR VIK <time> : fødselsår
ukioq isertitaqarfik N = iser TIP TAQ QAR VIK <time> : indkomstår
ukioq isertitaqarfiusoq N = iser TIP TAQ QAR VIK U TUQ <time> : indkomstår
ukioq kaajallallugu Adv = kaajallap V Cont 3SgO <time> : hele året, året rundt
ukioq manna Adv <time> <present> : i år
ukioq naallugu Adv = naa V Cont 3SgO <time> : hele året
ukioq naatsorsuiffik N = naatsorsor HTR VIK <time> : regnskabsår
ukioq naatsorsuiffiusoq N = naatsorsor HTR VIK U TUQ <time> : regnskabsår
ukioq naatsorsuuteqarfik N = naatsorsor UTE QAR VIK <time> : regnskabsår
ukioq pisassiiffik N = pi TAQ SSIP HTR VIK <time> : kvoteår
ukioq pisassiivik N = pi TAQ SSIP HTR VIK <time> : kvoteår
ukioq pisassiiviusoq N = pi TAQ SSIP HTR VIK U TUQ <time> : kvoteår
ukioq qinersivik N = qiner HTR VIK <time> : valgår
ukioq qinersiviusoq N = qiner HTR VIK U TUQ <time> : valgår
ukioq tamakkerlugu Adv = tamakker V Cont 3SgO <time> : hele året
ukiornissaanut peqqumaat N <abstract> : vinterforsyning
ukiornissaanut pilersuineq N = pilersor HTR NIQ <act> : vinterforsyning
ukiorpassuit matuma siorna Adv = siorna <time> <past> : for mange år siden
ukiorsuaq naallugu Adv = naa V Cont 3SgO <time> : hele vinteren
ukiortaami oqalugiaat N = oqalugiar UTE <text> : nytårstale
ukiortaami oqalugiarneq N = oqalugiar NIQ <text> : nytårstale
ukiortaami pilluarit Interj = pilluar V Imp 2Sg : godt nytår
ukiortaami pilluaritsi Interj = pilluar V Imp 2Pl : godt nytår
ukiualuit matuma siorna Adv = siorna <time> <past> : for nogle år siden
ukiumi naatsorsuuteqarfiusumi Adv <time> : i regnskabsåret
ukiumi pisassiivik N = pi TAQ SSIP HTR VIK <time> : kvoteår
ukiumi qaangiuttumi Adv = qaangiup TUQ N Lok Sg <time> <past> : i det forløbne år
ukiumigut inortoq N = inor TUQ <hum> : mindreårig [adj]
ukiumiit ukiumut Adv = ukioq N Trm Sg <time> : fra år til år
ukiumit pisassiiffiusumit Adv = pi TAQ SSAQ LIR HTR VIK U TUQ N Abl Sg <time> : fra kvoteåret
ukiumit ukiumut Adv = ukioq N Trm Sg <time> : fra år til år
ukiumoortumik ataatsimeersuarneq N = ataaseq iN iAbl iSg IR SUAR NIQ <event> : generalforsamling [at=på], årsmøde [at=på]
ukiumoortumik ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : årsmøde [at=på]
ukiumoortumik ilanngaat N = ilanngar UTE <money> : årsfradrag
ukiumoortumik naatsorsuineq N = naatsorsor HTR NIQ <text> : årsopgørelse
ukiumoortumik naatsorsuut N = naatsorsor UTE <text> : årsregnskab [sg]
ukiumoortumik naatsorsuutinut inatsit N pl=inatsisit = inatsit <law> : årsregnskabslov
ukiumoortumik naatsorsuutit pillugit inatsit N pl=inatsisit <law> : årsregnskabslov [def]
ukiumoortumik nalunaarusiaq N = nalunaar UTE LIAQ <text> : årsrapport, årsberetning
ukiumoortumik nalunaarut N = nalunaar UTE <text> : årsberetning, årsrapport
ukiumut aggersumut Adv = agger TUQ N Trm Sg <time> <future> : for det kommende år
ukiumut akissarsiaq N = aki SSAQ SIAQ <money> : årsløn [sg]
ukiumut aningaasarsiaq N = aningaasaq SIAQ <money> : årsindkomst [sg]
ukiumut ataatsimut Adv = ataaseq Num Trm Sg <time> : for et år, pr. år
ukiumut ilanngaat N = ilanngar UTE <money> : årsfradrag
ukiumut isertitaq N = iser TIP TAQ <money> : årsindkomst [sg]
ukiumut kingullermut Adv = kingulleq N Trm Sg <time> : for sidste år, for det seneste år
ukiumut naatsorsuineq N = naatsorsor HTR NIQ <text> : årsopgørelse
ukiumut naatsorsuut N = naatsorsor UTE <text> : årsregnskab [sg], årsopgørelse [sg]
ukiumut nalunaarut N = nalunaar UTE <text> : årsrapport, årsberetning
ukiumut peqqumaat N <abstract> : vinterforråd
ukiumut pineqartumut Adv = pi NIQ QAR TUQ N Trm Sg <time> : for det pågældende år
ukiumut pisassiissut N = pi TAQ SSIP HTR UTE <abstract> : årskvote
ukiumut pisassiivik N = pi TAQ SSIP HTR VIK <time> : kvoteår
ukiumut siulianut Adv = siuleq N Trm Sg 3SgPoss <time> : for det foregående år, til året før
ukiumut tullermut Adv = tulleq N Trm Sg <time> <future> : til næste år, for næste år
ukiumut tulliuttumut Adv = tulliup TUQ N Trm Sg <time> <future> : til næste år, for det kommende år
ukiuni aggersuni Adv = agger TUQ N Lok Pl <time> <future> : i de kommende år
ukiuni arlalinni Adv = arlaq LIK N Lok Pl <time> : i flere år
ukiuni arlalinni atuuttoq N = atuup TUQ : flerårig [adj]
ukiuni kingullerni Adv = kingulleq N Lok Pl <time> <past> : de seneste år, i de seneste år, i de senere år
ukiuni kingulliunerusuni Adv = kingulleq U NIRU TUQ N Lok Pl <time> : i de senere år
ukiuni makkunani Adv = manna Pron Lok Pl <time> <present> : i disse år
ukiuni qaangiuttuni Adv = qaangiup TUQ N Lok Pl <time> <past> : i de forløbne år
ukiuni qulikkaani Adv = qulit iNum KKAAQ N Lok Pl <time> : i årtier
ukiuni qulikkaani kingullerni Adv = kinguleq N Lok Pl <time> <past> : i de seneste årtier
ukiuni tulliuttuni Adv = tulliup TUQ N Lok Pl <time> <future> : i de kommende år
ukiunut arlalinnut atuuttoq N = atuup TUQ : flerårig [adj]
ukiup aappaani Adv = aappaq N Lok Sg 3SgPoss <time> : året efter, det andet år
ukiup affaa N possessed = affaq <time> : halvår
ukiup affaani kingullermi Adv <time> : i andet halvår
ukiup affaani siullermi Adv = siulleq N Lok Sg <time> : i første halvår
ukiup aningaasaliissuteqarfiusoq N = aningaasaq LIR HTR UTE QAR VIK U TUQ <time> : bevillingsår
ukiup ataatsip matuma siorna Adv = siorna <time> <past> : for et år siden
ukiup nikinnera N possessed = nikip NIQ <time> : årsskifte [def at=ved]
ukiup sinnera N possessed = sinneq <time> : resten af året [prop]
ukiup sinnerani Adv = sinneq N Lok Sg 3SgPoss <time> : resten af året
ukiup sisamararterutaa N possessed = sisamararterut <time> : kvartal
ukiup siuliani Adv = siuleq N Lok Sg 3SgPoss <time> : det foregående år, året før
ukiup siulianut Adv = siuleq N Trm Sg 3SgPoss <time> : til året før
ukiup siulianut naleqqiullugu Adv = naleqqiup V Cont 3SgO : i forhold til året før
ukiup siulianut sanilliullugu Adv = sanilliup V Cont 3SgO : sammenlignet med året før
ukiup taamaalinerani Adv <time> : på denne tid af året
ukiup tulliani Adv = tulleq N Lok Sg 3SgPoss <time> : året efter, næste år
ukiup tullianut Adv = tulleq N Trm Sg 3SgPoss <time> : til det følgende år, til næste år
ukiut akulliit N plural = akulleq <time> : middelalder [sg def]
ukiut arlallit matuma siorna Adv = siorna <time> <past> : for flere år siden
ukiut ilaanni Adv = ila N Lok Sg 3PlPoss <time> : et år, nogle år
ukiut ingerlaneranni Adv = ingerla NIQ N Lok Sg 3PlPoss <time> : gennem årene, i årenes løb
ukiut marluk matuma siorna Adv = siorna <time> <past> : for to år siden
ukiut nikinnerat N possessed = nikip NIQ <time> : årsskifte [def at=ved]
ukiut pingasut matuma siorna Adv = siorna <time> <past> : for tre år siden
ukiut qulit matuma siorna Adv = siorna <time> <past> : for ti år siden
ukiut sisamat matuma siorna Adv = siorna <time> <past> : for fire år siden
ukiut soraarninngorfissat N plural = soraarninngor VIK SSAQ <time> : pensionsalder [sg]
ukiut tallimat matuma siorna Adv = siorna <time> <past> : for fem år siden
ukiut tamaasa Adv = tamaq N Akk 3Pl <time> : hvert år, årligt
ukiutigut killigititaq N = killik GE TIP TAQ <abstract> : aldersgrænse [Trm=for]
ukiutigut killiliussaq N = killeq LIUTE TAQ <abstract> : aldersgrænse [Trm=for]
ukiutoqqap naggataa N possessed = naggat <time> : nytårsaften
ukiuunerani piniarneq N = pi NIAR NIQ <act> : vinterfangst [mass], vinterjagt [mass]
ukiuunerani umimmanniarneq N = umimmak T NIAR NIQ <act> : *vinterfangst af moskusokser [mass]
ulimut aallarpoq IV = aallar <weather> : blive højvande
ullaap tungaa N possessed = tunge <time> : formiddag
ullaap tungaani Adv = tunge N Lok Sg 3SgPoss <time> : om formiddagen
ullaaq manna Adv <time> <past> : i morges
ullaat tamaasa Adv = tamaq N Akk 3Pl <time> : hver morgen
ulloq aallartiffik N = aallar TIP VIK <time> : startdato
ulloq akiliiffik N = aki LIR HTR VIK <time> : betalingsdato
ulloq akiliiffissaq N = aki LIR HTR VIK SSAQ <time> : forfaldsdato, betalingsdato
ulloq akiliiffissaq kingulleq N pl=kingulliit <time> : sidste betalingsdato, forfaldsdato
ulloq allortarlugu Adv = allor TAR V Cont 3SgO <time> : hver anden dag
ulloq atuanngiffik N = atuar NNGIT VIK <time> : skolefridag
ulloq atuarfik N = atuar VIK <time> : skoledag
ulloq atuarfiusoq N = atuar VIK U TUQ <time> : skoledag
ulloq atuutilerfik N = atuup LIR VIK <time> : ikrafttrædelsesdato
ulloq erfalasulerfissaq N = erfala TUQ LIR VIK SSAQ <time> : flagdag
ulloq illernartitaq N = illernar TIP TAQ <time> : helligdag
ulloq illernartoq N = illernar TUQ <time> : helligdag
ulloq inunngorfik N = inuk NNGUR VIK <time> : fødselsdato
ulloq inuuffik N = inuk U VIK <time> : fødselsdato
ulloq katiffik N = katip VIK <time> : bryllupsdag [at=på]
ulloq killigititaq N = killik GE TIP TAQ <time> : frist [Trm=for], sidste frist [Trm=for]
ulloq kuisiffik N = kui TIP VIK <time> : dåbsdag
ulloq manna Adv <time> <present> : i dag, dags dato
ulloq naaffik N = naa VIK <time> : slutdato
ulloq naallugu Adv = naa V Cont 3SgO <time> : hele dagen
ulloq naallugu sulineq N = suli NIQ <act> : fuldtidsarbejde [mass]
ulloq naammassiffik N = naammassi VIK <time> : slutdato
ulloq naammassiffissaq N = naammassi VIK SSAQ <time> : slutdato
ulloq nassiussiffik N = nassip UTE HTR VIK <time> : afsendelsesdato
ulloq qinersiffik N = qiner HTR VIK <time> : valgdag [at=på]
ulloq qinersivik N = qiner HTR VIK <time> : valgdag [at=på]
ulloq qinersiviusoq N = qiner HTR VIK U TUQ <time> : valgdag [at=på]
ulloq sulilerfissaq N = suli LIR VIK SSAQ <time> : tiltrædelsesdato
ulloq tamaat Adv = tamaq N Akk 3Sg <time> : hele dagen
ulloq tamakkerlugu Adv = tamakker V Cont 3SgO <time> : hele dagen
ulloq tiguneqarfik N = tigu NIQAR VIK <time> : modtagelsesdato
ulloq tunniussivissaq N = tunniup HTR VIK SSAQ <time> : afleveringsfrist
ulloq unnuarlu Adv = unnuaq N Abs Sg LU <time> : døgnet rundt, dag og nat
ulloq unnuarlu angerlarsimaffik N = angerlar SIMA VIK <building> : døgninstitution [at=på]
ulloq unnuarlu neqeroorut N = neqeroor UTE <org> : døgntilbud
ulloq unnuarlu paaqqinniffik N = paaqqi HTR VIK <building> : døgninstitution [at=på]
ulloq unnuarlu paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : døgninstitution [at=på], døgntilbud
ullormiit ullormut Adv = ulloq N Trm Sg <time> : fra den ene dag til den anden, fra dag til dag
ullormit ullormut Adv = ulloq N Trm Sg <time> : fra den ene dag til den anden, fra dag til dag
ullormut oqaluuserisassat N plural = oqalup USIQ GE TAQ SSAQ <text> : dagsorden [sg def at=på]
ullormut pisassaq N = pi TAQ SSAQ <abstract> : dagskvote
ullualuit matuma siorna Adv = siorna <time> <past> : for nogle dage siden
ulluinnarni aqutsisoq N = aqup HTR TUQ <hum> <title> : daglig leder
ulluinnarni inuuneq N = inuk U NIQ <abstract> : hverdag, dagligliv
ullukkut paaqqineqartarneq N = paaqqi NIQAR TAR NIQ <act> : dagpleje [mass]
ullukkut unnuakkullu paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : døgninstitution [at=på]
ullumi tikillugu Adv = tikip V Cont 3SgO <time> : indtil i dag, til dato
ullumikkut tikillugu Adv = tikip V Cont 3SgO <time> : indtil i dag, hidtil
ulluni kingullerni Adv = kingulleq N Lok Pl <time> <past> : de seneste dage
ulluni makkunani Adv = manna Pron Lok Pl <time> <present> : i disse dage, for tiden
ulluni tulliuttuni Adv = tulliup TUQ N Lok Pl <time> <future> : de kommende dage
ullup aappaani Adv = aappaq N Lok Sg 3SgPoss <time> : dagen efter, på andendagen
ullup ilarsua Adv <time> : en stor del af dagen
ullup qeqqa N possessed = qiteq <time> : middag
ullut arlaanni Adv = arlaq N Lok Sg 3PlPoss <time> : en dag
ullut erfalasulerfissat N plural = erfala TUQ LIR VIK SSAQ <time> : flagdag [pl]
ullut ilaanni Adv = ila N Lok Sg 3PlPoss <time> : en dag
ullut nungullugit Adv = nungup V Cont 3PlO <time> : hver eneste dag
ullut tamaasa Adv = tamaq N Akk 3Pl <time> : hver dag, dagligt
ullutsinnut naleqquppoq IV = naleqqup : tidssvarende [adj]
ullutsinnut naleqquttoq N = naleqqup TUQ : tidssvarende [adj]
ulluunerani meeqqerivik N = meeqqerivik <building> : daginstitution
ulluunerani neqeroorut N = neqeroor UTE <org> : dagtilbud
ulluunerani paaqqinninneq N = paaqqi HTR NIQ <act> : dagpasning [mass], dagpleje [mass]
ulluunerani paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : daginstitution
ulluunerani paarsisartoq N = paare HTR TAR TUQ <hum> : dagplejer
umiarsuaaqqap naalagaa N possessed = naalagaq <hum> : skipper [def]
umiarsualivimmiinnermut akileraarut N = akileraar UTE <money> : havneafgift
umiarsualivimmut akitsuut N = akitsor UTE <money> : havneafgift
umiarsualivinnut akitsuut N = akitsor UTE <money> : havneafgift
umiarsualivinnut inatsit N pl=inatsisit = inatsit <law> : havnelov
umiarsuaq alapernaarsuut N = alapernaarsuut <vehicle> : inspektionsskib
umiarsuaq assartuut N = assartor UTE <vehicle> : fragtskib
umiarsuaq containerinik angallassisoq N = angala UTE HTR TUQ <vehicle> : containerskib
umiarsuaq ilaasartaat N = ilaasartaat <vehicle> : passagerskib
umiarsuaq ilaasortaat N = ila U TUQ TAQ UTE <vehicle> : passagerskib
umiarsuaq imarpikkoortaat N = imarpik iN iVia iSg UR TAR UTE <vehicle> : atlantskib
umiarsuaq nakkutilliissut N = nakkutiller HTR UTE <vehicle> : inspektionsskib
umiarsuaq takornarianik angallassisoq N = angala UTE HTR TUQ <vehicle> : krydstogtskib
umiarsuaq takornariartaat N <vehicle> : krydstogtskib
umiarsuaq tunitsivik N = tunitsivik <vehicle> : indhandlingsskib
umiarsuaq tunitsiviusoq N = tunitsivik U TUQ <vehicle> : indhandlingsskib
umiarsuaq usisaat N = usisaat <vehicle> : fragtskib
umiarsuarmi igasoq N = iga TUQ <hum> : skibskok
umiarsuarmi qaamioq N = qaaq MIU <hum> : skibsassistent
umiarsuit assartuutit N plural = assartor UTE <vehicle> : fragtskib [pl]
umiarsuit takornariartaatit N plural = takornariartaat <vehicle> : krydstogtskib [pl]
umiarsuup naalagaa N possessed = naalagaq <hum> : kaptajn, skibsfører
umiarsuup saneraa N possessed = saneraq <place> : skibsside [def at=på]
umiartorneq pillugu inatsit N = inatsit <law> : sølov [def]
umiartornermut inatsit N = inatsit <law> : sølov [def]
umiartortut angerlarsimaffiat N possessed = angerlar SIMA VIK <building> : sømandshjem [at=på]
umiatsiaaqqamik ajutoorneq N = ajutoor NIQ <event> : jolleulykke
umiatsiaararsortunut pisassiissut N = pi TAQ SSIP HTR UTE <abstract> : jollekvote
umiatsiamik ajutoorneq N = ajutoor NIQ <event> : bådulykke
umimmak angutiviaq N pl=angutivissat = angutiviaq <animal> : moskusoksetyr
unammilleqatigiinnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Konkurrencestyrelsen [prop]
unammilleqatigiinnermut inatsit N pl=inatsisit <law> : konkurrencelov
unammilluni timersuut N = timersor UTE <act> : kampsport
unamminermi ileqqorissaarneq N = ileqqoq GIP SAAR NIQ <abstract> : fairplay [mass]
unamminermi pisortaq N = pi TUQ TAQ <hum> <title> : konkurrenceleder
unammisarfik ivigaasalik N = ivigaq USAQ LIK <place> : kunstgræsbane [at=på]
unammiuaarnermi unammineq N = unammi NIQ <event> : turneringskamp
ungasianiit atuartitsineq N = atuar TIP HTR NIQ <act> : fjernundervisning [mass]
ungasianiit kiassarneq N = kiassar NIQ <substance> : fjernvarme [mass]
ungasianit atuartitsineq N = atuar TIP HTR NIQ <act> : fjernundervisning [mass]
ungasianit kiassarneq N = kiassar NIQ <substance> : fjernvarme [mass]
ungasinnerusoq isigalugu Adv = isi GE V Cont 3SgO <time> : på længere sigt
ungasissumit atuartitsineq N = atuar TIP HTR NIQ <act> : fjernundervisning [mass]
ungasissumit ilinniartitsineq N = ilinniar TIP HTR NIQ <act> : fjernundervisning [mass]
unioqqutitsilluni piniarneq N = pi NIAR NIQ <act> : ulovlig jagt [mass]
unitsinneqarani katsorsartittoq N = katsorsar TIP TUQ <hum> : ambulant patient
unnuap qullia N possessed = qulleq <tool> : natlampe
unnuaq manna Adv <time> : i nat
unnuaq qiteqqummat Adv <time> : ved midnat
unnuaq qiterareermat Adv <time> : efter midnat
unnuaq tamaat Adv = tamaq N Akk 3Sg <time> : hele natten
unnuat ilaanni Adv = ila N Lok Sg 3PlPoss <time> : en nat
unnuat tamaasa Adv = tamaq N Akk 3Pl <time> : hver nat
unnuit ilaanni Adv = ila N Lok Sg 3PlPoss <time> : en aften
unnuit tamaasa Adv = tamaq N Akk 3Pl <time> : hver aften
unnuk manna Adv <time> <present> : i aften
unnuk oqalliffik N = oqallip VIK <event> : debataften
unnuk tamaat Adv = tamaq N Akk 3Sg <time> : hele aftenen
upalungaarsimanermi pisortaq N = pi TUQ TAQ <hum> <title> : beredskabschef
upalungaarsimanermut inatsit N pl=inatsisit = inatsit <law> : beredskabslov
upalungaarsimanermut komite N <org> : beredskabskomité
upalungaarsimanermut pilersaarut N = pilersaar UTE <text> : beredskabsplan
upalungaarsimanermut pisortaq N = pi TUQ TAQ <hum> <title> : beredskabschef
upalungaarsimaniarneq pillugu isumaqatigiissut N = isuma QATE GIIP UTE <law> : beredskabsaftale
upalungaarsimanissamut inatsit N pl=inatsisit = inatsit <law> : beredskabslov
upalungaarsimanissamut pilersaarut N = pilersaar UTE <text> : beredskabsplan
upernaakkut ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : forårssamling [at=på]
upernaakkut katersuunneq N = katersuup NIQ <event> : forårssamling [at=på]
upernavik kujalleq N = kujalleq <geo> : Upernavik Kujalleq [prop]
uppernarsaanermi isissutissaq N = iser UTE SSAQ <text> : bekræftelseskode
uppernarsaanermut isissutissaq N = iser UTE SSAQ <text> : bekræftelseskode
uppernarsaatinik peqquserlunneq N = peqquserlup NIQ <act> : dokumentfalsk [mass]
uppernarsaatissanik ujaasineq N = ujaasi NIQ <act> : ransagning
uranimik piiaaneq N = piiar HTR NIQ <act> : uranudvinding [mass]
usinik nuussineq N = nuup HTR NIQ <act> : omladning [mass]
usinik nuussisarneq N = nuup HTR TAR NIQ <act> : omladning [mass]
usinut navianartunut nalunaarut N = nalunaar UTE <text> : *deklaration for farligt gods
utaqqisitamik eqqartuussut N = eqqartuup UTE <law> : betinget dom
utaqqisitamik pineqaatissiissut N = pi NIQAR UTE SSIP HTR UTE <law> : betinget dom
utaqqisunut allatsissimavoq IV = allap TIP SIMA : stå på venteliste
utaqqisunut allattorsimaffik N = allattor SIMA VIK <text> : venteliste [at=på]
utaqqisut allattorsimaffiat N possessed = allattor SIMA VIK <text> : venteliste [at=på]
utertitsilluni akilersuineq N = aki LIRSUR HTR NIQ <act> : tilbagebetaling
utertitsinissamik piumasaqaat N = pi GUMA TAQ QAR UTE <law> : tilbagebetalingskrav
utertitsisarnermut aaqqissuussaq N = aaqqissuup TAQ <abstract> : retursystem, returpantsystem
utimut saappoq IV = saap <move> <telic> : vende om
utoqqaat angerlarsimaffiat N possessed = angerlar SIMA VIK <building> : alderdomshjem [at=på], plejehjem [at=på]
utoqqaat illersuisuat N possessed = illersor HTR TUQ <hum> : ældretalsmand [def]
utoqqaat illuat N possessed = illu <building> : alderdomshjem [at=på], plejehjem [at=på]
utoqqaat klubbiat N possessed = klub <org> : ældreklub
utoqqaat peqatigiiffiat N possessed = peqat GIIP VIK <org> : ældreforening [def]
utoqqaat pillugit periusissiaq N = periuseq SSAQ LIAQ <text> : ældrestrategi
utoqqaat pillugit politikki N loan = politik <abstract> : ældrepolitik
utoqqaat pillugit suliaqarfik N = suliaq QAR VIK <abstract> : ældreområde [at=på]
utoqqalinermi pensioni N loan = pension <money> : alderspension [sg]
utoqqalinersianut tapeq N pl=tapit <money> : pensionstillæg
utoqqalinersiaqarneq pillugu inatsit N pl=inatsisit <law> : alderspensionslov [def]
utoqqalinersiassanut ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : pensionsselskab
utoqqarnik isumassuineq N = isumassor HTR NIQ <act> : ældrepleje [mass]
utoqqarnik kiffartuussineq N = kiffartuup HTR NIQ <act> : ældrepleje [mass]
utoqqarnik paaqqinninneq N = paaqqi HTR NIQ <act> : ældrepleje [mass]
utoqqarnik sullissivik N = sullip HTR VIK <building> : ældrecenter
utoqqarnut inissiaq N <building> : ældrebolig
utoqqarnut politikki N loan = politik <abstract> : ældrepolitik
uuliamik maqisoorneq N = maqisoorneq <event> : olieudslip
uuliamik mingutsitsineq N = mingup TIP HTR NIQ <event> : olieforurening
uuliamik ujaasineq N = ujaasi NIQ <act> : olieefterforskning [mass]
uuliap akia N possessed = aki <money> : oliepris [def]
uumaniarnikkut atugassarititaasoq N = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : levevilkår
uumasoq nujuartaq N <animal> : vildt dyr
uumasoqassutsikkut assigiinngiaassuseq N = assigiinngiaassuseq <abstract> : biologisk mangfoldighed [mass], biodiversitet [mass]
uumasorsiuut siunnersuinerat N possessed = siunnersor HTR NIQ <act> : biologisk rådgivning [def]
uumasorsiuut siunnersuutaat N possessed = siunnersor UTE <text> : biologisk rådgivning [def sg]
uumassusilerinermi siunnersuineq N = siunnersor HTR NIQ <act> : biologisk rådgivning
uumassusilerinermit inassuteqaat N = inassut QAR UTE <text> : biologisk rådgivning [mass]
uumassusilerinikkut inassuteqaat N = inassut QAR UTE <text> : biologisk rådgivning [mass sg Ins=om]
uumassusilerinikkut siunnersuineq N = siunnersor HTR NIQ <act> : biologisk rådgivning
uumassusilerisut siunnersuinerat N possessed = siunnersor HTR NIQ <act> : biologisk rådgivning [def]
uumassusilerisut siunnersuutaat N possessed = siunnersor UTE <text> : biologisk rådgivning [def sg]
uumassusilerituut siunnersuinerat N possessed = siunnersor HTR NIQ <act> : biologisk rådgivning [def]
uumassusilinni assigiinngitsoqassuseq N = assi GIIP NNGIT TUQ QAR SSUSIQ <abstract> : biodiversitet [mass]
uumassusilinnik misissuisoq N = misissor HTR TUQ <hum> : biolog
uumassusillit assigiinngisitaarnerat N possessed = assigiinngisitaar NIQ <abstract> : biodiversitet [mass]
uumassusillit ataqatigiinnerat N possessed = ata QATE GIIP NIQ <abstract> : økosystem
uumasunik illersuineq N = illersor HTR NIQ <act> : dyreværn [mass], dyrebeskyttelse [mass]
uumasunik naalliutsitsineq N = naalliup TIP HTR NIQ <act> : dyremishandling [mass]
uumasunut nakkutilliisoqarfik N = nakkutiller HTR TUQ QAR VIK <org> : veterinærklinik
uumasunut nakorsaaneqarfik N = nakorsaq U NIQ QAR VIK <org> : veterinærmyndighed
uumasunut nakorsaq N <hum> : dyrlæge
uumasunut napparsimmavik N = nappar SIMA VIK <building> : dyrehospital
uumasut atugarissaarnerat N possessed = atugarissaar NIQ <abstract> : dyrevelfærd [mass]
uumasut nakorsaasa misissuinerat N possessed = misissor HTR NIQ <act> : veterinærkontrol
uumasut nakorsaat N possessed = nakorsaq <hum> : dyrlæge
uumasut perlukui N plural possessed = perlukoq <substance> : animalsk biprodukt [pl]
uummammik aallartitsiniut N = aallar TIP HTR NIQ UTE <tool> : hjertestarter
uummammik unittoorneq N = unittoor NIQ <illness> : hjertestop
uummammik unittoorpoq IV = unittoor <telic> : få hjertestop
uummammit pisumik Adv = pi TUQ N Ins Sg : af hjertet, hjerteligt
    : hjertelig [adj] if H(N)
uummannap kangerlua N possessed = kangerluk <geo> : Uummannaq Fjord [prop]
uummatikkut nappaat N = nappaat <illness> : hjertesygdom
uummatip uninnera N possessed = unip NIQ <illness> : hjertestop
VSB-imut nalunaarusiaq N = nalunaar UTE LIAQ <text> : VSB-rapport
VVM-imut nassuiaat N = nassuiar UTE <text> : VVM-redegørelse
VVM-mik nassuiaat N = nassuiar UTE <text> : VVM-redegørelse
