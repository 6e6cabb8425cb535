"""PDF: its text is read, and the translation is plain text."""

import io
import logging
from collections.abc import Iterator

import pypdf

from kaldan import limits
from kaldan.errors import InputError
from kaldan.paragraphs import Translate
from kaldan.text import plain
from kaldan.text.layout import ends_sentence

# The library reports every fault that it gets past.
logging.getLogger("pypdf").setLevel(logging.CRITICAL)


def translate(data: bytes, translate: Translate, encoding: str | None = None) -> bytes:
    blocks = list(plain.blocks(lines(data)))
    found = zip(blocks, translate([block.text for block in blocks]), strict=True)
    return "".join(paragraph.text + b.ending for b, paragraph in found).encode("utf-8", "replace")


def lines(data: bytes) -> list[str]:
    """The lines of all pages, with a blank one between pages unless a sentence runs on."""
    found: list[str] = []
    for page in _pages(data):
        own = [line.rstrip() for line in page.strip("\n").splitlines()]
        # A page number would come between the halves of a sentence.
        own = own[:-1] if len(own) > 1 and own[-1].strip().isdigit() else own
        if found and own and (ends_sentence(found[-1]) or not own[0].lstrip()[:1].islower()):
            found.append("")
        found += own
    if not any(line.strip() for line in found):
        raise InputError("unsupported PDF: it has no text; a scan needs text recognition first")
    return [f"{line}\n" for line in found]


def _pages(data: bytes) -> Iterator[str]:
    try:
        reader = pypdf.PdfReader(io.BytesIO(data))
        # Many files are encrypted only to restrict editing, and open with no password.
        if reader.is_encrypted and not reader.decrypt(""):
            raise InputError("encrypted: save it with no password")
        if len(reader.pages) > limits.PDF_PAGES:
            raise InputError(f"too large: it has over {limits.PDF_PAGES:,} pages")
        size = 0
        for page in reader.pages:
            content = page.get_contents()
            size += len(content.get_data()) if content else 0
            limits.check_size(size, limits.UNPACKED_BYTES, "its unpacked size")
            yield page.extract_text()
    except InputError:
        raise
    except pypdf.errors.LimitReachedError as error:
        raise InputError(f"too large: {error}") from error
    except Exception as error:
        # On a damaged file, the library raises errors of every class.
        raise InputError(f"damaged PDF: {' '.join(str(error).split())[:200]}") from error
