/** The spellings under which a name is looked up. */
export type Keys = (name: string) => string[]

/** A name's words, without case, accents or punctuation. */
export function wordsOf(name: string): string[] {
  const plain = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'’]/g, '')
    .normalize()
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
}

export function foldedLetters(name: string): string {
  return wordsOf(name).join('')
}

export const exact: Keys = (name) => [name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ')]
export const spelling: Keys = (name) => [foldedLetters(name)]
export const anyOrder: Keys = (name) => [wordsOf(name).toSorted().join(' '), foldedLetters(name)]
export const rotations: Keys = (name) => {
  const words = wordsOf(name)
  return [words.toSorted().join(' '), ...words.map((_, at) => [...words.slice(at), ...words.slice(0, at)].join(''))]
}

/** Looks items up by the keys of any of their names. */
export function indexBy<Item>(
  items: readonly Item[],
  namesOf: (item: Item) => string[],
  keysOf: Keys,
): (name: string, keys?: Keys) => Item[] {
  const index = new Map<string, Set<Item>>()
  for (const item of items) {
    for (const key of namesOf(item).flatMap(keysOf)) if (key) index.set(key, (index.get(key) ?? new Set()).add(item))
  }
  return (name, keys = keysOf) => [...new Set(keys(name).flatMap((key) => [...(index.get(key) ?? [])]))]
}

/** Whether the name on a download could be this one on the roster. It confirms a match by id, and makes none itself. */
export function namesAgree(submitted: string, listed: string): boolean {
  const [ours, theirs] = [wordsOf(submitted), wordsOf(listed)]
  const isWithin = (some: string[], all: string[]): boolean =>
    some.length > 1 &&
    some.every((word) => all.includes(word) || (/^\p{L}$/u.test(word) && all.some((one) => one[0] === word)))
  if (isWithin(ours, theirs) || isWithin(theirs, ours)) return true
  // Canvas runs the words together, and its older versions drop every letter that is not ASCII.
  const runs = [theirs, wordsOf(listed.normalize().replace(/[^ -~]/g, ''))].flatMap((words) => [
    ...rotations(words.join(' ')),
    ...words.slice(1).map((_, at) => words.slice(0, at + 2).join('')),
  ])
  return runs.includes(ours.join(''))
}

/** What a browser or a file manager adds to a second download. */
export function withoutCopyMark(name: string): string {
  return name.replace(/( ?\(\d{1,2}\)|( - | )copy( \d+)?)+$/i, '')
}

/** What a student may add to a second try. It may also be part of somebody else's name. */
export function withoutVersion(name: string): string {
  return name.replace(/([-_ .]+(v?\d{1,2}|copy|final|new|old|late|again|fixed|updated?|revised|resubmi[a-z]*))+$/i, '')
}

/** Cloned repos are named `<assignment>-<login>`. This is the longest such start that most of the class has. */
export function sharedPrefix(names: readonly string[]): string | undefined {
  const uses = new Map<string, number>()
  for (const name of names) {
    for (const { index } of name.matchAll(/[-_]/g)) {
      const prefix = name.slice(0, index + 1)
      uses.set(prefix, (uses.get(prefix) ?? 0) + 1)
    }
  }
  const common = [...uses].filter(([, times]) => times > 1 && times > names.length / 2)
  return common.map(([prefix]) => prefix).sort((a, b) => b.length - a.length)[0]
}
