format: 1
title: {en: A machine on a beam, zh: 简谐荷载下的动力系数}
difficulty: 2
seconds: 300
prompt: {en: "Find {{asked}}.", zh: "求图示体系的 {{asked}}。"}
values:
  a: {from: 2, to: 3, step: 0.5, unit: m}
  m: {from: 2, to: 5, step: 0.5, unit: t}
  EI: {from: 6000, to: 18000, step: 3000, unit: kN·m²}
  F: {from: 4, to: 12, step: 2, unit: kN}
  theta: {from: 10, to: 50, step: 5, unit: rad/s}
shapes:
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [2 * a, 0]}
      members: {AC: {EI: EI}, CB: {EI: EI}}
      supports: {A: pin, B: roller}
      masses: {C: m}
      harmonic: {force: F, theta: theta}
    ask: [{dynamic: omega}, {dynamic: magnification}, {amplitude: "M(CB,0)"}]
  - structure:
      nodes: {A: [0, 0], B: [a, 0]}
      members: {AB: {EI: EI}}
      supports: {A: fixed}
      masses: {B: m}
      harmonic: {force: F, theta: theta}
    ask: [{dynamic: omega}, {dynamic: magnification}, {amplitude: uy(B)}]
  - structure:
      nodes: {A: [0, 0], B: [2 * a, 0], C: [3 * a, 0]}
      members: {AB: {EI: 2 * EI}, BC: {EI: 2 * EI}}
      supports: {A: pin, B: roller}
      masses: {C: m}
      harmonic: {force: F, theta: theta}
    ask: [{dynamic: omega}, {dynamic: magnification}, {amplitude: "M(BC,0)"}]
