format: 1
title: {en: Simply supported portal, zh: 简支刚架}
difficulty: 2
seconds: 240
prompt:
  en: The portal frame stands on a pin at A and a roller at B. Find {{asked}}.
  zh: 图示简支刚架，A 为固定铰支座，B 为可动铰支座，求 {{asked}}。
values:
  L: {of: [4, 5, 6, 8], unit: m}
  h: {from: 3, to: 5, unit: m}
  q: {from: 2, to: 12, step: 2, unit: kN/m}
  P: {from: 8, to: 32, step: 4, unit: kN}
shapes:
  - structure:
      nodes: {A: [0, 0], C: [0, h], D: [L, h], B: [L, 0]}
      members: [AC, CD, DB]
      supports: {A: pin, B: roller}
      loads:
        - {type: force, node: C, fx: P}
        - {type: distributed, member: CD, q: -q}
    ask: [Ry(B), "M(CD,0)", "V(CD,0)"]
  - structure:
      nodes: {A: [0, 0], C: [0, h], E: [L / 2, h], D: [L, h], B: [L, 0]}
      members: [AC, CE, ED, DB]
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AC, q: q, direction: x}
        - {type: force, node: E, fy: -P}
    ask: [Rx(A), Ry(B), "M(CE,0)"]
