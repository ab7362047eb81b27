// A dot between two holes matches the first dot in the name, so the result may have more dots in it.
// Keep going on what is left until it has none.
export type Extension<S extends string> = S extends `${string}.${infer Rest}` ? Rest : never
