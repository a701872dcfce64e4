format: 1
title: {en: Method of sections, zh: 截面法}
difficulty: 2
seconds: 240
prompt:
  en: Use the method of sections to find {{asked}}.
  zh: 用截面法求图示桁架的 {{asked}}。
values:
  a: {from: 3, to: 4, unit: m}
  h: {from: 3, to: 4, unit: m}
  P1: {from: 8, to: 40, step: 8, unit: kN}
  P2: {from: 12, to: 48, step: 4, unit: kN}
shapes:
  # Pratt
  - structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
         F: [a, h], G: [2 * a, h], H: [3 * a, h]}
      members:
        {AC: bar, CD: bar, DE: bar, EB: bar, FG: bar, GH: bar, AF: bar,
         HB: bar, CF: bar, DG: bar, EH: bar, FD: bar, DH: bar}
      supports: {A: pin, B: roller}
      loads:
        - {type: force, node: C, fy: -P1}
        - {type: force, node: D, fy: -P2}
    ask: [N(FG), N(FD), N(CD)]
  # Howe
  - structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
         F: [a, h], G: [2 * a, h], H: [3 * a, h]}
      members:
        {AC: bar, CD: bar, DE: bar, EB: bar, FG: bar, GH: bar, AF: bar,
         HB: bar, CF: bar, DG: bar, EH: bar, CG: bar, GE: bar}
      supports: {A: pin, B: roller}
      loads:
        - {type: force, node: D, fy: -P2}
        - {type: force, node: E, fy: -P1}
    ask: [N(FG), N(CG), N(CD)]
