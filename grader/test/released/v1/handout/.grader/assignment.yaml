title: Week 1
challenges:
  - parcel
  - label
points:
  label: 3
partialCredit: true
showHidden: false
