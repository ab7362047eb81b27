import { expect, test } from 'vitest'
import { typedrill } from '../support/cli.ts'
import { folder } from '../support/files.ts'

test.skipIf(process.platform === 'darwin')(
  'without VS Code it says so, and prints the lines for Neovim and Helix',
  async () => {
    const { code, stdout } = await typedrill(['editor'], { env: { PATH: folder(), Path: '' } })
    expect(code).toBe(0)
    expect(stdout).toMatch(/^VS Code was not found[\s\S]*vim\.lsp\.enable[\s\S]*\[language-server\.typedrill\]/)
    expect(stdout).toMatch(/where to start: .+ place\n.*: .+ drill\n/)
  },
)

test.each([
  [['--out', 'template.ts'], 'ends in .vsix'],
  [['--code', 'no-such-editor'], 'There is no program no-such-editor'],
])('%j is refused', async (flags, message) => {
  const { code, stderr } = await typedrill(['editor', ...flags], { cwd: folder() })
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
})
