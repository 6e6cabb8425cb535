from itertools import product

import numpy as np
import pytest

from rbmt.parse.eisner import best_heads


def is_projective_tree(heads):
    def above(word):
        found = []
        while word and len(found) <= len(heads):
            found.append(word := heads[word])
        return found

    words = range(1, len(heads))
    return heads.count(0) == 1 and all(
        0 in above(word)
        and all(heads[word] in above(w) for w in range(*sorted((word, heads[word])))[1:])
        for word in words
    )


@pytest.mark.parametrize("words", [1, 2, 3, 4, 5])
def test_the_tree_is_the_best_of_all_projective_ones(words):
    every = ((-1, *heads) for heads in product(range(words + 1), repeat=words))
    trees = list(filter(is_projective_tree, every))
    random = np.random.default_rng(words)
    for _ in range(20):
        scores = random.normal(size=(words + 1, words + 1))
        totals = scores[np.arange(1, words + 1), np.array(trees)[:, 1:]].sum(1)
        assert tuple(best_heads(scores)) == trees[totals.argmax()]
