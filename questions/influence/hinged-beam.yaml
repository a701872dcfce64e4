format: 1
title: {en: Influence lines for a hinged beam, zh: 多跨静定梁的影响线}
difficulty: 3
seconds: 300
prompt:
  en: Draw {{asked}}.
  zh: 作图示多跨静定梁 {{asked}}。
values:
  L: {of: [4, 5, 6, 8], unit: m}
  a: {from: 2, to: 4, unit: m}
  c: {from: 1.5, to: 2.5, step: 0.5, unit: m}
  d: {from: 3, to: 6, unit: m}
require: a <= L - 2
solution:
  en: A load on the main part does nothing to the dependent part. A load on the dependent part reaches the main part through the hinge, in a share that falls from 1 at the hinge to 0 at its own support.
  zh: 荷载在基本部分时，附属部分不受力。荷载在附属部分时，经铰传给基本部分的力由铰处的 1 按直线减至其支座处的 0。
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [L + c, 0], D: [L + c + d, 0]}
  members: {AB: beam, BC: {hinges: [end]}, CD: beam}
  supports: {A: pin, B: roller, D: roller}
  moving: {along: [AB, BC, CD]}
shapes:
  - ask: [{influence: Ry(B)}, {influence: "M(AB,a)"}]
  - ask: [{influence: Ry(D)}, {influence: "V(AB,a)"}]
  - ask: [{influence: Ry(A)}, {influence: "V(BC,0)"}]
  - structure:
      nodes: {A: [0, 0], B: [a, 0], C: [a + L, 0], D: [a + L + c, 0]}
      members: {AB: {hinges: [end]}, BC: beam, CD: beam}
      supports: {A: fixed, C: roller}
      moving: {along: [AB, BC, CD]}
    ask: [{influence: Ry(C)}, {influence: "M(AB,0)"}]
