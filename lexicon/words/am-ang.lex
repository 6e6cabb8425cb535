# Words, am to ang. Model-labelled; the format is in docs/lexicon.md.

ameq N pl=ammit <substance> : skind, hud, pels
amerlaneq N = amerla NIQ : flest [adj], de fleste [pron]
amerlanerpaamik Adv = amerla NIRPAAQ N Ins Sg : højst, maksimalt
amerlanerpaaq N = amerla NIRPAAQ : flest [adj]
amerlanertigut Adv = amerla NIQ N Via Pl : oftest, for det meste, som regel
amerlanerupput IV = amerla NIRU : flere [adj Abl=end]
amerlanerusoq N = amerla NIQ U TUQ : flere [adj Abl=end]
amerlanerussut N = amerla NIRU UTE <abstract> : flertal
amerlapput IV = amerla : mange [adj], talrig [adj]
amerlasooq N pl=amerlasuut : mange [adj]
amerlassuseq N = amerla SSUSIQ <abstract> : antal [sg], mængde
amerlipput IV = amerli : blive flere, stige, vokse
amerlisippaa TV = amerli TIP : øge, forøge
amigaat N = amigar UTE <abstract> : mangel [Ins=på]
amigaateqarpoq IV = amigar UTE QAR : mangle [Ins=∅]
amigaatigaa TV = amigar UTE GE : mangle, savne
amigarpoq IV = amigar : mangle, mangelfuld [adj], utilstrækkelig [adj]
ammarpaa TV htr=ammaavoq = ammar <telic> : åbne
ammarpoq IV = ammar <telic> : åbne, åbnes
ammasoq N = amma TUQ : åben [adj], offentlig [adj]
ammasumik Adv = amma TUQ N Ins Sg : offentligt, åbent, offentlig [adj]
ammavoq IV = amma : åben [adj Trm=for], have åbent
angajoqqaaq N <hum> <kin> : forælder
angalaneq N = angala NIQ <event> : rejse [at=på], tur [at=på], færdsel [mass]
angalasoq N = angala TUQ <hum> : rejsende
angalavoq IV = angala <move> : rejse, færdes, sejle
angallanneq N = angala UTE NIQ <act> : trafik [mass], færdsel [mass], transport [mass]
angallappaa TV htr=angallassivoq = angala UTE : transportere, befordre
angallassineq N = angala UTE HTR NIQ <act> : transport [Ins=af], befordring [Ins=af]
angallat N = angala UTE <vehicle> : fartøj, båd, transportmiddel
angerlarpoq IV = angerlar <move> <telic> : tage hjem, gå hjem, komme hjem
angerlarsimaffik N = angerlar SIMA VIK <building> : hjem, hjemsted
angerlarsimavoq IV = angerlar SIMA : være hjemme
angisooq N pl=angisuut = angi TUUQ : stor [adj]
angivoq IV = angi : stor [adj], høj [adj]
anguaa TV = angu <telic> : opnå, nå
    : nå if D(Obj <place>|<geo>|<time>|<vehicle>)
angullugit Post = angu V Cont 3PlO : op til, indtil
angullugu Post = angu V Cont 3SgO : op til, indtil
anguniagaq N pl=anguniakkat = angu NIAR TAQ <abstract> : mål [Trm=for], målsætning
anguniagassaq N = angu NIAR TAQ SSAQ <abstract> : mål [Trm=for], målsætning
    : læringsmål if D("ilikkagassaq"){drop}
anguniarlugu Post = angu NIAR V Cont 3SgO : med henblik på, for at opnå
anguniarpaa TV = angu NIAR : tilstræbe, arbejde [Obj=for], søge at opnå
angusaq N = angu TAQ <abstract> : resultat
angusaqarpoq IV = angu TAQ QAR : opnå resultater, opnå [Ins=∅]
angut N <hum> : mand
    : far if S(1SgPoss|2SgPoss|3SgPoss|4SgPoss Sg)
    : mandlig [adj] if H(<hum>) S(Mod)
