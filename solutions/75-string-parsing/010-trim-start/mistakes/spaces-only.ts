// Spaces go, but the trimming stops at a tab or a line break. Let the pattern start with any of the
// four characters.
export type TrimStart<S extends string> = S extends ` ${infer Rest}` ? TrimStart<Rest> : S
