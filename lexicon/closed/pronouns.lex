# Pronouns and demonstratives. An irregular word has its forms in grammars/morphology/pronouns.lexc.

# Personal: uanga, uagut, illit, ilissi
uanga Pron irregular <hum> : jeg if !S(1Pl)
    : vi if S(1Pl)
illit Pron irregular <hum> : du if !S(2Pl)
    : I if S(2Pl)
nammineq Pron irregular : selv [adv], egen [adj]
immi Pron irregular : sig selv, sig
    : hinanden, sig selv if S(Pl)

# Interrogative, and indefinite with -luunniit: kina, suna, sumi, sumiluunniit
kina Pron irregular <hum> : hvem if !S(LUUNNIIT)
    : nogen, enhver, hvem som helst if S(LUUNNIIT)
suna Pron irregular : hvad, hvilken [det] if !S(LUUNNIIT) !S(Attrib)
    : noget, hvad som helst if S(LUUNNIIT)
    : hvilken [det] if S(Attrib) !S(LUUNNIIT)
sorleq Pron irregular : hvilken [det]
sumi Adv irregular = suna Pron Lok Sg <place> : hvor
sumut Adv irregular = suna Pron Trm Sg <place> : hvorhen, til hvad
sumit Adv irregular = suna Pron Abl Sg <place> : hvorfra
sukkut Adv irregular = suna Pron Via Sg <place> : hvor, ad hvilken vej
sumiippoq IV = suna Pron Lok Sg IP : være hvor

# Demonstrative: una, taanna, tamanna, aajuna
una Pron irregular : denne [det], den
    : disse [det], de if S(Pl)
taanna Pron irregular = TA una : den, denne [det], han if !S(Pl) !S(Attrib)
    : han, den, denne [det] if S(Subj !Pl !Official) H(<say>|1SgO|2SgO|1PlO)
    : denne [det], den if S(Attrib !Pl)
    : de, disse [det] if S(Pl !Attrib)
    : disse [det], de if S(Attrib Pl)
manna Pron irregular : denne [det], dette
    : disse [det], følgende [adj] if S(Pl)
    : nærværende [det], denne [det] if S(Attrib Lok Sg) H(<text>|<law>)
tamanna Pron irregular = TA manna : det, dette, denne [det] if !S(Pl) !S(Obj|Poss|Mod)
    : disse [det], de if S(Pl)
    : dette, det, denne [det] if S(Obj|Poss|Mod !Pl)
innga Pron irregular = inna : den, denne [det]
    : de, disse [det] if S(Pl)
kanna Pron irregular : den dernede
takanna Pron irregular = TA kanna : den dernede
pinnga Pron irregular : den deroppe
qanna Pron irregular : den derinde
anna Pron irregular : den derhenne
tappinnga Pron irregular = TA pinnga : den deroppe
taqqanna Pron irregular = TA qanna : den derinde
sanna Pron irregular : den dernede
tasanna Pron irregular = TA sanna : den dernede
panna Pron irregular : den deroppe
tappanna Pron irregular = TA panna : den deroppe
aajuna Pron irregular = AA una : her [adv], denne [det]
tamatumani Adv irregular = TA manna Pron Lok Sg : herunder, i den forbindelse, her, herved
tamatumunnga Adv irregular = TA manna Pron Trm Sg : hertil, herom, til dette
tamatumuuna Adv irregular = TA manna Pron Via Sg : herved, denne gang

# Place words, in four cases: tassani, tassunga, tassannga, tassuuna
tassani Adv irregular = tass Adv Lok <place> : der, her, hvor
    : her, der, hvor if S(Initial)
    : denne [det], der if H(Cat/N) S(After Adjacent)
tassunga Adv irregular = tass Adv Trm <place> : hertil, dertil, derhen
    : dette [pron] if H(Lex/Post) S(Obj)
tassannga Adv irregular = tass Adv Abl <place> : derfra, herfra, heraf
tassuuna Adv irregular = tass Adv Via <place> : derved, derigennem
tassa Adv irregular = tass Interj : dvs., det vil sige, altså, nemlig
    : det er, her er if S(Root|Piece) D(Complement)
maani Adv irregular = ma Adv Lok <place> : her
maanga Adv irregular = ma Adv Trm <place> : herhen, hertil
maannga Adv irregular = ma Adv Abl <place> : herfra
maana Adv irregular = ma Adv Via <place> : herigennem, her
massa Adv irregular = ma Interj : selvom [conj], ellers
tamaani Adv irregular = TA ma Adv Lok <place> : her, heromkring
tamaanga Adv irregular = TA ma Adv Trm <place> : hertil, herhen
tamaannga Adv irregular = TA ma Adv Abl <place> : herfra
tamaana Adv irregular = TA ma Adv Via <place> : her, herigennem
uani Adv irregular = uv Adv Lok <place> : her
uunga Adv irregular = uv Adv Trm <place> : til [prep Closed], hertil, herhen, ∅
    : her if H("iserpoq"|"toorpaa")
    : til [prep Closed], hertil if H("nassiuppaa"|"saaffigaa"|"tunniuppaa")
    : herhen, hertil if H(<move>)
uannga Adv irregular = uv Adv Abl <place> : herfra
uuna Adv irregular = uv Adv Via <place> : her, herigennem
uffa Adv irregular = uv Interj : selvom [conj], ellers
ikani Adv irregular = ik <place> : derovre
taakani Adv irregular = TA ik <place> : derovre
qamani Adv irregular = qam <place> : derinde, derude
taqqamani Adv irregular = TA qam <place> : derinde, derude
qavani Adv irregular = qav <place> : sydpå
taqqavani Adv irregular = TA qav <place> : sydpå
avani Adv irregular = av <place> : nordpå
taavani Adv irregular = TA av <place> : derhenne, nordpå
pavani Adv irregular = pav <place> : deroppe
tappavani Adv irregular = TA pav <place> : deroppe
pikani Adv irregular = pik <place> : deroppe
tappikani Adv irregular = TA pik <place> : deroppe
samani Adv irregular = sam <place> : dernede
tasamani Adv irregular = TA sam <place> : dernede
kanani Adv irregular = kan <place> : dernede
takanani Adv irregular = TA kan <place> : dernede
kigani Adv irregular = kig <place> : udenfor

# All and alone: tamarmik, tamaasa, kisimi
tamaq Pron irregular : alle [det], hver [det]
    : hele [det Invariant], hver [det] if S(4Sg|3Sg|Sg)
kisi Pron irregular : alene [adv], kun [adv]
    : kun [adv] if S(Attrib|Appos) H(Cat/N !Pron)
iluunngaq Pron irregular : hel [adj]

# Place nouns whose commonest forms are postpositions: qulaani, kitaani, avataani
qule N <place> : overside [at=på]
kite N <place> : vestside [at=på]
avate N <place> : yderside [at=på]
