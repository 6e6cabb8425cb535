# Names from 'b'. Model-labelled; the format is in docs/lexicon.md.

Bach Prop <hum> : Bach
Baffin Prop <geo> : Baffin
Bagger Prop <hum> : Bagger
Bak Prop <hum> : Bak
Balle Prop <hum> : Balle
Balslev Prop <hum> : Balslev
Bang Prop <hum> : Bang
BankNordik Prop <org> : BankNordik
Barack Prop <hum> <masc> : Barack
Barbara Prop <hum> <fem> : Barbara
Barfoed Prop <hum> : Barfoed
Barlaj Prop <hum> : Barlaj
Barselaj Prop <hum> <masc> : Barselaj
Barselajsen Prop <hum> : Barselajsen
Batseba Prop <hum> <fem> : Batseba
Beate Prop <hum> <fem> : Beate
Beathe Prop <hum> <fem> : Beathe
Beatrice Prop <hum> <fem> : Beatrice
Bebiane Prop <hum> <fem> : Bebiane
Bech Prop <hum> : Bech
Beck Prop <hum> : Beck
Beijing Prop <geo> : Beijing
Belgia Prop <geo> : Belgien
Belgien Prop <geo> : Belgien
Bendo Prop <hum> <masc> : Bendo
Bendt Prop <hum> <masc> : Bendt
Bendtsen Prop <hum> : Bendtsen
Benedicte Prop <hum> <fem> : Benedicte
Benedikte Prop <hum> <fem> : Benedikte
Bengtsson Prop <hum> : Bengtsson
Benigne Prop <hum> <fem> : Benigne
Benjamin Prop <hum> <masc> : Benjamin
Benjaminsen Prop <hum> : Benjaminsen
Benny Prop <hum> <masc> : Benny
Bent Prop <hum> <masc> : Bent
Bente Prop <hum> <fem> : Bente
Bentsen Prop <hum> : Bentsen
Bentzen Prop <hum> : Bentzen
Berg Prop <hum> : Berg
Bergen Prop <geo> : Bergen
Berglund Prop <hum> : Berglund
Bergman Prop <hum> : Bergman
Berit Prop <hum> <fem> : Berit
Berlin Prop <geo> : Berlin
Berlingske Prop <org> : Berlingske
Berndtsson Prop <hum> : Berndtsson
Bernhard Prop <hum> <masc> : Bernhard
Berta Prop <hum> <fem> : Berta
Bertel Prop <hum> <masc> : Bertel
Bertelsen Prop <hum> : Bertelsen
Bertha Prop <hum> <fem> : Bertha
Berthelsen Prop <hum> : Berthelsen
Bertil Prop <hum> <masc> : Bertil
Bertram Prop <hum> <masc> : Bertram
Betalingsservice Prop <org> : Betalingsservice
Betina Prop <hum> <fem> : Betina
Bettina Prop <hum> <fem> : Bettina
Betty Prop <hum> <fem> : Betty
Bianco Prop <hum> : Bianco
Bibi Prop <hum> <fem> : Bibi
Bibiane Prop <hum> <fem> : Bibiane
Biden Prop <hum> : Biden
Bidstrup Prop <hum> : Bidstrup
Biilmann Prop <hum> : Biilmann
Biina Prop <hum> <fem> : Biina
Biini Prop <hum> <masc> : Biini
Bill Prop <hum> <masc> : Bill
Bina Prop <hum> <fem> : Bina
Binzer Prop <hum> : Binzer
Birch Prop <hum> : Birch
Birger Prop <hum> <masc> : Birger
Birgit Prop <hum> <fem> : Birgit
Birgithe Prop <hum> <fem> : Birgithe
Birgitta Prop <hum> <fem> : Birgitta
Birgitte Prop <hum> <fem> : Birgitte
Birte Prop <hum> <fem> : Birte
Birtha Prop <hum> <fem> : Birtha
Birthe Prop <hum> <fem> : Birthe
Bisgaard Prop <hum> : Bisgaard
Bitten Prop <hum> <fem> : Bitten
Bjarke Prop <hum> <masc> : Bjarke
Bjarne Prop <hum> <masc> : Bjarne
Bjarni Prop <hum> <masc> : Bjarni
Bjerg Prop <hum> : Bjerg
Bjerre Prop <hum> : Bjerre
Bjerregaard Prop <hum> : Bjerregaard
Bjørn Prop <hum> <masc> : Bjørn
Bjørnsen Prop <hum> : Bjørnsen
Blidorf Prop <hum> : Blidorf
Blytmann Prop <hum> : Blytmann
Bo Prop <hum> <masc> : Bo
Boas Prop <hum> <masc> : Boas
Boasen Prop <hum> : Boasen
Boassen Prop <hum> : Boassen
Bob Prop <hum> <masc> : Bob
Bodil Prop <hum> <fem> : Bodil
Boisen Prop <hum> : Boisen
Bolatta Prop <hum> <fem> : Bolatta
Boldsen Prop <hum> : Boldsen
Bolethe Prop <hum> <fem> : Bolethe
Bolette Prop <hum> <fem> : Bolette
Bonde Prop <hum> : Bonde
Borch Prop <hum> : Borch
Borchersen Prop <hum> : Borchersen
Borg Prop <hum> : Borg
Boris Prop <hum> <masc> : Boris
Bornholm Prop <geo> : Bornholm
Borup Prop <hum> : Borup
Bourup Prop <hum> : Bourup
Boye Prop <hum> : Boye
Bramsen Prop <hum> : Bramsen
Brandt Prop <hum> : Brandt
Brasilia Prop <geo> : Brasilien
Brasilien Prop <geo> : Brasilien
Breckmann Prop <hum> : Breckmann
Brian Prop <hum> <masc> : Brian
Britt Prop <hum> <fem> : Britt
Britta Prop <hum> <fem> : Britta
Brix Prop <hum> : Brix
Broberg Prop <hum> : Broberg
Brodersen Prop <hum> : Brodersen
Bror Prop <hum> <masc> : Bror
Brugsen Prop <org> : Brugsen
Brugseni Prop <org> : Brugseni
Bruhn Prop <hum> : Bruhn
Brun Prop <hum> : Brun
Bruno Prop <hum> <masc> : Bruno
Bruun Prop <hum> : Bruun
Bruxelles Prop <geo> : Bruxelles
Brøndlund Prop <hum> : Brøndlund
Brønlund Prop <hum> : Brønlund
Brøns Prop <hum> : Brøns
Buch Prop <hum> : Buch
Bugge Prop <hum> : Bugge
Buhl Prop <hum> : Buhl
Bundgaard Prop <hum> : Bundgaard
Bush Prop <hum> : Bush
Busk Prop <hum> : Busk
Buuliit Prop <hum> <fem> : Buuliit
Buus Prop <hum> : Buus
Buuti Prop <hum> <fem> : Buuti
Bárður Prop <hum> <masc> : Bárður
Bødker Prop <hum> : Bødker
Børge Prop <hum> <masc> : Børge
Caja Prop <hum> <fem> : Caja
Calle Prop <hum> <masc> : Calle
Callesen Prop <hum> : Callesen
Camilla Prop <hum> <fem> : Camilla
Canada Prop <geo> : Canada
Carina Prop <hum> <fem> : Carina
Carl Prop <hum> <masc> : Carl
Carla Prop <hum> <fem> : Carla
Carlsen Prop <hum> : Carlsen
Caroline Prop <hum> <fem> : Caroline
Carsten Prop <hum> <masc> : Carsten
Carstensen Prop <hum> : Carstensen
Casper Prop <hum> <masc> : Casper
Caspersen Prop <hum> : Caspersen
Catherine Prop <hum> <fem> : Catherine
Cathrine Prop <hum> <fem> : Cathrine
Cecilia Prop <hum> <fem> : Cecilia
Cecilie Prop <hum> <fem> : Cecilie
Charles Prop <hum> <masc> : Charles
Charlotte Prop <hum> <fem> : Charlotte
Chemnitz Prop <hum> : Chemnitz
Chile Prop <geo> : Chile
China Prop <geo> : Kina
Chresten Prop <hum> <masc> : Chresten
Chris Prop <hum> <masc> : Chris
Christen Prop <hum> <masc> : Christen
Christensen Prop <hum> : Christensen
Christian Prop <hum> <masc> : Christian
Christiane Prop <hum> <fem> : Christiane
Christiansborg Prop <geo> : Christiansborg
Christiansen Prop <hum> : Christiansen
Christina Prop <hum> <fem> : Christina
Christine Prop <hum> <fem> : Christine
Christoffer Prop <hum> <masc> : Christoffer
Christoffersen Prop <hum> : Christoffersen
Christopher Prop <hum> <masc> : Christopher
Christophersen Prop <hum> : Christophersen
Churchill Prop <hum> : Churchill
CITES Prop <org> : CITES
Clara Prop <hum> <fem> : Clara
Clasen Prop <hum> : Clasen
Claus Prop <hum> <masc> : Claus
Clausen Prop <hum> : Clausen
Clemensen Prop <hum> : Clemensen
Clement Prop <hum> <masc> : Clement
Clinton Prop <hum> : Clinton
CO2 Prop <abstract> : CO2
Connie Prop <hum> <fem> : Connie
Conny Prop <hum> <fem> : Conny
Cortzen Prop <hum> : Cortzen
COVID-19 Prop <abstract> : COVID-19
Covid-19 Prop <abstract> : Covid-19
CPR Prop <abstract> : CPR
CSR Prop <abstract> : CSR
CVR Prop <abstract> : CVR
Daani Prop <hum> <masc> : Daani
Daaniali Prop <hum> <masc> : Daaniali
Daavi Prop <hum> <masc> : Daavi
Daaviti Prop <hum> <masc> : Daaviti
Dagmar Prop <hum> <fem> : Dagmar
Dahl Prop <hum> : Dahl
Dahlgaard Prop <hum> : Dahlgaard
Dalager Prop <hum> : Dalager
Dalgaard Prop <hum> : Dalgaard
Dalsgaard Prop <hum> : Dalsgaard
Dam Prop <hum> : Dam
Damgaard Prop <hum> : Damgaard
Dan Prop <hum> <masc> : Dan
Daneborg Prop <geo> : Daneborg
Daniel Prop <hum> <masc> : Daniel
Danielsen Prop <hum> : Danielsen
Danmark Prop <geo> : Danmark
Danmarkshavn Prop <geo> : Danmarkshavn
Danny Prop <hum> <masc> : Danny
Datatilsynet Prop <org> : Datatilsynet
David Prop <hum> <masc> : David
Davidsen Prop <hum> : Davidsen
Davis Prop <geo> : Davis
DCE Prop <org> : DCE
Debora Prop <hum> <fem> : Debora
Deloitte Prop <org> : Deloitte
Demokraatit Prop plural <org> : Demokraatit
Dennis Prop <hum> <masc> : Dennis
Diana Prop <hum> <fem> : Diana
Didriksen Prop <hum> : Didriksen
Digitaliseringsstyrelse Prop <org> : Digitaliseringsstyrelsen
Digitaliseringsstyrelsen Prop <org> : Digitaliseringsstyrelsen
Dina Prop <hum> <fem> : Dina
Disko Prop <geo> : Disko
Ditlevsen Prop <hum> : Ditlevsen
Ditte Prop <hum> <fem> : Ditte
DKK Prop <money> : DKK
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
DTU Prop <org> : DTU
Dublin Prop <geo> : Dublin
Due Prop <hum> : Due
Dundas Prop <geo> : Dundas
Duus Prop <hum> : Duus
Duuti Prop <hum> <fem> : Duuti
e-Boks Prop <org> : e-Boks
Ebba Prop <hum> <fem> : Ebba
Ebbe Prop <hum> <masc> : Ebbe
Ebbesen Prop <hum> : Ebbesen
EDB Prop <abstract> : EDB
Edel Prop <hum> <fem> : Edel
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
Egholm Prop <hum> : Egholm
Egon Prop <hum> <masc> : Egon
Egypten Prop <geo> : Egypten
Eidesgaard Prop <hum> : Eidesgaard
Eigil Prop <hum> <masc> : Eigil
Eimskip Prop <org> : Eimskip
Einar Prop <hum> <masc> : Einar
Ejgil Prop <hum> <masc> : Ejgil
Ejler Prop <hum> <masc> : Ejler
Ejnar Prop <hum> <masc> : Ejnar
Ejner Prop <hum> <masc> : Ejner
Ejvind Prop <hum> <masc> : Ejvind
Eldevig Prop <hum> : Eldevig
Eleonora Prop <hum> <fem> : Eleonora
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
Elizabeth Prop <hum> <fem> : Elizabeth
Elkjær Prop <hum> : Elkjær
Ella Prop <hum> <fem> : Ella
Ellemann Prop <hum> : Ellemann
Ellemann-Jensen Prop <hum> : Ellemann-Jensen
Ellen Prop <hum> <fem> : Ellen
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
Eqaluk Prop common <hum> <masc> : Eqaluk
Eqalummiut Prop plural <geo> : Eqalummiut
Erhvervsstyrelse Prop <org> : Erhvervsstyrelsen
Erhvervsstyrelsen Prop <org> : Erhvervsstyrelsen
Eric Prop <hum> <masc> : Eric
Erichsen Prop <hum> : Erichsen
Erik Prop <hum> <masc> : Erik
Erika Prop <hum> <fem> : Erika
Eriksen Prop <hum> : Eriksen
Eriksson Prop <hum> : Eriksson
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
EU Prop <org> : EU
Eugenius Prop <hum> : Eugenius
Europa Prop <geo> : Europa
Eva Prop <hum> <fem> : Eva
Evaldsen Prop <hum> : Evaldsen
Evelyn Prop <hum> <fem> : Evelyn
Evy Prop <hum> <fem> : Evy
Ezekias Prop <hum> <masc> : Ezekias
Ezekiassen Prop <hum> : Ezekiassen
EØS Prop <org> : EØS
Faari Prop <hum> <masc> : Faari
Fabricius Prop <hum> : Fabricius
Facebook Prop <org> : Facebook
Falck Prop <hum> : Falck
Fali Prop <hum> <masc> : Fali
Falk Prop <hum> : Falk
Felix Prop <hum> <masc> : Felix
Fencker Prop <hum> : Fencker
Fenger Prop <hum> : Fenger
Ferdinand Prop <hum> <masc> : Ferdinand
Fie Prop <hum> <fem> : Fie
Fievé Prop <hum> : Fievé
Fiilimu Prop <hum> <masc> : Fiilimu
Filemon Prop <hum> <masc> : Filemon
Filemonsen Prop <hum> : Filemonsen
Filip Prop <hum> <masc> : Filip
Filippa Prop <hum> <fem> : Filippa
Finanstilsyn Prop <org> : Finanstilsynet
Finanstilsynet Prop <org> : Finanstilsynet
Finland Prop <geo> : Finland
Finn Prop <hum> <masc> : Finn
Fischer Prop <hum> : Fischer
Flavia Prop <hum> <fem> : Flavia
Fleischer Prop <hum> : Fleischer
Fleisher Prop <hum> : Fleisher
Flemming Prop <hum> <masc> : Flemming
FN Prop <org> : FN
Fogh Prop <hum> : Fogh
Folkeparti Prop <org> : Folkeparti
Folketing Prop <org> : Folketinget
Folketinget Prop <org> : Folketinget
Folmer Prop <hum> <masc> : Folmer
Fontain Prop <hum> : Fontain
Forsvaret Prop <org> : Forsvaret
Frandsen Prop <hum> : Frandsen
Frank Prop <hum> <masc> : Frank
Frankrig Prop <geo> : Frankrig
Frans Prop <hum> <masc> : Frans
Frants Prop <hum> <masc> : Frants
Franz Prop <hum> <masc> : Franz
Fred Prop <hum> <masc> : Fred
Freddy Prop <hum> <masc> : Freddy
Frede Prop <hum> <masc> : Frede
Frederik Prop <hum> <masc> : Frederik
Frederikke Prop <hum> <fem> : Frederikke
Frederiksberg Prop <geo> : Frederiksberg
Frederiksen Prop <hum> : Frederiksen
Freja Prop <hum> <fem> : Freja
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
Fyn Prop <geo> : Fyn
Færdselsstyrelsen Prop <org> : Færdselsstyrelsen
Færøerne Prop <geo> : Færøerne
Fólkaflokkurin Prop <org> : Fólkaflokkurin
Fødevarestyrelse Prop <org> : Fødevarestyrelsen
Fødevarestyrelsen Prop <org> : Fødevarestyrelsen
