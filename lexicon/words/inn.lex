# Words from 'inn'. Model-labelled; the format is in docs/lexicon.md.

innaallagiaarunneq N = innaallagiaq IRUTE NIQ <event> : strømafbrydelse, strømsvigt
innaallagiaq N pl=innaallagissat <substance> : elektricitet [mass], strøm [mass], el [mass], lyn
innaallagiatorpoq IV = innaallagiaq TUR : bruge strøm, elektrisk [adj]
innaallagisserisoq N <hum> : elektriker
innaallagissersorpaa TV htr=innaallagissersuivoq = innaallagissersor : forsyne med strøm, elektrificere
innaallagissiorfik N = innaallagissior VIK <building> : kraftværk [at=på], elværk [at=på]
innaallagissiorneq N = innaallagissior NIQ <act> : elproduktion
innaallagissiorpoq IV = innaallagissior : producere el
innaallappoq IV = innaallap <weather> : lyne, glimte
innaappaa TV = innaap : gå i seng [Obj=med]
innaarsuk N pl=innaarsuit = innaq ARSUK <place> : skrænt [at=på], klippeafsats [at=på]
innangavik N = innanga VIK <place> : leje, liggeplads [at=på]
innangavoq IV = innanga : ligge, ligge i sengen
innanngavik N <place> : leje, liggeplads [at=på]
innanniut N <tool> : lighter
innaq N <place> : fjeldvæg, klippe, skrænt
innarlerpaa TV htr=innarliivoq = innarler : skade, beskadige, krænke
    : krænke if D(Obj <law>|"pisinnaatitaaffik")
    : skade, krænke if D(Obj <hum>)
innarlerpoq IV = innarler <telic> : tage skade, blive beskadiget
innarligaq N pl=innarlikkat = innarler TAQ <hum> : offer, skadelidt [adj]
innarligassaanngitsoq N = innarler TAQ SSAQ U NNGIT TUQ : ukrænkelig [adj], fredet [adj]
innarliineq N = innarler HTR NIQ <act> : krænkelse, overgreb, skade
innarliisoq N = innarler HTR TUQ <hum> : krænker, krænkende [adj]
innarlitsaaliineq N <act> : beskyttelse [Ins=af mass]
innarlitsaaliorpaa TV htr=innarlitsaaliuivoq = innarler TSAALI : beskytte, værne [Obj=om]
innarlummut Adv : den forkerte vej
innarluppoq IV = innarlup : ubekvem [adj], defekt [adj]
innarluut N <illness> : handicap
innarluuteqarneq N = innarluut QAR NIQ <illness> : handicap
innarluuteqarpoq IV = innarluut QAR : have et handicap, handicappet [adj]
innarluutilik N = innarluut LIK <hum> : *person med handicap, handicappet [adj]
innarpoq IV = innar <telic> : gå i seng, lægge sig
innarsiorpoq IV = innaq SIUR : klatre på fjeldvægge
innartarfik N = innar TAR VIK <time> : sengetid
innartippaa TV = innar TIP : putte, lægge i seng
innartorneq N <act> : klatring [mass]
innattaat N <tool> : fyrtøj
inneq N pl=innerit <substance> : ild [mass]
innersorpaa TV = innersor : anvise, anbefale
innersuullugu Post = innersor UTE V Cont 3SgO : med henvisning til
innersuuppaa TV htr=innersuussivoq = innersor UTE : henvise [Obj=til Trm=til], anbefale, anvise
    : henvise [Trm=til] if D(Obj <hum>)
    : anvise [Trm=til] if D(Obj <building>)
innersuussaq N = innersor UTE TAQ : anbefalet [adj], henvist [adj]
innersuussiffik N = innersor UTE HTR VIK <text> : reference, kilde
innersuussineq N = innersor UTE HTR NIQ <act> : henvisning [Trm=til], anvisning
    : indstilling [Poss=fra], henvisning [Trm=til] if H("tunngavigalugit"|"tunngavigalugu"|"malillugu"|"naapertorlugu") D(Poss <org>) !D(Trm)
innersuussisarneq N = innersor UTE HTR TAR NIQ <act> : anvisning, visitation
innersuussissut N = innersor UTE HTR UTE : link
innersuussut N = innersuussut <text> : henvisning [Trm=til], anbefaling
    : anbefaling [Trm=til], henvisning [Trm=til] if S(Official In/SSAQ)
innersuussuteqarpoq IV = innersuussut QAR <say> : anbefale [Ins=∅], henvise [Trm=til]
innersuussutigaa TV = innersuussut GE <say> : henvise [Obj=til], anbefale
    : henvise [Obj=til] if D(Obj <text>|<law>)
    : anbefale if D(Reported)
    : anbefale if D(Obj Made/NIQ)
innersuussutigalugit Post = innersuussut GE V Cont 3PlO : med henvisning til
innersuussutigalugu Post = innersuussut GE V Cont 3SgO : med henvisning til, under henvisning til
innersuussutigisaq N = innersuussut GE TAQ <text> : anbefaling [Poss=fra], indstilling [Poss=fra]
innersuutigaa TV = innersor UTIGE <say> : anbefale [Trm=til], henvise [Obj=til]
    : henvise [Obj=til] if D(Obj <text>|<law>)
inneruulaq N <plant> : mælkebøtte
inneruulavoq IV = inneruula : gnistre, funkle
inngaallappoq IV = inngaallap <telic> : rømme sig
inngaaluppoq IV = inngaalup : rømme sig
inngerpoq IV = innger : synge trommesang, synge
inngerut N = innger UTE <text> : trommesang
inngiagaa TV = inngiage : blive blændet [Obj=af]
inngianarpoq IV = inngianar : blændende [adj]
inngiasuppoq IV = inngiasup : blive blændet
inngigissaat N <tool> : blyantspidser
inngik N <place> : spids, tinde
inngili N <hum> : engel
inniffik N <building> : logi, overnatningssted
innimigaa TV htr=innimiginnippoq = innimige : respektere, skåne
innimiilliorfigaa TV = innimiillior VIK GE : krænke, chikanere
innimiilliorneq N = innimiillior NIQ <act> : krænkelse, chikane
innimiilliorpoq IV = innimiillior : opføre sig krænkende
innimiilliortarneq N = innimiillior TAR NIQ <act> : krænkelse [pl]
innimiippoq IV = innimiip : respektløs [adj], hensynsløs [adj]
inniminnerpaa TV htr=inniminniivoq = inniminner <telic> : bestille [Trm=til], reservere [Trm=til], booke [Trm=til]
inniminnigaq N pl=inniminnikkat = inniminner TAQ <abstract> : bestilling, reservation
    : booking if H("taamaatiinnarpaa"|"allanngortippaa")
inniminniineq N = inniminner HTR NIQ <act> : bestilling [Ins=af], reservation [Ins=af], booking [Ins=af]
inniminniisarfik N = inniminner HTR TAR VIK <place> : booking
inniminniisoq N = inniminner HTR TUQ <hum> : bestiller, kunde
innitsat N plural <tool> : tørrestativ [sg at=på]
innovationi N loan = innovation <abstract> : innovation [mass]
innunniaq N <hum> : røver, bandit
innuttaaneq N = innuttaq U NIQ <law> : statsborgerskab
innuttaaqat N = innuttaq U QATE <hum> : medborger
innuttaasoq N = innuttaq U TUQ <hum> : borger, indbygger, befolkning [sg]
    : indbygger if D(Num)
    : befolkning [sg], indbygger, borger if S(Pl) D(Poss <geo>|<place>)
innuttaassuseq N = innuttaq U SSUSIQ <law> : statsborgerskab, indfødsret
innuttaassusilik N = innuttaq U SSUSIQ LIK <hum> : statsborger
innuttaavoq IV = innuttaq U : være borger, være statsborger
innuttaq N <hum> : indbygger, borger
inooqat N = inuk U QATE <hum> : samlever, partner
inooqataaneq N = inuk U QATE U NIQ <abstract> : social liv [mass]
inooqataanikkut Adv = inuk U QATE U NIQ N Via Sg : social [adj], socialt
inooqataavoq IV = inuk U QATE U : deltage i samfundet, leve med
inooqateqarneq N = inuk U QATE QAR NIQ <abstract> : samliv [mass], parforhold
inooqatigaa TV = inuk U QATE GE : leve sammen [Obj=med]
inooqatigiinneq N = inuk U QATE GIIP NIQ <abstract> : samliv, socialt liv
inooqatigiipput IV = inuk U QATE GIIP : leve sammen
inooqatigiit N plural = inuk U QATE GIIT <hum> : samlevende [adj], par [sg]
inooriaaseq N pl=inooriaatsit = inuk U RIAR USIQ <abstract> : livsstil, levevis, livsform
inoorlaaq N pl=inoorlaat = inuk U RLAAQ <hum> : nyfødt [adj], spædbarn
inoorsaarpoq IV = inoorsaar : gæstfri [adj], venlig [adj]
inoorusunneq N = inuk U GUSUP NIQ <abstract> : livslyst [mass], livsmod [mass]
inoorususeeruppoq IV = inuk U GUSUP USIQ IRUTE : miste livslysten
inoqajuitsoq N <place> : ødemark, ubeboet [adj]
inoqanngilaq IV = inuk QAR NNGIT : tom [adj], ubeboet [adj], øde [adj]
    : ubeboet [adj], øde [adj] if D(Subj "nuna"|"qeqertaq"|"nunaqarfik")
    : være ingen mennesker [Exist] if !D(Subj) S(3Sg !TUQ)
inoqannginnersaq N = inuk QAR NNGIT NIRSAQ <place> : øde sted [at=på]
inoqarfik N = inuk QAR VIK <place> : bosted [at=på], bebyggelse
inoqarpoq IV = inuk QAR : beboet [adj], have indbyggere
    : have et indbyggertal [Ins=på] if D(Ins Num)
    : være mennesker [Exist] if !D(Subj|Ins) S(3Sg !TUQ)
inoqat N = inuk QATE <hum> : medmenneske, andet menneske
inoqqaaq N pl=inoqqaat <hum> : oprindeligt folk, urbefolkning [sg]
inoqut N <hum> : familiemedlem, husstandsmedlem
    : familie [sg], husstand [sg] if S(Pl)
inoqutigiit N plural = inoqut GIIT <hum> : husstand, husstand [sg], familie [sg]
inorersoq N <hum> : morder, massemorder
inoriaqqorpoq IV = inoriaqqor <weather> : stilne af
inorlugit Post = inor V Cont 3PlO : under, mindre end
inorlugu Post = inor V Cont 3SgO : under, mindre end
inornarpoq IV = inor NAR : uopnåelig [adj]
inoroorsaarpoq IV = inoroorsaar : gæstfri [adj], venlig [adj]
inorpaa TV = inor : nå [neg], være mindre [Obj=end]
    : være under if D(Obj Num|<unit>|<money>)
    : komme for sent [Obj=til], nå [neg] if D(Obj <vehicle>|<event>)
inorroorpoq IV = inorroor <telic> : tage menneskeskikkelse
inorsarpoq IV = inorsar : halte bagefter, komme til kort
inorsartippaa TV htr=inorsartitsivoq = inorsar TIP : hæmme, sætte tilbage
inortorpaa TV = inor TUR <telic> : komme for sent [Obj=til], gå glip [Obj=af]
inortuivoq IV = inortui <telic> : komme for sent [Ins=til]
inorujussuaq N = inuk RUJUK SUAQ <hum> : kæmpe [n]
inputi N loan = input <text> : input
inspektionsskibi N loan = inspektionsskib <vehicle> : inspektionsskib
inspektøri N loan = inspektør <hum> : inspektør
installeerpaa TV = installeer <telic> : installere
institutioni N loan = institution <org> : institution [at=på]
institutti N loan = institut <org> : institut [at=på]
instruktøri N loan = instruktør <hum> : instruktør
insulini N loan = insulin <substance> : insulin [mass]
interneteqarneq N = internet QAR NIQ <abstract> : internetforbindelse
interneterpoq IV = internet R : være på nettet
interneti N loan = internet : internet [def at=på]
internetikkut Adv = internet N Via Sg : på internettet, via internettet, online
internetportali N loan = internetportal <text> : internetportal
internetsi N <tool> : internet [def at=på]
internetterpoq IV = internet R : være på nettet
internetti N loan = internet : internet [def at=på]
interviewi N loan = interview <event> : interview
inuak N pl=inussat <body> : finger, tå
inuaq N pl=inussat <body> : finger
inuaraq N pl=inuaqqat = inuk ARAQ <hum> : dværg
inuarfik N = inuar VIK <place> : gerningssted [at=på]
inuariarneq N = inuar RIAR NIQ <act> : drabsforsøg
inuarneq N = inuar NIQ <act> : drab, mord
inuarpaa TV = inuar <telic> : myrde, dræbe
inuarpoq IV = inuar <telic> : begå drab
inuarsimasoq N = inuar SIMA TUQ <hum> : drabsmand, morder
    : drab [mass] if S(Aeq)
inuartoq N = inuar TUQ <hum> : morder, drabsmand
inuerpoq IV = inuer : blive affolket, blive mennesketom
inuerukkiartorneq N = inuk IRUTE GIARTUR NIQ <event> : affolkning
inueruppoq IV = inuk IRUTE <telic> : affolke [pass]
inugarpoq IV = inugar : spille kort
inugasaarpoq IV = inugasaar <weather> : vrimle med mennesker
inughuit N plural <hum> : inughuit [pl]
inugippoq IV = inuk GIP : smuk [adj], velskabt [adj]
inuiaassuseq N = inuiak U SSUSIQ <abstract> : nationalitet, etnicitet
inuiaat N plural = inuiak <hum> : folk [sg et], befolkning [sg], nation [sg]
inuiak N pl=inuiaat <hum> : folk, nation
inuiaqat N = inuiak QATE <hum> : landsmand, medborger
inuiaqatigeeriaaseq N = inuiak QATE GIIP RIAASIQ <abstract> : samfundsform, samfundsmodel
inuiaqatigiilerineq N = inuiak QATE GIIT LIRI NIQ <abstract> : samfundsvidenskab, samfundsfag
inuiaqatigiinneq N = inuiak QATE GIIP NIQ <abstract> : samfund, samfundsliv
inuiaqatigiit N plural = inuiak QATE GIIT <org> : samfund [sg]
inuiattut Adv = inuiak N Aeq Sg : national [adj], som folk
inuilaarsuaq N <place> : ødemark, vildmark
inuillivoq IV = inuilli : søge ensomhed
inuinnaq N = inuk INNAQ <hum> : privatperson, almindeligt menneske, privat [adj], civil [adj]
inuk N pl=inuit <hum> : menneske, person [formal]
    : folk [pl], menneske, person [formal] if S(Pl) !D(Mod|Num|Attrib)
    : person, menneske if D(Num)
    : indbygger, befolkning [sg] if D(Poss <geo>|<place>)
    : menneske, folk [pl], person [formal] if S(Pl Subj) !D(Mod) H("sulivoq"|"inuuvoq"|"toquvoq"|"najugaqarpoq"|"amerlapput")
    : menneske, person [formal] if D(Attrib "amerlasooq"|"tamaq")
    : person, menneske if S(Sg)
inukippoq IV = inuk KIP : tyndtbefolket [adj]
inukkat N plural <tool> : spillekort
inukkutigaa TV htr=inukkutiginnippoq = inukkutige : gøre nar [Obj=af], håne
inukullerpoq IV = inukuller <telic> : besvime
inulerineq N = inuk LIRI NIQ <act> : socialt arbejde [mass], *arbejde med mennesker [mass]
inulik N = inuk LIK : beboet [adj], med indbyggere [adv]
inuluugaa TV htr=inuluuginnippoq = inuluuge : have modvilje [Obj=mod], bryde sig [neg Obj=om]
inuluuginninneq N = inuluuge HTR NIQ <abstract> : modvilje [mass Trm=mod Ins=mod]
inumineq N = inuk MINIQ <food> : grønlandsk mad [sg mass]
inungaappoq IV = inungaap : fræk [adj]
inunngorfik N = inuk NNGUR VIK <place> : fødested, fødselsdato
inunngorneq N = inuk NNGUR NIQ <event> : fødsel
inunngorpoq IV = inuk NNGUR <telic> : blive født, føde [pass]
inunngortoq N = inuk NNGUR TUQ <hum> : født [adj], nyfødt [adj]
inunnguuseq N pl=inunnguutsit <abstract> : medfødt egenskab
inunnguuserisaq N = inunnguuseq GE TAQ <abstract> : medfødt egenskab, anlæg
inupajuk N = inuk PAJUK <hum> : slyngel, skiderik
inupalaaq N = inuk PALAAQ <hum> : skurk, bølle
inupalaarsuaq N = inuk PALAAQ SUAQ <hum> : skurk, bølle
inupiluk N pl=inupiluit = inuk PILUK <hum> : forbryder, skurk
inuppalaarpoq IV = inuppalaar : menneskelig [adj], venlig [adj]
inuppalaassuseq N = inuppalaar SSUSIQ <abstract> : menneskelighed [mass], medmenneskelighed [mass]
inuppassuit N plural = inuk PAK SUAQ <hum> : mange mennesker [pl]
inussiaq N <hum> : slave
inussiarnerpoq IV = inussiarner : venlig [adj]
inussiarnersumik Adv = inussiarner TUQ N Ins Sg : venligt, venligst [formal]
    : venligst if H(Imp|Opt|In/QQU)
inussiarnersuuneq N = inussiarner TUQ U NIQ <abstract> : venlighed [mass]
inussiarniippoq IV = inussiarniip : uvenlig [adj]
inussiarnisaarfigaa TV = inussiarnisaar VIK GE : være venlig [Obj=mod]
inussiarnisaarneq N = inussiarnisaar NIQ <abstract> : venlighed [mass]
inussiarnisaarpoq IV = inussiarnisaar : venlig [adj Trm=over_for], imødekommende [adj Trm=over_for]
inussiorpoq IV = inuk SIUR : søge selskab, lede efter mennesker
inussiortoq N = inuk SIUR TUQ : udadvendt [adj], selskabelig [adj]
inussivoq IV = inuk SI <telic> : møde mennesker, træffe folk
inussuaq N = inuk SUAQ <hum> : kæmpe [n], stort menneske
inussuk N pl=inussuit <tool> : varde
inutsialak N = inuk TSIALAK <hum> : godt menneske, rart menneske
inuttaasoq N = inuk TAQ U TUQ <hum> : besætningsmedlem, medvirkende [adj], borger [formal]
    : besætningsmedlem if D(<vehicle>)
    : besætningsmedlem if S(Official) B(<vehicle>)
inuttaavoq IV = inuk TAQ U : medvirke [Lok=i], være besætningsmedlem [Lok=på]
inuttalerpaa TV htr=inuttaliivoq = inuk TAQ LIR <telic> : besætte [Ins=med], bemande [Ins=med]
    : bemande [Ins=med] if D(Obj <vehicle>)
inuttalersorpaa TV htr=inuttalersuivoq = inuk TAQ LIRSUR : bemande [Ins=med], besætte [Ins=med]
inuttalersuineq N = inuk TAQ LIRSUR HTR NIQ <act> : bemanding
inuttaq N pl=inuttat = inuk TAQ <hum> : besætningsmedlem, person
    : person if S(Sg 3SgPoss) !D(Poss)
    : figur, hovedperson if D(Poss <text>)
    : indbygger, befolkning [sg] if D(Poss <geo>|<place>)
    : ejer if D(Poss <animal>)
    : beboer if D(Poss <building>)
    : besætning [sg] if S(Pl) !D(Num) !D(Poss <text>|<geo>|<place>|<animal>|<building>)
inuttaqanngitsoq N = inuk TAQ QAR NNGIT TUQ : ledig [adj], ubemandet [adj], ubesat [adj]
inuttaqarpoq IV = inuk TAQ QAR : bemandet [adj], have besætning
    : have medlemmer if D(Subj "gruppe"|"eqimattaq")
inuttaraa TV = inuk TAQ GE : være bemandet [Obj=med]
inuttassaq N = inuk TAQ SSAQ <hum> : kandidat, medarbejder
    : medlem [Poss=af], kandidat [Poss=til] if S(Pl) D(Poss <org>)
inuttassarsineq N = inuk TAQ SSAQ SI NIQ <act> : rekruttering, ansættelse
inuttassarsiuuppaa TV htr=inuttassarsiuussivoq = inuk TAQ SSAQ SIUR UTE : opslå, slå op
inuttassarsiuussineq N = inuk TAQ SSAQ SIUR UTE HTR NIQ <text> : stillingsopslag
inuttassarsiuut N = inuk TAQ SSAQ SIUR UTE <text> : stillingsopslag
inuttussuseq N = inuk TU SSUSIQ <abstract> : folketal, indbyggertal
inuttut Adv = inuk N Aeq Sg : personlig [adj], personligt, som menneske, menneskelig [adj]
inuttuumasoq N <hum> : menneskeæder, kannibal
inuttuvoq IV = inuk TU : folkerig [adj]
inuuffigaa TV = inuk U VIK GE : leve [Obj=i]
    : være født [Obj=i] if D(Obj <geo>)
inuuffik N = inuk U VIK <time> : fødselsdato, fødested, levetid
inuugujaq Interj : goddag, hej
inuugujoq Interj : goddag, hej
inuuik N <time> : fødselsdag
inuuissiorneq N = inuuik SIUR NIQ <event> : fødselsdag
inuuissiorpoq IV = inuuik SIUR : have fødselsdag, holde fødselsdag
inuuissiortippaa TV = inuuik SIUR TIP : fejre, holde fødselsdag [Obj=for]
inuuissiortoq N = inuuik SIUR TUQ <hum> : fødselar
inuuleramali Adv = inuk U LIR V Cau 1Sg LI <time> : i hele mit liv
inuulerpoq IV = inuk U LIR : komme til at leve, komme til verden
inuulluapilunneq N = inuk U LLUAR PILUP NIQ <act> : luksusliv, fråseri [mass]
inuulluaqquaa TV htr=inuulluaqqusivoq = inuk U LLUAR QQU : hilse, sige farvel [Obj=til]
inuulluaqqusillunga Interj = inuk U LLUAR QQU HTR V Cont 1Sg : med venlig hilsen
inuulluaqqusilluta Interj = inuk U LLUAR QQU HTR V Cont 1Pl : med venlig hilsen
inuulluaqqusineq N = inuk U LLUAR QQU HTR NIQ <event> : hilsen, afsked
inuulluaqqusivoq IV = inuk U LLUAR QQU HTR : sige farvel [Ins=til Trm=til], hilse [Ins=∅]
inuulluaqqussut N = inuk U LLUAR QQU UTE <text> : hilsen
inuulluarit Interj = inuk U LLUAR V Imp 2Sg : farvel
inuulluaritsi Interj = inuk U LLUAR V Imp 2Pl : farvel
inuulluarna Interj : farvel
inuulluarneq N = inuk U LLUAR NIQ <abstract> : velfærd [mass], trivsel [mass]
inuulluarpoq IV = inuk U LLUAR : leve godt, have det godt
inuulluataarneq N = inuulluataar NIQ <abstract> : velvære [mass], livsnydelse [mass]
inuulluataarpoq IV = inuulluataar : nyde livet
inuuluttaarpoq IV = inuuluttaar : slide sig igennem
inuummarinnarpoq IV = inuummarinnar : forfriskende [adj], opkvikkende [adj]
inuummarippoq IV = inuummarip : frisk [adj], veloplagt [adj]
inuunanngitsoq N = inuk U NAR NNGIT TUQ : dødelig [adj], uhelbredelig [adj]
inuuneq N = inuk U NIQ <abstract> : liv, tilværelse
inuuneqarpoq IV = inuk U NIQ QAR : leve, have et liv
inuunerippoq IV = inuunerip : have et godt liv
inuunerisimasaq N = inuk U NIQ GE SIMA TAQ <abstract> : levned, liv
inuunerissuseq N <abstract> : livskvalitet [mass]
inuunerluppoq IV = inuunerlup : have et dårligt liv
inuunertusaataavoq IV = inuk U NIQ TU SAR UTE U : livsforlængende [adj]
inuunertuvoq IV = inuk U NIQ TU : leve længe
inuuniarneq N = inuk U NIAR NIQ <abstract> : tilværelse, levevilkår [pl], dagligliv
inuuniarpoq IV = inuk U NIAR : klare sig, ernære sig
inuuniut N = inuk U NIUTE <abstract> : levevej, levebrød
inuusaaseq N pl=inuusaatsit <abstract> : levevis, livsstil
inuusaliaq N = inuusaq LIAQ <tool> : statue, figur, skulptur
inuusaq N <tool> : dukke
inuuserippoq IV = inuuserip : velbygget [adj], rank [adj]
inuuserlerpoq IV = inuuserler <telic> : besvime
inuusoq N = inuk U TUQ : levende [adj], født [adj]
    : født [adj] if D(Lok Num|<month>|<time>|Digits)
inuussuseq N = inuk U SSUSIQ <abstract> : personlighed, menneskelighed [mass]
inuussut N = inuk U UTE <food> : levebrød, føde [mass]
inuussuteqarpoq IV = inuk U UTE QAR : leve [Ins=af], ernære sig [Ins=ved]
inuussutigaa TV = inuk U UTE GE : leve [Obj=af], ernære sig [Obj=ved]
inuussutissaatit N plural = inuk U UTE SSAQ UTE <food> : fødevarer [pl], forråd [sg]
inuussutissalerineq N = inuk U UTE SSAQ LIRI NIQ <act> : fødevareområde [def], fødevareproduktion
inuussutissalerisoq N = inuk U UTE SSAQ LIRI TUQ <org> : fødevarevirksomhed
inuussutissaliorneq N = inuk U UTE SSAQ LIUR NIQ <act> : fødevareproduktion
inuussutissaq N = inuk U UTE SSAQ <food> : fødevare, føde [mass], næring [mass]
inuussutissaqarneq N = inuk U UTE SSAQ QAR NIQ : fødevare [pl], fødevareforsyning
inuussutissarsiorfik N = inuk U UTE SSAQ SIUR VIK <org> : erhvervsvirksomhed, erhvervsområde
inuussutissarsiorneq N = inuk U UTE SSAQ SIUR NIQ <act> : erhverv [mass], erhvervsliv
inuussutissarsiornikkut Adv = inuk U UTE SSAQ SIUR NIQ N Via Sg : erhvervsmæssig [adj], erhvervsmæssigt
inuussutissarsiorpoq IV = inuk U UTE SSAQ SIUR : drive erhverv, ernære sig
inuussutissarsiortoq N = inuk U UTE SSAQ SIUR TUQ <hum> : erhvervsdrivende [adj], virksomhed
    : erhvervsliv [sg def], erhvervsdrivende [adj] if S(Pl) !D(Num)
inuussutissarsiut N = inuk U UTE SSAQ SIUT <act> : erhverv
inuussutissarsiuteqarneq N = inuk U UTE SSAQ SIUT QAR NIQ <act> : erhvervsvirksomhed, erhverv
inuussutissarsiuteqarpoq IV = inuk U UTE SSAQ SIUT QAR : drive erhverv [Ins=med], ernære sig [Ins=ved]
    : ernære sig [Ins=ved], leve [Ins=af] if D(Ins) D(Subj <hum>)
    : ernære sig [Ins=ved], leve [Ins=af] if D(Ins) !D(Subj)
inuussutissarsiuteqartoq N = inuk U UTE SSAQ SIUT QAR TUQ <hum> : erhvervsdrivende [adj], erhverv, virksomhed
inuussutissarsiutigaa TV = inuk U UTE SSAQ SIUT GE : ernære sig [Obj=ved], have som erhverv
inuussutissarsiutigalugu Adv = inuk U UTE SSAQ SIUT GE V Cont 3SgO : erhvervsmæssigt, som erhverv
inuussutissarsiutiginagu Adv = inuk U UTE SSAQ SIUT GE V ContNeg 3SgO : ikke-erhvervsmæssigt
inuussutissarsiutilik N = inuk U UTE SSAQ SIUT LIK <hum> : erhvervsdrivende [adj], virksomhed
inuusukaaq N pl=inuusukaat <hum> : ung [adj], ungt menneske
inuusunneq N = inuusup NIQ <abstract> : ungdom [mass]
    : yngre [adj], ung [adj] if S(Pl)
    : yngste [adj] if S(Attrib Sg)
inuusunnerusoq N = inuusup NIQ U TUQ <hum> : yngre [adj]
inuusunneruvoq IV = inuusup NIQ U : yngre [adj Abl=end]
inuusuppaluppoq IV = inuusup PALUP : se ung ud, ungdommelig [adj]
inuusuppoq IV = inuusup : ung [adj]
inuususseruttorpoq IV = inuusup SI RUTTUR : være i sin bedste ungdom
inuusuttoq N = inuusup TUQ <hum> : ung [adj], ung
inuusuttoqat N = inuusup TUQ QATE <hum> : jævnaldrende [adj]
inuusuttortaq N = inuusup TUQ TAQ <hum> : ung [adj]
inuusuttuaranngorpoq IV = inuusup TUQ ARAQ NNGUR : blive teenager
inuusuttuaraq N pl=inuusuttuaqqat = inuusup TUQ ARAQ <hum> : ung [adj], teenager
inuutillunga Adv = inuk U TIP V Cont 1SgO <time> : så længe jeg lever
inuutilluni Adv = inuk U TIP V Cont 4Sg <time> : i levende live
inuutissaq N <food> : næringsstof, fødevare
inuutissarsiorneq N = inuutissaq SIUR NIQ <act> : erhverv [mass], erhvervsliv
inuutissarsiorpoq IV = inuutissaq SIUR : drive erhverv
inuutissarsiorsinnaaneq N = inuutissaq SIUR SINNAA NIQ <abstract> : erhvervsevne, erhvervsmulighed
inuutissarsiortoq N = inuutissaq SIUR TUQ <hum> : erhvervsdrivende [adj]
    : erhvervsliv [sg def] if S(Pl)
inuutissarsiut N = inuutissaq SIUT <act> : erhverv
inuutissarsiuteqarfigisaq N = inuutissaq SIUT QAR VIK GE TAQ : erhvervsdrivende [adj]
inuutissarsiuteqarpoq IV = inuutissaq SIUT QAR : ernære sig [Aeq=som Ins=ved], leve [Ins=af Aeq=som]
inuutissarsiutigalugu Adv = inuutissaq SIUT GE V Cont 3SgO : erhvervsmæssigt
inuutsannarpoq IV = inuk U TSAP NAR : livsbekræftende [adj], oplivende [adj]
inuutsappoq IV = inuk U TSAP : live op, forynges
inuutsaruttorpoq IV = inuk U TSAP RUTTUR : være i sin bedste ungdom
inuuvoq IV = inuk U : leve [Ins=af Aeq=som]
    : være født if D(Lok Digits|<month>) !D(Mod "suli")
    : være i live, leve if D("suli")
investeerpoq IV = investeer : investere [Trm=i Ins=∅]
investeringi N loan = investering <act> : investering
investeringsbanki N loan = investeringsbank <org> : investeringsbank
investerivoq IV = investeri : investere [Trm=i Ins=∅]
investori N loan = investor <hum> : investor
investorportali N loan = investorportal <text> : investorportal
