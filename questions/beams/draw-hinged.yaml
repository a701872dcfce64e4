format: 1
title: {en: Draw M for a beam with a hinge, zh: 作多跨静定梁的弯矩图}
difficulty: 3
seconds: 300
prompt:
  en: The beam has a hinge at B. Draw {{asked}}.
  zh: 图示多跨静定梁，B 处为铰，作其 {{asked}}。
values:
  a: {from: 2, to: 3, unit: m}
  b: {from: 4, to: 6, unit: m}
  q: {from: 2, to: 10, step: 2, unit: kN/m}
  P: {from: 12, to: 40, step: 4, unit: kN}
structure:
  nodes: {A: [0, 0], B: [a, 0], D: [a + b / 2, 0], C: [a + b, 0]}
  members: {AB: {hinges: [end]}, BD: beam, DC: beam}
  supports: {A: fixed, C: roller}
  loads:
    - {type: distributed, member: AB, q: -q}
    - {type: force, node: D, fy: -P}
ask: {diagram: M}
