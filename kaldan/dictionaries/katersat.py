"""Katersat, the lexicon of the Greenlandic Language Secretariat, as lexicon entries."""

import gzip
import io
import json
import re
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from kaldan import limits, vocabulary
from kaldan.dictionaries.download import Pin, Progress
from kaldan.dictionaries.glosses import Glosses
from kaldan.errors import KaldanError
from rbmt.analyse.analyser import LONGEST_WORD, Analyser
from rbmt.analyse.headwords import describe
from rbmt.errors import DataError
from rbmt.generate.danish import Danish
from rbmt.lexicon.entry import VERBS, Entry
from rbmt.lexicon.text import head_text

NAME = "katersat"
PIN = Pin(
    "https://raw.githubusercontent.com/jandahl/Oqaasileriffik-katersat/"
    "cda53cfad9cccc3de34a750ad22eca9a7360aacd/lexicon.json.gz",
    3_812_574,
    "327d7237154e03c1a23f3badc6716d0616d2464b31eac07c1cb21192dba597cc",
)
LICENCE = (
    "Katersat is the work of Oqaasileriffik, the Greenlandic Language Secretariat.\n"
    "Licence: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/\n"
    "If you share it, changed or not, you must credit them and use the same licence."
)

_CLASSES = {
    "t": "N", "v": "V", "adj": "", "prop": "Prop", "adv": "Adv", "part": "Adv", "pali": "Adv",
    "intj": "Interj", "conj": "Conj",
}  # fmt: skip
_SEMANTICS = {
    "H": "<hum>", "Hprof": "<hum>", "Hnat": "<hum>", "Hfam": "<hum>", "Hattr": "<hum>",
    "HH": "<org>", "inst": "<org>", "L": "<place>", "Lh": "<place>", "Ltop": "<place>",
    "Aich": "<animal>", "Aorn": "<animal>", "Azo": "<animal>", "B": "<plant>", "act": "<act>",
    "sick": "<illness>", "sem-r": "<text>", "cloH": "<clothing>", "mon-c": "<money>",
}  # fmt: skip
# Shorter headwords are abbreviations, or stems that fit too many words by chance.
_WORD = re.compile(r"[^\W\d_]{4,}(?:-[^\W\d_]+)*")


@dataclass(frozen=True, slots=True)
class Lexeme:
    """What we use of a record. `number` is its place in the file."""

    number: int
    headword: str
    word_class: str
    glosses: tuple[str, ...]
    analyses: tuple[str, ...]
    semantics: tuple[str, ...]


def read(data: bytes, name: str) -> list[Lexeme]:
    """The single words that have Danish in `lexicon.json`, which may be gzipped."""
    try:
        if data.startswith(b"\x1f\x8b"):
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(limits.DOCUMENT_BYTES + 1)
        limits.check_size(len(data), limits.DOCUMENT_BYTES, name)
        lexemes = [
            Lexeme(
                number,
                record["kalaallisut"].strip(),
                _CLASSES[record["word_class"]],
                tuple(map(str, record.get("danish") or ())),
                tuple(map(str, record.get("fst_analyses") or ())),
                tuple(
                    _SEMANTICS[c] for c in record.get("semantic_classes") or () if c in _SEMANTICS
                ),
            )
            for number, record in enumerate(json.loads(data)["lexemes"], 1)
            if record["word_class"] in _CLASSES and record.get("danish")
        ]
    except (OSError, EOFError, zlib.error, ValueError, RecursionError) as error:
        raise KaldanError(f"{name}: damaged, or not Katersat's lexicon.json.gz") from error
    except (KeyError, TypeError, AttributeError) as error:
        raise KaldanError(f"{name}: not Katersat's lexicon: its records differ") from error
    return [x for x in lexemes if _WORD.fullmatch(x.headword) and len(x.headword) <= LONGEST_WORD]


def entries(
    lexemes: Sequence[Lexeme], analyser: Analyser, danish: Danish, progress: Progress
) -> Iterator[tuple[str, str, bool]]:
    """The origin and text of each entry, and whether `analyser` needs its stem."""
    cleaner = Glosses(danish)
    homonyms: dict[tuple[str, str], Lexeme] = {}
    for lexeme in lexemes:
        same = (lexeme.headword, lexeme.word_class)
        if first := homonyms.get(same):
            lexeme = replace(first, glosses=first.glosses + lexeme.glosses)
        homonyms[same] = lexeme
    for done, lexeme in enumerate(homonyms.values()):
        if done % 500 == 0:
            progress("making entries", done / len(homonyms))
        if (head := _head(lexeme, analyser)) is None:
            continue
        is_new = head.layer == "installed"
        translations = cleaner.translations(lexeme.glosses, head.word_class)
        if "loan" in head.flags and translations:
            # The Danish word that was borrowed is the safest translation.
            translations.sort(key=lambda text: text != head.analysis[0])
        # A stem without a translation would only take the place of a guess that has one.
        if translations:
            yield (
                f"{NAME}:{lexeme.number}",
                f"{head_text(head)} : {', '.join(translations)}",
                is_new,
            )


def _head(lexeme: Lexeme, analyser: Analyser) -> Entry | None:
    """Its layer is `core` if we can already read the word."""
    word = lexeme.headword
    try:
        found = describe(word, analyser, lexeme.word_class)
    except DataError:
        return None
    is_new = len(found.analysis) == 1 and not any(
        reading.root.lower() == found.analysis[0].lower() for reading in analyser.known(word)
    )
    semantics = lexeme.semantics[:1] * (found.word_class == "N")
    head = Entry(word, found.word_class, found.analysis, found.flags, semantics)
    if not is_new:
        return head
    head = replace(head, layer="installed")
    parsed = [analysis.split("+") for analysis in lexeme.analyses]
    if found.word_class in VERBS and parsed and not any("Ind" in tags for tags in parsed):
        return None
    if found.word_class == "N" and parsed:
        root = parsed[0][0]
        if all(tags[-2:] == ["Abs", "Pl"] for tags in parsed):
            return replace(head, flags=("plural",))
        if word != root and word.removesuffix(vocabulary.words("number-link")[0]) == root:
            return replace(head, flags=("loan",), analysis=(root,))
    return head
