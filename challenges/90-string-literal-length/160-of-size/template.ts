export function ofSize(text: string, size: number): boolean {
  return [...text].length === size
}
