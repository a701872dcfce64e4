format: 1
title: {en: Forces from settlement, zh: 支座移动引起的内力}
difficulty: 2
seconds: 360
prompt:
  en: There is no load, but a support moves as shown. Use the force method to find {{asked}}.
  zh: 图示结构不受荷载，支座发生图示位移，用力法求 {{asked}}。
values:
  L: {from: 4, to: 6, unit: m}
  c: {from: 0.01, to: 0.03, step: 0.005, unit: m}
  EI: {from: 20000, to: 60000, step: 10000, unit: kN·m²}
force-method: {redundants: Ry(B)}
shapes:
  - values:
      phi: {from: 0.001, to: 0.003, step: 0.001, unit: rad}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: {AB: {EI: EI}}
      supports: {A: fixed, B: roller}
      loads:
        - {type: settlement, node: A, rotation: phi}
        - {type: settlement, node: B, dy: -c}
    ask: [Ry(B), "M(AB,0)"]
  - values:
      b: {from: 4, to: 8, step: 2, unit: m}
    structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + b, 0]}
      members: {AB: {EI: EI}, BC: {EI: EI}}
      supports: {A: pin, B: roller, C: roller}
      loads: [{type: settlement, node: B, dy: -c}]
    ask: [Ry(B), "M(BC,0)"]
  - values:
      h: {from: 3, to: 5, unit: m}
    structure:
      nodes: {A: [0, 0], C: [0, h], B: [L, h]}
      members: {AC: {EI: EI}, CB: {EI: EI}}
      supports: {A: fixed, B: roller}
      loads: [{type: settlement, node: A, dy: -c}]
    ask: [Ry(B), "M(CB,0)"]
