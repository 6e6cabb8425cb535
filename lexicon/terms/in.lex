# Terms from 'in'. Model-labelled; the format is in docs/lexicon.md.

inaarummik naatsorsugaq N pl=naatsorsukkat = naatsorsor TAQ <text> : slutopgørelse
inaarummik naatsorsuineq N = naatsorsor HTR NIQ <text> : slutopgørelse
inaarutaasumik misilitsinneq N = misilip TIP NIQ <event> : afgangsprøve [at=til], afsluttende prøve [at=til]
inaarutaasumik naatsorsugaq N pl=naatsorsukkat = naatsorsor TAQ <text> : slutopgørelse
inaarutaasumik naatsorsuineq N = naatsorsor HTR NIQ <text> : slutopgørelse, endelig opgørelse
inatsimmi aalajangersagaq N pl=aalajangersakkat = aalajanger SAR TAQ <law> : bestemmelse, lovbestemmelse
inatsimmi malittarisassaq N = malip TARE TAQ SSAQ <law> : retsregel, lovregel
inatsimmi piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : lovkrav
inatsimmi tunngavissaliivoq IV = tunnga VIK SSAQ LIR HTR : skabe hjemmel [Trm=til]
inatsimmik unioqqutitsineq N = unioqqutip HTR NIQ <act> : lovovertrædelse
inatsimmut allannguut N = alla NNGUR UTE <law> : ændringslov, lovændring
inatsimmut nassuiaat N = nassuiar UTE <text> : lovbemærkning
inatsisartuni ilaasortaatitaq N = ila U TUQ TAQ U TIP TAQ <hum> : *medlem af Inatsisartut
    : *mandat i Inatsisartut if D(Num)
inatsisartuni ilaasortaq N = ila U TUQ TAQ <hum> : *medlem af Inatsisartut
inatsisartunut ilaasortaq N = ila U TUQ TAQ <hum> : *medlem af Inatsisartut
inatsisartunut qinersineq N = qiner HTR NIQ <event> : inatsisartutvalg [at=ved], *valg til Inatsisartut
inatsisartut aalajangiiffigisassaattut siunnersuut N = siunnersor UTE <law> : *forslag til inatsisartutbeslutning, beslutningsforslag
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
inatsiseqarnermut ministereqarfik N = minister QAR VIK <org> : Justitsministeriet [prop]
inatsiseqarnermut ministeri N loan = minister <hum> : justitsminister
inatsiseqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for justitsområdet
inatsiseqarnermut tunngasoq N = tunnga TUQ <abstract> : retsområde [sg def at=på]
    : retlig [adj] if S(Attrib|Appos)
inatsiseqartitsinikkut innarlitsaaliineq N : retssikkerhed [mass]
inatsisinik atortitsineq N = ator TIP HTR NIQ <act> : retshåndhævelse [mass], justitsområde [def]
inatsisinik atortitsinermut ministereqarfik N = minister QAR VIK <org> : Justitsministeriet [prop]
inatsisinik atortitsinermut ministeri N loan = minister <hum> <title> : justitsminister
inatsisinik atuutsitsineq N = atuup TIP HTR NIQ <act> : retshåndhævelse [mass], justitsområde [def]
inatsisinik atuutsitsinermut ministereqarfik N = minister QAR VIK <org> : Justitsministeriet [prop]
inatsisinik atuutsitsinermut ministeri N loan = minister <hum> <title> : justitsminister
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
inatsisitigut ataataqanngitsoq N = ataata QAR NNGIT TUQ <hum> : juridisk faderløs [adj]
inatsisitigut ikiorsiineq N = ikior SIR HTR NIQ <act> : retshjælp [mass]
inatsisitigut illersugaaneq N = illersor TAQ U NIQ <law> : retssikkerhed [mass], retsbeskyttelse [mass]
inatsisitigut inissisimaneq N = ini SSIP SIMA NIQ <law> : retsstilling
inatsisitigut isumannaatsuuneq N = isumannaap TUQ U NIQ <law> : retssikkerhed [mass]
inatsisitigut malittarisassaq N = malip TARE TAQ SSAQ <law> : retsregel
inatsisitigut tunngavik N = tunnga VIK <law> : lovhjemmel, hjemmel, retsgrundlag
inatsisitigut tunngavissaq N = tunnga VIK SSAQ <law> : hjemmel, lovhjemmel, lovgrundlag
inatsisitigut tunngavissaqarpoq IV = tunnga VIK SSAQ QAR : have hjemmel [Trm=til]
inatsit pingaarneq N = pi NGAAR NIQ : hovedlov
inatsit tunngaviusoq N = tunnga VIK U TUQ <law> : grundlov, forfatning
inatsittut tunngavik N = tunnga VIK <law> : hjemmelslov, lovhjemmel
ineqarneq pillugu inatsit N pl=inatsisit <law> : boliglov [def]
ineqarneq pillugu maalaaruteqartarfik N = maalaar UTE QAR TAR VIK <org> : Boligklagenævnet [prop]
ineqarnermut akiliut N = aki LIR UTE <money> : husleje [sg]
ineqarnermut attaveqaqatigiinnermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Boliger og Infrastruktur [prop]
ineqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for boliger
ineqarnermut tapiissut N = taper HTR UTE <money> : boligsikring [sg mass]
ineqartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : beboerforening
ineriartortitsinermut pisortaq N = pi TUQ TAQ <hum> <title> : udviklingschef
ingerlaqqiffiusumik ilinniarneq N = ilinniar NIQ <act> : videregående uddannelse
ingerlaqqiffiusumik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : videregående uddannelse
ingerlatassanut pilersaarut N = pilersaar UTE <text> : aktivitetsplan
ingerlatseqatigiiffiit akileraarutaat N possessed = akileraar UTE <money> : selskabsskat
ingerlatseqatigiiffiit pillugit inatsit N pl=inatsisit <law> : selskabslov [def]
ingerlatseqatigiiffik aqutsisoq N = aqup HTR TUQ <hum> : moderselskab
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
ini atuartitsiviusoq N = atuar TIP HTR VIK U TUQ <place> : klasseværelse
inigisamut akiliut N = aki LIR UTE <money> : husleje [sg]
inissiamut akiliut N = aki LIR UTE <money> : husleje
inissiani attartortittakkani Adv = attartor TIP TAR TAQ N Lok Pl : i lejeboliger
inissiaq attartortittagaq N pl=attartortittakkat = attartor TIP TAR TAQ <building> : lejebolig, udlejningsbolig
inissiaq nammineq pigisaq N = pi GE TAQ <building> : ejerlejlighed, ejerbolig
inissiat attartortittakkat N plural = attartor TIP TAR TAQ <building> : udlejningsbolig [pl], lejebolig [pl]
inissiat nammineq pigisat N plural = pi GE TAQ <building> : ejerlejlighed [pl], ejerbolig [pl]
inissiisarfimmi paarsisoq N = paare HTR TUQ <hum> : anstaltsbetjent
innaallagissamik pilersuineq N = pilersor HTR NIQ <act> : elforsyning [mass]
innarluutilinnut sullissivik N = sullip HTR VIK <org> : handicapcenter
innarluutillit illersuisuat N possessed = illersor HTR TUQ <hum> <title> : handicaptalsmand [def]
innarluutillit peqatigiiffiat N possessed = peqat GIIP VIK <org> : handicapforening [def]
innarluutillit pillugit tapisiaq N <money> : handicaptillæg
innermik anitsineq N = anip HTR NIQ <event> : vulkanudbrud
innermik anitsisartoq N = anip HTR TAR TUQ <place> : vulkan
innuttaasunik ataatsimiisitsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : borgermøde [at=på]
innuttaasunik ataatsimiititsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : borgermøde [at=på]
innuttaasunik ataatsimiititsivoq IV = ataaseq iN iLok iSg IP TIP HTR : holde borgermøde
innuttaasunik peqataatitsineq N = peqat U TIP HTR NIQ <act> : borgerinddragelse [mass]
innuttaasunik sullissineq N = sullip HTR NIQ <act> : borgerservice [mass]
innuttaasunik sullissivik N = sullip HTR VIK <org> : borgerservice [mass]
innuttaasunik taasisitsineq N = taa HTR TIP HTR NIQ <event> : folkeafstemning [at=ved]
innuttaasunit siunnersuut N = siunnersor UTE <text> : borgerforslag
innuttaasunut siunnersuut N = siunnersor UTE <text> : borgerforslag
innuttaasunut sullissivik N = sullip HTR VIK <org> : borgerservice [mass]
innuttaasut amerlassusiat N possessed = amerla SSUSIQ <unit> : folketal [def], indbyggertal [def]
innuttaasut peqataatinneqarnerat N possessed = peqat U TIP NIQAR NIQ <act> : borgerinddragelse [mass]
innuttaasut peqqissusiat N possessed = peqqip SSUSIQ <abstract> : folkesundhed [def]
innuttaasutut pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <abstract> : borgerrettighed
innuttaasutut siunnersuusiaq N = siunnersor UTE LIAQ <text> : borgerforslag
innuttaasutut siunnersuut N = siunnersor UTE <text> : borgerforslag
innuttaasuutut siunnersuut N = siunnersor UTE <text> : borgerforslag
inoqatinut attaveqarneq N = ata VIK QAR NIQ <act> : social kontakt [mass]
inoqutigiit isertitaat N possessed = iser TIP TAQ <money> : husstandsindkomst [sg]
institutimi pisortaq N = pi TUQ TAQ <hum> <title> : institutleder
internetikkut nittartagaq N pl=nittartakkat = nittar TAR TAQ <text> : hjemmeside [at=på]
internetikkut pisiniarfik N = pi SI NIAR VIK <building> : netbutik, webshop
internetimut attaveqaat N = ata VIK QAR UTE <tool> : internetforbindelse
internetsimi isumannaallisaaneq N = isumannaallisar HTR NIQ <abstract> : cybersikkerhed [mass]
inuiaqatigiinni aaqqissuussaaneq N = aaqqissuup TAQ U NIQ <abstract> : samfundsstruktur
inuiaqatigiinni ajornartorsiut N = ajor NAR TUQ SIUT <abstract> : samfundsproblem
inuiaqatigiinni piujuartitsineq N = piu TUAR TIP HTR NIQ <abstract> : samfundsmæssig bæredygtighed [mass]
inuiaqatigiinnut tunngasoq N = tunnga TUQ <abstract> : samfundsforhold
    : samfundsmæssig [adj] if S(Attrib|Appos)
inuiaqatigiit aaqqissugaanerat N possessed = aaqqissor TAQ U NIQ <abstract> : samfundsstruktur [def]
inuiaqatigiit aningaasaqarnerat N possessed = aningaasaq QAR NIQ <abstract> : samfundsøkonomi [def]
inuiaqatigiit aningaasarsiornerat N possessed = aningaasaq SIUR NIQ <abstract> : samfundsøkonomi [def]
inuiattut ullorsiorneq N = ulloq SIUR NIQ <event> : nationaldag [at=på]
inuit amerliartornerat N possessed = amerli GIARTUR NIQ <event> : befolkningstilvækst [def]
inuit aqqi N possessed plural = ateq <abstract> : personnavn [pl]
inuit ataasiakkaat N plural = ataasiakkaaq <hum> : enkeltperson [pl]
inuit ataqatigiinneersoq N = ata QATE GIIT iN iAbl iPl IR TUQ : fra Inuit Ataqatigiit [adv]
inuit attaveqaataat N possessed = ata VIK QAR UTE <tool> : social medie [pl at=på]
inuit innarluutillit N plural = innarluut LIK <hum> : *person med handicap [pl]
inuit nalunaarsorsimaffiat N possessed = nalunaarsor SIMA VIK <text> : folkeregister [def]
inuit pisinnaatitaaffii N possessed = pi SINNAA TIP TAQ U VIK <law> : menneskerettighed [pl]
inuk attaveqaat N = ata VIK QAR UTE <tool> : kontaktperson
inummut ilanngaat N = ilanngar UTE <money> : personfradrag
inummut paasissutissaq N = paasi UTE SSAQ <text> : personoplysning
inummut tapi N : personlig tillæg
inunnik allattorsimaffik N = allattor SIMA VIK <org> : folkeregister
inunnik isiginnittarneq N = isi GE HTR TAR NIQ <abstract> : menneskesyn
inunnik isumaginninneq N = isuma GE HTR NIQ <org> : socialområde [def], socialvæsen
inunnik isumaginnittoq N = isuma GE HTR TUQ <hum> : socialarbejder, socialrådgiver
inunnik isumaginnittoqarfik N = isuma GE HTR TUQ QAR VIK <org> : socialforvaltning
inunnik nalunaarsuiffik N = nalunaarsor HTR VIK <org> : folkeregister
inunnik taasisitsineq N = taa HTR TIP HTR NIQ <event> : folkeafstemning [at=ved]
inunnut paasissutissaq N = paasi UTE SSAQ <text> : personoplysning
inussiarnersumik inuulluaqqusillunga Interj = inuk U LLUAR QQU HTR V Cont 1Sg : med venlig hilsen
inussiarnersumik inuulluaqqusilluta Interj = inuk U LLUAR QQU HTR V Cont 1Pl : med venlig hilsen
inuttut ataasiakkaatut Adv = ataasiakkaaq N Aeq Sg : som enkeltperson, individuelt
inuttut ilanngaat N = ilanngar UTE <money> : personfradrag
inuttut inuuneq N = inuk U NIQ <abstract> : privatliv
inuttut kiffaanngissuseqarneq N = kiffaq U NNGIT SSUSIQ QAR NIQ <abstract> : personlig frihed [mass]
inuttut nammineq soqutigisaqartuuneq N = soqutige TAQ QAR TUQ U NIQ <abstract> : individuel interesse [Ins=i]
inuttut normu N = normu <text> : personnummer, cpr-nummer
inuttut pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <law> : menneskerettighed
inuuinni pilluarit Interj = pilluar V Imp 2Sg : tillykke med fødselsdagen
inuuneq naallugu Adv = naa V Cont 3SgO <time> : hele livet
inuuneq tamaat Adv = tamaq N Akk 3Sg <time> : hele livet
inuunermi aqqusaagaq N pl=aqqusaakkat = aqqusaar TAQ <abstract> : livserfaring
inuunermi atugaq N pl=atukkat = ator TAQ <abstract> : levevilkår [pl]
inuunermi atugassarititaasoq N = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : levevilkår [pl]
inuunermut sillimmasiineq N = sillimmat LIR HTR NIQ <money> : livsforsikring
inuunerup ingerlanera N possessed = ingerla NIQ <event> : livets gang [prop]
inuunerup ingerlanerani Adv = ingerla NIQ N Lok Sg 3SgPoss <time> : i løbet af livet
inuunerup naleqassusaa N possessed = nale QAR SSUSIQ <abstract> : livskvalitet [mass]
inuunerup pitsaassusaa N possessed = pitsak U SSUSIQ <abstract> : livskvalitet [mass]
inuuniarnermi atukkat N plural = ator TAQ <abstract> : levevilkår [pl]
inuup normua N possessed = normu <text> : personnummer, cpr-nummer
inuussutissalerinermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Fødevarestyrelsen [prop]
inuussutissanik pilersuineq N = pilersor HTR NIQ <act> : fødevareforsyning
inuussutissaqarnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Fødevarestyrelsen [prop]
inuussutissarsiornermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Erhvervsstyrelsen [prop]
inuussutissarsiornermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : erhvervsudvalg
inuussutissarsiornermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for erhverv
inuussutissarsiornermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Erhverv [prop]
inuussutissarsiornermut pisortaq N = pi TUQ TAQ <hum> <title> : erhvervschef
inuussutissarsiornermut pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Erhvervsdirektoratet [prop]
inuussutissarsiornikkut suleqatigiinneq N = suli QATE GIIP NIQ <act> : erhvervssamarbejde
inuussutissarsiutigalugu aalisarneq N = aalisar NIQ <act> : erhvervsfiskeri [mass], erhvervsmæssigt fiskeri [mass]
inuussutissarsiutigalugu aalisartoq N = aalisar TUQ <hum> : erhvervsfisker
inuussutissarsiutigalugu aamma sunngiffimmi tuttunniarneq N = tuttu T NIAR NIQ <act> : erhvervs- og fritidsfangst af rensdyr [prop]
inuussutissarsiutigalugu aamma sunngiffimmi umimmanniarneq N = umimmak T NIAR NIQ <act> : erhvervs- og fritidsfangst af moskusokser [prop]
inuussutissarsiutigalugu piniarneq N = pi NIAR NIQ <act> : erhvervsfangst [mass], erhvervsjagt [mass]
inuussutissarsiutigalugu piniarnermut allagartaq N = allagaq TAQ <text> : erhvervsjagtbevis
inuussutissarsiutigalugu piniarsinnaanermik allagartalik N = allagaq TAQ LIK <hum> : *person med erhvervsjagtbevis
inuussutissarsiutigalugu piniartoq N = pi NIAR TUQ <hum> : erhvervsfanger
inuussutissarsiutinik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : erhvervsuddannelse
inuussutissarsiutinik ineriartortitsineq N = iner GIARTUR TIP HTR NIQ <act> : erhvervsudvikling [mass]
inuussutissarsiutinik ingerlataqartoq N = ingerlap TAQ QAR TUQ <hum> : erhvervsdrivende
inuutissarsiutigalugu piniartoq N = pi NIAR TUQ <hum> : erhvervsfanger
ippassaq ualikkut Adv <time> <past> : i går eftermiddags
ippassaq ullaakkut Adv = ullaaq N Via Sg <time> <past> : i går morges
ippassaq unnukkut Adv = unnuk N Via Sg <time> <past> : i går aftes
isertitanik akileraarut N = akileraar UTE <money> : indkomstskat
isertitanik nalunaarsuineq N = nalunaarsor HTR NIQ <act> : selvangivelse
isertitanik nalunaarsuut N <text> : selvangivelse
isertitanit akileraarut N = akileraar UTE <money> : indkomstskat
isertitanut akileraarut N = akileraar UTE <money> : indkomstskat
isertitaq atorneqarsinnaasoq N = ator NIQ QAR SINNAA TUQ <money> : disponibel indkomst
isertitat akileraaruteqaataasussat N plural = akileraar UTE QAR UTE U TUQ SSAQ <money> : skattepligtig indkomst [sg]
isertitat akileraaruteqaataasut N plural = akileraar UTE QAR UTE U TUQ <money> : skattepligtig indkomst [sg]
isertitat pillugit nalunaarut N = nalunaar UTE <law> : indkomsterklæring
isertitat tamarmiusut N plural = tamarmiu TUQ <money> : samlet indkomst [sg], bruttoindkomst [sg]
isertitatigut annaasaq N = annaa TAQ <abstract> : indtægtstab
isikkamik arsaanneq N = arsar UTE NIQ <event> : fodbold [mass]
isikkamik arsarneq N = arsar NIQ <act> : fodbold [mass]
isikkamik arsarpoq IV = arsar : spille fodbold
isikkamik arsartartoq N = arsar TAR TUQ <hum> : fodboldspiller
isikkap inuaa N possessed = inuaq <body> : tå
issiavik kaassuartagaq N = kaassuartagaq <vehicle> : kørestol
issiavik ornavaffilik N = ornavaffilik <tool> : lænestol
issiavik takisooq N = takisooq <tool> : bænk [at=på]
issittumi ilisimatusarneq N = ilisimatusar NIQ <act> : arktisk forskning [mass]
issittumi kommando N = kommando <org> : Arktisk Kommando [prop]
issittumi sakkutooqarfik N = sakkutooq QAR VIK <org> : Arktisk Kommando [prop]
issittumi sakkutuut N plural = sakkutooq <org> : Arktisk Kommando [prop]
issittumi siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Arktisk Råd [prop sg]
issittup imartaa N possessed = imaq TAQ <place> : arktisk farvand
isumaginninnermi ikiorti N = ikior TE <hum> : socialhjælper
isumaginninnermi ingerlatsivik N = ingerlap HTR VIK <org> : socialforvaltning
isumaginninnermi pensionisiaq N = pension SIAQ <money> : social pension
isumaginninnermi pisortaq N = pi TUQ TAQ <hum> <title> : socialchef, socialdirektør
isumaginninnermi siunnersorti N = siunnersor TE <hum> : socialrådgiver
isumaginninnermik suliaqartoq N = suliaq QAR TUQ <hum> : socialarbejder
isumaginninnermik suliassaqarfik N = suliaq SSAQ QAR VIK <abstract> : socialt område [def at=på]
isumaginninnermik susassaqarfik N = susassaq QAR VIK <abstract> : socialområde [def at=på]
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
isumaginninnermut sulisoqarnermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Sociale Anliggender og Arbejdsmarked [prop]
isumaginninnermut tunngasoq N = tunnga TUQ <abstract> : socialt forhold
    : social [adj] if S(Attrib|Appos)
isumaginninnikkut ikiorsiissut N = ikior SIR HTR UTE <money> : social ydelse
isumaginninnikkut suliniut N = suli NIUTE <act> : social indsats
isumaginnittoqarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : socialchef
isumalioqatigiissitami siulittaasoq N = siulittar HTR TUQ <hum> <title> : kommissionsformand
isumannaallisaanermut pilersaarut N = pilersaar UTE <text> : sikkerhedsplan
isumasiuinermi inerneq N = iner NIQ <abstract> : afstemningsresultat
juullimi inuulluaqqussut N = inuk U LLUAR QQU UTE <text> : julehilsen
juullimi kissaat N <abstract> : juleønske
juullimi pilluarit Interj = pilluar V Imp 2Sg : glædelig jul
juullimi pilluaritsi Interj = pilluar V Imp 2Pl : glædelig jul
juullimi tunissut N = tuni UTE <tool> : julegave
juullimut pinnersaat N = pinner SAR UTE <tool> : julepynt [mass sg]
juullimut tunissut N = tuni UTE <tool> : julegave
juullip aappaa N possessed = aappaq <time> : anden juledag [prop]
juullip aappaani Adv = aappaq N Lok Sg 3SgPoss <time> : anden juledag
juullip inua N possessed = inuk <hum> : julemand [def]
juullip orpia N possessed = orpik <plant> : juletræ
juullip ulloriaa N possessed = ulloriaq <tool> : julestjerne
juullip ullua N possessed = ulloq <time> : juledag
kabelip kittorarnera N possessed = kittorar NIQ <event> : kabelbrud
kalaaleq arnaq N <hum> : grønlandsk kvinde
kalaallisut atuartitsineq N = atuar TIP HTR NIQ <act> : grønlandskundervisning [mass]
kalaallisut ilinniartitsineq N = ilinniar TIP HTR NIQ <act> : grønlandskundervisning [mass]
kalaallisut oqaaseqarpoq IV = oqaaseq QAR <say> <telic> : tale grønlandsk
kalaallisut oqaasilik N pl=oqaasillit = oqaaseq LIK : grønlandsktalende [adj], grønlandsksproget [adj]
kalaallisut oqaluppoq IV = oqalup : tale grønlandsk
kalaallit erfalasuat N possessed = erfala TUQ <tool> : grønlandsk flag [def]
kalaallit illuat N possessed = illu <building> : Det Grønlandske Hus [prop]
kalaallit illuutaat N possessed = illu UTE <building> : Det Grønlandske Hus [prop]
kalaallit kulturiat N possessed = kultur <abstract> : grønlandsk kultur [def]
kalaallit meerartaat N possessed = meeraq TAQ <hum> : grønlandsk barn [pl]
kalaallit nunaanneerpoq IV = nuna iN iAbl iSg i3PlPoss IR : komme fra Grønland
kalaallit nunaanni eqqartuussisuuneqarfik N = eqqartuup HTR TUQ U NIQ QAR VIK <org> : Grønlands Landsret [prop]
kalaallit nunaanni eqqartuussivik N = eqqartuup HTR VIK <org> : Retten i Grønland [prop]
kalaallit nunaanni namminersorlutik oqartussat N plural = oqar TUQ SSAQ <org> : Grønlands Selvstyre [prop sg]
kalaallit nunaanni politiit N plural = politi <org> : Grønlands Politi [prop sg]
kalaallit nunaanni timersoqatigiit kattuffiat N possessed = kattup VIK <org> : Grønlands Idrætsforbund [prop]
kalaallit nunaanniippoq IV = nuna iN iLok iSg i3PlPoss IP : være i Grønland
kalaallit nunaannut tunngasoq N = tunnga TUQ <abstract> : grønlandsk forhold
    : *forhold vedrørende Grønland if S(Sg) !S(Attrib|Appos)
    : grønlandsrelateret [adj] if S(Attrib|Appos)
kalaallit nunaannut tunngasunut oqaaseqartartoq N = oqaaseq QAR TAR TUQ <hum> <title> : grønlandsordfører
kalaallit nunaat N possessed = nuna <geo> : Grønland [prop]
kalaallit nunaata avannaa N possessed = avannaq <geo> : Nordgrønland [prop]
kalaallit nunaata eqqartuussivia N possessed = eqqartuup HTR VIK <org> : Retten i Grønland [prop]
kalaallit nunaata kangia N possessed = kangi <geo> : Østgrønland [prop]
kalaallit nunaata kitaa N possessed = kite <geo> : Vestgrønland [prop]
kalaallit nunaata kujataa N possessed = kujat <geo> : Sydgrønland [prop]
kalaallit nunaata naalakkersuisui N possessed = naalakker TUR HTR TUQ <org> : Naalakkersuisut [prop sg]
kalaallit nunaata radioa N possessed = radio <org> : KNR [prop], Grønlands Radio [prop]
kalaallit nunaata radiua N possessed = radiu <org> : KNR [prop]
kalaallit nunaata tunua N possessed = tunu <geo> : Østgrønland [prop]
kalaallit oqaasii N possessed = oqaaseq <language> : grønlandsk sprog [sg def], grønlandsk [sg mass]
kalaallit oqaluttuarisaanerat N possessed = oqaluttuaq GE TAQ U NIQ <abstract> : Grønlands historie [prop]
kalaallit oqaluttuatoqaataat N possessed plural = oqaluttuaq TUQAQ UTE <text> : grønlandsk sagn [pl]
kalaallit peqatigiiffiat N possessed = peqat GIIP VIK <org> : grønlænderforening
kalaallit peqqissartut illuat N possessed = illu <building> : Det Grønlandske Patienthjem [prop at=på]
kalaallit qimmiat N possessed = qimmeq <animal> : grønlandsk slædehund [def]
kalaallit tunisassiaat N possessed = tuni TAQ SSAQ LIAQ : grønlandsk produkt [pl]
kallerup innera N possessed = inneq <substance> : elektricitet [mass], strøm [mass]
kangerlussuarmi mittarfik N = mip TAR VIK <place> : Kangerlussuaq Lufthavn [prop]
kangerlussuup mittarfia N possessed = mip TAR VIK <place> : Kangerlussuaq Lufthavn [prop]
kangimut sineriak N pl=sinerissat <place> : østkyst [at=på]
katersugaasimmi aqutsisoq N = aqup HTR TUQ <hum> <title> : museumsleder
katersugaasivimmi aqutsisoq N = aqup HTR TUQ <hum> <title> : museumsleder
katersugaasivimmi pisortaq N = pi TUQ TAQ <hum> <title> : museumsleder
kattusseqatigiit partiiat N possessed = parti <org> : Kattusseqatigiit Partiiat [prop]
kiffartuussinermi akiliut N = aki LIR UTE <money> : gebyr
kiffartuussinermik isumaqatigiissut N = isuma QATE GIIP UTE <law> : servicekontrakt
kiffartuussinissamik isumaqatigiissut N = isuma QATE GIIP UTE <law> : servicekontrakt
kiffartuussinissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : servicekontrakt
kigutinut qaqorsaat N <substance> : tandpasta [mass]
kigutinut saligut N = saligut <tool> : tandbørste [sg]
kigutit nakorsaat N possessed = nakorsaq <hum> : tandlæge
kikkunnit tamanit Adv = tamaq N Abl Pl : af alle, fra alle
kikkunnut tamanut Adv = tamaq N Trm Pl : for alle, til alle
kikkunnut tamanut ammavoq IV = amma : åben for alle [adj head=0]
kikkut tamaasa Pron = tamaq N Akk 3Pl : alle
kikkut tamarmik Pron = tamaq N Nom 4Pl : alle
kilisaatinut terminali N loan = terminal <building> : trawlerterminal
killilimmik akileraartussaaneq N = akileraar TUQ SSAQ U NIQ <law> : begrænset skattepligt [mass]
killilimmik akileraartussaatitaaneq N = akileraar TUQ SSAQ U TIP TAQ U NIQ <law> : begrænset skattepligt [mass]
killissamik qaangiineq N = qaanger HTR NIQ <act> : grænseoverskridelse
killormut saatippaa TV = saap TIP : vende på hovedet, fordreje
kinaanermut uppernarsaat N = uppernarsar UTE <text> : legitimation, id-kort
kinaassutsimik isertuussilluni Adv = isertor UTE HTR V Cont 4Sg : anonymt
kinaassutsimik isertuussillutik Adv = isertor UTE HTR V Cont 4Pl : anonymt
kinaassutsimik isertuussineq N = isertor UTE HTR NIQ <abstract> : anonymitet [mass]
kinaassutsimik isertuussisitsilluni Adv : anonymt
kinaassutsimut allagartaq N = allagaq TAQ <text> : id-kort
kinaassutsimut uppernarsaat N = uppernarsar UTE <text> : legitimation, identitetsbevis
kinguaassiutitigut atornerluineq N = ator NIRLUP HTR NIQ <act> : seksuelt misbrug [mass], seksuelt overgreb
kinguaassiutitigut atornerluppaa TV htr=atornerluivoq = ator NIRLUP : misbruge seksuelt
kinguaassiutitigut kanngunartuliorpoq IV = kanngunar TUQ LIUR : begå seksuelle krænkelser
kinguaassiuutinut tunngasoq N = tunnga TUQ <abstract> : seksuelt forhold
    : seksuel [adj] if S(Attrib|Appos)
kinguaassiuutitigut atornerluineq N = ator NIRLUP HTR NIQ <act> : seksuelt misbrug [mass], seksuelt overgreb
kinguaassiuutitigut atornerluppaa TV = ator NIRLUP : misbruge seksuelt
kinguaassiuutitigut innarliineq N = innarler HTR NIQ <act> : seksuelt overgreb, seksuel krænkelse
kinguaassiuutitigut kanngunartuliorpoq IV = kanngunar TUQ LIUR : begå seksuelle krænkelser
kinguaassiuutitigut nappaat N = nappaat <illness> : kønssygdom
kinguliani allassimasoq N = allap SIMA TUQ : nedenstående [adj]
kinguliani taaneqartoq N = taa NIQ QAR TUQ : nedennævnt [adj]
kingulliup tullia N possessed = tulleq : næstsidst [adj]
kingumut qiviarneq N = qiviar NIQ <act> : tilbageblik [Trm=på]
kingumut qiviarpoq IV = qiviar <telic> : se tilbage [Trm=på]
kisermaassilluni niuerneq N = niuer NIQ <act> : monopolhandel [mass]
kisimiilluni pilersuisoq N = pilersor HTR TUQ <hum> : enlig forsørger
kisitsisit kanaartaat N possessed = kanaaq TAQ <abstract> : tallinje
kisitsisitigut paasissutissaq N = paasi UTE SSAQ <text> : statistik [sg], statistisk oplysning
kisitsisitigut takussutissaq N = taku UTE SSAQ <abstract> : statistik
kisitsit ilivitsoq N <abstract> : heltal
kitaata sikua N possessed = siku <substance> : vestis [def]
kode isissutissaq N = iser UTE SSAQ <text> : adgangskode
kommunalbestyrelsimi ilaasortaq N = ila U TUQ TAQ <hum> <title> : kommunalbestyrelsesmedlem
kommunalbestyrelsimut ilaasortaq N = ila U TUQ TAQ <hum> : kommunalbestyrelsesmedlem
kommunalbestyrelsimut qinersineq N = qiner HTR NIQ <event> : kommunalvalg [at=ved]
kommune akileraarfik N = akileraar VIK <org> : skattekommune
kommune kujalleq N = kujalleq <org> : Kommune Kujalleq [prop]
kommuni akileraarfik N = akileraar VIK <org> : skattekommune
kommunimi politikki N loan = politik <abstract> : kommunalpolitik
kommunimut akileraarut N = akileraar UTE <money> : kommuneskat
kommunimut pilersaarut N = pilersaar UTE <text> : kommuneplan
kommunimut qinersineq N = qiner HTR NIQ <event> : kommunalvalg [at=ved]
kommuninut ataatsimut akileraarut N = akileraar UTE <money> : fælleskommunal skat
kommuninut qinersineq N = qiner HTR NIQ <event> : kommunalvalg [at=ved]
kommunip akileraarutaa N possessed = akileraar UTE <money> : kommuneskat
kommunip allaffia N possessed = allap VIK <building> : kommunekontor [def at=på]
kommunit nakkutilliisoqarfiat N possessed = nakkutiller HTR TUQ QAR VIK <org> : Tilsynsrådet [prop]
konto pingaarneq N = pi NGAAR NIQ <money> : hovedkonto
kontop normua N possessed = normu : kontonummer
korea avannarleq N = avannarleq <geo> : Nordkorea [prop]
korea kujalleq N = kujalleq <geo> : Sydkorea [prop]
kristumiut upperisaat N possessed = uppere TAQ <abstract> : kristen tro [def]
kuannersuarni suliniut N = suli NIUTE <act> : Kuannersuit-projektet [prop]
kuisinnermut allagartaq N = allagaq TAQ <text> : dåbsattest
kukkunersiuinermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : revisionsudvalg
kukkunersiuisarnermut inatsit N pl=inatsisit = inatsit <law> : revisorlov
kultureqarnermut ministeri N loan = minister <hum> <title> : kulturminister
kultureqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for kultur
kulturikkut eriagisassaq N = eriage TAQ SSAQ <abstract> : kulturminde, kulturarv [sg]
kulturikkut illorsuaq N pl=illorsuit = illu SUAQ <building> : kulturhus
kulturikkut kingornussaq N = kingornup TAQ <abstract> : kulturarv [sg]
kulturimut tunngasoq N = tunnga TUQ <abstract> : kulturelt forhold
    : kulturel [adj] if S(Attrib|Appos)
kulturip illorsua N possessed = illu SUAQ <building> : kulturhus
kunngip peqqussutaa N possessed = peqqu UTE <law> : kongelig anordning
kuup akua N possessed = aku <place> : elvmunding [at=ved]
maajip aallaqqaataa N possessed = aallar QQAAR UTE <time> : første maj [prop]
maanna atuuttoq N = atuup TUQ : nugældende [adj], gældende [adj]
maanna pisut N plural = pi TUQ <event> : aktuel begivenhed [pl]
maanna tikillugu Adv = tikip V Cont 3SgO <time> : hidtil, indtil nu
maannakkut atuuttoq N = atuup TUQ : nugældende [adj], gældende [adj]
maannamut tikillugu Adv = tikip V Cont 3SgO <time> : hidtil
mail adresse N = adresse <text> : mailadresse [at=på]
maleruagassanik tunngavilik N pl=tunngavillit = tunnga VIK LIK : regelbaseret [adj]
mallit qaartarnerat N possessed = qaar TAR NIQ <weather> : brænding [def]
manna tikillugu Adv = tikip V Cont 3SgO <time> : hidtil, indtil nu
manniup tinguttaa N possessed = tinguk TAQ <food> : æggeblomme
mappinik aqutsisoq N = aqup HTR TUQ <hum> <title> : mappeadministrator
marloqiusamik akileraarneq N = akileraar NIQ <act> : dobbeltbeskatning [mass]
marloriaammik akileraarusersuineq N = akileraar UTE LIRSUR HTR NIQ <act> : dobbeltbeskatning [mass]
marloriaammik akileraarusiineq N = akileraar UTE LIR HTR NIQ <act> : dobbeltbeskatning [mass]
marluinnik oqaasilik N pl=oqaasillit = oqaaseq LIK : tosproget [adj]
marlunngormat ullaakkut Adv = ullaaq N Via Sg <time> <past> : tirsdag morgen
marlunngormat unnukkut Adv = unnuk N Via Sg <time> <past> : tirsdag aften
marlunngornermi ullaakkut Adv = ullaaq N Via Sg <time> : tirsdag morgen
marlunngornermi unnukkut Adv = unnuk N Via Sg <time> : tirsdag aften
marlunnik kisitsisitalik N = kisitsit TAQ LIK : tocifret [adj]
marlunnik oqaaseqarneq N = oqaaseq QAR NIQ <abstract> : tosprogethed [mass]
marlunnik oqaasilik N pl=oqaasillit = oqaaseq LIK : tosproget [adj]
maskiinamik nutserineq N = nutser HTR NIQ <act> : maskinoversættelse [mass]
maskiinamik nutserut N = nutser UTE <tool> : maskinoversætter
massakkut atuuttoq N = atuup TUQ : nugældende [adj], gældende [adj]
mattussinissamik ilimasaarivoq IV = ilimasaar HTR : varsle lockout
matu silarleq N pl=silarliit <tool> : yderdør
matuma ataani Adv = ate N Lok Sg 3SgPoss : nedenfor, herunder
matuma kingorna Adv = kingorna <time> : herefter, fremover
matuma kinguliani Adv = kinguleq N Lok Sg 3SgPoss : nedenfor, i det følgende
matuma kinguliani allassimasoq N = allap SIMA TUQ : nedenstående [adj]
matuma qulaani Adv = qule N Lok Sg 3SgPoss : ovenfor
matuma siorna Adv = siorna <time> <past> : tidligere
matuma siorna Post = siorna <time> <past> : for siden [head=0]
matuma siornagut Adv = siornagut <time> : tidligere, før
matuma siornatigut Adv <time> <past> : tidligere
matuma siornatigut Post <time> <past> : for siden [head=0]
matuma siuliani Adv = siuleq N Lok Sg 3SgPoss : ovenfor
matuma siuliani taaneqartoq N = taa NIQ QAR TUQ : ovennævnt [adj]
matumani pineqarpoq IV = pi NIQ QAR : dreje sig om, være tale om
matup tigummivia N possessed = tigummi VIK <tool> : dørhåndtag [def]
matusinissamut pilersaarut N = pilersaar UTE <text> : nedlukningsplan
meeqqamut akilersuut N = aki LIRSUR UTE <money> : børnebidrag, underholdsbidrag
meeqqamut tapiissut N = taper HTR UTE <money> : børnetilskud
meeqqanik atornerluineq N = ator NIRLUP HTR NIQ <act> : *misbrug af børn [mass]
meeqqanik paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : daginstitution
meeqqanik perorsaaneq N = peror SAR HTR NIQ <act> : børneopdragelse [mass]
meeqqanik sumiginnaaneq N = sumiginnar HTR NIQ <act> : omsorgssvigt
meeqqanut aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : børneprogram
meeqqanut akilersuut N = aki LIRSUR UTE <money> : underholdsbidrag, børnebidrag
meeqqanut angerlarsimaffik N = angerlar SIMA VIK <building> : børnehjem [at=på]
meeqqanut erinarsuut N = erinaq RSUR UTE <text> : børnesang
meeqqanut ilaqutariinnullu sullissivik N = sullip HTR VIK <org> : børne- og familiecenter
meeqqanut inuusuttunullu naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for børn og unge
meeqqanut tapi N : børnetillæg
meeqqanut tapiissut N = taper HTR UTE <money> : børnetilskud
meeqqat angerlarsimaffiat N possessed = angerlar SIMA VIK <building> : børnehjem [at=på]
meeqqat atuarfianni atuartoq N = atuar TUQ <hum> : folkeskoleelev
meeqqat atuarfiat N possessed = atuar VIK <org> : folkeskole
meeqqat illersuisuat N possessed = illersor HTR TUQ <hum> : børnetalsmand
meeqqat illuat N possessed = illu <building> : børnehus
meeqqat inaat N possessed = ini <place> : børneværelse
meeqqat isummersorfiat N possessed = isummersor VIK <text> : børneråd
meeqqat misiligutaasut N plural = misiligut U TUQ <hum> : eksperimentbarn [pl]
meeqqat pillugit inatsit N pl=inatsisit <law> : børnelov [def]
meeqqat pillugit isumaqatigiissut N = isuma QATE GIIP UTE <law> : børnekonvention [def]
meeqqat pisinnaatitaaffii N possessed = pi SINNAA TIP TAQ U VIK <law> : børnerettighed [pl]
meeqqat qamutaat N possessed = qamut <vehicle> : barnevogn [sg]
meeqqat ulluat N possessed = ulloq <event> : børnenes dag [prop]
meqqutip isaa N possessed = isi <tool> : nåleøje
mianersortumik iliorpoq IV = ilior : udvise forsigtighed
miluumasut imarmiut N plural = imaq MIU <animal> : havpattedyr [pl]
ministerit ataatsimiinnerat N possessed = ataaseq iN iLok iSg IP NIQ <event> : ministermøde [at=på]
minnerpaamik akissarsiaq N = aki SSAQ SIAQ <money> : mindsteløn [sg]
minnerpaamik piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : minimumskrav [Trm=til]
misileraalluni aalisarneq N = aalisar NIQ <act> : forsøgsfiskeri
misiligummik iperagaaneq N = iperar TAQ U NIQ <law> : prøveløsladelse
misissueqqaarnissamut akuersissut N = akuere HTR UTE <law> : forundersøgelsestilladelse
misissugassamik tigusineq N = tigu HTR NIQ <act> : prøvetagning
misissugassanik tigusineq N = tigu HTR NIQ <act> : prøvetagning [mass]
misissuineq pillugu nalunaarusiaq N = nalunaar UTE LIAQ <text> : undersøgelsesrapport, inspektionsrapport
    : inspektionsrapport if S(Official) D(<building>|<org>)
misissuinerit pillugit nalunaarusiaq N = nalunaar UTE LIAQ <text> : undersøgelsesrapport, inspektionsrapport [formal]
misissuinermi inerneq N = iner NIQ <abstract> : undersøgelsesresultat
misissuinermi paasisaq N = paasi TAQ <abstract> : undersøgelsesresultat
misissuinermik nalunaarusiaq N = nalunaar UTE LIAQ <text> : undersøgelsesrapport, inspektionsrapport
misissuinissamut akuersissut N = akuere HTR UTE <law> : efterforskningstilladelse
missingersuutinut inatsit N pl=inatsisit <law> : budgetlov
mitit ullui N possessed plural = ulloq <substance> : edderdun [mass sg]
mittarfimmut akitsuut N = akitsor UTE <money> : lufthavnsafgift
mittarfinnik ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : lufthavnsselskab
mittarfinnik sanaartorneq N = sanaartor NIQ <act> : lufthavnsbyggeri
motoorinik ingerlatilik N = ingerla TE LIK : motoriseret [adj]
