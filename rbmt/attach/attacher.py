"""Hanging each word, by its role, on the right morpheme of its head."""

from collections.abc import Sequence
from pathlib import Path

from rbmt.attach.outline import Outline, outline
from rbmt.rules import Outcome, Rules, Tags
from rbmt.tree import ROOT, Node, Tree, Word

_HEAVY = 4
_VAST = 8
_HIGHEST_CLIMB = 6


class Attacher:
    def __init__(self, grammars: Path) -> None:
        effects = ("on", "climb", "stay")
        self._rules = Rules(grammars / "attach.rules", effects, ("H", "D", "B"))

    def attach(self, words: Sequence[Word]) -> Tree:
        shape = outline(words)
        starts = _starts(shape.heads, words)
        tags = _placed(words, shape, starts)
        clitics = [
            (self._clitic_host(node, index, shape, starts, tags), index, node)
            for index, word in enumerate(words)
            for node in word.enclitics
        ]
        for host, _, node in clitics:
            tags[host] |= {f"Led/{node.form[1:]}"}
        below: list[list[int]] = [[] for _ in words]
        for index, head in enumerate(shape.heads):
            if head != ROOT:
                below[head].append(index)
        outcomes: dict[int, Outcome] = {}
        pending = [shape.heads.index(ROOT)]
        for index in pending:
            head = shape.heads[index]
            related = {
                "H": [] if head == ROOT else [tags[head]],
                "D": [tags[i] for i in below[index]],
                "B": [] if head == ROOT else [tags[i] for i in below[head] if i != index],
            }
            if rule := self._rules.first(tags[index], related.__getitem__):
                outcomes[index] = rule.outcomes[0]
                tags[index] = rule.outcomes[0].applied(tags[index])
            pending += below[index]
        return _Builder(words, shape.heads, tags).tree(outcomes, clitics)

    def _clitic_host(
        self, node: Node, index: int, shape: Outline, starts: list[int], tags: list[Tags]
    ) -> int:
        """An enclitic leans on the first word of the phrase that it belongs to."""
        rule = self._rules.first(node.tags, lambda _: ())
        goal = rule.outcomes[0].effects.get("climb") if rule else None
        host = index
        for _ in range(_HIGHEST_CLIMB if goal else 0):
            head = shape.heads[host]
            if goal in tags[host] and ROOT < head < index:
                return host
            if head < host or shape.roles[host]:
                break
            host = head
        host = index
        while goal is not None and goal not in tags[host]:
            head = shape.heads[host]
            if head == ROOT or starts[head] != starts[index] or shape.roles[host]:
                break
            host = head
        return (
            index
            if rule and "stay" in rule.outcomes[0].effects and goal not in tags[host]
            else host
        )


def _counts(word: Word) -> bool:
    return word.token.kind != "punctuation" and word.tags.isdisjoint(("Lex/Conj", "@CONJ"))


def _starts(heads: list[int], words: Sequence[Word]) -> list[int]:
    """The first word of each treelet, marks and conjunctions apart."""
    starts = list(range(len(heads)))
    for index, word in enumerate(words):
        head = heads[index]
        while head != ROOT and _counts(word):
            starts[head] = min(starts[head], index)
            head = heads[head]
    return starts


def _placed(words: Sequence[Word], shape: Outline, starts: list[int]) -> list[Tags]:
    """Each word's tags, with those that say where its treelet stands and how large it is."""
    sizes = [0] * len(words)
    for index, word in enumerate(words):
        step = index
        while step != ROOT and (step == index or _counts(word)):
            sizes[step] += 1
            step = shape.heads[step]
    enclosures: dict[int, list[int]] = {}
    for index, role in enumerate(shape.roles):
        if role in ("Open", "Close"):
            enclosures.setdefault(shape.heads[index], []).append(index)
    placed = []
    for index, (word, head) in enumerate(zip(words, shape.heads, strict=True)):
        facts = {
            "Root": head == ROOT,
            "Before": index < head,
            "After": ROOT < head < index,
            "Adjacent": head != ROOT and abs(head - index) == 1,
            "Initial": index < head and starts[index] == starts[head],
            "Outside": head in enclosures
            and not enclosures[head][0] <= index <= enclosures[head][-1],
            "Leaf": sizes[index] == 1,
            "Heavy": sizes[index] >= _HEAVY,
            "Vast": sizes[index] >= _VAST,
            "Mark": word.token.kind == "punctuation",
            "Digits": word.token.kind == "number",
            "Capital": word.token.text[:1].isupper(),
            shape.roles[index]: bool(shape.roles[index]),
        }
        placed.append(word.tags | {tag for tag, holds in facts.items() if holds})
    return placed


class _Builder:
    def __init__(self, words: Sequence[Word], heads: list[int], tags: list[Tags]) -> None:
        self.words, self.heads, self.tags = words, heads, tags
        self.nodes: list[Node] = []
        self.chains: list[list[range]] = [[] for _ in words]
        self.above: dict[int, int] = {}
        self.below: dict[int, list[int]] = {}

    def tree(self, outcomes: dict[int, Outcome], clitics: list[tuple[int, int, Node]]) -> Tree:
        hosts = []
        for index in range(len(self.words)):
            self.add_chain(index, 0)
            for host, _, node in (clitic for clitic in clitics if clitic[1] == index):
                hosts.append((len(self.nodes), host))
                self.nodes.append(node)
        size = len(self.nodes)
        for index, word in enumerate(self.words):
            for number in range(1, len(word.analyses)):
                self.add_chain(index, number)
        for index, head in enumerate(self.heads):
            for chain in self.chains[head] if head != ROOT else ():
                for own in self.chains[index]:
                    self.above.setdefault(own[-1], self.host(chain, outcomes.get(index)))
                self.hang(self.chains[index][0][-1], self.host(chain, outcomes.get(index)))
        for node_index, host in hosts:
            for chain in self.chains[host]:
                self.hang(node_index, chain[-1])
        rivals = {
            chains[0][-1]: tuple(
                (chain[-1], analysis.cost)
                for chain, analysis in zip(chains[1:], word.analyses[1:], strict=True)
            )
            for chains, word in zip(self.chains, self.words, strict=True)
        }
        nodes = tuple(
            node._replace(
                head=self.above.get(index, ROOT),
                dependents=tuple(sorted(self.below.get(index, ()))),
                rivals=rivals.get(index, ()),
            )
            for index, node in enumerate(self.nodes)
        )
        return Tree(nodes, size, self.chains[self.heads.index(ROOT)][0][-1])

    def add_chain(self, index: int, number: int) -> None:
        word = self.words[index]
        first = len(self.nodes)
        *inner, top = word.analyses[number].nodes
        self.nodes += [node._replace(tags=node.tags | {"Stem"}) for node in inner]
        added, removed = self.tags[index] - word.tags, word.tags - self.tags[index]
        shared = {tag for tag in word.tags if tag.startswith("Co/")}
        self.nodes.append(top._replace(tags=(top.tags | added | shared) - removed))
        for position in range(first + 1, len(self.nodes)):
            self.nodes[position] = self.nodes[position]._replace(stem=position - 1)
            self.hang(position - 1, position)
        self.chains[index].append(range(first, len(self.nodes)))

    def hang(self, index: int, head: int) -> None:
        self.above.setdefault(index, head)
        self.below.setdefault(head, []).append(index)

    def host(self, chain: range, outcome: Outcome | None) -> int:
        for host in outcome.effects.get("on", "").split() if outcome else ():
            direction, _, wanted = host.partition(":")
            for index in chain if direction == "inner" else reversed(chain):
                if self.nodes[index].tags.issuperset(wanted.split(",")):
                    return index
        return chain[-1]
