format: 1
title: {en: One joint of a beam, zh: 单结点连续梁}
difficulty: 2
seconds: 300
prompt:
  en: Analyse the continuous beam by moment distribution, with end moments positive clockwise. Find {{asked}}.
  zh: 用力矩分配法计算图示连续梁，杆端弯矩以顺时针为正，求 {{asked}}。
values:
  L1: {of: [4, 5, 6, 8], unit: m}
  L2: {of: [4, 6, 8], unit: m}
shapes:
  - values:
      q: {from: 6, to: 30, step: 3, unit: kN/m}
      P: {from: 24, to: 96, step: 8, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
      members: [AB, BC]
      supports: {A: fixed, B: roller, C: roller}
      loads:
        - {type: force, member: AB, at: L1 / 2, fy: -P}
        - {type: distributed, member: BC, q: -q}
    ask:
      - {moment-distribution: factor(BA)}
      - {moment-distribution: unbalanced(B)}
      - {moment-distribution: moment(BA)}
      - {moment-distribution: moment(AB)}
  - values:
      P: {from: 24, to: 96, step: 8, unit: kN}
      M0: {from: 20, to: 60, step: 10, unit: kN·m}
    structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
      members: {AB: {EI: 2}, BC: beam}
      supports: {A: pin, B: roller, C: fixed}
      loads:
        - {type: force, member: AB, at: L1 / 2, fy: -P}
        - {type: moment, node: B, m: -M0}
    ask:
      - {moment-distribution: factor(BC)}
      - {moment-distribution: unbalanced(B)}
      - {moment-distribution: moment(BA)}
      - {moment-distribution: moment(CB)}
  - values:
      c: {of: [1.5, 2], unit: m}
      q: {from: 6, to: 30, step: 3, unit: kN/m}
      F: {from: 10, to: 30, step: 5, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + c, 0]}
      members: [AB, BC, CD]
      supports: {A: fixed, B: roller, C: roller}
      loads:
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: D, fy: -F}
    ask:
      - {moment-distribution: factor(BA)}
      - {moment-distribution: unbalanced(B)}
      - {moment-distribution: moment(BC)}
      - {moment-distribution: moment(AB)}
