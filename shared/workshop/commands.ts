import { isPlaced } from './game/items.ts'
import { manualId } from './manual-id.ts'
import type { Container } from './model/container.ts'
import type { Item } from './model/item.ts'
import type { Registration } from './model/patch.ts'
import type { Project } from './model/project.ts'
import { registrationId, removeCommand } from './rdt/registrations.ts'

// Commands for the user to copy into chat. They name only ids, so they stay short and hold none of the user's text.

export interface CopyCommand {
  readonly label: string
  readonly command: string
}

export const GIVE_ALL = '_give_all'

export function projectCommands(project: Project): CopyCommand[] {
  const manual = manualId(project)
  return [
    { label: 'Get one of everything', command: `/function ${project.namespace}:${GIVE_ALL}` },
    ...(manual
      ? [{ label: 'Get the manual', command: `/loot give @s loot ${project.namespace}:i/${manual}` }]
      : []),
  ]
}

export function itemCommands({ namespace, runtime }: Project, item: Item): CopyCommand[] {
  const give = { label: 'Get it', command: `/loot give @s loot ${namespace}:i/${item.id}` }
  if (runtime !== 'rdt' || !isPlaced(item)) return [give]
  return [
    give,
    ...registrationCommands({ kind: item.block ? 'block' : 'crop', id: registrationId(namespace, item.id) }),
  ]
}

/** Robot's Datapack Tools' list, remove and edit commands, for a project's own block or crop or for a patch. */
export function registrationCommands({ kind, id }: Pick<Registration, 'kind' | 'id'>): CopyCommand[] {
  const edit = (what: string, argument: string): string =>
    `/execute as @n[tag=rdt.block.${id}.marker] run function block:edit/${what} ${argument}`
  const edits = [
    { label: 'Change the look of the nearest one', command: edit('model', '{model:"minecraft:stone"}') },
    {
      label: 'Change what a left click on the nearest one runs',
      command: edit('attack', '{function:"my_pack:my_function"}'),
    },
    {
      label: 'Change what a right click on the nearest one runs',
      command: edit('interact', '{function:"my_pack:my_function"}'),
    },
  ]
  return [
    { label: `List all ${kind}s`, command: `/function ${kind}:list` },
    {
      label: 'Unregister it until the next reload; placed ones stay',
      command: `/${removeCommand({ kind, id })}`,
    },
    ...(kind === 'block' ? edits : []),
  ]
}

export function containerCommands({ namespace }: Project, { id, entity }: Container): CopyCommand[] {
  const call = (name: string): string => `function ${namespace}:containers/${id}/${name}`
  return [
    {
      label: 'Set it up on the block under your feet',
      command: `/execute positioned ~ ~-0.5 ~ run ${call('place')}`,
    },
    {
      label: 'Remove it from the block under your feet',
      command: `/execute positioned ~ ~-0.5 ~ run ${call('remove')}`,
    },
    {
      label: 'Make the nearest entity of your own this container',
      command: `/execute as @n[type=${entity}] at @s run ${call('init')}`,
    },
    {
      label: 'Remove that entity again',
      command: `/execute as @n[type=${entity},tag=itemio.container] at @s run ${call('destroy')}`,
    },
  ]
}
