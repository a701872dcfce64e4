format: 1
title: {en: Line of thrust, zh: 压力线}
difficulty: 3
seconds: 330
prompt:
  en: Find the thrust of the three-hinged arch, where its line of thrust passes K, and the moment there.
  zh: 求图示三铰拱的水平推力、压力线在 K 处的高度和 K 截面的弯矩。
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
      section: L / 4
      find: [H, line, M]
  - family:
      name: arch
      axis: parabola
      span: L
      rise: f
      loads:
        - {type: force, at: L / 4, fy: -P}
      section: 3 * L / 4
      find: [H, line, M]
  - family:
      name: arch
      axis: circle
      span: L
      rise: f
      loads:
        - {type: distributed, q: -q}
        - {type: force, at: L / 2, fy: -P}
      section: L / 4
      find: [H, line, M]
