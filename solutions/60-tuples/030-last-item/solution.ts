export type Last<T extends readonly unknown[]> = T extends readonly [...unknown[], infer Final] ? Final : never
