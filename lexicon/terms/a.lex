# Terms from 'a'. Model-labelled; the format is in docs/lexicon.md.

aak misissugassaq N = misissor TAQ SSAQ <act> : blodprøve
aalajangerfigisassatut siunnersuut N = siunnersor UTE <text> : beslutningsforslag
aalajangersimasumik atorfik N = ator VIK <abstract> : fast stilling
aalajangersimasumik ernialigaq N = erniaq LIR TAQ : fastforrentet [adj]
aalajangersimasumik ilanngaat N = ilanngar UTE <money> : standardfradrag
aalajangersimasumik najugaq N = najor TAQ <place> : fast bopæl
aalajangersimasumik najugaqartoq N = najor TAQ QAR TUQ <hum> : fastboende [adj]
aalajangersimasumik najugaqartuunngitsoq N = najor TAQ QAR TUQ U NNGIT TUQ <hum> : ikke-fastboende [adj]
aalajangersimasunik timersuutillit kattuffiat N possessed = kattup VIK <org> : specialforbund
aalajangiiffigisassaattut siunnersuut N = siunnersor UTE <text> : *forslag til beslutning, beslutningsforslag
aalajangiiffigisassatut siunnersuut N = siunnersor UTE <text> : beslutningsforslag
aalajangiiffissatut siunnersuut N = siunnersor UTE <text> : beslutningsforslag
aalajangiinermik oqartarneq N = oqar TAR NIQ <language> : afgørelsesbegreb [def]
aalajangikkat eqikkarneri N plural possessed = eqikkar NIQ <text> : beslutningsresumé
aalakoorluni angallanneq N = angala UTE NIQ <act> : spiritussejlads [mass]
aalakoorluni biilerneq N = bil R NIQ <act> : spirituskørsel [mass]
aalakoorluni ingerlatitsineq N = ingerla TIP HTR NIQ <act> : spirituskørsel [mass]
aalakoornartoq pillugu politikki N = politik <abstract> : alkoholpolitik
aalborgip umiarsualivia N possessed = umiarsualivik <place> : Aalborg Havn [prop]
aalisaatip ujaraa N possessed = ujarak <tool> : sænkesten
aalisagaq panertoq N = paner TUQ <food> : tørfisk, tørret fisk
aalisakkamit ammaloqisaaliaq N = ammalor QE TAAQ LIAQ <food> : fiskefrikadelle
aalisakkanik avammut tunisineq N = tuni HTR NIQ <act> : fiskeeksport [mass]
aalisakkanik ilisimatooq N pl=ilisimatuut = ili SIMA TUUQ <hum> <title> : fiskeribiolog
aalisakkanik kinguaassiortitsineq N = kinguaassior TIP HTR NIQ <act> : fiskeopdræt [mass]
aalisakkanik suliffissuaq N pl=suliffissuit = suli VIK SUAQ <building> : fiskefabrik [at=på]
aalisakkanik tukertitsineq N = tuker TIP HTR NIQ <act> : fiskeopdræt [mass]
aalisakkanik tunisassiaq N = tuni TAQ SSAQ LIAQ <food> : fiskeprodukt
aalisakkanik tunisassiorfik N = tuni TAQ SSAQ LIUR VIK <building> : fiskefabrik [at=på]
aalisakkanit nioqqusiaq N = nioqqut LIAQ <food> : fiskeprodukt
aalisakkanit tunisassiaq N = tuni TAQ SSAQ LIAQ <food> : fiskeprodukt
aalisakkap suussusia N possessed = su U SSUSIQ <abstract> : fiskeart
aalisariummi naalagaq N pl=naalakkat = naalagaq <hum> <title> : skipper
aalisarneq pillugu ataatsimiititaliarsuaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ SUAQ <org> : fiskerikommission [def]
aalisarneq pillugu inatsit N <law> : fiskerilov [def]
aalisarneq pillugu isumaqatigiissut N = isuma QATE GIIP UTE <text> : fiskeriaftale
aalisarneq pillugu siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Fiskerirådet [prop]
aalisarnermik inuussutissarsiut N = inuk U UTE SSAQ SIUT <abstract> : fiskerierhverv
aalisarnermik nakkutilliineq N = nakkutiller HTR NIQ <act> : fiskerikontrol [mass]
aalisarnermut \u002c piniarnermut nunalerinermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Fiskeri\u002c Fangst og Landbrug [prop]
aalisarnermut akuersissut N = akuere HTR UTE <text> : fiskerilicens, licens
aalisarnermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : Fiskeriudvalget [prop]
aalisarnermut ataatsimiititaliarsuaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ SUAQ <org> : Fiskerikommissionen [prop]
aalisarnermut atortoq N = ator TUQ <tool> : fiskeudstyr [mass sg], fiskeredskab
aalisarnermut inatsisissaq N = inatsit SSAQ <law> : fiskerilov, *forslag til fiskerilov
aalisarnermut inatsit N <law> : fiskerilov [def]
aalisarnermut inuussutissarsiut N = inuk U UTE SSAQ SIUT <act> : fiskerierhverv
aalisarnermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : fiskeriaftale
aalisarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for fiskeri [prop]
aalisarnermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Fiskeri [prop]
aalisarnermut piniarnermullu naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for fiskeri og fangst [prop]
aalisarnermut piniarnermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Fiskeri og Fangst [prop]
aalisarnermut pisassiissut N = pi TAQ SSIP HTR UTE <abstract> : fiskekvote, fiskerikvote
aalisarnermut politikki N loan = politik <abstract> : fiskeripolitik
aalisarnermut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Fiskerirådet [prop]
aalisarnermut umiarsualivik N = umiarsualivik <place> : fiskerihavn
aalisarnikkut isumaqatigiissut N = isuma QATE GIIP UTE <text> : fiskeriaftale
aalisarnissamut akuersissut N = akuere HTR UTE <text> : fiskerilicens
aalisarsinnaaffiup killinga N possessed = killik <place> : fiskerigrænse
aalisarsinnaanermut akuersissut N = akuere HTR UTE <text> : licens, fiskerilicens
aalisartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : fiskerforening [def]
aalisartut piniartullu kattuffiat N possessed = kattup VIK <org> : KNAPK [prop]
aallaammik ajutoorneq N = ajutoor NIQ <event> : skudulykke
aallaaniarnermut akuersissut N = akuere HTR UTE <text> : jagttilladelse, jagtlicens
aallaaniarnermut allagartaq N = allagaq TAQ <text> : jagtbevis
aallaasersorluni ajutoorneq N = ajutoor NIQ <event> : skudulykke
aallaatinnermi ikeq N pl=ikerit = ikeq <illness> : skudsår
aallaatinnermit ikeq N pl=ikerit = ikeq <illness> : skudsår
aallaqqaatitut akiliut N = aki LIR UTE <money> : indskud
aallarnisaanermut kulturi N loan = kultur <abstract> : iværksætterkultur
aammik meriarneq N = meriar NIQ <illness> : blodopkastning
aammik meriarpoq IV = meriar : kaste blod op
aammik misissuineq N = misissor HTR NIQ <act> : blodprøve
aammik tunisisartoq N = tuni HTR TAR TUQ <hum> : bloddonor
aanngajaarniutinik atuinermik ajornartorsiut N = ajor NAR TUQ SIUT <abstract> : misbrugsproblem
aap naqitsinera N possessed = naqip HTR NIQ <abstract> : blodtryk
aap procentia N possessed = procent <abstract> : blodprocent
aappaa affaq Adv : halvanden [adj]
aappaa avillugu Adv = avip V Cont 3SgO : halvanden [adj]
aappaata affaa Adv = affaq N Abs Sg 3SgPoss : halvanden [adj]
aappariit akornanni nakuuserneq N = nakuuser NIQ <act> : partnervold [mass]
aapparisamik nakuuserneq N = nakuuser NIQ <act> : partnervold [mass]
aapparmut akilersuut N = aki LIRSUR UTE <money> : ægtefællebidrag
aappassaanik suliarinninneq N = suliaq GE HTR NIQ <event> : andenbehandling
aarlerinarsinnaasunik misissueqqissaarneq N = misissor HTR QQISSAAR NIQ <act> : risikoanalyse
aasaanerani atuanngiffik N = atuar NNGIT VIK <time> : sommerferie
aasaanerani sulinngiffik N = suli NNGIT VIK <time> : sommerferie
aasakkut atuanngiffik N = atuar NNGIT VIK <time> : sommerferie
aasaq manna Adv : i sommer, denne sommer
aatsaat taama Adv <degree> : aldrig før så
    : aldrig før if H(TIGE|"amerlatigaat"|"amerlatigisoq"|"angitigaaq"|"angitigisoq"|"annertutigaaq"|"annertutigisoq")
aatsaat taama amerlatigisoq N = amerla TIGE TUQ : rekordmange [adj]
aatsaat taama amerlatigisut N plural = amerla TIGE TUQ : rekordmange [adj]
aatsaat taama annertutigisoq N = angi NIQ TU TIGE TUQ : rekordstor [adj]
aatsaat taama appasitsigisoq N = appasip TIGE TUQ : rekordlav [adj]
aatsaat taama kiatsigisoq N = kiap TIGE TUQ : rekordvarm [adj]
aatsaat taama qaffasitsigisoq N = qaffasip TIGE TUQ : rekordhøj [adj]
aatsaat taamak Adv : aldrig før så
aatsitassalerinermik ilinniarfik N = ilinniar VIK <org> : råstofskole [at=på]
aatsitassanik piiaaneq N = piiar HTR NIQ <act> : mineraludvinding [mass], råstofudvinding [mass], *udnyttelse af mineraler [mass formal]
aatsitassanik suliassaqarfinnut avatangiisinut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Miljøstyrelsen for Råstofområdet [prop]
aatsitassanik ujarlerneq N = ujar HTR NIQ <act> : mineralefterforskning [mass]
aatsitassanut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Råstofstyrelsen [prop]
aatsitassanut ikumatissanullu aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Råstofstyrelsen [prop]
aatsitassanut ikummatissanullu aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Råstofstyrelsen [prop]
aatsitassanut ikummatissanullu inatsit N <law> : råstoflov [def]
aatsitassanut ikummatissanullu pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Råstofdirektoratet [prop]
aatsitassanut ilinniarfik N = ilinniar VIK <org> : råstofskole [at=på]
aatsitassanut inatsisillu atuutsinneqarnerannut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for råstoffer og justitsområdet [prop]
aatsitassanut inatsisillu atuutsinneqarnerannut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Råstoffer og Justitsområdet [prop]
aatsitassanut inatsit N <law> : råstoflov [def]
aatsitassanut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for råstoffer [prop]
aatsitassanut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Råstoffer [prop]
aatsitassanut oqartussaq N = oqar TUQ SSAQ <org> : råstofmyndighed
aatsitassanut oqartussaqarfik N = oqar TUQ SSAQ QAR VIK <org> : Råstofmyndigheden [prop]
aatsitassanut pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Råstofdirektoratet [prop]
aatsitassanut suliffeqarfik N = suli VIK QAR VIK <org> : råstofselskab, mineselskab
aatsitassanut tunngasunik ingerlatsineq N = ingerlap HTR NIQ <act> : mineralaktivitet [pl]
aatsitassanut tunngasunik suliaqarneq N = suliaq QAR NIQ <act> : mineralaktivitet [pl]
aatsitassanut tunngasunik suliaqarpoq IV = suliaq QAR : udføre mineralaktiviteter
aatsitassaqarnermi avatangiisinut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Miljøstyrelsen for Råstofområdet [prop]
aatsitassaqarnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Råstofstyrelsen [prop]
aatsitassaqarnermut avatangiisinut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Miljøstyrelsen for Råstofområdet [prop]
aatsitassaqarnermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Råstoffer [prop]
aatsitassaqarnermut oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : råstofmyndighed
aatsitassarsiorfimmi sulisoq N = suli TUQ <hum> : minearbejder
aatsitassarsiorluni misissuineq N = misissor HTR NIQ <act> : mineralefterforskning [mass], efterforskning [mass]
aatsitassarsiorluni misissuinissamut akuersissut N = akuere HTR UTE <text> : efterforskningstilladelse
aatsitassarsiorluni misissuinissaq N = misissor HTR NIQ SSAQ <act> : mineralefterforskning [mass], efterforskning [mass]
aatsitassarsiorluni suliniut N = suli NIUTE <act> : mineprojekt
aatsitassarsiornermi suliaq N pl=suliat = suliaq <act> : mineralprojekt
aatsitassarsiornermi suliaqarfik N = suliaq QAR VIK <abstract> : råstofområde [at=på]
aatsitassarsiornermi sulisoq N = suli TUQ <hum> : minearbejder
aatsitassarsiornermik suliniut N = suli NIUTE <act> : mineprojekt, råstofprojekt
aatsitassarsiornermit isertitaq N = iser TIP TAQ <money> : råstofindtægt
aatsitassarsiornermut politikki N loan = politik <abstract> : råstofpolitik
aatsitassarsiornermut suliniut N = suli NIUTE <act> : mineprojekt
aatsitassarsiornissamut akuersissut N = akuere HTR UTE <text> : *tilladelse til minedrift, råstoftilladelse, tilladelse
aatsitassat ikummatissiassat N plural = ikummat SSAQ LIAQ SSAQ <substance> : kulbrinte
aatsitassat katersorneqartartut N plural = katersor NIQAR TAR TUQ <substance> : samlermineral [pl]
aatsitassat pillugit inatsit N <law> : råstoflov [def], minelov [def]
aatsitassat pillugit isumaqatigiissut N = isuma QATE GIIP UTE <law> : råstofaftale
aatsitassat qaqutigoortut N plural = qaqutigoor TUQ <substance> : sjælden jordart [pl]
affarmik qatanngut N <hum> <kin> : halvsøskende, halvbror, halvsøster
afrika kujalleq N = kujalleq <geo> : Sydafrika [prop]
agguagarsianit akileraarut N = akileraar UTE <money> : udbytteskat
agguagarsiap akileraarutaa N possessed = akileraar UTE <money> : udbytteskat
agguaqatigiisillugu kiassuseq N pl=kiassutsit = kiap SSUSIQ <abstract> : gennemsnitstemperatur
agguaqatigiissillugu kiassuseq N pl=kiassutsit = kiap SSUSIQ <abstract> : gennemsnitstemperatur
agguaqatigiissillugu kissassuseq N pl=kissassutsit = kissar SSUSIQ <abstract> : gennemsnitstemperatur
ajoqusernermut sillimmasiineq N = sillimmat LIR HTR NIQ <abstract> : skadesforsikring, arbejdsskadesikring
ajoqusersimasunut nakorsiartarfik N = nakorsiar TAR VIK <place> : skadestue [at=på]
ajoqusersinnaanermut sillimmasiineq N = sillimmat LIR HTR NIQ <act> : skadesforsikring
ajoqusersinnaanermut sillimmasiisarfik N = sillimmat LIR HTR TAR VIK <org> : skadesforsikringsselskab
ajoqusersinnaanermut sillimmasiisarneq N = sillimmat LIR HTR TAR NIQ <act> : skadesforsikring [mass]
ajoqusiinermi nalunaarusiaq N = nalunaar UTE LIAQ <text> : skadesanmeldelse, skadesrapport
ajornartoorluni minneq N = mip NIQ <event> : nødlanding
ajornartoornermi ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : krisemøde [at=på]
ajornartoornermi ikiorsiineq N = ikior SIR HTR NIQ <act> : krisehjælp [mass]
ajornartoornermi ikiuunneq N = ikiuup NIQ <act> : krisehjælp [mass sg]
ajornartoornermi kalerrisaarut N = kalerrisaar UTE <tool> : nødsignal, nødsender
ajornartoornermut kalerrisaarut N = kalerrisaar UTE <tool> : nødsignal, nødsender
ajornartorsiutinik qaangiiniarneq N = qaanger HTR NIAR NIQ <act> : problemløsning [mass]
ajortumik pineqarpoq IV = pi NIQ QAR : behandle dårligt [pass]
ajortumik pivaa TV = pi <telic> : behandle dårligt
ajugaaniutivinnermi ajorsarneq N = ajor SAR NIQ <event> : finalenederlag
ajugaaniutivinnermi ajugaaneq N = ajor TAQ U NIQ <event> : finalesejr
ajunaarnersuaqarnerani ikiorsiineq N = ikior SIR HTR NIQ <act> : katastrofehjælp [mass]
ajunaarnersuarnut upalungaarsimaneq N = upalungaar SIMA NIQ <abstract> : katastrofeberedskab
ajunngitsumik pineqarpoq IV = pi NIQ QAR : behandle godt [pass]
ajunngitsumik pivaa TV = pi <telic> : behandle godt
ajutoornerit pillugit misissueqqissaartartut N plural = misissor QQISSAAR HTR TAR TUQ <org> : havarikommission [sg]
ajutoornermut sillimmasiineq N = sillimmat LIR HTR NIQ <abstract> : ulykkesforsikring
ajutoortoqartillugu ikiuiniarnermi aqutsisoq N = aqup HTR TUQ <hum> <title> : indsatsleder
akeqanngitsumik ineqarneq N = ini QAR NIQ <abstract> : fri bolig [mass]
akeqanngitsumik nerisaqarneq N = neri TAQ QAR NIQ <abstract> : fri kost [mass]
akerliulluni taasineq N = taa HTR NIQ <event> : nejstemme
akerliulluni taasivoq IV = taa HTR <telic> : stemme imod
akerliunermik takutitsineq N = taku TIP HTR NIQ <event> : demonstration [at=til]
akerliunermik takutitsisoq N = taku TIP HTR TUQ <hum> : demonstrant
akerliunermik takutitsivoq IV = taku TIP HTR : demonstrere
akerliussutsimik takutitsineq N = taku TIP HTR NIQ <event> : demonstration [Trm=mod at=til]
akerliussutsimik takutitsisoq N = taku TIP HTR TUQ <hum> : demonstrant
akerliussutsimik takutitsivoq IV = taku TIP HTR : demonstrere [Trm=mod]
akiitsunik akiliisitsiniarneq N = aki LIR HTR TIP HTR NIAR NIQ <act> : gældsinddrivelse [mass]
akiitsunik isumakkeerinninneq N = isumakkeer HTR NIQ : gældssanering, gældseftergivelse
akiitsunik tigusiniartarneq N = tigu HTR NIAR TAR NIQ <act> : *inddrivelse af restancer
akiitsunut allagartaq N = allagaq TAQ <text> : gældsbrev
akiitsut allagartaat N possessed = allagartaq <text> : gældsbrev
akiitsut sinneri N possessed = sinneq <money> : restgæld [sg mass]
akikilliliinermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : rabataftale
akileraararnermut ingerlatsivik N = ingerlap HTR VIK <org> : skatteforvaltning [def]
akileraarnermi inummut ilanngaat N = ilanngar UTE <money> : personfradrag
akileraarnermut allagartaq N = allagaq TAQ <text> : skattekort
akileraartarnermi aalajangiisartut N plural = aalajanger HTR SAR TUQ <org> : Skatterådet [prop sg]
akileraartarnermi ilanngaat N = ilanngar UTE <money> : ligningsmæssig fradrag, skattefradrag
akileraartarnermi pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Skattedirektoratet [prop]
akileraartarnermi siunnersorti N = siunnersor TE <hum> : skattekonsulent
akileraartarnermik aaqqissuusseqqinneq N = aaqqissuup HTR QQIP NIQ <act> : skattereform
akileraartarnermik iluarsaaqqinneq N = iluarsar HTR QQIP NIQ <act> : skattereform
akileraartarnermut allagartaq N = allagaq TAQ <text> : skattekort
akileraartarnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Skattestyrelsen [prop]
akileraartarnermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : skatteudvalg
akileraartarnermut inatsit N <law> : skattelov
akileraartarnermut ingerlatsivik N = ingerlap HTR VIK <org> : skatteforvaltning
akileraartarnermut ministeri N loan = minister <hum> : skatteminister
akileraartarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for skatter
akileraartarnermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Skatter [prop]
akileraartarnermut oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : skattemyndighed
akileraartarnermut oqartussaq N = oqar TUQ SSAQ <org> : skattemyndighed
akileraartarnermut pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Skattedirektoratet [prop]
akileraartarnerup annertussusia N possessed = angi NIQ TU SSUSIQ <abstract> : skattetryk
akileraartarnikkut aaqqissuussineq N = aaqqissuup HTR NIQ <event> : skattesystem
akileraartartup nalunaarsuiffia N possessed = nalunaarsor HTR VIK <text> : selvangivelse
akileraartitsinermi procenti N loan = procent <unit> : udskrivningsprocent, skatteprocent
akileraartussaannginnermut allagartaq N = allagaq TAQ <text> : frikort
akileraaruserinermik ingerlatsineq N = ingerlap HTR NIQ <act> : *forvaltning af skatter, skatteforvaltning
akileraarusiinermi procenti N loan = procent <unit> : skatteprocent
akileraarusiinermik aalajangiisartut N plural = aalajanger HTR SAR TUQ <org> : Skatterådet [prop sg]
akileraarusiisarnermi pisortat N plural = pi TUQ TAQ <org> : skattemyndighed [pl]
akileraaruteqaataasussat isertitat N plural = iser TIP TAQ <money> : skattepligtig indkomst [sg]
akileraarutinik aaqqissuusseqqinneq N = aaqqissuup HTR QQIP NIQ <act> : skattereform
akileraarutinik oqilisaaneq N = oqili SAR HTR NIQ <act> : skattelettelse
akileraarutinik piumasaq N = pi GUMA TAQ <abstract> : skattekrav
akileraarutinik qaffaaneq N = qaffap HTR NIQ <act> : skattestigning
akileraarutinik utertitsineq N = uter TIP HTR NIQ <act> : *tilbagebetaling af skat
akileraarutinit isertitaq N = iser TIP TAQ <money> : skatteindtægt
akileraarutinit utertitaq N = uter TIP TAQ <money> : overskydende skat [sg mass]
akileraarutinit utertitassaq N = uter TIP TAQ SSAQ <money> : overskydende skat [sg mass]
akileraarutinut akiligassaq N = aki LIR TAQ SSAQ <money> : skatterestance, restskat
akileraarutinut akiliutit ikinaarutaat N possessed plural = iki NAAR UTE <money> : restskat [mass sg]
akileraarutinut allagartaq N = allagaq TAQ <text> : skattekort
akileraarutinut ilanngaat N = ilanngar UTE <money> : skattefradrag
akileraarutinut tapissat N plural = tapi SSAQ <money> : restskat [sg]
akileraarutip procentia N possessed = procent <unit> : skatteprocent, trækprocent
akileraarutissanik immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : skatteblanket
akileraarutissanut ilanngaat N = ilanngar UTE <money> : skattefradrag
akileraarutissat ilanngaatigereernagit Adv = ilanngar UTE GE RIIR V ContNeg 3PlO : før skat
akileraarutissat ilanngaatiginerat N possessed = ilanngar UTE GE NIQ <act> : skattetræk
akileraarutissatigut peqquserlunneq N = peqquserlup NIQ <act> : skattesvig [mass]
akileraarutit akiligassat N plural = aki LIR TAQ SSAQ <money> : skyldig skat [sg mass], restskat [sg mass]
akileraarutit amigaataasut N plural = amigar UTE U TUQ <money> : restskat [sg mass], manglende skat [sg mass]
akileraarutit amigaatit N plural = amigar UTE <money> : restskat [sg mass]
akileraarutit ilanngaatigereerlugit Adv = ilanngar UTE GE RIIR V Cont 3PlO : efter skat
akileraarutit ilanngaatigereernagit Adv = ilanngar UTE GE RIIR V ContNeg 3PlO : før skat
akileraarutit millisinneqarnerat N possessed = milli TIP NIQAR NIQ <act> : skattelettelse
akileraarutit pillugit isumaqatigiissut N = isuma QATE GIIP UTE <law> : skatteaftale
akileraarutit pillugit peqquserlunneq N = peqquserlup NIQ <act> : skattesvindel [mass]
akileraarutit sinneruttut N plural = sinnerup TUQ <money> : overskydende skat [sg mass]
akileraarutit utertitat N plural = uter TIP TAQ <money> : overskydende skat [sg mass]
akileraarutitigut akiitsoq N = akiip TUQ <money> : skattegæld [sg mass], skatterestance
akileraarutitigut amigaat N = amigar UTE <money> : restskat [mass sg]
akileraarutitigut ilanngaat N = ilanngar UTE <money> : skattefradrag
akileraarutitigut iluanaarut N = iluanaar UTE <money> : skatteprovenu [sg]
akileraarutitigut isertitaq N = iser TIP TAQ <money> : skatteindtægt
akileraarutitigut oqilisaaneq N = oqili SAR HTR NIQ <act> : skattelettelse
akileraarutitigut oqilisaassineq N = oqili SAR UTE HTR NIQ <act> : skattelettelse
akileraarutitigut paasissutissaq N = paasi UTE SSAQ <text> : skatteoplysning
akileraarutitigut pissarsiaq N = pissaq SIAQ <money> : skatteprovenu [sg]
akilerlugu akuersisitsineq N = akuere HTR TIP HTR NIQ <act> : bestikkelse [mass]
akilersillugu tunisineq N = tuni HTR NIQ <act> : salg [Ins=af], videresalg [Ins=af]
akilersuinermi aaqqissuussineq N = aaqqissuup HTR NIQ <event> : afdragsordning
akilersuinermik unitsitsineq N = unip TIP HTR NIQ <act> : betalingsstandsning
akilersuinissamik isumaqatigiissut N = isuma QATE GIIP UTE <law> : afdragsordning, betalingsaftale
akilersuinissamut aaqqissuussineq N = aaqqissuup HTR NIQ <event> : afdragsordning
akilersuinissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : afdragsordning, betalingsaftale
akiligassanik akiliisitsiniarneq N = aki LIR HTR TIP HTR NIAR NIQ <act> : inddrivelse [mass], inkasso [mass]
akiligassanik isumakkeerineq N = isumakkeer HTR NIQ <act> : eftergivelse
akiligassanik malersuineq N = malersor HTR NIQ <act> : kreditorforfølgning
akiligassanit akilinngitsuugaq N pl=akilinngitsuukkat = aki LIR NNGITSUUR TAQ <money> : restance
akiligassanut aalajangersimasunut konto N <money> : budgetkonto
akiligassanut uppernarsaat N = uppernarsar UTE <text> : gældsbrev
akiligassap normua N possessed = normu : fakturanummer
akiligassat akilinngisat N plural = aki LIR NNGIT TAQ <money> : restance [pl]
akiligassat sinneri N possessed = sinneq <money> : restgæld [sg mass]
akiliiffissaq kingulleq N pl=kingulliit : sidste betalingsdag [def], betalingsfrist
akiliillutik piniariartartoq N = piniariar TAR TUQ <hum> : betalingsjæger
akiliinermi paasissutissaq N = paasi UTE SSAQ <text> : betalingsoplysning
akiliinermut allagartaq N = allagaq TAQ <text> : kvittering
akiliinermut korti N loan = kort <tool> : indbetalingskort
akiliinermut paasissutissaq N = paasi UTE SSAQ <text> : betalingsoplysning
akiliinermut uppernarsaat N = uppernarsar UTE <text> : kvittering
akiliinissamik isumaqatigiissut N = isuma QATE GIIP UTE <law> : betalingsaftale
akiliinissamik kinguartitsineq N = kinguar TIP HTR NIQ <act> : henstand [mass], *udsættelse af betaling
akiliinissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : betalingsordning, betalingsaftale
akiliinissamut killigititaq N = killik GE TIP TAQ <time> : betalingsfrist
akiliinissamut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : betalingsfrist
akiliinissamut ulloq kingulleq N pl=kingulliit : sidste betalingsdag [def]
akiliisimanermut uppernarsaat N = uppernarsar UTE <text> : kvittering, betalingsbevis
akiliisinnaajunnaarsitsinermik piumasaqaat N = pi GUMA TAQ QAR UTE <text> : konkursbegæring
akiliisinnaajunnaartup pigisai N possessed plural = pi GE TAQ <money> : konkursbo [sg]
akiliisitsilluni aallaaniartitsineq N = aallaa NIAR TIP HTR NIQ <act> : betalingsjagt [mass]
akiliisitsilluni piniartitsineq N = pi NIAR TIP HTR NIQ <act> : betalingsjagt [mass]
akiliisitsilluni tuttunniarneq N = tuttu T NIAR NIQ <act> : *betalingsjagt på rensdyr [mass]
akiliisitsilluni umimmanniarneq N = umimmak T NIAR NIQ <act> : *betalingsjagt på moskusokser [mass]
akiliisitsiniartarnermut inatsit N pl=inatsisit <law> : inddrivelseslov [def]
akiliisitsiniartarnermut oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : inddrivelsesmyndighed
akiliisitsiniartarnermut oqartussaq N = oqar TUQ SSAQ <org> : inddrivelsesmyndighed
akilikkanik utertitsinermut uppernarsaat N = uppernarsar UTE <text> : kreditnota
akiliunneqarluni angalaneq N = angala NIQ <event> : frirejse
akiliunneqarluni feeriarneq N = feeriar NIQ <time> : feriefrirejse
akiliuteqarluni aalisarneq N = aalisar NIQ <act> : betalingsfiskeri [mass]
akiliuteqarluni aallaaniarneq N = aallaa NIAR NIQ <act> : betalingsjagt [mass]
akiliuteqarluni piniarneq N = pi NIAR NIQ <act> : betalingsjagt [mass]
akiliutigeriaannagassatut atukkiussaq N = atukkiup TAQ <money> : kassekredit
akiliutigisimasat utertinnissaannut piumasaqaat N = pi GUMA TAQ QAR UTE <law> : tilbagebetalingskrav
akiliutissanik kinguartitsineq N = kinguar TIP HTR NIQ <act> : henstand [mass]
akimut ersippoq IV = ersip : gennemsigtig [adj]
akimut ersittoq N = ersip TUQ : gennemsigtig [adj]
akinik qaffaaneq N = qaffap HTR NIQ <act> : prisstigning [Trm=på], prisforhøjelse
akinik qaffaavoq IV = qaffap HTR : hæve priserne
akissaatitigut killiffik N = killip VIK <abstract> : løntrin
akissarsialinnut ilanngaat N = ilanngar UTE <money> : lønmodtagerfradrag
akissarsianik ilanngaanneqarneq N = ilanngar UTE NIQAR NIQ <act> : lønindeholdelse
akissarsianik nalunaarut N = nalunaar UTE <law> : lønangivelse, lønindberetning
akissarsianik qaffaaneq N = qaffap HTR NIQ <act> : lønstigning
akissarsianik unerartitsineq N = unerar TIP HTR NIQ <act> : lønindeholdelse
akissarsianit unerartitsineq N = unerar TIP HTR NIQ <act> : lønindeholdelse
akissarsianut allagartaq N = allagaq TAQ <text> : lønseddel
akissarsiaqarnissamik isumaqatigiissut N = isuma QATE GIIP UTE <text> : lønaftale, overenskomst
akissarsiat allagartaat N possessed = allagaq TAQ <text> : lønseddel
akissarsiat katinnerat N possessed = katip NIQ <money> : lønsum
akissarsiat minnerpaaffiat N possessed = minnerpaaffik <money> : mindsteløn
akissarsiat pillugit isumaqatigiinniarneq N = isuma QATE GIIP NIAR NIQ <event> : lønforhandling
akissarsiat pillugit isumaqatigiissut N = isuma QATE GIIP UTE <text> : lønaftale, overenskomst
akissarsiat pillugit isumaqatiginninniarneq N = isuma QATE GE HTR NIAR NIQ <event> : lønforhandling
akissarsiat qaffannerat N possessed = qaffap NIQ <act> : lønstigning
akissuteqaatit tiguneqartut N plural = tigu NIQ QAR TUQ <text> : indkommen høringssvar [pl]
akissuteqarnissamik piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : svarfrist, frist, høringsfrist
akissuteqarnissamut killigititaq N = killik GE TIP TAQ <time> : svarfrist, høringsfrist
akissuteqarnissamut killiliussaq N = killeq LIUTE TAQ <time> : svarfrist, høringsfrist
akissuteqarnissamut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : svarfrist, høringsfrist
akissuteqarnissamut ulloq kingulleq N <time> : svarfrist, *frist for afgivelse af høringssvar
akissutitut toqqagassaq N = toqqar TAQ SSAQ <abstract> : svarmulighed
akisussaaffimmik agguaaneq N = agguar HTR NIQ <act> : ansvarsfordeling
akisussaaffimmik tigusivoq IV = tigu HTR : tage ansvar [Trm=for]
akisussaanermut sillimmasiineq N = sillimmat LIR HTR NIQ <abstract> : ansvarsforsikring
akit appariarnerat N possessed = appar RIAR NIQ <event> : prisfald
akit qaffakkiartornerat N possessed = qaffap GIARTUR NIQ <event> : prisstigning
akit qaffannerat N possessed = qaffap NIQ <event> : prisstigning
akitsip puua N possessed = pooq <tool> : pudebetræk
akitsuummut nalunaarut N = nalunaar UTE <law> : afgiftsanmeldelse
akitsuut qalleqqiut N = qaller QQIP UTE <money> : moms [mass]
akitsuutinik nakkutilliineq N = nakkutiller HTR NIQ <act> : toldkontrol [mass]
akitsuutinik nakkutilliisoq N = nakkutiller HTR TUQ <hum> : tolder
akitsuutinut akiligassaq N = aki LIR TAQ SSAQ <money> : afgiftstilsvar
akitsuutinut nalunaarut N = nalunaar UTE <law> : afgiftsanmeldelse
akitsuutit katinnerat N possessed = katip NIQ <money> : samlet afgift [sg]
akiuussutissamik kapisineq N = kapi HTR NIQ <act> : vaccination [Trm=mod]
akiuussutissamik kapitinneq N = kapi TIP NIQ <act> : vaccination [Trm=mod]
akiuussutissamik kapitippoq IV = kapi TIP <telic> : blive vaccineret [Trm=mod]
akiuussutissamik kapitittarneq N = kapi TIP TAR NIQ <act> : vaccination [Trm=mod]
akiuussutissamik kapivaa TV htr=kapisivoq = kapi <telic> : vaccinere [Trm=mod]
akiuussutissamik kapuineq N = kapor HTR NIQ <act> : vaccination [Trm=mod]
akiuussutissanik kapuineq N = kapor HTR NIQ <act> : vaccination [Trm=mod]
akoorutissanik peqqissaaneq N = peqqip SAR HTR NIQ <act> : kemoterapi [mass]
aktiaateqarluni ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : aktieselskab
aktianik nioqquteqarfik N = nioqqut QAR VIK <org> : aktiemarked, børs
aktianik piginneqatigiiffik N = pi GE HTR QATE GIIP VIK <org> : aktieselskab
aktianik piginnittoq N = pi GE HTR TUQ <hum> : aktionær
aktianik tunisineq N = tuni HTR NIQ <act> : aktiesalg
aktianit iluanaarut N = iluanaar UTE <money> : aktieudbytte [sg]
aktianit pissarsiat N plural = pissaq SIAQ <money> : aktieudbytte [sg]
akuerineqarnissamut piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : adgangskrav
akuerineqarnissamut piumasarisaq N = pi GUMA TAQ GE TAQ <abstract> : adgangskrav
akuerisatut innaallagisserisoq N <hum> : autoriseret elinstallatør
akuersilluni taasineq N = taa HTR NIQ <event> : jastemme
akuersilluni taasivoq IV = taa HTR <telic> : stemme for
akuersissummik piginnittoq N = pi GE HTR TUQ <hum> : rettighedshaver, licenshaver
akuersissummik pigisaqartoq N = pi GE TAQ QAR TUQ <hum> : rettighedshaver, licenshaver
akuersissummik qinnuteqaat N = qinnut QAR UTE <text> : *ansøgning om tilladelse
akuersissummut atugassarititaasoq N = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : *vilkår for tilladelsen, tilladelsesvilkår
akunnaalliilluni nalliuttorsiorpoq IV = nalliup TUQ SIUR : fejre jubilæum
akunnattumik sivisussusilik N pl=sivisussusillit = sivisu SSUSIQ LIK : mellemlang [adj]
akunnerup naanera N possessed = naa NIQ <time> : weekend [def at=i]
akuugassanut allagartaq N = allagaq TAQ <text> : recept
alimasissumit atuartitsineq N = atuar TIP HTR NIQ <act> : fjernundervisning [mass]
allaaserisat nangeqattaartut N plural = nangip QATTAAR TUQ <text> : artikelserie [sg]
allaffeqarfimmi aqutsisoq N = aqup HTR TUQ <hum> <title> : kontorchef
allaffimmi aqutsisoq N = aqup HTR TUQ <hum> : kontorleder
allaffimmi pisortaq N = pi TUQ TAQ <hum> : kontorchef
allaffissornikkut kinguneq N <abstract> : administrativ konsekvens
allaffissornikkut nammatassaq N = nammap TAQ SSAQ <abstract> : administrativ byrde
allaffissornikkut pisortaq N = pi TUQ TAQ <hum> : administrationschef
allagaatinik oqartarneq N = oqar TAR NIQ <language> : dokumentbegreb [def]
allagaatinik paasissutissiisarneq N = paasi UTE SSIP HTR TAR NIQ <law> : aktindsigt [mass]
allagaatinik paasitinneqarneq N = paasi TIP NIQ QAR NIQ <law> : aktindsigt [mass]
allagaatinik paasitinneqarsinnaatitaaneq N = paasi TIP NIQ QAR SINNAA TIP TAQ U NIQ <law> : aktindsigt [mass], *ret til aktindsigt
allagaatinik paasitinneqarumalluni qinnuteqaat N = qinnut QAR UTE <text> : *anmodning om aktindsigt
allagaatinik paasitinneqarumalluni qinnutigisaq N = qinnut GE TAQ <text> : *anmodning om aktindsigt
allagaatinik peqquserlunneq N = peqquserlup NIQ <act> : dokumentfalsk [mass]
allagaatinik takunnikkumalluni noqqaassut N = noqqaa UTE <text> : *anmodning om aktindsigt
allagaatinik takunnikkumalluni qinnuteqaat N = qinnut QAR UTE <text> : *anmodning om aktindsigt
allagaatinik takunnissinnaatitaaneq N = taku HTR SINNAA TIP TAQ U NIQ <law> : aktindsigt [mass]
allagaq unnerluussut N = unnerluup UTE <text> : anklageskrift
allagaq uppernarsaat N = uppernarsar UTE <text> : kvittering, attest
allagartartaarnissamut misilitsinneq N = misilip TIP NIQ <event> : svendeprøve
allakkat ammasut N plural = amma TUQ <text> : åbent brev [sg]
allakkat iluartut N plural = iluar TUQ <text> : Bibelen [prop]
allakkat nukingisaarutit N plural = nukingisaar UTE <text> : rykker [sg]
allakkatigut adresse N loan = adresse <place> : postadresse
allakkatigut akissut N = aki UTE <text> : skriftligt svar
allakkatigut misilitsinneq N = misilip TIP NIQ <event> : skriftlig prøve
allakkatigut nassiussaq N = nassip UTE TAQ <text> : postforsendelse
allakkatigut nutaarsiassaq N = nutaaq SIAQ SSAQ <text> : nyhedsbrev
allakkatigut qinersineq N = qiner HTR NIQ <event> : brevstemmeafgivning [mass]
allakkatigut qinersivoq IV = qiner HTR : brevstemme
allakkatigut taasineq N = taa HTR NIQ <event> : brevstemme
allakkatigut taasivoq IV = taa HTR <telic> : brevstemme
allakkerisarfikkut nassiussaq N = nassip UTE TAQ <text> : postforsendelse
allamik atserpaa TV htr=atsiivoq = atser <telic> : omdøbe
allamik isumataarpoq IV = isuma TAAR <telic> : skifte mening
allamiut oqaasii N possessed plural = oqaaseq <language> : fremmedsprog
allamut inissippaa TV htr=inissiivoq = ini SSIP <telic> : omplacere
allamut nuuppaa TV htr=nuussivoq = nuup <telic> : flytte, overføre
allamut nuuppoq IV = nuup <move> <telic> : flytte væk
allamut saappoq IV = saap : vende sig bort
allamut sangutippaa TV htr=sangutitsivoq = sangu TIP <telic> : aflede, omdirigere
allannguutissatut inatsit N <law> : ændringslov
allannguutissatut siunnersuut N = siunnersor UTE <text> : ændringsforslag
allannguutitut inatsit N <law> : ændringslov
allatseqarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : sekretariatschef
allattariarsorluni misilitsineq N = misilip HTR NIQ <event> : skriftlig prøve
allattariarsorluni misilitsinneq N = misilip TIP NIQ <event> : skriftlig prøve
allattoqarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : sekretariatschef
allattoqarfiup pisortaa N possessed = pi TUQ TAQ <hum> <title> : sekretariatschef [def], sekretariatsleder [def]
allatummi ajornaqimmat Adv = ajor NAR QE V Cau 3Sg : af nød
allatut ajornaqaaq Interj : der er ikke andet at gøre
allatut ajornaqimmat Adv = ajor NAR QE V Cau 3Sg : af nød, i mangel af bedre
allatut ajornarmat Adv = ajor NAR V Cau 3Sg : af nød, i mangel af bedre
allatut ajornartumik Adv = ajor NAR TUQ N Ins Sg : af nød, nødtvungent
allatut ajornartumik illersuisariaqalerneq N = illersor HTR TARIAQAR LIR NIQ <law> : nødværge [mass]
allatut ajornartumik illersuisussaatitaaneq N = illersor HTR TUSSAA TITAA NIQ <law> : nødret [mass], nødværge [mass]
allatut ilinniartitsineq N = ilinniar TIP HTR NIQ <act> : omskoling [mass]
allatut iliorpoq IV = ilior : gøre noget andet, handle anderledes
allatut oqaatigalugu Adv = oqaatige V Cont 3SgO : med andre ord
alloriarfiit siunertaat N possessed = siunertaq <abstract> : trinformål
alloriarfimmi misilitsinneq N = misilip TIP NIQ <event> : trintest
alloriarfinni misilitsinneq N = misilip TIP NIQ <event> : trintest
alloriarfinnut anguniagaq N = angu NIAR TAQ <abstract> : trinmål
alluitsup paa N possessed = paaq <geo> : Alluitsup Paa [prop]
aluminiumik aatsitsivik N = aap TIP HTR VIK <building> : aluminiumsmelter, aluminiumsværk [at=på]
aluminiumimik aatsitsivik N = aap TIP HTR VIK <building> : aluminiumsmelteværk
