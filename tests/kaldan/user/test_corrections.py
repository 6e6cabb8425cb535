import re

import pytest

from kaldan import corrections, memory, terms
from kaldan.terms.lemmas import lemmatised


@pytest.fixture
def corrected(translator):
    """Our own translation with one part changed, so that no test depends on the rest."""

    def corrected(source, old, new):
        text, count = re.subn(old, new, translator.translate(source), flags=re.IGNORECASE)
        assert count == 1, text
        return text

    return corrected


def test_one_correction_improves_a_different_sentence(engine, translator, corrected):
    source, other = "Arnap qimmeq takuaa.", "Angutip qimmii sinipput."
    first, *_ = corrections.propose(source, corrected(source, "hund", "køter"), engine)
    assert (first.kind, first.summary) == ("translation", "qimmeq → køter")
    assert terms.listed() == [] and "køter" not in translator.translate(other)
    corrections.accept(first, engine)
    assert "køtere" in translator.translate(other).lower()


def test_an_unknown_word_is_learned_in_its_dictionary_form(engine, translator):
    first, *_ = corrections.propose("Uanga fuffualuk takuara.", "Jeg ser kikkerten.", engine)
    assert first.term.danish == "kikkert"


def test_the_memory_turns_a_harmful_translation_into_a_condition(engine, translator, corrected):
    source, other = "Arnap illu takuaa.", "Arnap qimmeq takuaa."
    memory.save(other, translator.translate(other))
    correction = corrected(source, r"\b(ser|så)\b", "besigtiger")
    first, general = corrections.propose(source, correction, engine)
    assert (first.kind, first.term.danish, first.harms) == ("condition", "besigtige", False)
    (effect,) = general.effects
    assert general.harms and effect.source == other and "besigtige" in effect.after
    corrections.accept(first, engine)
    assert "besigtige" in translator.translate("Atuarfik takuara.")
    assert "besigtige" not in translator.translate("Qimmeq takuara.")


def test_a_preposition_is_learned_as_a_group_with_a_slot(engine, translator, corrected):
    source = "Arnaq Nuummut aallarpoq."
    first, *_ = corrections.propose(source, corrected(source, r"\btil\b", "mod"), engine)
    assert (first.kind, first.term.condition) == ("group", "D(Trm){prep=mod}")
    corrections.accept(first, engine)
    assert " mod " in translator.translate("Illoqarfimmut aallassaagut.")


def test_two_words_that_became_one_are_a_group(engine, translator, corrected):
    source = "Qimmeq mikisoq sinippoq."
    first, *_ = corrections.propose(
        source, corrected(source, "(den |en )?lille hund", "Hvalpen"), engine
    )
    assert (first.kind, first.term.danish) == ("group", "hvalp")
    corrections.accept(first, engine)
    assert re.search("(?<!små )[Hh]valpe", translator.translate("Qimmit mikisut sinipput."))
    assert "hvalp" not in translator.translate("Uanga qimmeq takuara.")


@pytest.mark.parametrize("change", [str, str.upper, lambda text: " ".join(text.split()[::-1])])
def test_a_change_of_order_or_case_teaches_nothing(engine, translator, change):
    source = "Arnap qimmeq takuaa."
    assert corrections.propose(source, change(translator.translate(source)), engine) == []


@pytest.mark.parametrize(
    ("word", "word_class", "like", "lemma"),
    [
        ("cyklerne", "noun", ("hund", "hundene"), "cykel"),
        ("børnenes", "noun", ("hund", "hundenes"), "barn"),
        ("lærer", "noun", ("hund", "hund"), "lærer"),
        ("modtog", "verb", ("se", "så"), "modtage"),
        ("behandles", "verb", ("se", "ses"), "behandle"),
        ("smukke", "adjective", ("stor", "store"), "smuk"),
    ],
)
def test_a_form_leads_back_to_its_lemma(engine, word, word_class, like, lemma):
    assert lemmatised(word, word_class, like, engine.pipeline.danish).word == lemma


def test_the_command_applies_only_what_is_accepted(run, corrected):
    source = "Arnap qimmeq takuaa."
    assert "1. qimmeq → køter" in run("memory", "learn", source, corrected(source, "hund", "køter"))
    assert terms.listed() == [] and memory.count() == 1
    assert run("memory", "learn", source, "--accept", "9") == "kaldan: there is no proposal 9"
    assert run("memory", "learn", source, "--accept", "1") == "Saved qimmeq → køter\n"
