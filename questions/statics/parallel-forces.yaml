format: 1
title: {en: The resultant of parallel loads, zh: 平行力系的合力}
difficulty: 2
seconds: 150
prompt:
  en: Replace the loads on the beam by one force. Find its size, and its distance from A.
  zh: 将图示梁上的荷载合成为一个力，求合力的大小及其作用线到 A 点的距离。
values:
  a: {of: [3, 4.5, 6], unit: m}
  b: {from: 1, to: 3, unit: m}
  q: {from: 4, to: 16, step: 2, unit: kN/m}
  P: {from: 10, to: 40, step: 5, unit: kN}
solution:
  en: A distributed load's resultant is the area of its diagram, and acts through that area's centroid. The whole resultant has the same moment about A as the loads together.
  zh: 分布荷载的合力等于荷载图的面积，作用线通过荷载图的形心。由合力矩定理，合力对 A 点的矩等于各荷载对 A 点之矩的和。
ask:
  - {id: R, label: {en: Size of the resultant, zh: 合力的大小}, formula: Q + P, unit: kN}
  - id: x
    label: {en: Its distance from A, zh: 合力作用线到 A 点的距离}
    formula: (Q * c + P * (a + b)) / (Q + P)
    unit: m
shapes:
  - let:
      Q: {formula: q * a, unit: kN, label: &size {en: The distributed load's resultant, zh: 分布荷载的合力}}
      c: {formula: a / 2, unit: m, label: &place {en: The distance of its centroid from A, zh: 荷载图形心到 A 点的距离}}
    structure:
      nodes: &beam {A: [0, 0], B: [a, 0], C: [a + b, 0]}
      members: [AB, BC]
      supports: {A: fixed}
      loads: [{type: distributed, member: AB, q: -q}, {type: force, node: C, fy: -P}]
  - let:
      Q: {formula: q * a / 2, unit: kN, label: *size}
      c: {formula: 2 * a / 3, unit: m, label: *place}
    structure:
      nodes: *beam
      members: [AB, BC]
      supports: {A: fixed}
      loads: [{type: distributed, member: AB, q: [0, -q]}, {type: force, node: C, fy: -P}]
  - let:
      Q: {formula: q * a / 2, unit: kN, label: *size}
      c: {formula: a / 3, unit: m, label: *place}
    structure:
      nodes: *beam
      members: [AB, BC]
      supports: {A: fixed}
      loads: [{type: distributed, member: AB, q: [-q, 0]}, {type: force, node: C, fy: -P}]
