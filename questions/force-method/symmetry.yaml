format: 1
title: {en: Using symmetry, zh: 对称性的利用}
difficulty: 3
seconds: 540
prompt:
  en: Use symmetry to reduce the frame to one half, and find {{asked}} by the force method.
  zh: 利用对称性取半结构，用力法求图示刚架的 {{asked}}。
values:
  a: {from: 2, to: 4, unit: m}
  h: {from: 3, to: 6, unit: m}
shapes:
  - values:
      P: {from: 6, to: 30, step: 3, unit: kN}
    structure:
      nodes: {A: [0, 0], C: [0, h], E: [a, h], D: [2 * a, h], B: [2 * a, 0]}
      members: {AC: {EI: 1}, CE: {EI: 2}, ED: {EI: 2}, DB: {EI: 1}}
      supports: {A: fixed, B: fixed}
      loads:
        - {type: force, node: C, fx: P}
        - {type: force, node: D, fx: P}
    force-method: {half: antisymmetric, redundants: Ry(E)}
    ask: ["M(CE,0)", Rm(A)]
  - values:
      q: {from: 6, to: 24, step: 3, unit: kN/m}
    structure:
      nodes: {A: [0, 0], C: [0, h], E: [a, h], D: [2 * a, h], B: [2 * a, 0]}
      members: [AC, CE, ED, DB]
      supports: {A: pin, B: pin}
      loads:
        - {type: distributed, member: CE, q: -q}
        - {type: distributed, member: ED, q: -q}
    force-method: {half: symmetric, redundants: "M(CE,0)"}
    ask: ["M(CE,0)", "M(CE,end)"]
  - values:
      P: {from: 16, to: 64, step: 8, unit: kN}
    structure:
      nodes: {A: [0, 0], C: [0, h], E: [a, h], D: [2 * a, h], B: [2 * a, 0]}
      members: [AC, CE, ED, DB]
      supports: {A: fixed, B: fixed}
      loads: [{type: force, node: E, fy: -P}]
    force-method: {half: symmetric, redundants: [Rx(E), Rm(E)]}
    ask: ["M(CE,end)", Rm(A)]
