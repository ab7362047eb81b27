import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, pick, literal }) => {
  const digits = '0123456789abcdefABCDEF'
  const command = text(digits, 0, 19) + pick(['', '', '', '', 'g', 'O', 'x', ' ']) + text(digits, 0, 20)
  return { type: `IsHex<${literal(command)}>`, expected: literal(/^[0-9a-f]+$/i.test(command)) }
}
