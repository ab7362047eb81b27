// Only `any` takes both branches of a test against `never`.
type Branches<T> = T extends never ? true : false

export type IsAny<T> = boolean extends Branches<T> ? true : false
