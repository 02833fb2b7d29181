"""The main job: from a study to its result."""

from concurrent.futures import Executor

import numpy as np

from expert.files.language import tr
from expert.files.notes import Note, warning
from expert.plant.calculation import Calculation, calculate
from expert.plant.domino.rows import Escalations
from expert.plant.memory import give_back_memory
from expert.plant.result import Result, RiskMap
from expert.plant.risk.site_maps import contributions_of, site_maps
from expert.plant.risk.societal import exceedance
from expert.plant.scenarios.graphs import TreeGraphs
from expert.plant.scenarios.site import escalates
from expert.plant.study.model import Study
from expert.plant.summaries.ledger import Ledger
from expert.plant.summaries.tables import summary_tables
from expert.plant.verdicts.judging import judge
from expert.plant.verdicts.matrix import risk_matrix_of
from expert.plant.workers import Progress, Workers, worker_pool
from expert.trees.event.entries import OUTCOMES


def assess(
    study: Study, domino: bool = True, executor: Executor | None = None, progress: Progress | None = None
) -> Result:
    """Scenarios, risks, maps and verdicts. Without an `executor`, a large site gets a process for each core."""
    with worker_pool(len(study.equipment), 1 if executor else None) as pool:
        return assessed(study, domino, Workers(executor or pool, progress))


def assessed(study: Study, domino: bool, workers: Workers) -> Result:
    return result_of(calculate(study, domino, workers, mapped=True), workers)


def result_of(calculation: Calculation, workers: Workers | None = None) -> Result:
    """With `workers`, the maps are drawn too, for which the calculation must have been `mapped`."""
    study, totals, risk_map = calculation.study, calculation.totals, None
    overpressure_maps: dict[float, RiskMap] = {}
    if workers:
        risk_map, overpressure_maps = site_maps(study, calculation.setting, calculation.computed, totals, workers)
        calculation = calculation.without_stamps()
        give_back_memory()
    measures, (rows, cases) = calculation.measures, calculation.rows_and_cases
    contributions = contributions_of(calculation.setting, totals, rows, cases) if workers else None
    outcomes = study.knowledge.section(OUTCOMES)
    curves = {outcomes[k].label if k else tr("Outside causes"): exceedance(sizes) for k, sizes in totals.sizes.items()}
    judgement, ledger = judge(calculation, workers or Workers()), Ledger(calculation)
    (matrix, cells), (tables, table_notes) = risk_matrix_of(ledger), summary_tables(ledger)
    return Result(
        study=study,
        items=tuple(each.listing.summary for each in calculation.grown),
        rows=rows,
        trees=TreeGraphs(study, escalates(study, calculation.domino)),
        notes=(*_notes(calculation), *dict.fromkeys(judgement.notes), *table_notes),
        collective_risk=measures.collective_risk,
        r1=measures.r1,
        fn=np.array(measures.fn),
        fn_by_kind={title: curve for title, curve in curves.items() if curve.size},
        points=measures.points,
        individual_risk=measures.individual_risk,
        with_domino=calculation.domino,
        escalations=Escalations(totals.escalated),
        dropped_frequency=totals.dropped if calculation.domino else 0.0,
        risk_map=risk_map,
        overpressure_maps=overpressure_maps,
        contributions=contributions,
        verdicts=judgement.verdicts,
        fn_lines=judgement.fn_lines,
        risk_matrix=matrix if study.people else None,
        tables=(*tables, cells) if study.people else tuple(tables),
        calculation=calculation,
    )


def _notes(calculation: Calculation) -> tuple[Note, ...]:
    parts = [each.listing.notes for each in calculation.grown] + [each.notes for each in calculation.computed]
    notes = [*calculation.study.notes, *(note for part in parts for note in part)]
    if not calculation.study.people:
        notes.append(warning(tr("The study places no people, so deaths and the F/N curve are nil.")))
    study, totals = calculation.study, calculation.totals
    if study.ignition_sources and study.knowledge.value("cloud.model") != "drifting":
        notes.append(warning(tr("This method's clouds do not drift, so the study's ignition sources are not used.")))
    followed = float(totals.escalated.entered.sum())
    if calculation.domino and totals.dropped > followed * study.knowledge.number("domino.notable_drop") > 0:
        text = tr(
            "Chains go on past the depth and the cut-off: the next step would add {share:.0%} to the frequency of "
            "escalations. Raise domino.depth to follow them.",
            share=totals.dropped / followed,
        )
        notes.append(warning(text))
    return tuple(dict.fromkeys(notes))
