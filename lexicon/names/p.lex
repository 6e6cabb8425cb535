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
Pamiila Prop <hum> <fem> : Pamiila
Panama Prop <geo> : Panama
Paneeraq Prop <hum> <fem> : Paneeraq
Paniaraq Prop pl=Paniaqqat <hum> <fem> : Paniaraq
Panigpak Prop <hum> <fem> : Panigpak
Panigssuk Prop <hum> <fem> : Panigssuk
Panikuluk Prop <hum> <fem> : Panikuluk
Paninguaq Prop <hum> <fem> : Paninguaq
Paninnguaq Prop <hum> <fem> : Paninnguaq
Panissuk Prop <hum> <fem> : Panissuk
Paornánguaq Prop <hum> <fem> : Paornánguaq
Paris Prop <geo> : Paris
Parnuna Prop <hum> <fem> : Parnuna
Parnuuna Prop <hum> <fem> : Parnuuna
Pars Prop <hum> : Pars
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
Peder Prop <hum> <masc> : Peder
Pedersen Prop <hum> : Pedersen
Pele Prop <hum> <masc> : Pele
Pelle Prop <hum> <masc> : Pelle
Pentagon Prop <org> : Pentagon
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
Philip Prop <hum> <masc> : Philip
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
Polaroil Prop <org> : Polaroil
Polen Prop <geo> : Polen
Politiken Prop <org> : Politiken
Pompeo Prop <hum> : Pompeo
Poppel Prop <hum> : Poppel
Portugal Prop <geo> : Portugal
Poul Prop <hum> <masc> : Poul
Poul-Erik Prop <hum> <masc> : Poul-Erik
Poulsen Prop <hum> : Poulsen
Povl Prop <hum> <masc> : Povl
Povlsen Prop <hum> : Povlsen
PPK Prop <org> : PPK
Preben Prop <hum> <masc> : Preben
Priscilla Prop <hum> <fem> : Priscilla
Prudhoe Prop <geo> : Prudhoe
Pualu Prop <hum> <masc> : Pualu
Pualuna Prop <hum> <fem> : Pualuna
Puju Prop <hum> <masc> : Puju
Putin Prop <hum> : Putin
Qaamaq Prop common <hum> : Qaamaq
Qaanaaq Prop <geo> : Qaanaaq
Qaaqqutsiaq Prop <hum> <masc> : Qaaqqutsiaq
Qaarsut Prop plural <geo> : Qaarsut
Qaasuitsoq Prop <geo> : Qaasuitsup
Qaavigaq Prop <hum> <masc> : Qaavigaq
Qajuutaq Prop <hum> <masc> : Qajuutaq
Qajuuttaq Prop common <hum> <masc> : Qajuuttaq
Qalasersuaq Prop pl=Qalasersuit <geo> : Nordpolen
Qalu Prop common <hum> <masc> : Qalu
Qannik Prop <hum> <fem> : Qannik
Qanorooq Prop <org> : Qanorooq
Qaqortoq Prop <geo> : Qaqortoq
Qaqqatsiaq Prop common <hum> <masc> : Qaqqatsiaq
Qarsaaq Prop common <hum> <masc> : Qarsaaq
Qarsoq Prop <hum> <masc> : Qarsoq
Qarsorsaq Prop <hum> <masc> : Qarsorsaq
Qasigiannguit Prop plural <geo> : Qasigiannguit
Qassiarsuk Prop <geo> : Qassiarsuk
Qassimiut Prop plural <geo> : Qassimiut
Qeqertalik Prop pl=Qeqertallit <geo> : Qeqertalik
Qeqertarsuaq Prop pl=Qeqertarsuit <geo> : Qeqertarsuaq
Qeqertarsuatsiaat Prop plural <geo> : Qeqertarsuatsiaat
Qeqertat Prop plural <geo> : Qeqertat
Qeqqata Prop <geo> : Qeqqata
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
Qooqqut Prop plural <geo> : Qooqqut
Qoornoq Prop <geo> : Qoornoq
Qorlortorsuaq Prop pl=Qorlortorsuit <geo> : Qorlortorsuaq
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
Qvist Prop <hum> : Qvist
Rachel Prop <hum> <fem> : Rachel
Rafael Prop <hum> <masc> : Rafael
Rafaelsen Prop <hum> : Rafaelsen
Ragnar Prop <hum> <masc> : Ragnar
Ragnhild Prop <hum> <fem> : Ragnhild
Rakel Prop <hum> <fem> : Rakel
RAL Prop <org> : RAL
Ralf Prop <hum> <masc> : Ralf
Ralph Prop <hum> <masc> : Ralph
Ramona Prop <hum> <fem> : Ramona
Ramsøe Prop <hum> : Ramsøe
Randi Prop <hum> <fem> : Randi
Rask Prop <hum> : Rask
Rasmus Prop <hum> <masc> : Rasmus
Rasmussen Prop <hum> : Rasmussen
Ravn Prop <hum> : Ravn
Reagan Prop <hum> : Reagan
Rebecca Prop <hum> <fem> : Rebecca
Rebekka Prop <hum> <fem> : Rebekka
Regina Prop <hum> <fem> : Regina
Regine Prop <hum> <fem> : Regine
Regnar Prop <hum> <masc> : Regnar
Reimer Prop <hum> : Reimer
Reimers Prop <hum> : Reimers
Rene Prop <hum> <masc> : Rene
René Prop <hum> <masc> : René
Reykjavik Prop <geo> : Reykjavik
Richard Prop <hum> <masc> : Richard
Richter Prop <hum> : Richter
Rie Prop <hum> <fem> : Rie
Rigmor Prop <hum> <fem> : Rigmor
Rigshospitali Prop loan = Rigshospital <org> : Rigshospitalet
Riis Prop <hum> : Riis
Rikke Prop <hum> <fem> : Rikke
Rink Prop <hum> : Rink
Rita Prop <hum> <fem> : Rita
Ritzau Prop <org> : Ritzau
Roald Prop <hum> <masc> : Roald
Robert Prop <hum> <masc> : Robert
Robin Prop <hum> <masc> : Robin
Roger Prop <hum> <masc> : Roger
Rohde Prop <hum> : Rohde
Roland Prop <hum> <masc> : Roland
Rolf Prop <hum> <masc> : Rolf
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
Roy Prop <hum> <masc> : Roy
Ruben Prop <hum> <masc> : Ruben
Rubio Prop <hum> : Rubio
Rudolf Prop <hum> <masc> : Rudolf
Rumænia Prop <geo> : Rumænien
Rune Prop <hum> <masc> : Rune
Rusland Prop <geo> : Rusland
Ruslandi Prop loan = Rusland <geo> : Rusland
Ruth Prop <hum> <fem> : Ruth
Ruusa Prop <hum> <fem> : Ruusa
Ruuti Prop <hum> <fem> : Ruuti
Rømer Prop <hum> : Rømer
Rønn Prop <hum> : Rønn
Saalamuut Prop <hum> <masc> : Saalamuut
Saalat Prop <hum> <fem> : Saalat
Saaliina Prop <hum> <fem> : Saaliina
Saamu Prop <hum> <masc> : Saamu
Saamuali Prop <hum> <masc> : Saamuali
Saara Prop <hum> <fem> : Saara
Saarannguaq Prop <hum> <fem> : Saarannguaq
Saaraq Prop pl=Saaqqat <hum> <fem> : Saaraq
Saarloq Prop <geo> : Saarloq
Saarnaq Prop <hum> <fem> : Saarnaq
Saattut Prop plural <geo> : Saattut
Sabina Prop <hum> <fem> : Sabina
Sabine Prop <hum> <fem> : Sabine
Sadorana Prop <hum> : Sadorana
Sakarias Prop <hum> <masc> : Sakarias
Sakarja Prop <hum> <masc> : Sakarja
Sakiu Prop <hum> <masc> : Sakiu
Sakiusi Prop <hum> <masc> : Sakiusi
Sakkak Prop <hum> <masc> : Sakkak
Sakæus Prop <hum> <masc> : Sakæus
Salik Prop <hum> <masc> : Salik
Salinnguaq Prop <hum> <masc> : Salinnguaq
Salling Prop <hum> : Salling
Salome Prop <hum> <fem> : Salome
Salomine Prop <hum> <fem> : Salomine
Salomon Prop <hum> <masc> : Salomon
Salomonsen Prop <hum> : Salomonsen
Samarbejdspartiet Prop <org> : Samarbejdspartiet
Samuel Prop <hum> <masc> : Samuel
Samuelsen Prop <hum> : Samuelsen
Sander Prop <hum> : Sander
Sandgreen Prop <hum> : Sandgreen
Sandra Prop <hum> <fem> : Sandra
Sanne Prop <hum> <fem> : Sanne
Saqqaq Prop <geo> : Saqqaq
Saqu Prop <hum> <masc> : Saqu
Sara Prop <hum> <fem> : Sara
Sarah Prop <hum> <fem> : Sarah
Sarfannguit Prop plural <geo> : Sarfannguit
Sasja Prop <hum> <fem> : Sasja
Sass Prop <hum> : Sass
Savalimmiut Prop plural <geo> : Færøerne [at=på]
Savissivik Prop <geo> : Savissivik
Schengen Prop <geo> : Schengen
Schjødt Prop <hum> : Schjødt
Schlüter Prop <hum> : Schlüter
Schmidt Prop <hum> : Schmidt
Schmith Prop <hum> : Schmith
Schou Prop <hum> : Schou
Schrøder Prop <hum> : Schrøder
Schultz Prop <hum> : Schultz
Schultz-Lorentzen Prop <hum> : Schultz-Lorentzen
Schweiz Prop <geo> : Schweiz
Sebastian Prop <hum> <masc> : Sebastian
Seblon Prop <hum> : Seblon
Selma Prop <hum> <fem> : Selma
Semsen Prop <hum> : Semsen
Seqininnguaq Prop common <hum> <fem> : Seqininnguaq
Sergej Prop <hum> <masc> : Sergej
Sermersooq Prop pl=Sermersuut <geo> : Sermersooq
Sermiligaaq Prop <geo> : Sermiligaaq
Sermilik Prop <geo> : Sermilik
Sermitsiaq Prop <org> : Sermitsiaq
Seth Prop <hum> <masc> : Seth
Sethsen Prop <hum> : Sethsen
Shakespeare Prop <hum> : Shakespeare
Shanghai Prop <geo> : Shanghai
Sibiria Prop <geo> : Sibirien
Sidse Prop <hum> <fem> : Sidse
Sidsel Prop <hum> <fem> : Sidsel
Siegstad Prop <hum> : Siegstad
Sigguk Prop <geo> : Sigguk
Signe Prop <hum> <fem> : Signe
Sigrid Prop <hum> <fem> : Sigrid
Sigurd Prop <hum> <masc> : Sigurd
Sigurdsen Prop <hum> : Sigurdsen
Sigvard Prop <hum> <masc> : Sigvard
Siimu Prop <hum> <masc> : Siimu
Siimuaraq Prop pl=Siimuaqqat <hum> <masc> : Siimuaraq
Siimuut Prop <hum> <masc> : Siimuut
Siiri Prop <hum> <fem> : Siiri
Siiva Prop <hum> <masc> : Siiva
Siivarti Prop <hum> <masc> : Siivarti
SIK Prop <org> : SIK
Sikemsen Prop <hum> : Sikemsen
Sikkerna Prop <hum> <fem> : Sikkerna
Sikkerneq Prop common <hum> <fem> : Sikkerneq
Sikkerninnguaq Prop <hum> <fem> : Sikkerninnguaq
Sikkersoq Prop <hum> <fem> : Sikkersoq
Siku Prop common <hum> <masc> : Siku
Sikuki Prop <org> : Sikuki
Sikunnguaq Prop common <hum> <masc> : Sikunnguaq
Sila Prop common <hum> <fem> : Sila
Silamiu Prop common <hum> <masc> : Silamiu
Silannguaq Prop common <hum> <fem> : Silannguaq
Silas Prop <hum> <masc> : Silas
Silassen Prop <hum> : Silassen
Silis Prop <hum> <masc> : Silis
Silje Prop <hum> <fem> : Silje
Simigaq Prop <hum> : Simigaq
Simon Prop <hum> <masc> : Simon
Simone Prop <hum> <fem> : Simone
Simonsen Prop <hum> : Simonsen
Sinding Prop <hum> : Sinding
Singertat Prop <hum> : Singertat
Siorapaluk Prop <geo> : Siorapaluk
Sirius Prop <org> : Sirius
Sisimiut Prop plural <geo> : Sisimiut
Sissel Prop <hum> <fem> : Sissel
Sissinnguaq Prop <hum> <fem> : Sissinnguaq
Siuana Prop <hum> <fem> : Siuana
Siumu Prop = Siumut <org> : Siumut
Siumut Prop <org> : Siumut
Sivert Prop <hum> <masc> : Sivert
Siverth Prop <hum> <masc> : Siverth
Sivertsen Prop <hum> : Sivertsen
Sivso Prop <hum> <masc> : Sivso
Sjælland Prop <geo> : Sjælland [at=på]
Skaarup Prop <hum> : Skaarup
Skandinavia Prop <geo> : Skandinavien
Skattestyrelsen Prop <org> : Skattestyrelsen
Skifte Prop <hum> : Skifte
Skotlandi Prop loan = Skotland <geo> : Skotland
Skou Prop <hum> : Skou
Skov Prop <hum> : Skov
Skovgaard Prop <hum> : Skovgaard
Slettemark Prop <hum> : Slettemark
Smith Prop <hum> : Smith
Socialdemokraatit Prop plural <org> : Socialdemokratiet
Socialdemokratiet Prop <org> : Socialdemokratiet
Sofia Prop <hum> <fem> : Sofia
Sofiaaraq Prop pl=Sofiaaqqat <hum> <fem> : Sofiaaraq
Sofie Prop <hum> <fem> : Sofie
Sofus Prop <hum> <masc> : Sofus
Solveig Prop <hum> <fem> : Solveig
Sommer Prop <hum> : Sommer
Sonja Prop <hum> <fem> : Sonja
Sophia Prop <hum> <fem> : Sophia
Sophie Prop <hum> <fem> : Sophie
Sorlak Prop common <hum> <masc> : Sorlak
Sorlannguaq Prop <hum> <fem> : Sorlannguaq
Spania Prop <geo> : Spanien
Steen Prop <hum> <masc> : Steen
Steenholdt Prop <hum> : Steenholdt
Stefan Prop <hum> <masc> : Stefan
Steffen Prop <hum> <masc> : Steffen
Steffensen Prop <hum> : Steffensen
Stella Prop <hum> <fem> : Stella
Sten Prop <hum> <masc> : Sten
Stenbakken Prop <hum> : Stenbakken
Stephan Prop <hum> <masc> : Stephan
Stephanie Prop <hum> <fem> : Stephanie
Stephen Prop <hum> <masc> : Stephen
Stephensen Prop <hum> : Stephensen
Steve Prop <hum> <masc> : Steve
Steven Prop <hum> <masc> : Steven
Stig Prop <hum> <masc> : Stig
Stina Prop <hum> <fem> : Stina
Stine Prop <hum> <fem> : Stine
Stockholm Prop <geo> : Stockholm
Stoltenberg Prop <hum> : Stoltenberg
Storch Prop <hum> : Storch
Storm Prop <hum> : Storm
Strøm Prop <hum> : Strøm
Suffia Prop <hum> <fem> : Suffia
Suka Prop <hum> <fem> : Suka
Sulisitsisut Prop plural <org> : Grønlands Erhverv
    : arbejdsgiver [n] if S(Aeq)
    : arbejdsgiver [n pl], Grønlands Erhverv if S(Initial !Aeq)
Sullissivik Prop <org> : Sullissivik
    : center [n], servicecenter [n] if S(Pl)
Sullorsuaq Prop pl=Sullorsuit <geo> : Vaigat
Suloraq Prop common <hum> <masc> : Suloraq
Suluk Prop common <hum> <masc> : Suluk
Sulunnguaq Prop <hum> <masc> : Sulunnguaq
Sume Prop <org> : Sume
Sune Prop <hum> <masc> : Sune
Sunniva Prop <hum> <fem> : Sunniva
Susan Prop <hum> <fem> : Susan
Susanna Prop <hum> <fem> : Susanna
Susanne Prop <hum> <fem> : Susanne
Sussi Prop <hum> <fem> : Sussi
Suuffia Prop <hum> <fem> : Suuffia
Suufu Prop <hum> <masc> : Suufu
Suulorsuaq Prop <hum> <masc> : Suulorsuaq
Suulu Prop <hum> <masc> : Suulu
Suuluaraq Prop pl=Suuluaqqat <hum> <masc> : Suuluaraq
Suulunnguaq Prop <hum> <masc> : Suulunnguaq
Suulut Prop <hum> <masc> : Suulut
Suusaat Prop <hum> <fem> : Suusaat
Svalbard Prop <geo> : Svalbard [at=på]
Svane Prop <hum> : Svane
Sven Prop <hum> <masc> : Sven
Svend Prop <hum> <masc> : Svend
Svend-Erik Prop <hum> <masc> : Svend-Erik
Svendsen Prop <hum> : Svendsen
Svenn Prop <hum> <masc> : Svenn
Svensson Prop <hum> : Svensson
Sverige Prop <geo> : Sverige
Sverigi Prop <geo> : Sverige
Sydkorea Prop <geo> : Sydkorea
Sylvia Prop <hum> <fem> : Sylvia
Syria Prop <geo> : Syrien
Søfartsstyrelsen Prop <org> : Søfartsstyrelsen
Søgaard Prop <hum> : Søgaard
Søholm Prop <hum> : Søholm
Søndergaard Prop <hum> : Søndergaard
Søren Prop <hum> <masc> : Søren
Sørensen Prop <hum> : Sørensen
Sørine Prop <hum> <fem> : Sørine
Søvndal Prop <hum> : Søvndal
