format: 1
title: {en: Dynamics, zh: 结构动力学}
description:
  en: Free and forced vibration of one and two lumped masses.
  zh: 单自由度与两自由度体系的自由振动和受迫振动。
questions:
  - dynamics/freedoms
  - dynamics/beam-frequency
  - dynamics/magnification
  - dynamics/decay
  - dynamics/two-storey
