import re

import pytest

from kaldan.engine import Engine
from kaldan.workbench import reasons, structure
from kaldan.workbench import review as reviewing
from kaldan.workbench.alternatives import offer
from kaldan.workbench.draft import Draft
from kaldan.workbench.places import WORD, Pin, Place
from kaldan.workbench.review import review

HOUSE = Place((0, 4), WORD)
SENTENCES = [
    "Illu angivoq.",
    "Angutip illu angisooq pisiarisimanngilaa.",
    "Aqagu Nuummut aallassaagut, meeqqallu atuarfimmi suliassaminnik naammassinnissapput.",
]


@pytest.fixture(scope="module")
def engine():
    return Engine()


def text_of(alternative):
    return "".join(run.text for run in alternative.sentence)


@pytest.mark.parametrize("sentence", SENTENCES)
def test_the_review_says_what_the_translator_says(engine, sentence):
    assert review(Draft.of(engine, sentence)).text == engine.candidates(sentence)[0].text


def test_a_word_points_at_its_own_morphemes(engine):
    sentence = "Sininngilaq."
    found = review(Draft.of(engine, sentence))
    sources = {found.text[slice(*w.target)]: sentence[slice(*w.sources[0])] for w in found.words}
    assert "ngil" in sources["ikke"]
    assert not sources["ikke"].startswith("Sini")


def test_agreement_follows_a_chosen_noun(engine):
    draft = Draft.of(engine, "Illu angisooq pisiaraa.")
    for noun, agreeing in (("hus", "et stort|det store"), ("bygning", "en stor|den store")):
        assert re.search(f"({agreeing}) {noun}", review(draft.under([Pin(HOUSE, (noun,))])).text)


@pytest.mark.parametrize("sentence", SENTENCES)
def test_every_alternative_gives_the_sentence_that_it_shows(engine, sentence):
    draft = Draft.of(engine, sentence)
    offers = [offer(draft, [], word.place) for word in review(draft).words]
    shown = [each for o in offers for each in (*o.words, *o.forms, *o.additions)]
    assert any(not each.current for each in shown)
    for each in shown:
        assert review(draft.under(each.pins)).text == text_of(each)


def test_a_choice_holds_in_the_alternatives_of_other_words(engine):
    draft = Draft.of(engine, "Illu angisooq pisiaraa.")
    pins = [Pin(HOUSE, ("bygning",))]
    others = [w.place for w in review(draft.under(pins)).words if w.place.span != HOUSE.span]
    shown = [each for place in others for each in offer(draft, pins, place).words]
    assert any(len(each.pins) == 2 and not each.current for each in shown)
    assert all("bygning" in text_of(each).lower() for each in shown)
    assert offer(draft, pins, HOUSE).released == []


def test_a_word_that_was_left_out_can_be_put_back(engine):
    draft = Draft.of(engine, "Illu angisooq pisiaraa.")
    pins = [Pin(HOUSE, ("hus",)), Pin(Place(HOUSE.span, "det"), ())]
    assert len(draft.under(pins).pins) == 2
    assert "det" in [each.words for each in offer(draft, pins, HOUSE).additions]


def test_a_word_is_a_close_call_only_within_the_margin(engine, monkeypatch):
    draft = Draft.of(engine, "Illu pisiaraa.")
    lead = draft.best()[0].score - max(
        draft.under(each.pins).best()[0].score for each in offer(draft, [], HOUSE).words[1:]
    )
    for margin, is_close in ((lead + 0.01, True), (lead - 0.01, False)):
        monkeypatch.setattr(reviewing, "CLOSE", margin)
        assert [w.close for w in review(draft).words if w.place == HOUSE] == [is_close]


def test_only_the_unknown_word_is_doubted(engine):
    words = review(Draft.of(engine, "Qulxorfik angivoq.")).words
    assert [word.status != "known" for word in words] == [w.sources[0][0] == 0 for w in words]


@pytest.mark.parametrize("sentence", SENTENCES)
def test_the_grounds_add_up_to_the_lead(engine, sentence):
    draft = Draft.of(engine, sentence)
    ranked = reasons.contenders(draft)
    best, *rivals = (engine.decoder.score(each.edges).score for each in ranked)
    assert rivals
    for each, rival in zip(reasons.comparisons(draft, ranked), rivals, strict=False):
        assert sum(g.lead for g in each.grounds) == pytest.approx(best - rival, abs=0.05)


@pytest.mark.parametrize("sentence", SENTENCES)
def test_the_parts_spell_the_sentence_and_form_one_tree(engine, sentence):
    draft = Draft.of(engine, sentence)
    parts = structure.parts(draft, draft.best()[0].edges)
    assert "".join(sentence[slice(*p.span)] for p in parts) == "".join(
        filter(str.isalpha, sentence)
    )
    assert [part.head for part in parts].count(-1) == 1


def test_another_analysis_is_offered_and_can_be_taken_back(engine, monkeypatch):
    monkeypatch.setattr("rbmt.parse.parser._CLOSE", 50.0)
    draft = Draft.of(engine, "Nuummi atuartut sinipput.")
    first, place = review(draft), Place((0, 6), WORD)
    other = offer(draft, (), place).analyses[0]
    chosen = draft.under(other.pins)
    assert review(chosen).text == text_of(other) != first.text
    assert structure.parts(chosen, chosen.best()[0].edges) != structure.parts(
        draft, draft.best()[0].edges
    )
    assert first.text in map(text_of, offer(draft, other.pins, place).analyses)


def test_a_full_stop_that_an_abbreviation_takes_in_leaves_the_words_in_step(engine):
    found = review(Draft.of(engine, "100 kr.-mik akeqarpoq."))
    assert found.text.endswith("100 kr.")
    assert found.text[slice(*found.words[-1].target)] == "kr."
