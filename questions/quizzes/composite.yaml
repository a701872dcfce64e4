format: 1
title: {en: Composite structures, zh: 组合结构}
description:
  en: Beams that work together with ties and struts.
  zh: 由梁式杆和链杆共同组成的结构。
questions:
  - composite/propped
  - composite/tied-rafters
  - composite/trussed-beam
