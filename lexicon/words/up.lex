# Words from 'up'. Model-labelled; the format is in docs/lexicon.md.

UPA N <event> : FM, forårssamling
upaluarpoq IV = upaluar : uforberedt [adj]
upalungaaqqut N = upalungaar QUTE : beredskab
upalungaarpoq IV = upalungaar : gøre sig klar, forberede sig
upalungaarsimaffik N = upalungaar SIMA VIK <org> : beredskab, vagtcentral [at=på]
upalungaarsimaneq N = upalungaar SIMA NIQ <abstract> : beredskab
upalungaarsimaniarneq N = upalungaar SIMA NIAR NIQ <abstract> : beredskab
upalungaarsimasut N plural = upalungaar SIMA TUQ <org> : beredskab [sg def]
upalungaarsimasuutitat N plural = upalungaarsimasuutitaq <org> : beredskab [sg], kriseteam [sg]
upalungaarsimatippaa TV = upalungaar SIMA TIP : holde i beredskab
upalungaarsimatitat N plural = upalungaar SIMA TIP TAQ <org> : beredskab [sg], beredskabsgruppe [sg]
upalungaarsimavoq IV = upalungaar SIMA : forberedt [adj Trm=på], være i beredskab
upannippoq IV = upap HTR <telic> : angribe [Ins=∅]
upanniut N <vehicle> : hvalfangerslup
upappaa TV = upap : fare hen [Obj=til], angribe
uparuaaneq N = uparuar HTR NIQ <act> : påtale, kritik [mass]
uparuarpaa TV htr=uparuaavoq = uparuar <say> : påpege, kritisere, gøre opmærksom [Obj=på]
uparuartorpaa TV htr=uparuartuivoq = uparuar TUR <say> : kritisere, påpege
uparuuppaa TV = uparuup : gøre opmærksom [Ins=på]
upernaakkut Adv = upernaaq N Via Sg <time> : om foråret, i foråret
    : i foråret if P+1(Digits)
    : i foråret if P-1(Digits)
upernaaq N <time> : forår
    : i foråret [adv] if S(Abs Sg Leaf !Subj !Obj !3SgPoss !LU) H(Cat/V)
upernaaru Adv <time> <future> : til foråret
upernarpoq IV = upernar <weather> : blive forår
upernassaq N <time> : tidligt forår
upinneq N <act> : klage, jammer [mass]
upissuppaa TV = upissup : bebrejde
uploaderpaa TV = uploader <telic> : uploade
uppat N <body> : lår, kølle
upperaa TV = uppere <say> : tro [Obj=på]
upperfigaa TV = upper VIK GE : tro [Obj=på]
upperinarpoq IV = uppere NAR : troværdig [adj]
upperineqarneq N = uppere NIQAR NIQ <abstract> : troværdighed [mass]
upperisaq N = uppere TAQ <abstract> : tro [mass], religion
upperisarsioqatigiit N plural = uppere TAQ SIUR QATE GIIT <org> : trossamfund
upperisarsiorneq N = uppere TAQ SIUR NIQ <abstract> : religion
upperiuminaatsippaa TV = uppere GUMINAAP TIP <say> : have svært [Obj=ved_at_tro_på]
upperluartoq N = upper LLUAR TUQ : from [adj], troende [adj]
uppernarpoq IV = upper NAR : troværdig [adj], sand [adj]
uppernarsaaneq N = uppernarsar HTR NIQ <act> : bekræftelse [Ins=af], dokumentation [mass]
uppernarsaasarneq N = uppernarsar HTR TAR NIQ <act> : dokumentation [mass Ins=af], bekræftelse [Ins=af]
uppernarsaaserpaa TV htr=uppernarsaasiivoq = uppernarsar UTE LIR : dokumentere, attestere, certificere
uppernarsaasersorpaa TV htr=uppernarsaasersuivoq = uppernarsar UTE LIRSUR : dokumentere
uppernarsaasersuineq N = uppernarsar UTE LIRSUR HTR NIQ <act> : dokumentation [mass Ins=af]
uppernarsaasersuinikkut Adv = uppernarsar UTE LIRSUR HTR NIQ N Via Sg : bevismæssigt
    : bevismæssig [adj] if H(N)
uppernarsaasersuisarneq N = uppernarsar UTE LIRSUR HTR TAR NIQ <act> : dokumentation [mass Ins=af]
uppernarsaasiineq N = uppernarsar UTE LIR HTR NIQ <act> : bevisførelse, certificering
uppernarsaasiussaq N = uppernarsar UTE LIUTE TAQ <text> : dokumentation [sg mass], bevis
uppernarsaasussaaneq N = uppernarsar HTR TUSSAA NIQ <law> : bevisbyrde
uppernarsaat N = uppernarsar UTE <text> : bevis [Trm=for/på], dokumentation [mass sg Trm=for formal], attest
uppernarsaatissaq N = uppernarsar UTE SSAQ <text> : dokumentation [sg mass], bevis
uppernarsagaq N pl=uppernarsakkat = uppernarsar TAQ : bekræftet [adj], dokumenteret [adj]
uppernarsarpaa TV htr=uppernarsaavoq = uppernarsar <say> : bekræfte [Trm=over_for], bevise [Trm=over_for], dokumentere [Trm=over_for formal]
    : bekræfte if D(Obj "konto"|"atuisuuffik"|"emaili"|"e-maili"|"mailadressi"|"isissutissaq"|"inniminniineq"|"inniminnigaq"|"akiliineq")
    : dokumentere if D(Obj <money>)
    : bekræfte if S(Imp|1Sg)
uppernarsineqarpoq IV = uppernarsi NIQAR : bekræfte [pass], verificere [pass]
uppernarsivaa TV = uppernarsi <say> : få bekræftet
    : bekræfte if S(In/passive)
uppernarsivoq IV = uppernarsi : bekræfte [pass], vise sig at være sand
uppernassuseq N = upper NAR SSUSIQ <abstract> : troværdighed [mass], ægthed [mass]
upperneq N = upper NIQ <abstract> : tro [mass]
upperpoq IV = upper <say> : tro [Ins=på Trm=på]
uppertippaa TV = upper TIP : overbevise [Ins=om], bilde ind [Ins=∅]
uppertoq N = upper TUQ <hum> : troende [adj]
upperuseq N = upper USIQ <abstract> : tro, religion
uppiavoq IV = uppia : godtroende [adj], naiv [adj]
uppik N pl=uppiit <animal> : sneugle, ugle
uppikaatippaa TV = uppikaatip <telic> : vælte, fælde
uppikarpoq IV = uppikar <telic> : vælte, falde omkuld
uppippoq IV = uppip <telic> : vælte [Trm=på], falde [Trm=på]
uppisippaa TV = uppisip <telic> : vælte
uppitippaa TV = uppip TIP <telic> : vælte
uppuserpoq IV = uppuser <telic> : bryde sammen i gråd
urani N loan = uran <substance> : uran [mass]
uranisiorfik N = uran SIUR VIK <place> : uranmine
uranisiorneq N = uran SIUR NIQ <act> : uranudvinding [mass]
uranitalik N = uran TAQ LIK : uranholdig [adj]
urli N loan = url <text> : URL
usb-stikki N loan = usb-stik <tool> : usb-stik
useqarpoq IV = usi QAR : være lastet [Ins=med], medbringe [Ins=∅]
useqarsinnaassuseq N = usi QAR SINNAA SSUSIQ <abstract> : lastkapacitet
userarpoq IV = userar : skvulpe over
usi N <substance> : last, gods [sg mass], fragt [sg mass]
    : gods [sg mass], fragt [sg mass], last [sg] if S(Pl)
usiarpaa TV = usiar : have med på kajakken
usigaa TV = usi GE : fragte, have om bord
usiinna Adv : forresten
usilersorpaa TV htr=usilersuivoq = usi LIRSUR : laste [Ins=med], læsse [Ins=med]
usilersorpoq IV = usi LIRSUR : laste
usilersortarfik N = usi LIRSUR TAR VIK <place> : lastrum, lad [at=på]
usilersuineq N = usi LIRSUR HTR NIQ <act> : lastning
usilersuuppaa TV = usi LIRSUR UTE : laste [Trm=på]
usiliuppaa TV htr=usiliussivoq = usi LIUTE : laste [Trm=på], tage om bord
usimaanna Adv : forresten
usimaanna Interj : forresten
usingiaaneq N = usingiar HTR NIQ <act> : losning
usingiarfik N = usingiar VIK <place> : lossested, lossehavn
usingiarpaa TV htr=usingiaavoq = usingiar : losse
usingiarpoq IV = usingiar : losse
usisaat N <vehicle> : lastbil, fragtskib
usisinnaassuseq N = usi SINNAA SSUSIQ <abstract> : lasteevne
usisserpoq IV = usisser : laste [Ins=∅]
usissiuppaa TV = usissiup : tage med som last
usitussuseq N = usi TUR SSUSIQ <abstract> : lastkapacitet
usituvoq IV = usi TU : have stor lasteevne
usiuffa Adv : jeg troede ellers
usivoq IV = usi : fragte [Ins=∅], være lastet [Ins=med]
usoraa TV = usore : misunde
usornarpoq IV = usornar : misundelsesværdig [adj]
usorsippoq IV = usorsip : stolt [adj], tilfreds [adj]
usorsisimaarpoq IV = usorsisimaar : stolt [adj], prale
usoruppoq IV = usorup : misundelig [adj Trm=på]
usorussaarpaa TV = usorussaar : gøre misundelig
ussagarput IV = ussagar : stimle sammen
ussassaarineq N = ussassaar HTR NIQ <act> : markedsføring [mass], reklame
ussassaarisarfik N = ussassaar HTR TAR VIK <org> : reklamebureau
ussassaarisarneq N = ussassaar HTR TAR NIQ <act> : reklame [mass], markedsføring [mass]
ussassaarpaa TV htr=ussassaarivoq = ussassaar : reklamere [Obj=for], lokke
ussassaarut N = ussassaar UTE <text> : reklame [Trm=for], annonce [Trm=for]
ussassaaruteqarneq N = ussassaar UTE QAR NIQ <act> : annoncering [mass]
ussassaarutigaa TV = ussassaar UTE GE : reklamere [Obj=for noun=markedsføring], annoncere
    : markedsføre, annoncere if S(In/passive|In/NIQ)
ussat N <text> : ordsprog, talemåde
usserarpaa TV = usserar : give tegn [Obj=til]
ussernarpoq IV = usser NAR : fristende [adj]
ussernartorsiorpoq IV = usser NAR TUQ SIUR : blive fristet
usserpaa TV = usser : prøve, friste
    : smage [Obj=på] if D(Obj <food>|<drink>)
    : friste if D(Obj <hum>)
ussersorneq N = ussersor NIQ <language> : tegnsprog
ussersorpoq IV = ussersor : gøre tegn [Trm=til], tale tegnsprog
ussersuuppaa TV = ussersor UTE : gøre tegn [Obj=til], tale tegnsprog [Obj=til]
ussersuut N = ussersor UTE : tegn, gestus
    : tegnsprog [mass sg] if S(Pl)
ussiataarpaa TV htr=ussiataarivoq = ussiataar : narre, drille
ussiiniut N = usser HTR NIUTE <abstract> : fristelse
ussiippoq IV = ussiip : utæt [adj]
ussippoq IV = ussip : tæt [adj]
ussissarpaa TV = ussissar : tætne
ussuarneq N <weather> : vindpust
ussuk N pl=ussuit <animal> : remmesæl
usuk N pl=usuit <body> : penis
usuusaq N = usuk USAQ : kajakspids
utaqqiisaa Adv : foreløbig, indtil videre
utaqqiisaagallartoq N = utaqqiisaa GALLAR TUQ : midlertidig [adj], foreløbig [adj]
utaqqiisaasoq N = utaqqiisaa TUQ : midlertidig [adj], foreløbig [adj]
utaqqiisaasumik Adv = utaqqiisaa TUQ N Ins Sg : midlertidigt, foreløbig
utaqqiisaavoq IV = utaqqiisaa : midlertidig [adj], foreløbig [adj]
utaqqimaarpaa TV = utaqqimaar : afvente
utaqqineq N = utaqqi NIQ <time> : ventetid
utaqqippaa TV = utaqqi UTE : vente [Obj=med], udsætte
utaqqisaq N = utaqqi TAQ : ventet [adj], afventende [adj]
utaqqisarfik N = utaqqi TAR VIK <place> : venteværelse
utaqqisarneq N = utaqqi TAR NIQ <time> : ventetid [Trm=på]
utaqqisippaa TV = utaqqi TIP : udsætte, sætte i bero, lade vente
    : lade vente if S(1SgO|2SgO|1PlO|2PlO)
    : lade vente if D(Obj <hum>)
utaqqisoq N = utaqqi TUQ <hum> : ventende [adj]
utaqqivaa TV = utaqqi : vente [Obj=på], afvente [formal]
    : afvente if S(In/passive)
utaqqivik N = utaqqi VIK <time> : ventetid, venteværelse
utaqqivoq IV = utaqqi : vente [Ins=på Trm=på], afvente [Ins=∅ Trm=∅ formal]
    : vente [Ins=i] if D(Ins <time>)
uteqattaarpaa TV = uter QATTAAR : gentage
uteqattaarpoq IV = uter QATTAAR : gentage sig, pendle
uteqattaartippaa TV = uter QATTAAR TIP : gentage, sende frem og tilbage
uteqattaartoq N = uter QATTAAR TUQ : tilbagevendende [adj], gentagen [adj]
uteqqiavaa TV = uteqqia : vende tilbage [Obj=til]
uteqqiineq N = uter QQIP HTR NIQ <act> : gentagelse, resumé
uteqqippaa TV htr=uteqqiivoq = uter QQIP <say> : gentage
uteqqippoq IV = uter QQIP <move> <telic> : vende tilbage [Trm=til], komme igen
    : gentage sig if D(Subj <event>|<act>|<abstract>)
uterfigaa TV = uter VIK GE : vende tilbage [Obj=til]
uteriarpoq IV = uter RIAR : gå tilbage, bakke
uteriartorpoq IV = uter GIARTUR <move> : være på vej tilbage, bakke
uteriippoq IV = uteriip : stædig [adj], vedholdende [adj]
uteriiserpoq IV = uteriiser : insistere
uteriissuseq N = uteriip SSUSIQ <abstract> : stædighed [mass]
uterlugu Adv : tur-retur, tilbage
uterneq N = uter NIQ <act> : tilbagevenden, hjemrejse
uterpaa TV = uter : gentage, repetere
uterpoq IV = uter <move> <telic> : vende tilbage [Ins=med], komme tilbage [Ins=med], vende om
    : gå tilbage [Ins=med], vende tilbage [Ins=med] if S(Imp)
utersigaa TV = utersige : være ked af at miste
uterteqqippaa TV = uter TIP QQIP <telic> : få tilbage, sende tilbage, genoprette
    : fortryde, gendanne if S(SINNAA) !D(Obj|Subj|Trm)
    : fortryde if D(Obj|Subj "iliuuseq"|"allannguut")
    : gendanne if D(Obj|Subj "fiili"|"konto"|"ilanngussaq"|"qupperneq"|"mappi")
    : genoprette if D(Obj|Poss <abstract>)
utertillugu Adv = uter TIP V Cont 3SgO : tilbage
utertippaa TV htr=utertitsivoq = uter TIP <telic> : sende tilbage, give tilbage, returnere [formal]
    : tilbagekalde [Ins=∅], hjemtage [Ins=∅] if D(Obj|Ins "pisassiissut"|"pisassaq")
    : trække tilbage, tilbagekalde [formal] if D(Obj "pisinnaatitsissut"|"akuersissut"|"akuersineq")
    : trække tilbage, tilbagekalde if D(Obj "qinnuteqaat"|"oqaaseq"|"siunnersuut")
    : betale tilbage, tilbagebetale [formal] if D(Obj <money>)
    : tilbagebetale, udbetale if H(<money>)
    : aflevere, levere tilbage if D(Obj "atuagaq")
    : tilbagekalde, ophæve if D(Obj "tunuarsimaarfeqarneq"|"aalajangiineq"|"naammagittaalliuut")
utertitaq N = uter TIP TAQ <money> : tilbagebetaling, refusion, returneret [adj]
utertitassaq N = uter TIP TAQ SSAQ <money> : tilbagebetaling, tilgodehavende
utertitsineq N = uter TIP HTR NIQ <act> : tilbagebetaling [Ins=af], tilbagelevering [Ins=af], refusion
    : returnering [Ins=af], tilbagelevering [Ins=af] if D(Ins <text>|<tool>|"puukoq"|"puiaasaq")
utertitsisussaatitaaneq N = uter TIP HTR TUSSAA TITAA NIQ <law> : tilbagebetalingspligt
utertitsivigaa TV htr=utertitsiviginnippoq = uter TIP HTR VIK GE : give tilbagemelding [Obj=til], betale tilbage [Obj=til]
utertitsivigineqarneq N = uter TIP HTR VIK GE NIQAR NIQ <act> : refusion, tilbagebetaling
utertitsiviginninneq N <act> : tilbagemelding, feedback [mass]
utikattarpoq IV = utikattar : rende frem og tilbage
utimut Adv <place> : tilbage, retur
utoqqaanersaq N : ældste [adj]
utoqqaanerusoq N = utoqqaq U NIRU TUQ : ældre [adj]
utoqqaaneruvoq IV = utoqqaq U NIRU : ældre [adj Abl=end]
utoqqaassuseq N = utoqqaq U SSUSIQ <abstract> : alder
utoqqaavoq IV = utoqqaq U : gammel [adj]
utoqqalineq N = utoqqali NIQ <abstract> : alderdom [mass]
utoqqalinersialik N pl=utoqqalinersiallit = utoqqali NIQ SIAQ LIK <hum> : alderspensionist, pensionist
utoqqalinersiaq N = utoqqali NIQ SIAQ <money> : alderspension [sg], pension
utoqqalinersiaqarneq N = utoqqali NIQ SIAQ QAR NIQ <abstract> : alderspension
utoqqalinersiaqartoq N = utoqqali NIQ SIAQ QAR TUQ <hum> : alderspensionist
utoqqalinersiassaq N = utoqqali NIQ SIAQ SSAQ <money> : pension [sg], pensionsopsparing [sg]
utoqqalinersiut N <money> : alderspension [sg]
utoqqalinersiutilik N = utoqqalinersiut LIK <hum> : alderspensionist
utoqqalivoq IV = utoqqali : blive gammel
utoqqallak N : gammel [adj]
utoqqanngorpoq IV = utoqqaq NNGUR : blive gammel
utoqqaq N pl=utoqqaat <hum> : ældre [adj], gammel [adj]
    : gammel [adj] if S(Attrib)
utoqqarsuanngorpoq IV = utoqqaq SUAQ NNGUR : blive meget gammel
utoqqarsuaq N = utoqqaq SUAQ <hum> : olding, gammel mand
utoqqasaanngorpoq IV = utoqqasaaq NNGUR : komme op i årene
utoqqasaaq N <hum> : ældre [adj]
utoqqassaq N = utoqqaq SSAQ : aldrende [adj]
utoqqatserfigaa TV = utoqqatser VIK GE : sige undskyld [Obj=til], undskylde [Obj=over_for]
utoqqatserneq N = utoqqatser NIQ <act> : undskyldning [Trm=til Ins=for]
utoqqatserpoq IV = utoqqatser : undskylde [Trm=over_for Ins=for], sige undskyld [Trm=til Ins=for], beklage [Trm=over_for Ins=∅]
    : beklage [Ins=∅], undskylde [Trm=over_for Ins=for] if S(1Pl Ind) !D(Trm)
utoqqatserpunga Interj = utoqqatser V Ind 1Sg : undskyld, jeg beklager
utoqqatsissut N = utoqqatser UTE <text> : undskyldning
utoqqatsissuteqarneq N = utoqqatser UTE QAR NIQ <act> : undskyldning
utoqqatsissutigaa TV = utoqqatser UTE GE <say> : undskylde, beklage
utoqqatsivoq IV = utoqqatsi : undskylde sig, undslå sig
uuaq N <animal> : fjordtorsk
uugaq N pl=uukkat <animal> : uvak, fjordtorsk
uuilartorpoq IV = uuilartor : spise råt
uukapaatippaa TV htr=uukapaatitsivoq = uukapaatip : narre, snyde
uukapak N <hum> : tosse, nar
uukkarpoq IV = uukkar <telic> : styrte ned, kælve
uulaartitsivoq IV = uulaartitsi : slå mave
uulia N <substance> : olie [mass]
uuliaarluerneq N <event> : oliespild, olieudslip
uuliaasivik N <tool> : olietank
uuliakoorneq N <event> : olieudslip, oliespild
uuliakoq N pl=uuliakut <substance> : spildolie [mass]
uuliaqarfik N = uulia QAR VIK <place> : oliefelt, olieforekomst
uuliasioqatigiiffik N = uulia SIUR QATE GIIP VIK <org> : olieselskab
uuliasioqatigiit N plural = uulia SIUR QATE GIIT <org> : olieselskab
uuliasiorfik N = uulia SIUR VIK <place> : oliefelt, boreplatform [at=på]
uuliasiorneq N = uulia SIUR NIQ <act> : olieefterforskning [mass]
uuliasiorpoq IV = uulia SIUR : lede efter olie
uuliasiortitseqatigiit N plural <org> : olieselskab [sg]
uuliaterpaa TV = uuliater : smøre med olie
uulikullannarpoq IV = uulikullap NAR : gruopvækkende [adj]
uulikullappoq IV = uulikullap <telic> : gyse
uulippoq IV = uulip : ryste, skælve
uulliaq N <food> : kogekød [mass sg]
uumaatsoq N : livløs [adj], ikke-levende [adj]
uumarivoq IV = uumari : rask [adj], hurtig [adj]
uumasoq N = uuma TUQ <animal> : dyr
uumasoqarfik N = uuma TUQ QAR VIK <place> : levested, habitat
uumasoqassuseq N = uuma TUQ QAR SSUSIQ <abstract> : dyreliv [mass], bestand
uumasoqatigiiaat N plural <animal> : bestand, dyreart
uumasoqatigiit N plural = uuma TUQ QATE GIIT <animal> : bestand [sg], dyrebestand [sg], art [sg]
uumasorniaq N <animal> : rovdyr
uumasorsiooq N pl=uumasorsiuut <hum> : biolog
uumasorsiorpoq IV = uuma TUQ SIUR : lede efter dyr
uumasorujuk N = uuma TUQ RUJUK <animal> : uhyre, udyr
uumasorujussuaq N = uuma TUQ RUJUK SUAQ <animal> : kæmpedyr, uhyre
uumassuseq N = uuma SSUSIQ <abstract> : liv [mass]
uumassuseqarnikkut Adv = uuma SSUSIQ QAR NIQ N Via Sg : biologisk
    : biologisk [adj] if H(N)
uumassuseqarpoq IV = uuma SSUSIQ QAR : levende [adj]
uumassuseqartulerineq N = uuma SSUSIQ QAR TUQ LIRI NIQ <abstract> : biologi [mass]
uumassuseqartulerisoq N = uuma SSUSIQ QAR TUQ LIRI TUQ <hum> <title> : biolog
uumassusilerineq N = uuma SSUSIQ LIRI NIQ <abstract> : biologi [mass]
uumassusilerinikkut Adv = uuma SSUSIQ LIRI NIQ N Via Sg : biologisk
uumassusilerisoq N = uuma SSUSIQ LIRI TUQ <hum> : biolog
uumassusileritooq N <hum> : biolog
uumassusilerituooq N pl=uumassusilerituut <hum> : biolog
uumassusilik N = uuma SSUSIQ LIK <animal> : levende ressource, organisme, levende [adj]
uumassusililerineq N = uuma SSUSIQ LIK LIRI NIQ <abstract> : biologi [mass]
uumassusilileritooq N = uuma SSUSIQ LIK LIRI TUUQ <hum> <title> : biolog
uumasuaraq N pl=uumasuaqqat = uuma TUQ ARAQ <animal> : smådyr, mikroorganisme
uumasuusivik N <place> : zoologisk have
uumasuusivissuaq N = uumasuusivik SUAQ <place> : zoologisk have
uumasuut N = uuma TUQ UTE <animal> : husdyr, dyr
uumasuuteqarneq N = uuma TUQ UTE QAR NIQ <act> : dyrehold [mass], husdyrhold [mass]
uumatillugit Adv = uuma TIP V Cont 3PlO : levende, i live
uumatippaa TV htr=uumatitsivoq = uuma TIP : holde i live, opdrætte
uumavoq IV = uuma : leve, levende [adj]
uumigaa TV = uumige : hade
uumilavoq IV = uumila : irriteret [adj], gnaven [adj]
uumilliuppaa TV = uumilliup : ærgre, drille
uuminarpoq IV = uuminar : irriterende [adj], ærgerlig [adj]
uumisaarineq N = uumisaar HTR NIQ <act> : mobning [mass], chikane [mass], drilleri
uumisaarpaa TV htr=uumisaarivoq = uumisaar : drille, irritere, chikanere
uumissorpaa TV htr=uumissuivoq = uumissor : hade
uumissuineq N = uumissor HTR NIQ <abstract> : had [mass Trm=til]
uumisuppoq IV = uumisup : irriteret [adj Trm=på]
uumitsaappaa TV = uumitsap UTE : blive vred [Obj=på], hade
uumitsaatigaa TV = uumitsap UTIGE : blive irriteret [Obj=over], blive vred [Obj=over]
uumitsanneq N = uumitsap NIQ <abstract> : vrede [mass], harme [mass]
uumitsappoq IV = uumitsap : blive vred, blive irriteret
uummaarinneq N = uummaarip NIQ <abstract> : livlighed [mass], vitalitet [mass]
uummaarippoq IV = uummaarip : livlig [adj], energisk [adj]
uummaarissoq N = uummaarip TUQ : livlig [adj], dynamisk [adj]
uummallunneq N = uummat LUP NIQ <illness> : hjertesygdom
uummalluppoq IV = uummat LUP : have dårligt hjerte
uummammiu N = uummat MIU <abstract> : hjertesag
uummammiugaa TV = uummat MIU GE : have på hjerte
uummaqqissippaa TV = uummar QQIP TIP <telic> : genoplive
uummarissarpaa TV = uummarissar : stimulere, styrke
uummarpoq IV = uummar : live op, vågne til live
uummarsarpaa TV htr=uummarsaavoq = uummarsar : genoplive, oplive
uummarteqqippaa TV = uummar TIP QQIP : genoplive
uummartippaa TV htr=uummartitsivoq = uummar TIP <telic> : genoplive, vække til live
uummartuvoq IV = uummartu : sejlivet [adj]
uummaserivoq IV = uummaseri : have ondt i hjertet
uummat N <body> : hjerte
uummataasaq N = uummat USAQ : hjerte, hjerteformet [adj]
uummaterorpaa TV = uummateror <telic> : ramme i hjertet
uummissuivoq IV = uummissui : hade [Ins=∅]
uunarpoq IV = uunar : varm [adj], hed [adj]
uunartoq N = uunar TUQ : varm [adj], varm kilde
uuneq N = uu NIQ <illness> : brandsår
uungatsiarpoq IV = uungatsiar : være distræt
uunnaavik N <tool> : kedel
uunnaavoq IV = uunnap HTR : varme vand, varme [Ins=∅]
    : varme [Ins=∅] if D(Ins|Obj)
uunnappaa TV htr=uunnaavoq = uunnap : varme, opvarme
uunnasserpoq IV = uunnasser : varme sig
uunnga Adv <place> : hertil, ∅
uuppaa TV = uup : koge
    : brænde if D(Subj "seqineq"|"inneq")
    : brænde if D(Obj <body>) S(1Sg|2Sg)
uusoq N = uu TUQ <food> : kogt [adj]
uutaq N = uup TAQ <food> : kogt kød
uuttoq N <animal> : *sæl på isen
uuttorpaa TV htr=uuttuivoq = uuttor : måle
uuttortaaneq N = uuttortar HTR NIQ <act> : måling [Ins=af], opmåling [Ins=af]
uuttortaasarfik N = uuttortar HTR TAR VIK <place> : målestation
uuttortaat N = uuttortar UTE <tool> : måler, måleinstrument
uuttortarpaa TV htr=uuttortaavoq = uuttortar : måle, opmåle
uuttuineq N = uuttor HTR NIQ <act> : måling [Ins=af]
uuttuut N = uuttor UTE <tool> : målestok, mål, indikator
uuvaq N <animal> : fjordtorsk
uuvoq IV = uu : kogt [adj], brænde sig
    : brænde sig, blive forbrændt if D(Subj <hum>|<body>)
    : brænde sig if S(1Sg|2Sg)
vaataparsi N <tool> : vaterpas
vaccinationi N loan = vaccination <act> : vaccination
vaccineerpaa TV = vaccineer : vaccinere
vaccini N loan = vaccine <substance> : vaccine
vaffeli N loan = vaffel <food> : vaffel
vaffeljerni N loan = vaffeljern <tool> : vaffeljern
valentinsdagi N loan = valentinsdag <event> : valentinsdag
valgafteni N loan = valgaften <event> : valgaften
valuta N <money> : valuta
valutakursi N loan = valutakurs <money> : valutakurs
vandkraftværki N loan = vandkraftværk <building> : vandkraftværk [at=på]
vandmeloni N loan = vandmelon <food> : vandmelon
vandrerhjemmi N loan = vandrerhjem <building> : vandrerhjem [at=på]
vandværki N loan = vandværk <building> : vandværk [at=på]
vanilia N <food> : vanilje [mass]
varekode N loan = varekode <text> : varekode
varevogni N loan = varevogn <vehicle> : varevogn
varmepumpe N loan = varmepumpe <tool> : varmepumpe
vase N loan = vase <tool> : vase
vaskemaskine N loan = vaskemaskine <tool> : vaskemaskine
vaskepulveri N loan = vaskepulver <substance> : vaskepulver [mass]
veganeri N loan = veganer <hum> : veganer
vegetari N loan = vegetar <hum> : vegetar
ventilatori N loan = ventilator <tool> : ventilator
verbumi N loan = verbum <abstract> : verbum
verdensmesteri N loan = verdensmester <hum> : verdensmester
verdensmesterskabi N loan = verdensmesterskab <event> : verdensmesterskab
versioni N loan = version <text> : version
viceborgmesteri N loan = viceborgmester <hum> <title> : viceborgmester
vicedirektøri N loan = vicedirektør <hum> <title> : vicedirektør
viceinspektøri N loan = viceinspektør <hum> <title> : viceinspektør
vicepolitiinspektøri N loan = vicepolitiinspektør <hum> <title> : vicepolitiinspektør
vicepolitimesteri N loan = vicepolitimester <hum> <title> : vicepolitimester
vicepræsidenti N loan = vicepræsident <hum> <title> : vicepræsident
viceværti N loan = vicevært <hum> : vicevært
video N <text> : video [at=på]
videokamera N loan = videokamera <tool> : videokamera
videoliaq N = video LIAQ <text> : video, videooptagelse
videorpoq IV = video R : se video
videukkut Adv : via video, på video
viinnequt N <food> : vindrue
viinnequteqarfik N = viinnequt QAR VIK <place> : vingård [at=på]
viinni N <drink> : vin
viinnisorfik N = viinni TUR VIK <tool> : vinglas
viinnissaq N <food> : vindrue
vikari N loan = vikar <hum> : vikar
villa N <building> : villa
vindjakke N loan = vindjakke <clothing> : vindjakke
vindmølle N loan = vindmølle <tool> : vindmølle
vindrue N loan = vindrue <food> : vindrue
vingummi N loan = vingummi <food> : vingummi
vinterferie N loan = vinterferie <time> : vinterferie
vinterstøvle N loan = vinterstøvle <clothing> : vinterstøvle
violini N loan = violin <tool> : violin
virusi N loan = virus <illness> : virus
visakorti N loan = visakort <text> : visakort
visioni N loan = vision <abstract> : vision
viskelæderi N loan = viskelæder <tool> : viskelæder
viskestykke N loan = viskestykke <tool> : viskestykke
visummi N loan = visum <text> : visum [Trm=til]
vitamini N loan = vitamin <substance> : vitamin
VM N <event> : VM [at=ved]
VM-eqataavoq IV = VM QATE U : deltage i VM
vodka N loan = vodka <drink> : vodka [mass]
vokali N loan = vokal <abstract> : vokal
volleyballerpoq IV = volleyball R : spille volleyball
volleyballi N loan = volleyball <act> : volleyball [mass]
volti N loan = volt <unit> : volt
VSB N <text> : VSB
vuggestue N loan = vuggestue <building> : vuggestue
vulkani N loan = vulkan <place> : vulkan
VVM N <text> : VVM
vvs-montøri N loan = vvs-montør <hum> : vvs-montør
værkstedi N loan = værksted <building> : værksted [at=på]
walkie-talkie N loan = walkie-talkie <tool> : walkie-talkie
watti N loan = watt <unit> : watt
wc N <place> : toilet [at=på], wc [at=på]
webcami N loan = webcam <tool> : webcam
webinari N loan = webinar <event> : webinar
webshoppi N loan = webshop <org> : webshop
weekenderpoq IV = weekender : holde weekend
weekendi N loan = weekend <time> : weekend
weekendterpoq IV = weekendter : holde weekend
whisky N loan = whisky <drink> : whisky [mass]
whistlebloweri N loan = whistleblower <hum> : whistleblower
whiteboardi N loan = whiteboard <tool> : whiteboard
widgeti N loan = widget <text> : widget
wienerbrødi N loan = wienerbrød <food> : wienerbrød [mass]
wifi N loan = wifi <abstract> : wifi [mass]
workshoppi N loan = workshop <event> : workshop [at=på]
ymeri N loan = ymer <food> : ymer [mass]
yoga N loan = yoga <act> : yoga [mass]
yogarpoq IV = yogar : dyrke yoga
yoghurti N loan = yoghurt <food> : yoghurt [mass]
youtuberi N loan = youtuber <hum> : youtuber
zinki N loan = zink <substance> : zink [mass]
zoni N loan = zone <place> : zone
zoo N loan = zoo <place> : zoo
zumba N loan = zumba <act> : zumba [mass]
årsopgørelse N loan = årsopgørelse <text> : årsopgørelse
æble N loan = æble <food> : æble
æblejuice N loan = æblejuice <drink> : æblejuice [mass]
æbleskive N loan = æbleskive <food> : æbleskive
økologiski N loan = økologisk : økologisk [adj]
økonomi N loan = økonom <hum> : økonom, økonomi
økonomichefi N loan = økonomichef <hum> <title> : økonomichef
øre N loan = øre <money> : øre
øreringi N loan = ørering <clothing> : ørering
østersi N loan = østers <animal> : østers
