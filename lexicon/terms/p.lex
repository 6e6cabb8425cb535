# Terms from 'p'. Model-labelled; the format is in docs/lexicon.md.

paaqqutarinnittartut peqatigiiffiat N possessed = peqat GIIP VIK <org> : plejefamilieforening [def]
paaqqutarisariallit angerlarsimaffiat N possessed = angerlar SIMA VIK <building> : plejehjem [at=på]
paarisanik tillinneq N = tillip NIQ <act> : underslæb [mass]
paarisanik tillinniarneq N = tillip NIAR NIQ <act> : underslæb [mass]
paarnap issera N possessed = isseq <drink> : juice [mass], saft [mass]
paasiniaanermi aqutsisoq N = aqup HTR TUQ <hum> <title> : efterforskningsleder
paasiniaanermi pisortaq N = pi TUQ TAQ <hum> <title> : efterforskningsleder
paasiniaanermik suliaqarneq N = suliaq QAR NIQ <act> : efterforskningsarbejde [mass]
paasiniaanermut aqutsisoq N = aqup HTR TUQ <hum> <title> : efterforskningsleder
paasiniaanermut pisortaq N = pi TUQ TAQ <hum> <title> : efterforskningsleder
paasiniaaqqissaarnernut immikkoortortaq N = immikkoor TUQ TAQ <org> : efterforskningsafdeling
paasiniaaqqissaarnernut immikkoortortaqarfik N = immikkoor TUQ TAQ QAR VIK <org> : efterforskningsafdeling
paasisassarsiorluni angalaneq N = angala NIQ <event> : studietur [at=på]
paasisassarsiorluni angalavoq IV = angala <move> : være på studierejse [Trm=til]
paasissutissanik illersuineq N = illersor HTR NIQ <act> : databeskyttelse [mass], *beskyttelse af oplysninger [mass]
paasissutissanik illersuinermut inatsit N pl=inatsisit <law> : databeskyttelseslov
paasissutissanik katersineq N = kater HTR NIQ <act> : dataindsamling
paasissutissanik katersivik N = kater HTR VIK <tool> : database
paasissutissanik katersuiffik N = katersor HTR VIK <place> : database
paasissutissanik paarlaasseqatigiinneq N = paarlaap HTR QATE GIIP NIQ <act> : informationsudveksling, dataudveksling
paasissutissanik pisariaqartunik peqartussaanerannik tunngavik N = tunnga VIK <law> : officialprincip [def]
paasissutissanik suliarinninneq N = suliaq GE HTR NIQ <act> : databehandling
paasissutissanut atugassiaq N = ator TAQ SSAQ LIAQ <text> : infoafsnit
paasissutissanut tunngaviusunut programmi N loan = program <abstract> : grunddataprogram
paasissutissat inummut tunngasut N plural = tunnga TUQ <text> : personoplysning [pl]
paasissutissiilluni ataatsimiinneq N = ataaseq iN iLok iSg IP NIQ <event> : informationsmøde, orienteringsmøde
paasissutissiilluni ataatsimiisitsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : informationsmøde [at=på]
paasissutissiilluni ataatsimiititsineq N = ataaseq iN iLok iSg IP TIP HTR NIQ <event> : informationsmøde [at=på]
paasissutissiinermut pisortaq N = pi TUQ TAQ <hum> <title> : informationschef
paasitinneqarsinnaatitaaneq pillugu inatsit N = inatsit <law> : offentlighedslov [def]
paasitinneqarumalluni qinnuteqaat N = qinnut QAR UTE <text> : *anmodning om aktindsigt
palasip nulia N possessed = nuliaq <hum> <kin> : præstefrue [def]
pallenik attartorneq N = attartor NIQ <money> : palleleje [mass]
pallenut tapiliut N = taper LIR UTE <money> : palletillæg
pappialaq nalilik N pl=nalillit = nale LIK <money> : værdipapir
pappialat nalillit N plural = nale LIK <money> : værdipapir [pl]
pappialat uppernarsaatit N plural = uppernarsar UTE <text> : dokumentation [sg mass Trm=for]
pappiaqqat nalillit N plural = nale LIK <money> : værdipapir [pl]
pappiaraq nalilik N pl=nalillit = nale LIK <money> : værdipapir
parisimi isumaqatigiissut N = isuma QATE GIIP UTE <law> : Parisaftalen [prop]
parnaarussanik paarsisoq N = paare HTR TUQ <hum> : fængselsbetjent
parnaarussatut paarisaaneq N = paare TAQ U NIQ <act> : varetægtsfængsling
partii illuatungiliuttoq N = illuatungeq LIUTE TUQ <org> : oppositionsparti
partii naalakkersuisooqataasoq N = naalakker TUR HTR TUQ U QATE U TUQ <org> : regeringsparti, koalitionsparti
partii tapersersuisoq N = tapersersor HTR TUQ <org> : støtteparti
partiimi ilaasortaq N = ila U TUQ TAQ <hum> : partimedlem
partiimi siulittaasoq N = siulittar HTR TUQ <hum> <title> : partiformand
partiimut ilaasortaq N = ila U TUQ TAQ <hum> : partimedlem
partiip allaffeqarfia N possessed = allap VIK QAR VIK <org> : partikontor [def at=på]
partiip siulittaasua N possessed = siulittar HTR TUQ <hum> <title> : partiformand
partiit saamerliit N plural = saamerleq <org> : venstrefløjsparti [pl]
partiit talerpilliit N plural = talerpilleq <org> : højrefløjsparti [pl]
pasinapiluttumik kalerriisoq N = kalerrip HTR TUQ <hum> : whistleblower
peqataanermut akiliut N = aki LIR UTE <money> : deltagergebyr
peqataaniarluni nalunaarpoq IV = nalunaar <say> <telic> : tilmelde sig
peqataaniarlutik nalunaarpoq IV = nalunaar <say> <telic> : tilmelde sig
peqatigiiffik kalaallit meerartaat N possessed = meeraq TAQ <org> : Foreningen Grønlandske Børn [prop]
peqatigiilluni ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : interessentskab
peqqinnissakkut sullissineq N = sullip HTR NIQ <act> : sundhedsbetjening [mass], sundhedsydelse
peqqinnissakkut sullissisoq N = sullip HTR TUQ <hum> : sundhedsperson, sundhedsmedarbejder
peqqinnissami assistenti N loan = assistent <hum> <title> : sundhedsassistent
peqqinnissamik ikiorti N = ikior TE <hum> <title> : sundhedshjælper
peqqinnissamik isumaginnittoqarfik N = isuma GE HTR TUQ QAR VIK <org> : sundhedsvæsen
peqqinnissamut ajoqutaasoq N = ajoqut U TUQ : sundhedsskadelig [adj]
peqqinnissamut assistenti N loan = assistent <hum> <title> : sundhedsassistent
peqqinnissamut ilinniagaq N pl=ilinniakkat = ilinniar TAQ <abstract> : sundhedsuddannelse
peqqinnissamut ministeri N loan = minister <hum> <title> : sundhedsminister
peqqinnissamut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Sundhed [prop]
peqqinnissamut nunap immikkoortua N possessed = immikkoor TUQ <org> : sundhedsregion
peqqinnissamut politikki N loan = politik <abstract> : sundhedspolitik
peqqinnissamut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Sundhedsrådet [prop]
peqqinnissamut tunngasutigut Adv = tunnga TUQ N Via Pl : sundhedsfaglig [adj]
peqqinnissaq pillugu isumaqatigiissut N = isuma QATE GIIP UTE <text> : sundhedsaftale
peqqinnissaqarfimmi qullersaq N <hum> : *leder i sundhedsvæsenet
    : sundhedsledelse [sg def] if S(Pl)
peqqinnissaqarfimmi sulisoq N = suli TUQ <hum> : sundhedsperson, sundhedsmedarbejder
peqqissaanermi ikiorti N = ikior TE <hum> <title> : sundhedshjælper
peqqissaanermik ilinniarfik N = ilinniar VIK <org> : Center for Sundhedsuddannelser [prop at=på]
peqqissaasut pisortaat N possessed = pi TUQ TAQ <hum> <title> : chefsygeplejerske
peqqissaasut qullersaat N possessed = qullersaq <hum> <title> : chefsygeplejerske
peqqissaaveqarfimmi nakorsaq N = nakorsaq <hum> <title> : distriktslæge
peqqissartut illuat N possessed = illu <building> : patienthjem [def at=på]
peqqissutsimut ajoqutaasoq N = ajoqut U TUQ : sundhedsskadelig [adj]
peqqissutsimut ministeri N loan = minister <hum> <title> : sundhedsminister
peqqissutsimut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Sundhed [prop]
peqqissutsimut navianartoq N = navianar TUQ : sundhedsfarlig [adj]
peqqissutsimut tunngasoq N = tunnga TUQ <abstract> : sundhedsforhold
    : sundhedsmæssig [adj] if S(Attrib|Appos)
peqqissutsimut uppernarsaat N = uppernarsar UTE <text> : helbredsattest, sundhedsattest
peqquserlulluni allagaasiorneq N = allagaq UTE LIUR NIQ <act> : dokumentfalsk [mass]
peqquserlulluni iluanaarniarneq N = iluanaar NIAR NIQ <act> : korruption [mass]
peqquserluutinik malunnarunnaarsaaneq N = malunnar GUNNAIR SAR HTR NIQ <act> : hvidvask [mass]
peqqussummut missingiut N = missingiut <law> : *udkast til anordning, anordningsudkast
peqqussutissatut missingiut N = missingiut <law> : *udkast til anordning, anordningsudkast
peqqussutissatut siunnersuut N = siunnersor UTE <law> : *forslag til anordning, forordningsforslag
periarfissatut allatut Adv = alla N Aeq Sg : alternativt
Perorsaasunngorniat Ilinniarfiat N possessed = ilinniar VIK <org> : Socialpædagogisk Seminarium [prop at=på]
perorsaasutut ilinniarsimasoq N = ilinniar SIMA TUQ <hum> : uddannet pædagog
peruluttunut immikkoortortaq N = immikkoor TUQ TAQ <org> : intensivafdeling [at=på]
piaaraluni ikuallaaneq N = ikuallap HTR NIQ <act> : brandstiftelse, ildspåsættelse
piareersaataasumik tusarniaaneq N = tusar NIAR HTR NIQ <event> : forhøring
piareersarluni ilinniartitaaneq N = ilinniar TIP TAQ U NIQ <act> : forberedende uddannelse
piareersarneqarneranut ilaatillugu aalajangerneq N = aalajanger NIQ <act> : procesledende beslutning
piareersarneranut ilaatillugu aalajangerneq N = aalajanger NIQ <act> : procesledende beslutning
piffinni pilersaarut N = pilersaar UTE <text> : lokalplan
piffissaliussat piniarfiusussat N plural = pi NIAR VIK U TUQ SSAQ <time> : fangstperiode [pl]
piffissami aggersumi Adv = agger TUQ N Lok Sg <time> <future> : i den kommende tid, fremover
piffissami kingullermi Adv = kingulleq N Lok Sg <time> <past> : i den seneste tid, for nylig
piffissami matumani Adv irregular = manna Pron Lok Sg <time> <present> : på nuværende tidspunkt
piffissami misiliiffiusumi Adv = misilip HTR VIK U TUQ N Lok Sg <time> : i prøvetiden
piffissami qaninnermi Adv = qanip NIQ N Lok Sg <time> <future> : i den nærmeste fremtid
piffissami qaninnerpaami Adv = qanip NIRPAAQ N Lok Sg <time> <future> : i nærmeste fremtid, snarest
piffissami sivikitsumi Adv = sivikip TUQ N Lok Sg <time> : i kort tid, kortvarigt
piffissami sivisuumi Adv = sivisooq N Lok Sg <time> : i lang tid, længe
piffissami tassani Adv = tass Adv Lok <time> : i denne periode, på det tidspunkt
piffissamik naatsorsuineq N = naatsorsor HTR NIQ <act> : tidsregning
piffissamut killigititaq N = killik GE TIP TAQ <time> : frist, tidsfrist
piffissamut killiligaanngitsoq N = killeq LIR TAQ U NNGIT TUQ : tidsubegrænset [adj]
piffissamut killiligaq N pl=killilikkat = killeq LIR TAQ : tidsbegrænset [adj]
piffissamut nalunaarsuiffik N = nalunaarsor HTR VIK <text> : tidslinje [at=på]
piffissamut pilersaarut N = pilersaar UTE <text> : tidsplan
piffissanik sulianik suliarinninnermut atorneqartartoq N = ator NIQ QAR TAR TUQ <time> : sagsbehandlingstid
piffissanut sulianik suliarinninnermut atorneqartartoq N = ator NIQ QAR TAR TUQ <time> : sagsbehandlingstid
piffissap ilaa Adv = ila N Abs Sg 3SgPoss <time> : på deltid
piffissap ingerlanerani Adv = ingerla NIQ N Lok Sg 3SgPoss <time> : med tiden, over tid
piffissap suliamik suliarinninnermut atorneqartartoq N = ator NIQ QAR TAR TUQ <time> : sagsbehandlingstid
piffissap suliamik suliarinninnermut atorneqartoq N = ator NIQ QAR TUQ <time> : sagsbehandlingstid
piffissap sulianik suliarinninnermut atorneqartartoq N = ator NIQ QAR TAR TUQ <time> : sagsbehandlingstid
piffissaq aalisarfik N = aalisar VIK <time> : fiskeriperiode, fiskesæson
piffissaq aalisarfiusoq N = aalisar VIK U TUQ <time> : fiskeriperiode
piffissaq akiliiffik N = aki LIR HTR VIK <time> : betalingsperiode, betalingsfrist
piffissaq akiliiffissaq N = aki LIR HTR VIK SSAQ <time> : betalingsfrist
piffissaq ataatsimiiffiusussaq N = ataaseq iN iLok iSg IP VIK U TUQ SSAQ <time> : mødetidspunkt
piffissaq atortuuffik N = ator TUQ U VIK <time> : gyldighedsperiode
piffissaq atuuffik N = atuup VIK <time> : gyldighedsperiode
piffissaq atuuffissaq N = atuup VIK SSAQ <time> : funktionsperiode, levetid, gyldighedsperiode
piffissaq eqqorlugu Adv = eqqor V Cont 3SgO <time> : rettidigt, til tiden
piffissaq killigitinneqartoq N = killik GE TIP NIQAR TUQ <time> : frist [Trm=for]
piffissaq killigititaq N = killik GE TIP TAQ <time> : frist, tidsfrist
piffissaq kingullerpaaq atorlugu Adv = ator V Cont 3SgO <time> : i sidste øjeblik
piffissaq misiligaaffik N = misilip TAQ U VIK <time> : prøvetid
piffissaq piniarfik N = pi NIAR VIK <time> : fangstperiode, jagttid
piffissaq piniarfissaq N = pi NIAR VIK SSAQ <time> : fangstperiode, jagttid
piffissaq sioqqullugu Adv = sioqqup V Cont 3SgO <time> : før tid
    : førtidig [adj] if H(N)
piffissaq suliamik suliarinninnermut atorneqartartoq N = ator NIQ QAR TAR TUQ <time> : sagsbehandlingstid
piffissaq suliamik suliarinninnermut atorneqartoq N = ator NIQ QAR TUQ <time> : sagsbehandlingstid
piffissaq sulianik suliarinninnermut atorneqartartoq N = ator NIQ QAR TAR TUQ <time> : sagsbehandlingstid
piffissaq suliap suliarineqarneranut atorneqartoq N = ator NIQ QAR TUQ <time> : sagsbehandlingstid
piffissaq suliap suliarineqarneranut atugaq N pl=atukkat = ator TAQ <time> : sagsbehandlingstid
piffissaq suliarinniffik N = suliaq GE HTR VIK <time> : sagsbehandlingstid
piffissaq suliarinninnermut atorneqartoq N = ator NIQ QAR TUQ <time> : sagsbehandlingstid
piffissaq suliffik N = suli VIK <time> : arbejdstid
piffissaq tamakkerlugu Adv = tamakker V Cont 3SgO <time> : på fuld tid, hele tiden
piffissaq tusarniaaffik N = tusar NIAR HTR VIK <time> : høringsperiode
piffissaq tusarniaaffiusoq N = tusar NIAR HTR VIK U TUQ <time> : høringsperiode
piffissaq tusarniaaffiusussaq N = tusar NIAR HTR VIK U TUQ SSAQ <time> : høringsperiode
piffissaq ungasinnerusoq eqqarsaatigalugu Adv = eqqarsar UTE GE V Cont 3SgO <time> : på længere sigt
piffissaq ungasinnerusoq isigalugu Adv = isi GE V Cont 3SgO <time> : på længere sigt
piffissaq utaqqiffik N = utaqqi VIK <time> : ventetid
piffissaq utaqqiffiusoq N = utaqqi VIK U TUQ <time> : ventetid
piffissaq utaqqivik N = utaqqi VIK <time> : ventetid
piffissat suliamik suliarinninnermut atorneqartartut N plural = ator NIQ QAR TAR TUQ <time> : sagsbehandlingstid [pl]
piffissat suliamik suliarinninnermut atorneqartut N plural = ator NIQ QAR TUQ <time> : sagsbehandlingstid [pl]
piffissat sulianik suliarinninnermut atorneqartartut N plural = ator NIQ QAR TAR TUQ <time> : sagsbehandlingstid [pl]
piffissat sulianik suliarinninnermut atorneqartut N plural = ator NIQ QAR TUQ <time> : sagsbehandlingstid [pl]
pigaartuni aqutsisoq N = aqup HTR TUQ <hum> <title> : vagtchef
pigaartuni pisortaq N = pi TUQ TAQ <hum> <title> : vagtchef
pigaartunut aqutsisoq N = aqup HTR TUQ <hum> <title> : vagtchef
pigaartut aqutsisuat N possessed = aqup HTR TUQ <hum> <title> : vagtchef
pigaartut pisortaat N possessed = pi TUQ TAQ <hum> <title> : vagtchef [def]
pigami pigami Adv = pi V Cau 4Sg <time> : langt om længe
piginnaasanut piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : kvalifikationskrav
piginnaassusissanik piumasaqaat N = pi GUMA TAQ QAR UTE <abstract> : kvalifikationskrav
piginnaatitaanermik atornerluineq N = ator NIRLUP HTR NIQ <act> : mandatsvig [mass]
piginneqataanermut uppernarsaat N = uppernarsar UTE <text> : anpartsbevis
piginneqataassuteqarluni ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : anpartsselskab
piginneqatigiiffik pingaarnerusoq N = pi NGAAR NIRU TUQ <org> : moderselskab
piginneqatigiilluni ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : anpartsselskab, aktieselskab
piginneqatigiilluni inissiaatillit peqatigiiffiat N possessed = peqat GIIP VIK <org> : andelsboligforening
piginneqatigiilluni inissiaq N = inissiaq <building> : andelsbolig
piginneqatigiinnikkut inissiaq N = inissiaq <building> : andelsbolig
piginneqatigiit aningaasaliissutaat N possessed = aningaasaq LIR HTR UTE <money> : aktiekapital [sg mass]
piginnittoq piviusoq N = pi VIK U TUQ <hum> : reel ejer
piginnittut nikinnerat N possessed = nikip NIQ <event> : ejerskifte
piginnittut peqatigiiffiat N possessed = peqat GIIP VIK <org> : ejerforening
piginnittut piviusut N plural = pi VIK U TUQ <hum> : reel ejer [pl]
piginnittutut ingerlatseqatigiiffik N = ingerlap HTR QATE GIIP VIK <org> : holdingselskab
pigisanik nassiussat N plural = nassip UTE TAQ <tool> : flyttegods [sg mass]
pigisat aalaakkaasut N plural = aalaakkaa TUQ <money> : fast ejendom [sg mass]
pigisat nalillit N plural = nale LIK <money> : aktiv [pl], værdigenstand [pl]
piiaanermut akuersissut N = akuere HTR UTE <law> : udnyttelsestilladelse
piiaanermut pilersaarut N = pilersaar UTE <text> : udnyttelsesplan
piiaanissamut akuersissut N = akuere HTR UTE <law> : udnyttelsestilladelse
piinsip aappaa N possessed = aappaq <time> : anden pinsedag [prop]
piinsip aappaani Adv = aappaq N Lok Sg 3SgPoss <time> : anden pinsedag
piinsip ullua N possessed = ulloq <time> : pinsedag
pikkorissarnermut uppernarsaat N = uppernarsar UTE <text> : kursusbevis
pilersaarusiornermut pisortaq N = pi TUQ TAQ <hum> <title> : planlægningschef, projektleder
pilersaarut malillugu Adv = malip V Cont 3SgO : efter planen, som planlagt
pilersaarutit malillugit Adv = malip V Cont 3PlO : efter planen, som planlagt
pilersitseqqaartutut pisinnaatitaaneq N = pi SINNAA TIP TAQ U NIQ <law> : ophavsret [mass]
pilersuisuunissamut isumaqatigiissut N = isuma QATE GIIP UTE <text> : leverandøraftale
pillaanermi suliaq N pl=suliat = suliaq <law> : straffesag, kriminalsag
pillaasarnermi inatsit N pl=inatsisit = inatsit <law> : straffelov
pillaasarnermut inatsit N pl=inatsisit = inatsit <law> : straffelov
pillaatitut iliuuseq N pl=iliuutsit = ilior USIQ <law> : sanktion
pillaatitut iliuusissaq N = ilior USIQ SSAQ <law> : sanktion [Trm=mod]
pillagaasimanermik allagartaq N = allagaq TAQ <text> : straffeattest
pillagaasimannginnermik allagartaq N = allagaq TAQ <text> : straffeattest
pinartoqartillugu nakorsiartarfik N = nakorsiar TAR VIK <building> : skadestue [at=på]
pinasuartumik sullissivik N = sullip HTR VIK <org> : akutcenter
pineqaatinneqarsimasunut inissiisarfik N = ini SSIP HTR TAR VIK <building> : *anstalt for domfældte
pineqaatissiisarnermut aalajangersagaq N pl=aalajangersakkat = aalajanger SAR TAQ <law> : sanktionsbestemmelse, straffebestemmelse
pineqaatissiissutissat ataatsimoortut N plural = ataaseq iN iTrm iSg UR TUQ <law> : sanktionspakke [Trm=mod]
pineqaatissinneqarsimanermik uppernarsaat N = uppernarsar UTE <text> : straffeattest
pineqaatissinneqarsimannginnermik uppernarsaat N = uppernarsar UTE <text> : straffeattest
pineqaatissinneqarsimasunut inissiisarfik N = ini SSIP HTR TAR VIK <building> : *anstalt for domfældte
pineqartunut ilaasoq N = ila U TUQ : omfattet [adj Lok=af]
pineqartunut ilaatippaa TV htr=ilaatitsivoq = ila U TIP : omfatte
pineqartunut ilaavoq IV = ila U : omfattet [adj Lok=af]
pinerlunnermik pinaveersaartitsineq N = pi NAVIIRSAAR TIP HTR NIQ <act> : kriminalitetsforebyggelse [mass]
pinerlunnermut suliaq N pl=suliat = suliaq <law> : straffesag, kriminalsag
pinerlunnikkut aningaasarsianik malunnarunnaarsaaneq N = malunnar GUNNAIR SAR HTR NIQ <act> : hvidvask [mass]
pinerlussimannginnermut uppernarsaat N = uppernarsar UTE <text> : straffeattest
pinerlussimasutut pineqaatissitaaneq N = pi NIQAR UTE SSIP TAQ U NIQ <law> : kriminalretlig foranstaltning
pinerluttulerinermi inatsit N = inatsit <law> : kriminallov [def]
pinerluttulerinermi suliassaq N = suliaq SSAQ <law> : kriminalsag
pinerluttulerinermik inatsit N = inatsit <law> : kriminallov [def]
pinerluttulerinermut inatsit N = inatsit <law> : kriminallov [def]
pinerluttunik eqqartuussisarneq N = eqqartuup HTR TAR NIQ <abstract> : kriminalretspleje [mass]
pinerluttunik isumaginninneq N = isuma GE HTR NIQ <org> : kriminalforsorg
pinerluttunik isumaginnittoqarfik N = isuma GE HTR TUQ QAR VIK <org> : Kriminalforsorgen [prop]
pinerluttunut inissiisarfik N = ini SSIP HTR TAR VIK <building> : *anstalt for domfældte, anstalt
pinerluuteqarnermut suliaq N pl=suliat = suliaq <law> : straffesag, kriminalsag
pinerluuteqarsimannginnermut uppernarsaat N = uppernarsar UTE <text> : straffeattest
pinerluuteqarsimasunik inissiisarfik N = ini SSIP HTR TAR VIK <building> : *anstalt for domfældte
pinerluuteqarsimasunut inissiisarfik N = ini SSIP HTR TAR VIK <building> : *anstalt for domfældte
pingaarnertut allannguut N = alla NNGUR UTE <abstract> : hovedændring [Trm=i]
pingaarnertut anguniagaq N pl=anguniakkat = angu NIAR TAQ <abstract> : overordnet mål, hovedmål
pingaarnertut inatsit N pl=inatsisit = inatsit <law> : hovedlov [Trm=til]
pingaarnertut inuttaasoq N = inuk TAQ U TUQ <hum> : hovedperson
pingaarnertut inuussutissarsiut N = inuk U UTE SSAQ SIUT <act> : hovederhverv
pingaarnertut malittarisassaq N = malip TARE TAQ SSAQ <law> : hovedregel
pingaarnertut siunertaq N = siunertaq <abstract> : hovedformål
pingaartillugit isiginiarpaa TV = isi GE NIAR : lægge vægt [Obj=på]
pingaartillugu isiginiarpaa TV = isi GE NIAR : lægge vægt [Obj=på]
pingajorarterutit marluk Num plural : to tredjedele
pingasunik kisitsisitalik N = kisitsit TAQ LIK : trecifret [adj]
pingasunik teqeqqulik N = teqeqqoq LIK : trekantet [adj], trekant
pingasunngormat ullaakkut Adv = ullaaq N Via Sg <time> <past> : onsdag morgen
pingasunngormat unnukkut Adv = unnuk N Via Sg <time> <past> : onsdag aften
pingasunngornermi ullaakkut Adv = ullaaq N Via Sg <time> : onsdag morgen
pingasunngornermi unnukkut Adv = unnuk N Via Sg <time> : onsdag aften
piniarneq pillugu siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Fangstrådet [prop]
piniarneqarnerata sakkortussusaa N possessed = sakkortu SSUSIQ <abstract> : fangsttryk [def]
piniarnermi nakkutilliisoq N = nakkutiller HTR TUQ <hum> : jagtbetjent
piniarnermik inuussutissarsiortoq N = inuk U UTE SSAQ SIUR TUQ <hum> : erhvervsfanger
piniarnermik inuussutissarsiuteqartoq N = inuk U UTE SSAQ SIUT QAR TUQ <hum> : erhvervsfanger
piniarnermik nakkutilliisoq N = nakkutiller HTR TUQ <hum> : jagtbetjent
piniarnermut akuersissut N = akuere HTR UTE <law> : fangstlicens, jagttilladelse
piniarnermut allagartalik N = allagaq TAQ LIK <hum> : *person med jagtbevis
piniarnermut allagartaq N = allagaq TAQ <text> : jagtbevis
piniarnermut inatsit N pl=inatsisit = inatsit <law> : fangstlov
piniarnermut naalakkersuisoqarfik N = naalakker TUR HTR TUQ QAR VIK <org> : Departementet for Fangst [prop]
piniarnermut nalunaarsuineq N = nalunaarsor HTR NIQ <act> : fangstindberetning, fangstregistrering
piniarnermut pisortaqarfik N = pi TUQ TAQ QAR VIK <org> : Fangstdirektoratet [prop]
piniarnermut siunnersuisoqatigiit N plural = siunnersor HTR TUQ QATE GIIT <org> : Fangstrådet [prop]
piniarnissamut akuersissut N = akuere HTR UTE <law> : fangstlicens, jagttilladelse
piniarnissamut piffissaliussaq N = piffik SSAQ LIUTE TAQ <time> : fangstperiode, jagttid
piniartut atuisullu ilisimasaat N possessed = ili SIMA TAQ <abstract> : fanger- og brugerviden [sg mass]
piniartut ilisimasaat N possessed = ili SIMA TAQ <abstract> : fangerviden [mass sg]
piniartutut inuuneq N = inuk U NIQ <abstract> : fangerliv
pinngitsaaliilluni atoqateqarneq N = ator QATE QAR NIQ <act> : voldtægt
pinngitsaaliiniutitut tigusaq N = tigu TAQ <hum> : gidsel
pinngitsaaliissummik iliuuseqartarneq N = ilior USIQ QAR TAR NIQ <act> : tvang [mass], *anvendelse af tvang
pinngitsoorani immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : obligatorisk felt, påkrævet felt
pinngitsoorani soraarnerussutisiaqarneq N = soraarnerussutisiaq QAR NIQ <abstract> : obligatorisk pension, obligatorisk pensionsordning
pinngortitami ajunaarnersuaq N = ajor NAAR NIQ SUAQ <event> : naturkatastrofe
pinngortitami pissutsit N plural = pi SSUSIQ <abstract> : naturforhold [pl]
pinngortitami pisuussut N = pi TUQ U UTE <abstract> : naturressource
pinngortitamik illersuineq N = illersor HTR NIQ <act> : naturbeskyttelse [mass]
piorsarsimassutsikkut kingornussarsiat N plural = kingornup TAQ SIAQ <abstract> : kulturarv [sg mass]
pisanik nalunaarsuineq N = nalunaarsor HTR NIQ <act> : fangstregistrering, fangstrapportering
pisanik nalunaarut N = nalunaar UTE <text> : fangstmelding
pisanik nalunaaruteqarneq N = nalunaar UTE QAR NIQ <act> : fangstrapportering
pisanik nalunaaruteqartarneq N = nalunaar UTE QAR TAR NIQ <act> : fangstrapportering [mass]
pisanut nalunaarut N = nalunaar UTE <text> : fangstmelding
pisariaqartitsinermik naliliineq N = nale LIR HTR NIQ <act> : behovsvurdering
pisarineqarsinnaasut tamarmiusut N plural = tamarmiu TUQ <abstract> : TAC [prop], samlet tilladt fangst [sg]
pisartagaqarnermut akiliut N = aki LIR UTE <money> : abonnementsafgift
pisartakkamut akiliut N = aki LIR UTE <money> : abonnementsafgift
pisassiissutinik aalajangersaaneq N = aalajanger SAR HTR NIQ <act> : kvotefastsættelse
pisassiissutinik agguaaneq N = agguar HTR NIQ <act> : kvotefordeling
pisassiissutinik agguaassineq N = agguaap HTR NIQ <act> : kvotefordeling
pisassiissutinik ilanngaaneq N = ilanngar HTR NIQ <act> : kvoteoptag
pisassiissutinik nakkutilliineq N = nakkutiller HTR NIQ <act> : kvotekontrol [mass]
pisassiissutinik nuussineq N = nuup HTR NIQ <act> : kvoteoverførsel
pisassiissutinik sippuineq N = sippor HTR NIQ <act> : kvoteoverskridelse
pisassiissutinit ilanngaaneq N = ilanngar HTR NIQ <act> : kvotetræk
pisassiissutinut pilersaarut N = pilersaar UTE <text> : kvoteplan
pisassiissutissatut siunnersuut N = siunnersor UTE <text> : kvoteforslag
pisassiissutit agguataarnerat N possessed = agguataar NIQ <act> : kvotefordeling
pisassiissutit atorneqanngitsut N plural = ator NIQ QAR NNGIT TUQ <abstract> : ubrugt kvote [pl]
pisassiissutit nuunneqartut N plural = nuup NIQAR TUQ <abstract> : overført kvote [pl]
pisassiissutit sinneri N possessed plural = sinneq <abstract> : restkvote [sg]
pisiat allagartaat N possessed = allagartaq <text> : faktura
pisinermut uppernarsaat N = uppernarsar UTE <text> : kvittering, købsbevis
pisiniarfiup pisortaa N possessed = pi TUQ TAQ <hum> : butikschef
pisinnaatitsissummik piginnittoq N = pi GE HTR TUQ <org> : rettighedshaver
pisinnaatitsissummik pigisaqartoq N = pi GE TAQ QAR TUQ <org> : rettighedshaver
pisiortornermut pisortaq N = pi TUQ TAQ <hum> <title> : indkøbschef
pisisartunik kiffartuussineq N = kiffartuup HTR NIQ <act> : kundeservice [mass]
pisortaanerup tullia N possessed = tulleq <hum> <title> : viceadministrerende direktør [def]
pisortani atorfeqartitaasoq N = ator VIK QAR TIP TAQ U TUQ <hum> : offentligt ansat [adj]
pisortani digitalimik allakkerineq N = allagaq LIRI NIQ <abstract> : Offentlig Digital Post [prop]
pisortani oqartussaasoq N = oqar TUQ SSAQ U TUQ <org> : offentlig myndighed
pisortani oqartussaq N = oqar TUQ SSAQ <org> : offentlig myndighed
pisortanit ikiorsiissut N = ikior SIR HTR UTE <money> : offentlig hjælp [mass sg]
pisortanit pigineqartoq N = pi GE NIQ QAR TUQ : offentligt ejet [adj]
pisortanut akiitsoq N = akiip TUQ <money> : *gæld til det offentlige [sg mass], restance
pisortanut akiligassaq N = aki LIR TAQ SSAQ <money> : restance, *gæld til det offentlige [sg mass]
pisortanut ikiorsiissut N = ikior SIR HTR UTE <money> : offentlig hjælp [sg mass]
pisortap tullia N possessed = tulleq <hum> : souschef, vicedirektør
pisortat aningaasaataat N possessed plural = aningaasaq UTE <money> : offentlige midler [pl]
pisortat ikiorsiissutaat N possessed = ikior SIR HTR UTE <money> : offentlig hjælp [mass sg]
pisortat ingerlatsinerat N possessed = ingerlap HTR NIQ <org> : offentlig forvaltning [def]
pisortat ingerlatsiviat N possessed = ingerlap HTR VIK <org> : offentlig forvaltning [def]
pisortat inissiaataat N possessed = inissiaq UTE <building> : offentlig udlejningsbolig [pl]
pisortat kiffartuussinerat N possessed = kiffartuup HTR NIQ <act> : offentlig service [mass]
pisortat oqartussaasui N possessed plural = oqar TUQ SSAQ U TUQ <org> : offentlig myndighed [pl]
pisortat suliffeqarfiat N possessed = suli VIK QAR VIK <org> : offentlig institution, offentlig virksomhed
pisortatigoortumik tikeraarneq N = tikeraar NIQ <event> : officielt besøg
pissaanermik atornerluineq N = ator NIRLUP HTR NIQ <act> : magtmisbrug [mass]
pissaanermik atuineq N = ator HTR NIQ <act> : magtanvendelse [mass]
pissaanermik atuineq pillugu inatsit N pl=inatsisit <law> : magtanvendelseslov [def]
pissaanermik atuisarneq N = ator HTR TAR NIQ <act> : magtanvendelse [mass]
pissaanermik atuisarneq pillugu inatsit N pl=inatsisit = inatsit <law> : magtanvendelseslov [def]
pissarsianit akileraarut N = akileraar UTE <money> : indkomstskat
pissutsit apeqqutaatillugit Adv = apeqqut U TIP V Cont 3PlO : efter omstændighederne
pissutsit atugassarititaasut N plural = ator TAQ SSAQ GE TIP TAQ U TUQ <abstract> : vilkår [pl]
pissutsit nalinginnaatillugit Adv = nalinginnaq U TIP V Cont 3PlO : under normale omstændigheder
pissutsit piviusut N plural = pi VIK U TUQ <abstract> : faktisk omstændighed [pl], faktisk forhold [pl]
pissutsit qanoq issusiat apeqqutaatillugu Adv = apeqqut U TIP V Cont 3SgO : efter omstændighederne
pissutsit qanoq ittuussusiat apeqqutaatillugu Adv = apeqqut U TIP V Cont 3SgO : efter omstændighederne
pisuinnartunut aqqutissiaq N = aqqut SSAQ LIAQ <place> : fortov [at=på], gangsti [at=på]
pisumi matumani Adv irregular = manna Pron Lok Sg : i dette tilfælde, i denne sag
pisuni ataasiakkaani Adv = ataasiakkaaq N Lok Pl : i de enkelte tilfælde, i enkelte tilfælde
pisut qanoq issusiat apeqqutaatillugu Adv = apeqqut U TIP V Cont 3SgO : efter omstændighederne
pisuussutinik atuineq N = ator HTR NIQ <act> : ressourceudnyttelse [mass]
pisuussutinit akileraarut N = akileraar UTE <money> : formueskat
pisuussutinut akitsuut N = akitsor UTE <money> : ressourceafgift
pisuussutit uumassusillit N plural = uuma SSUSIQ LIK <abstract> : levende ressource [pl]
pitsaassutsimik qulakkeerineq N = qulakkeer HTR NIQ <act> : kvalitetssikring [mass]
pitsaassutsimik uuttortaaneq N = uuttortar HTR NIQ <act> : kvalitetsmåling
piujuaannartitsisumik ingerlatsineq N = ingerlap HTR NIQ <abstract> : bæredygtighed [mass], bæredygtig drift
piujuaannartumik tunngaveqartoq N = tunnga VIK QAR TUQ : bæredygtig [adj]
piujuaannartumik tunngavilik N pl=tunngavillit = tunnga VIK LIK : bæredygtig [adj]
piujuartitsineq tunngavigalugu Adv = tunnga VIK GE V Cont 3SgO : bæredygtigt, på et bæredygtigt grundlag
    : bæredygtig [adj] if H(Cat/N)
piujuartitsineq tunngaviginagu Adv = tunnga VIK GE V ContNeg 3SgO : ikke bæredygtigt
    : ikke-bæredygtig [adj] if H(Cat/N)
piujuartitsisumik ineriartorneq N = iner GIARTUR NIQ <act> : bæredygtig udvikling
piujuartitsiviusumik ingerlatsineq N = ingerlap HTR NIQ <abstract> : bæredygtighed [mass], bæredygtig drift
piujuartussamik iluaqutaasumik Adv = iluaqut U TUQ N Ins Sg : bæredygtigt, bæredygtig [adj]
piunnartut tamarmik Pron = tamaq N Nom 4Pl : alle og enhver
piviusunik qimarratiginninneq N = qimarratige HTR NIQ <abstract> : virkelighedsflugt [mass]
plastikkimik mingutsitsineq N = mingup TIP HTR NIQ <act> : plastforurening [mass]
PNNP-mik aaqqissuussaq N = aaqqissuup TAQ <law> : IOK-ordning
PNNP-mik aaqqissuussineq N = aaqqissuup HTR NIQ <law> : IOK-ordning
pokalinnanniulluni unammiuaarneq N = unammiuaarneq <event> : pokalturnering
politeeqarfimmi pisortaq N = pi TUQ TAQ <hum> <title> : stationsleder
politeeqarfiup pisortaa N possessed = pi TUQ TAQ <hum> <title> : stationsleder [def]
politeeqarnermi ileqqoreqqusaq N = ileqqoq GE QQU TAQ <law> : politivedtægt
politiinit unnerluussisoq N = unnerluup HTR TUQ <hum> <title> : politianklager
politiinut nalunaarut N = nalunaar UTE <act> : politianmeldelse
politiinut nalunaarutiginninneq N = nalunaar UTE GE HTR NIQ <act> : politianmeldelse
politiinut unnerluutigaa TV htr=unnerluutiginnippoq = unnerlup UTE GE <telic> : politianmelde [Aeq=for]
politiinut unnerluutiginninneq N = unnerlup UTE GE HTR NIQ <act> : politianmeldelse
politiit angallataat N possessed = angala UTE <vehicle> : politikutter [def]
politiit biiliat N possessed = biili <vehicle> : politibil
politiit biilii N possessed = biili <vehicle> : politibil [sg]
politiit naalagaat N possessed = naalagaq <hum> : politimester
politiit nalunaarusiaat N possessed = nalunaar UTE LIAQ <text> : politirapport
politiit peqatigiiffiat N possessed = peqat GIIP VIK <org> : politiforening [def]
politiit pisortaat N possessed = pi TUQ TAQ <hum> : politimester
politiit qimmiat N possessed = qimmeq <animal> : politihund
politiitut sulineq N = suli NIQ <act> : politiarbejde [mass]
politikeri nuimasoq N = nuima TUQ <hum> : toppolitiker
politikikkut nuimasoq N = nuima TUQ <hum> : toppolitiker
politikkikkut isumaqatigiissut N = isuma QATE GIIP UTE <law> : politisk aftale
politikkikkut nuimasoq N = nuima TUQ <hum> : toppolitiker
politikkikkut oqaaseqartartoq N = oqaaseq QAR TAR TUQ <hum> <title> : politisk ordfører
politikkikkut oqaaseqartoq N = oqaaseq QAR TUQ <hum> <title> : politisk ordfører
politimesterip tullia N possessed = tulleq <hum> <title> : vicepolitimester
poorskip aappaa N possessed = aappaq <time> : anden påskedag [prop]
poorskip aappaani Adv = aappaq N Lok Sg 3SgPoss <time> : anden påskedag
poorskip ullua N possessed = ulloq <time> : påskedag
poortuutinut akitsuut N = akitsor UTE <money> : emballageafgift
procenti akileraartaat N = akileraar TAR UTE <abstract> : skatteprocent
procenti akileraarusiissut N = akileraar UTE LIR HTR UTE <money> : udskrivningsprocent
procenti akileraarutaasussaq N = akileraar UTE U TUQ SSAQ <abstract> : skatteprocent
procenti akileraarutissaq N = akileraar UTE SSAQ <money> : trækprocent, skatteprocent
profilinnut asseq N = asseq <text> : profilbillede
profilinnut assi N = assi <text> : profilbillede
puakkut kræfteqarneq N = kræft QAR NIQ <illness> : lungekræft [mass]
puakkut kræfteqarpoq IV = kræft QAR : have lungekræft
puakkut kræfterneq N = kræft R NIQ <illness> : lungekræft [mass]
puakkut kræfti N loan = kræft <illness> : lungekræft [mass]
puiguttornermik nappaat N = nappaat <illness> : demens [mass]
puisip amia N possessed = ameq <clothing> : sælskind
puisip neqaa N possessed = neqi <food> : sælkød [mass]
puisit amii N possessed plural = ameq <clothing> : sælskind [pl]
pujoqarneranut kalerrisaarut N = kalerrisaar UTE <tool> : røgalarm
pujortarnermut inerteqqut N = inerteqqut <law> : rygeforbud
pujumik toqunartoqalerneq N = toqunar TUQ QAR LIR NIQ <illness> : røgforgiftning
pujumut kalerrisaarut N = kalerrisaar UTE <tool> : røgalarm
putu qilligaq N = qiller TAQ <place> : borehul
puukunik utertitsisarneq N = uter TIP HTR TAR NIQ <act> : returpantsystem
puulukip neqaa N possessed = neqi <food> : svinekød [mass]
puulukip quttoraa N possessed = quttoraq <food> : skinke
puulukit neqaat N possessed = neqi <food> : svinekød [mass sg]
puunut akitsuut N = akitsor UTE <money> : emballageafgift
