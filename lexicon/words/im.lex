# Words: im.

ima Adv : således, så, sådan
ima N <abstract> : indhold
imaaginnarpoq IV = imaap INNAR : forblive uændret
imaajarpaa TV htr=imaajaavoq = imaajar : tømme
imaaliallaannaq Adv : uden videre, lige med det samme
imaalillugu Adv = imaali V Cont 3SgO : således, på følgende måde
imaalilluni Adv = imaali V Cont 4Sg : således
imaaliorpoq IV = imaalior : gøre således, gøre følgende
imaalivoq IV = imaali : blive sådan, ske
imaalluunniit Conj : eller
imaani Adv = imaq N Lok Sg 3SgPoss <place> : i havet, på havet, til søs
imaannaanngilaq IV = imaannaa NNGIT : særlig [adj], betydningsfuld [adj], krævende [adj]
imaannaavoq IV = imaannaa : ligegyldig [adj], ubetydelig [adj]
imaannaq Adv : uden videre, bare
imaanngilaq IV = imaap NNGIT <say> : betyde [neg], være sådan [neg]
imaappoq Adv = imaap V Ind 3Sg : det vil sige, dvs.
imaappoq IV = imaap : være således, lyde
imaarpaa TV = imaar : tømme
imaarsarpaa TV = imaar SAR : tømme, lænse
imaaruppoq IV = ima IRUTE : løbe tør, blive tom
imaassinnaavoq Adv = imaap SINNAA V Ind 3Sg : muligvis, måske
imaatigut Adv = imaq N Via Sg 3SgPoss : til søs, ad søvejen
imaattoq N = imaap TUQ : følgende [adj], sådan [adj]
imak Adv : således, så
imalik N = ima LIK : indeholdende [adj]
imaluunniit Conj : eller
imanna Adv : således, sådan
imannak Adv : således, sådan
imaq N pl=immat <place> : hav [at=på], farvand
    : indhold if D(Poss <text>|<law>)
imaqanngilaq IV = ima QAR NNGIT : indeholde [neg Ins=∅], tom [adj]
imaqarneq N = ima QAR NIQ <abstract> : indhold
imaqarnersiorpaa TV = imaqarnersior : sammenfatte, fortolke
imaqarnersiuineq N = imaqarnersior HTR NIQ <text> : referat, sammenfatning
imaqarniliaq N = ima QAR NIQ LIAQ <text> : resumé, referat, sammendrag
imaqarniliorpaa TV = ima QAR NIQ LIUR : sammenfatte, referere
imaqarpoq IV = ima QAR : indeholde [Ins=∅]
    : handle [Ins=om], indeholde [Ins=∅] if D(Subj "filmi"|"atuagaq")
imaraa TV = ima GE : indeholde, omhandle
imarisaq N = ima GE TAQ <abstract> : indhold [sg Poss=af]
imarmioq N = imaq MIU <animal> : havdyr, marin [adj]
imarnersaq N <place> : våge
imarpik N <place> : ocean [at=på], hav [at=på]
imarpikkoortaat N = imarpik iN iVia iSg UR TAR UTE <vehicle> : atlantskib, oceangående skib
imarpissuaq N = imarpik SUAQ <place> : ocean [at=på], verdenshav [at=på]
imarsiorneq N = imaq SIUR NIQ <act> : søfart [mass], sejlads [mass]
imarsiorpoq IV = imaq SIUR : sejle, være til søs
imarsiortoq N = imaq SIUR TUQ <hum> : sømand, søfarende [adj]
imartaq N = imaq TAQ <place> : farvand, havområde
imartorneq N pl=imartorngit <place> : stræde, havområde
imartuneq N pl=imartunerit <place> : havområde, bassin, bugt
imartussuseq N pl=imartussutsit = imartu SSUSIQ <abstract> : rumfang, kapacitet
imartuvoq IV = imartu : omfattende [adj], rummelig [adj], indholdsrig [adj]
imassaq N = ima SSAQ <tool> : patron, indhold
imatut Adv : således, på følgende måde
imavik N <place> : *åbent hav
imeq N pl=erngit <drink> : vand [mass]
imeqarfik N = imeq QAR VIK <place> : vandreservoir, vandværk, vandsø
imeqarneq N = imeq QAR NIQ <abstract> : vandforsyning
imeqqutaalaq N pl=imeqqutaallat <animal> : havterne
imerajunneq N = imer GAJUP NIQ <illness> : alkoholmisbrug [mass]
imerajuppoq IV = imer GAJUP : drikfældig [adj], drikke meget
imerajuttoq N = imer GAJUP TUQ <hum> : alkoholmisbruger, alkoholiker
imerneq N = imer NIQ <act> : drikkeri [mass], alkoholforbrug [mass]
imerniartarfik N = imer NIAR TAR VIK <building> : værtshus [at=på], bar [at=på]
imerpaa TV = imer : drikke
imerpalasoq N = imerpala TUQ <substance> : væske, flydende [adj]
imerpalavoq IV = imerpala : flydende [adj]
imerpoq IV = imer : drikke [Ins=∅]
imersimavoq IV = imer SIMA : have drukket, beruset [adj]
imertaat N <tool> : vandspand
imertarfik N = imertar VIK <place> : taphus, vandpost
imertarpoq IV = imertar : hente vand
imerterpaa TV = imerter : vande
imeruersaat N <drink> : drikkevare, læskedrik
imeruppoq IV = imerup : tørstig [adj]
imerusuppoq IV = imer GUSUP : tørstig [adj Ins=efter]
imerfik N = imer VIK <tool> : glas, krus
imigaq N pl=imikkat = imer TAQ <drink> : drik
imigassaarniarfik N <building> : udskænkningssted, vinhandel
imigassaarniarneq N = imer TAQ SSAQ IRNIAR NIQ <act> : alkoholsalg [mass]
imigassallersinnaaneq N = imer TAQ SSAQ LLIR SINNAA NIQ <law> : alkoholbevilling
imigassaq N = imer TAQ SSAQ <drink> : alkohol [mass sg], drik
imigassartalik N = imer TAQ SSAQ TAQ LIK : alkoholholdig [adj]
imigassartorneq N = imer TAQ SSAQ TUR NIQ <act> : alkoholforbrug [mass]
imigassartorpoq IV = imer TAQ SSAQ TUR : drikke alkohol
imiisivik N <tool> : vandbeholder, vandtank
imikoorut N <substance> : spildevand [mass sg]
imikoq N = imeq KUQ <substance> : spildevand [mass]
imilluppoq IV = imillup : bulet [adj]
imissaq N = imeq SSAQ <drink> : drikkevand [mass]
imma Adv <sentence> : måske, vist
immakkut Adv = imaq N Via Sg : til søs, ad søvejen
immannguaq Adv <degree> : lidt, en smule
immappoq IV = immap : tage vand ind
immaqa Adv <sentence> : måske, eventuelt, muligvis
immaqaana Adv <sentence> : måske
immaqaluunniit Conj : eller måske
immeqqippaa TV = immer QQIP : genopfylde, genoplade
immerpaa TV htr=immiivoq = immer : fylde [Ins=med], udfylde, oplade
    : udfylde if D(Obj <text>)
    : oplade if D(Obj "batteri"|"mobili"|"oqarasuaat")
immersoriigaq N pl=immersoriikkat = immersor RIIR TAQ : udfyldt [adj]
immersorpaa TV htr=immersuivoq = immersor : udfylde
immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : blanket, skema, felt, formular
immersuiffik N = immersor HTR VIK <text> : felt, blanket, rubrik
immersuiffissaq N = immersor HTR VIK SSAQ <text> : felt, blanket, skema
immersuineq N = immersor HTR NIQ <act> : udfyldelse
immiaaraq N pl=immiaaqqat <drink> : øl
immiaq N <drink> : hjemmebrygget øl [mass], øl
immikkoorpoq IV = immikkoor : særskilt [adj], adskilt [adj]
immikkoortippaa TV htr=immikkoortitsivoq = immikkoor TIP : adskille [Abl=fra], opdele [Trm=i], udskille
    : afsætte [Trm=til] if D(Obj <money>)
    : afsætte [Trm=til] if D(Obj <money>|<time>|Num)
immikkoortitaaneq N = immikkoor TIP TAQ U NIQ <abstract> : isolation [mass], adskillelse
immikkoortitaq N = immikkoor TIP TAQ : afsat [adj], udskilt [adj]
immikkoortiterineq N = immikkoor TITIR HTR NIQ <act> : sortering, opdeling
immikkoortiterpaa TV htr=immikkoortiterivoq = immikkoor TITIR : sortere, opdele [Trm=i]
immikkoortitsineq N = immikkoor TIP HTR NIQ <act> : adskillelse, forskelsbehandling [mass]
immikkoortoq N = immikkoor TUQ <text> : afsnit, punkt, del, kategori
    : afdeling if D(Poss <org>|<building>)
    : område, del if D(Poss <geo>|<place>)
immikkoortoqarfik N = immikkoor TUQ QAR VIK <org> : afdeling, lokalafdeling
immikkoortortaq N = immikkoor TUQ TAQ <org> : afdeling, afsnit, zone
immikkoortortaqarfik N = immikkoor TUQ TAQ QAR VIK <org> : afdeling
immikkoorut N = immikkoor UTE <abstract> : særpræg, forskel
immikkorluinnaq Adv : helt særligt, ganske særligt
immikkut Adv : særligt, særskilt, specielt
immikkuualuppoq IV = immikkuualup : detaljeret [adj]
immikkuualuttoq N = immikkuualup TUQ <abstract> : detalje
immikkuullarippoq IV = immikkuullarip : særlig [adj], unik [adj], speciel [adj]
immikkuullarissoq N = immikkuullarip TUQ : særlig [adj], unik [adj]
immikkuullarissumik Adv = immikkuullarip TUQ N Ins Sg : særligt, specielt
immikkuutaarlugit Adv = immikkuutaar V Cont 3PlO : hver for sig, særskilt
immikkuutaarpoq IV = immikkuutaar : særskilt [adj], individuel [adj]
immineerpoq IV = immineer : gøre det selv, klare sig selv
imminiiginnarpaa TV = imminiiginnar : lade i fred, overlade til sig selv
imminoriarneq N = imminor RIAR NIQ <act> : selvmordsforsøg
imminorneq N = imminor NIQ <act> : selvmord
imminorpoq IV = imminor <telic> : begå selvmord
imminortarneq N = imminor TAR NIQ <act> : selvmord [pl]
immiorfik N = immior VIK <org> : bryggeri
immiorpoq IV = immior : brygge øl, smelte is
immitsivoq IV = immitsi : skænke [Ins=∅]
immiuppaa TV htr=immiussivoq = immiup : optage, indspille, indtaste
    : indtaste if D(Obj "normu"|"kode"|"isissutissaq"|"kisitsit")
immiussaq N = immiup TAQ <text> : optagelse, indspilning
immiussineq N = immiup HTR NIQ <act> : optagelse, indspilning
immiussivik N = immiup HTR VIK <building> : studie, lydstudie
immuk N <drink> : mælk [mass]
immuliorfik N = immuk LIUR VIK <org> : mejeri
immuppaa TV = immup : pakke ind [Ins=i], svøbe [Ins=i]
immussuaq N <food> : ost
imusaq N = imu TAQ <tool> : rulle
