import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const name = text('aeimoMRZ -ë', 0, 16)
  return { type: `Greeting<${literal(name)}>`, expected: literal(`Welcome aboard, ${name}!`) }
}
