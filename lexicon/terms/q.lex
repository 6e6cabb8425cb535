# Terms from 'q'. Model-labelled; the format is in docs/lexicon.md.

qaammammiit qaammammut Adv = qaammat N Trm Sg <time> : fra måned til måned, måned efter måned
qaammammut akissarsiaq N = aki SSAQ SIAQ <money> : månedsløn [sg]
qaammammut ilanngaat N = ilanngar UTE <money> : månedsfradrag
qaammammut tullermut Adv = tulleq N Trm Sg <time> <future> : til næste måned
qaammarsaanermut ilinniartitaanermullu aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : Oplysnings- og Uddannelsesfonden [prop]
qaammat allortarlugu Adv = allor TAR V Cont 3SgO <time> : hver anden måned
qaammataasakkut misissuineq N = misissor HTR NIQ <act> : satellitobservation, satellitundersøgelse
qaammatini kingullerni Adv = kingulleq N Lok Pl <time> <past> : de seneste måneder
qaammatip inua N possessed = inuk <hum> : Månemanden [prop]
qaammatip pulanera N possessed = pula NIQ <event> : måneformørkelse
qaammatit pingasukkuutaarlugit Adv <time> : hvert kvartal, kvartalsvis
qaammatit tamaasa Adv = tamaq N Akk 3Pl <time> : hver måned
qaannap amia N possessed = ameq <substance> : kajakbetræk
qaaqquneqarnermut kode N loan = kode <text> : invitationskode
qaasuitsup kommunia N possessed loan = kommune <org> : Qaasuitsup Kommunia [prop]
qaffasinnerusumik ilinniagaq N pl=ilinniakkat = ilinniar TAQ <abstract> : videregående uddannelse
qaffasinnerusumik ilinniarfik N = ilinniar VIK <org> : videregående uddannelsesinstitution [at=på]
qaffasinnerusumik ilinniarneq N = ilinniar NIQ <abstract> : videregående uddannelse
qaffasinnerusumik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <abstract> : videregående uddannelse
qalasersuaq avannarleq N = avannarleq <geo> : Nordpolen [prop at=på]
qalasersuaq kujalleq N = kujalleq <geo> : Sydpolen [prop at=på]
qalasersuup imartaa N possessed = imaq TAQ <geo> : Det Arktiske Ocean [prop]
qalipaatip aappaa N possessed = aappaq <abstract> : sekundær farve
qallunaat naalakkersuisui N possessed plural = naalakker TUR HTR TUQ <org> : dansk regering [sg def]
qallunaat nunaat N possessed = nuna <geo> : Danmark [prop]
qallunaat oqaasii N possessed plural = oqaaseq <language> : dansk [prop]
qallunaat tuluillu oqaasii N possessed plural = oqaaseq <language> : dansk og engelsk [prop]
qallunaatuinnaq oqaasilik N pl=oqaasillit = oqaaseq LIK : rent dansksproget [adj]
qallunaatut oqaaseqarpoq IV = oqaaseq QAR <say> <telic> : tale dansk
qallunaatut oqaasilik N pl=oqaasillit = oqaaseq LIK : dansktalende [adj], dansksproget [adj]
qamannga pisumik Adv = pi TUQ N Ins Sg : inderligt, af hjertet
qamut motoorilik N pl=motoorillit = motoori LIK <vehicle> : motorkøretøj
qamutinik motoorilinnik Adv = motoori LIK N Ins Pl : med motorkøretøjer
qamutit assakaasullit N plural = assakaa TUQ LIK <vehicle> : køretøj [sg], vogn [sg]
qamutit motoorillit N plural = motoori LIK <vehicle> : køretøj [pl], motorkøretøj [pl]
qanermut assiaqut N <clothing> : mundbind
qanga pisoq N = pi TUQ <event> : fortid [def], tidligere hændelse
qanigilluinnakkamik atoqatiginninneq N = ator QATE GE HTR NIQ <act> : incest [mass]
qanigisamik atoqateqarneq N = ator QATE QAR NIQ <act> : incest [mass]
qanigisamik atoqatiginninneq N = ator QATE GE HTR NIQ <act> : incest [mass]
qanillillugu assilisaq N pl=assilisat = assili TAQ <text> : nærbillede
qanimut suleqatigaa TV htr=suleqatiginnippoq = suli QATE GE : samarbejde tæt [Obj=med]
qanimut suleqatigalugit Post = suli QATE GE V Cont 3PlO : i tæt samarbejde med
qanimut suleqatigalugu Post = suli QATE GE V Cont 3SgO : i tæt samarbejde med
qanimut suleqatigiinneq N = suli QATE GIIP NIQ <act> : tæt samarbejde
qanoq akulikitsigisumik Adv = akulikip TIGE TUQ N Ins Sg : hvor ofte
qanoq annertutigisumik Adv = angi NIQ TU TIGE TUQ N Ins Sg : hvor meget, i hvilket omfang
qanoq ateqarpit Interj = ateq QAR V Int 2Sg : hvad hedder du
qanoq ikkaluarpalluunniit Adv : uanset hvad, under alle omstændigheder
qanoq ilillugit Adv = ili V Cont 3PlO : hvordan
qanoq ilillugu Adv = ili V Cont 3SgO : hvordan
qanoq ilillunga Adv = ili V Cont 1SgO : hvordan
qanoq ililluni Adv : hvordan
qanoq ililluta Adv = ili V Cont 1PlO : hvordan
qanoq ilillutik Adv : hvordan
qanoq ilillutit Adv = ili V Cont 2SgO : hvordan
qanoq ilinerani Adv <time> : hvornår
qanoq iliorluni Adv = ilior V Cont 4Sg : hvordan
qanoq iliorlutik Adv = ilior V Cont 4Pl : hvordan
qanoq iliorneq N = ilior NIQ <act> : handling, adfærd [mass]
qanoq iliuuseq N pl=iliuutsit = ilior USIQ <act> : handling, tiltag
qanoq iliuuseqarfigaa TV = ilior USIQ QAR VIK GE : gøre noget [Obj=ved]
qanoq iliuuseqarneq N = ilior USIQ QAR NIQ <act> : indsats, handling
qanoq iliuuseqarpoq IV = ilior USIQ QAR : gøre noget, handle
qanoq iliuusissatut pilersaarusiaq N = pilersaar UTE LIAQ <text> : handleplan [Trm=for], handlingsplan [Trm=for]
qanoq iliuusissatut pilersaarut N = pilersaar UTE <text> : handleplan [Trm=for], handlingsplan [Trm=for]
qanoq iluseqartitsinissamik piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : formkrav
qanoq inissisimaneq N = ini SSIP SIMA NIQ <abstract> : situation, placering
qanoq inneq N = ip NIQ <abstract> : tilstand, forhold [pl]
qanoq ippit Interj = ip V Int 2Sg : hvordan har du det
qanoq isilluni Adv : hvordan
qanoq issuseq N pl=issutsit <abstract> : omstændighed, karakter, tilstand
qanoq ittuussuseq N = ip TUQ U SSUSIQ <abstract> : beskaffenhed, karakter
qanoq pisoqaraluarpalluunniit Adv : under alle omstændigheder
qanoq sivisutigisumik Adv = sivisu TIGE TUQ N Ins Sg : hvor længe
qanorluunniit amerlatigisoq N = amerla TIGE TUQ : vilkårligt mange [adj]
qanorluunniit pisoqaraluarpat Adv = pi TUQ QAR GALUAR V Con 3Sg : under alle omstændigheder, uanset hvad der sker
qaqisinngitsoortut procentiat N possessed = procent <abstract> : dumpeprocent
qaqqap qaava N possessed = qaaq <place> : fjeldtop [def at=på]
qaqqap qoorua N possessed = qooroq <place> : fjelddal, kløft
qaqqap sisoornera N possessed = sisoor NIQ <event> : fjeldskred
qaqutigut ilaanni Adv = ila N Lok Sg 3PlPoss <time> : en gang imellem, en sjælden gang
qaqutigut tamaana Adv = TA ma Adv Via : hist og her
qarasaasiakkut ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : onlinemøde [at=på]
qarasaasiakkut saassussineq N = saassup HTR NIQ <event> : cyberangreb, hackerangreb
qarasaasialerinermik sullinneqarneq N = sullip NIQAR NIQ <act> : it-support [mass]
qarasaasialerinermut pisortaq N = pi TUQ TAQ <hum> <title> : it-chef
qarasaasialerinermut siunnersorti N = siunnersor TE <hum> <title> : it-konsulent
qarasaasialerinermut sullissisoq N = sullip HTR TUQ <hum> : it-supporter
qarasaasiami pinnguaat N = pinnguaat <tool> : computerspil
qarasaasiamut immiussineq N = immiup HTR NIQ <act> : indtastning
qarasaasiaq angallattagaq N pl=angallattakkat = angala UTE TAR TAQ <tool> : bærbar computer
qarasaasiatigut allagaq N pl=allakkat <text> : e-mail
qarasaasiatigut saassussineq N = saassup HTR NIQ <event> : cyberangreb, hackerangreb
qaratsakkut aanaartoorneq N = aanaar TUUR NIQ <illness> : hjerneblødning
qaratsami aanaartoorneq N = aanaar TUUR NIQ <illness> : hjerneblødning
qaratsami sajuppillatsitsineq N = sajuppillap TIP HTR NIQ <illness> : hjernerystelse
qaratsamik sajuppillatsitsineq N = sajuppillap TIP HTR NIQ <illness> : hjernerystelse
qaratsamik sajuppillattoorneq N = sajuppillap TUUR NIQ <illness> : hjernerystelse
qatserisartut naalagaat N possessed = naalagaq <hum> <title> : brandchef
qatserisartut pisortaat N possessed = pi TUQ TAQ <hum> <title> : brandchef
qeqertarsuup tunua N possessed = tunu <geo> : Diskobugten [prop]
qeqertarsuup tunuani Adv = tunu N Lok Sg 3SgPoss <place> : i Diskobugten
qeqertarsuup tunuanut Adv = tunu N Trm Sg 3SgPoss <place> : til Diskobugten, for Diskobugten
qeqqata kommunia N possessed loan = kommune <org> : Qeqqata Kommunia [prop]
qeqqatigut avippaa TV htr=avitsivoq = avip <telic> : halvere, dele på midten
qilalugaq qaqortaq N <animal> : hvidhval
qilalugaq qernertaq N <animal> : narhval
qilalukkat qaqortat N plural = qaqortaq <animal> : hvidhval [pl]
qilalukkat qernertat N plural = qernertaq <animal> : narhval [pl]
qillerinikkut qaqitaq N = qaqip TAQ <substance> : borekerne
qimaasut najugaqarfiat N possessed = najor TAQ QAR VIK <place> : flygtningelejr
qimmeq qimuttoq N = qimup TUQ <animal> : slædehund
qimmit nappaataat N possessed = nappaat <illness> : hundesyge [mass]
qimmit nerisassaat N possessed = neri TAQ SSAQ <food> : hundefoder [sg mass]
qimmit qimuttut N plural = qimup TUQ <animal> : slædehund [pl]
qimusserluni sukkaniunneq N = sukkaniup NIQ <event> : hundeslædevæddeløb
qimussertartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : hundeslædeforening [def]
qimussimik sukkaniunneq N = sukkaniup NIQ <event> : hundeslædeløb [at=til]
qimuttuitsut aqqutaat N possessed = aqqut <place> : jernbane [at=på]
qimuttuitsut unittarfiat N possessed = unip TAR VIK <place> : togstation [at=på], banegård [at=på]
qimuttunik qimmeqarneq N = qimmeq QAR NIQ <act> : *hold af slædehunde [mass]
qineqqusaarnermi neriorsuut N = neriorsor UTE <text> : valgløfte
qinersinermi neriorsuut N = neriorsor UTE <text> : valgløfte
qinersinermi peqataaneq N = peqat U NIQ <act> : valgdeltagelse [mass]
qinersinermi siulersuisut N plural = siulersor HTR TUQ <org> : valgbestyrelse [sg]
qinersinermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : valgnævn
qinersinermut inatsit N pl=inatsisit <law> : valglov
qinersinerup inernera N possessed = iner NIQ <abstract> : valgresultat [def]
qinersinerup ullua N possessed = ulloq <time> : valgdag [at=på]
qinersinissaq pillugu ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : vælgermøde [at=til]
qinersisarneq pillugu inatsit N pl=inatsisit = inatsit <law> : valglov
qinersisarnermut inatsit N pl=inatsisit = inatsit <law> : valglov
qinersisartunik ataatsimiisitsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : vælgermøde [at=på]
qinersisartunik ataatsimiititsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : vælgermøde [at=på]
qinersisartunik isumasiuineq N = isuma SIUR HTR NIQ <act> : meningsmåling, vælgerundersøgelse
qinersisartunik misissuineq N = misissor HTR NIQ <act> : vælgerundersøgelse
qinersisinnaasut allattorsimaffiat N possessed = allattor SIMA VIK <text> : valgliste
qinersivimmi ineeraq N pl=ineeqqat = ini ARAQ <place> : stemmeboks
qinigaanerup misilinneqarnissaanut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : Udvalget til Valgs Prøvelse [prop]
qinngornernik ulorianartortaqartoq N = ulorianar TUQ TAQ QAR TUQ : radioaktiv [adj]
qinnuteqaatinik suliaqartarneq N = suliaq QAR TAR NIQ <act> : ansøgningsproces
qinnuteqarnermi atortussat N plural = ator TUQ SSAQ <text> : ansøgningsmateriale [sg]
qinnuteqarnermi immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : ansøgningsskema
qinnuteqarnermut immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : ansøgningsskema
qinnuteqarnissamut immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : ansøgningsskema
qinnuteqarnissamut killigititaq N = killik GE TIP TAQ <time> : ansøgningsfrist
qinnuteqarnissamut killiliussaq N = killeq LIUTE TAQ <time> : ansøgningsfrist
qinnuteqarnissamut killissaq N = killeq SSAQ <time> : ansøgningsfrist
qinnuteqarnissamut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : ansøgningsfrist
qipiup puua N possessed = pooq <tool> : dynebetræk
qiteqqussinermi nalunaarusiaq N = nalunaar UTE LIAQ <text> : midtvejsrapport
qitiusumik allaffeqarfik N = allap VIK QAR VIK <org> : centraladministration
qitiusumik allaffissorneq N = allaffissor NIQ <org> : centraladministration
qitiusumik aternik nalunaarsuiffik N = nalunaarsor HTR VIK <org> : Det Centrale Personregister [prop]
qitiusumik ilinniarfik N = ilinniar VIK <org> : brancheskole [at=på]
qitiusumik inissisimaneq N = ini SSIP SIMA NIQ <abstract> : central placering
qitiusumik inissisimavoq IV = ini SSIP SIMA : ligge centralt, stå centralt
qitornartaarnermut atatillugu sulinngiffeqarneq N = suli NNGIT VIK QAR NIQ <time> : barselsorlov [mass]
qorlortumik uffarfik N = uffar VIK <tool> : bruser, brusebad
quersuarmik attartorneq N = attartor NIQ <money> : lagerleje [mass]
qulaani allassimasoq N = allap SIMA TUQ : ovenstående [adj]
qulaani eqqaaneqartoq N = eqqaa NIQAR TUQ : ovennævnt [adj]
qulaani pineqartoq N = pi NIQ QAR TUQ : ovennævnt [adj]
qulaani taaneqartoq N = taa NIQ QAR TUQ : ovennævnt [adj]
qulaani taaneqartutut Adv = taa NIQ QAR TUQ N Aeq Sg : som nævnt ovenfor
qularnaveeqqusiinermut allagaq N pl=allakkat <text> : pantebrev
qularnaveeqqusiinermut allagartaq N = allagaq TAQ <text> : pantebrev
qularnaveeqqusiinermut aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : garantifond
qularnaveeqqusiinermut uppernarsaat N = uppernarsar UTE <text> : garantibevis
qularnaveeqqusiissutitalimmik taarsigassarsiat N plural = taarsigassarsiaq <money> : realkreditlån [sg]
qulimiguulik annaassiniut N = annaap HTR NIUTE <vehicle> : redningshelikopter
qulimiguulimmik kisitsineq N = kisip HTR NIQ <act> : helikoptertælling
qulimiguulinnut mittarfik N = mip TAR VIK <place> : heliport [at=på], helikopterlandingsplads [at=på]
qupperneq ikiorsiivik N = ikior SIR HTR VIK <text> : hjælpeside [at=på]
qupperneq paasissutissiivik N = paasi UTE SSIP HTR VIK <text> : informationsside [at=på]
qupperneq pingaarneq N = pi NGAAR NIQ <text> : hovedside [at=på], forside [at=på]
quppernerup ataani Adv = ate N Lok Sg 3SgPoss <place> : nederst på siden
quppernerup qulaani Adv = qule N Lok Sg 3SgPoss <place> : øverst på siden
raatiukkut aallakaatitassiaq N = aallar KAR A TIP TAQ SSAQ LIAQ <text> : radioudsendelse
radiokkut aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : radioprogram
radiukkut aallakaatitaq N = aallar KAR A TIP TAQ <text> : radioudsendelse
radiukkut aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : radioprogram
radiulerinermi misilitsittarneq N = misilip TIP TAR NIQ <event> : radioprøve
radiup frekvensia N possessed loan = frekvens <abstract> : radiofrekvens
radonimut isumannaajaaneq N = isumannaajar HTR NIQ <act> : radonsikring
