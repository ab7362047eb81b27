// Goes through the keys as a union. A key is optional if making it optional changes nothing.
export type OptionalKeys<T, Key = keyof T> = Key extends keyof T
  ? Partial<Pick<T, Key>> extends Pick<T, Key>
    ? Key
    : never
  : never
