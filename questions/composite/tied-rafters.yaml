format: 1
title: {en: Rafters with a collar tie, zh: 带拉杆的三铰屋架}
difficulty: 3
seconds: 300
prompt:
  en: The rafters are hinged at C and tied by the bar DE. The load is per metre on plan. Find {{asked}}.
  zh: 图示屋架的两根斜梁在 C 处铰接，DE 为拉杆，荷载沿水平投影分布，求 {{asked}}。
values:
  a: {of: [2, 2.5, 3], unit: m}
  h: {of: [1.5, 2], unit: m}
  q: {from: 2, to: 12, unit: kN/m}
structure:
  nodes: {A: [0, 0], D: [a, h], C: [2 * a, 2 * h], E: [3 * a, h], B: [4 * a, 0]}
  members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam, DE: bar}
  supports: {A: pin, B: roller}
  loads:
    - {type: distributed, member: AD, q: -q, direction: y-projected}
    - {type: distributed, member: DC, q: -q, direction: y-projected}
ask: [Ry(B), N(DE), "M(AD,end)"]
