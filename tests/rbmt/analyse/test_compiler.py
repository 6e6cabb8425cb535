import shutil

import pytest

from kaldan import manifest, paths
from rbmt.analyse import compiler, lexc
from rbmt.analyse.analyser import Analyser
from rbmt.analyse.tables import read_tables
from rbmt.errors import DataError
from rbmt.lexicon.text import parse_entry, read_folder


def source(*lines, grammars=paths.GRAMMARS, warn=pytest.fail):
    entries = [parse_entry(line, f"test.lex:{n}") for n, line in enumerate(lines, 1)]
    return lexc.source(entries, read_tables(grammars), warn)


@pytest.fixture
def grammars(tmp_path):
    shutil.copytree(paths.GRAMMARS / "morphology", tmp_path / "morphology")
    return tmp_path


def test_the_shipped_analyser_is_made_from_the_sources_as_they_are():
    tables = read_tables(paths.GRAMMARS)
    digest = compiler.digest(lexc.source(read_folder(paths.LEXICON), tables, pytest.fail), tables)
    recorded = manifest.read(paths.MODELS)["analyser.hfstol"]["sources"]
    assert recorded == digest, "run python scripts/build_analyser.py"


def test_a_translation_does_not_change_the_analyser_but_a_stem_does():
    assert source("illu N : hus") == source("illu N : bygning") != source("iglu N : hus")


@pytest.mark.parametrize(
    ("line", "warning"),
    [
        ("illoq N = illu BLORX : hus", "test.lex:1: no affix is named BLORX"),
        ("illu N pl=illui : hus", "test.lex:1: 'illui' is not a plural"),
        ("a+b N : hus", "test.lex:1: the analyser cannot spell 'a+b'"),
    ],
)
def test_a_mistake_in_an_entry_is_a_warning_with_its_line(line, warning):
    warnings = []
    source(line, warn=warnings.append)
    assert warnings == [warning]


@pytest.mark.parametrize(
    ("name", "line"),
    [("affixes.tsv", "SSA\tV"), ("affixes.tsv", "SSA\tX\tV\t1\tssa"), ("nouns.lexc", "a b c d")],
)
def test_a_mistake_in_a_grammar_names_its_line(grammars, name, line):
    path = grammars / "morphology" / name
    path.write_text(f"{line}\n{path.read_text('utf-8')}", "utf-8")
    with pytest.raises(DataError, match=f"{name}:1"):
        source(grammars=grammars)


def test_an_entry_compiles_to_its_forms_though_its_root_has_no_entry(grammars, read):
    pytest.importorskip("hfst")
    path = grammars / "morphology" / "affixes.tsv"
    rows = path.read_text("utf-8").splitlines()
    # One affix of each kind keeps the compile short.
    few = {tuple(row.split("\t")[1:2]): row for row in reversed(rows) if "\t" in row}
    additive = [row for row in rows if row.startswith(("SUAQ\tN", "TAR\tV"))]
    path.write_text("\n".join([*few.values(), *additive]), "utf-8")
    text = source("pufuttartoq N = pufup TAR TUQ : hus", grammars=grammars)
    compiler.compile_analyser(text, read_tables(grammars), grammars / "fst")
    analyser = Analyser(grammars / "fst", grammars)
    assert read("pufuttartumut", analyser=analyser)[0] == "pufup TAR TUQ N Trm Sg"
