title: Data Bangunan dan Pembebanan
content:
  - section: Data Bangunan dan Bahan
    content:
      - text: |
          Gedung panti wreda ini mempunyai tiga lantai dengan tinggi struktur {{ hn }}. Sistem pemikul gaya seismiknya adalah
          rangka beton bertulang pemikul momen khusus (SRPMK), dan atapnya berupa kuda-kuda baja. Mutu bahan tercantum
          dalam @bahan. Data yang tidak tersedia dalam laporan asal diasumsikan, dan dinyatakan demikian di tempat data itu dipakai.
      - text: |
          **Denah gedung dan ukuran komponennya merupakan asumsi**, karena laporan asal tidak memuatnya. Gedung dianggap
          berukuran {{ gedung.Lx }} pada arah X, dengan lebar sama dengan bentang kuda-kuda, dan ukuran lainnya tercantum dalam
          @ukuran. Dindingnya diasumsikan berupa pasangan setengah bata dengan bukaan {{ dinding.openings }}.
      - calc: bahan_struktur
        show: none
        given:
          fy: {value: 420 MPa, label: Kuat leleh tulangan}
          fy_profil: {value: 240 MPa, label: Tegangan leleh baja profil BJ 37}
          fu_profil: {value: 370 MPa, label: Tegangan putus baja profil BJ 37}
        steps:
          - {let: Ec = 4700 * sqrt(fc), unit: MPa, empirical: [N, mm], label: Modulus elastisitas beton}
      - table: Mutu bahan
        id: bahan
        values: [fc, bahan_struktur.Ec, bahan_struktur.fy, bahan_struktur.fy_profil, bahan_struktur.fu_profil]
  - calc: ukuran
    title: Ukuran Struktur (Asumsi)
    given:
      Lx: {value: 5 m, label: Jarak kolom arah X}
      Ly: {value: 3.5 m, label: Jarak kolom arah Y}
      H1: {value: 4.3 m, label: Tinggi tingkat pertama}
      H2: {value: 4 m, label: Tinggi tingkat kedua dan ketiga}
      bb: {value: 300 mm, label: Lebar balok induk}
      hb: {value: 500 mm, label: Tinggi balok induk}
      hc: {value: 550 mm, label: Sisi kolom}
  - calc: mati
    title: Beban Mati Lantai
    use: loads.dead
    with:
      layers:
        - {name: Pelat, thickness: 12 cm, weight: 24 kN/m3}
        - {name: Pasir, thickness: 5 cm, weight: 16 kN/m3}
        - {name: Spesi, thickness: 3 cm, weight: 22 kN/m3}
        - {name: Keramik, thickness: 1 cm, weight: 24 kN/m3}
        - {name: Plafon, load: 0.2 kN/m2}
        - {name: Mekanikal dan elektrikal, load: 0.25 kN/m2}
    expect: {qD: 5.03 kN/m2}
  - calc: hidup
    title: Beban Hidup Lantai
    use: loads.live
    with: {use: lobby}
    expect: {qL: 4.79 kN/m2}
  - calc: dinding
    title: Beban Dinding
    use: loads.wall
    with: {load: 2.5 kN/m2, height: ukuran.H2, beam_depth: ukuran.hb, openings: 30 %}
