format: 1
title: {en: The three-body rule and virtual hinges, zh: 三刚片规则与虚铰}
difficulty: 3
seconds: 150
prompt:
  en: Classify this plane system. Two links between the same two bodies act as a hinge where their lines meet.
  zh: 试分析图示平面体系的几何组成。连接两个刚片的两根链杆，相当于位于其轴线交点处的一个铰。
family: {name: assembly, layouts: three-body}
