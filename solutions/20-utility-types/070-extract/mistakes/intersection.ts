// An intersection narrows members instead of choosing among them: `string` becomes `'red'`, and
// objects come out with `U` attached. Test each member, and keep it or drop it whole.
export type MyExtract<T, U> = T & U
