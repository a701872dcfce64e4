format: 1
title: {en: Frames, zh: 静定刚架}
description:
  en: Cantilever, portal and three-hinged frames.
  zh: 悬臂刚架、简支刚架与三铰刚架。
questions:
  - frames/cantilever
  - frames/tension-face
  - frames/portal
  - frames/which-diagram
  - frames/draw-portal
  - frames/three-hinged
  - frames/gable
  - frames/compound
