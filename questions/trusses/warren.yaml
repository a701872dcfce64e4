format: 1
title: {en: Warren truss, zh: 三角形腹杆桁架}
difficulty: 2
seconds: 240
prompt:
  en: The Warren truss is loaded on its bottom chord. Find {{asked}}.
  zh: 图示平行弦桁架在下弦结点受荷载作用，求 {{asked}}。
values:
  a: {of: [1.5, 2, 3], unit: m}
  h: {from: 2, to: 4, unit: m}
  P1: {from: 12, to: 48, step: 6, unit: kN}
  P2: {from: 9, to: 45, step: 6, unit: kN}
require: [h >= a, h <= 2 * a]
structure:
  nodes:
    {A: [0, 0], C: [2 * a, 0], D: [4 * a, 0], B: [6 * a, 0],
     E: [a, h], F: [3 * a, h], G: [5 * a, h]}
  members:
    {AC: bar, CD: bar, DB: bar, EF: bar, FG: bar, AE: bar, EC: bar,
     CF: bar, FD: bar, DG: bar, GB: bar}
  supports: {A: pin, B: roller}
  loads:
    - {type: force, node: C, fy: -P1}
    - {type: force, node: D, fy: -P2}
shapes:
  - ask: [N(EF), N(CF), N(CD)]
  - ask: [N(FG), N(DG), N(DB)]
