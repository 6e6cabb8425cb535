# Terms from 'a'. Model-labelled; the format is in docs/lexicon.md.

aalajangersimasumik atorfik N = ator VIK <abstract> : fast stilling
aalajangersimasumik ernialigaq N = erniaq LIR TAQ : fastforrentet [adj]
aalajangersimasumik ilanngaat N = ilanngar UTE <money> : standardfradrag
aalajangersimasumik najugaq N = najor TAQ <place> : fast bopæl
aalajangersimasumik najugaqartoq N = najor TAQ QAR TUQ <hum> : fastboende [adj]
aalajangiiffigisassaattut siunnersuut N = siunnersor UTE <text> : *forslag til beslutning, beslutningsforslag
aalajangiiffigisassatut siunnersuut N = siunnersor UTE <text> : beslutningsforslag
aalajangiinermik oqartarneq N = oqar TAR NIQ <language> : afgørelsesbegreb [def]
aalakoornartoq pillugu politikki N = politik <abstract> : alkoholpolitik
aalisakkanik avammut tunisineq N = tuni HTR NIQ <act> : fiskeeksport [mass]
aalisakkanik tunisassiaq N = tuni TAQ SSAQ LIAQ <food> : fiskeprodukt
aalisakkanik tunisassiorfik N = tuni TAQ SSAQ LIUR VIK <building> : fiskefabrik [at=på]
aalisarneq pillugu inatsit N <law> : fiskerilov [def]
aalisarneq pillugu siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Fiskerirådet [prop]
aalisarnermik inuussutissarsiut N = inuk U UTE SSAQ SIUT <abstract> : fiskerierhverv
aalisarnermik nakkutilliineq N = nakkutiller HTR NIQ <act> : fiskerikontrol [mass]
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
aalisarnermut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Fiskerirådet [prop]
aalisarsinnaanermut akuersissut N = akuere HTR UTE <text> : licens, fiskerilicens
aalisartut piniartullu kattuffiat N possessed = kattup VIK <org> : KNAPK [prop]
aallaaniarnermut akuersissut N = akuere HTR UTE <text> : jagttilladelse, jagtlicens
aallaaniarnermut allagartaq N = allagaq TAQ <text> : jagtbevis
aallaqqaatitut akiliut N = aki LIR UTE <money> : indskud
aappaa avillugu Adv = avip V Cont 3SgO : halvanden [adj]
aapparmut akilersuut N = aki LIRSUR UTE <money> : ægtefællebidrag
aarlerinarsinnaasunik misissueqqissaarneq N = misissor HTR QQISSAAR NIQ <act> : risikoanalyse
aasaanerani atuanngiffik N = atuar NNGIT VIK <time> : sommerferie
aasaanerani sulinngiffik N = suli NNGIT VIK <time> : sommerferie
aasaq manna Adv : i sommer, denne sommer
aatsaat taama Adv : aldrig før så
aatsaat taamak Adv : aldrig før så
aatsitassanik piiaaneq N = piiar HTR NIQ <act> : mineraludvinding [mass], råstofudvinding [mass]
aatsitassanik suliassaqarfinnut avatangiisinut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Miljøstyrelsen for Råstofområdet [prop]
aatsitassanik ujarlerneq N = ujar HTR NIQ <act> : mineralefterforskning [mass]
aatsitassanut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Råstofstyrelsen [prop]
aatsitassanut ikummatissanullu aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Råstofstyrelsen [prop]
aatsitassanut ikummatissanullu inatsit N <law> : råstoflov [def]
aatsitassanut inatsisillu atuutsinneqarnerannut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for råstoffer og justitsområdet [prop]
aatsitassanut inatsisillu atuutsinneqarnerannut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Råstoffer og Justitsområdet [prop]
aatsitassanut inatsit N <law> : råstoflov [def]
aatsitassanut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for råstoffer [prop]
aatsitassanut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Råstoffer [prop]
aatsitassanut oqartussaq N = oqar TUQ SSAQ <org> : råstofmyndighed
aatsitassanut suliffeqarfik N = suli VIK QAR VIK <org> : råstofselskab, mineselskab
aatsitassanut tunngasunik ingerlatsineq N = ingerlap HTR NIQ <act> : mineralaktivitet [pl]
aatsitassaqarnermi avatangiisinut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Miljøstyrelsen for Råstofområdet [prop]
aatsitassaqarnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Råstofstyrelsen [prop]
aatsitassaqarnermut avatangiisinut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Miljøstyrelsen for Råstofområdet [prop]
aatsitassaqarnermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Råstoffer [prop]
aatsitassaqarnermut oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : råstofmyndighed
aatsitassarsiorluni misissuineq N = misissor HTR NIQ <act> : mineralefterforskning [mass], efterforskning [mass]
aatsitassarsiorluni misissuinissamut akuersissut N = akuere HTR UTE <text> : efterforskningstilladelse
aatsitassarsiorluni misissuinissaq N = misissor HTR NIQ SSAQ <act> : mineralefterforskning [mass], efterforskning [mass]
aatsitassarsiornissamut akuersissut N = akuere HTR UTE <text> : *tilladelse til minedrift, råstoftilladelse, tilladelse
aatsitassat ikummatissiassat N plural = ikummat SSAQ LIAQ SSAQ <substance> : kulbrinte
aatsitassat pillugit inatsit N <law> : råstoflov [def], minelov [def]
agguagarsianit akileraarut N = akileraar UTE <money> : udbytteskat
agguagarsiap akileraarutaa N possessed = akileraar UTE <money> : udbytteskat
ajoqusernermut sillimmasiineq N = sillimmat LIR HTR NIQ <abstract> : skadesforsikring, arbejdsskadesikring
ajoqusersinnaanermut sillimmasiisarfik N = sillimmat LIR HTR TAR VIK <org> : skadesforsikringsselskab
ajornartoornermi ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : krisemøde [at=på]
ajunaarnersuarnut upalungaarsimaneq N = upalungaar SIMA NIQ <abstract> : katastrofeberedskab
ajutoornermut sillimmasiineq N = sillimmat LIR HTR NIQ <abstract> : ulykkesforsikring
akeqanngitsumik ineqarneq N = ini QAR NIQ <abstract> : fri bolig [mass]
akeqanngitsumik nerisaqarneq N = neri TAQ QAR NIQ <abstract> : fri kost [mass]
akerliussutsimik takutitsineq N = taku TIP HTR NIQ <event> : demonstration [Trm=mod at=til]
akerliussutsimik takutitsivoq IV = taku TIP HTR : demonstrere [Trm=mod]
akiitsunik akiliisitsiniarneq N = aki LIR HTR TIP HTR NIAR NIQ <act> : gældsinddrivelse [mass]
akiitsunik isumakkeerinninneq N = isumakkeer HTR NIQ : gældssanering, gældseftergivelse
akiitsunik tigusiniartarneq N = tigu HTR NIAR TAR NIQ <act> : *inddrivelse af restancer
akiitsut allagartaat N possessed = allagartaq <text> : gældsbrev
akiitsut sinneri N possessed = sinneq <money> : restgæld [sg mass]
akileraarnermi inummut ilanngaat N = ilanngar UTE <money> : personfradrag
akileraarnermut allagartaq N = allagaq TAQ <text> : skattekort
akileraartarnermi aalajangiisartut N plural = aalajanger HTR SAR TUQ <org> : Skatterådet [prop sg]
akileraartarnermi ilanngaat N = ilanngar UTE <money> : ligningsmæssig fradrag, skattefradrag
akileraartarnermi pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Skattedirektoratet [prop]
akileraartarnermi siunnersorti N = siunnersor TE <hum> : skattekonsulent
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
akileraartarnikkut aaqqissuussineq N = aaqqissuup HTR NIQ <event> : skattesystem
akileraartartup nalunaarsuiffia N possessed = nalunaarsor HTR VIK <text> : selvangivelse
akileraartitsinermi procenti N loan = procent <unit> : udskrivningsprocent, skatteprocent
akileraartussaannginnermut allagartaq N = allagaq TAQ <text> : frikort
akileraaruserinermik ingerlatsineq N = ingerlap HTR NIQ <act> : *forvaltning af skatter, skatteforvaltning
akileraarusiinermi procenti N loan = procent <unit> : skatteprocent
akileraarusiinermik aalajangiisartut N plural = aalajanger HTR SAR TUQ <org> : Skatterådet [prop sg]
akileraaruteqaataasussat isertitat N plural = iser TIP TAQ <money> : skattepligtig indkomst [sg]
akileraarutinik aaqqissuusseqqinneq N = aaqqissuup HTR QQIP NIQ <act> : skattereform
akileraarutinik piumasaq N = pi GUMA TAQ <abstract> : skattekrav
akileraarutinik utertitsineq N = uter TIP HTR NIQ <act> : *tilbagebetaling af skat
akileraarutinit isertitaq N = iser TIP TAQ <money> : skatteindtægt
akileraarutinit utertitaq N = uter TIP TAQ <money> : overskydende skat [sg mass]
akileraarutinit utertitassaq N = uter TIP TAQ SSAQ <money> : overskydende skat [sg mass]
akileraarutinut akiligassaq N = aki LIR TAQ SSAQ <money> : skatterestance, restskat
akileraarutinut allagartaq N = allagaq TAQ <text> : skattekort
akileraarutinut ilanngaat N = ilanngar UTE <money> : skattefradrag
akileraarutinut tapissat N plural = tapi SSAQ <money> : restskat [sg]
akileraarutip procentia N possessed = procent <unit> : skatteprocent, trækprocent
akileraarutissanik immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : skatteblanket
akileraarutissanut ilanngaat N = ilanngar UTE <money> : skattefradrag
akileraarutissatigut peqquserlunneq N = peqquserlup NIQ <act> : skattesvig [mass]
akileraarutit akiligassat N plural = aki LIR TAQ SSAQ <money> : skyldig skat [sg mass], restskat [sg mass]
akileraarutit amigaataasut N plural = amigar UTE U TUQ <money> : restskat [sg mass], manglende skat [sg mass]
akileraarutit amigaatit N plural = amigar UTE <money> : restskat [sg mass]
akileraarutit ilanngaatigereerlugit Adv = ilanngar UTE GE RIIR V Cont 3PlO : efter skat
akileraarutit pillugit isumaqatigiissut N = isuma QATE GIIP UTE <law> : skatteaftale
akileraarutit sinneruttut N plural = sinnerup TUQ <money> : overskydende skat [sg mass]
akileraarutit utertitat N plural = uter TIP TAQ <money> : overskydende skat [sg mass]
akileraarutitigut akiitsoq N = akiip TUQ <money> : skattegæld [sg mass], skatterestance
akileraarutitigut ilanngaat N = ilanngar UTE <money> : skattefradrag
akileraarutitigut iluanaarut N = iluanaar UTE <money> : skatteprovenu [sg]
akileraarutitigut isertitaq N = iser TIP TAQ <money> : skatteindtægt
akileraarutitigut oqilisaassineq N = oqili SAR UTE HTR NIQ <act> : skattelettelse
akileraarutitigut paasissutissaq N = paasi UTE SSAQ <text> : skatteoplysning
akileraarutitigut pissarsiaq N = pissaq SIAQ <money> : skatteprovenu [sg]
akilersuinermi aaqqissuussineq N = aaqqissuup HTR NIQ <event> : afdragsordning
akilersuinermik unitsitsineq N = unip TIP HTR NIQ <act> : betalingsstandsning
akilersuinissamik isumaqatigiissut N = isuma QATE GIIP UTE <law> : afdragsordning, betalingsaftale
akilersuinissamut aaqqissuussineq N = aaqqissuup HTR NIQ <event> : afdragsordning
akilersuinissamut isumaqatigiissut N = isuma QATE GIIP UTE <law> : afdragsordning, betalingsaftale
akiligassanik akiliisitsiniarneq N = aki LIR HTR TIP HTR NIAR NIQ <act> : inddrivelse [mass], inkasso [mass]
akiligassanik isumakkeerineq N = isumakkeer HTR NIQ <act> : eftergivelse
akiligassanit akilinngitsuugaq N pl=akilinngitsuukkat = aki LIR NNGITSUUR TAQ <money> : restance
akiligassanut uppernarsaat N = uppernarsar UTE <text> : gældsbrev
akiligassap normua N possessed = normu : fakturanummer
akiligassat akilinngisat N plural = aki LIR NNGIT TAQ <money> : restance [pl]
akiligassat sinneri N possessed = sinneq <money> : restgæld [sg mass]
akiliiffissaq kingulleq N pl=kingulliit : sidste betalingsdag [def], betalingsfrist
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
akiliisitsilluni aallaaniartitsineq N = aallaa NIAR TIP HTR NIQ <act> : betalingsjagt [mass]
akiliisitsilluni piniartitsineq N = pi NIAR TIP HTR NIQ <act> : betalingsjagt [mass]
akiliisitsiniartarnermut oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : inddrivelsesmyndighed
akiliisitsiniartarnermut oqartussaq N = oqar TUQ SSAQ <org> : inddrivelsesmyndighed
akilikkanik utertitsinermut uppernarsaat N = uppernarsar UTE <text> : kreditnota
akiliunneqarluni angalaneq N = angala NIQ <event> : frirejse
akiliunneqarluni feeriarneq N = feeriar NIQ <time> : feriefrirejse
akiliutissanik kinguartitsineq N = kinguar TIP HTR NIQ <act> : henstand [mass]
akissarsialinnut ilanngaat N = ilanngar UTE <money> : lønmodtagerfradrag
akissarsianik ilanngaanneqarneq N = ilanngar UTE NIQAR NIQ <act> : lønindeholdelse
akissarsianik nalunaarut N = nalunaar UTE <law> : lønangivelse, lønindberetning
akissarsianik unerartitsineq N = unerar TIP HTR NIQ <act> : lønindeholdelse
akissarsianit unerartitsineq N = unerar TIP HTR NIQ <act> : lønindeholdelse
akissarsianut allagartaq N = allagaq TAQ <text> : lønseddel
akissarsiat allagartaat N possessed = allagaq TAQ <text> : lønseddel
akissarsiat minnerpaaffiat N possessed = minnerpaaffik <money> : mindsteløn
akissuteqaatit tiguneqartut N plural = tigu NIQ QAR TUQ <text> : indkommen høringssvar [pl]
akissuteqarnissamik piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : svarfrist, frist, høringsfrist
akissuteqarnissamut killigititaq N = killik GE TIP TAQ <time> : svarfrist, høringsfrist
akissuteqarnissamut killiliussaq N = killeq LIUTE TAQ <time> : svarfrist, høringsfrist
akissuteqarnissamut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : svarfrist, høringsfrist
akissuteqarnissamut ulloq kingulleq N <time> : svarfrist, *frist for afgivelse af høringssvar
akisussaanermut sillimmasiineq N = sillimmat LIR HTR NIQ <abstract> : ansvarsforsikring
akitsuummut nalunaarut N = nalunaar UTE <law> : afgiftsanmeldelse
akitsuutinik nakkutilliineq N = nakkutiller HTR NIQ <act> : toldkontrol [mass]
akitsuutinik nakkutilliisoq N = nakkutiller HTR TUQ <hum> : tolder
akitsuutinut akiligassaq N = aki LIR TAQ SSAQ <money> : afgiftstilsvar
akitsuutinut nalunaarut N = nalunaar UTE <law> : afgiftsanmeldelse
akitsuutit katinnerat N possessed = katip NIQ <money> : samlet afgift [sg]
aktiaateqarluni ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : aktieselskab
aktianik piginneqatigiiffik N = pi GE HTR QATE GIIP VIK <org> : aktieselskab
aktianik piginnittoq N = pi GE HTR TUQ <hum> : aktionær
aktianit iluanaarut N = iluanaar UTE <money> : aktieudbytte [sg]
akuersissummik piginnittoq N = pi GE HTR TUQ <hum> : rettighedshaver, licenshaver
akuersissummik pigisaqartoq N = pi GE TAQ QAR TUQ <hum> : rettighedshaver, licenshaver
akuersissummik qinnuteqaat N = qinnut QAR UTE <text> : *ansøgning om tilladelse
akuersissummut atugassarititaasoq N = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : *vilkår for tilladelsen, tilladelsesvilkår
akunnerup naanera N possessed = naa NIQ <time> : weekend [def at=i]
allaffimmi aqutsisoq N = aqup HTR TUQ <hum> : kontorleder
allaffimmi pisortaq N = pi TUQ TAQ <hum> : kontorchef
allaffissornikkut kinguneq N <abstract> : administrativ konsekvens
allaffissornikkut nammatassaq N = nammap TAQ SSAQ <abstract> : administrativ byrde
allaffissornikkut pisortaq N = pi TUQ TAQ <hum> : administrationschef
allagaatinik paasitinneqarneq N = paasi TIP NIQ QAR NIQ <law> : aktindsigt [mass]
allagaatinik paasitinneqarsinnaatitaaneq N = paasi TIP NIQ QAR SINNAA TIP TAQ U NIQ <law> : aktindsigt [mass], *ret til aktindsigt
allagaatinik paasitinneqarumalluni qinnuteqaat N = qinnut QAR UTE <text> : *anmodning om aktindsigt
allagaq uppernarsaat N = uppernarsar UTE <text> : kvittering, attest
allakkat ammasut N plural = amma TUQ <text> : åbent brev [sg]
allakkat nukingisaarutit N plural = nukingisaar UTE <text> : rykker [sg]
allakkatigut akissut N = aki UTE <text> : skriftligt svar
allakkatigut misilitsinneq N = misilip TIP NIQ <event> : skriftlig prøve
allakkatigut nassiussaq N = nassip UTE TAQ <text> : postforsendelse
allakkerisarfikkut nassiussaq N = nassip UTE TAQ <text> : postforsendelse
allamiut oqaasii N possessed plural = oqaaseq <language> : fremmedsprog
allannguutissatut inatsit N <law> : ændringslov
allannguutissatut siunnersuut N = siunnersor UTE <text> : ændringsforslag
allannguutitut inatsit N <law> : ændringslov
allattariarsorluni misilitsinneq N = misilip TIP NIQ <event> : skriftlig prøve
allatut ajornaqimmat Adv = ajor NAR QE V Cau 3Sg : af nød, i mangel af bedre
allatut ajornarmat Adv = ajor NAR V Cau 3Sg : af nød, i mangel af bedre
allatut ajornartumik Adv = ajor NAR TUQ N Ins Sg : af nød, nødtvungent
allatut oqaatigalugu Adv = oqaatige V Cont 3SgO : med andre ord
alloriarfiit siunertaat N possessed = siunertaq <abstract> : trinformål
alloriarfinnut anguniagaq N = angu NIAR TAQ <abstract> : trinmål
amerika avannarleq N <geo> : Nordamerika [prop]
amerika kujalleq N <geo> : Sydamerika [prop]
ammaanersiornermi oqalugiaat N = oqalugiar UTE <text> : åbningstale
ammasumik ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : offentligt møde [at=på]
ammasumik tusarniaaneq N = tusar NIAR HTR NIQ <event> : offentlig høring
anersaakkut peqqissuseq N = peqqip SSUSIQ <abstract> : mental sundhed [mass]
angajoqqaat ataatsimiinnerat N possessed = ataaseq iN iLok iSg IP NIQ <event> : forældremøde [at=på]
angajoqqaatut akisussaaffik N = aki TUQ SSAQ U VIK <law> : forældreansvar [mass]
angajoqqaatut oqartussaasoq N = oqar TUQ SSAQ U TUQ <hum> : forældremyndighedsindehaver
angajoqqaatut oqartussaassuseq N = oqar TUQ SSAQ U SSUSIQ <law> : forældremyndighed [mass]
angalanermi sillimmasiineq N = sillimmat LIR HTR NIQ <abstract> : rejseforsikring
angalanermut aningaasartuut N = ani NGA USAR TUQ UTE <money> : rejseudgift
angalanissamut pilersaarut N = pilersaar UTE <text> : rejseplan, sejlplan, fartplan
angallannermi ajutoorneq N = ajutoor NIQ <event> : trafikulykke, færdselsuheld
angallannermi isumannaallisaaneq N = isumannaallisar HTR NIQ <abstract> : trafiksikkerhed [mass]
angallannermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Trafikstyrelsen [prop], Færdselsstyrelsen [prop]
angallannermut inatsit N <law> : færdselslov [def]
angallannermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for trafik
angallannermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Trafik [prop]
angerlarsimaffimmi ikiorneqarneq N = ikior NIQ QAR NIQ <abstract> : hjemmehjælp [mass]
angerlarsimaffimmi ikiorti N = ikior TE <hum> : hjemmehjælper
angerlarsimaffiup avataani Adv = avate N Lok Sg 3SgPoss : uden for hjemmet
angerlarsimaffiup avataanut inissiineq N = ini SSIP HTR NIQ <act> : *anbringelse uden for hjemmet
aningaasaatinit isertitaq N = iser TIP TAQ <money> : kapitalindkomst [sg]
aningaasaatinit pissarsiaq N = pissaq SIAQ <money> : kapitalafkast [sg]
aningaasalersuinermik ingerlataqarneq N = ingerlap TAQ QAR NIQ <act> : finansiel virksomhed [mass]
aningaasalersuisarnermut aaqqissuussineq N = aaqqissuup HTR NIQ <event> : finansieringsordning
aningaasaliinikkut isertitaq N = iser TIP TAQ <money> : kapitalindkomst [sg]
aningaasanik ikisisarluni pinnguaatinut akitsuut N = akitsor UTE <money> : automatspilsafgift
aningaasanik malunnarunnaarsaaneq N = malunnar GUNNAIR SAR HTR NIQ <act> : hvidvask [mass]
aningaasanik nalunaarsuineq N = nalunaarsor HTR NIQ <act> : bogføring [mass]
aningaasanik nuussineq N = nuup HTR NIQ <act> : pengeoverførsel
aningaasanik peqquserluut N = peqquserlup UTE <act> : hvidvask [mass], økonomisk svindel [mass]
aningaasanik taarsigassarsineq N = taarsigassarsi NIQ <act> : lån, låntagning
aningaasanik tigusisarfik N = tigu HTR SAR VIK <tool> : pengeautomat, hæveautomat
aningaasanut inatsisissaq N = inatsit SSAQ <law> : finanslov [at=på], finanslovsforslag
aningaasanut inatsisissatut siunnersuut N = siunnersor UTE <text> : finanslovsforslag
aningaasanut inatsit N <law> : finanslov [at=på]
aningaasaqarnermut akileraartarnermullu ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : Finans- og Skatteudvalget [prop]
aningaasaqarnermut akileraartarnermullu naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for finanser og skatter
aningaasaqarnermut akileraartarnermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Finanser og Skatter [prop]
aningaasaqarnermut ataatsimiititaliaq N = ataaseq iN iLok iSg IP TIP TAQ LIAQ <org> : Finansudvalget [prop]
aningaasaqarnermut inatsisissaq N = inatsit SSAQ <law> : finanslov [at=på], finanslovsforslag
aningaasaqarnermut inatsit N <law> : finanslov [at=på]
aningaasaqarnermut killeqarfik N = killeq QAR VIK <place> : økonomisk zone
aningaasaqarnermut ministeri N = minister <hum> : finansminister
aningaasaqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for finanser [prop]
aningaasaqarnermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Finanser [prop]
aningaasaqarnermut naligiissitaanermullu naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Finanser og Ligestilling [prop]
aningaasaqarnermut pisortaq N = pi TUQ TAQ <hum> : økonomichef, økonomidirektør
aningaasaqarnermut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Økonomisk Råd [prop]
aningaasaqarnermut sulisoqarnermullu aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Økonomi- og Personalestyrelsen [prop]
aningaasaqarnikkut kinguneq N <abstract> : økonomisk konsekvens
aningaasaqarnikkut siuariartorneq N = siuar GIARTUR NIQ <abstract> : økonomisk vækst [mass]
aningaasarsianik ilanngaaneq N = ilanngar HTR NIQ <act> : lønindeholdelse
aningaasarsianik malunnarunnaarsaaneq N = malunnar GUNNAIR SAR HTR NIQ <act> : hvidvask [mass]
aningaasarsianik nammineerluni nalunaarut N = nalunaar UTE <law> : selvangivelse
aningaasarsianit akileraarut N = akileraar UTE <money> : indkomstskat [sg]
aningaasarsianut akileraarut N = akileraar UTE <money> : indkomstskat [sg]
aningaasarsianut konto N <money> : lønkonto
aningaasarsiat akileraaruteqaataasussat N plural = akileraar UTE QAR UTE U TUQ SSAQ <money> : skattepligtig indkomst [sg]
aningaasarsiat akileraaruteqaataasut N plural = akileraar UTE QAR UTE U TUQ <money> : skattepligtig indkomst [sg]
aningaasarsiat akileraaruteqaatissat N plural = akileraar UTE QAR UTE SSAQ <money> : skattepligtig indkomst [sg]
aningaasarsiat tamakkiisut N plural = tamakker HTR TUQ <money> : bruttoindkomst [sg]
aningaasarsiornikkut siuariartorneq N = siuar GIARTUR NIQ <event> : økonomisk vækst [mass]
aningaasartuutinut missingersuut N = missingersor UTE <text> : udgiftsbudget
aningaasat amerlassusaat N possessed = amerla SSUSIQ <money> : beløb
aningaasat annertussusaat N possessed = angi NIQ TU SSUSIQ <money> : beløb
aningaasat isertitat N plural = iser TIP TAQ <money> : indtægt [pl]
aningaasat kaaviiaartitat N plural = kaaviiaar TIP TAQ <money> : omsætning [sg]
aningaasat nalingat N possessed = nalik <money> : valutakurs, pengeværdi
aningaasat uninngasuutit N plural = uninnga TUQ UTE <money> : indestående [sg]
aningaasatigut tapiissut N = taper HTR UTE <money> : økonomisk støtte [sg mass], økonomisk tilskud
aningaaseriveqarnermut paasissutissaq N = paasi UTE SSAQ <text> : bankoplysning
aningaaserivikkut nuussineq N = nuup HTR NIQ <act> : bankoverførsel
aningaaserivimmi konto N <money> : bankkonto
aningaaserivimmi pisortaq N = pi TUQ TAQ <hum> : bankdirektør
aningaaserivimmut nuussineq N = nuup HTR NIQ <act> : bankoverførsel
aningaaserivimmut paasissutissaq N = paasi UTE SSAQ <text> : bankoplysning
annaassiniarnermut qitiusoqarfik N = qiteq U TUQ QAR VIK <org> : redningscentral
annissuinermut akuersissut N = akuere HTR UTE <text> : eksporttilladelse, udførselstilladelse
anorip nukinga N possessed = nukik <abstract> : vindkraft [mass]
anorip sukkassusia N possessed = sukka SSUSIQ <weather> : vindhastighed
aqagu ullaakkut Adv = ullaaq N Via Sg <time> <future> : i morgen tidlig
aqagu unnukkut Adv = unnuk N Via Sg <time> <future> : i morgen aften
aqqusinertigut angallanneq N = angala UTE NIQ <act> : færdsel [mass], vejtrafik [mass]
aqqusinertigut angallannermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Færdselsstyrelsen [prop]
aqqusinikkut angallanneq N = angala UTE NIQ <act> : færdsel [mass], vejtrafik [mass]
aqqusinikkut angallannermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Færdselsstyrelsen [prop]
aqutsinermut pilersaarut N = pilersaar UTE <text> : forvaltningsplan
aqutsinissamik pilersaarut N = pilersaar UTE <text> : forvaltningsplan
aqutsinissamut pilersaarut N = pilersaar UTE <text> : forvaltningsplan
arferit angisuut N plural = angi TUUQ <animal> : storhval
arferit mikinerit N plural = miki NIQ <animal> : småhval [pl]
arsaannermi pissartanngorniunneq N = pissaq TAQ NNGUR NIUTE NIQ <event> : fodboldmesterskab
arsaattartut kattuffiat N possessed = kattup VIK <org> : fodboldforbund [def]
arsaattartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : fodboldklub
asannittumik inuulluaqqusillunga Interj = inuk U LLUAR QQU HTR V Cont 1Sg : med kærlig hilsen
assammik arsaanneq N = arsar UTE NIQ <act> : håndbold [mass], håndboldkamp
assammik arsaattartoq N = arsar UTE TAR TUQ <hum> : håndboldspiller
assammik arsarneq N = arsar NIQ <act> : håndbold [mass]
assammik arsarpoq IV = arsar : spille håndbold
assammik arsartartoq N = arsar TAR TUQ <hum> : håndboldspiller
assartuinermi allagartaq N = allagaq TAQ <text> : fragtbrev
assartuinermut akiliut N = aki LIR UTE <money> : fragt [mass]
assartuinermut allagartaq N = allagaq TAQ <text> : fragtbrev
assartuinermut aningaasartuut N = ani NGA USAR TUQ UTE <money> : transportudgift, fragtomkostning
assartuussinermut allagartaq N = allagaq TAQ <text> : fragtbrev
ataani allassimasoq N = allap SIMA TUQ : nedenstående [adj]
ataani atsiortoq N = atsior TUQ <hum> : undertegnede [pron]
ataatsimiinnermik aqutsisoq N = aqup HTR TUQ <hum> : mødeleder, dirigent
ataatsimiinnermit imaqarniliaq N = ima QAR NIQ LIAQ <text> : mødereferat
ataatsimiititaliami ilaasortaq N = ila U TUQ TAQ <hum> : udvalgsmedlem
ataatsimiititaliami siulittaasoq N = siulittar HTR TUQ <hum> : udvalgsformand
ataatsimiititaliap siulittaasua N possessed = siulittar HTR TUQ <hum> : udvalgsformand
ataatsimoortumik tapiissut N = taper HTR UTE <money> : bloktilskud [sg]
ataatsimoorussamik kommissioni N loan = kommission <org> : fælleskommission
ataatsimoorussamik nalunaarut N = nalunaar UTE <text> : fælles erklæring
ataatsimut akileraarusigaaneq N = akileraar UTE LIR TAQ U NIQ <law> : sambeskatning [mass]
ataatsimut akileraarusiineq N = akileraar UTE LIR HTR NIQ <act> : sambeskatning [mass]
ataatsimut isigalugit Adv = isi GE V Cont 3PlO : samlet set, generelt
ataatsimut isigalugu Adv = isi GE V Cont 3SgO : samlet set, generelt, overordnet set
ataatsimut katillugit Adv = katip V Cont 3PlO : i alt, tilsammen
ataatsimut tapiissut N = taper HTR UTE <money> : bloktilskud [sg]
ataqqinaammik tunissutisisitsisarneq N <money> : hædersydelse [pl]
ataqqinaammik tunniuttagaq N = tunniup TAR TAQ <money> : hædersydelse
ataqqinninnermi tunniuttagaq N = tunniup TAR TAQ <money> : hædersydelse
ateq kinguliaq N <abstract> : efternavn
ateq siulleq N <abstract> : fornavn
atlantikup avannaa N possessed = avannaq <geo> : Nordatlanten [prop]
atomimik nukissiorfik N = nukik SSAQ LIUR VIK <building> : atomkraftværk
atomimik sakku N <tool> : atomvåben
atorfeqarnermi atugassarititaasoq N = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : ansættelsesvilkår
atorfeqarnermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : ansættelseskontrakt
atorfeqarunnaarnissamut piffissarititaq N = piffik SSAQ GE TIP TAQ <time> : opsigelsesfrist
atorfik inuttaqanngitsoq N = inuk TAQ QAR NNGIT TUQ <abstract> : ledig stilling
atorfinitsitaanermut allagartaq N = allagaq TAQ <text> : ansættelsesbevis
atornerluinermut katsorsaaneq N = katsorsar HTR NIQ <act> : misbrugsbehandling
atornerluisunik katsorsaaneq N = katsorsar HTR NIQ <act> : misbrugsbehandling
attartornermut akiliut N = aki LIR UTE <money> : leje [mass], husleje
attartornermut isumaqatigiissut N = isuma QATE GIIP UTE <text> : lejekontrakt, lejeaftale
attartortitsisarnermut inatsit N pl=inatsisit <law> : lejelov [def]
attaveqaasersuutinut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for infrastruktur
attaveqaasersuutinut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Infrastruktur [prop]
attaveqarnermut paasissutissaq N = paasi UTE SSAQ <text> : kontaktoplysning
atuarfik pillugu inatsit N <law> : folkeskolelov [def]
atuarfiup pisortaa N possessed = pi TUQ TAQ <hum> : skoleleder, skoleinspektør
atuarfiup siulersuisui N possessed = siulersor HTR TUQ <org> : skolebestyrelse [sg]
atuartitsinermi atortoq N = ator TUQ <tool> : undervisningsmateriale
atuartitsinermut pilersaarut N = pilersaar UTE <text> : undervisningsplan, læreplan
atuartitsissutit siunertaat N possessed = siunertaq <abstract> : fagformål
atuartunut tapiisarneq N = taper HTR TAR NIQ <money> : elevstøtte [mass]
atuartunut tapiissut N = taper HTR UTE <money> : elevstøtte [mass sg]
atuartut angerlarsimaffiat N possessed = angerlar SIMA VIK <building> : elevhjem [at=på], skolehjem [at=på]
atuartut siunnersuisoqatigiivi N possessed = siunnersor HTR TUQ QATE GIIT <org> : elevråd [sg]
atugarissaarnikkut inuiaqatigiit N plural = inuiak QATE GIIT <org> : velfærdssamfund [sg]
atugassarititaasut nalinginnaasut N plural = nalinginnaq U TUQ <abstract> : standardvilkår
atuinermut akiliut N = aki LIR UTE <money> : brugerbetaling, forbrugsafgift
atuinermut ilitsersuut N = ilitsersor UTE <text> : brugsanvisning, brugervejledning
atuisunut akiliut N = aki LIR UTE <money> : brugerbetaling
atuisunut kiffartuussineq N = kiffartuup HTR NIQ <act> : kundeservice [mass]
atuisunut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : forbrugerråd [sg]
atuisunut sullissivik N = sullip HTR VIK <org> : kundeservice [mass]
atuisup akiliutaa N possessed = aki LIR UTE <money> : brugerbetaling
atuisup aqqa N possessed = ateq <text> : brugernavn
atuisut ilisimasaat N possessed = ili SIMA TAQ <abstract> : brugerviden [sg mass]
atuisutut ateq N <text> : brugernavn
atuisutut konto N <money> : brugerkonto
atunngitsuukkanik nuussineq N = nuup HTR NIQ <act> : *overførsel af ubrugt kvote
avammut nioqquteqarneq N = nioqqut QAR NIQ <act> : eksport [mass]
avammut nioqquteqarpoq IV = nioqqut QAR : eksportere [Ins=∅]
avammut nioqqutissiaq N = nioqqut SSAQ LIAQ <abstract> : eksportvare
avammut niuerneq N = niuer NIQ <act> : eksport [mass], udenrigshandel [mass]
avammut niuerut N = niuer UTE <tool> : eksportvare
avammut niuerutissaq N = niuer UTE SSAQ : eksportvare
avammut tunisaq N = tuni TAQ <abstract> : eksportvare, eksport [sg mass]
avammut tunisassiorneq N = tuni TAQ SSAQ LIUR NIQ <act> : eksportproduktion
avammut tunisineq N = tuni HTR NIQ <act> : eksport [mass]
avammut tunivaa TV = tuni : eksportere
avannaata imartaa N possessed = imaq TAQ <geo> : Nordvandet [prop]
avannaata kommunia N possessed = kommune <org> : Avannaata Kommunia [prop]
avataasiorluni aalisarneq N = aalisar NIQ <act> : havgående fiskeri [mass]
avatangiisinik illersuineq N = illersor HTR NIQ <act> : miljøbeskyttelse [mass]
avatangiisinik mingutsitsineq N = mingup TIP HTR NIQ <act> : miljøforurening [mass]
avatangiisinik nakkutilliineq N = nakkutiller HTR NIQ <act> : miljøtilsyn [mass]
avatangiisinut akitsuut N = akitsor UTE <money> : miljøafgift
avatangiisinut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Miljøstyrelsen [prop]
avatangiisinut inatsit N <law> : miljølov [def]
avatangiisinut ministeri N = minister <hum> : miljøminister
avatangiisinut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq for miljø [prop]
avatangiisinut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Miljø [prop]
avatangiisinut sunniut N = sunner UTE <abstract> : miljøpåvirkning, *virkning på miljøet
avatangiisinut sunniutaasinnaasunik naliliineq N = nale LIR HTR NIQ <text> : *vurdering af virkninger på miljøet, VVM [prop]
avatangiisinut sunniutaasussanik naliliineq N = nale LIR HTR NIQ <text> : *vurdering af virkninger på miljøet, VVM [prop]
avatangiisinut sunniutinik naliliineq N = nale LIR HTR NIQ <text> : *vurdering af virkninger på miljøet, miljøvurdering
