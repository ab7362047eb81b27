type Tagged<Kind> = { kind: Kind }

export type Variant<U extends Tagged<string>, Kind extends U['kind']> = Extract<U, Tagged<Kind>>
