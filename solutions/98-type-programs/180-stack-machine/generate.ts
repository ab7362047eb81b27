import type { Generate } from 'typedrill'

export const keep = 80

const execute = (program: string[]): number[] | undefined => {
  const stack: number[] = []
  const output: number[] = []
  for (let at = 0; at < program.length; at++) {
    const [op = '', argument] = (program[at] ?? '').split(' ')
    const needed = ['add', 'sub', 'swap'].includes(op) ? 2 : ['print', 'dup', 'jnz'].includes(op) ? 1 : 0
    if (stack.length < needed) return undefined
    const [top = 0, next = 0] = stack.splice(0, needed)
    if (op === 'push') stack.unshift(Number(argument))
    if (op === 'print') output.push(top)
    if (op === 'add') stack.unshift(next + top)
    if (op === 'sub') stack.unshift(Math.max(0, next - top))
    if (op === 'dup') stack.unshift(top, top)
    if (op === 'swap') stack.unshift(next, top)
    if (op === 'jump' || (op === 'jnz' && top !== 0)) at = program.indexOf(`${argument}:`)
  }
  return output
}

export const generate: Generate = ({ int, list, pick, chance, size, feature, literal }) => {
  // Four instructions can double a number only twice, so nothing comes near 255.
  const push = (): string => `push ${pick([0, 1, 10, int(0, 12)])}`
  const straight = (): string[] => list(() => pick([push(), push(), 'add', 'sub', 'dup', 'swap', 'print', 'print']), 0, 4)
  // A label may be named like an instruction, or be the start or the end of another.
  const [near, far] = pick([['on', 'dim'], ['go', 'goon'], ['upon', 'on'], ['add', 'print'], ['push', 'jump'], ['length', 'constructor']])
  const parts = {
    nothing: [],
    'a jump forwards': [pick([`jump ${far}`, `jnz ${far}`]), `${near}:`, pick([push(), 'add']), `${far}:`],
    'a jump that is not taken': ['push 0', `jnz ${far}`, push(), `${far}:`],
    'a jump back': [`jump ${far}`, `${near}:`, push(), 'jump end', `${far}:`, `jump ${near}`, 'end:'],
    'a loop': [`push ${int(1, 4)}`, `${near}:`, 'dup', 'print', `push ${int(1, 2)}`, 'sub', 'dup', `jnz ${near}`],
  }
  const part = pick(Object.keys(parts) as (keyof typeof parts)[])
  const prints = size('prints', 0, 0, 60)
  const large = [
    prints > 0 && [`push ${prints}`, 'again:', 'dup', 'print', 'push 1', 'sub', 'dup', 'jnz again'],
    size('a deep stack', 0, 0, 1) > 0 && [...Array(15).keys()].map((at) => `push ${at}`).concat(Array(15).fill('print')),
    size('a number', 0, 0, 1) > 0 && ['push 155', 'push 100', 'add', 'dup', 'print', 'push 254', 'sub', 'print'],
  ].find(Array.isArray)
  const program = large ?? [...list(push, 0, 3), ...straight(), ...parts[part], ...list(() => 'print', 0, 3)]
  const output = execute(program)
  feature(output ? `${part}${part === 'a jump back' ? ` to ${near}` : ''}` : `runs short in ${program.slice(0, 2).map((one) => one.split(' ')[0])}`)
  if (output && part === 'nothing') feature(`${program.find((one) => /^(add|sub|dup|swap)$/.test(one))} prints ${output.length}`)
  return { type: `Execute<${chance(0.25) ? 'readonly ' : ''}${literal(program)}>`, expected: output ? literal(output) : 'never' }
}
