# Danish loans, n to p.

nationalbanki N loan = nationalbank <org> : nationalbank
nationalmuseumi N loan = nationalmuseum <org> : nationalmuseum
nationalparki N loan = nationalpark <place> : nationalpark
nationi N loan = nation <org> : nation
nazisti N loan = nazist <hum> : nazist
negativi N loan = negativ : negativ [adj]
netbanki N loan = netbank <tool> : netbank
nikkeli N loan = nikkel <substance> : nikkel [mass]
nikotini N loan = nikotin <substance> : nikotin [mass]
nissi N loan = nisse <hum> : nisse
notati N loan = notat <text> : notat
noti N loan = note <text> : note
novembari N <month> : november
novemberi N loan = november <month> : november
nummeri N loan = nummer <abstract> : nummer
nummerpladi N loan = nummerplade <tool> : nummerplade
nuuti N <text> : node, plade
nøglekorti N loan = nøglekort <text> : nøglekort
objektivi N loan = objektiv : objektiv [adj]
obligationi N loan = obligation <money> : obligation
offentligi N loan = offentlig : offentlig [adj]
officeri N loan = officer <hum> : officer
oktobari N <month> : oktober
oktoberi N loan = oktober <month> : oktober
olie N <substance> : olie [mass]
ombudsmandi N loan = ombudsmand <hum> : ombudsmand [def]
omikroni N loan = omikron <illness> : omikron [mass]
onlini N loan = online : online [adv]
opera N <event> : opera
operatøri N loan = operatør <org> : operatør
opladeri N loan = oplader <tool> : oplader
ordbogi N loan = ordbog <text> : ordbog
organi N loan = organ <org> : organ
organisationi N loan = organisation <org> : organisation
originali N loan = original <text> : original
overassistenti N loan = overassistent <hum> : overassistent
overenskomsti N loan = overenskomst <law> : overenskomst
ovni N loan = ovn <tool> : ovn
ozoni N loan = ozon <substance> : ozon [mass]
paavi N <hum> : pave
paddleboardi N loan = paddleboard <vehicle> : paddleboard
palitsi N <tool> : palle
pandemi N <illness> : pandemi
panti N loan = pant <money> : pant [mass]
pappi N loan = pap <substance> : pap [mass]
paragraffi N loan = paragraf <law> : paragraf
parki N loan = park <place> : park
parlamenti N loan = parlament <org> : parlament
parti N <org> : parti
partii N = parti <org> : parti
partneri N loan = partner <hum> : partner
passageri N loan = passager <hum> : passager
passi N loan = pas <text> : pas
passwordi N loan = password <text> : adgangskode, password
pasta N loan = pasta <food> : pasta [mass]
patenti N loan = patent <law> : patent
patienti N loan = patient <hum> : patient
pedeli N loan = pedel <hum> : pedel
penicillini N loan = penicillin <substance> : penicillin [mass]
pensioni N loan = pension <money> : pension
pensionisti N loan = pensionist <hum> : pensionist
pensionskassi N loan = pensionskasse <org> : pensionskasse
pensionsselskabi N loan = pensionsselskab <org> : pensionsselskab
periodi N loan = periode <time> : periode
personi N loan = person <hum> : person
perspektivi N loan = perspektiv <abstract> : perspektiv
petruuliu N <substance> : petroleum [mass]
piloti N loan = pilot <hum> : pilot
pinkodi N loan = pinkode <text> : pinkode
pizza N <food> : pizza
plakati N loan = plakat <text> : plakat
planeti N loan = planet <place> : planet
plasti N loan = plast <substance> : plast [mass]
plastikki N loan = plastik <substance> : plastik [mass], plast [mass]
platformi N loan = platform <tool> : platform [at=på]
platini N loan = platin <substance> : platin [mass]
podcasti N loan = podcast <text> : podcast
pointi N loan = point <unit> : point
pokali N loan = pokal <tool> : pokal
politi N <org> : politi [def]
politiassistenti N loan = politiassistent <hum> : politiassistent
politiinspektøri N loan = politiinspektør <hum> : politiinspektør
politikeri N loan = politiker <hum> : politiker
politikkeri N = politiker <hum> : politiker
politikki N loan = politik <abstract> : politik [Trm=for]
politikommissæri N loan = politikommissær <hum> : politikommissær
politimesteri N loan = politimester <hum> : politimester
porno N <text> : porno [mass]
portali N loan = portal <text> : portal [at=på]
porto N <money> : porto [mass]
positivi N loan = positiv : positiv [adj]
postboksi N loan = postboks <place> : postboks
postboxi N loan = postbox <place> : postboks
posteringi N loan = postering <money> : postering
posti N loan = post <text> : post [mass]
postkorti N loan = postkort <text> : postkort
postnormu N <abstract> : postnummer
praksisi N loan = praksis <abstract> : praksis
praktikanti N loan = praktikant <hum> : praktikant
prammi N loan = pram <vehicle> : pram
premierministeri N loan = premierminister <hum> : premierminister
princippi N loan = princip <abstract> : princip
prinsessi N loan = prinsesse <hum> : prinsesse
prinsi N loan = prins <hum> : prins
printeri N loan = printer <tool> : printer
privati N loan = privat : privat [adj]
problemi N loan = problem <abstract> : problem
procenti N loan = procent <unit> : procent
procentpointi N loan = procentpoint <unit> : procentpoint
processi N loan = proces <act> : proces
produceri N loan = producer <hum> : producer
produkti N loan = produkt <tool> : produkt
produktioni N loan = produktion <act> : produktion
professori N loan = professor <hum> : professor
profili N loan = profil <text> : profil
programmi N loan = program <text> : program
projekti N loan = projekt <act> : projekt
promilli N loan = promille <unit> : promille
proteini N loan = protein <substance> : protein
protokoli N loan = protokol <text> : protokol
provisioni N loan = provision <money> : provision
provsti N <hum> : provst
pruffiiti N <hum> : profet
præsidenti N loan = præsident <hum> : præsident
psykiateri N loan = psykiater <hum> : psykiater
psykiatri N <abstract> : psykiatri [def]
psykologi N loan = psykolog <hum> : psykolog
psykoterapeuti N loan = psykoterapeut <hum> : psykoterapeut
pumpi N loan = pumpe <tool> : pumpe
punkti N loan = punkt <text> : punkt
pædagogi N loan = pædagog <hum> : pædagog
pæri N loan = pære <food> : pære
pølsi N loan = pølse <food> : pølse
