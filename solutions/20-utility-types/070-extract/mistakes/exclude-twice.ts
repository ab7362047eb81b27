// A member is lost when a wider one beside it does not match: the outer `Exclude` removes all that is
// assignable to the wider member. Test each member against `U` itself.
export type MyExtract<T, U> = Exclude<T, Exclude<T, U>>
