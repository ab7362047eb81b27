// A readonly list is refused, though `pluck` never changes it. Let the parameter's type say so.
export function pluck<Row, Key extends keyof Row>(records: Row[], key: Key): Row[Key][] {
  return records.map((record) => record[key])
}
