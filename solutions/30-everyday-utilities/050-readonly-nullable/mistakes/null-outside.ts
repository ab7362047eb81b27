// Here the whole snapshot may be `null` and its readings may not. `| null` belongs on the type of each
// property.
export type ReadonlyNullable<T> = Readonly<T> | null
