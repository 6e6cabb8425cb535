import codecs
import re
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kaldan import KaldanError
from kaldan.documents import translate_bytes
from kaldan.documents.html import translate_markup
from kaldan.paragraphs import Paragraph

CASES = {
    "a style follows its word": ("<p><b>a</b> b c.</p>", "<p>C B <b>A</b>.</p>"),
    "a link keeps its words together": (
        "<a href='x?a=1&amp;b'>a b</a> c.",
        "C <a href='x?a=1&amp;b'>B A</a>.",
    ),
    "styles nest": ("<i>a <b>b</b></i> c", "C <i><b>B</b> A</i>"),
    "a word in parts takes the style of its stem": ("<b>n</b>uummi a", "A NUUMMI"),
    "a link on part of a word takes all of it": ("a nuum<a id=x>mi</a>", "<a id=x>NUUMMI</a> A"),
    "blocks are apart": ("<li>a b<li>c d</ul>", "<li>B A<li>D C</ul>"),
    "a break ends a sentence": ("<b>a b<br>c d</b>", "<b>B A<br>D C</b>"),
    "layout around text stays": ("<p>\r\n\ta\n  b.\r\n</p>", "<p>\r\n\tB A.\r\n</p>"),
    "lines stay in pre": ("<pre>a b\n  c d</pre>", "<pre>B A\n  D C</pre>"),
    "code is a word": ("<code>x y</code> a b", "B A <code>x y</code>"),
    "an image keeps before its word": ("a <img src=x>b c", "C <img src=x>B A"),
    "a note keeps after its word": (
        "a b<sup><a href=#n>1</a></sup> c",
        "C B<sup><a href=#n>1</a></sup> A",
    ),
    "scripts and comments stay": (
        "<script>if (a<b) c('d e')</script><!-- f g --><style>p {}</style>h i",
        "<script>if (a<b) c('d e')</script><!-- f g --><style>p {}</style>I H",
    ),
    "translate=no is obeyed": (
        '<p translate="no">a <b>b</b><p>c <span class=notranslate>d e</span>',
        '<p translate="no">a <b>b</b><p><span class=notranslate>d e</span> C',
    ),
    "text stays text": ("a&lt;b&gt; c&amp;d", "C&amp;D A&lt;B&gt;"),
    "an ampersand may end the text": ("a b&c", "B&amp;C A"),
    "readable attributes are translated": (
        "<img alt='a \"b' src=c><input type=submit value='d e'><input value='f g'>",
        '<img alt="&quot;B A" src="c"><input type="submit" value="E D"><input value=\'f g\'>',
    ),
    "the language becomes Danish": (
        "<html lang=kl-GL><title>a b</title>",
        '<html lang="da"><title>B A</title>',
    ),
    "half a pair stays": ("<b>a b<p>c d</b>", "<b>B A<p>D C</b>"),
    "an unfinished tag stays": ("a b <a href='", "B A <a href='"),
}
PARTS = [
    *("a", "bb", " ", " ", ". ", "\n", "&amp;", "<", "<br>", "<p>", "</p>", "<img>", "<!--c-->"),
    *("<b>", "</b>", "<i>", "</i>", "<a>", "</a>", "<q>", "</q>", "<code>", "</code>", "<sup>"),
]
SOUP = st.lists(st.sampled_from(PARTS), max_size=25).map("".join)


@pytest.mark.parametrize("name", CASES)
def test_markup_is_kept(reversing, name):
    source, expected = CASES[name]
    assert translate_markup(source, reversing) == expected


def test_markup_survives_a_translation_without_links(unlinked):
    assert translate_markup("<a href=x>a</a> b <code>c</code>.", unlinked) == (
        "<code>c</code> B <a href=x>A</a>."
    )


@given(SOUP | st.text())
def test_what_is_not_translated_is_copied_exactly(markup):
    assert translate_markup(markup, lambda sources: map(Paragraph, sources)) == markup


@given(SOUP, st.booleans())
def test_no_link_or_image_is_lost_or_doubled(reversing, unlinked, markup, has_links):
    def tags(text):
        return Counter(re.findall(r"</?[aq]>|<img>|<br>|<code>|<!--c-->", text))

    assert tags(translate_markup(markup, reversing if has_links else unlinked)) == tags(markup)


@pytest.mark.parametrize("encoding", ["cp1252", "iso-8859-15", "utf-16", "utf-8"])
def test_the_output_is_utf8_and_says_so(reversing, encoding):
    page = f'<meta charset="{encoding}"><p>æ €'.encode(encoding)
    assert translate_bytes("a.html", page, reversing) == '<meta charset="utf-8"><p>€ Æ'.encode()


def test_a_page_that_declares_no_encoding_gets_a_byte_order_mark(reversing):
    result = translate_bytes("a.html", "<p>æ ø".encode("cp1252"), reversing)
    assert result == codecs.BOM_UTF8 + "<p>Ø Æ".encode()


@pytest.mark.parametrize("markup", ["<div>" * 300 + "a", "<b>" * 300 + "a" + "</b>" * 300])
def test_deep_nesting_is_refused(reversing, markup):
    with pytest.raises(KaldanError, match=r"a\.html: too deeply nested"):
        translate_bytes("a.html", markup.encode(), reversing)
