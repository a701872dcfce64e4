format: 1
title: {en: Forces from temperature, zh: 温度变化引起的内力}
difficulty: 3
seconds: 480
prompt:
  en: The temperature changes as shown, and the section is rectangular. Use the force method to find {{asked}}.
  zh: 图示结构截面为矩形，温度变化如图，用力法求 {{asked}}。
values:
  L: {from: 4, to: 8, step: 2, unit: m}
  h: {of: [0.4, 0.5, 0.6], unit: m}
  t1: {from: 5, to: 15, step: 5, unit: °C}
  t2: {from: 20, to: 35, step: 5, unit: °C}
  EI: {from: 40000, to: 100000, step: 20000, unit: kN·m²}
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: {AB: {EI: EI}}
      supports: {A: fixed, B: roller}
      loads: [{type: temperature, member: AB, alpha: 0.00001, top: t2, bottom: t1, depth: h}]
    force-method: {redundants: Ry(B)}
    ask: [Ry(B), "M(AB,0)"]
  - values:
      H: {from: 3, to: 5, unit: m}
    structure:
      nodes: {A: [0, 0], C: [0, H], D: [L, H], B: [L, 0]}
      members: {AC: {EI: EI}, CD: {EI: EI}, DB: {EI: EI}}
      supports: {A: pin, B: pin}
      loads:
        - {type: temperature, member: AC, alpha: 0.00001, top: -t1, bottom: t2, depth: h}
        - {type: temperature, member: CD, alpha: 0.00001, top: -t1, bottom: t2, depth: h}
        - {type: temperature, member: DB, alpha: 0.00001, top: -t1, bottom: t2, depth: h}
    force-method: {redundants: Rx(B)}
    ask: [Rx(B), "M(CD,0)"]
