# Names from 'a'. Model-labelled; the format is in docs/lexicon.md.

Aadam Prop <hum> <masc> : Aadam
Aadu Prop <hum> <masc> : Aadu
Aaduulfi Prop <hum> <masc> : Aaduulfi
Aaja Prop <hum> <fem> : Aaja
Aajunnguaq Prop <hum> <fem> : Aajunnguaq
Aalborg Prop <geo> : Aalborg
Aalipaaraq Prop <hum> <masc> : Aalipaaraq
Aalipak Prop <hum> <masc> : Aalipak
Aalisi Prop <hum> <fem> : Aalisi
Aaluuisi Prop <hum> <masc> : Aaluuisi
Aamaalia Prop <hum> <fem> : Aamaalia
Aamaasi Prop <hum> <masc> : Aamaasi
Aamasi Prop <hum> <masc> : Aamasi
Aanaasi Prop <hum> <fem> : Aanaasi
Aanarsi Prop <hum> <masc> : Aanarsi
Aaneeraq Prop pl=Aaneeqqat <hum> <fem> : Aaneeraq
Aani Prop <hum> <fem> : Aani
Aaninnguaq Prop <hum> <fem> : Aaninnguaq
Aanngiit Prop <hum> <fem> : Aanngiit
Aanta Prop <hum> <masc> : Aanta
Aantariarsi Prop <hum> <masc> : Aantariarsi
Aantu Prop <hum> <masc> : Aantu
Aantuut Prop <hum> <masc> : Aantuut
Aapa Prop <hum> <masc> : Aapa
Aaparaat Prop <hum> <masc> : Aaparaat
Aapeli Prop <hum> <masc> : Aapeli
Aapili Prop <hum> <masc> : Aapili
Aapoliina Prop <hum> <fem> : Aapoliina
Aappilattoq Prop <geo> : Aappilattoq
Aapuluunia Prop <hum> <fem> : Aapuluunia
Aaqqioq Prop <hum> <masc> : Aaqqioq
Aarhus Prop <geo> : Aarhus
Aariit Prop <hum> <fem> : Aariit
Aaron Prop <hum> <masc> : Aaron
Aarut Prop <hum> <masc> : Aarut
Aaruut Prop <hum> <masc> : Aaruut
Aase Prop <hum> <fem> : Aase
Aasiaat Prop plural <geo> : Aasiaat
Aataaraq Prop pl=Aataaqqat <hum> <masc> : Aataaraq
Aataarsuaq Prop <hum> <masc> : Aataarsuaq
Aatami Prop <hum> <masc> : Aatami
Aatsiaq Prop <hum> <masc> : Aatsiaq
Abel Prop <hum> <masc> : Abel
Abelone Prop <hum> <fem> : Abelone
Abelsen Prop <hum> : Abelsen
Abia Prop <hum> <masc> : Abia
Abigael Prop <hum> <fem> : Abigael
Abraham Prop <hum> <masc> : Abraham
Abrahamsen Prop <hum> : Abrahamsen
Adam Prop <hum> <masc> : Adam
Afghanistan Prop <geo> : Afghanistan
Afrika Prop <geo> : Afrika
AG Prop <org> : AG
Agathe Prop <hum> <fem> : Agathe
Aggu Prop common <hum> <masc> : Aggu
Agnete Prop <hum> <fem> : Agnete
Agnethe Prop <hum> <fem> : Agnethe
Aili Prop <hum> <fem> : Aili
Aima Prop <hum> <fem> : Aima
Air Prop <org> : Air
Airports Prop <org> : Airports
Ajaaja Prop <hum> <masc> : Ajaaja
Ajaajaq Prop <hum> <fem> : Ajaajaq
Ajaana Prop <hum> <fem> : Ajaana
Aka Prop <hum> <masc> : Aka
Aki-Mathilda Prop <hum> <fem> : Aki-Mathilda
Aki-Matilda Prop <hum> <fem> : Aki-Matilda
Akisooq Prop common <hum> <masc> : Akisooq
Akitsinnguaq Prop <hum> <fem> : Akitsinnguaq
Akkalu Prop <hum> <masc> : Akkalu
Akkaluk Prop <hum> <masc> : Akkaluk
Aksel Prop <hum> <masc> : Aksel
Akulliit Prop plural <geo> : Akulliit
Akunnaaq Prop <geo> : Akunnaaq
Akutaaneq Prop <hum> <masc> : Akutaaneq
Alaska Prop <geo> : Alaska
Albert Prop <hum> <masc> : Albert
Albrecht Prop <hum> <masc> : Albrecht
Albrechtsen Prop <hum> : Albrechtsen
Aleqa Prop <hum> <fem> : Aleqa
Aleqaaraq Prop pl=Aleqaaqqat <hum> <fem> : Aleqaaraq
Aleqannguaq Prop <hum> <fem> : Aleqannguaq
Aleqasina Prop <hum> <fem> : Aleqasina
Aleqatsiaq Prop <hum> <fem> : Aleqatsiaq
Alfred Prop <hum> <masc> : Alfred
Allan Prop <hum> <masc> : Allan
Alluitsoq Prop <geo> : Alluitsoq
Alternativet Prop <org> : Alternativet
Amaalia Prop <hum> <fem> : Amaalia
Amaalik Prop <hum> <fem> : Amaalik
Amalia Prop <hum> <fem> : Amalia
Amalie Prop <hum> <fem> : Amalie
Amandus Prop <hum> <masc> : Amandus
Amaqqoq Prop <hum> <masc> : Amaqqoq
Amaroq Prop common <hum> <masc> : Amaroq
Amaunalik Prop <hum> <fem> : Amaunalik
Ameralik Prop <geo> : Ameralik
Amerika Prop <geo> : Amerika
Amerloq Prop <geo> : Amerloq
Ammassalik Prop <geo> : Ammassalik
Ammassivik Prop <geo> : Ammassivik
Amos Prop <hum> <masc> : Amos
Amsterdam Prop <geo> : Amsterdam
Ananias Prop <hum> <masc> : Ananias
Anda Prop <hum> <masc> : Anda
Andaaraq Prop pl=Andaaqqat <hum> <masc> : Andaaraq
Andala Prop <hum> <masc> : Andala
Anders Prop <hum> <masc> : Anders
Andersen Prop <hum> : Andersen
Andrea Prop <hum> <fem> : Andrea
Andreas Prop <hum> <masc> : Andreas
Andreassen Prop <hum> : Andreassen
Ane Prop <hum> <fem> : Ane
Ane-Marie Prop <hum> <fem> : Ane-Marie
Ane-Sofie Prop <hum> <fem> : Ane-Sofie
Aneeraq Prop pl=Aneeqqat <hum> <masc> : Aneeraq
Anemarie Prop <hum> <fem> : Anemarie
Anette Prop <hum> <fem> : Anette
Angajooraq Prop pl=Angajooqqat <hum> <masc> : Angajooraq
Angaju Prop <hum> <masc> : Angaju
Angajunnguaq Prop <hum> <masc> : Angajunnguaq
Angiuk Prop common <hum> <masc> : Angiuk
Angunnguaq Prop <hum> <masc> : Angunnguaq
Angusalluk Prop common <hum> <masc> : Angusalluk
Angusinnaaq Prop <hum> <masc> : Angusinnaaq
Angusuatsiaq Prop <hum> <masc> : Angusuatsiaq
Angut Prop common <hum> <masc> : Angut
Anguteeraq Prop <hum> <masc> : Anguteeraq
Angutiaraq Prop pl=Angutiaqqat <hum> <masc> : Angutiaraq
Angutimmarik Prop <hum> <masc> : Angutimmarik
Angutinnguaq Prop <hum> <masc> : Angutinnguaq
Angutitsiaq Prop <hum> <masc> : Angutitsiaq
Angutivik Prop common <hum> <masc> : Angutivik
Aniisi Prop <hum> <masc> : Aniisi
Aningaaq Prop common <hum> <masc> : Aningaaq
Aninnguaq Prop <hum> <masc> : Aninnguaq
Anita Prop <hum> <fem> : Anita
Anna Prop <hum> <fem> : Anna
Anna-Marie Prop <hum> <fem> : Anna-Marie
Anne Prop <hum> <fem> : Anne
Anne-Grethe Prop <hum> <fem> : Anne-Grethe
Anne-Lise Prop <hum> <fem> : Anne-Lise
Anne-Marie Prop <hum> <fem> : Anne-Marie
Anne-Mette Prop <hum> <fem> : Anne-Mette
Anne-Sofie Prop <hum> <fem> : Anne-Sofie
Anngannguujuk Prop <hum> <masc> : Anngannguujuk
Anni Prop <hum> <fem> : Anni
Anniita Prop <hum> <fem> : Anniita
Antarktis Prop <geo> : Antarktis
Anthon Prop <hum> <masc> : Anthon
Antiitsi Prop <hum> <fem> : Antiitsi
Anton Prop <hum> <masc> : Anton
APN Prop <org> : APN
APNN Prop <org> : APNN
Apollo Prop <hum> <masc> : Apollo
Apollus Prop <hum> <masc> : Apollus
Apulu Prop <hum> <masc> : Apulu
Apunnguaq Prop common <hum> <masc> : Apunnguaq
Aput Prop common <hum> <masc> : Aput
Aputsiak Prop <hum> <masc> : Aputsiak
Aputsiannguaq Prop <hum> <masc> : Aputsiannguaq
Aputsiaq Prop <hum> <masc> : Aputsiaq
APV Prop <abstract> : APV
Aqattaq Prop <hum> <fem> : Aqattaq
Aqigssiaq Prop <hum> <masc> : Aqigssiaq
Aqipi Prop <hum> <masc> : Aqipi
Aqissiaq Prop <hum> <masc> : Aqissiaq
Aqissiarsuaq Prop <hum> <masc> : Aqissiarsuaq
Aqqalooraq Prop <hum> <masc> : Aqqalooraq
Aqqalu Prop <hum> <masc> : Aqqalu
Aqqaluaq Prop <hum> <masc> : Aqqaluaq
Aqqaluartaa Prop <hum> <masc> : Aqqaluartaa
Aqqaluk Prop <hum> <masc> : Aqqaluk
Aqqalukasik Prop <hum> <masc> : Aqqalukasik
Aqqalunnguaq Prop <hum> <masc> : Aqqalunnguaq
Arctic Prop <org> : Arctic
Argentina Prop <geo> : Argentina
Arkalo Prop <hum> <masc> : Arkalo
Arkaluk Prop <hum> <masc> : Arkaluk
Arktis Prop <geo> : Arktis
Arktisk Prop <org> : Arktisk
Arnaaluk Prop common <hum> <fem> : Arnaaluk
Arnaaraq Prop common pl=Arnaaqqat <hum> <fem> : Arnaaraq
Arnajaaq Prop <hum> <fem> : Arnajaaq
Arnajaraq Prop <hum> <fem> : Arnajaraq
Arnajuk Prop <hum> <fem> : Arnajuk
Arnakkuluk Prop <hum> <fem> : Arnakkuluk
Arnaluk Prop <hum> <fem> : Arnaluk
Arnannguaq Prop <hum> <fem> : Arnannguaq
Arnapaluk Prop <hum> <fem> : Arnapaluk
Arnaq Prop common <hum> <fem> : Arnaq
Arnaqa Prop <hum> <fem> : Arnaqa
Arnarak Prop <hum> <fem> : Arnarak
Arnarissoq Prop common <hum> <fem> : Arnarissoq
Arnaruluk Prop <hum> <fem> : Arnaruluk
Arnarulunnguaq Prop <hum> <fem> : Arnarulunnguaq
Arnatsiaq Prop <hum> <fem> : Arnatsiaq
Arnatuk Prop <hum> <fem> : Arnatuk
Arnaviaq Prop common <hum> <fem> : Arnaviaq
Arne Prop <hum> <masc> : Arne
Arnold Prop <hum> <masc> : Arnold
Aron Prop <hum> <masc> : Aron
Arqalo Prop <hum> <masc> : Arqalo
Arqaluk Prop <hum> <masc> : Arqaluk
Arrutaq Prop <hum> <masc> : Arrutaq
Arsuk Prop <geo> : Arsuk
Asaleq Prop <hum> <fem> : Asaleq
Asia Prop <geo> : Asien
Asiajuk Prop <hum> <fem> : Asiajuk
ASIAQ Prop <org> : ASIAQ
Asiaq Prop <org> : Asiaq
Asii Prop <hum> <masc> : Asii
Asinnguaq Prop <hum> <fem> : Asinnguaq
ASN Prop <text> : VVM
Assagak Prop common <hum> <masc> : Assagak
Asta Prop <hum> <fem> : Asta
Astrid Prop <hum> <fem> : Astrid
Atammik Prop <geo> : Atammik
Atangana Prop <hum> <fem> : Atangana
Atassut Prop <org> : Atassut
Atholl Prop <geo> : Atholl
Atlantiko Prop <geo> : Atlanterhavet
Atlantikoq Prop <geo> : Atlanterhavet
Atsiaq Prop common <hum> <masc> : Atsiaq
Attu Prop <geo> : Attu
Atuagagdliutit Prop <org> : Atuagagdliutit
Atuakkiorfik Prop <org> : Atuakkiorfik
ATV Prop <vehicle> : ATV
Augo Prop <hum> <masc> : Augo
Augusta Prop <hum> <fem> : Augusta
Augustine Prop <hum> <fem> : Augustine
Augustinus Prop <hum> <masc> : Augustinus
Australia Prop <geo> : Australien
Avaaraq Prop pl=Avaaqqat <hum> <fem> : Avaaraq
Avaaruna Prop <hum> <fem> : Avaaruna
Avanersuaq Prop <geo> : Avanersuaq
Avannaa Prop <geo> : Nordgrønland
Avannaarsua Prop <geo> : Nordgrønland
Avaruna Prop <hum> <fem> : Avaruna
Avataq Prop common <hum> <masc> : Avataq
Aviaaja Prop <hum> <fem> : Aviaaja
Aviaja Prop <hum> <fem> : Aviaja
Aviana Prop <hum> <fem> : Aviana
Avianna Prop <hum> <fem> : Avianna
Aviannguaq Prop <hum> <fem> : Aviannguaq
Aviaq Prop <hum> <fem> : Aviaq
Avijaja Prop <hum> <fem> : Avijaja
Avinnguaq Prop <hum> <fem> : Avinnguaq
Aviu Prop <hum> <masc> : Aviu
Aviâja Prop <hum> <fem> : Aviâja
AWG Prop <org> : AWG
Baffin Prop <geo> : Baffin
BankNordik Prop <org> : BankNordik
Barselaj Prop <hum> <masc> : Barselaj
Batseba Prop <hum> <fem> : Batseba
Beate Prop <hum> <fem> : Beate
Beathe Prop <hum> <fem> : Beathe
Bebiane Prop <hum> <fem> : Bebiane
Bech Prop <hum> : Bech
Beijing Prop <geo> : Beijing
Belgia Prop <geo> : Belgien
Belgien Prop <geo> : Belgien
Bendo Prop <hum> <masc> : Bendo
Bendt Prop <hum> <masc> : Bendt
Benedikte Prop <hum> <fem> : Benedikte
Benigne Prop <hum> <fem> : Benigne
Benjamin Prop <hum> <masc> : Benjamin
Bent Prop <hum> <masc> : Bent
Bente Prop <hum> <fem> : Bente
Bergen Prop <geo> : Bergen
Berit Prop <hum> <fem> : Berit
Berlin Prop <geo> : Berlin
Berlingske Prop <org> : Berlingske
Bertel Prop <hum> <masc> : Bertel
Bertelsen Prop <hum> : Bertelsen
Berthelsen Prop <hum> : Berthelsen
Betalingsservice Prop <org> : Betalingsservice
Bibi Prop <hum> <fem> : Bibi
Bibiane Prop <hum> <fem> : Bibiane
Biilmann Prop <hum> : Biilmann
Biina Prop <hum> <fem> : Biina
Biini Prop <hum> <masc> : Biini
Bina Prop <hum> <fem> : Bina
Birger Prop <hum> <masc> : Birger
Birgit Prop <hum> <fem> : Birgit
Birgithe Prop <hum> <fem> : Birgithe
Birgitte Prop <hum> <fem> : Birgitte
Birtha Prop <hum> <fem> : Birtha
Birthe Prop <hum> <fem> : Birthe
Bjarne Prop <hum> <masc> : Bjarne
Bjørn Prop <hum> <masc> : Bjørn
Boas Prop <hum> <masc> : Boas
Boassen Prop <hum> : Boassen
Bodil Prop <hum> <fem> : Bodil
Bolatta Prop <hum> <fem> : Bolatta
Bolethe Prop <hum> <fem> : Bolethe
Bolette Prop <hum> <fem> : Bolette
Bornholm Prop <geo> : Bornholm
Bramsen Prop <hum> : Bramsen
Brandt Prop <hum> : Brandt
Brasilia Prop <geo> : Brasilien
Brasilien Prop <geo> : Brasilien
Brian Prop <hum> <masc> : Brian
Britta Prop <hum> <fem> : Britta
Broberg Prop <hum> : Broberg
Brugsen Prop <org> : Brugsen
Brugseni Prop <org> : Brugseni
Bruno Prop <hum> <masc> : Bruno
Bruxelles Prop <geo> : Bruxelles
Brønlund Prop <hum> : Brønlund
Buuliit Prop <hum> <fem> : Buuliit
Buuti Prop <hum> <fem> : Buuti
Camilla Prop <hum> <fem> : Camilla
Canada Prop <geo> : Canada
Carl Prop <hum> <masc> : Carl
Carla Prop <hum> <fem> : Carla
Caroline Prop <hum> <fem> : Caroline
Carsten Prop <hum> <masc> : Carsten
Cecilie Prop <hum> <fem> : Cecilie
Charlotte Prop <hum> <fem> : Charlotte
Chemnitz Prop <hum> : Chemnitz
Chile Prop <geo> : Chile
China Prop <geo> : Kina
Christensen Prop <hum> : Christensen
Christian Prop <hum> <masc> : Christian
Christiane Prop <hum> <fem> : Christiane
Christiansborg Prop <geo> : Christiansborg
Christiansen Prop <hum> : Christiansen
Christina Prop <hum> <fem> : Christina
Christine Prop <hum> <fem> : Christine
Christoffersen Prop <hum> : Christoffersen
CITES Prop <org> : CITES
Claus Prop <hum> <masc> : Claus
Clausen Prop <hum> : Clausen
CO2 Prop <abstract> : CO2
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
Dam Prop <hum> : Dam
Daneborg Prop <geo> : Daneborg
Daniel Prop <hum> <masc> : Daniel
Danielsen Prop <hum> : Danielsen
Danmark Prop <geo> : Danmark
Danmarkshavn Prop <geo> : Danmarkshavn
Datatilsynet Prop <org> : Datatilsynet
David Prop <hum> <masc> : David
Davidsen Prop <hum> : Davidsen
Davis Prop <geo> : Davis
DCE Prop <org> : DCE
Debora Prop <hum> <fem> : Debora
Deloitte Prop <org> : Deloitte
Demokraatit Prop plural <org> : Demokraatit
Dennis Prop <hum> <masc> : Dennis
Digitaliseringsstyrelse Prop <org> : Digitaliseringsstyrelsen
Digitaliseringsstyrelsen Prop <org> : Digitaliseringsstyrelsen
Dina Prop <hum> <fem> : Dina
Disko Prop <geo> : Disko
DKK Prop <money> : DKK
DMI Prop <org> : DMI
DNA Prop <abstract> : DNA
Donald Prop <hum> <masc> : Donald
Doorti Prop <hum> <fem> : Doorti
Doortia Prop <hum> <fem> : Doortia
Dora Prop <hum> <fem> : Dora
Dorethe Prop <hum> <fem> : Dorethe
Doris Prop <hum> <fem> : Doris
Dorothea Prop <hum> <fem> : Dorothea
Dorthe Prop <hum> <fem> : Dorthe
Dorthea Prop <hum> <fem> : Dorthea
Dorthinnguaq Prop <hum> <fem> : Dorthinnguaq
DR Prop <org> : DR
DTU Prop <org> : DTU
Dublin Prop <geo> : Dublin
Dundas Prop <geo> : Dundas
Duuti Prop <hum> <fem> : Duuti
e-Boks Prop <org> : e-Boks
Ebbe Prop <hum> <masc> : Ebbe
EDB Prop <abstract> : EDB
Edvard Prop <hum> <masc> : Edvard
Eeva Prop <hum> <fem> : Eeva
EF Prop <org> : EF
Efraim Prop <hum> <masc> : Efraim
Egede Prop <hum> : Egede
Egypten Prop <geo> : Egypten
Eimskip Prop <org> : Eimskip
Ejnar Prop <hum> <masc> : Ejnar
Eleonora Prop <hum> <fem> : Eleonora
Eliaasi Prop <hum> <masc> : Eliaasi
Elias Prop <hum> <masc> : Elias
Eliaseeraq Prop pl=Eliaseeqqat <hum> <masc> : Eliaseeraq
Eliaser Prop <hum> <masc> : Eliaser
Eliassen Prop <hum> : Eliassen
Eliisa Prop <hum> <fem> : Eliisa
Elisa Prop <hum> <fem> : Elisa
Elisabet Prop <hum> <fem> : Elisabet
Elisabeth Prop <hum> <fem> : Elisabeth
Elisapii Prop <hum> <fem> : Elisapii
Ellen Prop <hum> <fem> : Ellen
Else Prop <hum> <fem> : Else
Emanuel Prop <hum> <masc> : Emanuel
Emil Prop <hum> <masc> : Emil
Emiliaaraq Prop pl=Emiliaaqqat <hum> <fem> : Emiliaaraq
Emiliannguaq Prop <hum> <fem> : Emiliannguaq
Emilie Prop <hum> <fem> : Emilie
Emma Prop <hum> <fem> : Emma
Emmeline Prop <hum> <fem> : Emmeline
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
Erik Prop <hum> <masc> : Erik
Eriksen Prop <hum> : Eriksen
Erna Prop <hum> <fem> : Erna
Erneeraq Prop common pl=Erneeqqat <hum> <masc> : Erneeraq
Erngutaq Prop common <hum> <masc> : Erngutaq
Erninnguaq Prop common <hum> <masc> : Erninnguaq
Esaia Prop <hum> <masc> : Esaia
Esaias Prop <hum> <masc> : Esaias
Esajas Prop <hum> <masc> : Esajas
Esben Prop <hum> <masc> : Esben
Esbjerg Prop <geo> : Esbjerg
Eskild Prop <hum> <masc> : Eskild
Espersen Prop <hum> : Espersen
Esther Prop <hum> <fem> : Esther
Estland Prop <geo> : Estland
EU Prop <org> : EU
Europa Prop <geo> : Europa
Eva Prop <hum> <fem> : Eva
Evaldsen Prop <hum> : Evaldsen
Evelyn Prop <hum> <fem> : Evelyn
Ezekias Prop <hum> <masc> : Ezekias
EØS Prop <org> : EØS
Faari Prop <hum> <masc> : Faari
Facebook Prop <org> : Facebook
Fali Prop <hum> <masc> : Fali
Fencker Prop <hum> : Fencker
Fenger Prop <hum> : Fenger
Fiilimu Prop <hum> <masc> : Fiilimu
Filemon Prop <hum> <masc> : Filemon
Filemonsen Prop <hum> : Filemonsen
Finanstilsyn Prop <org> : Finanstilsynet
Finanstilsynet Prop <org> : Finanstilsynet
Finland Prop <geo> : Finland
Finn Prop <hum> <masc> : Finn
Fleischer Prop <hum> : Fleischer
Fleisher Prop <hum> : Fleisher
Flemming Prop <hum> <masc> : Flemming
FN Prop <org> : FN
Folkeparti Prop <org> : Folkeparti
Folketing Prop <org> : Folketinget
Folketinget Prop <org> : Folketinget
Fontain Prop <hum> : Fontain
Forsvaret Prop <org> : Forsvaret
Frank Prop <hum> <masc> : Frank
Frankrig Prop <geo> : Frankrig
Frederik Prop <hum> <masc> : Frederik
Frederikke Prop <hum> <fem> : Frederikke
Frederiksberg Prop <geo> : Frederiksberg
Frederiksen Prop <hum> : Frederiksen
Fyn Prop <geo> : Fyn
Færdselsstyrelsen Prop <org> : Færdselsstyrelsen
Færøerne Prop <geo> : Færøerne
Fólkaflokkurin Prop <org> : Fólkaflokkurin
Fødevarestyrelse Prop <org> : Fødevarestyrelsen
Fødevarestyrelsen Prop <org> : Fødevarestyrelsen
