"""Changing the head word of a draft: deriving a noun, compounding, or saying another word."""

from collections.abc import Iterator

from rbmt.arrange.drafts import Draft, grouped
from rbmt.generate.danish import Danish
from rbmt.rules import Tags
from rbmt.transfer.choices import CLASSES, Describer
from rbmt.tree import Choice

REWRITES = ("derive", "say", "change", "suffix")

_NEXT_BEST = 0.3
_MOST_DERIVED = 2
_MOST_FIRST_PARTS = 3


class Heads:
    def __init__(self, danish: Danish, describer: Describer, tested: Tags) -> None:
        self._danish, self._describer, self._tested = danish, describer, tested

    def rewritten(self, draft: Draft, effect: str, value: str) -> Iterator[Draft]:
        if effect == "derive":
            new = [noun for choice in draft.choices for noun in self._nouns(choice, value)]
        elif effect == "say":
            kind = tuple(sorted(draft.tags & CLASSES))
            new = [
                self._like(draft.choices[0], tuple(words.split("_")), kind, _NEXT_BEST * rank)
                for rank, words in enumerate(value.split("/"))
            ]
        elif effect == "suffix":
            new = [c._replace(words=(*c.words[:-1], c.words[-1] + value)) for c in draft.choices]
        else:
            old, _, word = value.partition(":")
            new = [
                choice._replace(words=tuple(word if w == old else w for w in choice.words))
                for choice in draft.choices
            ]
        return self._regrouped(draft, new)

    def compounded(self, draft: Draft, firsts: list[Choice], attested: bool) -> Iterator[Draft]:
        """The head joined to each first part, where the Danish corpora have seen the result."""
        new: list[Choice] = []
        for first in firsts[:_MOST_FIRST_PARTS]:
            for last in draft.choices:
                word = self._danish.compound(first.lemma, last.lemma)
                if self._danish.frequency(word) if attested else not new:
                    words = (*last.words[: last.head], word, *last.words[last.head + 1 :])
                    features = first.features + last.features
                    new.append(
                        last._replace(words=words, cost=first.cost + last.cost, features=features)
                    )
        return self._regrouped(draft, new)

    def first_parts(self, choices: tuple[Choice, ...]) -> list[Choice]:
        """The single nouns that can open a compound."""
        nouns = [
            noun
            for choice in choices
            for noun in ([choice] if "n" in choice.tags else self._nouns(choice, "action"))
        ]
        return [
            noun
            for noun in nouns
            if len(noun.words) == 1 and not noun.effects and "neg" not in noun.tags
        ]

    def _nouns(self, choice: Choice, kind: str) -> list[Choice]:
        if choice.tags.isdisjoint(("v", "aux", "adj")):
            return []
        listed = [tag[5:] for tag in sorted(choice.tags) if tag.startswith("noun=")]
        if kind == "agent":
            nouns = [] if "v" not in choice.tags else list(self._danish.agent_nouns(choice.words))
        else:
            nouns = [noun for text in listed for noun in text.split("/")]
            nouns = nouns or list(self._danish.action_nouns(choice.words))
        # The noun governs the prepositions of its verb: ansøge om, ansøgning om.
        kept = [t for t in sorted(choice.tags) if "=" in t and "∅" not in t and t[0].isupper()]
        kept += choice.tags & {"neg"}
        return [
            self._like(choice, tuple(noun.split("_")), ("n", *kept), _NEXT_BEST * rank)
            for rank, noun in enumerate(nouns[:_MOST_DERIVED])
        ]

    def _like(
        self, old: Choice, words: tuple[str, ...], tags: tuple[str, ...], extra: float
    ) -> Choice:
        new = self._describer.choice(words, tags, "N")
        return old._replace(words=new.words, head=new.head, tags=new.tags, cost=old.cost + extra)

    def _regrouped(self, draft: Draft, choices: list[Choice]) -> Iterator[Draft]:
        rest = draft.tags - draft.choices[0].tags
        estimate = draft.estimate - draft.choices[0].cost
        for tags, group in grouped(sorted(choices, key=lambda c: c.cost), self._tested):
            yield draft._replace(tags=rest | tags, choices=group, estimate=estimate + group[0].cost)
