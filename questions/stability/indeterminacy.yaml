format: 1
title: {en: Degree of indeterminacy, zh: 超静定次数}
difficulty: 2
seconds: 120
prompt:
  en: This plane structure is stable. Count its support restraints, and find its degree of static indeterminacy under any load in its plane.
  zh: 图示平面结构几何不变。数出其支座约束数，并确定它在任意平面荷载下的超静定次数。
family:
  name: assembly
  layouts: frame
  classes: indeterminate
  parts: [restraints, redundants]
