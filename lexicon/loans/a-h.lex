# Danish loans, a to h. Model-labelled; the format is in docs/lexicon.md.

aggusti N <month> : august
apriili N <month> : april
aviisi N <text> : avis
biili N <vehicle> : bil
decembari N <month> : december
februaari N <month> : februar
