# Words from 'q'. Model-labelled; the format is in docs/lexicon.md.

qaa Interj : kom nu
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
qaammarsarpaa TV htr=qaammarsaavoq = qaammarsar : oplyse [Ins=om], belyse
qaammartaalerpoq IV = qaammartaaler <weather> : blive lysere
qaammartaartoq N : lysende [adj], blinkende [adj]
qaammartartoq N = qaammar TAR TUQ <tool> : lommelygte
qaammartippaa TV = qaammar TIP : oplyse, belyse
qaammat N <time> : måned
    : måne [def] if S(KAR|LIAR)
    : måne [def] if S(Sg Subj|Obj) H("qaammarpoq"|"nuivoq"|"qaamavoq"|"tarrippoq"|"pulavoq"|"takuaa"|"isigaa"|"qiviarpaa"|"ersippoq"|"oqarpoq"|"kaajallappaa")
    : måne [def] if S(Sg) H("seqineq"|"ulloriaq"|"qaamaneq"|"mippoq")
    : måne [def] if D("seqineq"|"ulloriaq")
qaammataasaq N = qaammat USAQ <tool> : satellit
qaammataasiaq N <tool> : satellit
qaammatigippoq IV = qaammat GIP <weather> : være klart måneskin
qaammatikkaartumik Adv = qaammat KKAAR TUQ N Ins Sg <time> : månedligt, hver måned
qaammatisiut N = qaammat SIUT <text> : kalender
qaammisaarpoq IV = qaammisaar : oplyst [adj]
qaangerlugit Post = qaanger V Cont 3PlO : over, ud over
qaangerlugu Post = qaanger V Cont 3SgO : over, ud over
qaangerniagassaq N = qaanger NIAR TAQ SSAQ <abstract> : udfordring, forhindring
qaangerpaa TV htr=qaangiivoq = qaanger <telic> : overskride, passere, komme over
    : overstige, overskride if D(Obj <money>|<unit>)
    : overvinde, komme over if D(Obj "ajornartorsiut"|<illness>|"aliasunneq"|"annilaanganeq")
    : overhale, passere if D(Obj <vehicle>|<hum>)
    : passere if D(Obj <geo>|<building>)
qaangiineq N = qaanger HTR NIQ <act> : overskridelse [Ins=af]
qaangiinnarpaa TV = qaanger INNAR : springe over, ignorere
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
qaangiutsinnagit Post = qaangiup TIP V ContNeg 3PlO : inden, inden for
qaangiutsinnagu Post = qaangiup TIP V ContNeg 3SgO : inden, inden udløbet af
qaangiuttoorneq N = qaangiup TUUR NIQ <act> : overarbejde [mass], overskridelse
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
    : top [at=på] if D(Poss "qaqqaq")
    : pande [at=på] if S(1SgPoss|2SgPoss)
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
qaarsilavoq IV = qaarsila : mæt [adj]
qaarsillaatigaa TV = qaarsillar UTIGE : blive mæt [Obj=af]
qaarsillarneq N = qaarsillar NIQ <abstract> : mæthed [mass]
qaarsillarpoq IV = qaarsillar : mæt [adj]
qaarsillartippaa TV = qaarsillar TIP : mætte
qaarsoq N <place> : klippe [at=på]
qaartarneq N = qaar TAR NIQ <event> : eksplosion, brænding
qaartartoq N = qaar TAR TUQ <tool> : bombe, sprængladning
qaartartorsuaq N pl=qaartartorsuit = qaar TAR TUQ SUAQ <tool> : atombombe, bombe
qaartartumeerineq N = qaar TAR TUQ iN iAbl iSg IR GE NIQ <event> : bombeangreb, bombardement
qaartippaa TV htr=qaartitsivoq = qaar TIP <telic> : sprænge
    : sprænge i luften, sprænge if D(Obj <building>|<vehicle>)
qaartiterineq N = qaartiter HTR NIQ <act> : sprængning
qaartiterivik N = qaartiter HTR VIK <place> : stenbrud, sprængningssted
qaartiterpaa TV htr=qaartiterivoq = qaartiter : sprænge
qaartiterut N = qaartiter UTE <substance> : sprængstof
qaartiterutissaq N = qaartiter UTE SSAQ <substance> : sprængstof, eksplosivt stof
qaartitsineq N = qaar TIP HTR NIQ <act> : sprængning
qaartoorneq N = qaar TUUR NIQ <event> : eksplosion
qaarusuk N pl=qaarusuit <place> : hule, grotte
qaaserpoq IV = qaaser : våd [adj]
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
qaffaaneq N = qaffap HTR NIQ <act> : forhøjelse [Ins=af]
qaffaat N <money> : forhøjelse, stigning
qaffakkiartorneq N = qaffap GIARTUR NIQ <act> : stigning [Poss=i]
qaffakkiartorpoq IV = qaffap GIARTUR : stige, være stigende
qaffanneq N = qaffap NIQ <event> : stigning [Poss=i], forøgelse [Poss=af]
qaffanneqarneq N = qaffap NIQAR NIQ <act> : forhøjelse [Poss=af]
qaffappaa TV htr=qaffaavoq = qaffap <telic> : hæve [Ins=med Trm=til], forhøje [Ins=med Trm=til], øge [Ins=med Trm=til]
    : løfte, hæve if D(Obj <tool>|<vehicle>|<body>)
qaffappoq IV = qaffap : stige [Ins=med Trm=til Abl=fra]
qaffariaat N = qaffap RIAR UTE <event> : stigning [Ins=på]
qaffariarneq N = qaffap RIAR NIQ <event> : stigning
qaffariarpoq IV = qaffap RIAR <telic> : stige [Ins=med Trm=til Abl=fra]
qaffariartorneq N = qaffariartor NIQ <act> : stigning
qaffariartorpoq IV = qaffariartor : stige, være stigende
qaffasinnerpaaffik N = qaffasip NIRPAA VIK <abstract> : loft [Trm=for], maksimum
qaffasinnerpaaq N = qaffasip NIRPAAQ : højeste [adj], maksimal [adj]
qaffasinnerusoq N = qaffasip NIRU TUQ : højere [adj], videregående [adj]
    : videregående [adj] if H("ilinniagaq"|"ilinniarneq"|"ilinniarfik"|"ilinniartitaaneq")
qaffasippoq IV = qaffasip : høj [adj]
qaffasissoq N = qaffasip TUQ : høj [adj]
qaffasissorujussuaq N = qaffasip TUQ RUJUK SUAQ : meget høj [adj], skyhøj [adj]
qaffasissuseq N = qaffasip SSUSIQ <abstract> : niveau, højde
qaffassarpaa TV htr=qaffassaavoq = qaffassar : højne, opkvalificere, forbedre
qaffatsippaa TV = qaffap TIP : hæve, forfremme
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
qajartorneq N = qajartor NIQ <act> : kajakroning [mass]
qajartorpaa TV = qajartor : ro i kajak [Obj=på]
qajartorpoq IV = qajartor <move> : ro i kajak, sejle i kajak
qajartortoq N = qajartor TUQ <hum> : kajakroer, kajakmand
qajartuarpoq IV = qajartuar <move> : være på kajaktur
qajartuumavoq IV = qajartuuma : ro i kajak
qajartuuseq N = qajartor USIQ <clothing> : kajakdragt
qajassuaappoq IV = qajassuar IT : hensynsløs [adj], hårdhændet [adj]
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
qalequtaq N <tool> : betræk, dække
qaleraleqarfik N = qaleralik QAR VIK <place> : hellefiskebanke, hellefiskeområde
qaleralik N pl=qalerallit <animal> : hellefisk
qaleralinniaq N <hum> : hellefiskefisker
qaleralinniarneq N = qaleralik NNIAR NIQ <act> : *fiskeri efter hellefisk [mass], hellefiskefiskeri [mass]
qaleralinniarpoq IV = qaleralik NNIAR : fiske efter hellefisk
qaleralittassaq N = qaleralik TAQ SSAQ <abstract> : hellefiskekvote
qaleralittassiissut N = qaleralik T TAQ SSAQ LIR HTR UTE : hellefiskekvote
qaleraq N : presenning
qaleriiaarpaa TV = qaleriiaar : stable
qaleriiaarpoq IV = qaleriiaar : ligge i stabler
qaleriiaat N plural = qaleq GIIAAQ : lag [pl], stabel [sg]
qaleriippoq IV = qaleriip : overlappe, ligge oven på hinanden
qaleriissat N plural = qaleq GIIT SSAQ : stabel [sg], stak [sg]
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
qallunaaluarneq N <abstract> : danskerhad [mass]
qallunaaq N <hum> : dansker, dansk [adj]
    : dansk [adj] if S(Poss Pl)
qallunaatooq N : dansk [adj]
qallunaatoorneq N = qallunaatoor NIQ <language> : dansk [mass]
qallunaatoorpoq IV = qallunaatoor : tale dansk
qallunaatoorsinnaassuseq N = qallunaatoor SINNAA SSUSIQ <abstract> : danskkundskaber [pl]
qallunaatoortoq N = qallunaatoor TUQ : dansksproget [adj], dansk [adj]
qallunaatsiaq N pl=qallunaatsiaat <hum> : nordbo
qallunaatut Adv = qallunaaq N Aeq Sg <language> : på dansk, dansk
    : dansk if H("oqaluppoq"|"ilinniarpoq"|"paasivaa"|"nalunngilaa")
    : dansk [adj], på dansk if H(Cat/N)
qallunaatuumiit Adv <language> : fra dansk
qallunaatuumut Adv <language> : til dansk
qallunaatuunngorpaa TV = qallunaatuunngor : oversætte til dansk
qallunniarpoq IV = qallunniar <move> : rejse til handelsstedet
qallupiaq N <body> : hjertekule
qaloorpoq IV = qaloor : øse op [Ins=∅]
qaluaa TV = qalu : øse op
qalugiaq N pl=qalugissat <tool> : hvallanse
qalugiusaq N <tool> : spyd, lanse
qaluneq N <food> : fedt [mass]
qalutaat N <tool> : øse [n], øseske
qamaaraa TV = qamaare : ligge på lur [Obj=efter], lure [Obj=på]
qamannga Adv <place> : indefra
qamavaa TV = qama : ligge på lur [Obj=efter], lure [Obj=på]
qamavoq IV = qama : ligge på lur
qaminngavoq IV = qaminnga : slukket [adj]
qamippaa TV htr=qamitsivoq = qamip <telic> : slukke, slukke [Obj=for]
qamippoq IV = qamip <telic> : gå ud, slukke
qamisaaniarneq N = qamisar HTR NIAR NIQ <act> : slukningsarbejde
qamisarpaa TV htr=qamisaavoq = qamisar : slukke
qamitippaa TV = qamip TIP <telic> : lade gå ud, slukke
qammaserpoq IV = qammaser <telic> : lægge sig på lur
qammavik N <place> : fangstplads [at=på], skydeskjul
qamunga Adv <place> : derind, derud
qamusiorpoq IV = qamut LIUR : bygge slæde
qamusisarpoq IV = qamut LISAR : have slæde med
qamut N <vehicle> : køretøj, vogn
    : slæde [sg] if S(Pl) !D("motoorilik")
qamuteralak N pl=qamuteralaat <vehicle> : snescooter
qamuteralanneq N = qamuteralap NIQ <act> : snescooterkørsel [mass]
qamuteralappoq IV = qamuteralap <move> : køre på snescooter
qamutilik N pl=qamutillit <tool> : kanon
qamutilittarneq N = qamutilik TAR NIQ <event> : kanonsalut
qamutit N plural = qamut <vehicle> : slæde [sg], køretøj
qaneq N pl=qarnit pl=qarngit <body> : mund
qanermiugaa TV = qaneq MIU GE : have i munden
qanersorpaa TV = qaneq RSUR : fremsige, sige mundtligt
qanersugassaq N = qaneq RSUR TAQ SSAQ : mundtlig [adj]
qanga Adv <time> <past> : i gamle dage, før, hvornår
    : hvornår if H(Int|NIR) !H(Ind)
    : hvornår if S(Root)
    : hvornår if GH("naluaa"|"aperaa"|"aperivoq"|"nalunngilaa")
    : i gamle dage, engang, før if H(Ind)
qangaanerusoq Adv <time> <past> : i tidligere tider, før i tiden
qangaaniilli Adv <time> : fra gammel tid, længe
qangaaniit Adv <time> : fra gammel tid, længe
qangali Adv <time> <past> : for længe siden, længe
qangalimitaava Interj : det er vel nok længe siden
qangaluunniit Adv <time> : nogensinde
qanganisaq N : gammel [adj], gammeldags [adj]
qanganitsat N plural = qanganisaq <abstract> : fortidsminde
qanganngorpoq IV = qanga iAdv NNGUR <weather> : være længe siden
qangarnisaq N : gammel [adj], gammeldags [adj]
qangarnit Adv : end før
qangarsuaq Adv <time> <past> : for længe siden, i gamle dage
qangarsuarli Adv <time> : i meget lang tid, fra gammel tid
qangatavoq IV = qangata : svæve
qangatoortoq N : traditionel [adj], gammeldags [adj]
qangatsiaq Adv <time> <past> : for nogen tid siden
qangattaq N <place> : klippehule, klippeudhæng
qangattarpoq IV = qangattar <move> <telic> : lette, stige op
qangatut Adv : som i gamle dage, traditionelt
qangatuulli Adv : som før, som altid
qangatuut Adv : som i gamle dage, som før
qangiaq N <hum> <kin> : nevø, niece
qaniginerpaasaq N = qanik GE NIRPAA TAQ <hum> : nærmeste pårørende
qanigisaq N <hum> : pårørende, nærtstående
    : nærmeste [pl], pårørende [pl] if S(Pl 1SgPoss|2SgPoss|4SgPoss|1PlPoss|4PlPoss)
qanik N pl=qaniit <weather> : snefnug
qanilaarpoq IV = qanilaar : imødekommende [adj], venlig [adj]
qanillattorpaa TV = qanillattor : nærme sig
qanilliartorpoq IV = qanilli GIARTUR <move> : nærme sig [Trm=∅], komme nærmere [Trm=∅]
qanillisaq N = qanilli TAQ <hum> : nærkontakt
qanillivaa TV = qanilli : nærme sig
qanillivoq IV = qanilli <move> : nærme sig [Trm=∅], komme tæt [Trm=på]
qanimavoq IV = qanima : have kuldegysninger, have feber
qanimut Adv : tæt, på nært hold, nøje
    : tæt if H("suleqatigaa"|"suleqatigiippoq"|"suleqatigiinneq"|"malinnaavigaa")
qaninneq N = qanip NIQ : nærmeste [adj]
qaninnerpaaq N = qanip NIRPAAQ : nærmeste [adj]
qaninngarpaa TV = qaninngar <telic> : overraske, tage på fersk gerning
qaninngoorpaa TV = qaninngoor : komme tæt [Obj=på], holde sig tæt [Obj=på]
qaninngoorpoq IV = qaninngoor : holde sig i nærheden [Trm=af], komme tæt på
qaninniarneq N = qanip NIAR NIQ <act> : tilnærmelse
qaninniarpaa TV = qanip NIAR : gøre tilnærmelser [Obj=til], lægge an [Obj=på]
qaninniarujoorpoq IV = qanip NIAR RUJUUR : flirte [Ins=med Trm=med]
qaniorpaa TV = qanior : følge på vej
qanippaa TV = qanip : være tæt [Obj=på], stå nær
qanippoq IV = qanip : tæt [adj Trm=på], nær [adj Trm=∅]
    : tæt på [adv], tæt [adj] if S(Ind|Int) !D(Trm) !S(NIRU|NIRPAA)
qanissuseq N = qanip SSUSIQ <abstract> : nærhed [mass Trm=til]
qanitaq N <hum> : pårørende, nærtstående
qanitaraa TV = qanitaq GE : stå nær, være tæt [Obj=på]
qanitariippoq IV = qanitariip : beslægtet [adj], ligge tæt på hinanden
qanitariit N plural <abstract> : beslægtet [adj], nærtstående [pl]
qanittoq N = qanip TUQ : nær [adj Trm=ved], tæt [adj Trm=på], nærliggende [adj]
qanittuani Post = qanip TUQ N Lok Sg 3SgPoss : nær, i nærheden af, tæt på
qanittuanni Post = qanip TUQ N Lok Sg 3PlPoss : nær, i nærheden af
qanittuanut Post = qanip TUQ N Trm Sg 3SgPoss : tæt på, hen til
qanittuararsuarmi Adv = qanip TUQ ARAQ SUAQ N Lok Sg <place> : lige i nærheden, ganske tæt på
qanittukkut Adv = qanip TUQ N Via Sg <time> : for nylig
    : snart if H(SSA|In/SSA|NIAR|GUMAAR|TUSSAA|SSAMAAR)
qanittumi Adv = qanip TUQ N Lok Sg <time> : for nylig, i nærheden
    : snart, i nær fremtid if H(SSA|In/SSA|NIAR|GUMAAR|TUSSAA|SSAMAAR)
    : i nærheden if H("najugaqarpoq"|"inissisimavoq"|IP)
qanittumik Adv = qanip TUQ N Ins Sg : tæt, nært
qanittumit Adv = qanip TUQ N Abl Sg <place> : på nært hold, tæt på
qannerpoq IV = qanner <weather> : sne
qanngorneq N = qanngor NIQ : drøn, brag
qanngorpoq IV = qanngor : drøne, buldre
qannguivoq IV = qanngui : snorke
qanngulunneq N = qanngulup NIQ : bulder [mass]
qannguluppaluk N : buldren [mass], rumlen [mass]
qannguluppoq IV = qanngulup : buldre, rumle
qanoq Adv : hvordan, hvor, hvad
    : hvad if H("akeqarpoq")
    : hvor if H(TIGE)
    : hvad if H("oqarpoq"|"ateqarpoq"|"isumaqarpoq"|"oqarfigaa"|"akivoq"|"isumaqarfigaa")
    : hvad if H("iliorpoq"|"pivoq"|"taavaa"|"pisoqarpoq")
qanoq-una Adv : hvordan
qanoriliorpoq IV = qanorilior : bære sig ad
qanorluunniit Adv : på nogen måde, uanset hvordan
qanormaanna Adv : hvordan
qanormi Adv : hvordan, hvad så
qanornguna Adv : hvordan
qanorooq Adv : hvordan
qanorpiaq Adv : præcis hvordan, hvordan
qanortoq Interj : gid, bare
qapiarfik N <tool> : skrabebræt
qapiarpaa TV = qapiar : skrabe, høvle
qapippoq IV = qapip <telic> : forsvinde under horisonten
qappangavoq IV = qappanga : krumrygget [adj]
qapuk N <substance> : skum [mass]
qapuppoq IV = qapup : skumme
qaqernippoq IV = qaqernip : harsk [adj]
qaqiffik N = qaqi VIK <place> : opgang, opkørsel
qaqiffiliaq N = qaqi VIK LIAQ <building> : tårn
qaqilerpaa TV = qaqiler : tage op, rejse
qaqippaa TV htr=qaqitsivoq = qaqip <telic> : tage op [Abl=af/fra], trække op [Abl=af/fra], hente op [Abl=fra]
    : rejse if D(Obj "apeqqut")
    : hæve if D(Obj <money>)
    : bjærge, tage op if D(Obj <tool>|<vehicle>)
qaqitaq N = qaqip TAQ : materiale, fund
qaqivaa TV = qaqi : bestige
qaqivoq IV = qaqi <move> <telic> : komme op [Trm=på Abl=af/fra], gå op [Trm=på]
qaqornak N <weather> : rimfrost [mass]
qaqorpoq IV = qaqor : hvid [adj]
qaqorsaat N <substance> : vaskepulver [mass], sæbe
qaqortaq N <animal> : hvidhval
qaqortaqatigiit N plural = qaqortaq QATE GIIT <animal> : hvidhvalbestand [sg]
qaqorteqqasut N plural <food> : ris [sg mass]
qaqortoq N = qaqor TUQ : hvid [adj]
qaqortuinnaavoq IV = qaqor TUQ INNAQ U : helt hvid [adj]
qaqortuliaq N <food> : franskbrød
qaqortumaarpoq IV = qaqortumaar : være klædt i hvidt
qaqqajunnaq N <place> : bakke [at=på], lille fjeld
qaqqannguaq N = qaqqaq NNGUAQ <place> : lille fjeld [at=på], bakke [at=på]
qaqqaq N <place> : fjeld [at=på], bjerg [at=på]
    : fjeld [at=i], bjerg [at=i] if S(Pl)
qaqqaqarfik N = qaqqaq QAR VIK <place> : fjeldområde
qaqqartooq N = qaqqaq TUUQ : bjergrig [adj]
qaqqasiorneq N = qaqqaq SIUR NIQ <act> : fjeldvandring, bjergbestigning
qaqqasiorpoq IV = qaqqaq SIUR : vandre i fjeldet
qaqqasunnaq N <place> : fjeldknold [at=på], bakke [at=på]
qaqqivigaa TV = qaqqivige <telic> : komme op [Obj=på], bestige
qaqqorippoq IV = qaqqorip : kridhvid [adj]
qaqqorpaa TV = qaqqor : knække med tænderne, knase
qaqqortariaq N <food> : nød
qaqqortariarsuaq N = qaqqortariaq SUAQ <food> : valnød
qaqugorsuaq Adv <time> <future> : om lang tid
qaqugorsuarmut Adv <time> : langt ud i fremtiden, i lang tid
qaqugu Adv <time> <future> : hvornår
qaqugukkulluunniit Adv <time> : når som helst, til enhver tid
qaqugukkut Adv <time> : hvornår
qaquguluunniit Adv <time> : når som helst, nogensinde
qaqugumut Adv <time> : hvor længe, til hvornår
qaqulluk N <animal> : mallemuk
qaqutigoorpoq IV = qaqutigoor : sjælden [adj]
qaqutigoortoq N = qaqutigoor TUQ : sjælden [adj]
qaqutigoortumik Adv = qaqutigoor TUQ N Ins Sg : sjældent, undtagelsesvis
qaqutigorsuaq Adv = qaqutigut iAdv SUAQ N Abs Sg <sentence> : meget sjældent
qaqutigorujussuaq Adv = qaqutigut iAdv RUJUK SUAQ N Abs Sg <sentence> : yderst sjældent
qaqutiguinnaq Adv <time> <sentence> : kun sjældent
qaqutigut Adv <time> <sentence> : sjældent
qaqutikkut Adv <sentence> : sjældent
qarasaasiakkut Adv = qarasaasiaq N Via Sg : elektronisk, digitalt
qarasaasialerineq N = qarasaasiaq LIRI NIQ <abstract> : it [mass], datalogi [mass]
qarasaasiaq N <tool> : computer
qarasaasiaqarfik N = qarasaasiaq QAR VIK <org> : it-afdeling
qarasaasiarsorneq N = qarasaasiaq RSUR NIQ <abstract> : it [mass], computerbrug [mass]
qarasaasiatigut Adv = qarasaasiaq N Via Pl : elektronisk, digitalt
qarasaq N pl=qaratsat <body> : hjerne
qarasarippoq IV = qarasaq GIP : klog [adj], intelligent [adj]
qarleeqqat N plural = qarlik ARAQ <clothing> : shorts [pl]
qarliit N plural = qarlik <clothing> : bukser [pl]
qarlingerpoq IV = qarlinger <telic> : tage bukserne af
qarlissiaq N = qarlik SIAQ <substance> : buksestof [mass]
qarloq N pl=qarlut <body> : læbe
qarlorneq N = qarlor NIQ : fuglesang [mass], kvidren [mass]
qarlorpoq IV = qarlor : synge, kvidre
qarlortaat N <tool> : trompet, blæseinstrument
qarlortarpoq IV = qarlor TAR : synge
    : spille trompet if D(Subj <hum>)
qarluallanngilaq IV = qarlor ALLAP NNGIT : sige et kvæk [neg]
qarluuseq N = qarlor USIQ : fuglestemme
qarmaasoq N = qarmaq U TUQ <hum> : murer
qarmaq N <building> : mur, væg
qarmarpaa TV = qarmar : mure, mure op
    : lokke if D(Obj <animal>)
qarmasissiaq N <substance> : mursten
qarmasoq N <hum> : murer
qarsaaq N <animal> : lom
qarsoq N <tool> : pil
qarsorpoq IV = qarsor <telic> : blegne, blive bleg
qarsorsaat N = qarsor SAR UTE <substance> : blegemiddel
qarsorsaq N <tool> : fiskekrog, krog
qarsuavaa TV = qarsup A : skylle ind [Obj=over], overskylle
qarsungavoq IV = qarsunga : bleg [adj]
qarsupippoq IV = qarsupip : overfladisk [adj]
qarsuppaa TV htr=qarsutsivoq = qarsup : oversvømme
qarsutsineq N = qarsup HTR NIQ <event> : oversvømmelse
qasagaa TV = qasage : undervurdere, finde utilstrækkelig
qaserpoq IV = qaser : grå [adj]
qasertippoq IV = qaser TIP : blive grå, gråne
qasertoq N = qaser TUQ : grå [adj]
qasigiannguit N plural = qasigiaq NNGUAQ <geo> : Qasigiannguit [prop]
qasigiaq N pl=qasigissat <animal> : spættet sæl
qasigiaraq N pl=qasigiaqqat <animal> : ung spættet sæl
qasilippoq IV = qasilip : bitter [adj]
qasilitsut N plural = qasilip TUQ <food> : peber [sg mass]
qasilivoq IV = qasili : svie
qasillerpoq IV = qasiller : begynde at svie
qasoqqavoq IV = qasu QQA : træt [adj], udmattet [adj]
qassarippoq IV = qassarip : klangfuld [adj]
qasseeriarluni Adv : flere gange, hvor mange gange
qasseeriarlutik Adv : flere gange, hvor mange gange
qasseeriarpoq IV = qassii IP RIAR : gøre det flere gange
qasseersiut N = qassii IRSIR UTE <text> : flertal
qasseriarluni Adv : hvor mange gange
qasseriarlutit Adv : hvor mange gange
qassiit N plural = qassii : flere [det], adskillige [det]
qassikattannguit N plural = qassikattannguaq : ganske få [det]
qassimasoq N <animal> : *sæl på isen
qassinngorpa Interj = qassit NNGUR V Int 3Sg : hvad er klokken
qassinut Adv = qassit Num Trm Pl <time> : hvornår, hvad tid
qassissunnguit N plural = qassii SUAQ NNGUAQ : ganske få [det]
qassiussuseq N = qassii U SSUSIQ <abstract> : antal
qassiuvoq IV = qassit U : være hvor mange
qassuserfik N = qassuser VIK <place> : garnplads [at=på]
qassuserpoq IV = qassuser : sætte garn
qassusersorpoq IV = qassusersor : fiske med garn
qassusiarpoq IV = qassut LIAR <move> : tage ud til garnene, røgte garn
qassutit N plural = qassut <tool> : garn, net
qasuerpoq IV = qasuer : udhvilet [adj], hvile ud
qasuersaarpoq IV = qasuersaar : hvile sig, slappe af
qasuerserpoq IV = qasuerser : hvile sig, holde pause
qasujaappoq IV = qasujaap : utrættelig [adj], udholdende [adj]
qasukkaaneq N = qasukkar HTR NIQ <act> : lempelse [Ins=af]
qasukkarpaa TV htr=qasukkaavoq = qasukkar : lempe, slække
qasukkarpoq IV = qasukkar : slappe af, aftage
qasunarpoq IV = qasu NAR : trættende [adj]
qasuneq N = qasu NIQ <abstract> : træthed [mass]
qasuppaa TV = qasup : løsne, slække
qasuvoq IV = qasu : træt [adj Abl=af]
qataallivoq IV = qataalli : blive skinger, blive lys
qataappoq IV = qataap : skinger [adj], lys [adj]
qatanngut N <hum> <kin> : søskende, bror, søster
    : bror, søster if S(Sg 1SgPoss|2SgPoss|3SgPoss|4SgPoss)
    : søskende [pl] if B(<kin>)
qatanngutigiit N plural = qatanngut GIIT <hum> <kin> : søskende [pl]
qatigak N pl=qatikkat <body> : ryg
qatserineq N = qatser HTR NIQ <act> : brandslukning [mass], slukningsarbejde
qatserisarfik N = qatser HTR TAR VIK <building> : brandstation [at=på]
qatserisartoq N = qatser HTR TAR TUQ <hum> : brandmand
    : brandvæsen [sg def] if S(Pl) !D(Num)
qatserisartoqarfik N = qatser HTR TAR TUQ QAR VIK <org> : brandvæsen, brandstation
qatserisoq N = qatser HTR TUQ <hum> : brandmand
qatserpaa TV htr=qatserivoq = qatser : slukke
qatserut N = qatser UTE <tool> : brandslukker
qatsinnerusoq N : højere [adj]
qatsissoq N <place> : højland, højtliggende [adj]
qatsorpoq IV = qatsor <weather> : blive vindstille, løje af
qatsungavoq IV = qatsunga <weather> : vindstille [adj]
qatsuppaa TV = qatsup : være træt [Obj=af]
qattaq N <tool> : spand
qattuneq N <place> : bakke [at=på], høj
qavanngaq N <weather> : søndenvind [mass]
