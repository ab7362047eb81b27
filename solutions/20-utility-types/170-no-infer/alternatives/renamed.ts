// Infers `T` again under a new name, which inference cannot see through. The brackets keep a union whole.
export type MyNoInfer<T> = [T] extends [infer Same] ? Same : never
