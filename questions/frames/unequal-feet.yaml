format: 1
title: {en: Three-hinged frame with unequal feet, zh: 不等高三铰刚架}
difficulty: 3
seconds: 360
prompt:
  en: The pins A and B are at different levels, and C is a hinge. Find {{asked}}.
  zh: 图示三铰刚架的支座 A、B 不等高，C 处为铰，求 {{asked}}。
values:
  a: {from: 3, to: 5, unit: m}
  h: {from: 5, to: 6, unit: m}
  d: {of: [1.5, 2, 2.5], unit: m}
  P: {from: 10, to: 50, step: 5, unit: kN}
ask: [Rx(B), Ry(B), "M(CE,end)"]
shapes:
  - structure:
      nodes: {A: [0, 0], D: [0, h], C: [a, h], E: [2 * a, h], B: [2 * a, d]}
      members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam}
      supports: {A: pin, B: pin}
      loads: [{type: force, node: D, fx: P}]
  - structure:
      nodes: {A: [0, d], D: [0, h], C: [a, h], E: [2 * a, h], B: [2 * a, 0]}
      members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam}
      supports: {A: pin, B: pin}
      loads: [{type: force, node: C, fy: -P}]
