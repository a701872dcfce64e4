format: 1
title: {en: Which spans to load, zh: 连续梁活荷载的最不利布置}
difficulty: 1
seconds: 90
prompt:
  en: The continuous beam has the same section throughout.
  zh: 图示等截面连续梁。
values:
  L: {from: 5, to: 8, unit: m}
  p: {from: 6, to: 20, step: 2, unit: kN/m}
solution:
  en: For the most sagging in a span, load it and every second span. For the most hogging or the largest reaction at a support, load the spans on both sides of it, and then every second span.
  zh: 求某跨跨中最大正弯矩时，在该跨布置活荷载，然后隔跨布置。求某支座最大负弯矩或最大反力时，在其左右两跨布置，然后隔跨布置。
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [2 * L, 0], D: [3 * L, 0], E: [4 * L, 0]}
  members: [AB, BC, CD, DE]
  supports: {A: pin, B: roller, C: roller, D: roller, E: roller}
  moving: {along: [AB, BC, CD, DE], spans: p}
shapes:
  - ask: [{most: "M(AB,L/2)", find: spans}, {least: "M(CD,0)", find: spans}]
  - ask: [{most: "M(BC,L/2)", find: spans}, {least: "M(BC,0)", find: spans}]
  - ask: [{least: "M(BC,L/2)", find: spans}, {most: Ry(D), find: spans}]
  - ask: [{most: Ry(E), find: spans}, {least: "M(DE,0)", find: spans}]
