import { describe, expect, it } from 'vitest'
import { packwright } from '#testing/command-line.ts'

const COMMANDS = [
  'merge',
  'export',
  'undo',
  'worlds',
  'inspect',
  'check',
  'upgrade',
  'build',
  'search',
  'serve',
]

describe('the command line', () => {
  it('lists every command', async () => {
    const { status, stdout } = await packwright(['--help'])
    expect(status).toBe(0)
    for (const command of COMMANDS) expect(stdout).toMatch(new RegExp(`^  ${command} .*\\w`, 'm'))
  })

  it.each([[[]], [['frobnicate']], [['serve', '--port', 'eighty']], [['worlds', '--colour']]])(
    'gives status 2 for %j',
    async (args) => {
      const { status, stderr } = await packwright(args)
      expect(status).toBe(2)
      expect(stderr).not.toMatch(/^\s+at /m)
    },
  )

  it('reports wrong usage as JSON when asked', async () => {
    expect((await packwright(['worlds', '--colour', '--json'])).json()).toMatchObject({
      error: { code: 'usage' },
    })
  })

  it('gives status 1 and a remedy when the library cannot be made', async () => {
    const run = await packwright(['worlds', '--json'], {
      env: { PACKWRIGHT_HOME: `${import.meta.filename}/library` },
    })
    expect(run.status).toBe(1)
    expect(run.json().error).toMatchObject({
      message: expect.stringContaining('program.test.ts'),
      remedy: 'Choose another folder.',
    })
  })
})
