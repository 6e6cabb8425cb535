# Terms from 'am'. Model-labelled; the format is in docs/lexicon.md.

amerika avannarleq N <geo> : Nordamerika [prop]
amerika kujalleq N <geo> : Sydamerika [prop]
amerikamiut præsidentiat N possessed = præsident <hum> <title> : amerikansk præsident [def]
amerikap nunavittaa N possessed = nuna VIK TAQ <place> : amerikansk fastland [def at=på]
amerlasuukkaarlugit tuniniaaneq N = tuni NIAR HTR NIQ <act> : engroshandel [mass]
amerlisaanermut ilisarnaat N = ilisarnar UTE <abstract> : gangetegn
amigartumik sillimmasiineq N = sillimmat LIR HTR NIQ <act> : underforsikring
ammaanermi oqallinneq N = oqallip NIQ <event> : åbningsdebat
ammaanermi oqalugiaat N = oqalugiar UTE <text> : åbningstale
ammaanersiorluni oqallinneq N = oqallip NIQ <event> : åbningsdebat
ammaanersiorluni oqalugiaat N = oqalugiar UTE <text> : åbningstale
ammaanersiornermi oqalugiaat N = oqalugiar UTE <text> : åbningstale
ammaannartumi ikuallaaneq N = ikuallap HTR NIQ <act> : åben afbrænding [mass Ins=af]
ammaannartumi ikuallaasarneq N = ikuallap HTR TAR NIQ <act> : åben afbrænding [mass Ins=af]
ammasumik ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : offentligt møde [at=på]
ammasumik tusarniaaneq N = tusar NIAR HTR NIQ <event> : offentlig høring
anersaakkut peqqissuseq N = peqqip SSUSIQ <abstract> : mental sundhed [mass]
angajoqqaanik suleqateqarneq N = suli QATE QAR NIQ <act> : forældresamarbejde [mass]
angajoqqaarsianut immikkoortoqarfik N = immikkoor TUQ QAR VIK <org> : plejefamilieafdeling
angajoqqaarsiat peqatigiiffiat N possessed = peqat GIIP VIK <org> : plejefamilieforening [def]
angajoqqaat ataatsimiinnerat N possessed = ataaseq iN iLok iSg IP NIQ <event> : forældremøde [at=på]
angajoqqaatut akisussaaffik N = aki TUQ SSAQ U VIK <law> : forældreansvar [mass]
angajoqqaatut oqartussaasoq N = oqar TUQ SSAQ U TUQ <hum> : forældremyndighedsindehaver
angajoqqaatut oqartussaassuseq N = oqar TUQ SSAQ U SSUSIQ <law> : forældremyndighed [mass]
angajoqqaatut oqartussaassusilik N = oqar TUQ SSAQ U SSUSIQ LIK <hum> : forældremyndighedsindehaver
angajoqqaatut piginnaatitaasoq N = piginnaa TIP TAQ U TUQ <hum> : forældremyndighedsindehaver
angalanermi sillimmasiineq N = sillimmat LIR HTR NIQ <abstract> : rejseforsikring
angalanermut aningaasartuut N = ani NGA USAR TUQ UTE <money> : rejseudgift
angalanissamut pilersaarut N = pilersaar UTE <text> : rejseplan, sejlplan, fartplan
angallammik ajutoorneq N = ajutoor NIQ <event> : bådulykke
angallannermi ajutoorneq N = ajutoor NIQ <event> : trafikulykke, færdselsuheld
angallannermi isumannaallisaaneq N = isumannaallisar HTR NIQ <abstract> : trafiksikkerhed [mass]
angallannermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Trafikstyrelsen [prop], Færdselsstyrelsen [prop]
angallannermut inatsit N <law> : færdselslov [def]
angallannermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for trafik
angallannermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Trafik [prop]
angallannermut oqartussaqarfik N = oqar TUQ SSAQ QAR VIK <org> : Færdselsstyrelsen [prop], trafikmyndighed
angallannikkut atortorissaarut N = ator TUQ GISSAAR UTE <abstract> : infrastruktur [sg]
angallat angallassissut N = angala UTE HTR UTE <vehicle> : passagerbåd
angallat inuussutissarsiutaasoq N = inuk U UTE SSAQ SIUT U TUQ <vehicle> : erhvervsfartøj
angallatinut nalunaarsuiffik N = nalunaarsor HTR VIK <org> : fartøjsregister
angallatip motooria N possessed = motoori <tool> : bådmotor
angallatip naalagaa N possessed = naalagaq <hum> : skipper [def], skibsfører [def]
angerlamut aallarpoq IV = aallar <move> <telic> : tage hjem
angerlamut apuuppoq IV = apuup <move> <telic> : komme hjem
angerlamut saappoq IV = saap <move> <telic> : vende hjemad
angerlarsimaffeqanngitsunut unnuisarfik N = unnui TAR VIK <building> : herberg [at=på]
angerlarsimaffimmi eqqissiviilliorneq N = eqqissiviip LLIUR NIQ <act> : husspektakler [pl]
angerlarsimaffimmi ikiorneqarneq N = ikior NIQ QAR NIQ <abstract> : hjemmehjælp [mass]
angerlarsimaffimmi ikiorteqarneq N = ikior TE QAR NIQ <act> : hjemmehjælp [mass]
angerlarsimaffimmi ikiorti N = ikior TE <hum> : hjemmehjælper
angerlarsimaffimmi nakuuserneq N = nakuuser NIQ <act> : *vold i hjemmet [mass]
angerlarsimaffimmi paarsisartoq N = paare HTR TAR TUQ <hum> : dagplejer
angerlarsimaffimmi peqqissaaneq N = peqqip SAR HTR NIQ <act> : hjemmesygepleje [mass]
angerlarsimaffimmut pulaarneq N = pulaar NIQ <event> : hjemmebesøg
angerlarsimaffinni ikiorteqartitsisarneq N = ikior TE QAR TIP HTR TAR NIQ <act> : hjemmehjælp [mass]
angerlarsimaffinnut pulaartarneq N = pulaar TAR NIQ <event> : hjemmebesøg
angerlarsimaffiup avataani Adv = avate N Lok Sg 3SgPoss : uden for hjemmet
angerlarsimaffiup avataanut inissiineq N = ini SSIP HTR NIQ <act> : *anbringelse uden for hjemmet
angutit ataasiakkaarnerat N possessed = ataasiaq KKAAR NIQ <event> : herresingle [mass at=i]
angutit nunanut allanut unammisartut N plural = unammi TAR TUQ <org> : herrelandshold [sg def at=på]
aningaasaateqarnissamut piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : kapitalkrav
aningaasaatinit isertitaq N = iser TIP TAQ <money> : kapitalindkomst [sg]
aningaasaatinit pissarsiaq N = pissaq SIAQ <money> : kapitalafkast [sg]
aningaasalersuinermik ingerlataqarneq N = ingerlap TAQ QAR NIQ <act> : finansiel virksomhed [mass]
aningaasalersuinermik ingerlataqartoq N = ingerlap TAQ QAR TUQ <org> : finansiel virksomhed
aningaasalersuisarnermut aaqqissuussineq N = aaqqissuup HTR NIQ <event> : finansieringsordning
aningaasaliiffissanik pilersaarut N = pilersaar UTE <text> : investeringsplan
aningaasaliinikkut isertitaq N = iser TIP TAQ <money> : kapitalindkomst [sg]
aningaasaliisarnermik ingerlatsivik N = ingerlap HTR VIK <org> : investeringsselskab
aningaasaliisartutut suliffeqarfik N = suli VIK QAR VIK <org> : investeringsselskab
aningaasanik errorsineq N = error HTR NIQ <act> : hvidvask [mass]
aningaasanik ikisisarluni pinnguaatinut akitsuut N = akitsor UTE <money> : automatspilsafgift
aningaasanik ilisineq N = ili HTR NIQ <act> : indbetaling
aningaasanik ilisinermut korti N loan = kort <text> : indbetalingskort
aningaasanik malunnarunnaarsaaneq N = malunnar GUNNAIR SAR HTR NIQ <act> : hvidvask [mass]
aningaasanik nalunaarsuineq N = nalunaarsor HTR NIQ <act> : bogføring [mass]
aningaasanik niuerfik N = niuer VIK <place> : børs [at=på]
aningaasanik nuussineq N = nuup HTR NIQ <act> : pengeoverførsel
aningaasanik peqquserluut N = peqquserlup UTE <act> : hvidvask [mass], økonomisk svindel [mass]
aningaasanik taarsigassarsineq N = taarsigassarsi NIQ <act> : lån, låntagning
aningaasanik tigusisarfik N = tigu HTR SAR VIK <tool> : pengeautomat, hæveautomat
aningaasanik tigusissut N = tigu HTR UTE <tool> : hævekort
aningaasanik tigutsit N plural = tigu USIQ <tool> : hævekort [sg]
aningaasanngorlugit ikiorsiissutit N plural = ikior SIR HTR UTE <money> : kontanthjælp [sg mass]
aningaasanngortinnerannut naleqqersuut N <tool> : kapitaliseringsfaktor
aningaasanoornermik pinngitsuuisinnaannginneq N = pinngitsoor HTR SINNAA NNGIT NIQ <illness> : ludomani [mass]
aningaasanoornermik uerineq N = ui R GE NIQ <illness> : ludomani [mass]
aningaasanut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : Finansudvalget [prop]
aningaasanut ataatsimiititaq N = ataaseq iN iLok iSg IP TIP TAQ <org> : Finansudvalget [prop]
aningaasanut inatsisissamut isumaqatigiissut N = isuma QATE GIIP UTE <text> : finanslovsaftale
aningaasanut inatsisissaq N = inatsit SSAQ <law> : finanslov [at=på], finanslovsforslag
aningaasanut inatsisissatut siunnersuut N = siunnersor UTE <text> : finanslovsforslag
aningaasanut inatsit N <law> : finanslov [at=på]
aningaasanut inatsit pillugu isumaqatigiissut N = isuma QATE GIIP UTE <text> : finanslovsaftale
aningaasanut politikki N loan = politik <abstract> : pengepolitik
aningaasanut tunngasoq N = tunnga TUQ <abstract> : økonomisk forhold
    : økonomisk [adj] if S(Attrib|Appos)
aningaasaqarnermut akileraartarnermullu ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : Finans- og Skatteudvalget [prop]
aningaasaqarnermut akileraartarnermullu naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for finanser og skatter
aningaasaqarnermut akileraartarnermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Finanser og Skatter [prop]
aningaasaqarnermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : Finansudvalget [prop]
aningaasaqarnermut ataatsimiititaq N = ataaseq iN iLok iSg IP TIP TAQ <org> : økonomiudvalg, finansudvalg
aningaasaqarnermut inatsisissaq N = inatsit SSAQ <law> : finanslov [at=på], finanslovsforslag
aningaasaqarnermut inatsit N <law> : finanslov [at=på]
aningaasaqarnermut killeqarfik N = killeq QAR VIK <place> : økonomisk zone
aningaasaqarnermut ministeri N = minister <hum> : finansminister
aningaasaqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for finanser [prop]
aningaasaqarnermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Finanser [prop]
aningaasaqarnermut naligiissitaanermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Finanser og Ligestilling [prop]
aningaasaqarnermut nunamullu namminermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Finanser og Indenrigsanliggender [prop]
aningaasaqarnermut pisortaq N = pi TUQ TAQ <hum> : økonomichef, økonomidirektør
aningaasaqarnermut pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Økonomidirektoratet [prop]
aningaasaqarnermut politikki N loan = politik <abstract> : økonomisk politik
aningaasaqarnermut siunnersuisooqatigiit N plural = siunnersor HTR TUQ U QATE GIIT <org> : Økonomisk Råd [prop]
aningaasaqarnermut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Økonomisk Råd [prop]
aningaasaqarnermut sulisoqarnermullu aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Økonomi- og Personalestyrelsen [prop]
aningaasaqarnermut systemi N loan = system <abstract> : økonomisystem
aningaasaqarnermut tunngasoq N = tunnga TUQ <abstract> : økonomisk forhold
    : økonomisk [adj] if S(Attrib|Appos)
aningaasaqarnikkut kinguneq N <abstract> : økonomisk konsekvens
aningaasaqarnikkut siuariartorneq N = siuar GIARTUR NIQ <abstract> : økonomisk vækst [mass]
aningaasarsianik ilanngaaneq N = ilanngar HTR NIQ <act> : lønindeholdelse
aningaasarsianik malunnarunnaarsaaneq N = malunnar GUNNAIR SAR HTR NIQ <act> : hvidvask [mass]
aningaasarsianik nammineerluni nalunaarut N = nalunaar UTE <law> : selvangivelse
aningaasarsianit akileraarut N = akileraar UTE <money> : indkomstskat [sg]
aningaasarsianut akileraarut N = akileraar UTE <money> : indkomstskat [sg]
aningaasarsianut konto N <money> : lønkonto
aningaasarsiat akileraaruteqaataasussat N plural = akileraar UTE QAR UTE U TUQ SSAQ <money> : skattepligtig indkomst [sg]
aningaasarsiat akileraaruteqaataasut N plural = akileraar UTE QAR UTE U TUQ <money> : skattepligtig indkomst [sg]
aningaasarsiat akileraaruteqaatissat N plural = akileraar UTE QAR UTE SSAQ <money> : skattepligtig indkomst [sg]
aningaasarsiat tamakkiisut N plural = tamakker HTR TUQ <money> : bruttoindkomst [sg]
aningaasarsiornikkut siuariartorneq N = siuar GIARTUR NIQ <event> : økonomisk vækst [mass]
aningaasartaanut tunngasoq N = tunnga TUQ <abstract> : økonomisk forhold
aningaasartuutinut missingersuut N = missingersor UTE <text> : udgiftsbudget
aningaasartuutissanut inatsit N pl=inatsisit = inatsit <law> : finanslov
aningaasat amerlassusaat N possessed = amerla SSUSIQ <money> : beløb
aningaasat amerlassusissaat N possessed = amerla SSUSIQ SSAQ <money> : beløb, sats
aningaasat annertussusaat N possessed = angi NIQ TU SSUSIQ <money> : beløb
aningaasat inatsisaat N possessed = inatsit <law> : finanslov
aningaasat isertitat N plural = iser TIP TAQ <money> : indtægt [pl]
aningaasat kaaviiaartitat N plural = kaaviiaar TIP TAQ <money> : omsætning [sg]
aningaasat naleerukkiartornerat N possessed = nale IRUTE GIARTUR NIQ <abstract> : inflation [mass]
aningaasat nalikilliartornerat N possessed = nalikilli GIARTUR NIQ <abstract> : inflation [mass]
aningaasat nalingat N possessed = nalik <money> : valutakurs, pengeværdi
aningaasat nalinginik iluarsiineq N = iluarsi HTR NIQ <act> : kursregulering
aningaasat pillugit inatsit N pl=inatsisit = inatsit <law> : finanslov
aningaasat pisissutaasinnaassusiat N possessed = pi SI UTE U SINNAA SSUSIQ <abstract> : købekraft [def]
aningaasat qaangiissutaasut N plural = qaanger HTR UTE U TUQ <money> : overstigende beløb [sg def]
aningaasat tunngaviusut N plural = tunnga VIK U TUQ <money> : grundbeløb [sg]
aningaasat uninngasuutit N plural = uninnga TUQ UTE <money> : indestående [sg]
aningaasatigut tapiissut N = taper HTR UTE <money> : økonomisk støtte [sg mass], økonomisk tilskud
aningaaseriveqarnermut paasissutissaq N = paasi UTE SSAQ <text> : bankoplysning
aningaaserivikkut nuussineq N = nuup HTR NIQ <act> : bankoverførsel
aningaaserivimmi konto N <money> : bankkonto
aningaaserivimmi pisortaq N = pi TUQ TAQ <hum> : bankdirektør
aningaaserivimmi siunnersorti N = siunnersor TE <hum> <title> : bankrådgiver
aningaaserivimmut nuussineq N = nuup HTR NIQ <act> : bankoverførsel
aningaaserivimmut paasissutissaq N = paasi UTE SSAQ <text> : bankoplysning
aningaaseriviup pisortaa N possessed = pi TUQ TAQ <hum> <title> : bankdirektør [def]
anisitsiniarluni suliaqarneq N = suliaq QAR NIQ <act> : udsættelsesforretning
annaassiniarnermut qitiusoqarfik N = qiteq U TUQ QAR VIK <org> : redningscentral
annaassiniarnissamut upalungaarsimaneq N = upalungaar SIMA NIQ <org> : redningsberedskab
annertuumik innarluutilik N = innarluut LIK <hum> : *person med vidtgående handicap
annerusumik paasisaqarpoq IV = paasi TAQ QAR : få mere at vide [Ins=om]
anngiortumik akiliilluni peqquserluuteqarneq N = peqquserlup UTE QAR NIQ <act> : korruption [mass]
anngiortumik eqqussineq N = eqqup HTR NIQ <act> : smugling [mass]
anngiortumik eqqussuineq N = eqqussor HTR NIQ <act> : smugling [mass]
anngunniunnermi unammisaqattaarneq N = unammi TAR QATTAAR NIQ <event> : kvalifikationsrunde
annissuinermut akuersissut N = akuere HTR UTE <text> : eksporttilladelse, udførselstilladelse
anorersuarnissaanik mianersoqqussut N = mianersor QQU UTE <text> : stormvarsel
anorersuarnissamik kalerrisaarut N = kalerrisaar UTE <text> : stormvarsel
anorimut uuttuut N = uuttor UTE <tool> : vindmåler
anorip nukinga N possessed = nukik <abstract> : vindkraft [mass]
anorip sukkassusia N possessed = sukka SSUSIQ <weather> : vindhastighed
apeqqusersuilluni tusagassiorneq N = tusar TAQ SSAQ LIUR NIQ <abstract> : kritisk journalistik [mass]
apersuinermi immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : spørgeskema
apummik inuusaliaq N = inuusaq LIAQ : snemand
aput sisoortoq N = sisoor TUQ <event> : lavine, sneskred
aputip sisoornera N possessed = sisoor NIQ <event> : lavine, sneskred
aqagu ullaakkut Adv = ullaaq N Via Sg <time> <future> : i morgen tidlig
aqagu unnukkut Adv = unnuk N Via Sg <time> <future> : i morgen aften
aqerluusaq qalipaatilik N = qalipaat LIK <tool> : farveblyant
aqqaneq aappaat Num possessed = aappaq : tolvte [adj]
aqqusernit naapiffiat N possessed = naapip VIK <place> : vejkryds
aqqusinertigut angallanneq N = angala UTE NIQ <act> : færdsel [mass], vejtrafik [mass]
aqqusinertigut angallannermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Færdselsstyrelsen [prop]
aqqusinertigut angallannermut inatsit N pl=inatsisit = inatsit <law> : færdselslov
aqqusinikkut angallanneq N = angala UTE NIQ <act> : færdsel [mass], vejtrafik [mass]
aqqusinikkut angallannermi ajutoorneq N = ajutoor NIQ <event> : færdselsuheld, trafikulykke
aqqusinikkut angallannermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Færdselsstyrelsen [prop]
aqqusinikkut assartuineq N = assartor HTR NIQ <act> : vejtransport [mass]
aqumiussat ilinniarfiat N possessed = ilinniar VIK <building> : skipperskole [at=på]
aqutsinermut pilersaarut N = pilersaar UTE <text> : forvaltningsplan
aqutsinissamik pilersaarut N = pilersaar UTE <text> : forvaltningsplan
aqutsinissamut pilersaarut N = pilersaar UTE <text> : forvaltningsplan
aqutsinissaq pillugu malittarisassaq N = malip TARE TAQ SSAQ <law> : styringsregel, forvaltningsregel
aqutsisoqarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : styrelseschef
aqutsisutut pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <abstract> : administratorrettighed
arferit angisuut N plural = angi TUUQ <animal> : storhval
arferit mikinerit N plural = miki NIQ <animal> : småhval [pl]
arferup anernera N possessed = anerneq <body> : hvalblåst
arfineq aappaat Num possessed = aappaq : syvende [adj]
arfineq pingajuat Num possessed = pingajuk : ottende [adj]
arfineq pingasunngorpoq IV = pingasut NNGUR <weather> : blive otte
arfineq sisamaat Num possessed = sisamak : niende [adj]
arfininngormat ullaakkut Adv = ullaaq N Via Sg <time> <past> : lørdag morgen
arfininngormat unnukkut Adv = unnuk N Via Sg <time> <past> : lørdag aften
arfininngornermi ullaakkut Adv = ullaaq N Via Sg <time> : lørdag morgen
arfininngornermi unnukkut Adv = unnuk N Via Sg <time> : lørdag aften
arktisk kommando N <org> : Arktisk Kommando [prop]
arlaannaannilluunniit attuumassuteqarnani Adv = attuuma UTE QAR V ContNeg 4Sg : uvildigt, upartisk
arnaq kalaaleq N pl=kalaallit <hum> : grønlandsk kvinde
arnat ataasiakkaarnerat N possessed = ataasiaq KKAAR NIQ <event> : damesingle [mass at=i]
arnat nunanut allanut unammisartut N plural = unammi TAR TUQ <org> : kvindelandshold [sg def at=på]
arnat ulluat N possessed = ulloq <time> : kvindernes kampdag [prop at=på]
arsaalluni unammineq N = unammi NIQ <event> : fodboldkamp
arsaannermi pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : fodboldmesterskab
arsaannermik ilinniarfik N = ilinniar VIK <org> : fodboldskole [at=på]
arsaarartartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : bordtennisklub
arsaarinninneq utaqqisitaq N = utaqqi TIP TAQ <law> : betinget frakendelse
arsaattarfik ivigaasalik N = ivigaq USAQ LIK <place> : kunstgræsbane [at=på]
arsaattartut kattuffiat N possessed = kattup VIK <org> : fodboldforbund [def]
arsaattartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : fodboldklub
arsartartut kattuffiat N possessed = kattup VIK <org> : fodboldforbund [def]
asannittumik inuulluaqqusillunga Interj = inuk U LLUAR QQU HTR V Cont 1Sg : med kærlig hilsen
asimi ingerlatassaq N = ingerlap TAQ SSAQ <act> : feltaktivitet
asimi suliaqarneq N = suliaq QAR NIQ <act> : feltarbejde [mass]
ASN pillugu nassuiaat N = nassuiar UTE <text> : VVM-redegørelse
ASN-imik nassuiaat N = nassuiar UTE <text> : VVM-redegørelse
ASN-imut nassuiaat N = nassuiar UTE <text> : VVM-redegørelse
assammik arsaalluni unammineq N = unammi NIQ <event> : håndboldkamp
assammik arsaanneq N = arsar UTE NIQ <act> : håndbold [mass], håndboldkamp
assammik arsaattartoq N = arsar UTE TAR TUQ <hum> : håndboldspiller
assammik arsarluni unammineq N = unammi NIQ <event> : håndboldkamp
assammik arsarneq N = arsar NIQ <act> : håndbold [mass]
assammik arsarpoq IV = arsar : spille håndbold
assammik arsartartoq N = arsar TAR TUQ <hum> : håndboldspiller
assammik arsartartut kattuffiat N possessed = kattup VIK <org> : håndboldforbund
assammik arsartartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : håndboldklub
assartornermi aki N = aki <money> : fragtrate
assartuinermi aki N <money> : fragtpris, fragtrate
assartuinermi allagartaq N = allagaq TAQ <text> : fragtbrev
assartuinermut aki N <money> : fragtpris, fragtrate
assartuinermut akiliut N = aki LIR UTE <money> : fragt [mass]
assartuinermut allagartaq N = allagaq TAQ <text> : fragtbrev
assartuinermut aningaasartuut N = ani NGA USAR TUQ UTE <money> : transportudgift, fragtomkostning
assartuussineq pillugu isumalioqatigiissitaq N = isuma LIUR QATE GIIP TIP TAQ <org> : Transportkommissionen [prop]
assartuussinermut allagartaq N = allagaq TAQ <text> : fragtbrev
assartuussinissamik isumaqatigiissut N = isuma QATE GIIP UTE <text> : fragtaftale
assartuussinissaq pillugu isumaqatigiissut N = isuma QATE GIIP UTE <text> : fragtaftale
assigiimmik akeqartitsineq N = aki QAR TIP HTR NIQ <law> : ensprissystem [def]
assigiimmik pineqarpoq IV = pi NIQ QAR : behandle ens [pass]
assinik saqqummersitsineq N = saqqummer TIP HTR NIQ <event> : fotoudstilling [at=på]
asuli oqaluppoq IV = oqalup : vrøvle
ataani allassimasoq N = allap SIMA TUQ : nedenstående [adj]
ataani atsiortoq N = atsior TUQ <hum> : undertegnede [pron]
ataaseq affarlu Adv : halvanden [adj]
ataasiakkaanik apersuineq N = apersor HTR NIQ <act> : individuelt interview
ataasiinnarmik oqaasilik N pl=oqaasillit = oqaaseq LIK <hum> : etsproget [adj]
ataasinngormat ullaakkut Adv = ullaaq N Via Sg <time> <past> : mandag morgen
ataasinngormat unnukkut Adv = unnuk N Via Sg <time> <past> : mandag aften
ataasinngornermi ullaakkut Adv = ullaaq N Via Sg <time> : mandag morgen
ataasinngornermi unnukkut Adv = unnuk N Via Sg <time> : mandag aften
ataatsimiinnermik aqutsisoq N = aqup HTR TUQ <hum> : mødeleder, dirigent
ataatsimiinnermit imaqarniliaq N = ima QAR NIQ LIAQ <text> : mødereferat
ataatsimiititaliami ilaasortaq N = ila U TUQ TAQ <hum> : udvalgsmedlem
ataatsimiititaliami siulittaasoq N = siulittar HTR TUQ <hum> : udvalgsformand
ataatsimiititaliami suliarinninneq N = suliaq GE HTR NIQ <act> : udvalgsbehandling
ataatsimiititaliamut allatsi N = allatsi <hum> <title> : udvalgssekretær
ataatsimiititaliap siulittaasua N possessed = siulittar HTR TUQ <hum> : udvalgsformand
ataatsimiititaliaq ataavartoq N = ata TUAR TUQ <org> : stående udvalg
ataatsimoortumik tapiissut N = taper HTR UTE <money> : bloktilskud [sg]
ataatsimoortunit inatsiseqartitsinikkut nammineertoq N = nammineer TUQ <org> : juridisk person
ataatsimoortunut inatsiseqartitsinikkut nammineertoq N = nammineer TUQ <org> : juridisk person
ataatsimoortut inatsiseqartitsinikkut nammineertut N plural = nammineer TUQ <org> : juridisk person [pl]
ataatsimoorussamik kommissioni N loan = kommission <org> : fælleskommission
ataatsimoorussamik nalunaarut N = nalunaar UTE <text> : fælles erklæring
ataatsimut akileraarusigaaneq N = akileraar UTE LIR TAQ U NIQ <law> : sambeskatning [mass]
ataatsimut akileraarusiineq N = akileraar UTE LIR HTR NIQ <act> : sambeskatning [mass]
ataatsimut isigalugit Adv = isi GE V Cont 3PlO : samlet set, generelt
ataatsimut isigalugu Adv = isi GE V Cont 3SgO : samlet set, generelt, overordnet set
ataatsimut isigisumik Adv = isi GE TUQ N Ins Sg : overordnet, samlet set
ataatsimut katersorpaa TV htr=katersuivoq = katersor : samle
ataatsimut katersortippaa TV = katersor TIP : samle
ataatsimut katillugit Adv = katip V Cont 3PlO : i alt, tilsammen
ataatsimut tapiissut N = taper HTR UTE <money> : bloktilskud [sg]
ataqqinaammik tunissutisisitsisarneq N <money> : hædersydelse [pl]
ataqqinaammik tunniussaq N = tunniup TAQ <money> : hædersydelse
ataqqinaammik tunniuttagaq N = tunniup TAR TAQ <money> : hædersydelse
ataqqinaatitut ilaasortaq N = ila U TUQ TAQ <hum> <title> : æresmedlem [Poss=af Trm=af Lok=af]
ataqqinartorsuaq dronningi N loan = dronning <hum> : Hendes Majestæt Dronningen [prop]
ataqqinartorsuaq kunngi N <hum> : Hans Majestæt Kongen [prop]
ataqqinartorsuup dronningi N loan = dronning <hum> : Hendes Majestæt Dronningen [prop]
ataqqinartorsuup kunngi N <hum> : Hans Majestæt Kongen [prop]
ataqqinninnermi tunniuttagaq N = tunniup TAR TAQ <money> : hædersydelse
ateq kinguliaq N <abstract> : efternavn
ateq siulleq N <abstract> : fornavn
atermik allanngortitsineq N = alla NNGUR TIP HTR NIQ <act> : navneændring
atermik allannguineq N = alla NNGUR HTR NIQ <act> : navneændring
atisaajarluni qitittartoq N = qitip TAR TUQ <hum> : stripper
atisanik takutitsineq N = taku TIP HTR NIQ <event> : modeshow [at=til]
atlantikup avannaa N possessed = avannaq <geo> : Nordatlanten [prop]
atlantikup avannaaneersoq N = avannaq iN iAbl iSg i3SgPoss IR TUQ : nordatlantisk [adj]
atomimik nukissiorfik N = nukik SSAQ LIUR VIK <building> : atomkraftværk
atomimik sakku N <tool> : atomvåben
atoqatigiinnermut tunngasoq N = tunnga TUQ <abstract> : seksuelt forhold
    : seksuel [adj] if S(Attrib|Appos)
atoqatigiinnerup tungaatigut Adv = tunge N Via Sg 3SgPoss : seksuelt
    : seksuel [adj] if H(N)
atoqatigiinnikkut nakuuserneq N = nakuuser NIQ <act> : seksuelt overgreb
atoqatigiinnikkut nappaat N = nappaat <illness> : kønssygdom
atorfeqarnermi atugassarititaasoq N = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : ansættelsesvilkår
atorfeqarnermik uppernarsaasarnermut inatsit N pl=inatsisit = inatsit <law> : ansættelsesbevislov [def]
atorfeqarnermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : ansættelseskontrakt
atorfeqarnermut isumaqatigiissutaasartoq N = isuma QATE GIIP UTE U TAR TUQ <law> : ansættelsesaftale
atorfeqarnermut isumaqatigiissutaasoq N = isuma QATE GIIP UTE U TUQ <law> : ansættelsesaftale
atorfeqarunnaarnissamut piffissarititaq N = piffik SSAQ GE TIP TAQ <time> : opsigelsesfrist
atorfik inuttaqanngitsoq N = inuk TAQ QAR NNGIT TUQ <abstract> : ledig stilling
atorfillit kattuffiat N possessed = kattup VIK <org> : Atorfillit Kattuffiat [prop]
atorfillit qullersaat N possessed = qullersaq <hum> : øverste embedsmand [def]
atorfimmik allanngortitsineq N = alla NNGUR TIP HTR NIQ <act> : stillingsændring
atorfimmik atorunnaarsitsineq N = ator GUNNAIR TIP HTR NIQ <act> : stillingsnedlæggelse
atorfimmik inuttassarsiuineq N = inuk TAQ SSAQ SIUR HTR NIQ <text> : stillingsopslag
atorfininnermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : ansættelseskontrakt
atorfinitsitaanermut allagartaq N = allagaq TAQ <text> : ansættelsesbevis
atorfinitsitaanermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : ansættelseskontrakt
atorfinitsitaanermut uppernarsaat N = uppernarsar UTE <text> : ansættelsesbrev
atorfinitsitsinermut allagartaq N = allagaq TAQ <text> : ansættelsesbrev
atorfinnik atorunnaarsitsineq N = ator GUNNAIR TIP HTR NIQ <act> : stillingsnedlæggelse
atornerluinermik katsorsaaneq N = katsorsar HTR NIQ <act> : misbrugsbehandling
atornerluinermut katsorsaaneq N = katsorsar HTR NIQ <act> : misbrugsbehandling
atornerluinermut katsorsarneqarneq N = katsorsar NIQ QAR NIQ <act> : misbrugsbehandling
atornerluisunik katsorsaaneq N = katsorsar HTR NIQ <act> : misbrugsbehandling
atortoq tigussaasoq N = tigussaa TUQ <tool> : konkret materiale
atortussiassaq mineraliusoq N = mineral U TUQ <substance> : mineralsk råstof
atsiornernik katersineq N = kater HTR NIQ <act> : underskriftsindsamling
atsiornernik katersuineq N = katersor HTR NIQ <act> : underskriftsindsamling
atsiugassanik katersineq N = kater HTR NIQ <act> : underskriftsindsamling
attartornermut akiliut N = aki LIR UTE <money> : leje [mass], husleje
attartornermut inatsit N pl=inatsisit = inatsit <law> : lejelov
attartornermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : lejekontrakt, lejeaftale
attartornissamut isumaqatigiissut N = isuma QATE GIIP UTE <text> : lejekontrakt
attartortarneq pillugu inatsit N pl=inatsisit = inatsit <law> : lejelov
attartortitsisarnermut inatsit N pl=inatsisit <law> : lejelov [def]
attartukkamik angalaneq N = angala NIQ <event> : charterrejse
attartukkamik attartortitsineq N = attartor TIP HTR NIQ <act> : fremleje [mass]
attaveqaasersuutinut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for infrastruktur
attaveqaasersuutinut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Infrastruktur [prop]
attaveqaatitut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : kontaktudvalg
attaveqaqatigiinnermut pisortaq N = pi TUQ TAQ <hum> <title> : kommunikationschef, kommunikationsdirektør
attaveqarfigineqarsinnaanermut paasissutissaq N = paasi UTE SSAQ <text> : kontaktoplysning
attaveqarnermut paasissutissaq N = paasi UTE SSAQ <text> : kontaktoplysning
attaveqarnermut pisortaq N = pi TUQ TAQ <hum> <title> : kommunikationschef
attaveqarnissamut paasissutissat N plural = paasi UTE SSAQ <text> : kontaktoplysning [pl]
attavigineqarnissamut paasissutissaq N = paasi UTE SSAQ <text> : kontaktoplysning
attavigineqarnissamut paasissutissat N plural = paasi UTE SSAQ <text> : kontaktoplysning [pl]
atuagarsornermut misilitsineq N = misilip HTR NIQ <event> : teoriprøve
atuagarsornermut misilitsinneq N = misilip TIP NIQ <event> : teoriprøve
atuagarsornernut misilitsinneq N = misilip TIP NIQ <event> : teoriprøve
atuakkanik atorniartarfik N = ator NIAR TAR VIK <building> : bibliotek [at=på]
atuakkiornermik unammisitsineq N = unammi TIP HTR NIQ <event> : skrivekonkurrence
atualernissamut piareersimaneq N = piareer SIMA NIQ <abstract> : skoleparathed [mass]
atuareersunut paaqqinniffik N = paaqqi HTR VIK <building> : fritidshjem [at=på]
atuareersunut paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : fritidshjem [at=på]
atuarfeqarnermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : skoleudvalg
atuarfeqarnermut pisortaq N = pi TUQ TAQ <hum> <title> : skolechef
atuarfik pillugu inatsit N <law> : folkeskolelov [def]
atuarfimmi atuartitsissut N = atuar TIP HTR UTE <abstract> : skolefag
atuarfimmi nerisitsineq N = neri TIP HTR NIQ <act> : skolebespisning [mass]
atuarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : skoleleder
atuarfiup pisortaa N possessed = pi TUQ TAQ <hum> : skoleleder, skoleinspektør
atuarfiup pisortaata tullia N possessed = tulleq <hum> <title> : viceskoleleder [def]
atuarfiup siulersuisui N possessed = siulersor HTR TUQ <org> : skolebestyrelse [sg]
atuarsimanermut uppernarsaat N = uppernarsar UTE <text> : afgangsbevis
atuartartumit allagaq N pl=allakkat = allagaq <text> : læserbrev
atuartartup allagaa N possessed = allagaq <text> : læserbrev
atuartartut allagaat N possessed = allagaq <text> : læserbrev
atuartitsinermi atortoq N = ator TUQ <tool> : undervisningsmateriale
atuartitsinermut pilersaarut N = pilersaar UTE <text> : undervisningsplan, læreplan
atuartitsissutit siunertaat N possessed = siunertaq <abstract> : fagformål
atuartunut angerlarsimaffik N = angerlar SIMA VIK <building> : elevhjem [at=på]
atuartunut bussi N loan = bus <vehicle> : skolebus
atuartunut tapiisarneq N = taper HTR TAR NIQ <money> : elevstøtte [mass]
atuartunut tapiissut N = taper HTR UTE <money> : elevstøtte [mass sg]
atuartut amerlassusaat N possessed = amerla SSUSIQ <abstract> : elevtal [def]
atuartut amerlassusiat N possessed = amerla SSUSIQ <abstract> : elevtal [def]
atuartut angerlarsimaffiat N possessed = angerlar SIMA VIK <building> : elevhjem [at=på], skolehjem [at=på]
atuartut siunnersuisoqatigiivi N possessed = siunnersor HTR TUQ QATE GIIT <org> : elevråd [sg]
atugarissaarnermut nalilersuineq N = nale LIRSUR HTR NIQ <act> : trivselsvurdering
atugarissaarnikkut inuiaqatigiit N plural = inuiak QATE GIIT <org> : velfærdssamfund [sg]
atugassarititaasut nalinginnaasut N plural = nalinginnaq U TUQ <abstract> : standardvilkår
atuinermi akiliisarneq N = aki LIR HTR TAR NIQ <act> : brugerbetaling [mass]
atuinermut akiliut N = aki LIR UTE <money> : brugerbetaling, forbrugsafgift
atuinermut ilitsersuut N = ilitsersor UTE <text> : brugsanvisning, brugervejledning
atuinissamut pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <law> : brugsret [Trm=til]
atuisartunik isumasiuineq N = isuma SIUR HTR NIQ <act> : brugerundersøgelse
atuisartunik sullissineq N = sullip HTR NIQ <act> : kundeservice [mass]
atuisoq nalunaarsugaq N pl=nalunaarsukkat = nalunaarsor TAQ <hum> : registreret bruger
atuisumut atugassarititaasut N plural = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : brugervilkår [pl]
atuisumut ilitsersuut N = ilitsersor UTE <text> : brugervejledning
atuisunik misissuineq N = misissor HTR NIQ <act> : brugerundersøgelse
atuisunut akiliut N = aki LIR UTE <money> : brugerbetaling
atuisunut ilitsersuut N = ilitsersor UTE <text> : brugervejledning
atuisunut kiffartuussineq N = kiffartuup HTR NIQ <act> : kundeservice [mass]
atuisunut kiffartuussivik N = kiffartuup HTR VIK <org> : kundeservice [mass]
atuisunut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : forbrugerråd [sg]
atuisunut sullissivik N = sullip HTR VIK <org> : kundeservice [mass]
atuisup akiliinissaa N possessed = aki LIR HTR NIQ SSAQ <money> : brugerbetaling [mass]
atuisup akiliutaa N possessed = aki LIR UTE <money> : brugerbetaling
atuisup aqqa N possessed = ateq <text> : brugernavn
atuisup taaguutaa N possessed = taagor UTE <text> : brugernavn
atuisut akiliinerat N possessed = aki LIR HTR NIQ <money> : brugerbetaling [mass]
atuisut akiliuteqarnerat N possessed = aki LIR UTE QAR NIQ <act> : brugerbetaling [mass]
atuisut gruppiat N possessed = gruppe <org> : brugergruppe
atuisut ilisimasaat N possessed = ili SIMA TAQ <abstract> : brugerviden [sg mass]
atuisutut ateq N <text> : brugernavn
atuisutut konto N <money> : brugerkonto
atunngitsuukkanik nuussineq N = nuup HTR NIQ <act> : *overførsel af ubrugt kvote
atuutilersitsinermut aalajangersagaq N pl=aalajangersakkat = aalajanger SAR TAQ <law> : ikrafttrædelsesbestemmelse
atuuttussanngortitsinermut aalajangersagaq N pl=aalajangersakkat = aalajanger SAR TAQ <law> : ikrafttrædelsesbestemmelse
autismemik innarluutilik N = innarluut LIK <hum> : autist
avammut kiinnerpoq IV = kiinner : optræde udadtil, tegne udadtil
avammut nioqquteqarneq N = nioqqut QAR NIQ <act> : eksport [mass]
avammut nioqquteqarpoq IV = nioqqut QAR : eksportere [Ins=∅]
avammut nioqqutilik N pl=nioqqutillit = nioqqut LIK <hum> : eksportør
avammut nioqqutissiaq N = nioqqut SSAQ LIAQ <abstract> : eksportvare
avammut niuerneq N = niuer NIQ <act> : eksport [mass], udenrigshandel [mass]
avammut niuerut N = niuer UTE <tool> : eksportvare
avammut niueruteqarpoq IV = niuer UTE QAR : eksportere [Ins=∅]
avammut niuerutissaq N = niuer UTE SSAQ : eksportvare
avammut saqqummiineq N = saqqummer HTR NIQ <act> : offentliggørelse [Ins=af]
avammut saqqummiuppaa TV htr=saqqummiussivoq = saqqummer UTE <say> <telic> : offentliggøre
avammut saqqummiussineq N = saqqummer UTE HTR NIQ <act> : offentliggørelse [Ins=af]
avammut tunisaq N = tuni TAQ <abstract> : eksportvare, eksport [sg mass]
avammut tunisassiorneq N = tuni TAQ SSAQ LIUR NIQ <act> : eksportproduktion
avammut tunisineq N = tuni HTR NIQ <act> : eksport [mass]
avammut tunivaa TV = tuni : eksportere
avannaata imartaa N possessed = imaq TAQ <geo> : Nordvandet [prop]
avannaata kommunia N possessed = kommune <org> : Avannaata Kommunia [prop]
avannaata qimussersua N possessed = qimussersuaq <event> : Avannaata Qimussersua [prop at=til]
avannamut kangimut Adv <place> : mod nordøst
avannamut kimmut Adv <place> : mod nordvest
avataaniit niuerneq N = niuer NIQ <act> : import [mass]
avataaniit pisineq N = pi SI NIQ <act> : import [mass]
avataaniit sulisut N plural = suli TUQ <hum> : udenlandsk arbejdskraft [sg mass]
avataanit eqqussuineq N = eqqussor HTR NIQ <act> : import [mass]
avataanit siunnersorti N = siunnersor TE <hum> <title> : ekstern konsulent
avataasiorluni aalisarneq N = aalisar NIQ <act> : havgående fiskeri [mass]
avatangiisinik illersuineq N = illersor HTR NIQ <act> : miljøbeskyttelse [mass]
avatangiisinik innarlitsaaliuineq N = innarler TSAALI HTR NIQ <act> : miljøbeskyttelse [mass]
avatangiisinik mingutsitsineq N = mingup TIP HTR NIQ <act> : miljøforurening [mass]
avatangiisinik nakkutilliineq N = nakkutiller HTR NIQ <act> : miljøtilsyn [mass]
avatangiisinik nalilersuineq N = nale LIRSUR HTR NIQ <act> : miljøvurdering
avatangiisinik saliineq N = salip HTR NIQ <act> : miljøoprydning
avatangiisinut ajoqusiinngitsoq N = ajoqut LIR HTR NNGIT TUQ : miljøvenlig [adj]
avatangiisinut ajoqutaasoq N = ajoqut U TUQ : miljøskadelig [adj]
avatangiisinut akisussaassuseqarneq N = aki TUQ SSAQ U SSUSIQ QAR NIQ <abstract> : miljøansvar [mass]
avatangiisinut akitsuut N = akitsor UTE <money> : miljøafgift
avatangiisinut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Miljøstyrelsen [prop]
avatangiisinut ilisarnaat N = ilisarnar UTE <text> : miljømærke
avatangiisinut inatsit N <law> : miljølov [def]
avatangiisinut ministeri N = minister <hum> : miljøminister
avatangiisinut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for miljø [prop]
avatangiisinut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Miljø [prop]
avatangiisinut navianartoq N = navianar TUQ : miljøfarlig [adj]
avatangiisinut piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : miljøkrav
avatangiisinut politikki N loan = politik <abstract> : miljøpolitik
avatangiisinut sunniut N = sunner UTE <abstract> : miljøpåvirkning, *virkning på miljøet [formal]
avatangiisinut sunniutaannik nalilersuineq N = nale LIRSUR HTR NIQ <act> : *vurdering af virkninger på miljøet
avatangiisinut sunniutaasinnaasunik nalilersuineq N = nale LIRSUR HTR NIQ <act> : miljøkonsekvensvurdering, VVM [prop]
avatangiisinut sunniutaasinnaasunik naliliineq N = nale LIR HTR NIQ <text> : *vurdering af virkninger på miljøet, VVM [prop]
avatangiisinut sunniutaasussanik nalilersuineq N = nale LIRSUR HTR NIQ <act> : miljøkonsekvensvurdering, VVM [prop]
avatangiisinut sunniutaasussanik naliliineq N = nale LIR HTR NIQ <text> : *vurdering af virkninger på miljøet, VVM [prop]
avatangiisinut sunniutaasussaq N = sunner UTE U TUQ SSAQ <abstract> : miljøpåvirkning
avatangiisinut sunniutinik naliliineq N = nale LIR HTR NIQ <text> : *vurdering af virkninger på miljøet, miljøvurdering
avatangiisinut tunngasoq N = tunnga TUQ <abstract> : miljøforhold
    : miljømæssig [adj] if S(Attrib|Appos)
aviisimi allaatigisaq N = allap UTE GE TAQ <text> : avisartikel
aviisimik atuartartoq N = atuar TAR TUQ <hum> : avislæser
