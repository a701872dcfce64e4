format: 1
title: {en: Roof truss, zh: 三角形屋架}
difficulty: 3
seconds: 270
prompt:
  en: The roof truss carries equal loads on its top chord. Find {{asked}}.
  zh: 图示三角形屋架的上弦结点受相同的荷载作用，求 {{asked}}。
values:
  a: {of: [2, 2.5, 3], unit: m}
  h: {from: 3, to: 4, step: 0.5, unit: m}
  P: {from: 6, to: 30, step: 2, unit: kN}
structure:
  nodes:
    {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
     F: [a, h / 2], G: [2 * a, h], H: [3 * a, h / 2]}
  members:
    {AC: bar, CD: bar, DE: bar, EB: bar, AF: bar, FG: bar, GH: bar,
     HB: bar, CF: bar, DG: bar, EH: bar, FD: bar, DH: bar}
  supports: {A: pin, B: roller}
  loads:
    - {type: force, node: F, fy: -P}
    - {type: force, node: G, fy: -P}
    - {type: force, node: H, fy: -P}
shapes:
  - ask: [N(AF), N(AC), N(FD)]
  - ask: [N(FG), N(FD), N(CD)]
