format: 1
title: {en: Damped forced vibration, zh: 有阻尼的受迫振动}
difficulty: 3
seconds: 360
prompt: {en: "Find {{asked}}.", zh: "求图示体系的 {{asked}}。"}
values:
  h: {from: 3, to: 5, unit: m}
  m: {from: 6, to: 16, step: 2, unit: t}
  EI: {from: 20000, to: 50000, step: 10000, unit: kN·m²}
  F: {from: 10, to: 30, step: 5, unit: kN}
  xi: {of: [0.1, 0.15, 0.2]}
shapes:
  - values:
      L: {from: 6, to: 8, unit: m}
      theta: {from: 20, to: 50, step: 5, unit: rad/s}
    structure:
      nodes: {A: [0, 0], C: [0, h], D: [L, h], B: [L, 0]}
      members: {AC: {EI: EI}, BD: {EI: EI}, CD: {EI: 1e15}}
      supports: {A: fixed, B: fixed}
      masses: {C: m / 2, D: m / 2}
      harmonic: {force: F, theta: theta, damping: xi}
    ask: [{dynamic: omega}, {dynamic: magnification}, {amplitude: ux(C)}]
  - values:
      theta: {from: 8, to: 20, step: 2, unit: rad/s}
    structure:
      nodes: {A: [0, 0], B: [0, h]}
      members: {AB: {EI: EI}}
      supports: {A: fixed}
      masses: {B: m}
      harmonic: {force: F, theta: theta, damping: xi}
    ask: [{dynamic: omega}, {dynamic: magnification}, {amplitude: "M(AB,0)"}]
