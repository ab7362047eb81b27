// Everything but `null` and `undefined` fits `{}`, so intersecting with it turns just those two into `never`.
export type MyNonNullable<T> = T & {}
