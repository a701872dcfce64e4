format: 1
title: {en: The largest moment, zh: 最大弯矩及其位置}
difficulty: 2
seconds: 210
prompt:
  en: Find $R_{A}$, the distance $x$ from A at which the sagging moment is largest, and that moment.
  zh: 图示梁，求 $R_{A}$、最大正弯矩所在截面到 A 点的距离 $x$，以及该弯矩值。
values:
  q: {from: 6, to: 24, step: 2, unit: kN/m}
shapes:
  - values:
      a: {from: 3, to: 6, unit: m}
      b: {from: 2, to: 4, unit: m}
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: AC, q: -q}]
    ask: [Ry(A), xmax(AC), Mmax(AC)]
  - values:
      L: {from: 5, to: 8, unit: m}
      a: {from: 1.5, to: 2.5, step: 0.5, unit: m}
      P: {from: 10, to: 30, step: 5, unit: kN}
    require: P * a < q * L^2 / 4
    structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: C, fy: -P}
    ask: [Ry(A), xmax(AB), Mmax(AB)]
