format: 1
title: {en: Cantilever frame, zh: 悬臂刚架}
difficulty: 1
seconds: 180
prompt:
  en: The frame is fixed at A. Find {{asked}}.
  zh: 图示悬臂刚架 A 端固定，求 {{asked}}。
values:
  L: {from: 2, to: 4, unit: m}
  h: {from: 3, to: 5, unit: m}
  q: {from: 2, to: 12, step: 2, unit: kN/m}
  P: {from: 4, to: 20, step: 2, unit: kN}
ask: ["M(BC,0)", "N(AB,0)", "M(AB,0)"]
shapes:
  - structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h]}
      members: [AB, BC]
      supports: {A: fixed}
      loads:
        - {type: distributed, member: BC, q: -q}
        - {type: force, node: B, fx: P}
  - structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h]}
      members: [AB, BC]
      supports: {A: fixed}
      loads:
        - {type: distributed, member: AB, q: q, direction: x}
        - {type: force, node: C, fy: -P}
