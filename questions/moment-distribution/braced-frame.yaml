format: 1
title: {en: Several joints of a frame, zh: 多结点无侧移刚架}
difficulty: 3
seconds: 600
prompt:
  en: Analyse the frame by moment distribution, with end moments positive clockwise. Find {{asked}}.
  zh: 用力矩分配法计算图示无侧移刚架，杆端弯矩以顺时针为正，求 {{asked}}。
values:
  L1: {of: [4, 5, 6, 8], unit: m}
  L2: {of: [4, 6, 8], unit: m}
  h: {from: 4, to: 6, unit: m}
  q: {from: 6, to: 30, step: 3, unit: kN/m}
shapes:
  - structure:
      nodes: {A: [0, h], B: [L1, h], C: [L1 + L2, h], D: [L1, 0], E: [L1 + L2, 0]}
      members: {AB: {EI: 2}, BC: {EI: 2}, DB: beam, EC: beam}
      supports: {A: pin, D: fixed, E: fixed}
      loads:
        - {type: distributed, member: BC, q: -q}
    ask:
      - {moment-distribution: factor(BC)}
      - {moment-distribution: moment(BC)}
      - {moment-distribution: moment(CB)}
  - values:
      P: {from: 24, to: 96, step: 8, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [L1, h], D: [L1 + L2, h], E: [L1, 0]}
      members: {AB: beam, BC: {EI: 2}, CD: {EI: 2}, EC: beam}
      supports: {A: pin, D: fixed, E: pin}
      loads:
        - {type: force, member: BC, at: L1 / 2, fy: -P}
        - {type: distributed, member: CD, q: -q}
    ask:
      - {moment-distribution: factor(CB)}
      - {moment-distribution: moment(CB)}
      - {moment-distribution: moment(DC)}
