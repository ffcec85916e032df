"""The editions of the steel standard. There is only one so far, so it needs no fields of its own."""

from calcgen.library.standard import Edition, Standard

SteelCode = Edition

SNI_2020 = SteelCode(
    name="SNI 1729:2020",
    year=2020,
    clauses={
        "tension": "Pasal D2",
        "compression": "Pasal E1",
        "effective_length": "Pasal E2",
        "flexural_buckling": "Pasal E3",
        "torsional_buckling": "Pasal E4",
        "single_angle": "Pasal E5",
        "built_up": "Pasal E6",
        "slender_legs": "Pasal E7",
    },
)

STEEL = Standard("steel", (SNI_2020,))
