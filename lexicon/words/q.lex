# Words from 'q'. Model-labelled; the format is in docs/lexicon.md.

qaa Interj : kom nu
qaajornarpoq IV = qaajornar <weather> : råkold [adj]
qaajorpoq IV = qaajor : kuldskær [adj], forfrossen [adj]
qaalertanarpoq IV = qaalertanar : fedtet [adj], klam [adj]
qaallorik N : kridhvid [adj], snehvid [adj]
qaallorippoq IV = qaallorip : kridhvid [adj]
qaalluitsivoq IV = qaalluitsi <telic> : miste orienteringen
qaamaneq N pl=qaamanerit pl=qaamarngit pl=qaamarnit = qaama NIQ <abstract> : lys [et mass], dagslys [mass]
qaamasoq N = qaama TUQ : lys [adj]
qaamavoq IV = qaama : lys [adj]
    : skinne, lyse if D(Subj "seqineq"|"qaammat")
    : lyse if D(Subj "qulleq"|"ulloriaq"|"naneruut")
qaammaallanneq N = qaammar ALLAP NIQ <event> : glimt, lysglimt
qaammaallappoq IV = qaammar ALLAP <telic> : lyse op, glimte
qaammaappaa TV = qaammar UTE : lyse [Obj=for], oplyse
qaammaarippoq IV = qaammaarip : lys [adj], klar [adj]
qaammaasaqassuseq N <abstract> : dannelse [mass], oplysning [mass]
qaammaavaa TV = qaammaa <telic> <say> : indse, forstå
qaammalerneq N = qaammar LIR NIQ <time> : daggry
qaammammusiaq N <money> : månedsløn
qaammammut Adv = qaammat N Trm Sg <time> : om måneden, pr. måned
qaammaqqut N <tool> : belysning, lys
qaammaqqutigaa TV = qaammaqqut GE : bruge som lys
qaammarippoq IV = qaammarip : lys [adj], lyse klart
qaammarpoq IV = qaammar <weather> : blive lyst
qaammarsaaneq N = qaammarsar HTR NIQ <act> : oplysning [mass Ins=om], folkeoplysning [mass]
qaammarsagaq N = qaammarsar TAQ : oplyst [adj], dannet [adj]
qaammarsarpaa TV htr=qaammarsaavoq = qaammarsar : oplyse [Ins=om], belyse
qaammartaalerpoq IV = qaammartaaler <weather> : blive lysere
qaammartaartoq N : lysende [adj], blinkende [adj]
qaammartartoq N = qaammar TAR TUQ <tool> : lommelygte
qaammartippaa TV = qaammar TIP : oplyse, belyse
qaammat N <time> : måned
    : måne [def] if S(KAR|LIAR)
    : måne [def] if S(Sg Subj|Obj) H("qaammarpoq"|"nuivoq"|"qaamavoq"|"tarrippoq"|"pulavoq"|"takuaa"|"isigaa"|"qiviarpaa"|"ersippoq"|"oqarpoq"|"kaajallappaa"|"alakkarpoq"|"ammalorpoq")
    : måne [def] if S(Sg) H("seqineq"|"ulloriaq"|"qaamaneq"|"mippoq"|"tarraq"|"qinngorneq"|"qinnguaq")
    : måne [def] if D("seqineq"|"ulloriaq")
qaammataasaq N = qaammat USAQ <tool> : satellit
qaammataasiaq N <tool> : satellit
qaammatialuit N plural <time> : måned [pl]
qaammatigippoq IV = qaammat GIP <weather> : være klart måneskin
qaammatikkaartumik Adv = qaammat KKAAR TUQ N Ins Sg <time> : månedligt, hver måned
qaammatisiut N = qaammat SIUT <text> : kalender
qaammisaarpoq IV = qaammisaar : oplyst [adj]
qaangerlugit Post = qaanger V Cont 3PlO : over, ud over
qaangerlugu Post = qaanger V Cont 3SgO : over, ud over
qaangerniagassaq N = qaanger NIAR TAQ SSAQ <abstract> : udfordring, forhindring
qaangerpaa TV htr=qaangiivoq = qaanger <telic> : overskride, passere, komme over
    : overstige, overskride if D(Obj <money>|<unit>)
    : overvinde, komme over if D(Obj "ajornartorsiut"|<illness>|"aliasunneq"|"annilaanganeq"|"ersineq"|"annilaanngatigaa")
    : overhale, passere if D(Obj <vehicle>|<hum>)
    : passere if D(Obj <geo>|<building>)
qaangeruminaappoq IV = qaanger GUMINAAP : svær at komme over [adj head=0]
qaangiineq N = qaanger HTR NIQ <act> : overskridelse [Ins=af]
qaangiinnarpaa TV = qaanger INNAR : ignorere, springe over, se bort [Obj=fra]
qaangiissut N = qaanger HTR UTE <abstract> : overskridelse
qaangiummat Post = qaangiup V Cau 3Sg : efter
qaangiummata Post = qaangiup V Cau 3Pl : efter
qaangiunnerani Post = qaangiup NIQ N Lok Sg 3SgPoss : efter, efter udløbet af
qaangiunneranni Post = qaangiup NIQ N Lok Sg 3PlPoss : efter
qaangiunnerini Post = qaangiup NIQ N Lok Pl 3PlPoss : efter
qaangiuppaa TV = qaangiup : overskride, passere
qaangiuppat Post = qaangiup V Con 3Sg : om, efter
qaangiuppata Post = qaangiup V Con 3Pl : om, efter
qaangiuppoq IV = qaangiup <telic> : gå, være forbi, udløbe
    : udløbe if D(Subj "piffissaliussaq"|"killigititaq"|"akiliiffissaq"|<text>)
    : udløbe, overskredet [adj] if D(Subj "piffissaq akiliiffissaq"|"piffissaq akiliiffik"|"piffissaq killigititaq"|"ulloq akiliiffissaq"|"ulloq akiliiffissaq kingulleq"|"tusarniaanermut piffissaliussaq")
    : gå over, være forbi if D(Subj <illness>|<weather>)
    : være forbi, være overstået if D(Subj <event>|<act>)
qaangiussivaa TV = qaangiussi <telic> : komme [Obj=over], overvinde
qaangiutiinnarpoq IV = qaangiup TIP INNAR : gå over af sig selv, passere
qaangiutsinnagit Post = qaangiup TIP V ContNeg 3PlO : inden, inden for
qaangiutsinnagu Post = qaangiup TIP V ContNeg 3SgO : inden, inden udløbet af
qaangiuttoorneq N = qaangiup TUUR NIQ <act> : overarbejde [mass], overskridelse
qaangiuttoornersiat N plural = qaangiup TUUR NIQ SIAQ <money> : overtidsbetaling [sg mass]
qaangiuttoorpoq IV = qaangiup TUUR : arbejde over, komme for sent
qaangiuttoq N = qaangiup TUQ : forgangen [adj], sidste [adj], forløben [adj]
    : seneste [adj], sidste [adj] if S(Pl)
qaangiuttut Post = qaangiup V Par 3Pl : efter
qaanngoq N <place> : isfod [at=på], iskant [at=på]
qaanniorpoq IV = qaannior : bygge kajak
qaannisarpoq IV = qaannisar : have kajak med
qaannivik N <tool> : kajakstativ
qaapiarpaa TV = qaapiar : strejfe, behandle overfladisk
qaaq N <place> : overflade [at=på], top [at=på], overside [at=på]
    : tag [at=på] if D(Poss <building>)
    : dæk [at=på] if D(Poss "umiarsuaq"|"angallat")
    : top [at=på] if D(Poss "qaqqaq"|"qaqqannguaq"|"iluliaq")
    : pande [at=på] if S(1SgPoss|2SgPoss)
    : pande [at=på] if D(Poss <hum>)
qaaqaa Interj : kom så
qaaqquaa TV htr=qaaqqusivoq = qaaqqu <telic> : invitere [Trm=til], indbyde [Trm=til]
    : indkalde [Trm=til], invitere [Trm=til] if D(Trm "ataatsimiinneq")
    : kalde [Obj=på], invitere if D(Obj <animal>)
    : tilkalde if D(Obj "politeeq"|"nakorsaq")
qaaqqusaq N = qaaqqu TAQ <hum> : gæst, inviteret [adj]
qaaqqusineq N = qaaqqu HTR NIQ <act> : invitation, indkaldelse
qaaqqusisoq N = qaaqqu HTR TUQ <hum> : vært
qaaqqusissut N = qaaqqu HTR UTE <text> : invitation [Trm=til], indkaldelse [Trm=til]
qaarajuppoq IV = qaarajup : hvælvet [adj], buet [adj]
qaarlisaarut N <tool> : vippe
qaarneq N = qaar NIQ <event> : eksplosion
qaarparpoq IV = qaarpar <move> : komme højere op
qaarpoq IV = qaar <telic> : eksplodere, springe, briste
    : bryde if D(Subj "malik")
qaarsilaarpoq IV = qaarsilaar : mæt [adj]
qaarsilavoq IV = qaarsila : mæt [adj]
qaarsillaatigaa TV = qaarsillar UTIGE : blive mæt [Obj=af]
qaarsillarneq N = qaarsillar NIQ <abstract> : mæthed [mass]
qaarsillarpoq IV = qaarsillar : mæt [adj]
qaarsillartippaa TV = qaarsillar TIP : mætte
qaarsoq N <place> : klippe [at=på]
qaarsortaq N = qaarsoq TAQ <place> : klippe [at=på]
qaartarneq N = qaar TAR NIQ <event> : eksplosion, brænding
qaartartoq N = qaar TAR TUQ <tool> : bombe, sprængladning
qaartartorsuaq N pl=qaartartorsuit = qaar TAR TUQ SUAQ <tool> : atombombe, bombe
qaartartumeerineq N = qaar TAR TUQ iN iAbl iSg IR GE NIQ <event> : bombeangreb, bombardement
qaartartumeerivoq IV = qaartartumeeri : sprænge en bombe, bombe [Ins=∅]
qaartartumeerpaa TV = qaartartumeer : bombe, sprænge
qaartippaa TV htr=qaartitsivoq = qaar TIP <telic> : sprænge
    : sprænge i luften, sprænge if D(Obj <building>|<vehicle>)
qaartitassaq N = qaar TIP TAQ SSAQ <tool> : sprængladning
qaartiterineq N = qaartiter HTR NIQ <act> : sprængning
qaartiterivik N = qaartiter HTR VIK <place> : stenbrud, sprængningssted
qaartiterpaa TV htr=qaartiterivoq = qaartiter : sprænge
qaartiterut N = qaartiter UTE <substance> : sprængstof
qaartiterutissaq N = qaartiter UTE SSAQ <substance> : sprængstof, eksplosivt stof
qaartitsineq N = qaar TIP HTR NIQ <act> : sprængning
qaartoorneq N = qaar TUUR NIQ <event> : eksplosion
qaarusuk N pl=qaarusuit <place> : hule, grotte
qaaserpoq IV = qaaser : våd [adj]
qaasiivoq IV = qaasii <telic> : få våde fødder
qaasuppoq IV = qaasup : bidsk [adj], glubsk [adj]
qaasuttoq N = qaasup TUQ <animal> : rovdyr, bidsk [adj]
qaatigooq N <clothing> : frakke, overtøj [sg mass]
qaatiguuliorpaa TV = qaatiguulior : adressere
qaatsiarpoq IV = qaatsiar <move> : glide hen, surfe
qaattarpoq IV = qaattar : fange i garn [Ins=∅]
qaavani Post = qaaq N Lok Sg 3SgPoss : oven på, på
    : på, oven på if D("nerrivik"|"siniffik"|"issiavik")
qaavanut Post = qaaq N Trm Sg 3SgPoss : oven på, op på
qaavatigut Post = qaaq N Via Sg 3SgPoss : oven i, ud over, hen over
    : hen over, oven på if D(<place>|<substance>|<building>)
    : udenpå [adv], udadtil [adv] if !D(Obj|Poss)
qaavisigut Post = qaaq N Via Pl 3PlPoss : oven i, ud over
qaavoq IV = qaa <move> : komme
qaffaaffigaa TV = qaffap HTR VIK GE : forhøje, give en forhøjelse
qaffaaneq N = qaffap HTR NIQ <act> : forhøjelse [Ins=af]
qaffaat N <money> : forhøjelse, stigning
qaffakkiartorneq N = qaffap GIARTUR NIQ <act> : stigning [Poss=i]
qaffakkiartorpoq IV = qaffap GIARTUR : stige, være stigende
qaffanneq N = qaffap NIQ <event> : stigning [Poss=i], forøgelse [Poss=af]
qaffanneqarneq N = qaffap NIQAR NIQ <act> : forhøjelse [Poss=af]
qaffappaa TV htr=qaffaavoq = qaffap <telic> : hæve [Ins=med Trm=til], forhøje [Ins=med Trm=til formal], øge [Ins=med Trm=til]
    : løfte, hæve if D(Obj <tool>|<vehicle>|<body>)
qaffappoq IV = qaffap : stige [Ins=med Trm=til Abl=fra]
qaffariaat N = qaffap RIAR UTE <event> : stigning [Ins=på]
qaffariarneq N = qaffap RIAR NIQ <event> : stigning
qaffariarpoq IV = qaffap RIAR <telic> : stige [Ins=med Trm=til Abl=fra]
qaffariartorneq N = qaffariartor NIQ <act> : stigning
qaffariartorpoq IV = qaffariartor : stige, være stigende
qaffarsaat N <food> : bagepulver [mass]
qaffasinnerpaaffik N = qaffasip NIRPAA VIK <abstract> : loft [Trm=for], maksimum
qaffasinnerpaaffilerpaa TV = qaffasip NIRPAA VIK LIR : sætte loft [Obj=over]
qaffasinnerpaaffiliineq N = qaffasip NIRPAA VIK LIR HTR NIQ <act> : loft [Trm=for Ins=over]
    : kvoteloft [Trm=for] if D(Ins "pisassaq"|"pisassiissut"){drop}
qaffasinnerpaaq N = qaffasip NIRPAAQ : højeste [adj], maksimal [adj]
qaffasinnerusoq N = qaffasip NIRU TUQ : højere [adj], videregående [adj]
    : videregående [adj] if H("ilinniagaq"|"ilinniarneq"|"ilinniarfik"|"ilinniartitaaneq")
qaffasippoq IV = qaffasip : høj [adj]
qaffasissoq N = qaffasip TUQ : høj [adj]
qaffasissorujussuaq N = qaffasip TUQ RUJUK SUAQ : meget høj [adj], skyhøj [adj]
qaffasissuseq N = qaffasip SSUSIQ <abstract> : niveau, højde
qaffasissuseqarpoq IV = qaffasip SSUSIQ QAR : have en højde [Ins=på]
qaffassarpaa TV htr=qaffassaavoq = qaffassar : højne, opkvalificere, forbedre
qaffatsippaa TV = qaffap TIP : hæve, forfremme
    : forfremme [Aeq=til] if D(Obj <hum>)
    : forfremme [Aeq=til] if D(Lok "atorfik"){drop}
qaffatsitsineq N = qaffap TIP HTR NIQ <act> : forhøjelse [Ins=af], forfremmelse
qaffiaaneq N <weather> : dønning
qaffiaq N : dønning, bølge
qaffiavoq IV = qaffia : bølge, gå op og ned
qaffiivoq IV = qaffii : bøvse
qaffiumisaarpoq IV = qaffiumisaar : bølge, vugge
qajaarserpoq IV = qajaq IRSIR <telic> : miste sin kajak
qajaasaarpoq IV = qajaq USAAR : lege kajakmand
qajaasaq N = qajaq USAQ : kajakmodel, grønlandspost
qajanippoq IV = qajanip <telic> : få sin egen kajak
qajannaallisarpaa TV = qajannaallisar : forstærke, styrke
qajannaappoq IV = qajannaap : solid [adj], robust [adj], stabil [adj]
qajannaaqqut N = qajannaap QUTE : forstærkning
qajannaarpaa TV = qajannaar : sikre, styrke
qajannaarsorpaa TV = qajannaarsor : sikre, konsolidere
qajannaatsoq N = qajannaap TUQ : solid [adj], robust [adj], stabil [adj]
qajannaatsorsuaq N = qajannaap TUQ SUAQ : meget solid [adj]
qajannarpoq IV = qajannar : skrøbelig [adj], sårbar [adj]
qajannassuseq N = qajannar SSUSIQ <abstract> : sårbarhed, skrøbelighed
qajaq N pl=qaannat <vehicle> : kajak
qajaqat N = qajaq QATE <hum> : kajakfælle
qajaqqippoq IV = qajaqqip : være en dygtig kajakroer
qajariaq N <vehicle> : havkajak, kano
qajartorfigaa TV = qajartor VIK GE <move> : ro i kajak [Obj=i]
qajartorfik N = qajartor VIK <place> : kajakfarvand
qajartorneq N = qajartor NIQ <act> : kajakroning [mass]
qajartorpaa TV = qajartor : ro i kajak [Obj=på]
qajartorpoq IV = qajartor <move> : ro i kajak, sejle i kajak
qajartortoq N = qajartor TUQ <hum> : kajakroer, kajakmand
qajartuarpoq IV = qajartuar <move> : være på kajaktur
qajartuumavoq IV = qajartuuma : ro i kajak
qajartuuseq N = qajartor USIQ <clothing> : kajakdragt
qajassuaappoq IV = qajassuar IT : hensynsløs [adj], hårdhændet [adj]
qajassuarneq N = qajassuar NIQ <abstract> : forsigtighed [mass]
qajassuarpoq IV = qajassuar : forsigtig [adj], skånsom [adj]
qajassuuppaa TV = qajassuup : skåne, være forsigtig [Obj=med]
qajoq N <food> : suppe
qajuusaasiaq N <food> : mel [sg mass], fiskemel [sg mass]
qajuusat N plural = qajuusaq <food> : mel [sg mass]
qajuuttaq N <tool> : grydeske, øse
qalaappaa TV = qalap UTE : koge, skolde
qalaarpoq IV = qalaar : småkoge, boble
qalak N : boble [n]
qalaliavoq IV = qalalia : boble
qalappaa TV = qalap : koge
qalappoq IV = qalap : koge
qalarlaaq N = qalap RLAAQ : nykogt [adj], nybagt [adj]
qalaseq N pl=qalatsit <body> : navle
qalatippaa TV htr=qalatitsivoq = qalap TIP : koge
qalatitseqqaaqqusineq N = qalap TIP HTR QQAAR QQU HTR NIQ <law> : kogepåbud, kogeanbefaling
qalatitseqqusineq N = qalap TIP HTR QQU HTR NIQ <law> : kogepåbud, kogeanbefaling
qalatitsissut N = qalap TIP HTR UTE <tool> : elkedel, dyppekoger
qalattoq N = qalap TUQ : kogende [adj]
qaleq N pl=qallit : betræk, overtræk
    : tag [at=på], loft [at=på] if D(Poss <building>)
    : tag [at=på] if H(<building>)
qalequtaq N <tool> : betræk, dække
qaleraleqarfik N = qaleralik QAR VIK <place> : hellefiskebanke, hellefiskeområde
qaleraleqatigiit N plural = qaleralik QATE GIIT <animal> : hellefiskebestand [sg], bestand [sg]
qaleralik N pl=qalerallit <animal> : hellefisk
qaleralinniaq N <hum> : hellefiskefisker
qaleralinniarneq N = qaleralik NNIAR NIQ <act> : *fiskeri efter hellefisk [mass], hellefiskefiskeri [mass]
qaleralinniarpoq IV = qaleralik NNIAR : fiske efter hellefisk
qaleralinniartoq N = qaleralik NNIAR TUQ <hum> : hellefiskefisker
qaleralittassaq N = qaleralik TAQ SSAQ <abstract> : hellefiskekvote
qaleralittassiissut N = qaleralik T TAQ SSAQ LIR HTR UTE : hellefiskekvote
qaleralittassiissutigaa TV = qaleralik T TAQ SSAQ LIR HTR UTE GE : tildele som hellefiskekvote
qaleraq N : presenning
qaleriiaarpaa TV = qaleriiaar : stable
qaleriiaarpoq IV = qaleriiaar : ligge i stabler
qaleriiaat N plural = qaleq GIIAAQ : lag [pl], stabel [sg]
qaleriippoq IV = qaleriip : overlappe, ligge oven på hinanden
qaleriissat N plural = qaleq GIIT SSAQ : stabel [sg], stak [sg]
qaleriissippaa TV htr=qaleriissitsivoq = qaleriip TIP : stable, lægge oven på hinanden
qaleriit N plural : stabel [sg], lag
qalerualik N pl=qaleruallit <animal> : skaldyr
qaleruaq N : skal
qaliaq N <building> : tag [at=på], loft [at=på]
qalipaajarpaa TV = qalipak IAR : skrælle, pille
qalipaasersorpaa TV = qalipaat LIRSUR : farvelægge
qalipaasersuineq N = qalipaat LIRSUR HTR NIQ <act> : farvelægning
qalipaasit N <tool> : pensel
qalipaasoq N = qalipap HTR TUQ <hum> : maler
qalipaat N <substance> : farve, maling
qalipaateqarpoq IV = qalipaat QAR : have farve, farvet [adj]
    : være [Ins=∅] if D(Ins)
qalipaatigissoq N = qalipaat GIP TUQ : farverig [adj]
qalipaatissaq N = qalipaat SSAQ <substance> : maling [mass], farve
qalipagaq N pl=qalipakkat = qalipap TAQ <text> : maleri
    : malet [adj] if S(Attrib)
qalipak N pl=qalipaat : skal, skræl, bark
qalipappaa TV htr=qalipaavoq = qalipap : male, farve
qalleq N pl=qalliit : øverste [adj], yderste [adj]
    : yderste [adj] if H(<clothing>)
qalleraappoq IV = qalleraap : overlappe, ligge oven på hinanden
qallerarpaa TV = qaller RAR : afbryde, overdøve
qallerpaa TV htr=qalliivoq = qaller : dække [Ins=med Abl=af], beklæde [Ins=med]
qallersaat N <clothing> : overtøj [sg mass], kappe
qallersimavoq IV = qaller SIMA : dækket [adj Abl=af Ins=af]
qallersorpaa TV = qallersor : beklæde [Ins=med], belægge [Ins=med]
qallersugaq N pl=qallersukkat = qallersor TAQ <food> : smørrebrød [mass]
    : beklædt [adj] if S(Attrib)
qallersuut N = qallersor UTE <food> : pålæg [sg mass], beklædning
qallersuutissaq N = qallersor UTE SSAQ <food> : pålæg [mass sg]
qalliuniarpoq IV = qalleq U NIAR : dominere, ville bestemme
qallivoq IV = qalli <move> : nærme sig
qallorpaa TV htr=qalluivoq = qallor : udvinde, øse
    : øse if D(Obj <drink>|<food>)
qallorpoq IV = qallor <move> : klatre
qallu N <body> : øjenbryn
qalluineq N = qallor HTR NIQ <act> : udnyttelse [Ins=af], udvinding [Ins=af], indvinding [Ins=af]
    : optagning [Ins=af] if D(Ins <tool>)
qallunaaluarneq N <abstract> : danskerhad [mass]
qallunaanngorsaaneq N = qallunaaq NNGUR SAR HTR NIQ <act> : danisering, fordanskning
qallunaanngorsarpaa TV htr=qallunaanngorsaavoq = qallunaaq NNGUR SAR : fordanske
qallunaaq N <hum> : dansker, dansk [adj]
    : dansk [adj] if S(Poss Pl)
    : dansk [adj], dansker if S(Official Attrib)
qallunaaqarfik N = qallunaaq QAR VIK <place> : koloni, handelssted
qallunaaqat N = qallunaaq QATE <hum> : dansk landsmand
qallunaatooq N : dansk [adj]
qallunaatoorneq N = qallunaatoor NIQ <language> : dansk [mass]
qallunaatoorpoq IV = qallunaatoor : tale dansk
qallunaatoorsinnaassuseq N = qallunaatoor SINNAA SSUSIQ <abstract> : danskkundskaber [pl]
qallunaatoortoq N = qallunaatoor TUQ : dansksproget [adj], dansk [adj]
qallunaatsiaq N pl=qallunaatsiaat <hum> : nordbo
qallunaatut Adv = qallunaaq N Aeq Sg <language> : på dansk, dansk
    : dansk if H("oqaluppoq"|"ilinniarpoq"|"paasivaa"|"nalunngilaa")
    : dansk [adj], på dansk if H(Cat/N)
qallunaatuujuvoq IV = qallunaatooq U : være på dansk, dansksproget [adj]
qallunaatuumiit Adv <language> : fra dansk
qallunaatuumut Adv <language> : til dansk
qallunaatuunngorlugu Adv = qallunaatuunngor V Cont 3SgO : på dansk, til dansk
qallunaatuunngorpaa TV = qallunaatuunngor : oversætte til dansk
qallunniarpoq IV = qallunniar <move> : rejse til handelsstedet
qallupiaq N <body> : hjertekule
qaloorpoq IV = qaloor : øse op [Ins=∅]
qaluaa TV = qalu : øse op
qalugiaq N pl=qalugissat <tool> : hvallanse
qalugiusaq N <tool> : spyd, lanse
qaluneq N <food> : fedt [mass]
qalutaat N <tool> : øse [n], øseske
qalutaateeraq N <tool> : teske
