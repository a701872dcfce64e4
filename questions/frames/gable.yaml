format: 1
title: {en: Gable frame, zh: 三铰门式刚架}
difficulty: 3
seconds: 270
prompt:
  en: The gable frame has a hinge at its ridge. The load is given per metre on plan. Find {{asked}}.
  zh: 图示三铰门式刚架，屋脊 C 处为铰，荷载沿水平投影均匀分布，求 {{asked}}。
values:
  a: {from: 4, to: 6, unit: m}
  h: {from: 3, to: 5, unit: m}
  f: {of: [1.5, 2], unit: m}
  q: {from: 4, to: 16, step: 2, unit: kN/m}
structure:
  nodes: {A: [0, 0], D: [0, h], C: [a, h + f], E: [2 * a, h], B: [2 * a, 0]}
  members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam}
  supports: {A: pin, B: pin}
  loads:
    - {type: distributed, member: DC, q: -q, direction: y-projected}
    - {type: distributed, member: CE, q: -q, direction: y-projected}
ask: [Ry(A), Rx(A), "M(AD,end)"]
