import pytest

from kaldan.cli import spell
from kaldan.errors import KaldanError, reported


def test_doubtful_words_are_listed_with_their_place_and_suggestions(tmp_path, capsys):
    path = tmp_path / "text.txt"
    path.write_text("Angut sinippoq.\nAngut sinippoq. Nuummi najungaqarpunga.\n", "utf-8")
    spell.command(path)
    (line,) = capsys.readouterr().out.splitlines()
    assert line.startswith(f"{path}:2:24: najungaqarpunga: najugaqarpunga")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(KaldanError, match=r"absent\.txt"), reported():
        spell.command(tmp_path / "absent.txt")
