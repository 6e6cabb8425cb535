# Names from 'd'. Model-labelled; the format is in docs/lexicon.md.

Daani Prop <hum> <masc> : Daani
Daaniali Prop <hum> <masc> : Daaniali
Daavi Prop <hum> <masc> : Daavi
Daaviti Prop <hum> <masc> : Daaviti
Dagmar Prop <hum> <fem> : Dagmar
Dahl Prop <hum> : Dahl
Dahlgaard Prop <hum> : Dahlgaard
Dalager Prop <hum> : Dalager
Dalai Lama Prop = Lama <hum> : Dalai Lama
Dalgaard Prop <hum> : Dalgaard
Dalsgaard Prop <hum> : Dalsgaard
Dam Prop <hum> : Dam
Damgaard Prop <hum> : Damgaard
Dan Prop <hum> <masc> : Dan
Daneborg Prop <geo> : Daneborg
Danica Prop <org> : Danica
Daniel Prop <hum> <masc> : Daniel
Danielsen Prop <hum> : Danielsen
Dankort Prop <org> : Dankort
Danmark Prop <geo> : Danmark
Danmarksdemokraterne Prop <org> : Danmarksdemokraterne
Danmarkshavn Prop <geo> : Danmarkshavn
Danmarksstræde Prop <geo> : Danmarksstrædet
Danmarksstrædet Prop <geo> : Danmarksstrædet
Dannebrog Prop : Dannebrog
Danny Prop <hum> <masc> : Danny
Dansk Folkeparti Prop = Folkeparti <org> : Dansk Folkeparti
Dansk Folkepartii Prop = Folkepartii <org> : Dansk Folkeparti
Datatilsynet Prop <org> : Datatilsynet
David Prop <hum> <masc> : David
Davidsen Prop <hum> : Davidsen
Davis Prop <geo> : Davis
Davisstræde Prop <geo> : Davisstrædet
Davisstrædet Prop <geo> : Davisstrædet
DBU Prop <org> : DBU
DCE Prop <org> : DCE
Debora Prop <hum> <fem> : Debora
Deloitte Prop <org> : Deloitte
Demokraatit Prop plural <org> : Demokraatit
Demokraterne Prop <org> : Demokraterne
Demokratit Prop plural <org> : Demokraterne
Dennis Prop <hum> <masc> : Dennis
DF Prop <org> : DF
DHL Prop <org> : DHL
Diana Prop <hum> <fem> : Diana
Didriksen Prop <hum> : Didriksen
DIF Prop <org> : DIF
Digitaliseringsstyrelse Prop <org> : Digitaliseringsstyrelsen
Digitaliseringsstyrelsen Prop <org> : Digitaliseringsstyrelsen
Dina Prop <hum> <fem> : Dina
Disko Prop <geo> : Disko
Disko Line Prop = Line <org> : Disko Line
Diskobugt Prop <geo> : Diskobugten
Diskobugten Prop <geo> : Diskobugten
Ditlevsen Prop <hum> : Ditlevsen
Ditte Prop <hum> <fem> : Ditte
Djursland Prop <geo> : Djursland [at=på]
DJØF Prop <org> : DJØF
DKK Prop <money> : DKK
DM Prop <event> : DM
DMI Prop <org> : DMI
Dmytro Prop <hum> <masc> : Dmytro
DNA Prop <abstract> : DNA
Donald Prop <hum> <masc> : Donald
Doorti Prop <hum> <fem> : Doorti
Doortia Prop <hum> <fem> : Doortia
Dora Prop <hum> <fem> : Dora
Dorethe Prop <hum> <fem> : Dorethe
Doris Prop <hum> <fem> : Doris
Dorothea Prop <hum> <fem> : Dorothea
Dorph Prop <hum> : Dorph
Dorrit Prop <hum> <fem> : Dorrit
Dorte Prop <hum> <fem> : Dorte
Dorthe Prop <hum> <fem> : Dorthe
Dorthea Prop <hum> <fem> : Dorthea
Dorthinnguaq Prop <hum> <fem> : Dorthinnguaq
DR Prop <org> : DR
Dragør Prop <geo> : Dragør
DTU Prop <org> : DTU
Dubai Prop <geo> : Dubai
Dublin Prop <geo> : Dublin
Due Prop <hum> : Due
Dundas Prop <geo> : Dundas
Duus Prop <hum> : Duus
Duuti Prop <hum> <fem> : Duuti
e-Boks Prop <org> : e-Boks
Ebba Prop <hum> <fem> : Ebba
Ebbe Prop <hum> <masc> : Ebbe
Ebbesen Prop <hum> : Ebbesen
Ebeltoft Prop <geo> : Ebeltoft
Ecuador Prop <geo> : Ecuador
EDB Prop <abstract> : EDB
Edel Prop <hum> <fem> : Edel
Edinburgh Prop <geo> : Edinburgh
Edith Prop <hum> <fem> : Edith
Edmund Prop <hum> <masc> : Edmund
Eduard Prop <hum> <masc> : Eduard
Edvard Prop <hum> <masc> : Edvard
Edvardsen Prop <hum> : Edvardsen
Edward Prop <hum> <masc> : Edward
Eeva Prop <hum> <fem> : Eeva
EF Prop <org> : EF
Efraim Prop <hum> <masc> : Efraim
Efraimsen Prop <hum> : Efraimsen
Egede Prop <hum> : Egede
Egedesminde Prop <geo> : Egedesminde
Egholm Prop <hum> : Egholm
Egon Prop <hum> <masc> : Egon
Egypten Prop <geo> : Egypten
Egyptia Prop <geo> : Egypten
Eidesgaard Prop <hum> : Eidesgaard
Eigil Prop <hum> <masc> : Eigil
Eimskip Prop <org> : Eimskip
Einar Prop <hum> <masc> : Einar
Ejgil Prop <hum> <masc> : Ejgil
Ejler Prop <hum> <masc> : Ejler
Ejnar Prop <hum> <masc> : Ejnar
Ejner Prop <hum> <masc> : Ejner
Ejvind Prop <hum> <masc> : Ejvind
Ekstra Bladet Prop = Bladet <org> : Ekstra Bladet
Eldevig Prop <hum> : Eldevig
Eleonora Prop <hum> <fem> : Eleonora
Elgiganten Prop <org> : Elgiganten
Eli Prop <hum> <masc> : Eli
Eliaasi Prop <hum> <masc> : Eliaasi
Elias Prop <hum> <masc> : Elias
Eliaseeraq Prop pl=Eliaseeqqat <hum> <masc> : Eliaseeraq
Eliasen Prop <hum> : Eliasen
Eliaser Prop <hum> <masc> : Eliaser
Eliassen Prop <hum> : Eliassen
Eliisa Prop <hum> <fem> : Eliisa
Elin Prop <hum> <fem> : Elin
Eline Prop <hum> <fem> : Eline
Elisa Prop <hum> <fem> : Elisa
Elisabet Prop <hum> <fem> : Elisabet
Elisabeth Prop <hum> <fem> : Elisabeth
Elisapii Prop <hum> <fem> : Elisapii
Elise Prop <hum> <fem> : Elise
Elite Sport Greenland Prop = Greenland <org> : Elite Sport Greenland
Elizabeth Prop <hum> <fem> : Elizabeth
Elkjær Prop <hum> : Elkjær
Ella Prop <hum> <fem> : Ella
Ellemann Prop <hum> : Ellemann
Ellemann-Jensen Prop <hum> : Ellemann-Jensen
Ellen Prop <hum> <fem> : Ellen
Ellesmere Prop <geo> : Ellesmere
Elly Prop <hum> <fem> : Elly
Elna Prop <hum> <fem> : Elna
Elsa Prop <hum> <fem> : Elsa
Else Prop <hum> <fem> : Else
Elsebeth Prop <hum> <fem> : Elsebeth
Elsner Prop <hum> : Elsner
Emanuel Prop <hum> <masc> : Emanuel
Emil Prop <hum> <masc> : Emil
Emiliaaraq Prop pl=Emiliaaqqat <hum> <fem> : Emiliaaraq
Emiliannguaq Prop <hum> <fem> : Emiliannguaq
Emilie Prop <hum> <fem> : Emilie
Emily Prop <hum> <fem> : Emily
Emma Prop <hum> <fem> : Emma
Emmanuel Prop <hum> <masc> : Emmanuel
Emmeline Prop <hum> <fem> : Emmeline
Energistyrelsen Prop <org> : Energistyrelsen
Enevoldsen Prop <hum> : Enevoldsen
Engel Prop <hum> : Engel
Engell Prop <hum> : Engell
England Prop <geo> : England
Enhedslisten Prop <org> : Enhedslisten
Enok Prop <hum> <masc> : Enok
Enoksen Prop <hum> : Enoksen
Enooraq Prop pl=Enooqqat <hum> <masc> : Enooraq
Enos Prop <hum> <masc> : Enos
Epinion Prop <org> : Epinion
Eqalugaarsuit Prop plural <geo> : Eqalugaarsuit
Eqalugaarsuk Prop = Eqalugaarsuit <geo> : Eqalugaarsuit
Eqaluk Prop common <hum> <masc> : Eqaluk
Eqalummiut Prop plural <geo> : Eqalummiut
Equinor Prop <org> : Equinor
Erhvervsstyrelse Prop <org> : Erhvervsstyrelsen
Erhvervsstyrelsen Prop <org> : Erhvervsstyrelsen
Eric Prop <hum> <masc> : Eric
Erichsen Prop <hum> : Erichsen
Erik Prop <hum> <masc> : Erik
Erika Prop <hum> <fem> : Erika
Eriksen Prop <hum> : Eriksen
Eriksson Prop <hum> : Eriksson
Eritrea Prop <geo> : Eritrea
Erland Prop <hum> <masc> : Erland
Erling Prop <hum> <masc> : Erling
Erna Prop <hum> <fem> : Erna
Erneeraq Prop common pl=Erneeqqat <hum> <masc> : Erneeraq
Erngutaq Prop common <hum> <masc> : Erngutaq
Erninnguaq Prop common <hum> <masc> : Erninnguaq
Ernst Prop <hum> <masc> : Ernst
Esaia Prop <hum> <masc> : Esaia
Esaias Prop <hum> <masc> : Esaias
Esajas Prop <hum> <masc> : Esajas
Esben Prop <hum> <masc> : Esben
Esbensen Prop <hum> : Esbensen
Esbjerg Prop <geo> : Esbjerg
Eske Prop <hum> <masc> : Eske
Eskild Prop <hum> <masc> : Eskild
Eskildsen Prop <hum> : Eskildsen
Espersen Prop <hum> : Espersen
Ester Prop <hum> <fem> : Ester
Esther Prop <hum> <fem> : Esther
Estland Prop <geo> : Estland
Estrid Prop <hum> <fem> : Estrid
Etiopia Prop <geo> : Etiopien
Etiopien Prop <geo> : Etiopien
EU Prop <org> : EU
EU-Kommission Prop <org> : EU-Kommissionen
Eugenius Prop <hum> : Eugenius
Europa Prop <geo> : Europa
Europa-Kommissionen Prop <org> : Europa-Kommissionen
Europa-Parlament Prop <org> : Europa-Parlamentet
Europa-Parlamentet Prop <org> : Europa-Parlamentet
Europarådet Prop <org> : Europarådet
Europol Prop <org> : Europol
Eva Prop <hum> <fem> : Eva
Evaldsen Prop <hum> : Evaldsen
Evelyn Prop <hum> <fem> : Evelyn
Evy Prop <hum> <fem> : Evy
Exxon Prop <org> : Exxon
Ezekias Prop <hum> <masc> : Ezekias
Ezekiassen Prop <hum> : Ezekiassen
EØS Prop <org> : EØS
Faaborg Prop <geo> : Faaborg
Faari Prop <hum> <masc> : Faari
Fabricius Prop <hum> : Fabricius
Facebook Prop <org> : Facebook [at=på]
Fairbanks Prop <geo> : Fairbanks
Falck Prop <hum> : Falck
Fali Prop <hum> <masc> : Fali
Falk Prop <hum> : Falk
Falster Prop <geo> : Falster [at=på]
Fanø Prop <geo> : Fanø [at=på]
Farum Prop <geo> : Farum
Faxe Prop <org> : Faxe
FBI Prop <org> : FBI
FCK Prop <org> : FCK
Felix Prop <hum> <masc> : Felix
Fencker Prop <hum> : Fencker
Fenger Prop <hum> : Fenger
Ferdinand Prop <hum> <masc> : Ferdinand
Fie Prop <hum> <fem> : Fie
Fievé Prop <hum> : Fievé
FIFA Prop <org> : FIFA
Fiilimu Prop <hum> <masc> : Fiilimu
Filemon Prop <hum> <masc> : Filemon
Filemonsen Prop <hum> : Filemonsen
Filip Prop <hum> <masc> : Filip
Filippa Prop <hum> <fem> : Filippa
Filippinerit Prop plural <geo> : Filippinerne [at=på]
Filippinerne Prop <geo> : Filippinerne [at=på]
Finansministeriet Prop <org> : Finansministeriet
Finanstilsyn Prop <org> : Finanstilsynet
Finanstilsynet Prop <org> : Finanstilsynet
Finland Prop <geo> : Finland
Finn Prop <hum> <masc> : Finn
Finnair Prop <org> : Finnair
Fischer Prop <hum> : Fischer
Flavia Prop <hum> <fem> : Flavia
Fleischer Prop <hum> : Fleischer
Fleisher Prop <hum> : Fleisher
Flemming Prop <hum> <masc> : Flemming
Flensborg Prop <geo> : Flensborg
Florida Prop <geo> : Florida
FN Prop <org> : FN
Fogh Prop <hum> : Fogh
Folkeflokken Prop <org> : Folkeflokken
Folkeparti Prop <org> : Folkeparti
Folketing Prop <org> : Folketinget
Folketinget Prop <org> : Folketinget
Folmer Prop <hum> <masc> : Folmer
Fontain Prop <hum> : Fontain
Ford Prop <org> : Ford
Forsvaret Prop <org> : Forsvaret
Forsvarsakademi Prop <org> : Forsvarsakademiet [at=på]
Forsvarsministeriet Prop <org> : Forsvarsministeriet
Frandsen Prop <hum> : Frandsen
Frank Prop <hum> <masc> : Frank
Frankfurt Prop <geo> : Frankfurt
Frankrig Prop <geo> : Frankrig
Frankrigi Prop loan = Frankrig <geo> : Frankrig
Frans Prop <hum> <masc> : Frans
Frants Prop <hum> <masc> : Frants
Franz Prop <hum> <masc> : Franz
Fred Prop <hum> <masc> : Fred
Freddy Prop <hum> <masc> : Freddy
Frede Prop <hum> <masc> : Frede
Fredensborg Prop <geo> : Fredensborg
Fredericia Prop <geo> : Fredericia
Frederik Prop <hum> <masc> : Frederik
Frederikke Prop <hum> <fem> : Frederikke
Frederiksberg Prop <geo> : Frederiksberg [at=på]
Frederiksen Prop <hum> : Frederiksen
Frederikshavn Prop <geo> : Frederikshavn
Frederikshåb Prop <geo> : Frederikshåb
Frederikssund Prop <geo> : Frederikssund
Frederiksværk Prop <geo> : Frederiksværk
Freja Prop <hum> <fem> : Freja
Frelsens Hær Prop = Hær <org> : Frelsens Hær
Freuchen Prop <hum> : Freuchen
Frida Prop <hum> <fem> : Frida
Fridtjof Prop <hum> <masc> : Fridtjof
Friis Prop <hum> : Friis
Frits Prop <hum> <masc> : Frits
Fritz Prop <hum> <masc> : Fritz
Frode Prop <hum> <masc> : Frode
Frost Prop <hum> : Frost
Frølich Prop <hum> : Frølich
Fuglsang Prop <hum> : Fuglsang
Fyn Prop <geo> : Fyn [at=på]
Færdselsstyrelsen Prop <org> : Færdselsstyrelsen
Færingehavn Prop <geo> : Færingehavn
Færøerne Prop <geo> : Færøerne [at=på]
Fólkaflokkurin Prop <org> : Fólkaflokkurin
Fødevarestyrelse Prop <org> : Fødevarestyrelsen
Fødevarestyrelsen Prop <org> : Fødevarestyrelsen
Føtex Prop <org> : Føtex
