// Passes `T` through a conditional type that infers it again. Inference does not reach back through that.
export type MyNoInfer<T> = T extends infer Same ? Same : never
