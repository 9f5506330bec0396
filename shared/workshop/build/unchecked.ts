import { isAtLeast } from '#shared/game/versions.ts'
import { count } from '#shared/words.ts'
import { componentName } from '../components.ts'
import { reportInto } from '../problems.ts'
import type { Builder } from './builder.ts'

const LOCKS_WORLD = 'From Minecraft 26.3 one slip there keeps the world from opening until the pack is mended'
const TRY_A_COPY = 'Try the project in a copy of the world first.'

/** The build writes these itself, or checks all that they can hold. */
const SAFE = new Set([
  'custom_data',
  'item_model',
  'item_name',
  'lore',
  'max_damage',
  'max_stack_size',
  'rarity',
])

/** Older versions skip a file that they cannot read. Where one locks the world, says what nothing has checked. */
export function warnOfUnchecked(build: Builder): void {
  const { game, jar, project } = build
  if (!isAtLeast(game, '26.3')) return
  const report = reportInto(build.problems)
  if (!jar && project.items.length + project.recipes.length > 0)
    report.warning(
      '',
      'ids-unchecked',
      `The names of the game’s items and groups were not checked, because Minecraft ${game.id} was not found. ${LOCKS_WORLD}.`,
      `Start Minecraft ${game.id} once from your launcher, or choose its game file (the .jar) in Settings.`,
    )
  for (const [name, uses] of Map.groupBy(uncheckedComponents(build), ({ name }) => name)) {
    const more = uses.length > 1 ? ` and ${count(uses.length - 1, 'other item')}` : ''
    const message = `Packwright cannot check all that is inside “${name}”, on “${uses[0]?.id}”${more}. ${LOCKS_WORLD}.`
    report.warning('', 'component-unchecked', message, TRY_A_COPY)
  }
}

function uncheckedComponents(build: Builder): { id: string; name: string }[] {
  const { items, externalItems } = build.project
  const holders = [
    ...items.map(({ id, otherComponents }) => ({ id, components: otherComponents })),
    ...externalItems,
  ]
  return holders.flatMap(({ id, components }) =>
    Object.keys(components)
      .map(componentName)
      .filter((name) => `minecraft:${name}` in build.stackOf(id).components && !SAFE.has(name))
      .map((name) => ({ id, name })),
  )
}
