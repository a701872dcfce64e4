format: 1
title: {en: What a support can give, zh: 支座与约束反力}
difficulty: 1
seconds: 90
prompt:
  en: A support gives a reaction for each movement that it prevents. Say which reactions the support at A can give, then find {{asked}}.
  zh: 支座限制哪个方向的位移，就能提供哪个方向的反力。判断支座 A 能提供哪些反力，并求 {{asked}}。
values:
  a: {from: 2, to: 4, unit: m}
  b: {from: 1, to: 4, unit: m}
  P: {from: 10, to: 60, step: 5, unit: kN}
shapes:
  - structure:
      nodes: &beam {A: [0, 0], C: [a, 0], B: [a + b, 0]}
      members: [AC, CB]
      supports: {A: pin, B: roller}
      loads: &load [{type: force, node: C, fy: -P}]
    solution:
      en: A is a pin. It stops the beam's end from moving in any direction, but lets it turn.
      zh: A 为固定铰支座，限制杆端沿任何方向的移动，但不限制转动。
    ask:
      - id: gives
        label: &label {en: "Under a general load, the support at A can give", zh: 在任意荷载下，支座 A 能提供}
        right:
          - &across {en: A horizontal force, zh: 水平反力}
          - &up {en: A vertical force, zh: 竖向反力}
        wrong:
          - &couple {en: A couple, zh: 反力偶}
      - Ry(A)
  - structure: {nodes: *beam, members: [AC, CB], supports: {A: roller, B: pin}, loads: *load}
    solution:
      en: A is a roller. It stops only movement at right angles to its surface.
      zh: A 为可动铰支座，只限制垂直于支承面的移动。
    ask:
      - {id: gives, label: *label, right: [*up], wrong: [*across, *couple]}
      - Ry(A)
  - structure: {nodes: *beam, members: [AC, CB], supports: {A: fixed}, loads: *load}
    solution:
      en: A is fixed. It stops the beam's end from moving and from turning.
      zh: A 为固定端，既限制杆端的移动，也限制转动。
    ask:
      - {id: gives, label: *label, right: [*across, *up, *couple]}
      - Rm(A)
  - structure: {nodes: *beam, members: [AC, CB], supports: {A: guided, B: roller}, loads: *load}
    solution:
      en: A is guided. Its two parallel links stop turning, and movement along them, but let the beam's end slide up and down.
      zh: A 为定向支座，两根平行链杆限制转动和沿链杆方向的移动，但允许杆端上下滑动。
    ask:
      - {id: gives, label: *label, right: [*across, *couple], wrong: [*up]}
      - Rm(A)
  - structure:
      nodes: {B: [0, 0], C: [a, 0], A: [a, b + 1]}
      members: [BC, CA]
      supports: {B: pin, A: {type: roller, angle: 0}}
      loads: *load
    solution:
      en: A is a roller on a vertical surface. It stops only movement at right angles to that surface.
      zh: A 为支承面竖直的可动铰支座，只限制垂直于支承面的移动。
    ask:
      - {id: gives, label: *label, right: [*across], wrong: [*up, *couple]}
      - Rx(A)
