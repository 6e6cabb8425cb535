import csv
import datetime
import gzip
import zipfile

import pytest
from openpyxl import Workbook, load_workbook

from kaldan import KaldanError, terms
from kaldan.exchange import files

EXPECTED = [("puisi", "sæl"), ("qimmeq", "køter")]
TBX_2 = """<?xml version="1.0"?><!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">
<martif type="TBX"><text><body>
<termEntry><langSet xml:lang="kl"><ntig><termGrp><term>puisi</term></termGrp></ntig></langSet>
<langSet xml:lang="da-DK">
<tig><term>kobbe</term>
<termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
<tig><term>sælhund</term></tig>
<tig><term>sæl</term><termNote type="administrativeStatus">preferredTerm-admn-sts</termNote></tig>
</langSet></termEntry>
<termEntry><langSet xml:lang="da"><tig><term>køter</term></tig></langSet>
<langSet xml:lang="kal"><tig><term>qimmeq</term></tig></langSet></termEntry>
</body></text></martif>"""
TBX_3 = """<tbx xmlns="urn:iso:std:iso:30042:ed-2" style="dca"><text><body>
<conceptEntry><langSec xml:lang="kl"><termSec><term>puisi</term></termSec></langSec>
<langSec xml:lang="da"><termSec><term>sæl</term></termSec></langSec></conceptEntry>
<conceptEntry><langSec xml:lang="kl"><termSec><term>qimmeq</term></termSec></langSec>
<langSec xml:lang="da"><termSec><term>køter</term>
<termNote type="partOfSpeech">noun</termNote></termSec></langSec></conceptEntry>
</body></text></tbx>"""


@pytest.fixture
def load(engine, tmp_path):
    def load(content, encoding="utf-8"):
        path = tmp_path / "terms"
        if isinstance(content, str):
            path.write_bytes(content.encode(encoding))
        else:
            content.save(path)
        return files.import_terms(path, engine.pipeline)

    return load


def stored():
    return [(term.greenlandic, term.danish) for term in terms.listed()]


def workbook(*rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("greenlandic,danish\npuisi,sæl\nqimmeq,køter", "utf-8"),
        ("Grønlandsk;Dansk\r\npuisi;sæl\r\nqimmeq;køter\r\n;\r\n", "cp1252"),
        ("Dansk\tKalaallisut\r\nsæl\tpuisi\r\nkøter\tqimmeq\r\n", "utf-16"),
        ("sep=;\nkl;da\npuisi;sæl\nqimmeq;køter\n", "utf-8-sig"),
        ('Ordliste, 2026;;\n;;\n;kl;da\n; puisi ;"sæl" \n\n;kl;da\n;qimmeq;"køter\n"\n', "utf-8"),
        ("puisi,sæl\rqimmeq,køter\r", "utf-8"),
        (TBX_2, "utf-8"),
        (TBX_3, "utf-8-sig"),
    ],
)
def test_files_are_read_as_programs_save_them(load, text, encoding):
    load(text, encoding)
    assert stored() == EXPECTED


def test_a_workbook_is_read_from_the_sheets_that_have_a_header(load):
    book = workbook(["Vejledning"], ["Udfyld", "næste ark"])
    for pair in EXPECTED:
        sheet = book.create_sheet()
        for row in (["Ordliste"], [], ["Nr.", "Grønlandsk", "Dansk"], [1, *pair]):
            sheet.append(row)
    load(book)
    assert stored() == EXPECTED


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("kl,da\npuisi,sæl\nillu,\n\n,hus\n", "row 3: the Danish is empty; row 5: the Greenlandic"),
        ("kl,da\npuisi,sæl\nillu,hus,bolig\n", "row 3: it has more cells"),
        ("kl,da,class\npuisi,sæl,\nillu,hus,ting\n", "row 3: unknown class 'ting'"),
        ('kl,da\npuisi,"sæl\nillu,hus\n', "row 2: check its quotation marks"),
        ("kl,da\npuisi,sæl\nillu,#NAVN?\n", r"row 3: a cell shows #NAVN\?"),
        ("a,b,c\npuisi,sæl,x\n", "needs a header row"),
        ("kl,da\n", "holds no terms"),
        ("", "holds no terms"),
        ("PK\x03\x04 and no more", "damaged, or not an XLSX"),
        (workbook(["kl", "da"], ["illu", datetime.date(2026, 5, 1)]), "row 2: a cell is a date"),
        (TBX_2.replace("qimmeq", ""), r"entry 2 \(line 10\): the Greenlandic is empty"),
        (TBX_2.replace('SYSTEM "TBXcoreStructV02.dtd"', '[<!ENTITY a "b">]'), "XML entities"),
        (TBX_2[:-30], "damaged TBX"),
    ],
)
def test_a_failed_import_names_its_rows_and_changes_nothing(load, add, content, message):
    add("puisi", "ringsæl")
    with pytest.raises(KaldanError, match=message):
        load(content)
    assert stored() == [("puisi", "ringsæl")]


def test_entities_in_a_workbook_are_not_resolved(engine, tmp_path):
    workbook(["kl", "da"], ["illu", "MARK"]).save(tmp_path / "a.xlsx")
    with zipfile.ZipFile(tmp_path / "a.xlsx") as old, zipfile.ZipFile(tmp_path / "b", "w") as new:
        for name in old.namelist():
            data = old.read(name)
            if b"MARK" in data:
                data = b'<!DOCTYPE x [<!ENTITY e "hus">]>' + data.replace(b"MARK", b"&e;")
            new.writestr(name, data)
    with pytest.raises(KaldanError, match="damaged"):
        files.import_terms(tmp_path / "b", engine.pipeline)


def test_of_two_rows_for_a_word_the_first_is_kept_and_the_user_is_told(load):
    imported = load("kl,da\npuisi,sæl\npuisi,sæl\npuisi,kobbe\n")
    assert imported.remarks == ("row 4 is left out: row 2 gives puisi as sæl",)
    assert stored() == EXPECTED[:1]


@pytest.mark.parametrize("suffix", ["csv", "tsv", "xlsx", "tbx"])
def test_an_export_has_no_formula_and_comes_back_unchanged(
    add, engine, tmp_path, monkeypatch, suffix
):
    for word, danish in zip(
        ["illu", "puisi", "nuna", "imeq", "aput", "siku", "sila"],
        ["=1+1", "+45", "-agtig", "@navn", "'=x", "'citat'", 'a, "b"; <c> & d'],
        strict=True,
    ):
        add(word, danish, note="=A1")
    add("mulukaq", "et glimf", plural="mulukkat")
    add("takuaa", "besigtige", condition='D(Obj "illu"){prep=på}')
    add("Mulukkivik", "Nyhavn")
    add("aqagu", "næste dag")
    before, path = [term.cells for term in terms.listed()], tmp_path / f"terms.{suffix}"
    files.export_terms(path)
    if suffix == "xlsx":
        assert {c.data_type for row in load_workbook(path).active for c in row if c.value} == {"s"}
    elif suffix != "tbx":
        lines = path.read_text("utf-8-sig").splitlines()
        rows = csv.reader(lines, delimiter="," if suffix == "csv" else "\t")
        assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row)
    monkeypatch.setenv("KALDAN_HOME", str(tmp_path / "other"))
    files.import_terms(path, engine.pipeline)
    assert [term.cells for term in terms.listed()] == before


def test_missing_stems_make_a_sheet_that_is_filled_in_and_imported(run, translator, tmp_path):
    text = (
        "Siffiviaq takuara. Qimmeq sinippoq.\nUanga siffiviamik pisivunga, siffiviallu takuakka.\n"
    )
    corpus, sheet = tmp_path / "corpus.txt.gz", tmp_path / "sheet.xlsx"
    corpus.write_bytes(gzip.compress(f"{text}=Uanga tuffijuppunga.\n".encode()))
    first, second = run("lexicon", "missing", corpus).splitlines()
    assert first.startswith("3  siffi") and second.startswith("1  tuffijuppoq")
    run("lexicon", "missing", corpus, "-o", sheet)
    book = load_workbook(sheet)
    assert book.active["E3"].value == "=Uanga tuffijuppunga." and book.active["E3"].data_type == "s"
    book.active["B3"] = "snorkle"
    book.save(sheet)
    assert "not filled in: 1" in run("lexicon", "import", sheet)
    assert "snorkle" in translator.translate("Tuffijussinnaavugut.")
    assert run("lexicon", "missing", corpus).split() == first.split()
