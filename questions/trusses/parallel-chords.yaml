format: 1
title: {en: "Pratt, Howe and Warren trusses", zh: 平行弦桁架}
difficulty: 2
seconds: 300
values:
  a: {from: 3, to: 4, unit: m}
  h: {from: 3, to: 4, unit: m}
  P1: {from: 12, to: 60, step: 12, unit: kN}
  P2: {from: 15, to: 75, step: 15, unit: kN}
shapes:
  - prompt:
      en: The Pratt truss is loaded on its bottom chord. Find {{asked}}.
      zh: 图示普拉特式平行弦桁架在下弦结点受荷载作用，求 {{asked}}。
    family: {name: truss, web: pratt, panels: [4, 5, 6], panel: a, depth: h, loads: [P1, P2]}
  - prompt:
      en: The Howe truss is loaded on its bottom chord. Find {{asked}}.
      zh: 图示豪式平行弦桁架在下弦结点受荷载作用，求 {{asked}}。
    family: {name: truss, web: howe, panels: [4, 5, 6], panel: a, depth: h, loads: [P1, P2]}
  - prompt:
      en: The Warren truss is loaded on its bottom chord. Find {{asked}}.
      zh: 图示华伦式平行弦桁架在下弦结点受荷载作用，求 {{asked}}。
    family: {name: truss, web: warren, panels: [3, 4], panel: a, depth: h, loads: [P1, P2]}
