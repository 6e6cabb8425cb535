# Words from 'q'. Model-labelled; the format is in docs/lexicon.md.

qaa Interj : kom nu
qaallorippoq IV = qaallorip : kridhvid [adj]
qaamaneq N pl=qaamanerit pl=qaamarngit pl=qaamarnit = qaama NIQ <abstract> : lys [et mass], dagslys [mass]
qaamasoq N = qaama TUQ : lys [adj]
qaamavoq IV = qaama : lys [adj]
    : skinne, lyse if D(Subj "seqineq"|"qaammat")
    : lyse if D(Subj "qulleq"|"ulloriaq"|"naneruut")
qaammaallanneq N = qaammar ALLAP NIQ <event> : glimt, lysglimt
qaammammusiaq N <money> : månedsløn
qaammammut Adv = qaammat N Trm Sg <time> : om måneden, pr. måned
qaammaqqut N <tool> : belysning, lys
qaammarpoq IV = qaammar <weather> : blive lyst
qaammarsaaneq N = qaammarsar HTR NIQ <act> : oplysning [mass Ins=om], folkeoplysning [mass]
qaammarsarpaa TV htr=qaammarsaavoq = qaammarsar : oplyse [Ins=om], belyse
qaammartaalerpoq IV = qaammartaaler <weather> : blive lysere
qaammartaartoq N : lysende [adj], blinkende [adj]
qaammartartoq N = qaammar TAR TUQ <tool> : lommelygte
qaammat N <time> : måned
    : måne [def] if S(KAR|LIAR)
    : måne [def] if S(Sg Subj|Obj) H("qaammarpoq"|"nuivoq"|"qaamavoq"|"tarrippoq"|"pulavoq"|"takuaa"|"isigaa"|"qiviarpaa"|"ersippoq"|"oqarpoq"|"kaajallappaa")
    : måne [def] if S(Sg) H("seqineq"|"ulloriaq"|"qaamaneq"|"mippoq")
    : måne [def] if D("seqineq"|"ulloriaq")
qaammataasaq N = qaammat USAQ <tool> : satellit
qaammataasiaq N <tool> : satellit
qaammatikkaartumik Adv = qaammat KKAAR TUQ N Ins Sg <time> : månedligt, hver måned
qaammatisiut N = qaammat SIUT <text> : kalender
qaangerlugit Post = qaanger V Cont 3PlO : over, ud over
qaangerlugu Post = qaanger V Cont 3SgO : over, ud over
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
qaangiutsinnagit Post = qaangiup TIP V ContNeg 3PlO : inden, inden for
qaangiutsinnagu Post = qaangiup TIP V ContNeg 3SgO : inden, inden udløbet af
qaangiuttoorneq N = qaangiup TUUR NIQ <act> : overarbejde [mass], overskridelse
qaangiuttoorpoq IV = qaangiup TUUR : arbejde over, komme for sent
qaangiuttoq N = qaangiup TUQ : forgangen [adj], sidste [adj], forløben [adj]
    : seneste [adj], sidste [adj] if S(Pl)
qaangiuttut Post = qaangiup V Par 3Pl : efter
qaapiarpaa TV = qaapiar : strejfe, behandle overfladisk
qaaq N <place> : overflade [at=på], top [at=på], overside [at=på]
    : tag [at=på] if D(Poss <building>)
    : dæk [at=på] if D(Poss "umiarsuaq"|"angallat")
    : top [at=på] if D(Poss "qaqqaq")
    : pande [at=på] if S(1SgPoss|2SgPoss)
qaaqquaa TV htr=qaaqqusivoq = qaaqqu <telic> : invitere [Trm=til], indbyde [Trm=til]
    : indkalde [Trm=til], invitere [Trm=til] if D(Trm "ataatsimiinneq")
    : kalde [Obj=på], invitere if D(Obj <animal>)
    : tilkalde if D(Obj "politeeq"|"nakorsaq")
qaaqqusaq N = qaaqqu TAQ <hum> : gæst, inviteret [adj]
qaaqqusineq N = qaaqqu HTR NIQ <act> : invitation, indkaldelse
qaaqqusisoq N = qaaqqu HTR TUQ <hum> : vært
qaaqqusissut N = qaaqqu HTR UTE <text> : invitation [Trm=til], indkaldelse [Trm=til]
qaarlisaarut N <tool> : vippe
qaarneq N = qaar NIQ <event> : eksplosion
qaarpoq IV = qaar <telic> : eksplodere, springe, briste
    : bryde if D(Subj "malik")
qaarsillarpoq IV = qaarsillar : mæt [adj]
qaarsoq N <place> : klippe [at=på]
qaartartoq N = qaar TAR TUQ <tool> : bombe, sprængladning
qaartartorsuaq N pl=qaartartorsuit = qaar TAR TUQ SUAQ <tool> : atombombe, bombe
qaartippaa TV htr=qaartitsivoq = qaar TIP <telic> : sprænge
    : sprænge i luften, sprænge if D(Obj <building>|<vehicle>)
qaartiterineq N = qaartiter HTR NIQ <act> : sprængning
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
qaffasissuseq N = qaffasip SSUSIQ <abstract> : niveau, højde
qaffassarpaa TV htr=qaffassaavoq = qaffassar : højne, opkvalificere, forbedre
qaffatsippaa TV = qaffap TIP : hæve, forfremme
qaffatsitsineq N = qaffap TIP HTR NIQ <act> : forhøjelse [Ins=af], forfremmelse
qaffiaaneq N <weather> : dønning
qaffiivoq IV = qaffii : bøvse
qajannaappoq IV = qajannaap : solid [adj], robust [adj], stabil [adj]
qajannaarpaa TV = qajannaar : sikre, styrke
qajannaarsorpaa TV = qajannaarsor : sikre, konsolidere
qajannaatsoq N = qajannaap TUQ : solid [adj], robust [adj], stabil [adj]
qajannarpoq IV = qajannar : skrøbelig [adj], sårbar [adj]
qajaq N pl=qaannat <vehicle> : kajak
qajartorneq N = qajartor NIQ <act> : kajakroning [mass]
qajartorpaa TV = qajartor : ro i kajak [Obj=på]
qajartorpoq IV = qajartor <move> : ro i kajak, sejle i kajak
qajartortoq N = qajartor TUQ <hum> : kajakroer, kajakmand
qajartuumavoq IV = qajartuuma : ro i kajak
qajassuarpoq IV = qajassuar : forsigtig [adj], skånsom [adj]
qajassuuppaa TV = qajassuup : skåne, være forsigtig [Obj=med]
qajoq N <food> : suppe
qajuusaasiaq N <food> : mel [sg mass], fiskemel [sg mass]
qajuusat N plural = qajuusaq <food> : mel [sg mass]
qajuuttaq N <tool> : grydeske, øse
qalappaa TV = qalap : koge
qalappoq IV = qalap : koge
qalaseq N pl=qalatsit <body> : navle
qalatippaa TV htr=qalatitsivoq = qalap TIP : koge
qalatitseqqaaqqusineq N = qalap TIP HTR QQAAR QQU HTR NIQ <law> : kogepåbud, kogeanbefaling
qalatitseqqusineq N = qalap TIP HTR QQU HTR NIQ <law> : kogepåbud, kogeanbefaling
qaleq N pl=qallit : betræk, overtræk
    : tag [at=på], loft [at=på] if D(Poss <building>)
qalequtaq N <tool> : betræk, dække
qaleralik N pl=qalerallit <animal> : hellefisk
qaleralinniaq N <hum> : hellefiskefisker
qaleralinniarneq N = qaleralik NNIAR NIQ <act> : *fiskeri efter hellefisk [mass], hellefiskefiskeri [mass]
qaleralinniarpoq IV = qaleralik NNIAR : fiske efter hellefisk
qaleralittassaq N = qaleralik TAQ SSAQ <abstract> : hellefiskekvote
qaleralittassiissut N = qaleralik T TAQ SSAQ LIR HTR UTE : hellefiskekvote
qaleraq N : presenning
qaleriippoq IV = qaleriip : overlappe, ligge oven på hinanden
qaleriit N plural : stabel [sg], lag
qalerualik N pl=qaleruallit <animal> : skaldyr
qaleruaq N : skal
qaliaq N <building> : tag [at=på], loft [at=på]
qalipaajarpaa TV = qalipak IAR : skrælle, pille
qalipaasersorpaa TV = qalipaat LIRSUR : farvelægge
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
qallerpaa TV htr=qalliivoq = qaller : dække [Ins=med Abl=af], beklæde [Ins=med]
qallersaat N <clothing> : overtøj [sg mass], kappe
qallersorpaa TV = qallersor : beklæde [Ins=med], belægge [Ins=med]
qallersuut N = qallersor UTE <food> : pålæg [sg mass], beklædning
qallivoq IV = qalli <move> : nærme sig
qallorpaa TV htr=qalluivoq = qallor : udvinde, øse
    : øse if D(Obj <drink>|<food>)
qallorpoq IV = qallor <move> : klatre
qallu N <body> : øjenbryn
qalluineq N = qallor HTR NIQ <act> : udnyttelse [Ins=af], udvinding [Ins=af], indvinding [Ins=af]
qallunaaq N <hum> : dansker, dansk [adj]
    : dansk [adj] if S(Poss Pl)
qallunaatooq N : dansk [adj]
qallunaatoorpoq IV = qallunaatoor : tale dansk
qallunaatoortoq N = qallunaatoor TUQ : dansksproget [adj], dansk [adj]
qallunaatsiaq N pl=qallunaatsiaat <hum> : nordbo
qallunaatut Adv = qallunaaq N Aeq Sg <language> : på dansk, dansk
    : dansk if H("oqaluppoq"|"ilinniarpoq"|"paasivaa"|"nalunngilaa")
    : dansk [adj], på dansk if H(Cat/N)
qallunaatuumiit Adv <language> : fra dansk
qallunaatuumut Adv <language> : til dansk
qallunaatuunngorpaa TV = qallunaatuunngor : oversætte til dansk
qaloorpoq IV = qaloor : øse op [Ins=∅]
qalugiaq N pl=qalugissat <tool> : hvallanse
qaluneq N <food> : fedt [mass]
qamannga Adv <place> : indefra
qamavaa TV = qama : ligge på lur [Obj=efter], lure [Obj=på]
qamavoq IV = qama : ligge på lur
qaminngavoq IV = qaminnga : slukket [adj]
qamippaa TV htr=qamitsivoq = qamip <telic> : slukke, slukke [Obj=for]
qamippoq IV = qamip <telic> : gå ud, slukke
qamisaaniarneq N = qamisar HTR NIAR NIQ <act> : slukningsarbejde
qamisarpaa TV htr=qamisaavoq = qamisar : slukke
qammaserpoq IV = qammaser <telic> : lægge sig på lur
qamut N <vehicle> : køretøj, vogn
    : slæde [sg] if S(Pl) !D("motoorilik")
qamuteralak N pl=qamuteralaat <vehicle> : snescooter
qamuteralanneq N = qamuteralap NIQ <act> : snescooterkørsel [mass]
qamuteralappoq IV = qamuteralap <move> : køre på snescooter
qamutilik N pl=qamutillit <tool> : kanon
qamutit N plural = qamut <vehicle> : slæde [sg], køretøj
qaneq N pl=qarnit pl=qarngit <body> : mund
qanga Adv <time> <past> : i gamle dage, før, hvornår
    : hvornår if H(Int|NIR) !H(Ind)
    : hvornår if S(Root)
    : hvornår if GH("naluaa"|"aperaa"|"aperivoq"|"nalunngilaa")
    : i gamle dage, engang, før if H(Ind)
qangaanerusoq Adv <time> <past> : i tidligere tider, før i tiden
qangaaniilli Adv <time> : fra gammel tid, længe
qangaaniit Adv <time> : fra gammel tid, længe
qangali Adv <time> <past> : for længe siden, længe
qangaluunniit Adv <time> : nogensinde
qanganisaq N : gammel [adj], gammeldags [adj]
qanganitsat N plural = qanganisaq <abstract> : fortidsminde
qangarnisaq N : gammel [adj], gammeldags [adj]
qangarnit Adv : end før
qangarsuaq Adv <time> <past> : for længe siden, i gamle dage
qangarsuarli Adv <time> : i meget lang tid, fra gammel tid
qangatoortoq N : traditionel [adj], gammeldags [adj]
qangattarpoq IV = qangattar <move> <telic> : lette, stige op
qangatut Adv : som i gamle dage, traditionelt
qangatuulli Adv : som før, som altid
qangatuut Adv : som i gamle dage, som før
qangiaq N <hum> <kin> : nevø, niece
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
qaninniarpaa TV = qanip NIAR : gøre tilnærmelser [Obj=til], lægge an [Obj=på]
qaninniarujoorpoq IV = qanip NIAR RUJUUR : flirte [Ins=med Trm=med]
qanippaa TV = qanip : være tæt [Obj=på], stå nær
qanippoq IV = qanip : tæt [adj Trm=på], nær [adj Trm=∅]
    : tæt på [adv], tæt [adj] if S(Ind|Int) !D(Trm) !S(NIRU|NIRPAA)
qanitaq N <hum> : pårørende, nærtstående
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
qannguivoq IV = qanngui : snorke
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
qapippoq IV = qapip <telic> : forsvinde under horisonten
qaqernippoq IV = qaqernip : harsk [adj]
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
qaqortuliaq N <food> : franskbrød
qaqqajunnaq N <place> : bakke [at=på], lille fjeld
qaqqaq N <place> : fjeld [at=på], bjerg [at=på]
    : fjeld [at=i], bjerg [at=i] if S(Pl)
qaqqaqarfik N = qaqqaq QAR VIK <place> : fjeldområde
qaqqasiorpoq IV = qaqqaq SIUR : vandre i fjeldet
qaqqortariaq N <food> : nød
qaqugorsuaq Adv <time> <future> : om lang tid
qaqugu Adv <time> <future> : hvornår
qaqugukkulluunniit Adv <time> : når som helst, til enhver tid
qaqugukkut Adv <time> : hvornår
qaquguluunniit Adv <time> : når som helst, nogensinde
qaqugumut Adv <time> : hvor længe, til hvornår
qaqutigoorpoq IV = qaqutigoor : sjælden [adj]
qaqutigoortoq N = qaqutigoor TUQ : sjælden [adj]
qaqutigoortumik Adv = qaqutigoor TUQ N Ins Sg : sjældent, undtagelsesvis
qaqutiguinnaq Adv <time> <sentence> : kun sjældent
qaqutigut Adv <time> <sentence> : sjældent
qarasaasiakkut Adv = qarasaasiaq N Via Sg : elektronisk, digitalt
qarasaasialerineq N = qarasaasiaq LIRI NIQ <abstract> : it [mass], datalogi [mass]
qarasaasiaq N <tool> : computer
qarasaasiaqarfik N = qarasaasiaq QAR VIK <org> : it-afdeling
qarasaasiatigut Adv = qarasaasiaq N Via Pl : elektronisk, digitalt
qarasaq N pl=qaratsat <body> : hjerne
qarliit N plural = qarlik <clothing> : bukser [pl]
qarloq N pl=qarlut <body> : læbe
qarlorpoq IV = qarlor : synge, kvidre
qarlortaat N <tool> : trompet, blæseinstrument
qarmaasoq N = qarmaq U TUQ <hum> : murer
qarmaq N <building> : mur, væg
qarmasoq N <hum> : murer
qarsaaq N <animal> : lom
qarsoq N <tool> : pil
qarsorsaq N <tool> : fiskekrog, krog
qarsungavoq IV = qarsunga : bleg [adj]
qarsupippoq IV = qarsupip : overfladisk [adj]
qarsuppaa TV htr=qarsutsivoq = qarsup : oversvømme
qarsutsineq N = qarsup HTR NIQ <event> : oversvømmelse
qaserpoq IV = qaser : grå [adj]
qasertoq N = qaser TUQ : grå [adj]
qasigiannguit N plural = qasigiaq NNGUAQ <geo> : Qasigiannguit [prop]
qasigiaq N pl=qasigissat <animal> : spættet sæl
qasigiaraq N pl=qasigiaqqat <animal> : ung spættet sæl
qasilippoq IV = qasilip : bitter [adj]
qasilitsut N plural = qasilip TUQ <food> : peber [sg mass]
qasilivoq IV = qasili : svie
qasseeriarluni Adv : flere gange, hvor mange gange
qasseeriarlutik Adv : flere gange, hvor mange gange
qasseriarluni Adv : hvor mange gange
qasseriarlutit Adv : hvor mange gange
qassiit N plural = qassii : flere [det], adskillige [det]
qassinngorpa Interj = qassit NNGUR V Int 3Sg : hvad er klokken
qassinut Adv = qassit Num Trm Pl <time> : hvornår, hvad tid
qassiussuseq N = qassii U SSUSIQ <abstract> : antal
qassiuvoq IV = qassit U : være hvor mange
qassuserpoq IV = qassuser : sætte garn
qassusersorpoq IV = qassusersor : fiske med garn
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
