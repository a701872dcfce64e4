format: 1
title: {en: Diagram multiplication on a frame, zh: 图乘法求刚架的位移}
difficulty: 2
seconds: 420
prompt:
  en: Multiply the moment diagrams to find {{asked}}.
  zh: 用图乘法求图示刚架的 {{asked}}。
values:
  h: {from: 3, to: 5, unit: m}
  q: {from: 2, to: 12, step: 2, unit: kN/m}
  EI: {from: 40000, to: 100000, step: 20000, unit: kN·m²}
shapes:
  - values:
      L: {from: 2, to: 4, unit: m}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h]}
      members: {AB: {EI: 2 * EI}, BC: {EI: EI}}
      supports: {A: fixed}
      loads: [{type: distributed, member: BC, q: -q}]
    ask: [uy(C), ux(C)]
  - values:
      L: {from: 4, to: 6, unit: m}
      P: {from: 4, to: 16, step: 4, unit: kN}
    structure:
      nodes: {A: [0, 0], C: [0, h], D: [L, h], B: [L, 0]}
      members: {AC: {EI: EI}, CD: {EI: 2 * EI}, DB: {EI: EI}}
      supports: {A: pin, B: roller}
      loads:
        - {type: force, node: C, fx: P}
        - {type: distributed, member: CD, q: -q}
    ask: ux(B)
  - values:
      L: {from: 4, to: 6, unit: m}
    structure:
      nodes: {A: [0, 0], C: [0, h], B: [L, h]}
      members: {AC: {EI: EI}, CB: {EI: EI}}
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: AC, q: q, direction: x}]
    ask: ux(B)
