format: 1
title: {en: Either side of a point load, zh: 集中力两侧的剪力}
difficulty: 2
seconds: 180
prompt:
  en: Find $R_{A}$, and the shear force on each side of the point load at C.
  zh: 图示简支梁，求 $R_{A}$ 以及集中力作用点 C 左、右两侧截面的剪力。
values:
  a: {from: 2, to: 4, unit: m}
  b: {from: 2, to: 6, unit: m}
  q: {from: 2, to: 12, step: 2, unit: kN/m}
  P: {from: 10, to: 40, step: 5, unit: kN}
require: a != b
structure:
  nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
  members: [AC, CB]
  supports: {A: pin, B: roller}
  loads:
    - {type: force, node: C, fy: -P}
    - {type: distributed, member: AC, q: -q}
    - {type: distributed, member: CB, q: -q}
ask: [Ry(A), "V(AC,end)", "V(CB,0)"]
