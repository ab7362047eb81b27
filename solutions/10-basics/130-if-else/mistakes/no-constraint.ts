// The branches are right, but `'yes'` is accepted as a condition. Only a constraint on `C`, inside
// the angle brackets, can refuse it.
export type If<C, T, F> = C extends true ? T : F
