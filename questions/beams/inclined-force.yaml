format: 1
title: {en: Beam with an inclined force, zh: 斜向力作用下的梁}
difficulty: 2
seconds: 180
prompt:
  en: An inclined force acts on the beam at C. Find {{asked}}.
  zh: 图示简支梁在 C 处受斜向集中力作用，求 {{asked}}。
values:
  a: {from: 2, to: 4, unit: m}
  b: {from: 2, to: 5, unit: m}
  P: {from: 10, to: 60, step: 5, unit: kN}
ask: [Rx(A), Ry(B), "M(CB,0)"]
shapes:
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads: [{type: force, node: C, fx: -P * cos(60), fy: -P * sin(60)}]
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads: [{type: force, node: C, fx: P * cos(30), fy: -P * sin(30)}]
