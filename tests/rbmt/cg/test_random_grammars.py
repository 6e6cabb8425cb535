"""Random grammars over the whole subset, with vislcg3 as the oracle."""

import random

import pytest

from rbmt.cg import stream
from rbmt.cg.grammar import Grammar
from rbmt.cohort import Cohort, Reading, Token

SETS = """
LIST A = a ; LIST B = b (c d) ; LIST C = "x" "<Y>" ; LIST D = "<x>"i "[yz]"r ;
LIST Case = k l m ; SET E = A - B OR C + (d) ; LIST Edge = >>> <<< ; LIST F = @f @g ;
"""
NAMES = ["A", "B", "C", "D", "E", "F", "Edge", "Case", "(*)", "(*)", "(c)", "(d)", "(@f)", "(n)"]
PLAIN = ["0", "1", "-1", "2", "-2", "@1", "@-1"]
SCANS = ["*1", "*-1", "**1", "**-1", "*2", "*-2", "*1C", "**-1C", "p*"]
OTHERS = ["0C", "1C", "-1C", "p", "c", "s", "cc", "lp", "rp", "lc", "rc", "ls", "rs"]
CHANGES = ["SELECT", "REMOVE", "MAP (@f)", "MAP (@g n)", "ADD (n)", "ADD (c o)"] + [
    f"SUBSTITUTE {tags}"
    for tags in ["(a) (b n)", "(c) (*)", "(d) (d n)", "(@f) (@g)", "(@g) (@g o)", '("x") ("z")']
]
ATTACHMENTS = ["SETPARENT", "SETPARENT", "SETPARENT NEAREST", "SETCHILD"]


def tag_set(rng):
    names = rng.sample(NAMES, rng.choice([1, 1, 1, 2, 3]))
    return names[0] + "".join(f" {rng.choice(['+', '-', 'OR'])} {name}" for name in names[1:])


def context(rng, unified, plain=False):
    if not plain and rng.random() < 0.08:
        return f"({context(rng, unified)}) OR ({context(rng, unified)})"
    position = rng.choice(rng.choice([PLAIN, SCANS, OTHERS]))
    words = [position, f"{rng.choice(NAMES)} + $$Case" if unified else tag_set(rng)]
    if not plain and position in PLAIN and rng.random() < 0.3:
        words.insert(0, "NOT")
    if not plain and rng.random() < 0.2:
        words.insert(0, "NEGATE")
    if position in SCANS and rng.random() < 0.5:
        words += [rng.choice(["BARRIER", "CBARRIER"]), tag_set(rng)]
    if rng.random() < 0.3:
        words += ["LINK", context(rng, unified and rng.random() < 0.5, plain)]
    return " ".join(words)


def rule(rng, header):
    unified = rng.random() < 0.15
    target = f"{rng.choice(NAMES)} + $$Case" if unified else tag_set(rng)
    tests = " ".join(f"({context(rng, unified)})" for _ in range(rng.choice([0, 1, 1, 2])))
    if header == "SECTION":
        return f"{rng.choice(['SELECT', 'REMOVE'])} {target} IF {tests} ;"
    if rng.random() < 0.6:
        return f"{rng.choice(CHANGES)} {target} IF {tests} ;"
    # If several readings could bind a $$ list for TO, vislcg3 goes by an order of its own.
    target += " + (r0)" * unified
    after = f"({context(rng, unified)})" if rng.random() < 0.4 else ""
    other = context(rng, unified, plain=True)
    return f"{rng.choice(ATTACHMENTS)} {target} IF {tests} TO ({other}) {after} ;"


def sentence(rng):
    def reading(number):
        tags = (*rng.sample("abcd", rng.randint(0, 3)), rng.choice("klm"), f"r{number}")
        return Reading(rng.choice("xyz"), tags)

    length, has_tree = rng.randint(1, 8), rng.random() < 0.5
    order = [-1, *rng.sample(range(length), length)]
    return [
        Cohort(
            Token(rng.choice("xXyY")),
            tuple(map(reading, range(rng.randint(1, 3)))),
            rng.choice(order[: order.index(at)][-2:]) if has_tree else None,
        )
        for at in range(length)
    ]


def grammar(rng):
    headers = ["BEFORE-SECTIONS", "SECTION", "SECTION", "AFTER-SECTIONS"]
    lines = []
    for header in headers:
        lines += [header, *(rule(rng, header) for _ in range(2 if header == "SECTION" else 5))]
    return SETS + "\n".join(lines) + "\n"


@pytest.mark.parametrize("seed", range(40))
def test_a_random_grammar_does_what_vislcg3_does(seed, vislcg3, tmp_path):
    rng = random.Random(seed)
    path = tmp_path / "random.cg3"
    path.write_text(grammar(rng))
    sentences = [sentence(rng) for _ in range(30)]
    ours = Grammar.load(path)
    assert [stream.write(ours.apply(s)) for s in sentences] == vislcg3(path, sentences)
