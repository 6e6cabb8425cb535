# Words: un to z.

ungasippoq IV = ungasip : fjern [adj Trm=fra], langt væk [adv Trm=fra]
unioqqutippaa TV htr=unioqqutitsivoq = unioqqutip : overtræde, krænke, stride [Obj=mod]
unioqqutitsineq N = unioqqutip HTR NIQ <act> : overtrædelse [Ins=af], krænkelse [Ins=af]
unippoq IV = unip <telic> : standse, stoppe
unitsippaa TV htr=unitsitsivoq = unip TIP <telic> : standse, stoppe, indstille
unnuakkut Adv = unnuaq N Via Sg <time> : om natten
unnuaq N <time> : nat
unnugu Adv <time> <future> : i aften
unnuk N pl=unnuit <time> : aften
unnukkut Adv = unnuk N Via Sg <time> : om aftenen
upernaakkut Adv = upernaaq N Via Sg <time> : om foråret, i foråret
upernaaq N <time> : forår
uppernarsaat N = uppernarsar UTE <text> : dokumentation [mass sg Trm=for], bevis [Trm=for], attest
uppernarsarpaa TV htr=uppernarsaavoq = uppernarsar <say> : bekræfte, dokumentere, bevise
utaqqiisaasumik Adv = utaqqiisaa TUQ N Ins Sg : midlertidigt, foreløbig
utaqqiisaavoq IV = utaqqiisaa : midlertidig [adj], foreløbig [adj]
utaqqisippaa TV = utaqqi TIP : udsætte, sætte i bero, lade vente
utaqqivaa TV = utaqqi : vente [Obj=på], afvente
utaqqivoq IV = utaqqi : vente [Ins=på], afvente [Ins=∅]
uterpoq IV = uter <move> <telic> : vende tilbage, komme tilbage
utertippaa TV htr=utertitsivoq = uter TIP <telic> : returnere, tilbagelevere, sende tilbage
    : tilbagebetale if D(Obj <money>)
utoqqalinersiaq N = utoqqali NIQ SIAQ <money> : alderspension [sg], pension
utoqqalivoq IV = utoqqali : blive gammel
utoqqaq N pl=utoqqaat <hum> : ældre [adj], gammel [adj]
    : gammel [adj] if S(Mod Sg)
utoqqatserpoq IV = utoqqatser : undskylde, beklage
uumasoq N = uuma TUQ <animal> : dyr
uumasoqatigiit N plural = uuma TUQ QATE GIIT <animal> : bestand [sg], dyrebestand [sg], art [sg]
uumasorsiooq N pl=uumasorsiuut <hum> : biolog
uumassusilerineq N = uuma SSUSIQ LIRI NIQ <abstract> : biologi [mass]
uumassusilerisoq N = uuma SSUSIQ LIRI TUQ <hum> : biolog
uumassusilerituooq N pl=uumassusilerituut <hum> : biolog
uumassusilik N = uuma SSUSIQ LIK <animal> : levende ressource, organisme, levende [adj]
uumavoq IV = uuma : leve, levende [adj]
uunga Adv = uv Adv Trm <place> : til, hertil
