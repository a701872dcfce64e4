format: 1
title: {en: Slope-deflection, zh: 位移法}
description:
  en: Unknowns, fixed-end moments, a beam, and frames without and with sway.
  zh: 基本未知量、固端弯矩、连续梁、无侧移与有侧移刚架。
questions:
  - slope-deflection/unknowns
  - slope-deflection/fixed-end-moments
  - slope-deflection/continuous-beam
  - slope-deflection/braced-frame
  - slope-deflection/sway-frame
