format: 1
title: {en: Frame with sway, zh: 有侧移刚架}
difficulty: 3
seconds: 600
prompt:
  en: Analyse the frame by slope-deflection, with end moments positive clockwise. Find {{asked}}.
  zh: 用位移法计算图示刚架，杆端弯矩以顺时针为正，求 {{asked}}。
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
      - {slope-deflection: rotation(B)}
      - {slope-deflection: sway(B)}
      - {slope-deflection: moment(AB)}
  - values:
      w: {from: 3, to: 12, step: 3, unit: kN/m}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h]}
      members: {AB: beam, BC: {EI: 2}}
      supports: {A: fixed, C: roller}
      loads:
        - {type: distributed, member: AB, q: w, direction: x}
    ask:
      - {slope-deflection: rotation(B)}
      - {slope-deflection: sway(B)}
      - {slope-deflection: moment(AB)}
  - values:
      w: {from: 3, to: 12, step: 3, unit: kN/m}
      F: {from: 10, to: 30, step: 5, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
      members: {AB: beam, BC: bar, DC: {EI: 2}}
      supports: {A: fixed, D: fixed}
      loads:
        - {type: distributed, member: AB, q: w, direction: x}
        - {type: force, node: C, fx: F}
    ask:
      - {slope-deflection: sway(B)}
      - {slope-deflection: moment(AB)}
      - {slope-deflection: moment(DC)}
  - values:
      F: {from: 10, to: 30, step: 5, unit: kN}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
      members: {AB: beam, BC: {EI: 2}, DC: beam}
      supports: {A: fixed, D: fixed}
      loads:
        - {type: force, node: B, fx: F}
    ask:
      - {slope-deflection: rotation(B)}
      - {slope-deflection: sway(B)}
      - {slope-deflection: moment(AB)}
