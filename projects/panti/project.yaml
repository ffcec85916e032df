calcgen: 1
title: Perencanaan Struktur Gedung Panti Wreda Tiga Lantai
decimal: point
layout: laporan
about:
  kind: Laporan Perhitungan Struktur
  project: Gedung Panti Wreda Tiga Lantai
  client: Nama Pemberi Tugas
  job_number: "000"
  revision: "0"
  prepared_by: Nama Perencana
  checked_by: Nama Pemeriksa
  institution: Nama Konsultan
  city: Nama Kota
  date: tanggal bulan tahun
codes: {concrete: SNI 2847:2019, seismic: SNI 1726:2019, loads: SNI 1727:2020, steel: SNI 1729:2020}
values:
  fc: {value: 28 MPa, label: Kuat tekan beton}
  Ss: {value: 0.7881, label: Percepatan batuan dasar pada periode pendek}
  S1: {value: 0.3886, label: Percepatan batuan dasar pada periode 1 detik}
  TL: {value: 20 s, label: Periode transisi panjang}
  hn: {value: 12.3 m, label: Tinggi struktur}
front: [cover, statement, contents, list_of_tables, list_of_figures, list_of_graphs]
chapters:
  - pembebanan.yaml
  - atap.yaml
  - gempa.yaml
  - analisis.yaml
  - model.yaml
  - pelat.yaml
  - portal.yaml
  - title: Rekapitulasi
    content:
      - text: Ukuran dan tulangan yang dipakai dirangkum dalam @rekap. Pelat memakai hasil @pelat_ulang.
      - recap: Rekapitulasi ukuran dan tulangan
        id: rekap
        from: [gording, trekstang, tarik, tekan, pelat_ulang, balok_srpmk, balok_y, kolom_srpmk, join_srpmk]
