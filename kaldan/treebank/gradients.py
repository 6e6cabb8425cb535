"""The parser's loss on a batch of equally long sentences, and its gradient."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from rbmt.parse import network
from rbmt.parse.features import Flags
from rbmt.parse.network import Array, Bags, Numbers, Recurrence, Weights, times

Gradient = dict[str, Array]
_RULED_OUT = -1e4


@dataclass(frozen=True, slots=True)
class Batch:
    words: Bags
    pairs: Array
    open_arcs: Flags
    right_arcs: Flags
    """For a word whose head is not known, every open arc."""
    tree: Numbers
    """The heads, and the relations: -1 where they are not known."""
    options: Bags
    owners: Numbers
    """The position of each option's word, counted through the batch."""
    right_options: Flags
    """For a word whose ending is not known, all."""


def gradient(
    weights: Weights, batch: Batch, dropout: float, random: np.random.Generator
) -> tuple[float, Gradient]:
    """The summed loss and its gradient. `dropout` is the share of the units that are silenced."""
    found: Gradient = {}
    kind = weights["bag"].dtype

    def mask(shape: tuple[int, ...], rate: float) -> Array:
        return ((random.random(shape, np.float32) >= rate) / kind.type(1 - rate)).astype(kind)

    words = _matrix(batch.words, mask(batch.words.rows.shape, dropout / 2), len(weights["bag"]))
    states = (words @ weights["bag"]).reshape(*batch.pairs.shape[:2], -1)
    passes = []
    for layer in range(network.LAYERS):
        kept = mask(states.shape, dropout)
        passes.append((kept, states * kept, network.recurrence(weights, layer, states * kept)))
        states = passes[-1][2].output
    kept = mask(states.shape, dropout)
    arc_loss, to_states = _arcs(weights, batch, states * kept, found)
    ending_loss, more = _endings(weights, batch, states * kept, found)
    to_states = (to_states + more) * kept
    for layer, (kept, inputs, done) in reversed(list(enumerate(passes))):
        to_states = _recurrence(weights, layer, inputs, done, to_states, found) * kept
    found["bag"] += words.T @ to_states.reshape(words.shape[0], -1)
    return arc_loss + ending_loss, found


def _arcs(weights: Weights, batch: Batch, states: Array, found: Gradient) -> tuple[float, Array]:
    units = network.arc_units(weights, states, batch.pairs)
    scores = np.where(batch.open_arcs, network.arc_scores(weights, states, units), _RULED_OUT)
    shares = np.exp(network.log_shares(scores, (2, 3)))
    right = shares * batch.right_arcs
    total = right.sum((2, 3), keepdims=True) + 1e-20
    to_scores = shares - right / total
    found["relation"] = _outer(units, to_scores)
    to_units = times(to_scores, weights["relation"].T) * (units > 0)
    found["pair"] = _outer(batch.pairs, to_units)
    to_arcs = to_scores.sum(3)
    flows = {
        "dependent": to_units.sum(2),
        "head": to_units.sum(1),
        "query": to_arcs @ times(states, weights["key"]),
        "key": to_arcs.swapaxes(1, 2) @ times(states, weights["query"]),
    }
    found["arc_bias"] = flows["dependent"].sum((0, 1))
    found |= {name: _outer(states, flow) for name, flow in flows.items()}
    to_states = np.sum([times(flow, weights[name].T) for name, flow in flows.items()], 0)
    return -float(np.log(total).sum()), to_states


def _endings(weights: Weights, batch: Batch, states: Array, found: Gradient) -> tuple[float, Array]:
    inputs = network.ending_inputs(states, *batch.tree)
    units = network.ending_units(weights, inputs)
    flat, ones = units.reshape(-1, units.shape[-1]), np.ones(len(batch.options.rows), units.dtype)
    options = _matrix(batch.options, ones, len(weights["bag"]))
    bags = options @ weights["bag"]
    scores = (flat[batch.owners] * bags).sum(1)
    words, starts, group = np.unique(batch.owners, return_index=True, return_inverse=True)
    shares = np.exp(scores - np.logaddexp.reduceat(scores, starts)[group])
    right = shares * batch.right_options
    total = np.add.reduceat(right, starts) + 1e-20
    to_scores = (shares - right / total[group])[:, None]
    found["bag"] = options.T @ (to_scores * flat[batch.owners])
    to_units = np.zeros_like(flat)
    to_units[words] = np.add.reduceat(to_scores * bags, starts)
    to_sums = to_units.reshape(units.shape) * (1 - units**2)
    found["ending"], found["ending_bias"] = _outer(inputs, to_sums), to_sums.sum((0, 1))
    width = states.shape[-1]
    to_inputs = times(to_sums, weights["ending"][: 2 * width].T)
    links = (batch.tree[0][:, None] == np.arange(states.shape[1])[:, None]).astype(states.dtype)
    return -float(np.log(total).sum()), to_inputs[..., :width] + links @ to_inputs[..., width:]


def _recurrence(
    weights: Weights, layer: int, inputs: Array, done: Recurrence, flow: Array, found: Gradient
) -> Array:
    """Back through time. `flow` is the gradient of the layer's output."""
    width, by_time = done.states.shape[-1], flow.swapaxes(0, 1)
    to_outputs = np.stack((by_time[..., :width], by_time[::-1, :, width:]), 1)
    squashed = np.tanh(done.cells[1:])
    enter, keep, leave, new = network.quarters(done.gates)
    through = leave * (1 - squashed**2)
    # What a unit of flow into the cell, or for the third gate into the state, gives each gate.
    slopes = (
        2 * enter * (1 - enter) * new,
        2 * keep * (1 - keep) * done.cells[:-1],
        2 * leave * (1 - leave) * squashed,
        (1 - new**2) * enter,
    )
    to_gates, back = np.concatenate(slopes, -1), weights[f"loop{layer}"].swapaxes(1, 2).copy()
    to_state, to_cell = np.zeros((2, *done.states.shape[1:]), flow.dtype)
    for time in reversed(range(len(to_gates))):
        to_state = to_state + to_outputs[time]
        to_cell = to_cell + to_state * through[time]
        to_gates[time] *= np.concatenate((to_cell, to_cell, to_state, to_cell), -1)
        to_state, to_cell = to_gates[time] @ back, to_cell * keep[time]
    sides = to_gates[:, 0], to_gates[::-1, 1]
    found[f"input{layer}"] = np.stack([_outer(inputs.swapaxes(0, 1), side) for side in sides])
    found[f"loop{layer}"] = np.stack([_outer(done.states[:-1, d], to_gates[:, d]) for d in (0, 1)])
    found[f"bias{layer}"] = to_gates.sum((0, 2))[:, None]
    forward, backward = weights[f"input{layer}"]
    return (times(sides[0], forward.T) + times(sides[1], backward.T)).swapaxes(0, 1)


def _matrix(bags: Bags, values: Array, width: int) -> sparse.csr_array:
    ends = np.append(bags.starts, len(bags.rows))
    return sparse.csr_array((values, bags.rows, ends), shape=(len(bags.starts), width))


def _outer(inputs: Array, flow: Array) -> Array:
    return inputs.reshape(-1, inputs.shape[-1]).T @ flow.reshape(-1, flow.shape[-1])
