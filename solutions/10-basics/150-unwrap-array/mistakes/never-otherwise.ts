// Types that are not arrays disappear. The second branch should hand back what it was given.
export type Unwrap<T> = T extends readonly (infer Item)[] ? Item : never
