# Names from 'l'. Model-labelled; the format is in docs/lexicon.md.

Laarsi Prop <hum> <masc> : Laarsi
Laarsiina Prop <hum> <fem> : Laarsiina
Laasarusi Prop <hum> <masc> : Laasarusi
Laaseeraq Prop pl=Laaseeqqat <hum> <masc> : Laaseeraq
Laasi Prop <hum> <masc> : Laasi
Laban Prop <hum> <masc> : Laban
Labansen Prop <hum> : Labansen
Labrador Prop <geo> : Labrador
Laila Prop <hum> <fem> : Laila
Lars Prop <hum> <masc> : Lars
Larsen Prop <hum> : Larsen
Larsine Prop <hum> <fem> : Larsine
Lasarus Prop <hum> <masc> : Lasarus
Lasse Prop <hum> <masc> : Lasse
Laura Prop <hum> <fem> : Laura
Lauridsen Prop <hum> : Lauridsen
Lauritsen Prop <hum> : Lauritsen
Lauritzen Prop <hum> : Lauritzen
Laursen Prop <hum> : Laursen
Lazarus Prop <hum> <masc> : Lazarus
Lea Prop <hum> <fem> : Lea
Leif Prop <hum> <masc> : Leif
Lene Prop <hum> <fem> : Lene
Lennert Prop <hum> : Lennert
Leth Prop <hum> : Leth
Letland Prop <geo> : Letland
Levi Prop <hum> <masc> : Levi
Lidegaard Prop <hum> : Lidegaard
Liisa Prop <hum> <fem> : Liisa
Liisi Prop <hum> <fem> : Liisi
Liisinnguaq Prop <hum> <fem> : Liisinnguaq
Lind Prop <hum> : Lind
Linda Prop <hum> <fem> : Linda
Lindstrøm Prop <hum> : Lindstrøm
Line Prop <hum> <fem> : Line
LinkedIn Prop <org> : LinkedIn
Lisa Prop <hum> <fem> : Lisa
Lisbet Prop <hum> <fem> : Lisbet
Lisbeth Prop <hum> <fem> : Lisbeth
Lise Prop <hum> <fem> : Lise
Lise-Lotte Prop <hum> <fem> : Lise-Lotte
Litauen Prop <geo> : Litauen
London Prop <geo> : London
Lone Prop <hum> <fem> : Lone
Lorentzen Prop <hum> : Lorentzen
Louis Prop <hum> <masc> : Louis
Louisa Prop <hum> <fem> : Louisa
Louise Prop <hum> <fem> : Louise
Lovisa Prop <hum> <fem> : Lovisa
Lovtidende Prop <org> : Lovtidende
Ludvig Prop <hum> <masc> : Ludvig
Ludvigsen Prop <hum> : Ludvigsen
Luiisa Prop <hum> <fem> : Luiisa
Luisa Prop <hum> <fem> : Luisa
Lukas Prop <hum> <masc> : Lukas
Lukassen Prop <hum> : Lukassen
Lund Prop <hum> : Lund
Lundblad Prop <hum> : Lundblad
Luui Prop <hum> <masc> : Luui
Luukasi Prop <hum> <masc> : Luukasi
Luutivik Prop <hum> <masc> : Luutivik
Luutsia Prop <hum> <fem> : Luutsia
Luxembourg Prop <geo> : Luxembourg
Lyberth Prop <hum> : Lyberth
Lydia Prop <hum> <fem> : Lydia
Lynge Prop <hum> : Lynge
Løkke Prop <hum> : Løkke
Løvstrøm Prop <hum> : Løvstrøm
Maaja Prop <hum> <fem> : Maaja
Maakusi Prop <hum> <masc> : Maakusi
Maalat Prop <hum> <fem> : Maalat
Maalia Prop <hum> <fem> : Maalia
Maaliaaraq Prop <hum> <fem> : Maaliaaraq
Maaliannguaq Prop <hum> <fem> : Maaliannguaq
Maaliina Prop <hum> <fem> : Maaliina
Maaret Prop <hum> <fem> : Maaret
Maaria Prop <hum> <fem> : Maaria
Maarmorilik Prop <geo> : Maarmorilik
Maarta Prop <hum> <fem> : Maarta
Maartaat Prop <hum> <masc> : Maartaat
Maarti Prop <hum> <masc> : Maarti
Maasi Prop <hum> <masc> : Maasi
Maassak Prop <hum> <masc> : Maassak
Maassannguaq Prop <hum> <masc> : Maassannguaq
Maati Prop <hum> <masc> : Maati
Madrid Prop <geo> : Madrid
Mads Prop <hum> <masc> : Mads
Madsen Prop <hum> : Madsen
Magdalene Prop <hum> <fem> : Magdalene
Magdaline Prop <hum> <fem> : Magdaline
Magnus Prop <hum> <masc> : Magnus
Magnussen Prop <hum> : Magnussen
Maja Prop <hum> <fem> : Maja
Majaq Prop <hum> <masc> : Majaq
Majoriaq Prop <org> : Majoriaq
Makka Prop <hum> <fem> : Makka
Makkaaraq Prop pl=Makkaaqqat <hum> <fem> : Makkaaraq
Makkak Prop <hum> <fem> : Makkak
Makkannguaq Prop <hum> <fem> : Makkannguaq
Makkorsi Prop <hum> <masc> : Makkorsi
Makkorsuaq Prop <hum> <masc> : Makkorsuaq
Malakias Prop <hum> <masc> : Malakias
Malakiassen Prop <hum> : Malakiassen
Malene Prop <hum> <fem> : Malene
Maleraq Prop <hum> <masc> : Maleraq
Maliannguaq Prop <hum> <fem> : Maliannguaq
Maligiaq Prop <hum> <masc> : Maligiaq
Maliina Prop <hum> <fem> : Maliina
Malik Prop <hum> <masc> : Malik
Malina Prop <hum> <fem> : Malina
Maline Prop <hum> <fem> : Maline
Malinnguaq Prop <hum> <masc> : Malinnguaq
Malu Prop <hum> <fem> : Malu
Malunnguaq Prop <hum> <fem> : Malunnguaq
Mamarut Prop common <hum> <masc> : Mamarut
Manase Prop <hum> <masc> : Manase
Manasi Prop <hum> <masc> : Manasi
Manasse Prop <hum> <masc> : Manasse
Manchester Prop <geo> : Manchester
Manerassuaq Prop <geo> : Stillehavet
Manguaraq Prop pl=Manguaqqat <hum> <masc> : Manguaraq
Maniaq Prop <hum> <fem> : Maniaq
Maniina Prop <hum> <fem> : Maniina
Maniitsoq Prop <geo> : Maniitsoq
Mannarsi Prop <hum> <masc> : Mannarsi
Mannguaraq Prop pl=Mannguaqqat <hum> <masc> : Mannguaraq
Manumina Prop <hum> <fem> : Manumina
Marcus Prop <hum> <masc> : Marcus
Marcussen Prop <hum> : Marcussen
Maren Prop <hum> <fem> : Maren
Margit Prop <hum> <fem> : Margit
Margrete Prop <hum> <fem> : Margrete
Margrethe Prop <hum> <fem> : Margrethe
Maria Prop <hum> <fem> : Maria
Mariaana Prop <hum> <fem> : Mariaana
Mariane Prop <hum> <fem> : Mariane
Mariann Prop <hum> <fem> : Mariann
Marianne Prop <hum> <fem> : Marianne
Mariannguaq Prop <hum> <fem> : Mariannguaq
Marie Prop <hum> <fem> : Marie
Mariia Prop <hum> <fem> : Mariia
Marius Prop <hum> <masc> : Marius
Markus Prop <hum> <masc> : Markus
Markussen Prop <hum> : Markussen
Martha Prop <hum> <fem> : Martha
Marthin Prop <hum> <masc> : Marthin
Marti Prop <hum> <masc> : Marti
Martin Prop <hum> <masc> : Martin
Martine Prop <hum> <fem> : Martine
Martinsen Prop <hum> : Martinsen
Mary Prop <hum> <fem> : Mary
Masaani Prop <hum> <masc> : Masaani
Masauna Prop <hum> <masc> : Masauna
Masik Prop common <hum> <masc> : Masik
Massaalat Prop <hum> <fem> : Massaalat
Massi Prop <hum> <masc> : Massi
Mastercard Prop <org> : Mastercard
Mathias Prop <hum> <masc> : Mathias
Mathiassen Prop <hum> : Mathiassen
Mathiesen Prop <hum> : Mathiesen
Mathilde Prop <hum> <fem> : Mathilde
Mathæus Prop <hum> <masc> : Mathæus
Mathæussen Prop <hum> : Mathæussen
Matiaasi Prop <hum> <masc> : Matiaasi
Matiilta Prop <hum> <fem> : Matiilta
Matiiusi Prop <hum> <masc> : Matiiusi
Max Prop <hum> <masc> : Max
Meqo Prop <hum> <fem> : Meqo
Meqqu Prop <hum> <fem> : Meqqu
Mequ Prop <hum> <fem> : Mequ
Mequpaluk Prop <hum> <fem> : Mequpaluk
Merete Prop <hum> <fem> : Merete
Mestersvig Prop <geo> : Mestersvig
Mette Prop <hum> <fem> : Mette
Metteeraq Prop pl=Metteeqqat <hum> <fem> : Metteeraq
Mexico Prop <geo> : Mexico
Mia Prop <hum> <fem> : Mia
Michael Prop <hum> <masc> : Michael
Michelsen Prop <hum> : Michelsen
Microsoft Prop <org> : Microsoft
Miiannguaq Prop <hum> <fem> : Miiannguaq
Miilu Prop <hum> <masc> : Miilu
Miina Prop <hum> <fem> : Miina
Miinannguaq Prop <hum> <fem> : Miinannguaq
Miisuk Prop <hum> <masc> : Miisuk
Mika Prop <hum> <masc> : Mika
Mikaali Prop <hum> <masc> : Mikaali
Mikael Prop <hum> <masc> : Mikael
Mikaela Prop <hum> <fem> : Mikaela
Mikaelsen Prop <hum> : Mikaelsen
Mike Prop <hum> <masc> : Mike
Miki Prop <hum> <masc> : Miki
Mikiili Prop <hum> <masc> : Mikiili
Mikili Prop <hum> <masc> : Mikili
Mikinnguaq Prop <hum> <masc> : Mikinnguaq
Mikissuk Prop <hum> <fem> : Mikissuk
Mikisuluk Prop <hum> <masc> : Mikisuluk
Mikivsuk Prop <hum> <fem> : Mikivsuk
Mikkel Prop <hum> <masc> : Mikkel
Mikkelsen Prop <hum> : Mikkelsen
Mikkili Prop <hum> <masc> : Mikkili
Milik Prop common <hum> <masc> : Milik
Millaaraq Prop pl=Millaaqqat <hum> <fem> : Millaaraq
Mimi Prop <hum> <fem> : Mimi
Mina Prop <hum> <fem> : Mina
Mine Prop <hum> <fem> : Mine
Minik Prop <hum> <masc> : Minik
Mininnguaq Prop <hum> <masc> : Mininnguaq
Minna Prop <hum> <fem> : Minna
MIO Prop <org> : MIO
MISI Prop <org> : MISI
Miteq Prop common <hum> <masc> : Miteq
MitID Prop <org> : MitID
Mittarfeqarfiit Prop plural <org> : Mittarfeqarfiit
Mitti Prop <hum> <fem> : Mitti
Miunge Prop <hum> <masc> : Miunge
MobilePay Prop <org> : MobilePay
Mogens Prop <hum> <masc> : Mogens
Mogensen Prop <hum> : Mogensen
Montreal Prop <geo> : Montreal
Moorta Prop <hum> <masc> : Moorta
Moortat Prop <hum> <masc> : Moortat
Moriusaq Prop <geo> : Moriusaq
Morten Prop <hum> <masc> : Morten
Mortensen Prop <hum> : Mortensen
Moses Prop <hum> <masc> : Moses
Moskva Prop <geo> : Moskva
Motzfeldt Prop <hum> : Motzfeldt
MSC Prop <org> : MSC
Munck Prop <hum> : Munck
Munk Prop <hum> : Munk
Mute Prop <hum> <masc> : Mute
Muusasi Prop <hum> <masc> : Muusasi
Mâliârak Prop <hum> <fem> : Mâliârak
Mølgaard Prop <hum> : Mølgaard
Møller Prop <hum> : Møller
Múte Prop <hum> <masc> : Múte
Naaja Prop <hum> <fem> : Naaja
Naajaat Prop plural <geo> : Naajaat
Naalakkersuisut Prop plural <org> : Naalakkersuisut
Naasoq Prop common <hum> <fem> : Naasoq
Naasu Prop common <hum> <fem> : Naasu
Naasunnguaq Prop <hum> <fem> : Naasunnguaq
Naduk Prop <hum> <fem> : Naduk
NAFO Prop <org> : NAFO
Nahomi Prop <hum> <fem> : Nahomi
Naja Prop <hum> <fem> : Naja
Najaaja Prop <hum> <fem> : Najaaja
Najaaq Prop <hum> <fem> : Najaaq
Najaaraq Prop <hum> <fem> : Najaaraq
Najagtaq Prop <hum> <fem> : Najagtaq
Najakasik Prop <hum> <fem> : Najakasik
Najakuluk Prop <hum> <fem> : Najakuluk
Najannguaq Prop <hum> <fem> : Najannguaq
Najaraq Prop <hum> <fem> : Najaraq
Najattaaq Prop <hum> <fem> : Najattaaq
Najánguaq Prop <hum> <fem> : Najánguaq
Nakasuk Prop <hum> <masc> : Nakasuk
Nakuak Prop <hum> <masc> : Nakuak
Naleraq Prop <org> : Naleraq
Nalunaq Prop <geo> : Nalunaq
NAMMCO Prop <org> : NAMMCO
Nanna Prop <hum> <fem> : Nanna
Nanoq Prop common <hum> <masc> : Nanoq
Nanortalik Prop <geo> : Nanortalik
Nanu Prop <hum> <masc> : Nanu
Nanuaraq Prop common pl=Nanuaqqat <hum> <masc> : Nanuaraq
Nanunnguaq Prop common <hum> <masc> : Nanunnguaq
Naomi Prop <hum> <fem> : Naomi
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
Nathanael Prop <hum> <masc> : Nathanael
Nathanielsen Prop <hum> : Nathanielsen
Nathansen Prop <hum> : Nathansen
Nationalbanken Prop <org> : Nationalbanken
NATO Prop <org> : NATO
Nato Prop <org> : NATO
Nattoralik Prop common <hum> <masc> : Nattoralik
Natuk Prop <hum> <fem> : Natuk
Nauja Prop <hum> <fem> : Nauja
Navarana Prop <hum> <fem> : Navarana
Navaranaaq Prop <hum> <fem> : Navaranaaq
Naya Prop <hum> <fem> : Naya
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
Nikolaasi Prop <hum> <masc> : Nikolaasi
Nikolaj Prop <hum> <masc> : Nikolaj
Nikoliina Prop <hum> <fem> : Nikoliina
Nikoline Prop <hum> <fem> : Nikoline
Nils Prop <hum> <masc> : Nils
Nina Prop <hum> <fem> : Nina
Nina-Vivi Prop <hum> <fem> : Nina-Vivi
Ningiu Prop common <hum> <fem> : Ningiu
Ningiunnguaq Prop <hum> <fem> : Ningiunnguaq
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
Nordamerika Prop <geo> : Nordamerika
Nordatlanten Prop <geo> : Nordatlanten
Nordeuropa Prop <geo> : Nordeuropa
Nordjylland Prop <geo> : Nordjylland
Nordkorea Prop <geo> : Nordkorea
Nordsjælland Prop <geo> : Nordsjælland
Norge Prop <geo> : Norge
Nuiana Prop <hum> <fem> : Nuiana
Nujalina Prop <hum> <fem> : Nujalina
Nuka Prop <hum> <masc> : Nuka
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
Nuukaq Prop <hum> <masc> : Nuukaq
Nuuna Prop <hum> <fem> : Nuuna
Nuunoq Prop <hum> <masc> : Nuunoq
Nuunu Prop <hum> : Nuunu
Nuununnguaq Prop <hum> : Nuununnguaq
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
Olina Prop <hum> <fem> : Olina
Oline Prop <hum> <fem> : Oline
Ollu Prop <hum> <masc> : Ollu
Oloorsi Prop <hum> <masc> : Oloorsi
Olrik Prop <geo> : Olrik
Olsen Prop <hum> : Olsen
Olsvig Prop <hum> : Olsvig
Oluf Prop <hum> <masc> : Oluf
Oodaaq Prop <hum> <masc> : Oodaaq
Oole Prop <hum> <masc> : Oole
Ooqi Prop <hum> <masc> : Ooqi
Oqaasileriffik Prop <org> : Oqaasileriffik, Sprogsekretariatet
Oqaatsut Prop plural <geo> : Oqaatsut
Oquna Prop <hum> <fem> : Oquna
Orla Prop <hum> <masc> : Orla
Orliina Prop <hum> <fem> : Orliina
Orpik Prop common <hum> <masc> : Orpik
Orto Prop <hum> <masc> : Orto
Oskar Prop <hum> <masc> : Oskar
Oslo Prop <geo> : Oslo
Ostermann Prop <hum> : Ostermann
Ottawa Prop <geo> : Ottawa
Otto Prop <hum> <masc> : Otto
Ottooraq Prop pl=Ottooqqat <hum> <masc> : Ottooraq
Ottosen Prop <hum> : Ottosen
Ove Prop <hum> <masc> : Ove
