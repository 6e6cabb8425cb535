# Words from 'qe'. Model-labelled; the format is in docs/lexicon.md.

qeeq N <body> : gråt hår
qeeraq N pl=qeeqqat <animal> : havkat
qeerlutooq N <animal> : and, gråand
qeerrappoq IV = qeerrap : strække hals
qeersooq N <hum> : gråhåret [adj]
qeqarpoq IV = qeqar : stå
qeqertaaraq N pl=qeqertaaqqat = qeqertaq ARAQ <place> : lille ø [at=på], holm [at=på]
qeqertaasaq N = qeqertaq USAQ <place> : halvø [at=på]
qeqertaq N <place> : ø [at=på]
qeqertarmioq N = qeqertaq MIU <hum> : øbo
qeqertasussuk N <place> : mindre ø [at=på]
qeqqani Post = qiteq N Lok Sg 3SgPoss : midt i, midt på, i midten af
qeqqaniippoq IV = qiteq iN iLok iSg i3SgPoss IP : ligge i midten [Poss=af]
qeqqanut Post = qiteq N Trm Sg 3SgPoss : til midten af, midt i
qeqqarippoq IV = qeqqarip : rank [adj]
qeqqarissivoq IV = qeqqarissi <telic> : rette sig op, ranke sig
qeqqarpoq IV = qeqqar : være halv
qeqqippoq IV = qeqqip <telic> : stille sig op
qeqquaq N <plant> : tang [mass]
qeqqussaq N <plant> : tang [mass]
qequusaq N <substance> : gips [mass]
qeratavoq IV = qerata : stiv [adj]
qerattaqquserpaa TV = qerattaqquser : afstive
qerattaqqut N <tool> : afstivning, stiver, skinne
qerattarpoq IV = qerattar <telic> : stivne
qerattarsaat N <substance> : stivelse [mass]
qerinnarpoq IV = qerinnar <weather> : fryse, være frostvejr
qerisoq N = qeri TUQ : frossen [adj]
qeritippaa TV htr=qerititsivoq = qeri TIP : fryse, nedfryse
qerititaq N = qeri TIP TAQ <food> : frostvare, frossen [adj]
qerititsiveqarfik N = qeri TIP HTR VIK QAR VIK <building> : frysehus, fryseanlæg
qerititsivik N = qeri TIP HTR VIK <tool> : fryser, frysehus, fryselager
qerivoq IV = qeri : frossen [adj], fryse
qerlerpaa TV = qerler : skubbe til side, fortrænge
qernaallappoq IV = qernaallap <telic> : vise sig som et sort glimt
qernaluttoq N : sortagtig [adj]
qernarik N : kulsort [adj]
qernarippoq IV = qernarip : kulsort [adj]
qernerpoq IV = qerner : sort [adj]
qernertaq N <animal> : narhval
qernertaqatigiit N plural = qernertaq QATE GIIT <animal> : bestand [sg], narhvalbestand [sg]
qernertoq N = qerner TUQ : sort [adj]
qernertormiu N = qerner TUQ MIU <hum> : sort [adj]
qerroq N <place> : stendynge, stenur
qerruppoq IV = qerrup : fryse fast [Trm=til]
qerunneq N <illness> : forfrysning
qiaatigaa TV = qia UTE GE : græde [Obj=over]
qiamersorpaa TV = qiamersor : slå til gråd
qiammiartorpoq IV = qiammiartor : pibe, klynke
qiangiilippoq IV = qiangiilip : forgrædt [adj]
qianissarpoq IV = qianissar : være lige ved at græde
qiannivoq IV = qianni : forgrædt [adj]
qiarsuppoq IV = qiarsup : hvine
qiasunnguvoq IV = qiasunngu : være ved at græde
qiavoq IV = qia : græde [Abl=af]
qiiaammerpoq IV = qiia UMMIR <telic> : få kuldegysninger
qiiaamminartoq N = qiia UMMI NAR TUQ : uhyggelig [adj], gruopvækkende [adj]
qiiaammivoq IV = qiia UMMI : gyse, få kuldegysninger
qiiaarserpoq IV = qiiaarser : varme sig
qiianarpoq IV = qiia NAR <weather> : kold [adj]
qiiannivoq IV = qiianni : forfrossen [adj]
qiiatooq N = qiia TUUQ <hum> : kuldskær [adj]
qiiatserpoq IV = qiiatser : stå og fryse
qiiatuvoq IV = qiiatu : kuldskær [adj]
qiiavoq IV = qiia : fryse
qiilaappoq IV = qiilaap : langsom [adj]
qiilasaarpoq IV = qiilasaar : skynde sig
qiilavoq IV = qiila : rask til bens [adj], adræt [adj]
qiillappoq IV = qiillap : blive rørig
qiimaallivoq IV = qiimaalli : blive trist, blive nedtrykt
qiimaappoq IV = qiimaap : trist [adj]
qiimanartoq N = qiima NAR TUQ : fornøjelig [adj], munter [adj]
qiimasoq N = qiima TUQ : munter [adj], glad [adj]
qiimassuseq N = qiima SSUSIQ <abstract> : munterhed [mass], humør [mass]
qiimasuppoq IV = qiimasup : munter [adj], glad [adj]
qiimavoq IV = qiima : munter [adj], glad [adj]
qiimmappoq IV = qiimmap <telic> : blive glad, live op
qiimmassarpaa TV htr=qiimmassaavoq = qiimmassar : opmuntre, muntre op
qiimmattarpoq IV = qiimmap TAR : juble, live op
qiimmisaarpoq IV = qiimmisaar : more sig, munter [adj]
qiinippoq IV = qiinip : få grå hår
qiivalavoq IV = qiivala : munter [adj], livlig [adj]
qilaanngarpaa TV = qilaanngar <telic> : dræbe på stedet
qilaanngarpoq IV = qilaanngar <telic> : dø på stedet
qilaaq N <building> : loft [at=i]
    : gane if S(1SgPoss|2SgPoss)
qilaat N <tool> : tromme
qilaatersorneq N = qilaat RSUR NIQ <act> : trommedans [mass]
qilaatersorpoq IV = qilaat RSUR : danse trommedans, spille på tromme
qilaatersortartoq N = qilaat RSUR TAR TUQ <hum> : trommedanser
qilaatersortoq N = qilaat RSUR TUQ <hum> : trommedanser
qilak N pl=qilaat <place> : himmel [def at=på]
qilalerpoq IV = qilaler : tørstig [adj]
qilaliarfik N = qilak LIAR VIK <time> : Kristi himmelfartsdag [prop]
qilaliarpoq IV = qilak LIAR <move> : komme i himlen, fare til himmels
qilalugaq N pl=qilalukkat <animal> : narhval, hvidhval, hval
    : hvidhval if D("qaqortaq"){drop}
    : narhval if D("qernertaq"){drop}
qilalugaqatigiit N plural = qilalugaq QATE GIIT <animal> : bestand [sg], hvalbestand [sg]
qilalugarniarneq N = qilalugaq NNIAR NIQ <act> : hvalfangst [mass], narhvalfangst [mass]
qilalugarniarpoq IV = qilalugaq NNIAR : jage hval
qilalugarpoq IV = qilalugar <telic> : fange narhval, fange hvidhval
qilalugarsiorpoq IV = qilalugaq SIUR : være på narhvalfangst
qilalugartassaq N = qilalugaq TAQ SSAQ <abstract> : narhvalkvote
qilalugartassat N plural = qilalugaq TAQ SSAQ <abstract> : *kvote for hvid- og narhvaler [sg]
qilalugartassiissut N = qilalugaq T TAQ SSAQ LIR HTR UTE : kvote, hvalkvote
qilalukkerivoq IV = qilalugaq LIRI : flænse narhval
qilamik Adv <time> : snart, hurtigt
qilammiu N = qilak MIU : himmelsk [adj]
qilanaaraa TV = qilanaare : glæde sig [Obj=til], se frem [Obj=til formal]
    : se frem [Obj=til] if D(Obj <text>|<act>)
qilanaarnarpoq IV = qilanaar NAR : være noget at glæde sig til, spændende [adj]
qilanaarpoq IV = qilanaar : glæde sig [Trm=til Ins=til], se frem [Trm=til Ins=til]
qilanaarutigaa TV = qilanaar UTIGE : glæde sig [Obj=til], se frem [Obj=til]
qilanngaq N <animal> : lunde
qilattarpaa TV htr=qilattaavoq = qilattar : strikke, knytte
qilerneq N = qiler NIQ <tool> : knude
qilernerusaq N <clothing> : slips
qilerniusaq N <clothing> : slips
qileroq N <body> : ar
qilerpaa TV = qiler : binde
qilerserpoq IV = qilerser : sætte håret op
qilersorpaa TV = qilersor : binde, snøre
qilersuuppaa TV = qilersor UTE : surre fast [Trm=til], binde fast [Trm=til]
qileruppaa TV = qiler UTE <telic> : binde fast [Trm=til]
qilerussaajarpaa TV = qilerussaajar <telic> : løsne, binde op
qilerussaarpaa TV = qilerussaar <telic> : løsne, binde op
qilerut N <tool> : bånd, snor
qilerutissaq N = qilerut SSAQ <tool> : bånd, snor
qillaallappoq IV = qillaallap <telic> : glimte
qillaaluppoq IV = qillaalup : glinse
qillalaarpoq IV = qillalaar : glimte, glitre, funkle
qillarippoq IV = qillarip : skinnende [adj], blank [adj]
qillarissoq N = qillarip TUQ : skinnende [adj], blank [adj]
qilleriffigaa TV = qiller HTR VIK GE : bore [Obj=i]
qillerineq N = qiller HTR NIQ <act> : boring
qillerivik N = qiller HTR VIK <place> : borehul, borested, borerig
qillerpaa TV htr=qillerivoq = qiller : bore
qillerpoq IV = qiller : skinne, glimte
qillersarpaa TV htr=qillersaavoq = qillersar : pudse, polere
qillertoq N = qiller TUQ : blank [adj], skinnende [adj]
qillertuusaq N pl=qillertuusat <tool> : dåse
qillerut N = qiller UTE <tool> : bor, boremaskine
qilloq N : ådsel, kadaver
qillugaa TV = qilluge : ærgre sig [Obj=over]
qiluppoq IV = qilup : gø
qimaaffigaa TV = qimaa VIK GE <move> : flygte [Obj=til]
qimaaffik N = qimaa VIK <place> : tilflugtssted, asyl
qimaaneq N = qimaa NIQ <act> : flugt
qimaannagaq N pl=qimaannakkat = qimap INNAR TAQ : efterladt [adj]
qimaasitaq N = qimaa TIP TAQ : fordreven [adj], evakueret [adj]
qimaasoq N = qimaa TUQ <hum> : flygtning
qimaatippaa TV = qimaa TIP : jage væk, evakuere
qimaavoq IV = qimaa <move> <telic> : flygte [Abl=fra Trm=til], stikke af [Abl=fra Trm=til]
qimagaq N pl=qimakkat <hum> : efterladt
qimaguppoq IV = qimagup <move> <telic> : tage af sted [Abl=fra], gå [Abl=fra], rejse [Abl=fra]
    : gå bort if D(Via "toqu"){drop}
    : fratræde [Abl=∅], forlade [Abl=∅] if D(Abl "atorfik"|"suliaq"|"suliffik")
qimagussorneq N = qimagussor NIQ <event> : fraflytning
qimagussorpoq IV = qimagussor <move> : flytte bort, rejse væk
qimagussortippaa TV htr=qimagussortitsivoq = qimagussor TIP : evakuere
qimagutsippaa TV htr=qimagutsitsivoq = qimagup TIP <telic> : sende bort, bortvise
qimallugaa TV = qimalluge : være ked af at forlade
qimappaa TV htr=qimatsivoq = qimap <telic> : forlade, efterlade
    : efterlade if D(Obj <tool>|<text>|<substance>|<money>|<clothing>|<food>)
    : efterlade [Trm=til] if D(Trm <hum>)
    : forlade, gå [Obj=fra] if D(Obj "nuliaq"|"ui"|"aappaq")
qimarnguik N pl=qimarnguiit <building> : krisecenter [at=på]
qimarnguppaa TV = qimarngu UTE <move> : bringe i sikkerhed, flygte [Obj=med]
qimarngusoq N = qimarngu TUQ <hum> : flygtning
qimarnguvoq IV = qimarngu : søge tilflugt
qimarnuppaa TV = qimarnup <move> : bringe i sikkerhed, flygte [Obj=med]
qimarnussineq N = qimarnup HTR NIQ <act> : bortførelse, kidnapning
qimarnuvoq IV = qimarnu : søge tilflugt [Trm=hos]
qimarrappoq IV = qimarrap <move> : flygte
qimarratigaa TV htr=qimarratiginnippoq = qimarratige <move> : flygte [Obj=fra], undgå
qimarratippaa TV = qimarrap TIP <telic> : jage på flugt
qimarravik N = qimarrap VIK <place> : tilflugtssted
qimataq N = qimap TAQ <hum> : efterladt
qimatippoq IV = qimatip : blive tilbage
qimatserpaa TV htr=qimatsiivoq = qimatser : fjerne sig [Obj=fra], lægge afstand [Obj=til]
qimatsippoq IV = qimap TIP : blive efterladt, blive tilbage
qimattaaserpaa TV = qimattaaser : holde sig tæt [Obj=til]
qimatuliaq N <food> : vinterforråd
qimatulivaa TV = qimatuli : gemme til vinteren
qimatulivik N <place> : depot, forrådssted
qimatulivoq IV = qimatuli : samle vinterforråd
qimatut N <food> : vinterforråd
qimatuuvoq IV = qimatuu : være alene tilbage
qimeriaq N pl=qimerissat <body> : øjenvippe
qimerloorpaa TV htr=qimerluuivoq = qimerloor : se [Obj=på], betragte, se igennem
    : gennemse, se igennem if D(Obj <text>) S(Official)
    : kigge [Obj=i/på], se igennem if D(Obj <text>) !S(In/passive) !S(Official)
    : se if S(In/passive SINNAA)
    : bese, besigtige if D(Obj <building>|<place>)
qimerloq N <body> : rygrad, rygsøjle
qimerluk N pl=qimerluit <body> : rygrad, ryg
qimmeq N pl=qimmit <animal> : hund
qimmeqarfik N = qimmeq QAR VIK <place> : slædehundedistrikt, hundeplads [at=på]
qimmeqarneq N = qimmeq QAR NIQ <act> : hundehold [mass]
qimmeqartoq N = qimmeq QAR TUQ <hum> : hundeejer
qimmiaraq N pl=qimmiaqqat <animal> : hvalp
qimmilik N = qimmeq LIK <hum> : hundeejer
    : med hund [adv] if S(Attrib)
qimmilivik N = qimmeq LIVIK <place> : hundeplads [at=på]
qimmilivoq IV = qimmili : opdrætte hunde
qimmiuteqarneq N = qimmeq UTE QAR NIQ <act> : hundehold [mass]
qimmorippoq IV = qimmorip : trække godt
qimmuppaa TV = qimmup <telic> : passere
qimmuuppoq IV = qimmuup : være forbi
qimuppoq IV = qimup : trække
qimusseq N pl=qimussit <vehicle> : hundeslæde
qimusseqarfik N = qimusseq QAR VIK <place> : hundeslædedistrikt
qimusserneq N = qimusser NIQ <act> : hundeslædekørsel [mass], slædetur
qimusserpoq IV = qimusser <move> : køre på hundeslæde [Via=på/over], køre med hundeslæde [Via=på/over]
qimussertartoq N = qimusser TAR TUQ <hum> : slædekusk, hundeslædekører
qimussertoq N = qimusser TUQ <hum> : slædekusk
qimussiarpoq IV = qimussiar <move> : tage på slædetur
qimussiuppaa TV htr=qimussiussivoq = qimusser UTE <move> : køre på hundeslæde [Obj=med Ins=med]
qimussiussisoq N = qimusseq LIUTE HTR TUQ <hum> : slædekusk
qimuttoq N = qimup TUQ <animal> : slædehund
qimuttuitsoq N <vehicle> : tog
qimuttuitsorpoq IV = qimuttuitsor <move> : køre i tog [Trm=til], tage toget [Trm=til]
qinaaraa TV htr=qinaasivoq = qinaare : lede [Obj=efter]
qinaasivoq IV = qinaasi : lede [Ins=efter], søge [Ins=efter]
qineqqinneqarneq N = qiner QQIP NIQAR NIQ <event> : genvalg
qineqqippaa TV = qiner QQIP <telic> : genvælge [Aeq=som Trm=til]
qineqqusaarneq N = qineqqusaar NIQ <event> : valgkamp [at=under]
qineqqusaarpoq IV = qineqqusaar : føre valgkamp
qineqqusaartoq N = qineqqusaar TUQ <hum> : kandidat
qineqqusaarut N = qineqqusaar UTE <text> : valgløfte, valgmateriale
qinerlerpoq IV = qinerler : lede [Ins=efter], søge [Ins=efter]
qinerpaa TV htr=qinersivoq = qiner <telic> : vælge [Aeq=som/til Trm=til Abl=af], stemme [Obj=på]
    : stemme [Obj=på] if D(Obj "partii")
qinerseq N <body> : kirtel
qinerseqataaneq N = qiner HTR QATE U NIQ <abstract> : valgdeltagelse
qinerseqqinneq N = qiner HTR QQIP NIQ <event> : omvalg, genvalg
qinersineq N = qiner HTR NIQ <event> : valg [Trm=til at=ved]
qinersisartoq N = qiner HTR TAR TUQ <hum> : vælger
qinersisartoqarluarpoq IV = qiner HTR TAR TUQ QAR LLUAR : have mange vælgere [Ins=blandt]
qinersiseqarpoq IV = qiner HTR TE QAR : få stemmer
qinersisinnaasoq N = qiner HTR SINNAA TUQ <hum> : stemmeberettiget [adj]
qinersisinnaassuseq N = qiner HTR SINNAA SSUSIQ <law> : valgret [mass], stemmeret [mass]
qinersisinnaatitaaneq N = qiner HTR SINNAA TIP TAQ U NIQ <abstract> : valgret [mass], stemmeret [mass]
qinersisinnaatitaasoq N = qiner HTR SINNAA TITAA TUQ <hum> : valgberettiget [adj], vælger
qinersisoq N = qiner HTR TUQ <hum> : vælger
qinersisoqarpoq IV = qiner HTR TUQ QAR <weather> : være valg [Exist Trm=til]
qinersisoqarsinnaavoq IV = qiner HTR TUQ QAR SINNAA <weather> : være muligt at stemme
qinersivik N = qiner HTR VIK <place> : valgsted [at=på], valgkreds
qinersivoq IV = qiner HTR : stemme [Trm=til], vælge [Ins=∅]
    : stemme [Ins=på] if D(Ins "partii"|<org>)
    : vælge [Ins=∅] if D(Ins)
qingaarsivoq IV = qingaarsi : fryse om næsen
qingalik N = qingaq LIK <animal> : kongeederfugl
qingaq N pl=qinngat <body> : næse
qingartaq N = qingaq TAQ <place> : ryg [at=på], kam [at=på]
qinigaaffik N = qiner TAQ U VIK <time> : valgperiode
qinigaaneq N = qiner TAQ U NIQ <event> : valg [Poss=af]
qinigaanngitsoorpoq IV = qiner TAQ U NNGITSUUR <telic> : blive valgt [neg]
qinigaaqqinneq N = qiner TAQ U QQIP NIQ <event> : genvalg
qinigaaqqinngitsoorpoq IV = qiner TAQ U QQIP NNGITSUUR <telic> : opnå genvalg [neg]
qinigaaqqippoq IV = qiner TAQ U QQIP <telic> : blive genvalgt [Aeq=som Trm=til]
qinigaarlaaq N <hum> : nyvalgt [adj]
qinigaasinnaaneq N = qiner TAQ U SINNAA NIQ <abstract> : valgbarhed [mass]
qinigaasinnaassuseq N = qiner TAQ U SINNAA SSUSIQ <law> : valgbarhed [mass]
qinigaasoq N = qiner TAQ U TUQ : valgt [adj], folkevalgt [adj]
qinigaatitaq N = qiner TAQ U TIP TAQ <hum> : mandat, valgt repræsentant
qinigaatitaqarpoq IV = qiner TAQ U TIP TAQ QAR : få mandater, være repræsenteret [Ins=med]
qinigaavoq IV = qiner TAQ U <telic> : blive valgt [Trm=til Aeq=som], valgt [adj Trm=til Aeq=som]
qinigaq N pl=qinikkat = qiner TAQ <hum> : folkevalgt, valgt [adj]
qinigassanngortinneq N = qiner TAQ SSAQ NNGUR TIP NIQ <act> : opstilling, kandidatur
qinigassanngortippaa TV htr=qinigassanngortitsivoq = qiner TAQ SSAQ NNGUR TIP : opstille
qinigassanngortippoq IV = qiner TAQ SSAQ NNGUR TIP <telic> : stille op [Trm=til Aeq=som], kandidere [Trm=til]
qinigassanngortitaq N = qiner TAQ SSAQ NNGUR TIP TAQ <hum> : kandidat
qinigassanngortittoq N = qiner TAQ SSAQ NNGUR TIP TUQ <hum> : kandidat
qinigassaq N = qiner TAQ SSAQ <abstract> : valgmulighed, mulighed, kandidat
    : kandidat [Trm=til] if D(Trm|Poss <org>)
qinigassaraa TV = qiner TAQ SSAQ GE : kunne vælge
qiningasoq N = qininga TUQ : bidsk [adj], aggressiv [adj]
qiningavoq IV = qininga : bidsk [adj], aggressiv [adj]
qininngappoq IV = qininngap <telic> : blive bidsk, blive aggressiv
qinnarissaarpoq IV = qinnarissaar : se sig godt om
qinneriaat N <tool> : skruetrækker
qinngaqquppoq IV = qinngaqqup : føle sig uværdig
qinngaraa TV htr=qinngarinnippoq = qinngare : hade
qinngarnarpoq IV = qinngarnar : irriterende [adj], afskyelig [adj]
qinngarsorpaa TV htr=qinngarsuivoq = qinngarsor : foragte, afsky
qinngarsuineq N = qinngarsor HTR NIQ <abstract> : had [mass], foragt [mass]
qinngasaarpaa TV htr=qinngasaarivoq = qinngasaar : drille, mobbe, chikanere
qinngoq N <place> : fjordbund, bund
    : bund if D(Poss)
qinngorleq N = qinngoq LLIQ : inderste [adj]
qinngorneq N = qinngor NIQ : stråling [sg mass], stråle
qinngornilik N pl=qinngornillit = qinngor NIQ LIK : radioaktiv [adj]
qinngorpoq IV = qinngor : stråle, skinne
qinngualavoq IV = qinnguala : vranten [adj], klage
qinnguaq N : stråle
qinnguarpoq IV = qinnguar : se i kikkert
qinnguartarpaa TV = qinnguartar : røntgenfotografere
qinnguartartinneq N = qinnguartar TIP NIQ <act> : strålebehandling, røntgenundersøgelse
qinnguppoq IV = qinngup : se i kikkert
qinngut N <tool> : kikkert
qinniaq N <food> : kødforråd
qinnilik N <tool> : skrue
qinnivik N <place> : køddepot
qinnuigaa TV htr=qinnuiginnippoq = qinnuige <say> : bede [Ins=om Trm=om], anmode [Ins=om Trm=om]
qinnuiginninneq N = qinnuige HTR NIQ <act> : anmodning [Ins=om Trm=om], bøn [Ins=om]
qinnuiginnissutigaa TV = qinnuige HTR UTE GE <say> : anmode [Obj=om], bede [Obj=om]
qinnuivigaa TV = qinnuivige <say> : bede [Ins=om], anmode [Ins=om]
qinnut N <text> : ansøgning, anmodning, bøn
qinnuteqaat N = qinnut QAR UTE <text> : ansøgning [Ins=om Trm=om], anmodning [Ins=om]
qinnuteqaateqarpoq IV = qinnut QAR UTE QAR : ansøge [Ins=om Trm=om], anmode [Ins=om Trm=om]
qinnuteqaatigaa TV = qinnut QAR UTE GE : ansøge [Obj=om], søge [Obj=om]
qinnuteqarfigaa TV = qinnut QAR VIK GE : ansøge [Ins=om], søge [Ins=om]
qinnuteqarfik N = qinnut QAR VIK <time> : ansøgningsfrist, ansøgningssted, ansøgningsskema
qinnuteqarfissaq N = qinnut QAR VIK SSAQ <time> : ansøgningsfrist, ansøgningsskema
qinnuteqarfiusoq N = qinnut QAR VIK U TUQ : ansøgt [adj]
qinnuteqarneq N = qinnut QAR NIQ <act> : ansøgning [Ins=om Trm=om]
qinnuteqarpoq IV = qinnut QAR : ansøge [Ins=om Trm=om], søge [Ins=om Trm=om], anmode [Ins=om]
    : søge ind [Trm=på], ansøge [Trm=til] if D(Trm "ilinniarfik"|"ilisimatusarfik")
    : ansøge [Trm=hos Ins=om], søge [Trm=hos Ins=om] if D(Trm <org>)
qinnuteqarsimasoq N = qinnut QAR SIMA TUQ <hum> : ansøger
qinnuteqartartoq N = qinnut QAR TAR TUQ <hum> : ansøger
qinnuteqartoq N = qinnut QAR TUQ <hum> : ansøger
qinnutigaa TV = qinnut GE <say> : bede [Obj=om], anmode [Obj=om], søge [Obj=om], ansøge [Obj=om]
    : søge [Obj=om], ansøge [Obj=om] if D(Obj <money>|"akuersissut"|"allagartaq"|"atorfik"|"inissiaq")
qinnutigisaq N = qinnut GE TAQ <text> : anmodning, ansøgning
qinnuuloorneq N = qinnuuloor NIQ <act> : tiggeri [mass]
qinnuuloorpoq IV = qinnuuloor : tigge [Ins=om]
qinoq N <substance> : grødis [mass]
qinuvoq IV = qinu : bede [Ins=om Trm=til]
qiorpaa TV htr=qiuivoq = qior : klippe
qiperoq N : fure, rille
qiperorpaa TV htr=qiperuivoq = qiperor : udskære, skære
qiperugaq N pl=qiperukkat = qiperor TAQ <tool> : udskæring, skulptur
    : udskåret [adj] if S(Attrib)
qiperuisartoq N = qiperor HTR TAR TUQ <hum> : billedskærer, billedhugger
qipik N pl=qipiit <tool> : dyne, tæppe
qipiluavoq IV = qipilua : vride sig
qipingavoq IV = qipinga : skæv [adj], forvreden [adj]
qipippaa TV = qipip : lægge dyne [Obj=over]
qipiserpaa TV = qipiser : lægge dyne [Obj=over], putte
qipisoq N : snoet [adj]
qipittorpaa TV = qipittor : putte
qipivaa TV = qipi : sno, dreje
qipoqqaq N pl=qipoqqaat <animal> : pukkelhval
qiporaq N <food> : hvalbug
qiseq N <substance> : spyt [mass]
qiserfigaa TV = qiser VIK GE : spytte [Obj=på]
qiserfik N = qiser VIK <tool> : spyttebakke
qiserpoq IV = qiser : spytte
qissaarpoq IV = qissaar : sky [adj], genert [adj]
qissallappaa TV = qissallap <telic> : dreje, vride
qissallappoq IV = qissallap <telic> : dreje sig, vride sig
qissaserpoq IV = qissaser : begynde at græde
qissatigaa TV = qissatige : græde [Obj=over]
qissattorpaa TV = qissattor : fange med stang
qissattorpoq IV = qissattor : fiske med stang
qissattuut N <tool> : fiskestang
qisserluk N <weather> : ruskvejr [mass], slud [mass]
qissiaq N <substance> : drivtømmer [mass]
qissiarpoq IV = qissiar : samle drivtømmer
qissigaa TV = qissige : få et glimt [Obj=af], skimte
qissimigaarpaa TV = qissimigaar : skæve [Obj=til]
qissimigaarpoq IV = qissimigaar : skæve [Trm=til]
qissiminneq N = qissimip NIQ : sideblik
qissimippaa TV = qissimip <telic> : skæve [Obj=til], kaste et blik [Obj=på]
qisuariaat N = qisuariar UTE <act> : reaktion [Trm=på]
    : svar [Trm=på], bemærkning [Trm=til] if S(Official In/SSAQ)
qisuariaateqarpoq IV = qisuariar UTE QAR : reagere [Trm=på]
qisuariarfigaa TV = qisuariar VIK GE : reagere [Obj=på]
qisuariarneq N = qisuariar NIQ <act> : reaktion
qisuariarpoq IV = qisuariar <telic> : reagere [Trm=på]
qisuavoq IV = qisua : spjætte
qisugaa TV = qisuk GE : fyre [Obj=med]
qisuk N pl=qisuit <substance> : træ [mass sg], brænde [mass sg]
    : træstykke if D(Num)
qisussaq N = qisuk SSAQ <substance> : brænde [mass sg], brændsel [mass sg]
qisussiaq N = qisuk SIAQ <substance> : brænde [sg mass]
qisussiorpoq IV = qisuk SIUR : samle brænde, hugge brænde
qisuttarpoq IV = qisuk TAR : samle brænde
qisuttorpaa TV = qisuttor : fyre [Obj=i]
qitaasarpoq IV = qitaasar : danse rundt
qiteq N pl=qeqqit <place> : midte
    : talje, liv if S(1SgPoss|2SgPoss)
qiteqat N = qitip QATE <hum> : dansepartner
qiteqatigiipput IV = qiteqatigiip : danse sammen
qiteqqullugu Adv = qitip QQU V Cont 3SgO : midt over, på midten
qiteqqunneq N = qiteqqup NIQ <time> : midte
qiteqqunnerani Post = qiteqqup NIQ N Lok Sg 3SgPoss : i midten af, medio
qiteqquppoq IV = qiteqqup : være halvvejs
qitequt N <clothing> : bælte
qiteralik N <body> : rygrad, rygstykke
qiteraq N <body> : rygmarv
qiterleq N pl=qiterliit : midterste [adj], langfinger
qiterlermipput IV = qiterlermip : trække krog
qiterluppoq IV = qiteq LUP : have ondt i ryggen
qiterpasissoq N : central [adj], midterste del
qiterpiaq N = qiteq PIAQ <place> : centrum [Poss=af], midte [Poss=af]
qitersivaa TV = qitersi <telic> : gribe om livet
qiterut N <clothing> : bælte
qitigiaq N : dans, dansemelodi
qitigiarpoq IV = qitigiar <move> : gå til dans
qitik N <act> : dans
qitilunneq N = qitilup NIQ <illness> : rygsmerter [pl], diskusprolaps
qitiluppoq IV = qitilup : have ondt i ryggen, have dårlig ryg
qitinneq N = qitip NIQ <act> : dans
qitippoq IV = qitip : danse [Ins=∅]
qitittartoq N = qitip TAR TUQ <hum> : danser
qitittartoqatigiit N plural = qitip TAR TUQ QATE GIIT <org> : dansegruppe [sg]
qitiusoq N = qiteq U TUQ : central [adj]
qitiusoqarfik N = qiteq U TUQ QAR VIK <org> : center, central
qitiusumik Adv = qiteq U TUQ N Ins Sg : centralt
    : central [adj] if H(N Ins)
    : central [adj], centralt if S(Official) H(Cat/N)
qitiutillugit Post = qiteq U TIP V Cont 3PlO : med fokus på
qitiutillugu Post = qiteq U TIP V Cont 3SgO : med fokus på
qitiutippaa TV = qiteq U TIP : fokusere [Obj=på], have fokus [Obj=på]
    : centrere if S(Imp) D(Obj <text>)
qitiuvoq IV = qiteq U : central [adj], være i centrum
    : være i centrum, være midtpunkt if D(Subj <hum>)
qitornaq N <hum> <kin> : barn
qitornaqarpoq IV = qitornaq QAR : have børn
qitornarsiaq N <hum> <kin> : plejebarn, stedbarn
qitornartaarpoq IV = qitornaq TAAR <telic> : få barn
qitornassaq N = qitornaq SSAQ <hum> <kin> : stedbarn
qitornatuaq N = qitornaq TUAQ <hum> <kin> : enebarn
qitornavissiaq N <hum> <kin> : adoptivbarn
qitornavissiartaarneq N = qitornavissiaq TAAR NIQ <act> : adoption
qitornavissiartaarpoq IV = qitornavissiaq TAAR : adoptere [Ins=∅]
qitorniorpoq IV = qitornior : få børn
qitornippoq IV = qitornip <telic> : få børn
qitornivoq IV = qitorni <telic> : få barn, føde
    : få [Ins=∅] if D(Ins)
qitseritooq N pl=qitserituut : danseglad [adj]
qitserituvoq IV = qitseritu : danseglad [adj]
qitsuaraq N pl=qitsuaqqat = qitsuk ARAQ <animal> : killing
qitsuarpaa TV = qitsuar : kradse, rive
qitsuk N pl=qitsuit <animal> : kat
qitsunneq N = qitsup NIQ : rift, kradsemærke
qitsuppaa TV = qitsup : kradse
qitsuuteqarneq N = qitsuk UTE QAR NIQ <act> : kattehold [mass]
qittappoq IV = qittap : danse løs
qittapput IV = qittap : danse
qittarippoq IV = qittarip : danse godt
qittarneq N <substance> : krapsø
qittaserpoq IV = qittaser <telic> : begynde at danse
qituliorsarpaa TV = qituliorsar : blødgøre
qitulisaat N <substance> : blødgøringsmiddel
qitulisarpaa TV = qitulisar : blødgøre
qituppoq IV = qitup : blød [adj], smidig [adj]
qiulerpoq IV = qiu LIR : fryse, blive forfrossen
qiunngujoorpoq IV = qiunngujoor : fryse meget
qiuutit N plural = qiuut <tool> : saks [sg]
qiuvoq IV = qiu : fryse ihjel
qiversarfik N <tool> : hængsel
qiviallaavoq IV = qiviallaa : se sig om
qiviarpaa TV = qiviar <telic> : se [Obj=på], kigge [Obj=på], vende sig [Obj=mod]
qiviarpoq IV = qiviar <telic> : se [Trm=mod], vende sig om, kigge [Trm=mod]
    : se tilbage if D("kingumut"){drop}
    : vende sig om, se op if !D(Trm|<place>)
qiviarsarpaa TV = qiviar SAR : påkalde sig opmærksomhed [Obj=fra]
qivingavoq IV = qivinga : bagoverbøjet [adj]
qivioq N <substance> : dun, uld [mass]
qivippoq IV = qivip : gå til fjelds
qivittoq N = qivip TUQ <hum> : fjeldgænger
qivittulersaarneq N = qivittulersaar NIQ <text> : fjeldgængerhistorie
qivittulersaarpoq IV = qivittulersaar : fortælle om fjeldgængere
qivittulersaarut N <text> : fjeldgængerhistorie
qiviu N : dun
qiviulik N = qiviu LIK : dunet [adj]
qiviulisaq N : dunskind
