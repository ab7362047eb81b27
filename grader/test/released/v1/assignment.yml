title: Week 1
challenges: [post]
points:
  label: 3
partialCredit: true
seed: 7
showHidden: false
