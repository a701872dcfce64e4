format: 1
title: {en: Load on part of the span, zh: 局部均布荷载}
difficulty: 1
seconds: 180
prompt:
  en: Only part of the beam is loaded. Find {{asked}}.
  zh: 图示梁受局部均布荷载作用，求 {{asked}}。
values:
  a: {from: 1, to: 3, unit: m}
  b: {from: 2, to: 4, unit: m}
  q: {from: 4, to: 24, step: 2, unit: kN/m}
shapes:
  - values:
      c: {from: 2, to: 4, unit: m}
    require: a != c
    structure:
      nodes: {A: [0, 0], C: [a, 0], D: [a + b, 0], B: [a + b + c, 0]}
      members: [AC, CD, DB]
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: CD, q: -q}]
    ask: [Ry(A), Ry(B), "M(CD,b/2)"]
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: fixed}
      loads: [{type: distributed, member: CB, q: -q}]
    ask: [Ry(A), "M(AC,0)", "M(CB,0)"]
  - structure:
      nodes: {A: [0, 0], C: [b, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: AC, q: [0, -q]}]
    ask: [Ry(A), Ry(B), "M(CB,0)"]
