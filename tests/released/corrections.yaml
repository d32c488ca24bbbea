# Released results that were changed on purpose; see "A corrected result" in docs/reference.md.
- last_wrong_release: "0.3"
  results:
    block causes/graphs/controls: "000000000000"
  reason: The block also held the textbook networks of a test of Bose's law that was replaced.
