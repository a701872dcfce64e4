title: {en: Plain span, zh: 简支梁}
values:
  L: {from: 4, to: 12, step: 1, unit: m}
  q: {from: 2, to: 40, step: 2, unit: kN/m}
structure:
  nodes: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads: [{type: distributed, member: AB, q: -q}]
ask: [Ry(A), Ry(B)]
