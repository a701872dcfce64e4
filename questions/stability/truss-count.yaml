format: 1
title: {en: Counting a truss is not enough, zh: 桁架的计算自由度与几何组成}
difficulty: 2
seconds: 150
prompt:
  en: Find the computed degrees of freedom $W$ of this pin-jointed system, then classify it. Bars that cross are not joined there.
  zh: 求图示铰接体系的计算自由度 $W$，并判断其几何组成。交叉的斜杆在交点处不相连。
family: {name: assembly, layouts: truss, parts: [restraints, freedoms, class]}
