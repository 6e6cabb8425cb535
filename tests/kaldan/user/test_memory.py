import pytest

from kaldan import KaldanError, memory
from kaldan.exchange import files, tmx

TMX = """<?xml version="1.0" encoding="{encoding}"?>
<!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header srclang="da-DK"/><body>
<tu><tuv xml:lang="DA-DK">
<seg><bpt i="1">&lt;b></bpt>Sælen<ept i="1">&lt;/b></ept> sover.</seg></tuv>
<tuv xml:lang="kl-GL"><note>x</note><seg><hi>Puisi</hi><!-- y -->
  sinippoq.</seg></tuv></tu>
<tu><tuv xml:lang="en"><seg>House</seg></tuv><tuv xml:lang="kl"><seg>Illu</seg></tuv></tu>
</body></tmx>"""


@pytest.mark.parametrize(
    ("source", "target", "sentence", "expected"),
    [
        ("Qimmit 3 takuakka.", "Jeg så 3 hunde.", "Qimmit  3\xa0takuakka.", "Jeg så 3 hunde."),
        ("Qimmit 3 takuakka.", "Jeg så 3 hunde.", "Qimmit 12 takuakka.", "Jeg så 12 hunde."),
        ("2019-imi 5,5 kr.", "5,5 kr. i 2019", "2020-mi 1.000 kr.", "1.000 kr. i 2020"),
        ("1 aamma 2", "2 og 1", "2 aamma 1", "1 og 2"),
        ("Qimmit 3 takuakka.", "Jeg så tre hunde.", "Qimmit 4 takuakka.", None),
        ("Qimmit 3 takuakka.", "Jeg så tre hunde.", "Qimmit 3 takuakka.", "Jeg så tre hunde."),
        ("§ 2, imm. 2", "§ 2, stk. 2", "§ 3, imm. 4", None),
        ("Qimmit 3", "3 hunde på 3 ben", "Qimmit 4", None),
        ("2019-imi", "i 2019", "2020-mut", None),
        ("Qimmit 3 takuakka.", "Jeg så 3 hunde.", "Qimmit 3 takuagut.", None),
    ],
)
def test_numbers_are_carried_over_only_when_it_is_safe(source, target, sentence, expected):
    memory.save(source, target)
    assert memory.exact(sentence) == expected


def test_the_sentence_itself_goes_before_a_newer_one_with_other_numbers():
    memory.save("Ullut 1", "1 dag")
    memory.save("Ullut 2", "2 dage")
    assert (memory.exact("Ullut 1"), memory.exact("Ullut 9")) == ("1 dag", "9 dage")


def test_a_match_is_marked_and_has_no_edges(engine):
    memory.save("Qimmeq sinippoq.", "Først.")
    memory.save("Qimmeq sinippoq.", "Vovsen snorker.")
    (found,) = engine.candidates("Qimmeq sinippoq.", 3)
    assert (found.text, found.from_memory, found.edges) == ("Vovsen snorker.", True, ())
    assert memory.remove("Qimmeq sinippoq.")
    assert not engine.candidates("Qimmeq sinippoq.")[0].from_memory


@pytest.mark.parametrize(
    ("source", "text", "expected"),
    [
        ("Aap. Qujanaq.", "Aap. Qujanaq.", "Gemt."),
        ("Aap. Qujanaq.", "Aap. Qujanaq. Aap. Qujanaq.", "Gemt. Gemt."),
        ("§ 7. Qimmeq sinippoq.", "  § 7. Qimmeq sinippoq.\n", "  Gemt.\n"),
        ("Qimmeq sinippoq.", "1) Qimmeq sinippoq.", "1) Gemt."),
        ("qimmeq sinippoq.", "qimmeq sinippoq.", "Gemt."),
    ],
)
def test_a_unit_need_not_be_one_of_our_sentences(translator, source, text, expected):
    memory.save(source, "Gemt.")
    assert translator.translate(text) == expected


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.txt", "Qimmit 4 takuakka.\n"),
        ("a.html", "<p>Qimmit <b>4</b> takuakka.</p>"),
        ("a.srt", "1\n00:00:01,000 --> 00:00:02,000\nQimmit 4 takuakka.\n"),
    ],
)
def test_documents_use_the_memory(translator, tmp_path, name, content):
    memory.save("Qimmit 3 takuakka.", "Vovser & 3 til.")
    (tmp_path / name).write_text(content)
    translator.translate_file(tmp_path / name, tmp_path / f"out-{name}")
    written = (tmp_path / f"out-{name}").read_text()
    assert "Vovser" in written and "4" in written
    assert ("&amp;" in written) == name.endswith("html")


def test_near_matches_come_best_first():
    for source in ("Qimmeq illumi sinippoq.", "Qimmit illumi sinipput.", "Aqagu aallassaanga."):
        memory.save(source, "x")
    found = memory.near("Qimmit illumi sinissapput.")
    assert [m.unit.source for m in found] == ["Qimmit illumi sinipput.", "Qimmeq illumi sinippoq."]
    assert 1 > found[0].similarity > found[1].similarity
    assert memory.near("") == memory.near("\ud800 %_") == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "iso-8859-1"])
def test_tmx_is_read_as_translation_tools_write_it(tmp_path, encoding):
    (tmp_path / "a.tmx").write_text(TMX.format(encoding=encoding), encoding)
    imported = files.import_memory(tmp_path / "a.tmx")
    assert imported.remarks == ("units that lack Greenlandic or Danish: 1",)
    assert [(u.source, u.target) for u in memory.listed()] == [("Puisi sinippoq.", "Sælen sover.")]


@pytest.mark.parametrize("suffix", ["tmx", "csv", "xlsx"])
def test_an_export_comes_back_unchanged(tmp_path, monkeypatch, suffix):
    pairs = [('<b>Illu</b> & "x"', "=Hus ]]>"), ("Puisi", "Sæl")]
    memory.save_all(pairs)
    files.export_memory(tmp_path / f"a.{suffix}")
    monkeypatch.setenv("KALDAN_HOME", str(tmp_path / "other"))
    files.import_memory(tmp_path / f"a.{suffix}")
    assert [(unit.source, unit.target) for unit in memory.listed()] == pairs


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("</body></tmx>", "<tu>", "damaged TMX"),
        ("kl", "sv", "needs the languages kl and da, but has da, en, sv"),
        ("tmx", "html", "not TMX"),
        ('SYSTEM "tmx14.dtd"', '[<!ENTITY e SYSTEM "secret.txt">]', "declares XML entities"),
        ("Sælen", "&e;", "the entity &e; is not read"),
    ],
)
def test_a_bad_tmx_file_changes_nothing(tmp_path, old, new, message):
    (tmp_path / "a.tmx").write_text(TMX.format(encoding="utf-8").replace(old, new), "utf-8")
    with pytest.raises(KaldanError, match=message):
        files.import_memory(tmp_path / "a.tmx")
    assert memory.listed() == []


def test_an_empty_file_is_no_tmx(tmp_path):
    (tmp_path / "a.tmx").touch()
    with pytest.raises(KaldanError, match="damaged TMX"):
        list(tmx.read_pairs(tmp_path / "a.tmx"))


def test_the_commands_add_search_list_and_remove(run):
    run("memory", "add", "Qimmeq sinippoq.", "Vovsen sover.")
    assert run("memory", "list") == "Qimmeq sinippoq.\tVovsen sover.\n"
    assert run("memory", "search", "Qimmit sinipput.").startswith("75%\tQimmeq")
    run("memory", "remove", "Qimmeq sinippoq.")
    assert "not in the memory" in run("memory", "remove", "Qimmeq sinippoq.")
