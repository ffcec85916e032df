import json
import re
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator
from referencing import Registry, Resource

from calcgen.build.scaffold import SCHEMA_FILE, examples, scaffold
from calcgen.build.schema import project_schema
from calcgen.errors import InputError
from calcgen.library.module import all_modules
from support import ROOT

SCHEMA = project_schema()


def faults(block, top=""):
    text = f"calcgen: 1\ntitle: Uji\n{top}\nchapters:\n  - title: Satu\n    content:\n      - {block}"
    return list(Draft7Validator(SCHEMA).iter_errors(yaml.safe_load(text)))


def test_the_schema_is_valid_json_schema():
    Draft7Validator.check_schema(json.loads(json.dumps(SCHEMA)))


@pytest.mark.parametrize("example", [None, *examples()])
def test_each_new_file_names_a_schema_that_accepts_it(tmp_path, example):
    folder = scaffold(tmp_path / "Tugas Akhir é", example).parent
    main = Resource.from_contents(json.loads((folder / "calcgen.schema.json").read_bytes()))
    for path in folder.rglob("*.yaml"):
        text = path.read_text(encoding="utf-8")
        schema = path.parent / re.match(r"# yaml-language-server: \$schema=(.+)", text)[1]
        validator = Draft7Validator(json.loads(schema.read_bytes()), registry=Registry({SCHEMA_FILE: main}))
        validator.validate(yaml.safe_load(text))


def test_the_reference_formulas_validate():
    Draft7Validator(SCHEMA).validate(yaml.safe_load((ROOT / "tests/engine/formulas.yaml").read_bytes()))


@pytest.mark.parametrize("module", all_modules().values(), ids=all_modules())
def test_a_module_takes_its_example_and_no_other_input(module):
    assert not faults(f"{{calc: a, use: {module.name}, with: {module.example}}}")
    assert faults(f"{{calc: a, use: {module.name}, with: {{lebarr: 3 m}}}}")


@pytest.mark.parametrize(
    ("inputs", "valid"),
    [
        ("loads: [{case: D, member: AB}, {case: 2, member: [AB, 7]}]", True),
        ("loads: [{case: [D, L]}]", False),
        ("combinations: [{name: U, D: 1.2, Angin kiri: 1}]", True),
        ("combinations: [{name: U, D: [1, 2]}]", False),
        ("nodes: [{name: A, D: 1.2}]", False),
    ],
)
def test_names_and_keys_of_the_users_own(inputs, valid):
    assert bool(faults(f"{{calc: a, use: analysis.frame, with: {{{inputs}}}}}")) is not valid


def test_shorthands_validate():
    top = "layout: laporan\nbibliography: a.bib\nfront: [cover]\ndata: {g: g.csv}\nsheets: {s: s.yaml}\nabout:"
    top += "\nvalues: {q: {value: 32,5 kN/m}, L: [3 m, 4 m], P: {data: g, max: P}}"
    assert not faults("{chart: Uji, from: a, x: L, y: M}", top)


@pytest.mark.parametrize(
    ("block", "top"),
    [
        ("{calc: a, steps: [{let: a = 1, unti: kN}]}", ""),
        ("{calc: a, use: concrete.beam_flexur}", ""),
        ("{calc: a, steps: [{use: concrete.beam_shear, as: s, with: {stirup: 10 mm}}]}", ""),
        ("{calc: a, given: {L: {value: 6 m, lable: Bentang}}}", ""),
        ("{txet: Halo}", ""),
        ("text: Halo", "layout: skrips"),
        ("text: Halo", "codes: {concret: SNI 2847:2019}"),
        ("text: Halo", "vaules: {a: 1}"),
    ],
)
def test_a_misspelling_does_not_validate(block, top):
    assert faults(block, top)


@pytest.mark.parametrize("name", ["project.yaml", "Project.YML", SCHEMA_FILE])
def test_new_replaces_nothing(tmp_path, name):
    (tmp_path / name).write_text("mine")
    with pytest.raises(InputError, match="already exists"):
        scaffold(tmp_path, None)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "mine")]


def test_a_full_disk_leaves_nothing(tmp_path, monkeypatch):
    real = Path.open

    def full(path, mode="r", *args, **options):
        if path.name == SCHEMA_FILE:
            raise OSError(28, "No space left on device")
        return real(path, mode, *args, **options)

    monkeypatch.setattr(Path, "open", full)
    with pytest.raises(InputError, match="No space"):
        scaffold(tmp_path / "a" / "b", "panti")
    assert not list(tmp_path.iterdir())
