# Names from 'b'. Model-labelled; the format is in docs/lexicon.md.

B-67 Prop <org> : B-67
Bach Prop <hum> : Bach
Baffin Prop <geo> : Baffin
Baffinbugten Prop <geo> : Baffinbugten
Bagdad Prop <geo> : Bagdad
Bagger Prop <hum> : Bagger
Bak Prop <hum> : Bak
Bali Prop <geo> : Bali [at=på]
Balkan Prop <geo> : Balkan [at=på]
Balle Prop <hum> : Balle
Ballerup Prop <geo> : Ballerup
Balslev Prop <hum> : Balslev
Baltikum Prop <geo> : Baltikum
Bang Prop <hum> : Bang
Bangkok Prop <geo> : Bangkok
Bangladesh Prop <geo> : Bangladesh
BankNordik Prop <org> : BankNordik
Barack Prop <hum> <masc> : Barack
Barbara Prop <hum> <fem> : Barbara
Barcelona Prop <geo> : Barcelona
Barentshav Prop <geo> : Barentshavet
Barentshavet Prop <geo> : Barentshavet
Barfoed Prop <hum> : Barfoed
Barlaj Prop <hum> : Barlaj
Barselaj Prop <hum> <masc> : Barselaj
Barselajsen Prop <hum> : Barselajsen
Batseba Prop <hum> <fem> : Batseba
BBC Prop <org> : BBC
Beate Prop <hum> <fem> : Beate
Beathe Prop <hum> <fem> : Beathe
Beatrice Prop <hum> <fem> : Beatrice
Bebiane Prop <hum> <fem> : Bebiane
Bech Prop <hum> : Bech
Beck Prop <hum> : Beck
Beijing Prop <geo> : Beijing
Belarus Prop <geo> : Belarus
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
Berlingske Tidende Prop = Tidende <org> : Berlingske Tidende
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
Biibi Prop <hum> <fem> : Biibi
Biilmann Prop <hum> : Biilmann
Biina Prop <hum> <fem> : Biina
Biini Prop <hum> <masc> : Biini
Bikuben Prop <org> : Bikuben
Bilka Prop <org> : Bilka
Bill Prop <hum> <masc> : Bill
Billed-Bladet Prop <org> : Billed-Bladet
Billund Prop <geo> : Billund
Bina Prop <hum> <fem> : Bina
Binzer Prop <hum> : Binzer
Birch Prop <hum> : Birch
Birger Prop <hum> <masc> : Birger
Birgit Prop <hum> <fem> : Birgit
Birgithe Prop <hum> <fem> : Birgithe
Birgitta Prop <hum> <fem> : Birgitta
Birgitte Prop <hum> <fem> : Birgitte
Birkerød Prop <geo> : Birkerød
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
Bjerringbro Prop <geo> : Bjerringbro
Bjørn Prop <hum> <masc> : Bjørn
Bjørnsen Prop <hum> : Bjørnsen
Blidorf Prop <hum> : Blidorf
Bluejay Prop <org> : Bluejay
Blytmann Prop <hum> : Blytmann
Bo Prop <hum> <masc> : Bo
Boas Prop <hum> <masc> : Boas
Boasen Prop <hum> : Boasen
Boassen Prop <hum> : Boassen
Bob Prop <hum> <masc> : Bob
Bodil Prop <hum> <fem> : Bodil
Bodø Prop <geo> : Bodø
Boeing Prop <org> : Boeing
Boisen Prop <hum> : Boisen
Bolatta Prop <hum> <fem> : Bolatta
Boldsen Prop <hum> : Boldsen
Bolethe Prop <hum> <fem> : Bolethe
Bolette Prop <hum> <fem> : Bolette
Bolivia Prop <geo> : Bolivia
Bonde Prop <hum> : Bonde
Borch Prop <hum> : Borch
Borchersen Prop <hum> : Borchersen
Borg Prop <hum> : Borg
Boris Prop <hum> <masc> : Boris
Bornholm Prop <geo> : Bornholm [at=på]
Borup Prop <hum> : Borup
Bosnia Prop <geo> : Bosnien
Bosnien Prop <geo> : Bosnien
Boston Prop <geo> : Boston
Bourup Prop <hum> : Bourup
Boye Prop <hum> : Boye
Bramsen Prop <hum> : Bramsen
Branding Greenland Prop = Greenland <org> : Branding Greenland
Brandt Prop <hum> : Brandt
Brasilia Prop <geo> : Brasilien
Brasilien Prop <geo> : Brasilien
Brattahlid Prop <geo> : Brattahlid
Breckmann Prop <hum> : Breckmann
Bremerhaven Prop <geo> : Bremerhaven
Brian Prop <hum> <masc> : Brian
Britt Prop <hum> <fem> : Britt
Britta Prop <hum> <fem> : Britta
Brix Prop <hum> : Brix
Broberg Prop <hum> : Broberg
Brodersen Prop <hum> : Brodersen
Bror Prop <hum> <masc> : Bror
Brugsen Prop <org> : Brugsen
Brugseneeraq Prop <org> : Brugseneeraq
Brugseni Prop <org> : Brugseni
Bruhn Prop <hum> : Bruhn
Brun Prop <hum> : Brun
Bruno Prop <hum> <masc> : Bruno
Bruun Prop <hum> : Bruun
Bruxelles Prop <geo> : Bruxelles
Brøndby Prop <geo> : Brøndby
Brønderslev Prop <geo> : Brønderslev
Brøndlund Prop <hum> : Brøndlund
Brønlund Prop <hum> : Brønlund
Brøns Prop <hum> : Brøns
Brønshøj Prop <geo> : Brønshøj
Buch Prop <hum> : Buch
Budapest Prop <geo> : Budapest
Bugge Prop <hum> : Bugge
Buhl Prop <hum> : Buhl
Buksefjord Prop <geo> : Buksefjorden
Buksefjorden Prop <geo> : Buksefjorden
Bulgaria Prop <geo> : Bulgarien
Bulgarien Prop <geo> : Bulgarien
Bundgaard Prop <hum> : Bundgaard
Burma Prop <geo> : Burma
Bush Prop <hum> : Bush
Busk Prop <hum> : Busk
Buuliit Prop <hum> <fem> : Buuliit
Buus Prop <hum> : Buus
Buuti Prop <hum> <fem> : Buuti
Bárður Prop <hum> <masc> : Bárður
Bødker Prop <hum> : Bødker
Børge Prop <hum> <masc> : Børge
Børsen Prop <org> : Børsen
Cairn Prop <org> : Cairn
Caja Prop <hum> <fem> : Caja
California Prop <geo> : Californien
Californien Prop <geo> : Californien
Calle Prop <hum> <masc> : Calle
Callesen Prop <hum> : Callesen
Cambodja Prop <geo> : Cambodja
Cambridge Prop <geo> : Cambridge
Camilla Prop <hum> <fem> : Camilla
Camp Century Prop = Century <geo> : Camp Century
Canada Prop <geo> : Canada
Caribia Prop <geo> : Caribien
Caribien Prop <geo> : Caribien
Carina Prop <hum> <fem> : Carina
Carl Prop <hum> <masc> : Carl
Carla Prop <hum> <fem> : Carla
Carlsberg Prop <org> : Carlsberg
Carlsen Prop <hum> : Carlsen
Caroline Prop <hum> <fem> : Caroline
Carsten Prop <hum> <masc> : Carsten
Carstensen Prop <hum> : Carstensen
Casper Prop <hum> <masc> : Casper
Caspersen Prop <hum> : Caspersen
Catherine Prop <hum> <fem> : Catherine
Cathrine Prop <hum> <fem> : Cathrine
CBC Prop <org> : CBC
Cecilia Prop <hum> <fem> : Cecilia
Cecilie Prop <hum> <fem> : Cecilie
Centerpartiet Prop <org> : Centerpartiet
Charles Prop <hum> <masc> : Charles
Charlotte Prop <hum> <fem> : Charlotte
Charlottenlund Prop <geo> : Charlottenlund
Chemnitz Prop <hum> : Chemnitz
Chicago Prop <geo> : Chicago
Chile Prop <geo> : Chile
China Prop <geo> : Kina
Chresten Prop <hum> <masc> : Chresten
Chris Prop <hum> <masc> : Chris
Christen Prop <hum> <masc> : Christen
Christensen Prop <hum> : Christensen
Christian Prop <hum> <masc> : Christian
Christiane Prop <hum> <fem> : Christiane
Christiania Prop <geo> : Christiania [at=på]
Christiansborg Prop <geo> : Christiansborg [at=på]
Christiansen Prop <hum> : Christiansen
Christianshavn Prop <geo> : Christianshavn [at=på]
Christianshåb Prop <geo> : Christianshåb
Christina Prop <hum> <fem> : Christina
Christine Prop <hum> <fem> : Christine
Christoffer Prop <hum> <masc> : Christoffer
Christoffersen Prop <hum> : Christoffersen
Christopher Prop <hum> <masc> : Christopher
Christophersen Prop <hum> : Christophersen
Churchill Prop <hum> : Churchill
CIA Prop <org> : CIA
CITES Prop <org> : CITES
Citronenfjord Prop <geo> : Citronenfjord
Clara Prop <hum> <fem> : Clara
Clasen Prop <hum> : Clasen
Claus Prop <hum> <masc> : Claus
Clausen Prop <hum> : Clausen
Clemensen Prop <hum> : Clemensen
Clement Prop <hum> <masc> : Clement
Clinton Prop <hum> : Clinton
CNN Prop <org> : CNN
CO2 Prop <abstract> : CO2
Coca Cola Prop = Cola <org> : Coca-Cola
Coca-Cola Prop <org> : Coca-Cola
Colombia Prop <geo> : Colombia
CONCACAF Prop <org> : CONCACAF
Congo Prop <geo> : Congo
Connie Prop <hum> <fem> : Connie
Conny Prop <hum> <fem> : Conny
Coop Prop <org> : Coop
Copenhagen Prop <geo> : Copenhagen
Cortzen Prop <hum> : Cortzen
COVID-19 Prop <abstract> : COVID-19
Covid-19 Prop <abstract> : Covid-19
COWI Prop <org> : COWI
CPR Prop <abstract> : CPR
CSR Prop <abstract> : CSR
Cuba Prop <geo> : Cuba
Cuxhaven Prop <geo> : Cuxhaven
CVR Prop <abstract> : CVR
Cypern Prop <geo> : Cypern [at=på]
