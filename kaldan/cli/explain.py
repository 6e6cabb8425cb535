"""`kaldan explain`."""

from collections.abc import Iterator, Sequence

from kaldan import views
from kaldan.cli.source import Input, Models, Text, lines
from kaldan.engine import Candidate, Engine
from rbmt.cohort import Cohort
from rbmt.generate.surface import render
from rbmt.lattice import Lattice
from rbmt.parse.parser import Decision, Parse
from rbmt.tree import Tree

_SHOWN = 5


def command(text: Text = None, input_file: Input = None, models: Models = None) -> None:
    """Show every stage of a translation, with the entries, rules and scores that decided."""
    engine = Engine(models)
    for line in lines(text, input_file):
        for start, end in engine.spans(line):
            for title, body in _sections(engine, line[start:end]):
                print(f"== {title}\n{body}")


def _sections(engine: Engine, sentence: str) -> Iterator[tuple[str, str]]:
    tokens = engine.pipeline.tokeniser.tokens(sentence)
    if not tokens:
        return
    yield "tokenise", " · ".join(token.text for token in tokens) + "\n"
    stages = dict(engine.pipeline.steps(tokens))
    yield "analyse", views.cohort_table(stages["analyse"])
    yield "disambiguate", _chosen(stages["disambiguate"])
    parse: Parse = stages["parse"]
    decisions = engine.pipeline.parser.decisions(stages["disambiguate"])
    yield "parse", _chosen(parse.cohorts) + _decided(parse, decisions) + _others(parse)
    cuts = [
        (
            word.token.text,
            " ".join(n.form for n in (*cut.nodes, *word.enclitics)),
            f"{cut.cost:.1f}",
        )
        for word in stages["resegment"]
        for cut in word.analyses
    ]
    yield "resegment", views.table(cuts)
    tree: Tree = stages["danify"]
    traced = [(node.form, " ".join(node.trace)) for node in tree.nodes[: tree.size] if node.trace]
    yield "attach and danify", views.tree_table(tree) + views.table(traced)
    yield "transfer", _choices(stages["transfer"])
    lattice: Lattice = stages["lattice"]
    candidates = engine.decode(lattice, sentence, _SHOWN)
    yield "arrange and generate", _path(candidates[0])
    yield "lattice", f"{len(lattice.edges)} edges, {lattice.final + 1} states\n"
    rules = engine.decoder.score(lattice.cheapest())
    ruled = Candidate(render(rules.edges, sentence), rules.score, rules.features)
    yield "decode", _scores(engine, candidates, ruled)


def _chosen(cohorts: Sequence[Cohort]) -> str:
    traced = [(c.token.text, " ".join(c.readings[0].trace)) for c in cohorts if c.readings[0].trace]
    return views.cohort_table(cohorts) + views.table(traced)


def _decided(parse: Parse, decisions: Sequence[Decision]) -> str:
    rows = [("", "chosen", "runner-up", "margin", "decided by")]
    for decision in decisions:
        cohort, label = parse.cohorts[decision.token], parse.labels[decision.token]
        assert label and label.head is not None
        reasons = ", ".join(f"{name} {gain:+.1f}" for name, gain in decision.reasons)
        rows.append(
            (
                cohort.token.text,
                f"{label.relation} →{label.head + 1}",
                f"{decision.other_relation} →{decision.other_head + 1}",
                f"{decision.margin:.1f}",
                reasons or "the words and their context",
            )
        )
    return "\n" + views.table(rows) if decisions else ""


def _others(parse: Parse) -> str:
    return "".join(
        f"\nanother analysis, at a cost of {cost:.1f}:\n{views.cohort_table(cohorts)}"
        for cohorts, cost in parse.others
    )


def _choices(tree: Tree) -> str:
    return views.table(
        [
            (
                "" if rank else node.form,
                " ".join(choice.words) or "∅",
                f"{choice.cost:.1f}",
                choice.origin,
            )
            for node in tree.nodes
            for rank, choice in enumerate(node.choices)
            if "Mark" not in node.tags
        ]
    )


def _path(candidate: Candidate) -> str:
    rows = []
    for edge in candidate.edges:
        if edge.words:
            rows.append((" ".join(edge.words), edge.relation, edge.origin))
        rows += [("", "", f"  {rule}") for rule in dict.fromkeys(edge.rules) if rule]
    return views.table(rows)


def _scores(engine: Engine, candidates: list[Candidate], ruled: Candidate) -> str:
    labels = [*map(str, range(1, len(candidates) + 1)), "rules"]
    shown = [*candidates, ruled]
    rows = [("", "weight", *labels), ("score", "", *(f"{c.score:.2f}" for c in shown))]
    for name in sorted({name for candidate in shown for name in candidate.features}):
        values = (f"{candidate.features.get(name, 0.0):.2f}" for candidate in shown)
        rows.append((name, f"{engine.decoder.weight(name):.2f}", *values))
    texts = [(label, candidate.text) for label, candidate in zip(labels, shown, strict=True)]
    return views.table(texts) + "\n" + views.table(rows)
