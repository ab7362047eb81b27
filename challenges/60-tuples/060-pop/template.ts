export type Pop<T extends readonly unknown[]> = unknown
