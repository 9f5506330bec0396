import type { Command } from 'commander'
import { startBackend } from '#backend/start-up.ts'
import { listWorlds, type WorldSummary } from '#backend/worlds/list-worlds.ts'
import { count } from '#shared/words.ts'
import { print, type OutputOptions } from '../output.ts'

const NONE =
  'No worlds found. `packwright export --world FOLDER` works on any world, and lists it from then on.'

export function define(command: Command): void {
  command.description('list the worlds on this computer').action(async (options: OutputOptions) => {
    const found = await listWorlds(await startBackend())
    const worlds = found.map(({ styledName, iconUrl, ...world }) => world)
    print(options, { worlds }, found.length > 0 ? found.flatMap(linesOf) : [NONE])
  })
}

function linesOf({ name, version, mode, launcher, packCount, folder, failure }: WorldSummary): string[] {
  const facts = [version, mode, launcher, count(packCount, 'pack')].filter(Boolean).join(', ')
  return [`${name} (${facts})`, `  ${folder}`, ...(failure ? [`  ${failure.message} ${failure.remedy}`] : [])]
}
