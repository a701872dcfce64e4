format: 1
title: {en: Draw V and M for an overhanging beam, zh: 作外伸梁的剪力图和弯矩图}
difficulty: 2
seconds: 330
prompt:
  en: The beam overhangs its support at B. Draw {{asked}}.
  zh: 作图示外伸梁的 {{asked}}。
values:
  L: {of: [4, 5, 6, 8], unit: m}
  a: {of: [1.5, 2], unit: m}
  q: {from: 6, to: 16, step: 2, unit: kN/m}
  P: {from: 8, to: 24, step: 4, unit: kN}
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller}
  loads:
    - {type: distributed, member: AB, q: -q}
    - {type: force, node: C, fy: -P}
ask: [{diagram: V}, {diagram: M}]
