import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan import KaldanError, limits
from kaldan.text.decoding import decode, read_lines, split_lines

LINES = ["Århusimi “illu” – angivoq.", "", "Søren sinippoq."]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("size", [7, 1000])
def test_any_encoding_and_ending_gives_the_same_lines(encoding, ending, size):
    lines = [line + ending for line in LINES]
    data = "".join(lines).encode(encoding)
    chunks = (data[start : start + size] for start in range(0, len(data), size))
    assert list(read_lines(chunks)) == lines
    assert decode(data) == "".join(lines)


def test_joined_files_may_differ_in_encoding():
    data = "æ\n".encode("cp1252") + "ø\n".encode("utf-8-sig")
    assert list(read_lines([data])) == ["æ\n", "ø\n"]


def test_a_line_is_given_before_more_is_read():
    def chunks():
        yield b"a\n"
        raise AssertionError("read too far")

    assert next(read_lines(chunks())) == "a\n"


@pytest.mark.parametrize("encoding", ["cp850", "mac-roman"])
def test_another_code_page_must_be_named(encoding):
    data = "Illu.\nSøren sinippoq.".encode(encoding)
    with pytest.raises(KaldanError, match=r"line 2 .* --encoding"):
        decode(data)
    assert decode(data, encoding) == "Illu.\nSøren sinippoq."


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        ("æøå".encode()[:-1], None, "damaged text: line 1"),
        ("illu".encode("utf-16")[:-1], None, "not valid utf-16"),
        (bytes(500), None, "not text"),
        (b"a", "klingon", "unknown encoding"),
        (b"a", "hex", "unknown encoding"),
    ],
)
def test_bad_bytes_are_refused_with_the_cause(data, encoding, cause):
    with pytest.raises(KaldanError, match=cause):
        list(read_lines([data], encoding))


def test_an_endless_line_is_refused():
    chunk = b"a" * (limits.LINE_CHARACTERS // 4)
    with pytest.raises(KaldanError, match="too large"):
        next(read_lines(iter(lambda: chunk, None)))


def test_a_stray_return_ends_no_line_among_line_feeds():
    assert list(split_lines(["a\rb\r\nc\n"], stray_returns=True)) == ["a\rb\r\n", "c\n"]
    assert list(split_lines(["a\rb\r"], stray_returns=True)) == ["a\r", "b\r"]


@given(st.lists(st.text("a\r\n")))
def test_lines_do_not_depend_on_how_the_text_arrives(texts):
    assert list(split_lines(texts)) == "".join(texts).splitlines(keepends=True)
