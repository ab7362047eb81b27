// The key is checked, but the result mixes the types of all the columns. To remember which key was
// passed, give it a type parameter of its own.
export function pluck<Row>(records: readonly Row[], key: keyof Row): Row[keyof Row][] {
  return records.map((record) => record[key])
}
