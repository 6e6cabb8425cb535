# Words: ko-l.

kujataani Adv = kujat N Lok Sg 3SgPoss <place> : i Sydgrønland, sydpå
kukkuneq N = kukku NIQ <abstract> : fejl
kukkuvoq IV = kukku : forkert [adj], tage fejl
kunngi N <hum> : konge
