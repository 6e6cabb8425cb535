# Words from 'an'. Model-labelled; the format is in docs/lexicon.md.

anaalerivik N = anaaler HTR VIK <event> : fastelavn [mass at=til]
anaalerpaa TV = anaaler : slå, banke
anaalerut N = anaaler UTE <tool> : kølle, bat
anaana N <hum> <kin> : mor
anaanaasoq N = anaana U TUQ <hum> <kin> : mor
anaanakkut N plural = anaana KKUT <hum> <kin> : forælder [pl]
anaanaq N <hum> <kin> : mor
anaanarsiaq N = anaanaq SIAQ <hum> <kin> : plejemor
anaanassaq N = anaana SSAQ <hum> <kin> : stedmor, plejemor
anaariarpaa TV = anaa RIAR <telic> : slå ud [Obj=efter]
anaarluppaa TV = anaarlup <telic> : slå [Trm=mod]
anaavaa TV = anaa <telic> : slå
anagguppaa TV = anaggup : støtte [Trm=på]
analyse N loan = analyse <text> : analyse
anaq N <substance> : afføring [mass], lort
anariartorpoq IV = anar GIARTUR <move> : gå på toilettet
anarpoq IV = anar : have afføring, skide
anartarfik N = anar TAR VIK <building> : toilet [at=på]
anartarfilerineq N = anar TAR VIK LIRI NIQ <act> : natrenovation [mass]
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
anerneq N <body> : ånde [mass], åndedræt
anernikilliorneq N = anerneq KIP LLIUR NIQ <illness> : åndenød [mass], vejrtrækningsbesvær [mass]
anernikilliorpoq IV = anerneq KIP LLIUR : have åndenød
anernikilliortarneq N = anerneq KIP LLIUR TAR NIQ <illness> : astma [mass], åndenød [mass]
anerningerpoq IV = anerninger <telic> : udånde, dø
anersa Interj : mon
anersaakkut Adv = anersaaq N Via Sg : åndeligt, åndelig [adj]
anersaamerpoq IV = anersaamer <telic> : sukke
anersaamivoq IV = anersaami : sukke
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
anerterivoq IV = anerteri : stønne, puste
anertikkarneq N = anertikkar NIQ <illness> : åndenød [mass], stakåndethed [mass]
anertikkarpoq IV = anertikkar : forpustet [adj], hive efter vejret
angajoq N <hum> <kin> : storebror, storesøster
angajoqqaajuneq N = angajoqqaaq U NIQ <abstract> : forældreskab, forældrerolle
angajoqqaajussuseq N = angajoqqaaq U SSUSIQ <abstract> : forældreskab, forældremyndighed
angajoqqaaq N <hum> <kin> : forælder
    : forælder [pl] if S(1SgPoss|2SgPoss Trm|Lok|Abl|Ins)
angajoqqaaqanngitsoq N = angajoqqaaq QAR NNGIT TUQ <hum> : forældreløs [adj]
angajoqqaaqataasoq N = angajoqqaaq QATE U TUQ <hum> <kin> : medforælder
angajoqqaaqatigiit N plural = angajoqqaaq QATE GIIT <hum> : forældre [pl], forældregruppe [sg]
angajoqqaarsiaq N = angajoqqaaq SIAQ <hum> <kin> : plejeforælder
angajoqqaaruppoq IV = angajoqqaaq IRUTE <telic> : blive forældreløs, miste sine forældre
angajornoq N <hum> <kin> : svoger, svigerinde
angaju N <hum> <kin> : storebror, storesøster
angajulleq N pl=angajulliit : ældst [adj]
    : ældre [adj Abl=end] if D(Abl)
angak N <hum> <kin> : morbror, onkel
angakkoq N pl=angakkut <hum> : åndemaner
angakkuarpoq IV = angakkuar : trylle
angakkuersaarneq N = angakkuersaar NIQ <act> : åndemaning
angakkuersaarpoq IV = angakkuersaar : mane ånder
angakkussaq N = angakkoq SSAQ <hum> : åndemanerlærling
angakkussarfik N = angakkussar VIK <place> : *øvested for åndemanere
angakkussarneq N = angakkussar NIQ <act> : åndemaneruddannelse
angakkussarpoq IV = angakkussar : uddanne sig til åndemaner
angalaaginnarpoq IV = angalaar INNAR <move> : strejfe om
angalaannarpoq IV = angala INNAR <move> : strejfe om, rejse rundt
angalaannartoq N = angala INNAR TUQ : omrejsende [adj], omstrejfende [adj]
angalaarneq N = angalaar NIQ <event> : rundrejse, tur, færdsel [mass]
angalaarpoq IV = angalaar <move> : rejse rundt [Ins=med], være på tur, færdes, gå tur
    : rejse rundt [Ins=med] if D(<geo>)
    : sejle rundt if D("umiatsiaq"|"umiarsuaq"|"angallat"){drop}
angalaartoq N = angalaar TUQ <hum> : vandrer, rejsende
angalajuarneq N = angala TUAR NIQ <act> : vandring
angalalluarit Interj : god rejse
angalalluaritsi Interj : god rejse
angalaneq N = angala NIQ <event> : rejse [at=på], tur [at=på], færdsel [mass]
    : sejlads if D("imaq"|"umiarsuaq"|"umiatsiaq")
    : færdsel [mass] if D("asi"|"nuna" Lok|Via)
angalanersiut N = angala NIQ SIUT <money> : rejsegodtgørelse [sg]
angalanissaq N = angala NIQ SSAQ <event> : rejse [at=på], tur [at=på]
    : sejlads, rejse [at=på] if D("imaq"|"umiarsuaq"|"umiatsiaq")
angalaqat N = angala QATE <hum> : rejsefælle, medrejsende, ledsager
angalaqataavoq IV = angala QATE U <move> : rejse med, være med på rejsen
angalaqatigaa TV = angala QATE GE <move> : rejse [Obj=sammen_med preps=only], ledsage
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
angallanneq N = angala UTE NIQ <act> : trafik [mass], transport [mass], færdsel [mass], kørsel [mass]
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
angallassisartoq N = angala UTE HTR TAR TUQ <org> : transportør, operatør
angallassisoq N = angala UTE HTR TUQ <org> : transportør, operatør
angallassissut N = angala UTE HTR UTE <vehicle> : transportmiddel
angallat N = angala UTE <vehicle> : båd [at=på], fartøj [at=på], transportmiddel
angallateeraq N pl=angallateeqqat = angala UTE ARAQ <vehicle> : jolle, lille båd
angallattagaq N pl=angallattakkat = angala UTE TAR TAQ : mobil [adj], bærbar [adj]
angallattoq N = angala UTE TUQ <hum> : trafikant, rejsende
angallavigaa TV = angala VIK GE : rejse [Obj=til], besejle, færdes [Obj=i], beflyve
    : besejle, sejle [Obj=til] if D(Subj "umiarsuaq"|"angallat"|"umiarsuaaraq")
    : flyve [Obj=til], beflyve if D(Subj "timmisartoq"|"qulimiguulik")
angallavik N = angala VIK <place> : rute [at=på], farvand, færdselsområde
angeqatigaa TV = angi QATE GE : være lige så stor [Obj=som preps=only]
angerfigeqatigiipput IV = anger VIK GE QATE GIIP <telic> : indgå en pagt
angerlaappaa TV htr=angerlaassivoq = angerlaap <telic> : tage med hjem, bringe hjem
    : følge hjem, bringe hjem if D(Obj <hum>)
angerlamut Adv <place> : hjem, hjemad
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
angerlarsimavoq IV = angerlar SIMA : være hjemme
angerlartippaa TV htr=angerlartitsivoq = angerlar TIP <telic> : sende hjem
    : sende hjem, hjemgive if D(Obj "meeraq") S(In/passive)
    : udskrive, sende hjem if D(Obj "napparsimasoq")
    : udskrive [Abl=fra] if D(Abl "napparsimmavik"|"napparsimavik")
angerlartitsineq N = angerlar TIP HTR NIQ <act> : hjemgivelse, hjemsendelse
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
anguaa TV htr=angusivoq = angu <telic> : nå, opnå
    : nå if D(Obj <place>|<geo>|<time>|<vehicle>|"anguniagaq"|"killik")
    : nå, indhente if D(Obj <hum>|<animal>)
    : opnå, nå if D(Obj <act>|"angusaq"|"isumaqatigiissut")
anguallivoq IV = anguar LLI <telic> : tage et åretag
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
anguniagaqarneq N = angu NIAR TAQ QAR NIQ <act> : bestræbelse, målsætning
anguniagaqarpoq IV = angu NIAR TAQ QAR : have et mål [Ins=om], sigte [Ins=mod], stræbe [Ins=efter]
anguniagaraa TV = angu NIAR TAQ GE : have som mål, tilstræbe
anguniagassaq N = angu NIAR TAQ SSAQ <abstract> : mål [Trm=for], målsætning
    : læringsmål if D("ilikkagassaq"){drop}
anguniarlugu Post = angu NIAR V Cont 3SgO : for, med henblik på, for at opnå
anguniarpaa TV = angu NIAR : arbejde [Obj=for], stræbe [Obj=efter], tilstræbe, søge at opnå
    : tilstræbe if S(In/passive)
    : forsøge at nå if D(Obj <hum>|<animal>|<geo>|<place>|<vehicle>)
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
angusarissaarpoq IV = angu TAQ GE SSAAR : opnå gode resultater, klare sig godt
angusarissaartoq N = angu TAQ GE SSAAR TUQ : succesrig [adj]
angusassaq N = angu TAQ SSAQ <abstract> : mål, forventet resultat
angusilluarpoq IV = angu HTR LLUAR <telic> : klare sig godt, opnå et godt resultat
angusineq N = angu HTR NIQ <event> : bestået eksamen, beståelse
angusinersiorpoq IV = angu HTR NIQ SIUR : fejre sin eksamen
angusinngilaq IV = angu HTR NNGIT : dumpe, bestå [neg]
angusinngitsoorpoq IV = angu HTR NNGITSUUR <telic> : dumpe [Lok=til]
angusivoq IV = angu HTR <telic> : bestå [Ins=∅], opnå [Ins=∅]
    : opnå [Ins=∅] if D(Ins !"misilitsinneq" !"soraarummeerneq" !"ilinniarneq")
angut N <hum> : mand
    : far if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss|1PlPoss Sg)
    : far if S(3PlPoss Sg) D(Poss "meeraq"|"qitornaq")
    : mandlig [adj] if H(<hum>) S(Mod)
angutaaserfigaa TV = angut U SIR VIK GE : bruge vold [Obj=mod]
angutaaserneq N = angut U SIR NIQ <act> : vold [mass]
angutaaserpoq IV = angut U SIR : bruge vold
angutaasoq N = angut U TUQ <hum> : far, mandlig [adj]
angutaassut N = angut U UTE <body> : mandligt kønsorgan
angutaat N = angut UTE <hum> : kæreste
anguteqatiminoortartoq N <hum> : bøsse, homoseksuel [adj]
angutigigaluaq N = angut GE GALUAQ <hum> <kin> : afdød far
angutimmarik N <hum> : rigtig mand, voksen mand
angutisiaq N = angut SIAQ <hum> <kin> : plejefar
angutissaq N = angut SSAQ <hum> <kin> : stedfar
angutitaq N = angut TAQ <hum> : mand
angutiviaq N pl=angutivissat <animal> : han, tyr
angutivik N = angut VIK <animal> : han, tyr, rigtig mand
anguvoq IV = angu <telic> : fange sæl
    : nå [pass], opnå [pass] if S(NIQ) D(Poss|Subj !<hum>)
    : nå, opnå if S(NIQ) !D(Poss|Subj)
ani N <hum> <kin> : storebror
aniatippaa TV htr=aniatitsivoq = ania TIP : udlede, lukke ud
aniatitsineq N = ania TIP HTR NIQ <act> : udledning [Ins=af], udslip
aniavoq IV = ania : strømme ud [Abl=af], sive ud [Abl=af], lække
    : gå ud [Abl=af], strømme ud [Abl=af] if D(Subj <hum>)
aniffik N = ani VIK <place> : udgang
aniggoq N <place> : fjordmunding, udløb
anigorpaa TV htr=aniguivoq = anigor <telic> : komme [Obj=igennem], overvinde, overstå
    : komme sig [Obj=over], overleve if D(Obj <illness>)
    : overvinde, løse if D(Obj "ajornartorsiut")
aniguiffik N = anigor HTR VIK <abstract> : udvej [Abl=fra]
aniguineq N = anigor HTR NIQ <act> : overlevelse [mass], overvindelse
aniguisippaa TV = anigor HTR TIP : udfri [Abl=af], redde [Abl=fra]
aniguivoq IV = anigor HTR <telic> : overleve [Ins=∅], komme igennem [Ins=∅]
aniinganeq N = aneer NGA NIQ <place> : fremspring, kvist
aniingavoq IV = aneer NGA : stikke ud, rage frem
aniinnivoq IV = aniinni : vejrbidt [adj]
anillaappoq IV = anillaap : komme ud, strømme ud
anillagiaq N <place> : udgang, udløb
anillangavoq IV = anillap NGA : rage ud, stikke frem
anillappoq IV = anillap <move> <telic> : komme ud [Via=ad Abl=af], slippe ud [Via=ad Abl=af], komme frem [Via=ad Abl=af]
anillatsippaa TV = anillap TIP : udskrive, printe
anillattoorneq N = anillap TUUR NIQ <illness> : udslæt [sg]
aningaaq N : måne
aningaasaajaat N = aningaasaq IAR UTE <money> : udgift [Trm=til]
aningaasaajaatigaa TV = aningaasaq IAR UTE GE : bruge penge [Obj=på]
aningaasaajarpoq IV = aningaasaq IAR : bruge penge [Trm=på]
aningaasaat N = aningaasaq UTE <money> : penge [pl], kapital [sg mass], midler [pl], formue [sg]
    : penge [pl] if S(1SgPoss|2SgPoss)
    : egenkapital [sg mass] if D("nammineq"){drop} D(Poss <org>)
aningaasaateqarfik N = aningaasaq UTE QAR VIK <org> : fond
    : pensionskasse if D("soraarnerussutisiaq"){drop}
aningaasaateqarluarpoq IV = aningaasaq UTE QAR LLUAR : velhavende [adj], kapitalstærk [adj]
aningaasaateqarpoq IV = aningaasaq UTE QAR : have penge, have midler
aningaasaatilik N = aningaasaq UTE LIK <hum> : kapitalejer, formuende [adj]
aningaasaatilissuaq N = aningaasaq UTE LIK SUAQ <hum> : rigmand, kapitalist
aningaasaleeqataaffigaa TV = aningaasaq LIR HTR QATE U VIK GE : medfinansiere
aningaasaleeqataaneq N = aningaasaq LIR HTR QATE U NIQ <act> : medfinansiering
aningaasaleeqataassut N = aningaasaq LIR HTR QATE U UTE <money> : økonomisk bidrag [Trm=til], medfinansiering
aningaasaleeqataavoq IV = aningaasaq LIR HTR QATE U : medfinansiere [Trm=∅], bidrage økonomisk
aningaasalerineq N = aningaasaq LIRI NIQ <act> : finansiel virksomhed [mass], økonomi [mass]
aningaasalerisoq N = aningaasaq LIRI TUQ <hum> : kasserer, økonom
aningaasalerpaa TV htr=aningaasaliivoq = aningaasaq LIR : finansiere, bevilge penge [Obj=til]
aningaasalersorpaa TV htr=aningaasalersuivoq = aningaasaq LIRSUR : finansiere
aningaasalersueqataaneq N = aningaasaq LIRSUR HTR QATE U NIQ <act> : medfinansiering [mass]
aningaasalersueriaaseq N = aningaasaq LIRSUR HTR RIAASIQ <abstract> : finansieringsmodel, finansieringsform
aningaasalersuineq N = aningaasaq LIRSUR HTR NIQ <act> : finansiering [Ins=af mass]
    : boligfinansiering [mass] if D("inissiaq"|"ineqarneq"){drop}
aningaasalersuisarneq N = aningaasaq LIRSUR HTR TAR NIQ <act> : finansiering [Ins=af mass]
aningaasaliiffigaa TV = aningaasaq LIR HTR VIK GE : investere [Obj=i], bevilge midler [Obj=til]
aningaasaliineq N = aningaasaq LIR HTR NIQ <act> : investering [Trm=i Ins=på], bevilling [Trm=til Ins=på], finansiering [Trm=af]
aningaasaliisarfik N = aningaasaq LIR HTR SAR VIK <org> : investeringsselskab
aningaasaliisarneq N = aningaasaq LIR HTR TAR NIQ <act> : investering [Trm=i]
aningaasaliisartoq N = aningaasaq LIR HTR SAR TUQ <hum> : investor, sponsor
aningaasaliisoq N = aningaasaq LIR HTR TUQ <hum> : investor
aningaasaliissut N = aningaasaq LIR HTR UTE <money> : bevilling [Trm=til], investering [Trm=i], midler [pl Trm=til]
    : driftsbevilling if D("ingerlatsineq"){drop}
    : anlægsbevilling if D("sanaartorneq"){drop}
aningaasaliissuteqarneq N = aningaasaq LIR HTR UTE QAR NIQ <act> : investering [Trm=i], bevilling [Trm=til]
aningaasaliissuteqarpoq IV = aningaasaq LIR HTR UTE QAR : investere [Trm=i], bevilge midler [Trm=til]
    : yde tilskud [Trm=til], bevilge [Ins=∅ Trm=til] if D(Subj "Naalakkersuisut"|"inatsisartut"|"aningaasaateqarfik"|"kommuni")
aningaasaliissutigaa TV = aningaasaq LIR HTR UTE GE : bevilge [Trm=til], investere [Trm=i]
aningaasaliisussarsiorneq N = aningaasaq LIR HTR TUQ SSAQ SIUR NIQ <act> : investorsøgning, kapitalfremskaffelse
aningaasaliisussarsiorpoq IV = aningaasaq LIR HTR TUQ SSAQ SIUR : søge investorer
aningaasaliivoq IV = aningaasaq LIR HTR : investere [Trm=i Ins=∅], bevilge [Trm=til Ins=∅], give penge [Trm=til]
aningaasalik N = aningaasaq LIK <hum> : velhavende [adj]
aningaasaliussaq N = aningaasaq LIUTE TAQ <money> : investering, indskudt kapital [mass]
aningaasanngorlugit Adv : i penge, kontant
aningaasanngorlugu Adv : i penge, kontant
aningaasanngortippaa TV = aningaasaq NNGUR TIP : kapitalisere, omsætte til penge
aningaasanoorneq N = aningaasaq iN iTrm iPl UR NIQ <act> : pengespil
aningaasanoorpoq IV = aningaasaq iN iTrm iPl UR : spille om penge
aningaasaq N <money> : penge [pl], midler [pl], beløb
    : mønt if S(Sg Abs) D("ataaseq")
    : penge [pl], midler [pl], beløb if H("atugassaq"|"immikkoortippaa"|"aningaasaliissutigaa"|"agguarpaa"|"tunniuppaa"|"aquppaa")
aningaasaqarneq N = aningaasaq QAR NIQ <abstract> : økonomi [mass], finanser [pl]
aningaasaqarniarneq N = aningaasaq QAR NIAR NIQ <abstract> : økonomi [mass]
aningaasaqarnikkut Adv = aningaasaq QAR NIQ N Via Sg : økonomisk [adj], økonomisk
aningaasaqarpoq IV = aningaasaq QAR : have penge
aningaasarpassuit N plural = aningaasaq PAK SUAQ <money> : mange penge [pl], store beløb [pl]
aningaasarsiaq N = aningaasaq SIAQ <money> : løn [sg], indkomst [sg], indtægt
aningaasarsiaqartitsineq N = aningaasaq SIAQ QAR TIP HTR NIQ <act> : aflønning
aningaasarsiavik N = aningaasaq SIAQ VIK <money> : nettoindkomst [sg]
aningaasarsiorfik N = aningaasaq SIUR VIK <time> : indkomstår, indtægtskilde
aningaasarsiorneq N = aningaasaq SIUR NIQ <abstract> : økonomi [mass]
aningaasarsiornikkut Adv = aningaasaq SIUR NIQ N Via Sg : økonomisk [adj], økonomisk
aningaasarsiorpoq IV = aningaasaq SIUR : tjene penge
aningaasarsiut N = aningaasaq SIUT <abstract> : indtægtskilde, erhverv
aningaasarsiutigaa TV = aningaasaq SI UTIGE : tjene penge [Obj=på]
aningaasarsivik N = aningaasaq SI VIK <time> : lønningsdag
aningaasarsivoq IV = aningaasaq SI : tjene penge, få penge
aningaasartalik N = aningaasaq TAQ LIK : til en værdi af [prep]
aningaasartaq N = aningaasaq TAQ <money> : beløb [sg], omkostning
aningaasartorpoq IV = aningaasaq TUR : bruge penge
aningaasartuut N = ani NGA USAR TUQ UTE <money> : udgift [Trm=til], omkostning [Trm=til]
    : driftsudgift if D("ingerlatsineq"){drop}
    : anlægsudgift if D("sanaartorneq"){drop}
    : lønudgift if D("akissarsiaq"){drop}
    : renteudgift if D("erniaq"){drop}
aningaasartuutaasartoq N = ani NGA USAR TUQ UTE U TAR TUQ <money> : udgift [Trm=til], omkostning [Trm=til]
aningaasartuutaavoq IV = ani NGA USAR TUQ UTE U : koste [Ins=∅], være en udgift
aningaasartuuteqarfik N = ani NGA USAR TUQ UTE QAR VIK <abstract> : udgiftsområde, udgiftspost
aningaasartuuteqarfiuvoq IV = ani NGA USAR TUQ UTE QAR VIK U : udgiftskrævende [adj]
aningaasartuuteqarpoq IV = ani NGA USAR TUQ UTE QAR : have udgifter [Trm=til Ins=på], bruge penge [Trm=på]
    : bruge [Ins=∅ Trm=på], have udgifter [Trm=til Ins=på] if D(Ins <money>|Num)
aningaasassaaleqineq N = aningaasaq SSAQ ILIQI NIQ <abstract> : pengemangel [mass]
aningaasassaq N = aningaasaq SSAQ <money> : midler [pl], penge [pl]
aningaasatigut Adv = aningaasaq N Via Pl : økonomisk [adj], økonomisk
aningaaserineq N = aningaaseri NIQ <act> : bankvirksomhed [mass]
aningaaserisoq N = aningaaseri TUQ <hum> : kasserer, økonomimedarbejder
aningaaseriveqarneq N = aningaaseri VIK QAR NIQ <abstract> : bankvæsen, bankdrift [mass]
aningaaserivik N = aningaaseri VIK <org> : bank, pengeinstitut [cost=0.8]
aningaaserivissuaq N = aningaaseri VIK SUAQ <org> : nationalbank, centralbank
aningaaserivoq IV = aningaaseri : drive bankvirksomhed
aningaasivik N = aningaasaq LIVIK <tool> : pung, pengekasse
anippaa TV htr=annissivoq = anip <telic> : tage ud [Abl=af], bære ud [Abl=af], bringe ud [Abl=af]
    : komme frem [Obj=med], fremføre if D(Obj "oqaaseq"|"isuma"|"misigissuseq")
anisarfik N = ani TAR VIK <place> : udgang
anisippaa TV htr=anisitsivoq = ani TIP <telic> : smide ud [Abl=af], lukke ud [Abl=af], udvise [Abl=af]
    : lukke ud [Abl=af] if D(Obj <animal>|<substance>)
anisitaaneq N = ani TIP TAQ U NIQ <act> : udsættelse, udvisning
anitsiarfik N = ani TSIAR VIK <time> : frikvarter
anitsiarpoq IV = ani TSIAR : holde frikvarter
anivoq IV = ani <move> <telic> : gå ud [Abl=af Via=ad/gennem Trm=på/i], komme ud [Abl=af Via=ad/gennem Trm=på/i]
    : logge ud [Abl=af Via=ad/gennem Trm=på/i] if D(Abl "systemi"|"nittartagaq"|"netbanki"|"portali"|"konto")
    : gå ud [Via=ad/gennem Trm=på/i], logge ud [Via=ad/gennem Trm=på/i] if S(Imp) !D(Mod)
    : melde sig ud [Abl=af] if D(Abl "parti"|"partii"|"peqatigiiffik"|"kattuffik")
    : blive udskrevet [Abl=fra] if D(Abl "napparsimmavik"|"napparsimavik")
annaanniarpaa TV = annaap NIAR : forsøge at redde
annaappaa TV htr=annaassivoq = annaap <telic> : redde [Abl=fra]
    : miste, redde [Abl=fra] if S(SSA) D(Obj !<hum> !<animal>)
annaasaq N = annaa TAQ <abstract> : tab, tabt [adj]
annaasaqaat N = annaa TAQ QAR UTE <money> : tab
annaasaqarneq N = annaa TAQ QAR NIQ <event> : tab [Ins=af]
annaasaqarpoq IV = annaa TAQ QAR <telic> : miste [Ins=∅ Trm=til], tabe [Ins=∅ Trm=til], lide tab [Ins=på]
    : lide tab [Trm=til] if !D(Ins)
annaassineq N = annaap HTR NIQ <act> : redning [Ins=af]
annaassiniarneq N = annaap HTR NIAR NIQ <act> : redningsaktion, redning
annaassiniartoq N = annaap HTR NIAR TUQ <hum> : redder, redningsmandskab
annaassisoq N = annaap HTR TUQ <hum> : redningsmand, frelser
annaavaa TV = annaa <telic> : miste, tabe, gå glip [Obj=af]
    : miste if D(Obj <hum>|"atorfik"|"suliffik")
    : tabe, miste if D(Obj <money>)
    : gå glip [Obj=af] if D(Obj "periarfissaq")
annakkuummerneq N = annakkuummer NIQ <abstract> : lettelse [mass]
annakkuummerpoq IV = annakkuummer <telic> : blive lettet
annanniut N = annap NIUTE <tool> : redningsudstyr [mass], redningsflåde
annappoq IV = annap <telic> : overleve [Abl=∅], blive reddet [Abl=fra], slippe væk [Abl=fra]
annaqqarpoq IV = annap QQAR <telic> : overleve med nød og næppe
annassut N = annap UTE <abstract> : frelse [mass], redning
annassutigaa TV = annap UTE GE <telic> : blive reddet [Obj=af], overleve [Obj=takket_være]
annatsippaa TV = annap TIP <telic> : redde, frelse
anneq N = angi NIQ : større [adj], størst [adj]
anneraa TV = annere : have ondt [Obj=i]
annerisaq N = annere TAQ <illness> : smerte, ømt sted
annerisaqarpoq IV = annere TAQ QAR : have ondt, have smerter
annermik Adv = angi NIQ N Ins Sg : især, hovedsagelig
annernarpoq IV = anner NAR : gøre ondt [Via=i Lok=i], smertefuld [adj]
annernartoq N = anner NAR TUQ : smertefuld [adj], smerte
annerpaaffik N = angi NIRPAAQ VIK <abstract> : maksimum, højdepunkt
annerpaaffissaq N = annerpaa VIK SSAQ <abstract> : maksimum, loft, øvre grænse
annerpaamik Adv = angi NIRPAAQ N Ins Sg : højst, maksimalt, mest
    : mest if H(V) !P+1(Num) !B(Num|<unit>|<money>|<time>)
annerpaaq N = angi NIRPAAQ : størst [adj], højest [adj]
annerpaartaq N = angi NIRPAAQ TAQ <abstract> : størstedel [def Poss=af]
annerpoq IV = anner : have ondt, slå sig
annersaaneq N = anner SAR HTR NIQ <act> : vold [mass]
annersaq N = angi NIRSAQ : størst [adj Poss=af], størstedel [def sg Poss=af]
annersaraa TV = angi NIRSAQ GE : være den største [swap Obj=af], være størstedelen [swap Obj=af]
annersarpaa TV htr=annersaavoq = anner SAR : slå, mishandle
annersippaa TV = anner TIP : gøre ondt [Obj=på], skade
annertooq N pl=annertuut = angi NIQ TUUQ : stor [adj], omfattende [adj], væsentlig [adj]
    : høj [adj] if H("aki"|"akiliut"|"akitsuut"|"erniaq"|"akileraarut")
    : kraftig [adj] if H(<weather>)
annertoorujussuaq N = angi NIQ TUUQ RUJUK SUAQ : meget stor [adj], enorm [adj]
annertoorujussuarmik Adv : i meget høj grad, meget
annertoqatigaa TV = angi NIQ TU QATE GE : svare [Obj=til], være på niveau [Obj=med]
annertoqqut N = angi NIQ TU QUTE <abstract> : støtte [mass]
annertoqqutigaa TV = angi NIQ TU QUTE GE : have støtte [Obj=i]
annertuallaarpoq IV = angi NIQ TU VALLAAR : for stor [adj], for høj [adj]
annertunerpaamik Adv = angi NIQ TU NIRPAAQ N Ins Sg : mest, højst, maksimalt
annertunerpaaq N = angi NIQ TU NIRPAAQ : størst [adj], højest [adj]
annertunersaq N = angi NIQ TU NIRSAQ <abstract> : størstedel [def Poss=af], størst [adj]
annertunerulerpoq IV = angi NIQ TU NIQ U LIR : stige, blive større
annertunerusoq N = angi NIQ TU NIQ U TUQ : større [adj Abl=end], højere [adj Abl=end]
annertunerusumik Adv = angi NIQ TU NIQ U TUQ N Ins Sg : mere, i højere grad, yderligere
    : mere if H("atuarpoq"|"atuarpaa"|"paasisaqarpoq"|"ilisimavaa"|"paasivaa")
    : større [adj], øget [adj] if H(N)
annertuneruvoq IV = angi NIQ TU NIQ U : større [adj Abl=end], højere [adj Abl=end]
annertunngitsumik Adv = angi NIQ TU NNGIT TUQ N Ins Sg : lidt, i mindre grad
annertusaaneq N = angi NIQ TU SAR HTR NIQ <act> : udbygning [Ins=af], udvidelse [Ins=af]
annertusarpaa TV htr=annertusaavoq = angi NIQ TU SAR : øge [Ins=med], udvide [Ins=med], styrke
annertuseriaat N = angi NIQ TU SI RIAR UTE <abstract> : stigning, forøgelse
annertusiartorneq N = angi NIQ TU SI GIARTUR NIQ <event> : stigning [Poss=i], vækst [Poss=i mass]
annertusiartorpoq IV = angi NIQ TU SI GIARTUR : vokse, stige, tage til
annertusiartortoq N = angi NIQ TU SI GIARTUR TUQ : stigende [adj], voksende [adj]
annertusiartortumik Adv = angi NIQ TU SI GIARTUR TUQ N Ins Sg : i stigende grad
annertusineq N = angi NIQ TU SI NIQ <event> : stigning [Poss=i], udvidelse
annertusisaq N = angi NIQ TU SI TAQ : udvidet [adj], øget [adj]
annertusitippaa TV htr=annertusitsivoq = angi NIQ TU SI TIP : øge, udvide, forøge
annertusitsineq N = angi NIQ TU SI TIP HTR NIQ <act> : udvidelse, forøgelse
annertusivaa TV = angi NIQ TU SI : øge, udvide, forhøje
    : forhøje, øge if D(Obj <money>)
    : udvide if D(Obj <place>|<building>|"akuersissut")
annertusivoq IV = angi NIQ TU SI : stige, vokse, øges
    : stige if D(Subj <money>)
annertussuseq N = angi NIQ TU SSUSIQ <abstract> : størrelse, omfang, mængde
    : størrelse [Poss=af] if D(Poss <money>)
    : omfang [Poss=af] if D(Poss <act>|<event>)
    : mængde [Poss=af] if D(Poss <substance>|<food>|<drink>)
    : størrelse, areal if D(Poss <place>)
annertussuseqarpoq IV = angi NIQ TU SSUSIQ QAR : udgøre [Ins=∅], være [Ins=på]
annertussusilerpaa TV htr=annertussusiliivoq = angi NIQ TU SSUSIQ LIR : fastsætte, regulere, udmåle
annertussusiliineq N = angi NIQ TU SSUSIQ LIR HTR NIQ <act> : regulering, udmåling, dosering
annertussusiliisarneq N = angi NIQ TU SSUSIQ LIR HTR TAR NIQ <act> : regulering, fastsættelse [Ins=af]
annertussusilik N = angi NIQ TU SSUSIQ LIK : på [prep]
annertutigaaq IV = angi NIQ TU TIGE : så stor [adj Aeq=som]
annertutigisoq N = angi NIQ TU TIGE TUQ : så stor [adj Aeq=som]
annertutigisumik Adv = angi NIQ TU TIGE TUQ N Ins Sg : så meget, i et sådant omfang
annertuumik Adv = angi NIQ TUUQ N Ins Sg : i høj grad, meget, kraftigt, væsentligt, stor [adj]
    : meget, væsentligt if H(Core/adj)
    : stor [adj], omfattende [adj] if H(N)
annertuvoq IV = angi NIQ TU : stor [adj], omfattende [adj], høj [adj]
    : høj [adj] if D(Subj <money>)
annerunianngitsoq N = angi NIQ U NIAR NNGIT TUQ : beskeden [adj], ydmyg [adj]
anneruniarneq N = angi NIQ U NIAR NIQ <abstract> : arrogance [mass], hovmod [mass]
anneruniarpoq IV = angi NIQ U NIAR : hoven [adj], arrogant [adj]
anneruniartoq N = angi NIQ U NIAR TUQ : arrogant [adj], hoven [adj]
annerusoq N = angi NIQ U TUQ : større [adj Abl=end]
annerusumik Adv = angi NIQ U TUQ N Ins Sg : især, mere, i højere grad
    : mere if H("paasisaqarpoq"|"atuarpoq"|"atuarpaa"|"paasivaa"|"ilisimavaa")
    : særlig meget if H(NNGIT)
    : større [adj] if H(N)
annerutippaa TV = angi NIQ U TIP : sætte højere [Abl=end Trm=end], prioritere
anneruvoq IV = angi NIQ U : større [adj Abl=end]
anngaavoq IV = anngaa : nikke
anngajaaq N : mellemstor [adj], ret stor [adj]
anngerpoq IV = annger : aftage
anngiiarpaa TV = anngiiar <say> : afsløre, røbe
anngiiarpoq IV = anngiiar : betro sig [Trm=til], gå til bekendelse
anngiorpoq IV = anngior : holde noget hemmeligt
anngiortumik Adv = anngior TUQ N Ins Sg : hemmeligt, i smug
anngiuppaa TV = anngiup : holde hemmeligt [Obj=for]
anngunniunneq N = anngup NIUTE NIQ <event> : kvalifikation
annguppaa TV = anngup <telic> : bringe frem [Trm=til], fremsende [Trm=til]
annguppoq IV = anngup <move> <telic> : nå frem [Trm=til Ins=med], nå [Trm=til Ins=med], ankomme [Trm=til Ins=med]
    : kvalificere sig [Trm=til], gå videre [Trm=til] if D(Trm <event>|"VM"|"finale")
anniaat N <illness> : smerte, lidelse
anniaatigaa TV = anniaat GE : lide [Obj=af], have ondt [Obj=af]
anniaraa TV = anniar GE : have ondt [Obj=i], have smerter [Obj=i]
anniarnaveersaat N <substance> : smertestillende middel
anniarpoq IV = anniar : have ondt [Lok=i Via=i], have smerter [Lok=i Via=i], lide
    : gøre ondt if D(Subj <body>)
anniartippaa TV htr=anniartitsivoq = anniar TIP : pine, torturere
annikilliartorneq N = angi NIQ KILLI GIARTUR NIQ <event> : fald [Poss=i], nedgang [Poss=i]
annikilliartorpoq IV = angi NIQ KILLI GIARTUR : aftage, falde
annikilliartortoq N = angi NIQ KILLI GIARTUR TUQ : faldende [adj], aftagende [adj]
annikilliartuaartippaa TV = annikilli GIARTUAAR TIP : nedtrappe, sænke gradvist
annikilliornarpoq IV = angi NIQ KIP LLIUR NAR : trykkende [adj], belastende [adj]
annikilliorpoq IV = angi NIQ KIP LLIUR : være i knibe, føle sig magtesløs
annikilliortippaa TV = angi NIQ KIP LLIUR TIP : bringe i knibe
annikillisaaneq N = angi NIQ KILLI SAR HTR NIQ <act> : reduktion [Ins=af], nedskæring
annikillisaaniarneq N = angi NIQ KILLI SAR HTR NIAR NIQ <act> : reduktion [Ins=af]
annikillisaq N = annikilli TAQ : reduceret [adj], nedsat [adj]
annikillisarpaa TV htr=annikillisaavoq = angi NIQ KILLI SAR : mindske [Ins=med], reducere [Ins=med], minimere, nedbringe [Ins=med]
annikillisippaa TV htr=annikillisitsivoq = angi NIQ KILLI TIP : mindske [Ins=med], reducere [Ins=med], begrænse
    : nedsætte [Ins=med], reducere [Ins=med] if D(Obj <money>)
annikillisitsineq N = angi NIQ KILLI TIP HTR NIQ <act> : reduktion [Ins=af], nedsættelse [Ins=af]
annikilliuutigaa TV = angi NIQ KIP LLIUR UTE GE : føle sig trykket [Obj=af]
annikillivaa TV = annikilli : reducere [Ins=med], mindske [Ins=med], nedsætte [Ins=med]
annikillivoq IV = angi NIQ KILLI : falde, mindskes, aftage
annikinnerpaaffik N = angi NIQ KIP NIRPAA VIK <abstract> : minimum [at=på]
annikinnerpaamik Adv = angi NIQ KIP NIRPAAQ N Ins Sg : mindst
annikinnerpaaq N = angi NIQ KIP NIRPAAQ : mindst [adj], lavest [adj]
annikinnerulerpoq IV = angi NIQ KIP NIQ U LIR : blive mindre, falde
annikinnerusoq N = angi NIQ KIP NIQ U TUQ : mindre [adj Abl=end], lavere [adj Abl=end]
annikinneruvoq IV = angi NIQ KIP NIQ U : mindre [adj Abl=end], lavere [adj Abl=end]
annikippallaarpoq IV = angi NIQ KIP VALLAAR : for lille [adj], for lav [adj]
annikippoq IV = angi NIQ KIP : lille [adj], begrænset [adj], ringe [adj], lav [adj]
    : lav [adj] if D(Subj <money>)
annikitsoq N = angi NIQ KIP TUQ : lille [adj], mindre [adj], begrænset [adj]
    : lav [adj] if H(<money>)
annikitsuinnaq N = angi NIQ KIP TUQ INNAQ : ganske lille [adj], ubetydelig [adj]
annikitsumik Adv = angi NIQ KIP TUQ N Ins Sg : lidt, i mindre omfang
annilaangagaa TV = annilaangage : frygte, være bange [Obj=for]
annilaanganeq N = annilaanga NIQ <abstract> : angst [mass]
annilaangavoq IV = annilaanga : bange [adj Trm=for Ins=for], bekymret [adj Trm=for Ins=for], nervøs [adj Trm=for Ins=for]
annilaanngat N <abstract> : frygt [mass], bekymring
annilaanngatigaa TV = annilaanngat GE : frygte
annilaarnarpoq IV = annilaar NAR : chokerende [adj], skræmmende [adj]
annilaarneq N = annilaar NIQ <abstract> : forskrækkelse, chok
annilaarpoq IV = annilaar <telic> : blive forskrækket [Trm=over Abl=over], blive chokeret [Trm=over Abl=over]
annilaartippaa TV htr=annilaartitsivoq = annilaar TIP <telic> : forskrække, chokere
annilaartoq N = annilaar TUQ : forskrækket [adj], chokeret [adj]
annippaa TV htr=annissivoq = annip <telic> : tage med ud [Abl=af], bære ud [Abl=af], udføre [Abl=fra]
    : udføre [Abl=fra] if D(Abl <geo>|"nuna")
annissorpaa TV htr=annissuivoq = annissor : eksportere, udføre
annissuineq N = annissor HTR NIQ <act> : udførsel [Ins=af mass], eksport [Ins=af mass]
annonce N loan = annonce <text> : annonce
annoraamineq N pl=annoraamerngit <substance> : stof, tekstil
annoraaq N <clothing> : anorak, jakke, bluse
annoraassaq N = annoraaq SSAQ <substance> : stof [mass]
annorasserpoq IV = annorasser <telic> : tage anorak på
annuallappoq IV = annup ALLAP <telic> : blive alvorlig
annuataarpoq IV = annup ATAAR : surmule, se sur ud
annuppoq IV = annup : alvorlig [adj], sur [adj]
anoraasuaq N <weather> : vindstød
anoraasuarneq N = anoraasuar NIQ <weather> : vindstød, storm
anoraasuarpoq IV = anoraasuar <weather> : storme
anoraasuavoq IV = anoraasua <weather> : blæse med kraftige vindstød
anoreqarpoq IV = anori QAR <weather> : blæse
anorersuaq N <weather> : storm
anorersuarneq N = anorersuar NIQ <weather> : storm
anorersuarpoq IV = anorersuar <weather> : storme, blæse kraftigt
anorersuarsiorpoq IV = anorersuaq SIUR : være ude i storm, have stormvejr
anori N <weather> : vind, blæst [mass]
anorikilliartorpoq IV = anori KILLI GIARTUR <weather> : løje af
anorikillivoq IV = anori KILLI <weather> : løje af
anorisaat N <tool> : vindmølle, vindfløj
anorisiorpoq IV = anori SIUR : være ude i blæsten
anorlerajuttoq N = anorler GAJUP TUQ : vindblæst [adj], blæsende [adj]
anorlerpoq IV = anorler <weather> : blæse
anorlersoq N = anorler TUQ <weather> : blæsevejr [mass]
anorliliussaavoq IV = anorliliussaa <telic> : blive overrasket af blæst
anorliorpoq IV = anorlior : blafre, vifte
anorsaannguaq N = anorsaaq NNGUAQ <weather> : let brise, svag vind
anorsaannguarpoq IV = anorsaannguar <weather> : blæse svagt
anorsaaq N <weather> : brise
anorsarippoq IV = anorsarip <weather> : blæse kuling
anorthositi N loan = anorthosit <substance> : anorthosit [mass]
anparti N loan = anpart <money> : anpart
anpartsselskabi N loan = anpartsselskab <org> : anpartsselskab
anstalti N loan = anstalt <building> : anstalt
antali N <place> : altan [at=på]
antenne N loan = antenne <tool> : antenne
anu N <tool> : sele, hundesele
anuaa TV = anu : spænde for
anusinngorpoq IV = anusinngor <telic> : blive klog af skade, få en lærestreg
anusinngorsaat N = anusinngor SAR UTE <abstract> : lærestreg, afskrækkelse
anusinngujuissuseq N = anusinngor JUIP SSUSIQ <abstract> : uforfærdethed [mass], standhaftighed [mass]
anusinnguutigaa TV = anusinngor UTE GE : blive afskrækket [Obj=af]
