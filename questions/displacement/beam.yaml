format: 1
title: {en: Diagram multiplication on a beam, zh: 图乘法求梁的位移}
difficulty: 2
seconds: 360
prompt:
  en: Multiply the moment diagrams to find {{asked}}.
  zh: 用图乘法求图示梁的 {{asked}}。
values:
  q: {from: 4, to: 20, step: 2, unit: kN/m}
  EI: {from: 20000, to: 60000, step: 10000, unit: kN·m²}
shapes:
  - values:
      L: {from: 2, to: 4, unit: m}
      P: {from: 6, to: 30, step: 6, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: {AB: {EI: EI}}
      supports: {A: fixed}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: B, fy: -P}
    ask: [uy(B), rz(B)]
  - values:
      L: {from: 4, to: 8, unit: m}
      a: {of: [1.5, 2, 3], unit: m}
      P: {from: 6, to: 30, step: 6, unit: kN}
    require: a <= L / 2
    structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
      members: {AB: {EI: EI}, BC: {EI: EI}}
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: C, fy: -P}
    ask: uy(C)
  - values:
      a: {from: 2, to: 4, unit: m}
      b: {from: 1, to: 2, step: 0.5, unit: m}
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: {AC: {EI: 2 * EI}, CB: {EI: EI}}
      supports: {A: fixed}
      loads: [{type: distributed, member: CB, q: -q}]
    ask: uy(B)
  - values:
      a: {from: 2, to: 5, unit: m}
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [2 * a, 0]}
      members: {AC: {EI: EI}, CB: {EI: EI}}
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: AC, q: -q}]
    ask: uy(C)
