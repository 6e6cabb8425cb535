# Words from 'h'. Model-labelled; the format is in docs/lexicon.md.

haa Interj : se
habitti N loan = habit <clothing> : habit
hackeri N loan = hacker <hum> : hacker
haglgeværi N loan = haglgevær <tool> : haglgevær
haitimiu N <hum> : haitianer
hajja Interj : puha
hakkebøffi N loan = hakkebøf <food> : hakkebøf
hakkekødi N loan = hakkekød <food> : hakkekød [mass]
hali N loan = hal <building> : hal
halloweeni N loan = halloween <event> : halloween
haloorpoq IV = haloor : sige hej
halsbetændelse N loan = halsbetændelse <illness> : halsbetændelse [mass]
halskæde N loan = halskæde <clothing> : halskæde
halstørklæde N loan = halstørklæde <clothing> : halstørklæde
halvlegi N loan = halvleg <event> : halvleg
halvmaratoni N loan = halvmaraton <event> : halvmaraton
hamburgerryggi N loan = hamburgerryg <food> : hamburgerryg
handelsskole N loan = handelsskole <building> : handelsskole [at=på]
handicappi N loan = handicap <illness> : handicap
handski N loan = handske <clothing> : handske
hangari N loan = hangar <building> : hangar
harddiski N loan = harddisk <tool> : harddisk
hardware N loan = hardware <abstract> : hardware [mass]
harmonika N loan = harmonika <tool> : harmonika
hashi N loan = hash <substance> : hash [mass]
hashitorpoq IV = hash TUR : ryge hash
hashtagi N loan = hashtag <text> : hashtag
havarikommissioni N loan = havarikommission <org> : havarikommission
havregryni N loan = havregryn <food> : havregryn [mass]
havregrødi N loan = havregrød <food> : havregrød [mass]
headeri N loan = header <text> : header
headseti N loan = headset <tool> : headset
hej Interj : hej
hektari N loan = hektar <unit> : hektar
helikoptererpoq IV = helikopter R <move> : flyve i helikopter
helikopteri N loan = helikopter <vehicle> : helikopter
heliporti N loan = heliport <place> : heliport
heliportinngortippaa TV = heliport NNGUR TIP : omdanne til heliport
heliumi N loan = helium <substance> : helium [mass]
hepatitisi N loan = hepatitis <illness> : hepatitis [mass]
heroini N loan = heroin <substance> : heroin [mass]
herpesi N loan = herpes <illness> : herpes [mass]
hertzi N loan = hertz <unit> : hertz
hestekrafti N loan = hestekraft <unit> : hestekraft
hesterpoq IV = hester <move> : ride
hiisterpoq IV = hiister <move> : ride
hiisti N <animal> : hest
hilsen Interj : hilsen
hindbæri N loan = hindbær <food> : hindbær
hip-hopertartoq N = hip-hop R TAR TUQ <hum> : hiphopper
hip-hopi N loan = hip-hop <abstract> : hiphop [mass]
hiphopi N loan = hiphop <abstract> : hiphop [mass]
historia N <text> : historie
historikeri N loan = historiker <hum> : historiker
hjelmi N loan = hjelm <clothing> : hjelm
hjemkundskabi N loan = hjemkundskab <abstract> : hjemkundskab [mass]
hjemmeside N loan = hjemmeside <text> : hjemmeside [at=på]
hjemmesko N loan = hjemmesko <clothing> : hjemmesko
hjemmeværni N loan = hjemmeværn <org> : hjemmeværn
hjerneblødningi N loan = hjerneblødning <illness> : hjerneblødning
hjernerystelse N loan = hjernerystelse <illness> : hjernerystelse
hjørnesparki N loan = hjørnespark <act> : hjørnespark
hobby N loan = hobby <abstract> : hobby
hockey N loan = hockey <act> : hockey [mass]
hojskoli N loan = hojskole <building> : højskole [at=på]
hojskolia N <building> : højskole [at=på]
holdi N loan = hold <org> : hold [at=på]
holdingi N loan = holding <org> : holding
holdingselskabi N loan = holdingselskab <org> : holdingselskab
hollandimiu N = Holland iProp MIU <hum> : hollænder, hollandsk [adj]
honningi N loan = honning <food> : honning [mass]
honorari N loan = honorar <money> : honorar
hormoni N loan = hormon <substance> : hormon
hospitali N loan = hospital <building> : hospital [at=på]
hostesafti N loan = hostesaft <substance> : hostesaft [mass]
hostingcenteri N loan = hostingcenter <building> : hostingcenter [at=på]
hotdogi N loan = hotdog <food> : hotdog
hoteli N loan = hotel <building> : hotel [at=på]
hovedkorti N loan = hovedkort <text> : hovedkort
hummeri N loan = hummer <animal> : hummer
humori N loan = humor <abstract> : humor [mass]
hunnoruju N : hundrede [num]
husholdningsfilmi N loan = husholdningsfilm <tool> : husholdningsfilm [mass]
husleje N loan = husleje <money> : husleje
hvidbogi N loan = hvidbog <text> : hvidbog
hvidkåli N loan = hvidkål <food> : hvidkål [mass]
hvidløgi N loan = hvidløg <food> : hvidløg [mass]
hvidvini N loan = hvidvin <drink> : hvidvin [mass]
hyggerpoq IV = hygger : hygge sig
hylde N loan = hylde <tool> : hylde
hypotese N loan = hypotese <abstract> : hypotese
håndarbejde N loan = håndarbejde <abstract> : håndarbejde [mass]
håndbolderpoq IV = håndbold R : spille håndbold
håndboldi N loan = håndbold <act> : håndbold [mass]
håndboldterpoq IV = håndboldter : spille håndbold
håndmikseri N loan = håndmikser <tool> : håndmikser
håndspriti N loan = håndsprit <substance> : håndsprit [mass]
håndvaski N loan = håndvask <tool> : håndvask
håndvægti N loan = håndvægt <tool> : håndvægt
hårtørreri N loan = hårtørrer <tool> : hårtørrer
hæftemaskine N loan = hæftemaskine <tool> : hæftemaskine
hættetrøje N loan = hættetrøje <clothing> : hættetrøje
hæveautomati N loan = hæveautomat <tool> : hæveautomat
højskole N loan = højskole <building> : højskole [at=på]
højskolerpoq IV = højskole R : gå på højskole
højtaleri N loan = højtaler <tool> : højttaler
højttaleri N loan = højttaler <tool> : højttaler
høreapparati N loan = høreapparat <tool> : høreapparat
høretelefoni N loan = høretelefon <tool> : høretelefon
høringsportali N loan = høringsportal <text> : høringsportal [at=på]
iaaminarpoq IV = iaaminar : dejlig [adj], herlig [adj]
identiteti N loan = identitet <abstract> : identitet
ideologi N loan = ideologi <abstract> : ideologi
idræti N loan = idræt <abstract> : idræt [mass]
iffiaarniarfik N = iffiaq IRNIAR VIK <building> : bageri, bager
iffialiorfik N = iffiaq LIUR VIK <building> : bageri
iffiaq N <food> : brød, rugbrød
iffiassaq N = iffiaq SSAQ <food> : rugmel [sg mass], dej [sg mass]
iffiorfik N = iffior VIK <building> : bageri
iffiorpoq IV = iffior : bage [Ins=∅]
iffiortoq N = iffior TUQ <hum> : bager
iffiugaq N pl=iffiukkat <food> : bagværk [mass], brød
iffiugassaq N = iffiugaq SSAQ <food> : dej
iga N <tool> : gryde
igaaq N = iga TAQ <food> : ret, mad [mass]
igaaraq N pl=igaaqqat = iga ARAQ <tool> : kasserolle, lille gryde
igaassaq N = iga TAQ SSAQ <food> : råvare
igaffik N pl=igaffiit = iga VIK <place> : køkken
igalaamineq N pl=igalaamernit = igalaaq MINIQ <substance> : glas [mass], glasskår
igalaaq N pl=igalassat pl=igalaat <tool> : vindue
igalaartaq N = igalaaq TAQ <tool> : rude, vindue
igalaasaq N pl=igalaasat <tool> : rude, vindue
    : trommehinde if D(Poss "siut")
igalaasartooq N = igalaasaq TUUQ : ternet [adj]
igalasserfik N <place> : vindueskarm
iganeq N = iga NIQ <act> : madlavning [mass]
igasoq N = iga TUQ <hum> : kok
igavaa TV = iga : koge, tilberede
igavoq IV = iga : lave mad, koge [Ins=∅]
igeeqqaavik N = igip HTR QQAAR VIK <place> : losseplads [at=på]
igeriallaqqi N <hum> : skytte
iggappaa TV = iggap : lave mad [Obj=til]
iggarippoq IV = iggarip : være god til at lave mad
iggaserpoq IV = iggaser : være i gang med at lave mad
iggavik N <tool> : komfur, køkken
iggiaq N pl=iggissat <body> : hals, svælg
iggiarissarpoq IV = iggiaq GIP TAR : rømme sig
iggiarluppoq IV = iggiaq LUP : have ondt i halsen, hæs [adj]
iggiinngarpoq IV = iggiinngar : hæs [adj]
iggiseq N <drink> : *drik til maden
iggu Interj : hvor sødt
igiinnarpaa TV = igip INNAR : smide væk, kassere
igimaq N <tool> : harpunforskaft
iginneq N <substance> : tran [mass]
iginniarpoq IV = igip NIAR : gå på jagt, ville skyde
igippaa TV htr=igitsivoq = igip <telic> : smide ud, smide væk, kaste
    : smide [Trm=i], kaste [Trm=i] if D(Trm)
igippoq IV = igip <telic> : skyde
igitaasivissuaq N <tool> : affaldscontainer
igitaq N = igip TAQ <substance> : affald [sg mass]
igitassaq N = igip TAQ SSAQ <substance> : affald [sg mass]
igitassaqatigiiaat N plural = igip TAQ SSAQ QATE GIIAAQ <abstract> : affaldstype [pl]
igunaq N <food> : gæret kød [mass]
igutsak N <animal> : bi, humlebi
iigaq N pl=iikkat <building> : væg [at=på]
iigarfik N = iigar VIK <tool> : ryglæn
iigarpoq IV = iigar : kælve
iigartartoq N = iigar TAR TUQ <place> : isbræ, gletsjer
iimisaarpoq IV = iimisaar : skvulpe
iioraavoq IV = iioraa : tage piller, sluge [Ins=∅]
iipili N <food> : æble
iisartagaq N pl=iisartakkat <substance> : pille, tablet
iisartagartorpoq IV = iisartagaq TUR : tage piller
iisassaq N = ii TAQ SSAQ <food> : mad [mass], føde [mass]
iivaa TV htr=iisivoq = ii <telic> : sluge, synke
    : tage, sluge if D(Obj "nakorsaat"|"iisartagaq")
iivangkiiliu N <text> : evangelium
iivangkiiliulersaartoq N <hum> : evangelist
iivanngkiiliu N <text> : evangelium
ikaappaa TV htr=ikaassivoq = ikaap <move> : sejle over [Trm=til], fragte over [Trm=til]
ikaaq N <tool> : stillads
ikaarfik N = ikaar VIK <place> : overgang, overfartssted
ikaariaq N = ikaap RIAQ <place> : overfartssted
ikaarneq N = ikaar NIQ <event> : overfart, overgang
ikaarpaa TV = ikaar <move> : krydse
    : gå [Obj=over], krydse if D(Obj "aqqusineq"|"ikaartarfik")
    : sejle [Obj=over], krydse if D(Obj "kangerluk"|"ikerasak"|"imaq"|"ikeq")
ikaarpoq IV = ikaar <move> : tage over [Trm=til Ins=med], sejle over [Trm=til Ins=med], gå over [Trm=til Ins=med]
    : gå i land if D(Trm "nuna"){drop}
    : gå [Via=over] if D(Via "aqqusineq")
ikaarsaarfik N = ikaarsaar VIK <time> : overgangsperiode, overgang
ikaarsaariarneq N = ikaarsaar RIAR NIQ <event> : overgang, omstilling
ikaarsaarneq N = ikaarsaar NIQ <event> : overgang [Trm=til Abl=fra]
ikaarsaarpoq IV = ikaarsaar : gå over [Trm=til], overgå [Trm=til]
ikaartaat N <vehicle> : færge [at=på]
ikaartarfik N = ikaar TAR VIK <place> : bro [at=på], overgang
ikaartarfiliortoq N = ikaar TAR VIK LIUR TUQ <hum> : brobygger
ikaartitigaq N pl=ikaartitikkat = ikaar TITIR TAQ <substance> : vævet stof
ikaaruppaa TV htr=ikaarussivoq = ikaar UTE <move> : sejle over, føre over
ikaassorpaa TV = ikaassor : fragte, færge
ikasaatigaa TV = ikasaatige : lave sjov [Obj=med]
ikasarpoq IV = ikasar : lave sjov
ikattorsuit N plural : mængde [sg], skare [sg]
ikeq N pl=ikerit <place> : bugt, sund
    : sår if D(Poss <hum>|<body>|<animal>)
ikerasak N pl=ikerasaat <place> : sund, stræde
ikerinnaasiortoq N <animal> : pelagisk [adj]
ikerinnaq N = ikeq INNAQ <place> : åben vand [mass sg]
ikerinnarsiortoq N <animal> : pelagisk [adj]
ikerpasippoq IV = ikerpasip : være langt fra land
ikerpasissukkut Adv <place> : midtfjords
ikersiorpoq IV = ikeq SIUR <move> : sejle i åbent farvand
ikersippaa TV = ikersip <telic> : åbne på klem, åbne lidt
ikersippoq IV = ikersip <telic> : åbne sig på klem
ikersisimavoq IV = ikersisima : stå på klem
ikersuaq N = ikeq SUAQ <place> : stræde
iki N <illness> : sår [Via=i/på]
ikiaq N pl=ikissat <place> : mellemrum, lag
ikiaqut N <clothing> : undertrøje, undertøj [sg mass]
    : undertøj [sg mass] if S(Pl) !D(Num)
ikiarissaaq N <food> : lagkage
ikiaroornartoq N = ikiaroor NAR TUQ <substance> : hash [mass sg], euforiserende stof [formal], narkotika [mass sg]
    : euforiserende stof, stof, narkotika [mass sg] if S(Pl)
ikiaroornartulerisoq N = ikiaroor NAR TUQ LIRI TUQ <hum> : hashhandler, pusher
ikiaroornartutorpoq IV = ikiaroor NAR TUQ TUR : ryge hash, tage stoffer
ikiaroorniut N = ikiaroor NIUTE <substance> : rusmiddel, narkotika [sg mass]
ikiaroorpoq IV = ikiaroor : være påvirket af hash, skæv [adj]
ikiaroortartoq N = ikiaroor TAR TUQ <hum> : hashmisbruger, stofmisbruger
ikiarsivoq IV = ikiaq SI : småblunde, døse
ikiffigaa TV = iki VIK GE <telic> : gå om bord [Obj=på], stige [Obj=på]
ikigisassaanngillat IV = iki GE TAQ SSAQ U NNGIT : mange [adj]
ikikkarpaa TV = ikikkar : brænde, brænde af
ikileriarneq N = ikili RIAR NIQ <event> : fald, nedgang
ikileriarput IV = ikili RIAR <telic> : falde [Ins=med Abl=fra Trm=til], blive færre [Ins=∅]
ikilerpaa TV htr=ikiliivoq = ikiler <telic> : såre [Via=i Ins=med]
ikilerpoq IV = ikiler <telic> : blive såret, komme til skade
ikilersorpaa TV htr=ikilersuivoq = iki LIRSUR : såre, kvæste
ikiliartorneq N = ikili GIARTUR NIQ <event> : fald, tilbagegang
ikiliartorput IV = ikili GIARTUR : blive færre, falde i antal
ikiliartortippaa TV = ikili GIARTUR TIP : reducere gradvist, nedbringe
ikiligaq N pl=ikilikkat = ikiler TAQ <hum> : såret [adj]
ikililerpaa TV htr=ikililerivoq = ikili LIR : reducere [Ins=med Trm=til], skære ned [Obj=på]
ikilipput IV = ikili : blive færre, falde [Ins=med]
ikilisaaneq N = ikili SAR HTR NIQ <act> : reduktion, nedskæring
ikilisarpaa TV htr=ikilisaavoq = ikili SAR : reducere, nedbringe, skære ned [Obj=på]
ikilisippaa TV htr=ikilisitsivoq = ikili TIP : reducere [Ins=med], nedbringe, mindske
ikinnerit N plural = ikip NIQ : færre [adj Abl=end], de færreste [det]
    : færre [adj Abl=end] if D(Abl)
ikinnerpaaffik N <abstract> : minimum
ikinnerpaaffiliineq N = ikinnerpaaffik LIR HTR NIQ <act> : minimumstælling
ikinnerpaamik Adv <focus> : mindst, som minimum
ikinnerpaaq N = ikip NIRPAAQ : færrest [adj]
ikinnerupput IV = ikip NIRU : færre [adj Abl=end]
ikinnerussuteqarpoq IV = ikip NIRU UTE QAR : være i mindretal
ikinnerussuteqartut N plural = ikip NIRU UTE QAR TUQ <hum> : mindretal [sg], minoritet
ikinnerusut N plural = ikip NIRU TUQ : færre [adj Abl=end]
ikinngillat IV = ikip NNGIT : mange [adj]
ikinngitsut N plural = ikip NNGIT TUQ : en del [det Invariant], mange [det]
ikinngut N <hum> : ven, veninde
ikinngutaalluarpoq IV = ikinngut U LLUAR : være en god ven [Trm=af]
ikinnguteqarneq N = ikinngut QAR NIQ <abstract> : venskab
ikinngutigaa TV = ikinngut GE : være ven [Obj=med]
ikinngutigiinneq N = ikinngut GIIP NIQ <abstract> : venskab
ikinngutigiipput IV = ikinngut GIIP : være venner
ikinngutigiit N plural = ikinngut GIIT <hum> : ven [pl]
ikinngutiginerpaasaq N = ikinngut GE NIRPAA TAQ <hum> : bedste ven
ikinngutinnaaq N = ikinngut NNAAQ <hum> : bedste ven
ikinngutinnerpoq IV = ikinngutinner : venlig [adj], venskabelig [adj]
ikioqatigiinneq N = ikior QATE GIIP NIQ <act> : gensidig hjælp [mass], solidaritet [mass]
ikioqatigiipput IV = ikior QATE GIIP : hjælpe hinanden [Trm=med], hjælpes ad [Trm=med]
ikioqquvoq IV = ikior QQU : bede om hjælp [Trm=hos Abl=fra]
ikiorneqarneq N = ikior NIQ QAR NIQ <act> : hjælp [mass Trm=til Abl=fra]
ikiorneqarusuttoq N = ikior NIQ QAR GUSUP TUQ <hum> : hjælpsøgende [adj]
ikiorpaa TV htr=ikiuivoq = ikior : hjælpe [Ins=med Trm=med]
    : hjælpe [Ins=∅ Trm=med] if S(HTR) D(Ins <hum>|<org>|<animal>|Pron)
ikiorserneqarneq N = ikior SIR NIQ QAR NIQ <act> : hjælp [mass], støtte [mass]
ikiorserpaa TV htr=ikiorsiivoq = ikior SIR : hjælpe [Ins=med Trm=med], støtte [Ins=med]
ikiorsiineq N = ikior SIR HTR NIQ <act> : hjælp [mass], bistand [mass]
ikiorsiisarfik N = ikior SIR HTR TAR VIK <org> : rådgivningscenter, behandlingscenter
ikiorsiissut N = ikior SIR HTR UTE <money> : hjælp [sg mass Trm=til Abl=fra], ydelse [Trm=til Abl=fra], støtte [sg mass Trm=til Abl=fra]
    : arbejdsmarkedsydelse if D("suliffissaaleqineq"){drop}
ikiorsiivik N = ikior SIR HTR VIK <org> : support [mass], rådgivningscenter
ikiorsiullugit Post = ikior SIR UTE V Cont 3PlO : ved hjælp af, med hjælp fra
ikiorsiullugu Post = ikior SIR UTE V Cont 3SgO : ved hjælp af, med hjælp fra
ikiorsiuppaa TV = ikior SIR UTE : give som hjælp [Trm=til]
ikiortariaqartoq N = ikior TARIAQAR TUQ <hum> : nødstedt [adj], trængende [adj]
ikiorteqarpoq IV = ikior TE QAR : få hjælp [Ins=af], have hjælp [Ins=af]
ikiorti N = ikior TE <hum> : hjælper, medhjælper, assistent
ikiortigaa TV = ikior TE GE : få hjælp [Obj=af]
ikiortigalugit Post = ikior TE GE V Cont 3PlO : ved hjælp af, med hjælp fra
ikiortigalugu Post = ikior TE GE V Cont 3SgO : ved hjælp af, med hjælp fra
ikiortippoq IV = ikior TIP : få hjælp [Trm=af Abl=af]
ikiortiseraa TV = ikiortisere : bede om hjælp, få hjælp [Obj=af]
ikiortissaq N = ikior TE SSAQ <hum> : hjælp [mass], hjælper
ikiortissarsiniarpoq IV = ikior TE SSAQ SI NIAR : søge hjælp [Ins=hos], søge bistand [Ins=hos formal]
ikiortissarsiorpoq IV = ikior TE SSAQ SIUR : søge hjælp
ikiortissarsivoq IV = ikior TE SSAQ SI <telic> : få hjælp [Ins=af]
ikippaa TV htr=ikitsivoq = ikip <telic> : tænde
    : sætte ild [Obj=til] if D(Obj <building>)
    : tænde [Obj=for], tænde if D(Obj "fjernsyni"|"radio"|"qarasaasiaq"|"tv")
ikipput IV = ikip : få [adj Abl=end]
ikisineq N = iki HTR NIQ <act> : indbetaling, overførsel, indsættelse
ikisippaa TV htr=ikisitsivoq = iki TIP <telic> : tage om bord, lade stige på
    : sætte ind [Trm=i] if D(Trm "taxa"|"biili")
ikissimavoq IV = ikip SIMA : tændt [adj], aktiv [adj]
ikitsissut N = ikip HTR UTE <tool> : tændmiddel, lighter
ikitsit N pl=ikitsisit <tool> : tændstik, lighter
ikittaat N <tool> : kontakt, afbryder
ikittuararsuit N plural = ikip TUQ ARAQ SUAQ : ganske få [det]
ikittuinnaat N plural = ikip TUQ INNAQ : kun få [adj], ganske få [adj]
ikittunnguit N plural = ikip TUQ NNGUAQ : ganske få [adj], få [adj]
ikittut N plural = ikip TUQ : få [adj]
ikiu Interj : hjælp
ikiueqqaarneq N = ikior HTR QQAAR NIQ <act> : førstehjælp [mass]
ikiuineq N = ikior HTR NIQ <act> : hjælp [mass Ins=til], bistand [mass Ins=til]
ikiuiniaqatigiiffik N = ikior HTR NIAR QATE GIIP VIK <org> : hjælpeorganisation
ikiuiniarneq N = ikior HTR NIAR NIQ <act> : nødhjælp [mass], hjælpearbejde [mass]
ikiuisoq N = ikior HTR TUQ <hum> : hjælper
ikiuiumatooq N = ikior HTR GUMA TUUQ : hjælpsom [adj]
ikiupisisaarpoq IV = ikiupisisaar : hjælpe til
ikiuukkusuppoq IV = ikiuup GUSUP : hjælpsom [adj], ville hjælpe
ikiuunneq N = ikiuup NIQ <act> : hjælp [mass Trm=til]
ikiuuppoq IV = ikiuup : hjælpe [Trm=med Ins=med], hjælpe til [Trm=med Ins=med]
    : hjælpe [Trm=∅ Ins=med] if D(Trm <hum>|<org>)
ikiuut N = ikior UTE <tool> : hjælp [sg mass], hjælpemiddel, bistand [sg mass]
ikiuutaavoq IV = ikior UTE U : være en hjælp [Trm=for], hjælpe [Trm=∅]
ikiuuttoq N = ikiuup TUQ <hum> : hjælper, frivillig [adj]
ikivaa TV htr=ikisivoq = iki <telic> : lægge [Trm=i], putte [Trm=i], sætte [Trm=i]
    : indsætte [Trm=på], overføre [Trm=til] if D(Obj <money>) !D(Trm "aningaasivik"|"kaasarfik")
    : tænde if D(Obj "qulleq"|"naneruut"|"fjernsyni"|"radio"|"qarasaasiaq"|"kissarsuut")
    : laste [Trm=på], tage om bord [Trm=på] if D(Trm <vehicle>)
    : laste [Trm=på] if D(Obj "containeri"|"usi"|"assartugaq"|"nassiussaq")
    : lægge [Trm=i], putte [Trm=i] if D(Obj <food>|<clothing>)
ikivoq IV = iki <move> <telic> : gå om bord [Trm=på/i], stige ind [Trm=i]
    : stige ind [Trm=i], sætte sig ind [Trm=i] if D(Trm "biili"|"bili"|"taxa")
    : stige [Trm=på] if D(Trm "bussi"|"qamutit"|"sikkili")
ikkanneq N = ikkap NIQ <place> : banke [at=på], grund [at=på]
ikkannerit N plural <place> : fiskebanke [pl at=på]
ikkappoq IV = ikkap : lavvandet [adj]
ikkarlinneq N = ikkarlip NIQ <event> : grundstødning
ikkarlippoq IV = ikkarlip <telic> : gå på grund
ikkarlisimavoq IV = ikkarlisima : stå på grund
ikkarluk N pl=ikkarluit <place> : skær, rev, banke
ikkataavoq IV = ikkataa : mishandle [pass]
ikkatigaa TV = ikkatige : drille, mobbe
ikkatilliineq N <act> : mishandling
ikkattoq N = ikkap TUQ <place> : lavvandet [adj]
ikkiippoq IV = ikkiip : sløv [adj]
ikkik N <body> : tandkød [mass]
ikkivigaa TV = ikkivige <telic> : gå om bord [Obj=i/på]
ikkuffik N = ikkup VIK <tool> : stikkontakt, stik
ikkuluppoq IV = ikkulup : rumle, ramle
ikkuppaa TV htr=ikkussivoq = ikkup <telic> : sætte [Trm=i/på], indsætte [Trm=i formal], installere
    : slå op [Trm=på], indsende if D(Obj|Subj "siunnersuut"|"isumassarsiaq"|"oqaaseqaat"|"innuttaasunut siunnersuut"|"innuttaasunit siunnersuut"|"innuttaasutut siunnersuut"|"innuttaasuutut siunnersuut") !D(Trm <law>)
    : uploade, indsætte if D(Obj "fiili"|"fileq"|"skabeloni"|"assiut"|"assi"|"asseq"|"video"|"logo"|"ilisarnaat"|"banneri") !D(Trm)
    : indsætte [Trm=i], tilføje [Trm=til] if D(Obj "imarisaq"|"imassaq"|"qupperneq"|"linki"|"kode"|"isissutissaq")
    : gemme [Trm=på], installere [Trm=på] if D(Obj|Subj "cookie"|"cookiesit")
    : sætte i, indsætte [formal], installere if !D(Trm)
    : lægge op [Trm=på] if D(Trm "nittartagaq"|"Facebook"|"interneti")
    : uploade, vedhæfte, indsætte if D(Obj "fili"|"fiili"|"assi"|"ilanngussaq"|"dokumenti"|"uppernarsaat")
    : plante [Trm=i] if D(Obj <plant>)
    : montere [Trm=på], installere [Trm=i] if D(Obj <tool>)
    : indsætte [Trm=i], tilføje [Trm=til] if D(Trm <text>|<law>)
ikkussaq N = ikkup TAQ <text> : indlæg, opslag
    : indsat [adj] if S(Attrib)
ikkussiffigaa TV = ikkup HTR VIK GE : indsætte [Obj=i Ins=∅], anbringe [Obj=i Ins=∅]
ikkussineq N = ikkup HTR NIQ <act> : installation, indsættelse
ikkussorpaa TV htr=ikkussuivoq = ikkussor : installere [Trm=i], montere [Trm=på], indsætte [Trm=i]
    : plante [Trm=i] if D(Obj <plant>)
    : indsætte [Trm=i] if D(Obj <text>|"imassaq"|"imarisaq")
ikkussugaq N pl=ikkussukkat = ikkussor TAQ <tool> : installation
ikkussuiffigaa TV = ikkussor HTR VIK GE : sætte [Obj=i Ins=∅], plante [Obj=i Ins=∅]
ikkussuineq N = ikkussor HTR NIQ <act> : montering, installation
ikkussuisartoq N = ikkussor HTR TAR TUQ <hum> : montør, installatør
ikkussuuppaa TV htr=ikkussuussivoq = ikkussor UTE : installere, montere
ikkuteqqippaa TV = ikkup QQIP <telic> : genindsætte, sætte i igen
ikoni N loan = ikon <text> : ikon
ikorfaq N <tool> : underlag, støtte
ikorfarpaa TV = ikorfar : støtte, afstive
ikorfartoqatigiipput IV = ikorfartor QATE GIIP : støtte hinanden
ikorfartorpaa TV htr=ikorfartuivoq = ikorfartor : støtte [Ins=med], understøtte, bakke op [Obj=om]
    : understøtte if D(Subj "systemi"|"felti"|"programmi"|"immersuiffissaq"|"qarasaasiaq")
ikorfartorti N = ikorfartor TE <hum> : støtteperson
ikorfartuineq N = ikorfartor HTR NIQ <act> : støtte [mass]
ikorsimavoq IV = ikorsima : ligge i lejr
ikorsimmavik N <place> : renjægerlejr, rasteplads
ikorti N <tool> : støtte, underlag
ikualavoq IV = ikuala : brænde, flamme
ikuallaaneq N = ikuallap HTR NIQ <act> : afbrænding, forbrænding
ikuallaasarfik N = ikuallap HTR TAR VIK <building> : forbrændingsanlæg [at=på]
ikuallaasimasoq N = ikuallap HTR SIMA TUQ <hum> : brandstifter
    : brandstiftelse [mass] if S(Aeq)
ikuallaavik N = ikuallap HTR VIK <building> : forbrændingsanlæg [at=på]
ikuallagussaavoq IV = ikuallagussaa <telic> : brænde inde
ikuallajavoq IV = ikuallap JA : brandfarlig [adj]
ikuallanneq N = ikuallap NIQ <event> : brand
ikuallannikoq N = ikuallap NIKUQ <place> : brandtomt
ikuallappaa TV htr=ikuallaavoq = ikuallap : brænde, afbrænde
    : kremere if D(Obj <hum>)
ikuallappoq IV = ikuallap <telic> : brænde, bryde i brand, brænde ned
ikuallatsippaa TV htr=ikuallatsitsivoq = ikuallap TIP <telic> : sætte ild [Obj=til]
ikuallatsitsineq N = ikuallap TIP HTR NIQ <act> : brandstiftelse
ikuallatsitsisoq N = ikuallap TIP HTR TUQ <hum> : brandstifter
ikuallattoorfik N = ikuallap TUUR VIK <place> : brandsted [at=på]
ikuallattoorneq N = ikuallap TUUR NIQ <event> : brand, ildebrand
ikuallattoqarneq N = ikuallap TUQ QAR NIQ <event> : brand
ikuallattoqarpoq IV = ikuallap TUQ QAR <weather> : brænde
ikumaartitsivik N <place> : bålplads, ildsted
ikumaartitsivoq IV = ikumaartitsi : tænde bål
ikumasartoq N = ikuma TAR TUQ <tool> : primus
ikumatippaa TV htr=ikumatitsivoq = ikuma TIP : holde tændt, brænde
ikumatitaq N = ikuma TIP TAQ <event> : bål
ikumatitsivik N <place> : ildsted, bålplads
ikumatitsivoq IV = ikuma TIP HTR : lave bål, have ild
    : brænde [Ins=∅], have tændt [Ins=∅] if D(Ins|Obj)
ikumavoq IV = ikuma : brænde, tændt [adj]
ikummarippoq IV = ikummarip : brænde godt, lyse klart
ikummarissarpaa TV htr=ikummarissaavoq = ikummarissar : puste til, opildne
ikummarluppoq IV = ikummarlup : brænde dårligt
ikummat N <substance> : brændstof
ikummatissaarniarfik N <building> : tankstation [at=på]
ikummatissaasivik N <tool> : tankanlæg [at=på], brændstoftank
ikummatissaasivilerisoq N = ikummatissaasivik LIRI TUQ <hum> : tankpasser, tankanlægsoperatør
ikummatissaleriffik N = ikummat SSAQ LIRI VIK <org> : brændstofselskab
ikummatissaq N = ikummat SSAQ <substance> : brændstof [mass Trm=til], brændsel [mass]
ikummatissiassaq N = ikummat SSAQ LIAQ SSAQ <substance> : kulbrinte
ikuppaa TV = ikup : hugge
ikusik N <body> : albue
ikusimmippaa TV = ikusimmip <telic> : støde med albuen
ikusimmippoq IV = ikusimmip : støtte sig på albuerne
ikuunnappoq IV = ikuunnap : forvænt [adj]
