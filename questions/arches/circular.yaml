format: 1
title: {en: Circular arch, zh: 圆弧三铰拱的截面内力}
difficulty: 3
seconds: 420
prompt:
  en: Find the thrust of the three-hinged arch, and the forces at section K.
  zh: 求图示三铰拱的水平推力和 K 截面的内力。
values:
  q: {from: 4, to: 20, step: 2, unit: kN/m}
  P: {from: 20, to: 80, step: 10, unit: kN}
shapes:
  - values:
      r: {of: [5, 7.5, 10], unit: m}
    family:
      name: arch
      axis: circle
      span: 2 * r
      rise: r
      loads:
        - {type: distributed, end: r, q: -q}
        - {type: force, at: 3 * r / 2, fy: -P}
      section: 2 * r / 5
      find: [H, M, V, N]
  - values:
      f: {from: 3, to: 6, unit: m}
    family:
      name: arch
      axis: circle
      span: 4 * f
      rise: f
      loads:
        - {type: distributed, q: -q}
        - {type: force, at: f, fy: -P}
      section: 3 * f
      find: [H, M, V, N]
