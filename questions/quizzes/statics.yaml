format: 1
title: {en: Statics, zh: 静力学基础}
description:
  en: Supports, projections, moments, couples and equivalent systems of forces.
  zh: 约束反力、力的投影、力矩、力偶与力系的简化。
questions:
  - statics/supports
  - statics/resultant
  - statics/moment
  - statics/couples
  - statics/moving-a-force
  - statics/parallel-forces
