format: 1
title: {en: Stair stringer, zh: 楼梯斜梁}
difficulty: 2
seconds: 300
prompt:
  en: >-
    The stringer carries its own weight, {{g}} along the slope, and a live load of {{q}} on plan.
    Find {{asked}}.
  zh: 图示楼梯斜梁的自重为 {{g}}（沿杆长分布），活荷载为 {{q}}（沿水平投影分布），求 {{asked}}。
values:
  L: {of: [3.2, 3.6, 4, 4.8], unit: m}
  h: {of: [1.8, 2.1, 2.4, 2.7], unit: m}
  g: {from: 2, to: 6, unit: kN/m}
  q: {from: 3, to: 8, unit: kN/m}
require: [h >= L / 2, h <= 0.76 * L, g != q]
shapes:
  - structure:
      nodes: {A: [0, 0], C: [L / 2, h / 2], B: [L, h]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AC, q: -g}
        - {type: distributed, member: CB, q: -g}
        - {type: distributed, member: AC, q: -q, direction: y-projected}
        - {type: distributed, member: CB, q: -q, direction: y-projected}
    ask: [Ry(A), "M(AC,end)"]
  - structure:
      nodes: {A: [0, 0], B: [L, h]}
      members: [AB]
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: AB, q: -g}
        - {type: distributed, member: AB, q: -q, direction: y-projected}
    ask: [Ry(A), "V(AB,0)", "N(AB,0)"]
