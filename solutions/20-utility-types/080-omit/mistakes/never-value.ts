// The unwanted keys are still there, holding `never`. To remove a property, it is the key that must
// become `never`, not the value.
export type MyOmit<T, K extends PropertyKey> = { [Key in keyof T]: Key extends K ? never : T[Key] }
