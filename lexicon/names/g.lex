# Names from 'g'. Model-labelled; the format is in docs/lexicon.md.

Gaaba Prop <hum> <masc> : Gaaba
Gaabaliali Prop <hum> <masc> : Gaabaliali
Gaabi Prop <hum> <masc> : Gaabi
Gaba Prop <hum> <masc> : Gaba
Gabrielsen Prop <hum> : Gabrielsen
Gammeltoft Prop <hum> : Gammeltoft
Gedion Prop <hum> <masc> : Gedion
Geisler Prop <hum> : Geisler
Gentofte Prop <geo> : Gentofte
Genève Prop <geo> : Genève
Geodatastyrelse Prop <org> : Geodatastyrelsen
Geodatastyrelsen Prop <org> : Geodatastyrelsen
Georg Prop <hum> <masc> : Georg
Gerhardt Prop <hum> <masc> : Gerhardt
Gert Prop <hum> <masc> : Gert
Gerth Prop <hum> <masc> : Gerth
Gertrud Prop <hum> <fem> : Gertrud
GEUS Prop <org> : GEUS
Gideon Prop <hum> <masc> : Gideon
GIF Prop <org> : GIF
Gitte Prop <hum> <fem> : Gitte
Glasgow Prop <geo> : Glasgow
GM Prop <event> : GM
Google Prop <org> : Google
GPS Prop <abstract> : GPS
Greenland Prop <geo> : Greenland
Grethe Prop <hum> <fem> : Grethe
Grækenland Prop <geo> : Grækenland
Grønland Prop <geo> : Grønland
GrønlandsBANKEN Prop <org> : GrønlandsBANKEN
Grønlandsbanken Prop <org> : Grønlandsbanken
Grønnedal Prop <geo> : Grønnedal
Grønvold Prop <hum> : Grønvold
GTI Prop <org> : GTI
Gundersen Prop <hum> : Gundersen
Gunnar Prop <hum> <masc> : Gunnar
Gustav Prop <hum> <masc> : Gustav
GUX Prop <org> : GUX
Haanna Prop <hum> <fem> : Haanna
Haldora Prop <hum> <fem> : Haldora
Halifax Prop <geo> : Halifax
Hamborg Prop <geo> : Hamborg
Hammeken Prop <hum> : Hammeken
Hammond Prop <hum> : Hammond
Hanna Prop <hum> <fem> : Hanna
Hannah Prop <hum> <fem> : Hannah
Hanne Prop <hum> <fem> : Hanne
Hans Prop <hum> <masc> : Hans
Hanseeraq Prop <hum> <masc> : Hanseeraq
Hansen Prop <hum> : Hansen
Hanseraq Prop <hum> <masc> : Hanseraq
Hansigne Prop <hum> <fem> : Hansigne
Hansiina Prop <hum> <fem> : Hansiina
Hansine Prop <hum> <fem> : Hansine
Hansinnguaq Prop <hum> <masc> : Hansinnguaq
Harald Prop <hum> <masc> : Harald
Heidi Prop <hum> <fem> : Heidi
Heilmann Prop <hum> : Heilmann
Heinrich Prop <hum> : Heinrich
Helena Prop <hum> <fem> : Helena
Helene Prop <hum> <fem> : Helene
Helle Prop <hum> <fem> : Helle
Helsingør Prop <geo> : Helsingør
Helsinki Prop <geo> : Helsinki
Hendrik Prop <hum> <masc> : Hendrik
Henning Prop <hum> <masc> : Henning
Henriethe Prop <hum> <fem> : Henriethe
Henriette Prop <hum> <fem> : Henriette
Henrik Prop <hum> <masc> : Henrik
Henriksen Prop <hum> : Henriksen
Hermann Prop <hum> <masc> : Hermann
Hermansen Prop <hum> : Hermansen
Herning Prop <geo> : Herning
Herstedvester Prop <geo> : Herstedvester
Hiinarik Prop <hum> <masc> : Hiinarik
Hillerød Prop <geo> : Hillerød
Hindrik Prop <hum> <masc> : Hindrik
Hirtshals Prop <geo> : Hirtshals
HIV Prop <abstract> : HIV
Hjørdis Prop <hum> <fem> : Hjørdis
Holger Prop <hum> <masc> : Holger
Holland Prop <geo> : Holland
Holm Prop <hum> : Holm
Holstebro Prop <geo> : Holstebro
Horsens Prop <geo> : Horsens
Hosias Prop <hum> <masc> : Hosias
Huawei Prop <org> : Huawei
Hvidovre Prop <geo> : Hvidovre
Hækkerup Prop <hum> : Hækkerup
Høegh Prop <hum> : Høegh
Høegh-Dam Prop <hum> : Høegh-Dam
Højesteret Prop <org> : Højesteret
IA Prop <org> : IA
Ib Prop <hum> <masc> : Ib
Iben Prop <hum> <fem> : Iben
Ibsen Prop <hum> : Ibsen
ICC Prop <org> : ICC
Icelandair Prop <org> : Icelandair
ICES Prop <org> : ICES
Ida Prop <hum> <fem> : Ida
Igaliku Prop <geo> : Igaliku
Iggiannguaq Prop <hum> <fem> : Iggiannguaq
Igimaq Prop common <hum> <masc> : Igimaq
Igimarasussuk Prop <hum> <masc> : Igimarasussuk
Iginniarfik Prop <geo> : Iginniarfik
Ignatius Prop <hum> <masc> : Ignatius
Iikili Prop <hum> <fem> : Iikili
Iikilinnguaq Prop <hum> <fem> : Iikilinnguaq
Iikkila Prop <hum> <masc> : Iikkila
Iiku Prop <hum> <masc> : Iiku
Iiliisa Prop <hum> <fem> : Iiliisa
Iimaanu Prop <hum> <masc> : Iimaanu
Iisaaki Prop <hum> <masc> : Iisaaki
Iisaaq Prop <hum> <masc> : Iisaaq
Iisaia Prop <hum> <masc> : Iisaia
Iisaja Prop <hum> <masc> : Iisaja
Iisimaleq Prop <hum> <fem> : Iisimaleq
Iita Prop <geo> : Etah
Iiva Prop <hum> <fem> : Iiva
Iivali Prop <hum> <masc> : Iivali
Iivaraq Prop <hum> <masc> : Iivaraq
Iivari Prop <hum> <masc> : Iivari
Ikamiut Prop plural <geo> : Ikamiut
Ikerasaarsuk Prop <geo> : Ikerasaarsuk
Ikerasak Prop <geo> : Ikerasak
Ikersuaq Prop <geo> : Ikersuaq
Ikkatteq Prop <geo> : Ikkatteq
Ilaitsuk Prop <hum> <fem> : Ilaitsuk
Ilannguaq Prop <hum> <masc> : Ilannguaq
Ilasiaq Prop common <hum> <masc> : Ilasiaq
Ilatsiaq Prop <hum> <fem> : Ilatsiaq
Ilimanaq Prop <geo> : Ilimanaq
Ilimmarfik Prop <geo> : Ilimmarfik
Ilisimatusarfik Prop <org> : Ilisimatusarfik
Illoqqortoormiut Prop plural <geo> : Ittoqqortoormiit
Illorsuit Prop plural <geo> : Illorsuit
ILO Prop <org> : ILO
Ilulissat Prop plural <geo> : Ilulissat
Iluuna Prop <hum> <fem> : Iluuna
IMAK Prop <org> : IMAK
Imaneq Prop <geo> : Imaneq
IMF Prop <org> : IMF
Imiina Prop <hum> <masc> : Imiina
Immanuel Prop <hum> <masc> : Immanuel
Immanuelsen Prop <hum> : Immanuelsen
IMO Prop <org> : IMO
Inaluk Prop common <hum> <fem> : Inaluk
Inalunnguaq Prop <hum> <fem> : Inalunnguaq
India Prop <geo> : Indien
Indien Prop <geo> : Indien
Indonesien Prop <geo> : Indonesien
Inequ Prop <hum> <fem> : Inequ
Inequnaaluk Prop <hum> <fem> : Inequnaaluk
Inequnaq Prop common <hum> <fem> : Inequnaq
Inerisaavik Prop <org> : Inerisaavik
Inge Prop <hum> <fem> : Inge
Ingemann Prop <hum> : Ingemann
Inger Prop <hum> <fem> : Inger
Inglefield Prop <geo> : Inglefield
inglefield land Prop = Land <geo> : Inglefield Land
Ingrid Prop <hum> <fem> : Ingrid
INI Prop <org> : INI
Innaanganeq Prop <geo> : Kap York
Innaarsuit Prop plural <geo> : Innaarsuit
Inngili Prop <hum> <fem> : Inngili
Inooraq Prop common pl=Inooqqat <hum> <masc> : Inooraq
Instagram Prop <org> : Instagram
Inuaraq Prop common pl=Inuaqqat <hum> <masc> : Inuaraq
Inuili Prop <org> : Inuili
Inuit Ataqatigiit Prop plural = Ataqatigiit <org> : Inuit Ataqatigiit
Inuk Prop common <hum> <masc> : Inuk
Inuk-Poul Prop <hum> <masc> : Inuk-Poul
Inunnguaq Prop <hum> <masc> : Inunnguaq
Inussuk Prop common <hum> <masc> : Inussuk
Inutsiaq Prop <hum> <masc> : Inutsiaq
Inuujuk Prop <hum> <fem> : Inuujuk
Inuuna Prop <hum> : Inuuna
Inuuteq Prop <hum> <masc> : Inuuteq
Iqaluit Prop <geo> : Iqaluit
Irak Prop <geo> : Irak
Iran Prop <geo> : Iran
Irena Prop <hum> <fem> : Irena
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
Ittuaraq Prop common pl=Ittuaqqat <hum> <masc> : Ittuaraq
Ittukusuk Prop common <hum> <masc> : Ittukusuk
Ittunnguaq Prop <hum> <masc> : Ittunnguaq
Ivaana Prop <hum> <fem> : Ivaana
Ivaaq Prop common <hum> <fem> : Ivaaq
Ivalo Prop <hum> <fem> : Ivalo
Ivalorsuaq Prop <hum> <fem> : Ivalorsuaq
Ivalu Prop <hum> <fem> : Ivalu
Ivalunnguaq Prop <hum> <fem> : Ivalunnguaq
Iversen Prop <hum> : Iversen
Ivik Prop common <hum> <masc> : Ivik
Ivinnguaq Prop <hum> <fem> : Ivinnguaq
Ivittuut Prop plural <geo> : Ivittuut
Ivnaq Prop <hum> <fem> : Ivnaq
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
Jacob Prop <hum> <masc> : Jacob
Jacobsen Prop <hum> : Jacobsen
Jakku Prop <hum> <masc> : Jakku
Jakob Prop <hum> <masc> : Jakob
Jakobine Prop <hum> <fem> : Jakobine
Jakobsen Prop <hum> : Jakobsen
Jan Prop <hum> <masc> : Jan
Jane Prop <hum> <fem> : Jane
Janus Prop <hum> <masc> : Janus
Janussen Prop <hum> : Janussen
Japan Prop <geo> : Japan
Japani Prop <geo> : Japan
JCNB Prop <org> : JCNB
Jens Prop <hum> <masc> : Jens
Jenseeraq Prop pl=Jenseeqqat <hum> <masc> : Jenseeraq
Jensen Prop <hum> : Jensen
Jensigne Prop <hum> <fem> : Jensigne
Jensine Prop <hum> <fem> : Jensine
Jensinnguaq Prop <hum> <masc> : Jensinnguaq
Jeppe Prop <hum> <masc> : Jeppe
Jeremias Prop <hum> <masc> : Jeremias
Jeremiassen Prop <hum> : Jeremiassen
Jerimias Prop <hum> <masc> : Jerimias
Jerimiassen Prop <hum> : Jerimiassen
Jes Prop <hum> <masc> : Jes
Jesper Prop <hum> <masc> : Jesper
Jess Prop <hum> <masc> : Jess
Jessen Prop <hum> : Jessen
Jette Prop <hum> <fem> : Jette
Jim Prop <hum> <masc> : Jim
Joachim Prop <hum> <masc> : Joachim
Joe Prop <hum> <masc> : Joe
Joel Prop <hum> <masc> : Joel
Joelsen Prop <hum> : Joelsen
Joensen Prop <hum> : Joensen
Johan Prop <hum> <masc> : Johan
Johanna Prop <hum> <fem> : Johanna
Johanne Prop <hum> <fem> : Johanne
Johannes Prop <hum> <masc> : Johannes
Johansen Prop <hum> : Johansen
John Prop <hum> <masc> : John
Johnsen Prop <hum> : Johnsen
Johnson Prop <hum> : Johnson
Jokum Prop <hum> <masc> : Jokum
Jon Prop <hum> <masc> : Jon
Jonas Prop <hum> <masc> : Jonas
Jonatan Prop <hum> <masc> : Jonatan
Jonathan Prop <hum> <masc> : Jonathan
Jonathansen Prop <hum> : Jonathansen
Jooqut Prop <hum> <masc> : Jooqut
Joorseeraq Prop pl=Joorseeqqat <hum> <masc> : Joorseeraq
Joorsi Prop <hum> <masc> : Joorsi
Jooruaraq Prop pl=Jooruaqqat <hum> <masc> : Jooruaraq
Joorunnguaq Prop <hum> <masc> : Joorunnguaq
Joorut Prop <hum> <masc> : Joorut
Josef Prop <hum> <masc> : Josef
Josefine Prop <hum> <fem> : Josefine
Josefsen Prop <hum> : Josefsen
Josephine Prop <hum> <fem> : Josephine
Josias Prop <hum> <masc> : Josias
Josva Prop <hum> <masc> : Josva
Juaaka Prop <hum> <masc> : Juaaka
Juaannasi Prop <hum> <masc> : Juaannasi
Juaansi Prop <hum> <masc> : Juaansi
Juaat Prop <hum> <masc> : Juaat
Judith Prop <hum> <fem> : Judith
Juditha Prop <hum> <fem> : Juditha
Judithe Prop <hum> <fem> : Judithe
Juhl Prop <hum> : Juhl
Jukku Prop <hum> <masc> : Jukku
Julia Prop <hum> <fem> : Julia
Juliana Prop <hum> <fem> : Juliana
Juliane Prop <hum> <fem> : Juliane
Julie Prop <hum> <fem> : Julie
Justina Prop <hum> <fem> : Justina
Justine Prop <hum> <fem> : Justine
Justus Prop <hum> <masc> : Justus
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
Jytte Prop <hum> <fem> : Jytte
Jørgen Prop <hum> <masc> : Jørgen
Jørgensen Prop <hum> : Jørgensen
Jørgine Prop <hum> <fem> : Jørgine
Jørn Prop <hum> <masc> : Jørn
Kaalat Prop <hum> <fem> : Kaalat
Kaaleeraq Prop <hum> <masc> : Kaaleeraq
Kaaleraq Prop <hum> <masc> : Kaaleraq
Kaali Prop <hum> <masc> : Kaali
Kaaliina Prop <hum> <fem> : Kaaliina
Kaalinnguaq Prop <hum> <masc> : Kaalinnguaq
Kaalipaluk Prop <hum> <masc> : Kaalipaluk
Kaapa Prop <hum> <masc> : Kaapa
Kaaraliina Prop <hum> <fem> : Kaaraliina
Kaarat Prop <hum> <fem> : Kaarat
Kaarina Prop <hum> <fem> : Kaarina
Kaaspat Prop <hum> <masc> : Kaaspat
Kaassassuk Prop <hum> <masc> : Kaassassuk
Kaassassunnguaq Prop <hum> <masc> : Kaassassunnguaq
Kaggsagsuk Prop <hum> <masc> : Kaggsagsuk
Kaj Prop <hum> <masc> : Kaj
Kaja Prop <hum> <fem> : Kaja
Kajoq Prop common <hum> <masc> : Kajoq
Kajuaq Prop <hum> <fem> : Kajuaq
KAK Prop <org> : KAK
Kalaasi Prop <hum> <masc> : Kalaasi
Kalistat Prop <hum> <masc> : Kalistat
Kalle Prop <hum> <masc> : Kalle
Kammeradvokaten Prop <org> : Kammeradvokaten
Kanajoq Prop common <hum> <masc> : Kanajoq
Kane Prop <geo> : Kane
kane basin Prop = Basin <geo> : Kane Basin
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
kap atholl Prop = Atholl <geo> : Kap Atholl
Kapisillit Prop plural <geo> : Kapisillit
Karen Prop <hum> <fem> : Karen
Karl Prop <hum> <masc> : Karl
Karla Prop <hum> <fem> : Karla
Karlo Prop <hum> <masc> : Karlo
Karlsen Prop <hum> : Karlsen
Karolina Prop <hum> <fem> : Karolina
Karoline Prop <hum> <fem> : Karoline
Karrat Prop plural <geo> : Karrat
Karsten Prop <hum> <masc> : Karsten
Kasper Prop <hum> <masc> : Kasper
Kassoq Prop common <hum> <fem> : Kassoq
Kastrup Prop <geo> : Kastrup
Kathrina Prop <hum> <fem> : Kathrina
Kathrine Prop <hum> <fem> : Kathrine
Katriina Prop <hum> <fem> : Katriina
Katrina Prop <hum> <fem> : Katrina
Katrine Prop <hum> <fem> : Katrine
Katsi Prop <hum> <fem> : Katsi
Katsinnguaq Prop <hum> <fem> : Katsinnguaq
Katsuana Prop <hum> <fem> : Katsuana
Katti Prop <hum> <fem> : Katti
Katuaq Prop <org> : Katuaq
Kavasak Prop <hum> <masc> : Kavasak
Keflavik Prop <geo> : Keflavik
Keld Prop <hum> <masc> : Keld
Kenneth Prop <hum> <masc> : Kenneth
Kevin Prop <hum> <masc> : Kevin
KGH Prop <org> : KGH
Kielsen Prop <hum> : Kielsen
Kiev Prop <geo> : Kiev
Kiista Prop <hum> <fem> : Kiista
Kiistaaraq Prop pl=Kiistaaqqat <hum> <fem> : Kiistaaraq
Kiistat Prop <hum> <fem> : Kiistat
Kiistiina Prop <hum> <fem> : Kiistiina
Kim Prop <hum> <masc> : Kim
Kimmernaq Prop <hum> <fem> : Kimmernaq
Kina Prop <geo> : Kina
Kirkegaard Prop <hum> : Kirkegaard
Kirsten Prop <hum> <fem> : Kirsten
Kirstina Prop <hum> <fem> : Kirstina
Kirstine Prop <hum> <fem> : Kirstine
Kissaviaq Prop common <hum> <fem> : Kissaviaq
Kista Prop <hum> <fem> : Kista
Kistaaraq Prop pl=Kistaaqqat <hum> <fem> : Kistaaraq
Kistat Prop <hum> <fem> : Kistat
Kitsissuarsuit Prop plural <geo> : Kitsissuarsuit
Kitsissut Prop plural <geo> : Kitsissut
Kjeld Prop <hum> <masc> : Kjeld
Kjærgaard Prop <hum> : Kjærgaard
Klara Prop <hum> <fem> : Klara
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
kommune qeqertalik Prop = Qeqertalik <org> : Kommune Qeqertalik
kommuneqarfik sermersooq Prop = Sermersooq <org> : Kommuneqarfik Sermersooq
Konkordia Prop <hum> <fem> : Konkordia
Korea Prop <geo> : Korea
Kornelia Prop <hum> <fem> : Kornelia
Kornelius Prop <hum> <masc> : Kornelius
Korneliussen Prop <hum> : Korneliussen
Kreutzmann Prop <hum> : Kreutzmann
Kristensen Prop <hum> : Kristensen
Kristiaat Prop <hum> <masc> : Kristiaat
Kristian Prop <hum> <masc> : Kristian
Kristiansen Prop <hum> : Kristiansen
Kristiina Prop <hum> <fem> : Kristiina
Kristina Prop <hum> <fem> : Kristina
Kristine Prop <hum> <fem> : Kristine
Kristoffer Prop <hum> <masc> : Kristoffer
Kristoffersen Prop <hum> : Kristoffersen
Kroatien Prop <geo> : Kroatien
Kruse Prop <hum> : Kruse
Kuannersuit Prop plural <geo> : Kuannersuit
Kuka Prop <hum> <fem> : Kuka
Kukku Prop <hum> <fem> : Kukku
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
Kuummiit Prop plural <geo> : Kuummiit
Kuummiut Prop plural <geo> : Kuummiut
Kuupik Prop <hum> <masc> : Kuupik
Kuutak Prop <hum> <masc> : Kuutak
Kuutsi Prop <hum> <masc> : Kuutsi
Kuutsiaq Prop <hum> <masc> : Kuutsiaq
Kvanefjeld Prop <geo> : Kvanefjeld
Kyiv Prop <geo> : Kyiv
Kyoto Prop <geo> : Kyoto
Kágssagssuk Prop <hum> <masc> : Kágssagssuk
København Prop <geo> : København
