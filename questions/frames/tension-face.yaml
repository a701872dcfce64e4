format: 1
title: {en: The face in tension, zh: 判断受拉侧}
difficulty: 2
seconds: 120
prompt:
  en: Decide which face of the frame is in tension at each place named.
  zh: 判断图示刚架各指定截面的受拉侧。
values:
  L: {from: 4, to: 6, unit: m}
  h: {from: 3, to: 5, unit: m}
  P: {from: 5, to: 40, step: 5, unit: kN}
shapes:
  - structure:
      nodes: {A: [0, 0], C: [0, h], D: [L, h], B: [L, 0]}
      members: [AC, CD, DB]
      supports: {A: pin, B: roller}
      loads: [{type: force, node: C, fx: P}]
    ask: [{sense: "M(AC,end)"}, {sense: "M(CD,0)"}, {sense: "M(DB,0)"}]
  - structure:
      nodes: {A: [0, 0], D: [0, h], C: [L / 2, h], E: [L, h], B: [L, 0]}
      members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam}
      supports: {A: pin, B: pin}
      loads: [{type: force, node: D, fx: P}]
    ask: [{sense: "M(AD,end)"}, {sense: "M(CE,end)"}, {sense: "M(EB,0)"}]
