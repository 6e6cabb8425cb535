# Words from 'qo'. Model-labelled; the format is in docs/lexicon.md.

qooq N <substance> : urin [mass]
qooqqersimaneq N <place> : dalsænkning, dalstrøg
qooroq N pl=qooqqut <place> : dal
qoorortooq N <tool> : riffel
qoorortuuaraq N pl=qoorortuuaqqat <tool> : salonriffel
qoqassivaa TV = qoqassi : snige sig ind [Obj=på], overrumple
qoqernarpoq IV = qoqernar : øredøvende [adj]
qoqianngunarpoq IV = qoqianngu NAR : øredøvende [adj]
qoqiannguvoq IV = qoqianngu : have ondt i ørerne
qorfik N <tool> : potte [at=på]
qorloq N : tud, rør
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
quarsaaqqavoq IV = quarsaar QQA : rystet [adj], chokeret [adj]
quarsaarneq N = quarsaar NIQ <abstract> : chok, forskrækkelse
quarsaarpoq IV = quarsaar <telic> : blive forskrækket, få et chok
quarsaartippaa TV htr=quarsaartitsivoq = quarsaar TIP <telic> : forskrække, chokere
quasak N <substance> : glat is [mass]
quasaliaq N <place> : glidebane [at=på], glatis [mass at=på]
quasappoq IV = quasap : glat [adj]
quasarpoq IV = quasar : glat [adj]
quasartoq N : glat [adj]
quassuk N pl=quassuit <place> : fjeldryg
querasaarpoq IV = querasaar : rømme sig
querpoq IV = quer : hoste
quersorneq N = quersor NIQ <illness> : hoste [mass]
quersorpoq IV = quersor : hoste
quersuaq N pl=quersuit <building> : pakhus, lager [at=på]
querunneq N = quer UTE NIQ <illness> : hosteanfald
querusuppoq IV = qui GUSUP : skulle tisse
querutsippoq IV = querutsip <telic> : få hosteanfald, hoste
qui N <building> : skur, udhus, depot
quiagaa TV = quiage : more sig [Obj=over]
quianaappoq IV = quianar IT : kedelig [adj]
quianarpoq IV = quianar : sjov [adj], morsom [adj]
quianartoq N = quianar TUQ : sjov [adj], morsom [adj]
quiasaallaqqippoq IV = quiasaar LLAQQIP : humoristisk [adj], morsom [adj]
quiasaarneq N = quiasaar NIQ <act> : spøg [mass], sjov [mass], humor [mass]
quiasaarpoq IV = quiasaar : lave sjov, spøge
quiasaarut N = quiasaar UTE <text> : vittighed, joke
quiasaarutigaa TV = quiasaar UTE GE : lave sjov [Obj=med], spøge [Obj=med]
quiassuaat N <text> : satire, spøg
quiassuaatigaa TV = quiassuaat GE : gøre grin [Obj=med]
quiasunneq N = quiasup NIQ <abstract> : morskab [mass]
quiasuppoq IV = quiasup : more sig
quiatsaappaa TV = quiatsaap : more sig [Obj=over]
quilertagaa TV = quilertage : være utryg [Obj=ved], frygte
quilertanarpoq IV = quilertanar : foruroligende [adj], uhyggelig [adj]
quilertavoq IV = quilerta : utryg [adj], urolig [adj]
quinappoq IV = quinap : kilden [adj]
quinassaarpaa TV = quinassaar : kilde
quineq N = qui NIQ <act> : vandladning [mass]
quisarfik N = qui TAR VIK <place> : pissoir [at=på], toilet [at=på]
quivoq IV = qui : tisse
quizi N loan = quiz <event> : quiz
qujaannarpoq IV = quja INNAR : takke nej
qujaffigaa TV = quja VIK GE : takke [Ins=for]
qujagaa TV = quja GE : være taknemmelig [Obj=for], være glad [Obj=for]
qujagisaq N = quja GE TAQ <hum> : yndling, øjesten
qujamasuppoq IV = qujamasup : taknemmelig [adj Ins=for]
qujamasuutigaa TV = qujamasup UTE GE : være taknemmelig [Obj=for]
qujanaallak Interj : tak, gudskelov
qujanaq Interj : tak [Trm=for Ins=for]
qujanaqaaq Interj = quja NAR QE V Ind 3Sg : mange tak [Trm=for Ins=for], tusind tak [Trm=for Ins=for]
qujanaqaarmi Interj : gudskelov
qujanarniarpoq IV = quja NAR NIAR : indsmigre sig [Trm=hos]
qujanarpoq IV = quja NAR : glædelig [adj], dejlig [adj]
qujanarsuaq Interj : mange tak [Trm=for Ins=for]
qujanartumik Adv = quja NAR TUQ N Ins Sg : heldigvis
qujanarujussuaq Interj : tusind tak [Trm=for Ins=for]
qujaniut N = quja NIUTE : tak, takkesang
qujarmavoq IV = qujarma : logre
qujaruppaa TV = qujarup : påskønne, tage imod med tak
qujasarpaa TV = quja SAR : glæde
qujassut N = quja UTE <text> : tak [Trm=til Ins=for]
qujassuteqarfigaa TV = quja UTE QAR VIK GE : takke [Trm=for Ins=for]
qujassuteqarpoq IV = quja UTE QAR : takke [Trm=for Ins=for]
    : takke [Trm=∅ Ins=for] if D(Trm <hum>|<org>)
qujassutigaa TV = quja UTE GE : takke [Obj=for]
qujasuippoq IV = qujasuip : utaknemmelig [adj]
qujasuitsoq N = qujasuip TUQ : utaknemmelig [adj]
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
qulaanit Post = qule N Abl Sg 3SgPoss : fra oven over
qulaanni Post : over
    : ovenfor [adv] if !D(Obj|Poss)
qulaanut Post = qule N Trm Sg 3SgPoss : over, op over
qulaappaa TV = qulaap <move> : flyve [Obj=over], passere [Obj=over]
qulaarpaa TV htr=qulaarivoq = qulaar <say> <telic> : afsløre, afdække
qulaasungarpaa TV = qulaasungar <telic> : ramme lige [Obj=over]
qulaatigut Post = qule N Via Sg 3SgPoss : over, hen over
qulaatungaani Post : oven for, over
qulakkeereqataaffigaa TV = qulakkeer HTR QATE U VIK GE <say> : bidrage [Obj=til_at_sikre]
qulakkeereqataavoq IV = qulakkeer HTR QATE U : være med til at sikre [Ins=∅]
qulakkeerineq N = qulakkeer HTR NIQ <act> : sikring [Ins=af]
qulakkeerinninneq N = qulakkeer HTR NIQ <act> : sikring [Ins=af]
qulakkeerpaa TV htr=qulakkeerinippoq = qulakkeer <say> : sikre, sørge [Obj=for], garantere
    : sørge [Obj=for], sikre if S(Imp)
qulakkerpaa TV htr=qulakkiivoq = qulakker <say> : sikre, garantere
qulakkiikkamik Adv = qulakkeer TAQ N Ins Sg : med sikkerhed, sikkert
qulangerpaa TV = qulanger : svæve [Obj=over], komme hen [Obj=over]
qulangersimavaa TV htr=qulangersimannippoq = qulangersima : svæve [Obj=over], hænge [Obj=over]
qulangiuppaa TV = qulangiup : holde frem [Trm=over]
qulangiuppoq IV = qulangiup <move> : svæve hen over
qulaqqeerpaa TV = qulaqqeer : være helt sikker [Obj=på]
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
qularnartoqarpoq IV = qular NAR TUQ QAR : tvivlsom [adj], usikker [adj]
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
qularutigineqassanngilaq IV = qular UTE GE NIQAR SSA NNGIT <say> : hævet over enhver tvivl [adj]
qularutissaanngilaq IV = qular UTE SSAQ U NNGIT : sikker [adj], være uden tvivl
qularutissaanngitsumik Adv = qular UTE SSAQ U NNGIT TUQ N Ins Sg <sentence> : uden tvivl, utvivlsomt
qulequtaaraq N pl=qulequtaaqqat = qulequtaq ARAQ <text> : undertitel, underoverskrift
qulequtaq N pl=qulequttat <text> : overskrift, titel, emne
    : titel if D(Poss "suliniut"|"isumassarsiaq"|"ajornartorsiut"|"toqqagassaq"|"mappi")
    : emne, titel if S(Pl) H("toqqarpaa")
    : titel, overskrift if D(Poss <text>|<law>)
    : tema, emne if D(Poss <event>|<act>)
qulequtaqarpoq IV = qulequtaq QAR : have titlen [Ins=∅], have overskriften [Ins=∅]
qulequtaraa TV = qulequtaq GE : have som emne, have som tema, have som titel
qulequtaralugu Post = qulequtaq GE V Cont 3SgO : under overskriften, med temaet
qulequtarisaq N = qulequtaq GE TAQ <abstract> : emne
qulequtaritippaa TV = qulequtaq GE TIP : have som overskrift, have som tema
qulequtarititaq N = qulequtaq GE TIP TAQ <text> : titel, overskrift
qulequtserpaa TV htr=qulequtsiivoq = qulequtser : give titel [Ins=∅], give overskrift [Ins=∅]
    : kalde [Ins=∅] if S(In/passive)
    : vælge en titel if S(Imp) !D(Obj|Ins)
qulequtsiuppaa TV = qulequtsiup : have som overskrift
quleriarlugu Adv = qulit iNum RIAR V Cont 3SgO : ti gange
quleriarluni Adv = qulit iNum RIAR V Cont 4Sg : ti gange
quleriipput IV = quleriip : ligge oven på hinanden
quleriit N plural : etage, lag
quleruaq N : ræling
qulimiguulik N pl=qulimiguullit <vehicle> : helikopter
qulinngortorsiorpoq IV = qulit iNum NNGUR TUQ SIUR : fejre tiårsdag
qulippoq IV = qulip : vaske hår
qulisimavoq IV = qulisima <weather> : overskyet [adj]
qulissaanik Adv = qulit iNum SSAQ N Ins Sg 3SgPoss : for tiende gang
qulissiut N <tool> : gryde, kedel
qulitsaq N <clothing> : pels, renskindspels
quliut N <substance> : shampoo [mass]
qullarnerpaaffik N = qullar NIRPAA VIK <place> : højdepunkt [at=på]
qullarpaa TV = qullar <telic> : løfte, hæve, hejse
qullarpoq IV = qullar <move> : stige op, stige
qullasippoq IV = qullasip : højtliggende [adj], høj [adj]
qulleeraq N pl=qulleeqqat = qulleq ARAQ <tool> : lille lampe
qulleq N pl=qulliit <tool> : lampe, lys, øverste [adj cost=2]
    : øverste [adj] if S(Mod|Attrib) H(Cat/N)
    : tåre if S(Pl Subj|Obj) H("kuuppoq"|"allarterpaa"|"kuserpoq")
qullerpaajulluni Adv = qullerpaaq U V Cont 4Sg <place> : øverst
qullerpaami Adv = qullerpaaq N Lok Sg <place> : øverst
    : øverste [adj] if H(N Lok)
qullerpaaq N : øverste [adj]
qullerpaartaq N = qullerpaaq TAQ <hum> : topleder
    : topledelse [sg] if S(Pl)
qullersaq N <hum> : chef [Poss=for], leder, overordnet
    : øverste [adj] if S(Attrib)
    : ledelse [sg def], chef [Poss=for] if S(Pl !Attrib) !D(Num)
qullersaqarfik N = qullersaq QAR VIK <org> : hovedkontor [at=på], hovedkvarter [at=i], ledelse
qullersarisaq N = qullersaq GE TAQ <hum> : chef, overordnet [adj]
qulli N <body> : tåre
qullililerpoq IV = qullili LIR <telic> : få tårer i øjnene
qullilivoq IV = qullili : få tårer i øjnene, græde
qullingiarpoq IV = qullingiar : tørre tårerne bort
qullipippoq IV = qullipip : få tårer i øjnene
qulliunerusoq N = qulleq U NIRU TUQ : overordnet [adj], højere [adj]
qulliuneruvoq IV = qulleq U NIRU : overordnet [adj]
qulloorpoq IV = qulloor <telic> : sprække, revne
qullugiaq N <animal> : larve, orm
quloroq N <hum> : svækling
qulororpoq IV = quloror : afkræftet [adj]
qumangavoq IV = qumanga : krybe sammen
qumaq N <animal> : indvoldsorm
qumarpoq IV = qumar : skrumpe, trække sig sammen
qumartippaa TV = qumartip : forkorte
qummoorpoq IV = qummoor <move> : stige til vejrs
qummorluinnaq Adv <place> : helt op, lige op
qummoroorpoq IV = qummoroor <move> : stige til vejrs
qummoroortaat N <tool> : fyrværkeri [sg mass], raket
qummoroortarpoq IV = qummoroortar : fyre fyrværkeri af
qummoroortartoq N <tool> : raket, fyrværkeri [mass]
qummoroortitsivoq IV = qummoroortitsi : fyre raketter af
qummukaappaa TV = qummukar UTE <move> : bringe op, bære op
qummukajaakkut Adv = qummukajaaq N Via Sg : op ad bakke
qummukajaaq N <place> : bakke [at=på], stigning
qummukarpoq IV = qummukar <move> : stige, gå opad
qummut Adv <place> : op, opad
qungaseq N pl=qungatsit <body> : hals, nakke
qungasequt N <clothing> : halstørklæde
qungasersooq N <animal> : giraf
qungaserut N <clothing> : halstørklæde
qungujoruupput IV = qungujoruup : smile til hinanden
qungujuffigaa TV = qungujup VIK GE : smile [Obj=til]
qungujuk N <act> : smil
qungujulaartoq N = qungujup LAAR TUQ : smilende [adj]
qungujulavoq IV = qungujula : smile [Trm=til]
qungujunnarpoq IV = qungujup NAR : morsom [adj], pudsig [adj]
qungujuppaa TV = qungujup <telic> : smile [Obj=til]
qungujuppoq IV = qungujup <telic> : smile [Trm=til]
qungujussaq N = qungujup TAQ <abstract> : smil
qunguleq N <plant> : kokleare, kål [mass]
qungussutaarpoq IV = qungussutaar : smile
qungussutariaq N <hum> : havfrue
quniippoq IV = quniip : grim [adj], klodset [adj]
qunneq N <place> : kløft, revne
qunneqqippoq IV = qunneqqip : sidde fast i en revne
qunneraq N <place> : klipperevne, revne
qunugaa TV = qunuge : frygte, være bange [Obj=for]
qunugisaqanngilaq IV = qunuge TAQ QAR NNGIT : frygtløs [adj], være bange [neg Ins=for]
qunullerpoq IV = qunuller <telic> : miste modet
qununarpoq IV = qunu NAR : skræmmende [adj], frygtindgydende [adj]
qununngilaq IV = qunu NNGIT : turde, modig [adj]
qunusaarineq N = qunu SAAR HTR NIQ <act> : trussel
qunusaarpaa TV htr=qunusaarivoq = qunusaar : true, skræmme
qunusaarut N = qunu SAAR UTE <act> : trussel
qunusiaq N : kuet [adj]
qunusiaraa TV = qunusiare : tyrannisere, kue
qunusuinneq N = qunusuip NIQ <abstract> : mod [mass], tapperhed [mass]
qunusuippoq IV = qunusuip : modig [adj], tapper [adj]
qunusuitsoq N = qunusuip TUQ : modig [adj], frygtløs [adj]
qunutippaa TV = qunu TIP : skræmme, kue
qunutitsineq N = qunu TIP HTR NIQ <act> : undertrykkelse [mass], tyranni [mass]
qunutooq N = qunu TUUQ <hum> : bangebuks, kujon
qunutuvoq IV = qunutu : frygtsom [adj], ængstelig [adj]
qunuvoq IV = qunu : bange [adj Trm=for], turde [neg]
qupaloraarsuk N pl=qupaloraarsuit <animal> : snespurv
qupaluarsuk N <animal> : snespurv
qupanavarsuk N <animal> : snespurv
qupannaaq N <animal> : snespurv
qupanuk N pl=qupanuit <animal> : snespurv
quperloq N <animal> : maddike, larve
quperlussaq N : flueæg
quperluusaq N <plant> : pileurt
qupivaa TV = qupi <telic> : kløve, flække
qupivoq IV = qupi <telic> : revne, flække
quppaku N = quppaq KUQ : afkløvet stykke, halvdel
quppaq N : revne, sprække
qupperarpaa TV = qupper RAR : bladre [Obj=i]
qupperneq N pl=quppernerit = qupper NIQ <text> : side [at=på]
qupperpaa TV = qupper : slå op [Obj=i], åbne, bladre [Obj=i]
    : åbne if D(Obj <text>)
quppersagaq N pl=quppersakkat <text> : folder, brochure, pjece
qussaataq N <tool> : mejsel
qussalaappoq IV = qussalaap : respektløs [adj]
qussalavoq IV = qussala : forsagt [adj]
qussallappoq IV = qussallap : føle sig beklemt
qussuk N pl=qussuit <animal> : svane
qutaarluk N <place> : stejl skrænt [at=på]
qutsaserpoq IV = qutsaser : danse af glæde
qutsatigaa TV = qutsatige : takke [Obj=for]
qutsatissaq N <abstract> : *grund til at takke
qutsatissaqarfigaa TV = qutsatissaq QAR VIK GE : skylde tak, være taknemmelig [Obj=over_for]
qutsatissaqarpoq IV = qutsatissaq QAR : taknemmelig [adj]
qutsavigaa TV = qutsavige : takke [Ins=for Trm=for]
qutsippoq IV = qutsip : højtliggende [adj], høj [adj]
qutsissuseq N = qutsip SSUSIQ <abstract> : højde, niveau [at=på]
quttoraq N pl=quttoqqat <body> : lår, kølle
qutuiarpoq IV = qutuiar <telic> : brække kravebenet
quummerpoq IV = quummer : presse lårene sammen
quummiuppaa TV = quummiup : have mellem benene
quuppaa TV = quup : indskrænke, indsnævre
