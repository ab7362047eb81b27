import type { Generate } from 'typedrill'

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

export const generate: Generate = ({ int, list, pick, literal }) => {
  // Four instructions can double a number only twice, so nothing comes near 255.
  const push = (): string => `push ${int(0, 12)}`
  const straight = (): string[] => list(() => pick([push(), 'add', 'sub', 'dup', 'swap', 'print']), 0, 4)
  const skipped = [pick(['jump on', 'jnz on']), push(), 'on:']
  const loop = [`push ${int(1, 9)}`, 'dim:', 'dup', 'print', `push ${int(1, 3)}`, 'sub', 'dup', 'jnz dim']
  const program = [...list(push, 2, 4), ...straight(), ...skipped, ...pick([[], loop]), ...straight(), 'print']
  const output = execute(program)
  return { type: `Execute<${literal(program)}>`, expected: output ? literal(output) : 'never' }
}
