format: 1
title: {en: Overhanging beam, zh: 外伸梁}
difficulty: 1
seconds: 150
prompt:
  en: The beam overhangs its support at B. Find {{asked}}.
  zh: 图示外伸梁，求 {{asked}}。
values:
  L: {from: 4, to: 8, unit: m}
  a: {from: 1.5, to: 3, step: 0.5, unit: m}
  q: {from: 4, to: 20, step: 2, unit: kN/m}
require: a < L / 2
ask: [Ry(B), Ry(A), "M(BC,0)"]
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: distributed, member: BC, q: -q}
  - values:
      P: {from: 6, to: 24, step: 2, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: C, fy: -P}
