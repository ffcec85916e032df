# Figures printed in published Indonesian theses and confirmed by recomputing them, or recomputed where a thesis
# gives none or a wrong one (two_layers: eps_t and phi; design_1991: rho_req and As_req; tee; shear_fc80: s_Avmin;
# shear_2019; shear_too_small).
sloof:
  use: concrete.beam_flexure
  code: SNI 2847:2013
  with: {b: 300 mm, h: 500 mm, cover: 40 mm, stirrup: 10 mm, bars: 4D13, fc: 18 MPa, fy: 240 MPa, Mu: 21.4 kNm}
  expect: {d: 443.5 mm, As: 530.929 mm2, a: 27.761 mm, c: 32.66 mm, phi: 0.9, Mn: 54.743 kNm, phi_Mn: 49.269 kNm}
two_layers:
  use: concrete.beam_flexure
  code: SNI 2847:2013
  with: {b: 300 mm, h: 400 mm, cover: 40 mm, stirrup: 10 mm, bars: 4D16 + 3D16, fc: 18 MPa, fy: 400 MPa, Mu: 110.89 kNm}
  expect: {d: 324.43 mm, c: 144.297 mm, Mn: 148.12 kNm, eps_t: 0.0041104, phi: 0.82587, ok: true}
design_1991:
  use: concrete.beam_flexure
  code: SK SNI T-15-1991-03
  with: {b: 300 mm, h: 600 mm, d: 500 mm, bar: 19 mm, fc: 25 MPa, fy: 400 MPa, Mu: 170.606 kNm}
  expect: {rho_b: 0.0271, rho_max: 0.0203, rho_min: 0.0035, Rn: 2.843 MPa, rho_req: 0.007661, As_req: 1149.1 mm2, bars: 5D19}
high_strength:
  use: concrete.beam_flexure
  code: SK SNI T-15-1991-03
  with: {high_strength: true, b: 400 mm, h: 900 mm, d: 800 mm, bar: 50 mm, fc: 40 MPa, fy: 350 MPa, Mu: 2050.875 kNm}
  expect: {alpha1: 0.8, beta1: 0.85, rho_b: 0.0491, rho_max: 0.03681, Rn: 10.014 MPa, rho_req: 0.0355, As_req: 11361.8 mm2}
doubly:
  use: concrete.beam_flexure
  code: SK SNI T-15-1991-03
  with: {high_strength: true, b: 400 mm, h: 700 mm, d: 597.5 mm, As: 15708 mm2, d_comp: 75.4 mm, As_comp: 7125.3 mm2, fc: 40 MPa, fy: 350 MPa}
  expect: {a: 252.5 mm, c: 297.05 mm, Mn: 2706.0 kNm}
rib:
  use: concrete.beam_flexure
  code: SK SNI T-15-1991-03
  with: {b: 100 mm, h: 350 mm, d: 306 mm, As: 201.062 mm2, fc: 30 MPa, fy: 400 MPa, Mu: 17.1033 kNm}
  expect: {Rn: 2.2832 MPa, rho_req: 0.00599, a: 31.539 mm, phi_Mn: 18.6734 kNm, ok: true}
tee:
  use: concrete.beam_flexure
  code: SNI 2847:2019
  with: {b: 300 mm, bf: 700 mm, hf: 100 mm, h: 750 mm, d: 670 mm, As: 4400 mm2, fc: 25 MPa, fy: 420 MPa, Mu: 1100 kNm}
  expect: {a: 156.55 mm, phi: 0.9, Mn: 1117.54 kNm, ok: false}
shear_1991:
  use: concrete.beam_shear
  code: SK SNI T-15-1991-03
  with: {b: 400 mm, d: 590 mm, fc: 40 MPa, fyt: 350 MPa, stirrup: 10 mm, legs: 2, Vu: 503.877 kN}
  expect: {Vc: 248.766 kN, phi_Vc: 149.26 kN, Vs_req: 591.03 kN, s_max: 147.5 mm, s_Avmin: 412.2 mm, s: 50 mm, ok: true}
shear_fc80:
  use: concrete.beam_shear
  code: SK SNI T-15-1991-03
  with: {high_strength: true, b: 400 mm, d: 590 mm, fc: 80 MPa, fyt: 350 MPa, stirrup: 10 mm, legs: 2, Vu: 503.877 kN}
  expect: {Vc: 351.808 kN, Vs_req: 487.987 kN, s_req: 66.45 mm, s_max: 295 mm, s_Avmin: 180.4 mm, s: 60 mm}
shear_2019:
  use: concrete.beam_shear
  code: SNI 2847:2019
  with: {b: 300 mm, d: 540 mm, fc: 30 MPa, fyt: 280 MPa, stirrup: 10 mm, legs: 2, Vu: 220 kN}
  expect: {Vc: 150.843 kN, Vs_req: 142.49 kN, s_req: 166.68 mm, s_max: 270 mm, s: 160 mm, phi_Vn: 224.46 kN, ok: true}
shear_too_small:
  use: concrete.beam_shear
  code: SNI 2847:2019
  with: {b: 200 mm, d: 250 mm, fc: 20 MPa, fyt: 280 MPa, stirrup: 10 mm, legs: 2, Vu: 160 kN}
  expect: {Vc: 38.013 kN, ok: false}
