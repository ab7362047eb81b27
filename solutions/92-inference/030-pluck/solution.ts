export function pluck<Row, Key extends keyof Row>(records: readonly Row[], key: Key): Row[Key][] {
  return records.map((record) => record[key])
}
