format: 1
title: {en: Inclined beam with a point load, zh: 集中力作用下的斜梁}
difficulty: 2
seconds: 240
prompt:
  en: The inclined beam carries a vertical force at C. Find {{asked}}.
  zh: 图示斜梁在 C 处受竖向集中力作用，求 {{asked}}。
values:
  a: {of: [2, 3, 4], unit: m}
  b: {of: [2, 3, 4], unit: m}
  P: {from: 10, to: 60, step: 5, unit: kN}
shapes:
  - structure:
      nodes: {A: [0, 0], C: [a, 3 * a / 4], B: [a + b, 3 * (a + b) / 4]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads: [{type: force, node: C, fy: -P}]
    shapes:
      - ask: [Ry(A), "M(AC,end)", "V(AC,end)", "N(AC,end)"]
      - ask: [Ry(B), "M(CB,0)", "V(CB,0)", "N(CB,0)"]
  - structure:
      nodes: {A: [0, (a + b) / 2], C: [a, b / 2], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: roller, B: pin}
      loads: [{type: force, node: C, fy: -P}]
    ask: [Ry(A), "M(AC,end)", "V(AC,end)", "N(AC,end)"]
