// `unknown` accepts every value just as `any` does, so a test of what fits into `T` takes one for the
// other. They differ in what they can be assigned to, and in what they do to an intersection.
export type IsAny<T> = unknown extends T ? true : false
