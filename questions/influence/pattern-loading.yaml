format: 1
title: {en: Pattern loading on a continuous beam, zh: 连续梁的最不利弯矩}
difficulty: 3
seconds: 420
prompt:
  en: The load drawn on the beam is permanent. Find {{asked}}.
  zh: 图示连续梁，紧贴梁的均布荷载为恒荷载。求 {{asked}}。
values:
  L: {from: 4, to: 8, unit: m}
  g: {from: 8, to: 20, step: 2, unit: kN/m}
  p: {from: 6, to: 24, step: 2, unit: kN/m}
ask: [{least: "M(BC,0)"}, {most: "M(AB,L/2)"}]
shapes:
  - values:
      b: {from: 4, to: 7, unit: m}
    require: abs(b - L) <= 2
    structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + b, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller, C: roller}
      loads:
        - {type: distributed, member: AB, q: -g}
        - {type: distributed, member: BC, q: -g}
      moving: {along: [AB, BC], spans: p}
    solution:
      en: An influence line's area over a span is the effect of 1 kN/m on that span. By the three-moment equation, that load on a span $l$ gives $M_B = -l^3 / (8 \times {{L + b}})$. At K the moment is half of $M_B$, plus $l^2 / 8$ if AB is the loaded span.
      zh: 影响线在某跨的面积，等于该跨作用 1 kN/m 时的量值。由三弯矩方程，跨度为 $l$ 的一跨受此荷载时 $M_B = -l^3 / (8 \times {{L + b}})$。K 截面的弯矩为 $M_B$ 的一半；若受载的是 AB 跨，再加 $l^2 / 8$。
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [2 * L, 0], D: [3 * L, 0]}
      members: [AB, BC, CD]
      supports: {A: pin, B: roller, C: roller, D: roller}
      loads:
        - {type: distributed, member: AB, q: -g}
        - {type: distributed, member: BC, q: -g}
        - {type: distributed, member: CD, q: -g}
      moving: {along: [AB, BC, CD], spans: p}
    solution:
      en: An influence line's area over a span is the effect of 1 kN/m on that span. By the three-moment equation, that load on AB, BC or CD makes $M_B$ equal to $-L^2 / 15$, $-L^2 / 20$ or $L^2 / 60$. At K the moment is half of $M_B$, plus $L^2 / 8$ if AB is the loaded span.
      zh: 影响线在某跨的面积，等于该跨作用 1 kN/m 时的量值。由三弯矩方程，此荷载分别作用于 AB、BC、CD 跨时，$M_B$ 依次为 $-L^2 / 15$、$-L^2 / 20$、$L^2 / 60$。K 截面的弯矩为 $M_B$ 的一半；若受载的是 AB 跨，再加 $L^2 / 8$。
