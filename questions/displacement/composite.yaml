format: 1
title: {en: A beam on a yielding support, zh: 拉杆或弹性支座支承的梁的位移}
difficulty: 3
seconds: 420
prompt:
  en: Use the unit-load method to find {{asked}}, allowing for the give of what holds B.
  zh: 计入 B 处支承的变形，用单位荷载法求 {{asked}}。
values:
  P: {from: 12, to: 60, step: 6, unit: kN}
  EI: {from: 10000, to: 30000, step: 5000, unit: kN·m²}
shapes:
  - values:
      a: {of: [1, 1.5, 2], unit: m}
      EA: {from: 20000, to: 60000, step: 10000, unit: kN}
    structure:
      nodes: {A: [0, 0], C: [2 * a, 0], B: [4 * a, 0], D: [0, 3 * a]}
      members: {AC: {EI: EI}, CB: {EI: EI}, DB: {kind: bar, EA: EA}}
      supports: {A: pin, D: pin}
      loads: [{type: force, node: C, fy: -P}]
    ask: uy(C)
  - values:
      a: {from: 2, to: 4, unit: m}
      k: {from: 1000, to: 4000, step: 1000, unit: kN/m}
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [2 * a, 0]}
      members: {AC: {EI: EI}, CB: {EI: EI}}
      supports: {A: pin, B: {type: spring, ky: k}}
      loads: [{type: force, node: C, fy: -P}]
    ask: uy(C)
