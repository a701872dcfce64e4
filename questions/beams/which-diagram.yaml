format: 1
title: {en: "Which diagram is right?", zh: 辨认梁的内力图}
difficulty: 2
seconds: 120
prompt:
  en: Choose {{asked}} for this beam.
  zh: 对图示梁，选出{{asked}}。
values:
  a: {from: 2, to: 4, unit: m}
  b: {from: 3, to: 6, unit: m}
  q: {from: 4, to: 16, step: 2, unit: kN/m}
  P: {from: 10, to: 40, step: 5, unit: kN}
shapes:
  - require: a < b
    structure:
      nodes: {A: [0, 0], B: [b, 0], C: [b + a / 2, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: C, fy: -P}
    shapes:
      - ask: [{which: M}]
      - ask: [{which: V}]
  - structure:
      nodes: {A: [0, 0], B: [a, 0], D: [a + b / 2, 0], C: [a + b, 0]}
      members: {AB: {hinges: [end]}, BD: beam, DC: beam}
      supports: {A: fixed, C: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: D, fy: -P}
    ask: [{which: M}]
  - values:
      M0: {from: 12, to: 48, step: 6, unit: kN·m}
    structure:
      nodes: {A: [0, 0], C: [a, 0], D: [a + b / 2, 0], B: [a + b, 0]}
      members: [AC, CD, DB]
      supports: {A: pin, B: roller}
      loads:
        - {type: moment, node: C, m: -M0}
        - {type: force, node: D, fy: -P}
    ask: [{which: M}]
