import { Command, CommanderError } from 'commander'
import { environmentOf } from '#backend/environment.ts'
import { BUG, describeFailure } from '#backend/failure.ts'
import { log } from '#backend/log.ts'
import { APP_VERSION } from '#shared/app-version.ts'
import { printJson } from './output.ts'

/** Only the command that was asked for is loaded, which keeps a cold start short. */
const COMMANDS: Readonly<Record<string, () => Promise<{ define(command: Command): void }>>> = {
  merge: () => import('./commands/merge.ts'),
  export: () => import('./commands/export.ts'),
  undo: () => import('./commands/undo.ts'),
  worlds: () => import('./commands/worlds.ts'),
  inspect: () => import('./commands/inspect.ts'),
  check: () => import('./commands/check.ts'),
  upgrade: () => import('./commands/upgrade.ts'),
  build: () => import('./commands/build.ts'),
  search: () => import('./commands/search.ts'),
  serve: () => import('./commands/serve.ts'),
}

const EXIT = { failed: 1, wrongUsage: 2 }

export async function runCommandLine(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early; that is no failure.
  process.stdout.on('error', () => undefined)
  try {
    const program = await buildProgram(args[0])
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    process.exitCode = report(error, args.includes('--json'))
  }
}

async function buildProgram(requested: string | undefined): Promise<Command> {
  const program = new Command('packwright')
    .description('Merge Minecraft Java packs and export them into a world. List packs lowest priority first.')
    .version(APP_VERSION)
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride()
  const all = Object.entries(COMMANDS)
  const named = all.filter(([name]) => name === requested)
  for (const [name, load] of named.length > 0 ? named : all) {
    const command = program.command(name)
    ;(await load()).define(command)
    command.option('--json', 'print the result as JSON')
  }
  return program
}

function report(error: unknown, asJson: boolean): number {
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return 0
    if (asJson) printJson({ error: { code: 'usage', message: error.message, remedy: 'Add --help.' } })
    return EXIT.wrongUsage
  }
  const failure = describeFailure(error)
  if (failure.code === BUG) log(environmentOf().home, 'A command failed', error)
  if (asJson) printJson({ error: failure })
  console.error(`${failure.message}\n${failure.remedy}`)
  return EXIT.failed
}
