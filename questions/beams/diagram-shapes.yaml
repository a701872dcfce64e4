format: 1
title: {en: From load to diagram, zh: 荷载与内力图的形状}
difficulty: 1
seconds: 60
values:
  a: {from: 2, to: 3, unit: m}
  b: {from: 4, to: 5, unit: m}
  q: {from: 4, to: 12, step: 2, unit: kN/m}
  P: {from: 10, to: 40, step: 10, unit: kN}
  M0: {from: 12, to: 48, step: 12, unit: kN·m}
shapes:
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: CB, q: -q}]
    prompt:
      en: The length CB of the beam carries a uniform downward load, and nothing else.
      zh: 图示梁的 CB 段上只作用有向下的均布荷载。
    ask:
      - id: shear
        label: {en: Along it the shear diagram is, zh: 该段的剪力图为}
        right: {en: A sloping straight line, zh: 斜直线}
        wrong:
          - {en: A level line, zh: 水平线}
          - {en: A parabola, zh: 二次抛物线}
          - {en: A cubic curve, zh: 三次曲线}
      - id: moment
        label: {en: Along it the moment diagram is, zh: 该段的弯矩图为}
        right: {en: A parabola, zh: 二次抛物线}
        wrong:
          - {en: A level line, zh: 水平线}
          - {en: A sloping straight line, zh: 斜直线}
          - {en: A cubic curve, zh: 三次曲线}
    solution:
      - en: The slope of the shear diagram is set by the load. A constant load gives a constant slope.
        zh: 剪力图的斜率由荷载集度决定。集度为常数，斜率也为常数。
      - en: The slope of the moment diagram is the shear. A linear shear gives a moment of the second degree.
        zh: 弯矩图的斜率等于剪力。剪力为一次函数，弯矩即为二次函数。
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads: [{type: moment, node: C, m: M0}]
    prompt:
      en: A couple acts on the beam at C. No force acts at that point.
      zh: 图示梁在 C 点作用一集中力偶，该点没有集中力。
    ask:
      - id: shear
        label: {en: At that point the shear diagram, zh: 剪力图在该点}
        right: {en: Carries on unchanged, zh: 没有变化}
        wrong:
          - {en: Jumps, zh: 发生突变}
          - {en: Has a kink but no jump, zh: 有折角而无突变}
      - id: moment
        label: {en: At that point the moment diagram, zh: 弯矩图在该点}
        right: {en: Jumps, zh: 发生突变}
        wrong:
          - {en: Carries on unchanged, zh: 没有变化}
          - {en: Has a kink but no jump, zh: 有折角而无突变}
    solution:
      - en: Take a very short piece around the point. A couple adds no force to it, so the shear is the same on both sides.
        zh: 在该点取一微段。力偶在任何方向的投影都为零，故两侧剪力相等。
      - en: For the piece not to turn, the moments on its two sides must differ by the couple.
        zh: 由微段的力矩平衡，两侧弯矩之差等于该力偶矩。
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads: [{type: force, node: C, fy: -P}]
    prompt:
      en: A downward point load acts on the beam at C. No couple acts at that point.
      zh: 图示梁在 C 点作用一向下的集中力，该点没有集中力偶。
    ask:
      - id: shear
        label: {en: At that point the shear diagram, zh: 剪力图在该点}
        right: {en: Jumps, zh: 发生突变}
        wrong:
          - {en: Carries on unchanged, zh: 没有变化}
          - {en: Has a kink but no jump, zh: 有折角而无突变}
      - id: moment
        label: {en: At that point the moment diagram, zh: 弯矩图在该点}
        right: {en: Has a kink but no jump, zh: 有折角而无突变}
        wrong:
          - {en: Carries on unchanged, zh: 没有变化}
          - {en: Jumps, zh: 发生突变}
    solution:
      - en: Take a very short piece around the point. The shears on its two sides must differ by the load.
        zh: 在该点取一微段。由竖向平衡，两侧剪力之差等于该集中力。
      - en: The load has no lever arm on the piece, so the moment is continuous. Its slope is the shear, which changes suddenly.
        zh: 集中力对微段的力臂为零，故弯矩连续；而弯矩图的斜率即剪力，在该点突变。
