format: 1
title: {en: Beam held by a tie or a strut, zh: 拉杆或撑杆支承的梁}
difficulty: 2
seconds: 270
prompt:
  en: The beam is pinned to the wall at A, and held by the pin-ended bar DB. Find {{asked}}.
  zh: 图示梁在 A 处与墙铰接，并由链杆 DB 支承，求 {{asked}}。
values:
  a: {from: 3, to: 4, unit: m}
  b: {of: [1, 1.5, 2], unit: m}
  h: {of: [2, 2.5, 3], unit: m}
ask: [N(DB), "N(AB,0)", "M(BC,0)"]
shapes:
  - values:
      q: {from: 4, to: 20, step: 2, unit: kN/m}
    structure:
      nodes: {A: [0, h], B: [a, h], C: [a + b, h], D: [0, 0]}
      members: {AB: beam, BC: beam, DB: bar}
      supports: {A: pin, D: pin}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: distributed, member: BC, q: -q}
  - values:
      P: {from: 6, to: 30, step: 3, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [0, h]}
      members: {AB: beam, BC: beam, DB: bar}
      supports: {A: pin, D: pin}
      loads: [{type: force, node: C, fy: -P}]
