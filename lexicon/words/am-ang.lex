# Words, am to ang. Model-labelled; the format is in docs/lexicon.md.

amaarpaa TV = amaar : bære på ryggen
amaat N <clothing> : amaut
amaaq N <hum> <kin> : oldemor
amaroq N pl=amaqqut <animal> : ulv
ameq N pl=ammit <substance> : skind, hud, pels
    : hud if D(Poss <hum>)
    : sælskind if D(Poss "puisi"){drop}
    : skræl if D(Poss <food>|<plant>)
ameraq N <substance> : maling [mass], bark [mass]
amerikamioq N = Amerika iProp MIUQ <hum> : amerikaner, amerikansk [adj]
amerikamiu N = Amerika iProp MIU <hum> : amerikaner, amerikansk [adj]
amerikarmiu N <hum> : amerikaner, amerikansk [adj]
amerlaneq N = amerla NIQ : flere [adj], flest [adj], de fleste [pron]
amerlanerit N plural = amerla NIQ : flere [adj], de fleste [det]
amerlanerpaamik Adv = amerla NIRPAAQ N Ins Sg : højst, maksimalt
amerlanerpaaq N = amerla NIRPAAQ : flest [adj]
amerlanerpaartaq N = amerla NIRPAAQ TAQ : de fleste [pron Poss=af], størstedel [def sg Poss=af]
amerlanersaq N = amerla NIRSAQ : de fleste [pron Poss=af], størstedel [def sg Poss=af]
amerlanertigut Adv = amerla NIQ N Via Pl : oftest, for det meste, som regel
amerlanerupput IV = amerla NIRU : flere [adj Abl=end]
amerlanerusoq N = amerla NIQ U TUQ : flere [adj Abl=end]
amerlanerussut N = amerla NIRU UTE <abstract> : flertal
amerlanerussuteqarneq N = amerla NIRU UTE QAR NIQ <abstract> : flertal
amerlanerussuteqarpoq IV = amerla NIRU UTE QAR : have flertal, være i flertal
amerlanerussuteqartoq N = amerla NIRU UTE QAR TUQ <hum> : flertal [sg]
amerlanngillat IV = amerla NNGIT : få [adj]
amerlanngitsoq N = amerla NNGIT TUQ : få [adj]
amerlapput IV = amerla : mange [adj], talrig [adj]
amerlaqataat Pron : lige så mange, samme antal
amerlaqatigiipput IV = amerla QATE GIIP : lige mange [adj]
amerlasooq N pl=amerlasuut : mange [adj]
amerlasoorpassuit N plural = amerlasooq PAK SUAQ : rigtig mange [adj]
amerlassuseq N = amerla SSUSIQ <abstract> : antal [sg], mængde
    : bestand [Poss=af], antal [sg Poss=af] if D(Poss <animal>)
    : beløb [sg] if D(Poss "aningaasaq"){drop}
    : størrelse [sg] if D(Poss <money> !"aningaasaq")
amerlassuseqarpoq IV = amerla SSUSIQ QAR : udgøre [Ins=∅], være [Ins=∅]
amerlassusilerpaa TV = amerla SSUSIQ LIR : fastsætte antallet [Obj=af]
amerlassusilik N = amerla SSUSIQ LIK : i et antal af [prep]
amerlasuutigut Adv = amerlasooq N Via Pl : ofte, i mange tilfælde
amerlatigaat IV = amerla TIGE : så mange [adj Aeq=som]
amerlatigisoq N = amerla TIGE TUQ : så mange [adj Aeq=som]
amerlavallaarput IV = amerla VALLAAR : for mange [adj]
amerlavallaat N plural = amerla VALLAAQ : for mange [adj]
amerleriaat N = amerli RIAR UTE <abstract> : stigning, tilvækst
amerleriaataanngitsumik Adv = amerli RIAR UTE U NNGIT TUQ N Ins Sg : uden stigning
amerleriarput IV = amerli RIAR <telic> : stige [Ins=med]
amerliartorneq N = amerli GIARTUR NIQ <event> : stigning [Poss=i], vækst [mass]
amerliartorput IV = amerli GIARTUR : stige, vokse, blive flere
amerliartuinnarput IV = amerli GIARTUR INNAR : blive stadig flere, stige støt
amerlipput IV = amerli : blive flere, stige, vokse
amerlisarpaa TV htr=amerlisaavoq = amerli SAR : øge, gange [Ins=med], mangfoldiggøre
amerlisippaa TV = amerli TIP : øge, forøge
amerlissut N <abstract> : stigning
amerlivai TV = amerli : øge, forøge
amerlunneq N = ameq LUP NIQ <illness> : eksem [mass]
amerpaa TV htr=amiivoq = amer : male, betrække
amiakku N <abstract> : rest
amiarpaa TV = amiar : flå
amigaat N = amigar UTE <abstract> : mangel [Ins=på]
amigaataavoq IV = amigar UTE U : mangle, være en mangel
amigaataasoq N = amigar UTE U TUQ : manglende [adj]
amigaateqarneq N = amigar UTE QAR NIQ <abstract> : mangel [Ins=på]
amigaateqarpoq IV = amigar UTE QAR : mangle [Ins=∅]
amigaatigaa TV = amigar UTE GE : mangle, savne
amigaatilik N = amigar UTE LIK : mangelfuld [adj]
amigarpoq IV = amigar : mangle, mangelfuld [adj], utilstrækkelig [adj]
    : mangelfuld [adj] if D(Subj <text>)
amigartoorpoq IV = amigar TUUR : have underskud [Ins=på], give underskud [Ins=på]
amigartoorut N <money> : underskud [sg Ins=på]
amigartooruteqarpoq IV = amigartoorut QAR : have underskud [Ins=på]
amigartoq N = amigar TUQ : mangelfuld [adj], utilstrækkelig [adj], manglende [adj]
amigartumik Adv = amigar TUQ N Ins Sg : utilstrækkeligt, mangelfuldt
amiilaarnarpoq IV = amiilaar NAR : forfærdelig [adj], rædselsfuld [adj]
amiilaarpoq IV = amiilaar : gyse, blive forfærdet
amikkippaa TV = amikkip : have for lidt [Obj=af]
amippoq IV = amip : smal [adj], slank [adj]
amitsoq N = amip TUQ : smal [adj]
ammaaneq N = ammar HTR NIQ <event> : åbning [Ins=af]
ammaanersiorneq N = ammar HTR NIQ SIUR NIQ <event> : åbningsceremoni, åbning
ammaannarpoq IV = amma INNAR : stå åben, forblive åben
ammaannartumi Adv = amma INNAR TUQ N Lok Sg <place> : i det fri, åbent
ammaappaa TV htr=ammaassivoq = ammaap : åbne [Obj=for], give adgang [Trm=til]
ammaassivik N = ammaap HTR VIK <text> : portal [at=på]
ammaat N = ammar UTE <tool> : oplukker, nøglekort
ammaffigaa TV = amma VIK GE : være åben [Obj=over_for]
ammaffik N = amma VIK <time> : åbningstid
ammalorpoq IV = ammalor : rund [adj]
ammalortoq N = ammalor TUQ : rund [adj], cirkel
ammaneq N = amma NIQ <place> : åbning, åbenhed [mass]
ammanerusumik Adv = amma NIRU TUQ N Ins Sg : mere åbent
ammaqqinneq N = ammar QQIP NIQ <event> : genåbning
ammaqqippaa TV = ammar QQIP <telic> : genåbne
ammaqqippoq IV = ammar QQIP <telic> : genåbne, åbne igen
ammarpaa TV htr=ammaavoq = ammar <telic> : åbne
    : oprette, åbne if D(Obj "konto")
    : indlede, åbne if D(Obj <event>)
ammarpoq IV = ammar <telic> : åbne, åbnes
ammartagaq N pl=ammartakkat = ammar TAR TAQ <text> : julekalender
ammasarfik N = amma TAR VIK <time> : åbningstid
ammasoq N = amma TUQ : åben [adj], offentlig [adj]
ammassak N pl=ammassat <animal> : ammassat, lodde
ammasumik Adv = amma TUQ N Ins Sg : offentligt, åbent, offentlig [adj]
ammasuuneq N = amma TUQ U NIQ <abstract> : åbenhed [mass]
ammatippaa TV = amma TIP : holde åben
ammavoq IV = amma : åben [adj Trm=for], have åbent
ammerivik N = ameq LIRI VIK <building> : garveri
ammerivoq IV = ameq LIRI : behandle skind
ammukajaaq N <place> : skråning, bakke
ammukarpoq IV = ate iN iTrm iSg KAR <move> : gå ned, falde
ammuppaa TV = ammup : trække ned
ammut Adv <place> : ned, nedad
amoorpaa TV = amoor : hive op, hale op
amuaa TV htr=amusivoq = amu : trække op, hale ind
amuarpaa TV = amuar : hale op
amutsivik N <building> : værft [at=på], bedding [at=på]
anaalerpaa TV = anaaler : slå, banke
anaana N <hum> <kin> : mor
anaanaasoq N = anaana U TUQ <hum> <kin> : mor
anaanassaq N = anaana SSAQ <hum> <kin> : stedmor, plejemor
anaavaa TV = anaa <telic> : slå
anaq N <substance> : afføring [mass], lort
anarpoq IV = anar : have afføring, skide
anartarfik N = anar TAR VIK <building> : toilet [at=på]
anartarfilerineq N = anar TAR VIK LIRI NIQ <act> : natrenovation [mass]
aneerfik N = aneer VIK <place> : udeareal
aneerpaa TV = aneer : tage ud
aneerpoq IV = aneer : være ude, lege ude
    : være, lege if D("sila"|"silami")
anerneq N <body> : ånde [mass], åndedræt
anernikilliorpoq IV = anerneq KIP LLIUR : have åndenød
anersa Interj : mon
anersaakkut Adv = anersaaq N Via Sg : åndeligt, åndelig [adj]
anersaaq N <abstract> : ånd
anersaarpoq IV = anersaar : ånde, trække vejret
anersaartorneq N = anersaaq TUR NIQ <act> : vejrtrækning, åndedræt
anersaartorpoq IV = anersaaq TUR : trække vejret
anersaaruluppoq IV = anersaar RULUP : sukke
anerterivoq IV = anerteri : stønne, puste
anertikkarpoq IV = anertikkar : forpustet [adj], hive efter vejret
angajoq N <hum> <kin> : storebror, storesøster
angajoqqaajuneq N = angajoqqaaq U NIQ <abstract> : forældreskab, forældrerolle
angajoqqaajussuseq N = angajoqqaaq U SSUSIQ <abstract> : forældreskab, forældremyndighed
angajoqqaaq N <hum> <kin> : forælder
    : forælder [pl] if S(1SgPoss|2SgPoss Trm|Lok|Abl|Ins)
angajoqqaaqanngitsoq N = angajoqqaaq QAR NNGIT TUQ <hum> : forældreløs [adj]
angajoqqaarsiaq N = angajoqqaaq SIAQ <hum> <kin> : plejeforælder
angaju N <hum> <kin> : storebror, storesøster
angajulleq N pl=angajulliit : ældst [adj]
angak N <hum> <kin> : morbror, onkel
angakkoq N pl=angakkut <hum> : åndemaner
angalaarneq N = angalaar NIQ <event> : rundrejse, tur, færdsel [mass]
angalaarpoq IV = angalaar <move> : rejse rundt, færdes, gå tur
angalajuarneq N = angala TUAR NIQ <act> : vandring
angalaneq N = angala NIQ <event> : rejse [at=på], tur [at=på], færdsel [mass]
    : sejlads if D("imaq"|"umiarsuaq"|"umiatsiaq")
    : færdsel [mass] if D("asi"|"nuna" Lok|Via)
angalanersiut N = angala NIQ SIUT <money> : rejsegodtgørelse [sg]
angalanissaq N = angala NIQ SSAQ <event> : rejse
angalaqat N = angala QATE <hum> : rejsefælle, ledsager
angalaqatigaa TV = angala QATE GE : rejse sammen [Obj=med], ledsage
angalasarneq N = angala TAR NIQ <act> : rejse [pl], rejseaktivitet
angalasartoq N = angala TAR TUQ <hum> : rejsende
angalasoq N = angala TUQ <hum> : rejsende
angalatitsivik N = angala TIP HTR VIK <org> : rejsebureau
angalavoq IV = angala <move> : rejse [Ins=med], færdes [Ins=med], sejle [Ins=med]
    : sejle [Ins=med] if D(Subj "umiarsuaq"|"umiatsiaq"|"angallat"|"aalisariut")
    : køre [Ins=med] if D(Subj "biili"|"bussi")
    : flyve [Ins=med] if D(Subj "timmisartoq"|"qulimiguulik")
angalalluarit Interj : god rejse
angalalluaritsi Interj : god rejse
angallanneq N = angala UTE NIQ <act> : færdsel [mass], trafik [mass], kørsel [mass], transport [mass]
angallannikkut Adv = angala UTE NIQ N Via Sg : trafikal [adj], trafikalt
angallappaa TV htr=angallassivoq = angala UTE : transportere, befordre
    : sejle if D(Ins|Via "umiatsiaq"|"umiarsuaq")
    : have med, medbringe if D(Obj <tool>|<text>)
angallappoq IV = angala UTE <move> : færdes, sejle
angallassineq N = angala UTE HTR NIQ <act> : transport [Ins=af], befordring [Ins=af]
angallassisoq N = angala UTE HTR TUQ <org> : transportør, operatør
angallassissut N = angala UTE HTR UTE <vehicle> : transportmiddel
angallat N = angala UTE <vehicle> : fartøj, båd, transportmiddel
angallateeraq N pl=angallateeqqat = angala UTE ARAQ <vehicle> : jolle, lille båd
angallattagaq N pl=angallattakkat = angala UTE TAR TAQ : mobil [adj], bærbar [adj]
angallattoq N = angala UTE TUQ <hum> : trafikant, rejsende
angallavigaa TV = angala VIK GE : besejle, færdes [Obj=i], beflyve
angallavik N = angala VIK <place> : rute, farvand, færdselsområde
angerlaappaa TV = angerlaap <telic> : tage med hjem, bringe hjem
angerlamut Adv <place> : hjem, hjemad
angerlarpoq IV = angerlar <move> <telic> : tage hjem [Ins=med], gå hjem [Ins=med], komme hjem [Ins=med]
    : komme hjem, tage hjem if D("qaqugu"|"qassinut")
angerlarserpoq IV = angerlar SIR : have hjemve
angerlarsimaannaqqusaaneq N = angerlar SIMA INNAR QQU TAR HTR NIQ <act> : hjemmekarantæne
angerlarsimaannarpoq IV = angerlar SIMA INNAR : blive hjemme
angerlarsimaffeqannginneq N = angerlar SIMA VIK QAR NNGIT NIQ <abstract> : hjemløshed [mass]
angerlarsimaffeqanngitsoq N = angerlar SIMA VIK QAR NNGIT TUQ <hum> : hjemløs [adj], hjemløs
angerlarsimaffeqarpoq IV = angerlar SIMA VIK QAR : have hjemsted, bo, hjemmehørende [adj]
angerlarsimaffik N = angerlar SIMA VIK <building> : hjem, hjemsted
angerlarsimavoq IV = angerlar SIMA : være hjemme
angerlartippaa TV htr=angerlartitsivoq = angerlar TIP <telic> : sende hjem, hjemgive, udskrive
    : hjemgive, sende hjem if D(Obj "meeraq") S(In/passive)
angerlartitsineq N = angerlar TIP HTR NIQ <act> : hjemgivelse, hjemsendelse
angerpaa TV = anger <telic> : sige ja [Obj=til], love
angerpoq IV = anger <telic> : sige ja, samtykke
angineq N = angi NIQ : større [adj], størst [adj]
anginerpaaq N = angi NIRPAAQ : størst [adj]
anginerusoq N = angi NIQ U TUQ : større [adj Abl=end]
angineruvoq IV = angi NIQ U : større [adj Abl=end]
angisooq N pl=angisuut = angi TUUQ : stor [adj]
angisoorsuaq N = angi TUUQ SUAQ : meget stor [adj], enorm [adj]
angisoorujussuaq N = angi TUUQ RUJUK SUAQ : kæmpestor [adj], enorm [adj]
angissuseq N = angi SSUSIQ <abstract> : størrelse, højde
angissuseqarpoq IV = angi SSUSIQ QAR : have en størrelse [Ins=på], måle [Ins=∅]
angissusilik N = angi SSUSIQ LIK : på størrelse med [prep]
angisuumik Adv = angi TUUQ N Ins Sg : stort, meget
angitigaaq IV = angi TIGE : så stor [adj Aeq=som]
angitigisoq N = angi TIGE TUQ : så stor [adj Aeq=som], på størrelse med [prep]
angivoq IV = angi : stor [adj], høj [adj]
    : høj [adj], stor [adj] if D(Subj <hum>|<money>)
anguaa TV = angu <telic> : opnå, nå
    : nå if D(Obj <place>|<geo>|<time>|<vehicle>)
anguarpoq IV = anguar <move> : padle, ro
angullugit Post = angu V Cont 3PlO : op til, indtil
angullugu Post = angu V Cont 3SgO : op til, indtil
angumeraa TV = angumere : nå
angummappoq IV = angummap : følge med, nå frem i tide
anguniagaavoq IV = angu NIAR TAQ U : være målet, tilstræbes
anguniagaq N pl=anguniakkat = angu NIAR TAQ <abstract> : mål [Trm=for], målsætning
anguniagaqarneq N = angu NIAR TAQ QAR NIQ <act> : bestræbelse, målsætning
anguniagaqarpoq IV = angu NIAR TAQ QAR : have som mål [Ins=∅], stræbe [Ins=efter]
anguniagaraa TV = angu NIAR TAQ GE : have som mål, tilstræbe
anguniagassaq N = angu NIAR TAQ SSAQ <abstract> : mål [Trm=for], målsætning
    : læringsmål if D("ilikkagassaq"){drop}
anguniarlugu Post = angu NIAR V Cont 3SgO : for, med henblik på, for at opnå
anguniarpaa TV = angu NIAR : tilstræbe, arbejde [Obj=for], søge at opnå
angusaq N = angu TAQ <abstract> : resultat
angusaqarfiginiagaq N = angu TAQ QAR VIK GE NIAR TAQ <hum> : målgruppe
angusaqarfiginiarneqartoq N = angu TAQ QAR VIK GE NIAR NIQAR TUQ <hum> : målgruppe [sg]
angusaqarluarpoq IV = angu TAQ QAR LLUAR : opnå gode resultater, klare sig godt
angusaqarpoq IV = angu TAQ QAR : opnå resultater, opnå [Ins=∅]
angusaqarusussuseq N = angu TAQ QAR GUSUP SSUSIQ <abstract> : ambition
angusarissaarpoq IV = angu TAQ GE SSAAR : opnå gode resultater, klare sig godt
angusassaq N = angu TAQ SSAQ <abstract> : mål
angusinngilaq IV = angu HTR NNGIT : dumpe, bestå [neg]
angusivoq IV = angu HTR <telic> : bestå [Ins=∅]
angut N <hum> : mand
    : far if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss Sg)
    : mandlig [adj] if H(<hum>) S(Mod)
angutaasoq N = angut U TUQ <hum> : far, mandlig [adj]
angutaat N = angut UTE <hum> : kæreste
anguteqatiminoortartoq N <hum> : bøsse, homoseksuel [adj]
angutimmarik N <hum> : voksen mand
angutissaq N = angut SSAQ <hum> <kin> : stedfar
angutiviaq N pl=angutivissat <animal> : han, tyr
angutivik N = angut VIK <animal> : han, tyr, rigtig mand
anguvoq IV = angu <telic> : fange en sæl
