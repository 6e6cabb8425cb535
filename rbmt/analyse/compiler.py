"""Compiling the analyser with HFST, which nothing else needs."""

import hashlib
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rbmt.analyse.tables import Tables, read_text
from rbmt.errors import DataError

_RULES = "sounds.xfst"


def digest(lexc: str, tables: Tables) -> str:
    """A fingerprint of everything that the transducer depends on."""
    rules = "".join(" ".join(words) for _, words in _statements(tables))
    return hashlib.sha256((lexc + rules).encode()).hexdigest()


def compile_analyser(lexc: str, tables: Tables, target: Path) -> None:
    """Apply the sound rules to the lexicons, and write the result for look-up."""
    try:
        import hfst
    except ImportError as error:
        raise DataError("compiling the analyser needs HFST: install kaldan[analyser]") from error
    rules = list(_rules(hfst, tables))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "analyser.lexc"
        path.write_text(lexc, "utf-8")
        transducer = hfst.compile_lexc_file(str(path), verbosity=0)
    if transducer is None:
        raise DataError(f"{tables.folder}: the lexc files do not compile")
    for rule in rules:
        transducer.compose(rule)
        transducer.minimize()
    transducer.invert()
    transducer.minimize()
    if transducer.is_infinitely_ambiguous():
        raise DataError(f"{tables.folder}: the rules let an affix repeat without any letter")
    transducer.convert(hfst.ImplementationType.HFST_OL_TYPE)
    stream = hfst.HfstOutputStream(filename=str(target), type=transducer.get_type())
    stream.write(transducer)
    stream.close()


def _rules(hfst: Any, tables: Tables) -> Iterator[Any]:
    compiler = hfst.XreCompiler()
    compiler.set_expand_definitions(True)
    for where, (command, *words) in _statements(tables):
        if command == "define" and words:
            compiler.define_xre(words[0], " ".join(words[1:]))
        elif command == "regex" and (rule := compiler.compile(" ".join(words))) is not None:
            yield rule
        else:
            raise DataError(f"{where}: expected a valid 'define' or 'regex'")


def _statements(tables: Tables) -> Iterator[tuple[str, list[str]]]:
    text = re.sub("(?m)^#.*", "", read_text(tables.folder / _RULES))
    for statement in re.finditer(r"[^;\s][^;]*", text):
        line = text.count("\n", 0, statement.start()) + 1
        yield f"{_RULES}:{line}", statement[0].split()
