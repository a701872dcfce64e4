format: 1
title: {en: Distribution and carry-over factors, zh: 分配系数与传递系数}
difficulty: 1
seconds: 180
prompt:
  en: Moments are to be distributed at joint B. Find {{asked}}.
  zh: 用力矩分配法计算图示结构，求结点 B 处的 {{asked}}。
values:
  L1: {of: [4, 5, 6, 8], unit: m}
shapes:
  - values:
      L2: {from: 3, to: 6, unit: m}
      h: {from: 3, to: 5, unit: m}
      M0: {from: 20, to: 60, step: 10, unit: kN·m}
    structure:
      nodes: {A: [0, h], B: [L1, h], C: [L1 + L2, h], D: [L1, 0]}
      members: {AB: {EI: 2}, BC: {EI: 3}, DB: beam}
      supports: {A: fixed, C: roller, D: fixed}
      loads:
        - {type: moment, node: B, m: -M0}
    ask:
      - {moment-distribution: factor(BA)}
      - {moment-distribution: factor(BC)}
      - {moment-distribution: carry-over(BC)}
  - values:
      L2: {from: 3, to: 6, unit: m}
      h: {from: 3, to: 5, unit: m}
      M0: {from: 20, to: 60, step: 10, unit: kN·m}
    structure:
      nodes: {A: [0, h], B: [L1, h], C: [L1 + L2, h], D: [L1, 0]}
      members: {AB: beam, BC: {EI: 2}, DB: beam}
      supports: {A: pin, C: guided, D: fixed}
      loads:
        - {type: moment, node: B, m: -M0}
    ask:
      - {moment-distribution: factor(BA)}
      - {moment-distribution: factor(BC)}
      - {moment-distribution: carry-over(BC)}
  - values:
      h: {from: 3, to: 5, unit: m}
      c: {of: [1.5, 2], unit: m}
      F: {from: 10, to: 30, step: 5, unit: kN}
    structure:
      nodes: {A: [0, h], B: [L1, h], C: [L1 + c, h], D: [L1, 0]}
      members: {AB: {EI: 2}, BC: beam, DB: beam}
      supports: {A: fixed, D: pin}
      loads:
        - {type: force, node: C, fy: -F}
    ask:
      - {moment-distribution: factor(BA)}
      - {moment-distribution: factor(BC)}
      - {moment-distribution: carry-over(BA)}
  - values:
      L2: {from: 3, to: 6, unit: m}
      q: {from: 6, to: 30, step: 3, unit: kN/m}
    structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
      members: {AB: beam, BC: {EI: 1.5}}
      supports: {A: pin, B: roller, C: fixed}
      loads:
        - {type: distributed, member: AB, q: -q}
    ask:
      - {moment-distribution: factor(BA)}
      - {moment-distribution: factor(BC)}
      - {moment-distribution: carry-over(BC)}
