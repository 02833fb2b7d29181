"""The event trees of every item of a study."""

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import TypeVar

from expert.files.language import tr
from expert.plant.item import Item
from expert.plant.items import Placed, item_of, placed
from expert.plant.scenarios.listing import Listing, listing_of
from expert.plant.study.model import Study
from expert.plant.workers import Workers

R = TypeVar("R")


def escalates(study: Study, domino: bool) -> bool:
    """Whether anything can start the trees that only an escalation starts."""
    return domino or bool(study.outside_causes)


def without_equipment(study: Study) -> Study:
    """What every worker needs, whichever items it gets."""
    return replace(study, equipment=())


def for_each_item(study: Study, workers: Workers, function: Callable[[Item], R], only: Collection[str] = ()) -> list[R]:
    """What a module-level function makes of each item's trees, or `only` of these items'."""
    rows = [row for row in placed(study) if not only or row[0].id in only]
    return workers.map(tr("Event trees"), _applied, (without_equipment(study), function), rows, batch=25)


def _applied(context: tuple[Study, Callable[[Item], R]], row: Placed) -> R:
    study, function = context
    return function(item_of(study, *row))


def site_listings(study: Study, workers: Workers) -> list[Listing]:
    return for_each_item(study, workers, listing_of)
