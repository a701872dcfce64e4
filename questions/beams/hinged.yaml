format: 1
title: {en: Beam with a hinge, zh: 多跨静定梁}
difficulty: 3
seconds: 240
values:
  q: {from: 4, to: 16, step: 2, unit: kN/m}
  P: {from: 10, to: 40, step: 5, unit: kN}
shapes:
  - prompt:
      en: The beam has a hinge at B. Find {{asked}}.
      zh: 图示多跨静定梁，B 处为铰，求 {{asked}}。
    values:
      a: {from: 2, to: 4, unit: m}
      b: {from: 3, to: 6, unit: m}
    structure:
      nodes: {A: [0, 0], B: [a, 0], D: [a + b / 2, 0], C: [a + b, 0]}
      members: {AB: {hinges: [end]}, BD: beam, DC: beam}
      supports: {A: fixed, C: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: D, fy: -P}
    ask: [Ry(C), Ry(A), "M(AB,0)"]
  - prompt:
      en: The beam has a hinge at C. Find {{asked}}.
      zh: 图示多跨静定梁，C 处为铰，求 {{asked}}。
    values:
      L: {of: [5, 6], unit: m}
      a: {of: [2, 2.5], unit: m}
      b: {from: 3, to: 5, unit: m}
    structure:
      nodes: {A: [0, 0], E: [L / 2, 0], B: [L, 0], C: [L + a, 0], D: [L + a + b, 0]}
      members: {AE: beam, EB: beam, BC: {hinges: [end]}, CD: beam}
      supports: {A: pin, B: roller, D: roller}
      loads:
        - {type: force, node: E, fy: -P}
        - {type: distributed, member: CD, q: -q}
    ask: [Ry(D), Ry(B), "M(BC,0)"]
