# Terms from 'i'. Model-labelled; the format is in docs/lexicon.md.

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
ilaasortanngornissamut immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : indmeldelsesblanket
ilaasortanut nalunaarsuiffik N = nalunaarsor HTR VIK <text> : medlemsregister, medlemskartotek
ilaasortat allattorsimaffiat N possessed = allattor SIMA VIK <text> : medlemsliste
ilaasortatut akiliut N = aki LIR UTE <money> : kontingent
ilaasumut ataatsimut Adv = ataaseq N Trm Sg : pr. passager
ilaasunik angallassineq N = angala UTE HTR NIQ <act> : passagertransport [mass], passagerbefordring [mass]
ilaasunut akitsuut N = akitsor UTE <money> : passagerafgift
ilaasut akileraarutaat N possessed = akileraar UTE <money> : passagerafgift
ilageeqarnermut inatsit N pl=inatsisit = inatsit <law> : kirkelov
ilagiit sinniisaat N possessed = sinner HTR TUQ <org> : menighedsrepræsentation [sg]
ilagiit siunnersuisui N possessed plural = siunnersor HTR TUQ <org> : menighedsråd [sg]
ilanngaat aalajangersimasoq N = aalajanger SIMA TUQ <money> : standardfradrag
ilanngaat nalinginnaasoq N = nalinginnaq U TUQ <money> : standardfradrag
ilanngaatinut allagartaq N = allagaq TAQ <text> : fradragskort
ilanngaatissat ilanngaatigereerlugit Adv = ilanngar UTE GE RIIR V Cont 3PlO : efter fradrag, netto
ilanngaatissat ilanngaatigereernagit Adv = ilanngar UTE GE RIIR V ContNeg 3PlO : før fradrag, brutto
ilanngullugit isiginiarpaa TV = isi GE NIAR : tage hensyn [Obj=til], tage i betragtning
ilanngullugit nassiunneqartoq N = nassip UTE NIQAR TUQ : medsendt [adj]
ilanngullugit nassiuppaa TV htr=nassiussivoq = nassip UTE <telic> : vedlægge, medsende [formal]
ilanngullugu isiginiarpaa TV = isi GE NIAR : tage hensyn [Obj=til], tage i betragtning
ilanngullugu nassiunneqartoq N = nassip UTE NIQAR TUQ : medsendt [adj]
ilanngullugu nassiuppaa TV = nassip UTE : vedlægge, medsende
ilaqutariinnermut pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Familiedirektoratet [prop]
ilaqutariinnit paaqqutarinnittartunit Adv = paaqqutare HTR TAR TUQ N Abl Pl : af en plejefamilie, fra plejefamilier
ilaqutariinnut aqqutissiuussineq N = aqqut SSAQ LIUR UTE HTR NIQ <act> : familierådslagning [mass]
ilaqutariinnut ataatsinut illu N = illu <building> : enfamiliehus
ilaqutariinnut katsorsaaneq N = katsorsar HTR NIQ <act> : familiebehandling [mass]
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
ilinniartitaanermut \u002c kultureqarnermut \u002c timersornermut ilageeqarnermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Uddannelse\u002c Kultur\u002c Idræt og Kirke [prop]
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
ilisimasatigut tunngavissaq N = tunnga VIK SSAQ <abstract> : vidensgrundlag [sg Trm=for]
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
ilitsersuinissamut annertusisamik pisussaaffeqarneq N = pi TUSSAA VIK QAR NIQ <law> : udvidet vejledningspligt
ilitsersuinissamut annertusisamik pisussaaffik N = pi TUSSAA VIK <law> : udvidet vejledningspligt
ilitsoqqussaralugu oqaatsit N plural = oqaaseq <language> : modersmål [sg at=på]
ilitsoqqussaralugu oqaatsit ulluat N possessed = ulloq <time> : modersmålsdag [def at=på]
iliussamaarnermik allagaq N pl=allakkat <text> : agterskrivelse [sg]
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
illersuisutut sullissisarfik N = sullip HTR TAR VIK <org> : talsmandsinstitution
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
illu sanaqataaffiusoq N = sana QATE U VIK U TUQ <building> : medbyggerhus
illua tungaani Adv = tunge N Lok Sg 3SgPoss : på den anden side
illua tungaatigut Adv = tunge N Via Sg 3SgPoss : på den anden side, til gengæld
illua tungeriit N plural = tunge GIIT <hum> : part [pl]
illua tungiusoq N = tunge U TUQ <hum> : part
illua tungiusup isumaanik tusarniaaneq N = tusar NIAR HTR NIQ <act> : partshøring
illua tungiusup isumaanik tusarniaasarneq N = tusar NIAR HTR TAR NIQ <act> : partshøring
illua tungiusup isumaanik tusarniaasussaatitaaneq N = tusar NIAR HTR TUSSAA TIP TAQ U NIQ <law> : partshøringspligt
illua tungiusutut sinniisoq N = sinner HTR TUQ <hum> : partsrepræsentant
illuanit illuanut Adv = illu N Trm Sg 3SgPoss : fra side til side, fra den ene side til den anden
illuatungiusup isumaanik tusarniaaneq N = tusar NIAR HTR NIQ <act> : partshøring
illuatungiusup isumaanik tusarniaasarneq N = tusar NIAR HTR TAR NIQ <act> : partshøring
illuatungiusup isumaanik tusarniaassutigaa TV = tusar NIAR HTR UTE GE : partshøre [Obj=over]
illuatungiusup isumaanik tusarniaasussaatitaaneq N = tusar NIAR HTR TUSSAA TIP TAQ U NIQ <law> : partshøringspligt
illuatungiusup isumaanik tusarniaatigaa TV = tusar NIAR UTIGE : partshøre [Obj=over]
illuatungiusup isumaanik tusarniaavoq IV = tusar NIAR HTR : partshøre
illuatungiusutut sinniisoq N = sinner HTR TUQ <hum> : partsrepræsentant
illuliornermi maleruaqqusaq N = maleruar QQU TAQ <law> : bygningsreglement
illuliornermi malittarisassat N plural = malip TARE TAQ SSAQ <law> : bygningsreglement [sg]
illuliornermut sanaartornermullu suliassaqarfik N = suliaq SSAQ QAR VIK <abstract> : bygge- og anlægssektor [def]
illuliornermut taarsigassarsiaq N <money> : byggelån
illuliornissamut taarsigassarsiat N plural = taarsigassarsiaq <money> : byggelån [sg]
illuliortiternernut aningaasalersuineq N = aningaasaq LIRSUR HTR NIQ <act> : boligfinansiering [mass]
illumi arsaanneq N = arsar UTE NIQ <act> : indendørs fodbold [mass]
illumi eqqissiviilliorneq N = eqqissiviip LLIUR NIQ <act> : husspektakler [pl]
illumik piginnittoq N = pi GE HTR TUQ <hum> : husejer, boligejer
illumut akiliut N = aki LIR UTE <money> : husleje
illunik tuniniaasartoq N = tuni NIAR HTR TAR TUQ <hum> : ejendomsmægler
illunut inissianullu nalunaarsuiffik N = nalunaarsor HTR VIK <text> : bygnings- og boligregister
illunut sanaqataaffiusunut Adv = sana QATE U VIK U TUQ N Trm Pl : til medbyggerhuse
illup iluani arsaanneq N = arsar UTE NIQ <event> : indendørsfodbold [mass], futsal [mass]
illup inua N possessed = inuk <hum> : husejer [def]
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
imatut imatullu iliussamaarnermik allagaq N pl=allakkat <text> : agterskrivelse [sg]
imatut paasillugu Adv = paasi V Cont 3SgO : forstået på den måde, underforstået
imeq imigassaq N = imer TAQ SSAQ <drink> : drikkevand [mass]
imeq mingutsitaq N = mingup TIP TAQ <substance> : spildevand [mass]
imeqarfiup killeqarfia N possessed = killeq QAR VIK <place> : vandspærrezone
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
immersuilluni apersuineq N = apersor HTR NIQ <act> : spørgeskemaundersøgelse
immikkoortillugu parnaarussineq N = parnaarup HTR NIQ <act> : isolationsfængsling
immikkoortortami aqutsisoq N = aqup HTR TUQ <hum> : afdelingsleder
immikkoortortami pisortaq N = pi TUQ TAQ <hum> : afdelingschef, afdelingsleder
immikkoortortami siulittaasoq N = siulittar HTR TUQ <hum> <title> : afdelingsformand, lokalformand
immikkoortortamut pisortaq N = pi TUQ TAQ <hum> <title> : afdelingschef, afdelingsleder
immikkoortortaqarfimmi pisortaq N = pi TUQ TAQ <hum> : afdelingschef, afdelingsleder
immikkoortui pingaarnerit N plural = pi NGAAR NIQ <text> : hovedpunkt [pl]
immikkoortumi pilersaarusiorneq N = pilersaar UTE LIUR NIQ <act> : sektorplanlægning [mass]
immikkoortumi pilersaarut N = pilersaar UTE <text> : sektorplan
immikkoortut pingaarnerit N plural = pi NGAAR NIQ <text> : hovedpunkt [pl]
immikkut akuerineqarneq N = akuere NIQ QAR NIQ <act> : dispensation [Trm=til Abl=fra]
immikkut akuersisinnaaneq N = akuere HTR SINNAA NIQ <abstract> : dispensationsmulighed
immikkut akuersissut N = akuere HTR UTE <law> : dispensation, særlig tilladelse
immikkut akuersissuteqaqqaarani Adv = akuere HTR UTE QAR QQAAR V ContNeg 4Sg : uden forudgående særlig tilladelse
immikkut akuersissuteqarfigaa TV = akuere HTR UTE QAR VIK GE : give dispensation [Obj=til]
immikkut akuersissuteqarneq N = akuere HTR UTE QAR NIQ <act> : dispensation
immikkut akuersissuteqarpoq IV = akuere HTR UTE QAR : dispensere [Abl=fra]
immikkut akuersivoq IV = akuere HTR <telic> : dispensere [Ins=fra Abl=fra], give dispensation [Trm=til]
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
imminnut assortuuttoq N = assortuup TUQ : modstridende [adj]
imminnut napatippoq IV = napa TIP : selvbærende [adj], forsørge sig selv
imminnut paaseqatigiippoq IV = paasi QATE GIIP : forstå hinanden
imminnut pigisut N plural = pi GE TUQ : selvejende [adj]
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
imminut illersorsinnaavoq IV = illersor SINNAA : kunne forsvare sig [Trm=mod], forsvarlig [adj formal]
imminut ingerlattoq N = ingerlap TUQ : selvstændig [adj], selvkørende [adj]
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
imminut pigisoq N = pi GE TUQ : selvejende [adj]
imminut pilersorneq N = pilersor NIQ <act> : selvforsyning [mass]
imminut pilersornermut periusissiaq N = periuseq SSAQ LIAQ <text> : selvforsyningsstrategi
imminut pilersorpoq IV = pilersor : forsørge sig selv, selvforsynende [adj Ins=med]
imminut pilersorsinnaassuseq N = pilersor SINNAA SSUSIQ <abstract> : selvforsyningsgrad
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
imminut tunngalluinnartoq N = tunnga LLUINNAR TUQ : rent privat [adj]
immuk kimikitsoq N = kimik KIP TUQ <drink> : skummetmælk [mass]
immuk kinertoq N = kiner TUQ <food> : fløde [mass]
