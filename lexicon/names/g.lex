# Names from 'g'. Model-labelled; the format is in docs/lexicon.md.

Gaaba Prop <hum> <masc> : Gaaba
Gaabaliali Prop <hum> <masc> : Gaabaliali
Gaabi Prop <hum> <masc> : Gaabi
Gaba Prop <hum> <masc> : Gaba
Gabriel Prop <hum> <masc> : Gabriel
Gabrielsen Prop <hum> : Gabrielsen
Gammeltoft Prop <hum> : Gammeltoft
Gammeltoft-Hansen Prop <hum> : Gammeltoft-Hansen
Gedion Prop <hum> <masc> : Gedion
Gedionsen Prop <hum> : Gedionsen
Geisler Prop <hum> : Geisler
Gentofte Prop <geo> : Gentofte
Genève Prop <geo> : Genève
Geodatastyrelse Prop <org> : Geodatastyrelsen
Geodatastyrelsen Prop <org> : Geodatastyrelsen
Georg Prop <hum> <masc> : Georg
George Prop <hum> <masc> : George
Gerda Prop <hum> <fem> : Gerda
Gerhard Prop <hum> <masc> : Gerhard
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
Godtfredsen Prop <hum> : Godtfredsen
Google Prop <org> : Google
Gorbatjov Prop <hum> : Gorbatjov
Gorm Prop <hum> <masc> : Gorm
GPS Prop <abstract> : GPS
Greenland Prop <geo> : Greenland
Gregersen Prop <hum> : Gregersen
Greta Prop <hum> <fem> : Greta
Grete Prop <hum> <fem> : Grete
Grethe Prop <hum> <fem> : Grethe
Greve Prop <hum> : Greve
Groth Prop <hum> : Groth
Grækenland Prop <geo> : Grækenland
Grønland Prop <geo> : Grønland
GrønlandsBANKEN Prop <org> : GrønlandsBANKEN
Grønlandsbanken Prop <org> : Grønlandsbanken
Grønnedal Prop <geo> : Grønnedal
Grønvold Prop <hum> : Grønvold
GTI Prop <org> : GTI
Gudmand Prop <hum> <masc> : Gudmand
Gudmund Prop <hum> <masc> : Gudmund
Gudrun Prop <hum> <fem> : Gudrun
Guldager Prop <hum> : Guldager
Gundersen Prop <hum> : Gundersen
Gunhild Prop <hum> <fem> : Gunhild
Gunnar Prop <hum> <masc> : Gunnar
Gunner Prop <hum> <masc> : Gunner
Gunvor Prop <hum> <fem> : Gunvor
Gurli Prop <hum> <fem> : Gurli
Gustaf Prop <hum> <masc> : Gustaf
Gustav Prop <hum> <masc> : Gustav
GUX Prop <org> : GUX
Haagensen Prop <hum> : Haagensen
Haanna Prop <hum> <fem> : Haanna
Haarder Prop <hum> : Haarder
Hagedorn Prop <hum> : Hagedorn
Hagen Prop <hum> <masc> : Hagen
Hald Prop <hum> : Hald
Haldora Prop <hum> <fem> : Haldora
Halfdan Prop <hum> <masc> : Halfdan
Halifax Prop <geo> : Halifax
Hamann Prop <hum> : Hamann
Hamborg Prop <geo> : Hamborg
Hammeken Prop <hum> : Hammeken
Hammeken-Holm Prop <hum> : Hammeken-Holm
Hammond Prop <hum> : Hammond
Hanna Prop <hum> <fem> : Hanna
Hannah Prop <hum> <fem> : Hannah
Hanne Prop <hum> <fem> : Hanne
Hannibal Prop <hum> <masc> : Hannibal
Hans Prop <hum> <masc> : Hans
Hans-Erik Prop <hum> <masc> : Hans-Erik
Hans-Jørgen Prop <hum> <masc> : Hans-Jørgen
Hans-Ole Prop <hum> <masc> : Hans-Ole
Hans-Peter Prop <hum> <masc> : Hans-Peter
Hanseeraq Prop <hum> <masc> : Hanseeraq
Hansen Prop <hum> : Hansen
Hanseraq Prop <hum> <masc> : Hanseraq
Hansigne Prop <hum> <fem> : Hansigne
Hansiina Prop <hum> <fem> : Hansiina
Hansine Prop <hum> <fem> : Hansine
Hansinnguaq Prop <hum> <masc> : Hansinnguaq
Hansson Prop <hum> : Hansson
Harald Prop <hum> <masc> : Harald
Hardenberg Prop <hum> : Hardenberg
Harper Prop <hum> : Harper
Harry Prop <hum> <masc> : Harry
Hartmann Prop <hum> : Hartmann
Hartvig Prop <hum> <masc> : Hartvig
Hasse Prop <hum> <masc> : Hasse
Hauge Prop <hum> : Hauge
Hedegaard Prop <hum> : Hedegaard
Hedtoft Prop <hum> : Hedtoft
Hedvig Prop <hum> <fem> : Hedvig
Hegelund Prop <hum> : Hegelund
Heidi Prop <hum> <fem> : Heidi
Heilmann Prop <hum> : Heilmann
Heine Prop <hum> <masc> : Heine
Heinesen Prop <hum> : Heinesen
Heinrich Prop <hum> : Heinrich
Heiselberg Prop <hum> : Heiselberg
Helen Prop <hum> <fem> : Helen
Helena Prop <hum> <fem> : Helena
Helene Prop <hum> <fem> : Helene
Helga Prop <hum> <fem> : Helga
Helge Prop <hum> <masc> : Helge
Helle Prop <hum> <fem> : Helle
Helmer Prop <hum> <masc> : Helmer
Helmut Prop <hum> <masc> : Helmut
Helsingør Prop <geo> : Helsingør
Helsinki Prop <geo> : Helsinki
Hemmingsen Prop <hum> : Hemmingsen
Hendrik Prop <hum> <masc> : Hendrik
Hendriksen Prop <hum> : Hendriksen
Henning Prop <hum> <masc> : Henning
Henningsen Prop <hum> : Henningsen
Henny Prop <hum> <fem> : Henny
Henriethe Prop <hum> <fem> : Henriethe
Henriette Prop <hum> <fem> : Henriette
Henrik Prop <hum> <masc> : Henrik
Henriksen Prop <hum> : Henriksen
Henry Prop <hum> <masc> : Henry
Henson Prop <hum> : Henson
Herdis Prop <hum> <fem> : Herdis
Herluf Prop <hum> <masc> : Herluf
Herman Prop <hum> <masc> : Herman
Hermann Prop <hum> <masc> : Hermann
Hermansen Prop <hum> : Hermansen
Herning Prop <geo> : Herning
Herstedvester Prop <geo> : Herstedvester
Hesseldahl Prop <hum> : Hesseldahl
Hiinarik Prop <hum> <masc> : Hiinarik
Hilda Prop <hum> <fem> : Hilda
Hillary Prop <hum> <fem> : Hillary
Hillerød Prop <geo> : Hillerød
Hindrik Prop <hum> <masc> : Hindrik
Hirtshals Prop <geo> : Hirtshals
Hitler Prop <hum> : Hitler
HIV Prop <abstract> : HIV
Hjalmar Prop <hum> <masc> : Hjalmar
Hjalte Prop <hum> <masc> : Hjalte
Hjort Prop <hum> : Hjort
Hjorth Prop <hum> : Hjorth
Hjørdis Prop <hum> <fem> : Hjørdis
Hoffer Prop <hum> : Hoffer
Hoffmann Prop <hum> : Hoffmann
Holbech Prop <hum> : Holbech
Holger Prop <hum> <masc> : Holger
Holgersen Prop <hum> : Holgersen
Holland Prop <geo> : Holland
Holm Prop <hum> : Holm
Holmsgaard Prop <hum> : Holmsgaard
Holst Prop <hum> : Holst
Holstebro Prop <geo> : Holstebro
Hornbæk Prop <hum> : Hornbæk
Horsens Prop <geo> : Horsens
Hosias Prop <hum> <masc> : Hosias
Hougaard Prop <hum> : Hougaard
Hoydal Prop <hum> : Hoydal
Huawei Prop <org> : Huawei
Hugo Prop <hum> <masc> : Hugo
Hvid Prop <hum> : Hvid
Hvidovre Prop <geo> : Hvidovre
Hyldal Prop <hum> : Hyldal
Hækkerup Prop <hum> : Hækkerup
Høegh Prop <hum> : Høegh
Høegh-Dam Prop <hum> : Høegh-Dam
Høegh-Olsen Prop <hum> : Høegh-Olsen
Høgh Prop <hum> : Høgh
Høgni Prop <hum> <masc> : Høgni
Høj Prop <hum> : Høj
Højesteret Prop <org> : Højesteret
Højgaard Prop <hum> : Højgaard
Høy Prop <hum> : Høy
Høyer Prop <hum> : Høyer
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
Ignatiussen Prop <hum> : Ignatiussen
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
Ilse Prop <hum> <fem> : Ilse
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
Inga Prop <hum> <fem> : Inga
Inge Prop <hum> <fem> : Inge
Ingeborg Prop <hum> <fem> : Ingeborg
Ingelise Prop <hum> <fem> : Ingelise
Ingemann Prop <hum> : Ingemann
Ingemannsen Prop <hum> : Ingemannsen
Inger Prop <hum> <fem> : Inger
Inglefield Prop <geo> : Inglefield
inglefield land Prop = Land <geo> : Inglefield Land
Ingolf Prop <hum> <masc> : Ingolf
Ingrid Prop <hum> <fem> : Ingrid
Ingvar Prop <hum> <masc> : Ingvar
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
Inûsugtok Prop <hum> : Inûsugtok
Ipsen Prop <hum> : Ipsen
Iqaluit Prop <geo> : Iqaluit
Irak Prop <geo> : Irak
Iran Prop <geo> : Iran
Irena Prop <hum> <fem> : Irena
Irene Prop <hum> <fem> : Irene
Irland Prop <geo> : Irland
Irma Prop <hum> <fem> : Irma
Ironbark Prop <org> : Ironbark
Isabel Prop <hum> <fem> : Isabel
Isabella Prop <hum> <fem> : Isabella
Isak Prop <hum> <masc> : Isak
Isaksen Prop <hum> : Isaksen
Isaksson Prop <hum> : Isaksson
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
Ivan Prop <hum> <masc> : Ivan
Ivar Prop <hum> <masc> : Ivar
Iver Prop <hum> <masc> : Iver
Iversen Prop <hum> : Iversen
Ivik Prop common <hum> <masc> : Ivik
Ivinnguaq Prop <hum> <fem> : Ivinnguaq
Ivittuut Prop plural <geo> : Ivittuut
Ivnaq Prop <hum> <fem> : Ivnaq
