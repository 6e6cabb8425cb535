import io
import shutil
import subprocess
import zipfile

import docx
import pytest
from lxml import etree

from kaldan import KaldanError, limits
from kaldan.documents import translate_bytes

W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
KIND = "application/vnd.openxmlformats-officedocument.wordprocessingml"
TYPES = f"""<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Override PartName="/word/document.xml" ContentType="{KIND}.document.main+xml"/>
<Override PartName="/word/footnotes.xml" ContentType="{KIND}.footnotes+xml"/></Types>"""
BOLD = "<w:rPr><w:b/></w:rPr>"
RAISED = '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr>'
NOTE = '<w:r><w:footnoteReference w:id="2"/></w:r>'
START, END = '<w:bookmarkStart w:id="1" w:name="x"/>', '<w:bookmarkEnd w:id="1"/>'
FIELD = (
    '<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText>REF x y</w:instrText></w:r>'
    '<w:r><w:fldChar w:fldCharType="separate"/></w:r>{}<w:r><w:fldChar w:fldCharType="end"/></w:r>'
)
LINK = '<w:hyperlink w:anchor="x">{}</w:hyperlink>'
CONTROL = '<w:sdt><w:sdtPr><w:id w:val="1"/></w:sdtPr><w:sdtContent>{}</w:sdtContent></w:sdt>'
BOX = "<w:r><w:pict><w:txbxContent><w:p>{}</w:p></w:txbxContent></w:pict></w:r>"
DELETED = '<w:del w:id="3"><w:r><w:delText>x y</w:delText></w:r></w:del>'
HEADING = '<w:pPr><w:pStyle w:val="Heading1"/></w:pPr>'


def run(text, style=""):
    return f'<w:r>{style}<w:t xml:space="preserve">{text}</w:t></w:r>'


CASES = {
    "a word split over runs is one word": (
        HEADING + run("a nuu") + '<w:proofErr w:type="spellStart"/>' + run("mmi."),
        HEADING + run("NUUMMI A."),
    ),
    "bold follows its word": (
        run("a", BOLD) + run(" b c."),
        run("C B ") + run("A", BOLD) + run("."),
    ),
    "a footnote follows its word": (
        run("a b") + NOTE + run(" c."),
        run("C B") + NOTE + run(" A."),
    ),
    "a footnote at the end stays there": (
        run("a b") + NOTE + run("."),
        run("B A") + NOTE + run("."),
    ),
    "a raised number is no part of its word": (
        run("a b") + run("1", RAISED) + run(" c"),
        run("C B") + run("1", RAISED) + run(" A"),
    ),
    "a link follows its words": (
        LINK.format(run("a b")) + run(" c"),
        run("C ") + LINK.format(run("B A")),
    ),
    "a field keeps its code": (
        FIELD.format(run("a")) + run(" b"),
        run("B ") + FIELD.format(run("A")),
    ),
    "a bookmark keeps its words": (
        START + run("a b") + END + run(" c"),
        run("C ") + START + run("B A") + END,
    ),
    "a content control keeps its properties": (
        CONTROL.format(run("a")) + run(" b"),
        run("B ") + CONTROL.format(run("A")),
    ),
    "a tab parts sentences": (
        "<w:r><w:t>a b</w:t><w:tab/><w:t>c d</w:t></w:r>",
        run("B A") + "<w:r><w:tab/></w:r>" + run("D C"),
    ),
    "a text box is translated": (
        BOX.format(run("a b")) + run("c d"),
        BOX.format(run("B A")) + run("D C"),
    ),
    "deleted text stays": (run("a b.") + DELETED, run("B A.") + DELETED),
    "the language of proofing becomes Danish": (
        run("a", '<w:rPr><w:lang w:val="kl-GL"/></w:rPr>'),
        run("A", '<w:rPr><w:lang w:val="da-DK"/></w:rPr>'),
    ),
}


def part(paragraph):
    return f'<w:document xmlns:w="{W}"><w:body><w:p>{paragraph}</w:p></w:body></w:document>'


def package(**members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr("[Content_Types].xml", TYPES)
        for name, content in members.items():
            file.writestr(f"word/{name}.xml", content)
    return packed.getvalue()


def member(data, name):
    return zipfile.ZipFile(io.BytesIO(data)).read(f"word/{name}.xml")


def canonical(text):
    return etree.tostring(etree.fromstring(text), method="c14n").decode()


@pytest.fixture
def report():
    document = docx.Document()
    document.add_heading("a b")
    document.add_table(1, 2).cell(0, 1).text = "c d"
    document.sections[0].header.paragraphs[0].text = "e f"
    document.sections[0].footer.paragraphs[0].text = "g h"
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize("name", CASES)
def test_markup_is_kept(reversing, name):
    source, expected = CASES[name]
    result = translate_bytes("a.docx", package(document=part(source)), reversing)
    assert canonical(member(result, "document")) == canonical(part(expected))


def test_footnotes_are_translated_and_other_parts_copied(reversing):
    source = package(document=part(""), footnotes=part(run("a b")), other=part(run("c d")))
    result = translate_bytes("a.docx", source, reversing)
    assert canonical(member(result, "footnotes")) == canonical(part(run("B A")))
    assert member(result, "other") == member(source, "other")


def test_another_reader_finds_tables_headers_and_footers_translated(reversing, report):
    document = docx.Document(io.BytesIO(translate_bytes("a.docx", report, reversing)))
    heading, section = document.paragraphs[0], document.sections[0]
    assert (heading.text, heading.style.name) == ("B A", "Heading 1")
    assert document.tables[0].cell(0, 1).text == "D C"
    assert (section.header.paragraphs[0].text, section.footer.paragraphs[0].text) == ("F E", "H G")


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_opens_the_result(reversing, report, tmp_path):
    (tmp_path / "a.docx").write_bytes(translate_bytes("a.docx", report, reversing))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "txt", "a.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert (tmp_path / "a.txt").read_text("utf-8-sig").split() == ["B", "A", "D", "C"]


def _with_password(data):
    flags = data.index(b"PK\x01\x02") + 8
    return data[:flags] + b"\x01" + data[flags + 1 :]


REFUSED = {
    "empty": (b"", "damaged DOCX"),
    "cut short": (package(document=part(""))[:-30], "damaged DOCX"),
    "bad XML": (package(document="<w:document"), "damaged DOCX"),
    "no text part": (package(), "damaged DOCX: 'word/document.xml' is missing"),
    "a password in Word": (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "encrypted"),
    "a password on the archive": (_with_password(package(document=part(""))), "encrypted"),
    "an entity": (
        package(document='<!DOCTYPE d [<!ENTITY e "a">]>' + part(run("&e;"))),
        "XML entities",
    ),
    "deep nesting": (package(document=part("<w:ins>" * 900 + "</w:ins>" * 900)), "nested"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_file_is_refused_with_the_cause(reversing, name):
    data, cause = REFUSED[name]
    with pytest.raises(KaldanError, match=rf"^a\.docx: .*{cause}"):
        translate_bytes("a.docx", data, reversing)


@pytest.mark.parametrize("limit", ["UNPACKED_BYTES", "MARKUP_BYTES"])
def test_a_file_that_unpacks_past_a_limit_is_refused(reversing, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, limits.MEGABYTE)
    with pytest.raises(KaldanError, match=r"too large: its unpacked .* 1 MB"):
        translate_bytes("a.docx", package(document=part(" " * 2_000_000)), reversing)
