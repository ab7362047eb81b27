// An object with an index signature is taken for `any`, because it has as many keys. Keys cannot
// tell the two apart: look at what `any` does to an intersection or a conditional type.
export type IsAny<T> = [T] extends [never] ? false : PropertyKey extends keyof T ? true : false
