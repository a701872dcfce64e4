format: 1
title: {en: Influence lines for truss bars, zh: 桁架杆件轴力的影响线}
difficulty: 3
seconds: 360
prompt:
  en: A deck on the bottom chord passes its load to the joints. Draw {{asked}}.
  zh: 图示桁架为下弦承载，荷载经结点传递。作 {{asked}}。
values:
  a: {from: 3, to: 4, step: 0.5, unit: m}
  h: {from: 3, to: 5, step: 0.5, unit: m}
solution:
  en: Cut through the panel, and compare the truss with a simple beam of the same span. A chord carries that beam's moment about the opposite joint, over the depth $h$. A diagonal carries the panel's shear, over the sine of its slope.
  zh: 用截面法截开该节间，并与同跨简支梁对比：弦杆轴力的大小等于相应简支梁在矩心处的弯矩除以桁高 $h$；斜杆轴力的大小等于该节间的剪力除以其倾角的正弦。
shapes:
  # Pratt
  - structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
         F: [a, h], G: [2 * a, h], H: [3 * a, h]}
      members:
        {AC: bar, CD: bar, DE: bar, EB: bar, FG: bar, GH: bar, AF: bar,
         HB: bar, CF: bar, DG: bar, EH: bar, FD: bar, DH: bar}
      supports: {A: pin, B: roller}
      moving: {along: [AC, CD, DE, EB]}
    shapes:
      - ask: [{influence: N(FG)}, {influence: N(FD)}]
      - ask: [{influence: N(DE)}, {influence: N(DH)}]
  # Howe
  - structure:
      nodes:
        {A: [0, 0], C: [a, 0], D: [2 * a, 0], E: [3 * a, 0], B: [4 * a, 0],
         F: [a, h], G: [2 * a, h], H: [3 * a, h]}
      members:
        {AC: bar, CD: bar, DE: bar, EB: bar, FG: bar, GH: bar, AF: bar,
         HB: bar, CF: bar, DG: bar, EH: bar, CG: bar, GE: bar}
      supports: {A: pin, B: roller}
      moving: {along: [AC, CD, DE, EB]}
    ask: [{influence: N(CD)}, {influence: N(CG)}]
  # Warren
  - structure:
      nodes:
        {A: [0, 0], C: [2 * a, 0], D: [4 * a, 0], B: [6 * a, 0], E: [a, h], F: [3 * a, h], G: [5 * a, h]}
      members:
        {AC: bar, CD: bar, DB: bar, EF: bar, FG: bar, AE: bar, EC: bar, CF: bar, FD: bar, DG: bar, GB: bar}
      supports: {A: pin, B: roller}
      moving: {along: [AC, CD, DB]}
    ask: [{influence: N(EF)}, {influence: N(CF)}]
