# Words from 'kam'. Model-labelled; the format is in docs/lexicon.md.

kamaammerneq N = kamaammer NIQ <abstract> : vredesudbrud, vrede [mass]
kamaammerpoq IV = kamaammer <telic> : blive vred
kamaanneq N = kamaap NIQ <event> : skænderi
kamaappaa TV = kamaap : være vred [Obj=på]
kamaapput IV = kamaap : skændes [Ins=om], være uvenner
kamaasiat N plural = kamaasiaq <clothing> : strømpebukser [pl], gamacher [pl]
kamaatigaa TV = kamaatige : være vred [Obj=over]
kamaatigineqarpoq IV = kamaatige NIQAR : vække vrede [Abl=hos]
kamagittarpoq IV = kamagittar : tålmodig [adj]
kamajavoq IV = kamaja : hidsig [adj]
kamak N <abstract> : vrede [mass]
kamakkunnaarpoq IV = kamap GUNNAIR : falde til ro, blive god igen
kamanaappoq IV = kamanaap : utålelig [adj], frastødende [adj]
kamanaatsoq N = kamanaap TUQ : ondskabsfuld [adj], væmmelig [adj]
kamannarpoq IV = kamap NAR : irriterende [adj], oprørende [adj]
kamanneq N = kamap NIQ <abstract> : vrede [mass]
kamappoq IV = kamap : vred [adj Trm=på Ins=over], sur [adj Trm=på Ins=over], blive vred [Trm=på]
kamassaarpaa TV = kamap SAAR : provokere, tirre
kamassarpaa TV = kamap SAR : provokere, ophidse
kamassutigaa TV = kamap UTE GE : være vred [Obj=over]
kamatsippaa TV = kamap TIP : gøre vred, gøre sur
kamera N <tool> : kamera
kamik N pl=kamiit pl=kammit <clothing> : støvle, kamik
kamillaangavoq IV = kamillaar NGA : barfodet [adj]
kamillaarpoq IV = kamillaar : tage skoene af
kamillarpoq IV = kamillar <telic> : tage skoene af, tage støvlerne af
kamippaajarpoq IV = kamippaajar <telic> : tage skoene af
kamippak N pl=kamippaat <clothing> : sko, støvle
kamippoq IV = kamip : tage støvler på
kammagaa TV = kammak GE : være ven [Obj=med]
kammagiipput IV = kammak GIIP : være venner
kammagiit N plural = kammak GIIT <hum> : kammerat [pl]
kammak N <hum> : kammerat, ven
kammalaat N <hum> : ven, kammerat, veninde
kammalaatigiit N plural = kammalaat GIIT <hum> : ven [pl], kammerat [pl]
kammartooq N : hidsig [adj]
kammatigaa TV = kammatige : vred [adj Obj=over]
kammiorpoq IV = kammior : sy kamikker
kammuslingi N loan = kammusling <animal> : kammusling
kampagne N <event> : kampagne
kanaali N <abstract> : kanal [at=på]
kanaaq N <body> : skinneben
kanaartaq N = kanaaq TAQ <plant> : stængel, stilk
kanajoq N pl=kanassut <animal> : ulk
kanajorsiut N = kanajoq SIUT <tool> : ulkesnøre
kanali N loan = kanal <tool> : kanal [at=på]
kanannaq N <weather> : vestenvind
kandidati N loan = kandidat <hum> : kandidat
kaneli N loan = kanel <food> : kanel [mass]
kanelsnegli N loan = kanelsnegl <food> : kanelsnegl
kaneq N <weather> : rimfrost [mass]
kangeq N pl=kangerit <place> : næs [at=på], forbjerg [at=på]
kangerliumaneq N pl=kangerliumanerit <place> : bugt, vig
kangerluarsuk N pl=kangerluarsuit <place> : lille fjord
kangerluk N pl=kangerluit <place> : fjord
kangerluliarpoq IV = kangerluk LIAR <move> : tage ind i fjorden, sejle ind i fjorden
kangerlummiu N = kangerluk MIU <hum> : fjordboer
kangi N <place> : øst [mass], østside
kangiani Post = kangi N Lok Sg 3SgPoss : øst for
kangianut Post = kangi N Trm Sg 3SgPoss : øst for
kangiatungaa N possessed = kangiatunge <place> : østside [at=på]
kangiatungaani Post : øst for
kangiatungaanut Post : øst for, til østsiden af
kangilleq N pl=kangilliit : østlig [adj], østligst [adj]
kangimut Adv = kangi N Trm Sg <place> : mod øst, østpå, indad
kangisippoq IV = kangisip : østlig [adj]
kangoq N <animal> : snegås
kangujarpoq IV = kangujar <move> : gå længere ind
kaniina N <animal> : kanin
kanioq N <animal> : ulk
kanneq N <tool> : sammenføjning
kanngippoq IV = kanngip <telic> : støde imod
kanngugaa TV = kannguge : skamme sig [Obj=over]
kanngunarluinnarpoq IV = kanngunar LLUINNAR : skandaløs [adj], yderst pinlig [adj]
kanngunarpoq IV = kanngunar : pinlig [adj], flov [adj], skammelig [adj]
kanngunarsaaneq N = kanngunar SAR HTR NIQ <act> : krænkelse, ydmygelse
kanngunarsarpaa TV htr=kanngunarsaavoq = kanngunar SAR : krænke, forulempe, ydmyge
kanngunartuliaq N = kanngunar TUQ LIAQ <event> : skandale, krænkelse
kanngunartuliorneq N = kanngunar TUQ LIUR NIQ <act> : overgreb, blufærdighedskrænkelse, krænkelse
kanngunartuliorpoq IV = kanngunar TUQ LIUR : begå overgreb, opføre sig uanstændigt
kanngunassuseq N = kanngunar SSUSIQ <abstract> : skændsel [mass], pinlighed
kanngussak N <substance> : kobber [mass]
kanngussassaq N = kanngussak SSAQ <substance> : kobbermalm [mass]
kanngusunneq N = kanngusup NIQ <abstract> : skam [mass]
kanngusuppoq IV = kanngusup : skamme sig, flov [adj]
kanngusuut N = kanngusup UTE <abstract> : skam [mass], skamfølelse [mass]
kanngusuutigaa TV = kanngusup UTE GE : skamme sig [Obj=over]
kanngutsaatsuliorfigaa TV = kanngutsaatsulior VIK GE : krænke, misbruge
kanngutsaatsuliorpoq IV = kanngutsaatsulior : krænke blufærdigheden
kanngutsinnarpoq IV = kanngutsip NAR : pinlig [adj]
kanngutsippoq IV = kanngutsip <telic> : blive flov, blive forlegen
kannguttaalliorfigaa TV htr=kannguttaalliorfiginnippoq = kannguttaallior VIK GE : krænke, forulempe
kannguttaalliorfiginninneq N = kannguttaallior VIK GE HTR NIQ <act> : blufærdighedskrænkelse
kannguttaalliorfigisaaneq N = kannguttaallior VIK GE TAQ U NIQ <act> : blufærdighedskrænkelse
kannguttaalliorneq N = kannguttaallior NIQ <act> : blufærdighedskrænkelse
kannguttaalliorpoq IV = kannguttaallior : krænke blufærdigheden
kannguttaappoq IV = kannguttaap : uanstændig [adj], skamløs [adj]
kannguttaatsuliorfigaa TV = kannguttaap TUQ LIUR VIK GE : krænke, misbruge
kannguttaatsuliorneq N = kannguttaap TUQ LIUR NIQ <act> : blufærdighedskrænkelse, seksuelt overgreb
kannguttaatsuliorpoq IV = kannguttaap TUQ LIUR : krænke blufærdigheden
kannguttarpoq IV = kannguttar : blufærdig [adj]
kano N <vehicle> : kano
kansleri N loan = kansler <hum> <title> : kansler
kantiina N <building> : kantine
kantina N <building> : kantine
kanyle N loan = kanyle <tool> : kanyle
kapelli N loan = kapel <building> : kapel
kaperlak N <time> : mørketid, polarnat
kaperlappoq IV = kaperlap <weather> : være mørketid
kapillattarpoq IV = kapillattar : stikke, jage
kapinarpoq IV = kapi NAR : stikke
kapinartoq N = kapi NAR TUQ <plant> : torn, pig
kapiseq N <body> : skæl
kapisilik N <animal> : laks
kapisilinniarneq N = kapisilik NNIAR NIQ <act> : laksefiskeri
kapisilinniarpoq IV = kapisilik NNIAR : fiske laks
kapisineq N = kapi HTR NIQ <act> : knivstikkeri, indsprøjtning
kapitak N <clothing> : kajakpels
kapitali N <text> : kapitel, kapital
kapitalisme N loan = kapitalisme <abstract> : kapitalisme [mass]
kapiteli N loan = kapitel <text> : kapitel
kapitinneq N = kapi TIP NIQ <act> : vaccination [Trm=mod]
kapitippoq IV = kapi TIP <telic> : vaccinere [pass Trm=mod]
kapivaa TV htr=kapisivoq = kapi <telic> : stikke [Ins=med Via=i]
    : vaccinere [Trm=mod] if D(<illness>|"akiuussut")
    : vaccinere, stikke if D(Subj "nakorsaq"|"peqqissaasoq")
kaporpaa TV htr=kapuivoq = kapor : stikke, vaccinere
kappiagaa TV = kappiage : være bekymret [Obj=for]
kappialaneq N = kappiala NIQ <act> : jammer [mass]
kappialavoq IV = kappiala : jamre, klage sig
kappiasuppoq IV = kappiasup : bekymret [adj], urolig [adj]
kappuppaa TV = kappup <telic> : stikke [Trm=i]
kappuppoq IV = kappup <telic> : bore sig ind [Trm=i]
kappusimavoq IV = kappusima : sidde fast [Trm=i]
kaptajni N loan = kaptajn <hum> : kaptajn
kapuineq N = kapor HTR NIQ <act> : vaccination
kapuut N = kapor UTE <tool> : sprøjte, kanyle
karakteeri N <abstract> : karakter
karakteri N loan = karakter <abstract> : karakter
karamelli N loan = karamel <food> : karamel
karantæne N loan = karantæne <abstract> : karantæne
karaoke N loan = karaoke <act> : karaoke [mass]
karate N loan = karate <act> : karate [mass]
karbonade N loan = karbonade <food> : karbonade
karkludi N loan = karklud <tool> : karklud
karnevali N loan = karneval <event> : karneval [at=til]
karra N <place> : forbjerg
karraqquppaa TV = karraqqup : runde, sejle uden [Obj=om]
karrertaq N <plant> : aks
karri N <plant> : korn [sg mass]
karry N loan = karry <food> : karry [mass]
karsi N <money> : kasse
kartoffeli N loan = kartoffel <food> : kartoffel
kartoffelmosi N loan = kartoffelmos <food> : kartoffelmos [mass]
kartoffelsalati N loan = kartoffelsalat <food> : kartoffelsalat [mass]
kartoni N loan = karton <tool> : karton
kaseerpaa TV = kaseer <telic> : kassere, skrotte
kaserne N loan = kaserne <building> : kaserne
kasiilerpaa TV = kasiiler : kassere
kasketti N loan = kasket <clothing> : kasket
kaskoforsikringi N loan = kaskoforsikring <money> : kaskoforsikring
kassekreditti N loan = kassekredit <money> : kassekredit
kassereri N loan = kasserer <hum> : kasserer
kasserolle N loan = kasserolle <tool> : kasserolle
kassoq N <substance> : blåis [mass]
kasuppaa TV = kasup : støde [Obj=mod]
kasusi N loan = kasus <abstract> : kasus [mass]
kasuttorpoq IV = kasuttor : banke på
    : banke [Lok=på Trm=på] if D(Lok|Trm)
kasuupput IV = kasuup : skåle
kasuussaannaveeqqut N <tool> : buffer, stødpude
kasuussarpoq IV = kasuussar : hugge [Trm=mod], slå [Trm=mod]
kasuutta Interj : skål
kataavoq IV = kataa : drysse, falde af
katagaapput IV = katagaap : falde fra én efter én
katagarpoq IV = katagar : falde af, smuldre
katalogi N loan = katalog <text> : katalog
katappaa TV htr=katatsivoq = katap <telic> : tabe
katappoq IV = katap <telic> : falde af
katataavoq IV = katataa : sakke bagud
katatsippaa TV = katap TIP <telic> : løsrive [Abl=fra], løsne [Abl=fra]
kategorii N loan = kategori <abstract> : kategori
kateketi N loan = kateket <hum> : kateket
katerippoq IV = katerip : samles
katerisimaarneq N = katerisimaar NIQ <event> : sammenkomst, samvær [mass]
katerisimaarput IV = katerisimaar : være samlet
katerisimaartarfik N = katerisimaar TAR VIK <building> : værested [at=på], samlingssted
katerlaaq N pl=katerlaat = kater RLAAQ <hum> : nygift [adj]
katernaaq N <hum> : nygift [adj]
katerpaa TV htr=katersivoq = kater : samle, indsamle
katersaat N = katersaq UTE <abstract> : samling
katersaq N <text> : samling [sg Ins=af]
katersineq N = kater HTR NIQ <act> : indsamling
katersorpaa TV htr=katersuivoq = katersor : samle, indsamle
    : indsamle, samle if D(Obj <money>|<text>|"paasissutissaq")
katersorput IV = katersor : samles [Trm=til/i]
katersortarfik N = katersor TAR VIK <building> : forsamlingshus, kulturhus
katersortippaa TV htr=katersortitsivoq = katersor TIP : samle
katersortitsineq N = katersor TIP HTR NIQ <event> : samling, forsamling
katersugaasiveqarneq N = katersugaasivik QAR NIQ <org> : museumsvæsen
katersugaasivik N <building> : museum [at=på]
katersugaasivissuaq N = katersugaasivik SUAQ <org> : stort museum [at=på], nationalmuseum [at=på]
katersugaat N <tool> : samling
katersugaq N pl=katersukkat = katersor TAQ <tool> : samling [sg], indsamlet [adj]
katersuiffik N = katersor HTR VIK <place> : indsamlingssted
katersuineq N = katersor HTR NIQ <act> : indsamling [Ins=af]
katersuiniarneq N = katersor HTR NIAR NIQ <act> : indsamling
katersuiniuppaa TV htr=katersuiniussivoq = katersor HTR NIQ UTE : samle ind [Obj=til]
katersuisoq N = katersor HTR TUQ <hum> : samler, indsamler
katersuuffik N = katersuup VIK <place> : samlingssted, samlingspunkt
    : samlingspunkt if S(Aeq)
katersuunneq N = katersuup NIQ <event> : samling, sammenkomst, forsamling
katersuupput IV = katersuup : samles [Trm=til/i], mødes
    : hobe sig op, samle sig if D(Subj <substance>)
katersuussinnaatitaaneq N = katersuup SINNAA TIP TAQ U NIQ <law> : forsamlingsfrihed
katersuutsippaa TV htr=katersuutsitsivoq = katersuup TIP : samle, forsamle
katersuutsitsineq N = katersuup TIP HTR NIQ <event> : forsamling, arrangement
katersuuttarfik N = katersuup TAR VIK <place> : samlingssted [at=på], forsamlingshus
kateteri N loan = kateter <tool> : kateter
katiffik N = katip VIK <time> : bryllupsdag
katiguppoq IV = katigup : smelte sammen [Trm=med]
katillugit Adv = katip V Cont 3PlO : i alt, tilsammen, samlet
katillugu Adv = katip V Cont 3SgO : i alt, samlet
katillutik Adv = katip V Cont 4Pl : i alt, tilsammen
katinneq N = katip NIQ <event> : bryllup, sum
katinnera N = katip NIQ N Abs Sg 3SgPoss : sum [def], total [def]
katinngarmik Adv : i fællesskab, samlet
katinngavoq IV = katinnga : hænge sammen [Trm=med]
katippaa TV htr=katitsivoq = katip : lægge sammen, forene, sammenlægge [formal]
    : gifte sig [Obj=med], indgå ægteskab [Obj=med formal] if D(Obj <hum> Sg)
    : gifte sig [Obj=med] if D(Obj <hum>)
katippoq IV = katip <telic> : gifte sig, blive gift
katisimaarput IV = katisimaar : være samlet, hygge sig sammen
katissimaneq N = katip SIMA NIQ <abstract> : ægteskab
katissimanngitsoq N = katip SIMA NNGIT TUQ : ugift [adj]
katissimasaq N = katip SIMA TAQ <hum> <kin> : ægtefælle
katissimavoq IV = katip SIMA : gift [adj]
katiterineq N = katiter HTR NIQ <act> : sammensætning [Ins=af], montering [Ins=af]
    : indsamling [Ins=af] if D(Ins "isumassarsiaq"|"paasissutissaq"|"oqaaseqaat")
katiterpaa TV htr=katiterivoq = katiter : samle [Abl=af], sammensætte [Abl=af]
katitertakkat N plural = katiter TAR TAQ <tool> : puslespil [sg], byggeklodser [pl]
katitigaaneq N = katiter TAQ U NIQ <abstract> : sammensætning
katitigaavoq IV = katiter TAQ U : bestå [Ins=af], sammensat [adj Ins=af]
katitigaq N pl=katitikkat = katiter TAQ : sammensat [adj]
katitigassat N plural = katiter TAQ SSAQ <tool> : samlesæt [sg], byggesæt [sg]
katitippaa TV htr=katititsivoq = katip TIP : vie
katititaaneq N = katip TIP TAQ U NIQ <event> : vielse
    : sammensætning if D(Poss <org>)
katitsigaaneq N <abstract> : sammensætning
katittorsiorneq N = katip TUQ SIUR NIQ <event> : bryllup [at=til]
katittorsiorpoq IV = katip TUQ SIUR : være til bryllup, holde bryllup
katittut N plural = katip TUQ <hum> : brudepar [sg]
katolikki N loan = katolik <hum> : katolik
katorfili N <food> : kartoffel
katsornannguaq Adv <time> : straks, om lidt
katsorpoq IV = katsor : falde til ro, stilne af
katsorsaaneq N = katsorsar HTR NIQ <act> : behandling [Ins=af Trm=for]
katsorsaariaaseq N = katsorsar HTR RIAASIQ <abstract> : behandlingsmetode, behandlingsform
katsorsaasoq N = katsorsar HTR TUQ <hum> : behandler, terapeut
katsorsaat N = katsorsar UTE <substance> : lægemiddel, behandling
katsorsaavik N = katsorsar HTR VIK <building> : behandlingscenter [at=på], behandlingssted [at=på]
katsorsarneqarneq N = katsorsar NIQ QAR NIQ <act> : behandling
katsorsarpaa TV htr=katsorsaavoq = katsorsar : behandle [Trm=for], helbrede
katsorsartinneq N = katsorsar TIP NIQ <act> : behandling
katsorsartippoq IV = katsorsar TIP : være i behandling [Trm=for], få behandling [Trm=for], gå i behandling [Trm=for]
katsuaq N <body> : biceps, overarmsmuskel
kattuffik N = kattup VIK <org> : organisation [Poss=for], forbund, sammenslutning [Poss=af], forening
    : fagforening [def] if D(Poss "sulisoq"|"sulisartoq"){drop}
    : forbund [Poss=for] if D(Poss "timersortartoq"|"arsartartoq"|"sisorartartoq"|"sulorartartoq"|"arsaattartoq")
kattuffissuaq N = kattup VIK SUAQ <org> : hovedorganisation
kattulluta Adv = kattup V Cont 1Pl : i fællesskab, sammen
kattullutik Adv = kattup V Cont 4Pl : i fællesskab, sammen
kattunneq N = kattup NIQ <event> : sammenlægning, fusion
kattuppaa TV htr=kattussivoq = kattup : sammenlægge, forene
kattuppoq IV = kattup : slutte sig sammen, fusionere
kattusseqatigiit N plural = kattup HTR QATE GIIT <org> : kandidatforbund [sg], sammenslutning [sg]
kattussineq N = kattup HTR NIQ <act> : sammenlægning, fusion
kattussuunneq N <event> : sammenlægning
kattut N <text> : bindeord
katu N <tool> : trommestik
katuulleq N pl=katuullit <hum> : katolik
kavaajaarpoq IV = kavaajaar <telic> : tage jakken af
kavaajalerpoq IV = kavaajaq LIR <telic> : tage jakke på
kavaajaq N <clothing> : jakke, frakke
kavaajarsuaq N = kavaajaq SUAQ <clothing> : frakke, vinterjakke
kavasserpoq IV = kavasser : tage jakke på
kaviari N loan = kaviar <food> : kaviar [mass]
kebabi N loan = kebab <food> : kebab
kedeldragti N loan = kedeldragt <clothing> : kedeldragt
keeriarpaa TV = kii RIAR <telic> : bide [Obj=i], snappe [Obj=efter]
kejseri N loan = kejser <hum> <title> : kejser
kemii N loan = kemi <abstract> : kemi [mass]
kemikalia N loan = kemikalie <substance> : kemikalie
kemikeri N loan = kemiker <hum> : kemiker
kemortinneq N <act> : kemoterapi [mass]
kemoterapi N loan = kemoterapi <abstract> : kemoterapi [mass]
ketchupi N loan = ketchup <food> : ketchup [mass]
ketsjeri N loan = ketsjer <tool> : ketsjer
keyboardi N loan = keyboard <tool> : keyboard
