format: 1
title: {en: Counting the unknowns, zh: 位移法的基本未知量}
difficulty: 1
seconds: 75
prompt:
  en: How many unknowns does slope-deflection need for this structure, under any load? Every member is flexible in bending.
  zh: 用位移法计算图示结构（荷载任意，各杆抗弯刚度均为有限值），基本未知量各有几个？
values:
  L: {from: 4, to: 6, unit: m}
  h: {from: 3, to: 4, unit: m}
ask:
  - {slope-deflection: rotations}
  - {slope-deflection: translations}
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [2 * L, 0], D: [3 * L, 0], E: [3 * L + h, 0]}
      members: [AB, BC, CD, DE]
      supports: {A: fixed, B: roller, C: roller, D: roller}
  - structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
      members: [AB, BC, CD]
      supports: {A: fixed, D: pin}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [2 * L, 0], D: [0, h], E: [L, h], F: [2 * L, h]}
      members: [AD, BE, CF, DE, EF]
      supports: {A: fixed, B: pin, C: fixed}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [2 * L, 0], D: [0, h], E: [L, h], F: [2 * L, h]}
      members: {AD: beam, BE: beam, CF: beam, DE: bar, EF: bar}
      supports: {A: fixed, B: fixed, C: fixed}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [0, h], D: [L, h], E: [0, 2 * h], F: [L, 2 * h]}
      members: [AC, BD, CD, CE, DF, EF]
      supports: {A: fixed, B: fixed}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [0, h], D: [L, h], E: [0, 2 * h], F: [L, 2 * h]}
      members: {AC: beam, BD: beam, CD: beam, CE: beam, DF: beam, EF: bar}
      supports: {A: fixed, B: fixed}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [0, h], D: [L, h], E: [2 * L, h]}
      members: [AC, BD, CD, DE]
      supports: {A: fixed, B: fixed, E: pin}
  - structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, 1.5 * h], D: [2 * L, h], E: [2 * L, 0]}
      members: [AB, BC, CD, DE]
      supports: {A: fixed, E: fixed}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [2 * L, 0], D: [0, h], E: [L, h], F: [L, 2 * h], G: [2 * L, 2 * h]}
      members: [AD, BE, CG, DE, EF, FG]
      supports: {A: fixed, B: fixed, C: fixed}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [2 * L, 0], D: [0, h], E: [L, h], F: [L, 2 * h], G: [2 * L, 2 * h]}
      members: {AD: beam, BE: beam, CG: beam, DE: bar, EF: beam, FG: bar}
      supports: {A: fixed, B: fixed, C: fixed}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [0, h], D: [L, h], E: [0, 2 * h], F: [L, 2 * h], G: [2 * L, h]}
      members: [AC, BD, CD, CE, DF, EF, DG]
      supports: {A: fixed, B: fixed, G: pin}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [0, h], D: [L, h], E: [1.5 * L, h]}
      members: {AC: beam, BD: beam, CD: {hinges: [start]}, DE: beam}
      supports: {A: fixed, B: fixed}
