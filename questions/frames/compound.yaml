format: 1
title: {en: Compound frame, zh: 组合刚架}
difficulty: 3
seconds: 360
values:
  a: {from: 4, to: 6, unit: m}
  b: {from: 3, to: 4, unit: m}
  h: {from: 3, to: 5, unit: m}
  q: {from: 4, to: 16, step: 2, unit: kN/m}
  P: {from: 6, to: 30, step: 6, unit: kN}
prompt:
  en: The right-hand part rests on the main frame through the hinge at E. Find {{asked}}.
  zh: 图示刚架的附属部分通过铰 E 支承在基本部分上，求 {{asked}}。
shapes:
  - structure:
      nodes: {A: [0, 0], D: [0, h], E: [a, h], B: [a, 0], F: [a + b, h], C: [a + b, 0]}
      members: {AD: beam, DE: beam, EB: beam, EF: {hinges: [start]}, FC: beam}
      supports: {A: pin, B: roller, C: roller}
      loads:
        - {type: force, node: D, fx: P}
        - {type: distributed, member: EF, q: -q}
    ask: [Ry(C), Ry(B), "M(DE,0)"]
  - structure:
      nodes: {A: [0, 0], D: [0, h], E: [b, h], F: [a + b, h], B: [a + b, 0]}
      members: {AD: beam, DE: {hinges: [end]}, EF: beam, FB: beam}
      supports: {A: fixed, B: roller}
      loads:
        - {type: force, node: D, fx: P}
        - {type: distributed, member: EF, q: -q}
    ask: [Ry(B), "M(DE,0)", Rm(A)]
