"""The spelling that was used until 1973: igdlo."""

from rbmt.analyse.lookup import Lookup
from rbmt.analyse.tables import read_rewrites
from rbmt.cohort import Reading


def guess(text: str, lookup: Lookup) -> list[Reading]:
    for word in modernised(text, lookup):
        return lookup.weigher.guessed(lookup.sure(word), "Heur/Old")
    return []


def modernised(text: str, lookup: Lookup) -> list[str]:
    """The known words that `text` may be an old spelling of, the likeliest first."""
    has_kra = lookup.looks("kra", text, exactly=True)
    if not has_kra and not lookup.looks("old", text):
        return []
    costs = {text.lower(): 0.0}
    if has_kra:
        # The first letter may be either.
        spelt = (text.replace("K", "ĸ"), text[0] + text[1:].replace("K", "ĸ"))
        costs = dict.fromkeys(map(str.lower, spelt), 0.0)
    for rule in read_rewrites(lookup.tables.folder / "old-spelling.tsv"):
        changed = {
            rule.pattern.sub(rule.replacement, word): cost + rule.cost
            for word, cost in costs.items()
        }
        costs = changed | costs if rule.cost else changed
    scored = [(cost + r.weight, word) for word, cost in costs.items() for r in lookup.sure(word)]
    return list(dict.fromkeys(word for _, word in sorted(scored)))
