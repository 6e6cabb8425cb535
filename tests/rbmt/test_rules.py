import pytest

from rbmt.errors import DataError
from rbmt.lexicon.text import read_folder
from rbmt.rules import Rules


def load(tmp_path, text):
    path = tmp_path / "grammars" / "test.rules"
    path.parent.mkdir()
    path.write_text(text, "utf-8")
    return Rules(path, ("to",), ("H", "D"))


def test_a_rule_has_its_alternatives_with_their_costs(tmp_path):
    rules = load(
        tmp_path, "SET Case = Lok|Trm\nS($Case) -> to=a +New\n    | to=b -Lok ~order:0.5\n"
    )
    first, second = rules.first(frozenset({"Lok"}), lambda _: ()).outcomes
    assert (first.effects, first.applied(frozenset({"Lok"}))) == ({"to": "a"}, {"Lok", "New"})
    assert (second.kind, second.cost, second.applied(frozenset({"Lok"}))) == ("order", 0.5, set())


def test_the_first_rule_whose_context_holds_is_chosen(tmp_path):
    rules = load(tmp_path, "S(N) H(V) -> to=a\nS(N) !D(Poss) -> to=b\nS(N) -> to=c\n")

    def chosen(**related):
        found = rules.first(frozenset({"N"}), lambda r: map(frozenset, related.get(r, ())))
        return found.origin

    assert chosen(H=[{"V"}]) == "grammars/test.rules:1"
    assert chosen(H=[{"N"}]) == "grammars/test.rules:2"
    assert chosen(D=[{"Poss"}]) == "grammars/test.rules:3"


@pytest.mark.parametrize(
    ("rule", "complaint"),
    [
        ("S(N) to=a", "expected 'CONDITIONS -> EFFECTS'"),
        ("S(N) -> jump=a", "unknown effect 'jump'"),
        ("S($Missing) -> keep", "no SET is named 'Missing'"),
        ("S(N) GD(V) -> keep", "only H, D"),
        ('S("illu) -> keep', "unclosed quotation mark"),
        ("X(N) -> keep", "expected a condition"),
    ],
)
def test_a_mistake_in_a_grammar_names_file_and_line(tmp_path, rule, complaint):
    with pytest.raises(DataError, match=r"^grammars/test\.rules:3: ") as error:
        load(tmp_path, f"# A comment.\nS(V) -> keep\n{rule}\n")
    assert complaint in str(error.value)


@pytest.mark.parametrize(
    "entry",
    [
        "illu : hus",
        "takuaa TV : se",
        "illu N : hus [pl",
        "illu N : hus if D(Obj){jump}",
        "illu N : hus if !D(Obj){drop}",
        "illu N : hus [cost=much]",
        "illu N : hus [p=often]",
    ],
)
def test_a_mistake_in_the_lexicon_names_file_and_line(tmp_path, entry):
    folder = tmp_path / "lexicon"
    folder.mkdir()
    (folder / "test.lex").write_text(f"nuna N : land\n\n{entry}\n", "utf-8")
    with pytest.raises(DataError, match=r"^lexicon/test\.lex:3: "):
        list(read_folder(folder))
