format: 1
title: {en: Influence lines of a continuous beam, zh: 连续梁影响线的轮廓}
difficulty: 2
seconds: 120
prompt:
  en: Use the Müller-Breslau principle to sketch {{asked}}.
  zh: 用机动法作图示连续梁 {{asked}}。
values:
  a: {from: 5, to: 7, unit: m}
  b: {from: 6, to: 8, unit: m}
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  moving: {along: [AB, BC]}
shapes:
  - ask: {influence: Ry(A), qualitative: true}
  - ask: {influence: "M(BC,0)", qualitative: true}
  - ask: {influence: "M(AB,a/2)", qualitative: true}
  - ask: {influence: "V(AB,a/2)", qualitative: true}
