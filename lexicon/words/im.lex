# Words from 'im'. Model-labelled; the format is in docs/lexicon.md.

ima Adv : sådan, således [formal], så
ima N <abstract> : indhold
imaaginnarpoq IV = imaap INNAR : forblive uændret
imaajarpaa TV htr=imaajaavoq = imaajar : tømme
imaaliallaannaq Adv : uden videre, lige med det samme, sådan lige
imaaliallaannarlugit Adv : uden videre
imaaliallaannarlugu Adv : uden videre
imaalillugu Adv = imaali V Cont 3SgO : således, på følgende måde
imaalilluni Adv = imaali V Cont 4Sg : således
imaaliorpoq IV = imaalior : gøre således, gøre følgende
imaalitsiaannaq Adv <time> : i en fart, på et øjeblik
imaalivoq IV = imaali : blive sådan, gå sådan
imaallaat Adv : heldigvis
imaalluarsinnaavoq Adv = imaap LLUAR SINNAA V Ind 3Sg : meget muligt, måske nok
imaalluunniit Conj : eller
imaaneersoq N = ima iN iAbl iPl i3SgPoss IR TUQ : marin [adj]
imaanerarpaa TV = imaq U NIRAR <say> : melde isfri
imaani Adv = imaq N Lok Sg 3SgPoss <place> : i havet, på havet, til søs
imaanit Adv = imaq N Abl Sg 3SgPoss <place> : fra havet, op af vandet
imaannaanngilaq IV = imaannaa NNGIT : særlig [adj], svær [adj], betydelig [adj]
imaannaanngitsoq N = imaannaa NNGIT TUQ : særlig [adj], betydelig [adj], stor [adj]
imaannaavoq IV = imaannaa : ligegyldig [adj], ubetydelig [adj]
imaannaq Adv : bare, uden videre
imaannarmi Adv <place> : på åbent hav, til havs
imaannarmiippoq IV = imaannarmiip : være på åbent hav
imaanngilaq IV = imaap NNGIT <say> : betyde [neg], være sådan [neg]
imaanut Adv = imaq N Trm Sg 3SgPoss <place> : i havet, i vandet
imaappoq Adv = imaap V Ind 3Sg : det vil sige, dvs.
imaappoq IV = imaap : være sådan, lyde sådan, være således
imaarpaa TV htr=imaarsivoq = imaar <telic> : tømme [Ins=for]
imaarsaat N = imaar SAR UTE <tool> : pumpe, dræn
imaarsarpaa TV = imaar SAR : tømme, lænse
imaaruppoq IV = ima IRUTE : løbe tør, blive tom
imaasiallaannaq Adv : uden videre
imaasillugu Adv : sådan, på denne måde
imaassinnaavoq Adv = imaap SINNAA V Ind 3Sg <sentence> : måske, muligvis [formal]
imaatigut Adv = imaq N Via Sg 3SgPoss : til søs, ad søvejen
imaattoq N = imaap TUQ : følgende [adj], sådan [adj]
imak Adv : således, så
imakippoq IV = ima KIP : rumme kun lidt
imalik N = ima LIK : med [prep Ins=∅], indeholdende [adj]
imaluunniit Conj : eller
imangerpoq IV = imanger <telic> : holde op med at græde
imangertaq N <animal> : flagermus
imanna Adv : således, sådan
imannak Adv : således, sådan
imaq N pl=immat <place> : hav [at=på/i], farvand
    : indhold [sg] if S(3SgPoss) D(Poss "una")
    : indhold [sg] if D(Poss <text>|<law>|<tool>|<act>|<event>|<abstract>)
imaqanngilaq IV = ima QAR NNGIT : tom [adj]
    : indeholde [neg Ins=∅] if D(Ins|Obj)
    : indeholde [neg Ins=∅] if S(Official) D(Subj <law>|<text>)
imaqanngitsoq N = ima QAR NNGIT TUQ : tom [adj]
    : uden [prep Ins=∅] if D(Ins)
imaqarneq N = ima QAR NIQ <abstract> : indhold
imaqarnermigut Adv = ima QAR NIQ N Via Pl 4SgPoss : indholdsmæssigt
imaqarnersiorpaa TV = imaqarnersior : sammenfatte, fortolke
imaqarnersiuineq N = imaqarnersior HTR NIQ <text> : referat, sammenfatning
imaqarniliaq N = ima QAR NIQ LIAQ <text> : resumé [Trm=af], referat [Trm=af Abl=fra]
imaqarniliorpaa TV = ima QAR NIQ LIUR : sammenfatte, referere
imaqarpoq IV = ima QAR : indeholde [Ins=∅]
    : handle [Ins=om], indeholde [Ins=∅] if D(Subj "filmi"|"atuagaq")
    : handle om if D("qanoq"){=hvad} S(Int)
imaqartippaa TV = ima QAR TIP : give indhold, fylde [Ins=med]
imaqqortussuseq N = ima QQURTU SSUSIQ <abstract> : rumfang, kapacitet
imaqqortuvoq IV = ima QQURTU : rummelig [adj], indholdsrig [adj]
imaqulatsivoq IV = imaqulatsi : halvtom [adj]
imaraa TV = ima GE : indeholde, omhandle
imarisaq N = ima GE TAQ <abstract> : indhold [sg mass Poss=af]
imarmioq N pl=imarmiut = imaq MIU <animal> : havdyr, marin [adj]
imarnersaq N <place> : våge
imarorpoq IV = imaror <telic> : blive isfri
imarpik N <place> : ocean [at=på], hav [at=på]
imarpikkoortaat N = imarpik iN iVia iSg UR TAR UTE <vehicle> : atlantskib, oceangående skib
imarpissuaq N = imarpik SUAQ <place> : ocean [at=på], verdenshav [at=på]
imarsiorneq N = imaq SIUR NIQ <act> : søfart [mass], sejlads [mass]
imarsiorpoq IV = imaq SIUR : sejle, være til søs
imarsiortoq N = imaq SIUR TUQ <hum> : sømand, søfarende [adj]
imarsiut N = imaq SIUT <vehicle> : havgående fartøj
imarsuaq N = imaq SUAQ <place> : hav [at=på], ocean [at=på]
imartaq N = imaq TAQ <place> : farvand [at=i], havområde [formal]
    : farvand [Poss=ved] if D(Poss <place>)
imartorneq N pl=imartorngit <place> : stræde, havområde
imartuneq N pl=imartunerit <place> : havområde, bassin, bugt
imartussuseq N pl=imartussutsit = imartu SSUSIQ <abstract> : rumfang, kapacitet
imartussuseqarpoq IV = imartu SSUSIQ QAR : rumme [Ins=∅]
imartuvoq IV = imartu : omfattende [adj], rummelig [adj], indholdsrig [adj]
imassaq N = ima SSAQ <abstract> : indhold [sg mass Poss=til], patron
    : patron if D("aallaat"|Num)
    : patron if H("aallaat"|"pisivoq"|"pisiaraa"|"nunguppaa")
imatorsuaq Adv <degree> : særlig meget, så meget
imatut Adv : sådan, således [formal], så
imavik N <place> : åben hav [sg]
imavissuaq N = imavik SUAQ <place> : verdenshav [at=på], ocean [at=på]
imeq N pl=erngit <drink> : vand [mass]
imeqarfik N = imeq QAR VIK <place> : vandreservoir, vandværk, vandsø
imeqarfiliaq N = imeq QAR VIK LIAQ <building> : vandværk [at=på]
imeqarneq N = imeq QAR NIQ <abstract> : vandforsyning
imeqqutaalaq N pl=imeqqutaallat <animal> : havterne
imerajunneq N = imer GAJUP NIQ <illness> : alkoholmisbrug [mass]
imerajuppoq IV = imer GAJUP : drikfældig [adj], drikke meget
imerajuttoq N = imer GAJUP TUQ <hum> : alkoholmisbruger, alkoholiker
imerajuttuuneq N = imer GAJUP TUQ U NIQ <illness> : alkoholisme [mass], alkoholmisbrug [mass]
imerfik N = imer VIK <tool> : glas, krus
imerlaarsivoq IV = imerlaarsi : få tårer i øjnene
imermiu N = imeq MIU <animal> : ferskvandsfisk
imernaalavoq IV = imernaala : runge
imernaveersaarneq N = imer NAVIIRSAAR NIQ <act> : afholdenhed [mass]
imernaveersaarpoq IV = imer NAVIIRSAAR : afholde sig fra at drikke
imerneq N = imer NIQ <act> : drikkeri [mass], alkoholforbrug [mass]
imerniartarfik N = imer NIAR TAR VIK <building> : værtshus [at=på], bar [at=på]
imerniartarfiuteqarpoq IV = imer NIAR TAR VIK UTE QAR : drive værtshus
imerniartarfiutilik N = imer NIAR TAR VIK UTE LIK <hum> : værtshusejer
imerpaa TV = imer : drikke
imerpalasoq N = imerpala TUQ <substance> : væske, flydende [adj]
imerpalavoq IV = imerpala : flydende [adj]
imerpoq IV = imer : drikke [Ins=∅]
imersimaneq N = imer SIMA NIQ <abstract> : beruselse [mass], spirituspåvirkning [mass]
imersimavoq IV = imer SIMA : have drukket, beruset [adj]
imertaat N <tool> : vandspand
imertarfik N = imertar VIK <place> : taphus, vandpost
imertarpoq IV = imertar : hente vand
imerterivik N = imerter HTR VIK <tool> : vandingsanlæg
imerterpaa TV = imerter : vande
imerterut N = imerter UTE <tool> : vandkande, vandingsanlæg
imeruernarpoq IV = imeruernar : læskende [adj]
imeruersaat N <drink> : drikkevare, læskedrik
imeruersarpoq IV = imeruersar : slukke tørsten
imeruppoq IV = imerup : tørstig [adj]
imerusunneq N = imer GUSUP NIQ <abstract> : tørst [mass]
imerusuppoq IV = imer GUSUP : tørstig [adj Ins=efter]
imiavoq IV = imia : give genlyd, runge
imigaq N pl=imikkat = imer TAQ <drink> : drik
imigassaarniarfik N <building> : udskænkningssted, vinhandel
imigassaarniarneq N = imer TAQ SSAQ IRNIAR NIQ <act> : alkoholsalg [mass]
imigassallersinnaaneq N = imer TAQ SSAQ LLIR SINNAA NIQ <law> : alkoholbevilling
imigassaq N = imer TAQ SSAQ <drink> : alkohol [mass sg], spiritus [mass sg]
    : drikkevarer [pl], alkohol [mass sg] if S(Pl)
    : noget at drikke [pron] if S(1SgPoss|2SgPoss|4SgPoss)
imigassartalik N = imer TAQ SSAQ TAQ LIK : alkoholholdig [adj]
imigassartoriaaseq N = imer TAQ SSAQ TUR RIAASIQ <abstract> : alkoholvaner [pl], alkoholkultur
imigassartorneq N = imer TAQ SSAQ TUR NIQ <act> : alkoholforbrug [mass]
imigassartorpoq IV = imer TAQ SSAQ TUR : drikke, drikke alkohol
imiisivik N <tool> : vandbeholder, vandtank
imikoorut N <substance> : spildevand [mass sg]
imikoq N = imeq KUQ <substance> : spildevand [mass]
imilluppoq IV = imillup : bulet [adj]
iminnarpoq IV = iminnar : lydt [adj]
iminngersoq N = imeq NNGIR TUQ <hum> : dranker, alkoholiker
iminnginnaveersaartoq N = imer NNGIT NAVIIRSAAR TUQ <hum> : afholdsmand, afholdende [adj]
imissaq N = imeq SSAQ <drink> : drikkevand [mass]
imissaqartippaa TV = imeq SSAQ QAR TIP : sørge for vand [Obj=til]
imissarsiorpoq IV = imeq SSAQ SIUR : lede efter vand
imma Adv <sentence> : måske, vist
immakkut Adv = imaq N Via Sg : til søs, ad søvejen, med skib
immannguaq Adv <degree> : lidt, en smule
immappoq IV = immap : tage vand ind
immaqa Adv <sentence> : måske, muligvis
immaqaana Adv <sentence> : måske
immaqaasiit Adv <sentence> : måske igen, vel som sædvanlig
immaqaluunniit Conj : eller måske
immattarpoq IV = immap TAR : tage vand ind, være læk
immattoorneq N = immap TUUR NIQ <event> : oversvømmelse
immeqqippaa TV = immer QQIP : genopfylde, genoplade
immeraapput IV = immeraap : trække lod, rafle
immerpaa TV htr=immiivoq = immer : fylde [Ins=med], fylde op [Ins=med]
    : udfylde if D(Obj <text>)
    : oplade if D(Obj "batteri"|"mobili"|"oqarasuaat")
    : lade if D(Obj "aallaat")
    : tanke if D(Obj <vehicle>)
immersoriigaq N pl=immersoriikkat = immersor RIIR TAQ : udfyldt [adj]
immersorpaa TV htr=immersuivoq = immersor : udfylde
immersugaq N pl=immersukkat = immersor TAQ <text> : formular
    : udfyldt [adj] if S(Attrib)
immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : skema [Trm=til], blanket [Trm=til], formular [Trm=til]
immersuiffik N = immersor HTR VIK <text> : felt, blanket, rubrik
immersuiffissaq N = immersor HTR VIK SSAQ <text> : felt, blanket, skema
immersuineq N = immersor HTR NIQ <act> : udfyldelse
immiaaraq N pl=immiaaqqat <drink> : øl
immiaq N <drink> : øl, hjemmebrygget øl [mass]
immiartorfik N = immiaq TUR VIK <tool> : glas, ølglas
immikkoorpoq IV = immikkoor : særskilt [adj], adskilt [adj]
immikkoortippaa TV htr=immikkoortitsivoq = immikkoor TIP : adskille [Abl=fra], skelne [Obj=mellem Abl=fra], opdele [Trm=i]
    : afsætte midler [Trm=til] if S(HTR) D(Lok "aningaasanut inatsit") !D(Ins|Obj)
    : afsætte [Trm=til] if D(Obj <money>|<time>|Num)
    : afsætte [Trm=til Ins=∅] if D(Ins <money>|<time>)
    : sortere if D(Obj "eqqagaq"|"eqqagassaq")
    : sortere if D("malillugu"|"malillugit") S(Imp|2Sg)
immikkoortitaagallarneq N = immikkoor TIP TAQ U GALLAR NIQ <act> : karantæne [mass]
immikkoortitaaneq N = immikkoor TIP TAQ U NIQ <abstract> : isolation [mass], adskillelse
immikkoortitaq N = immikkoor TIP TAQ : afsat [adj], udskilt [adj]
immikkoortiterineq N = immikkoor TITIR HTR NIQ <act> : sortering, opdeling
immikkoortiterivik N = immikkoor TITIR HTR VIK <place> : sorteringsanlæg, sorteringssted
    : filter if H("matuaa"|"ammarpaa"|"atorpaa") H(Imp)
immikkoortiterpaa TV htr=immikkoortiterivoq = immikkoor TITIR : sortere, opdele [Trm=i]
immikkoortitsineq N = immikkoor TIP HTR NIQ <act> : forskelsbehandling [mass Ins=af], adskillelse [Ins=af], diskrimination [mass Ins=af]
immikkoortoq N = immikkoor TUQ <text> : afsnit, del [Poss=af], område, punkt
    : kategori, område if S(Official) D(Digits) H("aqutsiveqarfik")
    : sektor, område if S(Official Lok) H("pilersaarusiorneq")
    : afsnit, punkt if D(Num Digits)
    : afdeling if D(Poss <org>|<building>)
    : område [Poss=i], del [Poss=af] if D(Poss <geo>|<place>)
    : særskilt [adj], separat [adj] if S(Attrib) !D(Num)
immikkoortoqarfik N = immikkoor TUQ QAR VIK <org> : afdeling, lokalafdeling
immikkoortortaq N = immikkoor TUQ TAQ <org> : afdeling [Trm=for], del [Poss=af], afsnit
    : afsnit, del [Poss=af] if D(Poss <text>|<law>)
    : område, zone if D(Poss <geo>|<place>)
immikkoortortaqarfik N = immikkoor TUQ TAQ QAR VIK <org> : afdeling [Trm=for]
immikkoortukkuutaarlugit Adv : i etaper, gruppevis
immikkoortukkuutaarlugu Adv : i etaper, afsnit for afsnit
immikkoorut N = immikkoor UTE <abstract> : særpræg, forskel
immikkoorutilik N = immikkoor UTE LIK : særlig [adj], særegen [adj]
immikkorluinnaq Adv : helt særligt, ganske særligt
immikkut Adv : særligt, ekstra, særskilt, specielt
    : særlig [adj], særskilt [adj] if S(Official) H(N)
immikkuualuppoq IV = immikkuualup : detaljeret [adj]
immikkuualuttoq N = immikkuualup TUQ <abstract> : detalje
immikkuullarilluinnarpoq IV = immikkuullarip LLUINNAR : enestående [adj], helt særlig [adj]
immikkuullarippoq IV = immikkuullarip : særlig [adj Trm=for], speciel [adj Trm=for], unik [adj Trm=for]
immikkuullarissoq N = immikkuullarip TUQ : særlig [adj], unik [adj]
immikkuullarissumik Adv = immikkuullarip TUQ N Ins Sg : særligt, specielt
immikkuullarissuseq N = immikkuullarip SSUSIQ <abstract> : særpræg [mass], særkende
immikkuussuseq N = immikkoor SSUSIQ <abstract> : særpræg, egenart
immikkuutaarlugit Adv = immikkuutaar V Cont 3PlO : hver for sig, særskilt
immikkuutaarpoq IV = immikkuutaar : særskilt [adj], individuel [adj]
immineerpoq IV = immineer : gøre det selv, klare sig selv
imminiiginnarpaa TV = imminiiginnar : lade i fred, overlade til sig selv
imminoriaraluarneq N = imminor RIAR GALUAR NIQ <act> : selvmordsforsøg
imminoriarneq N = imminor RIAR NIQ <act> : selvmordsforsøg
imminorneq N = imminor NIQ <act> : selvmord
imminorpoq IV = imminor <telic> : begå selvmord
imminorsimasoq N = imminor SIMA TUQ <hum> : selvmorder
imminortarneq N = imminor TAR NIQ <act> : selvmord [pl]
imminortoq N = imminor TUQ <hum> : selvmorder
immiorfik N = immior VIK <org> : bryggeri
immiorneq N = immior NIQ <act> : ølbrygning [mass], brygning [mass]
immiorpoq IV = immior : brygge øl, smelte is
immitsivoq IV = immitsi : skænke [Ins=∅]
immiunneqartoq N = immiup NIQAR TUQ <text> : optagelse
immiuppaa TV htr=immiussivoq = immiup : optage, indspille, indtaste
    : indtaste if D(Obj "normu"|"kode"|"isissutissaq"|"kisitsit")
immiussaq N = immiup TAQ <text> : optagelse [Poss=af at=på], indspilning [Poss=af at=på]
immiussineq N = immiup HTR NIQ <act> : optagelse, indspilning
immiussivik N = immiup HTR VIK <building> : studie, lydstudie
immiuteqqippaa TV = immiup QQIP : optage igen, genindspille
    : genindlæse if D(Obj "qupperneq"|"nittartagaq")
    : indtaste igen if D(Obj "normu"|"kode"|"isissutissaq"|"kisitsit")
immuiarpaa TV htr=immuiaavoq = immuk IAR : malke
immuk N <drink> : mælk [mass]
immulerlugit Adv = immuk LIR V Cont 3PlO : med mælk
immulerlugu Adv = immuk LIR V Cont 3SgO : med mælk
immulerpaa TV = immuk LIR : komme mælk [Obj=i]
immuliorfik N = immuk LIUR VIK <org> : mejeri
immuppaa TV = immup : pakke ind [Ins=i], svøbe [Ins=i]
immussuaq N <food> : ost
importi N loan = import <act> : import
importøri N loan = importør <hum> : importør
imunga Adv <time> : længe
imusaq N = imu TAQ <tool> : rulle
