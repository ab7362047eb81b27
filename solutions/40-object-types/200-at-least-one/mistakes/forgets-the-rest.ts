// Each member of the union knows only its own key, so no key can be read from the union as a whole. Let
// every member allow the other keys too.
export type AtLeastOne<T> = { [Key in keyof T]-?: Required<Pick<T, Key>> }[keyof T]
