# Words from 'ak'. Model-labelled; the format is in docs/lexicon.md.

akaaraa TV = akaare : kunne lide
akaarinninneq N = akaare HTR NIQ <abstract> : tolerance [mass]
akaarinninnginneq N = akaare HTR NNGIT NIQ <abstract> : intolerance [mass], modvilje [mass]
akaarinninngitsoq N = akaare HTR NNGIT TUQ : intolerant [adj], fjendtlig [adj]
akaarinnittoq N = akaare HTR TUQ : tolerant [adj], overbærende [adj]
akaarisaqanngitsoq N = akaare TAQ QAR NNGIT TUQ : intolerant [adj]
akaarnaappoq IV = akaarnaap : usympatisk [adj], frastødende [adj]
akademi N loan = akademi <building> : akademi [at=på]
akademikeri N loan = akademiker <hum> : akademiker
akademiøkonomi N loan = akademiøkonom <hum> : akademiøkonom
akeqanngilaq IV = aki QAR NNGIT : gratis [adj]
akeqanngitsoq N = aki QAR NNGIT TUQ : gratis [adj], vederlagsfri [adj]
akeqanngitsumik Adv = aki QAR NNGIT TUQ N Ins Sg : gratis
akeqarpoq IV = aki QAR : koste [Ins=∅ Trm=for]
akeqartippaa TV htr=akeqartitsivoq = aki QAR TIP : tage betaling [Obj=for], prissætte [Ins=til]
akeqqerpoq IV = akeqqer : få fjender
akeqqersimaarfigaa TV = akeqqer SIMAAR VIK GE : være fjendtlig [Obj=over_for]
akeqqersimaarneq N = akeqqer SIMAAR NIQ <abstract> : fjendtlighed [mass]
akeqqersimaarpoq IV = akeqqer SIMAAR : fjendtlig [adj Trm=over_for Ins=over_for]
akeqqiuppaa TV = akeqqer UTE : blive uvenner [Obj=med]
akeqqiussaq N = akeqqer UTE TAQ <hum> : fjende
akeraq N pl=akeqqat <hum> : fjende, modstander
akeraraa TV = akeraq GE : være modstander [Obj=af], være fjende [Obj=med]
akerariinneq N = akeraq GIIP NIQ <abstract> : fjendskab, strid
akerariipput IV = akeraq GIIP : være fjender, være modstandere
akerartorpaa TV = akerartor : skælde ud
akerartuineq N = akerartor HTR NIQ <act> : fjendtlighed, udskældning
akerartuisoq N = akerartor HTR TUQ : fjendtlig [adj]
akerartuupput IV = akerartuup : skændes [Ins=om]
akerartuut N = akerartor UTE <text> : skældsord
akerfineq N <place> : iskant
akerleq N pl=akerliit <hum> : modstander, modpart, modsætning
    : modsætning [Poss=til] if D(Poss <abstract>)
akerleraa TV = akerleq GE : være [Obj=imod preps=only], modsætte sig
akerleriinneq N = akerleq GIIP NIQ <abstract> : konflikt, uenighed
akerleriipput IV = akerleq GIIP : uenig [adj], modstridende [adj]
akerleriissut N = akerleq GIIP UTE <abstract> : tvist, konflikt, uenighed
akerleriissutaavoq IV = akerleq GIIP UTE U : omstridt [adj], skabe uenighed
akerleriissuteqarneq N = akerleq GIIP UTE QAR NIQ <event> : tvist, uoverensstemmelse
akerlerisaanik Post = akerleq GE TAQ N Ins Sg 3SgPoss : i modsætning til, i strid med
akerlerisaq N = akerleq GE TAQ <hum> : modpart, modstander
akerlerluinnaanik Adv = akerleq LLUINNAQ N Ins Sg 3SgPoss : tværtimod
akerlerluinnaq N = akerleq LLUINNAQ <abstract> : direkte modsætning [Poss=til], modpol [Poss=til]
akerlianik Adv = akerleq N Ins Sg 3SgPoss : til gengæld, derimod, omvendt
akerlianilli Adv : derimod, tværtimod
akerlianillu Adv : og omvendt
akerlilerpaa TV htr=akerliliivoq = akerleq LIR <say> : protestere [Obj=mod], modsige, gøre indsigelse [Obj=mod]
    : modsige if D(Obj <hum>)
akerlilersorneqarpoq IV = akerleq LIRSUR NIQAR : møde modstand [Abl=fra]
akerlilersorpaa TV htr=akerlilersuivoq = akerleq LIRSUR : modarbejde, modsætte sig
akerlilersuineq N = akerleq LIRSUR HTR NIQ <act> : modstand [mass Ins=mod]
akerliliineq N = akerleq LIR HTR NIQ <act> : indsigelse, protest
akerliliissut N = akerleq LIR HTR UTE <text> : indsigelse, protest
akerliulluinnarpoq IV = akerleq U LLUINNAR : være helt imod [Trm=∅]
akerliuneq N = akerleq U NIQ <abstract> : modstand [Trm=mod mass]
akerliusoq N = akerleq U TUQ <hum> : modstander [Trm=af], modstridende [adj]
akerliussuseq N = akerleq U SSUSIQ <abstract> : modstand [mass Trm=mod], protest [Trm=mod]
akerliussut N = akerleq U UTE <text> : protest, indvending
akerliusumik Post = akerleq U TUQ N Ins Sg : i strid med
akerliuvoq IV = akerleq U : være imod, protestere [Trm=mod]
    : være [Trm=imod preps=only] if D(Trm)
    : stride [Trm=mod], være i strid [Trm=med] if D(Trm <law>) !D(Subj <hum>|<org>)
akersuuffik N = akersuup VIK <place> : kampplads [at=på], slagmark [at=på]
akersuunneq N = akersuup NIQ <event> : kamp, kamphandling, opgør
akersuuppoq IV = akersuup : kæmpe [Trm=mod], strides
aki N <money> : pris [Poss=på Trm=for], takst [Trm=for]
    : modsat side if S(Trm|Via|Abl 3SgPoss) D(Poss <place>|<geo>)
    : samlet pris, totalpris if D("ataatsimut"|"katillugit"|"katillugu"){drop}
    : oliepris if D(Poss "uulia"){drop}
akiani Post = aki N Lok Sg 3SgPoss : over for, på den anden side af
akiarpaa TV = akiar : bære
akigaa TV = aki GE : koste [swap], sælge
akigalugu Post = aki GE V Cont 3SgO : på bekostning af, til en pris af
    : for, til en pris af if D(<money>|Num)
akigissaarpoq IV = aki GISSAAR : have en god pris
akigitippaa TV = aki GE TIP : sælge, kræve
akigititaq N = aki GE TIP TAQ <money> : pris [Trm=for], takst [Trm=for formal], sats
akigititaqarfik N = aki GE TIP TAQ QAR VIK <place> : takstområde, takstzone
akiillerpoq IV = akiiller <telic> : blive svar skyldig
akiippoq IV = akiip : ubetalt [adj]
akiitsoq N = akiip TUQ <money> : gæld [sg mass Trm=til], restance
akiitsoqarfik N = akiip TUQ QAR VIK <org> : kreditor, fordringshaver
akiitsoqarpoq IV = akiip TUQ QAR : have gæld [Trm=til], skylde [Ins=∅ Trm=∅]
akiitsorfigaa TV = akiitsor VIK GE : skylde [Ins=∅]
akiitsorpoq IV = akiitsor : stifte gæld
akiitsortippaa TV htr=akiitsortitsivoq = akiitsor TIP : give kredit [Obj=til], låne penge [Obj=til]
akiitsortoq N = akiitsor TUQ <hum> : skyldner, debitor
akiitsugaq N pl=akiitsukkat <money> : skyldig beløb, gæld [mass sg]
akiitsugaqarfik N = akiitsugaq QAR VIK <hum> : kreditor
akiitsulik N = akiip TUQ LIK <hum> : skyldner, debitor
akikillilerpaa TV htr=akikilliliivoq = akikilli LIR : sætte prisen ned [Obj=på]
akikillilerut N = akikilli LIR UTE <money> : rabat
akikilliliiffigaa TV = akikilli LIR HTR VIK GE : give rabat [Obj=til]
akikilliliineq N = akikilli LIR HTR NIQ <act> : prisnedsættelse, udsalg, rabat
akikilliliissut N = akikilli LIR HTR UTE <money> : rabat, prisnedslag
akikillisaaneq N = aki KILLI SAR HTR NIQ <act> : prisnedsættelse
akikillisaat N = aki KILLI SAR UTE <money> : rabat
akikillisaq N = akikilli TAQ : nedsat [adj], tilbudsvare
akikillisippaa TV = aki KILLI TIP : gøre billigere, sætte prisen ned [Obj=på]
akikillivaa TV = akikilli : nedsætte, reducere, nedsætte prisen [Obj=på]
akikillivoq IV = aki KILLI : blive billigere, falde i pris
akikinaarpaa TV htr=akikinaarivoq = akikinaar : få billigt
akikinneq N = aki KIP NIQ : billigst [adj], billigere [adj]
akikinnerpaaffik N = aki KIP NIRPAA VIK <money> : mindstepris, minimumspris
akikinnerpaaq N = aki KIP NIRPAAQ : billigst [adj]
akikinnerusumik Adv = aki KIP NIRU TUQ N Ins Sg : billigere
akikinneruvoq IV = aki KIP NIQ U : billigere [adj Abl=end]
akikippoq IV = aki KIP : billig [adj]
akikitsoq N = aki KIP TUQ : billig [adj]
akikitsumik Adv = aki KIP TUQ N Ins Sg : billigt
akileeqataassut N = aki LIR HTR QATE U UTE <money> : bidrag, egenbetaling
akileeqataavoq IV = aki LIR HTR QATE U : bidrage [Trm=til], medfinansiere [Trm=∅]
akileeqquaa TV htr=akileeqqusivoq = aki LIR HTR QQU : opkræve betaling [Obj=af]
akileeqqusissut N = aki LIR HTR QQU HTR UTE <text> : opkrævning, rykker
akileeriaaseq N = aki LIR HTR RIAASIQ <abstract> : betalingsmåde, betalingsmetode
akileqquaa TV = aki LIR QQU : opkræve, kræve betalt
akileraannginneq N = akileraar NNGIT NIQ <act> : skatteunddragelse [mass], skattefritagelse
akileraarfik N = akileraar VIK <time> : skatteår, skattekommune
akileraariaaseq N = akileraar RIAASIQ <abstract> : skattesystem, kildeskat
akileraarneq N = akileraar NIQ <act> : skattebetaling, skat [mass]
akileraarpaa TV = akileraar : betale skat [Obj=af]
akileraarpallaarut N = akileraar VALLAAR UTE <money> : overskydende skat [sg mass]
akileraarpoq IV = akileraar : betale skat [Abl=af]
akileraarsinnaaneq N = akileraar SINNAA NIQ <abstract> : skatteevne
akileraartaaseq N = akileraar TAR USIQ <abstract> : skatteform
akileraartarfik N = akileraar TAR VIK <org> : skattekommune, skattekontor
akileraartariaqarneq N = akileraar TARIAQAR NIQ <law> : skattepligt [mass]
akileraartarneq N = akileraar TAR NIQ <abstract> : skat [mass], beskatning [mass], skattevæsen
akileraartarnikkut Adv = akileraar TAR NIQ N Via Sg : skattemæssig [adj], skattemæssigt
akileraartartoq N = akileraar TAR TUQ <hum> : skatteyder, skatteborger
akileraartippaa TV htr=akileraartitsivoq = akileraar TIP : beskatte
akileraartitaaneq N = akileraar TIP TAQ U NIQ <act> : beskatning [mass]
akileraartitsineq N = akileraar TIP HTR NIQ <act> : beskatning [Ins=af mass]
akileraartoq N = akileraar TUQ <hum> : skatteyder
akileraartussaaneq N = akileraar TUQ SSAQ U NIQ <law> : skattepligt [mass]
akileraartussaannginneq N = akileraar TUQ SSAQ U NNGIT NIQ <law> : skattefrihed [mass]
akileraartussaanngitsoq N = akileraar TUQ SSAQ U NNGIT TUQ : skattefri [adj]
akileraartussaatitaaneq N = akileraar TUQ SSAQ U TIP TAQ U NIQ <law> : skattepligt [mass]
akileraartussaatitaasoq N = akileraar TUQ SSAQ U TIP TAQ U TUQ <hum> : skattepligtig [adj]
akileraartussaatitaavoq IV = akileraar TUQ SSAQ U TIP TAQ U : skattepligtig [adj Trm=til]
akileraartussaavoq IV = akileraar TUQ SSAQ U : skattepligtig [adj]
akileraartussaq N = akileraar TUQ SSAQ <hum> : skattepligtig [adj]
akileraaruseriffik N = akileraar UTE LIRI VIK <org> : skatteforvaltning, skattekontor
akileraaruserineq N = akileraar UTE LIRI NIQ <act> : skat [pl], skatteforvaltning
akileraaruserisoq N = akileraar UTE LIRI TUQ <org> : skattemyndighed
akileraaruserivik N = akileraar UTE LIR HTR VIK <org> : skattekontor
akileraaruserpaa TV htr=akileraarusiivoq = akileraar UTE LIR : beskatte
akileraarusersuineq N = akileraar UTE LIRSUR HTR NIQ <act> : beskatning [mass]
akileraarusersuisarfik N = akileraar UTE LIRSUR HTR TAR VIK <org> : skattestyrelse
akileraarusigaanngitsoq N = akileraar UTE LIR TAQ U NNGIT TUQ : skattefri [adj]
akileraarusigaavoq IV = akileraar UTE LIR TAQ U : beskatte [pass]
akileraarusigassaq N = akileraar UTE LIR TAQ SSAQ : skattepligtig [adj]
akileraarusiigallarneq N = akileraar UTE LIR HTR GALLAR NIQ <act> : forskudsregistrering, foreløbig ligning
akileraarusiineq N = akileraar UTE LIR HTR NIQ <act> : beskatning [Ins=af], skatteansættelse
akileraarusiisarneq N = akileraar UTE LIR HTR TAR NIQ <act> : beskatning [mass]
akileraarut N = akileraar UTE <money> : skat [Abl=af], afgift
    : selskabsskat if D("ingerlatseqatigiiffik"){drop}
    : udbytteskat if D("iluanaarut"|"agguagarsiaq"){drop}
akileraarutaagallartoq N = akileraar UTE U GALLAR TUQ <money> : forskudsskat [sg], foreløbig skat [sg]
akileraarutaasussaanngitsoq N = akileraar UTE U TUSSAA NNGIT TUQ : skattefri [adj]
akileraarutaasussaq N = akileraar UTE U TUQ SSAQ : skattepligtig [adj]
akileraaruteqaataanngilaq IV = akileraar UTE QAR UTE U NNGIT : skattefri [adj]
akileraaruteqaataanngitsoq N = akileraar UTE QAR UTE U NNGIT TUQ : skattefri [adj]
akileraaruteqaataasoq N = akileraar UTE QAR UTE U TUQ : skattepligtig [adj]
akileraaruteqaataasussaavoq IV = akileraar UTE QAR UTE U TUQ SSAQ U : skattepligtig [adj]
akileraaruteqaataasussaq N = akileraar UTE QAR UTE U TUQ SSAQ : skattepligtig [adj]
akileraaruteqaataavoq IV = akileraar UTE QAR UTE U : skattepligtig [adj]
akileraaruteqaatissaq N = akileraar UTE QAR UTE SSAQ : skattepligtig [adj]
akileraaruteqanngitsoq N = akileraar UTE QAR NNGIT TUQ : skattefri [adj]
akileraaruteqarneq N = akileraar UTE QAR NIQ <act> : skattebetaling
akileraaruteqarpoq IV = akileraar UTE QAR : betale skat [Ins=af]
    : skattepligtig [adj] if D(Subj !<hum> !<org> Cat/N !Pron)
akileraaruteqartussaq N = akileraar UTE QAR TUQ SSAQ : skattepligtig [adj], afgiftspligtig [adj]
akileraarutigaa TV = akileraar UTE GE : betale i skat
akileraarutissaq N = akileraar UTE SSAQ <money> : skat
akileraarutissavik N = akileraar UTE SSAQ VIK <money> : slutskat [sg]
akileraarutitigut Adv = akileraar UTE N Via Pl : skattemæssig [adj], skattemæssigt
akilerfissaq N = aki LIR VIK SSAQ <time> : forfaldsdato, betalingsfrist
akilerneqanngitsoq N = aki LIR NIQ QAR NNGIT TUQ : ubetalt [adj]
akilerneqartussaq N = aki LIR NIQAR TUQ SSAQ : skyldig [adj], *beløb til betaling
akilernikoq N = aki LIR NIKUQ : betalt [adj]
akilerniunneq N = aki LIR NIUTE NIQ <event> : væddemål
akilerpaa TV htr=akiliivoq = aki LIR <telic> : betale [Ins=med Trm=til], betale [Obj=for Ins=med]
    : betale, afholde, dække if D(Obj "aningaasartuut")
    : betale, indfri if D(Obj "taarsigassarsiaq"|"akiitsoq")
    : betale [Ins=∅] if D(Ins <money>|Num)
akilersinnaasoq N = aki LIR SINNAA TUQ : rentabel [adj]
akilersinnaavoq IV = aki LIR SINNAA : kunne betale sig [Trm=for], rentabel [adj]
    : kunne betale if S(3SgO|3PlO)
akilersinniarpaa TV = aki LIR TIP NIAR : opkræve, inddrive
akilersippaa TV = aki LIR TIP : opkræve [Trm=hos], kræve betalt
akilersorpaa TV htr=akilersuivoq = aki LIRSUR : afdrage, afbetale
akilersueriaaseq N = aki LIRSUR HTR RIAASIQ <abstract> : afdragsordning
akilersugaraa TV = aki LIRSUR TAQ GE : betale af [Obj=på], bekoste
akilersugassaq N = aki LIRSUR TAQ SSAQ <money> : afdrag
akilersuineq N = aki LIRSUR HTR NIQ <act> : afdrag, afbetaling
akilersuinertaqanngilaq IV = aki LIRSUR HTR NIQ TAQ QAR NNGIT : afdragsfri [adj]
akilersuisinnaassuseq N = aki LIRSUR HTR SINNAA SSUSIQ <abstract> : betalingsevne
akilersuisoq N = aki LIRSUR HTR TUQ <hum> : betaler, bidragyder
akilersuisussaatitaaneq N = aki LIRSUR HTR TUSSAA TITAA NIQ <law> : bidragspligt
akilersuisussaatitaasoq N = aki LIRSUR HTR TUQ SSAQ U TIP TAQ U TUQ <hum> : bidragspligtig [adj]
akilersuussineq N = aki LIRSUR UTE SI NIQ <act> : betalingsservice [mass]
akilersuut N = aki LIRSUR UTE <money> : bidrag, afdrag, ydelse
    : underholdsbidrag if D("meeraq"){drop}
    : afdrag if D("taarsigassarsiaq"|"akiitsoq"|"akiligassaq")
akilersuuteqartussaq N = aki LIRSUR UTE QAR TUQ SSAQ <hum> : bidragspligtig [adj]
akilersuutitaqanngilaq IV = aki LIRSUR UTE TAQ QAR NNGIT : afdragsfri [adj]
akiligaq N pl=akilikkat = aki LIR TAQ <money> : betalt [adj], betaling
akiligassalik N = aki LIR TAQ SSAQ LIK <hum> : skyldner, debitor
akiligassaq N = aki LIR TAQ SSAQ <money> : regning [Trm=for], faktura [Trm=for formal], gæld [mass Trm=til], restance
akiligassaqarfigaa TV = aki LIR TAQ SSAQ QAR VIK GE : skylde [Ins=∅]
akiligassaqarfigisaq N = aki LIR TAQ SSAQ QAR VIK GE TAQ <hum> : kreditor, fordringshaver
akiligassaqarfik N = aki LIR TAQ SSAQ QAR VIK <org> : kreditor, fordringshaver
akiligassaqarneq N = aki LIR TAQ SSAQ QAR NIQ <money> : gæld [mass Trm=til]
akiligassaqarpoq IV = aki LIR TAQ SSAQ QAR : have gæld [Trm=til], skylde [Ins=∅]
akiligassaraa TV = aki LIR TAQ SSAQ GE : skylde, skulle betale
akiligassarititaq N = aki LIR TAQ SSAQ GE TIP TAQ <money> : skyldig beløb, restance
akiligassarsineq N = aki LIR TAQ SSAQ SI NIQ <act> : låntagning, kredit
akiligassarsiniarneq N = aki LIR TAQ SSAQ SI NIAR NIQ <act> : kredit [mass], kreditgivning [mass]
akiligassarsisitsisoq N = aki LIR TAQ SSAQ SI TIP HTR TUQ <hum> : kreditor
akiligassarsivoq IV = aki LIR TAQ SSAQ SI : købe på kredit, få en regning
akiligassartaq N = aki LIR TAQ SSAQ TAQ <money> : faktura
akiligassiineq N = akiler TAQ SSIP HTR NIQ <act> : fakturering [mass], bøde
akiligassiissut N = akiler TAQ SSIP HTR UTE <money> : faktura, bøde, opkrævning
akiligassiissutigaa TV = akiler TAQ SSIP HTR UTE GE : opkræve, fakturere
akiligassippaa TV htr=akiligassiivoq = akiler TAQ SSIP <telic> : give en bøde [Ins=på], sende en regning [Obj=til Ins=på], fakturere
akiliiffigineqartoq N = aki LIR HTR VIK GE NIQAR TUQ <hum> : betalingsmodtager
akiliiffissaq N = aki LIR HTR VIK SSAQ <time> : betalingsfrist, forfaldsdato
akiliigallarneq N = aki LIR HTR GALLAR NIQ <act> : acontobetaling
akiliineq N = aki LIR HTR NIQ <act> : betaling [Ins=af Trm=til/for], indbetaling [Ins=af Trm=til]
akiliinnginneq N = aki LIR HTR NNGIT NIQ <act> : manglende betaling [mass]
akiliinngitsoorpoq IV = aki LIR HTR NNGIT TUUR : undlade at betale [Ins=∅]
akiliisalerneq N = aki LIR HTR TAR LIR NIQ <act> : *indførelse af betaling [Trm=for]
akiliisarfik N = aki LIR HTR SAR VIK <place> : kasse, betalingssted
akiliisarneq N = aki LIR HTR SAR NIQ <act> : betaling [Ins=af mass]
akiliisinnaajunnaarneq N = aki LIR HTR SINNAA GUNNAIR NIQ <event> : konkurs
akiliisinnaajunnaarpoq IV = aki LIR HTR SINNAA GUNNAIR <telic> : gå konkurs
akiliisinnaajunnaartoq N = aki LIR HTR SINNAA GUNNAIR TUQ : konkursramt [adj]
akiliisinnaaneq N = aki LIR HTR SINNAA NIQ <abstract> : betalingsevne
akiliisinnaannginneq N = aki LIR HTR SINNAA NNGIT NIQ <abstract> : insolvens [mass], manglende betalingsevne [mass]
akiliisinnaassuseq N = aki LIR HTR SINNAA SSUSIQ <abstract> : betalingsevne, likviditet [mass]
akiliisinnaassuseqarneq N = aki LIR HTR SINNAA SSUSIQ QAR NIQ <abstract> : betalingsevne, likviditet [mass]
akiliisinnaassuseqarpoq IV = aki LIR HTR SINNAA SSUSIQ QAR : have råd [Trm=til Ins=til], kunne betale [Trm=for Ins=∅]
akiliisippaa TV htr=akiliisitsivoq = aki LIR HTR TIP <telic> : opkræve betaling [Obj=af], give en bøde [Ins=på], opkræve [Ins=∅]
    : idømme en bøde [Ins=på] if D("eqqartuussivik"|"politi"|"politeeq"|"eqqartuussisoq")
akiliisitsineq N = aki LIR HTR TIP HTR NIQ <act> : opkrævning, bøde
akiliisitsiniarneq N = aki LIR HTR TIP HTR NIAR NIQ <act> : inddrivelse [Ins=af], opkrævning [Ins=af]
akiliisitsiniarpoq IV = aki LIR HTR TIP HTR NIAR : inddrive [Ins=∅], opkræve [Ins=∅]
akiliisitsiniartarfik N = aki LIR HTR TIP HTR NIAR TAR VIK <org> : inddrivelsesmyndighed
akiliisitsiniartarneq N = aki LIR HTR TIP HTR NIAR TAR NIQ <act> : inddrivelse [Ins=af mass]
akiliisitsiniartoq N = aki LIR HTR TIP HTR NIAR TUQ <hum> : fordringshaver, inddrivelsesmyndighed
akiliisitsiniut N = aki LIR HTR TIP HTR NIQ UTE <text> : opkrævning, bødeforelæg
akiliisitsissut N = aki LIR HTR TIP HTR UTE <money> : bøde, opkrævning
akiliisoq N = aki LIR HTR TUQ <hum> : betaler
akiliissut N = aki LIR HTR UTE <tool> : betalingskort, betalingsmiddel
akiliisussaatitaaneq N = aki LIR HTR TUQ SSAQ U TITAA NIQ <law> : betalingspligt
akiliisussaatitaasoq N = aki LIR HTR TUQ SSAQ U TITAA TUQ <hum> : betalingspligtig [adj]
akiliisussaatitaavoq IV = aki LIR HTR TUQ SSAQ U TITAA : betalingspligtig [adj], skulle betale [Ins=∅]
akiliisussanngortippaa TV htr=akiliisussanngortitsivoq = aki LIR HTR TUQ SSAQ NNGUR TIP <telic> : idømme en bøde [Ins=på], give en bøde [Ins=på]
akiliisussaq N = aki LIR HTR TUQ SSAQ <hum> : betaler, betalingspligtig [adj]
akiliivik N = aki LIR HTR VIK <place> : kasse
akiliivoq IV = aki LIR HTR <telic> : betale [Ins=∅ Trm=til/for], indbetale [Ins=∅ Trm=til]
    : betale [Ins=med] if D(Ins "korti"|"dankorti"|"kreditkorti"|"akiliissut"|"mobili"|"netbanki")
akilik N = aki LIK : til en pris af [prep Ins=∅]
    : betalingspligtig [adj] if S(Attrib Official) !D(Ins|Num)
    : betalt [adj], til en pris af [prep Ins=∅] if !D(Ins|Num)
    : til [prep Ins=∅] if D(Ins <money>|<unit>|Num)
akilinermiu N <hum> : canadisk inuit
akilinngisaq N = aki LIR NNGIT TAQ <money> : ubetalt [adj], restance
akilinngitsuugaq N pl=akilinngitsuukkat = aki LIR NNGITSUUR TAQ <money> : restance
akiliuppaa TV = aki LIR UTE <telic> : betale [Obj=for]
    : betale [Trm=for/til] if D(Obj <money>)
akiliussisussamaat N <hum> : kautionist
akiliut N = aki LIR UTE <money> : gebyr [Trm=for], betaling [Trm=for], bidrag
    : kontingent if D("ilaasortaq"){drop}
    : husleje if D("ineqarneq"){drop}
    : fragt [mass], fragtomkostning if D("assartuineq"|"assartuussineq"|"usi"){drop}
    : porto [mass] if D("nassiussineq"){drop}
    : rykkergebyr if D("eqqaasitsissut"|"kaammattuut"|"nukingisaarut"){drop}
    : pensionsindbetaling, pensionsbidrag if D("soraarnerussutisiaq"|"soraarnerussutisiaqarneq"){drop}
    : betaling [Trm=for] if S(1SgPoss|2SgPoss)
    : betaling [Trm=for], indbetaling if H("utertippaa"|"nalunaarsorpaa"|"tiguaa")
akiliuteqanngitsumik Adv = aki LIR UTE QAR NNGIT TUQ N Ins Sg : gratis, uden betaling
akiliuteqarani Adv = aki LIR UTE QAR V ContNeg 4Sg : uden betaling, gratis
akiliuteqarpoq IV = aki LIR UTE QAR : betale [Ins=∅ Trm=til/for], betale gebyr [Trm=til/for]
akiliuteqartarneq N = aki LIR UTE QAR TAR NIQ <act> : betaling [Ins=af]
akiliuteqartippaa TV htr=akiliuteqartitsivoq = aki LIR UTE QAR TIP : opkræve betaling [Obj=fra Ins=på]
akiliuteqartussaavoq IV = aki LIR UTE QAR TUQ SSAQ U : skulle betale [Ins=∅], betalingspligtig [adj]
akiliuteqartussaq N = aki LIR UTE QAR TUQ SSAQ : afgiftspligtig [adj], betalingspligtig [adj]
akiliutigaa TV = aki LIR UTE GE : betale [Trm=for]
akiliutigigallagaq N = aki LIR UTE GE GALLAR TAQ <money> : acontobetaling
akiliutissaq N = aki LIR UTE SSAQ <money> : gebyr [Trm=for], betaling [Trm=for]
akimaneq N = akima NIQ : fornemst [adj], fremtrædende [adj]
akimavoq IV = akima : fornem [adj], fremtrædende [adj]
akimmiffeerutsitsineq N <act> : *fjernelse af barrierer
akimmiffik N = akimmip VIK <abstract> : barriere, hindring
akimmigarpoq IV = akimmigar : have søen imod sig
akimmippoq IV = akimmip : støde [Trm=på], gå i stå
akimmisaarpaa TV = akimmisaar : bremse, hæmme
akimmisaarpoq IV = akimmisaar : møde modstand, støde på forhindringer
akimmisaartippaa TV = akimmisaar TIP : bremse, hæmme
akimmisippaa TV htr=akimmisitsivoq = akimmip TIP : bremse, standse
akimorlugit Post = akimor V Cont 3PlO : på tværs af
akimorlugu Post = akimor V Cont 3SgO : på tværs af, over
akimorpaa TV = akimor : krydse, overskride
akineqanngitsoq N = aki NIQAR NNGIT TUQ : ubesvaret [adj]
akingerpaa TV = akinger <telic> : komme ud [Obj=for]
akiniaajartorneq N = aki NIAR HTR GIARTUR NIQ <event> : hævntogt [at=på]
akiniaaneq N = aki NIAR HTR NIQ <act> : hævn [mass], revanche
akiniaarusunneq N = aki NIAR HTR GUSUP NIQ <abstract> : hævntørst [mass], hævnlyst [mass]
akiniarpaa TV htr=akiniaavoq = aki NIAR : hævne sig [Obj=på]
    : forsøge at besvare if D(Obj <text>)
    : svare if S(ContNeg)
    : ville svare if S(NNGIT)
akiniuppaa TV htr=akiniussivoq = aki NIUTE : hævne
akiniut N = aki NIUTE <act> : hævn [mass], gengæld [mass]
akiniutigalugu Adv = aki NIUTE GE V Cont 3SgO : som hævn, til gengæld
akinnappaa TV = akinnap <telic> : gøre gengæld [Obj=mod]
akioriipput IV = akioriip : mundhugges, skændes
akiorniarlugit Post = akior NIAR V Cont 3PlO : mod, til bekæmpelse af
akiorniarlugu Post = akior NIAR V Cont 3SgO : mod, til bekæmpelse af
akiorniarpaa TV = akior NIAR : bekæmpe
akiorpaa TV htr=akiuivoq = akior : bekæmpe, modstå, kæmpe [Obj=mod]
    : bekæmpe if D(Obj <illness>|<act>)
    : sætte sig op [Obj=mod], modsige if D(Obj <hum>)
    : besvare if D(Obj "apeqqut")
akiseq N pl=akitsit <tool> : hovedpude, pude
akisi N <tool> : pude, hovedpude
akisooq N pl=akisuut : dyr [adj], kostbar [adj]
akissaajaat N = aki SSAQ IAR UTE <money> : omkostning
akissaajaataavoq IV = aki SSAQ IAR UTE U : koste, dyr [adj]
akissaajaatigaa TV = aki SSAQ IAR UTE GE : bruge penge [Obj=på]
akissaasersuineq N = aki SSAQ UTE LIRSUR HTR NIQ <act> : aflønning, honorering
akissaat N = aki SSAQ UTE <money> : løn [sg], gage
akissaatikinneq N = aki SSAQ UTE KIP NIQ <hum> : lavtlønnet [adj]
akissaatikitsoq N = aki SSAQ UTE KIP TUQ <hum> : lavtlønnet [adj]
akissaq N = aki SSAQ <money> : betaling, råd [mass]
akissaqarluarpoq IV = aki SSAQ QAR LLUAR : velhavende [adj]
    : have god råd [Trm=til] if D(Trm)
akissaqarneq N = aki SSAQ QAR NIQ <abstract> : betalingsevne, økonomisk formåen [mass]
akissaqarpoq IV = aki SSAQ QAR : have råd [Trm=til Ins=til]
akissaqartippaa TV = aki SSAQ QAR TIP : have råd [Obj=til]
akissarissaarpoq IV = aki SSAQ GISSAAR : velhavende [adj], have god råd
akissarsiakinnerulerpoq IV = aki SSAQ SIAQ KIP NIRU LIR : gå ned i løn
akissarsiakippoq IV = aki SSAQ SIAQ KIP : lavtlønnet [adj]
akissarsiakitsoq N = aki SSAQ SIAQ KIP TUQ <hum> : lavtlønnet [adj]
akissarsiakkaaq N = aki SSAQ SIAQ KKAAQ <hum> : højtlønnet [adj]
akissarsialereriaaseq N = aki SSAQ SIAQ LIRI RIAASIQ <abstract> : lønsystem
akissarsialerivik N = aki SSAQ SIAQ LIRI VIK <org> : lønkontor
akissarsialik N = aki SSAQ SIAQ LIK <hum> : lønmodtager
akissarsiaq N = aki SSAQ SIAQ <money> : løn [sg], vederlag, præmie
    : præmie if D("ajugaasoq"|"unammineq"|"unammisitsineq"|"eqquiniaaneq")
akissarsiaqarani Adv = aki SSAQ SIAQ QAR V ContNeg 4Sg : uden løn, ulønnet
akissarsiaqarluni Adv = aki SSAQ SIAQ QAR V Cont 4Sg : med løn
akissarsiaqarneq N = aki SSAQ SIAQ QAR NIQ <money> : løn [sg], aflønning
akissarsiaqarpoq IV = aki SSAQ SIAQ QAR : få løn, tjene [Ins=∅]
akissarsiaqartippaa TV htr=akissarsiaqartitsivoq = aki SSAQ SIAQ QAR TIP : aflønne [Ins=med], lønne [Ins=med]
akissarsiaqartitsineq N = aki SSAQ SIAQ QAR TIP HTR NIQ <act> : aflønning
akissarsiaqartoq N = aki SSAQ SIAQ QAR TUQ <hum> : lønmodtager, lønnet [adj]
akissarsiaraa TV = aki SSAQ SIAQ GE : tjene, få i løn
akissarsiaritippaa TV = aki SSAQ SIAQ GE TIP : betale i løn, udbetale
akissarsiaritittagaq N = aki SSAQ SIAQ GE TIP TAR TAQ <money> : løn, aflønning
akissarsiorneq N = aki SSAQ SIUR NIQ <act> : lønarbejde [mass], indtjening
akissarsiorpoq IV = aki SSAQ SIUR : have lønarbejde, tjene penge
akissarsiortoq N = aki SSAQ SIUR TUQ <hum> : lønmodtager
akissarsisitsineq N = aki SSAQ SI TIP HTR NIQ <act> : lønudbetaling
akissarsisitsisarneq N = aki SSAQ SI TIP HTR TAR NIQ <act> : lønudbetaling
akissarsisoq N = aki SSAQ SI TUQ <hum> : lønmodtager
akissarsissutigaa TV = aki SSAQ SI UTIGE : få løn [Obj=for], tjene penge [Obj=på]
akissarsitippaa TV = aki SSAQ SI TIP : aflønne [Ins=med], belønne [Ins=med], præmiere [Ins=med]
    : præmiere [Ins=med], belønne [Ins=med] if D("arlaleriarluni"|"marloriarluni"|"unammineq"|"ajugaasoq")
akissarsivoq IV = aki SSAQ SI : få løn, tjene [Ins=∅]
    : tjene [Ins=∅], få udbetalt [Ins=∅] if D(Ins <money>|<unit>|Num)
akissuppaa TV = akissup : svare [Obj=for]
akissut N = aki UTE <text> : svar [Trm=på], besvarelse
    : høringssvar if D("tusarniaaneq"){drop}
    : svar [Trm=på], høringssvar if H("nassiuppaa")
akissutaasinnaasut N plural = aki UTE U SINNAA TUQ <text> : eventuel svar [pl]
akissutaavoq IV = aki UTE U : være svaret, være svar [Trm=på]
akissuteqaat N = aki UTE QAR UTE <text> : svar [Trm=på], besvarelse [Trm=af]
    : høringssvar if D("tusarniaaneq"){drop}
akissuteqaateqannginneq N = aki UTE QAR UTE QAR NNGIT NIQ <act> : manglende svar [mass]
akissuteqaateqarpoq IV = aki UTE QAR UTE QAR : afgive svar [Trm=på/til], svare [Trm=på]
akissuteqannginneq N = aki UTE QAR NNGIT NIQ <abstract> : manglende svar [mass]
akissuteqarfigaa TV = aki UTE QAR VIK GE <telic> : svare [Obj=på], besvare [formal]
    : svare if D(Obj <hum>|<org>)
akissuteqarfissaq N = aki UTE QAR VIK SSAQ <time> : svarfrist
akissuteqarneq N = aki UTE QAR NIQ <act> : svar [Trm=på], besvarelse [Trm=af]
    : høringssvar if D("tusarniaaneq"){drop}
akissuteqarpoq IV = aki UTE QAR <say> <telic> : svare [Trm=på Ins=med], besvare [Trm=∅]
    : svare [Trm=∅] if D(Trm <hum>|<org>)
akissuteqarsinnaaffik N = aki UTE QAR SINNAA VIK <abstract> : svarmulighed
akissutigaa TV = aki UTE GE <say> : svare
akissutigineqartoq N = aki UTE GE NIQ QAR TUQ <text> : svar
akissutigisaq N = aki UTE GE TAQ <text> : svar, besvarelse
akissutisivoq IV = aki UTE SI <telic> : få svar [Abl=fra Trm=på]
akissutissaq N = aki UTE SSAQ <text> : svar [Trm=på], besvarelse
akissutissaqartippaa TV = aki UTE SSAQ QAR TIP : have svar [Obj=på], besvare
akissutissarsivaa TV = akissutissarsi <telic> : finde svar [Obj=på], få svar [Obj=på]
akissutissarsivoq IV = aki UTE SSAQ SI <telic> : få svar [Trm=på]
akisuallaaqaaq IV = akisu VALLAAR QE : alt for dyr [adj]
akisuallaarpoq IV = akisu VALLAAR : for dyr [adj]
akisuaneq N = akisua NIQ <abstract> : ekko, genlyd [mass]
akisuarpoq IV = akisuar : give ekko, give genlyd
akisuavoq IV = akisua : give genlyd, runge
akisuguppoq IV = akisugup : skinne igennem
akisunaarpaa TV = akisunaar : betale dyrt [Obj=for]
akisunerpaaq N = akisu NIRPAAQ : dyrest [adj]
akisunerulerneq N = akisu NIQ U LIR NIQ <event> : prisstigning [Poss=på], fordyrelse
akisunerulerpoq IV = akisu NIQ U LIR : blive dyrere, stige i pris
akisuneruvoq IV = akisu NIQ U : dyrere [adj Abl=end]
akisussaaffeqarfik N = aki TUQ SSAQ U VIK QAR VIK <org> : ansvarsområde, ressortområde, sagsområde
akisussaaffeqarpoq IV = aki TUQ SSAQ U VIK QAR : have et ansvar [Trm=for], have ansvaret [Trm=for]
akisussaaffigaa TV = aki TUQ SSAQ U VIK GE : have ansvaret [Obj=for], være ansvarlig [Obj=for]
akisussaaffigisaq N = aki TUQ SSAQ U VIK GE TAQ <abstract> : ansvarsområde
akisussaaffik N = aki TUQ SSAQ U VIK <abstract> : ansvar [Trm=for mass], ansvarsområde
    : ansvarsområde, ansvar [Trm=for sg mass] if S(Pl)
akisussaaffiliisuuvoq IV = aki TUQ SSAQ U VIK LIR HTR TUQ U : ansvarspådragende [adj]
akisussaaffilik N = aki TUQ SSAQ U VIK LIK <hum> : ansvarlig [adj Trm=for]
akisussaaneq N = aki TUQ SSAQ U NIQ <abstract> : ansvar [mass Trm=for]
akisussaaqataaneq N = aki TUQ SSAQ U QATE U NIQ <abstract> : medansvar [mass]
akisussaaqataavoq IV = aki TUQ SSAQ U QATE U : medansvarlig [adj Trm=for], have medansvar [Trm=for]
akisussaaqatigiinneq N = aki TUQ SSAQ U QATE GIIP NIQ <abstract> : fælles ansvar [mass]
akisussaasoq N = aki TUQ SSAQ U TUQ <hum> : ansvarlig [adj Trm=for]
akisussaassuseq N = aki TUQ SSAQ U SSUSIQ <abstract> : ansvar [mass], ansvarlighed [mass]
akisussaassuseqanngitsoq N = aki TUQ SSAQ U SSUSIQ QAR NNGIT TUQ : uansvarlig [adj]
akisussaassuseqanngitsuliorneq N = aki TUQ SSAQ U SSUSIQ QAR NNGIT TUQ LIUR NIQ <act> : uansvarlighed [mass], uansvarlig handling
akisussaassuseqanngitsuliorpoq IV = aki TUQ SSAQ U SSUSIQ QAR NNGIT TUQ LIUR : handle uansvarligt
akisussaassuseqarpoq IV = aki TUQ SSAQ U SSUSIQ QAR : ansvarlig [adj Ins=for Trm=over_for], tage ansvar [Ins=for Trm=for]
akisussaassuseqartumik Adv = aki TUQ SSAQ U SSUSIQ QAR TUQ N Ins Sg : ansvarligt, forsvarligt
akisussaassusilik N = aki TUQ SSAQ U SSUSIQ LIK : ansvarlig [adj], forsvarlig [adj]
akisussaasuuvoq IV = aki TUQ SSAQ U TUQ U : ansvarlig [adj Trm=for], have ansvaret [Trm=for]
akisussaatippaa TV = aki TUQ SSAQ U TIP : gøre ansvarlig [Trm=for], drage til ansvar [Trm=for]
akisussaavoq IV = aki TUQ SSAQ U : ansvarlig [adj Trm=for], have ansvaret [Trm=for]
akisuvoq IV = akisu : dyr [adj]
    : høj [adj] if D(Subj "aki"|"akiliut"|"erniaq")
akitsiorpoq IV = akitsior : rede seng
akitsoriaat N = akitsor RIAR UTE <abstract> : prisstigning
akitsoriarpoq IV = akitsor RIAR <telic> : stige i pris
akitsorneq N = akitsor NIQ <event> : prisstigning
akitsorpaa TV = akitsor : forhøje, fordyre
akitsorpoq IV = akitsor : stige i pris, blive dyrere
akitsorsaataavoq IV = akitsor SAR UTE U : fordyrende [adj]
akitsorsarpaa TV htr=akitsorsaavoq = akitsor SAR : fordyre, hæve prisen [Obj=på]
akitsorterpaa TV htr=akitsorterivoq = akitsorter : sælge på auktion
akitsorterussineq N <event> : auktion
akitsorterussisarfik N = akitsorter UTE HTR TAR VIK <building> : auktionshus
akitsuineq N = akitsor HTR NIQ <act> : prisforhøjelse
akitsutsaaliineq N = akitsor TSAALI HTR NIQ <act> : prisstop
akitsuuseeqqiut N = akitsor UTE LIR HTR QQIP UTE <money> : moms [mass]
akitsuuseriffik N = akitsor UTE LIRI VIK <org> : told [def], toldkontor
akitsuuserineq N = akitsor UTE LIRI NIQ <act> : toldbehandling [mass], fortoldning [mass]
akitsuuserisoq N = akitsor UTE LIRI TUQ <hum> : tolder, toldmyndighed
akitsuuserpaa TV htr=akitsuusiivoq = akitsor UTE LIR : pålægge afgift, afgiftsbelægge
akitsuusersueriaaseq N = akitsor UTE LIRSUR HTR RIAASIQ <abstract> : afgiftssystem, afgiftsmodel
akitsuusersuineq N = akitsor UTE LIRSUR HTR NIQ <act> : afgiftspålæggelse [mass], afgift [pl]
akitsuusigaq N = akitsor UTE LIR TAQ : afgiftsbelagt [adj]
akitsuusigassaq N = akitsor UTE LIR TAQ SSAQ : afgiftspligtig [adj]
akitsuusiineq N = akitsor UTE LIR HTR NIQ <act> : afgiftspålæggelse, afgift
akitsuusiussaq N = akitsor UTE LIUTE TAQ <money> : afgift, gebyr
akitsuut N = akitsor UTE <money> : afgift [Trm=på], told [mass]
    : havneafgift if D("umiarsualivik"){drop}
    : ressourceafgift if D("isumalluut"|"pisuussut"){drop}
    : tillægsafgift if D("tapi"|"ilassut"){drop}
    : tobaksafgift if D("tupa"){drop}
    : motorafgift if D("biili"|"qamutit"|"motoorilik"){drop}
    : told [mass], afgift if D("momsi")
    : told [mass], afgift if H("momsi")
akitsuuteqanngilaq IV = akitsor UTE QAR NNGIT : afgiftsfri [adj]
akitsuuteqanngitsoq N = akitsor UTE QAR NNGIT TUQ : afgiftsfri [adj], toldfri [adj]
akitsuuteqarpoq IV = akitsor UTE QAR : afgiftspligtig [adj], have afgift
akitsuuteqartussaavoq IV = akitsor UTE QAR TUSSAA : afgiftspligtig [adj]
akitsuuteqartussaq N = akitsor UTE QAR TUQ SSAQ : afgiftspligtig [adj]
akitsuutissaq N = akitsor UTE SSAQ <money> : afgift [Trm=på/for]
akitsuutitaqanngitsoq N = akitsor UTE TAQ QAR NNGIT TUQ : afgiftsfri [adj]
akiugassaanngilaq IV = akior TAQ SSAQ U NNGIT : uimodståelig [adj], uovervindelig [adj]
akiugassaqarpoq IV = akior TAQ SSAQ QAR : kæmpe [Ins=med], slås [Ins=med]
akiuineq N = akior HTR NIQ <act> : bekæmpelse [Ins=af mass]
akiuiniarneq N = akior HTR NIAR NIQ <act> : bekæmpelse [Ins=af mass], indsats [Ins=mod]
akiuukkunnaarallarneq N = akiuup GUNNAIR GALLAR NIQ <event> : våbenhvile
akiuulluarnerpaaq N = akiuup LLUAR NIRPAAQ <hum> : bedste fighter
akiuuppoq IV = akiuup : kæmpe [Trm=mod], gøre modstand [Trm=mod], kæmpe imod
akiuussinnaanngitsoq N = akiuup SINNAA NNGIT TUQ : forsvarsløs [adj], ukampdygtig [adj]
akiuussinnaasoq N = akiuup SINNAA TUQ : modstandsdygtig [adj Trm=over_for]
akiuussinnaassuseq N = akiuup SINNAA SSUSIQ <abstract> : modstandskraft [mass], immunforsvar
akiuussusersorpaa TV htr=akiuussusersuivoq = akiuup UTE LIRSUR : vaccinere [Trm=mod]
akiuussusersuineq N = akiuup UTE LIRSUR HTR NIQ <act> : vaccination [Trm=mod]
akiuussusiorpoq IV = akiuup UTE LIUR : fremstille vaccine [Trm=mod]
akiuussusiortartoq N = akiuup UTE LIUR TAR TUQ <org> : vaccineproducent
akiuussut N = akiuup UTE <substance> : vaccine [Trm=mod], modmiddel
akiuussutissalerpaa TV htr=akiuussutissaliivoq = akiuup UTE SSAQ LIR : vaccinere [Trm=mod]
akiuussutissalersuineq N = akiuup UTE SSAQ LIRSUR HTR NIQ <act> : vaccination [Trm=mod]
akiuussutissalertippoq IV = akiuup UTE SSAQ LIR TIP : blive vaccineret [Trm=mod]
akiuussutissaq N = akiuup UTE SSAQ <substance> : vaccine [Trm=mod]
    : antistof [Trm=mod] if D(Poss "timi"|"aak")
akiuussutissaqarneq N = akiuup UTE SSAQ QAR NIQ <abstract> : immunitet [mass Trm=mod], immunforsvar
akiuussutissiineq N = akiuup UTE SSIP HTR NIQ <act> : vaccination [Trm=mod]
akiuussutissippaa TV htr=akiuussutissiivoq = akiuup UTE SSIP : vaccinere [Trm=mod]
akivaa TV = aki <say> <telic> : svare, besvare [formal]
    : besvare if D(Obj <text>)
    : tage, besvare if D(Obj "oqarasuaat")
    : besvare if S(In/passive)
    : svare if S(Official) D(Reported)
    : svare if S(Official) D(Obj <hum>|<org>)
akivoq IV = aki <say> <telic> : svare [Trm=på Ins=med]
