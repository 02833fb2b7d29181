"""A site with whole trees and every shape of effect: sums, symmetries, direct evaluation and workers."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest
from threadpoolctl import threadpool_limits

import expert
from benchmarks import direct
from expert.plant.items import items_of
from tests.compare import close
from tests.plant.sites import people, points

PLACES = np.random.default_rng(1).normal(0, 70, (60, 2)).round(1)
FIELD = np.array([[40, -90], [160, -90], [160, -30], [40, -30]])


def site(east=0.0, north=0.0, order=1):
    def at(x, y):
        return {"x": x + east, "y": y + north}

    def moved(corners):
        return np.add(corners, [east, north]).tolist()

    vessel = {"kind": "pressure_vessel", "volume": 20, "fill": 0.6, "temperature": "20 degC"}
    line = {"kind": "pipeline", "substance": "gasoline", "diameter": 0.05, "pressure": "1 MPa", "flow": 3}
    equipment = [
        {"id": "V", "substance": "propane", **vessel, **at(0, 0)},
        {"id": "C", "substance": "chlorine", **vessel, **at(-20, 15), "volume": 2, "leak_frequency": 1e-5},
        {"id": "T", "kind": "tank", "substance": "gasoline", "volume": 300, "bund": "B", **at(30, 0)},
        {"id": "L", **line, "route": moved([[5, 20], [20, 20], [20, 30]])},
    ]
    equipment[1]["shares"] = {"toxic_cloud": 1}
    groups = [
        people("crew", 10 + east, 40 + north, 4, night=1),
        people("office", -45 + east, -20 + north, 12, night=2, indoors=0.8),
        {"id": "field", "group": "crowd", "outline": moved(FIELD), "day": 30, "night": 5},
    ]
    return {
        "equipment": equipment[::order],
        "bunds": [{"id": "B", "outline": moved([[18, -12], [48, -12], [48, 12], [18, 12]]), "stops_surge": True}],
        "people": groups[::order],
        "points": points(*np.add(PLACES, [east, north]))[::order],
        "grid": {"step": 5, "extent": [east - 150, north - 150, east + 150, north + 150]},
    }


@pytest.fixture(scope="module")
def study(load):
    return load(**site())


@pytest.fixture(scope="module")
def whole(study):
    return expert.assess(study)


@pytest.fixture(scope="module")
def apart(study):
    return expert.assess(study, domino=False)


def figures(result):
    return [
        result.fn,
        [result.points[name] for name in sorted(result.points)],
        [result.individual_risk[name] for name in sorted(result.individual_risk)],
        [row.frequency for row in result.rows],
        [row.deaths for row in result.rows],
        [edge.frequency for edge in result.escalations],
        result.risk_map.values,
        result.overpressure_maps[120e3].values,
        result.dropped_frequency,
    ]


@pytest.mark.parametrize("which", ["whole", "apart"])
def test_the_curve_and_the_rows_both_sum_to_the_collective_risk(request, which):
    result = request.getfixturevalue(which)
    assert result.fn.sum() == close(result.collective_risk)
    assert sum(row.frequency * row.deaths for row in result.rows) == close(result.collective_risk, 1e-6)
    assert sum(curve.sum() for curve in result.fn_by_kind.values()) == close(result.collective_risk, 1e-6)
    assert result.r1 == result.fn[0]
    assert (np.diff(result.fn) <= 0).all()
    assert result.fn.size <= 4 + 12 + 30
    assert len({row.id for row in result.rows}) == len(result.rows)


def test_domino_never_lowers_the_risk(whole, apart):
    assert (whole.risk_map.values >= apart.risk_map.values * (1 - 1e-5)).all()
    assert all(whole.points[name] >= risk * (1 - 1e-6) for name, risk in apart.points.items())
    assert all(whole.individual_risk[name] > risk for name, risk in apart.individual_risk.items())
    assert whole.collective_risk > apart.collective_risk
    assert whole.r1 > apart.r1


def test_moving_the_site_and_reordering_its_rows_change_nothing(load, whole):
    moved = expert.assess(load(**site(412_345.6, -7_654.3, order=-1)))
    assert [row.id for row in moved.rows] == [row.id for row in whole.rows]
    for found, expected in zip(figures(moved), figures(whole), strict=True):
        np.testing.assert_allclose(found, expected, rtol=1e-6)


def test_footprints_agree_with_direct_evaluation(study, apart):
    expected = sum(direct.risk_at(item, PLACES, 180).sum(axis=0) for item in items_of(study))
    errors = np.abs(np.array(list(apart.points.values())) / expected - 1)
    assert expected.min() > 1e-9
    assert np.quantile(errors, 0.95) < 0.02


def test_collective_risk_agrees_with_direct_evaluation(study, apart):
    field = np.stack(np.meshgrid(np.arange(45, 160, 10), np.arange(-85, -30, 10)), axis=-1).reshape(-1, 2)
    places = [field if group.outline else np.array([group.position]) for group in study.people]
    expected = sum(direct.collective_risk(item, places, 120) for item in items_of(study))
    assert apart.collective_risk == close(expected, 0.01)


def test_the_map_of_the_depot_agrees_with_direct_evaluation_out_to_its_fringe(scenarios):
    depot = expert.load_study(scenarios / "oil-depot")
    risk = expert.assess(depot, domino=False).risk_map
    nodes = np.random.default_rng(2).choice(np.flatnonzero(risk.values > 1e-9), 500)
    row, column = np.unravel_index(nodes, risk.values.shape)
    places = np.column_stack([risk.x[column], risk.y[row]])
    expected = sum(direct.risk_at(item, places, 720, everywhere=False).sum(axis=0) for item in items_of(depot))
    assert np.quantile(np.abs(risk.values[row, column] / expected - 1), 0.95) < 0.02


def test_the_map_agrees_with_the_named_points(whole):
    from scipy.interpolate import RegularGridInterpolator

    risk, inside = whole.risk_map, np.abs(PLACES).max(axis=1) < 145
    read = RegularGridInterpolator((risk.y, risk.x), risk.values)(PLACES[inside, ::-1])
    errors = np.abs(read / np.array(list(whole.points.values()))[inside] - 1)
    assert np.median(errors) < 0.01


def assert_identical(result, expected):
    for found, wanted in zip(figures(result), figures(expected), strict=True):
        np.testing.assert_array_equal(found, wanted)


def test_spawned_processes_give_the_same_results(study, whole):
    with ProcessPoolExecutor(2, mp_context=multiprocessing.get_context("spawn")) as pool:
        assert_identical(expert.assess(study, executor=pool), whole)


def test_the_callers_blas_threads_change_nothing(study, monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")  # too late: BLAS has loaded
    with threadpool_limits(1):
        expected = expert.assess(study)
    with threadpool_limits(2):
        assert_identical(expert.assess(study), expected)


def test_a_dask_cluster_gives_the_same_results(study, whole):
    distributed = pytest.importorskip("distributed")
    options = {"n_workers": 2, "threads_per_worker": 2, "processes": False, "dashboard_address": None}
    loopback = {"host": "127.0.0.1", "protocol": "tcp://", "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with distributed.LocalCluster(**options, **loopback) as cluster, distributed.Client(cluster) as client:
        assert_identical(expert.assess(study, executor=client.get_executor()), whole)
