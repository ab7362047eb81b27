import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, list, literal }) => {
  const keys: string[] = []
  const declarations = ['lens', 'night', 'sky', 'north'].slice(0, int(1, 4)).map((first) => {
    const name = [first, ...list(() => pick(['gain', 'no', 'x', '4k']), 0, 2)].join('-')
    const key = name.replace(/-(.)/g, (_, next: string) => next.toUpperCase())
    const short = pick(['', `-${first[0]}, `])
    const kind = pick(['', 'number', 'string', 'on|off', 'low|mid-range|high'])
    if (!kind) {
      keys.push(`${key}: boolean`)
      return `${short}--${pick(['', 'no-'])}${name}`
    }
    const [open, close] = pick(['<>', '[]'])
    const dots = pick(['', '...'])
    const type = kind.includes('|') ? kind.split('|').map((word) => literal(word)).join(' | ') : kind
    keys.push(`${key}${open === '[' ? '?' : ''}: ${dots ? `(${type})[]` : type}`)
    return `${short}--${name} ${open}${kind}${dots}${close}`
  })
  const flat = '<T>(flags: T) => flags as Debug<T>'
  return { call: `(${flat})(parseFlags(${literal(declarations)}, []))`, expected: `{ ${keys.join('; ')} }` }
}
