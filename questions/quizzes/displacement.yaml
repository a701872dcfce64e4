format: 1
title: {en: Displacements, zh: 结构的位移计算}
description:
  en: The unit-load method for loads, settlement and temperature.
  zh: 用单位荷载法求荷载、支座移动和温度变化引起的位移。
questions:
  - displacement/beam
  - displacement/truss
  - displacement/frame
  - displacement/hinge-rotation
  - displacement/settlement
  - displacement/temperature
