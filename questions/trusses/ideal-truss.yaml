format: 1
title: {en: How a truss works, zh: 桁架的受力特点}
difficulty: 1
seconds: 60
values:
  a: {from: 3, to: 4, unit: m}
  h: {from: 3, to: 4, unit: m}
  P: {from: 10, to: 60, step: 10, unit: kN}
structure:
  nodes:
    {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
     F: [a, h], G: [2 * a, h], H: [3 * a, h]}
  members:
    {AC: bar, CD: bar, DE: bar, EB: bar, FG: bar, GH: bar, AF: bar,
     HB: bar, CF: bar, DG: bar, EH: bar, FD: bar, DH: bar}
  supports: {A: pin, B: roller}
  loads:
    - {type: force, node: C, fy: -P}
    - {type: force, node: D, fy: -P}
    - {type: force, node: E, fy: -P}
shapes:
  - prompt:
      en: The bars of an ideal truss carry axial force alone.
      zh: 理想桁架的各杆只承受轴力。
    ask:
      label: {en: "Which assumptions make it so?", zh: 这一结论依据哪些假定？}
      right:
        - {en: Its joints are frictionless pins, zh: 结点为光滑铰}
        - {en: Its bars are straight, zh: 各杆轴线为直线}
        - {en: Loads act at joints, zh: 荷载作用在结点上}
      wrong:
        - text: {en: All its bars have the same section, zh: 各杆截面相同}
          why:
            en: A straight bar that is loaded only through two pins does not bend, whatever its section.
            zh: 只在两端铰处受力的直杆，不论截面如何都不受弯。
        - text: {en: It is statically determinate, zh: 桁架是静定的}
          why:
            en: Redundant bars change the sizes of the forces, but each force is still axial.
            zh: 多余杆件只改变轴力的大小，各杆仍只受轴力。
  - prompt:
      en: >-
        A simply supported Pratt truss with parallel chords is made deeper. Its span, its panels
        and its vertical loads stay the same.
      zh: 将简支平行弦桁架的高度加大，跨度、节间长度和竖向荷载均不变。
    ask:
      label: {en: "What changes?", zh: 下列哪些说法正确？}
      right:
        - text: {en: The top chord carries less, zh: 上弦杆轴力减小}
          why:
            en: A chord's force is $M / h$, and the moment $M$ stays the same.
            zh: 弦杆轴力为 $M / h$，而弯矩 $M$ 不变。
        - {en: The bottom chord carries less, zh: 下弦杆轴力减小}
        - text: {en: The diagonals carry less, zh: 斜杆轴力减小}
          why:
            en: A diagonal's force is $V / \sin \alpha$, and it becomes steeper.
            zh: 斜杆轴力为 $V / \sin \alpha$，而其倾角增大。
      wrong:
        - text: {en: The verticals carry less, zh: 竖杆轴力减小}
          why:
            en: A vertical carries a panel's shear or a joint's load, and neither depends on the depth.
            zh: 竖杆承受节间剪力或结点荷载，二者均与桁高无关。
        - text: {en: The reactions fall, zh: 支座反力减小}
          why:
            en: They follow from the span and the loads alone.
            zh: 支座反力只取决于跨度和荷载。
  - prompt:
      en: Under one set of loads, a bar of a determinate truss carries no force.
      zh: 在某组荷载作用下，静定桁架中的一根杆为零杆。
    ask:
      label: {en: "What is true of that bar?", zh: 关于该杆，哪些说法正确？}
      right:
        - {en: It may work under other loads, zh: 在其他荷载下可能受力}
        - {en: It may brace a strut against buckling, zh: 可能为压杆提供侧向支承}
      wrong:
        - text: {en: The truss is stable without it, zh: 去掉它后桁架仍几何不变}
          why:
            en: A determinate truss has no bar to spare, so taking any away lets it move.
            zh: 静定桁架没有多余约束，去掉任何一根杆都不再是几何不变体系。
        - text: {en: It would carry a force if it were stiffer, zh: 增大其刚度后便会受力}
          why:
            en: The forces in a determinate truss do not depend on stiffness.
            zh: 静定桁架的内力与各杆刚度无关。
