# Words from 'qe'. Model-labelled; the format is in docs/lexicon.md.

qeeq N <body> : gråt hår
qeeraq N pl=qeeqqat <animal> : havkat
qeerlutooq N <animal> : and, gråand
qeersooq N <hum> : gråhåret [adj]
qeqarpoq IV = qeqar : stå
qeqertaasaq N = qeqertaq USAQ <place> : halvø [at=på]
qeqertaq N <place> : ø [at=på]
qeqertarmioq N = qeqertaq MIU <hum> : øbo
qeqqani Post = qiteq N Lok Sg 3SgPoss : midt i, midt på, i midten af
qeqqaniippoq IV = qiteq iN iLok iSg i3SgPoss IP : ligge i midten [Poss=af]
qeqqanut Post = qiteq N Trm Sg 3SgPoss : til midten af, midt i
qeqqarippoq IV = qeqqarip : rank [adj]
qeqqarpoq IV = qeqqar : være halv
qeqqippoq IV = qeqqip <telic> : stille sig op
qeqquaq N <plant> : tang [mass]
qeqqussaq N <plant> : tang [mass]
qequusaq N <substance> : gips [mass]
qeratavoq IV = qerata : stiv [adj]
qerinnarpoq IV = qerinnar <weather> : fryse, være frostvejr
qerisoq N = qeri TUQ : frossen [adj]
qeritippaa TV htr=qerititsivoq = qeri TIP : fryse, nedfryse
qerititaq N = qeri TIP TAQ <food> : frostvare, frossen [adj]
qerititsiveqarfik N = qeri TIP HTR VIK QAR VIK <building> : frysehus, fryseanlæg
qerititsivik N = qeri TIP HTR VIK <tool> : fryser, frysehus, fryselager
qerivoq IV = qeri : frossen [adj], fryse
qernerpoq IV = qerner : sort [adj]
qernertaq N <animal> : narhval
qernertaqatigiit N plural = qernertaq QATE GIIT <animal> : bestand [sg], narhvalbestand [sg]
qernertoq N = qerner TUQ : sort [adj]
qerunneq N <illness> : forfrysning
qiaatigaa TV = qia UTE GE : græde [Obj=over]
qiasunnguvoq IV = qiasunngu : være ved at græde
qiavoq IV = qia : græde [Abl=af]
qiiaarserpoq IV = qiiaarser : varme sig
qiianarpoq IV = qiia NAR <weather> : kold [adj]
qiiatooq N = qiia TUUQ <hum> : kuldskær [adj]
qiiavoq IV = qiia : fryse
qiilaappoq IV = qiilaap : langsom [adj]
qiimaallivoq IV = qiimaalli : blive trist, blive nedtrykt
qiimaappoq IV = qiimaap : trist [adj]
qiimasoq N = qiima TUQ : munter [adj], glad [adj]
qiimasuppoq IV = qiimasup : munter [adj], glad [adj]
qiimavoq IV = qiima : munter [adj], glad [adj]
qiimmappoq IV = qiimmap <telic> : blive glad, live op
qiimmassarpaa TV htr=qiimmassaavoq = qiimmassar : opmuntre, muntre op
qiimmisaarpoq IV = qiimmisaar : more sig, munter [adj]
qiivalavoq IV = qiivala : munter [adj], livlig [adj]
qilaaq N <building> : loft [at=i]
    : gane if S(1SgPoss|2SgPoss)
qilaat N <tool> : tromme
qilaatersorneq N = qilaat RSUR NIQ <act> : trommedans [mass]
qilaatersorpoq IV = qilaat RSUR : danse trommedans, spille på tromme
qilak N pl=qilaat <place> : himmel [def at=på]
qilalerpoq IV = qilaler : tørstig [adj]
qilaliarfik N = qilak LIAR VIK <time> : Kristi himmelfartsdag [prop]
qilalugaq N pl=qilalukkat <animal> : narhval, hvidhval, hval
    : hvidhval if D("qaqortaq"){drop}
    : narhval if D("qernertaq"){drop}
qilalugaqatigiit N plural = qilalugaq QATE GIIT <animal> : bestand [sg], hvalbestand [sg]
qilalugarniarneq N = qilalugaq NNIAR NIQ <act> : hvalfangst [mass], narhvalfangst [mass]
qilalugarniarpoq IV = qilalugaq NNIAR : jage hval
qilalugarpoq IV = qilalugar <telic> : fange narhval, fange hvidhval
qilalugarsiorpoq IV = qilalugaq SIUR : være på narhvalfangst
qilalugartassaq N = qilalugaq TAQ SSAQ <abstract> : narhvalkvote
qilalugartassiissut N = qilalugaq T TAQ SSAQ LIR HTR UTE : kvote, hvalkvote
qilalukkerivoq IV = qilalugaq LIRI : flænse narhval
qilamik Adv <time> : snart, hurtigt
qilanaaraa TV = qilanaare : glæde sig [Obj=til], se frem [Obj=til]
    : se frem [Obj=til] if D(Obj Last/NIQ|In/SSAQ|<text>|<act>)
qilanaarnarpoq IV = qilanaar NAR : være noget at glæde sig til, spændende [adj]
qilanaarpoq IV = qilanaar : glæde sig [Trm=til Ins=til], se frem [Trm=til Ins=til]
qilanngaq N <animal> : lunde
qilattarpaa TV htr=qilattaavoq = qilattar : strikke, knytte
qilerneq N = qiler NIQ <tool> : knude
qilernerusaq N <clothing> : slips
qilerniusaq N <clothing> : slips
qileroq N <body> : ar
qilerpaa TV = qiler : binde
qilerserpoq IV = qilerser : sætte håret op
qilersorpaa TV = qilersor : binde, snøre
qilerussaajarpaa TV = qilerussaajar <telic> : løsne, binde op
qilerussaarpaa TV = qilerussaar <telic> : løsne, binde op
qilerut N <tool> : bånd, snor
qilerutissaq N = qilerut SSAQ <tool> : bånd, snor
qilleriffigaa TV = qiller HTR VIK GE : bore [Obj=i]
qillerineq N = qiller HTR NIQ <act> : boring
qillerivik N = qiller HTR VIK <place> : borested, borerig
qillerpaa TV htr=qillerivoq = qiller : bore
qillerpoq IV = qiller : skinne, glimte
qillersarpaa TV htr=qillersaavoq = qillersar : pudse, polere
qillertoq N = qiller TUQ : blank [adj], skinnende [adj]
qillertuusaq N pl=qillertuusat <tool> : dåse
qillerut N = qiller UTE <tool> : bor, boremaskine
qiluppoq IV = qilup : gø
qimaaffik N = qimaa VIK <place> : tilflugtssted, asyl
qimaaneq N = qimaa NIQ <act> : flugt
qimaannagaq N pl=qimaannakkat = qimap INNAR TAQ : efterladt [adj]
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
qimappaa TV htr=qimatsivoq = qimap <telic> : forlade, efterlade
    : efterlade if D(Obj <tool>|<text>|<substance>|<money>|<clothing>|<food>)
    : efterlade [Trm=til] if D(Trm <hum>)
    : forlade, gå [Obj=fra] if D(Obj "nuliaq"|"ui"|"aappaq")
qimarnguik N pl=qimarnguiit <building> : krisecenter [at=på]
qimarngusoq N = qimarngu TUQ <hum> : flygtning
qimarnguvoq IV = qimarngu : søge tilflugt
qimarrappoq IV = qimarrap <move> : flygte
qimarratippaa TV = qimarrap TIP <telic> : jage på flugt
qimataq N = qimap TAQ <hum> : efterladt
qimatsippoq IV = qimap TIP : blive efterladt, blive tilbage
qimeriaq N pl=qimerissat <body> : øjenvippe
qimerloorpaa TV htr=qimerluuivoq = qimerloor : se [Obj=på], betragte, se igennem
    : gennemse, se igennem if D(Obj <text>)
    : bese, besigtige if D(Obj <building>|<place>)
qimerluk N pl=qimerluit <body> : rygrad, ryg
qimmeq N pl=qimmit <animal> : hund
qimmeqarfik N = qimmeq QAR VIK <place> : slædehundedistrikt, hundeplads [at=på]
qimmeqarneq N = qimmeq QAR NIQ <act> : hundehold [mass]
qimmeqartoq N = qimmeq QAR TUQ <hum> : hundeejer
qimmiaraq N pl=qimmiaqqat <animal> : hvalp
qimmiuteqarneq N = qimmeq UTE QAR NIQ <act> : hundehold [mass]
qimuppoq IV = qimup : trække
qimusseq N pl=qimussit <vehicle> : hundeslæde
qimusserneq N = qimusser NIQ <act> : hundeslædekørsel [mass], slædetur
qimusserpoq IV = qimusser <move> : køre på hundeslæde [Via=på/over], køre med hundeslæde [Via=på/over]
qimussertartoq N = qimusser TAR TUQ <hum> : slædekusk, hundeslædekører
qimussertoq N = qimusser TUQ <hum> : slædekusk
qimussiarpoq IV = qimussiar <move> : tage på slædetur
qimussiuppaa TV htr=qimussiussivoq = qimusser UTE <move> : køre på hundeslæde [Obj=med Ins=med]
qimuttoq N = qimup TUQ <animal> : slædehund
qimuttuitsoq N <vehicle> : tog
qimuttuitsorpoq IV = qimuttuitsor <move> : køre i tog [Trm=til], tage toget [Trm=til]
qinaaraa TV htr=qinaasivoq = qinaare : lede [Obj=efter]
qineqqippaa TV = qiner QQIP <telic> : genvælge [Aeq=som Trm=til]
qineqqusaarneq N = qineqqusaar NIQ <event> : valgkamp [at=under]
qineqqusaarpoq IV = qineqqusaar : føre valgkamp
qineqqusaartoq N = qineqqusaar TUQ <hum> : kandidat
qineqqusaarut N = qineqqusaar UTE <text> : valgløfte, valgmateriale
qinerpaa TV htr=qinersivoq = qiner <telic> : vælge [Aeq=som/til Trm=til Abl=af], stemme [Obj=på]
    : stemme [Obj=på] if D(Obj "partii")
qinerseqataaneq N = qiner HTR QATE U NIQ <abstract> : valgdeltagelse
qinerseqqinneq N = qiner HTR QQIP NIQ <event> : omvalg, genvalg
qinersineq N = qiner HTR NIQ <event> : valg [Trm=til at=ved]
qinersisartoq N = qiner HTR TAR TUQ <hum> : vælger
qinersiseqarpoq IV = qiner HTR TE QAR : få stemmer
qinersisinnaasoq N = qiner HTR SINNAA TUQ <hum> : stemmeberettiget [adj]
qinersisinnaatitaaneq N = qiner HTR SINNAA TIP TAQ U NIQ <abstract> : valgret [mass], stemmeret [mass]
qinersisinnaatitaasoq N = qiner HTR SINNAA TITAA TUQ <hum> : valgberettiget [adj], vælger
qinersisoq N = qiner HTR TUQ <hum> : vælger
qinersisoqarpoq IV = qiner HTR TUQ QAR <weather> : være valg [Exist Trm=til]
qinersivik N = qiner HTR VIK <place> : valgsted [at=på], valgkreds
qinersivoq IV = qiner HTR : stemme [Trm=til], vælge [Ins=∅]
    : stemme [Ins=på] if D(Ins "partii"|<org>)
    : vælge [Ins=∅] if D(Ins)
qingaarsivoq IV = qingaarsi : fryse om næsen
qingaq N pl=qinngat <body> : næse
qinigaaffik N = qiner TAQ U VIK <time> : valgperiode
qinigaaqqippoq IV = qiner TAQ U QQIP <telic> : blive genvalgt [Aeq=som Trm=til]
qinigaarlaaq N <hum> : nyvalgt [adj]
qinigaasinnaaneq N = qiner TAQ U SINNAA NIQ <abstract> : valgbarhed [mass]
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
qinneriaat N <tool> : skruetrækker
qinngaraa TV htr=qinngarinnippoq = qinngare : hade
qinngarnarpoq IV = qinngarnar : irriterende [adj], afskyelig [adj]
qinngarsorpaa TV htr=qinngarsuivoq = qinngarsor : foragte, afsky
qinngasaarpaa TV htr=qinngasaarivoq = qinngasaar : drille, mobbe, chikanere
qinngoq N <place> : fjordbund, bund
    : bund if D(Poss)
qinngorneq N = qinngor NIQ : stråling [sg mass], stråle
qinngornilik N pl=qinngornillit = qinngor NIQ LIK : radioaktiv [adj]
qinngorpoq IV = qinngor : stråle, skinne
qinngualavoq IV = qinnguala : vranten [adj], klage
qinnguarpoq IV = qinnguar : se i kikkert
qinnguartarpaa TV = qinnguartar : røntgenfotografere
qinngut N <tool> : kikkert
qinnilik N <tool> : skrue
qinnuigaa TV htr=qinnuiginnippoq = qinnuige <say> : bede [Ins=om Trm=om], anmode [Ins=om Trm=om]
qinnuiginnissutigaa TV = qinnuige HTR UTE GE <say> : anmode [Obj=om], bede [Obj=om]
qinnuivigaa TV = qinnuivige <say> : bede [Ins=om], anmode [Ins=om]
qinnut N <text> : ansøgning, anmodning, bøn
qinnuteqaat N = qinnut QAR UTE <text> : ansøgning [Ins=om Trm=om], anmodning [Ins=om]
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
qinoq N <substance> : grødis [mass]
qinuvoq IV = qinu : bede [Ins=om Trm=til]
qiorpaa TV htr=qiuivoq = qior : klippe
qiperorpaa TV htr=qiperuivoq = qiperor : udskære, skære
qiperugaq N pl=qiperukkat = qiperor TAQ <tool> : udskæring, skulptur
    : udskåret [adj] if S(Attrib)
qipik N pl=qipiit <tool> : dyne, tæppe
qipiserpaa TV = qipiser : lægge dyne [Obj=over], putte
qipivaa TV = qipi : sno, dreje
qipoqqaq N pl=qipoqqaat <animal> : pukkelhval
qiseq N <substance> : spyt [mass]
qiserpoq IV = qiser : spytte
qissaserpoq IV = qissaser : begynde at græde
qissatigaa TV = qissatige : græde [Obj=over]
qissattuut N <tool> : fiskestang
qisserluk N <weather> : ruskvejr [mass], slud [mass]
qissiaq N <substance> : drivtømmer [mass]
qissimippaa TV = qissimip <telic> : skæve [Obj=til], kaste et blik [Obj=på]
qisuariaat N = qisuariar UTE <act> : reaktion [Trm=på]
qisuariaateqarpoq IV = qisuariar UTE QAR : reagere [Trm=på]
qisuariarfigaa TV = qisuariar VIK GE : reagere [Obj=på]
qisuariarneq N = qisuariar NIQ <act> : reaktion
qisuariarpoq IV = qisuariar <telic> : reagere [Trm=på]
qisuk N pl=qisuit <substance> : træ [mass sg], brænde [mass sg]
    : træstykke if D(Num)
qisussiaq N = qisuk SIAQ <substance> : brænde [sg mass]
qiteq N pl=qeqqit <place> : midte
    : talje, liv if S(1SgPoss|2SgPoss)
qiteqqunneq N = qiteqqup NIQ <time> : midte
qiteqqunnerani Post = qiteqqup NIQ N Lok Sg 3SgPoss : i midten af, medio
qiteqquppoq IV = qiteqqup : være halvvejs
qitequt N <clothing> : bælte
qiterleq N pl=qiterliit : midterste [adj], langfinger
qiterluppoq IV = qiteq LUP : have ondt i ryggen
qiterpasissoq N : central [adj], midterste del
qiterut N <clothing> : bælte
qitik N <act> : dans
qitilunneq N = qitilup NIQ <illness> : rygsmerter [pl], diskusprolaps
qitiluppoq IV = qitilup : have ondt i ryggen, have dårlig ryg
qitinneq N = qitip NIQ <act> : dans
qitippoq IV = qitip : danse [Ins=∅]
qitittartoq N = qitip TAR TUQ <hum> : danser
qitiusoq N = qiteq U TUQ : central [adj]
qitiusoqarfik N = qiteq U TUQ QAR VIK <org> : center, central
qitiusumik Adv = qiteq U TUQ N Ins Sg : centralt
    : central [adj] if H(N Ins)
qitiutillugit Post = qiteq U TIP V Cont 3PlO : med fokus på
qitiutillugu Post = qiteq U TIP V Cont 3SgO : med fokus på
qitiutippaa TV = qiteq U TIP : fokusere [Obj=på], have fokus [Obj=på]
qitiuvoq IV = qiteq U : central [adj], være i centrum
qitornaq N <hum> <kin> : barn
qitornaqarpoq IV = qitornaq QAR : have børn
qitornarsiaq N <hum> <kin> : plejebarn, stedbarn
qitornartaarpoq IV = qitornaq TAAR <telic> : få barn
qitornassaq N = qitornaq SSAQ <hum> <kin> : stedbarn
qitornatuaq N = qitornaq TUAQ <hum> <kin> : enebarn
qitornavissiaq N <hum> <kin> : adoptivbarn
qitornavissiartaarneq N = qitornavissiaq TAAR NIQ <act> : adoption
qitornavissiartaarpoq IV = qitornavissiaq TAAR : adoptere [Ins=∅]
qitsuaraq N pl=qitsuaqqat = qitsuk ARAQ <animal> : killing
qitsuk N pl=qitsuit <animal> : kat
qitsuppaa TV = qitsup : kradse
qitsuuteqarneq N = qitsuk UTE QAR NIQ <act> : kattehold [mass]
qittapput IV = qittap : danse
qittarippoq IV = qittarip : danse godt
qittarneq N <substance> : krapsø
qittaserpoq IV = qittaser <telic> : begynde at danse
qituppoq IV = qitup : blød [adj], smidig [adj]
qiunngujoorpoq IV = qiunngujoor : fryse meget
qiuutit N plural = qiuut <tool> : saks [sg]
qiuvoq IV = qiu : fryse ihjel
qiviarpaa TV = qiviar <telic> : se [Obj=på], kigge [Obj=på], vende sig [Obj=mod]
qiviarpoq IV = qiviar <telic> : se [Trm=mod], vende sig om, kigge [Trm=mod]
    : se tilbage if D("kingumut"){drop}
    : vende sig om, se op if !D(Trm|<place>)
qivioq N <substance> : dun, uld [mass]
qivippoq IV = qivip : gå til fjelds
qivittoq N = qivip TUQ <hum> : fjeldgænger
qivittulersaarneq N = qivittulersaar NIQ <text> : fjeldgængerhistorie
qivittulersaarpoq IV = qivittulersaar : fortælle om fjeldgængere
qooq N <substance> : urin [mass]
qooroq N pl=qooqqut <place> : dal
qoorortooq N <tool> : riffel
qoorortuuaraq N pl=qoorortuuaqqat <tool> : salonriffel
qorfik N <tool> : potte [at=på]
qorlorpoq IV = qorlor : løbe ud [Abl=af], fosse ud [Abl=af]
qorlortitaq N <food> : havregryn [pl]
qorlortoq N <place> : vandfald
qorsooqqippoq IV = qorsooqqip : grøn [adj]
qorsorpaluppoq IV = qorsorpalup : grønlig [adj]
qorsuk N pl=qorsuit : grøn [adj]
qorsuuvoq IV = qorsuk U : grøn [adj]
quaappoq IV = quaap : glide
quanneq N pl=quannit <plant> : kvan
quaq N <food> : frossent kød
quarsaarpoq IV = quarsaar <telic> : blive forskrækket, få et chok
quarsaartippaa TV htr=quarsaartitsivoq = quarsaar TIP <telic> : forskrække, chokere
quasaliaq N <place> : glidebane [at=på], glatis [mass at=på]
quasappoq IV = quasap : glat [adj]
quasarpoq IV = quasar : glat [adj]
quassuk N pl=quassuit <place> : fjeldryg
querpoq IV = quer : hoste
quersorneq N = quersor NIQ <illness> : hoste [mass]
quersorpoq IV = quersor : hoste
quersuaq N pl=quersuit <building> : pakhus, lager [at=på]
querusuppoq IV = qui GUSUP : skulle tisse
querutsippoq IV = querutsip <telic> : få hosteanfald, hoste
qui N <building> : skur, udhus, depot
quiagaa TV = quiage : more sig [Obj=over]
quianaappoq IV = quianar IT : kedelig [adj]
quianarpoq IV = quianar : sjov [adj], morsom [adj]
quianartoq N = quianar TUQ : sjov [adj], morsom [adj]
quiasaarpoq IV = quiasaar : lave sjov, spøge
quiasaarut N = quiasaar UTE <text> : vittighed, joke
quiasuppoq IV = quiasup : more sig
quinappoq IV = quinap : kilden [adj]
quinassaarpaa TV = quinassaar : kilde
quisarfik N = qui TAR VIK <place> : pissoir [at=på], toilet [at=på]
quivoq IV = qui : tisse
quizi N loan = quiz <event> : quiz
qujaannarpoq IV = quja INNAR : takke nej
qujaffigaa TV = quja VIK GE : takke [Ins=for]
qujamasuppoq IV = qujamasup : taknemmelig [adj Ins=for]
qujamasuutigaa TV = qujamasup UTE GE : være taknemmelig [Obj=for]
qujanaallak Interj : tak, gudskelov
qujanaq Interj : tak [Trm=for Ins=for]
qujanaqaaq Interj = quja NAR QE V Ind 3Sg : mange tak [Trm=for Ins=for], tusind tak [Trm=for Ins=for]
qujanarpoq IV = quja NAR : glædelig [adj], dejlig [adj]
qujanarsuaq Interj : mange tak [Trm=for Ins=for]
qujanartumik Adv = quja NAR TUQ N Ins Sg : heldigvis
qujanarujussuaq Interj : tusind tak [Trm=for Ins=for]
qujarmavoq IV = qujarma : logre
qujaruppaa TV = qujarup : påskønne, tage imod med tak
qujassut N = quja UTE <text> : tak [Trm=til Ins=for]
qujassuteqarfigaa TV = quja UTE QAR VIK GE : takke [Trm=for Ins=for]
qujassuteqarpoq IV = quja UTE QAR : takke [Trm=for Ins=for]
    : takke [Trm=∅ Ins=for] if D(Trm <hum>|<org>)
qujassutigaa TV = quja UTE GE : takke [Obj=for]
qujavoq IV = quja : takke [Ins=for Trm=for], sige tak [Ins=for Trm=for]
    : takke [Trm=∅ Ins=for], sige tak [Trm=til Ins=for] if D(Trm <hum>|<org>|Pron)
qulaajaaneq N = qulaajar HTR NIQ <act> : afklaring [Ins=af], udredning [Ins=af], afdækning [Ins=af], kortlægning [Ins=af]
qulaajaaqataavoq IV = qulaajar HTR QATE U : bidrage til at afklare [Ins=∅]
qulaajaavigaa TV = qulaajar HTR VIK GE : kortlægge, afdække
qulaajarpaa TV htr=qulaajaavoq = qulaajar <say> : afdække, afklare, kortlægge, opklare
qulaallugit Post = qulaap V Cont 3PlO : over, hen over
qulaallugu Post = qulaap V Cont 3SgO : over, hen over
qulaani Post = qule N Lok Sg 3SgPoss : over
    : ovenfor [adv] if !D(Obj|Poss)
qulaaniit Post : fra oven over
    : ovenfra [adv] if !D(Obj|Poss)
qulaaniittoq N pl=qulaaniittut : ovenstående [adj], øverste [adj]
qulaanut Post = qule N Trm Sg 3SgPoss : over, op over
qulaappaa TV = qulaap <move> : flyve [Obj=over], passere [Obj=over]
qulaarpaa TV htr=qulaarivoq = qulaar <say> <telic> : afsløre, afdække
qulaatigut Post = qule N Via Sg 3SgPoss : over, hen over
qulaatungaani Post : oven for, over
qulakkeereqataaffigaa TV = qulakkeer HTR QATE U VIK GE <say> : bidrage [Obj=til_at_sikre]
qulakkeereqataavoq IV = qulakkeer HTR QATE U : være med til at sikre [Ins=∅]
qulakkeerineq N = qulakkeer HTR NIQ <act> : sikring [Ins=af]
qulakkeerinninneq N = qulakkeer HTR NIQ <act> : sikring [Ins=af]
qulakkeerpaa TV htr=qulakkeerinippoq = qulakkeer <say> : sikre, sørge [Obj=for], garantere
qulakkerpaa TV htr=qulakkiivoq = qulakker <say> : sikre, garantere
qulakkiikkamik Adv = qulakkeer TAQ N Ins Sg : med sikkerhed, sikkert
qularaa TV = qulare <say> : tvivle [Obj=på], betvivle
qularinngilaa TV = qulare NNGIT <say> : være sikker [Obj=på]
qularnaappoq IV = qularnaap : sikker [adj]
qularnaarpaa TV htr=qularnaarivoq = qularnaar <say> : sikre, garantere
qularnaatilik N = qular NAR UTE LIK : usikker [adj], tvivlsom [adj]
qularnaatsumik Adv = qularnaap TUQ N Ins Sg : sikkert, med sikkerhed
qularnanga Adv <sentence> : uden tvivl
qularnanngilaq IV = qular NAR NNGIT : sikker [adj], utvivlsom [adj]
qularnanngitsumik Adv = qular NAR NNGIT TUQ N Ins Sg <sentence> : uden tvivl, sikkert, formentlig
qularnarpoq IV = qular NAR : tvivlsom [adj], usikker [adj]
qularnartoq N = qular NAR TUQ : tvivlsom [adj], tvivl [mass]
qularnaveeqquserpaa TV htr=qularnaveeqqusiivoq = qularnaveeqqut LIR : garantere [Obj=for], stille sikkerhed [Obj=for]
qularnaveeqqusiineq N = qularnaveeqqut LIR HTR NIQ <act> : sikkerhedsstillelse, pantsætning, garanti
qularnaveeqqusiissut N = qularnaveeqqut LIR HTR UTE <money> : depositum, garanti, pantebrev
qularnaveeqqusiussaq N = qularnaveeqqut LIUTE TAQ <money> : pant, sikkerhed, kaution
qularnaveeqqut N <money> : garanti [Trm=for], sikkerhed, pant
    : pant [mass] if D("puiaasaq"|"pooq"|"poortuut"){drop}
qularneq N = qular NIQ <abstract> : tvivl [mass]
qularpoq IV = qular <say> : tvivle [Ins=på], være i tvivl [Ins=om]
qularut N = qular UTE <abstract> : tvivl [mass]
qularutigaa TV = qular UTE GE <say> : tvivle [Obj=på], være i tvivl [Obj=om]
    : være i tvivl [Obj=om], tvivle [Obj=på] if S(NNGIT|ContNeg) !S(In/passive)
qularutissaanngilaq IV = qular UTE SSAQ U NNGIT : sikker [adj], være uden tvivl
qularutissaanngitsumik Adv = qular UTE SSAQ U NNGIT TUQ N Ins Sg <sentence> : uden tvivl, utvivlsomt
qulequtaq N pl=qulequttat <text> : overskrift, titel, emne
    : titel, overskrift if D(Poss <text>|<law>)
    : tema, emne if D(Poss <event>|<act>)
qulequtaqarpoq IV = qulequtaq QAR : have titlen [Ins=∅], have overskriften [Ins=∅]
qulequtaraa TV = qulequtaq GE : have som emne, have som tema
qulequtaralugu Post = qulequtaq GE V Cont 3SgO : under overskriften, med temaet
qulequtarisaq N = qulequtaq GE TAQ <abstract> : emne
qulequtaritippaa TV = qulequtaq GE TIP : have som overskrift, have som tema
qulequtarititaq N = qulequtaq GE TIP TAQ <text> : titel, overskrift
qulequtserpaa TV htr=qulequtsiivoq = qulequtser : give titel [Ins=∅], give overskrift [Ins=∅]
qulequtsiuppaa TV = qulequtsiup : have som overskrift
quleriit N plural : etage, lag
qulimiguulik N pl=qulimiguullit <vehicle> : helikopter
qulinngortorsiorpoq IV = qulit iNum NNGUR TUQ SIUR : fejre tiårsdag
qulippoq IV = qulip : vaske hår
qulisimavoq IV = qulisima <weather> : overskyet [adj]
qulissiut N <tool> : gryde, kedel
quliut N <substance> : shampoo [mass]
qullarpaa TV = qullar <telic> : løfte, hæve, hejse
qullarpoq IV = qullar <move> : stige op, stige
qullasippoq IV = qullasip : højtliggende [adj], høj [adj]
qulleq N pl=qulliit <tool> : lampe, lys, øverste [adj cost=2]
    : øverste [adj] if S(Mod|Attrib) H(Cat/N)
    : tåre if S(Pl Subj|Obj) H("kuuppoq"|"allarterpaa"|"kuserpoq")
qullerpaaq N : øverste [adj]
qullerpaartaq N = qullerpaaq TAQ <hum> : topleder
    : topledelse [sg] if S(Pl)
qullersaq N <hum> : chef [Poss=for], leder, overordnet
    : øverste [adj] if S(Attrib)
qullersaqarfik N = qullersaq QAR VIK <org> : hovedkontor [at=på], hovedkvarter [at=i], ledelse
qullersarisaq N = qullersaq GE TAQ <hum> : chef, overordnet [adj]
qulli N <body> : tåre
qullilivoq IV = qullili : få tårer i øjnene, græde
qullingiarpoq IV = qullingiar : tørre tårerne bort
qulliunerusoq N = qulleq U NIRU TUQ : overordnet [adj], højere [adj]
qulliuneruvoq IV = qulleq U NIRU : overordnet [adj]
qullugiaq N <animal> : larve, orm
qummorluinnaq Adv <place> : helt op, lige op
qummoroortaat N <tool> : fyrværkeri [sg mass], raket
qummoroortarpoq IV = qummoroortar : fyre fyrværkeri af
qummoroortartoq N <tool> : raket, fyrværkeri [mass]
qummukajaakkut Adv = qummukajaaq N Via Sg : op ad bakke
qummukajaaq N <place> : bakke [at=på], stigning
qummukarpoq IV = qummukar <move> : stige, gå opad
qummut Adv <place> : op, opad
qungaseq N pl=qungatsit <body> : hals, nakke
qungasequt N <clothing> : halstørklæde
qungasersooq N <animal> : giraf
qungaserut N <clothing> : halstørklæde
qungujuk N <act> : smil
qungujulavoq IV = qungujula : smile [Trm=til]
qungujunnarpoq IV = qungujup NAR : morsom [adj], pudsig [adj]
qungujuppaa TV = qungujup <telic> : smile [Obj=til]
qungujuppoq IV = qungujup <telic> : smile [Trm=til]
qungujussaq N = qungujup TAQ <abstract> : smil
qunguleq N <plant> : kokleare, kål [mass]
qungussutariaq N <hum> : havfrue
quniippoq IV = quniip : grim [adj], klodset [adj]
qunugaa TV = qunuge : frygte, være bange [Obj=for]
qununngilaq IV = qunu NNGIT : turde, modig [adj]
qunusuippoq IV = qunusuip : modig [adj], tapper [adj]
qunutooq N = qunu TUUQ <hum> : bangebuks, kujon
qunuvoq IV = qunu : bange [adj Trm=for], turde [neg]
qupaloraarsuk N pl=qupaloraarsuit <animal> : snespurv
qupaluarsuk N <animal> : snespurv
qupanavarsuk N <animal> : snespurv
qupannaaq N <animal> : snespurv
qupanuk N pl=qupanuit <animal> : snespurv
quppaq N : revne, sprække
qupperneq N pl=quppernerit = qupper NIQ <text> : side [at=på]
qupperpaa TV = qupper : slå op [Obj=i], åbne, bladre [Obj=i]
    : åbne if D(Obj <text>)
quppersagaq N pl=quppersakkat <text> : folder, brochure, pjece
qussalaappoq IV = qussalaap : respektløs [adj]
qussuk N pl=qussuit <animal> : svane
qutsatigaa TV = qutsatige : takke [Obj=for]
qutsatissaq N <abstract> : *grund til at takke
qutsatissaqarfigaa TV = qutsatissaq QAR VIK GE : skylde tak, være taknemmelig [Obj=over_for]
qutsatissaqarpoq IV = qutsatissaq QAR : taknemmelig [adj]
qutsavigaa TV = qutsavige : takke [Ins=for Trm=for]
qutsippoq IV = qutsip : højtliggende [adj], høj [adj]
quttoraq N pl=quttoqqat <body> : lår, kølle
quuppaa TV = quup : indskrænke, indsnævre
