format: 1
title: {en: Sketch M for a three-hinged frame, zh: 定性作三铰刚架的弯矩图}
difficulty: 2
seconds: 180
prompt:
  en: The frame has pins at A and B, and a hinge at C. Without calculating, sketch {{asked}}.
  zh: 图示三铰刚架，C 处为铰。不经计算，画出其 {{asked}}。
values:
  a: {from: 3, to: 5, unit: m}
  h: {from: 4, to: 6, unit: m}
ask: {diagram: M, qualitative: true}
shapes:
  - values:
      q: {from: 4, to: 20, step: 2, unit: kN/m}
    structure:
      nodes: {A: [0, 0], D: [0, h], C: [a, h], E: [2 * a, h], B: [2 * a, 0]}
      members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam}
      supports: {A: pin, B: pin}
      loads:
        - {type: distributed, member: DC, q: -q}
        - {type: distributed, member: CE, q: -q}
  - values:
      P: {from: 8, to: 32, step: 4, unit: kN}
    structure:
      nodes: {A: [0, 0], D: [0, h], C: [a, h], E: [2 * a, h], B: [2 * a, 0]}
      members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam}
      supports: {A: pin, B: pin}
      loads: [{type: force, node: D, fx: P}]
