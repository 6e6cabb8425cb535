import pytest

from kaldan import KaldanError
from kaldan.documents import translate_bytes


def subtitles(cues, step=1):
    return "".join(
        f"{number + 7}\n00:00:{number * step:02},000 --> 00:00:{number * step:02},900\n{cue}\n\n"
        for number, cue in enumerate(cues)
    )


CASES = {
    "numbers and times stay": (["a b.", "c d."], ["B A.", "D C."]),
    "tags follow their words": (["{\\an8}<i>a</i> b."], ["{\\an8}B <i>A</i>."]),
    "a sentence keeps its two lines": (["<i>a b\nc d.</i>"], ["<i>D C\nB A.</i>"]),
    "speakers keep their lines": (["- a b\n- c d"], ["- B A\n- D C"]),
    "a sentence is shared among its cues": (["<i>a b c</i>", "d."], ["D <i>C B</i>", "<i>A</i>."]),
    "a capital starts a new sentence": (["a b", "Cc d"], ["B A", "D CC"]),
    "an empty cue stays": (["", "a b"], ["", "B A"]),
}


@pytest.mark.parametrize("name", CASES)
def test_cues_are_kept(reversing, name):
    source, expected = map(subtitles, CASES[name])
    assert translate_bytes("a.srt", source.encode(), reversing).decode() == expected


def test_a_long_pause_ends_a_sentence(reversing):
    result = translate_bytes("a.srt", subtitles(["a b", "c d"], step=9).encode(), reversing)
    assert result.decode() == subtitles(["B A", "D C"], step=9)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_windows_file_keeps_its_line_endings(reversing, encoding):
    source, expected = (subtitles([c]).replace("\n", "\r\n") for c in ("æ ø.\nå", "Ø Æ.\nÅ"))
    assert translate_bytes("a.srt", source.encode(encoding), reversing) == expected.encode()


@pytest.mark.parametrize("text", ["a b\n", subtitles(["a"]) + "8\n00:0x --> 00:01\nb\n"])
def test_a_damaged_file_is_refused(reversing, text):
    with pytest.raises(KaldanError, match=r"a\.srt: damaged SRT"):
        translate_bytes("a.srt", text.encode(), reversing)
