format: 1
title: {en: Displacement from temperature, zh: 温度变化引起的位移}
difficulty: 2
seconds: 360
values:
  alpha: {of: [0.00001, 0.000012], unit: 1/°C}
shapes:
  - prompt:
      en: The faces of the frame change in temperature as shown. Its section is rectangular. Find {{asked}}.
      zh: 图示刚架截面为矩形，内、外侧温度变化如图，求 {{asked}}。
    values:
      L: {from: 4, to: 6, unit: m}
      H: {from: 3, to: 5, unit: m}
      h: {of: [0.4, 0.5, 0.6], unit: m}
      t1: {from: 5, to: 15, step: 5, unit: °C}
      t2: {from: 20, to: 35, step: 5, unit: °C}
    shapes:
      - structure:
          nodes: {A: [0, 0], B: [0, H], C: [L, H]}
          members: [AB, BC]
          supports: {A: fixed}
          loads:
            - {type: temperature, member: AB, alpha: alpha, top: t1, bottom: t2, depth: h}
            - {type: temperature, member: BC, alpha: alpha, top: t1, bottom: t2, depth: h}
        ask: uy(C)
      - structure:
          nodes: {A: [0, 0], C: [0, H], D: [L, H], B: [L, 0]}
          members: [AC, CD, DB]
          supports: {A: pin, B: roller}
          loads:
            - {type: temperature, member: AC, alpha: alpha, top: -t1, bottom: t2, depth: h}
            - {type: temperature, member: CD, alpha: alpha, top: -t1, bottom: t2, depth: h}
            - {type: temperature, member: DB, alpha: alpha, top: -t1, bottom: t2, depth: h}
        ask: ux(B)
  - prompt:
      en: The bottom chord of the truss is warmed as shown. Find {{asked}}.
      zh: 图示桁架的下弦杆均匀升温，求 {{asked}}。
    values:
      a: {from: 3, to: 6, unit: m}
      H: {of: [2, 2.5, 3], unit: m}
      t: {from: 20, to: 50, step: 5, unit: °C}
    structure:
      nodes: {A: [0, 0], D: [a, 0], B: [2 * a, 0], C: [a, H]}
      members: {AD: bar, DB: bar, AC: bar, CB: bar, CD: bar}
      supports: {A: pin, B: roller}
      loads:
        - {type: temperature, member: AD, alpha: alpha, top: t, bottom: t}
        - {type: temperature, member: DB, alpha: alpha, top: t, bottom: t}
    ask: uy(D)
