# Words, au to d. Model-labelled; the format is in docs/lexicon.md.

australiamiu N = Australia iProp MIU <hum> : australier, australsk [adj]
automatiskimik Adv : automatisk
avaalaqiaq N <plant> : dværgbirk
avaanngunarpoq IV = avaanngunar : kedelig [adj], irriterende [adj]
avaanngusuppoq IV = avaanngusup : kede sig
avaannguvoq IV = avaanngu : kede sig, være utålmodig
avaaq N <body> : baghoved
avalaappaa TV = avalaap : tage med til Danmark, søsætte
avalappoq IV = avalap <move> <telic> : rejse til Danmark [Ins=med], lægge fra land [Ins=med], rejse ud [Ins=med]
avalassimavoq IV = avalap SIMA : være i Danmark, være i udlandet
avalequt N <plant> : gren
avaleraasaq N <body> : finne
avaleraasartooq N pl=avaleraasartuut = avaleraasaq TUUQ <animal> : makrel, tun
avaleraasartoorniarneq N = avaleraasartoorniar NIQ <act> : makrelfiskeri [mass]
avaleraasartoorniarpoq IV = avaleraasartoorniar : fiske makrel
avalleq N pl=avalliit : yderst [adj], ydre [adj]
avammukarpoq IV = avat iN iTrm iSg KAR <move> : gå udad, sejle ud
avammut Adv = avat N Trm Sg : ud, ekstern [adj], udadtil, til udlandet
avani Adv <place> : nordpå, deroppe
avannaamioq N <hum> : nordgrønlænder
avannaamiu N <hum> : nordgrønlænder
avannaaneersoq N = avannaq iN iAbl iSg i3SgPoss IR TUQ : nordgrønlandsk [adj]
avannaani Post = avannaq N Lok Sg 3SgPoss : nord for, i Nordgrønland [adv]
avannaanut Post = avannaq N Trm Sg 3SgPoss : nord for, til Nordgrønland [adv]
avannaarsuaq N = avannaq SUAQ <geo> : Nordgrønland [prop]
avannaatigut Post = avannaq N Via Sg 3SgPoss : nord om
avannaatungaani Post : nord for, på nordsiden af
avannaatungaanit Post : fra nordsiden af, nordfra [adv]
avannamukarpoq IV = avannaq iN iTrm iSg KAR <move> : tage nordpå
avannamut Adv = avannaq N Trm Sg : nordpå, mod nord
avannaq N <place> : nord [mass], nordenvind
avannarleq N pl=avannarliit : nordlig [adj], nordisk [adj]
avannarlermiu N = avannarleq MIU <hum> : nordbo, nordisk [adj]
avannarlerneersoq N = avannarleq iN iAbl iPl IR TUQ : nordisk [adj]
avannarpasippoq IV = avannarpasip : ligge nordligt
avannarpasissoq N = avannarpasip TUQ : nordlig [adj]
avannarpoq IV = avannar <weather> : blæse fra nord
avannga Adv <place> : nordfra
avaqqunneqarsinnaanngilaq IV = avaqqup NIQ QAR SINNAA NNGIT : uundgåelig [adj]
avaqquppaa TV = avaqqup : gå uden om, undgå, omgå
avasippoq IV = avasip : ligge langt ude
avat N <place> : ydre [adj], åbent hav
avataaneersoq N = avat iN iAbl iSg i3SgPoss IR TUQ : ekstern [adj], udefrakommende [adj]
avataani Post = avat N Lok Sg 3SgPoss : uden for, ud for
avataaniippoq IV = avat iN iLok iSg i3SgPoss IP : ligge uden for, være udenfor
    : falde uden for [Poss=∅], ligge uden for [Poss=∅] if D(Poss "atuuffik"|<law>)
avataaniit Adv = avat N Abl Sg 3SgPoss : udefra
avataaniittoq N = avat iN iLok iSg i3SgPoss IP TUQ : ekstern [adj], udenforstående [adj]
avataanit Adv = avat N Abl Sg 3SgPoss : udefra
avataanni Post = avat N Lok Sg 3PlPoss : uden for
avataanut Post = avat N Trm Sg 3SgPoss : uden for, ud af
avataarsuaq N <place> : verdensrum [def], univers [def]
avataasiorluni Adv = avataasior V Cont 4Sg : havgående [adj], udenskærs [adj]
avataasiorneq N = avataasior NIQ <act> : havgående fiskeri [mass], udenskærs fiskeri [mass]
avataasiorpoq IV = avataasior : fiske udenskærs, sejle på åbent hav
avataasiortoq N = avataasior TUQ : havgående [adj], udenskærs [adj]
avataasiut N = avataasior UTE <vehicle> : havgående fartøj
avataatigut Post = avat N Via Sg 3SgPoss : uden for, ud over, uden om
avatangerpaa TV = avatanger : omgive, omringe
avatangiiseq N <abstract> : miljø [sg], omgivelser [pl]
avatangiisitigut Adv = avatangiiseq N Via Pl : miljømæssig [adj], miljømæssigt
avataq N <tool> : fangeblære
aviisiliortoq N = aviisi LIUR TUQ <hum> : journalist
avinneq N = avip NIQ <event> : skilsmisse, deling
avinneqarpoq IV = avip NIQ QAR : dele [pass Trm=i], opdele [pass Trm=i]
avinngaq N <animal> : lemming
avinngarusimasoq N = avinngarusima TUQ : afsidesliggende [adj]
avinngarusimavoq IV = avinngarusima : afsides [adj], isoleret [adj]
avippaa TV htr=avitsivoq = avip <telic> : dele [Trm=i], opdele [Trm=i]
    : skille if D(Obj "aappariit")
avipput IV = avip <telic> : blive skilt, skilles
avissaarneq N = avip SAAR NIQ <event> : separation, adskillelse, løsrivelse
avissaarpoq IV = avip SAAR <telic> : skilles [Abl=fra], løsrive sig [Abl=fra], gå fra hinanden
avissaartippaa TV = avip SAAR TIP : adskille [Abl=fra], udskille [Abl=fra]
avissimasoq N = avip SIMA TUQ : fraskilt [adj], delt [adj]
avitaq N = avip TAQ : delt [adj], fraskilt [adj]
avitseqatigaa TV = avip HTR QATE GE : dele [Obj=med Ins=∅]
avitseqatigiinneq N = avip HTR QATE GIIP NIQ <act> : deling [Ins=af], udveksling [Ins=af]
avitseqatigiissutigaa TV = avip HTR QATE GIIP UTE GE : dele, udveksle
avoqqaaraa TV htr=avoqqaarinnippoq = avoqqaare : irettesætte, bebrejde, kritisere
avoqqaarinninneq N = avoqqaare HTR NIQ <act> : irettesættelse, påtale
avunga Adv <place> : nordpå, derop
baj Interj : farvel, hej hej
biilerneq N = bil R NIQ <act> : kørsel [mass], bilkørsel [mass]
biilerpoq IV = bil R <move> : køre bil [Via=på/ad], køre [Via=på/ad]
biilertoq N = bil R TUQ <hum> : bilist, chauffør
biilileriffik N = biili LIRI VIK <building> : autoværksted [at=på]
biiliuppaa TV = biiler UTE : køre
bingorpoq IV = bingo R : spille bingo
busserpoq IV = bus R <move> : tage bussen, køre med bus
bussertarfik N <place> : busstoppested
B-aningaasarsiat N plural = B-aningaasarsiaq <money> : B-indkomst [sg]
B-akileraarut N <money> : B-skat [mass]
B-isertitat N plural = B-isertitaq <money> : B-indkomst [sg]
canadamiu N = Canada iProp MIU <hum> : canadier, canadisk [adj]
cacao N <drink> : kakao [mass]
cykelerpoq IV = cykel R <move> : cykle
CPR-normu N <abstract> : CPR-nummer [et]
cpr-normu N <abstract> : CPR-nummer [et]
CVR-normu N <abstract> : CVR-nummer [et]
cvr-normu N <abstract> : CVR-nummer [et]
chatterpoq IV = chatter : chatte
danskeq N <hum> : dansker, dansk [adj]
    : dansk [adj] if S(Poss Pl)
danskisooq N pl=danskisuut : dansk [adj], dansksproget [adj]
danskisoorpoq IV = danskisoor : tale dansk
danskisut Adv : på dansk, dansk [n mass], dansk [adj]
digitaalikkut Adv : digitalt, digital [adj]
digitalikkut Adv = digital N Via Sg : digitalt, digital [adj]
digitalimik Adv = digital N Ins Sg : digital [adj], digitalt
digitalinngortippaa TV htr=digitalinngortitsivoq = digital NNGUR TIP : digitalisere
digitalinngortitsineq N = digital NNGUR TIP HTR NIQ <act> : digitalisering [Ins=af mass]
digitaliseeriineq N = digitaliseer HTR NIQ <act> : digitalisering [mass]
digitaliseerineq N = digitaliseer HTR NIQ <act> : digitalisering [mass]
digitaliseerpaa TV htr=digitaliseerivoq = digitaliseer : digitalisere
digitaliusoq N = digital U TUQ : digital [adj]
digitaliusumik Adv = digital U TUQ N Ins Sg : digital [adj], digitalt
digitaliuvoq IV = digital U : digital [adj]
downloaderpaa TV = downloader : downloade, hente
avataarsualiartartoq N = avataarsuaq LIAR TAR TUQ <hum> : astronaut, rumfarer
