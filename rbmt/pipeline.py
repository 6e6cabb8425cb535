"""The stages from a sentence to a lattice, in their order."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial, reduce
from pathlib import Path
from typing import Any, cast

from rbmt.analyse.analyser import Analyser
from rbmt.arrange.arranger import Arranger
from rbmt.arrange.weave import weave
from rbmt.attach.attacher import Attacher
from rbmt.cohort import Cohort, Token
from rbmt.danify.context import Teller, recalled
from rbmt.danify.danifier import Danifier
from rbmt.disambiguate.disambiguator import Disambiguator
from rbmt.disambiguate.names import attested
from rbmt.generate.danish import Danish
from rbmt.lattice import Lattice
from rbmt.lexicon.store import Lexicon
from rbmt.merge import merged
from rbmt.parse import network
from rbmt.parse.analysis import Labels
from rbmt.parse.parser import Parse, Parser
from rbmt.register.classifier import OFFICIAL, Register
from rbmt.resegment.resegmenter import Resegmenter
from rbmt.tokenise.tokeniser import Tokeniser
from rbmt.transfer.choices import Describer
from rbmt.transfer.transferrer import Transferrer
from rbmt.tree import Tree, Word

Stage = Callable[[Any], Any]

_TO_TREE = ("resegment", "register", "attach", "danify", "transfer")
_NO_LEXICON = frozenset({"parse", "register", "attach", "danify", "arrange"})


class Pipeline:
    """Holds the grammars and models. Each is loaded when its stage is first run."""

    def __init__(
        self, grammars: Path, lexicon_folder: Path, lexicon: Lexicon, model: Callable[[str], Path]
    ) -> None:
        self._grammars, self._lexicon_folder, self._model = grammars, lexicon_folder, model
        self.lexicon = lexicon
        self.tokeniser = Tokeniser(grammars)
        self._loaded: dict[str, Stage] = {}
        self._stages: dict[str, Callable[[], Stage]] = {
            "analyse": lambda: self._analyse,
            "disambiguate": lambda: self.disambiguator.disambiguate,
            "parse": lambda: self.parser.parse,
            "resegment": lambda: Resegmenter(grammars, lexicon).resegment,
            "register": lambda: Register.load(model("register.json")).mark,
            "attach": lambda: partial(_attached, Attacher(grammars)),
            "danify": lambda: Danifier(grammars).danify,
            "transfer": lambda: Transferrer(self._describer).transfer,
            "arrange": lambda: Arranger(grammars, self.danish, self._describer).arrange,
        }

    def with_lexicon(self, lexicon: Lexicon) -> "Pipeline":
        """The pipeline for another lexicon. It shares what is loaded and does not depend on it."""
        other = Pipeline(self._grammars, self._lexicon_folder, lexicon, self._model)
        other.danish, other._describer, other.parser = self.danish, self._describer, self.parser
        other.analyser = self.analyser.with_extra(lexicon.beginning_like)
        other.disambiguator = self.disambiguator.with_lexicon(lexicon)
        other._loaded = {name: self._loaded[name] for name in self._loaded.keys() & _NO_LEXICON}
        return other

    def steps(
        self, tokens: Sequence[Token], labels: Labels | None = None
    ) -> Iterator[tuple[str, Any]]:
        """The name and output of each stage, for the tokens of one sentence.

        `labels` take the parser's place. Until "merge", the outputs are of the best analysis.
        """
        yield "analyse", (cohorts := self._run("analyse", tokens))
        yield "disambiguate", (cohorts := self._run("disambiguate", cohorts))
        parse: Parse = self.parser.given(cohorts, labels) if labels else self._run("parse", cohorts)
        yield "parse", parse
        value: Any = parse.cohorts
        for name in _TO_TREE:
            yield name, (value := self._run(name, value))
        for other, cost in parse.others:
            tree = reduce(lambda value, name: self._run(name, value), _TO_TREE, cast(Any, other))
            value = merged(value, tree, cost)
        yield "merge", value
        yield "arrange", (phrase := self._run("arrange", value))
        yield "lattice", weave(phrase, OFFICIAL in value.nodes[value.root].tags)

    def _run(self, stage: str, value: Any) -> Any:
        if stage not in self._loaded:
            self._loaded[stage] = self._stages[stage]()
        return self._loaded[stage](value)

    def until(self, stage: str, tokens: Sequence[Token]) -> Any:
        return next(value for name, value in self.steps(tokens) if name == stage)

    def lattice(self, tokens: Sequence[Token]) -> Lattice:
        lattice: Lattice = self.until("lattice", tokens)
        return lattice

    def names(self, tokens: Sequence[Token]) -> Iterator[str]:
        """The names that this sentence shows to be names, for the others of its paragraph."""
        cohorts = [self.analyser.analyse(t) if t.text.istitle() else Cohort(t, ()) for t in tokens]
        return attested(cohorts, self.lexicon)

    @cached_property
    def analyser(self) -> Analyser:
        fst = self._model("analyser.hfstol")
        return Analyser(fst, self._grammars, self.lexicon.beginning_like, self.danish)

    @cached_property
    def danish(self) -> Danish:
        return Danish(self._lexicon_folder, self._grammars, self._model("danish.sqlite"))

    @cached_property
    def disambiguator(self) -> Disambiguator:
        return Disambiguator(self._grammars, self.lexicon, self._model("readings.json"))

    @cached_property
    def parser(self) -> Parser:
        return Parser(self._grammars, lambda: self._model(network.FILE))

    @cached_property
    def teller(self) -> Teller:
        return Teller(self._grammars)

    @cached_property
    def _describer(self) -> Describer:
        return Describer(self.danish)

    def _analyse(self, tokens: Sequence[Token]) -> tuple[Cohort, ...]:
        return tuple(map(self.analyser.analyse, tokens))


def _attached(attacher: Attacher, words: Sequence[Word]) -> Tree:
    return recalled(attacher.attach(words), words[0].token.context)
