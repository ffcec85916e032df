"""No input ends in a traceback. CALCGEN_FUZZ=100 runs a hundred times as many inputs."""

import contextlib
import copy
import os
import random
import re

import pytest
import yaml

import calcgen
from calcgen.build.pipeline import compute
from calcgen.compute.summary import summarise
from calcgen.engine.formula.parser import FUNCTIONS, parse, parse_assignment
from calcgen.engine.numbers import NUMBER_PATTERN, DecimalMark, doubtful_numbers, read_number
from calcgen.errors import CalcError, Problems
from calcgen.library.concrete.bars import read_layers, read_spaced
from calcgen.project.nodes import Source, read_yaml
from calcgen.render.site.sources import site_sources
from support import ROOT, run_steps
from test_manual import FENCE

SCALE = int(os.environ.get("CALCGEN_FUZZ", "1"))
ODD = [*"0159.,;+-*/^()[]{}<>=%'\"\\$@#|_ \n\t²³⁴°Ø×−٣½①é😀\u00a0\u202e", "e", "1e308", "1e-320", "9" * 30]
WORDS = ["a", "L", "v", "t", "mm", "kN", "deg", "D", "P", "19", "pi", " and ", "not ", *(f"{f}(" for f in FUNCTIONS)]
OPERANDS = ["a", "L", "v", "t", "0", "-1", "0.5", "1e308", "1e-308", "99999", "90 deg", "2 mm", "[1; 2]", "(a > 1)"]
VALUES = [None, "", " ", "0", "-1", "1e308", "1e-300 mm", "1e200 m", "0 mm", "true", "nan", "a.b.c", "x" * 300, "4D19"]
VALUES += [
    "²",
    "no",
    "ok",
    "name",
    "count",
    "[1 m; 2 m]",
    "{{ a }}",
    "@a",
    "$^$",
    "..",
    "project.yaml",
    "1 / 0",
    "5 kN",
]
VALUES += [[], {}, [None], [[]], [{}], ["1", "x"], [["1"]], {"a": None}, {"value": []}, {"data": "x"}, [{"a": ["1"]}]]
VALUES += [{"from": None, "to": "1", "step": []}, {"from": "1e308", "to": "-1e308", "step": "-1e-308"}]


def gibberish(rng, pieces):
    return "".join(rng.choices(pieces, k=rng.randint(0, 9)))


def formula(rng, depth=3):
    if not depth or rng.random() < 0.25:
        return rng.choice(OPERANDS)
    if rng.random() < 0.35:
        return f"{rng.choice(FUNCTIONS)}({'; '.join(formula(rng, depth - 1) for _ in range(rng.choice([1, 1, 2, 3])))})"
    return f"({formula(rng, depth - 1)} {rng.choice('+-*/^')} {formula(rng, depth - 1)})"


def read_numbers(text, mark):
    return [float(read_number(match[0], mark)) for match in re.finditer(NUMBER_PATTERN, text)]


@pytest.mark.parametrize("mark", DecimalMark)
def test_parsers_read_or_explain(mark):
    rng, read = random.Random(1), 0
    for _ in range(1500 * SCALE):
        text = gibberish(rng, rng.choice([ODD + WORDS, [*"0019.,e-"], [*"0125DPØ-+ ,.²٣", "9" * 5000]]))
        doubtful_numbers(text, mark)
        for reader, *more in [
            (parse, mark),
            (parse_assignment, mark),
            (read_numbers, mark),
            (read_layers,),
            (read_spaced,),
        ]:
            with contextlib.suppress(CalcError):
                reader(text, *more)
                read += 1
    assert read > 100


def random_step(rng):
    first, second = formula(rng), formula(rng, 2)
    solve = {"solve": f"{first.replace('a', 'x', 1)} * x = {second}", "for": "x", "where": "x > 0"}
    step = rng.choice([{"let": f"y = {first}"}, {"check": f"{first} <= {second}"}, solve])
    return step | rng.choice([{}, {}, {"unit": "mm"}, {"unit": "MPa", "empirical": ["N", "mm"]}])


def test_formulas_compute_or_explain():
    rng, computed = random.Random(2), 0
    for _ in range(100 * SCALE):
        with contextlib.suppress(calcgen.InputError):
            run_steps([random_step(rng)], a="2", L="3 m", v=["1", "2"], t="teks")
            computed += 1
    assert computed > 5


def places(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from places(node[key])


def plain(node):
    if isinstance(node, dict):
        return {str(key): plain(each) for key, each in node.items()}
    return list(map(plain, node)) if isinstance(node, list) else None if node is None else str(node)


def garbled(text, rng):
    at = rng.randint(0, len(text))
    return text[:at] + rng.choice(ODD) + text[at + rng.randint(0, 3) :]


def mutated(text, rng):
    if rng.random() < 0.1:
        return garbled(text, rng)
    tree = plain(read_yaml(text, Source(""), Problems()))
    spots = [(parent, key) for parent, key in places(tree) if key not in ("calcgen", "chapters", "decimal")]
    (parent, key), (other, other_key) = rng.choices(spots, k=2)
    old, kind = parent[key], rng.randrange(8)
    if kind == 0:
        del parent[key]
    elif kind == 1 and isinstance(key, str):
        parent[rng.choice([garbled(key, rng), "", str(other_key)])] = parent.pop(key)
    else:
        near = [[old], copy.deepcopy(other[other_key]), garbled(str(old), rng)]
        parent[key] = rng.choice(near if kind < 4 else VALUES)
    return yaml.safe_dump(tree, sort_keys=False, allow_unicode=True)


def seeds():
    """The starter, and each snippet of the manual with the files that it names."""
    yield {"project.yaml": (ROOT / "calcgen/starter/project.yaml").read_text("utf-8")}
    for page in ("project", "formulas", "documents", "tables", "studies", "data"):
        files = {}
        for language, title, body in FENCE.findall((ROOT / f"docs/{page}.md").read_text("utf-8")):
            if title:
                files[title] = body
            elif language == "yaml":
                node = plain(read_yaml(body, Source(""), Problems()))
                node = {"chapters": [{"title": "Uji", "content": node}]} if isinstance(node, list) else node
                project = {"calcgen": 1, "title": "Uji", "decimal": "point", "chapters": [{"title": "Uji"}]} | node
                text = yaml.safe_dump(project, sort_keys=False, allow_unicode=True)
                yield {name: each for name, each in files.items() if name in body} | {"project.yaml": text}


def write_mutant(folder, files, rng):
    name = rng.choice([*files, *["project.yaml"] * 4 * len(files)])
    for each, text in (files | {name: (mutated if name == "project.yaml" else garbled)(files[name], rng)}).items():
        (folder / each).parent.mkdir(parents=True, exist_ok=True)
        (folder / each).write_text(text, encoding="utf-8")


def print_pages(folder):
    computed = compute(folder, False)
    summarise(computed.run)
    with computed.templates.reporting():
        site_sources(computed.job())


def test_mutated_projects_print_or_explain(tmp_path):
    originals, refused = list(seeds()), 0
    for seed in range(100 * SCALE):
        rng = random.Random(seed)
        write_mutant(tmp_path / str(seed), rng.choice(originals), rng)
        try:
            print_pages(tmp_path / str(seed))
        except calcgen.InputError as error:
            assert all(problem.message for problem in error.problems) and error.problems, seed
            refused += 1
    assert 0 < refused < 100 * SCALE
