import { remembered } from '#shared/caching.ts'
import { CONTENT_ROOT, PACK_KINDS, type PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Vanilla } from '#shared/pack/pack.ts'

const kindsIn = remembered((files: PackFiles) =>
  PACK_KINDS.filter((kind) =>
    // A server jar has the English texts and no other assets.
    files
      .keys()
      .some((path) => path.startsWith(`${CONTENT_ROOT[kind]}/minecraft/`) && !path.includes('/lang/')),
  ),
)

/** The jar, if it holds the game's own files of this kind. */
export function jarFor(kind: PackKind, vanilla: Vanilla | undefined): Vanilla | undefined {
  return vanilla && kindsIn(vanilla.files).includes(kind) ? vanilla : undefined
}

/** Where a client jar keeps the looks of every block and item, in any version. */
const LOOKS = new Map([
  ['block', ['blockstates']],
  ['item', ['items', 'models/item']],
])

/** Whether the game is known to have no block or item called `minecraft:name`. Only a client jar can tell. */
export function gameLacks(vanilla: Vanilla | undefined, registry: string, name: string): boolean {
  const has = (each: string): boolean =>
    (LOOKS.get(registry) ?? []).some((folder) =>
      vanilla?.files.has(`assets/minecraft/${folder}/${each}.json`),
    )
  return has('stone') && !has(name)
}
