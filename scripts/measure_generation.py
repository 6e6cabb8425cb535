"""Measure Danish generation against a treebank, and our translations against a spell checker."""

import argparse
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

from kaldan import paths
from kaldan.errors import KaldanError
from rbmt.errors import DataError
from rbmt.generate.danish import Danish
from rbmt.generate.morphology import GENDERS

WORD_CLASSES = ("NOUN", "VERB", "ADJ")
WORD = re.compile(r"[^\W\d_]+(?:[-'.][^\W\d_]+)*\.?")


def generate(danish: Danish, lemma: str, word_class: str, features: dict[str, str]) -> str:
    """The form for a treebank's lemma and features. A noun must find its own gender."""
    plural, definite = features.get("Number") == "Plur", features.get("Definite") == "Def"
    gender = GENDERS[features.get("Gender") == "Neut"]
    if word_class == "NOUN":
        word = danish.noun(lemma, plural=plural, definite=definite)
    elif word_class == "ADJ":
        degree = {"Cmp": "cmp", "Sup": "sup"}.get(features.get("Degree", ""), "pos")
        word = danish.adjective(
            lemma, gender=gender, plural=plural, definite=definite, degree=degree
        )
    else:
        form = verb_form(features)
        word = danish.verb(lemma, form, passive=features.get("Voice") == "Pass")
        if form == "part" and (plural or definite):
            word = danish.adjective(word, plural=plural, definite=definite)
    return danish.genitive(word) if features.get("Case") == "Gen" else word


def verb_form(features: dict[str, str]) -> str:
    is_past = features.get("Tense") == "Past"
    if features.get("Mood") == "Imp":
        return "imp"
    if features.get("VerbForm") == "Part":
        return "part" if is_past else "prespart"
    if features.get("VerbForm") == "Fin":
        return "past" if is_past else "pres"
    return "inf"


def measure_treebank(treebank: Path, list_errors: bool) -> None:
    danish = Danish(paths.LEXICON, paths.GRAMMARS, paths.model("danish.sqlite"))
    right: Counter[str] = Counter()
    total: Counter[str] = Counter()
    for line in treebank.read_text("utf-8").splitlines():
        row = line.split("\t")
        if len(row) > 5 and row[3] in WORD_CLASSES:
            features = dict(pair.split("=") for pair in row[5].split("|") if "=" in pair)
            word = generate(danish, row[2], row[3], features)
            total[row[3]] += 1
            if word.lower() == row[1].lower():
                right[row[3]] += 1
            elif list_errors:
                print(f"{row[2]}\t{word}\t{row[1]}")
    for name in WORD_CLASSES:
        report(f"{treebank.name}, {name}", right[name], total[name])
    report(f"{treebank.name}, all", right.total(), total.total())


def measure_spelling(pairs: Path, list_errors: bool) -> None:
    """Words that stand in a line's source were passed through, and do not count."""
    sources = [line.partition("\t")[0] for line in pairs.read_text("utf-8").splitlines()]
    translations = run(["kaldan", "translate", "--lines"], sources)
    words = []
    for source, translation in zip(sources, translations, strict=True):
        passed = {word.rstrip(".").lower() for word in WORD.findall(source)}
        found = WORD.findall(translation)
        words += [word for word in found if word.islower() and word.rstrip(".") not in passed]
    rejected = set(run(["hunspell", "-d", "da_DK", "-i", "utf-8", "-L"], sorted(set(words))))
    wrong = Counter(word for word in words if word in rejected)
    if list_errors:
        print("\n".join(f"{word}\t{count}" for word, count in wrong.most_common()))
    report(f"{pairs.name}, accepted by hunspell", len(words) - wrong.total(), len(words))


def run(command: list[str], lines: list[str]) -> list[str]:
    if shutil.which(command[0]) is None:
        raise KaldanError(f"{command[0]} is not installed")
    text = "\n".join(lines) + "\n"
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        cause = done.stderr.strip().rpartition("\n")[2]
        raise KaldanError(f"{command[0]} failed: {cause}")
    return done.stdout.split("\n")[:-1]


def report(name: str, right: int, total: int) -> None:
    print(f"{name}: {100 * right / max(total, 1):.1f} % ({right} of {total})", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of the public data")
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--only", choices=("treebank", "spelling"))
    parser.add_argument("--errors", action="store_true", help="list the wrong forms")
    arguments = parser.parse_args()
    try:
        if arguments.only != "spelling":
            treebank = arguments.data / "danish" / f"ud-ddt-{arguments.split}.conllu"
            measure_treebank(treebank, arguments.errors)
        if arguments.only != "treebank":
            measure_spelling(arguments.data / "parallel" / "government.tsv", arguments.errors)
    except (DataError, KaldanError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
