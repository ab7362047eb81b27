// Only short ids are accepted. A union of digits fills one place, and ids have any number of places:
// use a pattern instead of listing them.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

export type Route<Resource extends string> =
  | `${'GET' | 'POST'} /${Resource}`
  | `${'GET' | 'PUT' | 'DELETE'} /${Resource}/${Digit}`
