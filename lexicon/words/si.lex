# Words from 'si'. Model-labelled; the format is in docs/lexicon.md.

siaarpaa TV = siaar : brede ud, folde ud
siallerpoq IV = sialler <weather> : regne
    : regnfuld [adj] if D(Subj "sila")
siallersuarpoq IV = siallersuar <weather> : styrtregne, regne kraftigt
sialualaaq N <weather> : støvregn [mass]
sialuk N pl=sialuit <weather> : regn [mass]
sialussiut N = sialuk SIUT <clothing> : regnjakke, regntøj [sg mass]
    : regntøj [sg mass] if S(Pl)
siamasippoq IV = siamasip : spredt [adj], bred [adj]
siammaappoq IV = siammaap : sprede sig, brede sig
siammarpaa TV htr=siammaavoq = siammar : sprede, udbrede
siammarpoq IV = siammar : sprede sig [Trm=til], brede sig [Trm=til]
siammarterineq N = siammarter HTR NIQ <act> : spredning [Ins=af], udbredelse [Ins=af], formidling [Ins=af]
siammarterpaa TV htr=siammarterivoq = siammarter : sprede, udbrede, dele
    : dele [Via=via Lok=på] if S(Imp)
    : dele, sprede, formidle if D(Obj <text>)
siammasippoq IV = siammasip : spredt [adj], udbredt [adj], bred [adj]
siammasissoq N = siammasip TUQ : bred [adj], spredt [adj]
sianeq N <tool> : klokke
sianerfigaa TV = sianer VIK GE <telic> : ringe [Obj=til Trm=på]
sianerpoq IV = sianer <telic> : ringe [Trm=til Via=på]
sianigaa TV = sianige <say> : være opmærksom [Obj=på], passe [Obj=på]
    : lægge mærke [Obj=til], ane if S(NNGIT|ContNeg)
    : passe [Obj=på] if S(Imp)
sianiinaarpaa TV = sianiinaar : narre, snyde
sianiippoq IV = sianiip : dum [adj]
sianiitsoq N = sianiip TUQ : dum [adj]
sianisooq N pl=sianisuut : klog [adj]
sianisuuvoq IV = sianisuu : klog [adj]
sianiut N <body> : nerve
sianivoq IV = siani : opmærksom [adj], fornemme
    : ringe [Trm=til] if S(SSA|NIAR 1Sg|2Sg|1Pl)
siappaa TV htr=siatsivoq = siap : stege
    : bage if D(Obj "kaagi"|"iffiaq"|"kaagiaraq")
siaruaappoq IV = siaruaap : sprede sig [Trm=til], brede sig [Trm=til]
siaruaassimaneq N = siaruaap SIMA NIQ <abstract> : udbredelse
siaruarneq N = siaruar NIQ <event> : spredning, udbredelse
siaruarpoq IV = siaruar : sprede sig, brede sig
siaruarterpaa TV htr=siaruarterivoq = siaruarter : sprede, udbrede
siataq N = siap TAQ <food> : steg, stegt [adj]
siatsivik N <tool> : stegepande
siffiaq N <body> : hofte
siggarpoq IV = siggar : fløjte
siggartaat N <tool> : fløjte, sirene
siggippoq IV = siggip <telic> : revne, sprække
sigguk N pl=sigguit <body> : næb, snude
signali N loan = signal <abstract> : signal
siiliki N <substance> : silke [mass]
siinuppi N <food> : sennep [mass]
siippaa TV = siip : flænge, skære op
siissartoq N <tool> : lynlås
siittartoq N <tool> : lynlås
sikaavaraq N pl=sikaavaqqat <substance> : cerut
sikaavik N <tool> : skab
sikalaarpaa TV = sikalaar : riste
sikaratsi N <substance> : cigaret
sikaritsi N <substance> : cigaret
sikatsi N <substance> : cigaret
sikippoq IV = sikip : bukke, bøje hovedet
sikisarpoq IV = sikisar : nikke
sikkerpoq IV = sikker : springe ud, blomstre
sikkilerpoq IV = sikkiler <move> : cykle [Via=på/ad]
sikkili N <vehicle> : cykel [at=på]
sikoqarneq N = siku QAR NIQ <weather> : isforhold [pl]
sikorsuit N plural = siku SUAQ <substance> : storis [sg def], drivis [sg mass]
sikringi N loan = sikring <tool> : sikring
siku N <substance> : is [mass at=på], havis [mass]
sikuaq N <substance> : tyndis [mass], nyis [mass]
sikuerpoq IV = sikuer : blive isfri
sikueruppoq IV = siku IRUTE : blive isfri
sikuiuitsoq N <place> : ishav
sikulaat N plural <food> : is
sikunti N <unit> <time> : sekund
sikusiorneq N = siku SIUR NIQ <act> : issejlads
sikusiorpoq IV = siku SIUR : sejle i is
sikusiut N = siku SIUT <vehicle> : isbryder
sikutorpoq IV = siku TUR : spise is
sikuuvoq IV = siku U : isdækket [adj]
sikuvoq IV = siku : fryse til
sila N <weather> : vejr [def]
    : forstand if D(Poss <hum>)
    : forstand if S(1SgPoss|2SgPoss|4SgPoss)
    : klima, vejr [def] if H("allanngorneq"|"avatangiiseq")
    : vejr [def], klima if H("allanngorpoq")
silaannakkut Adv = sila INNAQ N Via Sg : med fly, gennem luften, ad luftvejen
silaannaluppoq IV = silaannaq LUP <weather> : være dårlig luft
silaannaq N = sila INNAQ <substance> : luft [mass], atmosfære
silaannarik N <substance> : frisk luft [mass]
silaannarissaat N = silaannarissar UTE <tool> : ventilation, ventilator
silaannarissarneq N = silaannarissar NIQ <act> : ventilation [mass], udluftning
silaannarissarpaa TV htr=silaannarissaavoq = silaannarissar : udlufte, ventilere
silaannarissarpoq IV = silaannarissar : trække frisk luft
silaannarsuaq N = sila INNAQ SUAQ <place> : verdensrum [def], atmosfære [def]
silaaruppoq IV = sila IRUTE : miste bevidstheden, miste forstanden
silagik N <weather> : godt vejr
silagippoq IV = sila GIP <weather> : være godt vejr
silagissiorpoq IV = silagissior : have godt vejr
silagissivoq IV = silagissi <weather> <telic> : blive godt vejr, klare op
silaluppoq IV = sila LUP <weather> : være dårligt vejr
silami Adv = sila N Lok Sg <place> : ude, udenfor, udendørs
silammukaarpoq IV = silammukaar <move> : tage ud, sejle ud ad fjorden
silammukarpoq IV = silammukar <move> : tage ud, sejle ud ad fjorden
silammut Adv = silate N Trm Sg <place> : ud, udenfor
silamut Adv = sila N Trm Sg <place> : ud, udenfor
silapillerpoq IV = silapiller <weather> <telic> : blive dårligt vejr
silapiluk N = sila PILUK <weather> : uvejr [mass], dårligt vejr [mass]
silaqqippoq IV = silaqqip <weather> : være dejligt vejr
silaqqissivoq IV = silaqqissi <weather> <telic> : klare op, blive bedre vejr
silarleq N pl=silarliit : ydre [adj], forstue
silarlerpoq IV = silarler <weather> : blive dårligt vejr
silarluk N <weather> : dårligt vejr, uvejr
silarlunneq N = silarlup NIQ <weather> : dårligt vejr [mass]
silarluppoq IV = silarlup <weather> : være dårligt vejr
silarsuaq N = sila SUAQ <place> : verden
silasiooq N <hum> : meteorolog
silasiorfik N = sila SIUR VIK <building> : vejrstation [at=på]
silasiortoq N = sila SIUR TUQ <hum> : meteorolog
silassaq N = sila SSAQ <weather> : vejrudsigt
silassorippoq IV = silassorip : klog [adj], intelligent [adj], begavet [adj]
silassorissuusiaq N = silassorip TUQ UTE LIAQ <tool> : kunstig intelligens [mass]
silataani Post = silate N Lok Sg 3SgPoss : uden for
    : udenfor [adv] if !D(Obj|Poss)
silataanit Post = silate N Abl Sg 3SgPoss : udefra, fra ydersiden af
silataanni Post = silate N Lok Sg 3PlPoss : uden for
silataanut Post = silate N Trm Sg 3SgPoss : uden for, ud af
silate N <place> : yderside [at=på]
silatooq N pl=silatuut : klog [adj]
silattorpoq IV = silattor : komme til fornuft, blive klar over det
silatusaarneq N = silatusaar NIQ <abstract> : omtanke [mass], fornuft [mass]
silatusaarpoq IV = silatusaar : fornuftig [adj], handle klogt
silatusaartoq N = silatusaar TUQ : fornuftig [adj], ansvarlig [adj]
silatuvoq IV = silatu : klog [adj], fornuftig [adj]
silikone N loan = silikone <substance> : silikone [mass]
silippoq IV = silip : bred [adj], tyk [adj]
silissuseq N = silip SSUSIQ <abstract> : bredde
silissuseqarpoq IV = silip SSUSIQ QAR : have en bredde [Ins=på]
silivaa TV = sili : slibe
silke N loan = silke <substance> : silke [mass]
sillimaffigaa TV = sillima VIK GE <say> : være forberedt [Obj=på], tage højde [Obj=for]
sillimaneq N = sillima NIQ <abstract> : beredskab, sikkerhed [mass]
sillimaniarneq N = sillima NIAR NIQ <abstract> : sikkerhed [mass], beredskab
sillimavoq IV = sillima : forberedt [adj Trm=på], være på vagt
sillimmarpoq IV = sillimmar : forberede sig [Trm=på]
sillimmaserpaa TV htr=sillimmasiivoq = sillimmat LIR : forsikre
sillimmaserpoq IV = sillimmat LIR : forsikre sig
sillimmasigaq N pl=sillimmasikkat = sillimmat LIR TAQ <hum> : forsikret [adj]
sillimmasiineq N = sillimmat LIR HTR NIQ <abstract> : forsikring [Trm=mod/for Ins=af]
sillimmasiisarfik N = sillimmat LIR HTR TAR VIK <org> : forsikringsselskab
sillimmasiisarneq N = sillimmat LIR HTR TAR NIQ <abstract> : forsikring, forsikringsvirksomhed
sillimmasiisoq N = sillimmat LIR HTR TUQ <org> : forsikringsgiver
sillimmasiissut N = sillimmat LIR HTR UTE <money> : forsikring
sillimmat N <money> : reserve, forsikring
sillimmatissaq N = sillimmat SSAQ : reserve, reservedel
silu N <animal> : ådsel
siluttorpoq IV = siluttor : banke sneen af sig
simerneq N = simer NIQ : plet
simerpaa TV = simer : trænge ind [Obj=i], præge
simerpoq IV = simer : plettet [adj]
simersiaq N <food> : syltetøj [sg mass], marmelade [sg mass]
simik N pl=simiit : prop
simippaa TV = simip : tilstoppe, lukke
simkorti N loan = simkort <tool> : simkort
sinaakkuserpaa TV htr=sinaakkusiivoq = sinaakkut LIR : sætte rammer [Obj=for], indramme
sinaakkusiussaq N = sinaakkut LIUTE TAQ <abstract> : ramme
sinaakkut N <abstract> : ramme [Trm=for Poss=for]
sinaakkutissaq N = sinaakkut SSAQ <abstract> : ramme [Trm=for Poss=for], rammebetingelse
sinaani Post = sinaaq N Lok Sg 3SgPoss : ved kanten af, ved
sinaaq N <place> : kant [at=ved], iskant [at=ved], bred [at=ved]
    : bred [at=ved] if D(Poss "taseq"|"kuuk")
    : kant [at=ved] if D(Poss)
sineqat N = sinip QATE <hum> : sovekammerat
sineriak N pl=sinerissat <place> : kyst [at=på/ved Via=langs]
sinerlugit Post : langs
sinerlugu Post : langs
sinerparpoq IV = sinerpar <move> : gå ned til kysten
sinerparterpoq IV = sinerparter <move> : gå ned til kysten
sinersorpoq IV = sinersor <move> : sejle langs kysten
sinersortaat N <vehicle> : kystskib
singerneq N pl=singernerit <body> : vrist
singippaa TV = singip : søsætte
sini N : kant, rand
siniffeeraq N pl=siniffeeqqat = sinip VIK ARAQ <tool> : barneseng, lille seng
siniffik N = sinip VIK <tool> : seng [at=i]
siniffiliorpoq IV = sinip VIK LIUR : rede seng, rede op
sinik N <abstract> : søvn [mass]
sinikkiartorpoq IV = sinip GIARTUR : gå i seng
sinilerpoq IV = sinip LIR <telic> : falde i søvn
sinippoq IV = sinip : sove
sinissaaleqivoq IV = sinik SSAQ ILIQI : ligge søvnløs, mangle søvn
sinissaat N <substance> : sovemiddel
sinitsiarpoq IV = sinip TSIAR : tage en lur, sove lidt
sinittarfik N = sinip TAR VIK <place> : soveværelse
sinnakilaarpoq IV = sinnakilaar : mangle søvn
sinnakilliorpoq IV = sinnakillior : få for lidt søvn
sinnarliorpoq IV = sinnarlior : sove dårligt
sinnartoorpoq IV = sinnartoor <telic> : sove over sig
sinnartuvoq IV = sinnartu : sove længe
sinnattoq N <abstract> : drøm
sinnattoraa TV = sinnattoq GE : drømme [Obj=om]
sinnattorpoq IV = sinnattor <say> : drømme [Ins=om]
sinneq N pl=sinnerit : rest [Poss=af], overskud
    : restgæld [sg mass], restbeløb [sg] if D(Poss "akiitsoq"){drop}
    : øvrig [adj], resterende [adj] if S(Attrib)
    : restbeløb [sg], rest [sg] if S(Root 3PlPoss|3SgPoss) !D(Poss)
sinneqarpoq IV = sinneq QAR : være over [Ins=∅], have til overs [Ins=∅]
sinneqartoorneq N = sinneq QAR TUUR NIQ <money> : overskud
sinneqartoorpoq IV = sinneq QAR TUUR : have overskud [Ins=på]
sinneqartoorut N = sinneq QAR TUUR UTE <money> : overskud [sg Ins=på]
sinneqartooruteqarpoq IV = sinneq QAR TUUR UTE QAR : have overskud [Ins=på]
sinnerlugit Post = sinner V Cont 3PlO : over, mere end, på vegne af
    : over, mere end if GD(Num|Digits)
    : over, mere end if D(Num|Digits|<unit>|<time>|<money>)
    : på vegne af if D(<hum>|<org>)
sinnerlugu Post = sinner V Cont 3SgO : på vegne af, over, mere end
    : over if D(<unit>|<time>|<money>|Num)
sinnerlunga Adv = sinner V Cont 1SgO : på mine vegne
sinnerlusi Adv = sinner V Cont 2PlO : på jeres vegne
sinnerluta Adv = sinner V Cont 1PlO : på vores vegne
sinnerpaa TV htr=sinniivoq = sinner : overstige, overskride, repræsentere
    : repræsentere if D(Obj <hum>|<org>)
sinneruppoq IV = sinnerup : være tilbage [Abl=af], være til overs
sinneruttoq N = sinnerup TUQ : resterende [adj]
sinnganarpoq IV = sinnganar : søvnig [adj]
sinngavoq IV = sinnga : misundelig [adj Trm=på], jaloux [adj Trm=på]
sinngorullerpoq IV = sinngoruller <telic> : rødme
sinngusarpoq IV = sinngusar : halvsove
sinngusit N plural = sinngut <clothing> : nattøj [sg mass], pyjamas [sg]
sinniisoq N = sinner HTR TUQ <hum> : repræsentant [Poss=for Trm=for], stedfortræder [Poss=for], suppleant [Poss=for]
sinniisoqarfik N = sinner HTR TUQ QAR VIK <org> : repræsentation
sinniisoqarneq N = sinner HTR TUQ QAR NIQ <abstract> : repræsentation
sinniisoqarpoq IV = sinner HTR TUQ QAR : være repræsenteret [Ins=af]
sinniisoqarsinnaatitaaneq N = sinner HTR TUQ QAR SINNAA TITAA NIQ <law> : *ret til repræsentation, partsrepræsentation
sinniisoqartarneq N = sinner HTR TUQ QAR TAR NIQ <act> : repræsentation
sinniisussaq N = sinner HTR TUQ SSAQ <hum> : suppleant, stedfortræder
sinniisuuffigaa TV = sinner HTR TUQ U VIK GE : repræsentere
sinniisuutitaq N = sinner HTR TUQ U TIP TAQ <hum> : repræsentant [Poss=for]
sinniisuutitaqarfik N = sinner HTR TUQ U TIP TAQ QAR VIK <org> : repræsentation
sinniisuutitaqarpoq IV = sinner HTR TUQ U TIP TAQ QAR : repræsenteret [adj Lok=i]
sinniisuuvoq IV = sinner HTR TUQ U : repræsentere [Trm=∅]
sinniivoq IV = sinner HTR : overskride [Ins=∅]
sinnikoq N pl=sinnikut <substance> : rest [Poss=af]
sinnilik N pl=sinnillit = sinneq LIK : godt [adv], over [prep]
siooragaa TV = sioorage : frygte
siooranarpoq IV = sioora NAR : truende [adj], skræmmende [adj]
sioorasaarineq N = sioorasaar HTR NIQ <act> : trussel
sioorasaarpaa TV htr=sioorasaarivoq = sioorasaar : true [Ins=med]
sioorasaarut N = sioorasaar UTE <act> : trussel
siooravoq IV = sioora : frygte [Ins=∅], ængstelig [adj]
sioqqullugit Post = sioqqup V Cont 3PlO : før, forud for, inden
sioqqullugu Post = sioqqup V Cont 3SgO : før, forud for, inden
sioqquppaa TV = sioqqup : komme før, gå forud for
sioqqutilaarlugu Post : kort før
sioqqutitsiarlugu Post : kort før
sioqqutsisumik Adv = sioqqup HTR TUQ N Ins Sg : på forhånd, i god tid
sioqqutsivoq IV = sioqqup HTR : være tidligt ude, komme i forkøbet
sioraani Post = sioraq N Lok Sg 3SgPoss : foran, ud for
sioraanut Post = sioraq N Trm Sg 3SgPoss : hen foran, foran
sioraasat N plural = sioraasaq <food> : sukker [sg mass]
sioraq N pl=sioqqat <substance> : sand [sg mass]
siorartigaq N <tool> : sandpapir [mass]
siorasaarisoq N = siorasaar HTR TUQ : truende [adj]
siorasaarpaa TV htr=siorasaarivoq = siorasaar : true [Ins=med]
siorasaarut N = siorasaar UTE <act> : trussel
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
siornatigornit Adv : end tidligere
siornatigut Adv <time> <past> : tidligere, før
siornatigut Post = siuneq N Via Sg 3SgPoss : før, forud for
    : tidligere [adv], før [adv] if !D(Obj|Poss)
siornatigutut Adv <time> : som før, som tidligere
siornatungaani Post : før, forud for
siornatungaatigut Post : før, forud for
siornatunginnguani Post : lige før, kort før
siornatut Adv <time> : som sidste år
siornga Adv <time> <past> : sidste år
sipaagaq N pl=sipaakkat = sipaar TAQ <money> : opsparing [sg], besparelse
sipaarneq N = sipaar NIQ <act> : besparelse, opsparing
sipaarniarneq N = sipaar NIAR NIQ <act> : besparelse
sipaarniut N = sipaar NIUTE <money> : besparelse
sipaarniuteqarneq N = sipaar NIUTE QAR NIQ <act> : besparelse
sipaarpaa TV = sipaar : spare, spare [Obj=på]
sipaarpoq IV = sipaar : spare [Ins=∅]
sipaarut N = sipaar UTE <money> : besparelse
sipaaruteqarneq N = sipaar UTE QAR NIQ <act> : besparelse
siparni N <tool> : spand
sipivaa TV = sipi : kløve, spalte
sipporpaa TV htr=sippuivoq = sippor : overskride
sippuineq N = sippor HTR NIQ <act> : overskridelse [Ins=af]
sippuissut N = sippor HTR UTE : overskridelse
sirupi N loan = sirup <food> : sirup [mass]
sisak N <substance> : stål [mass]
sisamanngormat Adv <time> <past> : i torsdags
sisamanngorneq N = sisamat NNGUR NIQ <time> : torsdag
sisamanngornermi Adv = sisamat NNGUR NIQ N Lok Sg <time> : torsdag
sisamanngornikkut Adv <time> : om torsdagen
sisamanngorpat Adv <time> <future> : på torsdag
sisamararterut N <unit> : fjerdedel, kvart
sisappoq IV = sisap : hård [adj]
sisi N <place> : hule, rævegrav
sisimiormioq N <hum> : *borger i Sisimiut
sisooqattaarfik N = sisoor QATTAAR VIK <tool> : rutsjebane [at=på]
sisooqattaarpoq IV = sisoor QATTAAR : rutsje, kælke
sisoorneq N = sisoor NIQ <event> : skred, fjeldskred
sisoorpoq IV = sisoor <move> <telic> : skride, skride ned, glide ned
sisoortoqarpoq IV = sisoor TUQ QAR <weather> <telic> : ske et skred [Exist]
sisoraaserpoq IV = sisoraat LIR <move> : stå på ski, løbe på ski
sisoraat N = sisorar UTE <tool> : ski
sisoraatit N plural = sisoraat <tool> : ski [pl]
sisorariarpoq IV = sisorar GIAR <move> : tage på skitur
sisorarneq N = sisorar NIQ <act> : skiløb [mass]
sisorarpoq IV = sisorar <move> : stå på ski
sisorartarfik N = sisorar TAR VIK <place> : skibakke [at=på]
sisorartartoq N = sisorar TAR TUQ <hum> : skiløber
sissaq N <place> : strand [at=på Via=langs], kyst [at=ved Via=langs]
sissiugaq N pl=sissiukkat <place> : kaj [at=ved], bro
sissuerpaa TV = sissuer : overvåge, holde øje [Obj=med]
sissuerpoq IV = sissuer : holde udkig, årvågen [adj]
sisuvoq IV = sisu <move> : glide ned, rutsje
siu N <place> : forende, forstavn
siuaasaq N <hum> <kin> : forfader
siuani Post = siu N Lok Sg 3SgPoss : foran, forrest i
    : forrest [adv], foran [adv] if !D(Obj|Poss)
siuariaat N = siuar RIAR UTE <event> : fremgang [Ins=på], fremskridt
siuariarfik N = siuar RIAR VIK <abstract> : fremgang
siuariarfiuvoq IV = siuar RIAR VIK U : gå frem, byde på fremgang
siuariarneq N = siuar RIAR NIQ <event> : fremgang [mass], vækst [mass], fremskridt
siuariarpoq IV = siuar RIAR : gå frem [Ins=med], gøre fremskridt
siuariartorneq N = siuar GIARTUR NIQ <event> : vækst [mass], fremgang [mass]
siuariartorpoq IV = siuar GIARTUR : gå fremad, gøre fremskridt, udvikle sig
siuarpoq IV = siuar : gå frem [Ins=med], føre [Ins=med], komme foran
siuarsaaneq N = siuarsar HTR NIQ <act> : fremme [mass Ins=af], udvikling [Ins=af]
siuarsarpaa TV htr=siuarsaavoq = siuarsar : fremme
siuarsimavoq IV = siuar SIMA : udviklet [adj], avanceret [adj]
siuartippaa TV = siuar TIP : fremrykke, fremme
siuleq N pl=siulit <hum> : forgænger, tidligere [adj], foregående [adj]
    : tidligere [adj], foregående [adj] if S(Attrib)
    : forfader if S(Pl 1PlPoss|4PlPoss|1SgPoss)
    : forrige [adj] if S(Root 3SgPoss) !D(Poss)
siuleqqiut N <food> : forret [sg]
siulequt N <text> : forord, indledning
siulersorpaa TV htr=siulersuivoq = siulersor : lede, styre
siulersorti N = siulersor TE <hum> : leder, anfører
siulersuineq N = siulersor HTR NIQ <act> : ledelse
siulersuisoq N = siulersor HTR TUQ <hum> : bestyrelsesmedlem, leder
    : bestyrelse [sg Poss=for] if S(Pl)
siulersuisut N plural = siulersor HTR TUQ <org> : bestyrelse [sg Poss=for]
siulersuisuunerit N plural = siulersor HTR TUQ U NIQ <org> : hovedbestyrelse [sg]
siuliani Adv = siuleq N Lok Sg 3SgPoss : foregående [adj], ovenfor, før [prep]
    : ovenfor if H("taavaa"|"taaneqartoq"|"oqaatigaa"|"eqqaavaa"|"allassimavoq"|"allassimasoq")
siulianit Post = siuleq N Abl Sg 3SgPoss : fra foregående, end foregående
siulianut Post = siuleq N Trm Sg 3SgPoss : til foregående, foran
siuliini Adv = siuleq N Lok Pl 3PlPoss : foregående [adj], ovenfor
siulittaasoq N = siulittar HTR TUQ <hum> <title> : formand [Poss=for Trm=for], forperson [Poss=for Trm=for]
siulittaasoqarfik N = siulittar HTR TUQ QAR VIK <org> : formandskab
siulittaasuuffik N = siulittar HTR TUQ U VIK <time> : formandskab, formandsperiode
siulittaasuuneq N = siulittar HTR TUQ U NIQ <abstract> : formandskab [Trm=for], formandspost [Trm=i]
siulittaasuusimasoq N = siulittar HTR TUQ U SIMA TUQ <hum> : tidligere formand [Poss=for]
siulittaasuuvoq IV = siulittar HTR TUQ U : være formand [Trm=for Lok=for/i]
siulittorpaa TV htr=siulittuivoq = siulittor <say> : forudsige, spå
siulittuut N = siulittor UTE <text> : prognose, forudsigelse
siulleq N pl=siulliit : første [adj]
siullermeerinninneq N = siullermeer HTR NIQ <event> : førstebehandling
siullermeerlunga Adv = siullermeer V Cont 1Sg : for første gang
siullermeerluni Adv = siullermeer V Cont 4Sg : for første gang
siullermeerluta Adv = siullermeer V Cont 1Pl : for første gang
siullermeerlutik Adv = siullermeer V Cont 4Pl : for første gang
siullermeerneq N = siullermeer NIQ <event> : førstebehandling, debut
siullermeerpaa TV = siullermeer : førstebehandle
siullermeerpoq IV = siullermeer : debutere, være med for første gang, ske første gang
siullermeertumik Adv = siullermeer TUQ N Ins Sg : første gang, første [adj]
siullermeerutaasumik Adv = siullermeer UTE U TUQ N Ins Sg : for første gang
siullermernit Adv : end første gang
siullermi Adv = siulleq N Lok Sg : først, i første omgang, i begyndelsen
    : første [adj] if H(N Lok)
siullermik Adv = siulleq N Ins Sg : først, for det første, første gang
    : første [adj] if H(N Ins)
siullerpaamik Adv = siullerpaaq N Ins Sg : for første gang, allerførst
siullerpaaq N : allerførste [adj]
siullerpaavoq IV = siulleq PAK U : være den første
siullertut Adv = siulleq N Aeq Sg : først, som det første
siulliullugu Adv = siulliup V Cont 3SgO : først
siulliulluni Adv = siulleq U V Cont 4Sg : som den første, først
siulliullutik Adv = siulleq U V Cont 4Pl : som de første, først
siulliuppaa TV = siulliup : sætte først, prioritere
siulliuppoq IV = siulliup : komme først, gå forrest
siulliuvoq IV = siulleq U : være den første
siullunneq N = siut LUP NIQ <illness> : mellemørebetændelse [mass], ørepine [mass]
siulluppoq IV = siut LUP : have ondt i ørerne, have ørepine
siummippoq IV = siummip : lytte
siumoorpoq IV = siumoor : ske på forhånd, få forskud
siumoortumik Adv = siumoor TUQ N Ins Sg : på forhånd, forud
siumoorut N = siumoor UTE <money> : forskud
siumorpaa TV = siumor : møde, støde [Obj=på]
siumukarpoq IV = siumukar <move> : gå fremad, gøre fremskridt
siumukkormioq N <hum> : siumutmedlem
siumut Adv = siu N Trm Sg : frem, fremad
    : på forhånd if H("immersorpaa"|"akilerpaa"|"akiliivoq"|"nalunaarutigaa"|"nalunaarsorpaa"|"aalajangerpaa"|"qujavoq"|"kalerrippaa"|"ilisimavaa"|"tiguaa")
    : fremad if H(<move>|"isigaa"|"qiviarpoq"|"ingerlavoq")
    : Siumut [prop] if S(Capital)
siuneq N <place> : forside, retning
siunermini Adv = siuneq N Lok Sg 4SgPoss <place> : foran sig
siunerminni Adv = siuneq N Lok Sg 4PlPoss <place> : foran sig
siunersioqatigaa TV = siunersior QATE GE : rådføre sig [Obj=med]
siunersioqatigiit N plural = siunersior QATE GIIT <org> : råd [sg et]
siunersiorpaa TV htr=siunersiuivoq = siunersior : rådføre sig [Obj=med], konsultere
siunersiuineq N = siunersior HTR NIQ <act> : samråd, konsultation
siunertaasoq N = siunertaq U TUQ <abstract> : formål [Trm=med]
siunertaavoq IV = siunertaq U : være formålet [Lok=med], være meningen [Lok=med], være hensigten [Lok=med]
siunertaq N <abstract> : formål [Poss=med], hensigt [Poss=med], mål
siunertaqarpoq IV = siunertaq QAR : have til formål [Ins=∅]
siunertaraa TV = siunertaq GE <say> : have til formål, have som mål, sigte [Obj=mod]
siunertaralugit Post = siunertaq GE V Cont 3PlO : med henblik på
siunertaralugu Post = siunertaq GE V Cont 3SgO : med henblik på
siunertarineqarpoq IV = siunertaq GE NIQ QAR : være formålet [Lok=med], være hensigten [Lok=med], være meningen [Lok=med]
siunertarisaq N = siunertaq GE TAQ <abstract> : formål, hensigt
siuninni Adv = siuneq N Lok Sg 1SgPoss <place> : foran mig
siunissami Adv = siuneq SSAQ N Lok Sg <time> <future> : i fremtiden, fremover
    : fremtidig [adj] if H(Cat/N)
siunissamut Adv = siuneq SSAQ N Trm Sg <time> : for fremtiden, fremadrettet
    : langsigtet [adj], fremtidig [adj] if H(Cat/N)
siunissaq N = siuneq SSAQ <time> : fremtid [def]
siunitsinni Adv = siuneq N Lok Sg 1PlPoss <place> : foran os
siunnerfeqarpoq IV = siunnerfik QAR : sigte [Ins=mod], have som mål [Ins=∅]
siunnerfigaa TV = siunnerfik GE : sigte [Obj=mod], have som mål
    : lægge op til if D(Reported|Clause)
siunnerfik N <abstract> : mål, målsætning, hensigt
siunnerfilimmik Adv = siunnerfik LIK N Ins Sg : målrettet
siunnerfiuvoq IV = siunnerfik U : være målet, være hensigten
siunnersorpaa TV htr=siunnersuivoq = siunnersor : rådgive [Ins=om], råde [Ins=til], vejlede [Ins=om]
    : råde [Ins=til Trm=til] if D(Clause In/QQU)
siunnersortaaneq N <hum> : chefkonsulent, chefrådgiver
siunnersorti N = siunnersor TE <hum> <title> : rådgiver, konsulent
siunnersuineq N = siunnersor HTR NIQ <act> : rådgivning [Ins=om], vejledning
siunnersuisarfik N = siunnersor HTR TAR VIK <org> : rådgivningscenter, rådgivning
siunnersuisartoq N = siunnersor HTR TAR TUQ <hum> : rådgiver, vejleder
siunnersuisartuuvoq IV = siunnersor HTR TAR TUQ U : rådgive [Ins=om]
siunnersuisooqatigiit N plural = siunnersor HTR TUQ U QATE GIIT <org> : råd [sg et]
siunnersuisoq N = siunnersor HTR TUQ <hum> : rådgiver
siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : råd [sg et]
siunnersuusiaq N = siunnersor UTE LIAQ <text> : forslag [Trm=til Ins=om]
siunnersuusiorpoq IV = siunnersor UTE LIUR : udarbejde forslag [Ins=om]
siunnersuut N = siunnersor UTE <text> : forslag [Trm=til Ins=om], råd
    : lovforslag if D("inatsit" Aeq){drop}
    : råd [et Trm=om Ins=om] if D(Poss "nakorsaq"|<kin>)
siunnersuutaavoq IV = siunnersor UTE U : foreslå [pass], være et forslag
siunnersuuteqarneq N = siunnersor UTE QAR NIQ <act> : forslag [Ins=om]
siunnersuuteqarpoq IV = siunnersor UTE QAR <say> : foreslå [Ins=∅], stille forslag [Ins=om]
siunnersuuteqartoq N = siunnersor UTE QAR TUQ <hum> : forslagsstiller
siunnersuutigaa TV = siunnersor UTE GE <say> : foreslå, anbefale
siunnersuutigineqartoq N = siunnersor UTE GE NIQ QAR TUQ : foreslået [adj], forslag
siunniuppaa TV htr=siunniussivoq = siunniup <say> : planlægge, lægge op [Obj=til], sætte som mål
siunniussaq N = siunniup TAQ <abstract> : mål, målsætning
siuserivoq IV = siuseri : have ondt i ørerne
siusinaarpoq IV = siusinaar : tidlig [adj], førtidig [adj]
siusinaartumik Adv = siusinaar TUQ N Ins Sg <time> : tidligt
    : tidlig [adj] if H(N)
siusinnerpaamik Adv = siusip NIRPAAQ N Ins Sg <time> : tidligst
siusinnerusoq N = siusip NIRU TUQ : tidligere [adj]
siusinnerusukkut Adv = siusip NIRU TUQ N Via Sg <time> <past> : tidligere
siusippoq IV = siusip : tidlig [adj]
siusissukkut Adv = siusip TUQ N Via Sg <time> : tidligt
siusissumik Adv = siusip TUQ N Ins Sg <time> : tidligt
siussarluttoq N <hum> : tunghør [adj]
siut N pl=siutit <body> : øre
siutaarsivoq IV = siutaarsi : fryse om ørerne
siutequt N <tool> : høretelefon, høreapparat, ørevarmer
siuteroq N pl=siuteqqut <animal> : snegl
siuttoq N <hum> : leder, anfører, førende [adj]
    : førende [adj] if S(Attrib)
siuttoralugu Post = siuttoq GE V Cont 3SgO : under ledelse af, anført af
siuttuuffigaa TV = siuttoq U VIK GE : lede, stå i spidsen [Obj=for]
siuttuuvoq IV = siuttoq U : føre, førende [adj], stå i spidsen [Trm=for]
    : stå i spidsen [Trm=for] if D(Trm)
sivikillivaa TV = sivikilli : forkorte
sivikillivoq IV = sivikilli : blive kortere
sivikinnerpaamik Adv = sivikip NIRPAAQ N Ins Sg <focus> : mindst, minimum
sivikinnerusoq N = sivikip NIRU TUQ : kortere [adj]
sivikippoq IV = sivikip : kort [adj], kortvarig [adj]
sivikitsoq N = sivikip TUQ : kort [adj], kortvarig [adj]
sivikitsuinnarmik Adv = sivikip TUQ INNAQ N Ins Sg <time> : kun kort tid, ganske kort
sivikitsumik Adv = sivikip TUQ N Ins Sg <time> : kortvarigt, kort
sivingajaaq N <place> : skråning [at=på]
sivinganeq N = sivinga NIQ <place> : skråning [at=på]
sivingarneq N <place> : skråning [at=på]
sivingavoq IV = sivinga : skråne, skrå [adj]
sivisooq N pl=sivisuut : lang [adj], langvarig [adj]
sivisoorsuarmik Adv = sivisooq SUAQ N Ins Sg <time> : meget længe
sivisoorujussuarmik Adv = sivisooq RUJUK SUAQ N Ins Sg <time> : meget længe
sivisujaamik Adv <time> : ret længe, et godt stykke tid
sivisujaaq N : ret lang [adj]
sivisunerpaamik Adv = sivisu NIRPAAQ N Ins Sg <focus> : højst, længst
sivisunerusoq N = sivisu NIRU TUQ : længere [adj]
sivisunerusumik Adv = sivisu NIRU TUQ N Ins Sg <time> : længere, i længere tid
sivisussuseq N = sivisu SSUSIQ <abstract> : varighed, længde
sivisussuseqarpoq IV = sivisu SSUSIQ QAR : vare [Ins=∅]
sivisussusilerpaa TV = sivisu SSUSIQ LIR : tidsbegrænse
sivisussusilik N pl=sivisussusillit = sivisu SSUSIQ LIK : på [prep Ins=∅], af en varighed på [prep Ins=∅]
sivisutigisumik Adv = sivisu TIGE TUQ N Ins Sg <time> : så længe
sivisuumik Adv = sivisooq N Ins Sg <time> : længe, i lang tid
    : lang [adj], langvarig [adj] if H(N Ins)
sivisuvoq IV = sivisu : lang [adj], vare længe, tage lang tid
sivitsorpaa TV htr=sivitsuivoq = sivitsor <telic> : forlænge [Ins=med Trm=til]
sivitsorpoq IV = sivitsor : trække ud
sivitsortumi Adv = sivitsor TUQ N Lok Sg <time> : længe, i lang tid
sivitsuineq N = sivitsor HTR NIQ <act> : forlængelse [Ins=af]
sivitsulooruppaa TV = sivitsuloorup : trække i langdrag, forhale
sivitsunngitsoq Adv <time> : snart, inden længe
