format: 1
title: {en: The force method, zh: 力法}
description:
  en: One and two redundants, symmetry, continuous beams and settlement.
  zh: 一次与两次超静定结构、对称性、连续梁与支座移动。
questions:
  - force-method/propped-cantilever
  - force-method/frame
  - force-method/settlement
  - force-method/three-moment
  - force-method/symmetry
  - force-method/two-redundants
