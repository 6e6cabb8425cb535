import pytest

from kaldan import Translator, paths
from rbmt.errors import DataError
from rbmt.register.classifier import Register

LAW = "Inatsisartut inatsisaat naapertorlugu nalunaarummi aalajangersakkat atorneqassapput."
DAILY = "Meeqqat biili atorpaat."


def test_the_shipped_model_tells_law_from_daily_life():
    register = Register.load(paths.model("register.json"))
    assert register.is_official(LAW.rstrip(".").split())
    assert not register.is_official(DAILY.rstrip(".").split())


def test_a_formal_word_goes_first_in_an_official_sentence_only():
    rules = Translator(smoothing=False)
    assert "anvendes" in rules.translate(LAW)
    assert "bruger" in rules.translate(DAILY)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("[]", "damaged"), ('{"format": 1}', "damaged"), ('{"format": 2}', "needs a newer kaldan")],
)
def test_a_bad_model_is_named(tmp_path, text, cause):
    (tmp_path / "register.json").write_text(text)
    with pytest.raises(DataError, match=f"register.json: .*{cause}"):
        Register.load(tmp_path / "register.json")
