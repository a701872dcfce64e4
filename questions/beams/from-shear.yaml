format: 1
title: {en: From the shear diagram to load and moment, zh: 由剪力图求荷载与弯矩}
difficulty: 2
seconds: 180
values:
  a: {from: 2, to: 6, unit: m}
  b: {from: 2, to: 4, unit: m}
solution:
  - en: The shear falls by the downward load that it passes, and the moment grows by the area of the shear diagram.
    zh: 自左向右，剪力的减少量等于所经过的向下荷载，弯矩的增量等于剪力图的面积。
shapes:
  - prompt:
      en: This is the shear diagram of a beam that is simply supported at A and B. No couple acts on it.
      zh: 图为简支梁 AB 的剪力图，梁上没有集中力偶。
    values:
      V1: {from: 12, to: 60, step: 2, unit: kN}
      V2: {from: 6, to: 24, step: 2, unit: kN}
    require: (V1 - V2) * a == 2 * V2 * b
    family:
      name: given-diagram
      of: V
      points: {A: [0, V1], C: [a, -V2], B: [a + b, -V2]}
    ask:
      - id: q
        label: {en: Uniform load on AC, zh: AC 段的均布荷载集度}
        hint: {en: Downward is positive., zh: 向下为正。}
        formula: (V1 + V2) / a
        unit: kN/m
      - id: MC
        label: {en: Bending moment at C, zh: C 截面的弯矩}
        hint: {en: Sagging is positive., zh: 下侧受拉为正。}
        formula: (V1 - V2) / 2 * a
        unit: kN·m
      - id: Mmax
        label: {en: Largest bending moment, zh: 最大弯矩}
        hint: {en: Sagging is positive., zh: 下侧受拉为正。}
        formula: V1 / 2 * (a * V1 / (V1 + V2))
        unit: kN·m
  - prompt:
      en: This is the shear diagram of a cantilever that is fixed at A. No couple is applied to it.
      zh: 图为 A 端固定的悬臂梁的剪力图，梁上没有外加的集中力偶。
    values:
      a: {from: 2, to: 3, step: 0.5, unit: m}
      V1: {from: 30, to: 60, step: 5, unit: kN}
      V2: {from: 12, to: 24, step: 6, unit: kN}
    family:
      name: given-diagram
      of: V
      points: {A: [0, V1], C: [a, V1, V2], B: [a + b, 0]}
    ask:
      - id: P
        label: {en: Force applied at C, zh: C 处的集中力}
        hint: {en: Downward is positive., zh: 向下为正。}
        formula: V1 - V2
        unit: kN
      - id: q
        label: {en: Uniform load on CB, zh: CB 段的均布荷载集度}
        hint: {en: Downward is positive., zh: 向下为正。}
        formula: V2 / b
        unit: kN/m
      - id: MA
        label: {en: Bending moment at A, zh: A 截面的弯矩}
        hint: {en: Sagging is positive., zh: 下侧受拉为正。}
        formula: -(V1 * a + V2 * b / 2)
        unit: kN·m
