import logging
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan import KaldanError, Translator
from kaldan.engine import MOST_TOKENS
from kaldan.paragraphs import translate_paragraph

LIVE, LIVE_DA = "Nuummi najugaqarpunga.", "Jeg bor i Nuuk."
BIG, BIG_DA = "Illu angivoq.", "Huset er stort."

AS_TYPED = [
    ("Nuummi naju\u00adgaqarpunga.", LIVE),
    ("Nuummi naju-gaqarpunga.", LIVE),
    ("Nuummi najugaqar-\npunga.", LIVE),
    ("Nuum-\r\nmi\r\nnajugaqarpunga.", LIVE),
    ("Nuummi naju\u200bgaqarpunga.", LIVE),
    ("Nuummi\u00a0najugaqarpunga.", LIVE),
    ("NUUMMI NAJUGAQARPUNGA.", LIVE),
    ("nuummi najugaqarpunga.", LIVE),
    ("Nuummi najungaqarpunga.", LIVE),
    ("Nuummi najugaĸarpunga.", LIVE),
    ("Igdlo angivoĸ.", BIG),
    ("Ka\ufb00i mamarpoq.", "Kaffi mamarpoq."),
    (unicodedata.normalize("NFD", "Ålborgimi sulivoq."), "Ålborgimi sulivoq."),
    ("1998imi aallarpoq.", "1998-imi aallarpoq."),
    ("1998–imi aallarpoq.", "1998-imi aallarpoq."),
    ("EU'mi sulivoq.", "EU-mi sulivoq."),
    ("EU’mi sulivoq.", "EU-mi sulivoq."),
    ("EU-\nmi sulivoq.", "EU-mi sulivoq."),
    ("Island-imi sulivoq.", "Islandimi sulivoq."),
]
FRAMES = [
    "{0}\n\n\n{1}\n",
    "{0}\r\n{1}",
    "    {0}  {1}\t",
    "1. {0}\n2. {1}",
    "a) {0}\n(b) {1}",
    "  • {0}\n  - {1}",
    "## {0}\n> {1}",
    "§ 7. {0}\n2.3.1 {1}",
    "1 {0}\n\x1b[32m{1}\x1b[0m",
    "{0}\t{1}",
    "{0}\u2028{1}\f",
    "👍🏽 {0} 😀 {1} 🇬🇱",
    "»{0} {1}«",
    "„{0}“ ({1})",
    "{0} Det er en god by. {1} That is all.",
]
KEPT = [
    *("https://example.gl/a_b?x=1&y=2#top", "anda@example.gl", "%(name)s", "{0}", "%s", "👍🏽"),
    *("#nuuk", "C:\\temp\\a.txt", "“Det gode liv”", *'@#^$/+<>"\\'),
]
FOREIGN = [
    "Naalakkersuisut har d. 3. maj sendt forslaget i høring, jf. § 5. Kim Kielsen.",
    "The report was written\nin Nuuk.",
    "kommune",
    "12:30 – 1.000,50",
]
WORDS = st.sampled_from(
    ["illu", "angivoq", "Nuummi", "KNR-mi", "og", "the", "1.", "{0}", " ", ". "]
)


@pytest.fixture(scope="module")
def translator():
    return Translator()


@pytest.mark.parametrize(("typed", "clean"), AS_TYPED)
def test_text_as_typed_translates_as_clean_text(translator, typed, clean):
    assert translator.translate(typed) == translator.translate(clean) != clean


@pytest.mark.parametrize("frame", FRAMES)
def test_what_is_around_sentences_stays(translator, frame):
    assert translator.translate(frame.format(LIVE, BIG)) == frame.format(LIVE_DA, BIG_DA)


@pytest.mark.parametrize("text", KEPT)
def test_what_is_not_greenlandic_survives_inside_a_sentence(translator, text):
    result = translator.translate(f"Nuummi {text} najugaqarpunga.")
    assert result.count(text) == 1
    assert "najugaqarpunga" not in result


@pytest.mark.parametrize("text", FOREIGN)
def test_danish_and_english_pass_unchanged(translator, text):
    assert translator.translate(text) == text


def test_a_foreign_name_takes_an_ending(translator):
    result = translator.translate("Center for Folkesundhedimi sulivunga.")
    assert result.endswith(" Center for Folkesundhed.")


@pytest.mark.parametrize("note", ["1", "¹²"])
def test_the_number_of_a_footnote_stays_before_its_stop(translator, note):
    assert translator.translate(f"{LIVE[:-1]}{note}.") == f"{LIVE_DA[:-1]}{note}."


def test_a_heading_keeps_its_capitals(translator):
    assert translator.translate("ILLU ANGIVOQ") == "HUSET ER STORT"


def test_abbreviations_and_ordinals_end_no_sentence(translator):
    text = "Inatsit nr. 5 il.il. 10. januar atuarpara, takuuk imm. 2."
    [(paragraph, _)] = translator.paragraphs(text)
    assert [sentence.source for sentence in paragraph.sentences] == [text]
    assert paragraph.text.endswith(" 2.")


def test_only_doubted_words_are_marked_and_only_on_request(translator):
    text = f"{BIG} Blorfimi najugaqarpunga."
    marked = Translator(mark_unknown=True).translate(text)
    assert marked == translator.translate(text).replace("Blorf", "*Blorf")
    assert marked.count("*") == 1


def test_markup_follows_real_words(translator):
    assert translator.translate_html("<p><b>Nuummi</b> najugaqarpunga.</p>") == (
        "<p>Jeg bor <b>i Nuuk</b>.</p>"
    )


def test_a_file_is_translated(translator, tmp_path):
    (tmp_path / "a.txt").write_text(BIG, "utf-16")
    translator.translate_file(str(tmp_path / "a.txt"), tmp_path / "b.txt")
    assert (tmp_path / "b.txt").read_text() == BIG_DA
    with pytest.raises(KaldanError, match=r"none\.txt: No such file"):
        translator.translate_file(tmp_path / "none.txt", tmp_path / "b.txt")


def test_a_long_sentence_is_cut_into_pieces_that_cover_it(translator):
    text = "illu angivoq, " * 2500 + "angivoq."
    pieces = [text[start:end] for start, end in translator.engine.spans(text)]
    assert max(len(piece.split()) for piece in pieces) <= MOST_TOKENS
    assert ", ".join(pieces) == text


def test_a_very_long_word_does_not_stop_its_neighbours(translator):
    result = translator.translate(f"Illu{'ssaqarniar' * 50}poq. {BIG}")
    assert result.endswith(f". {BIG_DA}")


def test_a_failure_leaves_one_sentence_in_greenlandic(translator, monkeypatch, caplog):
    candidates = translator.engine.candidates

    def failing(sentence, *rest):
        return candidates(sentence, *rest) if sentence == BIG else [][0]

    monkeypatch.setattr(translator.engine, "candidates", failing)
    with caplog.at_level(logging.WARNING, "kaldan"):
        assert translator.translate(f"{LIVE} {BIG}") == f"{LIVE} {BIG_DA}"
    [warning] = caplog.messages
    assert "IndexError" in warning
    assert LIVE in warning


@pytest.mark.parametrize("name", ["analyser.hfstol", "danish.sqlite", "weights.json"])
def test_a_damaged_model_is_fatal(tmp_path, name):
    (tmp_path / name).write_bytes(b"damaged" * 100)
    with pytest.raises(KaldanError, match=name):
        Translator(tmp_path).translate(BIG)


def test_threads_and_order_do_not_change_a_translation(translator):
    texts = [typed for typed, _ in AS_TYPED]
    expected = [translator.translate(text) for text in texts]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(Translator().translate, reversed(texts))) == expected[::-1]


@given(st.lists(WORDS | st.text(st.characters(exclude_characters="\n"), max_size=4)).map("".join))
def test_no_text_fails_or_changes_the_number_of_lines(translator, line):
    paragraph = translate_paragraph(translator.engine, line)
    assert not paragraph.warnings()
    assert "\n" not in paragraph.text
    assert len(f"{paragraph.text}.".splitlines()) == len(f"{line}.".splitlines())
