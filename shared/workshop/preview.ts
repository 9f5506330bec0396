import { LATEST_RELEASE, type GameVersion } from '#shared/game/versions.ts'
import { Builder, type Stack } from './build/builder.ts'
import { itemStack } from './build/stacks.ts'
import type { Item } from './model/item.ts'
import type { Project } from './model/project.ts'

/**
 * The base item and the components that the build gives an item, for its tooltip. A disc's song is not among them.
 * Before 1.21.5 the name and lore are JSON inside strings.
 */
export function previewStack(project: Project, item: Item, game: GameVersion = LATEST_RELEASE): Stack {
  return itemStack(new Builder(project, new Map(), game), item)
}
