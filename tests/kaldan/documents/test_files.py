import pytest

from kaldan import KaldanError, limits
from kaldan.documents import recognise, translate_file


@pytest.mark.parametrize(
    ("name", "head", "expected"),
    [
        ("a.HTM", b"a", "html"),
        ("a", b"\xef\xbb\xbf<!DOCTYPE html>", "html"),
        ("a.txt", b"<html>", "text"),
        ("a.xml", '<?xml version="1.0"?>\n<xliff'.encode("utf-16"), "xliff"),
        ("a", b"1\r\n00:00:01,000 --> 00:00:02,000", "srt"),
        ("a.txt", b"%PDF-1.7", "pdf"),
        ("a", b"PK\x03\x04", "docx"),
        ("a.notes", b"Illu", "text"),
    ],
)
def test_a_format_is_known_by_name_or_content(name, head, expected):
    assert recognise(name, head).name == expected


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.odt", b"PK\x03\x04", r"\.odt"),
        ("a.doc", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "old Office format"),
        ("a.txt", b"{\\rtf1", "RTF"),
        ("a.txt", b"\x89PNG\r\n", "image"),
        ("a.bin", bytes(range(256)), "not text"),
    ],
)
def test_an_unsupported_file_is_named(reversing, tmp_path, name, data, cause):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(KaldanError, match=f"{name}: unsupported file: .*{cause}"):
        translate_file(tmp_path / name, tmp_path / "out.txt", reversing)


def test_a_text_file_keeps_its_line_endings(reversing, tmp_path):
    (tmp_path / "a.txt").write_bytes("  æ b.\r\n\r\nc d.".encode("utf-16"))
    translate_file(tmp_path / "a.txt", tmp_path / "b.txt", reversing)
    assert (tmp_path / "b.txt").read_bytes() == "  B Æ.\r\n\r\nD C.".encode()


@pytest.mark.parametrize("alias", ["itself", "symlink_to", "hardlink_to"])
def test_the_input_is_never_written_over(reversing, tmp_path, alias):
    source = target = tmp_path / "a.txt"
    source.write_text("a b")
    if alias != "itself":
        target = tmp_path / "b.txt"
        getattr(target, alias)(source)
    with pytest.raises(KaldanError, match="is the input"):
        translate_file(source, target, reversing)
    assert source.read_text() == "a b"


def test_the_name_of_the_output_must_fit_its_format(reversing, tmp_path):
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.7")
    with pytest.raises(KaldanError, match=r"the output is text; end it in \.txt"):
        translate_file(tmp_path / "a.pdf", tmp_path / "b.pdf", reversing)


def test_an_interrupted_run_leaves_the_old_output(reversing, tmp_path):
    def interrupted(sources):
        yield next(reversing(sources))
        raise KeyboardInterrupt

    (tmp_path / "a.txt").write_text("a b.\nc d.\n")
    (tmp_path / "b.txt").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        translate_file(tmp_path / "a.txt", tmp_path / "b.txt", interrupted)
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {
        "a.txt": "a b.\nc d.\n",
        "b.txt": "old",
    }


def test_a_file_past_the_limit_is_refused(reversing, tmp_path):
    with (tmp_path / "a.pdf").open("wb") as file:
        file.truncate(limits.DOCUMENT_BYTES + 1)
    with pytest.raises(KaldanError, match=r"too large: .* 200 MB"):
        translate_file(tmp_path / "a.pdf", tmp_path / "b.txt", reversing)
