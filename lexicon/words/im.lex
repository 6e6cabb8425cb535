# Words: im.

ima Adv : således, så, sådan
ima N <abstract> : indhold
imaappoq Adv = imaap V Ind 3Sg : det vil sige, dvs.
imaappoq IV = imaap : være således, lyde
imaassinnaavoq Adv = imaap SINNAA V Ind 3Sg : muligvis, måske
imaatigut Adv = imaq N Via Sg 3SgPoss : til søs, ad søvejen
imaluunniit Conj : eller
imaq N pl=immat <place> : hav [at=på], farvand
imaqarpoq IV = ima QAR : indeholde [Ins=∅]
imaraa TV = ima GE : indeholde, omhandle
imarisaq N = ima GE TAQ <abstract> : indhold [sg Poss=af]
imartaq N = imaq TAQ <place> : farvand, havområde
imatut Adv : således, på følgende måde
imeq N pl=erngit <drink> : vand [mass]
imerpaa TV = imer : drikke
imerpoq IV = imer : drikke [Ins=∅]
imigassaq N = imer TAQ SSAQ <drink> : alkohol [mass sg], drik
immaqa Adv <sentence> : måske, eventuelt, muligvis
immerpaa TV htr=immiivoq = immer : fylde [Ins=med], udfylde, oplade
immersorpaa TV htr=immersuivoq = immersor : udfylde
immersugassaq N pl=immersugassat = immersor TAQ SSAQ <text> : blanket, skema, formular
immikkoorpoq IV = immikkoor : særskilt [adj], adskilt [adj]
immikkoortippaa TV htr=immikkoortitsivoq = immikkoor TIP : adskille [Abl=fra], opdele [Trm=i], udskille
immikkoortoq N = immikkoor TUQ <text> : afsnit, punkt, del, kategori
immikkoortortaq N = immikkoor TUQ TAQ <org> : afdeling, afsnit, zone
immikkoortortaqarfik N = immikkoor TUQ TAQ QAR VIK <org> : afdeling
immikkut Adv : særligt, særskilt, specielt
