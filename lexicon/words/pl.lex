# Words from 'pl'. Model-labelled; the format is in docs/lexicon.md.

plakati N loan = plakat <text> : plakat
planeti N loan = planet <place> : planet
plasteri N loan = plaster <tool> : plaster
plasti N loan = plast <substance> : plast [mass]
plastikki N loan = plastik <substance> : plastik [mass], plast [mass]
plastikpose N loan = plastikpose <tool> : plastikpose
platformi N loan = platform <tool> : platform [at=på]
platini N loan = platin <substance> : platin [mass]
playstationerpoq IV = playstationer : spille PlayStation
playstationi N loan = playstation <tool> : PlayStation
plejehjemmi N loan = plejehjem <building> : plejehjem [at=på]
plugini N loan = plugin <text> : plugin
plussi N loan = plus : plus [n]
podcasterpoq IV = podcaster : lave podcast
podcasti N loan = podcast <text> : podcast
pointi N loan = point <unit> : point [et]
pointinnappoq IV = point NNAP <telic> : få point, score point
pokali N loan = pokal <tool> : pokal
pokalinnanniunneq N = pokal NNAP NIUTE NIQ <event> : pokalturnering
pokererpoq IV = pokerer : spille poker
pokeri N loan = poker <act> : poker [mass]
polio N loan = polio <illness> : polio [mass]
politeeq N <hum> <title> : politibetjent, betjent
    : politi [sg def] if S(Pl) !D(Num)
politeeqarfik N = politeeq QAR VIK <building> : politistation [at=på], politikreds
politi N <org> : politi [def]
politiassistenti N loan = politiassistent <hum> : politiassistent
politibili N loan = politibil <vehicle> : politibil
politiinspektøri N loan = politiinspektør <hum> : politiinspektør
politikeri N loan = politiker <hum> <title> : politiker
politikikkut Adv = politik N Via Sg : politisk
    : politisk [adj] if H(N)
politikkeqarneq N = politik QAR NIQ <abstract> : politik
politikkeri N = politiker <hum> : politiker
politikki N loan = politik <abstract> : politik [Trm=for]
politikkikkut Adv = politik N Via Sg : politisk
    : politisk [adj] if H(N)
politikommissæri N loan = politikommissær <hum> : politikommissær
politimestereqarfik N = politimester QAR VIK <org> : politimesterembede
politimesteri N loan = politimester <hum> <title> : politimester
politistationi N loan = politistation <building> : politistation [at=på]
polterabendi N loan = polterabend <event> : polterabend [at=til]
polyesteri N loan = polyester <substance> : polyester [mass]
pony N loan = pony <animal> : pony
pooq N pl=puut <tool> : pose, sæk
    : emballage if D(Poss <drink>|<food>|"nioqqutissaq")
    : hylster, kasse if D(Poss <tool>)
    : kuvert if D(Poss "allagaq")
    : emballage if H("akitsuut"|"utertippaa"|"atoqqippaa"|"qularnaveeqqut"|"eqqussuineq")
pooqattaq N <tool> : taske
poorlu N <food> : bolle
poorpaa TV = poor : pakke ind [Ins=i]
poorski N <time> : påske
poorskisiorpoq IV = poorski SIUR : holde påske
poortaq N <tool> : pakke
poortorpaa TV htr=poortuivoq = poortor : pakke [Ins=i], pakke ind [Ins=i], emballere
    : emballere [Ins=i], pakke [Ins=i] if D(Obj|Subj|Poss "nassiussaq"|"nassiussassaq"|"usi"|"nioqqutissaq")
poortugaq N pl=poortukkat = poortor TAQ <tool> : pakke
poortuineq N = poortor HTR NIQ <act> : pakning [Ins=af], indpakning [Ins=af]
poortuuppaa TV htr=poortuussivoq = poortor UTE : pakke, emballere
poortuut N = poortor UTE <tool> : emballage, indpakning
poortuutigaa TV = poortor UTE GE : bruge som emballage
poortuutigisaq N = poortor UTE GE TAQ <tool> : emballage
popcorni N loan = popcorn <food> : popcorn [mass]
poppi N loan = pop <abstract> : pop [mass]
poqersoq N : lærenem [adj], begavet [adj]
poqiitsoq N : tungnem [adj]
porcenti N loan = porcent <unit> : procent
porno N <text> : porno [mass]
porre N loan = porre <food> : porre
portali N loan = portal <text> : portal [at=på]
porto N <money> : porto [mass]
portrætti N loan = portræt <text> : portræt
portugiit N plural <hum> : portugiser [pl]
portusooq N = portu TUUQ : høj [adj]
portussuseq N pl=portussutsit = portu SSUSIQ <abstract> : højde
portussuseqarpoq IV = portu SSUSIQ QAR : have en højde [Ins=på]
portuvoq IV = portu : høj [adj]
portvini N loan = portvin <drink> : portvin [mass]
portøri N loan = portør <hum> : portør
positivi N loan = positiv : positiv [adj]
postboksi N loan = postboks <place> : postboks
postboxi N loan = postbox <place> : postboks
posteringi N loan = postering <money> : postering
posthusi N loan = posthus <building> : posthus [at=på]
posti N loan = post <text> : post [mass]
postkorti N loan = postkort <text> : postkort
postnormu N <abstract> : postnummer
powerbanki N loan = powerbank <tool> : powerbank
powerpointi N loan = powerpoint <text> : PowerPoint
praesidenti N loan = praesident <hum> <title> : præsident
praksisi N loan = praksis <abstract> : praksis
praktikanti N loan = praktikant <hum> : praktikant
praktikerfik N = praktik R VIK <place> : praktikplads
praktikerfissaq N <place> : praktikplads
praktikkerfik N = praktikker VIK <place> : praktikplads
praktikkerneq N = praktikker NIQ <act> : praktik [mass], praktikophold
praktikkerpoq IV = praktikker : være i praktik
praktikki N loan = praktik <abstract> : praktik [mass]
prammi N loan = pram <vehicle> : pram
premiere N loan = premiere <event> : premiere [at=til]
premierministeri N loan = premierminister <hum> : premierminister
presenningi N loan = presenning <tool> : presenning
primusi N loan = primus <tool> : primus
princippi N loan = princip <abstract> : princip
prinsessi N loan = prinsesse <hum> <fem> : prinsesse
prinsi N loan = prins <hum> <masc> : prins
printeri N loan = printer <tool> : printer
printerpaa TV = printer : udskrive, printe
privati N loan = privat : privat [adj]
problemi N loan = problem <abstract> : problem
procenti N loan = procent <unit> : procent
procentilerineq N = procent LIRI NIQ <act> : procentregning [mass]
procentinngorlugit Adv : i procent
procentinngorlugu Adv : i procent
procentpointi N loan = procentpoint <unit> : procentpoint
processi N loan = proces <act> : proces
producenti N loan = producent <hum> : producent
produceri N loan = producer <hum> : producer
produkti N loan = produkt <tool> : produkt
produktioni N loan = produktion <act> : produktion
produktionsteknikeri N loan = produktionstekniker <hum> : produktionstekniker
produktionsteknologi N loan = produktionsteknolog <hum> : produktionsteknolog
professioneli N loan = professionel : professionel [adj]
professori N loan = professor <hum> <title> : professor
profili N loan = profil <text> : profil
programmi N loan = program <text> : program
programmøri N loan = programmør <hum> : programmør
projekti N loan = projekt <act> : projekt
projektiliorpoq IV = projekt LIUR : oprette et projekt, lave projekt
projektlederi N loan = projektleder <hum> <title> : projektleder
projektori N loan = projektor <tool> : projektor
promilli N loan = promille <unit> : promille
pronomeni N loan = pronomen <abstract> : pronomen
propani N loan = propan <substance> : propan [mass]
propelli N loan = propel <tool> : propel
proptrækkeri N loan = proptrækker <tool> : proptrækker
proteini N loan = protein <substance> : protein
protestanti N loan = protestant <hum> : protestant
protokoli N loan = protokol <text> : protokol
provinsi N loan = provins <place> : provins
provisioni N loan = provision <money> : provision
provsti N <hum> : provst
pruffiiti N <hum> : profet
præsidenteqarfik N = præsident QAR VIK <org> : præsidentkontor, præsidium
præsidenti N loan = præsident <hum> <title> : præsident
præsidentinngorniunneq N = præsident NNGUR NIUTE NIQ <event> : præsidentvalg
præsidentinngortussaq N = præsident NNGUR TUQ SSAQ <hum> <title> : kommende præsident
præventioni N loan = prævention <abstract> : prævention [mass]
psoriasisi N loan = psoriasis <illness> : psoriasis [mass]
psykiateri N loan = psykiater <hum> : psykiater
psykiatri N <abstract> : psykiatri [def]
psykologi N loan = psykolog <hum> <title> : psykolog
psykologiski N loan = psykologisk : psykologisk [adj]
psykose N loan = psykose <illness> : psykose
psykoterapeuti N loan = psykoterapeut <hum> : psykoterapeut
ptsdi N loan = ptsd <illness> : PTSD [mass]
puaasarpoq IV = puaasar : boble op
puaatsoorpoq IV = puaatsoor <telic> : få en lang næse
puak N pl=puaat <body> : lunge
pualakullak N : buttet [adj]
pualaneq N = puala NIQ <illness> : fedme [mass], overvægt [mass]
pualavallaarneq N = puala VALLAAR NIQ <illness> : overvægt [mass], fedme [mass]
pualavoq IV = puala : tyk [adj], fed [adj]
puallaarippoq IV = puallaarip : buttet [adj]
puallarpoq IV = puallar : tage på
puallunneq N <illness> : lungebetændelse [mass]
pualluppoq IV = puak LUP : have lungebetændelse
pueqqoq N <weather> : kulde [mass]
pueqqorpoq IV = pueqqor <weather> : kølig [adj]
pueqqortippoq IV = pueqqortip <weather> : blive køligere
puffaappaa TV = puffaap : irriteret [adj Obj=på]
puffajavoq IV = puffaja : hidsig [adj]
puffassimaarpoq IV = puffassimaar : irriteret [adj], være i dårligt humør
puiaasaq N <tool> : flaske
puiaq N <body> : kro
puigorpaa TV = puigor <say> <telic> : glemme
puigorpoq IV = puigor <say> <telic> : glemme [Ins=∅]
puigortunngorneq N = puigor TUQ NNGUR NIQ <illness> : demens [mass]
puiguikkiuppaa TV = puiguikkiup : indprente sig, huske for altid
puigunaappoq IV = puigunaap : uforglemmelig [adj]
puigutooq N <hum> : glemsom [adj]
puiguttorneq N = puiguttor NIQ <illness> : demens [mass]
puigutuvoq IV = puigutu : glemsom [adj]
puik N <illness> : hævelse, svulst
puilasoq N <place> : kilde
puilasuitsoq N <place> : ørken
puilavoq IV = puila : vælde frem
puiorpaa TV = puior <say> <telic> : glemme
puiorpoq IV = puior <say> <telic> : glemme [Ins=∅]
puisaaq N <animal> : kat
puisi N <animal> : sæl
puisinniaq N = puisip NIAQ <hum> : sælfanger
puisinniarneq N = puisip NIAR NIQ <act> : sælfangst [mass]
puisinniarpoq IV = puisip NIAR : gå på sælfangst
puisinniartarneq N = puisip NIAR TAR NIQ <act> : sælfangst [mass]
puisippoq IV = puisip <telic> : fange en sæl
puisisiorpoq IV = puisi SIUR : jage sæl
puiuikkiuppaa TV = puiuikkiup : indprente sig, huske for altid
puiutooq N <hum> : glemsom [adj]
puivoq IV = pui <move> <telic> : dukke op [Abl=af]
pujoorfik N = pujoor VIK <tool> : skorsten
pujoorivik N = pujoor HTR VIK <building> : røgeri, skorsten
pujoorpaa TV htr=pujoorivoq = pujoor : røge
pujoq N <weather> : røg [mass], tåge [mass], damp [mass]
    : tåge [mass], røg [mass] if !D(Poss)
    : røg [mass] if H("tupa"|"pujortarneq"|"ikuallanneq"|"najuussorpaa")
pujoqanngitsoq N = pujoq QAR NNGIT TUQ : røgfri [adj]
pujorak N <weather> : frosttåge [mass]
pujoralaajaat N = pujoralak IAR UTE <tool> : støvsuger, støveklud
pujoralaajarpaa TV htr=pujoralaajaavoq = pujoralak IAR : støvsuge, støve af
pujoralaiaat N <tool> : støvsuger
pujoralaiaavoq IV = pujoralaiaa : støvsuge, tørre støv af
pujoralak N <substance> : støv [mass]
pujoralavoq IV = pujorala : støve
pujorappoq IV = pujorap <weather> : være frosttåge
pujoriinnarpaa TV = pujoq GE INNAR : forstå et ord [neg Obj=af]
pujorpoq IV = pujor <weather> : tåget [adj], ryge, ose
    : ryge, ose if D(Subj !"sila")
pujorsunni N <abstract> : røglugt
pujortaat N <tool> : pibe
pujortagaq N pl=pujortakkat = pujortar TAQ : cigaret, smøg
    : røget [adj] if S(Attrib)
pujortarfiunngitsoq N = pujortar VIK U NNGIT TUQ : røgfri [adj]
pujortarneq N = pujortar NIQ <act> : rygning [mass]
pujortarpaa TV = pujortar : ryge
pujortarpoq IV = pujortar : ryge [Ins=∅]
pujortartarfik N = pujortar TAR VIK <place> : rygerum
pujortartarneq N = pujortar TAR NIQ <act> : rygning [mass]
pujortartartoq N = pujortar TAR TUQ <hum> : ryger
pujortarunnaarneq N = pujortar GUNNAIR NIQ <act> : rygestop
pujortataarpoq IV = pujortataar : ryge, pulse
pujortuaraq N pl=pujortuaqqat <vehicle> : motorbåd
pujortuleeraq N pl=pujortuleeqqat <vehicle> : motorbåd, kutter
pujuaarpoq IV = pujuaar : dampe
pujualaarpoq IV = pujor A LAAR : ryge let, ose
pujualak N <substance> : støv [mass], støvbold
pujuallak N <substance> : røgsky
pujuallappoq IV = pujuallap : puste røg ud, ryge
pujuugaq N pl=pujuukkat = pujoor TAQ <food> : røget [adj]
pujuusaq N = pujoq USAQ <weather> : dis [mass]
pukak N <substance> : sneskorpe
pukkilivoq IV = pukkili : blive lavere
pukkippoq IV = pukkip : lav [adj]
pukuppaa TV = pukup : plukke, samle op
pukusuk N <body> : nakke
pulaarfigaa TV = pulaar VIK GE : besøge, være på besøg [Obj=hos]
pulaarfissaq N = pulaar VIK SSAQ <time> : besøgstid
pulaarneq N = pulaar NIQ <event> : besøg
pulaarpaa TV = pulaar : besøge
pulaarpoq IV = pulaar : være på besøg [Lok=i/hos Trm=hos], komme på besøg [Trm=hos]
    : være på besøg [Lok=hos Trm=hos] if D(Lok|Trm <hum>)
    : komme på besøg [Lok=i/hos Trm=hos] if S(SSA|TUSSAA|NIAR|TAR)
pulaartarneq N = pulaar TAR NIQ <event> : besøg
pulaarti N = pulaar TE <hum> : gæst
pulaartitsineq N = pulaar TIP HTR NIQ <event> : åbent hus, besøg
pulaartitsivoq IV = pulaar TIP HTR : have gæster
pulaartoq N = pulaar TUQ <hum> : gæst, besøgende
pulaartoqarpoq IV = pulaar TUQ QAR : have gæster, få besøg [Ins=af]
pulaffigaa TV = pula VIK GE : gå ind [Obj=i], trænge ind [Obj=i]
pulammagiaq N <place> : indsejling
pulammappoq IV = pulammap <move> <telic> : sejle ind, løbe i havn
pulaqqavoq IV = pula QQA : være inde [Trm=i], sidde inde [Trm=i]
pulateriaarsuk N <animal> : slange
pulateriaq N <animal> : orm
pulatippaa TV = pula TIP <telic> : stikke ind [Trm=i], føre ind [Trm=i]
pulattarpoq IV = pulattar : gå på besøg
pulavoq IV = pula <move> <telic> : gå ind [Trm=i Via=gennem], komme ind [Trm=i Via=gennem], krybe ind [Trm=i]
    : formørke [pass] if D(Subj "seqineq"|"qaammat")
    : sejle ind [Trm=i] if D(Subj <vehicle>)
pullaaruppoq IV = pullaarup <telic> : punktere, miste luften
pullappaa TV = pullap : puste op
pullappoq IV = pullap : hæve, svulme op
pullaqinneq N <illness> : vabel
pullartaq N <tool> : ballon, boble
pullat N <tool> : fælde
pullattagaq N pl=pullattakkat <tool> : ballon
pullattoq N = pullap TUQ : hævet [adj], opsvulmet [adj]
pullavigaa TV = pullavige <telic> : krybe ind [Obj=i], smutte ind [Obj=i]
pullavik N <abstract> : indgang, tilgang
pulsi N loan = puls <abstract> : puls [mass]
pumperpaa TV = pumper : pumpe
pumpi N loan = pumpe <tool> : pumpe
punkti N loan = punkt <text> : punkt
punneq N <food> : smør [mass]
punnerpaa TV = punner : smøre
punnerusivik N <tool> : smørskål
punngavoq IV = punnga : sidde sammenbøjet
punngujoorpoq IV = punngujoor <move> : liste sig frem
punnilerpaa TV = punneq LIR : smøre, komme smør [Obj=på]
pupik N <plant> : svamp
purløgi N loan = purløg <food> : purløg [mass]
pusigarpoq IV = pusigar <telic> : falde på næsen, falde forover
pusingavoq IV = pusinga : ligge med bunden i vejret
pusippaa TV = pusip : vende på hovedet
pusippoq IV = pusip <telic> : kæntre, vende bunden i vejret
puslespilli N loan = puslespil <tool> : puslespil
pussorpoq IV = pussor : blive slidt igennem
pussugut N <tool> : tang [sg], knibtang [sg]
pussulaarpoq IV = pussulaar : svie
pussuppaa TV = pussup <telic> : nive, knibe
pussuttartoq N <tool> : tøjklemme
putoq N = putu <place> : hul
putoqqavoq IV = putoqqa : fuld [adj], beruset [adj]
putserpoq IV = putser <weather> : blive tåget
putsoq N <weather> : tåge [mass]
puttaaq N <substance> : isflage [at=på]
puttaarpoq IV = puttaar : springe på isflager
puttalavoq IV = puttala : flyde
puttallarpoq IV = puttallar : flyde op, dukke op
puttaqut N <tool> : redningsvest, bøje
puttasoq N = putta TUQ : flydende [adj], ponton
puttavoq IV = putta : flyde [Lok=på/i]
puttuppoq IV = puttup <telic> : komme igennem, spire frem
puttussuuppoq IV = puttussuup : myldre frem, dukke op
putu N <place> : hul
putuaa TV = putu : gennembore, bore hul [Obj=i]
putugoq N <body> : storetå
putulik N = putu LIK : hullet [adj]
putumavoq IV = putuma : fuld [adj], beruset [adj]
putusaarpaa TV = putusaar : vildlede, narre
pututippaa TV = putu TIP : narre, snyde
putuvoq IV = putu : gå hul
puuallappoq IV = puup ALLAP <telic> : blive forvirret
puugutaasaq N <tool> : tallerken, skål
puugutaq N pl=puugutat pl=puuguttat <tool> : tallerken
puugutarsuaq N = puugutaq SUAQ <tool> : fad [at=på]
puuiarpaa TV = pooq IAR : pakke ud
puukoq N = pooq KUQ <tool> : tom emballage
puulia N = puulia <abstract> : pulje
puullaaqivoq IV = puullaaqi : forvirret [adj]
puuluki N <animal> : gris, svin
puulukimineq N = puuluki MINIQ <food> : svinekød [mass sg], flæsk [mass sg]
puulukitorpoq IV = puuluki TUR : spise svinekød
puuppoq IV = puup : forvirret [adj]
puussaq N = pooq SSAQ <tool> : emballage, konvolut
puussiaq N <tool> : pose, bærepose
puussiarsuaq N = puussiaq SUAQ : sæk, affaldssæk
pyjamasi N loan = pyjamas <clothing> : pyjamas
påhængsmotori N loan = påhængsmotor <tool> : påhængsmotor
pålægi N loan = pålæg <food> : pålæg [mass]
påske N loan = påske <event> : påske
påskeferie N loan = påskeferie <time> : påskeferie
påskefrokosti N loan = påskefrokost <event> : påskefrokost [at=til]
pædagogi N loan = pædagog <hum> : pædagog
pædagogikki N loan = pædagogik <abstract> : pædagogik [mass]
pæri N loan = pære <food> : pære
pølsehorni N loan = pølsehorn <food> : pølsehorn
pølsi N loan = pølse <food> : pølse
