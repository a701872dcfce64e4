format: 1
title: {en: Placing a uniform live load, zh: 可动均布荷载的最不利布置}
difficulty: 2
seconds: 240
prompt: {en: "Find {{asked}}.", zh: "求 {{asked}}。"}
values:
  a: {from: 2, to: 4, unit: m}
  b: {from: 3, to: 6, unit: m}
  c: {from: 2, to: 3, unit: m}
  p: {from: 6, to: 24, step: 2, unit: kN/m}
shapes:
  - structure:
      nodes: {A: [0, 0], B: [a + b, 0], C: [a + b + c, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      moving: {along: [AB, BC], patches: p}
    ask: [{most: "V(AB,a)"}, {least: "V(AB,a)"}]
  - values:
      d: {from: 3, to: 5, unit: m}
    structure:
      nodes: {A: [0, 0], B: [a + b, 0], C: [a + b + c, 0], D: [a + b + c + d, 0]}
      members: {AB: beam, BC: {hinges: [end]}, CD: beam}
      supports: {A: pin, B: roller, D: roller}
      moving: {along: [AB, BC, CD], patches: p}
    ask: [{most: "M(AB,a)"}, {least: "M(AB,a)"}]
