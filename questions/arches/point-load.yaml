format: 1
title: {en: Either side of a load on an arch, zh: 拱上集中力两侧的内力}
difficulty: 3
seconds: 360
prompt:
  en: A force acts on the three-hinged arch at K. Find the thrust, and the forces on each side of K.
  zh: 图示三铰拱在 K 处受集中力作用，求水平推力和 K 两侧截面的内力。
values:
  L: {of: [12, 16, 20, 24], unit: m}
  f: {from: 3, to: 6, unit: m}
  q: {from: 4, to: 20, step: 2, unit: kN/m}
  P: {from: 20, to: 80, step: 10, unit: kN}
require: [f >= L / 5, f <= L / 3]
shapes:
  - family:
      name: arch
      axis: parabola
      span: L
      rise: f
      loads:
        - {type: force, at: L / 4, fy: -P}
        - {type: distributed, start: L / 2, q: -q}
      section: L / 4
      find: [H, V-, V+]
  - family:
      name: arch
      axis: parabola
      span: L
      rise: f
      loads:
        - {type: distributed, end: L / 2, q: -q}
        - {type: force, at: 3 * L / 4, fy: -P}
      section: 3 * L / 4
      find: [H, N-, N+]
