# Names from 'a'. Model-labelled; the format is in docs/lexicon.md.

Aaja Prop <hum> <fem> : Aaja
Aalborg Prop <geo> : Aalborg
Aalipaaraq Prop <hum> <masc> : Aalipaaraq
Aani Prop <hum> <fem> : Aani
Aappilattoq Prop <geo> : Aappilattoq
Aarhus Prop <geo> : Aarhus
Aase Prop <hum> <fem> : Aase
Aasiaat Prop plural <geo> : Aasiaat
Aataarsuaq Prop <hum> <masc> : Aataarsuaq
Abelsen Prop <hum> : Abelsen
Abrahamsen Prop <hum> : Abrahamsen
Adam Prop <hum> <masc> : Adam
Afghanistan Prop <geo> : Afghanistan
Afrika Prop <geo> : Afrika
AG Prop <org> : AG
Agathe Prop <hum> <fem> : Agathe
Agnethe Prop <hum> <fem> : Agnethe
Aili Prop <hum> <fem> : Aili
Aima Prop <hum> <fem> : Aima
Air Prop <org> : Air
Airports Prop <org> : Airports
Aka Prop <hum> <masc> : Aka
Aki-Mathilda Prop <hum> <fem> : Aki-Mathilda
Aki-Matilda Prop <hum> <fem> : Aki-Matilda
Akitsinnguaq Prop <hum> <fem> : Akitsinnguaq
Aksel Prop <hum> <masc> : Aksel
Akulliit Prop plural <geo> : Akulliit
Akunnaaq Prop <geo> : Akunnaaq
Akutaaneq Prop <hum> <masc> : Akutaaneq
Alaska Prop <geo> : Alaska
Albert Prop <hum> <masc> : Albert
Albrechtsen Prop <hum> : Albrechtsen
Aleqa Prop <hum> <fem> : Aleqa
Alfred Prop <hum> <masc> : Alfred
Allan Prop <hum> <masc> : Allan
Alluitsoq Prop <geo> : Alluitsoq
Alternativet Prop <org> : Alternativet
Amalie Prop <hum> <fem> : Amalie
Ameralik Prop <geo> : Ameralik
Amerika Prop <geo> : Amerika
Amerloq Prop <geo> : Amerloq
Ammassalik Prop <geo> : Ammassalik
Ammassivik Prop <geo> : Ammassivik
Amsterdam Prop <geo> : Amsterdam
Anda Prop <hum> <masc> : Anda
Anders Prop <hum> <masc> : Anders
Andersen Prop <hum> : Andersen
Andrea Prop <hum> <fem> : Andrea
Andreas Prop <hum> <masc> : Andreas
Andreassen Prop <hum> : Andreassen
Ane Prop <hum> <fem> : Ane
Anemarie Prop <hum> <fem> : Anemarie
Anette Prop <hum> <fem> : Anette
Angaju Prop <hum> <masc> : Angaju
Angunnguaq Prop <hum> <masc> : Angunnguaq
Anguteeraq Prop <hum> <masc> : Anguteeraq
Angutimmarik Prop <hum> <masc> : Angutimmarik
Anita Prop <hum> <fem> : Anita
Anna Prop <hum> <fem> : Anna
Anne Prop <hum> <fem> : Anne
Anni Prop <hum> <fem> : Anni
Antarktis Prop <geo> : Antarktis
Anthon Prop <hum> <masc> : Anthon
Anton Prop <hum> <masc> : Anton
APN Prop <org> : APN
APNN Prop <org> : APNN
Apollo Prop <hum> <masc> : Apollo
Aputsiaq Prop <hum> <masc> : Aputsiaq
APV Prop <abstract> : APV
Aqissiaq Prop <hum> <masc> : Aqissiaq
Aqqalooraq Prop <hum> <masc> : Aqqalooraq
Aqqalu Prop <hum> <masc> : Aqqalu
Aqqaluaq Prop <hum> <masc> : Aqqaluaq
Aqqaluk Prop <hum> <masc> : Aqqaluk
Arctic Prop <org> : Arctic
Argentina Prop <geo> : Argentina
Arkaluk Prop <hum> <masc> : Arkaluk
Arktis Prop <geo> : Arktis
Arktisk Prop <org> : Arktisk
Arnajaraq Prop <hum> <fem> : Arnajaraq
Arnakkuluk Prop <hum> <fem> : Arnakkuluk
Arnarulunnguaq Prop <hum> <fem> : Arnarulunnguaq
Arne Prop <hum> <masc> : Arne
Arnold Prop <hum> <masc> : Arnold
Aron Prop <hum> <masc> : Aron
Arsuk Prop <geo> : Arsuk
Asia Prop <geo> : Asien
ASIAQ Prop <org> : ASIAQ
Asiaq Prop <org> : Asiaq
Asii Prop <hum> <masc> : Asii
ASN Prop <text> : VVM
Asta Prop <hum> <fem> : Asta
Astrid Prop <hum> <fem> : Astrid
Atammik Prop <geo> : Atammik
Atassut Prop <org> : Atassut
Atholl Prop <geo> : Atholl
Atlantiko Prop <geo> : Atlanterhavet
Atlantikoq Prop <geo> : Atlanterhavet
Attu Prop <geo> : Attu
Atuagagdliutit Prop <org> : Atuagagdliutit
Atuakkiorfik Prop <org> : Atuakkiorfik
ATV Prop <vehicle> : ATV
Augusta Prop <hum> <fem> : Augusta
Australia Prop <geo> : Australien
Avanersuaq Prop <geo> : Avanersuaq
Avannaa Prop <geo> : Nordgrønland
Avannaarsua Prop <geo> : Nordgrønland
Aviaaja Prop <hum> <fem> : Aviaaja
Aviaja Prop <hum> <fem> : Aviaja
Aviaq Prop <hum> <fem> : Aviaq
Aviâja Prop <hum> <fem> : Aviâja
AWG Prop <org> : AWG
Baffin Prop <geo> : Baffin
BankNordik Prop <org> : BankNordik
Bech Prop <hum> : Bech
Beijing Prop <geo> : Beijing
Belgia Prop <geo> : Belgien
Belgien Prop <geo> : Belgien
Bendt Prop <hum> <masc> : Bendt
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
Biilmann Prop <hum> : Biilmann
Birger Prop <hum> <masc> : Birger
Birgit Prop <hum> <fem> : Birgit
Birgitte Prop <hum> <fem> : Birgitte
Birthe Prop <hum> <fem> : Birthe
Bjarne Prop <hum> <masc> : Bjarne
Bjørn Prop <hum> <masc> : Bjørn
Boassen Prop <hum> : Boassen
Bodil Prop <hum> <fem> : Bodil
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
Dora Prop <hum> <fem> : Dora
Doris Prop <hum> <fem> : Doris
Dorthe Prop <hum> <fem> : Dorthe
Dorthea Prop <hum> <fem> : Dorthea
DR Prop <org> : DR
DTU Prop <org> : DTU
Dublin Prop <geo> : Dublin
Dundas Prop <geo> : Dundas
e-Boks Prop <org> : e-Boks
Ebbe Prop <hum> <masc> : Ebbe
EDB Prop <abstract> : EDB
Edvard Prop <hum> <masc> : Edvard
EF Prop <org> : EF
Efraim Prop <hum> <masc> : Efraim
Egede Prop <hum> : Egede
Egypten Prop <geo> : Egypten
Eimskip Prop <org> : Eimskip
Ejnar Prop <hum> <masc> : Ejnar
Elias Prop <hum> <masc> : Elias
Eliassen Prop <hum> : Eliassen
Elisabeth Prop <hum> <fem> : Elisabeth
Ellen Prop <hum> <fem> : Ellen
Else Prop <hum> <fem> : Else
Emanuel Prop <hum> <masc> : Emanuel
Emil Prop <hum> <masc> : Emil
Emilie Prop <hum> <fem> : Emilie
Emma Prop <hum> <fem> : Emma
England Prop <geo> : England
Enhedslisten Prop <org> : Enhedslisten
Enok Prop <hum> <masc> : Enok
Enoksen Prop <hum> : Enoksen
Epinion Prop <org> : Epinion
Eqalugaarsuit Prop plural <geo> : Eqalugaarsuit
Eqalummiut Prop plural <geo> : Eqalummiut
Erhvervsstyrelse Prop <org> : Erhvervsstyrelsen
Erhvervsstyrelsen Prop <org> : Erhvervsstyrelsen
Erik Prop <hum> <masc> : Erik
Eriksen Prop <hum> : Eriksen
Erna Prop <hum> <fem> : Erna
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
EØS Prop <org> : EØS
Facebook Prop <org> : Facebook
Fencker Prop <hum> : Fencker
Fenger Prop <hum> : Fenger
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
Frederiksberg Prop <geo> : Frederiksberg
Frederiksen Prop <hum> : Frederiksen
Fyn Prop <geo> : Fyn
Færdselsstyrelsen Prop <org> : Færdselsstyrelsen
Færøerne Prop <geo> : Færøerne
Fólkaflokkurin Prop <org> : Fólkaflokkurin
Fødevarestyrelse Prop <org> : Fødevarestyrelsen
Fødevarestyrelsen Prop <org> : Fødevarestyrelsen
