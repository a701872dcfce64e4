format: 1
title: {en: Three-hinged frame, zh: 三铰刚架}
difficulty: 3
seconds: 270
prompt:
  en: The frame has pins at A and B, and a hinge at C. Find {{asked}}.
  zh: 图示三铰刚架，C 处为铰，求 {{asked}}。
values:
  a: {from: 3, to: 5, unit: m}
  h: {from: 4, to: 6, unit: m}
  q: {from: 4, to: 20, step: 2, unit: kN/m}
ask: [Ry(B), Rx(A), "M(DC,0)"]
shapes:
  - structure:
      nodes: {A: [0, 0], D: [0, h], C: [a, h], E: [2 * a, h], B: [2 * a, 0]}
      members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam}
      supports: {A: pin, B: pin}
      loads: [{type: distributed, member: DC, q: -q}]
  # Feet at different levels
  - values:
      d: {of: [1.5, 2], unit: m}
    structure:
      nodes: {A: [0, 0], D: [0, h], C: [a, h], E: [2 * a, h], B: [2 * a, d]}
      members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam}
      supports: {A: pin, B: pin}
      loads:
        - {type: distributed, member: DC, q: -q}
        - {type: distributed, member: CE, q: -q}
