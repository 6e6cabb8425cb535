# Terms from 'in'. Model-labelled; the format is in docs/lexicon.md.

inaarummik naatsorsugaq N pl=naatsorsukkat = naatsorsor TAQ <text> : slutopgørelse
inaarummik naatsorsuineq N = naatsorsor HTR NIQ <text> : slutopgørelse
inaarutaasumik naatsorsugaq N pl=naatsorsukkat = naatsorsor TAQ <text> : slutopgørelse
inaarutaasumik naatsorsuineq N = naatsorsor HTR NIQ <text> : slutopgørelse, endelig opgørelse
inatsimmi aalajangersagaq N pl=aalajangersakkat = aalajanger SAR TAQ <law> : bestemmelse, lovbestemmelse
inatsimmi malittarisassaq N = malip TARE TAQ SSAQ <law> : retsregel, lovregel
inatsimmi tunngavissaliivoq IV = tunnga VIK SSAQ LIR HTR : skabe hjemmel [Trm=til]
inatsimmik unioqqutitsineq N = unioqqutip HTR NIQ <act> : lovovertrædelse
inatsimmut allannguut N = alla NNGUR UTE <law> : ændringslov, lovændring
inatsimmut nassuiaat N = nassuiar UTE <text> : lovbemærkning
inatsisartuni ilaasortaq N = ila U TUQ TAQ <hum> : *medlem af Inatsisartut
inatsisartunut ilaasortaq N = ila U TUQ TAQ <hum> : *medlem af Inatsisartut
inatsisartunut qinersineq N = qiner HTR NIQ <event> : inatsisartutvalg [at=ved], *valg til Inatsisartut
inatsisartut aalajangiiffigisassaattut siunnersuut N = siunnersor UTE <law> : *forslag til inatsisartutbeslutning, beslutningsforslag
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
inatsiseqartitsinikkut innarlitsaaliineq N : retssikkerhed [mass]
inatsisinik atortitsineq N = ator TIP HTR NIQ <act> : retshåndhævelse [mass], justitsområde [def]
inatsisinik atortitsinermut ministereqarfik N = minister QAR VIK <org> : Justitsministeriet [prop]
inatsisinik atortitsinermut ministeri N loan = minister <hum> <title> : justitsminister
inatsisinik atuutsitsineq N = atuup TIP HTR NIQ <act> : retshåndhævelse [mass], justitsområde [def]
inatsisinik atuutsitsinermut ministereqarfik N = minister QAR VIK <org> : Justitsministeriet [prop]
inatsisinik atuutsitsinermut ministeri N loan = minister <hum> <title> : justitsminister
inatsisinik unioqqutitsineq N = unioqqutip HTR NIQ <act> : lovovertrædelse
inatsisinik unioqqutitsivoq IV = unioqqutip HTR : overtræde loven
inatsisinut akerliusoq N = akerleq U TUQ <hum> : lovstridig [adj], retsstridig [adj]
inatsisip allanngortinneqarnera N possessed = alla NNGUR TIP NIQ QAR NIQ <law> : *ændring af lov, lovændring
inatsisissamut siunnersuut N = siunnersor UTE <law> : lovforslag [Trm=om]
inatsisissatut missingiut N = missingiut <law> : lovudkast
inatsisissatut siunnersuummut missingiut N <text> : *udkast til lovforslag
inatsisissatut siunnersuut N = siunnersor UTE <law> : lovforslag [Trm=om]
inatsisit atuutsinneqarnerat N possessed = atuup TIP NIQ QAR NIQ <act> : justitsområde [def], retshåndhævelse [mass]
inatsisit atuuttut N plural = atuup TUQ : gældende lovgivning [sg mass], gældende ret [sg mass]
inatsisit tunngaviusut N plural = tunnga VIK U TUQ <law> : grundlov [sg], forfatning [sg]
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
ineqarneq pillugu inatsit N pl=inatsisit <law> : boliglov [def]
ineqarneq pillugu maalaaruteqartarfik N = maalaar UTE QAR TAR VIK <org> : Boligklagenævnet [prop]
ineqarnermut akiliut N = aki LIR UTE <money> : husleje
ineqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for boliger
ineqarnermut tapiissut N = taper HTR UTE <money> : boligsikring [sg mass]
ingerlaqqiffiusumik ilinniarneq N = ilinniar NIQ <act> : videregående uddannelse
ingerlaqqiffiusumik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : videregående uddannelse
ingerlatassanut pilersaarut N = pilersaar UTE <text> : aktivitetsplan
ingerlatseqatigiiffiit akileraarutaat N possessed = akileraar UTE <money> : selskabsskat
ingerlatseqatigiiffiit pillugit inatsit N pl=inatsisit <law> : selskabslov [def]
ingerlatseqatigiiffik aqutsisoq N = aqup HTR TUQ <hum> : moderselskab
ingerlatseqatigiiffinnut inatsit N pl=inatsisit = inatsit <law> : selskabslov
ingerlatsinermi aningaasartuut N = ani NGA USAR TUQ UTE <money> : driftsudgift
ingerlatsinermi ileqqorissaarneq N = ileqqoq GIP SAAR NIQ <abstract> : god forvaltningsskik [mass]
ingerlatsinermi ileqqorissaarnermi tunngavik N = tunnga VIK <abstract> : *princip om god forvaltningsskik
ingerlatsinermi oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : forvaltningsmyndighed
ingerlatsinermi oqartussaq N = oqar TUQ SSAQ <org> : forvaltningsmyndighed
ingerlatsinermik suliaqarneq N = suliaq QAR NIQ <act> : forvaltningsvirksomhed [mass]
ingerlatsinermut aningaasartuut N = ani NGA USAR TUQ UTE <money> : driftsudgift
ingerlatsinermut naatsorsuutit N plural = naatsorsor UTE <text> : driftsregnskab [sg]
ingerlatsinermut pisortaq N = pi TUQ TAQ <hum> : driftschef
ingerlatsinermut tapiissut N = taper HTR UTE <money> : driftstilskud
inissiamut akiliut N = aki LIR UTE <money> : husleje
inissiani attartortittakkani Adv = attartor TIP TAR TAQ N Lok Pl : i lejeboliger
inissiaq attartortittagaq N pl=attartortittakkat = attartor TIP TAR TAQ <building> : lejebolig, udlejningsbolig
inissiat attartortittakkat N plural = attartor TIP TAR TAQ <building> : udlejningsbolig [pl], lejebolig [pl]
innarluutillit pillugit tapisiaq N <money> : handicaptillæg
innermik anitsisartoq N = anip HTR TAR TUQ <place> : vulkan
innuttaasunik ataatsimiisitsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : borgermøde [at=på]
innuttaasunik ataatsimiititsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : borgermøde [at=på]
innuttaasunik sullissineq N = sullip HTR NIQ <act> : borgerservice [mass]
innuttaasunik sullissivik N = sullip HTR VIK <org> : borgerservice [mass]
innuttaasunik taasisitsineq N = taa HTR TIP HTR NIQ <event> : folkeafstemning [at=ved]
innuttaasunut sullissivik N = sullip HTR VIK <org> : borgerservice [mass]
innuttaasut amerlassusiat N possessed = amerla SSUSIQ <unit> : folketal [def], indbyggertal [def]
innuttaasut peqqissusiat N possessed = peqqip SSUSIQ <abstract> : folkesundhed [def]
inoqutigiit isertitaat N possessed = iser TIP TAQ <money> : husstandsindkomst [sg]
internetsimi isumannaallisaaneq N = isumannaallisar HTR NIQ <abstract> : cybersikkerhed [mass]
inuiaqatigiinni piujuartitsineq N = piu TUAR TIP HTR NIQ <abstract> : samfundsmæssig bæredygtighed [mass]
inuiaqatigiit aningaasaqarnerat N possessed = aningaasaq QAR NIQ <abstract> : samfundsøkonomi [def]
inuiattut ullorsiorneq N = ulloq SIUR NIQ <event> : nationaldag [at=på]
inuit ataasiakkaat N plural = ataasiakkaaq <hum> : enkeltperson [pl]
inuit attaveqaataat N possessed = ata VIK QAR UTE <tool> : social medie [pl at=på]
inuit innarluutillit N plural = innarluut LIK <hum> : *person med handicap [pl]
inuit pisinnaatitaaffii N possessed = pi SINNAA TIP TAQ U VIK <law> : menneskerettighed [pl]
inuk attaveqaat N = ata VIK QAR UTE <tool> : kontaktperson
inummut ilanngaat N = ilanngar UTE <money> : personfradrag
inummut paasissutissaq N = paasi UTE SSAQ <text> : personoplysning
inummut tapi N : personlig tillæg
inunnik allattorsimaffik N = allattor SIMA VIK <org> : folkeregister
inunnik isumaginninneq N = isuma GE HTR NIQ <org> : socialområde [def], socialvæsen
inunnik isumaginnittoqarfik N = isuma GE HTR TUQ QAR VIK <org> : socialforvaltning
inunnik nalunaarsuiffik N = nalunaarsor HTR VIK <org> : folkeregister
inunnut paasissutissaq N = paasi UTE SSAQ <text> : personoplysning
inussiarnersumik inuulluaqqusillunga Interj = inuk U LLUAR QQU HTR V Cont 1Sg : med venlig hilsen
inussiarnersumik inuulluaqqusilluta Interj = inuk U LLUAR QQU HTR V Cont 1Pl : med venlig hilsen
inuttut ilanngaat N = ilanngar UTE <money> : personfradrag
inuttut inuuneq N = inuk U NIQ <abstract> : privatliv
inuttut normu N = normu <text> : personnummer, cpr-nummer
inuttut pisinnaatitaaffik N = pi SINNAA TIP TAQ U VIK <law> : menneskerettighed
inuuinni pilluarit Interj = pilluar V Imp 2Sg : tillykke med fødselsdagen
inuunermut sillimmasiineq N = sillimmat LIR HTR NIQ <money> : livsforsikring
inuuniarnermi atukkat N plural = ator TAQ <abstract> : levevilkår [pl]
inuup normua N possessed = normu <text> : personnummer, cpr-nummer
inuussutissalerinermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Fødevarestyrelsen [prop]
inuussutissanik pilersuineq N = pilersor HTR NIQ <act> : fødevareforsyning
inuussutissaqarnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Fødevarestyrelsen [prop]
inuussutissarsiornermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Erhvervsstyrelsen [prop]
inuussutissarsiornermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for erhverv
inuussutissarsiornermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Erhverv [prop]
inuussutissarsiutigalugu aalisarneq N = aalisar NIQ <act> : erhvervsfiskeri [mass], erhvervsmæssigt fiskeri [mass]
inuussutissarsiutigalugu aalisartoq N = aalisar TUQ <hum> : erhvervsfisker
inuussutissarsiutigalugu piniarneq N = pi NIAR NIQ <act> : erhvervsfangst [mass], erhvervsjagt [mass]
inuussutissarsiutigalugu piniarnermut allagartaq N = allagaq TAQ <text> : erhvervsjagtbevis
inuussutissarsiutigalugu piniartoq N = pi NIAR TUQ <hum> : erhvervsfanger
inuussutissarsiutinik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : erhvervsuddannelse
inuussutissarsiutinik ineriartortitsineq N = iner GIARTUR TIP HTR NIQ <act> : erhvervsudvikling [mass]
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
issittumi kommando N = kommando <org> : Arktisk Kommando [prop]
issittumi sakkutooqarfik N = sakkutooq QAR VIK <org> : Arktisk Kommando [prop]
issittumi siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Arktisk Råd [prop sg]
isumaginninnermi pensionisiaq N = pension SIAQ <money> : social pension
isumaginninnermi siunnersorti N = siunnersor TE <hum> : socialrådgiver
isumaginninnermik suliassaqarfik N = suliaq SSAQ QAR VIK <abstract> : socialt område [def at=på]
isumaginninnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Socialstyrelsen [prop]
isumaginninnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for sociale anliggender
isumaginninnermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Sociale Anliggender [prop]
isumaginninnikkut ikiorsiissut N = ikior SIR HTR UTE <money> : social ydelse
isumannaallisaanermut pilersaarut N = pilersaar UTE <text> : sikkerhedsplan
juullimi pilluarit Interj = pilluar V Imp 2Sg : glædelig jul
juullimi pilluaritsi Interj = pilluar V Imp 2Pl : glædelig jul
juullip inua N possessed = inuk <hum> : julemand [def]
juullip orpia N possessed = orpik <plant> : juletræ
kalaallisut oqaluppoq IV = oqalup : tale grønlandsk
kalaallit erfalasuat N possessed = erfala TUQ <tool> : grønlandsk flag [def]
kalaallit nunaanni eqqartuussisuuneqarfik N = eqqartuup HTR TUQ U NIQ QAR VIK <org> : Grønlands Landsret [prop]
kalaallit nunaanni eqqartuussivik N = eqqartuup HTR VIK <org> : Retten i Grønland [prop]
kalaallit nunaanni namminersorlutik oqartussat N plural = oqar TUQ SSAQ <org> : Grønlands Selvstyre [prop sg]
kalaallit nunaanni politiit N plural = politi <org> : Grønlands Politi [prop sg]
kalaallit nunaat N possessed = nuna <geo> : Grønland [prop]
kalaallit nunaata avannaa N possessed = avannaq <geo> : Nordgrønland [prop]
kalaallit nunaata eqqartuussivia N possessed = eqqartuup HTR VIK <org> : Retten i Grønland [prop]
kalaallit nunaata kangia N possessed = kangi <geo> : Østgrønland [prop]
kalaallit nunaata kitaa N possessed = kite <geo> : Vestgrønland [prop]
kalaallit nunaata kujataa N possessed = kujat <geo> : Sydgrønland [prop]
kalaallit nunaata naalakkersuisui N possessed = naalakker TUR HTR TUQ <org> : Naalakkersuisut [prop sg]
kalaallit nunaata radioa N possessed = radio <org> : KNR [prop], Grønlands Radio [prop]
kalaallit nunaata tunua N possessed = tunu <geo> : Østgrønland [prop]
kalaallit oqaasii N possessed = oqaaseq <language> : grønlandsk sprog [sg def], grønlandsk [sg mass]
kalaallit qimmiat N possessed = qimmeq <animal> : grønlandsk slædehund [def]
kiffartuussinermi akiliut N = aki LIR UTE <money> : gebyr
kiffartuussinissamik isumaqatigiissut N = isuma QATE GIIP UTE <law> : servicekontrakt
kiffartuussinissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : servicekontrakt
kigutit nakorsaat N possessed = nakorsaq <hum> : tandlæge
killilimmik akileraartussaaneq N = akileraar TUQ SSAQ U NIQ <law> : begrænset skattepligt [mass]
killilimmik akileraartussaatitaaneq N = akileraar TUQ SSAQ U TIP TAQ U NIQ <law> : begrænset skattepligt [mass]
kinaanermut uppernarsaat N = uppernarsar UTE <text> : legitimation, id-kort
kinaassutsimik isertuussilluni Adv = isertor UTE HTR V Cont 4Sg : anonymt
kinaassutsimik isertuussillutik Adv = isertor UTE HTR V Cont 4Pl : anonymt
kinaassutsimik isertuussineq N = isertor UTE HTR NIQ <abstract> : anonymitet [mass]
kinaassutsimut uppernarsaat N = uppernarsar UTE <text> : legitimation, identitetsbevis
kinguaassiuutitigut atornerluineq N = ator NIRLUP HTR NIQ <act> : seksuelt misbrug [mass], seksuelt overgreb
kinguaassiuutitigut atornerluppaa TV = ator NIRLUP : misbruge seksuelt
kinguaassiuutitigut innarliineq N = innarler HTR NIQ <act> : seksuelt overgreb, seksuel krænkelse
kinguaassiuutitigut nappaat N = nappaat <illness> : kønssygdom
kinguliani allassimasoq N = allap SIMA TUQ : nedenstående [adj]
kinguliani taaneqartoq N = taa NIQ QAR TUQ : nedennævnt [adj]
kisimiilluni pilersuisoq N = pilersor HTR TUQ <hum> : enlig forsørger
kisitsisitigut paasissutissaq N = paasi UTE SSAQ <text> : statistik [sg], statistisk oplysning
kisitsit ilivitsoq N <abstract> : heltal
kitaata sikua N possessed = siku <substance> : vestis [def]
kode isissutissaq N = iser UTE SSAQ <text> : adgangskode
kommunalbestyrelsimut ilaasortaq N = ila U TUQ TAQ <hum> : kommunalbestyrelsesmedlem
kommunalbestyrelsimut qinersineq N = qiner HTR NIQ <event> : kommunalvalg [at=ved]
kommune akileraarfik N = akileraar VIK <org> : skattekommune
kommune kujalleq N = kujalleq <org> : Kommune Kujalleq [prop]
kommuni akileraarfik N = akileraar VIK <org> : skattekommune
kommunimut akileraarut N = akileraar UTE <money> : kommuneskat
kommunimut pilersaarut N = pilersaar UTE <text> : kommuneplan
kommuninut ataatsimut akileraarut N = akileraar UTE <money> : fælleskommunal skat
kommuninut qinersineq N = qiner HTR NIQ <event> : kommunalvalg [at=ved]
kommunip akileraarutaa N possessed = akileraar UTE <money> : kommuneskat
kontop normua N possessed = normu : kontonummer
kuisinnermut allagartaq N = allagaq TAQ <text> : dåbsattest
kukkunersiuinermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : revisionsudvalg
kukkunersiuisarnermut inatsit N pl=inatsisit = inatsit <law> : revisorlov
kultureqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for kultur
kulturikkut eriagisassaq N = eriage TAQ SSAQ <abstract> : kulturminde, kulturarv [sg]
kulturikkut kingornussaq N = kingornup TAQ <abstract> : kulturarv [sg]
kulturip illorsua N possessed = illu SUAQ <building> : kulturhus
kunngip peqqussutaa N possessed = peqqu UTE <law> : kongelig anordning
maanna atuuttoq N = atuup TUQ : nugældende [adj], gældende [adj]
maanna tikillugu Adv = tikip V Cont 3SgO <time> : hidtil, indtil nu
maannakkut atuuttoq N = atuup TUQ : nugældende [adj], gældende [adj]
maannamut tikillugu Adv = tikip V Cont 3SgO <time> : hidtil
mail adresse N = adresse <text> : mailadresse [at=på]
manna tikillugu Adv = tikip V Cont 3SgO <time> : hidtil, indtil nu
marloqiusamik akileraarneq N = akileraar NIQ <act> : dobbeltbeskatning [mass]
marloriaammik akileraarusersuineq N = akileraar UTE LIRSUR HTR NIQ <act> : dobbeltbeskatning [mass]
marloriaammik akileraarusiineq N = akileraar UTE LIR HTR NIQ <act> : dobbeltbeskatning [mass]
massakkut atuuttoq N = atuup TUQ : nugældende [adj], gældende [adj]
matuma ataani Adv = ate N Lok Sg 3SgPoss : nedenfor, herunder
matuma kingorna Adv = kingorna <time> : herefter, fremover
matuma kinguliani Adv = kinguleq N Lok Sg 3SgPoss : nedenfor, i det følgende
matuma kinguliani allassimasoq N = allap SIMA TUQ : nedenstående [adj]
matuma qulaani Adv = qule N Lok Sg 3SgPoss : ovenfor
matuma siornagut Adv = siornagut <time> : tidligere, før
matuma siuliani Adv = siuleq N Lok Sg 3SgPoss : ovenfor
matuma siuliani taaneqartoq N = taa NIQ QAR TUQ : ovennævnt [adj]
matumani pineqarpoq IV = pi NIQ QAR : dreje sig om, være tale om
matusinissamut pilersaarut N = pilersaar UTE <text> : nedlukningsplan
meeqqamut akilersuut N = aki LIRSUR UTE <money> : børnebidrag, underholdsbidrag
meeqqamut tapiissut N = taper HTR UTE <money> : børnetilskud
meeqqanik paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : daginstitution
meeqqanik sumiginnaaneq N = sumiginnar HTR NIQ <act> : omsorgssvigt
meeqqanut aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : børneprogram
meeqqanut akilersuut N = aki LIRSUR UTE <money> : underholdsbidrag, børnebidrag
meeqqanut ilaqutariinnullu sullissivik N = sullip HTR VIK <org> : børne- og familiecenter
meeqqanut inuusuttunullu naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for børn og unge
meeqqanut tapi N : børnetillæg
meeqqanut tapiissut N = taper HTR UTE <money> : børnetilskud
meeqqat angerlarsimaffiat N possessed = angerlar SIMA VIK <building> : børnehjem [at=på]
meeqqat atuarfiat N possessed = atuar VIK <org> : folkeskole
meeqqat illersuisuat N possessed = illersor HTR TUQ <hum> : børnetalsmand
meeqqat pillugit inatsit N pl=inatsisit <law> : børnelov [def]
meeqqat pillugit isumaqatigiissut N = isuma QATE GIIP UTE <law> : børnekonvention [def]
meeqqat pisinnaatitaaffii N possessed = pi SINNAA TIP TAQ U VIK <law> : børnerettighed [pl]
meeqqat ulluat N possessed = ulloq <event> : børnenes dag [prop]
mianersortumik iliorpoq IV = ilior : udvise forsigtighed
miluumasut imarmiut N plural = imaq MIU <animal> : havpattedyr [pl]
minnerpaamik akissarsiaq N = aki SSAQ SIAQ <money> : mindsteløn [sg]
minnerpaamik piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : minimumskrav [Trm=til]
misileraalluni aalisarneq N = aalisar NIQ <act> : forsøgsfiskeri
misissueqqaarnissamut akuersissut N = akuere HTR UTE <law> : forundersøgelsestilladelse
misissugassanik tigusineq N = tigu HTR NIQ <act> : prøvetagning
misissuineq pillugu nalunaarusiaq N = nalunaar UTE LIAQ <text> : undersøgelsesrapport, inspektionsrapport
misissuinerit pillugit nalunaarusiaq N = nalunaar UTE LIAQ <text> : undersøgelsesrapport, inspektionsrapport
misissuinermik nalunaarusiaq N = nalunaar UTE LIAQ <text> : undersøgelsesrapport, inspektionsrapport
misissuinissamut akuersissut N = akuere HTR UTE <law> : efterforskningstilladelse
mittarfimmut akitsuut N = akitsor UTE <money> : lufthavnsafgift
motoorinik ingerlatilik N = ingerla TE LIK : motoriseret [adj]
