# Terms from 'in'. Model-labelled; the format is in docs/lexicon.md.

inaarlugu ineriartortitaq N = iner GIARTUR TIP TAQ : færdigudviklet [adj]
inaarummik naatsorsugaq N pl=naatsorsukkat = naatsorsor TAQ <text> : slutopgørelse
inaarummik naatsorsuineq N = naatsorsor HTR NIQ <text> : slutopgørelse
inaarutaasumik misilitsinneq N = misilip TIP NIQ <event> : afgangsprøve [at=til], afsluttende prøve [at=til]
inaarutaasumik naatsorsugaq N pl=naatsorsukkat = naatsorsor TAQ <text> : slutopgørelse
inaarutaasumik naatsorsuineq N = naatsorsor HTR NIQ <text> : slutopgørelse, endelig opgørelse
inalukkakkut kræfteqarneq N = kræft QAR NIQ <illness> : tarmkræft [mass]
inalukkakkut kræfteqarpoq IV = kræft QAR : have tarmkræft
inalukkakkut kræfterneq N = kræft R NIQ <illness> : tarmkræft [mass]
inalukkakkut kræfti N loan = kræft <illness> : tarmkræft [mass]
inatsimmi aalajangersagaq N pl=aalajangersakkat = aalajanger SAR TAQ <law> : bestemmelse, lovbestemmelse
inatsimmi malittarisassaq N = malip TARE TAQ SSAQ <law> : retsregel, lovregel
inatsimmi piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : lovkrav
inatsimmi tunngavissaliivoq IV = tunnga VIK SSAQ LIR HTR : skabe hjemmel [Trm=til]
inatsimmi tunngavissaq N = tunnga VIK SSAQ <law> : lovhjemmel [Trm=til]
inatsimmi tunngavissaqalersitsivoq IV = tunnga VIK SSAQ QAR LIR TIP HTR : skabe hjemmel [Trm=til]
inatsimmi tunngavissaqarpoq IV = tunnga VIK SSAQ QAR : have hjemmel [Trm=til]
inatsimmik naapertuuttumik tunngaveqartussaanermik piumasaqaat N = pi GUMA TAQ QAR UTE <law> : legalitetsprincip [def]
inatsimmik unioqqutitsineq N = unioqqutip HTR NIQ <act> : lovovertrædelse
inatsimmut allannguut N = alla NNGUR UTE <law> : ændringslov, lovændring
inatsimmut nassuiaat N = nassuiar UTE <text> : lovbemærkning
inatsisartuni ilaasortaatitaq N = ila U TUQ TAQ U TIP TAQ <hum> : *medlem af Inatsisartut
    : *mandat i Inatsisartut if D(Num)
inatsisartuni ilaasortaq N = ila U TUQ TAQ <hum> : *medlem af Inatsisartut
inatsisartuni siulittaasoq N = siulittar HTR TUQ <hum> <title> : *formand for Inatsisartut
inatsisartunut ilaasortaatitai N possessed plural = ila U TUQ TAQ U TIP TAQ <org> : inatsisartutgruppe [sg]
inatsisartunut ilaasortaq N = ila U TUQ TAQ <hum> : *medlem af Inatsisartut
inatsisartunut qinersineq N = qiner HTR NIQ <event> : inatsisartutvalg [at=ved], *valg til Inatsisartut
inatsisartunut siulittaasoq N = siulittar HTR TUQ <hum> <title> : *formand for Inatsisartut
inatsisartut aalajangigaat N possessed = aalajanger TAQ <law> : inatsisartutbeslutning
inatsisartut aalajangiiffigisassaattut siunnersuut N = siunnersor UTE <law> : *forslag til inatsisartutbeslutning, beslutningsforslag
inatsisartut aalajangiinerat N possessed = aalajanger HTR NIQ <law> : inatsisartutbeslutning
inatsisartut allattoqarfiat N possessed = allap TUQ QAR VIK <org> : Bureau for Inatsisartut [prop]
inatsisartut ataatsimiinnerat N possessed = ataaseq iN iLok iSg IP NIQ <event> : inatsisartutsamling [def at=på]
inatsisartut ataatsimiittarfiat N possessed = ataaseq iN iLok iSg IP TAR VIK <building> : inatsisartutsal [def]
inatsisartut inatsisaannut siunnersuut N = siunnersor UTE <law> : *forslag til inatsisartutlov
inatsisartut inatsisaat N possessed = inatsit <law> : inatsisartutlov [Trm=om], landstingslov [Trm=om]
inatsisartut inatsisaattut siunnersuut N = siunnersor UTE <law> : *forslag til inatsisartutlov
inatsisartut inatsisissaannut siunnersuut N = siunnersor UTE <law> : *forslag til inatsisartutlov
inatsisartut inatsisissaat N possessed = inatsit SSAQ <law> : inatsisartutlov [Trm=om]
inatsisartut inatsisissaattut siunnersuut N = siunnersor UTE <law> : *forslag til inatsisartutlov
inatsisartut inatsisissaatut siunnersuut N = siunnersor UTE <law> : *forslag til inatsisartutlov
inatsisartut ombudsmandiat N possessed = ombudsmand <hum> : Ombudsmanden for Inatsisartut [prop]
inatsisartut peqqussutaat N possessed = peqqu UTE <law> : landstingsforordning [Trm=om]
inatsisartut siulittaasoqarfiat N possessed = siulittar HTR TUQ QAR VIK <org> : Inatsisartuts Formandskab [prop]
inatsisartut siulittaasuat N possessed = siulittar HTR TUQ <hum> : *formand for Inatsisartut [def]
inatsisartut suleriaasiat N possessed = suleriaaseq <law> : Inatsisartuts forretningsorden [prop]
inatsisartut ukiuat N possessed = ukioq <time> : inatsisartutår
inatsiseqarnermut ministereqarfik N = minister QAR VIK <org> : Justitsministeriet [prop]
inatsiseqarnermut ministeri N loan = minister <hum> : justitsminister
inatsiseqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for justitsområdet
inatsiseqarnermut tunngasoq N = tunnga TUQ <abstract> : retsområde [sg def at=på]
    : retlig [adj] if S(Attrib|Appos)
inatsiseqartitsinikkut innarlitsaaliineq N : retssikkerhed [mass]
inatsiseqartitsinikkut tunngavigisaq N = tunnga VIK GE TAQ <law> : retsgrundlag [Trm=for]
inatsiseqartitsinikkut tunngavik N = tunnga VIK <law> : retsgrundlag [Trm=for]
inatsisiliornermik suliaqarneq N = suliaq QAR NIQ <act> : lovgivningsarbejde [mass], lovgivningsproces
inatsisimmi tunngavissaq N = tunnga VIK SSAQ <law> : lovhjemmel [Trm=til]
inatsisinik atortitsineq N = ator TIP HTR NIQ <act> : retshåndhævelse [mass], justitsområde [def]
inatsisinik atortitsinermut ministereqarfik N = minister QAR VIK <org> : Justitsministeriet [prop]
inatsisinik atortitsinermut ministeri N loan = minister <hum> <title> : justitsminister
inatsisinik atuutsitsineq N = atuup TIP HTR NIQ <act> : retshåndhævelse [mass], justitsområde [def]
inatsisinik atuutsitsinermut ministereqarfik N = minister QAR VIK <org> : Justitsministeriet [prop]
inatsisinik atuutsitsinermut ministeri N loan = minister <hum> <title> : justitsminister
inatsisinik maleruaasitsiniarneq N = maleruar HTR TIP HTR NIAR NIQ <act> : retshåndhævelse [mass]
inatsisinik unioqqutitsineq N = unioqqutip HTR NIQ <act> : lovovertrædelse
inatsisinik unioqqutitsisoq N = unioqqutip HTR TUQ <hum> : lovovertræder
inatsisinik unioqqutitsivoq IV = unioqqutip HTR : overtræde loven
inatsisinut akerliusoq N = akerleq U TUQ <hum> : lovstridig [adj], retsstridig [adj]
inatsisinut naapertuuppoq IV = naapertuup : lovlig [adj], være i overensstemmelse med loven
inatsisinut tunngasoq N = tunnga TUQ <abstract> : juridisk forhold
    : juridisk [adj] if S(Attrib|Appos)
inatsisip allanngortinneqarnera N possessed = alla NNGUR TIP NIQ QAR NIQ <law> : *ændring af lov, lovændring
inatsisissaattut siunnersuut N = siunnersor UTE <law> : lovforslag [Trm=om]
inatsisissamut siunnersuut N = siunnersor UTE <law> : lovforslag [Trm=om]
inatsisissatut missingiut N = missingiut <law> : lovudkast
inatsisissatut siunnersuummut missingiut N <text> : *udkast til lovforslag
inatsisissatut siunnersuut N = siunnersor UTE <law> : lovforslag [Trm=om]
inatsisit ataatsimoortut N plural = ataaseq iN iTrm iSg UR TUQ <law> : lovpakke [sg]
inatsisit atuutsinneqarnerat N possessed = atuup TIP NIQ QAR NIQ <act> : justitsområde [def], retshåndhævelse [mass]
inatsisit atuuttut N plural = atuup TUQ : gældende lovgivning [sg mass], gældende ret [sg mass]
inatsisit naapertorlugit Adv = naapertor V Cont 3PlO : ifølge loven, i henhold til lovgivningen
inatsisit tunngaviusut N plural = tunnga VIK U TUQ <law> : grundlov [sg], forfatning [sg]
inatsisit tunngaviusut malillugit killisiuineq N = killisior HTR NIQ <event> : grundlovsforhør
inatsisitigut aalajangersarneqartoq N = aalajanger SAR NIQAR TUQ : lovfastsat [adj], lovbestemt [adj]
inatsisitigut ataataqanngitsoq N = ataata QAR NNGIT TUQ <hum> : juridisk faderløs [adj]
inatsisitigut ikiorneqarneq N = ikior NIQ QAR NIQ <act> : retshjælp [mass]
inatsisitigut ikiorsiineq N = ikior SIR HTR NIQ <act> : retshjælp [mass]
inatsisitigut ikiuineq N = ikior HTR NIQ <act> : retshjælp [mass]
inatsisitigut illersorneqarneq N = illersor NIQ QAR NIQ <abstract> : retsbeskyttelse [mass]
inatsisitigut illersugaaneq N = illersor TAQ U NIQ <law> : retssikkerhed [mass], retsbeskyttelse [mass]
inatsisitigut inissisimaneq N = ini SSIP SIMA NIQ <law> : retsstilling
inatsisitigut isumannaatsuuneq N = isumannaap TUQ U NIQ <law> : retssikkerhed [mass]
inatsisitigut malittarisassaq N = malip TARE TAQ SSAQ <law> : retsregel
inatsisitigut oqartussaaffik N = oqar TUQ SSAQ U VIK <law> : jurisdiktion
inatsisitigut pisussaaffinngorpoq IV = pi TUSSAA VIK NNGUR : blive lovpligtig
inatsisitigut piumasaqaataavoq IV = pi GUMA TAQ QAR UTE U : lovpligtig [adj]
inatsisitigut siunnersorneqarneq N = siunnersor NIQAR NIQ <act> : retshjælp [mass]
inatsisitigut tunngaveqarpoq IV = tunnga VIK QAR : have hjemmel [Trm=til Lok=i]
inatsisitigut tunngavigisaq N = tunnga VIK GE TAQ <law> : lovhjemmel [sg], retsgrundlag [Trm=for]
inatsisitigut tunngavik N = tunnga VIK <law> : lovhjemmel, hjemmel, retsgrundlag
inatsisitigut tunngavissaq N = tunnga VIK SSAQ <law> : hjemmel, lovhjemmel, lovgrundlag
inatsisitigut tunngavissaqarpoq IV = tunnga VIK SSAQ QAR : have hjemmel [Trm=til]
inatsit pingaarneq N = pi NGAAR NIQ : hovedlov
inatsit tunngaviusoq N = tunnga VIK U TUQ <law> : grundlov, forfatning
inatsittut tunngavik N = tunnga VIK <law> : hjemmelslov, lovhjemmel
ineeraq taasivissaq N = taa HTR VIK SSAQ <place> : stemmeboks
ineqarneq pillugu inatsit N pl=inatsisit <law> : boliglov [def]
ineqarneq pillugu maalaaruteqartarfik N = maalaar UTE QAR TAR VIK <org> : Boligklagenævnet [prop]
ineqarnermut akilersuut N = aki LIRSUR UTE <money> : husleje [sg]
ineqarnermut akiliut N = aki LIR UTE <money> : husleje [sg]
ineqarnermut akiliutinik kinguaattooruteqarneq N = kinguaap TUUR UTE QAR NIQ <money> : huslejerestance
ineqarnermut akiliutinik qaffaaneq N = qaffap HTR NIQ <event> : huslejestigning
ineqarnermut akiliutip qaffannera N possessed = qaffap NIQ <event> : huslejestigning
ineqarnermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : boligudvalg
ineqarnermut attaveqaasersuutinullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Boliger og Infrastruktur [prop]
ineqarnermut attaveqaqatigiinnermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Boliger og Infrastruktur [prop]
ineqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for boliger
ineqarnermut politikki N loan = politik <abstract> : boligpolitik
ineqarnermut tapiissut N = taper HTR UTE <money> : boligsikring [sg mass]
ineqarnermut tapiissuteqartarneq N = taper HTR UTE QAR TAR NIQ <money> : boligsikring [mass]
ineqartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : beboerforening
ineriartortitsinermut pisortaq N = pi TUQ TAQ <hum> <title> : udviklingschef
ingerlaqqiffiusumik ilinniarneq N = ilinniar NIQ <act> : videregående uddannelse
ingerlaqqiffiusumik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : videregående uddannelse
ingerlaqqilluni ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : videregående uddannelse
ingerlaqqilluni sivisuumik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : lang videregående uddannelse
ingerlaqqittumik ilinniagaqarneq N = ilinniar TAQ QAR NIQ <act> : videregående uddannelse
ingerlatassanut pilersaarut N = pilersaar UTE <text> : aktivitetsplan
ingerlatitsisinnaanermut allagartaq N = allagaq TAQ <text> : kørekort
ingerlatseqatigiiffiit akileraarutaat N possessed = akileraar UTE <money> : selskabsskat
ingerlatseqatigiiffiit pillugit inatsit N pl=inatsisit <law> : selskabslov [def]
ingerlatseqatigiiffik aqutaq N = aqup TAQ <org> : datterselskab
ingerlatseqatigiiffik aqutsisoq N = aqup HTR TUQ <hum> : moderselskab
ingerlatseqatigiiffik piginnittoq N = pi GE HTR TUQ <org> : moderselskab
ingerlatseqatigiiffik pigisaq N = pi GE TAQ <org> : datterselskab
ingerlatseqatigiiffinnik nalunaarsuiffik N = nalunaarsor HTR VIK <org> : selskabsregister
ingerlatseqatigiiffinnut inatsit N pl=inatsisit = inatsit <law> : selskabslov
ingerlatsinermi angusaq N = angu TAQ <money> : driftsresultat
ingerlatsinermi aningaasartuut N = ani NGA USAR TUQ UTE <money> : driftsudgift
ingerlatsinermi ileqqorissaarneq N = ileqqoq GIP SAAR NIQ <abstract> : god forvaltningsskik [mass]
ingerlatsinermi ileqqorissaarnermi tunngavik N = tunnga VIK <abstract> : *princip om god forvaltningsskik
ingerlatsinermi oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : forvaltningsmyndighed
ingerlatsinermi oqartussaq N = oqar TUQ SSAQ <org> : forvaltningsmyndighed
ingerlatsinermik suliaqarneq N = suliaq QAR NIQ <act> : forvaltningsvirksomhed [mass]
ingerlatsinermik suliaqarnivik N = suliaq QAR NIQ VIK <act> : faktisk forvaltningsvirksomhed [mass]
ingerlatsinermut aningaasartuut N = ani NGA USAR TUQ UTE <money> : driftsudgift
ingerlatsinermut naatsorsuutit N plural = naatsorsor UTE <text> : driftsregnskab [sg]
ingerlatsinermut paasissutissaq N = paasi UTE SSAQ <text> : driftsinformation [mass sg]
ingerlatsinermut pisortaq N = pi TUQ TAQ <hum> : driftschef
ingerlatsinermut tapiissut N = taper HTR UTE <money> : driftstilskud
ingerlatsinermut teknikeri N loan = tekniker <hum> : driftstekniker
ingerlatsisinnaanermut allagartaq N = allagaq TAQ <text> : kørekort
ingerlatsivimmi pisortaq N = pi TUQ TAQ <hum> <title> : forvaltningschef
ini attartortagaq N pl=attartortakkat = attartor TAR TAQ <building> : lejebolig
ini atuarfik N = atuar VIK <place> : klasselokale
ini atuartitsivik N = atuar TIP HTR VIK <place> : klasselokale
ini atuartitsiviusoq N = atuar TIP HTR VIK U TUQ <place> : klasseværelse
ini fagimut ilinniarfik N = ilinniar VIK <place> : faglokale
ini kialaarfik N = kiap LAAR VIK <place> : varmestue
ini sungiusartarfik N = sungiusar TAR VIK <place> : træningslokale
inigisamut akiliut N = aki LIR UTE <money> : husleje [sg]
inigisaq nammineq pigisaq N = pi GE TAQ <building> : ejerbolig
ininik paarlaateqatigiinneq N = paarlaap QATE GIIP NIQ <act> : boligbytte
inissaqartitsineq pillugu politikki N loan = politik <abstract> : boligpolitik
inissaqartitsinermut akiliut N = aki LIR UTE <money> : pladsgebyr, pladsleje
inissaqartitsinermut politikki N loan = politik <abstract> : boligpolitik
inissiamut akiliut N = aki LIR UTE <money> : husleje
inissiamut qularnaveeqqusiissut N = qularnaveeqqut LIR HTR UTE <money> : boligindskud
inissiamut siumoortumik akiliut N = aki LIR UTE <money> : boligindskud
inissiani attartortittakkani Adv = attartor TIP TAR TAQ N Lok Pl : i lejeboliger
inissiani nakkutilliisoq N = nakkutiller HTR TUQ <hum> <title> : vicevært, boliginspektør
inissianik amigaateqarneq N = amigar UTE QAR NIQ <abstract> : boligmangel [mass]
inissianik nakkutilliisoq N = nakkutiller HTR TUQ <hum> <title> : vicevært, boliginspektør
inissiaq attartortagaq N pl=attartortakkat = attartor TAR TAQ <building> : lejebolig
inissiaq attartortittagaq N pl=attartortittakkat = attartor TIP TAR TAQ <building> : lejebolig, udlejningsbolig
inissiaq attartugaq N pl=attartukkat = attartor TAQ <building> : lejebolig
inissiaq illersugaq N = illersor TAQ <building> : beskyttet bolig
inissiaq nammineq pigisaq N = pi GE TAQ <building> : ejerlejlighed, ejerbolig
inissiat attartortittakkat N plural = attartor TIP TAR TAQ <building> : udlejningsbolig [pl], lejebolig [pl]
inissiat nammineq pigisat N plural = pi GE TAQ <building> : ejerlejlighed [pl], ejerbolig [pl]
inissiisarfimmi betjenti N loan = betjent <hum> : anstaltsbetjent
inissiisarfimmi nakkutilliisoq N = nakkutiller HTR TUQ <hum> : anstaltsbetjent
inissiisarfimmi paarsisoq N = paare HTR TUQ <hum> : anstaltsbetjent
inissiisarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : anstaltsleder
inissiisarfiup pisortaa N possessed = pi TUQ TAQ <hum> <title> : anstaltsleder
inissitsiterluni ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : konstituerende møde [at=på]
inissitsiternermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : konstitueringsaftale
initaarniarnermut tapiissut N = taper HTR UTE <money> : boligstøtte [sg mass]
innaallagissamik atuineq N = ator HTR NIQ <act> : elforbrug [mass]
innaallagissamik pilersuineq N = pilersor HTR NIQ <act> : elforsyning [mass]
innaallagissap akia N possessed = aki <money> : elpris
innarluuteqarnermut politikki N loan = politik <abstract> : handicappolitik
innarluutilinnut inatsit N pl=inatsisit = inatsit <law> : handicaplov
innarluutilinnut sullissivik N = sullip HTR VIK <org> : handicapcenter
innarluutillit illersuisuat N possessed = illersor HTR TUQ <hum> <title> : handicaptalsmand [def]
innarluutillit peqatigiiffiat N possessed = peqat GIIP VIK <org> : handicapforening [def]
innarluutillit pillugit suliaqarfik N = suliaq QAR VIK <abstract> : handicapområde [at=på]
innarluutillit pillugit tapisiaq N <money> : handicaptillæg
innermik anitsineq N = anip HTR NIQ <event> : vulkanudbrud
innermik anitsisartoq N = anip HTR TAR TUQ <place> : vulkan
inniminniinerup uppernarsarneqarnera N possessed = uppernarsar NIQAR NIQ <text> : bookingbekræftelse
innuttaasunik ataatsimiisitsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : borgermøde [at=på]
innuttaasunik ataatsimiititsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : borgermøde [at=på]
innuttaasunik ataatsimiititsivoq IV = ataaseq iN iLok iSg IP TIP HTR : holde borgermøde
innuttaasunik peqataatitsineq N = peqat U TIP HTR NIQ <act> : borgerinddragelse [mass]
innuttaasunik sullissineq N = sullip HTR NIQ <act> : borgerservice [mass]
innuttaasunik sullissivik N = sullip HTR VIK <org> : borgerservice [mass]
innuttaasunik taasisitsineq N = taa HTR TIP HTR NIQ <event> : folkeafstemning [at=ved]
innuttaasunik tusarniaaneq N = tusar NIAR HTR NIQ <event> : borgerhøring
innuttaasunit siunnersuut N = siunnersor UTE <text> : borgerforslag
innuttaasunut siunnersuut N = siunnersor UTE <text> : borgerforslag
innuttaasunut sullissivik N = sullip HTR VIK <org> : borgerservice [mass]
innuttaasup siunnersuutaa N possessed = siunnersor UTE <text> : borgerforslag
innuttaasut amerlassusiat N possessed = amerla SSUSIQ <unit> : folketal [def], indbyggertal [def]
innuttaasut oqartussaaqataanerat N possessed = oqar TUQ SSAQ U QATE U NIQ <abstract> : demokrati, folkestyre
innuttaasut peqataatinneqarnerat N possessed = peqat U TIP NIQAR NIQ <act> : borgerinddragelse [mass]
innuttaasut peqqissusiat N possessed = peqqip SSUSIQ <abstract> : folkesundhed [def]
innuttaasut siunnersuutaat N possessed = siunnersor UTE <text> : borgerforslag
innuttaasut taasisinneqarnerat N possessed = taa HTR TIP NIQAR NIQ <event> : folkeafstemning
innuttaasutut pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <abstract> : borgerrettighed
innuttaasutut siunnersuusiaq N = siunnersor UTE LIAQ <text> : borgerforslag
innuttaasutut siunnersuut N = siunnersor UTE <text> : borgerforslag
innuttaasuutut siunnersuut N = siunnersor UTE <text> : borgerforslag
inoqatinut attaveqarneq N = ata VIK QAR NIQ <act> : social kontakt [mass]
inoqutigiinni ikiorti N = ikior TE <hum> : hjemmehjælper
inoqutigiit isertitaat N possessed = iser TIP TAQ <money> : husstandsindkomst [sg]
institutimi pisortaq N = pi TUQ TAQ <hum> <title> : institutleder
internetikkut nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : hjemmeside [at=på]
internetikkut pisiniarfik N = pi SI NIAR VIK <building> : netbutik, webshop
internetikkut saassussineq N = saassup HTR NIQ <event> : cyberangreb, hackerangreb
internetikkut tusagassiuut N = tusar TAQ SSAQ LIUR UTE <org> : netmedie
internetimut attaveqaat N = ata VIK QAR UTE <tool> : internetforbindelse
internetimut isersinnaaneq N = iser SINNAA NIQ <abstract> : internetadgang [mass]
internetsikkut tusagassiuut N = tusar TAQ SSAQ LIUR UTE <org> : netmedie
internetsimi isumannaallisaaneq N = isumannaallisar HTR NIQ <abstract> : cybersikkerhed [mass]
inuiaqatigiinni aaqqissuussaaneq N = aaqqissuup TAQ U NIQ <abstract> : samfundsstruktur
inuiaqatigiinni ajornartorsiut N = ajor NAR TUQ SIUT <abstract> : samfundsproblem
inuiaqatigiinni piujuartitsineq N = piu TUAR TIP HTR NIQ <abstract> : samfundsmæssig bæredygtighed [mass]
inuiaqatigiinni piujuartussamik iluaqutaasumik sunniutaasussanik nalilersuineq N = nale LIRSUR HTR NIQ <act> : *vurdering af samfundsmæssig bæredygtighed
inuiaqatigiinni piujuartussamik iluaqutaasumik sunniutissanik nalilersuineq N = nale LIRSUR HTR NIQ <act> : *vurdering af samfundsmæssig bæredygtighed
inuiaqatigiinni sulisitaaneq N = suli TIP TAQ U NIQ <act> : samfundstjeneste [mass]
inuiaqatigiinnik sullissineq N = sullip HTR NIQ <act> : samfundstjeneste [mass]
inuiaqatigiinnut sulisitaaneq N = suli TIP TAQ U NIQ <act> : samfundstjeneste [mass]
inuiaqatigiinnut tunngasoq N = tunnga TUQ <abstract> : samfundsforhold
    : samfundsmæssig [adj] if S(Attrib|Appos)
inuiaqatigiit aaqqissugaanerat N possessed = aaqqissor TAQ U NIQ <abstract> : samfundsstruktur [def]
inuiaqatigiit aningaasaqarnerat N possessed = aningaasaq QAR NIQ <abstract> : samfundsøkonomi [def]
inuiaqatigiit aningaasarsiornerat N possessed = aningaasaq SIUR NIQ <abstract> : samfundsøkonomi [def]
inuiaqatigiit peqqissusiat N possessed = peqqip SSUSIQ <abstract> : folkesundhed [def]
inuiattut ullorsiorneq N = ulloq SIUR NIQ <event> : nationaldag [at=på]
inuit allattorsimaffiat N possessed = allattor SIMA VIK <org> : folkeregister
inuit amerliartornerat N possessed = amerli GIARTUR NIQ <event> : befolkningstilvækst [def]
inuit aqqi N possessed plural = ateq <abstract> : personnavn [pl]
inuit ataasiakkaat N plural = ataasiakkaaq <hum> : enkeltperson [pl]
inuit ataasiakkaat pillugit inatsiseqartitsineq N = inatsit QAR TIP HTR NIQ <law> : privatret [def]
inuit ataqatigiinneersoq N = ata QATE GIIT iN iAbl iPl IR TUQ : fra Inuit Ataqatigiit [adv]
inuit attaveqaataat N possessed = ata VIK QAR UTE <tool> : social medie [pl at=på]
inuit innarluutillit N plural = innarluut LIK <hum> : *person med handicap [pl]
inuit isumaannik paasiniaaneq N = paasi NIAR HTR NIQ <act> : meningsmåling
inuit nalunaarsorneqarfiat N possessed = nalunaarsor NIQAR VIK <org> : folkeregister
inuit nalunaarsorsimaffiat N possessed = nalunaarsor SIMA VIK <text> : folkeregister [def]
inuit oqartussaaqataanerat N possessed = oqar TUQ SSAQ U QATE U NIQ <abstract> : demokrati, folkestyre
inuit pisinnaatitaaffii N possessed = pi SINNAA TIP TAQ U VIK <law> : menneskerettighed [pl]
inuit pisinnaatitaaffii pillugit siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Menneskerettighedsrådet [prop]
inuit taasinerat N possessed = taa HTR NIQ <event> : folkeafstemning
inuit taasisinneqarnerat N possessed = taa HTR TIP NIQAR NIQ <event> : folkeafstemning
inuk attaveqaat N = ata VIK QAR UTE <tool> : kontaktperson
inuk attaveqarfik N = ata VIK QAR VIK <hum> : kontaktperson
inuk attavissaq N = ata VIK SSAQ <hum> : kontaktperson
inuk pillugu paasissutissaq N = paasi UTE SSAQ <text> : personoplysning
inummut ilanngaat N = ilanngar UTE <money> : personfradrag
inummut paasissutissaq N = paasi UTE SSAQ <text> : personoplysning
inummut tapi N : personlig tillæg
inunngornermut allagartaq N = allagaq TAQ <text> : fødselsattest
inunngornermut uppernarsaat N = uppernarsar UTE <text> : fødselsattest
inunnik allattorsimaffik N = allattor SIMA VIK <org> : folkeregister
inunnik isiginnittarneq N = isi GE HTR TAR NIQ <abstract> : menneskesyn
inunnik isumaginninneq N = isuma GE HTR NIQ <org> : socialområde [def], socialvæsen
inunnik isumaginnittoq N = isuma GE HTR TUQ <hum> : socialarbejder, socialrådgiver
inunnik isumaginnittoqarfik N = isuma GE HTR TUQ QAR VIK <org> : socialforvaltning
inunnik nalunaarsuiffik N = nalunaarsor HTR VIK <org> : folkeregister
inunnik nalunaarsuineq N = nalunaarsor HTR NIQ <act> : folkeregistrering [mass]
inunnik nalunaarsuisarfik N = nalunaarsor HTR TAR VIK <org> : folkeregister
inunnik niuerneq N = niuer NIQ <act> : menneskehandel [mass]
inunnik taasisitsineq N = taa HTR TIP HTR NIQ <event> : folkeafstemning [at=ved]
inunnut paasissutissanik inatsit N pl=inatsisit = inatsit <law> : persondatalov
inunnut paasissutissaq N = paasi UTE SSAQ <text> : personoplysning
inussiarnersumik inuulluaqqusillunga Interj = inuk U LLUAR QQU HTR V Cont 1Sg : med venlig hilsen
inussiarnersumik inuulluaqqusilluta Interj = inuk U LLUAR QQU HTR V Cont 1Pl : med venlig hilsen
inuttat pillugit aalajangersaaneq N = aalajanger SAR HTR NIQ <act> : besætningsfastsættelse [mass]
inuttut akisussaaffik N = aki TUQ SSAQ U VIK <abstract> : personligt ansvar [mass Trm=for]
inuttut akisussaaneq N = aki TUQ SSAQ U NIQ <abstract> : personligt ansvar [mass Trm=for]
inuttut ataasiakkaatut Adv = ataasiakkaaq N Aeq Sg : som enkeltperson, individuelt
inuttut atugaq N pl=atukkat = ator TAQ <abstract> : socialt forhold, levevilkår
inuttut atugassarititaasoq N = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : socialt vilkår
inuttut ilanngaat N = ilanngar UTE <money> : personfradrag
inuttut inuuneq N = inuk U NIQ <abstract> : privatliv
inuttut kiffaanngissuseqarneq N = kiffaq U NNGIT SSUSIQ QAR NIQ <abstract> : personlig frihed [mass]
inuttut nammineq soqutigisaqartuuneq N = soqutige TAQ QAR TUQ U NIQ <abstract> : individuel interesse [Ins=i]
inuttut normu N = normu <text> : personnummer, cpr-nummer
inuttut pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <law> : menneskerettighed
inuuinni pilluarit Interj = pilluar V Imp 2Sg : tillykke med fødselsdagen
inuuneq naallugu Adv = naa V Cont 3SgO <time> : hele livet
inuuneq tamaat Adv = tamaq N Akk 3Sg <time> : hele livet
inuunera navianartorsiorpoq IV = navianar TUQ SIUR : være i livsfare
inuunermi aqqusaagaq N pl=aqqusaakkat = aqqusaar TAQ <abstract> : livserfaring
inuunermi atugaq N pl=atukkat = ator TAQ <abstract> : levevilkår [pl]
inuunermi atugassarititaasoq N = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : levevilkår [pl]
inuunermi navianartorsiorneq N = navianar TUQ SIUR NIQ <abstract> : livsfare [mass]
inuunermik navianartorsiorneq N = navianar TUQ SIUR NIQ <abstract> : livsfare [mass]
inuunermik sillimmasiisarfik N = sillimmat LIR HTR TAR VIK <org> : livsforsikringsselskab
inuunermut aarlerinartorsiortitsisoq N = aarlere NAR TUQ SIUR TIP HTR TUQ : livstruende [adj]
inuunermut pingaaruteqarluinnartoq N = pi NGAAR UTE QAR LLUINNAR TUQ : livsvigtig [adj]
inuunermut sillimmasiineq N = sillimmat LIR HTR NIQ <money> : livsforsikring
inuunermut soraarninngornissamullu sillimmasiisarfik N = sillimmat LIR HTR TAR VIK <org> : livs- og pensionsforsikringsselskab
inuunerup ingerlanera N possessed = ingerla NIQ <event> : livets gang [prop]
inuunerup ingerlanerani Adv = ingerla NIQ N Lok Sg 3SgPoss <time> : i løbet af livet
inuunerup naleqassusaa N possessed = nale QAR SSUSIQ <abstract> : livskvalitet [mass]
inuunerup pitsaassusaa N possessed = pitsak U SSUSIQ <abstract> : livskvalitet [mass]
inuuniarnermi atukkat N plural = ator TAQ <abstract> : levevilkår [pl]
inuup normua N possessed = normu <text> : personnummer, cpr-nummer
inuup normuanut uppernarsaat N = uppernarsar UTE <text> : personnummerbevis
inuussutissalerinermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Fødevarestyrelsen [prop]
inuussutissanik pilersuineq N = pilersor HTR NIQ <act> : fødevareforsyning
inuussutissaqarnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Fødevarestyrelsen [prop]
inuussutissarsiornermi siuarsaavik N = siuarsar HTR VIK <org> : erhvervsudviklingscenter
inuussutissarsiornermi siunnersuisooqatigiit N plural = siunnersor HTR TUQ U QATE GIIT <org> : erhvervsråd [sg]
inuussutissarsiornermik ilinniarfik N = ilinniar VIK <building> : erhvervsskole [at=på]
inuussutissarsiornermik ineriartortitsineq N = iner GIARTUR TIP HTR NIQ <act> : erhvervsudvikling [mass]
inuussutissarsiornermik politikki N loan = politik <abstract> : erhvervspolitik
inuussutissarsiornermik siuarsaaneq N = siuarsar HTR NIQ <act> : erhvervsudvikling [mass]
inuussutissarsiornermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Erhvervsstyrelsen [prop]
inuussutissarsiornermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : erhvervsudvalg
inuussutissarsiornermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for erhverv
inuussutissarsiornermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Erhverv [prop]
inuussutissarsiornermut pisortaq N = pi TUQ TAQ <hum> <title> : erhvervschef
inuussutissarsiornermut pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Erhvervsdirektoratet [prop]
inuussutissarsiornermut politikki N loan = politik <abstract> : erhvervspolitik
inuussutissarsiornermut sammivilik N = sammi VIK LIK : erhvervsrettet [adj]
inuussutissarsiornermut siunnersuisooqatigiit N plural = siunnersor HTR TUQ U QATE GIIT <org> : erhvervsråd [sg]
inuussutissarsiornermut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : erhvervsråd [sg]
inuussutissarsiornikkut inuuneq N = inuk U NIQ <abstract> : erhvervsliv
inuussutissarsiornikkut siuarsaavik N = siuarsar HTR VIK <org> : erhvervsudviklingscenter
inuussutissarsiornikkut suleqatigiinneq N = suli QATE GIIP NIQ <act> : erhvervssamarbejde
inuussutissarsiuteqartutut atuisoq N = ator HTR TUQ <hum> : erhvervsbruger
inuussutissarsiutigalugu aalisarneq N = aalisar NIQ <act> : erhvervsfiskeri [mass], erhvervsmæssigt fiskeri [mass]
inuussutissarsiutigalugu aalisartoq N = aalisar TUQ <hum> : erhvervsfisker
inuussutissarsiutigalugu aamma sunngiffimmi tuttunniarneq N = tuttu T NIAR NIQ <act> : erhvervs- og fritidsfangst af rensdyr [prop]
inuussutissarsiutigalugu aamma sunngiffimmi umimmanniarneq N = umimmak T NIAR NIQ <act> : erhvervs- og fritidsfangst af moskusokser [prop]
inuussutissarsiutigalugu piniarneq N = pi NIAR NIQ <act> : erhvervsfangst [mass], erhvervsjagt [mass]
inuussutissarsiutigalugu piniarnermut allagartaq N = allagaq TAQ <text> : erhvervsjagtbevis
inuussutissarsiutigalugu piniarsinnaanermik allagartalik N = allagaq TAQ LIK <hum> : *person med erhvervsjagtbevis
inuussutissarsiutigalugu piniartoq N = pi NIAR TUQ <hum> : erhvervsfanger
inuussutissarsiutinik ilinniarfik N = ilinniar VIK <building> : erhvervsskole [at=på]
inuussutissarsiutinik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : erhvervsuddannelse
inuussutissarsiutinik ineriartortitsineq N = iner GIARTUR TIP HTR NIQ <act> : erhvervsudvikling [mass]
inuussutissarsiutinik ingerlatalik N pl=ingerlatallit = ingerlap TAQ LIK <hum> : erhvervsdrivende [adj], virksomhed
    : erhvervsliv [sg def], erhvervsdrivende [adj] if S(Pl) !D(Num)
inuussutissarsiutinik ingerlataqartoq N = ingerlap TAQ QAR TUQ <hum> : erhvervsdrivende
inuussutissarsiutinut aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : erhvervsfond
inuussutissarsiutinut ilinniarfik N = ilinniar VIK <building> : erhvervsskole [at=på]
inuussutissarsiutinut ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <abstract> : erhvervsuddannelse
inuussutissarsiutinut sammiveqartumik Adv = sammi VIK QAR TUQ N Ins Sg : erhvervsrettet [adj]
inuussutissarsiutitaarniarluni ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : erhvervsuddannelse
inuussutissarsiutitigut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : erhvervsråd [sg]
inuusuttunut inissiaq N = inissiaq <building> : ungdomsbolig
inuusuttunut politikkeqarneq N = politik QAR NIQ <abstract> : ungdomspolitik
inuusuttunut politikki N loan = politik <abstract> : ungdomspolitik
inuusuttut ilinniarfiat N possessed = ilinniar VIK <org> : ungdomsuddannelse
inuutissarsiutigalugu piniartoq N = pi NIAR TUQ <hum> : erhvervsfanger
inuutissarsiutinik ingerlatsisutut aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : erhvervsdrivende fond
ipilluni ajunaarneq N = ajor NAAR NIQ <event> : drukneulykke
ippassaq ualikkut Adv <time> <past> : i går eftermiddags
ippassaq ullaakkut Adv = ullaaq N Via Sg <time> <past> : i går morges
ippassaq unnukkut Adv = unnuk N Via Sg <time> <past> : i går aftes
isernissamut allagartaq N = allagaq TAQ <text> : adgangskort
isertitanik akileraarut N = akileraar UTE <money> : indkomstskat
isertitanik nalunaarsuineq N = nalunaarsor HTR NIQ <act> : selvangivelse
isertitanik nalunaarsuut N <text> : selvangivelse
isertitanit akileraarut N = akileraar UTE <money> : indkomstskat
isertitanut akileraarut N = akileraar UTE <money> : indkomstskat
isertitaq atorneqarsinnaasoq N = ator NIQ QAR SINNAA TUQ <money> : disponibel indkomst
isertitat akileraaruteqaataasussat N plural = akileraar UTE QAR UTE U TUQ SSAQ <money> : skattepligtig indkomst [sg]
isertitat akileraaruteqaataasut N plural = akileraar UTE QAR UTE U TUQ <money> : skattepligtig indkomst [sg]
isertitat akileraaruteqaatissat N plural = akileraar UTE QAR UTE SSAQ <money> : skattepligtig indkomst [sg]
isertitat naapertorlugit annertussusiliisarneq N = angi NIQ TU SSUSIQ LIR HTR TAR NIQ <act> : indtægtsregulering
isertitat pillugit nalunaarut N = nalunaar UTE <law> : indkomsterklæring
isertitat tamarmiusut N plural = tamarmiu TUQ <money> : samlet indkomst [sg], bruttoindkomst [sg]
isertitatigut annaasaq N = annaa TAQ <abstract> : indtægtstab
isertitsivimmi nakkutilliisoq N = nakkutiller HTR TUQ <hum> : anstaltsbetjent
isiginnaartartunik misissuineq N = misissor HTR NIQ <act> : seerundersøgelse
isiginnaartitsisarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : teaterchef
isikkamik arsaanneq N = arsar UTE NIQ <event> : fodbold [mass]
isikkamik arsarluni unammineq N = unammi NIQ <event> : fodboldkamp
isikkamik arsarneq N = arsar NIQ <act> : fodbold [mass]
isikkamik arsarpoq IV = arsar : spille fodbold
isikkamik arsartartoq N = arsar TAR TUQ <hum> : fodboldspiller
isikkamik arsartartut kattuffiat N possessed = kattup VIK <org> : fodboldforbund
isikkamik arsartartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : fodboldklub
isikkap inuaa N possessed = inuaq <body> : tå
isinut nakorsaq N = nakorsaq <hum> <title> : øjenlæge
isit nakorsaat N possessed = nakorsaq <hum> <title> : øjenlæge
issiavik assakaasulik N = assakaa TUQ LIK <tool> : kørestol
issiavik kaassuartagaq N = kaassuartagaq <vehicle> : kørestol
issiavik ornavaffilik N = ornavaffilik <tool> : lænestol
issiavik takisooq N = takisooq <tool> : bænk [at=på]
issittumi ilisimatusarneq N = ilisimatusar NIQ <act> : arktisk forskning [mass]
issittumi kommando N = kommando <org> : Arktisk Kommando [prop]
issittumi sakkutooqarfik N = sakkutooq QAR VIK <org> : Arktisk Kommando [prop]
issittumi sakkutuut N plural = sakkutooq <org> : Arktisk Kommando [prop]
issittumi siunnersuisooqatigiit N plural = siunnersor HTR TUQ U QATE GIIT <org> : Arktisk Råd [prop sg]
issittumi siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Arktisk Råd [prop sg]
issittup imartaa N possessed = imaq TAQ <place> : arktisk farvand
isumaginninnermi ikiorti N = ikior TE <hum> : socialhjælper
isumaginninnermi ingerlatsivik N = ingerlap HTR VIK <org> : socialforvaltning
isumaginninnermi pensionisiaq N = pension SIAQ <money> : social pension
isumaginninnermi pisortaq N = pi TUQ TAQ <hum> <title> : socialchef, socialdirektør
isumaginninnermi siunnersorti N = siunnersor TE <hum> : socialrådgiver
isumaginninnermik suliaqartoq N = suliaq QAR TUQ <hum> : socialarbejder
isumaginninnermik suliassaqarfik N = suliaq SSAQ QAR VIK <abstract> : socialområde [def at=på]
isumaginninnermik susassaqarfik N = susassaq QAR VIK <abstract> : socialområde [def at=på]
isumaginninnermut \u002c ilaqutariinnut \u002c suliffeqarnermut nunamullu namminermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Sociale Anliggender\u002c Familier\u002c Arbejdsmarked og Indenrigsanliggender [prop]
isumaginninnermut \u002c suliffeqarnermut nunamullu namminermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Sociale Anliggender\u002c Arbejdsmarked og Indenrigsanliggender [prop]
isumaginninnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Socialstyrelsen [prop]
isumaginninnermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : socialudvalg
isumaginninnermut immikkoortortaqarfik N = immikkoor TUQ TAQ QAR VIK <org> : socialafdeling
isumaginninnermut ingerlatsivik N = ingerlap HTR VIK <org> : socialforvaltning
isumaginninnermut ministeri N loan = minister <hum> <title> : socialminister
isumaginninnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for sociale anliggender
isumaginninnermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Sociale Anliggender [prop]
isumaginninnermut pisortaq N = pi TUQ TAQ <hum> <title> : socialchef, socialdirektør
isumaginninnermut politikki N loan = politik <abstract> : socialpolitik
isumaginninnermut siunnersorti N = siunnersor TE <hum> <title> : socialrådgiver
isumaginninnermut suliassaqarfik N = suliaq SSAQ QAR VIK <abstract> : socialområde [def at=på]
isumaginninnermut sulisoqarnermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Sociale Anliggender og Arbejdsmarked [prop]
isumaginninnermut tunngasoq N = tunnga TUQ <abstract> : socialt forhold
    : social [adj] if S(Attrib|Appos)
isumaginninnikkut ikiorsiissut N = ikior SIR HTR UTE <money> : social ydelse
isumaginninnikkut qulakkeerinninneq N = qulakkeer HTR NIQ <abstract> : social sikkerhedsnet [def]
isumaginninnikkut suliniut N = suli NIUTE <act> : social indsats
isumaginnittoqarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : socialchef
isumalioqatigiissitami siulittaasoq N = siulittar HTR TUQ <hum> <title> : kommissionsformand
isumannaallisaanermut akuersissutigineqartarneq N = akuere HTR UTE GE NIQAR TAR NIQ <act> : sikkerhedsgodkendelse
isumannaallisaanermut pilersaarut N = pilersaar UTE <text> : sikkerhedsplan
isumannaallisaanermut piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : sikkerhedskrav
isumannaallisaanermut politikki N loan = politik <abstract> : sikkerhedspolitik
isumannaallisaanikkut misissuineq N = misissor HTR NIQ <act> : sikkerhedskontrol
isumaqatigiinniarnermut immikkoortortaqarfik N = immikkoor TUQ TAQ QAR VIK <org> : forhandlingsafdeling, overenskomstafdeling
isumaqatigiissutit naapertorlugit atorfeqartitaq N = ator VIK QAR TIP TAQ <hum> : overenskomstansat [adj]
isumaqatiginninniarnermi pisortaq N = pi TUQ TAQ <hum> <title> : forhandlingschef
isumaqatiginninniarnermi siuttoq N = siuttoq <hum> <title> : forhandlingsleder
isumasiuinermi inerneq N = iner NIQ <abstract> : afstemningsresultat
isummaminik allannguivoq IV = alla NNGUR HTR <telic> : ændre mening, skifte mening
isummanik misissuineq N = misissor HTR NIQ <act> : meningsmåling
isummanik saqqummiussisinnaaneq N = saqqummer UTE HTR SINNAA NIQ <law> : ytringsfrihed [mass]
iviangikkut kræfteqarneq N = kræft QAR NIQ <illness> : brystkræft [mass]
iviangikkut kræfteqarpoq IV = kræft QAR : have brystkræft
iviangikkut kræfterneq N = kræft R NIQ <illness> : brystkræft [mass]
iviangikkut kræfti N loan = kræft <illness> : brystkræft [mass]
ivigaasaaqqanik arsaattarfik N = arsar UTE TAR VIK <place> : kunstgræsbane [at=på]
