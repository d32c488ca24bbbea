# Released results that were changed on purpose; see "A corrected result" in docs/reference.md.
- last_wrong_release: "0.3"
  results:
    block causes/graphs/controls: 74da1d74d114
  reason: The block also held the textbook networks of a test of Bose's law that was replaced.
- last_wrong_release: "0.6"
  results:
    table statistics/sweep_points: 96caae9e019d
  reason: A point whose few formulas all gave one value had an interval of no width.
- last_wrong_release: "0.6"
  results:
    block graphs/size/k3-n10: f0c22d74c3ba
    block graphs/size/k3-n100: 2e63750dde6d
    block graphs/size/k3-n1000: 86e9f1606194
    block graphs/size/k3-n10000: 941a4bffa7f3
    block graphs/size/k3-n100000: 1d9576e053ea
    block readings/size/k3-n10: a8e339546c47
    block readings/size/k3-n100: 974a5b0fb723
    block readings/size/k3-n1000: 081c0160570a
    block readings/size/k3-n10000: 38491754f8d0
  reason: >-
    These had no α below 1, where the hub's share falls far lower. They have gained 0.2 and 0.5. A
    released config still gives the old blocks.
