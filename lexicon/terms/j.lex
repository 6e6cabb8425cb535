# Terms from 'j'. Model-labelled; the format is in docs/lexicon.md.

juullimi inuulluaqqussut N = inuk U LLUAR QQU UTE <text> : julehilsen
juullimi kissaat N <abstract> : juleønske
juullimi pilluarit Interj = pilluar V Imp 2Sg : glædelig jul
juullimi pilluaritsi Interj = pilluar V Imp 2Pl : glædelig jul
juullimi tunissut N = tuni UTE <tool> : julegave
juullimut inuulluaqqusineq N = inuk U LLUAR QQU HTR NIQ <event> : julehilsen
juullimut inuulluaqqussut N = inuk U LLUAR QQU UTE <text> : julehilsen
juullimut pinnersaat N = pinner SAR UTE <tool> : julepynt [mass sg]
juullimut tunissut N = tuni UTE <tool> : julegave
juullimut ulapinneq N = ulapip NIQ <abstract> : juletravlhed [mass]
juullip aappaa N possessed = aappaq <time> : anden juledag [prop]
juullip aappaani Adv = aappaq N Lok Sg 3SgPoss <time> : anden juledag
juullip inua N possessed = inuk <hum> : julemand [def]
juullip orpia N possessed = orpik <plant> : juletræ
juullip ulloriaa N possessed = ulloriaq <tool> : julestjerne
juullip ullua N possessed = ulloq <time> : juledag
juullisiorluni tusarnaartitsineq N = tusarnaar TIP HTR NIQ <event> : julekoncert [at=til]
kabelip kittorarnera N possessed = kittorar NIQ <event> : kabelbrud
kajumissutsimik suliniuteqartoq N = suli NIUTE QAR TUQ <hum> : frivillig [adj]
kalaaleq arnaq N <hum> : grønlandsk kvinde
kalaallisuinnaq oqaasilik N pl=oqaasillit = oqaaseq LIK <hum> : rent grønlandsksproget [adj]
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
Kalaallit Nunaanni pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : grønlandsmesterskab [at=ved]
Kalaallit Nunaanni pissartanngorniuunneq N = pissartanngorniuunneq <event> : grønlandsmesterskab [at=ved]
Kalaallit Nunaanni pissartaq N = pissaq TAQ <hum> : grønlandsmester
kalaallit nunaanni politiit N plural = politi <org> : Grønlands Politi [prop sg]
kalaallit nunaanni timersoqatigiit kattuffiat N possessed = kattup VIK <org> : Grønlands Idrætsforbund [prop]
kalaallit nunaanniippoq IV = nuna iN iLok iSg i3PlPoss IP : være i Grønland
kalaallit nunaannut tunngasoq N = tunnga TUQ <abstract> : grønlandsk forhold
    : *forhold vedrørende Grønland if S(Sg) !S(Attrib|Appos)
    : grønlandsrelateret [adj] if S(Attrib|Appos)
kalaallit nunaannut tunngasuni oqaaseqartartoq N = oqaaseq QAR TAR TUQ <hum> <title> : grønlandsordfører
kalaallit nunaannut tunngasunut oqaaseqartartoq N = oqaaseq QAR TAR TUQ <hum> <title> : grønlandsordfører
kalaallit nunaat N possessed = nuna <geo> : Grønland [prop]
kalaallit nunaata avannaa N possessed = avannaq <geo> : Nordgrønland [prop]
kalaallit nunaata avannaata kitaa N possessed = kite <geo> : Nordvestgrønland [prop]
kalaallit nunaata eqqartuussivia N possessed = eqqartuup HTR VIK <org> : Retten i Grønland [prop]
kalaallit nunaata kangia N possessed = kangi <geo> : Østgrønland [prop]
kalaallit nunaata kitaa N possessed = kite <geo> : Vestgrønland [prop]
kalaallit nunaata kujataa N possessed = kujat <geo> : Sydgrønland [prop]
kalaallit nunaata naalakkersuisui N possessed = naalakker TUR HTR TUQ <org> : Naalakkersuisut [prop sg]
kalaallit nunaata radioa N possessed = radio <org> : KNR [prop], Grønlands Radio [prop]
kalaallit nunaata radiua N possessed = radiu <org> : KNR [prop]
kalaallit nunaata tunua N possessed = tunu <geo> : Østgrønland [prop]
kalaallit nunani Adv = nuna N Lok Pl : i Grønland
kalaallit oqaasii N possessed = oqaaseq <language> : grønlandsk sprog [sg def], grønlandsk [sg mass]
kalaallit oqaluttuarisaanerat N possessed = oqaluttuaq GE TAQ U NIQ <abstract> : Grønlands historie [prop]
kalaallit oqaluttuatoqaataat N possessed plural = oqaluttuaq TUQAQ UTE <text> : grønlandsk sagn [pl]
kalaallit peqatigiiffiat N possessed = peqat GIIP VIK <org> : grønlænderforening
kalaallit peqqissartut illuat N possessed = illu <building> : Det Grønlandske Patienthjem [prop at=på]
kalaallit qimmiat N possessed = qimmeq <animal> : grønlandsk slædehund [def]
kalaallit tunisassiaat N possessed = tuni TAQ SSAQ LIAQ : grønlandsk produkt [pl]
kalerrisaarilluni iginneq N = iginneq <event> : varselsskud
kallerup innera N possessed = inneq <substance> : elektricitet [mass], strøm [mass]
kandidatitut ilinniarneq N = ilinniar NIQ <abstract> : kandidatuddannelse
kandidatitut ilinniarsimaneq N = ilinniar SIMA NIQ <abstract> : kandidatgrad
kanep imartornga N possessed = imartorneq <geo> : Kane Bassin [prop]
kangerlussuarmi mittarfik N = mip TAR VIK <place> : Kangerlussuaq Lufthavn [prop]
kangerlussuup mittarfia N possessed = mip TAR VIK <place> : Kangerlussuaq Lufthavn [prop]
kangimut sineriak N pl=sinerissat <place> : østkyst [at=på]
karakteerinut allattaavik N = allattaavik <text> : karakterbog
katersugaasimmi aqutsisoq N = aqup HTR TUQ <hum> <title> : museumsleder
katersugaasivimmi aqutsisoq N = aqup HTR TUQ <hum> <title> : museumsleder
katersugaasivimmi pisortaq N = pi TUQ TAQ <hum> <title> : museumsleder
katersugaasiviup pisortaa N possessed = pi TUQ TAQ <hum> <title> : museumsleder
katinnermut uppernarsaat N = uppernarsar UTE <text> : vielsesattest
katissimanermut uppernarsaat N = uppernarsar UTE <text> : vielsesattest
kattusseqatigiit partiiat N possessed = parti <org> : Kattusseqatigiit Partiiat [prop]
kiassaat uuliatortoq N = uulia TUR TUQ <tool> : oliefyr
kiassaateqarfimmit kissaq N = kissaq <substance> : fjernvarme [mass]
kiassarnermik atuineq N = ator HTR NIQ <act> : varmeforbrug [mass]
kiffaanngissuseqarluni oqaaseqarsinnaatitaaneq N = oqaaseq QAR SINNAA TITAA NIQ <law> : ytringsfrihed [mass]
kiffaanngissuseqartumik isummersinnaatitaaneq N = isummer SINNAA TITAA NIQ <law> : ytringsfrihed [mass]
kiffartuussinermi akiliut N = aki LIR UTE <money> : gebyr
kiffartuussinermik isumaqatigiissut N = isuma QATE GIIP UTE <law> : servicekontrakt
kiffartuussinissamik isumaqatigiissut N = isuma QATE GIIP UTE <law> : servicekontrakt
kiffartuussinissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : servicekontrakt
kigutinut qaqorsaat N <substance> : tandpasta [mass]
kigutinut saligut N = saligut <tool> : tandbørste [sg]
kigutit nakorsaannut ersineq N = ersi NIQ <abstract> : tandlægeskræk [mass]
kigutit nakorsaannut qununeq N = qunu NIQ <abstract> : tandlægeskræk [mass]
kigutit nakorsaat N possessed = nakorsaq <hum> : tandlæge
kikkunnit tamanit Adv = tamaq N Abl Pl : af alle, fra alle
kikkunnut tamanut Adv = tamaq N Trm Pl : for alle, til alle
kikkunnut tamanut ammavoq IV = amma : åben for alle [adj head=0]
kikkut tamaasa Pron = tamaq N Akk 3Pl : alle
kikkut tamarmik Pron = tamaq N Nom 4Pl : alle
kilisaatinut terminali N loan = terminal <building> : trawlerterminal
killilersugaanani oqaaseqarsinnaatitaaneq N = oqaaseq QAR SINNAA TITAA NIQ <law> : ytringsfrihed [mass]
killiligaanani oqaaseqarsinnaaneq N = oqaaseq QAR SINNAA NIQ <law> : ytringsfrihed [mass]
killilimmik akileraartussaaneq N = akileraar TUQ SSAQ U NIQ <law> : begrænset skattepligt [mass]
killilimmik akileraartussaatitaaneq N = akileraar TUQ SSAQ U TIP TAQ U NIQ <law> : begrænset skattepligt [mass]
killilimmik annertussusilimmik Adv = angi NIQ TU SSUSIQ LIK N Ins Sg : i begrænset omfang
killissamik qaangiineq N = qaanger HTR NIQ <act> : grænseoverskridelse
killormut saatippaa TV = saap TIP : vende på hovedet, fordreje
kinaanermut uppernarsaat N = uppernarsar UTE <text> : legitimation, id-kort
kinaassuseq isertuullugu Adv = isertor UTE V Cont 3SgO : anonymt
kinaassutsimik isertuussilluni Adv = isertor UTE HTR V Cont 4Sg : anonymt
kinaassutsimik isertuussillutik Adv = isertor UTE HTR V Cont 4Pl : anonymt
kinaassutsimik isertuussineq N = isertor UTE HTR NIQ <abstract> : anonymitet [mass]
kinaassutsimik isertuussisitsilluni Adv : anonymt
kinaassutsiminik isertuussivoq IV = isertor UTE HTR : anonym [adj]
kinaassutsimut allagartaq N = allagaq TAQ <text> : id-kort
kinaassutsimut uppernarsaat N = uppernarsar UTE <text> : legitimation, identitetsbevis
kinaassutsinnik isertuussivoq IV = isertor UTE HTR : anonym [adj]
kingoraaqattaalluni arpaliunneq N = arpaliup NIQ <event> : stafetløb
kingornussisarneq pillugu inatsit N pl=inatsisit = inatsit <law> : arvelov
kingornussisarnermi inatsit N pl=inatsisit = inatsit <law> : arvelov
kinguaassiutitigut atornerluineq N = ator NIRLUP HTR NIQ <act> : seksuelt misbrug [mass], seksuelt overgreb
kinguaassiutitigut atornerluppaa TV htr=atornerluivoq = ator NIRLUP : misbruge seksuelt
kinguaassiutitigut kanngunartuliorpoq IV = kanngunar TUQ LIUR : begå seksuelle krænkelser
kinguaassiuutinut tunngasoq N = tunnga TUQ <abstract> : seksuelt forhold
    : seksuel [adj] if S(Attrib|Appos)
kinguaassiuutitigut atornerluineq N = ator NIRLUP HTR NIQ <act> : seksuelt misbrug [mass], seksuelt overgreb
kinguaassiuutitigut atornerluppaa TV = ator NIRLUP : misbruge seksuelt
kinguaassiuutitigut innarliineq N = innarler HTR NIQ <act> : seksuelt overgreb, seksuel krænkelse
kinguaassiuutitigut kanngunarsaaneq N = kanngunar SAR HTR NIQ <act> : seksuel krænkelse
kinguaassiuutitigut kanngunarsaasutut Adv = kanngunar SAR HTR TUQ N Aeq Sg : for seksuel krænkelse
kinguaassiuutitigut kanngunartuliorpoq IV = kanngunar TUQ LIUR : begå seksuelle krænkelser
kinguaassiuutitigut kannguttaalliorfiginnissimasutut Adv = kannguttaallior VIK GE HTR SIMA TUQ N Aeq Sg : for seksuel krænkelse
kinguaassiuutitigut nappaat N = nappaat <illness> : kønssygdom
kinguaassiuutitigut pinerliineq N = pinerli HTR NIQ <act> : seksualforbrydelse, sædelighedsforbrydelse
kinguaassiuutitigut pinerlunneq N = pinerlup NIQ <act> : seksualforbrydelse, sædelighedsforbrydelse
kinguaassiuutitigut pinerluut N = pinerlup UTE <act> : seksualforbrydelse, sædelighedsforbrydelse
kinguaassiuutitigut pinerluuteqarneq N = pinerlup UTE QAR NIQ <act> : seksualforbrydelse, sædelighedsforbrydelse
kinguaassiuutitigut pinngitsaaliineq N = pinngitsaali HTR NIQ <act> : voldtægt
kinguliani allassimasoq N = allap SIMA TUQ : nedenstående [adj]
kinguliani taaneqartoq N = taa NIQ QAR TUQ : nedennævnt [adj]
kingulliup tullia N possessed = tulleq : næstsidst [adj]
kingumut qiviarneq N = qiviar NIQ <act> : tilbageblik [Trm=på]
kingumut qiviarpoq IV = qiviar <telic> : se tilbage [Trm=på]
kisermaassilluni niuerneq N = niuer NIQ <act> : monopolhandel [mass]
kisermaassilluni tunisassiorneq N = tuni TAQ SSAQ LIUR NIQ <law> : produktionsmonopol
kisimi oqaasissaqarneq N = oqaaseq SSAQ QAR NIQ <abstract> : suverænitet [mass]
kisimiilluni naalagaanermik atortitsineq N = ator TIP HTR NIQ <act> : suverænitetshåndhævelse [mass]
kisimiilluni pilersuisoq N = pilersor HTR TUQ <hum> : enlig forsørger
kisitsinermiit nalunaarusiaq N = nalunaar UTE LIAQ <text> : tællerapport
kisitsisit kanaartaat N possessed = kanaaq TAQ <abstract> : tallinje
kisitsisitigut paasissutissaq N = paasi UTE SSAQ <text> : statistik [sg], statistisk oplysning
kisitsisitigut takussutissaq N = taku UTE SSAQ <abstract> : statistik
kisitsit ilivitsoq N <abstract> : heltal
kissarsuut uuliatortoq N = uulia TUR TUQ <tool> : oliefyr
kitaata sikua N possessed = siku <substance> : vestis [def]
kode isissutigisartagaq N pl=isissutigisartakkat = iser UTE GE TAR TAR TAQ <text> : adgangskode [sg]
kode isissutissaq N = iser UTE SSAQ <text> : adgangskode
kodemik isissutissamik allannguineq N = alla NNGUR HTR NIQ <act> : *ændring af adgangskode
kollegiami ini N pl=init = ini <place> : kollegieværelse [at=på]
kollegianik amigaateqarneq N = amigar UTE QAR NIQ <abstract> : kollegiemangel [mass]
kommunalbestyrelsimi ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : kommunalbestyrelsesmøde [at=på]
kommunalbestyrelsimi ilaasortaq N = ila U TUQ TAQ <hum> <title> : kommunalbestyrelsesmedlem
kommunalbestyrelsimut ilaasortaq N = ila U TUQ TAQ <hum> : kommunalbestyrelsesmedlem
kommunalbestyrelsimut qinersineq N = qiner HTR NIQ <event> : kommunalvalg [at=ved]
kommunalbestyrelsinut qinersineq N = qiner HTR NIQ <event> : kommunalvalg
kommunalbestyrelsip ataatsimiinnera N possessed = ataaseq iN iLok iSg IP NIQ <event> : kommunalbestyrelsesmøde [at=på]
kommune akileraarfik N = akileraar VIK <org> : skattekommune
kommune kujalleq N = kujalleq <org> : Kommune Kujalleq [prop]
kommuni akileraarfik N = akileraar VIK <org> : skattekommune
kommunimi pilersaarut N = pilersaar UTE <text> : kommuneplan
kommunimi politikki N loan = politik <abstract> : kommunalpolitik
kommunimut akileraarut N = akileraar UTE <money> : kommuneskat
kommunimut pilersaarummut ilassut N = ila UTE <text> : kommuneplantillæg
kommunimut pilersaarummut tapiliussaq N = tapiliup TAQ <text> : kommuneplantillæg
kommunimut pilersaarusiorneq N = pilersaar UTE LIUR NIQ <act> : kommuneplanlægning [mass]
kommunimut pilersaarut N = pilersaar UTE <text> : kommuneplan
kommunimut qinersineq N = qiner HTR NIQ <event> : kommunalvalg [at=ved]
kommunini pilersaarut N = pilersaar UTE <text> : kommuneplan
kommuninut ataatsimut akileraarut N = akileraar UTE <money> : fælleskommunal skat
kommuninut qinersineq N = qiner HTR NIQ <event> : kommunalvalg [at=ved]
kommunip akileraarutaa N possessed = akileraar UTE <money> : kommuneskat
kommunip allaffia N possessed = allap VIK <building> : kommunekontor [def at=på]
kommunit kattussuunnerat N possessed = kattussuunneq <event> : kommunesammenlægning
kommunit nakkutilliisoqarfiat N possessed = nakkutiller HTR TUQ QAR VIK <org> : Tilsynsrådet [prop]
konto pingaarneq N = pi NGAAR NIQ <money> : hovedkonto
kontop killiffianik ilisimatitsissut N = ili SIMA TIP HTR UTE <text> : kontoudtog
kontop normua N possessed = normu : kontonummer
korea avannarleq N = avannarleq <geo> : Nordkorea [prop]
korea kujalleq N = kujalleq <geo> : Sydkorea [prop]
kristumiut upperisaat N possessed = uppere TAQ <abstract> : kristen tro [def]
kræftimik nappaat N = nappaat <illness> : kræftsygdom
kuannersuarni suliniut N = suli NIUTE <act> : Kuannersuit-projektet [prop]
kuisinnermi allagartaq N = allagaq TAQ <text> : dåbsattest
kuisinnermut allagartaq N = allagaq TAQ <text> : dåbsattest
kuisinnermut uppernarsaat N = uppernarsar UTE <text> : dåbsattest
kuisittumut tunissut N = tuni UTE <tool> : dåbsgave
kujammut kangimut Adv <place> : mod sydøst
kujammut kimmut Adv <place> : mod sydvest
kukkunersiuinermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : revisionsudvalg
kukkunersiuisarnermut inatsit N pl=inatsisit = inatsit <law> : revisorlov
kultureqarnermut ministeri N loan = minister <hum> <title> : kulturminister
kultureqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for kultur
kultureqarnermut politikki N loan = politik <abstract> : kulturpolitik
kulturikkut eriagisassaq N = eriage TAQ SSAQ <abstract> : kulturminde, kulturarv [sg]
kulturikkut eriagisassat N plural = eriage TAQ SSAQ <abstract> : kulturarv [sg mass]
kulturikkut illorsuaq N pl=illorsuit = illu SUAQ <building> : kulturhus
kulturikkut inuuneq N = inuk U NIQ <abstract> : kulturliv
kulturikkut kingornussaq N = kingornup TAQ <abstract> : kulturarv [sg]
kulturikkut kingornussat N plural = kingornup TAQ <abstract> : kulturarv [sg mass]
kulturikkut nersornaat N = nersornar UTE <abstract> : kulturpris
kulturikkut unnuk N pl=unnuit = unnuk <event> : kulturnat
kulturimut tunngasoq N = tunnga TUQ <abstract> : kulturelt forhold
    : kulturel [adj] if S(Attrib|Appos)
kulturip illorsua N possessed = illu SUAQ <building> : kulturhus
kulturisiorluni unnuk N pl=unnuit = unnuk <event> : kulturnat
kunngip peqqussutaa N possessed = peqqu UTE <law> : kongelig anordning
kuultimik saqqarmiu N = saqqarmiu <tool> : guldmedalje
kuup akua N possessed = aku <place> : elvmunding [at=ved]
landstingimut qinersineq N = qiner HTR NIQ <event> : landstingsvalg
maajip aallaqqaataa N possessed = aallar QQAAR UTE <time> : første maj [prop]
maalaarnissamut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : klagefrist
maanna atuuttoq N = atuup TUQ : nugældende [adj], gældende [adj]
maanna pisut N plural = pi TUQ <event> : aktuel begivenhed [pl]
maanna tikillugu Adv = tikip V Cont 3SgO <time> : hidtil, indtil nu
maannakkut atuuttoq N = atuup TUQ : nugældende [adj], gældende [adj]
maannamut tikillugu Adv = tikip V Cont 3SgO <time> : hidtil
mail adresse N = adresse <text> : mailadresse [at=på]
makku ilanngullugit Adv = ilanngup V Cont 3PlO : herunder
maleruagassanik tunngavilik N pl=tunngavillit = tunnga VIK LIK : regelbaseret [adj]
mallit qaartarnerat N possessed = qaar TAR NIQ <weather> : brænding [def]
manna tikillugu Adv = tikip V Cont 3SgO <time> : hidtil, indtil nu
manna tikillugu suleriaaseq N pl=suleriaatsit = suleriaaseq <abstract> : hidtidig praksis [mass]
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
maskiina atorlugu nutserineq N = nutser HTR NIQ <act> : maskinoversættelse
maskiinamik nutserineq N = nutser HTR NIQ <act> : maskinoversættelse [mass]
maskiinamik nutserut N = nutser UTE <tool> : maskinoversætter
massakkut atuuttoq N = atuup TUQ : nugældende [adj], gældende [adj]
massuma kingorna Adv = kingorna <time> : herefter, fremover
mattussinissamik ilimasaarivoq IV = ilimasaar HTR : varsle lockout
matu silarleq N pl=silarliit <tool> : yderdør
matuma ataani Adv = ate N Lok Sg 3SgPoss : nedenfor, herunder
matuma kingorna Adv = kingorna <time> : herefter, fremover
matuma kinguliani Adv = kinguleq N Lok Sg 3SgPoss : nedenfor, i det følgende
matuma kinguliani allassimasoq N = allap SIMA TUQ : nedenstående [adj]
matuma qulaani Adv = qule N Lok Sg 3SgPoss : ovenfor
matuma siorna Adv = siorna <time> <past> : tidligere
    : for siden [prep head=0] if D(Obj)
matuma siorna Post = siorna <time> <past> : for siden [head=0]
matuma siornagut Adv = siornagut <time> : tidligere, før
matuma siornatigut Adv <time> <past> : tidligere
    : for siden [prep head=0] if D(Obj)
matuma siornatigut Post <time> <past> : for siden [head=0]
matuma siuliani Adv = siuleq N Lok Sg 3SgPoss : ovenfor
matuma siuliani taaneqartoq N = taa NIQ QAR TUQ : ovennævnt [adj]
matumani pineqarpoq IV = pi NIQ QAR : dreje sig om, være tale om
matumunnga atatillugu Adv = ata TIP V Cont 3SgO : i denne forbindelse
matup tigummivia N possessed = tigummi VIK <tool> : dørhåndtag [def]
matusinissamut pilersaarut N = pilersaar UTE <text> : nedlukningsplan
meeqqamut akilersuut N = aki LIRSUR UTE <money> : børnebidrag, underholdsbidrag
meeqqamut tapiissut N = taper HTR UTE <money> : børnetilskud
meeqqani suli atualinngitsuni Adv = atuar LIR NNGIT TUQ N Lok Pl : blandt førskolebørn
meeqqanik atornerluineq N = ator NIRLUP HTR NIQ <act> : *misbrug af børn [mass]
meeqqanik innarliisimannginnermik uppernarsaat N = uppernarsar UTE <text> : børneattest
meeqqanik paaqqinnittarfik N = paaqqi HTR TAR VIK <building> : daginstitution
meeqqanik perorsaaneq N = peror SAR HTR NIQ <act> : børneopdragelse [mass]
meeqqanik pinerliisimannginnermut uppernarsaat N = uppernarsar UTE <text> : børneattest
meeqqanik sumiginnaaneq N = sumiginnar HTR NIQ <act> : omsorgssvigt
meeqqanut \u002c inuusuttunut ilaqutariinnullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Børn\u002c Unge og Familier [prop]
meeqqanut aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : børneprogram
meeqqanut akilersuut N = aki LIRSUR UTE <money> : underholdsbidrag, børnebidrag
meeqqanut akiliut N = aki LIR UTE <money> : børnebidrag
meeqqanut angerlarsimaffik N = angerlar SIMA VIK <building> : børnehjem [at=på]
meeqqanut atuagaq N pl=atuakkat = atuar TAQ <text> : børnebog
meeqqanut atuakkiaq N = atuakkiaq <text> : børnebog
meeqqanut erinarsuut N = erinaq RSUR UTE <text> : børnesang
meeqqanut ilaqutariinnullu sullissivik N = sullip HTR VIK <org> : børne- og familiecenter
meeqqanut inuusuttunullu naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for børn og unge
meeqqanut inuusuttunullu suliassaqarfik N = suliaq SSAQ QAR VIK <abstract> : børne- og ungeområde [def at=på]
meeqqanut nakorsaq N = nakorsaq <hum> <title> : børnelæge
meeqqanut politikki N loan = politik <abstract> : børnepolitik
meeqqanut tapi N : børnetillæg
meeqqanut tapiissut N = taper HTR UTE <money> : børnetilskud
meeqqanut tapiliussaq N = tapiliup TAQ <money> : børnetilskud
meeqqat angerlarsimaffiat N possessed = angerlar SIMA VIK <building> : børnehjem [at=på]
meeqqat atuarfianni atuartoq N = atuar TUQ <hum> : folkeskoleelev
meeqqat atuarfiat N possessed = atuar VIK <org> : folkeskole
meeqqat illersuisuat N possessed = illersor HTR TUQ <hum> : børnetalsmand
meeqqat illuat N possessed = illu <building> : børnehus
meeqqat inaat N possessed = ini <place> : børneværelse
meeqqat isummersorfiat N possessed = isummersor VIK <text> : børneråd
meeqqat misiligutaasut N plural = misiligut U TUQ <hum> : eksperimentbarn [pl]
meeqqat nakorsaat N possessed = nakorsaq <hum> <title> : børnelæge
meeqqat perorsagaaffiat N possessed = peror SAR TAQ U VIK <building> : børnehjem [at=på]
meeqqat pillugit inatsit N pl=inatsisit <law> : børnelov [def]
meeqqat pillugit isumaqatigiissut N = isuma QATE GIIP UTE <law> : børnekonvention [def]
meeqqat pillugit politikki N loan = politik <abstract> : børnepolitik
meeqqat pisinnaatitaaffii N possessed = pi SINNAA TIP TAQ U VIK <law> : børnerettighed [pl]
meeqqat qamutaat N possessed = qamut <vehicle> : barnevogn [sg]
meeqqat suli atualinngitsut N plural = atuar LIR NNGIT TUQ <hum> : førskolebarn [pl]
meeqqat toqusarnerat N possessed = toqu TAR NIQ <abstract> : børnedødelighed [mass]
meeqqat ulluat N possessed = ulloq <event> : børnenes dag [prop]
meqqutip isaa N possessed = isi <tool> : nåleøje
mianernartoqarneranik allagarsiussaq N = allagarsiussaq <text> : advarselsskilt
mianersortumik iliorpoq IV = ilior : udvise forsigtighed
mianersuaalliorluni toqutsineq N = toqup HTR NIQ <act> : uagtsomt manddrab
miluumasut imarmiut N plural = imaq MIU <animal> : havpattedyr [pl]
mingutsitsinermut akileraarut N = akileraar UTE <money> : grøn afgift
ministerit ataatsimiinnerat N possessed = ataaseq iN iLok iSg IP NIQ <event> : ministermøde [at=på]
minnerpaamik akissarsiaq N = aki SSAQ SIAQ <money> : mindsteløn [sg]
minnerpaamik piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : minimumskrav [Trm=til]
misileraalluni aalisarneq N = aalisar NIQ <act> : forsøgsfiskeri
misileraalluni aalisarsinnaaneq N = aalisar SINNAA NIQ <act> : forsøgsfiskeri [mass]
misiligummik iperagaaneq N = iperar TAQ U NIQ <law> : prøveløsladelse
misiligummik qillerineq N = qiller HTR NIQ <act> : prøveboring
misiligummik suliniut N = suli NIUTE <act> : pilotprojekt
misiligutitut piffissaq N = piffik SSAQ <time> : prøvetid
misiliilluni qillerineq N = qiller HTR NIQ <act> : prøveboring
misiliummik iperagaaneq N = iperar TAQ U NIQ <act> : prøveløsladelse
misiliummik pilersaarut N = pilersaar UTE <act> : pilotprojekt
misissueqqaarnissamut akuersissut N = akuere HTR UTE <law> : forundersøgelsestilladelse
misissueqqissaarnissamut akuersissut N = akuere HTR UTE <text> : efterforskningstilladelse
misissugassamik tigusineq N = tigu HTR NIQ <act> : prøvetagning
misissugassanik tigusiffik N = tigu HTR VIK <place> : prøvetagningssted
misissugassanik tigusineq N = tigu HTR NIQ <act> : prøvetagning [mass]
misissugassanik tigusivoq IV = tigu HTR : tage prøver
misissuineq pillugu nalunaarusiaq N = nalunaar UTE LIAQ <text> : undersøgelsesrapport, inspektionsrapport
    : inspektionsrapport if S(Official) D(<building>|<org>)
misissuinerit pillugit nalunaarusiaq N = nalunaar UTE LIAQ <text> : undersøgelsesrapport, inspektionsrapport [formal]
misissuinermi ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : undersøgelsesudvalg
misissuinermi inerneq N = iner NIQ <abstract> : undersøgelsesresultat
misissuinermi paasisaq N = paasi TAQ <abstract> : undersøgelsesresultat
misissuinermik nalunaarusiaq N = nalunaar UTE LIAQ <text> : undersøgelsesrapport, inspektionsrapport
misissuinissamut akuersissut N = akuere HTR UTE <law> : efterforskningstilladelse
misissuinissamut pisussaaffik N = pi TUSSAA VIK <law> : undersøgelsespligt
misissuisussatut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : undersøgelsesudvalg
missingersuusiornermi pisortaq N = pi TUQ TAQ <hum> <title> : budgetchef
missingersuut siunnersuutaasoq N = siunnersor UTE U TUQ <text> : budgetforslag
missingersuutinut inatsit N pl=inatsisit <law> : budgetlov
missingersuutissatut siunnersuut N = siunnersor UTE <text> : budgetforslag
mitit ullui N possessed plural = ulloq <substance> : edderdun [mass sg]
mittarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : lufthavnschef
mittarfimmut akitsuut N = akitsor UTE <money> : lufthavnsafgift
mittarfinnik ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : lufthavnsselskab
mittarfinnik sanaartorneq N = sanaartor NIQ <act> : lufthavnsbyggeri
mittarfiup illorsuartaa N possessed = illu SUAQ TAQ <building> : lufthavnsterminal
mittarfiup pisortaa N possessed = pi TUQ TAQ <hum> <title> : lufthavnschef
modelit atorlugit uuttortaaneq N = uuttortar HTR NIQ <act> : modelberegning
motoorinik ingerlatilik N = ingerla TE LIK : motoriseret [adj]
