format: 1
title: {en: Two redundants, zh: 力法解两次超静定结构}
difficulty: 3
seconds: 720
prompt:
  en: Use the force method to find {{asked}}.
  zh: 用力法求图示结构的 {{asked}}。
shapes:
  - values:
      L: {from: 3, to: 6, unit: m}
      h: {from: 3, to: 5, unit: m}
      q: {from: 7, to: 28, step: 7, unit: kN/m}
    force-method: {redundants: [Rx(B), Ry(B)]}
    ask: [{coefficient: [1, 2]}, {coefficient: [1, P]}, Rx(B), Ry(B)]
    shapes:
      - structure:
          nodes: {A: [0, 0], C: [0, h], B: [L, h]}
          members: [AC, CB]
          supports: {A: fixed, B: pin}
          loads: [{type: distributed, member: CB, q: -q}]
      - structure:
          nodes: {A: [0, 0], C: [0, h], B: [L, h]}
          members: [AC, CB]
          supports: {A: fixed, B: pin}
          loads: [{type: distributed, member: AC, q: q, direction: x}]
  - values:
      a: {from: 4, to: 8, step: 2, unit: m}
      b: {from: 3, to: 6, unit: m}
      q: {from: 6, to: 24, step: 6, unit: kN/m}
    structure:
      nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
      members: [AB, BC]
      supports: {A: fixed, B: roller, C: roller}
      loads: [{type: distributed, member: AB, q: -q}]
    force-method: {redundants: [Rm(A), "M(BC,0)"]}
    ask: [{coefficient: [1, 2]}, {coefficient: [2, 2]}, Rm(A), "M(BC,0)"]
