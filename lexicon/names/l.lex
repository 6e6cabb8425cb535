# Names from 'l'. Model-labelled; the format is in docs/lexicon.md.

Labansen Prop <hum> : Labansen
Labrador Prop <geo> : Labrador
Laila Prop <hum> <fem> : Laila
Lars Prop <hum> <masc> : Lars
Larsen Prop <hum> : Larsen
Lasse Prop <hum> <masc> : Lasse
Laura Prop <hum> <fem> : Laura
Lauridsen Prop <hum> : Lauridsen
Lauritsen Prop <hum> : Lauritsen
Lauritzen Prop <hum> : Lauritzen
Laursen Prop <hum> : Laursen
Leif Prop <hum> <masc> : Leif
Lene Prop <hum> <fem> : Lene
Lennert Prop <hum> : Lennert
Leth Prop <hum> : Leth
Letland Prop <geo> : Letland
Lidegaard Prop <hum> : Lidegaard
Lind Prop <hum> : Lind
Linda Prop <hum> <fem> : Linda
Lindstrøm Prop <hum> : Lindstrøm
Line Prop <hum> <fem> : Line
LinkedIn Prop <org> : LinkedIn
Lisa Prop <hum> <fem> : Lisa
Lise Prop <hum> <fem> : Lise
Litauen Prop <geo> : Litauen
London Prop <geo> : London
Lone Prop <hum> <fem> : Lone
Lorentzen Prop <hum> : Lorentzen
Louis Prop <hum> <masc> : Louis
Louise Prop <hum> <fem> : Louise
Lovtidende Prop <org> : Lovtidende
Ludvig Prop <hum> <masc> : Ludvig
Ludvigsen Prop <hum> : Ludvigsen
Lukas Prop <hum> <masc> : Lukas
Lukassen Prop <hum> : Lukassen
Lund Prop <hum> : Lund
Lundblad Prop <hum> : Lundblad
Luxembourg Prop <geo> : Luxembourg
Lyberth Prop <hum> : Lyberth
Lynge Prop <hum> : Lynge
Løkke Prop <hum> : Løkke
Løvstrøm Prop <hum> : Løvstrøm
Maaliaaraq Prop <hum> <fem> : Maaliaaraq
Maarmorilik Prop <geo> : Maarmorilik
Madrid Prop <geo> : Madrid
Mads Prop <hum> <masc> : Mads
Madsen Prop <hum> : Madsen
Magnus Prop <hum> <masc> : Magnus
Magnussen Prop <hum> : Magnussen
Maja Prop <hum> <fem> : Maja
Majoriaq Prop <org> : Majoriaq
Malakiassen Prop <hum> : Malakiassen
Malene Prop <hum> <fem> : Malene
Maleraq Prop <hum> <masc> : Maleraq
Maligiaq Prop <hum> <masc> : Maligiaq
Maliina Prop <hum> <fem> : Maliina
Malik Prop <hum> <masc> : Malik
Malu Prop <hum> <fem> : Malu
Manchester Prop <geo> : Manchester
Manerassuaq Prop <geo> : Stillehavet
Maniitsoq Prop <geo> : Maniitsoq
Marcus Prop <hum> <masc> : Marcus
Marcussen Prop <hum> : Marcussen
Maren Prop <hum> <fem> : Maren
Margrethe Prop <hum> <fem> : Margrethe
Maria Prop <hum> <fem> : Maria
Mariane Prop <hum> <fem> : Mariane
Marianne Prop <hum> <fem> : Marianne
Marie Prop <hum> <fem> : Marie
Marius Prop <hum> <masc> : Marius
Markus Prop <hum> <masc> : Markus
Markussen Prop <hum> : Markussen
Martha Prop <hum> <fem> : Martha
Martin Prop <hum> <masc> : Martin
Martinsen Prop <hum> : Martinsen
Mary Prop <hum> <fem> : Mary
Mastercard Prop <org> : Mastercard
Mathias Prop <hum> <masc> : Mathias
Mathiassen Prop <hum> : Mathiassen
Mathiesen Prop <hum> : Mathiesen
Mathilde Prop <hum> <fem> : Mathilde
Mathæussen Prop <hum> : Mathæussen
Max Prop <hum> <masc> : Max
Merete Prop <hum> <fem> : Merete
Mestersvig Prop <geo> : Mestersvig
Mette Prop <hum> <fem> : Mette
Mexico Prop <geo> : Mexico
Mia Prop <hum> <fem> : Mia
Michael Prop <hum> <masc> : Michael
Michelsen Prop <hum> : Michelsen
Microsoft Prop <org> : Microsoft
Mikael Prop <hum> <masc> : Mikael
Mikaelsen Prop <hum> : Mikaelsen
Mike Prop <hum> <masc> : Mike
Mikkel Prop <hum> <masc> : Mikkel
Mikkelsen Prop <hum> : Mikkelsen
Mimi Prop <hum> <fem> : Mimi
Minik Prop <hum> <masc> : Minik
MIO Prop <org> : MIO
MISI Prop <org> : MISI
MitID Prop <org> : MitID
Mittarfeqarfiit Prop plural <org> : Mittarfeqarfiit
MobilePay Prop <org> : MobilePay
Mogens Prop <hum> <masc> : Mogens
Mogensen Prop <hum> : Mogensen
Montreal Prop <geo> : Montreal
Moriusaq Prop <geo> : Moriusaq
Morten Prop <hum> <masc> : Morten
Mortensen Prop <hum> : Mortensen
Moskva Prop <geo> : Moskva
Motzfeldt Prop <hum> : Motzfeldt
MSC Prop <org> : MSC
Munck Prop <hum> : Munck
Munk Prop <hum> : Munk
Mute Prop <hum> <masc> : Mute
Mølgaard Prop <hum> : Mølgaard
Møller Prop <hum> : Møller
Múte Prop <hum> <masc> : Múte
Naaja Prop <hum> <fem> : Naaja
Naajaat Prop plural <geo> : Naajaat
Naalakkersuisut Prop plural <org> : Naalakkersuisut
NAFO Prop <org> : NAFO
Naja Prop <hum> <fem> : Naja
Najaaja Prop <hum> <fem> : Najaaja
Najaaraq Prop <hum> <fem> : Najaaraq
Najannguaq Prop <hum> <fem> : Najannguaq
Naleraq Prop <org> : Naleraq
Nalunaq Prop <geo> : Nalunaq
NAMMCO Prop <org> : NAMMCO
Nanna Prop <hum> <fem> : Nanna
Nanortalik Prop <geo> : Nanortalik
NAPA Prop <org> : NAPA
Napaattooq Prop <hum> : Napaattooq
Napasoq Prop <geo> : Napasoq
Narsaq Prop <geo> : Narsaq
Narsarmijit Prop plural <geo> : Narsarmijit
Narsarsuaq Prop <geo> : Narsarsuaq
Narup Prop <hum> : Narup
NASCO Prop <org> : NASCO
Nassuttooq Prop <geo> : Nassuttooq
Natalie Prop <hum> <fem> : Natalie
Naternaq Prop <geo> : Naternaq
Nathan Prop <hum> <masc> : Nathan
Nathanielsen Prop <hum> : Nathanielsen
Nathansen Prop <hum> : Nathansen
Nationalbanken Prop <org> : Nationalbanken
NATO Prop <org> : NATO
Nato Prop <org> : NATO
Nauja Prop <hum> <fem> : Nauja
NEAFC Prop <org> : NEAFC
Nemhandel Prop <org> : Nemhandel
NemID Prop <org> : NemID
NemKonto Prop <org> : NemKonto
NemLog-in Prop <org> : NemLog-in
Nepal Prop <geo> : Nepal
Neriuffik Prop <org> : Neriuffik
Neriunaq Prop <geo> : Neriunaq
Nets Prop <org> : Nets
Newfoundland Prop <geo> : Newfoundland
Niaqornaarsuk Prop <geo> : Niaqornaarsuk
Niaqornat Prop plural <geo> : Niaqornat
Nick Prop <hum> <masc> : Nick
Nicolai Prop <hum> <masc> : Nicolai
Niels Prop <hum> <masc> : Niels
Nielsen Prop <hum> : Nielsen
Nigeria Prop <geo> : Nigeria
Niklas Prop <hum> <masc> : Niklas
Nikolaj Prop <hum> <masc> : Nikolaj
Nikoline Prop <hum> <fem> : Nikoline
Nils Prop <hum> <masc> : Nils
Nina Prop <hum> <fem> : Nina
Nivi Prop <hum> <fem> : Nivi
Niviaq Prop <hum> <fem> : Niviaq
Nivikka Prop <hum> <fem> : Nivikka
Noa Prop <hum> <masc> : Noa
Noah Prop <hum> <masc> : Noah
Noahsen Prop <hum> : Noahsen
Nordamerika Prop <geo> : Nordamerika
Nordatlanten Prop <geo> : Nordatlanten
Nordeuropa Prop <geo> : Nordeuropa
Nordjylland Prop <geo> : Nordjylland
Nordkorea Prop <geo> : Nordkorea
Nordsjælland Prop <geo> : Nordsjælland
Norge Prop <geo> : Norge
Nuka Prop <hum> <masc> : Nuka
Nukaaka Prop <hum> <fem> : Nukaaka
Nukannguaq Prop <hum> <masc> : Nukannguaq
Nukissiorfiit Prop plural <org> : Nukissiorfiit
Nunafonden Prop <org> : Nunafonden
NunaGreen Prop <org> : NunaGreen
Nunaoil Prop <org> : Nunaoil
nunarput Prop = nuna N Abs Sg 1PlPoss <geo> : Grønland
Nunatsiavut Prop <geo> : Nunatsiavut
nunatta Prop = nuna N Rel Sg 1PlPoss <geo> : Grønland
Nunavut Prop <geo> : Nunavut
Nusuka Prop <org> : Nusuka
Nutaarmiut Prop plural <geo> : Nutaarmiut
Nuugaatsiaq Prop <geo> : Nuugaatsiaq
Nuuk Prop <geo> : Nuuk
Nuunoq Prop <hum> <masc> : Nuunoq
Nuussuaq Prop <geo> : Nuussuaq
Nuutoqaq Prop <geo> : Nuutoqaq
Nyborg Prop <hum> : Nyborg
Nygaard Prop <hum> : Nygaard
Nykredit Prop <org> : Nykredit
Obama Prop <hum> : Obama
Odense Prop <geo> : Odense
OECD Prop <org> : OECD
OL Prop <event> : OL
Olaf Prop <hum> <masc> : Olaf
Olav Prop <hum> <masc> : Olav
Ole Prop <hum> <masc> : Ole
Olesen Prop <hum> : Olesen
Olga Prop <hum> <fem> : Olga
Oline Prop <hum> <fem> : Oline
Olrik Prop <geo> : Olrik
Olsen Prop <hum> : Olsen
Olsvig Prop <hum> : Olsvig
Oluf Prop <hum> <masc> : Oluf
Oqaasileriffik Prop <org> : Oqaasileriffik, Sprogsekretariatet
Oqaatsut Prop plural <geo> : Oqaatsut
Orla Prop <hum> <masc> : Orla
Oskar Prop <hum> <masc> : Oskar
Oslo Prop <geo> : Oslo
Ostermann Prop <hum> : Ostermann
Ottawa Prop <geo> : Ottawa
Otto Prop <hum> <masc> : Otto
Ottosen Prop <hum> : Ottosen
Ove Prop <hum> <masc> : Ove
Paalu Prop <hum> <masc> : Paalu
Paamiut Prop plural <geo> : Paamiut
Paarisa Prop <org> : Paarisa
Paggivik Prop <geo> : Newfoundland
Pakistan Prop <geo> : Pakistan
Palle Prop <hum> <masc> : Palle
Panama Prop <geo> : Panama
Paneeraq Prop <hum> <fem> : Paneeraq
Panigpak Prop <hum> <fem> : Panigpak
Paninnguaq Prop <hum> <fem> : Paninnguaq
Paris Prop <geo> : Paris
Parnuna Prop <hum> <fem> : Parnuna
Parnuuna Prop <hum> <fem> : Parnuuna
Pars Prop <hum> : Pars
Patienterstatningen Prop <org> : Patienterstatningen
Patricia Prop <hum> <fem> : Patricia
Patrick Prop <hum> <masc> : Patrick
Paul Prop <hum> <masc> : Paul
Pauli Prop <hum> <masc> : Pauli
Pauline Prop <hum> <fem> : Pauline
Paulsen Prop <hum> : Paulsen
Pavia Prop <hum> <masc> : Pavia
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
Petrussen Prop <hum> : Petrussen
Philip Prop <hum> <masc> : Philip
Pia Prop <hum> <fem> : Pia
Piita Prop <hum> <masc> : Piita
Piitaq Prop <hum> <masc> : Piitaq
Pikialasorsuaq Prop <geo> : Nordvandet, Pikialasorsuaq
Pilersuisoq Prop <org> : Pilersuisoq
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
Prudhoe Prop <geo> : Prudhoe
Putin Prop <hum> : Putin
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
Qooqa Prop <hum> <masc> : Qooqa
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
Saaraq Prop pl=Saaqqat <hum> <fem> : Saaraq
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
Tukuma Prop <vehicle> : Tukuma
Tukummeq Prop <hum> <fem> : Tukummeq
Tunu Prop <geo> : Østgrønland
Tupaarnaq Prop <hum> <fem> : Tupaarnaq
Tuperna Prop <hum> <fem> : Tuperna
Tusass Prop <org> : Tusass
Tussiarfissuaq Prop <time> : store bededag
Tuumasi Prop <hum> <masc> : Tuumasi
Tuusi Prop <hum> <masc> : Tuusi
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
Århus Prop <geo> : Århus
Åse Prop <hum> <fem> : Åse
Østergaard Prop <hum> : Østergaard
Østersø Prop <geo> : Østersøen
Østrig Prop <geo> : Østrig
