format: 1
title: {en: Adding and removing two-bar units, zh: 二元体规则}
difficulty: 2
seconds: 90
prompt:
  en: Classify this pin-jointed system, by adding or removing two-bar units.
  zh: 试用增加或拆除二元体的方法，分析图示铰接体系的几何组成。
family: {name: assembly, layouts: two-bar}
