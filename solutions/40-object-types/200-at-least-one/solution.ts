type Demanding<T, Key extends keyof T> = Required<Pick<T, Key>> & Partial<Omit<T, Key>>

export type AtLeastOne<T> = { [Key in keyof T]-?: Demanding<T, Key> }[keyof T]
