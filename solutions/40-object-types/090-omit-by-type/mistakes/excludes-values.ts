// `Exclude` trims each property's type and leaves its key behind, holding `never` or a part of what it
// held. Decide which keys stay, and leave their types alone.
export type OmitByType<T, V> = { [Key in keyof T]: Exclude<T[Key], V> }
