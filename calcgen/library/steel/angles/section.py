"""The section of a member made of one equal angle, or two back to back."""

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Count
from calcgen.library.stating import supply
from calcgen.library.steel import material, sections
from calcgen.library.steel.angles import connection

PROPERTIES = {
    sections.own_property("leg", "Lebar kaki siku", "mm", "b"): ("b_mm", 1.0),
    sections.own_property("leg_thickness", "Tebal kaki siku", "mm", "t"): ("t_mm", 1.0),
    sections.own_property("A_angle", "Luas satu siku", "mm2", "A_1"): ("A_cm2", 100.0),
    sections.own_property("centroid", "Jarak titik berat ke punggung siku", "mm", "e"): ("centroid_cm", 10.0),
    sections.own_property("rx", "Radius girasi sumbu sejajar kaki", "mm"): ("rx_cm", 10.0),
    sections.own_property("rv", "Radius girasi minimum satu siku", "mm"): ("rv_cm", 10.0),
}
ANGLES = Count("angles", "Jumlah siku", help="1 or 2; 2L in the name also gives 2", symbol="n_s", optional=True, most=2)


def settle(sheet: Sheet) -> str:
    """Lists the section and the steel, and returns the section's printed name."""
    connection.drop_project_fills(sheet)
    named_double = sheet.get("section", "").startswith("2")
    if named_double and sheet.get("angles") == 1:
        raise CalcError("the section is a double angle, but angles is 1", "remove angles", about="angles")
    if "angles" not in sheet:
        supply(sheet, ANGLES, 1 + named_double, "")
    if "section" in sheet and sheet["angles"] == 2 and not named_double:
        sheet.value("section").data = "2" + sheet["section"]
    sections.list_properties(sheet, sections.ANGLES, PROPERTIES)
    shaped = sheet.holds("leg_thickness / 2 < centroid < leg / 2 and rv < rx < leg / 2")
    if not (shaped and sheet.holds("1.5 * leg * leg_thickness <= A_angle <= 2.5 * leg * leg_thickness")):
        raise CalcError("these properties are not those of an equal angle", "give those of ONE angle; check the units")
    material.strengths(sheet, needs_fu=connection.is_given(sheet))
    connection.refuse_gaps(sheet)
    return sections.print_name(sheet)


def gross_area(sheet: Sheet) -> None:
    sheet.let("Ag = angles * A_angle", unit="mm2", label="Luas penampang bruto")


def connector_spacing(sheet: Sheet) -> None:
    sheet.let("a = length / (connectors + 1)", unit="mm", label="Jarak pelat kopel")
    sheet.let("lambda_1 = a / rv", label="Kelangsingan satu siku di antara pelat kopel")
