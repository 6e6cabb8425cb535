import numpy as np
import pytest

from kaldan.engine import Engine
from kaldan.treebank import learning
from kaldan.treebank.gradients import gradient
from rbmt.parse.analysis import ROOT, Label

TREE = (
    Label("N.Rel.Pl", "subj", 2),
    Label("", "", None),
    Label("V.Ind.3Pl.3PlO", "root", ROOT),
    None,
)


def test_the_gradient_is_the_slope_of_the_loss():
    pipeline = Engine(smoothing=False).pipeline
    example = learning.example(pipeline.tokeniser.tokens("Meeqqat illut takuaat."), TREE, pipeline)
    model, random = learning.untrained([example] * 3), np.random.default_rng(0)
    weights = {name: w.astype(float) for name, w in learning.initial(model, random).items()}
    batch = learning.batch(model, example)

    def run(changed):
        return gradient(weights | changed, batch, 0.3, np.random.default_rng(1))

    for name, slope in run({})[1].items():
        step = 1e-6 * random.normal(size=slope.shape)
        rise = run({name: weights[name] + step})[0] - run({name: weights[name] - step})[0]
        assert rise / 2 == pytest.approx((slope * step).sum(), rel=1e-3), name
