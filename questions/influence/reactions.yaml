format: 1
title: {en: Influence lines for reactions, zh: 支座反力的影响线}
difficulty: 1
seconds: 150
prompt:
  en: Draw {{asked}}.
  zh: 作图示梁 {{asked}}。
values:
  L: {of: [4, 5, 6, 8, 10], unit: m}
  a: {from: 1, to: 3, step: 0.5, unit: m}
require: a <= L / 2
ask: [{influence: Ry(A)}, {influence: Ry(B)}]
solution:
  en: With the unit load $x$ to the right of A, moments about the supports give $R_A = 1 - x / L$ and $R_B = x / L$, where $L$ is the span AB. Both hold on an overhang too.
  zh: 设单位荷载在 A 点右侧 $x$ 处，跨度 AB 为 $L$。对两支座取矩，得 $R_A = 1 - x / L$，$R_B = x / L$。两式在外伸段同样成立。
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      moving: {along: [AB, BC]}
  - values:
      b: {from: 1, to: 2, step: 0.5, unit: m}
    structure:
      nodes: {C: [0, 0], A: [b, 0], B: [b + L, 0], D: [b + L + a, 0]}
      members: [CA, AB, BD]
      supports: {A: pin, B: roller}
      moving: {along: [CA, AB, BD]}
  - structure:
      nodes: {C: [0, 0], A: [a, 0], B: [a + L, 0]}
      members: [CA, AB]
      supports: {A: pin, B: roller}
      moving: {along: [CA, AB]}
