format: 1
title: {en: Classify an assembly, zh: 几何组成分析}
difficulty: 3
seconds: 180
prompt:
  en: Classify this plane system, and find its computed degrees of freedom, $W$. Members are joined only at the lettered points.
  zh: 试分析图示平面体系的几何组成，并求其计算自由度 $W$。各杆只在标有字母处相连。
family: {name: assembly, parts: [class, freedoms]}
