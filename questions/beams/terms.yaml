format: 1
title: {en: The words for beams, zh: 梁的基本术语}
difficulty: 1
seconds: 45
values:
  L: {from: 3, to: 6, unit: m}
  q: {from: 4, to: 12, step: 2, unit: kN/m}
shapes:
  - structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: fixed}
      loads: [{type: distributed, member: AB, q: -q}]
    prompt:
      en: A beam is fixed at one end and free at the other.
      zh: 一根梁一端固定，另一端自由。
    ask:
      label: {en: "What is it called?", zh: 这种梁叫什么？}
      accept:
        - {en: cantilever, zh: 悬臂梁}
        - {en: a cantilever, zh: 悬臂}
        - {en: cantilever* beam, zh: 悬挑梁}
        - a cantilever* beam
        - text: {en: overhanging beam, zh: 外伸梁}
          credit: 0
          why:
            en: That rests on two supports, and runs on past one of them.
            zh: 外伸梁有两个支座，并伸出支座以外。
  - structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: fixed, B: roller}
      loads: [{type: distributed, member: AB, q: -q}]
    prompt:
      en: At one point along a beam, the bending moment changes from sagging to hogging.
      zh: 在梁的某一点处，弯矩由下侧受拉变为上侧受拉。
    ask:
      label: {en: "What is that point called?", zh: 该点叫什么？}
      accept:
        - {en: point of contraflexure, zh: 反弯点}
        - {en: "*contraflexure*", zh: 拐点}
        - "*contra flexure*"
        - "*inflection*"
        - "*inflexion*"
        - text: {en: point of zero moment, zh: 弯矩零点}
          credit: 0.5
          why:
            en: The moment is zero there, but it can also be zero without changing sign.
            zh: 该点弯矩确实为零，但弯矩为零处不一定变号。
  - structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: pin, B: roller}
      loads: [{type: distributed, member: AB, q: -q}]
    prompt:
      en: The slope of a beam's bending moment diagram equals one of its internal forces.
      zh: 梁的弯矩图上某点的斜率，等于该截面的一种内力。
    ask:
      label: {en: Name that force, zh: 写出这种内力的名称}
      accept:
        - {en: shear force, zh: 剪力}
        - shear
        - shearing force
        - the shear
        - the shear* force
        - V
        - Q
        - FQ
        - FS
