format: 1
title: {en: Damping from a free-vibration test, zh: 由自由振动的衰减求阻尼比}
difficulty: 2
seconds: 240
prompt:
  en: The mass is pulled {{y0}} sideways and let go. After {{n}} cycles its amplitude is {{y1}}. Find {{asked}}, the damping ratio, and the magnification at resonance. The damping is light.
  zh: 使质点水平偏移 {{y0}} 后突然释放，经 {{n}} 个周期，振幅减为 {{y1}}。按小阻尼计算，求 {{asked}}、阻尼比及共振时的动力系数。
values:
  h: {from: 4, to: 6, unit: m}
  m: {from: 8, to: 20, step: 2, unit: t}
  EI: {from: 30000, to: 80000, step: 10000, unit: kN·m²}
  y0: {from: 16, to: 24, step: 2, unit: mm}
  y1: {from: 4, to: 10, unit: mm}
  n: {from: 4, to: 6}
solution:
  en: With light damping, the logarithm of the amplitude falls by $2\pi\xi$ in each cycle, and the magnification at resonance is $1 / (2\xi)$.
  zh: 小阻尼时，每经一个周期，振幅的对数减小 $2\pi\xi$；共振时的动力系数为 $1 / (2\xi)$。
ask:
  - {dynamic: period}
  - {id: xi, label: {en: Damping ratio $\xi$, zh: 阻尼比 $\xi$}, formula: ln(y0 / y1) / (2 * pi * n)}
  - {id: beta, label: {en: Magnification at resonance, zh: 共振时的动力系数}, formula: pi * n / ln(y0 / y1)}
shapes:
  - structure:
      nodes: {A: [0, 0], B: [0, h]}
      members: {AB: {EI: EI}}
      supports: {A: fixed}
      masses: {B: m}
  - values:
      L: {from: 6, to: 8, unit: m}
    structure:
      nodes: {A: [0, 0], C: [0, h], E: [L / 2, h], D: [L, h], B: [L, 0]}
      members: {AC: {EI: EI}, BD: {EI: EI}, CE: {EI: 1e15}, ED: {EI: 1e15}}
      supports: {A: pin, B: pin}
      masses: {E: m}
