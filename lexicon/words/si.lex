# Words from 'si'. Model-labelled; the format is in docs/lexicon.md.

siaarpaa TV = siaar : brede ud, folde ud
siaartippaa TV = siaar TIP : strække ud, brede ud
siallerpoq IV = sialler <weather> : regne
    : regnfuld [adj] if D(Subj "sila")
siallersuarpoq IV = siallersuar <weather> : styrtregne, regne kraftigt
sialliliussaavoq IV = sialliliussaa <telic> : blive overrasket af regn
sialluarpaa TV = sialluar : regne [Obj=på]
sialualaaq N <weather> : støvregn [mass]
sialualaarpoq IV = sialualaar <weather> : småregne
sialuk N pl=sialuit <weather> : regn [mass]
sialussiut N = sialuk SIUT <clothing> : regnjakke, regntøj [sg mass]
    : regntøj [sg mass] if S(Pl)
sialussuaq N = sialuk SUAQ <weather> : kraftig regn [mass], skybrud
siamasippoq IV = siamasip : spredt [adj], bred [adj]
siammaappoq IV = siammaap : sprede sig, brede sig
siammarpaa TV htr=siammaavoq = siammar : sprede, udbrede
    : dele [Trm=med] if S(Imp|1Sg|2Sg) !D(Obj <illness>|<substance>|<food>)
    : dele [Trm=med] if D("Facebook"|"emailikkut"|"linki")
siammarpoq IV = siammar : sprede sig [Trm=til], brede sig [Trm=til]
siammarsimaneq N = siammar SIMA NIQ <abstract> : udbredelse, spredning
siammarterineq N = siammarter HTR NIQ <act> : spredning [Ins=af], udbredelse [Ins=af], formidling [Ins=af]
    : formidling [mass Ins=af] if D(Ins|Poss "eqqumiitsuliorneq"|"ilisimasaq"|"paasissutissaq"|"kulturi")
    : distribution [mass Ins=af] if D(Ins "aviisi"|"nioqqutissaq"|"atuagaq"|"allagaq")
siammarterpaa TV htr=siammarterivoq = siammarter : sprede, udbrede, dele
    : dele [Via=via Lok=på] if S(Imp)
    : dele, sprede, formidle if D(Obj <text>)
siammasippoq IV = siammasip : spredt [adj], udbredt [adj], bred [adj]
siammasissoq N = siammasip TUQ : bred [adj], spredt [adj]
sianaarpaluk N : klokkeklang
sianaarpaluppoq IV = sianaarpalup : ringle, klinge
sianeq N <tool> : klokke
sianeqqusissut N = sianer QQU HTR UTE <text> : telefonbesked
sianerfigaa TV = sianer VIK GE <telic> : ringe [Obj=til Trm=på]
sianerpaluppoq IV = sianer PALUP : ringe
sianerpoq IV = sianer <telic> : ringe [Trm=til Via=på]
sianigaa TV = sianige <say> : være opmærksom [Obj=på], passe [Obj=på]
    : lægge mærke [Obj=til], ane if S(NNGIT|ContNeg)
    : passe [Obj=på] if S(Imp)
sianigisaaruppoq IV = sianige TAQ IRUTE <telic> : miste bevidstheden
sianigisaqarfigaa TV = sianige TAQ QAR VIK GE : ane noget [Obj=om], kende [Obj=til]
sianigisaqarpoq IV = sianige TAQ QAR : ane noget, være bevidst [Ins=om]
sianiilliorneq N = sianiip LLIUR NIQ <act> : dumhed, tåbelighed
sianiilliorpoq IV = sianiip LLIUR : dumme sig, bære sig dumt ad
sianiinaarpaa TV = sianiinaar : narre, snyde
sianiippoq IV = sianiip : dum [adj]
sianiitsoq N = sianiip TUQ : dum [adj]
sianilluanngitsoq N : tåbelig [adj], åndssvag [adj]
sianisooq N pl=sianisuut : klog [adj]
sianisuuvoq IV = sianisuu : klog [adj]
sianiut N <body> : nerve
siannarippoq IV = siannarip : klangfuld [adj]
siappaa TV htr=siatsivoq = siap : stege
    : bage if D(Obj "kaagi"|"iffiaq"|"kaagiaraq")
siaqqinneq N <place> : flad strand [at=på]
siaqqivaa TV = siaqqi : spænde ud
siarnguppaa TV = siarngup : ringe [Obj=om]
siarngutigaa TV = siarngutige : ringe [Obj=om]
siaruaappoq IV = siaruaap : sprede sig [Trm=til], brede sig [Trm=til]
siaruaassimaneq N = siaruaap SIMA NIQ <abstract> : udbredelse
siaruarneq N = siaruar NIQ <event> : spredning, udbredelse
siaruarpoq IV = siaruar : sprede sig, brede sig
siaruarterpaa TV htr=siaruarterivoq = siaruarter : sprede, udbrede
siassimapput IV = siassima : stå på række
siataq N = siap TAQ <food> : steg, stegt [adj]
siatsippaa TV htr=siatsitsivoq = siap TIP : stege
siatsivik N <tool> : stegepande
siffiaq N <body> : hofte
siggarpoq IV = siggar : fløjte
siggartaat N <tool> : fløjte, sirene
siggartarpoq IV = siggar TAR : fløjte, tude
siggilavoq IV = siggila : skør [adj], sprød [adj]
siggippoq IV = siggip <telic> : revne, sprække
sigguk N pl=sigguit <body> : næb, snude
sigguttooq N pl=sigguttuut = sigguk TUUQ <animal> : gråsæl
signali N loan = signal <abstract> : signal
siiliki N <substance> : silke [mass]
siinuppi N <food> : sennep [mass]
siippaa TV = siip : flænge, skære op
siissartoq N <tool> : lynlås
siissisoq N <animal> : næsehorn
siittartoq N <tool> : lynlås
sikaaq N : cigar
sikaatorpoq IV = sikaator : ryge cigar
sikaavaraq N pl=sikaavaqqat <substance> : cerut
sikaavik N <tool> : skab
sikalaarpaa TV = sikalaar : riste
sikappoq IV = sikap : sprød [adj], hård [adj]
sikaratsi N <substance> : cigaret
sikaritsi N <substance> : cigaret
sikaritsitorpoq IV = sikaritsi TUR : ryge cigaretter
sikassaat N <substance> : glasur [mass], emalje [mass]
sikassarpaa TV = sikassar : glasere, emaljere
sikatsi N <substance> : cigaret
sikiffigaa TV = sikip VIK GE : bukke [Obj=for]
sikingavoq IV = sikip NGA : foroverbøjet [adj], hænge med hovedet
sikippoq IV = sikip : bukke, bøje hovedet
sikisaarpoq IV = sikisaar : nikke, bukke
sikisarpoq IV = sikisar : nikke
sikkerneq N = sikker NIQ : blomstring, blomst
sikkerpoq IV = sikker : springe ud, blomstre
sikkersussaq N = sikker TUQ SSAQ <plant> : blomsterknop
sikkilerpoq IV = sikkiler <move> : cykle [Via=på/ad]
sikkili N <vehicle> : cykel [at=på]
sikkorippoq IV = sikkorip : have god is
sikkorluppoq IV = sikkorlup : have dårlig is
sikoqarneq N = siku QAR NIQ <weather> : isforhold [pl]
sikoqarpallaarneq N = siku QAR VALLAAR NIQ <weather> : svære isforhold [pl]
sikoqassuseq N = siku QAR SSUSIQ <weather> : isforhold [pl]
sikorasaaq N <place> : isfyldt farvand
sikorsuit N plural = siku SUAQ <substance> : storis [sg def], drivis [sg mass]
sikringi N loan = sikring <tool> : sikring
siku N <substance> : is [mass at=på], havis [mass]
sikuaq N <substance> : tyndis [mass], nyis [mass]
sikuerpoq IV = sikuer : blive isfri
sikuersimavoq IV = sikuer SIMA : isfri [adj]
sikueruppoq IV = siku IRUTE : blive isfri
sikuiaaneq N = siku IAR HTR NIQ <act> : isbrydning [mass]
sikuippoq IV = siku IT : isfri [adj]
sikuiuitsoq N <place> : ishav
sikukkoorpoq IV = siku iN iVia iSg UR <move> : færdes på isen
sikulaat N plural <food> : is
sikuliaq N = siku LIAQ <substance> : nyis [mass], is [mass]
sikumineq N = siku MINIQ : isstykke, isklump
sikuniarneq N = siku NIAR NIQ <weather> : islæg [mass], isdannelse [mass]
sikuniarpoq IV = siku NIAR <weather> : være ved at fryse til
sikunti N <unit> <time> : sekund
sikusiorneq N = siku SIUR NIQ <act> : issejlads
sikusiorpoq IV = siku SIUR : sejle i is
sikusiut N = siku SIUT <vehicle> : isbryder
sikutaq N = siku TAQ : isflage [at=på]
sikutorpoq IV = siku TUR : spise is
sikuusarneq N = siku U TAR NIQ <weather> : isdække [mass], isperiode
sikuuvoq IV = siku U : isdækket [adj]
sikuvoq IV = siku <weather> : fryse til
sila N <weather> : vejr [def]
    : forstand if D(Poss <hum>)
    : forstand if S(1SgPoss|2SgPoss|4SgPoss)
    : klima, vejr [def] if H("allanngorneq"|"avatangiiseq")
    : vejr [def], klima if H("allanngorpoq")
silaannaarpoq IV = silaannaar : punktere
silaannaaruppoq IV = sila INNAQ IRUTE : mangle luft
silaannakkut Adv = sila INNAQ N Via Sg : med fly, gennem luften, ad luftvejen
silaannaluppoq IV = silaannaq LUP <weather> : være dårlig luft
silaannaq N = sila INNAQ <substance> : luft [mass], atmosfære
silaannarik N <substance> : frisk luft [mass]
silaannarippoq IV = sila INNAQ GIP : have frisk luft
silaannarissaat N = silaannarissar UTE <tool> : ventilation, ventilator
silaannarissaavoq IV = silaannarissar HTR : lufte ud
silaannarissarneq N = silaannarissar NIQ <act> : ventilation [mass], udluftning
silaannarissarpaa TV htr=silaannarissaavoq = silaannarissar : udlufte, ventilere
silaannarissarpoq IV = silaannarissar : trække frisk luft
silaannarissoq N = sila INNAQ GIP TUQ : frisk luft [mass]
silaannarsuaq N = sila INNAQ SUAQ <place> : verdensrum [def], atmosfære [def]
silaannartaq N = sila INNAQ TAQ : atmosfære, luft [mass]
silaarunnarpoq IV = sila IRUTE NAR : berusende [adj], bedøvende [adj]
silaaruppoq IV = sila IRUTE : miste bevidstheden, miste forstanden
silaaserivoq IV = silaaseri : uartig [adj]
silaatsoq N : tosset [adj], tåbelig [adj]
silagik N <weather> : godt vejr
silagippoq IV = sila GIP <weather> : være godt vejr
silagissiorpoq IV = silagissior : have godt vejr
silagissivoq IV = silagissi <weather> <telic> : blive godt vejr, klare op
silagissumi Adv = sila GIP TUQ N Lok Sg : i godt vejr
silalisimavoq IV = silalisima : vejrbidt [adj]
silaluppoq IV = sila LUP <weather> : være dårligt vejr
silami Adv = sila N Lok Sg <place> : ude, udenfor, udendørs
silamiippoq IV = sila iN iLok iSg IP : være udenfor, være ude
silamiut N plural = sila MIU <hum> : menneske [pl def]
silammukaarpoq IV = silammukaar <move> : tage ud, sejle ud ad fjorden
silammukarpoq IV = silammukar <move> : tage ud, sejle ud ad fjorden
silammut Adv = silate N Trm Sg <place> : ud, udenfor
silamut Adv = sila N Trm Sg <place> : ud, udenfor
silanngajaarpoq IV = silanngajaar : sindssyg [adj], vanvittig [adj]
silanngajaartoq N = silanngajaar TUQ : sindssyg [adj], vanvittig [adj]
silapillerpoq IV = silapiller <weather> <telic> : blive dårligt vejr
silapiluk N = sila PILUK <weather> : uvejr [mass], dårligt vejr [mass]
silappaarippoq IV = silappaarip : fornuftig [adj], klog [adj]
silaqanngitsoq N = sila QAR NNGIT TUQ : tosset [adj], tåbelig [adj]
silaqarluanngitsoq N = sila QAR LLUAR NNGIT TUQ : forrykt [adj], tosset [adj]
silaqassuseq N = sila QAR SSUSIQ <abstract> : forstand [mass], fornuft [mass]
silaqqippoq IV = silaqqip <weather> : være dejligt vejr
silaqqissivoq IV = silaqqissi <weather> <telic> : klare op, blive bedre vejr
silarleq N pl=silarliit : ydre [adj], forstue
silarlerpoq IV = silarler <weather> : blive dårligt vejr
silarluk N <weather> : dårligt vejr, uvejr
silarlunneq N = silarlup NIQ <weather> : dårligt vejr [mass]
silarluppoq IV = silarlup <weather> : være dårligt vejr
silarlussiorpoq IV = silarluk SIUR : være ude i dårligt vejr
silarsuaq N = sila SUAQ <place> : verden
silarsuarmiu N = sila SUAQ MIU <hum> : verdensborger
    : menneske if S(Pl)
silasiooq N <hum> : meteorolog
silasiorfik N = sila SIUR VIK <building> : vejrstation [at=på]
silasiortoq N = sila SIUR TUQ <hum> : meteorolog
silasiut N = sila SIUT <tool> : barometer
silassaq N = sila SSAQ <weather> : vejrudsigt
silasserivoq IV = silasseri : mærke vejrskifte
silassorippoq IV = silassorip : klog [adj], intelligent [adj], begavet [adj]
silassorissuseq N = silassorip SSUSIQ <abstract> : intelligens [mass], begavelse
silassorissuusiaq N = silassorip TUQ UTE LIAQ <tool> : kunstig intelligens [mass]
silassorissuusiorneq N <abstract> : kunstig intelligens [mass]
silassorluttoq N : ubegavet [adj]
silataani Post = silate N Lok Sg 3SgPoss : uden for
    : udenfor [adv] if !D(Obj|Poss)
silataanit Post = silate N Abl Sg 3SgPoss : udefra, fra ydersiden af
silataanni Post = silate N Lok Sg 3PlPoss : uden for
silataanut Post = silate N Trm Sg 3SgPoss : uden for, ud af
silatangerpaa TV = silatanger <telic> : stille sig [Obj=uden_for]
silatangiuppoq IV = silatangiup <telic> : stille sig udenfor
silate N <place> : yderside [at=på]
silatooq N pl=silatuut : klog [adj]
silattorpoq IV = silattor : komme til fornuft, blive klar over det
silattuaqivoq IV = silattuaqi <telic> : komme til fornuft, besinde sig
silatusaarneq N = silatusaar NIQ <abstract> : omtanke [mass], fornuft [mass]
silatusaarpoq IV = silatusaar : fornuftig [adj], handle klogt
silatusaartoq N = silatusaar TUQ : fornuftig [adj], ansvarlig [adj]
silatuvoq IV = silatu : klog [adj], fornuftig [adj]
silavarpoq IV = silavar <move> : flytte længere ud
silerappoq IV = silerap <move> : krydse mod vinden
silikone N loan = silikone <substance> : silikone [mass]
silippoq IV = silip : bred [adj], tyk [adj]
silissuseq N = silip SSUSIQ <abstract> : bredde
silissuseqarpoq IV = silip SSUSIQ QAR : have en bredde [Ins=på]
silivaa TV = sili : slibe
silke N loan = silke <substance> : silke [mass]
sillakullak N : ret bred [adj]
sillimaffigaa TV = sillima VIK GE <say> : være forberedt [Obj=på], tage højde [Obj=for]
sillimaneq N = sillima NIQ <abstract> : beredskab, sikkerhed [mass]
sillimaniarneq N = sillima NIAR NIQ <abstract> : sikkerhed [mass], beredskab
sillimavoq IV = sillima : forberedt [adj Trm=på], være på vagt
sillimmarpoq IV = sillimmar : forberede sig [Trm=på]
sillimmartippaa TV = sillimmar TIP : forsikre [Trm=mod], gardere [Trm=mod]
sillimmaserpaa TV htr=sillimmasiivoq = sillimmat LIR : forsikre
sillimmaserpoq IV = sillimmat LIR : forsikre sig
sillimmasertoq N = sillimmat LIR TUQ <hum> : forsikringstager
sillimmasigaq N pl=sillimmasikkat = sillimmat LIR TAQ <hum> : forsikret [adj]
sillimmasiineq N = sillimmat LIR HTR NIQ <abstract> : forsikring [Trm=mod/for Ins=af]
sillimmasiisarfik N = sillimmat LIR HTR TAR VIK <org> : forsikringsselskab
sillimmasiisarneq N = sillimmat LIR HTR TAR NIQ <abstract> : forsikring, forsikringsvirksomhed
sillimmasiisoq N = sillimmat LIR HTR TUQ <org> : forsikringsgiver
sillimmasiissut N = sillimmat LIR HTR UTE <money> : forsikring
sillimmasiivoq IV = sillimmat LIR HTR : tegne forsikring [Trm=for/mod]
    : forsikre [Ins=∅ Trm=mod] if D(Ins|Obj|Subj !<hum>)
sillimmat N <money> : reserve, forsikring
sillimmatigaa TV = sillimmat GE : have i reserve
sillimmatissaq N = sillimmat SSAQ : reserve, reservedel
sillit N <tool> : slibesten
silu N <animal> : ådsel
siluguppaa TV = silugup <telic> : løfte armen [Obj=mod]
silulivoq IV = siluli <telic> : finde et ådsel
siluttaat N <tool> : hane
siluttorpoq IV = siluttor : banke sneen af sig
siluttuut N <tool> : tæppebanker
simaartoq N : mørklødet [adj]
simeerpaa TV = simik IR <telic> : åbne, trække proppen [Obj=af]
simerneq N = simer NIQ : plet
simerpaa TV = simer : trænge ind [Obj=i], præge
simerpoq IV = simer : plettet [adj]
simersiaq N <food> : syltetøj [sg mass], marmelade [sg mass]
simiiaat N = simik IAR UTE <tool> : oplukker, proptrækker
simik N pl=simiit : prop
simippaa TV = simip : tilstoppe, lukke
simiutaq N pl=simiuttat <place> : ø [at=på]
simkorti N loan = simkort <tool> : simkort
sinaakkuserpaa TV htr=sinaakkusiivoq = sinaakkut LIR : sætte rammer [Obj=for], indramme
sinaakkusersuivoq IV = sinaakkut LIRSUR HTR : sætte rammerne [Trm=for Ins=for]
sinaakkusiussaq N = sinaakkut LIUTE TAQ <abstract> : ramme
sinaakkut N <abstract> : ramme [Trm=for Poss=for]
sinaakkutissaq N = sinaakkut SSAQ <abstract> : ramme [Trm=for Poss=for], rammebetingelse
sinaaliarpoq IV = sinaaq LIAR <move> : tage til iskanten
sinaalippoq IV = sinaalip <move> : nå iskanten
sinaani Post = sinaaq N Lok Sg 3SgPoss : ved kanten af, ved
sinaaq N <place> : kant [at=ved], iskant [at=ved], bred [at=ved]
    : bred [at=ved] if D(Poss "taseq"|"kuuk")
    : kant [at=ved] if D(Poss)
sinaasiorpoq IV = sinaasior <move> : følge kanten
sinarsuk N <place> : kant [at=på]
sineqat N = sinip QATE <hum> : sovekammerat
sineqatigaa TV = sinip QATE GE : sove [Obj=sammen_med]
sinereerpoq IV = sinip RIIR : sove færdig, sove ud
sineriak N pl=sinerissat <place> : kyst [at=på/ved Via=langs]
sineriassiortoq N = sineriak SIUR TUQ <hum> : kystnær [adj], kystfisker
sinerissameersoq N = sineriak iN iAbl iSg IR TUQ : fra kysten [adv]
sinerlugit Post : langs
sinerlugu Post : langs
sinerparpoq IV = sinerpar <move> : gå ned til kysten
sinerparterpoq IV = sinerparter <move> : gå ned til kysten
sinersorpoq IV = sinersor <move> : sejle langs kysten
sinersortaat N <vehicle> : kystskib
singarnaq N <animal> : gråbrun hund
singeerpoq IV = singeer : løse sine snørebånd
singeq N <clothing> : snørebånd, støvlerem
singerneq N pl=singernerit <body> : vrist
singippaa TV = singip : søsætte
sini N : kant, rand
siniffeeraq N pl=siniffeeqqat = sinip VIK ARAQ <tool> : barneseng, lille seng
siniffigaa TV = sinip VIK GE : sove [Obj=i], overnatte [Obj=i]
siniffik N = sinip VIK <tool> : seng [at=i]
siniffiliorpoq IV = sinip VIK LIUR : rede seng, rede op
sinik N <abstract> : søvn [mass]
sinikkiartorpoq IV = sinip GIARTUR : gå i seng
sinilerpoq IV = sinip LIR <telic> : falde i søvn
sinimisaarpoq IV = sinip MISAAR : blunde, døse
sinippoq IV = sinip : sove
sinissaaleqivoq IV = sinik SSAQ ILIQI : ligge søvnløs, mangle søvn
sinissaaruppoq IV = sinissaarup : ligge søvnløs
sinissaat N <substance> : sovemiddel
sinitsiarpoq IV = sinip TSIAR : tage en lur, sove lidt
sinitsippaa TV = sinip TIP : få til at sove, lade sove, bedøve [formal]
    : lægge til at sove if D(Obj "meeraq"|"naalungiarsuk")
    : bedøve if D(Subj "nakorsaq")
    : bedøve if S(In/passive)
sinittarfik N = sinip TAR VIK <place> : soveværelse
sinittoq N = sinip TUQ : sovende [adj]
sinnakilaarpoq IV = sinnakilaar : mangle søvn
sinnakilliorpoq IV = sinnakillior : få for lidt søvn
sinnakippoq IV = sinnakip : sove lidt
sinnarippoq IV = sinnarip : sove godt
sinnarliorneq N = sinnarlior NIQ <illness> : søvnbesvær [mass]
sinnarliorpoq IV = sinnarlior : sove dårligt
sinnartooq N pl=sinnartuut <hum> : syvsover
sinnartoorpoq IV = sinnartoor <telic> : sove over sig
sinnartuvoq IV = sinnartu : sove længe
sinnassaat N : vuggevise, sovemiddel
sinnattoq N <abstract> : drøm
sinnattoraa TV = sinnattoq GE : drømme [Obj=om]
sinnattorpoq IV = sinnattor <say> : drømme [Ins=om]
sinnattuaqivoq IV = sinnattuaqi : drømme [Ins=om], fantasere [Ins=om]
sinnattugaq N pl=sinnattukkat <abstract> : drøm
sinneq N pl=sinnerit : rest [Poss=af], overskud
    : restgæld [sg mass], restbeløb [sg] if D(Poss "akiitsoq"){drop}
    : øvrig [adj], resterende [adj] if S(Attrib)
    : restbeløb [sg], rest [sg] if S(Root 3PlPoss|3SgPoss) !D(Poss)
    : resterende del [sg def Poss=af], rest [sg Poss=af] if S(Official) D(Poss)
sinneqarpoq IV = sinneq QAR : være over [Ins=∅], have til overs [Ins=∅]
sinneqartippaa TV = sinneq QAR TIP : få tilovers, levne
sinneqartoorneq N = sinneq QAR TUUR NIQ <money> : overskud
sinneqartoorpoq IV = sinneq QAR TUUR : have overskud [Ins=på]
sinneqartoorut N = sinneq QAR TUUR UTE <money> : overskud [sg Ins=på]
sinneqartooruteqarpoq IV = sinneq QAR TUUR UTE QAR : have overskud [Ins=på]
    : have et overskud [Ins=på] if D(Ins)
sinnequt N = sinner QUTE : tilskud, overskud
sinnerlugit Post = sinner V Cont 3PlO : over, mere end, på vegne af
    : over, mere end if GD(Num|Digits)
    : over, mere end if D(Num|Digits|<unit>|<time>|<money>)
    : på vegne af if D(<hum>|<org>)
sinnerlugu Post = sinner V Cont 3SgO : på vegne af, over, mere end
    : over if D("kiilu"|"tonsi"|"meteri"|"procenti")
    : over if D(<unit>|<time>|<money>|Num)
sinnerlunga Adv = sinner V Cont 1SgO : på mine vegne
sinnerlusi Adv = sinner V Cont 2PlO : på jeres vegne
sinnerluta Adv = sinner V Cont 1PlO : på vores vegne
sinnerpaa TV htr=sinniivoq = sinner : overstige, overskride, repræsentere
    : repræsentere if D(Obj <hum>|<org>)
sinnerseraapput IV = sinnerseraap : skiftes, afløse hinanden
sinneruppaa TV = sinner UTE : få tilovers
sinneruppoq IV = sinnerup : være tilbage [Abl=af], være til overs
sinnerutippaa TV = sinnerup TIP : have tilovers, levne
sinneruttoq N = sinnerup TUQ : resterende [adj]
sinngagaa TV htr=sinngaginnippoq = sinnga GE : misunde, være misundelig [Obj=på]
sinnganarpoq IV = sinnganar : søvnig [adj]
sinnganeq N = sinnga NIQ <abstract> : misundelse [mass], jalousi [mass]
sinngappaa TV = sinnga UTE : misunde
sinngavoq IV = sinnga : misundelig [adj Trm=på], jaloux [adj Trm=på]
sinngorpoq IV = sinngor : rødmosset [adj]
sinngorullerpoq IV = sinngoruller <telic> : rødme
sinngusaannaavoq IV = sinngusaannaa : være i nattøj
sinngusarpoq IV = sinngusar : halvsove
sinnguseq N <clothing> : nattøj [mass sg], natkjole
sinngusit N plural = sinngut <clothing> : nattøj [sg mass], pyjamas [sg]
sinniisi N = sinner HTR TE <hum> : stedfortræder [Poss=for], repræsentant [Poss=for], suppleant [Poss=for]
sinniisoq N = sinner HTR TUQ <hum> : repræsentant [Poss=for Trm=for], stedfortræder [Poss=for], suppleant [Poss=for]
    : suppleant [Poss=for Trm=for], stedfortræder [Poss=for] if H("aggersarpaa")
sinniisoqarfik N = sinner HTR TUQ QAR VIK <org> : repræsentation
sinniisoqarneq N = sinner HTR TUQ QAR NIQ <abstract> : repræsentation
sinniisoqarpoq IV = sinner HTR TUQ QAR : være repræsenteret [Ins=af], lade sig repræsentere [Ins=af formal]
sinniisoqarsinnaatitaaneq N = sinner HTR TUQ QAR SINNAA TITAA NIQ <law> : *ret til repræsentation, partsrepræsentation [mass formal]
sinniisoqartarneq N = sinner HTR TUQ QAR TAR NIQ <act> : repræsentation
sinniisoraa TV = sinner HTR TUQ GE : være repræsenteret [Obj=af]
sinniisorisaq N = sinner HTR TUQ GE TAQ <hum> : repræsentant
sinniisussaavoq IV = sinner HTR TUQ SSAQ U : være suppleant [Trm=for], være stedfortræder [Trm=for]
sinniisussaq N = sinner HTR TUQ SSAQ <hum> : suppleant, stedfortræder
sinniisuuffigaa TV = sinner HTR TUQ U VIK GE : repræsentere
sinniisuutitaq N = sinner HTR TUQ U TIP TAQ <hum> : repræsentant [Poss=for]
sinniisuutitaqarfik N = sinner HTR TUQ U TIP TAQ QAR VIK <org> : repræsentation
sinniisuutitaqarpoq IV = sinner HTR TUQ U TIP TAQ QAR : repræsenteret [adj Lok=i]
sinniisuuvoq IV = sinner HTR TUQ U : repræsentere [Trm=∅]
    : være stedfortræder [Trm=for], være suppleant [Trm=for] if D(Trm <hum> Sg)
sinniivoq IV = sinner HTR : overskride [Ins=∅]
sinnikoq N pl=sinnikut <substance> : rest [Poss=af]
sinnilaaginnarlugit Post = sinner LAAR A INNAR V Cont 3PlO : lidt over, godt
sinnilik N pl=sinnillit = sinneq LIK : godt [adv], over [prep]
siooragaa TV = sioorage : frygte
siooranarpoq IV = sioora NAR : truende [adj], skræmmende [adj]
sioorasaarineq N = sioorasaar HTR NIQ <act> : trussel
sioorasaarpaa TV htr=sioorasaarivoq = sioorasaar : true [Ins=med]
sioorasaarut N = sioorasaar UTE <act> : trussel
siooravoq IV = sioora : frygte [Ins=∅], ængstelig [adj]
sioqqiuppoq IV = sioqqiup <move> : komme lige imod
sioqqullugit Post = sioqqup V Cont 3PlO : før, forud for, inden
sioqqullugu Post = sioqqup V Cont 3SgO : før, forud for, inden
sioqquppaa TV = sioqqup : komme før, gå forud for
sioqqutilaarlugu Post : kort før
sioqqutitsiarlugu Post : kort før
sioqqutsilluni Adv = sioqqup HTR V Cont 4Sg <time> : på forhånd, i forvejen
    : i forvejen if D(Ins <time>){prep=∅}
sioqqutsisumik Adv = sioqqup HTR TUQ N Ins Sg : på forhånd, i god tid
sioqqutsivoq IV = sioqqup HTR : være tidligt ude, komme i forkøbet
sioraani Post = sioraq N Lok Sg 3SgPoss : foran, ud for
sioraanut Post = sioraq N Trm Sg 3SgPoss : hen foran, foran
sioraasat N plural = sioraasaq <food> : sukker [sg mass]
sioraatigut Post = sioraq N Via Sg 3SgPoss : foran, forbi
sioraq N pl=sioqqat <substance> : sand [sg mass]
siorarleq N : yderste [adj], forreste [adj]
siorarsiorfik N = sioraq SIUR VIK <place> : sandgrav, grusgrav
siorarsiorpoq IV = sioraq SIUR : indvinde sand
siorartigaq N <tool> : sandpapir [mass]
siorasaarisoq N = siorasaar HTR TUQ : truende [adj]
siorasaarpaa TV htr=siorasaarivoq = siorasaar : true [Ins=med]
siorasaarut N = siorasaar UTE <act> : trussel
siorleq N : forreste [adj]
siorna Adv <time> <past> : sidste år, i fjor
siornaaginnaq Adv <time> <past> : så sent som i forfjor
siornaak Adv <time> <past> : i forfjor
siornaammat Adv <time> <past> : sidste år
siornagut Post : før, forud for
    : tidligere [adv], før [adv] if !D(Obj|Poss)
siornali Adv <time> : siden sidste år, allerede sidste år
siornamit Adv <time> : fra sidste år, end sidste år
siornamut Adv <time> : i forhold til sidste år, sidste år
siornani Post = siuneq N Lok Sg 3SgPoss : foran, før
    : ovenfor [adv], tidligere [adv] if !D(Obj|Poss)
siornarniit Adv : end sidste år, siden sidste år
siornarnisaq N pl=siornarnitsat : sidste års [adj]
siornarnit Adv <time> : end sidste år, fra sidste år
    : fra sidste år, i forhold til sidste år if H("allannguuteqanngilaq"|"allanngorpoq"|"qaffappoq"|"apparpoq"|"qaffariarpoq"|"appariarpoq")
siornatigornit Adv : end tidligere
siornatigut Adv <time> <past> : tidligere, før
siornatigut Post = siuneq N Via Sg 3SgPoss : før, forud for
    : tidligere [adv], før [adv] if !D(Obj|Poss)
siornatigutut Adv <time> : som før, som tidligere
siornatungaani Post : før, forud for
siornatungaatigut Post : før, forud for
siornatunginnguani Post : lige før, kort før
siornatut Adv <time> : som sidste år
siornerpaa TV = siorner <move> : komme ind [Obj=foran]
siornga Adv <time> <past> : sidste år
siorngerpaa TV = siornger <move> : komme ind [Obj=foran]
siorsuk N : susen [mass], brusen [mass]
siorsulavoq IV = siorsula : suse, hvisle
siorsunneq N = siorsup NIQ : susen [mass], brusen [mass]
siorsuppoq IV = siorsup : suse, bruse
