format: 1
title: {en: Displacement of a truss, zh: 桁架的位移}
difficulty: 2
seconds: 420
prompt:
  en: Use the unit-load method to find {{asked}}.
  zh: 用单位荷载法求图示桁架的 {{asked}}。
values:
  a: {of: [0.5, 0.75, 1, 1.25], unit: m}
  P: {from: 24, to: 120, step: 12, unit: kN}
  EA: {from: 100000, to: 300000, step: 50000, unit: kN}
shapes:
  - structure:
      nodes: {A: [0, 0], D: [4 * a, 0], B: [8 * a, 0], C: [4 * a, 3 * a]}
      members:
        AD: {kind: bar, EA: EA}
        DB: {kind: bar, EA: EA}
        AC: {kind: bar, EA: EA}
        CB: {kind: bar, EA: EA}
        CD: {kind: bar, EA: EA}
      supports: {A: pin, B: roller}
      loads: [{type: force, node: D, fy: -P}]
    ask: uy(D)
  - structure:
      nodes: {A: [0, 0], B: [0, 3 * a], C: [4 * a, 0]}
      members:
        AC: {kind: bar, EA: 2 * EA}
        BC: {kind: bar, EA: EA}
      supports: {A: pin, B: pin}
      loads: [{type: force, node: C, fy: -P}]
    ask: [ux(C), uy(C)]
  - values:
      F: {from: 12, to: 48, step: 12, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [4 * a, 0], C: [0, 3 * a], D: [4 * a, 3 * a]}
      members:
        AB: {kind: bar, EA: EA}
        AC: {kind: bar, EA: EA}
        CD: {kind: bar, EA: EA}
        BD: {kind: bar, EA: EA}
        AD: {kind: bar, EA: EA}
      supports: {A: pin, B: roller}
      loads:
        - {type: force, node: C, fx: F}
        - {type: force, node: D, fy: -P}
    ask: ux(C)
