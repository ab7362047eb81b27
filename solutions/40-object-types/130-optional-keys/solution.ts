type IsOptional<T, Key extends keyof T> = {} extends Pick<T, Key> ? true : false

export type OptionalKeys<T> = { [Key in keyof T]-?: IsOptional<T, Key> extends true ? Key : never }[keyof T]
