format: 1
title: {en: Moment about a point, zh: 力对点之矩}
difficulty: 1
seconds: 150
prompt:
  en: A force of {{P}} acts on the bracket at C. Find its moment about B, and about A.
  zh: 图示折杆在 C 处受大小为 {{P}} 的力作用，求该力对 B 点和 A 点的矩。
values:
  a: {from: 2, to: 4, step: 0.5, unit: m}
  h: {from: 2, to: 4, step: 0.5, unit: m}
  P: {from: 10, to: 60, step: 5, unit: kN}
solution:
  en: Resolve the force. Its moment about a point is the sum of its components' moments (Varignon's theorem), each the component times its distance from the point.
  zh: 将力分解为水平和竖向两个分力。由合力矩定理，力对一点的矩等于各分力对该点之矩的代数和。
shapes:
  - let:
      alpha: {formula: 60, unit: deg, label: &angle {en: The angle to the horizontal, zh: 力与水平线的夹角}}
      P_x: &across {formula: P * cos(alpha), unit: kN, label: {en: Size of the horizontal component, zh: 水平分力的大小}}
      P_y: &upright {formula: P * sin(alpha), unit: kN, label: {en: Size of the vertical component, zh: 竖向分力的大小}}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [a, h]}
      members: [AB, BC]
      supports: {A: fixed}
      loads: [{type: force, node: C, fx: P * cos(60), fy: -P * sin(60)}]
    ask:
      - id: MB
        label: &B {en: Moment about B, zh: 对 B 点的矩}
        hint: &sign {en: Anticlockwise is positive., zh: 逆时针为正。}
        formula: -P_y * a
        unit: kN·m
      - id: MA
        label: &A {en: Moment about A, zh: 对 A 点的矩}
        hint: *sign
        formula: -P_y * a - P_x * h
        unit: kN·m
  - let: {alpha: {formula: 30, unit: deg, label: *angle}, P_x: *across, P_y: *upright}
    require: abs(P_x * h - P_y * a) > 0.3 * P
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [a, h]}
      members: [AB, BC]
      supports: {A: fixed}
      loads: [{type: force, node: C, fx: -P * cos(30), fy: -P * sin(30)}]
    ask:
      - {id: MB, label: *B, hint: *sign, formula: -P_y * a, unit: kN·m}
      - {id: MA, label: *A, hint: *sign, formula: P_x * h - P_y * a, unit: kN·m}
  - let: {alpha: {formula: 30, unit: deg, label: *angle}, P_x: *across, P_y: *upright}
    structure:
      nodes: {A: [0, h], B: [a, h], C: [a, 0]}
      members: [AB, BC]
      supports: {A: fixed}
      loads: [{type: force, node: C, fx: P * cos(30), fy: P * sin(30)}]
    ask:
      - {id: MB, label: *B, hint: *sign, formula: P_x * h, unit: kN·m}
      - {id: MA, label: *A, hint: *sign, formula: P_x * h + P_y * a, unit: kN·m}
