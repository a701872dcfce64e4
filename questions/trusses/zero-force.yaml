format: 1
title: {en: Zero-force bars, zh: 零杆的判别}
difficulty: 1
seconds: 90
prompt:
  en: Look at the joints of the truss, and find {{asked}}.
  zh: 观察图示桁架的各结点，判断 {{asked}}。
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
      - ask: [{zero: [CF, FD, DG, DH]}, {sense: N(FD)}]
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
