format: 1
title: {en: The two-body rule, zh: 两刚片规则}
difficulty: 1
seconds: 60
prompt:
  en: The heavy line is one rigid body. Classify the system by the way in which it is joined to the ground.
  zh: 图中粗线为一个刚片。试根据它与基础的连接方式，判断体系的几何组成。
family: {name: assembly, layouts: two-body}
