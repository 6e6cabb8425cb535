# Names from 't'. Model-labelled; the format is in docs/lexicon.md.

Taania Prop <hum> <masc> : Taania
Taannguaq Prop <hum> <fem> : Taannguaq
Taateraaq Prop common <hum> <masc> : Taateraaq
Taatsiaq Prop <hum> <masc> : Taatsiaq
Taaviti Prop <hum> <masc> : Taaviti
Tabita Prop <hum> <fem> : Tabita
Tabitha Prop <hum> <fem> : Tabitha
Tage Prop <hum> <masc> : Tage
Taitsiannguaq Prop <hum> <masc> : Taitsiannguaq
Taiwan Prop <geo> : Taiwan
Taliilannguaq Prop <hum> <masc> : Taliilannguaq
Taliitta Prop <hum> <fem> : Taliitta
Tania Prop <hum> <fem> : Tania
Tanja Prop <hum> <fem> : Tanja
Tartupaluk Prop <geo> : Hans Ø [at=på]
Tasersiaq Prop <geo> : Tasersiaq
Tasiilaq Prop <geo> : Tasiilaq
Tasiusaq Prop <geo> : Tasiusaq
Tele-Post Prop <org> : Tele-Post
Telepost Prop <org> : Tele-Post
Teresia Prop <hum> <fem> : Teresia
Terkel Prop <hum> <masc> : Terkel
Thailandi Prop loan = Thailand <geo> : Thailand
Thea Prop <hum> <fem> : Thea
Theo Prop <hum> <masc> : Theo
Theodor Prop <hum> <masc> : Theodor
Therese Prop <hum> <fem> : Therese
Therkelsen Prop <hum> : Therkelsen
Therkildsen Prop <hum> : Therkildsen
Thiesen Prop <hum> : Thiesen
Thinghuus Prop <hum> : Thinghuus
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
Thygesen Prop <hum> : Thygesen
Thyra Prop <hum> <fem> : Thyra
Thøgersen Prop <hum> : Thøgersen
Tibet Prop <geo> : Tibet
Tiilerilaaq Prop <geo> : Tiilerilaaq
Tiina Prop <hum> <fem> : Tiina
Tiitu Prop <hum> <masc> : Tiitu
Tikaajaat Prop <hum> <masc> : Tikaajaat
Tilde Prop <hum> <fem> : Tilde
Tilioq Prop <org> : Tilioq
Tillie Prop <hum> <fem> : Tillie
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
Tobias Prop <hum> <masc> : Tobias
Tobiassen Prop <hum> : Tobiassen
Toft Prop <hum> : Toft
Tom Prop <hum> <masc> : Tom
Tommy Prop <hum> <masc> : Tommy
Tonny Prop <hum> <masc> : Tonny
Tony Prop <hum> <masc> : Tony
Tor Prop <hum> <masc> : Tor
Torben Prop <hum> <masc> : Torben
Torkil Prop <hum> <masc> : Torkil
Tormod Prop <hum> <masc> : Tormod
Torp Prop <hum> : Torp
Torshavn Prop <geo> : Tórshavn
Torstein Prop <hum> <masc> : Torstein
Torsten Prop <hum> <masc> : Torsten
Tove Prop <hum> <fem> : Tove
Trafikstyrelsen Prop <org> : Trafikstyrelsen
Trine Prop <hum> <fem> : Trine
Troels Prop <hum> <masc> : Troels
Troelsen Prop <hum> : Troelsen
Trolle Prop <hum> : Trolle
Trondhjem Prop <hum> : Trondhjem
Trudeau Prop <hum> : Trudeau
Trump Prop <hum> <masc> : Trump
Tue Prop <hum> <masc> : Tue
Tukkumaq Prop <hum> <masc> : Tukkumaq
Tukuma Prop <vehicle> : Tukuma
Tukuminnguaq Prop <hum> <fem> : Tukuminnguaq
Tukummeq Prop <hum> <fem> : Tukummeq
Tukumminnguaq Prop <hum> <fem> : Tukumminnguaq
Tulimaaq Prop common <hum> <masc> : Tulimaaq
Tulugaq Prop common <hum> <masc> : Tulugaq
Tunu Prop <geo> : Østgrønland
Tupaarnaq Prop <hum> <fem> : Tupaarnaq
Tuperna Prop <hum> <fem> : Tuperna
Tupernannguaq Prop <hum> <fem> : Tupernannguaq
Tuppia Prop <hum> <masc> : Tuppia
Tupârnaq Prop <hum> <fem> : Tupârnaq
Tusass Prop <org> : Tusass
Tussiarfissuaq Prop <time> : store bededag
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
Twitter Prop <org> : Twitter
Tyrkia Prop <geo> : Tyrkiet
Tyskland Prop <geo> : Tyskland
Tysklandi Prop loan = Tyskland <geo> : Tyskland
Tønnes Prop <hum> <masc> : Tønnes
Uffe Prop <hum> <masc> : Uffe
Uiliam Prop <hum> <masc> : Uiliam
Uiloq Prop <hum> <fem> : Uiloq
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
Ukraine Prop <geo> : Ukraine
Ukraini Prop = Ukraine <geo> : Ukraine
Ulaajuk Prop <hum> <fem> : Ulaajuk
Uldum Prop <hum> : Uldum
Ulf Prop <hum> <masc> : Ulf
Uliina Prop <hum> <fem> : Uliina
Ulla Prop <hum> <fem> : Ulla
Ullorianna Prop <hum> <fem> : Ullorianna
Ulloriannguaq Prop <hum> : Ulloriannguaq
Ulloriaq Prop <hum> : Ulloriaq
Ulluriaq Prop <hum> <masc> : Ulluriaq
Ulrik Prop <hum> <masc> : Ulrik
Ulrikke Prop <hum> <fem> : Ulrikke
Ulriksen Prop <hum> : Ulriksen
Umerineq Prop <hum> : Umerineq
Unaaq Prop common <hum> <masc> : Unaaq
UNESCO Prop <org> : UNESCO
Ungaaq Prop <hum> <masc> : Ungaaq
Ungarni Prop loan = Ungarn <geo> : Ungarn
UNICEF Prop <org> : UNICEF
Uno Prop <hum> <masc> : Uno
Upaluk Prop <hum> <fem> : Upaluk
Upernaviarsuk Prop <geo> : Upernaviarsuk
Upernavik Prop <geo> : Upernavik
Ursula Prop <hum> <fem> : Ursula
Uruguay Prop <geo> : Uruguay
USA Prop <geo> : USA
Usarqak Prop <hum> <masc> : Usarqak
Ussarqak Prop <hum> <masc> : Ussarqak
Ussuit Prop plural <geo> : Ussuit
Utertoq Prop common <hum> <masc> : Utertoq
Utoqqarmiut Prop plural <geo> : Utoqqarmiut
Utuuniaq Prop <hum> <masc> : Utuuniaq
Uuli Prop <hum> <masc> : Uuli
Uuliaraq Prop pl=Uuliaqqat <hum> <masc> : Uuliaraq
Uulinnguaq Prop <hum> <fem> : Uulinnguaq
Uumaaq Prop <hum> <masc> : Uumaaq
Uummannaq Prop <geo> : Uummannaq
Uunartoq Prop <geo> : Uunartoq
Uusaqqak Prop <hum> <masc> : Uusaqqak
Uutaaq Prop <hum> <masc> : Uutaaq
Uuttu Prop <hum> <masc> : Uuttu
Vagn Prop <hum> <masc> : Vagn
Vahl Prop <hum> : Vahl
Valborg Prop <hum> <fem> : Valborg
Valdemar Prop <hum> <masc> : Valdemar
Vance Prop <hum> : Vance
Vang Prop <hum> : Vang
Vebæk Prop <hum> : Vebæk
Vedel Prop <hum> : Vedel
Venstre Prop <org> : Venstre
Vera Prop <hum> <fem> : Vera
Verner Prop <hum> <masc> : Verner
Vestager Prop <hum> : Vestager
Vestergaard Prop <hum> : Vestergaard
Vetterlain Prop <hum> : Vetterlain
Vibe Prop <hum> <fem> : Vibe
Vibeke Prop <hum> <fem> : Vibeke
Viberg Prop <hum> : Viberg
Victor Prop <hum> <masc> : Victor
Victoria Prop <hum> <fem> : Victoria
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
Vinni Prop <hum> <fem> : Vinni
Vinther Prop <hum> : Vinther
Viola Prop <hum> <fem> : Viola
Virna Prop <hum> <fem> : Virna
Vittu Prop <hum> <masc> : Vittu
Vittus Prop <hum> <masc> : Vittus
Vitu Prop <hum> <masc> : Vitu
Vivi Prop <hum> <fem> : Vivi
Vivian Prop <hum> <fem> : Vivian
Vladimir Prop <hum> <masc> : Vladimir
Volodymyr Prop <hum> <masc> : Volodymyr
Vygotsky Prop <hum> : Vygotsky
Wagner Prop <hum> : Wagner
Walter Prop <hum> <masc> : Walter
Washington Prop <geo> : Washington
Weber Prop <hum> : Weber
Weidemann Prop <hum> : Weidemann
Werner Prop <hum> <masc> : Werner
Westergaard Prop <hum> : Westergaard
WHO Prop <org> : WHO
Wilhelm Prop <hum> <masc> : Wilhelm
Wille Prop <hum> : Wille
William Prop <hum> <masc> : William
Willumsen Prop <hum> : Willumsen
Willy Prop <hum> <masc> : Willy
Winkler Prop <hum> : Winkler
Winnie Prop <hum> <fem> : Winnie
Winther Prop <hum> : Winther
Wistoft Prop <hum> : Wistoft
Wivel Prop <hum> : Wivel
Wolf Prop <hum> : Wolf
Wuhan Prop <geo> : Wuhan
Wulff Prop <hum> : Wulff
WWF Prop <org> : WWF
YouTube Prop <org> : YouTube
Yvonne Prop <hum> <fem> : Yvonne
Zachariassen Prop <hum> : Zachariassen
Zacho Prop <hum> : Zacho
Zakarias Prop <hum> <masc> : Zakarias
Zakæus Prop <hum> <masc> : Zakæus
Zeeb Prop <hum> : Zeeb
Zelenskyj Prop <hum> : Zelenskyj
Ziemer Prop <hum> : Ziemer
Zimmermann Prop <hum> : Zimmermann
Åge Prop <hum> <masc> : Åge
Århus Prop <geo> : Århus
Åse Prop <hum> <fem> : Åse
Ólafur Prop <hum> <masc> : Ólafur
Øjvind Prop <hum> <masc> : Øjvind
Ørum Prop <hum> : Ørum
Østergaard Prop <hum> : Østergaard
Østergård Prop <hum> : Østergård
Østersø Prop <geo> : Østersøen
Østrig Prop <geo> : Østrig
Øystein Prop <hum> <masc> : Øystein
