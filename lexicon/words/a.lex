# Words from 'a'. Model-labelled; the format is in docs/lexicon.md.

A-akileraarut N <money> : A-skat [mass]
A-aningaasarsiat N plural = A-aningaasarsiaq <money> : A-indkomst [sg]
A-isertitat N plural = A-isertitaq <money> : A-indkomst [sg]
A-skatti N loan = A-skat <money> : A-skat [mass]
aa Interj : åh, nå
aaffanniarneq N = aaveq T NIAR NIQ <act> : hvalrosfangst [mass]
aaffanniarpoq IV = aaveq T NIAR : være på hvalrosfangst
aaffappoq IV = aaveq T <telic> : fange hvalros
aaffattaq N <animal> : hvalrosfangst, fanget hvalros
aaffattassaq N = aaffattaq SSAQ <abstract> : hvalroskvote
aaffattassiissut N = aaffattaq SSIP HTR UTE <abstract> : hvalroskvote
aagasaarpoq IV = aagasaar : blodplettet [adj], blodig [adj]
aagasappoq IV = aagasap : blodig [adj], blodplettet [adj]
aagiaq N <body> : tak, gevirtak
aaginnaavoq IV = aak INNAQ U : blodig [adj]
aah Interj : åh
aajikku Interj : her er, det er
aajinnga Interj : derovre, derhenne
aaju Interj : her er, det er
aajuku Interj : her er, det er
aajuna Interj : her er, det er
aak N pl=aat <substance> : blod [mass]
aakanna Interj : dernede
aakkarneq N <place> : strømhul, våge
aakkiartorneq N = aap GIARTUR NIQ <event> : afsmeltning [mass]
aakkiartorpoq IV = aap GIARTUR : smelte, tø
aakkiartupiloorneq N = aakkiartupiloor NIQ <act> : voldsom afsmeltning
aakkiartupiloorpoq IV = aakkiartupiloor : smelte hastigt
aaku Interj : her er, der er
aalaakkaalerpoq IV = aalaakkaa LIR : stabilisere sig
aalaakkaasoq N = aalaakkaa TUQ : stabil [adj], fast [adj], permanent [adj]
aalaakkaavoq IV = aalaakkaa : stabil [adj], fast [adj]
aalaaseq N <abstract> : bevægelse, kropssprog [mass]
aalaateeq N <tool> : aladdinlampe, petroleumslampe
aalajaallisarpaa TV = aalajaallisar : stabilisere
aalajaappoq IV = aalajaap : stabil [adj], trofast [adj]
aalajaassuseq N = aalajaap SSUSIQ <abstract> : stabilitet [mass], fasthed [mass]
aalajaatsoq N = aalajaap TUQ : stabil [adj], fast [adj], trofast [adj]
    : trofast [adj], loyal [adj], stabil [adj] if H(<hum>)
aalajaatsumik Adv = aalajaap TUQ N Ins Sg : stabilt, fast
aalajangeeqataaneq N = aalajanger HTR QATE U NIQ <abstract> : medbestemmelse [mass]
aalajangeeqataasinnaaneq N = aalajanger HTR QATE U SINNAA NIQ <abstract> : medbestemmelse [mass], medindflydelse [mass]
aalajangeeqataasinnaannginneq N = aalajanger HTR QATE U SINNAA NNGIT NIQ <abstract> : inhabilitet [mass]
aalajangeeqataavoq IV = aalajanger HTR QATE U : have medbestemmelse [Lok=i], være med til at bestemme
aalajangeqqitassanngortitsineq N = aalajanger QQIP TAQ SSAQ NNGUR TIP HTR NIQ <act> : anke
aalajangeriataallaqqippoq IV = aalajanger RIATAAR LLAQQIP : beslutsom [adj], resolut [adj]
aalajangerneq N = aalajanger NIQ <act> : beslutning [Ins=om Trm=om], afgørelse [Ins=om Trm=om]
aalajangerpaa TV htr=aalajangiivoq = aalajanger <say> <telic> : beslutte, bestemme, afgøre, fastsætte
    : afgøre if D(Obj "suliaq"|"suliassaq"|"maalaarut"|"naammagittaalliuut"|"unammineq")
    : fastsætte if D(Obj <money>|<time>)
    : bestemme, beslutte if S(SINNAA)
    : fastgøre [Trm=til] if D(Obj <tool>)
aalajangerpoq IV = aalajanger <say> <telic> : beslutte [Trm=∅], beslutte sig [Trm=for], bestemme [Trm=∅]
aalajangersaaneq N = aalajanger SAR HTR NIQ <act> : fastsættelse [Ins=af], fastlæggelse [Ins=af]
aalajangersaavigaa TV = aalajanger SAR HTR VIK GE : regulere, fastsætte regler [Obj=for]
aalajangersagaq N pl=aalajangersakkat = aalajanger SAR TAQ <law> : bestemmelse [Trm=om Ins=om], regel [Trm=for]
aalajangersagaqarpoq IV = aalajanger SAR TAQ QAR : indeholde bestemmelser [Ins=om], fastsætte bestemmelser [Ins=om], have bestemmelser [Ins=om]
aalajangersarpaa TV htr=aalajangersaavoq = aalajanger SAR <say> : fastsætte, fastlægge, bestemme
    : fastsætte if D(Obj <law>|<money>|<time>)
    : fastgøre if D(Obj <tool>)
    : fastslå, fastsætte if D(Reported)
aalajangersimalluinnartoq N = aalajanger SIMA LLUINNAR TUQ : helt bestemt [adj], ganske bestemt [adj]
aalajangersimanngitsoq N = aalajanger SIMA NNGIT TUQ : ubestemt [adj]
aalajangersimarpaluppoq IV = aalajanger SIMA PALUP : virke beslutsom
aalajangersimarpaluttumik Adv = aalajanger SIMA PALUP TUQ N Ins Sg : beslutsomt, bestemt
aalajangersimasoq N = aalajanger SIMA TUQ : bestemt [adj], vis [adj], fast [adj], konkret [adj]
    : fast [adj] if H("najugaq"|"atorfik"|"aki"|"akissarsiaq"|"sulisoq")
    : vis [adj], bestemt [adj], konkret [adj] if S(Pl) !H("najugaq"|"atorfik"|"aki"|"akissarsiaq"|"sulisoq")
aalajangersimasumik Adv = aalajanger SIMA TUQ N Ins Sg : fast, bestemt, konkret
aalajangersimavoq IV = aalajanger SIMA <say> : have besluttet, ligge fast, fast [adj]
    : have besluttet, have besluttet sig [Trm=for] if D(Subj <hum>|<org>)
    : have besluttet, have besluttet sig [Trm=for] if S(1Sg|2Sg|1Pl|2Pl)
    : bestemt [adj], fast [adj] if S(Par|TUQ) !D(Subj <hum>|<org>)
aalajangersoq N = aalajanger TUQ : bestemt [adj], fast [adj]
aalajangersorpaa TV = aalajanger TUR : fastgøre
aalajangigaq N pl=aalajangikkat = aalajanger TAQ : bestemt [adj], beslutning
    : beslutning if D(Poss) !S(Attrib)
aalajangigassaq N = aalajanger TAQ SSAQ <abstract> : beslutning, *sag til afgørelse
aalajangigassaraa TV = aalajanger TAQ SSAQ GE <say> : skulle afgøre, skulle bestemme
aalajangiiffigaa TV = aalajanger HTR VIK GE <telic> : afgøre, træffe afgørelse [Obj=om], tage stilling [Obj=til]
    : fastsætte, afgøre if D(Obj <unit>|<money>|"pisassiissut")
aalajangiiffigisassaq N = aalajanger HTR VIK GE TAQ SSAQ <text> : beslutning, sag [formal]
    : beslutning if S(Aeq)
aalajangiiffissaq N = aalajanger HTR VIK SSAQ <text> : beslutning
aalajangiigallarneq N = aalajanger HTR GALLAR NIQ <act> : foreløbig afgørelse
aalajangiineq N = aalajanger HTR NIQ <act> : afgørelse [Ins=om Trm=om], beslutning [Ins=om Trm=om]
aalajangiiniarneq N = aalajanger HTR NIAR NIQ <act> : beslutningsproces
aalajangiinnginnerani Adv = aalajanger HTR NNGIT NIQ N Lok Sg 3SgPoss : inden afgørelsen
    : inden afgørelse fra [prep] if D(Obj|Poss|Rel)
aalajangiisarneq N = aalajanger HTR SAR NIQ <act> : afgørelse, fastsættelse, beslutningstagning [mass]
aalajangiisartoq N = aalajanger HTR SAR TUQ <hum> : nævn, beslutningstager
    : nævn [sg] if S(Pl) D(Trm)
aalajangiisimannginneq N = aalajanger HTR SIMA NNGIT NIQ <act> : manglende afgørelse [mass]
aalajangiisinnaaneq N = aalajanger HTR SINNAA NIQ <abstract> : beslutningskompetence
aalajangiisinnaassuseq N = aalajanger HTR SINNAA SSUSIQ <abstract> : beslutningskompetence, beslutningsevne
aalajangiisinnaassuseqarpoq IV = aalajanger HTR SINNAA SSUSIQ QAR : beslutningsdygtig [adj]
aalajangiisinnaatitaaffik N = aalajanger HTR SINNAA TITAA VIK <law> : kompetence
aalajangiisinnaatitaaneq N = aalajanger HTR SINNAA TIP TAQ U NIQ <law> : kompetence, beslutningskompetence, bestemmelsesret
aalajangiisoq N = aalajanger HTR TUQ <hum> : afgørende [adj], beslutningstager
aalajangiisussaq N = aalajanger HTR TUQ SSAQ <hum> : beslutningstager, afgørende [adj]
aalajangiisuusoq N = aalajanger HTR TUQ U TUQ : afgørende [adj Trm=for]
aalajangiisuusumik Adv = aalajanger HTR TUQ U TUQ N Ins Sg : afgørende
aalajangiisuuvoq IV = aalajanger HTR TUQ U : afgørende [adj Trm=for], træffe afgørelse
aalajangiivigaa TV = aalajanger HTR VIK GE <telic> : afgøre, træffe afgørelse [Obj=om], tage stilling [Obj=til]
aalajangiivoq IV = aalajanger HTR <say> <telic> : træffe afgørelse [Ins=om], træffe en beslutning [Ins=om], beslutte [Ins=∅], afgøre [Ins=∅]
    : bestemme [Ins=∅], beslutte [Ins=∅] if D("nammineq")
aalajangiuppaa TV htr=aalajangiussivoq = aalajanger UTE <say> <telic> : beslutte, fastholde, vedtage
aalajangiusimaannarpaa TV = aalajanger UTE SIMA INNAR <say> : fastholde, holde fast [Obj=ved]
aalajangiusimavaa TV = aalajanger UTE SIMA <say> : fastholde, holde fast [Obj=ved]
    : beslutte if S(NNGIT) D("suli")
aalajangiussaq N = aalajanger UTE TAQ <abstract> : beslutning
aalajangiuteriigaq N = aalajanger UTE RIIR TAQ : forudbestemt [adj], forudfattet [adj]
aalajaqqajuppoq IV = aalajaqqajup : ustabil [adj], vakkelvorn [adj]
aalakoornartoq N = aalakoor NAR TUQ <drink> : alkohol [mass sg]
aalakoornartortalik N = aalakoor NAR TUQ TAQ LIK <drink> : alkohol [mass sg], alkoholholdig [adj]
aalakoornartulik N = aalakoor NAR TUQ LIK <drink> : alkoholholdig [adj], alkohol [mass sg]
aalakoorneq N = aalakoor NIQ <abstract> : beruselse [mass], rus
aalakoorniut N = aalakoor NIUTE <drink> : rusmiddel, spiritus [mass]
aalakoorpoq IV = aalakoor : fuld [adj], beruset [adj]
aalakoortoq N = aalakoor TUQ <hum> : beruset [adj], fuld [adj]
aalakuunngilaq IV = aalakoor NNGIT : ædru [adj]
aalaneq N = aala NIQ <act> : bevægelse
aalaniarpoq IV = aala NIAR : have travlt
aalannguuppoq IV = aalaq NNGUR UTE : fordampe, fordufte
aalaq N <substance> : damp [mass]
aalaqqajuppoq IV = aalaqqajup : rokke, vakle
aalariarpoq IV = aala RIAR <telic> : røre sig, bevæge sig
aalasarpoq IV = aalasar : fiske
aalassappoq IV = aalassap : komme i bevægelse, komme i oprør
aalassarippoq IV = aalassarip : aktiv [adj], rørig [adj]
aalassarluppoq IV = aalassarlup : dårligt gående [adj], langsom [adj]
aalassassimaneq N = aalassassima NIQ <abstract> : uro [mass], ustabilitet [mass]
aalassassimavoq IV = aalassassima : urolig [adj], ustabil [adj]
aalassatsippaa TV htr=aalassatsitsivoq = aalassap TIP : sætte i bevægelse, ruske op [Obj=i]
aalateriffigaa TV = aalater HTR VIK GE : vinke [Obj=til]
aalaterivoq IV = aalater HTR : vinke [Trm=til]
aalaterpaa TV = aalater : ryste, vinke [Obj=med], røre [Obj=i]
aalaterut N = aalater UTE <tool> : piskeris, røremaskine
aalatippaa TV = aala TIP : bevæge
aalatsivoq IV = aalatsi : pilke
aalavoq IV = aala : bevæge sig, røre sig, ryste
    : ryste if D(Subj <body>|<building>|"nuna")
    : gynge, vippe if D(Subj <vehicle>)
aalersortinneq N = aak LIRSUR TIP NIQ <act> : blodtransfusion
aali Adv : ellers, tænk
aaliangerpaa TV htr=aaliangiivoq = aalajanger <say> : beslutte, bestemme
aaliangerpoq IV = aalajanger <say> : beslutte sig, bestemme sig
aalisaat N = aalisar UTE <tool> : fiskeredskab, fiskesnøre
aalisagaarniarfik N <building> : fiskehandel
aalisagaq N pl=aalisakkat <animal> <food> : fisk
aalisagaqarfik N = aalisagaq QAR VIK <place> : fiskeplads [at=på], fiskebanke [at=på]
aalisagaqassuseq N = aalisagaq QAR SSUSIQ <abstract> : fiskebestand
aalisagaqatigiit N plural = aalisagaq QATE GIIT <animal> : bestand, fiskebestand
aalisagarsunni N <abstract> : fiskelugt [mass]
aalisagartassaq N = aalisagaq TAQ SSAQ <abstract> : fiskekvote, kvote
aalisagartassiissut N = aalisagaq TAQ SSIP HTR UTE <abstract> : fiskekvote, kvote
aalisakkerineq N = aalisagaq LIRI NIQ <act> : fiskeforarbejdning [mass], fiskeindustri
aalisakkerisoq N = aalisagaq LIRI TUQ <hum> : fiskeriarbejder, fiskehandler
aalisakkerivik N = aalisagaq LIRI VIK <building> : fiskefabrik [at=på], indhandlingssted
aalisapilunneq N = aalisar PILUP NIQ <act> : overfiskeri [mass], rovfiskeri [mass]
aalisarfigaa TV = aalisar VIK GE : fiske [Obj=i/ved]
aalisarfik N = aalisar VIK <place> : fiskeplads [at=på], fiskested, fiskeriområde
aalisariut N = aalisar RIUT <vehicle> : fiskefartøj [at=på], fiskerbåd [at=på], fartøj [at=på], kutter [at=på]
aalisariutaatilik N = aalisar RIUT UTE LIK <hum> : fartøjsejer
aalisarneq N = aalisar NIQ <act> : fiskeri [mass Ins=efter]
    : rejefiskeri [mass] if D("raaja"|"kinguppak"){drop}
    : hellefiskefiskeri [mass] if D("qaleralik"){drop}
    : torskefiskeri [mass] if D("saarullik"){drop}
    : erhvervsfiskeri [mass] if D("inuussutissarsiut"){drop}
aalisarneqarsinnaaneq N = aalisar NIQAR SINNAA NIQ <abstract> : fangstbarhed [mass]
aalisarnialuttartoq N <hum> : lystfisker, fritidsfisker
aalisarnikkut Adv = aalisar NIQ N Via Sg : inden for fiskeriet, ved fiskeri
aalisarpaa TV = aalisar : fiske, fange
aalisarpoq IV = aalisar : fiske [Ins=efter]
    : fiske [Ins=med] if D(Ins <tool>|<vehicle>)
aalisarsinnaaffik N = aalisar SINNAA VIK <place> : fiskeriområde
aalisarsinnaaneq N = aalisar SINNAA NIQ <abstract> : fiskeri [mass], *ret til at fiske
aalisarsinnaatitsissut N = aalisar SINNAA TIP HTR UTE <text> : fiskerilicens
aalisartarfik N = aalisar TAR VIK <place> : fiskeplads [at=på], fiskested
aalisartippaa TV htr=aalisartitsivoq = aalisar TIP : lade fiske, tage med på fisketur
aalisartoq N = aalisar TUQ <hum> : fisker
    : fritidsfisker if D("sunngiffik"){drop}
aalisartoqarfik N = aalisar TUQ QAR VIK <place> : fiskerisamfund, fiskeriområde
aalisartoqarneq N = aalisar TUQ QAR NIQ <abstract> : fiskerierhverv
aalitsat N plural <tool> : tapet [sg], vægskind [pl]
aalitserpaa TV = aalitser : tapetsere
aallaaniaq N = aallaa NIAQ <hum> : jæger
aallaaniarfik N = aallaa NIAR VIK <place> : jagtområde
aallaaniarneq N = aallaa NIAR NIQ <act> : jagt [mass Ins=på]
    : rensdyrjagt [mass] if D("tuttu"){drop}
aallaaniarpoq IV = aallaa NIAR : gå på jagt, jage [Ins=∅]
aallaaniarsinnaatitaaneq N = aallaa NIAR SINNAA TITAA NIQ <law> : jagtret [mass]
aallaaniartoq N = aallaa NIAR TUQ <hum> : jæger
aallaariarneq N = aallaa RIAR NIQ <event> : skud
aallaariarpoq IV = aallaa RIAR <telic> : affyre et skud
aallaarpoq IV = aallaar <move> : tage på fangstrejse, være på fangstrejse
aallaarsarisaq N = aallaarsari TAQ <animal> : anskydning
aallaarsimaarfik N = aallaar SIMAAR VIK <place> : lejrplads [at=på], sommerlejr [at=på]
aallaarsimaffik N = aallaar SIMA VIK <place> : fangstplads [at=på], lejrplads [at=på]
aallaartarneq N = aallaar TAR NIQ <act> : fangstrejse [at=på], fangsttur [at=på]
aallaaseraq N <tool> : armbrøst
aallaasersorpoq IV = aallaat LIR TUR : skyde, være bevæbnet
aallaat N = aallaa TE <tool> : gevær, riffel, våben
aallaat N <tool> : gevær, riffel, våben
aallaavaa TV = aallaa <telic> : skyde [Ins=med]
aallaaveqarpoq IV = aallaavik QAR : tage udgangspunkt [Ins=i Lok=i Abl=i], udspringe [Ins=af Abl=af], have base [Lok=i]
    : have base [Lok=i Abl=i] if D(Lok|Abl <geo>)
aallaaviatigut Adv = aallaavik N Via Sg 3SgPoss : som udgangspunkt, i udgangspunktet
aallaavigaa TV = aallaavik GE : tage udgangspunkt [Obj=i], bygge [Obj=på]
aallaavigalugit Post = aallaavik GE V Cont 3PlO : ud fra, på baggrund af, med udgangspunkt i, på grundlag af
aallaavigalugu Post = aallaavik GE V Cont 3SgO : ud fra, på baggrund af, med udgangspunkt i, på grundlag af
aallaavigisaq N = aallaavik GE TAQ <abstract> : udgangspunkt [Poss=for], grundlag [Poss=for]
aallaavik N <abstract> : udgangspunkt [Trm=for Poss=for], grundlag [Trm=for Poss=for], base
aallaavittut Adv = aallaavik N Aeq Sg : som udgangspunkt
aallaaviusartoq N = aallaavik U TAR TUQ <abstract> : udgangspunkt
aallaaviusoq N = aallaavik U TUQ : grundlæggende [adj], udgangspunkt
aallaavoq IV = aallaa <telic> : skyde [Trm=∅/mod Ins=med]
aallakaateqqippaa TV = aallar KAR A TIP QQIP : genudsende
aallakaatippaa TV htr=aallakaatitsivoq = aallar KAR A TIP : sende [Via=i], udsende [Via=i], transmittere [Via=i]
    : vise, sende if D(Obj "filmi")
aallakaatitaq N = aallar KAR A TIP TAQ <text> : udsendelse
aallakaatitassaliortarneq N <act> : radio- og tv-virksomhed [mass]
aallakaatitassaq N = aallar KAR A TIP TAQ SSAQ <text> : udsendelse, program
aallakaatitassiaq N = aallar KAR A TIP TAQ SSAQ LIAQ <text> : udsendelse, program
aallakaatitassiorneq N = aallar KAR A TIP TAQ SSAQ LIUR NIQ <act> : programvirksomhed [mass], programproduktion
aallakaatitassiortoq N = aallar KAR A TIP TAQ SSAQ LIUR TUQ <hum> : programmedarbejder, tilrettelægger
aallakaatitseqqinneq N = aallar KAR A TIP HTR QQIP NIQ <act> : genudsendelse
aallakaatitsineq N = aallar KAR A TIP HTR NIQ <act> : udsendelse, transmission
aallakaatitsisarfik N = aallar KAR A TIP HTR TAR VIK <org> : kanal [at=på], sendestation
aallakaatitsisarneq N = aallar KAR A TIP HTR TAR NIQ <act> : udsendelse
aallakaatitsissut N = aallar KAR A TIP HTR UTE <tool> : sender
aallakaatitsivik N = aallar KAR A TIP HTR VIK <building> : studie, sendestation
aallakaatittagaq N = aallar KAR A TIP TAR TAQ <text> : udsendelse, program
aallalerpoq IV = aallar LIR <move> <telic> : skulle af sted [Trm=til]
aallaqqaammulli Adv <time> : helt fra starten, lige fra begyndelsen
aallaqqaammut Adv = aallar QQAAR UTE N Trm Sg <time> : i starten, i begyndelsen, til at begynde med, i første omgang [formal]
    : til den 1. if P-1(<month>)
aallaqqaaserpaa TV = aallaqqaaser : indlede
aallaqqaasiut N <text> : indledning, forord
aallaqqaasiutigaa TV = aallaqqaasiut GE <telic> : indlede [Obj=med], begynde [Obj=med]
aallaqqaasiutigalugu Adv : indledningsvis, til at begynde med
aallaqqaat N = aallar QQAAR UTE <time> : begyndelse [Poss=af], start [Poss=af]
aallaqqaataani Post = aallar QQAAR UTE N Lok Sg 3SgPoss : i begyndelsen af
    : den 1. if P-1(<month>)
aallaqqaataaniit Adv = aallar QQAAR UTE N Abl Sg 3SgPoss : fra starten, fra begyndelsen
    : fra den 1. if P-1(<month>)
    : fra starten af if D(Poss !<month>)
aallaqqaataanni Post = aallar QQAAR UTE N Lok Sg 3PlPoss : i begyndelsen af
    : den 1. if P-1(<month>)
aallaqqaataanut Post = aallar QQAAR UTE N Trm Sg 3SgPoss : til begyndelsen af
    : til den 1. if P-1(<month>)
aallaqqavoq IV = aallar QQA : bortrejst [adj], være på rejse
aallarfigaa TV = aallar VIK GE <move> <telic> : rejse [Obj=fra]
aallarfik N = aallar VIK <place> : afgangssted, afrejsedag
aallarfissaq N = aallar VIK SSAQ <time> : afgangstid, afrejsedag, afgang
aallarneq N = aallar NIQ <event> : afrejse [Abl=fra Trm=til], afgang [Abl=fra Trm=til]
    : afgang [Abl=fra Trm=til] if D(Poss <vehicle>)
aallarnerfigaa TV = aallarner VIK GE : begynde [Obj=med]
aallarnerfigalugu Post = aallarner VIK GE V Cont 3SgO : fra og med, fra, med virkning fra
aallarnerpaa TV htr=aallarniivoq = aallarner <telic> : indlede [Ins=med], begynde [Ins=med], åbne [Ins=med]
aallarnerpoq IV = aallarner <telic> : begynde, starte
aallarniineq N = aallarner HTR NIQ <act> : indledning, opstart
aallarniisoq N = aallarner HTR TUQ <hum> : initiativtager, grundlægger
aallarniivigaa TV = aallarner HTR VIK GE : begynde [Obj=med/fra]
aallarnisaaneq N = aallarnisar HTR NIQ <act> : iværksætteri [mass], opstart
aallarnisaasoq N = aallarnisar HTR TUQ <hum> : iværksætter
aallarnisaat N = aallarnisar UTE <act> : optakt [Poss=til Trm=til], indledning [Poss=til Trm=til]
aallarnisarpaa TV htr=aallarnisaavoq = aallarnisar : iværksætte, starte
aallarniut N = aallarner UTE <text> : indledning [Trm=til], start [Trm=på], optakt [Trm=til]
aallarniutigaa TV = aallarner UTE GE <telic> : begynde [Obj=med], indlede [Obj=med]
aallarniutigalugu Adv = aallarner UTE GE V Cont 3SgO : indledningsvis, til at begynde med
aallarpoq IV = aallar <move> <telic> : tage af sted [Ins=med], rejse [Ins=med]
    : rejse [Ins=med], tage [Ins=med] if D(Trm|Abl <geo>) !D(Subj <vehicle>)
    : afgå [Ins=med] if D(Subj <vehicle>)
    : køre, afgå if D(Subj "biili"|"bussi"|"taxa")
    : starte if D(Subj "motoori")
    : gå af if D(Subj "aallaat")
aallarsarfik N = aallar SAR VIK <abstract> : afsæt, tilløb
aallarsarpoq IV = aallarsar : gøre klar til afrejse
aallarsimaneq N = aallar SIMA NIQ <act> : fravær [mass], bortrejse
aallarsimavoq IV = aallar SIMA : bortrejst [adj], være rejst
aallartarfik N = aallar TAR VIK <place> : afgangssted, start
aallarteqqippaa TV = aallar TIP QQIP <telic> : genoptage, genstarte
aallarteqqippoq IV = aallartip QQIP <telic> : begynde igen, genoptages
aallarterlaaq N = aallartip RLAAQ : nystartet [adj], begynder
aallarterpoq IV = aallar TIR : gå i gang, sætte farten op
aallartiffigalugu Post = aallar TIP VIK GE V Cont 3SgO : fra og med, fra
aallartiffik N = aallar TIP VIK <time> : start, startdato, udgangspunkt
aallartilaarnerani Post = aallartip LAAR NIQ N Lok Sg 3SgPoss : i begyndelsen af
aallartinneq N = aallar TIP NIQ <event> : start [Poss=af], begyndelse [Poss=af]
aallartinnerani Post = aallar TIP NIQ N Lok Sg 3SgPoss : i starten af, i begyndelsen af
aallartinnerliorpoq IV = aallartip NIRLIUR <telic> : få en dårlig start
aallartippaa TV htr=aallartitsivoq = aallar TIP <telic> : starte, begynde [Obj=på], påbegynde, indlede, iværksætte
    : sende af sted, sende if D(Obj <hum>)
    : sende if D(Obj <hum>) D(Trm <geo>)
    : starte if D(Obj <vehicle>|<tool>|<org>)
aallartippoq IV = aallartip <telic> : begynde [Ins=med Trm=på], starte [Ins=med Trm=på formal], gå i gang [Ins=med Trm=med]
    : starte if D(Subj <vehicle>|<tool>)
    : tage af sted if D(Subj <hum>) D(Trm <geo>)
aallartisaasoq N = aallar TIP SAR HTR TUQ <hum> : iværksætter
aallartisarneq N = aallar TIP SAR NIQ <event> : opstart, indledende fase
aallartisarpaa TV htr=aallartisaavoq = aallar TIP SAR : igangsætte, iværksætte, starte, etablere
    : indlede, igangsætte if D(Obj "oqaloqateqarneq"|"oqaloqatigiinneq"|"isumaqatigiinniarneq"|"suleqatigiinneq")
aallartisarpoq IV = aallar TIP SAR : starte op, være ved at begynde
aallartitaaneq N = aallar TIP TAQ U NIQ <act> : udsendelse, udstationering
aallartitaavoq IV = aallar TIP TAQ U : udsendt [adj]
aallartitaq N = aallar TIP TAQ <hum> : repræsentant, udsending, delegeret
    : delegation [sg], repræsentant if S(Pl)
aallartitaqarfik N = aallar TIP TAQ QAR VIK <org> : repræsentation [at=på], ambassade [at=på]
aallartitseqqinneq N = aallar TIP HTR QQIP NIQ <act> : genstart, genoptagelse
aallartitseqqippoq IV = aallar TIP HTR QQIP <telic> : genoptage [Ins=∅], genstarte [Ins=∅]
aallartitsineq N = aallar TIP HTR NIQ <act> : igangsættelse [Ins=af], opstart [Ins=af], påbegyndelse [Ins=af formal]
aallartitsisoq N = aallar TIP HTR TUQ <hum> : iværksætter, initiativtager
aallartoorfigaa TV = aallar TUUR VIK GE <telic> : ramme med et vådeskud
aallartoq N = aallar TUQ <hum> : afrejsende [adj], rejsende
aallaruppaa TV htr=aallarussivoq = aallar UTE <telic> : tage af sted [Obj=med], tage med, bortføre
aallarussaaneq N = aallar UTE TAQ U NIQ <act> : bortførelse, kidnapning
aallarussaavoq IV = aallar UTE TAQ U <telic> : blive bortført, blive taget med
aallarussineq N = aallar UTE HTR NIQ <act> : bortførelse, kidnapning
aallarussisoq N = aallar UTE HTR TUQ <hum> : bortfører, kidnapper
aallerfigaa TV = aa HTR VIK GE <telic> : hente [Obj=hos Ins=∅]
aallerneq N = aa HTR NIQ <act> : afhentning [Ins=af], download
aallerpoq IV = aa HTR <telic> : hente [Ins=∅], afhente [Ins=∅]
    : downloade [Ins=∅], hente [Ins=∅] if D("fiili"|"appi"|"nittartagaq"|"internetti")
    : dugge if D(Subj "igalaaq")
aallertarfik N = aa HTR TAR VIK <place> : afhentningssted [at=på], udleveringssted [at=på]
aalliuppaa TV htr=aalliussivoq = aa HTR UTE <telic> : hente [Obj=til Ins=∅]
aalluppaa TV htr=aallussivoq = aallup : fokusere [Obj=på], koncentrere sig [Obj=om], beskæftige sig [Obj=med]
    : dyrke if D(Obj "timersorneq"|"arsaanneq")
aallussilluarneq N = aallup HTR LLUAR NIQ <abstract> : koncentration [mass], fordybelse [mass]
aallussineq N = aallup HTR NIQ <act> : koncentration, engagement
    : aktivitet [Ins=med], beskæftigelse [Ins=med] if S(Official) D(Ins)
aallutaq N pl=aallussat = aallup TAQ <abstract> : fokusområde, beskæftigelse
aallutaraa TV = aallup TAQ GE : have fokus [Obj=på], være optaget [Obj=af], beskæftige sig [Obj=med]
