# Multi-word terms: i-m.

ikaarsaarnermi aalajangersagaq N pl=aalajangersakkat = aalajangersar TAQ <law> : overgangsbestemmelse
ikiaroornartunik atornerluineq N = atornerlup HTR NIQ <illness> : hashmisbrug [mass], stofmisbrug [mass]
ikummatissanut akitsuut N = akitsuut <money> : brændstofafgift
ilaasortatut akiliut N = akiliut <money> : kontingent
ilaasunik angallassineq N = angallap HTR NIQ <act> : passagertransport [mass], passagerbefordring [mass]
ilaasunut akitsuut N = akitsuut <money> : passagerafgift
ilagiit sinniisaat N possessed = sinniisoq <org> : menighedsrepræsentation [sg]
ilanngullugit nassiuppai TV = nassiup : vedlægge, medsende
ilanngullugu nassiuppaa TV = nassiup : vedlægge, medsende
ilaqutariinnut sullissivik N = sullip HTR VIK <org> : familiecenter
ilaqutariit illuat N possessed = illu <building> : familiehus
ilaqutariit paarsisut N plural = paari HTR TUQ <hum> : plejefamilie
ilikkagassatut anguniagaq N pl=anguniakkat = anguniar TAQ <abstract> : læringsmål
ilikkagassatut anguniagassaq N = anguniar TAQ SSAQ <abstract> : læringsmål
ilinnialernissamut piumasaqaat N = piumasaqaat <law> : adgangskrav
ilinniarnermut tapiissut N = tapiissut <money> : uddannelsesstøtte [sg mass]
ilinniartitaanermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Uddannelsesstyrelsen [prop]
ilinniartitaanermut naalakkersuisoq N = naalakkersor HTR TUQ <hum> : *naalakkersuisoq for uddannelse
ilinniartitaanermut pilersaarut N = pilersaarut <text> : uddannelsesplan
ilinniartut inaat N possessed = ini <building> : kollegium [at=på]
ilinniartut ineqarfiat N possessed = ini QAR VIK <building> : kollegium [at=på]
ilisimatuussutsikkut misissuineq N = misissor HTR NIQ <act> : videnskabelig undersøgelse
ilisimatuussutsikkut siunnersuineq N = siunnersor HTR NIQ <act> : videnskabelig rådgivning [mass]
iliuusissanut pilersaarut N = pilersaarut <text> : handlingsplan [Trm=for], handleplan [Trm=for]
iliuusissatut pilersaarut N = pilersaarut <text> : handlingsplan [Trm=for], handleplan [Trm=for]
illersornissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : forsvarsaftale, forsvarsforlig
illersornissamut ministereqarfik N = minister QAR VIK <org> : Forsvarsministeriet [prop]
illersornissamut ministeri N loan = minister <hum> : forsvarsminister
illoqarfiit pingaarnersaat N possessed = pingaarneq TAQ <place> : hovedstad
illoqarfimmut pilersaarut N = pilersaarut <text> : byplan
illoqarfiup qeqqa N possessed = qiteq <place> : bymidte, centrum
illua tungaani Adv = tunge N Lok Sg 3SgPoss : på den anden side
illua tungaatigut Adv = tunge N Via Sg 3SgPoss : på den anden side, til gengæld
illua tungeriit N plural = tunge GIIT <hum> : part [pl]
illua tungiusoq N = tunge U TUQ <hum> : part
illua tungiusup isumaanik tusarniaaneq N = tusarniar HTR NIQ <act> : partshøring
illua tungiusutut sinniisoq N = sinniisoq <hum> : partsrepræsentant
illuatungiusup isumaanik tusarniaaneq N = tusarniar HTR NIQ <act> : partshøring
illuatungiusutut sinniisoq N = sinniisoq <hum> : partsrepræsentant
illuliornermi maleruaqqusaq N = maleruar QQU TAQ <law> : bygningsreglement
illuliortiternernut aningaasalersuineq N = aningaasalersor HTR NIQ <act> : boligfinansiering [mass]
illumut akiliut N = akiliut <money> : husleje
ilulissat kangerluat N possessed = kangerluk <geo> : Ilulissat Isfjord [prop]
ilulissat kangia N possessed = kangi <geo> : Ilulissat Isfjord [prop]
imaani avatangiisit N plural = avatangiiseq <place> : havmiljø [sg]
imaatigut angalaneq N = angala NIQ <act> : sejlads [mass]
imaatigut assartuineq N = assartor HTR NIQ <act> : søtransport [mass]
imeq imigassaq N = imer TAQ SSAQ <drink> : drikkevand [mass]
imeq mingutsitaq N = mingup TIP TAQ <substance> : spildevand [mass]
imermik pilersuineq N = pilersor HTR NIQ <act> : vandforsyning
imeruersaatit puui N possessed = pooq <tool> : drikkevareemballage [sg]
imigassamik atornerluineq N = atornerlup HTR NIQ <illness> : alkoholmisbrug [mass]
imigassamik atornerluisoq N = atornerlup HTR TUQ <hum> : alkoholmisbruger
imigassaq aalakoornartortalik N = aalakoor NAR TUQ TAQ LIK <drink> : alkohol [mass sg], alkoholholdig drik
immap naqqa N possessed = nateq <place> : havbund [def at=på]
immap qaava N possessed = qaa <place> : havoverflade [def]
immap sikua N possessed = siku <substance> : havis [def at=på]
immikkoortortami pisortaq N = pisortaq <hum> : afdelingschef, afdelingsleder
immikkoortortaqarfimmi pisortaq N = pisortaq <hum> : afdelingschef, afdelingsleder
immikkoortut pingaarnerit N plural = pingaarneq <text> : hovedpunkt [pl]
immikkut akuersissut N = akuersissut <law> : dispensation, særlig tilladelse
immikkut atuartitsineq N = atuar TIP HTR NIQ <act> : specialundervisning [mass]
immikkut ilisimasalik N = ili SIMA TAQ LIK <hum> : ekspert, specialist, sagkyndig [adj]
immikkut ippoq IV = ip : særlig [adj], speciel [adj]
immikkut ittoq N = ip TUQ : særlig [adj], speciel [adj]
immikkut ittumik Adv = ip TUQ N Ins Sg : særligt, ekstraordinært
immikkut tamarmik Adv = tamaq N Nom 4Pl : hver især
imminut akilersinnaavoq IV = akiler SINNAA : rentabel [adj], kunne betale sig
imminut nalunaarneq N = nalunaar NIQ <text> : selvangivelse
imminut napatippoq IV = napa TIP : selvbærende [adj], forsørge sig selv
imminut pilersorneq N = pilersor NIQ <act> : selvforsyning [mass]
imminut sullinneq N = sullip NIQ <act> : selvbetjening [mass]
imminut sullissivik N = sullip HTR VIK <tool> : selvbetjening [mass], selvbetjeningsløsning
imminut tatigineq N = tatige NIQ <abstract> : selvtillid [mass]
imminut toqunneq N = toqup NIQ <act> : selvmord
imminut toquppoq IV = toqup <telic> : begå selvmord
imminut toquttarneq N = toqup TAR NIQ <act> : selvmord [pl]
inatsimmi aalajangersagaq N pl=aalajangersakkat = aalajangersar TAQ <law> : lovbestemmelse
inatsimmut allannguut N = allanngor UTE <law> : lovændring, ændringslov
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
inatsisartut peqqussutaat N possessed = peqqussut <law> : landstingsforordning [Trm=om]
inatsisartut siulittaasoqarfiat N possessed = siulittaasoq QAR VIK <org> : Inatsisartuts Formandskab [prop]
inatsisartut siulittaasuat N possessed = siulittaasoq <hum> : *formand for Inatsisartut [def]
inatsisartut suleriaasiat N possessed = suleriaaseq <law> : Inatsisartuts forretningsorden [prop]
inatsisinik atortitsineq N = ator TIP HTR NIQ <act> : retshåndhævelse [mass], justitsområde [def]
inatsisinik atuutsitsineq N = atuup TIP HTR NIQ <act> : retshåndhævelse [mass], justitsområde [def]
inatsisinik unioqqutitsineq N = unioqqutip HTR NIQ <act> : lovovertrædelse
inatsisinik unioqqutitsivoq IV = unioqqutip HTR : overtræde loven
inatsisip allanngortinneqarnera N possessed = allanngor TIP NIQ QAR NIQ <law> : *ændring af lov, lovændring
inatsisissamut siunnersuut N = siunnersor UTE <law> : lovforslag [Trm=om]
inatsisissatut missingiut N = missingiut <law> : lovudkast
inatsisissatut siunnersuut N = siunnersor UTE <law> : lovforslag [Trm=om]
inatsisit atuutsinneqarnerat N possessed = atuup TIP NIQ QAR NIQ <act> : justitsområde [def], retshåndhævelse [mass]
inatsisit tunngaviusut N plural = tunngavik U TUQ <law> : grundlov [sg], forfatning [sg]
inatsisitigut ikiorsiineq N = ikior SIR HTR NIQ <act> : retshjælp [mass]
inatsisitigut illersugaaneq N = illersor TAQ U NIQ <law> : retssikkerhed [mass], retsbeskyttelse [mass]
inatsisitigut inissisimaneq N = ini SSIP SIMA NIQ <law> : retsstilling
inatsisitigut isumannaatsuuneq N = isumannaap TUQ U NIQ <law> : retssikkerhed [mass]
inatsisitigut malittarisassaq N = malip TARE TAQ SSAQ <law> : retsregel
inatsisitigut tunngavik N = tunngavik <law> : hjemmel, lovhjemmel, retsgrundlag
inatsisitigut tunngavissaq N = tunngavik SSAQ <law> : hjemmel, lovhjemmel, lovgrundlag
inatsit tunngaviusoq N = tunngavik U TUQ <law> : grundlov, forfatning
ineqarnermut akiliut N = akiliut <money> : husleje
ineqarnermut naalakkersuisoq N = naalakkersor HTR TUQ <hum> : *naalakkersuisoq for boliger
ineqarnermut tapiissut N = tapiissut <money> : boligsikring [sg mass]
ingerlaqqiffiusumik ilinniarneq N = ilinniar NIQ <act> : videregående uddannelse
ingerlaqqiffiusumik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : videregående uddannelse
ingerlatassanut pilersaarut N = pilersaarut <text> : aktivitetsplan
ingerlatseqatigiiffiit akileraarutaat N possessed = akileraarut <money> : selskabsskat
ingerlatseqatigiiffinnut inatsit N pl=inatsisit = inatsit <law> : selskabslov
ingerlatsinermi aningaasartuut N = aningaasartuut <money> : driftsudgift
ingerlatsinermi ileqqorissaarneq N = ileqqoq GIP SAAR NIQ <abstract> : god forvaltningsskik [mass]
ingerlatsinermut aningaasartuut N = aningaasartuut <money> : driftsudgift
ingerlatsinermut pisortaq N = pisortaq <hum> : driftschef
ingerlatsinermut tapiissut N = tapiissut <money> : driftstilskud
inglefield land Prop = Land <geo> : Inglefield Land
inissiamut akiliut N = akiliut <money> : husleje
inissiani attartortittakkani Adv = attartor TIP TAR TAQ N Lok Pl : i lejeboliger
inissiaq attartortittagaq N pl=attartortittakkat = attartor TIP TAR TAQ <building> : lejebolig, udlejningsbolig
inissiat attartortittakkat N plural = attartor TIP TAR TAQ <building> : lejebolig [pl], udlejningsbolig [pl]
innuttaasunik ataatsimiisitsineq N = ataatsimiip TIP HTR NIQ <event> : borgermøde [at=på]
innuttaasunik ataatsimiititsineq N = ataatsimiip TIP HTR NIQ <event> : borgermøde [at=på]
innuttaasunik sullissineq N = sullip HTR NIQ <act> : borgerservice [mass]
innuttaasunik sullissivik N = sullip HTR VIK <org> : borgerservice [mass]
innuttaasunik taasisitsineq N = taasi TIP HTR NIQ <event> : folkeafstemning [at=ved]
innuttaasut peqqissusiat N possessed = peqqissuseq <abstract> : folkesundhed [def]
inuiaqatigiinni piujuartitsineq N = piujuartitsineq <abstract> : samfundsmæssig bæredygtighed [mass]
inuiaqatigiit aningaasaqarnerat N possessed = aningaasaq QAR NIQ <abstract> : samfundsøkonomi [def]
inuiattut ullorsiorneq N = ulloq SIUR NIQ <event> : nationaldag [at=på]
inuit ataasiakkaat N plural = ataasiakkaaq <hum> : enkeltperson [pl]
inuit ataqatigiit N plural = ataqatigiit <org> : Inuit Ataqatigiit [prop sg]
inuit innarluutillit N plural = innarluut LIK <hum> : *person med handicap [pl]
inuit pisinnaatitaaffii N possessed = pisinnaatitaaffik <law> : menneskerettighed [pl]
inummut ilanngaat N = ilanngar UTE <money> : personfradrag
inummut paasissutissaq N = paasissutissaq <text> : personoplysning
inunnik allattorsimaffik N = allattor SIMA VIK <org> : folkeregister
inunnik isumaginninneq N = isuma GE HTR NIQ <org> : socialområde [def], socialvæsen
inunnik isumaginnittoqarfik N = isuma GE HTR TUQ QAR VIK <org> : socialforvaltning
inunnik nalunaarsuiffik N = nalunaarsor HTR VIK <org> : folkeregister
inunnut paasissutissaq N = paasissutissaq <text> : personoplysning
inussiarnersumik inuulluaqqusillunga Interj = inuk U LLUAR QQU HTR V Cont 1Sg : med venlig hilsen
inussiarnersumik inuulluaqqusilluta Interj = inuk U LLUAR QQU HTR V Cont 1Pl : med venlig hilsen
inuttut ilanngaat N = ilanngar UTE <money> : personfradrag
inuttut normu N = normu <text> : personnummer, cpr-nummer
inuttut pisinnaatitaaffik N = pisinnaatitaaffik <law> : menneskerettighed
inuuinni pilluarit Interj = pilluar V Imp 2Sg : tillykke med fødselsdagen
inuunermut sillimmasiineq N = sillimmaser HTR NIQ <money> : livsforsikring
inuuniarnermi atukkat N plural = ator TAQ <abstract> : levevilkår [pl]
inuup normua N possessed = normu <text> : personnummer, cpr-nummer
inuussutissaqarnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Fødevarestyrelsen [prop]
inuussutissarsiornermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Erhvervsstyrelsen [prop]
inuussutissarsiornermut naalakkersuisoq N = naalakkersor HTR TUQ <hum> : *naalakkersuisoq for erhverv
inuussutissarsiornermut naalakkersuisoqarfik N = naalakkersor HTR TUQ QAR VIK <org> : Departementet for Erhverv [prop]
inuussutissarsiutigalugu aalisarneq N = aalisar NIQ <act> : erhvervsfiskeri [mass], erhvervsmæssigt fiskeri [mass]
inuussutissarsiutigalugu aalisartoq N = aalisar TUQ <hum> : erhvervsfisker
inuussutissarsiutigalugu piniarneq N = piniar NIQ <act> : erhvervsfangst [mass], erhvervsjagt [mass]
inuussutissarsiutigalugu piniartoq N = piniar TUQ <hum> : erhvervsfanger
inuussutissarsiutinik ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : erhvervsuddannelse
inuussutissarsiutinik ineriartortitsineq N = iner GIARTUR TIP HTR NIQ <act> : erhvervsudvikling [mass]
inuutissarsiutigalugu piniartoq N = piniar TUQ <hum> : erhvervsfanger
isertitanit akileraarut N = akileraarut <money> : indkomstskat
isertitat akileraaruteqaataasut N plural = akileraaruteqaat U TUQ <money> : skattepligtig indkomst [sg]
issittumi kommando N = kommando <org> : Arktisk Kommando [prop]
issittumi sakkutooqarfik N = sakkutooq QAR VIK <org> : Arktisk Kommando [prop]
issittumi siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Arktisk Råd [prop sg]
isumaanik tusarniaaneq N = tusarniar HTR NIQ <act> : partshøring
isumaanik tusarniaasarneq N = tusarniar HTR TAR NIQ <act> : partshøring
isumaanik tusarniaasussaatitaaneq N = tusarniar HTR TUQ SSAQ U TIP TAQ U NIQ <law> : partshøringspligt
isumaginninnermi siunnersorti N = siunnersor TE <hum> : socialrådgiver
isumaginninnermik suliassaqarfik N = suliassaq QAR VIK <abstract> : socialt område [def at=på]
isumaginninnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Socialstyrelsen [prop]
isumaginninnermut naalakkersuisoq N = naalakkersor HTR TUQ <hum> : *naalakkersuisoq for sociale anliggender
isumaginninnermut naalakkersuisoqarfik N = naalakkersor HTR TUQ QAR VIK <org> : Departementet for Sociale Anliggender [prop]
isumaginninnikkut ikiorsiissut N = ikior SIR HTR UTE <money> : social ydelse
isumannaallisaanermut pilersaarut N = pilersaarut <text> : sikkerhedsplan
juullimi pilluarit Interj = pilluar V Imp 2Sg : glædelig jul
juullimi pilluaritsi Interj = pilluar V Imp 2Pl : glædelig jul
juullip inua N possessed = inuk <hum> : julemand [def]
juullip orpia N possessed = orpik <plant> : juletræ
kalaallisut oqaluppoq IV = oqalup : tale grønlandsk
kalaallit erfalasuat N possessed = erfalasoq <tool> : grønlandsk flag [def]
kalaallit nunaanni eqqartuussivik N = eqqartuup HTR VIK <org> : Retten i Grønland [prop]
kalaallit nunaanni namminersorlutik oqartussat N plural = oqartussaq <org> : Grønlands Selvstyre [prop sg]
kalaallit nunaanni politiit N plural = politi <org> : Grønlands Politi [prop sg]
kalaallit nunaat N possessed = nuna <geo> : Grønland [prop]
kalaallit nunaata avannaa N possessed = avannaq <geo> : Nordgrønland [prop]
kalaallit nunaata eqqartuussivia N possessed = eqqartuup HTR VIK <org> : Retten i Grønland [prop]
kalaallit nunaata kangia N possessed = kangi <geo> : Østgrønland [prop]
kalaallit nunaata kitaa N possessed = kite <geo> : Vestgrønland [prop]
kalaallit nunaata kujataa N possessed = kujat <geo> : Sydgrønland [prop]
kalaallit nunaata naalakkersuisui N possessed = naalakkersor HTR TUQ <org> : Naalakkersuisut [prop sg]
kalaallit nunaata radioa N possessed = radio <org> : KNR [prop], Grønlands Radio [prop]
kalaallit nunaata tunua N possessed = tunu <geo> : Østgrønland [prop]
kalaallit oqaasii N possessed = oqaaseq <language> : grønlandsk sprog [sg def], grønlandsk [sg mass]
kalaallit qimmiat N possessed = qimmeq <animal> : grønlandsk slædehund [def]
kane basin Prop = Basin <geo> : Kane Basin
kap atholl Prop = Atholl <geo> : Kap Atholl
kiffartuussinissamik isumaqatigiissut N = isuma QATE GIIP UTE <law> : servicekontrakt
kiffartuussinissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : servicekontrakt
kigutit nakorsaat N possessed = nakorsaq <hum> : tandlæge
kinaassutsimut uppernarsaat N = uppernarsaat <text> : legitimation, identitetsbevis
kinguaassiuutitigut atornerluineq N = atornerlup HTR NIQ <act> : seksuelt misbrug [mass], seksuelt overgreb
kinguaassiuutitigut atornerluppaa TV = atornerlup : misbruge seksuelt
kinguaassiuutitigut innarliineq N = innarler HTR NIQ <act> : seksuelt overgreb, seksuel krænkelse
kinguaassiuutitigut nappaat N = nappaat <illness> : kønssygdom
kisitsisitigut paasissutissaq N = paasissutissaq <text> : statistik [sg], statistisk oplysning
kommunalbestyrelsimut ilaasortaq N = ila U TUQ TAQ <hum> : kommunalbestyrelsesmedlem
kommunalbestyrelsimut qinersineq N = qiner HTR NIQ <event> : kommunalvalg [at=ved]
kommune kujalleq N = kujalleq <org> : Kommune Kujalleq [prop]
kommune qeqertalik Prop = Qeqertalik <org> : Kommune Qeqertalik
kommuneqarfik sermersooq Prop = Sermersooq <org> : Kommuneqarfik Sermersooq
kommunimut pilersaarut N = pilersaarut <text> : kommuneplan
kommuninut qinersineq N = qiner HTR NIQ <event> : kommunalvalg [at=ved]
kommunip akileraarutaa N possessed = akileraarut <money> : kommuneskat
kukkunersiuinermut ataatsimiititaliaq N = ataatsimiititaliaq <org> : revisionsudvalg
kukkunersiuisarnermut inatsit N pl=inatsisit = inatsit <law> : revisorlov
kulturikkut eriagisassaq N = eriagisassaq <abstract> : kulturminde, kulturarv [sg]
kulturikkut kingornussaq N = kingornup TAQ <abstract> : kulturarv [sg]
kulturip illorsua N possessed = illu SUAQ <building> : kulturhus
kunngeqarfik danmarki Prop = Danmark <geo> : Kongeriget Danmark
kunngip peqqussutaa N possessed = peqqussut <law> : kongelig anordning
maanna tikillugu Adv = tikip V Cont 3SgO <time> : hidtil, indtil nu
maannamut tikillugu Adv = tikip V Cont 3SgO <time> : hidtil
mail adresse N = adresse <text> : mailadresse [at=på]
manna tikillugu Adv = tikip V Cont 3SgO <time> : hidtil, indtil nu
matuma ataani Adv = ata N Lok Sg 3SgPoss : nedenfor, herunder
matuma kingorna Adv = kingorna <time> : herefter, fremover
matuma kinguliani Adv = kinguleq N Lok Sg 3SgPoss : nedenfor, i det følgende
matuma qulaani Adv = qule N Lok Sg 3SgPoss : ovenfor
matuma siornagut Adv = siornagut <time> : tidligere, før
matuma siuliani Adv = siuleq N Lok Sg 3SgPoss : ovenfor
matumani pineqarpoq IV = pi NIQ QAR : dreje sig om, være tale om
matusinissamut pilersaarut N = pilersaarut <text> : nedlukningsplan
meeqqamut akilersuut N = akilersuut <money> : børnebidrag, underholdsbidrag
meeqqamut tapiissut N = tapiissut <money> : børnetilskud
meeqqanik paaqqinnittarfik N = paaqqinnittarfik <building> : daginstitution
meeqqanik sumiginnaaneq N = sumiginnar HTR NIQ <act> : omsorgssvigt
meeqqanut akilersuut N = akilersuut <money> : børnebidrag, underholdsbidrag
meeqqanut tapiissut N = tapiissut <money> : børnetilskud
meeqqat angerlarsimaffiat N possessed = angerlarsimaffik <building> : børnehjem [at=på]
meeqqat atuarfiat N possessed = atuar VIK <org> : folkeskole
meeqqat illersuisuat N possessed = illersor HTR TUQ <hum> : børnetalsmand
meeqqat pisinnaatitaaffii N possessed = pisinnaatitaaffik <law> : børnerettighed [pl]
meeqqat ulluat N possessed = ulloq <event> : børnenes dag [prop]
mianersortumik iliorpoq IV = ilior : udvise forsigtighed
miluumasut imarmiut N plural = imaq MIU <animal> : havpattedyr [pl]
minnerpaamik akissarsiaq N = akissarsiaq <money> : mindsteløn [sg]
misileraalluni aalisarneq N = aalisar NIQ <act> : forsøgsfiskeri
misissueqqaarnissamut akuersissut N = akuersissut <law> : forundersøgelsestilladelse
misissugassanik tigusineq N = tigu HTR NIQ <act> : prøvetagning
misissuinermik nalunaarusiaq N = nalunaarusiaq <text> : undersøgelsesrapport, inspektionsrapport
misissuinissamut akuersissut N = akuersissut <law> : efterforskningstilladelse
mittarfimmut akitsuut N = akitsuut <money> : lufthavnsafgift
