# A hinged beam with an overhang, a Fink truss on two pins, and a gable portal under wind.
# Each `expect` was computed with OpenSeesPy 3.7.1.2, and confirmed with Pynite 3.2.0.
calcgen: 1
title: Analisis struktur
decimal: point
chapters:
  - title: Analisis
    content:
      - calc: balok
        use: analysis.frame
        with:
          nodes:
            - {name: A, x: 0 m, z: 0 m, support: fixed}
            - {name: B, x: 6 m, z: 0 m, support: roller}
            - {name: H, x: 7.5 m, z: 0 m}
            - {name: C, x: 13 m, z: 0 m, support: roller}
            - {name: D, x: 15 m, z: 0 m}
          sections:
            - {name: S1, E: 23500 MPa, A: 1800 cm2, I: 540000 cm4}
            - {name: S2, E: 23500 MPa, A: 1500 cm2, I: 312500 cm4}
          members:
            - {name: AB, i: A, j: B, section: S1}
            - {name: BH, i: B, j: H, section: S1}
            - {name: HC, i: H, j: C, section: S2, hinges: i}
            - {name: CD, i: C, j: D, section: S2}
          loads:
            - {case: D, member: AB, w: 0 kN/m, w_end: 18 kN/m, from: 0 m, to: 2 m}
            - {case: D, member: AB, w: 18 kN/m, from: 2 m, to: 4 m}
            - {case: D, member: AB, w: 18 kN/m, w_end: 0 kN/m, from: 4 m, to: 6 m}
            - {case: D, member: BH, w: 10 kN/m}
            - {case: D, member: HC, w: 10 kN/m}
            - {case: D, member: CD, w: 10 kN/m}
            - {case: L, member: AB, P: 50 kN, at: 2.4 m}
            - {case: L, member: HC, w: 6 kN/m, w_end: 15 kN/m, from: 1 m, to: 4.5 m}
            - {case: L, member: HC, P: 25 kN, at: 2.2 m}
            - {case: L, node: D, FZ: -15 kN}
          combinations:
            - {name: U, D: 1.2, L: 1.6}
      - calc: balok_hasil
        given:
          Mmin1: {data: balok.forces, where: {member: AB, case: U}, min: M3, unit: kNm}
          Mmax1: {data: balok.forces, where: {member: AB, case: U}, max: M3, unit: kNm}
          V1: {data: balok.forces, where: {member: AB, case: U}, min: V2, unit: kN}
          Mmin2: {data: balok.forces, where: {member: HC, case: U}, min: M3, unit: kNm}
          Mmax2: {data: balok.forces, where: {member: HC, case: U}, max: M3, unit: kNm}
          V2: {data: balok.forces, where: {member: HC, case: U}, min: V2, unit: kN}
          RZ: {data: balok.reactions, where: {joint: A, case: U}, value: FZ, unit: kN}
          u: {data: balok.displacements, where: {joint: H, case: U}, value: UZ, unit: mm}
        expect: {Mmin1: -119.455 kNm, Mmax1: 79.3505 kNm, V1: -89.8964 kN, Mmin2: -72 kNm, Mmax2: 118.263 kNm, V2: -70.6364 kN, RZ: 89.8964 kN, u: -1.05085 mm}
      - calc: rangka
        use: analysis.frame
        with:
          nodes:
            - {name: A, x: 0 m, z: 0 m, support: pinned}
            - {name: B, x: 5 m, z: 0.6 m}
            - {name: C, x: 10 m, z: 0.6 m}
            - {name: D, x: 15 m, z: 0 m, support: pinned}
            - {name: E, x: 3.75 m, z: 2 m}
            - {name: F, x: 7.5 m, z: 4 m}
            - {name: G, x: 11.25 m, z: 2 m}
          sections:
            - {name: chord, E: 200000 MPa, A: 13.8 cm2}
            - {name: web, E: 200000 MPa, A: 9.6 cm2}
          members:
            - {name: A-B, i: A, j: B, section: chord, hinges: both}
            - {name: B-C, i: B, j: C, section: chord, hinges: both}
            - {name: C-D, i: C, j: D, section: chord, hinges: both}
            - {name: A-E, i: A, j: E, section: chord, hinges: both}
            - {name: E-F, i: E, j: F, section: chord, hinges: both}
            - {name: F-G, i: F, j: G, section: chord, hinges: both}
            - {name: G-D, i: G, j: D, section: chord, hinges: both}
            - {name: E-B, i: E, j: B, section: web, hinges: both}
            - {name: B-F, i: B, j: F, section: web, hinges: both}
            - {name: F-C, i: F, j: C, section: web, hinges: both}
            - {name: C-G, i: C, j: G, section: web, hinges: both}
          loads:
            - {case: D, node: E, FZ: -10 kN}
            - {case: D, node: F, FZ: -10 kN}
            - {case: D, node: G, FZ: -10 kN}
            - {case: D, node: B, FZ: -3 kN}
            - {case: D, node: C, FZ: -3 kN}
            - {case: W, node: E, FX: 2.4 kN, FZ: -4.5 kN}
            - {case: W, node: F, FX: 2.8 kN, FZ: 0.75 kN}
            - {case: W, node: G, FX: 3.2 kN, FZ: 6 kN}
          combinations:
            - {name: U, D: 1.2, W: 1.0}
      - calc: rangka_hasil
        given:
          P1: {data: rangka.forces, where: {member: A-E, case: U}, max: P, unit: kN}
          P2: {data: rangka.forces, where: {member: B-C, case: U}, max: P, unit: kN}
          P3: {data: rangka.forces, where: {member: B-F, case: U}, max: P, unit: kN}
          RZ: {data: rangka.reactions, where: {joint: A, case: U}, value: FZ, unit: kN}
          u: {data: rangka.displacements, where: {joint: F, case: U}, value: UZ, unit: mm}
        expect: {P1: -45.9132 kN, P2: -22.2607 kN, P3: 19.4179 kN, RZ: 21.6067 kN, u: -2.44884 mm}
      - calc: portal
        use: analysis.frame
        with:
          nodes:
            - {name: A, x: 0 m, z: 0 m, support: pinned}
            - {name: B, x: 0 m, z: 6 m}
            - {name: C, x: 8.4 m, z: 8.45 m}
            - {name: D, x: 16.8 m, z: 6 m}
            - {name: E, x: 16.8 m, z: 0 m, support: pinned}
          sections:
            - {name: col, E: 200000 MPa, A: 84.12 cm2, I: 23700 cm4}
            - {name: raf, E: 200000 MPa, A: 63.14 cm2, I: 13600 cm4}
          members:
            - {name: AB, i: A, j: B, section: col}
            - {name: BC, i: B, j: C, section: raf}
            - {name: CD, i: C, j: D, section: raf}
            - {name: ED, i: E, j: D, section: col}
          loads:
            - {case: D, member: BC, w: 3 kN/m}
            - {case: D, member: CD, w: 3 kN/m}
            - {case: W, member: AB, w: 2.4 kN/m, direction: x}
            - {case: W, member: ED, w: 1.5 kN/m, direction: x}
            - {case: W, member: BC, w: 1.8 kN/m, direction: normal}
            - {case: W, member: CD, w: 1.2 kN/m, direction: normal}
          combinations:
            - {name: U, D: 1.2, W: 1.0}
      - calc: portal_hasil
        given:
          Mmin1: {data: portal.forces, where: {member: ED, case: U}, min: M3, unit: kNm}
          V1: {data: portal.forces, where: {member: ED, case: U}, min: V2, unit: kN}
          P1: {data: portal.forces, where: {member: ED, case: U}, min: P, unit: kN}
          Mmin2: {data: portal.forces, where: {member: BC, case: U}, min: M3, unit: kNm}
          Mmax2: {data: portal.forces, where: {member: BC, case: U}, max: M3, unit: kNm}
          V2: {data: portal.forces, where: {member: BC, case: U}, min: V2, unit: kN}
          P2: {data: portal.forces, where: {member: BC, case: U}, min: P, unit: kN}
          RZ: {data: portal.reactions, where: {joint: A, case: U}, value: FZ, unit: kN}
          u: {data: portal.displacements, where: {joint: B, case: U}, value: UX, unit: mm}
        expect: {Mmin1: -72.3915 kNm, V1: 7.56524 kN, P1: -23.7064 kN, Mmin2: -11.0115 kNm, Mmax2: 25.5224 kNm, V2: -11 kN, P2: -12.62 kN, RZ: 14.0936 kN, u: 22.7823 mm}
