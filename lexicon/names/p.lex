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
Pauli Prop <hum> <masc> : Pauli
Pauliina Prop <hum> <fem> : Pauliina
Paulina Prop <hum> <fem> : Paulina
Pauline Prop <hum> <fem> : Pauline
Paulsen Prop <hum> : Paulsen
Paulus Prop <hum> <masc> : Paulus
Pavia Prop <hum> <masc> : Pavia
Paviaaraq Prop pl=Paviaaqqat <hum> <masc> : Paviaaraq
Paviassen Prop <hum> : Paviassen
Peder Prop <hum> <masc> : Peder
Pedersen Prop <hum> : Pedersen
Pele Prop <hum> <masc> : Pele
Pentagon Prop <org> : Pentagon
Per Prop <hum> <masc> : Per
Permagreen Prop <org> : Permagreen
Pernille Prop <hum> <fem> : Pernille
Peru Prop <geo> : Peru
Peter Prop <hum> <masc> : Peter
Petersen Prop <hum> : Petersen
Petra Prop <hum> <fem> : Petra
Petrine Prop <hum> <fem> : Petrine
Petronella Prop <hum> <fem> : Petronella
Petrus Prop <hum> <masc> : Petrus
Petrussen Prop <hum> : Petrussen
Philip Prop <hum> <masc> : Philip
Pia Prop <hum> <fem> : Pia
Piili Prop <hum> <masc> : Piili
Piilu Prop <hum> <masc> : Piilu
Piita Prop <hum> <masc> : Piita
Piitaaraq Prop pl=Piitaaqqat <hum> <masc> : Piitaaraq
Piitannguaq Prop <hum> <masc> : Piitannguaq
Piitaq Prop <hum> <masc> : Piitaq
Piitarsuaq Prop <hum> <masc> : Piitarsuaq
Piitarusi Prop <hum> <masc> : Piitarusi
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
Platou Prop <hum> : Platou
Polaroil Prop <org> : Polaroil
Polen Prop <geo> : Polen
Politiken Prop <org> : Politiken
Pompeo Prop <hum> : Pompeo
Poppel Prop <hum> : Poppel
Portugal Prop <geo> : Portugal
Poul Prop <hum> <masc> : Poul
Poulsen Prop <hum> : Poulsen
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
Rachel Prop <hum> <fem> : Rachel
Rafael Prop <hum> <masc> : Rafael
Rakel Prop <hum> <fem> : Rakel
RAL Prop <org> : RAL
Ramona Prop <hum> <fem> : Ramona
Randi Prop <hum> <fem> : Randi
Rasmus Prop <hum> <masc> : Rasmus
Rasmussen Prop <hum> : Rasmussen
Rebekka Prop <hum> <fem> : Rebekka
Regine Prop <hum> <fem> : Regine
Reimer Prop <hum> : Reimer
René Prop <hum> <masc> : René
Reykjavik Prop <geo> : Reykjavik
Rigshospitali Prop loan = Rigshospital <org> : Rigshospitalet
Rita Prop <hum> <fem> : Rita
Ritzau Prop <org> : Ritzau
Robert Prop <hum> <masc> : Robert
Rosa Prop <hum> <fem> : Rosa
Rosalie Prop <hum> <fem> : Rosalie
Rosbach Prop <hum> : Rosbach
Rosine Prop <hum> <fem> : Rosine
Rosing Prop <hum> : Rosing
Roskilde Prop <geo> : Roskilde
Rumænia Prop <geo> : Rumænien
Rusland Prop <geo> : Rusland
Ruslandi Prop loan = Rusland <geo> : Rusland
Ruth Prop <hum> <fem> : Ruth
Ruusa Prop <hum> <fem> : Ruusa
Ruuti Prop <hum> <fem> : Ruuti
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
Sabine Prop <hum> <fem> : Sabine
Sakarias Prop <hum> <masc> : Sakarias
Sakarja Prop <hum> <masc> : Sakarja
Sakiu Prop <hum> <masc> : Sakiu
Sakiusi Prop <hum> <masc> : Sakiusi
Sakkak Prop <hum> <masc> : Sakkak
Sakæus Prop <hum> <masc> : Sakæus
Salik Prop <hum> <masc> : Salik
Salinnguaq Prop <hum> <masc> : Salinnguaq
Salome Prop <hum> <fem> : Salome
Salomine Prop <hum> <fem> : Salomine
Salomon Prop <hum> <masc> : Salomon
Samarbejdspartiet Prop <org> : Samarbejdspartiet
Samuel Prop <hum> <masc> : Samuel
Samuelsen Prop <hum> : Samuelsen
Sandgreen Prop <hum> : Sandgreen
Saqqaq Prop <geo> : Saqqaq
Saqu Prop <hum> <masc> : Saqu
Sara Prop <hum> <fem> : Sara
Sarah Prop <hum> <fem> : Sarah
Sarfannguit Prop plural <geo> : Sarfannguit
Sasja Prop <hum> <fem> : Sasja
Savalimmiut Prop plural <geo> : Færøerne [at=på]
Savissivik Prop <geo> : Savissivik
Schengen Prop <geo> : Schengen
Schmidt Prop <hum> : Schmidt
Schweiz Prop <geo> : Schweiz
Seqininnguaq Prop common <hum> <fem> : Seqininnguaq
Sermersooq Prop pl=Sermersuut <geo> : Sermersooq
Sermiligaaq Prop <geo> : Sermiligaaq
Sermilik Prop <geo> : Sermilik
Sermitsiaq Prop <org> : Sermitsiaq
Seth Prop <hum> <masc> : Seth
Shanghai Prop <geo> : Shanghai
Sibiria Prop <geo> : Sibirien
Sidse Prop <hum> <fem> : Sidse
Siegstad Prop <hum> : Siegstad
Sigguk Prop <geo> : Sigguk
Siimu Prop <hum> <masc> : Siimu
Siimuaraq Prop pl=Siimuaqqat <hum> <masc> : Siimuaraq
Siimuut Prop <hum> <masc> : Siimuut
Siiri Prop <hum> <fem> : Siiri
Siiva Prop <hum> <masc> : Siiva
Siivarti Prop <hum> <masc> : Siivarti
SIK Prop <org> : SIK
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
Silis Prop <hum> <masc> : Silis
Simon Prop <hum> <masc> : Simon
Simonsen Prop <hum> : Simonsen
Siorapaluk Prop <geo> : Siorapaluk
Sirius Prop <org> : Sirius
Sisimiut Prop plural <geo> : Sisimiut
Sissinnguaq Prop <hum> <fem> : Sissinnguaq
Siuana Prop <hum> <fem> : Siuana
Siumu Prop = Siumut <org> : Siumut
Siumut Prop <org> : Siumut
Sivert Prop <hum> <masc> : Sivert
Siverth Prop <hum> <masc> : Siverth
Sivso Prop <hum> <masc> : Sivso
Sjælland Prop <geo> : Sjælland [at=på]
Skandinavia Prop <geo> : Skandinavien
Skattestyrelsen Prop <org> : Skattestyrelsen
Skotlandi Prop loan = Skotland <geo> : Skotland
Socialdemokraatit Prop plural <org> : Socialdemokratiet
Socialdemokratiet Prop <org> : Socialdemokratiet
Sofia Prop <hum> <fem> : Sofia
Sofiaaraq Prop pl=Sofiaaqqat <hum> <fem> : Sofiaaraq
Sofie Prop <hum> <fem> : Sofie
Sofus Prop <hum> <masc> : Sofus
Sorlak Prop common <hum> <masc> : Sorlak
Sorlannguaq Prop <hum> <fem> : Sorlannguaq
Spania Prop <geo> : Spanien
Steen Prop <hum> <masc> : Steen
Steenholdt Prop <hum> : Steenholdt
Stefan Prop <hum> <masc> : Stefan
Steffen Prop <hum> <masc> : Steffen
Stine Prop <hum> <fem> : Stine
Stockholm Prop <geo> : Stockholm
Storch Prop <hum> : Storch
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
Sunniva Prop <hum> <fem> : Sunniva
Susanna Prop <hum> <fem> : Susanna
Susanne Prop <hum> <fem> : Susanne
Suuffia Prop <hum> <fem> : Suuffia
Suufu Prop <hum> <masc> : Suufu
Suulorsuaq Prop <hum> <masc> : Suulorsuaq
Suulu Prop <hum> <masc> : Suulu
Suuluaraq Prop pl=Suuluaqqat <hum> <masc> : Suuluaraq
Suulunnguaq Prop <hum> <masc> : Suulunnguaq
Suulut Prop <hum> <masc> : Suulut
Suusaat Prop <hum> <fem> : Suusaat
Svalbard Prop <geo> : Svalbard [at=på]
Svend Prop <hum> <masc> : Svend
Svendsen Prop <hum> : Svendsen
Sverige Prop <geo> : Sverige
Sverigi Prop <geo> : Sverige
Sydkorea Prop <geo> : Sydkorea
Syria Prop <geo> : Syrien
Søfartsstyrelsen Prop <org> : Søfartsstyrelsen
Søren Prop <hum> <masc> : Søren
Sørensen Prop <hum> : Sørensen
Sørine Prop <hum> <fem> : Sørine
Taania Prop <hum> <masc> : Taania
Taannguaq Prop <hum> <fem> : Taannguaq
Taateraaq Prop common <hum> <masc> : Taateraaq
Taatsiaq Prop <hum> <masc> : Taatsiaq
Taaviti Prop <hum> <masc> : Taaviti
Tabita Prop <hum> <fem> : Tabita
Tabitha Prop <hum> <fem> : Tabitha
Taitsiannguaq Prop <hum> <masc> : Taitsiannguaq
Taiwan Prop <geo> : Taiwan
Taliilannguaq Prop <hum> <masc> : Taliilannguaq
Taliitta Prop <hum> <fem> : Taliitta
Tanja Prop <hum> <fem> : Tanja
Tartupaluk Prop <geo> : Hans Ø [at=på]
Tasersiaq Prop <geo> : Tasersiaq
Tasiilaq Prop <geo> : Tasiilaq
Tasiusaq Prop <geo> : Tasiusaq
Tele-Post Prop <org> : Tele-Post
Telepost Prop <org> : Tele-Post
Teresia Prop <hum> <fem> : Teresia
Thailandi Prop loan = Thailand <geo> : Thailand
Thomas Prop <hum> <masc> : Thomas
Thomasine Prop <hum> <fem> : Thomasine
Thomsen Prop <hum> : Thomsen
Thorleifsen Prop <hum> : Thorleifsen
Thue Prop <hum> <masc> : Thue
Thule Prop <geo> : Thule
Tibet Prop <geo> : Tibet
Tiilerilaaq Prop <geo> : Tiilerilaaq
Tiina Prop <hum> <fem> : Tiina
Tiitu Prop <hum> <masc> : Tiitu
Tikaajaat Prop <hum> <masc> : Tikaajaat
Tilioq Prop <org> : Tilioq
Tillie Prop <hum> <fem> : Tillie
Timooq Prop <hum> <masc> : Timooq
Timotheus Prop <hum> <masc> : Timotheus
Timothæus Prop <hum> <masc> : Timothæus
Tina Prop <hum> <fem> : Tina
Tiniteqilaaq Prop <geo> : Tiniteqilaaq
Tinna Prop <hum> <fem> : Tinna
Tippu Prop <hum> <fem> : Tippu
Tittus Prop <hum> <masc> : Tittus
Titus Prop <hum> <masc> : Titus
Titussen Prop <hum> : Titussen
Tobias Prop <hum> <masc> : Tobias
Tobiassen Prop <hum> : Tobiassen
Torben Prop <hum> <masc> : Torben
Torshavn Prop <geo> : Tórshavn
Tove Prop <hum> <fem> : Tove
Trafikstyrelsen Prop <org> : Trafikstyrelsen
Trine Prop <hum> <fem> : Trine
Trump Prop <hum> <masc> : Trump
Tukkumaq Prop <hum> <masc> : Tukkumaq
Tukuma Prop <vehicle> : Tukuma
Tukuminnguaq Prop <hum> <fem> : Tukuminnguaq
Tukummeq Prop <hum> <fem> : Tukummeq
Tukumminnguaq Prop <hum> <fem> : Tukumminnguaq
Tulimaaq Prop common <hum> <masc> : Tulimaaq
Tulugaq Prop common <hum> <masc> : Tulugaq
Tunu Prop <geo> : Østgrønland
Tupaarnaq Prop <hum> <fem> : Tupaarnaq
Tuperna Prop <hum> <fem> : Tuperna
Tupernannguaq Prop <hum> <fem> : Tupernannguaq
Tuppia Prop <hum> <masc> : Tuppia
Tupârnaq Prop <hum> <fem> : Tupârnaq
Tusass Prop <org> : Tusass
Tussiarfissuaq Prop <time> : store bededag
Tuukkaq Prop common <hum> <masc> : Tuukkaq
Tuuku Prop <hum> <fem> : Tuuku
Tuuliina Prop <hum> <fem> : Tuuliina
Tuuma Prop <hum> <masc> : Tuuma
Tuumaaraq Prop pl=Tuumaaqqat <hum> <masc> : Tuumaaraq
Tuumarsi Prop <hum> <masc> : Tuumarsi
Tuumasi Prop <hum> <masc> : Tuumasi
Tuupiarsi Prop <hum> <masc> : Tuupiarsi
Tuurti Prop <hum> <fem> : Tuurti
Tuurtia Prop <hum> <fem> : Tuurtia
Tuusi Prop <hum> <masc> : Tuusi
Twitter Prop <org> : Twitter
Tyrkia Prop <geo> : Tyrkiet
Tyskland Prop <geo> : Tyskland
Tysklandi Prop loan = Tyskland <geo> : Tyskland
Tønnes Prop <hum> <masc> : Tønnes
Uffe Prop <hum> <masc> : Uffe
Uiliam Prop <hum> <masc> : Uiliam
Uiloq Prop <hum> <fem> : Uiloq
Uilu Prop <hum> <fem> : Uilu
Uiluaq Prop common <hum> <fem> : Uiluaq
Uisaakassak Prop <hum> <masc> : Uisaakassak
Uisaakavsak Prop <hum> <masc> : Uisaakavsak
Ujammiugaq Prop <hum> <masc> : Ujammiugaq
Ujarak Prop common <hum> <masc> : Ujarak
Ujarannguaq Prop common <hum> <masc> : Ujarannguaq
Ujaraq Prop <hum> <masc> : Ujaraq
Ujarneq Prop <hum> <masc> : Ujarneq
Ujuaanna Prop <hum> <fem> : Ujuaanna
Ujuaansi Prop <hum> <masc> : Ujuaansi
Ujuaraq Prop pl=Ujuaqqat <hum> <masc> : Ujuaraq
Ujuunnguaq Prop <hum> <masc> : Ujuunnguaq
Ujuut Prop <hum> <masc> : Ujuut
Ukaleq Prop common <hum> <fem> : Ukaleq
Ukaliina Prop <hum> <fem> : Ukaliina
Ukalila Prop <hum> <fem> : Ukalila
Ukalina Prop <hum> <fem> : Ukalina
Ukkusissat Prop plural <geo> : Ukkusissat
Ukraine Prop <geo> : Ukraine
Ukraini Prop = Ukraine <geo> : Ukraine
Ulaajuk Prop <hum> <fem> : Ulaajuk
Uldum Prop <hum> : Uldum
Uliina Prop <hum> <fem> : Uliina
Ulla Prop <hum> <fem> : Ulla
Ullorianna Prop <hum> <fem> : Ullorianna
Ulloriannguaq Prop <hum> : Ulloriannguaq
Ulloriaq Prop <hum> : Ulloriaq
Ulluriaq Prop <hum> <masc> : Ulluriaq
Ulrik Prop <hum> <masc> : Ulrik
Ulrikke Prop <hum> <fem> : Ulrikke
Unaaq Prop common <hum> <masc> : Unaaq
UNESCO Prop <org> : UNESCO
Ungaaq Prop <hum> <masc> : Ungaaq
Ungarni Prop loan = Ungarn <geo> : Ungarn
UNICEF Prop <org> : UNICEF
Uno Prop <hum> <masc> : Uno
Upaluk Prop <hum> <fem> : Upaluk
Upernaviarsuk Prop <geo> : Upernaviarsuk
Upernavik Prop <geo> : Upernavik
Uruguay Prop <geo> : Uruguay
USA Prop <geo> : USA
Usarqak Prop <hum> <masc> : Usarqak
Ussarqak Prop <hum> <masc> : Ussarqak
Ussuit Prop plural <geo> : Ussuit
Utertoq Prop common <hum> <masc> : Utertoq
Utoqqarmiut Prop plural <geo> : Utoqqarmiut
Utuuniaq Prop <hum> <masc> : Utuuniaq
Uuli Prop <hum> <masc> : Uuli
Uuliaraq Prop pl=Uuliaqqat <hum> <masc> : Uuliaraq
Uulinnguaq Prop <hum> <fem> : Uulinnguaq
Uumaaq Prop <hum> <masc> : Uumaaq
Uummannaq Prop <geo> : Uummannaq
Uunartoq Prop <geo> : Uunartoq
Uusaqqak Prop <hum> <masc> : Uusaqqak
Uutaaq Prop <hum> <masc> : Uutaaq
Uuttu Prop <hum> <masc> : Uuttu
Valdemar Prop <hum> <masc> : Valdemar
Venstre Prop <org> : Venstre
Verner Prop <hum> <masc> : Verner
Vestergaard Prop <hum> : Vestergaard
Victoria Prop <hum> <fem> : Victoria
Viggo Prop <hum> <masc> : Viggo
Viilu Prop <hum> <masc> : Viilu
Viktoria Prop <hum> <fem> : Viktoria
Vilhelmine Prop <hum> <fem> : Vilhelmine
Villiam Prop <hum> <masc> : Villiam
Villum Prop <hum> <masc> : Villum
Virna Prop <hum> <fem> : Virna
Vittu Prop <hum> <masc> : Vittu
Vittus Prop <hum> <masc> : Vittus
Vitu Prop <hum> <masc> : Vitu
Vivi Prop <hum> <fem> : Vivi
Vivian Prop <hum> <fem> : Vivian
Vladimir Prop <hum> <masc> : Vladimir
Washington Prop <geo> : Washington
WHO Prop <org> : WHO
William Prop <hum> <masc> : William
Wuhan Prop <geo> : Wuhan
WWF Prop <org> : WWF
YouTube Prop <org> : YouTube
Zakarias Prop <hum> <masc> : Zakarias
Zakæus Prop <hum> <masc> : Zakæus
Zeeb Prop <hum> : Zeeb
Århus Prop <geo> : Århus
Åse Prop <hum> <fem> : Åse
Østergaard Prop <hum> : Østergaard
Østersø Prop <geo> : Østersøen
Østrig Prop <geo> : Østrig
