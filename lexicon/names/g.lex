# Names from 'g'. Model-labelled; the format is in docs/lexicon.md.

Gabrielsen Prop <hum> : Gabrielsen
Gammeltoft Prop <hum> : Gammeltoft
Geisler Prop <hum> : Geisler
Gentofte Prop <geo> : Gentofte
Genève Prop <geo> : Genève
Geodatastyrelse Prop <org> : Geodatastyrelsen
Geodatastyrelsen Prop <org> : Geodatastyrelsen
Georg Prop <hum> <masc> : Georg
Gerhardt Prop <hum> <masc> : Gerhardt
Gert Prop <hum> <masc> : Gert
Gertrud Prop <hum> <fem> : Gertrud
GEUS Prop <org> : GEUS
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
Hansine Prop <hum> <fem> : Hansine
Harald Prop <hum> <masc> : Harald
Heidi Prop <hum> <fem> : Heidi
Heilmann Prop <hum> : Heilmann
Heinrich Prop <hum> : Heinrich
Helene Prop <hum> <fem> : Helene
Helle Prop <hum> <fem> : Helle
Helsingør Prop <geo> : Helsingør
Helsinki Prop <geo> : Helsinki
Hendrik Prop <hum> <masc> : Hendrik
Henning Prop <hum> <masc> : Henning
Henriette Prop <hum> <fem> : Henriette
Henrik Prop <hum> <masc> : Henrik
Henriksen Prop <hum> : Henriksen
Hermann Prop <hum> <masc> : Hermann
Hermansen Prop <hum> : Hermansen
Herning Prop <geo> : Herning
Herstedvester Prop <geo> : Herstedvester
Hillerød Prop <geo> : Hillerød
Hirtshals Prop <geo> : Hirtshals
HIV Prop <abstract> : HIV
Hjørdis Prop <hum> <fem> : Hjørdis
Holger Prop <hum> <masc> : Holger
Holland Prop <geo> : Holland
Holm Prop <hum> : Holm
Holstebro Prop <geo> : Holstebro
Horsens Prop <geo> : Horsens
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
inglefield land Prop = Land <geo> : Inglefield Land
Ingrid Prop <hum> <fem> : Ingrid
INI Prop <org> : INI
Innaanganeq Prop <geo> : Kap York
Innaarsuit Prop plural <geo> : Innaarsuit
Instagram Prop <org> : Instagram
Inuili Prop <org> : Inuili
Inuit Ataqatigiit Prop plural = Ataqatigiit <org> : Inuit Ataqatigiit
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
Kaassassuk Prop <hum> <masc> : Kaassassuk
Kaj Prop <hum> <masc> : Kaj
KAK Prop <org> : KAK
Kalistat Prop <hum> <masc> : Kalistat
Kammeradvokaten Prop <org> : Kammeradvokaten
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
Karlsen Prop <hum> : Karlsen
Karoline Prop <hum> <fem> : Karoline
Karrat Prop plural <geo> : Karrat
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
kommune qeqertalik Prop = Qeqertalik <org> : Kommune Qeqertalik
kommuneqarfik sermersooq Prop = Sermersooq <org> : Kommuneqarfik Sermersooq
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
kunngeqarfik danmarki Prop = Danmark <geo> : Kongeriget Danmark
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
