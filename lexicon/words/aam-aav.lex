# Words, aam to aav. Model-labelled; the format is in docs/lexicon.md.

aamaq N <substance> : glød
aamarsuaq N = aamaq SUAQ <substance> : kul [sg mass]
aamaruutissaq N <substance> : kul [sg mass]
aamma Adv <sentence> : også, desuden, igen
    : desuden, også, endvidere if S(Initial) H(Ind)
aamma Conj : og, samt
    : også [adv] if P+1(V) P-1(!V)
aammaarlugu Adv = aammaar V Cont 3SgO : igen, endnu en gang
aammaarluni Adv = aammaar V Cont 4Sg : igen, endnu en gang
aammaarpoq IV = aammaar : gøre det igen, tage mere
aammali Conj = aamma Conj LI : men også
aammali Conj : men også
aammalu Conj = aamma Conj LU : og, samt
aammalu Conj : og, samt, og desuden
aammalumi Adv : desuden, og desuden
aammaluunniit Conj : eller
aammami Adv : desuden, jo også
aammattaaq Adv = aamma Adv TTAAQ : endvidere, desuden, ligeledes, også
aammattaaq Adv : endvidere, desuden, ligeledes, også
aana Interj : her er, der er
aanaa N <hum> <kin> : bedstemor, mormor, farmor
aanaarpoq IV = aanaar : bløde
aanak N <hum> <kin> : bedstemor, farmor
aanaq N <hum> <kin> : bedstemor, mormor, farmor
aanngajaarniut N = aannga JAAR NIQ UTE <substance> : rusmiddel
aanngajaarpoq IV = aannga JAAR : påvirket [adj], beruset [adj]
aanngarpoq IV = aanngar : forsvinde
aanngavoq IV = aannga : utydelig [adj], omtåget [adj]
aap Interj : ja, jo
aappaagu Adv <time> <future> : næste år, til næste år
aappaaguani Adv <time> : året efter
aappaagumut Adv <time> <future> : til næste år
aappaatigut Adv = aappaq N Via Sg 3SgPoss : på den anden side
aappaattut Adv = aappaq N Aeq Sg 3PlPoss : for det andet, som nummer to
aappalaarpoq IV = aak PALAAR : rød [adj]
aappalaartoq N = aak PALAAR TUQ : rød [adj]
aappaluppoq IV = aak PALUP : rød [adj]
aappaluttoq N = aak PALUP TUQ : rød [adj]
aappaq N <hum> : ægtefælle, partner, ledsager
    : anden [adj] if S(3SgPoss|3PlPoss) !D(Poss <hum>)
aappaqarpoq IV = aappaq QAR : have en kæreste, være gift, have en partner, gift [adj]
aapparaa TV = aappaq GE : være gift [Obj=med], være sammen [Obj=med]
aappariinneq N = aappaq GIIP NIQ <abstract> : ægteskab, parforhold
aappariipput IV = aappaq GIIP : være et par, gift [adj]
aappariit N plural = aappaq GIIT <hum> : par [sg], ægtepar [sg], ægtefælle
aapparisaq N = aappaq GE TAQ <hum> : partner, ægtefælle, samlever
aappassaa Adv : anden gang, for anden gang
aappassaaneerineq N = aappassaaneer HTR NIQ <act> : andenbehandling
aappassaaneerpaa TV = aappassaaneer : andenbehandle, gentage
aappassaanik Adv : for det andet, anden gang
aappi Interj : ja
aappilavoq IV = aappila : rød [adj]
aappillerpoq IV = aappiller : rødme
aappoq IV = aap : smelte, tø [cost=1.5]
aaq N pl=atsit <clothing> : ærme
aaqarpoq IV = aak QAR : have menstruation, bløde
aaqqat N <clothing> : vante, handske
aaqqiagiinnginneq N = aaqqiak GIIP NNGIT NIQ <abstract> : uenighed, konflikt
aaqqiagiinngissut N <abstract> : uenighed, konflikt, tvist
aaqqiagiipput IV = aaqqiak GIIP : enes, komme godt ud af det
aaqqiak N <hum> : ven, kammerat
aaqqiiffigaa TV = aaqqip HTR VIK GE : løse, rette op [Obj=på], afhjælpe
aaqqiineq N = aaqqip HTR NIQ <act> : regulering, løsning, justering
aaqqiissut N <abstract> : løsning [Trm=på], rettelse
aaqqiissuteqarpoq IV = aaqqiissut QAR : finde en løsning [Trm=på], rette op [Trm=på]
aaqqiissuteqartarneq N = aaqqiissut QAR TAR NIQ <act> : regulering [mass], løsning
aaqqiissutissaq N = aaqqiissut SSAQ <abstract> : løsning [Trm=på]
aaqqiivigaa TV = aaqqip HTR VIK GE : løse, rette op [Obj=på], afhjælpe
aaqqippaa TV htr=aaqqiivoq = aaqqip <telic> : løse, rette, ordne, reparere
    : løse if D(Obj "ajornartorsiut")
    : reparere if D(Obj <tool>|<vehicle>|<building>)
    : rette, redigere if S(Imp)
    : rette, redigere if D(Obj <text>|"kukkuneq"|"kukkussut")
aaqqippoq IV = aaqqip <telic> : komme i orden, blive rask
aaqqissorpaa TV htr=aaqqissuivoq = aaqqissor : ordne, redigere, indrette
aaqqissugaaneq N = aaqqissor TAQ U NIQ <abstract> : struktur, organisering, opbygning
aaqqissugaq N pl=aaqqissukkat = aaqqissor TAQ : organiseret [adj], arrangement
aaqqissuineq N = aaqqissor HTR NIQ <act> : redigering, indretning
aaqqissuinikkut Adv = aaqqissor HTR NIQ N Via Sg : redaktionel [adj], redaktionelt
aaqqissuisoq N = aaqqissor HTR TUQ <hum> : redaktør, arrangør
aaqqissuisoqarfik N = aaqqissor HTR TUQ QAR VIK <org> : redaktion [at=på]
aaqqissuisoqarnikkut Adv = aaqqissor HTR TUQ QAR NIQ N Via Sg : redaktionel [adj], redaktionelt
aaqqissuisuuneq N = aaqqissor HTR TUQ U NIQ <hum> : chefredaktør
aaqqissuuppaa TV htr=aaqqissuussivoq = aaqqissuup : tilrettelægge, organisere, arrangere
    : arrangere, afholde if D(Obj <event>)
    : organisere, indrette if D(Obj <org>|<building>)
    : redigere if D(Obj <text>)
    : redigere if S(Imp) !D(Obj)
aaqqissuussaaneq N = aaqqissuup TAQ U NIQ <abstract> : organisering, struktur, ordning
aaqqissuussaanikkut Adv = aaqqissuup TAQ U NIQ N Via Sg : strukturel [adj], organisatorisk [adj]
aaqqissuussaavoq IV = aaqqissuup TAQ U : organiseret [adj], indrettet [adj]
aaqqissuussamik Adv = aaqqissuup TAQ N Ins Sg : organiseret [adj], systematisk
aaqqissuussaq N = aaqqissuup TAQ <event> : ordning, arrangement, system, organiseret [adj]
aaqqissuusseqqinneq N = aaqqissuup HTR QQIP NIQ <act> : reform, omstrukturering
aaqqissuusseqqippoq IV = aaqqissuup HTR QQIP : reformere [Ins=∅], omstrukturere [Ins=∅]
aaqqissuussineq N = aaqqissuup HTR NIQ <event> : ordning, arrangement, tilrettelæggelse
    : arrangement [at=til] if D(<time>)
    : ordning if D(Trm)
    : pensionsordning if D("soraarnerussutisiaqarneq"|"soraarnerussutisiaq"){drop}
    : afdragsordning if D("akilersuineq"){drop}
aaqqissuussisartoq N = aaqqissuup HTR TAR TUQ <hum> : arrangør
aaqqissuussisoq N = aaqqissuup HTR TUQ <hum> : arrangør
aaqqissuuteqqippaa TV = aaqqissuup QQIP : revidere, reformere, omorganisere
aaqqitaq N = aaqqip TAQ : rettet [adj], rettelse
aarimmi Adv : ganske rigtigt, netop
aarit Interj : det tænkte jeg nok
aarleqqut N <abstract> : bekymring
aarleqquteqarneq N = aarleqqut QAR NIQ <abstract> : bekymring
aarleqquteqarpoq IV = aarleqqut QAR : bekymret [adj Ins=for]
aarleqqutigaa TV = aarleqqut GE <say> : frygte, være bekymret [Obj=for]
aarleraa TV = aarlere <say> : frygte, være bekymret [Obj=for]
aarlerigaa TV = aarlerige <say> : frygte, være bekymret [Obj=for]
aarlerinaat N = aarlere NAR UTE <abstract> : risiko [Trm=for], fare [Trm=for]
aarlerinaateqarneq N = aarlere NAR UTE QAR NIQ <abstract> : risiko [Poss=for]
aarlerinaateqarpoq IV = aarlere NAR UTE QAR : indebære en risiko [Trm=for], risikabel [adj]
aarlerinaatilik N = aarlere NAR UTE LIK : risikabel [adj], farlig [adj]
aarlerinarpoq IV = aarlere NAR : risikabel [adj], farlig [adj], bekymrende [adj]
aarlerinarsinnaasoq N = aarlere NAR SINNAA TUQ <abstract> : risiko
aarlerinartoq N = aarlere NAR TUQ : farlig [adj], risiko, fare
aarlerinartorsiorpoq IV = aarlere NAR TUQ SIUR : være i fare, udsat [adj]
aarlerinartorsiortippaa TV htr=aarlerinartorsiortitsivoq = aarlere NAR TUQ SIUR TIP : bringe i fare, true
aarlerinartorsiortitsisoq N = aarlere NAR TUQ SIUR TIP HTR TUQ : farlig [adj Trm=for], truende [adj]
aarlerinartorsiortoq N = aarlere NAR TUQ SIUR TUQ <hum> : udsat [adj], risikogruppe
aarlerisaarpaa TV htr=aarlerisaarivoq = aarlere SAAR <say> : advare [Ins=om]
aarlerisaarut N = aarlere SAAR UTE <text> : advarsel, varsel
aarlerivoq IV = aarlere : urolig [adj], bekymret [adj]
aarlorpoq IV = aarlor : se op
aarluk N <animal> : spækhugger
aasaaneq N = aasaq U NIQ <time> : sommer, sommerperiode
aasaanerani Adv = aasaq U NIQ N Lok Sg 3SgPoss <time> : om sommeren, sommer [n], i sommeren, i sommerperioden
aasaaneraniit Adv = aasaq U NIQ N Abl Sg 3SgPoss <time> : fra sommeren
aasaavoq IV = aasaq U <weather> : være sommer
aasakkut Adv = aasaq N Via Sg <time> : om sommeren
aasamut Adv = aasaq N Trm Sg <time> : til sommer
aasaq N <time> : sommer
aasarpoq IV = aasar <weather> : blive sommer
aasarsiorfik N = aasaq SIUR VIK <building> : sommerhus, sommerlejr
aasarsiorpoq IV = aasaq SIUR : holde sommer, tilbringe sommeren
aasaru Adv <time> <future> : til sommer
aasanngorpoq IV = aasaq NNGUR <weather> : blive sommer
aasiak N <animal> : edderkop
aasiammiu N = Aasiaat iProp MIU <hum> : *borger i Aasiaat
aasiit Interj : igen, som sædvanlig
aasivik N = aasi VIK <place> : sommerplads, sommerstævne
aasivoq IV = aasi : tilbringe sommeren
aataa N <hum> <kin> : bedstefar, morfar, farfar
aataaq N <animal> : grønlandssæl, sortside
aatak N <hum> <kin> : bedstefar, farfar
aataq N <hum> <kin> : bedstefar, morfar, farfar
aatsaaginnaq Adv <time> <past> : lige før, for lidt siden
aatsaannguaq Adv <time> <past> : lige før, for et øjeblik siden
aatsaarpoq IV = aatsaar : gabe
aatsaat Adv <time> <focus> : først, kun, lige
    : lige if H(Ind <telic> 1Sg|2Sg|1Pl)
aatsaavik Adv <time> : allerførst, for allerførste gang
aatsaavissuaq Adv <time> : for allerførste gang
aatsarpoq IV = aatsar : åbne munden, gabe
    : gabe if S(1Sg|2Sg)
aatsippaa TV = aap TIP : smelte, optø
aatsitassalerineq N = aap TIP TAQ SSAQ LIRI NIQ <act> : råstofområde [def], råstofaktivitet
aatsitassaq N = aap TIP TAQ SSAQ <substance> : råstof, mineral
    : mineral, råstof if H("misissorpaa"|"misissuineq"|"ujarlerpoq"|"ujarlerneq"|"piiaaneq"|"piiarpaa")
aatsitassaqarneq N = aap TIP TAQ SSAQ QAR NIQ <abstract> : råstofområde [def at=på], råstof [pl]
aatsitassarsioqatigiiffik N = aap TIP TAQ SSAQ SIUR QATE GIIP VIK <org> : mineselskab
aatsitassarsiorfik N = aap TIP TAQ SSAQ SIUR VIK <place> : mine
aatsitassarsiorluni Adv = aap TIP TAQ SSAQ SIUR V Cont 4Sg : efter mineraler
aatsitassarsiorneq N = aap TIP TAQ SSAQ SIUR NIQ <act> : minedrift [mass], råstofaktivitet [pl], råstofudvinding [mass], mineralefterforskning [mass]
aatsitassarsiorpoq IV = aap TIP TAQ SSAQ SIUR : efterforske mineraler, drive minedrift
aatsitassarsiortitseqatigiiffik N = aap TIP TAQ SSAQ SIUR TIP HTR QATE GIIP VIK <org> : mineselskab
aatsitassarsiortoq N = aap TIP TAQ SSAQ SIUR TUQ <org> : mineselskab, minearbejder
aatsitassarsiutileqatigiiffik N <org> : mineselskab
aattorpaa TV = aattor : flænse, partere
aavaa TV htr=aallerpoq = aa <telic> : hente, afhente, downloade
aavariarpoq IV = aavar RIAR <move> : tage på rensdyrjagt
aavarneq N = aavar NIQ <act> : rensdyrjagt [mass]
aavarpoq IV = aavar : være på rensdyrjagt
aaveq N pl=aarrit <animal> : hvalros
aaveqatigiit N plural = aaveq QATE GIIT <animal> : hvalrosbestand
aaverniarneq N = aaveq NIAR NIQ <act> : hvalrosfangst [mass]
aaverpoq IV = aaver : forbløde, bløde
aavertassaq N = aaveq TAQ SSAQ <abstract> : hvalroskvote
