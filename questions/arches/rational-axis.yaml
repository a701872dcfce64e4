format: 1
title: {en: The rational axis, zh: 合理拱轴线}
difficulty: 2
seconds: 270
prompt:
  en: The three hinges of the arch are fixed in position. Find the thrust, and the height of the axis at K.
  zh: 三铰拱三个铰的位置已定，求水平推力和 K 处拱轴线的高度。
values:
  L: {of: [12, 16, 20, 24], unit: m}
  f: {from: 3, to: 6, unit: m}
  q: {from: 4, to: 20, step: 2, unit: kN/m}
  P: {from: 20, to: 80, step: 10, unit: kN}
require: [f >= L / 5, f <= L / 3]
shapes:
  - family:
      name: arch
      axis: rational
      span: L
      rise: f
      loads:
        - {type: distributed, end: L / 2, q: -q}
      section: 3 * L / 8
      find: [H, y]
  - family:
      name: arch
      axis: rational
      span: L
      rise: f
      loads:
        - {type: distributed, q: -q}
        - {type: force, at: L / 2, fy: -P}
      section: L / 4
      find: [H, y]
  - values:
      P2: {from: 20, to: 80, step: 10, unit: kN}
    require: [P2 <= 2 * P, P <= 2 * P2]
    family:
      name: arch
      axis: rational
      span: L
      rise: f
      loads:
        - {type: force, at: L / 4, fy: -P}
        - {type: force, at: L / 2, fy: -P2}
        - {type: force, at: 3 * L / 4, fy: -P}
      section: L / 4
      find: [H, y]
  - family:
      name: arch
      axis: rational
      span: L
      rise: f
      loads:
        - {type: distributed, q: -q}
      section: L / 8
      find: [H, y]
    ask:
      id: curve
      label: {en: The curve of this axis is, zh: 该拱轴线为}
      right: {en: A parabola, zh: 二次抛物线}
      wrong:
        - {en: A circular arc, zh: 圆弧}
        - {en: A catenary, zh: 悬链线}
