format: 1
title: {en: Influence lines for shear and moment, zh: 剪力与弯矩的影响线}
difficulty: 2
seconds: 240
prompt:
  en: Draw {{asked}}.
  zh: 作图示梁 {{asked}}。
values:
  L: {of: [5, 6, 8, 10], unit: m}
  a: {from: 2, to: 6, unit: m}
  c: {from: 1.5, to: 3, step: 0.5, unit: m}
require: a <= L - 2
ask: [{influence: "V(AB,a)"}, {influence: "M(AB,a)"}]
solution:
  en: Cut at K and keep the side without the load. With the load to the left of K, $V_K = -R_B$ and $M_K = {{L - a}} R_B$. With it to the right, $V_K = R_A$ and $M_K = {{a}} R_A$.
  zh: 在 K 处截开，取无荷载的一侧为隔离体。荷载在 K 左侧时，$V_K = -R_B$，$M_K = {{L - a}} R_B$；在 K 右侧时，$V_K = R_A$，$M_K = {{a}} R_A$。
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: pin, B: roller}
      moving: {along: AB}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + c, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      moving: {along: [AB, BC]}
  - structure:
      nodes: {C: [0, 0], A: [c, 0], B: [c + L, 0], D: [L + 2 * c, 0]}
      members: [CA, AB, BD]
      supports: {A: pin, B: roller}
      moving: {along: [CA, AB, BD]}
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + c, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      moving: {along: [AB, BC]}
    ask: [{influence: "V(AB,end)"}, {influence: "M(BC,0)"}]
    solution:
      en: Just left of B the shear is $-R_B$ with the load in the span, and $R_A$ with it on the overhang. Only a load on the overhang gives a moment at B.
      zh: 荷载在跨内时，B 左侧截面的剪力为 $-R_B$；在外伸段时为 $R_A$。只有外伸段上的荷载才在 B 截面产生弯矩。
