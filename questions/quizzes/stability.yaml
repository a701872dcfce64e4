format: 1
title: {en: Geometric composition, zh: 几何组成分析}
description:
  en: Counting freedoms, the three rules, and the degree of indeterminacy.
  zh: 计算自由度、几何不变体系的组成规则与超静定次数。
questions:
  - stability/freedoms
  - stability/two-body
  - stability/two-bar
  - stability/three-body
  - stability/truss-count
  - stability/classify
  - stability/indeterminacy
