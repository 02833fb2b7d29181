"""Risk measures on sites where they have a closed form."""

import math

import numpy as np
import pytest

import expert
from benchmarks.direct import accidents
from expert.plant.items import items_of
from expert.plant.risk.societal import by_size, exceedance
from tests.compare import close
from tests.plant.sites import SURE, people, points, settings, sphere, tank

F, DAY = 1e-5, 0.4
FAR = 50_000


def test_the_sphere_of_the_worked_example(scenarios):
    result = expert.assess(expert.load_study(scenarios / "sphere"))
    assert result.points["fence"] == close(0.7e-6 * 0.990, 1e-3)
    risk = result.risk_map
    assert np.interp(500, risk.y, risk.values[:, np.abs(risk.x).argmin()]) == close(6.93e-7, 5e-3)


def test_formula_6_puts_a_fraction_at_the_next_whole_number():
    sizes, _ = by_size(np.array([0.0, 0.25, 2.5, 2.0]), np.array([1.0, 4e-4, 6e-5, 1e-6]), np.zeros(4, int), 1)
    assert exceedance(sizes[0]) == close([1e-4 + 5e-5 + 1e-6, 5e-5 + 1e-6, 5e-5])


def test_formula_6_for_neighbours_whose_vulnerability_is_a_fifth(assess):
    result = assess(equipment=[sphere()], people=[people("firm", 3, 0, 12, group="neighbours")])
    assert result.fn == close([F * 2.4 / 3] * 3, SURE)
    assert (result.collective_risk, result.r1) == close((F * 2.4, F * 0.8), SURE)


def test_day_and_night_are_not_averaged_before_the_curve(assess):
    result = assess(equipment=[sphere()], people=[people("shift", 3, 0, 5, night=2)])
    assert result.fn == close([F, F, F * DAY, F * DAY, F * DAY], SURE)
    assert result.rows[0].deaths == close(5 * DAY + 2 * (1 - DAY), SURE)
    assert result.rows[0].consequence.most_deaths == close(5, SURE)


def test_a_crew_that_comes_for_a_tenth_of_the_year_makes_the_tail(assess):
    crews = [people("shift", 3, 0, 1), people("repair", 0, 3, 3, occupancy=0.1)]
    result = assess(equipment=[sphere()], people=crews)
    assert result.fn == close([F, F / 10, F / 10, F / 10], SURE)
    assert result.individual_risk == close({"shift": F * 0.23, "repair": F * 0.023}, SURE)


def test_a_shelter_is_credited_once_by_its_own_vulnerability(assess):
    sheltered = {"id": "bunker", "group": "staff", "x": 3, "y": 0, "count": 10, "shelter": 0.3, "presence": 0.5}
    result = assess(equipment=[sphere()], people=[sheltered], points=points((3, 0)))
    assert result.collective_risk == close(F * 10 * 0.3, SURE)
    assert result.individual_risk["bunker"] == close(F * 0.5 * 0.3, SURE)
    assert result.points["p000"] == close(F, SURE)


def test_residents_get_the_potential_risk_at_their_homes_though_they_are_indoors(assess):
    homes = [people("homes", 150, 0, 10, group="residents", indoors=1), people("office", 150, 0, 10, indoors=1)]
    result = assess(equipment=[sphere()], people=homes, points=points((150, 0)))
    assert result.individual_risk["homes"] == close(result.points["p000"], SURE)
    assert result.individual_risk["office"] < 0.23 * result.points["p000"] / 2


def test_a_role_sums_its_places_and_adds_nobody(assess):
    result = assess(
        equipment=[sphere(), sphere("W", FAR, frequency=3 * F)],
        people=[people("here", 3, 0, 1), people("there", FAR + 3, 0, 1), people("office", FAR / 2, 0, 1)],
        roles=[{"id": "fitter", "group": "staff", "presence": {"here": 0.1, "there": 0.05, "office": 0.08}}],
    )
    assert result.individual_risk["fitter"] == close(0.1 * F + 0.05 * 3 * F, SURE)
    assert result.collective_risk == close(4 * F, SURE)


def test_people_leave_before_a_boil_over_but_not_before_a_fireball(assess):
    crude = tank("T", FAR, substance="crude_oil", leak_frequency=F, shares={"boilover": 1})
    crews = [
        people("quick", FAR + 6, 0, 1, evacuation_time="10 min"),
        people("slow", FAR + 6, 0, 2, evacuation_time="30 day"),
        people("surprised", 3, 0, 4, evacuation_time="10 min"),
    ]
    result = assess(equipment=[sphere(), crude], people=crews, points=points((FAR + 6, 0)))
    assert {row.item: row.deaths for row in result.rows} == close({"T": 2, "V": 4}, SURE)
    assert result.individual_risk["quick"] == 0
    assert result.points["p000"] == close(F, SURE)


def test_people_on_a_road_and_over_an_area_die_as_the_integral_of_the_risk(assess):
    radii = np.linspace(0, 500, 126)
    traffic = {"traffic": "600 1/h", "speed": "60 km/h", "occupants": 1.5}
    road = {"id": "road", "group": "road", "route": [[-900, 40], [600, 40]], **traffic}
    field = {"id": "field", "group": "crowd", "outline": [[0, 0], [800, 0], [800, 800], [0, 800]], "density": "10 1/ha"}
    on_road = assess(equipment=[sphere()], people=[road], points=points(*((0, radius) for radius in radii)))
    risk = np.array(list(on_road.points.values()))
    along = np.interp(np.hypot(np.arange(-900, 600) + 0.5, 40), radii, risk, right=0).sum()
    assert on_road.collective_risk == close(along * 600 / 60e3 * 1.5, 0.005)
    quadrant = (risk * radii).sum() * radii[1] * math.pi / 2
    assert assess(equipment=[sphere()], people=[field]).collective_risk == close(quadrant * 10 / 1e4, 0.01)


def test_nobody_dies_twice_of_the_outcomes_of_one_accident(assess):
    places = points((3, 0), (110, 0), (130, 0), (150, 0))
    found = {
        outcomes: assess(equipment=[sphere(shares={outcomes: 1})], points=places, people=[people("crew", 3, 0, 4)])
        for outcomes in ("fireball", "flash_fire", "fireball + flash_fire")
    }
    ball, flash, both = (np.array(list(result.points.values())) / F for result in found.values())
    assert ((ball * flash)[1:] > 0.01).all()
    assert both == close(1 - (1 - ball) * (1 - flash), 1e-3)
    assert found["fireball + flash_fire"].fn == close([F] * 4, 1e-5)


def test_the_overpressure_map_is_the_frequency_within_each_levels_reach(load):
    store = {"id": "S", "kind": "tank", "substance": "tnt", "x": 0, "y": 0, "mass": "8 t", "leak_frequency": F}
    study = load(
        equipment=[store | {"shares": {"explosion": 0.5}}],
        grid={"step": 2, "extent": [-200, -200, 200, 200]},
        knowledge=settings(risk__overpressure_levels=["120 kPa", "30 kPa"]),
    )
    result = expert.assess(study)
    _, happening, _ = next(accidents(items_of(study)[0]))
    wave = happening.effects[0].variants[0][0].shape.profile
    for level in (120e3, 30e3):
        found = result.overpressure_maps[level]
        radius = np.interp(-level, -wave.loads["overpressure"], wave.distance)
        assert found.values.max() == close(F / 2, 1e-5)
        assert found.values.sum() * 2**2 == close(F / 2 * math.pi * radius**2, 0.03)


@pytest.mark.parametrize("domino", [True, False])
@pytest.mark.parametrize("keys", [{}, {"shares": None}])
def test_an_item_that_never_leaks_has_no_risk(load, domino, keys):
    study = load(equipment=[sphere(frequency=0, **keys)], people=[people("crew", 3, 0, 4)], points=points((3, 0)))
    result = expert.assess(study, domino)
    assert (result.rows, result.collective_risk, result.points, result.fn.size) == ([], 0, {"p000": 0}, 0)
    assert not result.risk_map.values.any()


def test_a_bare_table_runs_and_says_that_it_has_no_people(cli, tmp_path):
    table = tmp_path / "list.csv"
    table.write_text("id,kind,substance,x,y,volume [m3]\nV-1,pressure_vessel,propane,0,0,5\n")
    document = cli("run", table, "--json").json
    assert sum(row["frequency"] for row in document["scenarios"]) == close(6.2e-5, 1e-6)
    assert any("no people" in str(warning) for warning in document["warnings"])


def test_a_table_named_in_place_of_its_study_says_so(cli, scenarios):
    hint = "study.yaml beside this table is not read"
    assert hint in cli("trees", scenarios / "oil-depot/equipment.csv").err
    assert hint in str(cli("trees", scenarios / "pyrolysis/equipment.csv", "--json").json["warnings"])
    assert hint not in str(cli("trees", scenarios / "pyrolysis", "--json").json["warnings"])


@pytest.mark.parametrize(
    ("keys", "hint"),
    [
        ("rules: []\nfacts: {}", "--knowledge"),
        ("class: II\nscores: {}", "risk-expert dam"),
        ("critical_event: {}", "risk-expert bowtie"),
        ("gates: {}", "risk-expert fault-tree"),
        ("main_events: []", "risk-expert rank"),
    ],
)
def test_the_input_of_another_command_gets_one_error_that_names_it(cli, tmp_path, keys, hint):
    (file := tmp_path / "other.yaml").write_text(f"format: 1\n{keys}\n")
    (error,) = cli("run", file, "--json").json["errors"]
    assert hint in error["remedy"]
