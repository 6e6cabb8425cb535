# Terms from 'b'. Model-labelled; the format is in docs/lexicon.md.

bacheloritut ilinniarneq N = ilinniar NIQ <abstract> : bacheloruddannelse
bacheloritut ilinniarsimaneq N = ilinniar SIMA NIQ <abstract> : bachelorgrad
baffinip ikera N possessed = ikeq <geo> : Baffinbugten [prop]
bankimi konto N <money> : bankkonto
biilerluni ajutoorneq N = ajutoor NIQ <event> : bilulykke
biilernermik sungiusarneq N = sungiusar NIQ <event> : køretime
biilernermut allagartaq N = allagaq TAQ <text> : kørekort
biilersinnaanermut allagartaq N = allagaq TAQ <text> : kørekort
biili qatserussuaq N = qatser UTE SUAQ <vehicle> : brandbil
biili qatserut N = qatser UTE <vehicle> : brandbil
biili usisaat N = usisaat <vehicle> : lastbil
biilinik ajutoorneq N = ajutoor NIQ <event> : bilulykke
biilinut inissiisarfik N = ini SSIP HTR TAR VIK <place> : parkeringsplads [at=på]
biilinut uninngatitsivik N = uninnga TIP HTR VIK <place> : parkeringsplads [at=på]
biilinut unittarfik N = unip TAR VIK <place> : parkeringsplads [at=på]
bilinut unittarfik N = unip TAR VIK <place> : parkeringsplads [at=på], holdeplads [at=på]
bilit unittarfiat N possessed = unip TAR VIK <place> : parkeringsplads [at=på], holdeplads [at=på]
bilitsip akia N possessed = aki <money> : billetpris
bilitsit akii N possessed plural = aki <money> : billetpris [pl]
billetip akia N possessed = aki <money> : billetpris
billetsip akia N possessed = aki <money> : billetpris
billetsit akii N possessed plural = aki <money> : billetpris [pl]
biologit siunnersuinerat N possessed = siunnersor HTR NIQ <text> : biologisk rådgivning [def]
borgmesterip allaffia N possessed = allap VIK <org> : borgmesterkontor
borgmesterip tullia N possessed = tulleq <hum> <title> : viceborgmester [def]
bronzemik saqqarmiu N = saqqarmiu <tool> : bronzemedalje
bussit unittarfiat N possessed = unip TAR VIK <place> : busstoppested [at=ved]
CO2-mik aniatitsineq N = ania TIP HTR NIQ <act> : CO2-udledning
CO2-mik annikillisitsineq N = angi NIQ KILLI TIP HTR NIQ <act> : CO2-reduktion
CO2-mut akileraarut N = akileraar UTE <money> : CO2-afgift
CO2-mut akitsuut N = akitsor UTE <money> : CO2-afgift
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
eqqaaniarluni naalagiarneq N = naalagiar NIQ <event> : mindegudstjeneste [at=til]
eqqagassanik eqqaaneq N = eqqar HTR NIQ <act> : renovation [mass]
eqqagassanik ikuallaaneq N = ikuallap HTR NIQ <act> : affaldsforbrænding [mass]
eqqagassanik ikuallaavik N = ikuallap HTR VIK <building> : forbrændingsanlæg [at=på]
eqqagassanik immikkoortiterineq N = immikkoor TITIR HTR NIQ <act> : affaldssortering [mass]
eqqagassanik passussineq N = passup HTR NIQ <act> : affaldshåndtering [mass]
eqqagassat ikuallanneqarsinnaasut N plural = ikuallap NIQAR SINNAA TUQ <substance> : brændbart affald [sg mass]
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
eqqumiitsuliornermik atuarfik N = atuar VIK <building> : kunstskole [at=på]
eqqumiitsuliornermik ilinniarfik N = ilinniar VIK <org> : kunstskole [at=på]
eqqumiitsuliornermik ingerlatsineq N = ingerlap HTR NIQ <act> : kunstnerisk virksomhed [mass]
eqqumiitsuliornermut aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : kunstfond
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
iffiaq qallersugaq N = qallersor TAQ <food> : smørrebrød
ikaarsaariarnermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : overgangsudvalg
ikaarsaarnermi aalajangersagaq N pl=aalajangersakkat = aalajanger SAR TAQ <law> : overgangsbestemmelse
ikiaroornartumik eqqussuineq N = eqqussor HTR NIQ <act> : hashsmugling [mass]
ikiaroornartumik tuniniaaneq N = tuni NIAR HTR NIQ <act> : hashhandel [mass]
ikiaroornartumik tuniniaasoq N = tuni NIAR HTR TUQ <hum> : hashsælger
ikiaroornartunik atornerluineq N = ator NIRLUP HTR NIQ <illness> : hashmisbrug [mass], stofmisbrug [mass]
ikiaroornartut pillugit inatsit N pl=inatsisit = inatsit <law> : *lov om euforiserende stoffer
ikinissamut allagartaq N = allagaq TAQ <text> : boardingkort
ikinngutinnersumik unammineq N = unammi NIQ <event> : venskabskamp
ikinngutitut unammineq N = unammi NIQ <event> : venskabskamp
ikiueqqaarnermik pikkorissarneq N = pikkorip SAR NIQ <event> : førstehjælpskursus [at=på]
ikiueqqaarnermik pikkorissartitsineq N = pikkorip SAR TIP HTR NIQ <event> : førstehjælpskursus [at=på]
ikummatissanut akitsuut N = akitsor UTE <money> : brændstofafgift
ikummatissiassanut akuersissut N = akuere HTR UTE <text> : kulbrintetilladelse
ila ukorsii Interj : helt ærligt
ilaanermut akiliut N = aki LIR UTE <money> : billetpris, billet
ilaasortanut nalunaarsuiffik N = nalunaarsor HTR VIK <text> : medlemsregister, medlemskartotek
ilaasortat allattorsimaffiat N possessed = allattor SIMA VIK <text> : medlemsliste
ilaasortatut akiliut N = aki LIR UTE <money> : kontingent
ilaasunik angallassineq N = angala UTE HTR NIQ <act> : passagertransport [mass], passagerbefordring [mass]
ilaasunut akitsuut N = akitsor UTE <money> : passagerafgift
ilageeqarnermut inatsit N pl=inatsisit = inatsit <law> : kirkelov
ilagiit sinniisaat N possessed = sinner HTR TUQ <org> : menighedsrepræsentation [sg]
ilagiit siunnersuisui N possessed plural = siunnersor HTR TUQ <org> : menighedsråd [sg]
ilanngaat aalajangersimasoq N = aalajanger SIMA TUQ <money> : standardfradrag
ilanngaat nalinginnaasoq N = nalinginnaq U TUQ <money> : standardfradrag
ilanngaatinut allagartaq N = allagaq TAQ <text> : fradragskort
ilanngaatissat ilanngaatigereerlugit Adv = ilanngar UTE GE RIIR V Cont 3PlO : efter fradrag, netto
ilanngaatissat ilanngaatigereernagit Adv = ilanngar UTE GE RIIR V ContNeg 3PlO : før fradrag, brutto
ilanngullugit nassiuppaa TV htr=nassiussivoq = nassip UTE <telic> : vedlægge, medsende [formal]
ilanngullugu nassiuppaa TV = nassip UTE : vedlægge, medsende
ilaqutariinnermut pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Familiedirektoratet [prop]
ilaqutariinnit paaqqutarinnittartunit Adv = paaqqutare HTR TAR TUQ N Abl Pl : af en plejefamilie, fra plejefamilier
ilaqutariinnut ataatsinut illu N = illu <building> : enfamiliehus
ilaqutariinnut paaqqutarinnittartunut Adv = paaqqutare HTR TAR TUQ N Trm Pl : for plejefamilier, til plejefamilier
ilaqutariinnut politikki N loan = politik <abstract> : familiepolitik
ilaqutariinnut sullissivik N = sullip HTR VIK <org> : familiecenter
ilaqutariit angajoqqaarsiat N plural = angajoqqaaq SIAQ <hum> : plejefamilie
ilaqutariit angajoqqaarsiat peqatigiiffiat N possessed = peqat GIIP VIK <org> : plejefamilieforening [def]
ilaqutariit illuat N possessed = illu <building> : familiehus
ilaqutariit meerartallit N plural = meeraq TAQ LIK <hum> : børnefamilie [pl]
ilaqutariit paaqqinnittuusartut N plural = paaqqi HTR TUQ U TAR TUQ <hum> : plejefamilie
ilaqutariit paaqqutarinnittartut N plural = paaqqutare HTR TAR TUQ <hum> : plejefamilie
ilaqutariit paaqqutarinnittartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : plejefamilieforening [def]
ilaqutariit paarsisut N plural = paare HTR TUQ <hum> : plejefamilie
ilaqutariittut inuuneq N = inuk U NIQ <abstract> : familieliv
ileqquusumik ataatsimeersuarpoq IV = ataaseq iN iAbl iSg IR SUAR : holde ordinær generalforsamling
ileqquusut malillugit Adv = malip V Cont 3PlO : traditionen tro, efter sædvane
iligiikkuutaarluni unammineq N = unammi NIQ <event> : holdkonkurrence
ilikkagassatut anguniagaq N pl=anguniakkat = angu NIAR TAQ <abstract> : læringsmål
ilikkagassatut anguniagassaq N = angu NIAR TAQ SSAQ <abstract> : læringsmål
ilikkagassatut pilersaarut N = pilersaar UTE <text> : læreplan
ilinniagaqarnerup ingerlanera N possessed = ingerla NIQ <abstract> : uddannelsesforløb
ilinniakkamik taamaatitsiinnarneq N = taamaatip HTR INNAR NIQ <act> : frafald [mass]
ilinniakkamik unitsitsiinnarneq N = unip TIP HTR INNAR NIQ <act> : frafald [mass]
ilinnialernissamut piumasaqaat N = pi GUMA TAQ QAR UTE <law> : adgangskrav
ilinniarfissuarmi ilinniartitsisoq N = ilinniar TIP HTR TUQ <hum> <title> : seminarielærer
ilinniarlutik aallartippoq IV = aallartip <telic> : begynde på uddannelsen
ilinniarnermut atasumik taarsigassarsiat N plural = taarsigassarsiaq <money> : studielån [sg]
ilinniarnermut siunnersorti N = siunnersor TE <hum> <title> : studievejleder
ilinniarnermut taarsigassarsiat N plural = taarsigassarsiaq <money> : studielån [sg]
ilinniarnermut tapiissut N = taper HTR UTE <money> : uddannelsesstøtte [sg mass]
ilinniarnertuunngorniarfimmi ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : gymnasial uddannelse
ilinniarnertuunngorniarfimmi ilinniartitsisoq N = ilinniar TIP HTR TUQ <hum> : gymnasielærer
ilinniarnertuunngorniarluni ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <abstract> : gymnasial uddannelse
ilinniarnertuunngorniarluni soraarummeerneq N = soraarummeer NIQ <event> : studentereksamen
ilinniarnertuussatut ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <abstract> : gymnasial uddannelse
ilinniarnertuutut ikiorti N = ikior TE <hum> : studentermedhjælper
ilinniarnertuutut soraarummeerneq N = soraarummeer NIQ <event> : studentereksamen
ilinniarnertuutut soraarummeerpoq IV = soraarummeer <telic> : tage studentereksamen, blive student
ilinniarnerup immikkoortua N possessed = immikkoor TUQ <text> : modul, semester
ilinniartitaaneq ingerlaqqiffiusoq N = ingerla QQIP VIK U TUQ : videregående uddannelse
ilinniartitaanermi pisortaq N = pi TUQ TAQ <hum> <title> : uddannelseschef
ilinniartitaanermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Uddannelsesstyrelsen [prop]
ilinniartitaanermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for uddannelse
ilinniartitaanermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Uddannelse [prop]
ilinniartitaanermut pilersaarut N = pilersaar UTE <text> : uddannelsesplan
ilinniartitaanermut pisortaq N = pi TUQ TAQ <hum> <title> : uddannelseschef
ilinniartitaanermut siunnersorti N = siunnersor TE <hum> <title> : uddannelseskonsulent, studievejleder
ilinniartitaanermut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : uddannelsesråd [sg]
ilinniartitaanerup annertussusia N possessed = angi NIQ TU SSUSIQ <abstract> : uddannelsesniveau [def]
ilinniartitsisoq attaveqarfik N = ata VIK QAR VIK <hum> : kontaktlærer
ilinniartitsisunik amigaateqarneq N = amigar UTE QAR NIQ <abstract> : lærermangel [mass]
ilinniartitsisut siunnersuisoqatigiivi N possessed plural = siunnersor HTR TUQ QATE GIIT <org> : lærerråd [sg]
ilinniartunut inissiaq N = inissiaq <building> : studiebolig
ilinniartunut siunnersorti N = siunnersor TE <hum> <title> : studievejleder
ilinniartussatut tiguneqarneq N = tigu NIQAR NIQ <act> : optagelse
ilinniartut inaat N possessed = ini <building> : kollegium [at=på]
ilinniartut ineqarfiat N possessed = ini QAR VIK <building> : kollegium [at=på]
ilinniartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : studenterforening, elevforening
ilisarnaatitut allagartaq N = allagaq TAQ <text> : id-kort, visitkort
ilisimannittup nalunaajaataa N possessed = nalunaajar UTE <text> : vidneudsagn
ilisimannittutut nassuiaaneq N = nassuiar HTR NIQ <text> : vidneforklaring
ilisimannittutut nassuiaat N = nassuiar UTE <text> : vidneforklaring
ilisimasassarsiorluni angalaneq N = angala NIQ <event> : studietur [at=på]
ilisimatusarnermi pisortaq N = pi TUQ TAQ <hum> <title> : forskningschef
ilisimatusarnermik ingerlatsivik N = ingerlap HTR VIK <org> : forskningsinstitution
ilisimatusarnermut periusissiaq N = periuseq SSAQ LIAQ <text> : forskningsstrategi
ilisimatusarnermut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : forskningsråd [sg]
ilisimatuussatut ilinniarneq N = ilinniar NIQ <abstract> : forskeruddannelse
ilisimatuussutsikkut misissuineq N = misissor HTR NIQ <act> : videnskabelig undersøgelse
ilisimatuussutsikkut siunnersuineq N = siunnersor HTR NIQ <act> : videnskabelig rådgivning [mass]
ilisimatuutut allaatigisaq N = allap UTE GE TAQ <text> : videnskabelig artikel, afhandling
ilisimatuutut misissuiffik N = misissor HTR VIK <org> : forskningscenter
ilisimatuutut misissuineq N = misissor HTR NIQ <act> : videnskabelig undersøgelse
ilisinermi ileqqoq N pl=ileqqut = ileqqoq <abstract> : begravelsesskik
ilisisarnermi ileqqoq N pl=ileqqut = ileqqoq <abstract> : begravelsesskik
ilitsoqqussaralugu oqaatsit N plural = oqaaseq <language> : modersmål [sg at=på]
ilitsoqqussaralugu oqaatsit ulluat N possessed = ulloq <time> : modersmålsdag [def at=på]
iliuusissanik pilersaarusiaq N = pilersaar UTE LIAQ <text> : handlingsplan
iliuusissanut pilersaarut N = pilersaar UTE <text> : handlingsplan [Trm=for], handleplan [Trm=for]
iliuusissatut pilersaarusiaq N = pilersaar UTE LIAQ <text> : handlingsplan
iliuusissatut pilersaarut N = pilersaar UTE <text> : handlingsplan [Trm=for], handleplan [Trm=for]
illersornissakkut naalakkersuineq N = naalakker TUR HTR NIQ <abstract> : forsvarspolitik
illersornissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : forsvarsaftale, forsvarsforlig
illersornissamut ministereqarfik N = minister QAR VIK <org> : Forsvarsministeriet [prop]
illersornissamut ministeri N loan = minister <hum> : forsvarsminister
illersornissamut politikki N loan = politik <abstract> : forsvarspolitik
illersornissamut qullersaqarfik N = qullersaq QAR VIK <org> : Forsvarskommandoen [prop]
illersornissaq pillugu isumaqatigiinniarneq N = isuma QATE GIIP NIAR NIQ <event> : forsvarsforhandling
illersornissaq pillugu isumaqatigiissut N = isuma QATE GIIP UTE <law> : forsvarsaftale, forsvarsforlig
illersuisut pillugit inatsit N pl=inatsisit <law> : talsmandslov
illissap paava N possessed = paaq <body> : livmoderhals
illissap paavatigut kræfteqarneq N = kræft QAR NIQ <illness> : livmoderhalskræft [mass]
illissap paavatigut kræfteqarpoq IV = kræft QAR : have livmoderhalskræft
illissap paavatigut kræfterneq N = kræft R NIQ <illness> : livmoderhalskræft [mass]
illissap paavatigut kræfti N loan = kræft <illness> : livmoderhalskræft [mass]
illit pillutit Adv = pi V Cont 2SgO : om dig
illoqarfiit pingaarnersaat N possessed = pi NGAAR NIQ TAQ <place> : hovedstad
illoqarfiit ukiuusartut N plural = ukioq U TAR TUQ <place> : vinterby [pl]
illoqarfik ineriartorfik N = iner GIARTUR VIK <place> : vækstby
illoqarfimmi pilersaarusiorneq N = pilersaar UTE LIUR NIQ <act> : byplanlægning [mass]
illoqarfimmi pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : bymesterskab [at=ved]
illoqarfimmik ineriartortitsineq N = iner GIARTUR TIP HTR NIQ <act> : byudvikling [mass]
illoqarfimmik pilersaarusiorneq N = pilersaar UTE LIUR NIQ <act> : byplanlægning [mass]
illoqarfimmik pilersaarusiortoq N = pilersaar UTE LIUR TUQ <hum> : byplanlægger
illoqarfimmut pilersaarut N = pilersaar UTE <text> : byplan
illoqarfittut ikinngut N <place> : venskabsby
illoqarfittut ikinngutigaa TV = ikinngut GE : være venskabsby [Obj=med]
illoqarfittut ikinngutigisaq N = ikinngut GE TAQ <place> : venskabsby
illoqarfiup ilaa ineqarfiusoq N = ini QAR VIK U TUQ <place> : boligkvarter
illoqarfiup immikkoortortaa N possessed = immikkoor TUQ TAQ <place> : bydel
illoqarfiup immikkoortua N possessed = immikkoor TUQ <place> : bydel
illoqarfiup ineriartortinneqarnera N possessed = iner GIARTUR TIP NIQAR NIQ <act> : byudvikling [mass]
illoqarfiup qeqqa N possessed = qiteq <place> : bymidte, centrum
illorsuaq timersortarfik N = timersor TAR VIK <building> : idrætshal
illu nammineq pigisaq N = pi GE TAQ <building> : ejerbolig
illu piniariarfik N = piniariar VIK <building> : fangsthytte
illu piniariartarfik N = piniariar TAR VIK <building> : fangsthytte
illua tungaani Adv = tunge N Lok Sg 3SgPoss : på den anden side
illua tungaatigut Adv = tunge N Via Sg 3SgPoss : på den anden side, til gengæld
illua tungeriit N plural = tunge GIIT <hum> : part [pl]
illua tungiusoq N = tunge U TUQ <hum> : part
illua tungiusup isumaanik tusarniaaneq N = tusar NIAR HTR NIQ <act> : partshøring
illua tungiusup isumaanik tusarniaasarneq N = tusar NIAR HTR TAR NIQ <act> : partshøring
illua tungiusup isumaanik tusarniaasussaatitaaneq N = tusar NIAR HTR TUSSAA TIP TAQ U NIQ <law> : partshøringspligt
illua tungiusutut sinniisoq N = sinner HTR TUQ <hum> : partsrepræsentant
illuatungiusup isumaanik tusarniaaneq N = tusar NIAR HTR NIQ <act> : partshøring
illuatungiusup isumaanik tusarniaasarneq N = tusar NIAR HTR TAR NIQ <act> : partshøring
illuatungiusup isumaanik tusarniaassutigaa TV = tusar NIAR HTR UTE GE : partshøre [Obj=over]
illuatungiusup isumaanik tusarniaasussaatitaaneq N = tusar NIAR HTR TUSSAA TIP TAQ U NIQ <law> : partshøringspligt
illuatungiusup isumaanik tusarniaatigaa TV = tusar NIAR UTIGE : partshøre [Obj=over]
illuatungiusup isumaanik tusarniaavoq IV = tusar NIAR HTR : partshøre
illuatungiusutut sinniisoq N = sinner HTR TUQ <hum> : partsrepræsentant
illuliornermi maleruaqqusaq N = maleruar QQU TAQ <law> : bygningsreglement
illuliornermi malittarisassat N plural = malip TARE TAQ SSAQ <law> : bygningsreglement [sg]
illuliornermut taarsigassarsiaq N <money> : byggelån
illuliornissamut taarsigassarsiat N plural = taarsigassarsiaq <money> : byggelån [sg]
illuliortiternernut aningaasalersuineq N = aningaasaq LIRSUR HTR NIQ <act> : boligfinansiering [mass]
illumi arsaanneq N = arsar UTE NIQ <act> : indendørs fodbold [mass]
illumi eqqissiviilliorneq N = eqqissiviip LLIUR NIQ <act> : husspektakler [pl]
illumik piginnittoq N = pi GE HTR TUQ <hum> : husejer, boligejer
illumut akiliut N = aki LIR UTE <money> : husleje
illunik tuniniaasartoq N = tuni NIAR HTR TAR TUQ <hum> : ejendomsmægler
illup iluani arsaanneq N = arsar UTE NIQ <event> : indendørsfodbold [mass], futsal [mass]
illup qalia N possessed = qaleq <place> : tag [def at=på], loft [def at=på]
illup qimerlua N possessed = qimerluk <place> : tagryg [def at=på]
illup sannaa N possessed = sannaq <abstract> : bygningskonstruktion
illut portusuut N plural = portu TUUQ <building> : højhus [pl]
illut uiguleriiaat N plural = uiguleriiaat <building> : rækkehus [pl]
illut uiguleriit N plural = uiguleriit <building> : rækkehus [pl]
illuummik qularnaveeqqusiilluni taarsigassarsiaq N <money> : realkreditlån
ilorraap tungaanut Adv = tunge N Trm Sg 3SgPoss : i den rigtige retning, til det bedre
iluamik ingerlavoq IV = ingerla <move> : fungere ordentligt
iluanaarutinit akileraarut N = akileraar UTE <money> : udbytteskat
iluarsaassinermik suliaqarneq N = suliaq QAR NIQ <act> : renoveringsarbejde
ilulissat kangerluat N possessed = kangerluk <geo> : Ilulissat Isfjord [prop]
ilulissat kangia N possessed = kangi <geo> : Ilulissat Isfjord [prop]
ilumoorluinnarluni nalunaarut N = nalunaar UTE <law> : tro og love-erklæring
ima isikkoqarpoq IV = isikku QAR : se sådan ud
imaani ajornartoorneq N = ajor NAR TUUR NIQ <event> : havsnød [mass]
imaani ajunaarneq N = ajor NAAR NIQ <event> : søulykke
imaani ajutoorneq N = ajutoor NIQ <event> : søulykke
imaani avatangiisit N plural = avatangiiseq <place> : havmiljø [sg]
imaatigut angalaneq N = angala NIQ <act> : sejlads [mass]
imaatigut angalasoq N = angala TUQ <hum> : søfarende
imaatigut assartuineq N = assartor HTR NIQ <act> : søtransport [mass]
imarsiornermik ilinniarfik N = ilinniar VIK <org> : søfartsskole [at=på]
imarsiornermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Søfartsstyrelsen [prop]
imatut paasillugu Adv = paasi V Cont 3SgO : forstået på den måde, underforstået
imeq imigassaq N = imer TAQ SSAQ <drink> : drikkevand [mass]
imeq mingutsitaq N = mingup TIP TAQ <substance> : spildevand [mass]
imermik atuineq N = ator HTR NIQ <act> : vandforbrug [mass]
imermik mingutsitsineq N = mingup TIP HTR NIQ <act> : vandforurening [mass]
imermik nukiliorfik N = nukik LIUR VIK <building> : vandkraftværk [at=på]
imermik pilersuineq N = pilersor HTR NIQ <act> : vandforsyning
imermik pilersuivik N = pilersor HTR VIK <building> : vandværk [at=på]
imermik qalatitseqqaaqqusineq N = qalap TIP HTR QQAAR QQU HTR NIQ <law> : kogepåbud, kogeanbefaling
imermik qalatitseqqusineq N = qalap TIP HTR QQU HTR NIQ <law> : kogepåbud, kogeanbefaling
imermit nukissiorfik N = nukik SSAQ LIUR VIK <building> : vandkraftværk [at=på]
imeruersaatit puui N possessed = pooq <tool> : emballage [sg], drikkevareemballage [sg]
imigassallersinnaanermut akuersissut N = akuere HTR UTE <text> : alkoholbevilling
imigassamik ajornartorsiut N = ajor NAR TUQ SIUT <abstract> : alkoholproblem
imigassamik atornerluineq N = ator NIRLUP HTR NIQ <illness> : alkoholmisbrug [mass]
imigassamik atornerluisoq N = ator NIRLUP HTR TUQ <hum> : alkoholmisbruger
imigassamik atueriaaseq N = ator HTR RIAR USIQ <abstract> : alkoholvane [pl], alkoholkultur
imigassamik atuineq N = ator HTR NIQ <act> : alkoholforbrug [mass]
imigassamik inerteqquteqarneq N = inerteqqut QAR NIQ <law> : alkoholforbud
imigassamut inatsit N pl=inatsisit = inatsit <law> : alkohollov
imigassaq aalakoornartortalik N = aalakoor NAR TUQ TAQ LIK <drink> : alkohol [mass sg], alkoholholdig drik
    : alkoholholdig drik, alkohol [mass sg] if S(Official Pl)
imigassaq pillugu inatsit N pl=inatsisit <law> : alkohollov
imigassaq pillugu politikki N loan = politik <abstract> : alkoholpolitik
imigassartorsimalluni biilerneq N = bil R NIQ <act> : spirituskørsel [mass]
imigassartorsimalluni ingerlatitsineq N = ingerla TIP HTR NIQ <act> : spirituskørsel [mass]
imigassartorsimalluni umiatsiarneq N = umiatsiar NIQ <act> : spiritussejlads [mass]
imigassat aalakoornartortallit N plural = aalakoor NAR TUQ TAQ LIK <drink> : alkohol [mass sg], alkoholholdig drik [pl]
immakkut assartuineq N = assartor HTR NIQ <act> : søtransport [mass], søfragt [mass]
immami avatangiisit N plural = avatangiiseq <place> : havmiljø [sg]
immap assinga N possessed = assik <text> : søkort [at=på]
immap kissassusaa N possessed = kissap SSUSIQ <abstract> : havtemperatur
immap kissassusia N possessed = kissar SSUSIQ <abstract> : havtemperatur
immap naqqa N possessed = nateq <place> : havbund [def at=på]
immap naqqani Adv = nateq N Lok Sg 3SgPoss <place> : på havbunden
immap naqqatigut kabeli N loan = kabel <tool> : søkabel
immap qaava N possessed = qaa <place> : havoverflade [def]
immap qaffakkiartornera N possessed = qaffap GIARTUR NIQ <abstract> : havstigning
immap qaffasissusaa N possessed = qaffasip SSUSIQ <abstract> : havniveau, vandstand
immap qaffasissusia N possessed = qaffasip SSUSIQ <abstract> : havniveau, vandstand
immap sikua N possessed = siku <substance> : havis [def at=på]
immikkoortillugu parnaarussineq N = parnaarup HTR NIQ <act> : isolationsfængsling
immikkoortortami aqutsisoq N = aqup HTR TUQ <hum> : afdelingsleder
immikkoortortami pisortaq N = pi TUQ TAQ <hum> : afdelingschef, afdelingsleder
immikkoortortami siulittaasoq N = siulittar HTR TUQ <hum> <title> : afdelingsformand, lokalformand
immikkoortortamut pisortaq N = pi TUQ TAQ <hum> <title> : afdelingschef, afdelingsleder
immikkoortortaqarfimmi pisortaq N = pi TUQ TAQ <hum> : afdelingschef, afdelingsleder
immikkoortui pingaarnerit N plural = pi NGAAR NIQ <text> : hovedpunkt [pl]
immikkoortumi pilersaarut N = pilersaar UTE <text> : sektorplan
immikkoortut pingaarnerit N plural = pi NGAAR NIQ <text> : hovedpunkt [pl]
immikkut akuerineqarneq N = akuere NIQ QAR NIQ <act> : dispensation [Trm=til Abl=fra]
immikkut akuersissut N = akuere HTR UTE <law> : dispensation, særlig tilladelse
immikkut akuersissuteqarfigaa TV = akuere HTR UTE QAR VIK GE : give dispensation [Obj=til]
immikkut akuersissuteqarneq N = akuere HTR UTE QAR NIQ <act> : dispensation
immikkut akuersissuteqarpoq IV = akuere HTR UTE QAR : dispensere [Abl=fra]
immikkut aningaasartuut N = ani NGA USAR TUQ UTE <money> : ekstraudgift
immikkut atuartitsineq N = atuar TIP HTR NIQ <act> : specialundervisning [mass]
immikkut ilinniarsimasoq N = ilinniar SIMA TUQ <hum> : fagperson, specialist
immikkut ilisarnaat N = ilisarnar UTE <abstract> : særkende
immikkut ilisimasalik N = ili SIMA TAQ LIK <hum> : ekspert, specialist, sagkyndig [adj]
immikkut ilisimasalimmik nakorsaq N = nakorsaq <hum> <title> : speciallæge
immikkut iliuuseqarpoq IV = ilior USIQ QAR : gøre en særlig indsats
immikkut ippoq IV = ip : særlig [adj], speciel [adj]
immikkut ittoq N = ip TUQ : særlig [adj], speciel [adj]
immikkut ittumik Adv = ip TUQ N Ins Sg : særligt, særskilt, ekstraordinært
immikkut ittumik ammavoq IV = amma : holde ekstraordinært åbent
immikkut ittumik ataatsimeersuarneq N = ataaseq iN iAbl iSg IR SUAR NIQ <event> : ekstraordinær generalforsamling [at=på]
immikkut ittumik ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : ekstraordinært møde [at=på]
immikkut ittumik ataatsimiippoq IV = ataaseq iN iLok iSg IP : holde ekstraordinært møde
immikkut ittumik atuartitsineq N = atuar TIP HTR NIQ <act> : specialundervisning [mass]
immikkut paarisassanngortitsineq N = paare TAQ SSAQ NNGUR TIP HTR NIQ <law> : forvaring [mass]
immikkut pisoqartillugu Adv = pi TUQ QAR TIP V Cont 3SgO : i særlige tilfælde
immikkut siunnersorti N = siunnersor TE <hum> <title> : specialkonsulent
immikkut soqutigisaq N = soqutige TAQ <abstract> : særinteresse
immikkut tamarmik Adv = tamaq N Nom 4Pl : hver især
imminnut napatippoq IV = napa TIP : selvbærende [adj], forsørge sig selv
imminnut paaseqatigiippoq IV = paasi QATE GIIP : forstå hinanden
imminornermik pinaveersaartitsineq N = pi NAVIIRSAAR TIP HTR NIQ <act> : selvmordsforebyggelse [mass]
imminornissamik eqqarsaat N = eqqarsar UTE <abstract> : selvmordstanke
imminortarnermik pinaveersaartitsineq N = pi NAVIIRSAAR TIP HTR NIQ <act> : selvmordsforebyggelse [mass]
imminut akilersinnaalluarpoq IV = aki LIR SINNAA LLUAR : betale sig
imminut akilersinnaavoq IV = aki LIR SINNAA : rentabel [adj], kunne betale sig
imminut aperaaq IV = apere <say> : spørge sig selv
imminut asavoq IV = asa : elske sig selv
    : elske hinanden if S(1Pl|2Pl|3Pl|4Pl)
imminut ilinniartissimasoq N = ilinniar TIP SIMA TUQ : selvlært [adj]
imminut illersorneq N = illersor NIQ <org> : selvforsvar [mass]
imminut illersorpoq IV = illersor : forsvare sig [Trm=mod]
imminut isumagaaq IV = isuma GE : klare sig selv
imminut isumagineq N = isuma GE NIQ <act> : egenomsorg [mass]
imminut kanngusuutigaaq IV = kanngusup UTE GE : skamme sig over sig selv
imminut mattuppoq IV = mattup : isolere sig
imminut naalakkersinnaaneq N = naalakker SINNAA NIQ <abstract> : selvbeherskelse [mass]
imminut naalliutsinneq N = naalliup TIP NIQ <act> : selvpineri [mass]
imminut naleqartinneq N = nale QAR TIP NIQ <abstract> : selvværd [mass]
imminut nalunaarneq N = nalunaar NIQ <text> : selvangivelse
imminut nalunaarsuineq N = nalunaarsor HTR NIQ <act> : selvangivelse
imminut nalunaarut N = nalunaar UTE <law> : selvangivelse
imminut nammassinnaassuseqarpoq IV = nammap SINNAA SSUSIQ QAR : selvbærende [adj]
imminut nammassinnaavoq IV = nammap SINNAA : selvbærende [adj]
imminut napatippoq IV = napa TIP : selvbærende [adj], forsørge sig selv
imminut nersorpoq IV = nersor : rose sig selv
imminut oqaluuppoq IV = oqalup UTE : tale med sig selv
imminut oqarfigaaq IV = oqar VIK GE <say> : sige til sig selv
imminut pilersorneq N = pilersor NIQ <act> : selvforsyning [mass]
imminut pilersorpoq IV = pilersor : forsørge sig selv, selvforsynende [adj Ins=med]
imminut pingaartinneq N = pi NGAAR TIP NIQ <abstract> : selvoptagethed [mass]
imminut pisuutippoq IV = pi TUQ U TIP : bebrejde sig selv [Ins=∅]
imminut piumaffigaaq IV = pi GUMA VIK GE : stille krav til sig selv
imminut sullinneq N = sullip NIQ <act> : selvbetjening [mass]
imminut sullissivik N = sullip HTR VIK <place> : selvbetjening
imminut sullittarfik N = sullip TAR VIK <tool> : selvbetjeningsløsning, selvbetjening
imminut sullivik N <place> : selvbetjening
imminut tatigaaq IV = tatige : selvsikker [adj], stole på sig selv
imminut tatigineq N = tatige NIQ <abstract> : selvtillid [mass]
imminut toqoriarneq N = toqu RIAR NIQ <act> : selvmordsforsøg
imminut toqunneq N = toqup NIQ <act> : selvmord
imminut toqunnissamik eqqarsaat N = eqqarsar UTE <abstract> : selvmordstanke
imminut toquppoq IV = toqup <telic> : begå selvmord
imminut toquttarneq N = toqup TAR NIQ <act> : selvmord [pl]
immuk kimikitsoq N = kimik KIP TUQ <drink> : skummetmælk [mass]
immuk kinertoq N = kiner TUQ <food> : fløde [mass]
