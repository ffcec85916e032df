"""How the editions differ on special moment frames and their joints."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # Whether calcgen has the edition's rules for a special frame. A joint is then checked by its shear strength.
    special_frame: bool
    # Whether a joint is instead given steel for the shear that its concrete cannot carry. Never set both.
    joint_shear_steel: bool
    # The least f'c of a special frame, in MPa.
    least_fc: float | None
    # Whether a high axial load or a high f'c calls for more confinement.
    confines_high_axial_load: bool
    # Whether the column at a joint must be at least half as deep as the beam.
    limits_joint_depth: bool
    # The development length of a straight top bar in a joint, as a multiple of that of a hook.
    straight_bar_factor: float
    # The least clear spacing of headed bars, in diameters. None if the edition has no headed bars.
    head_spacing: float | None


SNI_2019 = Provisions(
    special_frame=True,
    joint_shear_steel=False,
    least_fc=21,
    confines_high_axial_load=True,
    limits_joint_depth=True,
    straight_bar_factor=3.25,
    head_spacing=3,
)
SNI_2013 = replace(SNI_2019, least_fc=20, confines_high_axial_load=False, limits_joint_depth=False, head_spacing=4)
# No module for frames accepts this edition.
SNI_2002 = replace(SNI_2013, special_frame=False, least_fc=None, head_spacing=None)
SNI_1991 = replace(SNI_2002, joint_shear_steel=True, straight_bar_factor=3.5)
