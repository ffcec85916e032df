title: Perencanaan Pelat
content:
  - text: |
      Bab ini memeriksa penulangan awal pelat A, B, dan C, lalu merencanakannya ulang. Ketiganya adalah pelat dua arah
      setebal {{ data_pelat.h }} dengan **momen yang dikutip dari laporan asal**, bukan dari @gedung.
      Tulangan arah y **diasumsikan** berada pada
      lapis kedua. Setiap kasus dinamai menurut pelat dan arahnya; Ax berarti pelat A arah x.
  - calc: data_pelat
    title: Data Pelat
    given:
      h: {value: 120 mm, label: Tebal pelat}
      ts: {value: 30 mm, label: Tebal selimut beton}
      D: {value: 10 mm, label: Diameter tulangan}
      fy: {value: 420 MPa, label: Kuat leleh tulangan}
  - calc: momen_pelat
    title: Momen Terfaktor menurut Laporan Asal
    given:
      MA_x: {value: 8.890 kNm/m, symbol: "M_ux,A", label: Momen pelat A arah x}
      MA_y: {value: 13.007 kNm/m, symbol: "M_uy,A", label: Momen pelat A arah y}
      MB_x: {value: 5.306 kNm/m, symbol: "M_ux,B", label: Momen pelat B arah x}
      MB_y: {value: 11.981 kNm/m, symbol: "M_uy,B", label: Momen pelat B arah y}
      MC_x: {value: 5.391 kNm/m, symbol: "M_ux,C", label: Momen pelat C arah x}
      MC_y: {value: 10.012 kNm/m, symbol: "M_uy,C", label: Momen pelat C arah y}
  - section: Pemeriksaan Penulangan Awal
    content:
      - text: Rancangan awal memakai tulangan {{ pelat_awal.Ax.bars }} pada semua pelat dan kedua arah.
      - calc: pelat_awal
        title: Penulangan Awal Pelat
        use: concrete.slab_strip
        with: {action: two_way, h: data_pelat.h, cover: data_pelat.ts, fy: data_pelat.fy, bars: D10-400}
        variants:
          - {name: Ax, Mu: momen_pelat.MA_x}
          - {name: Ay, Mu: momen_pelat.MA_y, bar_outer: data_pelat.D}
          - {name: Bx, Mu: momen_pelat.MB_x}
          - {name: By, Mu: momen_pelat.MB_y, bar_outer: data_pelat.D}
          - {name: Cx, Mu: momen_pelat.MC_x}
          - {name: Cy, Mu: momen_pelat.MC_y, bar_outer: data_pelat.D}
        outputs: [Mu, bars, d, rho_req, As_min, As_req, As, s_max, phi_Mn]
      - text: |
          Sebanyak {{ pelat_awal.failed }} dari {{ pelat_awal.count }} kasus tidak memenuhi syarat. Jarak tulangan
          {{ pelat_awal.Ax.s }} melampaui batas {{ pelat_awal.Ax.s_max }}, dan luas terpasang {{ pelat_awal.Ax.As }} kurang
          dari luas minimum {{ pelat_awal.Ax.As_min }}. Pada pelat A arah y, kuat lentur rencana hanya
          {{ pelat_awal.Ay.phi_Mn }}, padahal momen terfaktornya {{ pelat_awal.Ay.Mu }}.
  - section: Perencanaan Ulang
    content:
      - text: Tebal pelat dan diameter tulangan dipertahankan, sedangkan jarak tulangan dihitung ulang.
      - calc: pelat_ulang
        title: Penulangan Ulang Pelat
        use: concrete.slab_strip
        with: {action: two_way, h: data_pelat.h, cover: data_pelat.ts, fy: data_pelat.fy, bar: data_pelat.D, bar_shrinkage: 8 mm}
        variants:
          - {name: Ax, Mu: momen_pelat.MA_x}
          - {name: Ay, Mu: momen_pelat.MA_y, bar_outer: data_pelat.D}
          - {name: Bx, Mu: momen_pelat.MB_x}
          - {name: By, Mu: momen_pelat.MB_y, bar_outer: data_pelat.D}
          - {name: Cx, Mu: momen_pelat.MC_x}
          - {name: Cy, Mu: momen_pelat.MC_y, bar_outer: data_pelat.D}
        outputs: [Mu, d, As_req, s_req, s_max, bars, As, phi_Mn, bars_shrinkage]
      - text: |
          Setelah direncanakan ulang, {{ pelat_ulang.passed }} dari {{ pelat_ulang.count }} kasus memenuhi syarat.
          Tulangan susut yang dipakai adalah {{ pelat_ulang.Ax.bars_shrinkage }}.
