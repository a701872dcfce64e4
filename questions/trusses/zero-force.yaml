format: 1
title: {en: Zero-force bars, zh: 零杆的判别}
difficulty: 1
seconds: 90
prompt:
  en: Judge the forces in the truss from its joints, or from one cut. No values are needed.
  zh: 利用结点或截面的平衡条件判断图示桁架各杆的受力，不必求出数值。
values:
  a: {from: 3, to: 4, unit: m}
  h: {from: 3, to: 4, unit: m}
  P: {from: 10, to: 60, step: 5, unit: kN}
shapes:
  - structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
         F: [a, h], G: [2 * a, h], H: [3 * a, h]}
      members:
        {AC: bar, CD: bar, DE: bar, EB: bar, FG: bar, GH: bar, AF: bar,
         HB: bar, CF: bar, DG: bar, EH: bar, FD: bar, DH: bar}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: C, fy: -P}]
    shapes:
      - ask: [{zero: [CF, CD, DG, DH]}, {sense: N(FD)}]
      - ask: [{zero: [CF, DE, EH, GH]}, {sense: N(DH)}]
  - structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
         F: [a, h], G: [2 * a, h], H: [3 * a, h]}
      members:
        {AC: bar, CD: bar, DE: bar, EB: bar, FG: bar, GH: bar, AF: bar,
         HB: bar, CF: bar, DG: bar, EH: bar, CG: bar, GE: bar}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: H, fy: -P}]
    shapes:
      - ask: [{zero: [CF, CG, DG, EH]}, {sense: N(GE)}]
      - ask: [{zero: [FG, DG, GE, DE]}, {sense: N(CG)}]
