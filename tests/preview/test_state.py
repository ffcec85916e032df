"""The preview analyses a model only when it has changed, and then shows what a first build would."""

import gc
from collections import Counter
from types import FunctionType, ModuleType

import numpy as np
import pytest
from scipy import sparse

from calcgen.analysis import memory, modes, results, structure
from calcgen.library.analysis import drawings
from calcgen.preview.state import Preview
from support import write_project

FRAME = """
- text: PROSE
- calc: model
  use: analysis.frame
  with:
    fc: 25 MPa
    self_weight: true
    nodes:
      - {name: A, x: 0 m, z: 0 m, support: fixed}
      - {name: B, x: 0 m, z: 4 m}
      - {name: C, x: SPAN, z: 4 m}
      - {name: D, x: SPAN, z: 0 m, support: fixed}
    sections: [{name: K, b: 400 mm, h: 400 mm}]
    members: [{i: A, j: B, section: K}, {name: A1-B1, i: B, j: C, section: K}, {i: D, j: C, section: K}]
    loads: [{case: D, member: A1-B1, w: 15 kN/m}, {case: L, member: A1-B1, w: LIVE kN/m}]
"""
BEAM = """
- text: PROSE
- calc: model
  use: analysis.beam
  with: {spans: [SPAN, 4 m], b: 250 mm, h: 450 mm, fc: 25 MPa, qD: 14 kN/m, qL: LIVE kN/m}
"""
BUILDING = """
- text: PROSE
- calc: model
  use: analysis.building
  with:
    spans_x: [SPAN, 4 m]
    spans_y: [5 m]
    fc: 25 MPa
    storeys:
      - {name: Lantai 2, height: 4 m, slab: 120 mm, qL: LIVE kN/m2}
      - {name: Atap, height: 4 m, slab: 100 mm}
    sections: [{name: K, b: 450 mm, h: 450 mm}]
    columns: [{section: K}]
    beams: [{section: K}]
    SDS: 0.8
    SD1: 0.5
    S1: 0.4
    TL: 20 s
    R: 8
    Ie: 1
"""
USERS = """
- calc: hasil
  given:
    M: {data: model.forces, min: M3}
    R: {data: model.reactions, max: FZ}
    u: {data: model.displacements, min: RY}
- calc: balok
  use: concrete.beam
  with: {b: 400 mm, h: 500 mm, fc: 25 MPa, fy: 420 MPa, fyt: 280 MPa, bar: 19 mm}
  forces: {data: model.forces, where: {kind: beam, case_type: Combination}}
"""
each_model = pytest.mark.parametrize("model", [FRAME, BEAM, BUILDING], ids=["frame", "beam", "building"])


@pytest.fixture
def work(monkeypatch):
    """Counts the factorisations, the searches for modes, the tables of rows and the drawings."""
    counts = Counter()

    def count(module, name):
        original = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *given, **named: counts.update([name]) or original(*given, **named))

    count(structure, "splu")
    count(modes, "eigh")
    count(results, "_by_subject")
    count(drawings, "force_diagram")
    memory.forget()
    yield counts
    memory.forget()


class Editor:
    def __init__(self, folder, model):
        self._folder, self._text = folder, model + USERS
        self._preview = Preview(folder, False, lambda outcome: None)

    def save(self, prose="Naskah awal.", span="6 m", live="2.4", change=("", "")):
        """Returns the files that the preview then shows."""
        text = self._text.replace("PROSE", prose).replace("SPAN", span).replace("LIVE", live).replace(*change)
        write_project(self._folder, text)
        self._preview.rebuild_if_saved()
        _, files, problems = self._preview.shown
        assert not problems
        assert prose.encode() in files["bab-1.html"]
        return files


def first_build(folder, model, **edits):
    memory.forget()
    return Editor(folder, model).save(**edits)


def lock_kept_arrays():
    """Makes it an error to write into any array that a kept result holds. Returns how many there are."""
    seen, waiting, arrays = set(), [memory._kept], 0
    while waiting:
        each = waiting.pop()
        # SciPy may sort a sparse matrix's entries in place, which changes no value.
        if id(each) in seen or isinstance(each, type | ModuleType | FunctionType) or sparse.issparse(each):
            continue
        seen.add(id(each))
        if isinstance(each, np.ndarray):
            each.flags.writeable = False
            arrays += 1
        waiting += gc.get_referents(each)
    return arrays


@each_model
def test_an_edit_of_prose_analyses_nothing_and_changes_no_kept_result(tmp_path, work, model):
    editor = Editor(tmp_path, model)
    editor.save()
    assert (work["splu"], work["eigh"]) == (1, model is BUILDING)
    assert work["_by_subject"] and work["force_diagram"]
    assert lock_kept_arrays() > 20
    work.clear()
    shown = editor.save(prose="Naskah yang telah diperbaiki.")
    assert not work
    assert shown == first_build(tmp_path, model, prose="Naskah yang telah diperbaiki.")


@each_model
@pytest.mark.parametrize("edit", [{"span": "6.5 m"}, {"live": "4.79"}], ids=["span", "load"])
def test_an_edit_of_the_model_is_analysed(tmp_path, work, model, edit):
    editor = Editor(tmp_path, model)
    editor.save()
    work.clear()
    shown = editor.save(**edit)
    assert (work["splu"], work["eigh"]) == (1, model is BUILDING)
    assert work["_by_subject"] and work["force_diagram"]
    assert shown == first_build(tmp_path, model, **edit)


@pytest.mark.parametrize("change", [("SD1: 0.5", "SD1: 0.25"), ("Ie: 1", "Ie: 1.25")], ids=["spectrum", "importance"])
def test_another_earthquake_keeps_the_modes_and_gives_new_forces(tmp_path, work, change):
    editor = Editor(tmp_path, BUILDING)
    editor.save()
    work.clear()
    shown = editor.save(change=change)
    assert work.keys() == {"_by_subject", "force_diagram"}
    assert shown == first_build(tmp_path, BUILDING, change=change)
