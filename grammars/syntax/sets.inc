# The sets that the grammars of this folder share. docs/grammars.md explains the tags.

# Marks
LIST Comma = "<,>" ;
LIST Dash = "<->" "<–>" "<—>" ;
LIST Slash = "</>" "<&>" ;
LIST Colon = "<:>" ;
LIST Question = "<?>" "<?!>" "<!?>" ;
LIST Exclamation = "<!>" ;
LIST FullStop = "<.>" "<;>" "<...>" "<…>" "<•>" "<)>" ;
SET Mark = (Kind/punctuation) - (N) OR (CLB) OR (PUNCT) ;
SET Stop = FullStop OR Colon OR Question OR Exclamation OR (>>>) ;
LIST Capitalised = "<[A-ZÆØÅ].*>"r ;

# Words that belong to a neighbour, and that the rules look past
LIST Hidden = Term/part ;
SET Seen = (*) - Hidden ;
SET Word = Seen - Mark - (>>>) ;
SET Pause = Comma - Hidden OR Dash - Hidden ;
SET Break = Stop OR Pause ;

# Particles, and the inflected forms that work as such
LIST Fixed = Lex/Post Lex/Adv Lex/Conj Lex/Interj ;
SET Post = (Lex/Post) - Hidden ;
LIST Instancing = "soorlu" "tassami" ;
SET PlainPost = Post - (N) - (V) ;
SET Conjunction = (Conj) - Instancing OR (Lex/Conj) - (Adv) - Instancing ;
SET Interjection = (Interj) - (Lex/Adv) OR (Lex/Interj) - (Lex/Adv) ;
SET Adverb = (Adv) - Hidden - PlainPost OR (Pali) - Hidden OR (Lex/Adv) - Conjunction - Hidden OR Instancing ;
LIST AndOr = "aamma" "aammalu" "kiisalu" "kiisa" "imaluunniit" "imal." "imalt." "imlt." "og" "eller" "aamma/imaluunniit" ;
SET Coordinator = AndOr + Conjunction OR AndOr + (Da/conj) OR ("kiisa" LU) OR ("aamma" LU) OR Slash ;
LIST Conceding = "naak" "uffa" "massa" ;
LIST Asking = Gram/Int "qanoq" "sooq" "qanga" "qaqugu" "naak" "qassit" "qassi" "suna" "kina" ;
LIST Joining = LU LUUNNIIT ;
LIST Demonstrating = "<tassa(lu)?>"ri "aajuna" "aajuku" "massa" ;

# Nouns. Every word that can head a noun phrase has a Case/ tag.
LIST Nominal = N Prop Num Pron ;
LIST Case = Case/Abs Case/Rel Case/Ins Case/Trm Case/Lok Case/Abl Case/Via Case/Aeq ;
LIST Number = Sg Pl ;
SET Noun = Case - (Tmp/pointing) ;
SET Abs = (Case/Abs) - (Tmp/pointing) ;
LIST Rel = Case/Rel ;
LIST Ins = Case/Ins ;
LIST Trm = Case/Trm ;
LIST Lok = Case/Lok ;
LIST Abl = Case/Abl ;
LIST Via = Case/Via ;
LIST Aeq = Case/Aeq ;
SET Core = Abs OR Rel ;
SET Oblique = Noun - Core ;
LIST Singular = Sg (Pron 1Sg) (Pron 2Sg) (Pron 4Sg) (N 3Sg) (N 4Sg) ;
LIST Plural = Pl (Pron 1Pl) (Pron 2Pl) (Pron 4Pl) (N 3Pl) (N 4Pl) Tmp/many ;
LIST Figure = (Kind/number Num) ;
LIST Year = "<(19|20)[0-9][0-9](-[a-z]+)?>"r ;
LIST Animate = <hum> <org> ;
LIST Temporal = <time> <month> ;
LIST Speaker = (Pron 1Sg) (Pron 2Sg) (Pron 1Pl) (Pron 2Pl) ;
LIST Quantifier = Gram/Cong "tamaq" "kisi" ;

# A term such as Kalaallit Nunaat has its possessor in itself.
SET Ownable = (*) - (Term/possessed) - Hidden - ("<ilaatigut(lu)?>"ri) OR (Tmp/open) ;
SET OfOne = Ownable + (3SgPoss) OR Ownable + (i3SgPoss) ;
SET OfMany = Ownable + (3PlPoss) OR Ownable + (i3PlPoss) ;
SET Possessed = OfOne OR OfMany ;
LIST AnyPossessed = 1SgPoss 2SgPoss 3SgPoss 4SgPoss 1PlPoss 2PlPoss 3PlPoss 4PlPoss ;

# Nouns made from verbs, and those that can describe another noun
LIST Participial = Nom/TUQ Nom/TAQ Nom/GAQ Nom/SAQ ;
LIST Having = Last/LIK Last/MIU Last/MIUQ ;
SET Action = Noun + (Nom/NIQ) OR Noun + (Nom/SSUSIQ) OR Noun + (<act>) ;
SET Participle = Noun + Participial + (Inner/verb) OR Noun + ("tunnga" Nom/TUQ) OR Noun + (Last/LIK) - (Lex/whole) OR Noun + (LIK) + (Inner/noun) ;
SET Determiner = Noun + (Pron Gram/Dem) OR Noun + (Da/det) OR Noun + Quantifier OR Noun + ("nammineq") ;
SET Adjective = Noun + (Da/adj) - Action ;
SET Title = Noun + (<law>) OR Noun + (<text>) ;
SET Describing = Participle OR Adjective OR Determiner OR Noun + (Num) - Year OR Noun + Having ;

# Verbs
SET Verb = (V) - Fixed - Hidden ;
LIST Independent = Ind Int Imp Opt ;
LIST Subordinating = Cau IteCau Con ;
LIST Contemporative = Cont ContNeg ;
SET Main = Verb + Independent ;
SET Sub = Verb + Subordinating ;
SET Par = Verb + (Par) ;
SET Cont = Verb + Contemporative ;
SET Finite = Verb - Contemporative ;
LIST ObjectOne = 3SgO 4SgO 1SgO 2SgO ;
LIST ObjectMany = 3PlO 4PlO 1PlO 2PlO ;
SET Transitive = ObjectOne OR ObjectMany ;
SET Intransitive = Verb - Transitive ;
LIST SubjectOne = 3Sg 4Sg ;
LIST SubjectMany = 3Pl 4Pl ;
SET Impersonal = (TUQ Inc/QAR) - Animate - Transitive - (Lex/whole) - (NIQAR) ;
LIST Saying = <say> ;
LIST Copula = (Inc/U Inner/noun) (Inc/NNGUR Inner/noun) "tassaa" ("tassa" U) ("tass" U) ;
SET Clause = Finite OR Stop ;
