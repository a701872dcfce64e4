format: 1
title: {en: Simple beam with point loads, zh: 集中力作用下的简支梁}
difficulty: 1
seconds: 120
prompt:
  en: The simply supported beam carries two point loads. Find {{asked}}.
  zh: 图示简支梁受两个集中力作用，求 {{asked}}。
values:
  a: {from: 2, to: 3, unit: m}
  b: {from: 2, to: 4, unit: m}
  c: {from: 2, to: 3, unit: m}
  P1: {from: 10, to: 40, step: 5, unit: kN}
  P2: {from: 8, to: 48, step: 4, unit: kN}
require: P1 != P2
structure:
  nodes: {A: [0, 0], C: [a, 0], D: [a + b, 0], B: [a + b + c, 0]}
  members: [AC, CD, DB]
  supports: {A: pin, B: roller}
  loads:
    - {type: force, node: C, fy: -P1}
    - {type: force, node: D, fy: -P2}
shapes:
  - ask: [Ry(A), Ry(B), "M(CD,0)"]
  - ask: [Ry(A), Ry(B), "M(DB,0)"]
