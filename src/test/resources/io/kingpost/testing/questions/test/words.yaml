title: Words and a number
ask:
  - id: holds
    label: Which supports hold a beam along its length?
    right: [A pin, A fixed end]
    wrong: {text: A roller, why: It slides.}
  - {id: name, label: A beam with one fixed end is a, accept: {en: cantilever, zh: 悬臂梁}}
  - {id: force, label: Half of a downward 25 kN, formula: -25 / 2, unit: kN}
