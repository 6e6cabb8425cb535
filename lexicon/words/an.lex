# Words from 'an'. Model-labelled; the format is in docs/lexicon.md.

anaalerivik N = anaaler HTR VIK <event> : fastelavn [mass at=til]
anaalerpaa TV = anaaler : slå, banke
anaalerut N = anaaler UTE <tool> : kølle, bat
anaana N <hum> <kin> <fem> : mor
anaanaasoq N = anaana U TUQ <hum> <kin> <fem> : mor
anaanagigaluaq N = anaana GE GALUAQ <hum> <kin> <fem> : afdød mor
anaanakkut N plural = anaana KKUT <hum> <kin> : forælder [pl]
anaanaq N <hum> <kin> <fem> : mor
anaanarsiaq N = anaanaq SIAQ <hum> <kin> <fem> : plejemor
anaanasiaq N = anaana SIAQ <hum> <kin> <fem> : plejemor
anaanassaq N = anaana SSAQ <hum> <kin> <fem> : stedmor, plejemor
anaariarpaa TV = anaa RIAR <telic> : slå ud [Obj=efter]
anaarluppaa TV = anaarlup <telic> : slå [Trm=mod]
anaavaa TV = anaa <telic> : slå
anagguppaa TV = anaggup : støtte [Trm=på]
analyse N loan = analyse <text> : analyse
analytikeri N loan = analytiker <hum> : analytiker
ananasi N loan = ananas <food> : ananas
anaq N <substance> : afføring [mass], lort
anariartorpoq IV = anar GIARTUR <move> : gå på toilettet
anarpoq IV = anar : have afføring, skide
anartarfik N = anar TAR VIK <building> : toilet [at=på]
anartarfilerineq N = anar TAR VIK LIRI NIQ <act> : natrenovation [mass]
anarusuppoq IV = anar GUSUP : skulle på toilettet
andelsboligforeningi N loan = andelsboligforening <org> : andelsboligforening
andelsboligi N loan = andelsbolig <building> : andelsbolig
andestegi N loan = andesteg <food> : andesteg
aneerasaarfik N = aneer GASAAR VIK <place> : udendørs opholdssted, udeareal
aneerasaarpoq IV = aneer GASAAR : trække frisk luft
aneerasaartarfik N = aneer GASAAR TAR VIK <place> : altan [at=på], terrasse [at=på]
aneerfik N = aneer VIK <place> : udeareal
aneerpaa TV = aneer : tage ud
aneerpoq IV = aneer : være ude, lege ude, gå ud
    : være, lege if D("sila"|"silami")
aneersuarpoq IV = aneer SUAR <move> : gå en tur, være ude
aneersuartarfik N = aneer SUAR TAR VIK <place> : altan [at=på], terrasse [at=på]
aneeruppaa TV = aneer UTE : gå tur [Obj=med], lufte
aneqqusaajunnaarallarneq N = ani QQU TAQ U GUNNAIR GALLAR NIQ <act> : karantæne [mass]
anerneq N <body> : ånde [mass], åndedræt
anernikilliorneq N = anerneq KIP LLIUR NIQ <illness> : åndenød [mass], vejrtrækningsbesvær [mass]
anernikilliorpoq IV = anerneq KIP LLIUR : have åndenød
anernikilliortarneq N = anerneq KIP LLIUR TAR NIQ <illness> : astma [mass], åndenød [mass]
anerningerpoq IV = anerninger <telic> : udånde, dø
anersa Interj : mon
anersaakkut Adv = anersaaq N Via Sg : åndeligt, åndelig [adj]
anersaamerpoq IV = anersaamer <telic> : sukke
anersaamivoq IV = anersaami : sukke
anersaammerpoq IV = anersaammer <telic> : sukke
anersaapiluk N = anersaaq PILUK <hum> : ond ånd, dæmon
anersaaq N <abstract> : ånd
anersaaqarfigaa TV = anersaaq QAR VIK GE : brænde [Obj=for]
anersaarpoq IV = anersaar : trække vejret, ånde
anersaartorfik N = anersaaq TUR VIK <body> : luftvej, åndedrætsorgan
anersaartorneq N = anersaaq TUR NIQ <act> : vejrtrækning, åndedræt
anersaartorpoq IV = anersaaq TUR : trække vejret
anersaartuut N = anersaaq TUR UTE <tool> : åndedrætsapparat, respirator
    : luftveje [pl] if S(Pl)
anersaaruluppoq IV = anersaar RULUP : sukke
anerteqivoq IV = anerteqi : have åndenød
anerterivoq IV = anerteri : stønne, puste
anertikkarneq N = anertikkar NIQ <illness> : åndenød [mass], stakåndethed [mass]
anertikkarpoq IV = anertikkar : forpustet [adj], hive efter vejret
anføreri N loan = anfører <hum> : anfører
angaa N <hum> <kin> <masc> : morbror, onkel
angajoq N <hum> <kin> : storebror, storesøster
angajoqqaajuneq N = angajoqqaaq U NIQ <abstract> : forældreskab, forældrerolle
angajoqqaajussuseq N = angajoqqaaq U SSUSIQ <abstract> : forældreskab, forældremyndighed
angajoqqaaq N <hum> <kin> : forælder
    : forælder [pl] if S(1SgPoss|2SgPoss Trm|Lok|Abl|Ins)
angajoqqaaqanngitsoq N = angajoqqaaq QAR NNGIT TUQ <hum> : forældreløs [adj]
angajoqqaaqataasoq N = angajoqqaaq QATE U TUQ <hum> <kin> : medforælder
angajoqqaaqatigiit N plural = angajoqqaaq QATE GIIT <hum> : forældre [pl], forældregruppe [sg]
angajoqqaarsiaasartoq N = angajoqqaaq SIAQ U TAR TUQ <hum> : plejeforælder
angajoqqaarsiaq N = angajoqqaaq SIAQ <hum> <kin> : plejeforælder
angajoqqaarsiassarsiorpoq IV = angajoqqaaq SIAQ SSAQ SIUR : søge plejeforældre
angajoqqaaruppoq IV = angajoqqaaq IRUTE <telic> : blive forældreløs, miste sine forældre
angajoqqaavik N = angajoqqaaq VIK <hum> <kin> : biologisk forælder
angajoqqaavissiaq N = angajoqqaaq VIK SIAQ <hum> <kin> : adoptivforælder
angajornoq N <hum> <kin> : svoger, svigerinde
angaju N <hum> <kin> : storebror, storesøster
angajulleq N pl=angajulliit : ældst [adj]
    : ældre [adj Abl=end] if D(Abl)
angajulliuvoq IV = angajulleq U : være den ældste
    : ældre [adj Abl=end] if D(Abl)
angak N <hum> <kin> <masc> : morbror, onkel
angakkoq N pl=angakkut <hum> : åndemaner
angakkortaq N = angakkoq TAQ <hum> : åndemaner
angakkuarpoq IV = angakkuar : trylle
angakkuersaarneq N = angakkuersaar NIQ <act> : åndemaning
angakkuersaarpoq IV = angakkuersaar : mane ånder
angakkuersaartoq N = angakkuersaar TUQ <hum> : tryllekunstner, åndemaner
angakkussaq N = angakkoq SSAQ <hum> : åndemanerlærling
angakkussarfik N = angakkussar VIK <place> : *øvested for åndemanere
angakkussarneq N = angakkussar NIQ <act> : åndemaneruddannelse
angakkussarpoq IV = angakkussar : uddanne sig til åndemaner
angakkuuneq N = angakkoq U NIQ <abstract> : åndemaneri [mass], shamanisme [mass]
angakkuussuseq N = angakkoq U SSUSIQ <abstract> : åndemanerevne
angalaaginnarpoq IV = angalaar INNAR <move> : strejfe om
angalaannarpoq IV = angala INNAR <move> : strejfe om, rejse rundt
angalaannartoq N = angala INNAR TUQ : omrejsende [adj], omstrejfende [adj]
angalaarfigaa TV = angalaar VIK GE <move> : rejse rundt [Obj=i], færdes [Obj=i]
angalaarneq N = angalaar NIQ <event> : tur, rundrejse, færdsel [mass]
angalaarpoq IV = angalaar <move> : rejse rundt [Ins=med], være på tur, færdes, gå tur
    : rejse rundt [Ins=med] if D(<geo>)
    : sejle rundt if D("umiatsiaq"|"umiarsuaq"|"angallat"){drop}
angalaartoq N = angalaar TUQ <hum> : vandrer, rejsende
angalaffigaa TV = angala VIK GE <move> : rejse [Obj=i], besøge
angalajuarneq N = angala TUAR NIQ <act> : vandring
angalajumatuvoq IV = angalajumatu : rejselysten [adj]
angalalluarit Interj : god rejse
angalalluaritsi Interj : god rejse
angalaneq N = angala NIQ <event> : rejse [at=på Ins=med], tur [at=på Ins=med], færdsel [mass]
    : sejlads if D("imaq"|"umiarsuaq"|"umiatsiaq")
    : færdsel [mass] if D("asi"|"nuna" Lok|Via)
angalanersiut N = angala NIQ SIUT <money> : rejsegodtgørelse [sg]
angalanissaq N = angala NIQ SSAQ <event> : rejse [at=på], tur [at=på]
    : sejlads, rejse [at=på] if D("imaq"|"umiarsuaq"|"umiatsiaq")
angalaqat N = angala QATE <hum> : rejsefælle, medrejsende, ledsager
angalaqataavoq IV = angala QATE U <move> : rejse med, være med på rejsen
angalaqateqarpoq IV = angala QATE QAR <move> : rejse sammen [Ins=med]
angalaqatigaa TV = angala QATE GE <move> : rejse [Obj=sammen_med preps=only], ledsage
angalaqatigiipput IV = angala QATE GIIP <move> : rejse sammen
angalaqatigiit N plural = angala QATE GIIT <hum> : rejseselskab [sg], gruppe [sg], delegation [sg]
angalasarneq N = angala TAR NIQ <act> : rejse [pl], rejseaktivitet
angalasartoq N = angala TAR TUQ <hum> : rejsende
angalasinnaasoq N = angala SINNAA TUQ : mobil [adj]
angalasoq N = angala TUQ <hum> : rejsende
angalatitsivik N = angala TIP HTR VIK <org> : rejsebureau
angalatooq N = angala TUUQ : berejst [adj]
angalavoq IV = angala <move> : rejse [Ins=med], være på rejse, sejle [Ins=med], færdes [Ins=med]
    : sejle [Ins=med] if D(Subj "umiarsuaq"|"umiatsiaq"|"umiatsiaaraq"|"angallat"|"aalisariut"|"umiarsuaaraq"|"kilisaat")
    : sejle [Ins=i/med] if D(Ins "umiatsiaq"|"umiatsiaaraq"|"angallat"|"qajaq"|"umiaq")
    : køre [Ins=med] if D(Subj "biili"|"bussi")
    : køre [Ins=i/på] if D(Ins "biili"|"qamuteralak"|"snescooteri")
    : flyve [Ins=med] if D(Subj "timmisartoq"|"qulimiguulik")
    : færdes [Ins=med] if D(Lok|Via "asi"|"siku"|"pinngortitaq")
angallanneq N = angala UTE NIQ <act> : trafik [mass], transport [mass], færdsel [mass formal], kørsel [mass]
    : skibsfart [mass] if D("imaq"|"umiarsuaq"){drop}
    : luftfart [mass], flytrafik [mass] if D("silaannaq"|"timmisartoq"){drop}
angallannikkut Adv = angala UTE NIQ N Via Sg : trafikal [adj], trafikalt
angallappaa TV htr=angallassivoq = angala UTE : transportere [Ins=med], sejle [Obj=med], befordre [Ins=med]
    : sejle if D(Ins|Via "umiatsiaq"|"umiarsuaq")
    : køre if D(Ins|Via "biili"|"bussi"|"taxa")
    : have med, medbringe if D(Obj <tool>|<text>)
angallappoq IV = angala UTE <move> : færdes, sejle
angallarluttoq N : bevægelseshæmmet [adj]
angallassineq N = angala UTE HTR NIQ <act> : transport [Ins=af], befordring [Ins=af]
angallassisarneq N = angala UTE HTR TAR NIQ <act> : transport [mass Ins=af], trafik [mass]
    : sejlads [mass Ins=med] if D("umiarsuakkut"|"umiarsuaq"){drop}
    : passagertransport [mass] if D(Ins "ilaasoq"){drop}
angallassisartoq N = angala UTE HTR TAR TUQ <org> : transportør, operatør
angallassisoq N = angala UTE HTR TUQ <org> : transportør, operatør
angallassissut N = angala UTE HTR UTE <vehicle> : transportmiddel
angallat N = angala UTE <vehicle> : båd [at=på], fartøj [at=på formal], transportmiddel
angallataat N = angala UTE UTE <vehicle> : båd, fartøj
angallataatilik N = angala UTE UTE LIK <hum> : bådejer
angallateeraq N pl=angallateeqqat = angala UTE ARAQ <vehicle> : jolle, lille båd
angallatigaa TV = angala UTE GE <move> : sejle [Obj=med], rejse [Obj=med]
angallattagaq N pl=angallattakkat = angala UTE TAR TAQ : mobil [adj], bærbar [adj]
angallattoq N = angala UTE TUQ <hum> : trafikant, rejsende
angallavigaa TV = angala VIK GE : rejse [Obj=til], besejle, færdes [Obj=i], beflyve
    : besejle, sejle [Obj=til] if D(Subj "umiarsuaq"|"angallat"|"umiarsuaaraq")
    : flyve [Obj=til], beflyve if D(Subj "timmisartoq"|"qulimiguulik")
angallavik N = angala VIK <place> : rute [at=på], farvand, færdselsområde
angeqatigaa TV = angi QATE GE : være lige så stor [Obj=som preps=only]
angerfigeqatigiipput IV = anger VIK GE QATE GIIP <telic> : indgå en pagt
angerlaappaa TV htr=angerlaassivoq = angerlaap <telic> : tage med hjem, bringe hjem
    : følge hjem, køre hjem, bringe hjem if D(Obj <hum>)
angerlalerpoq IV = angerlar LIR <move> : skulle hjem, være på vej hjem
angerlamut Adv <place> : hjem, hjemad
angerlaqatigaa TV = angerlar QATE GE <move> : følges hjem [Obj=med], tage med hjem
angerlarartippaa TV htr=angerlarartitsivoq = angerlar RAR TIP <telic> : hjemsende, sende hjem
angerlarfissaq N = angerlar VIK SSAQ <time> : hjemrejsetidspunkt
angerlarpoq IV = angerlar <move> <telic> : tage hjem [Ins=med], gå hjem [Ins=med], komme hjem [Ins=med]
    : komme hjem, tage hjem if D("qaqugu"|"qassinut")
angerlarserneq N = angerlar SIR NIQ <abstract> : hjemve [mass]
angerlarserpoq IV = angerlar SIR : have hjemve, længes hjem
angerlarsimaannaqqusaaneq N = angerlar SIMA INNAR QQU TAR HTR NIQ <act> : hjemmekarantæne
angerlarsimaannarpoq IV = angerlar SIMA INNAR : blive hjemme
angerlarsimaffeqannginneq N = angerlar SIMA VIK QAR NNGIT NIQ <abstract> : hjemløshed [mass]
angerlarsimaffeqanngitsoq N = angerlar SIMA VIK QAR NNGIT TUQ <hum> : hjemløs [adj], hjemløs
angerlarsimaffeqarpoq IV = angerlar SIMA VIK QAR : have hjemsted, bo, hjemmehørende [adj]
angerlarsimaffik N = angerlar SIMA VIK <building> : hjem, hjemsted [cost=1]
angerlarsimatippaa TV = angerlar SIMA TIP : holde hjemme
angerlarsimavoq IV = angerlar SIMA : være hjemme
angerlartippaa TV htr=angerlartitsivoq = angerlar TIP <telic> : sende hjem, hjemsende [formal]
    : sende hjem, hjemgive [formal] if D(Obj "meeraq") S(In/passive)
    : udskrive, sende hjem if D(Obj "napparsimasoq")
    : udskrive [Abl=fra] if D(Abl "napparsimmavik"|"napparsimavik")
angerlartitsineq N = angerlar TIP HTR NIQ <act> : hjemgivelse, hjemsendelse
angerlartitsisarneq N = angerlar TIP HTR TAR NIQ <act> : hjemsendelse [Ins=af]
    : hjemgivelse [Ins=af] if D("meeraq"|"inissiisarneq"|"inissiineq")
    : hjemgivelse [Ins=af] if H("inissiisarneq"|"inissiineq")
angerlortaq N <place> : modstrøm, idvande
angerpaa TV = anger <telic> : sige ja [Obj=til], love
angerpoq IV = anger <telic> : sige ja [Trm=til], nikke, indvillige [Trm=i]
angigaa TV = angi GE : finde for stor
angillortaq N <place> : kølvand [mass], idvande
angiluttorpoq IV = angiluttor <telic> : komme tomhændet hjem, gå forgæves
angimippoq IV = angimip : blive gennemblødt
angineq N = angi NIQ : større [adj Abl=end], størst [adj]
anginerpaaq N = angi NIRPAAQ : størst [adj Poss=af]
anginerusoq N = angi NIQ U TUQ : større [adj Abl=end]
angineruvoq IV = angi NIQ U : større [adj Abl=end]
angisooq N pl=angisuut = angi TUUQ : stor [adj]
angisoorsuaq N = angi TUUQ SUAQ : meget stor [adj], enorm [adj]
angisoorujussuaq N = angi TUUQ RUJUK SUAQ : kæmpestor [adj], enorm [adj]
angisorsuaq N = angi TUQ SUAQ : meget stor [adj], kæmpestor [adj]
angissuseq N = angi SSUSIQ <abstract> : størrelse [Poss=på]
    : højde if D(Poss <hum>)
angissuseqarpoq IV = angi SSUSIQ QAR : have en størrelse [Ins=på], måle [Ins=∅]
angissusilik N = angi SSUSIQ LIK : på størrelse med [prep]
angisuumik Adv = angi TUUQ N Ins Sg : stort, meget
angitigaaq IV = angi TIGE : så stor [adj Aeq=som]
angitigisoq N = angi TIGE TUQ : så stor [adj Aeq=som], på størrelse med [prep]
angivoq IV = angi : stor [adj], høj [adj]
    : høj [adj], stor [adj] if D(Subj <hum>|<money>)
angorniorpoq IV = angornior : fortælle begejstret [Ins=om]
angorsuppoq IV = angorsup : være en dygtig sælfanger
anguaa TV htr=angusivoq = angu <telic> : nå, opnå [formal]
    : nå if D(Obj <place>|<geo>|<time>|<vehicle>|"anguniagaq"|"killik")
    : nå, indhente if D(Obj <hum>|<animal>)
    : opnå, nå if D(Obj <act>|"angusaq"|"isumaqatigiissut")
anguallivoq IV = anguar LLI <telic> : tage et åretag
anguarpaa TV = anguar : padle, ro
anguarpoq IV = anguar <move> : padle, ro
anguarti N = anguar TE <hum> : roer
anguigaq N <tool> : lanse
anguigarpaa TV = anguigar <telic> : stikke med lansen
anguigartorpaa TV = anguigartor : dræbe med lansen
angullugit Post = angu V Cont 3PlO : op til, indtil
angullugu Post = angu V Cont 3SgO : op til, indtil
angumavaa TV = anguma : indhente, nå
angumavoq IV = anguma : fange mange sæler
angumeraa TV = angumere <telic> : nå
    : nå at møde, nå if D(Obj <hum>)
angumerinngitsoorpaa TV = angumere NNGITSUUR <telic> : nå [neg], komme for sent [Obj=til]
angummappoq IV = angummap : følge med, nå frem i tide
anguniagaavoq IV = angu NIAR TAQ U : være målet, tilstræbes
anguniagaq N pl=anguniakkat = angu NIAR TAQ <abstract> : mål [Trm=for], målsætning
anguniagaqarneq N = angu NIAR TAQ QAR NIQ <act> : målsætning, bestræbelse
anguniagaqarpoq IV = angu NIAR TAQ QAR : have et mål [Ins=om], sigte [Ins=mod], stræbe [Ins=efter]
anguniagaraa TV = angu NIAR TAQ GE : have som mål, tilstræbe
anguniagassaq N = angu NIAR TAQ SSAQ <abstract> : mål [Trm=for], målsætning
    : læringsmål if D("ilikkagassaq"){drop}
anguniarlugu Post = angu NIAR V Cont 3SgO : for, med henblik på, for at opnå
anguniarpaa TV = angu NIAR : arbejde [Obj=for], stræbe [Obj=efter], tilstræbe [formal], søge at opnå
    : tilstræbe if S(In/passive)
    : forsøge at nå if D(Obj <hum>|<animal>|<geo>|<place>|<vehicle>)
angunngitsoorpaa TV = angu NNGITSUUR <telic> : nå [neg], opnå [neg]
angusalluk N <animal> : hanfisk, stenbiderhan
angusaq N = angu TAQ <abstract> : resultat, præstation
    : karakter, resultat if D("misilitsinneq"|"soraarummeerneq")
angusaqarfiginiagaq N = angu TAQ QAR VIK GE NIAR TAQ <hum> : målgruppe
angusaqarfiginiarneqartoq N = angu TAQ QAR VIK GE NIAR NIQAR TUQ <hum> : målgruppe [sg]
angusaqarfiuvoq IV = angu TAQ QAR VIK U : give resultater, give [Ins=∅]
angusaqarluarneq N = angu TAQ QAR LLUAR NIQ <abstract> : succes [mass], godt resultat
angusaqarluarpoq IV = angu TAQ QAR LLUAR : opnå gode resultater, klare sig godt
angusaqarluarusussuseq N = angu TAQ QAR LLUAR GUSUP SSUSIQ <abstract> : ambition, ærgerrighed [mass]
angusaqarpoq IV = angu TAQ QAR <telic> : opnå resultater, opnå [Ins=∅]
    : opnå [Ins=∅] if D(Ins)
angusaqarusunneq N = angu TAQ QAR GUSUP NIQ <abstract> : ambition, ærgerrighed [mass]
angusaqarusussuseq N = angu TAQ QAR GUSUP SSUSIQ <abstract> : ambition
angusaraa TV = angu TAQ GE <telic> : opnå
angusarissaarpoq IV = angu TAQ GE SSAAR : opnå gode resultater, klare sig godt
angusarissaartoq N = angu TAQ GE SSAAR TUQ : succesrig [adj]
angusassaq N = angu TAQ SSAQ <abstract> : mål, forventet resultat
angusiffigaa TV = angu HTR VIK GE <telic> : bestå
angusilluarpoq IV = angu HTR LLUAR <telic> : klare sig godt, opnå et godt resultat
angusineq N = angu HTR NIQ <event> : bestået eksamen, beståelse
angusinersiorpoq IV = angu HTR NIQ SIUR : fejre sin eksamen
angusinngilaq IV = angu HTR NNGIT : dumpe, bestå [neg]
angusinngitsoorpoq IV = angu HTR NNGITSUUR <telic> : dumpe [Lok=til]
angusivoq IV = angu HTR <telic> : bestå [Ins=∅], opnå [Ins=∅]
    : opnå [Ins=∅] if D(Ins !"misilitsinneq" !"soraarummeerneq" !"ilinniarneq")
angut N <hum> <masc> : mand
    : far if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss|1PlPoss Sg)
    : far if S(3PlPoss Sg) D(Poss "meeraq"|"qitornaq")
    : mandlig [adj] if H(<hum>) S(Mod)
angutaaserfigaa TV = angut U SIR VIK GE : bruge vold [Obj=mod]
angutaaserneq N = angut U SIR NIQ <act> : vold [mass]
angutaaserpoq IV = angut U SIR : bruge vold
angutaasoq N = angut U TUQ <hum> <masc> : far, mandlig [adj]
angutaassut N = angut U UTE <body> : mandligt kønsorgan
angutaat N = angut UTE <hum> : kæreste
angutaateqarpoq IV = angutaat QAR : have en kæreste
anguteqat N = angut QATE <hum> : kammerat, anden mand
anguteqatiminoortartoq N <hum> : bøsse, homoseksuel [adj]
angutigigaluaq N = angut GE GALUAQ <hum> <kin> <masc> : afdød far
angutikullaaraq N pl=angutikullaaqqat = angut KULLAK ARAQ <hum> : knægt, lille fyr
angutimmarik N <hum> <masc> : rigtig mand, voksen mand
angutisiaq N = angut SIAQ <hum> <kin> <masc> : plejefar
angutissaq N = angut SSAQ <hum> <kin> <masc> : stedfar
angutitaarpoq IV = angut TAAR <telic> : få en kæreste
angutitaq N = angut TAQ <hum> <masc> : mand
angutiviaq N pl=angutivissat <animal> : han, tyr
angutivik N = angut VIK <animal> : han, tyr, rigtig mand
anguvoq IV = angu <telic> : fange sæl
    : nå [pass], opnå [pass] if S(NIQ) D(Poss|Subj !<hum>)
    : nå, opnå if S(NIQ) !D(Poss|Subj)
