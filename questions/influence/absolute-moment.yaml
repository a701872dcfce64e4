format: 1
title: {en: The absolute maximum moment, zh: 简支梁的绝对最大弯矩}
difficulty: 2
seconds: 240
prompt:
  en: Find the largest moment that the loads can cause anywhere in the beam, and where it occurs.
  zh: 求图示简支梁的绝对最大弯矩及其所在截面的位置。
values:
  L: {from: 8, to: 16, step: 2, unit: m}
  d: {from: 2, to: 4, step: 0.5, unit: m}
  P1: {from: 100, to: 200, step: 20, unit: kN}
  P2: {from: 40, to: 80, step: 10, unit: kN}
# Any further apart, and the heavier load alone at midspan could be worse.
require: d <= 0.4 * L
solution:
  en: The largest moment is under the heavier load, when midspan lies halfway between that load and the resultant of both. The resultant is $e = P_2 d / (P_1 + P_2)$ from it, where $P_1$ is the heavier load and $d$ is the gap. So the section is $e / 2$ from midspan.
  zh: 绝对最大弯矩发生在较大荷载的作用截面，此时该荷载与合力对称于跨中。设较大荷载为 $P_1$，间距为 $d$，它至合力的距离为 $e = P_2 d / (P_1 + P_2)$，故该截面距跨中 $e / 2$。
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: pin, B: roller}
      moving: {along: AB, train: [P1, P2], gaps: d}
    ask:
      - {id: x, label: {en: Distance of the section from A, zh: 该截面至 A 的距离}, formula: L / 2 - P2 * d / (P1 + P2) / 2, unit: m}
      - {id: M, label: {en: Absolute maximum moment, zh: 绝对最大弯矩}, formula: (P1 + P2) * (L - P2 * d / (P1 + P2))^2 / (4 * L), unit: kN·m}
  - structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: pin, B: roller}
      moving: {along: AB, train: [P2, P1], gaps: d}
    ask:
      - {id: x, label: {en: Distance of the section from A, zh: 该截面至 A 的距离}, formula: L / 2 + P2 * d / (P1 + P2) / 2, unit: m}
      - {id: M, label: {en: Absolute maximum moment, zh: 绝对最大弯矩}, formula: (P1 + P2) * (L - P2 * d / (P1 + P2))^2 / (4 * L), unit: kN·m}
