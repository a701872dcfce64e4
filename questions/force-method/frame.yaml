format: 1
title: {en: A frame with one redundant, zh: 力法解一次超静定刚架}
difficulty: 2
seconds: 480
prompt:
  en: Use the force method to find {{asked}}.
  zh: 用力法求图示刚架的 {{asked}}。
values:
  L: {from: 4, to: 6, unit: m}
  h: {from: 3, to: 5, unit: m}
shapes:
  - values:
      q: {from: 4, to: 20, step: 2, unit: kN/m}
    structure:
      nodes: {A: [0, 0], C: [0, h], B: [L, h]}
      members: [AC, CB]
      supports: {A: fixed, B: roller}
      loads: [{type: distributed, member: CB, q: -q}]
    force-method: {redundants: Ry(B)}
    ask: [{coefficient: [1, 1]}, {coefficient: [1, P]}, Ry(B), "M(CB,0)"]
  - values:
      q: {from: 4, to: 20, step: 2, unit: kN/m}
    structure:
      nodes: {A: [0, 0], C: [0, h], D: [L, h], B: [L, 0]}
      members: {AC: {EI: 1}, CD: {EI: 2}, DB: {EI: 1}}
      supports: {A: pin, B: pin}
      loads: [{type: distributed, member: CD, q: -q}]
    force-method: {redundants: Rx(B)}
    ask: [{coefficient: [1, 1]}, {coefficient: [1, P]}, Rx(B), "M(CD,0)"]
  - values:
      q: {from: 2, to: 12, step: 2, unit: kN/m}
    structure:
      nodes: {A: [0, 0], C: [0, h], D: [L, h], B: [L, 0]}
      members: {AC: {EI: 1}, BD: {EI: 2}, CD: bar}
      supports: {A: fixed, B: fixed}
      loads: [{type: distributed, member: AC, q: q, direction: x}]
    force-method: {redundants: N(CD)}
    ask: [{coefficient: [1, 1]}, {coefficient: [1, P]}, N(CD), Rm(A)]
