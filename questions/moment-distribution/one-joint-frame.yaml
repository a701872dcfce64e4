format: 1
title: {en: One joint of a frame, zh: 单结点刚架}
difficulty: 2
seconds: 360
prompt:
  en: Analyse the frame by moment distribution, with end moments positive clockwise. Find {{asked}}.
  zh: 用力矩分配法计算图示刚架，杆端弯矩以顺时针为正，求 {{asked}}。
values:
  L1: {of: [4, 5, 6, 8], unit: m}
  L2: {of: [4, 6, 8], unit: m}
  h: {from: 4, to: 6, unit: m}
  q: {from: 6, to: 30, step: 3, unit: kN/m}
shapes:
  - structure:
      nodes: {A: [0, h], B: [L1, h], C: [L1 + L2, h], D: [L1, 0]}
      members: {AB: {EI: 2}, BC: {EI: 2}, DB: beam}
      supports: {A: pin, C: fixed, D: fixed}
      loads:
        - {type: distributed, member: AB, q: -q}
    ask:
      - {moment-distribution: unbalanced(B)}
      - {moment-distribution: moment(BA)}
      - {moment-distribution: moment(BD)}
      - {moment-distribution: moment(CB)}
  - require: L2 < L1
    structure:
      nodes: {A: [0, h], B: [L1, h], C: [L1 + L2, h], D: [L1, 0]}
      members: [AB, BC, DB]
      supports: {A: fixed, C: guided, D: pin}
      loads:
        - {type: distributed, member: BC, q: -q}
    ask:
      - {moment-distribution: unbalanced(B)}
      - {moment-distribution: moment(BA)}
      - {moment-distribution: moment(BC)}
      - {moment-distribution: moment(CB)}
