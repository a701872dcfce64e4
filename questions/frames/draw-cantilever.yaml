format: 1
title: {en: "Draw N, V and M for a cantilever frame", zh: 作悬臂刚架的内力图}
difficulty: 2
seconds: 360
prompt:
  en: The frame is fixed at A. Draw {{asked}}.
  zh: 图示悬臂刚架，A 为固定端，作其 {{asked}}。
values:
  L: {from: 2, to: 4, unit: m}
  h: {from: 3, to: 5, unit: m}
  q: {from: 4, to: 12, step: 2, unit: kN/m}
  P: {from: 4, to: 16, step: 2, unit: kN}
structure:
  nodes: {A: [0, 0], B: [0, h], C: [L, h]}
  members: [AB, BC]
  supports: {A: fixed}
  loads:
    - {type: force, node: B, fx: P}
    - {type: distributed, member: BC, q: -q}
ask: [{diagram: N}, {diagram: V}, {diagram: M}]
