"""Time the main job on invented refineries: `python -m benchmarks.plant 100 1000 [--direct] [--accuracy] [--hyram]`.

`--direct` also times a sample evaluated the obvious way, and `--accuracy` compares the results. `--hyram` times a
release case of HyRAM+, which must be installed.
"""

import argparse
import gc
import os
import tempfile
import threading
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np

import expert
from benchmarks import direct
from benchmarks.sites import write_site
from expert.files.output import write_files
from expert.physics.arrays import Array
from expert.plant.assessment import assessed
from expert.plant.document import result_json
from expert.plant.effects.dispatch import happenings_of
from expert.plant.items import Placed, item_of, items_of, placed
from expert.plant.memory import keep_freed_memory
from expert.plant.risk.population import places_of
from expert.plant.scenarios.listing import listing_of
from expert.plant.study.model import Grid, Study
from expert.plant.workers import Workers, worker_pool
from expert.report.outputs import report_files
from expert.report.result_tables import tables_of
from expert.report.tree_data import started_trees

#: Wind directions of the direct evaluation that is timed, and of the one that stands for the converged answer.
#: One narrow cloud a kilometre out is still off by up to 9 % with 360, and by 2 % with these.
TIMED_DIRECTIONS, FINE_DIRECTIONS = 64, 1440


def _bytes(file: str, key: str) -> int:
    return next(int(line.split()[1]) for line in Path(file).read_text().splitlines() if line.startswith(key)) * 1024


class Memory(threading.Thread):
    """The peak of the data that this process and its workers hold together. Linux only, on an idle machine.

    The machine's own total counts shared pages once, and reading it does not walk the pages of busy processes.
    """

    def __init__(self) -> None:
        super().__init__(daemon=True)
        self.peak, self.done = 0, threading.Event()

    def run(self) -> None:
        with suppress(OSError):
            others = _bytes("/proc/meminfo", "AnonPages:") - _bytes("/proc/self/status", "RssAnon:")
            while not self.done.wait(0.3):
                self.peak = max(self.peak, _bytes("/proc/meminfo", "AnonPages:") - others)


def timed_run(folder: Path) -> None:
    stages: Counter[str] = Counter()
    memory, started = Memory(), time.perf_counter()
    memory.start()
    study = expert.load_study(folder)
    last = time.perf_counter()
    stages["Reading"] = last - started

    def progress(title: str, done: int, total: int) -> None:
        nonlocal last
        stages[title] += time.perf_counter() - last
        last = time.perf_counter()

    with worker_pool(len(study.equipment)) as pool:
        trees = started_trees(study, True, Workers(pool))
        result = expert.assess(study, executor=pool, progress=progress)
        progress("Verdicts", 1, 1)
        gc.disable()
        files = report_files(result, tables_of(result), [], Workers(pool), trees)
        write_files(folder / "results", {"results.json": result_json(result), **files})
        progress("Writing", 1, 1)
        gc.enable()
    memory.done.set()
    rows, columns = result.risk_map.values.shape
    print(f"{len(study.equipment)} items, {len(result.rows)} scenarios, {columns} × {rows} cells")
    print(f"  {last - started:.1f} s, {memory.peak / 1e9:.2f} GB")
    print("  " + "; ".join(f"{title} {seconds:.1f} s" for title, seconds in stages.items()))


def side_by_side(sample: Study) -> None:
    """On a sample of the items, in one process and without domino effects, which direct evaluation does not have."""
    items = items_of(sample)
    started = time.process_time()
    cases = [happening for item in items for happening in happenings_of(item, listing_of(item).cases)]
    models = time.process_time() - started
    releases = len({happening.release for happening in cases})
    print(f"  trees, release and effects in six weathers: {models / releases * 1e3:.1f} ms a release case")
    started = time.process_time()
    risk_map = assessed(sample, False, Workers()).risk_map
    ours = time.process_time() - started
    draw = np.random.default_rng(1)
    anywhere = np.column_stack([draw.choice(risk_map.x, 500), draw.choice(risk_map.y, 500)])
    started = time.process_time()
    for item in items:
        direct.risk_at(item, anywhere, TIMED_DIRECTIONS)
    obvious = (time.process_time() - started - models) * risk_map.values.size / len(anywhere)
    print(f"  {len(items)} items, models included: {ours:.2f} s; the direct risk stage alone, scaled: {obvious:.0f} s")
    print(f"  {obvious / ours:.0f} times faster")


def _converged(sample: Study, places: Array, directions: int, row: Placed) -> Array:
    return np.asarray(direct.risk_at(item_of(sample, *row), places, directions, everywhere=False).sum(axis=0))


def _collective(sample: Study, places: list[Array], row: Placed) -> float:
    return direct.collective_risk(item_of(sample, *row), places, 120)


def accuracy(sample: Study, cells: int, directions: int) -> None:
    result = expert.assess(sample, domino=False)
    risk_map = result.risk_map
    nodes = np.random.default_rng(1).choice(np.flatnonzero(risk_map.values > 1e-9), cells)
    j, i = np.unravel_index(nodes, risk_map.values.shape)
    places = np.column_stack([risk_map.x[i], risk_map.y[j]])
    with ProcessPoolExecutor() as pool:
        converged = sum(pool.map(partial(_converged, sample, places, directions), placed(sample), chunksize=5))
    error = np.abs(risk_map.values[j, i] / converged - 1)
    print(f"  map: {np.mean(error < 0.02):.1%} of points within 2 %")
    print(f"  median error {np.median(error):.2%}, largest {error.max():.1%}")
    town = replace(
        sample, people=tuple(people for people in sample.people if people.group != "staff" or people.position)
    )
    where = [places_of(people, 300) for people in town.people]
    with ProcessPoolExecutor() as pool:
        reference = sum(pool.map(partial(_collective, town, where), placed(town), chunksize=5))
    print(f"  collective risk of all but the crews: {expert.assess(town, False).collective_risk / reference - 1:+.2%}")
    finer = expert.assess(replace(sample, grid=Grid((risk_map.x[1] - risk_map.x[0]) / 2)), domino=False)
    print(f"  halving the grid step moves collective risk by {finer.collective_risk / result.collective_risk - 1:+.2%}")


def hyram_case() -> None:
    """A 12.5 mm leak of methane at 3 MPa: its rate, its plume, and its jet flame's flux at ten places."""
    from hyram.phys import api

    started = time.process_time()
    air, gas = api.create_fluid("air", 293.15, 101325), api.create_fluid("methane", 293.15, 3e6)
    api.compute_mass_flow(gas, 0.0125)
    api.analyze_jet_plume(air, gas, 0.0125, create_plot=False)
    places = [(float(x), 1.0, 2.0) for x in range(2, 22, 2)]
    api.jet_flame_analysis(
        air, gas, 0.0125, create_temp_plot=False, create_flux_plot=False, flux_coordinates=places, analyze_flux=True
    )
    print(f"HyRAM+: {time.process_time() - started:.2f} s a release case in still air, with a more detailed jet model")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sizes", nargs="+", type=int)
    parser.add_argument("--direct", action="store_true")
    parser.add_argument("--accuracy", action="store_true")
    parser.add_argument("--sample", type=int, default=20, help="items that --direct and --accuracy evaluate")
    parser.add_argument("--cells", type=int, default=200, help="cells that --accuracy compares")
    parser.add_argument("--directions", type=int, default=FINE_DIRECTIONS, help="wind directions of its reference")
    parser.add_argument("--hyram", action="store_true")
    arguments = parser.parse_args()
    # As the command does.
    gc.set_threshold(500_000)
    keep_freed_memory()
    for size in sorted(arguments.sizes):
        with tempfile.TemporaryDirectory() as folder:
            timed_run(write_site(size, Path(folder)))
            if arguments.direct or arguments.accuracy:
                study = expert.load_study(Path(folder))
                sample = replace(study, equipment=study.equipment[:: max(size // arguments.sample, 1)])
            if arguments.direct:
                side_by_side(sample)
            if arguments.accuracy:
                accuracy(sample, arguments.cells, arguments.directions)
    if arguments.hyram:
        hyram_case()


if __name__ == "__main__":
    main()
