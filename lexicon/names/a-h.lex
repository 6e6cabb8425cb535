# Names, a to h. Model-labelled; the format is in docs/lexicon.md.

Aasiaat Prop plural <geo> : Aasiaat
Canada Prop <geo> : Canada
Danmark Prop <geo> : Danmark
EU Prop <org> : EU
FN Prop <org> : FN
Folketinget Prop <org> : Folketinget
