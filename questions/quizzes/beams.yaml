format: 1
title: {en: Beams, zh: 静定梁}
description:
  en: Reactions, shear and moment, from a simple beam to one with a hinge.
  zh: 从简支梁到多跨静定梁的反力、剪力与弯矩。
questions:
  - beams/point-loads
  - beams/diagram-shapes
  - beams/cantilever
  - beams/overhang
  - beams/which-diagram
  - beams/draw-simple
  - beams/from-shear
  - beams/largest-moment
  - beams/hinged
