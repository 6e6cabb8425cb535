# Names of places, institutions and people: q to z.

Qaanaaq Prop <geo> : Qaanaaq
Qaarsut Prop plural <geo> : Qaarsut
Qaasuitsoq Prop <geo> : Qaasuitsup
Qalasersuaq Prop pl=Qalasersuit <geo> : Nordpolen
Qanorooq Prop <org> : Qanorooq
Qaqortoq Prop <geo> : Qaqortoq
Qarsoq Prop <hum> <masc> : Qarsoq
Qasigiannguit Prop plural <geo> : Qasigiannguit
Qassiarsuk Prop <geo> : Qassiarsuk
Qassimiut Prop plural <geo> : Qassimiut
Qeqertalik Prop pl=Qeqertallit <geo> : Qeqertalik
Qeqertarsuaq Prop pl=Qeqertarsuit <geo> : Qeqertarsuaq
Qeqertarsuatsiaat Prop plural <geo> : Qeqertarsuatsiaat
Qeqertat Prop plural <geo> : Qeqertat
Qeqqata Prop <geo> : Qeqqata
Qillaq Prop <hum> <masc> : Qillaq
Qimusseriarsuaq Prop pl=Qimusseriarsuit <geo> : Melvillebugten
Qinngorput Prop <geo> : Qinngorput
Qivioq Prop <hum> <fem> : Qivioq
Qooqqut Prop plural <geo> : Qooqqut
Qoornoq Prop <geo> : Qoornoq
Qorlortorsuaq Prop pl=Qorlortorsuit <geo> : Qorlortorsuaq
Qujaukitsoq Prop <hum> : Qujaukitsoq
Qullissat Prop plural <geo> : Qullissat
Qupanuk Prop <hum> <fem> : Qupanuk
RAL Prop <org> : RAL
Randi Prop <hum> <fem> : Randi
Rasmus Prop <hum> <masc> : Rasmus
Rasmussen Prop <hum> : Rasmussen
Reimer Prop <hum> : Reimer
René Prop <hum> <masc> : René
Reykjavik Prop <geo> : Reykjavik
Rigshospitali Prop loan = Rigshospital <org> : Rigshospitalet
Rita Prop <hum> <fem> : Rita
Ritzau Prop <org> : Ritzau
Robert Prop <hum> <masc> : Robert
Rosa Prop <hum> <fem> : Rosa
Rosbach Prop <hum> : Rosbach
Rosing Prop <hum> : Rosing
Roskilde Prop <geo> : Roskilde
Rumænia Prop <geo> : Rumænien
Rusland Prop <geo> : Rusland
Ruslandi Prop loan = Rusland <geo> : Rusland
Ruth Prop <hum> <fem> : Ruth
Saarloq Prop <geo> : Saarloq
Saattut Prop plural <geo> : Saattut
Sakæus Prop <hum> <masc> : Sakæus
Salik Prop <hum> <masc> : Salik
Samarbejdspartiet Prop <org> : Samarbejdspartiet
Samuel Prop <hum> <masc> : Samuel
Samuelsen Prop <hum> : Samuelsen
Sandgreen Prop <hum> : Sandgreen
Saqqaq Prop <geo> : Saqqaq
Sara Prop <hum> <fem> : Sara
Sarfannguit Prop plural <geo> : Sarfannguit
Sasja Prop <hum> <fem> : Sasja
Savalimmiut Prop plural <geo> : Færøerne [at=på]
Savissivik Prop <geo> : Savissivik
Schengen Prop <geo> : Schengen
Schmidt Prop <hum> : Schmidt
Schweiz Prop <geo> : Schweiz
Sermersooq Prop pl=Sermersuut <geo> : Sermersooq
Sermiligaaq Prop <geo> : Sermiligaaq
Sermilik Prop <geo> : Sermilik
Sermitsiaq Prop <org> : Sermitsiaq
Shanghai Prop <geo> : Shanghai
Sibiria Prop <geo> : Sibirien
Siegstad Prop <hum> : Siegstad
Sigguk Prop <geo> : Sigguk
SIK Prop <org> : SIK
Sikkersoq Prop <hum> <fem> : Sikkersoq
Sikuki Prop <org> : Sikuki
Simon Prop <hum> <masc> : Simon
Simonsen Prop <hum> : Simonsen
Siorapaluk Prop <geo> : Siorapaluk
Sirius Prop <org> : Sirius
Sisimiut Prop plural <geo> : Sisimiut
Siuana Prop <hum> <fem> : Siuana
Siumu Prop = Siumut <org> : Siumut
Siumut Prop <org> : Siumut
Sjælland Prop <geo> : Sjælland [at=på]
Skandinavia Prop <geo> : Skandinavien
Skattestyrelsen Prop <org> : Skattestyrelsen
Skotlandi Prop loan = Skotland <geo> : Skotland
Socialdemokraatit Prop plural <org> : Socialdemokratiet
Socialdemokratiet Prop <org> : Socialdemokratiet
Sofia Prop <hum> <fem> : Sofia
Sofie Prop <hum> <fem> : Sofie
Spania Prop <geo> : Spanien
Steen Prop <hum> <masc> : Steen
Steenholdt Prop <hum> : Steenholdt
Stefan Prop <hum> <masc> : Stefan
Steffen Prop <hum> <masc> : Steffen
Stine Prop <hum> <fem> : Stine
Stockholm Prop <geo> : Stockholm
Storch Prop <hum> : Storch
Suka Prop <hum> <fem> : Suka
Sulisitsisut Prop plural <org> : Grønlands Erhverv
    : arbejdsgiver [n] if S(Aeq)
    : arbejdsgiver [n pl], Grønlands Erhverv if S(Initial !Aeq)
Sullissivik Prop <org> : Sullissivik
    : center [n], servicecenter [n] if S(Pl)
Sullorsuaq Prop pl=Sullorsuit <geo> : Vaigat
Sume Prop <org> : Sume
Susanne Prop <hum> <fem> : Susanne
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
Taiwan Prop <geo> : Taiwan
Tanja Prop <hum> <fem> : Tanja
Tartupaluk Prop <geo> : Hans Ø [at=på]
Tasersiaq Prop <geo> : Tasersiaq
Tasiilaq Prop <geo> : Tasiilaq
Tasiusaq Prop <geo> : Tasiusaq
Tele-Post Prop <org> : Tele-Post
Telepost Prop <org> : Tele-Post
Thailandi Prop loan = Thailand <geo> : Thailand
Thomas Prop <hum> <masc> : Thomas
Thomsen Prop <hum> : Thomsen
Thorleifsen Prop <hum> : Thorleifsen
Thule Prop <geo> : Thule
Tibet Prop <geo> : Tibet
Tiilerilaaq Prop <geo> : Tiilerilaaq
Tilioq Prop <org> : Tilioq
Tina Prop <hum> <fem> : Tina
Tiniteqilaaq Prop <geo> : Tiniteqilaaq
Titussen Prop <hum> : Titussen
Tobias Prop <hum> <masc> : Tobias
Tobiassen Prop <hum> : Tobiassen
Torben Prop <hum> <masc> : Torben
Torshavn Prop <geo> : Tórshavn
Tove Prop <hum> <fem> : Tove
Trafikstyrelsen Prop <org> : Trafikstyrelsen
Trine Prop <hum> <fem> : Trine
Trump Prop <hum> <masc> : Trump
Tukummeq Prop <hum> <fem> : Tukummeq
Tunu Prop <geo> : Østgrønland
Tupaarnaq Prop <hum> <fem> : Tupaarnaq
Tuperna Prop <hum> <fem> : Tuperna
Tusass Prop <org> : Tusass
Tussiarfissuaq Prop <time> : store bededag
Tuumasi Prop <hum> <masc> : Tuumasi
Twitter Prop <org> : Twitter
Tyrkia Prop <geo> : Tyrkiet
Tyskland Prop <geo> : Tyskland
Tysklandi Prop loan = Tyskland <geo> : Tyskland
Uffe Prop <hum> <masc> : Uffe
Uiloq Prop <hum> <fem> : Uiloq
Ujarneq Prop <hum> <masc> : Ujarneq
Ukkusissat Prop plural <geo> : Ukkusissat
Ukraine Prop <geo> : Ukraine
Ukraini Prop = Ukraine <geo> : Ukraine
Uldum Prop <hum> : Uldum
Ulla Prop <hum> <fem> : Ulla
Ulloriaq Prop <hum> : Ulloriaq
Ulrik Prop <hum> <masc> : Ulrik
UNESCO Prop <org> : UNESCO
Ungarni Prop loan = Ungarn <geo> : Ungarn
UNICEF Prop <org> : UNICEF
Upernaviarsuk Prop <geo> : Upernaviarsuk
Upernavik Prop <geo> : Upernavik
Uruguay Prop <geo> : Uruguay
USA Prop <geo> : USA
Ussuit Prop plural <geo> : Ussuit
Utoqqarmiut Prop plural <geo> : Utoqqarmiut
Uummannaq Prop <geo> : Uummannaq
Uunartoq Prop <geo> : Uunartoq
Valdemar Prop <hum> <masc> : Valdemar
Venstre Prop <org> : Venstre
Verner Prop <hum> <masc> : Verner
Vestergaard Prop <hum> : Vestergaard
Victoria Prop <hum> <fem> : Victoria
Viggo Prop <hum> <masc> : Viggo
Villum Prop <hum> <masc> : Villum
Vittus Prop <hum> <masc> : Vittus
Vivi Prop <hum> <fem> : Vivi
Vivian Prop <hum> <fem> : Vivian
Vladimir Prop <hum> <masc> : Vladimir
Washington Prop <geo> : Washington
WHO Prop <org> : WHO
William Prop <hum> <masc> : William
Wuhan Prop <geo> : Wuhan
WWF Prop <org> : WWF
YouTube Prop <org> : YouTube
Zeeb Prop <hum> : Zeeb
