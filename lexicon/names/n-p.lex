# Places, institutions and people, n to p.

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
Nunatsiavut Prop <geo> : Nunatsiavut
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
