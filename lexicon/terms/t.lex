# Terms from 't'. Model-labelled; the format is in docs/lexicon.md.

taakku marluk Pron : begge, de to
taakku saniatigut Adv = sani N Via Sg 3PlPoss : derudover, desuden
taakkua saniatigut Adv = sani N Via Sg 3PlPoss : derudover, desuden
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
taamatut iliornikkut Adv = ilior NIQ N Via Sg : på den måde, derved
taamatut ittoq N = ip TUQ : sådan [det]
taamatut pisoqartillugu Adv = pi TUQ QAR TIP V Cont 3SgO : i sådanne tilfælde
taarsigassarsiat erniaat N possessed = erniaq <money> : lånerente
taarsigassarsinermi isumaqatigiissut N = isuma QATE GIIP UTE <text> : låneaftale
taasinerit amerlassusaat N possessed = amerla SSUSIQ <abstract> : stemmetal [def]
taasinermi killiffissaq N = killip VIK SSAQ <abstract> : stemmetærskel
taassuma kingorna Adv <time> : derefter, herefter
taassuma saniatigut Adv = sani N Via Sg 3SgPoss : derudover, desuden
takunnittutut nassuiaat N = nassuiar UTE <text> : vidneforklaring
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
tamakkiisumik tapiissut N = taper HTR UTE <money> : bloktilskud [sg]
tamakkua saniatigut Adv = sani N Via Sg 3SgPoss : desuden, herudover [formal], derudover
tamani tamaani Adv = TA ma Adv Lok <place> : overalt, her og der
tamanit orninneqarsinnaasoq N = ornip NIQAR SINNAA TUQ : offentligt tilgængelig [adj]
tamanit takuneqarsinnaavoq IV = taku NIQ QAR SINNAA : offentligt tilgængelig [adj]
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
tamanut ammasumik tusarniaassutigalugu Adv = tusar NIAR HTR UTE GE V Cont 3SgO : i offentlig høring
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
tamanut ulorianartoq N = ulorianar TUQ : alment farlig [adj]
tamarmik immikkut Adv : hver især, hver for sig
tamat oqartussaaqataanerat N possessed = oqartussaa QATE U NIQ <abstract> : demokrati
tamatigut tamaana Adv = TA ma Adv Via <place> : overalt, her og der
tamatuma akerlianik Adv = akerleq N Ins Sg 3SgPoss : omvendt, til gengæld, derimod
tamatuma kingorna Adv <time> : herefter, derefter, efterfølgende
tamatuma kingornatigut Adv <time> : efterfølgende, herefter
tamatuma kinguneranik Adv = kinguneq N Ins Sg 3SgPoss : som følge heraf
tamatuma kingunerisaanik Adv = kinguneq GE TAQ N Ins Sg 3SgPoss : derfor, som følge heraf [formal]
tamatuma kinguninnguatigut Adv = kinguneq NNGUAQ N Via Sg 3SgPoss <time> : kort efter, umiddelbart efter
tamatuma malitsigisaanik Adv = malip TE GE TAQ N Ins Sg 3SgPoss : som følge heraf
tamatuma peqatigisaanik Adv = peqat GE TAQ N Ins Sg 3SgPoss : samtidig
tamatuma pissuseqataa N possessed = pi SSUSIQ QATE : det samme [pron]
tamatuma saniatigut Adv = sani N Via Sg 3SgPoss : desuden, derudover [formal], herudover
tamatumalu kingorna Adv <time> : og herefter, og derefter
tamatumunnga atatillugu Adv = ata TIP V Cont 3SgO : i den forbindelse
tamatumunnga ilanngullugu Adv = ilanngup V Cont 3SgO : herunder, desuden
tamatumunnga peqatigitillugu Adv = peqat GE TIP V Cont 3SgO : samtidig
tamatumunnga taarsiullugu Adv = taarser UTE V Cont 3SgO : i stedet
tamatumunnga tunngatillugu Adv = tunnga TIP V Cont 3SgO : i den forbindelse, herom
tammajuitsussanik piniarneq N = pi NIAR NIQ <act> : trofæjagt [mass]
tammajuitsussanik piniartitsineq N = pi NIAR TIP HTR NIQ <act> : trofæjagt [mass]
tarnikkut innarluutilik N = innarluut LIK <hum> : *person med psykisk handicap
tarnikkut nappaat N <illness> : psykisk sygdom
tarnikkut nappaatilik N pl=nappaatillit = nappaat LIK <hum> : psykisk syg [adj]
tarnikkut nappaatilinnut immikkoortortaqarfik N = immikkoor TUQ TAQ QAR VIK <org> : psykiatrisk afdeling [at=på]
tarnikkut napparsimasoq N = nappar SIMA TUQ <hum> : psykisk syg [adj]
tarnikkut peqqissuseq N pl=peqqissutsit = peqqip SSUSIQ <abstract> : mental sundhed [mass]
tarnimigut nappaatilik N pl=nappaatillit = nappaat LIK <hum> : psykisk syg [adj]
tarnimigut napparsimasoq N = nappar SIMA TUQ <hum> : psykisk syg [adj]
tarnimikkut nappaatilik N pl=nappaatillit = nappaat LIK <hum> : psykisk syg [adj]
tarnimikkut napparsimasoq N = nappar SIMA TUQ <hum> : psykisk syg [adj]
tarnip nappaataa N possessed = nappaat <illness> : psykisk sygdom
tarnip pissusaanik ilisimasalik N = ili SIMA TAQ LIK <hum> : psykolog
tarnip pissusiinik ilisimasalik N = ili SIMA TAQ LIK <hum> : psykolog
tarrup ataani Adv = ate N Lok Sg 3SgPoss : i ly af mørket
taski nillataartitsivik N = nillataar TIP HTR VIK <tool> : køletaske
taski tuermiu N = tui MIU <tool> : skuldertaske
tassa imaappoq Adv : det vil sige
tassa imaappoq Conj = imaap V Ind 3Sg : det vil sige, dvs.
tassani ilanngullugit Conj = ilanngup V Cont 3PlO : herunder
tassani ilanngullugu Conj = ilanngup V Cont 3SgO : herunder
tassunga atatillugu Adv = ata TIP V Cont 3SgO : i den forbindelse
tassunga ilanngullugit Conj = ilanngup V Cont 3PlO : herunder
tassunga ilanngullugu Conj = ilanngup V Cont 3SgO : herunder
tassunga peqatigitillugu Adv = peqat GE TIP V Cont 3SgO : samtidig
tassunga taarsiullugu Adv = taarser UTE V Cont 3SgO : i stedet
tassunga tunngatillugu Adv = tunnga TIP V Cont 3SgO : i den forbindelse, herom
teknikikkut pisassiissut N = pi TAQ SSIP HTR UTE <abstract> : teknisk kvote
tigusinermut uppernarsaat N = uppernarsar UTE <text> : kvittering
tiitorfinnut allarut N = allarut <tool> : viskestykke
tiitorfiup allia N possessed = alleq <tool> : underkop
timersoqatigiit kattuffiat N possessed = kattup VIK <org> : idrætsforbund
timersornermi kattuffik N = kattup VIK <org> : idrætsforbund
timersornermik sammiveqartumik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : idrætslinje [def at=på]
timikkut innarluut N <illness> : fysisk handicap
timimik aalatitsineq N = aala TIP HTR NIQ <act> : fysisk aktivitet [mass], motion [mass]
timip pisatai N possessed plural = pisataq <body> : organ [pl]
timmisartukkut angallanneq N = angala UTE NIQ <act> : flytrafik [mass]
timmisartukkut kisitsineq N = kisip HTR NIQ <act> : flytælling
timmisartumik angalaneq N = angala NIQ <act> : flyrejse
timmisartumik kisitsineq N = kisip HTR NIQ <act> : flytælling
timmisartumut billetti N loan = billet <text> : flybillet
timmissat ineqarfiat N possessed = ini QAR VIK <place> : fuglekoloni, fuglefjeld
tinimut aallarpoq IV = aallar <weather> : blive lavvande
tininnerup killinga N possessed = killik <place> : lavvandslinje [def]
toorlugu iserfigaa TV = iser VIK GE : klikke [Obj=på]
toqqaannanngitsumik akileraarut N = akileraar UTE <money> : indirekte skat
toqqaannartumik aallakaatitsineq N = aallar KAR A TIP HTR NIQ <event> : direkte udsendelse
toqqaannartumik akileraarut N = akileraar UTE <money> : direkte skat
toqukkut qimaguppoq IV = qimagup <telic> : afgå ved døden, gå bort
toqumut uppernarsaat N = uppernarsar UTE <text> : dødsattest
toqusut inaat N possessed = ini <place> : ligkapel, dødsrige [def]
toqusut timaannik ikuallaasarfik N = ikuallap HTR TAR VIK <building> : krematorium
tulleriissaarisarnermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : visitationsnævn
tuluit nunaat N possessed = nuna <geo> : Storbritannien [prop], England [prop]
tuluit oqaasii N possessed plural = oqaaseq <language> : engelsk [prop]
tuluttut oqaasilik N pl=oqaasillit = oqaaseq LIK : engelsktalende [adj], engelsksproget [adj]
tuniniaanermut pisortaq N = pi TUQ TAQ <hum> <title> : salgschef
tunisassiornermut pisortaq N = pi TUQ TAQ <hum> <title> : produktionschef
tunisassiortutut akisussaaffik N = aki TUQ SSAQ U VIK <abstract> : producentansvar [mass]
tunisat allagartaat N possessed = allagartaq <text> : faktura
tunisinermi aki N <money> : salgspris
tunisinermut akitsuut N = akitsor UTE <money> : omsætningsafgift
tunngaviusumik akissarsiaq N = aki SSAQ SIAQ <money> : grundløn [sg]
tunngaviusumik aningaasaq N <money> : grundbeløb [sg]
tunngaviusumik atuarfik N = atuar VIK <org> : grundskole
tunngaviusumik ilinniagaq N pl=ilinniakkat = ilinniar TAQ <abstract> : grunduddannelse
tunngaviusumik inatsit N pl=inatsisit <law> : grundlov, hovedlov, forfatning
tunngaviusumik isumaqatigiissut N = isuma QATE GIIP UTE <law> : rammeaftale
tunngaviusumik nalunaarusiaq N = nalunaar UTE LIAQ <text> : baggrundsrapport
tunngaviusumik paasissutissaq N = paasi UTE SSAQ <text> : grunddata [pl]
tunngaviusumik pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <abstract> : grundlæggende rettighed
tunniussinermi uppernarsaat N = uppernarsar UTE <text> : kvittering
tunniussinermut uppernarsaat N = uppernarsar UTE <text> : kvittering
tunummut qiviarpoq IV = qiviar <telic> : se sig tilbage
tunup avannaarsua N possessed = avannaq SUAQ <geo> : Nordøstgrønland [prop]
tupanik nioqqutissaq N = nioqqut SSAQ <substance> : tobaksvare
tusaatissatut tiguaa TV = tigu <telic> : tage til efterretning
tusagassiinermut tunngasuni aalajangiisartut N plural = aalajanger HTR SAR TUQ <org> : Pressenævnet [prop]
tusagassiorfinnut nalunaarut N = nalunaar UTE <text> : pressemeddelelse
tusagassiorfinnut nalunaaruteqarluni Adv = nalunaar UTE QAR V Cont 4Sg : i en pressemeddelelse
tusagassiorfinnut nalunaaruteqarneq N = nalunaar UTE QAR NIQ <text> : pressemeddelelse
tusagassiorfinnut nalunaaruteqarpoq IV = nalunaar UTE QAR <say> <telic> : udsende en pressemeddelelse [Ins=om]
tusagassiortunik katersortitsineq N = katersor TIP HTR NIQ <event> : pressemøde [at=på]
tusagassiortunngorniat ilinniarfiat N possessed = ilinniar VIK <org> : journalistuddannelse [def at=på]
tusagassiortunut nalunaarut N = nalunaar UTE <text> : pressemeddelelse
tusagassiortut peqatigiiffiat N possessed = peqat GIIP VIK <org> : presseforening [def]
tusagassiutinut nalunaarut N = nalunaar UTE <text> : pressemeddelelse
tusagassiuutinut nalunaarut N = nalunaar UTE <text> : pressemeddelelse
tusagassiuutinut nalunaaruteqarluni Adv = nalunaar UTE QAR V Cont 4Sg : i en pressemeddelelse
tusagassiuutinut nalunaaruteqarneq N = nalunaar UTE QAR NIQ <text> : pressemeddelelse
tusagassiuutinut nalunaaruteqarpoq IV = nalunaar UTE QAR <say> <telic> : udsende en pressemeddelelse [Ins=om]
tusarniaaffigineqartut allattorsimaffiat N possessed = allattor SIMA VIK <text> : høringsliste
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
tusarniaanermi killigititaq N = killik GE TIP TAQ <time> : høringsfrist
tusarniaanermi killiliussaq N = killeq LIUTE TAQ <time> : høringsfrist
tusarniaanermi najoqqutassaq N = najoqqutaq SSAQ <text> : høringsmateriale [sg]
tusarniaanermi oqaaseqaat N = oqaaseq QAR UTE <text> : høringssvar, høringskommentar
tusarniaanermi piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : høringsfrist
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
tusarniaanermut atortussaq N = ator TUQ SSAQ <text> : høringsmateriale [sg]
tusarniaanermut ilaasoq N = ila U TUQ <hum> : høringspart
tusarniaanermut killigititaq N = killik GE TIP TAQ <time> : høringsfrist
tusarniaanermut killiliussaq N = killeq LIUTE TAQ <time> : høringsfrist
tusarniaanermut najoqqutassaq N = najoqqutaq SSAQ <text> : høringsmateriale [sg]
tusarniaanermut nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : høringsportal [at=på]
tusarniaanermut oqaaseqaat N = oqaaseq QAR UTE <text> : høringssvar, høringskommentar
tusarniaanermut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : høringsfrist
tusarniaanermut piffissarititaq N = piffik SSAQ GE TIP TAQ <time> : høringsfrist, høringsperiode
tusarniaanernut iserfissiaq N = iser VIK SSAQ LIAQ <text> : høringsportal [at=på]
tusarniaanernut nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : høringsportal [at=på]
tusarniaassummut akissut N = aki UTE <text> : høringssvar
tusarniaassummut akissuteqaat N = aki UTE QAR UTE <text> : høringssvar
tusarniaassutigalugit nassiuppaa TV htr=nassiussivoq = nassip UTE : sende i høring
tusarniaassutigalugu nassiuppaa TV htr=nassiussivoq = nassip UTE : sende i høring
tusarniaassutitut nassiuppaa TV htr=nassiussivoq = nassip UTE : sende i høring
tusarniutigalugu nassiuppaa TV htr=nassiussivoq = nassip UTE : sende i høring
tuttup neqaa N possessed = neqi <food> : rensdyrkød [mass]
tuttup quttoraa N possessed = quttoraq <food> : rensdyrkølle
tv-kkut aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : tv-program
tvkkut aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : tv-program
ualeq manna Adv <time> <present> : i eftermiddag
ujaasinermut akuersissut N = akuere HTR UTE <law> : efterforskningstilladelse
ujaqqat pinnersaasiassat N plural = pinner SAR UTE LIAQ SSAQ <substance> : smykkesten [pl]
ujarlernermut akuersissut N = akuere HTR UTE <law> : efterforskningstilladelse
ujarlernissamut akuersissut N = akuere HTR UTE <law> : efterforskningstilladelse
ukiakkut ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : efterårssamling [at=på]
ukiakkut katersuunneq N = katersuup NIQ <event> : efterårssamling [at=på]
ukiaq manna Adv <time> <present> : i efteråret, dette efterår
ukioq akileraarfik N = akileraar VIK <time> : skatteår, indkomstår
ukioq akileraarfiusoq N = akileraar VIK U TUQ <time> : skatteår
ukioq allortarlugu Adv = allor TAR V Cont 3SgO <time> : hvert andet år
ukioq aningaasaqarfik N = aningaasaq QAR VIK <time> : finansår
ukioq aningaasarsiorfik N = aningaasaq SIUR VIK <time> : indkomstår
ukioq aningaasarsiorfiusoq N = aningaasaq SIUR VIK U TUQ <time> : indkomstår
ukioq ataaseq allortarlugu Adv = allor TAR V Cont 3SgO <time> : hvert andet år
ukioq ataaseq matuma siorna Adv = siorna <time> <past> : for et år siden
ukioq atuarfik N = atuar VIK <time> : skoleår
ukioq atuarfiusoq N = atuar VIK U TUQ <time> : skoleår
ukioq inunngorfik N = inuk NNGUR VIK <time> : fødselsår
ukioq isertitaqarfik N = iser TIP TAQ QAR VIK <time> : indkomstår
ukioq isertitaqarfiusoq N = iser TIP TAQ QAR VIK U TUQ <time> : indkomstår
ukioq kaajallallugu Adv = kaajallap V Cont 3SgO <time> : hele året, året rundt
ukioq manna Adv <time> <present> : i år
ukioq naallugu Adv = naa V Cont 3SgO <time> : hele året
ukioq naatsorsuiffik N = naatsorsor HTR VIK <time> : regnskabsår
ukioq naatsorsuiffiusoq N = naatsorsor HTR VIK U TUQ <time> : regnskabsår
ukioq pisassiiffik N = pi TAQ SSIP HTR VIK <time> : kvoteår
ukioq pisassiivik N = pi TAQ SSIP HTR VIK <time> : kvoteår
ukioq pisassiiviusoq N = pi TAQ SSIP HTR VIK U TUQ <time> : kvoteår
ukioq tamakkerlugu Adv = tamakker V Cont 3SgO <time> : hele året
ukiornissaanut peqqumaat N <abstract> : vinterforsyning
ukiornissaanut pilersuineq N = pilersor HTR NIQ <act> : vinterforsyning
ukiorpassuit matuma siorna Adv = siorna <time> <past> : for mange år siden
ukiorsuaq naallugu Adv = naa V Cont 3SgO <time> : hele vinteren
ukiortaami oqalugiaat N = oqalugiar UTE <text> : nytårstale
ukiortaami pilluarit Interj = pilluar V Imp 2Sg : godt nytår
ukiortaami pilluaritsi Interj = pilluar V Imp 2Pl : godt nytår
ukiualuit matuma siorna Adv = siorna <time> <past> : for nogle år siden
ukiumi naatsorsuuteqarfiusumi Adv <time> : i regnskabsåret
ukiumi pisassiivik N = pi TAQ SSIP HTR VIK <time> : kvoteår
ukiumi qaangiuttumi Adv = qaangiup TUQ N Lok Sg <time> <past> : i det forløbne år
ukiumigut inortoq N = inor TUQ <hum> : mindreårig [adj]
ukiumiit ukiumut Adv = ukioq N Trm Sg <time> : fra år til år
ukiumit ukiumut Adv = ukioq N Trm Sg <time> : fra år til år
ukiumoortumik ataatsimeersuarneq N = ataaseq iN iAbl iSg IR SUAR NIQ <event> : generalforsamling [at=på]
ukiumoortumik ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : årsmøde [at=på]
ukiumoortumik ilanngaat N = ilanngar UTE <money> : årsfradrag
ukiumoortumik naatsorsuineq N = naatsorsor HTR NIQ <text> : årsopgørelse
ukiumoortumik naatsorsuut N = naatsorsor UTE <text> : årsregnskab [sg]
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
ukiumut pisassiivik N = pi TAQ SSIP HTR VIK <time> : kvoteår
ukiumut siulianut Adv = siuleq N Trm Sg 3SgPoss <time> : for det foregående år, til året før
ukiumut tullermut Adv = tulleq N Trm Sg <time> <future> : til næste år, for næste år
ukiumut tulliuttumut Adv = tulliup TUQ N Trm Sg <time> <future> : til næste år, for det kommende år
ukiuni aggersuni Adv = agger TUQ N Lok Pl <time> <future> : i de kommende år
ukiuni arlalinni Adv = arlaq LIK N Lok Pl <time> : i flere år
ukiuni kingullerni Adv = kingulleq N Lok Pl <time> <past> : de seneste år, i de seneste år, i de senere år
ukiuni makkunani Adv = manna Pron Lok Pl <time> <present> : i disse år
ukiuni qaangiuttuni Adv = qaangiup TUQ N Lok Pl <time> <past> : i de forløbne år
ukiuni tulliuttuni Adv = tulliup TUQ N Lok Pl <time> <future> : i de kommende år
ukiup aappaani Adv = aappaq N Lok Sg 3SgPoss <time> : året efter, det andet år
ukiup affaa N possessed = affaq <time> : halvår
ukiup affaani kingullermi Adv <time> : i andet halvår
ukiup affaani siullermi Adv = siulleq N Lok Sg <time> : i første halvår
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
ulloq atuutilerfik N = atuup LIR VIK <time> : ikrafttrædelsesdato
ulloq erfalasulerfissaq N = erfala TUQ LIR VIK SSAQ <time> : flagdag
ulloq illernartitaq N = illernar TIP TAQ <time> : helligdag
ulloq illernartoq N = illernar TUQ <time> : helligdag
ulloq inunngorfik N = inuk NNGUR VIK <time> : fødselsdato
ulloq inuuffik N = inuk U VIK <time> : fødselsdato
ulloq katiffik N = katip VIK <time> : bryllupsdag [at=på]
ulloq killigititaq N = killik GE TIP TAQ <time> : frist [Trm=for], sidste frist [Trm=for]
ulloq manna Adv <time> <present> : i dag, dags dato
ulloq naaffik N = naa VIK <time> : slutdato
ulloq naallugu Adv = naa V Cont 3SgO <time> : hele dagen
ulloq naallugu sulineq N = suli NIQ <act> : fuldtidsarbejde [mass]
ulloq naammassiffissaq N = naammassi VIK SSAQ <time> : slutdato
ulloq nassiussiffik N = nassip UTE HTR VIK <time> : afsendelsesdato
ulloq sulilerfissaq N = suli LIR VIK SSAQ <time> : tiltrædelsesdato
ulloq tamaat Adv = tamaq N Akk 3Sg <time> : hele dagen
ulloq tamakkerlugu Adv = tamakker V Cont 3SgO <time> : hele dagen
ulloq tiguneqarfik N = tigu NIQAR VIK <time> : modtagelsesdato
ulloq tunniussivissaq N = tunniup HTR VIK SSAQ <time> : afleveringsfrist
ulloq unnuarlu Adv = unnuaq N Abs Sg LU <time> : døgnet rundt, dag og nat
ulloq unnuarlu angerlarsimaffik N = angerlar SIMA VIK <building> : døgninstitution [at=på]
ulloq unnuarlu neqeroorut N = neqeroor UTE <org> : døgntilbud
ulloq unnuarlu paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : døgninstitution [at=på], døgntilbud
ullormiit ullormut Adv = ulloq N Trm Sg <time> : fra den ene dag til den anden, fra dag til dag
ullormit ullormut Adv = ulloq N Trm Sg <time> : fra den ene dag til den anden, fra dag til dag
ullormut oqaluuserisassat N plural = oqalup USIQ GE TAQ SSAQ <text> : dagsorden [sg def at=på]
ullualuit matuma siorna Adv = siorna <time> <past> : for nogle dage siden
ulluinnarni aqutsisoq N = aqup HTR TUQ <hum> <title> : daglig leder
ulluinnarni inuuneq N = inuk U NIQ <abstract> : hverdag, dagligliv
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
ullut tamaasa Adv = tamaq N Akk 3Pl <time> : hver dag, dagligt
ullutsinnut naleqquppoq IV = naleqqup : tidssvarende [adj]
ullutsinnut naleqquttoq N = naleqqup TUQ : tidssvarende [adj]
ulluunerani neqeroorut N = neqeroor UTE <org> : dagtilbud
ulluunerani paaqqinninneq N = paaqqi HTR NIQ <act> : dagpasning [mass], dagpleje [mass]
ulluunerani paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : daginstitution
umiarsuaaqqap naalagaa N possessed = naalagaq <hum> : skipper [def]
umiarsualivimmut akitsuut N = akitsor UTE <money> : havneafgift
umiarsualivinnut akitsuut N = akitsor UTE <money> : havneafgift
umiarsuaq imarpikkoortaat N = imarpik iN iVia iSg UR TAR UTE <vehicle> : atlantskib
umiarsuaq takornariartaat N <vehicle> : krydstogtskib
umiarsuit assartuutit N plural = assartor UTE <vehicle> : fragtskib [pl]
umiarsuit takornariartaatit N plural = takornariartaat <vehicle> : krydstogtskib [pl]
umiarsuup naalagaa N possessed = naalagaq <hum> : kaptajn, skibsfører
umiarsuup saneraa N possessed = saneraq <place> : skibsside [def at=på]
umiatsiaararsortunut pisassiissut N = pi TAQ SSIP HTR UTE <abstract> : jollekvote
unammilleqatigiinnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Konkurrencestyrelsen [prop]
unammilleqatigiinnermut inatsit N pl=inatsisit <law> : konkurrencelov
ungasianiit atuartitsineq N = atuar TIP HTR NIQ <act> : fjernundervisning [mass]
ungasianit atuartitsineq N = atuar TIP HTR NIQ <act> : fjernundervisning [mass]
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
unnuk tamaat Adv = tamaq N Akk 3Sg <time> : hele aftenen
upalungaarsimanermut pilersaarut N = pilersaar UTE <text> : beredskabsplan
upalungaarsimaniarneq pillugu isumaqatigiissut N = isuma QATE GIIP UTE <law> : beredskabsaftale
upernaakkut ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : forårssamling [at=på]
upernaakkut katersuunneq N = katersuup NIQ <event> : forårssamling [at=på]
upernavik kujalleq N = kujalleq <geo> : Upernavik Kujalleq [prop]
usinik nuussineq N = nuup HTR NIQ <act> : omladning [mass]
utaqqisut allattorsimaffiat N possessed = allattor SIMA VIK <text> : venteliste [at=på]
utertitsilluni akilersuineq N = aki LIRSUR HTR NIQ <act> : tilbagebetaling
utimut saappoq IV = saap <move> <telic> : vende om
utoqqaat angerlarsimaffiat N possessed = angerlar SIMA VIK <building> : alderdomshjem [at=på], plejehjem [at=på]
utoqqaat illersuisuat N possessed = illersor HTR TUQ <hum> : ældretalsmand [def]
utoqqaat illuat N possessed = illu <building> : alderdomshjem [at=på], plejehjem [at=på]
utoqqaat peqatigiiffiat N possessed = peqat GIIP VIK <org> : ældreforening [def]
utoqqalinermi pensioni N loan = pension <money> : alderspension [sg]
utoqqalinersianut tapeq N pl=tapit <money> : pensionstillæg
utoqqarnut inissiaq N <building> : ældrebolig
uuliamik mingutsitsineq N = mingup TIP HTR NIQ <event> : olieforurening
uuliap akia N possessed = aki <money> : oliepris [def]
uumasoq nujuartaq N <animal> : vildt dyr
uumasorsiuut siunnersuinerat N possessed = siunnersor HTR NIQ <act> : biologisk rådgivning [def]
uumasorsiuut siunnersuutaat N possessed = siunnersor UTE <text> : biologisk rådgivning [def sg]
uumassusilerinermi siunnersuineq N = siunnersor HTR NIQ <act> : biologisk rådgivning
uumassusilerinermit inassuteqaat N = inassut QAR UTE <text> : biologisk rådgivning [mass]
uumassusilerinikkut inassuteqaat N = inassut QAR UTE <text> : biologisk rådgivning [mass sg Ins=om]
uumassusilerinikkut siunnersuineq N = siunnersor HTR NIQ <act> : biologisk rådgivning
uumassusilerisut siunnersuinerat N possessed = siunnersor HTR NIQ <act> : biologisk rådgivning [def]
uumassusilerisut siunnersuutaat N possessed = siunnersor UTE <text> : biologisk rådgivning [def sg]
uumassusilerituut siunnersuinerat N possessed = siunnersor HTR NIQ <act> : biologisk rådgivning [def]
uumassusilinnik misissuisoq N = misissor HTR TUQ <hum> : biolog
uumassusillit assigiinngisitaarnerat N possessed = assigiinngisitaar NIQ <abstract> : biodiversitet [mass]
uumasunik illersuineq N = illersor HTR NIQ <act> : dyreværn [mass], dyrebeskyttelse [mass]
uumasunut nakorsaaneqarfik N = nakorsaq U NIQ QAR VIK <org> : veterinærmyndighed
uumasunut nakorsaq N <hum> : dyrlæge
uumasunut napparsimmavik N = nappar SIMA VIK <building> : dyrehospital
uumasut atugarissaarnerat N possessed = atugarissaar NIQ <abstract> : dyrevelfærd [mass]
uumasut nakorsaat N possessed = nakorsaq <hum> : dyrlæge
uummammik unittoorneq N = unittoor NIQ <illness> : hjertestop
uummammik unittoorpoq IV = unittoor <telic> : få hjertestop
uummammit pisumik Adv = pi TUQ N Ins Sg : af hjertet, hjerteligt
    : hjertelig [adj] if H(N)
uummannap kangerlua N possessed = kangerluk <geo> : Uummannaq Fjord [prop]
