gadgets:
  door:
    uedges: &both
    - [0, 0, 3, 1]
    dedges: [[1, 1, 2, 1]]
    state-names: {0: open, 1: shut}
  twin: {uedges: *both, state-names: [a, b]}
