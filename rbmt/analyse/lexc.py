"""The analyser's lexc source: the written lexicons, the affix table and the lexicon's stems."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import takewhile

from rbmt.analyse import stems
from rbmt.analyse.tables import Affix, Tables, read_text
from rbmt.analyse.transducer import INSIDE, template_key
from rbmt.cohort import is_affix
from rbmt.errors import DataError
from rbmt.lexicon.entry import AFFIXES, VERBS, Entry

_LOWER = re.compile(r"\{\w+\}|.")
# An affix and its class are one symbol, which has one cost.
_TAG = re.compile(r"\+[^+|]+(?:\+Der/[^+]+)?|\|[^+|]+")
_RESERVED = re.compile(r"[+|^~=&{}⁂]")
_PLAIN = re.compile(r"[^\W\d]")
_LISTS = {
    "N": "NounAffixes",
    "IV": "IVAffixes",
    "TV": "TVAffixes",
    "Lok": "LocativeAffixes",
    "Trm": "TerminalAffixes",
    "Abl": "AblativeAffixes",
    "Via": "VialAffixes",
    "Part": "ParticleAffixes",
}
_CONTINUATIONS = {"Part": "AfterCase", "Excl": "Exclamation"}


@dataclass(frozen=True, slots=True, order=True)
class _Arc:
    """One line of lexc. `upper` is root letters, then tags that each begin with their sign."""

    lexicon: str
    upper: str
    lower: str
    continuation: str


def source(entries: Iterable[Entry], tables: Tables, warn: Callable[[str], None]) -> str:
    """The lexc text. It depends on nothing but what changes the transducer."""
    written = list(_written(tables))
    arcs = {*written, *_affixes(tables), *_stems(list(entries), tables, written, warn)}
    arcs |= set(_templates(tables))
    lexicons: dict[str, list[str]] = defaultdict(list, Root=[])
    symbols = set()
    for arc in sorted(arcs):
        lexicons[arc.lexicon].append(_line(arc))
        symbols |= {*_TAG.findall(arc.upper), *re.findall(r"\{\w+\}", arc.lower)}
    if missing := {arc.continuation for arc in arcs} - {*lexicons, "#"}:
        raise DataError(f"{tables.folder}: no LEXICON {min(missing)}")
    declared = "\n".join(map(_escaped, sorted(symbols)))
    return f"Multichar_Symbols\n{declared}\n" + "".join(
        f"\nLEXICON {name}\n{''.join(lines)}" for name, lines in lexicons.items()
    )


def faults(entries: Iterable[Entry], tables: Tables) -> list[str]:
    """Why the analyser cannot use some entries as they are written."""
    found: list[str] = []
    list(_stems(list(entries), tables, list(_written(tables)), found.append))
    return found


def _line(arc: _Arc) -> str:
    """Put the tags after the letters, so that look-up reads a letter before it branches."""
    pairs = zip(_TAG.split(arc.upper, maxsplit=1)[0], arc.lower, strict=False)
    shared = "".join(letter for letter, _ in takewhile(lambda pair: pair[0] == pair[1], pairs))
    padding = "0" * len(_LOWER.findall(arc.lower[len(shared) :]))
    upper = _escaped(shared) + padding + _escaped(arc.upper[len(shared) :])
    return f"{upper or '0'}:{_escaped(arc.lower) or '0'} {arc.continuation} ;\n"


def _escaped(text: str) -> str:
    return "".join(letter if _PLAIN.match(letter) else f"%{letter}" for letter in text)


def _written(tables: Tables) -> Iterator[_Arc]:
    for path in sorted(tables.folder.glob("*.lexc")):
        lexicon = ""
        for number, line in enumerate(read_text(path).splitlines(), 1):
            match line.partition("!")[0].split():
                case []:
                    pass
                case ["LEXICON", name]:
                    lexicon = name
                case [to, ";"] if lexicon:
                    yield _Arc(lexicon, "", "", to)
                case [pair, to, ";"] if lexicon and pair.count(":") == 1:
                    upper, lower = (side if side != "0" else "" for side in pair.split(":"))
                    yield _Arc(lexicon, upper, lower, to)
                case _:
                    raise DataError(f"{path.name}:{number}: expected 'tags:form Lexicon ;'")


def _affixes(tables: Tables) -> Iterator[_Arc]:
    for affix in (affix for uses in tables.affixes.values() for affix in uses):
        for lexicon, gives in _places(affix):
            for listed in affix.forms:
                form = listed.removesuffix("?")
                upper = affix.symbol
                upper += {"IV": "+Gram/IV", "TV": "+Gram/TV", "Excl": "+Gram/IV"}.get(gives, "")
                upper += "+Rare" * (form != listed)
                pairs = [(form, _CONTINUATIONS.get(gives, gives))]
                if gives == "N":
                    pairs = stems.shapes("noun", form, affix.name, tables)
                for lower, to in pairs:
                    yield _Arc(lexicon, upper, lower, to)
                    if affix.takes == "N" and re.match(r"(\{p\})?\^", form):
                        yield _Arc("AdditiveNounAffixes", upper, lower, to)


def _places(affix: Affix) -> list[tuple[str, str]]:
    if affix.takes != "V":
        return [(_LISTS[affix.takes], affix.gives)]
    return [(f"Shared{v}Affixes", v if affix.gives == "V" else affix.gives) for v in sorted(VERBS)]


def _stems(
    entries: list[Entry], tables: Tables, written: list[_Arc], warn: Callable[[str], None]
) -> Iterator[_Arc]:
    known: dict[str, set[str]] = defaultdict(set)
    for entry in entries:
        if len(entry.analysis) == 1:
            known[entry.analysis[0]].add(entry.word_class if entry.word_class in VERBS else "N")
    names = {*tables.affixes, *(tag for arc in written for tag in arc.upper.split("+"))}
    for entry in entries:
        if entry.word_class in AFFIXES or "irregular" in entry.flags:
            continue
        for tag in entry.analysis[1:]:
            if is_affix(tag) and tag not in names:
                warn(f"{entry.origin}: no affix is named {tag}")
        for plural in entry.flag("pl"):
            if not stems.shapes("pl", f"{entry.headword} {plural}", "-", tables):
                warn(f"{entry.origin}: '{plural}' is not a plural")
        found = stems.stems(entry, tables, known.get(entry.analysis[0], ()))
        if not found:
            warn(f"{entry.origin}: '{entry.headword}' is not a dictionary form of its class")
        for stem in found:
            if _RESERVED.search(stem.form + stem.root):
                warn(f"{entry.origin}: the analyser cannot spell '{entry.headword}'")
                break
            body, tail = stems.split(stem.form)
            form = re.sub("(?<=[iu])(?=[qr])", stems.GUARD, body + tail[0])[:-1] + tail
            yield _Arc("Root", INSIDE.join((stem.root, *stem.tags)), form, stem.continuation)


def _templates(tables: Tables) -> Iterator[_Arc]:
    """For each stem class, a stem that is any tail. Its analysis is that tail."""
    rules = [rule for rules in tables.stem_rules.values() for rule in rules]
    classes = {to for rule in rules for _, to in rule.stems if not to.islower()}
    for to in sorted(classes | {"Particle", "Fixed"}):
        start, first, second, final = (f"{to}Template{step}" for step in range(4))
        yield _Arc("Root", "", template_key(to), start)
        yield _Arc(start, f"{stems.GUARD}+{stems.END}", stems.GUARD, to)
        for letter in ("", *stems.ONSET_CONSONANTS):
            yield _Arc(start, letter, letter, first)
        for letter in stems.VOWELS:
            yield _Arc(first, letter, letter, second)
            yield _Arc(second, letter, letter, final)
        yield _Arc(second, "", "", final)
        for letter in ("", *stems.FINALS):
            yield _Arc(final, f"{letter}+{stems.END}", letter, to)
