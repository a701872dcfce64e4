format: 1
title: {en: K-truss, zh: K 式桁架}
difficulty: 3
seconds: 360
prompt:
  en: Find {{asked}} in the K-truss.
  zh: 求图示 K 式桁架的 {{asked}}。
values:
  a: {from: 3, to: 4, unit: m}
  b: {of: [2, 2.5, 3], unit: m}
  P1: {from: 8, to: 40, step: 8, unit: kN}
  P2: {from: 12, to: 48, step: 6, unit: kN}
solution:
  - en: >-
      The two diagonals of a K must balance each other along the truss, so their forces are equal
      and opposite, and each takes half of the panel's shear.
    zh: 由 K 形结点沿弦杆方向的平衡，同一节间两根斜杆的轴力大小相等、符号相反，各承担节间剪力的一半。
shapes:
  - structure:
      nodes:
        {A: [0, 0], B: [2 * b, 0], C: [0, a], D: [b, a], E: [2 * b, a],
         F: [0, 2 * a], G: [b, 2 * a], H: [2 * b, 2 * a]}
      members:
        {AC: bar, BE: bar, AD: bar, BD: bar, CD: bar, DE: bar,
         CF: bar, EH: bar, CG: bar, EG: bar, FG: bar, GH: bar}
      supports: {A: pin, B: pin}
      loads:
        - {type: force, node: F, fx: P1}
        - {type: force, node: C, fx: P2}
    ask: [N(CG), N(AC), N(AD)]
  - structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], B: [0, 2 * b], E: [a, 2 * b], F: [2 * a, 2 * b],
         G: [a, b], H: [2 * a, b]}
      members:
        {AC: bar, CD: bar, BE: bar, EF: bar, AG: bar, BG: bar,
         CG: bar, GE: bar, CH: bar, EH: bar, DH: bar, HF: bar}
      supports: {A: pin, B: pin}
      loads:
        - {type: force, node: F, fy: -P1}
        - {type: force, node: E, fy: -P2}
    ask: [N(EH), N(BE), N(BG)]
