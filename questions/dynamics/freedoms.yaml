format: 1
title: {en: Counting dynamic degrees of freedom, zh: 动力自由度}
difficulty: 1
seconds: 60
prompt:
  en: How many dynamic degrees of freedom has the structure, in its plane? Its members bend, but do not stretch.
  zh: 图示结构在其平面内有几个动力自由度？各杆可弯曲，不计轴向变形。
values:
  a: {from: 2, to: 3, step: 0.5, unit: m}
  h: {from: 3, to: 4, step: 0.5, unit: m}
  m: {from: 1, to: 4, unit: t}
ask: {dynamic: freedoms}
shapes:
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [2 * a, 0], D: [3 * a, 0]}
      members: [AC, CB, BD]
      supports: {A: pin, B: roller}
      masses: {C: m, D: m}
  - structure:
      nodes: {A: [0, 0], B: [0, h], C: [a, h]}
      members: [AB, BC]
      supports: {A: fixed}
      masses: {C: m}
  - structure:
      nodes: {A: [0, 0], C: [0, h], D: [2 * a, h], B: [2 * a, 0]}
      members: [AC, CD, BD]
      supports: {A: fixed, B: fixed}
      masses: {C: m, D: m}
  - structure:
      nodes: {A: [0, 0], C: [0, h], E: [a, h], D: [2 * a, h], B: [2 * a, 0]}
      members: [AC, CE, ED, BD]
      supports: {A: pin, B: pin}
      masses: {C: m, E: 2 * m, D: m}
  - structure:
      nodes: {A: [0, 0], B: [0, h], C: [-a, h], D: [a, h]}
      members: [AB, CB, BD]
      supports: {A: fixed}
      masses: {C: m, D: m}
  - structure:
      nodes: {A: [0, 0], D: [0, h / 2], B: [0, h], E: [a, h], C: [2 * a, h]}
      members: [AD, DB, BE, EC]
      supports: {A: fixed, C: pin}
      masses: {D: m, B: m, E: m}
  - structure:
      nodes: {A: [0, 0], D: [0, h / 2], B: [0, h], E: [a, h], C: [2 * a, h]}
      members: [AD, DB, BE, EC]
      supports: {A: fixed, C: roller}
      masses: {D: m, B: m, E: m}
  - structure:
      nodes: {A: [0, 0], D: [0, h / 2], B: [0, h], E: [a, h], C: [2 * a, h]}
      members: [AD, DB, BE, EC]
      supports: {A: fixed}
      masses: {D: m, E: m, C: m}
