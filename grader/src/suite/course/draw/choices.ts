import { quote } from '../../../core/base/words.ts'
import type { Choices } from '../generator.ts'
import { numbered } from './given-names.ts'

/** How often `size` gives the stated size along one axis, in a run. Such an input can cost a second to check. */
const LARGE_DRAWS = 4
const DECLARATION =
  /^(?:declare |abstract |async )*(const(?! enum)|let|function|(?:const )?enum|class|interface|type) (\w+)/

/** What the draws of one run share. */
export interface Run {
  between(min: number, max: number): number
  /** By its text as the generator gave it: each declaration's name, which no other has, and its text with that name. */
  declarations: Map<string, { name: string; text: string }>
  /** How many large inputs each axis has had. Absent if there are to be none. */
  large?: Map<string, number> | undefined
}

/** What was chosen for one input. */
export interface Chosen {
  choices: string[]
  /** The options that were picked, of those that are text. */
  picked: string[]
  /** What the generator named with `feature`. */
  named: string[]
  /** Names that hold only if the input has some text, since a generator may draw a part and then pick another. */
  namedIf: [name: string, text: string][]
  given: string[]
  /** The axis along which it has the stated size. */
  largeAxis?: string
}

/** The choices for one input. `scale`, from 0 to 1, is how far above its least a number may be. */
export function choicesFor(run: Run, scale: number, chosen: Chosen): Choices {
  const { between } = run
  const int: Choices['int'] = (min, max) => {
    if (!Number.isInteger(min) || !Number.isInteger(max) || min > max)
      throw new Error(`no number is from ${min} to ${max}`)
    const value = between(min, min + Math.ceil((max - min) * scale))
    chosen.choices.push(`${min}..${max} ${max - min <= 12 ? value : Math.ceil(Math.log2(value - min + 1))}`)
    return value
  }
  const pick: Choices['pick'] = (options) => {
    if (options.length === 0) throw new Error('there is nothing to pick from')
    const at = between(0, options.length - 1)
    const option = options[at] as (typeof options)[number]
    chosen.choices.push(labelOf(option, at))
    if (typeof option === 'string') chosen.picked.push(option)
    return option
  }
  const list: Choices['list'] = (item, min, max) => Array.from({ length: int(min, max) }, () => item())
  return {
    int,
    pick,
    list,
    literal,
    text: (alphabet, min, max) => list(() => pick([...alphabet]), min, max).join(''),
    each(options) {
      const option = pick(options)
      // Two lists may share an option.
      chosen.named.push(`${option} of ${options}`)
      chosen.namedIf.push([`has ${option} of ${options}`, option])
      return option
    },
    some(options, min, max) {
      const left = [...options]
      return list(() => left.splice(left.indexOf(pick(left)), 1), min, Math.min(max, left.length)).flat() as never
    },
    chance(share) {
      const isSo = between(1, 1000) <= share * 1000
      if (isSo) chosen.choices.push(`chance ${share}`)
      return isSo
    },
    size(axis, min, usual, stated) {
      const drawn = run.large?.get(axis) ?? 0
      if (!run.large || chosen.largeAxis || drawn >= LARGE_DRAWS || between(1, 10) > 1) return int(min, usual)
      run.large.set(axis, drawn + 1)
      chosen.largeAxis = axis
      return stated
    },
    feature: (name, text) => void (text === undefined ? chosen.named.push(name) : chosen.namedIf.push([name, text])),
    given(source) {
      const { name, text } = run.declarations.get(source) ?? declare(run, source)
      if (!chosen.given.includes(text)) chosen.given.push(text)
      return name
    },
  }
}

/** Options that were themselves drawn differ from draw to draw, so a long one is known by its place. */
function labelOf(option: unknown, at: number): string {
  if (typeof option === 'function') return String(option)
  const text = literal(option)
  return text.length <= 80 ? text : `option ${at}`
}

/** Numbers the name, as many cases share a file. A value's name may also be a key in it, so only a type's is followed inside. */
function declare({ declarations }: Run, source: string): { name: string; text: string } {
  const [, keyword = '', base] = DECLARATION.exec(source) ?? []
  if (!base) throw new Error(`\`given\` takes a declaration with a name, and not \`${source}\``)
  const name = numbered(base, declarations.size + 1)
  const uses = /^(const|let|function)$/.test(keyword) ? `(?<=\\b${keyword} )${base}\\b` : `(?<![\\w'".])${base}\\b`
  const declaration = { name, text: source.replace(new RegExp(uses, 'g'), name) }
  declarations.set(source, declaration)
  return declaration
}

export function literal(value: unknown): string {
  // A joiner, a variation selector or a no-break space could not be seen in a failing input.
  if (typeof value === 'string')
    return quote(value).replace(
      /\u200d|\ufe0f|\u00a0/g,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
  if (typeof value === 'bigint') return `${value}n`
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (typeof value !== 'object' || value === null) return String(value)
  const members = Object.entries(value).map(([key, member]) => `${quote(key)}: ${literal(member)}`)
  return members.length === 0 ? '{}' : `{ ${members.join('; ')} }`
}
