format: 1
title: {en: Fixed-end moments, zh: 固端弯矩}
difficulty: 1
seconds: 180
prompt:
  en: Joint B of the beam is locked against rotation. Find the fixed-end moments {{asked}}, positive clockwise.
  zh: 在图示梁的结点 B 加附加刚臂，求固端弯矩 {{asked}}（以顺时针为正）。
values:
  L1: {of: [5, 6, 8], unit: m}
  L2: {of: [4, 6, 8], unit: m}
  q: {from: 6, to: 30, step: 3, unit: kN/m}
shapes:
  - values:
      a: {from: 2, to: 3, unit: m}
      P: {from: 24, to: 96, step: 8, unit: kN}
    require: 2 * a < L1
    structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
      members: [AB, BC]
      supports: {A: fixed, B: roller, C: roller}
      loads:
        - {type: force, member: AB, at: a, fy: -P}
        - {type: distributed, member: BC, q: -q}
    ask:
      - {slope-deflection: fixed-end(AB)}
      - {slope-deflection: fixed-end(BA)}
      - {slope-deflection: fixed-end(BC)}
  - values:
      P: {from: 24, to: 96, step: 8, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller, C: fixed}
      loads:
        - {type: force, member: AB, at: L1 / 2, fy: -P}
        - {type: distributed, member: BC, q: -q}
    ask:
      - {slope-deflection: fixed-end(BA)}
      - {slope-deflection: fixed-end(BC)}
      - {slope-deflection: fixed-end(CB)}
  - values:
      P: {from: 24, to: 96, step: 8, unit: kN}
    require: L2 < L1
    structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
      members: [AB, BC]
      supports: {A: fixed, B: roller, C: guided}
      loads:
        - {type: force, member: AB, at: L1 / 2, fy: -P}
        - {type: distributed, member: BC, q: -q}
    ask:
      - {slope-deflection: fixed-end(BA)}
      - {slope-deflection: fixed-end(BC)}
      - {slope-deflection: fixed-end(CB)}
  - values:
      M0: {from: 20, to: 60, step: 10, unit: kN·m}
    structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
      members: [AB, BC]
      supports: {A: fixed, B: roller, C: roller}
      loads:
        - {type: distributed, member: AB, q: [0, -q]}
        - {type: moment, node: C, m: -M0}
    ask:
      - {slope-deflection: fixed-end(AB)}
      - {slope-deflection: fixed-end(BA)}
      - {slope-deflection: fixed-end(BC)}
