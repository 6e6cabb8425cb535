"""A sentence on the bench: analysed once, then decoded under any pins."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from kaldan.engine import Candidate, Engine
from kaldan.links import link
from kaldan.workbench.places import Pin, Places
from rbmt.cohort import Cohort
from rbmt.lattice import Lattice
from rbmt.tree import Tree


@dataclass(frozen=True, slots=True)
class Draft:
    engine: Engine
    sentence: str
    cohorts: Sequence[Cohort]
    tree: Tree
    lattice: Lattice
    places: Places
    pins: tuple[Pin, ...] = ()

    @classmethod
    def of(cls, engine: Engine, sentence: str) -> "Draft | None":
        """None for a sentence that has nothing to translate."""
        stages = engine.stages(sentence)
        if not stages or not stages["lattice"].edges:
            return None
        cohorts = stages["parse"].cohorts
        places = Places([(cohort.token.start, cohort.token.end) for cohort in cohorts])
        return cls(engine, sentence, cohorts, stages["merge"], stages["lattice"], places)

    def under(self, pins: Sequence[Pin]) -> "Draft":
        """With only the paths that obey the pins. One that cannot hold is left out of `pins`."""
        lattice, held = self.places.holding(self.lattice, pins)
        return replace(self, lattice=lattice, pins=self.pins + held)

    def best(self, n: int = 1) -> list[Candidate]:
        return self.engine.decode(self.lattice, self.sentence, n)

    def linked(self, candidate: Candidate) -> Candidate:
        return replace(candidate, links=link(candidate.edges, self.sentence, self.cohorts))
