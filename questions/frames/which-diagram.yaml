format: 1
title: {en: "Which diagram is right for the frame?", zh: 辨认刚架的弯矩图}
difficulty: 3
seconds: 180
prompt:
  en: Choose {{asked}} for this frame.
  zh: 对图示刚架，选出{{asked}}。
values:
  L: {from: 4, to: 8, unit: m}
  h: {from: 3, to: 4, step: 0.5, unit: m}
  q: {from: 4, to: 16, step: 2, unit: kN/m}
  P: {from: 10, to: 30, step: 5, unit: kN}
structure:
  nodes: {A: [0, 0], C: [0, h], D: [L, h], B: [L, 0]}
  members: [AC, CD, DB]
  supports: {A: pin, B: roller}
  loads:
    - {type: force, node: C, fx: P}
    - {type: distributed, member: CD, q: -q}
ask: [{which: M}]
