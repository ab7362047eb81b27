export type Jsonified<T> = T

export function roundTrip<T>(value: T): Jsonified<T> {
  return JSON.parse(JSON.stringify(value))
}
