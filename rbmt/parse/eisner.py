"""The best projective tree with one root, by Eisner's algorithm."""

import numpy as np

from rbmt.parse.network import Array, Numbers


def best_heads(scores: Array) -> Numbers:
    """`scores[i, j]` is for word `i` under `j`. Position 0 is the root, and its head is -1."""
    greedy = scores.argmax(1)
    greedy[0] = -1
    return greedy if _is_projective_tree(greedy) else _searched(scores)


def _is_projective_tree(heads: Numbers) -> bool:
    words, own = np.arange(1, len(heads)), heads[1:]
    left, right = np.minimum(words, own), np.maximum(words, own)
    crossing = (left[:, None] < left) & (left < right[:, None]) & (right[:, None] < right)
    above = np.maximum(heads, 0)
    for _ in range(len(heads).bit_length()):
        above = above[above]
    return bool((own == 0).sum() == 1 and not crossing.any() and not above.any())


def _searched(scores: Array) -> Numbers:
    arcs, size = scores[1:, 1:], len(scores) - 1
    # Spans by their first word and width. A closed one has all that its head has on that side.
    to_right, to_left, open_right, open_left = np.zeros((4, size, size))
    cuts = np.zeros((3, size, size), np.intp)
    for width in range(1, size):
        first, part = np.arange(size - width)[:, None], np.arange(width)[None, :]
        start = first[:, 0]
        sums = to_right[first, part] + to_left[first + part + 1, width - part - 1]
        cuts[0, start, width], best = sums.argmax(1), sums.max(1)
        open_right[start, width] = best + arcs[start + width, start]
        open_left[start, width] = best + arcs[start, start + width]
        sums = open_right[first, part + 1] + to_right[first + part + 1, width - part - 1]
        cuts[1, start, width], to_right[start, width] = sums.argmax(1), sums.max(1)
        sums = to_left[first, part] + open_left[first + part, width - part]
        cuts[2, start, width], to_left[start, width] = sums.argmax(1), sums.max(1)
    words = np.arange(size)
    root = int((to_left[0, words] + to_right[words, size - 1 - words] + scores[1:, 0]).argmax())
    heads = np.full(size + 1, -1, np.intp)
    heads[root + 1] = 0
    closed = [(0, root, False), (root, size - 1, True)]
    for begin, end, is_rightward in closed:
        if begin == end:
            continue
        if is_rightward:
            word = begin + cuts[1, begin, end - begin] + 1
            heads[word + 1], span = begin + 1, (begin, word)
            closed.append((word, end, True))
        else:
            word = begin + cuts[2, begin, end - begin]
            heads[word + 1], span = end + 1, (word, end)
            closed.append((begin, word, False))
        middle = span[0] + cuts[0, span[0], span[1] - span[0]]
        closed += [(span[0], middle, True), (middle + 1, span[1], False)]
    return heads
