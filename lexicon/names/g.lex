# Names from 'g'. Model-labelled; the format is in docs/lexicon.md.

G-44 Prop <org> : G-44
Gaaba Prop <hum> <masc> : Gaaba
Gaabaliali Prop <hum> <masc> : Gabriel
Gaabi Prop <hum> <masc> : Gaabi
Gaba Prop <hum> <masc> : Gaba
Gabriel Prop <hum> <masc> : Gabriel
Gabrielsen Prop <hum> : Gabrielsen
Gammeltoft Prop <hum> : Gammeltoft
Gammeltoft-Hansen Prop <hum> : Gammeltoft-Hansen
Gardar Prop <geo> : Gardar
Gaza Prop <geo> : Gaza
GBU Prop <org> : GBU
Gedion Prop <hum> <masc> : Gedion
Gedionsen Prop <hum> : Gedionsen
Geisler Prop <hum> : Geisler
Gentofte Prop <geo> : Gentofte
Genève Prop <geo> : Genève
Geodatastyrelse Prop <org> : Geodatastyrelsen
Geodatastyrelsen Prop <org> : Geodatastyrelsen
Georg Prop <hum> <masc> : Georg
George Prop <hum> <masc> : George
Georgia Prop <geo> : Georgien, Georgia
Georgien Prop <geo> : Georgien
Gerda Prop <hum> <fem> : Gerda
Gerhard Prop <hum> <masc> : Gerhard
Gerhardt Prop <hum> <masc> : Gerhardt
Gert Prop <hum> <masc> : Gert
Gerth Prop <hum> <masc> : Gerth
Gertrud Prop <hum> <fem> : Gertrud
GEUS Prop <org> : GEUS
Ghana Prop <geo> : Ghana
GHF Prop <org> : GHF
Gideon Prop <hum> <masc> : Gideon
GIF Prop <org> : GIF
Gitte Prop <hum> <fem> : Gitte
Gladsaxe Prop <geo> : Gladsaxe
Glasgow Prop <geo> : Glasgow
Glostrup Prop <geo> : Glostrup
Glyngøre Prop <geo> : Glyngøre
GM Prop <event> : GM
Godhavn Prop <geo> : Godhavn
Godtfredsen Prop <hum> : Godtfredsen
Godthåb Prop <geo> : Godthåb
Godthåbsfjord Prop <geo> : Godthåbsfjorden
Godthåbsfjorden Prop <geo> : Godthåbsfjorden
Google Prop <org> : Google
Gorbatjov Prop <hum> : Gorbatjov
Gorm Prop <hum> <masc> : Gorm
GPS Prop <abstract> : GPS
Gramex Prop <org> : Gramex
Gran Canaria Prop = Canaria <geo> : Gran Canaria [at=på]
Great Greenland Prop = Greenland <org> : Great Greenland
Greenland Prop <geo> : Greenland
Greenland Airports Prop = Airports <org> : Greenland Airports
Greenland Minerals Prop = Minerals <org> : Greenland Minerals
Greenpeace Prop <org> : Greenpeace
Gregersen Prop <hum> : Gregersen
Grenaa Prop <geo> : Grenaa
Greta Prop <hum> <fem> : Greta
Grete Prop <hum> <fem> : Grete
Grethe Prop <hum> <fem> : Grethe
Greve Prop <hum> : Greve
Gronlandsbanken Prop <org> : Grønlandsbanken
Groth Prop <hum> : Groth
Grækenland Prop <geo> : Grækenland
Grønland Prop <geo> : Grønland
Grønlandsbank Prop <org> : Grønlandsbanken
GrønlandsBANKEN Prop <org> : GrønlandsBANKEN
Grønlandsbanken Prop <org> : Grønlandsbanken
Grønlandshavnen Prop <geo> : Grønlandshavnen
Grønnedal Prop <geo> : Grønnedal
Grønvold Prop <hum> : Grønvold
GSS Prop <org> : GSS
GTI Prop <org> : GTI
GTO Prop <org> : GTO
Guangzhou Prop <geo> : Guangzhou
Guatemala Prop <geo> : Guatemala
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
GUX Prop <org> : GUX [at=på]
Gyldendal Prop <org> : Gyldendal
Göteborg Prop <geo> : Göteborg
Haag Prop <geo> : Haag
Haagensen Prop <hum> : Haagensen
Haanna Prop <hum> <fem> : Haanna
Haarder Prop <hum> : Haarder
Haderslev Prop <geo> : Haderslev
Hagedorn Prop <hum> : Hagedorn
Hagen Prop <hum> <masc> : Hagen
Haiti Prop <geo> : Haiti
Hald Prop <hum> : Hald
Haldora Prop <hum> <fem> : Haldora
Halfdan Prop <hum> <masc> : Halfdan
Halifax Prop <geo> : Halifax
Hamann Prop <hum> : Hamann
Hamas Prop <org> : Hamas
Hamborg Prop <geo> : Hamborg
Hamburg Prop <geo> : Hamburg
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
Hanseeraq Prop pl=Hanseeqqat <hum> <masc> : Hanseeraq
Hansen Prop <hum> : Hansen
Hanseraq Prop <hum> <masc> : Hanseraq
Hansigne Prop <hum> <fem> : Hansigne
Hansiina Prop <hum> <fem> : Hansiina
Hansine Prop <hum> <fem> : Hansine
Hansinnguaq Prop <hum> <masc> : Hansinnguaq
Hansson Prop <hum> : Hansson
Hanstholm Prop <geo> : Hanstholm
Harald Prop <hum> <masc> : Harald
Hardenberg Prop <hum> : Hardenberg
Harper Prop <hum> : Harper
Harry Prop <hum> <masc> : Harry
Hartmann Prop <hum> : Hartmann
Hartvig Prop <hum> <masc> : Hartvig
Hasse Prop <hum> <masc> : Hasse
Hauge Prop <hum> : Hauge
Hawaii Prop <geo> : Hawaii [at=på]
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
Hellerup Prop <geo> : Hellerup
Helmer Prop <hum> <masc> : Helmer
Helmut Prop <hum> <masc> : Helmut
Helsingborg Prop <geo> : Helsingborg
Helsingfors Prop <geo> : Helsingfors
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
Herlev Prop <geo> : Herlev
Herluf Prop <hum> <masc> : Herluf
Herman Prop <hum> <masc> : Herman
Hermann Prop <hum> <masc> : Hermann
Hermansen Prop <hum> : Hermansen
Herning Prop <geo> : Herning
Herstedvester Prop <geo> : Herstedvester
Hesseldahl Prop <hum> : Hesseldahl
HHX Prop <org> : HHX
Hiinarik Prop <hum> <masc> : Hiinarik
Hilda Prop <hum> <fem> : Hilda
Hillary Prop <hum> <fem> : Hillary
Hillerød Prop <geo> : Hillerød
Himalaya Prop <geo> : Himalaya
Hindrik Prop <hum> <masc> : Hindrik
Hirtshals Prop <geo> : Hirtshals
Hitler Prop <hum> : Hitler
HIV Prop <abstract> : HIV
Hjalmar Prop <hum> <masc> : Hjalmar
Hjalte Prop <hum> <masc> : Hjalte
Hjemmestyret Prop <org> : Hjemmestyret
Hjort Prop <hum> : Hjort
Hjorth Prop <hum> : Hjorth
Hjørdis Prop <hum> <fem> : Hjørdis
Hjørring Prop <geo> : Hjørring
Hobro Prop <geo> : Hobro
Hoffer Prop <hum> : Hoffer
Hoffmann Prop <hum> : Hoffmann
Holbech Prop <hum> : Holbech
Holbæk Prop <geo> : Holbæk
Holger Prop <hum> <masc> : Holger
Holgersen Prop <hum> : Holgersen
Holland Prop <geo> : Holland
Hollywood Prop <geo> : Hollywood
Holm Prop <hum> : Holm
Holmsgaard Prop <hum> : Holmsgaard
Holst Prop <hum> : Holst
Holstebro Prop <geo> : Holstebro
Holsteinsborg Prop <geo> : Holsteinsborg
Honda Prop <org> : Honda
Hong Kong Prop = Kong <geo> : Hongkong
Hongkong Prop <geo> : Hongkong
Honolulu Prop <geo> : Honolulu
Hornbæk Prop <hum> : Hornbæk
Horsens Prop <geo> : Horsens
Hosias Prop <hum> <masc> : Hosias
Hougaard Prop <hum> : Hougaard
Hoydal Prop <hum> : Hoydal
HTX Prop <org> : HTX
Huawei Prop <org> : Huawei
Hubei Prop <geo> : Hubei
Hugo Prop <hum> <masc> : Hugo
Hundested Prop <geo> : Hundested
Hurtigruten Prop <org> : Hurtigruten
Hvalsey Prop <geo> : Hvalsey
Hvid Prop <hum> : Hvid
Hviderusland Prop <geo> : Hviderusland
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
Hørsholm Prop <geo> : Hørsholm
Høy Prop <hum> : Høy
Høyer Prop <hum> : Høyer
IA Prop <org> : IA
IATA Prop <org> : IATA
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
Igloolik Prop <geo> : Igloolik
Iglulik Prop <geo> : Iglulik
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
Ikast Prop <geo> : Ikast
IKEA Prop <org> : IKEA
Ikerasaarsuk Prop <geo> : Ikerasaarsuk
Ikerasak Prop <geo> : Ikerasak
Ikerasassuaq Prop common <geo> : Ikerasassuaq
Ikersuaq Prop common <geo> : Ikersuaq
Ikkatteq Prop <geo> : Ikkatteq
Ilaitsuk Prop <hum> <fem> : Ilaitsuk
Ilannguaq Prop <hum> <masc> : Ilannguaq
Ilasiaq Prop common <hum> <masc> : Ilasiaq
Ilatsiaq Prop <hum> <fem> : Ilatsiaq
Ilimanaq Prop <geo> : Ilimanaq
Ilimmarfik Prop <geo> : Ilimmarfik [at=på]
Ilinniusiorfik Prop <org> : Ilinniusiorfik
Ilisimatusarfik Prop <org> : Ilisimatusarfik [at=på]
Illoqqortoormiit Prop plural <geo> : Ittoqqortoormiit
Illoqqortoormiut Prop plural <geo> : Ittoqqortoormiit
Illorsuit Prop plural common <geo> : Illorsuit
ILO Prop <org> : ILO
Ilse Prop <hum> <fem> : Ilse
Ilulissat Prop plural <geo> : Ilulissat
Iluuna Prop <hum> <fem> : Iluuna
IMAK Prop loan <org> : IMAK
Imaneq Prop <geo> : Imaneq [at=på]
IMF Prop <org> : IMF
Imiina Prop <hum> <masc> : Imiina
Immanuel Prop <hum> <masc> : Immanuel
Immanuelsen Prop <hum> : Immanuelsen
IMO Prop <org> : IMO
Inaluk Prop common <hum> <fem> : Inaluk
Inalunnguaq Prop <hum> <fem> : Inalunnguaq
India Prop <geo> : Indien
Indien Prop <geo> : Indien
Indonesia Prop <geo> : Indonesien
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
Innaanganeq Prop <geo> : Kap York
Innaarsuit Prop plural <geo> : Innaarsuit
Innaarsuk Prop = Innaarsuit <geo> : Innaarsuit
Inngili Prop <hum> <fem> : Inngili
Inooraq Prop common pl=Inooqqat <hum> <masc> : Inooraq
Instagram Prop <org> : Instagram [at=på]
Interpol Prop <org> : Interpol
Inuaraq Prop common pl=Inuaqqat <hum> <masc> : Inuaraq
Inuili Prop <org> : Inuili
Inuit Ataqatigiit Prop plural = Ataqatigiit <org> : Inuit Ataqatigiit
Inuk Prop common <hum> <masc> : Inuk
Inuk-Poul Prop <hum> <masc> : Inuk-Poul
Inunnguaq Prop <hum> <masc> : Inunnguaq
Inuplan Prop <org> : Inuplan
Inussuk Prop common <hum> <masc> : Inussuk
Inutsiaq Prop <hum> <masc> : Inutsiaq
Inuujuk Prop <hum> <fem> : Inuujuk
Inuuna Prop <hum> : Inuuna
Inuuteq Prop <hum> <masc> : Inuuteq
Inuvik Prop <geo> : Inuvik
Inûsugtok Prop <hum> : Inûsugtok
IOC Prop <org> : IOC
Iowa Prop <geo> : Iowa
IPCC Prop <org> : IPCC
Ipsen Prop <hum> : Ipsen
Iqaluit Prop plural <geo> : Iqaluit
Irak Prop <geo> : Irak
Iran Prop <geo> : Iran
Irena Prop <hum> <fem> : Irena
Irena Arctica Prop = Arctica <vehicle> : Irena Arctica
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
Ishavet Prop <geo> : Ishavet
Ishøj Prop <geo> : Ishøj
Island Prop <geo> : Island
Island Games Prop = Games <event> : Island Games [at=ved]
Islandi Prop <geo> : Island
Isortoq Prop <geo> : Isortoq
Israel Prop <geo> : Israel
Istanbul Prop <geo> : Istanbul
Isukasia Prop <geo> : Isukasia
IT-79 Prop <org> : IT-79
Italia Prop <geo> : Italien
Italien Prop <geo> : Italien
Itilleq Prop <geo> : Itilleq
Itterajivit Prop <geo> : Itterajivit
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
IWC Prop <org> : IWC
