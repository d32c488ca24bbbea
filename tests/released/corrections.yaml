# Released results that were changed on purpose; see "A corrected result" in docs/reference.md.
- last_wrong_release: "0.6"
  results:
    table statistics/sweep_points: 96caae9e019d
  reason: A point whose few formulas all gave one value had an interval of no width.
