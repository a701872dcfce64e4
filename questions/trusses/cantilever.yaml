format: 1
title: {en: Cantilever truss, zh: 悬臂桁架}
difficulty: 2
seconds: 210
prompt:
  en: The truss is pinned to a wall at A and B. Find {{asked}}.
  zh: 图示悬臂桁架在 A、B 处与墙铰接，求 {{asked}}。
values:
  a: {from: 2, to: 4, unit: m}
  h: {from: 2, to: 3, step: 0.5, unit: m}
  P1: {from: 6, to: 30, step: 6, unit: kN}
  P2: {from: 5, to: 25, step: 5, unit: kN}
structure:
  nodes: {A: [0, h], B: [0, 0], C: [a, h], D: [a, 0], E: [2 * a, h]}
  members: {AC: bar, CE: bar, BD: bar, DE: bar, CD: bar, BC: bar}
  supports: {A: pin, B: pin}
  loads:
    - {type: force, node: C, fy: -P1}
    - {type: force, node: E, fy: -P2}
shapes:
  - ask: [N(DE), N(CE), N(CD)]
  - ask: [N(AC), N(BC), N(BD)]
