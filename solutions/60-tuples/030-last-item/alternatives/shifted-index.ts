// One extra member in front moves the last one to position `length`.
export type Last<T extends readonly unknown[]> = [never, ...T][T['length']]
