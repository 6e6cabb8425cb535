# Words: ile-ili.

ileqimisaarpoq IV = ileqimisaar : ryste på hovedet
ileqimisaartorpoq IV = ileqimisaartor : ryste på hovedet
ileqqaagaq N pl=ileqqaakkat = ileqqaar TAQ <money> : opsparing [sg]
ileqqaagaqarneq N = ileqqaar TAQ QAR NIQ <money> : opsparing
ileqqaarfik N = ileqqaar VIK <money> : opsparingskonto [at=på], sparekasse
ileqqaarneq N = ileqqaar NIQ <act> : opsparing, besparelse
    : pensionsopsparing if D("soraarnerussutisiaq"|"soraarnerussutisiaqarneq"|"utoqqalineq"){drop}
ileqqaarpaa TV = ileqqaar : spare op, spare [Obj=på]
ileqqaarpoq IV = ileqqaar : spare op [Ins=∅], spare
ileqqaarut N = ileqqaar UTE <money> : opsparing, besparelse
ileqqoq N pl=ileqqut <abstract> : tradition, skik, vane, adfærd [mass]
    : vane, adfærd [mass] if S(1SgPoss|2SgPoss|4SgPoss)
ileqqoraa TV = ileqqoq GE : have for vane, pleje
ileqqoreqqusaq N = ileqqoq GE QQU TAQ <law> : vedtægt, ordensregel
ileqqorippoq IV = ileqqoq GIP : anstændig [adj], velopdragen [adj]
ileqqorissaarneq N = ileqqoq GIP SAAR NIQ <abstract> : god skik [mass], etik [mass], moral [mass]
ileqqorissaarpoq IV = ileqqoq GIP SAAR : opføre sig ordentligt, etisk [adj]
ileqqorlunneq N = ileqqorlup NIQ <act> : dårlig opførsel [mass], uvane
ileqqorluppoq IV = ileqqorlup : opføre sig dårligt
ileqquliuppaa TV = ileqqoq LIUTE : vænne sig [Obj=til]
ileqqutoqaq N = ileqqoq TUQAQ <abstract> : tradition, gammel skik
ileqquusumik Adv = ileqqoq U TUQ N Ins Sg : ordinær [adj], traditionelt, som sædvanlig
ileqquusutut Adv = ileqqoq U TUQ N Aeq Sg : som sædvanlig, traditionen tro
ileqquuvoq IV = ileqqoq U : sædvanlig [adj], traditionel [adj], almindelig [adj]
ilerasuppoq IV = ilerasup : have dårlig samvittighed
iligiinneq N = ilik GIIP NIQ <org> : alliance
iligiipput IV = ilik GIIP : allieret [adj]
iligiit N plural = ilik GIIT <org> : hold [sg], alliance [sg]
iligisaq N = ilik GE TAQ <hum> : allieret [adj], makker
ilik N <hum> : allieret [adj], holdkammerat, makker
ilikkagaq N pl=ilikkakkat = ilikkar TAQ <abstract> : lærdom [sg mass], færdighed
ilikkagaqarpoq IV = ilikkar TAQ QAR : lære noget
ilikkagassaq N = ilikkar TAQ SSAQ <abstract> : læring [mass], pensum
ilikkarneq N = ilikkar NIQ <act> : læring [mass], indlæring [mass]
ilikkarpaa TV = ilikkar : lære, tilegne sig
ilikkarpoq IV = ilikkar : lære [Ins=∅]
ilimagaa TV = ilimage <say> : forvente, regne [Obj=med], formode, antage
ilimaginngisaq N = ilimage NNGIT TAQ : uventet [adj]
ilimagisaq N = ilimage TAQ <abstract> : forventning, forventet [adj]
ilimanaat N = ilimanar UTE <abstract> : udsigt, sandsynlighed, tegn
ilimanaateqarpoq IV = ilimanar UTE QAR <say> : sandsynlig [adj]
ilimanarluinnarpoq IV = ilimanar LLUINNAR <say> : meget sandsynlig [adj]
ilimanarpoq IV = ilimanar <say> : sandsynlig [adj], forvente [pass]
ilimanassuseq N pl=ilimanassutsit = ilimanar SSUSIQ <abstract> : sandsynlighed
ilimasaarpaa TV htr=ilimasaarivoq = ilimasaar <say> : varsle [Ins=om], stille i udsigt
ilimasaarut N = ilimasaar UTE <text> : varsel, varsling
ilimasaarutigaa TV = ilimasaar UTE GE <say> : varsle, bebude
ilimasunneq N = ilimasup NIQ <abstract> : forventning, anelse
ilimasuppoq IV = ilimasup <say> : forvente, ane
ilimatsappoq IV = ilimatsap <telic> : få mistanke, ane
ilimmarpoq IV = ilimmar <move> : foretage en åndeflugt
ilinniagalik N = ilinniar TAQ LIK <hum> : uddannet [adj], faglært [adj]
ilinniagaq N pl=ilinniakkat = ilinniar TAQ <abstract> : uddannelse, studie, fag
ilinniagaqanngitsoq N = ilinniar TAQ QAR NNGIT TUQ <hum> : ufaglært [adj]
ilinniagaqarneq N = ilinniar TAQ QAR NIQ <act> : uddannelse
ilinniagaqarnersiut N = ilinniar TAQ QAR NIQ SIUT <money> : uddannelsesstøtte [sg mass]
ilinniagaqarpoq IV = ilinniar TAQ QAR : have en uddannelse, være uddannet [Aeq=som], studere
ilinniagaqarsimanngitsoq N = ilinniar TAQ QAR SIMA NNGIT TUQ <hum> : ufaglært [adj]
ilinniagaqartoq N = ilinniar TAQ QAR TUQ <hum> : studerende [adj], uddannet [adj]
ilinniagaqarusuttoq N = ilinniar TAQ QAR GUSUP TUQ <hum> : uddannelsessøgende [adj]
ilinniagartooq N = ilinniar TAQ TUUQ <hum> : akademiker, højtuddannet [adj]
ilinniagassaq N = ilinniar TAQ SSAQ <abstract> : uddannelse, lektie, pensum
    : lektie if S(Pl 1SgPoss|2SgPoss|4SgPoss)
ilinnialerneq N = ilinniar LIR NIQ <event> : optagelse, studiestart
ilinnialerpoq IV = ilinniar LIR <telic> : påbegynde en uddannelse, begynde at lære [Ins=∅]
ilinniaqat N = ilinniar QATE <hum> : studiekammerat, medstuderende [adj]
ilinniaqqiffik N = ilinniar QQIP VIK <org> : videregående uddannelse
ilinniaqqinneq N = ilinniar QQIP NIQ <act> : videreuddannelse, efteruddannelse
ilinniaqqippoq IV = ilinniar QQIP : videreuddanne sig, læse videre
ilinniarfeqarfik N = ilinniar VIK QAR VIK <org> : uddannelsesinstitution [at=på]
ilinniarfigaa TV = ilinniar VIK GE : lære [Obj=af]
ilinniarfik N = ilinniar VIK <org> : uddannelsessted [at=på], skole [at=på], uddannelsesinstitution [at=på]
ilinniarfissuaq N = ilinniar VIK SUAQ <org> : seminarium [at=på], læreruddannelse
ilinniarluarsimasoq N = ilinniar LLUAR SIMA TUQ <hum> : veluddannet [adj]
ilinniarneq N = ilinniar NIQ <act> : uddannelse, studie, læring [mass]
ilinniarnertooq N = ilinniar NIQ TUUQ <hum> : student
ilinniarnertuunngorniaq N = ilinniar NIQ TUUQ NNGUR NIAQ <hum> : gymnasieelev
ilinniarnertuunngorniarfik N = ilinniar NIQ TUUQ NNGUR NIAR VIK <org> : gymnasium [at=på]
ilinniarnertuunngorniarneq N = ilinniar NIQ TUUQ NNGUR NIAR NIQ <act> : gymnasial uddannelse
ilinniarnertuunngorniarpoq IV = ilinniar NIQ TUUQ NNGUR NIAR : gå i gymnasiet
ilinniarnertuunngorniartarneq N = ilinniar NIQ TUUQ NNGUR NIAR TAR NIQ <act> : gymnasial uddannelse
ilinniarnertuunngorpoq IV = ilinniar NIQ TUUQ NNGUR <telic> : blive student
ilinniarpaa TV = ilinniar : lære, studere
ilinniarpoq IV = ilinniar : studere [Ins=∅], uddanne sig [Aeq=til], lære [Ins=∅]
    : lære [Ins=∅] if D(<language>)
    : uddanne sig [Aeq=til] if D(Aeq <hum>)
    : lære [Aeq=∅ Ins=∅] if D("tuluttut"|"kalaallisut"|"qallunaatut"|"danskisut")
ilinniarsimanngitsoq N = ilinniar SIMA NNGIT TUQ <hum> : ufaglært [adj]
ilinniarsimasoq N = ilinniar SIMA TUQ <hum> : uddannet [adj], faglært [adj]
ilinniartippaa TV htr=ilinniartitsivoq = ilinniar TIP : undervise [Ins=i], uddanne, oplære
ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : uddannelse
ilinniartitaq N = ilinniar TIP TAQ <hum> : elev, lærling
ilinniartitseqqinneq N = ilinniar TIP HTR QQIP NIQ <act> : efteruddannelse
ilinniartitsineq N = ilinniar TIP HTR NIQ <act> : undervisning [mass Ins=i]
ilinniartitsisoq N = ilinniar TIP HTR TUQ <hum> : lærer, underviser
ilinniartitsissut N = ilinniar TIP HTR UTE <abstract> : fag, undervisningsmateriale
ilinniartitsissutigaa TV = ilinniar TIP HTR UTE GE : undervise [Obj=i]
ilinniartitsisunngorniaq N = ilinniar TIP HTR TUQ NNGUR NIAQ <hum> : lærerstuderende [adj]
ilinniartitsisunngorniarneq N = ilinniar TIP HTR TUQ NNGUR NIAR NIQ <act> : læreruddannelse
ilinniartoq N = ilinniar TUQ <hum> : studerende [adj], elev, lærling
    : elev if D("atuarfik"|"ilinniarnertuunngorniarfik")
ilinniartoqat N = ilinniar TUQ QATE <hum> : medstuderende [adj], studiekammerat
ilinniartuunersiut N = ilinniar TUQ U NIQ SIUT <money> : uddannelsesstøtte [sg mass], elevstøtte [mass sg]
ilinniusiorfik N <org> : undervisningsmiddelforlag
ilinniut N <text> : lærebog, undervisningsmateriale
ilioqqarpaa TV = ilioqqar : placere, lægge på plads
ilioraavik N = iliorar HTR VIK <place> : indbakke
iliorarpaa TV htr=ilioraavoq = iliorar : lægge, placere
iliorneq N = ilior NIQ <act> : handling, gerning
iliorpoq IV = ilior : gøre, handle
    : gøre if D("qanoq"|"taama"|"ima"|"taamatut")
ilippanarpoq IV = ilippanar : lovende [adj]
ilisaraa TV htr=ilisarinnippoq = ilisare : genkende, kende
ilisarisimanninneq N = ilisare SIMA HTR NIQ <abstract> : kendskab, bekendtskab
ilisarisimasaq N = ilisare SIMA TAQ <hum> : bekendt [adj]
ilisarisimavaa TV = ilisare SIMA : kende
ilisaritippaa TV htr=ilisarititsivoq = ilisare TIP : præsentere [Trm=for], introducere [Trm=for]
ilisaritippoq IV = ilisare TIP : præsentere sig
ilisarititsineq N = ilisare TIP HTR NIQ <event> : præsentation, introduktion
ilisarititsissut N = ilisare TIP HTR UTE <text> : præsentation, profil
ilisarivaa TV = ilisare : genkende, kende
ilisarnaaserpaa TV = ilisarnar UTE LIR : mærke [Ins=med]
ilisarnaat N = ilisarnar UTE <abstract> : kendetegn, logo, symbol, mærke
ilisarnaatigaa TV = ilisarnar UTE GE : være kendetegnet [Obj=ved]
ilisarnarpoq IV = ilisarnar : genkendelig [adj], karakteristisk [adj]
ilisimaappoq IV = ilisimaap : uvidende [adj]
ilisimaaraa TV = ilisimaare <say> : være bekendt [Obj=med], vide, kende [Obj=til]
ilisimajunnaarpoq IV = ili SIMA GUNNAIR <telic> : besvime, miste bevidstheden
ilisimajunnaarsimaneq N = ili SIMA GUNNAIR SIMA NIQ <illness> : bevidstløshed [mass]
ilisimajunnaarsippaa TV = ili SIMA GUNNAIR TIP : bedøve
ilisimaneqanngilaq IV = ili SIMA NIQ QAR NNGIT <say> : ukendt [adj], uvis [adj]
ilisimaneqarluarpoq IV = ili SIMA NIQ QAR LLUAR <say> : velkendt [adj]
ilisimaneqarpoq IV = ili SIMA NIQ QAR <say> : kendt [adj], vides
ilisimannittoq N = ili SIMA HTR TUQ <hum> : vidne
ilisimasalik N = ili SIMA TAQ LIK <hum> : sagkyndig [adj], ekspert, specialist
ilisimasaq N = ili SIMA TAQ <abstract> : viden [sg mass Trm=om], kendskab [sg Trm=til]
ilisimasaqarfigaa TV = ili SIMA TAQ QAR VIK GE : have kendskab [Obj=til], kende [Obj=til]
ilisimasaqarfik N = ili SIMA TAQ QAR VIK <org> : videnscenter, vidensområde
ilisimasaqarluartoq N = ili SIMA TAQ QAR LLUAR TUQ : kyndig [adj], velinformeret [adj]
ilisimasaqarneq N = ili SIMA TAQ QAR NIQ <abstract> : viden [mass Ins=om Trm=om], kendskab [mass Ins=til Trm=til]
ilisimasaqarpoq IV = ili SIMA TAQ QAR : have kendskab [Ins=til Trm=til], have viden [Ins=om Trm=om]
ilisimasaqartoq N = ili SIMA TAQ QAR TUQ <hum> : kyndig [adj Ins=i], sagkyndig [adj]
ilisimasassarsiorneq N = ili SIMA TAQ SSAQ SIUR NIQ <event> : ekspedition [at=på]
ilisimasassarsiorpoq IV = ili SIMA TAQ SSAQ SIUR : være på ekspedition, søge viden
ilisimasassarsiortoq N = ili SIMA TAQ SSAQ SIUR TUQ <hum> : opdagelsesrejsende [adj], polarforsker
ilisimasortaq N = ili SIMA TUQ TAQ <hum> : lods, kendtmand
ilisimatinneqarneq N = ili SIMA TIP NIQ QAR NIQ <act> : orientering, underretning
ilisimatippaa TV htr=ilisimatitsivoq = ili SIMA TIP <say> : underrette [Ins=om], orientere [Ins=om], informere [Ins=om]
ilisimatitsineq N = ili SIMA TIP HTR NIQ <act> : orientering, underretning, information
ilisimatitsissut N = ili SIMA TIP HTR UTE <text> : information, orientering, meddelelse
ilisimatitsissuteqarpoq IV = ili SIMA TIP HTR UTE QAR <say> : oplyse [Ins=om], orientere [Ins=om]
ilisimatitsissutigaa TV = ili SIMA TIP HTR UTE GE <say> <telic> : oplyse, meddele, orientere [Obj=om]
ilisimatitsissutitut Adv = ili SIMA TIP HTR UTE N Aeq Sg : til orientering
ilisimatitsisussaaneq N = ili SIMA TIP HTR TUQ SSAQ U NIQ <law> : oplysningspligt, underretningspligt
ilisimatitsisussaatitaaneq N = ili SIMA TIP HTR TUQ SSAQ U TIP TAQ U NIQ <law> : oplysningspligt, underretningspligt
ilisimatitsivoq IV = ili SIMA TIP HTR <say> : oplyse [Ins=om], orientere [Ins=om], underrette [Ins=om]
ilisimatooq N = ili SIMA TUUQ <hum> : forsker, videnskabsmand
ilisimatusaat N = ilisimatusar UTE <abstract> : videnskab, forskning [mass]
ilisimatusaatigaa TV = ilisimatusar UTE GE : forske [Obj=i]
ilisimatusarfik N = ilisimatusar VIK <org> : universitet [at=på]
ilisimatusarneq N = ilisimatusar NIQ <act> : forskning [mass]
ilisimatusarpoq IV = ilisimatusar : forske [Ins=i]
ilisimatusartoq N = ilisimatusar TUQ <hum> : forsker
ilisimatuussuseq N pl=ilisimatuussutsit = ili SIMA TUUQ U SSUSIQ <abstract> : videnskab
ilisimatuussutsikkut Adv = ili SIMA TUUQ U SSUSIQ N Via Sg : videnskabelig [adj], videnskabeligt
ilisimavaa TV htr=ilisimannippoq = ili SIMA <say> : vide, kende, være bekendt [Obj=med]
    : kende if D(Obj <hum>|<geo>|<place>|<law>)
    : kende if S(1SgO|2SgO|1PlO|2PlO)
ilisineq N = ili HTR NIQ <event> : begravelse, bisættelse
ilisivik N = ili HTR VIK <tool> : hylde [at=på], reol, skab
ilisserpaa TV = ilisser : tilskære
ilitsersorpaa TV htr=ilitsersuivoq = ilitsersor : vejlede [Ins=om], instruere
ilitsersorti N = ilitsersor TE <hum> : vejleder, instruktør
ilitsersuineq N = ilitsersor HTR NIQ <act> : vejledning [mass]
ilitsersuinngitsoorneq N = ilitsersor HTR NNGITSUUR NIQ <act> : manglende vejledning [mass]
ilitsersuisartoq N = ilitsersor HTR TAR TUQ <hum> : instruktør, vejleder
ilitsersuisoq N = ilitsersor HTR TUQ <hum> : vejleder, instruktør
ilitsersuisussaaneq N = ilitsersor HTR TUSSAA NIQ <law> : vejledningspligt
ilitsersuisussaatitaaneq N = ilitsersor HTR TUQ SSAQ U TIP TAQ U NIQ <law> : vejledningspligt
ilitsersuuppaa TV htr=ilitsersuussivoq = ilitsersuup : vejlede [Ins=om], instruere
ilitsersuusiaq N = ilitsersor UTE LIAQ <text> : vejledning
ilitsersuut N = ilitsersor UTE <text> : vejledning, guide, anvisning
ilitsoqquppaa TV = ilitsoqqup : vokse op [Obj=med]
ilitsoqqussaq N = ilitsoqqup TAQ <abstract> : tradition, medfødt [adj]
iliussamaarpoq IV = iliussamaar : planlægge, have til hensigt
iliuuppaa TV = iliuup : gøre [Obj=for]
iliuuseq N pl=iliuutsit = ilior USIQ <act> : handling, foranstaltning, tiltag, indsats
    : foranstaltning, tiltag, handling if S(Pl)
iliuuseqarfigaa TV = ilior USIQ QAR VIK GE : gøre noget [Obj=ved], sætte ind [Obj=over_for]
iliuuseqarneq N = ilior USIQ QAR NIQ <act> : indsats, foranstaltning, handling
iliuuseqarpoq IV = ilior USIQ QAR : handle, gøre noget [Trm=ved], gribe ind
iliuuseqarsinnaaneq N = ilior USIQ QAR SINNAA NIQ <abstract> : handlemulighed
iliuuseraa TV = ilior USIQ GE : gøre, foretage
iliuuserineqartoq N = ilior USIQ GE NIQAR TUQ <act> : handling, foranstaltning
iliuusissaq N = ilior USIQ SSAQ <act> : tiltag, foranstaltning, strategi
iliuusissiaq N = ilior USIQ SSAQ LIAQ <text> : strategi, handlingsplan
ilivaa TV htr=ilisivoq = ili <telic> : lægge [Trm=på/i], anbringe [Trm=på/i], begrave
    : begrave if D(Obj <hum>)
iliveq N pl=ilerrit <place> : grav
iliveqarfik N = iliveq QAR VIK <place> : kirkegård [at=på]
iliveqarpoq IV = iliveq QAR : ligge begravet
iliverpaa TV = iliver : begrave
ilivitsoq N : hel [adj]
ilivitsuuvoq IV = ilivitsoq U : hel [adj]
