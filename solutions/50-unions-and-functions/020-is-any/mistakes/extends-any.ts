// Every type is assignable to `any`, so `T extends any` cannot tell it from the others. Look for a
// test that only `any` passes.
export type IsAny<T> = T extends any ? true : false
