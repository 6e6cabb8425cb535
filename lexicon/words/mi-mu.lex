# Words: mi-mu.

mikivoq IV = miki : lille [adj]
millivoq IV = milli : falde, mindskes, blive mindre
mingutsippaa TV htr=mingutsitsivoq = mingup TIP : forurene
minnerpaamik Adv = minnerpaaq N Ins Sg <focus> : mindst, som minimum
misigaa TV htr=misiginnippoq = misige <say> : opleve, føle
misigisaq N = misige TAQ <event> : oplevelse
misilippaa TV htr=misiliivoq = misilip : prøve, afprøve, teste
misilittagaq N pl=misilittakkat = misilip TAR TAQ <abstract> : erfaring [Trm=med]
misissorpaa TV htr=misissuivoq = misissor : undersøge, kontrollere, gennemgå
misissuiffigaa TV = misissor HTR VIK GE : undersøge, inspicere
misissuineq N = misissor HTR NIQ <act> : undersøgelse [Ins=af], inspektion, efterforskning
missaani Post = missi N Lok Sg 3SgPoss : omkring, cirka, ca.
missaanni Post = missi N Lok Sg 3PlPoss : omkring, cirka, ca.
missingersuut N = missingersor UTE <money> : budget, overslag, skøn
missingiut N <text> : udkast [Trm=til]
mittarfik N = mip TAR VIK <place> : lufthavn, landingsbane, flyveplads
