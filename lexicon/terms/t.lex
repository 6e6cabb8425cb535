# Terms from 't'. Model-labelled; the format is in docs/lexicon.md.

taakku marluk Pron : begge, de to
taakku saniatigut Adv = sani N Via Sg 3PlPoss : derudover, desuden
taakkua saniatigut Adv = sani N Via Sg 3PlPoss : derudover, desuden
taallat katersukkat N plural = katersor TAQ <text> : digtsamling [sg]
taama ilillugu Adv = ili V Cont 3SgO : på den måde, sådan
taama ilillunga Adv = ili V Cont 1SgO : på den måde, sådan
taama ililluni Adv : på den måde, dermed
taama ilillutik Adv : på den måde, dermed
taama iliornikkut Adv = ilior NIQ N Via Sg : på den måde, derved
taama ittoq N = ip TUQ : sådan [det]
taama pisoqarpat Adv = pi TUQ QAR V Con 3Sg : i så fald
taamaattoq aamma Adv : dog også
taamaattussaannartut isigaa TV htr=isiginnippoq = isi GE : tage for givet
taamak ittoq N = ip TUQ : sådan [det]
taamatullu aamma Adv : ligesom [conj], samt [conj], ligeledes
taamatullu aamma Conj : og ligeledes, ligesom også
taamatut aamma Adv : ligeledes
taamatut atsigaq N pl=atsikkat = atser TAQ : med dette navn [adv]
taamatut iliornikkut Adv = ilior NIQ N Via Sg : på den måde, derved
taamatut ittoq N = ip TUQ : sådan [det]
taamatut pisoqartillugu Adv = pi TUQ QAR TIP V Cont 3SgO : i sådanne tilfælde
taarsigassarsianik tunniussisarneq N = tunniup HTR TAR NIQ <act> : *udbetaling af lån
taarsigassarsiat erniaat N possessed = erniaq <money> : lånerente
taarsigassarsinermi isumaqatigiissut N = isuma QATE GIIP UTE <text> : låneaftale
taarsiiffigineqarnissamik piumasaqaat N = pi GUMA TAQ QAR UTE <law> : erstatningskrav
taarsiisussat issiaviat N possessed = issia VIK <place> : udskiftningsbænk [at=på]
taarsiivigineqarnissamik piumasaqaat N = pi GUMA TAQ QAR UTE <law> : erstatningskrav
taarsiivigineqarnissamik suliaq N pl=suliat = suliaq <law> : erstatningssag
taasinerit amerlassusaat N possessed = amerla SSUSIQ <abstract> : stemmetal [def]
taasinermi killiffissaq N = killip VIK SSAQ <abstract> : stemmetærskel
taasinerup inernera N possessed = iner NIQ <abstract> : afstemningsresultat
taasisinnaanermut killigititaq N = killik GE TIP TAQ <abstract> : stemmegrænse, afstemningstærskel
taassuma kingorna Adv <time> : derefter, herefter
taassuma saniatigut Adv = sani N Via Sg 3SgPoss : derudover, desuden
takisuumut arpanneq N = arpap NIQ <event> : langdistanceløb, maraton
takornarianut allaffik N = allap VIK <org> : turistkontor
takornariaqarnermut allaffik N = allap VIK <org> : turistkontor
takornariaqarnermut inatsit N pl=inatsisit = inatsit <law> : turismelov
takornariaqarnermut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : turistråd [sg]
takornariartaatitigut takornariaq N = takornariaq <hum> : krydstogtturist
takornariartaatitigut takornariartitsisarneq N = takornariar TIP HTR TAR NIQ <act> : krydstogtturisme [mass]
takunnittutut nassuiaat N = nassuiar UTE <text> : vidneforklaring
talerpiup tungaani Adv = tunge N Lok Sg 3SgPoss <place> : til højre
talittarfinnut inatsit N pl=inatsisit = inatsit <law> : havnelov
tallimanngormat ullaakkut Adv = ullaaq N Via Sg <time> <past> : fredag morgen
tallimanngormat unnukkut Adv = unnuk N Via Sg <time> <past> : fredag aften
tallimanngorneq tannaartoq N = tannaartoq <time> : langfredag
tallimanngornermi ullaakkut Adv = ullaaq N Via Sg <time> : fredag morgen
tallimanngornermi unnukkut Adv = unnuk N Via Sg <time> : fredag aften
tallimanngortoq tannaartoq N = tannaartoq <time> : langfredag
tamaasa immikkut Adv : hver især, hver for sig
tamaat isigalugu Adv = isi GE V Cont 3SgO : samlet set, alt i alt
tamakkiisumik ilaannakortumilluunniit Adv : helt eller delvist
tamakkiisumik isigalugu Adv = isi GE V Cont 3SgO : samlet set
tamakkiisumik oqimaassuseq N = oqimaap SSUSIQ <abstract> : totalvægt
tamakkiisumik pisinnaatitsissut N = pi SINNAA TIP HTR UTE <text> : generalfuldmagt
tamakkiisumik tapiissut N = taper HTR UTE <money> : bloktilskud [sg]
tamakku pissutigalugit Adv = pissut GE V Cont 3PlO : af disse grunde, derfor
tamakkua saniatigut Adv = sani N Via Sg 3SgPoss : desuden, herudover [formal], derudover
tamani tamaani Adv = TA ma Adv Lok <place> : overalt, her og der
tamanit orninneqarsinnaasoq N = ornip NIQAR SINNAA TUQ : offentligt tilgængelig [adj]
tamanit takuneqarsinnaavoq IV = taku NIQ QAR SINNAA : offentligt tilgængelig [adj]
tamanit tusaaneqartumik Adv = tusaa NIQAR TUQ N Ins Sg : offentligt
tamanna eqqarsaatigalugu Adv = eqqarsar UTE GE V Cont 3SgO : i den henseende
tamanna peqqutigalugu Adv = peqqut GE V Cont 3SgO : derfor, af den grund
tamanna pillugu Adv = pi V Cont 3SgO : herom, om dette
tamanna pissutigalugu Adv = pissut GE V Cont 3SgO : derfor, af den grund
tamanna sioqqullugu Adv = sioqqup V Cont 3SgO <time> : forinden, før dette
tamanna siunertaralugu Adv = siunertaq GE V Cont 3SgO : med henblik herpå, til dette formål
tamanna tunngavigalugu Adv = tunnga VIK GE V Cont 3SgO : på den baggrund, på denne baggrund
tamanna tunuliaqutaralugu Adv = tunuliaqut GE V Cont 3SgO : på den baggrund
tamanut ammasoq N = amma TUQ : offentlig [adj], offentligt tilgængelig [adj]
tamanut ammasumik Adv = amma TUQ N Ins Sg : offentlig [adj], offentligt
tamanut ammasumik neqeroorut N = neqeroor UTE <act> : offentligt udbud
tamanut ammasumik tusarniaaneq N = tusar NIAR HTR NIQ <act> : offentlig høring [Ins=af/om]
tamanut ammasumik tusarniaassutigaa TV = tusar NIAR HTR UTE GE : sende i offentlig høring
tamanut ammasumik tusarniaassutigalugu Adv = tusar NIAR HTR UTE GE V Cont 3SgO : i offentlig høring
tamanut ammasumik tusarniutigaa TV = tusar NIUTE GE : sende i offentlig høring
tamanut ammasuuneq N = amma TUQ U NIQ <abstract> : offentlighed [mass], åbenhed [mass]
tamanut ammavoq IV = amma : offentlig [adj], åben for alle [adj]
tamanut atuuttoq N = atuup TUQ : generel [adj], almengyldig [adj]
tamanut iluaqutaasoq N = iluaqut U TUQ : almennyttig [adj]
tamanut nalunaarut N = nalunaar UTE <text> : offentlig meddelelse, pressemeddelelse
tamanut nalunaarutigaa TV htr=nalunaarutiginnippoq = nalunaar UTE GE <say> <telic> : offentliggøre, bekendtgøre
tamanut saqqummersippaa TV htr=saqqummersitsivoq = saqqummer TIP <telic> : offentliggøre
tamanut saqqummiuppaa TV htr=saqqummiussivoq = saqqummer UTE <telic> : offentliggøre
tamanut saqqummiussineq N = saqqummer UTE HTR NIQ <act> : offentliggørelse [Ins=af]
tamanut saqqummiussisarneq N = saqqummer UTE HTR TAR NIQ <act> : kundgørelse [Ins=af], offentliggørelse [Ins=af]
tamanut tamaanga Adv = TA ma Adv Trm <place> : til alle sider, alle vegne
tamanut tunngasoq N = tunnga TUQ <abstract> : generel [adj]
tamanut tusarniaaneq N = tusar NIAR HTR NIQ <act> : offentlig høring [Ins=af/om]
tamanut tusarniaassutigaa TV = tusar NIAR HTR UTE GE : sende i offentlig høring
tamanut tusarniaassutigalugu Adv = tusar NIAR HTR UTE GE V Cont 3SgO : i offentlig høring
tamanut tusarniaassutigineqarneq N = tusar NIAR HTR UTE GE NIQ QAR NIQ <act> : offentlig høring [Poss=af]
tamanut tusarniutigaa TV = tusar NIUTE GE : sende i offentlig høring
tamanut ulorianartoq N = ulorianar TUQ : alment farlig [adj]
tamarmik immikkut Adv : hver især, hver for sig
tamat oqartussaaqataanerat N possessed = oqartussaa QATE U NIQ <abstract> : demokrati
tamatigut tamaana Adv = TA ma Adv Via <place> : overalt, her og der
tamatta immikkut Adv : hver især
tamatuma akerlianik Adv = akerleq N Ins Sg 3SgPoss : omvendt, til gengæld, derimod
tamatuma kingorna Adv <time> : herefter, derefter, efterfølgende
tamatuma kingornatigut Adv <time> : efterfølgende, herefter
tamatuma kinguneranik Adv = kinguneq N Ins Sg 3SgPoss : som følge heraf
tamatuma kingunerisaanik Adv = kinguneq GE TAQ N Ins Sg 3SgPoss : derfor, som følge heraf [formal]
tamatuma kinguninnguatigut Adv = kinguneq NNGUAQ N Via Sg 3SgPoss <time> : kort efter, umiddelbart efter
tamatuma malitsigisaanik Adv = malip TE GE TAQ N Ins Sg 3SgPoss : som følge heraf
tamatuma nalaatigut Adv = nale N Via Sg 3SgPoss <time> : på den tid, ved denne tid
tamatuma peqatigisaanik Adv = peqat GE TAQ N Ins Sg 3SgPoss : samtidig
tamatuma pissuseqataa N possessed = pi SSUSIQ QATE : det samme [pron]
tamatuma qaavatigut Adv = qaaq N Via Sg 3SgPoss : oven i købet, derudover
tamatuma saniatigut Adv = sani N Via Sg 3SgPoss : desuden, derudover [formal], herudover
tamatumalu kingorna Adv <time> : og herefter, og derefter
tamatumunnga atatillugu Adv = ata TIP V Cont 3SgO : i den forbindelse
tamatumunnga ilanngullugu Adv = ilanngup V Cont 3SgO : herunder, desuden
tamatumunnga peqatigitillugu Adv = peqat GE TIP V Cont 3SgO : samtidig
tamatumunnga pissutaavoq IV = pissut U : være årsagen, være grunden
tamatumunnga taarsiullugu Adv = taarser UTE V Cont 3SgO : i stedet
tamatumunnga tunngatillugu Adv = tunnga TIP V Cont 3SgO : i den forbindelse, herom
tammajuitsussanik piniarneq N = pi NIAR NIQ <act> : trofæjagt [mass]
tammajuitsussanik piniartitsineq N = pi NIAR TIP HTR NIQ <act> : trofæjagt [mass]
tammajuitsussanik piniartitsisartoq N = pi NIAR TIP HTR TAR TUQ <hum> : trofæjagtarrangør
tammajuitsussatut pisaq N = pi TAQ <tool> : jagttrofæ
tapiiffigineqarnissamik isumaqatigiissut N = isuma QATE GIIP UTE <text> : sponsoraftale, tilskudsaftale
tapiissuteqartarnermut aaqqissuussineq N = aaqqissuup HTR NIQ <abstract> : tilskudsordning
taqqamik milikartoorneq N = milip KAR TUUR NIQ <illness> : blodprop
tarnikkut innarluutilik N = innarluut LIK <hum> : *person med psykisk handicap
tarnikkut nakuuserneq N = nakuuser NIQ <act> : psykisk vold [mass]
tarnikkut nappaat N <illness> : psykisk sygdom
tarnikkut nappaatilik N pl=nappaatillit = nappaat LIK <hum> : psykisk syg [adj]
tarnikkut nappaatilinnut immikkoortortaqarfik N = immikkoor TUQ TAQ QAR VIK <org> : psykiatrisk afdeling [at=på]
tarnikkut nappaatinut nakorsaq N = nakorsaq <hum> <title> : psykiater
tarnikkut napparsimasoq N = nappar SIMA TUQ <hum> : psykisk syg [adj]
tarnikkut napparsimasunut immikkoortortaq N = immikkoor TUQ TAQ <org> : psykiatrisk afdeling [at=på]
tarnikkut peqqissuseq N pl=peqqissutsit = peqqip SSUSIQ <abstract> : mental sundhed [mass]
tarnikkut persuttaaneq N = persuttar HTR NIQ <act> : psykisk vold [mass]
tarnimigut nappaatilik N pl=nappaatillit = nappaat LIK <hum> : psykisk syg [adj]
tarnimigut napparsimasoq N = nappar SIMA TUQ <hum> : psykisk syg [adj]
tarnimikkut nappaatilik N pl=nappaatillit = nappaat LIK <hum> : psykisk syg [adj]
tarnimikkut napparsimasoq N = nappar SIMA TUQ <hum> : psykisk syg [adj]
tarnimikkut napparsimasunut immikkoortortaq N = immikkoor TUQ TAQ <org> : psykiatrisk afdeling [at=på]
tarnip nappaataa N possessed = nappaat <illness> : psykisk sygdom
tarnip pissusaanik ilisimasalik N = ili SIMA TAQ LIK <hum> : psykolog
tarnip pissusiinik ilisimasalik N = ili SIMA TAQ LIK <hum> : psykolog
tarnip pissusiinik ilisimatooq N pl=ilisimatuut = ili SIMA TUUQ <hum> <title> : psykolog
tarnip pissusiinik ilisimatusarneq N = ilisimatusar NIQ <abstract> : psykologi [mass]
tarnit pissusaannik ilisimasalik N = ili SIMA TAQ LIK <hum> : psykolog
tarrarsuilluni assilisaq N pl=assilisat = assili TAQ <text> : røntgenbillede
tarrup ataani Adv = ate N Lok Sg 3SgPoss : i ly af mørket
taski nillataartitsivik N = nillataar TIP HTR VIK <tool> : køletaske
taski tuermiu N = tui MIU <tool> : skuldertaske
tassa imaappoq Adv : det vil sige
tassa imaappoq Conj = imaap V Ind 3Sg : det vil sige, dvs.
tassa imaassaaq Adv = imaap SSA V Ind 3Sg : det vil sige
tassani ilanngullugit Conj = ilanngup V Cont 3PlO : herunder
tassani ilanngullugu Conj = ilanngup V Cont 3SgO : herunder
tassanngaannartumik napparneq N = nappar NIQ <illness> : akut sygdom
tassunga atatillugu Adv = ata TIP V Cont 3SgO : i den forbindelse
tassunga ilanngullugit Conj = ilanngup V Cont 3PlO : herunder
tassunga ilanngullugu Conj = ilanngup V Cont 3SgO : herunder
tassunga peqatigitillugu Adv = peqat GE TIP V Cont 3SgO : samtidig
tassunga taarsiullugu Adv = taarser UTE V Cont 3SgO : i stedet
tassunga tunngatillugu Adv = tunnga TIP V Cont 3SgO : i den forbindelse, herom
tatiginnikkunnaarluni taasineq N = taa HTR NIQ <event> : mistillidsafstemning
tatiginninnginnermik nalunaarut N = nalunaar UTE <text> : mistillidserklæring
tatiginninnginnermik nalunaaruteqarneq N = nalunaar UTE QAR NIQ <text> : mistillidserklæring
tatiginninnginnermik taasineq N = taa HTR NIQ <event> : mistillidsafstemning
tatiginninnginnermik taasisitsineq N = taa HTR TIP HTR NIQ <event> : mistillidsafstemning
tatigisatut suliaq N = suliaq <act> : tillidshverv
teknikikkut pisassiissut N = pi TAQ SSIP HTR UTE <abstract> : teknisk kvote
tigusinermut uppernarsaat N = uppernarsar UTE <text> : kvittering
tiitorfinnut allarut N = allarut <tool> : viskestykke
tiitorfiup allia N possessed = alleq <tool> : underkop
tillitanik atueqataaneq N = ator HTR QATE U NIQ <act> : hæleri [mass]
timersoqatigiit kattuffiat N possessed = kattup VIK <org> : idrætsforbund
timersorluni ajoquserneq N = ajoqut LIR NIQ <illness> : sportsskade
timersorluni unammineq N = unammi NIQ <event> : sportskonkurrence
timersornermi kattuffik N = kattup VIK <org> : idrætsforbund
timersornermik sammiveqartumik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : idrætslinje [def at=på]
timersuummik unammiuaarneq N = unammiuaarneq <event> : idrætsstævne [at=ved]
timersuutinik marlunnik unammineq N = unammi NIQ <act> : biatlon [mass]
timersuutinik unammiuaarneq N = unammiuaarneq <event> : idrætsstævne [at=ved]
timikkut innarluut N <illness> : fysisk handicap
timimik aalatitsineq N = aala TIP HTR NIQ <act> : fysisk aktivitet [mass], motion [mass]
timimik sungiusaaneq N = sungiusar HTR NIQ <act> : fysisk træning [mass], fysioterapi [mass]
timimik sungiusaasartoq N = sungiusar HTR TAR TUQ <hum> <title> : fysioterapeut
timimik sungiusaasoq N = sungiusar HTR TUQ <hum> <title> : fysioterapeut
timimik toqungasumik misissuineq N = misissor HTR NIQ <act> : obduktion
timip pisatai N possessed plural = pisataq <body> : organ [pl]
timmisartoq attartugaq N pl=attartukkat = attartor TAQ <vehicle> : charterfly
timmisartoq napparsimasunik angallassisartoq N = angala UTE HTR TAR TUQ <vehicle> : ambulancefly
timmisartornissamik isumaqatigiissut N = isuma QATE GIIP UTE <text> : flyaftale
timmisartukkut angallanneq N = angala UTE NIQ <act> : flytrafik [mass]
timmisartukkut kisitsineq N = kisip HTR NIQ <act> : flytælling
timmisartumi saqisoq N = saqisoq <hum> : stewardesse, kabinemedarbejder
timmisartumik ajutoorneq N = ajutoor NIQ <event> : flyulykke
timmisartumik angalaneq N = angala NIQ <act> : flyrejse
timmisartumik angallanneq N = angala UTE NIQ <act> : flytrafik [mass], luftfart [mass]
timmisartumik kisitsineq N = kisip HTR NIQ <act> : flytælling
timmisartumut bilitsi N = bilitsi <text> : flybillet
timmisartumut billetsi N loan = billet <text> : flybillet
timmisartumut billetti N loan = billet <text> : flybillet
timmissat ineqarfiat N possessed = ini QAR VIK <place> : fuglekoloni, fuglefjeld
tinimut aallarpoq IV = aallar <weather> : blive lavvande
tininnerup killinga N possessed = killik <place> : lavvandslinje [def]
toorlugu iserfigaa TV = iser VIK GE : klikke [Obj=på]
toqqaannanngitsumik akileraarut N = akileraar UTE <money> : indirekte skat
toqqaannartumik aallakaatitsineq N = aallar KAR A TIP HTR NIQ <event> : direkte udsendelse
toqqaannartumik akileraarut N = akileraar UTE <money> : direkte skat
toqqaannartumik timmisartuussineq N = timmisartuup HTR NIQ <act> : direkte flyvning
toqqammaviusumik aningaasartaq N = aningaasaq TAQ <money> : grundbeløb
toqukkut qimaguppoq IV = qimagup <telic> : afgå ved døden, gå bort
toqumut uppernarsaat N = uppernarsar UTE <text> : dødsattest
toqunermut uppernarsaat N = uppernarsar UTE <text> : dødsattest
toqusimanermut uppernarsaat N = uppernarsar UTE <text> : dødsattest
toqusumik misissuineq N = misissor HTR NIQ <act> : ligsyn
toqusumik pilaalluni misissuineq N = misissor HTR NIQ <act> : obduktion
toqusut inaat N possessed = ini <place> : ligkapel, dødsrige [def]
toqusut timaannik ikuallaasarfik N = ikuallap HTR TAR VIK <building> : krematorium
toqutsineq pillugu suliaq N pl=suliat = suliaq <law> : drabssag
toqutsinermut suliaq N pl=suliat = suliaq <law> : drabssag
toqutsinissamik qunusaarineq N = qunu SAAR HTR NIQ <act> : dødstrussel
toqutsinissamik sioorasaarineq N = sioorasaar HTR NIQ <act> : dødstrussel
toqutsinissamik siorasaarineq N = siorasaar HTR NIQ <act> : dødstrussel
toqutsisimasumik suliassaq N = suliaq SSAQ <law> : drabssag
tulleriiaarinermut uppernarsaaneq N = uppernarsar HTR NIQ <text> : rykningspåtegning
tulleriissaarinermi ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : visitationsnævn
tulleriissaarisarnermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : visitationsnævn
tuluit nunaat N possessed = nuna <geo> : Storbritannien [prop], England [prop]
tuluit oqaasii N possessed plural = oqaaseq <language> : engelsk [prop]
tuluttut oqaasilik N pl=oqaasillit = oqaaseq LIK : engelsktalende [adj], engelsksproget [adj]
tunillaassuunnerup aqqutaa N possessed = aqqut <abstract> : smittevej
tuniniaanermut pisortaq N = pi TUQ TAQ <hum> <title> : salgschef
tunisanit isertitat N plural = iser TIP TAQ <money> : salgsindtægt [pl]
tunisassiornermut pisortaq N = pi TUQ TAQ <hum> <title> : produktionschef
tunisassiortutut akisussaaffik N = aki TUQ SSAQ U VIK <abstract> : producentansvar [mass]
tunisat allagartaat N possessed = allagartaq <text> : faktura
tunisatigut isertitat N plural = iser TIP TAQ <money> : salgsindtægt [pl]
tunisinermi aki N <money> : salgspris
tunisinermut akitsuut N = akitsor UTE <money> : omsætningsafgift
tunngaviusumik akissarsiaq N = aki SSAQ SIAQ <money> : grundløn [sg]
tunngaviusumik aningaasaq N <money> : grundbeløb [sg]
tunngaviusumik atuarfik N = atuar VIK <org> : grundskole
tunngaviusumik ilinniagaq N pl=ilinniakkat = ilinniar TAQ <abstract> : grunduddannelse
tunngaviusumik inatsimmik suliaqarneq N = suliaq QAR NIQ <act> : forfatningsarbejde [mass]
tunngaviusumik inatsisiliorneq N = inatsit LIUR NIQ <act> : forfatningsarbejde [mass]
tunngaviusumik inatsisissatut missingiut N = missingiut <text> : forfatningsudkast
tunngaviusumik inatsit N pl=inatsisit <law> : grundlov, hovedlov, forfatning
tunngaviusumik isumaqatigiissut N = isuma QATE GIIP UTE <law> : rammeaftale
tunngaviusumik killisiuineq N = killisior HTR NIQ <event> : grundlovsforhør
tunngaviusumik nalunaarusiaq N = nalunaar UTE LIAQ <text> : baggrundsrapport
tunngaviusumik paasissutissaq N = paasi UTE SSAQ <text> : grunddata [pl]
tunngaviusumik pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <abstract> : grundlæggende rettighed
tunniussinermi uppernarsaat N = uppernarsar UTE <text> : kvittering
tunniussinermut uppernarsaat N = uppernarsar UTE <text> : kvittering
tunuliaqutaannik nakkutilliineq N = nakkutiller HTR NIQ <act> : baggrundskontrol [Ins=af]
tunuliaqutassanik misissuineq N = misissor HTR NIQ <act> : baggrundsundersøgelse
tunummut qiviarpoq IV = qiviar <telic> : se sig tilbage
tunup avannaarsua N possessed = avannaq SUAQ <geo> : Nordøstgrønland [prop]
tupanik nioqqutissaq N = nioqqut SSAQ <substance> : tobaksvare
tusaatissatut tiguaa TV = tigu <telic> : tage til efterretning
tusagassiinermut tunngasuni aalajangiisartut N plural = aalajanger HTR SAR TUQ <org> : Pressenævnet [prop]
tusagassiorfinnut nalunaarut N = nalunaar UTE <text> : pressemeddelelse
tusagassiorfinnut nalunaaruteqarluni Adv = nalunaar UTE QAR V Cont 4Sg : i en pressemeddelelse
tusagassiorfinnut nalunaaruteqarneq N = nalunaar UTE QAR NIQ <text> : pressemeddelelse
tusagassiorfinnut nalunaaruteqarpoq IV = nalunaar UTE QAR <say> <telic> : udsende en pressemeddelelse [Ins=om]
tusagassiorfitsigut nalunaarut N = nalunaar UTE <text> : pressemeddelelse
tusagassiornermi kiffaanngissuseq N pl=kiffaanngissutsit = kiffaq U NNGIT SSUSIQ <abstract> : pressefrihed [mass]
tusagassiornermut politikki N loan = politik <abstract> : mediepolitik
tusagassiortunik ataatsimiisitsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : pressemøde [at=på]
tusagassiortunik katersortitsineq N = katersor TIP HTR NIQ <event> : pressemøde [at=på]
tusagassiortunngorniat ilinniarfiat N possessed = ilinniar VIK <org> : journalistuddannelse [def at=på]
tusagassiortunut nalunaarut N = nalunaar UTE <text> : pressemeddelelse
tusagassiortut peqatigiiffiat N possessed = peqat GIIP VIK <org> : presseforening [def]
tusagassiutinut nalunaarut N = nalunaar UTE <text> : pressemeddelelse
tusagassiuutinut nalunaarut N = nalunaar UTE <text> : pressemeddelelse
tusagassiuutinut nalunaaruteqarluni Adv = nalunaar UTE QAR V Cont 4Sg : i en pressemeddelelse
tusagassiuutinut nalunaaruteqarneq N = nalunaar UTE QAR NIQ <text> : pressemeddelelse
tusagassiuutinut nalunaaruteqarpoq IV = nalunaar UTE QAR <say> <telic> : udsende en pressemeddelelse [Ins=om]
tusagassiuutinut tapiissut N = taper HTR UTE <money> : mediestøtte [sg mass]
tusagassiuutit kiffaanngissuseqarnerat N possessed = kiffaq U NNGIT SSUSIQ QAR NIQ <abstract> : pressefrihed [mass]
tusagassiuutitigut nalunaaruteqarpoq IV = nalunaar UTE QAR <say> <telic> : udsende en pressemeddelelse [Ins=om]
    : oplyse i en pressemeddelelse if D(Reported)
tusarnaartartunik misissuineq N = misissor HTR NIQ <act> : lytterundersøgelse
tusarniaaffigineqartut allattorsimaffiat N possessed = allattor SIMA VIK <text> : høringsliste
tusarniaaffigisassat allattorsimaffiat N possessed = allattor SIMA VIK <text> : høringsliste [at=på]
tusarniaaffinnut allattuiffik N = allattor HTR VIK <text> : høringsliste [at=på]
tusarniaalluni ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : høringsmøde [at=på]
tusarniaalluni ataatsimiititsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : høringsmøde [at=på]
tusarniaanermi akissut N = aki UTE <text> : høringssvar
tusarniaanermi akissuteqaat N = aki UTE QAR UTE <text> : høringssvar
tusarniaanermi akissuteqarneq N = aki UTE QAR NIQ <text> : høringssvar
tusarniaanermi akissuteqarnissamut killigititaq N = killik GE TIP TAQ <time> : *frist for afgivelse af høringssvar, høringsfrist
tusarniaanermi akissuteqarnissamut killiliussaq N = killeq LIUTE TAQ <time> : *frist for afgivelse af høringssvar, høringsfrist
tusarniaanermi akissuteqarpoq IV = aki UTE QAR : afgive høringssvar
tusarniaanermi allagaq N pl=allakkat <text> : høringsbrev [sg]
tusarniaanermi atortussaq N = ator TUQ SSAQ <text> : høringsmateriale [sg]
tusarniaanermi itisiliilluni nalunaarusiaq N = nalunaar UTE LIAQ <text> : hvidbog
tusarniaanermi killigititaq N = killik GE TIP TAQ <time> : høringsfrist
tusarniaanermi killiliussaq N = killeq LIUTE TAQ <time> : høringsfrist
tusarniaanermi najoqqutassaq N = najoqqutaq SSAQ <text> : høringsmateriale [sg]
tusarniaanermi nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : høringsportal [def at=på Trm=på]
tusarniaanermi oqaaseqaat N = oqaaseq QAR UTE <text> : høringssvar, høringskommentar
tusarniaanermi piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : høringsfrist
tusarniaanermik ingerlatsineq N = ingerlap HTR NIQ <act> : høringsproces
tusarniaanermit akissut N = aki UTE <text> : høringssvar
tusarniaanermit akissuteqaat N = aki UTE QAR UTE <text> : høringssvar
tusarniaanermit akissuteqarneq N = aki UTE QAR NIQ <text> : høringssvar
tusarniaanermit akissuteqarnissamik piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : *frist for afgivelse af høringssvar, høringsfrist
tusarniaanermut akissut N = aki UTE <text> : høringssvar
tusarniaanermut akissuteqaat N = aki UTE QAR UTE <text> : høringssvar
tusarniaanermut akissuteqarneq N = aki UTE QAR NIQ <text> : høringssvar
tusarniaanermut akissuteqarnissamik killiliussaq N = killeq LIUTE TAQ <time> : *frist for afgivelse af høringssvar, høringsfrist
tusarniaanermut akissuteqarnissamik piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : *frist for afgivelse af høringssvar, høringsfrist
tusarniaanermut akissuteqarnissamut killigititaq N = killik GE TIP TAQ <time> : *frist for afgivelse af høringssvar, høringsfrist
tusarniaanermut akissuteqarnissamut killiliussaq N = killeq LIUTE TAQ <time> : *frist for høringssvar, høringsfrist
tusarniaanermut akissuteqarnissamut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : *frist for høringssvar, høringsfrist
tusarniaanermut akissuteqarpoq IV = aki UTE QAR : afgive høringssvar
tusarniaanermut allagaq N pl=allakkat <text> : høringsbrev [sg]
tusarniaanermut allakkiaq N <text> : høringsbrev, høringsnotat
tusarniaanermut allattorsimaffik N = allattor SIMA VIK <text> : høringsliste [at=på]
tusarniaanermut atortussaq N = ator TUQ SSAQ <text> : høringsmateriale [sg]
tusarniaanermut atortut N plural = ator TUQ <text> : høringsmateriale [sg def]
tusarniaanermut ilaasoq N = ila U TUQ <hum> : høringspart
tusarniaanermut isaavik N = isaavik <place> : høringsportal [def at=på]
tusarniaanermut killigititaq N = killik GE TIP TAQ <time> : høringsfrist
tusarniaanermut killiliussaq N = killeq LIUTE TAQ <time> : høringsfrist
tusarniaanermut najoqqutassaq N = najoqqutaq SSAQ <text> : høringsmateriale [sg]
tusarniaanermut nassuiaat N = nassuiar UTE <text> : *beskrivelse af høringen
tusarniaanermut nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : høringsportal [at=på]
tusarniaanermut oqaaseqaat N = oqaaseq QAR UTE <text> : høringssvar, høringskommentar
tusarniaanermut piffissaliineq N = piffik SSAQ LIR HTR NIQ <time> : høringsfrist
tusarniaanermut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : høringsfrist
tusarniaanermut piffissarititaq N = piffik SSAQ GE TIP TAQ <time> : høringsfrist, høringsperiode
tusarniaanernut iserfissiaq N = iser VIK SSAQ LIAQ <text> : høringsportal [at=på]
tusarniaanernut nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : høringsportal [at=på]
tusarniaanissamut piffissaliineq N = piffik SSAQ LIR HTR NIQ <time> : høringsfrist
tusarniaassummut akissut N = aki UTE <text> : høringssvar
tusarniaassummut akissuteqaat N = aki UTE QAR UTE <text> : høringssvar
tusarniaassutigalugit nassiuppaa TV htr=nassiussivoq = nassip UTE : sende i høring
tusarniaassutigalugu nassiuppaa TV htr=nassiussivoq = nassip UTE : sende i høring
tusarniaassutissatut nassiuppaa TV = nassip UTE <telic> : sende i høring
tusarniaassutitut nassiuppaa TV htr=nassiussivoq = nassip UTE : sende i høring
tusarniutigalugu nassiuppaa TV htr=nassiussivoq = nassip UTE : sende i høring
tusarniutissatut nassiuppaa TV = nassip UTE <telic> : sende i høring
tuttu angutiviaq N pl=angutivissat = angutiviaq <animal> : rensdyrtyr
tuttup neqaa N possessed = neqi <food> : rensdyrkød [mass]
tuttup quttoraa N possessed = quttoraq <food> : rensdyrkølle
tuttut angutivissat N plural = angutiviaq <animal> : rensdyrtyr [pl]
tv-kkut aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : tv-program
tvkkut aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : tv-program
