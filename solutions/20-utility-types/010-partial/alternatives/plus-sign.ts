export type MyPartial<T extends object> = { [Key in keyof T]+?: T[Key] }
