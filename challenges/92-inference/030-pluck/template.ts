export function pluck(records: readonly any[], key: PropertyKey): unknown[] {
  return records.map((record) => record[key])
}
