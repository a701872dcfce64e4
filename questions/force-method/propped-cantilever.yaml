format: 1
title: {en: Propped cantilever, zh: 一端固定一端铰支梁}
difficulty: 1
seconds: 360
prompt:
  en: Use the force method to find {{asked}}.
  zh: 用力法求图示梁的 {{asked}}。
force-method: {redundants: Ry(B)}
ask: [Ry(B), "M(AB,0)"]
shapes:
  - values:
      L: {from: 4, to: 8, unit: m}
      q: {from: 4, to: 24, step: 4, unit: kN/m}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: fixed, B: roller}
      loads: [{type: distributed, member: AB, q: -q}]
    ask: [{coefficient: [1, 1]}, {coefficient: [1, P]}, Ry(B)]
  - values:
      a: {from: 2, to: 4, unit: m}
      b: {from: 2, to: 4, unit: m}
      P: {from: 16, to: 64, step: 8, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [a + b, 0]}
      members: [AB]
      supports: {A: fixed, B: roller}
      loads: [{type: force, member: AB, at: a, fy: -P}]
  - values:
      L: {from: 4, to: 6, unit: m}
      q: {from: 10, to: 40, step: 5, unit: kN/m}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: fixed, B: roller}
      loads: [{type: distributed, member: AB, q: [-q, 0]}]
  - values:
      L: {from: 4, to: 8, step: 2, unit: m}
      a: {of: [1.5, 2], unit: m}
      q: {from: 6, to: 18, step: 3, unit: kN/m}
      P: {from: 4, to: 12, step: 4, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
      members: [AB, BC]
      supports: {A: fixed, B: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: C, fy: -P}
    force-method: {redundants: Rm(A)}
    ask: [Rm(A), Ry(B)]
