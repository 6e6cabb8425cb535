# Words: ill-ilu.

illersorneq N = illersor NIQ <org> : forsvar
illersorpaa TV htr=illersuivoq = illersor : beskytte [Trm=mod], forsvare
illersuineq N = illersor HTR NIQ <act> : beskyttelse [mass Ins=af], forsvar
illersuisoq N = illersor HTR TUQ <hum> : talsmand, bisidder, forsvarer
illoqarfik N = illu QAR VIK <place> : by
illu N <building> : hus, bygning
illuut N = illu UTE <building> : bygning, ejendom
ilu N <place> : indre, inderside
iluanaarut N = iluanaar UTE <money> : overskud, fortjeneste, udbytte, provenu
iluani Post = ilu N Lok Sg 3SgPoss : inden for, inde i, i
iluanni Post = ilu N Lok Sg 3PlPoss : inden for, i
iluaqut N <abstract> : fordel, gavn [mass], nytte [mass]
iluaqutaavoq IV = iluaqut U : gavne [Trm=∅], være til gavn [Trm=for], nyttig [adj]
iluaqutigaa TV = iluaqut GE : udnytte, have gavn [Obj=af], benytte
iluatsippoq IV = iluatsip : lykkes
iluini Post = ilu N Lok Pl 3PlPoss : inden for, i
ilumut Adv <sentence> : faktisk, virkelig, rent faktisk
iluseq N pl=ilutsit <abstract> : form, struktur
