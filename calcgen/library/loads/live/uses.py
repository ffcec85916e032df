"""Live loads by use, as each standard lists them."""

from typing import NamedTuple

from calcgen.library.inputs import Choice


class Use(NamedTuple):
    """`sni` is SNI 1727:2020's load in kN/m2, and `ppurg` is in kg/m2. None means that the figure is not held."""

    wording: str
    sni: float | None
    ppurg: float | None
    # The row of PPURG_FACTORS, where the use alone settles it.
    occupancy: str = ""
    # Whether SNI 1727 lets it be reduced by area.
    reducible: bool = True
    # SNI 1727's concentrated load, in kN.
    point: float | None = None
    # Corridors and stairs have their own rows in PPURG's reductions; `occupancy` then names one of PPURG_PASSAGES.
    passage: bool = False


class Factors(NamedTuple):
    wording: str
    frame: float
    quake: float


USES = {
    "simple_house": Use("Rumah sederhana", 1.92, 125, "housing"),
    "dwelling": Use("Rumah tinggal", 1.92, 200, "housing"),
    "hotel": Use("Kamar hotel dan asrama", 1.92, 250, "housing"),
    "office": Use("Kantor", 2.40, 250, "office", point=8.9),
    "classroom": Use("Ruang kelas", 1.92, 250, "education", point=4.45),
    "patient_room": Use("Ruang pasien", 1.92, 250, "housing", point=4.45),
    "operating_room": Use("Ruang operasi", 2.87, 250, "housing", point=4.45),
    "laboratory": Use("Laboratorium", 2.87, None, point=4.45),
    "computer_room": Use("Ruang komputer", 4.79, None, point=8.9),
    "lobby": Use("Lobi dan koridor lantai dasar", 4.79, 300, reducible=False, point=8.9, passage=True),
    "corridor": Use("Koridor lantai atas", 3.83, 300, point=8.9, passage=True),
    "stairs": Use("Tangga dan bordes", 4.79, 300, point=1.33, passage=True),
    "assembly_stairs": Use("Tangga dan koridor gedung pertemuan", 4.79, 500, "other", False, point=1.33, passage=True),
    "assembly_fixed": Use("Ruang pertemuan berkursi tetap", 2.87, 400, "education", False),
    "assembly": Use("Ruang pertemuan berkursi lepas", 4.79, 500, "education", False),
    "sports_hall": Use("Ruang olahraga", 4.79, 400, "education", False),
    "dance_floor": Use("Ruang dansa", 4.79, 500, "education", False),
    "restaurant": Use("Restoran", 4.79, 250, "education", False),
    "reading_room": Use("Ruang baca perpustakaan", 2.87, 400, "storage", False, point=4.45),
    "library_stacks": Use("Ruang rak buku", 7.18, 400, "storage", False, point=4.45),
    "shop": Use("Toko eceran lantai dasar", 4.79, 250, "storage", point=4.45),
    "shop_upper": Use("Toko eceran lantai atas", 3.59, 250, "storage", point=4.45),
    "wholesale": Use("Toko grosir", 6.00, None, reducible=False, point=4.45),
    "storage_light": Use("Gudang ringan", 6.00, 400, "storage", False),
    "storage_heavy": Use("Gudang berat", 11.97, None, reducible=False),
    "factory_light": Use("Pabrik ringan", 6.00, 400, "industry", False, point=8.9),
    "factory_heavy": Use("Pabrik berat", 11.97, None, reducible=False, point=13.35),
    "machine_room": Use("Ruang mesin", None, 400),
    "ancillary": Use("Ruang pelengkap", None, 250),
    "parking_lowest": Use("Parkir lantai terbawah", 1.92, 800, "parking", False, point=13.35),
    "parking": Use("Parkir lantai lainnya", 1.92, 400, "parking", False, point=13.35),
    "roof": Use("Atap", 0.96, 100, point=0.89),
}
USE = Choice("use", "Penggunaan", {key: use.wording for key, use in USES.items()}, optional=True)

PPURG_FACTORS = {
    "housing": Factors("Perumahan, hotel, dan rumah sakit", 0.75, 0.30),
    "education": Factors("Pendidikan dan pertemuan", 0.90, 0.50),
    "office": Factors("Perkantoran", 0.60, 0.30),
    "storage": Factors("Perdagangan dan penyimpanan", 0.80, 0.80),
    "parking": Factors("Tempat kendaraan", 0.90, 0.50),
    "industry": Factors("Industri", 1.00, 0.90),
}
PPURG_PASSAGES = {
    "housing": Factors("Gang dan tangga: perumahan", 0.75, 0.30),
    "office": Factors("Gang dan tangga: pendidikan dan kantor", 0.75, 0.50),
    "other": Factors("Gang dan tangga: gedung lainnya", 0.90, 0.50),
}
