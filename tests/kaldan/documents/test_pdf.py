import pytest
from fpdf import FPDF

from kaldan import KaldanError
from kaldan.documents import translate_bytes


def pdf(*pages, password=None):
    document = FPDF()
    document.set_font("Helvetica")
    if password is not None:
        document.set_encryption(owner_password="owner", user_password=password)
    for page in pages:
        document.add_page()
        for number, line in enumerate(page.splitlines()):
            document.text(20, 20 + 6 * number, line)
    return bytes(document.output())


def test_lines_are_joined_into_paragraphs_also_across_pages(reversing):
    data = pdf("Title\nAa b\nc d.\nEe f\n1", "g h.", "Ii j.")
    assert translate_bytes("a.pdf", data, reversing) == b"TITLE\nD C B AA.\nH G F EE.\n\nJ II.\n"


def test_a_file_that_only_restricts_editing_is_read(reversing):
    assert translate_bytes("a.pdf", pdf("a b.", password=""), reversing) == b"B A.\n"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (pdf("a", password="secret"), "encrypted"),
        (pdf(""), "it has no text"),
        (pdf("a")[:200], "damaged PDF"),
        (b"", "damaged PDF"),
    ],
    ids=["password", "scan", "cut short", "empty"],
)
def test_a_bad_file_is_refused_with_the_cause(reversing, data, cause):
    with pytest.raises(KaldanError, match=rf"^a\.pdf: .*{cause}"):
        translate_bytes("a.pdf", data, reversing)
