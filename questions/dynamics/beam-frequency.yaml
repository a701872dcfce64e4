format: 1
title: {en: Natural frequency of a beam, zh: 单自由度梁的自振频率}
difficulty: 2
seconds: 240
prompt: {en: "Find {{asked}}.", zh: "求图示体系的 {{asked}}。"}
values:
  a: {from: 2, to: 3, step: 0.5, unit: m}
  b: {from: 3, to: 5, unit: m}
  m: {from: 1, to: 5, step: 0.5, unit: t}
  EI: {from: 6000, to: 24000, step: 3000, unit: kN·m²}
ask: [{dynamic: delta11}, {dynamic: omega}, {dynamic: period}]
shapes:
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: {AC: {EI: EI}, CB: {EI: EI}}
      supports: {A: pin, B: roller}
      masses: {C: m}
  - structure:
      nodes: {A: [0, 0], B: [b, 0], C: [a + b, 0]}
      members: {AB: {EI: EI}, BC: {EI: EI}}
      supports: {A: pin, B: roller}
      masses: {C: m}
  - structure:
      nodes: {A: [0, 0], B: [a, 0], C: [2 * a, 0]}
      members: {AB: {EI: 2 * EI}, BC: {EI: EI}}
      supports: {A: fixed}
      masses: {C: m}
  - values:
      k: {from: 500, to: 2000, step: 500, unit: kN/m}
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [2 * a, 0]}
      members: {AC: {EI: EI}, CB: {EI: EI}}
      supports: {A: pin, B: {type: spring, ky: k}}
      masses: {C: m}
