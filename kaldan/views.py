"""The output of the analysing stages, as a table, a CG stream or CoNLL-U."""

from collections.abc import Iterator, Sequence

from rbmt.cohort import Cohort, Reading, Token, morphemes
from rbmt.tree import ROOT, Node, Tree

_ROLES = {
    "Mark": "punct", "Stem": "stem", "Subj": "nsubj", "Obj": "obj", "Poss": "nmod:poss",
    "Conjunct": "conj", "Joiner": "cc", "Linker": "mark", "Enclitic": "clitic", "Reported": "ccomp",
    "Clause": "advcl", "Attrib": "amod", "Name": "flat", "Appos": "appos", "Bracket": "appos",
    "Complement": "xcomp", "Mod": "obl", "Piece": "parataxis",
}  # fmt: skip
_CLASSES = {
    "Mark": "PUNCT", "Lex/Post": "ADP", "Lex/Conj": "CCONJ", "Lex/Interj": "INTJ",
    "Enclitic": "PART", "Cat/P": "ADV", "Cat/V": "VERB", "Prop": "PROPN", "Pron": "PRON",
    "Num": "NUM", "Cat/N": "NOUN",
}  # fmt: skip
_FEATURES = {
    **dict.fromkeys(["Abs", "Rel", "Ins", "Trm", "Lok", "Abl", "Via", "Aeq"], "Case"),
    **dict.fromkeys(["Ind", "Int", "Imp", "Opt", "Par"], "Mood"),
    **dict.fromkeys(["Cau", "IteCau", "Con", "Cont", "ContNeg"], "Mood"),
    **dict.fromkeys(("Sg", "Pl"), "Number"),
    **dict.fromkeys(("Pres", "Past"), "Tense"),
    **dict.fromkeys(("Def", "Indef"), "Definite"),
}  # fmt: skip


def table(rows: Sequence[Sequence[str]]) -> str:
    """Columns that line up."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    return "".join(f"{line}\n" for line in lines)


def reading_text(reading: Reading) -> str:
    return " ".join((f'"{reading.root}"', *reading.tags))


def cohort_table(cohorts: Sequence[Cohort]) -> str:
    return table(
        [
            (
                *((str(number), cohort.token.text, _head(cohort)) if not rank else ("", "", "")),
                reading_text(reading),
            )
            for number, cohort in enumerate(cohorts, 1)
            for rank, reading in enumerate(cohort.readings)
        ]
    )


def cohort_conllu(cohorts: Sequence[Cohort]) -> str:
    """A row a word, with its first reading."""
    rows = []
    for number, cohort in enumerate(cohorts, 1):
        reading = cohort.readings[0]
        lemma = "+".join(part.name for part in morphemes(reading.root, reading.tags))
        function = next((tag for tag in reading.tags if tag.startswith("@")), "_")
        head = "_" if cohort.parent is None else str(cohort.parent + 1)
        tags = ",".join(tag for tag in reading.tags if tag != function)
        rows.append(
            (str(number), cohort.token.text, lemma, "_", tags, "_", head, function, "_", "_")
        )
    return _conllu(rows)


def tree_table(tree: Tree) -> str:
    return table(
        [
            (str(number), node.form, f"→{node.head + 1}", relation(node), " ".join(_shown(node)))
            for number, node in enumerate(tree.nodes[: tree.size], 1)
        ]
    )


def tree_cohorts(tree: Tree) -> list[Cohort]:
    return [
        Cohort(Token(node.form), (Reading(node.form, tuple(_shown(node))),), node.head)
        for node in tree.nodes[: tree.size]
    ]


def tree_conllu(tree: Tree, tokens: Sequence[Token]) -> str:
    return _conllu(list(_tree_rows(tree, tokens)))


def relation(node: Node) -> str:
    if node.head == ROOT:
        return "root"
    return next((name for role, name in _ROLES.items() if role in node.tags), "dep")


def _tree_rows(tree: Tree, tokens: Sequence[Token]) -> Iterator[tuple[str, ...]]:
    """A row a morpheme token. A word of several has a row of its own before them."""
    nodes = tree.nodes[: tree.size]
    for index, node in enumerate(nodes):
        text = " ".join(tokens[token].text for token in node.covers)
        parts = sum(other.word == node.word for other in nodes)
        if node.covers and parts > 1:
            yield (f"{index + 1}-{index + parts}", text, *"_" * 8)
        word_class = next((name for tag, name in _CLASSES.items() if tag in node.tags), "X")
        features = {_FEATURES[tag]: tag for tag in sorted(node.tags) if tag in _FEATURES}
        yield (
            str(index + 1), text if parts == 1 else node.form, node.form, word_class, "_",
            "|".join(f"{name}={tag}" for name, tag in sorted(features.items())),
            str(node.head + 1), relation(node), "_", "_",
        )  # fmt: skip


def _shown(node: Node) -> list[str]:
    return sorted(tag for tag in node.tags if tag[0] != '"')


def _head(cohort: Cohort) -> str:
    return "" if cohort.parent is None else f"→{cohort.parent + 1}"


def _conllu(rows: Sequence[Sequence[str]]) -> str:
    return "".join("\t".join(" ".join(f.split()) or "_" for f in row) + "\n" for row in rows)
