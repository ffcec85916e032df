title: Struktur Atap
content:
  - text: |
      Atap berkemiringan {{ gording.slope }} dipikul kuda-kuda baja berbentang {{ kuda_kuda.span }} yang dipasang setiap
      {{ kuda_kuda.spacing }}. Bentuk rangka, profil, dan sambungannya merupakan asumsi. Gaya batang dihitung
      dalam @rangka, lalu dipakai dalam @tarik dan @tekan. Tekanan angin
      {{ gording.wind }} merupakan beban layan, sehingga dikalikan dengan faktor {{ gording.wind_factor }} agar
      setara dengan beban angin pada tingkat kekuatan. Selain beban pekerja dalam laporan asal, ditinjau pula beban hidup
      atap merata dan beban angin minimum menurut SNI 1727:2020. Berat sendiri kuda-kuda dalam laporan asal,
      0,089 kN/m, lebih ringan daripada berat batang-batangnya di sini, sehingga dipakai {{ kuda_kuda.truss_weight }} termasuk
      sambungan.
  - calc: gording
    title: Gording
    use: steel.purlin
    with: {section: C 150x65x20x3.2, grade: BJ 37, span: 2.5 m, spacing: 1.75 m, slope: 30 deg, sag_rods: 2, roofing: 0.5 kN/m2,
           ceiling: 0.2 kN/m2, P: 1 kN, wind: 0.25 kN/m2, wind_factor: 1.6, C_windward: 0.3, C_leeward: -0.6}
  - calc: trekstang
    title: Trekstang
    use: steel.sag_rod
    with: {purlins: 4, span: gording.span, sag_rods: gording.sag_rods, slope: gording.slope, q: gording.q, P: 1 kN, grade: BJ 37}
  - calc: geometri
    title: Geometri Kuda-Kuda
    use: loads.roof_geometry
    with: {span: 7 m, slope: gording.slope, overhang: 1 m, panels: 2}
  - calc: kuda_kuda
    title: Beban Titik Buhul Kuda-Kuda
    use: steel.truss_loads
    with: {span: geometri.span, spacing: gording.span, panels: geometri.panels, slope: gording.slope,
           overhang: geometri.overhang, roofing: 0.5 kN/m2, ceiling: 0.2 kN/m2,
           purlin_weight: gording.purlin_weight, truss_weight: 0.25 kN/m, wind: 0.25 kN/m2, C_windward: 0.3, C_leeward: -0.6}
  - calc: rangka
    title: Analisis Kuda-Kuda
    use: analysis.truss
    with: {geometry: geometri, loads: kuda_kuda, section: 2L 50x50x5, wind_factor: gording.wind_factor}
  - calc: tarik
    title: Batang Tarik
    use: steel.tension
    with: {section: rangka.section_bottom, grade: BJ 37, bolts: 2, bolt: 12 mm, pitch: 50 mm, end_distance: 30 mm,
           edge_distance: 22 mm, bolt_grade: A325, gusset: 8 mm}
    forces: {data: rangka.forces}
  - calc: tekan
    title: Batang Tekan
    use: steel.compression
    with: {section: rangka.section_top, gusset: 8 mm, grade: BJ 37, bolts: 2, bolt: 12 mm,
           bolt_grade: A325, pitch: 50 mm, end_distance: 30 mm, edge_distance: 22 mm}
    forces: {data: rangka.forces}
