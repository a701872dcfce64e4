format: 1
title: {en: Draw V and M for a simple beam, zh: 作简支梁的剪力图和弯矩图}
difficulty: 2
seconds: 300
prompt:
  en: Draw {{asked}} of the simply supported beam.
  zh: 作图示简支梁的 {{asked}}。
values:
  a: {from: 2, to: 4, unit: m}
  b: {from: 2, to: 6, unit: m}
ask: [{diagram: V}, {diagram: M}]
shapes:
  - values:
      P: {from: 12, to: 60, step: 6, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [a + b, 0]}
      members: [AB]
      supports: {A: pin, B: roller}
      loads: [{type: force, member: AB, at: a, fy: -P}]
  - values:
      q: {from: 4, to: 20, step: 2, unit: kN/m}
    structure:
      nodes: {A: [0, 0], C: [b, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: AC, q: -q}]
  - values:
      M0: {from: 12, to: 60, step: 6, unit: kN·m}
    structure:
      nodes: {A: [0, 0], B: [a + b, 0]}
      members: [AB]
      supports: {A: pin, B: roller}
      loads: [{type: moment, member: AB, at: a, m: M0}]
