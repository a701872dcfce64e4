format: 1
title: {en: Struts and ties, zh: 压杆与拉杆}
difficulty: 2
seconds: 120
prompt:
  en: Judge the sign of the force in each bar of the truss. No values are needed.
  zh: 判断图示桁架各杆轴力的性质，不必求出数值。
values:
  a: {from: 2, to: 3, unit: m}
  h: {from: 3, to: 4, unit: m}
  P: {from: 12, to: 60, step: 12, unit: kN}
shapes:
  - structure:
      nodes: {A: [0, 0], C: [2 * a, 0], E: [4 * a, 0], B: [0, h], D: [2 * a, h]}
      members: {AC: bar, CE: bar, BD: bar, CD: bar, BC: bar, DE: bar}
      supports: {A: pin, B: pin}
      loads: [{type: force, node: E, fy: -P}]
    shapes:
      - ask: {tap: tension}
      - ask: {tap: compression}
  - structure:
      nodes: {A: [0, 0], C: [2 * a, 0], B: [4 * a, 0], D: [a, h], E: [3 * a, h]}
      members: {AC: bar, CB: bar, DE: bar, AD: bar, DC: bar, CE: bar, EB: bar}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: C, fy: -P}]
    ask: {tap: compression}
  - structure:
      nodes: {A: [0, 0], C: [2 * a, 0], B: [4 * a, 0], D: [a, h], E: [3 * a, h]}
      members: {AC: bar, CB: bar, DE: bar, AD: bar, DC: bar, CE: bar, EB: bar}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: E, fy: -P}]
    ask: {tap: tension}
