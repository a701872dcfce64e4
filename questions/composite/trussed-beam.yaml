format: 1
title: {en: Trussed beam, zh: 下撑式组合梁}
difficulty: 3
seconds: 360
prompt:
  en: The beam has a hinge at C, and is trussed from below by pin-ended bars. Find {{asked}}.
  zh: 图示组合结构，梁式杆在 C 处铰接，下部各杆均为链杆，求 {{asked}}。
values:
  a: {of: [2, 2.5, 3], unit: m}
  b: {of: [2, 2.5, 3], unit: m}
  h: {of: [1.5, 2], unit: m}
  q: {from: 4, to: 20, step: 2, unit: kN/m}
shapes:
  - structure:
      nodes:
        {A: [0, h], F: [a, h], C: [a + b, h], G: [a + 2 * b, h], B: [2 * a + 2 * b, h],
         D: [a, 0], E: [a + 2 * b, 0]}
      members:
        {AF: beam, FC: {hinges: [end]}, CG: beam, GB: beam,
         AD: bar, DE: bar, EB: bar, DF: bar, EG: bar}
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AF, q: -q}
        - {type: distributed, member: FC, q: -q}
        - {type: distributed, member: CG, q: -q}
        - {type: distributed, member: GB, q: -q}
    ask: [N(DE), N(DF), "M(FC,0)"]
  - structure:
      nodes: {A: [0, h], C: [2 * a, h], B: [4 * a, h], D: [2 * a, 0]}
      members: {AC: {hinges: [end]}, CB: beam, AD: bar, DB: bar, CD: bar}
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: AC, q: -q}]
    ask: [N(AD), N(CD), "M(AC,a)"]
