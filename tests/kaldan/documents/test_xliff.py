import pytest
from lxml import etree

from kaldan import KaldanError
from kaldan.documents import translate_bytes

OLD = """<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">
<file source-language="kl"><body><trans-unit id="1">{}</trans-unit></body></file></xliff>"""
NEW = """<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="kl">
<file id="f"><unit id="1"><segment>{}</segment></unit></file></xliff>"""

CASES = [
    (OLD, 'a <g id="1">b c</g> d.', 'D <g id="1">C B</g> A.'),
    (OLD, '<x id="1"/> a b.', 'B A <x id="1"/>.'),
    (OLD, 'a <ph id="1">%s</ph> b c', 'C B <ph id="1">%s</ph> A'),
    (
        OLD,
        '<bpt id="1">&lt;b&gt;</bpt>a b<ept id="1">&lt;/b&gt;</ept> c',
        'C <bpt id="1">&lt;b&gt;</bpt>B A<ept id="1">&lt;/b&gt;</ept>',
    ),
    (OLD, 'a b<x id="1" ctype="lb"/>c d\ne f', 'B A<x id="1" ctype="lb"/>D C\nF E'),
    (OLD, 'a <mrk mtype="protected">b c</mrk>', '<mrk mtype="protected">b c</mrk> A'),
    (OLD, '<x id="1"/>', '<x id="1"/>'),
    (OLD, '<g id="1"/>a&amp; b', '<g id="1"/>B A&amp;'),
    (NEW, '<pc id="1">a</pc> b <ph id="2"/>.', '<ph id="2"/> B <pc id="1">A</pc>.'),
    (NEW, '<sc id="1"/>a b<ec startRef="1"/> c', 'C <sc id="1"/>B A<ec startRef="1"/>'),
]


def translated(text, translate):
    return etree.fromstring(translate_bytes("a.xlf", text.encode(), translate))


def content(root, name):
    text = etree.tostring(root.find(f".//{{*}}{name}"), encoding="unicode", with_tail=False)
    return text[text.index(">") + 1 : text.rindex("<")]


@pytest.mark.parametrize(("frame", "source", "target"), CASES)
def test_codes_follow_their_words_and_the_source_stays(reversing, frame, source, target):
    root = translated(frame.format(f"<source>{source}</source>"), reversing)
    assert (content(root, "source"), content(root, "target")) == (source, target)


def test_a_target_stands_after_its_source_and_is_marked_for_review(reversing):
    root = translated(OLD.format("<source>a</source><note>b</note>"), reversing)
    unit = root.find(".//{*}trans-unit")
    assert [etree.QName(child).localname for child in unit] == ["source", "target", "note"]
    assert unit[1].get("state") == "needs-review-translation"
    assert root[0].get("target-language") == "da"


def test_version_2_gets_its_language_and_state(reversing):
    root = translated(NEW.format("<source>a</source><target/>"), reversing)
    assert (root.get("trgLang"), root.find(".//{*}segment").get("state")) == ("da", "translated")


@pytest.mark.parametrize(
    ("target", "expected"),
    [("<target>mine</target>", "mine"), ('<target state="new">a b</target>', "B A")],
)
def test_a_translation_that_is_there_is_kept(reversing, target, expected):
    root = translated(OLD.format(f"<source>a b</source>{target}"), reversing)
    assert content(root, "target") == expected


def test_a_locked_unit_gets_no_target(reversing):
    locked = OLD.format("<source>a</source>").replace('id="1"', 'id="1" translate="no"')
    assert translated(locked, reversing).find(".//{*}target") is None


def test_segments_are_kept_apart(reversing):
    marked = '<mrk mtype="seg" mid="1">{}</mrk> <mrk mtype="seg" mid="2">{}</mrk>'
    unit = f"<source>a b c d</source><seg-source>{marked.format('a b', 'c d')}</seg-source>"
    assert content(translated(OLD.format(unit), reversing), "target") == marked.format("B A", "D C")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_any_usual_encoding_is_read(reversing, encoding):
    data = OLD.format("<source>æ ø</source>").encode(encoding)
    assert content(etree.fromstring(translate_bytes("a.xlf", data, reversing)), "target") == "Ø Æ"


def test_an_entity_is_never_resolved(reversing, tmp_path):
    (tmp_path / "secret").write_text("hidden")
    doctype = f'<!DOCTYPE xliff [<!ENTITY e SYSTEM "{(tmp_path / "secret").as_uri()}">]>'
    with pytest.raises(KaldanError, match="XML entities"):
        translated(doctype + OLD.format("<source>&e;</source>"), reversing)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (OLD.format("<source>"), "damaged XLIFF"),
        ("<tmx/>", "not XLIFF"),
        (NEW.replace('srcLang="kl"', 'trgLang="en"'), "'en', not Danish"),
    ],
)
def test_a_bad_file_is_refused_with_the_cause(reversing, text, cause):
    with pytest.raises(KaldanError, match=cause):
        translated(text, reversing)
