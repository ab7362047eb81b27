import { expect, onTestFinished, test } from 'vitest'
import { Pane } from '../../scripts/tmux.ts'
import { BIN } from '../support/cli.ts'
import { PICK, suiteOf, writeFiles } from '../support/files.ts'
import { recorded, save } from './support.ts'

async function shell(dir, columns = 80) {
  const variables = ['PS1=ready> ', 'ENV=', `NODE=${process.execPath}`, `BIN=${BIN}`, 'VISUAL=sh editor.sh']
  const pane = new Pane(['env', ...variables, 'sh', '-i'], dir)
  onTestFinished(() => pane.close())
  pane.tmux('resize-window', '-x', String(columns), '-y', '60')
  await pane.see('ready>')
  return pane
}

test('Ctrl-C and Ctrl-D keep the replies so far, in a narrow window', async () => {
  const dir = suiteOf('nullable', 'element-of', 'partial', 'parameters', 'concat', 'pop')
  const pane = await shell(dir, 36)
  for (const [at, key] of ['C-c', 'C-d'].entries()) {
    pane.press('clear; "$NODE" "$BIN" place', 'Enter')
    await pane.see(`Question ${at + 1} of`, /\n>\s*$/)
    pane.press('1', 'Enter')
    await pane.see(`Question ${at + 2} of`, /\n>\s*$/)
    // The terminal has had to break no line itself.
    const rows = pane.tmux('capture-pane', '-p', '-J').split('\n')
    expect(rows.filter((row) => row.trimEnd().length > 36)).toEqual([])
    pane.press(key)
    await pane.see('not placed yet', /ready>\s*$/)
    expect(recorded(dir, 'reply')).toHaveLength(at + 1)
  }
})

test('an editor gets the terminal, its edit is checked, and Ctrl-C keeps an edit that failed', async () => {
  const dir = writeFiles(suiteOf('pick'), { 'editor.sh': 'echo editing; read -r line; echo "$line" > "$1"\n' })
  save(dir, 'pick')
  const pane = await shell(dir)
  pane.press('"$NODE" "$BIN" drill', 'Enter')
  await pane.see('Write it in', /\n>\s*$/)
  const edit = async (text) => {
    pane.press('e', 'Enter')
    await pane.see(/editing\s*$/)
    pane.press(text, 'Enter')
  }
  await edit(PICK.trim())
  await pane.see('2 of 4. Read it', /\n>\s*$/)
  pane.press('1', 'Enter', '1', 'Enter')
  await pane.see('Mend it in', /\n>\s*$/)
  await edit('export type MyPick<T, K> = T')
  await pane.see('Not yet', /\n>\s*$/)
  pane.press('C-c')
  await pane.see('Stopped', /ready>\s*$/)
  expect(recorded(dir, 'reply').filter(({ form }) => form !== 'read')).toMatchObject([
    { form: 'write', isRight: true },
    { form: 'mend', isRight: false },
  ])
})
