format: 1
title: {en: Choose the reaction and the moment, zh: 选择支座反力与弯矩}
difficulty: 1
seconds: 120
prompt:
  en: The load on the beam grows linearly from A to B. Choose {{asked}}.
  zh: 图示梁上的分布荷载自 A 至 B 线性增大，选出 {{asked}}。
values:
  L: {of: [3, 4.5, 6, 7.5, 9], unit: m}
  q: {from: 6, to: 30, step: 2, unit: kN/m}
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: AB, q: [0, -q]}]
    ask: [{choose: Ry(B)}, {choose: "M(AB,L/2)"}]
  - structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: fixed}
      loads: [{type: distributed, member: AB, q: [0, -q]}]
    ask: [{choose: Ry(A)}, {choose: "M(AB,0)"}]
