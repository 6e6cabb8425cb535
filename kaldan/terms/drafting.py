"""From two dictionary forms to lexicon entries."""

from dataclasses import replace

from kaldan import vocabulary
from kaldan.errors import KaldanError, reported
from kaldan.terms.danish import (
    Wording,
    could_be_verb,
    likely_classes,
    uninflected,
    unmarked,
    wording,
)
from kaldan.terms.term import CLASSES, Draft, Term, checked
from rbmt.analyse.analyser import LONGEST_WORD
from rbmt.analyse.headwords import describe
from rbmt.analyse.stems import onsets
from rbmt.cohort import is_affix
from rbmt.generate.morphology import GENDERS
from rbmt.lexicon.entry import AFFIXES, VERBS, Entry
from rbmt.lexicon.store import key
from rbmt.lexicon.text import head_text
from rbmt.pipeline import Pipeline

_MOST_WORDS = 7
_DESCRIPTIONS = {
    "N": "a noun", "Prop": "a name", "IV": "an intransitive verb", "TV": "a transitive verb",
    "Adv": "an adverb", "Post": "a postposition", "Conj": "a conjunction",
    "Interj": "an interjection", "Num": "a numeral", "Pron": "a pronoun",
}  # fmt: skip
_CLASS_OF = {kind: name for name in CLASSES if name != "adjective" for kind in CLASSES[name]}
_INHERITED = ("pl", "sg", "mass", "def", "neg", "pass", "swap")
_NOT_INHERITED = ("cost=", "p=", "head=")

Words = tuple[str, ...]


def draft(term: Term, pipeline: Pipeline) -> Draft:
    """Work out what the user left unsaid. Nothing is stored."""
    with reported():
        term = checked(term)
        headword = _headword(term.greenlandic, pipeline)
        words, marked, gender = unmarked(tuple(term.danish.split()))
        if term.word_class not in ("", marked):
            words, marked, gender = tuple(term.danish.split()), "", ""
        word_class = term.word_class or marked
        headword, words = _uncapitalised(headword, words, word_class, pipeline)
        heads = _heads(headword, words, word_class, pipeline)
        word_class = word_class or _word_class(heads[0], words, pipeline)
        words = uninflected(words, word_class, pipeline.danish)
        if term.plural:
            heads = [_with_plural(head, term.plural) for head in heads]
        said = [_wording(h, words, word_class, term.gender or gender, pipeline) for h in heads]
        condition = f" if {term.condition}" if term.condition else ""
        return Draft(
            replace(term, word_class=word_class, gender=said[0].gender),
            tuple(
                f"{head_text(head)} : {its.text}{condition}"
                for head, its in zip(heads, said, strict=True)
            ),
            (*_shown(heads[0], pipeline), f"{' '.join(words)} is {said[0].shown}"),
        )


def _headword(text: str, pipeline: Pipeline) -> str:
    """The words as the tokeniser will hand them on."""
    tokens = pipeline.tokeniser.tokens(text)
    if not tokens or tokens[-1].kind != "word" or not text[0].isalnum():
        raise KaldanError(f"'{text}' is not a Greenlandic word or phrase")
    if len(tokens) > _MOST_WORDS:
        raise KaldanError(f"a term has at most {_MOST_WORDS} words: save a sentence in the memory")
    if len(tokens[-1].text) > LONGEST_WORD:
        raise KaldanError(f"a word has at most {LONGEST_WORD} letters")
    return " ".join(token.text for token in tokens)


def _uncapitalised(
    headword: str, words: Words, word_class: str, pipeline: Pipeline
) -> tuple[str, Words]:
    """Spreadsheets capitalise the first letter of a cell, which does not make a name."""
    if word_class == "name" or not headword.split()[0].istitle():
        return headword, words
    lower = (words[0].lower() if words[0].istitle() else words[0], *words[1:])
    entries = pipeline.lexicon.named(headword)
    is_name = not word_class and any(entry.word_class == "Prop" for entry in entries)
    is_common = bool(word_class or (len(words) == 1 and likely_classes(lower, pipeline.danish)))
    if not is_name and (is_common or words[0].islower()):
        return headword[0].lower() + headword[1:], lower
    return headword, words


def _heads(headword: str, words: Words, word_class: str, pipeline: Pipeline) -> list[Entry]:
    """Our entries for the headword, so that the term is found wherever they are; or a new one."""
    allowed = CLASSES.get(word_class, tuple(_DESCRIPTIONS))
    # The name of an institution is often a noun of ours.
    allowed += ("N",) * (word_class == "name")
    ours = [
        entry
        for entry in pipeline.lexicon.named(headword)
        if entry.layer == "core" and entry.word_class not in AFFIXES and entry.word_class in allowed
    ]
    if not word_class and headword.islower() and words[0].islower():
        # Many places and people are named by a common word, which is then the one that is meant.
        ours = [e for e in ours if e.word_class != "Prop" or "<org>" in e.semantics]
    if not ours:
        return [_new_head(headword, words, word_class, pipeline)]
    likely = {kind for name in likely_classes(words, pipeline.danish) for kind in CLASSES[name]}
    best = min(
        ours,
        key=lambda entry: (
            entry.headword != headword,
            _inherited(entry, words) is None,
            entry.word_class not in likely,
        ),
    )
    return list({key(e): e for e in (best, *ours) if e.word_class == best.word_class}.values())


def _new_head(headword: str, words: Words, word_class: str, pipeline: Pipeline) -> Entry:
    analyser, last = pipeline.analyser, headword.split()[-1]
    likely = likely_classes(words, pipeline.danish)
    if word_class in ("", "adjective"):
        wanted = ""
        if not word_class and headword[0].isupper():
            wanted = "Prop"
        elif not word_class and likely == {"noun"}:
            wanted = "N" * (uninflected(words, "verb", pipeline.danish) == words)
    else:
        wanted = "V" if word_class == "verb" else CLASSES[word_class][0]
    # The analyser has a better way to read the last word of a name than as a new root.
    found = describe(headword, analyser, "N" if wanted == "Prop" and last.islower() else wanted)
    head = Entry(headword, found.word_class, found.analysis, found.flags, layer="user")
    for entry in pipeline.lexicon.named(last):
        if entry.layer == "core" and entry.word_class == head.word_class:
            head = replace(entry, headword=headword, layer="user")
            break
    else:
        if head.preceding and head.analysis == (last,):
            head = _possessed(head, pipeline)
    if not onsets(head) and "irregular" not in head.flags:
        raise KaldanError(
            f"'{last}' is not the dictionary form of {_DESCRIPTIONS[head.word_class]}"
        )
    return head


def _possessed(head: Entry, pipeline: Pipeline) -> Entry:
    """The last word of a term often has the ending that points to the word before it."""
    for reading in pipeline.analyser.known(head.analysis[0].lower())[:3]:
        tags = reading.tags
        if {"N", "Abs"} <= set(tags) and tags[-1] in ("3SgPoss", "3PlPoss"):
            analysis = (reading.root, *filter(is_affix, tags))
            return replace(head, word_class="N", analysis=analysis, flags=("possessed",))
    return head


def _word_class(head: Entry, words: Words, pipeline: Pipeline) -> str:
    name = _CLASS_OF[head.word_class]
    if name == "noun" and words[0].istitle() and (len(words) > 1 or head.headword[0].isupper()):
        return "name"
    if head.word_class not in CLASSES["adjective"]:
        return name
    tags = _inherited(head, words)
    if tags is not None:
        return "adjective" if "adj" in tags else name
    likely = likely_classes(words, pipeline.danish)
    if name == "verb" and not likely:
        infinitive = uninflected(words, name, pipeline.danish)[0]
        return name if could_be_verb(infinitive, pipeline.danish) else "adjective"
    return "adjective" if "adjective" in likely and name not in likely else name


def _with_plural(head: Entry, plural: str) -> Entry:
    if head.word_class != "N":
        raise KaldanError(f"only a noun has a plural, and '{head.headword}' is not one")
    return replace(head, flags=(*head.flags, f"pl={plural.lower()}"))


def _wording(
    head: Entry, words: Words, word_class: str, gender: str, pipeline: Pipeline
) -> Wording:
    if word_class == "verb" and len(words) == 2 and words[0] in vocabulary.words("copula"):
        is_adjective = pipeline.danish.is_adjective(words[1]) and head.word_class == "IV"
        words, word_class = (words[1:], "adjective") if is_adjective else (words, word_class)
    found = wording(words, word_class, head.word_class, gender, pipeline.danish)
    is_common = "".join(words).islower() and pipeline.danish.frequency(words[-1])
    if word_class == "name" and is_common and pipeline.danish.is_noun(words[-1]):
        # A common noun that stands for a name is definite, whatever the Greenlandic number.
        found = wording(words, "noun", head.word_class, gender, pipeline.danish)
        return replace(found, tags=(*found.tags, "def", *(() if "pl" in found.tags else ("sg",))))
    tags = _inherited(head, words)
    if not tags or found.words != words:
        return found
    # We know this translation already, with its prepositions and its number.
    ours = next((tag for tag in tags if tag in GENDERS), "")
    found = wording(words, word_class, head.word_class, gender or ours, pipeline.danish)
    extra = tuple(tag for tag in tags if "=" in tag or tag in _INHERITED)
    return replace(found, tags=tuple(dict.fromkeys(found.tags + extra)))


def _inherited(head: Entry, words: Words) -> tuple[str, ...] | None:
    """The tags that our entry gives these words, if it lists them."""
    for translation in head.translations:
        if tuple(word.removeprefix("*") for word in translation.words) == words:
            return tuple(tag for tag in translation.tags if not tag.startswith(_NOT_INHERITED))
    return None


def _shown(head: Entry, pipeline: Pipeline) -> list[str]:
    facts = [f"{head.headword} is {_DESCRIPTIONS[head.word_class]}"]
    last = head.headword.split()[-1]
    if "plural" in head.flags:
        facts.append("in the plural")
    facts += [f"with the plural {plural}" for plural in head.flag("pl")[-1:]]
    if len(key(head)) > 1:
        facts.append(f"made of {' + '.join((head.analysis[0], *key(head)[1:]))}")
    elif head.word_class in VERBS:
        facts.append(f"with the stem {head.analysis[0]}")
    if head.preceding:
        facts.append(f"of which only {last} inflects")
    lines = [", ".join(facts)]
    if not head.origin and head.analysis == (last,) and head.word_class == "N":
        for reading in pipeline.analyser.known(last)[:1]:
            if reading.root != last and not any("Der/" in tag for tag in reading.tags):
                lines.append(
                    f"{last} is also a form of '{reading.root}': "
                    "if you mean that word, give its dictionary form"
                )
    return lines
