export type First<T extends readonly unknown[]> = T extends readonly [infer Head, ...unknown[]] ? Head : never
