format: 1
title: {en: Either side of a couple, zh: 集中力偶两侧的弯矩}
difficulty: 2
seconds: 180
prompt:
  en: A couple acts on the beam at C. Find $R_{A}$, and the bending moment on each side of C.
  zh: 图示简支梁在 C 处受集中力偶作用，求 $R_{A}$ 以及 C 左、右两侧截面的弯矩。
values:
  a: {from: 2, to: 4, unit: m}
  b: {from: 2, to: 6, unit: m}
  M0: {from: 12, to: 48, step: 6, unit: kN·m}
ask: [Ry(A), "M(AC,end)", "M(CB,0)"]
shapes:
  - structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads:
        - {type: moment, node: C, m: M0}
  - values:
      b: {from: 4, to: 6, unit: m}
      P: {from: 10, to: 40, step: 5, unit: kN}
    structure:
      nodes: {A: [0, 0], C: [a, 0], D: [a + b / 2, 0], B: [a + b, 0]}
      members: [AC, CD, DB]
      supports: {A: pin, B: roller}
      loads:
        - {type: moment, node: C, m: -M0}
        - {type: force, node: D, fy: -P}
    ask: [Ry(A), "M(AC,end)", "M(CD,0)"]
