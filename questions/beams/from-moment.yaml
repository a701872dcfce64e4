format: 1
title: {en: From the moment diagram to shear and load, zh: 由弯矩图求剪力与荷载}
difficulty: 2
seconds: 180
values:
  a: {from: 2, to: 4, unit: m}
  b: {from: 2, to: 4, unit: m}
  M1: {from: 24, to: 72, step: 12, unit: kN·m}
  M2: {from: 18, to: 60, step: 6, unit: kN·m}
solution:
  - en: The shear is the slope of the moment. A force changes that slope, and a clockwise couple raises the moment by its own size.
    zh: 剪力等于弯矩的变化率。集中力使该变化率突变；顺时针的集中力偶使弯矩增加，增量等于力偶矩。
shapes:
  - prompt:
      en: This is the moment diagram of a beam on supports at A and B, which overhangs to D.
      zh: 图为外伸梁的弯矩图，支座在 A、B 两处，D 为自由端。
    values:
      c: {of: [1.5, 2], unit: m}
    family:
      name: given-diagram
      of: M
      points: {A: [0, 0], C: [a, M1], B: [a + b, -M2], D: [a + b + c, 0]}
    ask:
      - id: V
        label: {en: Shear force in CB, zh: CB 段的剪力}
        hint: {en: Positive if it turns the cut piece clockwise., zh: 使隔离体顺时针转动为正。}
        formula: -(M1 + M2) / b
        unit: kN
      - id: PC
        label: {en: Force applied at C, zh: C 处的集中力}
        hint: {en: Downward is positive., zh: 向下为正。}
        formula: M1 / a + (M1 + M2) / b
        unit: kN
      - id: PD
        label: {en: Force applied at D, zh: D 处的集中力}
        hint: {en: Downward is positive., zh: 向下为正。}
        formula: M2 / c
        unit: kN
  - prompt:
      en: This is the moment diagram of a beam that is simply supported at A and B.
      zh: 图为简支梁 AB 的弯矩图。
    require: abs(M1 - M2) >= 18
    family:
      name: given-diagram
      of: M
      points: {A: [0, 0], C: [a, M1, M2], B: [a + b, 0]}
    ask:
      - id: V
        label: {en: Shear force in CB, zh: CB 段的剪力}
        hint: {en: Positive if it turns the cut piece clockwise., zh: 使隔离体顺时针转动为正。}
        formula: -M2 / b
        unit: kN
      - id: PC
        label: {en: Force applied at C, zh: C 处的集中力}
        hint: {en: Downward is positive., zh: 向下为正。}
        formula: M1 / a + M2 / b
        unit: kN
      - id: couple
        label: {en: Couple applied at C, zh: C 处的集中力偶}
        hint: {en: Clockwise is positive., zh: 顺时针为正。}
        formula: M2 - M1
        unit: kN·m
