"""Learn to tell official sentences from news, stories and company text."""

import argparse
from pathlib import Path

from sklearn.feature_extraction.text import CountVectorizer
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GroupKFold, cross_val_score

from kaldan import manifest, paths
from kaldan.atomic import replacing
from kaldan.missing import corpus_lines
from rbmt.register.classifier import Register, cues
from rbmt.tokenise.tokeniser import Tokeniser

OFFICIAL = "parallel/train.tsv"
INPUTS = {
    OFFICIAL: "VoiceLessQ/kalaallisut-aligner, MIT",
    "parallel/train-news.tsv": "giellalt/lang-kal",
    "parallel/train-stories.tsv": "solvej-jaeger/eye_tracking_kalaallisut, MIT",
    "parallel/train-company.tsv": "AlexJonesNLP/KALComp",
    "parallel/train-interface.tsv": "CitizenLabDotCo/citizenlab-oss, AGPL-3.0; Oqaasileriffik",
    "parallel/train-phrases.tsv": "LearnGreenlandic/lg-data, AGPL-3.0; KALComp",
}
LEAST_COUNT = 4
LEAST_WEIGHT = 0.08
# Neighbouring lines come from one document, so they are held back together.
LINES_A_GROUP = 200


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of the public data")
    parser.add_argument("--output", type=Path, default=paths.MODELS / "register.json")
    options = parser.parse_args()
    for name in INPUTS:
        if not (options.data / name).is_file():
            parser.error(f"{options.data / name}: no such file")
    tokeniser = Tokeniser(paths.GRAMMARS)
    lines = [
        (line, name == OFFICIAL) for name in INPUTS for line in corpus_lines(options.data / name)
    ]
    counter = CountVectorizer(analyzer=cues, min_df=LEAST_COUNT)
    seen = counter.fit_transform([token.text for token in tokeniser.tokens(s)] for s, _ in lines)
    labels = [is_official for _, is_official in lines]
    model = LogisticRegression(C=0.3, max_iter=1000)
    groups = [number // LINES_A_GROUP for number in range(len(lines))]
    accuracy = cross_val_score(model, seen, labels, groups=groups, cv=GroupKFold()).mean()
    model.fit(seen, labels)
    pairs = zip(counter.get_feature_names_out(), model.coef_[0], strict=True)
    weights = {cue: round(float(w), 2) for cue, w in pairs if abs(w) >= LEAST_WEIGHT}
    with replacing(options.output) as scratch:
        scratch.write_text(Register(round(float(model.intercept_[0]), 2), weights).dumps(), "utf-8")
    command = "python scripts/train_register.py DATA"
    manifest.record(options.output, command, INPUTS, held_back_accuracy=round(float(accuracy), 3))


if __name__ == "__main__":
    main()
