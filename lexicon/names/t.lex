# Names from 't'. Model-labelled; the format is in docs/lexicon.md.

Taania Prop <hum> <masc> : Taania
Taannguaq Prop <hum> <fem> : Taannguaq
Taastrup Prop <geo> : Taastrup
Taateraaq Prop common <hum> <masc> : Taateraaq
Taatsiaq Prop <hum> <masc> : Taatsiaq
Taaviti Prop <hum> <masc> : Taaviti
Tabita Prop <hum> <fem> : Tabita
Tabitha Prop <hum> <fem> : Tabitha
Tage Prop <hum> <masc> : Tage
Taitsiannguaq Prop <hum> <masc> : Taitsiannguaq
Taiwan Prop <geo> : Taiwan
Taliban Prop <org> : Taliban
Taliilannguaq Prop <hum> <masc> : Taliilannguaq
Taliitta Prop <hum> <fem> : Taliitta
Tallinn Prop <geo> : Tallinn
Tanbreez Prop <org> : Tanbreez
Tania Prop <hum> <fem> : Tania
Tanja Prop <hum> <fem> : Tanja
Tanzania Prop <geo> : Tanzania
Tartupaluk Prop <geo> : Hans Ø [at=på]
Taseralik Prop common <geo> : Taseralik
Tasermiut Prop plural <geo> : Tasermiut
Tasersiaq Prop <geo> : Tasersiaq
Tasiilaq Prop <geo> : Tasiilaq
Tasiusaq Prop <geo> : Tasiusaq
Tasiusarsuaq Prop common <geo> : Tasiusarsuaq
Teheran Prop <geo> : Teheran
Tele Prop <org> : Tele
Tele Greenland Prop = Greenland <org> : Tele Greenland
Tele-Greenland Prop <org> : Tele-Greenland
Tele-Post Prop <org> : Tele-Post
Telepost Prop <org> : Tele-Post
Tenerife Prop <geo> : Tenerife [at=på]
Teresia Prop <hum> <fem> : Teresia
Terkel Prop <hum> <masc> : Terkel
Tesla Prop <org> : Tesla
Texas Prop <geo> : Texas
Thailand Prop <geo> : Thailand
Thailandi Prop loan = Thailand <geo> : Thailand
Thea Prop <hum> <fem> : Thea
Theo Prop <hum> <masc> : Theo
Theodor Prop <hum> <masc> : Theodor
Therese Prop <hum> <fem> : Therese
Therkelsen Prop <hum> : Therkelsen
Therkildsen Prop <hum> : Therkildsen
Thiesen Prop <hum> : Thiesen
Thinghuus Prop <hum> : Thinghuus
Thisted Prop <geo> : Thisted
Thomas Prop <hum> <masc> : Thomas
Thomasen Prop <hum> : Thomasen
Thomasine Prop <hum> <fem> : Thomasine
Thomassen Prop <hum> : Thomassen
Thomsen Prop <hum> : Thomsen
Thor Prop <hum> <masc> : Thor
Thora Prop <hum> <fem> : Thora
Thorbjørn Prop <hum> <masc> : Thorbjørn
Thorkild Prop <hum> <masc> : Thorkild
Thorleifsen Prop <hum> : Thorleifsen
Thorning Prop <hum> : Thorning
Thorning-Schmidt Prop <hum> : Thorning-Schmidt
Thorsen Prop <hum> : Thorsen
Thorsten Prop <hum> <masc> : Thorsten
Thorup Prop <hum> : Thorup
Thorvald Prop <hum> <masc> : Thorvald
Thrane Prop <hum> : Thrane
Thue Prop <hum> <masc> : Thue
Thule Prop <geo> : Thule
Thule Air Base Prop = Base <geo> : Thule Air Base [at=på]
Thygesen Prop <hum> : Thygesen
Thyra Prop <hum> <fem> : Thyra
Thøgersen Prop <hum> : Thøgersen
Tibet Prop <geo> : Tibet
Tiilerilaaq Prop <geo> : Tiilerilaaq
Tiina Prop <hum> <fem> : Tiina
Tiitu Prop <hum> <masc> : Tiitu
Tikaajaat Prop <hum> <masc> : Tikaajaat
TikTok Prop <org> : TikTok [at=på]
Tilde Prop <hum> <fem> : Tilde
Tilioq Prop <org> : Tilioq
Tillie Prop <hum> <fem> : Tillie
Timmiarmiut Prop plural <geo> : Timmiarmiut
Timooq Prop <hum> <masc> : Timooq
Timotheus Prop <hum> <masc> : Timotheus
Timothæus Prop <hum> <masc> : Timothæus
Tina Prop <hum> <fem> : Tina
Tine Prop <hum> <fem> : Tine
Tiniteqilaaq Prop <geo> : Tiniteqilaaq
Tinna Prop <hum> <fem> : Tinna
Tippu Prop <hum> <fem> : Tippu
Tittus Prop <hum> <masc> : Tittus
Tittussen Prop <hum> : Tittussen
Titus Prop <hum> <masc> : Titus
Titussen Prop <hum> : Titussen
Tivoli Prop <geo> : Tivoli
Tjekkia Prop <geo> : Tjekkiet
Tjekkiet Prop <geo> : Tjekkiet
Tjóðveldi Prop <org> : Tjóðveldi
TNI Prop <org> : TNI
Tobias Prop <hum> <masc> : Tobias
Tobiassen Prop <hum> : Tobiassen
Toft Prop <hum> : Toft
Tokyo Prop <geo> : Tokyo
Tom Prop <hum> <masc> : Tom
Tommy Prop <hum> <masc> : Tommy
Tonny Prop <hum> <masc> : Tonny
Tony Prop <hum> <masc> : Tony
Tor Prop <hum> <masc> : Tor
Torben Prop <hum> <masc> : Torben
Torino Prop <geo> : Torino
Torkil Prop <hum> <masc> : Torkil
Tormod Prop <hum> <masc> : Tormod
Toronto Prop <geo> : Toronto
Torp Prop <hum> : Torp
Torshavn Prop <geo> : Tórshavn
Torstein Prop <hum> <masc> : Torstein
Torsten Prop <hum> <masc> : Torsten
Torsukattak Prop <geo> : Torsukattak
Tove Prop <hum> <fem> : Tove
Toyota Prop <org> : Toyota
Trafikstyrelsen Prop <org> : Trafikstyrelsen
Trine Prop <hum> <fem> : Trine
Troels Prop <hum> <masc> : Troels
Troelsen Prop <hum> : Troelsen
Trolle Prop <hum> : Trolle
Tromsø Prop <geo> : Tromsø
Trondheim Prop <geo> : Trondheim
Trondhjem Prop <hum> : Trondhjem
Trudeau Prop <hum> : Trudeau
Trump Prop <hum> <masc> : Trump
Tuapannguit Prop plural <geo> : Tuapannguit
Tuborg Prop <org> : Tuborg
Tue Prop <hum> <masc> : Tue
Tukkumaq Prop <hum> <masc> : Tukkumaq
Tukuma Prop <vehicle> : Tukuma
Tukuminnguaq Prop <hum> <fem> : Tukuminnguaq
Tukummeq Prop <hum> <fem> : Tukummeq
Tukumminnguaq Prop <hum> <fem> : Tukumminnguaq
Tulimaaq Prop common <hum> <masc> : Tulimaaq
Tulugaq Prop common <hum> <masc> : Tulugaq
Tunesia Prop <geo> : Tunesien
Tunesien Prop <geo> : Tunesien
Tunu Prop <geo> : Østgrønland
Tunulliarfik Prop <geo> : Tunulliarfik
Tupaarnaq Prop <hum> <fem> : Tupaarnaq
Tuperna Prop <hum> <fem> : Tuperna
Tupernannguaq Prop <hum> <fem> : Tupernannguaq
Tuppia Prop <hum> <masc> : Tuppia
Tupârnaq Prop <hum> <fem> : Tupârnaq
Tusass Prop <org> : Tusass
Tussaaq Prop <geo> : Tussaaq
Tussiarfissuaq Prop <time> : store bededag
Tuujuk Prop common <geo> : Tuujuk
Tuukkaq Prop common <hum> <masc> : Tuukkaq
Tuuku Prop <hum> <fem> : Tuuku
Tuuliina Prop <hum> <fem> : Tuuliina
Tuuma Prop <hum> <masc> : Tuuma
Tuumaaraq Prop pl=Tuumaaqqat <hum> <masc> : Tuumaaraq
Tuumarsi Prop <hum> <masc> : Tuumarsi
Tuumasi Prop <hum> <masc> : Tuumasi
Tuupiarsi Prop <hum> <masc> : Tuupiarsi
Tuurti Prop <hum> <fem> : Tuurti
Tuurtia Prop <hum> <fem> : Tuurtia
Tuusi Prop <hum> <masc> : Tuusi
TV2 Prop <org> : TV2
Twitter Prop <org> : Twitter [at=på]
Tyrkia Prop <geo> : Tyrkiet
Tyrkiet Prop <geo> : Tyrkiet
Tyskland Prop <geo> : Tyskland
Tysklandi Prop loan = Tyskland <geo> : Tyskland
Tårnby Prop <geo> : Tårnby
Tórshavn Prop <geo> : Tórshavn
Tønder Prop <geo> : Tønder
Tønnes Prop <hum> <masc> : Tønnes
Udenrigsministeriet Prop <org> : Udenrigsministeriet
UEFA Prop <org> : UEFA
Uffe Prop <hum> <masc> : Uffe
Uganda Prop <geo> : Uganda
Uiliam Prop <hum> <masc> : Uiliam
Uiloq Prop common <hum> <fem> : Uiloq
Uilu Prop <hum> <fem> : Uilu
Uiluaq Prop common <hum> <fem> : Uiluaq
Uisaakassak Prop <hum> <masc> : Uisaakassak
Uisaakavsak Prop <hum> <masc> : Uisaakavsak
Uitsatikitseq Prop <hum> : Uitsatikitseq
Ujammiugaq Prop <hum> <masc> : Ujammiugaq
Ujarak Prop common <hum> <masc> : Ujarak
Ujarannguaq Prop common <hum> <masc> : Ujarannguaq
Ujaraq Prop <hum> <masc> : Ujaraq
Ujarneq Prop <hum> <masc> : Ujarneq
Ujuaanna Prop <hum> <fem> : Ujuaanna
Ujuaansi Prop <hum> <masc> : Ujuaansi
Ujuaraq Prop pl=Ujuaqqat <hum> <masc> : Ujuaraq
Ujuunnguaq Prop <hum> <masc> : Ujuunnguaq
Ujuut Prop <hum> <masc> : Ujuut
Ukaleq Prop common <hum> <fem> : Ukaleq
Ukaliina Prop <hum> <fem> : Ukaliina
Ukalila Prop <hum> <fem> : Ukalila
Ukalina Prop <hum> <fem> : Ukalina
Ukkusissat Prop plural <geo> : Ukkusissat
Ukraina Prop <geo> : Ukraine
Ukraine Prop <geo> : Ukraine
Ukraini Prop = Ukraine <geo> : Ukraine
Ulaajuk Prop <hum> <fem> : Ulaajuk
Uldum Prop <hum> : Uldum
Ulf Prop <hum> <masc> : Ulf
Uliina Prop <hum> <fem> : Uliina
Ulla Prop <hum> <fem> : Ulla
Ullorianna Prop <hum> <fem> : Ullorianna
Ulloriannguaq Prop <hum> : Ulloriannguaq
Ulloriaq Prop common pl=Ullorissat <hum> <masc> : Ulloriaq
Ulluriaq Prop <hum> <masc> : Ulluriaq
Ulrik Prop <hum> <masc> : Ulrik
Ulrikke Prop <hum> <fem> : Ulrikke
Ulriksen Prop <hum> : Ulriksen
Umanak Prop <geo> : Umanak
Umanaq Prop <geo> : Umanaq
Umerineq Prop <hum> : Umerineq
Unaaq Prop common <hum> <masc> : Unaaq
UNESCO Prop <org> : UNESCO
Ungaaq Prop <hum> <masc> : Ungaaq
Ungarn Prop <geo> : Ungarn
Ungarni Prop loan = Ungarn <geo> : Ungarn
UNICEF Prop <org> : UNICEF
Uno Prop <hum> <masc> : Uno
Upaluk Prop <hum> <fem> : Upaluk
Upernaviarsuk Prop <geo> : Upernaviarsuk
Upernavik Prop <geo> : Upernavik
Upernivik Prop <geo> : Upernivik
Uppsala Prop <geo> : Uppsala
Ursula Prop <hum> <fem> : Ursula
Uruguay Prop <geo> : Uruguay
USA Prop <geo> : USA
Usarqak Prop <hum> <masc> : Usarqak
Ussarqak Prop <hum> <masc> : Ussarqak
Ussuit Prop plural common <geo> : Ussuit
Utertoq Prop common <hum> <masc> : Utertoq
Utoqqarmiut Prop plural <geo> : Utoqqarmiut
Utqiagvik Prop <geo> : Utqiagvik
Utuuniaq Prop <hum> <masc> : Utuuniaq
Uuli Prop <hum> <masc> : Uuli
Uuliaraq Prop pl=Uuliaqqat <hum> <masc> : Uuliaraq
Uulinnguaq Prop <hum> <fem> : Uulinnguaq
Uumaaq Prop <hum> <masc> : Uumaaq
Uummannaq Prop <geo> : Uummannaq
Uummannatsiaq Prop <geo> : Uummannatsiaq
Uunarteq Prop <geo> : Uunarteq
Uunartoq Prop common <geo> : Uunartoq
Uusaqqak Prop <hum> <masc> : Uusaqqak
Uutaaq Prop <hum> <masc> : Uutaaq
Uuttu Prop <hum> <masc> : Uuttu
Vagar Prop <geo> : Vagar
Vagn Prop <hum> <masc> : Vagn
Vahl Prop <hum> : Vahl
Vaigat Prop <geo> : Vaigat
Vajgat Prop <geo> : Vaigat
Vajgatti Prop <geo> : Vaigat
Valborg Prop <hum> <fem> : Valborg
Valby Prop <geo> : Valby
Valdemar Prop <hum> <masc> : Valdemar
Vance Prop <hum> : Vance
Vancouver Prop <geo> : Vancouver
Vang Prop <hum> : Vang
Vanløse Prop <geo> : Vanløse
Varde Prop <geo> : Varde
Vebæk Prop <hum> : Vebæk
Vedel Prop <hum> : Vedel
Vejle Prop <geo> : Vejle
Venezuela Prop <geo> : Venezuela
Venstre Prop <org> : Venstre
Vera Prop <hum> <fem> : Vera
Verdensnaturfonden Prop <org> : Verdensnaturfonden
Verner Prop <hum> <masc> : Verner
Vestager Prop <hum> : Vestager
Vesterbro Prop <geo> : Vesterbro [at=på]
Vesterbygden Prop <geo> : Vesterbygden
Vestergaard Prop <hum> : Vestergaard
Vesteuropa Prop <geo> : Vesteuropa
Vestgrønland Prop <geo> : Vestgrønland
Vestjylland Prop <geo> : Vestjylland
Vestnorden Prop <geo> : Vestnorden
Vestnordisk Råd Prop = Råd <org> : Vestnordisk Råd
Vestsjælland Prop <geo> : Vestsjælland [at=på]
Vetterlain Prop <hum> : Vetterlain
Vibe Prop <hum> <fem> : Vibe
Vibeke Prop <hum> <fem> : Vibeke
Viberg Prop <hum> : Viberg
Viborg Prop <geo> : Viborg
Victor Prop <hum> <masc> : Victor
Victoria Prop <hum> <fem> : Victoria
Vietnam Prop <geo> : Vietnam
Vigdis Prop <hum> <fem> : Vigdis
Viggo Prop <hum> <masc> : Viggo
Viilu Prop <hum> <masc> : Viilu
Viktor Prop <hum> <masc> : Viktor
Viktoria Prop <hum> <fem> : Viktoria
Vilhelm Prop <hum> <masc> : Vilhelm
Vilhelmine Prop <hum> <fem> : Vilhelmine
Villads Prop <hum> <masc> : Villads
Villadsen Prop <hum> : Villadsen
Villiam Prop <hum> <masc> : Villiam
Villum Prop <hum> <masc> : Villum
Villumsen Prop <hum> : Villumsen
Villy Prop <hum> <masc> : Villy
Vilnius Prop <geo> : Vilnius
Vinni Prop <hum> <fem> : Vinni
Vinther Prop <hum> : Vinther
Viola Prop <hum> <fem> : Viola
Virna Prop <hum> <fem> : Virna
Visa Prop <org> : Visa
Visit Greenland Prop = Greenland <org> : Visit Greenland
Vittu Prop <hum> <masc> : Vittu
Vittus Prop <hum> <masc> : Vittus
Vitu Prop <hum> <masc> : Vitu
Vivi Prop <hum> <fem> : Vivi
Vivian Prop <hum> <fem> : Vivian
Vladimir Prop <hum> <masc> : Vladimir
Volodymyr Prop <hum> <masc> : Volodymyr
Volvo Prop <org> : Volvo
Vordingborg Prop <geo> : Vordingborg
Vygotsky Prop <hum> : Vygotsky
Wagner Prop <hum> : Wagner
Wales Prop <geo> : Wales
Walter Prop <hum> <masc> : Walter
Warszawa Prop <geo> : Warszawa
Washington Prop <geo> : Washington
Washington Land Prop = Land <geo> : Washington Land
Weber Prop <hum> : Weber
Weekendavisen Prop <org> : Weekendavisen
Weidemann Prop <hum> : Weidemann
Werner Prop <hum> <masc> : Werner
Westergaard Prop <hum> : Westergaard
WhatsApp Prop <org> : WhatsApp [at=på]
Whitehorse Prop <geo> : Whitehorse
WHO Prop <org> : WHO
Wien Prop <geo> : Wien
Wilhelm Prop <hum> <masc> : Wilhelm
Wille Prop <hum> : Wille
William Prop <hum> <masc> : William
Willumsen Prop <hum> : Willumsen
Willy Prop <hum> <masc> : Willy
Winkler Prop <hum> : Winkler
Winnie Prop <hum> <fem> : Winnie
Winnipeg Prop <geo> : Winnipeg
Winther Prop <hum> : Winther
Wistoft Prop <hum> : Wistoft
Wivel Prop <hum> : Wivel
Wolf Prop <hum> : Wolf
World Cup Prop = Cup <event> : World Cup
WTO Prop <org> : WTO
Wuhan Prop <geo> : Wuhan
Wulff Prop <hum> : Wulff
WWF Prop <org> : WWF
Yamaha Prop <org> : Yamaha
Yellowknife Prop <geo> : Yellowknife
Yemen Prop <geo> : Yemen
YouTube Prop <org> : YouTube [at=på]
Yukon Prop <geo> : Yukon
Yvonne Prop <hum> <fem> : Yvonne
Zachariassen Prop <hum> : Zachariassen
Zacho Prop <hum> : Zacho
Zackenberg Prop <geo> : Zackenberg
Zakarias Prop <hum> <masc> : Zakarias
Zakæus Prop <hum> <masc> : Zakæus
Zambia Prop <geo> : Zambia
Zeeb Prop <hum> : Zeeb
Zelenskyj Prop <hum> : Zelenskyj
Ziemer Prop <hum> : Ziemer
Zimbabwe Prop <geo> : Zimbabwe
Zimmermann Prop <hum> : Zimmermann
Åbenrå Prop <geo> : Åbenrå
Åge Prop <hum> <masc> : Åge
Åland Prop <geo> : Åland [at=på]
Ålborg Prop <geo> : Ålborg
Århus Prop <geo> : Århus
Åse Prop <hum> <fem> : Åse
Ærø Prop <geo> : Ærø [at=på]
Ólafur Prop <hum> <masc> : Ólafur
Øjvind Prop <hum> <masc> : Øjvind
Øresund Prop <geo> : Øresund
Ørum Prop <hum> : Ørum
Østerbro Prop <geo> : Østerbro [at=på]
Østerbygden Prop <geo> : Østerbygden
Østergaard Prop <hum> : Østergaard
Østergård Prop <hum> : Østergård
Østersø Prop <geo> : Østersøen
Østersøen Prop <geo> : Østersøen
Østeuropa Prop <geo> : Østeuropa
Østgrønland Prop <geo> : Østgrønland
Østjylland Prop <geo> : Østjylland
Østrig Prop <geo> : Østrig
Øystein Prop <hum> <masc> : Øystein
