# Words from 'pe'. Model-labelled; the format is in docs/lexicon.md.

peanuti N loan = peanut <food> : peanut
peberfrugti N loan = peberfrugt <food> : peberfrugt
peberi N loan = peber <food> : peber [mass]
pebernøddi N loan = pebernød <food> : pebernød
pedeli N loan = pedel <hum> : pedel
peerniarneq N = peer NIAR NIQ <act> : fjernelse
    : sletning if D(Poss <text>|"atuisoq"|"konto"|"mappi"|"gruppe"|"suliniut")
peerpaa TV htr=peersivoq = peer <telic> : fjerne [Abl=fra], tage væk [Abl=fra cost=1.2]
    : fjerne [Abl=fra] if D(Abl "gruppe"|"mappi"|"suliniut"|"koori"|"allattorsimaffik")
    : slette [Abl=fra] if D(Obj|Subj|Poss "mappi"|"konto"|"atuisuuffik"|"profili"|"isumassarsiaq"|"imarisaq"|"cookie"|"tagi"|"felti")
    : slette [Abl=fra], fjerne [Abl=fra] if S(Imp|2Sg) D(Obj "suliniut"|"gruppe"|"pisussaq"|"killiffik")
    : slette, fjerne if S(Imp|2Sg) D(Obj <text>|<law>|"konto"|"atuisoq")
    : tage af if D(Obj <clothing>)
    : slette [Abl=fra], fjerne [Abl=fra] if D(Obj <text>|<language>|"konto"|"atuisoq")
    : ophæve, fjerne, afskaffe if D(Obj <law>|"akitsuut"|"inerteqqut"|"killilersuut")
    : slette, fjerne if S(Imp) !D(Obj)
peerpoq IV = peer <telic> : forsvinde [Abl=fra], gå af, falde af
    : flytte sig, gå væk [Abl=fra] if S(Imp)
    : bortfalde if D(Subj <law>|<money>)
    : slette [pass] if D(Subj <text>|"konto"|"atuisoq")
peersineq N = peer HTR NIQ <act> : fjernelse [Ins=af]
peersippaa TV htr=peersitsivoq = peer TIP <telic> : fjerne [Abl=fra], få fjernet [Abl=fra]
    : bortvise [Abl=fra], fjerne [Abl=fra], afsætte if D(Obj <hum>)
peersitaaneq N = peer TIP TAQ U NIQ <act> : udelukkelse, afsættelse
peersitsineq N = peer TIP HTR NIQ <act> : fjernelse, bortvisning, abort
    : bortvisning if S(Official) H("soraarsitsineq")
    : bortvisning if S(Official) D("soraarsitsineq"|"sulisoq"|"atuartoq"|"ilinniartoq")
peeruppoq IV = peerup <telic> : forsvinde [Abl=fra], være væk
    : gå bort, forsvinde if D(Subj <hum>)
penalhusi N loan = penalhus <tool> : penalhus
penicillini N loan = penicillin <substance> : penicillin [mass]
pensioni N loan = pension <money> : pension
pensionisiaq N = pension SIAQ <money> : pension [sg]
pensionisti N loan = pensionist <hum> : pensionist
pensionskassi N loan = pensionskasse <org> : pensionskasse
pensionsselskabi N loan = pensionsselskab <org> : pensionsselskab
pensiuunerpoq IV = pensiuuner : gå på pension
pensiuuni N <money> : pension
peqalerpoq IV = peqar LIR <telic> : få [Ins=∅], opstå
peqanngilaq IV = peqar NNGIT : have [neg Ins=∅], mangle [Ins=∅], fraværende [adj]
    : være til stede [neg], fraværende [adj] if !D(Ins|Obj) D(Subj <hum>)
    : være væk, mangle if !D(Ins|Obj) D(Subj <tool>|<clothing>)
    : være [neg] if !D(Ins|Obj) D(Lok <building>|<place>)
peqannginneq N = peqar NNGIT NIQ <abstract> : fravær [mass], mangel [Ins=på]
peqarfik N = peqar VIK <place> : forekomst
    : bestandsområde, forekomst if S(Official Pl) D(Num)
    : bestand, forekomst if D(<animal>)
peqarneq N = peqar NIQ <abstract> : forekomst [Ins=af], besiddelse [Ins=af]
peqarpoq IV = peqar : have [Ins=∅], findes
    : foreligge, findes if S(Official 3Sg) !D(Subj|Ins)
    : være [Exist Ins=∅], have [Ins=∅] if S(3Sg) !D(Subj) D(Lok|<place>)
peqassuseq N pl=peqassutsit = peqar SSUSIQ <abstract> : bestand, forekomst
peqat N <hum> : fælle, ledsager, partner
peqataaffigaa TV = peqat U VIK GE : deltage [Obj=i], være med [Obj=i/til]
peqataaffigilerpaa TV = peqat U VIK GE LIR <telic> : tiltræde, tilslutte sig
peqataajartortitsivoq IV = peqat U GIARTUR TIP HTR : sende deltagere [Trm=til]
peqataalerpoq IV = peqat U LIR <telic> : tilslutte sig [Trm=∅ Lok=∅], indtræde [Lok=i]
peqataalersippaa TV = peqat U LIR TIP : inddrage [Trm=i], integrere [Trm=i]
peqataaneq N = peqat U NIQ <act> : deltagelse [mass Lok=i Trm=i], medvirken [mass Lok=i Trm=til]
peqataanngitsoq N = peqat U NNGIT TUQ : fraværende [adj]
peqataaqquaa TV htr=peqataaqqusivoq = peqat U QQU : invitere [Trm=til Lok=til]
peqataaqqusaq N = peqat U QQU TAQ <hum> : inviteret [adj]
peqataaqqusineq N = peqat U QQU HTR NIQ <act> : invitation [Trm=til]
peqataaqqusissut N = peqat U QQU HTR UTE <text> : invitation [Trm=til]
peqataaqqussut N = peqat U QQU UTE <text> : invitation [Trm=til]
peqataarusunneq N = peqat U GUSUP NIQ <abstract> : *lyst til at deltage, engagement [mass]
peqataasinnaassuseq N = peqat U SINNAA SSUSIQ <law> : habilitet [mass]
peqataasinnaassuseqanngilaq IV = peqat U SINNAA SSUSIQ QAR NNGIT : inhabil [adj]
peqataasinnaassuseqannginneq N = peqat U SINNAA SSUSIQ QAR NNGIT NIQ <law> : inhabilitet [mass]
peqataasoq N = peqat U TUQ <hum> : deltager [Lok=i Trm=i], deltagende [adj]
peqataasussaq N = peqat U TUQ SSAQ <hum> : deltager [Lok=i Trm=i]
peqataatippaa TV htr=peqataatitsivoq = peqat U TIP : inddrage [Lok=i Trm=i], tage med [Lok=i Trm=i], involvere [Lok=i Trm=i]
peqataatitsineq N = peqat U TIP HTR NIQ <act> : inddragelse [mass Ins=af]
peqataavoq IV = peqat U : deltage [Lok=i Trm=i], være med [Lok=i Trm=til], medvirke [Trm=til]
    : medvirke [Trm=til], bidrage [Trm=til] if D(Subj <abstract>|<law>|<act>)
peqateqarneq N = peqat QAR NIQ <abstract> : fællesskab, partnerskab
peqateqarpoq IV = peqat QAR : være sammen [Ins=med]
peqatigaa TV = peqat GE : være sammen [Obj=med], følges [Obj=med]
peqatigalugit Post = peqat GE V Cont 3PlO : sammen med, i samarbejde med
peqatigalugu Post = peqat GE V Cont 3SgO : sammen med
    : samtidig med if D(<event>|<act>|<abstract>|Trm)
    : sammen med, i samarbejde med if D(<org>)
peqatigiiffik N = peqat GIIP VIK <org> : forening [Trm=for], organisation [cost=1.2]
    : idrætsforening if D("timersorneq"|"timersortartoq"){drop}
    : fagforening if D(Poss "sulisartoq"){drop}
    : beboerforening if D(Poss "najugaqartoq"|"ineqartoq"){drop}
peqatigiiffilerineq N = peqat GIIP VIK LIRI NIQ <act> : foreningsarbejde [mass]
peqatigiilluni Adv = peqat GIIP V Cont 4Sg : i fællesskab, sammen
peqatigiilluta Adv = peqat GIIP V Cont 1Pl : sammen, i fællesskab
peqatigiillutik Adv = peqat GIIP V Cont 4Pl : i fællesskab, sammen
peqatigiinneq N = peqat GIIP NIQ <abstract> : fællesskab, sammenhold [mass]
peqatigiippoq IV = peqat GIIP : være sammen, stå sammen
peqatigiit N plural = peqat GIIT <org> : forening [sg], sammenslutning [sg], klub [sg]
peqatigisaanik Adv = peqat GE TAQ N Ins Sg 3SgPoss <time> : samtidig
peqatigisaq N = peqat GE TAQ <hum> : partner, ledsager
peqatigitillugu Adv = peqat GE TIP V Cont 3SgO <time> : samtidig, parallelt
peqingasuliaq N = peqip NGA TUQ LIAQ <food> : kringle
peqingavoq IV = peqip NGA : bøjet [adj], krum [adj]
peqinnartumik Adv = peqip NAR TUQ N Ins Sg : sundt
peqippaa TV = peqip : bøje
peqippoq IV = peqip : bøje sig
peqitippaa TV = peqip TIP : bøje
peqqaannagu Adv : af alle kræfter
peqqaluttorpoq IV = peqqaluttor : fange kun lidt
peqqarniippoq IV = peqqarniip : hård [adj], voldsom [adj], grov [adj]
peqqarniisaarfigaa TV = peqqarniisaar VIK GE : behandle brutalt, mishandle
peqqarniisaarniaq N = peqqarniisaar NIAQ <hum> : terrorist
peqqarniisaarniarneq N = peqqarniisaar NIAR NIQ <act> : terrorisme [mass], terror [mass]
peqqarniisaarpoq IV = peqqarniisaar : brutal [adj]
peqqarniitsuliorneq N = peqqarniip TUQ LIUR NIQ <act> : overgreb [Trm=mod], grusomhed
peqqarniitsuliorpoq IV = peqqarniip TUQ LIUR : begå overgreb [Trm=mod], handle brutalt
peqqarniitsumik Adv = peqqarniip TUQ N Ins Sg : hårdt, groft, brutalt
    : hård [adj], grov [adj], brutal [adj] if H(N)
peqqiilliorpoq IV = peqqiillior : syg [adj], have det dårligt
peqqiippoq IV = peqqiip : svagelig [adj]
peqqilluarit Interj : god bedring
peqqinnanngilaq IV = peqqip NAR NNGIT : usund [adj]
peqqinnanngitsoq N = peqqip NAR NNGIT TUQ : usund [adj]
peqqinnarpoq IV = peqqip NAR : sund [adj]
peqqinnartoq N = peqqip NAR TUQ : sund [adj Trm=for]
peqqinneq N = peqqip NIQ <abstract> : sundhed [mass]
peqqinnissakkut Adv = peqqip NIQ SSAQ N Via Sg : sundhedsmæssigt
    : sundhedsmæssig [adj] if H(N)
peqqinnissaq N = peqqip NIQ SSAQ <abstract> : sundhed [mass]
peqqinnissaqarfik N = peqqip NIQ SSAQ QAR VIK <org> : sundhedsvæsen [def]
peqqinnissaqarneq N = peqqip NIQ SSAQ QAR NIQ <abstract> : sundhedsområde [def at=på]
peqqippoq IV = peqqip : rask [adj], sund [adj]
    : sund [adj] if D(Subj <abstract>|<org>|<money>)
    : have det godt, rask [adj] if S(Int)
peqqissaaneq N = peqqip SAR HTR NIQ <act> : sygepleje [mass], behandling
peqqissaarluni Adv = peqqip SAAR V Cont 4Sg : omhyggeligt, grundigt
peqqissaarneq N = peqqip SAAR NIQ <abstract> : omhu [mass], grundighed [mass]
peqqissaarpoq IV = peqqip SAAR : omhyggelig [adj Ins=med], grundig [adj], gøre sig umage [Ins=med]
peqqissaartumik Adv = peqqip SAAR TUQ N Ins Sg : grundigt, omhyggeligt
peqqissaarullugu Adv = peqqip SAAR UTE V Cont 3SgO : omhyggeligt, grundigt
peqqissaaruppaa TV = peqqip SAAR UTE : gøre sig umage [Obj=med], omhyggelig [adj Obj=med]
peqqissaasoq N = peqqip SAR HTR TUQ <hum> <title> : sygeplejerske
peqqissaasoqat N = peqqip SAR HTR TUQ QATE <hum> : sygeplejerskekollega
peqqissaasunngorniaq N = peqqip SAR HTR TUQ NNGUR NIAQ <hum> : sygeplejestuderende
peqqissaasuuneq N = peqqip SAR HTR TUQ U NIQ <hum> <title> : oversygeplejerske, ledende sygeplejerske
peqqissaat N = peqqip SAR UTE <substance> : lægemiddel
peqqissaaveqarfik N = peqqip SAR HTR VIK QAR VIK <org> : sundhedsdistrikt, sundhedsregion
peqqissaavik N = peqqip SAR HTR VIK <building> : sundhedscenter [at=på]
peqqissarpaa TV htr=peqqissaavoq = peqqip SAR : pleje, behandle, helbrede
peqqissarpoq IV = peqqip SAR : komme sig
peqqissilluarit Interj : god bedring
peqqissimissutigaa TV = peqqissimi UTE GE : fortryde, angre
peqqissimivoq IV = peqqissimi : fortryde, angre
peqqissivoq IV = peqqissi <telic> : blive rask, komme sig
peqqissuseq N pl=peqqissutsit = peqqip SSUSIQ <abstract> : sundhed [mass], helbred [mass]
    : helbred [mass], sundhed [mass] if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss)
peqquaa TV htr=peqqusivoq = peqqu <say> : bede [Ins=om Trm=om], pålægge [Ins=∅ formal], beordre [Trm=til]
    : pålægge [Ins=∅], bede [Ins=om] if D(Subj|Obj <org>)
peqquk N <animal> : krebs
peqqumaasivik N <building> : depot, lager, forrådsrum
peqqumaat N <abstract> : forråd, forsyning, reserve
peqqumaatissaq N = peqqumaat SSAQ <abstract> : forsyning [Trm=til], forråd [Trm=til]
peqquneqarneq N = peqqu NIQAR NIQ <act> : påbud, ordre
peqqunngilaa TV = peqqu NNGIT : forbyde
peqqusaarpoq IV = peqqusaar : provokere, drille
peqquserlunneq N = peqquserlup NIQ <act> : bedrageri, svindel [mass], svig [mass]
peqquserluppoq IV = peqquserlup : snyde, bedrage, svindle
peqquserlussimasoq N = peqquserlup SIMA TUQ <hum> : bedrager
    : bedrageri [mass] if S(Aeq)
peqquserlutsitsineq N = peqquserlup TIP HTR NIQ <act> : bestikkelse [mass]
peqquserluttoq N = peqquserlup TUQ <hum> : bedrager, svindler
peqquserluttuliorneq N = peqquserlup TUQ LIUR NIQ <act> : forfalskning, svindel [mass]
peqquserluut N = peqquserlup UTE <act> : svindel [mass sg], bedrageri
peqquserluuteqarneq N = peqquserlup UTE QAR NIQ <act> : svindel [mass], bedrageri
peqqusersooq N <hum> : snu [adj], udspekuleret [adj]
peqqusersuippoq IV = peqqusersuip : ærlig [adj]
peqqusiileqivoq IV = peqqusiileqi : forlegen [adj]
peqqusineq N = peqqu HTR NIQ <act> : påbud, ordre
peqqusissut N = peqqu HTR UTE <law> : påbud [Trm=om], ordre
peqqusissuteqarpoq IV = peqqu HTR UTE QAR : give påbud [Ins=om], påbyde [Ins=∅]
peqqussuaq N = peqquk SUAQ <animal> : hummer
peqqussut N = peqqu UTE <law> : anordning [Trm=om], forordning [Trm=om], påbud [Trm=om]
    : forordning [Trm=om] if D("EU"|"EF")
    : bekendtgørelse [Trm=om] if D(Poss "Søfartsstyrelsen"|"Fødevarestyrelsen"|"Miljøstyrelsen")
    : forordning if D(Poss "inatsisartut"|"EU")
    : ordre, befaling if D(Poss <hum>)
    : påbud, ordre if H("tunivaa"|"tunniuppaa"|"malippaa")
peqqussuteqarpoq IV = peqqu UTE QAR : give påbud [Ins=om], påbyde [Ins=∅]
peqqussutigaa TV = peqqu UTE GE <say> : påbyde, beordre
peqqussutissaq N = peqqu UTE SSAQ <law> : anordning [Trm=om], forordningsforslag
peqqut N <abstract> : årsag [Trm=til Poss=til], grund [Trm=til Poss=til]
peqqutaalluni Post = peqqut U V Cont 4Sg : på grund af
peqqutaallutik Post = peqqut U V Cont 4Pl : på grund af
peqqutaaqataavoq IV = peqqut U QATE U : medvirke [Trm=til], være medvirkende årsag [Trm=til]
peqqutaasoq N = peqqut U TUQ <abstract> : årsag [Trm=til], grund [Trm=til]
peqqutaavoq IV = peqqut U : være årsag [Trm=til], være grunden [Trm=til]
    : være årsagen, være grunden if !D(Trm)
peqquteqarpoq IV = peqqut QAR : skyldes [Ins=∅]
    : have en grund [Trm=til] if !D(Ins|Obj|Clause)
peqquteqartumik Post = peqqut QAR TUQ N Ins Sg : på grund af
peqqutigaa TV = peqqut GE : skyldes
peqqutigalugit Post = peqqut GE V Cont 3PlO : på grund af, som følge af
peqqutigalugu Post = peqqut GE V Cont 3SgO : på grund af, som følge af
peqqutissarsiorpoq IV = peqqut SSAQ SIUR : søge efter påskud, komme med undskyldninger
pequallappoq IV = pequallap <telic> : live op
pequliappoq IV = pequliap : krumme sig sammen
pequsersorpaa TV = pequt LIRSUR : møblere
pequt N <tool> : møbel, ting, ejendel
    : udstyr [sg mass], tilbehør [sg mass] if D(Poss <vehicle>|<tool>)
    : ejendel, ting, møbel if S(Pl) D("tamaq") S(1SgPoss|2SgPoss|1PlPoss|4SgPoss|4PlPoss)
pequusiaq N <food> : forråd
pequusivik N <place> : forrådskammer, spisekammer
periaaseq N pl=periaatsit <abstract> : metode [Trm=til], måde [at=på], fremgangsmåde, praksis [formal]
periarfeeruppaa TV = periar VIK IRUTE : afskære [Trm=fra], fratage muligheden [Trm=for]
periarfeeruppoq IV = periarfeerup : være uden udvej
periarfissaaruppoq IV = periar VIK SSAQ IRUTE : miste muligheden [Trm=for]
periarfissaavoq IV = periar VIK SSAQ U : mulig [adj Trm=for], være en mulighed [Trm=for]
periarfissagissaarpoq IV = periar VIK SSAQ GISSAAR : have gode muligheder [Trm=for]
periarfissalerpaa TV = periar VIK SSAQ LIR : give mulighed [Trm=for], hjemle
periarfissaliissut N = periar VIK SSAQ LIR HTR UTE <law> : hjemmel [Trm=til]
periarfissaq N = periar VIK SSAQ <abstract> : mulighed [Trm=for], chance [Trm=for], lejlighed [Trm=til cost=1.5]
periarfissaqalerpoq IV = periar VIK SSAQ QAR LIR : få mulighed [Trm=for Ins=for]
periarfissaqalersippaa TV htr=periarfissaqalersitsivoq = periar VIK SSAQ QAR LIR TIP : give mulighed [Trm=for]
periarfissaqarneq N = periar VIK SSAQ QAR NIQ <abstract> : mulighed [Trm=for], adgang [Trm=til]
periarfissaqarpoq IV = periar VIK SSAQ QAR : have mulighed [Trm=for Ins=for], mulig [adj]
periarfissaqartillugu Adv = periar VIK SSAQ QAR TIP V Cont 3SgO : så vidt muligt
periarfissaqartippaa TV htr=periarfissaqartitsivoq = periar VIK SSAQ QAR TIP : give mulighed [Trm=for Ins=for]
periarfissaraa TV = periar VIK SSAQ GE : have mulighed [Obj=for]
periarfissarsiorpoq IV = periar VIK SSAQ SIUR : søge muligheder
periarfissiineq N = periar VIK SSIP HTR NIQ <abstract> : mulighed [Trm=for]
periarfissiissut N = periar VIK SSIP HTR UTE <abstract> : mulighed, tilbud
periarfissiissutigaa TV = periar VIK SSIP HTR UTE GE : give mulighed [Obj=for], muliggøre
periarfissinneqarpoq IV = periar VIK SSIP NIQAR : få mulighed [Trm=for Ins=for]
periarfissippaa TV htr=periarfissiivoq = periar VIK SSIP : give mulighed [Trm=for Ins=for], give en chance [Trm=for]
periarpaa TV = periar : gribe an
periarpoq IV = periar : handle, reagere
periataallaqqippoq IV = periataar LLAQQIP : snarrådig [adj], hurtig [adj]
periataallaqqissuseq N = periataar LLAQQIP SSUSIQ <abstract> : snarrådighed [mass], hurtighed [mass]
periataarpoq IV = periataar : handle hurtigt
periodi N loan = periode <time> : periode
periusaavoq IV = periuseq U : være en metode, være praksis
periuseq N pl=periutsit <abstract> : metode [Trm=til], fremgangsmåde, procedure [Trm=for formal], model [Trm=for], praksis
    : praksis [mass] if S(Official) D("atuuttoq")
periuseqarneq N = periuseq QAR NIQ <abstract> : praksis, fremgangsmåde
periuseqarpoq IV = periuseq QAR : gå frem, følge en praksis
periuseraa TV = periuseq GE : praktisere, bruge som metode
periuserineqartoq N = periuseq GE NIQAR TUQ <abstract> : praksis, fremgangsmåde
periusissaaleqivoq IV = periuseq SSAQ ILIQI : rådvild [adj], desperat [adj]
periusissaaruppoq IV = periuseq SSAQ IRUTE : rådvild [adj], blive rådvild
periusissaq N = periuseq SSAQ <abstract> : strategi [Trm=for], fremgangsmåde, metode [Trm=til]
periusissiaq N = periuseq SSAQ LIAQ <text> : strategi [Trm=for]
periuuseq N pl=periuutsit <abstract> : metode, fremgangsmåde
perlaajaq N : fletning
perlaarpoq IV = perlaar <telic> : synke sammen, segne
perlaavaa TV = perlaa : flette
perlaavoq IV = perlaa : flette [Ins=∅]
perlasivoq IV = perlasi <telic> : komme ud for en ulykke
perlataarpoq IV = perlataar <telic> : komme galt af sted, være ude for et uheld
perlerorneq N = perleror NIQ <illness> : rabies [mass], hundegalskab [mass]
perlerorpoq IV = perleror : have rabies
perlerortoq N = perleror TUQ : gal [adj], rabiesramt [adj]
perlerpoq IV = perler : sulte, sulte ihjel
perlilerneq N = perler LIR NIQ <abstract> : sult [mass], hunger [mass]
perlilerpoq IV = perler LIR : sulten [adj], sulte
perlimoorpoq IV = perlimoor : sulte
perlimoortoq N = perlimoor TUQ : udsultet [adj], sulten [adj]
perloqquaa TV = perloqqu : forbande
perluk N <abstract> : ulykke, plage
perlukoq N <substance> : affald [mass sg]
    : biprodukt if D("uumasoq")
perlussiorpoq IV = perluk SIUR : lide nød, blive ramt af ulykke
perlussuaq N = perluk SUAQ <weather> : uvejr
pernaammik Adv : for første gang
pernarluni Adv : for første gang
pernarpoq IV = pernar <telic> : gøre det for første gang, få sin første fangst
pernartaq N : første fangst
pernartoorpoq IV = pernartoor : fejre førstefangst
perneq N <body> : underarm
perngaammik Adv = perngar UTE N Ins Sg : for første gang
perngarluni Adv = perngar V Cont 4Sg : for første gang
perngarneq N = perngar NIQ <event> : første fangst, debut
perngarpoq IV = perngar : debutere
peroriartorfigaa TV = peror GIARTUR VIK GE : vokse op [Obj=i]
peroriartorneq N = peror GIARTUR NIQ <abstract> : opvækst [mass]
peroriartorpoq IV = peror GIARTUR : vokse op
    : vokse if D(Subj <animal>|<plant>)
perorpoq IV = peror : vokse op
perorsaaneq N = peror SAR HTR NIQ <act> : opdragelse [mass], pædagogik [mass]
perorsaanikkut Adv = peror SAR HTR NIQ N Via Sg : pædagogisk
    : pædagogisk [adj] if H(N)
perorsaariaaseq N pl=perorsaariaatsit = peror SAR HTR RIAASIQ <abstract> : opdragelse [mass], opdragelsesmetode
perorsaasoq N = peror SAR HTR TUQ <hum> <title> : pædagog
perorsaasunngorniaq N = peror SAR HTR TUQ NNGUR NIAQ <hum> : pædagogstuderende [adj]
perorsaasunngorniarfik N = peror SAR HTR TUQ NNGUR NIAR VIK <org> : pædagogseminarium [at=på]
perorsaasussaaleqineq N = peror SAR HTR TUQ SSAQ ILIQI NIQ <abstract> : pædagogmangel [mass]
perorsagaraa TV = peror SAR TAQ GE : opdrage, opfostre
perorsarluagaq N pl=perorsarluakkat = peror SAR LLUAR TAQ : velopdragen [adj]
perorsarpaa TV htr=perorsaavoq = peror SAR : opdrage [Trm=til]
perorsimavoq IV = peror SIMA : opvokset [adj], moden [adj]
perpaluppoq IV = perpalup : larme, rasle
perrassaat N <substance> : voks [mass]
perrivoq IV = perri <telic> : glide ud
perroorpoq IV = perroor : stolt [adj], forfængelig [adj]
perruualaarpoq IV = perruualaar : bryste sig [Ins=af], vigte sig
perruumaataarpoq IV = perruumaataar : selvglad [adj], indbildsk [adj]
persaqquppaa TV = persaqqup : gå fejl [Obj=af]
persaqusersorpaa TV = persaqut LIRSUR : hæmme, modarbejde
persaqut N <abstract> : ulempe, hindring
persaraa TV = persare : arbejde ihærdigt [Obj=med]
persataraa TV = persatare : tage under behandling
perseq N <weather> : snefygning [mass]
perserpoq IV = perser <weather> : fyge
persersuaq N <weather> : snestorm
persersuarpoq IV = persersuar <weather> : være snestorm
persienne N loan = persienne <tool> : persienne
persille N loan = persille <food> : persille [mass]
personalechefi N loan = personalechef <hum> <title> : personalechef
personbili N loan = personbil <vehicle> : personbil
personi N loan = person <hum> : person
persoq N <weather> : snefygning [mass], snestorm
persoralaaq N = persoq RALAAQ <weather> : let snefygning [mass]
persoralavoq IV = persorala <weather> : fyge
persorpoq IV = persor <weather> : fyge, være snestorm
persorsuaq N = persoq SUAQ <weather> : snestorm
perspektivi N loan = perspektiv <abstract> : perspektiv
persualavoq IV = persuala <weather> : fyge
persuarnarpoq IV = persuarnar : barsk [adj], voldsom [adj]
persuarsiorfigaa TV = persuarsior VIK GE : fejre, højtideligholde
persuarsiorpoq IV = persuarsior : højtidelig [adj], feste
persuarsiutigaa TV = pi SUAQ SIUT GE : gøre et stort nummer [Obj=ud_af], fejre
persuppaa TV = persup : slå, prygle
persuttaaneq N = persuttar HTR NIQ <act> : vold [mass]
persuttaanneq N <event> : slagsmål
persuttaasarneq N = persuttar HTR TAR NIQ <act> : vold [mass]
persuttaasimasoq N = persuttar HTR SIMA TUQ <hum> : voldsmand
    : vold [mass] if S(Aeq)
persuttaasoq N = persuttar HTR TUQ <hum> : voldsmand, voldelig [adj]
persuttarpaa TV htr=persuttaavoq = persuttar : udøve vold [Obj=mod Ins=mod], slå, overfalde
pertujaappoq IV = pertujaap : stabil [adj], ligge sikkert på vandet
perulluliorneq N = perullulior NIQ <act> : ballade [mass], uro [mass]
perulluliorpoq IV = perullulior : lave ballade
perulluliortoq N = perullulior TUQ <hum> : ballademager, bølle
peruluppoq IV = perulup : alvorligt syg [adj]
peruluut N = perulup UTE <illness> : alvorlig sygdom
perusuersarpoq IV = perusuersar : gå på toilettet
perusuersartarfik N <building> : toilet [at=på]
perusuppoq IV = pi GUSUP : have lyst [Ins=til], ville have [Ins=∅]
perusussuseq N = pi GUSUP SSUSIQ <abstract> : lyst, drift
peruttulerpoq IV = pi RUTTUR LIR : være på sit højeste
    : være i sin bedste alder if D(Subj <hum>)
pessari N loan = pessar : pessar
petroleumi N loan = petroleum <substance> : petroleum [mass]
petruuliu N <substance> : petroleum [mass]
