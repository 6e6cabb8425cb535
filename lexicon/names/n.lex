# Names from 'n'. Model-labelled; the format is in docs/lexicon.md.

N-48 Prop <org> : N-48
Naaja Prop <hum> <fem> : Naaja
Naajaat Prop plural common <geo> : Naajaat
Naalakkersuisut Prop plural <org> : Naalakkersuisut
Naasoq Prop common <hum> <fem> : Naasoq
Naasu Prop common <hum> <fem> : Naasu
Naasunnguaq Prop <hum> <fem> : Naasunnguaq
Nadia Prop <hum> <fem> : Nadia
Nadja Prop <hum> <fem> : Nadja
Naduk Prop <hum> <fem> : Naduk
NAFO Prop <org> : NAFO
Nagdlunguaq-48 Prop <org> : Nagdlunguaq-48
Nahomi Prop <hum> <fem> : Nahomi
Naja Prop <hum> <fem> : Naja
Naja Arctica Prop = Arctica <vehicle> : Naja Arctica
Najaaja Prop <hum> <fem> : Najaaja
Najaaq Prop <hum> <fem> : Najaaq
Najaaraq Prop pl=Najaaqqat <hum> <fem> : Najaaraq
Najagtaq Prop <hum> <fem> : Najagtaq
Najakasik Prop <hum> <fem> : Najakasik
Najakuluk Prop <hum> <fem> : Najakuluk
Najannguaq Prop <hum> <fem> : Najannguaq
Najaraq Prop <hum> <fem> : Najaraq
Najattaaq Prop <hum> <fem> : Najattaaq
Najánguaq Prop <hum> <fem> : Najánguaq
Nakasuk Prop <hum> <masc> : Nakasuk
Nakskov Prop <geo> : Nakskov
Nakuak Prop <hum> <masc> : Nakuak
Naleraq Prop <org> : Naleraq
Nalunaq Prop <geo> : Nalunaq
Namibia Prop <geo> : Namibia
NAMMCO Prop <org> : NAMMCO
Nancy Prop <hum> <fem> : Nancy
Nanna Prop <hum> <fem> : Nanna
Nanoq Prop common <hum> <masc> : Nanoq
Nanortalik Prop <geo> : Nanortalik
Nansen Prop <hum> : Nansen
Nanu Prop <hum> <masc> : Nanu
Nanuaraq Prop common pl=Nanuaqqat <hum> <masc> : Nanuaraq
Nanubørn Prop <org> : Nanubørn
Nanunnguaq Prop common <hum> <masc> : Nanunnguaq
Naomi Prop <hum> <fem> : Naomi
NAPA Prop <org> : NAPA
Napaattooq Prop <hum> : Napaattooq
Napasoq Prop <geo> : Napasoq
Napãtoq Prop <hum> : Napãtoq
Narsaq Prop <geo> : Narsaq
Narsarmiit Prop plural <geo> : Narsarmijit
Narsarmijit Prop plural <geo> : Narsarmijit
Narsarsuaq Prop <geo> : Narsarsuaq
Narsarviaq Prop <geo> : Narsarviaq
Narssaq Prop <geo> : Narssaq
Narup Prop <hum> : Narup
NASA Prop <org> : NASA
Nasaasaaq Prop <geo> : Nasaasaaq
NASCO Prop <org> : NASCO
Nassuttooq Prop <geo> : Nassuttooq
Natalie Prop <hum> <fem> : Natalie
Natascha Prop <hum> <fem> : Natascha
Natasja Prop <hum> <fem> : Natasja
Naternaq Prop <geo> : Naternaq
Nathan Prop <hum> <masc> : Nathan
Nathanael Prop <hum> <masc> : Nathanael
Nathanielsen Prop <hum> : Nathanielsen
Nathansen Prop <hum> : Nathansen
Nationalbanken Prop <org> : Nationalbanken
Nationalmuseet Prop <org> : Nationalmuseet [at=på]
NATO Prop <org> : NATO
Nato Prop <org> : NATO
Nattoralik Prop common <hum> <masc> : Nattoralik
Natuk Prop <hum> <fem> : Natuk
Naturstyrelsen Prop <org> : Naturstyrelsen
Nauja Prop <hum> <fem> : Nauja
Navarana Prop <hum> <fem> : Navarana
Navaranaaq Prop <hum> <fem> : Navaranaaq
Naya Prop <hum> <fem> : Naya
NEAFC Prop <org> : NEAFC
Nederlandene Prop <geo> : Nederlandene
Nemhandel Prop <org> : Nemhandel
NemID Prop <org> : NemID
NemKonto Prop <org> : NemKonto
NemLog-in Prop <org> : NemLog-in
Nepal Prop <geo> : Nepal
Neriuffik Prop <org> : Neriuffik
Neriunaq Prop <geo> : Neriunaq
Netflix Prop <org> : Netflix [at=på]
Nets Prop <org> : Nets
New Hampshire Prop = Hampshire <geo> : New Hampshire
New York Prop = York <geo> : New York
New Zealand Prop = Zealand <geo> : New Zealand
Newfoundland Prop <geo> : Newfoundland [at=på]
Niaqornaarsuk Prop <geo> : Niaqornaarsuk
Niaqornat Prop plural <geo> : Niaqornat
Nick Prop <hum> <masc> : Nick
Nicklas Prop <hum> <masc> : Nicklas
Niclas Prop <hum> <masc> : Niclas
Nicolai Prop <hum> <masc> : Nicolai
Nicolaisen Prop <hum> : Nicolaisen
Nicolaj Prop <hum> <masc> : Nicolaj
Nicolajsen Prop <hum> : Nicolajsen
Nicolas Prop <hum> <masc> : Nicolas
Nicole Prop <hum> <fem> : Nicole
Nicoline Prop <hum> <fem> : Nicoline
Niels Prop <hum> <masc> : Niels
Niels-Erik Prop <hum> <masc> : Niels-Erik
Niels-Peter Prop <hum> <masc> : Niels-Peter
Nielsen Prop <hum> : Nielsen
Nielsine Prop <hum> <fem> : Nielsine
Nigeria Prop <geo> : Nigeria
Niilsi Prop <hum> <masc> : Niilsi
Niini Prop <hum> <fem> : Niini
Niiseeraq Prop pl=Niiseeqqat <hum> <masc> : Niiseeraq
Niisi Prop <hum> <masc> : Niisi
Niisinnguaq Prop <hum> <masc> : Niisinnguaq
Nikku Prop common <hum> <masc> : Nikku
Nikkulaat Prop <hum> <masc> : Nikkulaat
Niklas Prop <hum> <masc> : Niklas
Nikodemus Prop <hum> <masc> : Nikodemus
Nikodemussen Prop <hum> : Nikodemussen
Nikolaasi Prop <hum> <masc> : Nikolaasi
Nikolai Prop <hum> <masc> : Nikolai
Nikolaj Prop <hum> <masc> : Nikolaj
Nikolajsen Prop <hum> : Nikolajsen
Nikoliina Prop <hum> <fem> : Nikoliina
Nikoline Prop <hum> <fem> : Nikoline
Nils Prop <hum> <masc> : Nils
Nilsen Prop <hum> : Nilsen
Nilsson Prop <hum> : Nilsson
Nina Prop <hum> <fem> : Nina
Nina-Vivi Prop <hum> <fem> : Nina-Vivi
Ningiu Prop common <hum> <fem> : Ningiu
Ningiunnguaq Prop <hum> <fem> : Ningiunnguaq
Ninna Prop <hum> <fem> : Ninna
NIRAS Prop <org> : NIRAS
Nis Prop <hum> <masc> : Nis
Nissen Prop <hum> : Nissen
Nivi Prop <hum> <fem> : Nivi
Niviaaluk Prop <hum> <fem> : Niviaaluk
Niviana Prop <hum> <fem> : Niviana
Niviaq Prop <hum> <fem> : Niviaq
Niviaraq Prop pl=Niviaqqat <hum> <fem> : Niviaraq
Niviarsiaq Prop common <hum> <fem> : Niviarsiaq
Niviatsiaq Prop <hum> <fem> : Niviatsiaq
Nivikannguaq Prop <hum> <fem> : Nivikannguaq
Nivikka Prop <hum> <fem> : Nivikka
Nivinnguaq Prop <hum> <fem> : Nivinnguaq
Noa Prop <hum> <masc> : Noa
Noah Prop <hum> <masc> : Noah
Noahsen Prop <hum> : Noahsen
Nokia Prop <org> : Nokia
Noma Prop <org> : Noma
Nome Prop <geo> : Nome
Nora Prop <hum> <fem> : Nora
Nordamerika Prop <geo> : Nordamerika
Nordatlanten Prop <geo> : Nordatlanten
Nordatlantens Brygge Prop = Brygge <geo> : Nordatlantens Brygge [at=på]
Nordea Prop <org> : Nordea
Norden Prop <geo> : Norden
Nordeuropa Prop <geo> : Nordeuropa
Nordgrønland Prop <geo> : Nordgrønland
Nordirland Prop <geo> : Nordirland
Nordisk Ministerråd Prop = Ministerråd <org> : Nordisk Ministerråd
Nordisk Råd Prop = Råd <org> : Nordisk Råd
Nordjylland Prop <geo> : Nordjylland
Nordkorea Prop <geo> : Nordkorea
Nordpol Prop <geo> : Nordpolen [at=på]
Nordpolen Prop <geo> : Nordpolen [at=på]
Nordsjælland Prop <geo> : Nordsjælland
Nordsø Prop <geo> : Nordsøen
Nordsøen Prop <geo> : Nordsøen
Nordvestgrønland Prop <geo> : Nordvestgrønland
Nordvestpassagen Prop <geo> : Nordvestpassagen
Nordvestterritoria Prop <geo> : Nordvestterritorierne
Nordvestterritorierne Prop <geo> : Nordvestterritorierne
Nordøstgrønland Prop <geo> : Nordøstgrønland
Norge Prop <geo> : Norge
Norman Prop <hum> <masc> : Norman
Norwegian Prop <org> : Norwegian
NRK Prop <org> : NRK
Nuiana Prop <hum> <fem> : Nuiana
Nujalina Prop <hum> <fem> : Nujalina
Nuka Prop <hum> : Nuka
Nuka Arctica Prop = Arctica <vehicle> : Nuka Arctica
Nukaaka Prop <hum> <fem> : Nukaaka
Nukaaraq Prop pl=Nukaaqqat <hum> <masc> : Nukaaraq
Nukaka Prop <hum> <fem> : Nukaka
Nukakkuluk Prop <hum> <fem> : Nukakkuluk
Nukannguaq Prop <hum> <masc> : Nukannguaq
Nukappi Prop <hum> <masc> : Nukappi
Nukappiaaluk Prop common <hum> <masc> : Nukappiaaluk
Nukappiannguaq Prop common <hum> <masc> : Nukappiannguaq
Nukarleq Prop common <hum> <masc> : Nukarleq
Nukartaa Prop <hum> <masc> : Nukartaa
Nukissiorfiit Prop plural <org> : Nukissiorfiit
nuna Inglefield Prop <geo> : Inglefield Land
Nunafonden Prop <org> : Nunafonden
NunaGreen Prop <org> : NunaGreen
Nunaoil Prop <org> : Nunaoil
nunarput Prop = nuna N Abs Sg 1PlPoss <geo> : Grønland
Nunatsiavut Prop <geo> : Nunatsiavut
nunatta Prop = nuna N Rel Sg 1PlPoss <geo> : Grønland
Nunavik Prop common <geo> : Nunavik
Nunavut Prop <geo> : Nunavut
Nusuka Prop <org> : Nusuka
Nutaarmiut Prop plural <geo> : Nutaarmiut
Nuugaarsuk Prop <geo> : Nuugaarsuk
Nuugaatsiaq Prop <geo> : Nuugaatsiaq
Nuuk Prop <geo> : Nuuk
Nuukaq Prop <hum> <masc> : Nuukaq
Nuuluk Prop <geo> : Nuuluk
Nuuna Prop <hum> <fem> : Nuuna
Nuunoq Prop <hum> <masc> : Nuunoq
Nuunu Prop <hum> : Nuunu
Nuununnguaq Prop <hum> : Nuununnguaq
Nuussuaq Prop <geo> : Nuussuaq
Nuutoqaq Prop <geo> : Nuutoqaq
Ny Alliance Prop = Alliance <org> : Ny Alliance
Nyborg Prop <hum> : Nyborg
Nygaard Prop <hum> : Nygaard
Nyhavn Prop <geo> : Nyhavn
Nykredit Prop <org> : Nykredit
Nykøbing Prop <geo> : Nykøbing
Nykøbing Falster Prop = Falster <geo> : Nykøbing Falster
Nyrup Prop <hum> : Nyrup
Næstved Prop <geo> : Næstved
Nørgaard Prop <hum> : Nørgaard
Nørrebro Prop <geo> : Nørrebro [at=på]
Nørregaard Prop <hum> : Nørregaard
Nørresundby Prop <geo> : Nørresundby
Nørskov Prop <hum> : Nørskov
NÛK Prop <org> : NÛK
Obama Prop <hum> : Obama
Oda Prop <hum> <fem> : Oda
Odder Prop <geo> : Odder
Odense Prop <geo> : Odense
OECD Prop <org> : OECD
OL Prop <event> : OL
Olaf Prop <hum> <masc> : Olaf
Olafur Prop <hum> <masc> : Olafur
Olav Prop <hum> <masc> : Olav
Ole Prop <hum> <masc> : Ole
Ole-Kristian Prop <hum> <masc> : Ole-Kristian
Olesen Prop <hum> : Olesen
Olga Prop <hum> <fem> : Olga
Olina Prop <hum> <fem> : Olina
Oline Prop <hum> <fem> : Oline
Oliver Prop <hum> <masc> : Oliver
Olivia Prop <hum> <fem> : Olivia
Ollu Prop <hum> <masc> : Ollu
Oloorsi Prop <hum> <masc> : Oloorsi
Olrik Prop <geo> : Olrik
Olsen Prop <hum> : Olsen
Olsson Prop <hum> : Olsson
Olsvig Prop <hum> : Olsvig
Oluf Prop <hum> <masc> : Oluf
Ontario Prop <geo> : Ontario
Oodaaq Prop <hum> <masc> : Oodaaq
Oole Prop <hum> <masc> : Oole
Ooqi Prop <hum> <masc> : Ooqi
Oqaasileriffik Prop <org> : Oqaasileriffik, Sprogsekretariatet
Oqaasiliortut Prop plural <org> : Sprognævnet
Oqaatsut Prop plural <geo> : Oqaatsut
Oquna Prop <hum> <fem> : Oquna
Orbicon Prop <org> : Orbicon
Orla Prop <hum> <masc> : Orla
Orliina Prop <hum> <fem> : Orliina
Orpik Prop common <hum> <masc> : Orpik
Orto Prop <hum> <masc> : Orto
Oscar Prop <hum> <masc> : Oscar
OSCE Prop <org> : OSCE
Oskar Prop <hum> <masc> : Oskar
Oslo Prop <geo> : Oslo
Ostermann Prop <hum> : Ostermann
Osvald Prop <hum> <masc> : Osvald
Ottawa Prop <geo> : Ottawa
Ottesen Prop <hum> : Ottesen
Otto Prop <hum> <masc> : Otto
Ottooraq Prop pl=Ottooqqat <hum> <masc> : Ottooraq
Ottosen Prop <hum> : Ottosen
Ove Prop <hum> <masc> : Ove
Overgaard Prop <hum> : Overgaard
Oxfam Prop <org> : Oxfam
Oxfeldt Prop <hum> : Oxfeldt
Oxford Prop <geo> : Oxford
