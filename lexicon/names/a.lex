# Names from 'a'. Model-labelled; the format is in docs/lexicon.md.

AaB Prop <org> : AaB
Aabenraa Prop <geo> : Aabenraa
Aadam Prop <hum> <masc> : Aadam
Aadu Prop <hum> <masc> : Aadu
Aaduulfi Prop <hum> <masc> : Aaduulfi
Aagaard Prop <hum> : Aagaard
Aage Prop <hum> <masc> : Aage
Aaja Prop <hum> <fem> : Aaja
Aajunnguaq Prop <hum> <fem> : Aajunnguaq
Aalborg Prop <geo> : Aalborg
Aalipaaraq Prop pl=Aalipaaqqat <hum> <masc> : Aalipaaraq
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
Aasivissuit Prop plural <geo> : Aasivissuit
Aaskov Prop <hum> : Aaskov
Aataaraq Prop pl=Aataaqqat <hum> <masc> : Aataaraq
Aataarsuaq Prop common <hum> <masc> : Aataarsuaq
Aatami Prop <hum> <masc> : Aatami
Aatsiaq Prop <hum> <masc> : Aatsiaq
Abel Prop <hum> <masc> : Abel
Abelone Prop <hum> <fem> : Abelone
Abelsen Prop <hum> : Abelsen
Aberdeen Prop <geo> : Aberdeen
Abia Prop <hum> <masc> : Abia
Abigael Prop <hum> <fem> : Abigael
Abraham Prop <hum> <masc> : Abraham
Abrahamsen Prop <hum> : Abrahamsen
Absalonsen Prop <hum> : Absalonsen
ACR Prop <org> : ACR
Adam Prop <hum> <masc> : Adam
ADHD Prop <illness> : ADHD
Adolf Prop <hum> <masc> : Adolf
Adolfsen Prop <hum> : Adolfsen
Adrian Prop <hum> <masc> : Adrian
Afghanistan Prop <geo> : Afghanistan
Afrika Prop <geo> : Afrika
AG Prop <org> : AG
Agathe Prop <hum> <fem> : Agathe
Aggu Prop common <hum> <masc> : Aggu
Agnes Prop <hum> <fem> : Agnes
Agnete Prop <hum> <fem> : Agnete
Agnethe Prop <hum> <fem> : Agnethe
Ahmad Prop <hum> <masc> : Ahmad
Ahmed Prop <hum> <masc> : Ahmed
Aili Prop <hum> <fem> : Aili
Aima Prop <hum> <fem> : Aima
Air Prop <org> : Air
Air Greenland Prop = Greenland <org> : Air Greenland
Air Iceland Prop = Iceland <org> : Air Iceland
Airbus Prop <org> : Airbus
Airports Prop <org> : Airports
Ajaaja Prop <hum> <masc> : Ajaaja
Ajaajaq Prop <hum> <fem> : Ajaajaq
Ajaana Prop <hum> <fem> : Ajaana
Aka Prop <hum> <fem> : Aka
Aki-Mathilda Prop <hum> <fem> : Aki-Mathilda
Aki-Matilda Prop <hum> <fem> : Aki-Matilda
Akia Prop common <geo> : Nordlandet
Akilia Prop <geo> : Akilia
Akilineq Prop <geo> : Canada, Akilineq
Akisooq Prop common <hum> <masc> : Akisooq
Akitsinnguaq Prop <hum> <fem> : Akitsinnguaq
Akkalu Prop <hum> <masc> : Akkalu
Akkaluk Prop <hum> <masc> : Akkaluk
Aksel Prop <hum> <masc> : Aksel
Akulliit Prop plural common <geo> : Akulliit
Akunnaaq Prop <geo> : Akunnaaq
Akureyri Prop <geo> : Akureyri
Akutaaneq Prop <hum> <masc> : Akutaaneq
Al Jazeera Prop = Jazeera <org> : Al Jazeera
Alaska Prop <geo> : Alaska
Alaufesen Prop <hum> : Alaufesen
Albania Prop <geo> : Albanien
Albanien Prop <geo> : Albanien
Albert Prop <hum> <masc> : Albert
Alberta Prop <geo> : Alberta
Alberte Prop <hum> <fem> : Alberte
Albertsen Prop <hum> : Albertsen
Albertslund Prop <geo> : Albertslund
Albin Prop <hum> <masc> : Albin
Albrecht Prop <hum> <masc> : Albrecht
Albrechtsen Prop <hum> : Albrechtsen
Alcoa Prop <org> : Alcoa
Aleqa Prop <hum> <fem> : Aleqa
Aleqaaraq Prop pl=Aleqaaqqat <hum> <fem> : Aleqaaraq
Aleqannguaq Prop <hum> <fem> : Aleqannguaq
Aleqasina Prop <hum> <fem> : Aleqasina
Aleqatsiaq Prop <hum> <fem> : Aleqatsiaq
Alex Prop <hum> <masc> : Alex
Alexander Prop <hum> <masc> : Alexander
Alexandra Prop <hum> <fem> : Alexandra
Alf Prop <hum> <masc> : Alf
Alfred Prop <hum> <masc> : Alfred
Algeria Prop <geo> : Algeriet
Algeriet Prop <geo> : Algeriet
Ali Prop <hum> <masc> : Ali
Alice Prop <hum> <fem> : Alice
Allan Prop common <hum> <masc> : Allan
Allorfik Prop <org> : Allorfik
Alluitsoq Prop <geo> : Alluitsoq
Alma Prop <hum> <fem> : Alma
Alternativet Prop <org> : Alternativet
Altinget Prop <org> : Altinget
Amaalia Prop <hum> <fem> : Amaalia
Amaalik Prop <hum> <fem> : Amaalik
Amager Prop <geo> : Amager [at=på]
Amalia Prop <hum> <fem> : Amalia
Amalie Prop <hum> <fem> : Amalie
Amalienborg Prop <geo> : Amalienborg [at=på]
Amanda Prop <hum> <fem> : Amanda
Amandus Prop <hum> <masc> : Amandus
Amaroq Prop common <hum> <masc> : Amaroq
Amaunalik Prop <hum> <fem> : Amaunalik
Amazon Prop <org> : Amazon
Amazonas Prop <geo> : Amazonas
Ameralik Prop <geo> : Ameralik
Amerika Prop <geo> : Amerika
Amerloq Prop <geo> : Amerloq
Ammassalik Prop <geo> : Ammassalik
Ammassivik Prop <geo> : Ammassivik
Amnesty Prop <org> : Amnesty
Amondsen Prop <hum> : Amondsen
Amos Prop <hum> <masc> : Amos
Amsterdam Prop <geo> : Amsterdam
Ananias Prop <hum> <masc> : Ananias
Anchorage Prop <geo> : Anchorage
Anda Prop <hum> <masc> : Anda
Andaaraq Prop pl=Andaaqqat <hum> <masc> : Andaaraq
Andala Prop <hum> <masc> : Andala
Anders Prop <hum> <masc> : Anders
Andersen Prop <hum> : Andersen
Andersson Prop <hum> : Andersson
Andrea Prop <hum> <fem> : Andrea
Andreas Prop <hum> <masc> : Andreas
Andreasen Prop <hum> : Andreasen
Andreassen Prop <hum> : Andreassen
Andresen Prop <hum> : Andresen
Andrew Prop <hum> <masc> : Andrew
André Prop <hum> <masc> : André
Ane Prop <hum> <fem> : Ane
Ane-Marie Prop <hum> <fem> : Ane-Marie
Ane-Sofie Prop <hum> <fem> : Ane-Sofie
Aneeraq Prop pl=Aneeqqat <hum> <masc> : Aneeraq
Anemarie Prop <hum> <fem> : Anemarie
Anette Prop <hum> <fem> : Anette
Angajooraq Prop pl=Angajooqqat <hum> <masc> : Angajooraq
Angaju Prop <hum> <masc> : Angaju
Angajunnguaq Prop <hum> <masc> : Angajunnguaq
Angela Prop <hum> <fem> : Angela
Angiuk Prop common <hum> <masc> : Angiuk
Angmagssalik Prop <geo> : Angmagssalik
Angola Prop <geo> : Angola
Angunnguaq Prop <hum> <masc> : Angunnguaq
Angusalluk Prop common <hum> <masc> : Angusalluk
Angusinnaaq Prop <hum> <masc> : Angusinnaaq
Angusuatsiaq Prop <hum> <masc> : Angusuatsiaq
Angut Prop common <hum> <masc> : Angut
Anguteeraq Prop pl=Anguteeqqat <hum> <masc> : Anguteeraq
anguteq ittuk Prop = Ittuk <vehicle> : Anguteq Ittuk
Angutiaraq Prop pl=Angutiaqqat <hum> <masc> : Angutiaraq
Angutimmarik Prop <hum> <masc> : Angutimmarik
Angutinnguaq Prop <hum> <masc> : Angutinnguaq
Angutitsiaq Prop <hum> <masc> : Angutitsiaq
Angutivik Prop common <hum> <masc> : Angutivik
Anholt Prop <geo> : Anholt [at=på]
Aniisi Prop <hum> <masc> : Aniisi
Aningaaq Prop common <hum> <masc> : Aningaaq
Aninnguaq Prop <hum> <masc> : Aninnguaq
Anita Prop <hum> <fem> : Anita
Anja Prop <hum> <fem> : Anja
Ankara Prop <geo> : Ankara
Anker Prop <hum> <masc> : Anker
Anna Prop <hum> <fem> : Anna
Anna-Marie Prop <hum> <fem> : Anna-Marie
Anne Prop <hum> <fem> : Anne
Anne-Grethe Prop <hum> <fem> : Anne-Grethe
Anne-Lise Prop <hum> <fem> : Anne-Lise
Anne-Marie Prop <hum> <fem> : Anne-Marie
Anne-Mette Prop <hum> <fem> : Anne-Mette
Anne-Sofie Prop <hum> <fem> : Anne-Sofie
Annelise Prop <hum> <fem> : Annelise
Annemette Prop <hum> <fem> : Annemette
Annette Prop <hum> <fem> : Annette
Anngannguujuk Prop <hum> <masc> : Anngannguujuk
Anni Prop <hum> <fem> : Anni
Annie Prop <hum> <fem> : Annie
Anniita Prop <hum> <fem> : Anniita
Annika Prop <hum> <fem> : Annika
Ansgar Prop <hum> <masc> : Ansgar
Antarktis Prop <geo> : Antarktis
Anthon Prop <hum> <masc> : Anthon
Anthonsen Prop <hum> : Anthonsen
Anthony Prop <hum> <masc> : Anthony
Antiitsi Prop <hum> <fem> : Antiitsi
Anton Prop <hum> <masc> : Anton
Antonsen Prop <hum> : Antonsen
APN Prop <org> : APN
APNN Prop <org> : APNN
Apollo Prop <hum> <masc> : Apollo
Apollus Prop <hum> <masc> : Apollus
Apple Prop <org> : Apple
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
Aqqalooraq Prop pl=Aqqalooqqat <hum> <masc> : Aqqalooraq
Aqqalu Prop <hum> <masc> : Aqqalu
Aqqaluaq Prop <hum> <masc> : Aqqaluaq
Aqqaluartaa Prop <hum> <masc> : Aqqaluartaa
Aqqaluk Prop <hum> <masc> : Aqqaluk
aqqaluk ittuk Prop = Ittuk <vehicle> : Aqqaluk Ittuk
Aqqalukasik Prop <hum> <masc> : Aqqalukasik
Aqqalunnguaq Prop <hum> <masc> : Aqqalunnguaq
Aqqusinersuaq Prop <geo> : Aqqusinersuaq [at=på]
Arabia Prop <geo> : Arabien
Arbejdsskadestyrelsen Prop <org> : Arbejdsskadestyrelsen
Arbejdstilsynet Prop <org> : Arbejdstilsynet
Arctic Prop <org> : Arctic
Arctic Circle Race Prop = Race <event> : Arctic Circle Race
Arctic Umiaq Line Prop = Line <org> : Arctic Umiaq Line
Arctic Winter Games Prop = Games <event> : Arctic Winter Games [at=ved]
Argentina Prop <geo> : Argentina
Arild Prop <hum> <masc> : Arild
Arkalo Prop <hum> <masc> : Arkalo
Arkaluk Prop <hum> <masc> : Arkaluk
Arktis Prop <geo> : Arktis
Arktisk Prop <org> : Arktisk
Arktisk Råd Prop = Råd <org> : Arktisk Råd
Armenia Prop <geo> : Armenien
Arnaaluk Prop common <hum> <fem> : Arnaaluk
Arnaaraq Prop common pl=Arnaaqqat <hum> <fem> : Arnaaraq
Arnajaaq Prop <hum> <fem> : Arnajaaq
Arnajaraq Prop pl=Arnajaqqat <hum> <fem> : Arnajaraq
Arnajuk Prop <hum> <fem> : Arnajuk
Arnakkuluk Prop <hum> <fem> : Arnakkuluk
Arnald Prop <hum> <masc> : Arnald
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
Arnfjord Prop <hum> : Arnfjord
Arnold Prop <hum> <masc> : Arnold
Aron Prop <hum> <masc> : Aron
Aronsen Prop <hum> : Aronsen
Arqalo Prop <hum> <masc> : Arqalo
Arqaluk Prop <hum> <masc> : Arqaluk
Arqe Prop <hum> : Arqe
Arrutaq Prop <hum> <masc> : Arrutaq
Arsuk Prop <geo> : Arsuk
ARTEK Prop <org> : ARTEK
Arthur Prop <hum> <masc> : Arthur
Arvid Prop <hum> <masc> : Arvid
Asaleq Prop <hum> <fem> : Asaleq
Asbjørn Prop <hum> <masc> : Asbjørn
Asger Prop <hum> <masc> : Asger
Asia Prop <geo> : Asien
Asiajuk Prop <hum> <fem> : Asiajuk
ASIAQ Prop <org> : ASIAQ
Asiaq Prop <org> : Asiaq
Asien Prop <geo> : Asien
Asii Prop <hum> <fem> : Asii
Asinnguaq Prop <hum> <fem> : Asinnguaq
Aslak Prop <hum> <masc> : Aslak
ASN Prop <text> : VVM
Assagak Prop common <hum> <masc> : Assagak
Assaqutaq Prop <geo> : Assaqutaq
Assens Prop <geo> : Assens
Asta Prop <hum> <fem> : Asta
Astrid Prop <hum> <fem> : Astrid
Atammik Prop <geo> : Atammik
Atangana Prop <hum> <fem> : Atangana
Atassut Prop <org> : Atassut
Athen Prop <geo> : Athen
Atholl Prop <geo> : Atholl
Atlanterhavet Prop <geo> : Atlanterhavet
Atlanthavnen Prop <geo> : Atlanthavnen
Atlantic Music Prop = Music <org> : Atlantic Music
Atlantiko Prop <geo> : Atlanterhavet
Atlantikoq Prop <geo> : Atlanterhavet
Atlantiku Prop <geo> : Atlanterhavet
ATP Prop <org> : ATP
Atsiaq Prop common <hum> <masc> : Atsiaq
Attu Prop <geo> : Attu
Atuagagdliutit Prop <org> : Atuagagdliutit
Atuagalliutit Prop plural <org> : Atuagagdliutit
Atuagkat Prop <org> : Atuagkat
Atuakkiorfik Prop common <org> : Atuakkiorfik
ATV Prop <vehicle> : ATV
Augo Prop <hum> <masc> : Augo
Augusta Prop <hum> <fem> : Augusta
Augustine Prop <hum> <fem> : Augustine
Augustinus Prop <hum> <masc> : Augustinus
Augustussen Prop <hum> : Augustussen
Australia Prop <geo> : Australien
Australien Prop <geo> : Australien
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
Axel Prop <hum> <masc> : Axel
Axelsen Prop <hum> : Axelsen
