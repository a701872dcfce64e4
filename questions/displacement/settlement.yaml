format: 1
title: {en: Displacement from settlement, zh: 支座移动引起的位移}
difficulty: 2
seconds: 300
prompt:
  en: There is no load, but a support moves as shown. Find {{asked}}.
  zh: 图示结构不受荷载，支座发生图示位移，求 {{asked}}。
values:
  c: {from: 0.01, to: 0.04, step: 0.005, unit: m}
shapes:
  - values:
      a: {from: 3, to: 6, unit: m}
      h: {from: 4, to: 6, unit: m}
      d: {from: 0.01, to: 0.03, step: 0.01, unit: m}
    structure:
      nodes: {A: [0, 0], D: [0, h], C: [a, h], E: [2 * a, h], B: [2 * a, 0]}
      members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam}
      supports: {A: pin, B: pin}
      loads: [{type: settlement, node: B, dx: d, dy: -c}]
    ask: [uy(C), ux(C)]
  - values:
      L: {from: 3, to: 5, unit: m}
      h: {from: 3, to: 5, unit: m}
      phi: {from: 0.002, to: 0.006, step: 0.001, unit: rad}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h]}
      members: [AB, BC]
      supports: {A: fixed}
      loads: [{type: settlement, node: A, dy: -c, rotation: -phi}]
    ask: [uy(C), ux(C)]
  - values:
      L: {of: [4, 5, 6], unit: m}
      a: {of: [1.5, 2], unit: m}
      b: {of: [3, 4, 5], unit: m}
    structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0], D: [L + a + b, 0]}
      members: {AB: beam, BC: {hinges: [end]}, CD: beam}
      supports: {A: pin, B: roller, D: roller}
      loads: [{type: settlement, node: B, dy: -c}]
    ask: [uy(C), rz(D)]
