format: 1
title: {en: Moment distribution, zh: 力矩分配法}
description:
  en: Factors, one joint, several joints and the correction for sway.
  zh: 分配与传递系数、单结点、多结点及侧移修正。
questions:
  - moment-distribution/factors
  - moment-distribution/one-joint
  - moment-distribution/one-joint-frame
  - moment-distribution/several-joints
  - moment-distribution/sway-frame
