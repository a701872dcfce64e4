format: 1
title: {en: Influence lines, zh: 影响线}
description:
  en: Drawing influence lines, and using them to place moving and live loads.
  zh: 作影响线，并用它确定移动荷载与活荷载的最不利位置。
questions:
  - influence/reactions
  - influence/shear-and-moment
  - influence/hinged-beam
  - influence/truss-bar
  - influence/load-train
  - influence/which-spans
  - influence/envelope
