# Names from 's'. Model-labelled; the format is in docs/lexicon.md.

Saalamuut Prop <hum> <masc> : Saalamuut
Saalat Prop <hum> <fem> : Saalat
Saaliina Prop <hum> <fem> : Saaliina
Saamu Prop <hum> <masc> : Saamu
Saamuali Prop <hum> <masc> : Saamuali
Saara Prop <hum> <fem> : Saara
Saarannguaq Prop <hum> <fem> : Saarannguaq
Saaraq Prop pl=Saaqqat <hum> <fem> : Saaraq
Saarloq Prop <geo> : Saarloq
Saarnaq Prop <hum> <fem> : Saarnaq
Saattut Prop plural <geo> : Saattut
Sabina Prop <hum> <fem> : Sabina
Sabine Prop <hum> <fem> : Sabine
Sadorana Prop <hum> : Sadorana
Sahara Prop <geo> : Sahara
Sakarias Prop <hum> <masc> : Sakarias
Sakarja Prop <hum> <masc> : Sakarja
Sakiu Prop <hum> <masc> : Sakiu
Sakiusi Prop <hum> <masc> : Sakiusi
Sakkak Prop <hum> <masc> : Sakkak
Sakæus Prop <hum> <masc> : Sakæus
Salik Prop <hum> <masc> : Salik
Salinnguaq Prop <hum> <masc> : Salinnguaq
Salling Prop <hum> : Salling
Salome Prop <hum> <fem> : Salome
Salomine Prop <hum> <fem> : Salomine
Salomon Prop <hum> <masc> : Salomon
Salomonsen Prop <hum> : Salomonsen
Samarbejdspartiet Prop <org> : Samarbejdspartiet
Sambandspartiet Prop <org> : Sambandspartiet
Samsung Prop <org> : Samsung
Samsø Prop <geo> : Samsø [at=på]
Samuel Prop <hum> <masc> : Samuel
Samuelsen Prop <hum> : Samuelsen
San Francisco Prop = Francisco <geo> : San Francisco
Sander Prop <hum> : Sander
Sandgreen Prop <hum> : Sandgreen
Sandra Prop <hum> <fem> : Sandra
Sanne Prop <hum> <fem> : Sanne
Sapporo Prop <geo> : Sapporo
Saqqaq Prop <geo> : Saqqaq
Saqu Prop <hum> <masc> : Saqu
Sara Prop <hum> <fem> : Sara
Sarah Prop <hum> <fem> : Sarah
Sarfannguit Prop plural <geo> : Sarfannguit
Sarfaq Ittuk Prop = Ittuk <vehicle> : Sarfaq Ittuk
SAS Prop <org> : SAS
Sasja Prop <hum> <fem> : Sasja
Sass Prop <hum> : Sass
Saudi-Arabia Prop <geo> : Saudi-Arabien
Saudi-Arabien Prop <geo> : Saudi-Arabien
Savalimmiut Prop plural <geo> : Færøerne [at=på]
Savissivik Prop <geo> : Savissivik
Scanpix Prop <org> : Scanpix
Schengen Prop <geo> : Schengen
Schjødt Prop <hum> : Schjødt
Schlüter Prop <hum> : Schlüter
Schmidt Prop <hum> : Schmidt
Schmith Prop <hum> : Schmith
Schou Prop <hum> : Schou
Schrøder Prop <hum> : Schrøder
Schultz Prop <hum> : Schultz
Schultz-Lorentzen Prop <hum> : Schultz-Lorentzen
Schweiz Prop <geo> : Schweiz
Scoresbysund Prop <geo> : Scoresbysund
Seattle Prop <geo> : Seattle
Sebastian Prop <hum> <masc> : Sebastian
Seblon Prop <hum> : Seblon
Selma Prop <hum> <fem> : Selma
Selvstyret Prop <org> : Selvstyret
Semsen Prop <hum> : Semsen
Seoul Prop <geo> : Seoul
Seqininnguaq Prop common <hum> <fem> : Seqininnguaq
Serbia Prop <geo> : Serbien
Serbien Prop <geo> : Serbien
Sergej Prop <hum> <masc> : Sergej
Sermermiut Prop plural <geo> : Sermermiut
Sermersooq Prop pl=Sermersuut <geo> : Sermersooq
Sermersut Prop <geo> : Sermersut
Sermiligaaq Prop <geo> : Sermiligaaq
Sermiligaarsuk Prop <geo> : Sermiligaarsuk
Sermilik Prop <geo> : Sermilik
Sermitsiaq Prop <org> : Sermitsiaq
Sermitsiaq.AG Prop <org> : Sermitsiaq.AG
Seth Prop <hum> <masc> : Seth
Sethsen Prop <hum> : Sethsen
SF Prop <org> : SF
Shakespeare Prop <hum> : Shakespeare
Shanghai Prop <geo> : Shanghai
Shell Prop <org> : Shell
Sibiria Prop <geo> : Sibirien
Sibirien Prop <geo> : Sibirien
Sidse Prop <hum> <fem> : Sidse
Sidsel Prop <hum> <fem> : Sidsel
Siegstad Prop <hum> : Siegstad
Siemens Prop <org> : Siemens
Sigguk Prop common <geo> : Sigguk
Signe Prop <hum> <fem> : Signe
Sigrid Prop <hum> <fem> : Sigrid
Sigurd Prop <hum> <masc> : Sigurd
Sigurdsen Prop <hum> : Sigurdsen
Sigvard Prop <hum> <masc> : Sigvard
Siimu Prop <hum> <masc> : Siimu
Siimuaraq Prop pl=Siimuaqqat <hum> <masc> : Siimuaraq
Siimuut Prop <hum> <masc> : Siimuut
Siiri Prop <hum> <fem> : Siiri
Siiva Prop <hum> <masc> : Siiva
Siivarti Prop <hum> <masc> : Siivarti
SIK Prop loan <org> : SIK
Sikemsen Prop <hum> : Sikemsen
Sikkerna Prop <hum> <fem> : Sikkerna
Sikkerneq Prop common <hum> <fem> : Sikkerneq
Sikkerninnguaq Prop <hum> <fem> : Sikkerninnguaq
Sikkersoq Prop <hum> <fem> : Sikkersoq
Siku Prop common <hum> <masc> : Siku
Sikuki Prop <org> : Sikuki
Sikunnguaq Prop common <hum> <masc> : Sikunnguaq
Sila Prop common <hum> <fem> : Sila
Silamiu Prop common <hum> <masc> : Silamiu
Silannguaq Prop common <hum> <fem> : Silannguaq
Silas Prop <hum> <masc> : Silas
Silassen Prop <hum> : Silassen
Silis Prop <hum> <masc> : Silis
Silje Prop <hum> <fem> : Silje
Silkeborg Prop <geo> : Silkeborg
Simigaq Prop <hum> : Simigaq
Simon Prop <hum> <masc> : Simon
Simone Prop <hum> <fem> : Simone
Simonsen Prop <hum> : Simonsen
Sinding Prop <hum> : Sinding
Singapore Prop <geo> : Singapore
Singertat Prop <hum> : Singertat
Siorapaluk Prop <geo> : Siorapaluk
Siorarsiorfik Prop common <geo> : Siorarsiorfik
Sirius Prop <org> : Sirius
Siriuspatruljen Prop <org> : Siriuspatruljen
SISA Prop <org> : SISA
Sisimiut Prop plural <geo> : Sisimiut
Sissel Prop <hum> <fem> : Sissel
Sissinnguaq Prop <hum> <fem> : Sissinnguaq
Siuana Prop <hum> <fem> : Siuana
Siumu Prop = Siumut <org> : Siumut
Siumut Prop <org> : Siumut
Sivert Prop <hum> <masc> : Sivert
Siverth Prop <hum> <masc> : Siverth
Sivertsen Prop <hum> : Sivertsen
Sivso Prop <hum> <masc> : Sivso
Sjælland Prop <geo> : Sjælland [at=på]
Skaarup Prop <hum> : Skaarup
Skagen Prop <geo> : Skagen
Skagerrak Prop <geo> : Skagerrak
Skanderborg Prop <geo> : Skanderborg
Skandinavia Prop <geo> : Skandinavien
Skandinavien Prop <geo> : Skandinavien
Skattestyrelsen Prop <org> : Skattestyrelsen
Skibshavnsvej Prop <geo> : Skibshavnsvej [at=på]
Skifte Prop <hum> : Skifte
Skive Prop <geo> : Skive
Skjoldungen Prop <geo> : Skjoldungen
Skotland Prop <geo> : Skotland
Skotlandi Prop loan = Skotland <geo> : Skotland
Skou Prop <hum> : Skou
Skov Prop <hum> : Skov
Skovgaard Prop <hum> : Skovgaard
Skype Prop <org> : Skype [at=på]
Slagelse Prop <geo> : Slagelse
Slettemark Prop <hum> : Slettemark
Slovakia Prop <geo> : Slovakiet
Slovakiet Prop <geo> : Slovakiet
Slovenia Prop <geo> : Slovenien
Slovenien Prop <geo> : Slovenien
Slædepatruljen Prop <org> : Slædepatruljen
Smith Prop <hum> : Smith
Snapchat Prop <org> : Snapchat [at=på]
Socialdemokraatit Prop plural <org> : Socialdemokratiet
Socialdemokraterne Prop <org> : Socialdemokraterne
Socialdemokratiet Prop <org> : Socialdemokratiet
Socialdemokratit Prop plural <org> : Socialdemokratiet
Socialistisk Folkeparti Prop = Folkeparti <org> : Socialistisk Folkeparti
Socialstyrelsen Prop <org> : Socialstyrelsen
Sofia Prop <hum> <fem> : Sofia
Sofiaaraq Prop pl=Sofiaaqqat <hum> <fem> : Sofiaaraq
Sofie Prop <hum> <fem> : Sofie
Sofus Prop <hum> <masc> : Sofus
Solveig Prop <hum> <fem> : Solveig
Somalia Prop <geo> : Somalia
Sommer Prop <hum> : Sommer
Sonja Prop <hum> <fem> : Sonja
Sony Prop <org> : Sony
Sophia Prop <hum> <fem> : Sophia
Sophie Prop <hum> <fem> : Sophie
Sorlak Prop common <hum> <masc> : Sorlak
Sorlannguaq Prop <hum> <fem> : Sorlannguaq
Sorø Prop <geo> : Sorø
Sovjet Prop <geo> : Sovjetunionen
Sovjetunion Prop <geo> : Sovjetunionen
Sovjetunionen Prop <geo> : Sovjetunionen
Spania Prop <geo> : Spanien
Spanien Prop <geo> : Spanien
Sparinvest Prop <org> : Sparinvest
Spotify Prop <org> : Spotify [at=på]
Sri Lanka Prop = Lanka <geo> : Sri Lanka
SSP Prop <org> : SSP
Station Nord Prop = Nord <geo> : Station Nord [at=på]
Statoil Prop <org> : Statoil
Statsministeriet Prop <org> : Statsministeriet
Stavanger Prop <geo> : Stavanger
Steen Prop <hum> <masc> : Steen
Steenholdt Prop <hum> : Steenholdt
Stefan Prop <hum> <masc> : Stefan
Steffen Prop <hum> <masc> : Steffen
Steffensen Prop <hum> : Steffensen
Stella Prop <hum> <fem> : Stella
Sten Prop <hum> <masc> : Sten
Stenbakken Prop <hum> : Stenbakken
Stephan Prop <hum> <masc> : Stephan
Stephanie Prop <hum> <fem> : Stephanie
Stephen Prop <hum> <masc> : Stephen
Stephensen Prop <hum> : Stephensen
Steve Prop <hum> <masc> : Steve
Steven Prop <hum> <masc> : Steven
Stig Prop <hum> <masc> : Stig
Stillehavet Prop <geo> : Stillehavet
Stina Prop <hum> <fem> : Stina
Stine Prop <hum> <fem> : Stine
Stockholm Prop <geo> : Stockholm
Stoltenberg Prop <hum> : Stoltenberg
Storbritannia Prop <geo> : Storbritannien
Storbritannien Prop <geo> : Storbritannien
Storch Prop <hum> : Storch
Storebælt Prop <geo> : Storebælt
Storm Prop <hum> : Storm
Stortinget Prop <org> : Stortinget
Strandgade Prop <geo> : Strandgade
Strasbourg Prop <geo> : Strasbourg
Struer Prop <geo> : Struer
Strøget Prop <geo> : Strøget [at=på]
Strøm Prop <hum> : Strøm
Strømfjord Prop <geo> : Strømfjord
Sudan Prop <geo> : Sudan
Suffia Prop <hum> <fem> : Suffia
Suka Prop <hum> <fem> : Suka
Sukkertoppen Prop <geo> : Sukkertoppen
Sulisitsisut Prop plural <org> : Grønlands Erhverv
    : arbejdsgiver [n] if S(Aeq)
    : arbejdsgiver [n pl], Grønlands Erhverv if S(Initial !Aeq)
Sullissivik Prop <org> : Sullissivik
    : center [n], servicecenter [n] if S(Pl)
Sullorsuaq Prop pl=Sullorsuit <geo> : Vaigat
Suloraq Prop common <hum> <masc> : Suloraq
Suluk Prop common <hum> <masc> : Suluk
Sulunnguaq Prop <hum> <masc> : Sulunnguaq
Sume Prop <org> : Sume
Sundhedsministeriet Prop <org> : Sundhedsministeriet
Sundhedsstyrelsen Prop <org> : Sundhedsstyrelsen
Sune Prop <hum> <masc> : Sune
Sunniva Prop <hum> <fem> : Sunniva
Susan Prop <hum> <fem> : Susan
Susanna Prop <hum> <fem> : Susanna
Susanne Prop <hum> <fem> : Susanne
Sussi Prop <hum> <fem> : Sussi
Suuffia Prop <hum> <fem> : Suuffia
Suufu Prop <hum> <masc> : Suufu
Suulorsuaq Prop <hum> <masc> : Suulorsuaq
Suulu Prop <hum> <masc> : Suulu
Suuluaraq Prop pl=Suuluaqqat <hum> <masc> : Suuluaraq
Suulunnguaq Prop <hum> <masc> : Suulunnguaq
Suulut Prop <hum> <masc> : Suulut
Suusaat Prop <hum> <fem> : Suusaat
Suzuki Prop <org> : Suzuki
Svalbard Prop <geo> : Svalbard [at=på]
Svane Prop <hum> : Svane
Sven Prop <hum> <masc> : Sven
Svend Prop <hum> <masc> : Svend
Svend-Erik Prop <hum> <masc> : Svend-Erik
Svendborg Prop <geo> : Svendborg
Svendsen Prop <hum> : Svendsen
Svenn Prop <hum> <masc> : Svenn
Svensson Prop <hum> : Svensson
Sverige Prop <geo> : Sverige
Sverigi Prop <geo> : Sverige
Sydafrika Prop <geo> : Sydafrika
Sydamerika Prop <geo> : Sydamerika
Sydeuropa Prop <geo> : Sydeuropa
Sydgrønland Prop <geo> : Sydgrønland
Sydjylland Prop <geo> : Sydjylland
Sydkorea Prop <geo> : Sydkorea
Sydney Prop <geo> : Sydney
Sydpol Prop <geo> : Sydpolen [at=på]
Sydpolen Prop <geo> : Sydpolen [at=på]
Sydsjælland Prop <geo> : Sydsjælland [at=på]
Sylvia Prop <hum> <fem> : Sylvia
Syria Prop <geo> : Syrien
Syrien Prop <geo> : Syrien
Sápmi Prop <geo> : Sápmi
Søfartsstyrelsen Prop <org> : Søfartsstyrelsen
Søgaard Prop <hum> : Søgaard
Søholm Prop <hum> : Søholm
Sønderborg Prop <geo> : Sønderborg
Søndergaard Prop <hum> : Søndergaard
Sønderjylland Prop <geo> : Sønderjylland
Søndre Strømfjord Prop = Strømfjord <geo> : Søndre Strømfjord
Søren Prop <hum> <masc> : Søren
Sørensen Prop <hum> : Sørensen
Sørine Prop <hum> <fem> : Sørine
Søvndal Prop <hum> : Søvndal
