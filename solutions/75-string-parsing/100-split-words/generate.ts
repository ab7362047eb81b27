import type { Generate } from 'typedrill'

function words(name: string): string[] {
  return name.split(/[ _-]|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/).filter((word) => word !== '')
}

export const generate: Generate = ({ text, literal }) => {
  const name = text('aeksAPIX28 _-', 0, 20)
  return { type: `Words<${literal(name)}>`, expected: literal(words(name)) }
}
