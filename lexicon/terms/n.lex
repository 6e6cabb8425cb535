# Terms from 'n'. Model-labelled; the format is in docs/lexicon.md.

naafferartumik akilersuineq N = aki LIRSUR HTR NIQ <act> : afbetaling, ratebetaling
naafferartumik akiliineq N = aki LIR HTR NIQ <act> : ratebetaling, afbetaling
naalagaaffeqatigiit ataatsimiinnerat N possessed = ataaseq iN iLok iSg IP NIQ <event> : rigsmøde [at=på]
naalagaaffiit ilaasortat N plural = ila U TUQ TAQ <org> : medlemsstat [pl]
naalagaaffiit peqatigiit N plural = peqat GIIT <org> : FN [prop], De Forenede Nationer [prop]
naalagaaffik ilaasortaq N = ila U TUQ TAQ <org> : medlemsstat
naalagaaffik inatsisitigut illersugaq N = illersor TAQ <org> : retsstat
naalagaaffimmi innuttaasoq N = innuttaq U TUQ <hum> : statsborger
naalagaaffimmi innuttaassuseq N = innuttaq U SSUSIQ <law> : statsborgerskab
naalagaaffimmi innuttaq N = innuttaq <hum> : statsborger
naalagaaffimmi oqartussat N plural = oqar TUQ SSAQ <org> : rigsmyndighed [pl]
naalagaaffimmit tapiissut N = taper HTR UTE <money> : bloktilskud [sg def], statstilskud
naalagaaffiup eqqartuussissuserisua N possessed = eqqartuussissuserisoq <hum> : rigsadvokat [def]
naalagaaffiup kukkunersiuisoqarfia N possessed = kukkunersior HTR TUQ QAR VIK <org> : Rigsrevisionen [prop]
naalagaaffiup kukkunersiuisua N possessed = kukkunersior HTR TUQ <hum> : statsrevisor [def]
naalagaaffiup sinniisaa N possessed = sinner HTR TUQ <hum> : rigsombudsmand [def]
naalagaaffiup sinniisoqarfia N possessed = sinner HTR TUQ QAR VIK <org> : Rigsombuddet [prop]
naalagaaffiup sinniisua N possessed = sinner HTR TUQ <hum> : rigsombudsmand [def]
naalagaaffiup tapiissutai N possessed plural = taper HTR UTE <money> : bloktilskud [sg def]
naalagaaffiup unnerluussisua N possessed = unnerluup HTR TUQ <hum> <title> : rigsadvokat, statsadvokat
naalakkersuisooqatigiinnermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : koalitionsaftale
naalakkersuisooqatigiinni suleqatigiinneq N = suli QATE GIIP NIQ <act> : koalitionssamarbejde
naalakkersuisooqatigiinnissamik isumaqatigiissut N = isuma QATE GIIP UTE <law> : koalitionsaftale
naalakkersuisooqatigiinnissamut isumaqatigiinniarneq N = isuma QATE GIIP NIAR NIQ <event> : koalitionsforhandling
naalakkersuisooqatigiinnissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : koalitionsaftale
naalakkersuisooqatigiinnissamut isumaqatiginninniarneq N = isuma QATE GE HTR NIAR NIQ <event> : koalitionsforhandling
naalakkersuisooqatigiit tunngavissaat N possessed = tunnga VIK SSAQ <text> : regeringsgrundlag
naalakkersuisoqarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : departementschef
naalakkersuisoqatigiinnermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : koalitionsaftale
naalakkersuisumut allatsi N = allatsi <hum> <title> : ministersekretær
naalakkersuisuni ilaasortaq N = ila U TUQ TAQ <hum> <title> : *medlem af Naalakkersuisut
naalakkersuisuni suleqatigiinneq N = suli QATE GIIP NIQ <act> : koalitionssamarbejde
naalakkersuisunngortitsiniarluni isumaqatigiinniarneq N = isuma QATE GIIP NIAR NIQ <event> : regeringsforhandling, koalitionsforhandling
naalakkersuisunut ilaasortaq N = ila U TUQ TAQ <hum> <title> : *medlem af Naalakkersuisut
naalakkersuisut siulittaasuat N possessed = siulittar HTR TUQ <hum> : formanden for Naalakkersuisut [prop]
naalakkersuisut siulittaasuata naalakkersuisoqarfia N possessed = naalakker TUR HTR TUQ QAR VIK <org> : Formandens Departement [prop]
naalakkersuisut toqqammaviat N possessed = toqqammavik <text> : regeringsgrundlag
naalisarlugu imaqarniliaq N = ima QAR NIQ LIAQ <text> : resumé [Poss=af]
naalungiarsunnik paaqqinniffik N = paaqqi HTR VIK <building> : vuggestue
naammagalugu atorpaa TV htr=atuivoq = ator : finde sig [Obj=i]
naammagittaalliorfittut oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : klagemyndighed
naammagittaalliornissamut ilitsersuineq N = ilitsersor HTR NIQ <text> : klagevejledning
naammagittaalliornissamut ilitsersuut N = ilitsersor UTE <text> : klagevejledning
naammagittaalliornissamut periarfissaq N = periar VIK SSAQ <law> : klageadgang, klagemulighed
naammagittaalliornissamut periarfissaq pillugu ilitsersuivoq IV = ilitsersor HTR : give klagevejledning
naammagittaalliornissamut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : klagefrist
naammagittaalliornissamut taarsiisoqarnissaanullu inatsit N pl=inatsisit = inatsit <law> : klage- og erstatningslov [def]
naammagittaalliuutinik aalajangiisartut N plural = aalajanger HTR SAR TUQ <org> : klagenævn [sg]
naartumik katatsineq N = katap HTR NIQ <event> : spontan abort
naatsiiat panertut N plural = paner TUQ <food> : chips [pl]
naatsorsueqqissaarnermi paasissutissat N plural = paasi UTE SSAQ <text> : statistisk oplysning [pl]
naatsorsuuserinermut pisortaq N = pi TUQ TAQ <hum> <title> : regnskabschef
naatsorsuutinik kukkunersiuineq N = kukkunersior HTR NIQ <act> : revision
naatsorsuutinut inatsit N pl=inatsisit <law> : regnskabslov
naatsorsuutit inernerat N possessed = iner NIQ <money> : regnskabsresultat [def]
naatsorsuutitigut ukioq N = ukioq <time> : regnskabsår
naatsumik oqaatigalugu Adv = oqaatige V Cont 3SgO : kort sagt
naggataarutaasumik misilitsinneq N = misilip TIP NIQ <event> : afgangsprøve [at=til], afgangseksamen [at=til]
naggataarutaasumik soraarummeerneq N = soraarummeer NIQ <event> : afgangsprøve [at=til], afgangseksamen [at=til]
naggataarutaasumik unammineq N = unammi NIQ <event> : finale
najugaqarnermut piumasaqaat N = pi GUMA TAQ QAR UTE <law> : bopælskrav
najugaqarnermut uppernarsaat N = uppernarsar UTE <text> : bopælsattest
najugaqarnissamut akuersissut N = akuere HTR UTE <law> : opholdstilladelse
najugaqarsinnaanermut akuersissut N = akuere HTR UTE <text> : opholdstilladelse
najugaqartuunissamut piumasaqaat N = pi GUMA TAQ QAR UTE <law> : bopælskrav
najukkami ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : lokaludvalg
najukkami eqqartuussivik N = eqqartuup HTR VIK <org> : kredsret
najukkani aatsitassanut tunngasunik suliaqarneq N = suliaq QAR NIQ <act> : lokal mineralaktivitet [pl]
nakkutilliinermi oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : tilsynsmyndighed
nakkutilliinermik ingerlatsivik N = ingerlap HTR VIK <org> : tilsynsenhed
nakkutilliinermik oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : tilsynsmyndighed
nakkutilliinermut oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : tilsynsmyndighed
nakkutilliinermut piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : tilsynskrav
nakkutilliisutut oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : tilsynsmyndighed
nakorsaatinik atuineq N = ator HTR NIQ <act> : medicinforbrug
nakorsaatinut allagartaq N = allagaq TAQ <text> : recept
nakorsaatissanut allagartaq N = allagaq TAQ <text> : recept
nakorsamit ikiortinneq N = ikior TIP NIQ <act> : lægehjælp [mass]
nakorsamit uppernarsaat N = uppernarsar UTE <text> : lægeerklæring, lægeattest
nakorsanik amigaateqarneq N = amigar UTE QAR NIQ <abstract> : lægemangel [mass]
nakorsap allagartaliussaa N possessed = allagaq TAQ LIUTE TAQ <text> : lægeerklæring, lægeattest
nakorsap uppernarsaasiussaa N possessed = uppernarsar UTE LIUTE TAQ <text> : lægeerklæring
nakorsap uppernarsaataa N possessed = uppernarsar UTE <text> : lægeerklæring, lægeattest
nakorsaq immikkut ilisimasalik N = ili SIMA TAQ LIK <hum> <title> : speciallæge
nakorsaq peqqinnissamik nakkutilliisuutitaq N = nakkutiller HTR TUQ U TIP TAQ <hum> <title> : embedslæge
nakorsaq pigaartoq N = pigaar TUQ <hum> : vagtlæge
nakuuserneq pillugu suliaq N pl=suliat = suliaq <law> : voldssag
nakuusernermut suliaq N pl=suliat = suliaq <law> : voldssag
nal. akunnera N possessed = akunneq <time> <unit> : time
naligiissitaanermut inatsit N pl=inatsisit <law> : ligestillingslov [def]
naliliineq tunngavigalugu iliuuseqarfigineqartoq N = iliuuseq QAR VIK GE NIQAR TUQ : diskretionær [adj], skønsmæssig [adj]
nalilinnut akitsuut N = akitsor UTE <money> : værdiafgift
nalinginnaasumik amerlanerussuteqarneq N = amerla NIRU UTE QAR NIQ <abstract> : simpelt flertal
nalinginnaasumik ataatsimeersuarneq N = ataaseq iN iAbl iSg IR SUAR NIQ <event> : ordinær generalforsamling
nalinginnaasumik ilaasortaq N = ila U TUQ TAQ <hum> : menigt medlem [Poss=af Trm=af Lok=af]
nalinginnaasumik isikkua N possessed = isikkoq <abstract> : standardvisning
nalinginnaasumik oqaaseqaat N = oqaaseq QAR UTE <text> : almindelig bemærkning
nalliuttorsiornermi tusarnaartitsineq N = tusarnaar TIP HTR NIQ <event> : jubilæumskoncert [at=til]
nalunaaqqaarluni nakkutilliiartorneq N = nakkutiller HTR GIARTUR NIQ <act> : anmeldt tilsyn
nalunaaqutaq eqeersaasartoq N = eqeer SAR HTR TAR TUQ <tool> : vækkeur
nalunaaqutaq qassinngorpa Interj = qassit NNGUR V Int 3Sg : hvad er klokken
nalunaaquttap aalajangersarneqarnera N possessed = aalajanger SAR NIQAR NIQ <abstract> : tidens bestemmelse [prop]
nalunaaquttap akunnera N possessed = akunneq <time> <unit> : time
nalunaaquttap akunneranut akissarsiaq N = aki SSAQ SIAQ <money> : timeløn [sg]
nalunaaquttap nikingassutaa N possessed = nikinga UTE <time> : tidsforskel [def]
nalunaarasuartaateqarnermi aqutsisut N plural = aqup HTR TUQ <org> : Telestyrelsen [prop]
nalunaarasuartaatitigut attaveqaqatigiinneq N = ata VIK QAR QATE GIIP NIQ <act> : telekommunikation [mass]
nalunaarnissamut killigititaq N = killik GE TIP TAQ <time> : tilmeldingsfrist
nalunaarsornissamut immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : tilmeldingsblanket, tilmeldingsformular
nalunaarsuiviup normua N possessed = normu <text> : journalnummer
nalunaarsukkamik allannguineq N = alla NNGUR HTR NIQ <act> : *ændring af registrering
nalunaarummut missingiut N = missingiut <law> : *udkast til bekendtgørelse, bekendtgørelsesudkast
nalunaarummut siunnersuut N = siunnersor UTE <law> : *forslag til bekendtgørelse
nalunaarusiat tunngavigineqartut N plural = tunnga VIK GE NIQAR TUQ <text> : baggrundsrapport [pl]
nalunaarutissatut missingiut N = missingiut <law> : *udkast til bekendtgørelse, bekendtgørelsesudkast
nalunaarutissatut siunnersuut N = siunnersor UTE <law> : *forslag til bekendtgørelse
nammineerluni aalajangiisinnaaneq N = aalajanger HTR SINNAA NIQ <abstract> : selvbestemmelse [mass]
nammineerluni inuussutissarsiorneq N = inuk U UTE SSAQ SIUR NIQ <act> : selvstændig virksomhed
nammineerluni nalunaarsuiffik N = nalunaarsor HTR VIK <text> : selvangivelse
nammineerluni nalunaarsuineq N = nalunaarsor HTR NIQ <text> : selvangivelse
nammineerluni nalunaarsuivoq IV = nalunaarsor HTR : selvangive [Ins=∅], indgive selvangivelse
nammineerluni nalunaarsuut N <text> : selvangivelse
nammineerluni nalunaarut N = nalunaar UTE <text> : selvangivelse
nammineerluni sullinneq N = sullip NIQ <act> : selvbetjening [mass]
nammineerlutik nalunaarsuineq N = nalunaarsor HTR NIQ <text> : selvangivelse
nammineerlutit nalunaarsuiffik N = nalunaarsor HTR VIK <text> : selvangivelse
nammineerlutit nalunaarsuineq N = nalunaarsor HTR NIQ <text> : selvangivelse
nammineq aalajangiisinnaaneq N = aalajanger HTR SINNAA NIQ <law> : selvbestemmelse [mass]
nammineq aalajangiisinnaassuseq N = aalajanger HTR SINNAA SSUSIQ <law> : selvbestemmelsesret [mass]
nammineq aalajangiisinnaatitaaneq N = aalajanger HTR SINNAA TIP TAQ U NIQ <law> : selvbestemmelsesret
nammineq aalajangiivoq IV = aalajanger HTR <say> <telic> : bestemme selv
nammineq akiliut N = aki LIR UTE <money> : egenbetaling, egetbidrag
nammineq akissut N = aki UTE <text> : autosvar
nammineq aningaasaatit N plural = aningaasaq UTE <money> : egenkapital [sg]
nammineq atugassanik Adv = ator TAQ SSAQ N Ins Pl : til eget brug
nammineq atugassatut Adv = ator TAQ SSAQ N Aeq Sg : til eget brug
nammineq inuuneq N = inuk U NIQ <abstract> : privatliv
nammineq inuunermut politikki N loan = politik <abstract> : privatlivspolitik
nammineq isertitat N plural = iser TIP TAQ <money> : egenindtægt [pl]
nammineq kajumissutsimik Adv = kajumissuseq N Ins Sg : frivilligt
nammineq kajumissutsiminik Adv = kajumip SSUSIQ N Ins Sg 4SgPoss : frivilligt
    : frivillig [adj] if H(N)
nammineq kajumissutsiminnik Adv = kajumip SSUSIQ N Ins Sg 4PlPoss : frivilligt
    : frivillig [adj] if H(N)
nammineq kajumissutsinnik Adv = kajumip SSUSIQ N Ins Sg 1SgPoss : frivilligt
nammineq nalunaarsuiffik N = nalunaarsor HTR VIK <text> : selvangivelse
nammineq nalunaarsuineq N = nalunaarsor HTR NIQ <text> : selvangivelse
nammineq nalunaarsuut N <text> : selvangivelse
nammineq nalunaarut N = nalunaar UTE <text> : selvangivelse
nammineq pigisamik illu N <building> : ejerbolig
nammineq pigisamik inissiaq N <building> : ejerbolig, ejerlejlighed
nammineq pigisaq N = pi GE TAQ : privat [adj], privatejet [adj], egen ejendom
    : individuel [adj] if H("pisassiissut")
nammineq pisuussutimik Adv = pi TUQ U UTE N Ins Sg : selvforskyldt [adj]
nammineq pisuuvoq IV = pi TUQ U : være selv skyld i det
nammineq piumassutsimik Adv = pi GUMA SSUSIQ N Ins Sg : frivilligt
nammineq qinigassaq N = qiner TAQ SSAQ <abstract> : valgfri [adj]
nammineq suliniuteqarnermigut Adv = suli NIUTE QAR NIQ N Via Sg 4SgPoss : på eget initiativ
nammineq sullinneq N = sullip NIQ <act> : selvbetjening [mass]
nammineq toqqarsinnaasaq N = toqqar SINNAA TAQ : valgfri [adj]
namminerisamik inigisaq N = ini GE TAQ <building> : egen bolig
namminerisamik nalunaarsuiffik N = nalunaarsor HTR VIK <text> : selvangivelse
namminerisamik nalunaarsuineq N = nalunaarsor HTR NIQ <text> : selvangivelse
namminerlu inuttut soqutigisaqarpoq IV = soqutige TAQ QAR : have individuel interesse [Lok=i]
namminerluni nalunaarsuineq N = nalunaarsor HTR NIQ <text> : selvangivelse
namminersorluni inuussutissarsiortoq N = inuk U UTE SSAQ SIUR TUQ <hum> : selvstændig erhvervsdrivende
namminersorlutik inuussutissarsiortut N plural = inuk U UTE SSAQ SIUR TUQ <hum> : selvstændig erhvervsdrivende [pl]
namminersorlutik oqartussaneerpoq IV = oqar TUQ SSAQ iN iAbl iPl IR : komme fra Selvstyret
namminersorlutik oqartussanit pigineqartoq N = pi GE NIQ QAR TUQ : selvstyreejet [adj]
namminersorlutik oqartussat N plural = oqar TUQ SSAQ <org> : Selvstyret [prop], Grønlands Selvstyre [prop]
namminersorlutik oqartussat suliffeqarfiutaat N possessed = suli VIK QAR VIK UTE <org> : selvstyreejet virksomhed
namminersorneq pillugu inatsit N = inatsit <law> : selvstyrelov [def]
namminersorneq pillugu isumalioqatigiissitaq N = isuma LIUR QATE GIIP TIP TAQ <org> : Selvstyrekommissionen [prop]
namminersorneq pillugu isumaqatigiissut N = isuma QATE GIIP UTE <text> : selvstyreaftale
namminersornerullutik oqartussaneerpoq IV = oqar TUQ SSAQ iN iAbl iPl IR : komme fra Hjemmestyret
namminersornerullutik oqartussat N plural = oqar TUQ SSAQ <org> : Hjemmestyret [prop], Grønlands Hjemmestyre [prop]
namminersulernissamut ataatsimiititaq N = ataaseq iN iLok iSg IP TIP TAQ <org> : selvstyrekommission
naneruuserfiit nivingasut N plural = nivinga TUQ <tool> : lysekrone [sg]
nannup amia N possessed = ameq <clothing> : isbjørneskind
napasuliaq qillerivik N = qiller HTR VIK <building> : boretårn
nappaammik suussusersineq N = suussusersi NIQ <act> : diagnose, diagnosticering
nappaammik suussusiliineq N = suussuser LIR HTR NIQ <act> : diagnose, diagnosticering
nappaat tunillaassortoq N = tunillaassor TUQ <illness> : smitsom sygdom
nappaat tunillaassuuttartoq N = tunillaassuup TAR TUQ <illness> : smitsom sygdom
nappaat tunillaassuuttoq N = tunillaassuup TUQ <illness> : smitsom sygdom
nappaat tuniluuttartoq N = tuniluup TAR TUQ <illness> : smitsom sygdom
nappaatinik pitsaaliuineq N = pitsaalior HTR NIQ <act> : sygdomsforebyggelse [mass]
nappaatip suussusersinera N possessed = suussusersi NIQ <act> : diagnose, diagnosticering
nappaatit tunillaassortut N plural = tunillaassor TUQ <illness> : smitsom sygdom [pl]
napparsimalluni sulinngiffeqarneq N = suli NNGIT VIK QAR NIQ <time> : sygeorlov [mass]
napparsimalluni sulinnginneq N = suli NNGIT NIQ <act> : sygefravær [mass]
napparsimalluni takkutinngitsoorneq N = takkup NNGIT TUUR NIQ <act> : sygefravær [mass]
napparsimanermi ullormusiat N plural = ullormusiaq <money> : sygedagpenge [pl]
napparsimasunik angallassineq N = angala UTE HTR NIQ <act> : patienttransport
napparsimasunik paaqqinninneq N = paaqqi HTR NIQ <act> : sygepleje [mass]
napparsimasunik paarsisoq N = paare HTR TUQ <hum> : sygeplejerske
napparsimasunut ilitsersuisoq N = ilitsersor HTR TUQ <hum> : patientvejleder
napparsimasunut siunnersorti N = siunnersor TE <hum> : patientrådgiver
napparsimasut ajoqusernerat N possessed = ajoqut LIR NIQ <illness> : patientskade
napparsimasut akunnittarfiat N possessed = akunnip TAR VIK <building> : patienthotel [at=på]
napparsimasut angerlarsimaffiat N possessed = angerlar SIMA VIK <building> : patienthjem
napparsimasut isumannaatsuunissaat N possessed = isumannaap TUQ U NIQ SSAQ <abstract> : patientsikkerhed [mass]
napparsimasut kattuffiat N possessed = kattup VIK <org> : patientforening
napparsimasut peqatigiiffiat N possessed = peqat GIIP VIK <org> : patientforening
napparsimmavimmi uninngasoq N = uninnga TUQ <hum> : indlagt patient
napparsimmavimmi uninngavoq IV = uninnga : indlagt [adj]
naqqup ataa N possessed = ate <place> : kælder
naqqup ilua N possessed = ilu <place> : kælder
narsaq kujalleq N = kujalleq <geo> : Narsaq Kujalleq [prop]
nassatanik tigusisarfik N = tigu HTR TAR VIK <place> : bagageudlevering
nassatassanik tunniussisarfik N = tunniup HTR TAR VIK <place> : bagageindlevering
nassiussanik angallassineq N = angala UTE HTR NIQ <act> : godstransport [mass]
nassiussanik assartuineq N = assartor HTR NIQ <act> : godstransport [mass]
nassiussanut uppernarsaat N = uppernarsar UTE <text> : fragtbrev
nassiussat allagartaat N possessed = allagartaq <text> : fragtbrev
nassiussat qerisut N plural = qeri TUQ <substance> : frysegods [sg mass]
nassiussat utertinneqartut N plural = uter TIP NIQAR TUQ <tool> : returgods [sg mass]
nassiussinermut aki N <money> : porto [mass sg], fragtpris
neqerooruteqarnermut atortoq N = ator TUQ <text> : udbudsmateriale [sg]
neqerooruteqarnermut atortut N plural = ator TUQ <text> : udbudsmateriale [sg mass]
neqi aserortigaq N = aseror TIR TAQ <food> : hakket kød, fars [mass]
nerisanit toqunartoqalerneq N = toqunar TUQ QAR LIR NIQ <illness> : madforgiftning
nerisassanik nakkutilliineq N = nakkutiller HTR NIQ <act> : fødevarekontrol [mass]
nerisassanik oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : fødevaremyndighed
nerisassanik pilersuineq N = pilersor HTR NIQ <act> : fødevareforsyning [mass]
nerisassiornermik pikialaartitsineq N = pikiar LAAR TIP HTR NIQ <event> : madfestival [at=på]
nerisassiornermut ilitsersuut N = ilitsersor UTE <text> : opskrift [Trm=på]
neriuffiit kattuffiat N possessed = kattup VIK <org> : Neriuffiit Kattuffiat [prop]
nerliut pingaarneq N = pi NGAAR NIQ <food> : hovedret
nerrivimmi arsaararneq N = arsaarar NIQ <act> : bordtennis [mass]
nerrivimmi arsaarartartoq N = arsaarar TAR TUQ <hum> : bordtennisspiller
nerriviup qalia N possessed = qaleq <tool> : dug
nersorneqaatitut pissarsiaq N = pissaq SIAQ <abstract> : hæderspris
nersussuup neqaa N possessed = neqi <food> : oksekød [mass]
nerukkaatissanut akuutissaq N = aku UTE SSAQ <substance> : fodertilsætningsstof
nerukkaatissanut inatsit N pl=inatsisit <law> : foderstoflovgivning [def], foderstoflov [def]
nerukkaatissanut suliffeqarfik N = suli VIK QAR VIK <org> : fodervirksomhed
nigartat angissusaat N possessed = angi SSUSIQ <abstract> : maskestørrelse
nigartat angisussaat N possessed = angi TUQ SSAQ <abstract> : maskestørrelse
nikanarsaalluni tiingaffiginninneq N <act> : seksuel chikane [mass]
nioqqutissanik aallakaatitsineq N = aallar KAR A TIP HTR NIQ <act> : eksport [mass]
nioqqutissanik annissuineq N = annissor HTR NIQ <act> : *udførsel af varer, vareeksport [mass]
nioqqutissanik eqqussuineq N = eqqussor HTR NIQ <act> : *indførsel af varer, vareimport [mass]
nioqqutissanik pilersuineq N = pilersor HTR NIQ <act> : vareforsyning [mass]
nioqqutissanik tikisitsineq N = tikip TIP HTR NIQ <act> : vareimport [mass]
nioqqutissanut akitsuut N = akitsor UTE <money> : vareafgift
nioqqutissap ilisarnaataa N possessed = ilisarnaat <text> : varemærke, varekode
nioqqutissap suussusia N possessed = suussuseq <text> : vareart, varetype
nioqqutissap taaguutaa N possessed = taaguut <text> : varebetegnelse
nioqqutissat eqqunneqarnerannut akitsuut N = akitsor UTE <money> : indførselsafgift
nipilersoqatigiit rockertartut N plural = rock R TAR TUQ <org> : rockband [sg]
nipilersorluni festivali N loan = festival <event> : musikfestival [at=på]
nipilersornermik atuarfik N = atuar VIK <building> : musikskole [at=på]
nipilersornermik ilinniarfik N = ilinniar VIK <building> : musikskole [at=på]
nipisa arnarluk N <animal> : stenbiderhun
nipisap suai N possessed = suak <food> : stenbiderrogn [sg mass]
nittarsaassinermut pisortaq N = pi TUQ TAQ <hum> <title> : marketingchef
niuernermi nalinga N possessed = nale <money> : markedsværdi, handelsværdi
niuernermik ilinniarfik N = ilinniar VIK <org> : handelsskole [at=på]
niuernermut pilersaarut N = pilersaar UTE <text> : forretningsplan, forretningsmodel
niuernikkut isumaqatigiissut N = isuma QATE GIIP UTE <law> : handelsaftale
niuertunik pilersuineq N = pilersor HTR NIQ <act> : engroshandel [mass]
niuffiortut utaqqisarfiat N possessed = utaqqi TAR VIK <place> : ankomsthal
niviarsiaqqat aqqat N possessed = ateq <abstract> : pigenavn
niviarsiaqqat aqqattut Adv = ateq N Aeq Sg 3PlPoss : som pigenavn
normu ataasinngorpoq IV = ataaseq iNum NNGUR <telic> : blive nummer et
normu marlunngorpoq IV = marluk iNum NNGUR <telic> : blive nummer to
normu pingasunngorpoq IV = pingasut iNum NNGUR <telic> : blive nummer tre
nukappiaqqat aqqat N possessed = ateq <abstract> : drengenavn
nukappiaqqat aqqattut Adv = ateq N Aeq Sg 3PlPoss : som drengenavn
nukik ataavartoq N = ata TUAR TUQ <abstract> : vedvarende energi [mass]
nukimmik atuineq N = ator HTR NIQ <act> : energiforbrug
nukimmik pilersuineq N = pilersor HTR NIQ <act> : energiforsyning [mass]
nukingisaarutitut allagaq N pl=allakkat <text> : rykkerskrivelse, rykker
nukissiamik atuineq N = ator HTR NIQ <act> : energiforbrug
nukissiamik atuinnginnerulerneq N = ator HTR NNGIT NIRU LIR NIQ <act> : energibesparelse
nukissiamik atuinnginneruneq N = ator HTR NNGIT NIRU NIQ <act> : energibesparelse
nukissiamik pilersuineq N = pilersor HTR NIQ <act> : energiforsyning [mass]
nukissiuutit ataavartut N plural = ata TUAR TUQ <abstract> : vedvarende energi [sg mass]
nukittuumik inissippoq IV = ini SSIP : stå stærkt
nukittuumik inissisimavoq IV = ini SSIP SIMA : stå stærkt
nuna allanngutsaaliugaq N pl=allanngutsaaliukkat = alla NNGUR TSAALIUR TAQ <place> : fredet område, nationalpark
nuna ilaasortaasoq N = ila U TUQ TAQ U TUQ <place> : medlemsland
nuna ilaasortaq N = ila U TUQ TAQ <place> : medlemsland
nuna pissaanilissuaq N = pissaaneq LIK SUAQ <org> : stormagt
nuna tamakkerlugu Adv = tamakker V Cont 3SgO : på landsplan, i hele landet
    : national [adj], landsdækkende [adj] if H(N)
    : national [adj], landsdækkende [adj] if S(Official) H(Cat/N)
nuna tamakkerlugu ataatsimeersuarneq N = ataaseq iN iAbl iSg IR SUAR NIQ <event> : landsmøde [at=på]
nuna tamakkerlugu naatsorsuut N = naatsorsor UTE <text> : nationalregnskab [sg]
nuna tamakkerlugu pilersaarusiorneq N = pilersaar UTE LIUR NIQ <act> : landsplanlægning [mass]
nuna tamakkerlugu politikki N loan = politik <abstract> : landspolitik
nuna tamakkerlugu sungiusaasoq N = sungiusar HTR TUQ <hum> : landstræner
nunagisamik killuussineq N = killor UTE SI NIQ <act> : landsforræderi [mass]
nunami allami Adv = alla N Lok Sg <place> : i udlandet, i et andet land
nunami allami isertitaq N = iser TIP TAQ <money> : udenlandsk indkomst [sg]
nunami angallanneq N = angala UTE NIQ <act> : landtransport [mass]
nunami namminermi Adv = nammineq N Lok Sg <place> : nationalt, i eget land
nunami takornartami Adv = takornartaq N Lok Sg <place> : i et fremmed land
nunami tamarmi Adv = tamaq N Lok Sg <place> : i hele landet
nunaminertamik atugassiineq N = ator TAQ SSIP HTR NIQ <act> : arealtildeling
nunaminertamik atugassiissut N = ator TAQ SSIP HTR UTE <law> : arealtildeling
nunaminertamik atuineq N = ator HTR NIQ <act> : arealanvendelse [mass]
nunaminertamik atuinissamut akuersissut N = akuere HTR UTE <text> : arealtildeling
nunaminertamik tunineqarneq N = tuni NIQAR NIQ <text> : arealtildeling
nunaminertanik atuineq N = ator HTR NIQ <act> : arealanvendelse [mass]
nunamut akisussaaffeqarfimmut tunuarsimaarfeqarneq N = tunuarsimaar VIK QAR NIQ <law> : territorial forbehold [Trm=til]
nunamut allamut unammineq N = unammi NIQ <event> : landskamp
nunamut isersinnaanermut akuersissut N = akuere HTR UTE <text> : visum
nunamut namminermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> <title> : *naalakkersuisoq for indenrigsanliggender
nunamut namminermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Indenrigsanliggender [prop]
nunani allamiu N = alla MIU <hum> : udlænding, udenlandsk [adj]
nunani allani Adv = alla N Lok Pl <place> : i udlandet, i andre lande
nunani allani isertitaq N = iser TIP TAQ <money> : udenlandsk indkomst [sg]
nunani avannarlerni Adv = avannarleq N Lok Pl <place> : i Norden, i de nordiske lande
nunani avannarlerni pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : nordisk mesterskab [at=ved]
nunani avannarlerni siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Nordisk Råd [prop]
nunani avannarlerni suleqatigiinneq N = suli QATE GIIP NIQ <act> : nordisk samarbejde [mass]
nunani avannarlerni suleqatigiinnermut ministeri N loan = minister <hum> <title> : nordisk samarbejdsminister
nunani issittuni Adv = issip TUQ N Lok Pl <place> : i Arktis, i de arktiske lande
nunani killerni Adv = killeq N Lok Pl <place> : i de vestlige lande, i Vesten
nunani tamalaani Adv = tamalaaq N Lok Pl <place> : internationalt
    : international [adj] if H(N)
nunani tamalaani isumaqatigiissut N = isuma QATE GIIP UTE <law> : konvention [Trm=om], international aftale
nunani tamalaani mittarfik N = mip TAR VIK <place> : international lufthavn
nunani tamani niuerniarfik N = niuer NIAR VIK <place> : verdensmarked [at=på]
nunaniit allaniit Adv = alla N Abl Pl <place> : fra udlandet, fra andre lande
nunanit allaneersoq N = alla iN iAbl iPl IR TUQ : udenlandsk [adj], udlænding
nunanit allanit Adv = alla N Abl Pl <place> : fra udlandet, fra andre lande
nunanit allanit sulisut N plural = suli TUQ <hum> : udenlandsk arbejdskraft [sg mass]
nunanit tamalaaneersoq N = tamalaaq iN iAbl iPl IR TUQ : international [adj]
nunanut allanut Adv = alla N Trm Pl <place> : til udlandet, til andre lande
    : for udenrigsanliggender if H("naalakkersuisoq"|"naalakkersuisoqarfik"|"ataatsimiititaliaq"|"ministeri")
nunanut allanut ministereqarfik N = minister QAR VIK <org> : Udenrigsministeriet [prop]
nunanut allanut ministeri N loan = minister <hum> : udenrigsminister
nunanut allanut mittarfik N = mip TAR VIK <place> : international lufthavn
nunanut allanut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for udenrigsanliggender [prop], udenrigsminister
nunanut allanut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Udenrigsanliggender [prop]
nunanut allanut niuerneq N = niuer NIQ <act> : udenrigshandel [mass]
nunanut allanut pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Udenrigsdirektoratet [prop]
nunanut allanut politikki N loan = politik <abstract> : udenrigspolitik
nunanut allanut suliassaq N = suliaq SSAQ <abstract> : udenrigsanliggende
nunanut allanut tunisaqarneq N = tuni TAQ QAR NIQ <act> : eksport [mass]
nunanut allanut tunisineq N = tuni HTR NIQ <act> : eksport [mass]
nunanut allanut tunngasoq N = tunnga TUQ <abstract> : udenrigsanliggende [pl]
    : udenrigspolitisk [adj] if S(Attrib|Appos)
nunanut allanut tunngasunut ministereqarfik N = minister QAR VIK <org> : Udenrigsministeriet [prop]
nunanut allanut tunngasunut ministeri N loan = minister <hum> <title> : udenrigsminister
nunanut allanut tunngasunut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> <title> : *naalakkersuisoq for udenrigsanliggender
nunanut allanut tunngasunut oqaaseqartartoq N = oqaaseq QAR TAR TUQ <hum> <title> : udenrigsordfører
nunanut allanut unammineq N = unammi NIQ <event> : landskamp
nunanut allanut unammisartoq N = unammi TAR TUQ <hum> : landsholdsspiller
nunanut allanut unammisartunut sungiusaasoq N = sungiusar HTR TUQ <hum> <title> : landstræner
nunanut allanut unammisartut N plural = unammi TAR TUQ <org> : landshold [sg def at=på]
nunanut allanut unammisartut sungiusaasuat N possessed = sungiusar HTR TUQ <hum> <title> : landstræner
nunap aningaasaasa nalingat N possessed = nale <money> : valutakurs
nunap aningaasai N possessed plural = aningaasaq <money> : valuta [sg]
nunap aqqa N possessed = ateq <language> : stednavn
nunap assiliortarneq N = asseq LIUR TAR NIQ <act> : kortlægning [mass]
nunap assinga N possessed = assi <text> : kort [at=på], landkort [at=på]
nunap ikuallannera N possessed = ikuallap NIQ <event> : naturbrand
nunap ilaa N possessed = ila <place> : område, region, landsdel
nunap iluani naalakkersuineq N = naalakker TUR HTR NIQ <abstract> : indenrigspolitik
nunap iluani timmisartuussineq N = timmisartuup HTR NIQ <act> : indenrigsflyvning
nunap immikkoortortaa N possessed = immikkoor TUQ TAQ <place> : region, landsdel
nunap immikkoortua N possessed = immikkoor TUQ <place> : region, landsdel
nunap inoqqaavi N possessed plural = inoqqaaq <hum> : oprindelig folk [pl]
nunap inui N possessed plural = inuk <hum> : befolkning [sg def]
nunap isua N possessed = isu <geo> : Kap Farvel [prop at=ved]
nunap karsia N possessed = karsi <org> : landskasse [def]
nunap naalagaa N possessed = naalagaq <hum> : statsoverhoved [def]
nunap pissartaa N possessed = pissaq TAQ <hum> : landsmester
nunap qaava N possessed = qaaq <place> : jordoverflade [def at=på]
nunap sajunnera N possessed = sajup NIQ <event> : jordskælv
nunap sajuppillannera N possessed = sajuppillap NIQ <event> : jordskælv
nunap sannamigut Adv = sannaq N Via Sg 4SgPoss : geologisk
nunap sisoornera N possessed = sisoor NIQ <event> : jordskred, fjeldskred
nunap timaa N possessed = timi <place> : indland [def]
nunap toqqavia N possessed = toqqavik <place> : kontinentalsokkel [def at=på]
nunap unammersuartarfia N possessed = unammersuar TAR VIK <building> : nationalstadion [at=på]
nunaqarfimmi allaffik N = allap VIK <building> : bygdekontor [at=på]
nunaqarfimmi aqutsisut N plural = aqup HTR TUQ <org> : bygdebestyrelse [sg]
nunaqarfimmi atuarfik N = atuar VIK <building> : bygdeskole [at=på]
nunaqarfinni aqutsisut N plural = aqup HTR TUQ <org> : bygdebestyrelse [pl]
nunaqarfiup siulersuisui N possessed plural = siulersor HTR TUQ <org> : bygdebestyrelse [sg]
nunarput tamakkerlugu Adv = tamakker V Cont 3SgO : i hele Grønland, på landsplan
nunarsuaq tamaat Pron = tamaq N Akk 3Sg : hele verden
nunarsuaq tamakkerlugu Adv = tamakker V Cont 3SgO : globalt, i hele verden
    : global [adj], verdensomspændende [adj] if H(N)
nunarsuaq tamakkerlugu nappaalanersuaq N = nappaala NIQ SUAQ <event> : pandemi
nunarsuaq tamakkerlugu tunillaassuunneq N = tunillaassuup NIQ <event> : pandemi
nunarsuaq tamarmi Pron = tamaq N Nom 4Sg : hele verden
nunarsuarmi anguniagaq N pl=anguniakkat = angu NIAR TAQ <abstract> : verdensmål
nunarsuarmi killermi Adv = killeq N Lok Sg <place> : i den vestlige verden
nunarsuarmi kissatsinneq N = kissatsip NIQ <event> : global opvarmning [def]
nunarsuarmi kissatsinnersuaq N = kissatsip NIQ SUAQ <event> : global opvarmning [def]
nunarsuarmi niueqatigiinneq N = niuer QATE GIIP NIQ <act> : verdenshandel [def]
nunarsuarmi niuerfik N = niuer VIK <place> : verdensmarked [def at=på]
nunarsuarmi pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : verdensmesterskab, VM [prop]
nunarsuarmi pissartaq N = pissaq TAQ <hum> : verdensmester
nunarsuarmi silap kiatsikkiartornera N possessed = kiatsip GIARTUR NIQ <abstract> : global opvarmning [def]
nunarsuarmi sorsunnersuaq N = sorsup NIQ SUAQ <event> : verdenskrig
nunarsuarmi tamarmi Adv <place> : i hele verden
nunarsuarmioqatigiit kingornussassaat N possessed = kingornup TAQ SSAQ <abstract> : verdensarv [mass]
nunarsuup assinga N possessed = assik <text> : verdenskort [at=på]
nunarsuup kiatsikkiartornera N possessed = kiatsip GIARTUR NIQ <abstract> : global opvarmning [def]
nunarsuup kissakkiartornera N possessed = kissap GIARTUR NIQ <event> : global opvarmning [def]
nunarsuup kissakkiartuinnarnera N possessed = kissap GIARTUR INNAR NIQ <event> : global opvarmning [def]
nunarsuup kissatsikkiartornera N possessed = kissatsip GIARTUR NIQ <abstract> : global opvarmning [def]
nunarsuup sinnera N possessed = sinneq <place> : resten af verden [prop]
nunat allat aningaasaat N possessed = aningaasaq <money> : udenlandsk valuta [sg mass]
nunat aqqi N possessed plural = ateq <abstract> : stednavn [pl]
nunat avannarliit N plural = avannarleq <geo> : Norden [prop], de nordiske lande [prop]
nunat avannarliit killiit N plural = killeq <geo> : Vestnorden [prop]
nunat inoqqaavi N possessed plural = inoqqaaq <hum> : oprindelig folk [pl]
nunat issittut N plural = issip TUQ <geo> : Arktis [prop sg], arktisk land [pl]
nunat kiattut N plural = kiap TUQ <place> : de varme lande [prop]
nunat suliffissuaqarfiit N plural = suli VIK SUAQ QAR VIK <place> : industriland [pl]
nunat tamalaat N plural = tamalaaq : international [adj]
nunat tamalaat akornanni Adv = akunneq N Lok Sg 3PlPoss : internationalt, international [adj]
nunat tamalaat isumaqatigiissutaat N possessed = isuma QATE GIIP UTE <law> : international aftale
nunatsinni nakorsaaneqarfik N = nakorsaq U NIQ QAR VIK <org> : Landslægeembedet [prop]
nunatsinni pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : grønlandsmesterskab
nunatsinni pissartaq N = pissaq TAQ <hum> : grønlandsmester
nunatta atuagaateqarfia N possessed = atuar TAQ UTE QAR VIK <org> : Landsbiblioteket [prop]
nunatta avannaa N possessed = avannaq <geo> : Nordgrønland [prop]
nunatta avataani Adv = avat N Lok Sg 3SgPoss <place> : uden for Grønland, i udlandet
nunatta eqqartuussisuuneqarfia N possessed = eqqartuup HTR TUQ U NIQ QAR VIK <org> : Grønlands Landsret [prop]
nunatta eqqartuussivia N possessed = eqqartuup HTR VIK <org> : Grønlands Landsret [prop]
nunatta isiginnaartitsisarfia N possessed = isiginnaar TIP HTR TAR VIK <org> : Grønlands Nationalteater [prop]
nunatta kangia N possessed = kangi <geo> : Østgrønland [prop]
nunatta karsia N possessed = karsi <org> : landskasse [def]
nunatta katersugaasivia N possessed = katersugaasivik <org> : Grønlands Nationalmuseum [prop]
nunatta katersugaasivia allagaateqarfik N = allagaq UTE QAR VIK <org> : Grønlands Nationalmuseum og Arkiv [prop]
nunatta kitaa N possessed = kite <geo> : Vestgrønland [prop]
nunatta kitaani Adv = kite N Lok Sg 3SgPoss <place> : i Vestgrønland
nunatta kujataa N possessed = kujat <geo> : Sydgrønland [prop]
nunatta kujataani Adv = kujat N Lok Sg 3SgPoss <place> : i Sydgrønland
nunatta nakorsaaneqarfia N possessed = nakorsaq U NIQ QAR VIK <org> : Landslægeembedet [prop]
nunatta nakorsaanera N possessed = nakorsaq U NIQ <hum> : landslæge [def]
nunavimmut atavoq IV = ata : landfast [adj]
nutaamik aaqqissuussineq N = aaqqissuup HTR NIQ <event> : omstrukturering, ny ordning
nutaarsiassalerinermut pisortaq N = pi TUQ TAQ <hum> <title> : nyhedschef
nutaarsiassaq salluliuut N = sallu LIUR UTE <text> : falsk nyhed
nutarterinermik suliaqarneq N = suliaq QAR NIQ <act> : renoveringsarbejde
nuummi eqqumiitsulianik saqqummersitsivik N = saqqummer TIP HTR VIK <place> : Nuuk Kunstmuseum [prop at=på]
nuunnermi pequtit N plural = pequt <tool> : flyttegods [sg mass]
nuunnermik nalunaarut N = nalunaar UTE <text> : flytteanmeldelse
nuunnermut nalunaarut N = nalunaar UTE <text> : flytteanmeldelse
nuunuaqqanut atisaq N = ati TAQ <clothing> : babytøj [sg mass]
nuup kangerlua N possessed = kangerluk <geo> : Nuuk Fjord [prop], Godthåbsfjorden [prop]
nuup kommunea N possessed loan = kommune <org> : Nuuk Kommune [prop]
nuup kommunia N possessed loan = kommune <org> : Nuuk Kommune [prop]
nuup timersortarfia N possessed = timersor TAR VIK <building> : Godthåbhallen [prop]
nuussinikkut isertitat N plural = iser TIP TAQ <money> : overførselsindkomst [sg]
nuutinik saqqummersitsisarfik N = saqqummer TIP HTR TAR VIK <org> : pladeselskab
ombudsmandi pillugu inatsit N pl=inatsisit = inatsit <law> : ombudsmandslov [def]
oqaaseq ujagassaq N = ujar TAQ SSAQ <text> : søgeord
oqaaseq ujartugaq N = ujartor TAQ <text> : søgeord
oqaaseqaateqarnissamut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : høringsfrist
oqaaseqatigiit tamakkiisut N plural = tamakker HTR TUQ <language> : hel sætning [sg]
oqaatsini tamani Adv : på alle sprog
oqaatsinik atuartitsineq N = atuar TIP HTR NIQ <act> : sprogundervisning [mass]
oqaatsinik atuineq N = ator HTR NIQ <act> : sprogbrug [mass]
oqaatsinik ilinniarneq N = ilinniar NIQ <act> : sprogindlæring [mass]
oqaatsinik ilinniartitsineq N = ilinniar TIP HTR NIQ <act> : sprogundervisning [mass]
oqaatsinik pikkorissarfik N = pikkorip SAR VIK <org> : sprogcenter [at=på]
oqaatsinik pikkorissarneq N = pikkorip SAR NIQ <event> : sprogkursus [at=på]
oqaatsinik pikkorissarpoq IV = pikkorip SAR : være på sprogkursus
oqaatsinik pikkorissartitsineq N = pikkorip SAR TIP HTR NIQ <event> : sprogkursus [at=på]
oqaatsinik pinnguarneq N = pinnguar NIQ <act> : ordspil, ordleg
oqaatsinut nassuiaat N = nassuiar UTE <text> : ordforklaring
oqaatsinut politikki N loan = politik <abstract> : sprogpolitik
oqaatsinut tamanut Adv = tamaq N Trm Pl : for alle sprog
oqaatsit isumaat N plural possessed = isuma <text> : ordbetydning [pl], definition [pl formal]
oqaatsit pillugit politikki N loan = politik <abstract> : sprogpolitik
oqajamaaqarnermik aaqqissuussineq N = aaqqissuup HTR NIQ <abstract> : whistleblowerordning
oqallinnermi malittarisassaq N = malip TARE TAQ SSAQ <law> : debatregel
oqallinnermut ilanngussaq N = ilanngup TAQ <text> : debatindlæg
oqalunnissamut piffissarititaq N = piffik SSAQ GE TIP TAQ <time> : taletid [mass]
oqaluttuarisaanermut ilannguppoq IV = ilanngup <telic> : gå over i historien
oqaqqaarani atuineq N = ator HTR NIQ <act> : brugstyveri
oqarasuaat angallattagaq N pl=angallattakkat = angala UTE TAR TAQ <tool> : mobiltelefon
oqarasuaat nassartagaq N = nassar TAR TAQ <tool> : mobiltelefon
oqarasuaat toqqaannartoq N = toqqaannar TUQ <tool> : direkte telefon [mass]
oqarasuaatikkut ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : telefonmøde
oqarasuaatikkut oqaloqatigiinneq N = oqalup QATE GIIP NIQ <event> : telefonsamtale
oqarasuaatip normua N possessed = normu <abstract> : telefonnummer
oqartussaasunut ilitsersuut N = ilitsersor UTE <text> : myndighedsguide [def]
oqartussaasut piumasaqaataat N possessed = pi GUMA TAQ QAR UTE <abstract> : myndighedskrav
oqimaassusia malillugu akitsuut N = akitsor UTE <money> : vægtafgift
oqummik ajornartorsiut N = ajor NAR TUQ SIUT <abstract> : skimmelsvampeproblem
oqummik ajornartorsiuteqarneq N = ajor NAR TUQ SIUT QAR NIQ <abstract> : skimmelsvampeproblem
ornigulluni saaffiginnippoq IV = saap VIK GE HTR : henvende sig personligt [Trm=til]
