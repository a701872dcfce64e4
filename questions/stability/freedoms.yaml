format: 1
title: {en: Computed degrees of freedom, zh: 计算自由度}
difficulty: 2
seconds: 150
prompt:
  en: Count the hinges and support restraints of this plane system, and find its computed degrees of freedom, $W$.
  zh: 数出图示平面体系的单铰数和支座约束数，并求其计算自由度 $W$。
family: {name: assembly, layouts: [frame, beam], parts: [hinges, restraints, freedoms]}
