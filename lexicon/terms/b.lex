# Terms from 'b'. Model-labelled; the format is in docs/lexicon.md.

bacheloritut ilinniarneq N = ilinniar NIQ <abstract> : bacheloruddannelse
bacheloritut ilinniarsimaneq N = ilinniar SIMA NIQ <abstract> : bachelorgrad
baffinip ikera N possessed = ikeq <geo> : Baffinbugten [prop]
bankimi konto N <money> : bankkonto
biilerluni ajutoorneq N = ajutoor NIQ <event> : bilulykke
biilernermik sungiusarneq N = sungiusar NIQ <event> : køretime
biilernermut allagartaq N = allagaq TAQ <text> : kørekort
biilersinnaanermut allagartaq N = allagaq TAQ <text> : kørekort
biilersinnaanermut allagartartaarpoq IV = allagaq TAQ TAAR <telic> : få kørekort, tage kørekort
biili qatserussuaq N = qatser UTE SUAQ <vehicle> : brandbil
biili qatserut N = qatser UTE <vehicle> : brandbil
biili usisaat N = usisaat <vehicle> : lastbil
biilinik ajutoorneq N = ajutoor NIQ <event> : bilulykke
biilinut inissiisarfik N = ini SSIP HTR TAR VIK <place> : parkeringsplads [at=på]
biilinut uninngatitsivik N = uninnga TIP HTR VIK <place> : parkeringsplads [at=på]
biilinut unittarfik N = unip TAR VIK <place> : parkeringsplads [at=på]
bil-ersinnaanermut allagartaq N = allagaq TAQ <text> : kørekort
bilinut unittarfik N = unip TAR VIK <place> : parkeringsplads [at=på], holdeplads [at=på]
bilit unittarfiat N possessed = unip TAR VIK <place> : parkeringsplads [at=på], holdeplads [at=på]
bilitsip akia N possessed = aki <money> : billetpris
bilitsit akii N possessed plural = aki <money> : billetpris [pl]
billetip akia N possessed = aki <money> : billetpris
billetsip akia N possessed = aki <money> : billetpris
billetsit akii N possessed plural = aki <money> : billetpris [pl]
biologit siunnersuinerat N possessed = siunnersor HTR NIQ <text> : biologisk rådgivning [def]
bookingimut immersuiffissaq N = immersor HTR VIK SSAQ <text> : bookingformular
borgmesterip allaffia N possessed = allap VIK <org> : borgmesterkontor
borgmesterip tullia N possessed = tulleq <hum> <title> : viceborgmester [def]
bronzemik saqqarmiu N = saqqarmiu <tool> : bronzemedalje
bussit unittarfiat N possessed = unip TAR VIK <place> : busstoppested [at=ved]
cannabisimik nioqqutissiaq N = nioqqut SSAQ LIAQ <substance> : cannabisprodukt
CO2-mik aniatitsineq N = ania TIP HTR NIQ <act> : CO2-udledning
CO2-mik annikillisitsineq N = angi NIQ KILLI TIP HTR NIQ <act> : CO2-reduktion
CO2-mut akileraarut N = akileraar UTE <money> : CO2-afgift
CO2-mut akitsuut N = akitsor UTE <money> : CO2-afgift
containerinik attartorneq N = attartor NIQ <money> : containerleje [mass]
containerinut umiarsualivik N = umiarsualivik <place> : containerhavn
corona pillugu ajornartoorneq N = ajor NAR TUUR NIQ <event> : coronakrise
coronamik tunillatsissimasoq N = tunillap TIP SIMA TUQ <hum> : coronasmittet [adj]
coronap ajornartorsiortitsinera N possessed = ajor NAR TUQ SIUR TIP HTR NIQ <event> : coronakrise [def]
danmarkimi naalakkersuisut N plural = naalakker TUR HTR TUQ <org> : dansk regering [sg def]
danmarkimi pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : danmarksmesterskab [at=ved Ins=i]
Danmarkimi pissartaq N = pissaq TAQ <hum> : danmarksmester
danmarkimi silasiorfeqarfik N = sila SIUR VIK QAR VIK <org> : DMI [prop]
danmarkip naalakkersuisui N possessed = naalakker TUR HTR TUQ <org> : dansk regering [sg def]
danmarks radio N = radio <org> : Danmarks Radio [prop]
danskisut oqaasilik N pl=oqaasillit = oqaaseq LIK : dansktalende [adj], dansksproget [adj]
danskisut oqaluppoq IV = oqalup : tale dansk
danskit koruunii N possessed = krone <money> : dansk krone [pl]
danskit naalagaaffiat N possessed = naalagaq U VIK <org> : dansk stat [def]
danskit naalakkersuisui N possessed = naalakker TUR HTR TUQ <org> : dansk regering [sg def]
danskit oqaasii N possessed = oqaaseq <language> : dansk [sg mass]
danskit oqaluttuarisaanerat N possessed = oqaluttuaq GE TAQ U NIQ <abstract> : danmarkshistorie [def]
digitalimik atsiorneq N = atsior NIQ <text> : digital signatur
digitalinngorsaanermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Digitaliseringsstyrelsen [prop]
digitaliseeriinermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Digitaliseringsstyrelsen [prop]
digitaliusumik allakkat N plural = allagaq <text> : digital post [sg mass]
digitaliusumik atsiorneq N = atsior NIQ <text> : digital signatur
digitaliusutigut nakuuserneq N = nakuuser NIQ <act> : digital vold [mass]
dronning ingridip napparsimmavia N possessed = nappar SIMA VIK <building> : Dronning Ingrids Hospital [prop at=på]
dronning ingridip napparsimmavissua N possessed = nappar SIMA VIK SUAQ <building> : Dronning Ingrids Hospital [prop at=på]
e-mailimi najugaq N pl=najukkat = najor TAQ <text> : e-mailadresse
eqimattakkaarluni oqallinneq N = oqallip NIQ <event> : gruppediskussion
eqqaaniarluni naalagiarneq N = naalagiar NIQ <event> : mindegudstjeneste [at=til]
eqqagassanik eqqaaneq N = eqqar HTR NIQ <act> : renovation [mass]
eqqagassanik ikuallaaneq N = ikuallap HTR NIQ <act> : affaldsforbrænding [mass]
eqqagassanik ikuallaavik N = ikuallap HTR VIK <building> : forbrændingsanlæg [at=på]
eqqagassanik immikkoortiterineq N = immikkoor TITIR HTR NIQ <act> : affaldssortering [mass]
eqqagassanik passussineq N = passup HTR NIQ <act> : affaldshåndtering [mass]
eqqagassat ikuallanneqarsinnaasut N plural = ikuallap NIQAR SINNAA TUQ <substance> : brændbart affald [sg mass]
eqqakkanut ikuallaavik N = ikuallap HTR VIK <building> : affaldsforbrændingsanlæg
eqqarsartaatsikkut nappaatinut nakorsaq N = nakorsaq <hum> <title> : psykiater
eqqarsartaatsimigut nappaatilik N pl=nappaatillit = nappaat LIK <hum> : psykisk syg [adj]
eqqarsartaatsimikkut nappaatilik N pl=nappaatillit = nappaat LIK <hum> : psykisk syg [adj]
eqqarsartaatsimut tunngasoq N = tunnga TUQ <abstract> : psykisk forhold
    : psykisk [adj] if S(Attrib|Appos)
eqqartuussinermi aalajangiineq N = aalajanger HTR NIQ <law> : domsafsigelse
eqqartuussinermi ileqqoq N pl=ileqqut = ileqqoq <abstract> : retspraksis [mass]
eqqartuussinermi kukkuneq N = kukku NIQ <law> : rettergangsfejl
eqqartuussinermi nakorsaq N = nakorsaq <hum> : retsmediciner
eqqartuussisarnermik inatsit N <law> : retsplejelov [def]
eqqartuussisarnermut inatsit N <law> : retsplejelov [def]
eqqartuussissuserisoq illersuisoq N = illersor HTR TUQ <hum> <title> : forsvarsadvokat
eqqartuussissuserisup misissuinera N possessed = misissor HTR NIQ <act> : advokatundersøgelse
eqqartuussissuserisut allaffiat N possessed = allap VIK <building> : advokatkontor [at=på]
eqqartuussissuserisutut suliffeqarfik N = suli VIK QAR VIK <org> : advokatfirma
eqqartuussisup tullia N possessed = tulleq <hum> <title> : retsassessor
eqqartuussisut allattaaviat N possessed = allattaavik <text> : retsbog
eqqartuussisut ataatsimiinnerat N possessed = ataaseq iN iLok iSg IP NIQ <event> : retsmøde [at=på]
eqqartuussisut siulittaasuat N possessed = siulittar HTR TUQ <hum> <title> : retsformand
eqqartuussiviit qullersaat N possessed = qullersaq <org> : Højesteret [prop]
eqqartuussivik qullerpaaq N <org> : Højesteret [prop]
eqqartuussivimmi allatsi N = allatsi <hum> <title> : retssekretær
eqqartuussivimmi ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : retsmøde
eqqartuussivimmi isumaqatigiissut N = isuma QATE GIIP UTE <law> : retsforlig
eqqartuussivimmi suliaq N <event> : retssag
eqqartuussivimmi suliassaq N = suliaq SSAQ <act> : retssag
eqqartuussummik nangitsineq N = nangip HTR NIQ <act> : anke
eqqartuussut utaqqisitaq N = utaqqi TIP TAQ <law> : betinget dom
eqqiaanermik suliffeqarfik N = suli VIK QAR VIK <org> : rengøringsfirma
eqqissisimatitsinermut aalajangersagaq N = aalajanger SAR TAQ <law> : fredningsbestemmelse
eqqissisimatitsinermut inatsit N pl=inatsisit = inatsit <law> : fredningslov
eqquiniaanermi akitsuut N = akitsor UTE <money> : lotteriafgift
eqqumiitsulianik katersugaasivik N <building> : kunstmuseum [at=på]
eqqumiitsulianik saqqummersitsineq N = saqqummer TIP HTR NIQ <event> : kunstudstilling [at=på]
eqqumiitsulianik saqqummersitsivik N = saqqummer TIP HTR VIK <place> : kunstmuseum [at=på], galleri
eqqumiitsuliorneq pillugu inatsit N pl=inatsisit = inatsit <law> : kunstlov [def]
eqqumiitsuliornermik atuarfik N = atuar VIK <building> : kunstskole [at=på]
eqqumiitsuliornermik ilinniarfik N = ilinniar VIK <org> : kunstskole [at=på]
eqqumiitsuliornermik ingerlatsineq N = ingerlap HTR NIQ <act> : kunstnerisk virksomhed [mass]
eqqumiitsuliornermut aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : kunstfond
eqqumiitsuliornermut tapiissut N = taper HTR UTE <money> : kunsttilskud
eqqunngitsumik nalunaarutiginninneq N = nalunaar UTE GE HTR NIQ <act> : falsk anmeldelse
eqqunngitsumik nassuiaat N = nassuiar UTE <text> : falsk forklaring
eqqussinermi akitsuut N = akitsor UTE <money> : indførselsafgift
eqqussinermut akitsuut N = akitsor UTE <money> : indførselsafgift
eqqussuinermi akitsuut N = akitsor UTE <money> : indførselsafgift
eqqussuinermut akitsuut N = akitsor UTE <money> : indførselsafgift
eqqussuinermut akuersissut N = akuere HTR UTE <text> : importtilladelse
eqqussuinermut nalunaarut N = nalunaar UTE <law> : indførselsanmeldelse
erinarsugassianik taalliortartoq N = taallior TAR TUQ <hum> : sangskriver
ernereernermi sulinngiffik N = suli NNGIT VIK <time> : barselsorlov [mass]
erngup akia N possessed = aki <money> : vandpris
erngup aqqutaa N possessed = aqqut <tool> : vandledning, vandrør
erngup nukinga N possessed = nukik <abstract> : vandkraft [mass]
erngup nukinganik innaallagissiorfik N = innaallagissior VIK <building> : vandkraftværk [at=på]
erngup nukinganik nukissiorfik N = nukik SSAQ LIUR VIK <building> : vandkraftværk [at=på]
erngup qaffasissusia N possessed = qaffasip SSUSIQ <abstract> : vandstand
ernianik naatsorsuineq N = naatsorsor HTR NIQ <act> : renteberegning
ernianit isertitaq N = iser TIP TAQ <money> : renteindtægt
ernianut aningaasartuut N = ani NGA USAR TUQ UTE <money> : renteudgift
erniat angissusiat N possessed = angi SSUSIQ <abstract> : rentesats
erniat annertussusiat N possessed = angi NIQ TU SSUSIQ <money> : rentesats
erniat isertitat N plural = iser TIP TAQ <money> : renteindtægt [pl]
erniat qaffannerat N possessed = qaffap NIQ <event> : rentestigning
erniatigut akileraarut N = akileraar UTE <money> : renteskat
erninermi sulinngiffeqarneq N = suli NNGIT VIK QAR NIQ <time> : barselsorlov [mass]
erninermi ullormusiat N plural = ullormusiaq <money> : barselsdagpenge [pl]
erninermut atatillugu sulinngiffeqarneq N = suli NNGIT VIK QAR NIQ <time> : barselsorlov [mass]
erninermut atatillugu ullormusiat N plural = ullormusiaq <money> : barselsdagpenge [pl]
ernisimalluni sulinngiffeqarneq N = suli NNGIT VIK QAR NIQ <time> : barselsorlov [mass]
ernisunut immikkoortoqarfik N = immikkoor TUQ QAR VIK <place> : fødeafdeling [at=på]
ernisunut immikkoortortaq N = immikkoor TUQ TAQ <place> : fødeafdeling [at=på]
ernisunut immikkoortortaqarfik N = immikkoor TUQ TAQ QAR VIK <place> : fødeafdeling [at=på]
ernisussiortutut ilinniarneq N = ilinniar NIQ <abstract> : jordemoderuddannelse
ernivissatut killiliussaq N = killeq LIUTE TAQ <time> : termin
europami ataatsimiititaliarsuaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ SUAQ <org> : Europa-Kommissionen [prop]
Europami pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : europamesterskab [at=ved]
Europami pissartaq N = pissaq TAQ <hum> : europamester
fabrikkimi pisortaq N = pi TUQ TAQ <hum> <title> : fabrikschef
fabrikkimi sulisoq N = suli TUQ <hum> : fabriksarbejder
fabrikkip pisortaa N possessed = pi TUQ TAQ <hum> <title> : fabrikschef
facebookimi qupperneq N pl=quppernerit = qupper NIQ <text> : Facebook-side [at=på]
fagi qinigassaq N = qiner TAQ SSAQ <abstract> : valgfag
fiilip angissusaa N possessed = angi SSUSIQ <abstract> : filstørrelse
fiilip suussusaa N possessed = su U SSUSIQ <abstract> : filtype
filip aqqa N possessed = ateq <text> : filnavn
filip suussusia N possessed = su U SSUSIQ <abstract> : filtype
filmi naatsoq N = naap TUQ <text> : kortfilm
filmi pisimasunik tunngavilik N pl=tunngavillit = tunnga VIK LIK <text> : dokumentarfilm, dokumentar
filmi piviusulersaarut N = pi VIK U TUQ LIRSAAR UTE <text> : dokumentarfilm
filmiliaq naatsoq N = naap TUQ <text> : kortfilm
filmiliortartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : filmforening [def]
filmimik naliliineq N = nale LIR HTR NIQ <text> : filmanmeldelse
fjernsynikkut aallakaatitaq N = aallar KAR A TIP TAQ <text> : tv-udsendelse
fjernsynikkut aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : tv-program
folketingimi gruppi N = gruppe <org> : folketingsgruppe
folketingimi ilaasortaq N = ila U TUQ TAQ <hum> : folketingsmedlem
folketingimi politikeri N loan = politiker <hum> <title> : folketingspolitiker
folketingimi sulineq N = suli NIQ <act> : folketingsarbejde [mass]
folketingimut ilaasortaatitaq N = ila U TUQ TAQ U TIP TAQ <hum> : folketingsmedlem
folketingimut ilaasortaq N = ila U TUQ TAQ <hum> : folketingsmedlem
folketingimut qinersineq N = qiner HTR NIQ <event> : folketingsvalg [at=ved]
folketingimut qinigassanngortittoq N = qiner TAQ SSAQ NNGUR TIP TUQ <hum> : folketingskandidat
folketingip ombudsmandia N possessed = ombudsmand <org> : Folketingets Ombudsmand [prop]
frisparkerluni isertitsineq N = iser TIP HTR NIQ <event> : frisparksmål
gassi kiatsitsisartoq N = kiap TIP HTR TAR TUQ <substance> : drivhusgas
gassi kissaattoorut N = kissaap TUUR UTE <substance> : drivhusgas
gassi kissatsikkiartortitsisoq N = kissatsip GIARTUR TIP HTR TUQ <substance> : drivhusgas
gassi kissatsitsisartoq N = kissap TIP HTR TAR TUQ <substance> : drivhusgas
guutimik nalusoq N = nalu TUQ <hum> : hedning
hashi pillugu suliaq N pl=suliat = suliaq <law> : hashsag
hashimik atornerluineq N = ator NIRLUP HTR NIQ <act> : hashmisbrug [mass]
hashimik eqqussineq N = eqqup HTR NIQ <act> : hashsmugling [mass]
hashimik eqqussuineq N = eqqussor HTR NIQ <act> : hashsmugling [mass]
hashimik niuerneq N = niuer NIQ <act> : hashhandel [mass]
hashimik tuniniaaneq N = tuni NIAR HTR NIQ <act> : hashhandel [mass]
hashimik tuniniaasoq N = tuni NIAR HTR TUQ <hum> : hashsælger
holdip aqutsisua N possessed = aqup HTR TUQ <hum> <title> : holdleder
højesteretimi eqqartuussisoq N = eqqartuup HTR TUQ <hum> <title> : højesteretsdommer
