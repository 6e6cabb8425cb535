"""From bytes to lines: the one place that knows encodings and line endings."""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain

from kaldan import limits
from kaldan.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_HEAD = 4096
_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)")
_LINE_TO_FEED = re.compile(r"[^\n]*+\n")
_ESCAPED = re.compile("[\udc80-\udcff]")
_BEYOND_ASCII = re.compile("[^\x00-\x7f\udc80-\udcff]")
# Windows-1252 shows these inside a word where a DOS or Macintosh file has æ, ø or å.
_OTHER_CODE_PAGE = re.compile("[a-z][¾¿Œ]|[A-Za-z][¾¿Œ†›][a-z]|[¾Œ][a-z]{2}")


def read_lines(
    chunks: Iterable[bytes], encoding: str | None = None, *, stray_returns: bool = False
) -> Iterator[str]:
    """Each line with its ending, as soon as it has arrived.

    Without an `encoding`, the bytes are UTF-16 or UTF-32 if their start says so. Otherwise each
    line is UTF-8 if it can be, and Windows-1252 if not.
    """
    chunks = iter(chunks)
    head = b""
    while len(head) < 4 and head[-1:] != b"\n" and (chunk := next(chunks, None)) is not None:
        head += chunk
    encoding = encoding or wide_encoding(head)
    if encoding is None:
        _refuse_binary(head[:_HEAD])
    texts = _decoded(chain([head], chunks), encoding)
    for number, line in enumerate(split_lines(texts, stray_returns=stray_returns), 1):
        if encoding is None and _ESCAPED.search(line):
            line = _legacy(line, number)
        # Files that were joined have a byte-order mark at the start of each part.
        yield line.removeprefix("\ufeff")


def decode(data: bytes, encoding: str | None = None) -> str:
    """All of a file that is already in memory."""
    encoding = encoding or wide_encoding(data)
    if encoding is None:
        _refuse_binary(data[:_HEAD])
    text = "".join(_decoded([data], encoding))
    if encoding is None and _ESCAPED.search(text):
        lines = enumerate(text.split("\n"), 1)
        text = "\n".join(_legacy(s, n) if _ESCAPED.search(s) else s for n, s in lines)
    return text.removeprefix("\ufeff")


def split_lines(texts: Iterable[str], *, stray_returns: bool = False) -> Iterator[str]:
    """Lines with their endings. With `stray_returns`, CR ends a line only if the text has no LF."""
    pending: list[str] = []
    length, pattern = 0, _LINE
    for text in texts:
        if stray_returns and "\n" in text:
            pattern = _LINE_TO_FEED
        pending.append(text)
        length += len(text)
        if "\n" in text or ("\r" in text and pattern is _LINE):
            joined, done = "".join(pending), 0
            # A last CR may be the first half of CR LF.
            end = len(joined) - joined.endswith("\r")
            while line := pattern.match(joined, done, end):
                _check_length(len(line[0]))
                yield line[0]
                done = line.end()
            pending, length = [joined[done:]], len(joined) - done
        _check_length(length)
    if rest := "".join(pending):
        first = pattern.match(rest)
        yield from filter(None, (first[0], rest[first.end() :]) if first else (rest,))


def without_ending(line: str) -> str:
    return line.removesuffix("\n").removesuffix("\r")


def wide_encoding(head: bytes) -> str | None:
    """UTF-16 or UTF-32, known by its byte-order mark, or by a zero in every other byte."""
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name
    even, odd = head[:_HEAD:2], head[1:_HEAD:2]
    for low, high, name in ((even, odd, "utf-16-le"), (odd, even, "utf-16-be")):
        if len(high) >= 3 and high.count(0) > 0.7 * len(high) and low.count(0) < 0.05 * len(low):
            return name
    return None


def _decoded(chunks: Iterable[bytes], encoding: str | None) -> Iterator[str]:
    try:
        b"a".decode(encoding or "utf-8", "ignore")
        decoder = codecs.getincrementaldecoder(encoding or "utf-8")
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding '{encoding}'") from None
    decoding = decoder("strict" if encoding else "surrogateescape")
    try:
        yield from map(decoding.decode, chunks)
        yield decoding.decode(b"", final=True)
    except UnicodeError as error:
        raise InputError(f"damaged text: not valid {encoding}") from error


def _legacy(line: str, number: int) -> str:
    """A line that is not UTF-8, with each stray byte still escaped."""
    if len(_BEYOND_ASCII.findall(line)) > len(_ESCAPED.findall(line)):
        raise InputError(f"damaged text: line {number} has bytes that are not UTF-8")
    try:
        text = line.encode("utf-8", "surrogateescape").decode("cp1252")
    except UnicodeDecodeError:
        text = None
    if text is None or _OTHER_CODE_PAGE.search(text):
        raise InputError(
            f"line {number} is neither UTF-8 nor Windows-1252: "
            "name its encoding, as in --encoding cp850"
        )
    return text


def _refuse_binary(head: bytes) -> None:
    zeros = head.count(0)
    if zeros > max(64, len(head) // 4) or (
        zeros and "\ufffd" in head.decode("utf-8", "replace")[:-1]
    ):
        raise InputError("unsupported file: it is not text")


def _check_length(length: int) -> None:
    if length > limits.LINE_CHARACTERS:
        raise InputError(f"too large: a line is over {limits.LINE_CHARACTERS:,} characters")
