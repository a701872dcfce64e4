format: 1
title: {en: The three-moment equation, zh: 三弯矩方程}
difficulty: 2
seconds: 480
prompt:
  en: Use the three-moment equation to find {{asked}}.
  zh: 用三弯矩方程求图示连续梁的 {{asked}}。
values:
  a: {from: 4, to: 6, unit: m}
  b: {from: 4, to: 8, step: 2, unit: m}
  q: {from: 8, to: 24, step: 4, unit: kN/m}
shapes:
  - values:
      P: {from: 16, to: 64, step: 16, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
      members: {AB: {EI: 1}, BC: {EI: 2}}
      supports: {A: pin, B: roller, C: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, member: BC, at: b / 2, fy: -P}
    ask: ["M(BC,0)", Ry(B)]
  - values:
      c: {from: 4, to: 6, unit: m}
    structure:
      nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b + c, 0]}
      members: [AB, BC, CD]
      supports: {A: pin, B: roller, C: roller, D: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: distributed, member: BC, q: -q}
    ask: ["M(BC,0)", "M(CD,0)"]
  - values:
      c: {of: [1.5, 2], unit: m}
      P: {from: 4, to: 16, step: 4, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b + c, 0]}
      members: [AB, BC, CD]
      supports: {A: fixed, B: roller, C: roller}
      loads:
        - {type: distributed, member: BC, q: -q}
        - {type: force, node: D, fy: -P}
    ask: ["M(AB,0)", "M(BC,0)"]
