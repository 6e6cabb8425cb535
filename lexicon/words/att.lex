# Words from 'att'. Model-labelled; the format is in docs/lexicon.md.

attappaa TV htr=attassivoq = attap : bevare, opretholde [formal], fastholde
    : holde, opretholde, fastholde [formal] if D(Obj "aki"|"killissaq")
attarmik Adv : sammen
attarmoorpoq IV = attarmoor : hænge sammen
attartoreersoq N = attartor RIIR TUQ <hum> : nuværende lejer
attartorneq N = attartor NIQ <act> : leje [Ins=af mass Poss=af]
attartorpaa TV = attartor : leje, låne
    : låne if D(Obj <money>|"atuagaq")
    : chartre, leje if D(Obj "timmisartoq"|"umiarsuaq"|"qulimiguulik")
attartorpoq IV = attartor : leje [Ins=∅], bo til leje
attartorsimaneq N = attartor SIMA NIQ <time> : lejeperiode, lejetid
attartortagaq N pl=attartortakkat = attartor TAR TAQ <building> : lejebolig
attartortippaa TV htr=attartortitsivoq = attartor TIP : udleje [Trm=til]
attartortitsineq N = attartor TIP HTR NIQ <act> : udlejning [Ins=af], leje [Ins=af mass]
attartortitsisarneq N = attartor TIP HTR TAR NIQ <act> : udlejning [Ins=af mass], leje [Ins=af mass]
attartortitsisoq N = attartor TIP HTR TUQ <hum> : udlejer
attartortittagaq N pl=attartortittakkat = attartor TIP TAR TAQ <building> : lejebolig, udlejningsbolig [formal]
attartortoq N = attartor TUQ <hum> : lejer
attartugaq N pl=attartukkat = attartor TAQ : lejet [adj], lejemål
attartuvoq IV = attartu : holdbar [adj], holde længe
attaseq N <tool> : knap
attaserpaa TV = attat LIR : knappe
attassiinnarneq N = attap HTR INNAR NIQ <act> : fastholdelse [Ins=af]
attassisinnaaneq N = attap HTR SINNAA NIQ <abstract> : bæreevne, holdbarhed [mass]
attat N <tool> : knap
attataajarpaa TV = attataajar : knappe op
attataarpaa TV = attat IR : knappe op
attataasaq N = attat USAQ <tool> : knap
attataq N <tool> : vedhæng
attataraa TV = attataq GE : hænge fast [Obj=i]
attatiinnarpaa TV = attap TIP INNAR : fastholde, bevare, beholde
attaveeruppoq IV = ata VIK IRUTE <telic> : miste forbindelsen
attaveqaasersuut N = ata VIK QAR UTE LIR TUQ UTE <abstract> : infrastruktur [sg mass]
attaveqaat N = ata VIK QAR UTE <tool> : forbindelse [Trm=til], netværk
    : netværk, forbindelse [Trm=til], infrastruktur [sg] if S(Pl)
    : netværk if S(Sg) D(Poss Pl)
    : netværk if S(Sg Lok)
attaveqaateqarfik N = ata VIK QAR UTE QAR VIK <abstract> : netværk
attaveqaatigaa TV = ata VIK QAR UTE GE : have kontakt [Obj=med], have forbindelse [Obj=til]
attaveqalerpoq IV = ata VIK QAR LIR <telic> : få forbindelse [Trm=til], få kontakt [Trm=til]
attaveqanngitsoq N = ata VIK QAR NNGIT TUQ : uafhængig [adj], uden forbindelse [adv]
attaveqaqatigiinneq N = ata VIK QAR QATE GIIP NIQ <act> : kommunikation [mass]
attaveqaqatigiipput IV = ata VIK QAR QATE GIIP : kommunikere
attaveqaqatigiittarfik N = ata VIK QAR QATE GIIP TAR VIK <abstract> : socialt medie [at=på], netværk
attaveqarfigaa TV = ata VIK QAR VIK GE : kontakte, have kontakt [Obj=med]
attaveqarfigisaq N = ata VIK QAR VIK GE TAQ <hum> : kontakt, forbindelse
attaveqarfik N = ata VIK QAR VIK <abstract> : kontakt, netværk, kontaktperson
attaveqarfissaq N = ata VIK QAR VIK SSAQ <hum> : kontaktperson, kontaktoplysning
attaveqarneq N = ata VIK QAR NIQ <act> : kontakt [Trm=til Ins=med], kommunikation [mass Trm=med], forbindelse [Trm=til]
attaveqarpoq IV = ata VIK QAR : have kontakt [Trm=til Ins=med], have forbindelse [Trm=til Ins=med]
    : kontakte [Trm=∅] if S(2Sg|2Pl|Imp) D(Trm)
    : have forbindelse [Trm=til Ins=med] if D("akornanni")
attaveqatigiiffik N = ata VIK QATE GIIP VIK <org> : netværk
attaveqatigiinneq N = ata VIK QATE GIIP NIQ <act> : kommunikation [mass]
attaveqatigiipput IV = ata VIK QATE GIIP : kommunikere, have kontakt
attavigaa TV = ata VIK GE : kontakte, have kontakt [Obj=med]
attavigisassaq N = ata VIK GE TAQ SSAQ <hum> : kontaktperson
attaviitsoq N <hum> : løsgænger, uafhængig [adj]
attavik N = ata VIK <abstract> : kontakt [Trm=til], forbindelse [Trm=til]
attavilerpaa TV = ata VIK LIR : forbinde [Trm=med], tilslutte [Trm=til]
attavilik N = ata VIK LIK : forbundet [adj Trm=med], tilknyttet [adj Trm=til]
attavilunneq N = ata VIK LUP NIQ <abstract> : dårlig forbindelse
attavissaq N = ata VIK SSAQ <hum> : kontaktperson, kontakt
attesti N loan = attest <text> : attest
attorpaa TV htr=attuivoq = attor : røre, røre [Obj=ved]
    : berøre, røre if D(Subj <abstract>|<law>|<act>|<event>)
    : berøre, røre if S(In/passive)
attortaali N <act> : tagfat [mass]
attortaalivoq IV = attortaali : lege tagfat
attortiffigaa TV = attor TIP VIK GE : blive berørt [Obj=af], blive rørt [Obj=over]
attortinnarpoq IV = attor TIP NAR : rørende [adj], bevægende [adj]
attortippoq IV = attor TIP : blive rørt
attortissimavoq IV = attor TIP SIMA : berørt [adj Abl=af], rørt [adj Abl=over]
attualaarpaa TV = attualaar : berøre, strejfe
attuineq N = attor HTR NIQ <act> : berøring
attuualaarpaa TV = attuua LAAR : befamle
attuuanninneq N = attuua HTR NIQ <act> : berøring, befamling
attuuavaa TV htr=attuuannippoq = attuua : røre [Obj=ved], kæle [Obj=for]
    : befamle, røre [Obj=ved] if D("kinguaassiuutitigut"|"sakkortuumik")
attuumaneq N = attuuma NIQ <abstract> : berøring [Trm=med], kontakt [Trm=med]
attuumassuseq N = attuuma SSUSIQ <abstract> : tilknytning [Trm=til], relevans [mass]
attuumassusilik N = attuuma SSUSIQ LIK : relevant [adj Trm=for], tilknyttet [adj Trm=til]
attuumassut N = attuuma UTE <abstract> : tilknytning [Trm=til], relation [Trm=til]
attuumassuteqanngilaq IV = attuuma UTE QAR NNGIT : irrelevant [adj Trm=for], vedrøre [neg Trm=∅]
attuumassuteqannginneq N = attuuma UTE QAR NNGIT NIQ <abstract> : upartiskhed [mass], uafhængighed [mass Trm=af]
attuumassuteqanngitsoq N = attuuma UTE QAR NNGIT TUQ : uafhængig [adj Trm=af], uvedkommende [adj], uvildig [adj]
    : uvedkommende [adj Trm=for], irrelevant [adj Trm=for] if D(Trm) H(<abstract>|<text>|<act>)
attuumassuteqarfigaa TV = attuuma UTE QAR VIK GE : have tilknytning [Obj=til], vedrøre
attuumassuteqarneq N = attuuma UTE QAR NIQ <abstract> : tilknytning [Trm=til], relation [Trm=til]
attuumassuteqarpallaarneq N = attuuma UTE QAR VALLAAR NIQ <law> : inhabilitet [mass]
attuumassuteqarpallaarpoq IV = attuuma UTE QAR VALLAAR : inhabil [adj]
attuumassuteqarpoq IV = attuuma UTE QAR : have tilknytning [Trm=til], vedrøre [Trm=∅], relevant [adj Trm=for formal]
    : vedrøre [Trm=∅], relevant [adj Trm=for], hænge sammen [Trm=med] if D(Subj <law>|<text>|<act>|<abstract>|<event>)
    : have tilknytning [Trm=til] if S(Official) D(Subj <hum>|<org>)
attuumassuteqartoq N = attuuma UTE QAR TUQ : relevant [adj Trm=for], berørt [adj]
attuumassutilik N = attuuma UTE LIK : relevant [adj Trm=for], tilhørende [adj]
attuumavaa TV = attuuma : berøre
attuumavoq IV = attuuma : vedrøre [Trm=∅], berøre [Trm=∅]
attuuppoq IV = attuup : strejfe [Trm=∅], berøre [Trm=∅]
atuaaneq N = atuar HTR NIQ <act> : aflæsning [Ins=af], læsning [mass]
    : indlæsning if S(Root Leaf)
atuaappaa TV = atuaap : læse højt [Obj=for]
atuaasoq N = atuaap HTR TUQ <hum> : oplæser, læser
atuagaaraq N pl=atuagaaqqat = atuar TAQ ARAQ <text> : hæfte, brochure, pjece
atuagaarniaq N = atuar TAQ IRNIAQ <hum> : boghandler
atuagaarniarfik N <building> : boghandel
atuagaasivik N = atuar TAQ UTE LIVIK <tool> : skoletaske, bogreol
atuagaateqarfik N = atuar TAQ UTE QAR VIK <building> : bibliotek [at=på]
atuagaatilerisoq N = atuar TAQ UTE LIRI TUQ <hum> : bibliotekar
atuagaq N pl=atuakkat = atuar TAQ <text> : bog [Ins=om]
atuagarniarfik N = atuar TAQ NNIAR VIK <building> : boghandel
atuagarsorneq N = atuagarsor NIQ <act> : teori [mass], boglig undervisning
atuagarsornertaq N = atuagarsor NIQ TAQ <abstract> : teoridel
atuagarsorpoq IV = atuagarsor : studere, læse teori
atuagassaq N = atuar TAQ SSAQ <text> : læsestof [mass sg], bog
atuagassarsiorpoq IV = atuar TAQ SSAQ SIUR : lede efter bøger
atuagassiaq N <text> : blad, tidsskrift, magasin
atuakkeritooq N = atuar TAQ LIRI TUUQ <hum> : læsehest, bogorm
atuakkerivoq IV = atuar TAQ LIRI : læse bøger
atuakkiaasimasoq N = atuakkiaq U SIMA TUQ <text> : litteratur [sg mass]
atuakkiaasoq N = atuakkiaq U TUQ <text> : litteratur [sg mass]
atuakkialerineq N = atuakkiaq LIRI NIQ <abstract> : litteratur [mass], litteraturvidenskab [mass]
atuakkiaq N <text> : bog, værk
    : litteratur [mass sg], bog if S(Pl) H(<act>|<abstract>|<org>|<law>)
atuakkiaraa TV = atuakkiaq GE : skrive, være forfatter [Obj=til]
atuakkiorneq N = atuakkior NIQ <act> : forfatterskab, litteratur [mass]
atuakkiorpoq IV = atuakkior : skrive en bog [Ins=om], skrive bøger [Ins=om]
atuakkiortoq N = atuakkior TUQ <hum> <title> : forfatter
atuakkiortuuneq N = atuakkior TUQ U NIQ <abstract> : forfatterskab
atualeqqaarneq N = atuar LIR QQAAR NIQ <event> : skolestart
atualeqqaarpoq IV = atuar LIR QQAAR <telic> : begynde i skole
atualerneq N = atuar LIR NIQ <event> : skolestart
atualerpoq IV = atuar LIR <telic> : begynde i skole, begynde at læse
    : begynde [Lok=på], starte [Lok=på] if D(Lok "atuarfik"|"efterskole"|"ilinniarfik")
    : begynde at læse [Ins=∅] if D(Ins|Obj <text>)
atuallappaa TV = atuar LLAP : følge
    : læse hurtigt, skimme if D(Obj <text>)
atuanngiffeqarneq N = atuar NNGIT VIK QAR NIQ <time> : skoleferie, ferie
atuanngiffeqarpoq IV = atuar NNGIT VIK QAR : have skoleferie, have fri
atuanngiffik N = atuar NNGIT VIK <time> : skoleferie, ferie, fridag
atuanngitsoorneq N = atuar NNGIT TUUR NIQ <act> : fravær [mass]
atuanngitsoorpoq IV = atuar NNGIT TUUR : udeblive fra skole, pjække
atuanngitsoortarneq N = atuar NNGIT TUUR TAR NIQ <act> : fravær [mass]
atuaqat N = atuar QATE <hum> : klassekammerat, skolekammerat
atuaqatigaa TV = atuar QATE GE : gå i skole [Obj=med], gå i klasse [Obj=med]
atuaqatigiit N plural = atuar QATE GIIT <org> : klasse [sg], klassekammerat
atuareerpoq IV = atuar RIIR <telic> : få fri fra skole, være færdig med skolen
    : læse [+Perf Ins=∅] if D(Ins|Obj)
atuarfeqarfik N = atuar VIK QAR VIK <org> : skolevæsen, skole
atuarfeqarneq N = atuar VIK QAR NIQ <org> : skolevæsen
atuarfik N = atuar VIK <building> : skole [at=på/i]
atuarfimmiinneq N = atuar VIK iN iLok iSg IP NIQ <event> : skoleophold, skoletid
atuarfitsialak N = atuar VIK TSIALAK <org> : god skole
atuariartorpoq IV = atuar GIARTUR <move> : tage i skole, gå i skole
atuariartortippaa TV htr=atuariartortitsivoq = atuar GIARTUR TIP : sende i skole
atuarneq N = atuar NIQ <act> : skolegang [mass], undervisning [mass], læsning [mass Ins=af]
    : læsning [mass Ins=af Poss=af] if D(Ins|Poss <text>)
atuarpaa TV = atuar : læse
    : følge if D(Obj "aqqut"|"aqqusineq"|"sineriak"|"kuuk")
    : aflæse if D(Obj <tool>)
atuarpoq IV = atuar : gå i skole, læse [Ins=∅]
    : læse [Ins=∅] if H("issiavoq"|"nalavoq"|"innangavoq")
    : læse [Ins=∅] if D("issiavoq"|"nalavoq"|"innangavoq"|"allappoq")
    : læse [Ins=∅] if D(Ins|Obj)
    : læse [Ins=∅] if S(Imp|SINNAA)
    : læse [Ins=∅] if D("pillugu"|"pillugit")
    : gå i skole, læse if D(Subj "meeraq"|"nukappiaraq"|"niviarsiaraq"|<kin>) !D(Ins|Obj) !S(SINNAA)
    : gå [Lok=i] if D(Lok "klassi") !D(Ins|Obj)
    : gå [Lok=på] if D(Lok "atuarfik"|"efterskole"|"ilinniarnertuunngorniarfik") !D(Ins|Obj)
    : gå i skole [Lok=i] if D(Lok <geo>) !D(Ins|Obj)
atuarsimasassat N plural = atuar SIMA TAQ SSAQ <text> : pensum [sg]
atuartartoq N = atuar TAR TUQ <hum> : læser
atuartippaa TV htr=atuartitsivoq = atuar TIP : undervise [Ins=i]
    : undervise [Ins=∅] if S(HTR) D(Ins <hum>)
atuartitaaneq N = atuar TIP TAQ U NIQ <act> : undervisning [mass]
atuartitaasussaaneq N = atuar TIP TAQ U TUSSAA NIQ <law> : undervisningspligt [mass]
atuartitaq N = atuar TIP TAQ <hum> : elev
atuartitseriaaseq N = atuar TIP HTR RIAASIQ <abstract> : undervisningsmetode, undervisningsform
atuartitsiffik N = atuar TIP HTR VIK <time> : undervisningstime, undervisningssted
atuartitsineq N = atuar TIP HTR NIQ <act> : undervisning [mass Ins=i]
    : specialundervisning [mass] if D("immikkut"){drop}
    : undervisning [mass Ins=af] if D(Ins <hum>)
atuartitsinikkut Adv = atuar TIP HTR NIQ N Via Sg : undervisningsmæssig [adj], gennem undervisning
atuartitsisoq N = atuar TIP HTR TUQ <hum> : underviser [Ins=i], lærer [Ins=i]
atuartitsissut N = atuar TIP HTR UTE <abstract> : fag, undervisningsfag
atuartitsissutigaa TV = atuar TIP HTR UTE GE : undervise [Obj=i]
atuartitsissutissaq N = atuar TIP HTR UTE SSAQ <text> : undervisningsmateriale
atuartoq N = atuar TUQ <hum> : elev, skoleelev
    : studerende if D("ilisimatusarfik")
    : læser if D(Poss <text>)
atuartussaatitaaneq N = atuar TUQ SSAQ U TIP TAQ U NIQ <law> : undervisningspligt
atuartussaq N = atuar TUQ SSAQ <hum> : kommende elev, elev
atuarumatooq N = atuar GUMA TUUQ <hum> : læsehest, bogorm
atuaruminarpoq IV = atuar GUMINAR : letlæselig [adj], læsevenlig [adj]
atuarunnaarpoq IV = atuar GUNNAIR <telic> : gå ud af skolen
atueqqinneq N = ator HTR QQIP NIQ <act> : genbrug [mass], genanvendelse [mass]
atueriaaseq N = ator HTR RIAR USIQ <abstract> : forbrugsmønster, anvendelse
atuffappaa TV htr=atuffassivoq = atuffap : læse højt [Obj=for]
atuffassineq N = atuffap HTR NIQ <act> : oplæsning
atuffassivoq IV = atuffap HTR : læse højt [Trm=for Ins=∅], læse op [Trm=for Ins=∅]
atugaajunnaarpoq IV = ator TAQ U GUNNAIR <telic> : forsvinde, gå af brug
atugaavoq IV = ator TAQ U : udbredt [adj], bruges
atugaq N pl=atukkat = ator TAQ <abstract> : vilkår, forhold, anvendt [adj]
    : forhold, vilkår, situation [sg] if S(Pl !Attrib)
    : brugt [adj], anvendt [adj] if S(Attrib)
atugaqarneq N = ator TAQ QAR NIQ <abstract> : levevilkår [pl], forhold [pl]
atugaqarnerluppoq IV = ator TAQ QAR NIRLUP : have dårlige vilkår, have ringe kår
atugaqarpoq IV = ator TAQ QAR : have vilkår, have forhold
    : have det [Aeq=som] if D(Aeq|"qanoq")
atugaqartippaa TV htr=atugaqartitsivoq = ator TAQ QAR TIP : give vilkår
atugaraa TV = ator TAQ GE : opleve, have, leve [Obj=med]
    : lide [Obj=af] if D(Obj <illness>)
atugarisaq N = ator TAQ GE TAQ <abstract> : forhold, vilkår, levevilkår
atugarissaarneq N = ator TAQ GE SSAAR NIQ <abstract> : velfærd [mass], trivsel [mass]
    : trivsel [mass], velfærd [mass] if H("toqqissisimaneq")
    : trivsel [mass], velfærd [mass] if D("toqqissisimaneq"|"suliffik"|"suliffeqarfik"|"atuarfik"|"meeraq"|"sulisoq")
atugarissaarpoq IV = ator TAQ GE SSAAR : trives, have gode vilkår
atugarissaartoq N = ator TAQ GE SSAAR TUQ : velstillet [adj], velfungerende [adj]
atugarliorneq N = atugarlior NIQ <abstract> : mistrivsel [mass], modgang [mass]
atugarliornerpaaq N = atugarlior NIRPAAQ <hum> : dårligst stillet [adj], mest udsat [adj]
atugarliorpoq IV = atugarlior : have det svært, mistrives
atugarliortoq N = atugarlior TUQ <hum> : udsat [adj], dårligt stillet [adj]
atugarliuut N = atugarlior UTE <abstract> : gene, socialt problem
atugassanngortippaa TV htr=atugassanngortitsivoq = ator TAQ SSAQ NNGUR TIP : stille til rådighed [Trm=for]
atugassaq N = ator TAQ SSAQ <abstract> : brug [mass], middel [Trm=til], *middel til brug
    : beregnet [adj Trm=til] if S(Attrib) D(Trm)
    : til brug [adv] if S(Attrib) !D(Trm)
atugassaqarpoq IV = ator TAQ SSAQ QAR : råde [Ins=over], have til rådighed [Ins=∅]
atugassaqartippaa TV htr=atugassaqartitsivoq = ator TAQ SSAQ QAR TIP : give vilkår, stille til rådighed [Obj=for Ins=∅]
atugassaqqippoq IV = ator TAQ SSAQQIP : velegnet [adj Trm=til Lok=til], brugbar [adj Trm=til]
atugassaritippaa TV = ator TAQ SSAQ GE TIP : stille til rådighed [Trm=for], afsætte [Trm=til]
atugassarititaasoq N = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : vilkår [Trm=for], betingelse, forhold
atugassarititaavoq IV = ator TAQ SSAQ GE TIP TAQ U : være til rådighed [Trm=for], være vilkår
atugassarititaq N = ator TAQ SSAQ GE TIP TAQ <abstract> : vilkår [Trm=for], betingelse
atugassatut Post = ator TAQ SSAQ N Aeq Sg : til brug for
atugassiaavoq IV = ator TAQ SSAQ LIAQ U : beregnet [adj Trm=til]
atugassiaq N = ator TAQ SSAQ LIAQ : beregnet [adj Trm=til]
atugassiineq N = ator TAQ SSIP HTR NIQ <act> : tildeling [Ins=af]
atugassiissut N = ator TAQ SSIP HTR UTE <abstract> : tildeling, bevilling
atugassiissutigaa TV = ator TAQ SSIP HTR UTE GE : stille til rådighed [Trm=for]
atugassippaa TV htr=atugassiivoq = ator TAQ SSIP : tildele [Ins=∅], stille til rådighed [Obj=for Ins=∅]
atuiffigaa TV = ator HTR VIK GE : bruge, udnytte
atuiffik N = ator HTR VIK <place> : anvendelsesområde, brugssted
atuineq N = ator HTR NIQ <act> : brug [Ins=af mass], anvendelse [Ins=af mass formal], forbrug [Ins=af mass]
    : magtanvendelse if D("pissaaneq"){drop}
    : forbrug [Ins=af mass] if D("imeq"|"innaallagiaq"|"nukik"|"imigassaq"|"uulia"|<money>|<drink>)
atuinerluppoq IV = ator HTR NIRLUP : ødsle, misbruge [Ins=∅]
atuinikinnerulerpoq IV = ator HTR NIQ KIP NIRU LIR : sænke forbruget [Ins=af]
atuinikippoq IV = ator HTR NIQ KIP : have lavt forbrug [Ins=af]
atuipiluppoq IV = ator HTR PILUP : ødsle [Ins=med], overforbruge [Ins=∅]
atuisarneq N = ator HTR TAR NIQ <act> : anvendelse [Ins=af], brug [Ins=af mass], forbrug [Ins=af mass]
atuisartoq N = ator HTR SAR TUQ <hum> : forbruger, bruger
atuisimaneq N = ator HTR SIMA NIQ <act> : forbrug [Ins=af], brug [mass Ins=af]
atuisinnaatitaaneq N = ator HTR SINNAA TIP TAQ U NIQ <law> : brugsret [Ins=til]
atuisinnaatitaasoq N = ator HTR SINNAA TIP TAQ U TUQ <hum> : brugsretshaver
atuisoq N = ator HTR TUQ <hum> : bruger [Ins=af], forbruger [Ins=af], kunde
    : kunde if D("aningaaserivik")
atuisuuffik N = ator HTR TUQ U VIK <abstract> : konto, abonnement
atuiunnaarsaaneq N = ator HTR GUNNAIR SAR HTR NIQ <act> : afvænning [mass]
atuiunnaarsarneq N = ator HTR GUNNAIR TAR NIQ <act> : afvænning [mass]
atuivallaarneq N = ator HTR VALLAAR NIQ <act> : overforbrug [mass]
atukkersorpaa TV = atukkersor : klæde på
atukkersorpoq IV = atukkersor : klæde sig på
atukkippaa TV htr=atukkiivoq = atukkip : låne [Ins=∅], udlåne [Obj=til Ins=∅]
atukkiuppaa TV htr=atukkiussivoq = atukkiup : udlåne [Trm=til], stille til rådighed [Trm=for]
atukkiussineq N = atukkiup HTR NIQ <act> : udlån [Ins=af]
atulerpaa TV = ator LIR <telic> : tage i brug
atulerpoq IV = ator LIR <telic> : tages i brug, træde i kraft
    : aktivere [pass] if D(Subj "toortagaq"|"konto"|"filteri")
    : træde i kraft if D(Subj <law>|<money>|<text>|<abstract>|<act>)
atulersinneqarneq N = ator LIR TIP NIQAR NIQ <act> : ikrafttræden [Trm=for], indførelse
atulersippaa TV htr=atulersitsivoq = ator LIR TIP <telic> : indføre, sætte i kraft, tage i brug
    : sætte i kraft, udstede if D(Obj <law>)
atulersitsineq N = ator LIR TIP HTR NIQ <act> : indførelse [Ins=af], ikrafttræden
atungak N <clothing> : sål
atungassaq N = atungak SSAQ <substance> : såleskind
atunngitsoorpaa TV = ator NNGIT TUUR : undlade at bruge
atunngitsuugaq N pl=atunngitsuukkat = ator NNGIT TUUR TAQ : ubrugt [adj], restkvote
atuuffeqarpoq IV = atuup VIK QAR : fungere [Aeq=som], have en funktion
    : have poster [Ins=som], fungere [Ins=som] if D(Ins) D(Subj <hum>)
atuuffigaa TV = atuup VIK GE : gælde [Obj=for]
    : virke [Obj=i], gøre tjeneste [Obj=i] if D(Subj <hum>)
atuuffik N = atuup VIK <abstract> : funktion, rolle [Aeq=som], anvendelsesområde [formal]
    : gyldighedsperiode if H("naavoq"|"sivitsorpaa"|"qaangiuppoq")
    : anvendelsesområde if D(Poss <law>)
    : funktion [Aeq=som] if S(Official) D(Poss|Aeq <hum>|<org>)
atuuffilik N = atuup VIK LIK : funktionel [adj], fungerende [adj]
atuuffissaq N = atuup VIK SSAQ <time> : anvendelsesområde, gyldighedsperiode
atuukkallartoq N = atuup GALLAR TUQ : midlertidig [adj], konstitueret [adj]
atuukkunnaarpoq IV = atuup GUNNAIR <telic> : ophøre, bortfalde, udløbe
atuunneq N = atuup NIQ <abstract> : gyldighed [mass], funktion
atuuppoq IV = atuup : gælde [Trm=for], være gældende [Trm=for]
    : fungere [Aeq=som] if D(Aeq <hum>|<building>|<place>|<org>)
    : eksistere, være i brug if D(Subj "aqqut"|<building>|<vehicle>|<org>) !D(Trm|Aeq)
atuussinnaassuseq N = atuup SINNAA SSUSIQ <abstract> : gyldighed [mass]
atuussinnaassuseqanngilaq IV = atuup SINNAA SSUSIQ QAR NNGIT : ugyldig [adj]
atuussinnaassuseqannginneq N = atuup SINNAA SSUSIQ QAR NNGIT NIQ <abstract> : ugyldighed [mass]
atuussinnaassuseqanngitsoq N = atuup SINNAA SSUSIQ QAR NNGIT TUQ : ugyldig [adj]
atuussinnaassuseqarpoq IV = atuup SINNAA SSUSIQ QAR : gyldig [adj]
atuutereersoq N = atuup RIIR TUQ : eksisterende [adj], gældende [adj]
atuutiinnarpoq IV = atuup INNAR : gælde fortsat, forblive i kraft
atuutilerfik N = atuup LIR VIK <time> : ikrafttrædelsesdato
atuutilerfissaq N = atuup LIR VIK SSAQ <time> : ikrafttræden, ikrafttrædelsesdato, ikrafttrædelsestidspunkt
atuutilerneq N = atuup LIR NIQ <event> : ikrafttrædelse, ikrafttræden
atuutilerpoq IV = atuup LIR <telic> : træde i kraft [noun=ikrafttræden]
atuutilersinneqarneq N = atuup LIR TIP NIQAR NIQ <act> : ikrafttræden [Trm=for], indførelse
atuutilersinneqarpoq IV = atuup LIR TIP NIQAR <telic> : indføre [pass], gennemføre [pass]
    : træde i kraft, sætte i kraft [pass] if S(Official) D(Subj|Poss "siunnersuut"|"nalunaarusiaq"|"inatsisissatut siunnersuut"|"allannguut")
    : træde i kraft, sætte i kraft [pass] if D(Subj <law>)
atuutilersippaa TV htr=atuutilersitsivoq = atuup LIR TIP <telic> : indføre, sætte i kraft
    : sætte i kraft, indføre, udstede if D(Obj <law>)
    : aktivere, slå til if S(Imp|2Sg) !D(Obj <law>)
    : aktivere if D(Obj|Subj "cookie"|"cookiesit"|"konto"|"atuisuuffik"|"atuuffik"|"inissiissut"|"toortagaq"|"filteri")
    : gennemføre if D(Obj|Subj "isumassarsiaq")
atuutilersitsineq N = atuup LIR TIP HTR NIQ <act> : ikrafttræden, indførelse [Ins=af], ikraftsættelse
atuutilersumik Adv = atuup LIR TUQ N Ins Sg : med virkning
atuutilivippoq IV = atuup LIR VIP <telic> : træde endeligt i kraft, komme i fuld drift
    : komme i fuld drift if D(Subj|Poss <building>|<tool>|<org>)
atuutinngiffik N = atuup NNGIT VIK <abstract> : undtagelse [Poss=fra]
atuutsiinnarpaa TV = atuup TIP INNAR : opretholde, fastholde
atuutsilerpaa TV = atuup TIP LIR <telic> : indføre, sætte i kraft
atuutsilersippaa TV htr=atuutsilersitsivoq = atuup TIP LIR TIP : indføre, aktivere
atuutsinneqalerpoq IV = atuup TIP NIQAR LIR <telic> : indføre [pass], træde i kraft
    : træde i kraft, indføre [pass] if D(<time>|<month>)
atuutsinneqarpoq IV = atuup TIP NIQAR : gælde [Trm=for], anvende [pass], håndhæve [pass]
atuutsippaa TV htr=atuutsitsivoq = atuup TIP : anvende, håndhæve, indføre, opretholde
    : indføre if S(Official LIR)
    : håndhæve if D(Obj <law>)
atuutsitsilerneq N = atuup TIP HTR LIR NIQ <act> : indførelse [Ins=af], ikrafttræden
atuutsitsineq N = atuup TIP HTR NIQ <act> : håndhævelse [Ins=af]
atuuttoq N = atuup TUQ : gældende [adj Trm=for], nuværende [adj], gyldig [adj]
    : gyldig [adj] if H("allagartaq"|"akuersissut"|"passi"|"billetsi"|"bilitsi")
    : fungerende [adj] if H(<hum>) S(Attrib)
    : aktiv [adj] if H("filteri"|"atuisuuffik"|"konto"|"profili"|"atuisoq"|"killiffik"|"nikeriarfik")
atuuttussanngortippaa TV = atuup TUQ SSAQ NNGUR TIP <telic> : sætte i kraft, stadfæste
atuuttussanngortitsineq N = atuup TUQ SSAQ NNGUR TIP HTR NIQ <act> : ikraftsættelse [Ins=af]
atuuttussaq N = atuup TUQ SSAQ : gældende [adj Trm=for]
auditoriumi N loan = auditorium <place> : auditorium
augusti N loan = august <month> : august
auktioni N loan = auktion <event> : auktion
australiamiu N = Australia iProp MIU <hum> : australier, australsk [adj]
autisme N loan = autisme <illness> : autisme [mass]
autocamperi N loan = autocamper <vehicle> : autocamper
automati N loan = automat <tool> : automat
automatiseerpaa TV htr=automatiseerivoq = automatiseer : automatisere
automatiski N loan = automatisk : automatisk [adj]
automatiskimik Adv : automatisk
autostoli N loan = autostol <tool> : autostol
avaalaarpoq IV = avaalaar : huje, hyle
avaalaqiaq N <plant> : dværgbirk
avaalavoq IV = avaala : huje, hyle
avaallappoq IV = avaallap <telic> : skrige, hvine
avaanngunarpoq IV = avaanngunar : kedelig [adj], irriterende [adj]
avaanngusunneq N = avaanngusup NIQ <abstract> : kedsomhed [mass]
avaanngusuppoq IV = avaanngusup : kede sig
avaannguvoq IV = avaanngu : kede sig, være utålmodig
avaaq N <body> : baghoved
avalaajaq N <food> : traktement
avalaappaa TV = avalaap : tage med til Danmark, søsætte
avalaffigaa TV = avalap VIK GE <move> <telic> : rejse ud [Obj=til]
avalagarpoq IV = avalagar <move> : lægge fra land
avalappoq IV = avalap <move> <telic> : rejse til Danmark [Ins=med], sejle ud [Ins=med], rejse ud [Ins=med]
    : sejle ud, lægge fra land if D(Subj <vehicle>|"piniartoq"|"aalisartoq")
    : drive ud if D(Subj "siku"|"iluliaq")
    : rejse [Trm=til] if D(Trm <geo>)
avalassaarpoq IV = avalassaar <move> : lægge fra land, sætte af
avalassimavoq IV = avalap SIMA : være i Danmark, være i udlandet
avalatserpoq IV = avalatser <move> <telic> : tage af sted, sejle ud
avalatsippaa TV = avalap TIP <telic> : sende til Danmark, sende ud
avaleqqoq N <plant> : gren
avalequt N <plant> : gren
avaleraasaq N <body> : finne
avaleraasartooq N pl=avaleraasartuut = avaleraasaq TUUQ <animal> : makrel, tun
avaleraasartoorniarneq N = avaleraasartoorniar NIQ <act> : makrelfiskeri [mass]
avaleraasartoorniarpoq IV = avaleraasartoorniar : fiske makrel
avaleraasartoortassiissut N = avaleraasaq TUUQ TAQ SSAQ LIR HTR UTE <abstract> : makrelkvote
avalleq N pl=avalliit : yderst [adj], ydre [adj]
avallunneq N = avat LUP NIQ <illness> : gigt [mass]
avammukarpoq IV = avat iN iTrm iSg KAR <move> : gå udad, sejle ud
avammut Adv = avat N Trm Sg : ud, udadtil, til udlandet, ekstern [adj]
    : udadtil if H("sinniisuuvoq"|"sinniisoq"|"sinnerpaa"|"isikkoqarpoq"|"attaveqarpoq")
avani Adv <place> : nordpå, deroppe
avannaamioq N pl=avannaamiut <hum> : nordgrønlænder
avannaamioqatigiit N plural = avannaamioq QATE GIIT <hum> : nordbo [pl], nordisk fællesskab [sg]
avannaamiu N <hum> : nordgrønlænder
avannaaneersoq N = avannaq iN iAbl iSg i3SgPoss IR TUQ : nordgrønlandsk [adj]
avannaani Post = avannaq N Lok Sg 3SgPoss : nord for, i Nordgrønland [adv]
avannaaniippoq IV = avannaq iN iLok iSg i3SgPoss IP : være i Nordgrønland
    : ligge [Poss=nord_for] if D(Poss)
avannaanit Post = avannaq N Abl Sg 3SgPoss : nord for, fra Nordgrønland [adv]
avannaannguaq N <weather> : svag nordenvind
avannaanut Post = avannaq N Trm Sg 3SgPoss : nord for, til Nordgrønland [adv]
avannaarsuaq N = avannaq SUAQ <geo> : Nordgrønland [prop]
avannaatigut Post = avannaq N Via Sg 3SgPoss : nord om
avannaatungaani Post : nord for, på nordsiden af
avannaatungaaniit Post : fra nordsiden af, nordfra [adv]
avannaatungaanit Post : fra nordsiden af, nordfra [adv]
avannaatungaanut Post : nord for, til nordsiden af
avannaatungaatigut Post : nord om
avannamukaarpoq IV = avannamukaar <move> : tage nordpå, sejle nordpå
avannamukaat N = avannaq iN iTrm iSg KAR UTE <vehicle> : nordgående skib
avannamukarpoq IV = avannaq iN iTrm iSg KAR <move> : tage nordpå, rejse nordpå
    : sejle nordpå if D(Subj <vehicle>)
avannamukartippaa TV = avannaq iN iTrm iSg KAR TIP : sende nordpå
avannamut Adv = avannaq N Trm Sg : nordpå, mod nord
avannaq N <place> : nord [mass], nordenvind
    : Nordgrønland [prop] if S(3SgPoss) !D(Poss)
    : nordlig del [Poss=af] if S(3SgPoss|3PlPoss) D(Poss)
    : nordenvind if S(Abs|Rel Sg !3SgPoss !3PlPoss)
avannarleq N pl=avannarliit : nordlig [adj], nordisk [adj]
    : nordisk [adj] if S(Pl)
avannarlermiu N = avannarleq MIU <hum> : nordbo, nordisk [adj]
avannarlerneersoq N = avannarleq iN iAbl iPl IR TUQ : nordisk [adj]
avannarparpoq IV = avannarpar <move> : tage nordpå, trække nordpå
avannarparterpoq IV = avannarparter <move> : trække nordpå, flytte nordpå
avannarpasippoq IV = avannarpasip : ligge nordligt
avannarpasissoq N = avannarpasip TUQ : nordlig [adj]
avannarpoq IV = avannar <weather> : blæse fra nord
avanneq N <weather> : nordenvind
avannerpoq IV = avanner <weather> : blæse fra nord
avannga Adv <place> : nordfra
avanngaavoq IV = avannga iAdv U : tale nordgrønlandsk
avanngasik N <weather> : nordøstenvind
avaqqukkuminaappoq IV = avaqqup GUMINAAP : svær at komme uden om [adj head=0]
avaqqunneqarsinnaanngilaq IV = avaqqup NIQ QAR SINNAA NNGIT : uundgåelig [adj]
avaqquppaa TV = avaqqup : gå uden om, undgå, omgå
    : sejle uden om if D(Subj <vehicle>)
    : omgå if D(Obj <law>)
avasippoq IV = avasip : ligge langt ude
avat N <place> : åbent hav, ydre [adj]
    : hav [Poss=ud_for at=på], område [Poss=uden_for] if D(Poss)
    : omgivelser [pl], omverden [sg] if S(1SgPoss|2SgPoss|4SgPoss|4PlPoss)
avataa N = avat N Abs Sg 3SgPoss <place> : hav [def Poss=ud_for], område [def Poss=uden_for]
avataaneersoq N = avat iN iAbl iSg i3SgPoss IR TUQ : ekstern [adj], udefrakommende [adj]
    : udefrakommende [adj] if H("inuk"|"sulisartoq")
avataani Post = avat N Lok Sg 3SgPoss : uden for, ud for
    : ud for if D("sineriak")
avataaniippoq IV = avat iN iLok iSg i3SgPoss IP : ligge uden for, være udenfor
    : falde uden for [Poss=∅], ligge uden for [Poss=∅] if D(Poss "atuuffik"|<law>)
avataaniit Adv = avat N Abl Sg 3SgPoss : udefra
avataaniittoq N = avat iN iLok iSg i3SgPoss IP TUQ : ekstern [adj], udenforstående [adj]
avataanit Adv = avat N Abl Sg 3SgPoss : udefra
avataanni Post = avat N Lok Sg 3PlPoss : uden for, ud for
avataanut Post = avat N Trm Sg 3SgPoss : uden for, ud af
avataarpoq IV = avataar <telic> : kaste fangeblæren ud
avataarsualiartartoq N = avataarsuaq LIAR TAR TUQ <hum> : astronaut, rumfarer
avataarsuaq N <place> : verdensrum [def], univers [def]
avataasaq N = avataq USAQ <tool> : bugserblære, ballon
avataasiorluni Adv = avataasior V Cont 4Sg : havgående [adj], udenskærs [adj]
avataasiorneq N = avataasior NIQ <act> : havgående fiskeri [mass], udenskærs fiskeri [mass]
avataasiorpoq IV = avataasior : fiske udenskærs, sejle på åbent hav
avataasiortoq N = avataasior TUQ : havgående [adj], udenskærs [adj]
avataasiut N = avataasior UTE <vehicle> : havgående fartøj
avataat N = avat N Abs Sg 3PlPoss <place> : hav [def Poss=ud_for], område [def Poss=uden_for]
avataatigut Post = avat N Via Sg 3SgPoss : uden for, ud over, uden om
avatangerpaa TV = avatanger : omgive, omringe
avatangiiseq N <abstract> : miljø [sg], omgivelser [pl]
avatangiiseraa TV = avatangiiseq GE : være omgivet [Obj=af]
avatangiiserisaq N = avatangiiseq GE TAQ <place> : omgivelser [pl], miljø
avatangiisi N <abstract> : miljø [sg], omgivelser [pl]
avatangiisitigut Adv = avatangiiseq N Via Pl : miljømæssig [adj], miljømæssigt
avataq N pl=avattat <tool> : fangeblære
    : hav [Poss=ud_for] if D(Poss <geo>|<place>)
aviffik N = avip VIK <place> : skillelinje, skel
aviffilik N = avip VIK LIK : opdelt [adj Ins=i]
aviisi N <text> : avis
aviisiliorfik N = aviisi LIUR VIK <org> : avis [at=på], avisredaktion [at=på]
aviisiliortoq N = aviisi LIUR TUQ <hum> : journalist
avinneq N = avip NIQ <event> : skilsmisse, deling
avinneqarpoq IV = avip NIQ QAR : dele [pass Trm=i], opdele [pass Trm=i]
avinngaq N <animal> : lemming
avinngaruppoq IV = avinngarup : gå afsides, isolere sig
avinngarusimasoq N = avinngarusima TUQ : afsidesliggende [adj]
avinngarusimavoq IV = avinngarusima : afsides [adj], isoleret [adj]
avippaa TV htr=avitsivoq = avip <telic> : dele [Trm=i], opdele [Trm=i]
    : skille if D(Obj "aappariit")
    : blive skilt [Obj=fra] if D(Obj "nuliaq"|"ui")
avipput IV = avip <telic> : blive skilt [Abl=fra], gå fra hinanden
avisi N loan = avis <text> : avis
avissaangapput IV = avissaanga : adskilt [adj Abl=fra], splittet [adj]
avissaaqquppoq IV = avissaaqqup : gå hver til sit, skilles
avissaarneq N = avip SAAR NIQ <event> : separation, adskillelse, løsrivelse
avissaarpoq IV = avip SAAR <telic> : skilles [Abl=fra], gå fra hinanden
    : løsrive sig [Abl=fra] if D(Abl <geo>|<org>)
avissaartippaa TV = avip SAAR TIP : adskille [Abl=fra], udskille [Abl=fra]
avissaartuuppoq IV = avissaartuup : være splittet, skilles
avissaartuutsippaa TV htr=avissaartuutsitsivoq = avissaartuup TIP : splitte, adskille
avissaartuutsitsineq N = avissaartuup TIP HTR NIQ <act> : splittelse
avissimasoq N = avip SIMA TUQ : fraskilt [adj], delt [adj]
avitaq N = avip TAQ : delt [adj], fraskilt [adj]
avitseqateqarpoq IV = avip HTR QATE QAR : dele [Ins=∅]
avitseqatigaa TV = avip HTR QATE GE : dele [Obj=med Ins=∅]
avitseqatigiinneq N = avip HTR QATE GIIP NIQ <act> : deling [Ins=af], udveksling [Ins=af]
avitseqatigiipput IV = avip HTR QATE GIIP : dele [Ins=∅], udveksle [Ins=∅]
avitseqatigiissutigaa TV = avip HTR QATE GIIP UTE GE : dele, udveksle
avittagaq N <clothing> : skindbroderi
avittaq N <clothing> : skindbroderi
avittarpoq IV = avittar : sy skindbroderi
aviutitsivoq IV = aviutitsi : have ringen for ørerne
avocado N loan = avocado <food> : avocado
avoqqaaraa TV htr=avoqqaarinnippoq = avoqqaare : irettesætte, bebrejde, kritisere
avoqqaarinninneq N = avoqqaare HTR NIQ <act> : irettesættelse, påtale
avoqqaarlerpaa TV htr=avoqqaarliivoq = avoqqaarler : bebrejde, irettesætte
avunga Adv <place> : nordpå, derop
avungaraallak Interj : af sted
avuuna Adv <place> : nordom
