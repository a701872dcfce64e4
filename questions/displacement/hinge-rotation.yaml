format: 1
title: {en: Relative rotation at a hinge, zh: 铰两侧截面的相对转角}
difficulty: 3
seconds: 480
prompt:
  en: Find the relative rotation {{asked}} of the two sections beside the hinge C.
  zh: 求铰 C 两侧截面的相对转角 {{asked}}。
values:
  q: {from: 4, to: 20, step: 2, unit: kN/m}
  EI: {from: 20000, to: 60000, step: 10000, unit: kN·m²}
shapes:
  - values:
      a: {from: 2, to: 4, unit: m}
      b: {from: 3, to: 6, unit: m}
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: {AC: {EI: EI, hinges: [end]}, CB: {EI: EI}}
      supports: {A: fixed, B: roller}
      loads: [{type: distributed, member: CB, q: -q}]
    ask: {relative: ["rz(CB,0)", "rz(AC,end)"]}
  - values:
      a: {from: 2, to: 4, unit: m}
      h: {from: 3, to: 5, unit: m}
    structure:
      nodes: {A: [0, 0], D: [0, h], C: [a, h], E: [2 * a, h], B: [2 * a, 0]}
      members: {AD: {EI: EI}, DC: {EI: EI, hinges: [end]}, CE: {EI: EI}, EB: {EI: EI}}
      supports: {A: pin, B: pin}
      loads:
        - {type: distributed, member: DC, q: -q}
        - {type: distributed, member: CE, q: -q}
    ask:
      relative: ["rz(CE,0)", "rz(DC,end)"]
      hint:
        en: The rotation just right of C, less that just left of it. Anticlockwise is positive.
        zh: C 右侧截面的转角减去左侧截面的转角，逆时针为正。
