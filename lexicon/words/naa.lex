# Words that begin with naa.

naa Interj : nå
naafferarpaa TV = naafferar : afdrage, betale i rater
naafferartumik Adv = naafferar TUQ N Ins Sg : i rater
naaffik N = naa VIK <time> : slutning, udløb
naagga Interj : nej
naaggaarluinnarneq N = naaggaar LLUINNAR NIQ <abstract> : nultolerance
naaggaarpaa TV = naaggaar <telic> : afvise, sige nej [Obj=til], forkaste
naaggaarpoq IV = naaggaar <say> <telic> : sige nej [Trm=til], afvise
naaggaluunniit Adv : eller ej
naaja N <animal> : måge
naajartorpoq IV = naa GIARTUR : vokse, nærme sig sin slutning
naajorarpoq IV = naajorar : vokse, gro
naak Adv : hvor
    : hvor er if !H(Cat/V)
naak Conj : selv om, skønt
    : hvor er if H(Cat/N Root)
naakkigaa TV = naakkige : have ondt [Obj=af]
naakkivaa TV = naakki : have ondt [Obj=af]
naalaarpaa TV = naalaar : lytte [Obj=til], høre, aflytte
naalaarpoq IV = naalaar : lytte [Ins=til]
naalaartartoq N = naalaar TAR TUQ <hum> : lytter
naalaarut N = naalaar UTE <tool> : radio
naalagaaffeqatigiinneq N = naalagaq U VIK QATE GIIP NIQ <org> : rigsfællesskab [def]
naalagaaffeqatigiit N plural = naalagaq U VIK QATE GIIT <org> : rigsfællesskab [sg def]
naalagaaffik N = naalagaq U VIK <org> : stat, rige
naalagaaffinngorneq N = naalagaq U VIK NNGUR NIQ <act> : statsdannelse
naalagaaniarpoq IV = naalagaq U NIAR : dominere
naalagaavoq IV = naalagaq U : herske, bestemme, lede
naalagaq N pl=naalakkat <hum> : herre, leder, chef
    : kaptajn if D(Poss <vehicle>)
naalagarsiorpoq IV = naalagaq SIUR : underordne sig
naalagiaq N <hum> : kirkegænger
naalagiaqatigiinneq N = naalagiar QATE GIIP NIQ <event> : gudstjeneste
naalagiarneq N = naalagiar NIQ <event> : gudstjeneste
naalagiarpoq IV = naalagiar : gå i kirke
naalagiartarfik N = naalagiar TAR VIK <building> : kirkerum, kapel
naalagiartitsivoq IV = naalagiar TIP HTR : holde gudstjeneste
naalagiartoq N = naalagiar TUQ <hum> : kirkegænger
naalakkerpaa TV htr=naalakkiivoq = naalakker <say> : beordre, påbyde, befale
naalakkersorpaa TV htr=naalakkersuivoq = naalakker TUR : regere, styre, lede
naalakkersuineq N = naalakker TUR HTR NIQ <act> : politik [mass], styre, regering
naalakkersuinikkut Adv = naalakker TUR HTR NIQ N Via Sg : politisk
    : politisk [adj] if H(N)
naalakkersuisooqatigiinneq N = naalakker TUR HTR TUQ U QATE GIIP NIQ <org> : koalition, koalitionssamarbejde
naalakkersuisooqatigiit N plural = naalakker TUR HTR TUQ U QATE GIIT <org> : koalition [sg], regering [sg]
naalakkersuisoq N = naalakker TUR HTR TUQ <hum> : naalakkersuisoq [Trm=for], minister [Trm=for], *medlem af Naalakkersuisut [Trm=for]
    : Naalakkersuisut [prop] if S(Pl) !D(Poss) !D(Num)
    : regering [sg] if S(Pl) D("Danmark"|"qallunaaq"|"danski"|"Canada"|"Norge"|"USA"|"Island")
naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : departement [def Trm=for], ministerium [Trm=for]
naalakkersuisoqatigiit N plural = naalakker TUR HTR TUQ QATE GIIT <org> : koalition [sg], regering [sg]
naalakkersuisunngorpoq IV = naalakker TUR HTR TUQ NNGUR <telic> : blive medlem af Naalakkersuisut
naalakkersuisunngortitsineq N = naalakker TUR HTR TUQ NNGUR TIP HTR NIQ <act> : regeringsdannelse
naalakkersuisuuneq N = naalakker TUR HTR TUQ U NIQ <hum> : statsminister, regeringsleder
naalakkersuisuusimasoq N = naalakker TUR HTR TUQ U SIMA TUQ <hum> : tidligere naalakkersuisoq
naalakkiut N <text> : ordre, påbud, befaling
naalappaa TV = naalap : adlyde, lytte [Obj=til], efterkomme
    : efterkomme, overholde if D(Obj <law>|<text>)
naalappoq IV = naalap : lydig [adj], adlyde
naalarnivoq IV = naalarni : lytte
naalasseriippoq IV = naalasseriip : ulydig [adj], genstridig [adj]
naalasseriitsuliorneq N = naalasseriip TUQ LIUR NIQ <act> : ulydighed [mass], tjenesteforseelse
naalernerani Post = naa LIR NIQ N Lok Sg 3SgPoss : i slutningen af, ultimo
naalippaa TV = naalip <telic> : harpunere
naalisaat N = naali SAR UTE <text> : forkortelse
naalisagaq N pl=naalisakkat = naali SAR TAQ <text> : resumé, sammendrag, forkortet [adj]
naalisarneq N = naali SAR NIQ <text> : resumé, uddrag, forkortelse
naalisarpaa TV htr=naalisaavoq = naali SAR : forkorte, afkorte
naalivaa TV = naali : afkorte
naalliunneq N = naalliup NIQ <abstract> : lidelse
naalliuppoq IV = naalliup : lide
naalliutsippaa TV htr=naalliutsitsivoq = naalliup TIP : pine, mishandle, torturere
naalliutsitsineq N = naalliup TIP HTR NIQ <act> : tortur [mass], mishandling [mass]
naallugu Post = naa V Cont 3SgO : i hele, til udgangen af
naalluppoq IV = naallup : kaste sig ned
naalungiaq N <hum> : spædbarn, baby
naalungiarsuk N pl=naalungiarsuit <hum> : spædbarn, baby
naaluppoq IV = naalup : have ondt i maven
naamavaa TV = naama : lugte
naamavoq IV = naama : lugte [Ins=∅]
naameerpaa TV = naameer <telic> : afvise
naameerpoq IV = naameer <say> <telic> : sige nej [Trm=til], benægte
naamerluinnaq Interj : slet ikke
naami Interj : nej
naamik Interj : nej
naammaannarpoq IV = naammap INNAR : middelmådig [adj], nok [adj]
naammagaa TV = naammage : tilfreds [adj Obj=med], nøjes [Obj=med]
naammagiinnarpaa TV = naammage INNAR : nøjes [Obj=med], affinde sig [Obj=med]
naammaginanngilaq IV = naammage NAR NNGIT : utilfredsstillende [adj]
naammaginanngitsoq N = naammage NAR NNGIT TUQ : utilfredsstillende [adj]
naammaginarpoq IV = naammage NAR : tilfredsstillende [adj], rimelig [adj], acceptabel [adj]
naammaginartumik Adv = naammage NAR TUQ N Ins Sg : rimeligt, tilfredsstillende
    : rimelig [adj], tilfredsstillende [adj] if H(N Ins)
naammaginngilaa TV = naammage NNGIT : utilfreds [adj Obj=med]
naammagisimaarinninneq N = naammagisimaar HTR NIQ <abstract> : tilfredshed [mass]
naammagisimaarpaa TV htr=naammagisimaarinnippoq = naammagisimaar : tilfreds [adj Obj=med Ins=med]
naammagittaalliorfigaa TV = naammagittaallior VIK GE : klage [Obj=til]
naammagittaalliorfik N = naammagittaallior VIK <org> : klageinstans, klagemyndighed
naammagittaalliorneq N = naammagittaallior NIQ <act> : klage
naammagittaalliorpoq IV = naammagittaallior : klage [Trm=til Ins=over]
naammagittaalliorsinnaaneq N = naammagittaallior SINNAA NIQ <law> : klageadgang, klagemulighed
naammagittaalliortarfik N = naammagittaallior TAR VIK <org> : klageinstans, klagenævn, ankenævn
naammagittaalliortoq N = naammagittaallior TUQ <hum> : klager
naammagittaalliut N <text> : klage [Trm=over]
naammagittaalliutigaa TV = naammagittaalliut GE : klage [Obj=over Trm=til], påklage [Trm=til]
naammagittaalliuut N <text> : klage [Trm=over]
naammagittaalliuuteqarneq N = naammagittaalliuut QAR NIQ <act> : klage
naammagittaalliuuteqarpoq IV = naammagittaalliuut QAR : klage [Trm=til Ins=over], indgive klage [Trm=til]
naammagittaalliuuteqarsinnaatitaaneq N = naammagittaalliuut QAR SINNAA TIP TAQ U NIQ <law> : klageadgang, klageret
naammagittaalliuutigaa TV = naammagittaalliuut GE : klage [Obj=over Trm=til], påklage [Trm=til]
naammagittarneq N = naammagittar NIQ <abstract> : tålmodighed [mass]
naammagittarpoq IV = naammagittar : tålmodig [adj]
naammanngilaq IV = naammap NNGIT : tilstrækkelig [adj neg], utilstrækkelig [adj]
naammanngitsoq N = naammap NNGIT TUQ : utilstrækkelig [adj], mangelfuld [adj]
naammappoq IV = naammap : tilstrækkelig [adj Trm=til], nok [adj]
    : være nok, tilstrækkelig [adj] if !D(Subj) S(Ind|Int)
naammassineq N = naammassi NIQ <act> : afslutning, færdiggørelse
naammassinninneq N = naammassi HTR NIQ <act> : gennemførelse [Ins=af], afslutning [Ins=af], opfyldelse [Ins=af]
naammassisaq N = naammassi TAQ <abstract> : resultat, præstation
naammassisaqarsinnaassuseq N = naammassi TAQ QAR SINNAA SSUSIQ <abstract> : produktivitet [mass], kapacitet
naammassivaa TV htr=naammassinnippoq = naammassi <telic> : gennemføre, afslutte, opfylde, færdiggøre
    : opfylde if D(Obj "piumasaqaat"|"piumasaq"|"pisussaaffik"|"anguniagaq"|"kissaat")
    : færdigbehandle if D(Obj "suliaq"|"suliassaq"|"qinnuteqaat")
    : færdiggøre if D(Obj <text>|<building>)
    : afslutte if S(Imp)
naammassivoq IV = naammassi <telic> : blive færdig [Ins=med], færdig [adj], slutte
    : være gennemført, være afsluttet if D(Subj <act>)
    : færdig [adj], blive færdig if S(Ind 3Sg) !D(Subj|Ins|Mod)
    : afslutte if S(Imp)
naammatsippaa TV = naammap TIP : færdiggøre, supplere
naammattoorpaa TV htr=naammattuuivoq = naammattoor <telic> : støde [Obj=på Ins=på], møde
naammattoorsivoq IV = naammattoor SI <telic> : støde [Ins=på], møde [Ins=∅]
naammattumik Adv = naammap TUQ N Ins Sg : tilstrækkeligt, nok
    : tilstrækkelig [adj] if H(N Ins)
naaneq N = naa NIQ <time> : slutning, udløb, udgang
    : udgang if D(Poss <month>|"ukioq"|"qaammat")
    : udløb if D(Poss <law>|"piffissaq"|"piffissaliussaq")
naanerani Post = naa NIQ N Lok Sg 3SgPoss : ved udgangen af, ved udløbet af, i slutningen af
naannginnerani Post = naa NNGIT NIQ N Lok Sg 3SgPoss : inden udgangen af, inden udløbet af
naapeqatigiinneq N = naapip QATE GIIP NIQ <event> : møde, træf, stævne
naapeqatigiippoq IV = naapip QATE GIIP : mødes
naaperiaaneq N = naaperiar HTR NIQ <abstract> : kompromis
naaperiarpaa TV htr=naaperiaavoq = naaperiar : imødekomme, komme i møde
naapertorlugit Post = naapertor V Cont 3PlO : i henhold til, efter, ifølge, i overensstemmelse med
naapertorlugu Post = naapertor V Cont 3SgO : i henhold til, efter, ifølge, i medfør af
naapertorpaa TV = naapertor : følge, svare [Obj=til]
naapertuilluanngilaq IV = naapertor HTR LLUAR NNGIT : uretfærdig [adj], urimelig [adj]
naapertuilluarneq N = naapertor HTR LLUAR NIQ <abstract> : retfærdighed [mass]
naapertuilluarpoq IV = naapertor HTR LLUAR : retfærdig [adj], rimelig [adj]
naapertuunnerusumik Adv = naapertuup NIRU TUQ N Ins Sg : mere retfærdigt, mere retfærdig [adj]
naapertuuppoq IV = naapertuup : være i overensstemmelse [Trm=med], svare [Trm=til], rimelig [adj]
naapertuutinngilaq IV = naapertuup NNGIT : være i strid [Trm=med], urimelig [adj]
naapertuutinnginneq N = naapertuup NNGIT NIQ <abstract> : uoverensstemmelse
naapertuutinngitsumik Adv = naapertuup NNGIT TUQ N Ins Sg : i strid med [prep Trm=∅], uhensigtsmæssigt
naapertuuttumik Adv = naapertuup TUQ N Ins Sg : i overensstemmelse hermed, passende
    : i overensstemmelse med [prep] if D(Trm){prep=∅}
naapiffik N = naapip VIK <place> : mødested
naapinneq N = naapip NIQ <event> : møde
naapippaa TV htr=naapitsivoq = naapip <telic> : møde, træffe
    : møde, støde [Obj=på] if D(Obj <abstract>)
naapippoq IV = naapip <telic> : mødes [Trm=ved]
naapittarfik N = naapip TAR VIK <place> : mødested
naappoq IV = naap : kort [adj]
    : lav [adj], lille [adj] if D(Subj <hum>)
    : vokse, gro if D(Subj <plant>) S(3Pl)
naaq N pl=nassat <body> : mave, bug
naaralaartitsivik N <building> : fyrtårn
naartu N <body> : foster
naartuersinneq N = naartuersip NIQ <act> : abort
naartuersippoq IV = naartuersip <telic> : få en abort
naartulerpoq IV = naartu LIR <telic> : blive gravid
naartunaveersaat N <tool> : prævention [mass sg], præventionsmiddel
naartuneq N = naartu NIQ <abstract> : graviditet
naartusoq N = naartu TUQ <hum> : gravid [adj]
naartuvoq IV = naartu : gravid [adj]
naarluppoq IV = naaq LUP : have ondt i maven
naarlunneq N = naaq LUP NIQ <illness> : mavepine [mass]
naasoq N = naa TUQ <plant> : blomst, plante, vegetation [mass sg]
naasoqartoq N = naa TUQ QAR TUQ : vegetationsdækket [adj], bevokset [adj]
naasorissaasoq N = naasorissaa TUQ <hum> : landmand, bonde
naasorissaavoq IV = naasorissaa : dyrke jorden
naassaanngilaq IV = naassaa NNGIT : uendelig [adj]
naassaavoq IV = naassaa : have en ende
naasupiluk N = naa TUQ PILUK <plant> : ukrudt [mass sg]
naatinnagu Post = naa TIP V ContNeg 3SgO : inden udgangen af
naatippaa TV htr=naatitsivoq = naa TIP : dyrke, avle
naatitaq N = naa TIP TAQ <food> : grøntsag, afgrøde, plante
naatitsineq N = naa TIP HTR NIQ <act> : dyrkning [mass Ins=af], planteavl [mass]
naatitsivik N = naa TIP HTR VIK <building> : drivhus, gartneri, have
naatsiiaq N <food> : kartoffel
naatsiivik N <place> : have, køkkenhave
naatsorsorpaa TV htr=naatsorsuivoq = naatsorsor : beregne, opgøre, udregne
    : opgøre [Trm=til] if D(Obj "pisaq"|"isertitaq")
naatsorsueqqissaarneq N = naatsorsor HTR QQISSAAR NIQ <act> : statistik
naatsorsueqqissaartarfik N = naatsorsor HTR QQISSAAR TAR VIK <org> : Grønlands Statistik [prop], statistikkontor
naatsorsueriaaseq N pl=naatsorsueriaatsit = naatsorsor HTR RIAR USIQ <abstract> : beregningsmetode
naatsorsugaq N pl=naatsorsukkat = naatsorsor TAQ <text> : beregning, beregnet [adj]
naatsorsuiffik N = naatsorsor HTR VIK <time> : regnskabsperiode
naatsorsuiffissiaq N = naatsorsor HTR VIK SIAQ <text> : blanket, skema
naatsorsuineq N = naatsorsor HTR NIQ <act> : beregning [Ins=af], opgørelse [Ins=af]
naatsorsuuppaa TV = naatsorsor UTE : beregne [Trm=til], regne [Obj=med], medregne
naatsorsuuserineq N = naatsorsuuseri NIQ <act> : bogføring [mass], regnskabsføring [mass]
naatsorsuuserisoq N = naatsorsuuseri TUQ <hum> : bogholder, regnskabsfører
naatsorsuuserivik N = naatsorsuuseri VIK <org> : regnskabsafdeling, bogholderi
naatsorsuuserivoq IV = naatsorsuuseri : føre regnskab
naatsorsuusiaq N = naatsorsor UTE LIAQ <text> : opgørelse, regnskab
naatsorsuusiorneq N = naatsorsor UTE LIUR NIQ <act> : regnskabsaflæggelse
naatsorsuusiorpoq IV = naatsorsor UTE LIUR : aflægge regnskab, føre regnskab
naatsorsuut N = naatsorsor UTE <text> : regnskab [sg], opgørelse, beregning
    : årsregnskab [sg] if D("ukiumoortoq"){drop}
naatsorsuutaavoq IV = naatsorsor UTE U <say> : forvente [pass]
naatsorsuutigaa TV = naatsorsor UTE GE <say> : forvente, regne [Obj=med], forudsætte
naatsorsuutigineqartoq N = naatsorsor UTE GE NIQAR TUQ : forventet [adj]
naatsorsuutiginngisamik Adv = naatsorsor UTE GE NNGIT TAQ N Ins Sg : uventet
naatsorsuutigisaq N = naatsorsor UTE GE TAQ <abstract> : forventning, forventet [adj], forudsætning
naatsumik Adv = naap TUQ N Ins Sg : kort
    : kort [adj] if H(N Ins)
naavaa TV = naa <telic> : afslutte, fuldføre
naavoq IV = naa <telic> : slutte, udløbe, ende
    : vokse, gro if D(Subj <plant>)
    : udløbe if D(Subj <law>|"piffissaq"|"piffissaliussaq")
naalakkersuisoqat N = naalakker TUR HTR TUQ QATE <hum> : regeringskollega, regering [sg]
