title: Utility types, week 1
challenges: [readonly, pick, exclude, omit]
points:
  omit: 3
partialCredit: true
