# Particles that lean on the end of a word.

-LU encl : og [conj], samt [conj cost=0.8]
-LI encl : men [conj], dog [adv cost=0.1]
    : dog [adv], men [conj cost=0.1] if S(Official)
-LUUNNIIT encl : eller [conj]
    : selv [adv], eller [conj] if H(Subj !Conjunct !Nor !"kina" !"suna") GH(In/NNGIT) !B(Conjunct)
    : engang [adv] if H(Obj !Conjunct !"kina" !"suna") GH(In/NNGIT) !B(Conjunct)
    : engang [adv] if H(Root In/NNGIT) !B(Conjunct)
    : ∅ if P+0("kina"|"suna"|"sumi"|"sumut"|"sorleq"|"qanoq"|"qaqugu"|"qanga")
-MI encl : ∅, jo [cost=0.6]
-TTAAQ encl : også, ligeledes
-GUUQ encl : efter sigende, ∅
-AASIIT encl : som sædvanlig, igen
-LUSUUQ encl : ligesom, som om
-TUQ encl : bare, gid
-INNAQ encl : kun
-PIAQ encl : netop
-KASIK encl : ∅
-UNA encl : ∅
-TA encl : mon
-TAAVA encl : så
-UKU encl : ∅
-AA encl : ∅
-MAA encl : ∅
