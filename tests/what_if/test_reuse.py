"""A revised calculation equals one from scratch, for every kind of change."""

import operator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from expert.plant.assessment import result_of
from expert.plant.calculation import calculate
from expert.plant.document import result_document
from expert.plant.records.differences import differences
from expert.plant.study.loading import load_study
from expert.plant.workers import Workers

ALL = ("T-1", "T-2", "V-1", "V-9")
RULE = {"id": "site-rule", "when": ["kind == tank"]}


def cell(item, **cells):
    return lambda site: site.entry("equipment", item).update(cells)


def entry(key, name, **cells):
    return lambda site: site.entry(key, name).update(cells)


def key(**keys):
    return lambda site: site.data.update(keys)


def know(**sections):
    return lambda site: site.know(**sections)


def add_item(site):
    site.data["equipment"].append({**site.entry("equipment", "V-1"), "id": "A-0", "x": -30})


def remove(name):
    return lambda site: site.data["equipment"].remove(site.entry("equipment", name))


#: Each with the items whose consequences must be computed again, where that is certain.
CHANGES = {
    "nothing": (key(), ()),
    "a name": (cell("T-1", name="Diesel"), ()),
    "a frequency": (cell("V-1", leak_frequency=3e-5), ()),
    "a column of the domino rules": (cell("T-2", deluge=True), ()),
    "a column of the trees": (cell("T-1", fire_fighting=False), None),
    "a default, now given": (cell("T-1", roof="fixed", elevation=0), None),
    "the contents of a bund's other tank": (cell("T-2", fill=0.3), ("T-1", "T-2")),
    "a place": (cell("V-1", x=60), ("V-1",)),
    "a far item comes near": (cell("V-9", x=50), ("V-9",)),
    "a substance": (cell("V-1", substance="butane"), ("V-1",)),
    "shares": (cell("V-9", shares={"explosion": 1}), ("V-9",)),
    "a new item": (add_item, ("A-0",)),
    "an item less": (remove("V-1"), ()),
    "a tank less": (remove("T-1"), ("T-2",)),
    "a bund": (entry("bunds", "B", height=1), ("T-1", "T-2")),
    "people": (entry("people", "office", building="concrete"), ALL),
    "another building for all": (lambda site: [each.update(building="concrete") for each in site.data["people"]], ALL),
    "a head count": (entry("people", "office", count=77), ()),
    "a point": (entry("points", "gate", x=0), ()),
    "a role": (key(roles=[{"id": "guard", "presence": {"office": 0.1}}]), ()),
    "the site": (key(site={"air_temperature": "35 degC"}), ALL),
    "the weather": (lambda site: site.data["weather"]["day"][0].update(wind_speed=2), ALL),
    "an outside cause": (key(outside_causes=[{"id": "quake", "frequency": 1e-4, "fails": ["T-1", "V-9"]}]), None),
    "a substance's data": (know(substances={"diesel": {"density": "900 kg/m3"}}), ("T-1", "T-2")),
    "a parameter of the trees": (know(parameters={"a1.immediate_ignition": 0.2}), ()),
    "a parameter of a model": (know(parameters={"fireball.set": "old"}), None),
    "a parameter of the domino rules": (know(parameters={"domino.heat_constant": 11}), ()),
    "the least load": (know(parameters={"domino.least_heat_flux": "30 kW/m2"}), None),
    "a setting": (know(parameters={"risk.directions": 24}), ()),
    "a rule of frequencies": (know(rules=[{**RULE, "multiply": {"leak_frequency": 3}}]), ()),
    "a rule that a model reads": (know(rules=[{**RULE, "set": {"elevation": "3 m"}}]), None),
    "a domino rule": (know(rules=[{**RULE, "multiply": {"heat_failure": 0.1}}]), ()),
    "a fact's default": (know(facts={"deluge": {"default": True}}), None),
    "a method pack": (key(method="purple-book"), None),
}


def figures(calculation):
    return result_document(result_of(calculation)) | {"record": None}


@pytest.fixture(scope="module")
def start(new_site):
    site = new_site("plant")
    calculation = calculate(load_study(site.write()), True, Workers())
    assert calculation.totals.drawn_in.sum() > 0
    return site.folder, calculation


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_to_the_files(start, plant, name):
    (change, recomputed), (plant.folder, earlier) = CHANGES[name], start
    change(plant)
    study = load_study(plant.write())
    revised = earlier.revised(study, Workers())
    assert differences(figures(calculate(study, True, Workers())), figures(revised)) == []
    assert recomputed is None or revised.recomputed == recomputed


def test_a_site_that_keeps_no_effects_still_keeps_its_domino_links_when_people_change(plant):
    with ThreadPoolExecutor(1) as pool:
        earlier = calculate(load_study(plant.write()), True, Workers(pool))
    plant.entry("people", "office").update(count=77)
    study = load_study(plant.write())
    revised = earlier.revised(study, Workers())
    assert revised.recomputed == ALL
    assert all(map(operator.is_, revised.links, earlier.links))
    assert differences(figures(calculate(study, True, Workers())), figures(revised)) == []


@pytest.mark.parametrize(
    "values",
    [
        {"frequency.table_factor": 2.0},
        {"pool_fire.soot_emissive_power": 4e4},
        {"domino.flame_flux": 3e4},
        {"contents.vessel_fill": 0.4},
        {"heat_harm.clothed_share": 0.5},
    ],
    ids=lambda values: next(iter(values)),
)
def test_other_values_in_the_same_knowledge(start, values):
    earlier = start[1]
    study = replace(earlier.study, knowledge=earlier.study.knowledge.with_values(values))
    assert differences(figures(calculate(study, True, Workers())), figures(earlier.revised(study, Workers()))) == []


def test_other_rows_of_a_frequency_table_scale_the_item(start):
    earlier = start[1]
    knowledge = earlier.study.knowledge
    rows = [{**row, "frequency": 2 * row["frequency"]} for row in knowledge.rows("tank_frequencies")]
    revised = earlier.revised(
        replace(earlier.study, knowledge=knowledge.with_rows("tank_frequencies", rows)), Workers()
    )
    assert revised.grown[0].listing.summary.leak_frequency == 2 * earlier.grown[0].listing.summary.leak_frequency
    assert revised.recomputed == ()
