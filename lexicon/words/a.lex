# Words from 'a'. Model-labelled; the format is in docs/lexicon.md.

A-akileraarut N <money> : A-skat [mass]
A-aningaasarsiat N plural = A-aningaasarsiaq <money> : A-indkomst [sg]
A-isertitat N plural = A-isertitaq <money> : A-indkomst [sg]
A-skatti N loan = A-skat <money> : A-skat [mass]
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
aalajangeeqataavoq IV = aalajanger HTR QATE U : have medbestemmelse [Lok=i], være med til at bestemme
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
aalajangigassaq N = aalajanger TAQ SSAQ <abstract> : beslutning, *sag til afgørelse
aalajangiiffigaa TV = aalajanger HTR VIK GE <telic> : afgøre, træffe afgørelse [Obj=om], tage stilling [Obj=til]
    : fastsætte, afgøre if D(Obj <unit>|<money>|"pisassiissut")
aalajangiiffigisassaq N = aalajanger HTR VIK GE TAQ SSAQ <text> : beslutning, sag
    : beslutning if S(Aeq)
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
aalisarneq N = aalisar NIQ <act> : fiskeri [mass Ins=efter]
    : rejefiskeri [mass] if D("raaja"|"kinguppak"){drop}
    : hellefiskefiskeri [mass] if D("qaleralik"){drop}
    : torskefiskeri [mass] if D("saarullik"){drop}
    : erhvervsfiskeri [mass] if D("inuussutissarsiut"){drop}
aalisarnikkut Adv = aalisar NIQ N Via Sg : inden for fiskeriet, ved fiskeri
aalisarpaa TV = aalisar : fiske, fange
aalisarpoq IV = aalisar : fiske [Ins=efter]
    : fiske [Ins=med] if D(Ins <tool>|<vehicle>)
aalisarsinnaaneq N = aalisar SINNAA NIQ <abstract> : fiskeri [mass], *ret til at fiske
aalisartarfik N = aalisar TAR VIK <place> : fiskeplads [at=på], fiskested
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
aallaaniartoq N = aallaa NIAR TUQ <hum> : jæger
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
aallakaatitsisarneq N = aallar KAR A TIP HTR TAR NIQ <act> : udsendelse
aallakaatitsissut N = aallar KAR A TIP HTR UTE <tool> : sender
aallakaatitsivik N = aallar KAR A TIP HTR VIK <building> : studie, sendestation
aallaqqaammulli Adv <time> : helt fra starten, lige fra begyndelsen
aallaqqaammut Adv = aallar QQAAR UTE N Trm Sg <time> : i starten, i begyndelsen, til at begynde med, i første omgang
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
aallartippoq IV = aallartip <telic> : begynde [Ins=med Trm=på], starte [Ins=med Trm=på], gå i gang [Ins=med Trm=med]
    : starte if D(Subj <vehicle>|<tool>)
    : tage af sted if D(Subj <hum>) D(Trm <geo>)
aallartisaasoq N = aallar TIP SAR HTR TUQ <hum> : iværksætter
aallartisarneq N = aallar TIP SAR NIQ <event> : opstart, indledende fase
aallartisarpaa TV htr=aallartisaavoq = aallar TIP SAR : igangsætte, iværksætte, starte, etablere
aallartisarpoq IV = aallar TIP SAR : starte op, være ved at begynde
aallartitaaneq N = aallar TIP TAQ U NIQ <act> : udsendelse, udstationering
aallartitaavoq IV = aallar TIP TAQ U : udsendt [adj]
aallartitaq N = aallar TIP TAQ <hum> : repræsentant, udsending, delegeret
    : delegation [sg], repræsentant if S(Pl)
aallartitaqarfik N = aallar TIP TAQ QAR VIK <org> : repræsentation [at=på], ambassade [at=på]
aallartitseqqinneq N = aallar TIP HTR QQIP NIQ <act> : genstart, genoptagelse
aallartitseqqippoq IV = aallar TIP HTR QQIP <telic> : genoptage [Ins=∅], genstarte [Ins=∅]
aallartitsineq N = aallar TIP HTR NIQ <act> : igangsættelse [Ins=af], opstart [Ins=af]
aallartitsisoq N = aallar TIP HTR TUQ <hum> : iværksætter, initiativtager
aallartoorfigaa TV = aallar TUUR VIK GE <telic> : ramme med et vådeskud
aallartoq N = aallar TUQ <hum> : afrejsende [adj], rejsende
aallaruppaa TV htr=aallarussivoq = aallar UTE <telic> : tage af sted [Obj=med], tage med, bortføre
aallarussaavoq IV = aallar UTE TAQ U <telic> : blive bortført, blive taget med
aallarussineq N = aallar UTE HTR NIQ <act> : bortførelse, kidnapning
aallarussisoq N = aallar UTE HTR TUQ <hum> : bortfører, kidnapper
aallerneq N = aa HTR NIQ <act> : afhentning [Ins=af], download
aallerpoq IV = aa HTR <telic> : hente [Ins=∅], afhente [Ins=∅]
    : downloade [Ins=∅], hente [Ins=∅] if D("fiili"|"appi"|"nittartagaq"|"internetti")
    : dugge if D(Subj "igalaaq")
aalluppaa TV htr=aallussivoq = aallup : fokusere [Obj=på], koncentrere sig [Obj=om], beskæftige sig [Obj=med]
    : dyrke if D(Obj "timersorneq"|"arsaanneq")
aallussilluarneq N = aallup HTR LLUAR NIQ <abstract> : koncentration [mass], fordybelse [mass]
aallussineq N = aallup HTR NIQ <act> : koncentration, engagement
aallutaraa TV = aallup TAQ GE : have fokus [Obj=på], være optaget [Obj=af], beskæftige sig [Obj=med]
aamaartoq N : glødende [adj], rødglødende [adj]
aamaq N <substance> : glød
aamarsuaq N = aamaq SUAQ <substance> : kul [sg mass]
aamarsuarsiorfik N = aamaq SUAQ SIUR VIK <place> : kulmine, kulbrud
aamaruutissaq N <substance> : kul [sg mass]
aamma Adv <sentence> : også, desuden, igen
    : desuden, også, endvidere if S(Initial) H(Ind)
aamma Conj : og, samt
    : også [adv] if P+1(V) P-1(!V)
aammaarlugu Adv = aammaar V Cont 3SgO : igen, endnu en gang
aammaarluni Adv = aammaar V Cont 4Sg : igen, endnu en gang
aammaarpoq IV = aammaar : gøre det igen, tage mere
aammaasiit Adv : endnu en gang, igen
aammali Conj = aamma Conj LI : men også
aammali Conj : men også
aammaloorpoq IV = aammaloor : bede om mere, tage en portion til
aammalu Conj = aamma Conj LU : og, samt
aammalu Conj : og, samt
aammalumi Adv : desuden, og desuden
aammaluunniit Conj : eller
aammami Adv : desuden, jo også
aammattaaq Adv = aamma Adv TTAAQ : endvidere, desuden, ligeledes, også
aammattaaq Adv : desuden, også, endvidere, ligeledes
aammattaarli Conj : men også
aammisersorpaa TV = aammisersor : svøbe i ligskind
aana Interj : her er, der er
aanaa N <hum> <kin> : bedstemor, mormor, farmor
aanaakkut N plural = aanaa KKUT <hum> <kin> : bedsteforælder [pl]
aanaarpoq IV = aanaar : bløde
aanaartoorneq N = aanaar TUUR NIQ <illness> : blødning, blodtab
aanaartoorpoq IV = aanaar TUUR <telic> : få en blødning
aanak N <hum> <kin> : bedstemor, farmor
aanakkut N plural = aanak KKUT <hum> <kin> : bedsteforældre [pl]
aanaq N <hum> <kin> : bedstemor, mormor, farmor
aanaqqii N <hum> <kin> : oldemor
aanaqqiut N <hum> <kin> : oldemor
aannersaq N <place> : snefri plet
aanngaavaa TV = aanngaa <telic> : tabe af syne
aanngajaarniut N = aannga JAAR NIQ UTE <substance> : rusmiddel
aanngajaarpoq IV = aannga JAAR : påvirket [adj], beruset [adj]
aanngarpoq IV = aanngar : forsvinde
aanngasippoq IV = aanngasip : utydelig [adj], uklar [adj]
aanngavoq IV = aannga : utydelig [adj], omtåget [adj]
aap Interj : ja, jo
aapavoq IV = aapa : halvrå [adj]
aappaagu Adv <time> <future> : næste år, til næste år
aappaaguagu Adv <time> <future> : om to år
aappaaguani Adv <time> : året efter
aappaagumut Adv <time> <future> : til næste år
aappaatigut Adv = aappaq N Via Sg 3SgPoss : på den anden side, til gengæld
aappaattut Adv = aappaq N Aeq Sg 3PlPoss : for det andet, som nummer to
aappalaarpoq IV = aak PALAAR : rød [adj]
aappalaartoq N = aak PALAAR TUQ : rød [adj]
aappallarippoq IV = aappallarip : højrød [adj]
aappaluaarpoq IV = aappaluaar : lyserød [adj], rødlig [adj]
aappaluarpoq IV = aappaluar : rødlig [adj], lyserød [adj]
aappalujappoq IV = aappalujap : rødlig [adj], blegrød [adj]
aappalukujuppoq IV = aak PALUP KUJUP : mørkerød [adj], rødlig [adj]
aappaluppoq IV = aak PALUP : rød [adj]
aappaluttoq N = aak PALUP TUQ : rød [adj]
aappanippoq IV = aappaq NIP <telic> : gifte sig [Ins=med], finde en partner
aappaq N <hum> : partner, ægtefælle, ledsager
    : anden [adj] if S(3SgPoss|3PlPoss) !D(Poss <hum>)
    : ægtefælle, partner, kæreste if S(1SgPoss|2SgPoss|4SgPoss)
aappaqarneq N = aappaq QAR NIQ <abstract> : parforhold, ægteskab
aappaqarpoq IV = aappaq QAR : have en kæreste, være gift, have en partner, gift [adj]
aapparaa TV = aappaq GE : være sammen [Obj=med], være gift [Obj=med], følges [Obj=med]
aappariinneq N = aappaq GIIP NIQ <abstract> : ægteskab, parforhold
aappariipput IV = aappaq GIIP : være et par, gift [adj]
aappariit N plural = aappaq GIIT <hum> : par [sg], ægtepar [sg]
aapparisaq N = aappaq GE TAQ <hum> : partner, ægtefælle, samlever
aapparpoq IV = aappar <telic> : gifte sig, blive gift
aappartaarpoq IV = aappaq TAAR <telic> : få en kæreste, gifte sig [Ins=med]
aappassaa Adv : anden gang, for anden gang
aappassaaneerineq N = aappassaaneer HTR NIQ <act> : andenbehandling
aappassaaneerpaa TV = aappassaaneer : andenbehandle, gentage
aappassaanik Adv : for anden gang, for det andet
aappi Interj : ja
aappilarujuppoq IV = aappila RUJUP : rødlig [adj], lyserød [adj]
aappilavoq IV = aappila : rød [adj]
aappillappoq IV = aappillap <telic> : rødme, blive rød
aappillarippoq IV = aappillarip : højrød [adj], knaldrød [adj]
aappillerneq N = aappiller NIQ <act> : rødmen [mass], rødme [mass]
aappillerpoq IV = aappiller : rødme
aappiuppaa TV = aappiup <telic> : føje til, tage med
aappoq IV = aap : smelte, tø [cost=1.5]
    : smelte, tø if D(Subj "aput"|"siku"|"sermeq")
aaq N pl=atsit <clothing> : ærme
aaqarpoq IV = aak QAR : have menstruation, bløde
aaqartarneq N = aak QAR TAR NIQ <illness> : menstruation [mass]
aaqassaalerneq N = aak QAR SSAAR LIR NIQ <time> : overgangsalder
aaqqaserpoq IV = aaqqat LIR <telic> : tage vanter på
aaqqat N <clothing> : vante, handske
aaqqataarpoq IV = aaqqat IR <telic> : tage vanterne af
aaqqatilerpoq IV = aaqqatiler <telic> : tage vanter på
aaqqeeriaaseq N = aaqqip HTR RIAASIQ <abstract> : løsningsmodel, reguleringsform
aaqqiagiinnginneq N = aaqqiak GIIP NNGIT NIQ <abstract> : uenighed, konflikt
aaqqiagiinngissut N <abstract> : uenighed, konflikt, tvist
aaqqiagiipput IV = aaqqiak GIIP : enes, komme godt ud af det
aaqqiak N <hum> : ven, kammerat
aaqqiiffigaa TV = aaqqip HTR VIK GE : løse, rette op [Obj=på], gøre noget [Obj=ved], afhjælpe
aaqqiineq N = aaqqip HTR NIQ <act> : regulering, løsning, justering
aaqqiissut N <abstract> : løsning [Trm=på Poss=på], ordning
aaqqiissuteqarfigaa TV = aaqqiissut QAR VIK GE : finde en løsning [Obj=på], rette op [Obj=på]
    : redigere if S(Imp)
aaqqiissuteqarpoq IV = aaqqiissut QAR : finde en løsning [Trm=på], rette op [Trm=på]
aaqqiissuteqartarneq N = aaqqiissut QAR TAR NIQ <act> : regulering [mass], løsning
aaqqiissutissaq N = aaqqiissut SSAQ <abstract> : løsning [Trm=på Poss=på]
aaqqiivigaa TV = aaqqip HTR VIK GE : løse, rette op [Obj=på], afhjælpe
aaqqippaa TV htr=aaqqiivoq = aaqqip <telic> : løse, rette, ordne, reparere
    : løse if D(Obj "ajornartorsiut")
    : reparere if D(Obj <tool>|<vehicle>|<building>)
    : rette, redigere if S(Imp)
    : rette, redigere if D(Obj <text>|"kukkuneq"|"kukkussut")
aaqqippoq IV = aaqqip <telic> : komme i orden, blive løst
    : blive rask, komme sig if D(Subj <hum>)
    : blive rask, komme sig if S(1Sg|2Sg)
    : blive løst if D(Subj "ajornartorsiut")
aaqqissorpaa TV htr=aaqqissuivoq = aaqqissor : ordne, arrangere, indrette
    : redigere if D(Obj <text>)
    : indrette if D(Obj <building>|"ini")
    : arrangere if D(Obj <event>)
aaqqissugaaneq N = aaqqissor TAQ U NIQ <abstract> : struktur, organisering, opbygning
aaqqissugaq N pl=aaqqissukkat = aaqqissor TAQ : organiseret [adj], arrangement
aaqqissuineq N = aaqqissor HTR NIQ <act> : redigering, indretning
aaqqissuinikkut Adv = aaqqissor HTR NIQ N Via Sg : redaktionel [adj], redaktionelt
aaqqissuisoq N = aaqqissor HTR TUQ <hum> <title> : redaktør, arrangør
    : arrangør [Ins=af Poss=af] if D(Ins|Poss <event>)
aaqqissuisoqarfik N = aaqqissor HTR TUQ QAR VIK <org> : redaktion [at=på]
aaqqissuisoqarnikkut Adv = aaqqissor HTR TUQ QAR NIQ N Via Sg : redaktionel [adj], redaktionelt
aaqqissuisuuneq N = aaqqissor HTR TUQ U NIQ <hum> : chefredaktør
aaqqissuulluagaq N = aaqqissuup LLUAR TAQ : velorganiseret [adj], veltilrettelagt [adj]
aaqqissuuppaa TV htr=aaqqissuussivoq = aaqqissuup : arrangere, tilrettelægge, organisere
    : arrangere, afholde if D(Obj <event>)
    : organisere, indrette if D(Obj <org>|<building>)
    : redigere if D(Obj <text>)
    : redigere if S(Imp) !D(Obj)
aaqqissuussaaneq N = aaqqissuup TAQ U NIQ <abstract> : struktur, organisation, organisering, system
aaqqissuussaanikkut Adv = aaqqissuup TAQ U NIQ N Via Sg : strukturel [adj], organisatorisk [adj]
aaqqissuussaavoq IV = aaqqissuup TAQ U : organiseret [adj], indrettet [adj]
aaqqissuussamik Adv = aaqqissuup TAQ N Ins Sg : organiseret [adj], systematisk
aaqqissuussaq N = aaqqissuup TAQ <event> : arrangement [at=til], ordning, organiseret [adj]
aaqqissuusseqqinneq N = aaqqissuup HTR QQIP NIQ <act> : reform, omstrukturering
aaqqissuusseqqippoq IV = aaqqissuup HTR QQIP : reformere [Ins=∅], omstrukturere [Ins=∅]
aaqqissuusseriaaseq N = aaqqissuup HTR RIAASIQ <abstract> : ordning, organisationsform
aaqqissuussineq N = aaqqissuup HTR NIQ <event> : arrangement [at=til], ordning, system, tilrettelæggelse [Ins=af]
    : arrangement [at=til] if D(<time>)
    : arrangement [at=til] if H("peqataavoq"|"najuuppoq")
    : ordning [Trm=for] if D(Trm)
    : pensionsordning if D("soraarnerussutisiaqarneq"|"soraarnerussutisiaq"){drop}
    : afdragsordning if D("akilersuineq"){drop}
aaqqissuussisartoq N = aaqqissuup HTR TAR TUQ <hum> : arrangør
aaqqissuussisoq N = aaqqissuup HTR TUQ <hum> : arrangør [Ins=af Poss=af]
aaqqissuuteqqippaa TV = aaqqissuup QQIP : revidere, reformere, omorganisere
aaqqitaq N = aaqqip TAQ : rettet [adj], rettelse
aarfit N plural <animal> : hvalros
aarhusimiu N = Aarhus iProp MIU <hum> : aarhusianer
aarimmi Adv : ganske rigtigt, netop
aarit Interj : det tænkte jeg nok
aarleqqut N <abstract> : bekymring
aarleqquteqarneq N = aarleqqut QAR NIQ <abstract> : bekymring
aarleqquteqarpoq IV = aarleqqut QAR : bekymret [adj Ins=for]
aarleqqutigaa TV = aarleqqut GE <say> : frygte, være bekymret [Obj=for]
aarleraa TV = aarlere <say> : frygte, være bekymret [Obj=for]
aarlerigaa TV = aarlerige <say> : frygte, være bekymret [Obj=for]
aarlerinaat N = aarlere NAR UTE <abstract> : risiko [Trm=for], fare [Trm=for]
aarlerinaateqarneq N = aarlere NAR UTE QAR NIQ <abstract> : risiko [Poss=for]
aarlerinaateqarpoq IV = aarlere NAR UTE QAR : indebære en risiko [Trm=for], risikabel [adj]
aarlerinaatilik N = aarlere NAR UTE LIK : risikabel [adj], farlig [adj]
aarlerinarpoq IV = aarlere NAR : farlig [adj Trm=for], bekymrende [adj Trm=for], risikabel [adj Trm=for]
aarlerinarsinnaasoq N = aarlere NAR SINNAA TUQ <abstract> : risiko
aarlerinartoq N = aarlere NAR TUQ : farlig [adj], risiko, fare
aarlerinartorsiorpoq IV = aarlere NAR TUQ SIUR : være i fare, udsat [adj]
aarlerinartorsiortippaa TV htr=aarlerinartorsiortitsivoq = aarlere NAR TUQ SIUR TIP : bringe i fare, true
aarlerinartorsiortitsisoq N = aarlere NAR TUQ SIUR TIP HTR TUQ : farlig [adj Trm=for], truende [adj]
aarlerinartorsiortoq N = aarlere NAR TUQ SIUR TUQ <hum> : udsat [adj], risikogruppe
aarlerinassuseq N = aarlere NAR SSUSIQ <abstract> : farlighed [mass], risiko
aarlerisaarpaa TV htr=aarlerisaarivoq = aarlere SAAR <say> : advare [Ins=om]
aarlerisaarut N = aarlere SAAR UTE <text> : advarsel, varsel
aarleritsappoq IV = aarlere TSAP <telic> : blive bekymret, blive urolig
aarlerivoq IV = aarlere : bekymret [adj Trm=for Ins=for], urolig [adj Trm=for Ins=for], bange [adj Trm=for Ins=for]
aarlorpoq IV = aarlor : se op
aarloruppaa TV = aarlor UTE <telic> : drikke ud, bælle
aarluk N <animal> : spækhugger
aarnguaq N <tool> : amulet
aarnuaq N pl=aarnussat <tool> : amulet
aarnussiorpoq IV = aarnussior : lave en amulet
aasaaneq N = aasaq U NIQ <time> : sommer, sommerperiode
aasaanerani Adv = aasaq U NIQ N Lok Sg 3SgPoss <time> : om sommeren, i løbet af sommeren, sommer [n]
aasaaneraniit Adv = aasaq U NIQ N Abl Sg 3SgPoss <time> : fra sommeren
aasaavoq IV = aasaq U <weather> : være sommer
aasakkut Adv = aasaq N Via Sg <time> : om sommeren
aasalerneq N = aasar LIR NIQ <time> : forsommer
aasalernerani Adv = aasar LIR NIQ N Lok Sg 3SgPoss <time> : i forsommeren, først på sommeren
aasamut Adv = aasaq N Trm Sg <time> : til sommer
aasanngorpoq IV = aasaq NNGUR <weather> : blive sommer
aasaq N <time> : sommer
aasarik N <time> : højsommer, midsommer
aasarippoq IV = aasaq GIP <weather> : være højsommer
aasarpoq IV = aasar <weather> : blive sommer
aasarsiorfik N = aasaq SIUR VIK <building> : sommerhus, sommerlejr
aasarsiorpoq IV = aasaq SIUR : tilbringe sommeren, nyde sommeren
aasarsiortarfik N = aasaq SIUR TAR VIK <building> : sommerhus, sommerplads [at=på]
aasaru Adv <time> <future> : til sommer
aasiak N <animal> : edderkop
aasiammiu N = Aasiaat iProp MIU <hum> : *borger i Aasiaat
aasiillimi Interj : det kan nok være
aasiit Interj : som sædvanlig, igen
aasivik N = aasi VIK <place> : sommerplads, sommerstævne
aasivoq IV = aasi : tilbringe sommeren
aataa N <hum> <kin> : bedstefar, morfar, farfar
    : grønlandssæl, sortside if S(Pl !Via !KKUT !1SgPoss !2SgPoss !3SgPoss !4SgPoss !1PlPoss !2PlPoss !3PlPoss !4PlPoss)
aataakkut N plural = aataa KKUT <hum> <kin> : bedsteforælder [pl]
aataaq N <animal> : grønlandssæl, sortside
aataarsuaq N = aataaq SUAQ <animal> : sortside, grønlandssæl
aataavaraq N pl=aataavaqqat <animal> : ung grønlandssæl, blåside
aatak N <hum> <kin> : bedstefar, farfar
aatakkut N plural = aatak KKUT <hum> <kin> : bedsteforældre [pl]
aataq N <hum> <kin> : bedstefar, morfar, farfar
aataqqii N <hum> <kin> : oldefar
aataqqiut N <hum> <kin> : oldefar
aatsaaginnaq Adv <time> <past> : lige før, for lidt siden
aatsaannguaq Adv <time> <past> : lige før, for et øjeblik siden
aatsaannguummat Adv <time> <past> : for lidt siden, for et øjeblik siden
aatsaaqqissaaq Adv <time> <past> : for lidt siden
aatsaarluinnaq Adv <time> : allerførst, lige før
aatsaarpoq IV = aatsaar : gabe
aatsaat Adv <time> <focus> : først, kun, lige
    : lige if H(Ind <telic> 1Sg|2Sg|1Pl)
    : først if P+1(<time>|<month>)
aatsaavik Adv <time> : allerførst, for allerførste gang
aatsaavissuaq Adv <time> : for allerførste gang
aatsangavoq IV = aatsar NGA : gabe, have åben mund
aatsarpoq IV = aatsar : åbne munden, gabe
    : gabe if S(1Sg|2Sg)
aatsippaa TV htr=aatsitsivoq = aap TIP : smelte, tø op, optø
    : tø op, optø if D(Obj <food>)
aatsitassalerineq N = aap TIP TAQ SSAQ LIRI NIQ <act> : råstofområde [def], råstofaktivitet
aatsitassaq N = aap TIP TAQ SSAQ <substance> : råstof, mineral
    : mineral, råstof if H("misissorpaa"|"misissuineq"|"ujarlerpoq"|"ujarlerneq"|"piiaaneq"|"piiarpaa")
aatsitassaqarneq N = aap TIP TAQ SSAQ QAR NIQ <abstract> : råstofområde [def at=på], råstof [pl]
aatsitassarsioqatigiiffik N = aap TIP TAQ SSAQ SIUR QATE GIIP VIK <org> : mineselskab
aatsitassarsiorfik N = aap TIP TAQ SSAQ SIUR VIK <place> : mine
aatsitassarsiorluni Adv = aap TIP TAQ SSAQ SIUR V Cont 4Sg : efter mineraler
aatsitassarsiorneq N = aap TIP TAQ SSAQ SIUR NIQ <act> : minedrift [mass], råstofudvinding [mass], mineralefterforskning [mass], råstofaktivitet [pl]
aatsitassarsiorpoq IV = aap TIP TAQ SSAQ SIUR : efterforske mineraler, drive minedrift
aatsitassarsiortitseqatigiiffik N = aap TIP TAQ SSAQ SIUR TIP HTR QATE GIIP VIK <org> : mineselskab
aatsitassarsiortoq N = aap TIP TAQ SSAQ SIUR TUQ <org> : mineselskab, minearbejder
aatsitassarsiutileqatigiiffik N <org> : mineselskab
aatsitsivik N = aap TIP HTR VIK <building> : smelteværk [at=på]
aatsorpaa TV htr=aatsuivoq = aatsor <telic> : smitte [Ins=med]
aattorpaa TV = aattor : flænse, partere
aattuut N = aattor UTE <tool> : flænsekniv
aavaa TV htr=aallerpoq = aa <telic> : hente, afhente
    : downloade, hente if D("fiili"|"appi"|"nittartagaq"|"internetti"|"qupperneq")
aavarfik N = aavar VIK <place> : rensdyrjagtområde, jagtområde
aavariarpoq IV = aavar RIAR <move> : tage på rensdyrjagt
aavarneq N = aavar NIQ <act> : rensdyrjagt [mass]
aavarpoq IV = aavar : være på rensdyrjagt
aaveq N pl=aarrit <animal> : hvalros
aaveqatigiit N plural = aaveq QATE GIIT <animal> : hvalrosbestand
aaverniarneq N = aaveq NIAR NIQ <act> : hvalrosfangst [mass]
aaverpoq IV = aaver : forbløde, bløde
aaversippoq IV = aaver TIP : få taget en blodprøve
aavertassaq N = aaveq TAQ SSAQ <abstract> : hvalroskvote
aavooq N <animal> : edderfugl
