title: Pemeriksaan Model Struktur
content:
  - text: |
      Bab ini memeriksa keberaturan struktur, prosedur analisis, simpangan antartingkat, dan pengaruh P-delta, dengan hasil
      dari @gedung. Atap yang tidak berpelat bukan diafragma, sehingga tidak dibandingkan dengan lantai di bawahnya untuk
      ketidakberaturan tipe H3.
  - calc: keberaturan
    title: Ketidakberaturan Struktur
    use: seismic.irregularities
    with:
      KDS: spektrum.KDS
      storeys: {data: gedung.storeys}
      has_H2: false
      has_H3: false
      has_H4: false
      has_H5: false
      has_V4: false
      has_V5a: false
      has_V5b: false
  - calc: prosedur
    title: Prosedur Analisis
    use: seismic.procedure
    with: {KDS: spektrum.KDS, risk_category: spektrum.risk_category, storey_count: gedung.storey_count, T: gedung.T_x,
           Ts: spektrum.Ts, irregularities: keberaturan.irregularities, analysis: modal}
  - section: Partisipasi Massa, Gaya Geser Dasar, dan Torsi
    content:
      - calc: massa
        title: Partisipasi Massa Ragam
        use: seismic.modal_mass
        with: {modes: {data: gedung.modes}}
        show: none
      - calc: geser_dasar
        title: Periode dan Gaya Geser Dasar
        use: seismic.base_shear
        with: {SDS: spektrum.SDS, SD1: spektrum.SD1, Ie: spektrum.Ie, R: sistem.R, structure: concrete_frame, Tc: massa.Tx,
               storeys: {data: gedung.storeys}}
        show: none
        expect: {Ta: 0.446 s}
      - calc: skala
        title: Penskalaan Gaya Geser Dasar
        use: seismic.scaling
        with: {Vx: geser_dasar.V, Vy: gedung.V_y, Vt_x: gedung.Vt_x, Vt_y: gedung.Vt_y,
               Vt_final_x: gedung.V_scaled_x, Vt_final_y: gedung.V_scaled_y}
        show: none
      - calc: torsi
        title: Torsi Tak Terduga
        use: seismic.torsion
        with: {KDS: spektrum.KDS, Lx: gedung.Lx, Ly: gedung.Ly, storeys: {data: gedung.storeys}}
        show: none
      - text: |
          Perhitungan ketiganya telah diuraikan dalam @gedung, dan hasilnya dirangkum dalam @rangkuman_gempa. Gaya geser
          dasar ragam $V_t$ dikalikan dengan faktor $f$ hingga mencapai gaya geser dasar statik $V$.
      - table: Partisipasi massa, penskalaan gaya, dan torsi tak terduga
        id: rangkuman_gempa
        rows:
          - [X, massa.sum_UX, skala.Vx, skala.Vt_x, skala.scale_x, torsi.Ax_x, torsi.e_x]
          - [Y, massa.sum_UY, skala.Vy, skala.Vt_y, skala.scale_y, torsi.Ax_y, torsi.e_y]
        columns:
          - Arah gempa
          - {title: Partisipasi massa, unit: "%", decimals: 1}
          - {symbol: V, unit: kN, decimals: 2}
          - {symbol: V_t, unit: kN, decimals: 2}
          - {symbol: f, decimals: 3}
          - {symbol: A_x, decimals: 2}
          - {symbol: e, unit: m, decimals: 2}
  - calc: simpangan
    title: Simpangan Antartingkat
    use: seismic.drift
    with: {Cd: sistem.Cd, Ie: spektrum.Ie, risk_category: spektrum.risk_category, KDS: spektrum.KDS, moment_frame: true,
           rho: redundansi.rho, theta_x: p_delta.theta_x, theta_y: p_delta.theta_y, at_edges: gedung.at_edges,
           irregularities: keberaturan.irregularities, storeys: {data: gedung.storeys}}
  - calc: p_delta
    title: Pengaruh P-Delta
    use: seismic.p_delta
    with: {Cd: sistem.Cd, Ie: spektrum.Ie, storeys: {data: gedung.storeys}}
