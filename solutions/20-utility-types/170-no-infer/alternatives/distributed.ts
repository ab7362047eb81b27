export type MyNoInfer<T> = T extends infer Same ? Same : never
