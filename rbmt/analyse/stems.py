"""From a lexicon entry to the stems that the sound rules work on."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from rbmt.analyse.derivation import CLASS_TAGS, spell_out
from rbmt.analyse.tables import Tables, read_tables
from rbmt.cohort import is_affix
from rbmt.lexicon.entry import AFFIXES, UNINFLECTED, VERBS, Entry

# Ends an entry's own analysis in the transducer's output. `Entry/Prop` also gives its word class.
END = "Entry"
PLURAL = "Only/Pl"
# A person's name is neither plural nor possessed: Isai is "his eyes", and not "his Isaks".
PERSON = "Only/Person"
# Keeps the sound rules off the letter before it.
GUARD = "·"
VOWELS = "aiueoyæøåéEA-"
ONSET_CONSONANTS = "gnlst"
FINALS = "qrktpPZ"

_TAIL = re.compile(f"{GUARD}$|[{ONSET_CONSONANTS}]?[{VOWELS}]{{1,2}}[{FINALS}]?$")
_RAISED = str.maketrans("eo", "iu")
_LOWERED = str.maketrans("iu", "eo")
_PACKAGES = Path(__file__).resolve().parents[2]


@dataclass(frozen=True, slots=True)
class Stem:
    """One shape of a word, with its analysis and the lexc lexicon that it goes on to."""

    form: str
    root: str
    tags: tuple[str, ...]
    continuation: str


def stems(entry: Entry, tables: Tables, known: Collection[str] = ()) -> list[Stem]:
    """Every stem of an entry: none for an affix, or for a word whose forms lexc lists."""
    if entry.word_class in AFFIXES or "irregular" in entry.flags:
        return []
    kinds = ("Kind/Term",) * bool(entry.preceding and entry.layer != "user")
    kinds += ("Kind/Person",) * _is_person(entry)
    return [replace(stem, tags=stem.tags + kinds) for stem in _stems(entry, tables, known)]


def _stems(entry: Entry, tables: Tables, known: Collection[str]) -> list[Stem]:
    word, root = entry.headword.split()[-1].lower(), entry.analysis[0]
    if not CLASS_TAGS.isdisjoint(after_last_derivation(entry.analysis, tables)):
        return [
            Stem(word + GUARD * (word[-1] not in VOWELS + FINALS), root, *_fixed(entry, tables))
        ]
    if entry.word_class in UNINFLECTED:
        tags = spell_out(entry.analysis, "", tables, known) if entry.analysis[1:] else ()
        word_class = "Adv" if entry.word_class == "Post" else entry.word_class
        return [Stem(raised(word), root, (*tags, word_class, END), "Particle")]
    last = next(filter(is_affix, reversed(entry.analysis[1:])), "-")
    if entry.word_class in VERBS:
        return list(_verb(entry, word, last, tables, known))
    tags = (*spell_out(entry.analysis, "N", tables, known), f"{END}/{entry.word_class}")
    if "plural" in entry.flags:
        tags += (PLURAL,)
    elif _is_person(entry) and not entry.analysis[1:] and "possessed" not in entry.flags:
        tags += (PERSON,)
    return [Stem(form, root, tags, to) for form, to in _noun(entry, word, last, tables)]


def shapes(kind: str, form: str, last: str, tables: Tables) -> list[tuple[str, str]]:
    """The (stem, lexicon) pairs that stems.tsv gives for a form whose last affix is `last`."""
    for rule in tables.stem_rules.get(kind, ()):
        if not rule.affixes.isdisjoint((last, "*")) and (match := rule.pattern.search(form)):
            found = []
            for replacement, to in rule.stems:
                stem = form[: match.start()] + match.expand(replacement)
                if to != kind and to.islower():
                    found += shapes(to, raised(stem), last, tables)
                else:
                    found.append((raised(stem), to))
            return found
    return []


def onsets(entry: Entry, grammars: Path | None = None) -> set[str]:
    """The beginnings that the forms of an entry have."""
    found = set()
    for stem in stems(entry, read_tables(grammars or _shipped_grammars())):
        body, tail = split(stem.form)
        if len(body) > 3 or not tail.strip(GUARD):
            found.add(body)
        else:
            start = re.sub(f"(?<=[{VOWELS}]).*", "", tail)
            found |= {body + start.replace(a, b) for a, b in ("Ea", "Ei", "Ee", "Aa")}
            found.add(body + start.translate(_LOWERED).lower())
    return found - {""}


def split(form: str) -> tuple[str, str]:
    """The part of a stem that never changes, as it is spelt, and the tail that may."""
    match = _TAIL.search(form)
    cut = match.start() if match else len(form)
    return form[:cut].replace(GUARD, ""), form[cut:] or GUARD


def raised(form: str) -> str:
    """Undo the spelling of the last vowel before q or r."""
    return re.sub("(?:ee|oo|e|o)(?=[qr]$)", lambda vowel: vowel[0].translate(_RAISED), form)


def lowered(tail: str) -> str:
    """Spell the end of a stem as it is written."""
    return re.sub("(?:ii|uu|i|u)(?=[qr]$)", lambda vowel: vowel[0].translate(_LOWERED), tail)


def after_last_derivation(analysis: tuple[str, ...], tables: Tables) -> tuple[str, ...]:
    """The tags after the last affix: the ending and the enclitics of a fixed form."""
    last = max((i for i, tag in enumerate(analysis) if i and tag in tables.affixes), default=0)
    return analysis[last + 1 :]


def _is_person(entry: Entry) -> bool:
    return entry.word_class == "Prop" and "<hum>" in entry.semantics


def _fixed(entry: Entry, tables: Tables) -> tuple[tuple[str, ...], str]:
    ending = after_last_derivation(entry.analysis, tables)
    clitics = tuple(filter(is_affix, ending))
    inflected = tuple(t for i, t in enumerate(entry.analysis) if not (i and t in clitics))
    return (*spell_out(inflected, "", tables), *clitics, END), "Fixed"


def _verb(
    entry: Entry, word: str, last: str, tables: Tables, known: Collection[str]
) -> Iterator[Stem]:
    root, valency = entry.analysis[0], entry.word_class
    tags = (*spell_out(entry.analysis, valency, tables, known), END)
    to = "TV" if valency == "TV" else "IVStem"
    forms = [
        form
        for kind in (valency, *(VERBS - {valency}))
        for form, _ in shapes(kind, raised(word), last, tables)
    ]
    for form in forms or ([raised(root)] if last == "-" else []):
        yield Stem(form, root, tags, to)
    for half in entry.flag("htr"):
        for form, to in shapes("IV", raised(half.lower()), "HTR", tables):
            yield Stem(form, root, (*tags[:-1], "HTR", "Der/vv", "Gram/IV", END), to)


def _noun(entry: Entry, word: str, last: str, tables: Tables) -> list[tuple[str, str]]:
    native = tables.shapes["native"].search(word)
    if "plural" in entry.flags:
        found = shapes("plural", raised(word), last, tables)
    elif "possessed" in entry.flags:
        found = shapes("possessed", raised(word), last, tables)
        if last == "-" and entry.analysis[0].lower() != word:
            found += shapes("noun", raised(entry.analysis[0].lower()), last, tables)
    elif entry.word_class == "N" and not entry.flags and tables.shapes["weak root"].search(word):
        found = shapes("relational", word, last, tables)
    elif "loan" in entry.flags or not native:
        found = shapes("foreign", word, last, tables)
        if tables.shapes["native end"].search(word) and "loan" not in entry.flags:
            found += shapes("noun", raised(word), last, tables)
    else:
        found = shapes("noun", raised(word), last, tables)
        if entry.word_class == "Prop":
            found += shapes("foreign", word, last, tables)
    if "loan" in entry.flags and last == "-" and " " not in entry.analysis[0]:
        found += shapes("foreign", entry.analysis[0].lower(), last, tables)
    for plural in entry.flag("pl"):
        found = _with_plural(found, raised(word), plural.lower(), tables)
    return list(dict.fromkeys(found))


def _with_plural(
    found: list[tuple[str, str]], singular: str, plural: str, tables: Tables
) -> list[tuple[str, str]]:
    """Add the stems that an irregular plural shows."""
    added = shapes("pl", f"{singular} {plural}", "-", tables)
    added = [(form.partition(" ")[2] or form, to) for form, to in added]
    if any(to == "Plain" for _, to in added):
        found = [(form, to) for form, to in found if to not in ("Weak", "Strong", "Schwa")]
    return found + [(singular if to in ("Plain", "Strong") else form, to) for form, to in added]


def _shipped_grammars() -> Path:
    """`rbmt` is handed its paths, but `store.write` calls `onsets` with an entry alone."""
    beside = _PACKAGES / "grammars"
    return beside if (beside / "morphology").is_dir() else _PACKAGES / "kaldan/data/grammars"
