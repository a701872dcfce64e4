format: 1
title: {en: Thrust of a three-hinged arch, zh: 三铰拱的支座反力}
difficulty: 1
seconds: 180
prompt:
  en: Find the vertical reactions and the thrust of the three-hinged arch.
  zh: 求图示三铰拱的竖向反力和水平推力。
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
      find: [RA, RB, H]
  - family:
      name: arch
      axis: circle
      span: L
      rise: f
      loads:
        - {type: distributed, end: L / 2, q: -q}
        - {type: force, at: 3 * L / 4, fy: -P}
      find: [RA, RB, H]
  - family:
      name: arch
      axis: parabola
      span: L
      rise: f
      loads:
        - {type: distributed, q: -q}
        - {type: force, at: L / 4, fy: -P}
      find: [RA, RB, H]
