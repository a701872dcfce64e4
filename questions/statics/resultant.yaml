format: 1
title: {en: Projections and the resultant, zh: 力的投影与合力}
difficulty: 1
seconds: 180
prompt:
  en: These forces act at one point. Find their resultant's projections on the axes, and its size.
  zh: 图示平面汇交力系，求合力在两坐标轴上的投影及合力的大小。
shapes:
  - family: {name: concurrent-forces, forces: 2}
  - family: {name: concurrent-forces, forces: 3}
