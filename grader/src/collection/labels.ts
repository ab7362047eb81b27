// What a file's path and opening comments say of the question that it answers.

export const LEVELS = ['warm', 'easy', 'medium', 'hard', 'extreme'] as const

const LEVEL = `(?<![a-z])(${LEVELS.join('|')})(?![a-z])`
/** Five digits, or fewer beside a level, are the collection's own spelling. Any other may be the learner's count. */
const SURE_NUMBER = new RegExp(`(?<!\\d)(\\d{5}(?!\\d)|\\d{1,4}(?=-${LEVEL}))`, 'i')
/** A folder such as `3-medium` or `2-easy-challenges` numbers the level, and not a question. */
const NUMBERED_LEVEL = new RegExp(`^\\d{1,2}-${LEVEL}([-_ ](level|challenges?|questions?))?$`, 'i')
const LINK = /tsch\.js\.org\/(\d+)|\/questions\/(\d+)-|^[\s/*]*#?(\d+) ?[-・] ?\p{L}.*\n[\s*]*-{3,}/mu
const OF_CASES = /^(_*tests?_*|specs?|(tests?[-_.]?)?cases?([-_.]?tests?)?)$/i
const CASES_SUFFIX = /(\.(test-d|tests?|spec|cases?)|[-_.](test[-_]?cases?|tests?|spec))$/i
/** Names that tell a file's part in its question, and not which question. */
const OF_ANSWER = /^(src|index|main|code|templ[a-z]+|(my[-_]?)?(solution|answer)s?[-_]?\d*|questions?)$/i

export interface Label {
  /** The name of the file or folder that stands for the question. */
  text: string
  /** What is left of that without its number and level. */
  slug: string
  /** A number that is certainly the collection's. */
  sureNumber: number | undefined
  /** Every number in the name, in order. */
  numbers: number[]
  level: string | undefined
}

export function labelOf(path: string): Label {
  const parts = keyOf(path).split('/')
  const [name = '', folder = ''] = parts.toReversed()
  const text = !SURE_NUMBER.test(name) && SURE_NUMBER.test(folder) && !NUMBERED_LEVEL.test(folder) ? folder : name
  const sure = SURE_NUMBER.exec(text)
  const rest = sure ? text.slice(sure.index + sure[0].length) : text
  const slug = rest.replace(new RegExp(`^([^\\p{L}]|${LEVEL})+`, 'iu'), '')
  const around = [
    text.slice(0, text.length - slug.length),
    ...parts
      .filter((part) => part !== text)
      .slice(-2)
      .reverse(),
  ]
  return {
    text,
    slug,
    sureNumber: sure ? Number(sure[1]) : undefined,
    numbers: (text.match(/(?<![\p{L}\d])\d{1,5}(?!\d)|(?<=^\p{L}{1,2})\d{1,5}(?!\d)/gu) ?? []).map(Number),
    level: around.map((one) => new RegExp(LEVEL, 'i').exec(one)?.[1]?.toLowerCase()).find(Boolean),
  }
}

/** The same for an answer and for its cases: `pick/src/index.ts` and `pick/test/test.ts`, or `pick.ts` and `pick.test.ts`. */
export function keyOf(path: string): string {
  const parts = path.replace(/(\.types?)?\.ts$|(\/readme)?\.md$/i, '').split('/')
  const named = parts.filter((part) => !OF_CASES.test(part) && !OF_ANSWER.test(part))
  return named.join('/').replace(CASES_SUFFIX, '')
}

export function isNamedAsCases(path: string): boolean {
  const [name = '', folder = ''] = path.replace(/\.ts$/i, '').split('/').reverse()
  return OF_CASES.test(name) || CASES_SUFFIX.test(name) || OF_CASES.test(folder)
}

/** The number in the heading or the link that the collection puts in a file's comments. */
export function linkedNumber(text: string): number | undefined {
  const found = LINK.exec(text.slice(0, 8000))?.slice(1).find(Boolean)
  return found === undefined ? undefined : Number(found)
}

/** One spelling for `MyPick`, `pick` and `my-pick`. */
export function plainName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^my(?=.)/, '')
}
