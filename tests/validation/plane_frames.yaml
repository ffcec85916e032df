# Every `expect` is a published figure, or one that SAP2000 printed. Each load has the factor 1.
# Seen on GitHub: OpenSees/OpenSees (EXAMPLES/verification/PlanarTruss.tcl, whose numbers are taken as kip and inch), and
# umairnaeem2703/CE4011-Assignment-3-Submission (the output of SAP2000 v16.1.1).
calcgen: 1
title: Contoh terbitan struktur bidang
decimal: point
chapters:
  - title: Struktur bidang
    content:
      - calc: popov_2_14
        title: "Popov, Engineering Mechanics of Solids, 1990, Example 2.14, a truss of three bars"
        use: analysis.frame
        with:
          truss: true
          nodes:
            - {name: A, x: -115.47 in, z: 0 in, support: pinned}
            - {name: B, x: 0 in, z: 0 in, support: pinned}
            - {name: C, x: 115.47 in, z: 0 in, support: pinned}
            - {name: D, x: 0 in, z: -200 in}
          sections: [{name: S, E: 3000 kip/in2, A: 10 in2}]
          members: [{i: A, j: D}, {i: B, j: D}, {i: C, j: D}]
          loads: [{case: P, node: D, FZ: -200 kip}]
          combinations: [{name: U, P: 1}]
        expect: {Pu_tension: 86.9929 kip, deflection: 0.579953 in}
        tolerance: 0.01%
      # The tolerance allows for SAP2000's printed digits.
      - calc: sap2000_strutted_beam
        title: "SAP2000 v16.1.1, a fixed beam on two struts, with shear deformation"
        use: analysis.frame
        with:
          E: 200000 MPa
          nu: 0.3
          shear_deformation: true
          nodes:
            - {name: A, x: 0 m, z: 10 m, support: fixed}
            - {name: B, x: 12 m, z: 10 m}
            - {name: C, x: 36 m, z: 10 m}
            - {name: D, x: 48 m, z: 10 m, support: fixed}
            - {name: E, x: 6.227 m, z: 0 m, support: pinned}
            - {name: F, x: 41.773 m, z: 0 m, support: pinned}
          sections:
            - {name: balok, A: 0.015 m2, I: 0.0007 m4, shear_area: 1 m2}
            - {name: sokong, A: 0.01 m2}
          members:
            - {i: A, j: D, section: balok}
            - {i: B, j: E, section: sokong, hinges: both}
            - {i: C, j: F, section: sokong, hinges: both}
          loads: [{case: P, member: A-D, P: 20 kN, at: 24 m}]
          combinations: [{name: U, P: 1}]
        expect: {Mu_neg: 47.8433 kNm, Vu: 10 kN, Pu_tension: 4.603 kN, Pu_compression: 18.414 kN}
        tolerance: 0.02%
