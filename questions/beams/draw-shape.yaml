format: 1
title: {en: Sketch the shape of a beam's diagrams, zh: 定性作梁的内力图}
difficulty: 1
seconds: 150
prompt:
  en: Without calculating, sketch {{asked}}.
  zh: 不经计算，画出图示梁的 {{asked}}。
values:
  a: {from: 2, to: 4, unit: m}
  b: {from: 2, to: 3, unit: m}
  q: {from: 4, to: 12, step: 2, unit: kN/m}
ask: [{diagram: V, qualitative: true}, {diagram: M, qualitative: true}]
shapes:
  - values:
      P: {from: 10, to: 30, step: 5, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
      members: [AB, BC]
      supports: {A: fixed}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: C, fy: -P}
  - structure:
      nodes: {A: [0, 0], B: [a + 2, 0], C: [a + 2 + b, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: BC, q: -q}]
