// A constraint such as `Record<string, …>` asks for an index signature, which an interface does not
// get for free. Constrain only the keys that `T` really has.
export type Invert<T extends Record<PropertyKey, PropertyKey>> = { [Key in keyof T as T[Key]]: Key }
