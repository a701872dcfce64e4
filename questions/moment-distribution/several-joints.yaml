format: 1
title: {en: Several joints of a beam, zh: 多结点连续梁}
difficulty: 3
seconds: 540
prompt:
  en: Analyse the continuous beam by moment distribution, with end moments positive clockwise. Find {{asked}}.
  zh: 用力矩分配法计算图示连续梁，杆端弯矩以顺时针为正，求 {{asked}}。
values:
  L1: {of: [4, 5, 6, 8], unit: m}
  L2: {of: [4, 6, 8], unit: m}
  L3: {of: [4, 5, 6], unit: m}
  q: {from: 6, to: 30, step: 3, unit: kN/m}
  P: {from: 24, to: 96, step: 8, unit: kN}
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0]}
      members: {AB: beam, BC: {EI: 2}, CD: beam}
      supports: {A: fixed, B: roller, C: roller, D: roller}
      loads:
        - {type: distributed, member: BC, q: -q}
        - {type: force, member: CD, at: L3 / 2, fy: -P}
    ask:
      - {moment-distribution: factor(BC)}
      - {moment-distribution: moment(BC)}
      - {moment-distribution: moment(CD)}
  - structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0]}
      members: [AB, BC, CD]
      supports: {A: fixed, B: roller, C: roller, D: fixed}
      loads:
        - {type: force, member: AB, at: L1 / 2, fy: -P}
        - {type: distributed, member: BC, q: -q}
    ask:
      - {moment-distribution: factor(CB)}
      - {moment-distribution: moment(AB)}
      - {moment-distribution: moment(CB)}
  - structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0]}
      members: {AB: beam, BC: {EI: 1.5}, CD: beam}
      supports: {A: pin, B: roller, C: roller, D: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, member: BC, at: L2 / 2, fy: -P}
    ask:
      - {moment-distribution: factor(BA)}
      - {moment-distribution: moment(BA)}
      - {moment-distribution: moment(CD)}
