format: 1
title: {en: Moving a force to another point, zh: 力的平移}
difficulty: 2
seconds: 150
values:
  e: {from: 1, to: 2, step: 0.25, unit: m}
  h: {from: 2, to: 3, step: 0.5, unit: m}
  P: {from: 40, to: 120, step: 10, unit: kN}
solution:
  en: A force may be moved to any point of a rigid body, if a couple is added that equals the force's moment about that point.
  zh: 由力的平移定理，作用在刚体上的力可以平移到任一点，但须附加一个力偶，其矩等于原力对该点的矩。
shapes:
  # A column with a bracket on each side
  - values:
      Q: {from: 20, to: 100, step: 10, unit: kN}
      c: {from: 1, to: 2, step: 0.25, unit: m}
    require: abs(Q * c - P * e) >= 10
    prompt:
      en: The column carries a load on each bracket. Move both to B, on its axis. Find the force and the couple that then act at B.
      zh: 图示柱的两侧牛腿各受一竖向力。将两力平移到柱轴线上的 B 点，求所得的力和附加力偶矩。
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [-c, h], D: [e, h]}
      members: [AB, CB, BD]
      supports: {A: fixed}
      loads: [{type: force, node: C, fy: -Q}, {type: force, node: D, fy: -P}]
    ask:
      - {id: F, label: {en: Size of the force, zh: 力的大小}, formula: P + Q, unit: kN}
      - id: MB
        label: &B {en: The couple at B, zh: B 点的附加力偶矩}
        hint: &sign {en: Anticlockwise is positive., zh: 逆时针为正。}
        formula: Q * c - P * e
        unit: kN·m
  # To two points in turn
  - values:
      H: {from: 5, to: 30, step: 5, unit: kN}
    require: abs(H * h - P * e) >= 10
    prompt:
      en: Two forces act at C. Find the couple that must be added if both are moved to B, and if both are moved to A.
      zh: 图示两力作用于 C 点。分别求将两力平移到 B 点、平移到 A 点时所需的附加力偶矩。
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [e, h]}
      members: [AB, BC]
      supports: {A: fixed}
      loads: [{type: force, node: C, fy: -P}, {type: force, node: C, fx: -H}]
    ask:
      - {id: MB, label: *B, hint: *sign, formula: -P * e, unit: kN·m}
      - id: MA
        label: {en: The couple at A, zh: A 点的附加力偶矩}
        hint: *sign
        formula: H * h - P * e
        unit: kN·m
  # The other way round
  - values:
      M0: {from: 10, to: 70, step: 5, unit: kN·m}
    require: M0 < P * e
    prompt:
      en: A force and a couple act at B. They can be replaced by the force alone, moved along the beam. How far from B is it then, and how far from A?
      zh: 图示梁在 B 点受一个力和一个力偶作用，二者可合成为一个力。求该力的作用线到 B 点和到 A 点的距离。
    structure:
      nodes: {A: [0, 0], B: [h, 0], C: [h + e, 0]}
      members: [AB, BC]
      supports: {A: fixed}
      loads: [{type: force, node: B, fy: -P}, {type: moment, node: B, m: -M0}]
    solution:
      en: Moving a force adds a couple, so a force can be moved to where it stands in for one. A downward force turns clockwise about B if it acts to the right of B.
      zh: 这是力的平移定理的逆过程：平移后的力对 B 点的矩应等于原力偶矩。力向下、力偶为顺时针，故合力位于 B 点右侧。
    ask:
      - {id: d, label: {en: Distance from B, zh: 到 B 点的距离}, formula: M0 / P, unit: m}
      - {id: x, label: {en: Distance from A, zh: 到 A 点的距离}, formula: h + M0 / P, unit: m}
