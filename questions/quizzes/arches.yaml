format: 1
title: {en: Arches, zh: 三铰拱}
description:
  en: Thrust, forces at a section, ties and the rational axis.
  zh: 水平推力、截面内力、拉杆拱与合理拱轴线。
questions:
  - arches/thrust
  - arches/section
  - arches/tied
  - arches/rational-axis
  - arches/line-of-thrust
