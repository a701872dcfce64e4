format: 1
title: {en: A truss with a redundant bar, zh: 力法解超静定桁架}
difficulty: 2
seconds: 480
prompt:
  en: Use the force method to find {{asked}}.
  zh: 用力法求图示桁架的 {{asked}}。
values:
  a: {of: [0.5, 1, 1.5], unit: m}
  P: {from: 12, to: 96, step: 6, unit: kN}
shapes:
  - prompt:
      en: The diagonals are not joined where they cross. Use the force method to find {{asked}}.
      zh: 图示桁架两斜杆在交叉处不相连，用力法求 {{asked}}。
    structure:
      nodes: {A: [0, 0], B: [4 * a, 0], C: [0, 3 * a], D: [4 * a, 3 * a]}
      members: {AB: bar, AC: bar, CD: bar, BD: bar, AD: bar, BC: bar}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: D, fx: P}]
    force-method: {redundants: N(BC)}
    ask: [{coefficient: [1, 1]}, N(BC), N(AD)]
  - structure:
      nodes: {A: [0, 4 * a], B: [3 * a, 4 * a], C: [6 * a, 4 * a], D: [3 * a, 0]}
      members: {AD: bar, BD: bar, CD: bar}
      supports: {A: pin, B: pin, C: pin}
      loads: [{type: force, node: D, fy: -P}]
    force-method: {redundants: N(BD)}
    ask: [{coefficient: [1, 1]}, N(BD), N(AD)]
