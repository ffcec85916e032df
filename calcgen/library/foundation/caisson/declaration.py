"""The module foundation.caisson: its inputs and outputs."""

from functools import partial

from calcgen.library.foundation import soil
from calcgen.library.foundation.caisson import capacity, procedure, rules
from calcgen.library.inputs import Quantity
from calcgen.library.module import Module, Output

_optional = partial(Quantity, optional=True)

CAISSON = Module(
    name="foundation.caisson",
    title="Fondasi sumuran",
    summary="Designs or checks the diameter of a cyclopean caisson, from an allowable pressure or CPT values.",
    standard=None,
    inputs=(
        Quantity("P", "Beban aksial layan", "kN", help="service load on the head", usual=(10, 10_000)),
        _optional("M", "Momen layan", "kNm", help="resultant at the head; any sign", sign="any"),
        _optional("Hs", "Gaya horizontal layan", "kN", help="at the head; taken to add to M", symbol="H", sign="any"),
        Quantity("depth", "Kedalaman sumuran", "m", help="head to base", symbol="L", usual=(1, 10), limits=(0.1, 100)),
        _optional(
            "diameter",
            "Diameter sumuran",
            "m",
            help="to check; designed if left out",
            symbol="D",
            usual=(0.8, 4),
            limits=(0.1, 20),
        ),
        _optional("q_allow", "Tekanan izin tanah", "kPa", help="gross, at the base; or give qc", usual=(50, 5000)),
        _optional("qc", "Tahanan konus", "kg/cm2", help="mean cone resistance round the base", usual=(5, 300)),
        _optional(
            "Tf",
            "Jumlah hambatan lekat",
            "kg/cm",
            help="total friction (JHL) along the shaft; no friction if left out",
            sign="non-negative",
            usual=(0, 3000),
        ),
        capacity.SF_TIP,
        capacity.SF_SIDE,
        soil.BASE_FRICTION,
        soil.WATER_DEPTH,
        soil.SOIL_MODULUS,
        soil.SETTLEMENT_ALLOW,
        Quantity(
            "cyclopean_weight",
            "Berat isi beton siklop",
            "kN/m3",
            symbol="gamma_sik",
            default="22 kN/m3",
            usual=(18, 26),
        ),
        _optional(
            "fc_shaft",
            "Kuat tekan beton siklop",
            "MPa",
            help="to check the stress in the shaft",
            symbol="f'_c,sik",
            usual=(7, 30),
        ),
    ),
    outputs=(
        Output("diameter", "m", "diameter used"),
        Output("A", "m2", "area of the base"),
        Output("G", "kN", "self-weight"),
        Output("N", "kN", "vertical force at the base"),
        Output("M_base", "kNm", "moment at the base", when="M or Hs is given"),
        Output("e", "m", "eccentricity at the base", when="M or Hs is given"),
        Output("Qb", "kN", "ultimate end bearing", when="qc is given"),
        Output("Qs", "kN", "ultimate friction", when="Tf is given"),
        Output("Q_allow", "kN", "allowable load"),
        Output("q_allow", "kPa", "allowable load over the area of the base"),
        Output("q_max", "kPa", "greatest soil pressure, unless the caisson overturns"),
        Output("q_min", "kPa", "least soil pressure, unless the caisson overturns"),
        Output("settlement", "mm", "elastic settlement", when="soil_modulus is given"),
        Output("f_max", "MPa", "greatest compression in the shaft, unless the caisson overturns"),
    ),
    example="{P: 900 kN, M: 40 kNm, depth: 3.5 m, qc: 60 kg/cm2, Tf: 200 kg/cm, fc_shaft: 14.5 MPa, "
    "soil_modulus: 40 MPa}",
    procedure=procedure.caisson,
    rules=rules.RULES,
)
