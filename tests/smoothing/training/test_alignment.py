import random
from collections import Counter

import pytest

from smoothing.training.alignment import VOTERS, align
from smoothing.training.bitext import Pair, Unit, Word
from smoothing.training.duplicates import distinct
from smoothing.training.translations import lifts, probabilities


def pair(source, target, listed=None):
    units = [Unit(word, word) for word in source.split()]
    return Pair(units, [Word(word, word) for word in target.split()], listed or {})


def cells(links):
    return {(link.unit, link.word) for link in links}


def all_but(voter):
    return [name for name in VOTERS if name != voter]


def test_statistics_alone_recover_a_shuffled_cipher():
    chance, pairs, expected = random.Random(1), [], []
    for _ in range(150):
        words = chance.sample(range(25), 5)
        shuffled = chance.sample(words, 5)
        pairs.append(pair(" ".join(f"k{w}" for w in words), " ".join(f"d{w}" for w in shuffled)))
        expected.append({(place, shuffled.index(word)) for place, word in enumerate(words)})
    assert list(map(cells, align(pairs, all_but("standard")))) == expected


def test_spelling_links_loans_and_figures_in_a_single_pair():
    links = align([pair("2019-imi kommunip 7", "kommune 8 2019")], all_but("spelling"))
    assert cells(links[0]) == {(0, 2), (1, 0)}


def test_a_compound_is_linked_to_both_of_its_parts():
    line = pair("aalisarneq inatsit", "fiskerilov", {(0, 0): 0.8, (1, 0): 0.8})
    assert cells(align([line], all_but("dictionary"))[0]) == {(0, 0), (1, 0)}


def test_pairs_with_an_empty_side_get_no_links():
    assert align([]) == []
    found = align([pair("", "hus"), pair("illu", ""), pair("illu", "hus", {(0, 0): 1.0})])
    assert list(map(cells, found)) == [set(), set(), {(0, 0)}]


def test_boilerplate_counts_once():
    lines = [
        "Send svaret til os senest den 3. maj 2020 med kopi til styrelsen",
        "Hunden sover",
        "SEND svaret til os senest den 9. juni 2021 med kopi til styrelsen!",
        "Katten sover",
    ]
    assert list(distinct(lines)) == [0, 1, 3]


def test_few_sightings_leave_an_unseen_translation_a_fair_chance():
    (rare, rare_unseen), (common, unseen) = probabilities({"a": 1}), probabilities({"a": 99})
    assert rare["a"] / rare_unseen == pytest.approx(2)
    assert common["a"] / unseen == pytest.approx(100)


def test_a_context_lifts_only_what_it_has_shown_twice_and_more_than_usual():
    found = lifts({"a": 80, "b": 10, "c": 10}, Counter(a=4, b=3, c=1))
    assert set(found) == {"b"} and found["b"] > 1
