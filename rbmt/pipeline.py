"""The stages from a sentence to a lattice, in their order."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from rbmt.analyse.analyser import Analyser
from rbmt.arrange.arranger import Arranger
from rbmt.arrange.weave import weave
from rbmt.attach.attacher import Attacher
from rbmt.cohort import Cohort, Token
from rbmt.danify.danifier import Danifier
from rbmt.disambiguate.disambiguator import Disambiguator
from rbmt.disambiguate.names import attested
from rbmt.generate.danish import Danish
from rbmt.lattice import Lattice
from rbmt.lexicon.store import Lexicon
from rbmt.register.classifier import Register
from rbmt.resegment.resegmenter import Resegmenter
from rbmt.tokenise.tokeniser import Tokeniser
from rbmt.transfer.choices import Describer
from rbmt.transfer.transferrer import Transferrer

Stage = Callable[[Any], Any]

_NO_LEXICON = frozenset({"register", "attach", "danify", "arrange"})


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
            "disambiguate": lambda: self._disambiguator.disambiguate,
            "resegment": lambda: Resegmenter(grammars, lexicon).resegment,
            "register": lambda: Register.load(model("register.json")).mark,
            "attach": lambda: Attacher(grammars).attach,
            "danify": lambda: Danifier(grammars).danify,
            "transfer": lambda: Transferrer(self._describer).transfer,
            "arrange": lambda: Arranger(grammars, self.danish, self._describer).arrange,
            "lattice": lambda: weave,
        }

    def with_lexicon(self, lexicon: Lexicon) -> "Pipeline":
        """The pipeline for another lexicon. It shares what is loaded and does not depend on it."""
        other = Pipeline(self._grammars, self._lexicon_folder, lexicon, self._model)
        other.danish, other._describer = self.danish, self._describer
        other.analyser = self.analyser.with_extra(lexicon.beginning_like)
        other._disambiguator = self._disambiguator.with_lexicon(lexicon)
        other._loaded = {name: self._loaded[name] for name in self._loaded.keys() & _NO_LEXICON}
        return other

    def steps(self, tokens: Sequence[Token]) -> Iterator[tuple[str, Any]]:
        """The name and output of each stage, for the tokens of one sentence."""
        value: Any = tokens
        for name, load in self._stages.items():
            if name not in self._loaded:
                self._loaded[name] = load()
            value = self._loaded[name](value)
            yield name, value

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
    def _disambiguator(self) -> Disambiguator:
        return Disambiguator(self._grammars, self.lexicon, self._model("readings.json"))

    @cached_property
    def _describer(self) -> Describer:
        return Describer(self.danish)

    def _analyse(self, tokens: Sequence[Token]) -> tuple[Cohort, ...]:
        return tuple(map(self.analyser.analyse, tokens))
