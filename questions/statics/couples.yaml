format: 1
title: {en: A system of couples, zh: 平面力偶系}
difficulty: 1
seconds: 150
prompt:
  en: Two equal and opposite forces, and a couple, act as shown. Find the moment of the resultant couple, then {{asked}}.
  zh: 图示结构受一对等值、反向的平行力和一个力偶作用，求合力偶矩及 {{asked}}。
values:
  a: {from: 1, to: 2, step: 0.5, unit: m}
  d: {from: 2, to: 3, step: 0.5, unit: m}
  P: {from: 10, to: 40, step: 5, unit: kN}
  M0: {from: 10, to: 60, step: 5, unit: kN·m}
require: abs(P * d - M0) >= 10
solution:
  en: The two forces make a couple. Its moment is one force times the distance between their lines, the same about every point. Couples add, and only a couple can balance them, so the two reactions are equal and opposite.
  zh: 两个力组成力偶，其矩等于力与力偶臂的乘积，与矩心位置无关。合力偶矩等于各力偶矩的代数和；力偶只能由力偶平衡，故两支座的反力等值、反向。
shapes:
  - structure:
      nodes: {A: [0, 0], C: [a, 0], D: [a + d, 0], E: [2 * a + d, 0], B: [3 * a + d, 0]}
      members: [AC, CD, DE, EB]
      supports: {A: pin, B: roller}
      loads:
        - {type: force, node: C, fy: P}
        - {type: force, node: D, fy: -P}
        - {type: moment, node: E, m: M0}
    ask:
      - id: M
        label: &label {en: Moment of the resultant couple, zh: 合力偶矩}
        hint: &sign {en: Anticlockwise is positive., zh: 逆时针为正。}
        formula: M0 - P * d
        unit: kN·m
      - Ry(B)
  - values:
      L: {from: 4, to: 6, unit: m}
    structure:
      nodes: {A: [0, 0], C: [0, a], D: [0, a + d], E: [L, a + d], B: [L, 0]}
      members: [AC, CD, DE, EB]
      supports: {A: pin, B: roller}
      loads:
        - {type: force, node: C, fx: P}
        - {type: force, node: D, fx: -P}
        - {type: moment, node: E, m: -M0}
    ask:
      - {id: M, label: *label, hint: *sign, formula: P * d - M0, unit: kN·m}
      - Ry(B)
