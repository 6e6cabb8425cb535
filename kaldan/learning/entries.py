"""Writing the evidence as lexicon entries in the text format."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator

from kaldan.learning.evidence import Evidence, Words
from kaldan.learning.phrases import Phrase
from kaldan.learning.pieces import Head
from rbmt.lexicon.text import SILENT
from rbmt.transfer.learned import TAKEN
from smoothing.training.translations import lifts, probabilities

KINDS = ("new", "runs", "stems", "groups", "contexts", "prepositions")
"""What can be left out. The probabilities of our own translations are always learned."""

_MOST_NEW = 4
_LEAST_SHARE = 0.05
# One sighting makes a translation only of a word that is itself rare.
_RARE = 5
_LEAST_GROUP_SHARE = 0.25
_LEAST_GOVERNED, _GOVERNED_SHARE = 2, 0.3
# Whether an object or instrumental has a preposition is more than a matter of counts.
_SURE_GOVERNED_SHARE = 0.6
_WRITABLE = re.compile(r"[^\W_]+(?:[-./][^\W_]+)*\.?")
_QUOTABLE = re.compile(r'"[^"|(){}\[\]#]+"')


def entries(evidence: Evidence, off: Collection[str] = ()) -> Iterator[str]:
    """The text of every entry, in a fixed order."""
    new = {head: _new(head, counts, evidence, off) for head, counts in evidence.new.items()}
    counts: dict[Head, Counter[Words]] = defaultdict(Counter)
    for head, ours in evidence.ours.items():
        counts[head].update(ours if "stem" not in head.flags else {})
    for head, found in new.items():
        for phrase, count in found.items():
            counts[head][phrase.words] += count
    conditioned: dict[Head, list[str]] = defaultdict(list)
    for head, line in (*_groups(evidence, off), *_contexts(evidence, counts, off)):
        conditioned[head].append(line)
    governed = _governed(evidence, new) if "prepositions" not in off else {}
    for head in sorted({*counts, *conditioned}):
        chances, unseen = probabilities(counts[head])
        classes = {p.words: _word_class(p) for p in [*new.get(head, ())][::-1]}
        listed = []
        for words, count in sorted(counts[head].items(), key=lambda item: (-item[1], item[0])):
            tags = [classes.get(words, "ours"), f"p={chances[words]:.3g}", f"n={count}"]
            tags += [f"share={count / evidence.seen[head]:.2g}"] * (words in classes)
            listed.append(_translation(words, [*tags, *governed.get((head, words), ())]))
        lines = [", ".join(listed)] * bool(listed) + sorted(conditioned[head])
        # A run or a stem has no entry of ours to fall back on, so it needs a translation.
        if lines and (classes or not {"run", "stem"} & set(head.flags)):
            yield f"{_head(head, evidence.seen[head], unseen)} : " + "\n    : ".join(lines)


def _head(head: Head, seen: int, unseen: float) -> str:
    flags = (*head.flags, f"seen={seen}", f"unseen={unseen:.3g}")
    return " ".join((head.headword, head.word_class, *flags, "=", *head.analysis))


def _translation(words: Words, tags: list[str]) -> str:
    return f"{' '.join(words) or SILENT} [{' '.join(tags)}]"


def _word_class(phrase: Phrase) -> str:
    return phrase.word_class + " pass" * phrase.is_passive


def _is_writable(phrase: Phrase) -> bool:
    return all(_WRITABLE.fullmatch(word) for word in phrase.words)


def _new(
    head: Head, counts: Counter[Phrase], evidence: Evidence, off: Collection[str]
) -> dict[Phrase, int]:
    kind = "runs" if "run" in head.flags else "stems" if "stem" in head.flags else "new"
    seen = evidence.seen[head]
    likely = [
        (phrase, count)
        for phrase, count in sorted(counts.items(), key=lambda item: (-item[1], item[0]))
        if (count > 1 or seen <= _RARE) and count >= _LEAST_SHARE * seen and _is_writable(phrase)
    ]
    if kind == "stems":
        # A stem has no rival, so it must be seen twice, and more often than it is left as it is.
        least = max(2, evidence.ours.get(head, Counter()).total())
        likely = [(phrase, count) for phrase, count in likely if count >= least]
    return {} if kind in off else dict(likely[: 1 if kind == "stems" else _MOST_NEW])


def _groups(evidence: Evidence, off: Collection[str]) -> Iterator[tuple[Head, str]]:
    for (head, name), counts in evidence.groups.items() if "groups" not in off else ():
        for phrase, count in counts.items():
            share = count / evidence.together[head, name]
            if (
                share >= _LEAST_GROUP_SHARE
                and _is_writable(phrase)
                and _QUOTABLE.fullmatch(f'"{name}"')
            ):
                tags = [_word_class(phrase), f"n={count}", f"share={share:.2g}"]
                yield head, f'{_translation(phrase.words, tags)} if D("{name}"){{{TAKEN}}}'


def _contexts(
    evidence: Evidence, counts: dict[Head, Counter[Words]], off: Collection[str]
) -> Iterator[tuple[Head, str]]:
    for (head, (relation, tag)), here in evidence.in_context.items():
        if "contexts" not in off and counts.get(head) and _QUOTABLE.fullmatch(tag):
            for words, lift in lifts(counts[head], here).items():
                yield head, f"{_translation(words, [f'lift={lift:.3g}'])} if {relation}({tag})"


def _governed(
    evidence: Evidence, new: dict[Head, dict[Phrase, int]]
) -> dict[tuple[Head, Words], list[str]]:
    found: dict[tuple[Head, Words], list[str]] = defaultdict(list)
    for (head, words, case), counts in sorted(evidence.governed.items()):
        is_new = any(phrase.words == words for phrase in new.get(head, ()))
        is_argument = case in ("Obj", "Ins")
        least = (_SURE_GOVERNED_SHARE if is_argument else _GOVERNED_SHARE) * counts.total()
        usual = [
            word
            for word, count in sorted(counts.items(), key=lambda item: (-item[1], item[0]))
            if word and count >= max(least, _LEAST_GOVERNED)
        ]
        if usual and (is_new or case != "Obj"):
            found[head, words].append(f"{case}={'/'.join(usual[:2])}")
    return found
