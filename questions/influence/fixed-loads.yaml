format: 1
title: {en: Using an influence line, zh: 利用影响线求量值}
difficulty: 2
seconds: 240
prompt:
  en: Use influence lines to find {{asked}} under the loads shown.
  zh: 利用影响线求图示荷载作用下的 {{asked}}。
values:
  a: {from: 2, to: 4, unit: m}
  b: {from: 3, to: 6, unit: m}
  c: {from: 2, to: 3, unit: m}
  P: {from: 10, to: 40, step: 5, unit: kN}
  q: {from: 4, to: 16, step: 2, unit: kN/m}
ask: [{effect: "V(AB,a)"}, {effect: "M(AB,a)"}]
shapes:
  - structure:
      nodes: {A: [0, 0], B: [a + b, 0], C: [a + b + c, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: C, fy: -P}
      moving: {along: [AB, BC]}
  - structure:
      nodes: {C: [0, 0], A: [c, 0], B: [c + a + b, 0]}
      members: [CA, AB]
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AB, start: a, q: -q}
        - {type: force, node: C, fy: -P}
      moving: {along: [CA, AB]}
