# Terms from 's'. Model-labelled; the format is in docs/lexicon.md.

saaffiginnittunik sullissineq N = sullip HTR NIQ <act> : kundeservice [mass]
sanaartornermi maleruaqqusaq N = maleruar QQU TAQ <law> : bygningsreglement
sanaartornermut akuersissut N = akuere HTR UTE <text> : byggetilladelse
sanaartornermut aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : anlægsfond
sanaartornermut aningaasartuut N = ani NGA USAR TUQ UTE <money> : anlægsudgift, byggeomkostning
sanaartornissamut akuersissut N = akuere HTR UTE <text> : byggetilladelse
sanaartukkanut naatsorsuut N = naatsorsor UTE <text> : byggeregnskab [sg]
sap. akunnera N possessed = akunneq <time> : uge
sap. akunnerani kingullermi Adv = kinguleq N Lok Sg <time> <past> : i sidste uge
sap. akunneranut Adv = akunneq N Trm Sg 3SgPoss <time> : om ugen, ugentligt
sap. akunnerata naanera N possessed = naa NIQ <time> : weekend [def at=i]
sap. akunnerata siuliani Adv = siuleq N Lok Sg 3SgPoss <time> : ugen før
sap. akunnerata tulliani Adv = tulleq N Lok Sg 3SgPoss <time> <future> : i næste uge
sap. akunneri N possessed plural = akunneq <time> : uge [pl]
sapaatip akunnera N possessed = akunneq <time> : uge
sapaatip akunnera kingulleq Adv <time> <past> : sidste uge
sapaatip akunnerani kingullermi Adv = kinguleq N Lok Sg <time> <past> : i sidste uge
sapaatip akunneranut Adv = akunneq N Trm Sg 3SgPoss <time> : om ugen, ugentligt
sapaatip akunnerata naanera N possessed = naa NIQ <time> : weekend [def at=i]
sapaatip akunnerata siuliani Adv = siuleq N Lok Sg 3SgPoss <time> : ugen før
sapaatip akunnerata tulliani Adv = tulleq N Lok Sg 3SgPoss <time> <future> : i næste uge
sapaatip akunnikkaartoq N = akunneq KKAAR TUQ : ugentlig [adj]
sapaatip akunnikkaartumik Adv = akunneq KKAAR TUQ N Ins Sg <time> : hver uge, ugentligt
    : ugentlig [adj] if H(N)
sapaatit akunnerat N possessed = akunneq <time> : uge
sapaatit akunneri N possessed plural = akunneq <time> : uge [pl]
sapinngisamik annerpaamik Adv = angi NIRPAAQ N Ins Sg : mest muligt
sapinngisamik annertunerpaamik Adv = angi NIQ TU NIRPAAQ N Ins Sg : mest muligt, så vidt muligt
sapinngisamik annikinnerpaamik Adv = angi NIQ KIP NIRPAAQ N Ins Sg : mindst muligt
sapinngisamik piaarnerpaamik Adv = piaar NIRPAAQ N Ins Sg : hurtigst muligt, snarest muligt
sapinngisamik piaartumik Adv = piaar TUQ N Ins Sg : hurtigst muligt, snarest muligt
sapinngisamik pitsaanerpaamik Adv = pitsak U NIRPAAQ N Ins Sg : bedst muligt
sapinngisamik sukkanerpaamik Adv = sukka NIRPAAQ N Ins Sg : hurtigst muligt
sapinngisamik sukkasuumik Adv = sukka TUQ N Ins Sg : hurtigst muligt
sapinngisani tamaat Adv = tamaq N Akk 3Sg : efter bedste evne
sapinngisaq tamaat Adv = tamaq N Akk 3Sg : så godt som muligt, alt hvad man kan
sapinngisara tamaat Adv = tamaq N Akk 3Sg : alt hvad jeg kan
sapinngisarput tamaat Adv = tamaq N Akk 3Sg : alt hvad vi kan
sapinngisartik tamaat Adv = tamaq N Akk 3Sg : alt hvad de kan
saqitsaannermi suliassaq N = suliaq SSAQ <law> : civil sag
sassuma arnaa N possessed = arnaq <hum> : Havets Moder [prop]
savap neqaa N possessed = neqi <food> : fårekød [mass], lammekød [mass]
savat neqaat N possessed = neqi <food> : fårekød [mass], lammekød [mass]
seqernup nuilerfia N possessed = nui LIR VIK <time> : solopgang
seqernup nukinga N possessed = nukik <abstract> : solenergi [mass]
seqernup tarrilerfia N possessed = tarrip LIR VIK <time> : solnedgang
sermeq kujalleq N = kujalleq <geo> : Sermeq Kujalleq [prop]
sermip aakkiartornera N possessed = aap GIARTUR NIQ <event> : afsmeltning, *smeltning af isen
sialussiut siaartartoq N = siaar TAR TUQ <tool> : paraply
siggunnut tarnut N = tarnut <substance> : læbestift
sikup sinaa N possessed = sinaaq <place> : iskant [at=ved]
silaannaap mingutsinneqarnera N possessed = mingup TIP NIQ QAR NIQ <event> : luftforurening
silaannakkut angallanneq N = angala UTE NIQ <act> : luftfart [mass]
silaannakkut angallanneq pillugu inatsit N pl=inatsisit <law> : luftfartslov [def]
silaannakkut angallassineq N = angala UTE HTR NIQ <act> : luftfart [mass], lufttransport [mass]
silami arsaanneq N = arsar UTE NIQ <event> : udendørsfodbold [mass]
silap allanngoriartornera N possessed = alla NNGUR GIARTUR NIQ <event> : klimaforandring [pl]
silap kissatsikkiartornera N possessed = kissatsip GIARTUR NIQ <event> : global opvarmning [def]
silap pissusia N possessed = pi SSUSIQ <weather> : klima [def]
silap pissusiata allanngoriartornera N possessed = alla NNGUR GIARTUR NIQ <event> : klimaforandring [pl]
silap pissusiata allanngornera N possessed = alla NNGUR NIQ <event> : klimaforandring [pl]
silarsuaq tamakkerlugu Adv = tamakker V Cont 3SgO : globalt, i hele verden
sillimmasiinermut akilersuut N = aki LIRSUR UTE <money> : forsikringspræmie
sillimmasiinermut allagartaq N = allagaq TAQ <text> : police
sinerissami angallanneq N = angala UTE NIQ <act> : kysttrafik [mass]
sinerissamut qanittumi Adv = qanip TUQ N Lok Sg <place> : kystnær [adj], kystnært
sinerissamut qanittumi aalisarneq N = aalisar NIQ <act> : kystnært fiskeri [mass]
sinerissap qanittuani Adv = qanip TUQ N Lok Sg 3SgPoss <place> : kystnær [adj], kystnært
sinerissap qanittuani aalisarneq N = aalisar NIQ <act> : kystnært fiskeri [mass]
sinerissap qanittuani aalisartoq N = aalisar TUQ <hum> : kystfisker
siniffik pooq N = pooq <tool> : sovepose
sisamanik teqeqqulik N = teqeqqoq LIK : firkantet [adj], firkant
sisamanngorneq illernartoq N = illernar TUQ <time> : skærtorsdag
sisamanngortoq illernartoq N = illernar TUQ <time> : skærtorsdag
sisoraaserluni ooqattaasarneq N = ooqattaa TAR NIQ <act> : skiskydning [mass]
siulersuisuni ilaasortaq N = ila U TUQ TAQ <hum> : bestyrelsesmedlem
siulersuisuni siulittaasoq N = siulittar HTR TUQ <hum> : bestyrelsesformand
siulersuisunut ilaasortaq N = ila U TUQ TAQ <hum> : bestyrelsesmedlem
siulersuisut ataatsimiinnerat N possessed = ataaseq iN iLok iSg IP NIQ <event> : bestyrelsesmøde [at=på]
siulersuisut siulittaasuat N possessed = siulittar HTR TUQ <hum> : bestyrelsesformand
siuliani pineqartoq N = pi NIQ QAR TUQ : ovennævnt [adj]
siuliani taaneqartoq N = taa NIQ QAR TUQ : ovennævnt [adj]
siuliini taaneqartoq N = taa NIQ QAR TUQ : ovennævnt [adj]
siulittaasup naalakkersuisoqarfia N possessed = naalakker TUR HTR TUQ QAR VIK <org> : Formandens Departement [prop]
siulittaasup tullia N possessed = tulleq <hum> : næstformand
siumoortumik akileraarut N = akileraar UTE <money> : forskudsskat
siumoortumik akiliineq N = aki LIR HTR NIQ <act> : forudbetaling
siumoortumik akiliut N = aki LIR UTE <money> : forudbetaling
siumoortumik naatsorsuineq N = naatsorsor HTR NIQ <text> : forskudsopgørelse
siumoortumik nalunaarsuiffik N = nalunaarsor HTR VIK <text> : forskudsskema
siumoortumik nalunaarsuineq N = nalunaarsor HTR NIQ <text> : forskudsregistrering, forskudsopgørelse
siumoortumik nalunaarsuut N <text> : forskudsregistrering, forskudsopgørelse
siunissami qanittumi Adv = qanip TUQ N Lok Sg <time> <future> : på kort sigt, i nær fremtid
siunissami ungasinnerusumi Adv = ungasip NIRU TUQ N Lok Sg <time> <future> : på længere sigt
siunissami ungasissumi Adv = ungasip TUQ N Lok Sg <time> <future> : på lang sigt
siunissamut takorluugaq N pl=takorluukkat = takorloor TAQ <abstract> : fremtidsvision, vision
siunissaq ungasinnerusoq eqqarsaatigalugu Adv = eqqarsar UTE GE V Cont 3SgO : på længere sigt
siunissaq ungasissoq isigalugu Adv = isi GE V Cont 3SgO : på lang sigt
siunnersuummut missingiut N <text> : *udkast til forslag, udkast
siunnersuummut nassuiaat N = nassuiar UTE <text> : *bemærkning til forslaget
siunnersuummut oqaaseqaat N = oqaaseq QAR UTE <text> : *bemærkning til forslaget
siusinaartumik pensioni N loan = pension <money> : førtidspension
siusinaartumik pensionisialik N pl=pensionisiallit = pension SIAQ LIK <hum> : førtidspensionist
siusinaartumik pensionisiaq N = pension SIAQ <money> : førtidspension [sg]
siusinaartumik soraarnerussutisiaq N <money> : førtidspension [sg]
siusissukkut iliuuseqarneq N = ilior USIQ QAR NIQ <act> : tidlig indsats
siusissukkut suliniuteqarneq N = suli NIUTE QAR NIQ <act> : tidlig indsats
sivisuumik nappaat N <illness> : kronisk sygdom
soorlu assersuutigalugu Adv = asser TUQ UTE GE V Cont 3SgO : for eksempel
soraarnerussutisialerinermi ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : pensionsselskab
soraarnerussutisianut akileraarut N = akileraar UTE <money> : pensionsskat
soraarnerussutisiaqalernissamut katersineq N = kater HTR NIQ <money> : pensionsopsparing
soraarnerussutisiaqarnermut aaqqissuussineq N = aaqqissuup HTR NIQ <abstract> : pensionsordning
soraarnerussutisiaqarnermut ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : pensionsselskab
soraarnerussutisiaqarnissamut ileqqaagaq N pl=ileqqaakkat = ileqqaar TAQ <money> : pensionsopsparing [sg]
suleqatigiinnermut isumaqatigiissut N = isuma QATE GIIP UTE <law> : samarbejdsaftale
suleqatigiinnissamik isumaqatigiissut N = isuma QATE GIIP UTE <law> : samarbejdsaftale
suliami allagaat N = allagaq UTE <text> : dokument, sagsakt
suliami allagaatinik paasitinneqarsinnaatitaaneq N = paasi TIP NIQ QAR SINNAA TIP TAQ U NIQ <abstract> : aktindsigt [mass]
suliami allagaatinik takunnissinnaatitaaneq N = taku HTR SINNAA TIP TAQ U NIQ <abstract> : aktindsigt [mass]
suliami illuatungiusoq N = illuatungeq U TUQ <hum> : part
suliami illuatungiusup isumaanik tusarniaaneq N = tusar NIAR HTR NIQ <act> : partshøring
suliami illuatungiusup isumaanik tusarniaasarneq N = tusar NIAR HTR TAR NIQ <act> : partshøring
suliami illuatungiusup isumaanik tusarniaasussaatitaaneq N = tusar NIAR HTR TUSSAA TIP TAQ U NIQ <abstract> : partshøringspligt
suliami illuatungiusup isumaanik tusarniaavoq IV = tusar NIAR HTR : partshøre, foretage partshøring
suliami illuatungiusup sinniisaa N possessed = sinner HTR TUQ <hum> : partsrepræsentant
suliami illuatungiusup sinniisoqarsinnaatitaanera N possessed = sinner HTR TUQ QAR SINNAA TIP TAQ U NIQ <abstract> : partsrepræsentation
suliami illuatungiusutut sinniisoq N = sinner HTR TUQ <hum> : partsrepræsentant
suliami illuatungiusutut sinniisoqarneq N = sinner HTR TUQ QAR NIQ <abstract> : partsrepræsentation
suliami pissusiviusoq N = pi SSUSIQ VIK U TUQ <abstract> : faktisk omstændighed
suliamik aqutsisoq N = aqup HTR TUQ <hum> : arbejdsleder
suliamik suliarinninneq N = suliaq GE HTR NIQ <act> : sagsbehandling [mass]
suliamik suliarinnittoq N = suliaq GE HTR TUQ <hum> : sagsbehandler
suliamut attuumassuteqartoq N = attuuma UTE QAR TUQ : relevant [adj]
suliamut ilisimasalik N = ili SIMA TAQ LIK <hum> : sagkyndig [adj]
sulianik ingerlatsineq N = ingerlap HTR NIQ <act> : sagsbehandling [mass]
sulianik suliarinninneq N = suliaq GE HTR NIQ <act> : sagsbehandling [mass]
sulianik suliarinnittarneq N = suliaq GE HTR TAR NIQ <act> : sagsbehandling [mass]
sulianik suliarinnittoq N = suliaq GE HTR TUQ <hum> : sagsbehandler
suliap ingerlanera N possessed = ingerla NIQ <abstract> : sagsforløb
suliap normua N possessed = normu <abstract> : sagsnummer
suliarinninnermi peqataasinnaassuseqanngilaq IV = peqat U SINNAA SSUSIQ QAR NNGIT : inhabil [adj]
suliarinninnermi peqataasinnaassuseqannginneq N = peqat U SINNAA SSUSIQ QAR NNGIT NIQ <abstract> : inhabilitet [mass]
suliarinninnermut akiliut N = aki LIR UTE <money> : ekspeditionsgebyr, sagsbehandlingsgebyr
suliassanik suliarinninneq N = suliaq GE HTR NIQ <act> : sagsbehandling [mass]
suliassap killiffia N possessed = killip VIK <abstract> : projektstatus
suliassat suliarineqartarnerat pillugu inatsisartut inatsisaat N possessed = inatsit <law> : sagsbehandlingslov [def]
suliassat suliarineqartarnerat pillugu inatsit N pl=inatsisit <law> : sagsbehandlingslov [def]
suliatigut ilinniagaq N pl=ilinniakkat = ilinniar TAQ <abstract> : erhvervsuddannelse, faglig uddannelse
suliffeqarfiup normua N possessed = normu <abstract> : virksomhedsnummer, CVR-nummer
suliffeqarnermut akitsuut N = akitsor UTE <money> : arbejdsmarkedsafgift
suliffeqarnermut naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : *naalakkersuisoq for arbejdsmarked
suliffimmi avatangiiseq N <abstract> : arbejdsmiljø [sg]
suliffimmi sungiusarneq N = sungiusar NIQ <act> : praktik [mass]
suliffimmi sungiusartoq N = sungiusar TUQ <hum> : praktikant
suliffimmik sungiusarneq N = sungiusar NIQ <act> : praktik [mass]
sulinermi ajoquserneq N = ajoqut LIR NIQ <event> : arbejdsskade
sulinermi ajutoorneq N = ajutoor NIQ <event> : arbejdsulykke
sulinermi atugassarititaq N = ator TAQ SSAQ GE TIP TAQ <abstract> : arbejdsvilkår
sulinermi avatangiiseq N <abstract> : arbejdsmiljø [sg]
sulinermik inuussutissarsiuteqartoq N = inuk U UTE SSAQ SIUT QAR TUQ <hum> : lønmodtager
sulinermik inuussutissarsiuteqartut kattuffiat N possessed = kattup VIK <org> : SIK [prop]
sulinermut akuersissut N = akuere HTR UTE <text> : arbejdstilladelse
sulinermut ilanngaat N = ilanngar UTE <money> : beskæftigelsesfradrag
suliniummik aqutsisoq N = aqup HTR TUQ <hum> : projektleder
suliniummut aqutsisoq N = aqup HTR TUQ <hum> : projektleder
sulisartut kattuffiat N possessed = kattup VIK <org> : fagforening, fagforbund
sulisilluni ajoquserneq N = ajoqut LIR NIQ <event> : arbejdsskade
sulisilluni ajoqusernermut sillimmasiisarneq N = sillimmat LIR HTR TAR NIQ <abstract> : arbejdsskadesikring
sulisitsisunik nalunaarsuut N <text> : arbejdsgiverregister [sg]
sulisitsisup normua N possessed = normu <abstract> : arbejdsgivernummer
sulisitsisut akiliutaat N possessed = aki LIR UTE <money> : arbejdsgiverbidrag
sulisitsisut peqatigiiffiat N possessed = peqat GIIP VIK <org> : arbejdsgiverforening
sulisoqarnermut akitsuut N = akitsor UTE <money> : arbejdsmarkedsafgift
sulisoqarnermut aqutsisoqarfik N = aqup HTR TUQ QAR VIK <org> : Personalestyrelsen [prop]
sulisoqarnermut pisortaq N = pi TUQ TAQ <hum> : personalechef, HR-chef
sulisut sinniisaat N possessed = sinner HTR TUQ <hum> : tillidsrepræsentant, medarbejderrepræsentant
sullinneqarnermut akiliut N = aki LIR UTE <money> : ekspeditionsgebyr
sullivimmi avatangiiseq N <abstract> : arbejdsmiljø [sg]
sullivinni avatangiiseq N <abstract> : arbejdsmiljø [sg]
sullivinnik nakkutilliisoqarfik N = nakkutiller HTR TUQ QAR VIK <org> : Arbejdstilsynet [prop]
sumi tamaani Adv = TA ma Adv Lok <place> : overalt
sumiiffimmi najugalik N pl=najugallit = najor TAQ LIK <hum> : lokal beboer
suna tamaat Pron = tamaq N Akk 3Sg : alt, alting
suna tamarmi Pron = tamaq N Nom 4Sg : alt, alting
sunngiffimmi aalisarneq N = aalisar NIQ <act> : fritidsfiskeri [mass]
sunngiffimmi aalisartoq N = aalisar TUQ <hum> : fritidsfisker
sunngiffimmi ornittagaq N pl=ornittakkat = ornip TAR TAQ <building> : fritidsklub
sunngiffimmi piniarneq N = pi NIAR NIQ <act> : fritidsjagt [mass], fritidsfangst [mass]
sunngiffimmi piniarnermut allagartaq N = allagaq TAQ <text> : fritidsjagtbevis
sunngiffimmi piniartoq N = pi NIAR TUQ <hum> : fritidsfanger, fritidsjæger
sunngiffimmi sammisassaq N = sammi TAQ SSAQ <act> : fritidsaktivitet
sunngiffimmi umimmanniarneq N = umimmak T NIAR NIQ <act> : *fritidsfangst af moskusokser [mass]
sunniutaasussanik nalilersuineq N = nale LIRSUR HTR NIQ <act> : *vurdering af virkninger, konsekvensvurdering
sutigut tamatigut Adv : på alle måder, i enhver henseende
suut tamaasa Pron = tamaq N Akk 3Pl : alt, alting
suut tamarmik Pron = tamaq N Nom 4Pl : alt, alting
