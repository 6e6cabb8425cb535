# Places, institutions and personal names: i-m.

IA Prop <org> : IA
Ib Prop <hum> <masc> : Ib
Iben Prop <hum> <fem> : Iben
Ibsen Prop <hum> : Ibsen
ICC Prop <org> : ICC
Icelandair Prop <org> : Icelandair
ICES Prop <org> : ICES
Ida Prop <hum> <fem> : Ida
Igaliku Prop <geo> : Igaliku
Iginniarfik Prop <geo> : Iginniarfik
Iita Prop <geo> : Etah
Ikamiut Prop plural <geo> : Ikamiut
Ikerasaarsuk Prop <geo> : Ikerasaarsuk
Ikerasak Prop <geo> : Ikerasak
Ikersuaq Prop <geo> : Ikersuaq
Ikkatteq Prop <geo> : Ikkatteq
Ilimanaq Prop <geo> : Ilimanaq
Ilimmarfik Prop <geo> : Ilimmarfik
Ilisimatusarfik Prop <org> : Ilisimatusarfik
Illoqqortoormiut Prop plural <geo> : Ittoqqortoormiit
Illorsuit Prop plural <geo> : Illorsuit
ILO Prop <org> : ILO
Ilulissat Prop plural <geo> : Ilulissat
IMAK Prop <org> : IMAK
Imaneq Prop <geo> : Imaneq
IMF Prop <org> : IMF
Immanuelsen Prop <hum> : Immanuelsen
IMO Prop <org> : IMO
India Prop <geo> : Indien
Indien Prop <geo> : Indien
Indonesien Prop <geo> : Indonesien
Inerisaavik Prop <org> : Inerisaavik
Inge Prop <hum> <fem> : Inge
Ingemann Prop <hum> : Ingemann
Inger Prop <hum> <fem> : Inger
Inglefield Prop <geo> : Inglefield
Ingrid Prop <hum> <fem> : Ingrid
INI Prop <org> : INI
Innaanganeq Prop <geo> : Kap York
Innaarsuit Prop plural <geo> : Innaarsuit
Instagram Prop <org> : Instagram
Inuili Prop <org> : Inuili
Inuuteq Prop <hum> <masc> : Inuuteq
Iqaluit Prop <geo> : Iqaluit
Irak Prop <geo> : Irak
Iran Prop <geo> : Iran
Irene Prop <hum> <fem> : Irene
Irland Prop <geo> : Irland
Ironbark Prop <org> : Ironbark
Isak Prop <hum> <masc> : Isak
Isaksen Prop <hum> : Isaksen
Isbosethsen Prop <hum> : Isbosethsen
Island Prop <geo> : Island
Islandi Prop <geo> : Island
Isortoq Prop <geo> : Isortoq
Israel Prop <geo> : Israel
Italia Prop <geo> : Italien
Italien Prop <geo> : Italien
Itilleq Prop <geo> : Itilleq
Ittoqqortoormiit Prop plural <geo> : Ittoqqortoormiit
Ivalo Prop <hum> <fem> : Ivalo
Ivalu Prop <hum> <fem> : Ivalu
Iversen Prop <hum> : Iversen
Ivittuut Prop plural <geo> : Ivittuut
Jaaku Prop <hum> <masc> : Jaaku
Jacob Prop <hum> <masc> : Jacob
Jacobsen Prop <hum> : Jacobsen
Jakob Prop <hum> <masc> : Jakob
Jakobsen Prop <hum> : Jakobsen
Jan Prop <hum> <masc> : Jan
Jane Prop <hum> <fem> : Jane
Janus Prop <hum> <masc> : Janus
Janussen Prop <hum> : Janussen
Japan Prop <geo> : Japan
Japani Prop <geo> : Japan
JCNB Prop <org> : JCNB
Jens Prop <hum> <masc> : Jens
Jensen Prop <hum> : Jensen
Jeppe Prop <hum> <masc> : Jeppe
Jeremiassen Prop <hum> : Jeremiassen
Jerimiassen Prop <hum> : Jerimiassen
Jes Prop <hum> <masc> : Jes
Jesper Prop <hum> <masc> : Jesper
Jess Prop <hum> <masc> : Jess
Jessen Prop <hum> : Jessen
Jette Prop <hum> <fem> : Jette
Jim Prop <hum> <masc> : Jim
Joachim Prop <hum> <masc> : Joachim
Joe Prop <hum> <masc> : Joe
Joelsen Prop <hum> : Joelsen
Joensen Prop <hum> : Joensen
Johan Prop <hum> <masc> : Johan
Johanne Prop <hum> <fem> : Johanne
Johannes Prop <hum> <masc> : Johannes
Johansen Prop <hum> : Johansen
John Prop <hum> <masc> : John
Johnsen Prop <hum> : Johnsen
Johnson Prop <hum> : Johnson
Jokum Prop <hum> <masc> : Jokum
Jon Prop <hum> <masc> : Jon
Jonas Prop <hum> <masc> : Jonas
Jonathan Prop <hum> <masc> : Jonathan
Jonathansen Prop <hum> : Jonathansen
Josef Prop <hum> <masc> : Josef
Josefsen Prop <hum> : Josefsen
Juaaka Prop <hum> <masc> : Juaaka
Juhl Prop <hum> : Juhl
Julia Prop <hum> <fem> : Julia
Julie Prop <hum> <fem> : Julie
Justine Prop <hum> <fem> : Justine
Justus Prop <hum> <masc> : Justus
Juulut Prop <hum> <masc> : Juulut
Jylland Prop <geo> : Jylland
Jytte Prop <hum> <fem> : Jytte
Jørgen Prop <hum> <masc> : Jørgen
Jørgensen Prop <hum> : Jørgensen
Jørn Prop <hum> <masc> : Jørn
Kaaleeraq Prop <hum> <masc> : Kaaleeraq
Kaali Prop <hum> <masc> : Kaali
Kaj Prop <hum> <masc> : Kaj
KAK Prop <org> : KAK
Kalistat Prop <hum> <masc> : Kalistat
Kammeradvokaten Prop <org> : Kammeradvokaten
Kane Prop <geo> : Kane
Kangaamiut Prop plural <geo> : Kangaamiut
Kangaatsiaq Prop <geo> : Kangaatsiaq
Kangerluarsorujuk Prop <geo> : Kangerluarsorujuk
Kangerluarsoruseq Prop <geo> : Kangerluarsoruseq
Kangerluarsunnguaq Prop <geo> : Buksefjorden
Kangerlussuaq Prop <geo> : Kangerlussuaq
Kangerlussuatsiaq Prop <geo> : Evighedsfjorden
Kangersuatsiaq Prop <geo> : Kangersuatsiaq
Kangilinnguit Prop plural <geo> : Kangilinnguit
KANUKOKA Prop <org> : KANUKOKA
Kapisillit Prop plural <geo> : Kapisillit
Karen Prop <hum> <fem> : Karen
Karl Prop <hum> <masc> : Karl
Karla Prop <hum> <fem> : Karla
Karlsen Prop <hum> : Karlsen
Karoline Prop <hum> <fem> : Karoline
Karsten Prop <hum> <masc> : Karsten
Kasper Prop <hum> <masc> : Kasper
Kastrup Prop <geo> : Kastrup
Kathrine Prop <hum> <fem> : Kathrine
Katrine Prop <hum> <fem> : Katrine
Katti Prop <hum> <fem> : Katti
Katuaq Prop <org> : Katuaq
Keflavik Prop <geo> : Keflavik
Keld Prop <hum> <masc> : Keld
Kenneth Prop <hum> <masc> : Kenneth
Kevin Prop <hum> <masc> : Kevin
KGH Prop <org> : KGH
Kielsen Prop <hum> : Kielsen
Kiev Prop <geo> : Kiev
Kiista Prop <hum> <fem> : Kiista
Kim Prop <hum> <masc> : Kim
Kina Prop <geo> : Kina
Kirkegaard Prop <hum> : Kirkegaard
Kirsten Prop <hum> <fem> : Kirsten
Kirstine Prop <hum> <fem> : Kirstine
Kista Prop <hum> <fem> : Kista
Kitsissuarsuit Prop plural <geo> : Kitsissuarsuit
Kitsissut Prop plural <geo> : Kitsissut
Kjeld Prop <hum> <masc> : Kjeld
Kjærgaard Prop <hum> : Kjærgaard
Klaus Prop <hum> <masc> : Klaus
Kleemann Prop <hum> : Kleemann
Kleist Prop <hum> : Kleist
KNAPK Prop <org> : KNAPK
KNI Prop <org> : KNI
KNR Prop <org> : KNR
Knud Prop <hum> <masc> : Knud
Knudsen Prop <hum> : Knudsen
Kofod Prop <hum> : Kofod
Kolding Prop <geo> : Kolding
Korea Prop <geo> : Korea
Korneliussen Prop <hum> : Korneliussen
Kreutzmann Prop <hum> : Kreutzmann
Kristensen Prop <hum> : Kristensen
Kristian Prop <hum> <masc> : Kristian
Kristiansen Prop <hum> : Kristiansen
Kristina Prop <hum> <fem> : Kristina
Kristine Prop <hum> <fem> : Kristine
Kristoffer Prop <hum> <masc> : Kristoffer
Kristoffersen Prop <hum> : Kristoffersen
Kroatien Prop <geo> : Kroatien
Kruse Prop <hum> : Kruse
Kuannersuit Prop plural <geo> : Kuannersuit
Kullorsuaq Prop <geo> : Kullorsuaq
Kulusuk Prop <geo> : Kulusuk
Kuno Prop <hum> <masc> : Kuno
Kunuk Prop <hum> <masc> : Kunuk
Kurt Prop <hum> <masc> : Kurt
Kuummiit Prop plural <geo> : Kuummiit
Kuummiut Prop plural <geo> : Kuummiut
Kuupik Prop <hum> <masc> : Kuupik
Kvanefjeld Prop <geo> : Kvanefjeld
Kyiv Prop <geo> : Kyiv
Kyoto Prop <geo> : Kyoto
København Prop <geo> : København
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
