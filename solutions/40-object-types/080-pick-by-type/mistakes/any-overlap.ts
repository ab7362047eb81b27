// A property is kept here if any member of its union fits. `Extract`, or a helper with a bare type
// parameter, takes the union apart; test the property's type in one piece.
export type PickByType<T, V> = { [Key in keyof T as [Extract<T[Key], V>] extends [never] ? never : Key]: T[Key] }
