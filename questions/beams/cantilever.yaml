format: 1
title: {en: Cantilever, zh: 悬臂梁}
difficulty: 1
seconds: 120
prompt:
  en: The cantilever is fixed at A. Find {{asked}}.
  zh: 图示悬臂梁 A 端固定，求 {{asked}}。
values:
  a: {from: 1.5, to: 3, step: 0.5, unit: m}
  b: {from: 1, to: 2, step: 0.5, unit: m}
  q: {from: 4, to: 16, step: 2, unit: kN/m}
  P: {from: 5, to: 30, step: 5, unit: kN}
ask: [Ry(A), "M(AB,0)"]
shapes:
  - structure:
      nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
      members: [AB, BC]
      supports: {A: fixed}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: C, fy: -P}
  - structure:
      nodes: {C: [0, 0], B: [b, 0], A: [a + b, 0]}
      members: [CB, BA]
      supports: {A: fixed}
      loads:
        - {type: distributed, member: BA, q: -q}
        - {type: force, node: C, fy: -P}
    ask: [Ry(A), "M(BA,end)"]
