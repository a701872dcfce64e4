format: 1
title: {en: Frame without sway, zh: 无侧移刚架}
difficulty: 2
seconds: 360
prompt:
  en: Analyse the frame by slope-deflection, with end moments positive clockwise. Find {{asked}}.
  zh: 用位移法计算图示刚架，杆端弯矩以顺时针为正，求 {{asked}}。
values:
  h: {from: 4, to: 6, unit: m}
shapes:
  - values:
      L1: {of: [4, 5, 6, 8], unit: m}
      L2: {of: [4, 6, 8], unit: m}
      q: {from: 6, to: 30, step: 3, unit: kN/m}
    structure:
      nodes: {A: [0, h], B: [L1, h], C: [L1 + L2, h], D: [L1, 0]}
      members: {AB: {EI: 2}, BC: {EI: 2}, DB: beam}
      supports: {A: fixed, C: roller, D: fixed}
      loads:
        - {type: distributed, member: BC, q: -q}
    ask:
      - {slope-deflection: rotation(B)}
      - {slope-deflection: moment(BC)}
      - {slope-deflection: moment(DB)}
  - values:
      L: {of: [4, 6, 8], unit: m}
      w: {from: 3, to: 12, step: 3, unit: kN/m}
      P: {from: 24, to: 96, step: 8, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h]}
      members: {AB: beam, BC: {EI: 2}}
      supports: {A: fixed, C: pin}
      loads:
        - {type: distributed, member: AB, q: w, direction: x}
        - {type: force, member: BC, at: L / 2, fy: -P}
    ask:
      - {slope-deflection: rotation(B)}
      - {slope-deflection: moment(AB)}
      - {slope-deflection: moment(BC)}
  - values:
      L: {of: [4, 6, 8], unit: m}
      c: {of: [1.5, 2], unit: m}
      q: {from: 6, to: 30, step: 3, unit: kN/m}
      F: {from: 10, to: 30, step: 5, unit: kN}
    structure:
      nodes: {A: [0, h], B: [c, h], C: [c + L, h], D: [c, 0]}
      members: [AB, BC, DB]
      supports: {C: fixed, D: pin}
      loads:
        - {type: force, node: A, fy: -F}
        - {type: distributed, member: BC, q: -q}
    ask:
      - {slope-deflection: rotation(B)}
      - {slope-deflection: moment(BD)}
      - {slope-deflection: moment(CB)}
