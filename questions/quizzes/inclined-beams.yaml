format: 1
title: {en: Inclined beams, zh: 斜梁}
description:
  en: Point loads, a stair stringer and inclined supports.
  zh: 集中力作用下的斜梁、楼梯斜梁与斜向支承。
questions:
  - inclined-beams/point-load
  - inclined-beams/stair
  - inclined-beams/inclined-roller
