// `${string}` matches a word, more slashes, or nothing at all. The id needs a hole that takes only
// numbers.
export type Route<Resource extends string> =
  | `${'GET' | 'POST'} /${Resource}`
  | `${'GET' | 'PUT' | 'DELETE'} /${Resource}/${string}`
