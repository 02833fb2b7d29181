"""Read a study: checked, in SI, with every default reported and every error at once."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from expert.files.errors import BadValue, InputError, Place, Problem, Problems, suggest
from expert.files.language import tr
from expert.files.notes import assumption, warning
from expert.files.spelling import Names, cleaned
from expert.files.yaml_file import FORMAT, Document, check_format, is_known_format
from expert.plant.study import cells, surroundings
from expert.plant.study.equipment import EquipmentReader
from expert.plant.study.finding import passed_over, refuse_other_input, study_document, study_file
from expert.plant.study.model import Point, Study
from expert.plant.study.people import read_people, read_roles
from expert.plant.study.plausibility import doubts, position_of
from expert.plant.study.reading import Reading, resolved
from expert.plant.study.rule_words import unknown_substances, unmatched_words
from expert.plant.study.schema import StudyFile
from expert.plant.study.sections import titles_of
from expert.plant.study.site import read_bunds, read_site
from expert.plant.study.weather import read_weather
from expert.plant.substances import Substance, substances_of
from expert.rules.knowledge import Knowledge
from expert.rules.loading import DEFAULT_METHOD, load_knowledge, method_packs

PathLike = str | os.PathLike[str]


def load_study(
    path: PathLike, knowledge: Sequence[PathLike | Document] | PathLike = (), method: str | None = None
) -> Study:
    """Read a study file, its folder or a bare equipment table.

    `knowledge` is laid over the study's own, and `method` replaces its method pack. Raises `InputError`.
    """
    file = study_file(Path(path))
    document, problems = study_document(file), Problems()
    refuse_other_input(document)
    _check_keys(document, problems)
    chosen = method or _method(document, problems)
    layers = [knowledge] if isinstance(knowledge, str | os.PathLike) else knowledge
    extra = [layer if isinstance(layer, Document) else Path(layer) for layer in layers]
    with problems.collect():
        base = load_knowledge([*_own_layers(document, file.parent, problems), *extra], chosen or DEFAULT_METHOD)
        reading = Reading(document, file.parent, base, problems, list(document.notes), [file, *base.files])
        if not chosen:
            reading.notes.append(assumption(tr("No method is named: {name} is used.", name=DEFAULT_METHOD)))
        study = _study(reading, file, chosen or DEFAULT_METHOD)
    if (hint := passed_over(file)) and problems.found:
        problems.add(Place(str(file)), hint, "")
    _raise_in_order(problems)
    found = {
        *([warning(hint)] if hint else []),
        *reading.notes,
        *doubts(study),
        *unknown_substances(study),
        *unmatched_words(study),
    }
    notes = sorted(found, key=lambda note: (note.kind, note.text, note.about))
    return replace(study, files=tuple(dict.fromkeys(reading.files)), notes=tuple(notes))


def reloaded(study: Study, knowledge: Knowledge) -> Study:
    """The study's files read again under other knowledge, on which its defaults and substances depend."""
    document, problems = study_document(study.path), Problems()
    with problems.collect():
        fresh = _study(Reading(document, study.path.parent, knowledge, problems), study.path, study.method)
    _raise_in_order(problems)
    return replace(fresh, files=study.files, notes=study.notes)


def knowledge_layers(path: Path) -> tuple[list[Path | Document], str]:
    """A study's own layers and its method, as far as they can be read. `load_study` reports the faults."""
    with suppress(InputError):
        file = study_file(path)
        document, ignored = study_document(file), Problems()
        if isinstance(document.data, dict):
            return list(_own_layers(document, file.parent, ignored)), _method(document, ignored) or DEFAULT_METHOD
    return [], DEFAULT_METHOD


def _raise_in_order(problems: Problems) -> None:
    files = list(dict.fromkeys(problem.place.file for problem in problems.found))
    problems.found.sort(key=lambda problem: (files.index(problem.place.file), problem.place.line or 0))
    problems.raise_any()


def _check_keys(document: Document, problems: Problems) -> None:
    with problems.collect():
        check_format(document)
    if not isinstance(document.data, dict) or not is_known_format(document.data.get("format", FORMAT)):
        problems.raise_any()
    for key in document.data:
        if key not in StudyFile.model_fields:
            problems.add(document.place(key), tr("Unknown key '{key}'.", key=key), suggest(key, StudyFile.model_fields))


def _text(document: Document, key: str, problems: Problems) -> str:
    raw = document.data.get(key)
    if isinstance(raw, dict | list):
        problems.add(document.place(key), tr("'{value}' cannot be read here.", value=str(raw)[:80]), tr("Write text."))
        return ""
    return "" if raw is None else cleaned(str(raw))


def _method(document: Document, problems: Problems) -> str | None:
    if not (word := _text(document, "method", problems)):
        return None
    if (name := Names.of(method_packs()).get(word)) is None:
        cause = tr("There is no method pack '{name}'.", name=word)
        problems.add(document.place("method"), cause, suggest(word, method_packs()))
    return name


def _own_layers(document: Document, folder: Path, problems: Problems) -> Iterator[Path | Document]:
    if not document.data.get("knowledge"):
        return
    part = document.at("knowledge")
    for layer in [part.at(index) for index in range(len(part.data))] if isinstance(part.data, list) else [part]:
        with problems.collect(layer.place()):
            if isinstance(layer.data, dict):
                yield layer
            elif isinstance(layer.data, str):
                yield resolved(layer.data, folder)
            else:
                cause = tr("'{value}' cannot be read here.", value=str(layer.data)[:80])
                raise BadValue(cause, tr("Name a file, or write knowledge in place."))


def _study(reading: Reading, file: Path, method: str) -> Study:
    site = read_site(reading)
    weather = read_weather(reading)
    bunds = read_bunds(reading)
    substances = _substances(reading, site.air_temperature)
    reader = EquipmentReader(reading, substances, site.air_temperature)
    equipment = reader.read()
    people = read_people(reading, float(weather.shares[0].sum()))
    positions: list[Point] = [at for item in equipment for at in (*item.route, position_of(item)) if at]
    study = Study(
        name=_text(reading.document, "name", reading.problems) or _name_of(file),
        path=file,
        method=method,
        knowledge=reading.knowledge,
        substances={name: substance for name, substance in substances.items() if substance},
        site=site,
        weather=weather,
        equipment=equipment,
        bunds=bunds,
        people=people,
        roles=read_roles(reading, people),
        points=surroundings.read_points(reading),
        criteria=_criteria(reading),
        ignition_sources=surroundings.read_ignition_sources(reading),
        congested_areas=surroundings.read_congested_areas(reading),
        outside_causes=surroundings.read_outside_causes(reading, equipment),
        grid=surroundings.read_grid(reading, [*positions, *site.boundary]),
        costs=surroundings.read_costs(reading, reader.names["substance"]),
        currency=_text(reading.document, "currency", reading.problems),
    )
    _check_whole(reading, study)
    return study


def _name_of(file: Path) -> str:
    name = file.resolve().parent.name if file.stem.lower() == "study" else file.stem
    # A path that the system could not decode holds surrogates, which no output can encode.
    return cleaned(os.fsencode(name).decode("utf-8", "replace"))


def _substances(reading: Reading, air_temperature: float) -> Mapping[str, Substance | None]:
    """Where the study's own are in error they stand as None, so that the rows which name them draw no second error."""
    own = reading.part("substances")
    with reading.problems.collect():
        if own and not isinstance(own.data, dict):
            cause = tr("'{value}' cannot be read here.", value=str(own.data)[:80])
            raise InputError(Problem(own.place(), cause, tr("Write 'key: value' lines.")))
        return substances_of(reading.knowledge, own, air_temperature)
    faulty = dict.fromkeys(own.data if own and isinstance(own.data, dict) else ())
    return {**substances_of(reading.knowledge, None, air_temperature), **faulty}


def _criteria(reading: Reading) -> tuple[str, ...]:
    part, criteria = reading.part("criteria"), []
    names = Names(titles_of(reading.knowledge, "criteria"))
    for word in cells.words_in(part.data) if part else ():
        with reading.at(reading.document.place("criteria")):
            criteria.append(names.find(word))
    return tuple(dict.fromkeys(criteria))


def _check_whole(reading: Reading, study: Study) -> None:
    if not reading.part("equipment") and not study.equipment:
        cause = tr("The study lists no equipment.")
        reading.problems.add(reading.document.place("equipment"), cause, tr("Name a table under 'equipment'."))
    if reading.origin_is_chosen and reading.placed_in_metres:
        cause = tr("Some positions are in longitude and latitude and others in metres, and nothing ties the two.")
        remedy = tr("Give site.origin: the longitude and latitude of x = y = 0.")
        reading.problems.add(reading.document.place("site"), cause, remedy)
