format: 1
title: {en: Continuous beam with two unknowns, zh: 两个未知量的连续梁}
difficulty: 3
seconds: 480
prompt:
  en: Analyse the continuous beam by slope-deflection, with end moments positive clockwise. Find {{asked}}.
  zh: 用位移法计算图示连续梁，杆端弯矩以顺时针为正，求 {{asked}}。
values:
  L1: {of: [4, 5, 6, 8], unit: m}
  L2: {of: [4, 6, 8], unit: m}
  L3: {of: [4, 5, 6], unit: m}
  q: {from: 6, to: 30, step: 3, unit: kN/m}
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0]}
      members: [AB, BC, CD]
      supports: {A: fixed, B: roller, C: roller, D: fixed}
      loads:
        - {type: distributed, member: BC, q: -q}
    ask:
      - {slope-deflection: rotation(B)}
      - {slope-deflection: rotation(C)}
      - {slope-deflection: moment(BC)}
  - values:
      P: {from: 24, to: 96, step: 8, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0]}
      members: {AB: beam, BC: {EI: 2}, CD: beam}
      supports: {A: fixed, B: roller, C: roller, D: roller}
      loads:
        - {type: distributed, member: BC, q: -q}
        - {type: force, member: CD, at: L3 / 2, fy: -P}
    ask:
      - {slope-deflection: rotation(B)}
      - {slope-deflection: rotation(C)}
      - {slope-deflection: moment(CD)}
