format: 1
title: {en: Triangular load, zh: 三角形分布荷载}
difficulty: 2
seconds: 180
prompt:
  en: The load on the beam varies linearly. Find {{asked}}.
  zh: 图示梁受线性分布荷载作用，求 {{asked}}。
values:
  q: {from: 6, to: 36, step: 3, unit: kN/m}
shapes:
  - values:
      L: {from: 4, to: 9, unit: m}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: AB, q: [0, -q]}]
    ask: [Ry(A), Ry(B), "M(AB,L/2)"]
  - values:
      L: {from: 2, to: 4.5, step: 0.5, unit: m}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: fixed}
      loads: [{type: distributed, member: AB, q: [-q, 0]}]
    ask: [Ry(A), "M(AB,0)", "M(AB,L/2)"]
