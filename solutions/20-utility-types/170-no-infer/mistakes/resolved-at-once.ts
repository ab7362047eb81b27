// The compiler sees straight through this to `T`, and infers from it as usual. The type has to stay
// unresolved for as long as `T` is unknown.
export type MyNoInfer<T> = [T][0]
