format: 1
title: {en: Two degrees of freedom by flexibility, zh: 柔度法求两自由度体系的频率}
difficulty: 3
seconds: 600
prompt: {en: "Find {{asked}}.", zh: "求图示体系的 {{asked}}。"}
values:
  a: {from: 2, to: 3, step: 0.5, unit: m}
  m1: {from: 1, to: 4, unit: t}
  m2: {from: 1, to: 3, unit: t}
  EI: {from: 6000, to: 24000, step: 6000, unit: kN·m²}
ask: [{dynamic: delta12}, {dynamic: omega1}, {dynamic: omega2}, {dynamic: mode1}]
shapes:
  - structure:
      nodes: {A: [0, 0], C: [a, 0], D: [2 * a, 0], B: [3 * a, 0]}
      members: {AC: {EI: EI}, CD: {EI: EI}, DB: {EI: EI}}
      supports: {A: pin, B: roller}
      masses: {C: m1, D: m2}
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [2 * a, 0], D: [3 * a, 0]}
      members: {AC: {EI: EI}, CB: {EI: EI}, BD: {EI: EI}}
      supports: {A: pin, B: roller}
      masses: {C: m1, D: m2}
  - values:
      h: {from: 3, to: 4, unit: m}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [a, h]}
      members: {AB: {EI: EI}, BC: {EI: EI}}
      supports: {A: fixed}
      masses: {C: m1}
