format: 1
title: {en: Method of joints, zh: 结点法}
difficulty: 1
seconds: 180
prompt:
  en: Use the method of joints to find {{asked}}.
  zh: 用结点法求图示桁架的 {{asked}}。
values:
  P: {from: 12, to: 60, step: 6, unit: kN}
shapes:
  - values:
      a: {from: 2, to: 4, unit: m}
      h: {of: [1.5, 2, 3], unit: m}
    structure:
      nodes: {A: [0, 0], D: [a, 0], B: [2 * a, 0], C: [a, h]}
      members: {AD: bar, DB: bar, AC: bar, CB: bar, CD: bar}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: D, fy: -P}]
    ask: [N(CD), N(AC), N(AD)]
  - values:
      a: {from: 2, to: 4, unit: m}
      h: {from: 2, to: 4, unit: m}
      F: {from: 6, to: 24, step: 6, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [2 * a, 0], C: [a, h]}
      members: {AB: bar, AC: bar, BC: bar}
      supports: {A: pin, B: roller}
      loads:
        - {type: force, node: C, fy: -P}
        - {type: force, node: C, fx: F}
    ask: [N(AC), N(BC), N(AB)]
