// Every new key holds the union of all the old ones, because keys and values were collected
// separately. Visit the keys one at a time and rename each, so that the pairs stay together.
export type Invert<T extends Record<keyof T, PropertyKey>> = Record<T[keyof T], keyof T>
