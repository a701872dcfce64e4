format: 1
title: {en: Trusses, zh: 静定桁架}
description:
  en: Zero-force bars, then the methods of joints and of sections.
  zh: 零杆的判别、结点法与截面法。
questions:
  - trusses/zero-force
  - trusses/idle-bars
  - trusses/struts-and-ties
  - trusses/joints
  - trusses/cantilever
  - trusses/sections
  - trusses/parallel-chords
  - trusses/roof
