# Words from 'am'. Model-labelled; the format is in docs/lexicon.md.

amaaq N <hum> <kin> <fem> : oldemor
amaarpaa TV = amaar : bære på ryggen
amaat N <clothing> : amaut
amakkiuppaa TV = amakkiup <telic> : tage på ryggen
amannaappoq IV = amannaap : klodset [adj], grim [adj]
amaroq N pl=amaqqut <animal> : ulv
amarornaq N <animal> : ulv
amatøri N loan = amatør <hum> : amatør
ambassade N loan = ambassade <org> : ambassade [at=på]
ambassadeqarfik N = ambassade QAR VIK <org> : ambassade [at=på]
ambassadøri N loan = ambassadør <hum> : ambassadør
ambulance N loan = ambulance <vehicle> : ambulance
ambulancefly N loan = ambulancefly <vehicle> : ambulancefly
ameerpaa TV = ameq IR : flå
ameersaq N <substance> : kasseret bådskind
ameq N pl=ammit <substance> : skind, hud, pels
    : hud [mass] if D(Poss <hum>)
    : hud [mass] if S(1SgPoss|2SgPoss Sg)
    : sælskind if D(Poss "puisi"){drop}
    : rensdyrskind if D(Poss "tuttu"){drop}
    : isbjørneskind if D(Poss "nanoq"){drop}
    : skræl if D(Poss <food>|<plant> !<animal>)
ameqqaappaa TV = ameqqaap : skiftes [Obj=om]
ameraq N <substance> : maling [mass], bark [mass]
amerikamioq N = Amerika iProp MIUQ <hum> : amerikaner, amerikansk [adj]
amerikamiu N = Amerika iProp MIU <hum> : amerikaner, amerikansk [adj]
amerikarmiu N <hum> : amerikaner, amerikansk [adj]
amerikkarmiu N <hum> : amerikaner, amerikansk [adj]
amerlaalupput IV = amerla ALUP : temmelig mange [adj]
amerlagaa TV = amerla GE : finde for mange
amerlaneq N = amerla NIQ : flere [adj], flest [adj], de fleste [pron]
amerlanerit N plural = amerla NIQ : flere [adj Abl=end], de fleste [det]
    : flere [adj Abl=end] if D(Abl)
    : de fleste [pron], flere [adj] if S(Abs|Rel Subj Leaf)
amerlanerpaaffik N = amerla NIRPAA VIK <abstract> : maksimum, højeste antal
amerlanerpaamik Adv = amerla NIRPAAQ N Ins Sg : højst, maksimalt
amerlanerpaaq N = amerla NIRPAAQ : flest [adj], de fleste [det]
amerlanerpaartaq N = amerla NIRPAAQ TAQ : de fleste [pron Poss=af], størstedel [def sg Poss=af]
amerlanersaq N = amerla NIRSAQ : de fleste [pron Poss=af], størstedel [def sg Poss=af]
amerlanertigut Adv = amerla NIQ N Via Pl <sentence> : oftest, som regel, for det meste
amerlanerulersippaa TV htr=amerlanerulersitsivoq = amerla NIRU LIR TIP : øge antallet [Obj=af Ins=af], forøge
amerlanerupput IV = amerla NIRU : flere [adj Abl=end]
amerlanerusoq N = amerla NIQ U TUQ : flere [adj Abl=end]
    : yderligere [adj], flere [adj Abl=end] if H("paasissutissaq") !D(Abl)
amerlanerussut N = amerla NIRU UTE <abstract> : flertal
amerlanerussutaarupput IV = amerla NIRU UTE IRUTE <telic> : miste flertallet
amerlanerussuteqarneq N = amerla NIRU UTE QAR NIQ <abstract> : flertal [Trm=for]
amerlanerussuteqarpoq IV = amerla NIRU UTE QAR : have flertal [Trm=for Ins=på], være i flertal
amerlanerussuteqartoq N = amerla NIRU UTE QAR TUQ <hum> : flertal [sg]
amerlanerussuteqartut N plural = amerla NIRU UTE QAR TUQ <hum> : flertal [sg]
amerlanngillat IV = amerla NNGIT : få [adj]
amerlanngitsoq N = amerla NNGIT TUQ : få [adj]
amerlapput IV = amerla : mange [adj], talrig [adj]
amerlaqataanik Adv = amerla QATE N Ins Pl 3SgPoss : lige så mange
amerlaqataat Pron : lige så mange, samme antal
amerlaqatigiipput IV = amerla QATE GIIP : lige mange [adj]
amerlasooq N pl=amerlasuut : mange [adj]
amerlasoorpassuit N plural = amerlasooq PAK SUAQ : rigtig mange [adj]
amerlassuseq N = amerla SSUSIQ <abstract> : antal [sg], mængde
    : bestand [Poss=af], antal [sg Poss=af] if D(Poss <animal>)
    : beløb [sg] if D(Poss "aningaasaq"){drop}
    : størrelse [sg] if D(Poss <money> !"aningaasaq")
amerlassuseqarpoq IV = amerla SSUSIQ QAR : være [Ins=på], udgøre [Ins=∅], tælle [Ins=∅]
amerlassusilerpaa TV = amerla SSUSIQ LIR : fastsætte antallet [Obj=af]
amerlassusilik N = amerla SSUSIQ LIK : i et antal af [prep]
amerlasuutigut Adv = amerlasooq N Via Pl : ofte, i mange tilfælde
amerlatigaat IV = amerla TIGE : så mange [adj Aeq=som]
amerlatigisoq N = amerla TIGE TUQ : så mange [adj Aeq=som]
amerlavallaarput IV = amerla VALLAAR : for mange [adj]
amerlavallaat N plural = amerla VALLAAQ : for mange [adj]
amerleriaat N = amerli RIAR UTE <abstract> : stigning, tilvækst
amerleriaataanngitsumik Adv = amerli RIAR UTE U NNGIT TUQ N Ins Sg : uden stigning
amerleriarput IV = amerli RIAR <telic> : stige [Ins=med], vokse [Ins=med], blive flere
    : blive flere, stige [Ins=med] if D(Subj <hum>|<animal>) !D(Ins|Trm)
amerleriarujussuarneq N = amerli RIAR RUJUSSUAR NIQ <event> : voldsom stigning [Poss=i]
amerliartorneq N = amerli GIARTUR NIQ <event> : stigning [Poss=i], vækst [mass]
amerliartorput IV = amerli GIARTUR : blive flere, stige, vokse, stige i antal [formal]
    : stige, vokse if D(Subj <money>|"amerlassuseq")
amerliartortippaa TV htr=amerliartortitsivoq = amerli GIARTUR TIP : øge antallet [Obj=af Ins=af], øge
amerliartuinnarput IV = amerli GIARTUR INNAR : blive flere og flere, stige støt
amerliartuinnartut N plural = amerli GIARTUR INNAR TUQ : stadig flere [det]
amerlipput IV = amerli : blive flere, stige [Ins=med], vokse [Ins=med], stige i antal [Ins=med formal]
    : stige [Ins=med], vokse [Ins=med] if D(Ins)
    : stige [Ins=med], vokse [Ins=med] if D(Subj <money>|"amerlassuseq")
amerlisaaneq N = amerli SAR HTR NIQ <act> : forøgelse [Ins=af], multiplikation [mass]
amerlisarpaa TV htr=amerlisaavoq = amerli SAR : øge [Ins=med], forøge [Ins=med]
    : gange [Ins=med] if D(Obj "kisitsit"|Num)
amerlisippaa TV = amerli TIP : øge, forøge
amerlissut N <abstract> : stigning
amerlivai TV = amerli : øge [Ins=med], forøge [Ins=med]
amerlunneq N = ameq LUP NIQ <illness> : eksem [mass]
amerluut N = ameq LUP UTE <illness> : hudlidelse, eksem
amerpaa TV htr=amiivoq = amer : male, betrække [Ins=med]
    : betrække [Ins=med] if D(Obj "qajaq"|"umiaq")
amfetamini N loan = amfetamin <substance> : amfetamin [mass]
amiakkoq N <abstract> : rest
amiakku N <abstract> : rest
amiakkueruppoq IV = amiakku IRUTE : have noget tilbage [neg]
amiakkuuvoq IV = amiakku U : være tilovers, være tilbage
amiarpaa TV = amiar : flå
amigaat N = amigar UTE <abstract> : mangel [Ins=på]
amigaataasoq N = amigar UTE U TUQ : manglende [adj]
amigaataavoq IV = amigar UTE U : mangle, være en mangelvare
amigaateqarneq N = amigar UTE QAR NIQ <abstract> : mangel [Ins=på]
amigaateqarpoq IV = amigar UTE QAR : mangle [Ins=∅]
    : have mangler, mangelfuld [adj] if !D(Ins) D(Subj !<hum>)
amigaatigaa TV = amigar UTE GE : mangle, savne
amigaatilik N = amigar UTE LIK : mangelfuld [adj]
amigaraa TV = amigar GE : mangle, savne
amigarpoq IV = amigar : mangle [Ins=∅], utilstrækkelig [adj], mangelfuld [adj]
    : mangelfuld [adj] if D(Subj <text>)
amigartoorneq N = amigar TUUR NIQ <money> : underskud
amigartoorpoq IV = amigar TUUR : have underskud [Ins=på], give underskud [Ins=på]
amigartoorut N <money> : underskud [sg Ins=på]
amigartooruteqarpoq IV = amigartoorut QAR : have underskud [Ins=på]
amigartoq N = amigar TUQ : mangelfuld [adj], utilstrækkelig [adj], manglende [adj]
amigartumik Adv = amigar TUQ N Ins Sg : utilstrækkeligt, mangelfuldt [formal]
    : mangelfuld [adj], utilstrækkelig [adj] if H(N)
amiiarpaa TV = ameq IAR : flå
amiilaaraa TV = amiilaar GE : gyse [Obj=ved], grue [Obj=for]
amiilaarnarpoq IV = amiilaar NAR : forfærdelig [adj], uhyggelig [adj], grufuld [adj]
amiilaarnartoq N = amiilaar NAR TUQ : forfærdelig [adj], grufuld [adj], uhyggelig [adj]
amiilaarpoq IV = amiilaar : gyse, blive forfærdet
amiisit N <tool> : pensel
amikkakuuvoq IV = amikkakuu : ufuldstændig [adj]
amikkippaa TV = amikkip : have for lidt [Obj=af]
amikkisaarpoq IV = amikkisaar : have for lidt [Ins=∅]
amikoq N <animal> : blæksprutte
amikorsuaq N = amikoq SUAQ <animal> : kæmpeblæksprutte
amilimaarpoq IV = amilimaar : aflang [adj]
amippoq IV = amip : smal [adj], slank [adj]
amisut N plural <animal> : sælflok [sg], stime [sg]
amitsoq N = amip TUQ : smal [adj]
ammaaneq N = ammar HTR NIQ <event> : åbning [Ins=af]
ammaanersiorneq N = ammar HTR NIQ SIUR NIQ <event> : åbningsceremoni [at=ved], åbning [at=ved], indvielse [at=ved]
ammaanersiorpaa TV htr=ammaanersiuivoq = ammar HTR NIQ SIUR <telic> : indvie, fejre åbningen [Obj=af]
ammaannarpoq IV = amma INNAR : stå åben, forblive åben
ammaannartoq N = amma INNAR TUQ : åben [adj]
ammaannartumi Adv = amma INNAR TUQ N Lok Sg <place> : i det fri, åbent
ammaappaa TV htr=ammaassivoq = ammaap <telic> : åbne [Obj=for Ins=for Trm=for], give adgang [Trm=til]
    : lukke op [Obj=for], åbne [Obj=for] if D(Obj <hum>)
ammaaq N <substance> : flint [mass], flintesten
ammaaqqinneq N = ammar HTR QQIP NIQ <act> : genåbning
ammaassivik N = ammaap HTR VIK <text> : portal [at=på]
ammaat N = ammar UTE <tool> : oplukker, nøglekort
ammaffigaa TV = amma VIK GE : være åben [Obj=over_for]
ammaffik N = amma VIK <time> : åbningstid
ammalataq N <place> : våge
ammallorippoq IV = ammallorip : cirkelrund [adj], kuglerund [adj]
ammaloqisaaliaq N = ammalor QE TAAQ LIAQ <food> : frikadelle, kødbolle
ammalorpoq IV = ammalor : rund [adj]
ammalortoq N = ammalor TUQ : rund [adj], cirkel
ammaneq N = amma NIQ <abstract> : åbenhed [mass], åbning
    : åbningstid if D(Poss <building>|<org>)
ammanerusumik Adv = amma NIRU TUQ N Ins Sg : mere åbent
ammaqqinneq N = ammar QQIP NIQ <event> : genåbning
ammaqqippaa TV = ammar QQIP <telic> : genåbne
ammaqqippoq IV = ammar QQIP <telic> : genåbne, åbne igen
ammarpaa TV htr=ammaavoq = ammar <telic> : åbne
    : oprette, åbne if D(Obj "konto")
    : indlede, åbne if D(Obj <event>)
ammarpoq IV = ammar <telic> : åbne, åbnes
    : gå op, åbne sig if D(Subj "matu"|"igalaaq")
ammarsimavoq IV = ammar SIMA : åbnet [adj], åben [adj]
ammartagaq N pl=ammartakkat = ammar TAR TAQ <text> : julekalender
ammasarfik N = amma TAR VIK <time> : åbningstid
ammasoq N = amma TUQ : åben [adj Trm=for], offentlig [adj]
ammassak N pl=ammassat <animal> : ammassat, lodde
ammassanniarpoq IV = ammassak NNIAR : fiske ammassat
ammasserivoq IV = ammasseri : tørre ammassatter, arbejde med ammassatter
ammassiaq N = ammassak LIAQ <hum> : ammassatfanger
ammassiarpoq IV = ammassak LIAR <move> : tage på ammassatfangst
ammassivoq IV = ammassi : fange ammassatter, samle ammassatter
ammasumik Adv = amma TUQ N Ins Sg : åbent, offentligt, åben [adj]
ammasuuneq N = amma TUQ U NIQ <abstract> : åbenhed [mass]
ammatiinnarpaa TV = amma TIP INNAR : holde åben, lade stå åben
ammatippaa TV htr=ammatitsivoq = amma TIP : holde åben [Trm=for]
ammavoq IV = amma : åben [adj Trm=for], have åbent
    : have åbent [Trm=til], åben [adj Trm=for] if D(Subj <building>|<org>)
    : stå åben, åben [adj] if D(Subj "matu"|"igalaaq")
ammerivik N = ameq LIRI VIK <building> : garveri
ammerivoq IV = ameq LIRI : behandle skind
ammoniaki N loan = ammoniak <substance> : ammoniak [mass]
ammukaappaa TV htr=ammukaassivoq = ate iN iTrm iSg KAR UTE <move> : bringe ned, tage med ned
ammukajaakkoorpoq IV = ammukajaaq iN iVia iSg UR <move> : køre ned ad bakke, gå ned ad bakke
ammukajaakkut Adv = ammukajaaq N Via Sg <place> : ned ad bakke
ammukajaaq N <place> : skråning, bakke
ammukarpoq IV = ate iN iTrm iSg KAR <move> : gå ned, falde
ammuppaa TV htr=ammussivoq = ammup : trække ud, trække ned
ammut Adv <place> : ned, nedad
amoorpaa TV = amoor : hive op, hale op
amoorut N = amoor UTE <tool> : spil, linehaler
amorappaa TV = amorap <telic> : trække op på land
ampere N loan = ampere <unit> : ampere
amuaa TV htr=amusivoq = amu <telic> : trække op [Abl=af], hive op [Abl=af], hale ind
    : hejse if D(Obj "erfalasoq")
    : trække på land if D(Obj "umiatsiaq"|"umiaq"|"qajaq"|"angallat")
    : røgte, trække op if D(Obj "qassut"|"ningittagaq")
amuarpaa TV = amuar : hale op, trække op, hale ind
amusarialik N = amusariaq LIK <tool> : kommode
amusariaq N <tool> : skuffe, kommode
amusartoq N <tool> : skuffe
amusartuaraq N = amusartoq ARAQ <tool> : lille skuffe
amutsivik N <building> : værft [at=på], bedding [at=på]
