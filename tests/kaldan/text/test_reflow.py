import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan.text.decoding import split_lines
from kaldan.text.detection import detect
from kaldan.text.plain import blocks

FULL = "Meeqqat ullaakkut atuarfimmi ilinniartitsisuminnik ilaqarlutik"

# A tilde is a line break inside a paragraph.
CASES = {
    "a sentence runs on": "Nuummi~najugaqarpunga.\nIllu angivoq.",
    "a word is hyphenated": "Meeqqat pin-~nguarput",
    "a full line runs on to a name": f"{FULL}~Nuummi pinnguarput.",
    "a sentence ends on a full line": f"{FULL}~{FULL.lower()}.~Illu angivoq.\nAngut sinippoq.",
    "an abbreviation ends a line": "Inatsit nr.~5 atuarpara.",
    "a date starts a line": f"{FULL}~10. januar tikipput.",
    "an item wraps": "1. Angut Nuummi~   najugaqarpoq.\n2. Illu angivoq.",
    "a heading is apart": f"Aallaqqaasiut\n{FULL}~pinnguarput.",
    "a blank line parts": "Illu\n\nangivoq.",
    "bullets are apart": "Makku:\n• illu\n- qimmeq\na) angut.",
    "a list of words is a list": "illu\nqimmeq\nangut",
    "rows of a table are apart": "illu\tqimmeq\nangut\tarnaq.",
    "sentences a line are apart": f"{FULL}.\n{FULL}.\nillu angivoq.",
}


def paragraphs(text):
    return list(blocks(split_lines([text])))


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_wrapped_lines_are_joined_and_others_are_not(name, ending):
    found = paragraphs(CASES[name].replace("~", "\n").replace("\n", ending))
    assert [block.text.replace("\n", "~") for block in found] == CASES[name].split("\n")


def test_a_finished_line_does_not_wait_for_the_next():
    def lines():
        yield "Illu angivoq.\n"
        raise AssertionError("read too far")

    assert next(blocks(lines())).text == "Illu angivoq."


@given(st.text("aA1 .-:\n\t•", max_size=200))
def test_no_character_is_lost(text):
    assert "".join(block.text + block.ending for block in paragraphs(text)) == text


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("Nuummi najugaqarpunga. Tak.", "kl"),
        ("Jeg bor i Nuuk.", "da"),
        ("I live in Nuuk.", "en"),
        ("12:30", "und"),
    ],
)
def test_a_text_is_in_the_language_of_most_of_it(text, language):
    assert detect(text)[0] == language
