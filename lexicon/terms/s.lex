# Terms from 's'. Model-labelled; the format is in docs/lexicon.md.

saaffiginnittarfimmi sulisoq N = suli TUQ <hum> : receptionist
saaffiginnittunik sullissineq N = sullip HTR NIQ <act> : kundeservice [mass]
saamit nunaat N possessed = nuna <geo> : Sameland [prop]
saamiup tungaani Adv = tunge N Lok Sg 3SgPoss <place> : til venstre
saammaasseqatigiinnissamut isumalioqatigiissitaq N = isuma LIUR QATE GIIP TIP TAQ <org> : Forsoningskommissionen [prop]
saammaateqatigiinnissamut isumalioqatigiissitaq N = isuma LIUR QATE GIIP TIP TAQ <org> : Forsoningskommissionen [prop]
saffiugassanik qaqutigoortunik piiaaneq N = piiar HTR NIQ <act> : *udvinding af sjældne jordarter [mass]
saffiugassat qaqutigoortut N plural = qaqutigoor TUQ <substance> : sjælden jordart [pl]
sakkortuumik misigisaqarneq N = misige TAQ QAR NIQ <event> : voldsom oplevelse
sakkunut inatsit N pl=inatsisit = inatsit <law> : våbenlov
sakkut pillugit inatsit N pl=inatsisit = inatsit <law> : våbenlov
sakkutuunik sungiusaasarfik N = sungiusar HTR TAR VIK <place> : militærlejr
sakkutuut imarsiortut N plural = imaq SIUR TUQ <org> : søværn [sg def]
sakkutuut naalagaat N possessed = naalagaq <hum> : officer
sakkutuut sungiusarnerat N possessed = sungiusar NIQ <event> : militærøvelse
sanaartornermi maleruaqqusaq N = maleruar QQU TAQ <law> : bygningsreglement
sanaartornermi malittarisassat N plural = malip TARE TAQ SSAQ <law> : bygningsreglement [sg]
sanaartornermik ilinniarfik N = ilinniar VIK <org> : Bygge- og Anlægsskolen [prop at=på]
sanaartornermik ingerlatsivik N = ingerlap HTR VIK <org> : byggefirma
sanaartornermik suliffeqarfik N = suli VIK QAR VIK <org> : byggefirma, byggevirksomhed
sanaartornermut akuersissut N = akuere HTR UTE <text> : byggetilladelse
sanaartornermut aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : anlægsfond
sanaartornermut aningaasartuut N = ani NGA USAR TUQ UTE <money> : anlægsudgift, byggeomkostning
sanaartornermut inatsit N pl=inatsisit <law> : byggelov
sanaartornissamut akuersissut N = akuere HTR UTE <text> : byggetilladelse
sanaartortitsinermut naatsorsuut N = naatsorsor UTE <text> : byggeregnskab
sanaartortitsinernut naatsorsuut N = naatsorsor UTE <text> : byggeregnskab
sanaartukkanut naatsorsuut N = naatsorsor UTE <text> : byggeregnskab [sg]
sanasut naalagaat N possessed = naalagaq <hum> : tømrermester
saneramineq pujuugaq N = pujoor TAQ <food> : bacon [mass]
sangusaarluni sisorarneq N = sisorar NIQ <act> : slalom [mass], alpint skiløb [mass]
saniatigooqarnermut allagartaq N = allagaq TAQ <text> : bikort
saniatigooralugu aalisartoq N = aalisar TUQ <hum> : fritidsfisker
saniatigut pisarisuukkat N plural = pi TAQ GE TUUR TAQ <animal> : bifangst [sg mass]
saniatigut pisat N plural = pi TAQ <animal> : bifangst [sg mass]
saniatigut suliaq N pl=suliat <act> : bibeskæftigelse, bijob
saniatigut sunniunneq N = sunniup NIQ <abstract> : bivirkning
saniatigut sunniut N = sunner UTE <abstract> : bivirkning
sap. akunnera N possessed = akunneq <time> : uge
sap. akunnerani kingullermi Adv = kinguleq N Lok Sg <time> <past> : i sidste uge
sap. akunnerani uani Adv <time> <present> : i denne uge
sap. akunneranut Adv = akunneq N Trm Sg 3SgPoss <time> : om ugen, ugentligt
sap. akunnerata naanera N possessed = naa NIQ <time> : weekend [def at=i]
sap. akunnerata siuliani Adv = siuleq N Lok Sg 3SgPoss <time> : ugen før
sap. akunnerata tulliani Adv = tulleq N Lok Sg 3SgPoss <time> <future> : i næste uge
sap. akunneri N possessed plural = akunneq <time> : uge [pl]
sapaammi ullaakkut Adv = ullaaq N Via Sg <time> : søndag morgen
sapaammi unnukkut Adv = unnuk N Via Sg <time> : søndag aften
sapaatip akunnera N possessed = akunneq <time> : uge
sapaatip akunnera allortarlugu Adv = allor TAR V Cont 3SgO <time> : hver anden uge
sapaatip akunnera kingulleq Adv <time> <past> : sidste uge
sapaatip akunnerani kingullermi Adv = kinguleq N Lok Sg <time> <past> : i sidste uge
sapaatip akunnerani qaangiuttumi Adv = qaangiup TUQ N Lok Sg <time> <past> : i den forløbne uge
sapaatip akunnerani uani Adv <time> <present> : i denne uge
sapaatip akunneranut Adv = akunneq N Trm Sg 3SgPoss <time> : om ugen, ugentligt
sapaatip akunnerata naanera N possessed = naa NIQ <time> : weekend [def at=i]
sapaatip akunnerata siuliani Adv = siuleq N Lok Sg 3SgPoss <time> : ugen før
sapaatip akunnerata tulliani Adv = tulleq N Lok Sg 3SgPoss <time> <future> : i næste uge
sapaatip akunnikkaartoq N = akunneq KKAAR TUQ : ugentlig [adj]
sapaatip akunnikkaartumik Adv = akunneq KKAAR TUQ N Ins Sg <time> : hver uge, ugentligt
    : ugentlig [adj] if H(N)
sapaatit akunnerat N possessed = akunneq <time> : uge
sapaatit akunneri N possessed plural = akunneq <time> : uge [pl]
sapaatiummat ullaakkut Adv = ullaaq N Via Sg <time> <past> : søndag morgen
sapaatiummat unnukkut Adv = unnuk N Via Sg <time> <past> : søndag aften
sapigaqarnermi qisuariarneq N = qisuariar NIQ <illness> : allergisk reaktion
sapinngisamik amerlanerpaat N plural = amerla NIRPAAQ : så mange som muligt [pron]
sapinngisamik annerpaamik Adv = angi NIRPAAQ N Ins Sg : mest muligt
sapinngisamik annertunerpaamik Adv = angi NIQ TU NIRPAAQ N Ins Sg : mest muligt, så vidt muligt
sapinngisamik annikinnerpaamik Adv = angi NIQ KIP NIRPAAQ N Ins Sg : mindst muligt
sapinngisamik piaarnerpaamik Adv = piaar NIRPAAQ N Ins Sg : hurtigst muligt, snarest muligt
sapinngisamik piaartumik Adv = piaar TUQ N Ins Sg : hurtigst muligt, snarest muligt
sapinngisamik pitsaanerpaamik Adv = pitsak U NIRPAAQ N Ins Sg : bedst muligt
sapinngisamik sukkanerpaamik Adv = sukka NIRPAAQ N Ins Sg : hurtigst muligt
sapinngisamik sukkasuumik Adv = sukka TUQ N Ins Sg : hurtigst muligt
sapinngisani tamaat Adv = tamaq N Akk 3Sg : efter bedste evne
sapinngisaq tamaat Adv = tamaq N Akk 3Sg : så godt som muligt, alt hvad man kan
sapinngisara tamaat Adv = tamaq N Akk 3Sg : alt hvad jeg kan
sapinngisarput tamaat Adv = tamaq N Akk 3Sg : alt hvad vi kan
sapinngisartik tamaat Adv = tamaq N Akk 3Sg : alt hvad de kan
saqitsaannermi suliassaq N = suliaq SSAQ <law> : civil sag
saqqarmioq bronziusoq N = bronze U TUQ <tool> : bronzemedalje
saqqarmioq guultiusoq N = guulti U TUQ <tool> : guldmedalje
saqqarmioq kuultiusoq N = kuulti U TUQ <tool> : guldmedalje
saqqarmioq sølviusoq N = sølv U TUQ <tool> : sølvmedalje
saqqarmiu bronziusoq N = bronze U TUQ <tool> : bronzemedalje
saqqarmiu kuultiusoq N = kuulti U TUQ <tool> : guldmedalje
saqqarmiu sølviusoq N = sølv U TUQ <tool> : sølvmedalje
sassuma arnaa N possessed = arnaq <hum> : Havets Moder [prop]
sava siataq N = siap TAQ <food> : lammesteg
savaaqqap quttoraa N possessed = quttoraq <food> : lammekølle
savaaraq siataq N = siap TAQ <food> : lammesteg
savap neqaa N possessed = neqi <food> : fårekød [mass], lammekød [mass]
savat inaat N possessed = ini <building> : fårestald
savat neqaat N possessed = neqi <food> : fårekød [mass], lammekød [mass]
saviminilerinermik ilinniarfik N = ilinniar VIK <org> : Jern- og Metalskolen [prop at=på]
savimmik kapisineq N = kapi HTR NIQ <act> : knivstikkeri
savimmik kapivaa TV htr=kapisivoq = kapi <telic> : stikke med kniv
semifinalerluni unammineq N = unammi NIQ <event> : semifinale
seqernup nuilerfia N possessed = nui LIR VIK <time> : solopgang
seqernup nuinera N possessed = nui NIQ <event> : solopgang [at=ved]
seqernup nukinga N possessed = nukik <abstract> : solenergi [mass]
seqernup pulanera N possessed = pula NIQ <event> : solformørkelse
seqernup qinngorneranik tigooraassut N = tigoorar HTR UTE <tool> : solcelle
seqernup qinngornerinik tigooraassut N = tigoorar HTR UTE <tool> : solcelle
seqernup tarrilerfia N possessed = tarrip LIR VIK <time> : solnedgang
seqernup tarrinnera N possessed = tarrip NIQ <event> : solnedgang [at=ved]
sermeq kujalleq N = kujalleq <geo> : Sermeq Kujalleq [prop]
sermip aakkiartornera N possessed = aap GIARTUR NIQ <event> : afsmeltning, *smeltning af isen
sialussiut siaartartoq N = siaar TAR TUQ <tool> : paraply
siggunnut tarnut N = tarnut <substance> : læbestift
sikuiuitsoq avannarleq N pl=avannarliit <geo> : Det Nordlige Ishav [prop]
sikuiuitsoq kujalleq N pl=kujalliit <geo> : Antarktis [prop]
sikunik aserorterineq N = aseror TIR HTR NIQ <act> : isbrydning [mass]
sikunik aserorterut N = aseror TIR UTE <vehicle> : isbryder
sikup sinaa N possessed = sinaaq <place> : iskant [at=ved]
sikut qanoq innerat N possessed = ip NIQ <abstract> : issituation [def], isforhold [pl def]
sikut saatsersut N plural = saatser TUQ <substance> : drivis [sg mass]
sila qanoq ikkaluarpalluunniit Adv : i al slags vejr, uanset vejret
silaannaap allanngoriartornera N possessed = alla NNGUR GIARTUR NIQ <event> : klimaforandring [pl]
silaannaap allanngornera N possessed = alla NNGUR NIQ <event> : klimaforandring [pl]
silaannaap mingutsinneqarnera N possessed = mingup TIP NIQ QAR NIQ <event> : luftforurening
silaannaap naqitsinera N possessed = naqip HTR NIQ <abstract> : lufttryk, trykluft [mass]
silaannakkut angallanneq N = angala UTE NIQ <act> : luftfart [mass]
silaannakkut angallanneq pillugu inatsit N pl=inatsisit <law> : luftfartslov [def]
silaannakkut angallannermut inatsit N pl=inatsisit <law> : luftfartslov [def]
silaannakkut angallassineq N = angala UTE HTR NIQ <act> : luftfart [mass], lufttransport [mass]
silaannakkut angallassinermut inatsit N pl=inatsisit <law> : luftfartslov [def]
silaannarmik kissakkiartortitsisartoq N = kissap GIARTUR TIP HTR TAR TUQ <substance> : drivhusgas
silami arsaanneq N = arsar UTE NIQ <event> : udendørsfodbold [mass]
silami timersortarfik N = timersor TAR VIK <place> : idrætsplads [at=på]
silammut anersaarpoq IV = anersaar : ånde ud
silamut ilisimatitsissut N = ili SIMA TIP HTR UTE <text> : vejrudsigt
silap allanngoriartornera N possessed = alla NNGUR GIARTUR NIQ <event> : klimaforandring [pl]
silap kissatsikkiartornera N possessed = kissatsip GIARTUR NIQ <event> : global opvarmning [def]
silap pissusaa N possessed = pi SSUSIQ <weather> : klima [def]
silap pissusaa pillugu ataatsimeersuarneq N = ataaseq iN iAbl iSg IR SUAR NIQ <event> : klimakonference [at=på], klimatopmøde [at=på]
silap pissusaa pillugu isumaqatigiissut N = isuma QATE GIIP UTE <text> : klimaaftale
silap pissusaanik ilisimatooq N pl=ilisimatuut = ili SIMA TUUQ <hum> <title> : klimaforsker
silap pissusaanik ilisimatusarfik N = ilisimatusar VIK <org> : klimaforskningscenter
silap pissusaanik ilisimatusarneq N = ilisimatusar NIQ <act> : klimaforskning [mass]
silap pissusaanut politikki N loan = politik <abstract> : klimapolitik
silap pissusaata allanngoriartornera N possessed = alla NNGUR GIARTUR NIQ <event> : klimaforandring [pl]
silap pissusaata allanngornera N possessed = alla NNGUR NIQ <event> : klimaforandring [pl]
silap pissusia N possessed = pi SSUSIQ <weather> : klima [def]
silap pissusia pillugu ataatsimeersuarneq N = ataaseq iN iAbl iSg IR SUAR NIQ <event> : klimakonference [at=på], klimatopmøde [at=på]
silap pissusia pillugu isumaqatigiissut N = isuma QATE GIIP UTE <text> : klimaaftale
silap pissusianik ilisimatooq N pl=ilisimatuut = ili SIMA TUUQ <hum> <title> : klimaforsker
silap pissusianik ilisimatusarfik N = ilisimatusar VIK <org> : klimaforskningscenter
silap pissusianik ilisimatusarneq N = ilisimatusar NIQ <act> : klimaforskning [mass]
silap pissusianik sunniineq N = sunner HTR NIQ <abstract> : klimapåvirkning
silap pissusianut politikki N loan = politik <abstract> : klimapolitik
silap pissusianut sunniuteqanngitsoq N = sunner UTE QAR NNGIT TUQ : klimaneutral [adj]
silap pissusiata allanngoriartornera N possessed = alla NNGUR GIARTUR NIQ <event> : klimaforandring [pl]
silap pissusiata allanngornera N possessed = alla NNGUR NIQ <event> : klimaforandring [pl]
silap qanoq innera N possessed = ip NIQ <weather> : vejr [def], vejrforhold [pl def]
silap qanoq issusia N possessed = issuseq <weather> : vejrforhold [pl def]
silarsuaq tamaat Pron = tamaq N Akk 3Sg : hele verden
silarsuaq tamakkerlugu Adv = tamakker V Cont 3SgO : globalt, i hele verden
sillimaniarnermi akuersissuteqarneq N = akuere HTR UTE QAR NIQ <act> : sikkerhedsgodkendelse [Trm=af]
sillimaniarnermut akitsuut N = akitsor UTE <money> : sikkerhedsafgift
sillimaniarnermut pilersaarut N = pilersaar UTE <text> : sikkerhedsplan
sillimaniarnermut piumasaqaat N = pi GUMA TAQ QAR UTE <law> : sikkerhedskrav
sillimaniarnermut politikki N loan = politik <abstract> : sikkerhedspolitik
sillimmasiinermi atugassarititaasut N plural = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : forsikringsbetingelse [pl]
sillimmasiinermut akilersuut N = aki LIRSUR UTE <money> : forsikringspræmie
sillimmasiinermut allagartaq N = allagaq TAQ <text> : police
sinaakkutitut aalajangersagaq N pl=aalajangersakkat = aalajanger SAR TAQ <law> : rammebestemmelse
sinerissami angallanneq N = angala UTE NIQ <act> : kysttrafik [mass]
sinerissami qanittumi aalisartoq N = aalisar TUQ <hum> : kystnær fisker
sinerissamut qanittumi Adv = qanip TUQ N Lok Sg <place> : kystnær [adj], kystnært
sinerissamut qanittumi aalisarneq N = aalisar NIQ <act> : kystnært fiskeri [mass]
sinerissamut qanittumi aalisartoq N = aalisar TUQ <hum> : kystnær fisker
sinerissap qanittuani Adv = qanip TUQ N Lok Sg 3SgPoss <place> : kystnær [adj], kystnært
sinerissap qanittuani aalisarneq N = aalisar NIQ <act> : kystnært fiskeri [mass]
sinerissap qanittuani aalisartoq N = aalisar TUQ <hum> : kystfisker
siniffik marluuttariaq N = marluuttariaq <tool> : dobbeltseng
siniffik pooq N = pooq <tool> : sovepose
sinngup puua N possessed = pooq <tool> : sovepose
sinniisoqarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : repræsentationschef
sinniisunik ataatsimiititsivoq IV = ataaseq iN iLok iSg IP TIP HTR : holde repræsentantskabsmøde
sioqqutsilluni pensionisialik N = pension SIAQ LIK <hum> : førtidspensionist
sioqqutsilluni soraarnerussutisialik N pl=soraarnerussutisiallit = soraarnerussutisiaq LIK <hum> : førtidspensionist
siornamut naleqqiullugu Adv = naleqqiup V Cont 3SgO <time> : i forhold til sidste år
siornamut sanilliullugu Adv = sanilliup V Cont 3SgO <time> : sammenlignet med sidste år
sisamanik teqeqqulik N = teqeqqoq LIK : firkantet [adj], firkant
sisamanngormat ullaakkut Adv = ullaaq N Via Sg <time> <past> : torsdag morgen
sisamanngormat unnukkut Adv = unnuk N Via Sg <time> <past> : torsdag aften
sisamanngorneq illernartoq N = illernar TUQ <time> : skærtorsdag
sisamanngornermi ullaakkut Adv = ullaaq N Via Sg <time> : torsdag morgen
sisamanngornermi unnukkut Adv = unnuk N Via Sg <time> : torsdag aften
sisamanngortoq illernartoq N = illernar TUQ <time> : skærtorsdag
sisimiut kommuniat N possessed = kommune <org> : Sisimiut Kommune [prop]
sisoraaserluni ooqattaasarneq N = ooqattaa TAR NIQ <act> : skiskydning [mass]
sisoraatinik oqilaniunneq N = oqila NIUTE NIQ <act> : langrend [mass]
sisorartartut kattuffiat N possessed = kattup VIK <org> : skiforbund
sisorartartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : skiklub [def]
sissiukkap nuua N possessed = nooq <place> : molehoved [def at=på]
siulersuisuini ilaasortaq N = ila U TUQ TAQ <hum> <title> : bestyrelsesmedlem [Poss=i]
siulersuisuini siulittaasoq N = siulittar HTR TUQ <hum> <title> : bestyrelsesformand [Poss=for]
siulersuisuni ilaasortaq N = ila U TUQ TAQ <hum> : bestyrelsesmedlem
siulersuisuni siulittaasoq N = siulittar HTR TUQ <hum> : bestyrelsesformand
siulersuisuni sulineq N = suli NIQ <act> : bestyrelsesarbejde [mass]
siulersuisunut ilaasortaq N = ila U TUQ TAQ <hum> : bestyrelsesmedlem
siulersuisussanik qinersineq N = qiner HTR NIQ <event> : bestyrelsesvalg
siulersuisut ataatsimiinnerat N possessed = ataaseq iN iLok iSg IP NIQ <event> : bestyrelsesmøde [at=på]
siulersuisut siulittaasuat N possessed = siulittar HTR TUQ <hum> : bestyrelsesformand
siuliani pineqartoq N = pi NIQ QAR TUQ : ovennævnt [adj]
siuliani taaneqartoq N = taa NIQ QAR TUQ : ovennævnt [adj]
siuliini taaneqartoq N = taa NIQ QAR TUQ : ovennævnt [adj]
siulittaasuata tullia N possessed = tulleq <hum> <title> : næstformand [Poss=for]
siulittaasuata tullissaa N possessed = tulleq SSAQ <hum> : ny næstformand
siulittaasumik qinersineq N = qiner HTR NIQ <event> : formandsvalg [at=ved]
siulittaasup naalakkersuisoqarfia N possessed = naalakker TUR HTR TUQ QAR VIK <org> : Formandens Departement [prop]
siulittaasup tullia N possessed = tulleq <hum> : næstformand
siulittaasup tullissaa N possessed = tulleq SSAQ <hum> : ny næstformand
siulittaasussamik qinersineq N = qiner HTR NIQ <event> : formandsvalg
siulittaasutut atorfik N = ator VIK <abstract> : formandspost
siulliulluni apuuppoq IV = apuup <telic> : komme først i mål, komme først frem
siumoorlugu immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : forskudsskema
siumoortumik akileraarut N = akileraar UTE <money> : forskudsskat
siumoortumik akiliineq N = aki LIR HTR NIQ <act> : forudbetaling
siumoortumik akiliut N = aki LIR UTE <money> : forudbetaling
siumoortumik naatsorsuineq N = naatsorsor HTR NIQ <text> : forskudsopgørelse
siumoortumik nalunaarsuiffik N = nalunaarsor HTR VIK <text> : forskudsskema
siumoortumik nalunaarsuineq N = nalunaarsor HTR NIQ <text> : forskudsregistrering, forskudsopgørelse
siumoortumik nalunaarsuinermi immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : forskudsskema
siumoortumik nalunaarsuut N <text> : forskudsregistrering, forskudsopgørelse
siumut kalerriut N = kalerrip UTE <text> : forvarsel
siunissami qanittumi Adv = qanip TUQ N Lok Sg <time> <future> : på kort sigt, i nær fremtid
siunissami ungasinnerusumi Adv = ungasip NIRU TUQ N Lok Sg <time> <future> : på længere sigt
siunissami ungasissumi Adv = ungasip TUQ N Lok Sg <time> <future> : på lang sigt
siunissamut pilersaarut N = pilersaar UTE <text> : fremtidsplan
siunissamut qulakkeerpaa TV htr=qulakkeerinippoq = qulakkeer <say> : fremtidssikre
siunissamut takorluugaq N pl=takorluukkat = takorloor TAQ <abstract> : fremtidsvision, vision
siunissaq ungasinneq eqqarsaatigalugu Adv = eqqarsar UTE GE V Cont 3SgO : på længere sigt, på lang sigt
siunissaq ungasinnerusoq eqqarsaatigalugu Adv = eqqarsar UTE GE V Cont 3SgO : på længere sigt
siunissaq ungasinnerusoq isigalugu Adv = isi GE V Cont 3SgO <time> : på længere sigt
siunissaq ungasissoq isigalugu Adv = isi GE V Cont 3SgO : på lang sigt
siunnersuummik akuerinnittutut Adv = akuere HTR TUQ N Aeq Sg : som accept af forslaget
siunnersuummut missingiut N <text> : *udkast til forslag, udkast
siunnersuummut nassuiaat N = nassuiar UTE <text> : *bemærkning til forslaget
siunnersuummut oqaaseqaat N = oqaaseq QAR UTE <text> : *bemærkning til forslaget
siusinaartumik pensioni N loan = pension <money> : førtidspension
siusinaartumik pensionisialik N pl=pensionisiallit = pension SIAQ LIK <hum> : førtidspensionist
siusinaartumik pensionisiaq N = pension SIAQ <money> : førtidspension [sg]
siusinaartumik soraarnerussutisialik N pl=soraarnerussutisiallit = soraarnerussutisiaq LIK <hum> : førtidspensionist
siusinaartumik soraarnerussutisiaq N <money> : førtidspension [sg]
siusinaartumik utoqqalinersiaq N = utoqqali NIQ SIAQ <money> : førtidspension [sg]
siusissukkut iliuuseqarneq N = ilior USIQ QAR NIQ <act> : tidlig indsats
siusissukkut suliniuteqarneq N = suli NIUTE QAR NIQ <act> : tidlig indsats
siusissukkut suliniuteqartarneq N = suli NIUTE QAR TAR NIQ <act> : tidlig indsats
sivisuumik nappaat N <illness> : kronisk sygdom
skærmimik atuinerup sivisussusia N possessed = sivisu SSUSIQ <time> : skærmtid [mass]
soorlu ass. Adv : f.eks.
soorlu assersuutigalugu Adv = asser TUQ UTE GE V Cont 3SgO : for eksempel
soorlu ulloq unnuarlu Adv : som nat og dag
soqutigisallit pingaarnerit N plural = pi NGAAR NIQ <hum> : nøgleinteressent [pl]
soraarnerussutisialerinermi ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : pensionsselskab
soraarnerussutisianik katersivik N = kater HTR VIK <org> : pensionskasse
soraarnerussutisianut aaqqissuussaq N = aaqqissuup TAQ <abstract> : pensionsordning
soraarnerussutisianut akileraarut N = akileraar UTE <money> : pensionsskat
soraarnerussutisiaqalernissamut katersineq N = kater HTR NIQ <money> : pensionsopsparing
soraarnerussutisiaqarnermut aaqqissuussineq N = aaqqissuup HTR NIQ <abstract> : pensionsordning
soraarnerussutisiaqarnermut ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : pensionsselskab
soraarnerussutisiaqarnissamut ileqqaagaq N pl=ileqqaakkat = ileqqaar TAQ <money> : pensionsopsparing [sg]
soraarnerussutisiassanik katersineq N = kater HTR NIQ <money> : pensionsopsparing
soraarnerussutisiassanut aaqqissuussineq N = aaqqissuup HTR NIQ <abstract> : pensionsordning
soraarnerussutisiassanut ileqqaarneq N = ileqqaar NIQ <money> : pensionsopsparing
soraarummeernermik misilitsippoq IV = misilip TIP : gå til eksamen, aflægge eksamen
soraarummeersimanermut uppernarsaat N = uppernarsar UTE <text> : eksamensbevis
sorsunnersuaq kingulleq N pl=kingulliit <event> : Anden Verdenskrig [prop at=under]
sorsunnersuaq siulleq N pl=siulliit <event> : Første Verdenskrig [prop at=under]
sorsunnersuarmi kingullermi Adv <time> <past> : under Anden Verdenskrig
sorsunnersuup kingulliup kingorna Adv = kingorna <time> <past> : efter Anden Verdenskrig
sorsunnersuup kingulliup nalaani Adv <time> <past> : under Anden Verdenskrig
strafferluni ajugaaniunneq N = ajor TAQ U NIUTE NIQ <event> : straffesparkskonkurrence
strafferluni isertitseriaqattaarneq N = iser TIP HTR RIAR QATTAAR NIQ <event> : straffesparkskonkurrence
strafferluni isertitseriarneq N = iser TIP HTR RIAR NIQ <event> : straffespark
strafferluni isertitsineq N = iser TIP HTR NIQ <event> : straffesparksmål
sukkornermik nappaatilik N pl=nappaatillit = nappaat LIK <hum> : diabetiker
sukkulluunniit atuuttoq N = atuup TUQ : til enhver tid gældende [adj]
sukumiisumik misissuineq N = misissor HTR NIQ <act> : grundig undersøgelse [Ins=af]
suleqatigiinnermut isumaqatigiissut N = isuma QATE GIIP UTE <law> : samarbejdsaftale
suleqatigiinnissamik isumaqatigiissut N = isuma QATE GIIP UTE <law> : samarbejdsaftale
suleqatigiinnissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : samarbejdsaftale
suli atualinngitsoq N = atuar LIR NNGIT TUQ <hum> : førskolebarn
suli atualinngitsunut suliniuteqarneq N = suli NIUTE QAR NIQ <act> : førskoleindsats
suliami allagaat N = allagaq UTE <text> : sagsakt, dokument
suliami allagaatinik paasitinneqarsinnaatitaaneq N = paasi TIP NIQ QAR SINNAA TIP TAQ U NIQ <abstract> : aktindsigt [mass]
suliami allagaatinik paasitinneqarumalluni qinnutigisaq N = qinnut GE TAQ <text> : *anmodning om aktindsigt
suliami allagaatinik takunnissinnaatitaaneq N = taku HTR SINNAA TIP TAQ U NIQ <abstract> : aktindsigt [mass]
suliami illuatunginngorpoq IV = illuatungeq NNGUR : blive part [Trm=i]
suliami illuatungiusoq N = illuatungeq U TUQ <hum> : part
suliami illuatungiusumik oqartarneq N = oqar TAR NIQ <language> : partsbegreb [def]
suliami illuatungiusup isumaanik tusarniaaneq N = tusar NIAR HTR NIQ <act> : partshøring
suliami illuatungiusup isumaanik tusarniaanissamut annertusisamik pisussaaffik N = pi TUSSAA VIK <law> : udvidet partshøringspligt
suliami illuatungiusup isumaanik tusarniaanissamut pisussaaffik N = pi TUSSAA VIK <law> : partshøringspligt
suliami illuatungiusup isumaanik tusarniaasarneq N = tusar NIAR HTR TAR NIQ <act> : partshøring
suliami illuatungiusup isumaanik tusarniaassutigaa TV = tusar NIAR HTR UTE GE : partshøre [Obj=over]
suliami illuatungiusup isumaanik tusarniaasussaatitaaneq N = tusar NIAR HTR TUSSAA TIP TAQ U NIQ <abstract> : partshøringspligt
suliami illuatungiusup isumaanik tusarniaatigaa TV = tusar NIAR UTIGE : partshøre [Obj=over]
suliami illuatungiusup isumaanik tusarniaavoq IV = tusar NIAR HTR : partshøre, foretage partshøring
suliami illuatungiusup sinniisaa N possessed = sinner HTR TUQ <hum> : partsrepræsentant
suliami illuatungiusup sinniisoqarnera N possessed = sinner HTR TUQ QAR NIQ <abstract> : partsrepræsentation [mass]
suliami illuatungiusup sinniisoqarsinnaatitaanera N possessed = sinner HTR TUQ QAR SINNAA TIP TAQ U NIQ <abstract> : partsrepræsentation
suliami illuatungiusutut isumaanik tusarniaavoq IV = tusar NIAR HTR : partshøre, foretage partshøring
suliami illuatungiusutut sinniisoq N = sinner HTR TUQ <hum> : partsrepræsentant
suliami illuatungiusutut sinniisoqarneq N = sinner HTR TUQ QAR NIQ <abstract> : partsrepræsentation
suliami illuatungiusutut sinniisoqarpoq IV = sinner HTR TUQ QAR : have en partsrepræsentant
suliami illuatungiusutut sinniisoqarsinnaatitaaneq N = sinner HTR TUQ QAR SINNAA TIP TAQ U NIQ <law> : *ret til partsrepræsentation
suliami pissusiviusoq N = pi SSUSIQ VIK U TUQ <abstract> : faktisk omstændighed
suliamik aqutsisoq N = aqup HTR TUQ <hum> : arbejdsleder
suliamik ilinniagaqarpoq IV = ilinniar TAQ QAR : tage en kompetencegivende uddannelse, tage en erhvervsuddannelse
suliamik ilinniagaqarsimaneq N = ilinniar TAQ QAR SIMA NIQ <act> : kompetencegivende uddannelse
suliamik ilinniagaqarsimanngitsoq N = ilinniar TAQ QAR SIMA NNGIT TUQ <hum> : ufaglært [adj]
suliamik ilinniagaqarsimasoq N = ilinniar TAQ QAR SIMA TUQ <hum> : faglært [adj]
suliamik ilinniagaqarsimavoq IV = ilinniar TAQ QAR SIMA : have en kompetencegivende uddannelse, faglært [adj]
suliamik ingerlatsisoq N = ingerlap HTR TUQ <hum> : sagsbehandler
suliamik nuannarinninneq N = nuannare HTR NIQ <abstract> : arbejdsglæde [mass]
suliamik paasisimasalik N pl=paasisimasallit = paasi SIMA TAQ LIK <hum> : fagperson, fagmand
suliamik suliarinninneq N = suliaq GE HTR NIQ <act> : sagsbehandling [mass]
suliamik suliarinninnermi peqataasinnaassuseqanngilaq IV = peqat U SINNAA SSUSIQ QAR NNGIT : inhabil [adj]
suliamik suliarinninnermi peqataasinnaassuseqannginneq N = peqat U SINNAA SSUSIQ QAR NNGIT NIQ <abstract> : inhabilitet [mass]
suliamik suliarinninnermi peqataasinnaassuseqanngitsoq N = peqat U SINNAA SSUSIQ QAR NNGIT TUQ : inhabil [adj]
suliamik suliarinnittoq N = suliaq GE HTR TUQ <hum> : sagsbehandler
suliamik sungiusartoq N = sungiusar TUQ <hum> : praktikant
suliamut attuumassuteqartoq N = attuuma UTE QAR TUQ : relevant [adj]
suliamut ilisimasalik N = ili SIMA TAQ LIK <hum> : sagkyndig [adj]
sulianik ilisimalersitaaneq N = ili SIMA LIR TITAA NIQ <law> : aktindsigt [mass]
sulianik ingerlatsineq N = ingerlap HTR NIQ <act> : sagsbehandling [mass]
sulianik ingerlatsinermut inatsit N pl=inatsisit = inatsit <law> : sagsbehandlingslov
sulianik suliarinninneq N = suliaq GE HTR NIQ <act> : sagsbehandling [mass]
sulianik suliarinnittarneq N = suliaq GE HTR TAR NIQ <act> : sagsbehandling [mass]
sulianik suliarinnittarnermut atortoq N = ator TUQ <tool> : sagsbehandlingssystem [sg]
sulianik suliarinnittoq N = suliaq GE HTR TUQ <hum> : sagsbehandler
suliap ingerlanera N possessed = ingerla NIQ <abstract> : sagsforløb
suliap normua N possessed = normu <abstract> : sagsnummer
suliap suliarineqarnera N possessed = suliaq GE NIQ QAR NIQ <act> : sagsbehandling [def]
suliareqqitassanngortitsisinnaanermut killiliussaq N = killeq LIUTE TAQ <time> : ankefrist
suliarinninnermi peqataasinnaassuseqanngilaq IV = peqat U SINNAA SSUSIQ QAR NNGIT : inhabil [adj]
suliarinninnermi peqataasinnaassuseqannginneq N = peqat U SINNAA SSUSIQ QAR NNGIT NIQ <abstract> : inhabilitet [mass]
suliarinninnermut akiliut N = aki LIR UTE <money> : ekspeditionsgebyr, sagsbehandlingsgebyr
suliarinninnissamut isumaqatigiissut N = isuma QATE GIIP UTE <text> : entreprisekontrakt
suliariumannittussarsiuussinermi piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : udbudskrav
suliassanik agguataarineq N = agguataar HTR NIQ <act> : opgavefordeling
suliassanik suliarinninneq N = suliaq GE HTR NIQ <act> : sagsbehandling [mass]
suliassap killiffia N possessed = killip VIK <abstract> : projektstatus
suliassat suliarineqartarnerat N possessed = suliaq GE NIQ QAR TAR NIQ <act> : sagsbehandling [def]
suliassat suliarineqartarnerat pillugu inatsisartut inatsisaat N possessed = inatsit <law> : sagsbehandlingslov [def]
suliassat suliarineqartarnerat pillugu inatsit N pl=inatsisit <law> : sagsbehandlingslov [def]
suliatigut ilinniagaq N pl=ilinniakkat = ilinniar TAQ <abstract> : erhvervsuddannelse, faglig uddannelse
suliatigut peqatigiiffik N = peqat GIIP VIK <org> : fagforening
suliffeqarfimmi kulturi N loan = kultur <abstract> : virksomhedskultur
suliffeqarfiup normua N possessed = normu <abstract> : virksomhedsnummer, CVR-nummer
suliffeqarnermi attuumassutilik N pl=attuumassutillit = attuuma UTE LIK <org> : *part på arbejdsmarkedet
suliffeqarnermut akitsuut N = akitsor UTE <money> : arbejdsmarkedsafgift
suliffeqarnermut ilanngaat N = ilanngar UTE <money> : beskæftigelsesfradrag
suliffeqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for arbejdsmarked
suliffeqarnermut nunamullu namminermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Arbejdsmarked og Indenrigsanliggender [prop]
suliffik sungiusarfissaq N = sungiusar VIK SSAQ <place> : praktikplads
suliffimmi avatangiiseq N <abstract> : arbejdsmiljø [sg]
suliffimmi avatangiisit N plural = avatangiiseq <abstract> : arbejdsmiljø [sg]
suliffimmi sungiusarneq N = sungiusar NIQ <act> : praktik [mass]
suliffimmi sungiusartoq N = sungiusar TUQ <hum> : praktikant
suliffimmik sungiusarneq N = sungiusar NIQ <act> : praktik [mass]
suliffissaaleqinermut aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : arbejdsløshedskasse
suliffissaaruttut procentinngornerat N possessed = procent NNGUR NIQ <abstract> : arbejdsløshedsprocent
suliffissanik pilersitsineq N = pi LIR TIP HTR NIQ <act> : jobskabelse [mass]
suliffissaqartitsiniarnermi politikki N loan = politik <abstract> : beskæftigelsespolitik
suliffissarsiortunik oqaloqateqarneq N = oqalup QATE QAR NIQ <event> : jobsamtale [at=til]
suliffissarsiortup oqaloqatigineqarnera N possessed = oqalup QATE GE NIQAR NIQ <event> : jobsamtale [at=til]
suliffissarsiortut killilersimaarnissaat N possessed = killeq LIR SIMAAR NIQ SSAQ <act> : *regulering af arbejdskrafttilgangen
suliffissuarmi pisortaq N = pi TUQ TAQ <hum> <title> : fabrikschef
suliffissuarmi sulineq N = suli NIQ <act> : fabriksarbejde [mass]
suliffissuarmi sulisoq N = suli TUQ <hum> : fabriksarbejder
suliffissuup pisortaa N possessed = pi TUQ TAQ <hum> <title> : fabrikschef
suliffiup sivisussusia N possessed = sivisu SSUSIQ <time> : arbejdstid [def]
sulilluni ajoquserneq N = ajoqut LIR NIQ <illness> : arbejdsskade
sulilluni ajutoorneq N = ajutoor NIQ <event> : arbejdsulykke
sulinermi ajoquserneq N = ajoqut LIR NIQ <event> : arbejdsskade
sulinermi ajoqusernermut sillimmasiisarfik N = sillimmat LIR HTR TAR VIK <org> : arbejdsskadeforsikringsselskab
sulinermi ajutoorneq N = ajutoor NIQ <event> : arbejdsulykke
sulinermi atugaq N pl=atukkat = ator TAQ <abstract> : arbejdsvilkår [pl], arbejdsforhold [pl]
sulinermi atugassarititaq N = ator TAQ SSAQ GE TIP TAQ <abstract> : arbejdsvilkår
sulinermi avatangiiseq N <abstract> : arbejdsmiljø [sg]
sulinermi pissutsinut eqqartuussivik N = eqqartuup HTR VIK <org> : arbejdsret [def]
sulinermi pissutsit N plural = pi SSUSIQ <abstract> : arbejdsforhold [pl]
sulinermik inuussutissarsiuteqartoq N = inuk U UTE SSAQ SIUT QAR TUQ <hum> : lønmodtager
sulinermik inuussutissarsiuteqartut kattuffiat N possessed = kattup VIK <org> : SIK [prop]
sulinermik misilittagaq N pl=misilittakkat = misilip TAR TAQ <abstract> : erhvervserfaring [sg mass]
sulinermik misilittagaqarpoq IV = misilip TAR TAQ QAR : have erhvervserfaring
sulinermut akuersissut N = akuere HTR UTE <text> : arbejdstilladelse
sulinermut aningaasaliissut N = aningaasaq LIR HTR UTE <money> : arbejdslegat
sulinermut atatillugu angalaneq N = angala NIQ <event> : tjenesterejse [at=på]
sulinermut atatillugu oqaloqatigiinneq N = oqalup QATE GIIP NIQ <event> : tjenstlig samtale
sulinermut ilanngaat N = ilanngar UTE <money> : beskæftigelsesfradrag
sulinermut misilitsinneq N = misilip TIP NIQ <act> : arbejdsprøvning [mass]
sulinerup ingerlanera N possessed = ingerla NIQ <event> : arbejdsgang [def]
sulinissamut akuersissut N = akuere HTR UTE <text> : arbejdstilladelse
suliniummi aqutsisoq N = aqup HTR TUQ <hum> <title> : projektleder
suliniummi pisortaq N = pi TUQ TAQ <hum> <title> : projektchef
suliniummik aqutsisoq N = aqup HTR TUQ <hum> : projektleder
suliniummut aqutsisoq N = aqup HTR TUQ <hum> : projektleder
suliniutinik aqutsisoq N = aqup HTR TUQ <hum> <title> : projektleder
sulisartut højskoliat N possessed = højskole <building> : Arbejderhøjskolen [prop at=på]
sulisartut kattuffiat N possessed = kattup VIK <org> : fagforening, fagforbund
sulisilluni ajoquserneq N = ajoqut LIR NIQ <event> : arbejdsskade
sulisilluni ajoqusernermut sillimmasiisarneq N = sillimmat LIR HTR TAR NIQ <abstract> : arbejdsskadesikring
sulisinnaanermut akuersissut N = akuere HTR UTE <text> : arbejdstilladelse
sulisitsisunik nalunaarsuut N <text> : arbejdsgiverregister [sg]
sulisitsisup normua N possessed = normu <abstract> : arbejdsgivernummer
sulisitsisut akiliutaat N possessed = aki LIR UTE <money> : arbejdsgiverbidrag
sulisitsisut kattuffiat N possessed = kattup VIK <org> : arbejdsgiverorganisation
sulisitsisut mattussinerat N possessed = mattup HTR NIQ <event> : lockout
sulisitsisut peqatigiiffiat N possessed = peqat GIIP VIK <org> : arbejdsgiverforening
sulisoqarnermut akitsuut N = akitsor UTE <money> : arbejdsmarkedsafgift
sulisoqarnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Personalestyrelsen [prop]
sulisoqarnermut immikkoortortaqarfik N = immikkoor TUQ TAQ QAR VIK <org> : personaleafdeling
sulisoqarnermut pisortaq N = pi TUQ TAQ <hum> : personalechef, HR-chef
sulisoqarnermut politikki N loan = politik <abstract> : personalepolitik
sulisumik oqaloqatiginninneq N = oqalup QATE GE HTR NIQ <event> : medarbejdersamtale
sulisunik amigaateqarneq N = amigar UTE QAR NIQ <abstract> : personalemangel [mass]
sulisunik ineriartortitsineq N = iner GIARTUR TIP HTR NIQ <act> : medarbejderudvikling [mass]
sulisunik mattussineq N = mattup HTR NIQ <event> : lockout
sulisunik mattussivoq IV = mattup HTR : iværksætte lockout
sulisunut inissiaq N <building> : personalebolig
sulisut aqutsisuat N possessed = aqup HTR TUQ <hum> <title> : arbejdsleder [def]
sulisut peqatigiiffiat N possessed = peqat GIIP VIK <org> : fagforening
sulisut sinniisaat N possessed = sinner HTR TUQ <hum> : tillidsrepræsentant, medarbejderrepræsentant
sulisut taarseraannerat N possessed = taarseraap NIQ <act> : personaleudskiftning [def]
sulitilluni ajoquserneq N = ajoqut LIR NIQ <event> : arbejdsskade
suliumajunnaarnissamik ilimasaarineq N = ilimasaar HTR NIQ <text> : strejkevarsel
suliumajunnaarnissamik ilimasaarivoq IV = ilimasaar HTR : varsle strejke
suliumajunnaartoqarnissaanik ilimasaarivoq IV = ilimasaar HTR : varsle strejke
sullinneqarnermut akiliut N = aki LIR UTE <money> : ekspeditionsgebyr
sullissineq pillugu naammagittaalliuut N = naammagittaalliuut <text> : serviceklage
sullitanik kiffartuussineq N = kiffartuup HTR NIQ <act> : kundeservice [mass]
sullivimmi avatangiiseq N <abstract> : arbejdsmiljø [sg]
sullivimmi avatangiisit N plural = avatangiiseq <abstract> : arbejdsmiljø [sg]
sullivimmi pissutsit N plural = pi SSUSIQ <abstract> : arbejdsmiljø [sg]
sullivimmik nalilersuineq N = nale LIRSUR HTR NIQ <act> : arbejdspladsvurdering
sullivinni avatangiiseq N <abstract> : arbejdsmiljø [sg]
sullivinnik nakkutilliisoqarfik N = nakkutiller HTR TUQ QAR VIK <org> : Arbejdstilsynet [prop]
sullivinnut nakkutilliisoqarfik N = nakkutiller HTR TUQ QAR VIK <org> : Arbejdstilsynet [prop]
sulorartartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : badmintonklub
sumi tamaani Adv = TA ma Adv Lok <place> : overalt
sumi tamani Adv = tamaq N Lok Pl <place> : overalt
sumi tamarmi Adv <place> : overalt
sumiiffimmi najugalik N pl=najugallit = najor TAQ LIK <hum> : lokal beboer
sumiiffimmit sumiiffimmut Adv = sumiiffik N Trm Sg : fra sted til sted
sumiissimanermut uppernarsaat N = uppernarsar UTE <text> : alibi
sumiit tamaannga Adv = TA ma Adv Abl <place> : alle vegne fra
sumut tamaanga Adv = TA ma Adv Trm <place> : alle vegne, til alle sider
suna tamaat Pron = tamaq N Akk 3Sg : alt, alting
suna tamarmi Pron = tamaq N Nom 4Sg : alt, alting
sungiusaatigalugu unammineq N = unammi NIQ <event> : træningskamp
sungiusaatigalugu unammivoq IV = unammi : spille træningskamp [Trm=mod]
sungiusarluni unammineq N = unammi NIQ <event> : træningskamp
sunngiffimmi aalisarneq N = aalisar NIQ <act> : fritidsfiskeri [mass]
sunngiffimmi aalisartoq N = aalisar TUQ <hum> : fritidsfisker
sunngiffimmi ornittagaq N pl=ornittakkat = ornip TAR TAQ <building> : fritidsklub
sunngiffimmi pinialuttartoq N = pinialup TAR TUQ <hum> : fritidsfanger
sunngiffimmi piniarneq N = pi NIAR NIQ <act> : fritidsjagt [mass], fritidsfangst [mass]
sunngiffimmi piniarnermut allagartaq N = allagaq TAQ <text> : fritidsjagtbevis
sunngiffimmi piniartoq N = pi NIAR TUQ <hum> : fritidsfanger, fritidsjæger
sunngiffimmi sammisaq N = sammi TAQ <act> : fritidsaktivitet
sunngiffimmi sammisaqartitsivik N = sammi TAQ QAR TIP HTR VIK <building> : fritidsklub
sunngiffimmi sammisassaq N = sammi TAQ SSAQ <act> : fritidsaktivitet
sunngiffimmi sammisassaqartitsivik N = sammi TAQ SSAQ QAR TIP HTR VIK <building> : fritidsklub
sunngiffimmi umimmanniarneq N = umimmak T NIAR NIQ <act> : *fritidsfangst af moskusokser [mass]
sunnguit tamaasa Pron = tamaq N Akk 3Pl : hver eneste lille ting
sunniutaasussanik nalilersuineq N = nale LIRSUR HTR NIQ <act> : *vurdering af virkninger, konsekvensvurdering
sutigut tamatigut Adv : på alle måder, i enhver henseende
suut tamaasa Pron = tamaq N Akk 3Pl : alt, alting
suut tamarmik Pron = tamaq N Nom 4Pl : alt, alting
systeminut tunngasoq N = tunnga TUQ : systemisk [adj]
sølvimik saqqarmiu N = saqqarmiu <tool> : sølvmedalje
