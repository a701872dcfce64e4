title: Pratt truss
structure:
  nodes: {A: [0, 0], C: [3, 0], D: [6, 0], E: [9, 0], B: [12, 0], F: [3, 4], G: [6, 4], H: [9, 4]}
  members:
    {AC: bar, CD: bar, DE: bar, EB: bar, FG: bar, GH: bar, AF: bar,
     HB: bar, CF: bar, DG: bar, EH: bar, FD: bar, DH: bar}
  supports: {A: pin, B: roller}
  loads: [{type: force, node: D, fy: -12}]
ask: {tap: zero}
