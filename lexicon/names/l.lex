# Names from 'l'. Model-labelled; the format is in docs/lexicon.md.

Laarsi Prop <hum> <masc> : Laarsi
Laarsiina Prop <hum> <fem> : Laarsiina
Laasarusi Prop <hum> <masc> : Laasarusi
Laaseeraq Prop pl=Laaseeqqat <hum> <masc> : Laaseeraq
Laasi Prop <hum> <masc> : Laasi
Laban Prop <hum> <masc> : Laban
Labansen Prop <hum> : Labansen
Labrador Prop <geo> : Labrador
Ladefoged Prop <hum> : Ladefoged
Lagtinget Prop <org> : Lagtinget
Laila Prop <hum> <fem> : Laila
Landsrådet Prop <org> : Landsrådet
Landsstyret Prop <org> : Landsstyret
Landstinget Prop <org> : Landstinget
Lange Prop <hum> : Lange
Langeland Prop <geo> : Langeland [at=på]
Lapland Prop <geo> : Lapland
Lars Prop <hum> <masc> : Lars
Lars-Emil Prop <hum> <masc> : Lars-Emil
Lars-Erik Prop <hum> <masc> : Lars-Erik
Lars-Peter Prop <hum> <masc> : Lars-Peter
Larsen Prop <hum> : Larsen
Larsine Prop <hum> <fem> : Larsine
Larsson Prop <hum> : Larsson
Lasarus Prop <hum> <masc> : Lasarus
Lasse Prop <hum> <masc> : Lasse
Lassen Prop <hum> : Lassen
Lauersen Prop <hum> : Lauersen
Lauge Prop <hum> <masc> : Lauge
Laugesen Prop <hum> : Laugesen
Laura Prop <hum> <fem> : Laura
Lauridsen Prop <hum> : Lauridsen
Laurits Prop <hum> <masc> : Laurits
Lauritsen Prop <hum> : Lauritsen
Lauritz Prop <hum> <masc> : Lauritz
Lauritzen Prop <hum> : Lauritzen
Laursen Prop <hum> : Laursen
Laust Prop <hum> <masc> : Laust
Laustsen Prop <hum> : Laustsen
Lavrov Prop <hum> : Lavrov
Lazarus Prop <hum> <masc> : Lazarus
Lea Prop <hum> <fem> : Lea
Leander Prop <hum> : Leander
Lego Prop <org> : Lego
Legoland Prop <geo> : Legoland
Leif Prop <hum> <masc> : Leif
Leine Prop <hum> : Leine
Lemcke Prop <hum> : Lemcke
Lemvig Prop <geo> : Lemvig
Lena Prop <hum> <fem> : Lena
Lene Prop <hum> <fem> : Lene
Lennart Prop <hum> <masc> : Lennart
Lennert Prop <hum> : Lennert
Lennert-Sandgreen Prop <hum> : Lennert-Sandgreen
Leo Prop <hum> <masc> : Leo
Leon Prop <hum> <masc> : Leon
Leth Prop <hum> : Leth
Letland Prop <geo> : Letland
Levi Prop <hum> <masc> : Levi
Levisen Prop <hum> : Levisen
Liam Prop <hum> <masc> : Liam
Libanon Prop <geo> : Libanon
Liberal Alliance Prop = Alliance <org> : Liberal Alliance
Libya Prop <geo> : Libyen
Libyen Prop <geo> : Libyen
Lidegaard Prop <hum> : Lidegaard
Liisa Prop <hum> <fem> : Liisa
Liisi Prop <hum> <fem> : Liisi
Liisinnguaq Prop <hum> <fem> : Liisinnguaq
Lilian Prop <hum> <fem> : Lilian
Lillebælt Prop <geo> : Lillebælt
Lilleholt Prop <hum> : Lilleholt
Lilli Prop <hum> <fem> : Lilli
Lillian Prop <hum> <fem> : Lillian
Lilly Prop <hum> <fem> : Lilly
Limfjorden Prop <geo> : Limfjorden
Lina Prop <hum> <fem> : Lina
Lind Prop <hum> : Lind
Linda Prop <hum> <fem> : Linda
Lindberg Prop <hum> : Lindberg
Lindegaard Prop <hum> : Lindegaard
Lindhardt Prop <hum> : Lindhardt
Lindhardtsen Prop <hum> : Lindhardtsen
Lindholm Prop <hum> : Lindholm
Lindstrøm Prop <hum> : Lindstrøm
Line Prop <hum> <fem> : Line
LinkedIn Prop <org> : LinkedIn [at=på]
Linnea Prop <hum> <fem> : Linnea
Lis Prop <hum> <fem> : Lis
Lisa Prop <hum> <fem> : Lisa
Lisbet Prop <hum> <fem> : Lisbet
Lisbeth Prop <hum> <fem> : Lisbeth
Lise Prop <hum> <fem> : Lise
Lise-Lotte Prop <hum> <fem> : Lise-Lotte
Lissabon Prop <geo> : Lissabon
Lissi Prop <hum> <fem> : Lissi
Lissie Prop <hum> <fem> : Lissie
Litauen Prop <geo> : Litauen
Littauer Prop <hum> : Littauer
Liv Prop <hum> <fem> : Liv
Liverpool Prop <geo> : Liverpool
Loke Prop <hum> <masc> : Loke
Lolland Prop <geo> : Lolland [at=på]
Lolland-Falster Prop <geo> : Lolland-Falster [at=på]
London Prop <geo> : London
Lone Prop <hum> <fem> : Lone
Lorentsen Prop <hum> : Lorentsen
Lorentz Prop <hum> <masc> : Lorentz
Lorentzen Prop <hum> : Lorentzen
Lorenzen Prop <hum> : Lorenzen
Los Angeles Prop = Angeles <geo> : Los Angeles
Lotte Prop <hum> <fem> : Lotte
Louis Prop <hum> <masc> : Louis
Louisa Prop <hum> <fem> : Louisa
Louise Prop <hum> <fem> : Louise
Lourdes Prop <geo> : Lourdes
Lovisa Prop <hum> <fem> : Lovisa
Lovtidende Prop <org> : Lovtidende
Lucas Prop <hum> <masc> : Lucas
Lucia Prop <hum> <fem> : Lucia
Lucy Prop <hum> <fem> : Lucy
Ludvig Prop <hum> <masc> : Ludvig
Ludvigsen Prop <hum> : Ludvigsen
Lufthansa Prop <org> : Lufthansa
Luiisa Prop <hum> <fem> : Luiisa
Luisa Prop <hum> <fem> : Luisa
Lukas Prop <hum> <masc> : Lukas
Lukassen Prop <hum> : Lukassen
Lulu Prop <hum> <fem> : Lulu
Lumina Prop <org> : Lumina
Luna Prop <hum> <fem> : Luna
Lund Prop <hum> : Lund
Lundblad Prop <hum> : Lundblad
Lundgaard Prop <hum> : Lundgaard
Lundgren Prop <hum> : Lundgren
Luui Prop <hum> <masc> : Luui
Luukasi Prop <hum> <masc> : Luukasi
Luutivik Prop <hum> <masc> : Luutivik
Luutsia Prop <hum> <fem> : Luutsia
Luxembourg Prop <geo> : Luxembourg
Lyberth Prop <hum> : Lyberth
Lydia Prop <hum> <fem> : Lydia
Lykke Prop <hum> : Lykke
Lyngby Prop <geo> : Lyngby
Lynge Prop <hum> : Lynge
Lyngvild Prop <hum> : Lyngvild
Lærke Prop <hum> <fem> : Lærke
Læsø Prop <geo> : Læsø [at=på]
Løkke Prop <hum> : Løkke
Løvgreen Prop <hum> : Løvgreen
Løvstrøm Prop <hum> : Løvstrøm
Maaja Prop <hum> <fem> : Maaja
Maakusi Prop <hum> <masc> : Maakusi
Maalat Prop <hum> <fem> : Maalat
Maalia Prop <hum> <fem> : Maalia
Maaliaaraq Prop pl=Maaliaaqqat <hum> <fem> : Maaliaaraq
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
Macron Prop <hum> : Macron
Madrid Prop <geo> : Madrid
Mads Prop <hum> <masc> : Mads
Madsen Prop <hum> : Madsen
Maersk Prop <org> : Maersk
Magdalene Prop <hum> <fem> : Magdalene
Magdaline Prop <hum> <fem> : Magdaline
Magnus Prop <hum> <masc> : Magnus
Magnussen Prop <hum> : Magnussen
Maiken Prop <hum> <fem> : Maiken
Maine Prop <geo> : Maine
Maj-Britt Prop <hum> <fem> : Maj-Britt
Maja Prop <hum> <fem> : Maja
Majaq Prop <hum> <masc> : Majaq
Majbritt Prop <hum> <fem> : Majbritt
Majken Prop <hum> <fem> : Majken
Majoriaq Prop <org> : Majoriaq
Makedonia Prop <geo> : Makedonien
Makka Prop <hum> <fem> : Makka
Makkaaraq Prop pl=Makkaaqqat <hum> <fem> : Makkaaraq
Makkak Prop <hum> <fem> : Makkak
Makkannguaq Prop <hum> <fem> : Makkannguaq
Makkorsi Prop <hum> <masc> : Makkorsi
Makkorsuaq Prop <hum> <masc> : Makkorsuaq
Malakias Prop <hum> <masc> : Malakias
Malakiassen Prop <hum> : Malakiassen
Malaysia Prop <geo> : Malaysia
Malene Prop <hum> <fem> : Malene
Maleraq Prop pl=Maleqqat <hum> <masc> : Maleraq
Malia Prop <hum> <fem> : Malia
Maliannguaq Prop <hum> <fem> : Maliannguaq
Maligiaq Prop <hum> <masc> : Maligiaq
Maliina Prop <hum> <fem> : Maliina
Malik Prop <hum> <masc> : Malik
Malik Arctica Prop = Arctica <vehicle> : Malik Arctica
Malina Prop <hum> <fem> : Malina
Maline Prop <hum> <fem> : Maline
Malinnguaq Prop <hum> <masc> : Malinnguaq
Mallorca Prop <geo> : Mallorca [at=på]
Malmö Prop <geo> : Malmö
Malmø Prop <geo> : Malmø
Malta Prop <geo> : Malta [at=på]
Malte Prop <hum> <masc> : Malte
Malthe Prop <hum> <masc> : Malthe
Malu Prop <hum> <fem> : Malu
Malunnguaq Prop <hum> <fem> : Malunnguaq
Mamarut Prop common <hum> <masc> : Mamarut
Manase Prop <hum> <masc> : Manase
Manasi Prop <hum> <masc> : Manasi
Manasse Prop <hum> <masc> : Manasse
Manchester Prop <geo> : Manchester
Mandela Prop <hum> : Mandela
Manerassuaq Prop <geo> : Stillehavet
Manguaraq Prop pl=Manguaqqat <hum> <masc> : Manguaraq
Maniaq Prop <hum> <fem> : Maniaq
Maniina Prop <hum> <fem> : Maniina
Maniitsoq Prop <geo> : Maniitsoq
Mannarsi Prop <hum> <masc> : Mannarsi
Mannguaraq Prop pl=Mannguaqqat <hum> <masc> : Mannguaraq
Manumina Prop <hum> <fem> : Manumina
Manutooq Prop <geo> : Manutooq
Maqe Prop <hum> : Maqe
Maratse Prop <hum> : Maratse
Marc Prop <hum> <masc> : Marc
Marco Prop <hum> <masc> : Marco
Marcus Prop <hum> <masc> : Marcus
Marcussen Prop <hum> : Marcussen
Maren Prop <hum> <fem> : Maren
Margaret Prop <hum> <fem> : Margaret
Margit Prop <hum> <fem> : Margit
Margot Prop <hum> <fem> : Margot
Margrete Prop <hum> <fem> : Margrete
Margrethe Prop <hum> <fem> : Margrethe
Maria Prop <hum> <fem> : Maria
Mariaana Prop <hum> <fem> : Mariaana
Mariam Prop <hum> <fem> : Mariam
Mariane Prop <hum> <fem> : Mariane
Mariann Prop <hum> <fem> : Mariann
Marianne Prop <hum> <fem> : Marianne
Mariannguaq Prop <hum> <fem> : Mariannguaq
Marie Prop <hum> <fem> : Marie
Marienborg Prop <geo> : Marienborg [at=på]
Mariia Prop <hum> <fem> : Mariia
Marina Prop <hum> <fem> : Marina
Mario Prop <hum> <masc> : Mario
Marion Prop <hum> <fem> : Marion
Marius Prop <hum> <masc> : Marius
Mark Prop <hum> <masc> : Mark
Markus Prop <hum> <masc> : Markus
Markussen Prop <hum> : Markussen
Marlene Prop <hum> <fem> : Marlene
Marokko Prop <geo> : Marokko
Marquard Prop <hum> : Marquard
Marstal Prop <geo> : Marstal
Martha Prop <hum> <fem> : Martha
Marthin Prop <hum> <masc> : Marthin
Marti Prop <hum> <masc> : Marti
Martin Prop <hum> <masc> : Martin
Martine Prop <hum> <fem> : Martine
Martinsen Prop <hum> : Martinsen
Martinussen Prop <hum> : Martinussen
Mary Prop <hum> <fem> : Mary
Mary Arctica Prop = Arctica <vehicle> : Mary Arctica
Marø Prop <hum> : Marø
Masaani Prop <hum> <masc> : Masaani
Masauna Prop <hum> <masc> : Masauna
Masik Prop common <hum> <masc> : Masik
Massaalat Prop <hum> <fem> : Massaalat
Massi Prop <hum> <masc> : Massi
Mastercard Prop <org> : Mastercard
Mathias Prop <hum> <masc> : Mathias
Mathiasen Prop <hum> : Mathiasen
Mathiassen Prop <hum> : Mathiassen
Mathiesen Prop <hum> : Mathiesen
Mathilde Prop <hum> <fem> : Mathilde
Mathæus Prop <hum> <masc> : Mathæus
Mathæussen Prop <hum> : Mathæussen
Matiaasi Prop <hum> <masc> : Matiaasi
Matiilta Prop <hum> <fem> : Matiilta
Matiiusi Prop <hum> <masc> : Matiiusi
Matilde Prop <hum> <fem> : Matilde
Matthew Prop <hum> <masc> : Matthew
Matthias Prop <hum> <masc> : Matthias
Matthiassen Prop <hum> : Matthiassen
Matthiesen Prop <hum> : Matthiesen
Mattias Prop <hum> <masc> : Mattias
Max Prop <hum> <masc> : Max
Meier Prop <hum> : Meier
Meinel Prop <hum> : Meinel
Meldgaard Prop <hum> : Meldgaard
Mellemøsten Prop <geo> : Mellemøsten
Melvillebugten Prop <geo> : Melvillebugten
Meqo Prop <hum> <fem> : Meqo
Meqqu Prop <hum> <fem> : Meqqu
Mequ Prop <hum> <fem> : Mequ
Mequpaluk Prop <hum> <fem> : Mequpaluk
Merete Prop <hum> <fem> : Merete
Merethe Prop <hum> <fem> : Merethe
Merkel Prop <hum> : Merkel
Mesopotamia Prop <geo> : Mesopotamien
Mesopotamien Prop <geo> : Mesopotamien
Messenger Prop <org> : Messenger [at=på]
Messerschmidt Prop <hum> : Messerschmidt
Mestersvig Prop <geo> : Mestersvig
Mette Prop <hum> <fem> : Mette
Metteeraq Prop pl=Metteeqqat <hum> <fem> : Metteeraq
Mexico Prop <geo> : Mexico
Meyer Prop <hum> : Meyer
Mia Prop <hum> <fem> : Mia
Michael Prop <hum> <masc> : Michael
Michaelsen Prop <hum> : Michaelsen
Michel Prop <hum> <masc> : Michel
Michelle Prop <hum> <fem> : Michelle
Michelsen Prop <hum> : Michelsen
Microsoft Prop <org> : Microsoft
Middelfart Prop <geo> : Middelfart
Middelhav Prop <geo> : Middelhavet
Middelhavet Prop <geo> : Middelhavet
Midtgrønland Prop <geo> : Midtgrønland
Midtjylland Prop <geo> : Midtjylland
Mie Prop <hum> <fem> : Mie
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
Mikhail Prop <hum> <masc> : Mikhail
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
Milano Prop <geo> : Milano
Milik Prop common <hum> <masc> : Milik
Miljøministeriet Prop <org> : Miljøministeriet
Miljøstyrelsen Prop <org> : Miljøstyrelsen
Millaaraq Prop pl=Millaaqqat <hum> <fem> : Millaaraq
Mille Prop <hum> <fem> : Mille
Mimi Prop <hum> <fem> : Mimi
Mina Prop <hum> <fem> : Mina
Mine Prop <hum> <fem> : Mine
Minik Prop <hum> <masc> : Minik
Mininnguaq Prop <hum> <masc> : Mininnguaq
Minna Prop <hum> <fem> : Minna
MIO Prop <org> : MIO
MIPI Prop <org> : MIPI
Miriam Prop <hum> <fem> : Miriam
MISI Prop <org> : MISI
Miteq Prop common <hum> <masc> : Miteq
MitID Prop <org> : MitID
Mittarfeqarfiit Prop plural <org> : Mittarfeqarfiit
Mitti Prop <hum> <fem> : Mitti
Miunge Prop <hum> <masc> : Miunge
MobilePay Prop <org> : MobilePay
Moderaterne Prop <org> : Moderaterne
Moesgaard Prop <hum> : Moesgaard
Mogens Prop <hum> <masc> : Mogens
Mogensen Prop <hum> : Mogensen
Mohamed Prop <hum> <masc> : Mohamed
Mohammed Prop <hum> <masc> : Mohammed
Moldova Prop <geo> : Moldova
Mona Prop <hum> <fem> : Mona
Mongolia Prop <geo> : Mongoliet
Mongoliet Prop <geo> : Mongoliet
Monica Prop <hum> <fem> : Monica
Monika Prop <hum> <fem> : Monika
Montreal Prop <geo> : Montreal
Moorta Prop <hum> <masc> : Moorta
Moortat Prop <hum> <masc> : Moortat
Moriusaq Prop <geo> : Moriusaq
Morten Prop <hum> <masc> : Morten
Mortensen Prop <hum> : Mortensen
Moses Prop <hum> <masc> : Moses
Moskva Prop <geo> : Moskva
Mossing Prop <hum> : Mossing
Motzfeldt Prop <hum> : Motzfeldt
Mouritsen Prop <hum> : Mouritsen
Mouritzen Prop <hum> : Mouritzen
MSC Prop <org> : MSC
Munch Prop <hum> : Munch
Munck Prop <hum> : Munck
Munk Prop <hum> : Munk
Murmansk Prop <geo> : Murmansk
Mute Prop <hum> <masc> : Mute
Muusasi Prop <hum> <masc> : Muusasi
Myanmar Prop <geo> : Myanmar
Myggedalen Prop <geo> : Myggedalen
Mâliârak Prop <hum> <fem> : Mâliârak
Mælkebøtten Prop <org> : Mælkebøtten
Mærsk Prop <org> : Mærsk
Møldrup Prop <hum> : Møldrup
Mølgaard Prop <hum> : Mølgaard
Møller Prop <hum> : Møller
Møn Prop <geo> : Møn [at=på]
Mørch Prop <hum> : Mørch
Mørk Prop <hum> : Mørk
Múte Prop <hum> <masc> : Múte
Müller Prop <hum> : Müller
München Prop <geo> : München
