export type Pop<T extends readonly unknown[]> = T extends readonly [...infer Front, unknown] ? Front : []
