format: 1
title: {en: Draw the diagrams of a portal, zh: 作简支刚架的内力图}
difficulty: 3
seconds: 360
prompt:
  en: The portal frame stands on a pin at A and a roller at B. Draw {{asked}}.
  zh: 图示简支刚架，A 为固定铰支座，B 为可动铰支座，作其 {{asked}}。
values:
  L: {of: [4, 5, 6, 8], unit: m}
  h: {from: 3, to: 4, unit: m}
  q: {from: 6, to: 14, step: 2, unit: kN/m}
  P: {from: 8, to: 20, step: 4, unit: kN}
structure:
  nodes: {A: [0, 0], C: [0, h], D: [L, h], B: [L, 0]}
  members: [AC, CD, DB]
  supports: {A: pin, B: roller}
  loads:
    - {type: force, node: C, fx: P}
    - {type: distributed, member: CD, q: -q}
shapes:
  - ask: {diagram: M}
  - ask: [{diagram: V}, {diagram: N}]
