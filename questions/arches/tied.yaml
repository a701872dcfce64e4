format: 1
title: {en: Tied arch, zh: 带拉杆的三铰拱}
difficulty: 2
seconds: 300
prompt:
  en: The arch stands on a pin and a roller. Find $R_{A}$, the force in the tie, and the moment at section K.
  zh: 图示带拉杆的三铰拱，求 $R_{A}$、拉杆的轴力和 K 截面的弯矩。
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
      tie: 0
      loads:
        - {type: distributed, end: L / 2, q: -q}
        - {type: force, at: 3 * L / 4, fy: -P}
      section: L / 4
      find: [RA, H, M]
  - values:
      t: {of: [1, 1.5], unit: m}
    require: [t <= f / 3, t >= f / 5]
    family:
      name: arch
      axis: parabola
      span: L
      rise: f
      tie: t
      loads:
        - {type: distributed, q: -q}
        - {type: force, at: 3 * L / 4, fy: -P}
      section: L / 4
      find: [RA, H, M]
