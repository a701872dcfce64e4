format: 1
title: {en: Moments by superposition, zh: 叠加法求弯矩}
difficulty: 2
seconds: 210
prompt:
  en: Use superposition to find {{asked}}.
  zh: 用叠加法求图示梁的 {{asked}}。
values:
  L: {of: [4, 6, 8], unit: m}
  a: {of: [1.5, 2], unit: m}
  q: {from: 4, to: 16, step: 2, unit: kN/m}
  P: {from: 8, to: 32, step: 4, unit: kN}
shapes:
  - values:
      M0: {from: 8, to: 40, step: 4, unit: kN·m}
    structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      loads:
        - {type: moment, node: A, m: M0}
        - {type: distributed, member: AB, q: -q}
        - {type: force, node: C, fy: -P}
    ask: ["M(BC,0)", "M(AB,L/2)"]
    solution:
      - en: >-
          The couple at A and the overhang at B both stretch the top. Join their moments by a
          straight line, and hang from it the parabola of a simple span, $qL^{2}/8$ deep.
        zh: A 端的力偶和 B 处的外伸段都使上侧受拉。将两端弯矩连成直线，再叠加简支梁在均布荷载下的抛物线，其跨中值为 $qL^{2}/8$。
      - en: "At midspan, $M_{K} = -{{M0 / 2}} - {{P * a / 2}} + {{q * L^2 / 8}} = {{q * L^2 / 8 - (M0 + P * a) / 2}}$ kN·m. Equilibrium confirms it."
        zh: "跨中 $M_{K} = -{{M0 / 2}} - {{P * a / 2}} + {{q * L^2 / 8}} = {{q * L^2 / 8 - (M0 + P * a) / 2}}$ kN·m。下面用平衡条件校核。"
  - structure:
      nodes: {C: [0, 0], A: [a, 0], D: [a + L / 2, 0], B: [a + L, 0]}
      members: [CA, AD, DB]
      supports: {A: pin, B: roller}
      loads:
        - {type: distributed, member: CA, q: -q}
        - {type: force, node: D, fy: -P}
    ask: ["M(AD,0)", "M(DB,0)"]
    solution:
      - en: >-
          The overhang stretches the top at A, and there is no moment at B. Join those by a straight
          line, and hang from it the triangle of a simple span, $PL/4$ deep.
        zh: 外伸段使 A 截面上侧受拉，B 端弯矩为零。将两端弯矩连成直线，再叠加简支梁在跨中集中力下的三角形，其高为 $PL/4$。
      - en: "At midspan, $M_{D} = -{{q * a^2 / 4}} + {{P * L / 4}} = {{P * L / 4 - q * a^2 / 4}}$ kN·m. Equilibrium confirms it."
        zh: "跨中 $M_{D} = -{{q * a^2 / 4}} + {{P * L / 4}} = {{P * L / 4 - q * a^2 / 4}}$ kN·m。下面用平衡条件校核。"
