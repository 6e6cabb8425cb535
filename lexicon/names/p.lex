# Names from 'p'. Model-labelled; the format is in docs/lexicon.md.

Paalia Prop <hum> <masc> : Paalia
Paaliit Prop <hum> <fem> : Paaliit
Paalu Prop <hum> <masc> : Paalu
Paalunnguaq Prop <hum> <masc> : Paalunnguaq
Paalusi Prop <hum> <masc> : Paalusi
Paamiut Prop plural <geo> : Paamiut
Paarisa Prop <org> : Paarisa
Paarma Prop <hum> <fem> : Paarma
Paarnannguaq Prop <hum> <fem> : Paarnannguaq
Paarnaq Prop <hum> <fem> : Paarnaq
Paavia Prop <hum> <masc> : Paavia
Paaviaaraq Prop pl=Paaviaaqqat <hum> <masc> : Paaviaaraq
Paggivik Prop <geo> : Newfoundland
Pakistan Prop <geo> : Pakistan
Palle Prop <hum> <masc> : Palle
Pallesen Prop <hum> : Pallesen
Paludan Prop <hum> : Paludan
Palæstina Prop <geo> : Palæstina
Pamiila Prop <hum> <fem> : Pamiila
Panama Prop <geo> : Panama
Panasonic Prop <org> : Panasonic
Paneeraq Prop pl=Paneeqqat <hum> <fem> : Paneeraq
Pangnirtung Prop <geo> : Pangnirtung
Paniaraq Prop pl=Paniaqqat <hum> <fem> : Paniaraq
Panigpak Prop <hum> <fem> : Panigpak
Panigssuk Prop <hum> <fem> : Panigssuk
Panikuluk Prop <hum> <fem> : Panikuluk
Paninguaq Prop <hum> <fem> : Paninguaq
Paninnguaq Prop <hum> <fem> : Paninnguaq
Panissuk Prop <hum> <fem> : Panissuk
Paornánguaq Prop <hum> <fem> : Paornánguaq
Paraguay Prop <geo> : Paraguay
Paris Prop <geo> : Paris
Parnuna Prop <hum> <fem> : Parnuna
Parnuuna Prop <hum> <fem> : Parnuuna
Pars Prop <hum> : Pars
Partii Naleraq Prop pl=Naleqqat = Naleraq <org> : Partii Naleraq
Patienterstatningen Prop <org> : Patienterstatningen
Patricia Prop <hum> <fem> : Patricia
Patrick Prop <hum> <masc> : Patrick
Paul Prop <hum> <masc> : Paul
Paula Prop <hum> <fem> : Paula
Pauli Prop <hum> <masc> : Pauli
Pauliina Prop <hum> <fem> : Pauliina
Paulina Prop <hum> <fem> : Paulina
Pauline Prop <hum> <fem> : Pauline
Paulsen Prop <hum> : Paulsen
Paulus Prop <hum> <masc> : Paulus
Pavia Prop <hum> <masc> : Pavia
Paviaaraq Prop pl=Paviaaqqat <hum> <masc> : Paviaaraq
Paviasen Prop <hum> : Paviasen
Paviassen Prop <hum> : Paviassen
Peary Prop <hum> : Peary
Peary Land Prop = Land <geo> : Peary Land
Peder Prop <hum> <masc> : Peder
Pedersen Prop <hum> : Pedersen
Pele Prop <hum> <masc> : Pele
Pelle Prop <hum> <masc> : Pelle
Pentagon Prop <org> : Pentagon
Pepsi Prop <org> : Pepsi
Per Prop <hum> <masc> : Per
Permagreen Prop <org> : Permagreen
Pernille Prop <hum> <fem> : Pernille
Persson Prop <hum> : Persson
Peru Prop <geo> : Peru
Peter Prop <hum> <masc> : Peter
Petersen Prop <hum> : Petersen
Petersson Prop <hum> : Petersson
Petra Prop <hum> <fem> : Petra
Petrine Prop <hum> <fem> : Petrine
Petronella Prop <hum> <fem> : Petronella
Petrus Prop <hum> <masc> : Petrus
Petrussen Prop <hum> : Petrussen
PFA Prop <org> : PFA
Philip Prop <hum> <masc> : Philip
Philips Prop <org> : Philips
Philipsen Prop <hum> : Philipsen
Pia Prop <hum> <fem> : Pia
Piaget Prop <hum> : Piaget
Pihl Prop <hum> : Pihl
Piili Prop <hum> <masc> : Piili
Piilu Prop <hum> <masc> : Piilu
Piita Prop <hum> <masc> : Piita
Piitaaraq Prop pl=Piitaaqqat <hum> <masc> : Piitaaraq
Piitannguaq Prop <hum> <masc> : Piitannguaq
Piitaq Prop <hum> <masc> : Piitaq
Piitarsuaq Prop <hum> <masc> : Piitarsuaq
Piitarusi Prop <hum> <masc> : Piitarusi
Pike Prop <hum> : Pike
Pikialasorsuaq Prop <geo> : Nordvandet, Pikialasorsuaq
Pikinnguaq Prop <hum> <masc> : Pikinnguaq
Pikkori Prop <hum> <masc> : Pikkori
Pilersuisoq Prop <org> : Pilersuisoq
Pilo Prop <hum> <masc> : Pilo
Pilu Prop common <hum> <fem> : Pilu
Pilunnguaq Prop <hum> <fem> : Pilunnguaq
Pilutannguaq Prop <hum> <fem> : Pilutannguaq
Pilutaq Prop common <hum> <fem> : Pilutaq
Pinnarna Prop <hum> <fem> : Pinnarna
Pinnernaq Prop <hum> <masc> : Pinnernaq
Pinngortitaleriffik Prop <org> : Grønlands Naturinstitut, Naturinstituttet
Pipaluk Prop <hum> <fem> : Pipaluk
Pisiffik Prop <org> : Pisiffik
PITU Prop <org> : PITU
Pituffik Prop <geo> : Pituffik
Pjetturson Prop <hum> : Pjetturson
Pjetursson Prop <hum> : Pjetursson
Platou Prop <hum> : Platou
Polar Seafood Prop = Seafood <org> : Polar Seafood
Polaroil Prop <org> : Polaroil
Polen Prop <geo> : Polen
Politiken Prop <org> : Politiken
Polynesia Prop <geo> : Polynesien
Polynesien Prop <geo> : Polynesien
Pompeo Prop <hum> : Pompeo
Poppel Prop <hum> : Poppel
Portland Prop <geo> : Portland
Portugal Prop <geo> : Portugal
Poul Prop <hum> <masc> : Poul
Poul-Erik Prop <hum> <masc> : Poul-Erik
Poulsen Prop <hum> : Poulsen
Povl Prop <hum> <masc> : Povl
Povlsen Prop <hum> : Povlsen
PPK Prop <org> : PPK
Prag Prop <geo> : Prag
Preben Prop <hum> <masc> : Preben
Pressenævn Prop <org> : Pressenævnet
Pressenævnet Prop <org> : Pressenævnet
Priscilla Prop <hum> <fem> : Priscilla
Prudhoe Prop <geo> : Prudhoe
Pualu Prop <hum> <masc> : Pualu
Pualuna Prop <hum> <fem> : Pualuna
Puerto Rico Prop = Rico <geo> : Puerto Rico
Puju Prop <hum> <masc> : Puju
Putin Prop <hum> : Putin
PwC Prop <org> : PwC
Qaamaq Prop common <hum> : Qaamaq
Qaanaaq Prop <geo> : Qaanaaq
Qaannaaq Prop <geo> : Qaanaaq
Qaaqqutsiaq Prop <hum> <masc> : Qaaqqutsiaq
Qaarsut Prop plural <geo> : Qaarsut
Qaasuitsoq Prop <geo> : Qaasuitsup
Qaavigaq Prop <hum> <masc> : Qaavigaq
Qajuutaq Prop <hum> <masc> : Qajuutaq
Qajuuttaq Prop common <hum> <masc> : Qajuuttaq
Qalasersuaq Prop pl=Qalasersuit <geo> : Nordpolen [at=på]
Qalu Prop common <hum> <masc> : Qalu
Qannik Prop <hum> <fem> : Qannik
Qanorooq Prop <org> : Qanorooq
Qaqortoq Prop <geo> : Qaqortoq
Qaqortukulooq Prop <geo> : Qaqortukulooq
Qaqqatsiaq Prop common <hum> <masc> : Qaqqatsiaq
Qarsaaq Prop common <hum> <masc> : Qarsaaq
Qarsoq Prop common <hum> <masc> : Qarsoq
Qarsorsaq Prop <hum> <masc> : Qarsorsaq
Qasigiannguit Prop plural <geo> : Qasigiannguit
Qassiarsuk Prop <geo> : Qassiarsuk
Qassimiut Prop plural <geo> : Qassimiut
Qatar Prop <geo> : Qatar
Qeqertalik Prop pl=Qeqertallit <geo> : Qeqertalik
Qeqertaq Prop common <geo> : Qeqertaq
    : ø [n at=på] if S(Initial)
Qeqertarsuaq Prop pl=Qeqertarsuit <geo> : Qeqertarsuaq
Qeqertarsuatsiaat Prop plural <geo> : Qeqertarsuatsiaat
Qeqertarsuatsiaq Prop <geo> : Qeqertarsuatsiaq
Qeqertat Prop plural common <geo> : Qeqertat
    : ø [n pl at=på] if S(Initial)
Qeqqata Prop <geo> : Qeqqata
Qernertunnguit Prop plural <geo> : Qernertunnguit
Qillannguaq Prop <hum> <masc> : Qillannguaq
Qillaq Prop <hum> <masc> : Qillaq
Qillarsuaq Prop <hum> <masc> : Qillarsuaq
Qimusseriarsuaq Prop pl=Qimusseriarsuit <geo> : Melvillebugten
Qinngorput Prop <geo> : Qinngorput
Qitdlarssuaq Prop <hum> <masc> : Qitdlarssuaq
Qitu Prop <hum> <masc> : Qitu
Qiviannguaq Prop <hum> <fem> : Qiviannguaq
Qivioq Prop <hum> <fem> : Qivioq
Qooqa Prop <hum> <masc> : Qooqa
Qooqqut Prop plural common <geo> : Qooqqut
Qoornoq Prop <geo> : Qoornoq
Qorlortorsuaq Prop pl=Qorlortorsuit <geo> : Qorlortorsuaq
Quassunnguaq Prop <geo> : Quassunnguaq
Quassussuaq Prop <geo> : Quassussuaq
Quebec Prop <geo> : Quebec
Qujaukitsoq Prop <hum> : Qujaukitsoq
Qullissat Prop plural <geo> : Qullissat
Qulutannguaq Prop <hum> <masc> : Qulutannguaq
Qulutaq Prop <hum> <masc> : Qulutaq
Qunguju Prop <hum> <fem> : Qunguju
Qungujuk Prop common <hum> <fem> : Qungujuk
Qupaluk Prop <hum> <fem> : Qupaluk
Qupaluna Prop <hum> <masc> : Qupaluna
Qupannguaq Prop <hum> <fem> : Qupannguaq
Qupanuk Prop <hum> <fem> : Qupanuk
Québec Prop <geo> : Québec
Qvist Prop <hum> : Qvist
Rachel Prop <hum> <fem> : Rachel
Radikale Prop <org> : Radikale
Radikale Venstre Prop = Venstre <org> : Radikale Venstre
Radioavisen Prop <org> : Radioavisen
Radiofjeldet Prop <geo> : Radiofjeldet [at=på]
Rafael Prop <hum> <masc> : Rafael
Rafaelsen Prop <hum> : Rafaelsen
Ragnar Prop <hum> <masc> : Ragnar
Ragnhild Prop <hum> <fem> : Ragnhild
Rakel Prop <hum> <fem> : Rakel
RAL Prop <org> : RAL
Ralf Prop <hum> <masc> : Ralf
Ralph Prop <hum> <masc> : Ralph
Rambøll Prop <org> : Rambøll
Ramona Prop <hum> <fem> : Ramona
Ramsøe Prop <hum> : Ramsøe
Randers Prop <geo> : Randers
Randi Prop <hum> <fem> : Randi
Rask Prop <hum> : Rask
Rasmus Prop <hum> <masc> : Rasmus
Rasmussen Prop <hum> : Rasmussen
Ravn Prop <hum> : Ravn
Reagan Prop <hum> : Reagan
Rebecca Prop <hum> <fem> : Rebecca
Rebekka Prop <hum> <fem> : Rebekka
Red Barnet Prop = Barnet <org> : Red Barnet
Regina Prop <hum> <fem> : Regina
Regine Prop <hum> <fem> : Regine
Regnar Prop <hum> <masc> : Regnar
Reimer Prop <hum> : Reimer
Reimers Prop <hum> : Reimers
Rene Prop <hum> <masc> : Rene
René Prop <hum> <masc> : René
Republikanerne Prop <org> : Republikanerne
Reuters Prop <org> : Reuters
Reykjavik Prop <geo> : Reykjavik
Reykjavík Prop <geo> : Reykjavík
Ribe Prop <geo> : Ribe
Richard Prop <hum> <masc> : Richard
Richter Prop <hum> : Richter
Rie Prop <hum> <fem> : Rie
Riga Prop <geo> : Riga
Rigmor Prop <hum> <fem> : Rigmor
Rigsadvokat Prop <org> : Rigsadvokaten
Rigsadvokaten Prop <org> : Rigsadvokaten
Rigsarkivet Prop <org> : Rigsarkivet
Rigshospitali Prop loan = Rigshospital <org> : Rigshospitalet [at=på]
Rigsombuddet Prop <org> : Rigsombuddet
Rigspolitiet Prop <org> : Rigspolitiet
Rigsrevisionen Prop <org> : Rigsrevisionen
Riis Prop <hum> : Riis
Rikke Prop <hum> <fem> : Rikke
Ringkøbing Prop <geo> : Ringkøbing
Ringsted Prop <geo> : Ringsted
Rink Prop <hum> : Rink
Rio Tinto Prop = Tinto <org> : Rio Tinto
Rita Prop <hum> <fem> : Rita
Ritzau Prop <org> : Ritzau
Roald Prop <hum> <masc> : Roald
Robert Prop <hum> <masc> : Robert
Robin Prop <hum> <masc> : Robin
Roger Prop <hum> <masc> : Roger
Rohde Prop <hum> : Rohde
Roland Prop <hum> <masc> : Roland
Rolf Prop <hum> <masc> : Rolf
Rom Prop <geo> : Rom
Ronald Prop <hum> <masc> : Ronald
Ronni Prop <hum> <masc> : Ronni
Ronny Prop <hum> <masc> : Ronny
Rosa Prop <hum> <fem> : Rosa
Rosalie Prop <hum> <fem> : Rosalie
Rosbach Prop <hum> : Rosbach
Rose Prop <hum> <fem> : Rose
Rosendahl Prop <hum> : Rosendahl
Rosine Prop <hum> <fem> : Rosine
Rosing Prop <hum> : Rosing
Rosing-Petersen Prop <hum> : Rosing-Petersen
Roskilde Prop <geo> : Roskilde
Rotary Prop <org> : Rotary
Rotterdam Prop <geo> : Rotterdam
Rovaniemi Prop <geo> : Rovaniemi
Roy Prop <hum> <masc> : Roy
Royal Arctic Prop = Arctic <org> : Royal Arctic
Royal Arctic Line Prop = Line <org> : Royal Arctic Line
Royal Greenland Prop = Greenland <org> : Royal Greenland
Ruben Prop <hum> <masc> : Ruben
Rubio Prop <hum> : Rubio
Rudolf Prop <hum> <masc> : Rudolf
Rumænia Prop <geo> : Rumænien
Rumænien Prop <geo> : Rumænien
Rune Prop <hum> <masc> : Rune
Rusland Prop <geo> : Rusland
Ruslandi Prop loan = Rusland <geo> : Rusland
Ruth Prop <hum> <fem> : Ruth
Ruusa Prop <hum> <fem> : Ruusa
Ruuti Prop <hum> <fem> : Ruuti
Rwanda Prop <geo> : Rwanda
Rådhuspladsen Prop <geo> : Rådhuspladsen [at=på]
Røde Halvmåne Prop = Halvmåne <org> : Røde Halvmåne
Røde Kors Prop = Kors <org> : Røde Kors
Rødovre Prop <geo> : Rødovre
Rømer Prop <hum> : Rømer
Rømø Prop <geo> : Rømø [at=på]
Rønn Prop <hum> : Rønn
Rønne Prop <geo> : Rønne
