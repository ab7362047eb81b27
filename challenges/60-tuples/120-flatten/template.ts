export type Flatten<T extends readonly unknown[]> = unknown
