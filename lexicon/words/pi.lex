# Words from 'pi'. Model-labelled; the format is in docs/lexicon.md.

pi N : ting, ejendel
piaaraa TV = piaare : gøre med vilje
piaaralugit Adv = piaare V Cont 3PlO : med vilje, forsætligt [formal]
piaaralugu Adv = piaare V Cont 3SgO : med vilje, forsætligt [formal]
piaaraluneerpoq IV = piaaraluneer : gøre det med vilje
piaaralunga Adv = piaare V Cont 1Sg : med vilje
piaaraluni Adv = piaare V Cont 4Sg : med vilje, bevidst [formal], forsætligt
piaaralutik Adv = piaare V Cont 4Pl : med vilje, forsætligt
piaaralutit Adv = piaare V Cont 2Sg : med vilje
piaarinaatsoorluni Adv = piaare NAR IT TUUR V Cont 4Sg : ved et uheld, af vanvare
piaarinaatsoorlutik Adv = piaare NAR IT TUUR V Cont 4Pl : ved et uheld, af vanvare
piaarinaatsoorneq N = piaare NAR IT TUUR NIQ <event> : uheld
piaarinaatsoornikkut Adv = piaare NAR IT TUUR NIQ N Via Sg : ved et uheld, utilsigtet
piaarinaatsoorpoq IV = piaarinaatsoor : gøre det ved et uheld
piaarnerpaamik Adv = piaar NIRPAAQ N Ins Sg <time> : hurtigst muligt, snarest muligt [formal], så hurtigt som muligt
    : snarest muligt if D("kingusinnerpaamik")
    : tidligst if P+1(Num|<time>|<month>)
    : snarest muligt if P+1("kingusinnerpaamik")
piaarpallaarpoq IV = piaar VALLAAR : for tidlig [adj]
piaarpoq IV = piaar : tidlig [adj], hurtig [adj]
piaartumik Adv = piaar TUQ N Ins Sg <time> : hurtigt, snarest [formal], hurtigst muligt
    : hurtig [adj] if H(N Ins)
pialuit N plural = pi ALUK : småting [pl]
pianisti N loan = pianist <hum> : pianist
piaqqerivoq IV = piaraq LIRI : have unger, yngle
piaqqiorfik N = piaqqior VIK <place> : yngleområde, yngleplads
piaqqiorpoq IV = piaqqior : yngle
piaqqiortitsineq N = piaqqior TIP HTR NIQ <act> : avl [mass], opdræt [mass]
piaqqivoq IV = piaqqi : få unger
piaraq N pl=piaqqat <animal> : unge
    : kalv if D(Poss "tuttu"|"umimmak"|"arfeq"|"aaveq")
    : hvalp if D(Poss "qimmeq")
piareeqqavoq IV = piareer QQA : færdig [adj], klar [adj]
piareerpaa TV = piareer <telic> : gøre klar [Trm=til], gøre færdig
piareerpoq IV = piareer : klar [adj Trm=til], færdig [adj Trm=til], parat [adj Trm=til]
    : færdig [adj Trm=til], klar [adj Trm=til] if D(Subj <text>|<building>|<food>)
piareersaaneq N = piareer SAR HTR NIQ <act> : forberedelse [Ins=af]
piareersaat N = piareer SAR UTE <act> : forberedelse [Trm=til]
piareersaataasoq N = piareer SAR UTE U TUQ : forberedende [adj], indledende [adj]
piareersaataasumik Adv = piareer SAR UTE U TUQ N Ins Sg : forberedende, indledende
    : forberedende [adj], indledende [adj] if H(N)
piareersaatigaa TV = piareer SAR UTE GE : forberede
piareersagassaq N = piareer SAR TAQ SSAQ <act> : forberedelse
piareersarfik N = piareer SAR VIK <org> : vejledningscenter
piareersarneq N = piareer SAR NIQ <act> : forberedelse [Trm=til]
piareersarpaa TV htr=piareersaavoq = piareer SAR : forberede [Trm=til/på], gøre klar [Trm=til]
    : lave, gøre klar [Trm=til] if D(Obj <food>|<drink>)
    : gøre klar [Trm=til], klargøre [Trm=til] if D(Obj <vehicle>|<tool>|<clothing>)
piareersarpoq IV = piareer SAR : forberede sig [Trm=på], gøre sig klar [Trm=til]
piareersimaffigaa TV = piareer SIMA VIK GE : være klar [Obj=til], være forberedt [Obj=på]
piareersimaneq N = piareer SIMA NIQ <abstract> : beredskab, parathed [mass]
piareersimaneruvoq IV = piareer SIMA NIRU : være bedre forberedt [Trm=på]
piareersimatippaa TV = piareer SIMA TIP : holde klar [Trm=til]
piareersimavoq IV = piareer SIMA : klar [adj Trm=til], parat [adj Trm=til], forberedt [adj Trm=på]
picnici N loan = picnic <event> : picnic
piffik N <place> : sted [at=på], tid [cost=1.2]
piffissaagallartillugu Adv = piffik SSAQ U GALLAR TIP V Cont 3SgO <time> : i tide, i god tid
piffissaajaat N = piffik SSAQ IAR UTE <abstract> : tidsspilde [mass], tidsrøver
piffissaajaataavoq IV = piffik SSAQ IAR UTE U : tage tid, tidskrævende [adj]
piffissaajarnarpoq IV = piffik SSAQ IAR NAR : tidskrævende [adj]
piffissaajarpoq IV = piffik SSAQ IAR : bruge tid
piffissaaleqineq N = piffik SSAQ ILIQI NIQ <abstract> : tidsmangel [mass], tidsnød [mass]
piffissaaleqivoq IV = piffik SSAQ ILIQI : mangle tid
piffissaalluartillugu Adv = piffik SSAQ U LLUAR TIP V Cont 3SgO : i god tid, rettidigt
piffissaanngitsoq N = piffik SSAQ U NNGIT TUQ <time> : forkert tidspunkt [at=på]
piffissaanngitsukkut Adv = piffik SSAQ U NNGIT TUQ N Via Sg : i utide
piffissaatillugu Adv = piffik SSAQ U TIP V Cont 3SgO <time> : i tide, rettidigt
piffissakkuutaartumik Adv = piffik SSAQ KKUUTAAR TUQ N Ins Sg <time> : periodisk
piffissalerpaa TV htr=piffissaliivoq = piffik SSAQ LIR : sætte en frist [Obj=for], beramme
    : give en frist [Trm=til] if D(Obj <hum>|<org>)
piffissalersugaq N pl=piffissalersukkat = piffik SSAQ LIRSUR TAQ : tidsbestemt [adj], tidsbegrænset [adj]
piffissalersuineq N = piffik SSAQ LIRSUR HTR NIQ <act> : tidsplanlægning [mass], tidsplan
piffissaligaavoq IV = piffik SSAQ LIR TAQ U : tidsbegrænset [adj]
piffissaligaq N pl=piffissalikkat = piffik SSAQ LIR TAQ : tidsbegrænset [adj]
piffissaliineq N = piffik SSAQ LIR HTR NIQ <time> : frist, berammelse
piffissaliuppaa TV = piffik SSAQ LIUTE : fastsætte, fastsætte som frist [Trm=for formal]
piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : frist [Trm=for], periode [Trm=for], tidsfrist [Trm=for]
    : jagtperiode if D("akiliuteqarluni aallaaniarneq"|"aallaaniarneq"|"piniartitsineq"){drop}
    : fangstperiode [Trm=for], periode [Trm=for] if D("tammajuitsussarsiorneq"|"piniarfik"|"tuttutassiissut"|"umimmattassiissut")
    : selvangivelsesfrist if D("nammineerluni nalunaarsuineq"){drop}
    : ansøgningsfrist if D("qinnuteqarneq"){drop}
    : fangstperiode if D("piniarneq"){drop}
    : periode [Trm=for], fangstperiode [Trm=for] if D("tuttunniarneq"|"umimmanniarneq"|"aalisarneq"|"pisassiissut"|<animal>)
piffissanngorpoq IV = piffik SSAQ NNGUR <weather> : være på tide, være tid [Trm=til]
    : være tid [Trm=til] if D(Trm)
piffissaq N = piffik SSAQ <time> : tid [Trm=til], periode [at=i Trm=for formal], tidspunkt [at=på]
    : periode, tidspunkt if H("toqqarpaa")
    : tid [mass Trm=til] if S(Ins Sg)
    : tid [mass] if H("atorpaa")
    : tid [mass Trm=til] if H(QAR)
    : tidspunkt, tid if H("toqqarpaa"|"allappaa")
    : tid if H("naavoq") !D(Mod|Poss)
    : tidspunkt [at=på] if S(Abl Sg) D(Attrib)
    : periode [at=i], tid [at=i], tidspunkt [at=på] if S(Lok)
    : periode, tid if S(Pl)
piffissaqarfigaa TV = piffik SSAQ QAR VIK GE : have tid [Obj=til]
piffissaqarluarneruvoq IV = piffik SSAQ QAR LLUAR NIRU : have bedre tid [Trm=til]
piffissaqarluarpoq IV = piffik SSAQ QAR LLUAR : have god tid [Trm=til]
piffissaqarpoq IV = piffik SSAQ QAR : have tid [Trm=til]
piffissaqartippaa TV = piffik SSAQ QAR TIP : give sig tid [Obj=til], afsætte tid [Obj=til]
piffissarititaq N = piffik SSAQ GE TIP TAQ <time> : frist [Trm=for], tidsfrist [Trm=for]
pigaa TV htr=piginnippoq = pi GE : have, eje
    : have, være i besiddelse [Obj=af] if D(Obj <text>|<abstract>|<law>)
    : eje if D(Obj <building>|<vehicle>|<org>)
    : eje [Abl=af] if S(In/passive) D(Abl)
    : have, eje if S(1Sg|2Sg|1Pl|2Pl)
pigaappaa TV = pigaap : våge [Obj=over]
pigaarneq N = pigaar NIQ <act> : nattevagt, nattevågen [mass]
pigaarpoq IV = pigaar : våge, holde vagt
pigaartoq N = pigaar TUQ <hum> : vagt, nattevagt, vagthavende
pigajuttoq N = pi GAJUP TUQ : hyppig [adj]
pigeriigaq N = pi GE RIIR TAQ : eksisterende [adj], foreliggende [adj]
piggappaa TV = piggap : våge [Obj=over]
piggartooq N <hum> : natteravn
pigiinnarpaa TV = pi GE INNAR : beholde, bevare
pigilerpaa TV = pi GE LIR <telic> : erhverve, overtage, få
pigiliuppaa TV = pigiliup : tilegne sig
pigineqareersoq N = pi GE NIQAR RIIR TUQ : eksisterende [adj], nuværende [adj]
pigineqartoq N = pi GE NIQ QAR TUQ : eksisterende [adj], foreliggende [adj formal], ejet [adj Abl=af]
    : ejet [adj Abl=af] if D(Abl)
piginnaaffigaa TV = piginnaa VIK GE : beherske, have kompetence [Obj=til]
piginnaaneq N = piginnaa NIQ <abstract> : evne [Trm=til], talent [Trm=for], kompetence
piginnaaneqarfigaa TV = piginnaa NIQ QAR VIK GE : have evner [Obj=for], beherske
piginnaaneqarfik N = piginnaa NIQ QAR VIK <abstract> : kompetenceområde
piginnaaneqarneq N = piginnaa NIQ QAR NIQ <abstract> : kompetence, evne
piginnaaneqarpoq IV = piginnaa NIQ QAR : have evner [Trm=til Ins=for], dygtig [adj Trm=til], kompetent [adj]
piginnaanilik N pl=piginnaanillit = piginnaa NIQ LIK <hum> : talent, dygtig [adj], kompetent [adj]
piginnaanngorpoq IV = piginnaanngor : blive i stand [Trm=til]
piginnaanngorsaaneq N = piginnaanngor SAR HTR NIQ <act> : opkvalificering [mass], kompetenceudvikling [mass]
piginnaanngorsaaqqinneq N = piginnaanngor SAR HTR QQIP NIQ <act> : revalidering [mass], rehabilitering [mass]
piginnaanngorsaqqinneq N = piginnaanngor SAR QQIP NIQ <act> : revalidering [mass], rehabilitering [mass]
piginnaanngorsaqqippaa TV = piginnaanngor SAR QQIP : revalidere, rehabilitere
piginnaanngorsarneq N = piginnaanngor SAR NIQ <act> : opkvalificering [mass], revalidering [mass]
piginnaanngorsarpaa TV htr=piginnaanngorsaavoq = piginnaanngor SAR : opkvalificere, revalidere
piginnaanngorsarpoq IV = piginnaanngor SAR : opkvalificere sig, dygtiggøre sig
piginnaasakinnerulersimasoq N = piginnaasaq KIP NIRU LIR SIMA TUQ <hum> : *person med funktionsnedsættelse
    : funktionsnedsat [adj] if S(Attrib)
piginnaasakippoq IV = piginnaasaq KIP : have ringe evner, ressourcesvag [adj]
piginnaasakitsoq N = piginnaasaq KIP TUQ : ressourcesvag [adj]
piginnaasalik N = piginnaasaq LIK : kompetent [adj], kvalificeret [adj]
piginnaasaq N <abstract> : kompetence, evne [Trm=til], færdighed
piginnaasaqarfigisassaq N = piginnaasaq QAR VIK GE TAQ SSAQ <abstract> : kompetencemål
piginnaasaqarfik N = piginnaasaq QAR VIK <abstract> : kompetenceområde
piginnaasaqarneq N = piginnaasaq QAR NIQ <abstract> : kompetence, færdighed
piginnaasaqarpoq IV = piginnaasaq QAR : have kompetencer [Trm=til Ins=inden_for], have evner [Trm=til], kvalificeret [adj Trm=til]
piginnaassuseq N pl=piginnaassutsit = piginnaa SSUSIQ <abstract> : evne, kvalifikation, kompetence
piginnaassuseqarneq N = piginnaa SSUSIQ QAR NIQ <abstract> : evne, kompetence
piginnaassuseqartitaassut N = piginnaa SSUSIQ QAR TITAA UTE <text> : fuldmagt
piginnaatinneqarneq N = piginnaa TIP NIQAR NIQ <law> : bemyndigelse, beføjelse
piginnaatippaa TV htr=piginnaatitsivoq = piginnaa TIP : bemyndige [Trm=til], give fuldmagt [Trm=til]
piginnaatitaaffik N = piginnaa TIP TAQ U VIK <law> : beføjelse, kompetence, rettighed
piginnaatitaaneq N = piginnaa TIP TAQ U NIQ <law> : beføjelse, bemyndigelse, kompetence
piginnaatitaavoq IV = piginnaa TIP TAQ U : bemyndiget [adj Trm=til], berettiget [adj Trm=til]
piginnaatitaq N = piginnaa TIP TAQ <hum> : befuldmægtiget [adj], bemyndiget [adj]
piginnaatitsineq N = piginnaa TIP HTR NIQ <law> : bemyndigelse
    : hjemmel [Trm=til], bemyndigelse [Trm=til] if D(<law>)
piginnaatitsissut N = piginnaa TIP HTR UTE <law> : bemyndigelse [Trm=til], fuldmagt, autorisation
    : fuldmagt if D("allakkatigut")
    : fuldmagt if H(Imp|2Sg|1Sg)
    : fuldmagt if H("tunivaa"|"tunniuppaa"|"atsiorpaa"|"utertippaa") !D(Trm Last/NIQ)
piginnaavoq IV = piginnaa : være i stand [Trm=til], kunne, kompetent [adj]
piginneqataaffigaa TV = pi GE HTR QATE U VIK GE : være medejer [Obj=af]
piginneqataasoq N = pi GE HTR QATE U TUQ <hum> : medejer, aktionær, andelshaver
piginneqataassuseq N = pi GE HTR QATE U SSUSIQ <money> : ejerandel, aktie
piginneqataassut N = pi GE HTR QATE U UTE <money> : aktie, ejerandel, anpart
piginneqataassutilik N pl=piginneqataassutillit = pi GE HTR QATE U UTE LIK <hum> : aktionær
piginneqataavoq IV = pi GE HTR QATE U : være medejer [Lok=af Ins=af Trm=af], have andel [Lok=i Ins=i Trm=i]
piginneqatigiiffik N = pi GE HTR QATE GIIP VIK <org> : selskab, andelsselskab, andelsforening
piginneqatigiippoq IV = pi GE HTR QATE GIIP : eje i fællesskab
piginneqatigiissut N = pi GE HTR QATE GIIP UTE <money> : andel, aktie
piginneqatigiit N plural = pi GE HTR QATE GIIT <org> : selskab [sg], andelsselskab [sg], ejerkreds [sg]
piginninneq N = pi GE HTR NIQ <abstract> : ejerskab, besiddelse
piginnittoq N = pi GE HTR TUQ <hum> : ejer [Ins=af], indehaver [Ins=af]
piginnittorsiut N = pi GE HTR TUQ SIUT <text> : ejefald, genitiv
piginnittuiit N plural = pi GE HTR TUQ VIK <hum> : reel ejer [pl]
piginnittussaaneq N = pi GE HTR TUSSAA NIQ <abstract> : ejendomsret
piginnittussaassuseq N = pi GE HTR TUSSAA SSUSIQ <law> : ejendomsret [mass]
piginnittussaatitaaneq N = pi GE HTR TUSSAA TITAA NIQ <law> : ophavsret, ejendomsret
piginnittuuneq N = pi GE HTR TUQ U NIQ <abstract> : ejerskab, ejendomsret
piginnittuussuseq N = pi GE HTR TUQ U SSUSIQ <law> : ejendomsret [mass]
piginnittuuvoq IV = pi GE HTR TUQ U : være ejer [Ins=af Trm=af], være indehaver [Ins=af Trm=af]
    : være indehaver [Ins=af Trm=af] if D(Ins|Trm <text>|<law>)
pigisaq N = pi GE TAQ <abstract> : ejendom, ejendel, ting
    : aktiv [pl] if S(Pl) D("nalilik"){drop}
    : ejendel, ting, aktiv [formal] if S(Pl)
pigisaqarpoq IV = pi GE TAQ QAR : have [Ins=∅], eje [Ins=∅], råde [Ins=over]
    : eje [Ins=∅], have [Ins=∅] if D(Ins <building>|<vehicle>|<org>)
    : have ejendele, eje if !D(Ins|Obj)
pigisaqartoq N = pi GE TAQ QAR TUQ <hum> : indehaver [Ins=af], ejer [Ins=af]
pigisaraa TV = pi GE TAQ GE : eje, besidde
pigisassanngortippaa TV = pi GE TAQ SSAQ NNGUR TIP : overdrage [Trm=til]
pigissaarneq N = pigissaar NIQ <abstract> : velstand [mass]
pigissaarpoq IV = pigissaar : velstillet [adj], velhavende [adj]
pigiunnaarpaa TV = pi GE GUNNAIR : skille sig af [Obj=med], miste
piiaaffigaa TV = piiar HTR VIK GE : udvinde [Obj=fra Ins=∅], fjerne [Obj=fra Ins=∅]
    : fratage [Ins=∅], berøve [Ins=∅] if D(Obj <hum>)
piiaaffik N = piiar HTR VIK <place> : mine, brud
piiaaneq N = piiar HTR NIQ <act> : udvinding [mass Ins=af], udnyttelse [mass Ins=af formal], fjernelse [mass Ins=af]
piiaarpaa TV = piiaar : udvinde, fjerne [Abl=fra]
piiaat N = piiar UTE <tool> : viskelæder
piiaavik N = piiar HTR VIK <place> : mine, brud
piiarpaa TV htr=piiaavoq = piiar : fjerne [Abl=fra], udvinde
    : udvinde, udnytte, bryde if D(Obj "aatsitassaq"|<substance>) !D(Obj "aput"|"siku")
    : slette if D(Obj <text>)
    : tage af if D(Obj <clothing>)
    : rydde if D(Obj "nerrivik"|"aput")
    : slette, fjerne if S(Imp) !D(Obj)
piikullappoq IV = piikullap : blive livlig
piinnarlugit Post = pi INNAR V Cont 3PlO : alene på grund af, kun på grund af
piinnarlugu Post = pi INNAR V Cont 3SgO : alene på grund af, kun på grund af
piinsi N <time> : pinse
piisaarpoq IV = piisaar : frådse [Ins=i], have overflod [Ins=af]
piitaalliorpoq IV = piitaallior : uartig [adj], lave ballade
piitaappoq IV = piitaap : uartig [adj], fræk [adj]
piitsoq N <hum> : fattig [adj]
piitsuuneq N = piitsoq U NIQ <abstract> : fattigdom [mass]
piitsuussuseq N = piitsoq U SSUSIQ <abstract> : fattigdom [mass]
piitsuuvoq IV = piitsoq U : fattig [adj]
pikatak N : sjusket [adj], skødesløs [adj]
pikeriarpoq IV = pikeriar <telic> : spjætte, fare op
pikialaarneq N <event> : festival
pikialaartitsineq N = pikiar LAAR TIP HTR NIQ <event> : festival
pikialavoq IV = pikiala : vælde frem
pikiarpoq IV = pikiar : dukke op
pikilavoq IV = pikila : urolig [adj], livlig [adj]
pikippoq IV = pikip : sprælle, springe op, gøre oprør
    : gøre oprør [Trm=mod] if D(Subj "innuttaasoq"|"inuiaqatigiit"|"inuiaat"|<org>)
pikitsitsineq N = pikip TIP HTR NIQ <event> : oprør
pikitsitsisoq N = pikip TIP HTR TUQ <hum> : oprører
pikivoq IV = piki : gøre sig klar til at rejse, bryde op
pikkoriffigaa TV = pikkorip VIK GE : god [adj Obj=til], dygtig [adj Obj=til]
pikkorilluinnartoq N = pikkorip LLUINNAR TUQ : fremragende [adj], meget dygtig [adj]
pikkorippoq IV = pikkorip : dygtig [adj Trm=til Ins=til Lok=til], god [adj Trm=til Ins=til]
pikkorissaaneq N = pikkorip SAR HTR NIQ <event> : kursus [at=på]
pikkorissaavoq IV = pikkorip SAR HTR : holde kursus [Ins=i Trm=for]
pikkorissarneq N = pikkorip SAR NIQ <event> : kursus [at=på Ins=i Trm=for], efteruddannelse [cost=1.2]
pikkorissarneqarpoq IV = pikkorip SAR NIQ QAR : komme på kursus [Ins=i], opkvalificere [pass Ins=i]
pikkorissarpoq IV = pikkorip SAR : være på kursus [Ins=i Trm=i], tage på kursus [Ins=i], dygtiggøre sig [Ins=i]
pikkorissartarfik N = pikkorip SAR TAR VIK <building> : kursuscenter
pikkorissartinneqarpoq IV = pikkorip SAR TIP NIQAR : komme på kursus [Ins=i Trm=i], få undervisning [Ins=i Trm=i]
pikkorissartippaa TV htr=pikkorissartitsivoq = pikkorip SAR TIP : holde kursus [Obj=for Ins=i Trm=for], undervise [Ins=i]
pikkorissartitsineq N = pikkorip SAR TIP HTR NIQ <event> : kursus [at=på]
pikkorissartoq N = pikkorip SAR TUQ <hum> : kursist
pikkorissivoq IV = pikkorissi : blive dygtig
pikkorissuseq N = pikkorip SSUSIQ <abstract> : dygtighed [mass]
pikkorliorluni Adv = pikkorlior V Cont 4Sg : klodset, kluntet
pikkorliorneq N = pikkorlior NIQ <act> : fejl, brøler
pikkorliorpoq IV = pikkorlior : dumme sig, begå en fejl
pikkorluppoq IV = pikkorlup : dårlig [adj Trm=til], klodset [adj]
pikkorluttoq N = pikkorlup TUQ : udygtig [adj], inkompetent [adj]
pikkuminarpoq IV = pikkuminar : se godt ud
pikkunaappoq IV = pikkunaap : svag [adj]
pikkunaarpaa TV = pikkunaar : gøre grundigt
pikkunaatsoorpoq IV = pikkunaap TUUR <telic> : blive skuffet
pikkunarpoq IV = pikkunar : imponerende [adj], stærk [adj], kraftig [adj]
    : kraftig [adj], nærende [adj] if D(Subj <food>)
pikkunassuseq N = pikkunar SSUSIQ <abstract> : styrke, kraft
pikkuserpoq IV = pikkuser : gøre sig klar
pikkusuppoq IV = pikkusup : ivrig [adj], guffe i sig
pikkutsappoq IV = pikkutsap <telic> : blive ivrig
pikoorfik N <tool> : skraldespand
pilanneq N = pilap NIQ <act> : flænsning, operation
pilappaa TV htr=pilaavoq = pilap : flænse, operere [cost=1.5]
    : flænse if D(Obj <animal>)
    : operere if D(Obj <hum>|<body>)
    : operere if S(In/passive) !D(<animal>)
    : operere if S(1SgO|2SgO)
pilappoq IV = pilap : flænse [Ins=∅]
pilatsinneq N = pilap TIP NIQ <act> : operation
pilatsippoq IV = pilap TIP : operere [pass]
pilattaaneq N = pilattar HTR NIQ <act> : operation, kirurgi [mass]
pilattaasoq N = pilattar HTR TUQ <hum> : kirurg
pilattarpaa TV htr=pilattaavoq = pilattar : operere, partere
pilattornerlukut N plural = pilattornerluku <substance> : savsmuld [sg mass]
pilattorpaa TV htr=pilattuivoq = pilattor : save
pilattuut N <tool> : sav
pileqqaarneq N = pi LIR QQAAR NIQ <time> : begyndelse, opståen [mass]
pilerfik N = pi LIR VIK <abstract> : oprindelse, opståelsessted
pileriartorneq N = pi LIR GIARTUR NIQ <abstract> : tilblivelse, udvikling
pilerigaa TV = pilerige : ønske sig, have lyst [Obj=til]
pilerigisaq N = pilerige TAQ <abstract> : ønske
    : ønsket [adj] if S(Attrib)
pilerinarpoq IV = pileri NAR : attraktiv [adj Trm=for], fristende [adj Trm=for], tiltrækkende [adj Trm=for]
    : lækker [adj], fristende [adj] if D(Subj <food>)
pilerinassuseq N = pileri NAR SSUSIQ <abstract> : tiltrækningskraft [mass]
pilerisaarineq N = pilerisaar HTR NIQ <act> : markedsføring [mass Ins=af]
pilerisaarivik N = pilerisaar HTR VIK <text> : annonce, reklameplads
pilerisaarpaa TV htr=pilerisaarivoq = pilerisaar : markedsføre, reklamere [Obj=for Ins=for], friste
pilerisaarut N = pilerisaar UTE <text> : reklame
pilerisaarutigaa TV = pilerisaar UTE GE : reklamere [Obj=for], markedsføre
pilerissuseq N = pileri SSUSIQ <abstract> : lyst, begær [mass]
pilerisunneq N = pilerisup NIQ <abstract> : lyst, begær [mass]
pilerisuppoq IV = pilerisup : have lyst [Ins=til], ivrig [adj]
pileritooq N = pileri TUUQ : ivrig [adj], grådig [adj]
pileritsaappaa TV = pileritsap UTE : få lyst [Obj=til], blive fristet [Obj=af]
pileritsanneq N = pileritsap NIQ <abstract> : begær [mass], lyst
pileritsappoq IV = pileritsap <telic> : få lyst [Ins=til Trm=til], blive fristet [Ins=af]
pilerituvoq IV = pileritu : ivrig [adj], grådig [adj]
pilerivoq IV = pileri : have lyst [Ins=til], spændt [adj]
pilerlaaq N = pi LIR RLAAQ <hum> : nybegynder
    : ny [adj] if S(Attrib)
pilernguppaa TV = pilerngup : strides [Obj=om]
pilernguvoq IV = pilerngu : misundelig [adj Trm=på]
pilerpaa TV = pi LIR <say> <telic> : sige [Obj=til], få [cost=1.5]
    : få if D(Obj !<hum> !Pron)
pilerpoq IV = pi LIR <say> <telic> : opstå, begynde, blive til
    : sige if D(Subj <hum>)
    : sige if S(1Sg|2Sg)
    : sige if D(Reported)
pilersaarpoq IV = pilersaar : planlægge, agte
pilersaarsiorneq N <act> : planlægning [mass]
pilersaarusiaq N = pilersaar UTE LIAQ <text> : plan [Trm=for]
pilersaarusiorfigaa TV = pilersaar UTE LIUR VIK GE : lægge en plan [Obj=for], planlægge
pilersaarusiorneq N = pilersaar UTE LIUR NIQ <act> : planlægning [mass Ins=af]
pilersaarusiorpaa TV = pilersaar UTE LIUR : planlægge, tilrettelægge
pilersaarusiorpoq IV = pilersaar UTE LIUR : planlægge [Ins=∅ Trm=∅], lægge planer [Ins=om Trm=for]
    : lægge planer, planlægge if !D(Ins|Trm|Obj)
pilersaarusiortoq N = pilersaar UTE LIUR TUQ <hum> : planlægger
pilersaarut N = pilersaar UTE <text> : plan [Trm=for Ins=om], projekt [cost=1.5]
    : forvaltningsplan if D("aqutsineq"){drop}
    : handleplan if D("iliuuseq"|"iliuusissaq"){drop}
    : sejlplan if D("umiartorneq"){drop}
    : rejseplan if D("angalaneq"){drop}
pilersaarutaasoq N = pilersaar UTE U TUQ : planlagt [adj]
pilersaarutaavoq IV = pilersaar UTE U <say> : planlagt [adj Trm=til], være planen
    : være planen if D(Reported)
pilersaaruteqarpoq IV = pilersaar UTE QAR <say> : have planer [Ins=om Trm=for], planlægge [Ins=∅ formal]
pilersaarutigaa TV = pilersaar UTE GE <say> : planlægge, have planer [Obj=om]
pilersaarutigineqartoq N = pilersaar UTE GE NIQAR TUQ : planlagt [adj]
pilerseqqippaa TV = pi LIR TIP QQIP : genoprette, genetablere, genskabe
pilersippaa TV htr=pilersitsivoq = pi LIR TIP <telic> : skabe, oprette, etablere [formal]
    : oprette if D(Obj|Poss|Subj "qupperneq"|"konto"|"mappi"|"felti"|"gruppe"|"atuisuuffik"|"nittartagaq"|"profili"|"bookingi"|"inniminniineq"|"isertaat")
    : skabe if D(Obj <abstract>)
    : oprette, etablere, stifte if D(Obj <org> !"ataatsimiititaliaq" !"suleqatigiissitaq")
    : etablere, bygge if D(Obj <building>)
    : nedsætte if D(Obj "ataatsimiititaliaq"|"suleqatigiissitaq")
    : danne if D(Obj "naalakkersuisooqatigiit"|"nipilersoqatigiit")
    : oprette if S(Imp|2Sg)
    : oprette if D(Obj "konto"|"atuisoq"|"profili"|"nalunaarut"|"isissutissaq")
    : oprette, etablere, skabe if S(In/passive)
pilersitaq N = pi LIR TIP TAQ : oprettet [adj], etableret [adj]
pilersitseqataasoq N = pi LIR TIP HTR QATE U TUQ <hum> : medstifter
pilersitseqqinneq N = pi LIR TIP HTR QQIP NIQ <act> : genopbygning [Ins=af], genetablering [Ins=af]
pilersitsineq N = pi LIR TIP HTR NIQ <act> : etablering [Ins=af], oprettelse [Ins=af]
pilersitsiortorpoq IV = pilersitsiortor : opbygge [Ins=∅], etablere [Ins=∅]
pilersitsisoq N = pi LIR TIP HTR TUQ <hum> : stifter [Ins=af], grundlægger [Ins=af], skaber [Ins=af]
pilersorneq N = pilersor NIQ <act> : forsyning [mass], forsørgelse [mass]
pilersorpaa TV htr=pilersuivoq = pilersor : forsyne [Ins=med], forsørge
    : forsørge if D(Obj <kin>|"meeraq"|"ilaqutariit")
    : forsyne [Ins=med] if D(Ins)
pilersorpoq IV = pilersor : forsyne sig [Ins=med], forsørge sig
pilersugaq N pl=pilersukkat = pilersor TAQ <hum> : forsørget [adj]
pilersuineq N = pilersor HTR NIQ <act> : forsyning [mass Ins=af], forsørgelse [mass]
pilersuisoq N = pilersor HTR TUQ <hum> : leverandør, forsørger
pilersuisunngorpoq IV = pilersor HTR TUQ NNGUR : blive forsørger [Trm=for], blive leverandør [Trm=til]
pilersuisussaatitaaneq N = pilersor HTR TUSSAA TIP TAQ U NIQ <law> : forsørgelsespligt, forsyningspligt
pilersuivik N = pilersor HTR VIK <building> : forsyningsanlæg, forsyningssted
pilersuut N = pilersor UTE <abstract> : forsyning
pilersuutigaa TV = pilersor UTE GE : levere [Trm=til]
pilertornerpaamik Adv = pilertor NIRPAAQ N Ins Sg : hurtigst muligt, snarest
pilertorpoq IV = pilertor : hurtig [adj], skynde sig
pilertortumik Adv = pilertor TUQ N Ins Sg : hurtigt
    : hurtig [adj] if H(N Ins)
    : hurtig [adj], hurtigt if S(Official) H(Cat/N)
pileruttorpoq IV = pi LIR RUTTUR : være i fuld gang
piliaq N <abstract> : værk, gerning, produkt
piliaraa TV = piliaq GE : lave, udføre, gøre
pilikappoq IV = pilikap : lave gale streger
pilikki N <substance> : blæk [mass]
piliniarpoq IV = piliniar : samle forråd
pillaat N <law> : straf [Trm=for], sanktion [Trm=mod formal]
    : sanktion [Trm=mod], straf if S(Pl)
pillaataasinnaavoq IV = pillaat U SINNAA : strafbar [adj]
pillaatisiaq N = pillaat SIAQ <abstract> : straf
pillagaq N pl=pillakkat = pillar TAQ <hum> : straffet [adj], dømt [adj], fange
pillagunarpoq IV = pillagunar : kraftig [adj], se stærk ud
pillammak N = pi LLAMMAK : erfaren [adj], øvet [adj]
pillaqqippoq IV = pi LLAQQIP : dygtig [adj]
pillarneqaataasinnaavoq IV = pillar NIQAR UTE U SINNAA : strafbar [adj]
pillarpaa TV htr=pillaavoq = pillar <telic> : straffe [Ins=med Trm=for]
pillaserpaa TV = pillaser : begynde at flænse
pillerpoq IV = piller : hoppe, springe
pillersuutsappoq IV = pillersuutsap : blive fornærmet
pillingajak N <hum> : spilopmager
    : uartig [adj] if S(Attrib)
pilliut N <abstract> : offer
pilliutigaa TV = pilliut GE : ofre
    : byde [Obj=på], servere if D(Obj <food>|<drink>)
pillorippoq IV = pillorip : dygtig [adj]
pilluaat N = pilluar UTE <abstract> : lykke [mass], velsignelse
pilluaatigaa TV = pilluar UTIGE : lykkelig [adj Obj=for]
pilluaqquaa TV htr=pilluaqqusivoq = pilluar QQU : ønske tillykke [Ins=med], lykønske [Ins=med]
pilluaqqussut N = pilluar QQU UTE <text> : lykønskning, velsignelse
pilluaqqussuteqarneq N = pilluar QQU UTE QAR NIQ <act> : lykønskning
pilluarfik N = pilluar VIK <time> : lykkelig tid
pilluarit Interj = pilluar V Imp 2Sg : tillykke [Lok=med]
pilluaritsi Interj = pilluar V Imp 2Pl : tillykke [Lok=med]
pilluarnarpoq IV = pilluar NAR : lykkelig [adj], velsignet [adj]
pilluarneq N = pilluar NIQ <abstract> : lykke [mass]
pilluarpoq IV = pilluar : lykkelig [adj]
pillugit Post = pi V Cont 3PlO : om, vedrørende, angående
    : på grund af, af hensyn til if D(<hum>) H(<move>)
    : for if H("qujavoq"|"pillarpaa"|"utoqqatserpoq"|"nersorpaa"|"nersualaarpaa"|"nersornaaserpaa"|"pineqaatissippaa"|"qinuvoq")
pillugu Post = pi V Cont 3SgO : om, vedrørende, angående
    : på grund af, af hensyn til if D(<hum>) H(<move>)
    : for if H("qujavoq"|"pillarpaa"|"utoqqatserpoq"|"nersorpaa"|"nersualaarpaa"|"nersornaaserpaa"|"pineqaatissippaa"|"qinuvoq")
pillukarpoq IV = pillukar <telic> : gå af led, smutte
pillukartippaa TV = pillukar TIP <telic> : forrykke, forvride
pillunga Adv = pi V Cont 1SgO : om mig, for min skyld
pillusi Adv = pi V Cont 2PlO : om jer, for jeres skyld
pilluta Adv = pi V Cont 1PlO : om os, for vores skyld
pillutit Adv = pi V Cont 2SgO : om dig, for din skyld
pilluutigaa TV = pilluutige : have gavn [Obj=af]
piloqut N <plant> : blad
piloti N loan = pilot <hum> : pilot
pilsneri N loan = pilsner <drink> : pilsner
pilu N <plant> : blad
piluaraa TV = piluare : vrage, utilfreds [adj Obj=med]
pilutaq N <plant> : blad
