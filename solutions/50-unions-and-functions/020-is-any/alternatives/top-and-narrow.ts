// `unknown` fits only `unknown` and `any`, and of those two only `any` also fits `string`.
export type IsAny<T> = unknown extends T ? ([T] extends [string] ? true : false) : false
