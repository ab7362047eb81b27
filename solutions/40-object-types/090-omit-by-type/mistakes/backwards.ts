// This asks whether `V` fits the property, so `string | null` goes and `'mage' | 'thief'` stays. Ask
// whether the property's type fits `V`.
export type OmitByType<T, V> = { [Key in keyof T as V extends T[Key] ? never : Key]: T[Key] }
