// A name with no dot comes back as its own extension. Running out of dots is only a success once you
// have passed at least one.
export type Extension<S extends string> = S extends `${string}.${infer Rest}` ? Extension<Rest> : S
