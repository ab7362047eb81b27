// Captures the whole list, and reaches the row's type as `List[number]`.
export function pluck<List extends readonly unknown[], Key extends keyof List[number]>(
  records: List,
  key: Key,
): List[number][Key][] {
  return records.map((record: List[number]) => record[key])
}
