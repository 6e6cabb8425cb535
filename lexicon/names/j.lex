# Names from 'j'. Model-labelled; the format is in docs/lexicon.md.

Jaakkuaraq Prop pl=Jaakkuaqqat <hum> <masc> : Jaakkuaraq
Jaakoorsuaq Prop <hum> <masc> : Jaakoorsuaq
Jaaku Prop <hum> <masc> : Jaaku
Jaakuaraq Prop pl=Jaakuaqqat <hum> <masc> : Jaakuaraq
Jaakunnguaq Prop <hum> <masc> : Jaakunnguaq
Jaakupi Prop <hum> <masc> : Jaakupi
Jaani Prop <hum> <masc> : Jaani
Jaanu Prop <hum> <masc> : Jaanu
Jaaraq Prop pl=Jaaqqat <hum> <masc> : Jaaraq
Jaasi Prop <hum> <masc> : Jaasi
Jack Prop <hum> <masc> : Jack
Jackson Prop <hum> : Jackson
Jacob Prop <hum> <masc> : Jacob
Jacobsen Prop <hum> : Jacobsen
Jakku Prop <hum> <masc> : Jakku
Jakob Prop <hum> <masc> : Jakob
Jakobine Prop <hum> <fem> : Jakobine
Jakobsen Prop <hum> : Jakobsen
Jakobshavn Prop <geo> : Jakobshavn
Jamaica Prop <geo> : Jamaica
James Prop <hum> <masc> : James
Jameson Land Prop = Land <geo> : Jameson Land
Jan Prop <hum> <masc> : Jan
Jane Prop <hum> <fem> : Jane
Janik Prop <hum> <masc> : Janik
Janne Prop <hum> <fem> : Janne
Janni Prop <hum> <fem> : Janni
Jannie Prop <hum> <fem> : Jannie
Jannik Prop <hum> <masc> : Jannik
Jansen Prop <hum> : Jansen
Janus Prop <hum> <masc> : Janus
Janussen Prop <hum> : Janussen
Japan Prop <geo> : Japan
Japani Prop <geo> : Japan
Jarl Prop <hum> <masc> : Jarl
Jasmin Prop <hum> <fem> : Jasmin
Jason Prop <hum> <masc> : Jason
Javnaðarflokkurin Prop <org> : Javnaðarflokkurin
JCNB Prop <org> : JCNB
Jean Prop <hum> <masc> : Jean
Jeanette Prop <hum> <fem> : Jeanette
Jeanne Prop <hum> <fem> : Jeanne
Jeff Prop <hum> <masc> : Jeff
Jennifer Prop <hum> <fem> : Jennifer
Jenny Prop <hum> <fem> : Jenny
Jens Prop <hum> <masc> : Jens
Jens-Erik Prop <hum> <masc> : Jens-Erik
Jens-Frederik Prop <hum> <masc> : Jens-Frederik
Jens-Ole Prop <hum> <masc> : Jens-Ole
Jens-Peter Prop <hum> <masc> : Jens-Peter
Jenseeraq Prop pl=Jenseeqqat <hum> <masc> : Jenseeraq
Jensen Prop <hum> : Jensen
Jensigne Prop <hum> <fem> : Jensigne
Jensine Prop <hum> <fem> : Jensine
Jensinnguaq Prop <hum> <masc> : Jensinnguaq
Jenssen Prop <hum> : Jenssen
Jeppe Prop <hum> <masc> : Jeppe
Jeppesen Prop <hum> : Jeppesen
Jeppson Prop <hum> : Jeppson
Jepsen Prop <hum> : Jepsen
Jeremias Prop <hum> <masc> : Jeremias
Jeremiassen Prop <hum> : Jeremiassen
Jerimias Prop <hum> <masc> : Jerimias
Jerimiassen Prop <hum> : Jerimiassen
Jerusalem Prop <geo> : Jerusalem
Jes Prop <hum> <masc> : Jes
Jesper Prop <hum> <masc> : Jesper
Jespersen Prop <hum> : Jespersen
Jess Prop <hum> <masc> : Jess
Jessen Prop <hum> : Jessen
Jessica Prop <hum> <fem> : Jessica
Jessie Prop <hum> <fem> : Jessie
Jesus Prop <hum> <masc> : Jesus
Jette Prop <hum> <fem> : Jette
Jiisusi Prop <hum> <masc> : Jesus
Jim Prop <hum> <masc> : Jim
Jimmi Prop <hum> <masc> : Jimmi
Jimmy Prop <hum> <masc> : Jimmy
Jinping Prop <hum> : Jinping
Joachim Prop <hum> <masc> : Joachim
Joakim Prop <hum> <masc> : Joakim
Joan Prop <hum> <fem> : Joan
Joannes Prop <hum> <masc> : Joannes
Jochumsen Prop <hum> : Jochumsen
Joe Prop <hum> <masc> : Joe
Joel Prop <hum> <masc> : Joel
Joelsen Prop <hum> : Joelsen
Joensen Prop <hum> : Joensen
Johan Prop <hum> <masc> : Johan
Johanna Prop <hum> <fem> : Johanna
Johanne Prop <hum> <fem> : Johanne
Johannes Prop <hum> <masc> : Johannes
Johannesen Prop <hum> : Johannesen
Johannessen Prop <hum> : Johannessen
Johannsen Prop <hum> : Johannsen
Johannus Prop <hum> <masc> : Johannus
Johansen Prop <hum> : Johansen
Johansson Prop <hum> : Johansson
John Prop <hum> <masc> : John
Johnny Prop <hum> <masc> : Johnny
Johnsen Prop <hum> : Johnsen
Johnson Prop <hum> : Johnson
Jokum Prop <hum> <masc> : Jokum
Jokumsen Prop <hum> : Jokumsen
Jon Prop <hum> <masc> : Jon
Jonas Prop <hum> <masc> : Jonas
Jonassen Prop <hum> : Jonassen
Jonatan Prop <hum> <masc> : Jonatan
Jonathan Prop <hum> <masc> : Jonathan
Jonathansen Prop <hum> : Jonathansen
Jonna Prop <hum> <fem> : Jonna
Jonny Prop <hum> <masc> : Jonny
Jonsen Prop <hum> : Jonsen
Jooqut Prop <hum> <masc> : Jooqut
Joorseeraq Prop pl=Joorseeqqat <hum> <masc> : Joorseeraq
Joorsi Prop <hum> <masc> : Joorsi
Jooruaraq Prop pl=Jooruaqqat <hum> <masc> : Jooruaraq
Joorunnguaq Prop <hum> <masc> : Joorunnguaq
Joorut Prop <hum> <masc> : Joorut
Jordan Prop <geo> : Jordan
Josef Prop <hum> <masc> : Josef
Josefine Prop <hum> <fem> : Josefine
Josefsen Prop <hum> : Josefsen
Josenius Prop <hum> : Josenius
Joseph Prop <hum> <masc> : Joseph
Josephine Prop <hum> <fem> : Josephine
Josias Prop <hum> <masc> : Josias
Josva Prop <hum> <masc> : Josva
Josvassen Prop <hum> : Josvassen
Juaaka Prop <hum> <masc> : Juaaka
Juaannasi Prop <hum> <masc> : Juaannasi
Juaansi Prop <hum> <masc> : Juaansi
Juaat Prop <hum> <masc> : Juaat
Judith Prop <hum> <fem> : Judith
Juditha Prop <hum> <fem> : Juditha
Judithe Prop <hum> <fem> : Judithe
Juel Prop <hum> : Juel
Jugoslavia Prop <geo> : Jugoslavien
Jugoslavien Prop <geo> : Jugoslavien
Juhl Prop <hum> : Juhl
Jukku Prop <hum> <masc> : Jukku
Julia Prop <hum> <fem> : Julia
Julian Prop <hum> <masc> : Julian
Juliana Prop <hum> <fem> : Juliana
Juliane Prop <hum> <fem> : Juliane
Julianehåb Prop <geo> : Julianehåb
Julie Prop <hum> <fem> : Julie
Julius Prop <hum> <masc> : Julius
Juliussen Prop <hum> : Juliussen
Justesen Prop <hum> : Justesen
Justin Prop <hum> <masc> : Justin
Justina Prop <hum> <fem> : Justina
Justine Prop <hum> <fem> : Justine
Justitsministeriet Prop <org> : Justitsministeriet
Justus Prop <hum> <masc> : Justus
Justussen Prop <hum> : Justussen
Juuarsi Prop <hum> <masc> : Juuarsi
Juulia Prop <hum> <fem> : Juulia
Juuliaana Prop <hum> <fem> : Juuliaana
Juuliu Prop <hum> <masc> : Juuliu
Juuliusi Prop <hum> <masc> : Juuliusi
Juulu Prop <hum> <masc> : Juulu
Juulut Prop <hum> <masc> : Juulut
Juunaat Prop <hum> <masc> : Juunaat
Juunarsi Prop <hum> <masc> : Juunarsi
Juunasi Prop <hum> <masc> : Juunasi
Juunnaat Prop <hum> <masc> : Juunnaat
Juunta Prop <hum> <masc> : Juunta
Juuntaat Prop <hum> <masc> : Juuntaat
Juuserfi Prop <hum> <masc> : Juuserfi
Juusi Prop <hum> <masc> : Juusi
Juusipi Prop <hum> <masc> : Juusipi
Juustu Prop <hum> <masc> : Juustu
Juutit Prop <hum> <fem> : Juutit
Juutitta Prop <hum> <fem> : Juutitta
Jylland Prop <geo> : Jylland
Jyllands-Posten Prop <org> : Jyllands-Posten
JYSK Prop <org> : JYSK
Jytte Prop <hum> <fem> : Jytte
Jæger Prop <hum> : Jæger
Jóannes Prop <hum> <masc> : Jóannes
Jønsson Prop <hum> : Jønsson
Jørgen Prop <hum> <masc> : Jørgen
Jørgensen Prop <hum> : Jørgensen
Jørgine Prop <hum> <fem> : Jørgine
Jørn Prop <hum> <masc> : Jørn
Jürgen Prop <hum> <masc> : Jürgen
K-33 Prop <org> : K-33
Kaalat Prop <hum> <fem> : Kaalat
Kaaleeraq Prop pl=Kaaleeqqat <hum> <masc> : Kaaleeraq
Kaaleraq Prop <hum> <masc> : Kaaleraq
Kaali Prop <hum> <masc> : Kaali
Kaaliina Prop <hum> <fem> : Kaaliina
Kaalinnguaq Prop <hum> <masc> : Kaalinnguaq
Kaalipaluk Prop <hum> <masc> : Kaalipaluk
Kaapa Prop <hum> <masc> : Kaapa
Kaaraliina Prop <hum> <fem> : Kaaraliina
Kaarat Prop <hum> <fem> : Kaarat
Kaare Prop <hum> <masc> : Kaare
Kaarina Prop <hum> <fem> : Kaarina
Kaaspat Prop <hum> <masc> : Kaaspat
Kaassassuk Prop <hum> <masc> : Kaassassuk
Kaassassunnguaq Prop <hum> <masc> : Kaassassunnguaq
Kabul Prop <geo> : Kabul
KAF Prop <org> : KAF
Kaggsagsuk Prop <hum> <masc> : Kaggsagsuk
Kai Prop <hum> <masc> : Kai
Kairo Prop <geo> : Kairo
Kaj Prop <hum> <masc> : Kaj
Kaja Prop <hum> <fem> : Kaja
Kajangmat Prop <hum> : Kajangmat
Kajoq Prop common <hum> <masc> : Kajoq
Kajuaq Prop <hum> <fem> : Kajuaq
Kajussen Prop <hum> : Kajussen
Kalaallit Airports Prop = Airports <org> : Kalaallit Airports
Kalaasi Prop <hum> <masc> : Kalaasi
Kalistat Prop <hum> <masc> : Kalistat
Kalle Prop <hum> <masc> : Kalle
Kalundborg Prop <geo> : Kalundborg
Kamilla Prop <hum> <fem> : Kamilla
Kamma Prop <hum> <fem> : Kamma
Kammeradvokaten Prop <org> : Kammeradvokaten
Kanajoq Prop common <hum> <masc> : Kanajoq
Kane Prop <geo> : Kane
kane basin Prop = Basin <geo> : Kane Basin
Kangaamiut Prop plural <geo> : Kangaamiut
Kangaarsuk Prop common <geo> : Kangaarsuk
Kangaatsiaq Prop <geo> : Kangaatsiaq
Kangeq Prop common <geo> : Kangeq
    : næs [n at=på] if S(Initial)
Kangerluarsorujuk Prop <geo> : Kangerluarsorujuk
Kangerluarsoruseq Prop <geo> : Kangerluarsoruseq
Kangerluarsuk Prop common <geo> : Kangerluarsuk
Kangerluarsuk Tulleq Prop = tulleq <geo> : Kangerluarsuk Tulleq
Kangerluarsunnguaq Prop <geo> : Buksefjorden
Kangerluk Prop common <geo> : Kangerluk
    : fjord [n] if S(Initial)
Kangerluluk Prop <geo> : Kangerluluk
Kangerlussuaq Prop <geo> : Kangerlussuaq
Kangerlussuatsiaq Prop <geo> : Evighedsfjorden
Kangersuatsiaq Prop <geo> : Kangersuatsiaq
Kangertittivaq Prop <geo> : Kangertittivaq
Kangilinnguaq Prop = Kangilinnguit <geo> : Kangilinnguit
Kangilinnguit Prop plural <geo> : Kangilinnguit
Kangillinnguit Prop plural <geo> : Kangillinnguit
Kangiusaq Prop <geo> : Kangiusaq
KANUKOKA Prop <org> : KANUKOKA
Kanukoka Prop <org> : KANUKOKA
kap atholl Prop = Atholl <geo> : Kap Atholl
Kap York Prop = York <geo> : Kap York
Kapisillit Prop plural <geo> : Kapisillit
Karen Prop <hum> <fem> : Karen
Karin Prop <hum> <fem> : Karin
Karina Prop <hum> <fem> : Karina
Karl Prop <hum> <masc> : Karl
Karl-Henrik Prop <hum> <masc> : Karl-Henrik
Karl-Kristian Prop <hum> <masc> : Karl-Kristian
Karl-Peter Prop <hum> <masc> : Karl-Peter
Karla Prop <hum> <fem> : Karla
Karlo Prop <hum> <masc> : Karlo
Karlsen Prop <hum> : Karlsen
Karlsson Prop <hum> : Karlsson
Karolina Prop <hum> <fem> : Karolina
Karoline Prop <hum> <fem> : Karoline
Karrat Prop plural <geo> : Karrat
Karsten Prop <hum> <masc> : Karsten
Kasakhstan Prop <geo> : Kasakhstan
Kaspar Prop <hum> <masc> : Kaspar
Kasper Prop <hum> <masc> : Kasper
Kaspersen Prop <hum> : Kaspersen
Kassoq Prop common <hum> <fem> : Kassoq
Kastrup Prop <geo> : Kastrup
Kate Prop <hum> <fem> : Kate
Kathrina Prop <hum> <fem> : Kathrina
Kathrine Prop <hum> <fem> : Kathrine
Katja Prop <hum> <fem> : Katja
Katriina Prop <hum> <fem> : Katriina
Katrin Prop <hum> <fem> : Katrin
Katrina Prop <hum> <fem> : Katrina
Katrine Prop <hum> <fem> : Katrine
Katsi Prop <hum> <fem> : Katsi
Katsinnguaq Prop <hum> <fem> : Katsinnguaq
Katsuana Prop <hum> <fem> : Katsuana
Kattegat Prop <geo> : Kattegat
Katti Prop <hum> <fem> : Katti
Katuaq Prop <org> : Katuaq
Kavasak Prop <hum> <masc> : Kavasak
Keflavik Prop <geo> : Keflavik
Keflavík Prop <geo> : Keflavík
Keld Prop <hum> <masc> : Keld
Keldsen Prop <hum> : Keldsen
Ken Prop <hum> <masc> : Ken
Kennedy Prop <hum> : Kennedy
Kennet Prop <hum> <masc> : Kennet
Kenneth Prop <hum> <masc> : Kenneth
Kent Prop <hum> <masc> : Kent
Kenya Prop <geo> : Kenya
Kerstin Prop <hum> <fem> : Kerstin
Kerteminde Prop <geo> : Kerteminde
Ketty Prop <hum> <fem> : Ketty
Kevin Prop <hum> <masc> : Kevin
KGH Prop <org> : KGH
Kharkiv Prop <geo> : Kharkiv
Kielmann Prop <hum> : Kielmann
Kielsen Prop <hum> : Kielsen
Kiev Prop <geo> : Kiev
Kiista Prop <hum> <fem> : Kiista
Kiistaaraq Prop pl=Kiistaaqqat <hum> <fem> : Kiistaaraq
Kiistat Prop <hum> <fem> : Kiistat
Kiistiina Prop <hum> <fem> : Kiistiina
Kilime Prop <hum> : Kilime
Kim Prop <hum> <masc> : Kim
Kimmernaq Prop <hum> <fem> : Kimmernaq
Kina Prop <geo> : Kina
Kira Prop <hum> <fem> : Kira
Kirkegaard Prop <hum> : Kirkegaard
Kirkeministeriet Prop <org> : Kirkeministeriet
Kirkenes Prop <geo> : Kirkenes
Kirsten Prop <hum> <fem> : Kirsten
Kirstin Prop <hum> <fem> : Kirstin
Kirstina Prop <hum> <fem> : Kirstina
Kirstine Prop <hum> <fem> : Kirstine
Kiruna Prop <geo> : Kiruna
Kissarneqqortuunnguaq Prop <geo> : Kissarneqqortuunnguaq
Kissaviaq Prop common <hum> <fem> : Kissaviaq
Kista Prop <hum> <fem> : Kista
Kistaaraq Prop pl=Kistaaqqat <hum> <fem> : Kistaaraq
Kistat Prop <hum> <fem> : Kistat
Kitikmeot Prop <geo> : Kitikmeot
Kitsissuarsuit Prop plural <geo> : Kitsissuarsuit
Kitsissuarsuk Prop = Kitsissuarsuit <geo> : Kitsissuarsuit
Kitsissut Prop plural common <geo> : Kitsissut
Kitty Prop <hum> <fem> : Kitty
Kivalliq Prop <geo> : Kivalliq
Kjeld Prop <hum> <masc> : Kjeld
Kjeldsen Prop <hum> : Kjeldsen
Kjær Prop <hum> : Kjær
Kjærgaard Prop <hum> : Kjærgaard
Kjærsgaard Prop <hum> : Kjærsgaard
Klaksvik Prop <geo> : Klaksvik
Klara Prop <hum> <fem> : Klara
Klaus Prop <hum> <masc> : Klaus
Klausen Prop <hum> : Klausen
Kleemann Prop <hum> : Kleemann
Kleist Prop <hum> : Kleist
Klemmensen Prop <hum> : Klemmensen
KNAPK Prop <org> : KNAPK
KNI Prop <org> : KNI
KNR Prop <org> : KNR
KNR-TV Prop <org> : KNR-TV
Knud Prop <hum> <masc> : Knud
Knud-Erik Prop <hum> <masc> : Knud-Erik
Knudsen Prop <hum> : Knudsen
Knuth Prop <hum> : Knuth
Kobbefjord Prop <geo> : Kobbefjord
Kobenhavn Prop <geo> : København
Koch Prop <hum> : Koch
Koda Prop <org> : Koda
Kofod Prop <hum> : Kofod
Kofoed Prop <hum> : Kofoed
Kolding Prop <geo> : Kolding
Kolonihavnen Prop <geo> : Kolonihavnen
kommune qeqertalik Prop = Qeqertalik <org> : Kommune Qeqertalik
kommuneqarfik sermersooq Prop = Sermersooq <org> : Kommuneqarfik Sermersooq
Kongevej Prop <geo> : Kongevej [at=på]
Konkordia Prop <hum> <fem> : Konkordia
Konrad Prop <hum> <masc> : Konrad
Konservative Prop <org> : Konservative
Konservativit Prop plural <org> : De Konservative
Korea Prop <geo> : Korea
Kornelia Prop <hum> <fem> : Kornelia
Kornelius Prop <hum> <masc> : Kornelius
Korneliussen Prop <hum> : Korneliussen
Korsgaard Prop <hum> : Korsgaard
Korsør Prop <geo> : Korsør
Kosovo Prop <geo> : Kosovo
Kragh Prop <hum> : Kragh
Krarup Prop <hum> : Krarup
Kreiner Prop <hum> : Kreiner
Kreml Prop <org> : Kreml
Kresten Prop <hum> <masc> : Kresten
Kreta Prop <geo> : Kreta [at=på]
Kreutzmann Prop <hum> : Kreutzmann
Krim Prop <geo> : Krim [at=på]
Kriminalforsorgen Prop <org> : Kriminalforsorgen
Kringlerne Prop <geo> : Kringlerne
Kristeligt Dagblad Prop = Dagblad <org> : Kristeligt Dagblad
Kristensen Prop <hum> : Kristensen
Kristiaat Prop <hum> <masc> : Kristiaat
Kristian Prop <hum> <masc> : Kristian
Kristiansen Prop <hum> : Kristiansen
Kristiina Prop <hum> <fem> : Kristiina
Kristin Prop <hum> <fem> : Kristin
Kristina Prop <hum> <fem> : Kristina
Kristine Prop <hum> <fem> : Kristine
Kristjan Prop <hum> <masc> : Kristjan
Kristjansen Prop <hum> : Kristjansen
Kristoffer Prop <hum> <masc> : Kristoffer
Kristoffersen Prop <hum> : Kristoffersen
Kristus Prop <hum> <masc> : Kristus
Kristusi Prop <hum> <masc> : Kristus
Kroatia Prop <geo> : Kroatien
Kroatien Prop <geo> : Kroatien
Krog Prop <hum> : Krog
Krogh Prop <hum> : Krogh
Kruse Prop <hum> : Kruse
KTI Prop <org> : KTI
Kuannersuit Prop plural <geo> : Kuannersuit
Kuitse Prop <hum> : Kuitse
Kuka Prop <hum> <fem> : Kuka
Kukku Prop <hum> <fem> : Kukku
Kuko Prop <hum> : Kuko
Kullorsuaq Prop <geo> : Kullorsuaq
Kuluk Prop <hum> : Kuluk
Kulunnguaq Prop <hum> <fem> : Kulunnguaq
Kulusuk Prop <geo> : Kulusuk
Kunnaaraq Prop pl=Kunnaaqqat <hum> <fem> : Kunnaaraq
Kunnak Prop <hum> <masc> : Kunnak
kunngeqarfik danmarki Prop = Danmark <geo> : Kongeriget Danmark
Kunnuk Prop <hum> <masc> : Kunnuk
Kuno Prop <hum> <masc> : Kuno
Kunu Prop <hum> <masc> : Kunu
Kunuk Prop <hum> <masc> : Kunuk
Kunuunnguaq Prop <hum> <masc> : Kunuunnguaq
Kunuut Prop <hum> <masc> : Kunuut
Kunuuti Prop <hum> <masc> : Kunuuti
Kurt Prop <hum> <masc> : Kurt
Kuujjuaq Prop <geo> : Kuujjuaq
Kuummiit Prop plural <geo> : Kuummiit
Kuummiut Prop plural <geo> : Kuummiut
Kuupik Prop <hum> <masc> : Kuupik
Kuutak Prop <hum> <masc> : Kuutak
Kuutsi Prop <hum> <masc> : Kuutsi
Kuutsiaq Prop <hum> <masc> : Kuutsiaq
Kuwait Prop <geo> : Kuwait
Kvanefjeld Prop <geo> : Kvanefjeld
Kviesgaard Prop <hum> : Kviesgaard
Kvist Prop <hum> : Kvist
Kyiv Prop <geo> : Kyiv
Kyoto Prop <geo> : Kyoto
Kágssagssuk Prop <hum> <masc> : Kágssagssuk
Kåre Prop <hum> <masc> : Kåre
København Prop <geo> : København
Køge Prop <geo> : Køge
Køster Prop <hum> : Køster
Kúitse Prop <hum> : Kúitse
Kúko Prop <hum> : Kúko
