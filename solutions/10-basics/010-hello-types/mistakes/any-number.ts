// `number` allows 42, but it allows every other number too. A single value can be written as a
// type.
export type Answer = number
