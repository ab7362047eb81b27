// The test is the wrong way round, so it is `U` that is split into members while `T` stays whole.
// The union to be filtered goes before `extends`.
export type MyExclude<T, U> = U extends T ? never : T
