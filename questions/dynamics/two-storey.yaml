format: 1
title: {en: Frequencies and modes of a two-storey frame, zh: 两层刚架的频率与振型}
difficulty: 3
seconds: 540
prompt: {en: "The frame sways. Find {{asked}}.", zh: "求图示刚架水平振动的 {{asked}}。"}
values:
  L: {from: 6, to: 8, unit: m}
  h1: {from: 4, to: 5, unit: m}
  h2: {from: 3, to: 4, unit: m}
  m1: {from: 30, to: 60, step: 10, unit: t}
  m2: {from: 20, to: 40, step: 10, unit: t}
  EI: {from: 30000, to: 60000, step: 10000, unit: kN·m²}
ask: [{dynamic: omega1}, {dynamic: omega2}, {dynamic: mode1}, {dynamic: mode2}]
solution:
  en: The girders are rigid, so a storey's stiffness is the sum of $12EI / h^3$ over its columns. Then $\delta_{11}$ and $\delta_{12}$ are both $1 / k_1$, and $\delta_{22}$ is $1 / k_1 + 1 / k_2$. The unit-load diagrams give the same.
  zh: 横梁刚度无穷大，层间侧移刚度为该层各柱 $12EI / h^3$ 之和。于是 $\delta_{11}$、$\delta_{12}$ 均为 $1 / k_1$，$\delta_{22}$ 为 $1 / k_1 + 1 / k_2$，与图乘的结果相同。
shapes:
  - structure:
      nodes:
        {A: [0, 0], B: [L, 0], C: [0, h1], G: [L / 2, h1], D: [L, h1],
         E: [0, h1 + h2], H: [L / 2, h1 + h2], F: [L, h1 + h2]}
      members:
        {AC: {EI: EI}, BD: {EI: EI}, CE: {EI: EI}, DF: {EI: EI},
         CG: {EI: 1e15}, GD: {EI: 1e15}, EH: {EI: 1e15}, HF: {EI: 1e15}}
      supports: {A: fixed, B: fixed}
      masses: {G: m1, H: m2}
  - structure:
      nodes:
        {A: [0, 0], B: [L, 0], C: [0, h1], G: [L / 2, h1], D: [L, h1],
         E: [0, h1 + h2], H: [L / 2, h1 + h2], F: [L, h1 + h2]}
      members:
        {AC: {EI: 2 * EI}, BD: {EI: 2 * EI}, CE: {EI: EI}, DF: {EI: EI},
         CG: {EI: 1e15}, GD: {EI: 1e15}, EH: {EI: 1e15}, HF: {EI: 1e15}}
      supports: {A: fixed, B: fixed}
      masses: {G: m1, H: m2}
