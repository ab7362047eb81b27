// Only string keys get through, so a tuple's `1` is refused. `keyof` needs no narrowing here.
export function pluck<Row, Key extends keyof Row & string>(records: readonly Row[], key: Key): Row[Key][] {
  return records.map((record) => record[key])
}
