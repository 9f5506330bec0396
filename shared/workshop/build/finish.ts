import { formatSnbt } from '#shared/game/snbt-write.ts'
import { hasSnbtText } from '#shared/game/text.ts'
import { PACK_KINDS } from '#shared/game/versions.ts'
import { MCMETA_PATH, writeMeta } from '#shared/pack/mcmeta.ts'
import { ICON_PATH } from '../assets.ts'
import { LIBRARIES, NEEDED_FOR, type Library } from '../libraries.ts'
import type { Builder } from './builder.ts'

/** At load nobody is in the world yet to read a message, and other packs may not have started. */
const CHECK_DELAY = '5s'

/** Tells players in chat when a library that the pack needs is not there. */
export function buildLibraryChecks(build: Builder): void {
  const checks = [...build.libraries].sort().flatMap((id) => {
    const { name, loadScore, namespace }: Library = LIBRARIES[id]
    if (!loadScore || namespace === build.ns) return []
    const message = {
      text: `${build.project.name} needs the data pack ${name} for ${NEEDED_FOR[id]}.`,
      color: 'red',
    }
    const text = hasSnbtText(build.game) ? formatSnbt(message, build.game) : JSON.stringify(message)
    return `execute unless score ${loadScore} load.status matches 0.. run tellraw @a ${text}`
  })
  if (checks.length === 0) return
  const check = build.addFunction('check_libraries', [
    'scoreboard objectives add load.status dummy',
    ...checks,
  ])
  build.onLoad.push(`schedule function ${check} ${CHECK_DELAY}`)
}

export function buildLoadAndTick(build: Builder): void {
  const events = { load: build.onLoad, tick: build.onTick }
  for (const [event, lines] of Object.entries(events)) {
    const values = [
      // First, as the library asks. Optional, since one missing entry would stop every pack's functions.
      ...(build.libraries.has('rdt') ? [{ id: `rdt:${event}`, required: false }] : []),
      ...(lines.length > 0 ? [{ id: build.addFunction(event, lines), required: false }] : []),
    ]
    if (values.length > 0) build.addData('tags/function', `minecraft:${event}`, { values })
  }
}

export function buildPackFiles(build: Builder): void {
  const { name, description } = build.project
  if (build.lang.size > 0) build.addAsset('lang', build.id('en_us'), Object.fromEntries(build.lang))
  const icon = build.assets.get(ICON_PATH)
  for (const kind of PACK_KINDS) {
    if (kind === 'resource' && build.resource.size === 0) continue
    build[kind].set(
      MCMETA_PATH,
      writeMeta({ description: description || name, id: build.ns }, kind, build.game),
    )
    if (icon) build[kind].set(ICON_PATH, icon)
  }
}
