format: 1
title: {en: Beam on an inclined roller, zh: 斜向支承的梁}
difficulty: 2
seconds: 270
values:
  L: {from: 4, to: 8, unit: m}
  q: {from: 4, to: 20, step: 2, unit: kN/m}
shapes:
  - prompt:
      en: The roller at B runs on a surface parallel to the beam. The load is per metre on plan. Find {{asked}}.
      zh: 图示斜梁，B 处的支承面与梁轴平行，荷载沿水平投影分布，求 {{asked}}。
    values:
      L: {from: 3, to: 6, step: 0.5, unit: m}
    structure:
      nodes: {A: [0, 0], B: [L, L]}
      members: [AB]
      supports: {A: pin, B: {type: roller, angle: 135}}
      loads: [{type: distributed, member: AB, q: -q, direction: y-projected}]
    ask: [Rx(A), Ry(A), "N(AB,0)"]
  - prompt:
      en: The roller at B runs on a sloping surface. Find {{asked}}.
      zh: 图示梁的 B 端支承在斜面上，求 {{asked}}。
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: [AB]
      supports: {A: pin, B: {type: roller, angle: 120}}
      loads: [{type: distributed, member: AB, q: -q}]
    ask: [Ry(B), Rx(A), "N(AB,0)"]
  - prompt:
      en: The beam leans on a smooth wall at B. The load is per metre on plan. Find {{asked}}.
      zh: 图示斜梁的 B 端靠在光滑的竖直墙面上，荷载沿水平投影分布，求 {{asked}}。
    values:
      L: {from: 3, to: 5, unit: m}
      h: {from: 3, to: 4, unit: m}
    structure:
      nodes: {A: [0, 0], B: [L, h]}
      members: [AB]
      supports: {A: pin, B: {type: roller, angle: 0}}
      loads: [{type: distributed, member: AB, q: -q, direction: y-projected}]
    ask: [Rx(B), Ry(A), "N(AB,0)"]
