format: 1
title: {en: The worst position of a load train, zh: 移动荷载组的最不利位置}
difficulty: 3
seconds: 360
values:
  a: {from: 4, to: 8, unit: m}
  b: {from: 6, to: 10, unit: m}
  P1: {from: 40, to: 120, step: 20, unit: kN}
  P2: {from: 40, to: 120, step: 20, unit: kN}
  P3: {from: 40, to: 120, step: 20, unit: kN}
  d1: {from: 2, to: 4, unit: m}
  d2: {from: 1.5, to: 3, step: 0.5, unit: m}
prompt:
  en: Find the critical load, and {{asked}}.
  zh: 确定临界荷载，并求 {{asked}}。
structure:
  nodes: {A: [0, 0], B: [a + b, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  moving: {along: AB, train: [P1, P2, P3], gaps: [d1, d2]}
shapes:
  - ask: [{most: "M(AB,a)", find: critical}, {most: "M(AB,a)"}]
  - prompt: {en: "Find {{asked}}.", zh: "求 {{asked}}。"}
    ask: [{most: "V(AB,a)"}, {least: "V(AB,a)"}]
  # Two crane girders that share a column
  - structure:
      nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
      members: {AB: {hinges: [end]}, BC: beam}
      supports: {A: pin, B: roller, C: roller}
      moving: {along: [AB, BC], train: [P1, P2, P3], gaps: [d1, d2]}
    ask: [{most: Ry(B), find: critical}, {most: Ry(B)}]
  - values:
      c: {from: 2, to: 4, unit: m}
    prompt: {en: "Find {{asked}}.", zh: "求 {{asked}}。"}
    structure:
      nodes: {A: [0, 0], B: [a + b, 0], C: [a + b + c, 0]}
      members: [AB, BC]
      supports: {A: pin, B: roller}
      moving: {along: [AB, BC], train: [P1, P2], gaps: d2}
    ask: [{most: "M(AB,a)"}, {least: "M(AB,a)"}]
