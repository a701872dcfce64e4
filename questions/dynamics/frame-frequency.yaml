format: 1
title: {en: Natural frequency of a frame, zh: 单自由度刚架的自振频率}
difficulty: 2
seconds: 240
prompt: {en: "The frame sways. Find {{asked}}.", zh: "求图示结构水平振动的 {{asked}}。"}
values:
  L: {from: 4, to: 8, step: 2, unit: m}
  h: {from: 3, to: 5, step: 0.5, unit: m}
  m: {from: 4, to: 20, step: 2, unit: t}
  EI: {from: 20000, to: 60000, step: 10000, unit: kN·m²}
ask: [{dynamic: stiffness}, {dynamic: omega}, {dynamic: frequency}]
shapes:
  - structure:
      nodes: {A: [0, 0], C: [0, h], E: [L / 2, h], D: [L, h], B: [L, 0]}
      members: {AC: {EI: EI}, BD: {EI: EI}, CE: {EI: 1e15}, ED: {EI: 1e15}}
      supports: {A: fixed, B: fixed}
      masses: {E: m}
    solution:
      en: The rigid girder stops the columns' tops from turning, so each has the stiffness $12EI / h^3$, and takes half of a force.
      zh: 横梁刚度无穷大，柱顶不能转动，每根柱的侧移刚度为 $12EI / h^3$，各分担一半水平力。
  - structure:
      nodes: {A: [0, 0], C: [0, h], D: [L, h], B: [L, 0]}
      members: {AC: {EI: EI}, BD: {EI: 2 * EI}, CD: bar}
      supports: {A: fixed, B: fixed}
      masses: {C: m, D: m}
    solution:
      en: The link makes both masses move together. Each column is a cantilever, and shares a force in proportion to its stiffness, $3 / h^3$ times its flexural rigidity.
      zh: 链杆使两质点的水平位移相同。每根柱都是悬臂柱，侧移刚度为其抗弯刚度的 $3 / h^3$ 倍，水平力按侧移刚度分配。
  - structure:
      nodes: {A: [0, 0], B: [0, h], C: [L, h]}
      members: {AB: {EI: EI}, BC: {EI: 2 * EI}}
      supports: {A: pin, C: roller}
      masses: {B: m}
