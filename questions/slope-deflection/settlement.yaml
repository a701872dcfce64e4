format: 1
title: {en: A support settles, zh: 支座沉降}
difficulty: 2
seconds: 360
prompt:
  en: One support of the beam settles as shown. Use slope-deflection, with end moments positive clockwise, to find {{asked}}.
  zh: 图示连续梁的一个支座发生沉降。用位移法求 {{asked}}，杆端弯矩以顺时针为正。
values:
  L1: {of: [4, 5, 6, 8], unit: m}
  L2: {of: [4, 6, 8], unit: m}
  Delta: {from: 0.01, to: 0.03, step: 0.005, unit: m}
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
      members: {AB: {EI: 36000}, BC: {EI: 36000}}
      supports: {A: fixed, B: roller, C: roller}
      loads:
        - {type: settlement, node: B, dy: -Delta}
    ask:
      - {slope-deflection: fixed-end(BA)}
      - {slope-deflection: rotation(B)}
      - {slope-deflection: moment(AB)}
  - structure:
      nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
      members: {AB: {EI: 36000}, BC: {EI: 36000}}
      supports: {A: fixed, B: roller, C: roller}
      loads:
        - {type: settlement, node: C, dy: -Delta}
    ask:
      - {slope-deflection: fixed-end(BC)}
      - {slope-deflection: rotation(B)}
      - {slope-deflection: moment(BA)}
