import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, list, literal }) => {
  const holds = list(() => int(1, 240), 0, 8)
  return {
    call: `defineConfig<{ holds: readonly number[] }>()({ holds: ${literal(holds)} }).holds`,
    expected: `readonly ${literal(holds)}`,
  }
}
