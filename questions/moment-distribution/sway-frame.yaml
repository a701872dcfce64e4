format: 1
title: {en: Frame with a sway correction, zh: 有侧移刚架的力矩分配}
difficulty: 3
seconds: 780
prompt:
  en: Analyse the frame by moment distribution, with end moments positive clockwise. Prop it at B first, and then correct for sway. Find {{asked}}.
  zh: 用力矩分配法计算图示有侧移刚架，杆端弯矩以顺时针为正，先在 B 处加水平链杆，再作侧移修正，求 {{asked}}。
values:
  L: {of: [4, 6, 8], unit: m}
  h: {from: 4, to: 6, unit: m}
shapes:
  - values:
      w: {from: 3, to: 12, step: 3, unit: kN/m}
      F: {from: 10, to: 30, step: 5, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
      members: {AB: beam, BC: {hinges: [end]}, DC: beam}
      supports: {A: fixed, D: fixed}
      loads:
        - {type: force, node: B, fx: F}
        - {type: distributed, member: BC, q: -w}
    ask:
      - {moment-distribution: prop(B)}
      - {moment-distribution: moment(AB)}
      - {moment-distribution: moment(DC)}
  - values:
      F: {from: 10, to: 30, step: 5, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
      members: {AB: beam, BC: {EI: 2}, DC: beam}
      supports: {A: fixed, D: pin}
      loads:
        - {type: force, node: B, fx: F}
    ask:
      - {moment-distribution: prop(B)}
      - {moment-distribution: moment(AB)}
      - {moment-distribution: moment(CD)}
  - values:
      w: {from: 3, to: 12, step: 3, unit: kN/m}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
      members: {AB: beam, BC: {EI: 2}, DC: beam}
      supports: {A: fixed, D: fixed}
      loads:
        - {type: distributed, member: AB, q: w, direction: x}
    ask:
      - {moment-distribution: prop(B)}
      - {moment-distribution: moment(AB)}
      - {moment-distribution: moment(DC)}
