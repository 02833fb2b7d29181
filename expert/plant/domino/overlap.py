"""What the escalations of a chain add when it is one accident, in which nobody dies twice.

The frequencies of `chains` give what they would add if no two zones met. The drawn chains give the share of that which
is left, and how the deaths are spread over the sizes of accident.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from expert.files.language import tr
from expert.physics.arrays import Array
from expert.plant.domino.draws import Drawn
from expert.plant.risk.polar import Indices
from expert.plant.risk.runs import summed_by
from expert.plant.risk.setting import Setting
from expert.plant.risk.societal import added, by_size
from expert.plant.risk.tolls import Tolls
from expert.plant.workers import Workers

_EVENTS_IN_A_BATCH, _BATCHES_AT_ONCE = 60_000, 8
#: Chains times receptors that are taken at once; they should fit in the processor's cache.
_BLOCK = 300_000
_MOST_CORRECTION = 3.0


@dataclass(frozen=True, eq=False)
class Overlap:
    #: By receptor, the share of the escalations' chances of death that is left.
    left: Array
    #: By case, the share of its deaths that it adds to its chain.
    adds: Array
    #: By kind of first accident, the change to the frequency of each number of deaths.
    sizes: Sequence[Array]
    #: By the first accident's case, the change to the frequency of one death or more.
    fatal: Array


@dataclass(frozen=True, eq=False)
class _Batch:
    """Some chains, with what is known of just the cases in them. `members[chain]` includes the first."""

    frequency: Array
    first: Indices
    kind: Indices
    members: sparse.csr_array
    lethality: sparse.csr_array
    moments: Array


def overlap_of(
    setting: Setting,
    drawn: Drawn,
    lethality: sparse.csr_array,
    tolls: Tolls,
    kinds: Indices,
    escalated: Array,
    workers: Workers,
) -> Overlap:
    """The arrays are by case, with a last one that stands for every outside cause. `escalated` are frequencies."""
    cases, receptors, following = kinds.size, setting.receptors, drawn.following
    first = np.minimum(drawn.first // 2, cases - 1)
    later = sparse.csr_array((following.data, following.indices // 2, following.indptr), (first.size, cases))
    members = later + _firsts(first, cases)
    deaths = tolls.mean
    frequency = _calibrated(drawn, later @ deaths, float(escalated @ deaths))
    bounds = np.unique(np.searchsorted(members.indptr, np.arange(0, members.nnz, _EVENTS_IN_A_BATCH)))
    chains = np.split(np.arange(first.size), bounds[(bounds > 0) & (bounds < first.size)])

    def batch_of(rows: Indices) -> _Batch:
        part = members[rows]
        used, columns = np.unique(part.indices, return_inverse=True)
        moments = tolls.moments[used]
        part = sparse.csr_array((part.data, columns, part.indptr), (rows.size, used.size))
        own = np.searchsorted(used, first[rows])
        return _Batch(frequency[rows], own, kinds[first[rows]], part, lethality[used], moments)

    people = np.zeros(receptors.count)
    people[receptors.cells] = receptors.people
    context = people, setting.everyone[setting.moments.state].astype(np.float32), int(kinds.max()) + 1
    parts = []
    for start in range(0, len(chains), _BATCHES_AT_ONCE):
        batches = list(map(batch_of, chains[start : start + _BATCHES_AT_ONCE]))
        parts += workers.map(tr("Domino chains"), _joined, context, batches, batch=1)
    gained = np.sum([part[0] for part in parts], axis=0)
    share, fatal = (np.concatenate([part[index] for part in parts]) for index in (1, 2))
    sizes = [added(*by_kind) for by_kind in zip(*(part[3] for part in parts), strict=True)]
    apart = (frequency @ later) @ lethality
    adds = _by_case(later, frequency, share, deaths)
    # The sample gives the shape of the curve, and the chains' own frequencies its area.
    area = sum(float(np.arange(part.size) @ part) for part in sizes)
    scale = float(escalated @ (adds * deaths)) / area if area > 0 else 0.0
    fatal_by_case = np.bincount(first, fatal, cases) * scale
    left = _left(setting, gained, apart, people)
    return Overlap(left, adds if area > 0 else np.zeros(cases), [part * scale for part in sizes], fatal_by_case)


def _firsts(first: Indices, cases: int) -> sparse.csr_array:
    """`[chain, case]`: 1 for each chain's first accident."""
    return sparse.csr_array((np.ones(first.size), first, np.arange(first.size + 1)), (first.size, cases))


def _calibrated(drawn: Drawn, deaths: Array, total: float) -> Array:
    """The chains' frequencies, moved so that their deaths sum to the known total.

    This is the regression estimator of survey sampling. The miss comes from a few rare and deadly draws, so it is put
    on those, and not on the many small accidents that make R1.
    """
    doubt = drawn.grain * deaths
    variance = float((drawn.frequency * doubt) @ deaths)
    slope = (total - float(drawn.frequency @ deaths)) / variance if variance > 0 else 0.0
    return np.asarray(drawn.frequency * np.clip(1 + slope * doubt, 1 / _MOST_CORRECTION, _MOST_CORRECTION))


def _by_case(later: sparse.csr_array, frequency: Array, share: Array, deaths: Array) -> Array:
    """A case that was never drawn gets the share of all the others."""
    drawn, kept = frequency @ later, (frequency * share) @ later
    overall = float(kept @ deaths) / float(drawn @ deaths) if drawn @ deaths > 0 else 1.0
    return np.asarray(np.divide(kept, drawn, out=np.full(drawn.size, overall), where=drawn > 0))


def _left(setting: Setting, gained: Array, apart: Array, people: Array) -> Array:
    receptors = setting.receptors
    weights = np.where(np.bincount(receptors.group, receptors.people)[receptors.group] > 0, receptors.people, 1.0)
    for values in (gained, apart):
        values[receptors.means] = np.bincount(receptors.group, values[receptors.cells] * weights, receptors.means.stop)
    return np.asarray(np.clip(np.divide(gained, apart, out=np.ones(people.size), where=apart > 0), 0.0, 1.0))


def _gains(batch: _Batch, later: sparse.csr_array, people: Array) -> tuple[Array, Array]:
    """The risk that the escalations add at each receptor, and the deaths that they add to each chain.

    They kill among those whom the first accident spares. A difference of two sums would lose a small gain to rounding.
    """
    gained, deaths = np.zeros(people.size), np.zeros(batch.first.size)
    later, frequency = later.astype(np.float32), batch.frequency.astype(np.float32)
    lethality = batch.lethality.tocsc()
    touched = np.diff(lethality.indptr).nonzero()[0]
    for columns in np.array_split(touched, 1 + touched.size * batch.first.size // _BLOCK):
        block = lethality[:, columns].tocsr()
        spared = 1 - block.toarray()
        block.data = np.log1p(-np.minimum(block.data, np.float32(1 - 1e-7))) / 2
        # expm1 of the whole logarithm, by way of the hyperbolic tangent, which NumPy takes several times faster.
        lost = np.tanh(later @ block.toarray())
        lost /= 0.5 - 0.5 * lost
        lost *= spared.take(batch.first, axis=0)
        deaths -= lost @ people[columns].astype(np.float32)
        gained[columns] -= frequency @ lost
    return gained, deaths


def _greatest(members: sparse.csr_array, values: Array) -> Array:
    """For each row of `members`, the greatest of the rows of `values` that it names."""
    lengths = np.diff(members.indptr)
    order = np.argsort(-lengths, kind="stable")
    greatest = np.zeros((lengths.size, values.shape[1]), dtype=values.dtype)
    for rank in range(lengths.max()):
        longer = order[: np.count_nonzero(lengths > rank)]
        part = greatest[: longer.size]
        np.maximum(part, values[members.indices[members.indptr[longer] + rank]], out=part)
    return greatest[np.argsort(order)]


def _joined(context: tuple[Array, Array, int], batch: _Batch) -> tuple[Array, Array, Array, list[Array]]:
    """The risk gained at each receptor; by chain, the share left and the change to F(1); and the change by size."""
    people, everyone, kinds = context
    later = batch.members - _firsts(batch.first, batch.members.shape[1])
    (gained, deaths), apart = _gains(batch, later, people), later @ (batch.lethality @ people)
    share = np.clip(np.divide(deaths, apart, out=np.ones(apart.size), where=apart > 1e-9), 0, 1)
    # In each moment the deaths lie between the worst event's and the sum of all, where they give the right mean.
    least, mean = _greatest(batch.members, batch.moments), batch.moments.mean(axis=1)
    most = np.minimum(batch.members.astype(np.float32) @ batch.moments, everyone)
    wanted = mean[batch.first] * (1 - share) + batch.members @ mean * share
    room = (most - least).mean(axis=1)
    between = np.clip(np.divide(wanted - least.mean(axis=1), room, out=np.zeros(room.size), where=room > 0), 0, 1)
    together = least + between.astype(np.float32)[:, None] * (most - least)
    weight = batch.frequency * (wanted > 0) / everyone.size
    # Many chains begin with the same case, so what it does alone is counted once for them all.
    cases, at, same = np.unique(batch.first, return_index=True, return_inverse=True)
    sizes, fatal = by_size(together, weight[:, None], batch.kind, kinds)
    sizes_alone, fatal_alone = by_size(batch.moments[cases], summed_by(same, weight)[:, None], batch.kind[at], kinds)
    change = [added(chained, -single) for chained, single in zip(sizes, sizes_alone, strict=True)]
    return gained, share, (fatal.sum(axis=1) - fatal_alone.sum(axis=1)[same]) * weight, change
