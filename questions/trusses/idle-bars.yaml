format: 1
title: {en: Find every zero-force bar, zh: 找出全部零杆}
difficulty: 1
seconds: 75
prompt:
  en: Look at the joints of the truss one by one. No values are needed.
  zh: 逐个考察图示桁架的结点，不必求出数值。
values:
  a: {from: 3, to: 4, unit: m}
  P: {from: 10, to: 60, step: 5, unit: kN}
ask: {tap: zero}
shapes:
  - values: {h: {from: 3, to: 4, unit: m}}
    structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
         F: [a, h], G: [2 * a, h], H: [3 * a, h]}
      members:
        {AC: bar, CD: bar, DE: bar, EB: bar, FG: bar, GH: bar, AF: bar,
         HB: bar, CF: bar, DG: bar, EH: bar, FD: bar, DH: bar}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: C, fy: -P}]
  - values: {h: {from: 3, to: 4, unit: m}}
    structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
         F: [a, h], G: [2 * a, h], H: [3 * a, h]}
      members:
        {AC: bar, CD: bar, DE: bar, EB: bar, FG: bar, GH: bar, AF: bar,
         HB: bar, CF: bar, DG: bar, EH: bar, FD: bar, DH: bar}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: F, fx: P}]
  - values: {h: {from: 2.5, to: 3, step: 0.5, unit: m}}
    structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
         F: [a, h], G: [2 * a, 2 * h], H: [3 * a, h]}
      members:
        {AC: bar, CD: bar, DE: bar, EB: bar, AF: bar, FG: bar, GH: bar,
         HB: bar, CF: bar, DG: bar, EH: bar, FD: bar, DH: bar}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: G, fy: -P}]
  - values: {h: {from: 2.5, to: 3, step: 0.5, unit: m}}
    structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
         F: [a, h], G: [2 * a, 2 * h], H: [3 * a, h]}
      members:
        {AC: bar, CD: bar, DE: bar, EB: bar, AF: bar, FG: bar, GH: bar,
         HB: bar, CF: bar, DG: bar, EH: bar, FD: bar, DH: bar}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: F, fy: -P}]
  - values: {h: {from: 3, to: 4, unit: m}}
    structure:
      nodes: {A: [0, 0], C: [a, 0], E: [2 * a, 0], B: [0, h], D: [a, h], F: [2 * a, h]}
      members: {AC: bar, CE: bar, BD: bar, DF: bar, CD: bar, EF: bar, BC: bar, DE: bar}
      supports: {A: pin, B: pin}
      loads: [{type: force, node: E, fy: -P}]
  - values: {h: {from: 3, to: 4, unit: m}}
    structure:
      nodes: {A: [0, 0], C: [a, 0], E: [2 * a, 0], B: [0, h], D: [a, h], F: [2 * a, h]}
      members: {AC: bar, CE: bar, BD: bar, DF: bar, CD: bar, EF: bar, BC: bar, DE: bar}
      supports: {A: pin, B: pin}
      loads: [{type: force, node: F, fy: -P}]
