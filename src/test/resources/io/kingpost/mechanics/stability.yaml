# "is" gives the class, the mechanisms and the redundants.
a free beam:
  is: mechanism 3 0
  nodes: {A: [0, 0], B: [4, 0]}
  members: [AB]
a free closed ring:
  is: mechanism 3 3
  nodes: {A: [0, 0], B: [4, 0], C: [0, 3]}
  members: [AB, BC, CA]
a closed ring on a pin and a roller:
  is: indeterminate 0 3
  nodes: {A: [0, 0], B: [4, 0], C: [0, 3]}
  members: [AB, BC, CA]
  supports: {A: pin, B: roller}
springs are restraints:
  is: indeterminate 0 1
  nodes: {A: [0, 0], B: [4, 0]}
  members: [AB]
  supports: {A: {type: spring, kx: 1e-9, ky: 1e-9, kr: 1e-9}, B: roller}
a spring in a held direction adds nothing:
  is: determinate 0 0
  nodes: {A: [0, 0], B: [4, 0]}
  members: [AB]
  supports: {A: {type: pin, kx: 5, ky: 5}, B: roller}
a fixed support under bars is a pin:
  is: determinate 0 0
  nodes: {A: [0, 0], B: [4, 0], C: [2, 2]}
  members: {AC: bar, BC: bar}
  supports: {A: fixed, B: fixed}
a roller that points at the pin:
  is: instantaneous 1 1
  nodes: {A: [0, 0], B: [4, 0]}
  members: [AB]
  supports: {A: pin, B: {type: roller, angle: 0}}
three rollers whose reactions meet:
  is: instantaneous 1 1
  nodes: {A: [0, 0], B: [3, 0], C: [6, 0]}
  members: [AB, BC]
  supports: {A: {type: roller, angle: 45}, B: roller, C: {type: roller, angle: 135}}
three rollers as a trammel, where points of a circle run on its lines through one point:
  is: mechanism 1 1
  nodes: {A: [4, 0], B: [0, 4], C: [0, 0]}
  members: [AC, BC]
  supports: {A: roller, B: {type: roller, angle: 0}, C: {type: roller, angle: 45}}
three hinges in line:
  is: instantaneous 1 1
  nodes: {A: [0, 0], B: [1, 0], C: [500, 0]}
  members: {AB: bar, BC: bar}
  supports: {A: pin, C: pin}
three hinges very nearly in line:
  is: determinate 0 0
  nodes: {A: [0, 0], B: [4, 0.00001], C: [8, 0]}
  members: {AB: bar, BC: bar}
  supports: {A: pin, C: pin}
three hinges in line beside a loose bar:
  is: mechanism 2 1
  nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, -2]}
  members: {AB: bar, BC: bar, BD: bar}
  supports: {A: pin, C: pin}
a taut chain has more motions than redundants, and none is finite:
  is: instantaneous 3 1
  nodes: {A: [0, 0], B: [2, 0], C: [5, 0], D: [6, 0], E: [9, 0]}
  members: {AB: bar, BC: bar, CD: bar, DE: bar}
  supports: {A: pin, E: pin}
a folded chain moves, though neither of its nodes can move alone:
  is: mechanism 2 1
  nodes: {A: [0, 0], B: [5, 0], C: [2, 0], D: [8, 0]}
  members: {AB: bar, BC: bar, CD: bar}
  supports: {A: pin, D: pin}
a folded chain beside a taut one:
  is: mechanism 4 2
  nodes: {A: [0, 0], B: [5, 0], C: [2, 0], D: [8, 0], E: [8, 1], F: [8, 3], G: [8, 7]}
  members: {AB: bar, BC: bar, CD: bar, DE: bar, EF: bar, FG: bar}
  supports: {A: pin, D: pin, G: pin}
three equal parallel links:
  is: mechanism 1 1
  nodes: &links {A: [0, 0], B: [3, 0], C: [7, 0], D: [0, 2], E: [3, 2], F: [7, 2]}
  members: &deck {DE: beam, EF: beam, AD: bar, BE: bar, CF: bar}
  supports: &pins {A: pin, B: pin, C: pin}
three parallel links, one a little longer:
  is: instantaneous 1 1
  nodes: {<<: *links, B: [3, -0.001]}
  members: *deck
  supports: *pins
three equal parallel links, one from the other side:
  is: instantaneous 1 1
  nodes: {<<: *links, B: [3, 4]}
  members: *deck
  supports: *pins
parallel links whose curvatures agree, so that they bind only at a higher order:
  is: instantaneous 1 1
  nodes: {A: [0, -6], B: [3, -3], C: [6, -2], D: [0, 0], E: [3, 0], F: [6, 0]}
  members: *deck
  supports: *pins
a truss with one panel braced twice and the other not at all:
  is: mechanism 1 1
  nodes: {A: [0, 0], B: [3, 0], C: [6, 0], D: [0, 2], E: [3, 2], F: [6, 2]}
  members: {AB: bar, BC: bar, DE: bar, EF: bar, AD: bar, BE: bar, CF: bar, AE: bar, BD: bar}
  supports: {A: pin, C: roller}
a regular hexagon with its three long diagonals:
  is: instantaneous 1 1
  nodes:
    A: [-1, 0]
    B: [1, 0]
    C: [2, 1.7320508075688772]
    D: [1, 3.4641016151377544]
    E: [-1, 3.4641016151377544]
    F: [-2, 1.7320508075688772]
  members: {AB: bar, BC: bar, CD: bar, DE: bar, EF: bar, FA: bar, AD: bar, BE: bar, CF: bar}
  supports: {A: pin, B: roller}
Dixon's linkage, nine bars between points on two perpendicular lines:
  is: mechanism 1 1
  nodes: {A: [-2, 0], B: [1, 0], C: [4, 0], D: [0, -3], E: [0, 2], F: [0, 5]}
  members: {AD: bar, AE: bar, AF: bar, BD: bar, BE: bar, BF: bar, CD: bar, CE: bar, CF: bar}
  supports: {A: pin, C: roller}
