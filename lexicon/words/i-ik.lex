# Words: i-ik.

ikiaroornartoq N = ikiaroor NAR TUQ <substance> : euforiserende stof, hash [mass sg], narkotika [mass sg]
ikinngut N <hum> : ven, veninde
ikiorpaa TV htr=ikiuivoq = ikior : hjælpe [Ins=med]
ikiorti N = ikior TE <hum> : hjælper, assistent, medhjælper
ikipput IV = ikip : få [adj]
ikiuuppoq IV = ikiuup : hjælpe [Trm=med], hjælpe til, bistå
ikkuppaa TV htr=ikkussivoq = ikkup <telic> : indsætte [Trm=i], installere, montere
ikummatissaq N = ikummat SSAQ <substance> : brændstof, brændsel
