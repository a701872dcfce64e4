format: 1
title: {en: Forces at a section of a parabolic arch, zh: 抛物线三铰拱的截面内力}
difficulty: 3
seconds: 420
prompt:
  en: Find the thrust of the three-hinged arch, and the forces at section K.
  zh: 求图示三铰拱的水平推力和 K 截面的内力。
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
        - {type: distributed, end: L / 2, q: -q}
        - {type: force, at: 3 * L / 4, fy: -P}
      section: L / 8
      find: [H, M, V, N]
  - family:
      name: arch
      axis: parabola
      span: L
      rise: f
      loads:
        - {type: force, at: L / 4, fy: -P}
        - {type: distributed, start: L / 2, q: -q}
      section: 3 * L / 4
      find: [H, M, V, N]
  - family:
      name: arch
      axis: parabola
      span: L
      rise: f
      loads:
        - {type: distributed, q: -q}
        - {type: force, at: 3 * L / 4, fy: -P}
      section: L / 4
      find: [H, M, V, N]
